import { InputError } from "../../system/problems/failure.js";
import type { Location, Problems } from "../../system/problems/problem.js";
import { explainError } from "./explain.js";
import { isNull, type YamlNode } from "./node.js";
import { parseSyntax } from "./syntax.js";
import { TreeBuilder } from "./tree.js";

/**
 * One tree for each document that is not empty. What cannot be read is left out, with an error in
 * `problems`; nothing is thrown. `firstLine` is the line of the file on which `text` starts.
 */
export function parseYaml(text: string, file: string, problems: Problems, firstLine = 1): YamlNode[] {
  const syntax = parseSyntax(text);
  const locate = (offset: number): Location => {
    const { line, col } = syntax.lines.linePos(offset);
    return { file, line: line + firstLine - 1, column: col };
  };
  if (syntax.fault) problems.error(syntax.fault.message, locate(syntax.fault.offset));
  const trees: YamlNode[] = [];
  for (const document of syntax.documents) {
    const fault = explainError(document, syntax.text);
    if (fault) {
      problems.error(fault.message, locate(fault.offset));
      // Where the next document starts is no longer certain.
      break;
    }
    try {
      const tree = document.contents && new TreeBuilder(locate, problems).build(document.contents);
      if (tree && !isNull(tree)) trees.push(tree);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.add(error.problem);
    }
  }
  return trees;
}
