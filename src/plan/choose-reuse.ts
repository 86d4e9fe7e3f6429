import { formatNsvc, splitNsvc } from "../formats/modulemd/nsvc.js";
import type { BuildRecord, BuildrootSetup, ComponentRecord, Strategy } from "../formats/record/record.js";
import { readHistory } from "../history/directory.js";
import type { References } from "../history/store/references.js";
import { InputError } from "../system/problems/failure.js";
import { didYouMean } from "../system/text/suggest.js";
import type { Claims, UnfinishedBuild } from "./builder-facts.js";
import { setupDifference, setupOfRecord } from "./buildroot-setup.js";
import { buildContextOf } from "./expand/context-hash.js";
import type { Platform } from "./expand/platforms.js";
import type { GitEvidence } from "./git-evidence.js";
import type { Planning } from "./planning.js";
import { buildEverything, decideReuse, reuseAnyway } from "./reuse/decide.js";
import {
  type EarlierBuild,
  findEarlierBuild,
  newestFirst,
  unfinishedBuilds,
  type Wanted,
} from "./reuse/earlier-build.js";

const STARTED = "an earlier run of this build had started it";
const MOST_UNFINISHED = 5;
const KEPT = "an earlier run of this build has built others against it";

/** One context, with all that reuse depends on. */
export interface ReuseSubject extends Omit<Claims, "decided" | "checksBuildroots"> {
  /** The compatible platforms that are not newer, highest first. */
  readonly lowerPlatforms: readonly Platform[];
  readonly unreadModules: readonly string[];
  readonly macros: string | null;
  readonly setup: BuildrootSetup;
  /** The build that the request names to reuse from, if it serves this context. */
  readonly named: BuildRecord | undefined;
  readonly unfinished: UnfinishedBuild | undefined;
}

