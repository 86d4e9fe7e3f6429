import { fileURLToPath } from "node:url";
import type { Host, NamedBytes } from "../host/host.js";
import { parseUrl, shownUrl } from "../net/address.js";
import { InputError } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import { type IndexFile, openIndexFile } from "./index-file.js";
import { MergedIndex } from "./merged-index.js";
import { type FromKoji, fillFromKoji, type OpenSource } from "./sources/koji.js";
import { readLocal } from "./sources/local.js";

export interface CatalogOptions {
  readonly offline: boolean;
  /** The modules to ask a `koji:` source for, along with what they require. */
  readonly wanted: readonly string[] | "all";
  readonly fromKoji?: FromKoji;
}

/** The catalog of the sources given as `--index`. Where two have one NSVC, the later source wins. */
export async function loadCatalog(
  sources: readonly string[],
  options: CatalogOptions,
  host: Host,
  problems: Problems,
): Promise<MergedIndex> {
  const opened: OpenSource[] = [];
  for (const source of sources) {
    if (options.offline && /^(https?:\/\/|artifact:|koji:)/i.test(source)) {
      throw new InputError(`The index ${shown(source)} needs the network, but this run is offline. Use a local copy.`);
    }
    const isKoji = source.startsWith("koji:");
    opened.push(isKoji ? kojiSource(source, options) : { files: await openFiles(source, host, problems) });
  }
  if (opened.some(({ ask }) => ask)) await fillFromKoji(opened, options.wanted);
  const files = opened.flatMap((source) => source.files);
  return new MergedIndex(files, problems);
}

function kojiSource(source: string, { fromKoji }: CatalogOptions): OpenSource {
  if (!fromKoji) throw new InputError(`The index ${source} needs a Koji hub. Give its address as koji-hub.`);
  const tag = source.slice("koji:".length).trim() || undefined;
  return { files: [], ask: (names) => fromKoji(tag, names) };
}

async function openFiles(source: string, host: Host, problems: Problems): Promise<IndexFile[]> {
  const files: IndexFile[] = [];
  for (const packed of await fetchFiles(source, host)) if (packed) files.push(await openIndexFile(packed));
  if (files.every((file) => file.size === 0)) {
    problems.warn(`The index ${shown(source)} holds no module builds. Check that it is the right one.`);
  }
  return files;
}

/** A dnf repository without modules gives no file. */
async function fetchFiles(source: string, host: Host): Promise<(NamedBytes | undefined)[]> {
  if (source.startsWith("artifact:")) return fetchArtifact(source, host);
  if (/^https?:\/\//i.test(source)) return [await (await import("./sources/remote.js")).readRemote(source, host)];
  return [await readLocal(isUrl(source) ? pathOfUrl(source) : source, host)];
}

function fetchArtifact(source: string, host: Host): Promise<NamedBytes[]> {
  if (host.fetchArtifact) return host.fetchArtifact(source.slice("artifact:".length));
  const fix = 'Download it first, as with "gh run download", and name the file.';
  throw new InputError(`The index ${source} is a workflow artifact, which only the Action can fetch. ${fix}`);
}

function pathOfUrl(source: string): string {
  try {
    return fileURLToPath(source);
  } catch {
    throw new InputError(`The index ${shown(source)} cannot be fetched. Use a path, or an https or http address.`);
  }
}

function isUrl(source: string): boolean {
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(source);
}

function shown(source: string): string {
  return isUrl(source) ? shownUrl(parseUrl(source)) : source;
}
