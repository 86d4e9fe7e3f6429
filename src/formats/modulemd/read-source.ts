import type { Location, Problems } from "../../system/problems/problem.js";
import { describeNode, quoted, textAt, type YamlNode } from "../yaml/node.js";
import { MAX_FILE_BYTES, readYamlFile } from "../yaml/read-file.js";
import { checkComponents } from "./check-components.js";
import { Field } from "./field.js";
import { BUILT_KEYS, DATA_KEYS, FOREIGN_KEYS, isModuleKind, readFormat } from "./format.js";
import type { XmdMap } from "./module.js";
import { readContent } from "./read-content.js";
import { ignore, readSets } from "./read-sets.js";
import type { ComponentPlace, Source } from "./source.js";

export const MAX_SOURCE_BYTES: number = MAX_FILE_BYTES;

/**
 * Reads a packager's file strictly, and gives nothing if it reported an error. A configuration's `platform`
 * becomes a requirement on `baseModule`. Where `contexts` are asked for, a fault in another one is only a warning.
 */
export function readSource(
  bytes: Buffer,
  file: string,
  problems: Problems,
  baseModule = "platform",
  contexts: readonly string[] = [],
): Source | undefined {
  return readYamlFile(bytes, file, problems, (documents, found, text) => {
    const document = theModule(documents, file, found);
    if (!document) return undefined;
    const root = new Field("(top level)", document.at, document, found).withKeys(["document", "version", "data"]);
    const format = readFormat(root);
    if (!format) return undefined;
    const data = root.need("data", 'The key "data" is missing. Put the fields of the module under it.');
    if (!data.isPresent) return undefined;

    const content = readContent(data.withKeys(DATA_KEYS[format], FOREIGN_KEYS[format]), format);
    const sets = readSets(data, format, baseModule, contexts);
    const components = data.get("components");
    checkComponents(components, content, sets);
    checkReserved(data);
    const staticContext = sets.some(({ context }) => context !== undefined);
    const places = {
      fields: keyPlaces(data),
      rpms: components.get("rpms").mapChildren(componentPlace),
      modules: components.get("modules").mapChildren(componentPlace),
    };
    return { file, text, module: { ...content, staticContext, xmd: withoutContexts(content.xmd) }, sets, places };
  });
}

function theModule(documents: readonly YamlNode[], file: string, problems: Problems): YamlNode | undefined {
  const main = documents.find((document) => isModuleKind(textAt(document, "document"))) ?? documents[0];
  for (const other of documents.filter((document) => document !== main)) {
    const kind = textAt(other, "document");
    const what = kind === undefined ? "another document" : `another document, a ${quoted(kind)}`;
    problems.error(`A source holds one module, but here starts ${what}. Move it to a file of its own.`, other.at);
  }
  if (main?.kind === "map") return main;
  const cause = main ? `The file is ${describeNode(main)}, not a modulemd document.` : "The file is empty.";
  problems.error(`${cause} A source starts with "document: modulemd".`, main?.at ?? { file, line: 1, column: 1 });
  return undefined;
}

function checkReserved(data: Field): void {
  // Whether "context" counts depends on the sets.
  for (const key of BUILT_KEYS) if (key !== "context") ignore(data.get(key), "the build sets it");
  const mbs = data.get("xmd").get("mbs");
  if (mbs.isPresent) mbs.error('"xmd.mbs" is reserved for what the build records. Remove it from the source.');
}

function withoutContexts(xmd: XmdMap): XmdMap {
  const options = xmd.get("mbs_options");
  if (!(options instanceof Map) || !options.has("contexts")) return xmd;
  const others = new Map(options);
  others.delete("contexts");
  const result = new Map(xmd).set("mbs_options", others);
  if (others.size === 0) result.delete("mbs_options");
  return result;
}

function keyPlaces({ node }: Field): Map<string, Location> {
  return new Map(node?.kind === "map" ? [...node.entries].map(([key, { at }]) => [key, at]) : []);
}

function componentPlace(field: Field): ComponentPlace {
  return { at: field.at, fields: keyPlaces(field) };
}
