import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finalModules } from "../../../src/builders/artifacts/final-modulemd.js";
import { writeModule } from "../../../src/formats/modulemd/write.js";
import { expandedModuleWith, finalOf, rpmsOf } from "../../support/content.js";
import { scratchDirectory } from "../../support/files.js";
import { fuzzing } from "../../support/mutations.js";
import { has, run } from "../../support/programs.js";

const app = (fields = "") => `components: {rpms: {app: {rationale: x, ${fields}}}}\n`;
const everywhere = (name) => [`${name}.aarch64`, `${name}.i686`, `${name}.x86_64`];

const filesOf = ({ perArch }, arch) => perArch.get(arch).rpms.map((rpm) => `${rpm.name}.${rpm.arch}`);
const shares = ({ main, devel }, arch) => ({ main: filesOf(main, arch).sort(), devel: filesOf(devel, arch).sort() });

describe("the documents", () => {
  const source = `components:
  rpms: {app: {rationale: x, repository: "https://git.example.com/app", cache: "https://example.com/c", ref: main}}
  modules: {part: {rationale: x, repository: "https://git.example.com/part", ref: stable}}`;

  test("an architecture's has its artifacts, and nothing that is the build system's own", () => {
    const rpms = [...rpmsOf("app", ["app.x86_64"]), ...rpmsOf("app", ["doc.noarch"], { epoch: 3 }).slice(1)];
    const { module } = finalOf(source, rpms).main.perArch.get("x86_64");
    expect(module.arch).toBe("x86_64");
    expect(module.artifacts).toEqual(["app-0:1-2.el9.src", "app-0:1-2.el9.x86_64", "doc-3:1-2.el9.noarch"]);
    expect([...module.xmd.keys()]).toEqual(["ours"]);
    expect(writeModule(module)).not.toContain("example.com");
    expect([module.rpms.get("app").ref, module.modules.get("part").ref]).toEqual(["main", "stable"]);
  });

  test("the generic one is the expanded document", () => {
    expect(finalOf(source, rpmsOf("app", ["app.x86_64"])).main.module).toEqual(expandedModuleWith(source));
  });

  test("each of -devel's requires the module, and has no API or profiles", () => {
    const { main, devel } = finalOf(app(), []);
    for (const { module } of [devel, ...devel.perArch.values()]) {
      expect(module).toMatchObject({ name: "app-devel", stream: "1-x", context: "00000001", api: [] });
      expect(module.profiles.size).toBe(0);
      expect(Object.fromEntries(module.dependencies[0].requires)).toEqual({ platform: ["el9"], app: ["1-x"] });
    }
    expect(main.module.dependencies[0].requires.has("app")).toBe(false);
  });

  test("-devel requires a module that has no dependencies too", () => {
    const module = { ...expandedModuleWith(""), dependencies: [] };
    const { devel } = finalModules({ module, arches: [], components: [], rpms: [] });
    expect(devel.module.dependencies).toEqual([{ buildrequires: new Map(), requires: new Map([["app", ["1-x"]]]) }]);
  });

  test("the content's licences are those of the binaries that are in", () => {
    const licenses = { src: "Source", a: "MIT", b: "GPL-2.0-only AND MIT", c: "MIT", d: undefined, e: "Zlib" };
    const rpms = rpmsOf("app", ["a.noarch", "b.noarch", "c.noarch", "d.noarch", "e.noarch"]).map((rpm) => ({
      ...rpm,
      license: licenses[rpm.arch === "src" ? "src" : rpm.name],
    }));
    const { main, devel } = finalOf(`${app()}filter: {rpms: [e]}`, rpms);
    expect(main.perArch.get("i686").module.license).toEqual({
      module: ["MIT"],
      content: ["GPL-2.0-only AND MIT", "MIT"],
    });
    expect(devel.perArch.get("i686").module.license.content).toEqual(["Zlib"]);
  });

  test.skipIf(!has("modulemd-validator"))("libmodulemd accepts them all", async () => {
    const rich = `buildopts: {arches: [i686, x86_64], rpms: {macros: "%a 1\\n", whitelist: [app, tool]}}
components:
  rpms:
    app: {rationale: x, multilib: [x86_64], buildafter: [boot]}
    boot: {rationale: x, name: tool, buildonly: true, arches: [x86_64]}`;
    const rpms = [
      ...rpmsOf("app", everywhere("c++"), { license: "a: b # 'c'", epoch: 2, version: "1~rc^2" }),
      ...rpmsOf("tool", ["tool.noarch"]),
    ];
    const finals = [finalOf(rich, rpms), finalOf(source, rpms), finalOf("", [])].flatMap(Object.values);
    const modules = finals.flatMap((final) => [final, ...final.perArch.values()]).map(({ module }) => module);
    const files = Object.fromEntries(modules.map((module, index) => [`${index}.yaml`, writeModule(module)]));
    const result = await run("modulemd-validator", Object.keys(files), { cwd: scratchDirectory(files) });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(result.stdout.match(/validated successfully/g)).toHaveLength(24);
  });
});

