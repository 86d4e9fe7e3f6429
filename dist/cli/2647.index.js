export const id = 2647;
export const ids = [2647,7682,9203];
export const modules = {

/***/ 9203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   accessTo: () => (/* binding */ accessTo),
/* harmony export */   githubLogin: () => (/* binding */ githubLogin)
/* harmony export */ });
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1906);
/* harmony import */ var _sources_local_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(730);
// Who is told what, when a repository's files are fetched.




/**
 * A password or a client's key goes only to the origins that the repository itself names. dnf gives them to every
 * mirror too, but those are chosen by whoever serves the list.
 */
function accessTo(address, repository, host) {
    const { baseurls, mirrorlist, metalink, username, password = "", sslcacert, sslverify } = repository;
    const named = [...baseurls, mirrorlist ?? [], metalink ?? []].flat().map((text) => new URL(text));
    const own = named.find(({ origin }) => origin === address.origin);
    const url = new URL(address);
    if (own && !url.username && !url.password) {
        url.username = own.username || encodeURIComponent(username ?? "");
        url.password = own.password || encodeURIComponent(password);
    }
    const options = {
        ...githubLogin(url, host.env),
        ca: sslcacert && readPem(sslcacert, "sslcacert", host),
        client: own && clientCertificate(repository, host),
        insecure: sslverify === false,
    };
    return { url, options, env: { ...host.env, ...proxyOf(repository) } };
}
/** A workflow's token belongs to the API of the GitHub that runs it, and to no other host. */
function githubLogin(url, env) {
    const { GITHUB_TOKEN: token, GITHUB_API_URL: api = "" } = env;
    const belongs = URL.canParse(api) && new URL(api).origin === url.origin;
    return belongs ? { token, accept: "application/vnd.github.raw" } : {};
}
function clientCertificate({ sslclientcert, sslclientkey }, host) {
    if (!sslclientcert)
        return undefined;
    const cert = readPem(sslclientcert, "sslclientcert", host);
    const client = { cert, key: sslclientkey ? readPem(sslclientkey, "sslclientkey", host) : cert };
    try {
        (0,node_tls__WEBPACK_IMPORTED_MODULE_0__.createSecureContext)(client);
        return client;
    }
    catch {
        const message = "sslclientcert and sslclientkey are not a certificate and its key. Give both in PEM, with no passphrase.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, { file: sslclientcert });
    }
}
function readPem(path, key, host) {
    return (0,_sources_local_js__WEBPACK_IMPORTED_MODULE_2__/* .readFile */ .TA)(path, host, key, _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6).bytes.toString();
}
/** The repository's `proxy`, as the variables that would name it. */
function proxyOf({ otherKeys }) {
    const proxy = otherKeys.get("proxy");
    if (!proxy)
        return {};
    if (proxy === "_none_")
        return { no_proxy: "*" };
    const [user, password] = ["proxy_username", "proxy_password"].map((key) => encodeURIComponent(otherKeys.get(key) ?? ""));
    const address = user ? proxy.replace(/^(\w+:\/\/)?/, (scheme) => `${scheme}${user}:${password}@`) : proxy;
    return { http_proxy: address, https_proxy: address };
}


/***/ }),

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


/***/ }),

/***/ 2647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findRemote: () => (/* binding */ findRemote)
/* harmony export */ });
/* harmony import */ var _system_net_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5545);
/* harmony import */ var _system_net_http_download_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7682);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);
/* harmony import */ var _index_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(682);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1446);
/* harmony import */ var _repositories_access_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9203);
/* harmony import */ var _repositories_repomd_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2596);
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7595);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2808);









