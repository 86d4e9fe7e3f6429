import type { BuildRecord } from "../formats/record/record.js";
import type { PlannedComponent } from "../plan/components.js";
import { buildOptionsOf } from "../plan/document.js";
import type { Step } from "../plan/steps.js";
import { allEnded } from "../system/concurrency.js";
import type { Log } from "../system/host/host.js";
import { ServiceError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { counted } from "../system/text/prose.js";
import { type Account, digestOfRpms } from "./account.js";
import type { ContextBuilder, Finished } from "./builder.js";
import { BuildrootRule, mismatchOfBuilt } from "./check.js";
import type { Journal } from "./journal.js";
import { type Content, contentOf } from "./module-content.js";
import { offersOf, recordedEvidence } from "./record-evidence.js";

/** Takes one context from wherever its builder shows it to be, to the end. */
export class ContextBuild {
  /** By component. */
  readonly #accounts = new Map<string, Account>();
  readonly #announced = new Set<number>();
  #hasFailed = false;

  /** `label` is what the log calls the context; empty when it is the only one. */
  constructor(
    private readonly builder: ContextBuilder,
    private readonly journal: Journal,
    private readonly label: string,
    private readonly log: Log,
    private readonly problems: Problems,
  ) {}

  /** Gives the module's content, unless a component failed. `existing` is a finished build that has last steps left. */
  async run(existing: BuildRecord | undefined): Promise<Content | undefined> {
    const { builder, journal } = this;
    const { planned } = builder;
    await journal.move("init", planned.record);
    this.#announce(`Setting up ${builder.title}`);
    await journal.move("wait");
    await builder.prepare();

    await journal.move("build", existing && { ...existing, completed: null });
    const known = journal.record.components.filter(({ nvr }) => nvr !== null);
    for (const [name, account] of await this.#describe(known)) this.#accounts.set(name, account);
    if (!existing) await this.#runSteps();
    if (this.#hasFailed) {
      await journal.end("failed", { evidence: this.#evidence() });
      return undefined;
    }

    const finished = this.#finishedOf(planned.components);
    const content = contentOf(planned, finished);
    await journal.move("done", existing ? {} : { evidence: this.#evidence() });
    if (!planned.record.scratch) this.#announce("Finishing the module");
    const record = await builder.finish(journal.record, finished, content);
    // As in MBS, a scratch build never becomes ready.
    await journal.end(record.scratch ? "done" : "ready", record);
    return content;
  }

  /** Each step starts when those that it sees are done. After a failure, what is under way ends and nothing starts. */
  async #runSteps(): Promise<void> {
    const ends = new Map<string, Promise<void>>();
    const runs = this.builder.steps.map((step) => {
      const before = new Set(step.sees.map(({ name }) => ends.get(name)));
      const run = (): Promise<void> => this.#runStep(step);
      const end = Promise.all(before).then(() =>
        this.#hasFailed ? undefined : (this.builder.inTurn?.(step, run) ?? run()),
      );
      for (const { name } of step.components) ends.set(name, end);
      return end;
    });
    await allEnded(runs);
  }

  async #runStep(step: Step): Promise<void> {
    const { batch, components, sees } = step;
    await this.#decideAgain(step);
    const toBuild = components.filter(({ name }) => !this.#accounts.has(name));
    this.#announceBatch(batch);
    if (toBuild.length === 0) return;

    const visible = this.#finishedOf(sees);
    const outcomes = await this.builder.build(toBuild, visible);
    const built = toBuild.flatMap((component, i) => {
      const outcome = outcomes[i];
      if (!outcome) throw new Error(`The builder gave no outcome for ${component.name}`);
      this.journal.note(component.name, outcome.trace);
      if ("nvr" in outcome) return [{ ...component, nvr: outcome.nvr }];
      this.#hasFailed = true;
      this.problems.add(outcome.problem);
      return [];
    });
    await this.#check(built, visible);
    await this.journal.move("build");
  }

  /** The plan could only guess what a rebuild would give. */
  async #decideAgain(step: Step): Promise<void> {
    const { decider } = this.builder.planned;
    if (!decider) return;
    const outputs = this.#finishedOf(step.sees).map(
      ({ component, account }) => [component.name, { ...account, rpms: offersOf(account) }] as const,
    );
    const decided = await decider.decide(step, new Map(outputs));
    for (const component of decided) {
      const { name, action, reason } = component;
      if (action !== this.journal.component(name)?.action)
        this.log.info(`${this.label}${name}: against the plan, ${reason}`);
      this.journal.put(component);
      this.#accounts.delete(name);
    }
    for (const [name, account] of await this.#describe(decided.filter(({ nvr }) => nvr !== null)))
      this.#accounts.set(name, account);
  }

  #evidence(): string {
    const { planned, steps, dependencies } = this.builder;
    return recordedEvidence({ ...planned, record: this.journal.record }, steps, this.#accounts, dependencies);
  }

  /** A build counts only once the builder's own account of it agrees with the record. */
  async #check(built: readonly (PlannedComponent & { nvr: string })[], visible: readonly Finished[]): Promise<void> {
    const { planned, dependencies, macros } = this.builder;
    const { nsvc, arches = [] } = planned.record;
    const { whitelist } = buildOptionsOf(planned.module, planned.variant);
    const expected = { distTag: macros.distTag, label: nsvc, arches, whitelist };
    const accounts = await this.#describe(built);
    const others = [...this.#accounts.values(), ...accounts.values()];
    const rule = new BuildrootRule({ visible: visible.map(({ account }) => account), others, dependencies }, false);

    const checks = built.map(async ({ name, nvr, at }) => {
      const [account, record] = [accounts.get(name), this.journal.component(name)];
      if (!account || !record) throw new Error(`${name} is not a component of ${nsvc}`);
      const mismatch = mismatchOfBuilt(account, record, expected, rule);
      if (mismatch) {
        this.#hasFailed = true;
        this.problems.error(`${name} in ${nsvc} was built as ${nvr}, but ${mismatch.cause}. ${mismatch.fix}`, at);
        return this.builder.reject(nvr);
      }
      this.#accounts.set(name, account);
      const buildroots = account.buildroots.flatMap(({ id }) => id ?? []);
      this.journal.note(name, {
        nvr,
        rpmsDigest: digestOfRpms(account.rpms),
        ...(buildroots.length > 0 && { buildroots }),
      });
    });
    await allEnded(checks);
  }

  /** By component. */
  async #describe(components: readonly { name: string; nvr: string | null }[]): Promise<Map<string, Account>> {
    const accounts = await this.builder.describe(components.flatMap(({ nvr }) => nvr ?? []));
    return new Map(
      components.map(({ name, nvr }) => {
        const account = accounts.get(nvr ?? "") ?? { flaw: `there is no build ${nvr}` };
        if ("flaw" in account) throw uncheckable(name, account.flaw);
        return [name, account];
      }),
    );
  }

  #finishedOf(components: readonly PlannedComponent[]): Finished[] {
    return components.map((component) => {
      const account = this.#accounts.get(component.name);
      if (!account) throw new Error(`${component.name} is needed before it is finished`);
      return { component, account };
    });
  }

  #announceBatch(batch: number): void {
    if (this.#announced.has(batch)) return;
    this.#announced.add(batch);
    const { components } = this.builder.planned;
    const members = components.filter((component) => component.batch === batch);
    const reused = members.filter(({ name }) => this.#accounts.has(name)).length;
    const work = `${counted(members.length - reused, "component")} to build, ${reused} reused`;
    this.#announce(`Batch ${batch} of ${components.at(-1)?.batch}: ${work}`);
  }

  /** Contexts run side by side, so only a lone one can have the log's groups to itself. */
  #announce(title: string): void {
    if (this.label === "") this.log.stage(title);
    else this.log.info(this.label + title);
  }
}

export function uncheckable(component: string, flaw: string): ServiceError {
  return new ServiceError(
    `${component} cannot be checked, because ${flaw}. Run the same command again; if that does not help, make a new module version.`,
  );
}
