import { randomUUID } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { LimitFunction } from "p-limit";
import { writeModule } from "../../formats/modulemd/write.js";
import type { BuildRecord } from "../../formats/record/record.js";
import { nevraOf } from "../../formats/rpm/nevra.js";
import { BUILDROOT_PROFILES, blockedPackagesOf, profilePackages } from "../../plan/buildroot-setup.js";
import type { PlannedComponent } from "../../plan/components.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import type { Step } from "../../plan/steps.js";
import { componentStepsOf } from "../../plan/steps.js";
import { explainingDisk } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { DiskError } from "../../system/problems/disk-errors.js";
import { InputError } from "../../system/problems/failure.js";
import type { Account, NoAccount } from "../account.js";
import { type MacrosInput, macrosFileOf } from "../artifacts/macros-package.js";
import type { ContextBuilder, Finished, Outcome } from "../builder.js";
import { binariesOf, type Dependencies, offerOf, standingBuilds } from "../check.js";
import type { Content } from "../module-content.js";
import { type FoundDependency, visibleOf } from "./dependencies.js";
import type {
  BuildrootRequest,
  BuiltPackage,
  FailedPackage,
  PackageBuilder,
  PlatformRepositories,
} from "./package/package-builder.js";
import { USUAL_BASE } from "./package/root-builder.js";
import { cleanUp, removeTree } from "./package/work-directory.js";
import { accountOfFiles, buildrootOf, nvrOfSource } from "./package-account.js";
import type { Progress } from "./progress.js";
import { Folder, logsOf, safeName } from "./result/layout.js";
import { fileNameOf, type PackageBuild } from "./result/package-builds.js";
import { removePin, writePin } from "./result/pins.js";
import { KEPT_MARK, type Result } from "./result/result.js";
import { type Slots, timesToEnd } from "./schedule.js";
import { fetchSource } from "./sources/component-source.js";
import type { LookasideRequest } from "./sources/lookaside.js";

/** What the contexts of one run share on this machine. */
export interface Workshop {
  readonly result: Result;
  readonly packages: PackageBuilder;
  readonly slots: Slots;
  /** Lets one context at a time change the repository. */
  readonly finishing: LimitFunction;
  readonly progress: Progress;
  readonly lookaside: Pick<LookasideRequest, "template" | "cacheDirectory" | "offline">;
  /** The packager's modulemd. */
  readonly sourceText: string;
  /** How long a component's last build took. */
  readonly usualSeconds: (component: string) => number;
}

/** One context, with all that was looked up before the first write. */
export interface Job {
  readonly planned: PlannedBuild;
  readonly label: string;
  readonly macros: MacrosInput;
  readonly scratchId: string | undefined;
  readonly found: readonly FoundDependency[];
  readonly platform: PlatformRepositories;
  /** What earlier runs of this build have made, by component. */
  readonly made: ReadonlyMap<string, PackageBuild>;
}

/** Builds one context on this machine. */
export class LocalContext implements ContextBuilder {
  readonly planned: PlannedBuild;
  readonly title: string;
  readonly macros: MacrosInput;
  readonly dependencies: Dependencies;
  readonly steps: readonly Step[];
  readonly #timesToEnd: ReadonlyMap<Step, number>;

