export const id = 299;
export const ids = [299];
export const modules = {

/***/ 299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readSrpms: () => (/* binding */ readSrpms)
});

// EXTERNAL MODULE: ./src/files/user-files.ts
var user_files = __webpack_require__(2410);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/rpm/format.ts
var format = __webpack_require__(9714);
;// CONCATENATED MODULE: ./src/rpm/read-header.ts

/** rpm's own limit. */
const MOST_ENTRIES = 0xffff;
function headerAt(file, start) {
    if (file.length < start + format/* INTRO_SIZE */.hB || file.readUInt32BE(start) !== format/* HEADER_MAGIC */.KK)
        return undefined;
    const count = file.readUInt32BE(start + 8);
    const data = start + format/* INTRO_SIZE */.hB + count * format/* ENTRY_SIZE */.RY;
    const end = data + file.readUInt32BE(start + 12);
    if (count > MOST_ENTRIES || end > file.length)
        return undefined;
    const values = new Map();
    for (let entry = start + format/* INTRO_SIZE */.hB; entry < data; entry += format/* ENTRY_SIZE */.RY) {
        values.set(file.readUInt32BE(entry), file.subarray(data + file.readUInt32BE(entry + 8), end));
    }
    return { values, end };
}
function textOf(value) {
    const end = value?.indexOf(0) ?? -1;
    return end > 0 ? value?.toString("utf8", 0, end) : undefined;
}
/** How many bytes follow the signature; 0 where it does not say. */
function signedSize({ values }) {
    const size = values.get(format/* SignatureTag */.ry.size);
    return size && size.length >= 4 ? size.readUInt32BE() : 0;
}
/** What an RPM file says of itself; undefined if it is not one, or is cut off. */
function readPackageHeader(file) {
    const signature = file.length > format/* LEAD_SIZE */.BC && file.readUInt32BE(0) === format/* LEAD_MAGIC */.TA ? headerAt(file, format/* LEAD_SIZE */.BC) : undefined;
    if (!signature)
        return undefined;
    const start = (0,format/* aligned */.b6)(signature.end, format/* HEADER_ALIGNMENT */.Uo);
    const main = headerAt(file, start);
    const name = textOf(main?.values.get(format/* Tag */.vw.name));
    if (!main || name === undefined || file.length < start + signedSize(signature))
        return undefined;
    // As in rpm itself: a binary package is one that names its source.
    return { name, isSource: !main.values.has(format/* Tag */.vw.sourceRpm) };
}

;// CONCATENATED MODULE: ./src/plan/srpms.ts



/** The given source RPMs, by the name of the package in each. */
function readSrpms(files, host) {
    const byPackage = new Map();
    for (const file of files) {
        const header = readPackageHeader((0,user_files/* readUserFile */.E1)(file, "the source RPM", host));
        if (!header?.isSource) {
            const what = header ? "a binary RPM" : "not an RPM, or is cut off";
            throw new failure/* InputError */.dz(`${file} is ${what}. Give a source RPM, as rpmbuild -bs makes it.`, { file });
        }
        const other = byPackage.get(header.name);
        if (other !== undefined)
            throw new failure/* InputError */.dz(`${other} and ${file} are both the package ${header.name}. Give one of them.`, { file });
        byPackage.set(header.name, file);
    }
    return byPackage;
}


/***/ }),

/***/ 9714:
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


/***/ })

};
