export const id = 7756;
export const ids = [7756];
export const modules = {

/***/ 83439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ inQuotes),
/* harmony export */   e: () => (/* binding */ emitMap)
/* harmony export */ });
const PLAIN = /^[A-Za-z][\w.+/@()-]*(?:(?:,? |:)[\w.+/@()-]+)*$/;
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** What YAML cannot hold raw, and what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[^\t\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/g;
/** Readers look no further than 1024 characters for the colon of a key. */
const LONGEST_SIMPLE_KEY = 250;
const LONGEST_PLAIN = 1000;
const written = new WeakMap();
/**
 * Writes a map in block style. The `yaml` library's writer takes milliseconds for each document, and a plan
 * can have thousands.
 */
function emitMap(map, indent = "") {
    const known = written.get(map);
    if (known?.indent === indent)
        return known.yaml;
    let yaml = "";
    for (const [name, value] of map) {
        const key = inline(name);
        yaml += key.length > LONGEST_SIMPLE_KEY ? `${indent}? ${key}\n${indent}:` : `${indent}${key}:`;
        yaml += emitValue(value, indent);
    }
    written.set(map, { indent, yaml });
    return yaml;
}
function inQuotes(text) {
    if (/^[\w.+-]*$/.test(text))
        return `"${text}"`;
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(text).replace(NEEDS_ESCAPE, escaped);
}
/** What follows the colon of a key at `indent`. */
function emitValue(value, indent) {
    if (typeof value === "string")
        return ` ${block(value, indent) ?? inline(value)}\n`;
    if ("yaml" in value)
        return ` ${value.yaml}\n`;
    if ("size" in value)
        return value.size === 0 ? " {}\n" : `\n${emitMap(value, `${indent}  `)}`;
    return value.length === 0 ? " []\n" : `\n${emitList(value, indent)}`;
}
function emitList(items, indent) {
    const inner = `${indent}  `;
    let yaml = "";
    for (const item of items) {
        const text = Array.isArray(item) ? emitValue(item, inner) : emitValue(item, indent);
        // A nested list or map starts on the dash's own line.
        yaml += `${indent}-${text.startsWith("\n") ? text.slice(inner.length) : text}`;
    }
    return yaml;
}
function inline(text) {
    return text.length <= LONGEST_PLAIN && PLAIN.test(text) && !NOT_TEXT.test(text) ? text : inQuotes(text);
}
/** Several lines as a literal block, unless white space at an edge would make that ambiguous. */
function block(text, indent) {
    if (!text.includes("\n") || /^\s|[ \t]\n|[ \t]$|\n\n$/.test(text) || text.search(NEEDS_ESCAPE) >= 0)
        return undefined;
    const [header, body] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
    return `${header}\n${body.replace(/^(?=.)/gm, `${indent}  `)}`;
}


/***/ }),

/***/ 17257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFinishedBuildOf),
/* harmony export */   EO: () => (/* binding */ findEarlierBuild),
/* harmony export */   Iu: () => (/* binding */ incompatibility),
/* harmony export */   dM: () => (/* binding */ unfinishedBuilds),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);


