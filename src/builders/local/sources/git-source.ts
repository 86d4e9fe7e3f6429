import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { Clone, Keep } from "../../../system/git/clone.js";
import { failureOf, networkGit } from "../../../system/git/run-git.js";
import type { Host } from "../../../system/host/host.js";

/** What the user's own git settings could change in the files, or run. */
const AS_COMMITTED = [
  "core.autocrlf=false",
  "core.symlinks=true",
  "core.hooksPath=/dev/null",
  "core.attributesFile=/dev/null",
];

/** Puts the files of a commit into a new directory, without `.git`. */
export async function checkOutCommit(repository: string, commit: string, target: string, host: Host): Promise<void> {
  const gitDirectory = join(target, ".git");
  await mkdir(gitDirectory, { recursive: true });
  try {
    await (await Clone.create(gitDirectory, repository, Keep.trees, host)).fetch(commit);
    const settings = AS_COMMITTED.flatMap((setting) => ["-c", setting]);
    // git fetches the files' contents now, in one request.
    const args = [...settings, "--git-dir=.git", "--work-tree=.", "read-tree", "--reset", "-u", commit];
    const result = await networkGit(target, args, host);
    if (result.status !== 0) throw failureOf(repository, result, host);
  } finally {
    await rm(gitDirectory, { recursive: true, force: true });
  }
}
