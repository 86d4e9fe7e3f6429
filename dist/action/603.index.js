export const id = 603;
export const ids = [603];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 27718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);
/* harmony import */ var _problems_problem_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96147);
/* harmony import */ var _request_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40712);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75864);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25886);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33566);
/* harmony import */ var _history_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41573);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56406);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81729);
/* harmony import */ var _interface_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28669);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(33175);











/** A cancelled job has five minutes for all its remaining steps, and the history needs some of them. */
const CANCEL_MILLISECONDS = 120_000;
/** Does what a cancelled or killed step left undone. It only warns, so the job's result stays the step's. */
async function runPost(env) {
    const history = (0,_state_js__WEBPACK_IMPORTED_MODULE_8__/* .unsavedHistory */ .f6)();
    if (history === undefined)
        return;
    const host = (0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .workflowHost */ .a)(env, undefined);
    const problems = new _problems_problem_js__WEBPACK_IMPORTED_MODULE_9__/* .Problems */ .Z();
    await cancelOpenTasks(new _inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .Inputs */ .G((0,_interface_js__WEBPACK_IMPORTED_MODULE_7__/* .actionInputs */ .e)(), env), host, problems);
    await (0,_history_history_js__WEBPACK_IMPORTED_MODULE_4__/* .saveHistory */ .Q)(history, (0,_event_js__WEBPACK_IMPORTED_MODULE_3__/* .readEvent */ .j)(env), host, problems);
    host.log.endStage();
    problems.list.forEach(_announce_js__WEBPACK_IMPORTED_MODULE_2__/* .emit */ .Ic);
}
async function cancelOpenTasks(inputs, host, problems) {
    const [tasks, request] = [(0,_state_js__WEBPACK_IMPORTED_MODULE_8__/* .openTasks */ .bJ)(), (0,_request_request_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequest */ .i)(inputs)];
    if (tasks.length === 0 || request.keepTasks)
        return;
    host.log.stage(`Cancel ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(tasks.length, "task")} in Koji`);
    const { cancelTasks } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(371), __webpack_require__.e(8), __webpack_require__.e(100)]).then(__webpack_require__.bind(__webpack_require__, 37920));
    const signal = AbortSignal.timeout(CANCEL_MILLISECONDS);
    try {
        await cancelTasks(request, tasks, { ...host, signal });
        host.log.info(`Cancelled: ${tasks.join(", ")}`);
    }
    catch (error) {
        if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR || signal.aborted))
            throw error;
        const cause = error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR ? error.message : "The hub did not answer in time.";
        problems.warn(`${cause} Tasks of this run may still be open. To end them: koji cancel ${tasks.join(" ")}`);
    }
}


/***/ })

};
