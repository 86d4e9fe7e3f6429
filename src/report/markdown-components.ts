import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import { isCommit } from "../system/git/repository-url.js";
import { groupBy } from "../system/text/order.js";
import { counted, listed, shortCommit } from "../system/text/prose.js";
import { batchDiagram } from "./diagram.js";
import { contextOf } from "./difference.js";
import { code, htmlCode, prose } from "./escape.js";
import { workText } from "./headline.js";
import { commitsUrl, isWebAddress, link, taskUrl, type WebAddresses } from "./links.js";
import { folded, paragraphs, type Room, table } from "./room.js";
import { type Status, statusOf } from "./status.js";
import { sharedBy, sharedStreams, without } from "./streams.js";

/** GitHub draws each diagram in a frame of its own, which is slow. */
const MOST_DIAGRAMS = 6;
const MOST_NAMED = 4;
const LONGEST_REF = 20;
/** A reason starts with what has a column of its own. */
const ACTION_IN_REASON = /^(?:reused|rebuilt|built|not known yet): /;
/** One fold of components takes about the room of this many rows of contexts. */
const ROWS_PER_FOLD = 32;

const STATUS_WORDS: Partial<Record<Status, string>> = {
  build: "**build**",
  failed: "**failed**",
  "not built": "not&nbsp;built",
};

/** Contexts whose components all have the same action and reason. */
export type Alike = readonly BuildRecord[];

/** Those that failed come first. */
export function groupAlike(builds: readonly BuildRecord[]): Alike[] {
  const likeness = (build: BuildRecord): string =>
    build.components
      .map(({ name, batch, commit, earlierCommit, action, reason, nvr, task, log }) => {
        const result = build.state === "planned" ? [] : [nvr, task, log];
        return [name, batch, commit, earlierCommit, action, generalReason(reason, build), ...result].join("\n");
      })
      .join("\n");
  return [...groupBy(builds, likeness).values()].sort((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
}

function hasFailed(group: Alike): boolean {
  return group.some(({ state }) => state === "failed");
}

/** The earlier build's name would fill a table's width, and keep all contexts apart, since each has its own. */
function generalReason(reason: string, { reusedFrom }: BuildRecord): string {
  return reusedFrom === null ? reason : reason.replaceAll(reusedFrom, "the earlier build");
}

/** A fold for each group, with its batches and each component's action and reason. */
export function componentsSection(groups: readonly Alike[], web: WebAddresses, room: Room): string {
  const most = Math.max(Math.ceil(room.rows / ROWS_PER_FOLD), Math.min(room.rows, MOST_DIAGRAMS));
  const rest = groups.slice(most).flat().length;
  const common = sharedStreams(groups.flat());
  const folds = groups.slice(0, most).map((group, index) => {
    const contexts = groups.length === 1 && group.length > 1 ? "All contexts" : namesOf(group, common);
    return fold(group, contexts, index < MOST_DIAGRAMS, web, room);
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

function fold(group: Alike, contexts: string, withDiagram: boolean, web: WebAddresses, room: Room): string | undefined {
  const [build] = group;
  if (build === undefined || build.components.length === 0) return undefined;
  const several = group.length > 1;
  const hasBatches = build.components.some(({ batch }) => batch > 1);
  const notes = sharedBy(group.map((each) => each.reuseNotes));
  // A note such as "Nothing is reused: …" may give every component's reason.
  const hasReasons = build.components.some((each) => !notes.some((note) => note.includes(reasonOf(each, build))));
  const rows = table<ComponentRecord>(
    [
      ["Batch", ({ batch }) => (hasBatches ? String(batch) : "")],
      ["Component", ({ name }) => code(name)],
      ["Ref", (component) => refCell(component, web)],
      [build.state === "planned" ? "Action" : "Result", (component) => statusCell(component, build, web)],
      ["Reason", (component) => (hasReasons ? prose(reasonOf(component, build)) : "")],
    ],
    build.components,
    room,
  );
  const footnote = [`Strategy: ${code(build.strategy)}.`, ...notes.map(prose)].join(" ");
  return folded(
    `${contexts}: ${workText([build])}${several ? " in each" : ""}`,
    paragraphs(withDiagram ? batchDiagram(build) : undefined, rows, footnote),
  );
}

/** Without the action and the commits, which other columns show. */
function reasonOf({ reason, commit, earlierCommit }: ComponentRecord, build: BuildRecord): string {
  const commits = commit && earlierCommit ? ` from ${shortCommit(earlierCommit)} to ${shortCommit(commit)}` : "";
  return generalReason(reason, build).replace(ACTION_IN_REASON, "").replace(commits, "");
}

/** Links to the commits since the earlier build, or else to the commit. */
function refCell({ repository, ref, commit, earlierCommit }: ComponentRecord, web: WebAddresses): string {
  if (commit === null) return shortRef(ref);
  const label =
    earlierCommit === undefined ? shortCommit(commit) : `${shortCommit(earlierCommit)}…${shortCommit(commit)}`;
  const commits = link(code(label), commitsUrl(repository, earlierCommit, commit, web));
  return ref.toLowerCase() === commit ? commits : `${shortRef(ref)} ${commits}`;
}

/** Long branch names, such as `stream-postgresql-15-rhel-8.10.0`, differ at the end. */
function shortRef(ref: string): string {
  if (isCommit(ref)) return code(shortCommit(ref));
  const characters = [...ref];
  if (characters.length <= LONGEST_REF) return code(ref);
  const end = characters.slice(1 - LONGEST_REF).join("");
  return code(`…${end.replace(/^[^-/]{0,6}[-/]/, "")}`);
}

function statusCell(component: ComponentRecord, build: BuildRecord, web: WebAddresses): string {
  const { nvr, task, log } = component;
  const status = statusOf(component, build);
  const url = taskUrl(task, web) ?? (log !== undefined && isWebAddress(log) ? log : undefined);
  const word = link(STATUS_WORDS[status] ?? status, url, nvr ?? undefined);
  if (status === "failed") return `❌&nbsp;${word}`;
  return nvr === null || build.state === "planned" ? word : `${word} ${code(versionOf(nvr))}`;
}

/** The version and the release, without the package's name and the module's long dist tag. */
function versionOf(nvr: string): string {
  return nvr
    .split("-")
    .slice(-2)
    .join("-")
    .replace(/\.(?:module|scrmod)[+_].*/, "");
}
