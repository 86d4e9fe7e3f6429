import type { NamedBytes } from "../system/host/host.js";
import { InputError } from "../system/problems/failure.js";
import { sortedSet } from "../system/text/order.js";
import { shownSize } from "../system/text/prose.js";
import { moduleNameOf, Unusable } from "./fields.js";
import type { IndexDocument } from "./index-document.js";
import { IndexText } from "./index-text.js";
import { MAX_UNREADABLE_BYTES, MAX_UNREADABLE_DOCUMENTS } from "./limits.js";
import { type FoundDocument, splitDocuments } from "./split.js";
import { unpack } from "./unpack.js";

/** Stands for the name of documents that show none. */
export const NAMELESS = "";

export interface IndexFile {
  /** The modulemd documents under their module's name, in the file's order. */
  readonly modules: ReadonlyMap<string, readonly IndexDocument[]>;
  /** Documents of other kinds, such as defaults. */
  readonly others: readonly IndexDocument[];
}

export async function openIndexFile(packed: NamedBytes, isInstallable = false): Promise<IndexFile> {
  const index = new IndexText(packed.name, await unpack(packed), isInstallable);
  const found = splitDocuments(index);
  if (found.length > 0 && !index.bytes.includes("modulemd")) {
    const message = 'This is not a module index: nothing in it says "document: modulemd". Check the path or address.';
    throw new InputError(message, { file: index.file });
  }
  return byModule(found);
}

function byModule(found: readonly FoundDocument[]): IndexFile {
  const modules = new Map<string, IndexDocument[]>();
  const others: IndexDocument[] = [];
  const unreadable = { documents: 0, bytes: 0 };
  const nameOf = (document: IndexDocument): string | null => {
    const name = document.read(moduleNameOf);
    if (!(name instanceof Unusable)) return name;
    unreadable.bytes += document.size;
    if (++unreadable.documents > MAX_UNREADABLE_DOCUMENTS || unreadable.bytes > MAX_UNREADABLE_BYTES) {
      const limit = `${MAX_UNREADABLE_DOCUMENTS} documents or ${shownSize(MAX_UNREADABLE_BYTES)}`;
      const message = `More than ${limit} of the index cannot be read, which is the limit. This is one of them.`;
      throw new InputError(`${message} ${name.cause}`, document.placeOf(name));
    }
    return guessName(document.text);
  };
  for (const { document, name = nameOf(document) } of found) {
    const documents = name === null ? others : modules.get(name);
    if (documents) documents.push(document);
    else if (name !== null) modules.set(name, [document]);
  }
  return { modules, others };
}

/** What the files' other documents are, such as "defaults" and "obsoletes": all, or those about one module. */
export function otherKindsIn(files: readonly IndexFile[], name?: string): string[] {
  const kindOf = ({ text }: IndexDocument): string[] => {
    if (name !== undefined && (guessValue(text, "module") ?? guessValue(text, "name")) !== name) return [];
    return /modulemd-([a-z]+)/.exec(text)?.slice(1) ?? [];
  };
  return sortedSet(files.flatMap(({ others }) => others.flatMap(kindOf)));
}

/** Whose document an unreadable one seems to be, so that the warning comes when that module is asked for. */
function guessName(text: string): string | null {
  if (/^document: ["']?modulemd-(?!stream)/m.test(text)) return null;
  return guessValue(text, "name") ?? NAMELESS;
}

/** What a key of `data` seems to hold, in a document that is not parsed. Good enough for a message only. */
export function guessValue(text: string, key: "name" | "stream" | "module"): string | undefined {
  return new RegExp(String.raw`^[ \t]{1,4}["']?${key}["']?: +["']?([\w.+-]+)`, "m").exec(text)?.[1];
}
