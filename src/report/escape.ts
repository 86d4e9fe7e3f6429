// Text from a file, a branch name or Koji passes through here on its way into GitHub's Markdown.
import { isCommit } from "../system/git/repository-url.js";
import { escapeForLog } from "../system/text/escape-log.js";
import { shortCommit } from "../system/text/prose.js";

const LONGEST_NAME = 200;
const LONGEST_PROSE = 4000;
const LINK = /^https?:\/\/[\w.:-]+(?:\/[\w./?=%+~-]*)?$/;
/** What GitHub turns into a mention, an issue's link, an emoji or a link, however it is escaped, except in code. */
const ACTIVE_WORD = /@|#\d|\bGH-\d|:[\w+-]+:|:\/\/|\bwww\./i;

export function clipped(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function oneLine(text: string): string {
  return clipped(escapeForLog(text.replace(/\s+/g, " ").trim()), LONGEST_NAME);
}

/** A name in code style, for a paragraph, a heading or a table's cell. */
export function code(text: string): string {
  const name = oneLine(text);
  return /^[^`|\\<]+$/.test(name) ? `\`${name}\`` : htmlCode(name);
}

export function codeList(names: readonly string[]): string {
  return names.map(code).join(" ");
}

export function refCode(ref: string): string {
  return code(isCommit(ref) ? shortCommit(ref) : ref);
}

/** Lines of a log. The fence is longer than any run of backticks in them. */
export function codeBlock(text: string): string {
  const lines = escapeForLog(clipped(text, LONGEST_PROSE));
  const fence = "`".repeat(Math.max(2, ...(lines.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text\n${lines}\n${fence}`;
}

/** A name in code style where Markdown is not read, as in `<summary>`. */
export function htmlCode(text: string): string {
  return `<code>${oneLine(text).replace(/[&<>"`|\\*_~[\]$@#]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}

/** Sentences as one line of Markdown that shows them as they are. A plain web address becomes a link to itself. */
export function prose(text: string): string {
  const lines = escapeForLog(clipped(text.trim(), LONGEST_PROSE)).split("\n");
  const escaped = lines.map((line) => line.trim().replace(/\S+/g, word)).join("<br>");
  return escaped.replace(/^(\d*)([-+=.)])(?!\d)/, "$1\\$2");
}

function word(text: string): string {
  const start = text.search(/[^("']|$/);
  let end = text.length;
  while (end > start && ".,;:)\"'".includes(text.charAt(end - 1))) end--;
  const core = text.slice(start, end);
  if (LINK.test(core)) return `${text.slice(0, start)}<${core}>${text.slice(end)}`;
  if (ACTIVE_WORD.test(text)) return `${text.slice(0, start)}${code(core)}${text.slice(end)}`;
  return text.replace(/[\\`*_[\]<>|~&$#]/g, "\\$&");
}
