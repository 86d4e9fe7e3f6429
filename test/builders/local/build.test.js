import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { modbuild } from "../../support/programs.js";
import { CAN_BUILD, HAS_MOCK } from "./platform.js";
import { localProject } from "./project.js";

const THREE = { lib: {}, tool: {}, app: { needs: ["lib"], buildorder: 1 } };
const shipped = ({ result }) => readdirSync(join(result, "Packages")).map((file) => file.replace(/-\d.*/, ""));

describe.each(["bubblewrap", "mock"])("with %s", (builder) => {
  const it = test.skipIf(!CAN_BUILD || (builder === "mock" && !HAS_MOCK));

  it("dnf installs the module, and the next version compiles only what it must", async () => {
    const project = localProject(THREE, { builder, data: { filter: { rpms: ["lib"] } } });
    const first = await project.build();
    expect(first.record).toMatchObject({ state: "ready", builder, arches: [machine()], source: null });
    expect(first.record.components[0].nvr).toMatch(/^lib-1-1\.module\+el8\+1\+[0-9a-f]{8}$/);
    expect(shipped(project)).toEqual(["app", "tool"]);
    expect((await project.dnf(["module", "install", "app:main"])).made("app")).toBe("app-1[lib-1[]]");

    const again = await project.build("--module-version", "1");
    expect([again.compiled, again.record]).toEqual([[], first.record]);

    project.edit("app", { version: "2", needs: ["lib"] });
    const second = await project.build();
    expect([second.compiled, second.actions]).toEqual([["app"], { lib: "reuse", tool: "reuse", app: "build" }]);
    expect(second.record.components[2].reason).toBe("rebuilt: the files in rpms/app changed");
    expect((await project.dnf(["module", "install", "app:main"])).made("app")).toBe("app-2[lib-1[]]");
  }, 400_000);

  it("a killed build goes on, builds nothing twice and leaves nothing behind", async () => {
    const waiting = { lib: {}, app: { needs: ["lib"], buildorder: 1, build: "echo waiting; sleep 3" } };
    const project = localProject(waiting, { builder });
    const { child, ended } = project.start();
    const logs = join(project.result, "logs");
    const hasStarted = () => spawnSync("grep", ["-Rqx", "waiting", logs]).status === 0;
    await vi.waitUntil(hasStarted, { timeout: 200_000, interval: 200 });
    child.kill("SIGKILL");
    await ended;
    const resumed = await project.build("--module-version", "auto");
    expect([resumed.compiled, resumed.actions]).toEqual([["app"], { lib: "build", app: "build" }]);
    expect(readdirSync(join(project.result, ".modbuild/roots"), { recursive: true })).toEqual(["app%40main"]);
    expect(readdirSync(join(project.result, ".modbuild/work"))).toEqual([]);
  }, 400_000);

  it("a failure shows its cause, its log and a shell, and its finished components are reused", async () => {
    const broken = { needs: ["lib"], buildorder: 1, build: "echo 'a.c:1:1: error: oops'; false" };
    const project = localProject({ lib: {}, app: broken }, { builder });
    const { status, record, errors } = await project.run("build", "--module-version", "1");
    expect([status, record.state, existsSync(join(project.result, "repodata"))]).toEqual([1, "failed", false]);
    expect(errors[0]).toContain(`\n  a.c:1:1: error: oops\nThe log is ${record.components[1].log}\n`);
    expect(readFileSync(join(project.directory, record.components[1].log), "utf8")).toContain("oops");
    const shell = /run: (.*)$/.exec(errors[0])[1];
    expect(String(spawnSync("sh", ["-c", shell], { input: "cat /usr/share/made/lib" }).stdout)).toContain("lib-1[]");

    project.edit("app", { needs: ["lib"] });
    const fixed = await project.build("--module-version", "2");
    expect([fixed.compiled, fixed.record.reusedFrom]).toEqual([["app"], record.nsvc]);
    expect(spawnSync("sh", ["-c", shell]).status).toBe(127);
  }, 400_000);
});

