import { randomUUID } from "node:crypto";
import { rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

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
