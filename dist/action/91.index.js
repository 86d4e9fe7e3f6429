export const id = 91;
export const ids = [91];
export const modules = {

/***/ 15091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runStep: () => (/* binding */ runStep)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/plan/plan.ts + 43 modules
var plan = __webpack_require__(84993);
// EXTERNAL MODULE: ./src/problems/disk.ts
var disk = __webpack_require__(89627);
// EXTERNAL MODULE: ./src/problems/failure.ts
var problems_failure = __webpack_require__(61522);
;// CONCATENATED MODULE: ./src/problems/attempt.ts


/** Runs a command's work and gives its exit status. A Failure ends up in `problems`; a bug is thrown on. */
async function attempt(work, problems, signal) {
    try {
        await work();
        return problems.hasErrors ? problems_failure/* ExitStatus */.vu.input : problems_failure/* ExitStatus */.vu.done;
    }
    catch (error) {
        // Whatever an interrupted step throws, the interruption is the cause.
        const failure = signal.aborted && !(error instanceof problems_failure/* Cancellation */.mT)
            ? new problems_failure/* Cancellation */.mT("The run was cancelled.")
            : explained(error);
        if (!(failure instanceof problems_failure/* Failure */.HR))
            throw failure;
        problems.add(failure.problem);
        return failure.exitStatus;
    }
}
/** Any write can meet a full disk, and that is never a bug. */
function explained(error) {
    if (!(0,disk/* isSystemError */.Or)(error) || !(0,disk/* isUnwritable */.Q0)(error))
        return error;
    return new disk/* DiskError */.Q6(`Cannot write ${error.path ?? "a file"}: ${(0,disk/* fileTrouble */.AG)(error)}.`);
}

// EXTERNAL MODULE: ./src/record/report.ts
var report = __webpack_require__(76811);
;// CONCATENATED MODULE: ./src/commands/run-module.ts



async function hubToAsk(request, host, problems) {
    if (!request.hub || request.offline)
        return undefined;
    const [{ openHub }, { hubFacts }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(371), __webpack_require__.e(8)]).then(__webpack_require__.bind(__webpack_require__, 50008)), Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(109), __webpack_require__.e(791)]).then(__webpack_require__.bind(__webpack_require__, 97109))]);
    return hubFacts(await openHub(request.hub, host), request, problems);
}
/** Plans or builds a module for either entry. However it fails, the report holds all that is known. */
async function runModule(kind, request, host, problems) {
    const reached = {};
    const work = async () => {
        if (kind === "build")
            await (await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(395), __webpack_require__.e(371), __webpack_require__.e(8), __webpack_require__.e(812), __webpack_require__.e(109), __webpack_require__.e(964)]).then(__webpack_require__.bind(__webpack_require__, 73964))).planAndBuild(request, host, problems, reached);
        else
            reached.plan = await (0,plan/* plan */.e)(request, host, problems, { hub: await hubToAsk(request, host, problems) });
        if (request.out === undefined || !reached.plan)
            return;
        await (await Promise.all(/* import() */[__webpack_require__.e(812), __webpack_require__.e(447)]).then(__webpack_require__.bind(__webpack_require__, 91332))).writeOut(request.out, reached.plan, reached.contexts, host, problems);
    };
    const exitStatus = await attempt(work, problems, host.signal);
    const planned = { ...report/* EMPTY_REPORT */.V, ...reached.plan?.report };
    const builds = reached.contexts?.map(({ journal }) => journal.record) ?? planned.builds;
    return { plan: reached.plan, report: { ...planned, builds, problems: problems.list }, exitStatus };
}

// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(96147);
// EXTERNAL MODULE: ./src/action/announce.ts + 12 modules
var announce = __webpack_require__(25886);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(58106);
// EXTERNAL MODULE: ./src/git/run.ts
var run = __webpack_require__(73073);
// EXTERNAL MODULE: ./src/report/difference.ts
var difference = __webpack_require__(25371);
// EXTERNAL MODULE: ./src/action/github.ts
var github = __webpack_require__(36339);
;// CONCATENATED MODULE: ./src/action/base.ts





/** Sets the plan beside the base branch's. Whatever goes wrong is part of the answer, and fails no check. */
async function compareWithBase(head, base, host) {
    const { branch } = base;
    const { module, builds } = head.report;
    if (module === null || builds.length === 0)
        return undefined;
    const unavailable = (reason) => ({ branch, kind: "unavailable", reason });
    if (head.request.ownRoot === undefined)
        return unavailable("the module is checked out from another repository.");
    let bytes;
    try {
        bytes = await baseFile(host.resolvePath(module.file), base, host);
    }
    catch (error) {
        return unavailable(`its file is not in the checkout and could not be fetched (${(0,github/* causeOf */.rl)(error)}). Give the token "contents: read", or check out with "fetch-depth: 2".`);
    }
    if (bytes === undefined)
        return { branch, kind: "new" };
    const report = await head.plan.expandOther(bytes, await baseSettings(head.plan, head.request.ownRoot, base, host));
    const error = report.problems.find(({ severity }) => severity === "error");
    if (error)
        return unavailable(`its file cannot be expanded. ${error.message}`);
    return { branch, kind: "compared", difference: (0,difference/* differenceBetween */.w)(report, head.report) };
}
/** A change of the settings alone can add or drop contexts. */
async function baseSettings({ settingsFile }, root, base, host) {
    if (settingsFile === undefined)
        return undefined;
    const file = host.resolvePath(settingsFile);
    const checkout = await (0,git_checkout/* findCheckout */.I8)((0,external_node_path_.dirname)(file), host);
    // Settings that the job wrote, or took from another repository, are no part of the change.
    if (checkout?.root !== root || !(await (0,git_checkout/* isUnchanged */._5)(checkout, file, host)))
        return undefined;
    return baseFile(file, base, host).catch(() => undefined);
}
/** Undefined if the base has no such file. */
async function baseFile(file, { proposal, token }, host) {
    const directory = (0,external_node_path_.dirname)(file);
    const commit = await baseCommit(directory, proposal, host);
    if (commit === undefined)
        throw new Error("the event names no base commit");
    const local = await (0,git_checkout/* fileAt */.Wd)(directory, commit, (0,external_node_path_.basename)(file), host);
    if (local !== undefined)
        return local;
    const root = (await (0,git_checkout/* findCheckout */.I8)(directory, host))?.root ?? host.cwd;
    const path = (0,external_node_path_.relative)(root, file).split(external_node_path_.sep).join("/");
    if ((await (0,run/* gitOutput */.oM)(root, ["ls-tree", "--end-of-options", commit, path], host)) === "")
        return undefined;
    return fileFromApi(path, commit, token, host);
}
/** A pull request is checked out as a merge into its base's tip, which may be newer than the event says. */
async function baseCommit(directory, proposal, host) {
    // Unlike `rev-parse`, this sees the parents in a shallow checkout too.
    const commit = (await (0,run/* gitOutput */.oM)(directory, ["cat-file", "commit", "HEAD"], host)) ?? "";
    const [, first, second] = /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec(commit) ?? [];
    return second !== undefined && second === proposal.headCommit ? first : proposal.baseCommit;
}
async function fileFromApi(path, ref, token, host) {
    const { repos, git } = (await (0,github/* openApi */.Nd)(token)).rest;
    const repository = (0,github/* repositoryOf */._M)(host.env);
    try {
        const { data } = await repos.getContent({ ...repository, path, ref });
        if (Array.isArray(data) || data.type !== "file")
            return undefined;
        // Over 1 MB, a file comes without its content.
        const blob = data.encoding === "none" ? (await git.getBlob({ ...repository, file_sha: data.sha })).data : data;
        return Buffer.from(blob.content, "base64");
    }
    catch (error) {
        if ((0,github/* statusOf */.c2)(error) !== 404)
            throw error;
        // 404 is also the answer for a commit that the token cannot see; then this throws.
        await git.getCommit({ ...repository, commit_sha: ref });
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/action/event.ts
var action_event = __webpack_require__(33566);
// EXTERNAL MODULE: ./src/action/history/history.ts + 1 modules
var history_history = __webpack_require__(41573);
// EXTERNAL MODULE: ./src/action/host.ts + 1 modules
var action_host = __webpack_require__(56406);
// EXTERNAL MODULE: ./src/koji/calls.ts
var calls = __webpack_require__(97342);
;// CONCATENATED MODULE: ./src/action/hub.ts


/**
 * The hub for a plan to ask. Its CA or its proxy may be a secret, which a pull request from a fork or from Dependabot
 * does not get. Their authors can do nothing about that, so there a hub that does not answer fails no check.
 */
async function hubForPlan({ hub, offline, indexes }, event, host, problems) {
    const lacksSecrets = event.proposal?.fromFork || (event.proposal && host.env.GITHUB_ACTOR === "dependabot[bot]");
    if (!hub || offline || !lacksSecrets || indexes.some((index) => index.startsWith("koji:")))
        return hub;
    const { openHub } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(371), __webpack_require__.e(8)]).then(__webpack_require__.bind(__webpack_require__, 50008));
    try {
        await (await openHub(hub, host)).call((0,calls/* getApiVersion */.L0)());
        return hub;
    }
    catch (error) {
        if (!(error instanceof problems_failure/* Failure */.HR) || host.signal.aborted)
            throw error;
        problems.warn(`This pull request has no secrets and is planned without Koji, so it may show less reuse than a build would have. ${error.message}`);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var action_inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/action/interface.ts + 1 modules
var action_interface = __webpack_require__(28669);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/action/workspace.ts
var workspace = __webpack_require__(14743);
;// CONCATENATED MODULE: ./src/action/outputs.ts





const MOST_JOBS = 256;
function warnOfLargeMatrix({ builds }, problems) {
    if (builds.length <= MOST_JOBS)
        return;
    problems.warn(`The output matrix has ${builds.length} contexts, but GitHub runs at most ${MOST_JOBS} jobs from one matrix. Build them in one job, or narrow them with the input default-stream.`);
}
function setOutputs(command, report, history, env) {
    const file = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,workspace/* ownDirectory */.cy)(env), "report-")), "report.json");
    (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(report, null, 2)}\n`);
    const include = report.builds.map((build) => ({ context: (0,difference/* contextOf */.V)(build), nsvc: build.nsvc }));
    const outputs = {
        command,
        contexts: JSON.stringify(include.map(({ context }) => context)),
        nsvcs: JSON.stringify(include.map(({ nsvc }) => nsvc)),
        matrix: JSON.stringify({ include }),
        "report-file": file,
        history,
    };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, value);
}

// EXTERNAL MODULE: ./src/request/request.ts
var request_request = __webpack_require__(40712);
;// CONCATENATED MODULE: ./src/action/request.ts





/** The inputs' request, with what the workflow knows in place of what they leave open. */
async function workflowRequest(inputs, event, host) {
    const request = (0,request_request/* readRequest */.i)(inputs);
    const { modulemd } = request;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(modulemd === undefined ? host.cwd : (0,external_node_path_.dirname)(host.resolvePath(modulemd)), host);
    const { repo } = (0,github/* repositoryOf */._M)(host.env);
    const own = !isFromElsewhere(checkout, [host.env.GITHUB_REPOSITORY, event.proposal?.headRepository]);
    return {
        ...request,
        branch: request.branch ?? event.branch,
        repository: own && repo !== "" ? { name: repo, url: `${(0,github/* repositoryUrl */.Ek)(host.env)}.git` } : undefined,
        history: host.resolvePath(request.history ?? (0,workspace/* ownDirectory */.cy)(host.env, "history")),
        ownRoot: own ? (checkout?.root ?? host.cwd) : undefined,
    };
}
/** A workflow may check out another repository's module, whose commits its own repository does not have. */
function isFromElsewhere(checkout, ownNames) {
    const origin = checkout?.url?.replace(/\.git$/, "").toLowerCase();
    if (origin === undefined || origin.startsWith("file:"))
        return false;
    return !ownNames.some((name) => name !== undefined && origin.endsWith(`/${name.toLowerCase()}`));
}

// EXTERNAL MODULE: ./src/action/state.ts
var state = __webpack_require__(33175);
// EXTERNAL MODULE: ./src/action/trust.ts
var trust = __webpack_require__(94292);
;// CONCATENATED MODULE: ./src/action/step.ts


















const NOTHING = { command: "none", report: report/* EMPTY_REPORT */.V, exitStatus: problems_failure/* ExitStatus */.vu.done };
async function runStep(env) {
    const inputs = new action_inputs/* Inputs */.G((0,action_interface/* actionInputs */.e)(), env);
    for (const secret of inputs.secrets())
        (0,core/* setSecret */.Pq)(secret);
    const host = (0,action_host/* workflowHost */.a)(env, inputs.text("github-token"));
    const step = { inputs, event: (0,action_event/* readEvent */.j)(env), host, problems: new problem/* Problems */.Z() };
    if (step.event.deleted) {
        host.log.info(`${step.event.cacheRefs[0]} was deleted, so there is nothing to do.`);
        setOutputs(NOTHING.command, NOTHING.report, "", env);
        return problems_failure/* ExitStatus */.vu.done;
    }
    let outcome = NOTHING;
    const run = async () => {
        outcome = await work(step);
    };
    const exitStatus = await attempt(run, step.problems, host.signal);
    await step_announce(outcome, step);
    return outcome.exitStatus || exitStatus;
}
async function work(step) {
    const { inputs, event, host, problems } = step;
    inputs.check();
    const command = (0,trust/* chooseCommand */.F)(event, inputs, problems);
    const asked = await workflowRequest(inputs, event, host);
    const request = command === "plan" ? { ...asked, hub: await hubForPlan(asked, event, host, problems) } : asked;
    const { history } = request;
    await (0,history_history/* restoreHistory */.r)(history, event, host, problems);
    if (command === "build")
        (0,state/* noteUnsavedHistory */.V$)(history);
    const { plan, report, exitStatus } = await runModule(command, request, host, problems);
    // A cancelled step has only seconds left. Its `post` step has minutes to finish what follows.
    if (host.signal.aborted)
        return { command, report, exitStatus, request };
    if (command === "build") {
        await (0,history_history/* saveHistory */.Q)(history, event, host, problems);
        (0,state/* noteUnsavedHistory */.V$)(undefined);
    }
    const { proposal, branch } = event;
    const base = proposal && branch ? { proposal, branch, token: inputs.text("github-token") } : undefined;
    const comparison = plan && base ? await compareWithBase({ plan, report, request }, base, host) : undefined;
    return { command, report, exitStatus, request, comparison };
}
async function step_announce(outcome, { inputs, event, host, problems }) {
    const { command, comparison, request } = outcome;
    const current = () => ({ ...outcome.report, problems: problems.list });
    host.log.endStage();
    warnOfLargeMatrix(outcome.report, problems);
    // A run that a newer push cancelled must not write over that push's comment.
    if (event.proposal && (0,announce/* wantsComment */.TH)(inputs) && !host.signal.aborted) {
        await (0,announce/* comment */.Im)({ report: current(), comparison }, event.proposal, inputs, host, problems);
    }
    const report = current();
    setOutputs(command, report, request?.history ?? "", host.env);
    (0,announce/* summarise */.fS)({ report, comparison }, host);
    (0,announce/* annotate */.fz)(report, request?.ownRoot, host);
}


/***/ }),

/***/ 43475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isWebPage),
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74999);


const NEWLINE = 0x0a;
const SAMPLE_BYTES = 1024;
const LINE_MARK_EVERY = 16_384;
const UTF16_SLICE_BYTES = 2 ** 22;
/** Whether the bytes start like HTML or XML, as a login page, an error page or a directory listing does. */
function isWebPage(bytes) {
    return /^\s*<[!?a-z]/i.test(bytes.toString("utf8", 0, SAMPLE_BYTES));
}
/** An unpacked index as UTF-8, in which every line ends with `\n` or `\r\n`. It is never decoded as a whole. */
class IndexText {
    file;
    bytes;
    /** The `dependencies` that have been read, by their text. */
    knownDependencies = new Map();
    /** The line at each multiple of `LINE_MARK_EVERY`, as far as lines have been counted. */
    #lineMarks = [1];
    constructor(file, unpacked) {
        this.file = file;
        if (unpacked.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INDEX_BYTES */ .w2)
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .indexTooLarge */ .AC)(file);
        this.bytes = withNewlines(asUtf8(unpacked, file));
        const wrongKind = describeWrongKind(this.bytes);
        if (wrongKind)
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(wrongKind, { file });
    }
    lineAt(offset) {
        const marks = this.#lineMarks;
        const mark = Math.floor(offset / LINE_MARK_EVERY);
        for (let last = marks.length - 1; last < mark; last++)
            marks.push(this.#lineAfter(last, LINE_MARK_EVERY));
        return this.#lineAfter(mark, offset % LINE_MARK_EVERY);
    }
    #lineAfter(mark, length) {
        const start = mark * LINE_MARK_EVERY;
        let line = this.#lineMarks[mark] ?? 1;
        for (let i = start; i < start + length; i++)
            if (this.bytes[i] === NEWLINE)
                line++;
        return line;
    }
}
function describeWrongKind(bytes) {
    const sample = bytes.toString("latin1", 0, SAMPLE_BYTES);
    if (isWebPage(bytes)) {
        return "This is a web page (HTML or XML), not a module index. Use the raw file's address, and check the login.";
    }
    if (sample.startsWith("version https://git-lfs")) {
        return "This is a Git LFS pointer, not a module index. Check the repository out with LFS.";
    }
    if (!/[^\t\n\r -\xff]/.test(sample))
        return undefined;
    const formats = "Give modulemd YAML, plain or packed with gzip, xz, zstd or bzip2.";
    return `This is binary data or a damaged archive, not a module index. ${formats}`;
}
function asUtf8(bytes, file) {
    const start = bytes.toString("hex", 0, 2);
    const encoding = /^(fffe|..00)$/.test(start) ? "utf-16le" : /^(feff|00..)$/.test(start) ? "utf-16be" : undefined;
    if (!encoding)
        return bytes;
    const decoder = new TextDecoder(encoding, { fatal: true });
    const slices = [];
    try {
        // In slices, since the whole text might not fit the heap.
        for (let at = 0; at < bytes.length; at += UTF16_SLICE_BYTES) {
            const end = at + UTF16_SLICE_BYTES;
            slices.push(Buffer.from(decoder.decode(bytes.subarray(at, end), { stream: end < bytes.length })));
        }
    }
    catch {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("The index looks like UTF-16, but it is damaged or cut off. Save it as UTF-8.", { file });
    }
    return Buffer.concat(slices);
}
/** Turns the lone `\r` of old Macintosh files into `\n`. */
function withNewlines(bytes) {
    return bytes.includes(NEWLINE) ? bytes : Buffer.from(bytes.map((byte) => (byte === 0x0d ? NEWLINE : byte)));
}


/***/ }),

/***/ 74999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ indexTooLarge),
/* harmony export */   Og: () => (/* binding */ MAX_DOCUMENTS),
/* harmony export */   PR: () => (/* binding */ MAX_UNREADABLE_BYTES),
/* harmony export */   WM: () => (/* binding */ MAX_UNREADABLE_DOCUMENTS),
/* harmony export */   bi: () => (/* binding */ MAX_DOCUMENT_BYTES),
/* harmony export */   w2: () => (/* binding */ MAX_INDEX_BYTES)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76690);


const MAX_INDEX_BYTES = 384 * _text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D;
const MAX_DOCUMENT_BYTES = 8 * _text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D;
const MAX_DOCUMENTS = 500_000;
/** The YAML parser is slowest on what it cannot read, so a file of nothing else could take hours. */
const MAX_UNREADABLE_DOCUMENTS = 1000;
const MAX_UNREADABLE_BYTES = 4 * _text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D;
function indexTooLarge(file) {
    const limit = (0,_text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSize */ .l)(MAX_INDEX_BYTES);
    return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The index is larger than ${limit} unpacked, which is the limit. Use a smaller one.`, { file });
}


/***/ }),

/***/ 28107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ prefixedVersion),
/* harmony export */   L_: () => (/* binding */ runtimeContextOf),
/* harmony export */   N$: () => (/* binding */ buildContextOf),
/* harmony export */   Vm: () => (/* binding */ contextOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49891);



function sha1(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update(text).digest("hex");
}
// MBS hashes what Python's json.dumps writes, so the spacing and the escapes have to be the same.
function pythonString(text) {
    return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function pythonJson(entries) {
    const items = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(entries).map(([key, value]) => {
        const json = typeof value === "string" ? pythonString(value) : `[${value.map(pythonString).join(", ")}]`;
        return `${pythonString(key)}: ${json}`;
    });
    return `{${items.join(", ")}}`;
}
/** Hashes the name and stream of everything in the buildroot, the platform too. */
function buildContextOf(buildroot) {
    return sha1(pythonJson(buildroot.map(({ name, stream }) => [name, stream])));
}
/** Each list has to be sorted already. */
function runtimeContextOf(requires) {
    return sha1(pythonJson(requires));
}
function contextOf(buildContext, runtimeContext) {
    return sha1(`${buildContext}:${runtimeContext}`).slice(0, 8);
}
/** Puts the platform's number in front, unless the result would not fit 64 bits. */
function prefixedVersion(platformNumber, version) {
    const prefixed = BigInt(`${platformNumber}${version}`);
    return prefixed > _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_VERSION */ .me ? version : prefixed.toString();
}


/***/ }),

/***/ 46094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/** Replaces a file in one step, so that a reader or a kill finds the old content or the new, never a part. */
async function writeAtomically(path, content) {
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path).slice(0, 64)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.part`);
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, content, { flag: "wx", flush: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, path);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { force: true });
    }
}


/***/ }),

/***/ 72410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* reexport safe */ _problems_disk_js__WEBPACK_IMPORTED_MODULE_2__.AG),
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   fL: () => (/* binding */ writeUserFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89627);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76690);
/* harmony import */ var _atomic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46094);







/** Reads a file that the user named. `what` says what it is for, such as "the settings". */
function readUserFile(path, what, host, mostBytes = 2 ** 31 - 1) {
    const absolute = host.resolvePath(path);
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute).size <= mostBytes)
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute);
    }
    catch (error) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot read ${what}, ${path}: ${(0,_problems_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .fileTrouble */ .AG)(error)}.`, { file: path });
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot read ${what}, ${path}: it is over the limit of ${Math.floor(mostBytes / _text_size_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D)} MiB. Check that it is the right file.`, { file: path });
}
/** Writes a file whole, with its directory. */
async function writeUserFile(path, content, host) {
    const absolute = host.resolvePath(path);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
        await (0,_atomic_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .v)(absolute, content);
    }
    catch (error) {
        throw new _problems_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .DiskError */ .Q6(`Cannot write ${path}: ${(0,_problems_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .fileTrouble */ .AG)(error)}.`);
    }
}


/***/ }),

/***/ 58106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I8: () => (/* binding */ findCheckout),
/* harmony export */   Wd: () => (/* binding */ fileAt),
/* harmony export */   _5: () => (/* binding */ isUnchanged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20514);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73073);





const DESCRIBE_HEAD = [
    ...["log", "-1", "--no-show-signature", "--no-color", "--format=%H%n%ct%n%D"],
    ...["--decorate=full", "--decorate-refs=HEAD", "--decorate-refs=refs/heads/", "HEAD", "--"],
];
/** The repository that holds `directory`; undefined outside one, or without git. */
async function findCheckout(directory, host) {
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(directory) ? rootAbove((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory)) : undefined;
    if (root === undefined)
        return undefined;
    const [head, origin] = await Promise.all([
        readHead(root, host),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(root, ["config", "--get", "remote.origin.url"], host),
    ]);
    return head && { root, ...head, url: origin ? publicUrl(origin) : undefined };
}
function rootAbove(directory) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, ".git")))
        return directory;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory) === directory ? undefined : rootAbove((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory));
}
async function readHead(root, host) {
    const described = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .localGit */ .sz)(root, DESCRIBE_HEAD, host);
    if (described.status === 0) {
        const [commit, seconds, refs = ""] = described.stdout.toString().split("\n");
        const branch = /HEAD -> refs\/heads\/(\S+?)(?:, |$)/.exec(refs)?.[1];
        return { branch, commit, committed: new Date(Number(seconds) * 1000) };
    }
    const unborn = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(root, ["symbolic-ref", "--short", "HEAD"], host);
    if (unborn !== undefined)
        return { branch: unborn, commit: undefined, committed: undefined };
    host.log.info(`Going on without the git repository at ${root} (${(0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .complaintOf */ .Nx)(described)}).`);
    return undefined;
}
function publicUrl(origin) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(origin) ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(origin).href : (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .ri)((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_4__/* .fromScpForm */ .PO)(origin));
}
/** Whether the file is tracked, and is as HEAD has it. */
async function isUnchanged(checkout, absolutePath, host) {
    if (checkout.commit === undefined || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(absolutePath))
        return false;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(checkout.root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(absolutePath)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join("/");
    // Digests, because `git status` trusts the index, and so misses a file marked assume-unchanged.
    const [committed, present] = await Promise.all([
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(checkout.root, ["rev-parse", "--verify", "--quiet", `${checkout.commit}:${path}`], host),
        (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(checkout.root, ["hash-object", "--", path], host),
    ]);
    return committed !== undefined && committed === present;
}
/** The file at a revision that is already here. `path` is relative to `directory`. */
async function fileAt(directory, revision, path, host) {
    if (revision === "" || revision.startsWith("-"))
        return undefined;
    const { status, stdout } = await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .localGit */ .sz)(directory, ["cat-file", "blob", `${revision}:./${path}`], host);
    return status === 0 ? stdout : undefined;
}


/***/ }),

/***/ 20514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ki: () => (/* binding */ repositoryProblem),
/* harmony export */   PO: () => (/* binding */ fromScpForm),
/* harmony export */   Tb: () => (/* binding */ refProblem),
/* harmony export */   Tr: () => (/* binding */ allowedSchemes),
/* harmony export */   WC: () => (/* binding */ needsNetwork),
/* harmony export */   WM: () => (/* binding */ isCommit),
/* harmony export */   WU: () => (/* binding */ gitUrl),
/* harmony export */   iW: () => (/* binding */ kojiSourceUrl),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
const NETWORK_SCHEMES = ["https", "http", "git", "ssh"];
const SCP_FORM = /^(?:([^@/:\s]+)@)?([^@/:\s]{2,}):(?![:]|\/\/)\/?(.+)$/;
function isCommit(ref) {
    return /^[0-9a-f]{40}$/i.test(ref);
}
/** The protocols that git may use, as `GIT_ALLOW_PROTOCOL` lists them. */
function allowedSchemes(allowsFile) {
    return allowsFile ? [...NETWORK_SCHEMES, "file"] : NETWORK_SCHEMES;
}
/** The URL as git takes it: without Koji's `git+` in front and its `?` behind. */
function gitUrl(url) {
    return url.replace(/^git\+(?=[a-z]+:\/\/)/, "").replace(/\?$/, "");
}
/** Takes the logins out of every URL in a text. An ssh user's name is no secret, and is needed. */
function withoutCredentials(text) {
    return text.replace(/(?<![a-z+])([a-z+]+:\/\/)([^/\s]*)@/gi, (_all, scheme, login) => /ssh:/i.test(scheme) ? `${scheme}${login.replace(/:.*/, "")}@` : scheme);
}
/** Turns `git@host:path` into an `ssh://` URL, and leaves anything else as it is. */
function fromScpForm(url) {
    const [, user, server, path] = SCP_FORM.exec(url) ?? [];
    return server === undefined ? url : `ssh://${user === undefined ? "" : `${user}@`}${server}/${path}`;
}
/** Why a component cannot come from this URL, if it cannot. */
function repositoryProblem(url, allowsFile) {
    const subject = `The repository ${JSON.stringify(withoutCredentials(url))}`;
    const scheme = /^([a-z][a-z0-9+.-]*):\/\//.exec(gitUrl(url))?.[1];
    if (scheme === "file" && !allowsFile) {
        return `${subject} is a local path, which a workflow may not read. Use an https, http, git or ssh URL.`;
    }
    if (scheme === undefined || !allowedSchemes(allowsFile).includes(scheme)) {
        const example = url.includes("@") && fromScpForm(url) !== url ? "ssh://git@host/path" : "https://host/path";
        return `${subject} is not an https, http, git or ssh URL. Write it as ${example}.`;
    }
    if (withoutCredentials(url) !== url) {
        return `${subject} has a login in its URL, which would be published with the module. Remove it, and give it to git's credential helper.`;
    }
    if (/[?#]/.test(gitUrl(url)))
        return `${subject} has a "?" or "#" part. Remove it; the commit comes from "ref".`;
    if (/[\s\p{Cc}]/u.test(url))
        return `${subject} has a space or a control character. Remove or percent-encode it.`;
    const hasHost = scheme === "file" || /^[^/]+\/\/(?:\w[^/@]*@)?[\w[][^/@]*(?:\/|$)/.test(url);
    return hasHost && URL.canParse(url)
        ? undefined
        : `${subject} names no valid host. Write it as ${scheme}://host/path.`;
}
/** Why this cannot be a branch, a tag or a commit, by the rules of `git check-ref-format`. */
function refProblem(ref) {
    if (ref === "")
        return "The ref is empty. Name a branch, a tag or a commit.";
    const forbidden = /^[-+./]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(?:\/|$)|[./]$|^@$/u.exec(ref)?.[0];
    if (forbidden === undefined)
        return undefined;
    return `The ref ${JSON.stringify(ref)} is not a name that git allows, because of its ${JSON.stringify(forbidden)}. Name a branch, a tag or a commit.`;
}
/** What Koji's `build` takes. It would read a bare `https://` URL as the path of a source RPM. */
function kojiSourceUrl(url, commit) {
    const plain = gitUrl(url);
    return `${/^(?:https?|ssh):/.test(plain) ? "git+" : ""}${plain}?#${commit}`;
}
function needsNetwork(url) {
    return !gitUrl(url).startsWith("file:");
}


/***/ }),

/***/ 73073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nx: () => (/* binding */ complaintOf),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   oM: () => (/* binding */ gitOutput),
/* harmony export */   pl: () => (/* binding */ networkGit),
/* harmony export */   qn: () => (/* binding */ lacksObject),
/* harmony export */   sz: () => (/* binding */ localGit)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(630);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61522);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20514);




