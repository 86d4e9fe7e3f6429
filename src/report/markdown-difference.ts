import { SIDES } from "../modulemd/read-dependencies.js";
import type { BuildRecord, ComponentRecord } from "../record/record.js";
import { counted, listed, shortCommit } from "../text/prose.js";
import { type Change, type Comparison, contextOf, type Difference, type Differences } from "./difference.js";
import { code, prose } from "./escape.js";
import { bullets, folded, paragraphs, type Room } from "./layout.js";
import { codeList } from "./markdown-contexts.js";
import { dependencyTexts, sharedStreams, without } from "./streams.js";

const MOST_UNFOLDED = 10;

/** The streams that every context has, before and after, and that therefore tell nothing. */
type Common = Readonly<Record<(typeof SIDES)[number], readonly string[]>>;

export function differenceSection(comparison: Comparison, builds: readonly BuildRecord[], room: Room): string {
  const branch = code(comparison.branch);
  if (comparison.kind === "new") return `**New module:** ${branch} does not have this file.`;
  if (comparison.kind === "unavailable") return `**Not compared with ${branch}:** ${prose(comparison.reason)}`;
  const { module, contexts, components } = comparison.difference;
  const all = [...builds, ...contexts.dropped];
  const common = { buildrequires: sharedStreams(all), requires: sharedStreams(all, "requires") };
  const lines = [
    ...module.map((change) => `✏️ The module's ${changeText(change)}`),
    // Components come first: they are few, and hundreds of contexts would push them out.
    ...linesOf(components, "Component", componentText),
    ...linesOf(contexts, "Context", (build) => contextText(build, common)),
  ];
  if (lines.length === 0) return `**Compared with ${branch}:** the same contexts and components.`;
  const list = bullets(lines, (line) => line, room);
  return paragraphs(
    `**Compared with ${branch}:** ${tally(comparison.difference, common.buildrequires)}.`,
    lines.length > MOST_UNFOLDED ? folded(counted(lines.length, "difference"), list) : list,
  );
}

function tally({ module, contexts, components }: Difference, common: readonly string[]): string {
  const count = (items: readonly unknown[], noun: string, what: string): string[] =>
    items.length > 0 ? [`${counted(items.length, noun)} ${what}`] : [];
  const ofContexts = (what: "added" | "dropped"): string[] => {
    const apart = contexts[what].length > 1 ? without(sharedStreams(contexts[what]), common) : [];
    return count(contexts[what], "context", apart.length > 0 ? `${what} (with ${codeList(apart)})` : what);
  };
  return listed([
    ...module.map(({ property }) => `another ${property}`),
    ...ofContexts("added"),
    ...ofContexts("dropped"),
    ...count(contexts.changed, "context", "changed"),
    ...(["added", "dropped", "changed"] as const).flatMap((what) => count(components[what], "component", what)),
  ]);
}

function linesOf<Item>(of: Differences<Item>, noun: string, textOf: (item: Item) => [string, string]): string[] {
  const line = (mark: string, verb: string, item: Item): string => {
    const [name, detail] = textOf(item);
    return `${mark} ${noun} ${code(name)} ${verb}: ${detail}`;
  };
  return [
    ...of.dropped.map((item) => line("➖", "dropped", item)),
    ...of.added.map((item) => line("➕", "added", item)),
    ...of.changed.map(({ name, changes }) => `✏️ ${noun} ${code(name)}: ${changes.map(changeText).join("; ")}`),
  ];
}

function contextText(build: BuildRecord, common: Common): [string, string] {
  const sides = SIDES.flatMap((side) => {
    const apart = without(dependencyTexts(build[side]), common[side]);
    return apart.length > 0 ? `${side} ${codeList(apart)}` : [];
  });
  return [contextOf(build), sides.join(", ") || `buildrequires ${codeList(common.buildrequires)}`];
}

function componentText({ name, ref, batch }: ComponentRecord): [string, string] {
  return [name, `ref ${valueText(ref)}, batch ${batch}`];
}

function changeText({ property, from, to }: Change): string {
  const [old, current] = [from, to].map((values) => listed(values.map(valueText)));
  if (from.length === 0) return `${property} + ${current}`;
  return to.length === 0 ? `${property} − ${old}` : `${property} ${old} → ${current}`;
}

function valueText(value: string): string {
  return code(/^[0-9a-f]{40}$/.test(value) ? shortCommit(value) : value);
}
