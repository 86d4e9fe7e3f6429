export const id = 602;
export const ids = [602];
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

/***/ 63427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ KojiFault),
/* harmony export */   z: () => (/* binding */ ReplyLost)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);

/** The hub refused a call. Repeating it as it is would not help. */
class KojiFault extends _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz {
    method;
    code;
    text;
    constructor(method, code, text) {
        super(`Koji refused ${method}: ${text}`);
        this.method = method;
        this.code = code;
        this.text = text;
    }
}
/** A write whose reply was lost. It may have happened, so look at the hub before repeating it. */
class ReplyLost extends _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7 {
    constructor(method) {
        super(`Koji's reply to ${method} was lost. Run the same command again; it takes up what was done.`);
    }
}


/***/ }),

/***/ 30602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openHub: () => (/* binding */ openHub)
});

// EXTERNAL MODULE: ./src/builders/koji/client/addresses.ts + 1 modules
var addresses = __webpack_require__(16950);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/builders/koji/client/faults.ts
var faults = __webpack_require__(63427);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/net/address.ts
var address = __webpack_require__(5545);
;// CONCATENATED MODULE: ./src/builders/koji/client/transport/errors.ts




const OFFLINE = 1014;
const PYTHON_ERROR = 1;
/** What psycopg2 raises when the database goes away under a call, or picks it as a deadlock's victim. */
const DATABASE_ERROR = /psycopg2\.[\w.]*(OperationalError|InterfaceError|AdminShutdown|CrashShutdown|CannotConnectNow|DeadlockDetected)|server closed the connection unexpectedly/;
const NEVER_CONNECTED = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN"]);
const CHECK_ADDRESS = "Check the address: a hub's usually ends in /kojihub.";
/** A failure that may pass. After `unreached` and `offline` the call has surely not run; after the others it may have. */
class TransientError extends failure/* ServiceError */._7 {
    kind;
    retryAfterMs;
    constructor(kind, message, retryAfterMs) {
        super(message);
        this.kind = kind;
        this.retryAfterMs = retryAfterMs;
    }
    get mayHaveRun() {
        return this.kind !== "unreached" && this.kind !== "offline";
    }
}
/** The web server in front of the hub wants a login, or dislikes the one that it got. */
class AccessDenied extends failure/* InputError */.dz {
    reason;
    constructor(url, reason) {
        super(`${(0,address/* shownUrl */.zA)(url)} answered ${reason}. Check the address, and that this machine may use the hub.`);
        this.reason = reason;
    }
}
class TooLarge extends failure/* InputError */.dz {
    constructor(method) {
        super(`The call ${method} is larger than the hub accepts. Ask its administrator to raise MaxRequestLength.`);
    }
}
class TlsFailure extends failure/* InputError */.dz {
    reason;
    constructor(url, reason, fix) {
        super(`No secure connection to ${(0,address/* shownUrl */.zA)(url)} can be made: ${reason}. ${fix}`);
        this.reason = reason;
    }
}
/** What a status other than 200 means. The body is never quoted, as it may echo the request. */
function statusError(url, method, { status, body, location, retryAfter }) {
    const reason = `${status} ${external_node_http_.STATUS_CODES[status] ?? "(an unknown status)"}`;
    const answer = `${(0,address/* shownUrl */.zA)(url)} answered ${reason}.`;
    if (status >= 500 || status === 408 || status === 429) {
        return new TransientError("failed", answer, Number(retryAfter) * 1000 || undefined);
    }
    if (status === 413 || (status === 400 && body.includes("Request too long")))
        return new TooLarge(method);
    if (status === 400 && url.protocol === "http:" && /HTTPS/.test(body)) {
        return new failure/* InputError */.dz(`${answer} That port speaks TLS: start the address with https://.`);
    }
    if (status === 401 || status === 403)
        return new AccessDenied(url, reason);
    if (status === 407)
        return new failure/* InputError */.dz(`${answer} Check the login in https_proxy or http_proxy.`);
    if (location !== undefined && URL.canParse(location, url.href)) {
        const target = (0,address/* shownUrl */.zA)(new URL(location, url));
        return new failure/* InputError */.dz(`${(0,address/* shownUrl */.zA)(url)} redirects to ${target}. If that is the hub, give that address.`);
    }
    return new failure/* InputError */.dz(`${answer} ${CHECK_ADDRESS}`);
}
function silence(url, silenceMs) {
    return new TransientError("silent", `${(0,address/* shownUrl */.zA)(url)} sent nothing for ${silenceMs / 1000} s.`);
}
function untrusted(url, reason, asker) {
    return new TlsFailure(url, reason, `If a private CA signed the hub's certificate, give it in ${(0,host/* optionLabel */.e)(asker, "koji-ca")}.`);
}
function brokenHandshake(url, reason, asker) {
    const fix = reason.includes("certificate required")
        ? `The hub wants a client certificate there: log in with ${(0,host/* optionLabel */.e)(asker, "koji-cert")}.`
        : "Check the port, and whether the hub speaks https.";
    return new TlsFailure(url, reason, fix);
}
/** What one of Node's socket errors means. */
function socketError(url, error, asker) {
    const code = (0,failure/* codeOf */.$N)(error) ?? "";
    // OpenSSL puts its reason among codes and source lines.
    const reason = /SSL routines:[^:]*:([^:]+)/.exec((0,failure/* messageOf */.bD)(error))?.[1] ?? ((0,failure/* messageOf */.bD)(error).trim() || code);
    if (/^(EPROTO$|ERR_SSL_)/.test(code) && !/bad record|unexpected eof/.test(reason)) {
        return brokenHandshake(url, reason, asker);
    }
    if (/ALTNAME|HAS_EXPIRED|NOT_YET_VALID/.test(code)) {
        return new TlsFailure(url, reason, "Check the hub's name and this machine's clock, or tell its administrator.");
    }
    if (/CERT|SIGNATURE|INVALID_(CA|PURPOSE)/.test(code))
        return untrusted(url, reason, asker);
    if (code === "ECONNRESET" || code === "EPIPE") {
        return new TransientError("cut", `The connection to ${(0,address/* shownUrl */.zA)(url)} was cut off.`);
    }
    return new TransientError(NEVER_CONNECTED.has(code) ? "unreached" : "failed", `Cannot reach ${(0,address/* shownUrl */.zA)(url)}: ${reason}.`);
}
/** A fault is a refusal, unless it says that the hub or its database is away. */
function faultError(url, fault) {
    if (fault.code === OFFLINE)
        return new TransientError("offline", `${(0,address/* shownUrl */.zA)(url)} is offline: ${fault.text}.`);
    if (fault.code === PYTHON_ERROR && DATABASE_ERROR.test(fault.text)) {
        return new TransientError("failed", `The database of ${(0,address/* shownUrl */.zA)(url)} failed.`);
    }
    return fault;
}

