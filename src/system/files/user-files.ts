import { mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Host } from "../host/host.js";
import { DiskError, fileErrorCause } from "../problems/disk-errors.js";
import { InputError } from "../problems/failure.js";
import { MIB } from "../text/prose.js";
import { writeAtomically } from "./disk.js";

export { fileErrorCause };

/** Reads a file that the user named. `what` says what it is for, such as "the settings". */
export function readUserFile(path: string, what: string, host: Host, mostBytes = 2 ** 31 - 1): Buffer {
  const absolute = host.resolvePath(path);
  try {
    if (statSync(absolute).size <= mostBytes) return readFileSync(absolute);
  } catch (error) {
    throw new InputError(`Cannot read ${what}, ${path}: ${fileErrorCause(error)}.`, { file: path });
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
    throw new DiskError(`Cannot write ${path}: ${fileErrorCause(error)}.`);
  }
}
