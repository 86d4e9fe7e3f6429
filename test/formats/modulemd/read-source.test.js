import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { isValidName } from "../../../src/formats/modulemd/nsvc.js";
import { readModule } from "../../../src/formats/modulemd/read-module.js";
import { MAX_SOURCE_BYTES } from "../../../src/formats/modulemd/read-source.js";
import { InputError } from "../../../src/system/problems/failure.js";
import { validatorComplaints } from "../../support/libmodulemd.js";
import { damagedYaml, fuzzing } from "../../support/mutations.js";
import { has } from "../../support/programs.js";
import { EVERY_FIELD, PACKAGER, read, STATIC, streamsOf, v2, v3, written } from "./samples.js";

const setsOf = ({ sets }) => sets.map((set) => [set.context, streamsOf(set.buildrequires), streamsOf(set.requires)]);
const rpms = (components) => v2(`  components:\n    rpms: ${components}`);
const needs = (lists) => v2(`  dependencies:\n  - requires: ${lists}`);
const contexts = (map) => v2(`  xmd:\n    mbs_options:\n      contexts: ${map}`);
const configured = (list) => v3(`  configurations: ${list}`);

describe("formats", () => {
  test("version 1 has one set of single streams, and a lone end of life", () => {
    const more = "  eol: 2031-2-3\n  dependencies:\n    buildrequires: {platform: f28}\n    requires: {clay: 1.10}";
    const { source } = read(v2(more).replace("version: 2", "version: 1"));
    expect(setsOf(source)).toEqual([[undefined, { platform: ["f28"] }, { clay: ["1.10"] }]]);
    expect([...source.module.servicelevels]).toEqual([["rawhide", "2031-02-03"]]);
  });

  test("packager 2 reads as modulemd 2", () => {
    expect(written(read(EVERY_FIELD.replace("modulemd", "modulemd-packager")).source)).toEqual([EVERY_FIELD]);
  });

  test("packager 3 puts the platform on both sides, under the base module's name", () => {
    const { source } = read(PACKAGER.replace("  license: [MIT]\n", ""), "os");
    const old = { clay: ["1.10"], os: ["el8"] };
    expect(setsOf(source)).toEqual([
      ["old", old, old],
      ["9", { os: ["el9"] }, { os: ["el9"] }],
    ]);
    expect(source.sets.map(({ buildopts }) => buildopts?.macros)).toEqual(["%old 1", undefined]);
    expect(source.module).toMatchObject({ staticContext: true, license: { module: ["MIT"] } });
  });

  test("contexts leave xmd, and mbs_options goes with them once it is empty", () => {
    const { source } = read(STATIC);
    expect(setsOf(source)).toEqual([["with_clay", { platform: ["el8"], clay: ["1.10"] }, {}]]);
    expect([...source.module.xmd.get("mbs_options").keys()]).toEqual(["blocked_packages"]);
    expect(read(STATIC.replace(/.*blocked.*\n/, "")).source.module.xmd.size).toBe(0);
  });

  test("static_context keeps the file's context", () => {
    const { source, problems } = read(`${needs("{clay: [1]}")}  static_context: True\n  context: mine`);
    expect([setsOf(source), problems]).toEqual([[["mine", {}, { clay: ["1"] }]], []]);
  });

  test("a file without dependencies has one empty set", () => {
    expect(setsOf(read(v2()).source)).toEqual([[undefined, {}, {}]]);
  });

  test("sets, requirements and components know their places", () => {
    const { sets, places } = read(PACKAGER).source;
    expect(sets[1].at).toEqual({ file: "kiln.yaml", line: 13, column: 5 });
    expect(sets[0].requires.get("platform").at.line).toBe(9);
    expect(places.fields.get("components").line).toBe(15);
    expect(places.rpms.get("kiln").fields.get("buildafter")).toMatchObject({ line: 19, column: 9 });
  });
});

