import { pingHub } from "../commands/hub-errands.js";
import type { HubRequest } from "../options/hub-options.js";
import type { Request } from "../options/request.js";
import type { Host } from "../system/host/host.js";
import { Failure, ServiceError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import type { WorkflowEvent } from "./event.js";

/**
 * The hub for a plan to ask. A proposal's author can do nothing about a hub that is down, so that fails no check. Nor
 * does one that refuses a fork or Dependabot: its CA or its proxy may be a secret, which they do not get.
 */
export async function hubForPlan(
  { hub, offline, indexes }: Request,
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<HubRequest | undefined> {
  const lacksSecrets = event.proposal?.fromFork || event.proposal?.byDependabot;
  if (!hub || offline || !event.proposal || indexes.some((index) => index.startsWith("koji:"))) return hub;
  try {
    await pingHub(hub, host);
    return hub;
  } catch (error) {
    if (!(error instanceof (lacksSecrets ? Failure : ServiceError)) || host.signal.aborted) throw error;
    problems.warn(
      `This pull request ${lacksSecrets ? "has no secrets and " : ""}is planned without Koji, so it may show less reuse than a build would have. ${error.message}`,
    );
    return undefined;
  }
}
