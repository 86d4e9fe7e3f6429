export const id = 8227;
export const ids = [8227];
export const modules = {

/***/ 7885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ kojiNamesOf),
/* harmony export */   oe: () => (/* binding */ distTagOf),
/* harmony export */   wt: () => (/* binding */ distHashOf),
/* harmony export */   yK: () => (/* binding */ moduleNvrOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_TAG = 256;
const LONGEST_TARGET = 50;
const BUILD_TAG_SUFFIX = "-build";
function digestOf({ name, stream, version, context }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update([name, stream, version, context].join(".")).digest("hex");
}
/** `scratchId` sets a scratch build apart from the real one, and from scratch builds of other content. */
function kojiNamesOf(nsvc, scratchId) {
    const named = (middle) => scratchId === undefined ? `module-${middle}` : `scrmod-${middle}+${scratchId}`;
    const long = named([nsvc.name, nsvc.stream, nsvc.version, nsvc.context].join("-"));
    const short = named(digestOf(nsvc).slice(0, 16));
    const tag = long.length + BUILD_TAG_SUFFIX.length > LONGEST_TAG ? short : long;
    return { tag, buildTag: tag + BUILD_TAG_SUFFIX, target: tag.length > LONGEST_TARGET ? short : tag };
}
/** The module's own build. Koji refuses a dash in a version. */
function moduleNvrOf({ name, stream, version, context }) {
    return { name, version: stream.replaceAll("-", "_"), release: `${version}.${context}` };
}
/** The end of every dist tag of this module build, MBS's too. */
function distHashOf(nsvc) {
    return digestOf(nsvc).slice(0, 8);
}
function distTagOf(nsvc, { prefix, marking, index }) {
    return `.${prefix}${marking.replaceAll("-", "_")}+${index}+${distHashOf(nsvc)}`;
}


/***/ }),

/***/ 1679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ writeModule)
/* harmony export */ });
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8273);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(853);
/* harmony import */ var _yaml_emit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3439);



const SHARED_FIELDS = [
    ...["summary", "description", "servicelevels", "license", "references", "profiles"],
    ...["api", "filter", "demodularized", "buildopts", "modules", "artifacts"],
];
const written = new WeakMap();
/** A document of format version 2. Fields are in the specification's order, and names and sets are sorted. */
function writeModule(module) {
    const identity = emit({
        name: module.name,
        stream: module.stream === undefined ? undefined : { yaml: (0,_yaml_emit_js__WEBPACK_IMPORTED_MODULE_0__/* .inQuotes */ .N)(module.stream) },
        version: number(module.version),
        context: module.context,
        static_context: flag(module.staticContext),
        arch: module.arch,
    });
    const build = emit({
        xmd: named(module.xmd, xmd),
        dependencies: module.dependencies.length > 0 ? module.dependencies.map(dependencies) : undefined,
    });
    const { about, content } = sharedParts(module);
    return `---\ndocument: modulemd\nversion: 2\ndata:\n${identity}${about}${build}${content}...\n`;
}
function sharedParts(module) {
    const known = written.get(module.rpms);
    if (known && SHARED_FIELDS.every((field) => known.module[field] === module[field]))
        return known;
    const { community, documentation, tracker } = module.references;
    const about = emit({
        summary: module.summary,
        description: module.description,
        servicelevels: named(module.servicelevels, (eol) => fields({ eol })),
        license: section({ module: set(module.license.module), content: set(module.license.content) }),
    });
    const content = emit({
        references: section({ community, documentation, tracker }),
        profiles: named(module.profiles, ({ description, rpms }) => fields({ description, rpms: set(rpms) })),
        api: section({ rpms: set(module.api) }),
        filter: section({ rpms: set(module.filter) }),
        demodularized: section({ rpms: set(module.demodularized) }),
        buildopts: buildOptions(module.buildopts),
        components: section({
            rpms: named(module.rpms, rpmComponent),
            modules: named(module.modules, (included) => fields({ ...origin(included), ...ordering(included) })),
        }),
        artifacts: section({ rpms: set(module.artifacts) }),
    });
    const parts = { module, about, content };
    written.set(module.rpms, parts);
    return parts;
}
function emit(data) {
    return (0,_yaml_emit_js__WEBPACK_IMPORTED_MODULE_0__/* .emitMap */ .e)(fields(data), "  ");
}
function rpmComponent(component) {
    return fields({
        name: component.name,
        ...origin(component),
        cache: component.cache,
        buildroot: flag(component.buildroot),
        "srpm-buildroot": flag(component.srpmBuildroot),
        ...ordering(component),
        arches: set(component.arches),
        multilib: set(component.multilib),
    });
}
function origin({ rationale, repository, ref }) {
    return { rationale, repository, ref };
}
function ordering({ buildorder, buildafter, buildonly }) {
    return { buildonly: flag(buildonly), buildorder: number(buildorder), buildafter: set(buildafter) };
}
function dependencies({ buildrequires, requires }) {
    const streams = (list) => ({ yaml: `[${(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)(list).map(_yaml_emit_js__WEBPACK_IMPORTED_MODULE_0__/* .inQuotes */ .N).join(", ")}]` });
    return fields({ buildrequires: named(buildrequires, streams), requires: named(requires, streams) });
}
function buildOptions({ macros, whitelist, arches }) {
    return section({ rpms: section({ macros, whitelist: set(whitelist) }), arches: set(arches) });
}
function xmd(value) {
    if (typeof value === "string")
        return value;
    // libmodulemd knows a boolean in xmd by these spellings alone.
    if (typeof value === "boolean")
        return { yaml: value ? "TRUE" : "FALSE" };
    return "size" in value ? xmdSection(value) : value.map(xmd);
}
const xmdSection = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeByObject */ .j)((map) => named(map, xmd) ?? new Map());
function fields(values) {
    const present = new Map();
    for (const key in values) {
        const value = values[key];
        if (value !== undefined)
            present.set(key, value);
    }
    return present;
}
// Each of the following gives undefined where there is nothing to write.
function section(values) {
    const present = fields(values);
    return present.size > 0 ? present : undefined;
}
function named(map, write) {
    return map.size > 0 ? new Map((0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(map).map(([name, value]) => [name, write(value)])) : undefined;
}
function set(items) {
    return items.length > 0 ? (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)(items) : undefined;
}
function flag(isOn) {
    return isOn ? { yaml: "true" } : undefined;
}
/** Through BigInt, since YAML 1.1 reads a leading zero as octal. */
function number(value) {
    return value === undefined ? undefined : { yaml: BigInt(value).toString() };
}


/***/ }),

/***/ 682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isWebPage),
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1446);


