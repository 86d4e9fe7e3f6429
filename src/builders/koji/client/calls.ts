import type {
  Archive,
  Build,
  ExternalRepo,
  Group,
  ListedTask,
  PackageEntry,
  Parent,
  Repo,
  RepoAnswer,
  Rpm,
  RpmHeaders,
  Tag,
  Target,
  Task,
  TaskFault,
  User,
} from "./entities.js";
import { UNFINISHED_TASK_STATES } from "./entities.js";
import type { Call } from "./hub.js";

// The hub's calls, by the hub's names. Each function only describes a call; a Channel sends it.

type Keywords = Readonly<Record<string, unknown>>;

function call<Answer>(method: string, args: readonly unknown[], keywords?: Keywords): Call<Answer> {
  return { method, args, keywords };
}

export const getApiVersion = (): Call<number> => call("getAPIVersion", []);
export const getLoggedInUser = (): Call<User> => call("getLoggedInUser", []);
export const getPerms = (): Call<string[]> => call("getPerms", []);
export const listCGs = (): Call<Record<string, { users: string[] }>> => call("listCGs", []);
export const listBTypes = (name: string): Call<unknown[]> => call("listBTypes", [{ name }]);

export interface TagOptions extends Keywords {
  readonly arches: string;
  readonly perm: string;
  readonly extra: Keywords;
}

export const getTag = (name: string): Call<Tag | null> => call("getTag", [name]);
export const listTags = (pattern: string): Call<{ name: string }[]> => call("listTags", [], { pattern });
export const createTag = (name: string, options: TagOptions): Call<number> => call("createTag", [name], options);
export const editTag2 = (name: string, options: TagOptions): Call<null> => call("editTag2", [name], options);
export const setTagExtra = (name: string, extra: Keywords): Call<null> => call("editTag2", [name], { extra });
export const blockTagExtra = (name: string, keys: readonly string[]): Call<null> =>
  call("editTag2", [name], { block_extra: keys });
/** The tag with the `extra` that it inherits. */
export const getBuildConfig = (name: string): Call<Tag> => call("getBuildConfig", [name]);
export const getLastEvent = (): Call<{ id: number }> => call("getLastEvent", []);
export const tagHistory = (
  tag: number,
): Call<{ tag_config: { create_ts: number; creator_id: number; creator_name: string }[] }> =>
  call("queryHistory", [], { tables: ["tag_config"], tag });
export const taggingHistory = (tag: string, build: string): Call<{ tag_listing: { active: true | null }[] }> =>
  call("queryHistory", [], { tables: ["tag_listing"], tag, build });
export const tagChangedSinceEvent = (event: number, tags: readonly number[]): Call<boolean> =>
  call("tagChangedSinceEvent", [event, tags]);

export const getTagExternalRepos = (tag: string): Call<ExternalRepo[]> => call("getTagExternalRepos", [tag]);
/** With those of its parents, in the order in which they are merged. */
export const getExternalRepoList = (tag: string): Call<ExternalRepo[]> => call("getExternalRepoList", [tag]);
export const addExternalRepoToTag = (tag: string, repo: ExternalRepo, priority: number, mode: string): Call<null> =>
  call("addExternalRepoToTag", [tag, repo.external_repo_name, priority], {
    merge_mode: mode,
    arches: repo.arches ?? undefined,
  });

export const getFullInheritance = (tag: string): Call<Parent[]> => call("getFullInheritance", [tag]);
export const getInheritanceData = (tag: string): Call<Parent[]> => call("getInheritanceData", [tag]);
/** With `clear`, Koji drops other parents, and counts the tag as changed even if it is not. */
export function setInheritanceData(tag: string, parents: readonly Parent[], clear: boolean): Call<null> {
  const links = parents.map((parent) => ({
    ...parent,
    maxdepth: null,
    intransitive: false,
    noconfig: false,
    pkg_filter: "",
  }));
  return call("setInheritanceData", [tag, links], { clear });
}

export const listPackages = (
  tagID: number,
  filter: { pkgID?: string; inherited?: boolean } = {},
): Call<PackageEntry[]> => call("listPackages", [], { tagID, ...filter });
export const packageListAdd = (tag: string, name: string, owner: string, block = false): Call<null> =>
  call("packageListAdd", [tag, name, owner], { block: block || undefined });
/** Unlike `packageListUnblock`, this can be repeated, and leaves the tag its own entry where a parent has one too. */
export const liftPackageBlock = (tag: string, name: string, owner: string): Call<null> =>
  call("packageListAdd", [tag, name, owner], { block: false, force: true });

export const getTagGroups = (tag: string): Call<Group[]> => call("getTagGroups", [tag]);
export const groupListAdd = (tag: string, group: string): Call<null> => call("groupListAdd", [tag, group]);
export const groupPackageListAdd = (tag: string, group: string, name: string): Call<null> =>
  call("groupPackageListAdd", [tag, group, name]);

