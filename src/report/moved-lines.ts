import type { Report } from "../formats/record/report.js";
import type { Location } from "../system/problems/problem.js";

/** From line `start` on, `removed` lines of the checked file give way to `added` lines of the other. */
export interface Hunk {
  readonly start: number;
  readonly removed: number;
  readonly added: number;
}

/** By file, as the report names it. */
export type MovedLines = ReadonlyMap<string, readonly Hunk[]>;

/** Reads a unified diff that has no lines of context. */
export function hunksOf(diff: string): Hunk[] {
  return [...diff.matchAll(/(?<=\n)@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/g)].map(
    ([, start, removed = "1", added = "1"]) => ({
      // A hunk that removes nothing names the line before it.
      start: Number(start) + (removed === "0" ? 1 : 0),
      removed: Number(removed),
      added: Number(added),
    }),
  );
}

/** The files in which the report names a line. */
export function filesOf({ problems, sets, skipped }: Report): Set<string> {
  const places = [...problems, ...sets, ...skipped];
  return new Set(places.flatMap(({ file, line }) => (file !== undefined && line !== undefined ? file : [])));
}

/** A line that the other file has in another form goes to that form, and one that it lacks goes to no line. */
export function withMovedLines(report: Report, moved: MovedLines): Report {
  const move = <Place extends Partial<Location>>(place: Place): Place => {
    const { file = "", line } = place;
    if (line === undefined) return place;
    let shift = 0;
    for (const { start, removed, added } of moved.get(file) ?? []) {
      if (line < start) break;
      if (line < start + removed) {
        return { ...place, line: added === removed ? line + shift : undefined, column: undefined };
      }
      shift += added - removed;
    }
    return { ...place, line: line + shift };
  };
  const { problems, sets, skipped } = report;
  return { ...report, problems: problems.map(move), sets: sets.map(move), skipped: skipped.map(move) };
}
