import { copyFile, mkdir } from "node:fs/promises";
import { join, posix } from "node:path";
import type { PlannedComponent } from "../../../plan/components.js";
import { isCommit, needsNetwork } from "../../../system/git/repository-url.js";
import type { Host } from "../../../system/host/host.js";
import { InputError } from "../../../system/problems/failure.js";
import type { PackageSource } from "../package/package-builder.js";
import { checkOutCommit } from "./git-source.js";
import { addLookasideFiles, type LookasideRequest } from "./lookaside.js";
import { copySourceDirectory, fileDigest } from "./source-directory.js";

/** Puts a copy of a component's source into a new directory, and sees that it is the one that was planned. */
export async function fetchSource(
  { package: packageName, repository, ref, commit, srpm, directory, sourceDigest }: PlannedComponent,
  target: string,
  lookaside: Pick<LookasideRequest, "template" | "cacheDirectory" | "offline">,
  host: Host,
): Promise<PackageSource> {
  const expect = (digest: string): void => {
    if (digest !== sourceDigest)
      throw new InputError(`${srpm ?? directory} has changed since this run began. Run the command again.`);
  };
  await mkdir(target, { recursive: true });
  if (srpm !== undefined) {
    const copy = join(target, "source.src.rpm");
    await copyFile(host.resolvePath(srpm), copy);
    expect(await fileDigest(copy, "sha256"));
    return { srpm: copy };
  }
  if (directory !== undefined) expect(await copySourceDirectory(host.resolvePath(directory), target));
  else if (repository !== null && commit !== null && !(lookaside.offline && needsNetwork(repository)))
    await checkOutCommit(repository, commit, target, host);
  else throw new InputError(`Its source at ${ref} cannot be fetched, because this run is offline.`);
  const repositoryName = repository === null ? packageName : posix.basename(repository, ".git");
  const branch = isCommit(ref) ? null : ref;
  await addLookasideFiles(
    { ...lookaside, directory: target, package: packageName, name: repositoryName, branch },
    host,
  );
  return { directory: target, name: packageName };
}
