import { expect, test } from "vitest";
import { catalogOf, indexDocument, nsvcsOf } from "../support/index-documents.js";

const catalogFrom = (...documents) => catalogOf({ "index.yaml": documents.join("") });
const warnings = (problems) =>
  problems.list.map(({ severity, file, line, message }) => `${severity} ${file}:${line} ${message}`);

test("no sources give an empty catalog", async () => {
  const { catalog, problems } = await catalogOf({});
  expect([catalog.names(), catalog.streams("a"), catalog.builds("a", "1"), problems.list]).toEqual([[], [], [], []]);
});

test("scalars stay text; streams sort as bytes, and builds by 64-bit version, then context", async () => {
  const inOrder = [
    "a:1.1:1:00000000",
    "a:1.10:18446744073709551615:12e45678",
    "a:1.10:18446744073709551614:a",
    "a:1.10:18446744073709551614:b",
    "a:1.10:9:a",
    "a:9:1:a",
    "b:1:1:a",
  ];
  const { catalog } = await catalogFrom(...inOrder.toReversed().map((nsvc) => indexDocument(nsvc)));
  expect(nsvcsOf(catalog)).toEqual(inOrder);
  expect(catalog.builds("a", "9")[0]).toBe(catalog.builds("a", "9")[0]);
});

test("xmd.mbs says what a build was built on, or else its one plain stream", async () => {
  const more = "  xmd:\n    mbs:\n      buildrequires:\n        platform:\n          stream: f30\n";
  const { catalog } = await catalogFrom(
    indexDocument("a:1:5:c", { builtOn: "f29", more }),
    ...["f28", "f26, f27", "-f25", ""].map((builtOn, i) => indexDocument(`a:1:${4 - i}:c`, { builtOn })),
  );
  const streams = catalog.builds("a", "1").map((build) => build.builtOn("platform"));
  expect(streams).toEqual(["f30", "f28", undefined, undefined, undefined]);
  expect(catalog.streamsBuiltOn("platform")).toEqual(["f28", "f30"]);
});

test("a hand-written platform of format 1 is read with its details", async () => {
  const { catalog } = await catalogFrom(`document: modulemd
version: 1
data:
  name: platform
  stream: el8.6.0
  dependencies: {requires: {base: 1.0}, buildrequires: {base: 2.0}}
  profiles: {buildroot: {rpms: [gcc]}, srpm-buildroot: {rpms: [git]}}
  filter: {rpms: [old]}
  xmd:
    mbs: {koji_tag: tag, commit: abc, virtual_streams: [el8], disttag_marking: el8, koji_tag_arches: [s390x]}
`);
  const [build] = catalog.builds("platform", "el8.6.0");
  expect(build).toMatchObject({ version: "0", context: "00000000", requires: new Map([["base", ["1.0"]]]) });
  expect(build.builtOn("base")).toBe("2.0");
  expect(build.details()).toEqual({
    ...{ kojiTag: "tag", commit: "abc", virtualStreams: ["el8"], disttagMarking: "el8", arches: ["s390x"] },
    ...{ buildroot: ["gcc"], srpmBuildroot: ["git"], filter: ["old"] },
  });
});

test("other kinds of document, and faults in fields that do not matter, are passed over in silence", async () => {
  const defaults = "---\ndocument: modulemd-defaults\nversion: 1\ndata:\n  module: a\n  name: b\n...\n";
  const more = "  new_key: 1\n  components:\n    rpms:\n      x:\n        buildorder: 18446744073709551615\n";
  const { catalog, problems } = await catalogFrom(defaults, indexDocument("a:1:1:c", { more }));
  expect([catalog.names(), nsvcsOf(catalog), problems.list]).toEqual([["a"], ["a:1:1:c"], []]);
});

test.each([
  [
    "version: 7",
    "version: seven",
    20,
    'Its version is "seven". Make it a whole number from 0 to 18446744073709551615.',
  ],
  ["  stream: 1\n", "", 20, "It has no stream. Add one."],
  ["stream: 1", "stream: a:b", 20, 'Its stream is "a:b". Make it one word in UTF-8, without a colon.'],
  ["modulemd", "Modulemd", 20, 'Its kind, "Modulemd", is unknown. Start it with "document: modulemd".'],
  ["version: 2", "version: 9", 20, 'Its format is unknown. Give it "version: 1" or 2.'],
  ["[el8]", "[el8, -el9]", 20, 'In requires, "platform" both lists and excludes streams. Do one or the other.'],
  ["  stream", "\tstream", 24, "This line is indented with a tab, which YAML does not allow. Indent it with spaces."],
  ["[el8]", "[el8", 35, 'The YAML is not valid. What opens here is never closed. Add the closing "]".'],
])("with %j as %j, a document is passed over once its module is asked for", async (from, to, line, cause) => {
  const { catalog, problems } = await catalogFrom(
    indexDocument("good:1:1:c"),
    indexDocument("bad:1:7:c").replace(from, to),
  );
  expect([catalog.streams("good"), catalog.streamsBuiltOn("platform"), problems.list]).toEqual([
    ["1"],
    ["el8.6.0"],
    [],
  ]);
  expect(catalog.streams("bad")).toEqual([]);
  expect(warnings(problems)).toEqual([
    `warning index.yaml:${line} A document of bad in the index is passed over. ${cause}`,
  ]);
});

test("a document without a name matters when something is missing", async () => {
  const { catalog, problems } = await catalogFrom(
    indexDocument("a:1:1:c"),
    indexDocument("b:1:1:c").replace("  name: b\n", ""),
  );
  expect([catalog.streams("a"), catalog.names(), problems.list]).toEqual([["1"], ["a"], []]);
  catalog.streams("b");
  expect(warnings(problems)).toEqual([
    "warning index.yaml:20 A document in the index is passed over. It has no name. Add one.",
  ]);
});

test("lines are right far into a file, and a flood of warnings is counted", async () => {
  const good = Array.from({ length: 500 }, (_, i) => indexDocument(`a:1:${i}:c`));
  const { catalog, problems } = await catalogFrom(...good, indexDocument("a:1:x:c").repeat(25));
  expect(catalog.builds("a", "1")).toHaveLength(500);
  expect(problems.list[0].line).toBe(500 * 18 + 2);
  expect(problems.list.slice(20)).toEqual([{ severity: "warning", message: "a has 5 more such faults in the index." }]);
});

test("of two documents with one NSVC the later wins, with a warning if their dependencies differ", async () => {
  const { catalog, problems } = await catalogOf({
    "one.yaml": indexDocument("a:1:1:c") + indexDocument("same:1:1:c"),
    "two.yaml": indexDocument("same:1:1:c") + indexDocument("a:1:01:c", { requires: { platform: "el9" } }),
  });
  expect(nsvcsOf(catalog)).toEqual(["a:1:1:c", "same:1:1:c"]);
  expect(catalog.builds("a", "1")[0].requires.get("platform")).toEqual(["el9"]);
  expect(warnings(problems)).toEqual([
    "warning two.yaml:20 a:1:1:c is also on line 2 of one.yaml, with other dependencies. This later one counts; remove one.",
  ]);
});