const LOCAL_SECONDS = 120;
const NETWORK_SECONDS = 600;
const RETRY_MILLISECONDS = 500;
/** Set when we run from a git hook; they would point every command at that hook's repository. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE)$/;
/** What git prints when trying again cannot help. */
const REFUSAL = /repository.* not found|could not be found|not appear to be a git repository|is this a git repository|not exported|could not read (?:Username|Password)|Authentication failed|(?:Permission|access) denied|returned error: 4(?!08|29)|Host key verification|certificate|not allowed|dubious ownership/i;
function gitEnvironment(host, schemes) {
    return {
        // A transfer that stalls for a minute is given up, unless the user says otherwise.
        GIT_HTTP_LOW_SPEED_LIMIT: "1",
        GIT_HTTP_LOW_SPEED_TIME: "60",
        ...Object.fromEntries(Object.entries(host.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))),
        GIT_ALLOW_PROTOCOL: schemes.join(":"),
        GIT_TERMINAL_PROMPT: "0",
        GCM_INTERACTIVE: "never",
        // Koji builds the commits as they are, whatever a checkout pretends about them.
        GIT_NO_REPLACE_OBJECTS: "1",
        GIT_GRAFT_FILE: "",
    };
}
/** Runs git with no protocol allowed, so that not even a partial clone reaches for the network. */
function localGit(directory, args, host) {
    const env = gitEnvironment(host, []);
    return (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, { cwd: directory, env, signal: host.signal, seconds: LOCAL_SECONDS });
}
/** What a local command printed, trimmed; undefined if it failed. */
async function gitOutput(directory, args, host) {
    const { status, stdout } = await localGit(directory, args, host);
    return status === 0 ? stdout.toString().trim() : undefined;
}
/** Runs a command that talks to a server, once more if the server might answer the next time. */
async function networkGit(directory, args, host) {
    const env = gitEnvironment(host, (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .allowedSchemes */ .Tr)(host.allowsFileRepositories));
    const options = { cwd: directory, env, signal: host.signal, seconds: NETWORK_SECONDS };
    const first = await (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, options);
    if (first.status === 0 || typeof first.status === "string" || isRefusal(first) || lacksObject(first))
        return first;
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(RETRY_MILLISECONDS, undefined, { signal: host.signal });
    return (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, options);
}
function isRefusal({ stderr }) {
    return REFUSAL.test(stderr);
}
/** Whether the server answered, but does not have the object or will not hand it out in the way asked. */
function lacksObject({ stderr }) {
    return /not our ref|unadvertised object|couldn't find remote ref|does not support (?:shallow|--deepen)/i.test(stderr);
}
/** The line in which git says what went wrong. */
function complaintOf({ status, stderr }) {
    const line = stderr.split("\n").find((text) => text.trim() !== "" && !/^(?:warning|hint):/i.test(text));
    if (typeof status === "string" || line === undefined)
        return `git: ${status}`;
    return (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .ri)(line.replace(/^(?:fatal|error): /, "").trim()).replace(/\.$/, "");
}
function failureOf(repository, result) {
    const shown = (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .ri)(repository);
    if (result.status === "not installed")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`Reading ${shown} needs git. Install it.`);
    const cause = complaintOf(result);
    return isRefusal(result)
        ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The repository ${shown} does not exist or cannot be read (${cause}). Check the URL, and git's credentials if it is private.`)
        : new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7(`The repository ${shown} cannot be reached (${cause}). Try again later.`);
}


/***/ }),

/***/ 48631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   hi: () => (/* binding */ saveRecord)
/* harmony export */ });
/* unused harmony export fileStemOf */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72410);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49891);






function recordFiles(directory, host) {
    const absolute = host.resolvePath(directory);
    try {
        return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_5__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(absolute).filter((name) => name.endsWith(".json")));
    }
    catch (error) {
        if ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === "ENOENT")
            return [];
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`Cannot read the history directory, ${directory}: ${(0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTrouble */ .AG)(error)}.`);
    }
}
async function readRecord(path) {
    const { parseRecord } = await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(381)]).then(__webpack_require__.bind(__webpack_require__, 4381));
    try {
        return parseRecord((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"));
    }
    catch (error) {
        return { flaw: (0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTrouble */ .AG)(error) };
    }
}
/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
async function readHistory(directory, host, problems) {
    const records = [];
    for (const name of recordFiles(directory, host)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, name);
        const parsed = await readRecord(host.resolvePath(file));
        if ("record" in parsed)
            records.push(parsed.record);
        else
            problems.warn(`The build record ${name} is passed over, because ${parsed.flaw}. It is left in place.`, { file });
    }
    return records;
}
/** A name that is safe on every file system. The digest keeps apart what the clean-up makes alike. */
function fileStemOf({ nsvc, scratch }) {
    const readable = nsvc.replace(/[^\w.+-]/g, "-").slice(0, 180);
    return `${readable}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(nsvc).digest("hex").slice(0, 6)}${scratch ? "-scratch" : ""}`;
}
/** Saves a record whole. A damaged file, or one of a newer format, is never written over. */
async function saveRecord(directory, record, host) {
    for (let attempt = 1;; attempt++) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, `${fileStemOf(record)}${attempt > 1 ? `.${attempt}` : ""}.json`);
        const path = host.resolvePath(file);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && !("record" in (await readRecord(path))))
            continue;
        return (0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)(file, `${JSON.stringify(record, null, 2)}\n`, host);
    }
}


/***/ }),

/***/ 630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89627);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61522);



/**
 * Runs a program, with no shell. It gets a session of its own, so neither it nor an ssh that it starts has a terminal
 * to prompt on, and ending it ends them all.
 */
async function runProgram(program, args, options) {
    const { cwd, signal, seconds, input } = options;
    // It brings Node's network modules with it, which a plan outside git has no use for.
    const { spawn } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 31421, 23));
    signal.throwIfAborted();
    const env = { ...options.env, LC_ALL: "C", SSH_ASKPASS_REQUIRE: "never" };
    const child = spawn(program, args, { cwd, env, detached: process.platform !== "win32" });
    const stdout = [];
    const stderr = [];
    child.stdout.on("data", (chunk) => stdout.push(chunk));
    child.stderr.on("data", (chunk) => stderr.push(chunk));
    // A program that stops reading says why in its exit status.
    child.stdin.on("error", () => { }).end(input);
    let timedOut = false;
    const end = () => {
        try {
            if (child.pid !== undefined)
                process.kill(-child.pid);
        }
        catch {
            child.kill();
        }
    };
    const expire = () => {
        timedOut = true;
        end();
    };
    const timer = seconds === undefined ? undefined : setTimeout(expire, seconds * 1000);
    signal.addEventListener("abort", end);
    try {
        const status = await new Promise((resolve, reject) => {
            child.on("error", (error) => ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === "ENOENT" ? resolve("not installed") : reject(error)));
            child.on("close", (code) => resolve(timedOut ? "timed out" : (code ?? "killed")));
        });
        signal.throwIfAborted();
        // The system has one error for a missing program and for a missing directory to run it in.
        if (status === "not installed" && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(cwd)) {
            throw new _problems_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .DiskError */ .Q6(`Cannot run ${program} in ${cwd}: there is no such directory. Create it.`);
        }
        return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener("abort", end);
    }
}


/***/ }),

/***/ 97342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   BL: () => (/* binding */ listRpms),
/* harmony export */   Bs: () => (/* binding */ liftPackageBlock),
/* harmony export */   C_: () => (/* binding */ getBuildTarget),
/* harmony export */   D3: () => (/* binding */ listTaskOutput),
/* harmony export */   DO: () => (/* binding */ editTag2),
/* harmony export */   Ee: () => (/* binding */ getRpmHeaders),
/* harmony export */   Jm: () => (/* binding */ tagBuild),
/* harmony export */   L0: () => (/* binding */ getApiVersion),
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
/* harmony export */   b9: () => (/* binding */ downloadTaskOutput),
/* harmony export */   bH: () => (/* binding */ getTag),
/* harmony export */   eP: () => (/* binding */ getAverageBuildDuration),
/* harmony export */   gL: () => (/* binding */ taggingHistory),
/* harmony export */   gs: () => (/* binding */ getPerms),
/* harmony export */   i$: () => (/* binding */ requestRepo),
/* harmony export */   jq: () => (/* binding */ build),
/* harmony export */   k5: () => (/* binding */ listCGs),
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
/* unused harmony exports listAllRpms, listModuleFiles, getBuildLogs */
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

/***/ 22981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ cyclesOf),
/* harmony export */   c: () => (/* binding */ batchesOf)
/* harmony export */ });
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49891);

/** Each component's batch, from 1: the rank of its `buildorder`, or the earliest that `buildafter` allows. */
function batchesOf(components) {
    const values = [...components.values()];
    if (values.some(({ buildafter }) => buildafter.length > 0))
        return earliestBatches(components);
    const orders = [...new Set(values.map(({ buildorder = 0n }) => buildorder))].sort(_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx);
    const ranks = new Map(orders.map((order, index) => [order, index + 1]));
    return new Map([...components].map(([name, { buildorder = 0n }]) => [name, ranks.get(buildorder) ?? 1]));
}
/** Cycles of `buildafter` that share no member. In each, a component waits for the next, and the last for the first. */
function cyclesOf(components) {
    const placed = earliestBatches(components);
    const isStuck = (name) => components.has(name) && !placed.has(name);
    const seen = new Set();
    const cycles = [];
    for (const start of (0,_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sorted */ .IP)(components.keys()).filter(isStuck)) {
        // A stuck component waits for another, so this walk ends in a cycle or on an earlier walk.
        const path = [];
        let name = start;
        while (name !== undefined && !seen.has(name)) {
            seen.add(name);
            path.push(name);
            name = components.get(name)?.buildafter.find(isStuck);
        }
        if (name !== undefined && path.includes(name))
            cycles.push(path.slice(path.indexOf(name)));
    }
    return cycles;
}
/** Leaves out the components that are in a cycle or behind one. */
function earliestBatches(components) {
    const waitsFor = new Map();
    const followers = new Map([...components.keys()].map((name) => [name, []]));
    const batches = new Map();
    for (const [name, { buildafter }] of components) {
        const earlier = new Set(buildafter.filter((other) => components.has(other)));
        waitsFor.set(name, earlier);
        for (const other of earlier)
            followers.get(other)?.push(name);
        if (earlier.size === 0)
            batches.set(name, 1);
    }
    // The loop also meets the entries that it adds, in order of batch.
    for (const [name, batch] of batches) {
        for (const follower of followers.get(name) ?? []) {
            const remaining = waitsFor.get(follower);
            remaining?.delete(name);
            if (remaining?.size === 0)
                batches.set(follower, batch + 1);
        }
    }
    return batches;
}


/***/ }),

/***/ 10181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94185);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42655);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88921);




/**
 * A key of a document, which may be absent, read as the kind of value that belongs there. A value of another kind
 * is reported and read as absent, so that reading goes on and finds the other problems.
 */
class Field {
    key;
    at;
    node;
    problems;
    /** Keys that an unknown key was taken for, which need not be reported as missing too. */
    #misspelt = new Set();
    constructor(key, 
    /** Where the key stands; for an absent one, where its parent does. */
    at, node, problems) {
        this.key = key;
        this.at = at;
        this.node = node;
        this.problems = problems;
    }
    get isPresent() {
        return this.node !== undefined;
    }
    /** Absent, or a key with no value. */
    get isEmpty() {
        return this.node === undefined || (this.node.kind === "text" && this.node.text === "");
    }
    error(message, at = this.at) {
        this.problems.error(message, at);
    }
    warn(message) {
        this.problems.warn(message, this.at);
    }
    get(key) {
        const entry = this.node?.kind === "map" ? this.node.entries.get(key) : undefined;
        return new Field(key, entry?.at ?? this.at, entry?.value, this.problems);
    }
    /** As `get`, but an absent key is an error with this message. */
    need(key, message) {
        const field = this.get(key);
        const couldHoldIt = this.isEmpty || this.node?.kind === "map";
        if (!field.isPresent && couldHoldIt && !this.#misspelt.has(key))
            this.error(message);
        return field;
    }
    /** Checks that this is a map with none but the known keys. */
    withKeys(known) {
        for (const [key, { at }] of this.#entries(` with keys such as "${known[0]}"`)) {
            if (known.includes(key))
                continue;
            const meant = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, known);
            if (meant !== undefined)
                this.#misspelt.add(meant);
            const fix = meant ? `Did you mean "${meant}"?` : `Remove it or move it; here belong ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(known, "and", 30)}.`;
            this.problems.error(`Unknown key ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(key)} in ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)}. ${fix}`, at);
        }
        return this;
    }
    /** The entries of a map whose keys are the user's. */
    children() {
        return [...this.#entries("")].map(([key, { at, value }]) => new Field(key, at, value, this.problems));
    }
    mapChildren(read) {
        return new Map(this.children().map((child) => [child.key, read(child)]));
    }
    items() {
        if (this.node?.kind === "list")
            return this.node.items.map((item) => new Field(this.key, item.at, item, this.problems));
        if (!this.isEmpty)
            this.#expected('a list, with "- " before each item');
        return [];
    }
    text() {
        if (this.node?.kind === "text")
            return this.node.text;
        if (this.node)
            this.#expected('text (in quotes if it starts with a bracket or holds ": ")');
        return undefined;
    }
    /** As `text`, with an empty value read as absent. */
    filledText() {
        return this.text() || undefined;
    }
    /** Distinct texts. As in libmodulemd, a lone one needs no list. */
    texts() {
        if (this.node?.kind === "map")
            this.#expected("a list");
        if (!this.node || this.node.kind === "map" || (0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isNull */ .kZ)(this.node))
            return [];
        const items = this.node.kind === "list" ? this.items() : [this];
        return [...new Set(items.flatMap((item) => item.#itemText() || []))];
    }
    arches() {
        const arches = this.texts();
        for (const arch of arches.filter((text) => !(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidArch */ .Hf)(text))) {
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(arch)} is not an architecture. Write a list such as [aarch64, x86_64].`);
        }
        return arches;
    }
    flag() {
        const value = this.node && (0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .booleanOf */ .SF)(this.node);
        if (this.node && value === undefined)
            this.#expected("true or false");
        return value ?? false;
    }
    /** Reports `text` here unless it is a valid name of this kind. */
    checkName(text, kind) {
        if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidName */ .uV)(text))
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(text)} is not a valid ${kind}. ${_names_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_RULE */ .$h}`);
    }
    name(kind) {
        const text = this.filledText();
        if (text !== undefined)
            this.checkName(text, kind);
        return text;
    }
    #itemText() {
        if (this.node?.kind === "text")
            return this.node.text;
        this.error(`Each item of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)} must be text, but this one is a ${this.node?.kind}.`);
        return undefined;
    }
    #entries(hint) {
        if (this.node?.kind === "map")
            return this.node.entries;
        if (!this.isEmpty)
            this.#expected(`a map${hint}`);
        return new Map();
    }
    #expected(kind) {
        if (this.node)
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)} must be ${kind}, but it is ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .describeNode */ .WQ)(this.node)}.`);
    }
}


/***/ }),

/***/ 24994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ readFormat),
/* harmony export */   U7: () => (/* binding */ BUILT_KEYS),
/* harmony export */   by: () => (/* binding */ isModuleKind),
/* harmony export */   yf: () => (/* binding */ DATA_KEYS)
/* harmony export */ });
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94185);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42655);



const VERSIONS = new Map([
    ["modulemd", [1, 2]],
    ["modulemd-stream", [1, 2]],
    ["modulemd-packager", [2, 3]],
]);
/** What a build sets. */
const BUILT_KEYS = ["version", "context", "arch", "artifacts"];
const SHARED_KEYS = [
    ...["name", "stream", "summary", "description", "license", "xmd", "dependencies", "references", "profiles"],
    ...["api", "filter", "demodularized", "components", "static_context", ...BUILT_KEYS],
];
/** The keys of `data`. */
const DATA_KEYS = {
    1: [...SHARED_KEYS, "buildopts", "servicelevels", "eol"],
    2: [...SHARED_KEYS, "buildopts", "servicelevels"],
    3: [...SHARED_KEYS, "configurations"],
};
function isModuleKind(kind) {
    return kind !== undefined && VERSIONS.has(kind);
}
/** Reads the two keys above `data`. */
function readFormat(root) {
    const document = root.need("document", 'The key "document" is missing. Start the file with "document: modulemd".');
    const kind = document.text();
    if (kind === undefined)
        return undefined;
    const formats = VERSIONS.get(kind);
    if (!formats) {
        const fix = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(kind, VERSIONS.keys()) || " A source is a modulemd or a modulemd-packager document.";
        document.error(`The document ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(kind)} does not describe a module.${fix}`);
        return undefined;
    }
    const choices = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(formats.map(String), "or");
    const version = root.need("version", `The key "version" is missing beside "document". Set it to ${choices}.`);
    const text = version.text();
    const format = formats.find((known) => String(known) === text);
    if (text !== undefined && !format) {
        const hint = text === "3" ? ', or write "document: modulemd-packager"' : "";
        version.error(`${kind} has no format version ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)}. Use ${choices}${hint}.`);
    }
    return format;
}


/***/ }),

/***/ 88921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ NAME_RULE),
/* harmony export */   Hf: () => (/* binding */ isValidArch),
/* harmony export */   uV: () => (/* binding */ isValidName)
/* harmony export */ });
/** Completes a message about a name that `isValidName` refuses. */
const NAME_RULE = 'Use up to 255 characters without white space, control characters or any of : / \\ , *, and do not start with "-".';
/** Whether text can name a module, a stream or a component: it becomes part of NSVCs, Koji tags and file names. */
function isValidName(text) {
    return /^[^\s\p{Cc}\p{Cf}:/\\,*]{1,255}$/u.test(text) && !/^(-|\.\.?$|~$)/.test(text);
}
function isValidArch(text) {
    return /^\w+$/.test(text);
}


/***/ }),

/***/ 93149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ readBuildOptions),
  c: () => (/* binding */ readContent)
});

// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(42655);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var nsvc = __webpack_require__(66453);
;// CONCATENATED MODULE: ./src/modulemd/read-components.ts


const MODULE_KEYS = ["rationale", "repository", "ref", "buildorder", "buildafter", "buildonly"];
const RPM_KEYS = [...MODULE_KEYS, "name", "cache", "buildroot", "srpm-buildroot", "arches", "multilib"];
function readComponents(components) {
    components.withKeys(["rpms", "modules"]);
    return {
        rpms: components.get("rpms").mapChildren(readRpm),
        modules: components.get("modules").mapChildren((field) => readComponent(field.withKeys(MODULE_KEYS))),
    };
}
function readRpm(field) {
    return {
        ...readComponent(field.withKeys(RPM_KEYS)),
        name: field.get("name").name("package name"),
        cache: field.get("cache").filledText(),
        buildroot: field.get("buildroot").flag(),
        srpmBuildroot: field.get("srpm-buildroot").flag(),
        arches: field.get("arches").arches(),
        multilib: field.get("multilib").arches(),
    };
}
function readComponent(field) {
    field.checkName(field.key, "component name");
    return {
        rationale: field.get("rationale").text(),
        repository: field.get("repository").filledText(),
        ref: field.get("ref").filledText(),
        buildorder: readBuildOrder(field.get("buildorder")),
        buildafter: field.get("buildafter").texts(),
        buildonly: field.get("buildonly").flag(),
    };
}
function readBuildOrder(field) {
    const text = field.text();
    if (text === undefined)
        return undefined;
    const order = /^[-+]?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
    if (order === nsvc/* HIGHEST_VERSION */.me) {
        field.warn(`The buildorder ${text} is how an old libmodulemd wrote -1, and is read as that. Write -1.`);
        return -1n;
    }
    if (order !== undefined && BigInt.asIntN(64, order) === order)
        return order;
    field.error(`"buildorder" must be a whole number that fits in 64 bits, such as 10, but it is ${(0,node/* quoted */.TL)(text)}.`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/modulemd/read-content.ts


/** What libmodulemd gives a packager's file that names no licence. */
const DEFAULT_LICENSE = "MIT";
/** The fields that a source and a finished module share. Those that a build sets are left empty. */
function readContent(data, format) {
    const references = data.get("references").withKeys(["community", "documentation", "tracker"]);
    return {
        name: data.get("name").name("module name"),
        stream: data.get("stream").name("stream name"),
        staticContext: false,
        summary: data.need("summary", '"summary" is missing. Add one line that says what the module is.').text() ?? "",
        description: data.need("description", '"description" is missing. Add it below "summary".').text() ?? "",
        servicelevels: readServiceLevels(data),
        license: readLicense(data, format),
        xmd: data.get("xmd").mapChildren(readXmd),
        dependencies: [],
        references: {
            community: references.get("community").filledText(),
            documentation: references.get("documentation").filledText(),
            tracker: references.get("tracker").filledText(),
        },
        profiles: data.get("profiles").mapChildren(readProfile),
        api: readPackages(data.get("api")),
        filter: readPackages(data.get("filter")),
        demodularized: readPackages(data.get("demodularized")),
        buildopts: readBuildOptions(data.get("buildopts")),
        ...readComponents(data.get("components")),
        artifacts: [],
    };
}
function readBuildOptions(field) {
    const rpms = field.withKeys(["rpms", "arches"]).get("rpms").withKeys(["macros", "whitelist"]);
    return {
        macros: rpms.get("macros").filledText(),
        whitelist: rpms.get("whitelist").texts(),
        arches: field.get("arches").arches(),
    };
}
function readPackages(field) {
    return field.withKeys(["rpms"]).get("rpms").texts();
}
function readProfile(field) {
    const isDefault = field.withKeys(["rpms", "description", "default"]).get("default");
    if (isDefault.flag()) {
        isDefault.warn('"default" is ignored: a built module cannot hold it. Publish it in a modulemd-defaults document.');
    }
    return { description: field.get("description").text(), rpms: field.get("rpms").texts() };
}
function readLicense(data, format) {
    if (format === 3) {
        const module = data.get("license").texts();
        return { module: module.length > 0 ? module : [DEFAULT_LICENSE], content: [] };
    }
    const missing = 'The module has no license. Name that of this file, as in "license: {module: [MIT]}".';
    const license = data.need("license", missing).withKeys(["module", "content"]);
    const field = license.isPresent ? license.need("module", missing) : license;
    const module = field.texts();
    if (field.isPresent && module.length === 0)
        field.error(missing);
    return { module, content: license.get("content").texts() };
}
function readServiceLevels(data) {
    const levels = data.get("servicelevels").mapChildren((level) => readDate(level.withKeys(["eol"]).get("eol")));
    // Format version 1 has a lone end of life, which libmodulemd files under this name.
    const eol = readDate(data.get("eol"));
    return eol === undefined ? levels : levels.set("rawhide", eol);
}
function readDate(field) {
    const text = field.filledText();
    if (text === undefined)
        return undefined;
    const date = text.replace(/-(?=\d\b)/g, "-0");
    // Date takes February 30 for a day in March, so the result is compared.
    if (/^[1-9]\d{3}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date))
        return date;
    field.error(`${(0,node/* quoted */.TL)(text)} is not a date. Write it as YYYY-MM-DD.`);
    return undefined;
}
function readXmd(field) {
    if (field.node?.kind === "map")
        return field.mapChildren(readXmd);
    if (field.node?.kind === "list") {
        const items = field.items().map(readXmd);
        if (new Set(items.map((item) => item.constructor)).size > 1) {
            field.warn(`${(0,node/* quoted */.TL)(field.key)} mixes kinds of item, and libmodulemd drops those unlike the first. Use one kind.`);
        }
        return items;
    }
    const text = field.text() ?? "";
    // As in libmodulemd, only these spellings are booleans, with or without quotes.
    return text === "TRUE" || text === "FALSE" ? text === "TRUE" : text;
}


/***/ }),

/***/ 10266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ writeModule)
});

// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(49891);
// EXTERNAL MODULE: ./src/text/remembered.ts
var remembered = __webpack_require__(27109);
;// CONCATENATED MODULE: ./src/yaml/emit.ts
const PLAIN = /^[A-Za-z][\w.+/@()-]*(?:(?:,? |:)[\w.+/@()-]+)*$/;
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** What YAML cannot hold raw, and what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[^\t\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/g;
/** Readers look no further than 1024 characters for the colon of a key. */
const LONGEST_SIMPLE_KEY = 250;
const LONGEST_PLAIN = 1000;
const written = new WeakMap();
/**
 * Writes a map in block style. The `yaml` library's writer takes milliseconds for each document, and a plan
 * can have thousands.
 */
function emitMap(map, indent = "") {
    const known = written.get(map);
    if (known?.indent === indent)
        return known.yaml;
    let yaml = "";
    for (const [name, value] of map) {
        const key = inline(name);
        yaml += key.length > LONGEST_SIMPLE_KEY ? `${indent}? ${key}\n${indent}:` : `${indent}${key}:`;
        yaml += emitValue(value, indent);
    }
    written.set(map, { indent, yaml });
    return yaml;
}
function inQuotes(text) {
    if (/^[\w.+-]*$/.test(text))
        return `"${text}"`;
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(text).replace(NEEDS_ESCAPE, escaped);
}
/** What follows the colon of a key at `indent`. */
function emitValue(value, indent) {
    if (typeof value === "string")
        return ` ${block(value, indent) ?? inline(value)}\n`;
    if ("yaml" in value)
        return ` ${value.yaml}\n`;
    if ("size" in value)
        return value.size === 0 ? " {}\n" : `\n${emitMap(value, `${indent}  `)}`;
    return value.length === 0 ? " []\n" : `\n${emitList(value, indent)}`;
}
function emitList(items, indent) {
    const inner = `${indent}  `;
    let yaml = "";
    for (const item of items) {
        const text = Array.isArray(item) ? emitValue(item, inner) : emitValue(item, indent);
        // A nested list or map starts on the dash's own line.
        yaml += `${indent}-${text.startsWith("\n") ? text.slice(inner.length) : text}`;
    }
    return yaml;
}
function inline(text) {
    return text.length <= LONGEST_PLAIN && PLAIN.test(text) && !NOT_TEXT.test(text) ? text : inQuotes(text);
}
/** Several lines as a literal block, unless white space at an edge would make that ambiguous. */
function block(text, indent) {
    if (!text.includes("\n") || /^\s|[ \t]\n|[ \t]$|\n\n$/.test(text) || text.search(NEEDS_ESCAPE) >= 0)
        return undefined;
    const [header, body] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
    return `${header}\n${body.replace(/^(?=.)/gm, `${indent}  `)}`;
}

;// CONCATENATED MODULE: ./src/modulemd/write.ts



const SHARED_FIELDS = [
    ...["summary", "description", "servicelevels", "license", "references", "profiles"],
    ...["api", "filter", "demodularized", "buildopts", "modules", "artifacts"],
];
const write_written = new WeakMap();
/** A document of format version 2. Fields are in the specification's order, and names and sets are sorted. */
function writeModule(module) {
    const identity = emit({
        name: module.name,
        stream: module.stream === undefined ? undefined : { yaml: inQuotes(module.stream) },
        version: number(module.version),
        context: module.context,
        static_context: flag(module.staticContext),
        arch: module.arch,
    });
    const build = emit({
        xmd: named(module.xmd, xmd),
        dependencies: module.dependencies.length > 0 ? module.dependencies.map(dependencies) : undefined,
    });
    const { about, content } = sharedParts(module);
    return `---\ndocument: modulemd\nversion: 2\ndata:\n${identity}${about}${build}${content}...\n`;
}
function sharedParts(module) {
    const known = write_written.get(module.rpms);
    if (known && SHARED_FIELDS.every((field) => known.module[field] === module[field]))
        return known;
    const { community, documentation, tracker } = module.references;
    const about = emit({
        summary: module.summary,
        description: module.description,
        servicelevels: named(module.servicelevels, (eol) => fields({ eol })),
        license: section({ module: set(module.license.module), content: set(module.license.content) }),
    });
    const content = emit({
        references: section({ community, documentation, tracker }),
        profiles: named(module.profiles, ({ description, rpms }) => fields({ description, rpms: set(rpms) })),
        api: section({ rpms: set(module.api) }),
        filter: section({ rpms: set(module.filter) }),
        demodularized: section({ rpms: set(module.demodularized) }),
        buildopts: buildOptions(module.buildopts),
        components: section({
            rpms: named(module.rpms, rpmComponent),
            modules: named(module.modules, (included) => fields({ ...origin(included), ...ordering(included) })),
        }),
        artifacts: section({ rpms: set(module.artifacts) }),
    });
    const parts = { module, about, content };
    write_written.set(module.rpms, parts);
    return parts;
}
function emit(data) {
    return emitMap(fields(data), "  ");
}
function rpmComponent(component) {
    return fields({
        name: component.name,
        ...origin(component),
        cache: component.cache,
        buildroot: flag(component.buildroot),
        "srpm-buildroot": flag(component.srpmBuildroot),
        ...ordering(component),
        arches: set(component.arches),
        multilib: set(component.multilib),
    });
}
function origin({ rationale, repository, ref }) {
    return { rationale, repository, ref };
}
function ordering({ buildorder, buildafter, buildonly }) {
    return { buildonly: flag(buildonly), buildorder: number(buildorder), buildafter: set(buildafter) };
}
function dependencies({ buildrequires, requires }) {
    const streams = (list) => ({ yaml: `[${(0,order/* sortedSet */.Cc)(list).map(inQuotes).join(", ")}]` });
    return fields({ buildrequires: named(buildrequires, streams), requires: named(requires, streams) });
}
function buildOptions({ macros, whitelist, arches }) {
    return section({ rpms: section({ macros, whitelist: set(whitelist) }), arches: set(arches) });
}
function xmd(value) {
    if (typeof value === "string")
        return value;
    // libmodulemd knows a boolean in xmd by these spellings alone.
    if (typeof value === "boolean")
        return { yaml: value ? "TRUE" : "FALSE" };
    return "size" in value ? xmdSection(value) : value.map(xmd);
}
const xmdSection = (0,remembered/* rememberedFor */.q)((map) => named(map, xmd) ?? new Map());
function fields(values) {
    const present = new Map();
    for (const key in values) {
        const value = values[key];
        if (value !== undefined)
            present.set(key, value);
    }
    return present;
}
// Each of the following gives undefined where there is nothing to write.
function section(values) {
    const present = fields(values);
    return present.size > 0 ? present : undefined;
}
function named(map, write) {
    return map.size > 0 ? new Map((0,order/* sortedEntries */.CA)(map).map(([name, value]) => [name, write(value)])) : undefined;
}
function set(items) {
    return items.length > 0 ? (0,order/* sortedSet */.Cc)(items) : undefined;
}
function flag(isOn) {
    return isOn ? { yaml: "true" } : undefined;
}
/** Through BigInt, since YAML 1.1 reads a leading zero as octal. */
function number(value) {
    return value === undefined ? undefined : { yaml: BigInt(value).toString() };
}


/***/ }),

/***/ 24316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ kojiNamesOf),
/* harmony export */   oe: () => (/* binding */ distTagOf),
/* harmony export */   yK: () => (/* binding */ moduleNvrOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_TAG = 256;
const LONGEST_TARGET = 50;
const BUILD_TAG_SUFFIX = "-build";
function digestOf({ name, stream, version, context }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update([name, stream, version, context].join(".")).digest("hex");
}
/** `scratchId` sets a scratch build apart from the real one, and from scratch builds of other content. */
function kojiNamesOf(nsvc, scratchId) {
    const named = (middle) => scratchId === undefined ? `module-${middle}` : `scrmod-${middle}+${scratchId}`;
    const long = named([nsvc.name, nsvc.stream, nsvc.version, nsvc.context].join("-"));
    const short = named(digestOf(nsvc).slice(0, 16));
    const tag = long.length + BUILD_TAG_SUFFIX.length > LONGEST_TAG ? short : long;
    return { tag, buildTag: tag + BUILD_TAG_SUFFIX, target: tag.length > LONGEST_TARGET ? short : tag };
}
/** The module's own build. Koji refuses a dash in a version. */
function moduleNvrOf({ name, stream, version, context }) {
    return { name, version: stream.replaceAll("-", "_"), release: `${version}.${context}` };
}
function distTagOf(nsvc, { prefix, marking, index }) {
    return `.${prefix}${marking.replaceAll("-", "_")}+${index}+${digestOf(nsvc).slice(0, 8)}`;
}


/***/ }),

/***/ 26447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   dX: () => (/* binding */ urlBelow),
/* harmony export */   zA: () => (/* binding */ shownUrl)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);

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

/***/ 27990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aW: () => (/* binding */ expandedModule),
/* harmony export */   fN: () => (/* binding */ withComponents),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   qD: () => (/* binding */ buildOptionsOf)
/* harmony export */ });
/* harmony import */ var _naming_koji_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24316);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);
/* harmony import */ var _text_remembered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27109);



// Contexts share most of their buildroots. With the same objects for the same builds, each is written only once.
const ofMember = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)((member) => {
    const { name, stream, version, context } = member;
    const details = member.details();
    return {
        name,
        stream,
        version,
        context,
        details,
        kojiTag: details.kojiTag ?? (0,_naming_koji_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kojiNamesOf */ .L0)(member).tag,
        filteredRpms: [],
    };
});
const ofPlatform = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)((platform) => ({ ...platform, kojiTag: platform.details.kojiTag, filteredRpms: [] }));
const describe = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)(({ stream, version, context, details, kojiTag, filteredRpms }) => xmdMap({ context, filtered_rpms: filteredRpms, koji_tag: kojiTag, ref: details.commit, stream, version }));
const describeCommits = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)((components) => components.length > 0 ? new Map(components.map(({ name, commit }) => [name, xmdMap({ ref: commit })])) : undefined);
/** The buildroot in name order, each member with the tag that the index gives, or else the one that MBS's rule does. */
function dependenciesOf({ platform, members }) {
    return [...members.map(ofMember), ofPlatform(platform)].sort((a, b) => (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(a.name, b.name));
}
function xmdMap(fields) {
    return new Map(Object.entries(fields).filter((entry) => entry[1] !== undefined && entry[1] !== null));
}
function withOrigins(components, origins) {
    return new Map([...components].map(([name, component]) => {
        const origin = origins.get(name);
        return [name, { ...component, repository: origin?.repository ?? component.repository, ref: origin?.ref }];
    }));
}
/** The part of the expanded document that all contexts share: each component with its repository and ref. */
function withComponents(module, { rpms, modules }) {
    const origins = new Map(rpms.map((component) => [component.name, component]));
    return { ...module, rpms: withOrigins(module.rpms, origins), modules: withOrigins(module.modules, modules) };
}
/** A packager's configuration can have build options of its own. */
function buildOptionsOf(module, { set }) {
    return set.buildopts ?? module.buildopts;
}
/** One context's modulemd, with `xmd.mbs` as MBS writes it. */
function expandedModule({ module, variant, dependencies, components, sourceCommit }) {
    const { name, stream, version, context, buildrequires, requires, set } = variant;
    const staticContext = set.context !== undefined;
    const mbs = xmdMap({
        buildrequires: new Map(dependencies.map((dependency) => [dependency.name, describe(dependency)])),
        commit: sourceCommit?.commit ?? "",
        mse: true,
        rpms: describeCommits(components),
        scmurl: sourceCommit ? `${sourceCommit.url}?#${sourceCommit.commit}` : "",
        static_context: staticContext || undefined,
    });
    return {
        ...module,
        ...{ name, stream, version, context, staticContext },
        dependencies: [{ buildrequires, requires }],
        buildopts: buildOptionsOf(module, variant),
        xmd: new Map(module.xmd).set("mbs", mbs),
    };
}


