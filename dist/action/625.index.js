export const id = 625;
export const ids = [625];
export const modules = {

/***/ 78625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPOMD: () => (/* binding */ REPOMD),
/* harmony export */   d: () => (/* binding */ MAX_REPOMD_BYTES),
/* harmony export */   findModules: () => (/* binding */ findModules),
/* harmony export */   l: () => (/* binding */ checksumOf),
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var sax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42560);
/* harmony import */ var sax__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(sax__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76690);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42655);





const REPOMD = "repodata/repomd.xml";
const MAX_REPOMD_BYTES = 4 * _text_size_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D;
const ALGORITHMS = new Set(["md5", "sha1", "sha224", "sha256", "sha384", "sha512"]);
/** Where a repository keeps its module index, if it has one. */
function findModules({ name: file, bytes }) {
    const refuse = (cause) => new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${cause} Check the repository.`, { file });
    if (bytes.length > MAX_REPOMD_BYTES)
        throw refuse(`repomd.xml is over the limit of ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_3__/* .shownSize */ .l)(MAX_REPOMD_BYTES)}.`);
    const entry = readEntry(bytes.toString("utf8"), refuse);
    if (!entry)
        return undefined;
    const { href = "", type = "", digest } = entry;
    if (!href || /^\/|^[a-z]+:|(^|[/\\])\.\.([/\\]|$)|\p{Cc}/iu.test(href)) {
        throw refuse(`The location of the modules, ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(href)}, is not a path inside the repository.`);
    }
    const algorithm = type === "sha" ? "sha1" : type;
    const hex = digest.trim().toLowerCase();
    if (!ALGORITHMS.has(algorithm) || !/^[0-9a-f]{32,128}$/.test(hex)) {
        throw refuse("The modules have no checksum of a known type, such as sha256.");
    }
    return { path: href, checksum: { algorithm, hex } };
}
function checksumOf(bytes, algorithm = "sha256") {
    return { algorithm, hex: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(bytes).digest("hex") };
}
function verify(file, { algorithm, hex }) {
    const actual = checksumOf(file.bytes, algorithm).hex;
    if (actual === hex)
        return file;
    const cause = `The index is damaged or cut off: its ${algorithm} checksum is ${actual}, but repomd.xml says ${hex}.`;
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${cause} If the repository was being updated, try again.`, { file: file.name });
}
function readEntry(xml, refuse) {
    const parser = sax__WEBPACK_IMPORTED_MODULE_1___default().parser(true);
    const open = [];
    let entry;
    let isWhole = false;
    const isIn = (element) => open.length === 3 && open[1] === "modules" && open[2] === element;
    parser.onerror = () => {
        throw refuse(`repomd.xml is damaged or cut off on line ${parser.line + 1}, or a web page stands in its place.`);
    };
    parser.onopentag = ({ name, attributes }) => {
        if (open.length === 0 && name !== "repomd")
            throw refuse("This is a web page or other XML, not a repomd.xml.");
        const isModules = open.length === 1 && name === "data" && attributes.type === "modules";
        open.push(isModules ? "modules" : name);
        if (isModules)
            entry = { digest: "" };
        if (entry && isIn("location"))
            entry.href = attributes.href?.toString();
        if (entry && isIn("checksum"))
            entry.type = attributes.type?.toString().toLowerCase();
    };
    parser.ontext = (text) => {
        if (entry && isIn("checksum"))
            entry.digest += text;
    };
    parser.onclosetag = () => {
        open.pop();
        isWhole = open.length === 0;
    };
    parser.write(xml).close();
    if (!isWhole)
        throw refuse("repomd.xml is empty or cut off.");
    return entry;
}


/***/ })

};
