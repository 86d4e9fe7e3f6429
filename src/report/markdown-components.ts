import type { BuildRecord, ComponentRecord } from "../record/record.js";
import { groupBy } from "../text/order.js";
import { counted, listed, shortCommit } from "../text/prose.js";
import { ACTION_WORDS, batchDiagram } from "./diagram.js";
import { contextOf } from "./difference.js";
import { code, htmlCode, prose } from "./escape.js";
import { workText } from "./headline.js";
import { folded, paragraphs, type Room, table } from "./layout.js";
import { sharedBy, sharedStreams, without } from "./streams.js";

/** GitHub draws each diagram in a frame of its own, which is slow. */
const MOST_DIAGRAMS = 6;
const MOST_NAMED = 4;
/** One fold of components takes about the room of this many rows of contexts. */
const ROWS_PER_FOLD = 32;

/** Contexts whose components all have the same action and reason. */
export type Alike = readonly BuildRecord[];

export function groupAlike(builds: readonly BuildRecord[]): Alike[] {
  const likeness = (build: BuildRecord): string =>
    build.components
      .map(({ name, batch, commit, action, reason, nvr, task }) => {
        const result = build.state === "planned" ? [] : [nvr, task];
        return [name, batch, commit, action, generalReason(reason, build), ...result].join("\n");
      })
      .join("\n");
  return [...groupBy(builds, likeness).values()];
}

/** Each context reuses from a build of its own, whose name would keep them all apart. */
function generalReason(reason: string, { reusedFrom }: BuildRecord): string {
  return reusedFrom === null ? reason : reason.replaceAll(reusedFrom, "the earlier build");
}

/** A fold for each group, with its batches and each component's action and reason. */
export function componentsSection(groups: readonly Alike[], room: Room): string {
  const most = Math.max(Math.ceil(room.rows / ROWS_PER_FOLD), Math.min(room.rows, MOST_DIAGRAMS));
  const rest = groups.slice(most).flat().length;
  const common = sharedStreams(groups.flat());
  const folds = groups.slice(0, most).map((group, index) => {
    const contexts = groups.length === 1 && group.length > 1 ? "All contexts" : namesOf(group, common);
    return fold(group, contexts, index < MOST_DIAGRAMS, room);
  });
  return paragraphs(
    ...folds,
    rest > 0 ? `_The components of ${counted(rest, "more context")} are in ${room.rest}._` : undefined,
  );
}

/** A context's name means little to a reader, so the streams that set the group apart come with it. */
function namesOf(group: Alike, common: readonly string[]): string {
  const names = group.length > MOST_NAMED ? `${group.length} contexts` : listed(group.map(contextOf).map(htmlCode));
  const apart = without(sharedStreams(group), common);
  return apart.length > 0 ? `${names}, with ${apart.map(htmlCode).join(" ")}` : names;
}

function fold(group: Alike, contexts: string, withDiagram: boolean, room: Room): string | undefined {
  const [build] = group;
  if (build === undefined || build.components.length === 0) return undefined;
  const several = group.length > 1;
  const started = build.state !== "planned";
  const rows = table(
    ["Batch", "Component", "Ref", "Action", "Reason", ...(started ? ["Build"] : [])],
    build.components,
    (component) => [
      String(component.batch),
      code(component.name),
      refCell(component),
      component.action === "build" ? "**build**" : ACTION_WORDS[component.action],
      prose(several ? generalReason(component.reason, build) : component.reason),
      ...(started ? [buildCell(component)] : []),
    ],
    room,
  );
  const notes = [`Strategy: ${code(build.strategy)}.`, ...sharedBy(group.map((each) => each.reuseNotes)).map(prose)];
  return folded(
    `${contexts}: ${workText([build])}${several ? " in each" : ""}`,
    paragraphs(withDiagram ? batchDiagram(build.components) : undefined, rows, notes.join(" ")),
  );
}

function refCell({ ref, commit }: ComponentRecord): string {
  if (commit === null) return code(ref);
  return commit === ref ? code(shortCommit(commit)) : `${code(ref)} ${code(shortCommit(commit))}`;
}

function buildCell({ nvr, task }: ComponentRecord): string {
  return `${nvr === null ? "not built" : code(nvr)}${task === undefined ? "" : ` (task ${task})`}`;
}
