import type { Option, Values } from "./option.js";

/** Where the hub is, and how to log in. It never comes from the settings file, which belongs to the commit's author. */
export interface HubRequest {
  readonly url: string;
}

export const HUB_OPTIONS: readonly Option[] = [
  { name: "koji-hub", kind: "text", value: "URL", description: "The Koji hub's XML-RPC address" },
];

export const LOGIN_OPTIONS: readonly Option[] = [];

/** Undefined when no hub is named. */
export function readHubRequest(values: Values): HubRequest | undefined {
  const url = values.text("koji-hub");
  return url === undefined ? undefined : { url };
}
