import type { Log } from "../../system/host/host.js";
import { InputError, ServiceError } from "../../system/problems/failure.js";
import * as calls from "./client/calls.js";
import { type Repo, type RepoAnswer, type Tag, TaskState } from "./client/entities.js";
import { KojiFault } from "./client/faults.js";
import { converge } from "./converge.js";
import type { SharedConnection } from "./shared-connection.js";
import { faultOfTask } from "./task-failure.js";

/** Kojira looks at the queue every 15 s. A request that has no task after this long may never get one. */
const QUEUE_PATIENCE_MS = 20_000;
const NOT_ALLOWED = 1004;

/** Makes build tags' repositories: by `repo.request` where the hub serves that, and by `newRepo` elsewhere. */
export class Repos {
  #servesRequests: Promise<boolean> | undefined;
  #isQueueIdle = false;

  constructor(
    private readonly koji: SharedConnection,
    private readonly log: Log,
  ) {}

  /** A hub before Koji 1.35 does not know the call; a later one only does not know this request. */
  servesRequests(): Promise<boolean> {
    this.#servesRequests ??= this.koji.read(calls.checkRepoRequest(0)).then(
      () => true,
      (error: unknown) => {
        if (error instanceof KojiFault) return !/invalid method/i.test(error.text);
        throw error;
      },
    );
    return this.#servesRequests;
  }

  /** The earliest event that a repository may be of, if it is to hold what the tag's parents hold now. */
  async eventAfterParentsChange(tag: Tag): Promise<number> {
    const { koji } = this;
    const [repo, links] = await Promise.all([
      koji.read(calls.getRepo(tag.name)),
      koji.read(calls.getFullInheritance(tag.name)),
    ]);
    const parents = links.map(({ parent_id }) => parent_id);
    return repo && (await koji.read(calls.tagChangedSinceEvent(repo.create_event, parents)))
      ? repo.create_event + 1
      : 0;
  }

  /** A repository that holds the tag as it is now, and is not older than an event. One is made only if there is none. */
  current(tag: Tag, label: string, earliestEvent: number): Promise<Repo> {
    return converge(`a current repository of ${tag.name}`, async () => {
      const repo = await this.koji.read(calls.getRepo(tag.name));
      const isTooOld = repo !== null && repo.create_event < earliestEvent;
      if (repo && !isTooOld && !(await this.koji.read(calls.tagChangedSinceEvent(repo.create_event, [tag.id]))))
        return repo;
      this.log.progress(tag.name, `${label}making the buildroot's repository`);
      try {
        await this.#regenerate(tag, isTooOld);
      } finally {
        this.log.finish(tag.name);
      }
      return undefined;
    });
  }

  async #regenerate(tag: Tag, mustBeNew: boolean): Promise<void> {
    const { user } = await this.koji.login();
    const open = await this.koji.read(calls.listOpenTasks("newRepo", user.id));
    const underWay = open.find(({ request }) => request[0] === tag.name);
    if (underWay) return void (await this.koji.finished(underWay.id));
    if (this.#isQueueIdle || !(await this.servesRequests())) return this.#byTask(tag);

    const event = mustBeNew ? (await this.koji.read(calls.getLastEvent())).id : "last";
    const { repo, request } = await this.koji.write(calls.requestRepo(tag.name, event));
    if (repo || !request || (await this.#byRequest(tag, request.id, QUEUE_PATIENCE_MS))) return;
    try {
      await this.#byTask(tag);
      this.#isQueueIdle = true;
    } catch (error) {
      if (!(error instanceof KojiFault && error.code === NOT_ALLOWED)) throw error;
      this.log.info(
        `Koji has not started on the repository of ${tag.name}, and newRepo is not allowed (${error.text}). Waiting for kojira.`,
      );
      await this.#byRequest(tag, request.id, Number.POSITIVE_INFINITY);
    }
  }

  /** False if the request got no task in time. */
  async #byRequest(tag: Tag, id: number, patienceMs: number): Promise<boolean> {
    const deadline = Date.now() + patienceMs;
    let hadTask = false;
    const isOver = ({ repo, request }: RepoAnswer): boolean => {
      hadTask ||= Boolean(request?.task_id);
      return repo !== null || !request?.active || (!hadTask && Date.now() > deadline);
    };
    const { repo, request } = await this.koji.poll(calls.checkRepoRequest(id), isOver);
    if (repo || request?.active) return repo !== null;
    const link = request?.task_id ? ` See ${this.koji.taskLink(request.task_id)}` : "";
    throw new ServiceError(`Koji gave up making the repository of ${tag.name}. Run the same command again.${link}`);
  }

  async #byTask(tag: Tag): Promise<void> {
    const { id, state } = await this.koji.finished(await this.koji.start(calls.newRepo(tag.name)));
    if (state === TaskState.closed) return;
    const link = this.koji.taskLink(id);
    if (state === TaskState.canceled)
      throw new InputError(`The task for the repository of ${tag.name} was cancelled: ${link}`);
    throw new ServiceError(
      `Koji could not make the repository of ${tag.name}: ${await faultOfTask(id, this.koji)}. Run the same command again. See ${link}`,
    );
  }
}