const NEWLINE = 0x0a;
const SAMPLE_BYTES = 1024;
const LINE_MARK_EVERY = 16_384;
const UTF16_SLICE_BYTES = 2 ** 22;
/** Whether the bytes start like HTML or XML, as a login page, an error page or a directory listing does. */
function isWebPage(bytes) {
    return /^\s*<[!?a-z]/i.test(bytes.toString("utf8", 0, SAMPLE_BYTES));
}
/** An unpacked index as UTF-8, in which every line ends with `\n` or `\r\n`. It is never decoded as a whole. */
class IndexText {
    file;
    isInstallable;
    bytes;
    /** The `dependencies` that have been read, by their text. */
    knownDependencies = new Map();
    /** The line at each multiple of `LINE_MARK_EVERY`, as far as lines have been counted. */
    #lineMarks = [1];
    constructor(file, unpacked, 
    /** It is from one of a local build's repositories. */
    isInstallable = false) {
        this.file = file;
        this.isInstallable = isInstallable;
        if (unpacked.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INDEX_BYTES */ .w2)
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .indexTooLarge */ .AC)(file);
        this.bytes = withNewlines(asUtf8(unpacked, file));
        const wrongKind = describeWrongKind(this.bytes);
        if (wrongKind)
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(wrongKind, { file });
    }
    lineAt(offset) {
        const marks = this.#lineMarks;
        const mark = Math.floor(offset / LINE_MARK_EVERY);
        for (let last = marks.length - 1; last < mark; last++)
            marks.push(this.#lineAfter(last, LINE_MARK_EVERY));
        return this.#lineAfter(mark, offset % LINE_MARK_EVERY);
    }
    #lineAfter(mark, length) {
        const start = mark * LINE_MARK_EVERY;
        let line = this.#lineMarks[mark] ?? 1;
        for (let i = start; i < start + length; i++)
            if (this.bytes[i] === NEWLINE)
                line++;
        return line;
    }
}
function describeWrongKind(bytes) {
    const sample = bytes.toString("latin1", 0, SAMPLE_BYTES);
    if (isWebPage(bytes)) {
        return "This is a web page (HTML or XML), not a module index. Use the raw file's address, and check the login.";
    }
    if (sample.startsWith("version https://git-lfs")) {
        return "This is a Git LFS pointer, not a module index. Check the repository out with LFS.";
    }
    if (!/[^\t\n\r -\xff]/.test(sample))
        return undefined;
    const formats = "Give modulemd YAML, plain or packed with gzip, xz, zstd or bzip2.";
    return `This is binary data or a damaged archive, not a module index. ${formats}`;
}
function asUtf8(bytes, file) {
    const start = bytes.toString("hex", 0, 2);
    const encoding = /^(fffe|..00)$/.test(start) ? "utf-16le" : /^(feff|00..)$/.test(start) ? "utf-16be" : undefined;
    if (!encoding)
        return bytes;
    const decoder = new TextDecoder(encoding, { fatal: true });
    const slices = [];
    try {
        // In slices, since the whole text might not fit the heap.
        for (let at = 0; at < bytes.length; at += UTF16_SLICE_BYTES) {
            const end = at + UTF16_SLICE_BYTES;
            slices.push(Buffer.from(decoder.decode(bytes.subarray(at, end), { stream: end < bytes.length })));
        }
    }
    catch {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("The index looks like UTF-16, but it is damaged or cut off. Save it as UTF-8.", { file });
    }
    return Buffer.concat(slices);
}
/** Turns the lone `\r` of old Macintosh files into `\n`. */
function withNewlines(bytes) {
    return bytes.includes(NEWLINE) ? bytes : Buffer.from(bytes.map((byte) => (byte === 0x0d ? NEWLINE : byte)));
}


/***/ }),

/***/ 1446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ indexTooLarge),
/* harmony export */   Og: () => (/* binding */ MAX_DOCUMENTS),
/* harmony export */   PR: () => (/* binding */ MAX_UNREADABLE_BYTES),
/* harmony export */   Sm: () => (/* binding */ archiveDamaged),
/* harmony export */   WM: () => (/* binding */ MAX_UNREADABLE_DOCUMENTS),
/* harmony export */   bi: () => (/* binding */ MAX_DOCUMENT_BYTES),
/* harmony export */   k7: () => (/* binding */ Output),
/* harmony export */   w2: () => (/* binding */ MAX_INDEX_BYTES)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1906);


const MAX_INDEX_BYTES = 384 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const MAX_DOCUMENT_BYTES = 8 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
const MAX_DOCUMENTS = 500_000;
/** The YAML parser is slowest on what it cannot read, so a file of nothing else could take hours. */
const MAX_UNREADABLE_DOCUMENTS = 1000;
const MAX_UNREADABLE_BYTES = 4 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6;
function indexTooLarge(file) {
    const limit = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSize */ .lh)(MAX_INDEX_BYTES);
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The index is larger than ${limit} unpacked, which is the limit. Use a smaller one.`, { file });
}
function archiveDamaged(format, file) {
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The ${format} archive is damaged or cut off. Fetch or make it again.`, { file });
}
/** Gathers what a decoder gives, up to the limit of an index. */
class Output {
    file;
    #chunks = [];
    #size = 0;
    constructor(file) {
        this.file = file;
    }
    add(chunk) {
        this.#size += chunk.length;
        if (this.#size > MAX_INDEX_BYTES)
            throw indexTooLarge(this.file);
        this.#chunks.push(chunk);
    }
    joined() {
        return Buffer.concat(this.#chunks);
    }
}


/***/ }),

/***/ 7505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ loadCatalog)
});

// EXTERNAL MODULE: ./src/system/host/host.ts
var host_host = __webpack_require__(4404);
// EXTERNAL MODULE: ./src/system/net/address.ts
var address = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(2600);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(1906);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(853);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(3304);
;// CONCATENATED MODULE: ./src/index/value.ts
function isMapping(value) {
    return typeof value === "object" && !Array.isArray(value);
}
/** The value under a path of keys, if each step is a mapping that has the key. */
function below(value, ...path) {
    let found = value;
    for (const key of path)
        found = isMapping(found) ? found.get(key) : undefined;
    return found;
}
function valueOfNode(node) {
    if (node.kind === "text")
        return node.text;
    if (node.kind === "list")
        return node.items.map(valueOfNode);
    return {
        keys: () => node.entries.keys(),
        get(key) {
            const entry = node.entries.get(key);
            return entry && valueOfNode(entry.value);
        },
    };
}

;// CONCATENATED MODULE: ./src/index/fields.ts



