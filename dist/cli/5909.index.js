export const id = 5909;
export const ids = [5909];
export const modules = {

/***/ 8926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ NAME_RULE),
/* harmony export */   Hf: () => (/* binding */ isValidArch),
/* harmony export */   _E: () => (/* binding */ NSVC_PATTERN),
/* harmony export */   jA: () => (/* binding */ splitNsvc),
/* harmony export */   me: () => (/* binding */ HIGHEST_VERSION),
/* harmony export */   uV: () => (/* binding */ isValidName),
/* harmony export */   yB: () => (/* binding */ formatNsvc)
/* harmony export */ });
const HIGHEST_VERSION = 2n ** 64n - 1n;
const NSVC_PATTERN = /^[^:\s]+:[^:\s]+:\d+:[^:\s]+$/;
function formatNsvc({ name, stream, version, context }) {
    return `${name}:${stream}:${version}:${context}`;
}
/** Splits text that is known to match `NSVC_PATTERN`. */
function splitNsvc(nsvc) {
    const [name = "", stream = "", version = "", context = ""] = nsvc.split(":");
    return { name, stream, version, context };
}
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

/***/ 3807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YL: () => (/* binding */ STRATEGIES),
/* harmony export */   kl: () => (/* binding */ ACTIONS),
/* harmony export */   q7: () => (/* binding */ RECORD_FORMAT),
/* harmony export */   xj: () => (/* binding */ STATES)
/* harmony export */ });
const RECORD_FORMAT = 1;
const STRATEGIES = ["all", "changed-and-after", "only-changed", "affected"];
const STATES = ["planned", "init", "wait", "build", "done", "ready", "failed"];
const ACTIONS = ["build", "reuse", "unknown"];


/***/ }),

/***/ 3439:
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

/***/ 5799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readNsvc),
/* harmony export */   i: () => (/* binding */ readRequest)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3807);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9167);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2698);
/* harmony import */ var _local_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3502);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8377);








const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
function readStreamLists(values, name) {
    const lists = new Map();
    for (const entry of values.list(name)) {
        const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
        const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
        if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
        }
        if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
        }
        if (lists.has(module))
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, entry, `${module} is given twice; put its streams in one value.`);
        lists.set(module, streams);
    }
    return lists;
}
function readDefaultStreams(values) {
    return new Map([...readStreamLists(values, "default-stream")].map(([module, streams]) => {
        const [stream] = streams;
        if (stream !== undefined && streams.length === 1 && !stream.startsWith("-"))
            return [module, stream];
        throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "default-stream", `${module}:${streams.join() || "*"}`, "Name one stream, as NAME:STREAM.");
    }));
}
function readVersion(values) {
    const version = values.text("module-version");
    if (version === undefined || version === "auto")
        return version;
    if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .HIGHEST_VERSION */ .me)
        return BigInt(version).toString();
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "module-version", version, `Give a whole number from 1 to ${_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .HIGHEST_VERSION */ .me}, such as 20240102030405, or auto.`);
}
function readStrategy(values) {
    const given = values.text("rebuild-strategy");
    const strategy = _formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__/* .STRATEGIES */ .YL.find((known) => known === given);
    if (given === undefined || strategy)
        return strategy;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "rebuild-strategy", given, `Use ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__/* .STRATEGIES */ .YL, "or")}.${(0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, _formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__/* .STRATEGIES */ .YL)}`);
}
function readNsvc(values, name) {
    const nsvc = values.text(name);
    if (nsvc === undefined || _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .NSVC_PATTERN */ ._E.test(nsvc))
        return nsvc;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}
