import { Composer, CST, type Document, Lexer, LineCounter, Parser, type YAMLError } from "yaml";

export const MAX_NESTING = 100;
// The library keeps objects for each of these, so their numbers bound its memory as a file's size does not.
const MAX_WORDS = 400_000;
const MAX_GAPS = 2_000_000;
const MAX_DOCUMENTS = 20_000;
/** How much text may be parsed again for the sake of lines that are indented too little. */
const REPAIR_BUDGET = 600_000;
const INDENT = " ".repeat(64);

export const TOO_DEEP: string = `Lists and maps are nested more than ${MAX_NESTING} deep, which is the limit. Flatten them.`;

/** Something that makes the text unreadable, in plain words. */
export interface Fault {
  readonly message: string;
  readonly offset: number;
}

export interface Syntax {
  /** What was parsed: the given text, with some lines indented. */
  readonly text: string;
  readonly documents: readonly Document.Parsed[];
  readonly lines: LineCounter;
  /** Stopped the parser, or else nothing. A document's own errors are in the document. */
  readonly fault?: Fault;
}

/**
 * Parses as libyaml does, which takes any indentation inside quotes and brackets, and even writes a closing
 * quote in column 0. The `yaml` library refuses such lines, so they are indented. Line numbers stay.
 */
export function parseSyntax(text: string): Syntax {
  const first = compose(text.replace(/^'$/gm, `${INDENT}'`));
  let latest = first;
  for (let tries = Math.min(200, REPAIR_BUDGET / text.length); tries >= 1; tries--) {
    const error = firstError(latest);
    const repaired = error && isLeftOpen(error) ? indentNextLine(latest.text, error.pos[0]) : undefined;
    if (repaired === undefined) break;
    latest = compose(repaired);
  }
  return latest.fault || firstError(latest) ? first : latest;
}

export function isLeftOpen({ message }: YAMLError): boolean {
  return /^Missing closing .quote|end with a [\]}]$/.test(message);
}

function firstError({ documents }: Syntax): YAMLError | undefined {
  return documents.find(({ errors }) => errors.length > 0)?.errors[0];
}

function indentNextLine(text: string, offset: number): string | undefined {
  const distance = text.slice(offset).search(/\S/);
  if (distance < 0) return undefined;
  const start = text.lastIndexOf("\n", offset + distance) + 1;
  if (text.startsWith(INDENT, start) || /^(---|\.\.\.)/.test(text.slice(start, start + 3))) return undefined;
  return text.slice(0, start) + INDENT + text.slice(start);
}

function compose(text: string): Syntax {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const tokens = controlCharacter(text, lines) ?? tokenize(text, lines);
  if (!Array.isArray(tokens)) return { text, documents: [], lines, fault: tokens };
  // The library's own search for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false, merge: false });
  keepFirstErrorOnly(composer);
  return { text, documents: [...composer.compose(tokens, true, text.length)], lines };
}

/** YAML forbids them, and the lexer would take some for marks of its own. */
function controlCharacter(text: string, lines: LineCounter): Fault | undefined {
  const offset = text.search(/[^\t\n\r -\uffff]/);
  if (offset < 0) return undefined;
  for (const { index } of text.slice(0, offset).matchAll(/\n/g)) lines.addNewLine(index + 1);
  const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
  return { message: `YAML does not allow the control character U+${code}. Remove it.`, offset };
}

/** Checks the limits on the way, since composing recurses and takes far more memory. */
function tokenize(text: string, lines: LineCounter): CST.Token[] | Fault {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  const tooMany = (limit: number, what: string): Fault => ({
    message: `The YAML has more than ${limit} ${what}, which is the limit. Shorten it.`,
    offset: parser.offset,
  });
  let [words, gaps, documents] = [0, 0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      tokens.push(token);
      // The composer would make an Error of this one and of each that follows.
      if (token.type === "error") return tokens;
      if (token.type === "document") documents++;
    }
    if (/^[\s#]/.test(lexeme)) gaps++;
    else if (lexeme !== CST.SCALAR) words++;
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_NESTING + 2) return { message: TOO_DEEP, offset: parser.offset };
    if (words > MAX_WORDS) return tooMany(MAX_WORDS, "keys, values and marks");
    if (gaps > MAX_GAPS) return tooMany(MAX_GAPS, "line ends, gaps and comments");
    if (documents > MAX_DOCUMENTS) return tooMany(MAX_DOCUMENTS, "documents");
  }
  return [...tokens, ...parser.end()];
}

/** The library keeps an Error for each fault, with no option to stop, and a file that is not YAML can have millions. */
function keepFirstErrorOnly(composer: Composer): void {
  type OnError = (source: unknown, code: string, message: string, isWarning?: boolean) => void;
  const report: OnError = Reflect.get(composer, "onError");
  let hasFailed = false;
  const reportFirst: OnError = (source, code, message, isWarning) => {
    // libyaml needs no space between a bracket or a quote and a comment.
    if (isWarning || hasFailed || message.startsWith("Comments must be separated")) return;
    hasFailed = true;
    report(source, code, message);
  };
  Reflect.set(composer, "onError", reportFirst);
}
