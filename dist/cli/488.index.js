export const id = 488;
export const ids = [488,370,989,381];
export const modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3759);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6453);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5380);



// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema() {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
    const nsvc = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .NSVC_PATTERN */ ._E));
    const lists = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
    const component = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        name: text,
        package: text,
        repository: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        ref: text,
        commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        batch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
        action: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIONS */ .kl),
        reason: text,
        nvr: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        builtFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        rpmsDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        allArches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
        task: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        format: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7),
        nsvc,
        state: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj),
        scratch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        strategy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STRATEGIES */ .YL),
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ url: text, commit: text })),
        completed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((time) => !Number.isNaN(Date.parse(time))))),
        buildrequires: lists,
        requires: lists,
        buildroot: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(nsvc),
        buildContext: text,
        runtimeContext: text,
        macros: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        reusedFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(nsvc),
        reuseNotes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        components: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(component),
        modulemd: text,
        koji: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ hub: text, tag: text, build: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()) })),
    });
}
let schema;
/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
function checkRecord(value) {
    const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
    if (typeof format === "number" && format > _record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7) {
        return { flaw: `it has format ${format}, which takes a newer release of modbuild` };
    }
    schema ??= recordSchema();
    const result = schema.safeParse(value);
    if (result.success)
        return { record: result.data };
    const field = result.error.issues[0]?.path.join(".");
    return { flaw: field ? `its field ${field} is missing or wrong` : "it is not a build record" };
}
function parseRecord(text) {
    let value;
    try {
        value = JSON.parse(text.replace(/^\uFEFF/, ""));
    }
    catch {
        return { flaw: "it is not whole JSON" };
    }
    return checkRecord(value);
}


/***/ }),

/***/ 6453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _E: () => (/* binding */ NSVC_PATTERN),
/* harmony export */   jA: () => (/* binding */ splitNsvc),
/* harmony export */   me: () => (/* binding */ HIGHEST_VERSION),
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


/***/ }),

/***/ 6447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   dX: () => (/* binding */ urlBelow),
/* harmony export */   zA: () => (/* binding */ shownUrl)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);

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


/***/ }),

/***/ 712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readNsvc),
/* harmony export */   i: () => (/* binding */ readRequest)
/* harmony export */ });
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6453);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5380);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4185);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8793);






const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
function wrong(values, name, value, fix) {
    return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${JSON.stringify(value)} is not a valid value for ${values.label(name)}. ${fix}`);
}
function readStreamLists(values, name) {
    const lists = new Map();
    for (const entry of values.list(name)) {
        const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
        const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
        if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
            throw wrong(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
        }
        if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
            throw wrong(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
        }
        if (lists.has(module))
            throw wrong(values, name, entry, `${module} is given twice; put its streams in one value.`);
        lists.set(module, streams);
    }
    return lists;
}
function readDefaultStreams(values) {
    return new Map([...readStreamLists(values, "default-stream")].map(([module, streams]) => {
        const [stream] = streams;
        if (stream !== undefined && streams.length === 1 && !stream.startsWith("-"))
            return [module, stream];
        throw wrong(values, "default-stream", `${module}:${streams.join() || "*"}`, "Name one stream, as NAME:STREAM.");
    }));
}
function readVersion(values) {
    const version = values.text("module-version");
    if (version === undefined)
        return undefined;
    if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .HIGHEST_VERSION */ .me)
        return BigInt(version).toString();
    throw wrong(values, "module-version", version, `Give a whole number from 1 to ${_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .HIGHEST_VERSION */ .me}, such as 20240102030405.`);
}
function readStrategy(values) {
    const given = values.text("rebuild-strategy");
    const strategy = _record_record_js__WEBPACK_IMPORTED_MODULE_4__/* .STRATEGIES */ .YL.find((known) => known === given);
    if (given === undefined || strategy)
        return strategy;
    throw wrong(values, "rebuild-strategy", given, `Use ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(_record_record_js__WEBPACK_IMPORTED_MODULE_4__/* .STRATEGIES */ .YL, "or")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(given, _record_record_js__WEBPACK_IMPORTED_MODULE_4__/* .STRATEGIES */ .YL)}`);
}
function readNsvc(values, name) {
    const nsvc = values.text(name);
    if (nsvc === undefined || _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .NSVC_PATTERN */ ._E.test(nsvc))
        return nsvc;
    throw wrong(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}
function readTimeout(values) {
    const duration = values.text("timeout");
    if (duration === undefined)
        return undefined;
    const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
    const total = [...duration.matchAll(part)].reduce((sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0);
    if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER)
        return Math.round(total);
    throw wrong(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
}
function readRequest(values) {
    const scratch = values.isOn("scratch");
    const srpms = values.list("srpm");
    if (srpms.length > 0 && !scratch) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Only a scratch build can take ${values.label("srpm")}. Add ${values.label("scratch")}, or commit the change.`);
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
        timeout: readTimeout(values),
        keepTasks: values.isOn("keep-tasks"),
    };
}


/***/ }),

/***/ 9513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFinishedBuildOf),
/* harmony export */   EO: () => (/* binding */ findEarlierBuild),
/* harmony export */   Iu: () => (/* binding */ incompatibility),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9891);


