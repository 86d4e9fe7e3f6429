import { rm } from "node:fs/promises";
import { availableParallelism, machine } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildRecord, ComponentRecord } from "../../formats/record/record.js";
import { coversArch } from "../../formats/rpm/arches.js";
import { saveRecord } from "../../history/directory.js";
import type { LocalRequest } from "../../options/local-options.js";
import type { Request } from "../../options/request.js";
import type { BuilderFacts } from "../../plan/builder-facts.js";
import { buildOptionsOf } from "../../plan/document.js";
import type { Plan } from "../../plan/plan.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import { buildrootRepositories } from "../../plan/repositories.js";
import { newestFirst } from "../../plan/reuse/earlier-build.js";
import { allEnded } from "../../system/concurrency.js";
import { explainingDisk } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { optionLabel } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { memoize } from "../../system/text/memoize.js";
import { listed } from "../../system/text/prose.js";
import { checkMacros } from "../artifacts/macros-package.js";
import type { Builder, ContextBuilder, ExistingBuild, Order } from "../builder.js";
import { macrosFor, scratchIdOf } from "../macros.js";
import { findDependencies } from "./dependencies.js";
import { type Job, LocalContext } from "./local-context.js";
import { cacheFor, localFacts, recordOf, settledIn } from "./local-facts.js";
import { choosePackageBuilder } from "./package/choose-builder.js";
import { platformOf } from "./platform.js";
import { Progress } from "./progress.js";
import { Folder } from "./result/layout.js";
import { createResult, lockResult, refuseForeignRepository } from "./result/lock.js";
import { Result } from "./result/result.js";
import { Slots } from "./schedule.js";

const NEW_VERSION = "give a higher module-version, or none";

/** A commit can be kept for a build that goes on. Files on disk cannot. */
function checkSources(before: readonly ComponentRecord[], { nsvc, components }: BuildRecord, problems: Problems): void {
  const digests = new Map(components.map(({ name, sourceDigest }) => [name, sourceDigest]));
  const changed = before.filter(({ name, sourceDigest }) => digests.has(name) && digests.get(name) !== sourceDigest);
  if (changed.length === 0) return;
  const names = listed(changed.map(({ name }) => name));
  problems.error(`${nsvc} has ${names} from other sources already. One version cannot stand for both: ${NEW_VERSION}.`);
}

class LocalBuilder implements Builder {
  readonly facts: BuilderFacts;
  readonly afterTimeout = "The packages that were being built are stopped, and the finished ones are kept.";
  readonly #result: Result;
  readonly #progress: Progress;

