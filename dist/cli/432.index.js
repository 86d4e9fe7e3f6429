export const id = 432;
export const ids = [432];
export const modules = {

/***/ 3475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isWebPage),
/* harmony export */   y: () => (/* binding */ IndexText)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4999);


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
    bytes;
    /** The `dependencies` that have been read, by their text. */
    knownDependencies = new Map();
    /** The line at each multiple of `LINE_MARK_EVERY`, as far as lines have been counted. */
    #lineMarks = [1];
    constructor(file, unpacked) {
        this.file = file;
        if (unpacked.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INDEX_BYTES */ .w2)
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .indexTooLarge */ .AC)(file);
        this.bytes = withNewlines(asUtf8(unpacked, file));
        const wrongKind = describeWrongKind(this.bytes);
        if (wrongKind)
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(wrongKind, { file });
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
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("The index looks like UTF-16, but it is damaged or cut off. Save it as UTF-8.", { file });
    }
    return Buffer.concat(slices);
}
/** Turns the lone `\r` of old Macintosh files into `\n`. */
function withNewlines(bytes) {
    return bytes.includes(NEWLINE) ? bytes : Buffer.from(bytes.map((byte) => (byte === 0x0d ? NEWLINE : byte)));
}


/***/ }),

/***/ 4999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ indexTooLarge),
/* harmony export */   Og: () => (/* binding */ MAX_DOCUMENTS),
/* harmony export */   PR: () => (/* binding */ MAX_UNREADABLE_BYTES),
/* harmony export */   WM: () => (/* binding */ MAX_UNREADABLE_DOCUMENTS),
/* harmony export */   bi: () => (/* binding */ MAX_DOCUMENT_BYTES),
/* harmony export */   w2: () => (/* binding */ MAX_INDEX_BYTES)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6690);


