import { mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Host } from "../host/host.js";
import { codeOf, InputError, messageOf } from "../problems/failure.js";
import { MIB } from "../text/size.js";
import { writeAtomically } from "./atomic.js";

const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "there is no such file. Check the path"],
  ["EISDIR", "it is a directory. Name a file"],
  ["ENOTDIR", "a part of the path is a file, not a directory. Check the path"],
  ["EEXIST", "a file stands where a directory is needed. Check the path"],
  ["EACCES", "permission is denied. Check its owner and mode"],
  ["ENOSPC", "the disk is full. Free some space"],
]);

/** Why a file operation failed and what to do, as the second half of a sentence. */
export function fileTrouble(error: unknown): string {
  return CAUSES.get(codeOf(error)) ?? messageOf(error);
}

/** Reads a file that the user named. `what` says what it is for, such as "the settings". */
export function readUserFile(path: string, what: string, host: Host, mostBytes = 2 ** 31 - 1): Buffer {
  const absolute = host.resolvePath(path);
  try {
    if (statSync(absolute).size <= mostBytes) return readFileSync(absolute);
  } catch (error) {
    throw new InputError(`Cannot read ${what}, ${path}: ${fileTrouble(error)}.`, { file: path });
  }
  throw new InputError(
    `Cannot read ${what}, ${path}: it is over the limit of ${Math.floor(mostBytes / MIB)} MiB. Check that it is the right file.`,
    { file: path },
  );
}

/** Writes a file whole, with its directory. */
export async function writeUserFile(path: string, content: string | Buffer, host: Host): Promise<void> {
  const absolute = host.resolvePath(path);
  try {
    mkdirSync(dirname(absolute), { recursive: true });
    await writeAtomically(absolute, content);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${fileTrouble(error)}.`);
  }
}
