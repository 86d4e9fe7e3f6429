import { execFile, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

// MODBUILD_DIST points the tests at bundles other than the committed ones.
const DIST = process.env.MODBUILD_DIST ?? join(ROOT, "dist");
export const CLI = join(DIST, "cli/index.js");
export const ACTION = join(DIST, "action/index.js");

/** Whether a program is installed. A test that needs a missing one is skipped, except where `.ci/run` installed it. */
export function has(program) {
  const found = !spawnSync(program, ["--version"]).error;
  if (!found && process.env.MODBUILD_REQUIRE_TOOLS) throw new Error(`${program} is not installed`);
  return found;
}

/** Runs a program without blocking, so that a server in the test's own process can answer it. */
export function run(program, args, options = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) => {
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr });
    });
  });
}

/** Runs the bundled CLI in `cwd`, with none of the developer's own configuration. */
export async function modbuild(cwd, args, env = {}) {
  const result = await run(process.execPath, [CLI, ...args], {
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd, ...env },
  });
  return args.includes("--json") ? { ...result, report: JSON.parse(result.stdout) } : result;
}
