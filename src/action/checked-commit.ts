import { gitOutput } from "../system/git/run-git.js";
import type { Host } from "../system/host/host.js";

/** On these, the run's own commit is GitHub's merge of the pull request. On `pull_request_target` it is not. */
const RUNS_ON_MERGE = ["pull_request", "pull_request_review", "pull_request_review_comment"];

/** What the job has checked out, and how that stands to the head of a pull request. */
export interface CheckedCommit {
  readonly commit: string;
  /** It is the head, or a merge of it. */
  readonly hasHead: boolean;
  /** The base's tip, if this is the merge of the head into that. */
  readonly mergedInto: string | undefined;
}

/** Undefined where git knows no commit. */
export async function checkedCommit(
  directory: string,
  head: string | undefined,
  host: Host,
): Promise<CheckedCommit | undefined> {
  const [commit, text] = await Promise.all([
    gitOutput(directory, ["rev-parse", "--verify", "--quiet", "HEAD"], host),
    // Unlike `rev-parse`, this sees the parents in a shallow checkout too.
    gitOutput(directory, ["cat-file", "commit", "HEAD"], host),
  ]);
  if (commit === undefined) return undefined;
  const [, first, second] = /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec(text ?? "") ?? [];
  const { GITHUB_EVENT_NAME: event = "", GITHUB_SHA: runCommit = commit } = host.env;
  const isRunsMerge = RUNS_ON_MERGE.includes(event) && commit === runCommit;
  return {
    commit,
    hasHead: head !== undefined && (isRunsMerge || [commit, first, second].includes(head)),
    mergedInto: second !== undefined && second === head ? first : undefined,
  };
}
