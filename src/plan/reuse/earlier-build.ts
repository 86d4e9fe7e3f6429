import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildRecord, Strategy } from "../../formats/record/record.js";
import { byBigInt, byBytes } from "../../system/text/order.js";

/** A build context that an earlier build may have. */
export interface AcceptedContext {
  readonly buildContext: string;
  /** Set where it is lower than the build's own. */
  readonly lowerPlatform?: string;
}

/** What an earlier build has to match. */
export interface Wanted {
  readonly name: string;
  readonly stream: string;
  readonly strategy: Strategy;
  /** The build's own first; under the relaxed rules, then those of lower platforms, highest first. */
  readonly contexts: readonly AcceptedContext[];
  /** A local build also takes from uncommitted and unfinished builds. */
  readonly isLocal?: boolean;
}

export interface EarlierBuild {
  readonly record: BuildRecord | undefined;
  /** Why this one, or why none: the second half of a sentence. */
  readonly why: string;
}

export function newestFirst(records: readonly BuildRecord[]): BuildRecord[] {
  const time = ({ completed }: BuildRecord): number => (completed === null ? 0 : Date.parse(completed));
  return records.toSorted((a, b) => time(b) - time(a) || byBytes(b.nsvc, a.nsvc));
}

/** Whether a record is a finished, real build of this stream. */
export function isFinishedBuildOf(record: BuildRecord, { name, stream }: Pick<Wanted, "name" | "stream">): boolean {
  const earlier = splitNsvc(record.nsvc);
  return earlier.name === name && earlier.stream === stream && record.state === "ready" && !record.scratch;
}

/** Why a build of the wanted stream cannot be reused from, if it cannot: the second half of a sentence. */
export function incompatibility(
  record: BuildRecord,
  { strategy, isLocal }: Wanted,
  { buildContext }: AcceptedContext,
): string | undefined {
  if (record.buildContext !== buildContext) return "it has other streams in its buildroot";
  const isLenient = isLocal && record.builder !== undefined;
  if (record.builder !== undefined && !isLocal) return "it is a local build, which Koji does not have";
  if (record.state !== "ready" && !isLenient) return `its state is ${record.state}`;
  if (record.scratch) return "it is a scratch build";
  if (record.source === null && !isLenient) return "it did not come from a committed source";
  // Such a build may hold components that were never built against its earlier batches.
  const isPatchwork = record.strategy === "only-changed" || record.strategy === "affected";
  return isPatchwork && strategy === "changed-and-after" ? `it ${patchwork(record)}` : undefined;
}

function patchwork({ strategy }: BuildRecord): string {
  return `counts as built with ${strategy}, which changed-and-after cannot build on`;
}

function whyNone(history: readonly BuildRecord[], wanted: Wanted): string {
  const module = `${wanted.name}:${wanted.stream}`;
  const finished = history.filter((record) => isFinishedBuildOf(record, wanted));
  if (finished.length === 0) return `${module} has no finished build yet`;
  const alike = finished.filter((record) =>
    wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext),
  );
  if (alike.length === 0) return `no earlier build of ${module} has the same streams in its buildroot`;
  if (!wanted.isLocal && alike.every(({ builder }) => builder !== undefined))
    return `every matching build of ${module} is a local one, which Koji does not have`;
  const committed = alike.find(({ source, builder }) => (builder === undefined ? source !== null : wanted.isLocal));
  if (!committed) return `no matching build of ${module} came from a committed source`;
  return `${committed.nsvc} ${patchwork(committed)}`;
}

/** The last compatible build. `history` is newest first. */
export function findEarlierBuild(history: readonly BuildRecord[], wanted: Wanted): EarlierBuild {
  for (const context of wanted.contexts) {
    const record = history.find(
      (candidate) => isFinishedBuildOf(candidate, wanted) && !incompatibility(candidate, wanted, context),
    );
    if (!record) continue;
    const lower = context.lowerPlatform ? `, on the lower platform ${context.lowerPlatform}` : "";
    return { record, why: `it is the last finished build with the same streams in its buildroot${lower}` };
  }
  return { record: undefined, why: whyNone(history, wanted) };
}

/** The compatible builds of higher versions than `finished` that failed or were killed, highest first. */
export function unfinishedBuilds(
  history: readonly BuildRecord[],
  wanted: Wanted,
  finished: BuildRecord | undefined,
): BuildRecord[] {
  const versionOf = (record?: BuildRecord): bigint => (record ? BigInt(splitNsvc(record.nsvc).version) : -1n);
  return history
    .filter((record) => record.nsvc.startsWith(`${wanted.name}:${wanted.stream}:`) && record.state !== "ready")
    .filter((record) => wanted.contexts.some((context) => !incompatibility(record, wanted, context)))
    .filter((record) => versionOf(record) > versionOf(finished) && record.components.some(({ nvr }) => nvr !== null))
    .sort((a, b) => byBigInt(versionOf(b), versionOf(a)));
}
