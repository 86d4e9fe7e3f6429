import { buildTask } from "../builder.js";
import { isBefore, times } from "../database.js";
import { Code, Fault, pythonError, requireId, wrongType } from "../faults.js";
import { absent, applyQueryOptions, between } from "../query.js";
import { may, requireLogin } from "../rights.js";
import { cancel, childrenOf, isFinished, startTask, TaskState, taskDirectory } from "../scheduler.js";
import { encodeCall, encodeFault, encodeResult } from "../wire.js";

function findTask(db, id) {
  if (!/^\d+$/.test(id)) throw wrongType(id, "int");
  return db.tasks[id - 1];
}

const taskOf = (db, id) => findTask(db, id) ?? absent(true, "query returned no rows");

export function describeTask(task, withRequest = false) {
  const hasWaited = task.started !== null && ["build", "newRepo"].includes(task.method);
  return {
    arch: task.arch,
    awaited: task.parent && !isFinished(task),
    channel_id: task.method.endsWith("epo") ? 2 : 1,
    ...times("completion", task.completed),
    ...times("create", task.created),
    host_id: task.started === null ? null : 1,
    id: task.id,
    label: task.label,
    method: task.method,
    owner: task.owner.id,
    parent: task.parent?.id ?? null,
    priority: task.priority,
    ...times("start", task.started),
    state: task.state,
    waiting: hasWaited ? task.state !== TaskState.CLOSED : null,
    weight: !hasWaited ? 1 : task.method === "build" ? 0.2 : 0.1,
    ...(withRequest ? { request: task.request } : {}),
  };
}

const faultOf = ({ fault: { faultCode, faultString } }) => ({ faultCode, faultString });

function describeListed(task, decode) {
  const { fault, state, method, request, result } = task;
  const decoded = fault ? faultOf(task) : [result];
  const hasResult = fault || state === TaskState.CLOSED;
  const outcome = !hasResult ? null : decode ? decoded : fault ? encodeFault(fault) : encodeResult(result);
  const content = { request: decode ? request : encodeCall(method, request), result: outcome };
  return { ...describeTask(task), owner_name: task.owner.name, owner_type: 0, ...content };
}

/** Before 1.35 the hub writes seconds as its local time, which the database reads in its own zone. */
const asRead = (db, time) => (typeof time === "number" && isBefore(db, 35) ? time + 2 * 3600 : time);

function taskFilter(db, opts) {
  const tests = [];
  for (const field of ["arch", "state", "owner", "host_id", "channel_id", "parent"]) {
    for (const key of [field, `not_${field}`].filter((each) => each in opts)) {
      const values = [opts[key]].flat().map((value) => (field === "arch" ? value : requireId(value)));
      if (values.length === 0 || (["arch", "state"].includes(field) && !Array.isArray(opts[key]))) {
        const fault = pythonError("psycopg2.errors.SyntaxError", `syntax error at or near "${values[0] ?? ")"}"`);
        // The hub runs this query only while it writes the reply, so a multiCall fails as a whole.
        throw Object.assign(fault, { isLate: true });
      }
      tests.push((task) => values.includes(task[field]) === (key === field));
    }
  }
  if ("method" in opts) tests.push((task) => task.method === opts.method);
  const periods = { created: "create_ts", started: "start_ts", complete: "completion_ts", completed: "completion_ts" };
  for (const [name, field] of Object.entries(periods)) {
    const within = between(asRead(db, opts[`${name}After`]), asRead(db, opts[`${name}Before`]));
    tests.push((task) => within(task[field]));
  }
  return (task) => tests.every((test) => test(task));
}

const describeChildren = (db, task, request) => childrenOf(db, task).map((child) => describeTask(child, request));
const family = (db, task) => [task, ...childrenOf(db, task).flatMap((child) => family(db, child))];

export const reads = {
  getTaskInfo({ db }, { task_id, request, strict }) {
    const one = (id) => {
      const task = (strict ? taskOf : findTask)(db, id);
      return task ? describeTask(task, request) : null;
    };
    const wantsMany = Array.isArray(task_id);
    return wantsMany ? task_id.map(one) : one(task_id);
  },
  getTaskRequest: ({ db }, { taskId }) => taskOf(db, taskId).request,
  taskFinished: ({ db }, { taskId }) => isFinished(taskOf(db, taskId)),
  getTaskResult({ db }, { taskId, raise_fault }) {
    const task = findTask(db, taskId) ?? absent(true, "No such task");
    if (task.state === TaskState.CANCELED) throw new Fault(`Task ${task.id} is canceled`);
    if (!isFinished(task)) throw new Fault(`Task ${task.id} is not finished`);
    if (raise_fault && task.fault) throw task.fault;
    return task.fault ? faultOf(task) : task.result;
  },
  getTaskChildren: ({ db }, { task_id, request, strict }) =>
    describeChildren(db, (strict ? taskOf : findTask)(db, task_id), request),
  getTaskDescendents: ({ db }, { task_id, request }) =>
    Object.fromEntries(
      family(db, findTask(db, task_id)).map((task) => [task?.id ?? task_id, describeChildren(db, task, request)]),
    ),
  listTasks({ db }, { opts, queryOpts }) {
    const wanted = taskFilter(db, opts ?? {});
    const tasks = db.tasks.filter((task) => wanted(describeTask(task)));
    return applyQueryOptions(
      tasks.map((task) => describeListed(task, opts?.decode)),
      queryOpts,
    );
  },
  listTaskOutput({ db }, { taskID, stat, all_volumes, strict }) {
    if (strict && !findTask(db, taskID)) throw new Fault("Task doesn't exist");
    const directory = `${taskDirectory(taskID)}/`;
    const names = [...db.files.keys()]
      .filter((path) => path.startsWith(directory))
      .map((path) => path.slice(directory.length));
    if (!stat && !all_volumes) return names;
    const describe = (name) => {
      const time = db.tasks[taskID - 1].started;
      const info = {
        st_atime: time,
        st_ctime: time,
        st_mtime: time,
        st_size: String(db.files.get(directory + name).length),
      };
      return !stat ? ["DEFAULT"] : all_volumes ? { DEFAULT: info } : info;
    };
    return Object.fromEntries(names.map((name) => [name, describe(name)]));
  },
  downloadTaskOutput({ db }, { taskID, fileName, offset, size }) {
    if (fileName.includes("..")) throw new Fault(`Invalid file name: ${fileName}`);
    const content = db.files.get(`${taskDirectory(taskID)}/${fileName}`);
    if (!content) throw new Fault(`no file "${fileName}" output by task ${taskID}`);
    // The hub seeks from the end, and cannot seek to before the start.
    if (-offset > content.length) throw pythonError("OSError", "[Errno 22] Invalid argument");
    return content
      .subarray(Number(offset))
      .subarray(0, size < 0 ? undefined : size)
      .toString("base64");
  },
};

export const writes = {
  build({ db, user }, { src, target, opts, priority }) {
    requireLogin(user);
    if (typeof src !== "string") throw wrongType(src, "str");
    if (priority < 0 && !may(user, "admin"))
      throw new Fault("only admins may create high-priority tasks", Code.notAllowed);
    return startTask(db, { ...buildTask(db, src, target, opts ?? {}), priority: 20 + (priority ?? 0) }).id;
  },
  cancelTask({ db, user }, { task_id }) {
    const task = findTask(db, task_id) ?? absent(true, `No such task: ${task_id}`);
    if (task.owner !== user && !may(user, "admin")) throw new Fault("Cannot cancel task, not owner", Code.notAllowed);
    cancel(db, task);
  },
};
