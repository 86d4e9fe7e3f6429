export const id = 8131;
export const ids = [8131];
export const modules = {

/***/ 83439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ inQuotes),
/* harmony export */   e: () => (/* binding */ emitMap)
/* harmony export */ });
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


/***/ }),

/***/ 38890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ reuseAnyway),
/* harmony export */   l8: () => (/* binding */ savedBy),
/* harmony export */   p9: () => (/* binding */ decideReuse),
/* harmony export */   pY: () => (/* binding */ certain),
/* harmony export */   qp: () => (/* binding */ notReused),
/* harmony export */   u1: () => (/* binding */ buildEverything),
/* harmony export */   u6: () => (/* binding */ weightiest),
/* harmony export */   ux: () => (/* binding */ possible)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41906);


const KEPT = "reused: an earlier run of this build has built others against it";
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
    return arches.length > 0 ? (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(arches) : "all";
}
function sourceChange(now, before, { earlier, content }) {
    if (now.srpm !== undefined && now.sourceDigest === undefined)
        return certain(`it comes from the source RPM ${now.srpm}`);
    if (now.package !== before.package)
        return certain(`its package changed from ${before.package} to ${now.package}`);
    if (now.sourceDigest !== undefined) {
        if (now.sourceDigest === before.sourceDigest)
            return undefined;
        const source = now.srpm === undefined ? `the files in ${now.directory}` : `the source RPM ${now.srpm}`;
        return certain(before.sourceDigest === undefined ? `it now comes from ${source}` : `${source} changed`);
    }
    if (now.commit === null)
        return possible(`its ref ${now.ref} is not resolved`);
    if (before.commit === null)
        return certain(`${earlier.nsvc} has no commit on record for it`);
    const verdict = content.get(now.name);
    if (now.commit === before.commit || verdict?.same)
        return undefined;
    return certain(verdict?.why ?? `its commit changed from ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(before.commit)} to ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(now.commit)}`);
}
function shapeChange(now, before, earlier) {
    if (!before)
        return certain(`it is not in ${earlier.nsvc}`);
    if ((0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sameSet */ .XV)(now.arches, before.arches) || (before.allArches && now.arches.length === 0))
        return undefined;
    return certain(`its architectures changed from ${archesOf(before)} to ${archesOf(now)}`);
}
function compare(question) {
    const earlier = new Map(question.earlier.components.map((component) => [component.name, component]));
    return question.components.map((now) => {
        const before = earlier.get(now.name);
        const reshaped = shapeChange(now, before, question.earlier);
        const changed = reshaped ?? (before && sourceChange(now, before, question));
        return { now, before, reshaped, changed, unusable: missingBuild(before, question) };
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
    const present = compared.flatMap(({ now: { name, batch }, before, changed, unusable }) => {
        if (!before)
            return [{ batch, obstacle: certain(`${name} was added to batch ${batch}`) }];
        if (changed?.action === "build")
            return [{ batch, obstacle: certain(`${name} changed in batch ${batch}`) }];
        if (before.batch !== batch)
            return [{ batch, obstacle: certain(`${name} moved into batch ${batch}`) }];
        if (unusable)
            return [{ batch, obstacle: certain(`${name} is rebuilt in batch ${batch}`) }];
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
/** What the strategy holds against a component that has not changed itself. `affected` goes on to ask more. */
function surroundings(compared, question) {
    const { earlier, macros, setupChange, strategy, unreadModules } = question;
    if (unreadModules.length > 0)
        return () => possible(`the included module ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(unreadModules)} is not read`);
    if (strategy !== "changed-and-after" && strategy !== "affected")
        return () => undefined;
    if (macros !== earlier.macros)
        return () => certain("the macros in buildopts changed");
    if (setupChange !== undefined)
        return () => certain(setupChange);
    if (strategy === "affected")
        return () => undefined;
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
    const refusal = refusals.get(before.name);
    return refusal === undefined ? undefined : certain(refusal);
}
function toRecord(component, action, reason) {
    const { name, repository, ref, commit, sourceDigest, arches, batch } = component;
    const source = { repository, ref, commit, ...(sourceDigest !== undefined && { sourceDigest }) };
    return { name, package: component.package, ...source, arches, batch, action, reason, nvr: null };
}
function notReused(component, { action, why }, verb = "rebuilt") {
    return toRecord(component, action, `${action === "unknown" ? "not known yet" : verb}: ${why}`);
}
function reused(now, before, earlier) {
    const builtFrom = before.builtFrom ?? before.commit ?? undefined;
    const reason = now.commit === before.commit ? "unchanged since" : "its files are the same as in";
    return {
        ...toRecord(now, "reuse", `reused: ${reason} ${earlier.nsvc}`),
        nvr: before.nvr,
        ...(builtFrom !== now.commit && { builtFrom }),
        ...(before.rpmsDigest !== undefined && { rpmsDigest: before.rpmsDigest }),
        ...(before.buildroots !== undefined && { buildroots: before.buildroots }),
        ...(before.seconds !== undefined && { seconds: before.seconds }),
    };
}
/** Decides each component against an earlier build, with a reason of one sentence. */
function decideReuse(question) {
    const compared = compare(question);
    const blocked = question.rules === "strict" && question.strategy !== "affected" ? strictBlock(compared) : undefined;
    const around = surroundings(compared, question);
    return compared.map((one) => {
        const { now, before, changed, unusable } = one;
        const obstacle = weightiest([changed, blocked, around(one)]) ?? unusable;
        if (!obstacle && before)
            return reused(now, before, question.earlier);
        if (!obstacle)
            throw new Error(`${now.name} is new, yet nothing stands against its reuse`);
        const record = notReused(now, obstacle, before ? "rebuilt" : "built");
        if (obstacle.action === "unknown")
            return record;
        const hasMoved = before?.repository === now.repository && now.commit !== null && before.commit !== now.commit;
        return hasMoved && before.commit !== null ? { ...record, earlierCommit: before.commit } : record;
    });
}
/** For a build with nothing to reuse from. `why` is the second half of a sentence. */
function buildEverything(components, why) {
    return components.map((component) => toRecord(component, "build", `built: ${why}`));
}
/** How many components the earlier build saves. One that is settled already is reused whichever build that is. */
function savedBy(decided) {
    return decided.filter(({ action, reason }) => action === "reuse" && reason !== KEPT).length;
}
/** Puts in a reused build that is settled already. */
function reuseAnyway(component, nvr, builtFrom) {
    return {
        ...toRecord(component, "reuse", KEPT),
        nvr,
        ...(builtFrom !== null && builtFrom !== component.commit && { builtFrom }),
    };
}


/***/ }),

/***/ 17257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFinishedBuildOf),
/* harmony export */   EO: () => (/* binding */ findEarlierBuild),
/* harmony export */   Iu: () => (/* binding */ incompatibility),
/* harmony export */   dM: () => (/* binding */ unfinishedBuilds),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);


function newestFirst(records) {
    const time = ({ completed }) => (completed === null ? 0 : Date.parse(completed));
    return records.toSorted((a, b) => time(b) - time(a) || (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBytes */ .bg)(b.nsvc, a.nsvc));
}
/** Whether a record is a finished, real build of this stream. */
function isFinishedBuildOf(record, { name, stream }) {
    const earlier = (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(record.nsvc);
    return earlier.name === name && earlier.stream === stream && record.state === "ready" && !record.scratch;
}
/** Why a build of the wanted stream cannot be reused from, if it cannot: the second half of a sentence. */
function incompatibility(record, { strategy, isLocal }, { buildContext }) {
    if (record.buildContext !== buildContext)
        return "it has other streams in its buildroot";
    const isLenient = isLocal && record.builder !== undefined;
    if (record.builder !== undefined && !isLocal)
        return "it is a local build, which Koji does not have";
    if (record.state !== "ready" && !isLenient)
        return `its state is ${record.state}`;
    if (record.scratch)
        return "it is a scratch build";
    if (record.source === null && !isLenient)
        return "it did not come from a committed source";
    // Such a build may hold components that were never built against its earlier batches.
    const isPatchwork = record.strategy === "only-changed" || record.strategy === "affected";
    return isPatchwork && strategy === "changed-and-after" ? `it ${patchwork(record)}` : undefined;
}
function patchwork({ strategy }) {
    return `counts as built with ${strategy}, which changed-and-after cannot build on`;
}
function whyNone(history, wanted) {
    const module = `${wanted.name}:${wanted.stream}`;
    const finished = history.filter((record) => isFinishedBuildOf(record, wanted));
    if (finished.length === 0)
        return `${module} has no finished build yet`;
    const alike = finished.filter((record) => wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext));
    if (alike.length === 0)
        return `no earlier build of ${module} has the same streams in its buildroot`;
    if (!wanted.isLocal && alike.every(({ builder }) => builder !== undefined))
        return `every matching build of ${module} is a local one, which Koji does not have`;
    const committed = alike.find(({ source, builder }) => (builder === undefined ? source !== null : wanted.isLocal));
    if (!committed)
        return `no matching build of ${module} came from a committed source`;
    return `${committed.nsvc} ${patchwork(committed)}`;
}
/** The last compatible build. `history` is newest first. */
function findEarlierBuild(history, wanted) {
    for (const context of wanted.contexts) {
        const record = history.find((candidate) => isFinishedBuildOf(candidate, wanted) && !incompatibility(candidate, wanted, context));
        if (!record)
            continue;
        const lower = context.lowerPlatform ? `, on the lower platform ${context.lowerPlatform}` : "";
        return { record, why: `it is the last finished build with the same streams in its buildroot${lower}` };
    }
    return { record: undefined, why: whyNone(history, wanted) };
}
/** The compatible builds of higher versions than `finished` that failed or were killed, highest first. */
function unfinishedBuilds(history, wanted, finished) {
    const versionOf = (record) => (record ? BigInt((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(record.nsvc).version) : -1n);
    return history
        .filter((record) => record.nsvc.startsWith(`${wanted.name}:${wanted.stream}:`) && record.state !== "ready")
        .filter((record) => wanted.contexts.some((context) => !incompatibility(record, wanted, context)))
        .filter((record) => versionOf(record) > versionOf(finished) && record.components.some(({ nvr }) => nvr !== null))
        .sort((a, b) => (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx)(versionOf(b), versionOf(a)));
}


/***/ }),

