import { existsSync, readFileSync } from "node:fs";
import type { Environment } from "../system/host/host.js";

const QUEUE_BRANCH = /^gh-readonly-queue\/(.+)\/pr-\d+-([0-9a-f]+)$/;

/** A change that has not landed: a pull request, or a merge queue's group of them. */
export interface Proposal {
  /** Undefined in a merge queue. */
  readonly pullRequest?: number;
  readonly baseCommit: string | undefined;
  readonly headCommit?: string;
  /** As OWNER/REPO. */
  readonly headRepository?: string;
  readonly fromFork: boolean;
  /** Dependabot's runs have only the secrets that are set for Dependabot. */
  readonly byDependabot?: boolean;
}

/** What started the workflow. */
export interface WorkflowEvent {
  readonly name: string;
  /** The branch that overrides and the stream come from. Null is none, and undefined leaves it to the checkout. */
  readonly branch: string | null | undefined;
  /** The commit that the run is for. */
  readonly commit: string | undefined;
  readonly defaultBranch: string | undefined;
  /** Whether the run's ref has a protection rule or a ruleset. */
  readonly isProtected: boolean;
  /** The push deleted its branch or tag. */
  readonly deleted: boolean;
  readonly proposal: Proposal | undefined;
  /** The refs whose cache entries this run can read, its own first. */
  readonly cacheRefs: readonly [string, ...string[]];
}

export function readEvent(env: Environment): WorkflowEvent {
  const path = env.GITHUB_EVENT_PATH;
  return eventOf(env, path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});
}

export function eventOf(env: Environment, payload: unknown): WorkflowEvent {
  const name = env.GITHUB_EVENT_NAME ?? "";
  const ref = env.GITHUB_REF ?? "";
  const queue = queueOf(textAt(payload, "workflow_run.head_branch") ?? withoutPrefix(ref));
  const proposed = proposalOf(name, payload) ?? queue?.proposal;
  const proposal = proposed && { ...proposed, byDependabot: env.GITHUB_ACTOR === "dependabot[bot]" };
  const target = proposal && (targetOf(payload) ?? queue?.target ?? (env.GITHUB_BASE_REF || undefined));
  // A schedule's payload may not describe the repository, but it always runs on the default branch.
  const defaultBranch = name === "schedule" ? withoutPrefix(ref) : textAt(payload, "repository.default_branch");
  const others = [target, defaultBranch].flatMap((branch) => (branch === undefined ? [] : `refs/heads/${branch}`));
  return {
    name,
    branch: proposal ? (target ?? null) : pushedBranch(name, ref),
    commit: env.GITHUB_SHA || undefined,
    defaultBranch,
    isProtected: env.GITHUB_REF_PROTECTED === "true",
    deleted: name === "delete" || valueAt(payload, "deleted") === true,
    proposal,
    cacheRefs: [ref, ...new Set(others.filter((other) => other !== ref))],
  };
}

function pushedBranch(name: string, ref: string): string | null | undefined {
  // There the ref is always the default branch, whatever the job has checked out.
  if (name === "workflow_run" || ref === "") return undefined;
  return ref.startsWith("refs/heads/") ? withoutPrefix(ref) : null;
}

function withoutPrefix(ref: string): string {
  return ref.replace(/^refs\/heads\//, "");
}

/** A merge queue also pushes the branch that it tries, which starts every workflow that runs on any push. */
function queueOf(branch: string): { target: string; proposal: Proposal } | undefined {
  const [, target, baseCommit] = QUEUE_BRANCH.exec(branch) ?? [];
  return target === undefined ? undefined : { target, proposal: { baseCommit, fromFork: false } };
}

function targetOf(payload: unknown): string | undefined {
  const queued = textAt(payload, "merge_group.base_ref");
  if (queued !== undefined) return withoutPrefix(queued);
  return textAt(payload, "pull_request.base.ref") ?? textAt(payload, "workflow_run.pull_requests.0.base.ref");
}

function proposalOf(name: string, payload: unknown): Proposal | undefined {
  const cause = name === "workflow_run" ? (textAt(payload, "workflow_run.event") ?? "") : name;
  const commented = valueAt(payload, "issue.pull_request") !== undefined;
  if (!cause.startsWith("pull_request") && cause !== "merge_group" && !commented) return undefined;
  const pull = valueAt(payload, "pull_request") ?? valueAt(payload, "workflow_run.pull_requests.0");
  const number = valueAt(pull, "number") ?? valueAt(payload, "number") ?? valueAt(payload, "issue.number");
  return {
    pullRequest: typeof number === "number" ? number : undefined,
    baseCommit: textAt(pull, "base.sha") ?? textAt(payload, "merge_group.base_sha"),
    headCommit: textAt(pull, "head.sha") ?? textAt(payload, "merge_group.head_sha"),
    headRepository: textAt(pull, "head.repo.full_name") ?? textAt(payload, "workflow_run.head_repository.full_name"),
    fromFork: isFork(pull, payload),
  };
}

function isFork(pull: unknown, payload: unknown): boolean {
  // A fork that has been deleted is null.
  if (valueAt(pull, "head.repo") === null) return true;
  const head = textAt(pull, "head.repo.full_name");
  const base = textAt(pull, "base.repo.full_name") ?? textAt(payload, "repository.full_name");
  return head !== undefined && base !== undefined && head !== base;
}

function valueAt(value: unknown, path: string): unknown {
  const step = (parent: unknown, key: string): unknown =>
    typeof parent === "object" && parent !== null ? Reflect.get(parent, key) : undefined;
  return path.split(".").reduce(step, value);
}

function textAt(value: unknown, path: string): string | undefined {
  const found = valueAt(value, path);
  return typeof found === "string" && found !== "" ? found : undefined;
}
