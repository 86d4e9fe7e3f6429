export const id = 8914;
export const ids = [8914];
export const modules = {

/***/ 3026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   tB: () => (/* binding */ parseChecksum)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** Strongest first. */
const ALGORITHMS = ["sha512", "sha384", "sha256", "sha224", "sha1", "md5"];
/** A checksum as metadata writes it, if it is of a known type. */
function parseChecksum(type, digest) {
    const algorithm = type?.toLowerCase().replace(/^sha$/, "sha1") ?? "";
    const hex = digest.trim().toLowerCase();
    return ALGORITHMS.includes(algorithm) && /^[0-9a-f]{32,128}$/.test(hex) ? { algorithm, hex } : undefined;
}
function checksumOf(bytes, algorithm = "sha256") {
    return { algorithm, hex: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(bytes).digest("hex") };
}


/***/ }),

/***/ 6289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ nameOf),
/* harmony export */   c: () => (/* binding */ fetchBytes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_net_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5545);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);
/* harmony import */ var _sources_local_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(730);
// One file from one address of a repository, on this machine or on the network.




/** What to call an address in a message. */
function nameOf(url, host) {
    if (url.protocol !== "file:")
        return (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .shownUrl */ .zA)(url);
    const path = (0,_sources_local_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOfUrl */ .kj)(url.href);
    const below = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(host.cwd, path);
    return below.startsWith("..") || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(below) ? path : below || ".";
}
async function fetchBytes(url, limits, fetching) {
    const { host } = fetching;
    const name = nameOf(url, host);
    if (url.protocol === "file:")
        return (0,_sources_local_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(name, host, "repository's file", limits.maxBytes);
    const { download, access } = await connect(url, fetching);
    const { bytes } = await download(access.url, { ...limits, ...access.options }, { ...host, env: access.env });
    return { name, bytes };
}
/** A repository on this machine has no use for the network's code. */
async function connect(url, { repository, host, offline }) {
    if (!/^https?:$/.test(url.protocol)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${(0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .shownUrl */ .zA)(url)} cannot be fetched. Use an https, http or file address.`);
    }
    if (offline)
        throw (0,_sources_local_js__WEBPACK_IMPORTED_MODULE_3__/* .needsNetwork */ .WC)(`The repository ${repository.label}`);
    const [{ download }, { accessTo }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(7682)]).then(__webpack_require__.bind(__webpack_require__, 7682)),
        __webpack_require__.e(/* import() */ 9203).then(__webpack_require__.bind(__webpack_require__, 9203)),
    ]);
    return { download, access: accessTo(url, repository, host) };
}


/***/ }),

/***/ 8914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openRepository: () => (/* binding */ openRepository)
});

// EXTERNAL MODULE: ./src/system/net/address.ts
var address = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/system/problems/disk-errors.ts
var disk_errors = __webpack_require__(2993);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var problems_failure = __webpack_require__(2600);
// EXTERNAL MODULE: ./src/index/limits.ts
var limits = __webpack_require__(1446);
// EXTERNAL MODULE: ./src/index/sources/cache.ts
var sources_cache = __webpack_require__(7595);
// EXTERNAL MODULE: ./src/index/sources/variables.ts
var sources_variables = __webpack_require__(5144);
// EXTERNAL MODULE: ./src/index/repositories/checksum.ts
var checksum = __webpack_require__(3026);
// EXTERNAL MODULE: ./src/index/repositories/fetch.ts
var fetch = __webpack_require__(6289);
// EXTERNAL MODULE: ./src/index/repositories/xml.ts
var xml = __webpack_require__(6408);
;// CONCATENATED MODULE: ./src/index/repositories/mirrors.ts



/** As in dnf, a line that is no address is passed over. */
function readMirrorList({ bytes }) {
    const lines = bytes
        .toString()
        .split(/[\r\n]/)
        .map((line) => line.trim());
    const addresses = lines
        .filter((line) => /^([a-z]+:\/)?\//i.test(line))
        .map((line) => line.replace(/^\//, "file:///"));
    return { addresses, checksums: [] };
}
/** A metalink of version 3, which is the one that dnf reads. Its alternates are earlier states that still count. */
function readMetalink(metalink) {
    const root = (0,xml/* parseXml */.N)(metalink, "metalink", "metalink");
    if ((0,xml/* elementsAt */.Z)(root, "file").length > 0) {
        const message = "This is a metalink of version 4, which dnf does not read. Name one of version 3, or a mirror.";
        throw new problems_failure/* InputError */.dz(message, { file: metalink.name });
    }
    const files = (0,xml/* elementsAt */.Z)(root, "files", "file");
    const file = files.find(({ attributes }) => attributes.name === "repomd.xml");
    if (!file) {
        const message = "The metalink lists no repomd.xml. Check the repository's name and architecture in its address.";
        throw new problems_failure/* InputError */.dz(message, { file: metalink.name });
    }
    return {
        addresses: (0,xml/* elementsAt */.Z)(file, "resources", "url").map(({ text }) => text.trim()),
        checksums: [file, ...(0,xml/* elementsAt */.Z)(file, "alternates", "alternate")].flatMap(strongestChecksum),
    };
}
function strongestChecksum(element) {
    return (0,xml/* elementsAt */.Z)(element, "verification", "hash")
        .flatMap(({ attributes, text }) => (0,checksum/* parseChecksum */.tB)(attributes.type, text) ?? [])
        .sort((a, b) => checksum/* ALGORITHMS */.TM.indexOf(a.algorithm) - checksum/* ALGORITHMS */.TM.indexOf(b.algorithm))
        .slice(0, 1);
}

// EXTERNAL MODULE: ./src/index/repositories/repomd.ts
var repositories_repomd = __webpack_require__(2596);
;// CONCATENATED MODULE: ./src/index/repositories/open.ts










/** Where there is another mirror, it is a better hope than more tries of this one. */
const ATTEMPTS_PER_MIRROR = 2;
/** Finds a repository's mirrors, and reads `repomd.xml` from the first that has a sound one. */
async function openRepository(repository, host, offline = false) {
    const fetching = { repository, host, offline };
    const { roots, checksums } = await findRoots(fetching);
    const { root, listed } = await fromAny(roots, repositories_repomd/* REPOMD */.ui, repository, async (url, attempts, root) => {
        const repomd = await (0,fetch/* fetchBytes */.c)(url, { maxBytes: repositories_repomd/* MAX_REPOMD_BYTES */.dT, quiet: true, attempts }, fetching);
        const isListed = ({ algorithm, hex }) => (0,checksum/* checksumOf */.lf)(repomd.bytes, algorithm).hex === hex;
        if (checksums.length === 0 || checksums.some(isListed))
            return { root, listed: (0,repositories_repomd/* readRepomd */.gD)(repomd) };
        throw new problems_failure/* ServiceError */._7(`${repomd.name} does not have the checksum that the metalink gives. Try again later.`);
    });
    // A copied repository often keeps an xml:base that is gone, and its own files are as good if their checksums hold.
    const rootsOf = ({ base }) => [
        ...usableUrls(base ? [base] : [], root),
        root,
        ...roots.filter((other) => other !== root),
    ];
    return {
        async dataFile(type) {
            const file = listed(type);
            return file && fetchData(file, rootsOf(file), root, fetching);
        },
    };
}
/** As in dnf, a repository's own addresses serve by themselves when its list of mirrors fails. */
async function findRoots(fetching) {
    const { baseurls, metalink, mirrorlist } = fetching.repository;
    const own = baseurls.map((address) => new URL(address));
    const address = metalink ?? mirrorlist;
    if (address === undefined)
        return { roots: own, checksums: [] };
    try {
        const { roots, checksums } = await findMirrors(new URL(address), fetching);
        return { roots: [...own, ...roots], checksums };
    }
    catch (error) {
        if (!isOfServer(error))
            throw error;
        if (own.length > 0)
            return { roots: own, checksums: [] };
        const [unknown] = (0,sources_variables/* variablesIn */.DF)(address);
        if (unknown === undefined || error instanceof problems_failure/* ServiceError */._7)
            throw error;
        throw new problems_failure/* InputError */.dz(`${error.message} ${(0,sources_variables/* unknownVariable */.LD)(unknown, "the address").message}`, error.at);
    }
}
async function findMirrors(url, fetching) {
    const { metalink, variables } = fetching.repository;
    const list = await (0,fetch/* fetchBytes */.c)(url, { maxBytes: repositories_repomd/* MAX_REPOMD_BYTES */.dT, quiet: true }, fetching);
    const { addresses, checksums } = metalink ? readMetalink(list) : readMirrorList(list);
    const mirrors = addresses.map((mirror) => (0,sources_variables/* substitute */.V2)(mirror, variables));
    const whole = mirrors.filter((mirror) => (0,sources_variables/* variablesIn */.DF)(mirror).length === 0);
    const roots = usableUrls(whole, url).map(repositories_repomd/* repositoryRoot */.Hn);
    if (roots.length > 0)
        return { roots, checksums };
    const [unknown] = mirrors.flatMap(sources_variables/* variablesIn */.DF);
    if (unknown)
        throw (0,sources_variables/* unknownVariable */.LD)(unknown, "the mirrors' addresses", { file: list.name });
    const message = "This lists no https or http mirror. Check the release, architecture and repository in its address.";
    throw new problems_failure/* InputError */.dz(message, { file: list.name });
}
/** Whether another address might do better. */
function isOfServer(error) {
    return error instanceof problems_failure/* ServiceError */._7 || (error instanceof problems_failure/* InputError */.dz && !(error instanceof disk_errors/* DiskError */.Q6));
}
/** Lists also have rsync and ftp addresses. What came over the network may not point at this machine's files. */
function usableUrls(addresses, listedIn) {
    const urls = addresses.filter((address) => URL.canParse(address)).map((address) => new URL(address));
    return urls.filter(({ protocol }) => ["https:", "http:", listedIn.protocol].includes(protocol));
}
async function fetchData(file, roots, root, fetching) {
    const { host, repository } = fetching;
    const cache = root.protocol === "file:" ? undefined : new sources_cache/* DownloadCache */.j(host.env);
    const cached = await cache?.get(file.checksum);
    if (cached)
        return { name: (0,fetch/* nameOf */.V)((0,address/* urlBelow */.dX)(root, file.path), host), bytes: cached };
    return fromAny(roots, file.path, repository, async (url, attempts) => {
        const data = await (0,fetch/* fetchBytes */.c)(url, { maxBytes: limits/* MAX_INDEX_BYTES */.w2, attempts }, fetching);
        verify(data.name, (0,checksum/* checksumOf */.lf)(data.bytes, file.checksum.algorithm), file.checksum);
        await cache?.put(file.checksum, data.bytes);
        return data;
    });
}
function verify(file, actual, { algorithm, hex }) {
    if (actual.hex === hex)
        return;
    const cause = `The file is damaged or cut off: its ${algorithm} checksum is ${actual.hex}, but repomd.xml says ${hex}.`;
    throw new problems_failure/* InputError */.dz(`${cause} If the repository was being updated, try again.`, { file });
}
/** The result of `work` on the first mirror where it succeeds. */
async function fromAny(roots, path, { label }, work) {
    const failures = [];
    for (const root of roots) {
        try {
            return await work((0,address/* urlBelow */.dX)(root, path), roots.length > 1 ? ATTEMPTS_PER_MIRROR : undefined, root);
        }
        catch (error) {
            if (roots.length === 1 || !isOfServer(error))
                throw error;
            failures.push(error);
        }
    }
    const [first] = failures;
    const cause = [first?.at?.file, first?.message].filter(Boolean).join(": ");
    const message = `None of the ${roots.length} addresses of the repository ${label} gives ${path}. The first: ${cause}`;
    throw failures.some((failure) => failure instanceof problems_failure/* ServiceError */._7)
        ? new problems_failure/* ServiceError */._7(message)
        : new problems_failure/* InputError */.dz(message);
}


/***/ }),

/***/ 2596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   dT: () => (/* binding */ MAX_REPOMD_BYTES),
/* harmony export */   gD: () => (/* binding */ readRepomd),
/* harmony export */   ui: () => (/* binding */ REPOMD)
/* harmony export */ });
/* harmony import */ var _formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3304);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1906);
/* harmony import */ var _checksum_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3026);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6408);





const REPOMD = "repodata/repomd.xml";
/** It holds for a mirror list and a metalink too. */
const MAX_REPOMD_BYTES = 4 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const IN_REPODATA = /\/repodata(\/+(repomd\.xml)?)?$/;
/** A repository's address, also from that of its `repodata` or its `repomd.xml`. */
function repositoryRoot(address) {
    const root = new URL(address);
    root.pathname = root.pathname.replace(IN_REPODATA, "/");
    return root;
}
/** Gives a repository's metadata file of a type, such as `modules`, if it has one. */
function readRepomd(repomd) {
    const entries = (0,_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z)((0,_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseXml */ .N)(repomd, "repomd", "repomd.xml"), "data");
    const refuse = (message) => new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(message, { file: repomd.name });
    return (type) => {
        const entry = entries.findLast(({ attributes }) => attributes.type === type);
        if (!entry) {
            if (!entries.some(({ attributes }) => attributes.type === `${type}_zck`))
                return undefined;
            const cause = `The repository has its ${type} metadata only as zchunk, which cannot be read here.`;
            throw refuse(`${cause} Use a repository that has it as gzip, xz, zstd or bzip2 too.`);
        }
        const { href: path = "", "xml:base": base } = (0,_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z)(entry, "location")[0]?.attributes ?? {};
        checkInside(path, repomd.name);
        const [written] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .elementsAt */ .Z)(entry, "checksum");
        const checksum = written && (0,_checksum_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChecksum */ .tB)(written.attributes.type, written.text);
        if (checksum)
            return { path, base, checksum };
        throw refuse(`The ${type} metadata has no checksum of a known type, such as sha256. Check the repository.`);
    };
}
function checkInside(path, file) {
    if (path && !/^\/|^[a-z]+:|(^|[/\\])\.\.([/\\]|$)|\p{Cc}/iu.test(path))
        return;
    const message = `The location ${(0,_formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} is not a path inside the repository. Check the repository.`;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(message, { file });
}


/***/ }),

/***/ 6408:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ parseXml),
/* harmony export */   Z: () => (/* binding */ elementsAt)
/* harmony export */ });
/* harmony import */ var sax__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2560);
/* harmony import */ var sax__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(sax__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2600);


/** The tree of a small XML file whose root must be `root`. `title` is what to call such a file. */
function parseXml({ name: file, bytes }, root, title) {
    const refuse = (cause) => new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${cause} Check the repository.`, { file });
    const parser = sax__WEBPACK_IMPORTED_MODULE_0___default().parser(true);
    const open = [];
    let whole;
    parser.onerror = () => {
        throw refuse(`${title} is damaged or cut off on line ${parser.line + 1}, or a web page stands in its place.`);
    };
    parser.onopentag = (tag) => {
        const name = tag.name.replace(/^.*:/, "");
        if (open.length === 0 && name !== root)
            throw refuse(`This is a web page or other XML, not a ${title}.`);
        const attributes = Object.fromEntries(Object.entries(tag.attributes).map(([key, value]) => [key, String(value)]));
        const element = { name, attributes, children: [], text: "" };
        open.at(-1)?.children.push(element);
        open.push(element);
    };
    parser.ontext = (text) => {
        const element = open.at(-1);
        if (element)
            element.text += text;
    };
    parser.oncdata = parser.ontext;
    parser.onclosetag = () => {
        const element = open.pop();
        if (open.length === 0)
            whole = element;
    };
    parser.write(bytes.toString("utf8")).close();
    if (!whole)
        throw refuse(`${title} is empty or cut off.`);
    return whole;
}
/** All the elements at a path of names below `element`. */
function elementsAt(element, ...path) {
    return path.reduce((found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)), [element]);
}


/***/ }),

