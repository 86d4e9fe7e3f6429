export const id = 8338;
export const ids = [8338];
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
/* harmony import */ var _index_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91446);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41906);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33566);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36339);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14743);










const REFERENCE = /^(?:(?:([\w.-]+)\/([\w.-]+)\/)?([^/]+\.ya?ml)\/)?([^/]+)$/;
/** The files of `NAME` in this run, or of `[OWNER/REPO/]WORKFLOW.yml/NAME` in that workflow's newest good run. */
async function fetchArtifact(reference, env, token) {
    const label = `artifact:${reference}`;
    const [, owner, repo, workflow, name] = REFERENCE.exec(reference) ?? [];
    if (name === undefined) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} is neither artifact:NAME nor artifact:[OWNER/REPO/]WORKFLOW.yml/NAME.`);
    }
    if (isEnterpriseServer(env)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} cannot be read: artifact: is not supported on GitHub Enterprise Server. Fetch the index in an earlier step, as with actions/download-artifact@v3, and give its path.`);
    }
    const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .ownDirectory */ .cy)(env), "artifact-"));
    try {
        const repository = owner && repo ? { owner, repo } : (0,_github_js__WEBPACK_IMPORTED_MODULE_6__/* .repositoryOf */ ._M)(env);
        const where = workflow === undefined ? {} : await newestRun(repository, workflow, { token, env }, label);
        await download(name, where, directory, label);
        return filesIn(directory, label);
    }
    catch (error) {
        throw error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR ? error : failureOf(error, label, workflow);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(directory, { recursive: true, force: true });
    }
}
/** The toolkit's own rule for telling GitHub Enterprise Server from github.com. */
function isEnterpriseServer(env) {
    const { hostname } = new URL(env.GITHUB_SERVER_URL || "https://github.com");
    return !/^github\.com$|\.ghe\.com$|\.localhost$/.test(hostname);
}
/** The branches whose runs count, in order: as with the cache, a topic branch's upload reaches only that branch. */
async function branchesToSearch(api, repository, env) {
    const isOwn = `${repository.owner}/${repository.repo}`.toLowerCase() === env.GITHUB_REPOSITORY?.toLowerCase();
    const event = isOwn ? (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .readEvent */ .j)(env) : undefined;
    const usual = event?.defaultBranch ?? (await api.rest.repos.get({ ...repository })).data.default_branch;
    return [...new Set([event?.branch ?? usual, usual])];
}
async function newestRun(repository, workflow, { token, env }, label) {
    if (token === undefined)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${label} needs the input github-token, which is empty.`);
    const api = await (0,_github_js__WEBPACK_IMPORTED_MODULE_6__/* .openApi */ .Nd)(token);
    const branches = await branchesToSearch(api, repository, env);
    for (const branch of branches) {
        const query = { ...repository, workflow_id: workflow, branch, status: "success", per_page: 100 };
        for await (const { data: runs } of api.paginate.iterator(api.rest.actions.listWorkflowRuns, query)) {
            // Anyone can open a pull request that makes the workflow upload an index of their own.
            const run = runs.find(({ event, head_branch, head_repository, repository }) => !/^(?:pull_request|merge_group)/.test(event) &&
                head_branch === branch &&
                head_repository?.id === repository.id);
            if (run === undefined)
                continue;
            return {
                findBy: { token, workflowRunId: run.id, repositoryOwner: repository.owner, repositoryName: repository.repo },
            };
        }
    }
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${label} is not there: ${workflow} has not yet succeeded outside a pull request. Run it once on ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(branches, "or")}.`);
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
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${label} does not match its checksum. Run the job again.`);
}
function filesIn(directory, label) {
    const files = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_9__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory, { recursive: true, encoding: "utf8" }))
        .map((path) => ({ path, stats: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)) }))
        .filter(({ stats }) => stats.isFile());
    if (files.length === 0)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${label} holds no file. Upload the index in it.`);
    checkSize(files.reduce((bytes, { stats }) => bytes + stats.size, 0), label);
    return files.map(({ path }) => ({ name: `${label}/${path}`, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)) }));
}
function checkSize(bytes, label) {
    if (bytes <= _index_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INDEX_BYTES */ .w2)
        return;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${label} is over the limit of ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(_index_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INDEX_BYTES */ .w2)}. Upload only the index in it.`);
}
function failureOf(error, label, workflow) {
    if (error instanceof _actions_artifact__WEBPACK_IMPORTED_MODULE_2__/* .ArtifactNotFoundError */ .CL) {
        return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(workflow === undefined
            ? `${label} is not in this run. Upload it in an earlier step, or in a job that this one needs.`
            : `${label} is not in the newest successful run of ${workflow}. Check its name, or run that workflow again.`);
    }
    const cause = `${label} could not be downloaded (${(0,_github_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error)}).`;
    if ((0,_github_js__WEBPACK_IMPORTED_MODULE_6__/* .isRefusal */ .vu)(error)) {
        return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${cause} Check the names, and that github-token has "actions: read" on that repository.`);
    }
    return /expired/i.test(cause)
        ? new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${cause} Run ${workflow} again.`)
        : new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${cause} Try again later.`);
}


/***/ }),

/***/ 91446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ indexTooLarge),
/* harmony export */   Og: () => (/* binding */ MAX_DOCUMENTS),
/* harmony export */   PR: () => (/* binding */ MAX_UNREADABLE_BYTES),
/* harmony export */   Sm: () => (/* binding */ archiveDamaged),
/* harmony export */   WM: () => (/* binding */ MAX_UNREADABLE_DOCUMENTS),
/* harmony export */   bi: () => (/* binding */ MAX_DOCUMENT_BYTES),
/* harmony export */   k7: () => (/* binding */ Output),
/* harmony export */   w2: () => (/* binding */ MAX_INDEX_BYTES)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41906);


const MAX_INDEX_BYTES = 384 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const MAX_DOCUMENT_BYTES = 8 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const MAX_DOCUMENTS = 500_000;
/** The YAML parser is slowest on what it cannot read, so a file of nothing else could take hours. */
const MAX_UNREADABLE_DOCUMENTS = 1000;
const MAX_UNREADABLE_BYTES = 4 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
function indexTooLarge(file) {
    const limit = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSize */ .lh)(MAX_INDEX_BYTES);
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The index is larger than ${limit} unpacked, which is the limit. Use a smaller one.`, { file });
}
function archiveDamaged(format, file) {
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The ${format} archive is damaged or cut off. Fetch or make it again.`, { file });
}
/** Gathers what a decoder gives, up to the limit of an index. */
class Output {
    file;
    #chunks = [];
    #size = 0;
    constructor(file) {
        this.file = file;
    }
    add(chunk) {
        this.#size += chunk.length;
        if (this.#size > MAX_INDEX_BYTES)
            throw indexTooLarge(this.file);
        this.#chunks.push(chunk);
    }
    joined() {
        return Buffer.concat(this.#chunks);
    }
}


/***/ })

};
