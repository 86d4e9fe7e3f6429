import { readdir, readFile, readlink, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../system/problems/failure.js";
import { asOwnerOfRoots, runCommand } from "./machine.js";

/** Starts the name of what a build has elsewhere, and of the link to it in its work directory, which is made first. */
export const OUTSIDE_PREFIX = "modbuild-work-";
/** The link to the directory of mock's run. */
export const MOCK_LINK = "mock";
/** A script that runs mock on this build's root. */
export const MOCK_SCRIPT = "run-mock";
const PROCESS_FILE = "process";
const POLL_MS = 50;
const PATIENCE_MS = 10_000;

/** A build's step that did not succeed. Its log says why, unless `lines` do. */
export class StepFailure extends Error {
  constructor(
    readonly reason: "buildroot" | "build",
    readonly lines: readonly string[] = [],
  ) {
    super(lines.join("\n"));
  }
}

/** Runs a command with its output added to a log, and notes its process for `cleanUp`. Gives its exit status. */
export async function runLogged(
  command: readonly string[],
  log: string,
  { workDirectory, signal }: { readonly workDirectory: string; readonly signal: AbortSignal },
): Promise<number | string> {
  const script = 'umask 022; read -r s </proc/$$/stat; printf %s "$s" >"$1"; exec >>"$2" 2>&1; shift 2; exec "$@"';
  return (await runCommand(["sh", "-c", script, "sh", join(workDirectory, PROCESS_FILE), log, ...command], signal))
    .status;
}

/** A live process's start time, which tells it from a later one with its id. */
function startTime(stat: string): string | undefined {
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields[0] === "Z" ? undefined : fields[19];
}

async function endNotedProcess(workDirectory: string): Promise<void> {
  const read = (path: string): Promise<string> => readFile(path, "utf8").catch(() => "");
  const noted = await read(join(workDirectory, PROCESS_FILE));
  const pid = Number.parseInt(noted, 10);
  const started = startTime(noted);
  if (started === undefined || !(pid > 1)) return;
  for (let waited = 0; waited < 2 * PATIENCE_MS; waited += POLL_MS) {
    if (startTime(await read(`/proc/${pid}/stat`)) !== started) return;
    try {
      if (waited % PATIENCE_MS === 0) process.kill(-pid, waited === 0 ? "SIGTERM" : "SIGKILL");
    } catch {
      return;
    }
    await sleep(POLL_MS);
  }
}

/** Removes a root, with its closed directories and its files of other owners, several times faster than Node would. */
export async function removeRoot(path: string): Promise<void> {
  const { status, stderr } = await runCommand([...asOwnerOfRoots(), "rm", "-rf", "--one-file-system", "--", path]);
  if (status !== 0) throw new InputError(`Cannot remove ${path} (${stderr.split("\n")[0]}). Remove it as root.`);
}

/** Removes a tree that may hold a root. */
export function removeTree(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true }).catch(() => removeRoot(path));
}

/**
 * Ends the processes of the build that used this directory, and removes the directory and all else that the build left,
 * with either builder and however it ended.
 */
export async function cleanUp(workDirectory: string): Promise<void> {
  await endNotedProcess(workDirectory);
  const names = await readdir(workDirectory).catch(() => []);
  for (const link of names.filter((name) => name === MOCK_LINK || name.startsWith(OUTSIDE_PREFIX))) {
    const target = await readlink(join(workDirectory, link)).catch(() => "");
    if (!basename(target).startsWith(OUTSIDE_PREFIX)) continue;
    // Mock's clean also ends what still runs in the root. The script is gone once mock has removed the root itself.
    if (link === MOCK_LINK) await runCommand([join(target, MOCK_SCRIPT), "--clean"]);
    await removeTree(target);
  }
  await removeTree(workDirectory);
}
