export const id = 8840;
export const ids = [8840,9537,4381];
export const modules = {

/***/ 8840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runDownload: () => (/* binding */ runDownload)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/history/store/build-files.ts
var build_files = __webpack_require__(73644);
// EXTERNAL MODULE: ./src/history/store/dnf-repository.ts + 1 modules
var dnf_repository = __webpack_require__(67318);
// EXTERNAL MODULE: ./src/history/store/fingerprint.ts
var fingerprint = __webpack_require__(9594);
// EXTERNAL MODULE: ./src/history/store/formats.ts + 1 modules
var formats = __webpack_require__(68836);
// EXTERNAL MODULE: ./src/history/store/staging.ts
var staging = __webpack_require__(7943);
;// CONCATENATED MODULE: ./src/history/store/download-builds.ts













const STATE = ".modbuild";
const RECEIPT = `${STATE}/download.json`;
const STAGING = `${STATE}/partial`;
const WORKSHOP = `${STATE}/metadata`;
/** The build with only the chosen files. Its final modulemds always come along, since dnf needs them. */
function download_builds_select(build, { kinds, arches }) {
    const built = (0,order/* sortedSet */.Cc)(build.files.filter(build_files/* isFinalModulemd */.WT).flatMap((file) => file.arches));
    const absent = [...new Set([...kinds, "modulemd"])].filter((kind) => !build.kinds.includes(kind));
    if (absent.length > 0) {
        throw new failure/* InputError */.dz(`${build.nsvc} was published to ${build.place} without its ${(0,prose/* listed */.KE)(absent)}. Publish it again with those, or download it from Koji.`);
    }
    if (built.length === 0)
        throw new failure/* InputError */.dz(`${build.nsvc} has no final modulemd in ${build.place}; dnf needs one.`);
    const unbuilt = arches.filter((arch) => !built.includes(arch));
    if (unbuilt.length > 0) {
        throw new failure/* InputError */.dz(`${build.nsvc} was not built for ${(0,prose/* listed */.KE)(unbuilt, "or")}. Choose from ${(0,prose/* listed */.KE)(built)}.`);
    }
    const fits = (file) => arches.length === 0 || file.arches.length === 0 || file.arches.some((arch) => arches.includes(arch));
    return {
        ...build,
        source: build.files.find(build_files/* isSourceModulemd */.bx),
        files: build.files.filter((file) => !file.hidden && (kinds.includes(file.kind) || (0,build_files/* isFinalModulemd */.WT)(file)) && fits(file)),
    };
}
/** Makes `directory` a dnf repository of these builds, and removes what an earlier download put there besides. */
function download(builds, directory, host) {
    return (0,disk/* explainingDisk */.jF)(directory, async () => {
        const before = await readReceipt(directory);
        const wanted = new Map(builds.flatMap((build) => build.files.map((file) => [file.path, file])));
        const files = [...wanted.values()];
        const stale = before.files.filter(({ path }) => !wanted.has(path));
        const hidden = builds.flatMap(({ source }) => (source && !wanted.has(source.path) ? [source] : []));
        const pathOf = ({ path }) => (wanted.has(path) ? path : `${STATE}/${path}`);
        const placeOf = (file) => (0,external_node_path_.join)(directory, pathOf(file));
        const staged = ((await (0,disk/* ifPresent */.xo)((0,promises_.readdir)((0,external_node_path_.join)(directory, STAGING)))) ?? []).map((name) => `${STAGING}/${name}`);
        const written = [RECEIPT, STAGING, dnf_repository/* REPODATA */.Zw, ...staged, ...[...files, ...hidden].map(pathOf)];
        await refuseLinks(directory, [...written, ...stale.map(({ path }) => path)]);
        const lacking = new Set();
        await (0,concurrency/* inParallel */.HN)([...files, ...hidden], async (file) => {
            if (!(await (0,fingerprint/* verified */.z)(placeOf(file), file)))
                lacking.add(file);
        });
        const isAsBefore = stale.length === 0 && before.files.length === files.length && before.complete;
        if (lacking.size === 0 && isAsBefore && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, dnf_repository/* REPODATA */.Zw, dnf_repository/* REPOMD */.ui))) {
            return { changed: false, files: files.length, fetched: [], removed: [] };
        }
        await writeReceipt(directory, { complete: false, files: [...stale, ...files] });
        const where = { staging: (0,external_node_path_.join)(directory, STAGING), placeOf };
        for (const build of builds) {
            const own = [...new Set([...build.files, ...(build.source ? [build.source] : [])])];
            await (0,staging/* fetchFiles */.U)(build, own.filter((file) => lacking.has(file)), where, host);
        }
        const packages = files.filter(({ kind }) => kind === "rpms" || kind === "srpms").map(({ path }) => path);
        const modules = await Promise.all(builds.map((build) => readModule(build, placeOf)));
        await (0,dnf_repository/* makeRepository */.B9)(directory, { packages, modules }, (0,external_node_path_.join)(directory, WORKSHOP), host);
        for (const { path } of stale)
            await removeFile(directory, path);
        await removeHiddenExcept(directory, hidden);
        await (0,promises_.rm)(where.staging, { recursive: true, force: true });
        await writeReceipt(directory, { complete: true, files });
        const pathsOf = (some) => (0,order/* sortedSet */.Cc)(some.map(({ path }) => path));
        const fetched = pathsOf(files.filter((file) => lacking.has(file)));
        return { changed: true, files: files.length, fetched, removed: pathsOf(stale) };
    });
}
async function readModule({ nsvc, files, source }, placeOf) {
    const read = (file) => (0,promises_.readFile)(placeOf(file), "utf8");
    const documents = await Promise.all(files.filter(build_files/* isFinalModulemd */.WT).map(read));
    return { nsvc, documents, source: source && (await read(source)) };
}
/** Each build's hidden file is in a folder of its own. */
async function removeHiddenExcept(directory, kept) {
    const top = (0,external_node_path_.join)(directory, STATE, build_files/* FOLDER_OF */.bg.modulemd);
    await refuseLinks(directory, [`${STATE}/${build_files/* FOLDER_OF */.bg.modulemd}`]);
    for (const name of (await (0,disk/* ifPresent */.xo)((0,promises_.readdir)(top))) ?? []) {
        if (!kept.some(({ path }) => path.split("/")[1] === name))
            await (0,promises_.rm)((0,external_node_path_.join)(top, name), { recursive: true });
    }
}
async function readReceipt(directory) {
    const bytes = await (0,disk/* ifPresent */.xo)((0,promises_.readFile)((0,external_node_path_.join)(directory, RECEIPT)));
    if (bytes)
        return (0,formats/* parseReceipt */.Wy)(bytes, (0,external_node_path_.join)(directory, RECEIPT));
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, dnf_repository/* REPODATA */.Zw)))
        return { complete: false, files: [] };
    throw new failure/* InputError */.dz(`${directory} holds a repository that a download did not make. Choose another directory.`);
}
async function writeReceipt(directory, { complete, files }) {
    const receipt = { complete, files: files.map(({ path, kind }) => ({ path, kind })) };
    await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(directory, RECEIPT)), { recursive: true });
    await (0,disk/* writeAtomically */.vK)((0,external_node_path_.join)(directory, RECEIPT), (0,formats/* withFormat */.AS)(receipt));
}
/** A path that is harmless as text could still lead out of the directory through a link. */
async function refuseLinks(directory, paths) {
    await (0,concurrency/* inParallel */.HN)(new Set(paths.flatMap(withParents)), async (path) => {
        if ((await (0,disk/* ifPresent */.xo)((0,promises_.lstat)((0,external_node_path_.join)(directory, path))))?.isSymbolicLink()) {
            throw new failure/* InputError */.dz(`${(0,external_node_path_.join)(directory, path)} is a symbolic link. Remove it, or choose another directory.`);
        }
    });
}
/** "a/b/c", "a/b", "a". */
function withParents(path) {
    return path === "." ? [] : [path, ...withParents((0,external_node_path_.dirname)(path))];
}
async function removeFile(directory, path) {
    await (0,promises_.rm)((0,external_node_path_.join)(directory, path), { force: true });
    // This fails on the first folder that still holds something, as it should.
    for (const parent of withParents((0,external_node_path_.dirname)(path)))
        await (0,promises_.rmdir)((0,external_node_path_.join)(directory, parent)).catch(() => { });
}

