import { formatNsvc } from "../formats/modulemd/nsvc.js";
import type { Problem, Problems } from "../system/problems/problem.js";
import { byBytes, groupBy, sameSet, sortedEntries } from "../system/text/order.js";
import type { BuildDetails, Fault, IndexedBuild } from "./catalog.js";
import { type BuildFields, type DependencyItem, detailsOf, detailsWithArtifactsOf, Unusable } from "./fields.js";
import type { IndexDocument } from "./index-document.js";
import { guessValue, NAMELESS } from "./index-file.js";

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
  firstFault(stream: string | undefined): Fault | undefined;
}

/** Reads all the documents of one module. Of two with one NSVC, the later wins. */
export function readModule(name: string, documents: readonly IndexDocument[], problems: Problems): ModuleBuilds {
  const builds = new Map<string, Build[]>();
  const unusable: IndexDocument[] = [];
  const warnings: Problem[] = [];
  let warningCount = 0;
  const warn = (describe: () => Problem): void => {
    if (++warningCount <= MOST_WARNINGS) warnings.push(describe());
  };
  for (const document of documents) {
    const fields = document.fields();
    if (fields instanceof Unusable || fields.name !== name) {
      unusable.push(document);
      warn(() => passedOver(name, faultOf(document, fields)));
      continue;
    }
    const nsvc = formatNsvc(fields);
    const earlier = builds.get(nsvc)?.[0];
    if (earlier && !sameDependencies(earlier, fields)) warn(() => repeated(nsvc, earlier.document, document));
    builds.set(nsvc, buildsOf(name, fields, document, problems));
  }
  if (warningCount > MOST_WARNINGS) {
    const message = `${subject(name)} has ${warningCount - MOST_WARNINGS} more such faults in the index.`;
    warnings.push({ severity: "warning", message });
  }
  const streams = groupBy([...builds.values()].flat().sort(newestFirst), ({ stream }) => stream);
  const firstFault = (stream: string | undefined): Fault | undefined => {
    const document = unusable.find(
      ({ text }) => stream === undefined || (guessValue(text, "stream") ?? stream) === stream,
    );
    return document && faultOf(document, document.fields());
  };
  return { streams: new Map(sortedEntries(streams)), warnings, firstFault };
}

function buildsOf(name: string, fields: BuildFields, document: IndexDocument, problems: Problems): Build[] {
  // Not `fields` itself: its name is a part of the document's text, and would keep all of that in memory.
  const { stream, version, context, dependencies } = fields;
  let known: BuildDetails | undefined;
  const readDetails = (): BuildDetails => {
    const found = document.read(document.isInstallable ? detailsWithArtifactsOf : detailsOf);
    if (!(found instanceof Unusable)) return found;
    const nsvc = formatNsvc({ name, stream, version, context });
    problems.warn(
      `The Koji tag, profiles and filter of ${nsvc} cannot be read. ${found.cause}`,
      document.placeOf(found),
    );
    return detailsOf("");
  };
  return dependencies.map(({ requires, builtOnStreams }) => ({
    name,
    stream,
    version,
    context,
    dependencies,
    requires,
    document,
    builtOn: (base) => builtOnStreams.get(base),
    details: () => (known ??= readDetails()),
  }));
}

/** Versions have no leading zeros, so the longer one is the higher. */
function newestFirst(a: Build, b: Build): number {
  return b.version.length - a.version.length || byBytes(b.version, a.version) || byBytes(a.context, b.context);
}

function sameDependencies({ dependencies: a }: BuildFields, { dependencies: b }: BuildFields): boolean {
  return a.length === b.length && a.every((item, i) => b[i] !== undefined && sameItem(item, b[i]));
}

function sameItem(a: DependencyItem, b: DependencyItem): boolean {
  // A published copy of a build lacks `xmd.mbs`, and with it the transitive modules that it was built on.
  const sameGround = [...a.builtOnStreams].every(([name, stream]) => (b.builtOnStreams.get(name) ?? stream) === stream);
  const sameLists = [...a.requires].every(([name, streams]) => sameSet(streams, b.requires.get(name) ?? []));
  return sameGround && sameLists && sameSet(a.requires.keys(), b.requires.keys());
}

function subject(name: string): string {
  return name === NAMELESS ? "An unknown module" : name;
}

function faultOf(document: IndexDocument, found: Unusable | BuildFields): Fault {
  const fault = found instanceof Unusable ? found : new Unusable('Its name is unclear. Keep one "name" key.');
  return { cause: fault.cause, at: document.placeOf(fault) };
}

function passedOver(name: string, { cause, at }: Fault): Problem {
  const message = `A document${name === NAMELESS ? "" : ` of ${name}`} in the index is passed over. ${cause}`;
  return { severity: "warning", message, ...at };
}

function repeated(nsvc: string, earlier: IndexDocument, later: IndexDocument): Problem {
  const { file, line } = earlier.at;
  const cause = `${nsvc} is also on line ${line} of ${file}, with other dependencies.`;
  return { severity: "warning", message: `${cause} This later one counts; remove one.`, ...later.at };
}