/***/ }),

/***/ 84993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ plan)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/net/address.ts
var address = __webpack_require__(26447);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/text/size.ts
var size = __webpack_require__(76690);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(66453);
// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(42655);
;// CONCATENATED MODULE: ./src/catalog/value.ts
function isMapping(value) {
    return typeof value === "object" && !Array.isArray(value);
}
/** The value under a path of keys, if each step is a mapping that has the key. */
function below(value, ...path) {
    let found = value;
    for (const key of path)
        found = isMapping(found) ? found.get(key) : undefined;
    return found;
}
function valueOfNode(node) {
    if (node.kind === "text")
        return node.text;
    if (node.kind === "list")
        return node.items.map(valueOfNode);
    return {
        keys: () => node.entries.keys(),
        get(key) {
            const entry = node.entries.get(key);
            return entry && valueOfNode(entry.value);
        },
    };
}

;// CONCATENATED MODULE: ./src/catalog/fields.ts



/** Why a document gives no build. */
class Unusable {
    cause;
    line;
    /** `cause` is whole sentences. `line` is where it is, if that is known better than the document's start. */
    constructor(cause, line) {
        this.cause = cause;
        this.line = line;
    }
}
/** The reader gives builds with the same dependencies the same list. */
const knownLists = new WeakMap();
/** A name, stream or context has to survive in an NSVC. U+FFFD is what a byte that is not UTF-8 turns into. */
const WORD = /^[^:\s\p{Cc}\uFFFD]+$/u;
/** The name of the module that a document is a build of; null for another kind of document. */
function moduleNameOf(root) {
    const kind = below(root, "document");
    if (typeof kind !== "string")
        throw new Unusable('It has no "document" key. Start it with "document: modulemd".');
    if (kind === "modulemd" || kind === "modulemd-stream")
        return word(below(root, "data", "name"), "name");
    if (kind.startsWith("modulemd-"))
        return null;
    throw new Unusable(`Its kind, ${(0,node/* quoted */.TL)(kind)}, is unknown. Start it with "document: modulemd".`);
}
function fieldsOf(root) {
    const name = moduleNameOf(root);
    if (name === null)
        throw new Unusable('It is of another kind. Start it with "document: modulemd".');
    const format = below(root, "version");
    if (format !== "1" && format !== "2")
        throw new Unusable('Its format is unknown. Give it "version: 1" or 2.');
    const data = mapping(below(root, "data"), "data");
    const { requires, builtOnStreams } = dependenciesOf(data.get("dependencies"));
    const resolved = below(data, "xmd", "mbs", "buildrequires");
    return {
        name,
        stream: word(data.get("stream"), "stream"),
        version: versionOf(data.get("version") || "0"),
        context: word(data.get("context") || "00000000", "context"),
        requires,
        builtOnStreams: resolved ? withSingleStreams(builtOnStreams, resolved, "stream") : builtOnStreams,
    };
}
function detailsOf(root) {
    const data = below(root, "data");
    const mbs = below(data, "xmd", "mbs");
    const profiles = below(data, "profiles");
    return {
        kojiTag: texts(below(mbs, "koji_tag"))[0],
        commit: texts(below(mbs, "commit"))[0],
        virtualStreams: texts(below(mbs, "virtual_streams")),
        disttagMarking: texts(below(mbs, "disttag_marking"))[0],
        arches: texts(below(mbs, "koji_tag_arches")),
        buildroot: texts(below(profiles, "buildroot", "rpms")),
        srpmBuildroot: texts(below(profiles, "srpm-buildroot", "rpms")),
        filter: texts(below(data, "filter", "rpms")),
    };
}
function dependenciesOf(value) {
    if (!Array.isArray(value))
        return dependencySet(value);
    const dependencies = knownLists.get(value) ?? dependencySet(value[0]);
    knownLists.set(value, dependencies);
    return dependencies;
}
function dependencySet(value) {
    const set = mapping(value, "dependencies");
    return {
        requires: streamLists(set.get("requires"), "requires"),
        builtOnStreams: withSingleStreams(new Map(), set.get("buildrequires")),
    };
}
/** Adds each of the modules that has one plain stream under `path`. */
function withSingleStreams(known, modules, ...path) {
    if (!isMapping(modules))
        return known;
    const streams = new Map(known);
    for (const name of modules.keys()) {
        const list = texts(below(modules.get(name), ...path));
        if (list.length === 1 && list[0] && !isExclusion(list[0]))
            streams.set(name, list[0]);
    }
    return streams;
}
function streamLists(value, field) {
    const written = mapping(value, field);
    const lists = new Map();
    for (const name of written.keys()) {
        const list = written.get(name);
        const items = Array.isArray(list) ? list : isNothing(list) ? [] : [list];
        const streams = items.map((item) => word(item, `stream in ${field}`));
        if (streams.some(isExclusion) && !streams.every(isExclusion)) {
            throw new Unusable(`In ${field}, ${(0,node/* quoted */.TL)(name)} both lists and excludes streams. Do one or the other.`);
        }
        lists.set(word(name, `module in ${field}`), streams);
    }
    return lists;
}
function isExclusion(stream) {
    return stream.startsWith("-");
}
function versionOf(value) {
    const version = typeof value === "string" && /^\d{1,40}$/.test(value) ? BigInt(value) : undefined;
    if (version !== undefined && version <= modulemd_nsvc/* HIGHEST_VERSION */.me)
        return version.toString();
    throw new Unusable(`Its version is ${described(value)}. Make it a whole number from 0 to ${modulemd_nsvc/* HIGHEST_VERSION */.me}.`);
}
function word(value, field) {
    if (typeof value === "string" && WORD.test(value))
        return value;
    if (!value)
        throw new Unusable(`It has no ${field}. Add one.`);
    throw new Unusable(`Its ${field} is ${described(value)}. Make it one word in UTF-8, without a colon.`);
}
function mapping(value, field) {
    if (isMapping(value))
        return value;
    if (value === undefined || isNothing(value))
        return new Map();
    throw new Unusable(`Under ${field} it has ${described(value)}. Write "key: value" lines there.`);
}
function texts(value) {
    const items = Array.isArray(value) ? value : [value];
    return items.filter((item) => typeof item === "string" && !isNothing(item));
}
function isNothing(value) {
    return value === "" || value === "~" || value === "null";
}
function described(value) {
    if (typeof value === "string")
        return (0,node/* quoted */.TL)(value);
    return Array.isArray(value) ? "a list" : "a map";
}

