export const id = 394;
export const ids = [394];
export const modules = {

/***/ 680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Output)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74999);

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
        if (this.#size > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_INDEX_BYTES */ .w2)
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .indexTooLarge */ .AC)(this.file);
        this.#chunks.push(chunk);
    }
    joined() {
        return Buffer.concat(this.#chunks);
    }
}


/***/ }),

/***/ 60394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decode: () => (/* binding */ decode)
/* harmony export */ });
/* harmony import */ var zstddec_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10392);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(680);


/** After an error the decoder gives empty chunks for ever. A sound file gives one for each empty frame. */
const MOST_EMPTY_CHUNKS = 100;
async function decode({ name, bytes }) {
    const decoder = new zstddec_stream__WEBPACK_IMPORTED_MODULE_1__/* .ZSTDDecoder */ .A();
    await decoder.init();
    const output = new _output_js__WEBPACK_IMPORTED_MODULE_0__/* .Output */ .k(name);
    let emptyChunks = 0;
    for (const chunk of decoder.decodeStreaming([bytes])) {
        emptyChunks = chunk.length === 0 ? emptyChunks + 1 : 0;
        if (emptyChunks > MOST_EMPTY_CHUNKS)
            throw new Error("the decoder is stuck");
        output.add(chunk);
    }
    return output.joined();
}


/***/ })

};