function newestFirst(records) {
    const time = ({ completed }) => (completed === null ? 0 : Date.parse(completed));
    return records.toSorted((a, b) => time(b) - time(a) || (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBytes */ .bg)(b.nsvc, a.nsvc));
}
/** Whether a record is a finished, real build of this stream. */
function isFinishedBuildOf(record, { name, stream }) {
    const earlier = (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(record.nsvc);
    return earlier.name === name && earlier.stream === stream && record.state === "ready" && !record.scratch;
}
/** Why a build of the wanted stream cannot be reused from, if it cannot: the second half of a sentence. */
function incompatibility(record, { strategy, isLocal }, { buildContext }) {
    if (record.buildContext !== buildContext)
        return "it has other streams in its buildroot";
    const isLenient = isLocal && record.builder !== undefined;
    if (record.builder !== undefined && !isLocal)
        return "it is a local build, which Koji does not have";
    if (record.state !== "ready" && !isLenient)
        return `its state is ${record.state}`;
    if (record.scratch)
        return "it is a scratch build";
    if (record.source === null && !isLenient)
        return "it did not come from a committed source";
    // Such a build may hold components that were never built against its earlier batches.
    const isPatchwork = record.strategy === "only-changed" || record.strategy === "affected";
    return isPatchwork && strategy === "changed-and-after" ? `it ${patchwork(record)}` : undefined;
}
function patchwork({ strategy }) {
    return `counts as built with ${strategy}, which changed-and-after cannot build on`;
}
function whyNone(history, wanted) {
    const module = `${wanted.name}:${wanted.stream}`;
    const finished = history.filter((record) => isFinishedBuildOf(record, wanted));
    if (finished.length === 0)
        return `${module} has no finished build yet`;
    const alike = finished.filter((record) => wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext));
    if (alike.length === 0)
        return `no earlier build of ${module} has the same streams in its buildroot`;
    if (!wanted.isLocal && alike.every(({ builder }) => builder !== undefined))
        return `every matching build of ${module} is a local one, which Koji does not have`;
    const committed = alike.find(({ source, builder }) => (builder === undefined ? source !== null : wanted.isLocal));
    if (!committed)
        return `no matching build of ${module} came from a committed source`;
    return `${committed.nsvc} ${patchwork(committed)}`;
}
/** The last compatible build. `history` is newest first. */
function findEarlierBuild(history, wanted) {
    for (const context of wanted.contexts) {
        const record = history.find((candidate) => isFinishedBuildOf(candidate, wanted) && !incompatibility(candidate, wanted, context));
        if (!record)
            continue;
        const lower = context.lowerPlatform ? `, on the lower platform ${context.lowerPlatform}` : "";
        return { record, why: `it is the last finished build with the same streams in its buildroot${lower}` };
    }
    return { record: undefined, why: whyNone(history, wanted) };
}
/** The compatible builds of higher versions than `finished` that failed or were killed, highest first. */
function unfinishedBuilds(history, wanted, finished) {
    const versionOf = (record) => (record ? BigInt((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(record.nsvc).version) : -1n);
    return history
        .filter((record) => record.nsvc.startsWith(`${wanted.name}:${wanted.stream}:`) && record.state !== "ready")
        .filter((record) => wanted.contexts.some((context) => !incompatibility(record, wanted, context)))
        .filter((record) => versionOf(record) > versionOf(finished) && record.components.some(({ nvr }) => nvr !== null))
        .sort((a, b) => (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx)(versionOf(b), versionOf(a)));
}


/***/ }),

/***/ 32872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   ai: () => (/* binding */ inTemporaryDirectory),
/* harmony export */   b$: () => (/* binding */ blameDisk),
/* harmony export */   jF: () => (/* binding */ explainingDisk),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   wO: () => (/* binding */ diskError),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);