// EXTERNAL MODULE: ./src/catalog/index-text.ts
var index_text = __webpack_require__(43475);
// EXTERNAL MODULE: ./src/catalog/limits.ts
var limits = __webpack_require__(74999);
// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(96147);
// EXTERNAL MODULE: ./src/yaml/parse.ts + 3 modules
var parse = __webpack_require__(36715);
;// CONCATENATED MODULE: ./src/catalog/block-reader.ts
/** The text needs the YAML parser. This is no Error, since taking a stack trace is slow. */
class Unsure {
}
const DEEPEST_INDENT = 32;
const SCALAR = /^ *(?:(-?\w[\w.+~/-]*)|"([ !#-[\]-~]*)"|'([ -&(-~]*)') *$/;
/** What `\s` and `trim` take for a space but YAML does not, or not everywhere. */
const ODD_SPACE = /[^\S \n]/;
const FIRST_LINE = /^(?:[ \n]*\n)( *)(- |[^\s#])/;
const CLOSERS = { '"': '"', "'": "'", "[": "]", "{": "}" };
const keyLinesByIndent = [];
/** The document in `text`, which has `\n` line ends and no markers. It, and every `get` below it, may throw Unsure. */
function readBlocks(text) {
    return new Block(`\n${text}`, 0);
}
class Block {
    /** For each key, the text between its colon and the next key's line. */
    #texts = new Map();
    constructor(text, indent) {
        if (indent > DEEPEST_INDENT)
            throw new Unsure();
        keyLinesByIndent[indent] ??= keyLinesAt(indent);
        const keyLines = keyLinesByIndent[indent];
        keyLines.lastIndex = 0;
        let line = keyLines.exec(text);
        if (!line || /^ *[^\s#]/m.test(text.slice(0, line.index)))
            throw new Unsure();
        while (line) {
            const key = line[1];
            const closer = line[2] && CLOSERS[line[2]];
            const start = keyLines.lastIndex;
            line = keyLines.exec(text);
            const valueText = text.slice(start, line?.index);
            if (key === undefined || this.#texts.has(key))
                throw new Unsure();
            // Within quotes or brackets, libyaml lets a line that looks like the next key be part of the value.
            if (closer && !valueText.trimEnd().endsWith(closer))
                throw new Unsure();
            this.#texts.set(key, valueText);
        }
    }
    keys() {
        return this.#texts.keys();
    }
    get(key) {
        const text = this.#texts.get(key);
        return text === undefined ? undefined : readValue(text);
    }
}
/**
 * Finds each line that is not part of the value above it: a plain key, captured with the quote or bracket that
 * opens its value, or something unexpected. List items, comments and libyaml's lone closing quote are skipped.
 */
function keyLinesAt(indent) {
    const margin = " ".repeat(indent);
    const key = String.raw `${margin}(\w[\w.+-]*):(?= +(["'[{])|[ \n]|$)`;
    const unexpected = String.raw `(?!${margin}- |'(?:\n|$)) *[^ \n#]`;
    return new RegExp(String.raw `\n(?!${margin} )(?:${key}|${unexpected})`, "g");
}
/** The value in the text between a key's colon and the next key. */
function readValue(text) {
    const first = FIRST_LINE.exec(text);
    if (!first)
        return readInline(text);
    const margin = first[1] ?? "";
    return first[2] === "- " ? readList(text.slice(first[0].length), margin) : new Block(text, margin.length);
}
function readList(items, margin) {
    return items.split(`\n${margin}- `).map((item) => {
        return /^[\w.+-]+:\s/.test(item) ? new Block(`\n${margin}  ${item}`, margin.length + 2) : readInline(item);
    });
}
function readInline(text) {
    const written = text.trim();
    if (ODD_SPACE.test(text) || (written && text.slice(0, text.trimEnd().length).includes("\n")))
        throw new Unsure();
    if (written === "")
        return "";
    if (written === "{}")
        return new Map();
    if (written === "[]")
        return [];
    const isList = written.startsWith("[") && written.endsWith("]");
    return isList ? written.slice(1, -1).split(",").map(readScalar) : readScalar(written);
}
function readScalar(text) {
    const match = SCALAR.exec(text);
    const scalar = match?.[1] ?? match?.[2] ?? match?.[3];
    if (scalar === undefined)
        throw new Unsure();
    return scalar;
}

;// CONCATENATED MODULE: ./src/catalog/usual-layout.ts
// Nearly every document of an index is laid out as libmodulemd writes it. One pattern checks that and finds
// the fields that expansion needs, with no step in JavaScript for each line or key.

/** Beyond this, matching could exhaust the stack of the pattern engine. */
const LARGEST_USUAL_BYTES = 500_000;
const REST = String.raw `[^\n]*`;
/** A line within a value of `data`. libyaml may put a closing quote in column 0. */
const INNER_LINE = String.raw `(?:   ${REST}|  - ${REST}|'?)\n`;
const NEXT_KEY = `(?!${INNER_LINE})`;
const SECTION = String.raw `${REST}\n(?:${INNER_LINE})*${NEXT_KEY}`;
/** A quote or bracket that stays open could swallow the keys after it. */
const CLOSED_VALUE = String.raw `(?:(?! *["'[{])${REST}| '[^'\n]*'| "[^"\\\n]*")`;
const OTHER_KEY = String.raw `  (?!(?:name|stream|version|context|xmd|dependencies):)[a-z_]+:(?=\s)${CLOSED_VALUE}\n`;
const OTHER_LINES = `(?:${INNER_LINE}|${OTHER_KEY})*`;
const HEAD = String.raw `document: modulemd\nversion: 2\ndata:\n  name: (\w[\w.+-]*)\n`;
const IDENTITY = String.raw `  stream: (${REST})\n  version: (\d+)\n  context: (${REST})\n${NEXT_KEY}`;
const XMD = `(?:  xmd:(?=\\s)(${SECTION})${OTHER_LINES})?`;
const DEPENDENCIES = `  dependencies:(?=\\s)(${SECTION})`;
const FIELDS = new RegExp(`^${HEAD}${IDENTITY}${OTHER_LINES}${XMD}(?:${DEPENDENCIES}|$)`);
const WHOLE = new RegExp(String.raw `^---\n${HEAD}${IDENTITY}${OTHER_LINES}${XMD}(?:${DEPENDENCIES}(${OTHER_LINES}))?(\.\.\.\n+)?$`);
/** The layout, if `text` is one usual document from its `---` to the next. */
function matchUsual(text) {
    const match = WHOLE.exec(text);
    if (!match?.[1])
        return undefined;
    const end = text.length - (match[8]?.length ?? 0);
    return { name: match[1], start: "---\n".length, fieldsEnd: end - (match[7]?.length ?? 0), end };
}
/**
 * The content up to its `fieldsEnd`, with only those keys of `data` that expansion needs. It may throw Unsure.
 * Builds mostly share their dependencies, so `known` keeps them by their text.
 */
function readUsual(content, known) {
    const match = FIELDS.exec(content);
    if (!match)
        throw new Unsure();
    const data = new Map()
        .set("name", match[1] ?? "")
        .set("stream", readScalar(match[2] ?? ""))
        .set("version", match[3] ?? "")
        .set("context", readScalar(match[4] ?? ""))
        .set("xmd", readValue(match[5] ?? ""));
    const written = match[6] ?? "";
    const dependencies = known.get(written) ?? readValue(written);
    known.set(written, dependencies);
    data.set("dependencies", dependencies);
    return new Map().set("document", "modulemd").set("version", "2").set("data", data);
}

;// CONCATENATED MODULE: ./src/catalog/document.ts






/** One YAML document of an index. It holds no text of its own, so an index costs little more than its bytes. */
class IndexDocument {
    index;
    start;
    end;
    fieldsEnd;
    constructor(index, start, end, 
    /** Set where the document has the usual layout. */
    fieldsEnd) {
        this.index = index;
        this.start = start;
        this.end = end;
        this.fieldsEnd = fieldsEnd;
    }
    get text() {
        const text = this.index.bytes.toString("utf8", this.start, this.end);
        return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
    }
    get at() {
        return { file: this.index.file, line: this.index.lineAt(this.start) };
    }
    get size() {
        return this.end - this.start;
    }
    placeOf({ line }) {
        return line === undefined ? this.at : { file: this.index.file, line };
    }
    fields() {
        if (this.fieldsEnd === undefined)
            return this.read(fieldsOf);
        const { bytes, knownDependencies } = this.index;
        return this.read(fieldsOf, () => readUsual(bytes.toString("latin1", this.start, this.fieldsEnd), knownDependencies));
    }
    /** What `extract` makes of the document: through a fast reader if that is sure, or else the YAML parser. */
    read(extract, fast = () => readBlocks(this.text)) {
        try {
            return extract(fast());
        }
        catch (error) {
            // The parser also has the last word on a document that seems unusable, and it knows the cause better.
            if (error instanceof Unsure || error instanceof Unusable)
                return this.parse(extract);
            throw error;
        }
    }
    parse(extract) {
        const faults = new problem/* Problems */.Z();
        const [tree] = (0,parse/* parseYaml */.h)(this.text, this.index.file, faults, this.at.line);
        const fault = faults.list.find(({ severity }) => severity === "error");
        if (fault)
            return new Unusable(fault.message, fault.line);
        // Two files that were joined without a marker would otherwise lose the first one in silence.
        const second = faults.list.find(({ message, column }) => column === 1 && message.includes('"document"'));
        if (second)
            return new Unusable('A second document starts here. Put a "---" line before it.', second.line);
        try {
            return extract(tree ? valueOfNode(tree) : "");
        }
        catch (error) {
            if (error instanceof Unusable)
                return error;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/catalog/split.ts
// Cuts an index into documents at its `---` and `...` lines, which YAML allows in no value.





const START_LINE = Buffer.from("\n---");
const END_LINE = Buffer.from("\n...");
/** What can stand before a document's content, as Latin-1: a byte order mark, directives, comments and a marker. */
const PREAMBLE_LINE = /\xef\xbb\xbf|(?:%[^\n]*|[ \t]*(?:#[^\n]*|\r)?)(?:\n|$)|(?:---|\.\.\.)(?:[ \t]+|(?=\r?\n|$))/y;
/** What only the next document's preamble can be, where files were joined. */
const NEXT_PREAMBLE = /\n(?:\xef\xbb\xbf|%YAML |%TAG )/g;
function splitDocuments(index) {
    const found = [];
    let pieces = 0;
    const count = () => {
        // A document's `...` line is a piece of its own.
        if (++pieces > 3 * limits/* MAX_DOCUMENTS */.Og || found.length > limits/* MAX_DOCUMENTS */.Og)
            throw tooMany(index);
    };
    cutAt(START_LINE, index.bytes, 0, index.bytes.length, (start, end) => {
        const usual = usualDocument(index, start, end);
        if (usual)
            found.push(usual);
        else {
            cutAt(END_LINE, index.bytes, start, end, (from, to) => {
                for (const document of otherDocuments(index, from, to)) {
                    found.push({ document });
                    count();
                }
                count();
            });
        }
        count();
    });
    return found;
}
/** Visits the pieces of a range, cut before each line that starts with the marker. */
function cutAt(marker, all, from, to, visit) {
    const bytes = all.subarray(0, to);
    let start = from;
    for (let at = bytes.indexOf(marker, from); at >= 0; at = bytes.indexOf(marker, at + 1)) {
        // "----" and "...x" are no markers.
        if ((bytes[at + marker.length] ?? 0) > 0x20)
            continue;
        visit(start, at + 1);
        start = at + 1;
    }
    visit(start, to);
}
function usualDocument(index, start, end) {
    const usual = end - start <= LARGEST_USUAL_BYTES && matchUsual(index.bytes.toString("latin1", start, end));
    if (!usual)
        return undefined;
    // A copy, since a part of a string keeps the whole of it in memory.
    const name = Buffer.from(usual.name).toString();
    return { document: new IndexDocument(index, start + usual.start, start + usual.end, start + usual.fieldsEnd), name };
}
function* otherDocuments(index, start, end) {
    if (end - start > limits/* MAX_DOCUMENT_BYTES */.bi) {
        const limit = (0,size/* shownSize */.l)(limits/* MAX_DOCUMENT_BYTES */.bi);
        const message = `This document is larger than ${limit}, which is the limit. Check that the file is a module index.`;
        throw new failure/* InputError */.dz(message, { file: index.file, line: index.lineAt(start) });
    }
    const text = index.bytes.toString("latin1", start, end);
    for (let from = afterPreamble(text, 0); from < text.length;) {
        NEXT_PREAMBLE.lastIndex = from;
        const to = (NEXT_PREAMBLE.exec(text)?.index ?? text.length - 1) + 1;
        yield new IndexDocument(index, start + from, start + to);
        from = afterPreamble(text, to);
    }
}
function afterPreamble(text, from) {
    let position = from;
    PREAMBLE_LINE.lastIndex = from;
    while (position < text.length && PREAMBLE_LINE.test(text))
        position = PREAMBLE_LINE.lastIndex;
    return position;
}
function tooMany({ file }) {
    const message = `The index has more than ${limits/* MAX_DOCUMENTS */.Og} documents, which is the limit. Use a smaller one.`;
    return new failure/* InputError */.dz(message, { file });
}

;// CONCATENATED MODULE: ./src/catalog/unpack.ts

const FORMATS = [
    { name: "gzip", magic: /^1f8b/, load: () => __webpack_require__.e(/* import() */ 865).then(__webpack_require__.bind(__webpack_require__, 27865)) },
    { name: "xz", magic: /^fd377a585a00/, load: () => __webpack_require__.e(/* import() */ 635).then(__webpack_require__.bind(__webpack_require__, 80635)) },
    // pzstd starts with a skippable frame.
    { name: "zstd", magic: /^(28b52ffd|5.2a4d18)/, load: () => Promise.all(/* import() */[__webpack_require__.e(392), __webpack_require__.e(394)]).then(__webpack_require__.bind(__webpack_require__, 60394)) },
    { name: "bzip2", magic: /^425a683[1-9]/, load: () => __webpack_require__.e(/* import() */ 680).then(__webpack_require__.bind(__webpack_require__, 69680)) },
];
/** The content of a file that may be compressed. Damage is an error, never less content. */
async function unpack(packed) {
    const { name: file, bytes } = packed;
    if (bytes.length === 0 && /\.(gz|xz|zst|bz2)$/.test(file)) {
        throw new failure/* InputError */.dz("The archive is cut off: it has no bytes at all. Fetch or make it again.", { file });
    }
    const start = bytes.toString("hex", 0, 6);
    const format = FORMATS.find(({ magic }) => magic.test(start));
    if (!format)
        return bytes;
    const { decode } = await format.load();
    try {
        return await decode(packed);
    }
    catch (error) {
        if (error instanceof failure/* Failure */.HR)
            throw error;
        throw new failure/* InputError */.dz(`The ${format.name} archive is damaged or cut off. Fetch or make it again.`, { file });
    }
}

;// CONCATENATED MODULE: ./src/catalog/index-file.ts







/** Stands for the name of documents that show none. */
const NAMELESS = "";
async function openIndexFile(packed) {
    const index = new index_text/* IndexText */.y(packed.name, await unpack(packed));
    const found = splitDocuments(index);
    if (found.length > 0 && !index.bytes.includes("modulemd")) {
        const message = 'This is not a module index: nothing in it says "document: modulemd". Check the path or address.';
        throw new failure/* InputError */.dz(message, { file: index.file });
    }
    return byModule(found);
}
function byModule(found) {
    const modules = new Map();
    const unreadable = { documents: 0, bytes: 0 };
    const nameOf = (document) => {
        const name = document.read(moduleNameOf);
        if (!(name instanceof Unusable))
            return name;
        unreadable.bytes += document.size;
        if (++unreadable.documents > limits/* MAX_UNREADABLE_DOCUMENTS */.WM || unreadable.bytes > limits/* MAX_UNREADABLE_BYTES */.PR) {
            const limit = `${limits/* MAX_UNREADABLE_DOCUMENTS */.WM} documents or ${(0,size/* shownSize */.l)(limits/* MAX_UNREADABLE_BYTES */.PR)}`;
            const message = `More than ${limit} of the index cannot be read, which is the limit. This is one of them.`;
            throw new failure/* InputError */.dz(`${message} ${name.cause}`, document.placeOf(name));
        }
        return guessName(document.text);
    };
    for (const { document, name = nameOf(document) } of found) {
        if (name === null)
            continue;
        const documents = modules.get(name);
        if (documents)
            documents.push(document);
        else
            modules.set(name, [document]);
    }
    return modules;
}
/** Whose document an unreadable one seems to be, so that the warning comes when that module is asked for. */
function guessName(text) {
    if (/^document: ["']?modulemd-(?!stream)/m.test(text))
        return null;
    return /^[ \t]{1,4}["']?name["']?: +["']?([\w.+-]+)/m.exec(text)?.[1] ?? NAMELESS;
}

// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(49891);
;// CONCATENATED MODULE: ./src/catalog/module-builds.ts




/** Past this, one module's warnings are only counted. */
const MOST_WARNINGS = 20;
/** Reads all the documents of one module. Of two with one NSVC, the later wins. */
function readModule(name, documents, problems) {
    const builds = new Map();
    const warnings = [];
    let warningCount = 0;
    const warn = (describe) => {
        if (++warningCount <= MOST_WARNINGS)
            warnings.push(describe());
    };
    for (const document of documents) {
        const fields = document.fields();
        if (fields instanceof Unusable || fields.name !== name) {
            warn(() => passedOver(name, document, fields));
            continue;
        }
        const build = buildOf(name, fields, document, problems);
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(build);
        const earlier = builds.get(nsvc);
        if (earlier && !sameDependencies(earlier, build))
            warn(() => repeated(earlier, build));
        builds.set(nsvc, build);
    }
    if (warningCount > MOST_WARNINGS) {
        const message = `${subject(name)} has ${warningCount - MOST_WARNINGS} more such faults in the index.`;
        warnings.push({ severity: "warning", message });
    }
    const streams = (0,order/* groupBy */.$z)([...builds.values()].sort(newestFirst), ({ stream }) => stream);
    return { streams: new Map((0,order/* sortedEntries */.CA)(streams)), warnings };
}
function buildOf(name, fields, document, problems) {
    let details;
    const readDetails = () => {
        const found = document.read(detailsOf);
        if (!(found instanceof Unusable))
            return found;
        const message = `The Koji tag, profiles and filter of ${(0,modulemd_nsvc/* formatNsvc */.yB)(build)} cannot be read. ${found.cause}`;
        problems.warn(message, document.placeOf(found));
        return detailsOf("");
    };
    // Not `fields` itself: its name is a part of the document's text, and would keep all of that in memory.
    const { stream, version, context, requires, builtOnStreams } = fields;
    const build = {
        name,
        stream,
        version,
        context,
        requires,
        builtOnStreams,
        document,
        builtOn: (base) => builtOnStreams.get(base),
        details: () => (details ??= readDetails()),
    };
    return build;
}
/** Versions have no leading zeros, so the longer one is the higher. */
function newestFirst(a, b) {
    return b.version.length - a.version.length || (0,order/* byBytes */.bg)(b.version, a.version) || (0,order/* byBytes */.bg)(a.context, b.context);
}
function sameDependencies(a, b) {
    // A published copy of a build lacks `xmd.mbs`, and with it the transitive modules that it was built on.
    const sameGround = [...a.builtOnStreams].every(([name, stream]) => (b.builtOn(name) ?? stream) === stream);
    const sameLists = [...a.requires].every(([name, streams]) => (0,order/* sameSet */.XV)(streams, b.requires.get(name) ?? []));
    return sameGround && sameLists && (0,order/* sameSet */.XV)(a.requires.keys(), b.requires.keys());
}
function subject(name) {
    return name === NAMELESS ? "An unknown module" : name;
}
function passedOver(name, document, found) {
    const fault = found instanceof Unusable ? found : new Unusable('Its name is unclear. Keep one "name" key.');
    const message = `A document${name === NAMELESS ? "" : ` of ${name}`} in the index is passed over. ${fault.cause}`;
    return { severity: "warning", message, ...document.placeOf(fault) };
}
function repeated(earlier, later) {
    const { file, line } = earlier.document.at;
    const cause = `${(0,modulemd_nsvc/* formatNsvc */.yB)(later)} is also on line ${line} of ${file}, with other dependencies.`;
    return { severity: "warning", message: `${cause} This later one counts; remove one.`, ...later.document.at };
}

;// CONCATENATED MODULE: ./src/catalog/merged-index.ts





/** The catalog of some index files, of which later ones win. A module is read when it is first asked for. */
class MergedIndex {
    files;
    problems;
    #modules = new Map();
    #asked = new Set();
    #streamsBuiltOn = new Map();
    #names;
    constructor(files, problems) {
        this.files = files;
        this.problems = problems;
    }
    names() {
        this.#names ??= (0,order/* sortedSet */.Cc)(this.files.flatMap((file) => [...file.keys()])).filter((name) => name !== NAMELESS);
        return this.#names;
    }
    streams(name) {
        return [...this.#ask(name).keys()];
    }
    builds(name, stream) {
        const builds = this.#ask(name).get(stream);
        if (!builds)
            this.#ask(NAMELESS);
        return builds ?? [];
    }
    streamsBuiltOn(base) {
        const known = this.#streamsBuiltOn.get(base);
        if (known)
            return known;
        const documents = this.files.flatMap((file) => [...file.values()].flat());
        const usable = documents
            .map((document) => document.fields())
            .filter((fields) => !(fields instanceof Unusable));
        const standing = new Map(usable.map((fields) => [(0,modulemd_nsvc/* formatNsvc */.yB)(fields), fields]));
        const streams = (0,order/* sortedSet */.Cc)([...standing.values()].flatMap(({ builtOnStreams }) => builtOnStreams.get(base) ?? []));
        this.#streamsBuiltOn.set(base, streams);
        return streams;
    }
    /** Every usable build, in order of name and stream, with a warning for every document that is not. */
    allBuilds() {
        return [NAMELESS, ...this.names()].flatMap((name) => [...this.#ask(name).values()].flat());
    }
    #ask(name) {
        const { streams, warnings } = this.#read(name);
        if (this.#asked.has(name))
            return streams;
        this.#asked.add(name);
        for (const warning of warnings)
            this.problems.add(warning);
        // What is missing may be in a document that shows no name.
        if (streams.size === 0)
            this.#ask(NAMELESS);
        return streams;
    }
    #read(name) {
        let module = this.#modules.get(name);
        if (!module) {
            const documents = this.files.flatMap((file) => file.get(name) ?? []);
            module = readModule(name, documents, this.problems);
            this.#modules.set(name, module);
        }
        return module;
    }
}

;// CONCATENATED MODULE: ./src/catalog/sources/koji.ts




/** Asks Koji for the wanted modules, then level by level for what their builds, from any source, require. */
async function fillFromKoji(sources, wanted) {
    if (wanted === "all")
        return askFor([], sources);
    const asked = new Set();
    let names = (0,order/* sortedSet */.Cc)(wanted);
    while (names.length > 0) {
        await askFor(names, sources);
        for (const name of names)
            asked.add(name);
        names = requiredBy(names, sources).filter((name) => !asked.has(name));
    }
}
async function askFor(names, sources) {
    for (const { files, ask } of sources) {
        for (const packed of (await ask?.(names)) ?? [])
            files.push(await openIndexFile(packed));
    }
}
function requiredBy(names, sources) {
    // The warnings come from the finished catalog, if the plan gets to these modules.
    const index = new MergedIndex(sources.flatMap(({ files }) => files), new problem/* Problems */.Z());
    const builds = names.flatMap((name) => index.streams(name).flatMap((stream) => index.builds(name, stream)));
    return (0,order/* sortedSet */.Cc)(builds.flatMap(({ requires }) => [...requires.keys()]));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/catalog/sources/local.ts




/** The file that stands for a directory that is no repository, as it does for `createrepo_c`. */
const INDEX_IN_DIRECTORY = "modules.yaml";
/** The index at a path: a file, a dnf repository or its `repomd.xml`, or a directory with `modules.yaml`. */
async function readLocal(path, host) {
    if ((0,external_node_path_.basename)(path) === "repomd.xml")
        return readRepository((0,external_node_path_.join)((0,external_node_path_.dirname)(path), ".."), host);
    if (!statOf(path, host)?.isDirectory())
        return readFile(path, host);
    if (statOf((0,external_node_path_.join)(path, "repodata"), host))
        return readRepository(path, host);
    if (statOf((0,external_node_path_.join)(path, INDEX_IN_DIRECTORY), host))
        return readFile((0,external_node_path_.join)(path, INDEX_IN_DIRECTORY), host);
    const cause = `This directory holds neither repodata/repomd.xml nor ${INDEX_IN_DIRECTORY}.`;
    throw new failure/* InputError */.dz(`${cause} Name an index file, or the directory above repodata.`, { file: path });
}
async function readRepository(root, host) {
    const { findModules, REPOMD, verify } = await Promise.all(/* import() */[__webpack_require__.e(560), __webpack_require__.e(625)]).then(__webpack_require__.bind(__webpack_require__, 78625));
    const entry = findModules(readFile((0,external_node_path_.join)(root, REPOMD), host));
    return entry && verify(readFile((0,external_node_path_.join)(root, entry.path), host), entry.checksum);
}
function readFile(file, host) {
    const stats = statOf(file, host);
    if (!stats)
        throw new failure/* InputError */.dz(`The index ${file} does not exist. Check the path.`, { file });
    if (stats.size > limits/* MAX_INDEX_BYTES */.w2)
        throw (0,limits/* indexTooLarge */.AC)(file);
    return { name: file, bytes: attempt(file, host, (path) => (0,external_node_fs_.readFileSync)(path)) };
}
function statOf(file, host) {
    return attempt(file, host, (path) => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }));
}
function attempt(file, host, work) {
    const path = host.resolvePath(file);
    try {
        return work(path);
    }
    catch (error) {
        const cause = (0,failure/* codeOf */.$N)(error) ?? (0,failure/* messageOf */.bD)(error);
        throw new failure/* InputError */.dz(`The index cannot be read (${cause}). Check the path and its permissions.`, { file });
    }
}

;// CONCATENATED MODULE: ./src/catalog/load.ts







/** The catalog of the sources given as `--index`. Where two have one NSVC, the later source wins. */
async function loadCatalog(sources, options, host, problems) {
    const opened = [];
    for (const source of sources) {
        if (options.offline && /^(https?:\/\/|artifact:|koji:)/i.test(source)) {
            throw new failure/* InputError */.dz(`The index ${shown(source)} needs the network, but this run is offline. Use a local copy.`);
        }
        const isKoji = source.startsWith("koji:");
        opened.push(isKoji ? kojiSource(source, options) : { files: await openFiles(source, host, problems) });
    }
    if (opened.some(({ ask }) => ask))
        await fillFromKoji(opened, options.wanted);
    const files = opened.flatMap((source) => source.files);
    return new MergedIndex(files, problems);
}
function kojiSource(source, { fromKoji }) {
    if (!fromKoji)
        throw new failure/* InputError */.dz(`The index ${source} needs a Koji hub. Give its address as koji-hub.`);
    const tag = source.slice("koji:".length).trim() || undefined;
    return { files: [], ask: (names) => fromKoji(tag, names) };
}
async function openFiles(source, host, problems) {
    const files = [];
    for (const packed of await fetchFiles(source, host))
        if (packed)
            files.push(await openIndexFile(packed));
    if (files.every((file) => file.size === 0)) {
        problems.warn(`The index ${shown(source)} holds no module builds. Check that it is the right one.`);
    }
    return files;
}
/** A dnf repository without modules gives no file. */
async function fetchFiles(source, host) {
    if (source.startsWith("artifact:"))
        return fetchArtifact(source, host);
    if (/^https?:\/\//i.test(source))
        return [await (await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(560), __webpack_require__.e(589)]).then(__webpack_require__.bind(__webpack_require__, 29589))).readRemote(source, host)];
    return [await readLocal(isUrl(source) ? pathOfUrl(source) : source, host)];
}
function fetchArtifact(source, host) {
    if (host.fetchArtifact)
        return host.fetchArtifact(source.slice("artifact:".length));
    const fix = 'Download it first, as with "gh run download", and name the file.';
    throw new failure/* InputError */.dz(`The index ${source} is a workflow artifact, which only the Action can fetch. ${fix}`);
}
function pathOfUrl(source) {
    try {
        return (0,external_node_url_.fileURLToPath)(source);
    }
    catch {
        throw new failure/* InputError */.dz(`The index ${shown(source)} cannot be fetched. Use a path, or an https or http address.`);
    }
}
function isUrl(source) {
    return /^[a-z][a-z0-9+.-]*:\/\//i.test(source);
}
function shown(source) {
    return isUrl(source) ? (0,address/* shownUrl */.zA)((0,address/* parseUrl */.Dl)(source)) : source;
}

// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(75864);
// EXTERNAL MODULE: ./src/text/remembered.ts
var remembered = __webpack_require__(27109);
;// CONCATENATED MODULE: ./src/expand/stream-list.ts

/** An open list is empty or only excludes: it means every stream but those. */
function isOpen(list) {
    return list.every((entry) => entry.startsWith("-"));
}
function excludes(list, stream) {
    return list.includes(`-${stream}`);
}
function accepts(list, stream) {
    return isOpen(list) ? !excludes(list, stream) : list.includes(stream);
}
/** "perl:5.26 or perl:5.30", "any stream of perl", "any stream of perl but 5.24". */
function describeList(module, list) {
    if (list.length === 0)
        return `any stream of ${module}`;
    if (isOpen(list))
        return `any stream of ${module} but ${(0,prose/* listed */.KE)(list.map((entry) => entry.slice(1)))}`;
    return (0,prose/* listed */.KE)(list.map((stream) => `${module}:${stream}`), "or");
}

;// CONCATENATED MODULE: ./src/expand/stream-number.ts

/** The solver asks for the same few streams for every build that it tries. */
const streamNumber = (0,remembered/* remembered */.H)(readNumber);
function readNumber(stream) {
    const digits = (/\d[\d.]*/.exec(stream)?.[0] ?? "")
        .replace(/\.+$/, "")
        .split(".")
        .map((part) => part.padStart(2, "0"))
        .join("");
    const number = BigInt(digits);
    const level = BigInt(digits.padEnd(6, "0"));
    return { number, level, major: level / 10000n, dotted: number >= 100n };
}

;// CONCATENATED MODULE: ./src/expand/candidates.ts




/** Whether the build's requires list the platform, by its stream or a virtual one. */
function listsPlatform(build, platform) {
    const list = build.requires.get(platform.name) ?? [];
    const names = [platform.stream, ...platform.details.virtualStreams];
    return isOpen(list) ? !names.some((name) => excludes(list, name)) : names.some((name) => list.includes(name));
}
/** Whether the build can be installed on the platform: it lists it, and was not made on a later minor release. */
function runsOn(build, platform) {
    if (!build.requires.get(platform.name)?.length)
        return true;
    const builtOn = streamNumber(build.builtOn(platform.name) ?? "");
    return listsPlatform(build, platform) && (!builtOn.dotted || platform.number >= builtOn.number);
}
function countsAsBuiltOn(build, platform) {
    const stream = build.builtOn(platform.name);
    return stream === undefined ? listsPlatform(build, platform) : stream === platform.stream;
}
/** The highest version on the first level that has a build at all, in all its contexts. */
function newestOnNearest(builds, levels) {
    for (const level of levels) {
        const isOnLevel = (build) => level.some((platform) => countsAsBuiltOn(build, platform));
        const newest = builds.find(isOnLevel);
        if (newest)
            return builds.filter((build) => build.version === newest.version && isOnLevel(build));
    }
    return [];
}
/** The builds of the index that may enter a buildroot, for the platforms that one dependency set asks for. */
class Candidates {
    catalog;
    platforms;
    asked;
    /** For each asked platform and each major version that serves it, the levels from highest to lowest. */
    #ladders;
    constructor(catalog, platforms, asked) {
        this.catalog = catalog;
        this.platforms = platforms;
        this.asked = asked;
        const laddersOf = (platform) => [...(0,order/* groupBy */.$z)(platforms.compatibleWith(platform), ({ major }) => major).values()].map((ofMajor) => [
            ...(0,order/* groupBy */.$z)(ofMajor, ({ level }) => level).values(),
        ]);
        this.#ladders = new Map(asked.map((platform) => [platform, laddersOf(platform)]));
    }
    /** Highest version first, then smallest context. */
    of(name, stream) {
        return this.#find(name, stream).builds;
    }
    /** The asked platforms on whose account the build is a candidate. */
    foundFor(build) {
        return this.#find(build.name, build.stream).picks.flatMap(({ platform, picked }) => picked.has(build) ? [platform] : []);
    }
    /** The streams that a list of requires stands for, in the order in which MBS's solver prefers them. */
    streamsFor(name, list) {
        const streams = isOpen(list) ? this.catalog.streams(name) : new Set(list);
        return [...streams].filter((stream) => accepts(list, stream)).sort((a, b) => (0,order/* byBytes */.bg)(`${a}:`, `${b}:`));
    }
    #find = (0,remembered/* remembered */.H)((name, stream) => {
        const all = this.catalog.builds(name, stream);
        const picks = [...this.#ladders].map(([platform, ladders]) => ({
            platform,
            picked: new Set(ladders.flatMap((levels) => newestOnNearest(all, levels))),
        }));
        return { picks, builds: all.filter((build) => picks.some(({ picked }) => picked.has(build))) };
    });
}

// EXTERNAL MODULE: ./src/text/suggest.ts
var suggest = __webpack_require__(94185);
;// CONCATENATED MODULE: ./src/expand/platforms.ts


const BY_HAND = { version: "1", context: "00000000" };
const NO_DETAILS = { virtualStreams: [], arches: [], buildroot: [], srpmBuildroot: [], filter: [] };
/** Highest first. Within a level (`el8.10.0`, `el8.10.0.z`), the name that sorts last comes first. */
function highestFirst(a, b) {
    return (0,order/* byBigInt */.xx)(b.level, a.level) || (0,order/* byBytes */.bg)(b.stream, a.stream);
}
function withSettings(details, given = {}) {
    return {
        ...details,
        kojiTag: given["koji-tag"] ?? details.kojiTag,
        virtualStreams: given["virtual-streams"] ?? details.virtualStreams,
        disttagMarking: given["disttag-marking"] ?? details.disttagMarking,
        arches: given.arches ?? details.arches,
        buildroot: given.buildroot ?? details.buildroot,
        srpmBuildroot: given["srpm-buildroot"] ?? details.srpmBuildroot,
    };
}
/** The base module that the `platforms` setting and a packager's `platform` key speak of. */
function mainBaseModule(settings) {
    const names = settings["base-module-names"];
    return names.includes("platform") ? "platform" : (names[0] ?? "platform");
}
function givenPlatforms(name, catalog, settings) {
    const configured = new Map(name === mainBaseModule(settings) ? Object.entries(settings.platforms) : []);
    return (0,order/* sortedSet */.Cc)([...catalog.streams(name), ...configured.keys()]).map((stream) => {
        const [indexed] = catalog.builds(name, stream);
        const { version, context } = indexed && (indexed.version !== "0" || !configured.has(stream)) ? indexed : BY_HAND;
        const details = withSettings(indexed?.details() ?? NO_DETAILS, configured.get(stream));
        return { name, stream, version, context, ...streamNumber(stream), details, inferred: false };
    });
}
function inferPlatform(name, stream) {
    const family = /^(el\d+)(?:\.\d+)*(?:\.z)?$/.exec(stream)?.[1];
    const details = { ...NO_DETAILS, virtualStreams: family ? [family] : [] };
    return { name, stream, ...BY_HAND, ...streamNumber(stream), details, inferred: true };
}
/** The virtual stream that a platform's name suggests, if it was given without it. */
function forgottenVirtualStream({ name, stream, details }) {
    const [family] = inferPlatform(name, stream).details.virtualStreams;
    return family === undefined || family === stream || details.virtualStreams.includes(family) ? undefined : family;
}
/** The streams of one base module, and how they relate. */
class Platforms {
    base;
    /** True when none was given, so that all come from what the index's builds were built on. */
    allInferred;
    #askable;
    /** The askable ones, and those that only serve to find dependencies. Highest first. */
    #known;
    #onlyCompatible;
    constructor(base, catalog, settings) {
        this.base = base;
        const given = givenPlatforms(base, catalog, settings);
        this.allInferred = given.length === 0;
        const inferred = (this.allInferred || settings["infer-platforms"] ? catalog.streamsBuiltOn(base) : [])
            .filter((stream) => !given.some((platform) => platform.stream === stream))
            .map((stream) => inferPlatform(base, stream));
        this.#askable = new Map((this.allInferred ? inferred : given).map((platform) => [platform.stream, platform]));
        this.#known = [...given, ...inferred].sort(highestFirst);
        this.#onlyCompatible = settings["allow-only-compatible-base-modules"];
    }
    /** The streams that a module can be built on, highest first. */
    get streams() {
        return this.#known.map(({ stream }) => stream).filter((stream) => this.#askable.has(stream));
    }
    get(stream) {
        return this.#askable.get(stream);
    }
    knows(stream) {
        return this.#known.some((platform) => platform.stream === stream);
    }
    /** A virtual stream becomes its highest provider; any other stream stays. */
    resolveVirtual(stream) {
        // An inferred `el8` exists only because early builds named it, so it does not shadow its providers.
        if (this.get(stream)?.inferred === false)
            return stream;
        const provides = (platform) => this.#askable.has(platform.stream) && platform.details.virtualStreams.includes(stream);
        return this.#known.find(provides)?.stream ?? stream;
    }
    /** Whether what was built on `other` can serve a build on `platform`. */
    serves(other, platform) {
        if (other.stream === platform.stream)
            return true;
        if (!shareVirtualStream(other, platform))
            return false;
        return (!(platform.dotted && this.#onlyCompatible) || (other.major === platform.major && other.level <= platform.level));
    }
    /** The platforms that serve `platform`, itself too, highest first. */
    compatibleWith(platform) {
        return this.#known.filter((other) => this.serves(other, platform));
    }
    /** The other compatible platforms that are not newer, highest first. */
    below(platform) {
        if (!this.#onlyCompatible)
            return [];
        return this.compatibleWith(platform).filter((other) => other !== platform && other.level <= platform.level);
    }
}
function shareVirtualStream(a, b) {
    return a.details.virtualStreams.some((stream) => b.details.virtualStreams.includes(stream));
}

;// CONCATENATED MODULE: ./src/expand/explain-absence.ts






/** The fix where these platforms lack the virtual stream that the index's builds go by. */
function adviseVirtualStream(platforms) {
    const lacking = platforms.find(forgottenVirtualStream);
    return (lacking &&
        `Give ${lacking.stream} "virtual-streams: [${forgottenVirtualStream(lacking)}]" under platforms in the settings.`);
}
function explainMissingModule(name, catalog) {
    const names = catalog.names();
    if (names.length === 0) {
        return { cause: `There is no module index to find ${name} in.`, fix: "Give an index that has it." };
    }
    return {
        cause: `The index has no module ${name}.`,
        fix: (0,suggest/* didYouMean */.au)(name, names).trim() || `Add an index that has ${name}, or build it first.`,
    };
}
function explainMissingStream(name, stream, streams) {
    const near = (0,suggest/* nearestStream */.Ln)(stream, streams);
    const advice = `a stream that it has, or add an index that has ${name}:${stream}.`;
    return {
        cause: `The index has no stream ${stream} of ${name}, only ${(0,prose/* listed */.KE)(streams)}.`,
        fix: near ? `Did you mean "${near}"? If not, use ${advice}` : `Use ${advice}`,
    };
}
function explainOtherPlatforms(name, stream, { catalog, platforms, asked }) {
    const builds = catalog.builds(name, stream);
    const module = `${name}:${stream}`;
    const targets = (0,prose/* listed */.KE)(asked.map((platform) => platform.stream), "or");
    const builtOn = (0,order/* sortedSet */.Cc)(builds.flatMap((build) => build.builtOn(platforms.base) ?? []));
    if (builtOn.length === 0) {
        const required = describeList(platforms.base, builds[0]?.requires.get(platforms.base) ?? []);
        const fix = adviseVirtualStream(asked) ?? `Build ${module} for ${targets} first.`;
        return { cause: `${module} requires ${required}, not ${targets}.`, fix };
    }
    const others = builtOn.map((other) => platforms.get(other) ?? inferPlatform(platforms.base, other));
    const only = `${module} was built only on ${(0,prose/* listed */.KE)(builtOn)}`;
    const verb = builtOn.length === 1 ? "is" : "are";
    const isNewer = (other) => asked.every((platform) => other.major === platform.major && other.level > platform.level);
    if (others.every(isNewer)) {
        return {
            cause: `${only}, which ${verb} newer than ${targets}.`,
            fix: `Build ${module} on ${targets} first, or build for a newer platform.`,
        };
    }
    const unlisted = others.findLast((other) => !platforms.knows(other.stream) && asked.some((platform) => platforms.serves(other, platform)));
    if (unlisted) {
        return {
            cause: `${only}, and ${unlisted.stream} would serve ${targets} but is not a known platform.`,
            fix: `Set infer-platforms: true, or list ${unlisted.stream} under platforms in the settings.`,
        };
    }
    const isOfSharedMajor = ({ major }) => [asked, others].every((side) => side.some((one) => one.major === major));
    return {
        cause: `${only}, which ${verb} not compatible with ${targets}.`,
        fix: adviseVirtualStream([...asked, ...others].filter(isOfSharedMajor)) ?? `Build ${module} on ${targets} first.`,
    };
}
/** Why a stream has no candidate. */
function explainAbsence(name, stream, candidates) {
    const streams = candidates.catalog.streams(name);
    if (streams.length === 0)
        return explainMissingModule(name, candidates.catalog);
    if (!streams.includes(stream))
        return explainMissingStream(name, stream, streams);
    return explainOtherPlatforms(name, stream, candidates);
}
/** Why an open list stands for no stream at all. */
function explainNoStreams(name, catalog) {
    const streams = catalog.streams(name);
    if (streams.length === 0)
        return explainMissingModule(name, catalog);
    return {
        cause: `That excludes all that the index has of ${name}: ${(0,prose/* listed */.KE)(streams)}.`,
        fix: `Allow one of them, or add an index with another stream of ${name}.`,
    };
}
/** Why a platform stream, or every stream if none is named, cannot be built on. */
function explainUnknownPlatform(stream, platforms) {
    const { base, streams } = platforms;
    const what = stream ?? "a stream";
    const add = `${what} under platforms in the settings, or add an index with its ${base} document.`;
    if (streams.length === 0) {
        return { cause: `Neither the settings nor the index know any stream of ${base}.`, fix: `List ${add}` };
    }
    const known = `${platforms.allInferred ? "the index's builds were built on" : "known are"} ${(0,prose/* listed */.KE)(streams)}`;
    if (stream === undefined)
        return { cause: `That leaves no platform: ${known}.`, fix: `Use one of those, or list ${add}` };
    const meant = streams
        .flatMap((other) => platforms.get(other) ?? [])
        .filter((other) => forgottenVirtualStream(other) === stream);
    // By level, since el8.10 is closer in spelling to el8.1.0 than to el8.10.0.
    const near = (0,suggest/* nearest */.pA)(stream, streams.filter((other) => streamNumber(other).level === streamNumber(stream).level));
    return {
        cause: `${base}:${stream} is not a known platform: ${known}.`,
        fix: adviseVirtualStream(meant) ??
            (near ? `Did you mean "${near}"? If not, list ${add}` : `Use one of those, or list ${add}`),
    };
}

;// CONCATENATED MODULE: ./src/expand/choices.ts




/** A default stream replaces a list that leaves a choice, unless the list excludes it. */
function narrowed(list, defaultStream) {
    if (defaultStream === undefined || (!isOpen(list) && new Set(list).size === 1))
        return list;
    return excludes(list, defaultStream) ? undefined : [defaultStream];
}
function streamsIn(list, available) {
    return (isOpen(list) ? available : (0,order/* sortedSet */.Cc)(list)).filter((stream) => accepts(list, stream));
}
function explainExcludedDefault(module, { defaultStreams }) {
    return {
        cause: `That excludes the default stream, ${module}:${defaultStreams.get(module)}.`,
        fix: "Name another default stream, or allow this one.",
    };
}
function askedPlatforms(input, skipped) {
    const { set, platforms, defaultStreams, reasons } = input;
    const { base } = platforms;
    const written = set.buildrequires.get(base)?.streams ?? [];
    const list = narrowed(written, defaultStreams.get(base));
    // An inferred `el8` means its highest provider wherever it is named, as a default stream too.
    const named = platforms.allInferred ? list?.map((stream) => platforms.resolveVirtual(stream)) : list;
    const streams = named ? streamsIn(named, platforms.streams) : [];
    if (streams.length === 0) {
        const why = list ? explainUnknownPlatform(undefined, platforms) : explainExcludedDefault(base, input);
        skipped.push(reasons.ofModule(base, written, [why]));
    }
    for (const stream of streams.filter((stream) => !platforms.get(stream))) {
        skipped.push(reasons.ofModule(base, [stream], [explainUnknownPlatform(stream, platforms)]));
    }
    return streams.flatMap((stream) => platforms.get(stream) ?? []);
}
function usableStreams(module, written, input, candidates, notes) {
    const { catalog, defaultStreams, reasons } = input;
    const list = narrowed(written, defaultStreams.get(module));
    if (!list) {
        notes.skipped.push(reasons.ofModule(module, written, [explainExcludedDefault(module, input)]));
        return [];
    }
    const streams = streamsIn(list, catalog.streams(module));
    const usable = streams.filter((stream) => candidates.of(module, stream).length > 0);
    const absent = streams.filter((stream) => !usable.includes(stream));
    const why = (stream) => explainAbsence(module, stream, candidates);
    if (!isOpen(list)) {
        notes.skipped.push(...absent.map((stream) => reasons.ofModule(module, [stream], [why(stream)])));
        return absent.length > 0 ? [] : usable;
    }
    if (usable.length > 0)
        notes.leftOut.push(...absent.map((stream) => reasons.ofModule(module, list, [why(stream)])));
    else
        notes.skipped.push(reasons.ofModule(module, list, absent.length > 0 ? absent.map(why) : [explainNoStreams(module, catalog)]));
    return usable;
}
function choicesOf(input) {
    const { set, platforms, catalog } = input;
    const notes = { skipped: [], leftOut: [] };
    const candidates = new Candidates(catalog, platforms, askedPlatforms(input, notes.skipped));
    const streams = new Map();
    for (const [module, requirement] of candidates.asked.length > 0 ? (0,order/* sortedEntries */.CA)(set.buildrequires) : []) {
        if (module !== platforms.base)
            streams.set(module, usableStreams(module, requirement.streams, input, candidates, notes));
    }
    return { candidates, streams, ...notes };
}
function countCombinations({ candidates, streams }) {
    return [...streams.values()].reduce((count, list) => count * BigInt(list.length), BigInt(candidates.asked.length));
}
function combinationsOf(choices) {
    if (countCombinations(choices) === 0n)
        return [];
    let picks = [[]];
    for (const [module, streams] of choices.streams) {
        picks = picks.flatMap((pick) => streams.map((stream) => [...pick, [module, stream]]));
    }
    return choices.candidates.asked.flatMap((platform) => picks.map((pick) => ({ platform, streams: new Map(pick) })));
}

;// CONCATENATED MODULE: ./src/expand/effort.ts

/** Far more than any published index takes. */
const STEPS_A_COMBINATION = 2000;
const FEWEST_STEPS = 8_192_000;
/** The steps that the solver has left for one plan. Solving is NP-hard, so an index can be beyond any search. */
class Effort {
    at;
    #limit;
    #spent = 0;
    constructor(mostCombinations, at) {
        this.at = at;
        this.#limit = Math.max(mostCombinations * STEPS_A_COMBINATION, FEWEST_STEPS);
    }
    spend(steps) {
        this.#spent += steps;
        if (this.#spent <= this.#limit)
            return;
        throw new failure/* InputError */.dz(`Finding the buildroots takes more than ${this.#limit.toLocaleString("en")} steps, which is the limit. ` +
            "Buildrequire single streams of the modules that the dependencies require, or raise max-combinations in the settings.", this.at);
    }
}

;// CONCATENATED MODULE: ./src/expand/explain-conflict.ts






const MOST_FACTS = 10;
/** Stands for the platforms' names, so that one text can serve combinations that differ only in those. */
const PLATFORMS = "\0";
function absencesAt({ module, requiredBy }, candidates) {
    if (!requiredBy)
        return [];
    const streams = candidates.streamsFor(module, requiredBy.requires.get(module) ?? []);
    if (streams.length === 0)
        return [explainNoStreams(module, candidates.catalog)];
    return streams
        .filter((stream) => candidates.of(module, stream).length === 0)
        .map((stream) => explainAbsence(module, stream, candidates));
}
function linkOf(clash, base) {
    if (clash.kind === "unwanted")
        return { build: clash.member, module: clash.build.name };
    return { build: clash.build, module: clash.kind === "requires" ? clash.module : base };
}
function proofOf(root, candidates) {
    const proof = { links: [], absences: [], clashes: [] };
    // A Set visits what is added to it meanwhile, so a long chain needs no deep recursion.
    const deadEnds = new Set([root]);
    for (const deadEnd of deadEnds) {
        if (deadEnd.requiredBy)
            proof.links.push({ build: deadEnd.requiredBy, module: deadEnd.module });
        proof.absences.push(...absencesAt(deadEnd, candidates));
        for (const rejection of deadEnd.rejections) {
            if (rejection.kind === "leads-to")
                deadEnds.add(rejection.deadEnd);
            else {
                proof.clashes.push(rejection);
                proof.links.push(linkOf(rejection, candidates.platforms.base));
            }
        }
    }
    return proof;
}
function streamOf({ name, stream }) {
    return `${name}:${stream}`;
}
function requirementOf(builds, module) {
    const lists = builds.map((build) => build.requires.get(module) ?? []);
    if (!lists.some(isOpen))
        return describeList(module, (0,order/* sortedSet */.Cc)(lists.flat()));
    return (0,prose/* listed */.KE)((0,order/* sortedSet */.Cc)(lists.map((list) => describeList(module, list))), "or");
}
/** One sentence for the links of one stream to one module. */
function stateLinks(links, { platform }, candidates) {
    const builds = [...new Set(links.map(({ build }) => build))];
    const [first] = links;
    if (!first)
        return [];
    const { build, module } = first;
    const all = candidates.of(build.name, build.stream);
    if (module === platform.name) {
        // Another platform's build of a stream that also has one for this platform explains nothing.
        if (all.some((other) => runsOn(other, platform)))
            return [];
        return listsPlatform(build, platform)
            ? [`${streamOf(build)} was built on ${build.builtOn(module)}, which is newer than ${PLATFORMS}.`]
            : [`${streamOf(build)} requires ${requirementOf(builds, module)}, not ${PLATFORMS}.`];
    }
    if (all.every((other) => builds.includes(other) || !runsOn(other, platform))) {
        return [`Every build of ${streamOf(build)} for ${PLATFORMS} requires ${requirementOf(builds, module)}.`];
    }
    return builds.map((one) => `${(0,modulemd_nsvc/* formatNsvc */.yB)(one)} requires ${requirementOf([one], module)}.`);
}
function shortened(facts) {
    if (facts.length <= MOST_FACTS)
        return [...facts];
    const kept = MOST_FACTS / 2 - 1;
    return [...facts.slice(0, kept), `(${(0,prose/* counted */.hS)(facts.length - 2 * kept, "more step")} follow.)`, ...facts.slice(-kept)];
}
/** The conclusion where a build needs another stream than one that the module buildrequires. */
function concludeFromPinned(clash, user, { platform, streams }, candidates) {
    const { build, module } = clash;
    const stream = streams.get(module) ?? "";
    const wanted = candidates
        .of(build.name, build.stream)
        .filter((other) => runsOn(other, platform) && other.requires.has(module))
        .flatMap((other) => candidates.streamsFor(module, other.requires.get(module) ?? []))
        .filter((other) => other !== stream && candidates.of(module, other).length > 0);
    const rebuild = `${streamOf(build)} against ${module}:${stream} first.`;
    return {
        cause: `So ${module}:${stream} cannot be used with ${user}.`,
        fix: wanted.length > 0
            ? `Buildrequire ${describeList(module, (0,order/* sortedSet */.Cc)(wanted))}, or build ${rebuild}`
            : `Build ${rebuild}`,
    };
}
/** Says so where "every build" leaves out one that the index has, and that asks for something else. */
function noteOnOlderBuilds(links, { platform }, candidates) {
    const compatible = candidates.platforms.compatibleWith(platform).map(({ stream }) => stream);
    for (const { build, module } of links) {
        const counting = candidates.of(build.name, build.stream);
        const older = candidates.catalog
            .builds(build.name, build.stream)
            .find((other) => compatible.includes(other.builtOn(platform.name) ?? "") &&
            counting.every((one) => !(0,order/* sameSet */.XV)(one.requires.get(module) ?? [], other.requires.get(module) ?? [])));
        if (older)
            return [`Only the newest version on the nearest platform counts, so ${(0,modulemd_nsvc/* formatNsvc */.yB)(older)} is passed over.`];
    }
    return [];
}
function conclude(proof, users, combination, candidates) {
    const { base } = candidates.platforms;
    const clash = proof.clashes.findLast(({ kind }) => kind !== "platform");
    const named = users.map((module) => `${module}:${combination.streams.get(module)}`);
    if (!clash) {
        const unfit = proof.clashes.at(-1)?.build;
        const fix = proof.absences.at(-1)?.fix ??
            adviseVirtualStream([combination.platform]) ??
            `Build ${unfit ? streamOf(unfit) : "it"} for ${PLATFORMS} first.`;
        return { cause: `So ${(0,prose/* listed */.KE)(named)} cannot be used on ${PLATFORMS}.`, fix };
    }
    const link = linkOf(clash, base);
    if (link.module === link.build.name) {
        const cause = `So ${streamOf(link.build)} rules itself out.`;
        return { cause, fix: `Build it again without that requirement, or use another stream of ${link.module}.` };
    }
    if (combination.streams.has(link.module)) {
        const others = named.filter((_, i) => users[i] !== link.module);
        const isJustNamed = others.length === 1 && proof.links.every(({ build }) => streamOf(build) === others[0]);
        return concludeFromPinned(link, isJustNamed ? "it" : (0,prose/* listed */.KE)(others) || "what it requires", combination, candidates);
    }
    return {
        cause: `A buildroot holds one stream of ${link.module}, so ${(0,prose/* listed */.KE)(named)} cannot be used${named.length > 1 ? " together" : ""}.`,
        fix: `Choose streams that agree on ${link.module}, or build ${streamOf(link.build)} against another stream of it first.`,
    };
}
/** Turns the solver's dead end into a chain of causes. */
function conflictOf(deadEnd, combination, candidates) {
    const proof = proofOf(deadEnd, candidates);
    const involved = [deadEnd.module, ...proof.links.flatMap(({ build, module }) => [build.name, module])];
    const modules = (0,order/* sortedSet */.Cc)(involved.filter((module) => combination.streams.has(module)));
    // By module first, so that the sentences follow the chain from its start.
    const links = [...(0,order/* groupBy */.$z)(proof.links, ({ build }) => build.name).values()].flat();
    const groups = [...(0,order/* groupBy */.$z)(links, ({ build, module }) => `${streamOf(build)} ${module}`).values()];
    const facts = new Set([
        ...groups.flatMap((group) => stateLinks(group, combination, candidates)),
        ...proof.absences.map(({ cause }) => cause),
    ]);
    const { cause, fix } = conclude(proof, modules, combination, candidates);
    const sentences = [...shortened([...facts]), cause, ...noteOnOlderBuilds(links, combination, candidates)];
    return { modules, cause: sentences.join(" "), fix };
}

;// CONCATENATED MODULE: ./src/expand/reasons.ts




/** Words the reasons why parts of one dependency set give no build, each starting from what the file says. */
class Reasons {
    set;
    defaultStreams;
    #subject;
    constructor(moduleName, set, defaultStreams) {
        this.set = set;
        this.defaultStreams = defaultStreams;
        this.#subject = set.context === undefined ? moduleName : `The context ${set.context} of ${moduleName}`;
    }
    /** For streams of one module that cannot be had. */
    ofModule(module, streams, explanations) {
        const causes = new Set(explanations.map(({ cause }) => cause));
        const sentences = [this.#premise([[module, streams]]), ...causes, explanations.at(-1)?.fix];
        return { buildrequires: { [module]: streams }, reason: sentences.join(" "), ...this.#placeOf(module) };
    }
    /** For combinations without a solution. Those that fail for one cause get one text. */
    ofCombinations(failures) {
        const textOf = ({ combination, conflict: { modules, cause, fix } }) => `${this.#premise(modules.map((module) => [module, [combination.streams.get(module) ?? ""]]))} ${cause} ${fix}`;
        return [...(0,order/* groupBy */.$z)(failures, textOf)].flatMap(([text, alike]) => {
            const platforms = (0,prose/* listed */.KE)((0,order/* sortedSet */.Cc)(alike.map(({ combination }) => combination.platform.stream)), "or");
            const reason = text.replaceAll(PLATFORMS, () => platforms);
            return alike.map(({ combination, module }) => ({
                buildrequires: Object.fromEntries(buildrequiresOf(combination)),
                reason,
                ...this.#placeOf(module),
            }));
        });
    }
    #placeOf(module) {
        return this.set.buildrequires.get(module)?.at ?? this.set.at;
    }
    /** Where these streams come from, so that the file is not blamed for what an option did. */
    #originOf(module, streams) {
        const written = this.set.buildrequires.get(module);
        const isDefault = streams.join() === this.defaultStreams.get(module) && written?.streams.join() !== streams.join();
        const changedBy = isDefault ? "the default stream" : written?.overriddenBy;
        return `${changedBy ? `by ${changedBy}, in place of ` : ""}line ${this.#placeOf(module).line}`;
    }
    #premise(entries) {
        const lineOf = (module) => this.#placeOf(module).line ?? 0;
        const items = entries
            .toSorted(([a], [b]) => lineOf(a) - lineOf(b))
            .map(([module, streams]) => `${describeList(module, streams)} (${this.#originOf(module, streams)})`);
        return `${this.#subject} buildrequires ${(0,prose/* listed */.KE)(items)}.`;
    }
}
function buildrequiresOf({ platform, streams }) {
    return new Map((0,order/* sortedEntries */.CA)([...streams, [platform.name, platform.stream]]).map(([name, stream]) => [name, [stream]]));
}

;// CONCATENATED MODULE: ./src/expand/slips.ts





// What the rules accept without a word, but is likely a slip that changes the contexts.
function warnOfIdleDefaults(defaultStreams, sets, problems) {
    const buildrequired = new Set(sets.flatMap((set) => [...set.buildrequires.keys()]));
    for (const [module, stream] of defaultStreams) {
        if (buildrequired.has(module))
            continue;
        const fix = (0,suggest/* didYouMean */.au)(module, buildrequired) || " Leave it out.";
        problems.warn(`The default stream ${module}:${stream} narrows nothing, because ${module} is not buildrequired.${fix}`);
    }
}
/** Excluding a retired stream is usual, so only one that looks like another that exists is worth a warning. */
function warnOfIdleExclusions(set, platforms, catalog, problems) {
    for (const [module, { streams, at }] of set.buildrequires) {
        for (const excluded of streams.filter((entry) => entry.startsWith("-")).map((entry) => entry.slice(1))) {
            const isPlatform = module === platforms.base;
            const known = isPlatform ? platforms.streams : catalog.streams(module);
            if (known.includes(excluded))
                continue;
            const providers = known.filter((stream) => isPlatform && platforms.get(stream)?.details.virtualStreams.includes(excluded));
            const meant = providers.length > 0 ? providers : [(0,suggest/* nearestStream */.Ln)(excluded, known) ?? []].flat();
            if (meant.length === 0)
                continue;
            const entries = (0,prose/* listed */.KE)(meant.map((stream) => `-${stream}`));
            problems.warn(`-${excluded} excludes nothing, because ${module} has no stream of just that name. Did you mean ${entries}?`, at);
        }
    }
}
function warnOfOverriddenPlatform(variant, problems) {
    const { set, platform, requires } = variant;
    const overriddenBy = set.buildrequires.get(platform.name)?.overriddenBy;
    if (overriddenBy === undefined || listsPlatform(variant, platform))
        return;
    problems.warn(`Because of ${overriddenBy} the module is built on ${platform.stream}, but it still requires ${describeList(platform.name, requires.get(platform.name) ?? [])}. ` +
        "If that is not meant, require a virtual stream, or override the requires too.", set.requires.get(platform.name)?.at);
}
function warnOfBorrowedBuilds({ set, platform, members }, candidates, problems) {
    for (const member of members) {
        const foundFor = candidates.foundFor(member);
        if (foundFor.includes(platform))
            continue;
        const others = (0,prose/* listed */.KE)(foundFor.map(({ stream }) => stream));
        problems.warn(`The build on ${platform.stream} uses ${(0,modulemd_nsvc/* formatNsvc */.yB)(member)}, which is a candidate only because ${others} is asked for too. ` +
            `If that is not meant, give each platform its own item under dependencies.`, set.buildrequires.get(member.name)?.at ?? set.at);
    }
}

;// CONCATENATED MODULE: ./src/expand/solve.ts




/** Which of two clashes is reported must not hang on the order of keys in the index. */
const requiresInOrder = (0,remembered/* rememberedFor */.q)((build) => (0,order/* sortedEntries */.CA)(build.requires));
function culpritsOf(rejection) {
    if (rejection.kind === "leads-to")
        return [...rejection.deadEnd.culprits];
    return rejection.kind !== "platform" && rejection.member ? [rejection.member] : [];
}
function deadEndOf({ module, requiredBy, rejections }) {
    const culprits = new Set(rejections.flatMap(culpritsOf).filter((build) => build.name !== module));
    if (requiredBy)
        culprits.add(requiredBy);
    return { module, requiredBy, rejections, culprits };
}
/**
 * A backtracking search that jumps back to the choice that caused a dead end, and remembers each dead end.
 * Neither changes which solution comes first, but without them a long chain takes exponential time.
 */
class Search {
    combination;
    candidates;
    effort;
    #members = new Map();
    /** For each module, the members that require it, earliest first. */
    #requirers = new Map();
    /** Modules that a member requires and that have no member yet. */
    #wanted = new Set();
    #deadEndsWith = new Map();
    #buildrequired;
    constructor(combination, candidates, effort) {
        this.combination = combination;
        this.candidates = candidates;
        this.effort = effort;
        this.#buildrequired = (0,order/* sorted */.IP)(combination.streams.keys());
    }
    run() {
        const made = [];
        let choice = this.#nextChoice();
        while (choice) {
            if (this.#settle(choice)) {
                made.push(choice);
                choice = this.#nextChoice();
                continue;
            }
            const deadEnd = deadEndOf(choice);
            choice = this.#jumpBack(made, deadEnd);
            if (!choice)
                return { deadEnd };
        }
        return { members: [...this.#members.values()] };
    }
    #nextChoice() {
        const module = this.#buildrequired[this.#members.size] ?? this.#firstWanted();
        if (module === undefined)
            return undefined;
        const pinned = this.combination.streams.get(module);
        const requiredBy = pinned === undefined ? this.#requirers.get(module)?.[0] : undefined;
        const streams = pinned === undefined ? this.candidates.streamsFor(module, requiredBy?.requires.get(module) ?? []) : [pinned];
        const untried = streams.flatMap((stream) => this.candidates.of(module, stream));
        return { module, requiredBy, untried, rejections: [] };
    }
    #firstWanted() {
        let first;
        for (const module of this.#wanted)
            if (first === undefined || (0,order/* byBytes */.bg)(module, first) < 0)
                first = module;
        return first;
    }
    #settle(choice) {
        for (let build = choice.untried.shift(); build; build = choice.untried.shift()) {
            const rejection = this.#rejectionOf(build);
            if (!rejection) {
                this.#add(build);
                return true;
            }
            choice.rejections.push(rejection);
        }
        return false;
    }
    #rejectionOf(build) {
        this.effort.spend(1 + (this.#deadEndsWith.get(build)?.length ?? 0));
        if (!runsOn(build, this.combination.platform))
            return { build, kind: "platform" };
        for (const [module, list] of requiresInOrder(build)) {
            const pinned = this.combination.streams.get(module);
            const member = pinned === undefined ? (module === build.name ? build : this.#members.get(module)) : undefined;
            const stream = pinned ?? member?.stream;
            if (stream !== undefined && !accepts(list, stream))
                return { build, kind: "requires", module, member };
        }
        const member = this.#requirers
            .get(build.name)
            ?.find(({ requires }) => !accepts(requires.get(build.name) ?? [], build.stream));
        if (member)
            return { build, kind: "unwanted", member };
        const deadEnd = this.#deadEndsWith
            .get(build)
            ?.find(({ culprits }) => [...culprits].every((other) => other === build || this.#members.get(other.name) === other));
        return deadEnd && { build, kind: "leads-to", deadEnd };
    }
    /** Undoes choices up to the latest that has a part in the dead end, and returns that one. */
    #jumpBack(made, deadEnd) {
        for (const culprit of deadEnd.culprits)
            append(this.#deadEndsWith, culprit, deadEnd);
        for (let choice = made.pop(); choice; choice = made.pop()) {
            const build = this.#members.get(choice.module);
            if (!build)
                continue;
            this.#remove(build);
            if (!deadEnd.culprits.has(build))
                continue;
            choice.rejections.push({ build, kind: "leads-to", deadEnd });
            return choice;
        }
        return undefined;
    }
    #add(build) {
        this.#members.set(build.name, build);
        this.#wanted.delete(build.name);
        for (const module of this.#modulesRequiredBy(build)) {
            append(this.#requirers, module, build);
            if (!this.#members.has(module))
                this.#wanted.add(module);
        }
    }
    #remove(build) {
        for (const module of this.#modulesRequiredBy(build)) {
            const requirers = this.#requirers.get(module) ?? [];
            requirers.pop();
            if (requirers.length === 0)
                this.#wanted.delete(module);
        }
        this.#members.delete(build.name);
        if (this.#requirers.get(build.name)?.length)
            this.#wanted.add(build.name);
    }
    #modulesRequiredBy(build) {
        return [...build.requires.keys()].filter((module) => module !== this.combination.platform.name);
    }
}
function append(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}
/** Finds a combination's buildroot, less the platform: buildrequired modules first, then the rest, each in name order. */
function solve(combination, candidates, effort) {
    return new Search(combination, candidates, effort).run();
}

// EXTERNAL MODULE: ./src/expand/context.ts
var context = __webpack_require__(28107);
;// CONCATENATED MODULE: ./src/expand/variant.ts



/** A run-time list follows the chosen stream only where it was written like the build-time list. */
function requiresOf(set, buildrequires) {
    return new Map((0,order/* sortedEntries */.CA)(set.requires).map(([module, { streams }]) => {
        const atBuildTime = set.buildrequires.get(module)?.streams;
        const chosen = atBuildTime && (0,order/* sameSet */.XV)(atBuildTime, streams) ? buildrequires.get(module) : undefined;
        return [module, chosen ?? (0,order/* sortedSet */.Cc)(streams)];
    }));
}
function variantOf(identity, set, combination, members) {
    const { platform } = combination;
    const buildrequires = buildrequiresOf(combination);
    const requires = requiresOf(set, buildrequires);
    const buildContext = (0,context/* buildContextOf */.N$)([platform, ...members]);
    const runtimeContext = (0,context/* runtimeContextOf */.L_)(requires);
    return {
        ...identity,
        version: (0,context/* prefixedVersion */.GE)(platform.number, identity.version),
        context: set.context ?? (0,context/* contextOf */.Vm)(buildContext, runtimeContext),
        set,
        platform,
        members: members.toSorted((a, b) => (0,order/* byBytes */.bg)(a.name, b.name)),
        buildrequires,
        requires,
        buildContext,
        runtimeContext,
    };
}

;// CONCATENATED MODULE: ./src/expand/expand.ts












function withoutVirtualStreams(set, platforms) {
    const written = set.buildrequires.get(platforms.base);
    if (!written)
        return set;
    const streams = written.streams.map((stream) => platforms.resolveVirtual(stream));
    return { ...set, buildrequires: new Map(set.buildrequires).set(platforms.base, { ...written, streams }) };
}
function prepare(written, platforms, input) {
    const set = withoutVirtualStreams(written, platforms);
    const reasons = new Reasons(input.identity.name, set, input.defaultStreams);
    return { set, reasons, choices: choicesOf({ ...input, set, platforms, reasons }) };
}
function withoutBase(set, { identity, settings }) {
    const reason = `${identity.name} buildrequires no ${(0,prose/* listed */.KE)(settings["base-module-names"], "or")}, so there is nothing to build it on. ` +
        `Add one to the buildrequires, such as ${mainBaseModule(settings)}: [el8], or set base-module-names.`;
    const buildrequires = Object.fromEntries([...set.buildrequires].map(([module, { streams }]) => [module, streams]));
    return { set, variants: [], skipped: [{ buildrequires, reason, ...set.at }] };
}
function checkCount(sets, settings) {
    const limit = settings["max-combinations"];
    const count = sets.reduce((sum, { choices }) => sum + countCombinations(choices), 0n);
    if (count <= limit)
        return;
    throw new failure/* InputError */.dz(`The dependencies expand to ${count.toLocaleString("en")} combinations of streams, and the limit is ${limit.toLocaleString("en")}. ` +
        `Name fewer streams, narrow a module with a default stream, or raise max-combinations (now ${limit}) in the settings.`, sets[0]?.set.at);
}
/** Whether a combination has all the streams that a failure rests on, and so fails in the same way. */
function repeats({ combination: failed, conflict }, { platform, streams }) {
    return (failed.platform === platform &&
        conflict.modules.every((module) => failed.streams.get(module) === streams.get(module)));
}
function solveAll({ set, choices }, identity, effort) {
    const variants = [];
    const failures = [];
    const distinct = [];
    for (const combination of combinationsOf(choices)) {
        const known = distinct.find((failure) => repeats(failure, combination));
        if (known) {
            failures.push({ ...known, combination });
            continue;
        }
        const outcome = solve(combination, choices.candidates, effort);
        if ("members" in outcome)
            variants.push(variantOf(identity, set, combination, outcome.members));
        else {
            const { deadEnd } = outcome;
            const failure = {
                combination,
                conflict: conflictOf(deadEnd, combination, choices.candidates),
                module: deadEnd.module,
            };
            failures.push(failure);
            distinct.push(failure);
        }
    }
    return { variants, failures };
}
function expandSet(ready, identity, effort, problems) {
    const { set, reasons, choices } = ready;
    const { variants, failures } = solveAll(ready, identity, effort);
    for (const variant of variants) {
        warnOfBorrowedBuilds(variant, choices.candidates, problems);
        warnOfOverriddenPlatform(variant, problems);
    }
    for (const { reason, file, line, column } of variants.length > 0 ? choices.leftOut : []) {
        problems.notice(`One stream is left out. ${reason}`, { file, line, column });
    }
    return { set, variants, skipped: [...choices.skipped, ...reasons.ofCombinations(failures)] };
}
function noteInference(platforms, problems) {
    if (!platforms.allInferred || platforms.streams.length === 0)
        return;
    problems.notice(`No ${platforms.base} is given, so its streams are inferred from what the index's builds were built on. ` +
        "That is enough to plan; to build, list the platform with its koji-tag and virtual-streams under platforms in the settings.");
}
/** Expands the dependency sets into contexts. No build at all, or a static context without one, is an error. */
function expand(input, problems) {
    const { catalog, settings, identity } = input;
    const platforms = new Map();
    const ready = [];
    const results = [];
    for (const set of input.sets) {
        const base = settings["base-module-names"].find((name) => set.buildrequires.has(name));
        if (base === undefined) {
            results.push(withoutBase(set, input));
            continue;
        }
        const ofBase = platforms.get(base) ?? new Platforms(base, catalog, settings);
        platforms.set(base, ofBase);
        noteInference(ofBase, problems);
        warnOfIdleExclusions(set, ofBase, catalog, problems);
        ready.push(prepare(set, ofBase, input));
    }
    warnOfIdleDefaults(input.defaultStreams, input.sets, problems);
    checkCount(ready, settings);
    const effort = new Effort(settings["max-combinations"], input.sets[0]?.at);
    results.push(...ready.map((set) => expandSet(set, identity, effort, problems)));
    // Reversed, so that of two builds with one NSVC the first stays.
    const byNsvc = new Map(results.flatMap(({ variants }) => variants.map((variant) => [(0,modulemd_nsvc/* formatNsvc */.yB)(variant), variant])).reverse());
    const isFatal = ({ set, variants }) => variants.length === 0 && (byNsvc.size === 0 || set.context !== undefined);
    for (const { reason, file, line, column } of results.filter(isFatal).flatMap(({ skipped }) => skipped)) {
        problems.error(reason, { file, line, column });
    }
    return {
        variants: (0,order/* sortedEntries */.CA)(byNsvc).map(([, variant]) => variant),
        sets: results.map(({ set, variants }) => ({
            ...set.at,
            contexts: (0,order/* sortedSet */.Cc)(variants.map(({ context }) => context)),
        })),
        skipped: results.filter((result) => !isFatal(result)).flatMap(({ skipped }) => skipped),
        platforms,
    };
}

// EXTERNAL MODULE: ./src/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(70391);
// EXTERNAL MODULE: ./src/settings/patterns.ts + 1 modules
var patterns = __webpack_require__(25607);
;// CONCATENATED MODULE: ./src/expand/overrides.ts




function streamFromBranch(branch, { settings, placeOf }, problems) {
    for (const [i, pattern] of settings["br-stream-override-regexes"].entries()) {
        const at = placeOf("br-stream-override-regexes", i);
        const groups = (0,patterns/* searchPattern */.j)(pattern, branch, at);
        if (!groups)
            continue;
        const stream = groups.join("");
        if (stream)
            return new Map(Object.entries(settings["br-stream-override-map"])).get(stream) ?? stream;
        problems.warn(`The pattern ${pattern} matches the branch ${branch} but captures nothing, so it overrides nothing. ` +
            "Put the stream's parts in groups, such as rh(el)-(\\d+\\.\\d+\\.\\d+).", at);
        break;
    }
    return undefined;
}
function modulesOn(side, sets) {
    return sets.flatMap((set) => [...set[side].keys()]);
}
function checkApplies({ side, module }, sets, problems) {
    const present = modulesOn(side, sets);
    if (present.includes(module))
        return;
    problems.error(`The override of ${module} applies nowhere: the module's ${side} do not list it, and an override adds no module.` +
        ((0,suggest/* didYouMean */.au)(module, present) || ` Add ${module} to the ${side}, or drop the override.`), sets[0]?.at);
}
function overrideSide(set, side, overrides, problems) {
    const requirements = new Map(set[side]);
    for (const { module, streams, branch } of overrides.filter((override) => override.side === side)) {
        const written = requirements.get(module);
        if (!written)
            continue;
        requirements.set(module, {
            streams,
            at: written.at,
            overriddenBy: branch === null ? "an override" : `the branch ${branch}`,
        });
        if (set.context !== undefined && (isOpen(streams) || streams.length > 1)) {
            problems.error(`The static context ${set.context} needs exactly one stream of ${module}, ` +
                `but the override asks for ${describeList(module, streams)}. Override it with one stream.`, written.at);
        }
    }
    return requirements;
}
/** Applies the manual overrides or, when there is none, the one that the branch's name gives. */
function applyOverrides(sets, manual, branch, loaded, problems) {
    const overrides = read_dependencies/* SIDES */.BV.flatMap((side) => [...manual[side]].map(([module, streams]) => ({ side, module, streams, branch: null })));
    for (const override of overrides)
        checkApplies(override, sets, problems);
    const module = loaded.settings["br-stream-override-module"];
    const stream = branch === null ? undefined : streamFromBranch(branch, loaded, problems);
    if (stream !== undefined && modulesOn("buildrequires", sets).includes(module)) {
        if (overrides.length === 0)
            overrides.push({ side: "buildrequires", module, streams: [stream], branch });
        else {
            problems.warn(`The branch ${branch} would give ${module}:${stream}, but it is ignored because there is a manual override.` +
                (manual.buildrequires.has(module) ? "" : ` To have both, override ${module} by hand too.`));
        }
    }
    return {
        overrides,
        sets: sets.map((set) => ({
            ...set,
            buildrequires: overrideSide(set, "buildrequires", overrides, problems),
            requires: overrideSide(set, "requires", overrides, problems),
        })),
    };
}

// EXTERNAL MODULE: ./src/files/user-files.ts
var user_files = __webpack_require__(72410);
// EXTERNAL MODULE: ./src/yaml/read-file.ts + 1 modules
var read_file = __webpack_require__(10790);
// EXTERNAL MODULE: ./src/modulemd/batches.ts
var modulemd_batches = __webpack_require__(22981);
;// CONCATENATED MODULE: ./src/modulemd/check-components.ts




/** Each suggestion compares a name with every component. */
const MOST_SUGGESTIONS = 20;
/** The rules that hold between components, and between them and the build options. */
function checkComponents(components, module, sets) {
    checkOneOrdering(components, module);
    checkBuildAfter(components.get("rpms"), module);
    for (const [name, { buildafter }] of module.modules) {
        const field = components.get("modules").get(name).get("buildafter");
        if (buildafter.length > 0)
            field.error('libmodulemd allows no "buildafter" on an included module. Use "buildorder".');
    }
    if (module.buildopts.arches.length > 0)
        checkArches(components.get("rpms"), module, module.buildopts.arches, "");
    for (const { buildopts, context } of sets) {
        if (buildopts?.arches.length) {
            checkArches(components.get("rpms"), module, buildopts.arches, ` of the context ${context}`);
        }
    }
}
function checkOneOrdering(components, { rpms, modules }) {
    const [ordered] = [...rpms, ...modules].find(([, { buildorder }]) => buildorder) ?? [];
    const [after] = [...rpms].find(([, { buildafter }]) => buildafter.length > 0) ?? [];
    if (ordered === undefined || after === undefined)
        return;
    const found = `${(0,node/* quoted */.TL)(after)} has "buildafter" and ${(0,node/* quoted */.TL)(ordered)} has "buildorder"`;
    const field = components.get("rpms").get(after).get("buildafter");
    field.error(`${found}, but a module cannot mix the two. Use one of them for all components.`);
}
function checkBuildAfter(field, { rpms }) {
    let suggestions = 0;
    for (const [name, { buildafter }] of rpms) {
        for (const unknown of buildafter.filter((other) => !rpms.has(other))) {
            const suggestion = suggestions++ < MOST_SUGGESTIONS ? (0,suggest/* didYouMean */.au)(unknown, rpms.keys()) : "";
            const cause = `"buildafter" of ${(0,node/* quoted */.TL)(name)} names ${(0,node/* quoted */.TL)(unknown)}, which is not in components.rpms.`;
            field
                .get(name)
                .get("buildafter")
                .error(cause + (suggestion || " Add that component, or remove the entry."));
        }
    }
    for (const [first = "", ...others] of (0,modulemd_batches/* cyclesOf */.J)(rpms)) {
        const chain = `${first} is built after ${[...others, first].join(", which is built after ")}`;
        field.get(first).get("buildafter").error(`"buildafter" forms a cycle: ${chain}. Remove one of these entries.`);
    }
}
function checkArches(field, { rpms }, allowed, owner) {
    const known = new Set(allowed);
    for (const [name, { arches }] of rpms) {
        const extra = arches.filter((arch) => !known.has(arch));
        if (extra.length === 0)
            continue;
        const cause = `${(0,node/* quoted */.TL)(name)} is built for ${(0,prose/* listed */.KE)(extra)}, but buildopts.arches${owner} has only ${(0,prose/* listed */.KE)(allowed)}.`;
        field.get(name).get("arches").error(`${cause} Make the component's arches a part of the module's.`);
    }
}

// EXTERNAL MODULE: ./src/modulemd/field.ts
var field = __webpack_require__(10181);
// EXTERNAL MODULE: ./src/modulemd/format.ts
var modulemd_format = __webpack_require__(24994);
// EXTERNAL MODULE: ./src/modulemd/read-content.ts + 1 modules
var read_content = __webpack_require__(93149);
;// CONCATENATED MODULE: ./src/modulemd/read-sets.ts



// libmodulemd's limits, which differ between the formats.
const STREAM_CONTEXT = { pattern: /^\w{1,13}$/, words: "1 to 13 letters, digits and underscores" };
const PACKAGER_CONTEXT = { pattern: /^[A-Za-z0-9]{1,10}$/, words: "1 to 10 letters and digits" };
/** A source's dependency sets, from whichever of the four places it gives them in. */
function readSets(data, format, baseModule) {
    const dependencies = data.get("dependencies");
    const contexts = data.get("xmd").get("mbs_options").get("contexts");
    const isStatic = data.get("static_context").flag();
    const keepsContext = isStatic && format !== 3 && !contexts.isPresent;
    if (!keepsContext)
        ignore(data.get("context"), "each build gets its own");
    if (format === 3) {
        for (const field of [dependencies, contexts])
            ignore(field, '"configurations" takes its place');
        return readConfigurations(data, baseModule);
    }
    if (contexts.isPresent) {
        ignore(dependencies, "xmd.mbs_options.contexts takes its place");
        return readContexts(contexts);
    }
    const sets = (0,read_dependencies/* readDependencies */.gF)(dependencies, format);
    if (sets.length === 0)
        sets.push({ buildrequires: new Map(), requires: new Map(), at: dependencies.at });
    return keepsContext ? withOwnContext(data, sets) : sets;
}
function ignore(field, reason) {
    if (field.isPresent)
        field.warn(`"${field.key}" is ignored: ${reason}. Remove it.`);
}
function withOwnContext(data, sets) {
    const flag = data.get("static_context");
    const field = data.get("context");
    if (field.isEmpty)
        flag.error('"static_context: true" needs a "context". Add one, or remove "static_context".');
    if (sets.length > 1) {
        const fix = "Keep one, or name a context for each in xmd.mbs_options.contexts.";
        flag.error(`"static_context: true" gives one context, but "dependencies" has ${sets.length} items. ${fix}`);
    }
    const context = field.filledText();
    if (context === undefined)
        return [...sets];
    checkContext(field, context, STREAM_CONTEXT);
    return sets.map((set) => checkStatic(field, { ...set, context }));
}
function readContexts(contexts) {
    const fields = contexts.children();
    if (fields.length === 0 && (contexts.isEmpty || contexts.node?.kind === "map")) {
        contexts.error("xmd.mbs_options.contexts names no context. Add one, or remove the key.");
    }
    return fields.map((field) => {
        const context = field.key;
        checkContext(field.withKeys(read_dependencies/* SIDES */.BV), context, STREAM_CONTEXT);
        const side = (key) => {
            const list = field.need(key, `The context ${(0,node/* quoted */.TL)(context)} has no "${key}". Add it; "${key}: {}" will do.`);
            const requirements = (0,read_dependencies/* readRequirements */.F2)(list);
            for (const [name, { streams }] of requirements) {
                if (list.get(name).node?.kind !== "list" || !isOneStream(streams))
                    continue;
                const fix = `Write the stream alone: ${name}: ${(0,node/* quoted */.TL)(streams.join())}.`;
                list.get(name).error(`${(0,node/* quoted */.TL)(name)} has a list in the static context ${(0,node/* quoted */.TL)(context)}. ${fix}`);
            }
            return requirements;
        };
        const set = { context, buildrequires: side("buildrequires"), requires: side("requires"), at: field.at };
        return checkStatic(field, set);
    });
}
function readConfigurations(data, baseModule) {
    const missing = 'There is nothing to build. Give "configurations" an item with a "context" and a "platform".';
    const field = data.need("configurations", missing);
    const items = field.items();
    if (field.isPresent && items.length === 0 && (field.isEmpty || field.node?.kind === "list"))
        field.error(missing);
    const seen = new Map();
    return items.map((item) => {
        const set = readConfiguration(item, baseModule);
        if (!set.context)
            return set;
        const earlier = seen.get(set.context);
        const duplicate = `The context ${(0,node/* quoted */.TL)(set.context)} is already used on line ${earlier?.line}. Give each its own.`;
        if (earlier)
            item.get("context").error(duplicate);
        else
            seen.set(set.context, item.get("context").at);
        return set;
    });
}
function readConfiguration(item, baseModule) {
    item.withKeys(["context", "platform", ...read_dependencies/* SIDES */.BV, "buildopts"]);
    const contextField = item.need("context", 'This configuration has no "context". Add one, such as "context: el9".');
    const context = contextField.text();
    if (context !== undefined)
        checkContext(contextField, context, PACKAGER_CONTEXT);
    const owner = context === undefined ? "This configuration" : `The configuration ${(0,node/* quoted */.TL)(context)}`;
    const missing = `${owner} has no "platform". Name the one stream to build on, such as "platform: el9".`;
    const platform = item.need("platform", missing);
    if (platform.isPresent && platform.isEmpty)
        platform.error(missing);
    const stream = platform.name("platform stream");
    const side = (key) => {
        const requirements = (0,read_dependencies/* readRequirements */.F2)(item.get(key));
        if (stream === undefined)
            return requirements;
        const own = requirements.get(baseModule);
        if (own && own.streams.join() !== stream) {
            const cause = `${owner} is for the platform ${(0,node/* quoted */.TL)(stream)}, but its ${key} say otherwise.`;
            item
                .get(key)
                .get(baseModule)
                .error(`${cause} Remove ${(0,node/* quoted */.TL)(baseModule)} there.`);
        }
        return new Map(requirements).set(baseModule, { streams: [stream], at: platform.at });
    };
    const buildopts = item.get("buildopts");
    return checkStatic(item, {
        context: context ?? "",
        buildrequires: side("buildrequires"),
        requires: side("requires"),
        buildopts: buildopts.isPresent ? (0,read_content/* readBuildOptions */.V)(buildopts) : undefined,
        at: item.at,
    });
}
function checkContext(field, context, { pattern, words }) {
    if (!pattern.test(context))
        field.error(`${(0,node/* quoted */.TL)(context)} is not a valid context. Use ${words}.`);
}
function checkStatic(field, set) {
    for (const side of read_dependencies/* SIDES */.BV) {
        for (const [name, { streams, at }] of set[side]) {
            if (isOneStream(streams))
                continue;
            const cause = `The static context ${(0,node/* quoted */.TL)(set.context)} ${side} ${(0,node/* quoted */.TL)(name)} as [${streams.join(", ")}]`;
            field.error(`${cause}, but a static context is not expanded. Name exactly one stream.`, at);
        }
    }
    return set;
}
function isOneStream(streams) {
    return streams.length === 1 && !streams[0]?.startsWith("-");
}

;// CONCATENATED MODULE: ./src/modulemd/read-source.ts







const MAX_SOURCE_BYTES = read_file/* MAX_FILE_BYTES */.g;
/**
 * Reads a packager's file strictly, and gives nothing if it reported an error. A configuration's `platform`
 * becomes a requirement on `baseModule`.
 */
function readSource(bytes, file, problems, baseModule = "platform") {
    return (0,read_file/* readYamlFile */.k)(bytes, file, problems, (documents, found, text) => {
        const document = theModule(documents, file, found);
        if (!document)
            return undefined;
        const root = new field/* Field */.D("(top level)", document.at, document, found).withKeys(["document", "version", "data"]);
        const format = (0,modulemd_format/* readFormat */.C$)(root);
        if (!format)
            return undefined;
        const data = root.need("data", 'The key "data" is missing. Put the fields of the module under it.');
        if (!data.isPresent)
            return undefined;
        const content = (0,read_content/* readContent */.c)(data.withKeys(modulemd_format/* DATA_KEYS */.yf[format]), format);
        const sets = readSets(data, format, baseModule);
        const components = data.get("components");
        checkComponents(components, content, sets);
        checkReserved(data);
        const staticContext = sets.some(({ context }) => context !== undefined);
        const places = {
            fields: keyPlaces(data),
            rpms: components.get("rpms").mapChildren(componentPlace),
            modules: components.get("modules").mapChildren(componentPlace),
        };
        return { file, text, module: { ...content, staticContext, xmd: withoutContexts(content.xmd) }, sets, places };
    });
}
function theModule(documents, file, problems) {
    const main = documents.find((document) => (0,modulemd_format/* isModuleKind */.by)((0,node/* textAt */.$6)(document, "document"))) ?? documents[0];
    for (const other of documents.filter((document) => document !== main)) {
        const kind = (0,node/* textAt */.$6)(other, "document");
        const what = kind === undefined ? "another document" : `another document, a ${(0,node/* quoted */.TL)(kind)}`;
        problems.error(`A source holds one module, but here starts ${what}. Move it to a file of its own.`, other.at);
    }
    if (main?.kind === "map")
        return main;
    const cause = main ? `The file is ${(0,node/* describeNode */.WQ)(main)}, not a modulemd document.` : "The file is empty.";
    problems.error(`${cause} A source starts with "document: modulemd".`, main?.at ?? { file, line: 1, column: 1 });
    return undefined;
}
function checkReserved(data) {
    // Whether "context" counts depends on the sets.
    for (const key of modulemd_format/* BUILT_KEYS */.U7)
        if (key !== "context")
            ignore(data.get(key), "the build sets it");
    const mbs = data.get("xmd").get("mbs");
    if (mbs.isPresent)
        mbs.error('"xmd.mbs" is reserved for what the build records. Remove it from the source.');
}
function withoutContexts(xmd) {
    const options = xmd.get("mbs_options");
    if (!(options instanceof Map) || !options.has("contexts"))
        return xmd;
    const others = new Map(options);
    others.delete("contexts");
    const result = new Map(xmd).set("mbs_options", others);
    if (others.size === 0)
        result.delete("mbs_options");
    return result;
}
function keyPlaces({ node }) {
    return new Map(node?.kind === "map" ? [...node.entries].map(([key, { at }]) => [key, at]) : []);
}
function componentPlace(field) {
    return { at: field.at, fields: keyPlaces(field) };
}

// EXTERNAL MODULE: ./src/record/report.ts
var record_report = __webpack_require__(76811);
// EXTERNAL MODULE: ./src/reuse/earlier-build.ts
var earlier_build = __webpack_require__(79513);
// EXTERNAL MODULE: ./src/record/record.ts
var record_record = __webpack_require__(75380);
;// CONCATENATED MODULE: ./src/reuse/strategies.ts



const DESCRIPTIONS = {
    all: "Rebuilds every component",
    "changed-and-after": "Rebuilds the components that changed, and all in later batches",
    "only-changed": "Rebuilds only the components that changed",
};
function isAllowed(strategy, settings) {
    if (strategy === settings["rebuild-strategy"])
        return true;
    return settings["rebuild-strategy-allow-override"] && settings["rebuild-strategies-allowed"].includes(strategy);
}
function listStrategies(settings) {
    return STRATEGIES.map((name) => ({
        name,
        description: DESCRIPTIONS[name],
        allowed: isAllowed(name, settings),
        default: name === settings["rebuild-strategy"],
    }));
}
function chooseStrategy(asked, settings) {
    if (asked === undefined || isAllowed(asked, settings))
        return asked ?? settings["rebuild-strategy"];
    const allowed = (0,prose/* listed */.KE)(record_record/* STRATEGIES */.YL.filter((strategy) => isAllowed(strategy, settings)), "or");
    const fix = settings["rebuild-strategy-allow-override"]
        ? "add it to rebuild-strategies-allowed"
        : "set rebuild-strategy-allow-override: true";
    throw new failure/* InputError */.dz(`The rebuild strategy ${asked} is not allowed. Use ${allowed}, or ${fix} in the settings.`);
}

// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(48631);
;// CONCATENATED MODULE: ./src/reuse/decide.ts


function certain(why) {
    return { action: "build", why };
}
function possible(why) {
    return { action: "unknown", why };
}
function weightiest(obstacles) {
    return obstacles.find((obstacle) => obstacle?.action === "build") ?? obstacles.find(Boolean);
}
function archesOf({ arches }) {
    return arches.length > 0 ? (0,prose/* listed */.KE)(arches) : "all";
}
function sourceChange(now, before, { earlier, content }) {
    if (now.srpm !== undefined)
        return certain(`it comes from the source RPM ${now.srpm}`);
    if (now.package !== before.package)
        return certain(`its package changed from ${before.package} to ${now.package}`);
    if (now.commit === null)
        return possible(`its ref ${now.ref} is not resolved`);
    if (before.commit === null)
        return certain(`${earlier.nsvc} has no commit on record for it`);
    const verdict = content.get(now.name);
    if (now.commit === before.commit || verdict?.same)
        return undefined;
    return certain(verdict?.why ?? `its commit changed from ${(0,prose/* shortCommit */.Ax)(before.commit)} to ${(0,prose/* shortCommit */.Ax)(now.commit)}`);
}
function shapeChange(now, before, earlier) {
    if (!before)
        return certain(`it is not in ${earlier.nsvc}`);
    if ((0,order/* sameSet */.XV)(now.arches, before.arches) || (before.allArches && now.arches.length === 0))
        return undefined;
    return certain(`its architectures changed from ${archesOf(before)} to ${archesOf(now)}`);
}
function compare(question) {
    const earlier = new Map(question.earlier.components.map((component) => [component.name, component]));
    return question.components.map((now) => {
        const before = earlier.get(now.name);
        const reshaped = shapeChange(now, before, question.earlier);
        return { now, before, reshaped, changed: reshaped ?? (before && sourceChange(now, before, question)) };
    });
}
function strictBlock(compared) {
    const blocker = compared.find(({ reshaped }) => reshaped);
    if (!blocker)
        return undefined;
    const what = blocker.before ? "has other architectures" : "is new";
    return certain(`${blocker.now.name} ${what}, and then the strict reuse rules take nothing from the earlier build`);
}
/** Each way in which a batch differs from the earlier build's, lowest batch first. */
function batchChanges(compared, earlier) {
    const batches = new Map(compared.map(({ now }) => [now.name, now.batch]));
    const present = compared.flatMap(({ now: { name, batch }, before, changed }) => {
        if (!before)
            return [{ batch, obstacle: certain(`${name} was added to batch ${batch}`) }];
        if (changed?.action === "build")
            return [{ batch, obstacle: certain(`${name} changed in batch ${batch}`) }];
        if (before.batch !== batch)
            return [{ batch, obstacle: certain(`${name} moved into batch ${batch}`) }];
        return changed ? [{ batch, obstacle: possible(`the ref of ${name} in batch ${batch} is not resolved`) }] : [];
    });
    const gone = earlier.components
        .filter(({ name, batch }) => batches.get(name) !== batch)
        .map(({ name, batch }) => ({
        batch,
        obstacle: certain(`${name} ${batches.has(name) ? "moved out of" : "was removed from"} batch ${batch}`),
    }));
    return [...present, ...gone].sort((a, b) => a.batch - b.batch);
}
/** What changed-and-after holds against a component that has not changed itself. */
function surroundings(compared, question) {
    const { earlier, macros, strategy, unreadModules } = question;
    if (unreadModules.length > 0)
        return () => possible(`the included module ${(0,prose/* listed */.KE)(unreadModules)} is not read`);
    if (strategy !== "changed-and-after")
        return () => undefined;
    if (macros !== earlier.macros)
        return () => certain("the macros in buildopts changed");
    const changes = batchChanges(compared, earlier);
    const firsts = [changes.find(({ obstacle }) => obstacle.action === "build"), changes[0]];
    return ({ now, before }) => {
        if (before && before.batch !== now.batch)
            return certain(`it moved from batch ${before.batch} to batch ${now.batch}`);
        return firsts.find((change) => change && change.batch < now.batch)?.obstacle;
    };
}
function missingBuild(before, { earlier, refusals }) {
    if (!before?.nvr)
        return certain(`${earlier.nsvc} has no build of it on record`);
    const refusal = refusals.get(before.nvr);
    return refusal === undefined ? undefined : certain(refusal);
}
function toRecord(component, action, reason) {
    const { name, repository, ref, commit, arches, batch } = component;
    return { name, package: component.package, repository, ref, commit, arches, batch, action, reason, nvr: null };
}
function reused(now, before, earlier) {
    const builtFrom = before.builtFrom ?? before.commit ?? undefined;
    const reason = now.commit === before.commit ? "unchanged since" : "its files are the same as in";
    return {
        ...toRecord(now, "reuse", `reused: ${reason} ${earlier.nsvc}`),
        nvr: before.nvr,
        ...(builtFrom !== now.commit && { builtFrom }),
        ...(before.rpmsDigest !== undefined && { rpmsDigest: before.rpmsDigest }),
        ...(before.seconds !== undefined && { seconds: before.seconds }),
    };
}
/** Decides each component against an earlier build, with a reason of one sentence. */
function decideReuse(question) {
    const compared = compare(question);
    const blocked = question.rules === "strict" ? strictBlock(compared) : undefined;
    const around = surroundings(compared, question);
    return compared.map((one) => {
        const { now, before, changed } = one;
        const obstacle = weightiest([changed, blocked, around(one)]) ?? missingBuild(before, question);
        if (!obstacle && before)
            return reused(now, before, question.earlier);
        if (obstacle?.action === "unknown")
            return toRecord(now, "unknown", `not known yet: ${obstacle.why}`);
        const record = toRecord(now, "build", `${before ? "rebuilt" : "built"}: ${obstacle?.why}`);
        const hasMoved = before?.repository === now.repository && now.commit !== null && before.commit !== now.commit;
        return hasMoved && before.commit !== null ? { ...record, earlierCommit: before.commit } : record;
    });
}
/** For a build with nothing to reuse from. `why` is the second half of a sentence. */
function buildEverything(components, why) {
    return components.map((component) => toRecord(component, "build", `built: ${why}`));
}

// EXTERNAL MODULE: ./src/rpm/arches.ts
var rpm_arches = __webpack_require__(41669);
;// CONCATENATED MODULE: ./src/plan/choose-reuse.ts








function findNamed(nsvc, records) {
    const named = records.filter((record) => record.nsvc === nsvc);
    const usable = named.find(({ state, scratch }) => state === "ready" && !scratch);
    if (usable)
        return usable;
    const [unusable] = named;
    if (unusable) {
        const what = unusable.scratch ? "a scratch build" : `in the state ${unusable.state}`;
        throw new failure/* InputError */.dz(`Components cannot be reused from ${nsvc}, which is ${what}. Name a real build that is ready.`);
    }
    const hint = (0,suggest/* didYouMean */.au)(nsvc, records.map((record) => record.nsvc));
    throw new failure/* InputError */.dz(`Components cannot be reused from ${nsvc}, because there is no record of it.` +
        (hint || " Give the history directory or the Koji hub that has it."));
}
/** The records in the history directory, and Koji's of the module's stream. */
async function loadHistory(name, stream, planning) {
    const { request, host, problems, hub } = planning;
    const stored = request.history === undefined ? [] : await (0,directory/* readHistory */.Lu)(request.history, host, problems);
    const other = request.reuseFrom === undefined ? undefined : (0,modulemd_nsvc/* splitNsvc */.jA)(request.reuseFrom);
    const inKoji = [
        ...((await hub?.records(name, stream)) ?? []),
        ...((other && (other.name !== name || other.stream !== stream) && (await hub?.records(other.name, other.stream))) ||
            []),
    ];
    // Koji is the source of truth, so its record of a build stands in for a stored one.
    const imported = new Set(inKoji.map(({ nsvc }) => nsvc));
    const records = (0,earlier_build/* newestFirst */.ll)([...inKoji, ...stored.filter(({ nsvc }) => !imported.has(nsvc))]);
    const named = request.reuseFrom === undefined ? undefined : findNamed(request.reuseFrom, records);
    return { records, named, ...(await openAvoidance(planning)) };
}
async function openAvoidance(planning) {
    const { request, settings, checkout, host, problems } = planning;
    const { reference, offline } = request;
    if (reference === undefined && settings["reuse-by"] === "commit")
        return { references: undefined, git: undefined };
    const git = new (await __webpack_require__.e(/* import() */ 502).then(__webpack_require__.bind(__webpack_require__, 10502))).GitEvidence(checkout, offline, host, problems);
    if (reference === undefined)
        return { references: undefined, git };
    const { References } = await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(600)]).then(__webpack_require__.bind(__webpack_require__, 58600));
    return { references: new References(reference, offline, host, problems), git };
}
function wantedBy({ variant, lowerPlatforms }, strategy, planning) {
    const lower = planning.settings["reuse-rules"] === "relaxed" ? lowerPlatforms : [];
    const contexts = [
        { buildContext: variant.buildContext },
        ...lower.map((platform) => ({
            buildContext: (0,context/* buildContextOf */.N$)([platform, ...variant.members]),
            lowerPlatform: platform.stream,
        })),
    ];
    return { name: variant.name, stream: variant.stream, strategy, contexts };
}
/** The architectures that this build has and the earlier one had not, as far as Koji can tell. */
async function gainedArches(earlier, { variant, askedArches }, hub) {
    const { arches, kojiTag } = variant.platform.details;
    const before = earlier.koji ? await hub.archesOf(earlier.koji.tag) : [];
    const now = [askedArches, arches].find((list) => list.length > 0) ?? (kojiTag ? await hub.archesOf(kojiTag) : []);
    return before.length > 0 ? now.filter((arch) => !(0,rpm_arches/* coversArch */.zD)(before, arch)) : [];
}
function claimsOf(components, gained) {
    return components.flatMap(({ action, nvr, builtFrom, commit, rpmsDigest, arches }) => {
        if (action !== "reuse" || nvr === null || commit === null)
            return [];
        const newArches = gained.filter((arch) => arches.length === 0 || (0,rpm_arches/* coversArch */.zD)(arches, arch));
        return [{ nvr, commit: builtFrom ?? commit, rpmsDigest, newArches }];
    });
}
/** Decides against one earlier build, with Koji's word on each component where there is a hub. */
async function decideAgainst(earlier, choosing) {
    const { subject, wanted, history, planning } = choosing;
    const git = planning.settings["reuse-by"] === "content" ? history.git : undefined;
    const question = {
        ...subject,
        strategy: wanted.strategy,
        earlier,
        rules: planning.settings["reuse-rules"],
        content: (await git?.verdictsOn(earlier, subject.components, subject.macros)) ?? new Map(),
        refusals: new Map(),
    };
    const trusting = decideReuse(question);
    const { hub } = planning;
    if (!hub || !trusting.some(({ action }) => action === "reuse"))
        return trusting;
    const claims = claimsOf(trusting, await gainedArches(earlier, subject, hub));
    return decideReuse({ ...question, refusals: await hub.refusals(claims) });
}
function findOrdinary({ wanted, history }) {
    if (wanted.strategy === "all")
        return { record: undefined, why: "the rebuild strategy is all" };
    if (history.named)
        return { record: history.named, why: "it was asked for by name" };
    return (0,earlier_build/* findEarlierBuild */.EO)(history.records, wanted);
}
async function ordinaryChoice(choosing) {
    const { record, why } = findOrdinary(choosing);
    return {
        reusedFrom: record?.nsvc ?? null,
        reuseNotes: [record ? `Compared with ${record.nsvc}: ${why}.` : `Nothing is reused: ${why}.`],
        components: record ? await decideAgainst(record, choosing) : buildEverything(choosing.subject.components, why),
    };
}
async function bestChoice(choosing) {
    const { subject, wanted, history } = choosing;
    const { references, git, named } = history;
    const ordinary = await ordinaryChoice(choosing);
    if (!references || !git || named || wanted.strategy === "all")
        return ordinary;
    const { findReference, weighReference } = await __webpack_require__.e(/* import() */ 945).then(__webpack_require__.bind(__webpack_require__, 52945));
    const { record, passedOver } = await findReference({
        wanted,
        candidates: () => references.of(wanted.name, wanted.stream),
        objectionTo: (candidate) => git.objectionTo(candidate, subject.components),
    });
    const none = references.isLost ? "The reference store could not be read." : "The store has no reference that fits.";
    const choice = record
        ? weighReference(ordinary, record.nsvc, await decideAgainst(record, choosing))
        : { ...ordinary, reuseNotes: [...ordinary.reuseNotes, none] };
    return { ...choice, reuseNotes: [...choice.reuseNotes, ...passedOver] };
}
async function warnOfReuse({ components }, choosing) {
    const { subject, wanted, history, planning } = choosing;
    if (!components.some(({ action }) => action === "reuse"))
        return;
    if (!planning.hub) {
        planning.problems.notice("No Koji hub was asked, so this plan trusts the build records. A build has Koji confirm each reused component first.");
    }
    const { downgradeWarning } = await __webpack_require__.e(/* import() */ 859).then(__webpack_require__.bind(__webpack_require__, 43859));
    const known = [...history.records, ...(history.references?.seen ?? [])];
    const warning = downgradeWarning(components, known, wanted, subject.variant.context);
    if (warning)
        planning.problems.warn(warning);
}
/** Picks the earlier build for one context, and decides each component against it. */
async function chooseReuse(subject, history, strategy, planning) {
    const choosing = { subject, history, planning, wanted: wantedBy(subject, strategy, planning) };
    const choice = await bestChoice(choosing).finally(() => history.git?.release());
    await warnOfReuse(choice, choosing);
    return choice;
}

// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(27990);
// EXTERNAL MODULE: ./src/modulemd/write.ts + 1 modules
var write = __webpack_require__(10266);
;// CONCATENATED MODULE: ./src/plan/planned-build.ts





function macrosOf(module, variant) {
    return (0,plan_document/* buildOptionsOf */.qD)(module, variant).macros ?? null;
}
function plannedBuild(parts, reuse, strategy, scratch) {
    const { module, variant, dependencies, sourceCommit } = parts;
    const record = {
        format: record_record/* RECORD_FORMAT */.q7,
        nsvc: (0,modulemd_nsvc/* formatNsvc */.yB)(variant),
        state: "planned",
        scratch,
        strategy,
        source: sourceCommit,
        completed: null,
        buildrequires: Object.fromEntries(variant.buildrequires),
        requires: Object.fromEntries(variant.requires),
        buildroot: (0,order/* sorted */.IP)(dependencies.map(modulemd_nsvc/* formatNsvc */.yB)),
        buildContext: variant.buildContext,
        runtimeContext: variant.runtimeContext,
        macros: macrosOf(module, variant),
        ...reuse,
        modulemd: (0,write/* writeModule */.e)((0,plan_document/* expandedModule */.aW)(parts)),
    };
    return { ...parts, record };
}

;// CONCATENATED MODULE: ./src/plan/builds.ts








const MOST_REPORT_BYTES = 96 * size/* MIB */.D;
const RECORD_BYTES_AN_ENTRY = 500;
/** A build that is taken up again keeps the commits that it started with, even where a branch has moved on. */
function keepStarted(components, started, nsvc, problems) {
    if (!started)
        return components;
    return components.map((component) => {
        const { name, ref, commit: now, at } = component;
        const commit = started.get(name);
        if (commit === undefined || now === null || commit === now)
            return component;
        problems.warn(`${name} stays at ${(0,prose/* shortCommit */.Ax)(commit)}, because ${nsvc} was started with that, although ${ref} is now ${(0,prose/* shortCommit */.Ax)(now)}. ` +
            "To build the new commit, make a new module version.", at);
        return { ...component, commit };
    });
}
function checkVersion(variant, history, { problems, toBuild }) {
    const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(variant);
    const earlier = history.filter((record) => (0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).context === variant.context && (0,earlier_build/* isFinishedBuildOf */.Ce)(record, variant));
    const higher = earlier.find((record) => BigInt((0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).version) > BigInt(variant.version));
    const fix = "Make a newer commit, or give a higher module-version.";
    if (higher)
        problems.warn(`${nsvc} has a lower version than the earlier ${higher.nsvc}, so dnf would not prefer it. ${fix}`);
    // A build asks Koji itself, and says what it finds.
    if (!toBuild && earlier.some((record) => record.nsvc === nsvc)) {
        problems.notice(`${nsvc} has been built, so building it would do nothing, whatever this plan shows. ${fix}`);
    }
}
/** Every context's record repeats the file, each component and its buildroot, and all of them are in memory at once. */
function checkSize({ source, components, variants }, problems) {
    const entries = variants.reduce((sum, { members }) => sum + members.length + components.rpms.length, 0);
    const bytes = variants.length * source.text.length + entries * RECORD_BYTES_AN_ENTRY;
    if (bytes <= MOST_REPORT_BYTES)
        return;
    problems.error(`${(0,prose/* counted */.hS)(variants.length, "context")} of ${(0,prose/* counted */.hS)(components.rpms.length, "component")} would make a report of about ${(0,size/* shownSize */.l)(bytes)}, ` +
        `and the limit is ${(0,size/* shownSize */.l)(MOST_REPORT_BYTES)}. Name fewer streams, or take some contexts at a time with the option context.`, source.sets[0]?.at);
}
/** Makes each context's record, with what it reuses. */
async function planBuilds(expanded, planning) {
    const { source, identity, components, variants, platforms } = expanded;
    const { request, settings, problems, hub, sourceCommit } = planning;
    const strategy = chooseStrategy(request.strategy, settings);
    if (strategy === "all" && request.reuseFrom !== undefined) {
        problems.warn(`Nothing is reused from ${request.reuseFrom}, because the rebuild strategy is all. Choose another strategy.`);
    }
    const history = await loadHistory(identity.name, identity.stream, planning);
    const started = request.scratch ? undefined : await hub?.startedCommits(variants.map(modulemd_nsvc/* formatNsvc */.yB));
    const module = (0,plan_document/* withComponents */.fN)(source.module, components);
    const builds = [];
    for (const variant of variants) {
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(variant);
        const rpms = keepStarted(components.rpms, started?.get(nsvc), nsvc, problems);
        if (!request.scratch)
            checkVersion(variant, history.records, planning);
        const subject = {
            variant,
            lowerPlatforms: platforms.get(variant.platform.name)?.below(variant.platform) ?? [],
            components: rpms,
            unreadModules: components.unreadModules,
            macros: macrosOf(module, variant),
            askedArches: (0,plan_document/* buildOptionsOf */.qD)(module, variant).arches,
        };
        const reuse = await chooseReuse(subject, history, strategy, planning);
        const parts = { module, variant, dependencies: (0,plan_document/* dependenciesOf */.hk)(variant), components: rpms, sourceCommit };
        builds.push(plannedBuild(parts, reuse, strategy, request.scratch));
    }
    return builds;
}

;// CONCATENATED MODULE: ./src/plan/find-source.ts






const REBUILDERS_SOURCE = "SOURCES/modulemd.src.txt";
function repositoryName(request, checkout) {
    const place = checkout?.url ?? checkout?.root;
    return request.repository?.name ?? (place === undefined ? undefined : (0,external_node_path_.basename)(place, ".git"));
}
function looksLikeModulemd(path) {
    const file = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!file?.isFile() || file.size > MAX_SOURCE_BYTES)
        return false;
    // Without the zero bytes, UTF-16 reads like ASCII.
    const text = (0,external_node_fs_.readFileSync)(path, "latin1").replaceAll("\0", "");
    return /document["']?\s*:\s*["']?modulemd(?:-packager)?(?![\w-])/.test(text);
}
function sourcesIn(directory, name, request, host) {
    const fromCwd = (file) => (0,external_node_path_.relative)(host.cwd, (0,external_node_path_.join)(directory, file));
    const usual = [`${name}.yaml`, REBUILDERS_SOURCE].find((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, file)));
    if (usual)
        return [fromCwd(usual)];
    const indexes = request.indexes.map((index) => (0,external_node_path_.join)(host.cwd, index));
    return (0,order/* sorted */.IP)((0,external_node_fs_.readdirSync)(directory))
        .filter((file) => /\.ya?ml$/.test(file) && !indexes.includes((0,external_node_path_.join)(directory, file)))
        .map(fromCwd)
        .filter((file) => looksLikeModulemd(host.resolvePath(file)));
}
/** The modulemd to use when none is named, as a path from the working directory. */
function findSource(request, checkout, host) {
    const name = repositoryName(request, checkout) ?? (0,external_node_path_.basename)(host.cwd);
    for (const directory of new Set([host.cwd, checkout?.root ?? host.cwd])) {
        const [only, ...others] = sourcesIn(directory, name, request, host);
        if (only === undefined)
            continue;
        if (others.length === 0)
            return only;
        throw new failure/* InputError */.dz(`There are several modulemd files here: ${(0,prose/* listed */.KE)([only, ...others])}. Name the one to use.`);
    }
    throw new failure/* InputError */.dz(`There is no ${name}.yaml, no ${REBUILDERS_SOURCE} and no other modulemd at the root. ` +
        "Name the file to use, and in a workflow check the repository out first.");
}

// EXTERNAL MODULE: ./src/git/repository-url.ts
var repository_url = __webpack_require__(20514);
;// CONCATENATED MODULE: ./src/plan/origin.ts


/** MBS's, for a component that names none. */
const DEFAULT_REF = "master";
/** Fills in `{name}` and the like, in one pass so that a value is never read as a placeholder. */
function filled(template, values) {
    return template.replace(/\{(\w+)\}/g, (placeholder, key) => values.get(key) ?? placeholder);
}
function repositoryOf({ kind, name, component, place }, { settings, problems }) {
    if (component.repository !== undefined) {
        if (settings[`${kind}-allow-repository`])
            return component.repository;
        problems.error(`${name} names its own repository, which the settings do not allow. Remove it, or set ${kind}-allow-repository: true.`, place.fields.get("repository") ?? place.at);
    }
    const template = settings[`${kind}-default-repository`];
    if (template === undefined)
        return null;
    return template.includes("{name}") ? filled(template, new Map([["name", name]])) : template + name;
}
/** Resolves the ref. What is wrong with it or with the repository is reported on the component's line. */
async function originOf(question, planning) {
    const { name, ref, place } = question;
    const { host, problems, refs } = planning;
    const repository = repositoryOf(question, planning);
    const refuse = (cause, field) => {
        problems.error(`${name}: ${cause}`, place.fields.get(field ?? "") ?? place.at);
        return { repository: null, ref, commit: null };
    };
    const badRepository = repository === null ? undefined : (0,repository_url/* repositoryProblem */.Ki)(repository, host.allowsFileRepositories);
    if (badRepository)
        return refuse(badRepository, "repository");
    const badRef = (0,repository_url/* refProblem */.Tb)(ref);
    // Offline the ref is never used, so a slip in it need not stop the plan. One that looks like an option always does.
    if (badRef && planning.request.offline && !ref.startsWith("-")) {
        problems.warn(`${name}: ${badRef}`, place.fields.get("ref") ?? place.at);
        return { repository, ref, commit: null };
    }
    if (badRef)
        return refuse(badRef, "ref");
    try {
        return { repository, ref, commit: await refs.commitOf(repository, ref) };
    }
    catch (error) {
        if (error instanceof failure/* InputError */.dz)
            return refuse(error.message);
        throw error instanceof failure/* ServiceError */._7 ? new failure/* ServiceError */._7(`${name}: ${error.message}`, place.at) : error;
    }
}

;// CONCATENATED MODULE: ./src/plan/components.ts







function placeIn(places, name, source, within) {
    return (within ? undefined : places.get(name)) ?? { at: within?.at ?? { file: source.file }, fields: new Map() };
}
async function gatherRpm(name, definition, place, gathering) {
    const { identity, planning, srpms } = gathering;
    const packageName = definition.name ?? name;
    const written = definition.ref ?? DEFAULT_REF;
    const values = new Map(Object.entries({ module: identity.name, stream: identity.stream, name: packageName, ref: written }));
    const ref = filled(planning.settings["component-ref"] ?? "{ref}", values);
    const srpm = srpms.get(packageName);
    const origin = srpm === undefined
        ? await originOf({ kind: "rpms", name: packageName, component: definition, ref, place }, planning)
        : { repository: null, ref, commit: null, srpm };
    if (srpm === undefined &&
        definition.repository === undefined &&
        planning.settings["rpms-default-repository"] === undefined) {
        gathering.homeless.push({ name, kind: "rpms", at: place.at });
    }
    return { name, package: packageName, ...origin, arches: (0,order/* sortedSet */.Cc)(definition.arches), definition, at: place.at };
}
async function readIncluded(name, origin, at, { planning, unreadModules }) {
    const { repository, commit } = origin;
    const paths = [`${name}.yaml`, REBUILDERS_SOURCE];
    const bytes = repository === null || commit === null ? null : await planning.refs.firstFile(repository, commit, paths);
    if (bytes === null) {
        unreadModules.push(name);
        planning.problems.warn(`The included module ${name} is not read, so its components are missing from this plan.`, at);
        return undefined;
    }
    if (!bytes) {
        planning.problems.error(`The included module ${name} has no ${(0,prose/* listed */.KE)(paths, "or")} at ${origin.ref}. Check its repository and ref.`, at);
        return undefined;
    }
    const inner = new problem/* Problems */.Z();
    const source = readSource(bytes, `${name}.yaml`, inner);
    for (const { severity, message, line } of inner.list) {
        if (severity === "error")
            planning.problems.error(`In the included module ${name}, line ${line ?? 1}: ${message}`, at);
    }
    return source;
}
async function gatherModule(name, component, place, gathering, within) {
    const { planning } = gathering;
    const names = [...(within?.names ?? []), name];
    if (within?.names.includes(name)) {
        planning.problems.error(`Included modules form a cycle: ${names.join(" includes ")}. Remove one of these entries.`, place.at);
        return [];
    }
    const origin = await originOf({ kind: "modules", name, component, ref: component.ref ?? DEFAULT_REF, place }, planning);
    if (!within)
        gathering.modules.set(name, origin);
    if (component.repository === undefined && planning.settings["modules-default-repository"] === undefined) {
        gathering.homeless.push({ name, kind: "modules", at: place.at });
    }
    const source = await readIncluded(name, origin, place.at, gathering);
    const included = source ? await gather(source, gathering, { names, at: place.at }) : [];
    return included.map((rpm) => component.buildonly ? { ...rpm, definition: { ...rpm.definition, buildonly: true } } : rpm);
}
async function gather(source, gathering, within) {
    const { rpms, modules } = source.module;
    const batches = (0,modulemd_batches/* batchesOf */.c)(new Map([...modules, ...rpms]));
    const own = [...rpms].map(async ([name, definition]) => [
        {
            ...(await gatherRpm(name, definition, placeIn(source.places.rpms, name, source, within), gathering)),
            path: [batches.get(name) ?? 1],
        },
    ]);
    const included = [...modules].map(async ([name, component]) => {
        const nested = await gatherModule(name, component, placeIn(source.places.modules, name, source, within), gathering, within);
        return nested.map((rpm) => ({ ...rpm, path: [batches.get(name) ?? 1, ...rpm.path] }));
    });
    return (await Promise.all([...own, ...included])).flat();
}
/** An included module's first batch runs beside the components of its own build order, and the rest follow. */
function flattenBatches(nested) {
    const depth = nested.reduce((most, { path }) => Math.max(most, path.length), 0);
    const keyOf = ({ path }) => Array.from({ length: depth }, (_, i) => String(path[i] ?? 1).padStart(9, "0")).join();
    const ranks = new Map((0,order/* sortedSet */.Cc)(nested.map(keyOf)).map((key, i) => [key, i + 1]));
    return nested
        .map((one) => {
        const { path: _, ...component } = one;
        return { ...component, batch: ranks.get(keyOf(one)) ?? 1 };
    })
        .sort((a, b) => a.batch - b.batch || (0,order/* byBytes */.bg)(a.name, b.name));
}
function reportHomeless({ homeless, planning }) {
    for (const [kind, components] of (0,order/* groupBy */.$z)(homeless, (one) => one.kind)) {
        components.sort((a, b) => (a.at.line ?? 0) - (b.at.line ?? 0));
        planning.problems.add({
            severity: planning.toBuild ? "error" : "warning",
            message: `${(0,prose/* listed */.KE)(components.map(({ name }) => name), "and", 5)} ${components.length > 1 ? "have" : "has"} no repository, which a build needs. ` +
                `Set ${kind}-default-repository in the settings, such as https://git.example.com/${kind}/{name}.git.`,
            ...components[0]?.at,
        });
    }
}
/** Lists the RPM components in their batches, with included modules taken in and refs resolved. */
async function planComponents(source, identity, srpms, planning) {
    const gathering = { identity, srpms, planning, modules: new Map(), unreadModules: [], homeless: [] };
    const rpms = flattenBatches(await gather(source, gathering));
    reportHomeless(gathering);
    for (const [name, [, second]] of (0,order/* groupBy */.$z)(rpms, (component) => component.name)) {
        if (second)
            planning.problems.error(`The component ${name} comes in twice, through an included module. Keep one of the two.`, second.at);
    }
    return { rpms, modules: gathering.modules, unreadModules: (0,order/* sortedSet */.Cc)(gathering.unreadModules) };
}

// EXTERNAL MODULE: ./src/modulemd/names.ts
var names = __webpack_require__(88921);
;// CONCATENATED MODULE: ./src/plan/identity.ts




function nameFromPlace(file, { request, checkout }) {
    const stem = (0,external_node_path_.basename)(file).replace(/(?:\.modulemd)?(?:\.src)?\.(?:ya?ml|txt)$/, "");
    return (/^module(?:md)?$/.test(stem) && repositoryName(request, checkout)) || stem;
}
function identity_streamFromBranch({ branch, settings, placeOf, problems }) {
    const pattern = settings["stream-from-branch"];
    if (branch === null || pattern === undefined)
        return branch ?? undefined;
    const at = placeOf("stream-from-branch");
    const stream = (0,patterns/* searchPattern */.j)(pattern, branch, at)?.join("");
    if (stream)
        return stream;
    problems.warn(`stream-from-branch captures nothing from the branch ${branch}, so the stream is the branch's whole name. ` +
        "If that is not meant, change the pattern or name the stream.", at);
    return branch;
}
function identity_versionOf({ request, checkout, problems }) {
    if (request.version !== undefined)
        return request.version;
    if (!checkout?.committed) {
        problems.notice("There is no commit to take the version from, so it is the present time. Give a module version to fix it.");
    }
    return (checkout?.committed ?? new Date()).toISOString().replace(/\D/g, "").slice(0, 14);
}
/** The module's name, stream and unprefixed version; undefined after reporting why there is none. */
function identify(source, planning) {
    const { request, problems, settings } = planning;
    const name = request.name ?? source.module.name ?? nameFromPlace(source.file, planning);
    const stream = request.stream ?? source.module.stream ?? identity_streamFromBranch(planning);
    const refuse = (field, cause) => {
        if (request[field] !== undefined)
            problems.error(`${cause} Correct the option ${field}.`);
        else
            problems.error(`${cause} Set ${field} in the file, or give the option ${field}.`, source.places.fields.get(field) ?? { file: source.file });
    };
    if (stream === undefined)
        return refuse("stream", "The module has no stream, and there is no branch to take it from.");
    if (!(0,names/* isValidName */.uV)(name))
        return refuse("name", `${JSON.stringify(name)} cannot be a module's name. ${names/* NAME_RULE */.$h}`);
    if (!(0,names/* isValidName */.uV)(stream))
        return refuse("stream", `${JSON.stringify(stream)} cannot be a module's stream. ${names/* NAME_RULE */.$h}`);
    if (settings["base-module-names"].includes(name))
        return refuse("name", `${name} is a base module, which cannot be built.`);
    return { name, stream, version: identity_versionOf(planning) };
}

// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(27100);
;// CONCATENATED MODULE: ./src/plan/load-settings.ts





const USUAL_FILE = ".github/modbuild.yml";
/** The named settings file, or else the usual one if it exists. */
function settingsFileOf(named, checkout, host) {
    const usual = [host.cwd, checkout?.root ?? host.cwd].map((directory) => (0,external_node_path_.join)(directory, USUAL_FILE)).find(external_node_fs_.existsSync);
    return named ?? (usual && (0,external_node_path_.relative)(host.cwd, usual));
}
/** Undefined after reporting errors. The reader is loaded only now, since many plans have no settings. */
async function parseSettings(bytes, file, problems) {
    return (await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 16370))).readSettings(bytes, file, problems);
}
/** Without a file, and after reporting one's errors, the defaults. */
async function loadSettings(file, host, problems) {
    const loaded = file && (await parseSettings((0,user_files/* readUserFile */.E1)(file, "the settings", host, read_file/* MAX_FILE_BYTES */.g), file, problems));
    return loaded || { settings: settings/* DEFAULT_SETTINGS */.a, placeOf: () => undefined };
}

// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(58106);
;// CONCATENATED MODULE: ./src/plan/refs.ts

/** What the plan learns from components' repositories. Offline, it answers only what it has learnt before. */
class Refs {
    host;
    offline;
    #commits = new Map();
    #files = new Map();
    #remotes;
    constructor(host, offline) {
        this.host = host;
        this.offline = offline;
    }
    /** Git's side, loaded on first use; undefined offline. */
    async remotes() {
        if (this.offline)
            return undefined;
        this.#remotes ??= __webpack_require__.e(/* import() */ 634).then(__webpack_require__.bind(__webpack_require__, 80634)).then(({ Remotes }) => new Remotes(this.host));
        return this.#remotes;
    }
    async commitOf(repository, ref) {
        if ((0,repository_url/* isCommit */.WM)(ref))
            return ref.toLowerCase();
        if (repository === null)
            return null;
        const key = `${repository} ${ref}`;
        const commit = this.#commits.get(key) ?? (await (await this.remotes())?.resolve(repository, ref));
        if (commit !== undefined)
            this.#commits.set(key, commit);
        return commit ?? null;
    }
    /** The first of these files that the commit has. Null offline; undefined where it has none of them. */
    async firstFile(repository, commit, paths) {
        const key = `${repository} ${commit}`;
        if (this.#files.has(key))
            return this.#files.get(key);
        const remotes = await this.remotes();
        if (!remotes)
            return null;
        let bytes;
        for (const path of paths)
            bytes ??= await remotes.readFile(repository, commit, path);
        this.#files.set(key, bytes);
        return bytes;
    }
    /** Removes the clones and goes offline. */
    async close() {
        this.offline = true;
        await (await this.#remotes)?.close();
    }
}

;// CONCATENATED MODULE: ./src/plan/open-planning.ts






async function commitOf(file, checkout, request, host) {
    if (checkout?.commit === undefined || !(await (0,git_checkout/* isUnchanged */._5)(checkout, host.resolvePath(file), host)))
        return null;
    return { url: request.repository?.url ?? checkout.url ?? (0,external_node_url_.pathToFileURL)(checkout.root).href, commit: checkout.commit };
}
/** Finds the modulemd, its repository and the settings. */
async function openPlanning(request, host, problems, purpose) {
    const named = request.modulemd;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(named === undefined ? host.cwd : (0,external_node_path_.dirname)(host.resolvePath(named)), host);
    const file = named ?? findSource(request, checkout, host);
    const settingsFile = settingsFileOf(request.config, checkout, host);
    const [sourceCommit, settings] = await Promise.all([
        commitOf(file, checkout, request, host),
        loadSettings(settingsFile, host, problems),
    ]);
    const planning = {
        ...settings,
        ...{ request, host, problems, checkout, sourceCommit },
        branch: request.branch === undefined ? (checkout?.branch ?? null) : request.branch,
        refs: new Refs(host, request.offline),
        hub: purpose.hub,
        toBuild: purpose.toBuild ?? false,
    };
    return { file, settingsFile, planning };
}

;// CONCATENATED MODULE: ./src/plan/scratch.ts

/** Checks that this kind of build, scratch or real, may be made from this source. */
function checkBuildKind(source, planning) {
    const { request, settings, placeOf, branch, sourceCommit, toBuild, problems } = planning;
    if (request.scratch) {
        if (!settings["modules-allow-scratch"]) {
            problems.error("Scratch builds are not allowed. Set modules-allow-scratch: true in the settings.", placeOf("modules-allow-scratch"));
        }
        return;
    }
    if (toBuild && !sourceCommit) {
        problems.error("A real build needs a modulemd that is committed to git and unchanged, so that the build can be traced to it. " +
            "Commit the file, or make a scratch build.", { file: source.file });
    }
    for (const [i, pattern] of settings["scratch-build-only-branches"].entries()) {
        const at = placeOf("scratch-build-only-branches", i);
        if (branch === null || !(0,patterns/* searchPattern */.j)(pattern, branch, at))
            continue;
        const message = `Only scratch builds can be made from the branch ${branch}. Make a scratch build, or build from another branch.`;
        problems.add({ severity: toBuild ? "error" : "notice", message, ...at });
    }
}

;// CONCATENATED MODULE: ./src/plan/plan.ts

















/** Loads the index once. Koji is asked by name, so with it each file has an index of its own. */
function catalogLoader({ request, host, problems, hub }) {
    const asksKoji = request.indexes.some((index) => index.startsWith("koji:"));
    let loaded;
    return ({ sets }) => {
        const wanted = (0,order/* sortedSet */.Cc)(sets.flatMap((set) => [...set.buildrequires.keys()]));
        const options = { offline: request.offline, wanted, fromKoji: hub?.moduleDocuments.bind(hub) };
        if (!loaded || asksKoji)
            loaded = loadCatalog(request.indexes, options, host, problems);
        return loaded;
    };
}
function keptVariants({ variants }, { request, problems }) {
    if (request.contexts.length === 0 || variants.length === 0)
        return variants;
    const contexts = (0,order/* sortedSet */.Cc)(variants.map(({ context }) => context));
    for (const asked of request.contexts.filter((context) => !contexts.includes(context))) {
        problems.error(`The module does not expand to the context ${asked}. Ask for ${(0,prose/* listed */.KE)(contexts, "or")}.`);
    }
    return variants.filter(({ context }) => request.contexts.includes(context));
}
async function planFile(bytes, file, catalogFor, planning) {
    const { request, settings, problems, host } = planning;
    const source = readSource(bytes, file, problems, mainBaseModule(settings));
    const identity = source && !problems.hasErrors ? identify(source, planning) : undefined;
    if (!source || !identity)
        return { report: record_report/* EMPTY_REPORT */.V, builds: [] };
    checkBuildKind(source, planning);
    const srpms = request.srpms.length > 0 ? (await __webpack_require__.e(/* import() */ 299).then(__webpack_require__.bind(__webpack_require__, 50299))).readSrpms(request.srpms, host) : new Map();
    const [catalog, components] = await Promise.all([
        catalogFor(source),
        planComponents(source, identity, srpms, planning),
    ]);
    const { sets, overrides } = applyOverrides(source.sets, request.overrides, planning.branch, planning, problems);
    const expansion = expand({ identity, sets, catalog, settings, defaultStreams: request.defaultStreams }, problems);
    const variants = keptVariants(expansion, planning);
    for (const [name, srpm] of srpms) {
        if (components.rpms.some((component) => component.package === name))
            continue;
        problems.error(`${srpm} is the package ${name}, which is not a component of the module. Leave it out, or add the component.`, { file: srpm });
    }
    const expanded = { source, identity, components, variants, platforms: expansion.platforms };
    checkSize(expanded, problems);
    const builds = problems.hasErrors ? [] : await planBuilds(expanded, planning);
    const report = {
        module: { name: identity.name, stream: identity.stream, file },
        builds: builds.map(({ record }) => record),
        overrides,
        sets: expansion.sets,
        skipped: expansion.skipped,
    };
    return { report, builds, subject: { source, identity } };
}
async function planOther(bytes, file, catalogFor, planning) {
    const problems = new problem/* Problems */.Z();
    const noReuse = { history: undefined, reference: undefined, reuseFrom: undefined, strategy: undefined };
    const request = { ...planning.request, ...noReuse, scratch: false, srpms: [] };
    try {
        const other = { ...planning, request, problems, hub: undefined, toBuild: false };
        return { ...(await planFile(bytes, file, catalogFor, other)).report, problems: problems.list };
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        return { ...record_report/* EMPTY_REPORT */.V, problems: [...problems.list, error.problem] };
    }
}
/** Plans a request. What is wrong with the module goes into `problems`, and then there are no builds. */
async function plan(request, host, problems, purpose = {}) {
    const { file, settingsFile, planning } = await openPlanning(request, host, problems, purpose);
    const catalogFor = catalogLoader(planning);
    const expandOther = async (bytes, settings) => {
        const other = settings && (await parseSettings(settings, settingsFile ?? "", new problem/* Problems */.Z()));
        return planOther(bytes, file, catalogFor, { ...planning, ...other });
    };
    try {
        const bytes = (0,user_files/* readUserFile */.E1)(file, "the modulemd", host, MAX_SOURCE_BYTES);
        return {
            ...(await planFile(bytes, file, catalogFor, planning)),
            settings: planning.settings,
            settingsFile,
            expandOther,
        };
    }
    finally {
        await planning.refs.close();
    }
}


/***/ }),

/***/ 89627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ fileTrouble),
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   Q0: () => (/* binding */ isUnwritable),
/* harmony export */   Q6: () => (/* binding */ DiskError)
/* harmony export */ });
/* unused harmony exports printedDiskTrouble, FULL_DISK */
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);

/** The file system refused. Neither the input nor a server is at fault, so no caller should word it as theirs. */
class DiskError extends _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz {
}
/** By the code of a refused write: the cause with its fix, and the C library's words for it, which programs print. */
const UNWRITABLE = [
    { code: "ENOSPC", trouble: "the disk is full. Free some space", printed: "No space left on device" },
    { code: "EDQUOT", trouble: "the disk quota is used up. Free some space", printed: "Disk quota exceeded" },
    { code: "EROFS", trouble: "the file system is read-only. Mount it for writing", printed: "Read-only file system" },
    { code: "EFBIG", trouble: "a file is over the size limit. Raise ulimit -f", printed: "File too large" },
];
const TROUBLES = new Map([
    ["ENOENT", "there is no such file. Check the path"],
    ["EISDIR", "it is a directory. Name a file"],
    ["ENOTDIR", "a part of the path is a file, not a directory. Check the path"],
    ["EEXIST", "a file stands where a directory is needed. Check the path"],
    ["EACCES", "permission is denied. Check its owner and mode"],
    ...UNWRITABLE.map(({ code, trouble }) => [code, trouble]),
]);
/** Linux's number for EDQUOT, to which Node 20 gives no name. */
const QUOTA_ERRNO = -122;
function diskCodeOf(error) {
    return isSystemError(error) && error.errno === QUOTA_ERRNO ? "EDQUOT" : (0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error);
}
function isSystemError(error) {
    return error instanceof Error && "syscall" in error;
}
/** Whether a write failed for the state of the disk, and would have with any path on it. */
function isUnwritable(error) {
    return UNWRITABLE.some(({ code }) => code === diskCodeOf(error));
}
/** Why a file operation failed and what to do, as the second half of a sentence. */
function fileTrouble(error) {
    return TROUBLES.get(diskCodeOf(error)) ?? (0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
}
/** The same from what a program printed, if it says that it could not write. */
function printedDiskTrouble(output) {
    return UNWRITABLE.find(({ printed }) => output.includes(printed))?.trouble;
}
const FULL_DISK = UNWRITABLE[0].trouble;


/***/ }),

/***/ 76811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ EMPTY_REPORT)
/* harmony export */ });
const EMPTY_REPORT = { module: null, builds: [], overrides: [], sets: [], skipped: [], problems: [] };


/***/ }),