function newestFirst(records) {
    const time = ({ completed }) => (completed === null ? 0 : Date.parse(completed));
    return records.toSorted((a, b) => time(b) - time(a) || (0,_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBytes */ .bg)(b.nsvc, a.nsvc));
}
/** Whether a record is a finished, real build of this stream. */
function isFinishedBuildOf(record, { name, stream }) {
    const earlier = (0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(record.nsvc);
    return earlier.name === name && earlier.stream === stream && record.state === "ready" && !record.scratch;
}
/** Why a build of the wanted stream cannot be reused from, if it cannot: the second half of a sentence. */
function incompatibility(record, { strategy }, { buildContext }) {
    if (record.buildContext !== buildContext)
        return "it has other streams in its buildroot";
    if (record.state !== "ready")
        return `its state is ${record.state}`;
    if (record.scratch)
        return "it is a scratch build";
    if (record.source === null)
        return "it did not come from a committed source";
    // Such a build may hold components that were never built against its earlier batches.
    const isPatchwork = strategy === "changed-and-after" && record.strategy === "only-changed";
    return isPatchwork ? "it counts as built with only-changed, which changed-and-after cannot build on" : undefined;
}
function whyNone(history, wanted) {
    const module = `${wanted.name}:${wanted.stream}`;
    const finished = history.filter((record) => isFinishedBuildOf(record, wanted));
    if (finished.length === 0)
        return `${module} has no finished build yet`;
    const alike = finished.filter((record) => wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext));
    if (alike.length === 0)
        return `no earlier build of ${module} has the same streams in its buildroot`;
    const committed = alike.find((record) => record.source !== null);
    if (!committed)
        return `no matching build of ${module} came from a committed source`;
    return `${committed.nsvc} counts as built with only-changed, which changed-and-after cannot build on`;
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


/***/ }),

/***/ 9714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ LEAD_SIZE),
/* harmony export */   KK: () => (/* binding */ HEADER_MAGIC),
/* harmony export */   RY: () => (/* binding */ ENTRY_SIZE),
/* harmony export */   TA: () => (/* binding */ LEAD_MAGIC),
/* harmony export */   Uo: () => (/* binding */ HEADER_ALIGNMENT),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   eV: () => (/* binding */ ValueType),
/* harmony export */   hB: () => (/* binding */ INTRO_SIZE),
/* harmony export */   jC: () => (/* binding */ padded),
/* harmony export */   ry: () => (/* binding */ SignatureTag),
/* harmony export */   vw: () => (/* binding */ Tag)
/* harmony export */ });
const LEAD_MAGIC = 0xedabeedb;
const LEAD_SIZE = 96;
const HEADER_MAGIC = 0x8eade801;
/** A header is its magic, its counts, an entry for each tag, and then the values. */
const INTRO_SIZE = 16;
const ENTRY_SIZE = 16;
/** The main header starts at a multiple of this. */
const HEADER_ALIGNMENT = 8;
const ValueType = { int16: 3, int32: 4, string: 6, binary: 7, strings: 8, translated: 9 };
const SignatureTag = { region: 62, headerSha256: 273, size: 1000, md5: 1004 };
const Tag = {
    region: 63,
    locales: 100,
    name: 1000,
    version: 1001,
    release: 1002,
    summary: 1004,
    description: 1005,
    buildTime: 1006,
    size: 1009,
    license: 1014,
    os: 1021,
    arch: 1022,
    fileSizes: 1028,
    fileModes: 1030,
    fileTimes: 1034,
    fileDigests: 1035,
    fileFlags: 1037,
    fileUsers: 1039,
    fileGroups: 1040,
    sourceRpm: 1044,
    buildArches: 1089,
    sourcePackage: 1106,
    directoryIndexes: 1116,
    baseNames: 1117,
    directoryNames: 1118,
    payloadFormat: 1124,
    payloadCompressor: 1125,
    fileDigestAlgorithm: 5011,
    payloadDigest: 5092,
    payloadDigestAlgorithm: 5093,
};
/** The first multiple of `alignment` that is not below `offset`. */
function aligned(offset, alignment) {
    return Math.ceil(offset / alignment) * alignment;
}
/** `bytes`, filled with zeros up to a multiple of `alignment`. */
function padded(bytes, alignment) {
    return Buffer.concat([bytes], aligned(bytes.length, alignment));
}


/***/ }),

/***/ 3285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fE: () => (/* binding */ reportedBuilds),
/* harmony export */   od: () => (/* binding */ commaList),
/* harmony export */   u5: () => (/* binding */ askedKinds)
/* harmony export */ });
/* harmony import */ var _files_user_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2410);
/* harmony import */ var _history_parse_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4381);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6453);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1522);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4185);
/* harmony import */ var _build_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9163);







