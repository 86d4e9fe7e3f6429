const MOST_LINES = 4;
const LONGEST_LINE = 300;

/** Most telling first. rpmbuild's own "Bad exit status" only says that a step failed, so it is no sign. */
const SIGNS: readonly RegExp[] = [
  /No matching package to install|nothing provides|No match for argument|filtered out by|Problem(?: \d+)?: |conflicts with|is needed by/,
  /hunks? (?:FAILED|ignored)|can't find file to patch/,
  /^(?!.*Bad exit status)(?:.*: )?(?:fatal error|error|Error|ERROR): |undefined reference|command not found|^FAIL(?:ED)?\b|File not found/,
];
/** rpmbuild's summary repeats its errors, and make says where it has been. */
const NOISE = /^(?:$|RPM build errors:$|Bad exit status|make\S*: Leaving directory)/;
const COMMAND_START = /^(?:Executing command: |ENTER \[)/;
const COMMAND_FAILURE = /^Child return code was: (?!0$)/;

function linesOf(log: string): string[] {
  return log.split(/\r?\n/).map((line) =>
    line
      .slice(0, 2 * LONGEST_LINE)
      // Mock puts its own place in front of each line of root.log.
      .replace(/^(?:DEBUG|INFO|WARNING) \S+:\d+: {0,2}/, "")
      .trimEnd(),
  );
}

export function showsFailedCommand(log: string): boolean {
  return linesOf(log).some((line) => COMMAND_FAILURE.test(line));
}

/** Mock runs many commands into one log. Earlier ones may fail by design, as the search for dynamic BuildRequires does. */
function outputOfLastFailure(lines: readonly string[]): readonly string[] {
  const end = lines.findLastIndex((line) => COMMAND_FAILURE.test(line));
  if (end < 0) return lines;
  const output = lines.slice(lines.slice(0, end).findLastIndex((line) => COMMAND_START.test(line)) + 1, end);
  return output.some((line) => line !== "") ? output : lines.slice(end, end + 1);
}

/** The lines with a sign, and the indented list that one of them announces, such as the unpackaged files. */
function linesWith(sign: RegExp, lines: readonly string[]): string[] {
  let isInList = false;
  return lines.filter((line) => {
    if (isInList && /^\s/.test(line)) return !line.endsWith(":");
    const hasSign = sign.test(line.trim());
    isInList = hasSign && line.endsWith(":");
    return hasSign;
  });
}

/** The few lines of a build's log that say why it failed. Without a known sign, those are the last ones. */
export function causeInLog(log: string): string[] {
  const lines = outputOfLastFailure(linesOf(log)).filter((line) => !NOISE.test(line.trim()));
  const telling = SIGNS.map((sign) => linesWith(sign, lines)).find((found) => found.length > 0);
  const chosen = [...new Set((telling ?? lines.slice(-MOST_LINES)).map((line) => line.trim()))].slice(0, MOST_LINES);
  return chosen.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}
