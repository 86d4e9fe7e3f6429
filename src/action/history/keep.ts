import type { Request } from "../../options/request.js";
import type { Host } from "../../system/host/host.js";
import type { Problems } from "../../system/problems/problem.js";
import type { WorkflowEvent } from "../event.js";
import { restoreHistory, saveHistory } from "./history.js";

/** What lasts from one run to the next in the cache. */
export interface Kept {
  restore(): Promise<void>;
  save(): Promise<void>;
}

/** For Koji that is the records. A local build needs the RPMs too, and its result directory has both. */
export async function keptFor(
  request: Request & { readonly history: string },
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<Kept> {
  const { history, local } = request;
  if (!local) {
    return {
      restore: () => restoreHistory(history, event, host, problems),
      save: () => saveHistory(history, event, host, problems),
    };
  }
  const { restoreResult, saveResult } = await import("./result.js");
  let restored: readonly string[] = [];
  return {
    async restore(): Promise<void> {
      restored = await restoreResult({ ...request, local }, event, host, problems);
    },
    save: () => saveResult({ ...request, local }, restored, event, host, problems),
  };
}
