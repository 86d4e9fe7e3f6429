export const id = 2922;
export const ids = [2922,4381];
export const modules = {

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43807);



// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema() {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
    const nsvc = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .NSVC_PATTERN */ ._E));
    const lists = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
    const component = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        name: text,
        package: text,
        repository: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        ref: text,
        commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        sourceDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        batch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
        action: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIONS */ .kl),
        reason: text,
        nvr: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        builtFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        earlierCommit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        rpmsDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        buildroots: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr())),
        allArches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
        task: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()),
        log: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        format: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7),
        nsvc,
        state: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj),
        scratch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        strategy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STRATEGIES */ .YL),
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ url: text, commit: text })),
        completed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((time) => !Number.isNaN(Date.parse(time))))),
        buildrequires: lists,
        requires: lists,
        buildroot: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(nsvc),
        buildContext: text,
        runtimeContext: text,
        macros: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        buildrootSetup: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
            platformTag: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
            platformGroups: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text)),
            flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
            profiles: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
            blocked: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        })),
        request: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, text)),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text)),
        reusedFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(nsvc),
        reuseNotes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        components: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(component),
        evidence: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        modulemd: text,
        builder: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        koji: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ hub: text, tag: text, build: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()) })),
    });
}
let schema;
/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
function checkRecord(value) {
    const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
    if (typeof format === "number" && format > _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7) {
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

/***/ 28910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EP: () => (/* binding */ newEntryName),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   ZV: () => (/* binding */ LISTING),
/* harmony export */   aA: () => (/* binding */ byBuild),
/* harmony export */   sO: () => (/* binding */ DAY_MS),
/* harmony export */   vd: () => (/* binding */ Folder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);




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
    const parts = [...(nsvc?.split(":") ?? []).map(encodeURIComponent), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString("hex")];
    return `${now.toISOString().replace(/[-:]|\.\d+/g, "")}-${parts.join("@")}.json`;
}
/** The names that are those of entries, newest first. */
function entriesOf(names) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sorted */ .IP)(names)
        .reverse()
        .flatMap((name) => {
        const [, year, month, day, hour, minute, second, rest] = ENTRY_NAME.exec(name) ?? [];
        if (rest === undefined)
            return [];
        const published = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
        const nsvc = (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(PUBLISHED.exec(rest)?.[1]?.replaceAll("@", ":") ?? "");
        return [{ name, published, nsvc: _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .NSVC_PATTERN */ ._E.test(nsvc) ? nsvc : undefined }];
    });
}
/** Each build's entries, one for each time that kinds of files were added. The last build to be first published leads. */
function byBuild(entries) {
    return [...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(entries.toReversed(), ({ nsvc, name }) => nsvc ?? name).values()].reverse();
}


/***/ }),

/***/ 43583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vx: () => (/* binding */ isRemote),
  Ch: () => (/* binding */ openStore),
  Sv: () => (/* binding */ openWritableStore)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/system/net/address.ts
