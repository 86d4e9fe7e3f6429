import { resolve } from "node:path";
import type { Result } from "../commands/command.js";
import { COMMANDS } from "../commands/commands.js";
import { EMPTY_REPORT } from "../formats/record/report.js";
import { problemLine } from "../report/terminal.js";
import type { Host } from "../system/host/host.js";
import { attempt } from "../system/problems/attempt.js";
import { ExitStatus } from "../system/problems/failure.js";
import { type Problem, Problems } from "../system/problems/problem.js";
import { escapeForLog } from "../system/text/escape-log.js";
import { parseArguments } from "./arguments.js";
import { writeResult } from "./standard-output.js";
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

function lines(text: string): string {
  return text === "" ? "" : `${escapeForLog(text)}\n`;
}

function showProblems(problems: readonly Problem[]): void {
  process.stderr.write(lines(problems.map(problemLine).join("\n")));
}

/** Runs one command line and gives its exit status. Results go to standard output, all else to standard error. */
export async function runCli(args: readonly string[], signal: AbortSignal): Promise<ExitStatus> {
  const problems = new Problems();
  const log = new TerminalLog(process.stderr, process.env);
  let result: Result | undefined;
  const work = async (): Promise<void> => {
    const invocation = parseArguments(args, COMMANDS);
    if ("text" in invocation) return writeResult(lines(invocation.text));
    result = await (await invocation.command.load())(invocation.values, terminalHost(log, signal), problems);
  };
  const status = await attempt(work, problems, signal).finally(() => log.close());

  const wantsJson = args.includes("--json");
  const print = async (): Promise<void> => {
    if (!wantsJson) return writeResult(lines(result?.text ?? ""));
    if (!result && status === ExitStatus.done) return;
    const empty = args[0] === "plan" || args[0] === "build" ? EMPTY_REPORT : {};
    await writeResult(`${JSON.stringify({ ...(result?.json ?? empty), problems: problems.list }, null, 2)}\n`);
  };
  const unprinted = new Problems();
  const printStatus = await attempt(print, unprinted, signal);
  if (!wantsJson || unprinted.hasErrors) showProblems([...problems.list, ...unprinted.list]);
  return (result?.exitStatus ?? status) || printStatus;
}
