import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { headline } from "../../../src/report/headline.js";
import { CHAIN, chainProject, importedModules, needing, PLATFORM } from "../../support/hub/chain.js";
import { builtComponents, fieldByName } from "../../support/project.js";
import { CAN_BUILD, emptyRpm, makeRepository } from "../local/platform.js";

const UNCHANGED = "reused: nothing in its buildroot has changed";
/** `tool` is in the last batch, and needs nothing of the module. */
const COMPONENTS = { ...CHAIN, tool: { buildorder: 2 } };

async function builtOnce({ settings, before, first, ...options } = {}) {
  const chain = await chainProject({
    components: COMPONENTS,
    settings: { "rebuild-strategy": "affected", ...settings },
    ...options,
  });
  await before?.(chain);
  const earlier = await chain.succeed(first);
  const tasks = () => builtComponents(chain.hub).filter((name) => name !== "module-build-macros");
  const count = tasks().length;
  return { ...chain, earlier, newTasks: () => tasks().slice(count).sort() };
}

const reasonsOf = ({ record }) => fieldByName(record, "reason");
const seedBase = (hub, version, components) =>
  hub.seedModule({ name: "base", stream: "1", version: String(version), components });

describe("the strategy affected", () => {
  test("rebuilds what a change reaches, and gives each chain", async () => {
    const { project, succeed, newTasks } = await builtOnce({
      before: ({ specs }) => (specs.app = "BuildRequires: mid\n"),
    });
    project.change("lib");
    expect(reasonsOf(await succeed())).toEqual({
      lib: expect.stringMatching(/^rebuilt: its commit changed/),
      mid: "rebuilt: its buildroot had lib, from lib, whose commit changed",
      app: "rebuilt: its buildroot had mid, from mid, whose buildroot had lib, from lib, whose commit changed",
      tool: UNCHANGED,
    });
    expect(newTasks()).toEqual(["app", "lib", "mid"]);
  });

  test("makes no repository for a batch in which all is reused", async () => {
    const { hub, project, succeed, newTasks } = await builtOnce({
      before: ({ specs }) => Object.assign(specs, { mid: "Version: 1\n", app: "BuildRequires: lib\n" }),
    });
    const repos = () => hub.counts().calls["repo.request"];
    const before = repos();
    project.change("lib");
    await succeed();
    // One for the macros, and one each for the first and the last batch.
    expect([newTasks(), repos() - before]).toEqual([["app", "lib"], 3]);
  });

  test("predicts from the records alone, and says what it saves", async () => {
    const { project } = await builtOnce({
      settings: { "rebuild-strategy": "changed-and-after" },
      first: { history: "history" },
    });
    project.change("mid");
    const affected = await project.plan({ history: "history", "rebuild-strategy": "affected" });
    expect(fieldByName(affected.record, "action")).toEqual({ lib: "reuse", mid: "build", app: "build", tool: "reuse" });
    expect(affected.record.reuseNotes).toContain("The strategy affected saves 1 build over changed-and-after.");
    expect((await project.plan({ history: "history" })).record.reuseNotes).toContain(
      "The strategy affected would build mid and app, and save 1 build over changed-and-after.",
    );
  });

  test.each([
    [
      "has the name of an installed one",
      "%package -n gadget\n",
      "its buildroot had another gadget, and would now have gadget",
    ],
    ["provides what the build needed", "Provides: gadget\n", "its build needed gadget, which is now provided by lib"],
    ["obsoletes it", "Obsoletes: gadget\n", "its build needed gadget, which is now obsoleted by lib"],
    [
      "provides what an installed one requires",
      "Provides: cog\n",
      "its build needed cog, which is now provided by lib",
    ],
  ])("decides again when a rebuilt RPM %s", async (_, spec, cause) => {
    const { hub, project, specs, build } = await builtOnce({
      before({ hub, specs }) {
        hub.seedBuild({ name: "wheel", version: "0", spec: "Provides: cog\n", tags: [PLATFORM] });
        hub.seedBuild({ name: "gadget", version: "0", spec: "Requires: cog\n", tags: [PLATFORM] });
        specs.tool = "BuildRequires: gadget\n";
      },
    });
    specs.lib += spec;
    project.change("lib");
    expect(reasonsOf(await project.plan({ "koji-hub": hub.url })).tool).toBe(UNCHANGED);
    expect(reasonsOf(await build()).tool).toBe(`rebuilt: ${cause}, from lib, whose commit changed`);
  });

  test("reuses after all where a rebuilt RPM no longer provides what the plan expected", async () => {
    const { hub, project, specs, succeed, rewrite, newTasks } = await builtOnce({
      components: { ...COMPONENTS, gadget: { buildorder: 5 } },
      before({ hub, specs }) {
        hub.seedBuild({ name: "cog", version: "0", tags: [PLATFORM] });
        Object.assign(specs, { tool: "BuildRequires: cog\n", gadget: "Provides: cog\n" });
      },
    });
    specs.gadget = "Version: 2\n";
    project.change("gadget");
    rewrite({ components: { ...COMPONENTS, gadget: {} } });
    expect(fieldByName((await project.plan({ "koji-hub": hub.url })).record, "action").tool).toBe("build");
    expect([reasonsOf(await succeed()).tool, newTasks()]).toEqual([UNCHANGED, ["gadget"]]);
  });

  test("is not held up by a new or moved component, but notices one that is gone or comes later", async () => {
    const { hub, project, rewrite, succeed, newTasks } = await builtOnce();
    rewrite({ components: { ...CHAIN, tool: {} } });
    await succeed();
    expect(newTasks()).toEqual([]);
    const planned = async (components) => {
      rewrite({ components });
      return reasonsOf(await project.plan({ "koji-hub": hub.url })).mid;
    };
    expect(await planned({ mid: {}, lib: {} })).toBe(
      "rebuilt: its buildroot had lib, from lib, which it no longer comes after",
    );
    expect(await planned({ mid: {} })).toBe("rebuilt: its buildroot had lib, from lib, which is no longer a component");
  });

  test("rebuilds what used a dependency's newer build, with or without a hub to ask", async () => {
    const { hub, project, succeed, newTasks } = await builtOnce({
      data: needing({ base: ["1"] }),
      first: { history: "history" },
      before({ hub, specs }) {
        seedBase(hub, 1, ["dep"]);
        specs.tool = "BuildRequires: dep\n";
      },
    });
    const { modulemd } = seedBase(hub, 2, ["dep"]);
    project.repository.commit({ index: modulemd });
    const actions = { lib: "reuse", mid: "reuse", app: "reuse", tool: "build" };
    expect(fieldByName((await project.plan({ index: "index", history: "history" })).record, "action")).toEqual(actions);
    expect(reasonsOf(await succeed()).tool).toMatch(
      /^rebuilt: its buildroot had dep-\S+, and would now have dep-\S+, from base:1:2:/,
    );
    expect(newTasks()).toEqual(["tool"]);
  });

  test("rebuilds what lacked a package that a dependency's buildroot profile now adds", async () => {
    const { hub, project, succeed, newTasks } = await builtOnce({
      data: needing({ base: ["1"] }),
      before({ hub, specs }) {
        hub.seedBuild({ name: "gadget", tags: [PLATFORM] });
        seedBase(hub, 1, ["dep"]);
        specs.tool = "BuildRequires: gadget\n";
      },
    });
    const { modulemd } = seedBase(hub, 2, ["dep"]);
    project.repository.commit({
      index: modulemd.replace("  components:", "  profiles: {buildroot: {rpms: [gadget]}}\n  components:"),
    });
    await succeed({ index: "index" });
    expect(newTasks()).toEqual(["app", "lib", "mid"]);
    expect((await succeed({ index: "index", "module-version": "auto" })).changed).toBe(false);
  });

  test("catches up on what only-changed left behind, and changed-and-after does not build on it", async () => {
    const { hub, project, succeed, newTasks } = await builtOnce();
    project.change("mid");
    await project.build(hub, { "rebuild-strategy": "only-changed" });
    project.repository.commit();
    expect(reasonsOf(await succeed()).app).toMatch(
      /^rebuilt: its buildroot had mid-\S+, and would now have mid-\S+, from mid$/,
    );
    expect(newTasks()).toEqual(["app", "mid"]);
    project.repository.commit();
    const { record } = await project.plan({ "koji-hub": hub.url, "rebuild-strategy": "changed-and-after" });
    expect(record.reuseNotes[0]).toContain("counts as built with affected, which changed-and-after cannot build on");
  });

  test("takes Koji's listing where a record has no evidence, and without either rebuilds", async () => {
    const { hub, project, earlier } = await builtOnce();
    const bare = { ...earlier.record, evidence: undefined, nsvc: earlier.record.nsvc.replace("0405", "0406") };
    project.repository.commit({ "history/bare.json": JSON.stringify({ ...bare, completed: "2999-01-01T00:00:00Z" }) });
    project.change("mid");
    expect(reasonsOf(await project.plan({ history: "history" })).tool).toBe(
      "rebuilt: nothing says what its buildroot held",
    );
    expect(reasonsOf(await project.plan({ history: "history", "koji-hub": hub.url }))).toMatchObject({
      app: "rebuilt: its buildroot had mid, from mid, whose commit changed",
      tool: UNCHANGED,
    });
  });
});

