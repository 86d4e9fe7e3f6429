import { randomUUID } from "node:crypto";
import type { Host } from "../../system/host/host.js";
import { ServiceError } from "../../system/problems/failure.js";
import { CallBatcher } from "./call-batcher.js";
import { cancelTask, getLoggedInUser, getTaskInfo } from "./client/calls.js";
import { type Task, UNFINISHED_TASK_STATES, type User } from "./client/entities.js";
import type { Call, Hub, Session } from "./client/hub.js";
import { PollTimer } from "./poll-timer.js";

export interface Login {
  readonly session: Session;
  readonly user: User;
}

/** One run's line to the hub, shared by all its contexts. Once `stop` aborts, nothing new is sent. */
export class SharedConnection {
  readonly #reads: CallBatcher;
  readonly #writes: CallBatcher;
  readonly #pollTimer: PollTimer;
  readonly #ownOpenTasks = new Set<number>();
  #isNoteDue = false;
  #login: Promise<Login> | undefined;

  constructor(
    readonly hub: Hub,
    readonly host: Host,
    private readonly stop: AbortSignal,
  ) {
    this.#reads = new CallBatcher(async () => hub);
    this.#writes = new CallBatcher(async () => (await this.login()).session);
    this.#pollTimer = new PollTimer(stop);
  }

  /** Logs in on first use. */
  login(): Promise<Login> {
    this.#login ??= this.hub
      .login()
      .then(async (session) => ({ session, user: await session.call(getLoggedInUser()) }));
    return this.#login;
  }

  async read<Answer>(call: Call<Answer>): Promise<Answer> {
    this.stop.throwIfAborted();
    return this.#reads.send(call);
  }

  async write<Answer>(call: Call<Answer>): Promise<Answer> {
    this.stop.throwIfAborted();
    return this.#writes.send(call);
  }

  /** Gives the directory, which is new each time, since Koji never lets a file be written twice. */
  async upload(files: ReadonlyMap<string, Buffer>): Promise<string> {
    const directory = `cli-build/${randomUUID()}`;
    for (const [name, content] of files) {
      this.stop.throwIfAborted();
      await (await this.login()).session.upload(directory, name, content);
    }
    return directory;
  }

  /** Makes a task, which is this run's to cancel. */
  async start(call: Call<number>): Promise<number> {
    const task = await this.write(call);
    this.claim(task);
    return task;
  }

  claim(task: number): void {
    this.#ownOpenTasks.add(task);
    this.#noteTasks();
  }

  /** The task has done its work, so a cancel has no use for it. */
  release(task: number): void {
    if (this.#ownOpenTasks.delete(task)) this.#noteTasks();
  }

  /** Repeats a read until `isEnough` says so. */
  async poll<Answer>(call: Call<Answer>, isEnough: (answer: Answer) => boolean): Promise<Answer> {
    this.#pollTimer.speedUp();
    for (;;) {
      await this.#pollTimer.tick();
      const answer = await this.read(call);
      if (isEnough(answer)) return answer;
    }
  }

  /** Waits for a task to end, however it does. */
  async finished(id: number, onPoll?: (task: Task) => void): Promise<Task> {
    const task = await this.poll(getTaskInfo(id), (seen) => {
      if (!seen || !UNFINISHED_TASK_STATES.includes(seen.state)) return true;
      onPoll?.(seen);
      return false;
    });
    this.release(id);
    if (!task) throw new ServiceError(`Koji no longer knows its task ${id}. Run the same command again.`);
    return task;
  }

  taskLink(task: number): string {
    return `${this.hub.web}/taskinfo?taskID=${task}`;
  }

  /** Cancels the open tasks that this run made, and none that it only adopted. Gives their number. */
  async cancelOwnTasks(): Promise<number> {
    const tasks = [...this.#ownOpenTasks];
    if (tasks.length > 0) await (await this.login()).session.tryAll(tasks.map(cancelTask));
    this.releaseTasks();
    return tasks.length;
  }

  /** Leaves the open tasks to run on, for a later run to adopt. */
  releaseTasks(): void {
    this.#ownOpenTasks.clear();
    this.host.noteOpenTasks?.([]);
  }

  async close(): Promise<void> {
    await this.#login?.then(
      ({ session }) => session.logout(),
      () => {},
    );
  }

  // One reply can bring hundreds of tasks; the host hears of them once.
  #noteTasks(): void {
    if (this.#isNoteDue) return;
    this.#isNoteDue = true;
    setImmediate(() => {
      this.#isNoteDue = false;
      this.host.noteOpenTasks?.([...this.#ownOpenTasks]);
    });
  }
}
