import { setSecret } from "@actions/core";
import type { Result } from "../commands/command.js";
import { runModule } from "../commands/run-module.js";
import { EMPTY_REPORT, type Report } from "../formats/record/report.js";
import { streamOfBranch } from "../plan/identity.js";
import type { Comparison } from "../report/difference.js";
import { withMovedLines } from "../report/moved-lines.js";
import type { Environment } from "../system/host/host.js";
import { attempt } from "../system/problems/attempt.js";
import { ExitStatus } from "../system/problems/failure.js";
import { Problems } from "../system/problems/problem.js";
import { annotate, comment, summarise, wantsComment, webAddressesOf } from "./announce.js";
import { compareWithBase } from "./base.js";
import { checkedOutBranch, isBuildBranch, warnOfTopicBranch } from "./branch.js";
import { readEvent, type WorkflowEvent } from "./event.js";
import { checkForGit, withGitAccess } from "./git-access.js";
import { linesMovedInHead } from "./head-lines.js";
import { keptFor } from "./history/keep.js";
import { hubForPlan } from "./hub-for-plan.js";
import { Inputs } from "./inputs.js";
import { actionInputs } from "./interface.js";
import { announceResult, runOtherCommand } from "./other-commands.js";
import { setOutputs, warnOfLargeMatrix } from "./outputs.js";
import { noteUnsavedHistory } from "./state.js";
import { checkCommand, chooseCommand, otherCommand } from "./trust.js";
import { explainUnquotedContexts, refuseUnquoted } from "./unquoted.js";
import { type WorkflowHost, workflowHost } from "./workflow-host.js";
import { type WorkflowRequest, workflowRequest } from "./workflow-request.js";

interface Step {
  readonly inputs: Inputs;
  readonly event: WorkflowEvent;
  readonly host: WorkflowHost;
  readonly problems: Problems;
}

interface Outcome {
  readonly command: "plan" | "build" | "none";
  readonly report: Report;
  readonly exitStatus: ExitStatus;
  readonly request?: WorkflowRequest;
  readonly comparison?: Comparison | undefined;
}

const NOTHING: Outcome = { command: "none", report: EMPTY_REPORT, exitStatus: ExitStatus.done };

export async function runStep(env: Environment): Promise<ExitStatus> {
  const inputs = new Inputs(actionInputs(), env);
  for (const secret of inputs.secrets()) setSecret(secret);
  const host = workflowHost(env, inputs.text("github-token"));
  const step: Step = { inputs, event: readEvent(env), host, problems: new Problems() };
  if (step.event.deleted) {
    host.log.info(`${step.event.cacheRefs[0]} was deleted, so there is nothing to do.`);
    setOutputs(NOTHING.command, NOTHING.report, [], {}, env);
    return ExitStatus.done;
  }
  let outcome = NOTHING;
  const other = otherCommand(inputs);
  let result: Result | undefined;
  const run = async (): Promise<void> => {
    inputs.check();
    checkCommand(step.event, inputs);
    const withGit = withGitAccess(host, inputs);
    if (other) result = await runOtherCommand(other, inputs, step.event, withGit, step.problems);
    else outcome = await work({ ...step, host: withGit });
  };
  const exitStatus = await attempt(run, step.problems, host.signal);
  if (other) announceResult(other.name, result, host, step.problems);
  else await announce(outcome, step);
  return result?.exitStatus || outcome.exitStatus || exitStatus;
}

async function work(step: Step): Promise<Outcome> {
  const { inputs, event, host, problems } = step;
  const chosen = chooseCommand(event, inputs, problems);
  const requested = await workflowRequest(inputs, event, host);
  await refuseUnquoted(requested, event, host);
  const built = (await checkedOutBranch(requested, inputs.text("branch"), event, host)) ?? null;
  const globs = inputs.list("build-branches");
  const isAutomatic = chosen === "build" && inputs.choice("command", ["auto", "build"]) === "auto";
  const command = isAutomatic && !isBuildBranch(built, globs, problems) ? "plan" : chosen;
  if (!requested.checkout)
    await checkForGit(command === "build" && !requested.scratch && !requested.local, host, problems);
  const request =
    command === "plan" ? { ...requested, hub: await hubForPlan(requested, event, host, problems) } : requested;
  const { history } = request;
  const kept = await keptFor(request, event, host, problems);
  await kept.restore();
  if (command === "build") noteUnsavedHistory(history);
  const { plan, report, exitStatus } = await runModule(command, request, host, problems);
  explainUnquotedContexts(request.contexts, report, problems);
  if (command === "build" && !request.scratch && !request.local && built !== null && plan && report.module) {
    const topic = { branch: built, ownStream: streamOfBranch(built, plan.settings), stream: report.module.stream };
    warnOfTopicBranch(topic, globs, event, problems);
  }
  // A cancelled step has only seconds left. Its `post` step has minutes to finish what follows.
  if (host.signal.aborted) return { command, report, exitStatus, request };
  if (command === "build") {
    await kept.save();
    noteUnsavedHistory(undefined);
  }
  const { proposal, branch } = event;
  const base = proposal && branch ? { proposal, branch, token: inputs.text("github-token") } : undefined;
  const comparison = plan && base ? await compareWithBase({ plan, report, request }, base, host) : undefined;
  return { command, report, exitStatus, request, comparison };
}

async function announce(outcome: Outcome, { inputs, event, host, problems }: Step): Promise<void> {
  const { command, comparison, request } = outcome;
  const current = (): Report => ({ ...outcome.report, problems: problems.list });
  host.log.endStage();
  warnOfLargeMatrix(outcome.report, problems);
  const moved = await linesMovedInHead(current(), event.proposal?.headCommit, inputs.text("github-token"), host);
  const review = { comparison, web: await webAddressesOf(outcome.report, request?.hub, host) };
  const shown = (): Report => withMovedLines(current(), moved);
  // A run that a newer push cancelled must not write over that push's comment.
  if (event.proposal && wantsComment(inputs) && !host.signal.aborted) {
    await comment({ ...review, report: shown() }, event.proposal, request?.ownRoot, inputs, host, problems);
  }
  const report = current();
  const nsvcs = report.builds.map(({ nsvc }) => nsvc);
  setOutputs(command, report, nsvcs, request ?? {}, host.env);
  summarise({ ...review, report: shown() }, host);
  annotate(shown(), request?.ownRoot, host);
}
