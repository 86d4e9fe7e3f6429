import type { BuildRecord, ComponentRecord } from "../record/record.js";
import { counted, listed, shortCommit } from "../text/prose.js";
import { type Change, type Comparison, contextOf, type Difference, type Differences } from "./difference.js";
import { code, prose } from "./escape.js";
import { bullets, folded, paragraphs, type Room } from "./layout.js";
import { codeList } from "./markdown-contexts.js";
import { dependencyTexts } from "./streams.js";

const MOST_UNFOLDED = 10;

export function differenceSection(comparison: Comparison, room: Room): string {
  const branch = code(comparison.branch);
  if (comparison.kind === "new") return `**New module:** ${branch} does not have this file.`;
  if (comparison.kind === "unavailable") return `**Not compared with ${branch}:** ${prose(comparison.reason)}`;
  const { module, contexts, components } = comparison.difference;
  // Components come first: they are few, and hundreds of contexts would push them out.
  const lines = [
    ...module.map((change) => `✏️ The module's ${changeText(change)}`),
    ...linesOf(components, "Component", componentText),
    ...linesOf(contexts, "Context", contextText),
  ];
  if (lines.length === 0) return `**Compared with ${branch}:** the same contexts and components.`;
  const list = bullets(lines, (line) => line, room);
  return paragraphs(
    `**Compared with ${branch}:** ${tally(comparison.difference)}.`,
    lines.length > MOST_UNFOLDED ? folded(counted(lines.length, "difference"), list) : list,
  );
}

function tally({ module, contexts, components }: Difference): string {
  const counts = (of: Differences<unknown>, noun: string): string[] =>
    (["added", "dropped", "changed"] as const)
      .filter((kind) => of[kind].length > 0)
      .map((kind) => `${counted(of[kind].length, noun)} ${kind}`);
  const renamed = module.map(({ property }) => `another ${property}`);
  return listed([...renamed, ...counts(contexts, "context"), ...counts(components, "component")]);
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

function contextText(build: BuildRecord): [string, string] {
  const [buildrequires, requires] = [build.buildrequires, build.requires].map(dependencyTexts).map(codeList);
  const detail = buildrequires === requires ? buildrequires : `${buildrequires}, requires ${requires || "nothing"}`;
  return [contextOf(build), detail ?? ""];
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
