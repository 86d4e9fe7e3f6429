import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { validatorComplaints } from "../../support/libmodulemd.js";
import { has } from "../../support/programs.js";
import { builtComponents, fieldByName, modulemd, moduleProject, testHub } from "../../support/project.js";

const NSVC = "app:main:8100020240102030405:e155f54d";
const TAG = "module-app-main-8100020240102030405-e155f54d";
const MODULE = "app-main-8100020240102030405.e155f54d";
// The hash is the first 8 digits of the SHA-1 of "app.main.8100020240102030405.e155f54d".
const DIST = ".module+el8.10.0+20240102030405+4105fb3a";
const nvr = (name) => `${name}-1-1${DIST}`;
const MACROS = `module-build-macros-0.1-1${DIST}`;

describe("a first build", () => {
  test("sets up the tags as MBS does, builds batch by batch and imports the module", async () => {
    const hub = await testHub();
    const { status, record, problems } = await moduleProject().build(hub);

    expect({ status, problems }).toEqual({ status: 0, problems: [] });
    expect(record).toMatchObject({ nsvc: NSVC, state: "ready", koji: { hub: hub.url, tag: TAG } });
    expect(fieldByName(record, "nvr")).toEqual({ lib: nvr("lib"), util: nvr("util"), app: nvr("app") });
    expect(hub.repoContentOf(nvr("util"))).toEqual([MACROS]);
    expect(hub.repoContentOf(nvr("app")).toSorted()).toEqual([nvr("lib"), MACROS, nvr("util")]);

    const { tags, targets, builds } = hub.snapshot();
    expect(tags[TAG]).toMatchObject({ arches: "i686 x86_64", perm: "tag", builds: ["app", "lib", "util"].map(nvr) });
    expect(tags[`${TAG}-build`]).toMatchObject({
      parents: ["module-el8.10.0-build"],
      packages: ["app", "lib", "module-build-macros", "util"],
      groups: { build: ["module-build-macros"], "srpm-build": ["module-build-macros"] },
      extra: { repo_include_all: false, "mock.package_manager": "dnf" },
    });
    expect(targets).toEqual({});
    expect(tags["modular-updates-candidate"].builds).toEqual([MODULE.replace("app", "app-devel"), MODULE]);
    expect(builds[MODULE].module).toMatchObject({
      version: "8100020240102030405",
      content_koji_tag: TAG,
      modulemd_str: record.modulemd,
    });
    expect(Object.keys(builds[MODULE].files)).toEqual([
      "modulemd.i686.txt",
      "modulemd.src.txt",
      "modulemd.txt",
      "modulemd.x86_64.txt",
    ]);
    expect(parse(builds[MODULE].files["modulemd.x86_64.txt"]).data.artifacts.rpms).toContain(`lib-0:1-1${DIST}.x86_64`);
  });

  test.skipIf(!has("modulemd-validator"))("imports only what libmodulemd accepts", async () => {
    const hub = await testHub();
    await moduleProject({ data: { filter: { rpms: ["util"] } } }).build(hub);
    const documents = Object.values(hub.snapshot().builds).flatMap(({ files }) => Object.values(files));
    expect(documents.length).toBeGreaterThanOrEqual(7);
    expect(validatorComplaints(documents)).toBe("");
  });

  test("saves the record whole at each move", async () => {
    const project = moduleProject();
    const history = join(project.directory, "history");
    const saved = () =>
      JSON.parse(
        readFileSync(
          join(
            history,
            readdirSync(history).find((name) => name.endsWith(".json")),
          ),
        ),
      );
    const states = new Map();
    const onRequest = ({ methods, isWrite }) => {
      if (isWrite && ["createTag", "build", "CGImport"].includes(methods[0])) states.set(methods[0], saved().state);
    };
    const { record } = await project.build(await testHub({ onRequest }), { history });
    expect([...states]).toEqual([
      ["createTag", "wait"],
      ["build", "build"],
      ["CGImport", "done"],
    ]);
    expect(saved()).toEqual(record);
    expect(record.completed).toMatch(/^\d{4}-.*Z$/);
  });

  test("shows each batch, with links to Koji's tasks", async () => {
    const hub = await testHub();
    const { lines, record } = await moduleProject().build(hub);
    expect(lines).toContain("Batch 1 of 2: 2 components to build, 0 reused");
    expect(lines).toContain(
      `app: started ${hub.url.replace(/hub$/, "")}/taskinfo?taskID=${fieldByName(record, "task").app}`,
    );
  });

  test("of a module without components makes no task but the tagging of the module", async () => {
    const hub = await testHub();
    expect((await moduleProject({ components: {} }).build(hub)).record.state).toBe("ready");
    expect(hub.counts().tasks).toEqual({ build: 0, newRepo: 0, tagBuild: 2 });
  });

  test("writes its documents to --out", async () => {
    const project = moduleProject();
    await project.build(await testHub(), { out: "out" });
    expect(readdirSync(join(project.directory, "out/e155f54d"))).toEqual([
      "batches.json",
      `${MACROS}.src.rpm`,
      "modulemd.i686.txt",
      "modulemd.x86_64.txt",
      "modulemd.yaml",
    ]);
  });
});

