import type { Module } from "../formats/modulemd/module.js";
import { splitNsvc } from "../formats/modulemd/nsvc.js";
import { readModule } from "../formats/modulemd/read-module.js";
import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import type { Report } from "../formats/record/report.js";
import { sortedSet } from "../system/text/order.js";
import { dependencyTexts, without } from "./streams.js";

/** What a property lost and gained. The lists may be empty. */
export interface Change {
  readonly property: string;
  readonly from: readonly string[];
  readonly to: readonly string[];
}

export interface Changed<Item> {
  readonly name: string;
  readonly before: Item;
  readonly after: Item;
  readonly changes: readonly Change[];
}

export interface Differences<Item> {
  readonly added: readonly Item[];
  readonly dropped: readonly Item[];
  readonly changed: readonly Changed<Item>[];
}

export interface NamedProfile {
  readonly name: string;
  readonly rpms: readonly string[];
}

export interface Difference {
  /** Of the module's name and stream. */
  readonly identity: readonly Change[];
  readonly contexts: Differences<BuildRecord>;
  readonly components: Differences<ComponentRecord>;
  readonly profiles: Differences<NamedProfile>;
  readonly api: Change;
  readonly filter: Change;
  /** Of the module's other fields. */
  readonly details: readonly Change[];
}

/** A change beside the branch that it would go into. */
export type Comparison = { readonly branch: string } & (
  | { readonly kind: "compared"; readonly difference: Difference }
  | { readonly kind: "new" }
  | { readonly kind: "unavailable"; readonly reason: string }
);

type Properties = Readonly<Record<string, readonly string[]>>;

/** Versions and commits are left out: they move with every push, whatever the file says. */
export function differenceBetween(base: Report, head: Report): Difference {
  const componentsOf = (report: Report): ComponentRecord[] => report.builds.flatMap((build) => build.components);
  const [before, after] = [moduleOf(base), moduleOf(head)];
  return {
    identity: changesBetween(identityOf(base), identityOf(head)),
    contexts: differences(base.builds, head.builds, contextOf, contextProperties),
    components: differences(componentsOf(base), componentsOf(head), ({ name }) => name, componentProperties),
    profiles: differences(
      profilesOf(before),
      profilesOf(after),
      ({ name }) => name,
      ({ rpms }) => ({ rpms }),
    ),
    api: changeOf("api", before?.api, after?.api),
    filter: changeOf("filter", before?.filter, after?.filter),
    details: before && after ? changesBetween(detailsOf(before), detailsOf(after)) : [],
  };
}

export function isEmpty({ identity, contexts, components, profiles, api, filter, details }: Difference): boolean {
  const items = [contexts, components, profiles].flatMap(({ added, dropped, changed }) => [added, dropped, changed]);
  return [identity, details, api.from, api.to, filter.from, filter.to, ...items].every(({ length }) => length === 0);
}

export function contextOf(build: BuildRecord): string {
  return splitNsvc(build.nsvc).context;
}

/** What is compared of it is the same in every context. */
function moduleOf({ builds: [build] }: Report): Module | undefined {
  return build?.modulemd ? readModule(build.modulemd, build.nsvc) : undefined;
}

function profilesOf(module: Module | undefined): NamedProfile[] {
  return [...(module?.profiles ?? [])].map(([name, { rpms }]) => ({ name, rpms: sortedSet(rpms) }));
}

function detailsOf(module: Module): Properties {
  return {
    summary: [module.summary],
    description: module.description.trim().split("\n"),
    license: sortedSet(module.license.module),
    "list of demodularized RPMs": sortedSet(module.demodularized),
  };
}

function identityOf({ module }: Report): Properties {
  return { name: module ? [module.name] : [], stream: module ? [module.stream] : [] };
}

function contextProperties(build: BuildRecord): Properties {
  return {
    buildrequires: dependencyTexts(build.buildrequires),
    requires: dependencyTexts(build.requires),
    macros: (build.macros ?? "").split("\n").filter((line) => line.trim() !== ""),
  };
}

function componentProperties(component: ComponentRecord): Properties {
  return {
    ref: [component.ref],
    repository: component.repository === null ? [] : [component.repository],
    package: [component.package],
    batch: [String(component.batch)],
    arches: component.arches.length > 0 ? [component.arches.join(", ")] : ["all"],
  };
}

function differences<Item>(
  base: readonly Item[],
  head: readonly Item[],
  nameOf: (item: Item) => string,
  propertiesOf: (item: Item) => Properties,
): Differences<Item> {
  const before = new Map(base.map((item) => [nameOf(item), item]));
  const after = new Map(head.map((item) => [nameOf(item), item]));
  const changed = sortedSet(after.keys()).flatMap((name) => {
    const [old, current] = [before.get(name), after.get(name)];
    if (!old || !current) return [];
    const changes = changesBetween(propertiesOf(old), propertiesOf(current));
    return changes.length > 0 ? [{ name, before: old, after: current, changes }] : [];
  });
  return {
    added: [...after.values()].filter((item) => !before.has(nameOf(item))),
    dropped: [...before.values()].filter((item) => !after.has(nameOf(item))),
    changed,
  };
}

function changeOf(property: string, old: readonly string[] = [], current: readonly string[] = []): Change {
  return { property, from: without(old, current), to: without(current, old) };
}

function changesBetween(before: Properties, after: Properties): Change[] {
  return Object.entries(after).flatMap(([property, current]) => {
    const old = before[property] ?? [];
    if (old.join("\n") === current.join("\n")) return [];
    const { from, to } = changeOf(property, old, current);
    // Macros in another order are other macros.
    return [from.length + to.length > 0 ? { property, from, to } : { property, from: old, to: current }];
  });
}
