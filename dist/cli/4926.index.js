export const id = 4926;
export const ids = [4926];
export const modules = {

/***/ 688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ cyclesOf),
/* harmony export */   c: () => (/* binding */ batchesOf)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(853);

/** Each component's batch, from 1: the rank of its `buildorder`, or the earliest that `buildafter` allows. */
function batchesOf(components) {
    const values = [...components.values()];
    if (values.some(({ buildafter }) => buildafter.length > 0))
        return earliestBatches(components);
    const orders = [...new Set(values.map(({ buildorder = 0n }) => buildorder))].sort(_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx);
    const ranks = new Map(orders.map((order, index) => [order, index + 1]));
    return new Map([...components].map(([name, { buildorder = 0n }]) => [name, ranks.get(buildorder) ?? 1]));
}
/** Cycles of `buildafter` that share no member. In each, a component waits for the next, and the last for the first. */
function cyclesOf(components) {
    const placed = earliestBatches(components);
    const isStuck = (name) => components.has(name) && !placed.has(name);
    const seen = new Set();
    const cycles = [];
    for (const start of (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sorted */ .IP)(components.keys()).filter(isStuck)) {
        // A stuck component waits for another, so this walk ends in a cycle or on an earlier walk.
        const path = [];
        let name = start;
        while (name !== undefined && !seen.has(name)) {
            seen.add(name);
            path.push(name);
            name = components.get(name)?.buildafter.find(isStuck);
        }
        if (name !== undefined && path.includes(name))
            cycles.push(path.slice(path.indexOf(name)));
    }
    return cycles;
}
/** Leaves out the components that are in a cycle or behind one. */
function earliestBatches(components) {
    const waitsFor = new Map();
    const followers = new Map([...components.keys()].map((name) => [name, []]));
    const batches = new Map();
    for (const [name, { buildafter }] of components) {
        const earlier = new Set(buildafter.filter((other) => components.has(other)));
        waitsFor.set(name, earlier);
        for (const other of earlier)
            followers.get(other)?.push(name);
        if (earlier.size === 0)
            batches.set(name, 1);
    }
    // The loop also meets the entries that it adds, in order of batch.
    for (const [name, batch] of batches) {
        for (const follower of followers.get(name) ?? []) {
            const remaining = waitsFor.get(follower);
            remaining?.delete(name);
            if (remaining?.size === 0)
                batches.set(follower, batch + 1);
        }
    }
    return batches;
}


/***/ }),

/***/ 9412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9167);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3304);
/* harmony import */ var _nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8926);




/**
 * A key of a document, which may be absent, read as the kind of value that belongs there. A value of another kind
 * is reported and read as absent, so that reading goes on and finds the other problems.
 */
