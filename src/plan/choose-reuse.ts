import { buildContextOf } from "../expand/context.js";
import type { Platform } from "../expand/platforms.js";
import type { Variant } from "../expand/variant.js";
import type { Claim } from "../history/confirm.js";
import { readHistory } from "../history/directory.js";
import { splitNsvc } from "../modulemd/nsvc.js";
import { InputError } from "../problems/failure.js";
import type { BuildRecord, ComponentRecord, Strategy } from "../record/record.js";
import { buildEverything, decideReuse, type Undecided } from "../reuse/decide.js";
import { type EarlierBuild, findEarlierBuild, newestFirst, type Wanted } from "../reuse/earlier-build.js";
import { coversArch } from "../rpm/arches.js";
import type { References } from "../store/references.js";
import { didYouMean } from "../text/suggest.js";
import type { GitEvidence } from "./git-evidence.js";
import type { HubFacts } from "./hub-facts.js";
import type { Planning } from "./planning.js";

/** One context, with all that reuse depends on. */
export interface ReuseSubject {
  readonly variant: Variant;
  /** The compatible platforms that are not newer, highest first. */
  readonly lowerPlatforms: readonly Platform[];
  readonly components: readonly Undecided[];
  readonly unreadModules: readonly string[];
  readonly macros: string | null;
  /** `buildopts.arches`; empty for all that the platform has. */
  readonly askedArches: readonly string[];
}

export type ReuseChoice = Pick<BuildRecord, "reusedFrom" | "reuseNotes" | "components">;

export interface History {
  /** Newest first. */
  readonly records: readonly BuildRecord[];
  /** The one that the request names to reuse from. */
  readonly named: BuildRecord | undefined;
  /** Only where the request names a store. */
  readonly references: References | undefined;
  /** Only where references or reuse by content need it. */
  readonly git: GitEvidence | undefined;
}

function findNamed(nsvc: string, records: readonly BuildRecord[]): BuildRecord {
  const named = records.filter((record) => record.nsvc === nsvc);
  const usable = named.find(({ state, scratch }) => state === "ready" && !scratch);
  if (usable) return usable;
  const [unusable] = named;
  if (unusable) {
    const what = unusable.scratch ? "a scratch build" : `in the state ${unusable.state}`;
    throw new InputError(
      `Components cannot be reused from ${nsvc}, which is ${what}. Name a real build that is ready.`,
    );
  }
  const hint = didYouMean(
    nsvc,
    records.map((record) => record.nsvc),
  );
  throw new InputError(
    `Components cannot be reused from ${nsvc}, because there is no record of it.` +
      (hint || " Give the history directory or the Koji hub that has it."),
  );
}

/** The records in the history directory, and Koji's of the module's stream. */
export async function loadHistory(name: string, stream: string, planning: Planning): Promise<History> {
  const { request, host, problems, hub } = planning;
  const stored = request.history === undefined ? [] : await readHistory(request.history, host, problems);
  const other = request.reuseFrom === undefined ? undefined : splitNsvc(request.reuseFrom);
  const inKoji = [
    ...((await hub?.records(name, stream)) ?? []),
    ...((other && (other.name !== name || other.stream !== stream) && (await hub?.records(other.name, other.stream))) ||
      []),
  ];
  // Koji is the source of truth, so its record of a build stands in for a stored one.
  const imported = new Set(inKoji.map(({ nsvc }) => nsvc));
  const records = newestFirst([...inKoji, ...stored.filter(({ nsvc }) => !imported.has(nsvc))]);
  const named = request.reuseFrom === undefined ? undefined : findNamed(request.reuseFrom, records);
  return { records, named, ...(await openAvoidance(planning)) };
}

async function openAvoidance(planning: Planning): Promise<Pick<History, "references" | "git">> {
  const { request, settings, checkout, host, problems } = planning;
  const { reference, offline } = request;
  if (reference === undefined && settings["reuse-by"] === "commit") return { references: undefined, git: undefined };
  const git = new (await import("./git-evidence.js")).GitEvidence(checkout, offline, host, problems);
  if (reference === undefined) return { references: undefined, git };
  const { References } = await import("../store/references.js");
  return { references: new References(reference, offline, host, problems), git };
}

function wantedBy({ variant, lowerPlatforms }: ReuseSubject, strategy: Strategy, planning: Planning): Wanted {
  const lower = planning.settings["reuse-rules"] === "relaxed" ? lowerPlatforms : [];
  const contexts = [
    { buildContext: variant.buildContext },
    ...lower.map((platform) => ({
      buildContext: buildContextOf([platform, ...variant.members]),
      lowerPlatform: platform.stream,
    })),
  ];
  return { name: variant.name, stream: variant.stream, strategy, contexts };
}