export const getBuildTarget = (name: string): Call<Target | null> => call("getBuildTarget", [name]);
export const createBuildTarget = (name: string, buildTag: string, tag: string): Call<null> =>
  call("createBuildTarget", [name, buildTag, tag]);
export const deleteBuildTarget = (name: string): Call<null> => call("deleteBuildTarget", [name]);

export const getRepo = (tag: string): Call<Repo | null> => call("getRepo", [tag]);
export const newRepo = (tag: string): Call<number> => call("newRepo", [tag]);
/** Without `min_event` the hub would hand back a stale repository. */
export const requestRepo = (tag: string, event: number | "last"): Call<RepoAnswer> =>
  call("repo.request", [tag], { min_event: event });
export const checkRepoRequest = (request: number): Call<RepoAnswer> => call("repo.checkRequest", [request]);

export const build = (source: string, target: string, options: Keywords, priority: number): Call<number> =>
  call("build", [source, target, options], { priority });
export const tagBuild = (tag: string, nvr: string): Call<number> => call("tagBuild", [tag, nvr]);
export const untagBuild = (tag: string, nvr: string): Call<null> => call("untagBuild", [tag, nvr], { strict: false });
/** `metadata` names a JSON file in the directory. */
export const cgImport = (metadata: string, directory: string): Call<unknown> => call("CGImport", [metadata, directory]);

/** Koji has an index for this, and none for a task's time or target. */
export const listOpenTasks = (method: string, owner: number): Call<ListedTask[]> =>
  call("listTasks", [{ method, owner, state: UNFINISHED_TASK_STATES, parent: null, decode: true }, { order: "id" }]);
export const getTaskInfo = (task: number): Call<Task | null> => call("getTaskInfo", [task]);
export const getTaskWithRequest = (task: number): Call<ListedTask | null> =>
  call("getTaskInfo", [task], { request: true });
export const getTaskChildren = (task: number): Call<Task[]> => call("getTaskChildren", [task]);
export const getTaskFault = (task: number): Call<TaskFault | null> =>
  call("getTaskResult", [task], { raise_fault: false });
export const listTaskOutput = (task: number): Call<Record<string, { st_size: string | number }>> =>
  call("listTaskOutput", [task], { stat: true });
/** The answer is base64. */
export const downloadTaskOutput = (task: number, file: string, offset: number): Call<string> =>
  call("downloadTaskOutput", [task, file], { offset });
export const cancelTask = (task: number): Call<null> => call("cancelTask", [task]);

export interface TaggedFilter extends Keywords {
  readonly latest?: boolean;
  readonly inherit?: boolean;
  readonly event?: number;
  readonly package?: string;
  readonly type?: "module";
  readonly extra?: boolean;
}

export const getBuild = (nvrOrId: string | number): Call<Build | null> => call("getBuild", [nvrOrId]);
/** `completeAfter` has its zone. A hub before 1.35 turns seconds into its local time, which its database may take for another. */
export const listBuildsOf = (
  packageID: string,
  filter: { userID: number; state: number; completeAfter: string },
): Call<Build[]> => call("listBuilds", [], { packageID, ...filter });
export const listModuleBuilds = (
  packageID: string | undefined,
  state: number,
  page: { offset: number; limit: number },
): Call<Build[]> =>
  call("listBuilds", [], { packageID, type: "module", state, queryOpts: { order: "build_id", ...page } });
export const getAverageBuildDuration = (name: string): Call<number | null> => call("getAverageBuildDuration", [name]);
export const listTagged = (tag: string, filter: TaggedFilter = {}): Call<Build[]> => call("listTagged", [tag], filter);
export const listLatestRpms = (tag: string): Call<[Rpm[], Build[]]> => call("listTaggedRPMS", [tag], { latest: true });
export const listLatestRpmsOf = (tag: string, name: string): Call<[Rpm[], Build[]]> =>
  call("listTaggedRPMS", [tag], { latest: true, inherit: true, package: name });
export const getRpm = (nvra: string): Call<Rpm | null> => call("getRPM", [nvra]);
export const listRpms = (buildID: number): Call<Rpm[]> => call("listRPMs", [], { buildID });
export const listBuildrootRpms = (componentBuildrootID: number): Call<Rpm[]> =>
  call("listRPMs", [], { componentBuildrootID });
export const getRpmHeaders = (rpmID: number | string, headers: readonly (keyof RpmHeaders)[]): Call<RpmHeaders> =>
  call("getRPMHeaders", [], { rpmID, headers });
/** Not only the latest: a build that was tagged later must not hide the one that a module lists. */
export const listAllRpms = (tag: string): Call<[Rpm[], Build[]]> => call("listTaggedRPMS", [tag]);
export const listModuleFiles = (buildID: number): Call<Archive[]> =>
  call("listArchives", [], { buildID, type: "module" });
export const getBuildLogs = (build: number): Call<{ name: string; dir: string; path: string }[]> =>
  call("getBuildLogs", [build]);
