// What an entry needs of a Koji hub around a run. Each loads Koji's code only when it is called.
import type { HubRequest } from "../options/hub-options.js";
import type { Request } from "../options/request.js";
import type { Host } from "../system/host/host.js";

/** Throws a Failure unless the hub answers. */
export async function pingHub(hub: HubRequest, host: Host): Promise<void> {
  const { openHub } = await import("../builders/koji/client/open-hub.js");
  const { getApiVersion } = await import("../builders/koji/client/calls.js");
  await (await openHub(hub, host)).call(getApiVersion());
}

export async function hubWebAddress(hub: HubRequest, host: Host): Promise<string> {
  return (await import("../builders/koji/client/addresses.js")).findAddresses(hub, host).web;
}

export async function cancelHubTasks(request: Request, tasks: readonly number[], host: Host): Promise<void> {
  await (await import("../builders/koji/cancel.js")).cancelTasks(request, tasks, host);
}
