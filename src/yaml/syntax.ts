import { Composer, type CST, type Document, Lexer, LineCounter, Parser, type YAMLError } from "yaml";

export const MAX_NESTING = 100;
/** The parser keeps an object for each word, mark and space, so this is what bounds its memory. */
const MAX_TOKENS = 2_000_000;
/** How much text may be parsed again for the sake of lines that are indented too little. */
const REPAIR_BUDGET = 2_000_000;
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
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  const stop = (message: string): Syntax => ({ text, documents: [], lines, fault: { message, offset: parser.offset } });
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    // Composing recurses, so depth is checked before it. The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_NESTING + 2) return stop(TOO_DEEP);
    if (++count > MAX_TOKENS) {
      return stop(`The YAML has more than ${MAX_TOKENS} words, marks and spaces, which is the limit. Shorten it.`);
    }
  }
  tokens.push(...parser.end());
  // The library's own search for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false, merge: false });
  return { text, documents: withoutStackTraces(() => [...composer.compose(tokens, true, text.length)]), lines };
}

/** The library makes an Error for each fault, and a file that is not YAML can have a million. */
function withoutStackTraces<Result>(work: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
