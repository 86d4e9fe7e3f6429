import type { Dependencies, StreamLists } from "../../formats/modulemd/module.js";
import type { Nsvc } from "../../formats/modulemd/nsvc.js";
import type { DependencySet } from "../../formats/modulemd/source.js";
import type { IndexedBuild } from "../../index/catalog.js";
import { byBytes, sameSet, sortedEntries, sortedSet } from "../../system/text/order.js";
import { buildContextOf, contextOf, prefixedVersion, runtimeContextOf } from "./context-hash.js";
import type { Platform } from "./platforms.js";
import { buildrequiresOf } from "./reasons.js";
import type { Combination } from "./solve.js";

/** The module before expansion. Its version has no platform prefix yet. */
export type Identity = Omit<Nsvc, "context">;

/** One context of the module: a combination of streams and the buildroot that it resolved to. */
export interface Variant extends Nsvc, Dependencies {
  readonly set: DependencySet;
  readonly platform: Platform;
  /** The rest of the buildroot, transitive modules too, in name order. */
  readonly members: readonly IndexedBuild[];
  readonly buildContext: string;
  readonly runtimeContext: string;
}

/** A run-time list follows the chosen stream only where it was written like the build-time list. */
function requiresOf(set: DependencySet, buildrequires: StreamLists): StreamLists {
  return new Map(
    sortedEntries(set.requires).map(([module, { streams }]) => {
      const atBuildTime = set.buildrequires.get(module)?.streams;
      const chosen = atBuildTime && sameSet(atBuildTime, streams) ? buildrequires.get(module) : undefined;
      return [module, chosen ?? sortedSet(streams)];
    }),
  );
}

export function variantOf(
  identity: Identity,
  set: DependencySet,
  combination: Combination,
  members: readonly IndexedBuild[],
): Variant {
  const { platform } = combination;
  const buildrequires = buildrequiresOf(combination);
  const requires = requiresOf(set, buildrequires);
  const buildContext = buildContextOf([platform, ...members]);
  const runtimeContext = runtimeContextOf(requires);
  return {
    ...identity,
    version: prefixedVersion(platform.number, identity.version),
    context: set.context ?? contextOf(buildContext, runtimeContext),
    set,
    platform,
    members: members.toSorted((a, b) => byBytes(a.name, b.name)),
    buildrequires,
    requires,
    buildContext,
    runtimeContext,
  };
}
