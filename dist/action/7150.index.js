export const id = 7150;
export const ids = [7150];
export const modules = {

/***/ 75390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ readAllManifests),
/* harmony export */   O6: () => (/* binding */ updateListing),
/* harmony export */   PX: () => (/* binding */ readManifests),
/* harmony export */   pd: () => (/* binding */ refuseNewerStore),
/* harmony export */   x3: () => (/* binding */ writeText)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32872);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70853);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68836);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28910);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26447);








/**
 * Reads the lists of files that go with these records, in no set order. One that is not there is left out.
 * Gives a sentence for each that cannot be read.
 */
async function readManifests(store, names, reader) {
    const faults = new Map();
    const paths = names.map((name) => `${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests}/${name}`);
    await store.read(paths, (path, content) => {
        const name = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path);
        try {
            if (content instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz)
                throw content;
            reader(name, (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .parseManifest */ .Ng)(content, `${store.name}/${path}`));
        }
        catch (error) {
            if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz))
                throw error;
            faults.set(name, error.message);
        }
    });
    return new Map((0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_6__/* .sortedEntries */ .CA)(faults));
}
/** The same for every list in the store. */
async function readAllManifests(store, reader) {
    const unread = new Set((0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(await store.list(_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests)).map(({ name }) => name));
    const faults = await readManifests(store, [...unread], (name, manifest) => {
        unread.delete(name);
        reader(name, manifest);
    });
    for (const name of faults.keys())
        unread.delete(name);
    // One that did not come counts as pruned only if it is really gone.
    const withheld = unread.size > 0 ? (await store.list(_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests)).filter((name) => unread.has(name)) : [];
    return [
        ...faults.values(),
        ...withheld.map((name) => `${store.name} lists ${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests}/${name}, but does not hand it out.`),
    ];
}
function writeText(store, path, text) {
    return (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inTemporaryDirectory */ .ai)(async (directory) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)), { recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path), text);
        await store.put(directory, [path]);
    });
}
/** Throws if a later release keeps this store. A listing that is merely damaged is written anew. */
async function refuseNewerStore(store) {
    const listing = await (0,_store_js__WEBPACK_IMPORTED_MODULE_7__/* .readOne */ .J)(store, _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV);
    try {
        if (listing)
            (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .parseListing */ ._S)(listing, `${store.name}/${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV}`);
    }
    catch (error) {
        if (error instanceof _formats_js__WEBPACK_IMPORTED_MODULE_4__/* .NewerFormatError */ .bP || !(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz))
            throw error;
    }
}
/** Every publisher looks again after it writes, so whoever writes last leaves a listing that misses nobody's record. */
async function updateListing(store) {
    let written;
    for (;;) {
        const listing = (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .withFormat */ .AS)({ records: (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(await store.recordNames()).map(({ name }) => name) });
        if (listing === written)
            return;
        await writeText(store, _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV, listing);
        written = listing;
    }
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

/***/ 7943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ fetchFiles),
/* harmony export */   w: () => (/* binding */ stagedName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_concurrency_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62266);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41906);
/* harmony import */ var _build_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73644);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9594);











const PROGRESS_EVERY_MS = 500;
/** What a file is called while it arrives. The name follows from the content, so a later run can go on with it. */
function stagedName(file) {
    return file.sha256 ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update((0,_build_files_js__WEBPACK_IMPORTED_MODULE_6__/* .identityOf */ .cu)(file)).digest("hex");
}
/** Fetches files through `staging` and verifies them. Only then does each move to the place that `placeOf` gives. */
async function fetchFiles(build, files, where, host) {
    const { staging, placeOf } = where;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(staging, { recursive: true });
    const waiting = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(files, stagedName);
    const arrived = [];
    const firsts = () => [...waiting.values()].flatMap((twins) => twins.slice(0, 1));
    /** Moves the file into place if it is whole and right. Otherwise only what can be continued stays. */
    const settle = async (file, justFetched) => {
        const name = stagedName(file);
        const staged = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(staging, name);
        const content = justFetched || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .hasDigest */ .t)(file) ? await (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .verified */ .z)(staged, file) : undefined;
        if (!content) {
            const canContinue = !justFetched && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .hasDigest */ .t)(file) && ((await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(staged)) ?? 0) < (file.size ?? 0);
            if (!canContinue)
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(staged, { force: true });
            return;
        }
        const modified = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(staged)).mtime.toISOString();
        const twins = (waiting.get(name) ?? []).map((twin) => ({
            ...twin,
            ...content,
            modified: twin.modified ?? modified,
        }));
        for (const twin of twins)
            await place(staged, placeOf(twin), new Date(twin.modified), twin !== twins.at(-1));
        arrived.push(...twins);
        waiting.delete(name);
    };
    await (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_9__/* .inParallel */ .HN)(firsts(), (file) => settle(file, false));
    // The second round starts afresh on what failed, which may have been continued from bad bytes.
    for (let round = 1; round <= 2 && waiting.size > 0; round++) {
        await showingProgress(build, firsts(), staging, host);
        await (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_9__/* .inParallel */ .HN)(firsts(), (file) => settle(file, true));
    }
    if (waiting.size > 0)
        throw damaged(build, firsts());
    return arrived;
}
async function place(staged, target, modified, isNeededAgain) {
    const moving = isNeededAgain ? `${staged}.copy` : staged;
    if (isNeededAgain)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.copyFile)(staged, moving, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.utimes)(moving, modified, modified);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(moving, target);
}
/** Progress is read off the disk, which works for every way of fetching. */
async function showingProgress(build, files, staging, { log }) {
    const paths = files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(staging, stagedName(file)));
    const held = () => paths.reduce((sum, path) => sum + ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false })?.size ?? 0), 0);
    const total = files.reduce((sum, file) => sum + (file.size ?? 0), 0);
    const what = `${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(files.length, "file")} of ${build.nsvc} from ${build.place}`;
    const show = () => {
        const bytes = held();
        log.progress(build.nsvc, `Fetching ${what}: ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .shownSize */ .lh)(bytes)} of ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .shownSize */ .lh)(Math.max(bytes, total))}`);
    };
    const before = held();
    const timer = setInterval(show, PROGRESS_EVERY_MS);
    let outcome;
    try {
        await build.fetch(files, staging);
        outcome = `Fetched ${what}: ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .shownSize */ .lh)(Math.max(held() - before, 0))}`;
    }
    finally {
        clearInterval(timer);
        log.finish(build.nsvc, outcome);
    }
}
function damaged(build, files) {
    const names = files.map(({ path, sha256 }) => (sha256 === undefined ? path : `${path} (SHA-256 ${sha256})`));
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`${build.place} has no intact copy of ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .listed */ .KE)(names, "and", 3)}. In a store, remove any damaged file from files/ and publish the build again.`);
}


/***/ }),

/***/ 26447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readOne)
/* harmony export */ });
/** The content of one small file, if it is there. */
async function readOne(store, path) {
    let found;
    await store.read([path], (_path, content) => {
        if (!Buffer.isBuffer(content))
            throw content;
        found = content;
    });
    return found;
}


/***/ })

};
