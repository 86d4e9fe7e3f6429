import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Host, NamedBytes } from "../../system/host/host.js";
import { shownSource } from "../../system/net/address.js";
import { codeOf, InputError, messageOf } from "../../system/problems/failure.js";
import { sorted } from "../../system/text/order.js";
import { shownSize } from "../../system/text/prose.js";
import { indexTooLarge, MAX_INDEX_BYTES } from "../limits.js";
import { kindOf, type Target } from "./target.js";

/** The file that stands for a directory that is no repository, as it does for `createrepo_c`. */
export const INDEX_IN_DIRECTORY = "modules.yaml";

/** What is at a path. `noun` is what the user gave it as. */
export function findLocal(path: string, noun: string, host: Host): Target {
  const urlOf = (file: string): URL => pathToFileURL(host.resolvePath(file));
  const has = (name: string): boolean => statOf(join(path, name), noun, host) !== undefined;
  if (basename(path) === "repomd.xml") return { kind: "baseurl", url: urlOf(join(dirname(path), "..")) };
  if (!statOf(path, noun, host)?.isDirectory()) {
    const file = readFile(path, host, noun);
    const kind = kindOf(file);
    if (kind === "index") return { kind, file };
    return kind === "repo" ? { kind, name: path, files: [file], downloaded: false } : { kind, url: urlOf(path) };
  }
  if (has("repodata")) return { kind: "baseurl", url: urlOf(path) };
  if (has("repomd.xml")) return { kind: "baseurl", url: urlOf(join(path, "..")) };
  if (has(INDEX_IN_DIRECTORY)) return { kind: "index", file: readFile(join(path, INDEX_IN_DIRECTORY), host, noun) };
  const names = sorted(attempt(path, noun, host, (full) => readdirSync(full)).filter((name) => name.endsWith(".repo")));
  const files = names.map((name) => readFile(join(path, name), host, noun));
  if (files.length > 0) return { kind: "repo", name: path, files, downloaded: false };
  const cause = `This directory holds neither repodata/repomd.xml nor ${INDEX_IN_DIRECTORY}, and no .repo file.`;
  throw new InputError(`${cause} Name a file, or the directory above repodata.`, { file: path });
}

export function readFile(file: string, host: Host, noun: string, maxBytes: number = MAX_INDEX_BYTES): NamedBytes {
  const stats = statOf(file, noun, host);
  if (!stats) throw new InputError(`The ${noun} ${file} does not exist. Check the path.`, { file });
  if (stats.size > maxBytes) {
    if (maxBytes === MAX_INDEX_BYTES) throw indexTooLarge(file);
    throw new InputError(`The ${noun} is over the limit of ${shownSize(maxBytes)}. Check the path.`, { file });
  }
  return { name: file, bytes: attempt(file, noun, host, (path) => readFileSync(path)) };
}

export function pathOfUrl(address: string, noun = "repository"): string {
  try {
    return fileURLToPath(address);
  } catch {
    const fix = "Use a path, or an https or http address.";
    throw new InputError(`The ${noun} ${shownSource(address)} cannot be fetched. ${fix}`);
  }
}

export function needsNetwork(subject: string): InputError {
  return new InputError(`${subject} needs the network, but this run is offline. Use a local copy.`);
}

function statOf(file: string, noun: string, host: Host): Stats | undefined {
  return attempt(file, noun, host, (path) => statSync(path, { throwIfNoEntry: false }));
}

function attempt<Result>(file: string, noun: string, host: Host, work: (path: string) => Result): Result {
  const path = host.resolvePath(file);
  try {
    return work(path);
  } catch (error) {
    const cause = codeOf(error) ?? messageOf(error);
    throw new InputError(`The ${noun} cannot be read (${cause}). Check the path and its permissions.`, { file });
  }
}
