import pLimit from "p-limit";
import { kojiNamesOf } from "../../formats/mbs-names.js";
import type { Request } from "../../options/request.js";
import type { BuilderFacts } from "../../plan/builder-facts.js";
import type { Plan } from "../../plan/plan.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import { allEnded } from "../../system/concurrency.js";
import { readUserFile } from "../../system/files/user-files.js";
import type { Host } from "../../system/host/host.js";
import { optionLabel } from "../../system/host/host.js";
import { InputError, messageOf, UsageError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { counted } from "../../system/text/prose.js";
import type { Builder, ContextBuilder, ExistingBuild, Order } from "../builder.js";
import { getModuleBuild } from "../koji/module-builds.js";
import type { Stop } from "../stop.js";
import { KojiAccounts } from "./accounts.js";
import { getBuildTarget } from "./client/calls.js";
import { BUILD_COMPLETE, BUILD_DELETED } from "./client/entities.js";
import { openHub } from "./client/open-hub.js";
import { recordOfImport, versionUsedUp } from "./import.js";
import { KojiContext } from "./koji-context.js";
import { kojiFacts } from "./koji-facts.js";
import { isOurs } from "./records.js";
import { Repos } from "./repos.js";
import { checkRights } from "./rights.js";
import { SharedConnection } from "./shared-connection.js";
import { survey } from "./survey.js";

class KojiBuilder implements Builder {
  readonly facts: BuilderFacts;
  readonly afterTimeout = "Koji's tasks go on, and nothing is lost.";
  readonly #accounts: KojiAccounts;

  constructor(
    private readonly koji: SharedConnection,
    private readonly request: Request,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {
    this.#accounts = new KojiAccounts(koji.hub);
    this.facts = kojiFacts(koji, { ...request, toBuild: true }, host, problems, this.#accounts);
  }

  /** It takes no login. */
  async findExisting({ variant, record: planned }: PlannedBuild): Promise<ExistingBuild | undefined> {
    if (planned.scratch) return undefined;
    const [build, target] = await Promise.all([
      this.koji.read(getModuleBuild(variant)),
      this.koji.read(getBuildTarget(kojiNamesOf(variant).target)),
    ]);
    if (build?.state === BUILD_DELETED) throw versionUsedUp(build, this.host);
    if (build?.state !== BUILD_COMPLETE) return undefined;
    const record = await recordOfImport(build, this.koji.hub);
    // Koji's version has "_" for "-", so two streams can share an NVR.
    if (record.nsvc !== planned.nsvc) {
      throw new InputError(
        `Koji's build ${build.nvr} is ${record.nsvc}, and ${planned.nsvc} would get the same name. Make a new module version.`,
      );
    }
    // MBS keeps its targets for a day, so there a target says nothing.
    return { record, place: "in Koji", isForeign: !isOurs(build), isFinished: !target || !isOurs(build) };
  }

  async open(orders: readonly Order[], { subject, settings }: Plan): Promise<(ContextBuilder | undefined)[]> {
    if (!subject) throw new Error("A plan with builds has a subject");
    const { koji, host, problems } = this;
    const srpms = new Map(this.request.srpms.map((file) => [file, readUserFile(file, "the source RPM", host)]));
    const inputs = { source: subject.source, version: subject.identity.version, settings, srpms };
    const repos = new Repos(koji, host.log);
    const jobs = await allEnded(orders.map((order) => survey(order, inputs, koji, problems)));
    const records = orders.map(({ planned }) => planned.record);
    const intent = {
      imports: records.some(({ scratch }) => !scratch),
      buildsComponents: records.some(({ components }) => components.some(({ action }) => action !== "reuse")),
      candidateTags: jobs.flatMap((job) => job?.candidateTag ?? []),
      tagPermission: settings["koji-tag-permission"],
    };
    await checkRights(intent, koji, repos, problems);
    const hub = { koji, repos, accounts: this.#accounts, slots: pLimit(settings["num-concurrent-builds"]) };
    return jobs.map((job) => job && new KojiContext(job, inputs, hub, host.log));
  }

  async cancel(): Promise<{ message: string; goesOn: boolean }> {
    if (this.request.keepTasks) return { message: "The run was cancelled, and its tasks go on in Koji.", goesOn: true };
    const outcome = await this.koji.cancelOwnTasks().then(
      (count) => `with ${counted(count, "open task")} of its own in Koji.`,
      (error: unknown) => `but its open tasks in Koji could not be (${messageOf(error)}).`,
    );
    return { message: `The run was cancelled, ${outcome}`, goesOn: false };
  }

  close(): Promise<void> {
    // Tasks that a cancel failed to end stay noted, for a workflow's last step to try again.
    if (this.request.keepTasks || !this.host.signal.aborted) this.koji.releaseTasks();
    return this.koji.close();
  }
}

export async function openKojiBuilder(request: Request, stop: Stop, host: Host, problems: Problems): Promise<Builder> {
  if (request.offline)
    throw new UsageError("A build needs the network, so it cannot be offline. Plan instead, or drop that option.");
  if (!request.hub)
    throw new UsageError(`A build needs a Koji hub. Give its address in ${optionLabel(host, "koji-hub")}.`);
  const hub = await openHub(request.hub, { ...host, signal: stop.hub });
  return new KojiBuilder(new SharedConnection(hub, host, stop.work), request, host, problems);
}

/** What a plan may ask of the hub, if the request names one. */
export async function openKojiFacts(
  request: Request,
  host: Host,
  problems: Problems,
): Promise<BuilderFacts | undefined> {
  if (!request.hub || request.offline) return undefined;
  return kojiFacts(new SharedConnection(await openHub(request.hub, host), host, host.signal), request, host, problems);
}
