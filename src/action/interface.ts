// The Action's inputs and outputs. `npm run inputs` writes them into action.yml and docs/inputs.md.
import type { Command } from "../commands/command.js";
import { DOWNLOAD, INDEX, PUBLISH } from "../commands/commands.js";
import type { Option } from "../options/option.js";
import { BUILD_OPTIONS, MODULEMD } from "../options/options.js";

export interface Input extends Option {
  /** The runner fills this in from action.yml. */
  readonly default?: string;
  /** The only values that it takes, where nothing else checks them. */
  readonly choices?: readonly string[];
}

/** A hosted runner ends a job after six hours, and the history has to be saved before that. */
const DEFAULT_TIMEOUT = "345m";

const OWN_INPUTS: readonly Input[] = [
  {
    name: "command",
    kind: "text",
    default: "auto",
    description:
      "plan, build, publish, download, index, or auto: build on a push, a dispatch or a schedule when koji-hub is set, and with a local builder on a pull request too; else plan",
  },
  {
    name: "build-branches",
    kind: "list",
    description: "Globs of the branches that auto builds; on any other it only plans",
  },
  {
    name: "github-token",
    kind: "text",
    secret: true,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is a workflow's expression
    default: "${{ github.token }}",
    description: "Token for GitHub's API: the comment, the base branch's file, other runs' artifacts",
  },
  {
    name: "comment",
    kind: "text",
    choices: ["true", "false", "auto", "on-change", "on-failure"],
    default: "auto",
    description:
      "Keep a comment on the pull request: true, false, on-change, on-failure, or auto: unless context is set",
  },
  {
    name: "allow-build-on",
    kind: "list",
    description: "Events that outsiders can cause, such as pull_request_target, on which to build all the same",
  },
  {
    name: "git-credentials",
    kind: "list",
    secret: true,
    description: "Logins for components' private repositories, as https://USER:TOKEN@HOST or with /PATH after that",
  },
];

/** What `command` takes beside plan and build. */
export const OTHER_COMMANDS: readonly Command[] = [PUBLISH, DOWNLOAD, INDEX];

/** For the inputs that mean more in a workflow than their flag does in any one command. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  out: "The directory that download fills, or the file that index writes; a plan or a build writes each context's modulemd, batches and macros package here",
  builder: "koji, unless it is set to mock, bubblewrap, or local for mock if it is installed and else bubblewrap",
  result: "The dnf repository that a local build fills, if not one outside the checkout; or the one to publish from",
  nsvc: "The build, unless report names it",
  report: "The report-file of a build, whose contexts to take",
};

export function optionsOf({ argument, options }: Command): Option[] {
  return [...(argument ? [argument] : []), ...options].filter(({ only }) => only !== "cli");
}

/** The inputs that a plan and a build do not have, each with the commands that do. */
export function otherInputs(): (Option & { readonly commands: readonly string[] })[] {
  const byName = new Map(
    OTHER_COMMANDS.toReversed()
      .flatMap(optionsOf)
      .map((option) => [option.name, option]),
  );
  for (const { name } of [MODULEMD, ...BUILD_OPTIONS]) byName.delete(name);
  return [...byName.values()].map((option) => ({
    ...option,
    commands: OTHER_COMMANDS.flatMap((command) =>
      optionsOf(command).some(({ name }) => name === option.name) ? command.name : [],
    ),
  }));
}

export function actionInputs(): Input[] {
  const shared = BUILD_OPTIONS.filter(({ only }) => only !== "cli").map((option) =>
    option.name === "timeout" ? { ...option, default: DEFAULT_TIMEOUT } : option,
  );
  const described = (input: Input): Input => ({ ...input, description: DESCRIPTIONS[input.name] ?? input.description });
  const others = otherInputs().map(({ commands, ...option }) => ({
    ...option,
    description: `For ${commands.join(" and ")}. ${described(option).description}`,
  }));
  return [MODULEMD, ...OWN_INPUTS, ...shared.map(described), ...others];
}

export const OUTPUTS = {
  command: "What ran: plan, build, publish, download, index, or none for a deleted branch",
  changed: "true if there was anything to build, and false if every context was built already",
  contexts: "The contexts, as a JSON list",
  nsvcs: "Each context's name:stream:version:context, as a JSON list",
  matrix: 'A job matrix: {"include": [{"context": …, "nsvc": …}]}',
  "report-file": "The path of the JSON report, for later steps of this job",
  history: "The path of the directory of build records, for later steps of this job",
  result: "The path of a local build's dnf repository, for later steps of this job",
} as const;
