// What a modulemd document of format 1 or 2 means for expansion.
import type { StreamLists } from "../formats/modulemd/module.js";
import { HIGHEST_VERSION, type Nsvc } from "../formats/modulemd/nsvc.js";
import { quoted } from "../formats/yaml/node.js";
import type { BuildDetails } from "./catalog.js";
import { below, isMapping, type Mapping, type Value } from "./value.js";

/** Why a document gives no build. */
export class Unusable {
  /** `cause` is whole sentences. `line` is where it is, if that is known better than the document's start. */
  constructor(
    readonly cause: string,
    readonly line?: number,
  ) {}
}

export interface BuildFields extends Nsvc {
  /** Alternatives, in the document's order. There is at least one. */
  readonly dependencies: readonly DependencyItem[];
}

export interface DependencyItem {
  readonly requires: StreamLists;
  /** Module name to the stream that the build was built on. */
  readonly builtOnStreams: Streams;
}

type Streams = ReadonlyMap<string, string>;

/** The reader gives builds with the same dependencies the same list. */
const knownLists = new WeakMap<Value[], readonly DependencyItem[]>();

/** A name, stream or context has to survive in an NSVC. U+FFFD is what a byte that is not UTF-8 turns into. */
const WORD = /^[^:\s\p{Cc}\uFFFD]+$/u;

/** The name of the module that a document is a build of; null for another kind of document. */
export function moduleNameOf(root: Value): string | null {
  const kind = below(root, "document");
  if (typeof kind !== "string") throw new Unusable('It has no "document" key. Start it with "document: modulemd".');
  if (kind === "modulemd" || kind === "modulemd-stream") return word(below(root, "data", "name"), "name");
  if (kind.startsWith("modulemd-")) return null;
  throw new Unusable(`Its kind, ${quoted(kind)}, is unknown. Start it with "document: modulemd".`);
}

export function fieldsOf(root: Value): BuildFields {
  const name = moduleNameOf(root);
  if (name === null) throw new Unusable('It is of another kind. Start it with "document: modulemd".');
  const format = below(root, "version");
  if (format !== "1" && format !== "2") throw new Unusable('Its format is unknown. Give it "version: 1" or 2.');
  const data = mapping(below(root, "data"), "data");
  const items = dependenciesOf(data.get("dependencies"));
  const resolved = below(data, "xmd", "mbs", "buildrequires");
  return {
    name,
    stream: word(data.get("stream"), "stream"),
    version: versionOf(data.get("version") || "0"),
    context: word(data.get("context") || "00000000", "context"),
    dependencies: resolved
      ? items.map((item) => ({ ...item, builtOnStreams: withSingleStreams(item.builtOnStreams, resolved, "stream") }))
      : items,
  };
}

export function detailsWithArtifactsOf(root: Value): BuildDetails {
  return { ...detailsOf(root), artifacts: texts(below(root, "data", "artifacts", "rpms")) };
}

export function detailsOf(root: Value): BuildDetails {
  const data = below(root, "data");
  const mbs = below(data, "xmd", "mbs");
  const profiles = below(data, "profiles");
  const kojiTag = texts(below(mbs, "koji_tag"))[0];
  const isBare = (): boolean => !hasKeys(below(data, "components")) && !hasKeys(below(data, "artifacts"));
  return {
    kojiTag,
    commit: texts(below(mbs, "commit"))[0],
    virtualStreams: texts(below(mbs, "virtual_streams")),
    disttagMarking: texts(below(mbs, "disttag_marking"))[0],
    arches: texts(below(mbs, "koji_tag_arches")),
    buildroot: texts(below(profiles, "buildroot", "rpms")),
    srpmBuildroot: texts(below(profiles, "srpm-buildroot", "rpms")),
    filter: texts(below(data, "filter", "rpms")),
    ...(below(mbs, "mse") !== undefined && kojiTag === undefined && isBare() && { isMetadataOnly: true }),
  };
}

