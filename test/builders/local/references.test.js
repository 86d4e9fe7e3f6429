import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchDirectory } from "../../support/files.js";
import { gitRepository } from "../../support/git.js";
import { modbuild } from "../../support/programs.js";
import { CAN_BUILD } from "./platform.js";
import { localProject } from "./project.js";

const COMPONENTS = { lib: {}, tool: {}, app: { needs: ["lib"], buildorder: 1 } };
const FILTERED = { data: { filter: { rpms: ["lib"] } } };

/** A store with one build of the components, and its list of files, which `change` may edit. */
async function published(options, ...args) {
  const [project, store] = [localProject(COMPONENTS, options), scratchDirectory()];
  const { record } = await project.build();
  const { status, stderr } = await modbuild(project.directory, [
    "publish",
    "--result",
    project.result,
    "--reference",
    store,
    ...args,
  ]);
  expect(status, stderr).toBe(0);
  const path = join(store, "manifests", readdirSync(join(store, "manifests"))[0]);
  const manifest = JSON.parse(readFileSync(path, "utf8"));
  const contentOf = (start) => join(store, "files", manifest.files.find((file) => file.path.startsWith(start)).sha256);
  const change = (edit) => writeFileSync(path, JSON.stringify({ ...manifest, files: edit(manifest.files) }));
  return { store, record, contentOf, change, project };
}

describe.skipIf(!CAN_BUILD)("a reference store", () => {
  test("gives a new result directory what it reuses, filtered RPMs too, and a download only what is shipped", async () => {
    const { store, record, project } = await published(FILTERED);
    const other = localProject({ ...COMPONENTS, app: { ...COMPONENTS.app, version: "2" } }, FILTERED);
    expect((await other.run("plan", "--reference", store)).actions).toEqual({
      lib: "reuse",
      tool: "reuse",
      app: "build",
    });
    expect(existsSync(other.result)).toBe(false);
    const built = await other.build("--reference", store, "--module-version", "2");
    expect([built.compiled, built.record.reusedFrom]).toEqual([["app"], record.nsvc]);
    expect((await other.dnf(["module", "install", "app:main"])).made("app")).toBe("app-2[lib-1[]]");

    await modbuild(project.directory, ["download", record.nsvc, "--reference", store, "--out", "copy"]);
    const copy = join(project.directory, "copy");
    expect(readdirSync(join(copy, "Packages"))).toEqual(readdirSync(join(project.result, "Packages")));
    expect((await project.dnf(["module", "install", "app:main"], copy)).made("app")).toBe("app-1[lib-1[]]");
  });

  test("what is missing or damaged is compiled, even for the reference's own version", async () => {
    const { store, contentOf } = await published();
    const reasonOf = async (...args) => {
      const { compiled, record } = await localProject(COMPONENTS).build("--reference", store, ...args);
      return [compiled, record.components.find(({ action }) => action === "build").reason];
    };
    rmSync(contentOf("Packages/app-"));
    expect(await reasonOf("--module-version", "2")).toEqual([
      ["app"],
      expect.stringMatching(/no intact copy of app-1-1/),
    ]);
    writeFileSync(contentOf("Packages/tool-"), readFileSync(contentOf("Packages/tool-")).reverse());
    expect(await reasonOf()).toEqual([["app", "tool"], expect.stringMatching(/no intact copy of tool-1-1/)]);
  });

  test("an edit at the reference's own version reaches what uses it, and auto takes another version", async () => {
    const chain = { lib: {}, mid: { needs: ["lib"], buildorder: 1 }, app: { needs: ["mid"], buildorder: 2 }, tool: {} };
    const [project, store] = [
      localProject(chain, { settings: { "rebuild-strategy": "affected" } }),
      scratchDirectory(),
    ];
    gitRepository({}, { directory: project.directory });
    const { nsvc } = (await project.build("--module-version", "auto")).record;
    await modbuild(project.directory, ["publish", "--result", project.result, "--reference", store]);
    const elsewhere = ["--reference", store, "--result", "fresh"];
    expect((await project.run("plan", ...elsewhere)).record).toMatchObject({ nsvc, reusedFrom: nsvc });

    project.edit("lib", { build: "true" });
    const same = await project.build("--reference", store, "--result", "same", "--module-version", "20240102030405");
    expect([same.record.nsvc, same.compiled]).toEqual([nsvc, ["app", "lib", "mid"]]);
    const { record } = await project.run("plan", ...elsewhere);
    expect([record.nsvc === nsvc, record.reusedFrom]).toEqual([false, nsvc]);
  });

  test("an earlier release's list of files serves, without source RPMs too, unless RPMs were filtered", async () => {
    for (const [options, compiled] of [
      [{}, []],
      [FILTERED, ["app", "lib", "tool"]],
    ]) {
      const { store, change } = await published(options, "--kind", "rpms,modulemd");
      change((files) => files.filter(({ hidden }) => !hidden).map(({ build: _, ...file }) => file));
      const other = localProject(COMPONENTS, options);
      expect((await other.build("--reference", store, "--module-version", "2")).compiled).toEqual(compiled);
      expect((await other.dnf(["module", "install", "app:main"])).made("app")).toBe("app-1[lib-1[]]");
    }
  }, 300_000);
});
