import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { lstat, mkdir, readdir, readlink, realpath } from "node:fs/promises";
import { join } from "node:path";
import { fileErrorCause } from "../../../system/files/user-files.js";
import { Failure, InputError } from "../../../system/problems/failure.js";
import { sorted } from "../../../system/text/order.js";
import { copyTree } from "./dist-git.js";

export async function fileDigest(path: string, algorithm: string): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}

/** As in git, a mode only tells a file, a program and a link apart, so that the umask does not count. */
async function* entriesBelow(directory: string, prefix: string): AsyncGenerator<readonly string[]> {
  for (const name of sorted(await readdir(directory))) {
    if (name === ".git") continue;
    const path = join(directory, name);
    const status = await lstat(path);
    if (status.isDirectory()) yield* entriesBelow(path, `${prefix}${name}/`);
    else if (status.isSymbolicLink()) yield [prefix + name, "120000", await readlink(path)];
    else if (status.isFile())
      yield [prefix + name, status.mode & 0o100 ? "100755" : "100644", await fileDigest(path, "sha256")];
    else throw new InputError(`${path} is not a file, a directory or a link. Remove it from the package's sources.`);
  }
}

/** The SHA-256 of the names, modes and digests of a directory's files, without `.git`. Records hold it, so it must not change. */
export async function directoryDigest(directory: string): Promise<string> {
  const hash = createHash("sha256");
  try {
    for await (const entry of entriesBelow(directory, "")) hash.update(`${entry.join("\0")}\0`);
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new InputError(`Cannot read the sources in ${directory}: ${fileErrorCause(error)}.`);
  }
  return hash.digest("hex");
}

/** Copies a package's directory, and gives the digest of the copy, which no later edit can change. */
export async function copySourceDirectory(directory: string, target: string): Promise<string> {
  try {
    await mkdir(target, { recursive: true });
    await copyTree(await realpath(directory), target);
  } catch (error) {
    throw new InputError(`Cannot copy the sources in ${directory}: ${fileErrorCause(error)}.`);
  }
  return directoryDigest(target);
}
