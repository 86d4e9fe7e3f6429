import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { macrosPackage } from "../../../src/builders/artifacts/macros-package.js";
import { chainProject, importedModules, needing, PLATFORM } from "../../support/hub/chain.js";
import { hubClient, keywords } from "../../support/hub/client.js";
import { indexDocument } from "../../support/index-documents.js";
import { builtComponents, fieldByName, moduleProject, testHub } from "../../support/project.js";

const NSVC = { name: "app", stream: "main", version: "8100020240102030405", context: "e155f54d" };
const TAG = `module-${Object.values(NSVC).join("-")}`;
const DIST = ".module+el8.10.0+20240102030405+4105fb3a";
const MACROS = "module-build-macros";
const CANDIDATES = "modular-updates-candidate";

/** Leaves the tags, the macros package and `lib` as a builder does that keeps no pin and was stopped after one batch. */
async function leaveUnfinished({ hub, project }, { user, perm, distTag, macrosOptions }) {
  const client = await hubClient(hub.url).login(user, hub.password);
  const extra = {
    "mock.package_manager": "dnf",
    repo_include_all: true,
    "mock.new_chroot": 0,
    "mock.yum.module_hotfixes": 1,
  };
  for (const tag of [TAG, `${TAG}-build`]) {
    await client.call("createTag", tag, keywords({ arches: "i686 x86_64", perm, extra }));
    for (const name of [MACROS, "lib", "mid", "app"]) await client.call("packageListAdd", tag, name, user);
  }
  const link = {
    parent_id: hub.call("getTagID", PLATFORM),
    priority: 0,
    maxdepth: null,
    intransitive: false,
    noconfig: false,
    pkg_filter: "",
  };
  await client.call("setInheritanceData", `${TAG}-build`, [link]);
  await client.call("createBuildTarget", TAG, `${TAG}-build`, TAG);
  const build = async (name, source, options) => {
    await client.task("newRepo", `${TAG}-build`);
    await client.task("build", source, TAG, {
      skip_tag: true,
      mbs_artifact_name: name,
      mbs_module_target: TAG,
      ...options,
    });
    return hub.buildTasks().at(-1).nvr;
  };
  const { fileName, bytes } = macrosPackage({ nsvc: NSVC, distTag, macros: null, conflicts: [] });
  hub.disk.set(`work/cli-build/earlier/${fileName}`, bytes);
  await client.call(
    "tagBuildBypass",
    `${TAG}-build`,
    await build(MACROS, `cli-build/earlier/${fileName}`, macrosOptions),
  );
  for (const group of ["build", "srpm-build"]) await client.call("groupPackageListAdd", `${TAG}-build`, group, MACROS);
  const { lib } = project.repositories;
  return build("lib", `${lib.url}?#${lib.head()}`);
}

describe("tags that exist already", () => {
  test.each([
    ["its own user", "mbs"],
    ["the same user", "builder"],
  ])("are not touched if they hold an unfinished build that MBS made as %s", async (_, user) => {
    const chain = await chainProject();
    const { hub } = chain;
    if (user === hub.user) hub.setPerms(["admin"]);
    else hub.addUser(user, { password: hub.password, perms: ["admin"] });
    const lib = await leaveUnfinished(chain, { user, perm: "admin", distTag: ".module+el8.10.0+4711+4105fb3a" });
    for (const tag of [TAG, `${TAG}-build`]) hub.call("tagBuildBypass", tag, lib);
    const before = hub.snapshot();
    const { status, errors } = await chain.build();
    expect([status, errors]).toEqual([1, [expect.stringContaining(TAG)]]);
    expect(hub.snapshot()).toEqual(before);
  });

  test.each([
    ["tagged", [TAG, `${TAG}-build`]],
    ["not tagged yet", []],
  ])("are taken up from a build that kept no pin, whose finished component is %s", async (_, tags) => {
    const chain = await chainProject();
    const { hub, project } = chain;
    const macrosOptions = {
      modbuild_inputs: createHash("sha256")
        .update(JSON.stringify([DIST, null]))
        .digest("hex"),
    };
    const lib = await leaveUnfinished(chain, { user: hub.user, perm: "tag", distTag: DIST, macrosOptions });
    for (const tag of tags) hub.call("tagBuildBypass", tag, lib);
    hub.seedBuild({ name: "lib", version: "9", tags: [PLATFORM] });
    if (tags.length > 0) project.repositories.lib.commit();
    const { record } = await chain.succeed();
    expect(fieldByName(record, "nvr").lib).toBe(lib);
    expect(builtComponents(hub)).toEqual([MACROS, "lib", "mid", "app"]);
  });
});

