import { CommanderError, Option as Flag, InvalidArgumentError, Command as Parser } from "commander";
import type { Command } from "../commands/command.js";
import { UsageError } from "../problems/failure.js";
import type { Option, Values } from "../request/option.js";
import { VERSION } from "../version.js";

export interface Invocation {
  readonly command: Command;
  readonly values: Values;
}

function flagOf({ name, kind, value, description }: Option): Flag {
  if (kind === "switch") return new Flag(`--${name}`, description);
  const flag = new Flag(`--${name} <${value ?? "VALUE"}>`, kind === "list" ? `${description} (repeats)` : description);
  return flag.argParser((given: string, earlier: string[] = []) => {
    if (kind === "text" && earlier.length > 0) throw new InvalidArgumentError("It is given twice; keep one.");
    if (given.trim() === "") throw new InvalidArgumentError("Give it a value, or leave it out.");
    return [...earlier, given.trim()];
  });
}

function valuesOf(parser: Parser, { argument }: Command): Values {
  const given = (name: string): unknown => parser.getOptionValue(new Flag(`--${name}`).attributeName());
  const list = (name: string): readonly string[] => {
    const value = name === argument?.name ? parser.args : given(name);
    return Array.isArray(value) ? value : [];
  };
  return {
    list,
    text: (name) => list(name)[0],
    isOn: (name) => given(name) === true,
    label: (name) => (name === argument?.name ? (argument.value ?? name) : `--${name}`),
  };
}

/** Reads the command line. Undefined means that help or the version was asked for, and has been printed. */
export function parseArguments(args: readonly string[], commands: readonly Command[]): Invocation | undefined {
  let invocation: Invocation | undefined;
  const program = new Parser("modbuild")
    .description("Plan and build RPM modules in Koji")
    .version(VERSION)
    .addHelpText("after", '\nRun "modbuild COMMAND --help" for its options and examples.')
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const command of commands) {
    const parser = program.command(command.name).description(command.summary);
    if (command.argument) parser.argument(`[${command.argument.value}]`, command.argument.description);
    for (const option of command.options) if (option.only !== "action") parser.addOption(flagOf(option));
    parser.option("--json", "Prints the result as JSON, on failure too");
    parser.addHelpText("after", `\nExamples:\n${command.examples.map((example) => `  ${example}`).join("\n")}`);
    parser.action(() => {
      invocation = { command, values: valuesOf(parser, command) };
    });
  }
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    if (error.code === "commander.help") throw new UsageError("Name one of the commands above.");
    // The value of an unknown option may be a password.
    const message = error.message.replace(/^error: /, "").replace(/^(unknown option '[^=']*)=.*'/s, "$1'");
    throw new UsageError(`${message.replaceAll("\n", " ")} (see --help)`);
  }
  return invocation;
}
