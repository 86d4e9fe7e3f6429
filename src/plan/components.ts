import { batchesOf } from "../formats/modulemd/batches.js";
import type { Component, RpmComponent } from "../formats/modulemd/module.js";
import { readSource } from "../formats/modulemd/read-source.js";
import type { ComponentPlace, Source } from "../formats/modulemd/source.js";
import { coversArch } from "../formats/rpm/arches.js";
import { optionLabel } from "../system/host/host.js";
import { type Location, Problems } from "../system/problems/problem.js";
import { byBytes, groupBy, sortedSet } from "../system/text/order.js";
import { listed } from "../system/text/prose.js";
import type { Identity } from "./expand/variant.js";
import { REBUILDERS_SOURCE } from "./find-source.js";
import { DEFAULT_REF, filled, type Origin, originOf } from "./origin.js";
import type { Planning } from "./planning.js";
import type { Undecided } from "./reuse/decide.js";

/** An RPM component of the module, or of a module that it includes. */
export interface PlannedComponent extends Undecided {
  readonly definition: RpmComponent;
  /** Its line, or that of the included module that brings it. */
  readonly at: Location;
}

export interface Components {
  /** In order of batch, then name. */
  readonly rpms: readonly PlannedComponent[];
  /** The modules that the file itself includes. */
  readonly modules: ReadonlyMap<string, Origin>;
  readonly unreadModules: readonly string[];
}

/** A component whose batch is still a path: its module's batch in each including module, then its own. */
interface Nested extends Omit<PlannedComponent, "batch"> {
  readonly path: readonly number[];
}

type ComponentSources = Pick<Planning, "request" | "settings" | "refs" | "builder" | "toBuild" | "host" | "problems">;

interface Gathering {
  readonly identity: Identity;
  /** By package: the source RPMs that stand in for repositories. */
  readonly srpms: ReadonlyMap<string, string>;
  readonly planning: ComponentSources;
  readonly modules: Map<string, Origin>;
  readonly unreadModules: string[];
  readonly homeless: { readonly name: string; readonly kind: string; readonly at: Location }[];
}

/** Where a module is included from: the names that lead to it, and the line in the user's own file. */
interface Inclusion {
  readonly names: readonly string[];
  readonly at: Location;
}

function placeIn(
  places: ReadonlyMap<string, ComponentPlace>,
  name: string,
  source: Source,
  within?: Inclusion,
): ComponentPlace {
  return (within ? undefined : places.get(name)) ?? { at: within?.at ?? { file: source.file }, fields: new Map() };
}

async function gatherRpm(
  name: string,
  definition: RpmComponent,
  place: ComponentPlace,
  gathering: Gathering,
): Promise<Omit<Nested, "path">> {
  const { identity, planning, srpms } = gathering;
  const packageName = definition.name ?? name;
  const written = definition.ref ?? DEFAULT_REF;
  const values = new Map(
    Object.entries({ module: identity.name, stream: identity.stream, name: packageName, ref: written }),
  );
  const ref = filled(planning.settings["component-ref"] ?? "{ref}", values);
  const srpm = srpms.get(packageName);
  const onDisk =
    (await planning.builder?.sourceOnDisk?.({ name, package: packageName }, srpm)) ??
    (srpm === undefined ? undefined : { srpm });
  const origin = onDisk
    ? { repository: null, ref, commit: null, ...onDisk }
    : await originOf({ kind: "rpms", name: packageName, component: definition, ref, place }, planning);
  if (!onDisk && definition.repository === undefined && planning.settings["rpms-default-repository"] === undefined) {
    gathering.homeless.push({ name, kind: "rpms", at: place.at });
  }
  return { name, package: packageName, ...origin, arches: sortedSet(definition.arches), definition, at: place.at };
}

async function readIncluded(
  name: string,
  origin: Origin,
  at: Location,
  { planning, unreadModules }: Gathering,
): Promise<Source | undefined> {
  const { repository, commit } = origin;
  const paths = [`${name}.yaml`, REBUILDERS_SOURCE];
  const bytes =
    repository === null || commit === null ? null : await planning.refs.firstFile(repository, commit, paths);
  if (bytes === null) {
    unreadModules.push(name);
    planning.problems.warn(
      `The included module ${name} is not read, so its components are missing from this plan.`,
      at,
    );
    return undefined;
  }
  if (!bytes) {
    planning.problems.error(
      `The included module ${name} has no ${listed(paths, "or")} at ${origin.ref}. Check its repository and ref.`,
      at,
    );
    return undefined;
  }
  const inner = new Problems();
  const source = readSource(bytes, `${name}.yaml`, inner);
  for (const { severity, message, line } of inner.list) {
    if (severity === "error")
      planning.problems.error(`In the included module ${name}, line ${line ?? 1}: ${message}`, at);
  }
  return source;
}

