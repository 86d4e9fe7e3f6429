import { describe, expect, test } from "vitest";
import { ALL_BUILT, CHAIN, chainProject, importedModules, needing, PLATFORM } from "../../support/hub/chain.js";
import { keywords } from "../../support/hub/client.js";
import { builtComponents, fieldByName } from "../../support/project.js";

const AT_VERSION = { "module-version": "5" };
const ON_BASE = { data: needing({ base: ["1"] }), needs: { lib: "dep", app: "dep" } };
const seedBase = (hub, version, stream = "1") =>
  hub.seedModule({ name: "base", stream, version, components: ["dep"] }).components[0];
const actionsOf = ({ record }) => fieldByName(record, "action");
const staticContexts = (streams) => {
  const context = (stream) => ({ buildrequires: { platform: "el8", base: stream }, requires: { platform: "el8" } });
  const contexts = Object.fromEntries(Object.entries(streams).map(([name, stream]) => [name, context(stream)]));
  return { dependencies: undefined, xmd: { mbs_options: { contexts } } };
};

describe("a build that is run again goes on with what it pinned", () => {
  test("a built component's commit, although the target is gone and the branch has moved", async () => {
    const { hub, project, failAt, succeed } = await chainProject();
    const first = await failAt("app");
    hub.call("deleteBuildTarget", first.record.koji.tag);
    const built = project.repositories.lib.head();
    project.repositories.lib.commit();
    const { record, warnings } = await succeed();
    expect(fieldByName(record, "commit").lib).toBe(built);
    expect(warnings).toEqual([expect.stringMatching(/^lib /)]);
  });

  test("but the component that failed takes its branch's new commit", async () => {
    const { project, failAt, succeed } = await chainProject();
    await failAt("mid");
    const fix = project.repositories.mid.commit();
    expect(fieldByName((await succeed()).record, "commit").mid).toBe(fix);
  });

  test("a dependency's build, although it has a newer one", async () => {
    const { hub, failAt, succeed, seenBy } = await chainProject(ON_BASE);
    const pinned = seedBase(hub, 1);
    await failAt("app");
    seedBase(hub, 2);
    const { record, warnings } = await succeed();
    expect(record.buildroot).toContain("base:1:1:c0ffee42");
    expect([seenBy(record, "lib", "dep"), seenBy(record, "app", "dep")]).toEqual([pinned, pinned]);
    expect(warnings).toEqual([expect.stringContaining("base:1:2:c0ffee42")]);
  });

  test("its architectures, and the next version rebuilds for the new one", async () => {
    const { hub, project, failAt, succeed } = await chainProject();
    await failAt("app");
    hub.call("editTag2", PLATFORM, keywords({ arches: "x86_64 i686 aarch64" }));
    const finished = await succeed();
    expect(hub.snapshot().tags[finished.record.koji.tag].arches).toBe("i686 x86_64");
    expect(finished.warnings).toEqual([expect.stringContaining("aarch64")]);
    project.repository.commit();
    const next = await succeed();
    expect(actionsOf(next)).toEqual(ALL_BUILT);
    expect(hub.accountOf(fieldByName(next.record, "nvr").lib).rpms.map(({ arch }) => arch)).toContain("aarch64");
  });
});

describe("one NSVC never stands for two requests", () => {
  const OTHER_REQUESTS = [
    ["other batches", { components: { ...CHAIN, app: { buildorder: 1 } } }, {}, /batch|order|component|modulemd/],
    ["other macros", { data: { buildopts: { rpms: { macros: "%x 1" } } } }, {}, /macros/],
    ["fewer components", { components: { lib: {}, mid: CHAIN.mid } }, {}, /component/],
    ["another filter", { data: { filter: { rpms: ["lib"] } } }, {}, /filter|modulemd/],
    ["another override", undefined, { "buildrequire-override": "base:2" }, /override|buildrequire/],
  ];

  describe.each(["unfinished", "imported"])("a build that is %s", (stage) => {
    test.each(OTHER_REQUESTS)("refuses %s, and writes nothing", async (_, changes, options, difference) => {
      const { hub, build, rewrite, failAt, succeed } = await chainProject({
        ...ON_BASE,
        data: staticContexts({ one: "1" }),
      });
      for (const stream of ["1", "2"]) seedBase(hub, 1, stream);
      await (stage === "imported" ? succeed(AT_VERSION) : failAt("app", AT_VERSION));
      if (changes) rewrite(changes);
      const before = hub.counts().writes;
      const { status, errors } = await build({ ...AT_VERSION, ...options });
      expect([status, errors, hub.counts().writes]).toEqual([1, [expect.stringMatching(difference)], before]);
    });
  });

  test("an imported build only warns of a branch and a dependency that have moved", async () => {
    const { hub, project, succeed } = await chainProject(ON_BASE);
    seedBase(hub, 1);
    const first = await succeed();
    project.repositories.mid.commit();
    seedBase(hub, 2);
    const { record, warnings } = await succeed();
    expect(fieldByName(record, "commit")).toEqual(fieldByName(first.record, "commit"));
    expect(warnings.join("\n")).toMatch(/\bmid\b/);
    expect(warnings.join("\n")).toContain("base:1:2:c0ffee42");
  });
});

