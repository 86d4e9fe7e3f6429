import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { inTemporaryDirectory } from "../files/disk.js";
import { InputError } from "../problems/failure.js";
import { type Manifest, NewerFormatError, parseListing, parseManifest, withFormat } from "./formats.js";
import { entriesOf, Folder, LISTING } from "./layout.js";
import type { Store, WritableStore } from "./store.js";

export interface Inventory {
  /** By the name of their record, which may be yet to come. */
  readonly manifests: ReadonlyMap<string, Manifest>;
  /** A sentence for each that cannot be read. */
  readonly faults: ReadonlyMap<string, string>;
}

/** The lists of files that go with these records. One that is not there is left out. */
export async function readManifests(store: Store, names: readonly string[]): Promise<Inventory> {
  const found = await store.read(names.map((name) => `${Folder.manifests}/${name}`));
  const manifests = new Map<string, Manifest>();
  const faults = new Map<string, string>();
  for (const name of names) {
    const path = `${Folder.manifests}/${name}`;
    const bytes = found.get(path);
    try {
      if (bytes) manifests.set(name, parseManifest(bytes, `${store.name}/${path}`));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.set(name, error.message);
    }
  }
  return { manifests, faults };
}

export async function readAllManifests(store: WritableStore): Promise<Inventory> {
  const names = entriesOf((await store.list(Folder.manifests)).keys()).map(({ name }) => name);
  const { manifests, faults } = await readManifests(store, names);
  const absent = names.filter((name) => !manifests.has(name) && !faults.has(name));
  // One that did not come counts as pruned only if it is really gone.
  const stillThere = absent.length > 0 ? await store.list(Folder.manifests) : new Map();
  const withheld = absent
    .filter((name) => stillThere.has(name))
    .map((name) => [name, `${store.name} lists ${Folder.manifests}/${name}, but does not hand it out.`] as const);
  return { manifests, faults: new Map([...faults, ...withheld]) };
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
  const listing = (await store.read([LISTING])).get(LISTING);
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
