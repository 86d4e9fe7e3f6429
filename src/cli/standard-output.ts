import { fstatSync, writeFileSync } from "node:fs";
import { DiskError, fileErrorCause } from "../system/problems/disk-errors.js";
import { codeOf } from "../system/problems/failure.js";

/** Writes all of a result to standard output, or throws why it could not. */
export async function writeResult(text: string): Promise<void> {
  const { stdout } = process;
  if (text === "") return;
  try {
    // Node's stream takes a write that a filling disk cut short for a whole one.
    if (fstatSync(stdout.fd).isFile()) return writeFileSync(stdout.fd, text);
    await new Promise<void>((resolve, reject) => stdout.write(text, (error) => (error ? reject(error) : resolve())));
  } catch (error) {
    // A reader such as `head` may leave early.
    if (codeOf(error) !== "EPIPE") throw new DiskError(`Cannot write to standard output: ${fileErrorCause(error)}.`);
  }
}
