import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { buildContextOf, prefixedVersion, runtimeContextOf } from "../../../src/plan/expand/context-hash.js";
import { streamNumber } from "../../../src/plan/expand/stream-number.js";
import { el8Platforms, indexOf, planOf, sourceWith } from "../../support/expansion.js";
import { has, run } from "../../support/programs.js";

const FEDORA = { platforms: { f29: {}, f30: {}, f31: {} } };
const buildrootsOf = ({ builds }) => builds.map(({ buildroot }) => buildroot.join(" ").replaceAll(":1:00000000", ""));

describe("numbers and hashes", () => {
  test("the context and version of platform f29 are MBS's", async () => {
    const source = sourceWith({ platform: "f29" }, { platform: "f29" });
    const { record } = await planOf({ source, settings: FEDORA, "module-version": "20240102030405" });
    expect(record).toMatchObject({
      nsvc: "app:main:2920240102030405:6c81f848",
      buildContext: "ef25c801bb4d5799a1453bd2d5798d3a597b9061",
      runtimeContext: "d64e1e812ab9b003a6055ee0ba3da6d3e6237ed7",
    });
  });

  test.skipIf(!has("python3"))("awkward names hash as Python's json.dumps has them", async () => {
    const streams = { 10: "é", 9: "\u{1f600}", "\uff5e": '"\\', "\u{1f600}": "\x7f", Z: "1", a: "1" };
    const script =
      "import json,sys,hashlib; d=json.loads(sys.argv[1]); print(*(hashlib.sha1(json.dumps(x,sort_keys=True).encode()).hexdigest() for x in (d,{k:[v] for k,v in d.items()})))";
    const { stdout } = await run("python3", ["-c", script, JSON.stringify(streams)]);
    const entries = Object.entries(streams);
    const ours = [
      buildContextOf(entries.map(([name, stream]) => ({ name, stream }))),
      runtimeContextOf(new Map(entries.map(([name, stream]) => [name, [stream]]))),
    ];
    expect(ours.join(" ")).toBe(stdout.trim());
  });

  test.each([
    ["f29", "7", "297"],
    ["el8.10.0.z", "7", "810007"],
    ["el9.2", "7", "9027"],
    ["rawhide", "7", "7"],
    ["el18.10.0", "202401020304050", "202401020304050"],
  ])("%s before %s gives %s", (stream, version, prefixed) => {
    expect(prefixedVersion(streamNumber(stream).number, version)).toBe(prefixed);
  });
});

describe("expansion", () => {
  test.each([
    ["f29, f30", "f30, f29", [["f29"], ["f30"]]],
    ["f29, f30", "f30", [["f30"], ["f30"]]],
    ["f30", "f30, f29", [["f29", "f30"]]],
    ["", "", [["f29"], ["f30"], ["f31"]]],
    ["-f29", "", [[], []]],
  ])("buildrequires [%s] with requires [%s] requires %j", async (atBuild, atRun, requires) => {
    const { builds } = await planOf({
      source: sourceWith({ platform: atBuild }, { platform: atRun }),
      settings: FEDORA,
    });
    expect(builds.map((build) => build.requires.platform)).toEqual(requires);
  });

  test("a virtual stream is its highest provider, and stays virtual at run time", async () => {
    const settings = { platforms: el8Platforms("el8.9.0", "el8.10.0", "el8.10.0.z") };
    const { record } = await planOf({ settings });
    expect([record.buildrequires, record.requires]).toEqual([{ platform: ["el8.10.0.z"] }, { platform: ["el8"] }]);
  });

  test("a dependency is the newest version on the nearest platform that is not newer", async () => {
    const settings = { platforms: el8Platforms("el8.2.0", "el8.4.0", "el8.4.0.z", "el8.6.0", "el8.8.0") };
    const builds = {
      "a:1:9": { on: "el8.2.0" },
      "a:1:2": { on: "el8.4.0.z" },
      "a:1:3": { on: "el8.4.0" },
      "a:1:8": { on: "el8.8.0" },
    };
    const report = await planOf({ source: sourceWith({ platform: "el8.6.0", a: "1" }), builds, settings });
    expect(buildrootsOf(report)).toEqual(["a:1:3:c0 platform:el8.6.0"]);
  });

  test("transitive requires are followed through a cycle, and backed out of", async () => {
    const builds = { "a:1": { b: "", tls: "2" }, "b:1": { tls: "1" }, "b:2": { a: "1" }, "tls:1": {}, "tls:2": {} };
    const report = await planOf({ source: sourceWith({ platform: "el8", a: "1" }), builds });
    expect(buildrootsOf(report)).toEqual(["a:1:1:c0 b:2:1:c0 platform:el8.6.0 tls:2:1:c0"]);
    expect(Object.keys(parse(report.record.modulemd).data.xmd.mbs.buildrequires)).toEqual([
      "a",
      "b",
      "platform",
      "tls",
    ]);
  });

  test("a default stream narrows an open list, and --context keeps one build", async () => {
    const request = { source: sourceWith({ platform: "el8", a: "" }), builds: { "a:1": {}, "a:2": {} } };
    const { record } = await planOf({ ...request, "default-stream": "a:2" });
    expect(record.buildrequires.a).toEqual(["2"]);
    expect((await planOf({ ...request, context: record.nsvc.slice(-8) })).builds).toEqual([record]);
    expect((await planOf({ ...request, context: "nope" })).errors).toEqual([
      expect.stringMatching(/^The module does not expand to the context nope\. Ask for \w{8} or \w{8}\.$/),
    ]);
  });

  test("each static context has its own name and build options", async () => {
    const source = `document: modulemd-packager
version: 3
data:
  summary: s
  description: d
  license: [MIT]
  configurations:
  - {context: old, platform: f29, buildopts: {rpms: {macros: "%old 1"}}}
  - {context: new, platform: f30}
`;
    const { builds } = await planOf({ source, settings: FEDORA });
    expect(builds.map(({ nsvc, macros }) => [nsvc, macros])).toEqual([
      ["app:main:291:old", "%old 1"],
      ["app:main:301:new", null],
    ]);
    expect(builds[0].buildContext).toBe("ef25c801bb4d5799a1453bd2d5798d3a597b9061");
    expect(parse(builds[0].modulemd).data).toMatchObject({
      static_context: true,
      buildopts: { rpms: { macros: "%old 1" } },
    });
    expect((await planOf({ source, settings: { platforms: { f29: {} } } })).errors[0]).toMatch(
      /^The context new of app buildrequires platform:f30 \(line 9\)/,
    );
  });

  test("a report that would not fit in memory is refused, unless --context narrows it", async () => {
    const source = `${sourceWith({ platform: "" })}# ${"x".repeat(2 ** 20)}\n`;
    const settings = { platforms: Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`f${i}`, {}])) };
    const { errors, sets } = await planOf({ source, settings });
    expect(errors).toEqual([
      expect.stringMatching(
        /^100 contexts of 0 components would make a report of about 100 MiB, and the limit is 96 MiB\./,
      ),
    ]);
    expect((await planOf({ source, settings, context: sets[0]?.contexts[0] })).builds).toHaveLength(1);
  });

  test("too many combinations are refused before any is solved, unless the limit is raised", async () => {
    const names = Array.from({ length: 13 }, (_, i) => `m${i}`);
    const builds = Object.fromEntries(
      names.flatMap((name) => [
        [`${name}:1`, {}],
        [`${name}:2`, {}],
      ]),
    );
    const over = (count) =>
      sourceWith({ platform: "el8", ...Object.fromEntries(names.slice(0, count).map((name) => [name, ""])) });
    expect((await planOf({ source: over(13), builds })).errors).toEqual([
      "The dependencies expand to 8,192 combinations of streams, and the limit is 4,096. Name fewer streams, narrow a module with a default stream, or raise max-combinations (now 4096) in the settings.",
    ]);
    const statusWith = async (limit) =>
      (await planOf({ source: over(3), builds, settings: { "max-combinations": limit } })).status;
    expect([await statusWith(7), await statusWith(8)]).toEqual([1, 0]);
  });
});