/** The values of a list, which may also be written with commas. */
function commaList(values, name) {
    return values.list(name).flatMap((value) => value.split(",").map((item) => item.trim()));
}
function askedKinds(values, otherwise) {
    const asked = commaList(values, "kind");
    const unknown = asked.find((word) => !_build_files_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW.some((kind) => kind === word));
    if (unknown === undefined)
        return asked.length > 0 ? _build_files_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW.filter((kind) => asked.includes(kind)) : otherwise;
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${JSON.stringify(unknown)} is not a valid value for ${values.label("kind")}. Use ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(_build_files_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW, "or")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(unknown, _build_files_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW)}`);
}
/** The finished builds in the report of a run; only the one named, or those of the contexts named, if any are. */
function reportedBuilds(file, only, host, problems) {
    const { nsvc, contexts = [] } = only;
    const all = readReport(file, host);
    const absent = [
        ...(nsvc === undefined || all.some((build) => build.nsvc === nsvc) ? [] : [nsvc]),
        ...contexts.filter((context) => !all.some((build) => (0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .splitNsvc */ .jA)(build.nsvc).context === context)),
    ];
    if (absent.length > 0) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`The report has no build ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(absent, "or")}. It has ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(all.map((build) => build.nsvc))}.`, { file });
    }
    const asked = all.filter((build) => build.nsvc === (nsvc ?? build.nsvc) &&
        (contexts.length === 0 || contexts.includes((0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .splitNsvc */ .jA)(build.nsvc).context)));
    const finished = asked.filter(({ state, scratch }) => state === "ready" && !scratch);
    for (const build of asked.filter((one) => !finished.includes(one))) {
        const why = build.scratch ? "it is a scratch build, which Koji never imports" : `its state is ${build.state}`;
        problems.warn(`${build.nsvc} is left out, because ${why}.`, { file });
    }
    if (finished.length > 0)
        return finished;
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz("The report has no real build that is ready. Give the report of a finished build.", { file });
}
function readReport(file, host) {
    const refusal = (flaw) => new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`The report cannot be used, because ${flaw}. Give the output of "modbuild build --json", or the Action's report-file.`, { file });
    const text = (0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readUserFile */ .E1)(file, "the report", host).toString();
    let report;
    try {
        report = JSON.parse(text);
    }
    catch {
        throw refusal("it is not whole JSON");
    }
    const builds = report !== null && typeof report === "object" && "builds" in report ? report.builds : undefined;
    if (!Array.isArray(builds) || builds.length === 0)
        throw refusal("it has no builds");
    return builds.map((build) => {
        const parsed = (0,_history_parse_record_js__WEBPACK_IMPORTED_MODULE_6__/* .checkRecord */ .E)(build);
        if ("flaw" in parsed)
            throw refusal(`of one of its builds, ${parsed.flaw}`);
        return parsed.record;
    });
}


/***/ }),

/***/ 9163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   bg: () => (/* binding */ FOLDER_OF),
/* harmony export */   pL: () => (/* binding */ isSafePath)
/* harmony export */ });
const KINDS = ["rpms", "srpms", "logs", "modulemd"];
/** The folder of a download in which each kind goes. */
const FOLDER_OF = {
    rpms: "Packages",
    srpms: "Sources",
    logs: "logs",
    modulemd: "modules",
};
/** Whether a path stays in the folder of its kind. */
function isSafePath(path, kind) {
    const [folder, ...rest] = path.split("/");
    return (folder === FOLDER_OF[kind] && rest.length > 0 && rest.every((part) => /^[^.\\:\p{Cc}][^\\\p{Cc}]*$/u.test(part)));
}


/***/ }),

/***/ 2512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   ai: () => (/* binding */ inTemporaryDirectory),
/* harmony export */   jF: () => (/* binding */ explainingDisk),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1522);




