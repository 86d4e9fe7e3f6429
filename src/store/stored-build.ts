import { splitNsvc } from "../modulemd/nsvc.js";
import { InputError } from "../problems/failure.js";
import { sortedSet } from "../text/order.js";
import { listed } from "../text/prose.js";
import type { BuildFiles } from "./build-files.js";
import { parseManifest } from "./formats.js";
import { entriesOf, Folder } from "./layout.js";
import type { Store } from "./store.js";

/** The files that a store has of a build. */
export async function storedBuild(store: Store, nsvc: string, recordNames: readonly string[]): Promise<BuildFiles> {
  const entries = entriesOf(recordNames);
  const entry = entries.find((candidate) => candidate.nsvc === nsvc);
  if (!entry) {
    const others = sortedSet(entries.flatMap((other) => other.nsvc ?? [])).reverse();
    const kin = others.filter((other) => splitNsvc(other).name === splitNsvc(nsvc).name);
    const has = kin.length > 0 ? ` It has ${listed(kin, "and", 5)}.` : "";
    throw new InputError(`${store.name} has no files of ${nsvc}.${has} Publish it, or download it from Koji.`);
  }
  const path = `${Folder.manifests}/${entry.name}`;
  const bytes = (await store.read([path])).get(path);
  if (!bytes) throw new InputError(`${store.name} lacks ${path}. Publish ${nsvc} again.`);
  const { kinds, files } = parseManifest(bytes, `${store.name}/${path}`);
  return {
    nsvc,
    place: store.name,
    kinds,
    files,
    fetch: (wanted, directory) => {
      const paths = new Set(wanted.map((file) => file.path));
      return store.fetch(
        files.filter((file) => paths.has(file.path)),
        directory,
      );
    },
  };
}