/***/ 79513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFinishedBuildOf),
/* harmony export */   EO: () => (/* binding */ findEarlierBuild),
/* harmony export */   Iu: () => (/* binding */ incompatibility),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49891);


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

/***/ 41669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ specAllows),
/* harmony export */   QF: () => (/* binding */ multilibArchesOf),
/* harmony export */   zD: () => (/* binding */ coversArch)
/* harmony export */ });
const X86_32 = ["i386", "i486", "i586", "i686", "athlon"];
/** Names that stand for one kind of machine. Tags, specs and modules do not agree on which of them to use. */
const FAMILIES = [
    X86_32,
    ["armhfp", "armv6hl", "armv7hl", "armv7hnl"],
    ["arm", "armv5tel", "armv5tejl", "armv6l", "armv7l"],
    ["ppc64", "ppc64p7"],
];
const MULTILIB = new Map([
    ["x86_64", X86_32],
    ["ppc64", ["ppc"]],
    ["s390x", ["s390"]],
]);
/** Whether the list has `arch`, or another of its family. */
function coversArch(list, arch) {
    const family = FAMILIES.find((members) => members.includes(arch)) ?? [arch];
    return family.some((member) => list.includes(member));
}
/** The 32-bit architectures whose packages can be installed beside those of `arch`. */
function multilibArchesOf(arch) {
    return MULTILIB.get(arch) ?? [];
}
function specAllows({ excludeArch, exclusiveArch }, arch) {
    // "noarch" there only lets Koji build the package, and names no machine.
    const exclusive = exclusiveArch.filter((one) => one !== "noarch");
    return !coversArch(excludeArch, arch) && (exclusive.length === 0 || coversArch(exclusive, arch));
}


