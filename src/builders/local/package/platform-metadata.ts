import { existsSync } from "node:fs";
import { readdir, readFile, symlink } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Nevra } from "../../../formats/rpm/nevra.js";
import { newestRpms } from "../../../index/repositories/primary.js";
import { withoutCredentials } from "../../../system/git/repository-url.js";
import type { Environment } from "../../../system/host/host.js";
import { runProgram } from "../../../system/host/program.js";
import { InputError, ServiceError } from "../../../system/problems/failure.js";
import { groupBy, sorted } from "../../../system/text/order.js";
import { fileDigest } from "../sources/source-directory.js";
import { cachedDirectory, cacheKey } from "./cache.js";
import { dnfConfig, MODULAR_PREFIX, needsNetwork, PLATFORM_ONLY, priorityOf } from "./dnf-config.js";
import { dnfCommand, hostSandbox, offline, online } from "./dnf-sandbox.js";
import { asOwnerOfRoots, runCommand, SYSTEM_PATH, shellWords } from "./machine.js";
import type { PlatformRepositories } from "./package-builder.js";

const PACKAGE_FORMAT = "%{name} %{epoch} %{version} %{release} %{arch} %{source_name} %{repoid}";

/** In dnf's sandbox, fills its cache with links to the snapshot at `/metadata`. dnf unpacks groups in `repodata`. */
export const LINK_METADATA = `mkdir /tmp/cache; ln -st /tmp/cache /metadata/*
for path in /metadata/*/; do
  own=/tmp/cache/\${path#/metadata/}; own=\${own%/}
  rm "$own"; mkdir "$own"; ln -st "$own" "$path"*; rm "$own/repodata"; cp -rs "$path/repodata" "$own"
done`;
export const DISABLE_MODULES = "module disable '*'";

/** Brings dnf's cache up to date, and prints the digest of each repository's index. */
const REFRESH = `"$@" --quiet --refresh makecache >&2
cd /tmp/cache
find . -name repomd.xml -path '*/repodata/*' | sort | xargs -r sha256sum`;

export interface PlatformMetadata {
  readonly platform: PlatformRepositories;
  /** dnf's cache for one state of the repositories. Only downloaded packages are ever added to it. */
  readonly directory: string;
  readonly hasModules: boolean;
}

/** Runs a script that gets the dnf command as its arguments, and gives what it printed. */
async function runDnf(
  platform: PlatformRepositories,
  { before = [], mounts, script }: { before?: string[]; mounts: string[]; script: string },
  signal: AbortSignal,
): Promise<string> {
  const shell = ["sh", "-ec", `mkdir /input /sysroot; cat >/input/dnf.conf\n${script}`, "sh", ...dnfCommand(platform)];
  const [program = "", ...args] = [...before, ...asOwnerOfRoots(), ...hostSandbox(), ...mounts, ...shell];
  const input = dnfConfig(platform, PLATFORM_ONLY);
  const { status, stdout, stderr } = await runProgram(program, args, {
    cwd: "/",
    env: { PATH: SYSTEM_PATH },
    signal,
    input,
  });
  if (status === 0) return stdout.toString();
  const cause = withoutCredentials(stderr.trim().split("\n").at(-1) ?? "");
  const message = `dnf cannot read the platform's repositories (${cause}).`;
  if (/No space left|quota exceeded/.test(stderr))
    throw new InputError(`${message} The disk is full. Free some space.`);
  if (needsNetwork(platform)) throw new ServiceError(`${message} Check their addresses, or try again later.`);
  throw new InputError(`${message} Check their paths.`);
}

/** The digests of the repositories' indexes, if all are directories of this machine. Starting dnf takes far longer. */
async function stateOnDisk({ repositories }: PlatformRepositories): Promise<string[] | undefined> {
  const digests = repositories.map(async ({ keys: { baseurl = "", mirrorlist, metalink } }) =>
    /^file:\S+$/.test(baseurl) && !(mirrorlist ?? metalink)
      ? fileDigest(join(fileURLToPath(baseurl), "repodata/repomd.xml"), "sha256").catch(() => "")
      : "",
  );
  const state = await Promise.all(digests);
  return state.includes("") ? undefined : state;
}

