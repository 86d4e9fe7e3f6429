import type { BuildRecord } from "../formats/record/record.js";
import { sortedEntries } from "../system/text/order.js";

type Dependencies = Readonly<Record<string, readonly string[]>>;

/** `perl:5.30`, `perl:5.26,5.30` or, for any stream, `perl:*`: the form that an override takes. */
export function streamsText(module: string, streams: readonly string[]): string {
  return `${module}:${streams.join(",") || "*"}`;
}

export function dependencyTexts(dependencies: Dependencies): string[] {
  return sortedEntries(Object.entries(dependencies)).map(([module, streams]) => streamsText(module, streams));
}

/** The items that every one of the lists has. */
export function sharedBy(lists: readonly (readonly string[])[]): string[] {
  return (lists[0] ?? []).filter((item) => lists.every((list) => list.includes(item)));
}

/** The streams that all of these builds have on one side. */
export function sharedStreams(
  builds: readonly BuildRecord[],
  side: "buildrequires" | "requires" = "buildrequires",
): string[] {
  return sharedBy(builds.map((build) => dependencyTexts(build[side])));
}

export function without(items: readonly string[], others: readonly string[]): string[] {
  return items.filter((item) => !others.includes(item));
}
