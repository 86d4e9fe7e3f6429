import type { BuildRecord, ComponentRecord, Strategy } from "../../formats/record/record.js";
import type { Settings } from "../../options/settings/settings.js";
import { sameSet } from "../../system/text/order.js";
import { listed, shortCommit } from "../../system/text/prose.js";

const KEPT = "reused: an earlier run of this build has built others against it";

/** A component before it is known whether to build it. */
export interface Undecided
  extends Pick<
    ComponentRecord,
    "name" | "package" | "repository" | "ref" | "commit" | "sourceDigest" | "arches" | "batch"
  > {
  /** The source RPM that stands in for its repository. */
  readonly srpm?: string;
  /** The directory that does. */
  readonly directory?: string;
}

/** How a component's files compare with the earlier build's, where the commits differ. */
export type ContentVerdict = { readonly same: true } | { readonly same: false; readonly why: string };

export interface ReuseQuestion {
  readonly components: readonly Undecided[];
  readonly macros: string | null;
  /** How what shapes every buildroot differs from the earlier build's: the second half of a sentence. */
  readonly setupChange?: string;
  readonly strategy: Strategy;
  readonly rules: Settings["reuse-rules"];
  readonly earlier: BuildRecord;
  /** Included modules whose components are not known, because they could not be read offline. */
  readonly unreadModules: readonly string[];
  /** By component; one without a verdict is compared by commit. */
  readonly content: ReadonlyMap<string, ContentVerdict>;
  /** By component, why the earlier build of it cannot be taken: the second half of a sentence. */
  readonly refusals: ReadonlyMap<string, string>;
}

/** What stands against reuse: for certain ("build"), or perhaps ("unknown"). */
export interface Obstacle {
  readonly action: "build" | "unknown";
  readonly why: string;
}

export function certain(why: string): Obstacle {
  return { action: "build", why };
}

export function possible(why: string): Obstacle {
  return { action: "unknown", why };
}

export function weightiest(obstacles: readonly (Obstacle | undefined)[]): Obstacle | undefined {
  return obstacles.find((obstacle) => obstacle?.action === "build") ?? obstacles.find(Boolean);
}

function archesOf({ arches }: Pick<Undecided, "arches">): string {
  return arches.length > 0 ? listed(arches) : "all";
}

function sourceChange(
  now: Undecided,
  before: ComponentRecord,
  { earlier, content }: ReuseQuestion,
): Obstacle | undefined {
  if (now.srpm !== undefined && now.sourceDigest === undefined)
    return certain(`it comes from the source RPM ${now.srpm}`);
  if (now.package !== before.package) return certain(`its package changed from ${before.package} to ${now.package}`);
  if (now.sourceDigest !== undefined) {
    if (now.sourceDigest === before.sourceDigest) return undefined;
    const source = now.srpm === undefined ? `the files in ${now.directory}` : `the source RPM ${now.srpm}`;
    return certain(before.sourceDigest === undefined ? `it now comes from ${source}` : `${source} changed`);
  }
  if (now.commit === null) return possible(`its ref ${now.ref} is not resolved`);
  if (before.commit === null) return certain(`${earlier.nsvc} has no commit on record for it`);
  const verdict = content.get(now.name);
  if (now.commit === before.commit || verdict?.same) return undefined;
  return certain(verdict?.why ?? `its commit changed from ${shortCommit(before.commit)} to ${shortCommit(now.commit)}`);
}

function shapeChange(now: Undecided, before: ComponentRecord | undefined, earlier: BuildRecord): Obstacle | undefined {
  if (!before) return certain(`it is not in ${earlier.nsvc}`);
  if (sameSet(now.arches, before.arches) || (before.allArches && now.arches.length === 0)) return undefined;
  return certain(`its architectures changed from ${archesOf(before)} to ${archesOf(now)}`);
}

interface Compared {
  readonly now: Undecided;
  readonly before: ComponentRecord | undefined;
  /** It is new, or has other architectures. */
  readonly reshaped: Obstacle | undefined;
  readonly changed: Obstacle | undefined;
  /** Its earlier build is not to be had. */
  readonly unusable: Obstacle | undefined;
}

function compare(question: ReuseQuestion): Compared[] {
  const earlier = new Map(question.earlier.components.map((component) => [component.name, component]));
  return question.components.map((now) => {
    const before = earlier.get(now.name);
    const reshaped = shapeChange(now, before, question.earlier);
    const changed = reshaped ?? (before && sourceChange(now, before, question));
    return { now, before, reshaped, changed, unusable: missingBuild(before, question) };
  });
}

function strictBlock(compared: readonly Compared[]): Obstacle | undefined {
  const blocker = compared.find(({ reshaped }) => reshaped);
  if (!blocker) return undefined;
  const what = blocker.before ? "has other architectures" : "is new";
  return certain(`${blocker.now.name} ${what}, and then the strict reuse rules take nothing from the earlier build`);
}

