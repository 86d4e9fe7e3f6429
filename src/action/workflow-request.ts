import { dirname } from "node:path";
import { type Request, readRequest } from "../options/request.js";
import { type Checkout, findCheckout } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import type { WorkflowEvent } from "./event.js";
import { repositoryOf, repositoryUrl } from "./github.js";
import type { Inputs } from "./inputs.js";
import { ownDirectory } from "./workspace.js";

export interface WorkflowRequest extends Request {
  readonly history: string;
  readonly checkout: Checkout | undefined;
  /** False where the job has checked out another repository's module. */
  readonly isOwn: boolean;
  /** Where the module's repository is checked out, if it is the workflow's own. */
  readonly ownRoot: string | undefined;
}

/** A local build's result directory lies outside the checkout, unless the input names one. */
export function localInWorkflow({ local }: Request, inputs: Inputs, host: Host): Request["local"] {
  return local && { ...local, result: host.resolvePath(inputs.text("result") ?? ownDirectory(host.env, "result")) };
}

/** The inputs' request, with what the workflow knows in place of what they leave open. */
export async function workflowRequest(inputs: Inputs, event: WorkflowEvent, host: Host): Promise<WorkflowRequest> {
  const request = readRequest(inputs);
  const { modulemd } = request;
  const checkout = await findCheckout(modulemd === undefined ? host.cwd : dirname(host.resolvePath(modulemd)), host);
  const { repo } = repositoryOf(host.env);
  const own = !isFromElsewhere(checkout, [host.env.GITHUB_REPOSITORY, event.proposal?.headRepository]);
  return {
    ...request,
    branch: request.branch ?? event.branch,
    repository: own && repo !== "" ? { name: repo, url: `${repositoryUrl(host.env)}.git` } : undefined,
    history: host.resolvePath(request.history ?? ownDirectory(host.env, "history")),
    local: localInWorkflow(request, inputs, host),
    checkout,
    isOwn: own,
    ownRoot: own ? (checkout?.root ?? host.cwd) : undefined,
  };
}

/** A workflow may check out another repository's module, whose commits its own repository does not have. */
function isFromElsewhere(checkout: Checkout | undefined, ownNames: readonly (string | undefined)[]): boolean {
  const origin = checkout?.url?.replace(/\.git$/, "").toLowerCase();
  if (origin === undefined || origin.startsWith("file:")) return false;
  return !ownNames.some((name) => name !== undefined && origin.endsWith(`/${name.toLowerCase()}`));
}
