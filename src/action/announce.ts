import { appendFileSync } from "node:fs";
import { error, notice, warning } from "@actions/core";
import { hubWebAddress } from "../commands/hub-errands.js";
import type { Report } from "../formats/record/report.js";
import type { HubRequest } from "../options/hub-options.js";
import { type Annotation, annotationsOf } from "../report/annotations.js";
import { isEmpty } from "../report/difference.js";
import { headline } from "../report/headline.js";
import type { WebAddresses } from "../report/links.js";
import { commentMarkdown, type Origin, type Review, summaryMarkdown } from "../report/markdown.js";
import { problemLine, terminalReport } from "../report/terminal.js";
import type { Host } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import { escapeForLog } from "../system/text/escape-log.js";
import { checkedCommit } from "./checked-commit.js";
import { keepComment } from "./comment.js";
import type { Proposal } from "./event.js";
import { causeOf, isRefusal, openApi, repositoryOf, repositoryUrl, serverUrl } from "./github.js";
import type { Inputs } from "./inputs.js";
import { markerOf } from "./marker.js";
import type { WorkflowHost } from "./workflow-host.js";
import { pathInRepository } from "./workspace.js";

/** `root` is where the workflow's repository is checked out, if that is known. */
export function annotate(report: Report, root: string | undefined, host: Host): void {
  for (const { file, ...annotation } of annotationsOf(report)) {
    emit({ ...annotation, file: file && root ? pathInRepository(file, root, host.cwd) : file });
  }
}

export function emit({ severity, message, title, file, line, column }: Annotation): void {
  ({ error, warning, notice })[severity](escapeForLog(message), { title, file, startLine: line, startColumn: column });
}

export function summarise(review: Review, host: WorkflowHost): void {
  const { report } = review;
  host.log.stage(headline(report));
  for (const text of [terminalReport(report), ...report.problems.map(problemLine)]) host.log.info(text);
  host.log.endStage();
  const file = host.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, `${summaryMarkdown(review)}\n`);
}

/** The addresses for the review's links. */
export async function webAddressesOf(
  { builds }: Report,
  hub: HubRequest | undefined,
  host: Host,
): Promise<WebAddresses> {
  const github = serverUrl(host.env);
  if (!hub || !builds.some(({ koji }) => koji)) return { github };
  return { github, koji: await hubWebAddress(hub, host) };
}

function commentChoice(inputs: Inputs): string {
  return inputs.list("comment").join().toLowerCase() || "auto";
}

/** The jobs of a matrix, each with one context, would bury the pull request in comments. */
export function wantsComment(inputs: Inputs): boolean {
  const choice = commentChoice(inputs);
  return (
    ["true", "on-change", "on-failure"].includes(choice) || (choice === "auto" && inputs.list("context").length === 0)
  );
}

/** A module that could not be compared may have changed. */
function deservesNewComment({ report, comparison }: Review, choice: string): boolean {
  if (report.problems.some(({ severity }) => severity === "error")) return true;
  if (choice === "on-change") return comparison?.kind !== "compared" || !isEmpty(comparison.difference);
  return choice !== "on-failure";
}

async function originOf(root: string, head: string | undefined, host: Host): Promise<Origin | undefined> {
  const { GITHUB_RUN_ID: run, GITHUB_EVENT_NAME: event } = host.env;
  if (!run) return undefined;
  const runUrl = `${repositoryUrl(host.env)}/actions/runs/${run}`;
  const checked = await checkedCommit(root, head, host);
  // Without git, only the event can say what was checked out.
  if (!checked) return { runUrl, commit: event === "pull_request" ? head : undefined };
  if (checked.hasHead) return { runUrl, commit: head };
  return { runUrl, commit: checked.commit, lacksHead: head !== undefined };
}

/** A comment that cannot be written fails nothing: the summary has all of it. `root` is as for `annotate`. */
export async function comment(
  review: Review,
  { pullRequest, headCommit: head, fromFork }: Proposal,
  root: string | undefined,
  inputs: Inputs,
  host: Host,
  problems: Problems,
): Promise<void> {
  if (pullRequest === undefined) return;
  try {
    const wanted = {
      marker: markerOf(inputs, host.env),
      markdown: commentMarkdown({ ...review, origin: await originOf(root ?? host.cwd, head, host) }),
      mayCreate: deservesNewComment(review, commentChoice(inputs)),
      head,
      run: host.env.GITHUB_RUN_ID,
    };
    const api = await openApi(inputs.text("github-token"), host.signal);
    if (await keepComment(api, { ...repositoryOf(host.env), issue_number: pullRequest }, wanted, host.signal)) return;
    host.log.info("The pull request has moved on since this run began, so the comment is left to the newer run.");
  } catch (failure) {
    if (isRefusal(failure) && fromFork) {
      host.log.info("A fork's token cannot write a comment. The job summary has the report.");
      return;
    }
    const fix = isRefusal(failure) ? ' Give the job "pull-requests: write", or set "comment: false".' : "";
    problems.warn(`The comment could not be written (${causeOf(failure)}).${fix}`);
  }
}
