// Gathers what the strategy `affected` compares, and asks step by step: first for the plan, then during the build.

import type { Evidence, Offer } from "../formats/record/evidence.js";
import type { ComponentRecord } from "../formats/record/record.js";
import type { DependencyOffers, Inspection, Relations } from "./builder-facts.js";
import { addedByProfiles, type ProfileSources } from "./buildroot-setup.js";
import { BuildrootComparison, NO_EVIDENCE, type VisibleRpm } from "./reuse/affected.js";
import { certain, notReused } from "./reuse/decide.js";
import type { Step } from "./steps.js";

const UNCHANGED = "reused: nothing in its buildroot has changed";

/** What a component's build gave. */
export interface Output {
  readonly nvr: string;
  readonly package: string;
  readonly rpms: readonly Offer[];
}

export interface AffectedQuestion {
  readonly context: ProfileSources;
  /** Decided by their own source, the macros and the platform alone. Those to be reused are the candidates. */
  readonly candidates: readonly ComponentRecord[];
  /** The earlier build's components. */
  readonly earlier: readonly ComponentRecord[];
  /** By NVR. */
  readonly evidence: ReadonlyMap<string, Evidence>;
  /** By component, why its earlier build cannot be taken: the second half of a sentence. */
  readonly refusals: ReadonlyMap<string, string>;
  /** The components that an earlier run of this build has settled. */
  readonly settled: readonly ComponentRecord[];
  readonly dependencies: DependencyOffers;
  readonly inspectRelations?: Inspection["relationsOf"];
}

export class AffectedDecider {
  readonly #candidates: ReadonlyMap<string, ComponentRecord>;
  readonly #decided: Map<string, ComponentRecord>;
  readonly #earlierOutputs = new Map<string, Output>();
  readonly #earlierOwners = new Map<string, string>();
  readonly #relations = new Map<string, Relations | undefined>();

  constructor(private readonly question: AffectedQuestion) {
    this.#decided = new Map([...question.candidates, ...question.settled].map((one) => [one.name, one]));
    const settled = new Set(question.settled.map(({ name }) => name));
    this.#candidates = new Map(
      [...this.#decided].filter(([name, { action }]) => action === "reuse" && !settled.has(name)),
    );
    for (const { name, nvr, package: source } of question.earlier) {
      const rpms = question.evidence.get(nvr ?? "")?.rpms;
      if (nvr === null || !rpms) continue;
      this.#earlierOutputs.set(name, { nvr, package: source, rpms });
      for (const { nevra } of rpms) this.#earlierOwners.set(nevra, name);
    }
  }

  /** Decides every component, as if each rebuild gave RPMs like those of its earlier build. */
  async predict(steps: readonly Step[]): Promise<ComponentRecord[]> {
    for (const step of steps) await this.decide(step, new Map());
    return [...this.#decided.values()];
  }

  /** Decides one step's components. `outputs` has, by component, what is known to have been built. */
  async decide({ components, sees }: Step, outputs: ReadonlyMap<string, Output>): Promise<ComponentRecord[]> {
    const { context, evidence, refusals, dependencies } = this.question;
    const open = components.flatMap(({ name }) => this.#candidates.get(name) ?? []);
    if (open.length === 0) return [];

    const builds = open.map(({ nvr }) => evidence.get(nvr ?? ""));
    const comparison = new BuildrootComparison({
      rpms: await this.#withRelations(this.#visibleRpms(sees, outputs), builds),
      sees: new Set(sees.map(({ name }) => name)),
      profile: addedByProfiles(context, sees),
      unlisted: dependencies.unlisted,
      decided: this.#decided,
      earlierOwners: this.#earlierOwners,
    });
    const decided = open.map((candidate, i) => {
      const refusal = refusals.get(candidate.name) ?? (builds[i] ? undefined : NO_EVIDENCE);
      const change = builds[i] && comparison.obstacleTo(builds[i]);
      const obstacle = change?.action === "build" || refusal === undefined ? change : certain(refusal);
      return obstacle ? notReused(candidate, obstacle) : { ...candidate, reason: UNCHANGED };
    });
    for (const component of decided) this.#decided.set(component.name, component);
    return decided;
  }

  /** Of two builds of one source package the later stands, and the module's own hides a dependency's. */
  #visibleRpms(sees: Step["sees"], outputs: ReadonlyMap<string, Output>): VisibleRpm[] {
    const own = new Map(
      sees.map(({ name, package: source }): [string, VisibleRpm[]] => {
        const output = outputs.get(name) ?? this.#earlierOutputs.get(name);
        const isReal = outputs.has(name) || (output !== undefined && this.#decided.get(name)?.nvr === output.nvr);
        const rpms = output?.rpms ?? [{ nevra: `${source}-0:0-0.noarch`, provides: [], obsoletes: [] }];
        const origin = isReal ? output?.nvr : undefined;
        const isRebuilt = !isReal || this.#decided.get(name)?.action !== "reuse";
        return [output?.package ?? source, rpms.map((rpm) => ({ ...rpm, owner: name, origin, isRebuilt }))];
      }),
    );
    const theirs = this.question.dependencies.rpms
      .filter(({ sourceName }) => !own.has(sourceName))
      .map(({ nevra, module }) => ({
        nevra,
        owner: module,
        origin: module,
        isRebuilt: false,
        provides: [],
        obsoletes: [],
      }));
    return [...[...own.values()].flat(), ...theirs];
  }

  /** Only an RPM that is new to one of these builds is worth the builder's time. */
  async #withRelations(rpms: VisibleRpm[], builds: readonly (Evidence | undefined)[]): Promise<VisibleRpm[]> {
    const seen = builds.flatMap((build) => (build ? new Set(build.saw) : []));
    const wanted = rpms
      .filter(({ origin, isRebuilt }) => origin && seen.some((saw) => isRebuilt || !saw.has(origin)))
      .filter(({ nevra }) => !this.#relations.has(nevra))
      .map(({ nevra }) => nevra);
    const found = wanted.length > 0 ? await this.question.inspectRelations?.(wanted) : undefined;
    for (const nevra of wanted) this.#relations.set(nevra, found?.get(nevra));
    return rpms.map((rpm) => ({ ...rpm, ...this.#relations.get(rpm.nevra) }));
  }
}
