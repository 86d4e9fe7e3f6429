import { parseArgs } from "node:util";
import type { Command } from "../commands/command.js";
import type { Option, Values } from "../options/option.js";
import { optionLabel } from "../system/host/host.js";
import { UsageError } from "../system/problems/failure.js";
import { listed } from "../system/text/prose.js";
import { didYouMean } from "../system/text/suggest.js";
import { VERSION } from "../version.js";
import { commandHelp, flagsOf, helpWidth, programHelp } from "./help.js";

/** A command to run, or only a text to print. */
export type Invocation = { readonly command: Command; readonly values: Values } | { readonly text: string };

interface GivenFlag {
  readonly name: string;
  readonly rawName: string;
  readonly value: string | undefined;
  readonly inlineValue: boolean | undefined;
}

function checkedValue(
  { name, rawName, value, inlineValue }: GivenFlag,
  flags: readonly Option[],
  earlier: number,
): string {
  const flag = flags.find((known) => known.name === name);
  // The value of an unknown option may be a password, so it is never quoted.
  if (!flag) {
    const hint = didYouMean(
      rawName,
      flags.map((known) => `--${known.name}`),
    );
    throw new UsageError(`There is no option ${rawName}.${hint || " See --help."}`);
  }
  if (flag.kind === "switch") {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value. Give it alone, or leave it out.`);
    return "";
  }
  if (!value?.trim() || (!inlineValue && value.startsWith("--"))) {
    throw new UsageError(`${rawName} needs a value, as in ${rawName} ${flag.value}.`);
  }
  if (flag.kind === "text" && earlier > 0) throw new UsageError(`${rawName} is given twice. Keep one.`);
  return value.trim();
}

function readValues(args: readonly string[], command: Command): Values {
  const { argument } = command;
  const flags = flagsOf(command);
  const options = Object.fromEntries(
    flags.map(({ name, kind }) => [name, { type: kind === "switch" ? "boolean" : "string" } as const]),
  );
  const given = new Map<string, readonly string[]>();
  const list = (name: string): readonly string[] => given.get(name) ?? [];
  for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
    if (token.kind === "option")
      given.set(token.name, [...list(token.name), checkedValue(token, flags, list(token.name).length)]);
    if (token.kind !== "positional") continue;
    if (!argument || given.has(argument.name)) {
      const most = argument ? `one ${argument.value}` : "only options";
      throw new UsageError(
        `${command.name} takes ${most}, so ${JSON.stringify(token.value)} is one too many. See --help.`,
      );
    }
    given.set(argument.name, token.value === "" ? [] : [token.value]);
  }
  return {
    list,
    text: (name) => list(name)[0],
    isOn: (name) => given.has(name),
    label: (name) => (name === argument?.name ? (argument.value ?? name) : optionLabel({ inWorkflow: false }, name)),
  };
}

export function parseArguments([first, ...rest]: readonly string[], commands: readonly Command[]): Invocation {
  const width = (): number => helpWidth(process.env.COLUMNS, process.stdout.columns);
  const asksForHelp = (arg: string | undefined): boolean => arg === "--help" || arg === "-h";
  const named = (name: string | undefined): Command | undefined => commands.find((command) => command.name === name);
  if (first === "--version" || first === "-V") return { text: VERSION };
  if (asksForHelp(first) || first === "help") {
    const about = named(rest[0]);
    return { text: about ? commandHelp(about, width()) : programHelp(commands, width()) };
  }
  const command = named(first);
  if (command)
    return rest.some(asksForHelp)
      ? { text: commandHelp(command, width()) }
      : { command, values: readValues(rest, command) };
  const names = commands.map(({ name }) => name);
  const cause =
    first === undefined || first.startsWith("-")
      ? ""
      : `There is no command ${JSON.stringify(first)}.${didYouMean(first, names)} `;
  throw new UsageError(`${cause}Start with ${listed(names, "or")}, or see --help.`);
}
