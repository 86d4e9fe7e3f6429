export const id = 58;
export const ids = [58];
export const modules = {

/***/ 35058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   actionsCache: () => (/* binding */ actionsCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18091);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(291);





const FILE = "modbuild-history.json";
const PAUSE_MILLISECONDS = 500;
/** GitHub's cache, with one file in each entry. `parent` is where it may make temporary directories. */
function actionsCache(parent) {
    return {
        newest: (prefix) => inEmptyWorkspace(parent, async () => {
            const key = await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .restoreCache */ .P3)([FILE], prefix, [prefix]);
            return key === undefined ? undefined : { key, records: (0,_records_js__WEBPACK_IMPORTED_MODULE_4__/* .unpacked */ .KZ)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(FILE, "utf8")) };
        }),
        create: (key, records) => inEmptyWorkspace(parent, async () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(FILE, (0,_records_js__WEBPACK_IMPORTED_MODULE_4__/* .packed */ .xc)(records));
            return (await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .saveCache */ .Io)([FILE], key)) !== -1;
        }),
        // Uneven, so that jobs that collided do not collide again.
        pause: () => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(PAUSE_MILLISECONDS * (1 + Math.random())),
    };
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


/***/ })

};
