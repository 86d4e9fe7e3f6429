import { basename } from "node:path";
import type { LimitFunction } from "p-limit";
import type { BuildRecord } from "../../formats/record/record.js";
import type { PlannedComponent } from "../../plan/components.js";
import { buildOptionsOf } from "../../plan/document.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import type { Step } from "../../plan/steps.js";
import { stepsOf } from "../../plan/steps.js";
import { kojiSourceUrl } from "../../system/git/repository-url.js";
import type { Log } from "../../system/host/host.js";
import type { Account, NoAccount } from "../account.js";
import { MACROS_PACKAGE, type MacrosInput, macrosPackage } from "../artifacts/macros-package.js";
import type { ContextBuilder, Finished, Outcome } from "../builder.js";
import type { Dependencies } from "../check.js";
import type { Content } from "../module-content.js";
import type { KojiAccounts } from "./accounts.js";
import { findAttempts, packagesOf } from "./attempts.js";
import { BuildTags } from "./build-tags.js";
import { getAverageBuildDuration, getTag, listTagged, untagBuild } from "./client/calls.js";
import { KojiFault } from "./client/faults.js";
import { allWritten, ensure } from "./converge.js";
import { checkContentTag, importModule, recordOfImport, removeTarget } from "./import.js";
import { type Job, macrosDigestOf, type Started } from "./job.js";
import { BuildFailed, type Built, isAttemptAt, type PackageOrder, PackageTask } from "./package-task.js";
import { markRejected, wasRejected } from "./pin.js";
import type { Repos } from "./repos.js";
import { setUp } from "./setup.js";
import type { SharedConnection } from "./shared-connection.js";
import type { ModuleInputs } from "./survey.js";
import { startTagging, tagBuilds } from "./tagging.js";

/** What the contexts of one run share on the hub. */
export interface SharedHub {
  readonly koji: SharedConnection;
  readonly accounts: KojiAccounts;
  readonly repos: Repos;
  /** Holds the number of open component builds to `num-concurrent-builds`. */
  readonly slots: LimitFunction;
}

async function usualSeconds(name: string, koji: SharedConnection): Promise<number> {
  try {
    return Number(await koji.read(getAverageBuildDuration(name)));
  } catch (error) {
    if (error instanceof KojiFault) return 0;
    throw error;
  }
}

/** Builds one context in Koji. */
export class KojiContext implements ContextBuilder {
  readonly planned: PlannedBuild;
  readonly title: string;
  readonly macros: MacrosInput;
  readonly dependencies: Dependencies;
  readonly steps: readonly Step[];
  /** The whitelist's packages that no component is named after. */
  readonly #otherPackages: readonly string[];
  #prepared: { readonly job: Started; readonly tags: BuildTags } | undefined;
  #macrosBuild: Promise<string> | undefined;

  constructor(
    private readonly job: Job,
    private readonly inputs: ModuleInputs,
    private readonly hub: SharedHub,
    private readonly log: Log,
  ) {
    const { module, variant, components } = job.planned;
    ({ planned: this.planned, tag: this.title, macros: this.macros, dependencies: this.dependencies } = job);
    this.steps = stepsOf(components);
    const named = new Set(packagesOf(components, []));
    this.#otherPackages = buildOptionsOf(module, variant).whitelist.filter((name) => !named.has(name));
  }

  get #started(): { readonly job: Started; readonly tags: BuildTags } {
    if (!this.#prepared) throw new Error("A context is prepared before anything else");
    return this.#prepared;
  }

  async prepare(): Promise<void> {
    const { koji, repos } = this.hub;
    const job = await setUp(this.job, this.inputs.settings, koji);
    this.#prepared = { job, tags: new BuildTags(job, koji, repos) };
    await this.#prepared.tags.removeStrays();
    // First, so that the module's own build of such a package is the later one.
    await tagBuilds({ tag: job.tags.build }, job.borrowed, koji);
  }

