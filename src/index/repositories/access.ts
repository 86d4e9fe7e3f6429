// Who is told what, when a repository's files are fetched.
import { createSecureContext } from "node:tls";
import type { Environment, Host } from "../../system/host/host.js";
import type { DownloadOptions } from "../../system/net/http-download.js";
import type { ClientCertificate } from "../../system/net/http-request.js";
import { InputError } from "../../system/problems/failure.js";
import { MIB } from "../../system/text/prose.js";
import { readFile } from "../sources/local.js";
import type { Repository } from "./repository.js";

export interface Access {
  /** With its login, if it gets one. */
  readonly url: URL;
  readonly options: Pick<DownloadOptions, "token" | "accept" | "ca" | "client" | "insecure">;
  readonly env: Environment;
}

/**
 * A password or a client's key goes only to the origins that the repository itself names. dnf gives them to every
 * mirror too, but those are chosen by whoever serves the list.
 */
export function accessTo(address: URL, repository: Repository, host: Host): Access {
  const { baseurls, mirrorlist, metalink, username, password = "", sslcacert, sslverify } = repository;
  const named = [...baseurls, mirrorlist ?? [], metalink ?? []].flat().map((text) => new URL(text));
  const own = named.find(({ origin }) => origin === address.origin);
  const url = new URL(address);
  if (own && !url.username && !url.password) {
    url.username = own.username || encodeURIComponent(username ?? "");
    url.password = own.password || encodeURIComponent(password);
  }
  const options = {
    ...githubLogin(url, host.env),
    ca: sslcacert && readPem(sslcacert, "sslcacert", host),
    client: own && clientCertificate(repository, host),
    insecure: sslverify === false,
  };
  return { url, options, env: { ...host.env, ...proxyOf(repository) } };
}

/** A workflow's token belongs to the API of the GitHub that runs it, and to no other host. */
export function githubLogin(url: URL, env: Environment): Pick<DownloadOptions, "token" | "accept"> {
  const { GITHUB_TOKEN: token, GITHUB_API_URL: api = "" } = env;
  const belongs = URL.canParse(api) && new URL(api).origin === url.origin;
  return belongs ? { token, accept: "application/vnd.github.raw" } : {};
}

function clientCertificate({ sslclientcert, sslclientkey }: Repository, host: Host): ClientCertificate | undefined {
  if (!sslclientcert) return undefined;
  const cert = readPem(sslclientcert, "sslclientcert", host);
  const client = { cert, key: sslclientkey ? readPem(sslclientkey, "sslclientkey", host) : cert };
  try {
    createSecureContext(client);
    return client;
  } catch {
    const message =
      "sslclientcert and sslclientkey are not a certificate and its key. Give both in PEM, with no passphrase.";
    throw new InputError(message, { file: sslclientcert });
  }
}

function readPem(path: string, key: string, host: Host): string {
  return readFile(path, host, key, MIB).bytes.toString();
}

/** The repository's `proxy`, as the variables that would name it. */
function proxyOf({ otherKeys }: Repository): Environment {
  const proxy = otherKeys.get("proxy");
  if (!proxy) return {};
  if (proxy === "_none_") return { no_proxy: "*" };
  const [user, password] = ["proxy_username", "proxy_password"].map((key) =>
    encodeURIComponent(otherKeys.get(key) ?? ""),
  );
  const address = user ? proxy.replace(/^(\w+:\/\/)?/, (scheme) => `${scheme}${user}:${password}@`) : proxy;
  return { http_proxy: address, https_proxy: address };
}
