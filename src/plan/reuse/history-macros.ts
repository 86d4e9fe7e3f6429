import type { TreeEntry } from "../../system/git/remotes.js";

const SYMBOLIC_LINK = "120000";
const SUBMODULE = "160000";
/** Spec files, and the templates that they are made from. */
const SPEC = /\.spec(?:\.\w+)?$/;
const PATCH_OR_ARCHIVE = /\.(?:patch|diff|tar|t?[gx]z|bz2|zst|zip|jar|gem|crate)$/;
const READS_A_FILE = /%\{?\??(?:include|load)\b|\b(?:rpm\.load|dofile|io\.open)\b|%\(/;
const HISTORY_MACRO = /(?:%\{?[?!]*|\bmacros(?:\.|\[["']))(autorelease|autochangelog)\b/;

/** Why the packages built from a tree may differ from one commit of it to the next: the second half of a sentence. */
export async function historyDependence(
  tree: ReadonlyMap<string, TreeEntry>,
  read: (path: string) => Promise<string>,
): Promise<string | undefined> {
  const paths = [...tree].flatMap(([path, { mode }]) =>
    mode === SUBMODULE || PATCH_OR_ARCHIVE.test(path) ? [] : path,
  );
  const specs = paths.filter((path) => SPEC.test(path));
  let areSelfContained = specs.length > 0;
  for (const path of specs) {
    if (tree.get(path)?.mode === SYMBOLIC_LINK) return `${path} is a link, which is not looked into`;
    const text = await read(path);
    const use = historyUse(path, text);
    if (use) return use;
    if (READS_A_FILE.test(text)) areSelfContained = false;
  }
  // Macros can spell the name of an included file, so it may be any of them.
  for (const path of areSelfContained ? [] : paths.filter((other) => !SPEC.test(other))) {
    const use = historyUse(path, await read(path));
    if (use) return use;
  }
  return undefined;
}

/** Says so, if a text has a macro that takes the release or the changelog from git's history. */
export function historyUse(place: string, text: string): string | undefined {
  // rpm expands macros in comments too. A doubled percent sign disarms one only in prose, which is never expanded twice.
  const live = text.replace(/^[ \t]*[#-].*/gm, (prose) => prose.replaceAll("%%", " "));
  const name = HISTORY_MACRO.exec(live)?.[1];
  return name && `${place} uses %${name}, which depends on the history`;
}