const MAX_INDEX_BYTES = 384 * _text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D;
const MAX_DOCUMENT_BYTES = 8 * _text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D;
const MAX_DOCUMENTS = 500_000;
/** The YAML parser is slowest on what it cannot read, so a file of nothing else could take hours. */
const MAX_UNREADABLE_DOCUMENTS = 1000;
const MAX_UNREADABLE_BYTES = 4 * _text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D;
function indexTooLarge(file) {
    const limit = (0,_text_size_js__WEBPACK_IMPORTED_MODULE_1__/* .shownSize */ .l)(MAX_INDEX_BYTES);
    return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The index is larger than ${limit} unpacked, which is the limit. Use a smaller one.`, { file });
}


/***/ }),

/***/ 7106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ loadCatalog)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/net/address.ts
var address = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/text/size.ts
var size = __webpack_require__(6690);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(2655);
;// CONCATENATED MODULE: ./src/catalog/value.ts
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

;// CONCATENATED MODULE: ./src/catalog/fields.ts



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
    const { requires, builtOnStreams } = dependenciesOf(data.get("dependencies"));
    const resolved = below(data, "xmd", "mbs", "buildrequires");
    return {
        name,
        stream: word(data.get("stream"), "stream"),
        version: versionOf(data.get("version") || "0"),
        context: word(data.get("context") || "00000000", "context"),
        requires,
        builtOnStreams: resolved ? withSingleStreams(builtOnStreams, resolved, "stream") : builtOnStreams,
    };
}
function detailsOf(root) {
    const data = below(root, "data");
    const mbs = below(data, "xmd", "mbs");
    const profiles = below(data, "profiles");
    return {
        kojiTag: texts(below(mbs, "koji_tag"))[0],
        commit: texts(below(mbs, "commit"))[0],
        virtualStreams: texts(below(mbs, "virtual_streams")),
        disttagMarking: texts(below(mbs, "disttag_marking"))[0],
        arches: texts(below(mbs, "koji_tag_arches")),
        buildroot: texts(below(profiles, "buildroot", "rpms")),
        srpmBuildroot: texts(below(profiles, "srpm-buildroot", "rpms")),
        filter: texts(below(data, "filter", "rpms")),
    };
}
function dependenciesOf(value) {
    if (!Array.isArray(value))
        return dependencySet(value);
    const dependencies = knownLists.get(value) ?? dependencySet(value[0]);
    knownLists.set(value, dependencies);
    return dependencies;
}
function dependencySet(value) {
    const set = mapping(value, "dependencies");
    return {
        requires: streamLists(set.get("requires"), "requires"),
        builtOnStreams: withSingleStreams(new Map(), set.get("buildrequires")),
    };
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
function isNothing(value) {
    return value === "" || value === "~" || value === "null";
}
function described(value) {
    if (typeof value === "string")
        return (0,node/* quoted */.TL)(value);
    return Array.isArray(value) ? "a list" : "a map";
}

// EXTERNAL MODULE: ./src/catalog/index-text.ts
var index_text = __webpack_require__(3475);
// EXTERNAL MODULE: ./src/catalog/limits.ts
var limits = __webpack_require__(4999);
// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(6147);
// EXTERNAL MODULE: ./src/yaml/parse.ts + 3 modules
var parse = __webpack_require__(6715);
;// CONCATENATED MODULE: ./src/catalog/block-reader.ts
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

;// CONCATENATED MODULE: ./src/catalog/usual-layout.ts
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

;// CONCATENATED MODULE: ./src/catalog/document.ts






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
        // Two files that were joined without a marker would otherwise lose the first one in silence.
        const second = faults.list.find(({ message, column }) => column === 1 && message.includes('"document"'));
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

;// CONCATENATED MODULE: ./src/catalog/split.ts
// Cuts an index into documents at its `---` and `...` lines, which YAML allows in no value.





const START_LINE = Buffer.from("\n---");
const END_LINE = Buffer.from("\n...");
/** What can stand before a document's content, as Latin-1: a byte order mark, directives, comments and a marker. */
const PREAMBLE_LINE = /\xef\xbb\xbf|(?:%[^\n]*|[ \t]*(?:#[^\n]*|\r)?)(?:\n|$)|(?:---|\.\.\.)(?:[ \t]+|(?=\r?\n|$))/y;
/** What only the next document's preamble can be, where files were joined. */
const NEXT_PREAMBLE = /\n(?:\xef\xbb\xbf|%YAML |%TAG )/g;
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
    if (end - start > limits/* MAX_DOCUMENT_BYTES */.bi) {
        const limit = (0,size/* shownSize */.l)(limits/* MAX_DOCUMENT_BYTES */.bi);
        const message = `This document is larger than ${limit}, which is the limit. Check that the file is a module index.`;
        throw new failure/* InputError */.dz(message, { file: index.file, line: index.lineAt(start) });
    }
    const text = index.bytes.toString("latin1", start, end);
    for (let from = afterPreamble(text, 0); from < text.length;) {
        NEXT_PREAMBLE.lastIndex = from;
        const to = (NEXT_PREAMBLE.exec(text)?.index ?? text.length - 1) + 1;
        yield new IndexDocument(index, start + from, start + to);
        from = afterPreamble(text, to);
    }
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

;// CONCATENATED MODULE: ./src/catalog/unpack.ts

const FORMATS = [
    { name: "gzip", magic: /^1f8b/, load: () => __webpack_require__.e(/* import() */ 865).then(__webpack_require__.bind(__webpack_require__, 7865)) },
    { name: "xz", magic: /^fd377a585a00/, load: () => __webpack_require__.e(/* import() */ 635).then(__webpack_require__.bind(__webpack_require__, 635)) },
    // pzstd starts with a skippable frame.
    { name: "zstd", magic: /^(28b52ffd|5.2a4d18)/, load: () => Promise.all(/* import() */[__webpack_require__.e(392), __webpack_require__.e(394)]).then(__webpack_require__.bind(__webpack_require__, 394)) },
    { name: "bzip2", magic: /^425a683[1-9]/, load: () => __webpack_require__.e(/* import() */ 680).then(__webpack_require__.bind(__webpack_require__, 9680)) },
];
/** The content of a file that may be compressed. Damage is an error, never less content. */
async function unpack(packed) {
    const { name: file, bytes } = packed;
    if (bytes.length === 0 && /\.(gz|xz|zst|bz2)$/.test(file)) {
        throw new failure/* InputError */.dz("The archive is cut off: it has no bytes at all. Fetch or make it again.", { file });
    }
    const start = bytes.toString("hex", 0, 6);
    const format = FORMATS.find(({ magic }) => magic.test(start));
    if (!format)
        return bytes;
    const { decode } = await format.load();
    try {
        return await decode(packed);
    }
    catch (error) {
        if (error instanceof failure/* Failure */.HR)
            throw error;
        throw new failure/* InputError */.dz(`The ${format.name} archive is damaged or cut off. Fetch or make it again.`, { file });
    }
}

;// CONCATENATED MODULE: ./src/catalog/index-file.ts







/** Stands for the name of documents that show none. */
const NAMELESS = "";
async function openIndexFile(packed) {
    const index = new index_text/* IndexText */.y(packed.name, await unpack(packed));
    const found = splitDocuments(index);
    if (found.length > 0 && !index.bytes.includes("modulemd")) {
        const message = 'This is not a module index: nothing in it says "document: modulemd". Check the path or address.';
        throw new failure/* InputError */.dz(message, { file: index.file });
    }
    return byModule(found);
}
function byModule(found) {
    const modules = new Map();
    const unreadable = { documents: 0, bytes: 0 };
    const nameOf = (document) => {
        const name = document.read(moduleNameOf);
        if (!(name instanceof Unusable))
            return name;
        unreadable.bytes += document.size;
        if (++unreadable.documents > limits/* MAX_UNREADABLE_DOCUMENTS */.WM || unreadable.bytes > limits/* MAX_UNREADABLE_BYTES */.PR) {
            const limit = `${limits/* MAX_UNREADABLE_DOCUMENTS */.WM} documents or ${(0,size/* shownSize */.l)(limits/* MAX_UNREADABLE_BYTES */.PR)}`;
            const message = `More than ${limit} of the index cannot be read, which is the limit. This is one of them.`;
            throw new failure/* InputError */.dz(`${message} ${name.cause}`, document.placeOf(name));
        }
        return guessName(document.text);
    };
    for (const { document, name = nameOf(document) } of found) {
        if (name === null)
            continue;
        const documents = modules.get(name);
        if (documents)
            documents.push(document);
        else
            modules.set(name, [document]);
    }
    return modules;
}
/** Whose document an unreadable one seems to be, so that the warning comes when that module is asked for. */
function guessName(text) {
    if (/^document: ["']?modulemd-(?!stream)/m.test(text))
        return null;
    return /^[ \t]{1,4}["']?name["']?: +["']?([\w.+-]+)/m.exec(text)?.[1] ?? NAMELESS;
}

// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
;// CONCATENATED MODULE: ./src/catalog/module-builds.ts




/** Past this, one module's warnings are only counted. */
const MOST_WARNINGS = 20;
/** Reads all the documents of one module. Of two with one NSVC, the later wins. */
function readModule(name, documents, problems) {
    const builds = new Map();
    const warnings = [];
    let warningCount = 0;
    const warn = (describe) => {
        if (++warningCount <= MOST_WARNINGS)
            warnings.push(describe());
    };
    for (const document of documents) {
        const fields = document.fields();
        if (fields instanceof Unusable || fields.name !== name) {
            warn(() => passedOver(name, document, fields));
            continue;
        }
        const build = buildOf(name, fields, document, problems);
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(build);
        const earlier = builds.get(nsvc);
        if (earlier && !sameDependencies(earlier, build))
            warn(() => repeated(earlier, build));
        builds.set(nsvc, build);
    }
    if (warningCount > MOST_WARNINGS) {
        const message = `${subject(name)} has ${warningCount - MOST_WARNINGS} more such faults in the index.`;
        warnings.push({ severity: "warning", message });
    }
    const streams = (0,order/* groupBy */.$z)([...builds.values()].sort(newestFirst), ({ stream }) => stream);
    return { streams: new Map((0,order/* sortedEntries */.CA)(streams)), warnings };
}
function buildOf(name, fields, document, problems) {
    let details;
    const readDetails = () => {
        const found = document.read(detailsOf);
        if (!(found instanceof Unusable))
            return found;
        const message = `The Koji tag, profiles and filter of ${(0,modulemd_nsvc/* formatNsvc */.yB)(build)} cannot be read. ${found.cause}`;
        problems.warn(message, document.placeOf(found));
        return detailsOf("");
    };
    // Not `fields` itself: its name is a part of the document's text, and would keep all of that in memory.
    const { stream, version, context, requires, builtOnStreams } = fields;
    const build = {
        name,
        stream,
        version,
        context,
        requires,
        builtOnStreams,
        document,
        builtOn: (base) => builtOnStreams.get(base),
        details: () => (details ??= readDetails()),
    };
    return build;
}
/** Versions have no leading zeros, so the longer one is the higher. */
function newestFirst(a, b) {
    return b.version.length - a.version.length || (0,order/* byBytes */.bg)(b.version, a.version) || (0,order/* byBytes */.bg)(a.context, b.context);
}
function sameDependencies(a, b) {
    // A published copy of a build lacks `xmd.mbs`, and with it the transitive modules that it was built on.
    const sameGround = [...a.builtOnStreams].every(([name, stream]) => (b.builtOn(name) ?? stream) === stream);
    const sameLists = [...a.requires].every(([name, streams]) => (0,order/* sameSet */.XV)(streams, b.requires.get(name) ?? []));
    return sameGround && sameLists && (0,order/* sameSet */.XV)(a.requires.keys(), b.requires.keys());
}
function subject(name) {
    return name === NAMELESS ? "An unknown module" : name;
}
function passedOver(name, document, found) {
    const fault = found instanceof Unusable ? found : new Unusable('Its name is unclear. Keep one "name" key.');
    const message = `A document${name === NAMELESS ? "" : ` of ${name}`} in the index is passed over. ${fault.cause}`;
    return { severity: "warning", message, ...document.placeOf(fault) };
}
function repeated(earlier, later) {
    const { file, line } = earlier.document.at;
    const cause = `${(0,modulemd_nsvc/* formatNsvc */.yB)(later)} is also on line ${line} of ${file}, with other dependencies.`;
    return { severity: "warning", message: `${cause} This later one counts; remove one.`, ...later.document.at };
}

;// CONCATENATED MODULE: ./src/catalog/merged-index.ts





/** The catalog of some index files, of which later ones win. A module is read when it is first asked for. */
class MergedIndex {
    files;
    problems;
    #modules = new Map();
    #asked = new Set();
    #streamsBuiltOn = new Map();
    #names;
    constructor(files, problems) {
        this.files = files;
        this.problems = problems;
    }
    names() {
        this.#names ??= (0,order/* sortedSet */.Cc)(this.files.flatMap((file) => [...file.keys()])).filter((name) => name !== NAMELESS);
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
        const documents = this.files.flatMap((file) => [...file.values()].flat());
        const usable = documents
            .map((document) => document.fields())
            .filter((fields) => !(fields instanceof Unusable));
        const standing = new Map(usable.map((fields) => [(0,modulemd_nsvc/* formatNsvc */.yB)(fields), fields]));
        const streams = (0,order/* sortedSet */.Cc)([...standing.values()].flatMap(({ builtOnStreams }) => builtOnStreams.get(base) ?? []));
        this.#streamsBuiltOn.set(base, streams);
        return streams;
    }
    /** Every usable build, in order of name and stream, with a warning for every document that is not. */
    allBuilds() {
        return [NAMELESS, ...this.names()].flatMap((name) => [...this.#ask(name).values()].flat());
    }
    #ask(name) {
        const { streams, warnings } = this.#read(name);
        if (this.#asked.has(name))
            return streams;
        this.#asked.add(name);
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
            const documents = this.files.flatMap((file) => file.get(name) ?? []);
            module = readModule(name, documents, this.problems);
            this.#modules.set(name, module);
        }
        return module;
    }
}

;// CONCATENATED MODULE: ./src/catalog/sources/koji.ts




/** Asks Koji for the wanted modules, then level by level for what their builds, from any source, require. */
async function fillFromKoji(sources, wanted) {
    if (wanted === "all")
        return askFor([], sources);
    const asked = new Set();
    let names = (0,order/* sortedSet */.Cc)(wanted);
    while (names.length > 0) {
        await askFor(names, sources);
        for (const name of names)
            asked.add(name);
        names = requiredBy(names, sources).filter((name) => !asked.has(name));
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

// EXTERNAL MODULE: ./src/catalog/sources/local.ts
var local = __webpack_require__(5869);
;// CONCATENATED MODULE: ./src/catalog/load.ts







/** The catalog of the sources given as `--index`. Where two have one NSVC, the later source wins. */
async function loadCatalog(sources, options, host, problems) {
    const opened = [];
    for (const source of sources) {
        if (options.offline && /^(https?:\/\/|artifact:|koji:)/i.test(source)) {
            throw new failure/* InputError */.dz(`The index ${shown(source)} needs the network, but this run is offline. Use a local copy.`);
        }
        const isKoji = source.startsWith("koji:");
        opened.push(isKoji ? kojiSource(source, options) : { files: await openFiles(source, host, problems) });
    }
    if (opened.some(({ ask }) => ask))
        await fillFromKoji(opened, options.wanted);
    const files = opened.flatMap((source) => source.files);
    return new MergedIndex(files, problems);
}
function kojiSource(source, { fromKoji }) {
    if (!fromKoji)
        throw new failure/* InputError */.dz(`The index ${source} needs a Koji hub. Give its address as koji-hub.`);
    const tag = source.slice("koji:".length).trim() || undefined;
    return { files: [], ask: (names) => fromKoji(tag, names) };
}
async function openFiles(source, host, problems) {
    const files = [];
    for (const packed of await fetchFiles(source, host))
        if (packed)
            files.push(await openIndexFile(packed));
    if (files.every((file) => file.size === 0)) {
        problems.warn(`The index ${shown(source)} holds no module builds. Check that it is the right one.`);
    }
    return files;
}
/** A dnf repository without modules gives no file. */
async function fetchFiles(source, host) {
    if (source.startsWith("artifact:"))
        return fetchArtifact(source, host);
    if (/^https?:\/\//i.test(source))
        return [await (await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(560), __webpack_require__.e(589)]).then(__webpack_require__.bind(__webpack_require__, 9589))).readRemote(source, host)];
    return [await (0,local/* readLocal */.i)(isUrl(source) ? pathOfUrl(source) : source, host)];
}
function fetchArtifact(source, host) {
    if (host.fetchArtifact)
        return host.fetchArtifact(source.slice("artifact:".length));
    const fix = 'Download it first, as with "gh run download", and name the file.';
    throw new failure/* InputError */.dz(`The index ${source} is a workflow artifact, which only the Action can fetch. ${fix}`);
}
function pathOfUrl(source) {
    try {
        return (0,external_node_url_.fileURLToPath)(source);
    }
    catch {
        throw new failure/* InputError */.dz(`The index ${shown(source)} cannot be fetched. Use a path, or an https or http address.`);
    }
}
function isUrl(source) {
    return /^[a-z][a-z0-9+.-]*:\/\//i.test(source);
}
function shown(source) {
    return isUrl(source) ? (0,address/* shownUrl */.zA)((0,address/* parseUrl */.Dl)(source)) : source;
}


/***/ }),

/***/ 5869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readLocal),
/* harmony export */   z: () => (/* binding */ INDEX_IN_DIRECTORY)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4999);




/** The file that stands for a directory that is no repository, as it does for `createrepo_c`. */
const INDEX_IN_DIRECTORY = "modules.yaml";
/** The index at a path: a file, a dnf repository or its `repomd.xml`, or a directory with `modules.yaml`. */
async function readLocal(path, host) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === "repomd.xml")
        return readRepository((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), ".."), host);
    if (!statOf(path, host)?.isDirectory())
        return readFile(path, host);
    if (statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, "repodata"), host))
        return readRepository(path, host);
    if (statOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, INDEX_IN_DIRECTORY), host))
        return readFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, INDEX_IN_DIRECTORY), host);
    const cause = `This directory holds neither repodata/repomd.xml nor ${INDEX_IN_DIRECTORY}.`;
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${cause} Name an index file, or the directory above repodata.`, { file: path });
}
async function readRepository(root, host) {
    const { findModules, REPOMD, verify } = await Promise.all(/* import() */[__webpack_require__.e(560), __webpack_require__.e(625)]).then(__webpack_require__.bind(__webpack_require__, 8625));
    const entry = findModules(readFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, REPOMD), host));
    return entry && verify(readFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, entry.path), host), entry.checksum);
}
function readFile(file, host) {
    const stats = statOf(file, host);
    if (!stats)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The index ${file} does not exist. Check the path.`, { file });
    if (stats.size > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INDEX_BYTES */ .w2)
        throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .indexTooLarge */ .AC)(file);
    return { name: file, bytes: attempt(file, host, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) };
}
function statOf(file, host) {
    return attempt(file, host, (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
}
function attempt(file, host, work) {
    const path = host.resolvePath(file);
    try {
        return work(path);
    }
    catch (error) {
        const cause = (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The index cannot be read (${cause}). Check the path and its permissions.`, { file });
    }
}


