import { kojiNamesOf } from "../../formats/mbs-names.js";
import type { BuilderFacts, Claims, Inspection } from "../../plan/builder-facts.js";
import { stepsOf } from "../../plan/steps.js";
import type { Host } from "../../system/host/host.js";
import type { Problems } from "../../system/problems/problem.js";
import { offerOf } from "../check.js";
import { inspectedNvrs, inspectionOf, wholeAccounts } from "../confirm.js";
import { KojiAccounts } from "./accounts.js";
import { getTag } from "./client/calls.js";
import { findDependencies } from "./dependencies.js";
import { moduleDocuments } from "./module-builds.js";
import { platformRpms } from "./platform-rpms.js";
import { recordsInKoji } from "./records.js";
import { relationsOf, requirementsIn } from "./relations.js";
import type { SharedConnection } from "./shared-connection.js";
import { archesFor } from "./survey.js";
import { findBegun, findUnfinished } from "./unfinished.js";

/** What a plan may ask of the hub. `named` is the NSVC that the request names to reuse from. */
export function kojiFacts(
  koji: SharedConnection,
  { reuseFrom: named, toBuild }: { readonly reuseFrom?: string; readonly toBuild?: boolean },
  host: Host,
  problems: Problems,
  accounts = new KojiAccounts(koji.hub),
): BuilderFacts {
  const inspect = async (claims: Claims): Promise<Inspection> => {
    const { module, variant, components, compared } = claims;
    const [described, found, tag] = await Promise.all([
      accounts.describe(inspectedNvrs(claims)),
      findDependencies(claims.dependencies, variant.platform.name, koji),
      claims.unfinished ? koji.read(getTag(kojiNamesOf(variant).tag)) : null,
    ]);
    const platformTag = found.find(({ isPlatform }) => isPlatform)?.tag ?? null;
    const { arches } = archesFor(module, variant, platformTag, tag);
    const dependencies = offerOf(found, variant.platform.name);
    return {
      ...inspectionOf(claims, {
        builder: "Koji",
        accounts: described,
        arches,
        steps: stepsOf(components),
        dependencies,
      }),
      requirements: await requirementsIn(compared ? wholeAccounts(described) : [], koji.hub),
      relationsOf: (nevras) => relationsOf(nevras, koji.hub),
      platformRpms: async (installed) =>
        platformTag ? platformRpms(platformTag.name, installed, arches, koji, host) : [],
    };
  };
  return {
    moduleDocuments: (tag, names) => moduleDocuments(koji.hub, tag, names),
    records: (name, stream) => recordsInKoji(koji.hub, { name, stream, named }, problems),
    begun: (name, stream) => findBegun(name, stream, koji),
    inspect,
    unfinished: (variant, components, whitelist) => findUnfinished(variant, components, whitelist, koji, toBuild),
  };
}