/** Has dnf bring its cache at `latest` up to date, and gives the digests of the repositories' indexes. */
async function refresh(
  platform: PlatformRepositories,
  latest: string,
  env: Environment,
  signal: AbortSignal,
): Promise<string[]> {
  await cachedDirectory(latest, async () => {});
  const mounts = [...online(platform, env), "--bind", latest, "/tmp/cache"];
  // dnf's own locks hold process ids, which mean nothing from one sandbox to the next.
  const command = { before: ["flock", latest], mounts, script: `rm -f /tmp/cache/*.pid\n${REFRESH}` };
  return (await runDnf(platform, command, signal)).match(/^\w+/gm) ?? [];
}

async function copyMetadata(latest: string, draft: string, signal: AbortSignal): Promise<void> {
  // dnf replaces its files and never rewrites them, so hard links keep this state.
  const script = `cd "$1"; find . -mindepth 1 -maxdepth 1 \\( -type d -o -name "*.solv*" \\) -exec cp -alt "$2" {} +
for repository in "$2"/*/; do mkdir -p "$repository/packages"; done`;
  const copy = await runCommand(["flock", latest, "sh", "-ec", script, "sh", latest, draft], signal);
  if (copy.status !== 0) throw new InputError(`Cannot write ${draft}: ${copy.stderr.split("\n")[0]}.`);
  for (const name of await readdir(draft)) await symlink(name, join(draft, MODULAR_PREFIX + name));
}

/** Reads the repositories as they are now. What another run reads later does not change the result. */
export async function readPlatformMetadata(
  platform: PlatformRepositories,
  cacheDirectory: string,
  env: Environment,
  signal: AbortSignal,
): Promise<PlatformMetadata> {
  const key = cacheKey(platform);
  const latest = join(cacheDirectory, "downloads", key);
  const snapshotOf = (state: readonly string[]): string =>
    join(cacheDirectory, "metadata", cacheKey([key, sorted(state)]));
  const onDisk = await stateOnDisk(platform);
  const directory = snapshotOf(
    onDisk && existsSync(snapshotOf(onDisk)) ? onDisk : await refresh(platform, latest, env, signal),
  );
  await cachedDirectory(directory, (draft) => copyMetadata(latest, draft, signal));
  const indexes = (await readdir(directory)).map((name) =>
    readFile(join(directory, name, "repodata/repomd.xml"), "utf8").catch(() => ""),
  );
  return { platform, directory, hasModules: (await Promise.all(indexes)).some((text) => /type="modules"/.test(text)) };
}

/** The binary RPMs that `dnf repoquery` lists with these arguments, when no module stream is enabled. */
export async function queryPlatform(
  { platform, directory, hasModules }: PlatformMetadata,
  args: string,
  signal: AbortSignal,
): Promise<(Nevra & { readonly sourceName: string; readonly repository: string })[]> {
  const script = [
    LINK_METADATA,
    hasModules ? `"$@" --quiet ${DISABLE_MODULES} >&2` : "",
    `"$@" --quiet repoquery --queryformat '${PACKAGE_FORMAT}' ${args}`,
  ].join("\n");
  const mounts = [...offline(platform), "--ro-bind", directory, "/metadata"];
  return (await runDnf(platform, { mounts, script }, signal)).split("\n").flatMap((line) => {
    const [name = "", epoch, version = "", release = "", arch, sourceName = "", repository = ""] = line.split(" ");
    return arch && arch !== "src"
      ? [{ name, epoch: Number(epoch) || null, version, release, arch, sourceName, repository }]
      : [];
  });
}

/** The RPMs that dnf would install for these names: the newest in the repositories of the best priority. */
export async function preferredVersions(
  metadata: PlatformMetadata,
  names: readonly string[],
  signal: AbortSignal,
): Promise<Nevra[]> {
  const priorities = new Map(metadata.platform.repositories.map((one) => [one.id, priorityOf(one)]));
  const found = (await queryPlatform(metadata, shellWords(names), signal)).map(
    ({ sourceName: _, repository, ...rpm }) => ({ rpm, priority: priorities.get(repository) ?? 0 }),
  );
  return [...groupBy(found, ({ rpm }) => rpm.name).values()].flatMap((alike) => {
    const best = Math.min(...alike.map(({ priority }) => priority));
    return newestRpms(alike.filter(({ priority }) => priority === best).map(({ rpm }) => rpm));
  });
}
