// `--module-version auto`. Versions here have no platform prefix.

import type { BuildRecord, ComponentRecord, RequestDigest } from "../formats/record/record.js";
import { byBigInt } from "../system/text/order.js";
import type { UnfinishedBuild } from "./builder-facts.js";
import type { PlannedComponent } from "./components.js";
import { versionAt } from "./identity.js";
import { requestDifference } from "./request-digest.js";

const TIME_DIGITS = 14;

/** A version without its prefix: one of the present platforms' numbers, or else whatever stands before a time. */
export function withoutPrefix(version: string, platformNumbers: readonly bigint[]): bigint {
  const prefix = platformNumbers
    .map(String)
    .sort((a, b) => b.length - a.length)
    .find((number) => version.startsWith(number) && /^[1-9]/.test(version.slice(number.length)));
  return BigInt(prefix && version.length !== TIME_DIGITS ? version.slice(prefix.length) : version.slice(-TIME_DIGITS));
}

export function highest(versions: readonly bigint[]): bigint | undefined {
  return versions.toSorted(byBigInt).at(-1);
}

/** A version above all that are taken: the commit's time, else the present time, else the next number. */
export function nextVersion(taken: readonly bigint[], committed: Date | undefined, now: Date): string {
  const floor = highest(taken) ?? 0n;
  const times = [committed ?? [], now].flat().map(versionAt);
  return times.find((time) => BigInt(time) > floor) ?? String(floor + 1n);
}

/** Whether a plan at a finished build's version would take every package from it. */
export function keepsAll(finished: BuildRecord, decided: readonly ComponentRecord[]): boolean {
  const nvrs = new Map(finished.components.map(({ name, nvr }) => [name, nvr]));
  return decided.every(({ name, action, nvr }) => action === "reuse" && nvr === nvrs.get(name));
}

/** Whether these components have the sources that a record has for them. */
export function hasSameSources(record: BuildRecord, components: readonly PlannedComponent[]): boolean {
  const before = new Map(record.components.map((component) => [component.name, component]));
  return components.every(
    ({ name, commit, sourceDigest }) =>
      commit === before.get(name)?.commit && sourceDigest === before.get(name)?.sourceDigest,
  );
}

/** Whether an unfinished build is of this request, and what it has settled still has the same source. */
export function canGoOn(
  unfinished: UnfinishedBuild,
  record: BuildRecord | undefined,
  request: RequestDigest,
  components: readonly PlannedComponent[],
): boolean {
  const { isUsedUp, started, kept, commits } = unfinished;
  if (isUsedUp || !unfinished.request || requestDifference(unfinished.request, request) !== undefined) return false;
  // What a failed component was built against stays at its commit, although the fix may be there.
  const lastFailed = Math.max(0, ...components.filter(({ name }) => !commits.has(name)).map(({ batch }) => batch));
  const digests = new Map(record?.components.map(({ name, sourceDigest }) => [name, sourceDigest]));
  return components
    .filter(({ name, batch }) => started.has(name) || kept.has(name) || (commits.has(name) && batch < lastFailed))
    .every(
      ({ name, commit, sourceDigest }) => commit === (commits.get(name) ?? null) && sourceDigest === digests.get(name),
    );
}
