export const id = 836;
export const ids = [836];
export const modules = {

/***/ 7836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runModule: () => (/* binding */ runModule)
/* harmony export */ });
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3151);
/* harmony import */ var _problems_attempt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(393);
/* harmony import */ var _record_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6811);



async function hubToAsk(request, host, problems) {
    if (!request.hub || request.offline)
        return undefined;
    const [{ openHub }, { hubFacts }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(818), __webpack_require__.e(8), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 8)), Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(769), __webpack_require__.e(791)]).then(__webpack_require__.bind(__webpack_require__, 9769))]);
    return hubFacts(await openHub(request.hub, host), request, problems);
}
/** Plans or builds a module for either entry. However it fails, the report holds all that is known. */
async function runModule(kind, request, host, problems) {
    const reached = {};
    const work = async () => {
        if (kind === "build")
            await (await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(395), __webpack_require__.e(818), __webpack_require__.e(8), __webpack_require__.e(812), __webpack_require__.e(769), __webpack_require__.e(964)]).then(__webpack_require__.bind(__webpack_require__, 3964))).planAndBuild(request, host, problems, reached);
        else
            reached.plan = await (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .plan */ .e)(request, host, problems, { hub: await hubToAsk(request, host, problems) });
        if (request.out === undefined || !reached.plan)
            return;
        await (await Promise.all(/* import() */[__webpack_require__.e(812), __webpack_require__.e(447)]).then(__webpack_require__.bind(__webpack_require__, 1332))).writeOut(request.out, reached.plan, reached.contexts, host, problems);
    };
    const exitStatus = await (0,_problems_attempt_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .C)(work, problems, host.signal);
    const planned = { ..._record_report_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY_REPORT */ .V, ...reached.plan?.report };
    const builds = reached.contexts?.map(({ journal }) => journal.record) ?? planned.builds;
    return { plan: reached.plan, report: { ...planned, builds, problems: problems.list }, exitStatus };
}


/***/ }),

/***/ 8107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ prefixedVersion),
/* harmony export */   L_: () => (/* binding */ runtimeContextOf),
/* harmony export */   N$: () => (/* binding */ buildContextOf),
/* harmony export */   Vm: () => (/* binding */ contextOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9891);



function sha1(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update(text).digest("hex");
}
// MBS hashes what Python's json.dumps writes, so the spacing and the escapes have to be the same.
function pythonString(text) {
    return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function pythonJson(entries) {
    const items = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(entries).map(([key, value]) => {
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
    return prefixed > _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_VERSION */ .me ? version : prefixed.toString();
}


/***/ }),

/***/ 8631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   hi: () => (/* binding */ saveRecord)
/* harmony export */ });
/* unused harmony export fileStemOf */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2410);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9891);






function recordFiles(directory, host) {
    const absolute = host.resolvePath(directory);
    try {
        return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_5__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(absolute).filter((name) => name.endsWith(".json")));
    }
    catch (error) {
        if ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === "ENOENT")
            return [];
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`Cannot read the history directory, ${directory}: ${(0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTrouble */ .AG)(error)}.`);
    }
}
async function readRecord(path) {
    const { parseRecord } = await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(381)]).then(__webpack_require__.bind(__webpack_require__, 4381));
    try {
        return parseRecord((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"));
    }
    catch (error) {
        return { flaw: (0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .fileTrouble */ .AG)(error) };
    }
}
/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
async function readHistory(directory, host, problems) {
    const records = [];
    for (const name of recordFiles(directory, host)) {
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
        return (0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)(file, `${JSON.stringify(record, null, 2)}\n`, host);
    }
}


/***/ }),

/***/ 5362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ cyclesOf),
/* harmony export */   c: () => (/* binding */ batchesOf)
/* harmony export */ });
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9891);

/** Each component's batch, from 1: the rank of its `buildorder`, or the earliest that `buildafter` allows. */
function batchesOf(components) {
    const values = [...components.values()];
    if (values.some(({ buildafter }) => buildafter.length > 0))
        return earliestBatches(components);
    const orders = [...new Set(values.map(({ buildorder = 0n }) => buildorder))].sort(_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx);
    const ranks = new Map(orders.map((order, index) => [order, index + 1]));
    return new Map([...components].map(([name, { buildorder = 0n }]) => [name, ranks.get(buildorder) ?? 1]));
}
/** Cycles of `buildafter` that share no member. In each, a component waits for the next, and the last for the first. */
function cyclesOf(components) {
    const placed = earliestBatches(components);
    const isStuck = (name) => components.has(name) && !placed.has(name);
    const seen = new Set();
    const cycles = [];
    for (const start of (0,_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sorted */ .IP)(components.keys()).filter(isStuck)) {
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

/***/ 2562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4185);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2655);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8921);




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
    /** Checks that this is a map with none but the known keys. */
    withKeys(known) {
        for (const [key, { at }] of this.#entries(` with keys such as "${known[0]}"`)) {
            if (known.includes(key))
                continue;
            const meant = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, known);
            if (meant !== undefined)
                this.#misspelt.add(meant);
            const fix = meant ? `Did you mean "${meant}"?` : `Remove it or move it; here belong ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(known, "and", 30)}.`;
            this.problems.error(`Unknown key ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(key)} in ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)}. ${fix}`, at);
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
        for (const arch of arches.filter((text) => !(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidArch */ .Hf)(text))) {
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
        if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidName */ .uV)(text))
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(text)} is not a valid ${kind}. ${_names_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_RULE */ .$h}`);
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

/***/ 4994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ readFormat),
/* harmony export */   U7: () => (/* binding */ BUILT_KEYS),
/* harmony export */   by: () => (/* binding */ isModuleKind),
/* harmony export */   yf: () => (/* binding */ DATA_KEYS)
/* harmony export */ });
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4185);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2655);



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
        const fix = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(kind, VERSIONS.keys()) || " A source is a modulemd or a modulemd-packager document.";
        document.error(`The document ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(kind)} does not describe a module.${fix}`);
        return undefined;
    }
    const choices = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(formats.map(String), "or");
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

/***/ 8921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ NAME_RULE),
/* harmony export */   Hf: () => (/* binding */ isValidArch),
/* harmony export */   uV: () => (/* binding */ isValidName)
/* harmony export */ });
/** Completes a message about a name that `isValidName` refuses. */
const NAME_RULE = 'Use up to 255 characters without white space, control characters or any of : / \\ , *, and do not start with "-".';
/** Whether text can name a module, a stream or a component: it becomes part of NSVCs, Koji tags and file names. */
function isValidName(text) {
    return /^[^\s\p{Cc}\p{Cf}:/\\,*]{1,255}$/u.test(text) && !/^(-|\.\.?$|~$)/.test(text);
}
function isValidArch(text) {
    return /^\w+$/.test(text);
}


/***/ }),

/***/ 3149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ readBuildOptions),
  c: () => (/* binding */ readContent)
});

// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(2655);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var nsvc = __webpack_require__(6453);
;// CONCATENATED MODULE: ./src/modulemd/read-components.ts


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

;// CONCATENATED MODULE: ./src/modulemd/read-content.ts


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
    const isDefault = field.withKeys(["rpms", "description", "default"]).get("default");
    if (isDefault.flag()) {
        isDefault.warn('"default" is ignored: a built module cannot hold it. Publish it in a modulemd-defaults document.');
    }
    return { description: field.get("description").text(), rpms: field.get("rpms").texts() };
}
function readLicense(data, format) {
    if (format === 3) {
        const module = data.get("license").texts();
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

/***/ 391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   gF: () => (/* binding */ readDependencies)
/* harmony export */ });
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2655);

const SIDES = ["buildrequires", "requires"];
/** `dependencies`: one map in format version 1, and a list of them after it. */
function readDependencies(field, format) {
    if (field.isEmpty)
        return [];
    return (format === 1 ? [field] : field.items()).map((item) => ({
        buildrequires: readRequirements(item.withKeys(SIDES).get("buildrequires")),
        requires: readRequirements(item.get("requires")),
        at: item.at,
    }));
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

/***/ 7990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aW: () => (/* binding */ expandedModule),
/* harmony export */   fN: () => (/* binding */ withComponents),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   qD: () => (/* binding */ buildOptionsOf)
/* harmony export */ });
/* harmony import */ var _naming_koji_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4316);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9891);
/* harmony import */ var _text_remembered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7109);



// Contexts share most of their buildroots. With the same objects for the same builds, each is written only once.
const ofMember = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)((member) => {
    const { name, stream, version, context } = member;
    const details = member.details();
    return {
        name,
        stream,
        version,
        context,
        details,
        kojiTag: details.kojiTag ?? (0,_naming_koji_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kojiNamesOf */ .L0)(member).tag,
        filteredRpms: [],
    };
});
const ofPlatform = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)((platform) => ({ ...platform, kojiTag: platform.details.kojiTag, filteredRpms: [] }));
const describe = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)(({ stream, version, context, details, kojiTag, filteredRpms }) => xmdMap({ context, filtered_rpms: filteredRpms, koji_tag: kojiTag, ref: details.commit, stream, version }));
const describeCommits = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_1__/* .rememberedFor */ .q)((components) => components.length > 0 ? new Map(components.map(({ name, commit }) => [name, xmdMap({ ref: commit })])) : undefined);
/** The buildroot in name order, each member with the tag that the index gives, or else the one that MBS's rule does. */
function dependenciesOf({ platform, members }) {
    return [...members.map(ofMember), ofPlatform(platform)].sort((a, b) => (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(a.name, b.name));
}
function xmdMap(fields) {
    return new Map(Object.entries(fields).filter((entry) => entry[1] !== undefined && entry[1] !== null));
}
function withOrigins(components, origins) {
    return new Map([...components].map(([name, component]) => {
        const origin = origins.get(name);
        return [name, { ...component, repository: origin?.repository ?? component.repository, ref: origin?.ref }];
    }));
}
/** The part of the expanded document that all contexts share: each component with its repository and ref. */
function withComponents(module, { rpms, modules }) {
    const origins = new Map(rpms.map((component) => [component.name, component]));
    return { ...module, rpms: withOrigins(module.rpms, origins), modules: withOrigins(module.modules, modules) };
}
/** A packager's configuration can have build options of its own. */
function buildOptionsOf(module, { set }) {
    return set.buildopts ?? module.buildopts;
}
/** One context's modulemd, with `xmd.mbs` as MBS writes it. */
function expandedModule({ module, variant, dependencies, components, sourceCommit }) {
    const { name, stream, version, context, buildrequires, requires, set } = variant;
    const staticContext = set.context !== undefined;
    const mbs = xmdMap({
        buildrequires: new Map(dependencies.map((dependency) => [dependency.name, describe(dependency)])),
        commit: sourceCommit?.commit ?? "",
        mse: true,
        rpms: describeCommits(components),
        scmurl: sourceCommit ? `${sourceCommit.url}?#${sourceCommit.commit}` : "",
        static_context: staticContext || undefined,
    });
    return {
        ...module,
        ...{ name, stream, version, context, staticContext },
        dependencies: [{ buildrequires, requires }],
        buildopts: buildOptionsOf(module, variant),
        xmd: new Map(module.xmd).set("mbs", mbs),
    };
}


/***/ }),

/***/ 3151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ plan)
});

// EXTERNAL MODULE: ./src/catalog/load.ts + 11 modules
var load = __webpack_require__(7106);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(5864);
// EXTERNAL MODULE: ./src/text/remembered.ts
var remembered = __webpack_require__(7109);
;// CONCATENATED MODULE: ./src/expand/stream-list.ts

/** An open list is empty or only excludes: it means every stream but those. */
function isOpen(list) {
    return list.every((entry) => entry.startsWith("-"));
}
function excludes(list, stream) {
    return list.includes(`-${stream}`);
}
function accepts(list, stream) {
    return isOpen(list) ? !excludes(list, stream) : list.includes(stream);
}
/** "perl:5.26 or perl:5.30", "any stream of perl", "any stream of perl but 5.24". */
function describeList(module, list) {
    if (list.length === 0)
        return `any stream of ${module}`;
    if (isOpen(list))
        return `any stream of ${module} but ${(0,prose/* listed */.KE)(list.map((entry) => entry.slice(1)))}`;
    return (0,prose/* listed */.KE)(list.map((stream) => `${module}:${stream}`), "or");
}

;// CONCATENATED MODULE: ./src/expand/stream-number.ts

/** The solver asks for the same few streams for every build that it tries. */
const streamNumber = (0,remembered/* remembered */.H)(readNumber);
function readNumber(stream) {
    const digits = (/\d[\d.]*/.exec(stream)?.[0] ?? "")
        .replace(/\.+$/, "")
        .split(".")
        .map((part) => part.padStart(2, "0"))
        .join("");
    const number = BigInt(digits);
    const level = BigInt(digits.padEnd(6, "0"));
    return { number, level, major: level / 10000n, dotted: number >= 100n };
}

;// CONCATENATED MODULE: ./src/expand/candidates.ts




/** Whether the build's requires list the platform, by its stream or a virtual one. */
function listsPlatform(build, platform) {
    const list = build.requires.get(platform.name) ?? [];
    const names = [platform.stream, ...platform.details.virtualStreams];
    return isOpen(list) ? !names.some((name) => excludes(list, name)) : names.some((name) => list.includes(name));
}
/** Whether the build can be installed on the platform: it lists it, and was not made on a later minor release. */
function runsOn(build, platform) {
    if (!build.requires.get(platform.name)?.length)
        return true;
    const builtOn = streamNumber(build.builtOn(platform.name) ?? "");
    return listsPlatform(build, platform) && (!builtOn.dotted || platform.number >= builtOn.number);
}
function countsAsBuiltOn(build, platform) {
    const stream = build.builtOn(platform.name);
    return stream === undefined ? listsPlatform(build, platform) : stream === platform.stream;
}
/** The highest version on the first level that has a build at all, in all its contexts. */
function newestOnNearest(builds, levels) {
    for (const level of levels) {
        const isOnLevel = (build) => level.some((platform) => countsAsBuiltOn(build, platform));
        const newest = builds.find(isOnLevel);
        if (newest)
            return builds.filter((build) => build.version === newest.version && isOnLevel(build));
    }
    return [];
}
/** The builds of the index that may enter a buildroot, for the platforms that one dependency set asks for. */
class Candidates {
    catalog;
    platforms;
    asked;
    /** For each asked platform and each major version that serves it, the levels from highest to lowest. */
    #ladders;
    constructor(catalog, platforms, asked) {
        this.catalog = catalog;
        this.platforms = platforms;
        this.asked = asked;
        const laddersOf = (platform) => [...(0,order/* groupBy */.$z)(platforms.compatibleWith(platform), ({ major }) => major).values()].map((ofMajor) => [
            ...(0,order/* groupBy */.$z)(ofMajor, ({ level }) => level).values(),
        ]);
        this.#ladders = new Map(asked.map((platform) => [platform, laddersOf(platform)]));
    }
    /** Highest version first, then smallest context. */
    of(name, stream) {
        return this.#find(name, stream).builds;
    }
    /** The asked platforms on whose account the build is a candidate. */
    foundFor(build) {
        return this.#find(build.name, build.stream).picks.flatMap(({ platform, picked }) => picked.has(build) ? [platform] : []);
    }
    /** The streams that a list of requires stands for, in the order in which MBS's solver prefers them. */
    streamsFor(name, list) {
        const streams = isOpen(list) ? this.catalog.streams(name) : new Set(list);
        return [...streams].filter((stream) => accepts(list, stream)).sort((a, b) => (0,order/* byBytes */.bg)(`${a}:`, `${b}:`));
    }
    #find = (0,remembered/* remembered */.H)((name, stream) => {
        const all = this.catalog.builds(name, stream);
        const picks = [...this.#ladders].map(([platform, ladders]) => ({
            platform,
            picked: new Set(ladders.flatMap((levels) => newestOnNearest(all, levels))),
        }));
        return { picks, builds: all.filter((build) => picks.some(({ picked }) => picked.has(build))) };
    });
}