function dependenciesOf(value: Value | undefined): readonly DependencyItem[] {
  if (!Array.isArray(value)) return readItems([value]);
  const items = knownLists.get(value) ?? readItems(value.length > 0 ? value : [undefined]);
  knownLists.set(value, items);
  return items;
}

function readItems(values: readonly (Value | undefined)[]): DependencyItem[] {
  const written = values.map((value) => mapping(value, "dependencies"));
  // A build was made once, so an item that does not say on what has the answer of the one before it.
  let builtOnStreams: Streams = new Map();
  return joinHalves(joinHalves(written, "buildrequires", "requires"), "requires", "buildrequires").map((item) => {
    builtOnStreams = withSingleStreams(builtOnStreams, item.get("buildrequires"));
    return { requires: streamLists(item.get("requires"), "requires"), builtOnStreams };
  });
}

/** Undoes a stray dash: an item with only `first`, followed by one with only `second`, is one item. */
function joinHalves(items: readonly Mapping[], first: string, second: string): Mapping[] {
  const joined: Mapping[] = [];
  for (const item of items) {
    const previous = joined.at(-1);
    const before = previous?.get(second) === undefined ? previous?.get(first) : undefined;
    const after = before !== undefined && item.get(first) === undefined ? item.get(second) : undefined;
    if (before === undefined || after === undefined) joined.push(item);
    else joined[joined.length - 1] = new Map<string, Value>().set(first, before).set(second, after);
  }
  return joined;
}

/** Adds each of the modules that has one plain stream under `path`. */
function withSingleStreams(known: Streams, modules: Value | undefined, ...path: readonly string[]): Streams {
  if (!isMapping(modules)) return known;
  const streams = new Map(known);
  for (const name of modules.keys()) {
    const list = texts(below(modules.get(name), ...path));
    if (list.length === 1 && list[0] && !isExclusion(list[0])) streams.set(name, list[0]);
  }
  return streams;
}

function streamLists(value: Value | undefined, field: string): StreamLists {
  const written = mapping(value, field);
  const lists = new Map<string, string[]>();
  for (const name of written.keys()) {
    const list = written.get(name);
    const items = Array.isArray(list) ? list : isNothing(list) ? [] : [list];
    const streams = items.map((item) => word(item, `stream in ${field}`));
    if (streams.some(isExclusion) && !streams.every(isExclusion)) {
      throw new Unusable(`In ${field}, ${quoted(name)} both lists and excludes streams. Do one or the other.`);
    }
    lists.set(word(name, `module in ${field}`), streams);
  }
  return lists;
}

function isExclusion(stream: string): boolean {
  return stream.startsWith("-");
}

function versionOf(value: Value): string {
  const version = typeof value === "string" && /^\d{1,40}$/.test(value) ? BigInt(value) : undefined;
  if (version !== undefined && version <= HIGHEST_VERSION) return version.toString();
  throw new Unusable(`Its version is ${described(value)}. Make it a whole number from 0 to ${HIGHEST_VERSION}.`);
}

function word(value: Value | undefined, field: string): string {
  if (typeof value === "string" && WORD.test(value)) return value;
  if (!value) throw new Unusable(`It has no ${field}. Add one.`);
  throw new Unusable(`Its ${field} is ${described(value)}. Make it one word in UTF-8, without a colon.`);
}

function mapping(value: Value | undefined, field: string): Mapping {
  if (isMapping(value)) return value;
  if (value === undefined || isNothing(value)) return new Map();
  throw new Unusable(`Under ${field} it has ${described(value)}. Write "key: value" lines there.`);
}

function texts(value: Value | undefined): string[] {
  const items = Array.isArray(value) ? value : [value];
  return items.filter((item): item is string => typeof item === "string" && !isNothing(item));
}

function hasKeys(value: Value | undefined): boolean {
  return isMapping(value) && [...value.keys()].length > 0;
}

function isNothing(value: Value | undefined): boolean {
  return value === "" || value === "~" || value === "null";
}

function described(value: Value): string {
  if (typeof value === "string") return quoted(value);
  return Array.isArray(value) ? "a list" : "a map";
}