var address = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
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
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/problems/disk-errors.ts
var disk_errors = __webpack_require__(52993);
// EXTERNAL MODULE: ./src/history/store/layout.ts
var layout = __webpack_require__(28910);
;// CONCATENATED MODULE: ./src/history/store/directory-store.ts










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
        return this.list(layout/* Folder */.vd.records);
    }
    read(paths, reader) {
        return (0,concurrency/* inParallel */.HN)(paths, async (path) => {
            this.signal.throwIfAborted();
            const content = await (0,disk/* ifPresent */.xo)((0,promises_.readFile)((0,external_node_path_.join)(this.root, path))).catch((error) => (0,disk/* diskError */.wO)(`${this.name}/${path}`, (0,disk_errors/* fileErrorCause */.iH)(error)));
            if (content)
                reader(path, content);
        });
    }
    readAhead() {
        return 1;
    }
    /** What goes wrong in writing is about `directory`, and so the caller's to explain. */
    fetch(files, directory) {
        return (0,concurrency/* inParallel */.HN)(files, async ({ sha256 }) => {
            const source = await (0,disk/* explainingDisk */.jF)(this.name, () => (0,disk/* ifPresent */.xo)((0,promises_.open)((0,external_node_path_.join)(this.root, layout/* Folder */.vd.files, sha256))));
            if (!source)
                return;
            try {
                const target = (0,external_node_path_.join)(directory, sha256);
                const bytes = source.createReadStream({ start: (await (0,disk/* sizeOf */.$d)(target)) ?? 0 });
                await (0,external_node_stream_promises_.pipeline)(bytes, (0,external_node_fs_.createWriteStream)(target, { flags: "a" }), { signal: this.signal });
            }
            finally {
                await source.close();
            }
        });
    }
    async create() {
        await (0,disk/* explainingDisk */.jF)(this.name, () => (0,promises_.mkdir)(this.root, { recursive: true }));
        for (const folder of Object.values(layout/* Folder */.vd))
            await this.#sweep(folder);
    }
    list(folder) {
        return (0,disk/* explainingDisk */.jF)(this.name, async () => {
            if (!(await (0,disk/* ifPresent */.xo)((0,promises_.stat)(this.root))))
                throw new failure/* InputError */.dz(`There is no directory ${this.name}.`);
            return (await (0,disk/* ifPresent */.xo)((0,promises_.readdir)((0,external_node_path_.join)(this.root, folder)))) ?? [];
        });
    }
    async lacking(files) {
        const held = new Set();
        await this.#each(files, async (file) => {
            if ((await (0,disk/* sizeOf */.$d)((0,external_node_path_.join)(this.root, layout/* Folder */.vd.files, file.sha256))) === file.size)
                held.add(file);
        });
        return files.filter((file) => !held.has(file));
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
        const partials = (await this.list(folder)).filter((name) => PARTIAL.test(name));
        await this.#each(partials, async (name) => {
            const path = (0,external_node_path_.join)(this.root, folder, name);
            const touched = (await (0,disk/* ifPresent */.xo)((0,promises_.stat)(path)))?.ctimeMs;
            if (touched !== undefined && Date.now() - touched > layout/* DAY_MS */.sO)
                await (0,promises_.rm)(path, { force: true });
        });
    }
    #each(items, work) {
        return (0,disk/* explainingDisk */.jF)(this.name, () => (0,concurrency/* inParallel */.HN)(items, work));
    }
}

// EXTERNAL MODULE: ./src/system/host/program.ts
var program = __webpack_require__(13708);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
;// CONCATENATED MODULE: ./src/history/store/rsync-store.ts









