import type { Claims } from "../plan/builder-facts.js";
import type { Account, NoAccount } from "./account.js";
import { BuildrootRule, type Dependencies, refusalOfReused } from "./check.js";
import type { Step } from "./steps.js";

/** What a builder knows that bears on one context's reuse. */
export interface Evidence {
  /** What messages call the builder. */
  readonly builder: string;
  readonly arches: readonly string[];
  readonly steps: readonly Step[];
  /** By NVR. */
  readonly accounts: ReadonlyMap<string, Account | NoAccount>;
  readonly dependencies: Dependencies;
}

export function reusedNvrs({ decided }: Pick<Claims, "decided">): string[] {
  return decided.flatMap(({ action, nvr }) => (action === "reuse" && nvr !== null ? nvr : []));
}

/** For each reused component that the builder's account does not bear out, why: the second half of a sentence. */
export function refusalsOf(
  { decided, checksBuildroots }: Claims,
  { builder, arches, steps, accounts, dependencies }: Evidence,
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
