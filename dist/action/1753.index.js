export const id = 1753;
export const ids = [1753];
export const modules = {

/***/ 78227:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  restoreResult: () => (/* binding */ restoreResult),
  saveResult: () => (/* binding */ saveResult)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/builders/local/result/result.ts
var result_result = __webpack_require__(3919);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(48631);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/local/result/layout.ts
var layout = __webpack_require__(27628);
;// CONCATENATED MODULE: ./src/builders/local/result/transfer.ts
// Carries a result directory from one machine to the next. Its repository is left behind, since a build makes it anew.








const MOST_VERSIONS = 2;
/** Of each context, the highest versions that are finished, and the highest that are not and came after those. */
function recordsToCarry(records) {
    const versionOf = ({ nsvc }) => BigInt((0,modulemd_nsvc/* splitNsvc */.jA)(nsvc).version);
    const contexts = (0,order/* groupBy */.$z)(records, ({ nsvc }) => JSON.stringify({ ...(0,modulemd_nsvc/* splitNsvc */.jA)(nsvc), version: undefined }));
    return [...contexts.values()].flatMap((builds) => {
        builds.sort((a, b) => (0,order/* byBigInt */.xx)(versionOf(b), versionOf(a)));
        const finished = builds.filter(({ state }) => state === "ready").slice(0, MOST_VERSIONS);
        const later = finished[0] ? builds.slice(0, builds.indexOf(finished[0])) : builds;
        return [...later.slice(0, MOST_VERSIONS), ...finished];
    });
}
/** The files and folders that the next run can use, by their paths in the result directory. */
async function pathsToCarry(result) {
    const paths = recordsToCarry(await result.allRecords()).flatMap((record) => [
        ...[".", layout/* Folder */.vd.modules, layout/* Folder */.vd.pins].map((folder) => (0,external_node_path_.join)(folder, `${(0,directory/* fileStemOf */.j4)(record)}.json`)),
        ...record.components.flatMap(({ nvr }) => (nvr === null ? [] : (0,external_node_path_.join)(layout/* Folder */.vd.builds, (0,layout/* safeName */.jC)(nvr)))),
    ]);
    return (0,order/* sortedSet */.Cc)(paths).filter((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(result.path, path)));
}
/** Puts these parts of a result directory into another directory, as links where it can. */
async function packResult(from, paths, to) {
    for (const path of paths) {
        const files = path.endsWith(".json") ? [path] : (await (0,promises_.readdir)((0,external_node_path_.join)(from, path))).map((name) => (0,external_node_path_.join)(path, name));
        for (const file of files) {
            await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(to, file)), { recursive: true });
            await (0,disk/* linkOrCopy */.L7)((0,external_node_path_.join)(from, file), (0,external_node_path_.join)(to, file));
        }
    }
}
/** Moves what `packResult` made into a result directory. What that has already stays. */
async function unpackResult(from, to) {
    for (const folder of [layout/* Folder */.vd.builds, layout/* Folder */.vd.modules, layout/* Folder */.vd.pins, "."]) {
        await (0,promises_.mkdir)((0,external_node_path_.join)(to, folder), { recursive: true });
        for (const name of (await (0,disk/* ifPresent */.xo)((0,promises_.readdir)((0,external_node_path_.join)(from, folder)))) ?? []) {
            const [source, target] = [(0,external_node_path_.join)(from, folder, name), (0,external_node_path_.join)(to, folder, name)];
            if (!(0,external_node_fs_.existsSync)(target))
                await (0,promises_.rename)(source, target).catch(() => (0,promises_.cp)(source, target, { recursive: true }));
        }
    }
}

// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
;// CONCATENATED MODULE: ./src/commands/carry-result.ts
// What an entry needs to keep a local build's result directory in a cache.




/** The build itself says what is wrong with a record, so that is not said here. */
function carriedPaths({ result }, host) {
    return pathsToCarry(new result_result/* Result */.Q(result, host, new problem/* Problems */.Z()));
}

// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/action/workspace.ts
var workspace = __webpack_require__(14743);
// EXTERNAL MODULE: ./src/action/history/history.ts + 1 modules
var history_history = __webpack_require__(41573);
;// CONCATENATED MODULE: ./src/action/history/result.ts
// A local build's result directory in the cache. Each entry is whole, and a run takes the first that it may read.






/** Jobs that build different things each have entries of their own. */
function subjectOf({ modulemd, name, stream, contexts, overrides, defaultStreams }) {
    const choices = [contexts, [...overrides.buildrequires], [...overrides.requires], [...defaultStreams]];
    const text = JSON.stringify([(0,external_node_os_.machine)(), modulemd, name, stream, choices]);
    return (0,external_node_crypto_.createHash)("sha256").update(text).digest("hex").slice(0, 16);
}
/** Gives the paths that the directory then has, for `saveResult`. */
async function restoreResult(request, event, host, problems) {
    host.log.stage("Restore the result directory");
    if (!(0,history_history/* cacheAllows */.hl)("read", host.env)) {
        host.log.info("This job has no cache to read it from.");
        return [];
    }
    const { restoreDirectory } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(8091), __webpack_require__.e(5058)]).then(__webpack_require__.bind(__webpack_require__, 35058));
    try {
        for (const prefix of (0,history_history/* prefixesToRead */.gt)("result", event).map((start) => `${start}${subjectOf(request)}-`)) {
            const unpack = (directory) => unpackResult(directory, host.resolvePath(request.local.result));
            const key = await restoreDirectory((0,workspace/* ownDirectory */.cy)(host.env), prefix, unpack);
            host.log.info(key ?? `${prefix}*: nothing yet`);
            if (key !== undefined)
                return await carriedPaths(request.local, host);
        }
    }
    catch (error) {
        problems.warn(`The result directory was not restored (${(0,failure/* messageOf */.bD)(error)}), so more may be compiled.`);
    }
    return [];
}
/** Saves nothing if the directory has no more than was `restored`. */
async function saveResult(request, restored, event, host, problems) {
    host.log.stage("Save the result directory");
    if (!(0,history_history/* cacheAllows */.hl)("write", host.env))
        return host.log.info("This job has no cache to save it in.");
    try {
        const [paths, known] = [await carriedPaths(request.local, host), new Set(restored)];
        if (paths.every((path) => known.has(path)))
            return host.log.info("There is nothing new to save.");
        const { saveDirectory } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(8091), __webpack_require__.e(5058)]).then(__webpack_require__.bind(__webpack_require__, 35058));
        const key = `${(0,history_history/* prefixToWrite */.Nv)("result", event)}${subjectOf(request)}-${Date.now()}-${(0,external_node_crypto_.randomUUID)().slice(0, 8)}`;
        await saveDirectory((0,workspace/* ownDirectory */.cy)(host.env), key, (directory) => packResult(host.resolvePath(request.local.result), paths, directory));
        host.log.info(`It is saved as ${key}.`);
    }
    catch (error) {
        problems.warn(`The result directory was not saved (${(0,failure/* messageOf */.bD)(error)}), so the next run compiles more.`);
    }
}


/***/ }),

/***/ 87885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ kojiNamesOf),
/* harmony export */   oe: () => (/* binding */ distTagOf),
/* harmony export */   wt: () => (/* binding */ distHashOf),
/* harmony export */   yK: () => (/* binding */ moduleNvrOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_TAG = 256;
const LONGEST_TARGET = 50;
const BUILD_TAG_SUFFIX = "-build";
function digestOf({ name, stream, version, context }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update([name, stream, version, context].join(".")).digest("hex");
}
/** `scratchId` sets a scratch build apart from the real one, and from scratch builds of other content. */
function kojiNamesOf(nsvc, scratchId) {
    const named = (middle) => scratchId === undefined ? `module-${middle}` : `scrmod-${middle}+${scratchId}`;
    const long = named([nsvc.name, nsvc.stream, nsvc.version, nsvc.context].join("-"));
    const short = named(digestOf(nsvc).slice(0, 16));
    const tag = long.length + BUILD_TAG_SUFFIX.length > LONGEST_TAG ? short : long;
    return { tag, buildTag: tag + BUILD_TAG_SUFFIX, target: tag.length > LONGEST_TARGET ? short : tag };
}
/** The module's own build. Koji refuses a dash in a version. */
function moduleNvrOf({ name, stream, version, context }) {
    return { name, version: stream.replaceAll("-", "_"), release: `${version}.${context}` };
}
/** The end of every dist tag of this module build, MBS's too. */
function distHashOf(nsvc) {
    return digestOf(nsvc).slice(0, 8);
}
function distTagOf(nsvc, { prefix, marking, index }) {
    return `.${prefix}${marking.replaceAll("-", "_")}+${index}+${distHashOf(nsvc)}`;
}


/***/ }),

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