/***/ }),

/***/ 25607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ compilePattern),
  j: () => (/* binding */ searchPattern)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(42655);
;// CONCATENATED MODULE: ./src/settings/python-regex.ts
// Python's regular expressions in JavaScript's syntax. Only case folding is left to a flag: Node 20 has no flags
// that hold for one group, and its `.`, `$`, `\d` and `\w` mean something else.
const GLOBAL_FLAGS = /^(?:\(\?[aimsux]+\))+/;
const TOKENS = [
    /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|0[0-7]{0,2}|[0-7]{3}|\d\d?|.)/, // an escape
    /\[\^?\]?(?:\\.|[^\]\\])*\]/, // a class
    /\(\?(?:#[^)]*\)|P<\w+>|P=\w+\)|[aimsux]*(?:-[imsx]+)?:|<?[=!])?/, // what starts with "(?"
    /\{\d*,\d*\}|\{\d+\}/, // a count
    /./,
];
const CLASS_MEMBER = /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|[0-7]{1,3}|.)|./gsu;
const CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const ANY = "[\\s\\S]";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** Throws a SyntaxError, with the cause alone as its message, where Python would or where there is no equivalent. */
function compilePython(pattern) {
    const prefix = GLOBAL_FLAGS.exec(pattern)?.[0] ?? "";
    const foldsThroughout = prefix.includes("i") && !/\(\?[a-z]*-[msx]*i/.test(pattern);
    const flags = foldsThroughout ? prefix.replaceAll("i", "") : prefix;
    const source = translate(pattern.slice(prefix.length), flags);
    try {
        return new RegExp(source, foldsThroughout ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the user never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
function translate(pattern, outerFlags) {
    /** The flags of each open group. */
    const scopes = [outerFlags];
    const groups = [];
    const tokens = new RegExp(TOKENS.map(({ source }) => source).join("|"), "suy");
    let source = "";
    for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
        const [token] = match;
        const flags = scopes.at(-1) ?? "";
        if (token.startsWith("(?#") || (flags.includes("x") && /^[ \t-\r]$/.test(token)))
            continue;
        if (flags.includes("x") && token === "#") {
            tokens.lastIndex = `${pattern}\n`.indexOf("\n", match.index);
        }
        else if (token.startsWith("(?P=")) {
            const number = groups.indexOf(token.slice(4, -1)) + 1;
            source += backReference(number, groups, token);
        }
        else if (/^\\[1-9]\d?$/.test(token)) {
            source += backReference(Number(token.slice(1)), groups, token);
        }
        else if (token.startsWith("(")) {
            scopes.push(flagsInside(token, flags));
            source += openGroup(token, groups);
        }
        else {
            if (token === ")")
                scopes.pop();
            source += translateAtom(token, flags);
        }
    }
    return source;
}
function backReference(number, groups, token) {
    if (number < 1 || number > groups.length)
        throw new SyntaxError(`${token} refers to no earlier group`);
    return `(?:\\${number})`;
}
function flagsInside(opener, outer) {
    const [, added = "", removed = ""] = /^\(\?([a-z]*)-?([a-z]*):$/.exec(opener) ?? [];
    return [...outer, ...added].filter((flag) => !removed.includes(flag)).join("");
}
function openGroup(opener, groups) {
    if (opener === "(?") {
        throw new SyntaxError('"(?" starts nothing that is supported; flags go first, and a name is written (?P<name>...)');
    }
    if (opener.endsWith(":"))
        return "(?:";
    if (opener !== "(" && !opener.startsWith("(?P<"))
        return opener;
    const name = opener === "(" ? undefined : opener.slice(4, -1);
    if (name !== undefined && groups.includes(name))
        throw new SyntaxError(`two groups are named ${name}`);
    groups.push(name);
    return "(";
}
function translateAtom(token, flags) {
    const word = shorthand("\\w", flags);
    switch (token) {
        case ".":
            return flags.includes("s") ? ANY : "[^\\n]";
        case "^":
            return flags.includes("m") ? "(?<![^\\n])" : "^";
        case "$":
            return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
        case "\\A":
            return "^";
        case "\\Z":
        case "\\z":
            return "$";
        case "\\b":
            return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
        case "\\B":
            return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
        case "[":
            throw new SyntaxError('a "[" is never closed');
        case "\\":
            throw new SyntaxError("it ends in a backslash");
    }
    if (/^[)|*+?]$/.test(token))
        return token;
    if (/^\{./.test(token))
        return token.replace("{,", "{0,");
    if (token.startsWith("["))
        return characterClass(token, flags);
    return shorthand(token, flags) ?? `[${range(codeOf(token), codeOf(token), flags)}]`;
}
/** As a lookahead over alternatives, because a JavaScript class cannot hold Python's `\W`. */
function characterClass(token, flags) {
    const isNegated = token.startsWith("[^");
    const members = [...(token.slice(isNegated ? 2 : 1, -1).match(CLASS_MEMBER) ?? [])];
    if (members.length === 0)
        throw new SyntaxError('a "[" is never closed');
    const choices = [];
    for (let first = members.shift(); first !== undefined; first = members.shift()) {
        const last = members[0] === "-" && members.length > 1 ? members.splice(0, 2)[1] : undefined;
        const named = last === undefined ? shorthand(first, flags) : undefined;
        choices.push(named ?? `[${range(codeOf(first), codeOf(last ?? first), flags)}]`);
    }
    return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})${ANY})`;
}
function shorthand(token, flags) {
    if (!/^\\[dsw]$/i.test(token))
        return undefined;
    const members = flags.includes("a")
        ? { d: "0-9", s: " \\t-\\r", w: "\\w" }
        : { d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f", w: "\\p{L}\\p{N}_" };
    const letter = token.slice(1);
    return `[${letter === letter.toLowerCase() ? "" : "^"}${members[letter.toLowerCase()]}]`;
}
/** The inside of a class, with the other case of its ASCII letters under the flag `i`. */
function range(low, high, flags) {
    const isInside = (letter) => letter.charCodeAt(0) >= low && letter.charCodeAt(0) <= high;
    const letters = flags.includes("i") ? [...LETTERS].filter(isInside).join("") : "";
    return `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}${letters.toLowerCase()}${letters.toUpperCase()}`;
}
/** The character that a literal or an escape stands for. */
function codeOf(token) {
    const body = token.replace(/^\\(?=.)/s, "");
    if (body === token || !/^[A-Za-z0-9]/.test(body))
        return body.codePointAt(0) ?? 0;
    if (/^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})$/.test(body))
        return Number.parseInt(body.slice(1), 16);
    if (/^[0-7]+$/.test(body))
        return Number.parseInt(body, 8);
    const control = CONTROLS[body];
    if (control === undefined)
        throw new SyntaxError(`the escape ${token} is not supported there`);
    return control;
}

;// CONCATENATED MODULE: ./src/settings/patterns.ts




const TIME_LIMIT_SECONDS = 2;
const MAX_LENGTH = 4096;
/** Throws an InputError that says what is wrong with a pattern in Python's syntax. */
function compilePattern(pattern, at) {
    try {
        if (pattern.length > MAX_LENGTH)
            throw new SyntaxError(`it is longer than the limit of ${MAX_LENGTH} characters`);
        return compilePython(pattern);
    }
    catch (error) {
        const fix = "Write it in the syntax of Python's re, in single quotes.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} is not valid: ${(0,failure/* messageOf */.bD)(error)}. ${fix}`, at);
    }
}
/** The groups of the first match, from group 1, as Python's `re.search(pattern, text).groups()`; or undefined. */
function searchPattern(pattern, text, at) {
    const regex = compilePattern(pattern, at);
    try {
        // Only a script's time limit can stop a regular expression that backtracks without end.
        const search = () => regex.exec(text);
        const match = (0,external_node_vm_.runInNewContext)("search()", { search }, { timeout: TIME_LIMIT_SECONDS * 1000 });
        return match?.slice(1);
    }
    catch (error) {
        // The error belongs to the script's context, so it is no instance of this one's Error.
        const cause = String(error).includes("timed out")
            ? `took longer than the limit of ${TIME_LIMIT_SECONDS} seconds`
            : "is too complex to run";
        const fix = "Simplify it, and avoid a repeat inside a repeat, such as (a+)+.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} ${cause} on ${(0,node/* quoted */.TL)(text)}. ${fix}`, at);
    }
}


