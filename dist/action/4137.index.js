export const id = 4137;
export const ids = [4137];
export const modules = {

/***/ 4137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   BL: () => (/* binding */ listRpms),
/* harmony export */   Bs: () => (/* binding */ liftPackageBlock),
/* harmony export */   C_: () => (/* binding */ getBuildTarget),
/* harmony export */   D3: () => (/* binding */ listTaskOutput),
/* harmony export */   DO: () => (/* binding */ editTag2),
/* harmony export */   Ee: () => (/* binding */ getRpmHeaders),
/* harmony export */   Em: () => (/* binding */ getFullInheritance),
/* harmony export */   Gq: () => (/* binding */ getRpm),
/* harmony export */   Ib: () => (/* binding */ blockTagExtra),
/* harmony export */   Ih: () => (/* binding */ listModuleFiles),
/* harmony export */   Jm: () => (/* binding */ tagBuild),
/* harmony export */   L3: () => (/* binding */ getTagGroups),
/* harmony export */   L8: () => (/* binding */ getRepo),
/* harmony export */   Mg: () => (/* binding */ getTaskInfo),
/* harmony export */   Mv: () => (/* binding */ listLatestRpms),
/* harmony export */   NK: () => (/* binding */ listOpenTasks),
/* harmony export */   O3: () => (/* binding */ packageListAdd),
/* harmony export */   OQ: () => (/* binding */ listModuleBuilds),
/* harmony export */   Ox: () => (/* binding */ addExternalRepoToTag),
/* harmony export */   P6: () => (/* binding */ groupPackageListAdd),
/* harmony export */   RM: () => (/* binding */ setInheritanceData),
/* harmony export */   T1: () => (/* binding */ getInheritanceData),
/* harmony export */   U8: () => (/* binding */ getTaskFault),
/* harmony export */   V9: () => (/* binding */ getBuildConfig),
/* harmony export */   VI: () => (/* binding */ getTaskChildren),
/* harmony export */   VX: () => (/* binding */ getTaskWithRequest),
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   _P: () => (/* binding */ createBuildTarget),
/* harmony export */   _b: () => (/* binding */ getBuildLogs),
/* harmony export */   b9: () => (/* binding */ downloadTaskOutput),
/* harmony export */   bH: () => (/* binding */ getTag),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   eP: () => (/* binding */ getAverageBuildDuration),
/* harmony export */   fK: () => (/* binding */ getTagExternalRepos),
/* harmony export */   gL: () => (/* binding */ taggingHistory),
/* harmony export */   getApiVersion: () => (/* binding */ getApiVersion),
/* harmony export */   gs: () => (/* binding */ getPerms),
/* harmony export */   hG: () => (/* binding */ setTagExtra),
/* harmony export */   hK: () => (/* binding */ listBuildsOf),
/* harmony export */   i$: () => (/* binding */ requestRepo),
/* harmony export */   jq: () => (/* binding */ build),
/* harmony export */   k5: () => (/* binding */ listCGs),
/* harmony export */   kI: () => (/* binding */ listAllRpms),
/* harmony export */   ls: () => (/* binding */ getBuild),
/* harmony export */   nA: () => (/* binding */ tagChangedSinceEvent),
/* harmony export */   nD: () => (/* binding */ newRepo),
/* harmony export */   nh: () => (/* binding */ tagHistory),
/* harmony export */   oO: () => (/* binding */ untagBuild),
/* harmony export */   q: () => (/* binding */ checkRepoRequest),
/* harmony export */   rH: () => (/* binding */ listBuildrootRpms),
/* harmony export */   uX: () => (/* binding */ cgImport),
/* harmony export */   vR: () => (/* binding */ listLatestRpmsOf),
/* harmony export */   x0: () => (/* binding */ getLastEvent),
/* harmony export */   xC: () => (/* binding */ getLoggedInUser),
/* harmony export */   yV: () => (/* binding */ listBTypes),
/* harmony export */   yX: () => (/* binding */ cancelTask),
/* harmony export */   yu: () => (/* binding */ getExternalRepoList),
/* harmony export */   zE: () => (/* binding */ groupListAdd),
/* harmony export */   zW: () => (/* binding */ deleteBuildTarget),
/* harmony export */   zh: () => (/* binding */ listTagged)
/* harmony export */ });
/* harmony import */ var _entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76833);

