import { splitNsvc } from "../formats/modulemd/nsvc.js";
import type { BuildRecord } from "../formats/record/record.js";
import { readHistory } from "../history/directory.js";
import type { References } from "../history/store/references.js";
import { InputError } from "../system/problems/failure.js";
import { didYouMean } from "../system/text/suggest.js";
import type { GitEvidence } from "./git-evidence.js";
import type { Planning } from "./planning.js";
import { newestFirst } from "./reuse/earlier-build.js";

type HistorySources = Pick<Planning, "request" | "settings" | "checkout" | "builder" | "host" | "problems">;

export interface History {
  /** Newest first. */
  readonly records: readonly BuildRecord[];
  /** The NSVCs that there is no need to build: those that the builder has, or without one, those on record. */
  readonly built: ReadonlySet<string>;
  /** The one that the request names to reuse from. */
  readonly named: BuildRecord | undefined;
  /** Only where the request names a store. */
  readonly references: References | undefined;
  /** Only where references or reuse by content need it. */
  readonly git: GitEvidence | undefined;
}

function findNamed(nsvc: string, records: readonly BuildRecord[]): BuildRecord {
  const named = records.filter((record) => record.nsvc === nsvc);
  const usable = named.find(({ state, scratch }) => state === "ready" && !scratch);
  if (usable) return usable;
  const [unusable] = named;
  if (unusable) {
    const what = unusable.scratch ? "a scratch build" : `in the state ${unusable.state}`;
    throw new InputError(
      `Components cannot be reused from ${nsvc}, which is ${what}. Name a real build that is ready.`,
    );
  }
  const hint = didYouMean(
    nsvc,
    records.map((record) => record.nsvc),
  );
  throw new InputError(
    `Components cannot be reused from ${nsvc}, because there is no record of it.` +
      (hint || " Give the history directory or the Koji hub that has it."),
  );
}

/** The records in the history directory, and the builder's of the module's stream. */
export async function loadHistory(name: string, stream: string, planning: HistorySources): Promise<History> {
  const { request, host, problems, builder } = planning;
  const stored = request.history === undefined ? [] : await readHistory(request.history, host, problems);
  const other = request.reuseFrom === undefined ? undefined : splitNsvc(request.reuseFrom);
  const ofBuilder = [
    ...((await builder?.records(name, stream)) ?? []),
    ...((other &&
      (other.name !== name || other.stream !== stream) &&
      (await builder?.records(other.name, other.stream))) ||
      []),
  ];
  // The builder is the source of truth, so its record of a build stands in for a stored one.
  const imported = new Set(ofBuilder.map(({ nsvc }) => nsvc));
  const records = newestFirst([...ofBuilder, ...stored.filter(({ nsvc }) => !imported.has(nsvc))]);
  const named = request.reuseFrom === undefined ? undefined : findNamed(request.reuseFrom, records);
  const ready = (builder ? ofBuilder : stored).filter(({ state, scratch }) => state === "ready" && !scratch);
  return { records, named, built: new Set(ready.map(({ nsvc }) => nsvc)), ...(await openAvoidance(planning)) };
}

async function openAvoidance(planning: HistorySources): Promise<Pick<History, "references" | "git">> {
  const { request, settings, checkout, host, problems } = planning;
  const { reference, offline } = request;
  if (reference === undefined && settings["reuse-by"] === "commit") return { references: undefined, git: undefined };
  const git = new (await import("./git-evidence.js")).GitEvidence(checkout, offline, host, problems);
  if (reference === undefined) return { references: undefined, git };
  const { References } = await import("../history/store/references.js");
  return { references: new References(reference, offline, host, problems), git };
}
