import { causeInLog, showsFailedCommand } from "../log-cause.js";
import { downloadTaskOutput, getTaskChildren, getTaskFault, listTaskOutput } from "./client/calls.js";
import { TaskState } from "./client/entities.js";
import { KojiFault } from "./client/faults.js";
import type { SharedConnection } from "./shared-connection.js";

const LOG_TAIL_BYTES = 256 * 1024;
const USUAL_LOGS = ["build.log", "root.log", "checkout.log"];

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
  // Koji often names two logs: it cannot tell rpmbuild's failure from that of the command that fetches the sources.
  const named = [...fault.matchAll(/\b\w+\.log\b/g)].map(([name]) => name);
  const logs = await Promise.all(
    (named.length > 0 ? named : USUAL_LOGS)
      .filter((name) => files.has(name))
      .map(async (name) => {
        const offset = Math.max(Number(files.get(name)?.st_size) - LOG_TAIL_BYTES, 0);
        const tail = await koji.read(downloadTaskOutput(child.id, name, offset));
        return { name, text: Buffer.from(tail, "base64").toString() };
      }),
  );
  const log = logs.find(({ text }) => showsFailedCommand(text)) ?? logs[0];
  if (!log) return undefined;
  const lines = causeInLog(log.text).map((line) => `\n  ${line}`);
  return {
    url: `${koji.hub.web}/getfile?taskID=${child.id}&name=${encodeURIComponent(log.name)}`,
    excerpt: lines.length > 0 ? `\nFrom ${log.name} (${child.arch}):${lines.join("")}` : "",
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