test("a signing service may move the module out of the candidate tag at once", async () => {
  const { hub, succeed } = await chainProject({ hub: { movesOn: { [CANDIDATES]: "signed" } } });
  hub.addTag("signed");
  await succeed();
  const { tags } = hub.snapshot();
  expect([tags[CANDIDATES].builds.length, tags.signed.builds.length, hub.counts().tasks.tagBuild > 0]).toEqual([
    0,
    2,
    true,
  ]);
});

test.each([
  ["its tag", "1.35.3", (hub) => hub.seedBuild({ name: "zlib", tags: [PLATFORM] })],
  ["its tag, on an older hub", "1.34.0", (hub) => hub.seedBuild({ name: "zlib", tags: [PLATFORM] })],
  ["its external repository", "1.35.3", (hub) => hub.seedExternalRepo("os", { packages: [{ name: "zlib" }] })],
])("a failed build finds a package that the platform has since got in %s", async (_, version, add) => {
  const { hub, build, succeed } = await chainProject({ hub: { version }, needs: { mid: "zlib" } });
  hub.seedExternalRepo("os", { tag: PLATFORM });
  expect((await build()).errors).toEqual([expect.stringContaining("No matching package to install: 'zlib'")]);
  add(hub);
  await succeed();
});

test("in koji:TAG the nearest tag decides, although a parent has a newer build", async () => {
  const { hub, project } = await chainProject({ data: needing({ base: ["1"] }) });
  hub.addTag("updates");
  hub.addTag("frozen", { parent: "updates" });
  hub.seedModule({ name: "base", version: 1, tags: ["frozen"] });
  hub.seedModule({ name: "base", version: 2, tags: ["updates"] });
  const { record } = await project.plan({ index: "koji:frozen", "koji-hub": hub.url });
  expect(record.buildroot).toContain("base:1:1:c0ffee42");
});

describe("garbage collection", () => {
  test("finds no finished component untagged, although its batch has failed", async () => {
    const { hub, failAt } = await chainProject({
      components: { lib: {}, mid: { buildorder: 1 }, other: { buildorder: 1 } },
    });
    const { record } = await failAt("other");
    expect(hub.call("listTags", fieldByName(record, "nvr").mid)).not.toEqual([]);
  });

  test("of a module build uses its version up", async () => {
    const { hub, build, succeed } = await chainProject();
    await succeed();
    const [{ nvr }] = importedModules(hub);
    hub.deleteBuild(nvr);
    const before = hub.counts().writes;
    const { status, errors } = await build();
    expect([status, errors, hub.counts().writes]).toEqual([1, [expect.stringMatching(/deleted.*version/is)], before]);
  });
});

describe("a dependency with no components needs no tag", () => {
  const needingBase = (more) => {
    const files = { index: indexDocument("base:1:1:abc", { builtOn: "el8.10.0", more }) };
    return moduleProject({ components: { lib: {} }, data: needing({ base: ["1"] }), files });
  };

  test("where MBS has it on record so", async () => {
    const { errors, record } = await needingBase("  xmd: {mbs: {mse: true}}\n").build(await testHub(), {
      index: "index",
    });
    expect([errors, record.state, record.buildroot[0]]).toEqual([[], "ready", "base:1:1:abc"]);
  });

  test("where its build in Koji says so", async () => {
    const hub = await testHub();
    const base = await moduleProject({ components: {} }).build(hub, { name: "base", stream: "1" });
    hub.call("deleteTag", base.record.koji.tag);
    const project = moduleProject({ components: { lib: {} }, data: needing({ base: ["1"] }) });
    const { errors, record } = await project.build(hub, { index: "koji:" });
    expect([errors, record.state, record.buildroot[0]]).toEqual([[], "ready", base.record.nsvc]);
  });

  test("but one with RPMs does", async () => {
    const more = "  xmd: {mbs: {mse: true}}\n  artifacts: {rpms: ['dep-0:1-1.noarch']}\n";
    const { errors } = await needingBase(more).build(await testHub(), { index: "index" });
    expect(errors).toEqual([expect.stringContaining("Koji has no tag module-base-1-1-abc")]);
  });
});