/** Why a document gives no build. */
class Unusable {
    cause;
    line;
    /** `cause` is whole sentences. `line` is where it is, if that is known better than the document's start. */
    constructor(cause, line) {
        this.cause = cause;
        this.line = line;
    }
}
/** The reader gives builds with the same dependencies the same list. */
const knownLists = new WeakMap();
/** A name, stream or context has to survive in an NSVC. U+FFFD is what a byte that is not UTF-8 turns into. */
const WORD = /^[^:\s\p{Cc}\uFFFD]+$/u;
/** The name of the module that a document is a build of; null for another kind of document. */
function moduleNameOf(root) {
    const kind = below(root, "document");
    if (typeof kind !== "string")
        throw new Unusable('It has no "document" key. Start it with "document: modulemd".');
    if (kind === "modulemd" || kind === "modulemd-stream")
        return word(below(root, "data", "name"), "name");
    if (kind.startsWith("modulemd-"))
        return null;
    throw new Unusable(`Its kind, ${(0,node/* quoted */.TL)(kind)}, is unknown. Start it with "document: modulemd".`);
}
function fieldsOf(root) {
    const name = moduleNameOf(root);
    if (name === null)
        throw new Unusable('It is of another kind. Start it with "document: modulemd".');
    const format = below(root, "version");
    if (format !== "1" && format !== "2")
        throw new Unusable('Its format is unknown. Give it "version: 1" or 2.');
    const data = mapping(below(root, "data"), "data");
    const items = dependenciesOf(data.get("dependencies"));
    const resolved = below(data, "xmd", "mbs", "buildrequires");
    return {
        name,
        stream: word(data.get("stream"), "stream"),
        version: versionOf(data.get("version") || "0"),
        context: word(data.get("context") || "00000000", "context"),
        dependencies: resolved
            ? items.map((item) => ({ ...item, builtOnStreams: withSingleStreams(item.builtOnStreams, resolved, "stream") }))
            : items,
    };
}
function detailsWithArtifactsOf(root) {
    return { ...detailsOf(root), artifacts: texts(below(root, "data", "artifacts", "rpms")) };
}
function detailsOf(root) {
    const data = below(root, "data");
    const mbs = below(data, "xmd", "mbs");
    const profiles = below(data, "profiles");
    const kojiTag = texts(below(mbs, "koji_tag"))[0];
    const isBare = () => !hasKeys(below(data, "components")) && !hasKeys(below(data, "artifacts"));
    return {
        kojiTag,
        commit: texts(below(mbs, "commit"))[0],
        virtualStreams: texts(below(mbs, "virtual_streams")),
        disttagMarking: texts(below(mbs, "disttag_marking"))[0],
        arches: texts(below(mbs, "koji_tag_arches")),
        buildroot: texts(below(profiles, "buildroot", "rpms")),
        srpmBuildroot: texts(below(profiles, "srpm-buildroot", "rpms")),
        filter: texts(below(data, "filter", "rpms")),
        ...(below(mbs, "mse") !== undefined && kojiTag === undefined && isBare() && { isMetadataOnly: true }),
    };
}
function dependenciesOf(value) {
    if (!Array.isArray(value))
        return readItems([value]);
    const items = knownLists.get(value) ?? readItems(value.length > 0 ? value : [undefined]);
    knownLists.set(value, items);
    return items;
}
function readItems(values) {
    const written = values.map((value) => mapping(value, "dependencies"));
    // A build was made once, so an item that does not say on what has the answer of the one before it.
    let builtOnStreams = new Map();
    return joinHalves(joinHalves(written, "buildrequires", "requires"), "requires", "buildrequires").map((item) => {
        builtOnStreams = withSingleStreams(builtOnStreams, item.get("buildrequires"));
        return { requires: streamLists(item.get("requires"), "requires"), builtOnStreams };
    });
}
/** Undoes a stray dash: an item with only `first`, followed by one with only `second`, is one item. */
function joinHalves(items, first, second) {
    const joined = [];
    for (const item of items) {
        const previous = joined.at(-1);
        const before = previous?.get(second) === undefined ? previous?.get(first) : undefined;
        const after = before !== undefined && item.get(first) === undefined ? item.get(second) : undefined;
        if (before === undefined || after === undefined)
            joined.push(item);
        else
            joined[joined.length - 1] = new Map().set(first, before).set(second, after);
    }
    return joined;
}
/** Adds each of the modules that has one plain stream under `path`. */
function withSingleStreams(known, modules, ...path) {
    if (!isMapping(modules))
        return known;
    const streams = new Map(known);
    for (const name of modules.keys()) {
        const list = texts(below(modules.get(name), ...path));
        if (list.length === 1 && list[0] && !isExclusion(list[0]))
            streams.set(name, list[0]);
    }
    return streams;
}
function streamLists(value, field) {
    const written = mapping(value, field);
    const lists = new Map();
    for (const name of written.keys()) {
        const list = written.get(name);
        const items = Array.isArray(list) ? list : isNothing(list) ? [] : [list];
        const streams = items.map((item) => word(item, `stream in ${field}`));
        if (streams.some(isExclusion) && !streams.every(isExclusion)) {
            throw new Unusable(`In ${field}, ${(0,node/* quoted */.TL)(name)} both lists and excludes streams. Do one or the other.`);
        }
        lists.set(word(name, `module in ${field}`), streams);
    }
    return lists;
}
function isExclusion(stream) {
    return stream.startsWith("-");
}
function versionOf(value) {
    const version = typeof value === "string" && /^\d{1,40}$/.test(value) ? BigInt(value) : undefined;
    if (version !== undefined && version <= modulemd_nsvc/* HIGHEST_VERSION */.me)
        return version.toString();
    throw new Unusable(`Its version is ${described(value)}. Make it a whole number from 0 to ${modulemd_nsvc/* HIGHEST_VERSION */.me}.`);
}
function word(value, field) {
    if (typeof value === "string" && WORD.test(value))
        return value;
    if (!value)
        throw new Unusable(`It has no ${field}. Add one.`);
    throw new Unusable(`Its ${field} is ${described(value)}. Make it one word in UTF-8, without a colon.`);
}
function mapping(value, field) {
    if (isMapping(value))
        return value;
    if (value === undefined || isNothing(value))
        return new Map();
    throw new Unusable(`Under ${field} it has ${described(value)}. Write "key: value" lines there.`);
}
function texts(value) {
    const items = Array.isArray(value) ? value : [value];
    return items.filter((item) => typeof item === "string" && !isNothing(item));
}
function hasKeys(value) {
    return isMapping(value) && [...value.keys()].length > 0;
}
function isNothing(value) {
    return value === "" || value === "~" || value === "null";
}
function described(value) {
    if (typeof value === "string")
        return (0,node/* quoted */.TL)(value);
    return Array.isArray(value) ? "a list" : "a map";
}

