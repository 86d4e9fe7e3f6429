import { cancelHubTasks } from "../commands/hub-errands.js";
import { readRequest } from "../options/request.js";
import type { Environment, Host } from "../system/host/host.js";
import { Failure } from "../system/problems/failure.js";
import { Problems } from "../system/problems/problem.js";
import { counted } from "../system/text/prose.js";
import { emit } from "./announce.js";
import { readEvent } from "./event.js";
import { keptFor } from "./history/keep.js";
import { Inputs } from "./inputs.js";
import { actionInputs } from "./interface.js";
import { openTasks, unsavedHistory } from "./state.js";
import { workflowHost } from "./workflow-host.js";
import { localInWorkflow } from "./workflow-request.js";

/** A cancelled job has five minutes for all its remaining steps, and the history needs some of them. */
const CANCEL_MILLISECONDS = 120_000;

/** Does what a cancelled or killed step left undone. It only warns, so the job's result stays the step's. */
export async function runPost(env: Environment): Promise<void> {
  const history = unsavedHistory();
  if (history === undefined) return;
  const host = workflowHost(env, undefined);
  const problems = new Problems();
  const [inputs, event] = [new Inputs(actionInputs(), env), readEvent(env)];
  await cancelOpenTasks(inputs, host, problems);
  const request = readRequest(inputs);
  await (
    await keptFor({ ...request, history, local: localInWorkflow(request, inputs, host) }, event, host, problems)
  ).save();
  host.log.endStage();
  problems.list.forEach(emit);
}

async function cancelOpenTasks(inputs: Inputs, host: Host, problems: Problems): Promise<void> {
  const [tasks, request] = [openTasks(), readRequest(inputs)];
  if (tasks.length === 0 || request.keepTasks) return;
  host.log.stage(`Cancel ${counted(tasks.length, "task")} in Koji`);
  const signal = AbortSignal.timeout(CANCEL_MILLISECONDS);
  try {
    await cancelHubTasks(request, tasks, { ...host, signal });
    host.log.info(`Cancelled: ${tasks.join(", ")}`);
  } catch (error) {
    if (!(error instanceof Failure || signal.aborted)) throw error;
    const cause = error instanceof Failure ? error.message : "The hub did not answer in time.";
    problems.warn(`${cause} Tasks of this run may still be open. To end them: koji cancel ${tasks.join(" ")}`);
  }
}
