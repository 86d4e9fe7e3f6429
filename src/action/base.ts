import { basename, dirname, relative, sep } from "node:path";
import { fileAt, findCheckout, isUnchanged } from "../git/checkout.js";
import { gitOutput } from "../git/run.js";
import type { Host } from "../host/host.js";
import type { Plan } from "../plan/plan.js";
import type { Report } from "../record/report.js";
import { type Comparison, differenceBetween } from "../report/difference.js";
import type { Proposal } from "./event.js";
import { causeOf, openApi, repositoryOf, statusOf } from "./github.js";
import type { WorkflowRequest } from "./request.js";

export interface Head {
  readonly request: WorkflowRequest;
  readonly plan: Plan;
  readonly report: Report;
}

export interface Base {
  readonly branch: string;
  readonly proposal: Proposal;
  readonly token: string | undefined;
}

/** Sets the plan beside the base branch's. Whatever goes wrong is part of the answer, and fails no check. */
export async function compareWithBase(head: Head, base: Base, host: Host): Promise<Comparison | undefined> {
  const { branch } = base;
  const { module, builds } = head.report;
  if (module === null || builds.length === 0) return undefined;
  const unavailable = (reason: string): Comparison => ({ branch, kind: "unavailable", reason });
  if (head.request.ownRoot === undefined) return unavailable("the module is checked out from another repository.");
  let bytes: Buffer | undefined;
  try {
    bytes = await baseFile(host.resolvePath(module.file), base, host);
  } catch (error) {
    return unavailable(
      `its file is not in the checkout and could not be fetched (${causeOf(error)}). Give the token "contents: read", or check out with "fetch-depth: 2".`,
    );
  }
  if (bytes === undefined) return { branch, kind: "new" };
  const report = await head.plan.expandOther(bytes, await baseSettings(head.plan, head.request.ownRoot, base, host));
  const error = report.problems.find(({ severity }) => severity === "error");
  if (error) return unavailable(`its file cannot be expanded. ${error.message}`);
  return { branch, kind: "compared", difference: differenceBetween(report, head.report) };
}

/** A change of the settings alone can add or drop contexts. */
async function baseSettings({ settingsFile }: Plan, root: string, base: Base, host: Host): Promise<Buffer | undefined> {
  if (settingsFile === undefined) return undefined;
  const file = host.resolvePath(settingsFile);
  const checkout = await findCheckout(dirname(file), host);
  // Settings that the job wrote, or took from another repository, are no part of the change.
  if (checkout?.root !== root || !(await isUnchanged(checkout, file, host))) return undefined;
  return baseFile(file, base, host).catch(() => undefined);
}

/** Undefined if the base has no such file. */
async function baseFile(file: string, { proposal, token }: Base, host: Host): Promise<Buffer | undefined> {
  const directory = dirname(file);
  const commit = await baseCommit(directory, proposal, host);
  if (commit === undefined) throw new Error("the event names no base commit");
  const local = await fileAt(directory, commit, basename(file), host);
  if (local !== undefined) return local;
  const root = (await findCheckout(directory, host))?.root ?? host.cwd;
  const path = relative(root, file).split(sep).join("/");
  if ((await gitOutput(root, ["ls-tree", "--end-of-options", commit, path], host)) === "") return undefined;
  return fileFromApi(path, commit, token, host);
}

/** A pull request is checked out as a merge into its base's tip, which may be newer than the event says. */
async function baseCommit(directory: string, proposal: Proposal, host: Host): Promise<string | undefined> {
  // Unlike `rev-parse`, this sees the parents in a shallow checkout too.
  const commit = (await gitOutput(directory, ["cat-file", "commit", "HEAD"], host)) ?? "";
  const [, first, second] = /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec(commit) ?? [];
  return second !== undefined && second === proposal.headCommit ? first : proposal.baseCommit;
}

async function fileFromApi(
  path: string,
  ref: string,
  token: string | undefined,
  host: Host,
): Promise<Buffer | undefined> {
  const { repos, git } = (await openApi(token)).rest;
  const repository = repositoryOf(host.env);
  try {
    const { data } = await repos.getContent({ ...repository, path, ref });
    if (Array.isArray(data) || data.type !== "file") return undefined;
    // Over 1 MB, a file comes without its content.
    const blob = data.encoding === "none" ? (await git.getBlob({ ...repository, file_sha: data.sha })).data : data;
    return Buffer.from(blob.content, "base64");
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
    // 404 is also the answer for a commit that the token cannot see; then this throws.
    await git.getCommit({ ...repository, commit_sha: ref });
    return undefined;
  }
}
