import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { restoreCache, saveCache } from "@actions/cache";
import { info } from "@actions/core";
import { escapeForLog } from "../../system/text/escape-log.js";
import type { Cache } from "./chain.js";
import { packed, unpacked } from "./records.js";

const FILE = "modbuild-history.json";
const DIRECTORY = "modbuild-result";
const PAUSE_MILLISECONDS = 500;

/** GitHub's cache, with one file in each entry. `parent` is where it may make temporary directories. */
export function actionsCache(parent: string): Cache {
  return {
    newest: (prefix) =>
      inEmptyWorkspace(parent, async () => {
        const key = await restoreNewest(FILE, prefix);
        return key === undefined ? undefined : { key, records: unpacked(readFileSync(FILE, "utf8")) };
      }),
    create: (key, records) =>
      inEmptyWorkspace(parent, async () => {
        writeFileSync(FILE, packed(records));
        const [id, complaint] = await withComplaint(() => saveCache([FILE], key));
        if (complaint !== undefined) info(escapeForLog(complaint));
        return id !== -1;
      }),
    // Uneven, so that jobs that collided do not collide again.
    pause: () => sleep(PAUSE_MILLISECONDS * (1 + Math.random())),
  };
}

/** Hands the directory in the newest entry whose key starts so to `take`, and gives that key. */
export function restoreDirectory(
  parent: string,
  prefix: string,
  take: (directory: string) => Promise<void>,
): Promise<string | undefined> {
  return inEmptyWorkspace(parent, async () => {
    const key = await restoreNewest(DIRECTORY, prefix);
    if (key !== undefined) await take(resolve(DIRECTORY));
    return key;
  });
}

/** Makes an entry of the directory that `fill` makes. */
export function saveDirectory(parent: string, key: string, fill: (directory: string) => Promise<void>): Promise<void> {
  return inEmptyWorkspace(parent, async () => {
    await fill(resolve(DIRECTORY));
    const [id, complaint] = await withComplaint(() => saveCache([DIRECTORY], key));
    if (id === -1) throw new Error(complaint ?? "the cache took no new entry");
  });
}

/**
 * The toolkit never throws for a service that fails. It prints an annotation for each call and reports a miss. This
 * holds those annotations back, and gives the last one's text.
 */
async function withComplaint<Result>(call: () => Promise<Result>): Promise<[Result, string | undefined]> {
  const { write } = process.stdout;
  let complaint: string | undefined;
  process.stdout.write = (...args: unknown[]): boolean => {
    const text = /^::(?:warning|error)::(.*)/.exec(String(args[0]))?.[1];
    if (text === undefined) return Reflect.apply(write, process.stdout, args);
    complaint = text.replace(/%0[AD].*/, "").replaceAll("%25", "%");
    return true;
  };
  try {
    return [await call(), complaint];
  } finally {
    process.stdout.write = write;
  }
}

/**
 * The toolkit makes a path's text part of an entry's identity, and unpacks into the workspace. A relative path in a
 * workspace of its own is the same on every runner, and leaves the checkout alone. Nothing else may run meanwhile.
 */
async function inEmptyWorkspace<Result>(parent: string, work: () => Promise<Result>): Promise<Result> {
  const [cwd, workspace] = [process.cwd(), process.env.GITHUB_WORKSPACE];
  const directory = mkdtempSync(join(parent, "cache-"));
  process.chdir(directory);
  process.env.GITHUB_WORKSPACE = directory;
  try {
    return await work();
  } finally {
    process.env.GITHUB_WORKSPACE = workspace ?? cwd;
    process.chdir(cwd);
    rmSync(directory, { recursive: true, force: true });
  }
}

/** Gives the key of the entry, if there is one. A miss that the toolkit complains of is a failure. */
async function restoreNewest(path: string, prefix: string): Promise<string | undefined> {
  const [key, complaint] = await withComplaint(() => restoreCache([path], prefix, [prefix]));
  if (key === undefined && complaint !== undefined) throw new Error(complaint);
  return key;
}
