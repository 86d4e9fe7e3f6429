import { kojiNamesOf } from "../../formats/mbs-names.js";
import type { BuilderFacts, Claims } from "../../plan/builder-facts.js";
import type { Problems } from "../../system/problems/problem.js";
import { refusalsOf, reusedNvrs } from "../confirm.js";
import { moduleDocuments } from "../koji/index-source.js";
import { stepsOf } from "../steps.js";
import { KojiAccounts } from "./accounts.js";
import { getTag } from "./client/calls.js";
import { findDependencies, offerOf } from "./dependencies.js";
import { recordsInKoji } from "./records.js";
import type { SharedConnection } from "./shared-connection.js";
import { archesFor } from "./survey.js";
import { findUnfinished } from "./unfinished.js";

/** What a plan may ask of the hub. `named` is the NSVC that the request names to reuse from. */
export function kojiFacts(
  koji: SharedConnection,
  { reuseFrom: named, scratch }: { readonly reuseFrom?: string; readonly scratch: boolean },
  problems: Problems,
  accounts = new KojiAccounts(koji.hub),
): BuilderFacts {
  const refusals = async (claims: Claims): Promise<Map<string, string>> => {
    const { module, variant, components } = claims;
    const [described, found, tag] = await Promise.all([
      accounts.describe(reusedNvrs(claims)),
      findDependencies(claims.dependencies, variant.platform.name, koji),
      scratch ? null : koji.read(getTag(kojiNamesOf(variant).tag)),
    ]);
    return refusalsOf(claims, {
      builder: "Koji",
      accounts: described,
      arches: archesFor(module, variant, found.find(({ isPlatform }) => isPlatform)?.tag ?? null, tag).arches,
      steps: stepsOf(components),
      dependencies: offerOf(found, variant.platform.name),
    });
  };
  return {
    moduleDocuments: (tag, names) => moduleDocuments(koji.hub, tag, names),
    records: (name, stream) => recordsInKoji(koji.hub, { name, stream, named }, problems),
    refusals,
    unfinished: (variant, components, whitelist) => findUnfinished(variant, components, whitelist, koji),
  };
}
