import { setSecret } from "@actions/core";
import { runModule } from "../commands/run-module.js";
import type { Environment } from "../host/host.js";
import { attempt } from "../problems/attempt.js";
import { ExitStatus } from "../problems/failure.js";
import { Problems } from "../problems/problem.js";
import { EMPTY_REPORT, type Report } from "../record/report.js";
import type { Comparison } from "../report/difference.js";
import { annotate, comment, summarise, wantsComment } from "./announce.js";
import { compareWithBase } from "./base.js";
import { readEvent, type WorkflowEvent } from "./event.js";
import { restoreHistory, saveHistory } from "./history/history.js";
import { type WorkflowHost, workflowHost } from "./host.js";
import { hubForPlan } from "./hub.js";
import { Inputs } from "./inputs.js";
import { actionInputs } from "./interface.js";
import { setOutputs, warnOfLargeMatrix } from "./outputs.js";
import { type WorkflowRequest, workflowRequest } from "./request.js";
import { noteUnsavedHistory } from "./state.js";
import { chooseCommand } from "./trust.js";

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
    setOutputs(NOTHING.command, NOTHING.report, "", env);
    return ExitStatus.done;
  }
  let outcome = NOTHING;
  const run = async (): Promise<void> => {
    outcome = await work(step);
  };
  const exitStatus = await attempt(run, step.problems, host.signal);
  await announce(outcome, step);
  return outcome.exitStatus || exitStatus;
}

async function work(step: Step): Promise<Outcome> {
  const { inputs, event, host, problems } = step;
  inputs.check();
  const command = chooseCommand(event, inputs, problems);
  const asked = await workflowRequest(inputs, event, host);
  const request = command === "plan" ? { ...asked, hub: await hubForPlan(asked, event, host, problems) } : asked;
  const { history } = request;
  await restoreHistory(history, event, host, problems);
  if (command === "build") noteUnsavedHistory(history);
  const { plan, report, exitStatus } = await runModule(command, request, host, problems);
  // A cancelled step has only seconds left. Its `post` step has minutes to finish what follows.
  if (host.signal.aborted) return { command, report, exitStatus, request };
  if (command === "build") {
    await saveHistory(history, event, host, problems);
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
  // A run that a newer push cancelled must not write over that push's comment.
  if (event.proposal && wantsComment(inputs) && !host.signal.aborted) {
    await comment({ report: current(), comparison }, event.proposal, inputs, host, problems);
  }
  const report = current();
  setOutputs(command, report, request?.history ?? "", host.env);
  summarise({ report, comparison }, host);
  annotate(report, request?.ownRoot, host);
}