describe("architectures", () => {
  const rpms = rpmsOf("app", [...everywhere("app"), "doc.noarch"]);

  test("each gets its own RPMs and noarch, and multilib RPMs go to -devel", () => {
    const final = finalOf(app(), rpms);
    expect(shares(final, "aarch64")).toEqual({ main: ["app.aarch64", "app.src", "doc.noarch"], devel: [] });
    expect(shares(final, "i686")).toEqual({ main: ["app.i686", "app.src", "doc.noarch"], devel: [] });
    expect(shares(final, "x86_64")).toEqual({ main: ["app.src", "app.x86_64", "doc.noarch"], devel: ["app.i686"] });
  });

  test("multilib brings the 32-bit RPMs in where the component asks", () => {
    const all = rpmsOf("app", [
      "app.i386",
      "app.i686",
      "app.x86_64",
      "app.s390",
      "app.s390x",
      "app.ppc",
      "app.ppc64le",
    ]);
    const final = finalOf(app("multilib: [x86_64, ppc64le]"), all, ["x86_64", "s390x", "ppc64le"]);
    expect(shares(final, "x86_64")).toEqual({ main: ["app.i386", "app.i686", "app.src", "app.x86_64"], devel: [] });
    expect(shares(final, "s390x")).toEqual({ main: ["app.s390x", "app.src"], devel: ["app.s390"] });
    expect(shares(final, "ppc64le")).toEqual({ main: ["app.ppc64le", "app.src"], devel: [] });
  });

  test("an RPM of the family counts, unless its own architecture has a document", () => {
    const both = rpmsOf("app", ["app.i386", "app.i686"]);
    expect(shares(finalOf(app(), both, ["i386"]), "i386").main).toEqual(["app.i386", "app.i686", "app.src"]);
    expect(shares(finalOf(app(), both, ["i386", "i686"]), "i686").main).toEqual(["app.i686", "app.src"]);
  });

  const withDoc = ({ main }) => [...main.perArch.keys()].filter((arch) => filesOf(main, arch).includes("doc.noarch"));

  test.each([
    [{ excludeArch: ["aarch64"] }, ["i686", "x86_64"]],
    [{ excludeArch: ["i386"] }, ["aarch64", "x86_64"]],
    [{ exclusiveArch: ["x86_64", "noarch"] }, ["x86_64"]],
    [{ exclusiveArch: ["i386"] }, ["i686"]],
    [{ exclusiveArch: ["noarch"] }, ["aarch64", "i686", "x86_64"]],
    [{ exclusiveArch: ["aarch64", "x86_64"], excludeArch: ["x86_64"] }, ["aarch64"]],
  ])("with %j in the spec, a noarch RPM is for %j", (headers, arches) => {
    const final = finalOf(app(), rpmsOf("app", ["doc.noarch"], headers));
    expect(withDoc(final)).toEqual(arches);
    expect(withDoc({ main: final.devel })).toEqual([]);
  });

  test("a component has no binary outside its arches, not even in -devel", () => {
    const final = finalOf(app("arches: [x86_64], multilib: [x86_64]"), rpms);
    expect(shares(final, "x86_64")).toEqual({ main: ["app.src", "app.x86_64", "doc.noarch"], devel: [] });
    expect(shares(final, "aarch64")).toEqual({ main: [], devel: ["app.src"] });
    expect(shares(final, "i686")).toEqual({ main: [], devel: ["app.src"] });
  });

  test("a 32-bit component reaches x86_64 through multilib alone", () => {
    const alone = finalOf(app("arches: [i386]"), rpms);
    expect(shares(alone, "i686").main).toEqual(["app.i686", "app.src", "doc.noarch"]);
    expect(shares(alone, "x86_64").main).toEqual([]);
    const multilib = finalOf(app("arches: [i686], multilib: [x86_64]"), rpms);
    expect(shares(multilib, "x86_64")).toEqual({ main: ["app.i686", "app.src", "doc.noarch"], devel: [] });
  });
});

