import { listed } from "../../system/text/prose.js";
import { didYouMean } from "../../system/text/suggest.js";
import { quoted } from "../yaml/node.js";
import { cyclesOf } from "./batches.js";
import type { Field } from "./field.js";
import type { Module } from "./module.js";
import type { DependencySet } from "./source.js";

/** Each suggestion compares a name with every component. */
const MOST_SUGGESTIONS = 20;

/** The rules that hold between components, and between them and the build options. */
export function checkComponents(components: Field, module: Module, sets: readonly DependencySet[]): void {
  checkOneOrdering(components, module);
  checkBuildAfter(components.get("rpms"), module);
  for (const [name, { buildafter }] of module.modules) {
    const field = components.get("modules").get(name).get("buildafter");
    if (buildafter.length > 0)
      field.error('libmodulemd allows no "buildafter" on an included module. Use "buildorder".');
  }
  if (module.buildopts.arches.length > 0) checkArches(components.get("rpms"), module, module.buildopts.arches, "");
  for (const { buildopts, context, leftOut } of sets) {
    if (buildopts?.arches.length && !leftOut) {
      checkArches(components.get("rpms"), module, buildopts.arches, ` of the context ${context}`);
    }
  }
}

function checkOneOrdering(components: Field, { rpms, modules }: Module): void {
  const [ordered] = [...rpms, ...modules].find(([, { buildorder }]) => buildorder) ?? [];
  const [after] = [...rpms].find(([, { buildafter }]) => buildafter.length > 0) ?? [];
  if (ordered === undefined || after === undefined) return;
  const found = `${quoted(after)} has "buildafter" and ${quoted(ordered)} has "buildorder"`;
  const field = components.get("rpms").get(after).get("buildafter");
  field.error(`${found}, but a module cannot mix the two. Use one of them for all components.`);
}

function checkBuildAfter(field: Field, { rpms }: Module): void {
  let suggestions = 0;
  for (const [name, { buildafter }] of rpms) {
    for (const unknown of buildafter.filter((other) => !rpms.has(other))) {
      const suggestion = suggestions++ < MOST_SUGGESTIONS ? didYouMean(unknown, rpms.keys()) : "";
      const cause = `"buildafter" of ${quoted(name)} names ${quoted(unknown)}, which is not in components.rpms.`;
      field
        .get(name)
        .get("buildafter")
        .error(cause + (suggestion || " Add that component, or remove the entry."));
    }
  }
  for (const [first = "", ...others] of cyclesOf(rpms)) {
    const chain = `${first} is built after ${[...others, first].join(", which is built after ")}`;
    field.get(first).get("buildafter").error(`"buildafter" forms a cycle: ${chain}. Remove one of these entries.`);
  }
}

function checkArches(field: Field, { rpms }: Module, allowed: readonly string[], owner: string): void {
  const known = new Set(allowed);
  for (const [name, { arches }] of rpms) {
    const extra = arches.filter((arch) => !known.has(arch));
    if (extra.length === 0) continue;
    const cause = `${quoted(name)} is built for ${listed(extra)}, but buildopts.arches${owner} has only ${listed(allowed)}.`;
    field.get(name).get("arches").error(`${cause} Make the component's arches a part of the module's.`);
  }
}
