import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import { InputError } from "../../system/problems/failure.js";
import { sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import type { BuildFiles } from "./build-files.js";
import type { Manifest } from "./formats.js";
import { readManifests } from "./inventory.js";
import { entriesOf } from "./layout.js";
import type { Store } from "./store.js";

/** The files that a store has of a build. One that was published several times has those of every time. */
export async function storedBuild(store: Store, nsvc: string, recordNames: readonly string[]): Promise<BuildFiles> {
  const entries = entriesOf(recordNames);
  const names = entries.filter((entry) => entry.nsvc === nsvc).map(({ name }) => name);
  if (names.length === 0) {
    const others = sortedSet(entries.flatMap((other) => other.nsvc ?? [])).reverse();
    const kin = others.filter((other) => splitNsvc(other).name === splitNsvc(nsvc).name);
    const has = kin.length > 0 ? ` It has ${listed(kin, "and", 5)}.` : "";
    throw new InputError(`${store.name} has no files of ${nsvc}.${has} Publish it, or download it from Koji.`);
  }
  const manifests = new Map<string, Manifest>();
  const faults = await readManifests(store, names, (name, manifest) => manifests.set(name, manifest));
  if (manifests.size === 0) {
    throw new InputError(
      [...faults.values()][0] ?? `${store.name} lacks the list of files of ${nsvc}. Publish it again.`,
    );
  }
  const lists = names.toReversed().flatMap((name) => manifests.get(name) ?? []);
  const files = new Map(lists.flatMap((list) => list.files.map((file) => [file.path, file])));
  return {
    nsvc,
    place: store.name,
    kinds: lists.flatMap((list) => list.kinds),
    files: [...files.values()],
    fetch: (wanted, directory) =>
      store.fetch(
        wanted.flatMap(({ path }) => files.get(path) ?? []),
        directory,
      ),
  };
}