const IDLE_SECONDS = 120;
/** A file that vanished under rsync: another publisher's temporary file, or one just pruned. */
const VANISHED = 24;
const SOME_FILES_FAILED = 23;
/** Most searches end among the newest few records. */
const FIRST_RECORDS = 32;
const REFUSAL = /No such file|Permission denied|Unknown module|auth failed|read.only|Host key verification|not found/i;
/** New files get the receiver's default permissions, whatever they had here. */
const DEFAULT_PERMISSIONS = "--chmod=Da=rwx,Fa=rw";
/** rsync was refused some files, and copied the others. */
class PartialCopyError extends failure/* InputError */.dz {
}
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
    recordNames() {
        return this.list(layout/* Folder */.vd.records);
    }
    read(paths, reader) {
        return (0,disk/* inTemporaryDirectory */.ai)(async (directory) => {
            const refusal = await this.#copy([], this.#root, `${directory}/`, paths).catch((error) => {
                if (error instanceof PartialCopyError)
                    return error;
                throw error;
            });
            const absent = new Set(paths);
            await new DirectoryStore(this.name, directory, this.host.signal).read(paths, (path, content) => {
                absent.delete(path);
                reader(path, content);
            });
            if (refusal)
                for (const path of absent)
                    reader(path, refusal);
        });
    }
    /** A connection costs as much as hundreds of records, so the second takes all the rest. */
    readAhead(readSoFar) {
        return readSoFar === 0 ? FIRST_RECORDS : Number.POSITIVE_INFINITY;
    }
    fetch(files, directory) {
        // A connection costs more than a small file, so each rsync takes a share of them, the large ones spread evenly.
        const names = files.toSorted((a, b) => b.size - a.size).map(({ sha256 }) => sha256);
        const shares = (0,order/* groupBy */.$z)(names.entries(), ([place]) => place % concurrency/* AT_ONCE */.Qd);
        return (0,concurrency/* inParallel */.HN)(shares.values(), (share) => {
            const paths = share.map(([, name]) => name);
            return this.#copy(["--append"], `${this.#root}${layout/* Folder */.vd.files}/`, `${directory}/`, paths);
        });
    }
    async create() {
        await (0,disk/* inTemporaryDirectory */.ai)((empty) => this.#rsync(["--recursive", DEFAULT_PERMISSIONS], [`${empty}/`, this.#root]));
    }
    async list(folder) {
        return Array.from(await this.#sizes(folder), ([name]) => name);
    }
    async lacking(files) {
        const absent = new Map(files.map((file) => [file.sha256, file]));
        for (const [name, size] of await this.#sizes(layout/* Folder */.vd.files))
            if (absent.get(name)?.size === size)
                absent.delete(name);
        return [...absent.values()];
    }
    put(directory, paths) {
        // Two listings can agree in size and in the second of their writing, which rsync would take for one content.
        const options = ["--ignore-times", "--times", "--omit-dir-times", DEFAULT_PERMISSIONS];
        return this.#copy(options, `${directory}/`, this.#root, paths);
    }
    remove(folder, names) {
        return (0,disk/* inTemporaryDirectory */.ai)((empty) => this.#copy(["--delete"], `${empty}/`, `${this.#root}${folder}/`, names));
    }
    async #sizes(folder) {
        const only = [`--include=/${folder}/`, `--include=/${folder}/[!.]*`, "--exclude=*"];
        return filesIn(await this.#rsync(["--list-only", "--recursive", "--8-bit-output", ...only], [this.#root]));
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
        const settings = { cwd: external_node_path_.sep, env: { RSYNC_PASSWORD: "", ...env }, signal, input };
        const { status, stdout, stderr } = await (0,program/* runProgram */.m)("rsync", args, settings);
        if (status === 0 || status === VANISHED)
            return stdout;
        if (status === "not installed")
            throw new failure/* InputError */.dz(`${this.name} is an rsync location. Install rsync.`);
        const [, target] = places;
        if (target !== undefined && !target.startsWith(this.#root))
            await (0,disk/* blameDisk */.b$)(target, stderr);
        const cause = (0,disk_errors/* printedDiskError */.i3)(stderr);
        if (cause !== undefined)
            throw new disk_errors/* DiskError */.Q6(`Cannot use ${this.name}: ${cause}.`);
        const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("Warning: Permanently"));
        const refusal = lines.find((line) => REFUSAL.test(line));
        const message = `rsync failed on ${this.name} (${(refusal ?? lines[0] ?? `status ${status}`).trim()}).`;
        if (refusal === undefined)
            throw new failure/* ServiceError */._7(`${message} Try again later.`);
        const Refusal = status === SOME_FILES_FAILED ? PartialCopyError : failure/* InputError */.dz;
        throw new Refusal(`${message} Check the location and the login.`);
    }
}
/** The files in a listing. It can have a line for each RPM of years of builds, so it is decoded a line at a time. */
function* filesIn(listing) {
    for (let start = 0, end = listing.indexOf("\n"); end >= 0; start = end + 1, end = listing.indexOf("\n", start)) {
        const [, size, name] = /^-\S+ +([\d,.]+) \S+ \S+ [^/]+\/(.+)$/.exec(listing.toString("utf8", start, end)) ?? [];
        if (size !== undefined && name !== undefined)
            yield [name, Number(size.replace(/\D/g, ""))];
    }
}

;// CONCATENATED MODULE: ./src/history/store/open-store.ts






const HTTP = /^https?:\/\//i;
/** As rsync itself has it, a colon before the first slash names a host. */
const RSYNC = /^(?:rsync:\/\/(?:[^/:@]+@)?[\w[][^/@]*\/|(?:\w[^/:@]*@)?(?:\w[^/:@]*|\[[^/]+\]):(?!\/\/))/;
function isRemote(location) {
    return HTTP.test(location) || RSYNC.test(location);
}
async function openStore(location, host) {
    if (!HTTP.test(location))
        return openWritableStore(location, host);
    const { HttpStore } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(1096)]).then(__webpack_require__.bind(__webpack_require__, 51096));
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


/***/ }),

/***/ 62922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   References: () => (/* binding */ References)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68273);
/* harmony import */ var _parse_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4381);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28910);
/* harmony import */ var _open_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43583);





