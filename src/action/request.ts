import { dirname } from "node:path";
import { findCheckout } from "../git/checkout.js";
import type { Host } from "../host/host.js";
import { type Request, readRequest } from "../request/request.js";
import type { WorkflowEvent } from "./event.js";
import { repositoryOf, repositoryUrl } from "./github.js";
import type { Inputs } from "./inputs.js";
import { ownDirectory } from "./workspace.js";

/** The inputs' request, with what the workflow knows in place of what they leave open. */
export async function workflowRequest(
  inputs: Inputs,
  event: WorkflowEvent,
  host: Host,
): Promise<Request & { history: string }> {
  const request = readRequest(inputs);
  const { repo } = repositoryOf(host.env);
  const own = repo !== "" && (event.proposal !== undefined || !(await isFromElsewhere(request.modulemd, host)));
  return {
    ...request,
    branch: request.branch ?? event.branch,
    repository: own ? { name: repo, url: `${repositoryUrl(host.env)}.git` } : undefined,
    history: host.resolvePath(request.history ?? ownDirectory(host.env, "history")),
  };
}

/** A workflow may check out another repository's module, whose commits its own repository does not have. */
async function isFromElsewhere(modulemd: string | undefined, host: Host): Promise<boolean> {
  const checkout = await findCheckout(modulemd === undefined ? host.cwd : dirname(host.resolvePath(modulemd)), host);
  const origin = checkout?.url?.replace(/\.git$/, "").toLowerCase();
  if (origin === undefined || origin.startsWith("file:")) return false;
  return !origin.endsWith(`/${host.env.GITHUB_REPOSITORY}`.toLowerCase());
}
