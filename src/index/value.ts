import type { YamlNode } from "../formats/yaml/node.js";

/** A part of a document, from either reader. A key without a value has the empty text. */
export type Value = string | Value[] | Mapping;

/** Its values are read when they are asked for. */
export interface Mapping {
  keys(): Iterable<string>;
  get(key: string): Value | undefined;
}

export function isMapping(value: Value | undefined): value is Mapping {
  return typeof value === "object" && !Array.isArray(value);
}

/** The value under a path of keys, if each step is a mapping that has the key. */
export function below(value: Value | undefined, ...path: readonly string[]): Value | undefined {
  let found = value;
  for (const key of path) found = isMapping(found) ? found.get(key) : undefined;
  return found;
}

export function valueOfNode(node: YamlNode): Value {
  if (node.kind === "text") return node.text;
  if (node.kind === "list") return node.items.map(valueOfNode);
  return {
    keys: () => node.entries.keys(),
    get(key): Value | undefined {
      const entry = node.entries.get(key);
      return entry && valueOfNode(entry.value);
    },
  };
}
