// Plans at the version of the stream's newest build if that can stand, and otherwise at a new one.

import type { Nsvc } from "../formats/modulemd/nsvc.js";
import { formatNsvc, splitNsvc } from "../formats/modulemd/nsvc.js";
import type { BuildRecord } from "../formats/record/record.js";
import { Problems } from "../system/problems/problem.js";
import { sameSet } from "../system/text/order.js";
import { canGoOn, hasSameSources, highest, keepsAll, nextVersion, withoutPrefix } from "./auto-version.js";
import type { Expanded, PlannedBuilds } from "./builds.js";
import { openContexts, planContexts } from "./builds.js";
import { prefixedVersion } from "./expand/context-hash.js";
import type { History } from "./load-history.js";
import type { PlannedBuild } from "./planned-build.js";
import type { Planning } from "./planning.js";
import { requestDifference } from "./request-digest.js";
import { recordedRequest, requestOf } from "./resume.js";
import { chooseStrategy } from "./reuse/strategies.js";

function atVersion(expanded: Expanded, version: string): Expanded {
  const variants = expanded.variants.map((one) => ({ ...one, version: prefixedVersion(one.platform.number, version) }));
  return { ...expanded, identity: { ...expanded.identity, version }, variants };
}

/** The plan at a version that is taken, unless that has another request, or finished work that would be done again. */
async function planAgain(expanded: Expanded, history: History, planning: Planning): Promise<PlannedBuilds | undefined> {
  const { request, settings } = planning;
  const strategy = chooseStrategy(request.strategy, settings);
  const open = await openContexts(expanded, planning);
  const contexts = open.map(({ parts, unfinished }) => {
    const nsvc = formatNsvc(parts.variant);
    const record = history.records.find((one) => one.nsvc === nsvc && !one.scratch);
    return { parts, unfinished, record, finished: history.built.has(nsvc) ? record : undefined };
  });
  const isWhole = contexts.every(({ finished, unfinished }) => finished && !unfinished);
  // The strategy `all` would do everything again, but it too finishes what it has begun.
  if ((strategy === "all" && isWhole) || !contexts.some(({ finished, unfinished }) => finished ?? unfinished))
    return undefined;

  const mayStand = contexts.every(({ parts, unfinished, record, finished }) => {
    const now = requestOf(parts, settings);
    if (finished) {
      const isComparedLater = settings["reuse-by"] === "content" && strategy !== "all" && !unfinished;
      return (
        !requestDifference(recordedRequest(finished), now) &&
        (isComparedLater || hasSameSources(finished, parts.components))
      );
    }
    if (!unfinished) return true;
    const pinned = (unfinished.dependencies ?? parts.dependencies).map(formatNsvc);
    // A local build loses nothing by a new version, and the newer dependency may be the fix for its failure.
    const followsDependencies = strategy === "affected" || request.local !== undefined;
    const isOutdated = followsDependencies && !sameSet(pinned, parts.dependencies.map(formatNsvc));
    return !isOutdated && canGoOn(unfinished, record, now, parts.components);
  });
  if (!mayStand) return undefined;

  const problems = new Problems();
  const planned = await planContexts(expanded, open, history, { ...planning, problems });
  const stands = planned.builds.every(({ record }, i) => {
    const { finished, unfinished } = contexts[i] ?? {};
    // One that is both has only its last steps left, and counts its own packages as started.
    return !finished || unfinished || strategy === "all" || keepsAll(finished, record.components);
  });
  if (!stands) return undefined;
  for (const problem of problems.list) planning.problems.add(problem);
  return planned;
}

function isSameBuild(other: BuildRecord, build: PlannedBuild, { settings }: Pick<Planning, "settings">): boolean {
  return (
    keepsAll(other, build.record.components) && !requestDifference(recordedRequest(other), requestOf(build, settings))
  );
}

export async function planAtAutoVersion(
  expanded: Expanded,
  history: History,
  planning: Planning,
): Promise<PlannedBuilds> {
  const { request, builder, checkout } = planning;
  const { name, stream } = expanded.identity;
  const recorded = history.records.filter(({ scratch }) => !scratch).map(({ nsvc }) => splitNsvc(nsvc));
  const taken = [...recorded, ...((await builder?.begun?.(name, stream)) ?? [])].filter(
    (nsvc) => nsvc.name === name && nsvc.stream === stream,
  );
  const numbers = expanded.variants.map(({ platform }) => platform.number);
  const versionsOf = (builds: readonly Nsvc[]): bigint[] =>
    builds.map(({ version }) => withoutPrefix(version, numbers));
  // The jobs of a matrix each take a context, and must not find one another's builds newer than their own.
  const isOwn = ({ context }: Nsvc): boolean =>
    request.contexts.length === 0 || expanded.variants.some((variant) => variant.context === context);
  const newest = request.scratch ? undefined : highest(versionsOf(taken.filter(isOwn)));
  const again =
    newest === undefined ? undefined : await planAgain(atVersion(expanded, String(newest)), history, planning);
  if (again) return again;
  const planAbove = async (builds: readonly Nsvc[]): Promise<PlannedBuilds> => {
    const next = atVersion(expanded, nextVersion(versionsOf(builds), checkout?.committed, new Date()));
    return planContexts(next, await openContexts(next, planning), history, planning);
  };
  const planned = await planAbove(taken);
  // A reference that was built from this commit elsewhere has this version too, and may be of other sources.
  const clashing = (history.references?.seen ?? []).filter((reference) =>
    planned.builds.some((build) => build.record.nsvc === reference.nsvc && !isSameBuild(reference, build, planning)),
  );
  return clashing.length === 0 ? planned : planAbove([...taken, ...clashing.map(({ nsvc }) => splitNsvc(nsvc))]);
}
