import type { ExpandedSet, Report } from "../formats/record/report.js";
import type { Problem, Severity } from "../system/problems/problem.js";
import { groupBy } from "../system/text/order.js";
import { counted } from "../system/text/prose.js";
import { contextOf } from "./difference.js";
import { clipped } from "./escape.js";
import { dependencyTexts } from "./streams.js";

/** GitHub shows ten of each severity for a step, and cuts a message at 4,096 characters. */
const MOST_OF_A_KIND = 10;
const LONGEST_MESSAGE = 4000;
const MOST_LINES = 16;

export interface Annotation extends Problem {
  readonly title?: string;
}

/** What to show on the lines of the user's files, within GitHub's limits. */
export function annotationsOf(report: Report): Annotation[] {
  const all = [...contextNotices(report), ...report.problems, ...skippedWarnings(report)];
  return [...groupBy(all, ({ severity }) => severity)].flatMap(([severity, ofKind]) => fitted(severity, ofKind));
}

function contextNotices({ sets, builds }: Report): Annotation[] {
  const byContext = new Map(builds.map((build) => [contextOf(build), build]));
  return sets.flatMap(({ contexts, ...at }: ExpandedSet) => {
    const lines = contexts.flatMap((context) => {
      const build = byContext.get(context);
      return build ? [`${build.nsvc} buildrequires ${dependencyTexts(build.buildrequires).join(", ")}`] : [];
    });
    const title = counted(lines.length, "context");
    return lines.length > 0 ? [{ severity: "notice", title, message: firstLines(lines), ...at }] : [];
  });
}

function skippedWarnings({ skipped }: Report): Annotation[] {
  const byCause = groupBy(skipped, ({ file, line, reason }) => JSON.stringify([file, line, reason]));
  return [...byCause.values()].flatMap((group) =>
    group.slice(0, 1).map(({ buildrequires: _, reason, ...at }) => {
      const lines = group.map(({ buildrequires }) => `Skipped: ${dependencyTexts(buildrequires).join(", ")}`);
      const title = `${counted(group.length, "combination")} skipped`;
      return { severity: "warning", title, message: `${reason}\n${firstLines(lines)}`, ...at };
    }),
  );
}

function firstLines(lines: readonly string[]): string {
  const shown: string[] = [];
  let length = 0;
  for (const line of lines.slice(0, MOST_LINES)) {
    length += line.length + 1;
    if (length > LONGEST_MESSAGE - 100 && shown.length > 0) break;
    shown.push(line);
  }
  const more = lines.length - shown.length;
  return [...shown, ...(more > 0 ? [`… and ${more} more in the job summary.`] : [])].join("\n");
}

/** Past the limit, those on one line become one; past it still, the last says how many more there are. */
function fitted(severity: Severity, annotations: readonly Annotation[]): Annotation[] {
  const groups =
    annotations.length > MOST_OF_A_KIND
      ? [...groupBy(annotations, ({ file, line }) => JSON.stringify([file, line])).values()]
      : annotations.map((annotation) => [annotation]);
  if (groups.length <= MOST_OF_A_KIND) return groups.flatMap(merged);
  const rest = groups.slice(MOST_OF_A_KIND - 1).flat();
  const message = `The job summary has ${counted(rest.length, `more ${severity}`)}.`;
  return [...groups.slice(0, MOST_OF_A_KIND - 1).flatMap(merged), { severity, message }];
}

function merged(group: readonly Annotation[]): Annotation[] {
  return group.slice(0, 1).map((first) => ({
    ...first,
    ...(group.length > 1 && { title: counted(group.length, first.severity) }),
    message: clipped(firstLines(group.map(({ message }) => message)), LONGEST_MESSAGE),
  }));
}
