import { getTag, listLatestRpms } from "../koji/calls.js";
import type { Tag } from "../koji/entities.js";
import { getModuleBuild, moduleField } from "../koji/module-builds.js";
import type { BuildDependency } from "../plan/document.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import { nevrOf } from "../rpm/nevra.js";
import { sortedSet } from "../text/order.js";
import type { Connection } from "./connection.js";

export interface FoundDependency extends BuildDependency {
  /** Null where Koji has no such tag. */
  readonly tag: Tag | null;
  readonly isPlatform: boolean;
}

async function find(dependency: BuildDependency, isPlatform: boolean, koji: Connection): Promise<FoundDependency> {
  const asksKoji = !isPlatform && dependency.details.kojiTag === undefined;
  const build = asksKoji ? await koji.read(getModuleBuild(dependency)) : null;
  const kojiTag = moduleField(build, "content_koji_tag") ?? dependency.kojiTag;
  const tag = kojiTag === undefined ? null : await koji.read(getTag(kojiTag));
  const { filter } = dependency.details;
  const [rpms] = tag && filter.length > 0 ? await koji.read(listLatestRpms(tag.name)) : [[]];
  const filteredRpms = sortedSet(rpms.filter(({ name, arch }) => arch !== "src" && filter.includes(name)).map(nevrOf));
  return { ...dependency, kojiTag, tag, filteredRpms, isPlatform };
}

/** Each dependency's tag, and the RPMs in it that the dependency filters out. */
export function findDependencies(
  { dependencies, variant }: PlannedBuild,
  koji: Connection,
): Promise<FoundDependency[]> {
  return Promise.all(
    dependencies.map((dependency) => find(dependency, dependency.name === variant.platform.name, koji)),
  );
}

/**
 * The platform's RPMs that have the name of a dependency's. The buildroot's repository holds both, and
 * dnf would take the higher version, so the platform's have to be kept out.
 */
export async function shadowedRpms(
  platform: Tag,
  modules: readonly Tag[],
  arches: readonly string[],
  koji: Connection,
): Promise<string[]> {
  if (modules.length === 0) return [];
  // A conflict names no architecture, and a whole platform is large, so one stands for all.
  const arch = ["noarch", arches.includes("x86_64") ? "x86_64" : (arches[0] ?? "noarch")];
  const [base = [], ...others] = await Promise.all(
    [platform, ...modules].map(async ({ name }) => (await koji.read(listLatestRpms(name, { inherit: true, arch })))[0]),
  );
  const modular = others.flat();
  const names = new Set(modular.map(({ name }) => name));
  const same = new Set(modular.map(nevrOf));
  return sortedSet(base.filter(({ name }) => names.has(name)).map(nevrOf)).filter((nevr) => !same.has(nevr));
}
