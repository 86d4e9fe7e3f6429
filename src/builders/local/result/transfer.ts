// Carries a result directory from one machine to the next. Its repository is left behind, since a build makes it anew.
import { existsSync } from "node:fs";
import { cp, mkdir, readdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { splitNsvc } from "../../../formats/modulemd/nsvc.js";
import type { BuildRecord } from "../../../formats/record/record.js";
import { fileStemOf } from "../../../history/directory.js";
import { ifPresent, linkOrCopy } from "../../../system/files/disk.js";
import { byBigInt, groupBy, sortedSet } from "../../../system/text/order.js";
import { Folder, safeName } from "./layout.js";
import type { Result } from "./result.js";

const MOST_VERSIONS = 2;

/** Of each context, the highest versions that are finished, and the highest that are not and came after those. */
export function recordsToCarry(records: readonly BuildRecord[]): BuildRecord[] {
  const versionOf = ({ nsvc }: BuildRecord): bigint => BigInt(splitNsvc(nsvc).version);
  const contexts = groupBy(records, ({ nsvc }) => JSON.stringify({ ...splitNsvc(nsvc), version: undefined }));
  return [...contexts.values()].flatMap((builds) => {
    builds.sort((a, b) => byBigInt(versionOf(b), versionOf(a)));
    const finished = builds.filter(({ state }) => state === "ready").slice(0, MOST_VERSIONS);
    const later = finished[0] ? builds.slice(0, builds.indexOf(finished[0])) : builds;
    return [...later.slice(0, MOST_VERSIONS), ...finished];
  });
}

/** The files and folders that the next run can use, by their paths in the result directory. */
export async function pathsToCarry(result: Result): Promise<string[]> {
  const paths = recordsToCarry(await result.allRecords()).flatMap((record) => [
    ...[".", Folder.modules, Folder.pins].map((folder) => join(folder, `${fileStemOf(record)}.json`)),
    ...record.components.flatMap(({ nvr }) => (nvr === null ? [] : join(Folder.builds, safeName(nvr)))),
  ]);
  return sortedSet(paths).filter((path) => existsSync(join(result.path, path)));
}

/** Puts these parts of a result directory into another directory, as links where it can. */
export async function packResult(from: string, paths: readonly string[], to: string): Promise<void> {
  for (const path of paths) {
    const files = path.endsWith(".json") ? [path] : (await readdir(join(from, path))).map((name) => join(path, name));
    for (const file of files) {
      await mkdir(dirname(join(to, file)), { recursive: true });
      await linkOrCopy(join(from, file), join(to, file));
    }
  }
}

/** Moves what `packResult` made into a result directory. What that has already stays. */
export async function unpackResult(from: string, to: string): Promise<void> {
  for (const folder of [Folder.builds, Folder.modules, Folder.pins, "."]) {
    await mkdir(join(to, folder), { recursive: true });
    for (const name of (await ifPresent(readdir(join(from, folder)))) ?? []) {
      const [source, target] = [join(from, folder, name), join(to, folder, name)];
      if (!existsSync(target)) await rename(source, target).catch(() => cp(source, target, { recursive: true }));
    }
  }
}
