export const id = 186;
export const ids = [186];
export const modules = {

/***/ 4212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runFromValues: () => (/* binding */ runFromValues)
/* harmony export */ });
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3262);
/* harmony import */ var _request_hub_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8793);
/* harmony import */ var _request_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(712);
/* harmony import */ var _run_module_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7836);




async function runFromValues(kind, values, host, problems) {
    const request = { ...(0,_request_request_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequest */ .i)(values), ...(kind === "build" && { hub: (0,_request_hub_options_js__WEBPACK_IMPORTED_MODULE_0__/* .requireHubRequest */ .ML)(values) }) };
    const { report, exitStatus } = await (0,_run_module_js__WEBPACK_IMPORTED_MODULE_2__.runModule)(kind, request, host, problems);
    return {
        json: report,
        get text() {
            return (0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .terminalReport */ .R)(report);
        },
        exitStatus,
    };
}


/***/ }),

/***/ 6453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _E: () => (/* binding */ NSVC_PATTERN),
/* harmony export */   jA: () => (/* binding */ splitNsvc),
/* harmony export */   me: () => (/* binding */ HIGHEST_VERSION),
/* harmony export */   yB: () => (/* binding */ formatNsvc)
/* harmony export */ });
const HIGHEST_VERSION = 2n ** 64n - 1n;
const NSVC_PATTERN = /^[^:\s]+:[^:\s]+:\d+:[^:\s]+$/;
function formatNsvc({ name, stream, version, context }) {
    return `${name}:${stream}:${version}:${context}`;
}
/** Splits text that is known to match `NSVC_PATTERN`. */
function splitNsvc(nsvc) {
    const [name = "", stream = "", version = "", context = ""] = nsvc.split(":");
    return { name, stream, version, context };
}


/***/ }),

/***/ 6447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   dX: () => (/* binding */ urlBelow),
/* harmony export */   zA: () => (/* binding */ shownUrl)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);

/** An address for a message: without its login, and without its query, which may hold a signature. */
function shownUrl(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
/** Reads an address that a user gave. */
function parseUrl(text) {
    if (URL.canParse(text))
        return new URL(text);
    const shown = text.replace(/\/\/.*@/s, "//").replace(/\?.*/s, "");
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${shown} is not a valid URL. In a login, write characters such as / and # as %2F and %23.`);
}
/** The address of `path`, a plain relative file name, in the directory `base`. The login and the query carry over. */
function urlBelow(base, path) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/$/, "")}/${path.replaceAll("%", "%25").replaceAll("\\", "%5C")}`;
    return url;
}


/***/ }),

/***/ 712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readNsvc),
/* harmony export */   i: () => (/* binding */ readRequest)
/* harmony export */ });
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6453);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5380);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4185);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8793);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4512);







const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
function readStreamLists(values, name) {
    const lists = new Map();
    for (const entry of values.list(name)) {
        const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
        const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
        if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
        }
        if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
        }
        if (lists.has(module))
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, `${module} is given twice; put its streams in one value.`);
        lists.set(module, streams);
    }
    return lists;
}
function readDefaultStreams(values) {
    return new Map([...readStreamLists(values, "default-stream")].map(([module, streams]) => {
        const [stream] = streams;
        if (stream !== undefined && streams.length === 1 && !stream.startsWith("-"))
            return [module, stream];
        throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "default-stream", `${module}:${streams.join() || "*"}`, "Name one stream, as NAME:STREAM.");
    }));
}
function readVersion(values) {
    const version = values.text("module-version");
    if (version === undefined)
        return undefined;
    if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .HIGHEST_VERSION */ .me)
        return BigInt(version).toString();
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "module-version", version, `Give a whole number from 1 to ${_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .HIGHEST_VERSION */ .me}, such as 20240102030405.`);
}
function readStrategy(values) {
    const given = values.text("rebuild-strategy");
    const strategy = _record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL.find((known) => known === given);
    if (given === undefined || strategy)
        return strategy;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "rebuild-strategy", given, `Use ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(_record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL, "or")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, _record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL)}`);
}
function readNsvc(values, name) {
    const nsvc = values.text(name);
    if (nsvc === undefined || _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .NSVC_PATTERN */ ._E.test(nsvc))
        return nsvc;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}
function readTimeout(values) {
    const duration = values.text("timeout");
    if (duration === undefined)
        return undefined;
    const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
    const total = [...duration.matchAll(part)].reduce((sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0);
    if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER)
        return Math.round(total);
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
}
function readRequest(values) {
    const scratch = values.isOn("scratch");
    const srpms = values.list("srpm");
    if (srpms.length > 0 && !scratch) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Only a scratch build can take ${values.label("srpm")}. Add ${values.label("scratch")}, or commit the change.`);
    }
    return {
        modulemd: values.text("modulemd"),
        indexes: values.list("index"),
        config: values.text("config"),
        name: values.text("name"),
        stream: values.text("stream"),
        version: readVersion(values),
        branch: values.text("branch"),
        overrides: {
            buildrequires: readStreamLists(values, "buildrequire-override"),
            requires: readStreamLists(values, "require-override"),
        },
        defaultStreams: readDefaultStreams(values),
        contexts: values.list("context"),
        strategy: readStrategy(values),
        reuseFrom: readNsvc(values, "reuse-components-from"),
        history: values.text("history"),
        reference: values.text("reference"),
        scratch,
        srpms,
        out: values.text("out"),
        offline: values.isOn("offline"),
        hub: (0,_hub_options_js__WEBPACK_IMPORTED_MODULE_2__/* .readHubRequest */ .l_)(values),
        timeout: readTimeout(values),
        keepTasks: values.isOn("keep-tasks"),
    };
}


