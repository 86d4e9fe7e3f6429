// Nearly every document of an index is laid out as libmodulemd writes it. One pattern checks that and finds
// the fields that expansion needs, with no step in JavaScript for each line or key.
import { readScalar, readValue, Unsure } from "./block-reader.js";
import type { Value } from "./value.js";

/** Beyond this, matching could exhaust the stack of the pattern engine. */
export const LARGEST_USUAL_BYTES = 500_000;

const REST = String.raw`[^\n]*`;
/** A line within a value of `data`. libyaml may put a closing quote in column 0. */
const INNER_LINE = String.raw`(?:   ${REST}|  - ${REST}|'?)\n`;
const NEXT_KEY = `(?!${INNER_LINE})`;
const SECTION = String.raw`${REST}\n(?:${INNER_LINE})*${NEXT_KEY}`;
/** A quote or bracket that stays open could swallow the keys after it. */
const CLOSED_VALUE = String.raw`(?:(?! *["'[{])${REST}| '[^'\n]*'| "[^"\\\n]*")`;
const OTHER_KEY = String.raw`  (?!(?:name|stream|version|context|xmd|dependencies):)[a-z_]+:(?=\s)${CLOSED_VALUE}\n`;
const OTHER_LINES = `(?:${INNER_LINE}|${OTHER_KEY})*`;

const HEAD = String.raw`document: modulemd\nversion: 2\ndata:\n  name: (\w[\w.+-]*)\n`;
const IDENTITY = String.raw`  stream: (${REST})\n  version: (\d+)\n  context: (${REST})\n${NEXT_KEY}`;
const XMD = `(?:  xmd:(?=\\s)(${SECTION})${OTHER_LINES})?`;
const DEPENDENCIES = `  dependencies:(?=\\s)(${SECTION})`;

const FIELDS = new RegExp(`^${HEAD}${IDENTITY}${OTHER_LINES}${XMD}(?:${DEPENDENCIES}|$)`);
const WHOLE = new RegExp(
  String.raw`^---\n${HEAD}${IDENTITY}${OTHER_LINES}${XMD}(?:${DEPENDENCIES}(${OTHER_LINES}))?(\.\.\.\n+)?$`,
);

/** Offsets into a usual document. Most of it, the list of artifacts above all, comes after `fieldsEnd`. */
export interface UsualLayout {
  readonly name: string;
  readonly start: number;
  readonly fieldsEnd: number;
  readonly end: number;
}

/** The layout, if `text` is one usual document from its `---` to the next. */
export function matchUsual(text: string): UsualLayout | undefined {
  const match = WHOLE.exec(text);
  if (!match?.[1]) return undefined;
  const end = text.length - (match[8]?.length ?? 0);
  return { name: match[1], start: "---\n".length, fieldsEnd: end - (match[7]?.length ?? 0), end };
}

/**
 * The content up to its `fieldsEnd`, with only those keys of `data` that expansion needs. It may throw Unsure.
 * Builds mostly share their dependencies, so `known` keeps them by their text.
 */
export function readUsual(content: string, known: Map<string, Value>): Value {
  const match = FIELDS.exec(content);
  if (!match) throw new Unsure();
  const data = new Map<string, Value>()
    .set("name", match[1] ?? "")
    .set("stream", readScalar(match[2] ?? ""))
    .set("version", match[3] ?? "")
    .set("context", readScalar(match[4] ?? ""))
    .set("xmd", readValue(match[5] ?? ""));
  const written = match[6] ?? "";
  const dependencies = known.get(written) ?? readValue(written);
  known.set(written, dependencies);
  data.set("dependencies", dependencies);
  return new Map<string, Value>().set("document", "modulemd").set("version", "2").set("data", data);
}
