import { listed } from "../../system/text/prose.js";
import { didYouMean } from "../../system/text/suggest.js";
import { quoted } from "../yaml/node.js";
import type { Field } from "./field.js";

/** modulemd 1 and 2, and modulemd-packager 3. modulemd-packager 2 is a part of modulemd 2. */
export type Format = 1 | 2 | 3;

const VERSIONS: ReadonlyMap<string, readonly Format[]> = new Map([
  ["modulemd", [1, 2]],
  ["modulemd-stream", [1, 2]],
  ["modulemd-packager", [2, 3]],
]);

/** What a build sets. */
export const BUILT_KEYS = ["version", "context", "arch", "artifacts"] as const;

const SHARED_KEYS = [
  ...["name", "stream", "summary", "description", "license", "xmd", "dependencies", "references", "profiles"],
  ...["api", "filter", "demodularized", "components", "static_context", ...BUILT_KEYS],
];

/** The keys of `data`. */
export const DATA_KEYS: Readonly<Record<Format, readonly string[]>> = {
  1: [...SHARED_KEYS, "buildopts", "servicelevels", "eol"],
  2: [...SHARED_KEYS, "buildopts", "servicelevels"],
  3: [...SHARED_KEYS, "configurations"],
};

const NO_END_OF_LIFE = "Version 3 has no service levels: an end of life goes into a modulemd-obsoletes document.";
const ONLY_IN_3 = 'It belongs to "document: modulemd-packager" with "version: 3". Use those, or write "dependencies".';

function inConfiguration(key: string): [string, string] {
  return [key, `In version 3, each item of "configurations" has its own "${key}". Move it there.`];
}

/** What to do about a key of `data` that belongs to another format. */
export const FOREIGN_KEYS: Readonly<Record<Format, ReadonlyMap<string, string>>> = {
  1: new Map([["configurations", ONLY_IN_3]]),
  2: new Map([["configurations", ONLY_IN_3]]),
  3: new Map([
    ...["buildopts", "buildrequires", "requires", "platform"].map(inConfiguration),
    ["servicelevels", NO_END_OF_LIFE],
    ["eol", NO_END_OF_LIFE],
  ]),
};

export function isModuleKind(kind: string | undefined): boolean {
  return kind !== undefined && VERSIONS.has(kind);
}

/** Reads the two keys above `data`. */
export function readFormat(root: Field): Format | undefined {
  const document = root.need("document", 'The key "document" is missing. Start the file with "document: modulemd".');
  const kind = document.text();
  if (kind === undefined) return undefined;
  const formats = VERSIONS.get(kind);
  if (!formats) {
    const fix = didYouMean(kind, VERSIONS.keys()) || " A source is a modulemd or a modulemd-packager document.";
    document.error(`The document ${quoted(kind)} does not describe a module.${fix}`);
    return undefined;
  }
  const choices = listed(formats.map(String), "or");
  const version = root.need("version", `The key "version" is missing beside "document". Set it to ${choices}.`);
  const text = version.text();
  const format = formats.find((known) => String(known) === text);
  if (text !== undefined && !format) {
    const hint = text === "3" ? ', or write "document: modulemd-packager"' : "";
    version.error(`${kind} has no format version ${quoted(text)}. Use ${choices}${hint}.`);
  }
  return format;
}
