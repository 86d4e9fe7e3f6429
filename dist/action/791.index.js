export const id = 791;
export const ids = [791];
export const modules = {

/***/ 59652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ INPUTS_OPTION),
/* harmony export */   Ki: () => (/* binding */ findAttempts),
/* harmony export */   Yc: () => (/* binding */ startOfTag),
/* harmony export */   oK: () => (/* binding */ attemptBehind)
/* harmony export */ });
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5036);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);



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

/***/ 34038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ KojiFault),
/* harmony export */   z: () => (/* binding */ ReplyLost)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);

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
