import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { scratchDirectory } from "../../support/files.js";
import { gitRepository } from "../../support/git.js";
import { CLI, run } from "../../support/programs.js";
import { queryRpm, rpmbuild } from "../../support/rpm.js";
import { webServer } from "../../support/web-server.js";
import { CAN_BUILD, emptyRpm, makeRepository } from "./platform.js";
import { localProject, spec } from "./project.js";

const INSTALL = ["module", "install", "app:main"];
const packagesIn = ({ result }) => readdirSync(join(result, "Packages")).map((file) => file.replace(/-\d.*/, ""));

describe.skipIf(!CAN_BUILD)("a local build", () => {
  test("follows the modulemd's macros, buildroot profile, buildonly, whitelist and arches", async () => {
    const components = {
      helper: { fields: { buildroot: true, buildonly: true } },
      renamed: {},
      elsewhere: { build: "false", fields: { arches: ["mips"] } },
      app: { buildorder: 1, version: "%{wanted}" },
    };
    const data = {
      buildopts: { rpms: { macros: "%wanted 7", whitelist: ["helper", "other", "app"] } },
      profiles: { default: { rpms: ["app"] }, buildroot: { rpms: ["helper"] } },
    };
    const project = localProject(components, { data });
    project.write({ "rpms/renamed/renamed.spec": spec("other") });
    const { record } = await project.build();
    expect(packagesIn(project)).toEqual(["app", "other"]);
    expect((await project.dnf(INSTALL)).made("app")).toBe("app-7[helper-1[]]");
    const app = join(project.result, "Packages", `${record.components.at(-1).nvr}.noarch.rpm`);
    expect(queryRpm(app, "%{MODULARITYLABEL}")).toBe(record.nsvc);
  });

  test("with buildafter, starts a component when its own predecessors are done, and shows it only them", async () => {
    const project = localProject({
      first: {},
      slow: { build: "sleep 600" },
      second: { buildafter: ["first"] },
      third: { buildafter: ["second"], needs: ["first"] },
      last: { buildafter: ["third"], needs: ["other"] },
      other: {},
    });
    const started = project.start("--jobs", "4");
    await vi.waitUntil(() => started.printed.includes("last: failed"), { timeout: 100_000, interval: 100 });
    expect(started.printed).toMatch(/third: built/);
    expect(started.printed).toMatch(/Packages: \d done, \d running, \d left/);
    const [logs] = readdirSync(join(project.result, "logs"));
    const log = readFileSync(join(project.result, "logs", logs, "last/root.log"), "utf8");
    expect(log).toContain("No match for argument: other");
    started.child.kill("SIGINT");
    expect(await started.ended).toBe(130);
  });

  test("takes sources from git in both layouts, a lookaside cache and a source RPM", async () => {
    const digest = (algorithm) => createHash(algorithm).update("content").digest("hex");
    const { url, requests } = await webServer((_request, response) => response.end("content"));
    const using = (name) => spec(name, { more: "Source0: data", build: "grep content %{SOURCE0}" });
    const repositories = scratchDirectory();
    const repository = (name, files) => gitRepository(files, { directory: join(repositories, name), branch: "master" });
    const flat = repository("flat", { "flat.spec": using("flat"), sources: `SHA512 (data) = ${digest("sha512")}\n` });
    repository("split", { "SPECS/split.spec": using("split"), ".split.metadata": `${digest("sha1")} SOURCES/data\n` });
    const settings = {
      "rpms-default-repository": `file://${repositories}/{name}`,
      "rpms-default-cache": `${url}/{name}/{branch}/{hashtype}/{filename}`,
    };
    const project = localProject({ flat: {}, split: {}, packed: {} }, { settings });
    project.env.XDG_CACHE_HOME = join(project.directory, "cache");
    for (const name of ["flat", "split"]) rmSync(join(project.directory, "rpms", name), { recursive: true });
    const { source } = rpmbuild({ "p.spec": spec("packed", { version: "5" }) }, ["-bs", "p.spec"]);
    const { record } = await project.build("--srpm", source);
    expect(record.components[0].commit).toBe(flat.head());
    expect((await project.dnf(INSTALL)).made("packed")).toBe("packed-5[]");

    flat.commit({ note: "" });
    expect((await project.build("--srpm", source)).compiled).toEqual(["flat"]);
    expect(requests.map((request) => request.url).sort()).toEqual([
      "/flat/master/sha512/data",
      "/split/master/sha1/data",
    ]);
  });

  test("logs in to a repository, and keeps the login from the dnf that runs scriptlets", async () => {
    const more = makeRepository([emptyRpm("private")]);
    const { port } = await webServer(({ headers, url }, response) => {
      if (headers.authorization === `Basic ${btoa("me:pass/word")}`) response.end(readFileSync(join(more, url)));
      else response.writeHead(401, { "www-authenticate": "Basic" }).end();
    });
    const project = localProject({ app: { needs: ["private"], build: "false" } });
    const { errors } = await project.run("build", "--repo", `http://me:pass%2Fword@127.0.0.1:${port}/`);
    expect(errors).toEqual([expect.stringContaining("The build stopped at")]);
    const installer = join(/run: (.*)/.exec(errors[0])[1], "../installer");
    const hasLogin = (name) => /pass(?:\/|%2F)word/.test(readFileSync(join(installer, name), "utf8"));
    expect(["online.conf", "offline.conf"].filter(hasLogin)).toEqual(["online.conf"]);
  });

  test("keeps a package without the module's dist tag out", async () => {
    const project = localProject({ lib: {} });
    project.write({ "rpms/lib/lib.spec": spec("lib").replace("%{?dist}", "") });
    const { status, errors } = await project.run("build");
    expect([status, errors]).toEqual([1, [expect.stringContaining("lacks the module's dist tag")]]);
    expect(readdirSync(join(project.result, ".modbuild/builds"))).toEqual([]);
  });

  test("refuses a dependency that is only in the index", async () => {
    const dependencies = [{ buildrequires: { platform: ["el8"], dep: ["one"] } }];
    const project = localProject({ lib: {} }, { data: { dependencies } });
    const data = {
      name: "dep",
      stream: "one",
      version: 1,
      context: "c",
      dependencies: [{ requires: { platform: ["el8"] } }],
    };
    project.write({ "index.yml": JSON.stringify({ document: "modulemd", version: 2, data }) });
    const { errors } = await project.run("build", "--index", "index.yml");
    expect(errors).toEqual([
      expect.stringMatching(/^dep:one:1:c cannot be built against, because it is only in the index/),
    ]);
  });

  test("gives a scratch build a repository of its own, and never reuses it", async () => {
    const project = localProject({ lib: {} }, { settings: { "modules-allow-scratch": true } });
    const { record, stderr } = await project.build("--scratch");
    expect([record.state, record.components[0].nvr]).toEqual(["done", expect.stringContaining(".scrmod+")]);
    const repository = join(project.directory, /is in the repository (.*)/.exec(stderr)[1]);
    expect((await project.dnf(INSTALL, repository)).made("lib")).toBe("lib-1[]");
    expect((await project.build("--module-version", "1")).compiled).toEqual(["lib"]);
  });

  test("says that its repositories have no modules, where it needs one", async () => {
    const dependencies = [{ buildrequires: { platform: ["el8"], perl: ["5"] }, requires: { platform: ["el8"] } }];
    const { errors } = await localProject({ lib: {} }, { data: { dependencies } }).run("plan");
    expect(errors).toEqual([
      expect.stringContaining("The dnf repositories hold no module builds. Add an index that has perl, or build it"),
    ]);
  });

  test("names a full disk, and goes on once there is room", async () => {
    const project = localProject({ lib: {}, app: { buildorder: 1, build: "head -c 8M /dev/zero >big" } });
    const script = `mkdir "$0"; mount -t tmpfs -o size=4m tmpfs "$0"; "$@" >full.json; mount -o remount,size=64m "$0"; "$@"`;
    const command = [process.execPath, CLI, ...project.args("build", ["--module-version", "1"])];
    const namespace = ["--mount", ...(process.getuid() === 0 ? [] : ["--map-root-user", "--map-auto"])];
    const options = { cwd: project.directory, env: { PATH: process.env.PATH, ...project.env } };
    const { status, stderr } = await run(
      "unshare",
      [...namespace, "sh", "-c", script, project.result, ...command],
      options,
    );
    const { problems } = JSON.parse(readFileSync(join(project.directory, "full.json"), "utf8"));
    expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/^app in .* The disk is full\./)]);
    expect([status, stderr.match(/\w+(?=: built)/g)]).toEqual([0, ["lib", "app"]]);
  });
});
