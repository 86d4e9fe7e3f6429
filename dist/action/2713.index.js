export const id = 2713;
export const ids = [2713];
export const modules = {

/***/ 62713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runStrategies: () => (/* binding */ runStrategies)
/* harmony export */ });
/* harmony import */ var _plan_load_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5081);
/* harmony import */ var _plan_reuse_strategies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5903);
/* harmony import */ var _report_terminal_columns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85158);
/* harmony import */ var _system_git_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40652);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);





async function runStrategies(values, host, problems) {
    const file = (0,_plan_load_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFileOf */ .hH)(values.text("config"), await (0,_system_git_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .findCheckout */ .I8)(host.cwd, host), host);
    const { settings } = await (0,_plan_load_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .loadSettings */ .M5)(file, host, problems);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .stopOnErrors */ .Bd)(problems);
    const items = (0,_plan_reuse_strategies_js__WEBPACK_IMPORTED_MODULE_1__/* .listStrategies */ .E)(settings);
    const yesOrNo = (answer) => (answer ? "yes" : "no");
    const rows = items.map((item) => [item.name, yesOrNo(item.allowed), yesOrNo(item.default), item.description]);
    return { json: { items }, text: (0,_report_terminal_columns_js__WEBPACK_IMPORTED_MODULE_4__/* .columns */ .Y)([["name", "allowed", "default", "description"], ...rows]).join("\n") };
}


/***/ }),

/***/ 706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);


/** A file's text with `\n` line ends and no byte order mark, from UTF-8 or UTF-16. */
function decodeText(bytes, file) {
    const order = utf16Order(bytes);
    const decoded = order ? decodeUtf16(bytes, order) : bytes.toString("utf8");
    const text = decoded.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0) {
        const message = "The file holds binary data (a NUL byte), not text. Give a YAML file, saved as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, nul, file));
    }
    if (order && (bytes.length % 2 === 1 || /\p{Surrogate}/u.test(text))) {
        const message = "The file looks like UTF-16, but it is damaged or cut off. Save it again as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, text.search(/\p{Surrogate}|$/u), file));
    }
    if (!order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const message = "This line is not UTF-8; the file may be Latin-1 or Windows-1252. Save it as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, text.indexOf("\uFFFD"), file));
    }
    return text;
}
/** Without a byte order mark, YAML tells the order by the zero byte of the first character, which is ASCII. */
function utf16Order([first, second]) {
    if (first === undefined || second === undefined)
        return undefined;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return "little";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return "big";
    return undefined;
}
function decodeUtf16(bytes, order) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
}
function placeAt(text, offset, file) {
    let line = 1;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
        line++;
        start = end + 1;
    }
    return { file, line, column: offset - start + 1 };
}


/***/ }),

/***/ 82899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23501);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41906);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(706);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96099);