  constructor(
    private readonly request: Request,
    private readonly local: LocalRequest,
    private readonly unlock: () => Promise<void>,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {
    this.#result = new Result(local.result, host, problems);
    this.#progress = new Progress(host.log);
    this.facts = localFacts({ local, offline: request.offline }, this.#result, host, async (decided, reference) => {
      const { borrowBuilds } = await import("./references.js");
      await this.#create();
      return borrowBuilds(
        decided,
        reference,
        { location: request.reference ?? "", result: this.#result },
        host,
        problems,
      );
    });
  }

  /** The repository is a part of the index, so it has to be right before anything is planned. */
  async mendRepository(): Promise<void> {
    const { path, modules } = this.#result;
    if (!(await explainingDisk(path, () => modules.isCurrent()))) await this.#renew();
  }

  async saveRecord(record: BuildRecord): Promise<void> {
    await this.#create();
    await saveRecord(this.#result.name, record, this.host);
  }

  async findExisting({ record: planned, variant }: PlannedBuild): Promise<ExistingBuild | undefined> {
    const result = this.#result;
    await this.#clear(variant.name, variant.stream);
    const module = planned.scratch ? undefined : await result.modules.find(planned.nsvc);
    if (!module) return undefined;
    const { record } = module;
    checkSources(record.components, planned, this.problems);
    for (const account of (await result.builds.describe(record.components.flatMap(({ nvr }) => nvr ?? []))).values()) {
      if ("flaw" in account)
        throw new InputError(
          `${record.nsvc} has been built, but ${account.flaw}. To build that again, ${NEW_VERSION}.`,
        );
    }
    if (!(await result.modules.isInPlace(module))) await this.#renew();
    return { record, place: `in ${result.name}`, isForeign: false, isFinished: true };
  }

  async open(orders: readonly Order[], plan: Plan): Promise<(ContextBuilder | undefined)[]> {
    const { local, host } = this;
    if (!plan.subject) throw new Error("A plan with builds has a subject");
    const { identity, source } = plan.subject;
    const cacheDirectory = cacheFor(this.#result, host);
    const packages = await choosePackageBuilder({ ...local, cacheDirectory }, host);
    const jobs = await allEnded(orders.map((order) => this.#survey(order, identity.version, packages.name, plan)));
    const earlier = newestFirst(await this.#result.records(identity.name, identity.stream)).reverse();
    const times = new Map(
      earlier.flatMap(({ components }) =>
        components.flatMap(({ name, seconds }) => (seconds === undefined ? [] : [[name, seconds] as const])),
      ),
    );
    const average = [...times.values()].reduce((sum, seconds) => sum + seconds, 0) / times.size;
    const workshop = {
      result: this.#result,
      packages,
      slots: new Slots(local.jobs ?? availableParallelism()),
      finishing: pLimit(1),
      progress: this.#progress,
      lookaside: {
        template: plan.settings["rpms-default-cache"] ?? null,
        cacheDirectory,
        offline: this.request.offline,
      },
      sourceText: source.text,
      usualSeconds: (name: string) => (times.get(name) ?? average) || 1,
    };
    return jobs.map((job) => new LocalContext(job, workshop, host));
  }

  async cancel(): Promise<{ message: string; goesOn: boolean }> {
    return { message: `The run was cancelled. ${this.afterTimeout}`, goesOn: false };
  }

  async close(): Promise<void> {
    this.#progress.close();
    // What stays is cleared away by the next run.
    await rm(join(this.#result.path, Folder.shared), { recursive: true, force: true }).catch(() => {});
    await this.unlock();
  }

  readonly #create = memoize(() => explainingDisk(this.#result.path, () => createResult(this.#result.path)));

  /** Puts lost files back, from the records as they are. */
  readonly #renew = memoize(async () => {
    await this.#create();
    await explainingDisk(this.#result.path, () => this.#result.modules.renew());
  });

  readonly #clear = memoize((name: string, stream: string) =>
    explainingDisk(this.#result.path, () => this.#result.clear(name, stream)),
  );

  /** Looks up all that one context needs, and reports what is missing. */
  async #survey({ planned, label }: Order, version: string, builder: string, { settings }: Plan): Promise<Job> {
    const { local, host, problems } = this;
    const { variant, module, record } = planned;
    const { name, stream } = variant.platform;
    const repositories = await buildrootRepositories(stream, { local, settings, host, offline: this.request.offline });
    if (repositories.length === 0) {
      problems.error(
        `${name}:${stream} has no dnf repository to build against. Give one with ${optionLabel(host, "repo")}, ` +
          `or as the platform's repositories in the settings. To build in Koji, give ${optionLabel(host, "koji-hub")}` +
          `${host.inWorkflow ? "" : " or --builder koji"}.`,
      );
    }
    const { arches } = buildOptionsOf(module, variant);
    if (arches.length > 0 && !coversArch(arches, machine()))
      problems.error(
        `buildopts.arches has only ${listed(arches)}, and this machine is ${machine()}. Build it on another.`,
        variant.set.at,
      );
    const found = await findDependencies(planned.dependencies, name, this.#result);
    for (const dependency of found.filter(({ flaw }) => flaw !== undefined)) {
      problems.error(
        `${formatNsvc(dependency)} cannot be built against, because ${dependency.flaw}. Build that module first, or give its repository with ${optionLabel(host, "repo")}.`,
        variant.set.buildrequires.get(dependency.name)?.at ?? variant.set.at,
      );
    }
    const digests = record.components.map(({ sourceDigest = "" }) => Buffer.from(sourceDigest));
    const scratchId = scratchIdOf(planned, "", digests);
    const macros = macrosFor(planned, version, settings["default-dist-tag-prefix"], scratchId);
    checkMacros(macros);

    const unfinished = record.scratch ? undefined : await recordOf(variant, this.#result);
    if (unfinished) checkSources(settledIn(unfinished), record, problems);
    const made = await this.#result.builds.madeBy(record.nsvc, macros.distTag);
    for (const [component, { account }] of made)
      if ("flaw" in (await this.#result.builds.intact(account.nvr))) made.delete(component);
    return {
      ...{ label, macros, scratchId, found, made },
      planned: { ...planned, record: { ...record, builder, arches: [machine()] } },
      platform: platformOf(stream, repositories, host),
    };
  }
}

/** The builder has the result directory to itself until it is closed. */
export async function openLocalBuilder(
  request: Request,
  local: LocalRequest,
  host: Host,
  problems: Problems,
): Promise<Builder> {
  refuseForeignRepository(local.result, host);
  const builder = new LocalBuilder(request, local, await lockResult(local.result, host), host, problems);
  try {
    await builder.mendRepository();
    return builder;
  } catch (error) {
    await builder.close();
    throw error;
  }
}
