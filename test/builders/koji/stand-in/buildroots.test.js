import { describe, expect, test } from "vitest";
import { keywords } from "../../../support/hub/client.js";
import { BUILD_TAG, hubWithTarget, remote } from "./fixture.js";

const PLATFORM = "module-el8.10.0-build";
const MACROS = "module-build-macros";

/** A hub on which `app` has this spec. `contents()` builds it with a new repo, and gives its buildroot as Koji lists it. */
async function hubFor(spec, extra = {}) {
  const fixture = await hubWithTarget({ specOf: () => spec });
  const { hub, regenerate, build } = fixture;
  hub.call("editTag2", BUILD_TAG, keywords({ extra }));
  const buildApp = async () => {
    await regenerate();
    return build(remote("app"));
  };
  const listing = (nvr, arch = "x86_64") => {
    const [rpm] = hub.call("listRPMs", keywords({ buildID: hub.call("getBuild", nvr).id, arches: arch }));
    return hub.call("listRPMs", keywords({ componentBuildrootID: rpm.buildroot_id }));
  };
  const contents = async () =>
    listing(await buildApp())
      .map((rpm) => `${rpm.name}-${rpm.version}${rpm.build_id ? "" : `@${rpm.external_repo_name}`}`)
      .sort();
  const seed = (tag, name, version, text) => hub.seedBuild({ name, version, spec: text, tags: [tag] });
  return { ...fixture, buildApp, listing, contents, seed };
}

describe("a buildroot", () => {
  test("holds the group, the BuildRequires and what they require, for its own architecture", async () => {
    const { seed, buildApp, listing } = await hubFor("BuildRequires: lib-devel >= 2, pkgconfig(z)");
    seed(PLATFORM, "gcc", "8", "Requires: binutils");
    seed(PLATFORM, "binutils", "2");
    seed(PLATFORM, "lib", "2", "Version: 2\nRelease: 1\n%package devel\nRequires: %{name} = %{version}-%{release}");
    seed(PLATFORM, "zlib", "1", "BuildArch: noarch\nProvides: pkgconfig(z)");
    seed(PLATFORM, "unused", "1");
    const rows = listing(await buildApp(), "i686").map(({ name, arch, is_update }) => [name, arch, is_update]);
    expect(rows.sort()).toEqual([
      ["binutils", "i686", false],
      ["gcc", "i686", false],
      ["lib", "i686", true],
      ["lib-devel", "i686", true],
      ["zlib", "noarch", true],
    ]);
  });

  test.each([
    ["the last tagged build of the nearest tag", {}, "lib-1"],
    ["the highest version with repo_include_all", { repo_include_all: true }, "lib-10"],
  ])("gets %s", async (_, extra, expected) => {
    const { seed, contents } = await hubFor("BuildRequires: lib", extra);
    seed(BUILD_TAG, "lib", "2");
    seed(BUILD_TAG, "lib", "1");
    seed(PLATFORM, "lib", "10");
    expect(await contents()).toEqual([expected]);
  });

  test("takes no repo_include_all from a parent", async () => {
    const { hub, seed, contents } = await hubFor("BuildRequires: lib");
    hub.call("editTag2", PLATFORM, keywords({ extra: { repo_include_all: true } }));
    seed(BUILD_TAG, "lib", "1");
    seed(PLATFORM, "lib", "9");
    expect(await contents()).toEqual(["lib-1"]);
  });

  test.each([
    ["has the same name", "%package -n lib", "lib-9"],
    ["provides and obsoletes it", "Provides: lib\nObsoletes: lib < 2", "other-9"],
    ["only provides it", "Provides: lib = 9", "lib-1"],
  ])("with a package of another source that %s", async (_, spec, expected) => {
    const { seed, contents } = await hubFor("BuildRequires: lib");
    seed(BUILD_TAG, "lib", "1");
    seed(PLATFORM, "other", "9", spec);
    expect(await contents()).toEqual([expected]);
  });

  test.each([
    ["koji", ["lib-1"]],
    ["simple", ["lib-9@base"]],
    ["bare", ["lib-9@base", "make-1@base"]],
  ])("with an external repository merged as %s", async (mode, expected) => {
    const { hub, seed, contents } = await hubFor("BuildRequires: lib");
    seed(BUILD_TAG, "lib", "1");
    hub.call("packageListAdd", BUILD_TAG, "make", "admin", true);
    const packages = [
      { name: "lib", version: "9" },
      { name: "make", version: "1" },
    ];
    hub.seedExternalRepo("base", { packages, tag: PLATFORM, mode });
    expect(await contents()).toEqual(expected);
  });

  test("cannot be made from external repositories of two merge modes, unless the nearer tag restates one", async () => {
    const { hub, regenerate } = await hubFor("");
    hub.seedExternalRepo("base", { tag: PLATFORM, mode: "bare" });
    hub.seedExternalRepo("more", { tag: BUILD_TAG });
    await expect(regenerate()).rejects.toThrow("Found multiple merge modes");
    hub.call("addExternalRepoToTag", BUILD_TAG, "base", 20);
    expect(hub.call("getExternalRepoList", BUILD_TAG).map((link) => link.merge_mode)).toEqual(["koji", "koji"]);
    await regenerate();
  });

  test("fails its task without a package, and with a modular one unless the tag allows hotfixes", async () => {
    const { hub, buildApp, contents } = await hubFor("BuildRequires: lib");
    await expect(buildApp()).rejects.toThrow("mock exited with status 30");
    hub.seedBuild({ name: "lib", label: "m:1:1:c", tags: [BUILD_TAG] });
    await expect(buildApp()).rejects.toThrow("mock exited with status 30");
    hub.call("editTag2", BUILD_TAG, keywords({ extra: { "mock.yum.module_hotfixes": 1 } }));
    expect(await contents()).toEqual(["lib-1.0"]);
  });
});

