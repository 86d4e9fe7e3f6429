// Reads the block style that libmodulemd writes, many times faster than a YAML parser. It finds keys by their
// indentation and never looks into a value that is not asked for. At anything else it gives up.
import type { Mapping, Value } from "./value.js";

/** The text needs the YAML parser. This is no Error, since taking a stack trace is slow. */
export class Unsure {}

const DEEPEST_INDENT = 32;
const SCALAR = /^ *(?:(-?\w[\w.+~/-]*)|"([ !#-[\]-~]*)"|'([ -&(-~]*)') *$/;
/** What `\s` and `trim` take for a space but YAML does not, or not everywhere. */
const ODD_SPACE = /[^\S \n]/;
const FIRST_LINE = /^(?:[ \n]*\n)( *)(- |[^\s#])/;
const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", "[": "]", "{": "}" };
const keyLinesByIndent: RegExp[] = [];

/** The document in `text`, which has `\n` line ends and no markers. It, and every `get` below it, may throw Unsure. */
export function readBlocks(text: string): Mapping {
  return new Block(`\n${text}`, 0);
}

class Block implements Mapping {
  /** For each key, the text between its colon and the next key's line. */
  readonly #texts = new Map<string, string>();

  constructor(text: string, indent: number) {
    if (indent > DEEPEST_INDENT) throw new Unsure();
    keyLinesByIndent[indent] ??= keyLinesAt(indent);
    const keyLines = keyLinesByIndent[indent];
    keyLines.lastIndex = 0;
    let line = keyLines.exec(text);
    if (!line || /^ *[^\s#]/m.test(text.slice(0, line.index))) throw new Unsure();
    while (line) {
      const key = line[1];
      const closer = line[2] && CLOSERS[line[2]];
      const start = keyLines.lastIndex;
      line = keyLines.exec(text);
      const valueText = text.slice(start, line?.index);
      if (key === undefined || this.#texts.has(key)) throw new Unsure();
      // Within quotes or brackets, libyaml lets a line that looks like the next key be part of the value.
      if (closer && !valueText.trimEnd().endsWith(closer)) throw new Unsure();
      this.#texts.set(key, valueText);
    }
  }

  keys(): Iterable<string> {
    return this.#texts.keys();
  }

  get(key: string): Value | undefined {
    const text = this.#texts.get(key);
    return text === undefined ? undefined : readValue(text);
  }
}

/**
 * Finds each line that is not part of the value above it: a plain key, captured with the quote or bracket that
 * opens its value, or something unexpected. List items, comments and libyaml's lone closing quote are skipped.
 */
function keyLinesAt(indent: number): RegExp {
  const margin = " ".repeat(indent);
  const key = String.raw`${margin}(\w[\w.+-]*):(?= +(["'[{])|[ \n]|$)`;
  const unexpected = String.raw`(?!${margin}- |'(?:\n|$)) *[^ \n#]`;
  return new RegExp(String.raw`\n(?!${margin} )(?:${key}|${unexpected})`, "g");
}

/** The value in the text between a key's colon and the next key. */
export function readValue(text: string): Value {
  const first = FIRST_LINE.exec(text);
  if (!first) return readInline(text);
  const margin = first[1] ?? "";
  return first[2] === "- " ? readList(text.slice(first[0].length), margin) : new Block(text, margin.length);
}

function readList(items: string, margin: string): Value[] {
  return items.split(`\n${margin}- `).map((item) => {
    return /^[\w.+-]+:\s/.test(item) ? new Block(`\n${margin}  ${item}`, margin.length + 2) : readInline(item);
  });
}

function readInline(text: string): Value {
  const written = text.trim();
  if (ODD_SPACE.test(text) || (written && text.slice(0, text.trimEnd().length).includes("\n"))) throw new Unsure();
  if (written === "") return "";
  if (written === "{}") return new Map();
  if (written === "[]") return [];
  const isList = written.startsWith("[") && written.endsWith("]");
  return isList ? written.slice(1, -1).split(",").map(readScalar) : readScalar(written);
}

export function readScalar(text: string): string {
  const match = SCALAR.exec(text);
  const scalar = match?.[1] ?? match?.[2] ?? match?.[3];
  if (scalar === undefined) throw new Unsure();
  return scalar;
}