describe.skipIf(!CAN_BUILD)("the result directory", () => {
  test("is the next module's index and repository, with only the chosen stream and no filtered RPM", async () => {
    const project = localProject({});
    project.module("dep", { secret: {}, lib: {} }, { stream: "one", filter: { rpms: ["secret"] } });
    await project.build("dep.yaml");
    project.module("dep", { lib: { version: "2" } }, { stream: "two" });
    await project.build("dep.yaml");
    const dependencies = [{ buildrequires: { platform: ["el8"], dep: [] }, requires: { platform: ["el8"], dep: [] } }];
    project.module("app", { app: { needs: ["lib"] } }, { dependencies });
    expect((await project.build()).report.builds.map(({ state }) => state)).toEqual(["ready", "ready"]);
    for (const [stream, made] of Object.entries({ one: "app-1[lib-1[]]", two: "app-1[lib-2[]]" }))
      expect((await project.dnf(["module", "install", `dep:${stream}`, "app:main"])).made("app")).toBe(made);

    project.module("app", { app: { needs: ["secret"] } }, { dependencies });
    const refused = await project.run("build", "--module-version", "9", "--default-stream", "dep:one");
    expect(refused.errors[0]).toMatch(/Its buildroot could not be made:\n.*secret/);

    const other = localProject({ app: { needs: ["lib"] } }, { data: { dependencies } });
    await other.build("--repo", project.result, "--default-stream", "dep:one");

    expect((await other.dnf(["install", "--setopt=result.module_hotfixes=1", "app"])).made("app")).toBe(
      "app-1[lib-1[]]",
    );
  }, 400_000);

  test("a failed build takes up the dependency's build that mends it", async () => {
    const dependencies = [{ buildrequires: { platform: ["el8"], dep: ["main"] } }];
    const project = localProject({ tool: {}, app: { needs: ["lib >= 2"], buildorder: 1 } }, { data: { dependencies } });
    project.module("dep", { lib: {} });
    await project.build("dep.yaml");
    expect(await project.run("build")).toMatchObject({ status: 1, compiled: ["tool"] });
    project.edit("lib", { version: "2" });
    await project.build("dep.yaml");
    expect(await project.run("build")).toMatchObject({ status: 0, compiled: ["app"] });
  });

  test("two runs at once build each package once", async () => {
    const project = localProject({ lib: {} });
    const runs = await Promise.all([1, 2].map(() => project.build("--module-version", "auto")));
    expect(runs.flatMap(({ compiled }) => compiled)).toEqual(["lib"]);
    expect(runs[0].record).toEqual(runs[1].record);
  });

  test("a lost part of the repository is put back, and a damaged RPM is not reused", async () => {
    const project = localProject({ lib: {}, tool: {} });
    await project.build();
    for (const lost of ["Packages", "repodata"]) {
      rmSync(join(project.result, lost), { recursive: true });
      expect((await project.build("--module-version", "1")).compiled).toEqual([]);
    }
    expect((await project.dnf(["module", "install", "app:main"])).made("tool")).toBe("tool-1[]");

    const [file] = readdirSync(join(project.result, "Packages"));
    writeFileSync(join(project.result, "Packages", file), "damaged");
    expect((await project.run("build", "--module-version", "1")).errors[0]).toContain(`${file} in modbuild-result is`);
    const healed = await project.build();
    expect(healed.compiled).toEqual(["lib"]);
    expect(healed.record.components[0].reason).toBe(`rebuilt: ${file} in modbuild-result is missing or damaged`);
    expect((await project.dnf(["install", "--setopt=result.module_hotfixes=1", "lib"])).made("lib")).toBe("lib-1[]");
  });

  test("one version never stands for two sources", async () => {
    const project = localProject({ lib: {}, app: { buildorder: 1, build: "false" } });
    await project.run("build", "--module-version", "1");
    const refusal = /has lib from other sources already/;
    project.edit("lib", { version: "2" });
    expect((await project.run("build", "--module-version", "1")).errors[0]).toMatch(refusal);
    project.edit("lib");
    project.edit("app");
    expect((await project.build("--module-version", "1")).compiled).toEqual(["app"]);
    project.edit("lib", { version: "2" });
    expect((await project.run("build", "--module-version", "1")).errors[0]).toMatch(refusal);
  });

  test("a plan says what a build would reuse, and writes nothing", async () => {
    const project = localProject({ lib: {}, tool: {} });
    expect((await project.run("plan")).actions).toEqual({ lib: "build", tool: "build" });
    expect(existsSync(project.result)).toBe(false);
    await project.build();
    project.edit("tool", { version: "2" });
    expect((await project.run("plan", "--result", project.result)).actions).toEqual({ lib: "reuse", tool: "build" });

    const forKoji = ["plan", "app.yaml", "--config", "settings.yml", "--history", project.result, "--json"];
    expect((await modbuild(project.directory, forKoji)).report.builds[0].reuseNotes).toEqual([
      "Nothing is reused: every matching build of app:main is a local one, which Koji does not have.",
    ]);
  });
});
