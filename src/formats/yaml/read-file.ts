import { InputError } from "../../system/problems/failure.js";
import { Problems } from "../../system/problems/problem.js";
import { MIB } from "../../system/text/prose.js";
import { decodeText } from "./decode.js";
import type { YamlNode } from "./node.js";
import { parseYaml } from "./parse.js";

/** The limit on a source or a settings file. */
export const MAX_FILE_BYTES: number = 8 * MIB;
const MAX_PROBLEMS = 1000;

/** Makes a value of a file's documents, and reports what is wrong with them. */
type Interpret<Value> = (documents: readonly YamlNode[], problems: Problems, text: string) => Value | undefined;

/** Reads a file that a person wrote. Its problems are added in line order, and after an error there is no value. */
export function readYamlFile<Value>(
  bytes: Buffer,
  file: string,
  problems: Problems,
  interpret: Interpret<Value>,
): Value | undefined {
  const found = new Problems();
  let value: Value | undefined;
  try {
    if (bytes.length > MAX_FILE_BYTES) {
      const limit = `${MAX_FILE_BYTES / MIB} MiB`;
      throw new InputError(`The file is larger than the limit of ${limit}. Check that it is the right one.`, { file });
    }
    const text = decodeText(bytes, file);
    const documents = parseYaml(text, file, found);
    if (!found.hasErrors) value = interpret(documents, found, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.add(error.problem);
  }
  const inOrder = found.list.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  for (const problem of inOrder.slice(0, MAX_PROBLEMS)) problems.add(problem);
  const rest = inOrder.slice(MAX_PROBLEMS);
  const worst = rest.find(({ severity }) => severity === "error") ?? rest[0];
  if (worst)
    problems.add({ ...worst, message: `${worst.message} Past ${MAX_PROBLEMS} problems, others are not listed.` });
  return found.hasErrors ? undefined : value;
}
