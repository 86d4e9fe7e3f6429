import type { Location, Problems } from "../../system/problems/problem.js";
import { listed } from "../../system/text/prose.js";
import { nearest } from "../../system/text/suggest.js";
import { booleanOf, describeNode, isNull, quoted, type YamlEntry, type YamlNode } from "../yaml/node.js";
import { isValidArch, isValidName, NAME_RULE } from "./nsvc.js";

/**
 * A key of a document, which may be absent, read as the kind of value that belongs there. A value of another kind
 * is reported and read as absent, so that reading goes on and finds the other problems.
 */
export class Field {
  /** Keys that an unknown key was taken for, which need not be reported as missing too. */
  readonly #misspelt = new Set<string>();

  constructor(
    readonly key: string,
    /** Where the key stands; for an absent one, where its parent does. */
    readonly at: Location,
    readonly node: YamlNode | undefined,
    private readonly problems: Pick<Problems, "error" | "warn">,
  ) {}

  get isPresent(): boolean {
    return this.node !== undefined;
  }

  /** Absent, or a key with no value. */
  get isEmpty(): boolean {
    return this.node === undefined || (this.node.kind === "text" && this.node.text === "");
  }

  error(message: string, at: Location = this.at): void {
    this.problems.error(message, at);
  }

  warn(message: string): void {
    this.problems.warn(message, this.at);
  }

  /** The same field, with warnings in place of the errors in it. */
  lenient(onError?: () => void): Field {
    const warn = (message: string, at?: Location): void => this.problems.warn(message, at);
    const error = (message: string, at?: Location): void => {
      onError?.();
      warn(message, at);
    };
    return new Field(this.key, this.at, this.node, { error, warn });
  }

  get(key: string): Field {
    const entry = this.node?.kind === "map" ? this.node.entries.get(key) : undefined;
    return new Field(key, entry?.at ?? this.at, entry?.value, this.problems);
  }

  /** As `get`, but an absent key is an error with this message. */
  need(key: string, message: string): Field {
    const field = this.get(key);
    const couldHoldIt = this.isEmpty || this.node?.kind === "map";
    if (!field.isPresent && couldHoldIt && !this.#misspelt.has(key)) this.error(message);
    return field;
  }

  /** Checks that this is a map with none but the known keys. `advice` has the fix for keys that belong elsewhere. */
  withKeys(known: readonly string[], advice?: ReadonlyMap<string, string>): this {
    for (const [key, { at }] of this.#entries(` with keys such as "${known[0]}"`)) {
      if (known.includes(key)) continue;
      const meant = advice?.has(key) ? undefined : nearest(key, known);
      if (meant !== undefined) this.#misspelt.add(meant);
      const fix = meant ? `Did you mean "${meant}"?` : `Remove it or move it; here belong ${listed(known, "and", 30)}.`;
      this.problems.error(`Unknown key ${quoted(key)} in ${quoted(this.key)}. ${advice?.get(key) ?? fix}`, at);
    }
    return this;
  }

  /** The entries of a map whose keys are the user's. */
  children(): Field[] {
    return [...this.#entries("")].map(([key, { at, value }]) => new Field(key, at, value, this.problems));
  }

  mapChildren<Value>(read: (child: Field) => Value): Map<string, Value> {
    return new Map(this.children().map((child) => [child.key, read(child)]));
  }

  items(): Field[] {
    if (this.node?.kind === "list")
      return this.node.items.map((item) => new Field(this.key, item.at, item, this.problems));
    if (!this.isEmpty) this.#expected('a list, with "- " before each item');
    return [];
  }

  text(): string | undefined {
    if (this.node?.kind === "text") return this.node.text;
    if (this.node) this.#expected('text (in quotes if it starts with a bracket or holds ": ")');
    return undefined;
  }

  /** As `text`, with an empty value read as absent. */
  filledText(): string | undefined {
    return this.text() || undefined;
  }

  /** Distinct texts. As in libmodulemd, a lone one needs no list. */
  texts(): string[] {
    if (this.node?.kind === "map") this.#expected("a list");
    if (!this.node || this.node.kind === "map" || isNull(this.node)) return [];
    const items = this.node.kind === "list" ? this.items() : [this];
    return [...new Set(items.flatMap((item) => item.#itemText() || []))];
  }

  arches(): string[] {
    const arches = this.texts();
    for (const arch of arches.filter((text) => !isValidArch(text))) {
      this.error(`${quoted(arch)} is not an architecture. Write a list such as [aarch64, x86_64].`);
    }
    return arches;
  }

  flag(): boolean {
    const value = this.node && booleanOf(this.node);
    if (this.node && value === undefined) this.#expected("true or false");
    return value ?? false;
  }

  /** Reports `text` here unless it is a valid name of this kind. */
  checkName(text: string, kind: string): void {
    if (!isValidName(text)) this.error(`${quoted(text)} is not a valid ${kind}. ${NAME_RULE}`);
  }

  name(kind: string): string | undefined {
    const text = this.filledText();
    if (text !== undefined) this.checkName(text, kind);
    return text;
  }

  #itemText(): string | undefined {
    if (this.node?.kind === "text") return this.node.text;
    this.error(`Each item of ${quoted(this.key)} must be text, but this one is a ${this.node?.kind}.`);
    return undefined;
  }

  #entries(hint: string): ReadonlyMap<string, YamlEntry> {
    if (this.node?.kind === "map") return this.node.entries;
    if (!this.isEmpty) this.#expected(`a map${hint}`);
    return new Map();
  }

  #expected(kind: string): void {
    if (this.node) this.error(`${quoted(this.key)} must be ${kind}, but it is ${describeNode(this.node)}.`);
  }
}
