import { nameInNevra, nevraOf } from "../../formats/rpm/nevra.js";
import { readRpmFile } from "../../formats/rpm/rpm-file.js";
import { primaryRpms } from "../../index/repositories/primary.js";
import type { Repository } from "../../index/repositories/repository.js";
import type { Relations } from "../../plan/builder-facts.js";
import { inParallel } from "../../system/concurrency.js";
import type { Host } from "../../system/host/host.js";
import type { FoundDependency } from "./dependencies.js";
import type { PackageBuilds } from "./result/package-builds.js";

/** Where the RPMs of one context's module and dependencies are. */
export interface Places {
  readonly found: readonly FoundDependency[];
  readonly builds: PackageBuilds;
  readonly repositories: () => Promise<Repository[]>;
}

/** What these RPMs provide, their files included, and obsolete. By NEVRA. */
export async function relationsOf(
  nevras: readonly string[],
  { found, builds, repositories }: Places,
  host: Host,
): Promise<Map<string, Relations>> {
  const listed = new Set(found.flatMap(({ rpms, files }) => (files ? [] : rpms.map(nevraOf))));
  const relations = new Map<string, Relations>();
  const names = new Set(nevras.filter((nevra) => listed.has(nevra)).map(nameInNevra));
  for (const repository of names.size > 0 ? await repositories() : []) {
    for (const { provides, obsoletes, ...rpm } of await primaryRpms(repository, names, host))
      relations.set(nevraOf(rpm), { provides, obsoletes });
  }
  await inParallel(nevras, async (nevra) => {
    const path = builds.fileOf(nevra);
    if (path === undefined) return;
    const { provides, obsoletes, files } = await readRpmFile(path);
    relations.set(nevra, { provides: [...provides, ...files], obsoletes });
  });
  return relations;
}
