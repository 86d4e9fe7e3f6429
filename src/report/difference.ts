import { splitNsvc } from "../modulemd/nsvc.js";
import type { BuildRecord, ComponentRecord } from "../record/record.js";
import type { Report } from "../record/report.js";
import { sortedSet } from "../text/order.js";
import { dependencyTexts } from "./streams.js";

/** What a property lost and gained. One of the lists may be empty. */
export interface Change {
  readonly property: string;
  readonly from: readonly string[];
  readonly to: readonly string[];
}

export interface Changed {
  readonly name: string;
  readonly changes: readonly Change[];
}

export interface Differences<Item> {
  readonly added: readonly Item[];
  readonly dropped: readonly Item[];
  readonly changed: readonly Changed[];
}

export interface Difference {
  /** Of the module's name and stream. */
  readonly module: readonly Change[];
  readonly contexts: Differences<BuildRecord>;
  readonly components: Differences<ComponentRecord>;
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
  return {
    module: changesBetween(moduleProperties(base), moduleProperties(head)),
    contexts: differences(base.builds, head.builds, contextOf, contextProperties),
    components: differences(componentsOf(base), componentsOf(head), ({ name }) => name, componentProperties),
  };
}

export function contextOf(build: BuildRecord): string {
  return splitNsvc(build.nsvc).context;
}

function moduleProperties({ module }: Report): Properties {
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
    const changes = old && current ? changesBetween(propertiesOf(old), propertiesOf(current)) : [];
    return changes.length > 0 ? [{ name, changes }] : [];
  });
  return {
    added: [...after.values()].filter((item) => !before.has(nameOf(item))),
    dropped: [...before.values()].filter((item) => !after.has(nameOf(item))),
    changed,
  };
}

function changesBetween(before: Properties, after: Properties): Change[] {
  return Object.entries(after).flatMap(([property, current]) => {
    const old = before[property] ?? [];
    if (old.join("\n") === current.join("\n")) return [];
    const from = old.filter((value) => !current.includes(value));
    const to = current.filter((value) => !old.includes(value));
    // Macros in another order are other macros.
    return [from.length + to.length > 0 ? { property, from, to } : { property, from: old, to: current }];
  });
}