  /** The slowest start first. The repository is made only if a task has to be. */
  async build(components: readonly PlannedComponent[], visible: readonly Finished[]): Promise<Outcome[]> {
    const { koji } = this.hub;
    const { job, tags } = this.#started;
    const [attempts, seconds] = await Promise.all([
      findAttempts(job, packagesOf(components, this.#otherPackages), koji),
      Promise.all(components.map((component) => usualSeconds(component.package, koji))),
    ]);
    let offered: Promise<void> | undefined;
    const offer = (): Promise<void> => {
      this.#macrosBuild ??= this.#buildMacros();
      offered ??= this.#macrosBuild.then((macros) => tags.offer(macros, visible));
      return offered;
    };
    const queue = components.map((component, index) => ({
      ...{ component, index },
      seconds: seconds[index] ?? 0,
      isAdopted: attempts.get(component.name)?.some((attempt) => isAttemptAt(attempt, component)) ?? false,
    }));
    if (queue.some(({ isAdopted }) => !isAdopted)) await offer();

    // Adopted tasks are running already, so they take their slots before any new one.
    queue.sort((a, b) => Number(b.isAdopted) - Number(a.isAdopted) || b.seconds - a.seconds);
    const outcomes: Outcome[] = [];
    await allWritten(
      queue.map(async ({ component, index }) => (outcomes[index] = await this.#buildOne(component, offer))),
    );
    return outcomes;
  }

  describe(nvrs: readonly string[]): Promise<Map<string, Account | NoAccount>> {
    return this.hub.accounts.describe(nvrs);
  }

  async reject(nvr: string): Promise<void> {
    const { koji } = this.hub;
    const { content } = this.#started.job.tags;
    // Its tagging may still be under way, and would undo the removal.
    await tagBuilds({ tag: content }, [nvr], koji);
    await ensure(`the removal of ${nvr}`, koji, async () => {
      const [tag, tagged] = await Promise.all([koji.read(getTag(content.name)), koji.read(listTagged(content.name))]);
      return [
        ...(tag && wasRejected(tag, nvr) ? [] : [markRejected(content.name, nvr)]),
        ...(tagged.some((build) => build.nvr === nvr) ? [untagBuild(content.name, nvr)] : []),
      ];
    });
  }

  async finish(record: BuildRecord, finished: readonly Finished[], content: Content): Promise<BuildRecord> {
    const { koji } = this.hub;
    const { job, tags } = this.#started;
    await tags.add(finished);
    await checkContentTag(job.tag, finished, koji);
    const build = record.scratch ? undefined : await importModule(content, record, job, this.inputs, koji);
    await removeTarget(job.target, koji);
    if (!build) return { ...record, completed: new Date().toISOString() };
    this.log.info(`${job.label}Imported ${build.nvr}: ${koji.hub.web}/buildinfo?buildID=${build.build_id}`);
    return recordOfImport(build, koji.hub);
  }

  async #buildOne(component: PlannedComponent, offer: () => Promise<void>): Promise<Outcome> {
    const { koji } = this.hub;
    const { job } = this.#started;
    const { name, at, commit, srpm } = component;
    const { user } = await koji.login();
    try {
      const { task, build } = await this.#run({
        ...{ name, at, commit },
        packages: packagesOf([component], this.#otherPackages),
        policyRule: srpm === undefined ? undefined : `user ${user.name} && buildtag scrmod-*-build :: allow`,
        prepare: () => offer().then(() => this.#sourceOf(component)),
      });
      await startTagging(job.tags.content, build.nvr, koji);
      const seconds = Math.round((build.completion_ts ?? 0) - (build.start_ts ?? build.completion_ts ?? 0));
      return { nvr: build.nvr, trace: { task, seconds } };
    } catch (error) {
      if (!(error instanceof BuildFailed)) throw error;
      this.log.info(`${job.label}${name}: failed, ${koji.taskLink(error.trace.task ?? 0)}`);
      return { problem: error.problem, trace: error.trace };
    }
  }

  async #sourceOf({ name, repository, commit, srpm }: PlannedComponent): Promise<string> {
    const content = this.inputs.srpms.get(srpm ?? "");
    if (srpm !== undefined && content) {
      const file = `${basename(srpm, ".src.rpm").replace(/[^\w.+-]/g, "_")}.src.rpm`;
      return `${await this.hub.koji.upload(new Map([[file, content]]))}/${file}`;
    }
    if (repository === null || commit === null) throw new Error(`${name} reached the build without a source`);
    return kojiSourceUrl(repository, commit);
  }

  async #buildMacros(): Promise<string> {
    const { koji } = this.hub;
    const { job, tags } = this.#started;
    const { user } = await koji.login();
    const { fileName, bytes } = macrosPackage(job.macros);
    const tagPattern = `${job.planned.record.scratch ? "scrmod" : "module"}-*-build`;
    // Ahead of the order, so that no slot is held while waiting, and the look for a task comes just before one is made.
    if (!(await findAttempts(job, [MACROS_PACKAGE], koji)).has(MACROS_PACKAGE)) await tags.currentRepo();
    const { build } = await this.#run({
      ...{ name: MACROS_PACKAGE, at: undefined, commit: null, packages: [MACROS_PACKAGE] },
      inputs: macrosDigestOf(job.macros),
      policyRule: `user ${user.name} && buildtag ${tagPattern} && source cli-build/*/${MACROS_PACKAGE}-*.src.rpm :: allow`,
      prepare: async () => `${await koji.upload(new Map([[fileName, bytes]]))}/${fileName}`,
    });
    return build.nvr;
  }

  #run(order: Omit<PackageOrder, "priority">): Promise<Built> {
    const priority = this.inputs.settings["koji-build-priority"];
    return this.hub.slots(() =>
      new PackageTask({ ...order, priority }, this.#started.job, this.hub.koji, this.log).run(),
    );
  }
}
