import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import type { AppliedOverride, Report, Skipped } from "../formats/record/report.js";
import type { Problem } from "../system/problems/problem.js";
import { groupBy } from "../system/text/order.js";
import { counted, shortCommit } from "../system/text/prose.js";
import { headline } from "./headline.js";
import { statusOf } from "./status.js";
import { dependencyTexts, streamsText } from "./streams.js";
import { columns } from "./terminal-columns.js";

function listsText(lists: Readonly<Record<string, readonly string[]>>): string {
  return dependencyTexts(lists).join(" ") || "nothing";
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function overrideLine({ side, module, streams, branch }: AppliedOverride): string {
  return `Override: ${side} ${streamsText(module, streams)}, ${branch === null ? "by hand" : `from the branch ${branch}`}`;
}

/** A reason is worded as if all went well, so it must not stand alone where it did not. */
function outcomeCell(component: ComponentRecord, build: BuildRecord): string {
  const { reason, nvr } = component;
  if (build.state === "planned") return reason;
  return nvr === null ? `${statusOf(component, build)}; was to be ${reason}` : `${reason} (${nvr})`;
}

function componentRows(build: BuildRecord): string[][] {
  return build.components.map((component, i, all) => {
    const { batch, name, ref, commit, sourceDigest } = component;
    return [
      batch === all[i - 1]?.batch ? "" : `batch ${batch}`,
      name,
      commit === null ? (sourceDigest === undefined ? ref : "on disk") : shortCommit(commit),
      outcomeCell(component, build),
    ];
  });
}

function buildLines(build: BuildRecord): string[] {
  const marks = [...(build.scratch ? ["scratch"] : []), ...(build.state === "planned" ? [] : [build.state])];
  const facts = [
    ["buildrequires", listsText(build.buildrequires)],
    ["requires", listsText(build.requires)],
    ["buildroot", build.buildroot.join(" ")],
    ["strategy", build.strategy],
    ...build.reuseNotes.map((note, i) => [i === 0 ? "reuse" : "", note]),
    ...(build.builder ? [["builder", build.builder]] : []),
    ...(build.koji ? [["Koji tag", build.koji.tag]] : []),
  ];
  return [
    marks.length > 0 ? `${build.nsvc} (${marks.join(", ")})` : build.nsvc,
    ...indented(columns(facts)),
    ...indented(columns(componentRows(build))),
  ];
}

function skippedLines(reason: string, alike: readonly Skipped[]): string[] {
  const which = alike.length === 1 ? listsText(alike[0]?.buildrequires ?? {}) : counted(alike.length, "combination");
  return [`Skipped: ${which}`, ...indented([reason])];
}

/** The report for a reader at a terminal, without its problems. Empty when there is no build to show. */
export function terminalReport(report: Report): string {
  if (!report.module || report.builds.length === 0) return "";
  const paragraphs = [
    [`${report.module.name}:${report.module.stream}: ${headline(report)}`, ...report.overrides.map(overrideLine)],
    ...report.builds.map(buildLines),
    ...[...groupBy(report.skipped, ({ reason }) => reason)].map(([reason, alike]) => skippedLines(reason, alike)),
  ];
  return paragraphs.map((lines) => lines.join("\n")).join("\n\n");
}

/** In the form that compilers use, which editors and terminals turn into a link. */
export function problemLine({ severity, message, file, line, column }: Problem): string {
  const place = file === undefined ? "modbuild" : [file, line, line && column].filter(Boolean).join(":");
  return `${place}: ${severity}: ${message}`;
}
