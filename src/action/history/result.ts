// A local build's result directory in the cache. Each entry is whole, and a run takes the first that it may read.
import { createHash, randomUUID } from "node:crypto";
import { machine } from "node:os";
import { carriedPaths, packResult, unpackResult } from "../../commands/carry-result.js";
import type { LocalRequest } from "../../options/local-options.js";
import type { Request } from "../../options/request.js";
import type { Host } from "../../system/host/host.js";
import { messageOf } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import type { WorkflowEvent } from "../event.js";
import { ownDirectory } from "../workspace.js";
import { cacheAllows, prefixesToRead, prefixToWrite } from "./history.js";

export type LocalBuild = Request & { readonly local: LocalRequest };

/** Jobs that build different things each have entries of their own. */
function subjectOf({ modulemd, name, stream, contexts, overrides, defaultStreams }: Request): string {
  const choices = [contexts, [...overrides.buildrequires], [...overrides.requires], [...defaultStreams]];
  const text = JSON.stringify([machine(), modulemd, name, stream, choices]);
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** Gives the paths that the directory then has, for `saveResult`. */
export async function restoreResult(
  request: LocalBuild,
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<string[]> {
  host.log.stage("Restore the result directory");
  if (!cacheAllows("read", host.env)) {
    host.log.info("This job has no cache to read it from.");
    return [];
  }
  const { restoreDirectory } = await import("./service.js");
  try {
    for (const prefix of prefixesToRead("result", event).map((start) => `${start}${subjectOf(request)}-`)) {
      const unpack = (directory: string): Promise<void> =>
        unpackResult(directory, host.resolvePath(request.local.result));
      const key = await restoreDirectory(ownDirectory(host.env), prefix, unpack);
      host.log.info(key ?? `${prefix}*: nothing yet`);
      if (key !== undefined) return await carriedPaths(request.local, host);
    }
  } catch (error) {
    problems.warn(`The result directory was not restored (${messageOf(error)}), so more may be compiled.`);
  }
  return [];
}

/** Saves nothing if the directory has no more than was `restored`. */
export async function saveResult(
  request: LocalBuild,
  restored: readonly string[],
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<void> {
  host.log.stage("Save the result directory");
  if (!cacheAllows("write", host.env)) return host.log.info("This job has no cache to save it in.");
  try {
    const [paths, known] = [await carriedPaths(request.local, host), new Set(restored)];
    if (paths.every((path) => known.has(path))) return host.log.info("There is nothing new to save.");
    const { saveDirectory } = await import("./service.js");
    const key = `${prefixToWrite("result", event)}${subjectOf(request)}-${Date.now()}-${randomUUID().slice(0, 8)}`;
    await saveDirectory(ownDirectory(host.env), key, (directory) =>
      packResult(host.resolvePath(request.local.result), paths, directory),
    );
    host.log.info(`It is saved as ${key}.`);
  } catch (error) {
    problems.warn(`The result directory was not saved (${messageOf(error)}), so the next run compiles more.`);
  }
}
