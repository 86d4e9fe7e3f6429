import type { Values } from "../options/option.js";
import type { Environment } from "../system/host/host.js";
import { optionLabel } from "../system/host/host.js";
import { UsageError } from "../system/problems/failure.js";
import { listed } from "../system/text/prose.js";
import { didYouMean, nearest } from "../system/text/suggest.js";
import { gitPasswords } from "./git-access.js";
import type { Input } from "./interface.js";

const PREFIX = "INPUT_";

/** The step's inputs, read as leniently as people type them and no further. */
export class Inputs implements Values {
  readonly #given: Map<string, string>;
  readonly #known: Map<string, Input>;

  constructor(known: readonly Input[], env: Environment) {
    const given = Object.entries(env).filter(([variable]) => variable.startsWith(PREFIX));
    this.#given = new Map(given.map(([variable, value = ""]) => [variable.slice(PREFIX.length).toLowerCase(), value]));
    this.#known = new Map(known.map((input) => [input.name, input]));
  }

  text(name: string): string | undefined {
    const input = this.#known.get(name);
    const lines = this.list(name);
    // A key or a certificate has lines of its own.
    if (input?.secret || lines.join("").includes("-----BEGIN ")) return this.#given.get(name)?.trim() || undefined;
    if (lines.length > 1) throw new UsageError(`The input ${name} takes one value, but has ${lines.length} lines.`);
    return lines[0] ?? input?.default;
  }

  list(name: string): readonly string[] {
    const lines = this.#known.has(name) ? (this.#given.get(name) ?? "").split(/[\r\n]/) : [];
    return lines.map((line) => line.trim()).filter((line) => line !== "");
  }

  isOn(name: string): boolean {
    return this.text(name) !== undefined && this.choice(name, ["true", "false"]) === "true";
  }

  label(name: string): string {
    return optionLabel({ inWorkflow: true }, name);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
    const given = this.text(name) ?? "";
    const found = choices.find((choice) => choice === given.toLowerCase());
    if (found !== undefined) return found;
    const hint = didYouMean(given, choices);
    throw new UsageError(`The input ${name} is "${given}", but must be ${listed(choices, "or")}.${hint}`);
  }

  /** Every value to keep out of the log. The runner masks each line of one on its own too. */
  secrets(): string[] {
    const whole = [...this.#known.values()].flatMap(({ name, secret }) => (secret && this.text(name)) || []);
    return [...whole, ...gitPasswords(this.list("git-credentials"))];
  }

  /** The runner only warns of an unknown input, after which `scrach: true` would make a real build. */
  check(): void {
    for (const [name, value] of this.#given) {
      const input = this.#known.get(name);
      if (input?.kind === "switch") this.isOn(name);
      if (input?.choices) this.choice(name, input.choices);
      // Any other variable of this form may be the job's own, and a typo is seldom in the first letter.
      const alike = [...this.#known.keys()].filter((known) => known[0] === name[0]);
      const meant = input || value.trim() === "" ? undefined : nearest(name, alike);
      if (meant === undefined) continue;
      throw new UsageError(
        `There is no input ${name}. Did you mean "${meant}"? If the job sets ${PREFIX}${name.toUpperCase()} itself, rename that variable.`,
      );
    }
  }
}