// EXTERNAL MODULE: ./src/history/store/open-store.ts + 2 modules
var open_store = __webpack_require__(43583);
// EXTERNAL MODULE: ./src/history/store/references.ts
var store_references = __webpack_require__(62922);
// EXTERNAL MODULE: ./src/history/store/selection.ts
var store_selection = __webpack_require__(82068);
// EXTERNAL MODULE: ./src/history/store/stored-build.ts
var stored_build = __webpack_require__(95590);
// EXTERNAL MODULE: ./src/options/request.ts
var options_request = __webpack_require__(65799);
// EXTERNAL MODULE: ./src/plan/git-evidence.ts + 3 modules
var git_evidence = __webpack_require__(20655);
// EXTERNAL MODULE: ./src/plan/reuse/reference.ts
var reference = __webpack_require__(29537);
// EXTERNAL MODULE: ./src/system/git/checkout.ts
var git_checkout = __webpack_require__(40652);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
;// CONCATENATED MODULE: ./src/commands/download-run.ts















async function openSource({ reference, hub }, kinds, values, host) {
    if (reference !== undefined) {
        const store = await (0,open_store/* openStore */.Ch)(reference, host);
        const names = await store.recordNames();
        return (nsvc) => (0,stored_build/* storedBuild */.e)(store, nsvc, names);
    }
    if (!hub)
        throw new failure/* UsageError */.eb(`Say where to download from, with ${values.label("reference")} or ${values.label("koji-hub")}.`);
    const [{ openHub }, { kojiBuild }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2818), __webpack_require__.e(602)]).then(__webpack_require__.bind(__webpack_require__, 30602)),
        Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(4945), __webpack_require__.e(6915)]).then(__webpack_require__.bind(__webpack_require__, 44945)),
    ]);
    const opened = await openHub(hub, host);
    return (nsvc) => kojiBuild(opened, nsvc, [...kinds, "modulemd"], host);
}
/** The checkout's contexts and commits. */
async function planContexts(request, host, problems) {
    const { runModule } = await Promise.all(/* import() */[__webpack_require__.e(8227), __webpack_require__.e(7836)]).then(__webpack_require__.bind(__webpack_require__, 97836));
    // Nothing will be built, so any version will do, and what the plan says of its version or of reuse is void.
    const found = new problem/* Problems */.Z();
    const planned = await runModule("plan", { ...request, reference: undefined, out: undefined, version: "1" }, host, found);
    const isOfInput = ({ file }) => file !== undefined;
    for (const problem of found.list)
        if (planned.exitStatus !== failure/* ExitStatus */.vu.done || isOfInput(problem))
            problems.add(problem);
    return planned;
}
/** For each planned context, the newest reference that the checkout's history contains. */
async function selectReferences(report, location, host, problems) {
    const checkout = await (0,git_checkout/* findCheckout */.I8)((0,external_node_path_.dirname)(host.resolvePath(report.module?.file ?? ".")), host);
    const git = new git_evidence.GitEvidence(checkout, false, host, problems);
    const references = new store_references.References(location, false, host, problems);
    const chosen = [];
    try {
        for (const { nsvc, strategy, buildContext, components } of report.builds) {
            const { name, stream, context } = (0,modulemd_nsvc/* splitNsvc */.jA)(nsvc);
            const { record, passedOver } = await (0,reference.findReference)({
                wanted: { name, stream, strategy, contexts: [{ buildContext }], isLocal: true },
                candidates: () => references.of(name, stream),
                objectionTo: (candidate) => git.objectionTo(candidate, components),
            });
            for (const note of passedOver)
                host.log.info(note);
            if (record)
                chosen.push(record.nsvc);
            else
                problems.warn(`The store has no reference that fits the context ${context}.`);
        }
    }
    finally {
        await git.release();
    }
    if (chosen.length > 0)
        return (0,order/* sortedSet */.Cc)(chosen);
    throw new failure/* InputError */.dz("There is nothing to download. Name an NSVC, or publish a build from this branch's history.");
}
function summary(nsvcs, out, { changed, files, fetched, removed }) {
    if (!changed)
        return `${out} is up to date with ${(0,prose/* listed */.KE)(nsvcs)}.`;
    const counts = `${fetched.length} of ${(0,prose/* counted */.hS)(files, "file")} fetched, ${removed.length} removed`;
    return `${out} is a dnf repository of ${(0,prose/* listed */.KE)(nsvcs)}: ${counts}.`;
}
async function runDownload(values, host, problems) {
    const request = (0,options_request/* readRequest */.i)(values);
    const { out, reference, contexts } = request;
    const [nsvc, report] = [(0,options_request/* readNsvc */.L)(values, "nsvc"), values.text("report")];
    const selection = { kinds: (0,store_selection/* selectedKinds */.NP)(values, ["rpms"]), arches: (0,store_selection/* commaList */.od)(values, "arch") };
    if (out === undefined)
        throw new failure/* UsageError */.eb(`Name the directory to download into, with ${values.label("out")}.`);
    const source = await openSource(request, selection.kinds, values, host);
    let nsvcs;
    if (report !== undefined)
        nsvcs = (0,store_selection/* reportedBuilds */.fE)(report, { nsvc, contexts }, host, problems).map((build) => build.nsvc);
    else if (nsvc !== undefined)
        nsvcs = [nsvc];
    else if (reference !== undefined) {
        const planned = await planContexts(request, host, problems);
        if (planned.exitStatus !== failure/* ExitStatus */.vu.done)
            return { json: {}, text: "", exitStatus: planned.exitStatus };
        nsvcs = await selectReferences(planned.report, reference, host, problems);
    }
    else
        throw new failure/* UsageError */.eb(`Name the build, by its NSVC or with ${values.label("report")}.`);
    const builds = [];
    for (const one of nsvcs)
        builds.push(download_builds_select(await source(one), selection));
    const downloaded = await download(builds, host.resolvePath(out), host);
    return { json: { builds: nsvcs, directory: out, ...downloaded }, text: summary(nsvcs, out, downloaded) };
}


