import { SIDES } from "../formats/modulemd/read-dependencies.js";
import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import { counted, listed } from "../system/text/prose.js";
import { type Change, type Comparison, contextOf, type Difference, isEmpty } from "./difference.js";
import { code, codeList, prose, refCode } from "./escape.js";
import { commitsUrl, link, type WebAddresses } from "./links.js";
import { bullets, folded, paragraphs, type Room } from "./room.js";
import { dependencyTexts, sharedStreams, without } from "./streams.js";

const MOST_UNFOLDED = 10;
const MOST_DROPPED_NAMED = 4;

/** The streams that every context has, before and after, and that therefore tell nothing. */
type Common = Readonly<Record<(typeof SIDES)[number], readonly string[]>>;

export function differenceSection(
  comparison: Comparison,
  builds: readonly BuildRecord[],
  web: WebAddresses,
  room: Room,
): string {
  const branch = code(comparison.branch);
  if (comparison.kind === "new") return `**New module:** ${branch} does not have this file.`;
  if (comparison.kind === "unavailable") return `**Not compared with ${branch}:** ${prose(comparison.reason)}`;
  const { difference } = comparison;
  if (isEmpty(difference)) return `**Compared with ${branch}:** the same contexts and components.`;
  const all = [...builds, ...difference.contexts.dropped];
  const common = { buildrequires: sharedStreams(all), requires: sharedStreams(all, "requires") };
  const losses = lossLines(difference, common);
  const others = otherLines(difference, common, web);
  const list = bullets(others, (line) => line, room);
  return paragraphs(
    losses.length > 0 ? "**⚠️ Users of the module would lose:**" : undefined,
    bullets(losses, (line) => line, room),
    `**Compared with ${branch}:** ${tally(difference, common.buildrequires)}.`,
    others.length > MOST_UNFOLDED ? folded(counted(others.length, "difference"), list) : list,
  );
}

/** What stops working for someone who has the module. */
function lossLines({ identity, contexts, components, profiles, api, filter }: Difference, common: Common): string[] {
  const { dropped } = contexts;
  return [
    ...identity.map(({ property, from, to }) => `The ${property} ${names(from)}, which is renamed to ${names(to)}`),
    ...(dropped.length > MOST_DROPPED_NAMED
      ? [`${dropped.length} contexts${apartText(dropped, common.buildrequires)}: ${names(dropped.map(contextOf))}`]
      : dropped.map((build) => `The context ${code(contextOf(build))}, which ${streamsText(build, common)}`)),
    ...profiles.dropped.map(({ name, rpms }) => `The profile ${code(name)}${installsText(rpms)}`),
    ...profiles.changed.flatMap(({ name, changes }) =>
      changes.flatMap(({ from }) => lineOf(from, (rpms) => `${rpms} from the profile ${code(name)}`)),
    ),
    ...lineOf(api.from, (rpms) => `${rpms} from the \`api\``),
    ...lineOf(filter.to, (rpms) => `${rpms}, newly filtered out`),
    ...components.dropped.map(({ name }) => `The component ${code(name)} and its RPMs`),
  ];
}

function otherLines(difference: Difference, common: Common, web: WebAddresses): string[] {
  const { contexts, components, profiles, api, filter, details } = difference;
  return [
    ...components.added.map(
      (added) => `➕ Component ${code(added.name)} added: ref ${refCode(added.ref)}, batch ${added.batch}`,
    ),
    ...components.changed.map(({ name, changes, before, after }) => {
      const commits = comparisonUrl(before, after, web);
      const more = commits === undefined ? "" : ` (${link("compare", commits)})`;
      return `✏️ Component ${code(name)}: ${changes.map(changeText).join("; ")}${more}`;
    }),
    ...profiles.added.map(({ name, rpms }) => `➕ Profile ${code(name)} added${installsText(rpms)}`),
    ...profiles.changed.flatMap(({ name, changes }) =>
      changes.flatMap(({ to }) => lineOf(to, (rpms) => `➕ Profile ${code(name)} gains ${rpms}`)),
    ),
    ...lineOf(api.to, (rpms) => `➕ The \`api\` gains ${rpms}`),
    ...lineOf(filter.from, (rpms) => `➕ No longer filtered out: ${rpms}`),
    ...details.map((change) => `✏️ The module's ${changeText(change)}`),
    // Contexts come last, since hundreds of them would push the rest out.
    ...contexts.added.map((build) => `➕ Context ${code(contextOf(build))} added: ${streamsText(build, common)}`),
    ...contexts.changed.map(({ name, changes }) => `✏️ Context ${code(name)}: ${changes.map(changeText).join("; ")}`),
  ];
}

function comparisonUrl(before: ComponentRecord, after: ComponentRecord, web: WebAddresses): string | undefined {
  const [from, to] = [before.commit ?? before.ref, after.commit ?? after.ref];
  const hasMoved = before.repository === after.repository && before.ref !== after.ref && from !== to;
  return hasMoved ? commitsUrl(after.repository, from, to, web) : undefined;
}

function tally(difference: Difference, common: readonly string[]): string {
  const { identity, contexts, api, filter, details } = difference;
  const count = (items: readonly unknown[], noun: string, what: string): string[] =>
    items.length > 0 ? [`${counted(items.length, noun)} ${what}`] : [];
  const ofContexts = (what: "added" | "dropped"): string[] =>
    count(contexts[what], "context", what + (contexts[what].length > 1 ? apartText(contexts[what], common) : ""));
  const ofKind = (noun: "component" | "profile"): string[] =>
    (["added", "dropped", "changed"] as const).flatMap((what) => count(difference[`${noun}s`][what], noun, what));
  const another = (changes: readonly Change[]): string[] =>
    changes.flatMap(({ property, from, to }) => (from.length + to.length > 0 ? `another ${property}` : []));
  return listed([
    ...another(identity),
    ...ofContexts("added"),
    ...ofContexts("dropped"),
    ...count(contexts.changed, "context", "changed"),
    ...ofKind("component"),
    ...ofKind("profile"),
    ...another([api, filter, ...details]),
  ]);
}

function apartText(builds: readonly BuildRecord[], common: readonly string[]): string {
  const apart = without(sharedStreams(builds), common);
  return apart.length > 0 ? ` (with ${codeList(apart)})` : "";
}

function streamsText(build: BuildRecord, common: Common): string {
  const apart = SIDES.map((side) => codeList(without(dependencyTexts(build[side]), common[side])));
  if (apart[0] && apart[0] === apart[1]) return `buildrequires and requires ${apart[0]}`;
  const sides = SIDES.flatMap((side, n) => (apart[n] ? `${side} ${apart[n]}` : []));
  return sides.join(", ") || `buildrequires ${codeList(common.buildrequires)}`;
}

function installsText(rpms: readonly string[]): string {
  return rpms.length > 0 ? `, with ${names(rpms)}` : "";
}

function lineOf(rpms: readonly string[], textOf: (rpms: string) => string): string[] {
  return rpms.length > 0 ? [textOf(names(rpms))] : [];
}

function names(values: readonly string[]): string {
  return listed(values.map(code));
}

function changeText({ property, from, to }: Change): string {
  const [old, current] = [from, to].map((values) => listed(values.map(refCode)));
  if (from.length === 0) return `${property} + ${current}`;
  return to.length === 0 ? `${property} − ${old}` : `${property} ${old} → ${current}`;
}
