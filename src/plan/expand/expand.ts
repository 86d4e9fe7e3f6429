import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { DependencySet } from "../../formats/modulemd/source.js";
import type { ExpandedSet, Skipped } from "../../formats/record/report.js";
import type { Catalog } from "../../index/catalog.js";
import type { Settings } from "../../options/settings/settings.js";
import { InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { sortedEntries, sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import { type Choices, choicesOf, combinationsOf, countCombinations } from "./choices.js";
import { Effort } from "./effort.js";
import { conflictOf } from "./explain-conflict.js";
import {
  warnOfBorrowedBuilds,
  warnOfIdleDefaults,
  warnOfIdleExclusions,
  warnOfOverriddenPlatform,
} from "./likely-mistakes.js";
import { mainBaseModule, Platforms } from "./platforms.js";
import { type FailedCombination, Reasons } from "./reasons.js";
import { type Combination, solve } from "./solve.js";
import { type Identity, type Variant, variantOf } from "./variant.js";

export interface ExpansionInput {
  readonly identity: Identity;
  /** With the overrides applied. */
  readonly sets: readonly DependencySet[];
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly defaultStreams: ReadonlyMap<string, string>;
}

export interface Expansion {
  /** Sorted by NSVC. */
  readonly variants: readonly Variant[];
  readonly sets: readonly ExpandedSet[];
  readonly skipped: readonly Skipped[];
  /** By base module, for those that are buildrequired. */
  readonly platforms: ReadonlyMap<string, Platforms>;
}

interface ReadySet {
  readonly set: DependencySet;
  readonly reasons: Reasons;
  readonly choices: Choices;
}

interface SetResult {
  readonly set: DependencySet;
  readonly variants: readonly Variant[];
  readonly skipped: readonly Skipped[];
}

function withoutVirtualStreams(set: DependencySet, platforms: Platforms): DependencySet {
  const written = set.buildrequires.get(platforms.base);
  if (!written) return set;
  const streams = written.streams.map((stream) => platforms.resolveVirtual(stream));
  return { ...set, buildrequires: new Map(set.buildrequires).set(platforms.base, { ...written, streams }) };
}

function prepare(written: DependencySet, platforms: Platforms, input: ExpansionInput): ReadySet {
  const set = withoutVirtualStreams(written, platforms);
  const reasons = new Reasons(input.identity.name, set, input.defaultStreams);
  return { set, reasons, choices: choicesOf({ ...input, set, platforms, reasons }) };
}

function withoutBase(set: DependencySet, { identity, settings }: ExpansionInput): SetResult {
  const reason =
    `${identity.name} buildrequires no ${listed(settings["base-module-names"], "or")}, so there is nothing to build it on. ` +
    `Add one to the buildrequires, such as ${mainBaseModule(settings)}: [el8], or set base-module-names.`;
  const buildrequires = Object.fromEntries([...set.buildrequires].map(([module, { streams }]) => [module, streams]));
  return { set, variants: [], skipped: [{ buildrequires, reason, ...set.at }] };
}

function checkCount(sets: readonly ReadySet[], settings: Settings): void {
  const limit = settings["max-combinations"];
  const count = sets.reduce((sum, { choices }) => sum + countCombinations(choices), 0n);
  if (count <= limit) return;
  throw new InputError(
    `The dependencies expand to ${count.toLocaleString("en")} combinations of streams, and the limit is ${limit.toLocaleString("en")}. ` +
      `Name fewer streams, narrow a module with a default stream, or raise max-combinations (now ${limit}) in the settings.`,
    sets[0]?.set.at,
  );
}

/** Whether a combination has all the streams that a failure rests on, and so fails in the same way. */
function repeats({ combination: failed, conflict }: FailedCombination, { platform, streams }: Combination): boolean {
  return (
    failed.platform === platform &&
    conflict.modules.every((module) => failed.streams.get(module) === streams.get(module))
  );
}

function solveAll(
  { set, choices }: ReadySet,
  identity: Identity,
  effort: Effort,
): { variants: Variant[]; failures: FailedCombination[] } {
  const variants: Variant[] = [];
  const failures: FailedCombination[] = [];
  const distinct: FailedCombination[] = [];
  for (const combination of combinationsOf(choices)) {
    const known = distinct.find((failure) => repeats(failure, combination));
    if (known) {
      failures.push({ ...known, combination });
      continue;
    }
    const outcome = solve(combination, choices.candidates, effort);
    if ("members" in outcome) variants.push(variantOf(identity, set, combination, outcome.members));
    else {
      const { deadEnd } = outcome;
      const failure = {
        combination,
        conflict: conflictOf(deadEnd, combination, choices.candidates),
        module: deadEnd.module,
      };
      failures.push(failure);
      distinct.push(failure);
    }
  }
  return { variants, failures };
}

function expandSet(ready: ReadySet, identity: Identity, effort: Effort, problems: Problems): SetResult {
  const { set, reasons, choices } = ready;
  const { variants, failures } = solveAll(ready, identity, effort);
  for (const variant of variants) {
    warnOfBorrowedBuilds(variant, choices.candidates, problems);
    warnOfOverriddenPlatform(variant, problems);
  }
  for (const { reason, file, line, column } of variants.length > 0 ? choices.leftOut : []) {
    problems.notice(`One stream is left out. ${reason}`, { file, line, column });
  }
  return { set, variants, skipped: [...choices.skipped, ...reasons.ofCombinations(failures)] };
}

function noteInference(platforms: Platforms, problems: Problems): void {
  if (!platforms.allInferred || platforms.streams.length === 0) return;
  problems.notice(
    `No ${platforms.base} is given, so its streams are inferred from what the index's builds were built on. ` +
      "To build in Koji, list the platform with its koji-tag and virtual-streams under platforms in the settings.",
  );
}

/** Expands the dependency sets into contexts. No build at all, or a static context without one, is an error. */
export function expand(input: ExpansionInput, problems: Problems): Expansion {
  const { catalog, settings, identity } = input;
  const platforms = new Map<string, Platforms>();
  const ready: ReadySet[] = [];
  const results: SetResult[] = [];
  for (const set of input.sets.filter(({ leftOut }) => !leftOut)) {
    const base = settings["base-module-names"].find((name) => set.buildrequires.has(name));
    if (base === undefined) {
      results.push(withoutBase(set, input));
      continue;
    }
    const ofBase = platforms.get(base) ?? new Platforms(base, catalog, settings);
    platforms.set(base, ofBase);
    noteInference(ofBase, problems);
    warnOfIdleExclusions(set, ofBase, catalog, problems);
    ready.push(prepare(set, ofBase, input));
  }
  warnOfIdleDefaults(input.defaultStreams, input.sets, problems);
  checkCount(ready, settings);
  const effort = new Effort(settings["max-combinations"], input.sets[0]?.at);
  results.push(...ready.map((set) => expandSet(set, identity, effort, problems)));

  // Reversed, so that of two builds with one NSVC the first stays.
  const byNsvc = new Map(
    results.flatMap(({ variants }) => variants.map((variant) => [formatNsvc(variant), variant] as const)).reverse(),
  );
  const isFatal = ({ set, variants }: SetResult): boolean =>
    variants.length === 0 && (byNsvc.size === 0 || set.context !== undefined);
  for (const { reason, file, line, column } of results.filter(isFatal).flatMap(({ skipped }) => skipped)) {
    problems.error(reason, { file, line, column });
  }
  return {
    variants: sortedEntries(byNsvc).map(([, variant]) => variant),
    sets: results.map(({ set, variants }) => ({
      ...set.at,
      contexts: sortedSet(variants.map(({ context }) => context)),
    })),
    skipped: results.filter((result) => !isFatal(result)).flatMap(({ skipped }) => skipped),
    platforms,
  };
}
