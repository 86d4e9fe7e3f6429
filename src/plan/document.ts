import { kojiNamesOf } from "../formats/mbs-names.js";
import type { BuildOptions, Component, Module, Xmd, XmdMap } from "../formats/modulemd/module.js";
import type { Nsvc } from "../formats/modulemd/nsvc.js";
import type { SourceCommit } from "../formats/record/record.js";
import type { BuildDetails, IndexedBuild } from "../index/catalog.js";
import { memoizeByObject } from "../system/text/memoize.js";
import { byBytes } from "../system/text/order.js";
import type { Components } from "./components.js";
import type { Platform } from "./expand/platforms.js";
import type { Variant } from "./expand/variant.js";
import type { Origin } from "./origin.js";

/** A module in a buildroot, as `xmd.mbs.buildrequires` records it. */
export interface BuildDependency extends Nsvc {
  readonly details: BuildDetails;
  /** Undefined only for a platform that was given none. */
  readonly kojiTag?: string;
  /** The RPMs that its filter holds back, as `name-epoch:version-release`. Only a hub knows them. */
  readonly filteredRpms: readonly string[];
}

// Contexts share most of their buildroots. With the same objects for the same builds, each is written only once.

const ofMember = memoizeByObject((member: IndexedBuild): BuildDependency => {
  const { name, stream, version, context } = member;
  const details = member.details();
  return {
    name,
    stream,
    version,
    context,
    details,
    kojiTag: details.kojiTag ?? kojiNamesOf(member).tag,
    filteredRpms: [],
  };
});

const ofPlatform = memoizeByObject(
  (platform: Platform): BuildDependency => ({ ...platform, kojiTag: platform.details.kojiTag, filteredRpms: [] }),
);

const describe = memoizeByObject(({ stream, version, context, details, kojiTag, filteredRpms }: BuildDependency) =>
  xmdMap({ context, filtered_rpms: filteredRpms, koji_tag: kojiTag, ref: details.commit, stream, version }),
);

const describeCommits = memoizeByObject((components: DocumentParts["components"]) =>
  components.length > 0 ? new Map(components.map(({ name, commit }) => [name, xmdMap({ ref: commit })])) : undefined,
);

/** The buildroot in name order, each member with the tag that the index gives, or else the one that MBS's rule does. */
export function dependenciesOf({ platform, members }: Variant): BuildDependency[] {
  return [...members.map(ofMember), ofPlatform(platform)].sort((a, b) => byBytes(a.name, b.name));
}

function xmdMap(fields: Readonly<Record<string, Xmd | null | undefined>>): XmdMap {
  return new Map(
    Object.entries(fields).filter((entry): entry is [string, Xmd] => entry[1] !== undefined && entry[1] !== null),
  );
}

function withOrigins<One extends Component>(
  components: ReadonlyMap<string, One>,
  origins: ReadonlyMap<string, Origin>,
): Map<string, One> {
  return new Map(
    [...components].map(([name, component]) => {
      const origin = origins.get(name);
      return [name, { ...component, repository: origin?.repository ?? component.repository, ref: origin?.ref }];
    }),
  );
}

/** The part of the expanded document that all contexts share: each component with its repository and ref. */
export function withComponents(module: Module, { rpms, modules }: Components): Module {
  const origins = new Map(rpms.map((component) => [component.name, component]));
  return { ...module, rpms: withOrigins(module.rpms, origins), modules: withOrigins(module.modules, modules) };
}

/** A packager's configuration can have build options of its own. */
export function buildOptionsOf(module: Module, { set }: Variant): BuildOptions {
  return set.buildopts ?? module.buildopts;
}

export interface DocumentParts {
  readonly module: Module;
  readonly variant: Variant;
  readonly dependencies: readonly BuildDependency[];
  readonly components: readonly { readonly name: string; readonly commit: string | null }[];
  readonly sourceCommit: SourceCommit | null;
}

/** One context's modulemd, with `xmd.mbs` as MBS writes it. */
export function expandedModule({ module, variant, dependencies, components, sourceCommit }: DocumentParts): Module {
  const { name, stream, version, context, buildrequires, requires, set } = variant;
  const staticContext = set.context !== undefined;
  const mbs = xmdMap({
    build_context: variant.buildContext,
    buildrequires: new Map(dependencies.map((dependency) => [dependency.name, describe(dependency)])),
    commit: sourceCommit?.commit ?? "",
    mse: true,
    rpms: describeCommits(components),
    scmurl: sourceCommit ? `${sourceCommit.url}?#${sourceCommit.commit}` : "",
    static_context: staticContext || undefined,
  });
  return {
    ...module,
    ...{ name, stream, version, context, staticContext },
    dependencies: [{ buildrequires, requires }],
    buildopts: buildOptionsOf(module, variant),
    xmd: new Map(module.xmd).set("mbs", mbs),
  };
}
