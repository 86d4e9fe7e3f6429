// The syntax of a .repo file, as libdnf reads it.
import { InputError } from "../../system/problems/failure.js";

export interface IniValue {
  /** The lines of a value that goes on are joined with `\n`. */
  text: string;
  readonly line: number;
}

export interface IniSection {
  readonly line: number;
  readonly values: Map<string, IniValue>;
}

/** Sections of one name are merged, and of two values the later counts. A `#` starts a comment only in column 1. */
export function parseIni(text: string, file: string): Map<string, IniSection> {
  const sections = new Map<string, IniSection>();
  let section: IniSection | undefined;
  let open: IniValue | undefined;
  for (const [i, written] of text.split(/\r\n?|\n/).entries()) {
    const line = i + 1;
    // A line may hold a password, so no message quotes it.
    const refuse = (message: string): InputError => new InputError(message, { file, line });
    const content = written.trim();
    if (content === "" || /^[#;]/.test(written)) open = undefined;
    else if (content.startsWith("[")) {
      const name = /^\[([^\]]+)\]/.exec(content)?.[1];
      if (name === undefined) throw refuse('This is no whole section header. Write it as "[id]".');
      section = sections.get(name) ?? { line, values: new Map() };
      sections.set(name, section);
      open = undefined;
    } else if (/^[ \t]/.test(written)) {
      if (open) open.text += `\n${content}`;
      else if (!/^[#;]/.test(content)) {
        throw refuse("An indented line continues the value above it, but there is none. Remove the indentation.");
      }
    } else {
      const equals = content.indexOf("=");
      if (!section) throw refuse('A .repo file starts with a section header. Put "[id]" above this line.');
      if (equals < 1) throw refuse('This line is not "key=value". Add the "=", or put "#" before it.');
      open = { text: content.slice(equals + 1).trim(), line };
      section.values.set(content.slice(0, equals).trim(), open);
    }
  }
  for (const { values } of sections.values()) {
    for (const value of values.values()) value.text = value.text.replace(/^(["'])(.*)\1$/s, "$2");
  }
  return sections;
}
