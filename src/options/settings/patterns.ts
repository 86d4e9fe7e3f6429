import { runInNewContext } from "node:vm";
import { quoted } from "../../formats/yaml/node.js";
import { InputError, messageOf } from "../../system/problems/failure.js";
import type { Location } from "../../system/problems/problem.js";
import { compilePython } from "./python-regex.js";

const TIME_LIMIT_SECONDS = 2;
const MAX_LENGTH = 4096;

/** Throws an InputError that says what is wrong with a pattern in Python's syntax. */
export function compilePattern(pattern: string, at?: Location): RegExp {
  try {
    if (pattern.length > MAX_LENGTH) throw new SyntaxError(`it is longer than the limit of ${MAX_LENGTH} characters`);
    return compilePython(pattern);
  } catch (error) {
    const fix = "Write it in the syntax of Python's re, in single quotes.";
    throw new InputError(`The pattern ${quoted(pattern)} is not valid: ${messageOf(error)}. ${fix}`, at);
  }
}

/** The groups of the first match, from group 1, as Python's `re.search(pattern, text).groups()`; or undefined. */
export function searchPattern(pattern: string, text: string, at?: Location): (string | undefined)[] | undefined {
  const regex = compilePattern(pattern, at);
  try {
    // Only a script's time limit can stop a regular expression that backtracks without end.
    const search = (): RegExpExecArray | null => regex.exec(text);
    const match: RegExpExecArray | null = runInNewContext(
      "search()",
      { search },
      { timeout: TIME_LIMIT_SECONDS * 1000 },
    );
    return match?.slice(1);
  } catch (error) {
    // The error belongs to the script's context, so it is no instance of this one's Error.
    const cause = String(error).includes("timed out")
      ? `took longer than the limit of ${TIME_LIMIT_SECONDS} seconds`
      : "is too complex to run";
    const fix = "Simplify it, and avoid a repeat inside a repeat, such as (a+)+.";
    throw new InputError(`The pattern ${quoted(pattern)} ${cause} on ${quoted(text)}. ${fix}`, at);
  }
}
