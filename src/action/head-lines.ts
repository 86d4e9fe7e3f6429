// A pull request is checked out as a merge, but GitHub shows annotations on the lines of its head.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Report } from "../formats/record/report.js";
import { filesOf, type Hunk, hunksOf, type MovedLines } from "../report/moved-lines.js";
import { fileAt } from "../system/git/checkout.js";
import { localGit } from "../system/git/run-git.js";
import type { Host } from "../system/host/host.js";
import { checkedCommit } from "./checked-commit.js";
import { fileInCommit } from "./commit-file.js";
import { causeOf } from "./github.js";
import { ownDirectory } from "./workspace.js";

const DIFF = ["diff", "--no-index", "--no-color", "--no-ext-diff", "--no-textconv", "--text", "--ignore-cr-at-eol"];
const NO_CONTEXT = ["--unified=0", "--inter-hunk-context=0"];

/** How the head's files differ from the checked-out ones that the report names. A file that cannot be had is left out. */
export async function linesMovedInHead(
  report: Report,
  head: string | undefined,
  token: string | undefined,
  host: Host,
): Promise<MovedLines> {
  const moved = new Map<string, readonly Hunk[]>();
  if (head === undefined || host.signal.aborted) return moved;
  for (const file of filesOf(report)) {
    try {
      moved.set(file, await hunksToHead(resolve(host.cwd, file), head, token, host));
    } catch (error) {
      host.log.info(`The lines of ${file} are the merge's, since the head's could not be read (${causeOf(error)}).`);
    }
  }
  return moved;
}

async function hunksToHead(file: string, head: string, token: string | undefined, host: Host): Promise<Hunk[]> {
  const directory = dirname(file);
  if ((await checkedCommit(directory, head, host))?.mergedInto === undefined) return [];
  const isTracked = (await fileAt(directory, "HEAD", basename(file), host)) !== undefined;
  const bytes = isTracked ? await fileInCommit(file, head, token, host) : undefined;
  if (bytes === undefined) return [];
  const scratch = mkdtempSync(join(ownDirectory(host.env), "head-"));
  try {
    writeFileSync(join(scratch, "file"), bytes);
    return hunksOf(String((await localGit(scratch, [...DIFF, ...NO_CONTEXT, "--", file, "file"], host)).stdout));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
