export const id = 589;
export const ids = [589,625];
export const modules = {

/***/ 9589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readRemote: () => (/* binding */ readRemote)
});

// EXTERNAL MODULE: ./src/net/address.ts
var net_address = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/net/download.ts
var download = __webpack_require__(7183);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/catalog/index-text.ts
var index_text = __webpack_require__(3475);
// EXTERNAL MODULE: ./src/catalog/limits.ts
var limits = __webpack_require__(4999);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __webpack_require__(6094);
// EXTERNAL MODULE: ./src/catalog/sources/repomd.ts
var repomd = __webpack_require__(8625);
;// CONCATENATED MODULE: ./src/catalog/sources/cache.ts




const KEPT_MS = 30 * 24 * 3600 * 1000;
const HEADER_VALUE = /^[ -~]*$/;
/** Downloaded indexes under their checksums. It only saves time, so no failure in it is an error. */
class DownloadCache {
    #directory;
    constructor({ XDG_CACHE_HOME, RUNNER_TEMP, HOME }) {
        const root = [XDG_CACHE_HOME, RUNNER_TEMP, HOME && (0,external_node_path_.join)(HOME, ".cache")].find((path) => path && (0,external_node_path_.isAbsolute)(path));
        this.#directory = root && (0,external_node_path_.join)(root, "modbuild", "indexes");
    }
    async get({ algorithm, hex }) {
        const bytes = await this.#read(`${algorithm}-${hex}`);
        return bytes && (0,repomd/* checksumOf */.l)(bytes, algorithm).hex === hex ? bytes : undefined;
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
        const checksum = (0,repomd/* checksumOf */.l)(bytes);
        await this.put(checksum, bytes);
        await this.#write(noteName(url), [checksum.hex, etag, lastModified].join("\n"));
    }
    async #read(name) {
        if (!this.#directory)
            return undefined;
        const path = (0,external_node_path_.join)(this.#directory, name);
        await (0,promises_.utimes)(path, new Date(), new Date()).catch(() => undefined);
        return (0,promises_.readFile)(path).catch(() => undefined);
    }
    async #write(name, content) {
        if (!this.#directory)
            return;
        try {
            await (0,promises_.mkdir)(this.#directory, { recursive: true, mode: 0o700 });
            await (0,atomic/* writeAtomically */.v)((0,external_node_path_.join)(this.#directory, name), content);
            await removeUnused(this.#directory);
        }
        catch {
            // The next run downloads the file again.
        }
    }
}
function noteName({ origin, pathname, search }) {
    return `url-${(0,repomd/* checksumOf */.l)(origin + pathname + search).hex}`;
}
async function removeUnused(directory) {
    for (const name of await (0,promises_.readdir)(directory)) {
        const path = (0,external_node_path_.join)(directory, name);
        if ((await (0,promises_.stat)(path)).mtimeMs < Date.now() - KEPT_MS)
            await (0,promises_.rm)(path);
    }
}

;// CONCATENATED MODULE: ./src/catalog/sources/remote.ts







const FILE_EXTENSION = /\.(ya?ml|txt|gz|xz|zst|bz2)$/;
/** The index at an address: a file, or a dnf repository or its `repomd.xml`. */
async function readRemote(address, host) {
    const url = (0,net_address/* parseUrl */.Dl)(address);
    if (url.pathname.endsWith("/") || url.pathname.endsWith(`/${repomd.REPOMD}`)) {
        url.pathname = url.pathname.replace(/repodata\/repomd\.xml$/, "");
        return fetchModules(url, await fetchEntry(url, host), host);
    }
    if (FILE_EXTENSION.test(url.pathname))
        return fetchFile(url, host);
    // It may be either. Asked for a directory, a server gives a listing or a refusal.
    const answer = await fetchFile(url, host).catch(keepRefusal);
    if (!(answer instanceof failure/* InputError */.dz || (0,index_text/* isWebPage */.A)(answer.bytes)))
        return answer;
    const entry = await fetchEntry(url, host).catch(keepRefusal);
    if (!(entry instanceof failure/* InputError */.dz))
        return fetchModules(url, entry, host);
    const first = answer instanceof failure/* InputError */.dz ? answer.message : `${answer.name} is a web page, not a module index.`;
    throw new failure/* InputError */.dz(`${first} Nor is it a dnf repository: ${entry.message}`);
}
function keepRefusal(error) {
    if (error instanceof failure/* InputError */.dz)
        return error;
    throw error;
}
async function fetchFile(url, host) {
    const cache = new DownloadCache(host.env);
    const known = await cache.lastFrom(url);
    const file = await (0,download/* download */.R)(url, { maxBytes: limits/* MAX_INDEX_BYTES */.w2, known, ...githubLogin(url, host.env) }, host);
    if (file !== known && !(0,index_text/* isWebPage */.A)(file.bytes))
        await cache.remember(url, file);
    return { name: (0,net_address/* shownUrl */.zA)(url), bytes: file.bytes };
}
async function fetchEntry(root, host) {
    const url = (0,net_address/* urlBelow */.dX)(root, repomd.REPOMD);
    const options = { maxBytes: repomd/* MAX_REPOMD_BYTES */.d, quiet: true, ...githubLogin(url, host.env) };
    return (0,repomd.findModules)({ name: (0,net_address/* shownUrl */.zA)(url), bytes: (await (0,download/* download */.R)(url, options, host)).bytes });
}
async function fetchModules(root, entry, host) {
    if (!entry)
        return undefined;
    const url = (0,net_address/* urlBelow */.dX)(root, entry.path);
    const name = (0,net_address/* shownUrl */.zA)(url);
    const cache = new DownloadCache(host.env);
    const cached = await cache.get(entry.checksum);
    if (cached)
        return { name, bytes: cached };
    const { bytes } = await (0,download/* download */.R)(url, { maxBytes: limits/* MAX_INDEX_BYTES */.w2, ...githubLogin(url, host.env) }, host);
    const file = (0,repomd.verify)({ name, bytes }, entry.checksum);
    await cache.put(entry.checksum, bytes);
    return file;
}
/** A workflow's token belongs to the API of the GitHub that runs it, and to no other host. */
function githubLogin(url, env) {
    const { GITHUB_TOKEN: token, GITHUB_API_URL: api = "" } = env;
    const belongs = URL.canParse(api) && new URL(api).origin === url.origin;
    return belongs ? { token, accept: "application/vnd.github.raw" } : {};
}


/***/ }),

/***/ 8625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REPOMD: () => (/* binding */ REPOMD),
/* harmony export */   d: () => (/* binding */ MAX_REPOMD_BYTES),
/* harmony export */   findModules: () => (/* binding */ findModules),
/* harmony export */   l: () => (/* binding */ checksumOf),
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var sax__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2560);
/* harmony import */ var sax__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(sax__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6690);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2655);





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


/***/ }),

