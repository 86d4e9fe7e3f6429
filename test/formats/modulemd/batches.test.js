import { expect, test } from "vitest";
import { batchesOf, cyclesOf } from "../../../src/formats/modulemd/batches.js";

const ordered = (orders) =>
  new Map(Object.entries(orders).map(([name, buildorder]) => [name, { buildorder, buildafter: [] }]));
const after = (lists) => new Map(Object.entries(lists).map(([name, buildafter]) => [name, { buildafter }]));

test("a batch is the rank of the buildorder, which is 0 by default", () => {
  const batches = batchesOf(ordered({ a: 10n, b: -1n, c: undefined, d: 9n, e: 0n }));
  expect(Object.fromEntries(batches)).toEqual({ b: 1, c: 2, e: 2, d: 3, a: 4 });
});

test("buildafter gives each component the earliest batch after all that it waits for", () => {
  const batches = batchesOf(after({ d: ["a", "c"], c: ["b"], b: ["a"], a: [], e: ["a"], f: [] }));
  expect(Object.fromEntries(batches)).toEqual({ a: 1, f: 1, b: 2, e: 2, c: 3, d: 4 });
});

test("a long chain needs no deep stack", () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => [`c${i}`, [`c${i + 1}`]]);
  expect(batchesOf(after(Object.fromEntries(chain))).get("c0")).toBe(20_000);
});

test("a cycle holds its members and not the components behind it", () => {
  expect(cyclesOf(after({ a: ["b"], b: ["ok", "c"], c: ["b"], ok: [], self: ["self"] }))).toEqual([
    ["b", "c"],
    ["self"],
  ]);
});
