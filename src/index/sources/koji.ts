import type { NamedBytes } from "../../system/host/host.js";
import { Problems } from "../../system/problems/problem.js";
import { sortedSet } from "../../system/text/order.js";
import { type IndexFile, openIndexFile } from "../index-file.js";
import { MergedIndex } from "../merged-index.js";

/** The modulemd documents of the named modules, from one tag or the whole hub. No names means every module. */
export type FromKoji = (tag: string | undefined, names: readonly string[]) => Promise<NamedBytes[]>;

/** One of the user's sources. A `koji:` source gains its files as names are asked for. */
export interface OpenSource {
  readonly files: IndexFile[];
  readonly ask?: (names: readonly string[]) => Promise<NamedBytes[]>;
}

/** Asks Koji for the wanted modules, then level by level for what their builds, from any source, require. */
export async function fillFromKoji(sources: readonly OpenSource[], wanted: readonly string[] | "all"): Promise<void> {
  if (wanted === "all") return askFor([], sources);
  const requested = new Set<string>();
  let names = sortedSet(wanted);
  while (names.length > 0) {
    await askFor(names, sources);
    for (const name of names) requested.add(name);
    names = requiredBy(names, sources).filter((name) => !requested.has(name));
  }
}

async function askFor(names: readonly string[], sources: readonly OpenSource[]): Promise<void> {
  for (const { files, ask } of sources) {
    for (const packed of (await ask?.(names)) ?? []) files.push(await openIndexFile(packed));
  }
}

function requiredBy(names: readonly string[], sources: readonly OpenSource[]): string[] {
  // The warnings come from the finished catalog, if the plan gets to these modules.
  const index = new MergedIndex(
    sources.flatMap(({ files }) => files),
    new Problems(),
  );
  const builds = names.flatMap((name) => index.streams(name).flatMap((stream) => index.builds(name, stream)));
  return sortedSet(builds.flatMap(({ requires }) => [...requires.keys()]));
}