/***/ }),

/***/ 9513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFinishedBuildOf),
/* harmony export */   EO: () => (/* binding */ findEarlierBuild),
/* harmony export */   Iu: () => (/* binding */ incompatibility),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9891);


function newestFirst(records) {
    const time = ({ completed }) => (completed === null ? 0 : Date.parse(completed));
    return records.toSorted((a, b) => time(b) - time(a) || (0,_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBytes */ .bg)(b.nsvc, a.nsvc));
}
/** Whether a record is a finished, real build of this stream. */
function isFinishedBuildOf(record, { name, stream }) {
    const earlier = (0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(record.nsvc);
    return earlier.name === name && earlier.stream === stream && record.state === "ready" && !record.scratch;
}
/** Why a build of the wanted stream cannot be reused from, if it cannot: the second half of a sentence. */
function incompatibility(record, { strategy }, { buildContext }) {
    if (record.buildContext !== buildContext)
        return "it has other streams in its buildroot";
    if (record.state !== "ready")
        return `its state is ${record.state}`;
    if (record.scratch)
        return "it is a scratch build";
    if (record.source === null)
        return "it did not come from a committed source";
    // Such a build may hold components that were never built against its earlier batches.
    const isPatchwork = strategy === "changed-and-after" && record.strategy === "only-changed";
    return isPatchwork ? "it counts as built with only-changed, which changed-and-after cannot build on" : undefined;
}
function whyNone(history, wanted) {
    const module = `${wanted.name}:${wanted.stream}`;
    const finished = history.filter((record) => isFinishedBuildOf(record, wanted));
    if (finished.length === 0)
        return `${module} has no finished build yet`;
    const alike = finished.filter((record) => wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext));
    if (alike.length === 0)
        return `no earlier build of ${module} has the same streams in its buildroot`;
    const committed = alike.find((record) => record.source !== null);
    if (!committed)
        return `no matching build of ${module} came from a committed source`;
    return `${committed.nsvc} counts as built with only-changed, which changed-and-after cannot build on`;
}
/** The last compatible build. `history` is newest first. */
function findEarlierBuild(history, wanted) {
    for (const context of wanted.contexts) {
        const record = history.find((candidate) => isFinishedBuildOf(candidate, wanted) && !incompatibility(candidate, wanted, context));
        if (!record)
            continue;
        const lower = context.lowerPlatform ? `, on the lower platform ${context.lowerPlatform}` : "";
        return { record, why: `it is the last finished build with the same streams in its buildroot${lower}` };
    }
    return { record: undefined, why: whyNone(history, wanted) };
}


/***/ }),

/***/ 7109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ remembered),
/* harmony export */   q: () => (/* binding */ rememberedFor)
/* harmony export */ });
/** Makes a function of some words work out its answer once for each list of them. */
function remembered(work) {
    const answers = new Map();
    return (...args) => {
        const key = args.join("\0");
        const answer = answers.get(key) ?? work(...args);
        answers.set(key, answer);
        return answer;
    };
}
/** The same for a function of one object that never changes. The answer is kept for as long as the object is. */
function rememberedFor(work) {
    const answers = new WeakMap();
    return (subject) => {
        const answer = answers.get(subject) ?? work(subject);
        answers.set(subject, answer);
        return answer;
    };
}


/***/ })

};
