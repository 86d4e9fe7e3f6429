import { accessSync, constants, statfsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { codeOf, InputError, messageOf } from "./failure.js";

/** The file system refused. Neither the input nor a server is at fault, so no caller should word it as theirs. */
export class DiskError extends InputError {}

/** By the code of a refused write: the cause with its fix, and the C library's words for it, which programs print. */
const UNWRITABLE = [
  { code: "ENOSPC", cause: "the disk is full. Free some space", printed: "No space left on device" },
  { code: "EDQUOT", cause: "the disk quota is used up. Free some space", printed: "Disk quota exceeded" },
  { code: "EROFS", cause: "the file system is read-only. Mount it for writing", printed: "Read-only file system" },
  { code: "EFBIG", cause: "a file is over the size limit. Raise ulimit -f", printed: "File too large" },
] as const;

const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "there is no such file. Check the path"],
  ["EISDIR", "it is a directory. Name a file"],
  ["ENOTDIR", "a part of the path is a file, not a directory. Check the path"],
  ["EEXIST", "a file stands where a directory is needed. Check the path"],
  ["EACCES", "permission is denied. Check its owner and mode"],
  ...UNWRITABLE.map(({ code, cause }) => [code, cause] as const),
]);

/** Linux's number for EDQUOT, to which Node 20 gives no name. */
const QUOTA_ERRNO = -122;

function diskCodeOf(error: unknown): string | undefined {
  if (!isSystemError(error)) return codeOf(error);
  if (error.errno === QUOTA_ERRNO) return "EDQUOT";
  return error.syscall === "mkdir" && error.code === "ENOENT" ? whyNotMade(resolve(error.path ?? "")) : error.code;
}

/** Node's recursive mkdir reports a read-only or full disk as a missing file, so the nearest parent is asked. */
function whyNotMade(path: string): string | undefined {
  const parent = dirname(path);
  try {
    accessSync(parent, constants.W_OK);
    const { blocks, bavail, files, ffree } = statfsSync(parent);
    return (blocks > 0 && bavail === 0) || (files > 0 && ffree === 0) ? "ENOSPC" : "ENOENT";
  } catch (error) {
    return codeOf(error) === "ENOENT" && parent !== path ? whyNotMade(parent) : codeOf(error);
  }
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** Whether a write failed for the state of the disk, and would have with any path on it. */
export function isUnwritable(error: NodeJS.ErrnoException): boolean {
  return UNWRITABLE.some(({ code }) => code === diskCodeOf(error));
}

/** Why a file operation failed and what to do, as the second half of a sentence. */
export function fileErrorCause(error: unknown): string {
  return CAUSES.get(diskCodeOf(error)) ?? messageOf(error);
}

/** The same from what a program printed, if it says that it could not write. */
export function printedDiskError(output: string): string | undefined {
  return UNWRITABLE.find(({ printed }) => output.includes(printed))?.cause;
}

export const FULL_DISK: string = UNWRITABLE[0].cause;
