export const id = 285;
export const ids = [285];
export const modules = {

/***/ 77183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ downloadToFile),
/* harmony export */   R: () => (/* binding */ download)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76690);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26447);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2170);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37893);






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

/***/ 51987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ proxyAgentFor)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61522);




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
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61522);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(311);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26447);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51987);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77638);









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

/***/ 37893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ retry)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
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

/***/ 77638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ checkingNameOf)
/* harmony export */ });
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


/** Through a proxy's tunnel to an IP address, Node would check the certificate against "localhost". */
function checkingNameOf(url) {
    const name = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.urlToHttpOptions)(url).hostname ?? "";
    return { checkServerIdentity: (_assumed, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_0__.checkServerIdentity)(name, certificate) };
}


/***/ }),

/***/ 55285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpStore: () => (/* binding */ HttpStore)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/net/address.ts
var address = __webpack_require__(26447);
// EXTERNAL MODULE: ./src/net/download.ts
var download = __webpack_require__(77183);
// EXTERNAL MODULE: ./src/net/request.ts
var request = __webpack_require__(2170);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/text/size.ts
var size = __webpack_require__(76690);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(28395);
;// CONCATENATED MODULE: ./src/store/build-files.ts
const build_files_KINDS = (/* unused pure expression or super */ null && (["rpms", "srpms", "logs", "modulemd"]));
/** The folder of a download in which each kind goes. */
const FOLDER_OF = {
    rpms: "Packages",
    srpms: "Sources",
    logs: "logs",
    modulemd: "modules",
};
/** Whether a path stays in the folder of its kind. */
function build_files_isSafePath(path, kind) {
    const [folder, ...rest] = path.split("/");
    return (folder === FOLDER_OF[kind] && rest.length > 0 && rest.every((part) => /^[^.\\:\p{Cc}][^\\\p{Cc}]*$/u.test(part)));
}
/** Tells a file from others by what Koji knows of it. */
function identityOf({ path, md5, sigmd5 }) {
    return `${path} ${md5 ?? sigmd5}`;
}

;// CONCATENATED MODULE: ./src/store/formats.ts



const STORE_FORMAT = 1;
class NewerFormatError extends failure/* InputError */.dz {
}
function hex(digits) {
    return z.string().check(z.regex(new RegExp(`^[0-9a-f]{${digits}}$`)));
}
function parseFiles(schema, bytes, name) {
    const content = parse(schema, bytes, name);
    const stray = content.files.find(({ path, kind }) => !isSafePath(path, kind));
    if (stray)
        throw new InputError(`${name} is refused: its path ${JSON.stringify(stray.path)} would leave its folder.`);
    return content;
}
function parseManifest(bytes, name) {
    const file = z.object({
        path: z.string(),
        kind: z.enum(KINDS),
        arches: z.array(z.string()),
        modified: z.iso.datetime(),
        size: z.int().check(z.nonnegative()),
        sha256: hex(64),
        md5: z.optional(hex(32)),
        sigmd5: z.optional(hex(32)),
    });
    return parseFiles(z.object({ nsvc: z.string(), kinds: z.array(z.enum(KINDS)), files: z.array(file) }), bytes, name);
}
/** The file names of a store's records. */
function parseListing(bytes, name) {
    return parse(schemas/* object */.Ikc({ records: schemas/* array */.YOg(schemas/* string */.YjP()) }), bytes, name).records;
}
function parseReceipt(bytes, name) {
    const file = z.object({ path: z.string(), kind: z.enum(KINDS) });
    return parseFiles(z.object({ complete: z.boolean(), files: z.array(file) }), bytes, name);
}
function withFormat(content) {
    return `${JSON.stringify({ format: STORE_FORMAT, ...content }, null, 2)}\n`;
}
function parse(schema, bytes, name) {
    let json;
    try {
        json = JSON.parse(bytes.toString());
    }
    catch {
        throw new failure/* InputError */.dz(`${name} is damaged: it is not JSON.`);
    }
    const checked = (shape) => {
        const { data, error } = shape.safeParse(json);
        if (!error)
            return data;
        throw new failure/* InputError */.dz(`${name} is damaged: ${error.issues[0]?.path.join(".") || "its content"} is missing or wrong.`);
    };
    const { format } = checked(schemas/* object */.Ikc({ format: schemas/* int */.Whr() }));
    if (format > STORE_FORMAT) {
        throw new NewerFormatError(`${name} has format ${format}, and this release reads ${STORE_FORMAT}. Upgrade modbuild.`);
    }
    return checked(schema);
}

// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/store/parallel.ts
var parallel = __webpack_require__(41658);
;// CONCATENATED MODULE: ./src/store/http-store.ts









/** Few attempts, since a plan goes on without a store that does not answer. */
const SMALL_FILE = { maxBytes: 64 * size/* MIB */.D, attempts: 3, quiet: true };
/** A store behind any server of static files. */
class HttpStore {
    root;
    host;
    name;
    constructor(root, host) {
        this.root = root;
        this.host = host;
        this.name = (0,address/* shownUrl */.zA)(root).replace(/\/$/, "");
    }
    async recordNames() {
        const listing = (await this.read([layout/* LISTING */.ZV])).get(layout/* LISTING */.ZV);
        if (listing)
            return parseListing(listing, `${this.name}/${layout/* LISTING */.ZV}`);
        throw new failure/* InputError */.dz(`${this.name} has no ${layout/* LISTING */.ZV}. Check the address, or publish a build there first.`);
    }
    async read(paths) {
        const found = new Map();
        await (0,parallel/* inParallel */.H)(paths, async (path) => {
            const answer = await (0,download/* download */.R)((0,address/* urlBelow */.dX)(this.root, path), SMALL_FILE, this.host).catch(unlessAbsent);
            if (answer)
                found.set(path, answer.bytes);
        });
        return found;
    }
    fetch(files, directory) {
        return (0,parallel/* inParallel */.H)(files, async ({ sha256, size }) => {
            const url = (0,address/* urlBelow */.dX)(this.root, `${layout/* Folder */.vd.files}/${sha256}`);
            await (0,download/* downloadToFile */.Q)(url, (0,external_node_path_.join)(directory, sha256), { maxBytes: size, quiet: true }, this.host).catch(unlessAbsent);
        });
    }
}
function unlessAbsent(error) {
    if (!(error instanceof request/* NotFoundError */.m_))
        throw error;
}


/***/ }),

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** The package's version; a test holds the two together. */
const VERSION = "0.1.0";


/***/ })

};
