export const id = 7682;
export const ids = [7682];
export const modules = {

/***/ 97682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download),
/* harmony export */   downloadToFile: () => (/* binding */ downloadToFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32872);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41906);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _http_request_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33489);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66051);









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

/***/ 33489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dw: () => (/* binding */ RetryableError),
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
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(311);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12600);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47273);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49160);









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

/***/ 47273:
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
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);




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

/***/ 49160:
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

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** The package's version; a test holds the two together. */
const VERSION = "0.1.0";


/***/ })

};
