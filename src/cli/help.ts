import type { Command } from "../commands/command.js";
import type { Option } from "../options/option.js";
import { groupBy } from "../system/text/order.js";

const JSON_FLAG: Option = { name: "json", kind: "switch", description: "Prints the result as JSON, on failure too" };

const USUAL_WIDTH = 80;
/** With less room than this beside the names, each description goes below its name. */
const LEAST_DESCRIPTION_WIDTH = 32;
const GENERAL_TOPIC = "Options";

type Row = readonly [name: string, description: string];

export function flagsOf({ options }: Command): Option[] {
  return [...options.filter(({ only }) => only !== "action"), JSON_FLAG];
}

/** `COLUMNS` decides, as for other programs, and then the terminal. */
export function helpWidth(variable: string | undefined, terminalColumns: number | undefined): number {
  return /^[1-9]\d*$/.test(variable ?? "") ? Number(variable) : terminalColumns || USUAL_WIDTH;
}

/** As many words on each line as fit. A word that is too long has a line to itself. */
function filled(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

function paragraph(text: string, width: number): string {
  return filled(text.split(" "), width).join("\n");
}

function table(title: string, rows: readonly Row[], width: number): string {
  const beside = 2 + Math.max(...rows.map(([name]) => name.length)) + 2;
  const isNarrow = width - beside < LEAST_DESCRIPTION_WIDTH;
  const indent = isNarrow ? 6 : beside;
  const lines = rows.flatMap(([name, description]) => {
    const [first = "", ...rest] = filled(description.split(" "), width - indent);
    const below = (line: string): string => " ".repeat(indent) + line;
    const start = isNarrow ? [`  ${name}`, below(first)] : [`  ${name}`.padEnd(indent) + first];
    return [...start, ...rest.map(below)];
  });
  return [`${title}:`, ...lines].join("\n");
}

/** A command line that still runs when pasted. It breaks only before a flag, or within one that is too long. */
function example(line: string, width: number): string {
  const room = width - "    ".length - " \\".length;
  const parts = line.split(/ (?=--)/).flatMap((part) => (part.length > room ? part.split(" ") : [part]));
  return `  ${filled(parts, room).join(" \\\n    ")}`;
}

export function programHelp(commands: readonly Command[], width: number): string {
  const rows = commands.map(({ name, summary }): Row => [name, summary]);
  return [
    "Usage: modbuild COMMAND [options]",
    paragraph("Plan and build RPM modules, on this machine or in Koji", width),
    table("Commands", rows, width),
    paragraph('Run "modbuild COMMAND --help" for its options and examples, or "modbuild --version".', width),
  ].join("\n\n");
}

function rowOf({ name, kind, value, description }: Option): Row {
  return [
    kind === "switch" ? `--${name}` : `--${name} ${value}`,
    kind === "list" ? `${description} (repeats)` : description,
  ];
}

export function commandHelp(command: Command, width: number): string {
  const { name, summary, argument, examples } = command;
  const topics = groupBy(flagsOf(command), ({ topic }) => topic ?? GENERAL_TOPIC);
  const general = (topics.get(GENERAL_TOPIC) ?? []).map(rowOf);
  topics.delete(GENERAL_TOPIC);
  if (argument) general.unshift([argument.value ?? argument.name, argument.description]);
  return [
    paragraph(`Usage: modbuild ${name}${argument ? ` [${argument.value}]` : ""} [options]`, width),
    paragraph(summary, width),
    table(GENERAL_TOPIC, general, width),
    ...[...topics].map(([topic, flags]) => table(topic, flags.map(rowOf), width)),
    ["Examples:", ...examples.map((line) => example(line, width))].join("\n"),
  ].join("\n\n");
}