const FILE_EXTENSION = /\.(ya?ml|txt|gz|xz|zst|bz2|zck|repo)$/;
/** What is at an https or http address. */
async function findRemote(address, host) {
    const url = (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUrl */ .Dl)(address);
    const root = (0,_repositories_repomd_js__WEBPACK_IMPORTED_MODULE_6__/* .repositoryRoot */ .Hn)(url);
    const isDirectory = url.pathname.endsWith("/");
    // A mirror list may be a query to the top of a server.
    if (root.href !== url.href || (isDirectory && !url.search && !/mirrorlist|metalink/.test(url.pathname))) {
        return { kind: "baseurl", url: root };
    }
    if (FILE_EXTENSION.test(url.pathname))
        return targetOf(await fetchFile(url, host), url);
    // It may be a file or a repository. Asked for a directory, a server gives a listing or a refusal.
    const answer = await fetchFile(url, host).catch(keepRefusal);
    if (!(answer instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz)) {
        const target = targetOf(answer, url);
        if (target.kind !== "index" || !(isDirectory || (0,_index_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isWebPage */ .A)(answer.bytes)))
            return target;
    }
    const refusal = await checkRepomd(url, host).catch(keepRefusal);
    if (!refusal)
        return { kind: "baseurl", url };
    const what = isDirectory ? "no mirror list or metalink" : "a web page, not a module index";
    const first = answer instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz ? answer.message : `${answer.name} is ${what}.`;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${first} Nor is it a dnf repository: ${refusal.message}`);
}
function targetOf(file, url) {
    const kind = (0,_target_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOf */ .I)(file);
    if (kind === "index")
        return { kind, file };
    return kind === "repo" ? { kind, name: file.name, files: [file], downloaded: true } : { kind, url };
}
function keepRefusal(error) {
    if (error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz)
        return error;
    throw error;
}
async function fetchFile(url, host) {
    const cache = new _cache_js__WEBPACK_IMPORTED_MODULE_7__/* .DownloadCache */ .j(host.env);
    const known = await cache.lastFrom(url);
    const answer = await (0,_system_net_http_download_js__WEBPACK_IMPORTED_MODULE_1__.download)(url, { maxBytes: _limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_INDEX_BYTES */ .w2, known, ...(0,_repositories_access_js__WEBPACK_IMPORTED_MODULE_5__.githubLogin)(url, host.env) }, host);
    const file = { name: (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_0__/* .shownUrl */ .zA)(url), bytes: answer.bytes };
    // A .repo file may hold a password.
    if (answer !== known && !(0,_index_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isWebPage */ .A)(file.bytes) && (0,_target_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOf */ .I)(file) === "index")
        await cache.remember(url, answer);
    return file;
}
async function checkRepomd(root, host) {
    const url = (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_0__/* .urlBelow */ .dX)(root, _repositories_repomd_js__WEBPACK_IMPORTED_MODULE_6__/* .REPOMD */ .ui);
    const options = { maxBytes: _repositories_repomd_js__WEBPACK_IMPORTED_MODULE_6__/* .MAX_REPOMD_BYTES */ .dT, quiet: true, ...(0,_repositories_access_js__WEBPACK_IMPORTED_MODULE_5__.githubLogin)(url, host.env) };
    (0,_repositories_repomd_js__WEBPACK_IMPORTED_MODULE_6__/* .readRepomd */ .gD)({ name: (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_0__/* .shownUrl */ .zA)(url), bytes: (await (0,_system_net_http_download_js__WEBPACK_IMPORTED_MODULE_1__.download)(url, options, host)).bytes });
}


/***/ }),

/***/ 7682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download),
/* harmony export */   downloadToFile: () => (/* binding */ downloadToFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2872);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1906);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _http_request_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3489);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6051);









const IDLE_MS = 30_000;
const PROGRESS_EVERY_MS = 250;
/** Fetches a file into memory. With `known`, an earlier download, the server is asked only for a newer one. */
async function download(url, options, host) {
    const { known } = options;
    const chunks = [];
    const sink = {
        held: async () => 0,
        clear: async () => void chunks.splice(0),
        write: async (chunk) => void chunks.push(chunk),
    };
    const transfer = new Transfer(url, options, sink, host, known);
    const changed = await transfer.run();
    return known && !changed ? known : { ...transfer.validators, bytes: Buffer.concat(chunks) };
}
/**
 * Streams a file to `path`, going on from the bytes that are already there.
 * Those may be of an older version of the file, so the caller checks the result's digest.
 */
async function downloadToFile(url, path, options, host) {
    const unwritable = (error) => {
        throw (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .diskError */ .wO)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileErrorCause */ .iH)(error));
    };
    const sink = {
        held: async () => (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined))?.size ?? 0,
        clear: () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, "").catch(unwritable),
        write: (chunk) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(path, chunk).catch(unwritable),
    };
    const transfer = new Transfer(url, options, sink, host);
    await transfer.run();
    return transfer.validators;
}
/** One file's download, through all its attempts. */
class Transfer {
    url;
    options;
    sink;
    host;
    known;
    validators = {};
    #name;
    #shownAt = 0;
    constructor(url, options, sink, host, known = {}) {
        this.url = url;
        this.options = options;
        this.sink = sink;
        this.host = host;
        this.known = known;
        this.#name = (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url);
    }
    /** False if the server says that the known version still stands. */
    async run() {
        const { log, signal } = this.host;
        try {
            return await (0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .retry */ .L)(() => this.#attempt(), {
                ...this.options,
                signal,
                worthRepeating: (error) => error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw,
                retryAfterMs: (error) => (error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw ? error.retryAfterMs : undefined),
                onRetry: (error, pauseMs) => log.info(`${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)} Trying again in ${Math.ceil(pauseMs / 1000)} s.`),
            });
        }
        catch (error) {
            throw error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${error.message} Try again later.`) : error;
        }
        finally {
            if (this.#shownAt)
                log.finish(this.#name);
        }
    }
    async #attempt() {
        const { idleMs = IDLE_MS } = this.options;
        const attempt = new AbortController();
        const stop = () => attempt.abort();
        const idle = setTimeout(stop, idleMs);
        this.host.signal.addEventListener("abort", stop);
        try {
            return await this.#exchange(attempt.signal, idle);
        }
        catch (error) {
            if (error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR)
                throw error;
            if (attempt.signal.aborted)
                throw new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(`${this.#name} sent nothing for ${idleMs / 1000} s.`);
            throw connectionFailure(this.#name, error);
        }
        finally {
            clearTimeout(idle);
            this.host.signal.removeEventListener("abort", stop);
        }
    }
    async #exchange(signal, idle) {
        const held = await this.sink.held();
        const headers = this.#headers(held);
        const { token, ca, client, insecure } = this.options;
        const response = await (0,_http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .send */ .tN)(this.url, { headers, token, ca, client, insecure, env: this.host.env, signal });
        const status = response.statusCode;
        try {
            if (status === 304 && (this.known.etag || this.known.lastModified))
                return false;
            const resumed = status === 206 && response.headers["content-range"]?.startsWith(`bytes ${held}-`);
            if (held > 0 && !resumed && (status === 206 || status === 416)) {
                // What is held is no beginning of the server's file.
                await this.sink.clear();
                return await this.#exchange(signal, idle);
            }
            if (status !== 200 && !resumed)
                throw (0,_http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .refusal */ .x5)(this.url, response);
            if (!resumed)
                await this.sink.clear();
            this.validators = { etag: response.headers.etag, lastModified: response.headers["last-modified"] };
            await this.#receive(response, resumed ? held : 0, idle);
            return true;
        }
        finally {
            response.destroy();
        }
    }
    #headers(held) {
        const { etag, lastModified } = this.validators;
        const version = etag?.startsWith('"') ? etag : lastModified;
        return {
            accept: this.options.accept ?? "*/*",
            "accept-encoding": "identity",
            ...(this.known.etag && { "if-none-match": this.known.etag }),
            ...(this.known.lastModified && { "if-modified-since": this.known.lastModified }),
            ...(held > 0 && { range: `bytes=${held}-`, ...(version && { "if-range": version }) }),
        };
    }
    async #receive(response, held, idle) {
        const { "content-length": length, "content-range": range } = response.headers;
        const total = Number(range?.split("/")[1] ?? length);
        let size = held;
        this.#checkSize(total);
        for await (const chunk of response) {
            idle.refresh();
            size += chunk.length;
            this.#checkSize(size);
            await this.sink.write(chunk);
            this.#showProgress(size, total);
        }
        if (size < total)
            throw new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(`${this.#name} sent only a part of the file.`);
    }
    #checkSize(size) {
        const { maxBytes } = this.options;
        if (size > maxBytes) {
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${this.#name} is larger than the limit of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(maxBytes)}. Check the address.`);
        }
    }
    #showProgress(size, total) {
        if (this.options.quiet || Date.now() - this.#shownAt < PROGRESS_EVERY_MS)
            return;
        this.#shownAt = Date.now();
        const amount = total ? `${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(size)} of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(total)}` : (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(size);
        this.host.log.progress(this.#name, `Downloading ${this.#name}: ${amount}`);
    }
}
function connectionFailure(name, error) {
    const code = (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? "";
    const message = `Cannot download ${name}: ${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).trim() || code}.`;
    if (/ALERT_(CERTIFICATE|BAD_CERT|UNKNOWN_CA)/.test(code)) {
        const fix = "Name a valid one with sslclientcert and sslclientkey in a .repo file.";
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`Cannot download ${name}: the server wants a client certificate that it trusts. ${fix}`);
    }
    if (/CERT|SIGNATURE/.test(code)) {
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${message} If a private CA signed the certificate, name its file in NODE_EXTRA_CA_CERTS.`);
    }
    if (code === "ENOTFOUND" || code === "EPROTO")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${message} Check the address and the proxy.`);
    return new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(code === "ECONNRESET" ? `The connection to ${name} was cut off.` : message);
}


/***/ }),

