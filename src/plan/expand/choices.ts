import type { DependencySet } from "../../formats/modulemd/source.js";
import type { Skipped } from "../../formats/record/report.js";
import type { Catalog } from "../../index/catalog.js";
import { sortedEntries, sortedSet } from "../../system/text/order.js";
import { Candidates } from "./candidates.js";
import { type Explanation, explainAbsence, explainNoStreams, explainUnknownPlatform } from "./explain-absence.js";
import type { Platform, Platforms } from "./platforms.js";
import type { Reasons } from "./reasons.js";
import type { Combination } from "./solve.js";
import { accepts, excludes, isOpen } from "./stream-list.js";

/** The streams to try for one dependency set. */
export interface Choices {
  readonly candidates: Candidates;
  /** For each buildrequired module but the platform, in name order. An empty list fails the set. */
  readonly streams: ReadonlyMap<string, readonly string[]>;
  /** What was asked for by name and cannot be had. */
  readonly skipped: readonly Skipped[];
  /** Streams that an open list would have reached, had they been built for a requested platform. */
  readonly leftOut: readonly Skipped[];
}

export interface SetInput {
  readonly set: DependencySet;
  readonly platforms: Platforms;
  readonly catalog: Catalog;
  readonly defaultStreams: ReadonlyMap<string, string>;
  readonly reasons: Reasons;
}

/** A default stream replaces a list that leaves a choice, unless the list excludes it. */
function narrowed(list: readonly string[], defaultStream: string | undefined): readonly string[] | undefined {
  if (defaultStream === undefined || (!isOpen(list) && new Set(list).size === 1)) return list;
  return excludes(list, defaultStream) ? undefined : [defaultStream];
}

function streamsIn(list: readonly string[], available: readonly string[]): string[] {
  return (isOpen(list) ? available : sortedSet(list)).filter((stream) => accepts(list, stream));
}

function explainExcludedDefault(module: string, { defaultStreams }: SetInput): Explanation {
  return {
    cause: `That excludes the default stream, ${module}:${defaultStreams.get(module)}.`,
    fix: "Name another default stream, or allow this one.",
  };
}

function askedPlatforms(input: SetInput, skipped: Skipped[]): Platform[] {
  const { set, platforms, defaultStreams, reasons } = input;
  const { base } = platforms;
  const written = set.buildrequires.get(base)?.streams ?? [];
  const list = narrowed(written, defaultStreams.get(base));
  // An inferred `el8` means its highest provider wherever it is named, as a default stream too.
  const named = platforms.allInferred ? list?.map((stream) => platforms.resolveVirtual(stream)) : list;
  const streams = named ? streamsIn(named, platforms.streams) : [];
  if (streams.length === 0) {
    const why = list ? explainUnknownPlatform(undefined, platforms) : explainExcludedDefault(base, input);
    skipped.push(reasons.ofModule(base, written, [why]));
  }
  for (const stream of streams.filter((stream) => !platforms.get(stream))) {
    skipped.push(reasons.ofModule(base, [stream], [explainUnknownPlatform(stream, platforms)]));
  }
  return streams.flatMap((stream) => platforms.get(stream) ?? []);
}

function usableStreams(
  module: string,
  written: readonly string[],
  input: SetInput,
  candidates: Candidates,
  notes: { skipped: Skipped[]; leftOut: Skipped[] },
): string[] {
  const { catalog, defaultStreams, reasons } = input;
  const list = narrowed(written, defaultStreams.get(module));
  if (!list) {
    notes.skipped.push(reasons.ofModule(module, written, [explainExcludedDefault(module, input)]));
    return [];
  }
  const streams = streamsIn(list, catalog.streams(module));
  const usable = streams.filter((stream) => candidates.of(module, stream).length > 0);
  const absent = streams.filter((stream) => !usable.includes(stream));
  const why = (stream: string): Explanation => explainAbsence(module, stream, candidates);
  if (!isOpen(list)) {
    notes.skipped.push(...absent.map((stream) => reasons.ofModule(module, [stream], [why(stream)])));
    return absent.length > 0 ? [] : usable;
  }
  if (usable.length > 0) notes.leftOut.push(...absent.map((stream) => reasons.ofModule(module, list, [why(stream)])));
  else
    notes.skipped.push(
      reasons.ofModule(module, list, absent.length > 0 ? absent.map(why) : [explainNoStreams(module, catalog)]),
    );
  return usable;
}

export function choicesOf(input: SetInput): Choices {
  const { set, platforms, catalog } = input;
  const notes = { skipped: [] as Skipped[], leftOut: [] as Skipped[] };
  const candidates = new Candidates(catalog, platforms, askedPlatforms(input, notes.skipped));
  const streams = new Map<string, readonly string[]>();
  for (const [module, requirement] of candidates.requested.length > 0 ? sortedEntries(set.buildrequires) : []) {
    if (module !== platforms.base)
      streams.set(module, usableStreams(module, requirement.streams, input, candidates, notes));
  }
  return { candidates, streams, ...notes };
}

export function countCombinations({ candidates, streams }: Choices): bigint {
  return [...streams.values()].reduce(
    (count, list) => count * BigInt(list.length),
    BigInt(candidates.requested.length),
  );
}

export function combinationsOf(choices: Choices): Combination[] {
  if (countCombinations(choices) === 0n) return [];
  let picks: [string, string][][] = [[]];
  for (const [module, streams] of choices.streams) {
    picks = picks.flatMap((pick) => streams.map((stream): [string, string][] => [...pick, [module, stream]]));
  }
  return choices.candidates.requested.flatMap((platform) =>
    picks.map((pick) => ({ platform, streams: new Map(pick) })),
  );
}
