export const id = 2511;
export const ids = [2511];
export const modules = {

/***/ 3304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   WQ: () => (/* binding */ describeNode),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   kZ: () => (/* binding */ isNull)
/* harmony export */ });
/** The value under a path of keys, if each step is a map that has the key. */
function valueAt(node, ...path) {
    return path.reduce((parent, key) => (parent?.kind === "map" ? parent.entries.get(key)?.value : undefined), node);
}
function textAt(node, ...path) {
    const value = valueAt(node, ...path);
    return value?.kind === "text" ? value.text : undefined;
}
/** Whether YAML would call it null: no value, `~` or `null`. */
function isNull(node) {
    return node.kind === "text" && node.plain && /^(~|null|Null|NULL)?$/.test(node.text);
}
function booleanOf(node) {
    if (node.kind !== "text")
        return undefined;
    if (/^(true|True|TRUE)$/.test(node.text))
        return true;
    return /^(false|False|FALSE)$/.test(node.text) ? false : undefined;
}
/** A user's text for a message: on one line, not too long, and with nothing invisible in it. */
function quoted(text) {
    const shown = JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
    return shown.replace(/[^\S ]|[\p{Cc}\p{Cf}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
}
/** Completes "…, but it is". */
function describeNode(node) {
    if (node.kind === "list" && node.items.length === 0)
        return "an empty list";
    if (node.kind !== "text")
        return `a ${node.kind}`;
    return node.text === "" ? "empty" : quoted(node.text);
}


/***/ }),

/***/ 6099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(2600);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/formats/yaml/syntax.ts

const MAX_NESTING = 100;
// The library keeps objects for each of these, so their numbers bound its memory as a file's size does not.
const MAX_WORDS = 400_000;
const MAX_GAPS = 2_000_000;
const MAX_DOCUMENTS = 20_000;
/** How much text may be parsed again for the sake of lines that are indented too little. */
const REPAIR_BUDGET = 600_000;
const INDENT = " ".repeat(64);
const TOO_DEEP = `Lists and maps are nested more than ${MAX_NESTING} deep, which is the limit. Flatten them.`;
/**
 * Parses as libyaml does, which takes any indentation inside quotes and brackets, and even writes a closing
 * quote in column 0. The `yaml` library refuses such lines, so they are indented. Line numbers stay.
 */