describe("ordinary files give the clean file's result", () => {
  const data = parse(EVERY_FIELD, { schema: "failsafe", mapAsMap: true });
  test.each([
    ["CRLF and a BOM", `\ufeff${EVERY_FIELD.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${EVERY_FIELD}`, "utf16le")],
    ["a %YAML line and comments", `# a\n%YAML 1.1\n${EVERY_FIELD.replace("data:", "data: # b\n# c")}# d`],
    ["no markers and no last newline", EVERY_FIELD.slice(4, -5)],
    ["other indentation", stringify(data, { indent: 5 })],
    ["flow style and quoted keys", stringify(data, { collectionStyle: "flow", defaultKeyType: "QUOTE_DOUBLE" })],
    ["keys in another order", stringify(data, { sortMapEntries: (a, b) => (a.key.value < b.key.value ? 1 : -1) })],
    ["anchors", EVERY_FIELD.replace("name: kiln", "name: &n kiln").replaceAll("- kiln\n", "- *n\n")],
  ])("%s", (_name, text) => {
    expect(written(read(text).source)).toEqual([EVERY_FIELD]);
  });
});

describe("problems", () => {
  test("one run reports them all, in line order, and a misspelt key is not also missing", () => {
    const more = "  components:\n    rpms:\n      a: {biuldorder: 1}\n  version: 1\n  xmd: {mbs: {}}";
    expect(read(v2(more).replace("summary", "sumary"))).toEqual({
      source: undefined,
      problems: [
        '4:3 error: Unknown key "sumary" in "data". Did you mean "summary"?',
        '9:11 error: Unknown key "biuldorder" in "a". Did you mean "buildorder"?',
        '10:3 warning: "version" is ignored: the build sets it. Remove it.',
        '11:9 error: "xmd.mbs" is reserved for what the build records. Remove it from the source.',
      ],
    });
  });

  test.each([
    ["", 1, "The file is empty."],
    ["<html>", 1, 'The file is "<html>", not a modulemd document.'],
    [`${v2()}---\n${v2()}`, 9, "here starts another document"],
    [v2().replace("modulemd", "modulmd"), 1, 'Did you mean "modulemd"?'],
    [v2().replace("2", "3"), 2, 'Use 1 or 2, or write "document: modulemd-packager".'],
    [v2().replace("  summary: s\n", ""), 3, '"summary" is missing.'],
    [v2().replace("[MIT]", "[]"), 6, "has no license"],
    [v2("  name: a:b"), 7, '"a:b" is not a valid module name.'],
    [v2("  \u00a0name: a"), 7, 'Unknown key "\\u{a0}name" in "data". Did you mean "name"?'],
    [v2("  filter: ~"), 7, '"filter" must be a map'],
    [v2("  servicelevels: {a: {eol: 2031-02-30}}"), 7, "is not a date"],
    [v2("  dependencies: {requires: {}}"), 7, '"dependencies" must be a list'],
    [v2("  static_context: true"), 7, 'needs a "context"'],
    [v2("  static_context: true\n  context: a\n  dependencies: [{}, {}]"), 7, "has 2 items"],
    [`${needs("{clay: []}")}  static_context: true\n  context: a`, 8, 'context "a" requires "clay" as []'],
    [needs("{clay: [1, -2]}"), 8, '"clay" mix included and excluded'],
    [needs('{clay: [""]}'), 8, 'A stream of "clay" is empty.'],
    [needs("{clay: [1 2]}"), 8, '"1 2" is not a valid stream name.'],
    [contexts("{}"), 9, "names no context"],
    [contexts("{a: {requires: {}}}"), 9, 'The context "a" has no "buildrequires".'],
    [contexts("{a-b: {requires: {}, buildrequires: {}}}"), 9, '"a-b" is not a valid context.'],
    [contexts("{a: {requires: {clay: -1}, buildrequires: {}}}"), 9, 'context "a" requires "clay" as [-1]'],
    [contexts("{a: {requires: {clay: [1]}, buildrequires: {}}}"), 9, '"clay" has a list in the static context "a"'],
    [v3(""), 3, "There is nothing to build."],
    [configured("[{context: a}]"), 7, 'The configuration "a" has no "platform".'],
    [configured("[{context: a_1, platform: el8}]"), 7, "1 to 10 letters and digits"],
    [configured("[{context: a, platform: el8},\n    {context: a, platform: el9}]"), 8, "already used on line 7"],
    [configured("[{context: a, platform: el8, requires: {clay: [1, 2]}}]"), 7, '"clay" as [1, 2]'],
    [configured("[{context: a, platform: el8, requires: {platform: [el9]}}]"), 7, "its requires say otherwise"],
    [PACKAGER.replace("{arches: [x86_64]}", "{arches: [s390x]}"), 17, "of the context old has only x86_64"],
    [`${rpms("{a: {arches: [i686]}}")}  buildopts: {arches: [s390x]}`, 8, '"a" is built for i686'],
    [rpms("{a: {arches: x86_64 i686}}"), 8, "is not an architecture"],
    [rpms("{../a: {}}"), 8, "is not a valid component name"],
    [rpms("{a: {buildonly: yes}}"), 8, 'must be true or false, but it is "yes"'],
    [rpms("{a: {buildorder: 9223372036854775808}}"), 8, "fits in 64 bits"],
    [rpms("{a: {buildorder: 1}, b: {buildafter: [a]}}"), 8, '"b" has "buildafter" and "a" has "buildorder"'],
    [rpms("{clay: {}, b: {buildafter: [caly]}}"), 8, 'not in components.rpms. Did you mean "clay"?'],
    [rpms("{a: {buildafter: [b]}, b: {buildafter: [a]}}"), 8, "a is built after b, which is built after a."],
    [v2("  components: {modules: {a: {buildafter: [b]}}}"), 7, "on an included module"],
  ])("refusal %#", (text, line, cause) => {
    const { source, problems } = read(text);
    expect([source, problems]).toEqual([undefined, [expect.stringContaining(cause)]]);
    expect(problems[0]).toMatch(new RegExp(`^${line}:\\d+ error`));
  });

  test.each([
    [v2("  context: c0ffee"), '"context" is ignored'],
    [v2("  xmd: {a: [b, TRUE]}"), '"a" mixes kinds of item'],
    [v2("  artifacts: {rpms: [x]}"), '"artifacts" is ignored'],
    [`${STATIC}  dependencies: []`, "xmd.mbs_options.contexts takes its place"],
    [`${PACKAGER}  dependencies: []`, '"configurations" takes its place'],
  ])("warning %#", (text, cause) => {
    const { source, problems } = read(text);
    expect(problems).toEqual([expect.stringContaining(cause)]);
    expect(source).toBeDefined();
  });

  test("past 1000 problems, an error is still among those listed", () => {
    const { problems } = read(v2(`${"  name: a\n".repeat(1100)}  oops: 1`));
    expect(problems).toHaveLength(1001);
    expect(problems.at(-1)).toMatch(/error: Unknown key "oops".* others are not listed/);
  });

  test("a source may have 8 MiB and no more", () => {
    const full = `${v2()}#`.padEnd(MAX_SOURCE_BYTES, "x");
    expect(read(full).problems).toEqual([]);
    expect(read(`${full}x`).problems).toEqual([expect.stringContaining("limit of 8 MiB")]);
  });
});