/** The limit on a source or a settings file. */
const MAX_FILE_BYTES = 8 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const MAX_PROBLEMS = 1000;
/** Reads a file that a person wrote. Its problems are added in line order, and after an error there is no value. */
function readYamlFile(bytes, file, problems, interpret) {
    const found = new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .Problems */ .Z();
    let value;
    try {
        if (bytes.length > MAX_FILE_BYTES) {
            const limit = `${MAX_FILE_BYTES / _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6} MiB`;
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The file is larger than the limit of ${limit}. Check that it is the right one.`, { file });
        }
        const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, file);
        const documents = (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(text, file, found);
        if (!found.hasErrors)
            value = interpret(documents, found, text);
    }
    catch (error) {
        if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz))
            throw error;
        found.add(error.problem);
    }
    const inOrder = found.list.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    for (const problem of inOrder.slice(0, MAX_PROBLEMS))
        problems.add(problem);
    const rest = inOrder.slice(MAX_PROBLEMS);
    const worst = rest.find(({ severity }) => severity === "error") ?? rest[0];
    if (worst)
        problems.add({ ...worst, message: `${worst.message} Past ${MAX_PROBLEMS} problems, others are not listed.` });
    return found.hasErrors ? undefined : value;
}


/***/ }),

/***/ 32845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ DEFAULT_SETTINGS)
/* harmony export */ });
const DEFAULT_SETTINGS = {
    platforms: {},
    "infer-platforms": false,
    "base-module-names": ["platform"],
    "allow-only-compatible-base-modules": true,
    "max-combinations": 4096,
    "br-stream-override-module": "platform",
    "br-stream-override-regexes": [],
    "br-stream-override-map": {},
    "rpms-allow-repository": false,
    "modules-allow-repository": false,
    "rebuild-strategy": "changed-and-after",
    "rebuild-strategy-allow-override": false,
    "rebuild-strategies-allowed": ["all", "changed-and-after", "only-changed", "affected"],
    "rebuild-for-platform": [],
    "reuse-rules": "strict",
    "reuse-by": "commit",
    "modules-allow-scratch": false,
    "scratch-build-only-branches": [],
    "num-concurrent-builds": 50,
    "default-dist-tag-prefix": "module+",
    "koji-build-priority": 10,
    "koji-tag-permission": "tag",
    "koji-tag-extra-opts": {
        "mock.package_manager": "dnf",
        "mock.new_chroot": 0,
        "mock.yum.module_hotfixes": 1,
    },
    "koji-cg-tag-build": true,
    "koji-cg-devel-module": true,
    "koji-cg-build-tag-template": "{}-modular-updates-candidate",
    "koji-cg-default-build-tag": "modular-updates-candidate",
};


/***/ }),

/***/ 5081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M5: () => (/* binding */ loadSettings),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   hH: () => (/* binding */ settingsFileOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82899);
/* harmony import */ var _options_settings_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32845);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82048);





const USUAL_FILE = ".github/modbuild.yml";
/** The named settings file, or else the usual one if it exists. */
function settingsFileOf(named, checkout, host) {
    const usual = [host.cwd, checkout?.root ?? host.cwd].map((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, USUAL_FILE)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    return named ?? (usual && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(host.cwd, usual));
}
/** Undefined after reporting errors. The reader is loaded only now, since many plans have no settings. */
async function parseSettings(bytes, file, problems) {
    return (await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(6086)]).then(__webpack_require__.bind(__webpack_require__, 6086))).readSettings(bytes, file, problems);
}
/** Without a file, and after reporting one's errors, the defaults. */
async function loadSettings(file, host, problems) {
    const loaded = file && (await parseSettings((0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readUserFile */ .E1)(file, "the settings", host, _formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .g), file, problems));
    return loaded || { settings: _options_settings_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SETTINGS */ .a, placeOf: () => undefined };
}


/***/ }),

/***/ 5903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ chooseStrategy),
/* harmony export */   E: () => (/* binding */ listStrategies)
/* harmony export */ });
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43807);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);



const DESCRIPTIONS = {
    all: "Rebuilds every component",
    "changed-and-after": "Rebuilds the components that changed, and all in later batches",
    "only-changed": "Rebuilds only the components that changed",
    affected: "Rebuilds the components that changed, and those whose buildroots would",
};
function isAllowed(strategy, settings) {
    if (strategy === settings["rebuild-strategy"])
        return true;
    return settings["rebuild-strategy-allow-override"] && settings["rebuild-strategies-allowed"].includes(strategy);
}
function listStrategies(settings) {
    return _formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__/* .STRATEGIES */ .YL.map((name) => ({
        name,
        description: DESCRIPTIONS[name],
        allowed: isAllowed(name, settings),
        default: name === settings["rebuild-strategy"],
    }));
}
function chooseStrategy(requested, settings) {
    if (requested === undefined || isAllowed(requested, settings))
        return requested ?? settings["rebuild-strategy"];
    const allowed = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__/* .STRATEGIES */ .YL.filter((strategy) => isAllowed(strategy, settings)), "or");
    const fix = settings["rebuild-strategy-allow-override"]
        ? "add it to rebuild-strategies-allowed"
        : "set rebuild-strategy-allow-override: true";
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The rebuild strategy ${requested} is not allowed. Use ${allowed}, or ${fix} in the settings.`);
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


/***/ })

};