/***/ 7183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ downloadToFile),
/* harmony export */   R: () => (/* binding */ download)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6690);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6447);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2170);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7893);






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
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`Cannot write ${path}: ${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`);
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
        this.#name = (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .shownUrl */ .zA)(url);
    }
    /** False if the server says that the known version still stands. */
    async run() {
        const { log, signal } = this.host;
        try {
            return await (0,_retry_js__WEBPACK_IMPORTED_MODULE_4__/* .retry */ .L)(() => this.#attempt(), {
                ...this.options,
                signal,
                worthRepeating: (error) => error instanceof _request_js__WEBPACK_IMPORTED_MODULE_3__/* .PassingError */ .aB,
                askedPauseMs: (error) => (error instanceof _request_js__WEBPACK_IMPORTED_MODULE_3__/* .PassingError */ .aB ? error.askedPauseMs : undefined),
                onRetry: (error, pauseMs) => log.info(`${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)} Trying again in ${Math.ceil(pauseMs / 1000)} s.`),
            });
        }
        catch (error) {
            throw error instanceof _request_js__WEBPACK_IMPORTED_MODULE_3__/* .PassingError */ .aB ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .ServiceError */ ._7(`${error.message} Try again later.`) : error;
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
            if (error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR)
                throw error;
            if (attempt.signal.aborted)
                throw new _request_js__WEBPACK_IMPORTED_MODULE_3__/* .PassingError */ .aB(`${this.#name} sent nothing for ${idleMs / 1000} s.`);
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
        const { token, ca } = this.options;
        const response = await (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .send */ .tN)(this.url, { headers, token, ca, env: this.host.env, signal });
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
                throw (0,_request_js__WEBPACK_IMPORTED_MODULE_3__/* .refusal */ .x5)(this.url, response);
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
            throw new _request_js__WEBPACK_IMPORTED_MODULE_3__/* .PassingError */ .aB(`${this.#name} sent only a part of the file.`);
    }
    #checkSize(size) {
        const { maxBytes } = this.options;
        if (size > maxBytes) {
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${this.#name} is larger than the limit of ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_5__/* .shownSize */ .l)(maxBytes)}. Check the address.`);
        }
    }
    #showProgress(size, total) {
        if (this.options.quiet || Date.now() - this.#shownAt < PROGRESS_EVERY_MS)
            return;
        this.#shownAt = Date.now();
        const amount = total ? `${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_5__/* .shownSize */ .l)(size)} of ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_5__/* .shownSize */ .l)(total)}` : (0,_text_size_js__WEBPACK_IMPORTED_MODULE_5__/* .shownSize */ .l)(size);
        this.host.log.progress(this.#name, `Downloading ${this.#name}: ${amount}`);
    }
}
function connectionFailure(name, error) {
    const code = (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? "";
    const message = `Cannot download ${name}: ${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim() || code}.`;
    if (/CERT|SIGNATURE/.test(code)) {
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${message} If a private CA signed the certificate, name its file in NODE_EXTRA_CA_CERTS.`);
    }
    if (code === "ENOTFOUND" || code === "EPROTO")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .ServiceError */ ._7(`${message} Check the address and the proxy.`);
    return new _request_js__WEBPACK_IMPORTED_MODULE_3__/* .PassingError */ .aB(code === "ECONNRESET" ? `The connection to ${name} was cut off.` : message);
}


/***/ }),

/***/ 1987:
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
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1522);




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

/***/ 2170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ PassingError),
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
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1522);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(311);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6447);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1987);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7638);









const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** The server says that there is no such file. */
class NotFoundError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz {
}
/** A failure that may be gone in a moment. */
class PassingError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7 {
    askedPauseMs;
    constructor(message, askedPauseMs) {
        super(message);
        this.askedPauseMs = askedPauseMs;
    }
}
/** Sends a GET and follows redirects. The URL's login, or else the token, goes to the URL's own origin only. */
async function send(url, request) {
    const authorization = authorizationFor(url, request.token);
    let target = url;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const trusted = authorization !== undefined && target.origin === url.origin;
        const response = await sendOnce(target, { ...request.headers, ...(trusted && { authorization }) }, request);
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
    const asked = response.headers["retry-after"] ?? "";
    const pauseMs = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
    return new PassingError(answer, pauseMs || undefined);
}
function authorizationFor({ username, password }, token) {
    if (!username && !password)
        return token ? `Bearer ${token.trim()}` : undefined;
    return `Basic ${Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_2__.unescape)(`${username}:${password}`)).toString("base64")}`;
}
function sendOnce(url, headers, { env, signal, ca }) {
    const withoutLogin = `${url.origin}${url.pathname}${url.search}`;
    const get = url.protocol === "https:" ? node_https__WEBPACK_IMPORTED_MODULE_1__.get : node_http__WEBPACK_IMPORTED_MODULE_0__.get;
    const options = {
        ...(0,_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .checkingNameOf */ .T)(url),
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

/***/ 7893:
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
            const pauseMs = Math.min(Math.max(backOffMs, options.askedPauseMs?.(error) ?? 0), longestPauseMs);
            options.onRetry?.(error, pauseMs);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pauseMs, undefined, { signal }).catch(() => signal.throwIfAborted());
        }
    }
}


/***/ }),

/***/ 7638:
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
