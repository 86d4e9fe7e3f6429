import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { macrosPackage } from "../../../src/builders/artifacts/macros-package.js";
import { writeSourceRpm } from "../../../src/formats/rpm/write-source-rpm.js";
import { gitRepository } from "../../support/git.js";
import { modbuild } from "../../support/programs.js";
import { builtComponents, EL8, fieldByName, modulemd, moduleProject, testHub } from "../../support/project.js";

function finalOf(hub, name, arch = "x86_64") {
  const [, build] = Object.entries(hub.snapshot().builds).findLast(([, { module }]) => module?.name === name);
  return parse(build.files[`modulemd.${arch}.txt`], { schema: "failsafe" }).data;
}

function binariesOf({ artifacts }) {
  return (artifacts?.rpms ?? []).filter((rpm) => !rpm.endsWith(".src")).map((rpm) => rpm.replace(/-\d+:.*\./, "."));
}

describe("the modulemd's fields", () => {
  test("filter, buildonly, multilib and arches decide what the module and its -devel hold", async () => {
    const hub = await testHub();
    const components = { lib: { multilib: ["x86_64"] }, tool: { buildonly: true }, app: { arches: ["i686"] } };
    const project = moduleProject({ components, data: { filter: { rpms: ["lib-devel"] } } });
    project.change("lib", "%package devel\n");
    await project.build(hub);
    expect(binariesOf(finalOf(hub, "app"))).toEqual(["lib.i686", "lib.x86_64"]);
    expect(binariesOf(finalOf(hub, "app", "i686"))).toEqual(["app.i686", "lib.i686"]);
    expect(binariesOf(finalOf(hub, "app-devel"))).toEqual(expect.arrayContaining(["lib-devel.x86_64", "tool.x86_64"]));
  });

  test("buildopts.arches narrows the tags, and one that the platform lacks is refused", async () => {
    const hub = await testHub();
    const { record } = await moduleProject({ data: { buildopts: { arches: ["x86_64"] } } }).build(hub);
    expect(hub.snapshot().tags[record.koji.tag].arches).toBe("x86_64");
    const refused = await moduleProject({ data: { buildopts: { arches: ["s390x"] } } }).build(hub, {
      "module-version": "2",
    });
    expect(refused.errors).toEqual([
      "buildopts.arches asks for s390x, but platform:el8.10.0 has only i686 and x86_64. Remove what it lacks.",
    ]);
  });

  test("a component with buildroot: true brings the module's profile into later buildroots only", async () => {
    const profiles = { buildroot: { rpms: ["lib-macros"] }, "srpm-buildroot": { rpms: ["lib-srpm"] } };
    const components = { lib: { buildroot: true }, app: { buildorder: 1 } };
    const groupsAt = {};
    const hub = await testHub({
      onRequest: ({ calls }) => {
        const name = JSON.stringify(calls).match(/"mbs_artifact_name":"(\w+)"/)?.[1];
        if (name)
          groupsAt[name] = Object.entries(hub.snapshot().tags).find(([tag]) =>
            /^module-app.*-build$/.test(tag),
          )[1].groups;
      },
    });
    await moduleProject({ components, data: { profiles } }).build(hub);
    expect(groupsAt.lib.build).toEqual(["module-build-macros"]);
    expect(groupsAt.app).toEqual({
      build: ["lib-macros", "module-build-macros"],
      "srpm-build": ["module-build-macros"],
    });
  });

  test("a package that is bootstrapped under another key is built twice, and the later build stands", async () => {
    const hub = await testHub();
    const components = { "lib-boot": { name: "lib", ref: "boot", buildonly: true }, lib: { buildorder: 1 } };
    const project = moduleProject({ components });
    project.repositories.lib.git("branch", "boot");
    project.change("lib", "Version: 2\n");
    const first = await project.build(hub);
    const nvrs = fieldByName(first.record, "nvr");
    expect(hub.repoContentOf(nvrs.lib)).toContain(nvrs["lib-boot"]);
    project.repository.commit();
    const { record, warnings } = await project.build(hub);
    expect([fieldByName(record, "action"), warnings]).toEqual([{ "lib-boot": "reuse", lib: "reuse" }, []]);
    expect(finalOf(hub, "app").artifacts.rpms).toEqual([
      expect.stringMatching(/^lib-0:2-.*src$/),
      expect.stringMatching(/^lib-0:2-.*x86_64$/),
    ]);
  });

  test("a package of another name needs the whitelist", async () => {
    const build = async (data) => {
      const project = moduleProject({ components: { lib: {} }, data });
      project.repositories.lib.commit({ "lib.spec": "Name: scl-lib\n" });
      const hub = await testHub();
      return { hub, ...(await project.build(hub)) };
    };
    expect((await build()).errors).toEqual([
      "lib was built as the package scl-lib, whose RPMs the module would leave out. Give the component name: scl-lib, or list that in buildopts.rpms.whitelist.",
    ]);
    const { hub } = await build({ buildopts: { rpms: { whitelist: ["scl-lib"] } } });
    expect(binariesOf(finalOf(hub, "app"))).toEqual(["scl-lib.x86_64"]);
  });

  test("blocked_packages are out of the buildroot until they are built", async () => {
    const hub = await testHub();
    const [oldLib, other] = ["lib", "other"].map((name) =>
      hub.seedBuild({ name, version: "0", tags: ["module-el8.10.0-build"] }),
    );
    const project = moduleProject({ data: { xmd: { mbs_options: { blocked_packages: ["lib", "other"] } } } });
    const nvrs = fieldByName((await project.build(hub)).record, "nvr");
    expect(hub.repoContentOf(nvrs.util).filter((nvr) => [oldLib, other].includes(nvr))).toEqual([]);
    expect(hub.repoContentOf(nvrs.app)).toContain(nvrs.lib);
    expect(hub.repoContentOf(nvrs.app)).not.toContain(other);
  });

  test("an included module's components are built in its place", async () => {
    const hub = await testHub();
    const included = gitRepository({ "base.yaml": modulemd({ lib: {}, util: { buildorder: 5 } }) });
    const project = moduleProject({ settings: { "modules-allow-repository": true } });
    const modules = { base: { rationale: "r", repository: included.url, ref: "main" } };
    project.repository.commit({ "app.yaml": modulemd({ app: { buildorder: 10 } }, { components: { modules } }) });
    const { record } = await project.build(hub);
    expect(fieldByName(record, "batch")).toEqual({ lib: 1, util: 2, app: 3 });
    expect(binariesOf(finalOf(hub, "app"))).toEqual(["app.x86_64", "lib.x86_64", "util.x86_64"]);
  });
});

