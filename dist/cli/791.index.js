export const id = 791;
export const ids = [791];
export const modules = {

/***/ 9652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ INPUTS_OPTION),
/* harmony export */   Ki: () => (/* binding */ findAttempts),
/* harmony export */   Yc: () => (/* binding */ startOfTag),
/* harmony export */   oK: () => (/* binding */ attemptBehind)
/* harmony export */ });
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5036);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9891);



const INPUTS_OPTION = "modbuild_inputs";
async function startOfTag(tag, koji) {
    const history = await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .tagHistory */ .nh)(tag.id));
    return Math.floor(Math.min(...history.tag_config.map((entry) => entry.create_ts)));
}
function attemptOf({ id, state, create_ts: created, request: [source, , options] }) {
    if (typeof source !== "string" || !(options instanceof Object))
        return [];
    const named = new Map(Object.entries(options));
    const component = named.get("mbs_artifact_name");
    if (typeof component !== "string" || named.get("scratch"))
        return [];
    const isFinished = !_koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .UNFINISHED_TASK_STATES */ .xr.includes(state);
    return [{ task: id, component, source, inputs: named.get(INPUTS_OPTION), isFinished, created }];
}
/** The task that made a build, for whichever module version that was. MBS's tasks name their component too. */
async function attemptBehind(build, koji) {
    const id = (await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .getBuild */ .ls)(build)))?.task_id;
    const task = id ? await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .getTaskWithRequest */ .VX)(id)) : null;
    return task ? attemptOf(task) : [];
}
/** A task can be cancelled, or lose its builder, after it has completed its build. That NVR cannot be built again. */
async function isOfUse({ id, state }, koji) {
    if (state !== _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.canceled && state !== _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.failed)
        return true;
    return (await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .buildsOfTask */ .sD)(id))).some((build) => build.state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILD_COMPLETE */ .dL);
}
/**
 * The attempts by component: finished ones first, then the oldest. Only the user's own tasks count, since
 * anyone may send a task with any source to the target.
 */
async function findAttempts({ target, since }, koji) {
    const { user } = await koji.login();
    const createdAfter = new Date((since - 1) * 1000).toISOString();
    const tasks = await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .listTasks */ .Vk)({ method: "build", owner: user.id, createdAfter }));
    const ours = tasks.filter(({ request }) => request[1] === target);
    const attempts = (await Promise.all(ours.map(async (task) => ((await isOfUse(task, koji)) ? attemptOf(task) : [])))).flat();
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(attempts.sort((a, b) => Number(b.isFinished) - Number(a.isFinished)), ({ component }) => component);
}


/***/ }),