  constructor(
    private readonly job: Job,
    private readonly workshop: Workshop,
    private readonly host: Host,
  ) {
    const { record, components, module, variant } = job.planned;
    ({ planned: this.planned, macros: this.macros } = job);
    this.title = `${record.nsvc} in ${workshop.result.name}`;
    this.dependencies = offerOf(job.found, variant.platform.name);
    this.steps = componentStepsOf(components, module);
    const toBuild = new Set(
      record.components.flatMap(({ name, nvr }) => (nvr === null && !job.made.has(name) ? name : [])),
    );
    workshop.progress.expect(toBuild.size);
    this.#timesToEnd = timesToEnd(this.steps, (step) =>
      step.components.reduce((sum, { name }) => sum + (toBuild.has(name) ? workshop.usualSeconds(name) : 0), 0),
    );
  }

  /** The longest way to the end starts first. */
  inTurn(step: Step, run: () => Promise<void>): Promise<void> {
    return this.workshop.slots.run(this.#timesToEnd.get(step) ?? 0, run);
  }

  async prepare(): Promise<void> {
    const { record, dependencies } = this.planned;
    if (!record.scratch) await this.#onDisk(() => writePin(this.workshop.result.path, record.nsvc, dependencies));
  }

  build(components: readonly PlannedComponent[], visible: readonly Finished[]): Promise<Outcome[]> {
    return Promise.all(components.map((component) => this.#outcomeOf(component, visible)));
  }

  describe(nvrs: readonly string[]): Promise<Map<string, Account | NoAccount>> {
    return this.#onDisk(() => this.workshop.result.builds.describe(nvrs));
  }

  reject(nvr: string): Promise<void> {
    return this.#onDisk(() => this.workshop.result.builds.remove(nvr));
  }

  async finish(built: BuildRecord, finished: readonly Finished[], content: Content): Promise<BuildRecord> {
    const { result, finishing, sourceText } = this.workshop;
    const { label, scratchId } = this.job;
    const [final] = content.main.perArch.values();
    if (!final) throw new Error("A local build has one architecture");
    const nvrs = new Map(finished.flatMap(({ account }) => account.rpms.map((rpm) => [nevraOf(rpm), account.nvr])));
    const state = built.scratch ? "done" : "ready";
    const record = {
      ...built,
      state,
      completed: new Date().toISOString(),
      modulemd: writeModule(content.main.module),
    } as const;
    const rpms = final.rpms.map((rpm) => ({ nvr: nvrs.get(nevraOf(rpm)) ?? "", file: fileNameOf(rpm) }));
    const module = { record, rpms, source: sourceText, document: writeModule(final.module) };
    const add = async (): Promise<string> => {
      if (scratchId !== undefined) return join(result.name, await result.modules.addScratch(module, scratchId));
      await result.modules.add(module);
      await removePin(result.path, record.nsvc);
      return result.name;
    };
    this.host.log.info(`${label}${record.nsvc} is in the repository ${await finishing(() => this.#onDisk(add))}`);
    return record;
  }

  #onDisk<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    return explainingDisk(this.workshop.result.path, work);
  }

  async #outcomeOf(component: PlannedComponent, visible: readonly Finished[]): Promise<Outcome> {
    const { result, progress } = this.workshop;
    const { name, at } = component;
    const log = join(result.name, logsOf(this.planned.record, name), "build.log");
    const earlier = this.job.made.get(name);
    if (earlier) return { nvr: earlier.account.nvr, trace: { log, seconds: earlier.seconds } };

    this.host.signal.throwIfAborted();
    const shown = this.job.label + name;
    const failure = (cause: string, trace = {}): Outcome => {
      progress.end(shown, "failed");
      const message = `${name} in ${this.planned.record.nsvc} failed to build. ${cause}`;
      return { problem: { severity: "error", message, ...at }, trace };
    };
    progress.start(shown);
    try {
      const built = await this.#onDisk(() => this.#buildPackage(component, visible, shown));
      if ("outcome" in built) {
        const failedLog = join(log, "..", basename(built.log));
        return failure(explained(built, failedLog), { log: failedLog });
      }
      progress.end(shown, `built ${built.account.nvr}`);
      return { nvr: built.account.nvr, trace: { log, seconds: built.seconds } };
    } catch (error) {
      if (error instanceof InputError && !this.host.signal.aborted) return failure(error.message);
      progress.end(shown);
      throw error;
    }
  }

  async #buildPackage(
    component: PlannedComponent,
    visible: readonly Finished[],
    shown: string,
  ): Promise<Omit<PackageBuild, "files"> | FailedPackage> {
    const { result, packages, progress, lookaside } = this.workshop;
    const { record, variant } = this.planned;
    const copy = join(result.path, Folder.work, randomUUID());
    const workDirectory = join(
      result.rootsOf(variant.name, variant.stream),
      safeName(`${variant.context}-${component.name}`),
    );
    let isKept = false;
    try {
      progress.step(shown, "getting the sources");
      const built = await packages.build({
        ...this.#buildrootFor(visible),
        source: await fetchSource(component, copy, lookaside, this.host),
        macros: macrosFileOf(this.macros),
        workDirectory,
        sharedDirectory: join(result.path, Folder.shared),
        logDirectory: join(result.path, logsOf(record, component.name)),
        signal: this.host.signal,
        onProgress: (step) => progress.step(shown, step),
      });
      if (built.outcome === "built") return await this.#keep(built, component, progress.secondsOf(shown));
      // The root's room is what the other packages and the record need.
      if (built.reason === "disk full") throw new DiskError(built.cause.join("\n"));
      if (built.shellCommand !== null) await writeFile(join(workDirectory, KEPT_MARK), "");
      isKept = built.shellCommand !== null;
      return built;
    } finally {
      await Promise.all([removeTree(copy), isKept || cleanUp(workDirectory)]);
    }
  }

  #buildrootFor(visible: readonly Finished[]): BuildrootRequest {
    const { module, variant, dependencies } = this.planned;
    const { builds } = this.workshop.result;
    const flagged = visible.map(({ component }) => component);
    const { buildroot, srpmBuildroot } = variant.platform.details;
    return {
      platform: this.job.platform,
      basePackages: [
        ...(buildroot.length + srpmBuildroot.length === 0 ? [USUAL_BASE] : []),
        ...dependencies.flatMap(({ details }) => [...details.buildroot, ...details.srpmBuildroot]),
        ...BUILDROOT_PROFILES.flatMap((profile) => profilePackages(module, flagged, profile)),
      ],
      ownRpms: standingBuilds(visible.map(({ account }) => account)).flatMap((account) =>
        binariesOf(account).map((rpm) => builds.pathOf(account.nvr, rpm)),
      ),
      ...visibleOf(this.job.found),
      blockedSources: blockedPackagesOf(module),
    };
  }

  async #keep(
    { srpm, rpms, installed }: BuiltPackage,
    { name, commit, sourceDigest }: PlannedComponent,
    seconds: number,
  ): Promise<Omit<PackageBuild, "files">> {
    const { builds } = this.workshop.result;
    const [nvr, files] = [nvrOfSource(srpm), [srpm, ...rpms]];
    const madeBy = { nsvc: this.planned.record.nsvc, distTag: this.macros.distTag, component: name };
    const other = await builds.noted(nvr);
    // A reference may be this very module build, made elsewhere.
    const isOwn = other?.madeBy
      ? other.madeBy.nsvc === madeBy.nsvc && other.madeBy.component === name
      : nvr.includes(madeBy.distTag);
    if (other && !isOwn) {
      const maker = other.madeBy ? `${other.madeBy.component} in ${other.madeBy.nsvc}` : "another build";
      throw new InputError(`It came out as ${nvr}, and so did ${maker}. Give it a release of its own, with %{?dist}.`);
    }
    const account = {
      ...accountOfFiles(nvr, srpm, files),
      ...{ commit: commit ?? undefined, sourceDigest, buildroots: [buildrootOf(srpm, installed)] },
    };
    const build = { madeBy, account, seconds: Math.round(seconds) };
    await builds.add(build, new Map(files.map((file) => [fileNameOf(file), file.path])));
    return build;
  }
}

function explained({ reason, cause, shellCommand }: FailedPackage, log: string): string {
  return [
    reason === "buildroot" ? "Its buildroot could not be made:" : "The build stopped at:",
    ...cause.map((line) => `  ${line}`),
    `The log is ${log}`,
    ...(shellCommand === null ? [] : [`For a shell in its buildroot, run: ${shellCommand}`]),
  ].join("\n");
}
