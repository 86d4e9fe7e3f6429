import * as z from "zod/mini";
import { isValidArch, isValidName, NAME_RULE } from "../../formats/modulemd/nsvc.js";
import { booleanOf, isNull, quoted, type YamlNode } from "../../formats/yaml/node.js";
import { messageOf } from "../../system/problems/failure.js";
import { listed } from "../../system/text/prose.js";
import { compilePattern } from "./patterns.js";

// The kinds of value in the settings. Each takes a YAML node, since only the kind says whether `8.10` or `true` is
// text. A type's `error` says what was expected; a check's message is a whole sentence.

type Type<Value> = z.ZodMiniType<Value>;

/** `convert` gives null for a node of the wrong kind, which no type accepts. */
function fromNode<Value>(convert: (node: YamlNode) => unknown, type: Type<Value>): Type<Value> {
  return z.pipe(z.transform(convert), type);
}

function textOf(node: YamlNode): string | null {
  return node.kind === "text" && !isNull(node) ? node.text : null;
}

function integerOf(node: YamlNode): number | null {
  return node.kind === "text" && /^[-+]?\d{1,15}$/.test(node.text) ? Number(node.text) : null;
}

function entriesOf(node: YamlNode): object | null {
  if (node.kind !== "map") return isNull(node) ? {} : null;
  return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, value]));
}

/** Text that `faultOf` finds nothing wrong with. */
function checkedString(faultOf: (value: string) => string | undefined): z.ZodMiniString<string> {
  return z.string({ error: "text (in quotes if it starts with a bracket)" }).check((payload) => {
    const message = faultOf(payload.value);
    if (message !== undefined) payload.issues.push({ code: "custom", message, input: payload.value });
  });
}

function nameFault(value: string): string | undefined {
  return isValidName(value) ? undefined : `${quoted(value)} is not a valid name. ${NAME_RULE}`;
}

function wordFault(value: string): string | undefined {
  return /^[^\s\p{Cc}]+$/u.test(value) ? undefined : `${quoted(value)} must be one word, with no white space in it.`;
}

export function name(): Type<string> {
  return fromNode(textOf, checkedString(nameFault));
}

export function word(): Type<string> {
  return fromNode(textOf, checkedString(wordFault));
}

export function arch(): Type<string> {
  const faultOf = (value: string): string | undefined =>
    isValidArch(value) ? undefined : `${quoted(value)} is not an architecture. Write a list such as [aarch64, x86_64].`;
  return fromNode(textOf, checkedString(faultOf));
}

/** Text that goes into an RPM's release. */
export function releasePart(): Type<string> {
  const faultOf = (value: string): string | undefined =>
    /^[\w.+~^]*$/.test(value) ? undefined : `${quoted(value)} goes into a release. Use only letters, digits and ._+~^`;
  return fromNode(textOf, checkedString(faultOf));
}

export function pattern(): Type<string> {
  const faultOf = (value: string): string | undefined => {
    try {
      compilePattern(value);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  };
  return fromNode(textOf, checkedString(faultOf));
}

export function template(...placeholders: readonly string[]): Type<string> {
  const faultOf = (value: string): string | undefined => {
    const unknown = value.match(/\{[^{}]*\}|[{}]/g)?.find((found) => !placeholders.includes(found));
    if (unknown === undefined) return wordFault(value);
    return `${quoted(unknown)} is not a placeholder here. Use ${listed(placeholders, "or")}.`;
  };
  return fromNode(textOf, checkedString(faultOf));
}

export function flag(): Type<boolean> {
  return fromNode((node) => booleanOf(node) ?? null, z.boolean({ error: "true or false" }));
}

export function integer(lowest?: number): Type<number> {
  if (lowest === undefined) return fromNode(integerOf, z.int({ error: "a whole number" }));
  const error = `a whole number from ${lowest} up`;
  return fromNode(integerOf, z.int({ error }).check(z.gte(lowest, { error })));
}

export function choice<const Value extends string>(values: readonly Value[]): Type<Value> {
  return fromNode(textOf, z.enum(values, { error: listed(values.map(quoted), "or") }));
}

/** Text, or, without quotes, a whole number or a boolean. */
export function anyScalar(): Type<string | number | boolean> {
  const convert = (node: YamlNode): unknown =>
    node.kind === "text" && node.plain ? (booleanOf(node) ?? integerOf(node) ?? textOf(node)) : textOf(node);
  return fromNode(convert, z.union([z.string(), z.number(), z.boolean()], { error: "text, a number, true or false" }));
}

/** A lone item needs no list. */
export function list<Item>(item: Type<Item>, fewest: 0 | 1 = 0): Type<Item[]> {
  const convert = (node: YamlNode): unknown => {
    if (node.kind === "text") return isNull(node) ? [] : [node];
    return node.kind === "list" ? node.items : null;
  };
  const array = z.array(item, { error: "a list" });
  return fromNode(convert, fewest ? array.check(z.minLength(1, { error: "a list with at least one item" })) : array);
}

export function mapOf<Value>(keys: "names" | "words", value: Type<Value>): Type<Record<string, Value>> {
  const key = checkedString(keys === "names" ? nameFault : wordFault);
  return fromNode(entriesOf, z.record(key, value, { error: "a map" }));
}

/** A type and a description for each key of `Value`. */
export type Keys<Value> = { readonly [Key in keyof Value]-?: readonly [Type<NonNullable<Value[Key]>>, string] };

/** A map in which each of these keys may stand, and no other. */
export function section<Value>(keys: Keys<Value>, defaults: Partial<Value> = {}): Type<Partial<Value>> {
  const names = Object.keys(keys) as (keyof Value & string)[];
  const shape = names.map((key) => {
    const [type, description] = keys[key];
    const optional = z.optional(type);
    z.globalRegistry.add(optional, { description, ...(key in defaults && { default: defaults[key] }) });
    return [key, optional];
  });
  // `Keys` has tied each key to its type, which Object.fromEntries forgets.
  return fromNode(entriesOf, z.strictObject(Object.fromEntries(shape), { error: "a map" })) as Type<Partial<Value>>;
}