// EXTERNAL MODULE: ./src/index/index-text.ts
var index_text = __webpack_require__(682);
// EXTERNAL MODULE: ./src/index/limits.ts
var limits = __webpack_require__(1446);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(8273);
// EXTERNAL MODULE: ./src/formats/yaml/parse.ts + 3 modules
var parse = __webpack_require__(6099);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(3501);
;// CONCATENATED MODULE: ./src/index/block-reader.ts
/** The text needs the YAML parser. This is no Error, since taking a stack trace is slow. */
class Unsure {
}
const DEEPEST_INDENT = 32;
const SCALAR = /^ *(?:(-?\w[\w.+~/-]*)|"([ !#-[\]-~]*)"|'([ -&(-~]*)') *$/;
/** What `\s` and `trim` take for a space but YAML does not, or not everywhere. */
const ODD_SPACE = /[^\S \n]/;
const FIRST_LINE = /^(?:[ \n]*\n)( *)(- |[^\s#])/;
const CLOSERS = { '"': '"', "'": "'", "[": "]", "{": "}" };
const keyLinesByIndent = [];
/** The document in `text`, which has `\n` line ends and no markers. It, and every `get` below it, may throw Unsure. */
function readBlocks(text) {
    return new Block(`\n${text}`, 0);
}
class Block {
    /** For each key, the text between its colon and the next key's line. */
    #texts = new Map();
    constructor(text, indent) {
        if (indent > DEEPEST_INDENT)
            throw new Unsure();
        keyLinesByIndent[indent] ??= keyLinesAt(indent);
        const keyLines = keyLinesByIndent[indent];
        keyLines.lastIndex = 0;
        let line = keyLines.exec(text);
        if (!line || /^ *[^\s#]/m.test(text.slice(0, line.index)))
            throw new Unsure();
        while (line) {
            const key = line[1];
            const closer = line[2] && CLOSERS[line[2]];
            const start = keyLines.lastIndex;
            line = keyLines.exec(text);
            const valueText = text.slice(start, line?.index);
            if (key === undefined || this.#texts.has(key))
                throw new Unsure();
            // Within quotes or brackets, libyaml lets a line that looks like the next key be part of the value.
            if (closer && !valueText.trimEnd().endsWith(closer))
                throw new Unsure();
            this.#texts.set(key, valueText);
        }
    }
    keys() {
        return this.#texts.keys();
    }
    get(key) {
        const text = this.#texts.get(key);
        return text === undefined ? undefined : readValue(text);
    }
}
/**
 * Finds each line that is not part of the value above it: a plain key, captured with the quote or bracket that
 * opens its value, or something unexpected. List items, comments and libyaml's lone closing quote are skipped.
 */
function keyLinesAt(indent) {
    const margin = " ".repeat(indent);
    const key = String.raw `${margin}(\w[\w.+-]*):(?= +(["'[{])|[ \n]|$)`;
    const unexpected = String.raw `(?!${margin}- |'(?:\n|$)) *[^ \n#]`;
    return new RegExp(String.raw `\n(?!${margin} )(?:${key}|${unexpected})`, "g");
}
/** The value in the text between a key's colon and the next key. */
function readValue(text) {
    const first = FIRST_LINE.exec(text);
    if (!first)
        return readInline(text);
    const margin = first[1] ?? "";
    return first[2] === "- " ? readList(text.slice(first[0].length), margin) : new Block(text, margin.length);
}
function readList(items, margin) {
    return items.split(`\n${margin}- `).map((item) => {
        return /^[\w.+-]+:\s/.test(item) ? new Block(`\n${margin}  ${item}`, margin.length + 2) : readInline(item);
    });
}
function readInline(text) {
    const written = text.trim();
    if (ODD_SPACE.test(text) || (written && text.slice(0, text.trimEnd().length).includes("\n")))
        throw new Unsure();
    if (written === "")
        return "";
    if (written === "{}")
        return new Map();
    if (written === "[]")
        return [];
    const isList = written.startsWith("[") && written.endsWith("]");
    return isList ? written.slice(1, -1).split(",").map(readScalar) : readScalar(written);
}
function readScalar(text) {
    const match = SCALAR.exec(text);
    const scalar = match?.[1] ?? match?.[2] ?? match?.[3];
    if (scalar === undefined)
        throw new Unsure();
    return scalar;
}

;// CONCATENATED MODULE: ./src/index/usual-layout.ts
// Nearly every document of an index is laid out as libmodulemd writes it. One pattern checks that and finds
// the fields that expansion needs, with no step in JavaScript for each line or key.

/** Beyond this, matching could exhaust the stack of the pattern engine. */
const LARGEST_USUAL_BYTES = 500_000;
const REST = String.raw `[^\n]*`;
/** A line within a value of `data`. libyaml may put a closing quote in column 0. */
const INNER_LINE = String.raw `(?:   ${REST}|  - ${REST}|'?)\n`;
const NEXT_KEY = `(?!${INNER_LINE})`;
const SECTION = String.raw `${REST}\n(?:${INNER_LINE})*${NEXT_KEY}`;
/** A quote or bracket that stays open could swallow the keys after it. */
const CLOSED_VALUE = String.raw `(?:(?! *["'[{])${REST}| '[^'\n]*'| "[^"\\\n]*")`;
const OTHER_KEY = String.raw `  (?!(?:name|stream|version|context|xmd|dependencies):)[a-z_]+:(?=\s)${CLOSED_VALUE}\n`;
const OTHER_LINES = `(?:${INNER_LINE}|${OTHER_KEY})*`;
const HEAD = String.raw `document: modulemd\nversion: 2\ndata:\n  name: (\w[\w.+-]*)\n`;
const IDENTITY = String.raw `  stream: (${REST})\n  version: (\d+)\n  context: (${REST})\n${NEXT_KEY}`;
const XMD = `(?:  xmd:(?=\\s)(${SECTION})${OTHER_LINES})?`;
const DEPENDENCIES = `  dependencies:(?=\\s)(${SECTION})`;
const FIELDS = new RegExp(`^${HEAD}${IDENTITY}${OTHER_LINES}${XMD}(?:${DEPENDENCIES}|$)`);
const WHOLE = new RegExp(String.raw `^---\n${HEAD}${IDENTITY}${OTHER_LINES}${XMD}(?:${DEPENDENCIES}(${OTHER_LINES}))?(\.\.\.\n+)?$`);
/** The layout, if `text` is one usual document from its `---` to the next. */
function matchUsual(text) {
    const match = WHOLE.exec(text);
    if (!match?.[1])
        return undefined;
    const end = text.length - (match[8]?.length ?? 0);
    return { name: match[1], start: "---\n".length, fieldsEnd: end - (match[7]?.length ?? 0), end };
}
/**
 * The content up to its `fieldsEnd`, with only those keys of `data` that expansion needs. It may throw Unsure.
 * Builds mostly share their dependencies, so `known` keeps them by their text.
 */
function readUsual(content, known) {
    const match = FIELDS.exec(content);
    if (!match)
        throw new Unsure();
    const data = new Map()
        .set("name", match[1] ?? "")
        .set("stream", readScalar(match[2] ?? ""))
        .set("version", match[3] ?? "")
        .set("context", readScalar(match[4] ?? ""))
        .set("xmd", readValue(match[5] ?? ""));
    const written = match[6] ?? "";
    const dependencies = known.get(written) ?? readValue(written);
    known.set(written, dependencies);
    data.set("dependencies", dependencies);
    return new Map().set("document", "modulemd").set("version", "2").set("data", data);
}

;// CONCATENATED MODULE: ./src/index/index-document.ts






/** One YAML document of an index. It holds no text of its own, so an index costs little more than its bytes. */
class IndexDocument {
    index;
    start;
    end;
    fieldsEnd;
    constructor(index, start, end, 
    /** Set where the document has the usual layout. */
    fieldsEnd) {
        this.index = index;
        this.start = start;
        this.end = end;
        this.fieldsEnd = fieldsEnd;
    }
    get text() {
        const text = this.index.bytes.toString("utf8", this.start, this.end);
        return text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
    }
    get at() {
        return { file: this.index.file, line: this.index.lineAt(this.start) };
    }
    get isInstallable() {
        return this.index.isInstallable;
    }
    get size() {
        return this.end - this.start;
    }
    placeOf({ line }) {
        return line === undefined ? this.at : { file: this.index.file, line };
    }
    fields() {
        if (this.fieldsEnd === undefined)
            return this.read(fieldsOf);
        const { bytes, knownDependencies } = this.index;
        return this.read(fieldsOf, () => readUsual(bytes.toString("latin1", this.start, this.fieldsEnd), knownDependencies));
    }
    /** What `extract` makes of the document: through a fast reader if that is sure, or else the YAML parser. */
    read(extract, fast = () => readBlocks(this.text)) {
        try {
            return extract(fast());
        }
        catch (error) {
            // The parser also has the last word on a document that seems unusable, and it knows the cause better.
            if (error instanceof Unsure || error instanceof Unusable)
                return this.parse(extract);
            throw error;
        }
    }
    parse(extract) {
        const faults = new problem/* Problems */.Z();
        const [tree] = (0,parse/* parseYaml */.h)(this.text, this.index.file, faults, this.at.line);
        const fault = faults.list.find(({ severity }) => severity === "error");
        if (fault)
            return new Unusable(fault.message, fault.line);
        // Joined documents that were not cut apart would lose the first in silence.
        const second = faults.list.find(({ message, column }) => column === tree?.at.column && message.includes('"document"'));
        if (second)
            return new Unusable('A second document starts here. Put a "---" line before it.', second.line);
        try {
            return extract(tree ? valueOfNode(tree) : "");
        }
        catch (error) {
            if (error instanceof Unusable)
                return error;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/index/split.ts
// Cuts an index into documents at its `---` and `...` lines, which YAML allows in no value, and where files were
// joined without them.






const START_LINE = Buffer.from("\n---");
const END_LINE = Buffer.from("\n...");
/** What can stand before a document's content, as Latin-1: a byte order mark, directives, comments and a marker. */
const PREAMBLE_LINE = /\xef\xbb\xbf|(?:%[^\n]*|[ \t]*(?:#[^\n]*|\r)?)(?:\n|$)|(?:---|\.\.\.)(?:[ \t]+|(?=\r?\n|$))/y;
/** What only the next document's preamble can be, or else one of a document's three top-level keys. */
const topLine = (0,memoize/* memoize */.B)((indent) => new RegExp(String.raw `^(?:\xef\xbb\xbf|%YAML |%TAG |${indent}["']?(document|version|data)["']? *:(?=\s))`, "gm"));
/** What `cat` leaves on a file's last line if that has no line end: markers, or the next file's first key. */
const GLUED = /(?:(?<=\n)\.\.\.)?(?:---\r?\n|(document: *modulemd[a-z-]*\r?\n))$/;
const MOST_GLUED_BYTES = 64;
function splitDocuments(index) {
    const found = [];
    let pieces = 0;
    const count = () => {
        // A document's `...` line is a piece of its own.
        if (++pieces > 3 * limits/* MAX_DOCUMENTS */.Og || found.length > limits/* MAX_DOCUMENTS */.Og)
            throw tooMany(index);
    };
    cutAt(START_LINE, index.bytes, 0, index.bytes.length, (start, end) => {
        const usual = usualDocument(index, start, end);
        if (usual)
            found.push(usual);
        else {
            cutAt(END_LINE, index.bytes, start, end, (from, to) => {
                for (const document of otherDocuments(index, from, to)) {
                    found.push({ document });
                    count();
                }
                count();
            });
        }
        count();
    });
    return found;
}
/** Visits the pieces of a range, cut before each line that starts with the marker. */
function cutAt(marker, all, from, to, visit) {
    const bytes = all.subarray(0, to);
    let start = from;
    for (let at = bytes.indexOf(marker, from); at >= 0; at = bytes.indexOf(marker, at + 1)) {
        // "----" and "...x" are no markers.
        if ((bytes[at + marker.length] ?? 0) > 0x20)
            continue;
        visit(start, at + 1);
        start = at + 1;
    }
    visit(start, to);
}
function usualDocument(index, start, end) {
    const usual = end - start <= LARGEST_USUAL_BYTES && matchUsual(index.bytes.toString("latin1", start, end));
    if (!usual)
        return undefined;
    // A copy, since a part of a string keeps the whole of it in memory.
    const name = Buffer.from(usual.name).toString();
    return { document: new IndexDocument(index, start + usual.start, start + usual.end, start + usual.fieldsEnd), name };
}
function* otherDocuments(index, start, end) {
    const text = index.bytes.toString("latin1", start, end);
    for (let from = afterPreamble(text, 0); from < text.length;) {
        const { to, next } = endOfDocument(text, from);
        if (to - from > limits/* MAX_DOCUMENT_BYTES */.bi) {
            const limit = (0,prose/* shownSize */.lh)(limits/* MAX_DOCUMENT_BYTES */.bi);
            const message = `This document is larger than ${limit}, which is the limit. Check that the file is a module index.`;
            throw new failure/* InputError */.dz(message, { file: index.file, line: index.lineAt(start + from) });
        }
        yield new IndexDocument(index, start + from, start + to);
        from = afterPreamble(text, next);
    }
}
/** Once a document has its `data`, a top-level key that comes again starts the next document, in any order of keys. */
function endOfDocument(text, from) {
    // The first key may follow a marker or a byte order mark on its line.
    const content = text.slice(from);
    const seen = new Set();
    for (const { 1: key, index } of content.matchAll(topLine(/^ {0,16}/.exec(content)?.[0] ?? ""))) {
        if (key === undefined ? index > 0 : seen.has(key) && seen.has("data")) {
            const next = from + index;
            const [glued = "", firstKey = ""] = GLUED.exec(content.slice(Math.max(index - MOST_GLUED_BYTES, 0), index)) ?? [];
            const isGlued = firstKey === "" || key === "version";
            return isGlued ? { to: next - glued.length, next: next - firstKey.length } : { to: next, next };
        }
        if (key !== undefined)
            seen.add(key);
    }
    return { to: text.length, next: text.length };
}
function afterPreamble(text, from) {
    let position = from;
    PREAMBLE_LINE.lastIndex = from;
    while (position < text.length && PREAMBLE_LINE.test(text))
        position = PREAMBLE_LINE.lastIndex;
    return position;
}
function tooMany({ file }) {
    const message = `The index has more than ${limits/* MAX_DOCUMENTS */.Og} documents, which is the limit. Use a smaller one.`;
    return new failure/* InputError */.dz(message, { file });
}

// EXTERNAL MODULE: ./src/index/unpack.ts
var unpack = __webpack_require__(7031);
;// CONCATENATED MODULE: ./src/index/index-file.ts








/** Stands for the name of documents that show none. */
const NAMELESS = "";
async function openIndexFile(packed, isInstallable = false) {
    const index = new index_text/* IndexText */.y(packed.name, await (0,unpack/* unpack */.l)(packed), isInstallable);
    const found = splitDocuments(index);
    if (found.length > 0 && !index.bytes.includes("modulemd")) {
        const message = 'This is not a module index: nothing in it says "document: modulemd". Check the path or address.';
        throw new failure/* InputError */.dz(message, { file: index.file });
    }
    return byModule(found);
}
function byModule(found) {
    const modules = new Map();
    const others = [];
    const unreadable = { documents: 0, bytes: 0 };
    const nameOf = (document) => {
        const name = document.read(moduleNameOf);
        if (!(name instanceof Unusable))
            return name;
        unreadable.bytes += document.size;
        if (++unreadable.documents > limits/* MAX_UNREADABLE_DOCUMENTS */.WM || unreadable.bytes > limits/* MAX_UNREADABLE_BYTES */.PR) {
            const limit = `${limits/* MAX_UNREADABLE_DOCUMENTS */.WM} documents or ${(0,prose/* shownSize */.lh)(limits/* MAX_UNREADABLE_BYTES */.PR)}`;
            const message = `More than ${limit} of the index cannot be read, which is the limit. This is one of them.`;
            throw new failure/* InputError */.dz(`${message} ${name.cause}`, document.placeOf(name));
        }
        return guessName(document.text);
    };
    for (const { document, name = nameOf(document) } of found) {
        const documents = name === null ? others : modules.get(name);
        if (documents)
            documents.push(document);
        else if (name !== null)
            modules.set(name, [document]);
    }
    return { modules, others };
}
/** What the files' other documents are, such as "defaults" and "obsoletes": all, or those about one module. */
function otherKindsIn(files, name) {
    const kindOf = ({ text }) => {
        if (name !== undefined && (guessValue(text, "module") ?? guessValue(text, "name")) !== name)
            return [];
        return /modulemd-([a-z]+)/.exec(text)?.slice(1) ?? [];
    };
    return (0,order/* sortedSet */.Cc)(files.flatMap(({ others }) => others.flatMap(kindOf)));
}
/** Whose document an unreadable one seems to be, so that the warning comes when that module is asked for. */
function guessName(text) {
    if (/^document: ["']?modulemd-(?!stream)/m.test(text))
        return null;
    return guessValue(text, "name") ?? NAMELESS;
}
/** What a key of `data` seems to hold, in a document that is not parsed. Good enough for a message only. */
function guessValue(text, key) {
    return new RegExp(String.raw `^[ \t]{1,4}["']?${key}["']?: +["']?([\w.+-]+)`, "m").exec(text)?.[1];
}

;// CONCATENATED MODULE: ./src/index/indexed-builds.ts




/** Past this, one module's warnings are only counted. */
const MOST_WARNINGS = 20;
/** Reads all the documents of one module. Of two with one NSVC, the later wins. */
function readModule(name, documents, problems) {
    const builds = new Map();
    const unusable = [];
    const warnings = [];
    let warningCount = 0;
    const warn = (describe) => {
        if (++warningCount <= MOST_WARNINGS)
            warnings.push(describe());
    };
    for (const document of documents) {
        const fields = document.fields();
        if (fields instanceof Unusable || fields.name !== name) {
            unusable.push(document);
            warn(() => passedOver(name, faultOf(document, fields)));
            continue;
        }
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(fields);
        const earlier = builds.get(nsvc)?.[0];
        if (earlier && !sameDependencies(earlier, fields))
            warn(() => repeated(nsvc, earlier.document, document));
        builds.set(nsvc, buildsOf(name, fields, document, problems));
    }
    if (warningCount > MOST_WARNINGS) {
        const message = `${subject(name)} has ${warningCount - MOST_WARNINGS} more such faults in the index.`;
        warnings.push({ severity: "warning", message });
    }
    const streams = (0,order/* groupBy */.$z)([...builds.values()].flat().sort(newestFirst), ({ stream }) => stream);
    const firstFault = (stream) => {
        const document = unusable.find(({ text }) => stream === undefined || (guessValue(text, "stream") ?? stream) === stream);
        return document && faultOf(document, document.fields());
    };
    return { streams: new Map((0,order/* sortedEntries */.CA)(streams)), warnings, firstFault };
}
function buildsOf(name, fields, document, problems) {
    // Not `fields` itself: its name is a part of the document's text, and would keep all of that in memory.
    const { stream, version, context, dependencies } = fields;
    let known;
    const readDetails = () => {
        const found = document.read(document.isInstallable ? detailsWithArtifactsOf : detailsOf);
        if (!(found instanceof Unusable))
            return found;
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)({ name, stream, version, context });
        problems.warn(`The Koji tag, profiles and filter of ${nsvc} cannot be read. ${found.cause}`, document.placeOf(found));
        return detailsOf("");
    };
    return dependencies.map(({ requires, builtOnStreams }) => ({
        name,
        stream,
        version,
        context,
        dependencies,
        requires,
        document,
        builtOn: (base) => builtOnStreams.get(base),
        details: () => (known ??= readDetails()),
    }));
}
/** Versions have no leading zeros, so the longer one is the higher. */
function newestFirst(a, b) {
    return b.version.length - a.version.length || (0,order/* byBytes */.bg)(b.version, a.version) || (0,order/* byBytes */.bg)(a.context, b.context);
}
function sameDependencies({ dependencies: a }, { dependencies: b }) {
    return a.length === b.length && a.every((item, i) => b[i] !== undefined && sameItem(item, b[i]));
}
function sameItem(a, b) {
    // A published copy of a build lacks `xmd.mbs`, and with it the transitive modules that it was built on.
    const sameGround = [...a.builtOnStreams].every(([name, stream]) => (b.builtOnStreams.get(name) ?? stream) === stream);
    const sameLists = [...a.requires].every(([name, streams]) => (0,order/* sameSet */.XV)(streams, b.requires.get(name) ?? []));
    return sameGround && sameLists && (0,order/* sameSet */.XV)(a.requires.keys(), b.requires.keys());
}
function subject(name) {
    return name === NAMELESS ? "An unknown module" : name;
}
function faultOf(document, found) {
    const fault = found instanceof Unusable ? found : new Unusable('Its name is unclear. Keep one "name" key.');
    return { cause: fault.cause, at: document.placeOf(fault) };
}
function passedOver(name, { cause, at }) {
    const message = `A document${name === NAMELESS ? "" : ` of ${name}`} in the index is passed over. ${cause}`;
    return { severity: "warning", message, ...at };
}
function repeated(nsvc, earlier, later) {
    const { file, line } = earlier.at;
    const cause = `${nsvc} is also on line ${line} of ${file}, with other dependencies.`;
    return { severity: "warning", message: `${cause} This later one counts; remove one.`, ...later.at };
}

;// CONCATENATED MODULE: ./src/index/merged-index.ts






/** The catalog of some index files, of which later ones win. A module is read when it is first asked for. */
class MergedIndex {
    files;
    problems;
    emptySources;
    #modules = new Map();
    #requested = new Set();
    #streamsBuiltOn = new Map();
    #names;
    constructor(files, problems, emptySources = []) {
        this.files = files;
        this.problems = problems;
        this.emptySources = emptySources;
    }
    names() {
        this.#names ??= (0,order/* sortedSet */.Cc)(this.files.flatMap((file) => [...file.modules.keys()])).filter((name) => name !== NAMELESS);
        return this.#names;
    }
    streams(name) {
        return [...this.#ask(name).keys()];
    }
    builds(name, stream) {
        const builds = this.#ask(name).get(stream);
        if (!builds)
            this.#ask(NAMELESS);
        return builds ?? [];
    }
    streamsBuiltOn(base) {
        const known = this.#streamsBuiltOn.get(base);
        if (known)
            return known;
        const documents = this.files.flatMap((file) => [...file.modules.values()].flat());
        const usable = documents
            .map((document) => document.fields())
            .filter((fields) => !(fields instanceof Unusable));
        const standing = new Map(usable.map((fields) => [(0,modulemd_nsvc/* formatNsvc */.yB)(fields), fields]));
        const items = [...standing.values()].flatMap(({ dependencies }) => dependencies);
        const streams = (0,order/* sortedSet */.Cc)(items.flatMap(({ builtOnStreams }) => builtOnStreams.get(base) ?? []));
        this.#streamsBuiltOn.set(base, streams);
        return streams;
    }
    firstFault(name, stream) {
        return this.#read(name).firstFault(stream);
    }
    otherKinds = (0,memoize/* memoize */.B)((name) => otherKindsIn(this.files, name));
    /** Every usable build, once, in order of name and stream, with a warning for every document that is not. */
    allBuilds() {
        const builds = [NAMELESS, ...this.names()].flatMap((name) => [...this.#ask(name).values()].flat());
        return builds.filter(({ document }, i) => document !== builds[i - 1]?.document);
    }
    #ask(name) {
        const { streams, warnings } = this.#read(name);
        if (this.#requested.has(name))
            return streams;
        this.#requested.add(name);
        for (const warning of warnings)
            this.problems.add(warning);
        // What is missing may be in a document that shows no name.
        if (streams.size === 0)
            this.#ask(NAMELESS);
        return streams;
    }
    #read(name) {
        let module = this.#modules.get(name);
        if (!module) {
            const documents = this.files.flatMap((file) => file.modules.get(name) ?? []);
            module = readModule(name, documents, this.problems);
            this.#modules.set(name, module);
        }
        return module;
    }
}

// EXTERNAL MODULE: ./src/index/sources/find.ts
var find = __webpack_require__(6170);
;// CONCATENATED MODULE: ./src/index/sources/koji.ts




/** Asks Koji for the wanted modules, then level by level for what their builds, from any source, require. */
async function fillFromKoji(sources, wanted) {
    if (wanted === "all")
        return askFor([], sources);
    const requested = new Set();
    let names = (0,order/* sortedSet */.Cc)(wanted);
    while (names.length > 0) {
        await askFor(names, sources);
        for (const name of names)
            requested.add(name);
        names = requiredBy(names, sources).filter((name) => !requested.has(name));
    }
}
async function askFor(names, sources) {
    for (const { files, ask } of sources) {
        for (const packed of (await ask?.(names)) ?? [])
            files.push(await openIndexFile(packed));
    }
}
function requiredBy(names, sources) {
    // The warnings come from the finished catalog, if the plan gets to these modules.
    const index = new MergedIndex(sources.flatMap(({ files }) => files), new problem/* Problems */.Z());
    const builds = names.flatMap((name) => index.streams(name).flatMap((stream) => index.builds(name, stream)));
    return (0,order/* sortedSet */.Cc)(builds.flatMap(({ requires }) => [...requires.keys()]));
}

// EXTERNAL MODULE: ./src/index/sources/local.ts
var local = __webpack_require__(730);
;// CONCATENATED MODULE: ./src/index/load.ts









/** The catalog of the sources given as `--index`. Where two have one NSVC, the later source wins. */
async function loadCatalog(sources, options, host, problems) {
    const opened = [];
    for (const source of sources) {
        if (options.offline && /^(artifact|koji):/.test(source))
            throw (0,local/* needsNetwork */.WC)(`The index ${source}`);
        const open = source.startsWith("koji:")
            ? kojiSource(source, options, host)
            : await fileSource(source, options, host);
        if (!open.ask && isEmpty(open))
            problems.warn(`${describeEmpty(source, open)} Check that it is the right one.`);
        opened.push({ ...open, source });
    }
    if (opened.some(({ ask }) => ask))
        await fillFromKoji(opened, options.wanted);
    const files = opened.flatMap((open) => open.files);
    const { repositories = [] } = options;
    for (const packed of await modulesOf(repositories, options, host))
        files.push(await openIndexFile(packed, true));
    const emptySources = opened.filter(isEmpty).map((open) => describeEmpty(open.source, open));
    if (repositories.length > 0 && isEmpty({ files }))
        emptySources.push("The dnf repositories hold no module builds.");
    return new MergedIndex(files, problems, emptySources);
}
function isEmpty({ files }) {
    return files.every(({ modules }) => [...modules.keys()].every((name) => name === NAMELESS));
}
function describeEmpty(source, { files, ask }) {
    const start = `The index ${(0,address/* shownSource */.Vt)(source)} holds no module builds`;
    if (ask)
        return `${start} of the names that were asked for.`;
    if (files.length === 0 && !source.startsWith("artifact:"))
        return `${start}: its repodata has no module metadata.`;
    const kinds = [...otherKindsIn(files), ...(files.some(({ modules }) => modules.size > 0) ? ["unusable"] : [])];
    return kinds.length > 0 ? `${start}, only ${(0,prose/* listed */.KE)(kinds)} documents.` : `${start}.`;
}
function kojiSource(source, { fromKoji }, host) {
    if (!fromKoji)
        throw new failure/* InputError */.dz(`The index ${source} needs a Koji hub. Give its address in ${(0,host_host/* optionLabel */.e)(host, "koji-hub")}.`);
    const tag = source.slice("koji:".length).trim() || undefined;
    return { files: [], ask: (names) => fromKoji(tag, names) };
}
async function fileSource(source, options, host) {
    const files = [];
    for (const packed of await fetchFiles(source, options, host))
        files.push(await openIndexFile(packed));
    return { files };
}
/** A dnf repository without modules gives no file. */
async function fetchFiles(source, options, host) {
    if (source.startsWith("artifact:"))
        return fetchArtifact(source, host);
    const found = await (0,find/* findSource */.T)(source, "index", options, host);
    return Array.isArray(found) ? modulesOf(found, options, host) : [found];
}
async function modulesOf(repositories, options, host) {
    const files = [];
    for (const repository of repositories) {
        const { openRepository } = await Promise.all(/* import() */[__webpack_require__.e(2560), __webpack_require__.e(8914)]).then(__webpack_require__.bind(__webpack_require__, 8914));
        const modules = await (await openRepository(repository, host, options.offline)).dataFile("modules");
        if (modules)
            files.push(modules);
    }
    return files;
}
function fetchArtifact(source, host) {
    if (host.fetchArtifact)
        return host.fetchArtifact(source.slice("artifact:".length));
    const fix = 'Download it first, as with "gh run download", and name the file.';
    throw new failure/* InputError */.dz(`The index ${source} is a workflow artifact, which only the Action can fetch. ${fix}`);
}


/***/ }),

/***/ 6170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ findSource),
/* harmony export */   i: () => (/* binding */ findRepositories)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_net_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5545);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);
/* harmony import */ var _local_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(730);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5144);
// From a source as the user gives it to what it names.





/**
 * The dnf repositories that a source names. It is a path or a URL, of a repository, a mirror list, a metalink or a
 * .repo file; or a directory of .repo files. Disabled repositories are left out, and there is at least one.
 */
async function findRepositories(source, options, host) {
    const found = await findSource(source, "repository", options, host);
    if (Array.isArray(found))
        return found;
    const fix = "Name the directory above repodata, a .repo file, a mirror list or a metalink.";
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${(0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSource */ .Vt)(source)} is not a dnf repository. ${fix}`);
}
/** As `findRepositories`, but any other file is given back. `noun` is what the user gave the source as. */
async function findSource(source, noun, options, host) {
    const target = await findTarget(withVariables(source, options, host), noun, options, host);
    if (target.kind === "index")
        return target.file;
    const { repositoriesIn, repositoryAt } = await Promise.all(/* import() */[__webpack_require__.e(2560), __webpack_require__.e(7183)]).then(__webpack_require__.bind(__webpack_require__, 7183));
    const { releasever } = options;
    if (target.kind === "repo")
        return repositoriesIn(target, releasever, host);
    return [repositoryAt(target.kind, target.url, releasever, host)];
}
async function findTarget(source, noun, { offline }, host) {
    if (!/^https?:\/\//i.test(source))
        return (0,_local_js__WEBPACK_IMPORTED_MODULE_3__/* .findLocal */ .l8)((0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isUrl */ .gU)(source) ? (0,_local_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOfUrl */ .kj)(source, noun) : source, noun, host);
    if (offline)
        throw (0,_local_js__WEBPACK_IMPORTED_MODULE_3__/* .needsNetwork */ .WC)(`The ${noun} ${(0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSource */ .Vt)(source)}`);
    return (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2560), __webpack_require__.e(2647)]).then(__webpack_require__.bind(__webpack_require__, 2647))).findRemote(source, host);
}
/** A dollar sign may also be part of a name or a password, so only a missing release is an error. */
function withVariables(source, { releasever }, host) {
    if (!source.includes("$") || (!(0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isUrl */ .gU)(source) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(host.resolvePath(source))))
        return source;
    const login = /^\w+:\/\/[^/]*@/.exec(source)?.[0] ?? "";
    const address = login + (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .substitute */ .V2)(source.slice(login.length), (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .variablesOf */ .ht)(releasever, host.env));
    const unknown = (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .variablesIn */ .DF)(address).find((name) => name.startsWith("releasever"));
    if (unknown)
        throw (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .unknownVariable */ .LD)(unknown, (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSource */ .Vt)(source));
    return address;
}


/***/ }),

/***/ 730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   WC: () => (/* binding */ needsNetwork),
/* harmony export */   kj: () => (/* binding */ pathOfUrl),
/* harmony export */   l8: () => (/* binding */ findLocal),
/* harmony export */   z_: () => (/* binding */ INDEX_IN_DIRECTORY)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_net_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5545);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1906);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1446);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2808);









/** The file that stands for a directory that is no repository, as it does for `createrepo_c`. */
const INDEX_IN_DIRECTORY = "modules.yaml";
/** What is at a path. `noun` is what the user gave it as. */
function findLocal(path, noun, host) {
    const urlOf = (file) => (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(host.resolvePath(file));
    const has = (name) => statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), noun, host) !== undefined;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === "repomd.xml")
        return { kind: "baseurl", url: urlOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), "..")) };
    if (!statOf(path, noun, host)?.isDirectory()) {
        const file = readFile(path, host, noun);
        const kind = (0,_target_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOf */ .I)(file);
        if (kind === "index")
            return { kind, file };
        return kind === "repo" ? { kind, name: path, files: [file], downloaded: false } : { kind, url: urlOf(path) };
    }
    if (has("repodata"))
        return { kind: "baseurl", url: urlOf(path) };
    if (has("repomd.xml"))
        return { kind: "baseurl", url: urlOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, "..")) };
    if (has(INDEX_IN_DIRECTORY))
        return { kind: "index", file: readFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, INDEX_IN_DIRECTORY), host, noun) };
    const names = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)(attempt(path, noun, host, (full) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(full)).filter((name) => name.endsWith(".repo")));
    const files = names.map((name) => readFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), host, noun));
    if (files.length > 0)
        return { kind: "repo", name: path, files, downloaded: false };
    const cause = `This directory holds neither repodata/repomd.xml nor ${INDEX_IN_DIRECTORY}, and no .repo file.`;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${cause} Name a file, or the directory above repodata.`, { file: path });
}
function readFile(file, host, noun, maxBytes = _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_INDEX_BYTES */ .w2) {
    const stats = statOf(file, noun, host);
    if (!stats)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The ${noun} ${file} does not exist. Check the path.`, { file });
    if (stats.size > maxBytes) {
        if (maxBytes === _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_INDEX_BYTES */ .w2)
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .indexTooLarge */ .AC)(file);
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The ${noun} is over the limit of ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(maxBytes)}. Check the path.`, { file });
    }
    return { name: file, bytes: attempt(file, noun, host, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) };
}
function pathOfUrl(address, noun = "repository") {
    try {
        return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(address);
    }
    catch {
        const fix = "Use a path, or an https or http address.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The ${noun} ${(0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_3__/* .shownSource */ .Vt)(address)} cannot be fetched. ${fix}`);
    }
}
function needsNetwork(subject) {
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${subject} needs the network, but this run is offline. Use a local copy.`);
}
function statOf(file, noun, host) {
    return attempt(file, noun, host, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
}
function attempt(file, noun, host, work) {
    const path = host.resolvePath(file);
    try {
        return work(path);
    }
    catch (error) {
        const cause = (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The ${noun} cannot be read (${cause}). Check the path and its permissions.`, { file });
    }
}


/***/ }),

