import { bind } from "./arguments.js";
import { buildOf, deleteBuild, rpmPath } from "./builds.js";
import { findRpm } from "./calls/rpms.js";
import { createDatabase } from "./database.js";
import { userOf } from "./rights.js";
import { isFinished, TaskState } from "./scheduler.js";
import { listen } from "./server.js";
import { account, counts, snapshot } from "./snapshot.js";
import {
  asAdmin,
  callAs,
  createPlatformTag,
  createTag,
  createUser,
  createWorld,
  seedBuild,
  seedExternalRepo,
  seedModule,
} from "./world.js";

const DEFAULTS = {
  user: "builder",
  password: "secret",
  perms: ["tag", "target", "regen-repo"],
  cgAccess: true,
  moduleType: true,
  srpmPolicy: true,
  platformTags: ["module-el8.10.0-build"],
  candidateTags: ["modular-updates-candidate"],
  version: "1.35.3",
  newRepo: true,
  kojira: true,
  repoFails: false,
  taskTime: 3,
  taskTimes: {},
  repoTime: undefined,
  raceWindow: 0,
  largestCall: 4 * 2 ** 20,
  movesOn: {},
  dnfBest: false,
  specOf: undefined,
  tls: undefined,
  onRequest: undefined,
};

function checked(options) {
  const unknown = Object.keys(options).find((name) => !(name in DEFAULTS));
  if (unknown) throw new Error(`The stand-in hub has no option ${unknown}`);
  return options;
}

function hold(holds, component, stage) {
  const entry = { stage };
  const reached = new Promise((resolve) => Object.assign(entry, { arrive: resolve }));
  entry.released = new Promise((resolve) => Object.assign(entry, { open: resolve }));
  holds.set(component, entry);
  const release = () => {
    holds.delete(component);
    entry.open();
  };
  return { reached, release };
}

/**
 * Starts a stand-in Koji hub on loopback. It speaks XML-RPC and is as strict as Koji 1.35.3, but compiles nothing.
 * It runs in this process, so start a client that talks to it asynchronously, never with `execFileSync`.
 *
 *     const hub = await startHub();
 *     onTestFinished(hub.close);
 *     // Log in at hub.url as hub.user with hub.password.
 *
 * Options for the world at the start:
 * - `user` "builder", `password` "secret", `perms` ["tag", "target", "regen-repo"]: the user who builds.
 * - `cgAccess`, `moduleType`: false takes away the content generator grant, or the build type "module".
 * - `platformTags` ["module-el8.10.0-build"] (x86_64 and i686, with groups).
 * - `candidateTags` ["modular-updates-candidate"].
 * - `tls`: `{ key, cert, ca }`. A client certificate from `ca` logs in at `${url}/ssllogin` as its CN.
 *
 * Options that `hub.set({ ... })` can also change later:
 * - `srpmPolicy`: true lets users build only the macros source RPM, and only in `module-*-build`; false none;
 *   "any" every source RPM, as scratch modules need.
 * - `version`: below "1.35" there are no repo.* calls, and listTasks takes a number of seconds for a local time, here
 *   two hours off. Below "1.29" listTagged has no `extra`. `newRepo: false` switches newRepo off.
 *   `kojira: false`: repo.request starts no task. `repoFails: true`: every repo task fails.
 * - `taskTime` (3): milliseconds that each task is queued, and that each step of it takes.
 *   `taskTimes`: `{ component: ms }` for the compile step. `repoTime`: the same for createrepo.
 * - `raceWindow` (0): a second task for an NVR within so many ms of the first gets the database's
 *   unique-constraint fault, instead of "Build already in progress".
 * - `largestCall` (4 MiB): the hub's MaxRequestLength, which does not apply to raw uploads.
 * - `dnfBest`: true plays builders whose dnf has best=1, and so erases what conflicts with the highest version.
 * - `movesOn`: `{ tag: nextTag }`. A signing service moves each build on as soon as it is tagged.
 * - `specOf(name, commit)`: a spec file's text, for sources that are not local repositories.
 * - `onRequest({ number, methods, isWrite, calls, isMultiCall, path, headers })`, called for each request to the hub.
 *   `methods` names the calls inside a multiCall; a raw upload is "upload". It may be async, and answers
 *   nothing or "go"; "reset" (before handling); "drop" (handle, then reset); "hang"; "offline"; or an HTTP status.
 *
 * A component's RPMs follow from the spec at the commit if its source is `file://` or `git+file://` (which no real
 * hub takes): Name, Version, Release, Epoch, License, BuildArch, ExclusiveArch, ExcludeArch, BuildRequires, Requires,
 * Provides, Conflicts, Obsoletes and %package. The default is `<base name>-1.0-1%{?dist}`. Each task's buildroot is
 * resolved from its repo as dnf would (dnf.js). The dist tag is the build tag's `rpm.macro.dist`, or that of an
 * installed module-build-macros, or else ".el8". The RPMs are real ones without files.
 * A call or an argument that a real hub
 * serves and this one does not gives fault 1, "the stand-in hub does not serve ...".
 *
 * Below, `component` is a task's `mbs_artifact_name`, or else the base name of its source.
 */
