import type { Host } from "../host/host.js";
import { getApiVersion } from "../koji/calls.js";
import { Failure } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import type { HubRequest } from "../request/hub-options.js";
import type { Request } from "../request/request.js";
import type { WorkflowEvent } from "./event.js";

/**
 * The hub for a plan to ask. Its CA or its proxy may be a secret, which a pull request from a fork or from Dependabot
 * does not get. Their authors can do nothing about that, so there a hub that does not answer fails no check.
 */
export async function hubForPlan(
  { hub, offline, indexes }: Request,
  event: WorkflowEvent,
  host: Host,
  problems: Problems,
): Promise<HubRequest | undefined> {
  const lacksSecrets = event.proposal?.fromFork || (event.proposal && host.env.GITHUB_ACTOR === "dependabot[bot]");
  if (!hub || offline || !lacksSecrets || indexes.some((index) => index.startsWith("koji:"))) return hub;
  const { openHub } = await import("../koji/open.js");
  try {
    await (await openHub(hub, host)).call(getApiVersion());
    return hub;
  } catch (error) {
    if (!(error instanceof Failure) || host.signal.aborted) throw error;
    problems.warn(
      `This pull request has no secrets and is planned without Koji, so it may show less reuse than a build would have. ${error.message}`,
    );
    return undefined;
  }
}