export type ReuseChoice = Pick<BuildRecord, "strategy" | "reusedFrom" | "reuseNotes" | "components">;
type Choice = Omit<ReuseChoice, "strategy">;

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
  const { request, host, problems, builder } = planning;
  const stored = request.history === undefined ? [] : await readHistory(request.history, host, problems);
  const other = request.reuseFrom === undefined ? undefined : splitNsvc(request.reuseFrom);
  const inKoji = [
    ...((await builder?.records(name, stream)) ?? []),
    ...((other &&
      (other.name !== name || other.stream !== stream) &&
      (await builder?.records(other.name, other.stream))) ||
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
  const { References } = await import("../history/store/references.js");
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
  return {
    name: variant.name,
    stream: variant.stream,
    strategy,
    contexts,
    isLocal: planning.request.local !== undefined,
  };
}

/** One context's question, with all that answers it. */
interface Choosing {
  readonly subject: ReuseSubject;
  readonly wanted: Wanted;
  readonly history: History;
  readonly planning: Planning;
}

/** Whether reuse from this build may keep components that saw other buildroots, by the user's choice. */
function isUnchecked(earlier: BuildRecord | undefined, { subject, wanted }: Choosing): boolean {
  if (wanted.strategy === "only-changed") return true;
  if (!earlier || earlier !== subject.named) return false;
  return earlier.strategy === "only-changed" || earlier.buildContext !== subject.variant.buildContext;
}

/** What others were built against in an earlier run cannot be swapped, whatever this run would choose. */
function withKeptBuilds(
  decided: readonly ComponentRecord[],
  { unfinished }: ReuseSubject,
  refusals: ReadonlyMap<string, string>,
): ComponentRecord[] {
  return decided.map((component) => {
    const kept = unfinished?.kept.get(component.name);
    if (!kept || kept.nvr === component.nvr || refusals.has(component.name)) return component;
    return reuseAnyway(component, kept.nvr, kept.commit, KEPT);
  });
}

type Decide = (refusals: ReadonlyMap<string, string>) => ComponentRecord[];

async function deciderFor(earlier: BuildRecord, { subject, wanted, history, planning }: Choosing): Promise<Decide> {
  const git = planning.settings["reuse-by"] === "content" ? history.git : undefined;
  const isSamePlatform = earlier.buildContext === subject.variant.buildContext;
  const question = {
    ...subject,
    strategy: wanted.strategy,
    earlier,
    setupChange: setupDifference(
      await setupOfRecord(earlier, subject.variant.platform.name),
      subject.setup,
      isSamePlatform,
    ),
    rules: planning.settings["reuse-rules"],
    content: (await git?.verdictsOn(earlier, subject.components, subject.macros)) ?? new Map(),
  };
  return (refusals) => decideReuse({ ...question, refusals });
}

/** Decides on the records' word, and where there is a builder, again with what that does not bear out. */
async function confirmed(decide: Decide, isTrusting: boolean, choosing: Choosing): Promise<ComponentRecord[]> {
  const { subject, planning } = choosing;
  const started = [...(subject.unfinished?.started ?? [])].map((name) => [name, STARTED] as const);
  const decideWith: Decide = (refusals) =>
    withKeptBuilds(decide(new Map([...started, ...refusals])), subject, refusals);
  const decided = decideWith(new Map());
  if (!planning.builder || !decided.some(({ action }) => action === "reuse")) return decided;
  const checksBuildroots = !isTrusting && subject.unfinished?.strategy !== "only-changed";
  return decideWith(await planning.builder.refusals({ ...subject, decided, checksBuildroots }));
}

async function decideAgainst(earlier: BuildRecord, choosing: Choosing): Promise<ComponentRecord[]> {
  return confirmed(await deciderFor(earlier, choosing), isUnchecked(earlier, choosing), choosing);
}

function findOrdinary({ subject, wanted, history }: Choosing): EarlierBuild {
  if (wanted.strategy === "all") return { record: undefined, why: "the rebuild strategy is all" };
  if (subject.named) return { record: subject.named, why: "it was asked for by name" };
  return findEarlierBuild(history.records, wanted);
}

function reusedBy({ components }: Choice): number {
  return components.filter(({ action }) => action === "reuse").length;
}

/** A failed build may have more to offer than the last finished one, or, once an edit is undone, less. */
async function ordinaryChoice(choosing: Choosing): Promise<Choice> {
  const { subject, wanted, history } = choosing;
  const finished = findOrdinary(choosing);
  let best = await choiceFrom(finished, choosing);
  if (wanted.strategy === "all" || subject.named) return best;
  const others = history.records.filter(({ nsvc }) => nsvc !== formatNsvc(subject.variant));
  for (const record of unfinishedBuilds(others, wanted, finished.record).slice(0, MOST_UNFINISHED)) {
    const choice = await choiceFrom({ record, why: "it did not finish, but has the most to reuse" }, choosing);
    if (reusedBy(choice) > reusedBy(best)) best = choice;
  }
  return best;
}

async function choiceFrom({ record, why }: EarlierBuild, choosing: Choosing): Promise<Choice> {
  const buildAll: Decide = () => buildEverything(choosing.subject.components, why);
  return {
    reusedFrom: record?.nsvc ?? null,
    reuseNotes: [record ? `Compared with ${record.nsvc}: ${why}.` : `Nothing is reused: ${why}.`],
    components: await (record
      ? decideAgainst(record, choosing)
      : confirmed(buildAll, isUnchecked(record, choosing), choosing)),
  };
}

async function bestChoice(choosing: Choosing): Promise<Choice> {
  const { subject, wanted, history } = choosing;
  const { references, git } = history;
  const ordinary = await ordinaryChoice(choosing);
  if (!references || !git || subject.named || wanted.strategy === "all") return ordinary;
  // A local build would download a reference only to find that it saves nothing.
  if (wanted.isLocal && reusedBy(ordinary) === ordinary.components.length) return ordinary;
  const { findReference, weighReference } = await import("./reuse/reference.js");
  const { record, passedOver } = await findReference({
    wanted,
    candidates: () => references.of(wanted.name, wanted.stream),
    objectionTo: (candidate) => git.objectionTo(candidate, subject.components),
  });
  const none = references.isLost ? "The reference store could not be read." : "The store has no reference that fits.";
  const choice = record
    ? weighReference(
        ordinary,
        record.nsvc,
        await decideAgainst(record, { ...choosing, subject: { ...subject, reference: record } }),
      )
    : { ...ordinary, reuseNotes: [...ordinary.reuseNotes, none] };
  return { ...choice, reuseNotes: [...choice.reuseNotes, ...passedOver] };
}

async function warnOfReuse({ components }: Choice, choosing: Choosing): Promise<void> {
  const { subject, wanted, history, planning } = choosing;
  if (!components.some(({ action }) => action === "reuse")) return;
  if (!planning.builder) {
    planning.problems.notice(
      "No Koji hub was asked, so this plan trusts the build records. A build has Koji confirm each reused component first.",
    );
  }
  const { downgradeWarning } = await import("./reuse/downgrades.js");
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
  const isReusing = choice.components.some(({ action }) => action === "reuse");
  const hasKept = subject.unfinished?.strategy === "only-changed" && subject.unfinished.kept.size > 0;
  if (strategy === "only-changed" || !isReusing || !(hasKept || isUnchecked(subject.named, choosing)))
    return { strategy, ...choice };
  const note = "This build counts as only-changed, because what it reuses may have seen other buildroots.";
  return { strategy: "only-changed", ...choice, reuseNotes: [...choice.reuseNotes, note] };
}