async function gatherModule(
  name: string,
  component: Component,
  place: ComponentPlace,
  gathering: Gathering,
  within?: Inclusion,
): Promise<Nested[]> {
  const { planning } = gathering;
  const names = [...(within?.names ?? []), name];
  if (within?.names.includes(name)) {
    planning.problems.error(
      `Included modules form a cycle: ${names.join(" includes ")}. Remove one of these entries.`,
      place.at,
    );
    return [];
  }
  const origin = await originOf(
    { kind: "modules", name, component, ref: component.ref ?? DEFAULT_REF, place },
    planning,
  );
  if (!within) gathering.modules.set(name, origin);
  if (component.repository === undefined && planning.settings["modules-default-repository"] === undefined) {
    gathering.homeless.push({ name, kind: "modules", at: place.at });
  }
  const source = await readIncluded(name, origin, place.at, gathering);
  const included = source ? await gather(source, gathering, { names, at: place.at }) : [];
  return included.map((rpm) =>
    component.buildonly ? { ...rpm, definition: { ...rpm.definition, buildonly: true } } : rpm,
  );
}

async function gather(source: Source, gathering: Gathering, within?: Inclusion): Promise<Nested[]> {
  const { rpms, modules } = source.module;
  const batches = batchesOf(new Map<string, Component>([...modules, ...rpms]));
  const { builder, problems } = gathering.planning;
  const wanted = [...rpms].filter(([name, { arches }]) => {
    if (builder?.arch === undefined || arches.length === 0 || coversArch(arches, builder.arch)) return true;
    const { at } = placeIn(source.places.rpms, name, source, within);
    problems.notice(
      `${name} is left out, because it is only for ${listed(arches)}, and this machine is ${builder.arch}.`,
      at,
    );
    return false;
  });
  const own = wanted.map(async ([name, definition]) => [
    {
      ...(await gatherRpm(name, definition, placeIn(source.places.rpms, name, source, within), gathering)),
      path: [batches.get(name) ?? 1],
    },
  ]);
  const included = [...modules].map(async ([name, component]) => {
    const nested = await gatherModule(
      name,
      component,
      placeIn(source.places.modules, name, source, within),
      gathering,
      within,
    );
    return nested.map((rpm) => ({ ...rpm, path: [batches.get(name) ?? 1, ...rpm.path] }));
  });
  return (await Promise.all([...own, ...included])).flat();
}

/** An included module's first batch runs beside the components of its own build order, and the rest follow. */
function flattenBatches(nested: readonly Nested[]): PlannedComponent[] {
  const depth = nested.reduce((most, { path }) => Math.max(most, path.length), 0);
  const keyOf = ({ path }: Nested): string =>
    Array.from({ length: depth }, (_, i) => String(path[i] ?? 1).padStart(9, "0")).join();
  const ranks = new Map(sortedSet(nested.map(keyOf)).map((key, i) => [key, i + 1]));
  return nested
    .map((one) => {
      const { path: _, ...component } = one;
      return { ...component, batch: ranks.get(keyOf(one)) ?? 1 };
    })
    .sort((a, b) => a.batch - b.batch || byBytes(a.name, b.name));
}

function reportHomeless({ homeless, planning }: Gathering): void {
  for (const [kind, components] of groupBy(homeless, (one) => one.kind)) {
    components.sort((a, b) => (a.at.line ?? 0) - (b.at.line ?? 0));
    planning.problems.add({
      severity: planning.toBuild ? "error" : "warning",
      message:
        `${listed(
          components.map(({ name }) => name),
          "and",
          5,
        )} ${components.length > 1 ? "have" : "has"} no repository, which a build needs. ` +
        `Set ${kind}-default-repository in the settings, such as https://git.example.com/${kind}/{name}.git.` +
        (planning.request.local && kind === "rpms"
          ? ` Or give ${optionLabel(planning.host, "sources")} a directory that has a folder for each.`
          : ""),
      ...components[0]?.at,
    });
  }
}

/** Lists the RPM components in their batches, with included modules taken in and refs resolved. */
export async function planComponents(
  source: Source,
  identity: Identity,
  srpms: ReadonlyMap<string, string>,
  planning: ComponentSources,
): Promise<Components> {
  const gathering: Gathering = { identity, srpms, planning, modules: new Map(), unreadModules: [], homeless: [] };
  const rpms = flattenBatches(await gather(source, gathering));
  reportHomeless(gathering);
  for (const [name, [, second]] of groupBy(rpms, (component) => component.name)) {
    if (second)
      planning.problems.error(
        `The component ${name} comes in twice, through an included module. Keep one of the two.`,
        second.at,
      );
  }
  return { rpms, modules: gathering.modules, unreadModules: sortedSet(gathering.unreadModules) };
}