/***/ 7595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ cacheDirectoryOf),
/* harmony export */   j: () => (/* binding */ DownloadCache)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2872);
/* harmony import */ var _repositories_checksum_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3026);




const KEPT_MS = 30 * 24 * 3600 * 1000;
const HEADER_VALUE = /^[ -~]*$/;
function cacheDirectoryOf({ XDG_CACHE_HOME, RUNNER_TEMP, HOME }) {
    const root = [XDG_CACHE_HOME, RUNNER_TEMP, HOME && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(HOME, ".cache")].find((path) => path && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path));
    return root && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "modbuild");
}
/** Downloaded indexes under their checksums. It only saves time, so no failure in it is an error. */
class DownloadCache {
    #directory;
    constructor(env) {
        const root = cacheDirectoryOf(env);
        this.#directory = root && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "indexes");
    }
    async get({ algorithm, hex }) {
        const bytes = await this.#read(`${algorithm}-${hex}`);
        return bytes && (0,_repositories_checksum_js__WEBPACK_IMPORTED_MODULE_3__/* .checksumOf */ .lf)(bytes, algorithm).hex === hex ? bytes : undefined;
    }
    put({ algorithm, hex }, bytes) {
        return this.#write(`${algorithm}-${hex}`, bytes);
    }
    /** What an address gave last time. Only the server can say whether that still stands. */
    async lastFrom(url) {
        const [hex = "", etag = "", lastModified = ""] = (await this.#read(noteName(url)))?.toString().split("\n") ?? [];
        if (!/^[0-9a-f]+$/.test(hex) || !HEADER_VALUE.test(etag + lastModified))
            return undefined;
        const bytes = await this.get({ algorithm: "sha256", hex });
        return bytes && { bytes, etag, lastModified };
    }
    async remember(url, { bytes, etag = "", lastModified = "" }) {
        if (!etag && !lastModified)
            return;
        const checksum = (0,_repositories_checksum_js__WEBPACK_IMPORTED_MODULE_3__/* .checksumOf */ .lf)(bytes);
        await this.put(checksum, bytes);
        await this.#write(noteName(url), [checksum.hex, etag, lastModified].join("\n"));
    }
    async #read(name) {
        if (!this.#directory)
            return undefined;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#directory, name);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.utimes)(path, new Date(), new Date()).catch(() => undefined);
        return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path).catch(() => undefined);
    }
    async #write(name, content) {
        if (!this.#directory)
            return;
        try {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(this.#directory, { recursive: true, mode: 0o700 });
            await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#directory, name), content);
            await removeUnused(this.#directory);
        }
        catch {
            // The next run downloads the file again.
        }
    }
}
function noteName({ origin, pathname, search }) {
    return `url-${(0,_repositories_checksum_js__WEBPACK_IMPORTED_MODULE_3__/* .checksumOf */ .lf)(origin + pathname + search).hex}`;
}
async function removeUnused(directory) {
    for (const name of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(directory)) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name);
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path)).mtimeMs < Date.now() - KEPT_MS)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(path);
    }
}


/***/ })

};
