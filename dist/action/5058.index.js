export const id = 5058;
export const ids = [5058];
export const modules = {

/***/ 35058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   actionsCache: () => (/* binding */ actionsCache),
/* harmony export */   restoreDirectory: () => (/* binding */ restoreDirectory),
/* harmony export */   saveDirectory: () => (/* binding */ saveDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18091);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33838);
/* harmony import */ var _system_text_escape_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87277);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(291);







const FILE = "modbuild-history.json";
const DIRECTORY = "modbuild-result";
const PAUSE_MILLISECONDS = 500;
/** GitHub's cache, with one file in each entry. `parent` is where it may make temporary directories. */
function actionsCache(parent) {
    return {
        newest: (prefix) => inEmptyWorkspace(parent, async () => {
            const key = await restoreNewest(FILE, prefix);
            return key === undefined ? undefined : { key, records: (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .unpacked */ .KZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(FILE, "utf8")) };
        }),
        create: (key, records) => inEmptyWorkspace(parent, async () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(FILE, (0,_records_js__WEBPACK_IMPORTED_MODULE_5__/* .packed */ .xc)(records));
            const [id, complaint] = await withComplaint(() => (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .saveCache */ .Io)([FILE], key));
            if (complaint !== undefined)
                (0,_actions_core__WEBPACK_IMPORTED_MODULE_4__/* .info */ .pq)((0,_system_text_escape_log_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeForLog */ .z)(complaint));
            return id !== -1;
        }),
        // Uneven, so that jobs that collided do not collide again.
        pause: () => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(PAUSE_MILLISECONDS * (1 + Math.random())),
    };
}
/** Hands the directory in the newest entry whose key starts so to `take`, and gives that key. */
function restoreDirectory(parent, prefix, take) {
    return inEmptyWorkspace(parent, async () => {
        const key = await restoreNewest(DIRECTORY, prefix);
        if (key !== undefined)
            await take((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(DIRECTORY));
        return key;
    });
}
/** Makes an entry of the directory that `fill` makes. */
function saveDirectory(parent, key, fill) {
    return inEmptyWorkspace(parent, async () => {
        await fill((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(DIRECTORY));
        const [id, complaint] = await withComplaint(() => (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .saveCache */ .Io)([DIRECTORY], key));
        if (id === -1)
            throw new Error(complaint ?? "the cache took no new entry");
    });
}
/**
 * The toolkit never throws for a service that fails. It prints an annotation for each call and reports a miss. This
 * holds those annotations back, and gives the last one's text.
 */
async function withComplaint(call) {
    const { write } = process.stdout;
    let complaint;
    process.stdout.write = (...args) => {
        const text = /^::(?:warning|error)::(.*)/.exec(String(args[0]))?.[1];
        if (text === undefined)
            return Reflect.apply(write, process.stdout, args);
        complaint = text.replace(/%0[AD].*/, "").replaceAll("%25", "%");
        return true;
    };
    try {
        return [await call(), complaint];
    }
    finally {
        process.stdout.write = write;
    }
}
/**
 * The toolkit makes a path's text part of an entry's identity, and unpacks into the workspace. A relative path in a
 * workspace of its own is the same on every runner, and leaves the checkout alone. Nothing else may run meanwhile.
 */
async function inEmptyWorkspace(parent, work) {
    const [cwd, workspace] = [process.cwd(), process.env.GITHUB_WORKSPACE];
    const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "cache-"));
    process.chdir(directory);
    process.env.GITHUB_WORKSPACE = directory;
    try {
        return await work();
    }
    finally {
        process.env.GITHUB_WORKSPACE = workspace ?? cwd;
        process.chdir(cwd);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(directory, { recursive: true, force: true });
    }
}
/** Gives the key of the entry, if there is one. A miss that the toolkit complains of is a failure. */
async function restoreNewest(path, prefix) {
    const [key, complaint] = await withComplaint(() => (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .restoreCache */ .P3)([path], prefix, [prefix]));
    if (key === undefined && complaint !== undefined)
        throw new Error(complaint);
    return key;
}


/***/ })

};
