import type { Location } from "../../system/problems/problem.js";

/** A YAML value with its place in the file. Every scalar is text, so `1.10` and `00000000` survive. */
export type YamlNode = YamlText | YamlList | YamlMap;

export interface YamlText {
  readonly kind: "text";
  /** Empty where a key has no value. */
  readonly text: string;
  /** Written without quotes or a block indicator. */
  readonly plain: boolean;
  readonly at: Location;
}

export interface YamlList {
  readonly kind: "list";
  readonly items: readonly YamlNode[];
  readonly at: Location;
}

export interface YamlMap {
  readonly kind: "map";
  readonly entries: ReadonlyMap<string, YamlEntry>;
  readonly at: Location;
}

export interface YamlEntry {
  /** Where the key stands. */
  readonly at: Location;
  readonly value: YamlNode;
}

/** The value under a path of keys, if each step is a map that has the key. */
export function valueAt(node: YamlNode | undefined, ...path: readonly string[]): YamlNode | undefined {
  return path.reduce((parent, key) => (parent?.kind === "map" ? parent.entries.get(key)?.value : undefined), node);
}

export function textAt(node: YamlNode | undefined, ...path: readonly string[]): string | undefined {
  const value = valueAt(node, ...path);
  return value?.kind === "text" ? value.text : undefined;
}

/** Whether YAML would call it null: no value, `~` or `null`. */
export function isNull(node: YamlNode): boolean {
  return node.kind === "text" && node.plain && /^(~|null|Null|NULL)?$/.test(node.text);
}

export function booleanOf(node: YamlNode): boolean | undefined {
  if (node.kind !== "text") return undefined;
  if (/^(true|True|TRUE)$/.test(node.text)) return true;
  return /^(false|False|FALSE)$/.test(node.text) ? false : undefined;
}

/** A user's text for a message: on one line, not too long, and with nothing invisible in it. */
export function quoted(text: string): string {
  const shown = JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
  return shown.replace(/[^\S ]|[\p{Cc}\p{Cf}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
}

/** Completes "…, but it is". */
export function describeNode(node: YamlNode): string {
  if (node.kind === "list" && node.items.length === 0) return "an empty list";
  if (node.kind !== "text") return `a ${node.kind}`;
  return node.text === "" ? "empty" : quoted(node.text);
}
