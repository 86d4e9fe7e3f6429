import { changeEvents } from "./calls/history.js";
import { buildConfig, lineage } from "./calls/inheritance.js";
import { currentEvent, insert, now, transact, update } from "./database.js";
import { Fault, repr } from "./faults.js";
import { baseArch, repoSources } from "./repo-content.js";
import { userOf } from "./rights.js";
import { startTask, TaskState } from "./scheduler.js";

export const RepoState = { INIT: 0, READY: 1 };
const MOST_TRIES = 3;

export const lastChange = (db, tag) => changeEvents(db, lineage(db, tag)).at(-1);

/** A repo holds what its tag held at `repo.event`, whatever has been tagged since. */
export const newestRepo = (db, tag, minEvent = 0) =>
  db.repos.findLast((repo) => repo.tag === tag && repo.state === RepoState.READY && repo.event.id >= minEvent);

export const archesOf = (db, tag, event) => (buildConfig(db, tag, event).arches ?? "").split(" ").filter(Boolean);

export const repoTask = (db, tag, request) => ({
  method: "newRepo",
  request,
  priority: 15,
  async run(job) {
    const repo = job.change(() => {
      const fields = { tag, task: job.task, state: RepoState.INIT, begin: db.events[lastChange(db, tag) - 1] };
      return insert(db, "repos", {
        ...fields,
        sources: repoSources(db, tag),
        event: currentEvent(db),
        changed: now(db),
      });
    });
    const createrepo = (arch) => ({
      method: "createrepo",
      label: arch,
      request: [repo.id, arch, null],
      async run(child) {
        await child.work(db.settings.repoTime);
        const modes = [...new Set(repo.sources.external.map(({ mode }) => mode))];
        if (modes.length > 1)
          throw new Fault(`Found multiple merge modes for external repos: dict_keys(${repr(modes)})\n`);
        if (db.settings.repoFails) throw new Fault("failed to create repo: createrepo_c exited with status 1");
      },
    });
    await job.children(archesOf(db, tag).map(baseArch).map(createrepo));
    job.change(() => {
      update(db, repo, { state: RepoState.READY, changed: now(db) });
      const met = db.repoRequests.filter((each) => each.active && each.tag === tag && each.minEvent <= repo.event.id);
      for (const request of met) update(db, request, { repo, active: false, updated: now(db) });
    });
    return [repo.id, repo.event.id];
  },
});

/** What kojira does for a request: it starts a task, tries again if that fails, and in the end gives up. */
async function pursue(db, request) {
  const asKojira = (work) => transact(db, userOf(db, "kojira"), work);
  const { id, name } = request.tag;
  const plan = repoTask(db, request.tag, [
    { id, name },
    { opts: {}, __starstar: true },
  ]);
  await Promise.resolve();
  while (request.active && request.tries < MOST_TRIES && !db.closed) {
    asKojira(() => update(db, request, { task: startTask(db, plan), tries: request.tries + 1 }));
    await request.task.done;
    if (request.task.state === TaskState.CLOSED) return;
  }
  asKojira(() => update(db, request, { active: false, updated: now(db) }));
}

/** `{ repo, request, duplicate }`: a repo that is new enough, or else the request for one. */
export function requestRepo(db, tag, minEvent, force = false) {
  const repo = force ? undefined : newestRepo(db, tag, minEvent);
  if (repo) return { repo, duplicate: false };
  const earlier = db.repoRequests.find((each) => each.active && each.tag === tag && each.minEvent >= minEvent);
  if (earlier) return { request: earlier, duplicate: true };
  const fields = { tag, minEvent, owner: db.transaction.user, active: true, tries: 0, created: now(db) };
  const request = insert(db, "repoRequests", { ...fields, updated: fields.created });
  db.transaction.undo.push(() => Object.assign(request, { active: false }));
  if (db.settings.kojira) void pursue(db, request);
  return { request, duplicate: false };
}
