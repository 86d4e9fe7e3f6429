import { setTimeout as sleep } from "node:timers/promises";
import type { Environment, Host } from "../host/host.js";
import { type Finished, runProgram } from "../host/program.js";
import { InputError, ServiceError } from "../problems/failure.js";
import { allowedSchemes, withoutCredentials } from "./repository-url.js";

const LOCAL_SECONDS = 120;
const NETWORK_SECONDS = 600;
const RETRY_MILLISECONDS = 500;

/** Set when we run from a git hook; they would point every command at that hook's repository. */
const REPOSITORY_VARIABLES =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE)$/;

/** What git prints when trying again cannot help. */
const REFUSAL =
  /repository.* not found|could not be found|not appear to be a git repository|is this a git repository|not exported|could not read (?:Username|Password)|Authentication failed|(?:Permission|access) denied|returned error: 4(?!08|29)|Host key verification|certificate|not allowed|dubious ownership/i;

function gitEnvironment(host: Host, schemes: readonly string[]): Environment {
  return {
    // A transfer that stalls for a minute is given up, unless the user says otherwise.
    GIT_HTTP_LOW_SPEED_LIMIT: "1",
    GIT_HTTP_LOW_SPEED_TIME: "60",
    ...Object.fromEntries(Object.entries(host.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))),
    GIT_ALLOW_PROTOCOL: schemes.join(":"),
    GIT_TERMINAL_PROMPT: "0",
    GCM_INTERACTIVE: "never",
    // Koji builds the commits as they are, whatever a checkout pretends about them.
    GIT_NO_REPLACE_OBJECTS: "1",
    GIT_GRAFT_FILE: "",
  };
}

/** Runs git with no protocol allowed, so that not even a partial clone reaches for the network. */
export function localGit(directory: string, args: readonly string[], host: Host): Promise<Finished> {
  const env = gitEnvironment(host, []);
  return runProgram("git", args, { cwd: directory, env, signal: host.signal, seconds: LOCAL_SECONDS });
}

/** What a local command printed, trimmed; undefined if it failed. */
export async function gitOutput(directory: string, args: readonly string[], host: Host): Promise<string | undefined> {
  const { status, stdout } = await localGit(directory, args, host);
  return status === 0 ? stdout.toString().trim() : undefined;
}

/** The same for a caller that cannot wait. Node's process module is loaded only now, since it slows the start. */
export function gitOutputNow(directory: string, args: readonly string[], host: Host): string | undefined {
  const options = { cwd: directory, env: gitEnvironment(host, []), timeout: LOCAL_SECONDS * 1000, maxBuffer: Infinity };
  const finished = process.getBuiltinModule?.("node:child_process").spawnSync("git", args, options);
  return finished?.status === 0 ? finished.stdout.toString().trim() : undefined;
}

/** Runs a command that talks to a server, once more if the server might answer the next time. */
export async function networkGit(directory: string, args: readonly string[], host: Host): Promise<Finished> {
  const env = gitEnvironment(host, allowedSchemes(host.allowsFileRepositories));
  const options = { cwd: directory, env, signal: host.signal, seconds: NETWORK_SECONDS };
  const first = await runProgram("git", args, options);
  if (first.status === 0 || typeof first.status === "string" || isRefusal(first) || lacksObject(first)) return first;
  await sleep(RETRY_MILLISECONDS, undefined, { signal: host.signal });
  return runProgram("git", args, options);
}

function isRefusal({ stderr }: Finished): boolean {
  return REFUSAL.test(stderr);
}

/** Whether the server answered, but does not have the object or will not hand it out in the way asked. */
export function lacksObject({ stderr }: Finished): boolean {
  return /not our ref|unadvertised object|couldn't find remote ref|does not support (?:shallow|--deepen)/i.test(stderr);
}

/** The line in which git says what went wrong. */
export function complaintOf({ status, stderr }: Finished): string {
  const line = stderr.split("\n").find((text) => text.trim() !== "" && !/^(?:warning|hint):/i.test(text));
  if (typeof status === "string" || line === undefined) return `git: ${status}`;
  return withoutCredentials(line.replace(/^(?:fatal|error): /, "").trim()).replace(/\.$/, "");
}

export function failureOf(repository: string, result: Finished, { inWorkflow }: Host): InputError | ServiceError {
  const shown = withoutCredentials(repository);
  if (result.status === "not installed") return new InputError(`Reading ${shown} needs git. Install it.`);
  const cause = complaintOf(result);
  const login = inWorkflow ? "the input `git-credentials`" : "git's credentials";
  return isRefusal(result)
    ? new InputError(
        `The repository ${shown} does not exist or cannot be read (${cause}). Check the URL, and ${login} if it is private.`,
      )
    : new ServiceError(`The repository ${shown} cannot be reached (${cause}). Try again later.`);
}
