import { formatNsvc } from "../formats/modulemd/nsvc.js";
import type { BuildRecord, ComponentRecord, Strategy } from "../formats/record/record.js";
import { counted, listed } from "../system/text/prose.js";
import type { Comparing, Decision, ReuseSubject } from "./compare-builds.js";
import { compareWith, isUnchecked } from "./compare-builds.js";
import { buildContextOf } from "./expand/context-hash.js";
import type { History } from "./load-history.js";
import type { Planning } from "./planning.js";
import { savedBy } from "./reuse/decide.js";
import { type EarlierBuild, findEarlierBuild, unfinishedBuilds, type Wanted } from "./reuse/earlier-build.js";

const MOST_UNFINISHED = 5;

type ReuseSources = Pick<Planning, "request" | "settings" | "builder" | "toBuild" | "problems">;
type Choice = Pick<BuildRecord, "reusedFrom" | "reuseNotes"> & Decision;
export type ReuseChoice = Pick<BuildRecord, "strategy"> & Omit<Choice, "under">;

function wantedBy({ variant, lowerPlatforms }: ReuseSubject, strategy: Strategy, planning: ReuseSources): Wanted {
  const lower = planning.settings["reuse-rules"] === "relaxed" && strategy !== "affected" ? lowerPlatforms : [];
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
interface Choosing extends Comparing {
  readonly wanted: Wanted;
  readonly history: History;
  readonly planning: ReuseSources;
}

function findOrdinary({ subject, wanted, history }: Choosing): EarlierBuild {
  if (wanted.strategy === "all") return { record: undefined, why: "the rebuild strategy is all" };
  if (subject.named) return { record: subject.named, why: "it was asked for by name" };
  return findEarlierBuild(history.records, wanted);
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
    if (savedBy(choice.components) > savedBy(best.components)) best = choice;
  }
  return best;
}

async function choiceFrom({ record, why }: EarlierBuild, choosing: Choosing): Promise<Choice> {
  return {
    reusedFrom: record?.nsvc ?? null,
    reuseNotes: [record ? `Compared with ${record.nsvc}: ${why}.` : `Nothing is reused: ${why}.`],
    ...(await compareWith(record, why, choosing)),
  };
}

async function bestChoice(choosing: Choosing): Promise<Choice> {
  const { subject, wanted, history } = choosing;
  const { references, git } = history;
  const ordinary = await ordinaryChoice(choosing);
  if (!references || !git || subject.named || wanted.strategy === "all") return ordinary;
  // A local build would download a reference only to find that it saves nothing.
  if (wanted.isLocal && savedBy(ordinary.components) === ordinary.components.length) return ordinary;
  const { findReference, weighReference } = await import("./reuse/reference.js");
  const { record, passedOver } = await findReference({
    wanted,
    candidates: () => references.of(wanted.name, wanted.stream),
    objectionTo: (candidate) => git.objectionTo(candidate, subject.components),
  });
  const none = references.isLost ? "The reference store could not be read." : "The store has no reference that fits.";
  if (!record) return { ...ordinary, reuseNotes: [...ordinary.reuseNotes, none, ...passedOver] };
  const decision = await compareWith(record, "", { ...choosing, subject: { ...subject, reference: record } });
  const choice = weighReference(ordinary, record.nsvc, decision.components);
  const chosen = choice.components === decision.components ? decision : ordinary;
  return { ...chosen, ...choice, reuseNotes: [...choice.reuseNotes, ...passedOver] };
}

/** What `affected` saves over the configured strategy, or in a plan, what it would. */
async function savingNotes({ components, under }: Choice, { strategy, planning }: Choosing): Promise<string[]> {
  const configured = planning.settings["rebuild-strategy"];
  const namesOf = (decided: readonly ComponentRecord[]): string[] =>
    decided.filter(({ action }) => action !== "reuse").map(({ name }) => name);
  const own = namesOf(components);
  if (!under || planning.toBuild || strategy === "only-changed") return [];
  if (strategy === "affected") {
    const other = configured === "affected" || configured === "only-changed" ? "changed-and-after" : configured;
    const saved = (other === "all" ? components : namesOf(await under(other))).length - own.length;
    return saved > 0 ? [`The strategy affected saves ${counted(saved, "build")} over ${other}.`] : [];
  }
  const affected = own.length > 1 ? namesOf(await under("affected")) : own;
  if (affected.length >= own.length) return [];
  const saved = counted(own.length - affected.length, "build");
  return [
    `The strategy affected would build ${listed(affected, "and", 10) || "nothing"}, and save ${saved} over ${strategy}.`,
  ];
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
  planning: ReuseSources,
): Promise<ReuseChoice> {
  const wanted = wantedBy(subject, strategy, planning);
  const sources = { builder: planning.builder, git: history.git, isLocal: wanted.isLocal };
  const choosing = { subject, strategy, history, planning, wanted, ...sources };
  const best = await bestChoice(choosing).finally(() => history.git?.release());
  const { under: _, ...choice } = { ...best, reuseNotes: [...best.reuseNotes, ...(await savingNotes(best, choosing))] };
  await warnOfReuse(choice, choosing);
  const isReusing = choice.components.some(({ action }) => action === "reuse");
  if (strategy === "only-changed" || !isReusing || !isUnchecked(subject.named, choosing))
    return { strategy, ...choice };
  const note = "This build counts as only-changed, because what it reuses may have seen other buildroots.";
  return { strategy: "only-changed", ...choice, reuseNotes: [...choice.reuseNotes, note] };
}
