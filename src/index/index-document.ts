import { parseYaml } from "../formats/yaml/parse.js";
import { type Location, Problems } from "../system/problems/problem.js";
import { readBlocks, Unsure } from "./block-reader.js";
import { type BuildFields, fieldsOf, Unusable } from "./fields.js";
import type { IndexText } from "./index-text.js";
import { readUsual } from "./usual-layout.js";
import { type Value, valueOfNode } from "./value.js";

/** One YAML document of an index. It holds no text of its own, so an index costs little more than its bytes. */
export class IndexDocument {
  constructor(
    private readonly index: IndexText,
    private readonly start: number,
    private readonly end: number,
    /** Set where the document has the usual layout. */
    private readonly fieldsEnd?: number,
  ) {}

  get text(): string {
    const text = this.index.bytes.toString("utf8", this.start, this.end);
    return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
  }

  get at(): Location {
    return { file: this.index.file, line: this.index.lineAt(this.start) };
  }

  get isInstallable(): boolean {
    return this.index.isInstallable;
  }

  get size(): number {
    return this.end - this.start;
  }

  placeOf({ line }: Unusable): Location {
    return line === undefined ? this.at : { file: this.index.file, line };
  }

  fields(): BuildFields | Unusable {
    if (this.fieldsEnd === undefined) return this.read(fieldsOf);
    const { bytes, knownDependencies } = this.index;
    return this.read(fieldsOf, () =>
      readUsual(bytes.toString("latin1", this.start, this.fieldsEnd), knownDependencies),
    );
  }

  /** What `extract` makes of the document: through a fast reader if that is sure, or else the YAML parser. */
  read<Result>(extract: (root: Value) => Result, fast = (): Value => readBlocks(this.text)): Result | Unusable {
    try {
      return extract(fast());
    } catch (error) {
      // The parser also has the last word on a document that seems unusable, and it knows the cause better.
      if (error instanceof Unsure || error instanceof Unusable) return this.parse(extract);
      throw error;
    }
  }

  parse<Result>(extract: (root: Value) => Result): Result | Unusable {
    const faults = new Problems();
    const [tree] = parseYaml(this.text, this.index.file, faults, this.at.line);
    const fault = faults.list.find(({ severity }) => severity === "error");
    if (fault) return new Unusable(fault.message, fault.line);
    // Joined documents that were not cut apart would lose the first in silence.
    const second = faults.list.find(
      ({ message, column }) => column === tree?.at.column && message.includes('"document"'),
    );
    if (second) return new Unusable('A second document starts here. Put a "---" line before it.', second.line);
    try {
      return extract(tree ? valueOfNode(tree) : "");
    } catch (error) {
      if (error instanceof Unusable) return error;
      throw error;
    }
  }
}