/***/ }),

/***/ 27100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ DEFAULT_SETTINGS)
/* harmony export */ });
const DEFAULT_SETTINGS = {
    platforms: {},
    "infer-platforms": false,
    "base-module-names": ["platform"],
    "allow-only-compatible-base-modules": true,
    "max-combinations": 4096,
    "br-stream-override-module": "platform",
    "br-stream-override-regexes": [],
    "br-stream-override-map": {},
    "rpms-allow-repository": false,
    "modules-allow-repository": false,
    "rebuild-strategy": "changed-and-after",
    "rebuild-strategy-allow-override": false,
    "rebuild-strategies-allowed": ["all", "changed-and-after", "only-changed"],
    "reuse-rules": "strict",
    "reuse-by": "commit",
    "modules-allow-scratch": false,
    "scratch-build-only-branches": [],
    "num-concurrent-builds": 50,
    "default-dist-tag-prefix": "module+",
    "koji-build-priority": 10,
    "koji-tag-permission": "tag",
    "koji-tag-extra-opts": {
        "mock.package_manager": "dnf",
        repo_include_all: true,
        "mock.new_chroot": 0,
        "mock.yum.module_hotfixes": 1,
    },
    "koji-cg-tag-build": true,
    "koji-cg-devel-module": true,
    "koji-cg-build-tag-template": "{}-modular-updates-candidate",
    "koji-cg-default-build-tag": "modular-updates-candidate",
};


