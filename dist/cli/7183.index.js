export const id = 7183;
export const ids = [7183];
export const modules = {

/***/ 706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2600);


/** A file's text with `\n` line ends and no byte order mark, from UTF-8 or UTF-16. */
function decodeText(bytes, file) {
    const order = utf16Order(bytes);
    const decoded = order ? decodeUtf16(bytes, order) : bytes.toString("utf8");
    const text = decoded.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0) {
        const message = "The file holds binary data (a NUL byte), not text. Give a YAML file, saved as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, nul, file));
    }
    if (order && (bytes.length % 2 === 1 || /\p{Surrogate}/u.test(text))) {
        const message = "The file looks like UTF-16, but it is damaged or cut off. Save it again as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, text.search(/\p{Surrogate}|$/u), file));
    }
    if (!order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const message = "This line is not UTF-8; the file may be Latin-1 or Windows-1252. Save it as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, text.indexOf("\uFFFD"), file));
    }
    return text;
}
/** Without a byte order mark, YAML tells the order by the zero byte of the first character, which is ASCII. */
function utf16Order([first, second]) {
    if (first === undefined || second === undefined)
        return undefined;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return "little";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return "big";
    return undefined;
}
function decodeUtf16(bytes, order) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
}
function placeAt(text, offset, file) {
    let line = 1;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
        line++;
        start = end + 1;
    }
    return { file, line, column: offset - start + 1 };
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

/***/ 7183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  repositoriesIn: () => (/* binding */ repositoriesIn),
  repositoryAt: () => (/* binding */ repositoryAt)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(2600);
// EXTERNAL MODULE: ./src/index/sources/variables.ts
var sources_variables = __webpack_require__(5144);
// EXTERNAL MODULE: ./src/index/repositories/checksum.ts
var checksum = __webpack_require__(3026);
// EXTERNAL MODULE: ./src/index/repositories/fetch.ts
var fetch = __webpack_require__(6289);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/formats/yaml/decode.ts
var decode = __webpack_require__(706);
// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(3304);
;// CONCATENATED MODULE: ./src/index/repositories/ini.ts
// The syntax of a .repo file, as libdnf reads it.

