// One bundle serves both of action.yml's entries, which scripts/bundle.mjs writes beside it.
import { error } from "@actions/core";
import { ExitStatus } from "../system/problems/failure.js";
import { escapeForLog } from "../system/text/escape-log.js";

export async function main(): Promise<void> {
  try {
    process.exitCode = await (await import("./step.js")).runStep(process.env);
  } catch (bug) {
    reportBug(bug);
  }
}

export async function post(): Promise<void> {
  try {
    await (await import("./post.js")).runPost(process.env);
  } catch (bug) {
    reportBug(bug);
  }
}

function reportBug(bug: unknown): void {
  error(escapeForLog(`This is a bug in module-build-action. ${bug instanceof Error ? bug.stack : bug}`));
  process.exitCode = ExitStatus.input;
}
