import type { Component, Module, RpmComponent } from "../../formats/modulemd/module.js";
import type { Nsvc } from "../../formats/modulemd/nsvc.js";
import { modulemdArchOf } from "../../formats/rpm/arches.js";
import { nevraOf } from "../../formats/rpm/nevra.js";
import { byBytes, sortedSet } from "../../system/text/order.js";
import { type ContentRpm, isSourceRpm } from "./content-rpm.js";
import { type Content, divideRpms } from "./divide-rpms.js";

export interface FinalInput {
  /** Expanded, with `xmd.mbs`. */
  readonly module: Module;
  readonly arches: readonly string[];
  /** Those of included modules too: for each package, the component whose build is in the tag. */
  readonly components: readonly { readonly package: string; readonly definition: RpmComponent }[];
  readonly rpms: readonly ContentRpm[];
}

export interface FinalModule {
  /** What becomes `modulemd.txt`. It has no artifacts. */
  readonly module: Module;
  readonly perArch: Map<string, { module: Module; rpms: ContentRpm[] }>;
}

export function nsvcOfExpanded({ name, stream, version, context }: Module): Nsvc {
  if (name === undefined || stream === undefined || version === undefined || context === undefined) {
    throw new Error("An expanded module has a name, a stream, a version and a context.");
  }
  return { name, stream, version, context };
}

function buildOnlyNames(rpms: readonly ContentRpm[], components: Content["components"]): string[] {
  const isBuildOnly = ({ sourceName }: ContentRpm): boolean => components.get(sourceName)?.buildonly ?? false;
  // The filter goes by name alone, so a source RPM's name in it could hold back another component's binary.
  const others = new Set(rpms.filter((rpm) => !isBuildOnly(rpm) && !isSourceRpm(rpm)).map(({ name }) => name));
  return rpms.filter((rpm) => isBuildOnly(rpm) && !(isSourceRpm(rpm) && others.has(rpm.name))).map(({ name }) => name);
}

function contentOf({ module, arches, rpms, components: list }: FinalInput): Content {
  const components = new Map(list.map((component) => [component.package, component.definition]));
  const { whitelist } = module.buildopts;
  return {
    arches,
    rpms,
    components,
    packages: new Set(whitelist.length > 0 ? whitelist : components.keys()),
    filter: new Set([...module.filter, ...buildOnlyNames(rpms, components)]),
  };
}

function develOf(module: Module): Module {
  const { name, stream } = nsvcOfExpanded(module);
  const sets = module.dependencies.length > 0 ? module.dependencies : [{ buildrequires: new Map(), requires: [] }];
  return {
    ...module,
    name: `${name}-devel`,
    dependencies: sets.map((set) => ({ ...set, requires: new Map(set.requires).set(name, [stream]) })),
    api: [],
    profiles: new Map(),
  };
}

function withoutLocations<One extends Component>(components: ReadonlyMap<string, One>): Map<string, One> {
  return new Map([...components].map(([name, one]) => [name, { ...one, repository: undefined, cache: undefined }]));
}

/** The document that goes into a repository, without what only the build system needs to know. */
function publishedModule(module: Module, arch: string, rpms: readonly ContentRpm[]): Module {
  const licenses = rpms.flatMap((rpm) => (rpm.license && !isSourceRpm(rpm) ? [rpm.license] : []));
  return {
    ...module,
    arch: modulemdArchOf(arch),
    license: { module: module.license.module, content: sortedSet(licenses) },
    xmd: new Map([...module.xmd].filter(([key]) => key !== "mbs")),
    rpms: withoutLocations(module.rpms),
    modules: withoutLocations(module.modules),
    artifacts: rpms.map(nevraOf),
  };
}

/** The documents of a finished build: the module's, and its -devel companion's with what the module leaves out. */
export function finalModules(input: FinalInput): { main: FinalModule; devel: FinalModule } {
  const content = contentOf(input);
  const divisions = sortedSet(input.arches).map((arch) => ({ arch, ...divideRpms(content, arch) }));
  const finalOf = (module: Module, part: "main" | "devel"): FinalModule => ({
    module,
    perArch: new Map(
      divisions.map(({ arch, [part]: share }) => {
        const rpms = share.toSorted((a, b) => byBytes(nevraOf(a), nevraOf(b)));
        return [arch, { module: publishedModule(module, arch, rpms), rpms }];
      }),
    ),
  });
  const module = { ...input.module, filter: sortedSet(content.filter), artifacts: [] };
  return { main: finalOf(module, "main"), devel: finalOf(develOf(module), "devel") };
}