function call(method, args, keywords) {
    return { method, args, keywords };
}
const getApiVersion = () => call("getAPIVersion", []);
const getLoggedInUser = () => call("getLoggedInUser", []);
const getPerms = () => call("getPerms", []);
const listCGs = () => call("listCGs", []);
const listBTypes = (name) => call("listBTypes", [{ name }]);
const getTag = (name) => call("getTag", [name]);
const listTags = (pattern) => call("listTags", [], { pattern });
const createTag = (name, options) => call("createTag", [name], options);
const editTag2 = (name, options) => call("editTag2", [name], options);
const setTagExtra = (name, extra) => call("editTag2", [name], { extra });
const blockTagExtra = (name, keys) => call("editTag2", [name], { block_extra: keys });
/** The tag with the `extra` that it inherits. */
const getBuildConfig = (name) => call("getBuildConfig", [name]);
const getLastEvent = () => call("getLastEvent", []);
const tagHistory = (tag) => call("queryHistory", [], { tables: ["tag_config"], tag });
const taggingHistory = (tag, build) => call("queryHistory", [], { tables: ["tag_listing"], tag, build });
const tagChangedSinceEvent = (event, tags) => call("tagChangedSinceEvent", [event, tags]);
const getTagExternalRepos = (tag) => call("getTagExternalRepos", [tag]);
/** With those of its parents, in the order in which they are merged. */
const getExternalRepoList = (tag) => call("getExternalRepoList", [tag]);
const addExternalRepoToTag = (tag, repo, priority, mode) => call("addExternalRepoToTag", [tag, repo.external_repo_name, priority], {
    merge_mode: mode,
    arches: repo.arches ?? undefined,
});
const getFullInheritance = (tag) => call("getFullInheritance", [tag]);
const getInheritanceData = (tag) => call("getInheritanceData", [tag]);
/** With `clear`, Koji drops other parents, and counts the tag as changed even if it is not. */
function setInheritanceData(tag, parents, clear) {
    const links = parents.map((parent) => ({
        ...parent,
        maxdepth: null,
        intransitive: false,
        noconfig: false,
        pkg_filter: "",
    }));
    return call("setInheritanceData", [tag, links], { clear });
}
const listPackages = (tagID, filter = {}) => call("listPackages", [], { tagID, ...filter });
const packageListAdd = (tag, name, owner, block = false) => call("packageListAdd", [tag, name, owner], { block: block || undefined });
/** Unlike `packageListUnblock`, this can be repeated, and leaves the tag its own entry where a parent has one too. */
const liftPackageBlock = (tag, name, owner) => call("packageListAdd", [tag, name, owner], { block: false, force: true });
const getTagGroups = (tag) => call("getTagGroups", [tag]);
const groupListAdd = (tag, group) => call("groupListAdd", [tag, group]);
const groupPackageListAdd = (tag, group, name) => call("groupPackageListAdd", [tag, group, name]);
const getBuildTarget = (name) => call("getBuildTarget", [name]);
const createBuildTarget = (name, buildTag, tag) => call("createBuildTarget", [name, buildTag, tag]);
const deleteBuildTarget = (name) => call("deleteBuildTarget", [name]);
const getRepo = (tag) => call("getRepo", [tag]);
const newRepo = (tag) => call("newRepo", [tag]);
/** Without `min_event` the hub would hand back a stale repository. */
const requestRepo = (tag, event) => call("repo.request", [tag], { min_event: event });
const checkRepoRequest = (request) => call("repo.checkRequest", [request]);
const build = (source, target, options, priority) => call("build", [source, target, options], { priority });
const tagBuild = (tag, nvr) => call("tagBuild", [tag, nvr]);
const untagBuild = (tag, nvr) => call("untagBuild", [tag, nvr], { strict: false });
/** `metadata` names a JSON file in the directory. */
const cgImport = (metadata, directory) => call("CGImport", [metadata, directory]);
/** Koji has an index for this, and none for a task's time or target. */
const listOpenTasks = (method, owner) => call("listTasks", [{ method, owner, state: _entities_js__WEBPACK_IMPORTED_MODULE_0__/* .UNFINISHED_TASK_STATES */ .xr, parent: null, decode: true }, { order: "id" }]);
const getTaskInfo = (task) => call("getTaskInfo", [task]);
const getTaskWithRequest = (task) => call("getTaskInfo", [task], { request: true });
const getTaskChildren = (task) => call("getTaskChildren", [task]);
const getTaskFault = (task) => call("getTaskResult", [task], { raise_fault: false });
const listTaskOutput = (task) => call("listTaskOutput", [task], { stat: true });
/** The answer is base64. */
const downloadTaskOutput = (task, file, offset) => call("downloadTaskOutput", [task, file], { offset });
const cancelTask = (task) => call("cancelTask", [task]);
const getBuild = (nvrOrId) => call("getBuild", [nvrOrId]);
/** `completeAfter` has its zone. A hub before 1.35 turns seconds into its local time, which its database may take for another. */
const listBuildsOf = (packageID, filter) => call("listBuilds", [], { packageID, ...filter });
const listModuleBuilds = (packageID, state, page) => call("listBuilds", [], { packageID, type: "module", state, queryOpts: { order: "build_id", ...page } });
const getAverageBuildDuration = (name) => call("getAverageBuildDuration", [name]);
const listTagged = (tag, filter = {}) => call("listTagged", [tag], filter);
const listLatestRpms = (tag) => call("listTaggedRPMS", [tag], { latest: true });
const listLatestRpmsOf = (tag, name) => call("listTaggedRPMS", [tag], { latest: true, inherit: true, package: name });
const getRpm = (nvra) => call("getRPM", [nvra]);
const listRpms = (buildID) => call("listRPMs", [], { buildID });
const listBuildrootRpms = (componentBuildrootID) => call("listRPMs", [], { componentBuildrootID });
const getRpmHeaders = (rpmID, headers) => call("getRPMHeaders", [], { rpmID, headers });
/** Not only the latest: a build that was tagged later must not hide the one that a module lists. */
const listAllRpms = (tag) => call("listTaggedRPMS", [tag]);
const listModuleFiles = (buildID) => call("listArchives", [], { buildID, type: "module" });
const getBuildLogs = (build) => call("getBuildLogs", [build]);


/***/ }),

/***/ 76833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ TaskState),
/* harmony export */   IP: () => (/* binding */ archesOfTag),
/* harmony export */   dL: () => (/* binding */ BUILD_COMPLETE),
/* harmony export */   pE: () => (/* binding */ BUILD_DELETED),
/* harmony export */   xr: () => (/* binding */ UNFINISHED_TASK_STATES)
/* harmony export */ });
// What the hub's replies hold, as far as it is used here, under the hub's own names.
const TaskState = { free: 0, open: 1, closed: 2, canceled: 3, assigned: 4, failed: 5 };
const UNFINISHED_TASK_STATES = [TaskState.free, TaskState.open, TaskState.assigned];
const BUILD_COMPLETE = 1;
const BUILD_DELETED = 2;
function archesOfTag(tag) {
    return tag?.arches?.match(/[^\s,]+/g) ?? [];
}


/***/ })

};
