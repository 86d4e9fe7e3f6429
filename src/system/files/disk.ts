import { randomUUID } from "node:crypto";
import { copyFile, link, mkdtemp, rename, rm, stat, statfs, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import {
  DiskError,
  FULL_DISK,
  fileErrorCause,
  isSystemError,
  isUnwritable,
  printedDiskError,
} from "../problems/disk-errors.js";
import { codeOf } from "../problems/failure.js";

/** With less room than this, a program that failed without saying why is taken to have run out of it. */
const LEAST_FREE_BYTES = 16_384;

const TEMPORARY_PREFIX = "modbuild-tmp-";

/** The error for cause in a directory. The user never named one of ours under TMPDIR, so that is named for it. */
export function diskError(place: string, cause: string): DiskError {
  return place.startsWith(join(tmpdir(), TEMPORARY_PREFIX))
    ? temporaryDirectoryError(cause)
    : new DiskError(`Cannot use ${place}: ${cause}.`);
}

function temporaryDirectoryError(cause: string): DiskError {
  return new DiskError(`Cannot use the temporary directory ${tmpdir()}: ${cause}, or set TMPDIR to another.`);
}

/** Runs work on the files of `place`, and turns a refusal by the file system, such as a full disk, into a message. */
export async function explainingDisk<Result>(place: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const isOfOneFile = !isUnwritable(error) && error.path?.includes(`${place}${sep}`);
    throw diskError((isOfOneFile && error.path) || place, fileErrorCause(error));
  }
}

/** To call when a program that wrote into `directory` has failed. Throws if the disk is the cause. */
export async function blameDisk(directory: string, output: string): Promise<void> {
  const cause = printedDiskError(output) ?? ((await isFull(directory)) ? FULL_DISK : undefined);
  if (cause !== undefined) throw diskError(directory, cause);
}

async function isFull(directory: string): Promise<boolean> {
  const space = await statfs(directory).catch(() => undefined);
  if (!space) return false;
  // A file system that sets no limit reports a total of none.
  const { blocks, bavail, bsize, files, ffree } = space;
  return (blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0);
}

/** Makes a private directory under TMPDIR, which the caller removes. */
export async function makeTemporaryDirectory(): Promise<string> {
  try {
    return await mkdtemp(join(tmpdir(), TEMPORARY_PREFIX));
  } catch (error) {
    throw temporaryDirectoryError(codeOf(error) === "ENOENT" ? "it does not exist. Create it" : fileErrorCause(error));
  }
}

/** Runs `work` in a private directory, which is then removed. */
export async function inTemporaryDirectory<Result>(work: (directory: string) => Promise<Result>): Promise<Result> {
  const directory = await makeTemporaryDirectory();
  try {
    return await explainingDisk(directory, () => work(directory));
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

/** The answer of a file operation, or undefined where the file is not there. */
export function ifPresent<Answer>(operation: Promise<Answer>): Promise<Answer | undefined> {
  return operation.catch((error: unknown) => {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  });
}

export async function sizeOf(path: string): Promise<number | undefined> {
  return (await ifPresent(stat(path)))?.size;
}

/** Replaces a file in one step, so that a reader or a kill finds the old content or the new, never a part. */
export async function writeAtomically(path: string, content: Buffer | string): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 64)}.${randomUUID()}.part`);
  try {
    await writeFile(draft, content, { flag: "wx", flush: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** A hard link, or a copy where there can be none, as across file systems. */
export function linkOrCopy(from: string, to: string): Promise<void> {
  return link(from, to).catch(() => copyFile(from, to));
}
