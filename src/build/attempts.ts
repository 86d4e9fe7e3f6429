import { buildsOfTask, getBuild, getTaskWithRequest, listTasks, tagHistory } from "../koji/calls.js";
import { BUILD_COMPLETE, type ListedTask, type Tag, TaskState, UNFINISHED_TASK_STATES } from "../koji/entities.js";
import { groupBy } from "../text/order.js";
import type { Connection } from "./connection.js";

/** A build task of this module build that is under way or has made its build, whichever run made it. */
export interface Attempt {
  readonly task: number;
  readonly component: string;
  readonly source: string;
  /** For the macros package, the digest of what it was made from. */
  readonly inputs: unknown;
  readonly isFinished: boolean;
  /** In seconds by the hub's clock. */
  readonly created: number;
}

export const INPUTS_OPTION = "modbuild_inputs";

export async function startOfTag(tag: Tag, koji: Connection): Promise<number> {
  const history = await koji.read(tagHistory(tag.id));
  return Math.floor(Math.min(...history.tag_config.map((entry) => entry.create_ts)));
}

function attemptOf({ id, state, create_ts: created, request: [source, , options] }: ListedTask): Attempt[] {
  if (typeof source !== "string" || !(options instanceof Object)) return [];
  const named = new Map(Object.entries(options));
  const component = named.get("mbs_artifact_name");
  if (typeof component !== "string" || named.get("scratch")) return [];
  const isFinished = !UNFINISHED_TASK_STATES.includes(state);
  return [{ task: id, component, source, inputs: named.get(INPUTS_OPTION), isFinished, created }];
}

/** The task that made a build, for whichever module version that was. MBS's tasks name their component too. */
export async function attemptBehind(build: number, koji: Connection): Promise<Attempt[]> {
  const id = (await koji.read(getBuild(build)))?.task_id;
  const task = id ? await koji.read(getTaskWithRequest(id)) : null;
  return task ? attemptOf(task) : [];
}

/** A task can be cancelled, or lose its builder, after it has completed its build. That NVR cannot be built again. */
async function isOfUse({ id, state }: ListedTask, koji: Connection): Promise<boolean> {
  if (state !== TaskState.canceled && state !== TaskState.failed) return true;
  return (await koji.read(buildsOfTask(id))).some((build) => build.state === BUILD_COMPLETE);
}

/**
 * The attempts by component: finished ones first, then the oldest. Only the user's own tasks count, since
 * anyone may send a task with any source to the target.
 */
export async function findAttempts(
  { target, since }: { target: string; since: number },
  koji: Connection,
): Promise<Map<string, Attempt[]>> {
  const { user } = await koji.login();
  const createdAfter = new Date((since - 1) * 1000).toISOString();
  const tasks = await koji.read(listTasks({ method: "build", owner: user.id, createdAfter }));
  const ours = tasks.filter(({ request }) => request[1] === target);
  const attempts = (
    await Promise.all(ours.map(async (task) => ((await isOfUse(task, koji)) ? attemptOf(task) : [])))
  ).flat();
  return groupBy(
    attempts.sort((a, b) => Number(b.isFinished) - Number(a.isFinished)),
    ({ component }) => component,
  );
}