/***/ 32872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   LN: () => (/* binding */ makeTemporaryDirectory),
/* harmony export */   ai: () => (/* binding */ inTemporaryDirectory),
/* harmony export */   b$: () => (/* binding */ blameDisk),
/* harmony export */   jF: () => (/* binding */ explainingDisk),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   wO: () => (/* binding */ diskError),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);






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
/** A hard link, or a copy where there can be none, as across file systems. */
function linkOrCopy(from, to) {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.link)(from, to).catch(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(from, to));
}


/***/ }),

/***/ 82048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   fL: () => (/* binding */ writeUserFile),
/* harmony export */   iH: () => (/* reexport safe */ _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__.iH)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41906);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);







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

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   Vt: () => (/* binding */ shownSource),
/* harmony export */   dX: () => (/* binding */ urlBelow),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   zA: () => (/* binding */ shownUrl)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);

/** An address for a message: without its login, and without its query, which may hold a signature. */
function shownUrl(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
/** Reads an address that a user gave. */
function parseUrl(text) {
    if (URL.canParse(text))
        return new URL(text);
    const shown = text.replace(/\/\/.*@/s, "//").replace(/\?.*/s, "");
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${shown} is not a valid URL. In a login, write characters such as / and # as %2F and %23.`);
}
/** The address of `path`, a plain relative file name, in the directory `base`. The login and the query carry over. */
function urlBelow(base, path) {
    const url = new URL(base);
    url.pathname = `${base.pathname.replace(/\/$/, "")}/${path.replaceAll("%", "%25").replaceAll("\\", "%5C")}`;
    return url;
}
function isUrl(source) {
    return /^[a-z][a-z0-9+.-]*:\/\//i.test(source);
}
/** A path or an address that a user gave, for a message. */
function shownSource(source) {
    return isUrl(source) ? shownUrl(parseUrl(source)) : source;
}


/***/ }),

/***/ 68273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize),
/* harmony export */   j: () => (/* binding */ memoizeByObject)
/* harmony export */ });
/** Makes a function of some words work out its answer once for each list of them. */
function memoize(work) {
    const answers = new Map();
    return (...args) => {
        const key = args.join("\0");
        const answer = answers.get(key) ?? work(...args);
        answers.set(key, answer);
        return answer;
    };
}
/** The same for a function of one object that never changes. The answer is kept for as long as the object is. */
function memoizeByObject(work) {
    const answers = new WeakMap();
    return (subject) => {
        const answer = answers.get(subject) ?? work(subject);
        answers.set(subject, answer);
        return answer;
    };
}


/***/ })

};
