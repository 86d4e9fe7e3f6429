import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import type { Environment } from "../../../system/host/host.js";
import { type Finished, runProgram, shellWord } from "../../../system/host/program.js";

export const SYSTEM_PATH = "/usr/bin:/usr/sbin:/bin:/sbin";

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** In front of a command, makes it root over the files of a buildroot, which have several owners. */
export function asOwnerOfRoots(): string[] {
  return isRoot() ? [] : ["unshare", "--map-root-user", "--map-auto"];
}

export function findProgram(name: string, { PATH = "" }: Environment): string | undefined {
  const isProgram = (path: string): boolean => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  };
  const directories = PATH.split(delimiter).filter((directory) => directory.startsWith("/"));
  return directories.map((directory) => join(directory, name)).find(isProgram);
}

/** Words as a shell reads them. */
export function shellWords(words: readonly string[]): string {
  return words.map(shellWord).join(" ");
}

/** Runs a command with none of the caller's environment. Without a signal, nothing interrupts it. */
export function runCommand(command: readonly string[], signal = new AbortController().signal): Promise<Finished> {
  const [program = "", ...args] = command;
  return runProgram(program, args, { cwd: "/", env: { PATH: SYSTEM_PATH }, signal });
}
