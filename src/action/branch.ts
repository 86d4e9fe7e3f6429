// Whose code the job has checked out, and whether its branch is one to build.
import { posix } from "node:path";
import type { Checkout } from "../system/git/checkout.js";
import { gitOutput } from "../system/git/run-git.js";
import type { Host } from "../system/host/host.js";
import { UsageError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { shortCommit } from "../system/text/prose.js";
import type { WorkflowEvent } from "./event.js";

/**
 * The branch whose code is checked out: the run's, or the one that the input `branch` names where the job took other
 * code. Other code that is not named so is an error, since it would pass for the run's branch.
 */
export async function checkedOutBranch(
  { checkout, isOwn }: { readonly checkout: Checkout | undefined; readonly isOwn: boolean },
  named: string | undefined,
  event: WorkflowEvent,
  host: Host,
): Promise<string | null | undefined> {
  // A proposal is rightly checked out as its merge, its head or its base, and gets no real build.
  if (!checkout || event.proposal || event.branch === undefined) return named ?? event.branch;
  // Another repository that is on no branch is pinned by this one, as a submodule is.
  const isRuns = isOwn
    ? await isRunsCode(checkout, event, host)
    : event.branch === null || (checkout.branch ?? event.branch) === event.branch;
  if (isRuns) return event.branch;
  if (named !== undefined) return named;
  const place = (branch: string, commit: string | undefined): string =>
    commit === undefined ? branch : `${branch} at ${shortCommit(commit)}`;
  const found = place(checkout.branch ?? "no branch", checkout.commit) + (isOwn ? "" : " of another repository");
  throw new UsageError(
    `The job has checked out ${found}, but the run is for ${place(event.branch ?? event.cacheRefs[0], event.commit)}. ` +
      `Say which branch this code belongs to, with "branch: ${checkout.branch ?? "NAME"}", or check out the run's own commit.`,
  );
}

async function isRunsCode({ root, branch, commit }: Checkout, event: WorkflowEvent, host: Host): Promise<boolean> {
  if (event.commit === undefined || commit === undefined) return true;
  const commitOf = (name: string): Promise<string | undefined> =>
    gitOutput(root, ["rev-parse", "--verify", "--quiet", `${name}^{commit}`], host);
  const isSameCommit = commit === event.commit || commit === (await commitOf(event.commit));
  if (branch === undefined || event.branch === null) return isSameCommit;
  if (isSameCommit && branch === event.branch) return true;
  const fetched = await commitOf(`refs/remotes/origin/${branch}`);
  // A branch that has just been cut has the run's commit too. One that the job made itself is only a name.
  if (branch !== event.branch) return isSameCommit && fetched === undefined;
  // The branch has moved on since the run began, or the job has committed to it.
  const contains = async (ancestor: string | undefined): Promise<boolean> =>
    ancestor !== undefined &&
    (await gitOutput(root, ["merge-base", "--is-ancestor", ancestor, commit], host)) !== undefined;
  return (await contains(event.commit)) || contains(fetched);
}

/** The last glob that matches decides, and one with `!` excludes. */
function isListed(branch: string, globs: readonly string[]): boolean {
  return globs.findLast((glob) => posix.matchesGlob(branch, glob.replace(/^!/, "")))?.startsWith("!") === false;
}

/** Whether `build-branches` lets `auto` build. */
export function isBuildBranch(branch: string | null, globs: readonly string[], problems: Problems): boolean {
  if (globs.length === 0 || (branch !== null && isListed(branch, globs))) return true;
  problems.notice(
    branch === null
      ? 'This run is only planned, since it is on no branch and the input build-branches is set. To build a tag, set "command: build".'
      : `The branch ${branch} is only planned, since the input build-branches does not list it.`,
  );
  return false;
}

/** For a real build. `ownStream` is the stream that the branch would give. */
export function warnOfTopicBranch(
  { branch, ownStream, stream }: Readonly<Record<"branch" | "ownStream" | "stream", string>>,
  globs: readonly string[],
  event: WorkflowEvent,
  problems: Problems,
): void {
  const built = `The branch ${branch} is built into the stream ${stream}, though`;
  const isUsual =
    branch === event.defaultBranch || ownStream === stream || (event.isProtected && branch === event.branch);
  if (globs.length === 0 && !isUsual) {
    problems.warn(
      `${built} it is not the default branch, is not protected and does not give that stream. List the branches to build in the input build-branches, which limits "command: auto".`,
    );
  }
  if (globs.length > 0 && !isListed(branch, globs)) {
    problems.warn(`${built} the input build-branches does not list it. That input limits only "command: auto".`);
  }
}