describe("inferred platforms", () => {
  const builds = { "a:1": { on: "el8" }, "b:1": { on: "el8.4.0" }, "c:1": { on: "el8.10.0.z" } };
  const source = sourceWith({ platform: "el8", a: "1", b: "1" });

  test("stand in when none is given", async () => {
    const report = await planOf({ source, builds, settings: { platforms: {} } });
    expect(buildrootsOf(report)).toEqual(["a:1:1:c0 b:1:1:c0 platform:el8.10.0.z"]);
    expect(report.notices[0]).toMatch(/^No platform is given, so its streams are inferred/);
  });

  test("take a default stream el8 for its highest provider", async () => {
    const report = await planOf({
      source: sourceWith({ platform: "" }),
      builds,
      settings: { platforms: {} },
      "default-stream": "platform:el8",
    });
    expect(buildrootsOf(report)).toEqual(["platform:el8.10.0.z"]);
  });

  test("do not come from a document that a later one replaces", async () => {
    const files = { index: indexOf({ "a:1": { on: "f30" } }) + indexOf({ "a:1": { on: "f31" } }) };
    const report = await planOf({
      source: sourceWith({ platform: "" }),
      files,
      index: "index",
      settings: { platforms: {} },
    });
    expect(buildrootsOf(report)).toEqual(["platform:f31"]);
  });

  test("with infer-platforms find dependencies, but are not built on", async () => {
    const report = await planOf({ source, builds, settings: { "infer-platforms": true } });
    expect(buildrootsOf(report)).toEqual(["a:1:1:c0 b:1:1:c0 platform:el8.6.0"]);
  });
});

describe("overrides", () => {
  const settings = {
    platforms: el8Platforms("el8.6.0", "el8.8.0.z", "el8.10.0"),
    "br-stream-override-regexes": ["(?i)(?:rh)(?P<family>el)-(\\d+\\.\\d+\\.\\d+)$", "-LP-(.+)$"],
    "br-stream-override-map": { "el8.8.0": "el8.8.0.z" },
  };

  test.each([
    ["stream-1-RHel-8.6.0", "el8.6.0"],
    ["x-LP-el8.6.0", "el8.6.0"],
    ["rhel-8.8.0", "el8.8.0.z"],
    ["main", "el8.10.0"],
  ])("the branch %s builds on %s", async (branch, platform) => {
    const { record, overrides } = await planOf({ settings, branch });
    expect(record.buildrequires.platform).toEqual([platform]);
    expect(overrides).toEqual(
      branch === "main" ? [] : [{ side: "buildrequires", module: "platform", streams: [platform], branch }],
    );
  });

  test("any manual override turns the branch off, with a warning", async () => {
    const { record, warnings } = await planOf({ settings, branch: "rhel-8.6.0", "require-override": "platform:*" });
    expect([record.buildrequires, record.requires]).toEqual([{ platform: ["el8.10.0"] }, { platform: [] }]);
    expect(warnings).toEqual([
      "The branch rhel-8.6.0 would give platform:el8.6.0, but it is ignored because there is a manual override. To have both, override platform by hand too.",
    ]);
  });

  test("one that applies nowhere is an error", async () => {
    expect((await planOf({ "buildrequire-override": "platfrom:el8" })).errors).toEqual([
      'The override of platfrom applies nowhere: the module\'s buildrequires do not list it, and an override adds no module. Did you mean "platform"?',
    ]);
  });
});
