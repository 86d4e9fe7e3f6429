import { existsSync } from "node:fs";
import { DiskError } from "../problems/disk-errors.js";
import { codeOf } from "../problems/failure.js";
import type { Environment } from "./host.js";

export interface ProgramOptions {
  readonly cwd: string;
  readonly env: Environment;
  readonly signal: AbortSignal;
  /** Without it, the program may take any time. */
  readonly seconds?: number;
  readonly input?: string;
}

export interface Finished {
  /** The exit status, or why there is none. */
  readonly status: number | "not installed" | "timed out" | "killed";
  readonly stdout: Buffer;
  readonly stderr: string;
}

/**
 * Runs a program, with no shell. It gets a session of its own, so neither it nor an ssh that it starts has a terminal
 * to prompt on, and ending it ends them all.
 */
export async function runProgram(program: string, args: readonly string[], options: ProgramOptions): Promise<Finished> {
  const { cwd, signal, seconds, input } = options;
  // It brings Node's network modules with it, which a plan outside git has no use for.
  const { spawn } = await import("node:child_process");
  signal.throwIfAborted();
  const env = { ...options.env, LC_ALL: "C", SSH_ASKPASS_REQUIRE: "never" };
  const child = spawn(program, args, { cwd, env, detached: process.platform !== "win32" });
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
  child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
  // A program that stops reading says why in its exit status.
  child.stdin.on("error", () => {}).end(input);

  let timedOut = false;
  const end = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid);
    } catch {
      child.kill();
    }
  };
  const expire = (): void => {
    timedOut = true;
    end();
  };
  const timer = seconds === undefined ? undefined : setTimeout(expire, seconds * 1000);
  signal.addEventListener("abort", end);
  try {
    const status = await new Promise<Finished["status"]>((resolve, reject) => {
      child.on("error", (error) => (codeOf(error) === "ENOENT" ? resolve("not installed") : reject(error)));
      child.on("close", (code) => resolve(timedOut ? "timed out" : (code ?? "killed")));
    });
    signal.throwIfAborted();
    // The system has one error for a missing program and for a missing directory to run it in.
    if (status === "not installed" && !existsSync(cwd)) {
      throw new DiskError(`Cannot run ${program} in ${cwd}: there is no such directory. Create it.`);
    }
    return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", end);
  }
}

/** A word that a shell takes as it is. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
