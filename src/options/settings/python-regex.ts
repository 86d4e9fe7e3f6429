// Python's regular expressions in JavaScript's syntax. Only case folding is left to a flag: Node 20 has no flags
// that hold for one group, and its `.`, `$`, `\d` and `\w` mean something else.

const GLOBAL_FLAGS = /^(?:\(\?[aimsux]+\))+/;
const TOKENS = [
  /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|0[0-7]{0,2}|[0-7]{3}|\d\d?|.)/, // an escape
  /\[\^?\]?(?:\\.|[^\]\\])*\]/, // a class
  /\(\?(?:#[^)]*\)|P<\w+>|P=\w+\)|[aimsux]*(?:-[imsx]+)?:|<?[=!])?/, // what starts with "(?"
  /\{\d*,\d*\}|\{\d+\}/, // a count
  /./,
];
const CLASS_MEMBER = /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|[0-7]{1,3}|.)|./gsu;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const ANY = "[\\s\\S]";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Throws a SyntaxError, with the cause alone as its message, where Python would or where there is no equivalent. */
export function compilePython(pattern: string): RegExp {
  const prefix = GLOBAL_FLAGS.exec(pattern)?.[0] ?? "";
  const foldsThroughout = prefix.includes("i") && !/\(\?[a-z]*-[msx]*i/.test(pattern);
  const flags = foldsThroughout ? prefix.replaceAll("i", "") : prefix;
  const source = translate(pattern.slice(prefix.length), flags);
  try {
    return new RegExp(source, foldsThroughout ? "iu" : "u");
  } catch (error) {
    // The engine's message quotes the translation, which the user never wrote.
    throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
  }
}

function translate(pattern: string, outerFlags: string): string {
  /** The flags of each open group. */
  const scopes = [outerFlags];
  const groups: (string | undefined)[] = [];
  const tokens = new RegExp(TOKENS.map(({ source }) => source).join("|"), "suy");
  let source = "";
  for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
    const [token] = match;
    const flags = scopes.at(-1) ?? "";
    if (token.startsWith("(?#") || (flags.includes("x") && /^[ \t-\r]$/.test(token))) continue;
    if (flags.includes("x") && token === "#") {
      tokens.lastIndex = `${pattern}\n`.indexOf("\n", match.index);
    } else if (token.startsWith("(?P=")) {
      const number = groups.indexOf(token.slice(4, -1)) + 1;
      source += backReference(number, groups, token);
    } else if (/^\\[1-9]\d?$/.test(token)) {
      source += backReference(Number(token.slice(1)), groups, token);
    } else if (token.startsWith("(")) {
      scopes.push(flagsInside(token, flags));
      source += openGroup(token, groups);
    } else {
      if (token === ")") scopes.pop();
      source += translateAtom(token, flags);
    }
  }
  return source;
}

function backReference(number: number, groups: readonly unknown[], token: string): string {
  if (number < 1 || number > groups.length) throw new SyntaxError(`${token} refers to no earlier group`);
  return `(?:\\${number})`;
}

function flagsInside(opener: string, outer: string): string {
  const [, added = "", removed = ""] = /^\(\?([a-z]*)-?([a-z]*):$/.exec(opener) ?? [];
  return [...outer, ...added].filter((flag) => !removed.includes(flag)).join("");
}

function openGroup(opener: string, groups: (string | undefined)[]): string {
  if (opener === "(?") {
    throw new SyntaxError('"(?" starts nothing that is supported; flags go first, and a name is written (?P<name>...)');
  }
  if (opener.endsWith(":")) return "(?:";
  if (opener !== "(" && !opener.startsWith("(?P<")) return opener;
  const name = opener === "(" ? undefined : opener.slice(4, -1);
  if (name !== undefined && groups.includes(name)) throw new SyntaxError(`two groups are named ${name}`);
  groups.push(name);
  return "(";
}

function translateAtom(token: string, flags: string): string {
  const word = shorthand("\\w", flags);
  switch (token) {
    case ".":
      return flags.includes("s") ? ANY : "[^\\n]";
    case "^":
      return flags.includes("m") ? "(?<![^\\n])" : "^";
    case "$":
      return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
    case "\\A":
      return "^";
    case "\\Z":
    case "\\z":
      return "$";
    case "\\b":
      return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    case "\\B":
      return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
    case "[":
      throw new SyntaxError('a "[" is never closed');
    case "\\":
      throw new SyntaxError("it ends in a backslash");
  }
  if (/^[)|*+?]$/.test(token)) return token;
  if (/^\{./.test(token)) return token.replace("{,", "{0,");
  if (token.startsWith("[")) return characterClass(token, flags);
  return shorthand(token, flags) ?? `[${range(codeOf(token), codeOf(token), flags)}]`;
}

/** As a lookahead over alternatives, because a JavaScript class cannot hold Python's `\W`. */
function characterClass(token: string, flags: string): string {
  const isNegated = token.startsWith("[^");
  const members = [...(token.slice(isNegated ? 2 : 1, -1).match(CLASS_MEMBER) ?? [])];
  if (members.length === 0) throw new SyntaxError('a "[" is never closed');
  const choices: string[] = [];
  for (let first = members.shift(); first !== undefined; first = members.shift()) {
    const last = members[0] === "-" && members.length > 1 ? members.splice(0, 2)[1] : undefined;
    const named = last === undefined ? shorthand(first, flags) : undefined;
    choices.push(named ?? `[${range(codeOf(first), codeOf(last ?? first), flags)}]`);
  }
  return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})${ANY})`;
}

function shorthand(token: string, flags: string): string | undefined {
  if (!/^\\[dsw]$/i.test(token)) return undefined;
  const members: Readonly<Record<string, string>> = flags.includes("a")
    ? { d: "0-9", s: " \\t-\\r", w: "\\w" }
    : { d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f", w: "\\p{L}\\p{N}_" };
  const letter = token.slice(1);
  return `[${letter === letter.toLowerCase() ? "" : "^"}${members[letter.toLowerCase()]}]`;
}

/** The inside of a class, with the other case of its ASCII letters under the flag `i`. */
function range(low: number, high: number, flags: string): string {
  const isInside = (letter: string): boolean => letter.charCodeAt(0) >= low && letter.charCodeAt(0) <= high;
  const letters = flags.includes("i") ? [...LETTERS].filter(isInside).join("") : "";
  return `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}${letters.toLowerCase()}${letters.toUpperCase()}`;
}

/** The character that a literal or an escape stands for. */
function codeOf(token: string): number {
  const body = token.replace(/^\\(?=.)/s, "");
  if (body === token || !/^[A-Za-z0-9]/.test(body)) return body.codePointAt(0) ?? 0;
  if (/^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})$/.test(body)) return Number.parseInt(body.slice(1), 16);
  if (/^[0-7]+$/.test(body)) return Number.parseInt(body, 8);
  const control = CONTROLS[body];
  if (control === undefined) throw new SyntaxError(`the escape ${token} is not supported there`);
  return control;
}
