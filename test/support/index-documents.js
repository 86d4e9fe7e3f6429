import { join } from "node:path";
import { loadCatalog } from "../../src/index/load.js";
import { Problems } from "../../src/system/problems/problem.js";
import { scratchDirectory } from "./files.js";
import { testHost } from "./host.js";
import { ROOT } from "./programs.js";

/** Published indexes, which are not part of the project. Tests that need them are skipped without them. */
export const REAL_INDEXES = join(ROOT, "../shared/real/indexes");

/** A build's document as libmodulemd lays it out, 18 lines long without `more`. */
export function indexDocument(nsvc, { requires = { platform: "el8" }, builtOn = "el8.6.0", more = "" } = {}) {
  const [name, stream, version, context] = nsvc.split(":");
  const lists = Object.entries(requires).map(([module, streams]) => `      ${module}: [${streams}]\n`);
  return `---
document: modulemd
version: 2
data:
  name: ${name}
  stream: ${stream}
  version: ${version}
  context: ${context}
  summary: A module
  description: A made-up module.
  license:
    module: [MIT]
  dependencies:
  - buildrequires:
      platform: [${builtOn}]
    requires:
${lists.join("")}${more}...
`;
}

/** Loads sources from a directory that has these files. */
export async function catalogOf(files, { sources = Object.keys(files), host: changes, ...options } = {}) {
  const host = testHost(scratchDirectory(files), changes);
  const problems = new Problems();
  const catalog = await loadCatalog(sources, { offline: false, wanted: [], ...options }, host, problems);
  return { catalog, problems, host };
}

export function nsvcsOf(catalog) {
  return catalog.allBuilds().map(({ name, stream, version, context }) => [name, stream, version, context].join(":"));
}

/** All that a catalog says, in a form that does not depend on the order of keys or of sets. */
export function contentOf(catalog) {
  const unordered = (entries) =>
    Object.fromEntries(
      [...entries].map(([key, value]) => [key, Array.isArray(value) ? [...new Set(value)].sort() : value]),
    );
  const nsvcs = nsvcsOf(catalog);
  return catalog.allBuilds().map((build, i) => ({
    nsvc: nsvcs[i],
    dependencies: build.dependencies.map((item) => ({
      requires: unordered(item.requires),
      builtOn: unordered(item.builtOnStreams),
    })),
    ...unordered(Object.entries(build.details())),
  }));
}