function parseSyntax(text) {
    const first = compose(text.replace(/^'$/gm, `${INDENT}'`));
    let latest = first;
    for (let tries = Math.min(200, REPAIR_BUDGET / text.length); tries >= 1; tries--) {
        const error = firstError(latest);
        const repaired = error && isLeftOpen(error) ? indentNextLine(latest.text, error.pos[0]) : undefined;
        if (repaired === undefined)
            break;
        latest = compose(repaired);
    }
    return latest.fault || firstError(latest) ? first : latest;
}
function isLeftOpen({ message }) {
    return /^Missing closing .quote|end with a [\]}]$/.test(message);
}
function firstError({ documents }) {
    return documents.find(({ errors }) => errors.length > 0)?.errors[0];
}
function indentNextLine(text, offset) {
    const distance = text.slice(offset).search(/\S/);
    if (distance < 0)
        return undefined;
    const start = text.lastIndexOf("\n", offset + distance) + 1;
    if (text.startsWith(INDENT, start) || /^(---|\.\.\.)/.test(text.slice(start, start + 3)))
        return undefined;
    return text.slice(0, start) + INDENT + text.slice(start);
}
function compose(text) {
    const lines = new dist/* LineCounter */.HN();
    lines.addNewLine(0);
    const tokens = controlCharacter(text, lines) ?? tokenize(text, lines);
    if (!Array.isArray(tokens))
        return { text, documents: [], lines, fault: tokens };
    // The library's own search for duplicate keys takes quadratic time.
    const composer = new dist/* Composer */.Dk({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false, merge: false });
    keepFirstErrorOnly(composer);
    return { text, documents: [...composer.compose(tokens, true, text.length)], lines };
}
/** YAML forbids them, and the lexer would take some for marks of its own. */
function controlCharacter(text, lines) {
    const offset = text.search(/[^\t\n\r -\uffff]/);
    if (offset < 0)
        return undefined;
    for (const { index } of text.slice(0, offset).matchAll(/\n/g))
        lines.addNewLine(index + 1);
    const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
    return { message: `YAML does not allow the control character U+${code}. Remove it.`, offset };
}
/** Checks the limits on the way, since composing recurses and takes far more memory. */
function tokenize(text, lines) {
    const parser = new dist/* Parser */.iX(lines.addNewLine);
    const tokens = [];
    const tooMany = (limit, what) => ({
        message: `The YAML has more than ${limit} ${what}, which is the limit. Shorten it.`,
        offset: parser.offset,
    });
    let [words, gaps, documents] = [0, 0, 0];
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        for (const token of parser.next(lexeme)) {
            tokens.push(token);
            // The composer would make an Error of this one and of each that follows.
            if (token.type === "error")
                return tokens;
            if (token.type === "document")
                documents++;
        }
        if (/^[\s#]/.test(lexeme))
            gaps++;
        else if (lexeme !== dist/* CST */.DB.SCALAR)
            words++;
        // The stack also holds the document and a scalar.
        if (parser.stack.length > MAX_NESTING + 2)
            return { message: TOO_DEEP, offset: parser.offset };
        if (words > MAX_WORDS)
            return tooMany(MAX_WORDS, "keys, values and marks");
        if (gaps > MAX_GAPS)
            return tooMany(MAX_GAPS, "line ends, gaps and comments");
        if (documents > MAX_DOCUMENTS)
            return tooMany(MAX_DOCUMENTS, "documents");
    }
    return [...tokens, ...parser.end()];
}
/** The library keeps an Error for each fault, with no option to stop, and a file that is not YAML can have millions. */
function keepFirstErrorOnly(composer) {
    const report = Reflect.get(composer, "onError");
    let hasFailed = false;
    const reportFirst = (source, code, message, isWarning) => {
        // libyaml needs no space between a bracket or a quote and a comment.
        if (isWarning || hasFailed || message.startsWith("Comments must be separated"))
            return;
        hasFailed = true;
        report(source, code, message);
    };
    Reflect.set(composer, "onError", reportFirst);
}

;// CONCATENATED MODULE: ./src/formats/yaml/explain.ts


const TAB = "This line is indented with a tab, which YAML does not allow. Indent it with spaces.";
const ODD_SPACE = "This is a no-break or other special space, as copied from a web page. Type an ordinary space.";
const MISALIGNED = "This line does not line up with the lines around it. Indent it like the keys or items beside it.";
const NO_COLON = 'This line is not "key: value". Add the colon and a space after it, or correct the indentation.';
const STRAY_DASH = "This dash starts a list among the keys of a map. Remove it, or line it up with the other dashes.";
const STRAY_COLON = 'A value runs into a key. Put the value in quotes if it holds ": ", or else line the next key up with this one.';
const EXPLANATIONS = {
    BAD_INDENT: MISALIGNED,
    BLOCK_AS_IMPLICIT_KEY: STRAY_COLON,
    MULTILINE_IMPLICIT_KEY: NO_COLON,
    BAD_DQ_ESCAPE: "A backslash in double quotes starts an escape, and this one is unknown. Use single quotes.",
    BAD_SCALAR_START: "A value cannot start with this character. Put the value in quotes.",
    TAB_AS_INDENT: TAB,
};
/** The cause of a document's first error. The library's later errors mostly follow from it. */
function explainError(document, text) {
    const [first] = document.errors;
    if (!first)
        return undefined;
    const [offset] = first.pos;
    const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
    const line = text.slice(lineStart, lineStart + 200);
    const conflict = /^(<{7}|>{7}) /m.exec(text);
    if (conflict)
        return { message: "This is a marker of a merge conflict. Resolve it.", offset: conflict.index };
    if (/^ *\t/.test(line))
        return { message: TAB, offset: lineStart + line.indexOf("\t") };
    if (line.startsWith("```"))
        return { message: "This line is a Markdown code fence. Remove it and its twin.", offset };
    const space = /^ *(?:-|[^\s:]+:)?(?=[^\S \t\n])/.exec(line)?.[0].length;
    if (space !== undefined)
        return { message: ODD_SPACE, offset: lineStart + space };
    if (isLeftOpen(first))
        return leftOpen(document, first);
    const dash = dashAmongKeys(text, lineStart);
    if (dash !== undefined)
        return { message: `The YAML is not valid. ${STRAY_DASH}`, offset: dash };
    return { message: `The YAML is not valid. ${explain(first)}`, offset };
}
/** The offset of a list's dash that stands in the column of a map's keys. The library points at it or a line before. */
function dashAmongKeys(text, lineStart) {
    const found = /^((?:.*\n)??)( *)- +[\w-]+:/.exec(text.slice(lineStart, lineStart + 400));
    if (!found)
        return undefined;
    const [, skipped = "", { length: column } = ""] = found;
    const start = lineStart + skipped.length;
    const above = text.slice(Math.max(start - 4000, 0), start).match(/^ *[^\s#].*/gm) ?? [];
    const beside = above.findLast((line) => line.search(/\S/) <= column) ?? "";
    // Right below a key with no value, a list may start in the key's own column.
    const opensList = beside === above.at(-1) && /:\s*$/.test(beside);
    return beside.search(/[^ -]/) === column && !opensList ? start + column : undefined;
}
function explain({ code, message }) {
    if (/^Implicit map keys need/.test(message))
        return NO_COLON;
    return EXPLANATIONS[code] ?? `${message.slice(0, 200)}. Check the indentation, quotes and brackets here.`;
}
/** The library points at where it gave up; the fix belongs where the quote or bracket opens. */
function leftOpen(document, { message, pos: [end] }) {
    const isQuote = message.startsWith("Missing");
    let offset = end;
    let reach = -1;
    (0,dist/* visit */.YR)(document, {
        Node(_key, node) {
            const opens = isQuote ? (0,dist/* isScalar */.jn)(node) && node.type?.startsWith("QUOTE") : (0,dist/* isCollection */.P3)(node) && node.flow;
            if (!opens || !node.range || node.range[0] > end || node.range[1] <= reach)
                return;
            [offset, reach] = node.range;
        },
    });
    const closer = isQuote ? "quote" : `"${message.at(-1)}"`;
    return { message: `The YAML is not valid. What opens here is never closed. Add the closing ${closer}.`, offset };
}

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(3304);
;// CONCATENATED MODULE: ./src/formats/yaml/tree.ts




const MAX_ALIASED = 1_000_000;
/** Turns one of the library's documents into a located tree. It throws an InputError where it cannot. */
class TreeBuilder {
    locate;
    problems;
    #anchors = new Map();
    #aliased = 0;
    constructor(locate, problems) {
        this.locate = locate;
        this.problems = problems;
    }
    build(root) {
        return this.#convert(root, this.locate(root.range[0])).node;
    }
    #convert(source, parent) {
        if (!source)
            return { node: { kind: "text", text: "", plain: true, at: parent }, size: 1, depth: 0 };
        const at = this.locate(source.range[0]);
        if ((0,dist/* isAlias */.Vj)(source))
            return this.#alias(source, at);
        let result;
        if ((0,dist/* isMap */.jh)(source))
            result = this.#map(source, at);
        else if ((0,dist/* isSeq */.oP)(source))
            result = this.#list(source.items, at);
        else
            result = scalar(source, at);
        if (result.depth > MAX_NESTING)
            throw new failure/* InputError */.dz(TOO_DEEP, at);
        if (source.anchor)
            this.#anchors.set(source.anchor, result);
        return result;
    }
    #alias({ source: name }, at) {
        const target = this.#anchors.get(name);
        if (!target) {
            const fix = "Define the anchor first, or put the text in quotes.";
            throw new failure/* InputError */.dz(`${(0,node/* quoted */.TL)(`*${name}`)} is an alias, but no finished value above has that anchor. ${fix}`, at);
        }
        this.#aliased += target.size;
        if (this.#aliased > MAX_ALIASED) {
            throw new failure/* InputError */.dz(`Aliases expand to more than ${MAX_ALIASED} characters, which is the limit. Use fewer.`, at);
        }
        return { ...target, node: { ...target.node, at } };
    }
    #list(sources, at) {
        const items = sources.map((item) => this.#convert(item, at));
        return enclose({ kind: "list", items: items.map(({ node }) => node), at }, items);
    }
    #map(source, at) {
        const entries = new Map();
        const inherited = [];
        const parts = [];
        for (const pair of source.items) {
            const measuredKey = this.#convert(pair.key, at);
            const key = measuredKey.node;
            if (key.kind !== "text") {
                throw new failure/* InputError */.dz(`A key must be text, but this is a ${key.kind}. Put it in quotes.`, key.at);
            }
            const value = this.#convert(pair.value, key.at);
            parts.push(measuredKey, value);
            if (key.plain && key.text === "<<") {
                inherited.push(value.node);
                continue;
            }
            const earlier = entries.get(key.text);
            if (earlier) {
                const lines = `on line ${earlier.at.line} and again on line ${key.at.line}`;
                this.problems.warn(`The key ${(0,node/* quoted */.TL)(key.text)} is ${lines}. The later one counts; remove one.`, key.at);
            }
            entries.set(key.text, { at: key.at, value: value.node });
        }
        for (const other of inherited.flatMap((node) => (node.kind === "list" ? node.items : node)))
            merge(entries, other);
        return enclose({ kind: "map", entries, at }, parts);
    }
}
function scalar(source, at) {
    const text = source.source;
    if (/[\0\p{Surrogate}]/u.test(text)) {
        throw new failure/* InputError */.dz("An escape here stands for NUL or half a character, which text cannot hold. Remove it.", at);
    }
    return { node: { kind: "text", text, plain: source.type === "PLAIN", at }, size: text.length + 1, depth: 0 };
}
function enclose(node, parts) {
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    return { node, size, depth: parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1 };
}
function merge(entries, other) {
    if (other.kind !== "map")
        throw new failure/* InputError */.dz('"<<" merges maps. Give it the alias of a map.', other.at);
    for (const [key, entry] of other.entries)
        if (!entries.has(key))
            entries.set(key, entry);
}

;// CONCATENATED MODULE: ./src/formats/yaml/parse.ts





/**
 * One tree for each document that is not empty. What cannot be read is left out, with an error in
 * `problems`; nothing is thrown. `firstLine` is the line of the file on which `text` starts.
 */
function parseYaml(text, file, problems, firstLine = 1) {
    const syntax = parseSyntax(text);
    const locate = (offset) => {
        const { line, col } = syntax.lines.linePos(offset);
        return { file, line: line + firstLine - 1, column: col };
    };
    if (syntax.fault)
        problems.error(syntax.fault.message, locate(syntax.fault.offset));
    const trees = [];
    for (const document of syntax.documents) {
        const fault = explainError(document, syntax.text);
        if (fault) {
            problems.error(fault.message, locate(fault.offset));
            // Where the next document starts is no longer certain.
            break;
        }
        try {
            const tree = document.contents && new TreeBuilder(locate, problems).build(document.contents);
            if (tree && !(0,node/* isNull */.kZ)(tree))
                trees.push(tree);
        }
        catch (error) {
            if (!(error instanceof failure/* InputError */.dz))
                throw error;
            problems.add(error.problem);
        }
    }
    return trees;
}


/***/ }),

