import { entry, times } from "../database.js";
import { Code, Fault } from "../faults.js";
import { absent } from "../query.js";
import { lastChange, newestRepo, RepoState, repoTask, requestRepo } from "../repos.js";
import { may, requireLogin, requirePerm } from "../rights.js";
import { startTask } from "../scheduler.js";
import { changeEvents } from "./history.js";
import { tagOf } from "./tags.js";
import { describeTask } from "./tasks.js";

const describeRepo = (repo) =>
  repo
    ? {
        begin_event: repo.begin.id,
        begin_ts: repo.begin.ts,
        create_event: repo.event.id,
        create_ts: repo.event.ts,
        ...times("creation", repo.event.ts),
        custom_opts: {},
        dist: false,
        end_event: null,
        end_ts: null,
        id: repo.id,
        opts: { src: false, maven: false, debuginfo: false, separate_src: false },
        state: repo.state,
        ...times("state", repo.changed),
        tag_id: repo.tag.id,
        tag_name: repo.tag.name,
        task_id: repo.task.id,
        task_state: repo.task.state,
      }
    : null;

const describeRequest = (request) => ({
  active: request.active,
  at_event: null,
  ...times("create", request.created),
  id: request.id,
  min_event: request.minEvent,
  opts: {},
  owner: request.owner.id,
  owner_name: request.owner.name,
  priority: 20,
  repo_id: request.repo?.id ?? null,
  tag_id: request.tag.id,
  tag_name: request.tag.name,
  task_id: request.task?.id ?? null,
  task_state: request.task?.state ?? null,
  tries: request.tries,
  ...times("update", request.updated),
});

function leastEvent(db, tag, wanted) {
  if (wanted === "last") return lastChange(db, tag);
  // By default a repo may lag by an hour, so on a young hub any will do.
  if (wanted === null) return changeEvents(db, [tag])[0];
  if (!db.events[wanted - 1]) throw new Fault(`Invalid event: ${wanted}`, Code.parameter);
  return Number(wanted);
}

export const reads = {
  getRepo({ db }, { tag: info, state, event, min_event }) {
    const tag = entry(db, "tag", info);
    const wanted = (repo) =>
      repo.tag === tag &&
      repo.state === (state ?? RepoState.READY) &&
      repo.event.id <= (event ?? Infinity) &&
      repo.event.id >= (min_event ?? 0);
    return describeRepo(db.repos.findLast(wanted));
  },
  repoInfo: ({ db }, { repo_id, strict }) =>
    describeRepo(db.repos[repo_id - 1] ?? absent(strict, "query returned no rows")),
  "repo.get": ({ db }, { tag, min_event }) => describeRepo(newestRepo(db, entry(db, "tag", tag), min_event ?? 0)),
  "repo.checkRequest"({ db }, { req_id }) {
    const request = db.repoRequests[req_id - 1] ?? absent(true, "No such request");
    const task = request.task && !request.repo ? { task: describeTask(request.task) } : {};
    return { repo: describeRepo(request.repo), request: describeRequest(request), ...task };
  },
};

export const writes = {
  newRepo({ db, user }, { tag }) {
    if (!db.settings.newRepo) throw new Fault("newRepo api call is disabled", Code.notAllowed);
    if (!may(user, "repo")) requirePerm(user, "regen-repo");
    return startTask(db, repoTask(db, tagOf(db, tag), [tag])).id;
  },
  "repo.request"({ db, user }, { tag: info, min_event, force }) {
    requireLogin(user);
    const tag = tagOf(db, info);
    const { repo, request, duplicate } = requestRepo(db, tag, leastEvent(db, tag, min_event), force);
    return { repo: describeRepo(repo), request: request ? describeRequest(request) : null, duplicate };
  },
};
