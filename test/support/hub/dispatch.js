import { callWithArguments, signatureOf } from "./arguments.js";
import * as buildroots from "./calls/buildroots.js";
import * as builds from "./calls/builds.js";
import * as externalRepos from "./calls/external-repos.js";
import * as groups from "./calls/groups.js";
import * as history from "./calls/history.js";
import * as imports from "./calls/imports.js";
import * as inheritance from "./calls/inheritance.js";
import * as listing from "./calls/listing.js";
import * as packages from "./calls/packages.js";
import * as repos from "./calls/repos.js";
import * as rpms from "./calls/rpms.js";
import * as tags from "./calls/tags.js";
import * as targets from "./calls/targets.js";
import * as tasks from "./calls/tasks.js";
import * as uploads from "./calls/uploads.js";
import * as users from "./calls/users.js";
import { isBefore, transact } from "./database.js";
import { asFault, Fault, notServed, requireKeys } from "./faults.js";
import { identify, sessionCalls } from "./sessions.js";

const TOPICS = [
  buildroots,
  builds,
  externalRepos,
  groups,
  history,
  imports,
  inheritance,
  listing,
  packages,
  repos,
  rpms,
  tags,
  targets,
  tasks,
  uploads,
  users,
];
const gather = (kind) => TOPICS.flatMap((topic) => Object.entries(topic[kind] ?? {}));
const WRITES = new Map(gather("writes"));
const HANDLERS = new Map([...gather("reads"), ...WRITES, ...Object.entries(sessionCalls), ["multiCall", multiCall]]);

export const servedMethods = () => [...HANDLERS.keys()];
export const isWrite = (method) => WRITES.has(method);

function requireMethod(db, method) {
  const isNew = method.startsWith("repo.") || method === "tagLastChangeEvent";
  if (!signatureOf(method) || (isNew && isBefore(db, 35))) throw new Fault(`Invalid method: ${method}`);
}

/** Runs one call for a known caller. `context.wrote` tells afterwards whether the database changed. */
export function dispatch(context, method, params) {
  requireMethod(context.db, method);
  return transact(context.db, context.user, (transaction) => {
    const result = callWithArguments(method, params, (args) => {
      if (!HANDLERS.has(method)) throw notServed(method);
      return HANDLERS.get(method)(context, args);
    });
    context.wrote ||= transaction.undo.length > 0;
    return result;
  });
}

function multiCall(context, { calls }) {
  return calls.map((call) => {
    // The hub sets a savepoint for each entry. That counts as a write, even if the entry only reads.
    context.wrote = true;
    try {
      requireKeys(call, "methodName", "params");
      return [dispatch(context, call.methodName, call.params)];
    } catch (error) {
      if (error.isLate) throw error;
      const { faultCode, faultString, bare = faultString } = asFault(error);
      return { faultCode, faultString: bare, traceback: ["Traceback (most recent call last):\n", `${bare}\n`] };
    }
  });
}

/** Answers a call that came over HTTP. Its number is used up only together with a change to the database. */
export function serveCall(db, request, method, params) {
  requireMethod(db, method);
  const context = { db, request, wrote: false, ...identify(db, request, method) };
  const result = dispatch(context, method, params);
  if (context.wrote && context.callnum !== null) context.session.callnum = context.callnum;
  return result;
}

export function serveUpload(db, request, body) {
  return uploads.rawUpload({ db, ...identify(db, request, "upload") }, request.query, body);
}