/***/ 3489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dw: () => (/* binding */ RetryableError),
/* harmony export */   m_: () => (/* binding */ NotFoundError),
/* harmony export */   tN: () => (/* binding */ send),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(311);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2600);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7273);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9160);









const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** The server says that there is no such file. */
class NotFoundError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz {
}
/** A failure that may be gone in a moment. */
class RetryableError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7 {
    retryAfterMs;
    constructor(message, retryAfterMs) {
        super(message);
        this.retryAfterMs = retryAfterMs;
    }
}
/** Sends a GET and follows redirects. A login, a token or a client's certificate goes to the URL's own origin only. */
async function send(url, request) {
    const authorization = authorizationFor(url, request.token);
    let target = url;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const trusted = target.origin === url.origin;
        const headers = { ...request.headers, ...(trusted && authorization !== undefined && { authorization }) };
        const response = await sendOnce(target, { ...request, headers, client: trusted ? request.client : undefined });
        const { location } = response.headers;
        if (!REDIRECTS.has(response.statusCode ?? 0) || location === undefined)
            return response;
        response.destroy();
        target = redirectTarget(target, location);
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url)} redirects more than ${MOST_REDIRECTS} times. Check the address.`);
}
/** What an unwanted status means for the user. */
function refusal(url, response) {
    const status = response.statusCode ?? 0;
    const answer = `${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url)} answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? "(an unknown status)"}.`;
    if (status === 404 || status === 410)
        return new NotFoundError(`${answer} Check the address.`);
    if (status === 401 || status === 403)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the address and the login.`);
    if (status === 407)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the login in https_proxy or http_proxy.`);
    if (status !== 408 && status !== 429 && status < 500)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the address.`);
    const requested = response.headers["retry-after"] ?? "";
    const pauseMs = /^\d+$/.test(requested) ? Number(requested) * 1000 : Date.parse(requested) - Date.now();
    return new RetryableError(answer, pauseMs || undefined);
}
function authorizationFor({ username, password }, token) {
    if (!username && !password)
        return token ? `Bearer ${token.trim()}` : undefined;
    return `Basic ${Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_2__.unescape)(`${username}:${password}`)).toString("base64")}`;
}
function sendOnce(url, { headers, env, signal, ca, client, insecure }) {
    const withoutLogin = `${url.origin}${url.pathname}${url.search}`;
    const get = url.protocol === "https:" ? node_https__WEBPACK_IMPORTED_MODULE_1__.get : node_http__WEBPACK_IMPORTED_MODULE_0__.get;
    const options = {
        ...(0,_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .checkingNameOf */ .T)(url),
        ...client,
        ...(insecure && { rejectUnauthorized: false }),
        ca: ca === undefined ? undefined : [ca, ...node_tls__WEBPACK_IMPORTED_MODULE_3__.rootCertificates],
        headers: { "user-agent": `modbuild/${_version_js__WEBPACK_IMPORTED_MODULE_8__/* .VERSION */ .x}`, ...headers },
        agent: (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyAgentFor */ .H)(url, env, signal),
        signal,
    };
    return new Promise((resolve, reject) => {
        get(withoutLogin, options, resolve).on("error", reject);
    });
}
function redirectTarget(from, location) {
    const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (to?.protocol === "https:" || to?.protocol === from.protocol)
        return to;
    const where = to ? (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(to) : "an invalid address";
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(from)} redirects to ${where}, which is not safe to follow. Use another address.`);
}


/***/ }),

/***/ 7273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ proxyAgentFor)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2600);




/**
 * The agent that reaches `url` through the proxy that `env` names for it, if there is one.
 * Aborting a request does not close a tunnel that the proxy has yet to answer for; `signal` does.
 */
function proxyAgentFor(url, env, signal) {
    const secure = url.protocol === "https:";
    const variable = secure ? "https_proxy" : "http_proxy";
    const setting = eitherCase(env, variable);
    const exemptions = eitherCase(env, "no_proxy")
        .toLowerCase()
        .split(/[\s,]+/);
    if (!setting || exemptions.some((entry) => exempts(entry, url)))
        return undefined;
    const address = setting.includes("://") ? setting : `http://${setting}`;
    if (!/^https?:/i.test(address) || !URL.canParse(address)) {
        // The value may hold a password, so it is not quoted.
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`${variable} is not the address of an HTTP proxy. Write it as http://HOST:PORT.`);
    }
    return secure ? new https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__.HttpsProxyAgent(address, { signal }) : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__.HttpProxyAgent(address, { signal });
}
function eitherCase(env, name) {
    return (env[name] || env[name.toUpperCase()] || "").trim();
}
/** An entry of `no_proxy` is `*`, a range of addresses, or a host or domain with an optional port. */
function exempts(entry, url) {
    const host = withoutBrackets(url.hostname);
    if (entry === "*" || entry === host)
        return true;
    if (entry.includes("/"))
        return inRange(entry, host);
    const [, name = "", port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
    if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80")))
        return false;
    return host === withoutBrackets(name) || (name !== "" && !(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) && host.endsWith(`.${name}`));
}
function inRange(range, host) {
    const [network = "", bits = ""] = range.split("/");
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network);
    if (!version || (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) !== version || !/^\d+$/.test(bits) || Number(bits) > (version === 4 ? 32 : 128)) {
        return false;
    }
    const family = version === 4 ? "ipv4" : "ipv6";
    const addresses = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    addresses.addSubnet(network, Number(bits), family);
    return addresses.check(host, family);
}
function withoutBrackets(host) {
    return host.replace(/^\[(.*)\]$/, "$1");
}