test("names", () => {
  expect(["1.10", "libstdc++", "perl-DBI", "el8.10.0.z", "é"].filter((name) => !isValidName(name))).toEqual([]);
  expect(["", "a:b", "a b", "a\n", "a\u202e", "a/b", "-a", "..", "*", "a,b"].filter(isValidName)).toEqual([]);
});

describe("a damaged source", () => {
  const damaged = damagedYaml([EVERY_FIELD, PACKAGER, STATIC]);

  test("is read, or has an error with a line", () => {
    const check = (bytes) => {
      const { source, problems } = read(bytes);
      expect(problems.some((problem) => /^\d+:\d+ error/.test(problem))).toBe(source === undefined);
      try {
        readModule(bytes.toString(), "kiln.yaml");
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    fc.assert(fc.property(damaged, check), fuzzing(500));
  });

  test.skipIf(!has("modulemd-validator"))("that is accepted gives documents that libmodulemd accepts", () => {
    const results = fc.sample(damaged, fuzzing(500)).map((bytes) => read(bytes));
    // libmodulemd accepts a mixed list in xmd, but complains of it, as the warning says.
    const sources = results.flatMap(({ source, problems }) => (source && !/mixes kinds/.test(problems) ? source : []));
    expect(sources.length).toBeGreaterThan(50);
    expect(validatorComplaints([...new Set(sources.flatMap(written))])).toBe("");
  });
});
