export const id = 1166;
export const ids = [1166];
export const modules = {

/***/ 1166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decode: () => (/* binding */ decode)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2600);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1446);



const LIKELY_RATIO = 50;
const LARGEST_CHUNK = 2 ** 26;
function decode({ name, bytes }) {
    // Room for the size in the trailer saves joining pieces. In a damaged file that size can be anything.
    const statedSize = bytes.readUInt32LE(bytes.length - 4);
    const chunkSize = Math.min(statedSize, bytes.length * LIKELY_RATIO, LARGEST_CHUNK) + node_zlib__WEBPACK_IMPORTED_MODULE_0__.constants.Z_DEFAULT_CHUNK;
    try {
        // Node's types leave out what `info` does to the result.
        const result = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(bytes, { chunkSize, maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INDEX_BYTES */ .w2, info: true });
        const { buffer, engine } = result;
        // Node stops without a word at a later member that starts with a zero.
        if (engine.bytesWritten !== bytes.length)
            throw new Error("bytes are left over");
        return buffer;
    }
    catch (error) {
        throw (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === "ERR_BUFFER_TOO_LARGE" ? (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .indexTooLarge */ .AC)(name) : error;
    }
}


/***/ })

};
