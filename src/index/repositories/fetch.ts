// One file from one address of a repository, on this machine or on the network.
import { isAbsolute, relative } from "node:path";
import type { Host, NamedBytes } from "../../system/host/host.js";
import { shownUrl } from "../../system/net/address.js";
import type { DownloadOptions } from "../../system/net/http-download.js";
import { InputError } from "../../system/problems/failure.js";
import { needsNetwork, pathOfUrl, readFile } from "../sources/local.js";
import type { Repository } from "./repository.js";

export interface Fetching {
  readonly repository: Repository;
  readonly host: Host;
  readonly offline: boolean;
}

type Limits = Pick<DownloadOptions, "maxBytes" | "quiet" | "attempts">;

/** What to call an address in a message. */
export function nameOf(url: URL, host: Pick<Host, "cwd">): string {
  if (url.protocol !== "file:") return shownUrl(url);
  const path = pathOfUrl(url.href);
  const below = relative(host.cwd, path);
  return below.startsWith("..") || isAbsolute(below) ? path : below || ".";
}

export async function fetchBytes(url: URL, limits: Limits, fetching: Fetching): Promise<NamedBytes> {
  const { host } = fetching;
  const name = nameOf(url, host);
  if (url.protocol === "file:") return readFile(name, host, "repository's file", limits.maxBytes);
  const { download, access } = await connect(url, fetching);
  const { bytes } = await download(access.url, { ...limits, ...access.options }, { ...host, env: access.env });
  return { name, bytes };
}

type Connection = Pick<typeof import("../../system/net/http-download.js"), "download"> & {
  readonly access: import("./access.js").Access;
};

/** A repository on this machine has no use for the network's code. */
async function connect(url: URL, { repository, host, offline }: Fetching): Promise<Connection> {
  if (!/^https?:$/.test(url.protocol)) {
    throw new InputError(`${shownUrl(url)} cannot be fetched. Use an https, http or file address.`);
  }
  if (offline) throw needsNetwork(`The repository ${repository.label}`);
  const [{ download }, { accessTo }] = await Promise.all([
    import("../../system/net/http-download.js"),
    import("./access.js"),
  ]);
  return { download, access: accessTo(url, repository, host) };
}