describe("reuse", () => {
  test("ends at a component that Koji does not confirm", async () => {
    const { hub, project, succeed } = await chainProject();
    hub.deleteBuild(fieldByName((await succeed()).record, "nvr").mid);
    project.repository.commit();
    expect(actionsOf(await succeed())).toEqual({ lib: "reuse", mid: "build", app: "build" });
  });

  test("from a named build serves only the context with its build context", async () => {
    const { hub, project, build, succeed, seenBy } = await chainProject({
      ...ON_BASE,
      data: needing({ base: ["1", "2"] }),
    });
    const deps = ["1", "2"].map((stream) => seedBase(hub, 1, stream));
    const { builds: earlier } = await succeed();
    project.repository.commit();
    const { builds } = await succeed({ "reuse-components-from": earlier[0].nsvc });
    expect(builds.map(({ reusedFrom }) => reusedFrom)).toEqual(earlier.map(({ nsvc }) => nsvc));
    expect(builds.map((record) => seenBy(record, "lib", "dep")).sort()).toEqual(deps.sort());

    for (const stream of ["3", "4"]) seedBase(hub, 1, stream);
    const unserved = await build({ "reuse-components-from": earlier[0].nsvc, "buildrequire-override": "base:3,4" });
    expect([unserved.status, unserved.errors]).toEqual([1, [expect.stringContaining(earlier[0].nsvc)]]);
  });

  test("from a named only-changed build stays marked, so no later build takes it for sound", async () => {
    const { project, succeed } = await chainProject();
    await succeed();
    project.change("lib");
    const loose = await succeed({ "rebuild-strategy": "only-changed" });
    project.repository.commit();
    const named = await succeed({ "reuse-components-from": loose.record.nsvc });
    expect([named.record.strategy, actionsOf(named).app]).toEqual(["only-changed", "reuse"]);
    project.repository.commit();
    expect(actionsOf(await succeed())).toEqual(ALL_BUILT);
  });

  const FLAGGED = { ...CHAIN, lib: { buildroot: true } };
  const profile = (name, ...rpms) => ({ profiles: { [name]: { rpms } } });
  test.each([
    ["buildroot: true", { data: profile("buildroot", "lib") }, { components: FLAGGED }],
    [
      "its profile",
      { components: FLAGGED, data: profile("buildroot", "lib") },
      { data: profile("buildroot", "lib", "x") },
    ],
    [
      "srpm-buildroot: true",
      { data: profile("srpm-buildroot", "lib") },
      { components: { ...CHAIN, lib: { "srpm-buildroot": true } } },
    ],
    ["blocked_packages", {}, { data: { xmd: { mbs_options: { blocked_packages: ["x"] } } } }],
  ])("ends when %s changes", async (_, start, changes) => {
    const { rewrite, succeed } = await chainProject(start);
    await succeed();
    rewrite(changes);
    expect(actionsOf(await succeed())).toEqual(ALL_BUILT);
  });

  test.each([
    ["tag", { "koji-tag": "other-build" }],
    ["package group", { buildroot: ["bash", "clang"] }],
  ])("ends when the platform's %s changes", async (_, change) => {
    const { hub, project, succeed } = await chainProject();
    hub.addPlatformTag("other-build");
    await succeed();
    const platforms = { "el8.10.0": { "koji-tag": PLATFORM, "virtual-streams": ["el8"], ...change } };
    const pattern = project.repositories.lib.url.replace(/lib$/, "{name}");
    project.repository.commit({
      ".github/modbuild.yml": JSON.stringify({ platforms, "rpms-default-repository": pattern }),
    });
    expect(actionsOf(await succeed())).toEqual(ALL_BUILT);
  });
});