/***/ }),

/***/ 27109:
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


/***/ }),

/***/ 76690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ MIB),
/* harmony export */   l: () => (/* binding */ shownSize)
/* harmony export */ });
const MIB = 2 ** 20;
/** "12 bytes", "3.5 KiB", "384 MiB". */
function shownSize(bytes) {
    if (bytes < 1024)
        return `${bytes} bytes`;
    const [unit, name] = bytes < MIB ? [1024, "KiB"] : [MIB, "MiB"];
    return `${Number((bytes / unit).toFixed(1))} ${name}`;
}


/***/ }),

/***/ 36715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/yaml/syntax.ts

const MAX_NESTING = 100;
// The library keeps objects for each of these, so their numbers bound its memory as a file's size does not.
const MAX_WORDS = 400_000;
const MAX_GAPS = 2_000_000;
const MAX_DOCUMENTS = 20_000;
/** How much text may be parsed again for the sake of lines that are indented too little. */
const REPAIR_BUDGET = 600_000;
const INDENT = " ".repeat(64);
const TOO_DEEP = `Lists and maps are nested more than ${MAX_NESTING} deep, which is the limit. Flatten them.`;
/**
 * Parses as libyaml does, which takes any indentation inside quotes and brackets, and even writes a closing
 * quote in column 0. The `yaml` library refuses such lines, so they are indented. Line numbers stay.
 */
function parseSyntax(text) {
    const first = compose(text.replace(/^'$/gm, `${INDENT}'`));
    let latest = first;
    for (let tries = Math.min(200, REPAIR_BUDGET / text.length); tries >= 1; tries--) {
        const error = firstError(latest);
        const repaired = error && isLeftOpen(error) ? indentNextLine(latest.text, error.pos[0]) : undefined;
        if (repaired === undefined)
            break;
        latest = compose(repaired);
    }
    return latest.fault || firstError(latest) ? first : latest;
}
function isLeftOpen({ message }) {
    return /^Missing closing .quote|end with a [\]}]$/.test(message);
}
function firstError({ documents }) {
    return documents.find(({ errors }) => errors.length > 0)?.errors[0];
}
function indentNextLine(text, offset) {
    const distance = text.slice(offset).search(/\S/);
    if (distance < 0)
        return undefined;
    const start = text.lastIndexOf("\n", offset + distance) + 1;
    if (text.startsWith(INDENT, start) || /^(---|\.\.\.)/.test(text.slice(start, start + 3)))
        return undefined;
    return text.slice(0, start) + INDENT + text.slice(start);
}
function compose(text) {
    const lines = new dist/* LineCounter */.HN();
    lines.addNewLine(0);
    const tokens = controlCharacter(text, lines) ?? tokenize(text, lines);
    if (!Array.isArray(tokens))
        return { text, documents: [], lines, fault: tokens };
    // The library's own search for duplicate keys takes quadratic time.
    const composer = new dist/* Composer */.Dk({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false, merge: false });
    keepFirstErrorOnly(composer);
    return { text, documents: [...composer.compose(tokens, true, text.length)], lines };
}
/** YAML forbids them, and the lexer would take some for marks of its own. */
function controlCharacter(text, lines) {
    const offset = text.search(/[^\t\n\r -\uffff]/);
    if (offset < 0)
        return undefined;
    for (const { index } of text.slice(0, offset).matchAll(/\n/g))
        lines.addNewLine(index + 1);
    const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
    return { message: `YAML does not allow the control character U+${code}. Remove it.`, offset };
}
/** Checks the limits on the way, since composing recurses and takes far more memory. */
function tokenize(text, lines) {
    const parser = new dist/* Parser */.iX(lines.addNewLine);
    const tokens = [];
    const tooMany = (limit, what) => ({
        message: `The YAML has more than ${limit} ${what}, which is the limit. Shorten it.`,
        offset: parser.offset,
    });
    let [words, gaps, documents] = [0, 0, 0];
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        for (const token of parser.next(lexeme)) {
            tokens.push(token);
            // The composer would make an Error of this one and of each that follows.
            if (token.type === "error")
                return tokens;
            if (token.type === "document")
                documents++;
        }
        if (/^[\s#]/.test(lexeme))
            gaps++;
        else if (lexeme !== dist/* CST */.DB.SCALAR)
            words++;
        // The stack also holds the document and a scalar.
        if (parser.stack.length > MAX_NESTING + 2)
            return { message: TOO_DEEP, offset: parser.offset };
        if (words > MAX_WORDS)
            return tooMany(MAX_WORDS, "keys, values and marks");
        if (gaps > MAX_GAPS)
            return tooMany(MAX_GAPS, "line ends, gaps and comments");
        if (documents > MAX_DOCUMENTS)
            return tooMany(MAX_DOCUMENTS, "documents");
    }
    return [...tokens, ...parser.end()];
}
/** The library keeps an Error for each fault, with no option to stop, and a file that is not YAML can have millions. */
function keepFirstErrorOnly(composer) {
    const report = Reflect.get(composer, "onError");
    let hasFailed = false;
    const reportFirst = (source, code, message, isWarning) => {
        if (isWarning || hasFailed)
            return;
        hasFailed = true;
        report(source, code, message);
    };
    Reflect.set(composer, "onError", reportFirst);
}

;// CONCATENATED MODULE: ./src/yaml/explain.ts


const TAB = "This line is indented with a tab, which YAML does not allow. Indent it with spaces.";
const ODD_SPACE = "This is a no-break or other special space, as copied from a web page. Type an ordinary space.";
const MISALIGNED = "This line does not line up with the lines around it. Indent it like the keys or items beside it.";
const NO_COLON = 'This line is not "key: value". Add the colon and a space after it, or correct the indentation.';
const STRAY_COLON = 'A value runs into a key. Put the value in quotes if it holds ": ", or else line the next key up with this one.';
const EXPLANATIONS = {
    BAD_INDENT: MISALIGNED,
    BLOCK_AS_IMPLICIT_KEY: STRAY_COLON,
    MULTILINE_IMPLICIT_KEY: NO_COLON,
    BAD_DQ_ESCAPE: "A backslash in double quotes starts an escape, and this one is unknown. Use single quotes.",
    BAD_SCALAR_START: "A value cannot start with this character. Put the value in quotes.",
    TAB_AS_INDENT: TAB,
};
/** The cause of a document's first error. The library's later errors mostly follow from it. */
function explainError(document, text) {
    const [first] = document.errors;
    if (!first)
        return undefined;
    const [offset] = first.pos;
    const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
    const line = text.slice(lineStart, lineStart + 200);
    const conflict = /^(<{7}|>{7}) /m.exec(text);
    if (conflict)
        return { message: "This is a marker of a merge conflict. Resolve it.", offset: conflict.index };
    if (/^ *\t/.test(line))
        return { message: TAB, offset: lineStart + line.indexOf("\t") };
    if (line.startsWith("```"))
        return { message: "This line is a Markdown code fence. Remove it and its twin.", offset };
    const space = /^ *(?:-|[^\s:]+:)?(?=[^\S \t\n])/.exec(line)?.[0].length;
    if (space !== undefined)
        return { message: ODD_SPACE, offset: lineStart + space };
    if (isLeftOpen(first))
        return leftOpen(document, first);
    return { message: `The YAML is not valid. ${explain(first)}`, offset };
}
function explain({ code, message }) {
    if (/^Implicit map keys need/.test(message))
        return NO_COLON;
    return EXPLANATIONS[code] ?? `${message.slice(0, 200)}. Check the indentation, quotes and brackets here.`;
}
/** The library points at where it gave up; the fix belongs where the quote or bracket opens. */
function leftOpen(document, { message, pos: [end] }) {
    const isQuote = message.startsWith("Missing");
    let offset = end;
    let reach = -1;
    (0,dist/* visit */.YR)(document, {
        Node(_key, node) {
            const opens = isQuote ? (0,dist/* isScalar */.jn)(node) && node.type?.startsWith("QUOTE") : (0,dist/* isCollection */.P3)(node) && node.flow;
            if (!opens || !node.range || node.range[0] > end || node.range[1] <= reach)
                return;
            [offset, reach] = node.range;
        },
    });
    const closer = isQuote ? "quote" : `"${message.at(-1)}"`;
    return { message: `The YAML is not valid. What opens here is never closed. Add the closing ${closer}.`, offset };
}

// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(42655);
;// CONCATENATED MODULE: ./src/yaml/tree.ts




const MAX_ALIASED = 1_000_000;
/** Turns one of the library's documents into a located tree. It throws an InputError where it cannot. */
class TreeBuilder {
    locate;
    problems;
    #anchors = new Map();
    #aliased = 0;
    constructor(locate, problems) {
        this.locate = locate;
        this.problems = problems;
    }
    build(root) {
        return this.#convert(root, this.locate(root.range[0])).node;
    }
    #convert(source, parent) {
        if (!source)
            return { node: { kind: "text", text: "", plain: true, at: parent }, size: 1, depth: 0 };
        const at = this.locate(source.range[0]);
        if ((0,dist/* isAlias */.Vj)(source))
            return this.#alias(source, at);
        let result;
        if ((0,dist/* isMap */.jh)(source))
            result = this.#map(source, at);
        else if ((0,dist/* isSeq */.oP)(source))
            result = this.#list(source.items, at);
        else
            result = scalar(source, at);
        if (result.depth > MAX_NESTING)
            throw new failure/* InputError */.dz(TOO_DEEP, at);
        if (source.anchor)
            this.#anchors.set(source.anchor, result);
        return result;
    }
    #alias({ source: name }, at) {
        const target = this.#anchors.get(name);
        if (!target) {
            const fix = "Define the anchor first, or put the text in quotes.";
            throw new failure/* InputError */.dz(`${(0,node/* quoted */.TL)(`*${name}`)} is an alias, but no finished value above has that anchor. ${fix}`, at);
        }
        this.#aliased += target.size;
        if (this.#aliased > MAX_ALIASED) {
            throw new failure/* InputError */.dz(`Aliases expand to more than ${MAX_ALIASED} characters, which is the limit. Use fewer.`, at);
        }
        return { ...target, node: { ...target.node, at } };
    }
    #list(sources, at) {
        const items = sources.map((item) => this.#convert(item, at));
        return enclose({ kind: "list", items: items.map(({ node }) => node), at }, items);
    }
    #map(source, at) {
        const entries = new Map();
        const inherited = [];
        const parts = [];
        for (const pair of source.items) {
            const measuredKey = this.#convert(pair.key, at);
            const key = measuredKey.node;
            if (key.kind !== "text") {
                throw new failure/* InputError */.dz(`A key must be text, but this is a ${key.kind}. Put it in quotes.`, key.at);
            }
            const value = this.#convert(pair.value, key.at);
            parts.push(measuredKey, value);
            if (key.plain && key.text === "<<") {
                inherited.push(value.node);
                continue;
            }
            const earlier = entries.get(key.text);
            if (earlier) {
                const lines = `on line ${earlier.at.line} and again on line ${key.at.line}`;
                this.problems.warn(`The key ${(0,node/* quoted */.TL)(key.text)} is ${lines}. The later one counts; remove one.`, key.at);
            }
            entries.set(key.text, { at: key.at, value: value.node });
        }
        for (const other of inherited.flatMap((node) => (node.kind === "list" ? node.items : node)))
            merge(entries, other);
        return enclose({ kind: "map", entries, at }, parts);
    }
}
function scalar(source, at) {
    const text = source.source;
    if (/[\0\p{Surrogate}]/u.test(text)) {
        throw new failure/* InputError */.dz("An escape here stands for NUL or half a character, which text cannot hold. Remove it.", at);
    }
    return { node: { kind: "text", text, plain: source.type === "PLAIN", at }, size: text.length + 1, depth: 0 };
}
function enclose(node, parts) {
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    return { node, size, depth: parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1 };
}
function merge(entries, other) {
    if (other.kind !== "map")
        throw new failure/* InputError */.dz('"<<" merges maps. Give it the alias of a map.', other.at);
    for (const [key, entry] of other.entries)
        if (!entries.has(key))
            entries.set(key, entry);
}

;// CONCATENATED MODULE: ./src/yaml/parse.ts





/**
 * One tree for each document that is not empty. What cannot be read is left out, with an error in
 * `problems`; nothing is thrown. `firstLine` is the line of the file on which `text` starts.
 */
function parseYaml(text, file, problems, firstLine = 1) {
    const syntax = parseSyntax(text);
    const locate = (offset) => {
        const { line, col } = syntax.lines.linePos(offset);
        return { file, line: line + firstLine - 1, column: col };
    };
    if (syntax.fault)
        problems.error(syntax.fault.message, locate(syntax.fault.offset));
    const trees = [];
    for (const document of syntax.documents) {
        const fault = explainError(document, syntax.text);
        if (fault) {
            problems.error(fault.message, locate(fault.offset));
            // Where the next document starts is no longer certain.
            break;
        }
        try {
            const tree = document.contents && new TreeBuilder(locate, problems).build(document.contents);
            if (tree && !(0,node/* isNull */.kZ)(tree))
                trees.push(tree);
        }
        catch (error) {
            if (!(error instanceof failure/* InputError */.dz))
                throw error;
            problems.add(error.problem);
        }
    }
    return trees;
}


/***/ }),

/***/ 10790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ MAX_FILE_BYTES),
  k: () => (/* binding */ readYamlFile)
});

// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(96147);
// EXTERNAL MODULE: ./src/text/size.ts
var size = __webpack_require__(76690);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./src/yaml/decode.ts


/** A file's text with `\n` line ends and no byte order mark, from UTF-8 or UTF-16. */
function decodeText(bytes, file) {
    const order = utf16Order(bytes);
    const decoded = order ? decodeUtf16(bytes, order) : bytes.toString("utf8");
    const text = decoded.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0) {
        const message = "The file holds binary data (a NUL byte), not text. Give a YAML file, saved as UTF-8.";
        throw new failure/* InputError */.dz(message, placeAt(text, nul, file));
    }
    if (order && (bytes.length % 2 === 1 || /\p{Surrogate}/u.test(text))) {
        const message = "The file looks like UTF-16, but it is damaged or cut off. Save it again as UTF-8.";
        throw new failure/* InputError */.dz(message, placeAt(text, text.search(/\p{Surrogate}|$/u), file));
    }
    if (!order && !(0,external_node_buffer_.isUtf8)(bytes)) {
        const message = "This line is not UTF-8; the file may be Latin-1 or Windows-1252. Save it as UTF-8.";
        throw new failure/* InputError */.dz(message, placeAt(text, text.indexOf("\uFFFD"), file));
    }
    return text;
}
/** Without a byte order mark, YAML tells the order by the zero byte of the first character, which is ASCII. */
function utf16Order([first, second]) {
    if (first === undefined || second === undefined)
        return undefined;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return "little";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return "big";
    return undefined;
}
function decodeUtf16(bytes, order) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
}
function placeAt(text, offset, file) {
    let line = 1;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
        line++;
        start = end + 1;
    }
    return { file, line, column: offset - start + 1 };
}

// EXTERNAL MODULE: ./src/yaml/parse.ts + 3 modules
var parse = __webpack_require__(36715);
;// CONCATENATED MODULE: ./src/yaml/read-file.ts





/** The limit on a source or a settings file. */
const MAX_FILE_BYTES = 8 * size/* MIB */.D;
const MAX_PROBLEMS = 1000;
/** Reads a file that a person wrote. Its problems are added in line order, and after an error there is no value. */
function readYamlFile(bytes, file, problems, interpret) {
    const found = new problem/* Problems */.Z();
    let value;
    try {
        if (bytes.length > MAX_FILE_BYTES) {
            const limit = `${MAX_FILE_BYTES / size/* MIB */.D} MiB`;
            throw new failure/* InputError */.dz(`The file is larger than the limit of ${limit}. Check that it is the right one.`, { file });
        }
        const text = decodeText(bytes, file);
        const documents = (0,parse/* parseYaml */.h)(text, file, found);
        if (!found.hasErrors)
            value = interpret(documents, found, text);
    }
    catch (error) {
        if (!(error instanceof failure/* InputError */.dz))
            throw error;
        found.add(error.problem);
    }
    const inOrder = found.list.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    for (const problem of inOrder.slice(0, MAX_PROBLEMS))
        problems.add(problem);
    const rest = inOrder.slice(MAX_PROBLEMS);
    const worst = rest.find(({ severity }) => severity === "error") ?? rest[0];
    if (worst)
        problems.add({ ...worst, message: `${worst.message} Past ${MAX_PROBLEMS} problems, others are not listed.` });
    return found.hasErrors ? undefined : value;
}


/***/ })

};