/***/ 2808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf)
/* harmony export */ });
const SAMPLE_BYTES = 16_384;
/** Mirror lists and metalinks have all manner of names, so the first line that is no comment decides. */
function kindOf({ name, bytes }) {
    const sample = bytes.toString("latin1", 0, SAMPLE_BYTES).replace(/^\xef\xbb\xbf/, "");
    const first = /^[ \t]*([^\s#;].*)/m.exec(sample)?.[1] ?? "";
    if (first.startsWith("<"))
        return /<metalink[\s>]/.test(sample) ? "metalink" : "index";
    if (name.endsWith(".repo") || (first.startsWith("[") && /^(baseurl|mirrorlist|metalink) *=/m.test(sample)))
        return "repo";
    // A mirror service answers a wrong release or architecture with a line of text.
    const isRefusal = name.includes("mirrorlist") && /^[\t\n\r -~]*$/.test(sample) && !bytes.includes("modulemd");
    return isRefusal || /^(https?|ftp|rsync|file):\/\//i.test(first) ? "mirrorlist" : "index";
}


/***/ }),

/***/ 5144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DF: () => (/* binding */ variablesIn),
/* harmony export */   LD: () => (/* binding */ unknownVariable),
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   ht: () => (/* binding */ variablesOf)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);

/** `$name`, `${name}`, `${name:-default}` or `${name:+alternative}`. */
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?::([-+])([^{}]*))?\})/g;
/** Node's name of a processor, to dnf's `$arch` and `$basearch`. */
const ARCHES = {
    x64: ["x86_64", "x86_64"],
    arm64: ["aarch64", "aarch64"],
    ia32: ["i686", "i386"],
    arm: ["armv7hl", "armhfp"],
    ppc64: ["ppc64le", "ppc64le"],
    loong64: ["loongarch64", "loongarch64"],
};
/** The later wins: this machine's architecture, the caller's release, dnf's files, and `DNF_VAR_name` in `env`. */
function variablesOf(releasever, env, fromFiles = new Map()) {
    const [arch, basearch] = ARCHES[process.arch] ?? [process.arch, process.arch];
    const variables = new Map([
        ["arch", arch],
        ["basearch", basearch],
    ]);
    if (releasever !== undefined)
        variables.set("releasever", releasever);
    for (const [name, value] of fromFiles)
        variables.set(name, value);
    for (const [key, value] of Object.entries(env)) {
        if (key.startsWith("DNF_VAR_") && value !== undefined)
            variables.set(key.slice("DNF_VAR_".length), value);
    }
    const [major, ...minor] = variables.get("releasever")?.split(".") ?? [];
    if (major === undefined)
        return variables;
    return new Map([["releasever_major", major], ["releasever_minor", minor.join(".")], ...variables]);
}
/** As in dnf, a variable without a value stays as it is written. */
function substitute(text, variables) {
    return text.replace(VARIABLE, (written, bare, braced, operator, word) => {
        const value = variables.get(bare ?? braced ?? "");
        if (operator === undefined)
            return value ?? written;
        const other = substitute(word ?? "", variables);
        return operator === "-" ? value || other : value ? other : "";
    });
}
/** The variables that are left in an address or a path. A dollar sign in a login is none. */
function variablesIn(address) {
    return [...address.replace(/\/\/[^/]*@/, "//").matchAll(VARIABLE)].map(([, bare, braced]) => bare ?? braced ?? "");
}
function unknownVariable(name, where, at) {
    const fix = name.startsWith("releasever")
        ? "It is known only where a module is built for one release. Write the release in its place, or set DNF_VAR_releasever"
        : `Write the value in its place (a real dollar sign is %24), or set DNF_VAR_${name}`;
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`$${name} in ${where} has no value. ${fix} in the environment.`, at);
}


