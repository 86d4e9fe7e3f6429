import type { DependencySet } from "../../formats/modulemd/source.js";
import type { Problems } from "../../system/problems/problem.js";
import { sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import type { Variant } from "./variant.js";

/** The variants of the requested contexts, or all if none is asked for. A context that the module lacks is an error. */
export function keepContexts(
  variants: readonly Variant[],
  sets: readonly DependencySet[],
  requested: readonly string[],
  problems: Problems,
): readonly Variant[] {
  if (requested.length === 0 || (variants.length === 0 && problems.hasErrors)) return variants;
  const contexts = sortedSet([...variants, ...sets].flatMap(({ context }) => context || []));
  const fix =
    contexts.length > 0
      ? `Ask for ${listed(contexts, "or")}.`
      : "Add it to the file, or correct the item that gives it.";
  for (const missing of requested.filter((context) => !contexts.includes(context))) {
    problems.error(`The module does not expand to the context ${missing}. ${fix}`);
  }
  return variants.filter(({ context }) => requested.includes(context));
}
