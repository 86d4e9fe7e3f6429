export const id = 7718;
export const ids = [7718];
export const modules = {

/***/ 27718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var _commands_hub_errands_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(46733);
/* harmony import */ var _options_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65799);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23501);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(41906);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29774);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33566);
/* harmony import */ var _history_keep_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12064);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81729);
/* harmony import */ var _interface_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56671);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33175);
/* harmony import */ var _workflow_host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52363);
/* harmony import */ var _workflow_request_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64905);













/** A cancelled job has five minutes for all its remaining steps, and the history needs some of them. */
const CANCEL_MILLISECONDS = 120_000;
/** Does what a cancelled or killed step left undone. It only warns, so the job's result stays the step's. */
async function runPost(env) {
    const history = (0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .unsavedHistory */ .f6)();
    if (history === undefined)
        return;
    const host = (0,_workflow_host_js__WEBPACK_IMPORTED_MODULE_8__/* .workflowHost */ .a)(env, undefined);
    const problems = new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_10__/* .Problems */ .Z();
    const [inputs, event] = [new _inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .Inputs */ .G((0,_interface_js__WEBPACK_IMPORTED_MODULE_6__/* .actionInputs */ .eh)(), env), (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .readEvent */ .j)(env)];
    await cancelOpenTasks(inputs, host, problems);
    const request = (0,_options_request_js__WEBPACK_IMPORTED_MODULE_0__/* .readRequest */ .i)(inputs);
    await (await (0,_history_keep_js__WEBPACK_IMPORTED_MODULE_4__/* .keptFor */ .e)({ ...request, history, local: (0,_workflow_request_js__WEBPACK_IMPORTED_MODULE_9__/* .localInWorkflow */ .K)(request, inputs, host) }, event, host, problems)).save();
    host.log.endStage();
    problems.list.forEach(_announce_js__WEBPACK_IMPORTED_MODULE_2__/* .emit */ .Ic);
}
async function cancelOpenTasks(inputs, host, problems) {
    const [tasks, request] = [(0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .openTasks */ .bJ)(), (0,_options_request_js__WEBPACK_IMPORTED_MODULE_0__/* .readRequest */ .i)(inputs)];
    if (tasks.length === 0 || request.keepTasks)
        return;
    host.log.stage(`Cancel ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(tasks.length, "task")} in Koji`);
    const signal = AbortSignal.timeout(CANCEL_MILLISECONDS);
    try {
        await (0,_commands_hub_errands_js__WEBPACK_IMPORTED_MODULE_12__/* .cancelHubTasks */ .wb)(request, tasks, { ...host, signal });
        host.log.info(`Cancelled: ${tasks.join(", ")}`);
    }
    catch (error) {
        if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR || signal.aborted))
            throw error;
        const cause = error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR ? error.message : "The hub did not answer in time.";
        problems.warn(`${cause} Tasks of this run may still be open. To end them: koji cancel ${tasks.join(" ")}`);
    }
}


/***/ })

};