// EXTERNAL MODULE: ./node_modules/xmlrpc/lib/customtype.js
var customtype = __webpack_require__(60233);
var customtype_default = /*#__PURE__*/__webpack_require__.n(customtype);
// EXTERNAL MODULE: ./node_modules/xmlrpc/lib/deserializer.js
var deserializer = __webpack_require__(51465);
var deserializer_default = /*#__PURE__*/__webpack_require__.n(deserializer);
// EXTERNAL MODULE: ./node_modules/xmlrpc/lib/serializer.js
var serializer = __webpack_require__(76810);
;// CONCATENATED MODULE: ./src/builders/koji/client/transport/wire.ts





// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones that XML cannot hold
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;
function tagged(tagName, text) {
    return Object.assign(new (customtype_default())(text), { tagName });
}
function checkedText(text, method) {
    if (!NOT_IN_XML.test(text))
        return text;
    // The text may be a password, so it is not quoted.
    throw new failure/* InputError */.dz(`A text for Koji's ${method} holds a control character, which XML-RPC cannot carry. Remove it.`);
}
function wireNumber(number) {
    if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER))
        throw new RangeError(`${number} cannot be sent exactly`);
    return Number.isInteger(number) && Math.abs(number) >= 2 ** 31 ? tagged("i8", String(number)) : number;
}
/** Puts a value in the form that the package sends unharmed and that Koji expects. */
function wireValue(value, method) {
    if (value === undefined || value === null)
        return null;
    // Left to itself the package uses CDATA, which loses carriage returns and breaks on a second "]]>".
    if (typeof value === "string")
        return tagged("string", checkedText(value, method));
    if (typeof value === "number")
        return wireNumber(value);
    if (typeof value === "bigint")
        return tagged("i8", String(value));
    if (typeof value !== "object")
        return value;
    if (value instanceof Date)
        return wireNumber(value.getTime() / 1000);
    if (Buffer.isBuffer(value))
        return value.toString("base64");
    if (Array.isArray(value))
        return value.map((item) => wireValue(item, method));
    const members = value instanceof Map ? [...value] : Object.entries(value);
    return Object.fromEntries(members
        .filter(([, member]) => member !== undefined)
        .map(([key, member]) => [checkedText(key, method), wireValue(member, method)]));
}
/** A call's parameters, with its keywords in the struct that Koji takes them from. */
function paramsOf({ args, keywords = {} }) {
    const hasKeywords = Object.values(keywords).some((value) => value !== undefined);
    return hasKeywords ? [...args, { ...keywords, __starstar: true }] : args;
}
function encodeCall(call) {
    const params = paramsOf(call).map((param) => wireValue(param, call.method));
    return Buffer.from((0,serializer/* serializeMethodCall */.gX)(call.method, params));
}
/** The fault that `value` is, if it is one. */
function faultIn(value, method) {
    if (typeof value !== "object" || value === null || !("faultCode" in value && "faultString" in value))
        return;
    // A hub that is set to debug appends its variables, among which are passwords and session keys.
    const text = String(value.faultString).replace(/\s*Locals by frame.*/s, "");
    return new faults/* KojiFault */.Y(method, Number(value.faultCode), text);
}
/** Rejects with a KojiFault, or with another error if `body` is no XML-RPC reply. An `i8` stays a string. */
function decodeReply(body, method) {
    return new Promise((resolve, reject) => {
        // From a real stream, what the parser throws on an odd reply would be beyond any catch.
        new (deserializer_default())().deserializeMethodResponse({ setEncoding: () => { }, on: () => { }, pipe: (parser) => parser.end(body) }, (error, value) => (error ? reject(faultIn(error, method) ?? error) : resolve(value)));
    });
}

;// CONCATENATED MODULE: ./src/builders/koji/client/channel.ts




/** The hub's MaxRequestLength, unless its administrator has changed it. */
const USUAL_LARGEST_REQUEST = 4 * 2 ** 20;
/** Koji's names for calls that change nothing. */
const READ = /^(repo\.)?(get|list|query|check|has|download)([A-Z]|$)/;
/** Makes single and multiple calls out of a way to deliver one request. The hub's answers are taken at their type. */
function channelOver(deliver) {
    const tryAll = async (calls) => (await multiCall(calls, deliver));
    const callAll = async (calls) => {
        const answers = await multiCall(calls, deliver);
        const fault = answers.find((answer) => answer instanceof faults/* KojiFault */.Y);
        if (fault)
            throw fault;
        return answers;
    };
    const call = async (one) => {
        const { method } = one;
        // This call raises the task's own fault, which outside a multiCall could pass for "offline" or "expired".
        if (method === "getTaskResult")
            return (await callAll([one]))[0];
        return (await deliver({ method, body: encodeCall(one), repeatable: READ.test(method) }));
    };
    return { call, callAll, tryAll };
}
/** Halves the calls until the hub takes them. It runs nothing of a request that it finds too large. */
async function multiCall(calls, deliver) {
    if (calls.length === 0)
        return [];
    const method = "multiCall";
    const body = encodeCall({
        method,
        args: [calls.map((call) => ({ methodName: call.method, params: paramsOf(call) }))],
    });
    const canSplit = calls.length > 1;
    if (body.length <= USUAL_LARGEST_REQUEST || !canSplit) {
        try {
            const repeatable = calls.every((call) => READ.test(call.method));
            return answersIn(await deliver({ method, body, repeatable }), calls);
        }
        catch (error) {
            if (!(error instanceof TooLarge && canSplit))
                throw error;
        }
    }
    const half = Math.ceil(calls.length / 2);
    return [...(await multiCall(calls.slice(0, half), deliver)), ...(await multiCall(calls.slice(half), deliver))];
}
function answersIn(reply, calls) {
    return calls.map(({ method }, index) => {
        const entry = Array.isArray(reply) ? reply[index] : undefined;
        if (Array.isArray(entry))
            return entry[0];
        const fault = faultIn(entry, method);
        if (fault)
            return fault;
        throw new failure/* ServiceError */._7(`Koji's reply to a multiCall has no answer for ${method}. Run the same command again.`);
    });
}

