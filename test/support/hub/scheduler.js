import { BuildState, endBuild } from "./builds.js";
import { insert, now, transact, update } from "./database.js";
import { asFault, Fault } from "./faults.js";

export const TaskState = { FREE: 0, OPEN: 1, CLOSED: 2, CANCELED: 3, FAILED: 5 };
export const isFinished = (task) => task.completed !== null;
export const taskDirectory = (id) => `work/tasks/${id % 10000}/${id}`;

/** A task's output file, as a result names it. */
export const inTask = (job, name) => `${taskDirectory(job.task.id).slice("work/".length)}/${name}`;

export const childrenOf = (db, parent) => db.tasks.filter((task) => task.parent === parent);

function finish(db, task, state, outcome) {
  update(db, task, { state, completed: now(db), ...outcome });
  for (const child of childrenOf(db, task)) cancel(db, child);
  const build = db.builds.find((each) => each.task === task && each.state === BuildState.BUILDING);
  if (build) endBuild(db, build, state === TaskState.CANCELED ? BuildState.CANCELED : BuildState.FAILED);
  task.stop.abort();
}

export function cancel(db, task) {
  if (!isFinished(task)) finish(db, task, TaskState.CANCELED, {});
}

/** What a task's code can do. Once the task is canceled, each step throws. */
function jobOf(db, task) {
  const { signal } = task.stop;
  const wait = (promise) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abort = () => reject(signal.reason);
      signal.addEventListener("abort", abort);
      promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    });
  const change = (work) => {
    signal.throwIfAborted();
    return transact(db, task.owner, work);
  };
  return {
    task,
    wait,
    change,
    work(milliseconds = db.settings.taskTime) {
      let timer;
      const elapsed = new Promise((resolve) => {
        timer = setTimeout(resolve, milliseconds);
      });
      return wait(elapsed).finally(() => clearTimeout(timer));
    },
    output: (name, content) => db.files.set(`${taskDirectory(task.id)}/${name}`, Buffer.from(content)),
    /** Runs child tasks side by side and gives their results. The first failure is this task's too. */
    children(plans) {
      const start = (plan) => startTask(db, { priority: task.priority - 1, ...plan, parent: task });
      const results = change(() => plans.map(start)).map(async (child) => {
        await child.done;
        if (child.state === TaskState.CLOSED) return child.result;
        throw child.fault ?? new Fault(`Task ${child.id} is canceled`);
      });
      const all = Promise.all(results);
      return wait(all);
    },
  };
}

async function execute(db, task, { run, queued }) {
  const job = jobOf(db, task);
  try {
    await job.work();
    await queued?.(job);
    job.change(() => update(db, task, { state: TaskState.OPEN, started: now(db) }));
    const result = (await run(job)) ?? null;
    job.change(() => finish(db, task, TaskState.CLOSED, { result }));
  } catch (error) {
    if (!task.stop.signal.aborted) job.change(() => finish(db, task, TaskState.FAILED, { fault: asFault(error) }));
  }
}

/** Queues a task: `{ method, request, run(job) }`, and optionally `queued(job)`, which keeps it free for longer. */
export function startTask(db, { run, queued, ...fields }) {
  const task = insert(db, "tasks", {
    ...{ owner: db.transaction.user, parent: null, arch: "noarch", label: null, priority: 20, ...fields },
    ...{ state: TaskState.FREE, created: now(db), started: null, completed: null, stop: new AbortController() },
  });
  db.transaction.undo.push(() => task.stop.abort());
  task.done = execute(db, task, { run, queued });
  return task;
}
