import type { Request } from "../../options/request.js";
import type { Host } from "../../system/host/host.js";
import { cancelTask } from "./client/calls.js";
import { openHub } from "./client/open-hub.js";

/** Cancels the tasks of a run that was killed before it could. A task that has ended meanwhile is left as it is. */
export async function cancelTasks(request: Request, tasks: readonly number[], host: Host): Promise<void> {
  if (!request.hub || tasks.length === 0) return;
  const session = await (await openHub(request.hub, host)).login();
  try {
    await session.callAll(tasks.map(cancelTask));
  } finally {
    await session.logout();
  }
}
