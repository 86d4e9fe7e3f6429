import { formatNsvc } from "../modulemd/nsvc.js";
import type { Problem, Problems } from "../problems/problem.js";
import { byBytes, groupBy, sameSet, sortedEntries } from "../text/order.js";
import type { BuildDetails, IndexedBuild } from "./catalog.js";
import type { IndexDocument } from "./document.js";
import { type BuildFields, detailsOf, Unusable } from "./fields.js";
import { NAMELESS } from "./index-file.js";

/** Past this, one module's warnings are only counted. */
const MOST_WARNINGS = 20;

export interface Build extends IndexedBuild, BuildFields {
  readonly document: IndexDocument;
}

export interface ModuleBuilds {
  /** In order of stream; each stream's builds in the order of `Catalog.builds`. */
  readonly streams: ReadonlyMap<string, readonly Build[]>;
  /** For whoever asks for this module. */
  readonly warnings: readonly Problem[];
}

/** Reads all the documents of one module. Of two with one NSVC, the later wins. */
export function readModule(name: string, documents: readonly IndexDocument[], problems: Problems): ModuleBuilds {
  const builds = new Map<string, Build>();
  const warnings: Problem[] = [];
  let warningCount = 0;
  const warn = (describe: () => Problem): void => {
    if (++warningCount <= MOST_WARNINGS) warnings.push(describe());
  };
  for (const document of documents) {
    const fields = document.fields();
    if (fields instanceof Unusable || fields.name !== name) {
      warn(() => passedOver(name, document, fields));
      continue;
    }
    const build = buildOf(name, fields, document, problems);
    const nsvc = formatNsvc(build);
    const earlier = builds.get(nsvc);
    if (earlier && !sameDependencies(earlier, build)) warn(() => repeated(earlier, build));
    builds.set(nsvc, build);
  }
  if (warningCount > MOST_WARNINGS) {
    const message = `${subject(name)} has ${warningCount - MOST_WARNINGS} more such faults in the index.`;
    warnings.push({ severity: "warning", message });
  }
  const streams = groupBy([...builds.values()].sort(newestFirst), ({ stream }) => stream);
  return { streams: new Map(sortedEntries(streams)), warnings };
}

function buildOf(name: string, fields: BuildFields, document: IndexDocument, problems: Problems): Build {
  let details: BuildDetails | undefined;
  const readDetails = (): BuildDetails => {
    const found = document.read(detailsOf);
    if (!(found instanceof Unusable)) return found;
    const message = `The Koji tag, profiles and filter of ${formatNsvc(build)} cannot be read. ${found.cause}`;
    problems.warn(message, document.placeOf(found));
    return detailsOf("");
  };
  // Not `fields` itself: its name is a part of the document's text, and would keep all of that in memory.
  const { stream, version, context, requires, builtOnStreams } = fields;
  const build: Build = {
    name,
    stream,
    version,
    context,
    requires,
    builtOnStreams,
    document,
    builtOn: (base) => builtOnStreams.get(base),
    details: () => (details ??= readDetails()),
  };
  return build;
}

/** Versions have no leading zeros, so the longer one is the higher. */
function newestFirst(a: Build, b: Build): number {
  return b.version.length - a.version.length || byBytes(b.version, a.version) || byBytes(a.context, b.context);
}

function sameDependencies(a: Build, b: Build): boolean {
  // A published copy of a build lacks `xmd.mbs`, and with it the transitive modules that it was built on.
  const sameGround = [...a.builtOnStreams].every(([name, stream]) => (b.builtOn(name) ?? stream) === stream);
  const sameLists = [...a.requires].every(([name, streams]) => sameSet(streams, b.requires.get(name) ?? []));
  return sameGround && sameLists && sameSet(a.requires.keys(), b.requires.keys());
}

function subject(name: string): string {
  return name === NAMELESS ? "An unknown module" : name;
}

function passedOver(name: string, document: IndexDocument, found: Unusable | BuildFields): Problem {
  const fault = found instanceof Unusable ? found : new Unusable('Its name is unclear. Keep one "name" key.');
  const message = `A document${name === NAMELESS ? "" : ` of ${name}`} in the index is passed over. ${fault.cause}`;
  return { severity: "warning", message, ...document.placeOf(fault) };
}

function repeated(earlier: Build, later: Build): Problem {
  const { file, line } = earlier.document.at;
  const cause = `${formatNsvc(later)} is also on line ${line} of ${file}, with other dependencies.`;
  return { severity: "warning", message: `${cause} This later one counts; remove one.`, ...later.document.at };
}
