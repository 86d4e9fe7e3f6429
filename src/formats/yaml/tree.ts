import { type Alias, isAlias, isMap, isSeq, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import { InputError } from "../../system/problems/failure.js";
import type { Location, Problems } from "../../system/problems/problem.js";
import { quoted, type YamlEntry, type YamlNode } from "./node.js";
import { MAX_NESTING, TOO_DEEP } from "./syntax.js";

const MAX_ALIASED = 1_000_000;

/** A node, and what it amounts to with its aliases written out. */
interface Measured {
  readonly node: YamlNode;
  /** In characters, with one more for each value. */
  readonly size: number;
  readonly depth: number;
}

/** Turns one of the library's documents into a located tree. It throws an InputError where it cannot. */
export class TreeBuilder {
  readonly #anchors = new Map<string, Measured>();
  #aliased = 0;

  constructor(
    private readonly locate: (offset: number) => Location,
    private readonly problems: Problems,
  ) {}

  build(root: ParsedNode): YamlNode {
    return this.#convert(root, this.locate(root.range[0])).node;
  }

  #convert(source: ParsedNode | null, parent: Location): Measured {
    if (!source) return { node: { kind: "text", text: "", plain: true, at: parent }, size: 1, depth: 0 };
    const at = this.locate(source.range[0]);
    if (isAlias(source)) return this.#alias(source, at);
    let result: Measured;
    if (isMap(source)) result = this.#map(source, at);
    else if (isSeq(source)) result = this.#list(source.items, at);
    else result = scalar(source, at);
    if (result.depth > MAX_NESTING) throw new InputError(TOO_DEEP, at);
    if (source.anchor) this.#anchors.set(source.anchor, result);
    return result;
  }

  #alias({ source: name }: Alias, at: Location): Measured {
    const target = this.#anchors.get(name);
    if (!target) {
      const fix = "Define the anchor first, or put the text in quotes.";
      throw new InputError(
        `${quoted(`*${name}`)} is an alias, but no finished value above has that anchor. ${fix}`,
        at,
      );
    }
    this.#aliased += target.size;
    if (this.#aliased > MAX_ALIASED) {
      throw new InputError(`Aliases expand to more than ${MAX_ALIASED} characters, which is the limit. Use fewer.`, at);
    }
    return { ...target, node: { ...target.node, at } };
  }

  #list(sources: readonly ParsedNode[], at: Location): Measured {
    const items = sources.map((item) => this.#convert(item, at));
    return enclose({ kind: "list", items: items.map(({ node }) => node), at }, items);
  }

  #map(source: YAMLMap.Parsed, at: Location): Measured {
    const entries = new Map<string, YamlEntry>();
    const inherited: YamlNode[] = [];
    const parts: Measured[] = [];
    for (const pair of source.items) {
      const measuredKey = this.#convert(pair.key, at);
      const key = measuredKey.node;
      if (key.kind !== "text") {
        throw new InputError(`A key must be text, but this is a ${key.kind}. Put it in quotes.`, key.at);
      }
      const value = this.#convert(pair.value, key.at);
      parts.push(measuredKey, value);
      if (key.plain && key.text === "<<") {
        inherited.push(value.node);
        continue;
      }
      const earlier = entries.get(key.text);
      if (earlier) {
        const lines = `on line ${earlier.at.line} and again on line ${key.at.line}`;
        this.problems.warn(`The key ${quoted(key.text)} is ${lines}. The later one counts; remove one.`, key.at);
      }
      entries.set(key.text, { at: key.at, value: value.node });
    }
    for (const other of inherited.flatMap((node) => (node.kind === "list" ? node.items : node))) merge(entries, other);
    return enclose({ kind: "map", entries, at }, parts);
  }
}

function scalar(source: Scalar.Parsed, at: Location): Measured {
  const text = source.source;
  if (/[\0\p{Surrogate}]/u.test(text)) {
    throw new InputError("An escape here stands for NUL or half a character, which text cannot hold. Remove it.", at);
  }
  return { node: { kind: "text", text, plain: source.type === "PLAIN", at }, size: text.length + 1, depth: 0 };
}

function enclose(node: YamlNode, parts: readonly Measured[]): Measured {
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  return { node, size, depth: parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1 };
}

function merge(entries: Map<string, YamlEntry>, other: YamlNode): void {
  if (other.kind !== "map") throw new InputError('"<<" merges maps. Give it the alias of a map.', other.at);
  for (const [key, entry] of other.entries) if (!entries.has(key)) entries.set(key, entry);
}