describe("which RPMs are in", () => {
  const on = (more, rpms) => shares(finalOf(more, rpms), "x86_64");

  test("the filter holds back binaries by name, and a source follows its binaries", () => {
    const rpms = rpmsOf("app", ["app.noarch", "doc.noarch"]);
    expect(on(`${app()}filter: {rpms: [app]}`, rpms)).toEqual({
      main: ["app.src", "doc.noarch"],
      devel: ["app.noarch"],
    });
    expect(on(`${app()}filter: {rpms: [app, doc]}`, rpms)).toEqual({
      main: [],
      devel: ["app.noarch", "app.src", "doc.noarch"],
    });
  });

  test("a component is known by its package's name", () => {
    const rpms = [...rpmsOf("real", ["real.i686"]), ...rpmsOf("app", ["app.noarch"])];
    expect(on(app("name: real, multilib: [x86_64]"), rpms)).toEqual({
      main: ["real.i686", "real.src"],
      devel: ["app.noarch", "app.src"],
    });
  });

  test("an included module's components count", () => {
    const components = [{ package: "app", definition: expandedModuleWith(app()).rpms.get("app") }];
    const input = { module: expandedModuleWith(""), arches: ["x86_64"], components, rpms: rpmsOf("app", ["a.noarch"]) };
    expect(shares(finalModules(input), "x86_64").main).toEqual(["a.noarch", "app.src"]);
  });

  test("a whitelist replaces the components' names", () => {
    const rpms = [...rpmsOf("scl-app", everywhere("scl-app")), ...rpmsOf("app", ["app.noarch"])];
    expect(on(`${app()}buildopts: {rpms: {whitelist: [scl-app]}}`, rpms)).toEqual({
      main: ["scl-app.src", "scl-app.x86_64"],
      devel: ["app.noarch", "app.src", "scl-app.i686"],
    });
  });

  test.each([
    ["", ["a", "a-debuginfo", "app-debugsource", "b", "b-debuginfo"]],
    ["a", ["app-debugsource", "b", "b-debuginfo"]],
    ["a-debuginfo, app-debugsource", ["a", "b", "b-debuginfo"]],
    ["a, b", []],
  ])("with the filter [%s], the debug RPMs follow: %j", (filter, names) => {
    const binaries = ["a-debuginfo", "app-debugsource", "a", "b", "b-debuginfo"].map((name) => `${name}.x86_64`);
    const { rpms } = finalOf(`${app()}filter: {rpms: [${filter}]}`, rpmsOf("app", binaries)).main.perArch.get("x86_64");
    expect(rpms.flatMap(({ name, arch }) => (arch === "src" ? [] : name)).sort()).toEqual(names);
  });

  const withTool = "components: {rpms: {app: {rationale: x}, tool: {rationale: x, buildonly: true}}}";

  test("a buildonly component's names join the filter, from every architecture", () => {
    const rpms = [...rpmsOf("app", ["app.noarch"]), ...rpmsOf("tool", ["cc.x86_64", "arm-cc.aarch64"])];
    const final = finalOf(`${withTool}\nfilter: {rpms: [old]}`, rpms);
    for (const { module } of [final.main, final.main.perArch.get("i686")]) {
      expect(module.filter).toEqual(["arm-cc", "cc", "old", "tool"]);
    }
    expect(shares(final, "x86_64")).toEqual({ main: ["app.noarch", "app.src"], devel: ["cc.x86_64", "tool.src"] });
  });

  test("a buildonly source's name does not hold back another component's binary", () => {
    const rpms = [...rpmsOf("app", ["tool.noarch"]), ...rpmsOf("tool", ["cc.noarch"])];
    expect(on(withTool, rpms).main).toEqual(["app.src", "tool.noarch"]);
  });

  test("in any order of the tag, each RPM of an architecture is in just one of the two modules", () => {
    const names = ["app", "lib", "lib-debuginfo", "app-debugsource"];
    const pool = rpmsOf("app", [...names.flatMap(everywhere), "doc.noarch"]);
    const property = fc.property(fc.shuffledSubarray(pool), fc.subarray(names), (rpms, filter) => {
      const more = `${app()}filter: {rpms: [${filter}]}`;
      const final = finalOf(more, rpms);
      const { main, devel } = shares(final, "x86_64");
      const expected = rpms.filter(({ arch }) => arch !== "aarch64").map(({ name, arch }) => `${name}.${arch}`);
      expect([...main, ...devel].sort()).toEqual(expected.sort());
      expect(finalOf(more, rpms.toReversed())).toEqual(final);
    });
    fc.assert(property, fuzzing(40));
  });
});