test("the build context is in xmd.mbs", async () => {
  const contexts = { one: { buildrequires: { platform: "el8" }, requires: { platform: "el8" } } };
  const { succeed } = await chainProject({ data: { dependencies: undefined, xmd: { mbs_options: { contexts } } } });
  const { record } = await succeed();
  expect(Object.values(parse(record.modulemd).data.xmd.mbs)).toContain(record.buildContext);
});

describe("a large hub", () => {
  const OPEN_STATES = [0, 1, 4];
  const RPM_LISTINGS = ["listTaggedRPMS", "getLatestRPMS"];
  const BUILD_LISTINGS = ["listTagged", "getLatestBuilds"];

  /** Whether PostgreSQL would read all builds, tasks or RPMs for this call, all macros packages, or all of the platform. */
  function isScan(hub, { method, arguments: given }) {
    // Every module build on the hub has added one of these.
    if ([given.package, given.packageID].includes("module-build-macros")) return !given.completeAfter;
    if (method === "listBuilds") return given.taskID !== null || given.packageID === null;
    if (method === "listBuildroots") return given.buildrootID === null;
    if (method === "listRPMs") return (given.buildID ?? given.componentBuildrootID ?? given.buildrootID) === null;
    if (method === "listTasks")
      return !(given.opts?.parent || given.opts?.state?.every((state) => OPEN_STATES.includes(state)));
    if (![...RPM_LISTINGS, ...BUILD_LISTINGS].includes(method) || given.package !== null) return false;
    const parents = (given.inherit ?? true) ? hub.call("getFullInheritance", given.tag).map(({ name }) => name) : [];
    return [hub.call("getTag", given.tag).name, ...parents].includes(PLATFORM);
  }

  test("is not scanned by a build that fails, one that goes on, or one that reuses", async () => {
    const { hub, project, failAt, succeed } = await chainProject({
      data: needing({ base: ["1"] }),
      needs: { lib: "dep" },
    });
    hub.seedModule({ name: "base", components: ["dep"] });
    await failAt("mid");
    await succeed();
    project.change("app");
    await succeed();
    expect(hub.boundCalls().filter((call) => isScan(hub, call))).toEqual([]);
  });

  test("is asked for its account of a batch of 40 in as many requests as of 4", async () => {
    const ACCOUNT_CALLS = ["listRPMs", "listBuildRPMs", "getRPMHeaders", "getRPMDeps"];
    const requestsFor = async (count) => {
      const hub = await testHub({ taskTime: 0 });
      const names = Array.from({ length: count }, (_, i) => `c${i}`);
      const components = Object.fromEntries(names.map((name) => [name, { ref: "a".repeat(40) }]));
      // The tasks end one by one, each after a request of the client's.
      const holds = names.map((name) => hub.hold(name));
      void Promise.all(holds.map(({ reached }) => reached)).then(() =>
        hub.set({ onRequest: () => holds.pop()?.release() }),
      );
      const settings = { "rpms-default-repository": "https://git.example.com/" };
      expect((await moduleProject({ components, settings }).build(hub)).errors).toEqual([]);
      return hub.requests.filter(({ methods }) => methods.some((method) => ACCOUNT_CALLS.includes(method))).length;
    };
    const few = await requestsFor(4);
    expect(few).toBeGreaterThan(0);
    expect(await requestsFor(40)).toBe(few);
  });
});
