import type { TreeEntry } from "../../system/git/remotes.js";
import { sorted } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";

type Tree = ReadonlyMap<string, TreeEntry>;

const FILES_NAMED = 5;

/** How two trees differ, as the second half of a sentence; undefined if they hold the same files. */
export function treeDifference(before: Tree, now: Tree): string | undefined {
  const kept = [...now].filter(([path]) => before.has(path));
  const edited = kept.filter(([path, { id }]) => before.get(path)?.id !== id);
  const remoded = kept.filter(([path, { id, mode }]) => before.get(path)?.id === id && before.get(path)?.mode !== mode);
  const clauses = [
    clause(edited, "changed", "changed"),
    clause(remoded, "has another mode", "have another mode"),
    clause(
      [...now].filter(([path]) => !before.has(path)),
      "was added",
      "were added",
    ),
    clause(
      [...before].filter(([path]) => !now.has(path)),
      "was removed",
      "were removed",
    ),
  ].flat();
  return clauses.length > 0 ? clauses.join("; ") : undefined;
}

function clause(files: readonly (readonly [string, TreeEntry])[], singular: string, plural: string): string[] {
  const names = listed(sorted(files.map(([path]) => path)), "and", FILES_NAMED);
  return files.length === 0 ? [] : [`${names} ${files.length === 1 ? singular : plural}`];
}
