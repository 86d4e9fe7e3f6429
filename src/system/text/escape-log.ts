/**
 * Makes foreign text safe to print: no terminal escape gets through, and no line reads as a workflow command,
 * which a runner also looks for in the output of a `run:` step.
 */
export function escapeForLog(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\t\n]|[\p{Cf}\p{Zl}\p{Zp}]/gu, "\ufffd")
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
    .replaceAll("##[", "## [");
}
