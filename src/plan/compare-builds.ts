// Decides one context's components against one earlier build: on its record's word, and then on the builder's.

import type { BuildRecord, BuildrootSetup, ComponentRecord, Strategy } from "../formats/record/record.js";
import { sameSet } from "../system/text/order.js";
import type { BuilderFacts, Claims, Inspection, UnfinishedBuild } from "./builder-facts.js";
import { setupDifference, setupOfRecord } from "./buildroot-setup.js";
import type { Platform } from "./expand/platforms.js";
import type { GitEvidence } from "./git-evidence.js";
import type { PlannedBuild } from "./planned-build.js";
import { buildEverything, decideReuse, reuseAnyway } from "./reuse/decide.js";
import { stepsOf } from "./steps.js";

const STARTED = "an earlier run of this build had started it";

/** One context, with all that reuse depends on. */
export interface ReuseSubject extends Omit<Claims, "decided" | "checksBuildroots" | "compared"> {
  /** The compatible platforms that are not newer, highest first. */
  readonly lowerPlatforms: readonly Platform[];
  readonly unreadModules: readonly string[];
  readonly macros: string | null;
  readonly setup: BuildrootSetup;
  /** The build that the request names to reuse from, if it serves this context. */
  readonly named: BuildRecord | undefined;
}

export interface Comparing {
  readonly subject: ReuseSubject;
  readonly strategy: Strategy;
  readonly builder: BuilderFacts | undefined;
  readonly git: GitEvidence | undefined;
  readonly isLocal?: boolean;
}

/** The second halves of sentences, by component. */
type Refusals = ReadonlyMap<string, string>;
type Decide = (refusals: Refusals, strategy?: Strategy) => ComponentRecord[];

export interface Decision extends Pick<PlannedBuild, "evidence" | "decider"> {
  readonly components: readonly ComponentRecord[];
  /** What another strategy would make of the same earlier build, on its record's word. */
  readonly under?: (strategy: Strategy) => Promise<readonly ComponentRecord[]>;
}

/** Whether reuse from this build may keep components that saw other buildroots, by the user's choice. */
export function isUnchecked(earlier: BuildRecord | undefined, { subject, strategy }: Comparing): boolean {
  const { unfinished } = subject;
  if (strategy === "only-changed" || (unfinished?.strategy === "only-changed" && unfinished.kept.size > 0)) return true;
  if (!earlier || earlier !== subject.named) return false;
  const isPatchwork = earlier.strategy === "only-changed" && strategy !== "affected";
  return isPatchwork || earlier.buildContext !== subject.variant.buildContext;
}

/**
 * What others were built against in an earlier run cannot be swapped, whatever this run would choose. If the builder
 * refuses such a build, it and those of the later batches, which may have seen it, are left to the strategy.
 */
function withKeptBuilds(
  decided: readonly ComponentRecord[],
  unfinished: UnfinishedBuild | undefined,
  refusals: Refusals,
): ComponentRecord[] {
  const refused = decided.filter(({ name }) => unfinished?.kept.has(name) && refusals.has(name));
  return decided.map((component) => {
    const kept = unfinished?.kept.get(component.name);
    if (!kept || kept.nvr === component.nvr || refusals.has(component.name)) return component;
    return refused.some(({ batch }) => batch < component.batch)
      ? component
      : reuseAnyway(component, kept.nvr, kept.commit);
  });
}

/** A local build shows a component only what its `buildafter` leads to, which its batch does not say. */
async function reordered({ modulemd, nsvc }: BuildRecord, { components }: ReuseSubject): Promise<Refusals> {
  if (!modulemd.includes("buildafter") && components.every(({ definition }) => definition.buildafter.length === 0))
    return new Map();
  const { rpms } = (await import("../formats/modulemd/read-module.js")).readModule(modulemd, nsvc);
  const changed = components.filter(
    ({ name, definition: { buildafter } }) => !sameSet(buildafter, rpms.get(name)?.buildafter ?? buildafter),
  );
  return new Map(changed.map(({ name }) => [name, "its buildafter changed"]));
}

async function deciderFor(earlier: BuildRecord, { subject, strategy: own, git, isLocal }: Comparing): Promise<Decide> {
  const { variant, settings, setup, components, macros } = subject;
  const isSamePlatform = earlier.buildContext === variant.buildContext;
  const byContent = settings["reuse-by"] === "content" ? git : undefined;
  const question = {
    ...subject,
    earlier,
    setupChange: setupDifference(await setupOfRecord(earlier, variant.platform.name), setup, isSamePlatform),
    rules: settings["reuse-rules"],
    content: (await byContent?.verdictsOn(earlier, components, macros)) ?? new Map(),
  };
  const moved = isLocal ? await reordered(earlier, subject) : [];
  return (refusals, strategy = own) =>
    decideReuse({
      ...question,
      strategy,
      refusals: strategy === "changed-and-after" ? new Map([...moved, ...refusals]) : refusals,
    });
}

/** `why` says why there is no earlier build, if there is none: the second half of a sentence. */
export async function compareWith(
  earlier: BuildRecord | undefined,
  why: string,
  comparing: Comparing,
): Promise<Decision> {
  const { subject, strategy, builder } = comparing;
  const { unfinished } = subject;
  const decide: Decide = earlier
    ? await deciderFor(earlier, comparing)
    : () => buildEverything(subject.components, why);
  const started: Refusals = new Map([...(unfinished?.started ?? [])].map((name) => [name, STARTED]));
  const isAffected = strategy === "affected" && earlier !== undefined;
  const claimed = withKeptBuilds(decide(isAffected ? new Map() : started), unfinished, new Map());
  if (!claimed.some(({ action }) => action === "reuse")) return { components: claimed };

  const inspection = await builder?.inspect({
    ...subject,
    decided: claimed,
    checksBuildroots: !isUnchecked(earlier, comparing),
    compared: isAffected ? earlier.components.flatMap(({ nvr }) => nvr ?? []) : undefined,
  });
  if (!inspection && !isAffected && earlier?.evidence === undefined) return { components: claimed };

  const { evidenceOn, affectedQuestion, platformRefusals } = await import("./earlier-evidence.js");
  const { AffectedDecider } = await import("./affected-decider.js");
  const evidence = evidenceOn(earlier, inspection);
  // The platform may move at any time, so what is settled follows it only in the next version.
  const unsettled = claimed.filter(({ name }) => !unfinished?.kept.has(name));
  const refusals = new Map([
    ...started,
    ...(await platformRefusals(unsettled, evidence, subject.settings["rebuild-for-platform"], inspection)),
    ...(inspection?.refusals ?? []),
  ]);
  const steps = inspection?.steps ?? stepsOf(subject.components);
  const affected = (
    candidates: readonly ComponentRecord[],
    from: Inspection | undefined,
  ): NonNullable<Decision["decider"]> =>
    new AffectedDecider({
      ...affectedQuestion(subject, evidence, from),
      ...{ candidates, refusals, earlier: earlier?.components ?? [] },
      settled: withKeptBuilds(candidates, unfinished, refusals).filter((one, i) => one !== candidates[i]),
    });
  const under = async (other: Strategy): Promise<readonly ComponentRecord[]> =>
    other === "affected" ? affected(decide(new Map(), other), undefined).predict(steps) : decide(started, other);
  if (!isAffected) return { components: withKeptBuilds(decide(refusals), unfinished, refusals), evidence, under };
  const decider = affected(decide(new Map()), inspection);
  return { components: await decider.predict(steps), evidence, decider, under };
}
