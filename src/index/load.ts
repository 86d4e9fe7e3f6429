import type { Host, NamedBytes } from "../system/host/host.js";
import { optionLabel } from "../system/host/host.js";
import { shownSource } from "../system/net/address.js";
import { InputError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { listed } from "../system/text/prose.js";
import { type IndexFile, NAMELESS, openIndexFile, otherKindsIn } from "./index-file.js";
import { MergedIndex } from "./merged-index.js";
import type { Repository } from "./repositories/repository.js";
import { findSource, type SourceOptions } from "./sources/find.js";
import { type FromKoji, fillFromKoji, type OpenSource } from "./sources/koji.js";
import { needsNetwork } from "./sources/local.js";

export interface CatalogOptions extends SourceOptions {
  /** The modules to ask a `koji:` source for, along with what they require. */
  readonly wanted: readonly string[] | "all";
  readonly fromKoji?: FromKoji;
  /** Those of a local build. They follow the sources, and need not have any modules. */
  readonly repositories?: readonly Repository[];
}

/** The catalog of the sources given as `--index`. Where two have one NSVC, the later source wins. */
export async function loadCatalog(
  sources: readonly string[],
  options: CatalogOptions,
  host: Host,
  problems: Problems,
): Promise<MergedIndex> {
  const opened: (OpenSource & { readonly source: string })[] = [];
  for (const source of sources) {
    if (options.offline && /^(artifact|koji):/.test(source)) throw needsNetwork(`The index ${source}`);
    const open = source.startsWith("koji:")
      ? kojiSource(source, options, host)
      : await fileSource(source, options, host);
    if (!open.ask && isEmpty(open)) problems.warn(`${describeEmpty(source, open)} Check that it is the right one.`);
    opened.push({ ...open, source });
  }
  if (opened.some(({ ask }) => ask)) await fillFromKoji(opened, options.wanted);
  const files = opened.flatMap((open) => open.files);
  const { repositories = [] } = options;
  for (const packed of await modulesOf(repositories, options, host)) files.push(await openIndexFile(packed, true));
  const emptySources = opened.filter(isEmpty).map((open) => describeEmpty(open.source, open));
  if (repositories.length > 0 && isEmpty({ files })) emptySources.push("The dnf repositories hold no module builds.");
  return new MergedIndex(files, problems, emptySources);
}

function isEmpty({ files }: OpenSource): boolean {
  return files.every(({ modules }) => [...modules.keys()].every((name) => name === NAMELESS));
}

function describeEmpty(source: string, { files, ask }: OpenSource): string {
  const start = `The index ${shownSource(source)} holds no module builds`;
  if (ask) return `${start} of the names that were asked for.`;
  if (files.length === 0 && !source.startsWith("artifact:")) return `${start}: its repodata has no module metadata.`;
  const kinds = [...otherKindsIn(files), ...(files.some(({ modules }) => modules.size > 0) ? ["unusable"] : [])];
  return kinds.length > 0 ? `${start}, only ${listed(kinds)} documents.` : `${start}.`;
}

function kojiSource(source: string, { fromKoji }: CatalogOptions, host: Host): OpenSource {
  if (!fromKoji)
    throw new InputError(`The index ${source} needs a Koji hub. Give its address in ${optionLabel(host, "koji-hub")}.`);
  const tag = source.slice("koji:".length).trim() || undefined;
  return { files: [], ask: (names) => fromKoji(tag, names) };
}

async function fileSource(source: string, options: SourceOptions, host: Host): Promise<OpenSource> {
  const files: IndexFile[] = [];
  for (const packed of await fetchFiles(source, options, host)) files.push(await openIndexFile(packed));
  return { files };
}

/** A dnf repository without modules gives no file. */
async function fetchFiles(source: string, options: SourceOptions, host: Host): Promise<NamedBytes[]> {
  if (source.startsWith("artifact:")) return fetchArtifact(source, host);
  const found = await findSource(source, "index", options, host);
  return Array.isArray(found) ? modulesOf(found, options, host) : [found];
}

async function modulesOf(
  repositories: readonly Repository[],
  options: SourceOptions,
  host: Host,
): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  for (const repository of repositories) {
    const { openRepository } = await import("./repositories/open.js");
    const modules = await (await openRepository(repository, host, options.offline)).dataFile("modules");
    if (modules) files.push(modules);
  }
  return files;
}

function fetchArtifact(source: string, host: Host): Promise<NamedBytes[]> {
  if (host.fetchArtifact) return host.fetchArtifact(source.slice("artifact:".length));
  const fix = 'Download it first, as with "gh run download", and name the file.';
  throw new InputError(`The index ${source} is a workflow artifact, which only the Action can fetch. ${fix}`);
}