/***/ 7342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   BL: () => (/* binding */ listRpms),
/* harmony export */   Bs: () => (/* binding */ liftPackageBlock),
/* harmony export */   C_: () => (/* binding */ getBuildTarget),
/* harmony export */   D3: () => (/* binding */ listTaskOutput),
/* harmony export */   DO: () => (/* binding */ editTag2),
/* harmony export */   Ee: () => (/* binding */ getRpmHeaders),
/* harmony export */   Ih: () => (/* binding */ listModuleFiles),
/* harmony export */   Jm: () => (/* binding */ tagBuild),
/* harmony export */   L3: () => (/* binding */ getTagGroups),
/* harmony export */   L8: () => (/* binding */ getRepo),
/* harmony export */   Mg: () => (/* binding */ getTaskInfo),
/* harmony export */   Mv: () => (/* binding */ listLatestRpms),
/* harmony export */   O3: () => (/* binding */ packageListAdd),
/* harmony export */   OQ: () => (/* binding */ listModuleBuilds),
/* harmony export */   P6: () => (/* binding */ groupPackageListAdd),
/* harmony export */   RM: () => (/* binding */ setInheritanceData),
/* harmony export */   T1: () => (/* binding */ getInheritanceData),
/* harmony export */   U8: () => (/* binding */ getTaskFault),
/* harmony export */   VI: () => (/* binding */ getTaskChildren),
/* harmony export */   VX: () => (/* binding */ getTaskWithRequest),
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   Vk: () => (/* binding */ listTasks),
/* harmony export */   _P: () => (/* binding */ createBuildTarget),
/* harmony export */   _b: () => (/* binding */ getBuildLogs),
/* harmony export */   b9: () => (/* binding */ downloadTaskOutput),
/* harmony export */   bH: () => (/* binding */ getTag),
/* harmony export */   eP: () => (/* binding */ getAverageBuildDuration),
/* harmony export */   gL: () => (/* binding */ taggingHistory),
/* harmony export */   gs: () => (/* binding */ getPerms),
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
/* harmony export */   sD: () => (/* binding */ buildsOfTask),
/* harmony export */   uX: () => (/* binding */ cgImport),
/* harmony export */   xC: () => (/* binding */ getLoggedInUser),
/* harmony export */   yV: () => (/* binding */ listBTypes),
/* harmony export */   yX: () => (/* binding */ cancelTask),
/* harmony export */   zE: () => (/* binding */ groupListAdd),
/* harmony export */   zW: () => (/* binding */ deleteBuildTarget),
/* harmony export */   zh: () => (/* binding */ listTagged)
/* harmony export */ });
/* unused harmony export getApiVersion */
function call(method, args, keywords) {
    return { method, args, keywords };
}
const getApiVersion = () => call("getAPIVersion", []);
const getLoggedInUser = () => call("getLoggedInUser", []);
const getPerms = () => call("getPerms", []);
const listCGs = () => call("listCGs", []);
const listBTypes = (name) => call("listBTypes", [{ name }]);
const getTag = (name) => call("getTag", [name]);
const createTag = (name, options) => call("createTag", [name], options);
const editTag2 = (name, options) => call("editTag2", [name], options);
const tagHistory = (tag) => call("queryHistory", [], { tables: ["tag_config"], tag });
const taggingHistory = (tag) => call("queryHistory", [], { tables: ["tag_listing"], tag });
const tagChangedSinceEvent = (event, tag) => call("tagChangedSinceEvent", [event, [tag]]);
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
const requestRepo = (tag) => call("repo.request", [tag], { min_event: "last" });
const checkRepoRequest = (request) => call("repo.checkRequest", [request]);
const build = (source, target, options, priority) => call("build", [source, target, options], { priority });
const tagBuild = (tag, nvr) => call("tagBuild", [tag, nvr]);
const untagBuild = (tag, nvr) => call("untagBuild", [tag, nvr], { strict: false });
/** `metadata` names a JSON file in the directory. */
const cgImport = (metadata, directory) => call("CGImport", [metadata, directory]);
const listTasks = (filter) => call("listTasks", [{ ...filter, parent: null, decode: true }, { order: "id" }]);
const getTaskInfo = (task) => call("getTaskInfo", [task]);
const getTaskWithRequest = (task) => call("getTaskInfo", [task], { request: true });
const getTaskChildren = (task) => call("getTaskChildren", [task]);
const getTaskFault = (task) => call("getTaskResult", [task], { raise_fault: false });
const listTaskOutput = (task) => call("listTaskOutput", [task], { stat: true });
/** The answer is base64. */
const downloadTaskOutput = (task, file, offset) => call("downloadTaskOutput", [task, file], { offset });
const cancelTask = (task) => call("cancelTask", [task]);
const getBuild = (nvrOrId) => call("getBuild", [nvrOrId]);
const buildsOfTask = (taskID) => call("listBuilds", [], { taskID });
const listModuleBuilds = (packageID, state, page) => call("listBuilds", [], { packageID, type: "module", state, queryOpts: { order: "build_id", ...page } });
const getAverageBuildDuration = (name) => call("getAverageBuildDuration", [name]);
const listTagged = (tag, filter = {}) => call("listTagged", [tag], filter);
const listLatestRpms = (tag, filter = {}) => call("listTaggedRPMS", [tag], { latest: true, ...filter });
const listRpms = (buildID) => call("listRPMs", [], { buildID });
const getRpmHeaders = (rpmID, headers) => call("getRPMHeaders", [], { rpmID, headers });
/** Not only the latest: a build that was tagged later must not hide the one that a module lists. */
const listAllRpms = (tag) => call("listTaggedRPMS", [tag]);
const listModuleFiles = (buildID) => call("listArchives", [], { buildID, type: "module" });
const getBuildLogs = (build) => call("getBuildLogs", [build]);


/***/ }),

/***/ 5036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ TaskState),
/* harmony export */   IP: () => (/* binding */ archesOfTag),
/* harmony export */   dL: () => (/* binding */ BUILD_COMPLETE),
/* harmony export */   xr: () => (/* binding */ UNFINISHED_TASK_STATES)
/* harmony export */ });
// What the hub's replies hold, as far as it is used here, under the hub's own names.
const TaskState = { free: 0, open: 1, closed: 2, canceled: 3, assigned: 4, failed: 5 };
const UNFINISHED_TASK_STATES = [TaskState.free, TaskState.open, TaskState.assigned];
const BUILD_COMPLETE = 1;
function archesOfTag(tag) {
    return tag?.arches?.match(/[^\s,]+/g) ?? [];
}


/***/ }),

/***/ 4038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ KojiFault),
/* harmony export */   z: () => (/* binding */ ReplyLost)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);

/** The hub refused a call. Repeating it as it is would not help. */
class KojiFault extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz {
    method;
    code;
    text;
    constructor(method, code, text) {
        super(`Koji refused ${method}: ${text}`);
        this.method = method;
        this.code = code;
        this.text = text;
    }
}
/** A write whose reply was lost. It may have happened, so look at the hub before repeating it. */
class ReplyLost extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7 {
    constructor(method) {
        super(`Koji's reply to ${method} was lost. Run the same command again; it takes up what was done.`);
    }
}


/***/ })

};