class Field {
    key;
    at;
    node;
    problems;
    /** Keys that an unknown key was taken for, which need not be reported as missing too. */
    #misspelt = new Set();
    constructor(key, 
    /** Where the key stands; for an absent one, where its parent does. */
    at, node, problems) {
        this.key = key;
        this.at = at;
        this.node = node;
        this.problems = problems;
    }
    get isPresent() {
        return this.node !== undefined;
    }
    /** Absent, or a key with no value. */
    get isEmpty() {
        return this.node === undefined || (this.node.kind === "text" && this.node.text === "");
    }
    error(message, at = this.at) {
        this.problems.error(message, at);
    }
    warn(message) {
        this.problems.warn(message, this.at);
    }
    /** The same field, with warnings in place of the errors in it. */
    lenient(onError) {
        const warn = (message, at) => this.problems.warn(message, at);
        const error = (message, at) => {
            onError?.();
            warn(message, at);
        };
        return new Field(this.key, this.at, this.node, { error, warn });
    }
    get(key) {
        const entry = this.node?.kind === "map" ? this.node.entries.get(key) : undefined;
        return new Field(key, entry?.at ?? this.at, entry?.value, this.problems);
    }
    /** As `get`, but an absent key is an error with this message. */
    need(key, message) {
        const field = this.get(key);
        const couldHoldIt = this.isEmpty || this.node?.kind === "map";
        if (!field.isPresent && couldHoldIt && !this.#misspelt.has(key))
            this.error(message);
        return field;
    }
    /** Checks that this is a map with none but the known keys. `advice` has the fix for keys that belong elsewhere. */
    withKeys(known, advice) {
        for (const [key, { at }] of this.#entries(` with keys such as "${known[0]}"`)) {
            if (known.includes(key))
                continue;
            const meant = advice?.has(key) ? undefined : (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, known);
            if (meant !== undefined)
                this.#misspelt.add(meant);
            const fix = meant ? `Did you mean "${meant}"?` : `Remove it or move it; here belong ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(known, "and", 30)}.`;
            this.problems.error(`Unknown key ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(key)} in ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)}. ${advice?.get(key) ?? fix}`, at);
        }
        return this;
    }
    /** The entries of a map whose keys are the user's. */
    children() {
        return [...this.#entries("")].map(([key, { at, value }]) => new Field(key, at, value, this.problems));
    }
    mapChildren(read) {
        return new Map(this.children().map((child) => [child.key, read(child)]));
    }
    items() {
        if (this.node?.kind === "list")
            return this.node.items.map((item) => new Field(this.key, item.at, item, this.problems));
        if (!this.isEmpty)
            this.#expected('a list, with "- " before each item');
        return [];
    }
    text() {
        if (this.node?.kind === "text")
            return this.node.text;
        if (this.node)
            this.#expected('text (in quotes if it starts with a bracket or holds ": ")');
        return undefined;
    }
    /** As `text`, with an empty value read as absent. */
    filledText() {
        return this.text() || undefined;
    }
    /** Distinct texts. As in libmodulemd, a lone one needs no list. */
    texts() {
        if (this.node?.kind === "map")
            this.#expected("a list");
        if (!this.node || this.node.kind === "map" || (0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isNull */ .kZ)(this.node))
            return [];
        const items = this.node.kind === "list" ? this.items() : [this];
        return [...new Set(items.flatMap((item) => item.#itemText() || []))];
    }
    arches() {
        const arches = this.texts();
        for (const arch of arches.filter((text) => !(0,_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidArch */ .Hf)(text))) {
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(arch)} is not an architecture. Write a list such as [aarch64, x86_64].`);
        }
        return arches;
    }
    flag() {
        const value = this.node && (0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .booleanOf */ .SF)(this.node);
        if (this.node && value === undefined)
            this.#expected("true or false");
        return value ?? false;
    }
    /** Reports `text` here unless it is a valid name of this kind. */
    checkName(text, kind) {
        if (!(0,_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidName */ .uV)(text))
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(text)} is not a valid ${kind}. ${_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_RULE */ .$h}`);
    }
    name(kind) {
        const text = this.filledText();
        if (text !== undefined)
            this.checkName(text, kind);
        return text;
    }
    #itemText() {
        if (this.node?.kind === "text")
            return this.node.text;
        this.error(`Each item of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)} must be text, but this one is a ${this.node?.kind}.`);
        return undefined;
    }
    #entries(hint) {
        if (this.node?.kind === "map")
            return this.node.entries;
        if (!this.isEmpty)
            this.#expected(`a map${hint}`);
        return new Map();
    }
    #expected(kind) {
        if (this.node)
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)} must be ${kind}, but it is ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .describeNode */ .WQ)(this.node)}.`);
    }
}


/***/ }),

/***/ 9021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ readFormat),
/* harmony export */   U7: () => (/* binding */ BUILT_KEYS),
/* harmony export */   by: () => (/* binding */ isModuleKind),
/* harmony export */   m_: () => (/* binding */ FOREIGN_KEYS),
/* harmony export */   yf: () => (/* binding */ DATA_KEYS)
/* harmony export */ });
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9167);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3304);



const VERSIONS = new Map([
    ["modulemd", [1, 2]],
    ["modulemd-stream", [1, 2]],
    ["modulemd-packager", [2, 3]],
]);
/** What a build sets. */
const BUILT_KEYS = ["version", "context", "arch", "artifacts"];
const SHARED_KEYS = [
    ...["name", "stream", "summary", "description", "license", "xmd", "dependencies", "references", "profiles"],
    ...["api", "filter", "demodularized", "components", "static_context", ...BUILT_KEYS],
];
/** The keys of `data`. */
const DATA_KEYS = {
    1: [...SHARED_KEYS, "buildopts", "servicelevels", "eol"],
    2: [...SHARED_KEYS, "buildopts", "servicelevels"],
    3: [...SHARED_KEYS, "configurations"],
};
const NO_END_OF_LIFE = "Version 3 has no service levels: an end of life goes into a modulemd-obsoletes document.";
const ONLY_IN_3 = 'It belongs to "document: modulemd-packager" with "version: 3". Use those, or write "dependencies".';
function inConfiguration(key) {
    return [key, `In version 3, each item of "configurations" has its own "${key}". Move it there.`];
}
/** What to do about a key of `data` that belongs to another format. */
const FOREIGN_KEYS = {
    1: new Map([["configurations", ONLY_IN_3]]),
    2: new Map([["configurations", ONLY_IN_3]]),
    3: new Map([
        ...["buildopts", "buildrequires", "requires", "platform"].map(inConfiguration),
        ["servicelevels", NO_END_OF_LIFE],
        ["eol", NO_END_OF_LIFE],
    ]),
};
function isModuleKind(kind) {
    return kind !== undefined && VERSIONS.has(kind);
}
/** Reads the two keys above `data`. */
function readFormat(root) {
    const document = root.need("document", 'The key "document" is missing. Start the file with "document: modulemd".');
    const kind = document.text();
    if (kind === undefined)
        return undefined;
    const formats = VERSIONS.get(kind);
    if (!formats) {
        const fix = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(kind, VERSIONS.keys()) || " A source is a modulemd or a modulemd-packager document.";
        document.error(`The document ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(kind)} does not describe a module.${fix}`);
        return undefined;
    }
    const choices = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(formats.map(String), "or");
    const version = root.need("version", `The key "version" is missing beside "document". Set it to ${choices}.`);
    const text = version.text();
    const format = formats.find((known) => String(known) === text);
    if (text !== undefined && !format) {
        const hint = text === "3" ? ', or write "document: modulemd-packager"' : "";
        version.error(`${kind} has no format version ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)}. Use ${choices}${hint}.`);
    }
    return format;
}


/***/ }),

/***/ 8922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ readBuildOptions),
  c: () => (/* binding */ readContent)
});

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(3304);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(8926);
;// CONCATENATED MODULE: ./src/formats/modulemd/read-components.ts


const MODULE_KEYS = ["rationale", "repository", "ref", "buildorder", "buildafter", "buildonly"];
const RPM_KEYS = [...MODULE_KEYS, "name", "cache", "buildroot", "srpm-buildroot", "arches", "multilib"];
function readComponents(components) {
    components.withKeys(["rpms", "modules"]);
    return {
        rpms: components.get("rpms").mapChildren(readRpm),
        modules: components.get("modules").mapChildren((field) => readComponent(field.withKeys(MODULE_KEYS))),
    };
}
function readRpm(field) {
    return {
        ...readComponent(field.withKeys(RPM_KEYS)),
        name: field.get("name").name("package name"),
        cache: field.get("cache").filledText(),
        buildroot: field.get("buildroot").flag(),
        srpmBuildroot: field.get("srpm-buildroot").flag(),
        arches: field.get("arches").arches(),
        multilib: field.get("multilib").arches(),
    };
}
function readComponent(field) {
    field.checkName(field.key, "component name");
    return {
        rationale: field.get("rationale").text(),
        repository: field.get("repository").filledText(),
        ref: field.get("ref").filledText(),
        buildorder: readBuildOrder(field.get("buildorder")),
        buildafter: field.get("buildafter").texts(),
        buildonly: field.get("buildonly").flag(),
    };
}
function readBuildOrder(field) {
    const text = field.text();
    if (text === undefined)
        return undefined;
    const order = /^[-+]?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
    if (order === nsvc/* HIGHEST_VERSION */.me) {
        field.warn(`The buildorder ${text} is how an old libmodulemd wrote -1, and is read as that. Write -1.`);
        return -1n;
    }
    if (order !== undefined && BigInt.asIntN(64, order) === order)
        return order;
    field.error(`"buildorder" must be a whole number that fits in 64 bits, such as 10, but it is ${(0,node/* quoted */.TL)(text)}.`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/formats/modulemd/read-content.ts


/** What libmodulemd gives a packager's file that names no licence. */
const DEFAULT_LICENSE = "MIT";
/** The fields that a source and a finished module share. Those that a build sets are left empty. */
function readContent(data, format) {
    const references = data.get("references").withKeys(["community", "documentation", "tracker"]);
    return {
        name: data.get("name").name("module name"),
        stream: data.get("stream").name("stream name"),
        staticContext: false,
        summary: data.need("summary", '"summary" is missing. Add one line that says what the module is.').text() ?? "",
        description: data.need("description", '"description" is missing. Add it below "summary".').text() ?? "",
        servicelevels: readServiceLevels(data),
        license: readLicense(data, format),
        xmd: data.get("xmd").mapChildren(readXmd),
        dependencies: [],
        references: {
            community: references.get("community").filledText(),
            documentation: references.get("documentation").filledText(),
            tracker: references.get("tracker").filledText(),
        },
        profiles: data.get("profiles").mapChildren(readProfile),
        api: readPackages(data.get("api")),
        filter: readPackages(data.get("filter")),
        demodularized: readPackages(data.get("demodularized")),
        buildopts: readBuildOptions(data.get("buildopts")),
        ...readComponents(data.get("components")),
        artifacts: [],
    };
}
function readBuildOptions(field) {
    const rpms = field.withKeys(["rpms", "arches"]).get("rpms").withKeys(["macros", "whitelist"]);
    return {
        macros: rpms.get("macros").filledText(),
        whitelist: rpms.get("whitelist").texts(),
        arches: field.get("arches").arches(),
    };
}
function readPackages(field) {
    return field.withKeys(["rpms"]).get("rpms").texts();
}
function readProfile(field) {
    // A built module cannot hold this mark. A repository's defaults take it from the packager's file.
    field.withKeys(["rpms", "description", "default"]).get("default").flag();
    return { description: field.get("description").text(), rpms: field.get("rpms").texts() };
}
function readLicense(data, format) {
    if (format === 3) {
        const field = data.get("license");
        const isMap = field.node?.kind === "map";
        const module = (isMap ? field.get("module") : field).texts();
        if (isMap) {
            const list = module.join(", ") || DEFAULT_LICENSE;
            field.error(`In version 3, "license" is a list, with no "module" or "content". Write "license: [${list}]".`);
        }
        return { module: module.length > 0 ? module : [DEFAULT_LICENSE], content: [] };
    }
    const missing = 'The module has no license. Name that of this file, as in "license: {module: [MIT]}".';
    const license = data.need("license", missing).withKeys(["module", "content"]);
    const field = license.isPresent ? license.need("module", missing) : license;
    const module = field.texts();
    if (field.isPresent && module.length === 0)
        field.error(missing);
    return { module, content: license.get("content").texts() };
}
function readServiceLevels(data) {
    const levels = data.get("servicelevels").mapChildren((level) => readDate(level.withKeys(["eol"]).get("eol")));
    // Format version 1 has a lone end of life, which libmodulemd files under this name.
    const eol = readDate(data.get("eol"));
    return eol === undefined ? levels : levels.set("rawhide", eol);
}
function readDate(field) {
    const text = field.filledText();
    if (text === undefined)
        return undefined;
    const date = text.replace(/-(?=\d\b)/g, "-0");
    // Date takes February 30 for a day in March, so the result is compared.
    if (/^[1-9]\d{3}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date))
        return date;
    field.error(`${(0,node/* quoted */.TL)(text)} is not a date. Write it as YYYY-MM-DD.`);
    return undefined;
}
function readXmd(field) {
    if (field.node?.kind === "map")
        return field.mapChildren(readXmd);
    if (field.node?.kind === "list") {
        const items = field.items().map(readXmd);
        if (new Set(items.map((item) => item.constructor)).size > 1) {
            field.warn(`${(0,node/* quoted */.TL)(field.key)} mixes kinds of item, and libmodulemd drops those unlike the first. Use one kind.`);
        }
        return items;
    }
    const text = field.text() ?? "";
    // As in libmodulemd, only these spellings are booleans, with or without quotes.
    return text === "TRUE" || text === "FALSE" ? text === "TRUE" : text;
}


/***/ }),

/***/ 5042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   gF: () => (/* binding */ readDependencies)
/* harmony export */ });
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3304);

const SIDES = ["buildrequires", "requires"];
/**
 * `dependencies`: one map in format version 1, and a list of them after it. Where contexts are asked for, one of
 * several items that has a fault is left out. Which contexts it would give cannot be known.
 */
function readDependencies(field, format, asksForContexts = false) {
    if (field.isEmpty)
        return [];
    const items = format === 1 ? [field] : field.items();
    return items.map((item) => {
        if (!asksForContexts || items.length === 1)
            return readItem(item);
        let leftOut = false;
        const set = readItem(item.lenient(() => {
            leftOut = true;
        }));
        return { ...set, leftOut };
    });
}
function readItem(item) {
    return {
        buildrequires: readRequirements(item.withKeys(SIDES).get("buildrequires")),
        requires: readRequirements(item.get("requires")),
        at: item.at,
    };
}
function readRequirements(side) {
    return side.mapChildren(readRequirement);
}
function readRequirement(field) {
    field.checkName(field.key, "module name");
    const streams = field.texts();
    for (const stream of streams)
        field.checkName(stream.replace(/^-/, ""), "stream name");
    if (field.node?.kind === "list" && field.items().some((item) => item.isEmpty)) {
        field.error(`A stream of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(field.key)} is empty. Name it, or write [] for any stream.`);
    }
    const excluded = streams.filter((stream) => stream.startsWith("-"));
    if (excluded.length > 0 && excluded.length < streams.length) {
        const fix = 'List either the streams to use or, each with "-", those to leave out.';
        field.error(`The streams of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(field.key)} mix included and excluded ones. ${fix}`);
    }
    return { streams, at: field.at };
}


/***/ }),

/***/ 8631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   hi: () => (/* binding */ saveRecord),
/* harmony export */   j4: () => (/* binding */ fileStemOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2048);
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4404);
/* harmony import */ var _system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2993);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9167);










const RECORD_NAME = /\.json$/i;
function visibleNames(absolute) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(absolute).filter((name) => !name.startsWith(".") || RECORD_NAME.test(name)));
}
function absenceWarning(directory, host) {
    let neighbours = [];
    try {
        neighbours = visibleNames(host.resolvePath((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory)));
    }
    catch {
        // The parent is not there either, so there is nothing to suggest.
    }
    const meant = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .pA)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(directory), neighbours);
    const fix = meant === undefined
        ? `Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}, unless no build has made it yet.`
        : `Did you mean "${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory), meant)}"?`;
    return `The history directory ${directory} does not exist, so no earlier build is read from it. ${fix}`;
}
function recordFiles(directory, host, problems) {
    const absolute = host.resolvePath(directory);
    let names;
    try {
        names = visibleNames(absolute);
    }
    catch (error) {
        if ((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== "ENOENT") {
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`Cannot read the history directory, ${directory}: ${(0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error)}.`);
        }
        problems.warn(absenceWarning(directory, host));
        return [];
    }
    const records = names.filter((name) => RECORD_NAME.test(name));
    if (records.length === 0 && names.length > 0) {
        problems.warn(`The history directory ${directory} has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(names, "and", 3)}, but no build record, whose name would end in .json. Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}.`);
    }
    return records;
}
async function readRecord(path) {
    const { parseRecord } = await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(4381)]).then(__webpack_require__.bind(__webpack_require__, 4381));
    try {
        return parseRecord((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"));
    }
    catch (error) {
        return { flaw: (0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error) };
    }
}
/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
async function readHistory(directory, host, problems) {
    const records = [];
    for (const name of recordFiles(directory, host, problems)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, name);
        const parsed = await readRecord(host.resolvePath(file));
        if ("record" in parsed)
            records.push(parsed.record);
        else
            problems.warn(`The build record ${name} is passed over, because ${parsed.flaw}. It is left in place.`, { file });
    }
    return records;
}
/** A name that is safe on every file system. The digest keeps apart what the clean-up makes alike. */
function fileStemOf({ nsvc, scratch }) {
    const readable = nsvc.replace(/[^\w.+-]/g, "-").slice(0, 180);
    return `${readable}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(nsvc).digest("hex").slice(0, 6)}${scratch ? "-scratch" : ""}`;
}
/** Saves a record whole. A damaged file, or one of a newer format, is never written over. */
async function saveRecord(directory, record, host) {
    for (let attempt = 1;; attempt++) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, `${fileStemOf(record)}${attempt > 1 ? `.${attempt}` : ""}.json`);
        const path = host.resolvePath(file);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && !("record" in (await readRecord(path))))
            continue;
        return (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)(file, `${JSON.stringify(record, null, 2)}\n`, host);
    }
}


/***/ }),

/***/ 3536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ prefixedVersion),
/* harmony export */   L_: () => (/* binding */ runtimeContextOf),
/* harmony export */   N$: () => (/* binding */ buildContextOf),
/* harmony export */   Vm: () => (/* binding */ contextOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(853);



function sha1(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update(text).digest("hex");
}
// MBS hashes what Python's json.dumps writes, so the spacing and the escapes have to be the same.
function pythonString(text) {
    return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function pythonJson(entries) {
    const items = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(entries).map(([key, value]) => {
        const json = typeof value === "string" ? pythonString(value) : `[${value.map(pythonString).join(", ")}]`;
        return `${pythonString(key)}: ${json}`;
    });
    return `{${items.join(", ")}}`;
}
/** Hashes the name and stream of everything in the buildroot, the platform too. */
function buildContextOf(buildroot) {
    return sha1(pythonJson(buildroot.map(({ name, stream }) => [name, stream])));
}
/** Each list has to be sorted already. */
function runtimeContextOf(requires) {
    return sha1(pythonJson(requires));
}
function contextOf(buildContext, runtimeContext) {
    return sha1(`${buildContext}:${runtimeContext}`).slice(0, 8);
}
/** Puts the platform's number in front, unless the result would not fit 64 bits. */
function prefixedVersion(platformNumber, version) {
    const prefixed = BigInt(`${platformNumber}${version}`);
    return prefixed > _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_VERSION */ .me ? version : prefixed.toString();
}


/***/ })

};
