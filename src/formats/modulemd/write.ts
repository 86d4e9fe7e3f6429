import { memoizeByObject } from "../../system/text/memoize.js";
import { sortedEntries, sortedSet } from "../../system/text/order.js";
import { type Emittable, emitMap, inQuotes, type Verbatim } from "../yaml/emit.js";
import type { BuildOptions, Component, Dependencies, Module, RpmComponent, Xmd, XmdMap } from "./module.js";

type Section = ReadonlyMap<string, Emittable>;
type Fields = Readonly<Record<string, Emittable | undefined>>;

/** The parts of a document that the contexts of a plan have in common, as YAML. */
interface SharedParts {
  readonly module: Module;
  readonly about: string;
  readonly content: string;
}

const SHARED_FIELDS = [
  ...(["summary", "description", "servicelevels", "license", "references", "profiles"] as const),
  ...(["api", "filter", "demodularized", "buildopts", "modules", "artifacts"] as const),
];
const written = new WeakMap<Module["rpms"], SharedParts>();

/** A document of format version 2. Fields are in the specification's order, and names and sets are sorted. */
export function writeModule(module: Module): string {
  const identity = emit({
    name: module.name,
    stream: module.stream === undefined ? undefined : { yaml: inQuotes(module.stream) },
    version: number(module.version),
    context: module.context,
    static_context: flag(module.staticContext),
    arch: module.arch,
  });
  const build = emit({
    xmd: named(module.xmd, xmd),
    dependencies: module.dependencies.length > 0 ? module.dependencies.map(dependencies) : undefined,
  });
  const { about, content } = sharedParts(module);
  return `---\ndocument: modulemd\nversion: 2\ndata:\n${identity}${about}${build}${content}...\n`;
}

function sharedParts(module: Module): SharedParts {
  const known = written.get(module.rpms);
  if (known && SHARED_FIELDS.every((field) => known.module[field] === module[field])) return known;
  const { community, documentation, tracker } = module.references;
  const about = emit({
    summary: module.summary,
    description: module.description,
    servicelevels: named(module.servicelevels, (eol) => fields({ eol })),
    license: section({ module: set(module.license.module), content: set(module.license.content) }),
  });
  const content = emit({
    references: section({ community, documentation, tracker }),
    profiles: named(module.profiles, ({ description, rpms }) => fields({ description, rpms: set(rpms) })),
    api: section({ rpms: set(module.api) }),
    filter: section({ rpms: set(module.filter) }),
    demodularized: section({ rpms: set(module.demodularized) }),
    buildopts: buildOptions(module.buildopts),
    components: section({
      rpms: named(module.rpms, rpmComponent),
      modules: named(module.modules, (included) => fields({ ...origin(included), ...ordering(included) })),
    }),
    artifacts: section({ rpms: set(module.artifacts) }),
  });
  const parts = { module, about, content };
  written.set(module.rpms, parts);
  return parts;
}

function emit(data: Fields): string {
  return emitMap(fields(data), "  ");
}

function rpmComponent(component: RpmComponent): Section {
  return fields({
    name: component.name,
    ...origin(component),
    cache: component.cache,
    buildroot: flag(component.buildroot),
    "srpm-buildroot": flag(component.srpmBuildroot),
    ...ordering(component),
    arches: set(component.arches),
    multilib: set(component.multilib),
  });
}

function origin({ rationale, repository, ref }: Component): Fields {
  return { rationale, repository, ref };
}

function ordering({ buildorder, buildafter, buildonly }: Component): Fields {
  return { buildonly: flag(buildonly), buildorder: number(buildorder), buildafter: set(buildafter) };
}

function dependencies({ buildrequires, requires }: Dependencies): Section {
  const streams = (list: readonly string[]): Verbatim => ({ yaml: `[${sortedSet(list).map(inQuotes).join(", ")}]` });
  return fields({ buildrequires: named(buildrequires, streams), requires: named(requires, streams) });
}

function buildOptions({ macros, whitelist, arches }: BuildOptions): Section | undefined {
  return section({ rpms: section({ macros, whitelist: set(whitelist) }), arches: set(arches) });
}

function xmd(value: Xmd): Emittable {
  if (typeof value === "string") return value;
  // libmodulemd knows a boolean in xmd by these spellings alone.
  if (typeof value === "boolean") return { yaml: value ? "TRUE" : "FALSE" };
  return "size" in value ? xmdSection(value) : value.map(xmd);
}

const xmdSection = memoizeByObject((map: XmdMap): Section => named(map, xmd) ?? new Map());

function fields(values: Fields): Section {
  const present = new Map<string, Emittable>();
  for (const key in values) {
    const value = values[key];
    if (value !== undefined) present.set(key, value);
  }
  return present;
}

// Each of the following gives undefined where there is nothing to write.

function section(values: Fields): Section | undefined {
  const present = fields(values);
  return present.size > 0 ? present : undefined;
}

function named<Value>(map: ReadonlyMap<string, Value>, write: (value: Value) => Emittable): Section | undefined {
  return map.size > 0 ? new Map(sortedEntries(map).map(([name, value]) => [name, write(value)])) : undefined;
}

function set(items: readonly string[]): string[] | undefined {
  return items.length > 0 ? sortedSet(items) : undefined;
}

function flag(isOn: boolean): Verbatim | undefined {
  return isOn ? { yaml: "true" } : undefined;
}

/** Through BigInt, since YAML 1.1 reads a leading zero as octal. */
function number(value: string | bigint | undefined): Verbatim | undefined {
  return value === undefined ? undefined : { yaml: BigInt(value).toString() };
}