/***/ }),

/***/ 266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ writeModule)
});

// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/text/remembered.ts
var remembered = __webpack_require__(7109);
;// CONCATENATED MODULE: ./src/yaml/emit.ts
const PLAIN = /^[A-Za-z][\w.+/@()-]*(?:(?:,? |:)[\w.+/@()-]+)*$/;
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
/** What YAML cannot hold raw, and what YAML 1.1 takes for a line break. */
const NEEDS_ESCAPE = /[^\t\n -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]/g;
/** Readers look no further than 1024 characters for the colon of a key. */
const LONGEST_SIMPLE_KEY = 250;
const LONGEST_PLAIN = 1000;
const written = new WeakMap();
/**
 * Writes a map in block style. The `yaml` library's writer takes milliseconds for each document, and a plan
 * can have thousands.
 */
function emitMap(map, indent = "") {
    const known = written.get(map);
    if (known?.indent === indent)
        return known.yaml;
    let yaml = "";
    for (const [name, value] of map) {
        const key = inline(name);
        yaml += key.length > LONGEST_SIMPLE_KEY ? `${indent}? ${key}\n${indent}:` : `${indent}${key}:`;
        yaml += emitValue(value, indent);
    }
    written.set(map, { indent, yaml });
    return yaml;
}
function inQuotes(text) {
    if (/^[\w.+-]*$/.test(text))
        return `"${text}"`;
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(text).replace(NEEDS_ESCAPE, escaped);
}
/** What follows the colon of a key at `indent`. */
function emitValue(value, indent) {
    if (typeof value === "string")
        return ` ${block(value, indent) ?? inline(value)}\n`;
    if ("yaml" in value)
        return ` ${value.yaml}\n`;
    if ("size" in value)
        return value.size === 0 ? " {}\n" : `\n${emitMap(value, `${indent}  `)}`;
    return value.length === 0 ? " []\n" : `\n${emitList(value, indent)}`;
}
function emitList(items, indent) {
    const inner = `${indent}  `;
    let yaml = "";
    for (const item of items) {
        const text = Array.isArray(item) ? emitValue(item, inner) : emitValue(item, indent);
        // A nested list or map starts on the dash's own line.
        yaml += `${indent}-${text.startsWith("\n") ? text.slice(inner.length) : text}`;
    }
    return yaml;
}
function inline(text) {
    return text.length <= LONGEST_PLAIN && PLAIN.test(text) && !NOT_TEXT.test(text) ? text : inQuotes(text);
}
/** Several lines as a literal block, unless white space at an edge would make that ambiguous. */
function block(text, indent) {
    if (!text.includes("\n") || /^\s|[ \t]\n|[ \t]$|\n\n$/.test(text) || text.search(NEEDS_ESCAPE) >= 0)
        return undefined;
    const [header, body] = text.endsWith("\n") ? ["|", text.slice(0, -1)] : ["|-", text];
    return `${header}\n${body.replace(/^(?=.)/gm, `${indent}  `)}`;
}

