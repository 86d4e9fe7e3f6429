import { UsageError } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import { didYouMean } from "../text/suggest.js";
import type { WorkflowEvent } from "./event.js";
import type { Inputs } from "./inputs.js";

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

/** What the step does. A build that was asked for by name and may not run is an error, except in a fork. */
export function chooseCommand(event: WorkflowEvent, inputs: Inputs, problems: Problems): "plan" | "build" {
  const command = inputs.choice("command", ["auto", "plan", "build"]);
  const allowed = allowedEvents(inputs);
  if (command === "plan") return "plan";
  if (command === "auto") return automaticCommand(event, inputs, problems);
  if (![...TRUSTED, ...REVIEWS, ...allowed].includes(event.name)) throw new UsageError(refusal(event.name));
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
  return "build";
}

function automaticCommand(event: WorkflowEvent, inputs: Inputs, problems: Problems): "plan" | "build" {
  if (!inputs.text("koji-hub")) return "plan";
  if (event.proposal === undefined) return AUTOMATIC.includes(event.name) ? "build" : "plan";
  if (inputs.isOn("scratch") && !event.proposal.fromFork) {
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

function refusal(name: string): string {
  const fix = RISKY.includes(name)
    ? `If the workflow guards against that, set "allow-build-on: ${name}".`
    : "Build on push or workflow_dispatch instead.";
  return `Nothing is built on ${name}, where an outsider's code could run in Koji under your login. ${fix}`;
}
