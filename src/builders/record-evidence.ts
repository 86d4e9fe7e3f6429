import type { Evidence, Offer } from "../formats/record/evidence.js";
import { packEvidence } from "../formats/record/evidence.js";
import { nameInNevra, namesInRequirement, nevraOf } from "../formats/rpm/nevra.js";
import type { Observed } from "../plan/builder-facts.js";
import { addedByProfiles, type ProfileSources } from "../plan/buildroot-setup.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import type { Step } from "../plan/steps.js";
import { memoizeByObject } from "../system/text/memoize.js";
import { sortedSet } from "../system/text/order.js";
import type { Account, InstalledRpm } from "./account.js";
import { streamOfLabel } from "./account.js";
import { MACROS_PACKAGE } from "./artifacts/macros-package.js";
import { binariesOf, type Dependencies } from "./check.js";

export const offersOf: (account: Account) => Offer[] = memoizeByObject((account) =>
  binariesOf(account).map((rpm) => ({ nevra: nevraOf(rpm), provides: rpm.provides, obsoletes: rpm.obsoletes ?? [] })),
);

/** Reads accounts of builds that were made against these dependencies. */
export function observerOf({ rpms, platform, repositories }: Dependencies): (account: Account) => Observed {
  const modules = new Map(rpms.map((rpm) => [nevraOf(rpm), streamOfLabel(rpm.module)]));
  const streamOf = ({ stream, repository }: InstalledRpm): string | undefined => {
    if (stream?.startsWith(`${platform}:`)) return undefined;
    return stream === null || repositories.includes(repository ?? "") ? "" : stream;
  };
  return (account) => {
    const installed = account.buildroots.flatMap((root) => root.rpms).filter(({ name }) => name !== MACROS_PACKAGE);
    const byNevra = new Map(installed.map((rpm) => [nevraOf(rpm), rpm]));
    return {
      installed: [...byNevra].map(([nevra, rpm]) => ({ nevra, stream: modules.get(nevra) ?? streamOf(rpm) })),
      needs: sortedSet(account.buildroots.flatMap(({ buildRequires }) => buildRequires)),
      rpms: offersOf(account),
    };
  };
}

/** An RPM may provide thousands of names. A record keeps those that one of its builds needed. */
function withoutUnneeded(byNvr: ReadonlyMap<string, Evidence>): Map<string, Evidence> {
  const needed = new Set<string>();
  for (const { installed, needs } of byNvr.values()) {
    for (const { nevra } of installed) needed.add(nameInNevra(nevra));
    for (const name of needs.flatMap(namesInRequirement)) needed.add(name);
  }
  const kept = (names: readonly string[]): string[] => names.filter((name) => needed.has(name));
  const trimmed = ({ nevra, provides, obsoletes }: Offer): Offer => ({
    nevra,
    provides: kept(provides),
    obsoletes: kept(obsoletes),
  });
  return new Map([...byNvr].map(([nvr, evidence]) => [nvr, { ...evidence, rpms: evidence.rpms.map(trimmed) }]));
}

/** A record's `evidence`, from the accounts of its finished components. A reused one keeps what it had. */
export function recordedEvidence(
  { record, evidence: earlier, ...context }: Pick<PlannedBuild, "record" | "evidence"> & ProfileSources,
  steps: readonly Step[],
  accounts: ReadonlyMap<string, Account>,
  dependencies: Dependencies,
): string {
  const observe = observerOf(dependencies);
  const reused = new Set(record.components.filter(({ action }) => action === "reuse").map(({ nvr }) => nvr));
  const evidence = new Map<string, Evidence>();
  for (const { components, sees } of steps) {
    const saw = [...record.buildroot, ...sees.flatMap(({ name }) => accounts.get(name)?.nvr ?? [])];
    for (const account of components.flatMap(({ name }) => accounts.get(name) ?? [])) {
      const { nvr } = account;
      const known = reused.has(nvr)
        ? earlier?.get(nvr)
        : { ...observe(account), saw, profile: addedByProfiles(context, sees) };
      if (known) evidence.set(nvr, known);
    }
  }
  return packEvidence(withoutUnneeded(evidence));
}
