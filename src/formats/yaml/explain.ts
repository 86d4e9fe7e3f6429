import { type Document, type ErrorCode, isCollection, isScalar, visit, type YAMLError } from "yaml";
import { type Fault, isLeftOpen } from "./syntax.js";

const TAB = "This line is indented with a tab, which YAML does not allow. Indent it with spaces.";
const ODD_SPACE = "This is a no-break or other special space, as copied from a web page. Type an ordinary space.";
const MISALIGNED = "This line does not line up with the lines around it. Indent it like the keys or items beside it.";
const NO_COLON = 'This line is not "key: value". Add the colon and a space after it, or correct the indentation.';
const STRAY_DASH = "This dash starts a list among the keys of a map. Remove it, or line it up with the other dashes.";
const STRAY_COLON =
  'A value runs into a key. Put the value in quotes if it holds ": ", or else line the next key up with this one.';

const EXPLANATIONS: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: MISALIGNED,
  BLOCK_AS_IMPLICIT_KEY: STRAY_COLON,
  MULTILINE_IMPLICIT_KEY: NO_COLON,
  BAD_DQ_ESCAPE: "A backslash in double quotes starts an escape, and this one is unknown. Use single quotes.",
  BAD_SCALAR_START: "A value cannot start with this character. Put the value in quotes.",
  TAB_AS_INDENT: TAB,
};

/** The cause of a document's first error. The library's later errors mostly follow from it. */
export function explainError(document: Document.Parsed, text: string): Fault | undefined {
  const [first] = document.errors;
  if (!first) return undefined;
  const [offset] = first.pos;
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  const line = text.slice(lineStart, lineStart + 200);
  const conflict = /^(<{7}|>{7}) /m.exec(text);
  if (conflict) return { message: "This is a marker of a merge conflict. Resolve it.", offset: conflict.index };
  if (/^ *\t/.test(line)) return { message: TAB, offset: lineStart + line.indexOf("\t") };
  if (line.startsWith("```")) return { message: "This line is a Markdown code fence. Remove it and its twin.", offset };
  const space = /^ *(?:-|[^\s:]+:)?(?=[^\S \t\n])/.exec(line)?.[0].length;
  if (space !== undefined) return { message: ODD_SPACE, offset: lineStart + space };
  if (isLeftOpen(first)) return leftOpen(document, first);
  const dash = dashAmongKeys(text, lineStart);
  if (dash !== undefined) return { message: `The YAML is not valid. ${STRAY_DASH}`, offset: dash };
  return { message: `The YAML is not valid. ${explain(first)}`, offset };
}

/** The offset of a list's dash that stands in the column of a map's keys. The library points at it or a line before. */
function dashAmongKeys(text: string, lineStart: number): number | undefined {
  const found = /^((?:.*\n)??)( *)- +[\w-]+:/.exec(text.slice(lineStart, lineStart + 400));
  if (!found) return undefined;
  const [, skipped = "", { length: column } = ""] = found;
  const start = lineStart + skipped.length;
  const above = text.slice(Math.max(start - 4000, 0), start).match(/^ *[^\s#].*/gm) ?? [];
  const beside = above.findLast((line) => line.search(/\S/) <= column) ?? "";
  // Right below a key with no value, a list may start in the key's own column.
  const opensList = beside === above.at(-1) && /:\s*$/.test(beside);
  return beside.search(/[^ -]/) === column && !opensList ? start + column : undefined;
}

function explain({ code, message }: YAMLError): string {
  if (/^Implicit map keys need/.test(message)) return NO_COLON;
  return EXPLANATIONS[code] ?? `${message.slice(0, 200)}. Check the indentation, quotes and brackets here.`;
}

/** The library points at where it gave up; the fix belongs where the quote or bracket opens. */
function leftOpen(document: Document.Parsed, { message, pos: [end] }: YAMLError): Fault {
  const isQuote = message.startsWith("Missing");
  let offset = end;
  let reach = -1;
  visit(document, {
    Node(_key, node) {
      const opens = isQuote ? isScalar(node) && node.type?.startsWith("QUOTE") : isCollection(node) && node.flow;
      if (!opens || !node.range || node.range[0] > end || node.range[1] <= reach) return;
      [offset, reach] = node.range;
    },
  });
  const closer = isQuote ? "quote" : `"${message.at(-1)}"`;
  return { message: `The YAML is not valid. What opens here is never closed. Add the closing ${closer}.`, offset };
}