describe("a later build, with no history but Koji's", () => {
  async function builtOnce(options) {
    const hub = await testHub();
    const project = moduleProject(options);
    await project.build(hub);
    const before = hub.counts();
    return { hub, project, before, newTasks: () => builtComponents(hub).slice(before.tasks.build).toSorted() };
  }

  test("of the same version succeeds without a login or a write", async () => {
    const { hub, project, before } = await builtOnce();
    const { status, record, notices } = await project.build(hub);
    expect([status, record.state, record.components[0].nvr]).toEqual([0, "ready", nvr("lib")]);
    expect(notices).toEqual([
      `${NSVC} is already in Koji, so nothing is built. To build it again, make a new commit or give a higher version in --module-version.`,
    ]);
    expect(hub.counts()).toMatchObject({ writes: before.writes, calls: { login: 1 } });
  });

  test("of the same version warns that a component has moved on", async () => {
    const { hub, project } = await builtOnce();
    project.repositories.lib.commit();
    expect((await project.build(hub)).warnings[0]).toContain(
      "is already in Koji, so nothing is built, although it has another commit of lib.",
    );
  });

  test("reuses everything, with no build task and no repository", async () => {
    const { hub, project, before, newTasks } = await builtOnce();
    const { record } = await project.build(hub, { "module-version": "20240102030406" });
    expect(record).toMatchObject({ nsvc: "app:main:8100020240102030406:e155f54d", state: "ready", reusedFrom: NSVC });
    expect(newTasks()).toEqual([]);
    expect(hub.counts().repos).toBe(before.repos);
    expect(hub.snapshot().tags[record.koji.tag].builds).toEqual(["app", "lib", "util"].map(nvr));
  });

  test.each([
    ["all", ["app", "lib", "module-build-macros", "util"]],
    ["changed-and-after", ["app", "lib", "module-build-macros"]],
    ["only-changed", ["lib", "module-build-macros"]],
  ])("after a change in the first batch, %s rebuilds %j", async (strategy, rebuilt) => {
    const { hub, project, newTasks } = await builtOnce();
    project.change("lib");
    expect((await project.build(hub, { "rebuild-strategy": strategy })).status).toBe(0);
    expect(newTasks()).toEqual(rebuilt);
  });

  test("needs two repositories when the last batch alone changed, and builds against the reused batches", async () => {
    const { hub, project, before } = await builtOnce({
      components: { lib: {}, util: { buildorder: 1 }, app: { buildorder: 2 } },
    });
    project.change("app");
    const { record } = await project.build(hub);
    expect(hub.counts().repos - before.repos).toBe(2);
    expect(hub.repoContentOf(fieldByName(record, "nvr").app)).toEqual(
      expect.arrayContaining([nvr("lib"), nvr("util")]),
    );
  });

  test("keeps a reused component out of the buildroot of its own batch", async () => {
    const { hub, project } = await builtOnce();
    project.change("lib");
    const { record } = await project.build(hub);
    expect(hub.repoContentOf(fieldByName(record, "nvr").lib)).toEqual([expect.stringMatching(/^module-build-macros/)]);
  });

  test("carries its strategy into Koji, so changed-and-after passes over an only-changed build", async () => {
    const { hub, project } = await builtOnce();
    project.change("lib");
    await project.build(hub, { "rebuild-strategy": "only-changed" });
    project.repository.commit();
    expect((await project.plan({ "koji-hub": hub.url })).record.reusedFrom).toBe(NSVC);
  });

  test("rebuilds a component that Koji has deleted, and says why", async () => {
    const { hub, project, newTasks } = await builtOnce();
    hub.deleteBuild(nvr("util"));
    project.repository.commit();
    const { record } = await project.build(hub);
    expect(fieldByName(record, "reason").util).toBe(`rebuilt: ${nvr("util")} is deleted or not complete in Koji`);
    expect(newTasks()).toEqual(["app", "module-build-macros", "util"]);
  });
});

