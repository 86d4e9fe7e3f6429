import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../problems/failure.js";
import { inTemporaryDirectory } from "./disk.js";
import { type Manifest, NewerFormatError, parseListing, parseManifest, withFormat } from "./formats.js";
import { entriesOf, Folder, LISTING } from "./layout.js";
import type { WritableStore } from "./store.js";

export interface Inventory {
  /** By the name of their record, which may be yet to come. */
  readonly manifests: ReadonlyMap<string, Manifest>;
  /** A sentence for each that cannot be read. */
  readonly faults: readonly string[];
}

export async function readManifests(store: WritableStore): Promise<Inventory> {
  const names = entriesOf((await store.list(Folder.manifests)).keys()).map(({ name }) => name);
  const found = await store.read(names.map((name) => `${Folder.manifests}/${name}`));
  // One that could not be read counts as pruned only if it is really gone.
  const stillThere = found.size < names.length ? await store.list(Folder.manifests) : undefined;
  const manifests = new Map<string, Manifest>();
  const faults: string[] = [];
  for (const name of names) {
    const path = `${Folder.manifests}/${name}`;
    const bytes = found.get(path);
    try {
      if (bytes) manifests.set(name, parseManifest(bytes, `${store.name}/${path}`));
      else if (stillThere?.has(name)) faults.push(`${store.name} lists ${path}, but does not hand it out.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  return { manifests, faults };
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
