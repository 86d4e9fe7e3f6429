import { formatNsvc } from "../formats/modulemd/nsvc.js";
import { nevraOf } from "../formats/rpm/nevra.js";
import type { Claims, Inspection } from "../plan/builder-facts.js";
import type { Step } from "../plan/steps.js";
import type { Account, NoAccount } from "./account.js";
import { BuildrootRule, type Dependencies, refusalOfReused } from "./check.js";
import { observerOf } from "./record-evidence.js";

/** What a builder knows that bears on one context's reuse. */
export interface Findings {
  /** What messages call the builder. */
  readonly builder: string;
  readonly arches: readonly string[];
  readonly steps: readonly Step[];
  /** By NVR. */
  readonly accounts: ReadonlyMap<string, Account | NoAccount>;
  readonly dependencies: Dependencies;
}

function reusedNvrs({ decided }: Pick<Claims, "decided">): string[] {
  return decided.flatMap(({ action, nvr }) => (action === "reuse" && nvr !== null ? nvr : []));
}

/** The builds whose accounts an inspection needs. */
export function inspectedNvrs(claims: Claims): string[] {
  return [...new Set([...reusedNvrs(claims), ...(claims.compared ?? [])])];
}

export function wholeAccounts(accounts: ReadonlyMap<string, Account | NoAccount>): Account[] {
  return [...accounts.values()].filter((account) => "rpms" in account);
}

/** The parts of an inspection that are the same for every builder. */
export function inspectionOf(
  claims: Claims,
  findings: Findings,
): Pick<Inspection, "refusals" | "steps" | "observed" | "dependencies"> {
  const { steps, accounts, dependencies } = findings;
  const observe = observerOf(dependencies);
  const listed = new Set(dependencies.rpms.map(({ module }) => module));
  const shipped = dependencies.rpms.filter(({ isFiltered }) => !isFiltered);
  const members = claims.dependencies.filter(({ name }) => name !== dependencies.platform).map(formatNsvc);
  // A copy of another builder's build has no buildroots.
  const built = wholeAccounts(accounts).filter(({ buildroots }) => buildroots.length > 0);
  return {
    steps,
    refusals: refusalsOf(claims, findings),
    observed: new Map(built.map((account) => [account.nvr, observe(account)])),
    dependencies: {
      rpms: shipped.map((rpm) => ({ nevra: nevraOf(rpm), module: rpm.module, sourceName: rpm.sourceName })),
      unlisted: dependencies.repositories.length > 0 ? members.filter((nsvc) => !listed.has(nsvc)) : [],
    },
  };
}

/** For each reused component that the builder's account does not bear out, why: the second half of a sentence. */
function refusalsOf(
  { decided, checksBuildroots }: Claims,
  { builder, arches, steps, accounts, dependencies }: Findings,
): Map<string, string> {
  const reused = new Map(decided.filter(({ action }) => action === "reuse").map((one) => [one.name, one]));
  const accountsOf = (components: readonly { readonly name: string }[]): Account[] =>
    components.flatMap(({ name }) => {
      const account = accounts.get(reused.get(name)?.nvr ?? "");
      return account && "rpms" in account ? account : [];
    });
  const others = accountsOf(decided);
  const refusals = new Map<string, string>();
  for (const { components, sees } of steps) {
    const rule = checksBuildroots
      ? new BuildrootRule({ visible: accountsOf(sees), others, dependencies }, true)
      : undefined;
    for (const component of components.flatMap(({ name }) => reused.get(name) ?? [])) {
      const account = accounts.get(component.nvr ?? "") ?? { flaw: `${builder} has no build ${component.nvr}` };
      const refusal = "flaw" in account ? account.flaw : refusalOfReused(account, component, arches, rule, builder);
      if (refusal !== undefined) refusals.set(component.name, refusal);
    }
  }
  return refusals;
}
