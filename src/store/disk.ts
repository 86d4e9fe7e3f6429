import { mkdtemp, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codeOf, InputError, messageOf } from "../problems/failure.js";

/** Runs `work` in a private directory, which is then removed. */
export async function inTemporaryDirectory<Result>(work: (directory: string) => Promise<Result>): Promise<Result> {
  const directory = await mkdtemp(join(tmpdir(), "modbuild-store-"));
  try {
    return await work(directory);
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

/** Turns a refusal by the file system, such as a full disk, into a message. */
export async function explainingDisk<Result>(place: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(
      `Cannot use ${place}: ${messageOf(error)}. Check the path, its permissions and the free space.`,
    );
  }
}
