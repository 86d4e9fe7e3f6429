import type { Environment } from "../host/host.js";
import { Problems } from "../problems/problem.js";
import { emit } from "./announce.js";
import { readEvent } from "./event.js";
import { saveHistory } from "./history/history.js";
import { workflowHost } from "./host.js";
import { unsavedHistory } from "./state.js";

/** Does what a cancelled or killed step left undone. It only warns, so the job's result stays the step's. */
export async function runPost(env: Environment): Promise<void> {
  const history = unsavedHistory();
  if (history === undefined) return;
  const host = workflowHost(env, undefined);
  const event = readEvent(env);
  const problems = new Problems();
  await saveHistory(history, event, host, problems);
  host.log.endStage();
  problems.list.forEach(emit);
}