/***/ }),

/***/ 7031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ unpack)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1446);


const FORMATS = [
    { name: "gzip", magic: /^1f8b/, load: () => __webpack_require__.e(/* import() */ 1166).then(__webpack_require__.bind(__webpack_require__, 1166)) },
    { name: "xz", magic: /^fd377a585a00/, load: () => __webpack_require__.e(/* import() */ 244).then(__webpack_require__.bind(__webpack_require__, 244)) },
    // pzstd starts with a skippable frame.
    { name: "zstd", magic: /^(28b52ffd|5.2a4d18)/, load: () => Promise.all(/* import() */[__webpack_require__.e(392), __webpack_require__.e(1805)]).then(__webpack_require__.bind(__webpack_require__, 1805)) },
    { name: "bzip2", magic: /^425a683[1-9]/, load: () => __webpack_require__.e(/* import() */ 389).then(__webpack_require__.bind(__webpack_require__, 389)) },
];
const ZCHUNK_MAGIC = "005a434b31";
/** The content of a file that may be compressed. Damage is an error, never less content. */
async function unpack(packed) {
    const { name: file, bytes } = packed;
    if (bytes.length === 0 && /\.(gz|xz|zst|bz2)$/.test(file)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("The archive is cut off: it has no bytes at all. Fetch or make it again.", { file });
    }
    const start = bytes.toString("hex", 0, 6);
    if (start.startsWith(ZCHUNK_MAGIC)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("This is a zchunk archive, which cannot be read here. Unpack it with unzck first.", { file });
    }
    const format = FORMATS.find(({ magic }) => magic.test(start));
    if (!format)
        return bytes;
    const { decode } = await format.load();
    try {
        return await decode(packed);
    }
    catch (error) {
        if (error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR)
            throw error;
        // WebAssembly reserves about 10 GiB of addresses, which "ulimit -v" may not allow.
        if ((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).includes("WebAssembly")) {
            return (await __webpack_require__.e(/* import() */ 802).then(__webpack_require__.bind(__webpack_require__, 802))).decodeWith(format.name, packed);
        }
        if (/allocation failed|failed to allocate/i.test((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))) {
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("There is not enough memory to unpack this archive. Allow the run more memory.", { file });
        }
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .archiveDamaged */ .Sm)(format.name, file);
    }
}


/***/ })

};
