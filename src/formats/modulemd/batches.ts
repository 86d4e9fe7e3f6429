import { byBigInt, sorted } from "../../system/text/order.js";
import type { Component } from "./module.js";

type Components = ReadonlyMap<string, Component>;

/** Each component's batch, from 1: the rank of its `buildorder`, or the earliest that `buildafter` allows. */
export function batchesOf(components: Components): Map<string, number> {
  const values = [...components.values()];
  if (values.some(({ buildafter }) => buildafter.length > 0)) return earliestBatches(components);
  const orders = [...new Set(values.map(({ buildorder = 0n }) => buildorder))].sort(byBigInt);
  const ranks = new Map(orders.map((order, index) => [order, index + 1]));
  return new Map([...components].map(([name, { buildorder = 0n }]) => [name, ranks.get(buildorder) ?? 1]));
}

/** Cycles of `buildafter` that share no member. In each, a component waits for the next, and the last for the first. */
export function cyclesOf(components: Components): string[][] {
  const placed = earliestBatches(components);
  const isStuck = (name: string): boolean => components.has(name) && !placed.has(name);
  const seen = new Set<string>();
  const cycles: string[][] = [];
  for (const start of sorted(components.keys()).filter(isStuck)) {
    // A stuck component waits for another, so this walk ends in a cycle or on an earlier walk.
    const path: string[] = [];
    let name: string | undefined = start;
    while (name !== undefined && !seen.has(name)) {
      seen.add(name);
      path.push(name);
      name = components.get(name)?.buildafter.find(isStuck);
    }
    if (name !== undefined && path.includes(name)) cycles.push(path.slice(path.indexOf(name)));
  }
  return cycles;
}

/** Leaves out the components that are in a cycle or behind one. */
function earliestBatches(components: Components): Map<string, number> {
  const waitsFor = new Map<string, Set<string>>();
  const followers = new Map([...components.keys()].map((name): [string, string[]] => [name, []]));
  const batches = new Map<string, number>();
  for (const [name, { buildafter }] of components) {
    const earlier = new Set(buildafter.filter((other) => components.has(other)));
    waitsFor.set(name, earlier);
    for (const other of earlier) followers.get(other)?.push(name);
    if (earlier.size === 0) batches.set(name, 1);
  }
  // The loop also meets the entries that it adds, in order of batch.
  for (const [name, batch] of batches) {
    for (const follower of followers.get(name) ?? []) {
      const remaining = waitsFor.get(follower);
      remaining?.delete(name);
      if (remaining?.size === 0) batches.set(follower, batch + 1);
    }
  }
  return batches;
}
