import { createHash } from "node:crypto";
import type { Environment, Host } from "../../system/host/host.js";
import { messageOf } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { counted } from "../../system/text/prose.js";
import type { WorkflowEvent } from "../event.js";
import { isTrusted } from "../trust.js";
import { ownDirectory } from "../workspace.js";
import { appendToChain, type Cache } from "./chain.js";
import { addRecords, readRecords } from "./records.js";

type Content = "history" | "result";

/** Each ref has a chain of its own: numbers taken from another ref's chain would not keep two jobs apart. */
function chainPrefix(content: Content, trusted: boolean, ref: string): string {
  const digest = createHash("sha256").update(ref).digest("hex").slice(0, 16);
  return `modbuild-${content}-v1-${trusted ? "trusted" : "untrusted"}-${digest}-`;
}

export function prefixesToRead(content: Content, event: WorkflowEvent): string[] {
  const [own, ...others] = event.cacheRefs;
  if (event.proposal === undefined) return event.cacheRefs.map((ref) => chainPrefix(content, true, ref));
  // What a proposal's runs save reaches only its own later runs.
  const branches = own.startsWith("refs/pull/") ? others : event.cacheRefs;
  return [chainPrefix(content, false, own), ...branches.map((ref) => chainPrefix(content, true, ref))];
}

export function prefixToWrite(content: Content, event: WorkflowEvent): string {
  return chainPrefix(content, isTrusted(event), event.cacheRefs[0]);
}

/** Decided here, and not by the toolkit, which takes longer to load than a plan takes to run. */
export function cacheAllows(access: "read" | "write", env: Environment): boolean {
  const barred = ["none", access === "read" ? "write-only" : "read"];
  return Boolean(env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL) && !barred.includes(env.ACTIONS_CACHE_MODE ?? "");
}

async function openCache(env: Environment): Promise<Cache> {
  return (await import("./service.js")).actionsCache(ownDirectory(env));
}

/** A cache that is down fails every call. The first failure is a warning, and the others are only logged. */
function warnOnce(cause: string, host: Host, problems: Problems): void {
  const subject = "The history in ";
  if (problems.list.some(({ message }) => message.startsWith(subject))) host.log.info(subject + cause);
  else problems.warn(subject + cause);
}

export async function restoreHistory(
  directory: string,
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<void> {
  host.log.stage("Restore the history");
  if (!cacheAllows("read", host.env)) return host.log.info("This job has no cache to read the history from.");
  const cache = await openCache(host.env);
  for (const prefix of prefixesToRead("history", event)) {
    try {
      const entry = await cache.newest(prefix);
      if (entry) addRecords(directory, entry.records);
      host.log.info(entry ? `${entry.key}: ${counted(entry.records.size, "record")}` : `${prefix}*: nothing yet`);
    } catch (error) {
      warnOnce(`${prefix}* was not restored (${messageOf(error)}), so less may be reused.`, host, problems);
    }
  }
}

export async function saveHistory(
  directory: string,
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<void> {
  host.log.stage("Save the history");
  if (!cacheAllows("write", host.env)) return host.log.info("This job has no cache to save the history in.");
  const prefix = prefixToWrite("history", event);
  const warn = (cause: string): void =>
    warnOnce(`${prefix}* was not saved (${cause}). Later builds find finished ones in Koji.`, host, problems);
  try {
    const records = readRecords(directory);
    if (records.size === 0) host.log.info("There is no record to save.");
    else if (await appendToChain(await openCache(host.env), prefix, records)) host.log.info("The history is saved.");
    else warn("the cache took no new entry");
  } catch (error) {
    warn(messageOf(error));
  }
}
