import { InputError, stopOnErrors } from "../../system/problems/failure.js";
import { Problems } from "../../system/problems/problem.js";
import { quoted, textAt } from "../yaml/node.js";
import { parseYaml } from "../yaml/parse.js";
import { Field } from "./field.js";
import { isModuleKind, readFormat } from "./format.js";
import type { Module, StreamLists } from "./module.js";
import { HIGHEST_VERSION } from "./nsvc.js";
import { readContent } from "./read-content.js";
import { readDependencies } from "./read-dependencies.js";
import type { Requirements } from "./source.js";

/** Reads the first module of an expanded or finished document, passing over fields that it does not know or cannot use. */
export function readModule(text: string, file: string): Module {
  const problems = new Problems();
  const documents = parseYaml(text, file, problems);
  stopOnErrors(problems);
  const document = documents.find((node) => isModuleKind(textAt(node, "document")));
  if (!document) throw new InputError("There is no modulemd document here.", { file });
  const root = new Field("(top level)", document.at, document, problems);
  const format = readFormat(root);
  stopOnErrors(problems);
  const data = root.get("data");
  if (!format || format === 3 || data.node?.kind !== "map") {
    throw new InputError('A built module is a document of format version 1 or 2 with a map under "data".', data.at);
  }
  return {
    ...readContent(data, format),
    version: readVersion(data.get("version")),
    context: data.get("context").filledText(),
    staticContext: data.get("static_context").flag(),
    arch: data.get("arch").filledText(),
    dependencies: readDependencies(data.get("dependencies"), format).map((set) => ({
      buildrequires: streamLists(set.buildrequires),
      requires: streamLists(set.requires),
    })),
    artifacts: data.get("artifacts").get("rpms").texts(),
  };
}

function readVersion(field: Field): string | undefined {
  const text = field.filledText();
  if (text === undefined || (/^\d{1,20}$/.test(text) && BigInt(text) <= HIGHEST_VERSION)) return text;
  throw new InputError(`The module's version ${quoted(text)} is not a whole number that fits in 64 bits.`, field.at);
}

function streamLists(requirements: Requirements): StreamLists {
  return new Map([...requirements].map(([name, { streams }]) => [name, streams]));
}
