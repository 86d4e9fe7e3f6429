export const id = 600;
export const ids = [600,381];
export const modules = {

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66453);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75380);



// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema() {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
    const nsvc = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .NSVC_PATTERN */ ._E));
    const lists = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
    const component = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        name: text,
        package: text,
        repository: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        ref: text,
        commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        batch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
        action: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIONS */ .kl),
        reason: text,
        nvr: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        builtFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        earlierCommit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        rpmsDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        allArches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
        task: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()),
        log: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        format: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7),
        nsvc,
        state: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj),
        scratch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        strategy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STRATEGIES */ .YL),
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ url: text, commit: text })),
        completed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((time) => !Number.isNaN(Date.parse(time))))),
        buildrequires: lists,
        requires: lists,
        buildroot: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(nsvc),
        buildContext: text,
        runtimeContext: text,
        macros: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        reusedFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(nsvc),
        reuseNotes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        components: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(component),
        modulemd: text,
        koji: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ hub: text, tag: text, build: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()) })),
    });
}
let schema;
/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
function checkRecord(value) {
    const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
    if (typeof format === "number" && format > _record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7) {
        return { flaw: `it has format ${format}, which takes a newer release of modbuild` };
    }
    schema ??= recordSchema();
    const result = schema.safeParse(value);
    if (result.success)
        return { record: result.data };
    const field = result.error.issues[0]?.path.join(".");
    return { flaw: field ? `its field ${field} is missing or wrong` : "it is not a build record" };
}
function parseRecord(text) {
    let value;
    try {
        value = JSON.parse(text.replace(/^\uFEFF/, ""));
    }
    catch {
        return { flaw: "it is not whole JSON" };
    }
    return checkRecord(value);
}


/***/ }),

/***/ 5891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   ZV: () => (/* binding */ LISTING),
/* harmony export */   aA: () => (/* binding */ byBuild),
/* harmony export */   sO: () => (/* binding */ DAY_MS),
/* harmony export */   vd: () => (/* binding */ Folder)
/* harmony export */ });
/* unused harmony export newEntryName */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);




const DAY_MS = 86_400_000;
/** The names of the records, for readers that cannot list a directory. */
const LISTING = "listing.json";
const Folder = {
    /** One build record each. A build is in the store from the moment that its record is. */
    records: "contexts",
    /** Each build's list of files, under its record's name. */
    manifests: "manifests",
    /** Content, named by its SHA-256. */
    files: "files",
    /** A marker for each run that is removing files just now. */
    pruning: "pruning",
};
const ENTRY_NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-([^/\\\p{Cc}]*)\.json$/u;
const PUBLISHED = /^(.+)@[0-9a-f]{8}$/;
/** `<time>-<name>@<stream>@<version>@<context>@<random>.json`, so that no two writers share a file. */
function newEntryName(now, nsvc) {
    const parts = [...(nsvc?.split(":") ?? []).map(encodeURIComponent), randomBytes(4).toString("hex")];
    return `${now.toISOString().replace(/[-:]|\.\d+/g, "")}-${parts.join("@")}.json`;
}
/** The names that are those of entries, newest first. */
function entriesOf(names) {
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sorted */ .IP)(names)
        .reverse()
        .flatMap((name) => {
        const [, year, month, day, hour, minute, second, rest] = ENTRY_NAME.exec(name) ?? [];
        if (rest === undefined)
            return [];
        const published = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
        const nsvc = (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(PUBLISHED.exec(rest)?.[1]?.replaceAll("@", ":") ?? "");
        return [{ name, published, nsvc: _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .NSVC_PATTERN */ ._E.test(nsvc) ? nsvc : undefined }];
    });
}
/** Each build's entries, one for each time that kinds of files were added. The last build to be first published leads. */
function byBuild(entries) {
    return [...(0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(entries.toReversed(), ({ nsvc, name }) => nsvc ?? name).values()].reverse();
}


/***/ }),

/***/ 41658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel),
/* harmony export */   Q: () => (/* binding */ AT_ONCE)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70370);

