import * as calls from "../koji/calls.js";
import { BUILD_COMPLETE, type Build, type Task, TaskState } from "../koji/entities.js";
import { InputError } from "../problems/failure.js";
import type { Location } from "../problems/problem.js";
import { type Attempt, findAttempts, INPUTS_OPTION } from "./attempts.js";
import { converge } from "./converge.js";
import type { Site, Started } from "./job.js";
import { explainFailedTask } from "./task-failure.js";

/** A component, or the macros package, to be built. */
export interface Order {
  readonly name: string;
  readonly at: Location | undefined;
  /** Makes the buildroot ready, uploads what needs it, and gives the source as Koji's `build` takes it. */
  prepare(): Promise<string>;
  /** Stored with the task, so that a later run can tell whether it would have made the same. */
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
    readonly task: number,
    readonly log?: string,
  ) {
    super(message, at);
  }
}

function minutesSince(start: number): string {
  const minutes = Math.floor((Date.now() - start) / 60_000);
  return minutes > 0 ? ` for ${minutes} min` : "";
}

async function failureOf(task: Task, order: Order, job: Started, { koji }: Site): Promise<BuildFailed> {
  const subject = `${order.name} in ${job.planned.record.nsvc}`;
  const link = koji.taskLink(task.id);
  if (task.state === TaskState.canceled) {
    return new BuildFailed(
      `The build of ${subject} was cancelled in Koji. Run again to build it. See ${link}`,
      order.at,
      task.id,
    );
  }
  const { cause, log } = await explainFailedTask(task.id, koji);
  const advice =
    order.policyRule !== undefined && cause.includes("build_from_srpm")
      ? `\nAn administrator has to add this rule at the top of build_from_srpm, under [policy] in the hub's hub.conf: ${order.policyRule}`
      : "";
  return new BuildFailed(`${subject} failed to build: ${cause}${advice}\nSee ${link}`, order.at, task.id, log);
}

/** Follows one package's tasks to a complete build. It adopts a task where there is one, and makes at most one. */
class PackageTask {
  /** The tasks that ended without a build. */
  readonly #spent = new Set<number>();
  /** The one of those that decides the outcome, if no other task gives a build. */
  #failed: Task | undefined;
  #awaitsOwnTask = false;
  #ownTask: number | undefined;

  constructor(
    private readonly order: Order,
    private readonly job: Started,
    private readonly site: Site,
  ) {}

  run(): Promise<Built> {
    const { order, job, site } = this;
    return converge(`a build of ${order.name}`, async () => {
      const id = (await this.#adopt()) ?? (await this.#submit());
      const task = await this.#watch(id);
      const build = (await site.koji.read(calls.buildsOfTask(id))).find(({ state }) => state === BUILD_COMPLETE);
      if (build) {
        site.host.log.info(`${job.label}${order.name}: built ${build.nvr}`);
        return { task: id, build };
      }
      this.#spent.add(id);
      // Another run may cancel its own task, and this run then has to make one, even if one has lost a race to that.
      // A failure stands for both.
      this.#failed = task.state === TaskState.failed || id === this.#ownTask ? task : undefined;
      return undefined;
    });
  }

  /** Of two racing runs' tasks Koji fails one, so a failure is final only when no other task is left. */
  async #adopt(): Promise<number | undefined> {
    const { order, job, site } = this;
    const attempt = (await findAttempts(job, site.koji)).get(order.name)?.find(({ task }) => !this.#spent.has(task));
    if (!attempt) return undefined;
    this.#checkInputs(attempt);
    if (this.#awaitsOwnTask) {
      this.#awaitsOwnTask = false;
      this.#ownTask = attempt.task;
      site.koji.claim(attempt.task);
    }
    if (!attempt.isFinished)
      site.host.log.info(`${job.label}${order.name}: following ${site.koji.taskLink(attempt.task)}`);
    return attempt.task;
  }

  #checkInputs({ inputs }: Attempt): void {
    if (this.order.inputs === undefined || inputs === undefined || inputs === this.order.inputs) return;
    throw new InputError(
      `${this.job.planned.record.nsvc} was started with other macros or another dist tag, so its packages would not match. Make a new module version.`,
      this.order.at,
    );
  }

  async #submit(): Promise<number> {
    const { order, job, site } = this;
    if (this.#failed) throw await failureOf(this.#failed, order, job, site);
    const source = await order.prepare();
    const options = {
      skip_tag: true,
      mbs_artifact_name: order.name,
      mbs_module_target: job.target,
      ...(order.inputs !== undefined && { [INPUTS_OPTION]: order.inputs }),
    };
    // Stays set if the reply is lost, so that the task that the next look finds counts as this run's.
    this.#awaitsOwnTask = true;
    this.#ownTask = await site.koji.start(
      calls.build(source, job.target, options, site.settings["koji-build-priority"]),
    );
    this.#awaitsOwnTask = false;
    site.host.log.info(`${job.label}${order.name}: started ${site.koji.taskLink(this.#ownTask)}`);
    return this.#ownTask;
  }

  async #watch(id: number): Promise<Task> {
    const { order, job, site } = this;
    const key = `task ${id}`;
    const start = Date.now();
    try {
      return await site.koji.finished(id, ({ state }) => {
        const doing = state === TaskState.open ? "building" : "waiting for a builder";
        site.host.log.progress(key, `${job.label}${order.name}: ${doing}${minutesSince(start)}`);
      });
    } finally {
      site.host.log.finish(key);
    }
  }
}

export function buildPackage(order: Order, job: Started, site: Site): Promise<Built> {
  return new PackageTask(order, job, site).run();
}
