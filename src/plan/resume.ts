import { formatNsvc } from "../formats/modulemd/nsvc.js";
import { readModule } from "../formats/modulemd/read-module.js";
import type { BuildRecord, RequestDigest } from "../formats/record/record.js";
import type { Settings } from "../options/settings/settings.js";
import type { Problems } from "../system/problems/problem.js";
import { listed, shortCommit } from "../system/text/prose.js";
import type { UnfinishedBuild } from "./builder-facts.js";
import type { PlannedComponent } from "./components.js";
import { expandedModule } from "./document.js";
import { buildContextOf } from "./expand/context-hash.js";
import type { ContextParts } from "./planned-build.js";
import { digestOfModule, digestOfSettings, requestDifference } from "./request-digest.js";

export interface PinnedContext {
  readonly parts: ContextParts;
  readonly request: RequestDigest;
  readonly unfinished: UnfinishedBuild | undefined;
}

function keepCommit(
  component: PlannedComponent,
  commit: string | undefined,
  nsvc: string,
  problems: Problems,
): PlannedComponent {
  const { name, ref, commit: now, at } = component;
  if (commit === undefined || now === null || commit === now) return component;
  problems.warn(
    `${name} stays at ${shortCommit(commit)}, because ${nsvc} was started with that, although ${ref} is now ${shortCommit(now)}. ` +
      "To build the new commit, make a new module version.",
    at,
  );
  return { ...component, commit };
}

/** How two buildroots differ, as NSVCs; undefined if they do not. */
export function movedDependencies(
  before: readonly string[],
  now: readonly string[],
): { before: string; now: string } | undefined {
  const gone = before.filter((nsvc) => !now.includes(nsvc));
  const added = now.filter((nsvc) => !before.includes(nsvc));
  if (gone.length + added.length === 0) return undefined;
  return { before: listed(gone) || "fewer modules", now: listed(added) || "fewer modules" };
}

export function anotherRequest(nsvc: string, difference: string): string {
  return (
    `${nsvc} was started with another request, which differs in ${difference}. ` +
    "One version cannot stand for both: undo the change to finish that build, or make a new module version."
  );
}

/** MBS fills in fields of its own, so only these parts of its modulemd are the packager's for sure. */
const PARTS_THAT_MBS_KEEPS = ["buildrequires", "requires", "components", "batches", "macros"];

/** A record without a digest still shows most of its request in its modulemd. */
export function recordedRequest(record: BuildRecord, isForeign = false): RequestDigest {
  if (record.request) return record.request;
  const module = readModule(record.modulemd, record.nsvc);
  // A finished module's filter also has the RPMs of its buildonly components.
  const isFilterAsWritten = ![...module.rpms.values(), ...module.modules.values()].some(({ buildonly }) => buildonly);
  const isKnown = (part: string): boolean =>
    isForeign ? PARTS_THAT_MBS_KEEPS.includes(part) : part !== "filter" || isFilterAsWritten;
  return Object.fromEntries(
    Object.entries(digestOfModule(module, record.components)).filter(([part]) => isKnown(part)),
  );
}

export function requestOf(parts: ContextParts, settings: Settings): RequestDigest {
  return { ...digestOfModule(expandedModule(parts), parts.components), ...digestOfSettings(parts.variant, settings) };
}

/** A build that is taken up again has to be the same request, and goes on with what its first run pinned. */
export function resume(
  parts: ContextParts,
  unfinished: UnfinishedBuild | undefined,
  settings: Settings,
  problems: Problems,
): PinnedContext {
  const { variant } = parts;
  const nsvc = formatNsvc(variant);
  const request = requestOf(parts, settings);
  const difference = unfinished?.request && requestDifference(unfinished.request, request);
  if (difference) problems.error(anotherRequest(nsvc, difference));
  if (!unfinished || difference) return { parts, request, unfinished };

  const dependencies = unfinished.dependencies ?? parts.dependencies;
  const moved = movedDependencies(dependencies.map(formatNsvc), parts.dependencies.map(formatNsvc));
  if (moved) {
    problems.warn(
      `${nsvc} goes on against ${moved.before}, because it was started with that, although the index now gives ${moved.now}. ` +
        "To build against what is there now, make a new module version.",
    );
  }
  const components = parts.components.map((one) => keepCommit(one, unfinished.commits.get(one.name), nsvc, problems));
  const pinned = { ...variant, buildContext: buildContextOf(dependencies) };
  return { parts: { ...parts, variant: pinned, dependencies, components }, request, unfinished };
}
