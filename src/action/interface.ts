// The Action's inputs and outputs. `npm run inputs` writes them into action.yml and the README.
import type { Option } from "../request/option.js";
import { BUILD_OPTIONS, MODULEMD } from "../request/options.js";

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
    description: "plan, build, or auto: build on a push, a dispatch or a schedule when koji-hub is set, else plan",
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
    choices: ["true", "false", "auto"],
    default: "auto",
    description: "Keep a comment on the pull request: true, false, or auto: unless context is set",
  },
  {
    name: "allow-build-on",
    kind: "list",
    description: "Events that outsiders can cause, such as pull_request_target, on which to build all the same",
  },
];

export function actionInputs(): Input[] {
  const shared = BUILD_OPTIONS.filter(({ only }) => only !== "cli").map((option) =>
    option.name === "timeout" ? { ...option, default: DEFAULT_TIMEOUT } : option,
  );
  return [MODULEMD, ...OWN_INPUTS, ...shared];
}

export const OUTPUTS = {
  command: "What ran: plan, build, or none for a deleted branch",
  contexts: "The contexts, as a JSON list",
  nsvcs: "Each context's name:stream:version:context, as a JSON list",
  matrix: 'A job matrix: {"include": [{"context": …, "nsvc": …}]}',
  "report-file": "The path of the JSON report, for later steps of this job",
  history: "The path of the directory of build records, for later steps of this job",
} as const;
