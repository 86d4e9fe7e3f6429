import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { appendToChain } from "../../src/action/history/chain.js";
import { addRecords, merged, packed, pruned, unpacked } from "../../src/action/history/records.js";
import { scratchDirectory } from "../support/files.js";
import { build } from "../support/reports.js";

const record = (context, changes) => JSON.stringify(build(context, changes));
const recordsOf = (context) => new Map([[`${context}.json`, record(context, { state: "ready" })]]);

/** A key is taken first and filled later. `turn` lets other jobs run; `newestBy` is the moment that dates an entry. */
function memoryCache({ turn = async () => {}, newestBy = "taken" } = {}) {
  const [taken, finished] = [[], []];
  return {
    taken,
    async newest(prefix) {
      await turn();
      return { taken, finished }[newestBy].findLast(({ key, records }) => records && key.startsWith(prefix));
    },
    async create(key, records) {
      await turn();
      if (taken.some((entry) => entry.key === key)) return false;
      const entry = { key };
      taken.push(entry);
      await turn();
      finished.push(Object.assign(entry, { records }));
      return true;
    },
    pause: turn,
  };
}

test.each(["taken", "finished"])("racing jobs keep every record, with entries dated when %s", async (newestBy) => {
  const race = fc.asyncProperty(fc.scheduler(), fc.integer({ min: 2, max: 8 }), async (scheduler, jobs) => {
    const cache = memoryCache({ turn: () => scheduler.schedule(Promise.resolve()), newestBy });
    const contexts = Array.from({ length: jobs }, (_, job) => `c${job}`);
    const race = Promise.all(contexts.map((context) => appendToChain(cache, "h-", recordsOf(context))));
    const saved = await scheduler.waitFor(race);
    // What a stalled job's late entry hides comes back with the next save.
    await scheduler.waitFor(appendToChain(cache, "h-", recordsOf("next")));
    const { records } = await scheduler.waitFor(cache.newest("h-"));
    // A job may give up, and warn, when three others in a row stall; one that says it saved has.
    expect([...records.keys()]).toEqual(
      expect.arrayContaining(contexts.filter((_, job) => saved[job]).map((c) => `${c}.json`)),
    );
    if (jobs <= 3) expect(saved).not.toContain(false);
  });
  await fc.assert(race, { seed: 1, numRuns: 200 });
});

test("a number that a dead job took is passed over", async () => {
  const cache = memoryCache();
  await appendToChain(cache, "h-", recordsOf("a"));
  cache.taken.push({ key: "h-000000002" });
  expect(await appendToChain(cache, "h-", recordsOf("b"))).toBe(true);
  const { key, records } = await cache.newest("h-");
  expect([key, ...[...records.keys()].sort()]).toEqual(["h-000000003", "a.json", "b.json"]);
});

test.each(["taken", "finished"])("a job taken for dead loses nothing, with entries dated when %s", async (newestBy) => {
  let overtake = () => appendToChain(cache, "h-", recordsOf("b"));
  const turn = async () => {
    if (cache.taken.length !== 1) return;
    const other = overtake;
    overtake = () => {};
    await other();
  };
  const cache = memoryCache({ turn, newestBy });
  await appendToChain(cache, "h-", recordsOf("a"));
  expect([...cache.taken[1].records.keys()]).toEqual(["b.json"]);
  await appendToChain(cache, "h-", recordsOf("c"));
  expect([...(await cache.newest("h-")).records.keys()].sort()).toEqual(["a.json", "b.json", "c.json"]);
});

test("nothing new makes no entry", async () => {
  const cache = memoryCache();
  await appendToChain(cache, "h-", recordsOf("a"));
  await appendToChain(cache, "h-", recordsOf("a"));
  expect(cache.taken).toHaveLength(1);
});

test("a cache that refuses every write is given up", async () => {
  expect(await appendToChain({ ...memoryCache(), create: async () => false }, "h-", recordsOf("a"))).toBe(false);
});

test("of two states of one record, the ready one stays, from either side", () => {
  const ready = new Map([["a.json", record("a", { state: "ready", completed: "2024-01-01T00:00:00Z" })]]);
  for (const other of [{ state: "build" }, { state: "failed", completed: "2025-01-01T00:00:00Z" }]) {
    const rival = new Map([["a.json", record("a", other)]]);
    expect([merged(ready, rival), merged(rival, ready)]).toEqual([ready, ready]);
  }
});

test("failures and scratch builds never push out the build that would be reused", () => {
  const day = (number) => `2024-01-${String(number).padStart(2, "0")}T00:00:00Z`;
  const many = (kind, changes) =>
    Array.from({ length: 15 }, (_, n) => [`${kind}${n}.json`, record("a", { completed: day(n + 2), ...changes })]);
  const kept = pruned(
    new Map([
      ["good.json", record("a", { state: "ready", completed: day(1) })],
      ...many("failed", { state: "failed" }),
      ...many("scratch", { state: "ready", scratch: true }),
      ...many("partial", { state: "ready", strategy: "only-changed" }),
    ]),
  );
  expect(kept.size).toBe(31);
  expect(["good", "failed14", "failed4"].map((name) => kept.has(`${name}.json`))).toEqual([true, true, false]);
});

test("an entry gives only records with plain names", () => {
  const names = ["a.json", "../b.json", "/c.json", "d.sh"];
  expect([...unpacked(packed(new Map(names.map((name) => [name, "{}"])))).keys()]).toEqual(["a.json"]);
  expect(unpacked("<html>").size).toBe(0);
});

test("a restored record is not written through a symbolic link", () => {
  const directory = scratchDirectory({ "other/kept": "kept", "history/own.json": "damaged" });
  symlinkSync("../other/kept", join(directory, "history/a.json"));
  addRecords(join(directory, "history"), recordsOf("a"));
  expect(readFileSync(join(directory, "other/kept"), "utf8")).toBe("kept");
  expect(readdirSync(join(directory, "history"))).toEqual(["a.json", "own.json"]);
});