const AT_ONCE = 6;
/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
async function inParallel(items, work) {
    const failures = [];
    const attempt = async (item) => {
        if (failures.length === 0)
            await work(item).catch((error) => failures.push(error));
    };
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    await Promise.all([...items].map((item) => limit(attempt, item)));
    if (failures.length > 0)
        throw failures[0];
}


/***/ }),

/***/ 58600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  References: () => (/* binding */ References)
});

// EXTERNAL MODULE: ./src/history/parse-record.ts
var parse_record = __webpack_require__(4381);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/text/remembered.ts
var remembered = __webpack_require__(27109);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/git/repository-url.ts
var repository_url = __webpack_require__(20514);
// EXTERNAL MODULE: ./src/net/address.ts
var address = __webpack_require__(26447);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/problems/disk.ts
var disk = __webpack_require__(89627);
;// CONCATENATED MODULE: ./src/files/disk.ts





/** With less room than this, a program that failed without saying why is taken to have run out of it. */
const LEAST_FREE_BYTES = 16_384;
const TEMPORARY_PREFIX = "modbuild-tmp-";
/** The error for trouble in a directory. The user never named one of ours under TMPDIR, so that is named for it. */
function diskError(place, trouble) {
    return place.startsWith((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), TEMPORARY_PREFIX))
        ? temporaryDirectoryError(trouble)
        : new disk/* DiskError */.Q6(`Cannot use ${place}: ${trouble}.`);
}
function temporaryDirectoryError(trouble) {
    return new disk/* DiskError */.Q6(`Cannot use the temporary directory ${(0,external_node_os_.tmpdir)()}: ${trouble}, or set TMPDIR to another.`);
}
/** Runs work on the files of `place`, and turns a refusal by the file system, such as a full disk, into a message. */
async function explainingDisk(place, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(0,disk/* isSystemError */.Or)(error))
            throw error;
        const isOfOneFile = !(0,disk/* isUnwritable */.Q0)(error) && error.path?.includes(`${place}${external_node_path_.sep}`);
        throw diskError((isOfOneFile && error.path) || place, (0,disk/* fileTrouble */.AG)(error));
    }
}
/** To call when a program that wrote into `directory` has failed. Throws if the disk is the cause. */
async function blameDisk(directory, output) {
    const trouble = printedDiskTrouble(output) ?? ((await isFull(directory)) ? FULL_DISK : undefined);
    if (trouble !== undefined)
        throw diskError(directory, trouble);
}
async function isFull(directory) {
    const space = await statfs(directory).catch(() => undefined);
    if (!space)
        return false;
    // A file system that sets no limit reports a total of none.
    const { blocks, bavail, bsize, files, ffree } = space;
    return (blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0);
}
/** Makes a private directory under TMPDIR, which the caller removes. */
async function makeTemporaryDirectory() {
    try {
        return await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), TEMPORARY_PREFIX));
    }
    catch (error) {
        throw temporaryDirectoryError((0,failure/* codeOf */.$N)(error) === "ENOENT" ? "it does not exist. Create it" : (0,disk/* fileTrouble */.AG)(error));
    }
}
/** Runs `work` in a private directory, which is then removed. */
async function inTemporaryDirectory(work) {
    const directory = await makeTemporaryDirectory();
    try {
        return await explainingDisk(directory, () => work(directory));
    }
    finally {
        await (0,promises_.rm)(directory, { recursive: true, force: true });
    }
}
/** The answer of a file operation, or undefined where the file is not there. */
function ifPresent(operation) {
    return operation.catch((error) => {
        if ((0,failure/* codeOf */.$N)(error) === "ENOENT")
            return undefined;
        throw error;
    });
}
async function sizeOf(path) {
    return (await ifPresent((0,promises_.stat)(path)))?.size;
}

// EXTERNAL MODULE: ./src/store/parallel.ts
var parallel = __webpack_require__(41658);
;// CONCATENATED MODULE: ./src/store/directory-store.ts









