export const id = 338;
export const ids = [338];
export const modules = {

/***/ 48338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchArtifact: () => (/* binding */ fetchArtifact)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77935);
/* harmony import */ var _catalog_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74999);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49891);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76690);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36339);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14743);









const REFERENCE = /^(?:(?:([\w.-]+)\/([\w.-]+)\/)?([^/]+\.ya?ml)\/)?([^/]+)$/;
/** The files of `NAME` in this run, or of `[OWNER/REPO/]WORKFLOW.yml/NAME` in that workflow's newest good run. */
async function fetchArtifact(reference, env, token) {
    const label = `artifact:${reference}`;
    const [, owner, repo, workflow, name] = REFERENCE.exec(reference) ?? [];
    if (name === undefined) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is neither artifact:NAME nor artifact:[OWNER/REPO/]WORKFLOW.yml/NAME.`);
    }
    const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .ownDirectory */ .cy)(env), "artifact-"));
    try {
        const repository = owner && repo ? { owner, repo } : (0,_github_js__WEBPACK_IMPORTED_MODULE_5__/* .repositoryOf */ ._M)(env);
        const where = workflow === undefined ? {} : await newestRun(repository, workflow, token, label);
        await download(name, where, directory, label);
        return filesIn(directory, label);
    }
    catch (error) {
        throw error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR ? error : failureOf(error, label, workflow);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(directory, { recursive: true, force: true });
    }
}
async function newestRun(repository, workflow, token, label) {
    if (token === undefined)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} needs the input github-token, which is empty.`);
    const api = await (0,_github_js__WEBPACK_IMPORTED_MODULE_5__/* .openApi */ .Nd)(token);
    const query = { ...repository, workflow_id: workflow, status: "success", per_page: 100 };
    for await (const { data: runs } of api.paginate.iterator(api.rest.actions.listWorkflowRuns, query)) {
        // Anyone can open a pull request that makes the workflow upload an index of their own.
        const run = runs.find(({ event, head_repository, repository }) => !/^(?:pull_request|merge_group)/.test(event) && head_repository?.id === repository.id);
        if (run === undefined)
            continue;
        return {
            findBy: { token, workflowRunId: run.id, repositoryOwner: repository.owner, repositoryName: repository.repo },
        };
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${label} is not there: ${workflow} has not yet succeeded outside a pull request. Run it once.`);
}
async function download(name, where, path, label) {
    const client = new _actions_artifact__WEBPACK_IMPORTED_MODULE_2__/* .DefaultArtifactClient */ .t9();
    const { artifact } = await client.getArtifact(name, where);
    checkSize(artifact.size, label);
    const { digestMismatch } = await client.downloadArtifact(artifact.id, {
        ...where,
        path,
        expectedHash: artifact.digest,
    });
    if (digestMismatch)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${label} does not match its checksum. Run the job again.`);
}
function filesIn(directory, label) {
    const files = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory, { recursive: true, encoding: "utf8" }))
        .map((path) => ({ path, stats: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)) }))
        .filter(({ stats }) => stats.isFile());
    if (files.length === 0)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${label} holds no file. Upload the index in it.`);
    checkSize(files.reduce((bytes, { stats }) => bytes + stats.size, 0), label);
    return files.map(({ path }) => ({ name: `${label}/${path}`, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)) }));
}
function checkSize(bytes, label) {
    if (bytes <= _catalog_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INDEX_BYTES */ .w2)
        return;
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${label} is over the limit of ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .l)(_catalog_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INDEX_BYTES */ .w2)}. Upload only the index in it.`);
}
function failureOf(error, label, workflow) {
    if (error instanceof _actions_artifact__WEBPACK_IMPORTED_MODULE_2__/* .ArtifactNotFoundError */ .CL) {
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(workflow === undefined
            ? `${label} is not in this run. Upload it in an earlier step, or in a job that this one needs.`
            : `${label} is not in the newest successful run of ${workflow}. Check its name, or run that workflow again.`);
    }
    const cause = `${label} could not be downloaded (${(0,_github_js__WEBPACK_IMPORTED_MODULE_5__/* .causeOf */ .rl)(error)}).`;
    if ((0,_github_js__WEBPACK_IMPORTED_MODULE_5__/* .isRefusal */ .vu)(error)) {
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${cause} Check the names, and that github-token has "actions: read" on that repository.`);
    }
    return /expired/i.test(cause)
        ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${cause} Run ${workflow} again.`)
        : new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${cause} Try again later.`);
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


/***/ })

};
