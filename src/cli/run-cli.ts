import { resolve } from "node:path";
import type { Result } from "../commands/command.js";
import { COMMANDS } from "../commands/commands.js";
import type { Host } from "../host/host.js";
import { attempt } from "../problems/attempt.js";
import { ExitStatus } from "../problems/failure.js";
import { Problems } from "../problems/problem.js";
import { EMPTY_REPORT } from "../record/report.js";
import { problemLine } from "../report/terminal.js";
import { inert } from "../text/inert.js";
import { parseArguments } from "./arguments.js";
import { TerminalLog } from "./terminal-log.js";

function terminalHost(log: TerminalLog, signal: AbortSignal): Host {
  const cwd = process.cwd();
  return {
    cwd,
    env: process.env,
    log,
    signal,
    resolvePath: (path) => resolve(cwd, path),
    allowsFileRepositories: true,
  };
}

function print(stream: NodeJS.WriteStream, text: string): void {
  if (text !== "") stream.write(`${inert(text)}\n`);
}

/** Runs one command line and gives its exit status. Results go to standard output, all else to standard error. */
export async function runCli(args: readonly string[], signal: AbortSignal): Promise<ExitStatus> {
  const problems = new Problems();
  const log = new TerminalLog(process.stderr, process.env);
  let result: Result | undefined;
  const work = async (): Promise<void> => {
    const invocation = parseArguments(args, COMMANDS);
    if ("text" in invocation) return print(process.stdout, invocation.text);
    result = await (await invocation.command.load())(invocation.values, terminalHost(log, signal), problems);
  };
  const status = await attempt(work, problems, signal).finally(() => log.close());

  if (!args.includes("--json")) {
    print(process.stdout, result?.text ?? "");
    print(process.stderr, problems.list.map(problemLine).join("\n"));
  } else if (result || status !== ExitStatus.done) {
    const empty = args[0] === "plan" || args[0] === "build" ? EMPTY_REPORT : {};
    process.stdout.write(`${JSON.stringify({ ...(result?.json ?? empty), problems: problems.list }, null, 2)}\n`);
  }
  return result?.exitStatus ?? status;
}
