export const id = 802;
export const ids = [802];
export const modules = {

/***/ 70802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decodeWith: () => (/* binding */ decodeWith)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91446);



/** Unpacks with the format's own program, for a process in which WebAssembly cannot start. */
function decodeWith(program, { name: file, bytes }) {
    const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, ["-dcq"], {
        input: bytes,
        maxBuffer: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INDEX_BYTES */ .w2,
        env: { PATH: process.env.PATH, LC_ALL: "C" },
    });
    if (status === 0 && !error)
        return stdout;
    if ((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === "ENOBUFS")
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .indexTooLarge */ .AC)(file);
    if (status !== null && !/memory/i.test(stderr.toString()))
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .archiveDamaged */ .Sm)(program, file);
    const cause = `The ${program} decoder cannot start, because a limit such as "ulimit -v" leaves it too little address space.`;
    const fix = `Raise the limit, install ${program}, or set NODE_OPTIONS=--disable-wasm-trap-handler.`;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${cause} ${fix}`, { file });
}


/***/ })

};