/** A record's name gives its time to the second only. */
const LAST_MS_OF_SECOND = 999;
/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
class References {
    location;
    offline;
    host;
    problems;
    /** Set once the store has failed, after which it is not asked again. */
    isLost = false;
    #seen = new Set();
    #parsed = new Map();
    constructor(location, offline, host, problems) {
        this.location = location;
        this.offline = offline;
        this.host = host;
        this.problems = problems;
    }
    /** Every record given out so far. */
    get seen() {
        return [...this.#seen];
    }
    /** A stream's records, the last to be built first. */
    async *of(name, stream) {
        try {
            for await (const { record } of this.isLost ? [] : this.#lastBuiltFirst(`${name}:${stream}:`)) {
                this.#seen.add(record);
                yield record;
            }
        }
        catch (error) {
            if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR) || error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb || this.host.signal.aborted)
                throw error;
            this.isLost = true;
            this.problems.warn(`The reference store is not used. ${error.message}`);
        }
    }
    /*
     * Names say only when a build was published. But it was built before that, so a record can be given out as soon as
     * all that are unread were published before it was built. Where a record shows that to be untrue, all are read.
     */
    async *#lastBuiltFirst(prefix) {
        const builds = (await this.#builds()).filter(([first]) => (first?.nsvc ?? prefix).startsWith(prefix));
        // The last built is at the end.
        const held = [];
        let areNamesSound = true;
        for (const [i, entries] of builds.entries()) {
            const published = entries[0]?.published.getTime() || 0;
            const builtAtLatest = published + LAST_MS_OF_SECOND;
            if (areNamesSound)
                yield* held.splice(held.findLastIndex(({ built }) => built <= builtAtLatest) + 1).reverse();
            const record = await this.#firstReadable(entries, (most) => builds.slice(i, i + most).flat());
            if (!record?.nsvc.startsWith(prefix))
                continue;
            const built = record.completed === null ? published : Date.parse(record.completed);
            areNamesSound &&= built <= builtAtLatest;
            held.splice(held.findLastIndex((other) => other.built < built) + 1, 0, { record, built });
        }
        yield* held.reverse();
    }
    #store = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .B)(async () => {
        if (this.offline && (0,_open_store_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemote */ .Vx)(this.location))
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("It is remote, and this run is offline.");
        return (0,_open_store_js__WEBPACK_IMPORTED_MODULE_2__/* .openStore */ .Ch)(this.location, this.host);
    });
    #builds = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .B)(async () => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .byBuild */ .aA)((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(await (await this.#store()).recordNames())));
    /** `upcoming` gives the entries of this build and the next, which are read along where that saves a connection. */
    async #firstReadable(entries, upcoming) {
        const store = await this.#store();
        for (const path of entries.map(pathOf)) {
            if (!this.#parsed.has(path))
                await this.#read(store, upcoming(store.readAhead(this.#parsed.size)).map(pathOf));
            const parsed = this.#parsed.get(path) ?? { flaw: "it is no longer there" };
            if ("record" in parsed)
                return parsed.record;
            this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
        }
        return undefined;
    }
    async #read(store, paths) {
        const unread = paths.filter((path) => !this.#parsed.has(path));
        const found = new Map();
        await store.read(unread, (path, content) => {
            if (content instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz)
                found.set(path, { flaw: `it cannot be read (${content.message.replace(/\.$/, "")})` });
            else
                found.set(path, (0,_parse_record_js__WEBPACK_IMPORTED_MODULE_4__.parseRecord)(content.toString()));
        });
        for (const path of unread)
            this.#parsed.set(path, found.get(path) ?? { flaw: "it is no longer there" });
    }
}
function pathOf({ name }) {
    return `${_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .Folder */ .vd.records}/${name}`;
}


/***/ }),

/***/ 62266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ allEnded),
/* harmony export */   HN: () => (/* binding */ inParallel),
/* harmony export */   Qd: () => (/* binding */ AT_ONCE)
/* harmony export */ });
/** Like `Promise.all`, but leaves nothing running behind it. Of several errors it prefers one that `isFinal`. */
async function allEnded(work, isFinal = () => true) {
    const outcomes = await Promise.allSettled(work);
    const errors = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
    if (errors.length > 0)
        throw errors.find(isFinal) ?? errors[0];
    return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
}
const AT_ONCE = 6;
/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
async function inParallel(items, work) {
    const failures = [];
    // The workers share one iterator, so an item costs nothing until its turn.
    const waiting = [...items].values();
    const worker = async () => {
        for (const item of waiting) {
            if (failures.length > 0)
                return;
            await work(item).catch((error) => failures.push(error));
        }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, worker));
    if (failures.length > 0)
        throw failures[0];
}


/***/ })

};