/** Runs `work` in a private directory, which is then removed. */
async function inTemporaryDirectory(work) {
    const directory = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "modbuild-store-"));
    try {
        return await work(directory);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(directory, { recursive: true, force: true });
    }
}
/** The answer of a file operation, or undefined where the file is not there. */
function ifPresent(operation) {
    return operation.catch((error) => {
        if ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === "ENOENT")
            return undefined;
        throw error;
    });
}
async function sizeOf(path) {
    return (await ifPresent((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path)))?.size;
}
/** Turns a refusal by the file system, such as a full disk, into a message. */
async function explainingDisk(place, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof Error && "syscall" in error))
            throw error;
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot use ${place}: ${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Check the path, its permissions and the free space.`);
    }
}


/***/ }),

/***/ 5377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ hasDigest),
/* harmony export */   z: () => (/* binding */ verified)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _rpm_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9714);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2512);





const HEADER_INTRO_BYTES = 16;
const HEADER_ENTRY_BYTES = 16;
/** The file's size and SHA-256, if it is there and is the file expected. */
async function verified(path, expected) {
    const size = await (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path);
    if (size === undefined || size !== (expected.size ?? size))
        return undefined;
    const sha256 = await digest(path, "sha256");
    return (await matches(path, sha256, expected)) ? { size, sha256 } : undefined;
}
function hasDigest({ sha256, md5, sigmd5 }) {
    return (sha256 ?? md5 ?? sigmd5) !== undefined;
}
async function matches(path, sha256, expected) {
    if (expected.sha256 !== undefined)
        return expected.sha256 === sha256;
    if (expected.md5 !== undefined)
        return expected.md5 === (await digest(path, "md5"));
    return expected.sigmd5 === undefined || expected.sigmd5 === (await digest(path, "md5", await endOfSignature(path)));
}
async function digest(path, algorithm, start = 0) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { start }))
        hash.update(chunk);
    return hash.digest("hex");
}
/** An RPM opens with a lead and a signature header, which is padded to eight bytes. */
async function endOfSignature(path) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(path);
    try {
        const { buffer } = await file.read(Buffer.alloc(HEADER_INTRO_BYTES), 0, HEADER_INTRO_BYTES, _rpm_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC);
        const length = HEADER_INTRO_BYTES + buffer.readUInt32BE(8) * HEADER_ENTRY_BYTES + buffer.readUInt32BE(12);
        return _rpm_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC + Math.ceil(length / 8) * 8;
    }
    finally {
        await file.close();
    }
}


/***/ }),

/***/ 201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bP: () => (/* binding */ NewerFormatError),
  _S: () => (/* binding */ parseListing),
  Ng: () => (/* binding */ parseManifest),
  Wy: () => (/* binding */ parseReceipt),
  AS: () => (/* binding */ withFormat)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var mini_schemas = __webpack_require__(5395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core_core = __webpack_require__(8532);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/schemas.js + 2 modules
var core_schemas = __webpack_require__(1041);
;// CONCATENATED MODULE: ./node_modules/zod/v4/mini/iso.js


const ZodMiniISODateTime = /*@__PURE__*/ core_core/* $constructor */.xI("ZodMiniISODateTime", (inst, def) => {
    core_schemas/* $ZodISODateTime */.Ko.init(inst, def);
    mini_schemas/* ZodMiniStringFormat */.zUr.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function datetime(params) {
    return api/* _isoDateTime */.G1(ZodMiniISODateTime, params);
}
const ZodMiniISODate = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniISODate", (inst, def) => {
    core.$ZodISODate.init(inst, def);
    schemas.ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function date(params) {
    return core._isoDate(ZodMiniISODate, params);
}
const ZodMiniISOTime = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniISOTime", (inst, def) => {
    core.$ZodISOTime.init(inst, def);
    schemas.ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function time(params) {
    return core._isoTime(ZodMiniISOTime, params);
}
const ZodMiniISODuration = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniISODuration", (inst, def) => {
    core.$ZodISODuration.init(inst, def);
    schemas.ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function duration(params) {
    return core._isoDuration(ZodMiniISODuration, params);
}

// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/store/build-files.ts
var build_files = __webpack_require__(9163);
;// CONCATENATED MODULE: ./src/store/formats.ts



const STORE_FORMAT = 1;
class NewerFormatError extends failure/* InputError */.dz {
}
function hex(digits) {
    return mini_schemas/* string */.YjP().check(api/* _regex */.Fk(new RegExp(`^[0-9a-f]{${digits}}$`)));
}
function parseFiles(schema, bytes, name) {
    const content = parse(schema, bytes, name);
    const stray = content.files.find(({ path, kind }) => !(0,build_files/* isSafePath */.pL)(path, kind));
    if (stray)
        throw new failure/* InputError */.dz(`${name} is refused: its path ${JSON.stringify(stray.path)} would leave its folder.`);
    return content;
}
function parseManifest(bytes, name) {
    const file = mini_schemas/* object */.Ikc({
        path: mini_schemas/* string */.YjP(),
        kind: mini_schemas/* enum */.k5n(build_files/* KINDS */.GW),
        arches: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()),
        modified: datetime(),
        size: mini_schemas/* int */.Whr().check(api/* _nonnegative */.UI()),
        sha256: hex(64),
        md5: mini_schemas/* optional */.lqM(hex(32)),
        sigmd5: mini_schemas/* optional */.lqM(hex(32)),
    });
    return parseFiles(mini_schemas/* object */.Ikc({ nsvc: mini_schemas/* string */.YjP(), kinds: mini_schemas/* array */.YOg(mini_schemas/* enum */.k5n(build_files/* KINDS */.GW)), files: mini_schemas/* array */.YOg(file) }), bytes, name);
}
/** The file names of a store's records. */
function parseListing(bytes, name) {
    return parse(mini_schemas/* object */.Ikc({ records: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()) }), bytes, name).records;
}
function parseReceipt(bytes, name) {
    const file = mini_schemas/* object */.Ikc({ path: mini_schemas/* string */.YjP(), kind: mini_schemas/* enum */.k5n(build_files/* KINDS */.GW) });
    return parseFiles(mini_schemas/* object */.Ikc({ complete: mini_schemas/* boolean */.zMY(), files: mini_schemas/* array */.YOg(file) }), bytes, name);
}
function withFormat(content) {
    return `${JSON.stringify({ format: STORE_FORMAT, ...content }, null, 2)}\n`;
}
function parse(schema, bytes, name) {
    let json;
    try {
        json = JSON.parse(bytes.toString());
    }
    catch {
        throw new failure/* InputError */.dz(`${name} is damaged: it is not JSON.`);
    }
    const checked = (shape) => {
        const { data, error } = shape.safeParse(json);
        if (!error)
            return data;
        throw new failure/* InputError */.dz(`${name} is damaged: ${error.issues[0]?.path.join(".") || "its content"} is missing or wrong.`);
    };
    const { format } = checked(mini_schemas/* object */.Ikc({ format: mini_schemas/* int */.Whr() }));
    if (format > STORE_FORMAT) {
        throw new NewerFormatError(`${name} has format ${format}, and this release reads ${STORE_FORMAT}. Upgrade modbuild.`);
    }
    return checked(schema);
}


/***/ }),

/***/ 1201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ readAllManifests),
/* harmony export */   O6: () => (/* binding */ updateListing),
/* harmony export */   PX: () => (/* binding */ readManifests),
/* harmony export */   pd: () => (/* binding */ refuseNewerStore),
/* harmony export */   x3: () => (/* binding */ writeText)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1522);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2512);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(201);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5891);






/** The lists of files that go with these records. One that is not there is left out. */
async function readManifests(store, names) {
    const found = await store.read(names.map((name) => `${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests}/${name}`));
    const manifests = new Map();
    const faults = new Map();
    for (const name of names) {
        const path = `${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests}/${name}`;
        const bytes = found.get(path);
        try {
            if (bytes)
                manifests.set(name, (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .parseManifest */ .Ng)(bytes, `${store.name}/${path}`));
        }
        catch (error) {
            if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz))
                throw error;
            faults.set(name, error.message);
        }
    }
    return { manifests, faults };
}
async function readAllManifests(store) {
    const names = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)((await store.list(_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests)).keys()).map(({ name }) => name);
    const { manifests, faults } = await readManifests(store, names);
    const absent = names.filter((name) => !manifests.has(name) && !faults.has(name));
    // One that did not come counts as pruned only if it is really gone.
    const stillThere = absent.length > 0 ? await store.list(_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests) : new Map();
    const withheld = absent
        .filter((name) => stillThere.has(name))
        .map((name) => [name, `${store.name} lists ${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.manifests}/${name}, but does not hand it out.`]);
    return { manifests, faults: new Map([...faults, ...withheld]) };
}
function writeText(store, path, text) {
    return (0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .inTemporaryDirectory */ .ai)(async (directory) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path)), { recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, path), text);
        await store.put(directory, [path]);
    });
}
/** Throws if a later release keeps this store. A listing that is merely damaged is written anew. */
async function refuseNewerStore(store) {
    const listing = (await store.read([_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV])).get(_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV);
    try {
        if (listing)
            (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .parseListing */ ._S)(listing, `${store.name}/${_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV}`);
    }
    catch (error) {
        if (error instanceof _formats_js__WEBPACK_IMPORTED_MODULE_4__/* .NewerFormatError */ .bP || !(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz))
            throw error;
    }
}
/** Every publisher looks again after it writes, so whoever writes last leaves a listing that misses nobody's record. */
async function updateListing(store) {
    let written;
    for (;;) {
        const listing = (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .withFormat */ .AS)({ records: (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(await store.recordNames()).map(({ name }) => name) });
        if (listing === written)
            return;
        await writeText(store, _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .LISTING */ .ZV, listing);
        written = listing;
    }
}


/***/ }),

/***/ 5891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EP: () => (/* binding */ newEntryName),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   ZV: () => (/* binding */ LISTING),
/* harmony export */   vd: () => (/* binding */ Folder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9891);




/** The names of the records, for readers that cannot list a directory. */
const LISTING = "listing.json";
const Folder = {
    /** One build record each. A build is in the store from the moment that its record is. */
    records: "contexts",
    /** Each build's list of files, under its record's name. */
    manifests: "manifests",
    /** Content, named by its SHA-256. */
    files: "files",
    /** A marker for each run that is removing files just now. */
    pruning: "pruning",
};
const ENTRY_NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-([^/\\\p{Cc}]*)\.json$/u;
/** `<time>-<name>@<stream>@<version>@<context>@<random>.json`, so that no two writers share a file. */
function newEntryName(now, nsvc) {
    const parts = [...(nsvc?.split(":") ?? []).map(encodeURIComponent), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString("hex")];
    return `${now.toISOString().replace(/[-:]|\.\d+/g, "")}-${parts.join("@")}.json`;
}
/** The names that are those of entries, newest first. */
function entriesOf(names) {
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sorted */ .IP)(names)
        .reverse()
        .flatMap((name) => {
        const [, year, month, day, hour, minute, second, rest] = ENTRY_NAME.exec(name) ?? [];
        if (rest === undefined)
            return [];
        const published = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
        const nsvc = (0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(rest.split("@").slice(0, -1).join(":"));
        return [{ name, published, nsvc: _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .NSVC_PATTERN */ ._E.test(nsvc) ? nsvc : undefined }];
    });
}


/***/ }),

/***/ 2100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vx: () => (/* binding */ isRemote),
  Ch: () => (/* binding */ openStore),
  Sv: () => (/* binding */ openWritableStore)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/git/repository-url.ts
var repository_url = __webpack_require__(514);
// EXTERNAL MODULE: ./src/net/address.ts
var address = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: ./src/store/disk.ts
var disk = __webpack_require__(2512);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/store/parallel.ts
var parallel = __webpack_require__(1658);
;// CONCATENATED MODULE: ./src/store/directory-store.ts









class DirectoryStore {
    name;
    root;
    signal;
    constructor(name, root, signal) {
        this.name = name;
        this.root = root;
        this.signal = signal;
    }
    recordNames() {
        return this.#names(layout/* Folder */.vd.records);
    }
    async read(paths) {
        const found = new Map();
        await this.#each(paths, async (path) => {
            const bytes = await (0,disk/* ifPresent */.xo)((0,promises_.readFile)((0,external_node_path_.join)(this.root, path)));
            if (bytes)
                found.set(path, bytes);
        });
        return found;
    }
    fetch(files, directory) {
        return this.#each(files, async ({ sha256 }) => {
            const target = (0,external_node_path_.join)(directory, sha256);
            const start = (await (0,disk/* sizeOf */.$d)(target)) ?? 0;
            const source = (0,external_node_fs_.createReadStream)((0,external_node_path_.join)(this.root, layout/* Folder */.vd.files, sha256), { start });
            await (0,external_node_stream_promises_.pipeline)(source, (0,external_node_fs_.createWriteStream)(target, { flags: "a" }), { signal: this.signal });
        });
    }
    async create() {
        await (0,disk/* explainingDisk */.jF)(this.name, () => (0,promises_.mkdir)(this.root, { recursive: true }));
    }
    async list(folder) {
        const sizes = new Map();
        await this.#each(await this.#names(folder), async (name) => {
            const size = await (0,disk/* sizeOf */.$d)((0,external_node_path_.join)(this.root, folder, name));
            if (size !== undefined)
                sizes.set(name, size);
        });
        return sizes;
    }
    put(directory, paths) {
        return this.#each(paths, async (path) => {
            const [source, target] = [(0,external_node_path_.join)(directory, path), (0,external_node_path_.join)(this.root, path)];
            const partial = (0,external_node_path_.join)((0,external_node_path_.dirname)(target), `.${(0,external_node_crypto_.randomBytes)(8).toString("hex")}`);
            await (0,promises_.mkdir)((0,external_node_path_.dirname)(target), { recursive: true });
            try {
                await (0,promises_.copyFile)(source, partial);
                const { mtime } = await (0,promises_.stat)(source);
                await (0,promises_.utimes)(partial, mtime, mtime);
                await (0,promises_.rename)(partial, target);
            }
            finally {
                await (0,promises_.rm)(partial, { force: true });
            }
        });
    }
    remove(folder, names) {
        return this.#each(names, (name) => (0,promises_.rm)((0,external_node_path_.join)(this.root, folder, name), { force: true }));
    }
    #names(folder) {
        return (0,disk/* explainingDisk */.jF)(this.name, async () => {
            if (!(await (0,disk/* ifPresent */.xo)((0,promises_.stat)(this.root))))
                throw new failure/* InputError */.dz(`There is no directory ${this.name}.`);
            return (await (0,disk/* ifPresent */.xo)((0,promises_.readdir)((0,external_node_path_.join)(this.root, folder)))) ?? [];
        });
    }
    #each(items, work) {
        return (0,disk/* explainingDisk */.jF)(this.name, () => (0,parallel/* inParallel */.H)(items, work));
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/host/program.ts
var program = __webpack_require__(630);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
;// CONCATENATED MODULE: ./src/store/rsync-store.ts








const IDLE_SECONDS = 120;
/** A file that vanished under rsync: another publisher's temporary file, or one just pruned. */
const VANISHED = 24;
const REFUSAL = /No such file|Permission denied|Unknown module|auth failed|read.only|Host key verification|not found/i;
/** New files get the receiver's default permissions, whatever they had here. */
const DEFAULT_PERMISSIONS = "--chmod=Da=rwx,Fa=rw";
/** A store that the real rsync reaches, through its daemon or through ssh. */
class RsyncStore {
    name;
    host;
    #root;
    constructor(name, host) {
        this.name = name;
        this.host = host;
        // "host:" is the home directory, which a slash would turn into the root.
        this.#root = /[:/]$/.test(name) ? name : `${name}/`;
    }
    async recordNames() {
        return [...(await this.list(layout/* Folder */.vd.records)).keys()];
    }
    async read(paths) {
        return (0,disk/* inTemporaryDirectory */.ai)(async (directory) => {
            await this.#copy([], this.#root, `${directory}/`, paths);
            return new DirectoryStore(this.name, directory, this.host.signal).read(paths);
        });
    }
    fetch(files, directory) {
        // A connection costs more than a small file, so each rsync takes a share of them, the large ones spread evenly.
        const names = files.toSorted((a, b) => b.size - a.size).map(({ sha256 }) => sha256);
        const shares = (0,order/* groupBy */.$z)(names.entries(), ([place]) => place % parallel/* AT_ONCE */.Q);
        return (0,parallel/* inParallel */.H)(shares.values(), (share) => {
            const paths = share.map(([, name]) => name);
            return this.#copy(["--append"], `${this.#root}${layout/* Folder */.vd.files}/`, `${directory}/`, paths);
        });
    }
    async create() {
        await (0,disk/* inTemporaryDirectory */.ai)((empty) => this.#rsync(["--recursive", DEFAULT_PERMISSIONS], [`${empty}/`, this.#root]));
    }
    async list(folder) {
        const only = [`--include=/${folder}/`, `--include=/${folder}/[!.]*`, "--exclude=*"];
        const listing = await this.#rsync(["--list-only", "--recursive", "--8-bit-output", ...only], [this.#root]);
        const lines = listing.matchAll(/^-\S+ +([\d,.]+) \S+ \S+ [^/\n]+\/(.+)$/gm);
        return new Map([...lines].map(([, size = "", name = ""]) => [name, Number(size.replace(/\D/g, ""))]));
    }
    put(directory, paths) {
        // Two listings can agree in size and in the second of their writing, which rsync would take for one content.
        const options = ["--ignore-times", "--times", "--omit-dir-times", DEFAULT_PERMISSIONS];
        return this.#copy(options, `${directory}/`, this.#root, paths);
    }
    remove(folder, names) {
        return (0,disk/* inTemporaryDirectory */.ai)((empty) => this.#copy(["--delete"], `${empty}/`, `${this.#root}${folder}/`, names));
    }
    /** Filters name the files. With `--files-from`, a daemon can take files below its module's top for vanished. */
    async #copy(options, from, to, paths) {
        if (paths.length === 0)
            return;
        const withFolders = new Set(paths.flatMap((path) => [path.replace(/\/.*/, "/"), path]));
        const patterns = [...withFolders].map((path) => `/${path.replace(/[*?[]/g, "\\$&")}\n`).join("");
        await this.#rsync([...options, "--recursive", "--include-from=-", "--exclude=*"], [from, to], patterns);
    }
    async #rsync(options, places, input) {
        const { env, signal } = this.host;
        const args = ["--no-motd", `--timeout=${IDLE_SECONDS}`, ...options, "--", ...places];
        // Without a password of its own, rsync would read one from the list of files.
        const settings = { cwd: (0,external_node_os_.tmpdir)(), env: { RSYNC_PASSWORD: "", ...env }, signal, input };
        const { status, stdout, stderr } = await (0,program/* runProgram */.m)("rsync", args, settings);
        if (status === 0 || status === VANISHED)
            return stdout.toString();
        if (status === "not installed")
            throw new failure/* InputError */.dz(`${this.name} is an rsync location. Install rsync.`);
        const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("Warning: Permanently"));
        const refusal = lines.find((line) => REFUSAL.test(line));
        const message = `rsync failed on ${this.name} (${(refusal ?? lines[0] ?? `status ${status}`).trim()}).`;
        if (refusal === undefined)
            throw new failure/* ServiceError */._7(`${message} Try again later.`);
        throw new failure/* InputError */.dz(`${message} Check the location and the login.`);
    }
}

