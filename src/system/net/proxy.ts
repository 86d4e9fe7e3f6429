import type { Agent } from "node:http";
import { BlockList, isIP } from "node:net";
import { HttpProxyAgent } from "http-proxy-agent";
import { HttpsProxyAgent } from "https-proxy-agent";
import type { Environment } from "../host/host.js";
import { InputError } from "../problems/failure.js";

/**
 * The agent that reaches `url` through the proxy that `env` names for it, if there is one.
 * Aborting a request does not close a tunnel that the proxy has yet to answer for; `signal` does.
 */
export function proxyAgentFor(url: URL, env: Environment, signal?: AbortSignal): Agent | undefined {
  const secure = url.protocol === "https:";
  const variable = secure ? "https_proxy" : "http_proxy";
  const setting = eitherCase(env, variable);
  const exemptions = eitherCase(env, "no_proxy")
    .toLowerCase()
    .split(/[\s,]+/);
  if (!setting || exemptions.some((entry) => exempts(entry, url))) return undefined;

  const address = setting.includes("://") ? setting : `http://${setting}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) {
    // The value may hold a password, so it is not quoted.
    throw new InputError(`${variable} is not the address of an HTTP proxy. Write it as http://HOST:PORT.`);
  }
  return secure ? new HttpsProxyAgent(address, { signal }) : new HttpProxyAgent(address, { signal });
}

function eitherCase(env: Environment, name: string): string {
  return (env[name] || env[name.toUpperCase()] || "").trim();
}

/** An entry of `no_proxy` is `*`, a range of addresses, or a host or domain with an optional port. */
function exempts(entry: string, url: URL): boolean {
  const host = withoutBrackets(url.hostname);
  if (entry === "*" || entry === host) return true;
  if (entry.includes("/")) return inRange(entry, host);
  const [, name = "", port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
  if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  return host === withoutBrackets(name) || (name !== "" && !isIP(host) && host.endsWith(`.${name}`));
}

function inRange(range: string, host: string): boolean {
  const [network = "", bits = ""] = range.split("/");
  const version = isIP(network);
  if (!version || isIP(host) !== version || !/^\d+$/.test(bits) || Number(bits) > (version === 4 ? 32 : 128)) {
    return false;
  }
  const family = version === 4 ? "ipv4" : "ipv6";
  const addresses = new BlockList();
  addresses.addSubnet(network, Number(bits), family);
  return addresses.check(host, family);
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, "$1");
}