/***/ 2872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   ai: () => (/* binding */ inTemporaryDirectory),
/* harmony export */   b$: () => (/* binding */ blameDisk),
/* harmony export */   jF: () => (/* binding */ explainingDisk),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   wO: () => (/* binding */ diskError),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2600);






/** With less room than this, a program that failed without saying why is taken to have run out of it. */
const LEAST_FREE_BYTES = 16_384;
const TEMPORARY_PREFIX = "modbuild-tmp-";
/** The error for cause in a directory. The user never named one of ours under TMPDIR, so that is named for it. */
function diskError(place, cause) {
    return place.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), TEMPORARY_PREFIX))
        ? temporaryDirectoryError(cause)
        : new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskError */ .Q6(`Cannot use ${place}: ${cause}.`);
}
function temporaryDirectoryError(cause) {
    return new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskError */ .Q6(`Cannot use the temporary directory ${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()}: ${cause}, or set TMPDIR to another.`);
}
/** Runs work on the files of `place`, and turns a refusal by the file system, such as a full disk, into a message. */
async function explainingDisk(place, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemError */ .Or)(error))
            throw error;
        const isOfOneFile = !(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnwritable */ .Q0)(error) && error.path?.includes(`${place}${node_path__WEBPACK_IMPORTED_MODULE_3__.sep}`);
        throw diskError((isOfOneFile && error.path) || place, (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error));
    }
}
/** To call when a program that wrote into `directory` has failed. Throws if the disk is the cause. */
async function blameDisk(directory, output) {
    const cause = (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .printedDiskError */ .i3)(output) ?? ((await isFull(directory)) ? _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .FULL_DISK */ .ym : undefined);
    if (cause !== undefined)
        throw diskError(directory, cause);
}
async function isFull(directory) {
    const space = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.statfs)(directory).catch(() => undefined);
    if (!space)
        return false;
    // A file system that sets no limit reports a total of none.
    const { blocks, bavail, bsize, files, ffree } = space;
    return (blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0);
}
/** Makes a private directory under TMPDIR, which the caller removes. */
async function makeTemporaryDirectory() {
    try {
        return await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), TEMPORARY_PREFIX));
    }
    catch (error) {
        throw temporaryDirectoryError((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ENOENT" ? "it does not exist. Create it" : (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error));
    }
}
/** Runs `work` in a private directory, which is then removed. */
async function inTemporaryDirectory(work) {
    const directory = await makeTemporaryDirectory();
    try {
        return await explainingDisk(directory, () => work(directory));
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(directory, { recursive: true, force: true });
    }
}
/** The answer of a file operation, or undefined where the file is not there. */
function ifPresent(operation) {
    return operation.catch((error) => {
        if ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ENOENT")
            return undefined;
        throw error;
    });
}
async function sizeOf(path) {
    return (await ifPresent((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)))?.size;
}
/** Replaces a file in one step, so that a reader or a kill finds the old content or the new, never a part. */
async function writeAtomically(path, content) {
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).slice(0, 64)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.part`);
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, content, { flag: "wx", flush: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, path);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { force: true });
    }
}


/***/ }),

/***/ 2048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   fL: () => (/* binding */ writeUserFile),
/* harmony export */   iH: () => (/* reexport safe */ _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__.iH)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1906);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2872);







/** Reads a file that the user named. `what` says what it is for, such as "the settings". */
function readUserFile(path, what, host, mostBytes = 2 ** 31 - 1) {
    const absolute = host.resolvePath(path);
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute).size <= mostBytes)
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute);
    }
    catch (error) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot read ${what}, ${path}: ${(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fileErrorCause */ .iH)(error)}.`, { file: path });
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot read ${what}, ${path}: it is over the limit of ${Math.floor(mostBytes / _text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6)} MiB. Check that it is the right file.`, { file: path });
}
/** Writes a file whole, with its directory. */
async function writeUserFile(path, content, host) {
    const absolute = host.resolvePath(path);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), { recursive: true });
        await (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .vK)(absolute, content);
    }
    catch (error) {
        throw new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .DiskError */ .Q6(`Cannot write ${path}: ${(0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .fileErrorCause */ .iH)(error)}.`);
    }
}


/***/ }),

/***/ 3708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);



/**
 * Runs a program, with no shell. It gets a session of its own, so neither it nor an ssh that it starts has a terminal
 * to prompt on, and ending it ends them all.
 */
async function runProgram(program, args, options) {
    const { cwd, signal, seconds, input } = options;
    // It brings Node's network modules with it, which a plan outside git has no use for.
    const { spawn } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1421, 23));
    signal.throwIfAborted();
    const env = { ...options.env, LC_ALL: "C", SSH_ASKPASS_REQUIRE: "never" };
    const child = spawn(program, args, { cwd, env, detached: process.platform !== "win32" });
    const stdout = [];
    const stderr = [];
    child.stdout.on("data", (chunk) => stdout.push(chunk));
    child.stderr.on("data", (chunk) => stderr.push(chunk));
    // A program that stops reading says why in its exit status.
    child.stdin.on("error", () => { }).end(input);
    let timedOut = false;
    const end = () => {
        try {
            if (child.pid !== undefined)
                process.kill(-child.pid);
        }
        catch {
            child.kill();
        }
    };
    const expire = () => {
        timedOut = true;
        end();
    };
    const timer = seconds === undefined ? undefined : setTimeout(expire, seconds * 1000);
    signal.addEventListener("abort", end);
    try {
        const status = await new Promise((resolve, reject) => {
            child.on("error", (error) => ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === "ENOENT" ? resolve("not installed") : reject(error)));
            child.on("close", (code) => resolve(timedOut ? "timed out" : (code ?? "killed")));
        });
        signal.throwIfAborted();
        // The system has one error for a missing program and for a missing directory to run it in.
        if (status === "not installed" && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(cwd)) {
            throw new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DiskError */ .Q6(`Cannot run ${program} in ${cwd}: there is no such directory. Create it.`);
        }
        return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener("abort", end);
    }
}


/***/ })

};
