import type { TreeEntry } from "../git/remotes.js";
import { sorted } from "../text/order.js";
import { listed } from "../text/prose.js";

type Tree = ReadonlyMap<string, TreeEntry>;

const FILES_NAMED = 5;
const SYMBOLIC_LINK = "120000";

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

/** The spec files, and those that a spec commonly includes or is made from. */
export function specFiles(tree: Tree): { readonly path: string; readonly isLink: boolean }[] {
  return [...tree]
    .filter(([path]) => /\.(?:spec|spec\.in|inc)$/.test(path))
    .map(([path, { mode }]) => ({ path, isLink: mode === SYMBOLIC_LINK }));
}

/** The macro by which a spec takes its release or changelog from git's history, if it has one. */
export function historyMacro(spec: string): string | undefined {
  // rpm expands macros in comments too, so only a doubled percent sign disarms one.
  const name = /%\{?[?!]*(autorelease|autochangelog)\b/.exec(spec.replaceAll("%%", " "))?.[1];
  return name && `%${name}`;
}
