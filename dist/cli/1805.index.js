export const id = 1805;
export const ids = [1805];
export const modules = {

/***/ 1805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decode: () => (/* binding */ decode)
/* harmony export */ });
/* harmony import */ var zstddec_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(392);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1446);


/** After an error the decoder gives empty chunks for ever. A sound file gives one for each empty frame. */
const MOST_EMPTY_CHUNKS = 100;
async function decode({ name, bytes }) {
    const decoder = new zstddec_stream__WEBPACK_IMPORTED_MODULE_1__/* .ZSTDDecoder */ .A();
    await withoutFetch(() => decoder.init());
    const output = new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .Output */ .k7(name);
    let emptyChunks = 0;
    for (const chunk of decoder.decodeStreaming([bytes])) {
        emptyChunks = chunk.length === 0 ? emptyChunks + 1 : 0;
        if (emptyChunks > MOST_EMPTY_CHUNKS)
            throw new Error("the decoder is stuck");
        output.add(chunk);
    }
    return output.joined();
}
/** The library loads its code through `fetch` if it finds one. Node's is slow to start, and crashes under "ulimit -v". */
function withoutFetch(work) {
    const original = Object.getOwnPropertyDescriptor(globalThis, "fetch");
    Reflect.deleteProperty(globalThis, "fetch");
    try {
        return work();
    }
    finally {
        if (original)
            Object.defineProperty(globalThis, "fetch", original);
    }
}


/***/ })

};
