import { causeInLog } from "../log-cause.js";
import { downloadTaskOutput, getTaskChildren, getTaskFault, listTaskOutput } from "./client/calls.js";
import { TaskState } from "./client/entities.js";
import { KojiFault } from "./client/faults.js";
import type { SharedConnection } from "./shared-connection.js";

const LOG_TAIL_BYTES = 256 * 1024;

/** A failed task's own words. Of a Python traceback, that is the last line. */
export async function faultOfTask(task: number, koji: SharedConnection): Promise<string> {
  const text = (await koji.read(getTaskFault(task)))?.faultString?.trim() ?? "";
  const words = text.startsWith("Traceback") ? text.slice(text.lastIndexOf("\n") + 1) : text;
  return words.replace(/\.$/, "") || "no reason is given";
}

interface FailedLog {
  readonly url: string;
  readonly excerpt: string;
}

async function failedLog(task: number, fault: string, koji: SharedConnection): Promise<FailedLog | undefined> {
  const child = (await koji.read(getTaskChildren(task))).find(({ state }) => state === TaskState.failed);
  if (!child) return undefined;
  const files = new Map(Object.entries(await koji.read(listTaskOutput(child.id))));
  const log = [/see (\S+\.log)/.exec(fault)?.[1], "build.log", "root.log", "checkout.log"].find(
    (name) => name && files.has(name),
  );
  if (log === undefined) return undefined;
  const offset = Math.max(Number(files.get(log)?.st_size) - LOG_TAIL_BYTES, 0);
  const lines = causeInLog(
    Buffer.from(await koji.read(downloadTaskOutput(child.id, log, offset)), "base64").toString(),
  );
  return {
    url: `${koji.hub.web}/getfile?taskID=${child.id}&name=${encodeURIComponent(log)}`,
    excerpt: lines.length > 0 ? `\nFrom ${log} (${child.arch}):\n${lines.map((line) => `  ${line}`).join("\n")}` : "",
  };
}

/** Why a build task failed: Koji's words, then the telling lines of its log. `log` is that log's address. */
export async function explainFailedTask(
  task: number,
  koji: SharedConnection,
): Promise<{ cause: string; log?: string }> {
  const fault = await faultOfTask(task, koji);
  const log = await failedLog(task, fault, koji).catch((error: unknown) => {
    // Logs expire, and the failure is worth reporting without them.
    if (error instanceof KojiFault) return undefined;
    throw error;
  });
  return { cause: `${fault}.${log?.excerpt ?? ""}`, log: log?.url };
}
