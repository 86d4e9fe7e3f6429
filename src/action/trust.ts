import type { Command } from "../commands/command.js";
import { LOGIN_OPTIONS } from "../options/hub-options.js";
import { readLocalRequest } from "../options/local-options.js";
import { UsageError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { listed } from "../system/text/prose.js";
import { didYouMean } from "../system/text/suggest.js";
import type { WorkflowEvent } from "./event.js";
import type { Inputs } from "./inputs.js";
import { OTHER_COMMANDS, otherInputs } from "./interface.js";

const COMMANDS = ["auto", "plan", "build", ...OTHER_COMMANDS.map(({ name }) => name)];
const LOGIN_SECRETS = ["koji-password", "koji-cert", "koji-keytab"];
const AUTOMATIC = ["push", "workflow_dispatch", "schedule"];
/** Only someone who may write to the repository causes these. */
const TRUSTED = [...AUTOMATIC, "release", "create", "deployment", "repository_dispatch"];
/** GitHub itself keeps secrets from outsiders here. */
const REVIEWS = ["pull_request", "merge_group"];
/** The events that `allow-build-on` can name. */
const RISKY = ["pull_request_target", "workflow_run", "issue_comment", "pull_request_review"];

export function isTrusted(event: WorkflowEvent): boolean {
  return TRUSTED.includes(event.name) && event.proposal === undefined;
}

/** The command that `command` names, if it is neither a plan nor a build. */
export function otherCommand(inputs: Inputs): Command | undefined {
  return OTHER_COMMANDS.find(({ name }) => name === inputs.list("command").join().toLowerCase());
}

/** Refuses an input that belongs to another command, and a `publish` that an outsider could cause. */
export function checkCommand(event: WorkflowEvent, inputs: Inputs): void {
  const name = inputs.choice("command", COMMANDS);
  // Without `command: publish`, a step with `report` would build.
  const stray = otherInputs().find((input) => !input.commands.includes(name) && inputs.list(input.name).length > 0);
  if (stray) {
    throw new UsageError(
      `The input ${stray.name} is for ${listed(stray.commands)}, but the command is ${name}. Set the input command, or remove ${stray.name}.`,
    );
  }
  if (name === "publish" && ![...TRUSTED, ...REVIEWS, ...allowedEvents(inputs)].includes(event.name)) {
    throw new UsageError(
      `Nothing is published on ${event.name}, where an outsider could choose what goes into the store. ${howToAllow(event.name, "Publish")}`,
    );
  }
}

/** A build that was asked for by name and may not run is an error, except where there are no secrets. */
export function chooseCommand(event: WorkflowEvent, inputs: Inputs, problems: Problems): "plan" | "build" {
  const command = inputs.choice("command", COMMANDS);
  const allowed = allowedEvents(inputs);
  if (command === "plan") return "plan";
  const isLocal = readLocalRequest(inputs, "koji") !== undefined;
  // A local build needs no secret, and what it makes of a proposal stays with that proposal.
  if (command === "auto" && isLocal) return [...AUTOMATIC, ...REVIEWS].includes(event.name) ? "build" : "plan";
  if (command === "auto") return automaticCommand(event, inputs, problems);
  if (![...TRUSTED, ...REVIEWS, ...allowed].includes(event.name)) throw new UsageError(refusal(event.name, isLocal));
  if (isLocal) return "build";
  if (event.proposal && !inputs.isOn("scratch")) {
    const fix = TRUSTED.includes(event.name)
      ? `leave the merge queue's branches, gh-readonly-queue/**, out of the workflow`
      : `build on push instead of ${event.name}`;
    throw new UsageError(`A change that has not landed can have only a scratch build. Set "scratch: true", or ${fix}.`);
  }
  if (event.name === "pull_request" && event.proposal?.fromFork) {
    problems.notice("A pull request from a fork gets no secrets to log in to Koji with, so it is only planned.");
    return "plan";
  }
  if (event.proposal?.byDependabot && !(inputs.text("koji-hub") && LOGIN_SECRETS.some((name) => inputs.text(name)))) {
    problems.warn(
      "Dependabot's pull request gets no secrets to log in to Koji with, so it is only planned. To build it, add the login to the repository's Dependabot secrets.",
    );
    return "plan";
  }
  return "build";
}

function automaticCommand(event: WorkflowEvent, inputs: Inputs, problems: Problems): "plan" | "build" {
  const wouldBuild = event.proposal === undefined && AUTOMATIC.includes(event.name);
  if (!inputs.text("koji-hub")) {
    const login = LOGIN_OPTIONS.find(({ name }) => inputs.text(name));
    if (wouldBuild && login) {
      problems.warn(
        `Nothing is built, because the input koji-hub is empty, though ${login.name} is given. If it comes from a secret or a variable, check that name.`,
      );
    }
    return "plan";
  }
  if (wouldBuild) return "build";
  if (inputs.isOn("scratch") && event.proposal?.fromFork === false) {
    problems.notice('This scratch build is only planned. To run it before the change lands, set "command: build".');
  }
  return "plan";
}

function allowedEvents(inputs: Inputs): string[] {
  const names = inputs.list("allow-build-on").map((name) => name.toLowerCase());
  const unknown = names.find((name) => !RISKY.includes(name));
  if (unknown === undefined) return names;
  throw new UsageError(
    `The input allow-build-on has "${unknown}", but takes one of these a line: ${RISKY.join(", ")}.${didYouMean(unknown, RISKY)}`,
  );
}

function refusal(name: string, isLocal: boolean): string {
  const where = isLocal ? "in a job that has secrets" : "in Koji under your login";
  return `Nothing is built on ${name}, where an outsider's code could run ${where}. ${howToAllow(name, "Build")}`;
}

function howToAllow(name: string, verb: "Build" | "Publish"): string {
  return RISKY.includes(name)
    ? `If the workflow guards against that, set "allow-build-on: ${name}".`
    : `${verb} on push or workflow_dispatch instead.`;
}