/***/ }),

/***/ 21381:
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

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43807);



// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema() {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
    const nsvc = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .NSVC_PATTERN */ ._E));
    const lists = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
    const component = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        name: text,
        package: text,
        repository: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        ref: text,
        commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        sourceDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        batch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
        action: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIONS */ .kl),
        reason: text,
        nvr: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        builtFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        earlierCommit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        rpmsDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        buildroots: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr())),
        allArches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
        task: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()),
        log: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        format: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7),
        nsvc,
        state: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj),
        scratch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        strategy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STRATEGIES */ .YL),
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ url: text, commit: text })),
        completed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((time) => !Number.isNaN(Date.parse(time))))),
        buildrequires: lists,
        requires: lists,
        buildroot: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(nsvc),
        buildContext: text,
        runtimeContext: text,
        macros: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        buildrootSetup: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
            platformTag: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
            platformGroups: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text)),
            flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
            profiles: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
            blocked: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        })),
        request: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, text)),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text)),
        reusedFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(nsvc),
        reuseNotes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        components: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(component),
        evidence: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        modulemd: text,
        builder: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        koji: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ hub: text, tag: text, build: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()) })),
    });
}
let schema;
/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
function checkRecord(value) {
    const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
    if (typeof format === "number" && format > _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7) {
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

/***/ 73644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   WT: () => (/* binding */ isFinalModulemd),
/* harmony export */   bg: () => (/* binding */ FOLDER_OF),
/* harmony export */   bx: () => (/* binding */ isSourceModulemd),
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
/** Whether a file is the final modulemd of an architecture, the one that lists its RPMs. */
function isFinalModulemd({ kind, arches }) {
    return kind === "modulemd" && arches.length > 0;
}
/** Whether a file is the packager's own modulemd. */
function isSourceModulemd({ kind, path }) {
    return kind === "modulemd" && path.endsWith("/modulemd.src.txt");
}


/***/ }),

