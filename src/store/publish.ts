import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../host/host.js";
import type { BuildRecord } from "../record/record.js";
import { byBytes } from "../text/order.js";
import { type BuildFile, type BuildFiles, KINDS } from "./build-files.js";
import { explainingDisk, inTemporaryDirectory } from "./disk.js";
import { type Manifest, type StoredFile, withFormat } from "./formats.js";
import { readManifests, refuseNewerStore, updateListing, writeText } from "./inventory.js";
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
  await store.create();
  await refuseNewerStore(store);
  const { manifests } = await readManifests(store);
  const earlier = entriesOf(await store.recordNames()).find(({ nsvc }) => nsvc === record.nsvc)?.name;
  const had = earlier === undefined ? undefined : manifests.get(earlier);
  // Publishing more kinds of a build adds to those that it has.
  const kinds = KINDS.filter((kind) => build.kinds.includes(kind) || had?.kinds.includes(kind));

  return explainingDisk("the temporary directory", () =>
    inTemporaryDirectory(async (outbox) => {
      const where = { staging: join(outbox, "staging"), placeOf: (file: StoredFile) => join(outbox, pathOf(file)) };
      const { known, unknown } = recognise(build.files, manifests.values());
      const wanted = [...known, ...(await fetchFiles(build, unknown, where, host))];
      const files = uniqueBy([...(had?.files ?? []), ...wanted], ({ path }) => path).sort((a, b) =>
        byBytes(a.path, b.path),
      );
      const isAsBefore = earlier !== undefined && unknown.length === 0 && kinds.length === had?.kinds.length;
      const name = isAsBefore ? earlier : newEntryName(now, record.nsvc);
      if (!isAsBefore)
        await writeText(store, `${Folder.manifests}/${name}`, withFormat({ nsvc: record.nsvc, kinds, files }));

      await waitForPruners(store, now, host);
      const sizes = await store.list(Folder.files);
      const lacking = uniqueBy(wanted, pathOf).filter(({ sha256, size }) => sizes.get(sha256) !== size);
      await fetchFiles(
        build,
        lacking.filter((file) => !existsSync(where.placeOf(file))),
        where,
        host,
      );
      await store.put(outbox, lacking.map(pathOf));

      const path = `${Folder.records}/${name}`;
      if (!isAsBefore) await writeText(store, path, `${JSON.stringify(record, null, 2)}\n`);
      await updateListing(store);
      const sent = { sentFiles: lacking.length, sentBytes: lacking.reduce((sum, { size }) => sum + size, 0) };
      return { nsvc: record.nsvc, record: path, added: !isAsBefore, files: files.length, ...sent };
    }),
  );
}

function pathOf({ sha256 }: StoredFile): string {
  return `${Folder.files}/${sha256}`;
}

/** Koji has no SHA-256 of an RPM. An earlier list that has the same file gives it, and spares the download. */
function recognise(
  files: readonly BuildFile[],
  manifests: Iterable<Manifest>,
): { known: StoredFile[]; unknown: BuildFile[] } {
  const identity = ({ path, md5, sigmd5 }: BuildFile): string => `${path} ${md5 ?? sigmd5}`;
  const stored = new Map([...manifests].flatMap((manifest) => manifest.files.map((file) => [identity(file), file])));
  const known: StoredFile[] = [];
  const unknown: BuildFile[] = [];
  for (const file of files) {
    const twin = stored.get(identity(file));
    const content = twin && { size: twin.size, sha256: twin.sha256, modified: twin.modified };
    if (content && (file.sha256 ?? content.sha256) === content.sha256) known.push({ ...file, ...content });
    else unknown.push(file);
  }
  return { known, unknown };
}

/** The last item of each key. */
function uniqueBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