describe("the dist tag", () => {
  async function withMacros(spec, extra) {
    const fixture = await hubFor(spec, extra);
    const { hub, seed } = fixture;
    hub.seedBuild({ name: MACROS, dist: ".module", spec: "BuildArch: noarch\nConflicts: lib = 9", tags: [BUILD_TAG] });
    for (const group of ["build", "srpm-build"]) hub.call("groupPackageListAdd", BUILD_TAG, group, MACROS);
    seed(PLATFORM, "lib", "9");
    return fixture;
  }

  test.each([
    ["is the macros package's", "", {}, {}, "1.module"],
    ["is the platform's rpm.macro.dist", "", { "rpm.macro.dist": ".plain" }, {}, "1.plain"],
    ["is the build tag's own", "", { "rpm.macro.dist": ".plain" }, { extra: { "rpm.macro.dist": ".own" } }, "1.own"],
    ["can be blocked", "", { "rpm.macro.dist": ".plain" }, { block_extra: ["rpm.macro.dist"] }, "1.module"],
    ["is not in a release that does not ask for it", "Release: 3", {}, {}, "3"],
  ])("%s", async (_, spec, inherited, own, release) => {
    const { hub, buildApp } = await withMacros(spec);
    hub.call("editTag2", PLATFORM, keywords({ extra: inherited }));
    hub.call("editTag2", BUILD_TAG, keywords(own));
    expect(await buildApp()).toBe(`app-1.0-${release}`);
  });

  test.each([
    [false, ["lib-1", `${MACROS}-1.0`]],
    [true, ["lib-9", `${MACROS}-1.0`]],
  ])("a conflict turns dnf to a lower version only without best (%s)", async (dnfBest, expected) => {
    const extra = { "rpm.macro.dist": ".module", repo_include_all: true };
    const { hub, seed, contents } = await withMacros("BuildRequires: lib", extra);
    hub.set({ dnfBest });
    seed(BUILD_TAG, "lib", "1");
    expect(await contents()).toEqual(expected);
  });

  test("is lost with a macros package that conflicts, and the hub refuses the RPMs", async () => {
    const { buildApp } = await withMacros("BuildRequires: lib");
    await expect(buildApp()).rejects.toThrow(/srpm mismatch .*app-1.0-1.el8.src.rpm \(expected app-1.0-1.module/);
  });

  test("of the tag outlasts the macros package, which Koji still lists", async () => {
    const { hub, contents } = await withMacros("BuildRequires: lib", { "rpm.macro.dist": ".module" });
    expect(await contents()).toEqual(["lib-9", `${MACROS}-1.0`]);
    expect(hub.accountOf("app-1.0-1.module").buildroots[0].installed.map(({ name }) => name)).toEqual(["lib"]);
  });
});

test("an RPM's header gives its dependencies, or nothing if the file is gone, or a fault if it is damaged", async () => {
  const { hub, seed } = await hubFor("");
  const nvr = seed(PLATFORM, "lib", "1", "Obsoletes: old <= 2\nExclusiveArch: x86_64 i686");
  const headers = (arch, ...names) => hub.call("getRPMHeaders", keywords({ rpmID: `${nvr}.${arch}`, headers: names }));
  expect(headers("i686", "providename", "provideversion")).toEqual({
    providename: ["lib"],
    provideversion: ["1-1.el8"],
  });
  expect(headers("src", "exclusivearch", "buildarchs")).toEqual({ exclusivearch: ["x86_64", "i686"], buildarchs: [] });
  expect(hub.call("getRPMDeps", `${nvr}.i686`, 2)).toEqual([{ name: "old", version: "2", flags: 10, type: 2 }]);
  hub.deleteRpm(`${nvr}.i686`);
  expect(headers("i686", "name")).toEqual({});
  hub.damageRpm(`${nvr}.x86_64`);
  expect(() => headers("x86_64", "name")).toThrow("error reading package header");
});

test("a signing service moves a build on, and the history keeps where it was", async () => {
  const { hub, client } = await hubWithTarget({ movesOn: { candidate: "signed" } });
  for (const tag of ["candidate", "signed"]) hub.addTag(tag);
  const nvr = hub.seedBuild({ name: "lib" });
  await client.call("tagBuildBypass", "candidate", nvr);
  const { tag_listing } = await client.call("queryHistory", keywords({ tables: ["tag_listing"], build: nvr }));
  expect(tag_listing.map((row) => [row["tag.name"], row.active])).toEqual([
    ["candidate", null],
    ["signed", true],
  ]);
});

test("a change in a parent tag makes the repo stale", async () => {
  const { client, seed } = await hubFor("");
  const request = () => client.call("repo.request", BUILD_TAG, keywords({ min_event: "last" }));
  expect((await request()).repo).not.toBeNull();
  seed(PLATFORM, "lib", "1");
  expect((await request()).repo).toBeNull();
});