/***/ 67318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zw: () => (/* binding */ REPODATA),
  ui: () => (/* binding */ REPOMD),
  B9: () => (/* binding */ makeRepository)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/formats/yaml/emit.ts
var emit = __webpack_require__(83439);
// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/formats/yaml/parse.ts + 3 modules
var parse = __webpack_require__(96099);
;// CONCATENATED MODULE: ./src/formats/modulemd/defaults.ts





/**
 * The profiles that a packager's file marks with `default: true`. Where it marks none, the one
 * named `default`, which dnf would not take by itself.
 */
function defaultProfilesOf(sourceText) {
    const [document] = (0,parse/* parseYaml */.h)(sourceText, "modulemd.src.txt", new problem/* Problems */.Z());
    const profiles = (0,node/* valueAt */.fK)(document, "data", "profiles");
    if (profiles?.kind !== "map")
        return [];
    const isDefault = (name) => {
        const mark = (0,node/* valueAt */.fK)(profiles, name, "default");
        return mark !== undefined && (0,node/* booleanOf */.SF)(mark) === true;
    };
    const names = (0,order/* sorted */.IP)(profiles.entries.keys());
    const marked = names.filter(isDefault);
    return marked.length > 0 ? marked : names.filter((name) => name === "default");
}
/**
 * One modulemd-defaults document for each module that has a default profile. Of a stream's builds the highest version
 * decides, as it is the one that dnf installs. No stream is made the default: that would hide the platform's packages.
 */
function writeDefaults(builds) {
    const ascending = builds.toSorted((a, b) => (0,order/* byBigInt */.xx)(BigInt(a.version), BigInt(b.version)));
    const documents = (0,order/* sortedEntries */.CA)((0,order/* groupBy */.$z)(ascending, ({ name }) => name)).map(([name, own]) => {
        const newest = [...new Map(own.map((build) => [build.stream, build])).values()];
        const marking = newest.filter(({ profiles }) => profiles.length > 0).sort((a, b) => (0,order/* byBytes */.bg)(a.stream, b.stream));
        if (marking.length === 0)
            return "";
        const data = new Map([
            ["module", name],
            ["modified", { yaml: String(Math.max(...marking.map(minuteOf))) }],
            ["profiles", new Map(marking.map(({ stream, profiles }) => [stream, profiles]))],
        ]);
        return `---\ndocument: modulemd-defaults\nversion: 1\ndata:\n${(0,emit/* emitMap */.e)(data, "  ")}...\n`;
    });
    return documents.join("");
}
/**
 * Where two repositories disagree on a stream's profiles, the later `modified` wins, and a tie is an error in dnf.
 * It is a time to the minute, which the usual version ends in, with seconds. Any other version stands for itself.
 */
function minuteOf({ version }) {
    return Number(/(\d{12})\d\d$/.exec(version)?.[1] ?? version);
}

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/host/program.ts
var host_program = __webpack_require__(13708);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
;// CONCATENATED MODULE: ./src/history/store/dnf-repository.ts







const REPODATA = "repodata";
const REPOMD = "repomd.xml";
/**
 * Makes `directory` a dnf repository, whoever built its RPMs. The metadata is made in `workshop`, which is emptied
 * first and must be on the same file system. A reader finds the old metadata or the new, never a part.
 */