/** Each way in which a batch differs from the earlier build's, lowest batch first. */
function batchChanges(compared: readonly Compared[], earlier: BuildRecord): { batch: number; obstacle: Obstacle }[] {
  const batches = new Map(compared.map(({ now }) => [now.name, now.batch]));
  const present = compared.flatMap(({ now: { name, batch }, before, changed, unusable }) => {
    if (!before) return [{ batch, obstacle: certain(`${name} was added to batch ${batch}`) }];
    if (changed?.action === "build") return [{ batch, obstacle: certain(`${name} changed in batch ${batch}`) }];
    if (before.batch !== batch) return [{ batch, obstacle: certain(`${name} moved into batch ${batch}`) }];
    if (unusable) return [{ batch, obstacle: certain(`${name} is rebuilt in batch ${batch}`) }];
    return changed ? [{ batch, obstacle: possible(`the ref of ${name} in batch ${batch} is not resolved`) }] : [];
  });
  const gone = earlier.components
    .filter(({ name, batch }) => batches.get(name) !== batch)
    .map(({ name, batch }) => ({
      batch,
      obstacle: certain(`${name} ${batches.has(name) ? "moved out of" : "was removed from"} batch ${batch}`),
    }));
  return [...present, ...gone].sort((a, b) => a.batch - b.batch);
}

/** What the strategy holds against a component that has not changed itself. `affected` goes on to ask more. */
function surroundings(compared: readonly Compared[], question: ReuseQuestion): (one: Compared) => Obstacle | undefined {
  const { earlier, macros, setupChange, strategy, unreadModules } = question;
  if (unreadModules.length > 0) return () => possible(`the included module ${listed(unreadModules)} is not read`);
  if (strategy !== "changed-and-after" && strategy !== "affected") return () => undefined;
  if (macros !== earlier.macros) return () => certain("the macros in buildopts changed");
  if (setupChange !== undefined) return () => certain(setupChange);
  if (strategy === "affected") return () => undefined;
  const changes = batchChanges(compared, earlier);
  const firsts = [changes.find(({ obstacle }) => obstacle.action === "build"), changes[0]];
  return ({ now, before }) => {
    if (before && before.batch !== now.batch)
      return certain(`it moved from batch ${before.batch} to batch ${now.batch}`);
    return firsts.find((change) => change && change.batch < now.batch)?.obstacle;
  };
}

function missingBuild(before: ComponentRecord | undefined, { earlier, refusals }: ReuseQuestion): Obstacle | undefined {
  if (!before?.nvr) return certain(`${earlier.nsvc} has no build of it on record`);
  const refusal = refusals.get(before.name);
  return refusal === undefined ? undefined : certain(refusal);
}

function toRecord(component: Undecided, action: ComponentRecord["action"], reason: string): ComponentRecord {
  const { name, repository, ref, commit, sourceDigest, arches, batch } = component;
  const source = { repository, ref, commit, ...(sourceDigest !== undefined && { sourceDigest }) };
  return { name, package: component.package, ...source, arches, batch, action, reason, nvr: null };
}

export function notReused(component: Undecided, { action, why }: Obstacle, verb = "rebuilt"): ComponentRecord {
  return toRecord(component, action, `${action === "unknown" ? "not known yet" : verb}: ${why}`);
}

function reused(now: Undecided, before: ComponentRecord, earlier: BuildRecord): ComponentRecord {
  const builtFrom = before.builtFrom ?? before.commit ?? undefined;
  const reason = now.commit === before.commit ? "unchanged since" : "its files are the same as in";
  return {
    ...toRecord(now, "reuse", `reused: ${reason} ${earlier.nsvc}`),
    nvr: before.nvr,
    ...(builtFrom !== now.commit && { builtFrom }),
    ...(before.rpmsDigest !== undefined && { rpmsDigest: before.rpmsDigest }),
    ...(before.buildroots !== undefined && { buildroots: before.buildroots }),
    ...(before.seconds !== undefined && { seconds: before.seconds }),
  };
}

/** Decides each component against an earlier build, with a reason of one sentence. */
export function decideReuse(question: ReuseQuestion): ComponentRecord[] {
  const compared = compare(question);
  const blocked = question.rules === "strict" && question.strategy !== "affected" ? strictBlock(compared) : undefined;
  const around = surroundings(compared, question);
  return compared.map((one) => {
    const { now, before, changed, unusable } = one;
    const obstacle = weightiest([changed, blocked, around(one)]) ?? unusable;
    if (!obstacle && before) return reused(now, before, question.earlier);
    if (!obstacle) throw new Error(`${now.name} is new, yet nothing stands against its reuse`);
    const record = notReused(now, obstacle, before ? "rebuilt" : "built");
    if (obstacle.action === "unknown") return record;
    const hasMoved = before?.repository === now.repository && now.commit !== null && before.commit !== now.commit;
    return hasMoved && before.commit !== null ? { ...record, earlierCommit: before.commit } : record;
  });
}

/** For a build with nothing to reuse from. `why` is the second half of a sentence. */
export function buildEverything(components: readonly Undecided[], why: string): ComponentRecord[] {
  return components.map((component) => toRecord(component, "build", `built: ${why}`));
}

/** How many components the earlier build saves. One that is settled already is reused whichever build that is. */
export function savedBy(decided: readonly ComponentRecord[]): number {
  return decided.filter(({ action, reason }) => action === "reuse" && reason !== KEPT).length;
}

/** Puts in a reused build that is settled already. */
export function reuseAnyway(component: Undecided, nvr: string, builtFrom: string | null): ComponentRecord {
  return {
    ...toRecord(component, "reuse", KEPT),
    nvr,
    ...(builtFrom !== null && builtFrom !== component.commit && { builtFrom }),
  };
}