test("a component with an RPM whose file Koji has lost is rebuilt", async () => {
  const hub = await testHub();
  const project = moduleProject();
  await project.build(hub);
  hub.deleteRpm(`${nvr("lib")}.i686`);
  project.repository.commit();
  const { record } = await project.plan({ "koji-hub": hub.url });
  expect(fieldByName(record, "reason").lib).toBe(`rebuilt: Koji has lost the file ${nvr("lib")}.i686.rpm`);
});

test("a new architecture rebuilds only the components that would have RPMs for it", async () => {
  const hub = await testHub();
  const components = { lib: {}, docs: {}, only64: {}, narrow: { arches: ["x86_64"] } };
  const project = moduleProject({ components, data: { buildopts: { arches: ["x86_64"] } } });
  project.change("docs", "BuildArch: noarch\n");
  project.change("only64", "ExcludeArch: i686\n");
  const { record: first } = await project.build(hub);
  project.repository.commit({ "app.yaml": modulemd(components) });
  const { record } = await project.build(hub);
  expect(fieldByName(record, "action")).toEqual({ lib: "build", docs: "reuse", only64: "reuse", narrow: "reuse" });
  expect(fieldByName(record, "reason").lib).toBe(
    `rebuilt: ${fieldByName(first, "nvr").lib} was not built for i686, which is new to the module`,
  );
});

describe("a record is only a claim", () => {
  test.each([
    ["an NVR that Koji lacks", () => ({ nvr: "lib-9-9" }), "rebuilt: Koji has no build lib-9-9"],
    [
      "another commit",
      () => ({ builtFrom: "f".repeat(40) }),
      /^rebuilt: Koji built lib-\S+ from \w{7}, not from fffffff$/,
    ],
    [
      "other RPMs",
      () => ({ rpmsDigest: "0" }),
      `rebuilt: an RPM of ${nvr("lib")} is missing in Koji, or is not the one on record`,
    ],
  ])("%s is not reused", async (_, forge, reason) => {
    const hub = await testHub();
    const project = moduleProject();
    const { record } = await project.build(hub);
    const components = record.components.map((one) => (one.name === "lib" ? { ...one, ...forge() } : one));
    const forged = { ...record, nsvc: NSVC.replace("0405", "0406"), completed: "2999-01-01T00:00:00Z", components };
    project.repository.commit({ "history/forged.json": JSON.stringify(forged) });

    const checked = await project.plan({ history: "history", "koji-hub": hub.url });
    expect(fieldByName(checked.record, "reason").lib).toMatch(reason);
    expect(fieldByName(checked.record, "action")).toEqual({ lib: "build", util: "reuse", app: "build" });
  });
});

describe("a build that MBS made", () => {
  function seed(hub, project) {
    const components = Object.entries(project.repositories).map(([name, repository]) => ({
      name,
      ref: repository.head(),
    }));
    const rpms = (fields) => Object.fromEntries(components.map(({ name, ref }) => [name, fields(ref)]));
    const mbs = {
      scmurl: "https://git.example.com/modules/app.git?#abc",
      commit: "abc",
      buildrequires: { platform: { stream: "el8.10.0", version: "1", context: "00000000" } },
      rpms: rpms((ref) => ({ ref })),
    };
    // MBS fills in each component's arches, which the source does not have.
    const data = {
      ...{ name: "app", stream: "main", version: 7, context: "e155f54d", summary: "s", description: "d" },
      ...{ license: { module: ["MIT"] }, xmd: { mbs } },
      components: { rpms: rpms(() => ({ rationale: "r", ref: "main", arches: ["i686", "x86_64"] })) },
    };
    const modulemd = JSON.stringify({ document: "modulemd", version: 2, data });
    return hub.seedModule({ name: "app", stream: "main", version: 7, context: "e155f54d", components, modulemd });
  }

  test("is reused under only-changed", async () => {
    const hub = await testHub();
    const project = moduleProject();
    const seeded = seed(hub, project);
    const { record } = await project.build(hub, { "rebuild-strategy": "only-changed" });
    expect(record.reusedFrom).toBe("app:main:7:e155f54d");
    expect(record.components.map((one) => one.nvr)).toEqual(seeded.components);
    expect(hub.buildTasks()).toEqual([]);
  });

  test("counts as only-changed, so changed-and-after does not build on it", async () => {
    const hub = await testHub();
    const project = moduleProject();
    seed(hub, project);
    expect((await project.plan({ "koji-hub": hub.url })).record.reuseNotes).toEqual([
      "Nothing is reused: app:main:7:e155f54d counts as built with only-changed, which changed-and-after cannot build on.",
    ]);
  });
});
