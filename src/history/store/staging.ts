import { createHash } from "node:crypto";
import { constants, statSync } from "node:fs";
import { copyFile, mkdir, rename, rm, stat, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import { inParallel } from "../../system/concurrency.js";
import { sizeOf } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { groupBy } from "../../system/text/order.js";
import { counted, listed, shownSize } from "../../system/text/prose.js";
import { type BuildFile, type BuildFiles, identityOf } from "./build-files.js";
import { hasDigest, verified } from "./fingerprint.js";
import type { StoredFile } from "./formats.js";

const PROGRESS_EVERY_MS = 500;

/** What a file is called while it arrives. The name follows from the content, so a later run can go on with it. */
export function stagedName(file: BuildFile): string {
  return file.sha256 ?? createHash("sha256").update(identityOf(file)).digest("hex");
}

/** Fetches files through `staging` and verifies them. Only then does each move to the place that `placeOf` gives. */
export async function fetchFiles(
  build: BuildFiles,
  files: readonly BuildFile[],
  where: { readonly staging: string; placeOf(file: StoredFile): string },
  host: Host,
): Promise<StoredFile[]> {
  const { staging, placeOf } = where;
  await mkdir(staging, { recursive: true });
  const waiting = groupBy(files, stagedName);
  const arrived: StoredFile[] = [];
  const firsts = (): BuildFile[] => [...waiting.values()].flatMap((twins) => twins.slice(0, 1));

  /** Moves the file into place if it is whole and right. Otherwise only what can be continued stays. */
  const settle = async (file: BuildFile, justFetched: boolean): Promise<void> => {
    const name = stagedName(file);
    const staged = join(staging, name);
    const content = justFetched || hasDigest(file) ? await verified(staged, file) : undefined;
    if (!content) {
      const canContinue = !justFetched && hasDigest(file) && ((await sizeOf(staged)) ?? 0) < (file.size ?? 0);
      if (!canContinue) await rm(staged, { force: true });
      return;
    }
    const modified = (await stat(staged)).mtime.toISOString();
    const twins = (waiting.get(name) ?? []).map((twin) => ({
      ...twin,
      ...content,
      modified: twin.modified ?? modified,
    }));
    for (const twin of twins) await place(staged, placeOf(twin), new Date(twin.modified), twin !== twins.at(-1));
    arrived.push(...twins);
    waiting.delete(name);
  };

  await inParallel(firsts(), (file) => settle(file, false));
  // The second round starts afresh on what failed, which may have been continued from bad bytes.
  for (let round = 1; round <= 2 && waiting.size > 0; round++) {
    await showingProgress(build, firsts(), staging, host);
    await inParallel(firsts(), (file) => settle(file, true));
  }
  if (waiting.size > 0) throw damaged(build, firsts());
  return arrived;
}

async function place(staged: string, target: string, modified: Date, isNeededAgain: boolean): Promise<void> {
  const moving = isNeededAgain ? `${staged}.copy` : staged;
  if (isNeededAgain) await copyFile(staged, moving, constants.COPYFILE_FICLONE);
  await utimes(moving, modified, modified);
  await mkdir(dirname(target), { recursive: true });
  await rename(moving, target);
}

/** Progress is read off the disk, which works for every way of fetching. */
async function showingProgress(
  build: BuildFiles,
  files: readonly BuildFile[],
  staging: string,
  { log }: Host,
): Promise<void> {
  const paths = files.map((file) => join(staging, stagedName(file)));
  const held = (): number =>
    paths.reduce((sum, path) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);
  const total = files.reduce((sum, file) => sum + (file.size ?? 0), 0);
  const what = `${counted(files.length, "file")} of ${build.nsvc} from ${build.place}`;
  const show = (): void => {
    const bytes = held();
    log.progress(build.nsvc, `Fetching ${what}: ${shownSize(bytes)} of ${shownSize(Math.max(bytes, total))}`);
  };
  const before = held();
  const timer = setInterval(show, PROGRESS_EVERY_MS);
  let outcome: string | undefined;
  try {
    await build.fetch(files, staging);
    outcome = `Fetched ${what}: ${shownSize(Math.max(held() - before, 0))}`;
  } finally {
    clearInterval(timer);
    log.finish(build.nsvc, outcome);
  }
}

function damaged(build: BuildFiles, files: readonly BuildFile[]): InputError {
  const names = files.map(({ path, sha256 }) => (sha256 === undefined ? path : `${path} (SHA-256 ${sha256})`));
  return new InputError(
    `${build.place} has no intact copy of ${listed(names, "and", 3)}. In a store, remove any damaged file from files/ and publish the build again.`,
  );
}