function readTimeout(values) {
    const duration = values.text("timeout");
    if (duration === undefined)
        return undefined;
    const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
    const total = [...duration.matchAll(part)].reduce((sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0);
    if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER)
        return Math.round(total);
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
}
function readRequest(values, usualBuilder = "koji") {
    const local = (0,_local_options_js__WEBPACK_IMPORTED_MODULE_3__/* .readLocalRequest */ .tK)(values, usualBuilder);
    const scratch = values.isOn("scratch");
    const srpms = values.list("srpm");
    if (srpms.length > 0 && !scratch && !local) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Only a scratch build can take ${values.label("srpm")}. Add ${values.label("scratch")}, or commit the change.`);
    }
    return {
        modulemd: values.text("modulemd"),
        indexes: values.list("index"),
        config: values.text("config"),
        name: values.text("name"),
        stream: values.text("stream"),
        version: readVersion(values),
        branch: values.text("branch"),
        overrides: {
            buildrequires: readStreamLists(values, "buildrequire-override"),
            requires: readStreamLists(values, "require-override"),
        },
        defaultStreams: readDefaultStreams(values),
        contexts: values.list("context"),
        strategy: readStrategy(values),
        reuseFrom: readNsvc(values, "reuse-components-from"),
        history: values.text("history"),
        reference: values.text("reference"),
        scratch,
        srpms,
        out: values.text("out"),
        offline: values.isOn("offline"),
        hub: (0,_hub_options_js__WEBPACK_IMPORTED_MODULE_2__/* .readHubRequest */ .l_)(values),
        local,
        timeout: readTimeout(values),
        keepTasks: values.isOn("keep-tasks"),
    };
}


/***/ }),

/***/ 8890:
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
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1906);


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

/***/ 7257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFinishedBuildOf),
/* harmony export */   EO: () => (/* binding */ findEarlierBuild),
/* harmony export */   Iu: () => (/* binding */ incompatibility),
/* harmony export */   dM: () => (/* binding */ unfinishedBuilds),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(853);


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

/***/ 652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I8: () => (/* binding */ findCheckout),
/* harmony export */   O: () => (/* binding */ trackedFiles),
/* harmony export */   _5: () => (/* binding */ isUnchanged)
/* harmony export */ });
/* unused harmony exports repositoryRoot, fileAt */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8996);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1038);





const DESCRIBE_HEAD = [
    ...["log", "-1", "--no-show-signature", "--no-color", "--format=%H%n%ct%n%D"],
    ...["--decorate=full", "--decorate-refs=HEAD", "--decorate-refs=refs/heads/", "HEAD", "--"],
];
/** The repository that holds `directory`; undefined outside one, or without git. */
async function findCheckout(directory, host) {
    const root = repositoryRoot(directory);
    if (root === undefined)
        return undefined;
    const [head, origin] = await Promise.all([
        readHead(root, host),
        (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(root, ["config", "--get", "remote.origin.url"], host),
    ]);
    return head && { root, ...head, url: origin ? publicUrl(origin) : undefined };
}
/** Found without git, which may refuse the repository. */
function repositoryRoot(directory) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(directory) ? rootAbove((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory)) : undefined;
}
function rootAbove(directory) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, ".git")))
        return directory;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory) === directory ? undefined : rootAbove((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory));
}
async function readHead(root, host) {
    const described = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .localGit */ .sz)(root, DESCRIBE_HEAD, host);
    if (described.status === 0) {
        const [commit, seconds, refs = ""] = described.stdout.toString().split("\n");
        const branch = /HEAD -> refs\/heads\/(\S+?)(?:, |$)/.exec(refs)?.[1];
        return { branch, commit, committed: new Date(Number(seconds) * 1000) };
    }
    const unborn = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(root, ["symbolic-ref", "--short", "HEAD"], host);
    if (unborn !== undefined)
        return { branch: unborn, commit: undefined, committed: undefined };
    host.log.info(`Going on without the git repository at ${root} (${(0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .complaintOf */ .Nx)(described)}).`);
    return undefined;
}
function publicUrl(origin) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(origin) ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(origin).href : (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .ri)((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_4__/* .fromScpForm */ .PO)(origin));
}
/** Whether the file is tracked, and is as HEAD has it. */
async function isUnchanged(checkout, absolutePath, host) {
    if (checkout.commit === undefined || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(absolutePath))
        return false;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(checkout.root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(absolutePath)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join("/");
    // Digests, because `git status` trusts the index, and so misses a file marked assume-unchanged.
    const [committed, present] = await Promise.all([
        (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(checkout.root, ["rev-parse", "--verify", "--quiet", `${checkout.commit}:${path}`], host),
        (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(checkout.root, ["hash-object", "--", path], host),
    ]);
    return committed !== undefined && committed === present;
}
/** The tracked files that match a pathspec, as absolute paths. */
function trackedFiles({ root }, pathspecs, host) {
    const listing = (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutputNow */ .Kv)(root, ["ls-files", "-z", "--", ...pathspecs], host) ?? "";
    return listing.split("\0").flatMap((path) => (path === "" ? [] : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
}
/** The file at a revision that is already here. `path` is relative to `directory`. */
async function fileAt(directory, revision, path, host) {
    if (revision === "" || revision.startsWith("-"))
        return undefined;
    const { status, stdout } = await localGit(directory, ["cat-file", "blob", `${revision}:./${path}`], host);
    return status === 0 ? stdout : undefined;
}


/***/ }),

/***/ 8996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ki: () => (/* binding */ repositoryProblem),
/* harmony export */   PO: () => (/* binding */ fromScpForm),
/* harmony export */   Tb: () => (/* binding */ refProblem),
/* harmony export */   Tr: () => (/* binding */ allowedSchemes),
/* harmony export */   WC: () => (/* binding */ needsNetwork),
/* harmony export */   WM: () => (/* binding */ isCommit),
/* harmony export */   WU: () => (/* binding */ gitUrl),
/* harmony export */   iW: () => (/* binding */ kojiSourceUrl),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
const NETWORK_SCHEMES = ["https", "http", "git", "ssh"];
const SCP_FORM = /^(?:([^@/:\s]+)@)?([^@/:\s]{2,}):(?![:]|\/\/)\/?(.+)$/;
function isCommit(ref) {
    return /^[0-9a-f]{40}$/i.test(ref);
}
/** The protocols that git may use, as `GIT_ALLOW_PROTOCOL` lists them. */
function allowedSchemes(allowsFile) {
    return allowsFile ? [...NETWORK_SCHEMES, "file"] : NETWORK_SCHEMES;
}
/** The URL as git takes it: without Koji's `git+` in front and its `?` behind. */
function gitUrl(url) {
    return url.replace(/^git\+(?=[a-z]+:\/\/)/, "").replace(/\?$/, "");
}
/** Takes the logins out of every URL in a text. An ssh user's name is no secret, and is needed. */
function withoutCredentials(text) {
    return text.replace(/(?<![a-z+])([a-z+]+:\/\/)([^/\s]*)@/gi, (_all, scheme, login) => /ssh:/i.test(scheme) ? `${scheme}${login.replace(/:.*/, "")}@` : scheme);
}
/** Turns `git@host:path` into an `ssh://` URL, and leaves anything else as it is. */
function fromScpForm(url) {
    const [, user, server, path] = SCP_FORM.exec(url) ?? [];
    return server === undefined ? url : `ssh://${user === undefined ? "" : `${user}@`}${server}/${path}`;
}
/** Why a component cannot come from this URL, if it cannot. */
function repositoryProblem(url, allowsFile) {
    const subject = `The repository ${JSON.stringify(withoutCredentials(url))}`;
    const scheme = /^([a-z][a-z0-9+.-]*):\/\//.exec(gitUrl(url))?.[1];
    if (scheme === "file" && !allowsFile) {
        return `${subject} is a local path, which a workflow may not read. Use an https, http, git or ssh URL.`;
    }
    if (scheme === undefined || !allowedSchemes(allowsFile).includes(scheme)) {
        const example = url.includes("@") && fromScpForm(url) !== url ? "ssh://git@host/path" : "https://host/path";
        return `${subject} is not an https, http, git or ssh URL. Write it as ${example}.`;
    }
    if (withoutCredentials(url) !== url) {
        return `${subject} has a login in its URL, which would be published with the module. Remove it, and give it to git's credential helper.`;
    }
    if (/[?#]/.test(gitUrl(url)))
        return `${subject} has a "?" or "#" part. Remove it; the commit comes from "ref".`;
    if (/[\s\p{Cc}]/u.test(url))
        return `${subject} has a space or a control character. Remove or percent-encode it.`;
    const hasHost = scheme === "file" || /^[^/]+\/\/(?:\w[^/@]*@)?[\w[][^/@]*(?:\/|$)/.test(url);
    return hasHost && URL.canParse(url)
        ? undefined
        : `${subject} names no valid host. Write it as ${scheme}://host/path.`;
}
/** Why this cannot be a branch, a tag or a commit, by the rules of `git check-ref-format`. */
function refProblem(ref) {
    if (ref === "")
        return "The ref is empty. Name a branch, a tag or a commit.";
    const forbidden = /^[-+./]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(?:\/|$)|[./]$|^@$/u.exec(ref)?.[0];
    if (forbidden === undefined)
        return undefined;
    return `The ref ${JSON.stringify(ref)} is not a name that git allows, because of its ${JSON.stringify(forbidden)}. Name a branch, a tag or a commit.`;
}
/** What Koji's `build` takes. It would read a bare `https://` URL as the path of a source RPM. */
function kojiSourceUrl(url, commit) {
    const plain = gitUrl(url);
    return `${/^(?:https?|ssh):/.test(plain) ? "git+" : ""}${plain}?#${commit}`;
}
function needsNetwork(url) {
    return !gitUrl(url).startsWith("file:");
}


/***/ }),

/***/ 1038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ gitOutputNow),
/* harmony export */   Nx: () => (/* binding */ complaintOf),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   oM: () => (/* binding */ gitOutput),
/* harmony export */   pl: () => (/* binding */ networkGit),
/* harmony export */   qn: () => (/* binding */ lacksObject),
/* harmony export */   sz: () => (/* binding */ localGit)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3708);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8996);




