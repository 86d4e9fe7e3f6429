import { realpathSync } from "node:fs";
import type { Environment, Host } from "../system/host/host.js";
import { WorkflowLog } from "./log.js";
import { noteOpenTasks } from "./state.js";
import { confinedPath, ownDirectory } from "./workspace.js";

/** These hold secrets, which git and the other programs that a run starts have no use for. */
const PRIVATE_VARIABLES = /^(?:INPUT_|ACTIONS_(?:RUNTIME|ID_TOKEN_REQUEST)_TOKEN$)/;

export interface WorkflowHost extends Host {
  readonly log: WorkflowLog;
}

export function workflowHost(env: Environment, token: string | undefined): WorkflowHost {
  const workspace = realpathSync(env.GITHUB_WORKSPACE || process.cwd());
  const own = ownDirectory(env);
  const temporary = env.RUNNER_TEMP ? realpathSync(env.RUNNER_TEMP) : own;
  return {
    cwd: workspace,
    env: {
      ...Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLES.test(name))),
      // For an index that is a file in a private repository.
      GITHUB_TOKEN: token,
    },
    log: new WorkflowLog(),
    signal: cancelSignal(),
    resolvePath: (path) => confinedPath(path, workspace, temporary),
    inWorkflow: true,
    allowsFileRepositories: false,
    fetchArtifact: async (reference) => (await import("./artifact.js")).fetchArtifact(reference, env, token),
    noteOpenTasks,
  };
}

/** The runner cancels with SIGINT, then SIGTERM, and kills ten seconds after the first. Neither ends the clean-up. */
function cancelSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => controller.abort());
  return controller.signal;
}