test("a module is imported whose list of RPMs is larger than any call may be", async () => {
  const hub = await testHub({ largestCall: 30_000 });
  const project = moduleProject({ components: { lib: {} } });
  const subpackages = Array.from({ length: 20 }, (_, i) => `%package sub${i}\n`);
  project.change("lib", subpackages.join(""));
  expect((await project.build(hub)).errors).toEqual([]);
  expect(binariesOf(finalOf(hub, "app"))).toHaveLength(21);
});

describe("a build dependency", () => {
  const dependencies = [{ buildrequires: { platform: ["el8"], base: ["main"] }, requires: { platform: ["el8"] } }];

  test("comes from Koji's own index, is inherited before the platform, and keeps its filtered RPMs out", async () => {
    const hub = await testHub();
    hub.seedBuild({ name: "lib", version: "9", release: "1", dist: "", tags: ["module-el8.10.0-build"] });
    const data = { filter: { rpms: ["lib-devel"] }, profiles: { buildroot: { rpms: ["base-macros"] } } };
    const base = moduleProject({ components: { lib: {} }, data });
    base.repositories.lib.commit({ "lib.spec": "Name: lib\nVersion: 1\n%package devel\n" });
    const { record: dependency } = await base.build(hub, { name: "base" });

    const project = moduleProject({ components: { app: {} }, data: { dependencies } });
    const { record } = await project.build(hub, { index: "koji:", out: "out" });
    const filtered = dependency.components[0].nvr.replace("lib-", "lib-devel-0:");
    expect(parse(record.modulemd).data.xmd.mbs.buildrequires.base).toMatchObject({
      koji_tag: dependency.koji.tag,
      filtered_rpms: [filtered],
    });
    expect(hub.snapshot().tags[`${record.koji.tag}-build`]).toMatchObject({
      parents: [dependency.koji.tag, "module-el8.10.0-build"],
      groups: { build: ["base-macros", "module-build-macros"] },
    });

    const [name, stream, version, context] = record.nsvc.split(":");
    const distTag = record.components[0].nvr.replace("app-1-1", "");
    const expected = macrosPackage({
      nsvc: { name, stream, version, context },
      distTag,
      macros: null,
      conflicts: [filtered],
      ceilings: [dependency.components[0].nvr.replace("lib-", "lib-0:")],
    });
    expect(readFileSync(join(project.directory, "out", context, expected.fileName))).toEqual(expected.bytes);
  });

  test.each(["1.35.3", "1.28.0"])("in koji:TAG is found only if it is tagged there (Koji %s)", async (version) => {
    const hub = await testHub({ version });
    await moduleProject({ components: {} }).build(hub, { name: "base" });
    const project = moduleProject({ components: {}, data: { dependencies } });
    const planWith = (tag) => project.plan({ index: `koji:${tag}`, "koji-hub": hub.url });
    expect((await planWith("modular-updates-candidate")).record.buildroot[0]).toBe(
      "base:main:8100020240102030405:e155f54d",
    );
    expect((await planWith("module-el8.10.0-build")).status).toBe(1);
    expect((await planWith("nowhere")).errors).toEqual([
      "The index koji:nowhere names a tag that the hub does not have. Check its spelling.",
    ]);
  });
});

