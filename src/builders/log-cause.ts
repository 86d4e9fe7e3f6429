const MOST_LINES = 4;
const LONGEST_LINE = 300;

/** Most telling first. rpmbuild's own "Bad exit status" only says that a step failed, so it is no sign. */
const SIGNS: readonly RegExp[] = [
  /No matching package to install|nothing provides|No match for argument|filtered out by|Problem(?: \d+)?: |conflicts with|is needed by/,
  /hunks? (?:FAILED|ignored)|can't find file to patch/,
  /^(?!.*Bad exit status)(?:.*: )?(?:fatal(?: error)?|error|Error|ERROR): |undefined reference|command not found|^FAIL(?:ED)?\b|File not found/,
];
/** rpmbuild's summary repeats its errors, and make says where it has been. */
const NOISE = /^(?:$|RPM build errors:$|Bad exit status|make\S*: Leaving directory)/;
const COMMAND_START = /^(?:Executing command: |ENTER \[)/;
/** 11 is how rpmbuild reports dynamic BuildRequires. */
const COMMAND_FAILURE = /^Child return code was: (?!(?:0|11)$)/;
/** These fail in a sound build too: mock asks for tools, and removes a user, that the root may not have. */
const PROBE = /\['(?:rpm', '-q|\S*(?:user|group)del)'/;

function linesOf(log: string): string[] {
  return log.split(/\r?\n/).map((line) =>
    line
      .slice(0, 2 * LONGEST_LINE)
      // Mock puts its own place in front of each line of root.log.
      .replace(/^(?:DEBUG|INFO|WARNING) \S+:\d+: {0,2}/, "")
      .trimEnd(),
  );
}

/** Mock runs many commands into one log, and cleans up after the one that failed. */
function outputOfFailure(lines: readonly string[]): string[] | undefined {
  let start = -1;
  let span: [number, number] | undefined;
  for (const [i, line] of lines.entries()) {
    if (COMMAND_START.test(line)) start = i;
    if (COMMAND_FAILURE.test(line) && !PROBE.test(lines[start] ?? "")) span = [start + 1, i];
  }
  return span && lines.slice(...span);
}

export function showsFailedCommand(log: string): boolean {
  return outputOfFailure(linesOf(log)) !== undefined;
}

/** The lines with a sign, and the indented list that one of them announces, such as the unpackaged files. */
function linesWith(sign: RegExp, lines: readonly string[]): string[] {
  let isInList = false;
  return lines.filter((line) => {
    if (isInList && /^\s/.test(line)) return !line.endsWith(":");
    // The shell echoes each command behind a plus sign.
    const hasSign = sign.test(line.trim()) && !/^\++ /.test(line);
    isInList = hasSign && line.endsWith(":");
    return hasSign;
  });
}

/** The few lines of a build's log that say why it failed. Without a known sign, those are the last ones. */
export function causeInLog(log: string): string[] {
  const all = linesOf(log);
  const lines = (outputOfFailure(all) ?? all).filter((line) => !NOISE.test(line.trim()));
  const telling = SIGNS.map((sign) => linesWith(sign, lines)).find((found) => found.length > 0);
  const chosen = [...new Set((telling ?? lines.slice(-MOST_LINES)).map((line) => line.trim()))].slice(0, MOST_LINES);
  return chosen.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}