/** Sections of one name are merged, and of two values the later counts. A `#` starts a comment only in column 1. */
function parseIni(text, file) {
    const sections = new Map();
    let section;
    let open;
    for (const [i, written] of text.split(/\r\n?|\n/).entries()) {
        const line = i + 1;
        // A line may hold a password, so no message quotes it.
        const refuse = (message) => new failure/* InputError */.dz(message, { file, line });
        const content = written.trim();
        if (content === "" || /^[#;]/.test(written))
            open = undefined;
        else if (content.startsWith("[")) {
            const name = /^\[([^\]]+)\]/.exec(content)?.[1];
            if (name === undefined)
                throw refuse('This is no whole section header. Write it as "[id]".');
            section = sections.get(name) ?? { line, values: new Map() };
            sections.set(name, section);
            open = undefined;
        }
        else if (/^[ \t]/.test(written)) {
            if (open)
                open.text += `\n${content}`;
            else if (!/^[#;]/.test(content)) {
                throw refuse("An indented line continues the value above it, but there is none. Remove the indentation.");
            }
        }
        else {
            const equals = content.indexOf("=");
            if (!section)
                throw refuse('A .repo file starts with a section header. Put "[id]" above this line.');
            if (equals < 1)
                throw refuse('This line is not "key=value". Add the "=", or put "#" before it.');
            open = { text: content.slice(equals + 1).trim(), line };
            section.values.set(content.slice(0, equals).trim(), open);
        }
    }
    for (const { values } of sections.values()) {
        for (const value of values.values())
            value.text = value.text.replace(/^(["'])(.*)\1$/s, "$2");
    }
    return sections;
}

// EXTERNAL MODULE: ./src/index/repositories/repomd.ts
var repomd = __webpack_require__(2596);
;// CONCATENATED MODULE: ./src/index/repositories/repo-file.ts







/** The enabled repositories of a .repo file, in its order. */
function readRepoFile({ name: file, bytes }, context) {
    // dnf takes any bytes in a name or a comment, so only UTF-16 needs decoding.
    const text = bytes.includes(0) ? (0,decode/* decodeText */.g)(bytes, file) : bytes.toString().replace(/^\uFEFF/, "");
    return [...parseIni(text, file)].flatMap(([id, section]) => {
        const keys = new Keys(section, file, context);
        return id === "main" || keys.flag("enabled") === false
            ? []
            : [repositoryOf((0,sources_variables/* substitute */.V2)(id, context.variables), keys)];
    });
}
function repositoryOf(id, keys) {
    if (!/^[\w.:-]+$/.test(id)) {
        const [unknown] = (0,sources_variables/* variablesIn */.DF)(id);
        if (unknown)
            throw (0,sources_variables/* unknownVariable */.LD)(unknown, "the repository's id", keys.at());
        throw new failure/* InputError */.dz(`${(0,node/* quoted */.TL)(id)} is not a repository's id. Use letters, digits and "-_.:".`, keys.at());
    }
    const baseurls = keys.list("baseurl").map((address) => (0,repomd/* repositoryRoot */.Hn)(keys.url("baseurl", address)).href);
    const [metalink, mirrorlist] = [keys.text("metalink"), keys.text("mirrorlist")];
    const written = metalink ?? mirrorlist;
    const mirrors = written && keys.url(metalink ? "metalink" : "mirrorlist", written).href;
    if (baseurls.length === 0 && !mirrors) {
        const message = `The repository ${id} has no baseurl, mirrorlist or metalink. Add one, or set enabled=0.`;
        throw new failure/* InputError */.dz(message, keys.at());
    }
    // dnf, like yum, takes a mirrorlist for a metalink if its address has that word.
    const isMetalink = metalink !== undefined || mirrors?.includes("metalink");
    return {
        id,
        label: `${id} of ${keys.at().file}`,
        baseurls,
        ...(mirrors && (isMetalink ? { metalink: mirrors } : { mirrorlist: mirrors })),
        sslcacert: keys.path("sslcacert"),
        sslclientcert: keys.path("sslclientcert"),
        sslclientkey: keys.path("sslclientkey"),
        sslverify: keys.flag("sslverify"),
        username: keys.text("username"),
        password: keys.text("password"),
        gpgkeys: keys.list("gpgkey"),
        gpgcheck: keys.flag("gpgcheck"),
        moduleHotfixes: keys.flag("module_hotfixes"),
        priority: keys.integer("priority"),
        excludes: [...keys.list("exclude"), ...keys.list("excludepkgs")],
        otherKeys: keys.unread(),
        variables: keys.context.variables,
    };
}
/** A section's values, each read as the kind that belongs there. An empty value counts as absent. */
class Keys {
    section;
    file;
    context;
    #read = new Set();
    constructor(section, file, context) {
        this.section = section;
        this.file = file;
        this.context = context;
    }
    at(key = "") {
        return { file: this.file, line: (this.section.values.get(key) ?? this.section).line };
    }
    text(key) {
        this.#read.add(key);
        return (0,sources_variables/* substitute */.V2)(this.section.values.get(key)?.text ?? "", this.context.variables).trim() || undefined;
    }
    /** dnf takes a comment after a value for more items, which then match nothing. */
    list(key) {
        return (this.text(key)
            ?.replace(/(^|\s)#.*/g, "$1")
            .match(/[^\s,]+/g) ?? []);
    }
    /** dnf logs a bad value and goes on with the default, so that `enabled=0 # off` enables. Here it is an error. */
    flag(key) {
        const text = this.text(key);
        if (text === undefined)
            return undefined;
        if (/^(1|yes|true|on|0|no|false|off)$/i.test(text))
            return /^(1|yes|true|on)$/i.test(text);
        throw new failure/* InputError */.dz(`${key} is ${(0,node/* quoted */.TL)(text)}. Write 1 or 0, with nothing after it.`, this.at(key));
    }
    integer(key) {
        const text = this.text(key);
        if (text === undefined)
            return undefined;
        if (/^[-+]?\d{1,9}$/.test(text))
            return Number(text);
        throw new failure/* InputError */.dz(`${key} is ${(0,node/* quoted */.TL)(text)}. Write a whole number, with nothing after it.`, this.at(key));
    }
    path(key) {
        const text = this.text(key);
        if (text === undefined)
            return undefined;
        this.#checkVariables(key, text);
        return this.#local(key)(text);
    }
    url(key, address) {
        // Mirror services take CentOS's "infra=$infra" as it stands, which is how dnf sends it on other systems.
        const needsAll = key === "baseurl" || address.includes("releasever");
        this.#checkVariables(key, needsAll ? address : address.replace(/\?.*/, ""));
        const text = address.startsWith("/") ? (0,external_node_url_.pathToFileURL)(address).href : address;
        if (!URL.canParse(text) || !/^[a-z]+:\//i.test(text)) {
            throw new failure/* InputError */.dz(`${key} is not an address. Start it with https://, http:// or file:///.`, this.at(key));
        }
        const url = new URL(text);
        if (url.protocol === "file:")
            this.#local(key);
        return url;
    }
    unread() {
        const keys = [...this.section.values.keys()].filter((key) => !this.#read.has(key));
        return new Map(keys.map((key) => [key, this.text(key) ?? ""]));
    }
    #checkVariables(key, text) {
        const [unknown] = (0,sources_variables/* variablesIn */.DF)(text);
        if (unknown)
            throw (0,sources_variables/* unknownVariable */.LD)(unknown, key, this.at(key));
    }
    /** Whoever serves a .repo file must not be able to choose a key of this machine, and the host that is shown it. */
    #local(key) {
        if (this.context.resolvePath)
            return this.context.resolvePath;
        const cause = `${key} names a file of this machine, which a downloaded .repo file may not.`;
        throw new failure/* InputError */.dz(`${cause} Save the .repo file, check it, and name your copy.`, this.at(key));
    }
}

;// CONCATENATED MODULE: ./src/index/repositories/describe.ts







/** The repository that an address alone stands for. Its id is the same on every run, and differs between addresses. */
function repositoryAt(key, url, releasever, host) {
    const { protocol, host: server, pathname, search } = url;
    const word = (0,external_node_path_.basename)(pathname).replace(/[^\w.-]+/g, "_") || "repository";
    return {
        id: `${word}-${(0,checksum/* checksumOf */.lf)(protocol + server + pathname + search).hex.slice(0, 8)}`,
        label: (0,fetch/* nameOf */.V)(url, host),
        ...(key === "baseurl" ? { baseurls: [url.href] } : { baseurls: [], [key]: url.href }),
        ...{ gpgkeys: [], excludes: [], otherKeys: new Map(), variables: (0,sources_variables/* variablesOf */.ht)(releasever, host.env) },
    };
}
/** The enabled repositories of .repo files, which are on this machine unless they are `downloaded`. */
function repositoriesIn({ name, files, downloaded }, releasever, host) {
    const repositories = files.flatMap((file) => {
        if (downloaded)
            return readRepoFile(file, { variables: (0,sources_variables/* variablesOf */.ht)(releasever, host.env) });
        const variables = (0,sources_variables/* variablesOf */.ht)(releasever, host.env, new Map(variablesBeside(file.name, host)));
        return readRepoFile(file, { variables, resolvePath: (path) => host.resolvePath(path) });
    });
    if (repositories.length > 0)
        return repositories;
    throw new failure/* InputError */.dz("No repository is enabled here. Set enabled=1 on the one that you want.", { file: name });
}
/** A file in `etc/yum.repos.d` leans on its system's `etc/dnf/vars`. Any other may be for another system than this. */
function variablesBeside(file, host) {
    const directory = (0,external_node_path_.dirname)(host.resolvePath(file));
    if ((0,external_node_path_.basename)(directory) !== "yum.repos.d")
        return [];
    return ["yum", "dnf"].flatMap((tool) => {
        const vars = (0,external_node_path_.join)(directory, "..", tool, "vars");
        return ifReadable(() => (0,external_node_fs_.readdirSync)(host.resolvePath(vars))).flatMap((name) => ifReadable(() => {
            const [value = ""] = (0,external_node_fs_.readFileSync)(host.resolvePath((0,external_node_path_.join)(vars, name)), "utf8").split(/\r?\n/);
            return [[name, value]];
        }));
    });
}
/** A variable that stays without a value is reported where it is used. */
function ifReadable(read) {
    try {
        return read();
    }
    catch {
        return [];
    }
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


/***/ })

};