/** What `put` calls a file until it is whole. */
const PARTIAL = /^\.[0-9a-f]{16}$/;
class DirectoryStore {
    name;
    root;
    signal;
    constructor(name, root, signal) {
        this.name = name;
        this.root = root;
        this.signal = signal;
    }
    recordNames() {
        return this.#names(layout/* Folder */.vd.records);
    }
    async read(paths) {
        const found = new Map();
        await this.#each(paths, async (path) => {
            const bytes = await ifPresent((0,promises_.readFile)((0,external_node_path_.join)(this.root, path)));
            if (bytes)
                found.set(path, bytes);
        });
        return found;
    }
    fetch(files, directory) {
        return this.#each(files, async ({ sha256 }) => {
            const target = (0,external_node_path_.join)(directory, sha256);
            const start = (await sizeOf(target)) ?? 0;
            const source = (0,external_node_fs_.createReadStream)((0,external_node_path_.join)(this.root, layout/* Folder */.vd.files, sha256), { start });
            await ifPresent((0,external_node_stream_promises_.pipeline)(source, (0,external_node_fs_.createWriteStream)(target, { flags: "a" }), { signal: this.signal }));
        });
    }
    async create() {
        await explainingDisk(this.name, () => (0,promises_.mkdir)(this.root, { recursive: true }));
        for (const folder of Object.values(layout/* Folder */.vd))
            await this.#sweep(folder);
    }
    async list(folder) {
        const sizes = new Map();
        await this.#each(await this.#names(folder), async (name) => {
            const size = await sizeOf((0,external_node_path_.join)(this.root, folder, name));
            if (size !== undefined)
                sizes.set(name, size);
        });
        return sizes;
    }
    put(directory, paths) {
        return this.#each(paths, async (path) => {
            const [source, target] = [(0,external_node_path_.join)(directory, path), (0,external_node_path_.join)(this.root, path)];
            const partial = (0,external_node_path_.join)((0,external_node_path_.dirname)(target), `.${(0,external_node_crypto_.randomBytes)(8).toString("hex")}`);
            await (0,promises_.mkdir)((0,external_node_path_.dirname)(target), { recursive: true });
            try {
                await (0,promises_.copyFile)(source, partial);
                const { mtime } = await (0,promises_.stat)(source);
                await (0,promises_.utimes)(partial, mtime, mtime);
                await (0,promises_.rename)(partial, target);
            }
            finally {
                await (0,promises_.rm)(partial, { force: true });
            }
        });
    }
    remove(folder, names) {
        return this.#each(names, (name) => (0,promises_.rm)((0,external_node_path_.join)(this.root, folder, name), { force: true }));
    }
    /** Removes the copies that killed publishers left half made. */
    async #sweep(folder) {
        const partials = (await this.#names(folder)).filter((name) => PARTIAL.test(name));
        await this.#each(partials, async (name) => {
            const path = (0,external_node_path_.join)(this.root, folder, name);
            const touched = (await ifPresent((0,promises_.stat)(path)))?.ctimeMs;
            if (touched !== undefined && Date.now() - touched > layout/* DAY_MS */.sO)
                await (0,promises_.rm)(path, { force: true });
        });
    }
    #names(folder) {
        return explainingDisk(this.name, async () => {
            if (!(await ifPresent((0,promises_.stat)(this.root))))
                throw new failure/* InputError */.dz(`There is no directory ${this.name}.`);
            return (await ifPresent((0,promises_.readdir)((0,external_node_path_.join)(this.root, folder)))) ?? [];
        });
    }
    #each(items, work) {
        return explainingDisk(this.name, () => (0,parallel/* inParallel */.H)(items, work));
    }
}

// EXTERNAL MODULE: ./src/host/program.ts
var program = __webpack_require__(630);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(49891);
;// CONCATENATED MODULE: ./src/store/rsync-store.ts