// EXTERNAL MODULE: ./src/options/hub-options.ts
var hub_options = __webpack_require__(42698);
// EXTERNAL MODULE: ./src/system/files/user-files.ts
var user_files = __webpack_require__(82048);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/builders/koji/client/login/key-files.ts





const PROFILE_KEYS = { ca: "serverca", cert: "cert", keytab: "keytab" };
/** Every keytab starts with the bytes 5 and 2. */
const KEYTAB_BASE64 = /^BQI[A-Za-z0-9+/=\s]{40,}$/;
/** The file that an option, or else the profile, names. A workflow may give the content itself. */
function readKeyFile(kind, request, profile, host) {
    const given = request[kind];
    if (given === undefined) {
        const path = profile.get(PROFILE_KEYS[kind]);
        if (path === undefined)
            return undefined;
        return readPath(path, `${path} (${PROFILE_KEYS[kind]} in the profile ${request.profile})`, host);
    }
    const label = (0,hub_options/* optionLabel */.ed)(request, `koji-${kind}`);
    const isPem = given.includes("-----BEGIN");
    if (isPem || KEYTAB_BASE64.test(given)) {
        if (request.inWorkflow)
            return { content: Buffer.from(given, isPem ? "utf8" : "base64"), source: label };
        throw new failure/* UsageError */.eb(`${label} takes a file's path, not its content, which other users could see in a process list.`);
    }
    if (!request.inWorkflow)
        return readPath(given, `${given} (${label})`, host);
    try {
        return readPath(given, label, host);
    }
    catch {
        // What was taken for a path may be a mangled secret, so nothing that could quote it is passed on.
        const text = kind === "keytab" ? "a keytab in base64" : "PEM text";
        throw new failure/* InputError */.dz(`The value of ${label} is neither ${text} nor a file in the workspace. Check the secret.`);
    }
}
function readPath(path, source, host) {
    const absolute = host.resolvePath(path);
    try {
        return { content: (0,external_node_fs_.readFileSync)(absolute), source };
    }
    catch (error) {
        if ((0,failure/* codeOf */.$N)(error) === "ENAMETOOLONG")
            throw new failure/* InputError */.dz("A key file's path is too long. Give the path alone.");
        throw new failure/* InputError */.dz(`Cannot read ${source}: ${(0,user_files/* fileErrorCause */.iH)(error)}.`);
    }
}
function certificateIn({ content, source }) {
    try {
        if (content.includes("-----BEGIN"))
            return new external_node_crypto_.X509Certificate(content);
    }
    catch {
        // OpenSSL's reason says no more than the message below.
    }
    throw new failure/* InputError */.dz(`There is no certificate in ${source}. It must be PEM, with its line breaks kept.`);
}
function readCa(request, profile, host) {
    const file = readKeyFile("ca", request, profile, host);
    if (file)
        certificateIn(file);
    return file?.content.toString();
}
/** Finds here what a server would report only as a broken handshake. */
function checkClientCertificate(file) {
    const certificate = certificateIn(file);
    const { content, source } = file;
    if (!holdsKeyOf(certificate, content)) {
        const cause = content.includes("ENCRYPTED") ? "is encrypted" : "is missing, or belongs to another certificate";
        throw new failure/* InputError */.dz(`The private key in ${source} ${cause}. Put the certificate and its plain key in one PEM.`);
    }
    if (Date.parse(certificate.validTo) < Date.now()) {
        throw new failure/* InputError */.dz(`The certificate in ${source} expired on ${certificate.validTo}. Get a new one.`);
    }
}
function holdsKeyOf(certificate, pem) {
    try {
        return certificate.checkPrivateKey((0,external_node_crypto_.createPrivateKey)(pem));
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/builders/koji/client/login/keytab.ts


const HEADER = Buffer.from([5, 2]);
/**
 * A keytab with the keys of one principal: the wanted one, whose realm may be left out, or else the first.
 * curl cannot be told a principal, and logs in as a keytab's first.
 */
function keytabFor(wanted, file) {
    const entries = entriesOf(file);
    const principals = [...new Set(entries.map((entry) => entry.principal))];
    const principal = principals.find((name) => wanted === undefined || isPrincipal(name, wanted));
    if (principal === undefined) {
        throw new failure/* InputError */.dz(`The keytab in ${file.source} has no key for ${wanted}. Use ${(0,prose/* listed */.KE)(principals, "or")}.`);
    }
    const own = entries.filter((entry) => entry.principal === principal).map((entry) => entry.content);
    return { principal, content: Buffer.concat([HEADER, ...own]) };
}
function isPrincipal(name, wanted) {
    return name === wanted || name.startsWith(`${wanted}@`);
}
/** After the header, each entry has its size in front. A negative size marks a deleted one, and zero the end. */
function entriesOf({ content, source }) {
    const entries = [];
    try {
        let at = HEADER.length;
        while (at < content.length && content.readInt32BE(at) !== 0) {
            const size = content.readInt32BE(at);
            const end = at + 4 + Math.abs(size);
            if (end > content.length)
                throw new RangeError("cut off");
            const entry = content.subarray(at, end);
            if (size > 0)
                entries.push({ principal: principalOf(entry), content: entry });
            at = end;
        }
        if (entries.length > 0 && content.subarray(0, HEADER.length).equals(HEADER))
            return entries;
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
    }
    throw new failure/* InputError */.dz(`There is no whole keytab in ${source}. Check it with "klist -k".`);
}
/** An entry goes on with the number of parts in its name, the realm and those parts, each text after its length. */
function principalOf(entry) {
    const texts = [];
    for (let at = 6; texts.length <= entry.readUInt16BE(4);) {
        const end = at + 2 + entry.readUInt16BE(at);
        // Were a length wrong, the key would be shown as a name.
        if (end >= entry.length)
            throw new RangeError("cut off");
        texts.push(entry.toString("utf8", at + 2, end));
        at = end;
    }
    const [realm, ...parts] = texts;
    return `${parts.join("/")}@${realm}`;
}

;// CONCATENATED MODULE: ./src/builders/koji/client/login/credentials.ts






/** The options decide before the profile does. With nothing given it is the current ticket, as in Koji's client. */
function chooseCredentials(request, profile, host) {
    const type = request.auth ?? typeInOptions(request) ?? typeInProfile(request, profile);
    if (type === "password" || (!type && host.env.KOJI_PASSWORD))
        return passwordLogin(request, profile, host);
    if (type === "ssl")
        return certificateLogin(request, profile, host);
    const kerberos = kerberosLogin(request, profile, host);
    if (type)
        return kerberos;
    const others = [
        `${(0,hub_options/* optionLabel */.ed)(request, "koji-user")} with a password`,
        (0,hub_options/* optionLabel */.ed)(request, "koji-cert"),
        (0,hub_options/* optionLabel */.ed)(request, "koji-keytab"),
    ];
    return { ...kerberos, advice: `No other login is given: use ${(0,prose/* listed */.KE)(others, "or")}, or run kinit.` };
}
function typeInOptions(request) {
    const given = {
        password: request.password ?? request.passwordFile,
        ssl: request.cert,
        kerberos: request.keytab ?? request.principal,
    };
    const types = hub_options/* AUTH_TYPES */.tG.filter((type) => given[type] !== undefined);
    if (types.length < 2)
        return types[0] ?? (request.user === undefined ? undefined : "password");
    throw new failure/* UsageError */.eb(`Several logins are given: ${(0,prose/* listed */.KE)(types)}. Keep one, or choose with ${(0,hub_options/* optionLabel */.ed)(request, "koji-auth")}.`);
}
function typeInProfile(request, profile) {
    const written = profile.get("authtype");
    const type = hub_options/* AUTH_TYPES */.tG.find((known) => known === written);
    if (type)
        return type;
    if (written !== undefined) {
        throw new failure/* InputError */.dz(`The profile ${request.profile} has authtype ${written}, which cannot log in. Set it to ${(0,prose/* listed */.KE)(hub_options/* AUTH_TYPES */.tG, "or")}.`);
    }
    if (profile.has("cert"))
        return "ssl";
    if (profile.has("password"))
        return "password";
    return profile.has("keytab") || profile.has("principal") ? "kerberos" : undefined;
}
function passwordLogin(request, profile, host) {
    const user = request.user ?? profile.get("user");
    if (user === undefined) {
        throw new failure/* UsageError */.eb(`A password login needs a user. Give ${(0,hub_options/* optionLabel */.ed)(request, "koji-user")}.`);
    }
    const inProfile = user === profile.get("user") ? profile.get("password") : undefined;
    const password = request.password ?? passwordInFile(request, host) ?? (host.env.KOJI_PASSWORD || inProfile);
    if (!password) {
        const fix = request.inWorkflow
            ? "Give the input `koji-password`; a secret is empty in a fork's pull request"
            : "Set KOJI_PASSWORD, or give --koji-password-file";
        throw new failure/* UsageError */.eb(`There is no password for the Koji user ${user}. ${fix}.`);
    }
    const advice = "Check the user and the password, and that the hub takes password logins.";
    return { type: "password", user, password, described: `of ${user}`, advice };
}
function passwordInFile({ passwordFile }, host) {
    if (passwordFile === undefined)
        return undefined;
    const text = (0,user_files/* readUserFile */.E1)(passwordFile, "the password", host, 2 ** 20).toString();
    const password = text.replace(/^\ufeff|[\r\n]+$/g, "");
    if (/^.+$/.test(password))
        return password;
    throw new failure/* InputError */.dz(`${passwordFile} must hold the password alone, on one line.`, { file: passwordFile });
}
function certificateLogin(request, profile, host) {
    const file = readKeyFile("cert", request, profile, host);
    if (!file)
        throw new failure/* UsageError */.eb(`An ssl login needs a certificate. Give ${(0,hub_options/* optionLabel */.ed)(request, "koji-cert")}.`);
    checkClientCertificate(file);
    return {
        type: "ssl",
        pem: file.content,
        described: `with the certificate in ${file.source}`,
        advice: "Check that the hub takes certificates, that its CA signed this one, and that the name in it is a Koji user.",
    };
}
function kerberosLogin(request, profile, host) {
    const file = readKeyFile("keytab", request, profile, host);
    // The profile's principal belongs to the profile's keytab.
    const principal = request.principal ?? (request.keytab === undefined ? profile.get("principal") : undefined);
    const check = "that krb5.conf knows the realm, and that the hub's address has the name in its HTTP/ principal.";
    if (!file) {
        const advice = `Run kinit if the ticket is missing or old. Check ${check}`;
        return { type: "kerberos", principal, described: "with a Kerberos ticket", advice };
    }
    const keytab = keytabFor(principal, file);
    const advice = `Check that the keytab's keys are current, ${check}`;
    return { type: "kerberos", keytab, described: `of ${keytab.principal} with a keytab`, advice };
}

// EXTERNAL MODULE: ./src/system/net/proxy.ts
var net_proxy = __webpack_require__(47273);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(44708);
// EXTERNAL MODULE: ./src/system/net/tls.ts
var net_tls = __webpack_require__(49160);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
;// CONCATENATED MODULE: ./src/builders/koji/client/transport/http-post.ts









const LARGEST_REPLY = 256 * 2 ** 20;
async function postOnce(post, host) {
    const silent = new AbortController();
    const timer = setTimeout(() => silent.abort(), post.silenceMs);
    try {
        const response = await respond(post, host, AbortSignal.any([host.signal, silent.signal]));
        const body = await readBody(response, post.url, timer);
        const { location, "retry-after": retryAfter } = response.headers;
        return { status: response.statusCode ?? 0, body, location, retryAfter };
    }
    catch (error) {
        host.signal.throwIfAborted();
        if (error instanceof failure/* Failure */.HR)
            throw error;
        throw silent.signal.aborted ? silence(post.url, post.silenceMs) : socketError(post.url, error, host);
    }
    finally {
        clearTimeout(timer);
    }
}
function respond({ url, body, headers, tls }, host, signal) {
    const options = {
        ...tls,
        ...(0,net_tls/* checkingNameOf */.T)(url),
        method: "POST",
        headers: {
            "User-Agent": `modbuild/${version/* VERSION */.x}`,
            "Content-Type": "text/xml",
            "Content-Length": body.length,
            ...headers,
        },
        // A kept connection may be closed just as it is used again, which would look like a lost reply.
        agent: (0,net_proxy/* proxyAgentFor */.H)(url, host.env, signal) ?? false,
        signal,
    };
    const request = url.protocol === "https:" ? external_node_https_.request : external_node_http_.request;
    return new Promise((resolve, reject) => {
        request(url, options, resolve).on("error", reject).end(body);
    });
}
async function readBody(response, url, timer) {
    const chunks = [];
    let size = 0;
    for await (const chunk of response) {
        timer.refresh();
        chunks.push(chunk);
        size += chunk.length;
        if (size > LARGEST_REPLY) {
            throw new failure/* InputError */.dz(`${(0,address/* shownUrl */.zA)(url)} sent more than the limit of ${(0,prose/* shownSize */.lh)(LARGEST_REPLY)}. Ask for less.`);
        }
    }
    return Buffer.concat(chunks).toString();
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/host/program.ts
var program = __webpack_require__(13708);
;// CONCATENATED MODULE: ./src/builders/koji/client/login/curl.ts









const UNKNOWN_OPTION = new Set([2, 4]);
const UNTRUSTED = 60;
function setting(name, value) {
    return `${name} = ${JSON.stringify(value)}`;
}
/** Sends a login through curl, for the handshakes that Node lacks. All that it is told goes to its standard input. */
function curlCarrier(extras, whenMissing) {
    return (post, host) => withPrivateFiles(host, async (keep) => {
        const { config, env } = await extras(keep);
        const ca = post.tls.ca === undefined ? [] : [setting("cacert", await keep("ca.pem", post.tls.ca))];
        const finished = await (0,program/* runProgram */.m)("curl", ["--disable", "--config", "-"], {
            cwd: host.cwd,
            env: { ...host.env, ...env },
            signal: host.signal,
            seconds: post.silenceMs / 1000,
            input: [...requestConfig(post), ...proxyConfig(post.url, host), ...ca, ...config, ""].join("\n"),
        });
        if (finished.status === "not installed" || UNKNOWN_OPTION.has(finished.status)) {
            throw new failure/* InputError */.dz(`${whenMissing} Install it with "apt-get install curl" or "dnf install --allowerasing curl".`);
        }
        return replyOf(finished, post, host);
    });
}
async function withPrivateFiles(host, work) {
    // A runner empties its own directory after each job, even one that was killed.
    const parent = host.env.RUNNER_TEMP || host.env.TMPDIR || (0,external_node_os_.tmpdir)();
    const unwritable = (error) => {
        throw new failure/* InputError */.dz(`Cannot write a temporary file in ${parent}: ${(0,user_files/* fileErrorCause */.iH)(error)}.`);
    };
    const directory = await (0,promises_.mkdtemp)((0,external_node_path_.join)(parent, "modbuild-login-")).catch(unwritable);
    try {
        return await work(async (name, content) => {
            const path = (0,external_node_path_.join)(directory, name);
            await (0,promises_.writeFile)(path, content, { mode: 0o600 }).catch(unwritable);
            return path;
        });
    }
    finally {
        await (0,promises_.rm)(directory, { recursive: true, force: true });
    }
}
function requestConfig({ url, body }) {
    return [
        ...["silent", "show-error", "globoff", "http1.1"],
        // Only this shows why Kerberos failed. It shows tokens too, so no other line of it is passed on.
        "verbose",
        setting("url", url.href),
        setting("header", "Content-Type: text/xml"),
        setting("data-binary", body.toString()),
        setting("write-out", "%{http_code}"),
    ];
}
/** The session is bound to an address, so curl must take the way that the later calls take. */
function proxyConfig(url, host) {
    const agent = (0,net_proxy/* proxyAgentFor */.H)(url, host.env);
    const proxy = agent && "proxy" in agent ? String(agent.proxy) : "";
    return [setting("proxy", proxy), setting("noproxy", "")];
}
function replyOf({ status, stdout, stderr }, { url, silenceMs }, host) {
    const output = stdout.toString();
    const reply = { status: Number(output.slice(-3)), body: output.slice(0, -3) };
    const kerberos = /gss_init_sec_context\(\) failed: (.*)/.exec(stderr)?.[1]?.replace(/[.\s]+$/, "");
    if (kerberos !== undefined && reply.status === 401) {
        if (!/Cannot contact any KDC/.test(kerberos))
            throw new AccessDenied(url, `401 Unauthorized (${kerberos})`);
        throw new failure/* ServiceError */._7(`Kerberos failed: ${kerberos}. Check krb5.conf, and that this machine can reach the KDC.`);
    }
    if (status === 0)
        return reply;
    if (status === "timed out")
        throw silence(url, silenceMs);
    const reason = /^curl: \(\d+\) (.*?)\.?$/m.exec(stderr)?.[1] ?? `curl ended with ${status}`;
    const tunnel = /CONNECT tunnel failed, response (\d+)/.exec(reason)?.[1];
    if (tunnel !== undefined)
        return { status: Number(tunnel), body: "" };
    if (status === UNTRUSTED)
        throw untrusted(url, reason, host);
    if (/alert|wrong version|certificate/.test(reason))
        throw brokenHandshake(url, reason, host);
    throw new TransientError("cut", `Cannot reach ${(0,address/* shownUrl */.zA)(url)}: ${reason}.`);
}

;// CONCATENATED MODULE: ./src/builders/koji/client/login/certificate.ts




const MOST_CUTS = 3;
/**
 * Koji's usual Apache asks for the certificate only after the handshake. Node can answer that in TLS 1.2 alone,
 * and curl in TLS 1.3 too, so each is the fallback for the one before.
 */
async function sendWithCertificate(message, pem, connection) {
    const tls = { cert: pem, key: pem };
    const send = (carrier, more) => connection.send({ ...message, tls: { ...tls, ...more }, carrier: suspectingCuts(carrier, connection) });
    try {
        return await send(postOnce);
    }
    catch (error) {
        const wasNotSeen = error instanceof faults/* KojiFault */.Y && error.text.includes("could not verify client");
        if (!(error instanceof AccessDenied || wasNotSeen))
            throw error;
    }
    try {
        return await send(postOnce, { maxVersion: "TLSv1.2" });
    }
    catch (error) {
        if (!(error instanceof TlsFailure && error.reason.includes("protocol version")))
            throw error;
    }
    return send(curlCarrier(async (keep) => ({ config: [setting("cert", await keep("client.pem", pem))] }), "A certificate login to a hub that speaks only TLS 1.3 needs curl."));
}
/** Some servers refuse a certificate by hanging up. That is no outage if the hub answers other calls meanwhile. */
function suspectingCuts(carrier, connection) {
    let cuts = 0;
    return async (post, host) => {
        try {
            return await carrier(post, host);
        }
        catch (error) {
            if (error instanceof TransientError && error.kind === "cut" && (await connection.isUp()))
                cuts++;
            throw cuts < MOST_CUTS ? error : new AccessDenied(post.url, "by closing the connection");
        }
    };
}

;// CONCATENATED MODULE: ./src/builders/koji/client/login/kerberos.ts




const NEEDS_CURL = "A Kerberos login, the default when no other is given, needs a curl that is built with GSS-API.";
function kerberosCarrier(keytab, principal, host) {
    const config = ["negotiate", setting("user", ":")];
    return curlCarrier(async (keep) => {
        if (keytab) {
            // The ticket stays in curl's memory, and the user's own tickets are left alone.
            const path = await keep("keytab", keytab.content);
            return { config, env: { KRB5_CLIENT_KTNAME: `FILE:${path}`, KRB5CCNAME: "MEMORY:modbuild" } };
        }
        return { config, env: principal === undefined ? {} : { KRB5CCNAME: await cacheOf(principal, host) } };
    }, NEEDS_CURL);
}
/** The credential cache with a principal's ticket, which need not be the current one. */
async function cacheOf(principal, { cwd, env, signal }) {
    const { status, stdout } = await (0,program/* runProgram */.m)("klist", ["-l"], { cwd, env, signal, seconds: 10 });
    if (status === "not installed") {
        throw new failure/* InputError */.dz(`Finding the ticket of ${principal} needs klist. Install krb5-user or krb5-workstation.`);
    }
    for (const line of stdout.toString().split("\n")) {
        const [, name = "", cache] = /^(\S+)\s+(\w+:.*)$/.exec(line) ?? [];
        if (cache !== undefined && isPrincipal(name, principal) && !cache.endsWith("(Expired)"))
            return cache;
    }
    throw new failure/* InputError */.dz(`There is no Kerberos ticket for ${principal}. Run "kinit ${principal}", or give a keytab.`);
}

;// CONCATENATED MODULE: ./src/builders/koji/client/login/log-in.ts








const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const WRONG_PASSWORD = "invalid username or password";
function warnOfPlainPassword(hub, host) {
    if (hub.protocol === "https:" || (LOOPBACK.test(hub.hostname) && !(0,net_proxy/* proxyAgentFor */.H)(hub, host.env)))
        return;
    host.log.info(`Warning: the password goes to ${hub.host} unencrypted. Use the hub's https address.`);
}
/** Starts a session. A refusal is an InputError that says what to check. */
async function logIn(credentials, connection, host) {
    try {
        return sessionKeyIn(await sendLogin(credentials, connection, host));
    }
    catch (error) {
        const reason = refusalIn(error, credentials);
        if (reason === undefined)
            throw error;
        throw new failure/* InputError */.dz(`Koji refused the login ${credentials.described}: ${reason}. ${credentials.advice}`);
    }
}
function sendLogin(credentials, connection, host) {
    if (credentials.type === "password") {
        const call = { method: "login", args: [credentials.user, credentials.password] };
        return connection.send({ method: call.method, body: encodeCall(call) });
    }
    const method = "sslLogin";
    const url = new URL(`${(0,addresses.baseOf)(connection.url)}/ssllogin`);
    const message = { method, url, body: encodeCall({ method, args: [] }) };
    if (credentials.type === "kerberos") {
        return connection.send({ ...message, carrier: kerberosCarrier(credentials.keytab, credentials.principal, host) });
    }
    if (url.protocol !== "https:")
        throw new failure/* UsageError */.eb("A certificate login needs the hub's https address. Give that.");
    return sendWithCertificate(message, credentials.pem, connection);
}
function refusalIn(error, credentials) {
    if (error instanceof AccessDenied)
        return `its web server answered ${error.reason}`;
    // An alert is the server's word on our certificate; any other TLS failure is about the server's.
    if (error instanceof TlsFailure && credentials.type === "ssl" && error.reason.includes("alert"))
        return error.reason;
    if (!(error instanceof faults/* KojiFault */.Y))
        return undefined;
    if (credentials.type !== "password")
        return error.text;
    // A database error may quote the query. Masking a word of the usual refusal would give the password away.
    return error.text.includes(WRONG_PASSWORD) ? WRONG_PASSWORD : error.text.replaceAll(credentials.password, "***");
}
function sessionKeyIn(answer) {
    if (typeof answer !== "object" || answer === null || !("session-id" in answer && "session-key" in answer)) {
        throw new failure/* InputError */.dz("The answer to the login holds no session. Check that the address is a Koji hub's.");
    }
    const inHeaders = "header-auth" in answer && answer["header-auth"] === true;
    return { id: String(answer["session-id"]), key: String(answer["session-key"]), inHeaders };
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./src/builders/koji/client/upload.ts


/** What Koji's own client sends at a time, and so what every hub's web server lets through. */
const CHUNK_BYTES = 2 ** 20;
const MOST_TRIES = 3;
/** Sends a file until the hub's digest of it is the right one. */
async function upload(file, deliver, channel) {
    const { directory, name, content } = file;
    const digest = (0,external_node_crypto_.createHash)("sha256").update(content).digest("hex");
    for (let tries = 0; tries < MOST_TRIES; tries++) {
        for (const chunk of chunksOf(file))
            await deliver(chunk);
        const stored = await channel.call({
            method: "checkUpload",
            args: [directory, name],
            keywords: { verify: "sha256" },
        });
        if (stored?.hexdigest === digest)
            return;
    }
    throw new failure/* ServiceError */._7(`${name} reached Koji damaged ${MOST_TRIES} times. Check the proxy and the hub's disk, then run the same command again.`);
}
function chunksOf({ directory, name, content }) {
    const count = Math.max(Math.ceil(content.length / CHUNK_BYTES), 1);
    return Array.from({ length: count }, (_, index) => {
        const offset = index * CHUNK_BYTES;
        return {
            method: `the upload of ${name}`,
            body: content.subarray(offset, offset + CHUNK_BYTES),
            // With `overwrite` the hub first cuts the file off at the offset, so a chunk can be sent twice.
            query: { filepath: directory, filename: name, fileverify: "sha256", offset: String(offset), overwrite: "1" },
            repeatable: true,
        };
    });
}

;// CONCATENATED MODULE: ./src/builders/koji/client/session.ts






const Fault = { login: 1002, expired: 1007, numberTooLow: 1008, replayed: 1009 };
const MOST_ROUNDS = 5;
async function openSession(connection, logIn, log) {
    const line = new NumberedLine(connection, await logIn(), logIn, log);
    // The hub refuses a call whose number is below the last, so parallel calls must not overtake each other.
    const inTurn = (0,p_limit/* default */.A)(1);
    const deliver = (request) => inTurn(() => line.deliver(request));
    const channel = channelOver(deliver);
    return {
        ...channel,
        upload: (directory, name, content) => upload({ directory, name, content }, deliver, channel),
        logout: () => inTurn(() => line.close()),
    };
}
/** Code 1002 also stands for refusals, such as a content generator's, which a new login would not change. */
function endsSession({ code, text }) {
    return code === Fault.expired || (code === Fault.login && text.includes("Invalid session"));
}
/**
 * Numbers a session's calls. The hub stores the number with a call's changes and locks the session while the call
 * runs, so a resend waits for the first try and is then refused if that one wrote.
 */
class NumberedLine {
    connection;
    key;
    logIn;
    log;
    #nextNumber = 0;
    #isClosed = false;
    constructor(connection, key, logIn, log) {
        this.connection = connection;
        this.key = key;
        this.logIn = logIn;
        this.log = log;
    }
    async deliver(request) {
        if (this.#isClosed)
            throw new Error(`${request.method} was called after logout`);
        for (let round = 1;; round++) {
            let isInDoubt = false;
            const onDoubt = () => {
                isInDoubt = true;
            };
            try {
                return await this.connection.send({ ...this.#numbered(request), onDoubt });
            }
            catch (error) {
                if (!(error instanceof faults/* KojiFault */.Y))
                    throw error;
                if (endsSession(error)) {
                    await this.#renew(error, round);
                    // The new session knows nothing of the old one's numbers, so the hub would not stop a second run.
                    if (isInDoubt && !request.repeatable)
                        throw new faults/* ReplyLost */.z(request.method);
                }
                else if (error.code === Fault.replayed || error.code === Fault.numberTooLow) {
                    if (!request.repeatable || round >= MOST_ROUNDS)
                        throw new faults/* ReplyLost */.z(request.method);
                }
                else {
                    throw error;
                }
            }
        }
    }
    async close() {
        if (this.#isClosed)
            return;
        this.#isClosed = true;
        const method = "logout";
        await this.connection.sendLast(this.#numbered({ method, body: encodeCall({ method, args: [] }), repeatable: true }));
    }
    async #renew({ code }, round) {
        if (round >= MOST_ROUNDS) {
            throw new failure/* ServiceError */._7("Koji drops each new session at once. It binds a session to one address: check that this machine's " +
                "requests all come from the same one, or ask the hub's administrator about CheckClientIP.");
        }
        const cause = code === Fault.expired ? "has expired" : "was closed, or this machine's address has changed";
        this.log.info(`The Koji session ${cause}. Logging in again.`);
        this.key = await this.logIn();
        this.#nextNumber = 0;
    }
    #numbered(request) {
        const { id, key, inHeaders } = this.key;
        const callnum = String(this.#nextNumber++);
        const isChunk = "query" in request;
        const url = new URL(this.connection.url);
        url.search = new URLSearchParams({
            ...(isChunk && request.query),
            ...(!inHeaders && { "session-id": id, "session-key": key, callnum }),
        }).toString();
        const headers = {
            ...(isChunk && { "Content-Type": "application/octet-stream" }),
            ...(inHeaders && {
                "Koji-Session-Id": id,
                "Koji-Session-Key": key,
                "Koji-Session-Callnum": callnum,
                // Hubs before 1.35 look for the number here, and without it would run a resend twice.
                "Koji-Callnum": callnum,
            }),
        };
        return { method: request.method, body: request.body, url, headers };
    }
}

// EXTERNAL MODULE: ./src/system/net/retry.ts
var retry = __webpack_require__(66051);
;// CONCATENATED MODULE: ./src/builders/koji/client/transport/http-connection.ts








const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 10_000;
const NOTICE_EVERY_MS = 30_000;
const MOST_CONNECTIONS = 16;
const TIMING = {
    unknown: { silenceMs: 7000, patienceMs: 3000 },
    known: { silenceMs: 60_000, patienceMs: 300_000 },
};
/** The way to one hub: it sends a message until the hub answers or patience ends. */
class HttpConnection {
    url;
    ca;
    host;
    timing;
    #hasAnswered = false;
    #noticeAt;
    #inTurn = (0,p_limit/* default */.A)(MOST_CONNECTIONS);
    constructor(url, ca, host, timing = TIMING) {
        this.url = url;
        this.ca = ca;
        this.host = host;
        this.timing = timing;
    }
    /** The hub's answer. Every try is the same bytes, so a session's call keeps its number. */
    async send(message) {
        let timeOuts = 0;
        let failingSince;
        const attempt = async () => {
            try {
                const silenceMs = this.#waits.silenceMs * 2 ** timeOuts;
                const answer = await this.#inTurn(() => this.#exchange(message, silenceMs, this.host));
                if (failingSince !== undefined)
                    this.#noteRecovery();
                return answer;
            }
            catch (error) {
                if (error instanceof faults/* KojiFault */.Y && failingSince !== undefined)
                    this.#noteRecovery();
                if (!(error instanceof TransientError))
                    throw error;
                failingSince ??= performance.now();
                if (error.mayHaveRun)
                    message.onDoubt?.();
                // A cheap call tells a slow first call from an address where nothing answers.
                if (error.kind === "silent" && (this.#hasAnswered || (await this.isUp())))
                    timeOuts++;
                if (performance.now() - failingSince < this.#waits.patienceMs)
                    throw error;
                throw this.#givingUp(error);
            }
        };
        return (0,retry/* retry */.L)(attempt, {
            // A signal of its own, as Node warns of a leak when many calls listen to one.
            signal: AbortSignal.any([this.host.signal]),
            attempts: Number.POSITIVE_INFINITY,
            firstPauseMs: FIRST_PAUSE_MS,
            longestPauseMs: LONGEST_PAUSE_MS,
            worthRepeating: (error) => error instanceof TransientError,
            retryAfterMs: (error) => (error instanceof TransientError ? error.retryAfterMs : undefined),
            onRetry: (error) => this.#noteWaiting(error),
        });
    }
    /** One short try that never fails, and that is made in a cancelled run too. */
    async sendLast(message) {
        const { patienceMs } = this.timing.unknown;
        await this.#exchange(message, patienceMs, { ...this.host, signal: AbortSignal.timeout(patienceMs) }).catch(() => { });
    }
    /** Whether the hub answers a trivial call right now. */
    isUp() {
        const method = "getAPIVersion";
        const message = { method, body: encodeCall({ method, args: [] }) };
        return this.#exchange(message, this.timing.unknown.silenceMs, this.host).then(() => true, () => false);
    }
    get #waits() {
        return this.#hasAnswered ? this.timing.known : this.timing.unknown;
    }
    async #exchange(message, silenceMs, host) {
        const { method, body, headers, url = this.url, carrier = postOnce } = message;
        const reply = await carrier({ url, body, headers, tls: { ca: this.ca, ...message.tls }, silenceMs }, host);
        if (reply.status !== 200)
            throw statusError(url, method, reply);
        try {
            const answer = await decodeReply(reply.body, method);
            this.#hasAnswered = true;
            return answer;
        }
        catch (error) {
            if (!(error instanceof faults/* KojiFault */.Y))
                throw this.#unreadable(reply.body);
            this.#hasAnswered = true;
            throw faultError(url, error);
        }
    }
    #unreadable(body) {
        const name = (0,address/* shownUrl */.zA)(this.url);
        if (body === "" || body.includes("<methodResponse"))
            return new TransientError("failed", `${name} sent a damaged reply.`);
        const cause = `${name} sent ${/<(!doctype )?html/i.test(body) ? "a web page" : "something else"}, not Koji's XML-RPC.`;
        // In place of a hub that has answered, that is a maintenance page.
        return this.#hasAnswered ? new TransientError("failed", cause) : new failure/* InputError */.dz(`${cause} ${CHECK_ADDRESS}`);
    }
    #givingUp({ message }) {
        const fix = this.#hasAnswered
            ? "Once the hub is back, run the same command again; it takes up what was done."
            : "Check the address, the proxy, and that the hub is running and can be reached from this machine.";
        return new failure/* ServiceError */._7(`${message} ${fix}`);
    }
    #noteWaiting(error) {
        if (this.#noticeAt !== undefined && performance.now() - this.#noticeAt < NOTICE_EVERY_MS)
            return;
        this.#noticeAt = performance.now();
        this.host.log.info(`${(0,failure/* messageOf */.bD)(error)} Trying again for up to ${this.#waits.patienceMs / 1000} s in all.`);
    }
    #noteRecovery() {
        if (this.#noticeAt !== undefined)
            this.host.log.info("The hub answers again.");
        this.#noticeAt = undefined;
    }
}

;// CONCATENATED MODULE: ./src/builders/koji/client/open-hub.ts







/**
 * Finds the hub, without using the network. Credentials are read by `login`, so reading needs none.
 * Once `host.signal` has aborted only `logout` works: to cancel tasks then, open the hub anew with another signal.
 */
async function openHub(request, host, timing) {
    const { hub, web, files, profile } = (0,addresses.findAddresses)(request, host);
    const ca = hub.protocol === "https:" ? readCa(request, profile, host) : undefined;
    const connection = new HttpConnection(hub, ca, host, timing);
    const login = async () => {
        const credentials = chooseCredentials(request, profile, host);
        if (credentials.type === "password")
            warnOfPlainPassword(hub, host);
        return openSession(connection, () => logIn(credentials, connection, host), host.log);
    };
    return { ...channelOver((call) => connection.send(call)), url: (0,addresses.baseOf)(hub), web, files, ca, login };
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
