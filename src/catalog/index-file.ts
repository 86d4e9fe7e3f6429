import type { NamedBytes } from "../host/host.js";
import { InputError } from "../problems/failure.js";
import type { IndexDocument } from "./document.js";
import { moduleNameOf, Unusable } from "./fields.js";
import { IndexText } from "./index-text.js";
import { splitDocuments } from "./split.js";
import { unpack } from "./unpack.js";

/** Stands for the name of documents that show none. */
export const NAMELESS = "";

/** One file's modulemd documents under their module's name, in the file's order. */
export type IndexFile = ReadonlyMap<string, readonly IndexDocument[]>;

export async function openIndexFile(packed: NamedBytes): Promise<IndexFile> {
  const index = new IndexText(packed.name, await unpack(packed));
  const found = splitDocuments(index);
  if (found.length > 0 && !index.bytes.includes("modulemd")) {
    const message = 'This is not a module index: nothing in it says "document: modulemd". Check the path or address.';
    throw new InputError(message, { file: index.file });
  }
  const modules = new Map<string, IndexDocument[]>();
  for (const { document, name = nameOf(document) } of found) {
    if (name === null) continue;
    const documents = modules.get(name);
    if (documents) documents.push(document);
    else modules.set(name, [document]);
  }
  return modules;
}

function nameOf(document: IndexDocument): string | null {
  const name = document.read(moduleNameOf);
  if (!(name instanceof Unusable)) return name;
  // A guess, so that the warning comes when that module is asked for.
  const { text } = document;
  if (/^document: ["']?modulemd-(?!stream)/m.test(text)) return null;
  return /^[ \t]{1,4}["']?name["']?: +["']?([\w.+-]+)/m.exec(text)?.[1] ?? NAMELESS;
}