const IDLE_SECONDS = 120;
/** A file that vanished under rsync: another publisher's temporary file, or one just pruned. */
const VANISHED = 24;
const REFUSAL = /No such file|Permission denied|Unknown module|auth failed|read.only|Host key verification|not found/i;
/** New files get the receiver's default permissions, whatever they had here. */
const DEFAULT_PERMISSIONS = "--chmod=Da=rwx,Fa=rw";
/** A store that the real rsync reaches, through its daemon or through ssh. */
class RsyncStore {
    name;
    host;
    #root;
    constructor(name, host) {
        this.name = name;
        this.host = host;
        // "host:" is the home directory, which a slash would turn into the root.
        this.#root = /[:/]$/.test(name) ? name : `${name}/`;
    }
    async recordNames() {
        return [...(await this.list(layout/* Folder */.vd.records)).keys()];
    }
    async read(paths) {
        return inTemporaryDirectory(async (directory) => {
            await this.#copy([], this.#root, `${directory}/`, paths);
            return new DirectoryStore(this.name, directory, this.host.signal).read(paths);
        });
    }
    fetch(files, directory) {
        // A connection costs more than a small file, so each rsync takes a share of them, the large ones spread evenly.
        const names = files.toSorted((a, b) => b.size - a.size).map(({ sha256 }) => sha256);
        const shares = (0,order/* groupBy */.$z)(names.entries(), ([place]) => place % parallel/* AT_ONCE */.Q);
        return (0,parallel/* inParallel */.H)(shares.values(), (share) => {
            const paths = share.map(([, name]) => name);
            return this.#copy(["--append"], `${this.#root}${layout/* Folder */.vd.files}/`, `${directory}/`, paths);
        });
    }
    async create() {
        await inTemporaryDirectory((empty) => this.#rsync(["--recursive", DEFAULT_PERMISSIONS], [`${empty}/`, this.#root]));
    }
    async list(folder) {
        const only = [`--include=/${folder}/`, `--include=/${folder}/[!.]*`, "--exclude=*"];
        const listing = await this.#rsync(["--list-only", "--recursive", "--8-bit-output", ...only], [this.#root]);
        const lines = listing.matchAll(/^-\S+ +([\d,.]+) \S+ \S+ [^/\n]+\/(.+)$/gm);
        return new Map([...lines].map(([, size = "", name = ""]) => [name, Number(size.replace(/\D/g, ""))]));
    }
    put(directory, paths) {
        // Two listings can agree in size and in the second of their writing, which rsync would take for one content.
        const options = ["--ignore-times", "--times", "--omit-dir-times", DEFAULT_PERMISSIONS];
        return this.#copy(options, `${directory}/`, this.#root, paths);
    }
    remove(folder, names) {
        return inTemporaryDirectory((empty) => this.#copy(["--delete"], `${empty}/`, `${this.#root}${folder}/`, names));
    }
    /** Filters name the files. With `--files-from`, a daemon can take files below its module's top for vanished. */
    async #copy(options, from, to, paths) {
        if (paths.length === 0)
            return;
        const withFolders = new Set(paths.flatMap((path) => [path.replace(/\/.*/, "/"), path]));
        const patterns = [...withFolders].map((path) => `/${path.replace(/[*?[]/g, "\\$&")}\n`).join("");
        await this.#rsync([...options, "--recursive", "--include-from=-", "--exclude=*"], [from, to], patterns);
    }
    async #rsync(options, places, input) {
        const { env, signal } = this.host;
        const args = ["--no-motd", `--timeout=${IDLE_SECONDS}`, ...options, "--", ...places];
        // Without a password of its own, rsync would read one from the list of files.
        const settings = { cwd: (0,external_node_os_.tmpdir)(), env: { RSYNC_PASSWORD: "", ...env }, signal, input };
        const { status, stdout, stderr } = await (0,program/* runProgram */.m)("rsync", args, settings);
        if (status === 0 || status === VANISHED)
            return stdout.toString();
        if (status === "not installed")
            throw new failure/* InputError */.dz(`${this.name} is an rsync location. Install rsync.`);
        const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("Warning: Permanently"));
        const refusal = lines.find((line) => REFUSAL.test(line));
        const message = `rsync failed on ${this.name} (${(refusal ?? lines[0] ?? `status ${status}`).trim()}).`;
        if (refusal === undefined)
            throw new failure/* ServiceError */._7(`${message} Try again later.`);
        throw new failure/* InputError */.dz(`${message} Check the location and the login.`);
    }
}

