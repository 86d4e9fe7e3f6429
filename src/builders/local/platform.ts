import { unescape as percentDecoded } from "node:querystring";
import { fileURLToPath } from "node:url";
import type { Repository } from "../../index/repositories/repository.js";
import { releaseOfStream } from "../../plan/expand/release-version.js";
import type { Host } from "../../system/host/host.js";
import type { DnfRepository, PlatformRepositories } from "./package/package-builder.js";

function withoutLogin(address: string): string {
  return Object.assign(new URL(address), { username: "", password: "" }).href;
}

function sectionOf(repository: Repository, id: string, host: Host): DnfRepository {
  const { baseurls, mirrorlist, metalink, gpgkeys, excludes, otherKeys, priority } = repository;
  const { sslcacert, sslclientcert, sslclientkey, sslverify, gpgcheck } = repository;
  // A login goes into keys of its own, which the dnf that runs scriptlets is not given.
  const login = [...baseurls, mirrorlist ?? [], metalink ?? []]
    .flat()
    .map((url) => new URL(url))
    .find((url) => url.username);
  const username = login ? percentDecoded(login.username) : repository.username;
  const password = login ? percentDecoded(login.password) : repository.password;
  // The sandbox of the packages' scriptlets gets these files, and a workflow allows only those in its workspace.
  for (const url of [...baseurls, ...gpgkeys, mirrorlist ?? [], metalink ?? []].flat())
    if (url.startsWith("file:")) host.resolvePath(fileURLToPath(url));
  const keys = {
    ...Object.fromEntries(otherKeys),
    ...{ baseurl: baseurls.map(withoutLogin).join(" "), gpgkey: gpgkeys.join(" "), excludepkgs: excludes.join(",") },
    mirrorlist: mirrorlist && withoutLogin(mirrorlist),
    metalink: metalink && withoutLogin(metalink),
    ...{
      priority,
      gpgcheck,
      sslcacert,
      sslclientcert,
      sslclientkey,
      sslverify,
      username,
      password,
    },
  };
  const given = Object.entries(keys).filter(([, value]) => value !== undefined && value !== "");
  return { id, keys: Object.fromEntries(given.map(([key, value]) => [key, String(value)])) };
}

/** A platform's repositories as dnf is to read them. */
export function platformOf(stream: string, repositories: readonly Repository[], host: Host): PlatformRepositories {
  // Two files may use one id.
  const idOf = ({ id }: Repository, i: number): string =>
    repositories.findIndex((other) => other.id === id) === i ? id : `${id}-${i}`;
  return {
    stream,
    releasever: repositories[0]?.variables.get("releasever") ?? releaseOfStream(stream) ?? stream,
    repositories: repositories.map((repository, i) => sectionOf(repository, idOf(repository, i), host)),
  };
}
