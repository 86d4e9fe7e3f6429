import { join } from "node:path";
import type { Host } from "../host/host.js";
import { type Request, readRequest } from "../request/request.js";
import type { WorkflowEvent } from "./event.js";
import { repositoryOf, repositoryUrl } from "./github.js";
import type { Inputs } from "./inputs.js";
import { ownDirectory } from "./workspace.js";

/** The inputs' request, with what the workflow knows in place of what they leave open. */
export function workflowRequest(inputs: Inputs, event: WorkflowEvent, host: Host): Request & { history: string } {
  const request = readRequest(inputs);
  const { repo } = repositoryOf(host.env);
  return {
    ...request,
    branch: request.branch ?? event.branch,
    repository: repo ? { name: repo, url: `${repositoryUrl(host.env)}.git` } : request.repository,
    history: host.resolvePath(request.history ?? join(ownDirectory(host.env), "history")),
  };
}