export async function startHub(options = {}) {
  const settings = { ...DEFAULTS, ...checked(options), holds: new Map(), failures: new Map() };
  const db = createDatabase(settings);
  createWorld(db);
  const log = { requests: [], downloads: [] };
  const server = await listen(db, log);
  const changeSessions = (changes) => {
    for (const session of db.sessions) Object.assign(session, changes);
  };
  return {
    url: `${server.origin}/kojihub`,
    /** The file server's top URL: packages/N/V/R/<arch>/, .../data/logs/, .../files/module/ and work/tasks/. */
    files: `${server.origin}/kojifiles`,
    user: settings.user,
    password: settings.password,
    close() {
      db.closed = true;
      for (const task of db.tasks) task.stop.abort();
      return server.close();
    },

    set: (changes) => void Object.assign(settings, checked(changes)),
    /** Any call, as an admin, at once and without HTTP: `hub.call("listTagged", tag, { latest: true, __starstar: true })`. */
    call: (method, ...params) => structuredClone(callAs(db, "admin", method, ...params)),
    /** `{ password, perms, cgAccess }` */
    addUser: (name, account) => createUser(db, name, account),
    setPerms: (perms, name = settings.user) => void Object.assign(userOf(db, name), { perms }),
    /** `{ arches: "x86_64 i686", perm, parent, extra, groups: { build: ["bash"] } }` */
    addTag: (name, config) => createTag(db, name, config),
    addPlatformTag: (name, arches) => createPlatformTag(db, name, arches),
    /** A finished build, and its NVR: `{ name, version, release, spec, dist, arches, source, tags, seconds }`. */
    seedBuild: (build) => seedBuild(db, build),
    /**
     * A module build as MBS leaves it, with its content tag and component builds:
     * `{ name, stream, version, context, platform, arches, modulemd, files, source, tag, tags, components }`.
     * All but `name` have defaults. `modulemd` is the text of modulemd_str, `files` more files by name, `tags` where
     * the build is tagged. A component is a name, or as for seedBuild with `ref` and `buildorder`.
     * Gives `{ nvr, tag, components: [nvr], modulemd }`.
     */
    seedModule: (module) => seedModule(db, module),
    /** `{ packages, tag, priority, mode }`: adds packages, each as for seedBuild, and with `tag` links the repository. */
    seedExternalRepo: (name, content) => seedExternalRepo(db, name, content),
    /** Cuts the file of "name-version-release.arch" off inside its header. */
    damageRpm(nvra) {
      const path = rpmPath(findRpm(db, nvra));
      db.files.set(path, db.files.get(path).subarray(0, 400));
    },
    deleteBuild: (nvr) => asAdmin(db, () => deleteBuild(db, buildOf(db, nvr))),
    /** Takes the file of "name-version-release.arch" away; the hub still lists it. */
    deleteRpm: (nvra) => void db.files.delete(rpmPath(findRpm(db, nvra))),
    /** The file server's content, a Map from paths to Buffers that a test may change. */
    disk: db.files,
    /** Today's sessions get fault 1007 from now on. */
    expireSessions: () => changeSessions({ expired: true }),
    /** As if the client's address had changed: today's sessions get fault 1002. */
    moveSessions: () => changeSessions({ address: "elsewhere" }),

    /**
     * Holds a component's tasks until `release()`; `reached` resolves to the id of the first one that waits.
     * At stage "build" the task is open and has its build; at "queue" it is free and has none; at "close" its build
     * is complete, but the task has not ended.
     */
    hold: (component, stage = "build") => hold(settings.holds, component, stage),
    /**
     * Makes a component fail until `mend`: with a compile error in build.log (`error` sets its text), or with
     * `{ missing: "libbar-devel" }` in root.log. `arch` fails that one only; `logs` replaces logs by name, and `fault` the task's words.
     */
    fail: (component, failure = {}) => void settings.failures.set(component, failure),
    mend: (component) => void settings.failures.delete(component),
    /** Resolves when no task is left to run. */
    async idle() {
      await Promise.resolve();
      while (!db.closed && !db.tasks.every(isFinished)) await Promise.all(db.tasks.map((task) => task.done));
    },

    /** What `onRequest` was given, each with its `verdict` and any `fault`. */
    requests: log.requests,
    /** Each call of those requests but the uploads, as `{ method, arguments }` with the arguments by name. */
    boundCalls: () =>
      log.requests
        .flatMap(({ calls }) => calls)
        .filter(({ method }) => method !== "upload")
        .map(({ method, params }) => ({ method, arguments: bind(method, params) })),
    /** The paths asked of the file server. */
    downloads: log.downloads,
    /** `{ requests, writes, calls: { method: n }, tasks: { method: n }, repos, peakOpenBuilds }`; a queued task counts as open. */
    counts: () => counts(db, log.requests),
    /** Every build task in order: `{ id, component, source, target, state: "CLOSED", nvr }`. */
    buildTasks: () =>
      db.tasks
        .filter((task) => task.method === "build")
        .map((task) => ({
          ...{ id: task.id, component: task.component, source: task.request[0], target: task.request[1] },
          state: Object.keys(TaskState).find((name) => TaskState[name] === task.state),
          nvr: db.builds.find((build) => build.task === task)?.nvr ?? null,
        })),
    /** The NVRs in the repo that a build was made with. */
    repoContentOf: (nvr) => buildOf(db, nvr).repoContent,
    /**
     * `{ state, source, rpms, buildroots: [{ arch, installed }] }`. An RPM is `{ name, version, release, arch, label,
     * build, externalRepo }`. Unlike Koji's listing, `installed` lacks what dnf erased.
     */
    accountOf: (nvr) => account(db, buildOf(db, nvr)),
    /** The metadata that CGImport was given for a build. */
    importOf: (nvr) => buildOf(db, nvr).metadata,
    /** `{ tags, targets, builds }` by name, free of ids, times, tasks, sessions and uploads. */
    snapshot: () => snapshot(db),
  };
}
