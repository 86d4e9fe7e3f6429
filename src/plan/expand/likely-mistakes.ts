import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { DependencySet } from "../../formats/modulemd/source.js";
import type { Catalog } from "../../index/catalog.js";
import type { Problems } from "../../system/problems/problem.js";
import { listed } from "../../system/text/prose.js";
import { didYouMean, nearestStream } from "../../system/text/suggest.js";
import { type Candidates, listsPlatform } from "./candidates.js";
import type { Platforms } from "./platforms.js";
import { describeList } from "./stream-list.js";
import type { Variant } from "./variant.js";

// What the rules accept without a word, but is likely a typo that changes the contexts.

export function warnOfIdleDefaults(
  defaultStreams: ReadonlyMap<string, string>,
  sets: readonly DependencySet[],
  problems: Problems,
): void {
  const buildrequired = new Set(sets.flatMap((set) => [...set.buildrequires.keys()]));
  for (const [module, stream] of defaultStreams) {
    if (buildrequired.has(module)) continue;
    const fix = didYouMean(module, buildrequired) || " Leave it out.";
    problems.warn(
      `The default stream ${module}:${stream} narrows nothing, because ${module} is not buildrequired.${fix}`,
    );
  }
}

/** Excluding a retired stream is usual, so only one that looks like another that exists is worth a warning. */
export function warnOfIdleExclusions(
  set: DependencySet,
  platforms: Platforms,
  catalog: Catalog,
  problems: Problems,
): void {
  for (const [module, { streams, at }] of set.buildrequires) {
    for (const excluded of streams.filter((entry) => entry.startsWith("-")).map((entry) => entry.slice(1))) {
      const isPlatform = module === platforms.base;
      const known = isPlatform ? platforms.streams : catalog.streams(module);
      if (known.includes(excluded)) continue;
      const providers = known.filter(
        (stream) => isPlatform && platforms.get(stream)?.details.virtualStreams.includes(excluded),
      );
      const meant = providers.length > 0 ? providers : [nearestStream(excluded, known) ?? []].flat();
      if (meant.length === 0) continue;
      const entries = listed(meant.map((stream) => `-${stream}`));
      problems.warn(
        `-${excluded} excludes nothing, because ${module} has no stream of just that name. Did you mean ${entries}?`,
        at,
      );
    }
  }
}

export function warnOfOverriddenPlatform(variant: Variant, problems: Problems): void {
  const { set, platform, requires } = variant;
  const overriddenBy = set.buildrequires.get(platform.name)?.overriddenBy;
  if (overriddenBy === undefined || listsPlatform(variant, platform)) return;
  problems.warn(
    `Because of ${overriddenBy} the module is built on ${platform.stream}, but it still requires ${describeList(platform.name, requires.get(platform.name) ?? [])}. ` +
      "If that is not meant, require a virtual stream, or override the requires too.",
    set.requires.get(platform.name)?.at,
  );
}

export function warnOfBorrowedBuilds(
  { set, platform, members }: Variant,
  candidates: Candidates,
  problems: Problems,
): void {
  for (const member of members) {
    const foundFor = candidates.foundFor(member);
    if (foundFor.includes(platform)) continue;
    const others = listed(foundFor.map(({ stream }) => stream));
    problems.warn(
      `The build on ${platform.stream} uses ${formatNsvc(member)}, which is a candidate only because ${others} is asked for too. ` +
        `If that is not meant, give each platform its own item under dependencies.`,
      set.buildrequires.get(member.name)?.at ?? set.at,
    );
  }
}