;// CONCATENATED MODULE: ./src/store/open.ts






const HTTP = /^https?:\/\//i;
/** As rsync itself has it, a colon before the first slash names a host. */
const RSYNC = /^(?:rsync:\/\/(?:[^/:@]+@)?[\w[][^/@]*\/|(?:\w[^/:@]*@)?(?:\w[^/:@]*|\[[^/]+\]):(?!\/\/))/;
function isRemote(location) {
    return HTTP.test(location) || RSYNC.test(location);
}
async function openStore(location, host) {
    if (!HTTP.test(location))
        return openWritableStore(location, host);
    const { HttpStore } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(949)]).then(__webpack_require__.bind(__webpack_require__, 2949));
    return new HttpStore((0,address/* parseUrl */.Dl)(location), host);
}
function openWritableStore(location, host) {
    if (RSYNC.test(location))
        return new RsyncStore(location, host);
    if (!location.includes("://") || location.startsWith("file:///")) {
        const path = location.includes("://") ? (0,external_node_url_.fileURLToPath)(location) : location;
        return new DirectoryStore(location, host.resolvePath(path), host.signal);
    }
    const shown = (0,repository_url/* withoutCredentials */.ri)(location).replace(/\?.*/s, "");
    throw new failure/* UsageError */.eb(HTTP.test(location)
        ? `${shown} can only be read. Publish to the directory that it serves, by its path or through rsync.`
        : `${shown} is not a store's location. Give a directory, an https:// URL, [USER@]HOST:PATH for rsync through ssh, or rsync://[USER@]HOST/MODULE/PATH with any password in RSYNC_PASSWORD.`);
}