// EXTERNAL MODULE: ./src/text/suggest.ts
var suggest = __webpack_require__(4185);
;// CONCATENATED MODULE: ./src/expand/platforms.ts


const BY_HAND = { version: "1", context: "00000000" };
const NO_DETAILS = { virtualStreams: [], arches: [], buildroot: [], srpmBuildroot: [], filter: [] };
/** Highest first. Within a level (`el8.10.0`, `el8.10.0.z`), the name that sorts last comes first. */
function highestFirst(a, b) {
    return (0,order/* byBigInt */.xx)(b.level, a.level) || (0,order/* byBytes */.bg)(b.stream, a.stream);
}
function withSettings(details, given = {}) {
    return {
        ...details,
        kojiTag: given["koji-tag"] ?? details.kojiTag,
        virtualStreams: given["virtual-streams"] ?? details.virtualStreams,
        disttagMarking: given["disttag-marking"] ?? details.disttagMarking,
        arches: given.arches ?? details.arches,
        buildroot: given.buildroot ?? details.buildroot,
        srpmBuildroot: given["srpm-buildroot"] ?? details.srpmBuildroot,
    };
}
/** The base module that the `platforms` setting and a packager's `platform` key speak of. */
function mainBaseModule(settings) {
    const names = settings["base-module-names"];
    return names.includes("platform") ? "platform" : (names[0] ?? "platform");
}
function givenPlatforms(name, catalog, settings) {
    const configured = new Map(name === mainBaseModule(settings) ? Object.entries(settings.platforms) : []);
    return (0,order/* sortedSet */.Cc)([...catalog.streams(name), ...configured.keys()]).map((stream) => {
        const [indexed] = catalog.builds(name, stream);
        const { version, context } = indexed && (indexed.version !== "0" || !configured.has(stream)) ? indexed : BY_HAND;
        const details = withSettings(indexed?.details() ?? NO_DETAILS, configured.get(stream));
        return { name, stream, version, context, ...streamNumber(stream), details, inferred: false };
    });
}
function inferPlatform(name, stream) {
    const family = /^(el\d+)(?:\.\d+)*(?:\.z)?$/.exec(stream)?.[1];
    const details = { ...NO_DETAILS, virtualStreams: family ? [family] : [] };
    return { name, stream, ...BY_HAND, ...streamNumber(stream), details, inferred: true };
}
/** The virtual stream that a platform's name suggests, if it was given without it. */
function forgottenVirtualStream({ name, stream, details }) {
    const [family] = inferPlatform(name, stream).details.virtualStreams;
    return family === undefined || family === stream || details.virtualStreams.includes(family) ? undefined : family;
}
/** The streams of one base module, and how they relate. */
class Platforms {
    base;
    /** True when none was given, so that all come from what the index's builds were built on. */
    allInferred;
    #askable;
    /** The askable ones, and those that only serve to find dependencies. Highest first. */
    #known;
    #onlyCompatible;
    constructor(base, catalog, settings) {
        this.base = base;
        const given = givenPlatforms(base, catalog, settings);
        this.allInferred = given.length === 0;
        const inferred = (this.allInferred || settings["infer-platforms"] ? catalog.streamsBuiltOn(base) : [])
            .filter((stream) => !given.some((platform) => platform.stream === stream))
            .map((stream) => inferPlatform(base, stream));
        this.#askable = new Map((this.allInferred ? inferred : given).map((platform) => [platform.stream, platform]));
        this.#known = [...given, ...inferred].sort(highestFirst);
        this.#onlyCompatible = settings["allow-only-compatible-base-modules"];
    }
    /** The streams that a module can be built on, highest first. */
    get streams() {
        return this.#known.map(({ stream }) => stream).filter((stream) => this.#askable.has(stream));
    }
    get(stream) {
        return this.#askable.get(stream);
    }
    knows(stream) {
        return this.#known.some((platform) => platform.stream === stream);
    }
    /** A virtual stream becomes its highest provider; any other stream stays. */
    resolveVirtual(stream) {
        // An inferred `el8` exists only because early builds named it, so it does not shadow its providers.
        if (this.get(stream)?.inferred === false)
            return stream;
        const provides = (platform) => this.#askable.has(platform.stream) && platform.details.virtualStreams.includes(stream);
        return this.#known.find(provides)?.stream ?? stream;
    }
    /** Whether what was built on `other` can serve a build on `platform`. */
    serves(other, platform) {
        if (other.stream === platform.stream)
            return true;
        if (!shareVirtualStream(other, platform))
            return false;
        return (!(platform.dotted && this.#onlyCompatible) || (other.major === platform.major && other.level <= platform.level));
    }
    /** The platforms that serve `platform`, itself too, highest first. */
    compatibleWith(platform) {
        return this.#known.filter((other) => this.serves(other, platform));
    }
    /** The other compatible platforms that are not newer, highest first. */
    below(platform) {
        if (!this.#onlyCompatible)
            return [];
        return this.compatibleWith(platform).filter((other) => other !== platform && other.level <= platform.level);
    }
}
function shareVirtualStream(a, b) {
    return a.details.virtualStreams.some((stream) => b.details.virtualStreams.includes(stream));
}

;// CONCATENATED MODULE: ./src/expand/explain-absence.ts






/** The fix where these platforms lack the virtual stream that the index's builds go by. */
function adviseVirtualStream(platforms) {
    const lacking = platforms.find(forgottenVirtualStream);
    return (lacking &&
        `Give ${lacking.stream} "virtual-streams: [${forgottenVirtualStream(lacking)}]" under platforms in the settings.`);
}
function explainMissingModule(name, catalog) {
    const names = catalog.names();
    if (names.length === 0) {
        return { cause: `There is no module index to find ${name} in.`, fix: "Give an index that has it." };
    }
    return {
        cause: `The index has no module ${name}.`,
        fix: (0,suggest/* didYouMean */.au)(name, names).trim() || `Add an index that has ${name}, or build it first.`,
    };
}
function explainMissingStream(name, stream, streams) {
    const near = (0,suggest/* nearestStream */.Ln)(stream, streams);
    const advice = `a stream that it has, or add an index that has ${name}:${stream}.`;
    return {
        cause: `The index has no stream ${stream} of ${name}, only ${(0,prose/* listed */.KE)(streams)}.`,
        fix: near ? `Did you mean "${near}"? If not, use ${advice}` : `Use ${advice}`,
    };
}
function explainOtherPlatforms(name, stream, { catalog, platforms, asked }) {
    const builds = catalog.builds(name, stream);
    const module = `${name}:${stream}`;
    const targets = (0,prose/* listed */.KE)(asked.map((platform) => platform.stream), "or");
    const builtOn = (0,order/* sortedSet */.Cc)(builds.flatMap((build) => build.builtOn(platforms.base) ?? []));
    if (builtOn.length === 0) {
        const required = describeList(platforms.base, builds[0]?.requires.get(platforms.base) ?? []);
        const fix = adviseVirtualStream(asked) ?? `Build ${module} for ${targets} first.`;
        return { cause: `${module} requires ${required}, not ${targets}.`, fix };
    }
    const others = builtOn.map((other) => platforms.get(other) ?? inferPlatform(platforms.base, other));
    const only = `${module} was built only on ${(0,prose/* listed */.KE)(builtOn)}`;
    const verb = builtOn.length === 1 ? "is" : "are";
    const isNewer = (other) => asked.every((platform) => other.major === platform.major && other.level > platform.level);
    if (others.every(isNewer)) {
        return {
            cause: `${only}, which ${verb} newer than ${targets}.`,
            fix: `Build ${module} on ${targets} first, or build for a newer platform.`,
        };
    }
    const unlisted = others.findLast((other) => !platforms.knows(other.stream) && asked.some((platform) => platforms.serves(other, platform)));
    if (unlisted) {
        return {
            cause: `${only}, and ${unlisted.stream} would serve ${targets} but is not a known platform.`,
            fix: `Set infer-platforms: true, or list ${unlisted.stream} under platforms in the settings.`,
        };
    }
    const isOfSharedMajor = ({ major }) => [asked, others].every((side) => side.some((one) => one.major === major));
    return {
        cause: `${only}, which ${verb} not compatible with ${targets}.`,
        fix: adviseVirtualStream([...asked, ...others].filter(isOfSharedMajor)) ?? `Build ${module} on ${targets} first.`,
    };
}
/** Why a stream has no candidate. */
function explainAbsence(name, stream, candidates) {
    const streams = candidates.catalog.streams(name);
    if (streams.length === 0)
        return explainMissingModule(name, candidates.catalog);
    if (!streams.includes(stream))
        return explainMissingStream(name, stream, streams);
    return explainOtherPlatforms(name, stream, candidates);
}
/** Why an open list stands for no stream at all. */
function explainNoStreams(name, catalog) {
    const streams = catalog.streams(name);
    if (streams.length === 0)
        return explainMissingModule(name, catalog);
    return {
        cause: `That excludes all that the index has of ${name}: ${(0,prose/* listed */.KE)(streams)}.`,
        fix: `Allow one of them, or add an index with another stream of ${name}.`,
    };
}
/** Why a platform stream, or every stream if none is named, cannot be built on. */
function explainUnknownPlatform(stream, platforms) {
    const { base, streams } = platforms;
    const what = stream ?? "a stream";
    const add = `${what} under platforms in the settings, or add an index with its ${base} document.`;
    if (streams.length === 0) {
        return { cause: `Neither the settings nor the index know any stream of ${base}.`, fix: `List ${add}` };
    }
    const known = `${platforms.allInferred ? "the index's builds were built on" : "known are"} ${(0,prose/* listed */.KE)(streams)}`;
    if (stream === undefined)
        return { cause: `That leaves no platform: ${known}.`, fix: `Use one of those, or list ${add}` };
    const meant = streams
        .flatMap((other) => platforms.get(other) ?? [])
        .filter((other) => forgottenVirtualStream(other) === stream);
    // By level, since el8.10 is closer in spelling to el8.1.0 than to el8.10.0.
    const near = (0,suggest/* nearest */.pA)(stream, streams.filter((other) => streamNumber(other).level === streamNumber(stream).level));
    return {
        cause: `${base}:${stream} is not a known platform: ${known}.`,
        fix: adviseVirtualStream(meant) ??
            (near ? `Did you mean "${near}"? If not, list ${add}` : `Use one of those, or list ${add}`),
    };
}

;// CONCATENATED MODULE: ./src/expand/choices.ts




/** A default stream replaces a list that leaves a choice, unless the list excludes it. */
function narrowed(list, defaultStream) {
    if (defaultStream === undefined || (!isOpen(list) && new Set(list).size === 1))
        return list;
    return excludes(list, defaultStream) ? undefined : [defaultStream];
}
function streamsIn(list, available) {
    return (isOpen(list) ? available : (0,order/* sortedSet */.Cc)(list)).filter((stream) => accepts(list, stream));
}
function explainExcludedDefault(module, { defaultStreams }) {
    return {
        cause: `That excludes the default stream, ${module}:${defaultStreams.get(module)}.`,
        fix: "Name another default stream, or allow this one.",
    };
}
function askedPlatforms(input, skipped) {
    const { set, platforms, defaultStreams, reasons } = input;
    const { base } = platforms;
    const written = set.buildrequires.get(base)?.streams ?? [];
    const list = narrowed(written, defaultStreams.get(base));
    // An inferred `el8` means its highest provider wherever it is named, as a default stream too.
    const named = platforms.allInferred ? list?.map((stream) => platforms.resolveVirtual(stream)) : list;
    const streams = named ? streamsIn(named, platforms.streams) : [];
    if (streams.length === 0) {
        const why = list ? explainUnknownPlatform(undefined, platforms) : explainExcludedDefault(base, input);
        skipped.push(reasons.ofModule(base, written, [why]));
    }
    for (const stream of streams.filter((stream) => !platforms.get(stream))) {
        skipped.push(reasons.ofModule(base, [stream], [explainUnknownPlatform(stream, platforms)]));
    }
    return streams.flatMap((stream) => platforms.get(stream) ?? []);
}
function usableStreams(module, written, input, candidates, notes) {
    const { catalog, defaultStreams, reasons } = input;
    const list = narrowed(written, defaultStreams.get(module));
    if (!list) {
        notes.skipped.push(reasons.ofModule(module, written, [explainExcludedDefault(module, input)]));
        return [];
    }
    const streams = streamsIn(list, catalog.streams(module));
    const usable = streams.filter((stream) => candidates.of(module, stream).length > 0);
    const absent = streams.filter((stream) => !usable.includes(stream));
    const why = (stream) => explainAbsence(module, stream, candidates);
    if (!isOpen(list)) {
        notes.skipped.push(...absent.map((stream) => reasons.ofModule(module, [stream], [why(stream)])));
        return absent.length > 0 ? [] : usable;
    }
    if (usable.length > 0)
        notes.leftOut.push(...absent.map((stream) => reasons.ofModule(module, list, [why(stream)])));
    else
        notes.skipped.push(reasons.ofModule(module, list, absent.length > 0 ? absent.map(why) : [explainNoStreams(module, catalog)]));
    return usable;
}
function choicesOf(input) {
    const { set, platforms, catalog } = input;
    const notes = { skipped: [], leftOut: [] };
    const candidates = new Candidates(catalog, platforms, askedPlatforms(input, notes.skipped));
    const streams = new Map();
    for (const [module, requirement] of candidates.asked.length > 0 ? (0,order/* sortedEntries */.CA)(set.buildrequires) : []) {
        if (module !== platforms.base)
            streams.set(module, usableStreams(module, requirement.streams, input, candidates, notes));
    }
    return { candidates, streams, ...notes };
}
function countCombinations({ candidates, streams }) {
    return [...streams.values()].reduce((count, list) => count * BigInt(list.length), BigInt(candidates.asked.length));
}
function combinationsOf(choices) {
    if (countCombinations(choices) === 0n)
        return [];
    let picks = [[]];
    for (const [module, streams] of choices.streams) {
        picks = picks.flatMap((pick) => streams.map((stream) => [...pick, [module, stream]]));
    }
    return choices.candidates.asked.flatMap((platform) => picks.map((pick) => ({ platform, streams: new Map(pick) })));
}

;// CONCATENATED MODULE: ./src/expand/effort.ts

/** Far more than any published index takes. */
const STEPS_A_COMBINATION = 2000;
const FEWEST_STEPS = 8_192_000;
/** The steps that the solver has left for one plan. Solving is NP-hard, so an index can be beyond any search. */
class Effort {
    at;
    #limit;
    #spent = 0;
    constructor(mostCombinations, at) {
        this.at = at;
        this.#limit = Math.max(mostCombinations * STEPS_A_COMBINATION, FEWEST_STEPS);
    }
    spend(steps) {
        this.#spent += steps;
        if (this.#spent <= this.#limit)
            return;
        throw new failure/* InputError */.dz(`Finding the buildroots takes more than ${this.#limit.toLocaleString("en")} steps, which is the limit. ` +
            "Buildrequire single streams of the modules that the dependencies require, or raise max-combinations in the settings.", this.at);
    }
}

;// CONCATENATED MODULE: ./src/expand/explain-conflict.ts






const MOST_FACTS = 10;
/** Stands for the platforms' names, so that one text can serve combinations that differ only in those. */
const PLATFORMS = "\0";
function absencesAt({ module, requiredBy }, candidates) {
    if (!requiredBy)
        return [];
    const streams = candidates.streamsFor(module, requiredBy.requires.get(module) ?? []);
    if (streams.length === 0)
        return [explainNoStreams(module, candidates.catalog)];
    return streams
        .filter((stream) => candidates.of(module, stream).length === 0)
        .map((stream) => explainAbsence(module, stream, candidates));
}
function linkOf(clash, base) {
    if (clash.kind === "unwanted")
        return { build: clash.member, module: clash.build.name };
    return { build: clash.build, module: clash.kind === "requires" ? clash.module : base };
}
function proofOf(root, candidates) {
    const proof = { links: [], absences: [], clashes: [] };
    // A Set visits what is added to it meanwhile, so a long chain needs no deep recursion.
    const deadEnds = new Set([root]);
    for (const deadEnd of deadEnds) {
        if (deadEnd.requiredBy)
            proof.links.push({ build: deadEnd.requiredBy, module: deadEnd.module });
        proof.absences.push(...absencesAt(deadEnd, candidates));
        for (const rejection of deadEnd.rejections) {
            if (rejection.kind === "leads-to")
                deadEnds.add(rejection.deadEnd);
            else {
                proof.clashes.push(rejection);
                proof.links.push(linkOf(rejection, candidates.platforms.base));
            }
        }
    }
    return proof;
}
function streamOf({ name, stream }) {
    return `${name}:${stream}`;
}
function requirementOf(builds, module) {
    const lists = builds.map((build) => build.requires.get(module) ?? []);
    if (!lists.some(isOpen))
        return describeList(module, (0,order/* sortedSet */.Cc)(lists.flat()));
    return (0,prose/* listed */.KE)((0,order/* sortedSet */.Cc)(lists.map((list) => describeList(module, list))), "or");
}
/** One sentence for the links of one stream to one module. */
function stateLinks(links, { platform }, candidates) {
    const builds = [...new Set(links.map(({ build }) => build))];
    const [first] = links;
    if (!first)
        return [];
    const { build, module } = first;
    const all = candidates.of(build.name, build.stream);
    if (module === platform.name) {
        // Another platform's build of a stream that also has one for this platform explains nothing.
        if (all.some((other) => runsOn(other, platform)))
            return [];
        return listsPlatform(build, platform)
            ? [`${streamOf(build)} was built on ${build.builtOn(module)}, which is newer than ${PLATFORMS}.`]
            : [`${streamOf(build)} requires ${requirementOf(builds, module)}, not ${PLATFORMS}.`];
    }
    if (all.every((other) => builds.includes(other) || !runsOn(other, platform))) {
        return [`Every build of ${streamOf(build)} for ${PLATFORMS} requires ${requirementOf(builds, module)}.`];
    }
    return builds.map((one) => `${(0,modulemd_nsvc/* formatNsvc */.yB)(one)} requires ${requirementOf([one], module)}.`);
}
function shortened(facts) {
    if (facts.length <= MOST_FACTS)
        return [...facts];
    const kept = MOST_FACTS / 2 - 1;
    return [...facts.slice(0, kept), `(${(0,prose/* counted */.hS)(facts.length - 2 * kept, "more step")} follow.)`, ...facts.slice(-kept)];
}
/** The conclusion where a build needs another stream than one that the module buildrequires. */
function concludeFromPinned(clash, user, { platform, streams }, candidates) {
    const { build, module } = clash;
    const stream = streams.get(module) ?? "";
    const wanted = candidates
        .of(build.name, build.stream)
        .filter((other) => runsOn(other, platform) && other.requires.has(module))
        .flatMap((other) => candidates.streamsFor(module, other.requires.get(module) ?? []))
        .filter((other) => other !== stream && candidates.of(module, other).length > 0);
    const rebuild = `${streamOf(build)} against ${module}:${stream} first.`;
    return {
        cause: `So ${module}:${stream} cannot be used with ${user}.`,
        fix: wanted.length > 0
            ? `Buildrequire ${describeList(module, (0,order/* sortedSet */.Cc)(wanted))}, or build ${rebuild}`
            : `Build ${rebuild}`,
    };
}
/** Says so where "every build" leaves out one that the index has, and that asks for something else. */
function noteOnOlderBuilds(links, { platform }, candidates) {
    const compatible = candidates.platforms.compatibleWith(platform).map(({ stream }) => stream);
    for (const { build, module } of links) {
        const counting = candidates.of(build.name, build.stream);
        const older = candidates.catalog
            .builds(build.name, build.stream)
            .find((other) => compatible.includes(other.builtOn(platform.name) ?? "") &&
            counting.every((one) => !(0,order/* sameSet */.XV)(one.requires.get(module) ?? [], other.requires.get(module) ?? [])));
        if (older)
            return [`Only the newest version on the nearest platform counts, so ${(0,modulemd_nsvc/* formatNsvc */.yB)(older)} is passed over.`];
    }
    return [];
}
function conclude(proof, users, combination, candidates) {
    const { base } = candidates.platforms;
    const clash = proof.clashes.findLast(({ kind }) => kind !== "platform");
    const named = users.map((module) => `${module}:${combination.streams.get(module)}`);
    if (!clash) {
        const unfit = proof.clashes.at(-1)?.build;
        const fix = proof.absences.at(-1)?.fix ??
            adviseVirtualStream([combination.platform]) ??
            `Build ${unfit ? streamOf(unfit) : "it"} for ${PLATFORMS} first.`;
        return { cause: `So ${(0,prose/* listed */.KE)(named)} cannot be used on ${PLATFORMS}.`, fix };
    }
    const link = linkOf(clash, base);
    if (link.module === link.build.name) {
        const cause = `So ${streamOf(link.build)} rules itself out.`;
        return { cause, fix: `Build it again without that requirement, or use another stream of ${link.module}.` };
    }
    if (combination.streams.has(link.module)) {
        const others = named.filter((_, i) => users[i] !== link.module);
        const isJustNamed = others.length === 1 && proof.links.every(({ build }) => streamOf(build) === others[0]);
        return concludeFromPinned(link, isJustNamed ? "it" : (0,prose/* listed */.KE)(others) || "what it requires", combination, candidates);
    }
    return {
        cause: `A buildroot holds one stream of ${link.module}, so ${(0,prose/* listed */.KE)(named)} cannot be used${named.length > 1 ? " together" : ""}.`,
        fix: `Choose streams that agree on ${link.module}, or build ${streamOf(link.build)} against another stream of it first.`,
    };
}
/** Turns the solver's dead end into a chain of causes. */
function conflictOf(deadEnd, combination, candidates) {
    const proof = proofOf(deadEnd, candidates);
    const involved = [deadEnd.module, ...proof.links.flatMap(({ build, module }) => [build.name, module])];
    const modules = (0,order/* sortedSet */.Cc)(involved.filter((module) => combination.streams.has(module)));
    // By module first, so that the sentences follow the chain from its start.
    const links = [...(0,order/* groupBy */.$z)(proof.links, ({ build }) => build.name).values()].flat();
    const groups = [...(0,order/* groupBy */.$z)(links, ({ build, module }) => `${streamOf(build)} ${module}`).values()];
    const facts = new Set([
        ...groups.flatMap((group) => stateLinks(group, combination, candidates)),
        ...proof.absences.map(({ cause }) => cause),
    ]);
    const { cause, fix } = conclude(proof, modules, combination, candidates);
    const sentences = [...shortened([...facts]), cause, ...noteOnOlderBuilds(links, combination, candidates)];
    return { modules, cause: sentences.join(" "), fix };
}

;// CONCATENATED MODULE: ./src/expand/reasons.ts




/** Words the reasons why parts of one dependency set give no build, each starting from what the file says. */
class Reasons {
    set;
    defaultStreams;
    #subject;
    constructor(moduleName, set, defaultStreams) {
        this.set = set;
        this.defaultStreams = defaultStreams;
        this.#subject = set.context === undefined ? moduleName : `The context ${set.context} of ${moduleName}`;
    }
    /** For streams of one module that cannot be had. */
    ofModule(module, streams, explanations) {
        const causes = new Set(explanations.map(({ cause }) => cause));
        const sentences = [this.#premise([[module, streams]]), ...causes, explanations.at(-1)?.fix];
        return { buildrequires: { [module]: streams }, reason: sentences.join(" "), ...this.#placeOf(module) };
    }
    /** For combinations without a solution. Those that fail for one cause get one text. */
    ofCombinations(failures) {
        const textOf = ({ combination, conflict: { modules, cause, fix } }) => `${this.#premise(modules.map((module) => [module, [combination.streams.get(module) ?? ""]]))} ${cause} ${fix}`;
        return [...(0,order/* groupBy */.$z)(failures, textOf)].flatMap(([text, alike]) => {
            const platforms = (0,prose/* listed */.KE)((0,order/* sortedSet */.Cc)(alike.map(({ combination }) => combination.platform.stream)), "or");
            const reason = text.replaceAll(PLATFORMS, () => platforms);
            return alike.map(({ combination, module }) => ({
                buildrequires: Object.fromEntries(buildrequiresOf(combination)),
                reason,
                ...this.#placeOf(module),
            }));
        });
    }
    #placeOf(module) {
        return this.set.buildrequires.get(module)?.at ?? this.set.at;
    }
    /** Where these streams come from, so that the file is not blamed for what an option did. */
    #originOf(module, streams) {
        const written = this.set.buildrequires.get(module);
        const isDefault = streams.join() === this.defaultStreams.get(module) && written?.streams.join() !== streams.join();
        const changedBy = isDefault ? "the default stream" : written?.overriddenBy;
        return `${changedBy ? `by ${changedBy}, in place of ` : ""}line ${this.#placeOf(module).line}`;
    }
    #premise(entries) {
        const lineOf = (module) => this.#placeOf(module).line ?? 0;
        const items = entries
            .toSorted(([a], [b]) => lineOf(a) - lineOf(b))
            .map(([module, streams]) => `${describeList(module, streams)} (${this.#originOf(module, streams)})`);
        return `${this.#subject} buildrequires ${(0,prose/* listed */.KE)(items)}.`;
    }
}
function buildrequiresOf({ platform, streams }) {
    return new Map((0,order/* sortedEntries */.CA)([...streams, [platform.name, platform.stream]]).map(([name, stream]) => [name, [stream]]));
}

;// CONCATENATED MODULE: ./src/expand/slips.ts





// What the rules accept without a word, but is likely a slip that changes the contexts.
function warnOfIdleDefaults(defaultStreams, sets, problems) {
    const buildrequired = new Set(sets.flatMap((set) => [...set.buildrequires.keys()]));
    for (const [module, stream] of defaultStreams) {
        if (buildrequired.has(module))
            continue;
        const fix = (0,suggest/* didYouMean */.au)(module, buildrequired) || " Leave it out.";
        problems.warn(`The default stream ${module}:${stream} narrows nothing, because ${module} is not buildrequired.${fix}`);
    }
}
/** Excluding a retired stream is usual, so only one that looks like another that exists is worth a warning. */
function warnOfIdleExclusions(set, platforms, catalog, problems) {
    for (const [module, { streams, at }] of set.buildrequires) {
        for (const excluded of streams.filter((entry) => entry.startsWith("-")).map((entry) => entry.slice(1))) {
            const isPlatform = module === platforms.base;
            const known = isPlatform ? platforms.streams : catalog.streams(module);
            if (known.includes(excluded))
                continue;
            const providers = known.filter((stream) => isPlatform && platforms.get(stream)?.details.virtualStreams.includes(excluded));
            const meant = providers.length > 0 ? providers : [(0,suggest/* nearestStream */.Ln)(excluded, known) ?? []].flat();
            if (meant.length === 0)
                continue;
            const entries = (0,prose/* listed */.KE)(meant.map((stream) => `-${stream}`));
            problems.warn(`-${excluded} excludes nothing, because ${module} has no stream of just that name. Did you mean ${entries}?`, at);
        }
    }
}
function warnOfOverriddenPlatform(variant, problems) {
    const { set, platform, requires } = variant;
    const overriddenBy = set.buildrequires.get(platform.name)?.overriddenBy;
    if (overriddenBy === undefined || listsPlatform(variant, platform))
        return;
    problems.warn(`Because of ${overriddenBy} the module is built on ${platform.stream}, but it still requires ${describeList(platform.name, requires.get(platform.name) ?? [])}. ` +
        "If that is not meant, require a virtual stream, or override the requires too.", set.requires.get(platform.name)?.at);
}
function warnOfBorrowedBuilds({ set, platform, members }, candidates, problems) {
    for (const member of members) {
        const foundFor = candidates.foundFor(member);
        if (foundFor.includes(platform))
            continue;
        const others = (0,prose/* listed */.KE)(foundFor.map(({ stream }) => stream));
        problems.warn(`The build on ${platform.stream} uses ${(0,modulemd_nsvc/* formatNsvc */.yB)(member)}, which is a candidate only because ${others} is asked for too. ` +
            `If that is not meant, give each platform its own item under dependencies.`, set.buildrequires.get(member.name)?.at ?? set.at);
    }
}

;// CONCATENATED MODULE: ./src/expand/solve.ts




/** Which of two clashes is reported must not hang on the order of keys in the index. */
const requiresInOrder = (0,remembered/* rememberedFor */.q)((build) => (0,order/* sortedEntries */.CA)(build.requires));
function culpritsOf(rejection) {
    if (rejection.kind === "leads-to")
        return [...rejection.deadEnd.culprits];
    return rejection.kind !== "platform" && rejection.member ? [rejection.member] : [];
}
function deadEndOf({ module, requiredBy, rejections }) {
    const culprits = new Set(rejections.flatMap(culpritsOf).filter((build) => build.name !== module));
    if (requiredBy)
        culprits.add(requiredBy);
    return { module, requiredBy, rejections, culprits };
}
/**
 * A backtracking search that jumps back to the choice that caused a dead end, and remembers each dead end.
 * Neither changes which solution comes first, but without them a long chain takes exponential time.
 */
class Search {
    combination;
    candidates;
    effort;
    #members = new Map();
    /** For each module, the members that require it, earliest first. */
    #requirers = new Map();
    /** Modules that a member requires and that have no member yet. */
    #wanted = new Set();
    #deadEndsWith = new Map();
    #buildrequired;
    constructor(combination, candidates, effort) {
        this.combination = combination;
        this.candidates = candidates;
        this.effort = effort;
        this.#buildrequired = (0,order/* sorted */.IP)(combination.streams.keys());
    }
    run() {
        const made = [];
        let choice = this.#nextChoice();
        while (choice) {
            if (this.#settle(choice)) {
                made.push(choice);
                choice = this.#nextChoice();
                continue;
            }
            const deadEnd = deadEndOf(choice);
            choice = this.#jumpBack(made, deadEnd);
            if (!choice)
                return { deadEnd };
        }
        return { members: [...this.#members.values()] };
    }
    #nextChoice() {
        const module = this.#buildrequired[this.#members.size] ?? this.#firstWanted();
        if (module === undefined)
            return undefined;
        const pinned = this.combination.streams.get(module);
        const requiredBy = pinned === undefined ? this.#requirers.get(module)?.[0] : undefined;
        const streams = pinned === undefined ? this.candidates.streamsFor(module, requiredBy?.requires.get(module) ?? []) : [pinned];
        const untried = streams.flatMap((stream) => this.candidates.of(module, stream));
        return { module, requiredBy, untried, rejections: [] };
    }
    #firstWanted() {
        let first;
        for (const module of this.#wanted)
            if (first === undefined || (0,order/* byBytes */.bg)(module, first) < 0)
                first = module;
        return first;
    }
    #settle(choice) {
        for (let build = choice.untried.shift(); build; build = choice.untried.shift()) {
            const rejection = this.#rejectionOf(build);
            if (!rejection) {
                this.#add(build);
                return true;
            }
            choice.rejections.push(rejection);
        }
        return false;
    }
    #rejectionOf(build) {
        this.effort.spend(1 + (this.#deadEndsWith.get(build)?.length ?? 0));
        if (!runsOn(build, this.combination.platform))
            return { build, kind: "platform" };
        for (const [module, list] of requiresInOrder(build)) {
            const pinned = this.combination.streams.get(module);
            const member = pinned === undefined ? (module === build.name ? build : this.#members.get(module)) : undefined;
            const stream = pinned ?? member?.stream;
            if (stream !== undefined && !accepts(list, stream))
                return { build, kind: "requires", module, member };
        }
        const member = this.#requirers
            .get(build.name)
            ?.find(({ requires }) => !accepts(requires.get(build.name) ?? [], build.stream));
        if (member)
            return { build, kind: "unwanted", member };
        const deadEnd = this.#deadEndsWith
            .get(build)
            ?.find(({ culprits }) => [...culprits].every((other) => other === build || this.#members.get(other.name) === other));
        return deadEnd && { build, kind: "leads-to", deadEnd };
    }
    /** Undoes choices up to the latest that has a part in the dead end, and returns that one. */
    #jumpBack(made, deadEnd) {
        for (const culprit of deadEnd.culprits)
            append(this.#deadEndsWith, culprit, deadEnd);
        for (let choice = made.pop(); choice; choice = made.pop()) {
            const build = this.#members.get(choice.module);
            if (!build)
                continue;
            this.#remove(build);
            if (!deadEnd.culprits.has(build))
                continue;
            choice.rejections.push({ build, kind: "leads-to", deadEnd });
            return choice;
        }
        return undefined;
    }
    #add(build) {
        this.#members.set(build.name, build);
        this.#wanted.delete(build.name);
        for (const module of this.#modulesRequiredBy(build)) {
            append(this.#requirers, module, build);
            if (!this.#members.has(module))
                this.#wanted.add(module);
        }
    }
    #remove(build) {
        for (const module of this.#modulesRequiredBy(build)) {
            const requirers = this.#requirers.get(module) ?? [];
            requirers.pop();
            if (requirers.length === 0)
                this.#wanted.delete(module);
        }
        this.#members.delete(build.name);
        if (this.#requirers.get(build.name)?.length)
            this.#wanted.add(build.name);
    }
    #modulesRequiredBy(build) {
        return [...build.requires.keys()].filter((module) => module !== this.combination.platform.name);
    }
}
function append(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}
/** Finds a combination's buildroot, less the platform: buildrequired modules first, then the rest, each in name order. */
function solve(combination, candidates, effort) {
    return new Search(combination, candidates, effort).run();
}

// EXTERNAL MODULE: ./src/expand/context.ts
var context = __webpack_require__(8107);
;// CONCATENATED MODULE: ./src/expand/variant.ts



/** A run-time list follows the chosen stream only where it was written like the build-time list. */
function requiresOf(set, buildrequires) {
    return new Map((0,order/* sortedEntries */.CA)(set.requires).map(([module, { streams }]) => {
        const atBuildTime = set.buildrequires.get(module)?.streams;
        const chosen = atBuildTime && (0,order/* sameSet */.XV)(atBuildTime, streams) ? buildrequires.get(module) : undefined;
        return [module, chosen ?? (0,order/* sortedSet */.Cc)(streams)];
    }));
}
function variantOf(identity, set, combination, members) {
    const { platform } = combination;
    const buildrequires = buildrequiresOf(combination);
    const requires = requiresOf(set, buildrequires);
    const buildContext = (0,context/* buildContextOf */.N$)([platform, ...members]);
    const runtimeContext = (0,context/* runtimeContextOf */.L_)(requires);
    return {
        ...identity,
        version: (0,context/* prefixedVersion */.GE)(platform.number, identity.version),
        context: set.context ?? (0,context/* contextOf */.Vm)(buildContext, runtimeContext),
        set,
        platform,
        members: members.toSorted((a, b) => (0,order/* byBytes */.bg)(a.name, b.name)),
        buildrequires,
        requires,
        buildContext,
        runtimeContext,
    };
}

;// CONCATENATED MODULE: ./src/expand/expand.ts












function withoutVirtualStreams(set, platforms) {
    const written = set.buildrequires.get(platforms.base);
    if (!written)
        return set;
    const streams = written.streams.map((stream) => platforms.resolveVirtual(stream));
    return { ...set, buildrequires: new Map(set.buildrequires).set(platforms.base, { ...written, streams }) };
}
function prepare(written, platforms, input) {
    const set = withoutVirtualStreams(written, platforms);
    const reasons = new Reasons(input.identity.name, set, input.defaultStreams);
    return { set, reasons, choices: choicesOf({ ...input, set, platforms, reasons }) };
}
function withoutBase(set, { identity, settings }) {
    const reason = `${identity.name} buildrequires no ${(0,prose/* listed */.KE)(settings["base-module-names"], "or")}, so there is nothing to build it on. ` +
        `Add one to the buildrequires, such as ${mainBaseModule(settings)}: [el8], or set base-module-names.`;
    const buildrequires = Object.fromEntries([...set.buildrequires].map(([module, { streams }]) => [module, streams]));
    return { set, variants: [], skipped: [{ buildrequires, reason, ...set.at }] };
}
function checkCount(sets, settings) {
    const limit = settings["max-combinations"];
    const count = sets.reduce((sum, { choices }) => sum + countCombinations(choices), 0n);
    if (count <= limit)
        return;
    throw new failure/* InputError */.dz(`The dependencies expand to ${count.toLocaleString("en")} combinations of streams, and the limit is ${limit.toLocaleString("en")}. ` +
        `Name fewer streams, narrow a module with a default stream, or raise max-combinations (now ${limit}) in the settings.`, sets[0]?.set.at);
}
/** Whether a combination has all the streams that a failure rests on, and so fails in the same way. */
function repeats({ combination: failed, conflict }, { platform, streams }) {
    return (failed.platform === platform &&
        conflict.modules.every((module) => failed.streams.get(module) === streams.get(module)));
}
function solveAll({ set, choices }, identity, effort) {
    const variants = [];
    const failures = [];
    const distinct = [];
    for (const combination of combinationsOf(choices)) {
        const known = distinct.find((failure) => repeats(failure, combination));
        if (known) {
            failures.push({ ...known, combination });
            continue;
        }
        const outcome = solve(combination, choices.candidates, effort);
        if ("members" in outcome)
            variants.push(variantOf(identity, set, combination, outcome.members));
        else {
            const { deadEnd } = outcome;
            const failure = {
                combination,
                conflict: conflictOf(deadEnd, combination, choices.candidates),
                module: deadEnd.module,
            };
            failures.push(failure);
            distinct.push(failure);
        }
    }
    return { variants, failures };
}
function expandSet(ready, identity, effort, problems) {
    const { set, reasons, choices } = ready;
    const { variants, failures } = solveAll(ready, identity, effort);
    for (const variant of variants) {
        warnOfBorrowedBuilds(variant, choices.candidates, problems);
        warnOfOverriddenPlatform(variant, problems);
    }
    for (const { reason, file, line, column } of variants.length > 0 ? choices.leftOut : []) {
        problems.notice(`One stream is left out. ${reason}`, { file, line, column });
    }
    return { set, variants, skipped: [...choices.skipped, ...reasons.ofCombinations(failures)] };
}
function noteInference(platforms, problems) {
    if (!platforms.allInferred || platforms.streams.length === 0)
        return;
    problems.notice(`No ${platforms.base} is given, so its streams are inferred from what the index's builds were built on. ` +
        "That is enough to plan; to build, list the platform with its koji-tag and virtual-streams under platforms in the settings.");
}
/** Expands the dependency sets into contexts. No build at all, or a static context without one, is an error. */
function expand(input, problems) {
    const { catalog, settings, identity } = input;
    const platforms = new Map();
    const ready = [];
    const results = [];
    for (const set of input.sets) {
        const base = settings["base-module-names"].find((name) => set.buildrequires.has(name));
        if (base === undefined) {
            results.push(withoutBase(set, input));
            continue;
        }
        const ofBase = platforms.get(base) ?? new Platforms(base, catalog, settings);
        platforms.set(base, ofBase);
        noteInference(ofBase, problems);
        warnOfIdleExclusions(set, ofBase, catalog, problems);
        ready.push(prepare(set, ofBase, input));
    }
    warnOfIdleDefaults(input.defaultStreams, input.sets, problems);
    checkCount(ready, settings);
    const effort = new Effort(settings["max-combinations"], input.sets[0]?.at);
    results.push(...ready.map((set) => expandSet(set, identity, effort, problems)));
    // Reversed, so that of two builds with one NSVC the first stays.
    const byNsvc = new Map(results.flatMap(({ variants }) => variants.map((variant) => [(0,modulemd_nsvc/* formatNsvc */.yB)(variant), variant])).reverse());
    const isFatal = ({ set, variants }) => variants.length === 0 && (byNsvc.size === 0 || set.context !== undefined);
    for (const { reason, file, line, column } of results.filter(isFatal).flatMap(({ skipped }) => skipped)) {
        problems.error(reason, { file, line, column });
    }
    return {
        variants: (0,order/* sortedEntries */.CA)(byNsvc).map(([, variant]) => variant),
        sets: results.map(({ set, variants }) => ({
            ...set.at,
            contexts: (0,order/* sortedSet */.Cc)(variants.map(({ context }) => context)),
        })),
        skipped: results.filter((result) => !isFatal(result)).flatMap(({ skipped }) => skipped),
        platforms,
    };
}

// EXTERNAL MODULE: ./src/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(391);
// EXTERNAL MODULE: ./src/settings/patterns.ts + 1 modules
var patterns = __webpack_require__(5607);
;// CONCATENATED MODULE: ./src/expand/overrides.ts




function streamFromBranch(branch, { settings, placeOf }, problems) {
    for (const [i, pattern] of settings["br-stream-override-regexes"].entries()) {
        const at = placeOf("br-stream-override-regexes", i);
        const groups = (0,patterns/* searchPattern */.j)(pattern, branch, at);
        if (!groups)
            continue;
        const stream = groups.join("");
        if (stream)
            return new Map(Object.entries(settings["br-stream-override-map"])).get(stream) ?? stream;
        problems.warn(`The pattern ${pattern} matches the branch ${branch} but captures nothing, so it overrides nothing. ` +
            "Put the stream's parts in groups, such as rh(el)-(\\d+\\.\\d+\\.\\d+).", at);
        break;
    }
    return undefined;
}
function modulesOn(side, sets) {
    return sets.flatMap((set) => [...set[side].keys()]);
}
function checkApplies({ side, module }, sets, problems) {
    const present = modulesOn(side, sets);
    if (present.includes(module))
        return;
    problems.error(`The override of ${module} applies nowhere: the module's ${side} do not list it, and an override adds no module.` +
        ((0,suggest/* didYouMean */.au)(module, present) || ` Add ${module} to the ${side}, or drop the override.`), sets[0]?.at);
}
function overrideSide(set, side, overrides, problems) {
    const requirements = new Map(set[side]);
    for (const { module, streams, branch } of overrides.filter((override) => override.side === side)) {
        const written = requirements.get(module);
        if (!written)
            continue;
        requirements.set(module, {
            streams,
            at: written.at,
            overriddenBy: branch === null ? "an override" : `the branch ${branch}`,
        });
        if (set.context !== undefined && (isOpen(streams) || streams.length > 1)) {
            problems.error(`The static context ${set.context} needs exactly one stream of ${module}, ` +
                `but the override asks for ${describeList(module, streams)}. Override it with one stream.`, written.at);
        }
    }
    return requirements;
}
/** Applies the manual overrides or, when there is none, the one that the branch's name gives. */
function applyOverrides(sets, manual, branch, loaded, problems) {
    const overrides = read_dependencies/* SIDES */.BV.flatMap((side) => [...manual[side]].map(([module, streams]) => ({ side, module, streams, branch: null })));
    for (const override of overrides)
        checkApplies(override, sets, problems);
    const module = loaded.settings["br-stream-override-module"];
    const stream = branch === null ? undefined : streamFromBranch(branch, loaded, problems);
    if (stream !== undefined && modulesOn("buildrequires", sets).includes(module)) {
        if (overrides.length === 0)
            overrides.push({ side: "buildrequires", module, streams: [stream], branch });
        else {
            problems.warn(`The branch ${branch} would give ${module}:${stream}, but it is ignored because there is a manual override.` +
                (manual.buildrequires.has(module) ? "" : ` To have both, override ${module} by hand too.`));
        }
    }
    return {
        overrides,
        sets: sets.map((set) => ({
            ...set,
            buildrequires: overrideSide(set, "buildrequires", overrides, problems),
            requires: overrideSide(set, "requires", overrides, problems),
        })),
    };
}

// EXTERNAL MODULE: ./src/files/user-files.ts
var user_files = __webpack_require__(2410);
// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(2655);
// EXTERNAL MODULE: ./src/yaml/read-file.ts + 1 modules
var read_file = __webpack_require__(790);
// EXTERNAL MODULE: ./src/modulemd/batches.ts
var modulemd_batches = __webpack_require__(5362);
;// CONCATENATED MODULE: ./src/modulemd/check-components.ts




/** Each suggestion compares a name with every component. */
const MOST_SUGGESTIONS = 20;
/** The rules that hold between components, and between them and the build options. */
function checkComponents(components, module, sets) {
    checkOneOrdering(components, module);
    checkBuildAfter(components.get("rpms"), module);
    for (const [name, { buildafter }] of module.modules) {
        const field = components.get("modules").get(name).get("buildafter");
        if (buildafter.length > 0)
            field.error('libmodulemd allows no "buildafter" on an included module. Use "buildorder".');
    }
    if (module.buildopts.arches.length > 0)
        checkArches(components.get("rpms"), module, module.buildopts.arches, "");
    for (const { buildopts, context } of sets) {
        if (buildopts?.arches.length) {
            checkArches(components.get("rpms"), module, buildopts.arches, ` of the context ${context}`);
        }
    }
}
function checkOneOrdering(components, { rpms, modules }) {
    const [ordered] = [...rpms, ...modules].find(([, { buildorder }]) => buildorder) ?? [];
    const [after] = [...rpms].find(([, { buildafter }]) => buildafter.length > 0) ?? [];
    if (ordered === undefined || after === undefined)
        return;
    const found = `${(0,node/* quoted */.TL)(after)} has "buildafter" and ${(0,node/* quoted */.TL)(ordered)} has "buildorder"`;
    const field = components.get("rpms").get(after).get("buildafter");
    field.error(`${found}, but a module cannot mix the two. Use one of them for all components.`);
}
function checkBuildAfter(field, { rpms }) {
    let suggestions = 0;
    for (const [name, { buildafter }] of rpms) {
        for (const unknown of buildafter.filter((other) => !rpms.has(other))) {
            const suggestion = suggestions++ < MOST_SUGGESTIONS ? (0,suggest/* didYouMean */.au)(unknown, rpms.keys()) : "";
            const cause = `"buildafter" of ${(0,node/* quoted */.TL)(name)} names ${(0,node/* quoted */.TL)(unknown)}, which is not in components.rpms.`;
            field
                .get(name)
                .get("buildafter")
                .error(cause + (suggestion || " Add that component, or remove the entry."));
        }
    }
    for (const [first = "", ...others] of (0,modulemd_batches/* cyclesOf */.J)(rpms)) {
        const chain = `${first} is built after ${[...others, first].join(", which is built after ")}`;
        field.get(first).get("buildafter").error(`"buildafter" forms a cycle: ${chain}. Remove one of these entries.`);
    }
}
function checkArches(field, { rpms }, allowed, owner) {
    const known = new Set(allowed);
    for (const [name, { arches }] of rpms) {
        const extra = arches.filter((arch) => !known.has(arch));
        if (extra.length === 0)
            continue;
        const cause = `${(0,node/* quoted */.TL)(name)} is built for ${(0,prose/* listed */.KE)(extra)}, but buildopts.arches${owner} has only ${(0,prose/* listed */.KE)(allowed)}.`;
        field.get(name).get("arches").error(`${cause} Make the component's arches a part of the module's.`);
    }
}

// EXTERNAL MODULE: ./src/modulemd/field.ts
var field = __webpack_require__(2562);
// EXTERNAL MODULE: ./src/modulemd/format.ts
var modulemd_format = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/modulemd/read-content.ts + 1 modules
var read_content = __webpack_require__(3149);
;// CONCATENATED MODULE: ./src/modulemd/read-sets.ts



// libmodulemd's limits, which differ between the formats.
const STREAM_CONTEXT = { pattern: /^\w{1,13}$/, words: "1 to 13 letters, digits and underscores" };
const PACKAGER_CONTEXT = { pattern: /^[A-Za-z0-9]{1,10}$/, words: "1 to 10 letters and digits" };
/** A source's dependency sets, from whichever of the four places it gives them in. */
function readSets(data, format, baseModule) {
    const dependencies = data.get("dependencies");
    const contexts = data.get("xmd").get("mbs_options").get("contexts");
    const isStatic = data.get("static_context").flag();
    const keepsContext = isStatic && format !== 3 && !contexts.isPresent;
    if (!keepsContext)
        ignore(data.get("context"), "each build gets its own");
    if (format === 3) {
        for (const field of [dependencies, contexts])
            ignore(field, '"configurations" takes its place');
        return readConfigurations(data, baseModule);
    }
    if (contexts.isPresent) {
        ignore(dependencies, "xmd.mbs_options.contexts takes its place");
        return readContexts(contexts);
    }
    const sets = (0,read_dependencies/* readDependencies */.gF)(dependencies, format);
    if (sets.length === 0)
        sets.push({ buildrequires: new Map(), requires: new Map(), at: dependencies.at });
    return keepsContext ? withOwnContext(data, sets) : sets;
}
function ignore(field, reason) {
    if (field.isPresent)
        field.warn(`"${field.key}" is ignored: ${reason}. Remove it.`);
}
function withOwnContext(data, sets) {
    const flag = data.get("static_context");
    const field = data.get("context");
    if (field.isEmpty)
        flag.error('"static_context: true" needs a "context". Add one, or remove "static_context".');
    if (sets.length > 1) {
        const fix = "Keep one, or name a context for each in xmd.mbs_options.contexts.";
        flag.error(`"static_context: true" gives one context, but "dependencies" has ${sets.length} items. ${fix}`);
    }
    const context = field.filledText();
    if (context === undefined)
        return [...sets];
    checkContext(field, context, STREAM_CONTEXT);
    return sets.map((set) => checkStatic(field, { ...set, context }));
}
function readContexts(contexts) {
    const fields = contexts.children();
    if (fields.length === 0 && (contexts.isEmpty || contexts.node?.kind === "map")) {
        contexts.error("xmd.mbs_options.contexts names no context. Add one, or remove the key.");
    }
    return fields.map((field) => {
        const context = field.key;
        checkContext(field.withKeys(read_dependencies/* SIDES */.BV), context, STREAM_CONTEXT);
        const side = (key) => {
            const list = field.need(key, `The context ${(0,node/* quoted */.TL)(context)} has no "${key}". Add it; "${key}: {}" will do.`);
            const requirements = (0,read_dependencies/* readRequirements */.F2)(list);
            for (const [name, { streams }] of requirements) {
                if (list.get(name).node?.kind !== "list" || !isOneStream(streams))
                    continue;
                const fix = `Write the stream alone: ${name}: ${(0,node/* quoted */.TL)(streams.join())}.`;
                list.get(name).error(`${(0,node/* quoted */.TL)(name)} has a list in the static context ${(0,node/* quoted */.TL)(context)}. ${fix}`);
            }
            return requirements;
        };
        const set = { context, buildrequires: side("buildrequires"), requires: side("requires"), at: field.at };
        return checkStatic(field, set);
    });
}
function readConfigurations(data, baseModule) {
    const missing = 'There is nothing to build. Give "configurations" an item with a "context" and a "platform".';
    const field = data.need("configurations", missing);
    const items = field.items();
    if (field.isPresent && items.length === 0 && (field.isEmpty || field.node?.kind === "list"))
        field.error(missing);
    const seen = new Map();
    return items.map((item) => {
        const set = readConfiguration(item, baseModule);
        if (!set.context)
            return set;
        const earlier = seen.get(set.context);
        const duplicate = `The context ${(0,node/* quoted */.TL)(set.context)} is already used on line ${earlier?.line}. Give each its own.`;
        if (earlier)
            item.get("context").error(duplicate);
        else
            seen.set(set.context, item.get("context").at);
        return set;
    });
}
function readConfiguration(item, baseModule) {
    item.withKeys(["context", "platform", ...read_dependencies/* SIDES */.BV, "buildopts"]);
    const contextField = item.need("context", 'This configuration has no "context". Add one, such as "context: el9".');
    const context = contextField.text();
    if (context !== undefined)
        checkContext(contextField, context, PACKAGER_CONTEXT);
    const owner = context === undefined ? "This configuration" : `The configuration ${(0,node/* quoted */.TL)(context)}`;
    const missing = `${owner} has no "platform". Name the one stream to build on, such as "platform: el9".`;
    const platform = item.need("platform", missing);
    if (platform.isPresent && platform.isEmpty)
        platform.error(missing);
    const stream = platform.name("platform stream");
    const side = (key) => {
        const requirements = (0,read_dependencies/* readRequirements */.F2)(item.get(key));
        if (stream === undefined)
            return requirements;
        const own = requirements.get(baseModule);
        if (own && own.streams.join() !== stream) {
            const cause = `${owner} is for the platform ${(0,node/* quoted */.TL)(stream)}, but its ${key} say otherwise.`;
            item
                .get(key)
                .get(baseModule)
                .error(`${cause} Remove ${(0,node/* quoted */.TL)(baseModule)} there.`);
        }
        return new Map(requirements).set(baseModule, { streams: [stream], at: platform.at });
    };
    const buildopts = item.get("buildopts");
    return checkStatic(item, {
        context: context ?? "",
        buildrequires: side("buildrequires"),
        requires: side("requires"),
        buildopts: buildopts.isPresent ? (0,read_content/* readBuildOptions */.V)(buildopts) : undefined,
        at: item.at,
    });
}
function checkContext(field, context, { pattern, words }) {
    if (!pattern.test(context))
        field.error(`${(0,node/* quoted */.TL)(context)} is not a valid context. Use ${words}.`);
}
function checkStatic(field, set) {
    for (const side of read_dependencies/* SIDES */.BV) {
        for (const [name, { streams, at }] of set[side]) {
            if (isOneStream(streams))
                continue;
            const cause = `The static context ${(0,node/* quoted */.TL)(set.context)} ${side} ${(0,node/* quoted */.TL)(name)} as [${streams.join(", ")}]`;
            field.error(`${cause}, but a static context is not expanded. Name exactly one stream.`, at);
        }
    }
    return set;
}
function isOneStream(streams) {
    return streams.length === 1 && !streams[0]?.startsWith("-");
}

;// CONCATENATED MODULE: ./src/modulemd/read-source.ts







const MAX_SOURCE_BYTES = read_file/* MAX_FILE_BYTES */.g;
/**
 * Reads a packager's file strictly, and gives nothing if it reported an error. A configuration's `platform`
 * becomes a requirement on `baseModule`.
 */
function readSource(bytes, file, problems, baseModule = "platform") {
    return (0,read_file/* readYamlFile */.k)(bytes, file, problems, (documents, found, text) => {
        const document = theModule(documents, file, found);
        if (!document)
            return undefined;
        const root = new field/* Field */.D("(top level)", document.at, document, found).withKeys(["document", "version", "data"]);
        const format = (0,modulemd_format/* readFormat */.C$)(root);
        if (!format)
            return undefined;
        const data = root.need("data", 'The key "data" is missing. Put the fields of the module under it.');
        if (!data.isPresent)
            return undefined;
        const content = (0,read_content/* readContent */.c)(data.withKeys(modulemd_format/* DATA_KEYS */.yf[format]), format);
        const sets = readSets(data, format, baseModule);
        const components = data.get("components");
        checkComponents(components, content, sets);
        checkReserved(data);
        const staticContext = sets.some(({ context }) => context !== undefined);
        const places = {
            fields: keyPlaces(data),
            rpms: components.get("rpms").mapChildren(componentPlace),
            modules: components.get("modules").mapChildren(componentPlace),
        };
        return { file, text, module: { ...content, staticContext, xmd: withoutContexts(content.xmd) }, sets, places };
    });
}
function theModule(documents, file, problems) {
    const main = documents.find((document) => (0,modulemd_format/* isModuleKind */.by)((0,node/* textAt */.$6)(document, "document"))) ?? documents[0];
    for (const other of documents.filter((document) => document !== main)) {
        const kind = (0,node/* textAt */.$6)(other, "document");
        const what = kind === undefined ? "another document" : `another document, a ${(0,node/* quoted */.TL)(kind)}`;
        problems.error(`A source holds one module, but here starts ${what}. Move it to a file of its own.`, other.at);
    }
    if (main?.kind === "map")
        return main;
    const cause = main ? `The file is ${(0,node/* describeNode */.WQ)(main)}, not a modulemd document.` : "The file is empty.";
    problems.error(`${cause} A source starts with "document: modulemd".`, main?.at ?? { file, line: 1, column: 1 });
    return undefined;
}
function checkReserved(data) {
    // Whether "context" counts depends on the sets.
    for (const key of modulemd_format/* BUILT_KEYS */.U7)
        if (key !== "context")
            ignore(data.get(key), "the build sets it");
    const mbs = data.get("xmd").get("mbs");
    if (mbs.isPresent)
        mbs.error('"xmd.mbs" is reserved for what the build records. Remove it from the source.');
}
function withoutContexts(xmd) {
    const options = xmd.get("mbs_options");
    if (!(options instanceof Map) || !options.has("contexts"))
        return xmd;
    const others = new Map(options);
    others.delete("contexts");
    const result = new Map(xmd).set("mbs_options", others);
    if (others.size === 0)
        result.delete("mbs_options");
    return result;
}
function keyPlaces({ node }) {
    return new Map(node?.kind === "map" ? [...node.entries].map(([key, { at }]) => [key, at]) : []);
}
function componentPlace(field) {
    return { at: field.at, fields: keyPlaces(field) };
}

// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(6147);
// EXTERNAL MODULE: ./src/record/report.ts
var record_report = __webpack_require__(6811);
// EXTERNAL MODULE: ./src/reuse/earlier-build.ts
var earlier_build = __webpack_require__(9513);
// EXTERNAL MODULE: ./src/reuse/strategies.ts
var strategies = __webpack_require__(1839);
// EXTERNAL MODULE: ./src/text/size.ts
var size = __webpack_require__(6690);
// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(8631);
;// CONCATENATED MODULE: ./src/reuse/decide.ts


function certain(why) {
    return { action: "build", why };
}
function possible(why) {
    return { action: "unknown", why };
}
function weightiest(obstacles) {
    return obstacles.find((obstacle) => obstacle?.action === "build") ?? obstacles.find(Boolean);
}
function archesOf({ arches }) {
    return arches.length > 0 ? (0,prose/* listed */.KE)(arches) : "all";
}
function sourceChange(now, before, { earlier, content }) {
    if (now.srpm !== undefined)
        return certain(`it comes from the source RPM ${now.srpm}`);
    if (now.package !== before.package)
        return certain(`its package changed from ${before.package} to ${now.package}`);
    if (now.commit === null)
        return possible(`its ref ${now.ref} is not resolved`);
    if (before.commit === null)
        return certain(`${earlier.nsvc} has no commit on record for it`);
    const verdict = content.get(now.name);
    if (now.commit === before.commit || verdict?.same)
        return undefined;
    return certain(verdict?.why ?? `its commit changed from ${(0,prose/* shortCommit */.Ax)(before.commit)} to ${(0,prose/* shortCommit */.Ax)(now.commit)}`);
}
function shapeChange(now, before, earlier) {
    if (!before)
        return certain(`it is not in ${earlier.nsvc}`);
    if ((0,order/* sameSet */.XV)(now.arches, before.arches) || (before.allArches && now.arches.length === 0))
        return undefined;
    return certain(`its architectures changed from ${archesOf(before)} to ${archesOf(now)}`);
}
function compare(question) {
    const earlier = new Map(question.earlier.components.map((component) => [component.name, component]));
    return question.components.map((now) => {
        const before = earlier.get(now.name);
        const reshaped = shapeChange(now, before, question.earlier);
        return { now, before, reshaped, changed: reshaped ?? (before && sourceChange(now, before, question)) };
    });
}
function strictBlock(compared) {
    const blocker = compared.find(({ reshaped }) => reshaped);
    if (!blocker)
        return undefined;
    const what = blocker.before ? "has other architectures" : "is new";
    return certain(`${blocker.now.name} ${what}, and then the strict reuse rules take nothing from the earlier build`);
}
/** Each way in which a batch differs from the earlier build's, lowest batch first. */
function batchChanges(compared, earlier) {
    const batches = new Map(compared.map(({ now }) => [now.name, now.batch]));
    const present = compared.flatMap(({ now: { name, batch }, before, changed }) => {
        if (!before)
            return [{ batch, obstacle: certain(`${name} was added to batch ${batch}`) }];
        if (changed?.action === "build")
            return [{ batch, obstacle: certain(`${name} changed in batch ${batch}`) }];
        if (before.batch !== batch)
            return [{ batch, obstacle: certain(`${name} moved into batch ${batch}`) }];
        return changed ? [{ batch, obstacle: possible(`the ref of ${name} in batch ${batch} is not resolved`) }] : [];
    });
    const gone = earlier.components
        .filter(({ name, batch }) => batches.get(name) !== batch)
        .map(({ name, batch }) => ({
        batch,
        obstacle: certain(`${name} ${batches.has(name) ? "moved out of" : "was removed from"} batch ${batch}`),
    }));
    return [...present, ...gone].sort((a, b) => a.batch - b.batch);
}
/** What changed-and-after holds against a component that has not changed itself. */
function surroundings(compared, question) {
    const { earlier, macros, strategy, unreadModules } = question;
    if (unreadModules.length > 0)
        return () => possible(`the included module ${(0,prose/* listed */.KE)(unreadModules)} is not read`);
    if (strategy !== "changed-and-after")
        return () => undefined;
    if (macros !== earlier.macros)
        return () => certain("the macros in buildopts changed");
    const changes = batchChanges(compared, earlier);
    const firsts = [changes.find(({ obstacle }) => obstacle.action === "build"), changes[0]];
    return ({ now, before }) => {
        if (before && before.batch !== now.batch)
            return certain(`it moved from batch ${before.batch} to batch ${now.batch}`);
        return firsts.find((change) => change && change.batch < now.batch)?.obstacle;
    };
}
function missingBuild(before, { earlier, refusals }) {
    if (!before?.nvr)
        return certain(`${earlier.nsvc} has no build of it on record`);
    const refusal = refusals.get(before.nvr);
    return refusal === undefined ? undefined : certain(refusal);
}
function toRecord(component, action, reason) {
    const { name, repository, ref, commit, arches, batch } = component;
    return { name, package: component.package, repository, ref, commit, arches, batch, action, reason, nvr: null };
}
function reused(now, before, earlier) {
    const builtFrom = before.builtFrom ?? before.commit ?? undefined;
    const reason = now.commit === before.commit ? "unchanged since" : "its files are the same as in";
    return {
        ...toRecord(now, "reuse", `reused: ${reason} ${earlier.nsvc}`),
        nvr: before.nvr,
        ...(builtFrom !== now.commit && { builtFrom }),
        ...(before.rpmsDigest !== undefined && { rpmsDigest: before.rpmsDigest }),
        ...(before.seconds !== undefined && { seconds: before.seconds }),
    };
}
/** Decides each component against an earlier build, with a reason of one sentence. */
function decideReuse(question) {
    const compared = compare(question);
    const blocked = question.rules === "strict" ? strictBlock(compared) : undefined;
    const around = surroundings(compared, question);
    return compared.map((one) => {
        const { now, before, changed } = one;
        const obstacle = weightiest([changed, blocked, around(one)]) ?? missingBuild(before, question);
        if (!obstacle && before)
            return reused(now, before, question.earlier);
        if (obstacle?.action === "unknown")
            return toRecord(now, "unknown", `not known yet: ${obstacle.why}`);
        const record = toRecord(now, "build", `${before ? "rebuilt" : "built"}: ${obstacle?.why}`);
        const hasMoved = before?.repository === now.repository && now.commit !== null && before.commit !== now.commit;
        return hasMoved && before.commit !== null ? { ...record, earlierCommit: before.commit } : record;
    });
}
/** For a build with nothing to reuse from. `why` is the second half of a sentence. */
function buildEverything(components, why) {
    return components.map((component) => toRecord(component, "build", `built: ${why}`));
}

// EXTERNAL MODULE: ./src/rpm/arches.ts
var rpm_arches = __webpack_require__(1669);
;// CONCATENATED MODULE: ./src/plan/choose-reuse.ts








function findNamed(nsvc, records) {
    const named = records.filter((record) => record.nsvc === nsvc);
    const usable = named.find(({ state, scratch }) => state === "ready" && !scratch);
    if (usable)
        return usable;
    const [unusable] = named;
    if (unusable) {
        const what = unusable.scratch ? "a scratch build" : `in the state ${unusable.state}`;
        throw new failure/* InputError */.dz(`Components cannot be reused from ${nsvc}, which is ${what}. Name a real build that is ready.`);
    }
    const hint = (0,suggest/* didYouMean */.au)(nsvc, records.map((record) => record.nsvc));
    throw new failure/* InputError */.dz(`Components cannot be reused from ${nsvc}, because there is no record of it.` +
        (hint || " Give the history directory or the Koji hub that has it."));
}
/** The records in the history directory, and Koji's of the module's stream. */
async function loadHistory(name, stream, planning) {
    const { request, host, problems, hub } = planning;
    const stored = request.history === undefined ? [] : await (0,directory/* readHistory */.Lu)(request.history, host, problems);
    const other = request.reuseFrom === undefined ? undefined : (0,modulemd_nsvc/* splitNsvc */.jA)(request.reuseFrom);
    const inKoji = [
        ...((await hub?.records(name, stream)) ?? []),
        ...((other && (other.name !== name || other.stream !== stream) && (await hub?.records(other.name, other.stream))) ||
            []),
    ];
    // Koji is the source of truth, so its record of a build stands in for a stored one.
    const imported = new Set(inKoji.map(({ nsvc }) => nsvc));
    const records = (0,earlier_build/* newestFirst */.ll)([...inKoji, ...stored.filter(({ nsvc }) => !imported.has(nsvc))]);
    const named = request.reuseFrom === undefined ? undefined : findNamed(request.reuseFrom, records);
    return { records, named, ...(await openAvoidance(planning)) };
}
async function openAvoidance(planning) {
    const { request, settings, checkout, host, problems } = planning;
    const { reference, offline } = request;
    if (reference === undefined && settings["reuse-by"] === "commit")
        return { references: undefined, git: undefined };
    const git = new (await Promise.all(/* import() */[__webpack_require__.e(502), __webpack_require__.e(989)]).then(__webpack_require__.bind(__webpack_require__, 502))).GitEvidence(checkout, offline, host, problems);
    if (reference === undefined)
        return { references: undefined, git };
    const { References } = await Promise.all(/* import() */[__webpack_require__.e(395), __webpack_require__.e(944), __webpack_require__.e(63)]).then(__webpack_require__.bind(__webpack_require__, 9063));
    return { references: new References(reference, offline, host, problems), git };
}
function wantedBy({ variant, lowerPlatforms }, strategy, planning) {
    const lower = planning.settings["reuse-rules"] === "relaxed" ? lowerPlatforms : [];
    const contexts = [
        { buildContext: variant.buildContext },
        ...lower.map((platform) => ({
            buildContext: (0,context/* buildContextOf */.N$)([platform, ...variant.members]),
            lowerPlatform: platform.stream,
        })),
    ];
    return { name: variant.name, stream: variant.stream, strategy, contexts };
}
/** The architectures that this build has and the earlier one had not, as far as Koji can tell. */
async function gainedArches(earlier, { variant, askedArches }, hub) {
    const { arches, kojiTag } = variant.platform.details;
    const before = earlier.koji ? await hub.archesOf(earlier.koji.tag) : [];
    const now = [askedArches, arches].find((list) => list.length > 0) ?? (kojiTag ? await hub.archesOf(kojiTag) : []);
    return before.length > 0 ? now.filter((arch) => !(0,rpm_arches/* coversArch */.zD)(before, arch)) : [];
}
function claimsOf(components, gained) {
    return components.flatMap(({ action, nvr, builtFrom, commit, rpmsDigest, arches }) => {
        if (action !== "reuse" || nvr === null || commit === null)
            return [];
        const newArches = gained.filter((arch) => arches.length === 0 || (0,rpm_arches/* coversArch */.zD)(arches, arch));
        return [{ nvr, commit: builtFrom ?? commit, rpmsDigest, newArches }];
    });
}
/** Decides against one earlier build, with Koji's word on each component where there is a hub. */
async function decideAgainst(earlier, choosing) {
    const { subject, wanted, history, planning } = choosing;
    const git = planning.settings["reuse-by"] === "content" ? history.git : undefined;
    const question = {
        ...subject,
        strategy: wanted.strategy,
        earlier,
        rules: planning.settings["reuse-rules"],
        content: (await git?.verdictsOn(earlier, subject.components, subject.macros)) ?? new Map(),
        refusals: new Map(),
    };
    const trusting = decideReuse(question);
    const { hub } = planning;
    if (!hub || !trusting.some(({ action }) => action === "reuse"))
        return trusting;
    const claims = claimsOf(trusting, await gainedArches(earlier, subject, hub));
    return decideReuse({ ...question, refusals: await hub.refusals(claims) });
}
function findOrdinary({ wanted, history }) {
    if (wanted.strategy === "all")
        return { record: undefined, why: "the rebuild strategy is all" };
    if (history.named)
        return { record: history.named, why: "it was asked for by name" };
    return (0,earlier_build/* findEarlierBuild */.EO)(history.records, wanted);
}
async function ordinaryChoice(choosing) {
    const { record, why } = findOrdinary(choosing);
    return {
        reusedFrom: record?.nsvc ?? null,
        reuseNotes: [record ? `Compared with ${record.nsvc}: ${why}.` : `Nothing is reused: ${why}.`],
        components: record ? await decideAgainst(record, choosing) : buildEverything(choosing.subject.components, why),
    };
}
async function bestChoice(choosing) {
    const { subject, wanted, history } = choosing;
    const { references, git, named } = history;
    const ordinary = await ordinaryChoice(choosing);
    if (!references || !git || named || wanted.strategy === "all")
        return ordinary;
    const { findReference, weighReference } = await __webpack_require__.e(/* import() */ 945).then(__webpack_require__.bind(__webpack_require__, 2945));
    const { record, passedOver } = await findReference({
        wanted,
        candidates: () => references.of(wanted.name, wanted.stream),
        objectionTo: (candidate) => git.objectionTo(candidate, subject.components),
    });
    const none = references.isLost ? "The reference store could not be read." : "The store has no reference that fits.";
    const choice = record
        ? weighReference(ordinary, record.nsvc, await decideAgainst(record, choosing))
        : { ...ordinary, reuseNotes: [...ordinary.reuseNotes, none] };
    return { ...choice, reuseNotes: [...choice.reuseNotes, ...passedOver] };
}
async function warnOfReuse({ components }, choosing) {
    const { subject, wanted, history, planning } = choosing;
    if (!components.some(({ action }) => action === "reuse"))
        return;
    if (!planning.hub) {
        planning.problems.notice("No Koji hub was asked, so this plan trusts the build records. A build has Koji confirm each reused component first.");
    }
    const { downgradeWarning } = await __webpack_require__.e(/* import() */ 859).then(__webpack_require__.bind(__webpack_require__, 3859));
    const known = [...history.records, ...(history.references?.seen ?? [])];
    const warning = downgradeWarning(components, known, wanted, subject.variant.context);
    if (warning)
        planning.problems.warn(warning);
}
/** Picks the earlier build for one context, and decides each component against it. */
async function chooseReuse(subject, history, strategy, planning) {
    const choosing = { subject, history, planning, wanted: wantedBy(subject, strategy, planning) };
    const choice = await bestChoice(choosing).finally(() => history.git?.release());
    await warnOfReuse(choice, choosing);
    return choice;
}

// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(7990);
// EXTERNAL MODULE: ./src/modulemd/write.ts + 1 modules
var write = __webpack_require__(266);
// EXTERNAL MODULE: ./src/record/record.ts
var record_record = __webpack_require__(5380);
;// CONCATENATED MODULE: ./src/plan/planned-build.ts





function macrosOf(module, variant) {
    return (0,plan_document/* buildOptionsOf */.qD)(module, variant).macros ?? null;
}
function plannedBuild(parts, reuse, strategy, scratch) {
    const { module, variant, dependencies, sourceCommit } = parts;
    const record = {
        format: record_record/* RECORD_FORMAT */.q7,
        nsvc: (0,modulemd_nsvc/* formatNsvc */.yB)(variant),
        state: "planned",
        scratch,
        strategy,
        source: sourceCommit,
        completed: null,
        buildrequires: Object.fromEntries(variant.buildrequires),
        requires: Object.fromEntries(variant.requires),
        buildroot: (0,order/* sorted */.IP)(dependencies.map(modulemd_nsvc/* formatNsvc */.yB)),
        buildContext: variant.buildContext,
        runtimeContext: variant.runtimeContext,
        macros: macrosOf(module, variant),
        ...reuse,
        modulemd: (0,write/* writeModule */.e)((0,plan_document/* expandedModule */.aW)(parts)),
    };
    return { ...parts, record };
}

;// CONCATENATED MODULE: ./src/plan/builds.ts








const MOST_REPORT_BYTES = 96 * size/* MIB */.D;
const RECORD_BYTES_AN_ENTRY = 500;
/** A build that is taken up again keeps the commits that it started with, even where a branch has moved on. */
function keepStarted(components, started, nsvc, problems) {
    if (!started)
        return components;
    return components.map((component) => {
        const { name, ref, commit: now, at } = component;
        const commit = started.get(name);
        if (commit === undefined || now === null || commit === now)
            return component;
        problems.warn(`${name} stays at ${(0,prose/* shortCommit */.Ax)(commit)}, because ${nsvc} was started with that, although ${ref} is now ${(0,prose/* shortCommit */.Ax)(now)}. ` +
            "To build the new commit, make a new module version.", at);
        return { ...component, commit };
    });
}
function checkVersion(variant, history, { problems, toBuild }) {
    const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(variant);
    const earlier = history.filter((record) => (0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).context === variant.context && (0,earlier_build/* isFinishedBuildOf */.Ce)(record, variant));
    const higher = earlier.find((record) => BigInt((0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).version) > BigInt(variant.version));
    const fix = "Make a newer commit, or give a higher module-version.";
    if (higher)
        problems.warn(`${nsvc} has a lower version than the earlier ${higher.nsvc}, so dnf would not prefer it. ${fix}`);
    // A build asks Koji itself, and says what it finds.
    if (!toBuild && earlier.some((record) => record.nsvc === nsvc)) {
        problems.notice(`${nsvc} has been built, so building it would do nothing, whatever this plan shows. ${fix}`);
    }
}
/** Every context's record repeats the file, each component and its buildroot, and all of them are in memory at once. */
function checkSize({ source, components, variants }, problems) {
    const entries = variants.reduce((sum, { members }) => sum + members.length + components.rpms.length, 0);
    const bytes = variants.length * source.text.length + entries * RECORD_BYTES_AN_ENTRY;
    if (bytes <= MOST_REPORT_BYTES)
        return;
    problems.error(`${(0,prose/* counted */.hS)(variants.length, "context")} of ${(0,prose/* counted */.hS)(components.rpms.length, "component")} would make a report of about ${(0,size/* shownSize */.l)(bytes)}, ` +
        `and the limit is ${(0,size/* shownSize */.l)(MOST_REPORT_BYTES)}. Name fewer streams, or take some contexts at a time with the option context.`, source.sets[0]?.at);
}
/** Makes each context's record, with what it reuses. */
async function planBuilds(expanded, planning) {
    const { source, identity, components, variants, platforms } = expanded;
    const { request, settings, problems, hub, sourceCommit } = planning;
    const strategy = (0,strategies/* chooseStrategy */.$)(request.strategy, settings);
    if (strategy === "all" && request.reuseFrom !== undefined) {
        problems.warn(`Nothing is reused from ${request.reuseFrom}, because the rebuild strategy is all. Choose another strategy.`);
    }
    const history = await loadHistory(identity.name, identity.stream, planning);
    const started = request.scratch ? undefined : await hub?.startedCommits(variants.map(modulemd_nsvc/* formatNsvc */.yB));
    const module = (0,plan_document/* withComponents */.fN)(source.module, components);
    const builds = [];
    for (const variant of variants) {
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(variant);
        const rpms = keepStarted(components.rpms, started?.get(nsvc), nsvc, problems);
        if (!request.scratch)
            checkVersion(variant, history.records, planning);
        const subject = {
            variant,
            lowerPlatforms: platforms.get(variant.platform.name)?.below(variant.platform) ?? [],
            components: rpms,
            unreadModules: components.unreadModules,
            macros: macrosOf(module, variant),
            askedArches: (0,plan_document/* buildOptionsOf */.qD)(module, variant).arches,
        };
        const reuse = await chooseReuse(subject, history, strategy, planning);
        const parts = { module, variant, dependencies: (0,plan_document/* dependenciesOf */.hk)(variant), components: rpms, sourceCommit };
        builds.push(plannedBuild(parts, reuse, strategy, request.scratch));
    }
    return builds;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/plan/find-source.ts






const REBUILDERS_SOURCE = "SOURCES/modulemd.src.txt";
function repositoryName(request, checkout) {
    const place = checkout?.url ?? checkout?.root;
    return request.repository?.name ?? (place === undefined ? undefined : (0,external_node_path_.basename)(place, ".git"));
}
function looksLikeModulemd(path) {
    const file = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!file?.isFile() || file.size > MAX_SOURCE_BYTES)
        return false;
    // Without the zero bytes, UTF-16 reads like ASCII.
    const text = (0,external_node_fs_.readFileSync)(path, "latin1").replaceAll("\0", "");
    return /document["']?\s*:\s*["']?modulemd(?:-packager)?(?![\w-])/.test(text);
}
function sourcesIn(directory, name, request, host) {
    const fromCwd = (file) => (0,external_node_path_.relative)(host.cwd, (0,external_node_path_.join)(directory, file));
    const usual = [`${name}.yaml`, REBUILDERS_SOURCE].find((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, file)));
    if (usual)
        return [fromCwd(usual)];
    const indexes = request.indexes.map((index) => (0,external_node_path_.join)(host.cwd, index));
    return (0,order/* sorted */.IP)((0,external_node_fs_.readdirSync)(directory))
        .filter((file) => /\.ya?ml$/.test(file) && !indexes.includes((0,external_node_path_.join)(directory, file)))
        .map(fromCwd)
        .filter((file) => looksLikeModulemd(host.resolvePath(file)));
}
/** The modulemd to use when none is named, as a path from the working directory. */
function findSource(request, checkout, host) {
    const name = repositoryName(request, checkout) ?? (0,external_node_path_.basename)(host.cwd);
    for (const directory of new Set([host.cwd, checkout?.root ?? host.cwd])) {
        const [only, ...others] = sourcesIn(directory, name, request, host);
        if (only === undefined)
            continue;
        if (others.length === 0)
            return only;
        throw new failure/* InputError */.dz(`There are several modulemd files here: ${(0,prose/* listed */.KE)([only, ...others])}. Name the one to use.`);
    }
    throw new failure/* InputError */.dz(`There is no ${name}.yaml, no ${REBUILDERS_SOURCE} and no other modulemd at the root. ` +
        "Name the file to use, and in a workflow check the repository out first.");
}

// EXTERNAL MODULE: ./src/git/repository-url.ts
var repository_url = __webpack_require__(514);
;// CONCATENATED MODULE: ./src/plan/origin.ts


/** MBS's, for a component that names none. */
const DEFAULT_REF = "master";
/** Fills in `{name}` and the like, in one pass so that a value is never read as a placeholder. */
function filled(template, values) {
    return template.replace(/\{(\w+)\}/g, (placeholder, key) => values.get(key) ?? placeholder);
}
function repositoryOf({ kind, name, component, place }, { settings, problems }) {
    if (component.repository !== undefined) {
        if (settings[`${kind}-allow-repository`])
            return component.repository;
        problems.error(`${name} names its own repository, which the settings do not allow. Remove it, or set ${kind}-allow-repository: true.`, place.fields.get("repository") ?? place.at);
    }
    const template = settings[`${kind}-default-repository`];
    if (template === undefined)
        return null;
    return template.includes("{name}") ? filled(template, new Map([["name", name]])) : template + name;
}
/** Resolves the ref. What is wrong with it or with the repository is reported on the component's line. */
async function originOf(question, planning) {
    const { name, ref, place } = question;
    const { host, problems, refs } = planning;
    const repository = repositoryOf(question, planning);
    const refuse = (cause, field) => {
        problems.error(`${name}: ${cause}`, place.fields.get(field ?? "") ?? place.at);
        return { repository: null, ref, commit: null };
    };
    const badRepository = repository === null ? undefined : (0,repository_url/* repositoryProblem */.Ki)(repository, host.allowsFileRepositories);
    if (badRepository)
        return refuse(badRepository, "repository");
    const badRef = (0,repository_url/* refProblem */.Tb)(ref);
    // Offline the ref is never used, so a slip in it need not stop the plan. One that looks like an option always does.
    if (badRef && planning.request.offline && !ref.startsWith("-")) {
        problems.warn(`${name}: ${badRef}`, place.fields.get("ref") ?? place.at);
        return { repository, ref, commit: null };
    }
    if (badRef)
        return refuse(badRef, "ref");
    try {
        return { repository, ref, commit: await refs.commitOf(repository, ref) };
    }
    catch (error) {
        if (error instanceof failure/* InputError */.dz)
            return refuse(error.message);
        throw error instanceof failure/* ServiceError */._7 ? new failure/* ServiceError */._7(`${name}: ${error.message}`, place.at) : error;
    }
}

;// CONCATENATED MODULE: ./src/plan/components.ts







function placeIn(places, name, source, within) {
    return (within ? undefined : places.get(name)) ?? { at: within?.at ?? { file: source.file }, fields: new Map() };
}
async function gatherRpm(name, definition, place, gathering) {
    const { identity, planning, srpms } = gathering;
    const packageName = definition.name ?? name;
    const written = definition.ref ?? DEFAULT_REF;
    const values = new Map(Object.entries({ module: identity.name, stream: identity.stream, name: packageName, ref: written }));
    const ref = filled(planning.settings["component-ref"] ?? "{ref}", values);
    const srpm = srpms.get(packageName);
    const origin = srpm === undefined
        ? await originOf({ kind: "rpms", name: packageName, component: definition, ref, place }, planning)
        : { repository: null, ref, commit: null, srpm };
    if (srpm === undefined &&
        definition.repository === undefined &&
        planning.settings["rpms-default-repository"] === undefined) {
        gathering.homeless.push({ name, kind: "rpms", at: place.at });
    }
    return { name, package: packageName, ...origin, arches: (0,order/* sortedSet */.Cc)(definition.arches), definition, at: place.at };
}
async function readIncluded(name, origin, at, { planning, unreadModules }) {
    const { repository, commit } = origin;
    const paths = [`${name}.yaml`, REBUILDERS_SOURCE];
    const bytes = repository === null || commit === null ? null : await planning.refs.firstFile(repository, commit, paths);
    if (bytes === null) {
        unreadModules.push(name);
        planning.problems.warn(`The included module ${name} is not read, so its components are missing from this plan.`, at);
        return undefined;
    }
    if (!bytes) {
        planning.problems.error(`The included module ${name} has no ${(0,prose/* listed */.KE)(paths, "or")} at ${origin.ref}. Check its repository and ref.`, at);
        return undefined;
    }
    const inner = new problem/* Problems */.Z();
    const source = readSource(bytes, `${name}.yaml`, inner);
    for (const { severity, message, line } of inner.list) {
        if (severity === "error")
            planning.problems.error(`In the included module ${name}, line ${line ?? 1}: ${message}`, at);
    }
    return source;
}
async function gatherModule(name, component, place, gathering, within) {
    const { planning } = gathering;
    const names = [...(within?.names ?? []), name];
    if (within?.names.includes(name)) {
        planning.problems.error(`Included modules form a cycle: ${names.join(" includes ")}. Remove one of these entries.`, place.at);
        return [];
    }
    const origin = await originOf({ kind: "modules", name, component, ref: component.ref ?? DEFAULT_REF, place }, planning);
    if (!within)
        gathering.modules.set(name, origin);
    if (component.repository === undefined && planning.settings["modules-default-repository"] === undefined) {
        gathering.homeless.push({ name, kind: "modules", at: place.at });
    }
    const source = await readIncluded(name, origin, place.at, gathering);
    const included = source ? await gather(source, gathering, { names, at: place.at }) : [];
    return included.map((rpm) => component.buildonly ? { ...rpm, definition: { ...rpm.definition, buildonly: true } } : rpm);
}
async function gather(source, gathering, within) {
    const { rpms, modules } = source.module;
    const batches = (0,modulemd_batches/* batchesOf */.c)(new Map([...modules, ...rpms]));
    const own = [...rpms].map(async ([name, definition]) => [
        {
            ...(await gatherRpm(name, definition, placeIn(source.places.rpms, name, source, within), gathering)),
            path: [batches.get(name) ?? 1],
        },
    ]);
    const included = [...modules].map(async ([name, component]) => {
        const nested = await gatherModule(name, component, placeIn(source.places.modules, name, source, within), gathering, within);
        return nested.map((rpm) => ({ ...rpm, path: [batches.get(name) ?? 1, ...rpm.path] }));
    });
    return (await Promise.all([...own, ...included])).flat();
}
/** An included module's first batch runs beside the components of its own build order, and the rest follow. */
function flattenBatches(nested) {
    const depth = nested.reduce((most, { path }) => Math.max(most, path.length), 0);
    const keyOf = ({ path }) => Array.from({ length: depth }, (_, i) => String(path[i] ?? 1).padStart(9, "0")).join();
    const ranks = new Map((0,order/* sortedSet */.Cc)(nested.map(keyOf)).map((key, i) => [key, i + 1]));
    return nested
        .map((one) => {
        const { path: _, ...component } = one;
        return { ...component, batch: ranks.get(keyOf(one)) ?? 1 };
    })
        .sort((a, b) => a.batch - b.batch || (0,order/* byBytes */.bg)(a.name, b.name));
}
function reportHomeless({ homeless, planning }) {
    for (const [kind, components] of (0,order/* groupBy */.$z)(homeless, (one) => one.kind)) {
        components.sort((a, b) => (a.at.line ?? 0) - (b.at.line ?? 0));
        planning.problems.add({
            severity: planning.toBuild ? "error" : "warning",
            message: `${(0,prose/* listed */.KE)(components.map(({ name }) => name), "and", 5)} ${components.length > 1 ? "have" : "has"} no repository, which a build needs. ` +
                `Set ${kind}-default-repository in the settings, such as https://git.example.com/${kind}/{name}.git.`,
            ...components[0]?.at,
        });
    }
}
/** Lists the RPM components in their batches, with included modules taken in and refs resolved. */
async function planComponents(source, identity, srpms, planning) {
    const gathering = { identity, srpms, planning, modules: new Map(), unreadModules: [], homeless: [] };
    const rpms = flattenBatches(await gather(source, gathering));
    reportHomeless(gathering);
    for (const [name, [, second]] of (0,order/* groupBy */.$z)(rpms, (component) => component.name)) {
        if (second)
            planning.problems.error(`The component ${name} comes in twice, through an included module. Keep one of the two.`, second.at);
    }
    return { rpms, modules: gathering.modules, unreadModules: (0,order/* sortedSet */.Cc)(gathering.unreadModules) };
}

// EXTERNAL MODULE: ./src/modulemd/names.ts
var names = __webpack_require__(8921);
;// CONCATENATED MODULE: ./src/plan/identity.ts




function nameFromPlace(file, { request, checkout }) {
    const stem = (0,external_node_path_.basename)(file).replace(/(?:\.modulemd)?(?:\.src)?\.(?:ya?ml|txt)$/, "");
    return (/^module(?:md)?$/.test(stem) && repositoryName(request, checkout)) || stem;
}
function identity_streamFromBranch({ branch, settings, placeOf, problems }) {
    const pattern = settings["stream-from-branch"];
    if (branch === null || pattern === undefined)
        return branch ?? undefined;
    const at = placeOf("stream-from-branch");
    const stream = (0,patterns/* searchPattern */.j)(pattern, branch, at)?.join("");
    if (stream)
        return stream;
    problems.warn(`stream-from-branch captures nothing from the branch ${branch}, so the stream is the branch's whole name. ` +
        "If that is not meant, change the pattern or name the stream.", at);
    return branch;
}
function versionOf({ request, checkout, problems }) {
    if (request.version !== undefined)
        return request.version;
    if (!checkout?.committed) {
        problems.notice("There is no commit to take the version from, so it is the present time. Give a module version to fix it.");
    }
    return (checkout?.committed ?? new Date()).toISOString().replace(/\D/g, "").slice(0, 14);
}
/** The module's name, stream and unprefixed version; undefined after reporting why there is none. */
function identify(source, planning) {
    const { request, problems, settings } = planning;
    const name = request.name ?? source.module.name ?? nameFromPlace(source.file, planning);
    const stream = request.stream ?? source.module.stream ?? identity_streamFromBranch(planning);
    const refuse = (field, cause) => {
        if (request[field] !== undefined)
            problems.error(`${cause} Correct the option ${field}.`);
        else
            problems.error(`${cause} Set ${field} in the file, or give the option ${field}.`, source.places.fields.get(field) ?? { file: source.file });
    };
    if (stream === undefined)
        return refuse("stream", "The module has no stream, and there is no branch to take it from.");
    if (!(0,names/* isValidName */.uV)(name))
        return refuse("name", `${JSON.stringify(name)} cannot be a module's name. ${names/* NAME_RULE */.$h}`);
    if (!(0,names/* isValidName */.uV)(stream))
        return refuse("stream", `${JSON.stringify(stream)} cannot be a module's stream. ${names/* NAME_RULE */.$h}`);
    if (settings["base-module-names"].includes(name))
        return refuse("name", `${name} is a base module, which cannot be built.`);
    return { name, stream, version: versionOf(planning) };
}

// EXTERNAL MODULE: ./src/plan/load-settings.ts
var load_settings = __webpack_require__(5081);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(8106);
;// CONCATENATED MODULE: ./src/plan/refs.ts

/** What the plan learns from components' repositories. Offline, it answers only what it has learnt before. */
class Refs {
    host;
    offline;
    #commits = new Map();
    #files = new Map();
    #remotes;
    constructor(host, offline) {
        this.host = host;
        this.offline = offline;
    }
    /** Git's side, loaded on first use; undefined offline. */
    async remotes() {
        if (this.offline)
            return undefined;
        this.#remotes ??= __webpack_require__.e(/* import() */ 634).then(__webpack_require__.bind(__webpack_require__, 634)).then(({ Remotes }) => new Remotes(this.host));
        return this.#remotes;
    }
    async commitOf(repository, ref) {
        if ((0,repository_url/* isCommit */.WM)(ref))
            return ref.toLowerCase();
        if (repository === null)
            return null;
        const key = `${repository} ${ref}`;
        const commit = this.#commits.get(key) ?? (await (await this.remotes())?.resolve(repository, ref));
        if (commit !== undefined)
            this.#commits.set(key, commit);
        return commit ?? null;
    }
    /** The first of these files that the commit has. Null offline; undefined where it has none of them. */
    async firstFile(repository, commit, paths) {
        const key = `${repository} ${commit}`;
        if (this.#files.has(key))
            return this.#files.get(key);
        const remotes = await this.remotes();
        if (!remotes)
            return null;
        let bytes;
        for (const path of paths)
            bytes ??= await remotes.readFile(repository, commit, path);
        this.#files.set(key, bytes);
        return bytes;
    }
    /** Removes the clones and goes offline. */
    async close() {
        this.offline = true;
        await (await this.#remotes)?.close();
    }
}

;// CONCATENATED MODULE: ./src/plan/open-planning.ts






async function commitOf(file, checkout, request, host) {
    if (checkout?.commit === undefined || !(await (0,git_checkout/* isUnchanged */._5)(checkout, host.resolvePath(file), host)))
        return null;
    return { url: request.repository?.url ?? checkout.url ?? (0,external_node_url_.pathToFileURL)(checkout.root).href, commit: checkout.commit };
}
/** Finds the modulemd, its repository and the settings. */
async function openPlanning(request, host, problems, purpose) {
    const named = request.modulemd;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(named === undefined ? host.cwd : (0,external_node_path_.dirname)(host.resolvePath(named)), host);
    const file = named ?? findSource(request, checkout, host);
    const settingsFile = (0,load_settings/* settingsFileOf */.hH)(request.config, checkout, host);
    const [sourceCommit, settings] = await Promise.all([
        commitOf(file, checkout, request, host),
        (0,load_settings/* loadSettings */.M5)(settingsFile, host, problems),
    ]);
    const planning = {
        ...settings,
        ...{ request, host, problems, checkout, sourceCommit },
        branch: request.branch === undefined ? (checkout?.branch ?? null) : request.branch,
        refs: new Refs(host, request.offline),
        hub: purpose.hub,
        toBuild: purpose.toBuild ?? false,
    };
    return { file, settingsFile, planning };
}

;// CONCATENATED MODULE: ./src/plan/scratch.ts

/** Checks that this kind of build, scratch or real, may be made from this source. */
function checkBuildKind(source, planning) {
    const { request, settings, placeOf, branch, sourceCommit, toBuild, problems } = planning;
    if (request.scratch) {
        if (!settings["modules-allow-scratch"]) {
            problems.error("Scratch builds are not allowed. Set modules-allow-scratch: true in the settings.", placeOf("modules-allow-scratch"));
        }
        return;
    }
    if (toBuild && !sourceCommit) {
        problems.error("A real build needs a modulemd that is committed to git and unchanged, so that the build can be traced to it. " +
            "Commit the file, or make a scratch build.", { file: source.file });
    }
    for (const [i, pattern] of settings["scratch-build-only-branches"].entries()) {
        const at = placeOf("scratch-build-only-branches", i);
        if (branch === null || !(0,patterns/* searchPattern */.j)(pattern, branch, at))
            continue;
        const message = `Only scratch builds can be made from the branch ${branch}. Make a scratch build, or build from another branch.`;
        problems.add({ severity: toBuild ? "error" : "notice", message, ...at });
    }
}

;// CONCATENATED MODULE: ./src/plan/plan.ts

















/** Loads the index once. Koji is asked by name, so with it each file has an index of its own. */
function catalogLoader({ request, host, problems, hub }) {
    const asksKoji = request.indexes.some((index) => index.startsWith("koji:"));
    let loaded;
    return ({ sets }) => {
        const wanted = (0,order/* sortedSet */.Cc)(sets.flatMap((set) => [...set.buildrequires.keys()]));
        const options = { offline: request.offline, wanted, fromKoji: hub?.moduleDocuments.bind(hub) };
        if (!loaded || asksKoji)
            loaded = (0,load/* loadCatalog */.a)(request.indexes, options, host, problems);
        return loaded;
    };
}
function keptVariants({ variants }, { request, problems }) {
    if (request.contexts.length === 0 || variants.length === 0)
        return variants;
    const contexts = (0,order/* sortedSet */.Cc)(variants.map(({ context }) => context));
    for (const asked of request.contexts.filter((context) => !contexts.includes(context))) {
        problems.error(`The module does not expand to the context ${asked}. Ask for ${(0,prose/* listed */.KE)(contexts, "or")}.`);
    }
    return variants.filter(({ context }) => request.contexts.includes(context));
}
async function planFile(bytes, file, catalogFor, planning) {
    const { request, settings, problems, host } = planning;
    const source = readSource(bytes, file, problems, mainBaseModule(settings));
    const identity = source && !problems.hasErrors ? identify(source, planning) : undefined;
    if (!source || !identity)
        return { report: record_report/* EMPTY_REPORT */.V, builds: [] };
    checkBuildKind(source, planning);
    const srpms = request.srpms.length > 0 ? (await __webpack_require__.e(/* import() */ 299).then(__webpack_require__.bind(__webpack_require__, 299))).readSrpms(request.srpms, host) : new Map();
    const [catalog, components] = await Promise.all([
        catalogFor(source),
        planComponents(source, identity, srpms, planning),
    ]);
    const { sets, overrides } = applyOverrides(source.sets, request.overrides, planning.branch, planning, problems);
    const expansion = expand({ identity, sets, catalog, settings, defaultStreams: request.defaultStreams }, problems);
    const variants = keptVariants(expansion, planning);
    for (const [name, srpm] of srpms) {
        if (components.rpms.some((component) => component.package === name))
            continue;
        problems.error(`${srpm} is the package ${name}, which is not a component of the module. Leave it out, or add the component.`, { file: srpm });
    }
    const expanded = { source, identity, components, variants, platforms: expansion.platforms };
    checkSize(expanded, problems);
    const builds = problems.hasErrors ? [] : await planBuilds(expanded, planning);
    const report = {
        module: { name: identity.name, stream: identity.stream, file },
        builds: builds.map(({ record }) => record),
        overrides,
        sets: expansion.sets,
        skipped: expansion.skipped,
    };
    return { report, builds, subject: { source, identity } };
}
async function planOther(bytes, file, catalogFor, planning) {
    const problems = new problem/* Problems */.Z();
    const noReuse = { history: undefined, reference: undefined, reuseFrom: undefined, strategy: undefined };
    const request = { ...planning.request, ...noReuse, scratch: false, srpms: [] };
    try {
        const other = { ...planning, request, problems, hub: undefined, toBuild: false };
        return { ...(await planFile(bytes, file, catalogFor, other)).report, problems: problems.list };
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        return { ...record_report/* EMPTY_REPORT */.V, problems: [...problems.list, error.problem] };
    }
}
/** Plans a request. What is wrong with the module goes into `problems`, and then there are no builds. */
async function plan(request, host, problems, purpose = {}) {
    const { file, settingsFile, planning } = await openPlanning(request, host, problems, purpose);
    const catalogFor = catalogLoader(planning);
    const expandOther = async (bytes, settings) => {
        const other = settings && (await (0,load_settings/* parseSettings */.P$)(settings, settingsFile ?? "", new problem/* Problems */.Z()));
        return planOther(bytes, file, catalogFor, { ...planning, ...other });
    };
    try {
        const bytes = (0,user_files/* readUserFile */.E1)(file, "the modulemd", host, MAX_SOURCE_BYTES);
        return {
            ...(await planFile(bytes, file, catalogFor, planning)),
            settings: planning.settings,
            settingsFile,
            expandOther,
        };
    }
    finally {
        await planning.refs.close();
    }
}


/***/ }),

/***/ 1669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ specAllows),
/* harmony export */   QF: () => (/* binding */ multilibArchesOf),
/* harmony export */   zD: () => (/* binding */ coversArch)
/* harmony export */ });
const X86_32 = ["i386", "i486", "i586", "i686", "athlon"];
/** Names that stand for one kind of machine. Tags, specs and modules do not agree on which of them to use. */
const FAMILIES = [
    X86_32,
    ["armhfp", "armv6hl", "armv7hl", "armv7hnl"],
    ["arm", "armv5tel", "armv5tejl", "armv6l", "armv7l"],
    ["ppc64", "ppc64p7"],
];
const MULTILIB = new Map([
    ["x86_64", X86_32],
    ["ppc64", ["ppc"]],
    ["s390x", ["s390"]],
]);
/** Whether the list has `arch`, or another of its family. */
function coversArch(list, arch) {
    const family = FAMILIES.find((members) => members.includes(arch)) ?? [arch];
    return family.some((member) => list.includes(member));
}
/** The 32-bit architectures whose packages can be installed beside those of `arch`. */
function multilibArchesOf(arch) {
    return MULTILIB.get(arch) ?? [];
}
function specAllows({ excludeArch, exclusiveArch }, arch) {
    // "noarch" there only lets Koji build the package, and names no machine.
    const exclusive = exclusiveArch.filter((one) => one !== "noarch");
    return !coversArch(excludeArch, arch) && (exclusive.length === 0 || coversArch(exclusive, arch));
}


/***/ }),

/***/ 5607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ compilePattern),
  j: () => (/* binding */ searchPattern)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(2655);
;// CONCATENATED MODULE: ./src/settings/python-regex.ts
// Python's regular expressions in JavaScript's syntax. Only case folding is left to a flag: Node 20 has no flags
// that hold for one group, and its `.`, `$`, `\d` and `\w` mean something else.
const GLOBAL_FLAGS = /^(?:\(\?[aimsux]+\))+/;
const TOKENS = [
    /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|0[0-7]{0,2}|[0-7]{3}|\d\d?|.)/, // an escape
    /\[\^?\]?(?:\\.|[^\]\\])*\]/, // a class
    /\(\?(?:#[^)]*\)|P<\w+>|P=\w+\)|[aimsux]*(?:-[imsx]+)?:|<?[=!])?/, // what starts with "(?"
    /\{\d*,\d*\}|\{\d+\}/, // a count
    /./,
];
const CLASS_MEMBER = /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|[0-7]{1,3}|.)|./gsu;
const CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const ANY = "[\\s\\S]";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** Throws a SyntaxError, with the cause alone as its message, where Python would or where there is no equivalent. */
function compilePython(pattern) {
    const prefix = GLOBAL_FLAGS.exec(pattern)?.[0] ?? "";
    const foldsThroughout = prefix.includes("i") && !/\(\?[a-z]*-[msx]*i/.test(pattern);
    const flags = foldsThroughout ? prefix.replaceAll("i", "") : prefix;
    const source = translate(pattern.slice(prefix.length), flags);
    try {
        return new RegExp(source, foldsThroughout ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the user never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
function translate(pattern, outerFlags) {
    /** The flags of each open group. */
    const scopes = [outerFlags];
    const groups = [];
    const tokens = new RegExp(TOKENS.map(({ source }) => source).join("|"), "suy");
    let source = "";
    for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
        const [token] = match;
        const flags = scopes.at(-1) ?? "";
        if (token.startsWith("(?#") || (flags.includes("x") && /^[ \t-\r]$/.test(token)))
            continue;
        if (flags.includes("x") && token === "#") {
            tokens.lastIndex = `${pattern}\n`.indexOf("\n", match.index);
        }
        else if (token.startsWith("(?P=")) {
            const number = groups.indexOf(token.slice(4, -1)) + 1;
            source += backReference(number, groups, token);
        }
        else if (/^\\[1-9]\d?$/.test(token)) {
            source += backReference(Number(token.slice(1)), groups, token);
        }
        else if (token.startsWith("(")) {
            scopes.push(flagsInside(token, flags));
            source += openGroup(token, groups);
        }
        else {
            if (token === ")")
                scopes.pop();
            source += translateAtom(token, flags);
        }
    }
    return source;
}
function backReference(number, groups, token) {
    if (number < 1 || number > groups.length)
        throw new SyntaxError(`${token} refers to no earlier group`);
    return `(?:\\${number})`;
}
function flagsInside(opener, outer) {
    const [, added = "", removed = ""] = /^\(\?([a-z]*)-?([a-z]*):$/.exec(opener) ?? [];
    return [...outer, ...added].filter((flag) => !removed.includes(flag)).join("");
}
function openGroup(opener, groups) {
    if (opener === "(?") {
        throw new SyntaxError('"(?" starts nothing that is supported; flags go first, and a name is written (?P<name>...)');
    }
    if (opener.endsWith(":"))
        return "(?:";
    if (opener !== "(" && !opener.startsWith("(?P<"))
        return opener;
    const name = opener === "(" ? undefined : opener.slice(4, -1);
    if (name !== undefined && groups.includes(name))
        throw new SyntaxError(`two groups are named ${name}`);
    groups.push(name);
    return "(";
}
function translateAtom(token, flags) {
    const word = shorthand("\\w", flags);
    switch (token) {
        case ".":
            return flags.includes("s") ? ANY : "[^\\n]";
        case "^":
            return flags.includes("m") ? "(?<![^\\n])" : "^";
        case "$":
            return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
        case "\\A":
            return "^";
        case "\\Z":
        case "\\z":
            return "$";
        case "\\b":
            return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
        case "\\B":
            return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
        case "[":
            throw new SyntaxError('a "[" is never closed');
        case "\\":
            throw new SyntaxError("it ends in a backslash");
    }
    if (/^[)|*+?]$/.test(token))
        return token;
    if (/^\{./.test(token))
        return token.replace("{,", "{0,");
    if (token.startsWith("["))
        return characterClass(token, flags);
    return shorthand(token, flags) ?? `[${range(codeOf(token), codeOf(token), flags)}]`;
}
/** As a lookahead over alternatives, because a JavaScript class cannot hold Python's `\W`. */
function characterClass(token, flags) {
    const isNegated = token.startsWith("[^");
    const members = [...(token.slice(isNegated ? 2 : 1, -1).match(CLASS_MEMBER) ?? [])];
    if (members.length === 0)
        throw new SyntaxError('a "[" is never closed');
    const choices = [];
    for (let first = members.shift(); first !== undefined; first = members.shift()) {
        const last = members[0] === "-" && members.length > 1 ? members.splice(0, 2)[1] : undefined;
        const named = last === undefined ? shorthand(first, flags) : undefined;
        choices.push(named ?? `[${range(codeOf(first), codeOf(last ?? first), flags)}]`);
    }
    return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})${ANY})`;
}
function shorthand(token, flags) {
    if (!/^\\[dsw]$/i.test(token))
        return undefined;
    const members = flags.includes("a")
        ? { d: "0-9", s: " \\t-\\r", w: "\\w" }
        : { d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f", w: "\\p{L}\\p{N}_" };
    const letter = token.slice(1);
    return `[${letter === letter.toLowerCase() ? "" : "^"}${members[letter.toLowerCase()]}]`;
}
/** The inside of a class, with the other case of its ASCII letters under the flag `i`. */
function range(low, high, flags) {
    const isInside = (letter) => letter.charCodeAt(0) >= low && letter.charCodeAt(0) <= high;
    const letters = flags.includes("i") ? [...LETTERS].filter(isInside).join("") : "";
    return `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}${letters.toLowerCase()}${letters.toUpperCase()}`;
}
/** The character that a literal or an escape stands for. */
function codeOf(token) {
    const body = token.replace(/^\\(?=.)/s, "");
    if (body === token || !/^[A-Za-z0-9]/.test(body))
        return body.codePointAt(0) ?? 0;
    if (/^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})$/.test(body))
        return Number.parseInt(body.slice(1), 16);
    if (/^[0-7]+$/.test(body))
        return Number.parseInt(body, 8);
    const control = CONTROLS[body];
    if (control === undefined)
        throw new SyntaxError(`the escape ${token} is not supported there`);
    return control;
}

;// CONCATENATED MODULE: ./src/settings/patterns.ts




const TIME_LIMIT_SECONDS = 2;
const MAX_LENGTH = 4096;
/** Throws an InputError that says what is wrong with a pattern in Python's syntax. */
function compilePattern(pattern, at) {
    try {
        if (pattern.length > MAX_LENGTH)
            throw new SyntaxError(`it is longer than the limit of ${MAX_LENGTH} characters`);
        return compilePython(pattern);
    }
    catch (error) {
        const fix = "Write it in the syntax of Python's re, in single quotes.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} is not valid: ${(0,failure/* messageOf */.bD)(error)}. ${fix}`, at);
    }
}
/** The groups of the first match, from group 1, as Python's `re.search(pattern, text).groups()`; or undefined. */
function searchPattern(pattern, text, at) {
    const regex = compilePattern(pattern, at);
    try {
        // Only a script's time limit can stop a regular expression that backtracks without end.
        const search = () => regex.exec(text);
        const match = (0,external_node_vm_.runInNewContext)("search()", { search }, { timeout: TIME_LIMIT_SECONDS * 1000 });
        return match?.slice(1);
    }
    catch (error) {
        // The error belongs to the script's context, so it is no instance of this one's Error.
        const cause = String(error).includes("timed out")
            ? `took longer than the limit of ${TIME_LIMIT_SECONDS} seconds`
            : "is too complex to run";
        const fix = "Simplify it, and avoid a repeat inside a repeat, such as (a+)+.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} ${cause} on ${(0,node/* quoted */.TL)(text)}. ${fix}`, at);
    }
}


/***/ })

};
