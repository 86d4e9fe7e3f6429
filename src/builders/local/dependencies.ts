import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import { nevraOf, parseNevra } from "../../formats/rpm/nevra.js";
import type { BuildDependency } from "../../plan/document.js";
import type { DependencyRpm } from "../account.js";
import { isSourceRpm } from "../artifacts/content-rpm.js";
import type { BuildrootRequest } from "./package/package-builder.js";
import type { FinishedModule } from "./result/finished-modules.js";
import { fileNameOf } from "./result/package-builds.js";
import type { Result } from "./result/result.js";

/** A module in the buildroot, with its RPMs. */
export interface FoundDependency extends BuildDependency {
  readonly rpms: readonly DependencyRpm[];
  /** The RPMs that it ships, if it is in the result directory and not in a repository. */
  readonly files?: readonly string[];
  /** Why its RPMs are not to be had: the second half of a sentence. */
  readonly flaw?: string;
}

async function inResult(dependency: BuildDependency, module: FinishedModule, result: Result): Promise<FoundDependency> {
  const shipped = new Set(module.rpms.map(({ file }) => file));
  const [rpms, files]: [DependencyRpm[], string[]] = [[], []];
  for (const [nvr, account] of await result.builds.describe(module.record.components.flatMap(({ nvr }) => nvr ?? []))) {
    if ("flaw" in account) return { ...dependency, rpms: [], flaw: account.flaw };
    for (const rpm of account.rpms.filter((one) => !isSourceRpm(one))) {
      const isFiltered = !shipped.has(fileNameOf(rpm));
      rpms.push({ ...rpm, module: module.record.nsvc, isFiltered });
      if (!isFiltered) files.push(result.builds.pathOf(nvr, rpm));
    }
  }
  return { ...dependency, rpms, files };
}

function inRepositories(dependency: BuildDependency): FoundDependency {
  const { artifacts, filter, isMetadataOnly } = dependency.details;
  if (!artifacts && !isMetadataOnly)
    return { ...dependency, rpms: [], flaw: "it is only in the index, and in no repository" };
  const rpms = (artifacts ?? [])
    .flatMap((nevra) => parseNevra(nevra) ?? [])
    .filter(({ arch }) => arch !== "src" && arch !== "nosrc")
    // A modulemd does not say which source package an RPM is from.
    .map((rpm) => ({
      ...rpm,
      module: formatNsvc(dependency),
      sourceName: rpm.name,
      isFiltered: filter.includes(rpm.name),
    }));
  return { ...dependency, rpms };
}

export function findDependencies(
  dependencies: readonly BuildDependency[],
  platform: string,
  result: Result,
): Promise<FoundDependency[]> {
  return Promise.all(
    dependencies.map(async (dependency) => {
      if (dependency.name === platform) return { ...dependency, rpms: [] };
      const module = await result.modules.find(formatNsvc(dependency));
      return module ? inResult(dependency, module, result) : inRepositories(dependency);
    }),
  );
}

/** What a buildroot may take from these modules, and what not. */
export function visibleOf(
  found: readonly FoundDependency[],
): Pick<BuildrootRequest, "dependencyNevras" | "dependencyRpms" | "excludedNevras"> {
  const listed = found.flatMap(({ rpms, files }) => (files ? [] : rpms));
  return {
    dependencyRpms: found.flatMap(({ files = [] }) => files),
    dependencyNevras: listed.filter(({ isFiltered }) => !isFiltered).map(nevraOf),
    excludedNevras: listed.filter(({ isFiltered }) => isFiltered).map(nevraOf),
  };
}
