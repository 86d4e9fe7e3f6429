export const id = 4452;
export const ids = [4452];
export const modules = {

/***/ 1381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ LEAD_SIZE),
/* harmony export */   KK: () => (/* binding */ HEADER_MAGIC),
/* harmony export */   RY: () => (/* binding */ ENTRY_SIZE),
/* harmony export */   TA: () => (/* binding */ LEAD_MAGIC),
/* harmony export */   Uo: () => (/* binding */ HEADER_ALIGNMENT),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   eV: () => (/* binding */ ValueType),
/* harmony export */   hB: () => (/* binding */ INTRO_SIZE),
/* harmony export */   jC: () => (/* binding */ padded),
/* harmony export */   ry: () => (/* binding */ SignatureTag),
/* harmony export */   vw: () => (/* binding */ Tag)
/* harmony export */ });
const LEAD_MAGIC = 0xedabeedb;
const LEAD_SIZE = 96;
const HEADER_MAGIC = 0x8eade801;
/** A header is its magic, its counts, an entry for each tag, and then the values. */
const INTRO_SIZE = 16;
const ENTRY_SIZE = 16;
/** The main header starts at a multiple of this. */
const HEADER_ALIGNMENT = 8;
const ValueType = { int16: 3, int32: 4, string: 6, binary: 7, strings: 8, translated: 9 };
const SignatureTag = { region: 62, headerSha256: 273, size: 1000, md5: 1004 };
const Tag = {
    region: 63,
    locales: 100,
    name: 1000,
    version: 1001,
    release: 1002,
    summary: 1004,
    description: 1005,
    buildTime: 1006,
    size: 1009,
    license: 1014,
    os: 1021,
    arch: 1022,
    fileSizes: 1028,
    fileModes: 1030,
    fileTimes: 1034,
    fileDigests: 1035,
    fileFlags: 1037,
    fileUsers: 1039,
    fileGroups: 1040,
    sourceRpm: 1044,
    buildArches: 1089,
    sourcePackage: 1106,
    directoryIndexes: 1116,
    baseNames: 1117,
    directoryNames: 1118,
    payloadFormat: 1124,
    payloadCompressor: 1125,
    fileDigestAlgorithm: 5011,
    payloadDigest: 5092,
    payloadDigestAlgorithm: 5093,
};
/** The first multiple of `alignment` that is not below `offset`. */
function aligned(offset, alignment) {
    return Math.ceil(offset / alignment) * alignment;
}
/** `bytes`, filled with zeros up to a multiple of `alignment`. */
function padded(bytes, alignment) {
    return Buffer.concat([bytes], aligned(bytes.length, alignment));
}


/***/ }),

/***/ 1928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Header),
/* harmony export */   c: () => (/* binding */ readPackageHeader)
/* harmony export */ });
/* harmony import */ var _header_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1381);

/** rpm's own limit. */
const MOST_ENTRIES = 0xffff;
/** The values of one header. Whatever lies outside it is a RangeError. */
class Header {
    end;
    #entries = new Map();
    constructor(bytes, count, end) {
        this.end = end;
        for (let entry = 0; entry < count * _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY; entry += _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY) {
            const data = bytes.subarray(count * _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY + bytes.readUInt32BE(entry + 8));
            this.#entries.set(bytes.readUInt32BE(entry), { data, count: bytes.readUInt32BE(entry + 12) });
        }
    }
    texts(tag) {
        const entry = this.#entries.get(tag);
        const texts = [];
        for (let start = 0; entry && texts.length < entry.count;) {
            const end = entry.data.indexOf(0, start);
            if (end < 0)
                throw new RangeError();
            texts.push(entry.data.toString("utf8", start, end));
            start = end + 1;
        }
        return texts;
    }
    text(tag) {
        return this.texts(tag)[0] ?? null;
    }
    number(tag, index = 0) {
        return this.#entries.get(tag)?.data.readUInt32BE(4 * index) ?? null;
    }
    hex(tag) {
        const entry = this.#entries.get(tag);
        return entry?.data.toString("hex", 0, entry.count) ?? null;
    }
}
function headerAt(file, start) {
    const [count, size] = [file.readUInt32BE(start + 8), file.readUInt32BE(start + 12)];
    const end = start + _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .INTRO_SIZE */ .hB + count * _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY + size;
    if (file.readUInt32BE(start) !== _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADER_MAGIC */ .KK || count > MOST_ENTRIES || end > file.length)
        throw new RangeError();
    return new Header(file.subarray(start + _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .INTRO_SIZE */ .hB, end), count, end);
}
/** What an RPM file says of itself; undefined if it is not one, or is cut off. */
function readPackageHeader(file) {
    try {
        if (file.readUInt32BE() !== _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .LEAD_MAGIC */ .TA)
            return undefined;
        const signature = headerAt(file, _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .LEAD_SIZE */ .BC);
        const start = (0,_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .aligned */ .b6)(signature.end, _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADER_ALIGNMENT */ .Uo);
        const main = headerAt(file, start);
        const name = main.text(_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .Tag */ .vw.name);
        if (!name || file.length < start + (signature.number(_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .SignatureTag */ .ry.size) ?? 0))
            return undefined;
        // As in rpm itself: a binary package is one that names its source.
        return { name, isSource: main.text(_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .Tag */ .vw.sourceRpm) === null };
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 4452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSrpms: () => (/* binding */ readSrpms)
/* harmony export */ });
/* harmony import */ var _formats_rpm_read_header_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1928);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2048);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);



/** The given source RPMs, by the name of the package in each. */
function readSrpms(files, host) {
    const byPackage = new Map();
    for (const file of files) {
        const header = (0,_formats_rpm_read_header_js__WEBPACK_IMPORTED_MODULE_0__/* .readPackageHeader */ .c)((0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readUserFile */ .E1)(file, "the source RPM", host));
        if (!header?.isSource) {
            const what = header ? "a binary RPM" : "not an RPM, or is cut off";
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${file} is ${what}. Give a source RPM, as rpmbuild -bs makes it.`, { file });
        }
        const other = byPackage.get(header.name);
        if (other !== undefined)
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${other} and ${file} are both the package ${header.name}. Give one of them.`, { file });
        byPackage.set(header.name, file);
    }
    return byPackage;
}


/***/ })

};