;// CONCATENATED MODULE: ./src/modulemd/write.ts



const SHARED_FIELDS = [
    ...["summary", "description", "servicelevels", "license", "references", "profiles"],
    ...["api", "filter", "demodularized", "buildopts", "modules", "artifacts"],
];
const write_written = new WeakMap();
/** A document of format version 2. Fields are in the specification's order, and names and sets are sorted. */
function writeModule(module) {
    const identity = emit({
        name: module.name,
        stream: module.stream === undefined ? undefined : { yaml: inQuotes(module.stream) },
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
    const known = write_written.get(module.rpms);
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
    write_written.set(module.rpms, parts);
    return parts;
}
function emit(data) {
    return emitMap(fields(data), "  ");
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
    const streams = (list) => ({ yaml: `[${(0,order/* sortedSet */.Cc)(list).map(inQuotes).join(", ")}]` });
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
const xmdSection = (0,remembered/* rememberedFor */.q)((map) => named(map, xmd) ?? new Map());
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
    return map.size > 0 ? new Map((0,order/* sortedEntries */.CA)(map).map(([name, value]) => [name, write(value)])) : undefined;
}
function set(items) {
    return items.length > 0 ? (0,order/* sortedSet */.Cc)(items) : undefined;
}
function flag(isOn) {
    return isOn ? { yaml: "true" } : undefined;
}
/** Through BigInt, since YAML 1.1 reads a leading zero as octal. */
function number(value) {
    return value === undefined ? undefined : { yaml: BigInt(value).toString() };
}


/***/ }),

/***/ 4316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ kojiNamesOf),
/* harmony export */   oe: () => (/* binding */ distTagOf),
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
function distTagOf(nsvc, { prefix, marking, index }) {
    return `.${prefix}${marking.replaceAll("-", "_")}+${index}+${digestOf(nsvc).slice(0, 8)}`;
}


/***/ })

};
