export const id = 6950;
export const ids = [6950];
export const modules = {

/***/ 16950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  baseOf: () => (/* binding */ baseOf),
  findAddresses: () => (/* binding */ findAddresses)
});

// EXTERNAL MODULE: ./src/options/hub-options.ts
var hub_options = __webpack_require__(42698);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/files/user-files.ts
var user_files = __webpack_require__(82048);
;// CONCATENATED MODULE: ./src/builders/koji/client/profile.ts






const PATH_KEYS = new Set(["cert", "serverca", "keytab"]);
const USUAL_FILES = { cert: "client.crt", serverca: "serverca.crt" };
const DEEPEST_REFERENCE = 10;
const LONGEST_VALUE = 4096;
/** Every profile, read from the files that Koji's client reads and in its order: a later file wins. */
function readProfiles(host, systemDirectory = "/etc") {
    const home = host.env.HOME || (0,external_node_os_.homedir)();
    const files = [
        ...filesIn((0,external_node_path_.join)(systemDirectory, "koji.conf.d")),
        (0,external_node_path_.join)(systemDirectory, "koji.conf"),
        ...filesIn((0,external_node_path_.join)(home, ".koji/config.d")),
        (0,external_node_path_.join)(home, ".koji/config"),
    ];
    const sections = new Map();
    for (const file of files.filter((path) => (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile())) {
        addSections((0,user_files/* readUserFile */.E1)(file, "Koji's configuration", host).toString(), file, sections);
    }
    const defaults = sections.get("DEFAULT") ?? [];
    sections.delete("DEFAULT");
    return new Map([...sections].map(([name, own]) => [name, completed(new Map([...defaults, ...own]), home)]));
}
function filesIn(directory) {
    try {
        return (0,order/* sorted */.IP)((0,external_node_fs_.readdirSync)(directory).filter((name) => name.endsWith(".conf"))).map((name) => (0,external_node_path_.join)(directory, name));
    }
    catch (error) {
        if ((0,failure/* codeOf */.$N)(error) === "ENOENT" || (0,failure/* codeOf */.$N)(error) === "ENOTDIR")
            return [];
        throw new failure/* InputError */.dz(`Cannot read Koji's configuration, ${directory}: ${(0,user_files/* fileErrorCause */.iH)(error)}.`);
    }
}
/** Reads the dialect of Python's configparser, in which `:` may stand for `=` and a value runs on past `;` and `#`. */
function addSections(text, file, sections) {
    let section;
    let last;
    for (const [index, line] of text.split("\n").entries()) {
        const content = line.trim();
        if (/^([#;]|$)/.test(content))
            continue;
        const indent = line.search(/\S/);
        const name = /^\[(.+)\]/.exec(content)?.[1];
        const [, key, value = ""] = /^([^=:]+)[=:](.*)$/.exec(content) ?? [];
        if (section && last && indent > last.indent) {
            section.set(last.key, `${section.get(last.key)}\n${content}`.trim());
        }
        else if (name !== undefined) {
            section = sections.get(name) ?? new Map();
            sections.set(name, section);
            last = undefined;
        }
        else if (section && key !== undefined) {
            last = { key: key.trim().toLowerCase(), indent };
            section.set(last.key, value.trim());
        }
        else {
            // The line may hold a password, so it is not quoted.
            const message = 'This line of Koji\'s configuration cannot be read. Write "key = value", below a "[profile]".';
            throw new failure/* InputError */.dz(message, { file, line: index + 1 });
        }
    }
}
function completed(raw, home) {
    for (const [key, name] of Object.entries(USUAL_FILES)) {
        if (!raw.has(key) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(home, ".koji", name)))
            raw.set(key, `~/.koji/${name}`);
    }
    const profile = new Map();
    for (const [key, written] of raw) {
        const value = interpolated(written, raw);
        if (value !== "")
            profile.set(key, PATH_KEYS.has(key) ? value.replace(/^~(?=\/)/, () => home) : value);
    }
    return profile;
}
/** `%(key)s` is another value of the profile, and `%%` is a percent sign. */
function interpolated(written, raw) {
    let value = written;
    // Values that name each other many times would grow without end.
    for (let depth = 0; depth < DEEPEST_REFERENCE && value.length <= LONGEST_VALUE; depth++) {
        value = value.replace(/%%|%\(([^)]+)\)s/g, (found, key) => (key && raw.get(key.toLowerCase())) ?? found);
    }
    return value.replaceAll("%%", "%");
}

;// CONCATENATED MODULE: ./src/builders/koji/client/addresses.ts





const NO_PROFILE = new Map();
function findAddresses(request, host) {
    const named = request.profile === undefined ? NO_PROFILE : namedProfile(request.profile, request, host);
    const fromProfile = (key) => address(named.get(key), `${key} in the profile ${request.profile}`);
    const fromOption = (text, name) => address(text, (0,hub_options/* optionLabel */.ed)(request, name));
    const server = fromProfile("server");
    const hub = fromOption(request.url, "koji-hub") ?? server;
    if (!hub)
        throw noHub(request);
    const isProfilesHub = server !== undefined && baseOf(server) === baseOf(hub);
    if (named !== NO_PROFILE && !isProfilesHub) {
        host.log.info(`The profile ${request.profile} is not for ${baseOf(hub)}, so none of its settings are used.`);
    }
    const beside = (given, key, usual) => baseOf(given ?? (isProfilesHub ? fromProfile(key) : undefined) ?? new URL(usual, baseOf(hub)));
    return {
        hub,
        web: beside(fromOption(request.web, "koji-web"), "weburl", "koji"),
        files: beside(fromOption(request.files, "koji-files"), "topurl", "kojifiles"),
        profile: isProfilesHub ? named : NO_PROFILE,
    };
}
/** An address to which a path can be appended. */
function baseOf(url) {
    return `${url.origin}${url.pathname}`.replace(/\/+$/, "");
}
function namedProfile(name, request, host) {
    const profiles = readProfiles(host);
    const profile = profiles.get(name);
    if (profile)
        return profile;
    if (name === hub_options/* DEFAULT_PROFILE */.KG && request.url === undefined)
        throw noHub(request);
    const known = profiles.size > 0 ? `Use ${(0,prose/* listed */.KE)((0,order/* sorted */.IP)(profiles.keys()), "or")}, or add` : "Add";
    throw new failure/* UsageError */.eb(`Koji's configuration has no profile ${name}. ${known} [${name}] to ~/.koji/config.`);
}
function noHub(request) {
    const profile = `set server under [${request.profile ?? hub_options/* DEFAULT_PROFILE */.KG}] in ~/.koji/config`;
    return new failure/* UsageError */.eb(`No Koji hub is named. Give --koji-hub URL or --koji-profile NAME, or ${profile}.`);
}
/** An address that is wrong may hold a password, so it is never quoted. */
function address(text, label) {
    if (text === undefined)
        return undefined;
    if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
        throw new failure/* UsageError */.eb(`The value of ${label} is not a web address. Write it as https://HOST/PATH.`);
    }
    const url = new URL(text);
    if (url.username || url.password || url.search) {
        throw new failure/* UsageError */.eb(`The address in ${label} has a login or a query. Remove it; a login has options of its own.`);
    }
    return url;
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