/***/ 48631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   hi: () => (/* binding */ saveRecord),
/* harmony export */   j4: () => (/* binding */ fileStemOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82048);
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44404);
/* harmony import */ var _system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52993);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69167);










const RECORD_NAME = /\.json$/i;
function visibleNames(absolute) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(absolute).filter((name) => !name.startsWith(".") || RECORD_NAME.test(name)));
}
function absenceWarning(directory, host) {
    let neighbours = [];
    try {
        neighbours = visibleNames(host.resolvePath((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory)));
    }
    catch {
        // The parent is not there either, so there is nothing to suggest.
    }
    const meant = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .pA)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(directory), neighbours);
    const fix = meant === undefined
        ? `Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}, unless no build has made it yet.`
        : `Did you mean "${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory), meant)}"?`;
    return `The history directory ${directory} does not exist, so no earlier build is read from it. ${fix}`;
}
function recordFiles(directory, host, problems) {
    const absolute = host.resolvePath(directory);
    let names;
    try {
        names = visibleNames(absolute);
    }
    catch (error) {
        if ((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== "ENOENT") {
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`Cannot read the history directory, ${directory}: ${(0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error)}.`);
        }
        problems.warn(absenceWarning(directory, host));
        return [];
    }
    const records = names.filter((name) => RECORD_NAME.test(name));
    if (records.length === 0 && names.length > 0) {
        problems.warn(`The history directory ${directory} has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(names, "and", 3)}, but no build record, whose name would end in .json. Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}.`);
    }
    return records;
}
async function readRecord(path) {
    const { parseRecord } = await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(4381)]).then(__webpack_require__.bind(__webpack_require__, 4381));
    try {
        return parseRecord((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"));
    }
    catch (error) {
        return { flaw: (0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error) };
    }
}
/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
async function readHistory(directory, host, problems) {
    const records = [];
    for (const name of recordFiles(directory, host, problems)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, name);
        const parsed = await readRecord(host.resolvePath(file));
        if ("record" in parsed)
            records.push(parsed.record);
        else
            problems.warn(`The build record ${name} is passed over, because ${parsed.flaw}. It is left in place.`, { file });
    }
    return records;
}
/** A name that is safe on every file system. The digest keeps apart what the clean-up makes alike. */
function fileStemOf({ nsvc, scratch }) {
    const readable = nsvc.replace(/[^\w.+-]/g, "-").slice(0, 180);
    return `${readable}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(nsvc).digest("hex").slice(0, 6)}${scratch ? "-scratch" : ""}`;
}
/** Saves a record whole. A damaged file, or one of a newer format, is never written over. */
async function saveRecord(directory, record, host) {
    for (let attempt = 1;; attempt++) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, `${fileStemOf(record)}${attempt > 1 ? `.${attempt}` : ""}.json`);
        const path = host.resolvePath(file);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && !("record" in (await readRecord(path))))
            continue;
        return (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)(file, `${JSON.stringify(record, null, 2)}\n`, host);
    }
}


/***/ }),

/***/ 32872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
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
/** A hard link, or a copy where there can be none, as across file systems. */
function linkOrCopy(from, to) {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.link)(from, to).catch(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(from, to));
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