/***/ }),

/***/ 6051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ retry)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Runs `work` until it succeeds. It throws the last error, or the signal's reason once that aborts. */
async function retry(work, options) {
    const { signal, attempts = 5, firstPauseMs = 500, longestPauseMs = 30_000 } = options;
    for (let attempt = 1;; attempt++) {
        signal.throwIfAborted();
        try {
            return await work(attempt);
        }
        catch (error) {
            signal.throwIfAborted();
            if (attempt >= attempts || !options.worthRepeating(error))
                throw error;
            // The random part keeps the jobs of a matrix from all coming back at once.
            const backOffMs = firstPauseMs * 2 ** (attempt - 1) * (1 + Math.random() / 4);
            const pauseMs = Math.min(Math.max(backOffMs, options.retryAfterMs?.(error) ?? 0), longestPauseMs);
            options.onRetry?.(error, pauseMs);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pauseMs, undefined, { signal }).catch(() => signal.throwIfAborted());
        }
    }
}


/***/ }),

/***/ 9160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ checkingNameOf)
/* harmony export */ });
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


/** Through a proxy's tunnel to an IP address, Node would check the certificate against "localhost". */
function checkingNameOf(url) {
    const name = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.urlToHttpOptions)(url).hostname ?? "";
    return { checkServerIdentity: (_assumed, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_0__.checkServerIdentity)(name, certificate) };
}


/***/ })

};