const LOCAL_SECONDS = 120;
const NETWORK_SECONDS = 600;
const RETRY_MILLISECONDS = 500;
/** Set when we run from a git hook; they would point every command at that hook's repository. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE)$/;
/** What git prints when trying again cannot help. */
const REFUSAL = /repository.* not found|could not be found|not appear to be a git repository|is this a git repository|not exported|could not read (?:Username|Password)|Authentication failed|(?:Permission|access) denied|returned error: 4(?!08|29)|Host key verification|certificate|not allowed|dubious ownership/i;
function gitEnvironment(host, schemes) {
    return {
        // A transfer that stalls for a minute is given up, unless the user says otherwise.
        GIT_HTTP_LOW_SPEED_LIMIT: "1",
        GIT_HTTP_LOW_SPEED_TIME: "60",
        ...Object.fromEntries(Object.entries(host.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))),
        GIT_ALLOW_PROTOCOL: schemes.join(":"),
        GIT_TERMINAL_PROMPT: "0",
        GCM_INTERACTIVE: "never",
        // Koji builds the commits as they are, whatever a checkout pretends about them.
        GIT_NO_REPLACE_OBJECTS: "1",
        GIT_GRAFT_FILE: "",
    };
}
/** Runs git with no protocol allowed, so that not even a partial clone reaches for the network. */
function localGit(directory, args, host) {
    const env = gitEnvironment(host, []);
    return (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, { cwd: directory, env, signal: host.signal, seconds: LOCAL_SECONDS });
}
/** What a local command printed, trimmed; undefined if it failed. */
async function gitOutput(directory, args, host) {
    const { status, stdout } = await localGit(directory, args, host);
    return status === 0 ? stdout.toString().trim() : undefined;
}
/** The same for a caller that cannot wait. Node's process module is loaded only now, since it slows the start. */
function gitOutputNow(directory, args, host) {
    const options = { cwd: directory, env: gitEnvironment(host, []), timeout: LOCAL_SECONDS * 1000, maxBuffer: Infinity };
    const finished = process.getBuiltinModule?.("node:child_process").spawnSync("git", args, options);
    return finished?.status === 0 ? finished.stdout.toString().trim() : undefined;
}
/** Runs a command that talks to a server, once more if the server might answer the next time. */
async function networkGit(directory, args, host) {
    const env = gitEnvironment(host, (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .allowedSchemes */ .Tr)(host.allowsFileRepositories));
    const options = { cwd: directory, env, signal: host.signal, seconds: NETWORK_SECONDS };
    const first = await (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, options);
    if (first.status === 0 || typeof first.status === "string" || isRefusal(first) || lacksObject(first))
        return first;
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(RETRY_MILLISECONDS, undefined, { signal: host.signal });
    return (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, options);
}
function isRefusal({ stderr }) {
    return REFUSAL.test(stderr);
}
/** Whether the server answered, but does not have the object or will not hand it out in the way asked. */
function lacksObject({ stderr }) {
    return /not our ref|unadvertised object|couldn't find remote ref|does not support (?:shallow|--deepen)/i.test(stderr);
}
/** The line in which git says what went wrong. */
function complaintOf({ status, stderr }) {
    const line = stderr.split("\n").find((text) => text.trim() !== "" && !/^(?:warning|hint):/i.test(text));
    if (typeof status === "string" || line === undefined)
        return `git: ${status}`;
    return (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .ri)(line.replace(/^(?:fatal|error): /, "").trim()).replace(/\.$/, "");
}
function failureOf(repository, result, { inWorkflow }) {
    const shown = (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .ri)(repository);
    if (result.status === "not installed")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`Reading ${shown} needs git. Install it.`);
    const cause = complaintOf(result);
    const login = inWorkflow ? "the input `git-credentials`" : "git's credentials";
    return isRefusal(result)
        ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The repository ${shown} does not exist or cannot be read (${cause}). Check the URL, and ${login} if it is private.`)
        : new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7(`The repository ${shown} cannot be reached (${cause}). Try again later.`);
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
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);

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

/***/ 8273:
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