describe("a scratch build", () => {
  const settings = { "modules-allow-scratch": true };
  const srpmOf = (name, version) =>
    writeSourceRpm({
      name,
      version,
      release: "1",
      summary: "s",
      description: "d",
      license: "MIT",
      spec: "",
      sources: new Map(),
    });

  test("takes an uncommitted file and a source RPM, and is neither imported nor reused", async () => {
    const hub = await testHub({ srpmPolicy: "any" });
    const project = moduleProject({ settings });
    writeFileSync(join(project.directory, "app.yaml"), modulemd({ lib: {}, app: { buildorder: 1 } }));
    writeFileSync(join(project.directory, "my lib.src.rpm"), srpmOf("lib", "7"));
    const { status, record } = await project.build(hub, { scratch: true, srpm: "my lib.src.rpm", history: "history" });

    expect([status, record.state, record.scratch, record.source]).toEqual([0, "done", true, null]);
    expect(record.koji.tag).toMatch(/^scrmod-app-main-8100020240102030405-e155f54d\+\w{8}$/);
    expect(fieldByName(record, "nvr").lib).toMatch(/^lib-7-1/);
    expect(fieldByName(record, "nvr").app).toMatch(/^app-1-1\.scrmod\+el8\.10\.0\+20240102030405\.\w{8}\+\w{8}$/);
    expect(hub.counts().calls.CGImport).toBeUndefined();
    expect((await project.plan({ history: "history", "koji-hub": hub.url })).record.reusedFrom).toBeNull();
  });

  test("is taken up by the same command, and starts anew after any change", async () => {
    const hub = await testHub({ srpmPolicy: "any" });
    const project = moduleProject({ components: { lib: {} }, settings });
    const tagOf = async () => (await project.build(hub, { scratch: true })).record.koji.tag;
    const [first, second] = [await tagOf(), await tagOf()];
    expect([second, builtComponents(hub)]).toEqual([first, ["module-build-macros", "lib"]]);
    project.repositories.lib.commit();
    expect(await tagOf()).not.toBe(first);
  });

  test("needs the setting, and a real build needs a committed file", async () => {
    const hub = await testHub();
    const project = moduleProject();
    expect((await project.build(hub, { scratch: true })).errors).toEqual([
      "Scratch builds are not allowed. Set modules-allow-scratch: true in the settings.",
    ]);
    writeFileSync(join(project.directory, "app.yaml"), modulemd({ lib: {} }));
    expect((await project.build(hub)).errors[0]).toMatch(
      /^A real build needs a modulemd that is committed to git and unchanged/,
    );
    expect(hub.counts().writes).toBe(0);
  });

  test("is all that some branches allow", async () => {
    const project = moduleProject({ settings: { "scratch-build-only-branches": ["^ma"] } });
    expect((await project.build(await testHub())).errors).toEqual([
      "Only scratch builds can be made from the branch main. Make a scratch build, or build from another branch.",
    ]);
  });

  test("refuses a source RPM that is none, or is no component's", async () => {
    const project = moduleProject({ settings, files: { "text.rpm": "text", "other.src.rpm": srpmOf("other", "1") } });
    const errorsFor = async (srpm) => (await project.plan({ scratch: true, srpm })).errors;
    expect(await errorsFor("text.rpm")).toEqual([
      "text.rpm is not an RPM, or is cut off. Give a source RPM, as rpmbuild -bs makes it.",
    ]);
    expect(await errorsFor("other.src.rpm")).toEqual([
      "other.src.rpm is the package other, which is not a component of the module. Leave it out, or add the component.",
    ]);
  });
});

test("the candidate tag of the platform comes first, and the settings can leave out it and -devel", async () => {
  const hub = await testHub({ candidateTags: ["modular-updates-candidate", "el8.10.0-modular-updates-candidate"] });
  await moduleProject({ components: {} }).build(hub);
  const settings = { platforms: EL8, "koji-cg-tag-build": false, "koji-cg-devel-module": false };
  await moduleProject({ components: {}, settings }).build(hub, { name: "bare" });
  const { tags, builds } = hub.snapshot();
  expect(tags["el8.10.0-modular-updates-candidate"].packages).toEqual(["app", "app-devel"]);
  expect(tags["modular-updates-candidate"].builds).toEqual([]);
  expect(Object.keys(builds).filter((nvr) => nvr.startsWith("bare"))).toHaveLength(1);
});

test("modbuild index takes every module of the hub, with the tag that Koji has for it", async () => {
  const hub = await testHub();
  hub.seedModule({ name: "perl", stream: "5", tag: "legacy-perl" });
  const project = moduleProject({
    components: {},
    data: { dependencies: [{ buildrequires: { platform: ["el8"], perl: [] } }] },
  });
  const merged = await modbuild(project.directory, [
    "index",
    "--index",
    "koji:",
    "--koji-hub",
    hub.url,
    "--out",
    "index.gz",
    "--json",
  ]);
  expect(merged.report.index).toMatchObject({ modules: 1, builds: 1 });
  const { record } = await project.build(hub, { index: "index.gz" });
  expect(hub.snapshot().tags[`${record.koji.tag}-build`].parents).toEqual(["legacy-perl", "module-el8.10.0-build"]);
});
