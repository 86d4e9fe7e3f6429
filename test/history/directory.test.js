import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileStemOf, readHistory, saveRecord } from "../../src/history/directory.js";
import { parseRecord } from "../../src/history/parse-record.js";
import { Problems } from "../../src/system/problems/problem.js";
import { scratchDirectory } from "../support/files.js";
import { testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";

// Written by the release that introduced format 1. Every later release has to open it whole, so it never changes.
const FORMAT_1 = readFileSync(join(ROOT, "test/fixtures/record-format-1.json"), "utf8");
const RECORD = JSON.parse(FORMAT_1);

async function historyOf(files) {
  const host = testHost(scratchDirectory(files));
  const problems = new Problems();
  return {
    host,
    records: await readHistory("h", host, problems),
    warnings: problems.list.map(({ message }) => message),
  };
}

test("a record of format 1 opens whole", async () => {
  expect(await historyOf({ "h/one.json": FORMAT_1, "h/notes.txt": "x" })).toMatchObject({
    records: [RECORD],
    warnings: [],
  });
});

test("a record's name may end in capitals", async () => {
  expect(await historyOf({ "h/record.JSON": FORMAT_1 })).toMatchObject({ records: [RECORD], warnings: [] });
});

test.each([
  [{}, "does not exist, so no earlier build is read from it. Check --history, unless no build has made it yet."],
  [{ "H/a.json": FORMAT_1 }, 'does not exist, so no earlier build is read from it. Did you mean "H"?'],
  [
    { "h/contexts/a.json": FORMAT_1 },
    "has contexts, but no build record, whose name would end in .json. Check --history.",
  ],
])("a directory that may be the wrong one is empty, with a warning (%#)", async (files, words) => {
  expect(await historyOf(files)).toMatchObject({ records: [], warnings: [`The history directory h ${words}`] });
});

test("a directory that is kept in git before its first record is just empty", async () => {
  expect(await historyOf({ "h/.gitkeep": "" })).toMatchObject({ records: [], warnings: [] });
});

test.each([
  [FORMAT_1.slice(0, 200), "it is not whole JSON"],
  ["[]", "it is not a build record"],
  [JSON.stringify({ ...RECORD, components: [{ name: "a" }] }), "its field components.0.package is missing or wrong"],
  [JSON.stringify({ ...RECORD, format: 2 }), "it has format 2, which takes a newer release of modbuild"],
])("what cannot be used is passed over and never written over (%#)", async (content, flaw) => {
  const name = `${fileStemOf(RECORD)}.json`;
  const { host, records, warnings } = await historyOf({ [`h/${name}`]: content });
  expect([records, warnings]).toEqual([
    [],
    [`The build record ${name} is passed over, because ${flaw}. It is left in place.`],
  ]);

  await saveRecord("h", { ...RECORD, state: "build" }, host);
  await saveRecord("h", RECORD, host);
  expect(readFileSync(join(host.cwd, "h", name), "utf8")).toBe(content);
  expect(await readHistory("h", host, new Problems())).toEqual([RECORD]);
});

test("builds whose names differ only in odd characters keep a file each", async () => {
  const { host } = await historyOf({});
  for (const nsvc of ["a:b-c:1:d", "a-b:c:1:d", "a:../..:1:d"]) await saveRecord("h", { ...RECORD, nsvc }, host);
  expect(readdirSync(join(host.cwd, "h"))).toHaveLength(3);
});

test("a record with any one field changed gives a record or a flaw, never an exception", () => {
  const property = fc.property(fc.constantFrom(...Object.keys(RECORD)), fc.jsonValue(), (field, value) => {
    const parsed = parseRecord(JSON.stringify({ ...RECORD, [field]: value }));
    expect(parsed.record ? parsed.record.format : typeof parsed.flaw).toBe(parsed.record ? 1 : "string");
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});