describe("the module's packages and its dependencies' beat the platform's", () => {
  const RIVALS = [
    ["a higher version", (hub, name) => hub.seedBuild({ name, version: "9", tags: [PLATFORM] })],
    ["two builds", (hub, name) => ["9", "8"].map((version) => hub.seedBuild({ name, version, tags: [PLATFORM] }))],
    ...["koji", "simple", "bare"].map((mode) => [
      `an external repository merged as ${mode}`,
      (hub, name) => hub.seedExternalRepo("os", { packages: [{ name, version: "9" }], tag: PLATFORM, mode }),
    ]),
  ];

  test.each(RIVALS.flatMap((rival) => ["lib", "dep"].map((name) => [name, ...rival])))(
    "%s, against %s",
    async (name, _, seedRival) => {
      const { hub, succeed, seenBy } = await chainProject({ ...ON_BASE, hub: { dnfBest: true } });
      const dep = seedBase(hub, 1);
      seedRival(hub, name);
      const { record } = await succeed();
      expect([seenBy(record, "app", "lib"), seenBy(record, "app", "dep")]).toEqual([
        fieldByName(record, "nvr").lib,
        dep,
      ]);
    },
  );

  test("and a module may buildrequire its own earlier build", async () => {
    const { hub, project, rewrite, succeed, seenBy } = await chainProject({
      hub: { dnfBest: true },
      data: { filter: { rpms: ["lib"] } },
    });
    await succeed();
    rewrite({ data: needing({ app: ["main"] }) });
    await succeed();
    project.change("app");
    const before = builtComponents(hub).length;
    const { record } = await succeed();
    expect(builtComponents(hub).slice(before)).toEqual(["module-build-macros", "app"]);
    expect(seenBy(record, "app", "lib")).toBe(fieldByName(record, "nvr").lib);
  });

  test("as its dist tag beats the platform's rpm.macro.dist", async () => {
    const { hub, succeed } = await chainProject();
    hub.call("editTag2", PLATFORM, keywords({ extra: { "rpm.macro.dist": ".el8_10" } }));
    expect(fieldByName((await succeed()).record, "nvr").app).toMatch(/^app-1-1\.module\+el8\.10\.0\+/);
  });
});

describe("the check stops the import", () => {
  async function expectRefusal({ hub, build }, status, ...names) {
    // A second run must not take the first one's builds on trust.
    for (const _ of ["first", "second"]) {
      const result = await build();
      expect([result.status, importedModules(hub)]).toEqual([status, []]);
      for (const name of names) expect(result.errors.join("\n")).toContain(name);
    }
  }

  test("where the module's own repo_include_all lets the platform's package in", async () => {
    const chain = await chainProject({ data: { xmd: { mbs_options: { repo_include_all: true } } } });
    chain.hub.seedBuild({ name: "lib", version: "9", tags: [PLATFORM] });
    await expectRefusal(chain, 1, "mid", "lib-9-1.el8");
    expect(builtComponents(chain.hub)).not.toContain("app");
  });

  test.each([
    ["has the name of the module's", "%package -n lib", "lib-9-1.el8"],
    ["provides and obsoletes the module's", "Provides: lib\nObsoletes: lib < 2", "lib"],
  ])("where a package of another source %s", async (_, spec, shown) => {
    const chain = await chainProject();
    chain.hub.seedBuild({ name: "compat", version: "9", spec, tags: [PLATFORM] });
    await expectRefusal(chain, 1, "mid", shown);
  });

  test("where a stream that was not asked for got in", async () => {
    const chain = await chainProject({ needs: { mid: "perl" } });
    chain.hub.seedBuild({ name: "perl", dist: ".module+el8.10.0+7+0a1b2c3d", label: "perl:5:1:c", tags: [PLATFORM] });
    await expectRefusal(chain, 1, "mid", "perl");
  });

  test.each([
    ["has no %{?dist}", "Release: 1\n", "dist"],
    ["sets a label of its own", "%global modularitylabel other:1:1:c\n", "modularitylabel"],
  ])("where a spec %s", async (_, line, cause) => {
    const chain = await chainProject();
    chain.specs.mid += line;
    await expectRefusal(chain, 1, "mid", cause);
  });

  test.each(["deleteRpm", "damageRpm"])("with exit 3 where a header cannot be read (%s)", async (spoil) => {
    const chain = await chainProject();
    const { hub } = chain;
    const held = hub.hold("app", "close");
    void held.reached.then(() => {
      hub[spoil](`${hub.buildTasks().at(-1).nvr}.i686`);
      held.release();
    });
    await expectRefusal(chain, 3, "app-1-1");
  });
});
