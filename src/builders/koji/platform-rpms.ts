import { baseArchOf } from "../../formats/rpm/arches.js";
import { type Nevra, nvraOf } from "../../formats/rpm/nevra.js";
import { newestRpms, primaryRpms } from "../../index/repositories/primary.js";
import { findRepositories } from "../../index/sources/find.js";
import type { Host } from "../../system/host/host.js";
import { Failure, InputError, ServiceError } from "../../system/problems/failure.js";
import { sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import { hasModularRelease } from "../account.js";
import { getBuild, getExternalRepoList, getRpm, listLatestRpmsOf } from "./client/calls.js";
import type { SharedConnection } from "./shared-connection.js";

/** Asked by source package, since a platform's whole listing is huge. */
async function inTag(tag: string, installed: readonly Nevra[], koji: SharedConnection): Promise<Nevra[]> {
  const rpms = await Promise.all(sortedSet(installed.map(nvraOf)).map((nvra) => koji.read(getRpm(nvra))));
  const ids = new Set(rpms.flatMap((rpm) => rpm?.build_id ?? []));
  const builds = await Promise.all([...ids].map((id) => koji.read(getBuild(id))));
  const sources = sortedSet(builds.flatMap((build) => build?.package_name ?? []));
  const listings = await Promise.all(sources.map((name) => koji.read(listLatestRpmsOf(tag, name))));
  return listings.flatMap(([tagged]) => tagged.filter(({ arch }) => arch !== "src"));
}

async function inRepository(address: string, names: ReadonlySet<string>, host: Host): Promise<Nevra[]> {
  if (!/^https?:\/\//.test(address)) throw new InputError("Its address is not an https or http one.");
  const repositories = await findRepositories(address, { offline: false }, host);
  const rpms = await Promise.all(repositories.map((repository) => primaryRpms(repository, names, host)));
  return newestRpms(rpms.flat().filter((rpm) => !hasModularRelease(rpm)));
}

/**
 * The platform's present RPMs with the names of these. The tag comes first, and then its external repositories in
 * their order. The hub does not know what those hold, so they are read from here.
 */
export async function platformRpms(
  tag: string,
  installed: readonly Nevra[],
  arches: readonly string[],
  koji: SharedConnection,
  host: Host,
): Promise<Nevra[]> {
  const found = await inTag(tag, installed, koji);
  const missing = (): Set<string> =>
    new Set(installed.map(({ name }) => name).filter((name) => !found.some((rpm) => rpm.name === name)));
  for (const { url, external_repo_name: repo } of missing().size > 0 ? await koji.read(getExternalRepoList(tag)) : []) {
    const names = missing();
    if (names.size === 0) break;
    const addresses = sortedSet(arches.map((arch) => url.replaceAll("$arch", baseArchOf(arch))));
    try {
      for (const address of addresses) found.push(...(await inRepository(address, names, host)));
    } catch (error) {
      if (!(error instanceof Failure) || host.signal.aborted) throw error;
      throw new ServiceError(
        `rebuild-for-platform needs the versions of ${listed([...names])} in Koji's external repository ${repo}, which cannot be read from here. ${error.message}`,
      );
    }
  }
  return found;
}