/** The architectures that this build has and the earlier one had not, as far as Koji can tell. */
async function gainedArches(
  earlier: BuildRecord,
  { variant, askedArches }: ReuseSubject,
  hub: HubFacts,
): Promise<string[]> {
  const { arches, kojiTag } = variant.platform.details;
  const before = earlier.koji ? await hub.archesOf(earlier.koji.tag) : [];
  const now = [askedArches, arches].find((list) => list.length > 0) ?? (kojiTag ? await hub.archesOf(kojiTag) : []);
  return before.length > 0 ? now.filter((arch) => !coversArch(before, arch)) : [];
}

function claimsOf(components: readonly ComponentRecord[], gained: readonly string[]): Claim[] {
  return components.flatMap(({ action, nvr, builtFrom, commit, rpmsDigest, arches }) => {
    if (action !== "reuse" || nvr === null || commit === null) return [];
    const newArches = gained.filter((arch) => arches.length === 0 || coversArch(arches, arch));
    return [{ nvr, commit: builtFrom ?? commit, rpmsDigest, newArches }];
  });
}

/** One context's question, with all that answers it. */
interface Choosing {
  readonly subject: ReuseSubject;
  readonly wanted: Wanted;
  readonly history: History;
  readonly planning: Planning;
}

/** Decides against one earlier build, with Koji's word on each component where there is a hub. */
async function decideAgainst(earlier: BuildRecord, choosing: Choosing): Promise<ComponentRecord[]> {
  const { subject, wanted, history, planning } = choosing;
  const git = planning.settings["reuse-by"] === "content" ? history.git : undefined;
  const question = {
    ...subject,
    strategy: wanted.strategy,
    earlier,
    rules: planning.settings["reuse-rules"],
    content: (await git?.verdictsOn(earlier, subject.components, subject.macros)) ?? new Map(),
    refusals: new Map(),
  };
  const trusting = decideReuse(question);
  const { hub } = planning;
  if (!hub || !trusting.some(({ action }) => action === "reuse")) return trusting;
  const claims = claimsOf(trusting, await gainedArches(earlier, subject, hub));
  return decideReuse({ ...question, refusals: await hub.refusals(claims) });
}

function findOrdinary({ wanted, history }: Choosing): EarlierBuild {
  if (wanted.strategy === "all") return { record: undefined, why: "the rebuild strategy is all" };
  if (history.named) return { record: history.named, why: "it was asked for by name" };
  return findEarlierBuild(history.records, wanted);
}

async function ordinaryChoice(choosing: Choosing): Promise<ReuseChoice> {
  const { record, why } = findOrdinary(choosing);
  return {
    reusedFrom: record?.nsvc ?? null,
    reuseNotes: [record ? `Compared with ${record.nsvc}: ${why}.` : `Nothing is reused: ${why}.`],
    components: record ? await decideAgainst(record, choosing) : buildEverything(choosing.subject.components, why),
  };
}

async function bestChoice(choosing: Choosing): Promise<ReuseChoice> {
  const { subject, wanted, history } = choosing;
  const { references, git, named } = history;
  const ordinary = await ordinaryChoice(choosing);
  if (!references || !git || named || wanted.strategy === "all") return ordinary;
  const { findReference, weighReference } = await import("../reuse/reference.js");
  const { record, passedOver } = await findReference({
    wanted,
    candidates: () => references.of(wanted.name, wanted.stream),
    objectionTo: (candidate) => git.objectionTo(candidate, subject.components),
  });
  const none = references.isLost ? "The reference store could not be read." : "The store has no reference that fits.";
  const choice = record
    ? weighReference(ordinary, record.nsvc, await decideAgainst(record, choosing))
    : { ...ordinary, reuseNotes: [...ordinary.reuseNotes, none] };
  return { ...choice, reuseNotes: [...choice.reuseNotes, ...passedOver] };
}

async function warnOfReuse({ components }: ReuseChoice, choosing: Choosing): Promise<void> {
  const { subject, wanted, history, planning } = choosing;
  if (!components.some(({ action }) => action === "reuse")) return;
  if (!planning.hub) {
    planning.problems.notice(
      "No Koji hub was asked, so this plan trusts the build records. A build has Koji confirm each reused component first.",
    );
  }
  const { downgradeWarning } = await import("../reuse/downgrades.js");
  const known = [...history.records, ...(history.references?.seen ?? [])];
  const warning = downgradeWarning(components, known, wanted, subject.variant.context);
  if (warning) planning.problems.warn(warning);
}

/** Picks the earlier build for one context, and decides each component against it. */
export async function chooseReuse(
  subject: ReuseSubject,
  history: History,
  strategy: Strategy,
  planning: Planning,
): Promise<ReuseChoice> {
  const choosing = { subject, history, planning, wanted: wantedBy(subject, strategy, planning) };
  const choice = await bestChoice(choosing).finally(() => history.git?.release());
  await warnOfReuse(choice, choosing);
  return choice;
}
