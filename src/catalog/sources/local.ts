import { readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Host, NamedBytes } from "../../host/host.js";
import { codeOf, InputError, messageOf } from "../../problems/failure.js";
import { indexTooLarge, MAX_INDEX_BYTES } from "../limits.js";

/** The file that stands for a directory that is no repository, as it does for `createrepo_c`. */
export const INDEX_IN_DIRECTORY = "modules.yaml";

/** The index at a path: a file, a dnf repository or its `repomd.xml`, or a directory with `modules.yaml`. */
export async function readLocal(path: string, host: Host): Promise<NamedBytes | undefined> {
  if (basename(path) === "repomd.xml") return readRepository(join(dirname(path), ".."), host);
  if (!statOf(path, host)?.isDirectory()) return readFile(path, host);
  if (statOf(join(path, "repodata"), host)) return readRepository(path, host);
  if (statOf(join(path, INDEX_IN_DIRECTORY), host)) return readFile(join(path, INDEX_IN_DIRECTORY), host);
  const cause = `This directory holds neither repodata/repomd.xml nor ${INDEX_IN_DIRECTORY}.`;
  throw new InputError(`${cause} Name an index file, or the directory above repodata.`, { file: path });
}

async function readRepository(root: string, host: Host): Promise<NamedBytes | undefined> {
  const { findModules, REPOMD, verify } = await import("./repomd.js");
  const entry = findModules(readFile(join(root, REPOMD), host));
  return entry && verify(readFile(join(root, entry.path), host), entry.checksum);
}

function readFile(file: string, host: Host): NamedBytes {
  const stats = statOf(file, host);
  if (!stats) throw new InputError(`The index ${file} does not exist. Check the path.`, { file });
  if (stats.size > MAX_INDEX_BYTES) throw indexTooLarge(file);
  return { name: file, bytes: attempt(file, host, (path) => readFileSync(path)) };
}

function statOf(file: string, host: Host): Stats | undefined {
  return attempt(file, host, (path) => statSync(path, { throwIfNoEntry: false }));
}

function attempt<Result>(file: string, host: Host, work: (path: string) => Result): Result {
  const path = host.resolvePath(file);
  try {
    return work(path);
  } catch (error) {
    const cause = codeOf(error) ?? messageOf(error);
    throw new InputError(`The index cannot be read (${cause}). Check the path and its permissions.`, { file });
  }
}
