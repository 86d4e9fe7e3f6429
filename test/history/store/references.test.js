import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { newEntryName } from "../../../src/history/store/layout.js";
import { References } from "../../../src/history/store/references.js";
import { Problems } from "../../../src/system/problems/problem.js";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { testHost } from "../../support/host.js";
import { has, ROOT } from "../../support/programs.js";

const RECORD = JSON.parse(readFileSync(join(ROOT, "test/fixtures/record-format-1.json"), "utf8"));
const hour = (number) => new Date(Date.UTC(2024, 0, 1, number));

/** A store of builds given as `[built, published]`, in hours. Each one's version is the hour of its building. */
function storeOf(builds) {
  const files = builds.map(([built, published]) => {
    const record = { ...RECORD, nsvc: `app:main:${built}:c0ffee00`, completed: hour(built).toISOString() };
    return [`contexts/${newEntryName(hour(published), record.nsvc)}`, JSON.stringify(record)];
  });
  return scratchDirectory(Object.fromEntries(files));
}

async function versionsIn(location, host = testHost("/")) {
  const versions = [];
  for await (const { nsvc } of new References(location, false, host, new Problems()).of("app", "main")) {
    versions.push(Number(nsvc.split(":")[2]));
  }
  return versions;
}

test("however late each was published, references come in the order of their building", async () => {
  const delays = fc.array(fc.nat(12), { minLength: 1, maxLength: 12 });
  for (const sample of fc.sample(delays, { seed: 1, numRuns: 25 })) {
    const store = storeOf(sample.map((delay, built) => [built, built + delay]));
    expect(await versionsIn(store)).toEqual([...sample.keys()].reverse());
  }
});

test("names from a clock that is far behind do not decide the order", async () => {
  const builds = [100, 300, 200].map((built, i) => [built, 3 - i]);
  expect(await versionsIn(storeOf(builds))).toEqual([300, 200, 100]);
});

test.skipIf(!has("rsync"))("over rsync, all references take three connections", async () => {
  const store = storeOf(Array.from({ length: 80 }, (_, i) => [i, i]));
  writeFiles(store, { rsh: `echo >> ${store}/connections; shift; exec sh -c "$*"` });
  const host = testHost("/", { env: { PATH: process.env.PATH, RSYNC_RSH: `sh ${store}/rsh` } });
  expect(await versionsIn(`here:${store}`, host)).toHaveLength(80);
  expect(readFileSync(join(store, "connections"))).toHaveLength(3);
});