function makeRepository(directory, { packages, modules }, workshop, host) {
    return (0,disk/* explainingDisk */.jF)(directory, async () => {
        await (0,promises_.rm)(workshop, { recursive: true, force: true });
        await (0,promises_.mkdir)(workshop, { recursive: true });
        try {
            const [packageList, index] = [(0,external_node_path_.join)(workshop, "packages.txt"), (0,external_node_path_.join)(workshop, "modules.txt")];
            await (0,promises_.writeFile)(packageList, packages.map((path) => `${path}\n`).join(""));
            await (0,promises_.writeFile)(index, moduleIndex(modules));
            // Every dnf that knows modules reads gzip, which newer releases of createrepo_c no longer choose.
            const options = ["--no-database", "--general-compress-type=gz", `--pkglist=${packageList}`];
            const where = { directory, workshop };
            await run("createrepo_c", [...options, `--outputdir=${workshop}`, directory], where, host);
            const naming = ["--mdtype=modules", "--new-name=modules.yaml", "--compress-type=gz"];
            await run("modifyrepo_c", [...naming, index, (0,external_node_path_.join)(workshop, REPODATA)], where, host);
            await replaceMetadata((0,external_node_path_.join)(workshop, REPODATA), (0,external_node_path_.join)(directory, REPODATA));
        }
        finally {
            await (0,promises_.rm)(workshop, { recursive: true, force: true });
        }
    });
}
function moduleIndex(modules) {
    const builds = modules
        .flatMap(({ documents }) => documents)
        .map((text) => `${/^---/m.test(text) ? "" : "---\n"}${text}${text.endsWith("\n") ? "" : "\n"}`);
    const defaults = modules.map(({ nsvc, source }) => ({
        ...(0,modulemd_nsvc/* splitNsvc */.jA)(nsvc),
        profiles: source === undefined ? [] : defaultProfilesOf(source),
    }));
    return `${builds.join("")}${writeDefaults(defaults)}`;
}
/** Files are named by their digests, so old and new stand side by side, and one rename of repomd.xml changes over. */
async function replaceMetadata(made, repodata) {
    await (0,promises_.mkdir)(repodata, { recursive: true });
    const before = (await (0,disk/* ifPresent */.xo)((0,promises_.readFile)((0,external_node_path_.join)(repodata, REPOMD), "utf8"))) ?? "";
    const names = (await (0,promises_.readdir)(made)).filter((name) => name !== REPOMD);
    for (const name of [...names, REPOMD])
        await (0,promises_.rename)((0,external_node_path_.join)(made, name), (0,external_node_path_.join)(repodata, name));
    // A reader may just have fetched the last repomd.xml, so its files stay until the next change.
    const stale = (await (0,promises_.readdir)(repodata)).filter((name) => ![REPOMD, ...names].includes(name) && !before.includes(name));
    for (const name of stale)
        await (0,promises_.rm)((0,external_node_path_.join)(repodata, name), { recursive: true, force: true });
}
async function run(program, args, { directory, workshop }, { env, signal }) {
    const { status, stderr } = await (0,host_program/* runProgram */.m)(program, args, { cwd: workshop, env, signal });
    if (status === "not installed") {
        throw new failure/* InputError */.dz(`The files are in place, but making them a repository needs ${program}. Install it with "dnf install createrepo_c" or "apt-get install createrepo-c", and run this again.`);
    }
    // These programs can miss a write that failed, so the disk is looked at after a success too.
    await (0,disk/* blameDisk */.b$)(directory, stderr);
    // Before version 1.0, createrepo_c leaves out a package that it cannot read, and still succeeds.
    if (status !== 0 || /Cannot (?:read|process)/.test(stderr)) {
        throw new failure/* InputError */.dz(`${program} failed: ${stderr.trim().split("\n").slice(0, 3).join(" ") || status}`);
    }
}


/***/ }),

/***/ 9594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ hasDigest),
/* harmony export */   z: () => (/* binding */ verified)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21381);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);





/** The file's size and SHA-256, if it is there and is the file expected. */
async function verified(path, expected) {
    const size = await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path);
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
        const { buffer } = await file.read(Buffer.alloc(_formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB), 0, _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB, _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC);
        const length = _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB + buffer.readUInt32BE(8) * _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .ENTRY_SIZE */ .RY + buffer.readUInt32BE(12);
        return _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC + (0,_formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .aligned */ .b6)(length, _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER_ALIGNMENT */ .Uo);
    }
    finally {
        await file.close();
    }
}


/***/ }),

