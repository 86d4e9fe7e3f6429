import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Host } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Target } from "../sources/target.js";
import { variablesOf } from "../sources/variables.js";
import { checksumOf } from "./checksum.js";
import { nameOf } from "./fetch.js";
import { readRepoFile } from "./repo-file.js";
import type { Repository } from "./repository.js";

/** The repository that an address alone stands for. Its id is the same on every run, and differs between addresses. */
export function repositoryAt(
  key: "baseurl" | "mirrorlist" | "metalink",
  url: URL,
  releasever: string | undefined,
  host: Host,
): Repository {
  const { protocol, host: server, pathname, search } = url;
  const word = basename(pathname).replace(/[^\w.-]+/g, "_") || "repository";
  return {
    id: `${word}-${checksumOf(protocol + server + pathname + search).hex.slice(0, 8)}`,
    label: nameOf(url, host),
    ...(key === "baseurl" ? { baseurls: [url.href] } : { baseurls: [], [key]: url.href }),
    ...{ gpgkeys: [], excludes: [], otherKeys: new Map(), variables: variablesOf(releasever, host.env) },
  };
}

/** The enabled repositories of .repo files, which are on this machine unless they are `downloaded`. */
export function repositoriesIn(
  { name, files, downloaded }: Extract<Target, { kind: "repo" }>,
  releasever: string | undefined,
  host: Host,
): Repository[] {
  const repositories = files.flatMap((file) => {
    if (downloaded) return readRepoFile(file, { variables: variablesOf(releasever, host.env) });
    const variables = variablesOf(releasever, host.env, new Map(variablesBeside(file.name, host)));
    return readRepoFile(file, { variables, resolvePath: (path) => host.resolvePath(path) });
  });
  if (repositories.length > 0) return repositories;
  throw new InputError("No repository is enabled here. Set enabled=1 on the one that you want.", { file: name });
}

/** A file in `etc/yum.repos.d` leans on its system's `etc/dnf/vars`. Any other may be for another system than this. */
function variablesBeside(file: string, host: Host): [string, string][] {
  const directory = dirname(host.resolvePath(file));
  if (basename(directory) !== "yum.repos.d") return [];
  return ["yum", "dnf"].flatMap((tool) => {
    const vars = join(directory, "..", tool, "vars");
    return ifReadable(() => readdirSync(host.resolvePath(vars))).flatMap((name) =>
      ifReadable((): [string, string][] => {
        const [value = ""] = readFileSync(host.resolvePath(join(vars, name)), "utf8").split(/\r?\n/);
        return [[name, value]];
      }),
    );
  });
}

/** A variable that stays without a value is reported where it is used. */
function ifReadable<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}
