import { UsageError } from "../system/problems/failure.js";

/** A CLI flag and, under the same name, an Action input. */
export interface Option {
  readonly name: string;
  /** `text` takes one value, `list` repeats (one value a line in a workflow), and `switch` takes none. */
  readonly kind: "text" | "list" | "switch";
  /** What help calls the value, such as `FILE`. */
  readonly value?: string;
  readonly description: string;
  /** The heading under which `--help` lists it, if not among the general options. */
  readonly topic?: string;
  readonly only?: "cli" | "action";
  /** Masked in a workflow's log. The CLI takes no secret as a flag's value. */
  readonly secret?: boolean;
}

/** The values given for a command's options, trimmed, whichever entry read them. */
export interface Values {
  text(name: string): string | undefined;
  list(name: string): readonly string[];
  isOn(name: string): boolean;
  /** How a message names the option: as `optionLabel` does, or an argument by its name in the help. */
  label(name: string): string;
}

export function text(name: string, value: string, description: string, more: Partial<Option> = {}): Option {
  return { name, kind: "text", value, description, ...more };
}

export function list(name: string, value: string, description: string): Option {
  return { name, kind: "list", value, description };
}

export function onTopic(topic: string, options: readonly Option[]): Option[] {
  return options.map((option) => ({ ...option, topic }));
}

export function invalidValue(values: Values, name: string, value: string, fix: string): UsageError {
  return new UsageError(`${JSON.stringify(value)} is not a valid value for ${values.label(name)}. ${fix}`);
}