/***/ 68836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bP: () => (/* binding */ NewerFormatError),
  Ux: () => (/* binding */ parseFormatted),
  _S: () => (/* binding */ parseListing),
  Ng: () => (/* binding */ parseManifest),
  Wy: () => (/* binding */ parseReceipt),
  AS: () => (/* binding */ withFormat)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var mini_schemas = __webpack_require__(55395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core_core = __webpack_require__(88532);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/schemas.js + 2 modules
var core_schemas = __webpack_require__(81041);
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

// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(68273);
// EXTERNAL MODULE: ./src/history/store/build-files.ts
var build_files = __webpack_require__(73644);
;// CONCATENATED MODULE: ./src/history/store/formats.ts




const STORE_FORMAT = 1;
class NewerFormatError extends failure/* InputError */.dz {
}
function hex(digits) {
    return mini_schemas/* string */.YjP().check(api/* _regex */.Fk(new RegExp(`^[0-9a-f]{${digits}}$`)));
}
function parseFiles(schema, bytes, name) {
    const content = parseFormatted(schema, bytes, name);
    const stray = content.files.find(({ path, kind }) => !(0,build_files/* isSafePath */.pL)(path, kind));
    if (stray)
        throw new failure/* InputError */.dz(`${name} is refused: its path ${JSON.stringify(stray.path)} would leave its folder.`);
    return content;
}
/** Made once, since pruning reads every list of a store. */
const manifestSchema = (0,memoize/* memoize */.B)(() => {
    const file = mini_schemas/* object */.Ikc({
        path: mini_schemas/* string */.YjP(),
        kind: mini_schemas/* enum */.k5n(build_files/* KINDS */.GW),
        arches: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()),
        modified: datetime(),
        size: mini_schemas/* int */.Whr().check(api/* _nonnegative */.UI()),
        sha256: hex(64),
        md5: mini_schemas/* optional */.lqM(hex(32)),
        sigmd5: mini_schemas/* optional */.lqM(hex(32)),
        build: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()),
        hidden: mini_schemas/* optional */.lqM(mini_schemas/* boolean */.zMY()),
    });
    return mini_schemas/* object */.Ikc({ nsvc: mini_schemas/* string */.YjP(), kinds: mini_schemas/* array */.YOg(mini_schemas/* enum */.k5n(build_files/* KINDS */.GW)), files: mini_schemas/* array */.YOg(file) });
});
function parseManifest(bytes, name) {
    return parseFiles(manifestSchema(), bytes, name);
}
/** The file names of a store's records. */
function parseListing(bytes, name) {
    return parseFormatted(mini_schemas/* object */.Ikc({ records: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()) }), bytes, name).records;
}
function parseReceipt(bytes, name) {
    const file = mini_schemas/* object */.Ikc({ path: mini_schemas/* string */.YjP(), kind: mini_schemas/* enum */.k5n(build_files/* KINDS */.GW) });
    return parseFiles(mini_schemas/* object */.Ikc({ complete: mini_schemas/* boolean */.zMY(), files: mini_schemas/* array */.YOg(file) }), bytes, name);
}
function withFormat(content) {
    return `${JSON.stringify({ format: STORE_FORMAT, ...content }, null, 2)}\n`;
}
function parseFormatted(schema, bytes, name) {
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

/***/ 62922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   References: () => (/* binding */ References)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68273);
/* harmony import */ var _parse_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4381);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28910);
/* harmony import */ var _open_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43583);





/** A record's name gives its time to the second only. */
const LAST_MS_OF_SECOND = 999;
/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
class References {
    location;
    offline;
    host;
    problems;
    /** Set once the store has failed, after which it is not asked again. */
    isLost = false;
    #seen = new Set();
    #parsed = new Map();
    constructor(location, offline, host, problems) {
        this.location = location;
        this.offline = offline;
        this.host = host;
        this.problems = problems;
    }
    /** Every record given out so far. */
    get seen() {
        return [...this.#seen];
    }
    /** A stream's records, the last to be built first. */
    async *of(name, stream) {
        try {
            for await (const { record } of this.isLost ? [] : this.#lastBuiltFirst(`${name}:${stream}:`)) {
                this.#seen.add(record);
                yield record;
            }
        }
        catch (error) {
            if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR) || error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb || this.host.signal.aborted)
                throw error;
            this.isLost = true;
            this.problems.warn(`The reference store is not used. ${error.message}`);
        }
    }
    /*
     * Names say only when a build was published. But it was built before that, so a record can be given out as soon as
     * all that are unread were published before it was built. Where a record shows that to be untrue, all are read.
     */
    async *#lastBuiltFirst(prefix) {
        const builds = (await this.#builds()).filter(([first]) => (first?.nsvc ?? prefix).startsWith(prefix));
        // The last built is at the end.
        const held = [];
        let areNamesSound = true;
        for (const [i, entries] of builds.entries()) {
            const published = entries[0]?.published.getTime() || 0;
            const builtAtLatest = published + LAST_MS_OF_SECOND;
            if (areNamesSound)
                yield* held.splice(held.findLastIndex(({ built }) => built <= builtAtLatest) + 1).reverse();
            const record = await this.#firstReadable(entries, (most) => builds.slice(i, i + most).flat());
            if (!record?.nsvc.startsWith(prefix))
                continue;
            const built = record.completed === null ? published : Date.parse(record.completed);
            areNamesSound &&= built <= builtAtLatest;
            held.splice(held.findLastIndex((other) => other.built < built) + 1, 0, { record, built });
        }
        yield* held.reverse();
    }
    #store = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .B)(async () => {
        if (this.offline && (0,_open_store_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemote */ .Vx)(this.location))
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("It is remote, and this run is offline.");
        return (0,_open_store_js__WEBPACK_IMPORTED_MODULE_2__/* .openStore */ .Ch)(this.location, this.host);
    });
    #builds = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .B)(async () => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .byBuild */ .aA)((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(await (await this.#store()).recordNames())));
    /** `upcoming` gives the entries of this build and the next, which are read along where that saves a connection. */
    async #firstReadable(entries, upcoming) {
        const store = await this.#store();
        for (const path of entries.map(pathOf)) {
            if (!this.#parsed.has(path))
                await this.#read(store, upcoming(store.readAhead(this.#parsed.size)).map(pathOf));
            const parsed = this.#parsed.get(path) ?? { flaw: "it is no longer there" };
            if ("record" in parsed)
                return parsed.record;
            this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
        }
        return undefined;
    }
    async #read(store, paths) {
        const unread = paths.filter((path) => !this.#parsed.has(path));
        const found = new Map();
        await store.read(unread, (path, content) => {
            if (content instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz)
                found.set(path, { flaw: `it cannot be read (${content.message.replace(/\.$/, "")})` });
            else
                found.set(path, (0,_parse_record_js__WEBPACK_IMPORTED_MODULE_4__.parseRecord)(content.toString()));
        });
        for (const path of unread)
            this.#parsed.set(path, found.get(path) ?? { flaw: "it is no longer there" });
    }
}
function pathOf({ name }) {
    return `${_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .Folder */ .vd.records}/${name}`;
}


