import { nameInNevra } from "../../formats/rpm/nevra.js";
import type { Log } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Location } from "../../system/problems/problem.js";
import type { Trace } from "../builder.js";
import { otherPackage } from "../check.js";
import { type Attempt, buildsSince, findAttempts, INPUTS_OPTION } from "./attempts.js";
import * as calls from "./client/calls.js";
import { type Build, type Task, TaskState } from "./client/entities.js";
import { allWritten, converge } from "./converge.js";
import type { Started } from "./job.js";
import { markSubmitted } from "./pin.js";
import type { SharedConnection } from "./shared-connection.js";
import { explainFailedTask } from "./task-failure.js";

/** A component, or the macros package, to be built. */
export interface PackageOrder {
  readonly name: string;
  readonly at: Location | undefined;
  /** The packages that it may come out as. */
  readonly packages: readonly string[];
  /** Null for an uploaded source RPM. */
  readonly commit: string | null;
  readonly priority: number;
  /** Makes the buildroot ready, uploads what needs it, and gives the source as Koji's `build` takes it. */
  prepare(): Promise<string>;
  /** Stored with the task. */
  readonly inputs?: string;
  /** The hub policy rule that would allow it, if it is an uploaded source RPM. */
  readonly policyRule?: string;
}

export interface Built {
  readonly task: number;
  readonly build: Build;
}

/** A package's own task failed, which leaves the rest of its batch to go on. */
export class BuildFailed extends InputError {
  constructor(
    message: string,
    at: Location | undefined,
    readonly trace: Trace,
  ) {
    super(message, at);
  }
}

/** An attempt at another commit is one that failed the check. */
export function isAttemptAt({ commit }: Attempt, order: Pick<PackageOrder, "commit">): boolean {
  return order.commit === null || commit === order.commit;
}

function minutesSince(start: number): string {
  const minutes = Math.floor((Date.now() - start) / 60_000);
  return minutes > 0 ? ` for ${minutes} min` : "";
}

/** A task that succeeds without a build of the expected packages has built another. Its source RPM says which. */
async function otherPackageOf(task: number, koji: SharedConnection): Promise<string> {
  const child = (await koji.read(calls.getTaskChildren(task))).find(({ method }) => method === "buildArch");
  const srpm = child && (await koji.read(calls.getTaskWithRequest(child.id)))?.request[0];
  return typeof srpm === "string" ? nameInNevra(srpm.replace(/^.*\//, "")) : "of another name";
}

async function failureOf(
  { id: task, state }: Task,
  order: PackageOrder,
  nsvc: string,
  koji: SharedConnection,
): Promise<BuildFailed> {
  const subject = `${order.name} in ${nsvc}`;
  const link = koji.taskLink(task);
  if (state === TaskState.canceled)
    return new BuildFailed(
      `The build of ${subject} was cancelled in Koji. Run again to build it. See ${link}`,
      order.at,
      { task },
    );
  if (state === TaskState.closed) {
    const { cause, fix } = otherPackage(await otherPackageOf(task, koji));
    return new BuildFailed(`${cause.replace(/^it/, order.name)}. ${fix}`, order.at, { task });
  }
  const { cause, log } = await explainFailedTask(task, koji);
  const advice =
    order.policyRule !== undefined && cause.includes("build_from_srpm")
      ? `\nAn administrator has to add this rule at the top of build_from_srpm, under [policy] in the hub's hub.conf: ${order.policyRule}`
      : "";
  return new BuildFailed(`${subject} failed to build: ${cause}${advice}\nSee ${link}`, order.at, { task, log });
}

/** Follows one package's tasks to a complete build. It adopts a task where there is one, and makes at most one. */
export class PackageTask {
  /** The tasks that ended without a build. */
  readonly #spent = new Set<number>();
  /** The one of those that decides the outcome, if no other task gives a build. */
  #failed: Task | undefined;
  #awaitsOwnTask = false;
  #ownTask: number | undefined;

  constructor(
    private readonly order: PackageOrder,
    private readonly job: Started,
    private readonly koji: SharedConnection,
    private readonly log: Log,
  ) {}

  run(): Promise<Built> {
    const { order, job, koji, log } = this;
    return converge(`a build of ${order.name}`, async () => {
      const adopted = await this.#adopt();
      const task = adopted?.task ?? (await this.#submit());
      const build = adopted?.build ?? (await this.#buildOf(await this.#watch(task)));
      if (!build) return undefined;
      koji.release(task);
      log.info(`${job.label}${order.name}: built ${build.nvr}`);
      return { task, build };
    });
  }

  /** Of two racing runs' tasks Koji fails one, so a failure is final only when no other task is left. */
  async #adopt(): Promise<Attempt | undefined> {
    const { order, job, koji, log } = this;
    const attempts = (await findAttempts(job, order.packages, koji)).get(order.name);
    const attempt = attempts?.find((one) => !this.#spent.has(one.task) && isAttemptAt(one, order));
    if (!attempt) return undefined;
    if (this.#awaitsOwnTask) {
      this.#awaitsOwnTask = false;
      this.#ownTask = attempt.task;
      koji.claim(attempt.task);
    }
    if (!attempt.build) log.info(`${job.label}${order.name}: following ${koji.taskLink(attempt.task)}`);
    return attempt;
  }

  async #submit(): Promise<number> {
    const { order, job, koji, log } = this;
    if (this.#failed) throw await failureOf(this.#failed, order, job.planned.record.nsvc, koji);
    const source = await order.prepare();
    const options = {
      skip_tag: true,
      mbs_artifact_name: order.name,
      mbs_module_target: job.target,
      ...(order.inputs !== undefined && { [INPUTS_OPTION]: order.inputs }),
    };
    // Stays set if the reply is lost, so that the task that the next look finds counts as this run's.
    this.#awaitsOwnTask = true;
    const started = koji.start(calls.build(source, job.target, options, order.priority));
    await allWritten<unknown>([started, koji.write(markSubmitted(job.tag, order.name))]);
    this.#ownTask = await started;
    this.#awaitsOwnTask = false;
    log.info(`${job.label}${order.name}: started ${koji.taskLink(this.#ownTask)}`);
    return this.#ownTask;
  }

  async #watch(id: number): Promise<Task> {
    const { order, job, koji, log } = this;
    const key = `task ${id}`;
    const start = Date.now();
    try {
      return await koji.finished(id, ({ state }) => {
        const doing = state === TaskState.open ? "building" : "waiting for a builder";
        log.progress(key, `${job.label}${order.name}: ${doing}${minutesSince(start)}`);
      });
    } finally {
      log.finish(key);
    }
  }

  async #buildOf(task: Task): Promise<Build | undefined> {
    const build = (await buildsSince(this.job, this.order.packages, this.koji)).find(
      ({ task_id }) => task_id === task.id,
    );
    if (build) return build;
    this.#spent.add(task.id);
    // Another run may cancel its own task, and this run then has to make one, even if one has lost a race to that.
    // A failure stands for both.
    this.#failed = task.state !== TaskState.canceled || task.id === this.#ownTask ? task : undefined;
    return undefined;
  }
}
