import type { Report } from "../formats/record/report.js";
import type { Problem, Severity } from "../system/problems/problem.js";
import { counted, shortCommit } from "../system/text/prose.js";
import type { Comparison } from "./difference.js";
import { code } from "./escape.js";
import { headline } from "./headline.js";
import type { WebAddresses } from "./links.js";
import { type Alike, componentsSection, groupAlike } from "./markdown-components.js";
import { contextsSection, overridesSection, skippedSection } from "./markdown-contexts.js";
import { differenceSection } from "./markdown-difference.js";
import { errorsSection, problemList } from "./markdown-problems.js";
import { folded, paragraphs, type Room } from "./room.js";

/** GitHub takes 1 MiB for a step's summary and 65,536 characters for a comment, whose marker needs some. */
const SUMMARY_BYTES = 1024 * 1024 - 1024;
const COMMENT_BYTES = 65_536 - 1024;
const MOST_ROWS = 4096;

/** The run that wrote a comment. */
export interface Origin {
  readonly runUrl: string;
  /** The commit that was checked, if it is known. */
  readonly commit: string | undefined;
  /** That commit is neither the pull request's head nor a merge of it. */
  readonly lacksHead?: boolean;
}

/** All that a reviewer is shown. */
export interface Review {
  readonly report: Report;
  readonly comparison?: Comparison | undefined;
  readonly web?: WebAddresses;
  readonly origin?: Origin | undefined;
}

export function summaryMarkdown(review: Review): string {
  return fitted(review, SUMMARY_BYTES, "the file that the output `report-file` names", undefined);
}

export function commentMarkdown(review: Review): string {
  const { origin } = review;
  const summary = origin ? `[job summary](${origin.runUrl})` : "job summary";
  const footer = origin && `<sub>${checkedText(origin)}See also the ${summary}.</sub>`;
  return fitted(review, COMMENT_BYTES, `the ${summary}`, footer);
}

function checkedText({ commit, lacksHead }: Origin): string {
  if (commit === undefined) return "";
  return `For ${code(shortCommit(commit))}${lacksHead ? ", which is not this pull request's head" : ""}. `;
}

/** Shortens every table and list alike until the whole fits, so that no part is cut in the middle. */
function fitted(review: Review, bytes: number, rest: string, footer: string | undefined): string {
  const groups = groupAlike(review.report.builds);
  for (let rows = MOST_ROWS; rows >= 1; rows /= 2) {
    const text = paragraphs(title(review.report), body(review, groups, { rows, rest }), footer);
    if (Buffer.byteLength(text) <= bytes) return text;
  }
  return paragraphs(title(review.report), `_The details are in ${rest}._`, footer);
}

function title(report: Report): string {
  const { module, builds, problems } = report;
  const mark = problems.some(({ severity }) => severity === "error") ? "❌" : "✅";
  const name = module ? code(`${module.name}:${module.stream}`) : "Module";
  return `### ${mark} ${name}${builds.some(({ scratch }) => scratch) ? " (scratch)" : ""}: ${headline(report)}`;
}

function body({ report, comparison, web = {} }: Review, groups: readonly Alike[], room: Room): string {
  const ofKind = (kind: Severity): Problem[] => report.problems.filter(({ severity }) => severity === kind);
  const fold = (problems: readonly Problem[], mark: string, noun: string): string | undefined =>
    problems.length > 0 ? folded(mark + counted(problems.length, noun), problemList(problems, room)) : undefined;
  return paragraphs(
    errorsSection(ofKind("error"), report.builds, web, room),
    comparison && differenceSection(comparison, report.builds, web, room),
    contextsSection(report.builds, web, room),
    overridesSection(report.overrides),
    componentsSection(groups, web, room),
    skippedSection(report.skipped, room),
    fold(ofKind("warning"), "⚠️ ", "warning"),
    fold(ofKind("notice"), "", "note"),
  );
}