/***/ }),

/***/ 82068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ selectedKinds),
/* harmony export */   fE: () => (/* binding */ reportedBuilds),
/* harmony export */   od: () => (/* binding */ commaList)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58926);
/* harmony import */ var _options_option_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82048);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69167);
/* harmony import */ var _parse_record_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4381);
/* harmony import */ var _build_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73644);








/** The values of a list, which may also be written with commas. */
function commaList(values, name) {
    return values.list(name).flatMap((value) => value.split(",").map((item) => item.trim()));
}
function selectedKinds(values, otherwise) {
    const requested = commaList(values, "kind");
    const unknown = requested.find((word) => !_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW.some((kind) => kind === word));
    if (unknown === undefined)
        return requested.length > 0 ? _build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW.filter((kind) => requested.includes(kind)) : otherwise;
    throw (0,_options_option_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidValue */ .BS)(values, "kind", unknown, `Use ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW, "or")}.${(0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(unknown, _build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW)}`);
}
/** The finished builds in the report of a run; only the one named, or those of the contexts named, if any are. */
function reportedBuilds(file, only, host, problems) {
    const { nsvc, contexts = [] } = only;
    const all = readReport(file, host);
    const absent = [
        ...(nsvc === undefined || all.some((build) => build.nsvc === nsvc) ? [] : [nsvc]),
        ...contexts.filter((context) => !all.some((build) => (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .splitNsvc */ .jA)(build.nsvc).context === context)),
    ];
    if (absent.length > 0) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The report has no build ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(absent, "or")}. It has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(all.map((build) => build.nsvc))}.`, { file });
    }
    const requested = all.filter((build) => build.nsvc === (nsvc ?? build.nsvc) &&
        (contexts.length === 0 || contexts.includes((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .splitNsvc */ .jA)(build.nsvc).context)));
    const finished = requested.filter(({ state, scratch }) => state === "ready" && !scratch);
    for (const build of requested.filter((one) => !finished.includes(one))) {
        const why = build.scratch ? "it is a scratch build, which Koji never imports" : `its state is ${build.state}`;
        problems.warn(`${build.nsvc} is left out, because ${why}.`, { file });
    }
    if (finished.length > 0)
        return finished;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz("The report has no real build that is ready. Give the report of a finished build.", { file });
}
function readReport(file, host) {
    const refusal = (flaw) => new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The report cannot be used, because ${flaw}. Give the output of "modbuild build --json", or the Action's report-file.`, { file });
    const text = (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readUserFile */ .E1)(file, "the report", host).toString();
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
        const parsed = (0,_parse_record_js__WEBPACK_IMPORTED_MODULE_7__/* .checkRecord */ .E)(build);
        if ("flaw" in parsed)
            throw refusal(`of one of its builds, ${parsed.flaw}`);
        return parsed.record;
    });
}


/***/ }),

/***/ 95590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ storedBuild)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58926);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41906);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75390);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28910);






