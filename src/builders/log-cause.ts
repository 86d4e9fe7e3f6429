const MOST_LINES = 4;
const LONGEST_LINE = 300;

/** Most telling first. rpmbuild's own "Bad exit status" only says that a step failed, so it comes last. */
const SIGNS: readonly RegExp[] = [
  /No matching package to install|nothing provides|No match for argument|filtered out by|Problem(?: \d+)?: |conflicts with|is needed by/,
  /^(?!.*Bad exit status)(?:.*: )?(?:fatal error|error|Error|ERROR): |undefined reference|command not found|^FAIL(?:ED)?\b|File not found/,
  /\*\*\* .*Error|Bad exit status/,
];

/** The few lines of a root.log or build.log that say why the build failed. */
export function causeInLog(log: string): string[] {
  const lines = log
    .split(/\r?\n/)
    // Mock puts its own place in front of each line of root.log.
    .map((line) =>
      line
        .slice(0, 2 * LONGEST_LINE)
        .replace(/^(?:DEBUG|INFO|WARNING) \S+:\d+:\s*/, "")
        .trim(),
    )
    .filter((line) => line !== "");
  const telling = SIGNS.map((sign) => lines.filter((line) => sign.test(line))).find((found) => found.length > 0);
  const chosen = telling ? [...new Set(telling)].slice(0, MOST_LINES) : lines.slice(-MOST_LINES);
  return chosen.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}
