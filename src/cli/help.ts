import type { Command } from "../commands/command.js";
import { columns } from "../report/terminal-columns.js";
import type { Option } from "../request/option.js";

const JSON_FLAG: Option = { name: "json", kind: "switch", description: "Prints the result as JSON, on failure too" };

export function flagsOf({ options }: Command): Option[] {
  return [...options.filter(({ only }) => only !== "action"), JSON_FLAG];
}

function section(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines.map((line) => `  ${line}`)].join("\n");
}

export function programHelp(commands: readonly Command[]): string {
  return [
    "Usage: modbuild COMMAND [options]",
    "Plan and build RPM modules in Koji",
    section("Commands", columns(commands.map(({ name, summary }) => [name, summary]))),
    'Run "modbuild COMMAND --help" for its options and examples, or "modbuild --version".',
  ].join("\n\n");
}

export function commandHelp(command: Command): string {
  const { name, summary, argument, examples } = command;
  const flags = flagsOf(command).map(({ name, kind, value, description }) => [
    kind === "switch" ? `--${name}` : `--${name} ${value}`,
    kind === "list" ? `${description} (repeats)` : description,
  ]);
  const rows = argument ? [[argument.value ?? argument.name, argument.description], ...flags] : flags;
  return [
    `Usage: modbuild ${name}${argument ? ` [${argument.value}]` : ""} [options]`,
    summary,
    section("Options", columns(rows)),
    section("Examples", examples),
  ].join("\n\n");
}
