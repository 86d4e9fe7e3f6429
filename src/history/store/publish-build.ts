import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BuildRecord } from "../../formats/record/record.js";
import { inTemporaryDirectory } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { byBytes } from "../../system/text/order.js";
import { type BuildFile, type BuildFiles, identityOf } from "./build-files.js";
import { type StoredFile, withFormat } from "./formats.js";
import { readAllManifests, refuseNewerStore, updateListing, writeText } from "./inventory.js";
import { entriesOf, Folder, newEntryName } from "./layout.js";
import { waitForPruners } from "./prune.js";
import { fetchFiles } from "./staging.js";
import type { WritableStore } from "./store.js";

export interface Published {
  readonly nsvc: string;
  /** The record's path in the store. */
  readonly record: string;
  /** False if the store already had the build. */
  readonly added: boolean;
  readonly files: number;
  /** What the store lacked. */
  readonly sentFiles: number;
  readonly sentBytes: number;
}

/** Puts a build into a store: the list of its files, then those that the store lacks, and last its record. */
export async function publish(
  store: WritableStore,
  record: BuildRecord,
  build: BuildFiles,
  now: Date,
  host: Host,
): Promise<Published> {
  const { nsvc, kinds } = build;
  await store.create();
  await refuseNewerStore(store);
  const { twins, covering } = await survey(store, build);
  const earlier = entriesOf(await store.recordNames()).find(({ name }) => covering.has(name))?.name;
  const name = earlier ?? newEntryName(now, nsvc);

  const fill = async (outbox: string): Promise<StoredFile[]> => {
    const where = { staging: join(outbox, "staging"), placeOf: (file: StoredFile) => join(outbox, pathOf(file)) };
    const { known, unknown } = recognise(build.files, twins);
    const files = [...known, ...(await fetchFiles(build, unknown, where, host))].sort((a, b) =>
      byBytes(a.path, b.path),
    );
    if (!earlier) await writeText(store, `${Folder.manifests}/${name}`, withFormat({ nsvc, kinds, files }));

    await waitForPruners(store, now, host);
    const contents = new Map(files.map((file) => [file.sha256, file]));
    const lacking = await store.lacking([...contents.values()]);
    const notAtHand = lacking.filter((file) => !existsSync(where.placeOf(file)));
    await fetchFiles(build, notAtHand, where, host);
    await store.put(outbox, lacking.map(pathOf));
    return lacking;
  };
  const sent = await inTemporaryDirectory(fill);

  const path = `${Folder.records}/${name}`;
  if (!earlier) await writeText(store, path, `${JSON.stringify(record, null, 2)}\n`);
  await updateListing(store);
  const sentBytes = sent.reduce((sum, { size }) => sum + size, 0);
  return { nsvc, record: path, added: !earlier, files: build.files.length, sentFiles: sent.length, sentBytes };
}

/** What a store's lists say of a build. */
interface Survey {
  /** Those of its files that any list has, by `identityOf`. */
  readonly twins: ReadonlyMap<string, StoredFile>;
  /** The names of the lists that have all of it. */
  readonly covering: ReadonlySet<string>;
}

async function survey(store: WritableStore, build: BuildFiles): Promise<Survey> {
  const paths = new Set(build.files.map(({ path }) => path));
  const twins = new Map<string, StoredFile>();
  const ofCovering = new Map<string, StoredFile>();
  const covering = new Set<string>();
  await readAllManifests(store, (name, { nsvc, kinds, files }) => {
    const own = new Map(files.filter(({ path }) => paths.has(path)).map((file) => [identityOf(file), file]));
    const isOfBuild = nsvc === build.nsvc && build.kinds.every((kind) => kinds.includes(kind));
    if (isOfBuild && recognise(build.files, own).unknown.length === 0) covering.add(name);
    for (const [identity, file] of own) (covering.has(name) ? ofCovering : twins).set(identity, file);
  });
  // Lists may differ on a file that Koji has no digest of. What is sent again must fit the build's own list.
  return { twins: new Map([...twins, ...ofCovering]), covering };
}

function pathOf({ sha256 }: StoredFile): string {
  return `${Folder.files}/${sha256}`;
}

/** Koji has no SHA-256 of an RPM. An earlier list that has the same file gives it, and spares the download. */
function recognise(
  files: readonly BuildFile[],
  twins: ReadonlyMap<string, StoredFile>,
): { known: StoredFile[]; unknown: BuildFile[] } {
  const known: StoredFile[] = [];
  const unknown: BuildFile[] = [];
  for (const file of files) {
    const twin = twins.get(identityOf(file));
    const content = twin && { size: twin.size, sha256: twin.sha256, modified: twin.modified };
    if (content && (file.sha256 ?? content.sha256) === content.sha256) known.push({ ...file, ...content });
    else unknown.push(file);
  }
  return { known, unknown };
}
