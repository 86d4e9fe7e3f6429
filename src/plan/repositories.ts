// The dnf repositories of a local build, which are also a part of its index.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { DependencySet } from "../formats/modulemd/source.js";
import type { Repository } from "../index/repositories/repository.js";
import { findRepositories, type SourceOptions } from "../index/sources/find.js";
import type { LocalRequest } from "../options/local-options.js";
import type { Settings } from "../options/settings/settings.js";
import type { Host } from "../system/host/host.js";
import { mainBaseModule } from "./expand/platforms.js";
import { releaseOfStream } from "./expand/release-version.js";

interface Asking {
  readonly local: LocalRequest;
  readonly settings: Settings;
  readonly offline: boolean;
  readonly host: Host;
}

async function findAll(sources: readonly string[], options: SourceOptions, host: Host): Promise<Repository[]> {
  return (await Promise.all(sources.map((source) => findRepositories(source, options, host)))).flat();
}

function ownRepositories(stream: string, { settings, offline, host }: Asking): Promise<Repository[]> {
  const sources = Object.hasOwn(settings.platforms, stream) ? settings.platforms[stream]?.repositories : undefined;
  return findAll(sources ?? [], { offline, releasever: releaseOfStream(stream) }, host);
}

/** Without repeats, and without the result directory, whose RPMs a build takes as files. */
function distinct(repositories: readonly Repository[], { local, host }: Asking): Repository[] {
  const addressOf = ({ baseurls, mirrorlist, metalink }: Repository): string =>
    [...baseurls.map((url) => url.replace(/\/$/, "")), mirrorlist ?? [], metalink ?? []].flat().join();
  const byAddress = new Map(repositories.map((repository) => [addressOf(repository), repository]));
  byAddress.delete(pathToFileURL(host.resolvePath(local.result)).href);
  return [...byAddress.values()];
}

/** What the buildroots of one platform are made from. */
export async function buildrootRepositories(stream: string, asking: Asking): Promise<Repository[]> {
  const { local, offline, host } = asking;
  const given = await findAll(local.repos, { offline, releasever: releaseOfStream(stream) }, host);
  return distinct([...(await ownRepositories(stream, asking)), ...given], asking);
}

/** The repositories of every platform that the sets may choose, and last the result directory. */
export async function indexedRepositories(
  sets: readonly DependencySet[],
  releasever: string | undefined,
  asking: Asking,
): Promise<Repository[]> {
  const { local, settings, offline, host } = asking;
  const lists = sets.map(({ buildrequires }) => buildrequires.get(mainBaseModule(settings))?.streams ?? []);
  const accepts = (names: readonly string[]): boolean =>
    lists.some((list) => list.every((one) => one.startsWith("-")) || list.some((one) => names.includes(one)));
  const platforms = Object.entries(settings.platforms).filter(([stream, given]) =>
    accepts([stream, ...(given["virtual-streams"] ?? [])]),
  );
  const own = await Promise.all(platforms.map(([stream]) => ownRepositories(stream, asking)));
  const given = await findAll(local.repos, { offline, releasever }, host);
  const hasBuilds = existsSync(join(host.resolvePath(local.result), "repodata", "repomd.xml"));
  const result = await findAll(hasBuilds ? [local.result] : [], { offline }, host);
  return [...distinct([...own.flat(), ...given], asking), ...result];
}