/** The files that a store has of a build. One that was published several times has those of every time. */
async function storedBuild(store, nsvc, recordNames) {
    const entries = (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(recordNames);
    const names = entries.filter((entry) => entry.nsvc === nsvc).map(({ name }) => name);
    if (names.length === 0) {
        const others = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_3__/* .sortedSet */ .Cc)(entries.flatMap((other) => other.nsvc ?? [])).reverse();
        const kin = others.filter((other) => (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .splitNsvc */ .jA)(other).name === (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .splitNsvc */ .jA)(nsvc).name);
        const has = kin.length > 0 ? ` It has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(kin, "and", 5)}.` : "";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${store.name} has no files of ${nsvc}.${has} Publish it, or download it from Koji.`);
    }
    const manifests = new Map();
    const faults = await (0,_inventory_js__WEBPACK_IMPORTED_MODULE_1__/* .readManifests */ .PX)(store, names, (name, manifest) => manifests.set(name, manifest));
    if (manifests.size === 0) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz([...faults.values()][0] ?? `${store.name} lacks the list of files of ${nsvc}. Publish it again.`);
    }
    const lists = names.toReversed().flatMap((name) => manifests.get(name) ?? []);
    const files = new Map(lists.flatMap((list) => list.files.map((file) => [file.path, file])));
    return {
        nsvc,
        place: store.name,
        kinds: lists.flatMap((list) => list.kinds),
        files: [...files.values()],
        fetch: (wanted, directory) => store.fetch(wanted.flatMap(({ path }) => files.get(path) ?? []), directory),
    };
}


/***/ }),

/***/ 29537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findReference: () => (/* binding */ findReference),
/* harmony export */   weighReference: () => (/* binding */ weighReference)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);
/* harmony import */ var _decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38890);
/* harmony import */ var _earlier_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17257);




const REASONS_SHOWN = 6;
/** The newest compatible reference that the history being built contains. It reads no further than that. */
async function findReference({ wanted, candidates, objectionTo }) {
    const reasons = new Map();
    for (const context of wanted.contexts) {
        for await (const record of candidates()) {
            const why = (0,_earlier_build_js__WEBPACK_IMPORTED_MODULE_0__/* .incompatibility */ .Iu)(record, wanted, context) ?? (await objectionTo(record));
            if (why === undefined) {
                reasons.delete(record);
                return { record, passedOver: sentences(reasons) };
            }
            // On the walk for a lower platform, a record of another keeps the reason that it was first given.
            if (!reasons.has(record) || record.buildContext === context.buildContext)
                reasons.set(record, why);
        }
    }
    return { record: undefined, passedOver: sentences(reasons) };
}
function sentences(reasons) {
    const groups = [...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(reasons, ([, why]) => why)];
    const shown = groups.slice(0, REASONS_SHOWN).map(([why, group]) => {
        const names = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(group.map(([{ nsvc }]) => nsvc), "and", 3);
        return group.length === 1
            ? `Passed over the reference ${names}: ${why}.`
            : `Passed over the references ${names}; for each, ${why}.`;
    });
    const more = groups.slice(REASONS_SHOWN).flatMap(([, group]) => group).length;
    return more === 0 ? shown : [...shown, `Passed over ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(more, "older reference")} as well.`];
}
/** Of the choice from the history and that of a reference, the one that reuses more; the former on a tie. */
function weighReference(ordinary, reference, components) {
    const [saved, savedAnyway] = [(0,_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .savedBy */ .l8)(components), (0,_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .savedBy */ .l8)(ordinary.components)];
    const saving = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(saved, "component");
    if (saved > savedAnyway) {
        const rival = ordinary.reusedFrom === null
            ? "the history has no build to compare with"
            : `${ordinary.reusedFrom} from the history saves ${savedAnyway}`;
        const note = `Compared with the reference ${reference}: it is the newest whose commits are all in this build's past. It saves ${saving}, and ${rival}.`;
        return { reusedFrom: reference, reuseNotes: [note], components };
    }
    if (reference === ordinary.reusedFrom) {
        return { ...ordinary, reuseNotes: [...ordinary.reuseNotes, "It is also the newest reference that fits."] };
    }
    const blocker = saved === 0 && components[0] ? ` (${components[0].name} would be ${components[0].reason})` : "";
    const note = `The reference ${reference} is not used: it saves ${saving}${blocker}, and the history ${savedAnyway}.`;
    return { ...ordinary, reuseNotes: [...ordinary.reuseNotes, note] };
}


/***/ }),

/***/ 62266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ allEnded),
/* harmony export */   HN: () => (/* binding */ inParallel),
/* harmony export */   Qd: () => (/* binding */ AT_ONCE)
/* harmony export */ });
/** Like `Promise.all`, but leaves nothing running behind it. Of several errors it prefers one that `isFinal`. */
async function allEnded(work, isFinal = () => true) {
    const outcomes = await Promise.allSettled(work);
    const errors = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
    if (errors.length > 0)
        throw errors.find(isFinal) ?? errors[0];
    return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
}
const AT_ONCE = 6;
/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
async function inParallel(items, work) {
    const failures = [];
    // The workers share one iterator, so an item costs nothing until its turn.
    const waiting = [...items].values();
    const worker = async () => {
        for (const item of waiting) {
            if (failures.length > 0)
                return;
            await work(item).catch((error) => failures.push(error));
        }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, worker));
    if (failures.length > 0)
        throw failures[0];
}


/***/ })

};
