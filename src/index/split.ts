// Cuts an index into documents at its `---` and `...` lines, which YAML allows in no value, and where files were
// joined without them.
import { InputError } from "../system/problems/failure.js";
import { memoize } from "../system/text/memoize.js";
import { shownSize } from "../system/text/prose.js";
import { IndexDocument } from "./index-document.js";
import type { IndexText } from "./index-text.js";
import { MAX_DOCUMENT_BYTES, MAX_DOCUMENTS } from "./limits.js";
import { LARGEST_USUAL_BYTES, matchUsual } from "./usual-layout.js";

export interface FoundDocument {
  readonly document: IndexDocument;
  /** The module's name, where the document has the usual layout. */
  readonly name?: string;
}

const START_LINE = Buffer.from("\n---");
const END_LINE = Buffer.from("\n...");
/** What can stand before a document's content, as Latin-1: a byte order mark, directives, comments and a marker. */
const PREAMBLE_LINE = /\xef\xbb\xbf|(?:%[^\n]*|[ \t]*(?:#[^\n]*|\r)?)(?:\n|$)|(?:---|\.\.\.)(?:[ \t]+|(?=\r?\n|$))/y;
/** What only the next document's preamble can be, or else one of a document's three top-level keys. */
const topLine = memoize(
  (indent: string) =>
    new RegExp(String.raw`^(?:\xef\xbb\xbf|%YAML |%TAG |${indent}["']?(document|version|data)["']? *:(?=\s))`, "gm"),
);

/** What `cat` leaves on a file's last line if that has no line end: markers, or the next file's first key. */
const GLUED = /(?:(?<=\n)\.\.\.)?(?:---\r?\n|(document: *modulemd[a-z-]*\r?\n))$/;
const MOST_GLUED_BYTES = 64;

export function splitDocuments(index: IndexText): FoundDocument[] {
  const found: FoundDocument[] = [];
  let pieces = 0;
  const count = (): void => {
    // A document's `...` line is a piece of its own.
    if (++pieces > 3 * MAX_DOCUMENTS || found.length > MAX_DOCUMENTS) throw tooMany(index);
  };
  cutAt(START_LINE, index.bytes, 0, index.bytes.length, (start, end) => {
    const usual = usualDocument(index, start, end);
    if (usual) found.push(usual);
    else {
      cutAt(END_LINE, index.bytes, start, end, (from, to) => {
        for (const document of otherDocuments(index, from, to)) {
          found.push({ document });
          count();
        }
        count();
      });
    }
    count();
  });
  return found;
}

/** Visits the pieces of a range, cut before each line that starts with the marker. */
function cutAt(marker: Buffer, all: Buffer, from: number, to: number, visit: (from: number, to: number) => void): void {
  const bytes = all.subarray(0, to);
  let start = from;
  for (let at = bytes.indexOf(marker, from); at >= 0; at = bytes.indexOf(marker, at + 1)) {
    // "----" and "...x" are no markers.
    if ((bytes[at + marker.length] ?? 0) > 0x20) continue;
    visit(start, at + 1);
    start = at + 1;
  }
  visit(start, to);
}

function usualDocument(index: IndexText, start: number, end: number): FoundDocument | undefined {
  const usual = end - start <= LARGEST_USUAL_BYTES && matchUsual(index.bytes.toString("latin1", start, end));
  if (!usual) return undefined;
  // A copy, since a part of a string keeps the whole of it in memory.
  const name = Buffer.from(usual.name).toString();
  return { document: new IndexDocument(index, start + usual.start, start + usual.end, start + usual.fieldsEnd), name };
}

function* otherDocuments(index: IndexText, start: number, end: number): Generator<IndexDocument> {
  const text = index.bytes.toString("latin1", start, end);
  for (let from = afterPreamble(text, 0); from < text.length; ) {
    const { to, next } = endOfDocument(text, from);
    if (to - from > MAX_DOCUMENT_BYTES) {
      const limit = shownSize(MAX_DOCUMENT_BYTES);
      const message = `This document is larger than ${limit}, which is the limit. Check that the file is a module index.`;
      throw new InputError(message, { file: index.file, line: index.lineAt(start + from) });
    }
    yield new IndexDocument(index, start + from, start + to);
    from = afterPreamble(text, next);
  }
}

/** Once a document has its `data`, a top-level key that comes again starts the next document, in any order of keys. */
function endOfDocument(text: string, from: number): { to: number; next: number } {
  // The first key may follow a marker or a byte order mark on its line.
  const content = text.slice(from);
  const seen = new Set<string>();
  for (const { 1: key, index } of content.matchAll(topLine(/^ {0,16}/.exec(content)?.[0] ?? ""))) {
    if (key === undefined ? index > 0 : seen.has(key) && seen.has("data")) {
      const next = from + index;
      const [glued = "", firstKey = ""] = GLUED.exec(content.slice(Math.max(index - MOST_GLUED_BYTES, 0), index)) ?? [];
      const isGlued = firstKey === "" || key === "version";
      return isGlued ? { to: next - glued.length, next: next - firstKey.length } : { to: next, next };
    }
    if (key !== undefined) seen.add(key);
  }
  return { to: text.length, next: text.length };
}

function afterPreamble(text: string, from: number): number {
  let position = from;
  PREAMBLE_LINE.lastIndex = from;
  while (position < text.length && PREAMBLE_LINE.test(text)) position = PREAMBLE_LINE.lastIndex;
  return position;
}

function tooMany({ file }: IndexText): InputError {
  const message = `The index has more than ${MAX_DOCUMENTS} documents, which is the limit. Use a smaller one.`;
  return new InputError(message, { file });
}
