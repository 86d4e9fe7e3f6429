// Slips in a source or an index: each is either read as it was meant, or named.
import { describe, expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { indexDocument } from "../support/index-documents.js";
import { runInProcess } from "../support/project.js";

const EL8 = "platform: [el8]";
const HEAD = "data:\n  summary: s\n  description: d\n";
const v2 = (items) => `document: modulemd\nversion: 2\n${HEAD}  license: {module: [MIT]}\n  dependencies:\n${items}`;
const v3 = (items, more = "") => `document: modulemd-packager\nversion: 3\n${HEAD}  configurations:\n${items}${more}`;
const ONE = "  - context: one\n    platform: el8\n";
const item = (buildrequires, requires) => `  - {buildrequires: {${buildrequires}}, requires: {${requires}}}\n`;
const needing = (modules) => v2(item(`${EL8}, ${modules}`, EL8));
const build = (nsvc) => indexDocument(`${nsvc}:c`, { builtOn: "el8" });
const wick = (items) => build("wick:1:1").replace(/ {2}- buildrequires[^.]*/, items);
const DEFAULTS = "---\ndocument: modulemd-defaults\nversion: 1\ndata:\n  module: wick\n";

async function plan(source, index = build("other:1:1"), options = {}, host = {}) {
  const directory = scratchDirectory({ "m.yaml": source, "i.yaml": index, "s.yml": "platforms: {el8: {}}" });
  const given = { modulemd: "m.yaml", index: "i.yaml", config: "s.yml", stream: "1", offline: true, ...options };
  return runInProcess("plan", directory, given, host);
}

describe("the items of an index build's dependencies", () => {
  const [with3, with4] = [3, 4].map((stream) => item(EL8, `${EL8}, tallow: [${stream}]`));
  const halves = [`  - buildrequires: {${EL8}}\n`, "  - requires: {tallow: [3]}\n"];
  test.each([
    ["the first that fits", with3 + with4, "", 3],
    ["a later one that the source asks for", with3 + with4, ", tallow: [4]", 4],
    ["a later one past a missing module", item(EL8, "gone: [1]") + with4, "", 4],
    ["a later one past another platform", item("platform: [-el8]", "platform: [-el8]") + with4, "", 4],
    ["two halves", halves.join(""), "", 3],
    ["two halves in the other order", halves.toReversed().join(""), "", 3],
  ])("%s", async (_, items, more, stream) => {
    const { builds } = await plan(needing(`wick: [1]${more}`), wick(items) + build("tallow:3:1") + build("tallow:4:1"));
    expect(builds.map(({ buildroot }) => buildroot.slice(1))).toEqual([[`tallow:${stream}:1:c`, "wick:1:1:c"]]);
  });
});

test.each([
  [
    'no usable build of wick: the document on line 2 of i.yaml cannot be used. Its version is "1.4"',
    build("wick:1:1.4"),
  ],
  ["No build of wick:1 in the index fits, and the document on line 2", build("wick:1:x") + build("wick:2:1")],
  [
    "the document on line 2 of i.yaml cannot be used",
    build("wick:1:x") + indexDocument("wick:1:1:c", { builtOn: "el9" }),
  ],
  ["no stream 1 of wick, only 2.", build("wick:3:x") + build("wick:2:1")],
  ["i.yaml holds no module builds, only defaults documents", DEFAULTS],
  ["no build of wick, only its defaults documents", DEFAULTS + build("other:1:1")],
  ["i.yaml holds no module builds, only unusable documents", build("wick:1:1").replace("  name: wick\n", "")],
])("a missing build is explained: %s", async (words, index) => {
  expect((await plan(needing("wick: [1]"), index)).errors).toEqual([expect.stringContaining(words)]);
});

test.each([
  [9, 'The dash before "requires"', v2(`  - buildrequires: {${EL8}}\n  - requires: {${EL8}}\n`)],
  [9, 'The dash before "buildrequires"', v2(`  - requires: {${EL8}}\n  - buildrequires: {${EL8}}\n`)],
  [
    10,
    "This dash starts a list among the keys",
    v2(`  - buildrequires:\n      ${EL8}\n    - requires:\n        ${EL8}\n`),
  ],
  [9, 'The dash before "requires"', v3(`${ONE}  - requires: {wick: [1]}\n`)],
  [9, 'Write "license: [GPL]"', v3(ONE, "  license: {module: [GPL]}\n")],
  [9, 'In version 3, each item of "configurations" has its own "buildopts"', v3(ONE, "  buildopts: {}\n")],
  [8, 'Write "platform: el8"', v3(ONE.replace("el8", "[el8]"))],
  [8, "Write a configuration for each platform", v3(ONE.replace("el8", "[el8, el9]"))],
  [8, "Write a configuration for each platform", v3(ONE.replace("el8", "el8, el9"))],
  [7, "In version 3 it has a key of its own", v3(`  - context: one\n    buildrequires: {${EL8}}\n`)],
  [9, "write a configuration for each", v3(`${ONE}    requires: {wick: [1, 2]}\n`)],
  [9, "stand directly in the configuration", v3(`${ONE}    dependencies: []\n`)],
])("line %i of a source is named: %s", async (line, words, source) => {
  const { problems, builds } = await plan(source);
  expect(problems).toContainEqual(
    expect.objectContaining({ severity: "error", line, message: expect.stringContaining(words) }),
  );
  expect(builds).toEqual([]);
});

test("a comment may touch a bracket or a quote", async () => {
  const source = v2(`  - buildrequires:\n      ${EL8}#a\n    requires: {${EL8}}#b\n`).replace(": s", ': "s"#c');
  expect((await plan(source)).record.requires).toEqual({ platform: ["el8"] });
});

describe("a context that is asked for", () => {
  test.each([
    ["an unknown platform", "one", v3(`${ONE}  - {context: two, platform: el7}\n`)],
    ["a missing module", "one", v3(`${ONE}  - {context: two, platform: el8, buildrequires: {gone: [1]}}\n`)],
    ["an unknown key", "one", v3(`${ONE}  - {context: two, platform: el8, bogus: 1}\n`)],
    ["a mixed list", "9edba152", v2(item(EL8, EL8) + item("platform: [el8, -el9]", EL8))],
  ])("is planned beside one with %s", async (_, context, source) => {
    expect((await plan(source)).status).toBe(1);
    const { status, builds } = await plan(source, undefined, { context });
    expect([status, builds.map(({ nsvc }) => nsvc.split(":")[3])]).toEqual([0, [context]]);
  });

  test("is not planned without the half that a dash took from it", async () => {
    const { errors } = await plan(v3(`${ONE}  - requires: {wick: [1]}\n`), undefined, { context: "one" });
    expect(errors).toEqual([expect.stringContaining("The dash")]);
  });
});

test.each([
  ["--stream", {}],
  ["the input `stream`", { inWorkflow: true }],
])("an option is named as its user writes it: %s", async (label, host) => {
  expect((await plan(v3(ONE), undefined, { stream: undefined }, host)).errors).toEqual([
    expect.stringContaining(`or give ${label}.`),
  ]);
});
