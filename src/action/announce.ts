import { appendFileSync } from "node:fs";
import { error, notice, warning } from "@actions/core";
import type { Host } from "../host/host.js";
import type { Problems } from "../problems/problem.js";
import type { Report } from "../record/report.js";
import { type Annotation, annotationsOf } from "../report/annotations.js";
import { headline } from "../report/headline.js";
import { commentMarkdown, type Review, summaryMarkdown } from "../report/markdown.js";
import { problemLine, terminalReport } from "../report/terminal.js";
import { inert } from "../text/inert.js";
import { keepComment, markerOf } from "./comment.js";
import type { Proposal } from "./event.js";
import { causeOf, isRefusal, openApi, repositoryOf, repositoryUrl } from "./github.js";
import type { WorkflowHost } from "./host.js";
import type { Inputs } from "./inputs.js";
import { pathInRepository } from "./workspace.js";

/** `root` is where the workflow's repository is checked out, if that is known. */
export function annotate(report: Report, root: string | undefined, host: Host): void {
  for (const { file, ...annotation } of annotationsOf(report)) {
    emit({ ...annotation, file: file && root ? pathInRepository(file, root, host.cwd) : file });
  }
}

export function emit({ severity, message, title, file, line, column }: Annotation): void {
  ({ error, warning, notice })[severity](inert(message), { title, file, startLine: line, startColumn: column });
}

export function summarise(review: Review, host: WorkflowHost): void {
  const { report } = review;
  host.log.stage(headline(report));
  for (const text of [terminalReport(report), ...report.problems.map(problemLine)]) host.log.info(text);
  host.log.endStage();
  const file = host.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, `${summaryMarkdown(review)}\n`);
}

/** The jobs of a matrix, each with one context, would bury the pull request in comments. */
export function wantsComment(inputs: Inputs): boolean {
  const choice = inputs.list("comment").join().toLowerCase() || "auto";
  return choice === "true" || (choice === "auto" && inputs.list("context").length === 0);
}

/** A comment that cannot be written fails nothing: the summary has all of it. */
export async function comment(
  review: Review,
  proposal: Proposal,
  inputs: Inputs,
  host: Host,
  problems: Problems,
): Promise<void> {
  const { pullRequest, headCommit, fromFork } = proposal;
  if (pullRequest === undefined) return;
  const [commit, run] = [headCommit ?? host.env.GITHUB_SHA, host.env.GITHUB_RUN_ID];
  const origin = commit && run ? { commit, runUrl: `${repositoryUrl(host.env)}/actions/runs/${run}` } : undefined;
  const markdown = commentMarkdown({ ...review, origin });
  try {
    const api = await openApi(inputs.text("github-token"));
    await keepComment(api, { ...repositoryOf(host.env), issue_number: pullRequest }, markerOf(inputs), markdown);
  } catch (failure) {
    if (isRefusal(failure) && fromFork) {
      host.log.info("A fork's token cannot write a comment. The job summary has the report.");
      return;
    }
    const fix = isRefusal(failure) ? ' Give the job "pull-requests: write", or set "comment: false".' : "";
    problems.warn(`The comment could not be written (${causeOf(failure)}).${fix}`);
  }
}
