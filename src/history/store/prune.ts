import { setTimeout as sleep } from "node:timers/promises";
import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import type { Host } from "../../system/host/host.js";
import type { Problems } from "../../system/problems/problem.js";
import { byBigInt, groupBy, sortedSet } from "../../system/text/order.js";
import { withFormat } from "./formats.js";
import { readAllManifests, updateListing, writeText } from "./inventory.js";
import { byBuild, DAY_MS, type Entry, entriesOf, Folder, newEntryName } from "./layout.js";
import type { WritableStore } from "./store.js";

/** How long a publisher waits before it takes a pruner for dead. */
const MARKER_LIFE_MS = 600_000;
const POLL_MS = 500;

export interface Pruned {
  /** The NSVC of each record removed. */
  readonly builds: readonly string[];
  readonly files: number;
}

/** The records of the builds last published over `days` ago, less each context's newest and those that `publish` did not name. */
function expiredEntries(entries: readonly Entry[], days: number, now: Date): Entry[] {
  const builds = byBuild(entries).flatMap((own) => (own[0]?.nsvc ? [{ own, ...splitNsvc(own[0].nsvc) }] : []));
  const contexts = groupBy(builds, ({ name, stream, context }) => `${name}:${stream}:${context}`);
  return [...contexts.values()]
    .flatMap((group) => {
      const [newest] = group.map(({ version }) => BigInt(version)).sort((a, b) => byBigInt(b, a));
      return group.filter(({ version }) => BigInt(version) !== newest);
    })
    .flatMap(({ own }) => (own.every((entry) => isOlder(entry, days, now)) ? own : []));
}

function isOlder({ published }: Entry, days: number, now: Date): boolean {
  return now.getTime() - published.getTime() > days * DAY_MS;
}

/** Removes old builds in the reverse order of publishing, so that no record is left without its files. */
export async function prune(store: WritableStore, days: number, now: Date, problems: Problems): Promise<Pruned> {
  const records = entriesOf(await store.recordNames());
  const expired = expiredEntries(records, days, now);
  const names = expired.map(({ name }) => name);
  await store.remove(Folder.records, names);
  if (names.length > 0) await updateListing(store);

  // A list without a record is a publisher's at work, or after a day what a killed one left.
  const recorded = new Set(records.map(({ name }) => name));
  const abandoned = entriesOf(await store.list(Folder.manifests))
    .filter((entry) => !recorded.has(entry.name) && isOlder(entry, 1, now))
    .map(({ name }) => name);
  await store.remove(Folder.manifests, [...names, ...abandoned]);
  return {
    builds: sortedSet(expired.flatMap(({ nsvc }) => nsvc ?? [])),
    files: await removeUnlisted(store, now, problems),
  };
}

/*
 * rsync offers no lock, so each side announces itself before it looks at the other. A publisher writes its list of
 * files, then waits for the markers it sees; a pruner writes its marker, then reads the lists. Whichever comes second
 * sees the first, so a file that a new build counts on is either spared or sent again.
 */
async function removeUnlisted(store: WritableStore, now: Date, problems: Problems): Promise<number> {
  const stored = (await store.list(Folder.files)).filter((name) => /^[0-9a-f]{64}$/.test(name));
  const candidates = await unlisted(store, stored, problems);
  if (candidates.length === 0) return 0;
  const marker = newEntryName(now);
  const started = performance.now();
  await writeText(store, `${Folder.pruning}/${marker}`, withFormat({}));
  try {
    const doomed = await unlisted(store, candidates, problems);
    if (performance.now() - started > MARKER_LIFE_MS / 2) return 0;
    await store.remove(Folder.files, doomed);
    return doomed.length;
  } finally {
    await store.remove(Folder.pruning, [marker]);
  }
}

async function unlisted(store: WritableStore, files: readonly string[], problems: Problems): Promise<string[]> {
  const left = new Set(files);
  const faults = await readAllManifests(store, (_name, manifest) => {
    for (const { sha256 } of manifest.files) left.delete(sha256);
  });
  for (const fault of faults) problems.warn(`${fault} No file is pruned while that list cannot be read.`);
  return faults.length > 0 ? [] : [...left];
}

/** Waits until every run that is removing files just now has ended. */
export async function waitForPruners(store: WritableStore, now: Date, host: Host): Promise<void> {
  const seen = entriesOf(await store.list(Folder.pruning));
  const deadline = performance.now() + MARKER_LIFE_MS;
  let live = seen.filter((marker) => !isOlder(marker, 1, now));
  if (live.length > 0) host.log.info(`Waiting for another run to finish pruning ${store.name}, ten minutes at most.`);
  while (live.length > 0 && performance.now() < deadline) {
    await sleep(POLL_MS, undefined, { signal: host.signal });
    const present = await store.list(Folder.pruning);
    live = live.filter(({ name }) => present.includes(name));
  }
  await store.remove(
    Folder.pruning,
    seen.map(({ name }) => name),
  );
}
