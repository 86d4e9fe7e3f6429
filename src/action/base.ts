import { dirname } from "node:path";
import type { Report } from "../formats/record/report.js";
import type { Plan } from "../plan/plan.js";
import { type Comparison, differenceBetween } from "../report/difference.js";
import { findCheckout, isUnchanged } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import { checkedCommit } from "./checked-commit.js";
import { fileInCommit } from "./commit-file.js";
import type { Proposal } from "./event.js";
import { causeOf } from "./github.js";
import type { WorkflowRequest } from "./workflow-request.js";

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
  const file = host.resolvePath(module.file);
  if (await lacksChange(file, base.proposal, host)) {
    return unavailable("the job did not check out this pull request, so nothing here is about its changes.");
  }
  let bytes: Buffer | undefined;
  try {
    bytes = await baseFile(file, base, host);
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
  // The merge is with the base's tip, which may be newer than the event says.
  const commit = (await checkedCommit(dirname(file), proposal.headCommit, host))?.mergedInto ?? proposal.baseCommit;
  if (commit === undefined) throw new Error("the event names no base commit");
  return fileInCommit(file, commit, token, host);
}

/** A job may lay the pull request's file over a checkout of the base, and then there is something to compare. */
async function lacksChange(file: string, { headCommit }: Proposal, host: Host): Promise<boolean> {
  if (headCommit === undefined) return false;
  const directory = dirname(file);
  if ((await checkedCommit(directory, headCommit, host))?.hasHead !== false) return false;
  const checkout = await findCheckout(directory, host);
  return checkout !== undefined && isUnchanged(checkout, file, host);
}