describe("rebuild-for-platform", () => {
  const cause = (now) =>
    `rebuilt: its buildroot had golang-1-1.el8.x86_64, which rebuild-for-platform names, and the platform now has golang-${now}`;
  const withGo = (seed, strategy = "affected") =>
    builtOnce({
      settings: { "rebuild-for-platform": ["rust", "go?an[gh]*"], "rebuild-strategy": strategy },
      data: { buildopts: { arches: ["x86_64"] } },
      before({ hub, specs }) {
        specs.tool = "BuildRequires: golang\n";
        return seed(hub);
      },
    });

  test.each(["affected", "changed-and-after"])("rebuilds what had an older package, with %s", async (strategy) => {
    const seed = (hub, version = "1") => hub.seedBuild({ name: "golang", version, tags: [PLATFORM] });
    const { hub, succeed, newTasks } = await withGo(seed, strategy);
    expect((await succeed({ "module-version": "auto" })).changed).toBe(false);
    seed(hub, "2");
    expect(reasonsOf(await succeed({ "module-version": "auto" })).tool).toBe(cause("2-1.el8.x86_64"));
    expect([(await succeed({ "module-version": "auto" })).changed, newTasks()]).toEqual([false, ["tool"]]);
  });

  test.skipIf(!CAN_BUILD)("reads an external repository itself", async () => {
    const directory = makeRepository(["9", "10"].map((version) => emptyRpm("golang", { version })));
    const server = createServer(({ url }, response) => {
      const path = url.replace(/^\/x86_64\//, "");
      if (path.startsWith("repodata/")) response.end(readFileSync(join(directory, path)));
      else response.writeHead(404).end();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close());
    const { hub, project } = await withGo((hub) => {
      hub.call("createExternalRepo", "os", `http://127.0.0.1:${server.address().port}/$arch/`);
      hub.seedExternalRepo("os", { packages: [{ name: "golang", version: "1" }], tag: PLATFORM });
    });
    project.repository.commit();
    expect(reasonsOf(await project.plan({ "koji-hub": hub.url })).tool).toBe(cause("10-1.noarch"));
  });
});

describe("the version auto", () => {
  const AUTO = { "module-version": "auto" };
  const versionOf = ({ record }) => BigInt(record.nsvc.split(":")[2]);

  test("writes nothing while nothing that matters moves, and builds when something does", async () => {
    const { hub, project, succeed, earlier, newTasks } = await builtOnce({ first: AUTO });
    expect([earlier.changed, versionOf(earlier)]).toEqual([true, 8100020240102030405n]);
    project.repository.commit({ README: "More words." });
    const before = hub.snapshot();
    const again = await succeed(AUTO);
    expect([again.changed, again.record.nsvc, again.warnings]).toEqual([false, earlier.record.nsvc, []]);
    expect(hub.snapshot()).toEqual(before);
    expect(headline(again)).toBe("1 context, 4 of 4 components built by an earlier run");
    expect((await project.plan({ ...AUTO, "koji-hub": hub.url })).changed).toBe(false);

    const versions = [versionOf(earlier)];
    for (const name of ["app", "tool", "app"]) {
      project.repositories[name].commit();
      expect((await project.plan({ ...AUTO, "koji-hub": hub.url })).changed).toBe(true);
      const version = versionOf(await succeed(AUTO));
      expect(version).toBeGreaterThan(versions.at(-1));
      versions.push(version);
    }
    expect([newTasks(), importedModules(hub).length]).toEqual([["app", "app", "tool"], 4]);
  });

  test("makes a new version for another request, although it reuses everything", async () => {
    const { succeed, rewrite, earlier, newTasks } = await builtOnce();
    rewrite({ data: { summary: "Another." } });
    expect([versionOf(await succeed(AUTO)) > versionOf(earlier), newTasks()]).toEqual([true, []]);
  });

  test.each(["affected", "all"])(
    "with %s finishes an unfinished version, unless what that built has moved",
    async (strategy) => {
      const { project, succeed, failAt } = await builtOnce({ settings: { "rebuild-strategy": strategy } });
      project.repositories.lib.commit();
      const failed = await failAt("app", AUTO);
      project.repositories.app.commit();
      expect((await succeed(AUTO)).record.nsvc).toBe(failed.record.nsvc);

      project.repositories.lib.commit();
      const left = await failAt("app", AUTO);
      project.repositories.lib.commit();
      expect(versionOf(await succeed(AUTO))).toBeGreaterThan(versionOf(left));
    },
  );

  test("builds for the platform's new architecture", async () => {
    const { hub, succeed } = await builtOnce();
    hub.call("editTag2", PLATFORM, { arches: "x86_64 i686 aarch64", __starstar: true });
    expect((await succeed(AUTO)).record.arches).toContain("aarch64");
  });

  test("passes a version that Koji has deleted", async () => {
    const { hub, succeed, earlier } = await builtOnce();
    hub.deleteBuild(importedModules(hub)[0].nvr);
    expect(versionOf(await succeed(AUTO))).toBeGreaterThan(versionOf(earlier));
  });

  test("gives all contexts one version, and leaves those of a matrix alone", async () => {
    const set = (requires) => ({ buildrequires: { platform: ["el8"] }, requires });
    const data = { dependencies: [set({ platform: ["el8"] }), set({ platform: ["el9"] })] };
    const { project, succeed, earlier } = await builtOnce({ data });
    expect((await succeed(AUTO)).changed).toBe(false);
    project.repositories.tool.commit();
    const { builds } = await succeed(AUTO);
    expect([builds.length, new Set(builds.map(({ nsvc }) => nsvc.split(":")[2])).size]).toEqual([2, 1]);

    project.repositories.tool.commit();
    const jobs = earlier.builds.map(({ nsvc }) => ({ ...AUTO, context: nsvc.split(":")[3] }));
    const changes = [];
    for (const job of [...jobs, ...jobs]) changes.push((await succeed(job)).changed);
    expect(changes).toEqual([true, true, false, false]);
  });
});
