export const id = 100;
export const ids = [100];
export const modules = {

/***/ 37920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cancelTasks: () => (/* binding */ cancelTasks)
/* harmony export */ });
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97342);
/* harmony import */ var _koji_open_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50008);


/** Cancels the tasks of a run that was killed before it could. A task that has ended meanwhile is left as it is. */
async function cancelTasks(request, tasks, host) {
    if (!request.hub || tasks.length === 0)
        return;
    const session = await (await (0,_koji_open_js__WEBPACK_IMPORTED_MODULE_0__.openHub)(request.hub, host)).login();
    try {
        await session.callAll(tasks.map(_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .cancelTask */ .yX));
    }
    finally {
        await session.logout();
    }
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