/***/ }),

/***/ 1658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inParallel),
/* harmony export */   Q: () => (/* binding */ AT_ONCE)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(370);

const AT_ONCE = 6;
/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
async function inParallel(items, work) {
    const failures = [];
    const attempt = async (item) => {
        if (failures.length === 0)
            await work(item).catch((error) => failures.push(error));
    };
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(AT_ONCE);
    await Promise.all([...items].map((item) => limit(attempt, item)));
    if (failures.length > 0)
        throw failures[0];
}


/***/ }),

/***/ 3340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ fetchFiles),
/* harmony export */   w: () => (/* binding */ stagedName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9891);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5864);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6690);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2512);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5377);
/* harmony import */ var _parallel_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1658);











const PROGRESS_EVERY_MS = 500;
/** What a file is called while it arrives. The name follows from the content, so a later run can go on with it. */
function stagedName({ sha256, md5, sigmd5, path }) {
    return (sha256 ??
        (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256")
            .update(`${path} ${md5 ?? sigmd5}`)
            .digest("hex"));
}
/** Fetches files through `staging` and verifies them. Only then does each move to the place that `placeOf` gives. */
async function fetchFiles(build, files, where, host) {
    const { staging, placeOf } = where;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(staging, { recursive: true });
    const waiting = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(files, stagedName);
    const arrived = [];
    const firsts = () => [...waiting.values()].flatMap((twins) => twins.slice(0, 1));
    /** Moves the file into place if it is whole and right. Otherwise only what can be continued stays. */
    const settle = async (file, justFetched) => {
        const name = stagedName(file);
        const staged = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(staging, name);
        const content = justFetched || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .hasDigest */ .t)(file) ? await (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .verified */ .z)(staged, file) : undefined;
        if (!content) {
            const canContinue = !justFetched && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .hasDigest */ .t)(file) && ((await (0,_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(staged)) ?? 0) < (file.size ?? 0);
            if (!canContinue)
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(staged, { force: true });
            return;
        }
        const modified = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(staged)).mtime.toISOString();
        const twins = (waiting.get(name) ?? []).map((twin) => ({
            ...twin,
            ...content,
            modified: twin.modified ?? modified,
        }));
        for (const twin of twins)
            await place(staged, placeOf(twin), new Date(twin.modified), twin !== twins.at(-1));
        arrived.push(...twins);
        waiting.delete(name);
    };
    await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .inParallel */ .H)(firsts(), (file) => settle(file, false));
    // The second round starts afresh on what failed, which may have been continued from bad bytes.
    for (let round = 1; round <= 2 && waiting.size > 0; round++) {
        await showingProgress(build, firsts(), staging, host);
        await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_8__/* .inParallel */ .H)(firsts(), (file) => settle(file, true));
    }
    if (waiting.size > 0)
        throw damaged(build, firsts());
    return arrived;
}
async function place(staged, target, modified, isNeededAgain) {
    const moving = isNeededAgain ? `${staged}.copy` : staged;
    if (isNeededAgain)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.copyFile)(staged, moving, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.utimes)(moving, modified, modified);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(moving, target);
}
/** Progress is read off the disk, which works for every way of fetching. */
async function showingProgress(build, files, staging, { log }) {
    const paths = files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(staging, stagedName(file)));
    const held = () => paths.reduce((sum, path) => sum + ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false })?.size ?? 0), 0);
    const total = files.reduce((sum, file) => sum + (file.size ?? 0), 0);
    const what = `${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(files.length, "file")} of ${build.nsvc} from ${build.place}`;
    const show = () => {
        const bytes = held();
        log.progress(build.nsvc, `Fetching ${what}: ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_10__/* .shownSize */ .l)(bytes)} of ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_10__/* .shownSize */ .l)(Math.max(bytes, total))}`);
    };
    const before = held();
    const timer = setInterval(show, PROGRESS_EVERY_MS);
    let outcome;
    try {
        await build.fetch(files, staging);
        outcome = `Fetched ${what}: ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_10__/* .shownSize */ .l)(Math.max(held() - before, 0))}`;
    }
    finally {
        clearInterval(timer);
        log.finish(build.nsvc, outcome);
    }
}
function damaged(build, files) {
    const names = files.map(({ path, sha256 }) => (sha256 === undefined ? path : `${path} (SHA-256 ${sha256})`));
    return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${build.place} has no intact copy of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(names, "and", 3)}. In a store, remove the damaged file from files/ and publish the build again.`);
}


/***/ }),

/***/ 6690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ MIB),
/* harmony export */   l: () => (/* binding */ shownSize)
/* harmony export */ });
const MIB = 2 ** 20;
/** "12 bytes", "3.5 KiB", "384 MiB". */
function shownSize(bytes) {
    if (bytes < 1024)
        return `${bytes} bytes`;
    const [unit, name] = bytes < MIB ? [1024, "KiB"] : [MIB, "MiB"];
    return `${Number((bytes / unit).toFixed(1))} ${name}`;
}


/***/ }),

/***/ 4185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9891);


/** The known word that `word` is most likely a slip for, if any is close. */
function nearest(word, known) {
    const loose = (text) => text.toLowerCase().replaceAll("_", "-");
    let best;
    // Swapping two letters costs two edits, which a word of four letters can bear.
    let bestDistance = Math.min(word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 4)), word.length - 1) + 1;
    for (const candidate of (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(known)) {
        if (Math.abs(candidate.length - word.length) >= bestDistance)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(loose(word), loose(candidate));
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** A sentence to append to a message, with its leading space, or nothing. */
function didYouMean(word, known) {
    const suggestion = nearest(word, known);
    return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
}


/***/ }),

/***/ 370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
