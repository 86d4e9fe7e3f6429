export const id = 627;
export const ids = [627];
export const modules = {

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
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6453);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5380);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4185);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8793);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4512);







const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
function readStreamLists(values, name) {
    const lists = new Map();
    for (const entry of values.list(name)) {
        const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
        const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
        if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
        }
        if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
        }
        if (lists.has(module))
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, `${module} is given twice; put its streams in one value.`);
        lists.set(module, streams);
    }
    return lists;
}
function readDefaultStreams(values) {
    return new Map([...readStreamLists(values, "default-stream")].map(([module, streams]) => {
        const [stream] = streams;
        if (stream !== undefined && streams.length === 1 && !stream.startsWith("-"))
            return [module, stream];
        throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "default-stream", `${module}:${streams.join() || "*"}`, "Name one stream, as NAME:STREAM.");
    }));
}
function readVersion(values) {
    const version = values.text("module-version");
    if (version === undefined)
        return undefined;
    if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .HIGHEST_VERSION */ .me)
        return BigInt(version).toString();
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "module-version", version, `Give a whole number from 1 to ${_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .HIGHEST_VERSION */ .me}, such as 20240102030405.`);
}
function readStrategy(values) {
    const given = values.text("rebuild-strategy");
    const strategy = _record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL.find((known) => known === given);
    if (given === undefined || strategy)
        return strategy;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "rebuild-strategy", given, `Use ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(_record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL, "or")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, _record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL)}`);
}
function readNsvc(values, name) {
    const nsvc = values.text(name);
    if (nsvc === undefined || _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .NSVC_PATTERN */ ._E.test(nsvc))
        return nsvc;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}
function readTimeout(values) {
    const duration = values.text("timeout");
    if (duration === undefined)
        return undefined;
    const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
    const total = [...duration.matchAll(part)].reduce((sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0);
    if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER)
        return Math.round(total);
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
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
/* harmony import */ var _history_parse_record_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4381);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6453);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1522);
/* harmony import */ var _request_option_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4512);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4185);
/* harmony import */ var _build_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9163);








/** The values of a list, which may also be written with commas. */
function commaList(values, name) {
    return values.list(name).flatMap((value) => value.split(",").map((item) => item.trim()));
}
function askedKinds(values, otherwise) {
    const asked = commaList(values, "kind");
    const unknown = asked.find((word) => !_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW.some((kind) => kind === word));
    if (unknown === undefined)
        return asked.length > 0 ? _build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW.filter((kind) => asked.includes(kind)) : otherwise;
    throw (0,_request_option_js__WEBPACK_IMPORTED_MODULE_2__/* .invalidValue */ .B)(values, "kind", unknown, `Use ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW, "or")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(unknown, _build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW)}`);
}
/** The finished builds in the report of a run; only the one named, or those of the contexts named, if any are. */
function reportedBuilds(file, only, host, problems) {
    const { nsvc, contexts = [] } = only;
    const all = readReport(file, host);
    const absent = [
        ...(nsvc === undefined || all.some((build) => build.nsvc === nsvc) ? [] : [nsvc]),
        ...contexts.filter((context) => !all.some((build) => (0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .splitNsvc */ .jA)(build.nsvc).context === context)),
    ];
    if (absent.length > 0) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`The report has no build ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(absent, "or")}. It has ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(all.map((build) => build.nsvc))}.`, { file });
    }
    const asked = all.filter((build) => build.nsvc === (nsvc ?? build.nsvc) &&
        (contexts.length === 0 || contexts.includes((0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .splitNsvc */ .jA)(build.nsvc).context)));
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
        const parsed = (0,_history_parse_record_js__WEBPACK_IMPORTED_MODULE_7__/* .checkRecord */ .E)(build);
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
/* harmony export */   cu: () => (/* binding */ identityOf),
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
/** Tells a file from others by what Koji knows of it. */
function identityOf({ path, md5, sigmd5 }) {
    return `${path} ${md5 ?? sigmd5}`;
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
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6786);
/* harmony import */ var _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9714);





