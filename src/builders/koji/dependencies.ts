import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import { readModule } from "../../formats/modulemd/read-module.js";
import { coversArch } from "../../formats/rpm/arches.js";
import { isDebugName, nevrOf } from "../../formats/rpm/nevra.js";
import type { BuildDependency } from "../../plan/document.js";
import { InputError } from "../../system/problems/failure.js";
import { groupBy, sortedSet } from "../../system/text/order.js";
import type { DependencyRpm } from "../account.js";
import { getModuleBuild, moduleField } from "../koji/module-builds.js";
import { getTag, getTagExternalRepos, listLatestRpms } from "./client/calls.js";
import type { Build, Tag } from "./client/entities.js";
import type { SharedConnection } from "./shared-connection.js";

export interface FoundDependency extends BuildDependency {
  /** Null where Koji has no such tag. */
  readonly tag: Tag | null;
  readonly isPlatform: boolean;
  /** Whether its build in Koji has components; undefined where nothing says. */
  readonly hasComponents?: boolean;
  /** The platform's builds and RPMs are never listed. */
  readonly builds: readonly Build[];
  readonly rpms: readonly DependencyRpm[];
  readonly repositories: readonly string[];
}

function hasComponents(build: Build | null): boolean | undefined {
  const text = moduleField(build, "modulemd_str");
  try {
    const module = text === undefined ? undefined : readModule(text, build?.nvr ?? "");
    return module && module.rpms.size + module.modules.size > 0;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function find(
  dependency: BuildDependency,
  isPlatform: boolean,
  koji: SharedConnection,
): Promise<FoundDependency> {
  const build = isPlatform ? null : await koji.read(getModuleBuild(dependency));
  const kojiTag = dependency.details.kojiTag ?? moduleField(build, "content_koji_tag") ?? dependency.kojiTag;
  const tag = kojiTag === undefined ? null : await koji.read(getTag(kojiTag));
  const [[tagged, builds], external] =
    tag && !isPlatform
      ? await Promise.all([koji.read(listLatestRpms(tag.name)), koji.read(getTagExternalRepos(tag.name))])
      : [[[], []], []];
  const sources = new Map(builds.map(({ build_id, package_name }) => [build_id, package_name]));
  const rpms = tagged
    .filter(({ arch }) => arch !== "src")
    .map(({ name, epoch, version, release, arch, build_id }) => ({
      ...{ name, epoch, version, release, arch },
      module: formatNsvc(dependency),
      sourceName: sources.get(build_id) ?? name,
      isFiltered: dependency.details.filter.includes(name),
    }));
  return {
    ...dependency,
    ...{ kojiTag, tag, isPlatform, builds, rpms },
    hasComponents: builds.length > 0 || (dependency.details.isMetadataOnly ? false : hasComponents(build)),
    filteredRpms: sortedSet(rpms.filter(({ isFiltered }) => isFiltered).map(nevrOf)),
    repositories: external.map(({ external_repo_name }) => external_repo_name),
  };
}

/** Each dependency's tag, and what that holds. */
export function findDependencies(
  dependencies: readonly BuildDependency[],
  platform: string,
  koji: SharedConnection,
): Promise<FoundDependency[]> {
  return Promise.all(dependencies.map((dependency) => find(dependency, dependency.name === platform, koji)));
}

/** How the dependencies get into the build tag. */
export interface Inheritance {
  /** In order of priority. */
  readonly parents: readonly Tag[];
  /** NVRs to tag into the build tag itself. */
  readonly borrowed: readonly string[];
}

/**
 * A repository holds one build of each source package, from the nearest tag, so the platform comes last. A build
 * that its module filters out altogether would then hide the platform's and leave nothing to install. Such a
 * module is not inherited: its other builds are tagged in.
 */
export function inheritanceOf(found: readonly FoundDependency[], blocked: readonly string[]): Inheritance {
  const parents = new Map<number, Tag>();
  const borrowed = new Map<string, string>();
  for (const { tag, rpms, builds } of found.toSorted((a, b) => Number(a.isPlatform) - Number(b.isPlatform))) {
    const filtering = new Set(rpms.filter(({ isFiltered }) => isFiltered).map(({ sourceName }) => sourceName));
    const shipping = new Set(
      rpms.filter((rpm) => !rpm.isFiltered && !isDebugName(rpm.name)).map((rpm) => rpm.sourceName),
    );
    if ([...filtering].every((name) => shipping.has(name))) {
      if (tag) parents.set(tag.id, tag);
      continue;
    }
    for (const { package_name: name, nvr } of builds)
      if (shipping.has(name) && !blocked.includes(name) && !borrowed.has(name)) borrowed.set(name, nvr);
  }
  return { parents: [...parents.values()], borrowed: [...borrowed.values()] };
}

/**
 * What the macros package keeps out: filtered RPMs, and any higher version of a dependency's RPM, which another
 * source package could bring. Neither may hit a package that the module builds or reuses itself.
 */
export function conflictsOf(
  rpms: readonly DependencyRpm[],
  ownPackages: readonly string[],
  arches: readonly string[],
): { conflicts: string[]; ceilings: string[] } {
  const own = new Set(ownPackages);
  const ownNames = new Set([...own, ...rpms.filter(({ sourceName }) => own.has(sourceName)).map(({ name }) => name)]);
  const shipped = rpms.filter(({ name, isFiltered }) => !isFiltered && !isDebugName(name) && !ownNames.has(name));
  const shippedNevrs = new Set(rpms.filter(({ isFiltered }) => !isFiltered).map(nevrOf));
  const ceilings = [...groupBy(shipped, ({ name }) => name).values()].flatMap((alike) => {
    const [versions, built] = [sortedSet(alike.map(nevrOf)), alike.map(({ arch }) => arch)];
    const isEverywhere = built.includes("noarch") || arches.every((arch) => coversArch(built, arch));
    return versions.length === 1 && isEverywhere ? versions : [];
  });
  const filtered = rpms.filter((rpm) => rpm.isFiltered && !own.has(rpm.sourceName)).map(nevrOf);
  return { conflicts: sortedSet(filtered.filter((nevr) => !shippedNevrs.has(nevr))), ceilings };
}
