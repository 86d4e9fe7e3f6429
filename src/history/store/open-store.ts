import { fileURLToPath } from "node:url";
import { withoutCredentials } from "../../system/git/repository-url.js";
import type { Host } from "../../system/host/host.js";
import { parseUrl } from "../../system/net/address.js";
import { UsageError } from "../../system/problems/failure.js";
import { DirectoryStore } from "./directory-store.js";
import { RsyncStore } from "./rsync-store.js";
import type { Store, WritableStore } from "./store.js";

const HTTP = /^https?:\/\//i;
/** As rsync itself has it, a colon before the first slash names a host. */
const RSYNC = /^(?:rsync:\/\/(?:[^/:@]+@)?[\w[][^/@]*\/|(?:\w[^/:@]*@)?(?:\w[^/:@]*|\[[^/]+\]):(?!\/\/))/;

export function isRemote(location: string): boolean {
  return HTTP.test(location) || RSYNC.test(location);
}

export async function openStore(location: string, host: Host): Promise<Store> {
  if (!HTTP.test(location)) return openWritableStore(location, host);
  const { HttpStore } = await import("./http-store.js");
  return new HttpStore(parseUrl(location), host);
}

export function openWritableStore(location: string, host: Host): WritableStore {
  if (RSYNC.test(location)) return new RsyncStore(location, host);
  const path = location.includes("://") ? localPath(location) : location;
  if (path !== undefined) return new DirectoryStore(location, host.resolvePath(path), host.signal);
  const shown = withoutCredentials(location).replace(/\?.*/s, "");
  throw new UsageError(
    HTTP.test(location)
      ? `${shown} can only be read. Publish to the directory that it serves, by its path or through rsync.`
      : `${shown} is not a store's location. Give a directory, an https:// URL, [USER@]HOST:PATH for rsync through ssh, or rsync://[USER@]HOST/MODULE/PATH with any password in RSYNC_PASSWORD.`,
  );
}

function localPath(url: string): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}
