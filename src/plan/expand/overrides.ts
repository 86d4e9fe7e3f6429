import type { StreamLists } from "../../formats/modulemd/module.js";
import { SIDES } from "../../formats/modulemd/read-dependencies.js";
import type { DependencySet, Requirements } from "../../formats/modulemd/source.js";
import type { AppliedOverride } from "../../formats/record/report.js";
import { searchPattern } from "../../options/settings/patterns.js";
import type { LoadedSettings } from "../../options/settings/settings.js";
import type { Problems } from "../../system/problems/problem.js";
import { didYouMean } from "../../system/text/suggest.js";
import { describeList, isOpen } from "./stream-list.js";

type Side = (typeof SIDES)[number];

export type ManualOverrides = Readonly<Record<Side, StreamLists>>;

export interface Overridden {
  readonly sets: readonly DependencySet[];
  readonly overrides: readonly AppliedOverride[];
}

function streamFromBranch(
  branch: string,
  { settings, placeOf }: LoadedSettings,
  problems: Problems,
): string | undefined {
  for (const [i, pattern] of settings["br-stream-override-regexes"].entries()) {
    const at = placeOf("br-stream-override-regexes", i);
    const groups = searchPattern(pattern, branch, at);
    if (!groups) continue;
    const stream = groups.join("");
    if (stream) return new Map(Object.entries(settings["br-stream-override-map"])).get(stream) ?? stream;
    problems.warn(
      `The pattern ${pattern} matches the branch ${branch} but captures nothing, so it overrides nothing. ` +
        "Put the stream's parts in groups, such as rh(el)-(\\d+\\.\\d+\\.\\d+).",
      at,
    );
    break;
  }
  return undefined;
}

function modulesOn(side: Side, sets: readonly DependencySet[]): string[] {
  return sets.flatMap((set) => [...set[side].keys()]);
}

function checkApplies({ side, module }: AppliedOverride, sets: readonly DependencySet[], problems: Problems): void {
  const present = modulesOn(side, sets);
  if (present.includes(module)) return;
  problems.error(
    `The override of ${module} applies nowhere: the module's ${side} do not list it, and an override adds no module.` +
      (didYouMean(module, present) || ` Add ${module} to the ${side}, or drop the override.`),
    sets[0]?.at,
  );
}

function overrideSide(
  set: DependencySet,
  side: Side,
  overrides: readonly AppliedOverride[],
  problems: Problems,
): Requirements {
  const requirements = new Map(set[side]);
  for (const { module, streams, branch } of overrides.filter((override) => override.side === side)) {
    const written = requirements.get(module);
    if (!written) continue;
    requirements.set(module, {
      streams,
      at: written.at,
      overriddenBy: branch === null ? "an override" : `the branch ${branch}`,
    });
    if (set.context !== undefined && !set.leftOut && (isOpen(streams) || streams.length > 1)) {
      problems.error(
        `The static context ${set.context} needs exactly one stream of ${module}, ` +
          `but the override asks for ${describeList(module, streams)}. Override it with one stream.`,
        written.at,
      );
    }
  }
  return requirements;
}

/** Applies the manual overrides or, when there is none, the one that the branch's name gives. */
export function applyOverrides(
  sets: readonly DependencySet[],
  manual: ManualOverrides,
  branch: string | null,
  loaded: LoadedSettings,
  problems: Problems,
): Overridden {
  const overrides = SIDES.flatMap((side) =>
    [...manual[side]].map(([module, streams]): AppliedOverride => ({ side, module, streams, branch: null })),
  );
  for (const override of overrides) checkApplies(override, sets, problems);

  const module = loaded.settings["br-stream-override-module"];
  const stream = branch === null ? undefined : streamFromBranch(branch, loaded, problems);
  if (stream !== undefined && modulesOn("buildrequires", sets).includes(module)) {
    if (overrides.length === 0) overrides.push({ side: "buildrequires", module, streams: [stream], branch });
    else {
      problems.warn(
        `The branch ${branch} would give ${module}:${stream}, but it is ignored because there is a manual override.` +
          (manual.buildrequires.has(module) ? "" : ` To have both, override ${module} by hand too.`),
      );
    }
  }

  return {
    overrides,
    sets: sets.map((set) => ({
      ...set,
      buildrequires: overrideSide(set, "buildrequires", overrides, problems),
      requires: overrideSide(set, "requires", overrides, problems),
    })),
  };
}