/** With less room than this, a program that failed without saying why is taken to have run out of it. */
const LEAST_FREE_BYTES = 16_384;
const TEMPORARY_PREFIX = "modbuild-tmp-";
/** The error for cause in a directory. The user never named one of ours under TMPDIR, so that is named for it. */
function diskError(place, cause) {
    return place.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), TEMPORARY_PREFIX))
        ? temporaryDirectoryError(cause)
        : new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskError */ .Q6(`Cannot use ${place}: ${cause}.`);
}
function temporaryDirectoryError(cause) {
    return new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskError */ .Q6(`Cannot use the temporary directory ${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()}: ${cause}, or set TMPDIR to another.`);
}
/** Runs work on the files of `place`, and turns a refusal by the file system, such as a full disk, into a message. */
async function explainingDisk(place, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemError */ .Or)(error))
            throw error;
        const isOfOneFile = !(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnwritable */ .Q0)(error) && error.path?.includes(`${place}${node_path__WEBPACK_IMPORTED_MODULE_3__.sep}`);
        throw diskError((isOfOneFile && error.path) || place, (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error));
    }
}
/** To call when a program that wrote into `directory` has failed. Throws if the disk is the cause. */
async function blameDisk(directory, output) {
    const cause = (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .printedDiskError */ .i3)(output) ?? ((await isFull(directory)) ? _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FULL_DISK */ .ym : undefined);
    if (cause !== undefined)
        throw diskError(directory, cause);
}
async function isFull(directory) {
    const space = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.statfs)(directory).catch(() => undefined);
    if (!space)
        return false;
    // A file system that sets no limit reports a total of none.
    const { blocks, bavail, bsize, files, ffree } = space;
    return (blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0);
}
/** Makes a private directory under TMPDIR, which the caller removes. */
async function makeTemporaryDirectory() {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), TEMPORARY_PREFIX));
    }
    catch (error) {
        throw temporaryDirectoryError((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ENOENT" ? "it does not exist. Create it" : (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error));
    }
}
/** Runs `work` in a private directory, which is then removed. */
async function inTemporaryDirectory(work) {
    const directory = await makeTemporaryDirectory();
    try {
        return await explainingDisk(directory, () => work(directory));
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(directory, { recursive: true, force: true });
    }
}
/** The answer of a file operation, or undefined where the file is not there. */
function ifPresent(operation) {
    return operation.catch((error) => {
        if ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ENOENT")
            return undefined;
        throw error;
    });
}
async function sizeOf(path) {
    return (await ifPresent((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)))?.size;
}
/** Replaces a file in one step, so that a reader or a kill finds the old content or the new, never a part. */
async function writeAtomically(path, content) {
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).slice(0, 64)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.part`);
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, content, { flag: "wx", flush: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, path);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { force: true });
    }
}


/***/ }),

/***/ 82048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   fL: () => (/* binding */ writeUserFile),
/* harmony export */   iH: () => (/* reexport safe */ _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__.iH)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41906);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);







/** Reads a file that the user named. `what` says what it is for, such as "the settings". */
function readUserFile(path, what, host, mostBytes = 2 ** 31 - 1) {
    const absolute = host.resolvePath(path);
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute).size <= mostBytes)
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute);
    }
    catch (error) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot read ${what}, ${path}: ${(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fileErrorCause */ .iH)(error)}.`, { file: path });
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot read ${what}, ${path}: it is over the limit of ${Math.floor(mostBytes / _text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6)} MiB. Check that it is the right file.`, { file: path });
}
/** Writes a file whole, with its directory. */
async function writeUserFile(path, content, host) {
    const absolute = host.resolvePath(path);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
        await (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .vK)(absolute, content);
    }
    catch (error) {
        throw new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .DiskError */ .Q6(`Cannot write ${path}: ${(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fileErrorCause */ .iH)(error)}.`);
    }
}


/***/ }),

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   Vt: () => (/* binding */ shownSource),
/* harmony export */   dX: () => (/* binding */ urlBelow),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   zA: () => (/* binding */ shownUrl)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);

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
function isUrl(source) {
    return /^[a-z][a-z0-9+.-]*:\/\//i.test(source);
}
/** A path or an address that a user gave, for a message. */
function shownSource(source) {
    return isUrl(source) ? shownUrl(parseUrl(source)) : source;
}


/***/ }),

/***/ 68273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize),
/* harmony export */   j: () => (/* binding */ memoizeByObject)
/* harmony export */ });
/** Makes a function of some words work out its answer once for each list of them. */
function memoize(work) {
    const answers = new Map();
    return (...args) => {
        const key = args.join("\0");
        const answer = answers.get(key) ?? work(...args);
        answers.set(key, answer);
        return answer;
    };
}
/** The same for a function of one object that never changes. The answer is kept for as long as the object is. */
function memoizeByObject(work) {
    const answers = new WeakMap();
    return (subject) => {
        const answer = answers.get(subject) ?? work(subject);
        answers.set(subject, answer);
        return answer;
    };
}


/***/ })

};