;// CONCATENATED MODULE: ./src/store/open.ts






const HTTP = /^https?:\/\//i;
/** As rsync itself has it, a colon before the first slash names a host. */
const RSYNC = /^(?:rsync:\/\/(?:[^/:@]+@)?[\w[][^/@]*\/|(?:\w[^/:@]*@)?(?:\w[^/:@]*|\[[^/]+\]):(?!\/\/))/;
function isRemote(location) {
    return HTTP.test(location) || RSYNC.test(location);
}
async function openStore(location, host) {
    if (!HTTP.test(location))
        return openWritableStore(location, host);
    const { HttpStore } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(285)]).then(__webpack_require__.bind(__webpack_require__, 55285));
    return new HttpStore((0,address/* parseUrl */.Dl)(location), host);
}
function openWritableStore(location, host) {
    if (RSYNC.test(location))
        return new RsyncStore(location, host);
    const path = location.includes("://") ? localPath(location) : location;
    if (path !== undefined)
        return new DirectoryStore(location, host.resolvePath(path), host.signal);
    const shown = (0,repository_url/* withoutCredentials */.ri)(location).replace(/\?.*/s, "");
    throw new failure/* UsageError */.eb(HTTP.test(location)
        ? `${shown} can only be read. Publish to the directory that it serves, by its path or through rsync.`
        : `${shown} is not a store's location. Give a directory, an https:// URL, [USER@]HOST:PATH for rsync through ssh, or rsync://[USER@]HOST/MODULE/PATH with any password in RSYNC_PASSWORD.`);
}
function localPath(url) {
    try {
        return (0,external_node_url_.fileURLToPath)(url);
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/store/references.ts





/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
class References {
    location;
    offline;
    host;
    problems;
    /** Every record read so far. */
    seen = [];
    /** Set once the store has failed, after which it is not asked again. */
    isLost = false;
    constructor(location, offline, host, problems) {
        this.location = location;
        this.offline = offline;
        this.host = host;
        this.problems = problems;
    }
    /** A stream's records, newest first. */
    async *of(name, stream) {
        const isOfStream = (nsvc) => nsvc.startsWith(`${name}:${stream}:`);
        try {
            for (const entries of this.isLost ? [] : await this.#builds()) {
                const record = await this.#firstReadable(entries.filter(({ nsvc }) => nsvc === undefined || isOfStream(nsvc)));
                if (record && isOfStream(record.nsvc))
                    yield record;
            }
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR) || error instanceof failure/* UsageError */.eb || this.host.signal.aborted)
                throw error;
            this.isLost = true;
            this.problems.warn(`The reference store is not used. ${error.message}`);
        }
    }
    #store = (0,remembered/* remembered */.H)(async () => {
        if (this.offline && isRemote(this.location))
            throw new failure/* InputError */.dz("It is remote, and this run is offline.");
        return openStore(this.location, this.host);
    });
    #builds = (0,remembered/* remembered */.H)(async () => (0,layout/* byBuild */.aA)((0,layout/* entriesOf */.Mc)(await (await this.#store()).recordNames())));
    async #firstReadable(entries) {
        let record;
        for (const { name } of entries)
            record ??= await this.#record(name);
        return record;
    }
    #record = (0,remembered/* remembered */.H)(async (name) => {
        const store = await this.#store();
        const path = `${layout/* Folder */.vd.records}/${name}`;
        const parsed = await store.read([path]).then((found) => (found.has(path) ? (0,parse_record.parseRecord)(String(found.get(path))) : { flaw: "it is no longer there" }), (error) => {
            if (!(error instanceof failure/* InputError */.dz))
                throw error;
            return { flaw: `it cannot be read (${error.message.replace(/\.$/, "")})` };
        });
        if ("record" in parsed) {
            this.seen.push(parsed.record);
            return parsed.record;
        }
        this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
        return undefined;
    });
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