/** The file's size and SHA-256, if it is there and is the file expected. */
async function verified(path, expected) {
    const size = await (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)(path);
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
        const { buffer } = await file.read(Buffer.alloc(_rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .INTRO_SIZE */ .hB), 0, _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .INTRO_SIZE */ .hB, _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .LEAD_SIZE */ .BC);
        const length = _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .INTRO_SIZE */ .hB + buffer.readUInt32BE(8) * _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .ENTRY_SIZE */ .RY + buffer.readUInt32BE(12);
        return _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .LEAD_SIZE */ .BC + (0,_rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .aligned */ .b6)(length, _rpm_format_js__WEBPACK_IMPORTED_MODULE_4__/* .HEADER_ALIGNMENT */ .Uo);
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
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6786);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1522);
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
            if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz))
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
    return (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .inTemporaryDirectory */ .ai)(async (directory) => {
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
        if (error instanceof _formats_js__WEBPACK_IMPORTED_MODULE_4__/* .NewerFormatError */ .bP || !(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz))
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
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6786);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9891);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5864);
/* harmony import */ var _text_size_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6690);
/* harmony import */ var _build_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9163);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5377);
/* harmony import */ var _parallel_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1658);












const PROGRESS_EVERY_MS = 500;
/** What a file is called while it arrives. The name follows from the content, so a later run can go on with it. */
function stagedName(file) {
    return file.sha256 ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update((0,_build_files_js__WEBPACK_IMPORTED_MODULE_6__/* .identityOf */ .cu)(file)).digest("hex");
}
/** Fetches files through `staging` and verifies them. Only then does each move to the place that `placeOf` gives. */
async function fetchFiles(build, files, where, host) {
    const { staging, placeOf } = where;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(staging, { recursive: true });
    const waiting = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(files, stagedName);
    const arrived = [];
    const firsts = () => [...waiting.values()].flatMap((twins) => twins.slice(0, 1));
    /** Moves the file into place if it is whole and right. Otherwise only what can be continued stays. */
    const settle = async (file, justFetched) => {
        const name = stagedName(file);
        const staged = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(staging, name);
        const content = justFetched || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .hasDigest */ .t)(file) ? await (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .verified */ .z)(staged, file) : undefined;
        if (!content) {
            const canContinue = !justFetched && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .hasDigest */ .t)(file) && ((await (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(staged)) ?? 0) < (file.size ?? 0);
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
    await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_9__/* .inParallel */ .H)(firsts(), (file) => settle(file, false));
    // The second round starts afresh on what failed, which may have been continued from bad bytes.
    for (let round = 1; round <= 2 && waiting.size > 0; round++) {
        await showingProgress(build, firsts(), staging, host);
        await (0,_parallel_js__WEBPACK_IMPORTED_MODULE_9__/* .inParallel */ .H)(firsts(), (file) => settle(file, true));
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
    const what = `${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(files.length, "file")} of ${build.nsvc} from ${build.place}`;
    const show = () => {
        const bytes = held();
        log.progress(build.nsvc, `Fetching ${what}: ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_11__/* .shownSize */ .l)(bytes)} of ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_11__/* .shownSize */ .l)(Math.max(bytes, total))}`);
    };
    const before = held();
    const timer = setInterval(show, PROGRESS_EVERY_MS);
    let outcome;
    try {
        await build.fetch(files, staging);
        outcome = `Fetched ${what}: ${(0,_text_size_js__WEBPACK_IMPORTED_MODULE_11__/* .shownSize */ .l)(Math.max(held() - before, 0))}`;
    }
    finally {
        clearInterval(timer);
        log.finish(build.nsvc, outcome);
    }
}
function damaged(build, files) {
    const names = files.map(({ path, sha256 }) => (sha256 === undefined ? path : `${path} (SHA-256 ${sha256})`));
    return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`${build.place} has no intact copy of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_10__/* .listed */ .KE)(names, "and", 3)}. In a store, remove any damaged file from files/ and publish the build again.`);
}


/***/ })

};
