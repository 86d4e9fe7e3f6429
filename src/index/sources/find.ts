// From a source as the user gives it to what it names.
import { existsSync } from "node:fs";
import type { Host, NamedBytes } from "../../system/host/host.js";
import { isUrl, shownSource } from "../../system/net/address.js";
import { InputError } from "../../system/problems/failure.js";
import type { Repository } from "../repositories/repository.js";
import { findLocal, needsNetwork, pathOfUrl } from "./local.js";
import type { Target } from "./target.js";
import { substitute, unknownVariable, variablesIn, variablesOf } from "./variables.js";

export interface SourceOptions {
  readonly offline: boolean;
  /** dnf's `$releasever`, where the caller knows it. */
  readonly releasever?: string;
}

/**
 * The dnf repositories that a source names. It is a path or a URL, of a repository, a mirror list, a metalink or a
 * .repo file; or a directory of .repo files. Disabled repositories are left out, and there is at least one.
 */
export async function findRepositories(source: string, options: SourceOptions, host: Host): Promise<Repository[]> {
  const found = await findSource(source, "repository", options, host);
  if (Array.isArray(found)) return found;
  const fix = "Name the directory above repodata, a .repo file, a mirror list or a metalink.";
  throw new InputError(`${shownSource(source)} is not a dnf repository. ${fix}`);
}

/** As `findRepositories`, but any other file is given back. `noun` is what the user gave the source as. */
export async function findSource(
  source: string,
  noun: string,
  options: SourceOptions,
  host: Host,
): Promise<Repository[] | NamedBytes> {
  const target = await findTarget(withVariables(source, options, host), noun, options, host);
  if (target.kind === "index") return target.file;
  const { repositoriesIn, repositoryAt } = await import("../repositories/describe.js");
  const { releasever } = options;
  if (target.kind === "repo") return repositoriesIn(target, releasever, host);
  return [repositoryAt(target.kind, target.url, releasever, host)];
}

async function findTarget(source: string, noun: string, { offline }: SourceOptions, host: Host): Promise<Target> {
  if (!/^https?:\/\//i.test(source)) return findLocal(isUrl(source) ? pathOfUrl(source, noun) : source, noun, host);
  if (offline) throw needsNetwork(`The ${noun} ${shownSource(source)}`);
  return (await import("./remote.js")).findRemote(source, host);
}

/** A dollar sign may also be part of a name or a password, so only a missing release is an error. */
function withVariables(source: string, { releasever }: SourceOptions, host: Host): string {
  if (!source.includes("$") || (!isUrl(source) && existsSync(host.resolvePath(source)))) return source;
  const login = /^\w+:\/\/[^/]*@/.exec(source)?.[0] ?? "";
  const address = login + substitute(source.slice(login.length), variablesOf(releasever, host.env));
  const unknown = variablesIn(address).find((name) => name.startsWith("releasever"));
  if (unknown) throw unknownVariable(unknown, shownSource(source));
  return address;
}
