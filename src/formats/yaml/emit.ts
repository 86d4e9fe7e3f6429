/** YAML that is written as it stands: a number, a boolean or a list in brackets. */
export interface Verbatim {
  readonly yaml: string;
}

/** A map keeps its order. Text reads back as the same text, in YAML 1.1 and 1.2. */
export type Emittable = string | Verbatim | readonly Emittable[] | ReadonlyMap<string, Emittable>;

const PLAIN = /^[A-Za-z][\w.+/@()-]*(?:(?:,? |:)[\w.+/@()-]+)*$/;
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** What YAML cannot hold raw, and what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[^\t\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/g;
/** Readers look no further than 1024 characters for the colon of a key. */
const LONGEST_SIMPLE_KEY = 250;
const LONGEST_PLAIN = 1000;

const written = new WeakMap<object, { readonly indent: string; readonly yaml: string }>();

/**
 * Writes a map in block style. The `yaml` library's writer takes milliseconds for each document, and a plan
 * can have thousands.
 */
export function emitMap(map: ReadonlyMap<string, Emittable>, indent = ""): string {
  const known = written.get(map);
  if (known?.indent === indent) return known.yaml;
  let yaml = "";
  for (const [name, value] of map) {
    const key = inline(name);
    yaml += key.length > LONGEST_SIMPLE_KEY ? `${indent}? ${key}\n${indent}:` : `${indent}${key}:`;
    yaml += emitValue(value, indent);
  }
  written.set(map, { indent, yaml });
  return yaml;
}

export function inQuotes(text: string): string {
  if (/^[\w.+-]*$/.test(text)) return `"${text}"`;
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(NEEDS_ESCAPE, escaped);
}

/** What follows the colon of a key at `indent`. */
function emitValue(value: Emittable, indent: string): string {
  if (typeof value === "string") return ` ${block(value, indent) ?? inline(value)}\n`;
  if ("yaml" in value) return ` ${value.yaml}\n`;
  if ("size" in value) return value.size === 0 ? " {}\n" : `\n${emitMap(value, `${indent}  `)}`;
  return value.length === 0 ? " []\n" : `\n${emitList(value, indent)}`;
}

function emitList(items: readonly Emittable[], indent: string): string {
  const inner = `${indent}  `;
  let yaml = "";
  for (const item of items) {
    const text = Array.isArray(item) ? emitValue(item, inner) : emitValue(item, indent);
    // A nested list or map starts on the dash's own line.
    yaml += `${indent}-${text.startsWith("\n") ? text.slice(inner.length) : text}`;
  }
  return yaml;
}

function inline(text: string): string {
  return text.length <= LONGEST_PLAIN && PLAIN.test(text) && !NOT_TEXT.test(text) ? text : inQuotes(text);
}

/** Several lines as a literal block, unless white space at an edge would make that ambiguous. */
function block(text: string, indent: string): string | undefined {
  if (!text.includes("\n") || /^\s|[ \t]\n|[ \t]$|\n\n$/.test(text) || text.search(NEEDS_ESCAPE) >= 0) return undefined;
  const [header, body] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
  return `${header}\n${body.replace(/^(?=.)/gm, `${indent}  `)}`;
}
