import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { inTemporaryDirectory } from "../../system/files/disk.js";
import { InputError } from "../../system/problems/failure.js";
import { sortedEntries } from "../../system/text/order.js";
import { type Manifest, NewerFormatError, parseListing, parseManifest, withFormat } from "./formats.js";
import { entriesOf, Folder, LISTING } from "./layout.js";
import { readOne, type Store, type WritableStore } from "./store.js";

/** Takes a list of files under the name of its record, which may be yet to come. It keeps no more than it needs. */
export type ManifestReader = (name: string, manifest: Manifest) => void;

/**
 * Reads the lists of files that go with these records, in no set order. One that is not there is left out.
 * Gives a sentence for each that cannot be read.
 */
export async function readManifests(
  store: Store,
  names: readonly string[],
  reader: ManifestReader,
): Promise<Map<string, string>> {
  const faults = new Map<string, string>();
  const paths = names.map((name) => `${Folder.manifests}/${name}`);
  await store.read(paths, (path, content) => {
    const name = posix.basename(path);
    try {
      if (content instanceof InputError) throw content;
      reader(name, parseManifest(content, `${store.name}/${path}`));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.set(name, error.message);
    }
  });
  return new Map(sortedEntries(faults));
}

/** The same for every list in the store. */
export async function readAllManifests(store: WritableStore, reader: ManifestReader): Promise<string[]> {
  const unread = new Set(entriesOf(await store.list(Folder.manifests)).map(({ name }) => name));
  const faults = await readManifests(store, [...unread], (name, manifest) => {
    unread.delete(name);
    reader(name, manifest);
  });
  for (const name of faults.keys()) unread.delete(name);
  // One that did not come counts as pruned only if it is really gone.
  const withheld = unread.size > 0 ? (await store.list(Folder.manifests)).filter((name) => unread.has(name)) : [];
  return [
    ...faults.values(),
    ...withheld.map((name) => `${store.name} lists ${Folder.manifests}/${name}, but does not hand it out.`),
  ];
}

export function writeText(store: WritableStore, path: string, text: string): Promise<void> {
  return inTemporaryDirectory(async (directory) => {
    await mkdir(dirname(join(directory, path)), { recursive: true });
    await writeFile(join(directory, path), text);
    await store.put(directory, [path]);
  });
}

/** Throws if a later release keeps this store. A listing that is merely damaged is written anew. */
export async function refuseNewerStore(store: WritableStore): Promise<void> {
  const listing = await readOne(store, LISTING);
  try {
    if (listing) parseListing(listing, `${store.name}/${LISTING}`);
  } catch (error) {
    if (error instanceof NewerFormatError || !(error instanceof InputError)) throw error;
  }
}

/** Every publisher looks again after it writes, so whoever writes last leaves a listing that misses nobody's record. */
export async function updateListing(store: WritableStore): Promise<void> {
  let written: string | undefined;
  for (;;) {
    const listing = withFormat({ records: entriesOf(await store.recordNames()).map(({ name }) => name) });
    if (listing === written) return;
    await writeText(store, LISTING, listing);
    written = listing;
  }
}
