import { createHash, randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm, stat, symlink, utimes } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import pLimit from "p-limit";
import { memoize } from "../../../system/text/memoize.js";
import { OUTSIDE_PREFIX, removeTree } from "./work-directory.js";

const UNUSED_MS = 7 * 24 * 3600 * 1000;

export function cacheKey(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 32);
}

export function draftIn(directory: string): string {
  return join(directory, OUTSIDE_PREFIX + randomUUID());
}

const turnFor = memoize((_path: string) => pLimit(1));

/** An entry is renamed first, so that a kill never leaves a part of it under its own name. */
async function removeUnused(directory: string): Promise<void> {
  for (const name of await readdir(directory)) {
    try {
      if (Date.now() - (await stat(join(directory, name))).mtimeMs < UNUSED_MS) continue;
      const draft = draftIn(directory);
      await rename(join(directory, name), draft);
      await removeTree(draft);
    } catch {
      // Another run is removing it.
    }
  }
}

/**
 * Makes the directory `path` unless it is there. It appears whole or not at all, and of two runs that make it the first
 * wins. Making one removes its neighbours that were not used for a week.
 */
export function cachedDirectory(
  path: string,
  fill: (draft: string) => Promise<void>,
  workDirectory?: string,
): Promise<void> {
  return turnFor(path)(async () => {
    if (existsSync(path)) return utimes(path, new Date(), new Date());
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await removeUnused(dirname(path));
    const draft = draftIn(dirname(path));
    const link = workDirectory && join(workDirectory, basename(draft));
    try {
      if (link) await symlink(draft, link);
      await mkdir(draft);
      await fill(draft);
      await rename(draft, path).catch((error: unknown) => {
        if (!existsSync(path)) throw error;
      });
    } finally {
      await removeTree(draft);
      if (link) await rm(link, { force: true });
    }
  });
}
