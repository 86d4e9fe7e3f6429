import { existsSync } from "node:fs";
import { join } from "node:path";
import { inTemporaryDirectory } from "../files/disk.js";
import type { Host } from "../host/host.js";
import type { BuildRecord } from "../record/record.js";
import { byBytes } from "../text/order.js";
import { type BuildFile, type BuildFiles, identityOf } from "./build-files.js";
import { type Manifest, type StoredFile, withFormat } from "./formats.js";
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
  const { manifests } = await readAllManifests(store);
  const earlier = entriesOf(await store.recordNames()).find(({ name }) => covers(manifests.get(name), build))?.name;
  const name = earlier ?? newEntryName(now, nsvc);

  const fill = async (outbox: string): Promise<StoredFile[]> => {
    const where = { staging: join(outbox, "staging"), placeOf: (file: StoredFile) => join(outbox, pathOf(file)) };
    const { known, unknown } = recognise(build.files, manifests.values());
    const files = [...known, ...(await fetchFiles(build, unknown, where, host))].sort((a, b) =>
      byBytes(a.path, b.path),
    );
    if (!earlier) await writeText(store, `${Folder.manifests}/${name}`, withFormat({ nsvc, kinds, files }));

    await waitForPruners(store, now, host);
    const sizes = await store.list(Folder.files);
    const contents = new Map(files.map((file) => [file.sha256, file]));
    const lacking = [...contents.values()].filter(({ sha256, size }) => sizes.get(sha256) !== size);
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

function covers(manifest: Manifest | undefined, { nsvc, kinds, files }: BuildFiles): boolean {
  if (manifest?.nsvc !== nsvc || !kinds.every((kind) => manifest.kinds.includes(kind))) return false;
  return recognise(files, [manifest]).unknown.length === 0;
}

function pathOf({ sha256 }: StoredFile): string {
  return `${Folder.files}/${sha256}`;
}

/** Koji has no SHA-256 of an RPM. An earlier list that has the same file gives it, and spares the download. */
function recognise(
  files: readonly BuildFile[],
  manifests: Iterable<Manifest>,
): { known: StoredFile[]; unknown: BuildFile[] } {
  const stored = new Map([...manifests].flatMap((manifest) => manifest.files.map((file) => [identityOf(file), file])));
  const known: StoredFile[] = [];
  const unknown: BuildFile[] = [];
  for (const file of files) {
    const twin = stored.get(identityOf(file));
    const content = twin && { size: twin.size, sha256: twin.sha256, modified: twin.modified };
    if (content && (file.sha256 ?? content.sha256) === content.sha256) known.push({ ...file, ...content });
    else unknown.push(file);
  }
  return { known, unknown };
}
