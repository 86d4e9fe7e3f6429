export const id = 663;
export const ids = [663];
export const modules = {

/***/ 3663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPublish: () => (/* binding */ runPublish)
});

// EXTERNAL MODULE: ./src/history/in-koji.ts + 2 modules
var in_koji = __webpack_require__(144);
// EXTERNAL MODULE: ./src/koji/open.ts + 16 modules
var koji_open = __webpack_require__(8);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/request/hub-options.ts
var hub_options = __webpack_require__(8793);
// EXTERNAL MODULE: ./src/request/option.ts
var request_option = __webpack_require__(4512);
// EXTERNAL MODULE: ./src/request/request.ts
var request = __webpack_require__(712);
// EXTERNAL MODULE: ./src/store/asked.ts
var asked = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/store/build-files.ts
var build_files = __webpack_require__(9163);
// EXTERNAL MODULE: ./src/store/koji-build.ts
var koji_build = __webpack_require__(1583);
// EXTERNAL MODULE: ./src/store/open.ts + 2 modules
var store_open = __webpack_require__(2100);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var nsvc = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/store/formats.ts + 1 modules
var formats = __webpack_require__(201);
// EXTERNAL MODULE: ./src/store/inventory.ts
var inventory = __webpack_require__(1201);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
;// CONCATENATED MODULE: ./src/store/prune.ts






/** How long a publisher waits before it takes a pruner for dead. */
const MARKER_LIFE_MS = 600_000;
const POLL_MS = 500;
/** The records of the builds last published over `days` ago, less each context's newest and those that `publish` did not name. */
function expiredEntries(entries, days, now) {
    const builds = (0,layout/* byBuild */.aA)(entries).flatMap((own) => (own[0]?.nsvc ? [{ own, ...(0,nsvc/* splitNsvc */.jA)(own[0].nsvc) }] : []));
    const contexts = (0,order/* groupBy */.$z)(builds, ({ name, stream, context }) => `${name}:${stream}:${context}`);
    return [...contexts.values()]
        .flatMap((group) => {
        const [newest] = group.map(({ version }) => BigInt(version)).sort((a, b) => (0,order/* byBigInt */.xx)(b, a));
        return group.filter(({ version }) => BigInt(version) !== newest);
    })
        .flatMap(({ own }) => (own.every((entry) => isOlder(entry, days, now)) ? own : []));
}
function isOlder({ published }, days, now) {
    return now.getTime() - published.getTime() > days * layout/* DAY_MS */.sO;
}
/** Removes old builds in the reverse order of publishing, so that no record is left without its files. */
async function prune(store, days, now, problems) {
    const records = (0,layout/* entriesOf */.Mc)(await store.recordNames());
    const expired = expiredEntries(records, days, now);
    const names = expired.map(({ name }) => name);
    await store.remove(layout/* Folder */.vd.records, names);
    if (names.length > 0)
        await (0,inventory/* updateListing */.O6)(store);
    // A list without a record is a publisher's at work, or after a day what a killed one left.
    const recorded = new Set(records.map(({ name }) => name));
    const abandoned = (0,layout/* entriesOf */.Mc)((await store.list(layout/* Folder */.vd.manifests)).keys())
        .filter((entry) => !recorded.has(entry.name) && isOlder(entry, 1, now))
        .map(({ name }) => name);
    await store.remove(layout/* Folder */.vd.manifests, [...names, ...abandoned]);
    return {
        builds: (0,order/* sortedSet */.Cc)(expired.flatMap(({ nsvc }) => nsvc ?? [])),
        files: await removeUnlisted(store, now, problems),
    };
}
/*
 * rsync offers no lock, so each side announces itself before it looks at the other. A publisher writes its list of
 * files, then waits for the markers it sees; a pruner writes its marker, then reads the lists. Whichever comes second
 * sees the first, so a file that a new build counts on is either spared or sent again.
 */
async function removeUnlisted(store, now, problems) {
    const stored = [...(await store.list(layout/* Folder */.vd.files)).keys()].filter((name) => /^[0-9a-f]{64}$/.test(name));
    const candidates = await unlisted(store, stored, problems);
    if (candidates.length === 0)
        return 0;
    const marker = (0,layout/* newEntryName */.EP)(now);
    const started = performance.now();
    await (0,inventory/* writeText */.x3)(store, `${layout/* Folder */.vd.pruning}/${marker}`, (0,formats/* withFormat */.AS)({}));
    try {
        const doomed = await unlisted(store, candidates, problems);
        if (performance.now() - started > MARKER_LIFE_MS / 2)
            return 0;
        await store.remove(layout/* Folder */.vd.files, doomed);
        return doomed.length;
    }
    finally {
        await store.remove(layout/* Folder */.vd.pruning, [marker]);
    }
}
async function unlisted(store, files, problems) {
    const { manifests, faults } = await (0,inventory/* readAllManifests */.Cb)(store);
    for (const fault of faults.values())
        problems.warn(`${fault} No file is pruned while that list cannot be read.`);
    const listed = new Set([...manifests.values()].flatMap((manifest) => manifest.files.map(({ sha256 }) => sha256)));
    return faults.size > 0 ? [] : files.filter((name) => !listed.has(name));
}
/** Waits until every run that is removing files just now has ended. */
async function waitForPruners(store, now, host) {
    const seen = (0,layout/* entriesOf */.Mc)((await store.list(layout/* Folder */.vd.pruning)).keys());
    const deadline = performance.now() + MARKER_LIFE_MS;
    let live = seen.filter((marker) => !isOlder(marker, 1, now));
    if (live.length > 0)
        host.log.info(`Waiting for another run to finish pruning ${store.name}, ten minutes at most.`);
    while (live.length > 0 && performance.now() < deadline) {
        await (0,promises_.setTimeout)(POLL_MS, undefined, { signal: host.signal });
        const present = await store.list(layout/* Folder */.vd.pruning);
        live = live.filter(({ name }) => present.has(name));
    }
    await store.remove(layout/* Folder */.vd.pruning, seen.map(({ name }) => name));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/disk.ts
var disk = __webpack_require__(6786);
// EXTERNAL MODULE: ./src/store/staging.ts
var staging = __webpack_require__(3340);
;// CONCATENATED MODULE: ./src/store/publish.ts










/** Puts a build into a store: the list of its files, then those that the store lacks, and last its record. */
async function publish(store, record, build, now, host) {
    const { nsvc, kinds } = build;
    await store.create();
    await (0,inventory/* refuseNewerStore */.pd)(store);
    const { manifests } = await (0,inventory/* readAllManifests */.Cb)(store);
    const earlier = (0,layout/* entriesOf */.Mc)(await store.recordNames()).find(({ name }) => covers(manifests.get(name), build))?.name;
    const name = earlier ?? (0,layout/* newEntryName */.EP)(now, nsvc);
    const fill = async (outbox) => {
        const where = { staging: (0,external_node_path_.join)(outbox, "staging"), placeOf: (file) => (0,external_node_path_.join)(outbox, pathOf(file)) };
        const { known, unknown } = recognise(build.files, manifests.values());
        const files = [...known, ...(await (0,staging/* fetchFiles */.U)(build, unknown, where, host))].sort((a, b) => (0,order/* byBytes */.bg)(a.path, b.path));
        if (!earlier)
            await (0,inventory/* writeText */.x3)(store, `${layout/* Folder */.vd.manifests}/${name}`, (0,formats/* withFormat */.AS)({ nsvc, kinds, files }));
        await waitForPruners(store, now, host);
        const sizes = await store.list(layout/* Folder */.vd.files);
        const contents = new Map(files.map((file) => [file.sha256, file]));
        const lacking = [...contents.values()].filter(({ sha256, size }) => sizes.get(sha256) !== size);
        const notAtHand = lacking.filter((file) => !(0,external_node_fs_.existsSync)(where.placeOf(file)));
        await (0,staging/* fetchFiles */.U)(build, notAtHand, where, host);
        await store.put(outbox, lacking.map(pathOf));
        return lacking;
    };
    const sent = await (0,disk/* inTemporaryDirectory */.ai)(fill);
    const path = `${layout/* Folder */.vd.records}/${name}`;
    if (!earlier)
        await (0,inventory/* writeText */.x3)(store, path, `${JSON.stringify(record, null, 2)}\n`);
    await (0,inventory/* updateListing */.O6)(store);
    const sentBytes = sent.reduce((sum, { size }) => sum + size, 0);
    return { nsvc, record: path, added: !earlier, files: build.files.length, sentFiles: sent.length, sentBytes };
}
function covers(manifest, { nsvc, kinds, files }) {
    if (manifest?.nsvc !== nsvc || !kinds.every((kind) => manifest.kinds.includes(kind)))
        return false;
    return recognise(files, [manifest]).unknown.length === 0;
}
function pathOf({ sha256 }) {
    return `${layout/* Folder */.vd.files}/${sha256}`;
}
/** Koji has no SHA-256 of an RPM. An earlier list that has the same file gives it, and spares the download. */
function recognise(files, manifests) {
    const stored = new Map([...manifests].flatMap((manifest) => manifest.files.map((file) => [(0,build_files/* identityOf */.cu)(file), file])));
    const known = [];
    const unknown = [];
    for (const file of files) {
        const twin = stored.get((0,build_files/* identityOf */.cu)(file));
        const content = twin && { size: twin.size, sha256: twin.sha256, modified: twin.modified };
        if (content && (file.sha256 ?? content.sha256) === content.sha256)
            known.push({ ...file, ...content });
        else
            unknown.push(file);
    }
    return { known, unknown };
}

// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(5864);
// EXTERNAL MODULE: ./src/text/size.ts
var size = __webpack_require__(6690);
;// CONCATENATED MODULE: ./src/commands/publish-run.ts














const DEFAULT_KEEP_DAYS = "14";
/** Undefined for never pruning. */
function readKeepDays(values) {
    const days = values.text("keep-days") ?? DEFAULT_KEEP_DAYS;
    if (days === "all")
        return undefined;
    if (/^\d+$/.test(days))
        return Number(days);
    throw (0,request_option/* invalidValue */.B)(values, "keep-days", days, "Give a whole number of days, or all.");
}
async function recordOf(nsvc, hub) {
    const { build } = await (0,koji_build.findModule)(hub, nsvc);
    const parsed = await (0,in_koji/* wholeRecordInKoji */.XR)(build, hub);
    if ("flaw" in parsed)
        throw new failure/* InputError */.dz(`${nsvc} cannot be a reference, because ${parsed.flaw}. Build it anew.`);
    return parsed.record;
}
function summary(store, published, pruned) {
    const lines = published.map(({ nsvc, added, files, sentFiles, sentBytes }) => {
        const counts = `${sentFiles} of ${(0,prose/* counted */.hS)(files, "file")} sent (${(0,size/* shownSize */.l)(sentBytes)})`;
        return `${added ? `Published ${nsvc} to` : `${nsvc} is already in`} ${store}: ${counts}.`;
    });
    if (pruned.builds.length + pruned.files > 0) {
        lines.push(`Pruned ${(0,prose/* counted */.hS)(pruned.builds.length, "build")} and ${(0,prose/* counted */.hS)(pruned.files, "file")}.`);
    }
    return lines.join("\n");
}
async function runPublish(values, host, problems) {
    const [nsvc, report, location] = [(0,request/* readNsvc */.L)(values, "nsvc"), values.text("report"), values.text("reference")];
    const kinds = (0,asked/* askedKinds */.u5)(values, build_files/* KINDS */.GW);
    const days = readKeepDays(values);
    if (location === undefined)
        throw new failure/* UsageError */.eb(`Name the store to publish to, with ${values.label("reference")}.`);
    if (nsvc === undefined && report === undefined) {
        throw new failure/* UsageError */.eb(`Name the build, by its NSVC or with ${values.label("report")}.`);
    }
    const store = (0,store_open/* openWritableStore */.Sv)(location, host);
    const hub = await (0,koji_open.openHub)((0,hub_options/* requireHubRequest */.ML)(values), host);
    const records = report === undefined ? [await recordOf(nsvc ?? "", hub)] : (0,asked/* reportedBuilds */.fE)(report, { nsvc }, host, problems);
    const published = [];
    for (const record of records) {
        published.push(await publish(store, record, await (0,koji_build.kojiBuild)(hub, record.nsvc, kinds, host), new Date(), host));
    }
    const pruned = days === undefined ? { builds: [], files: 0 } : await prune(store, days, new Date(), problems);
    return { json: { store: store.name, published, pruned }, text: summary(store.name, published, pruned) };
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

/***/ 144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yc: () => (/* binding */ extraOf),
  MU: () => (/* binding */ isOurs),
  jf: () => (/* binding */ recordsInKoji),
  XR: () => (/* binding */ wholeRecordInKoji)
});

// UNUSED EXPORTS: recordInKoji

// EXTERNAL MODULE: ./src/koji/calls.ts
var calls = __webpack_require__(7342);
// EXTERNAL MODULE: ./src/koji/entities.ts
var entities = __webpack_require__(5036);
// EXTERNAL MODULE: ./src/koji/module-builds.ts
var module_builds = __webpack_require__(2981);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(6147);
// EXTERNAL MODULE: ./src/yaml/node.ts
var yaml_node = __webpack_require__(2655);
// EXTERNAL MODULE: ./src/yaml/parse.ts + 3 modules
var parse = __webpack_require__(6715);
// EXTERNAL MODULE: ./src/modulemd/field.ts
var field = __webpack_require__(2562);
// EXTERNAL MODULE: ./src/modulemd/format.ts
var modulemd_format = __webpack_require__(4994);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var nsvc = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/modulemd/read-content.ts + 1 modules
var read_content = __webpack_require__(3149);
// EXTERNAL MODULE: ./src/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(391);
;// CONCATENATED MODULE: ./src/modulemd/read-module.ts









/** Reads the first module of an expanded or finished document, passing over fields that it does not know or cannot use. */
function readModule(text, file) {
    const problems = new problem/* Problems */.Z();
    const documents = (0,parse/* parseYaml */.h)(text, file, problems);
    (0,failure/* stopOnErrors */.Bd)(problems);
    const document = documents.find((node) => (0,modulemd_format/* isModuleKind */.by)((0,yaml_node/* textAt */.$6)(node, "document")));
    if (!document)
        throw new failure/* InputError */.dz("There is no modulemd document here.", { file });
    const root = new field/* Field */.D("(top level)", document.at, document, problems);
    const format = (0,modulemd_format/* readFormat */.C$)(root);
    (0,failure/* stopOnErrors */.Bd)(problems);
    const data = root.get("data");
    if (!format || format === 3 || data.node?.kind !== "map") {
        throw new failure/* InputError */.dz('A built module is a document of format version 1 or 2 with a map under "data".', data.at);
    }
    return {
        ...(0,read_content/* readContent */.c)(data, format),
        version: readVersion(data.get("version")),
        context: data.get("context").filledText(),
        staticContext: data.get("static_context").flag(),
        arch: data.get("arch").filledText(),
        dependencies: (0,read_dependencies/* readDependencies */.gF)(data.get("dependencies"), format).map((set) => ({
            buildrequires: streamLists(set.buildrequires),
            requires: streamLists(set.requires),
        })),
        artifacts: data.get("artifacts").get("rpms").texts(),
    };
}
function readVersion(field) {
    const text = field.filledText();
    if (text === undefined || (/^\d{1,20}$/.test(text) && BigInt(text) <= nsvc/* HIGHEST_VERSION */.me))
        return text;
    throw new failure/* InputError */.dz(`The module's version ${(0,yaml_node/* quoted */.TL)(text)} is not a whole number that fits in 64 bits.`, field.at);
}
function streamLists(requirements) {
    return new Map([...requirements].map(([name, { streams }]) => [name, streams]));
}

// EXTERNAL MODULE: ./src/reuse/earlier-build.ts
var earlier_build = __webpack_require__(9513);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/expand/context.ts
var expand_context = __webpack_require__(8107);
// EXTERNAL MODULE: ./src/modulemd/batches.ts
var modulemd_batches = __webpack_require__(5362);
// EXTERNAL MODULE: ./src/record/record.ts
var record = __webpack_require__(5380);
;// CONCATENATED MODULE: ./src/history/mbs-record.ts





function mapAt(parent, key) {
    const value = parent.get(key);
    return value instanceof Map ? value : new Map();
}
function textAt(parent, key) {
    const value = parent.get(key);
    return typeof value === "string" ? value : "";
}
function buildrootOf(mbs) {
    const members = mapAt(mbs, "buildrequires");
    return [...members.keys()].map((name) => {
        const field = (key) => textAt(mapAt(members, name), key);
        return { name, stream: field("stream"), version: field("version") || "0", context: field("context") || "00000000" };
    });
}
function componentsOf(module, mbs) {
    const batches = (0,modulemd_batches/* batchesOf */.c)(new Map([...module.modules, ...module.rpms]));
    return [...module.rpms]
        .map(([name, component]) => ({
        name,
        package: component.name ?? name,
        repository: component.repository ?? null,
        ref: component.ref ?? "",
        commit: textAt(mapAt(mapAt(mbs, "rpms"), name), "ref") || null,
        arches: (0,order/* sortedSet */.Cc)(component.arches),
        batch: batches.get(name) ?? 1,
        action: "build",
        reason: "built or reused by MBS",
        nvr: null,
    }))
        .sort((a, b) => a.batch - b.batch || (0,order/* byBytes */.bg)(a.name, b.name));
}
/** The record of a build that MBS made, from its modulemd. The NVRs are in its tag, so they are still null. */
function recordOfMbsBuild(module, modulemd) {
    const { name, stream, version, context } = module;
    const mbs = mapAt(module.xmd, "mbs");
    const buildroot = buildrootOf(mbs);
    if (!name || !stream || !version || !context || buildroot.length === 0)
        return undefined;
    const [dependencies] = module.dependencies;
    const requires = new Map([...(dependencies?.requires ?? [])].map(([required, streams]) => [required, (0,order/* sorted */.IP)(streams)]));
    const url = textAt(mbs, "scmurl").replace(/\??#.*/s, "");
    return {
        format: record/* RECORD_FORMAT */.q7,
        nsvc: (0,nsvc/* formatNsvc */.yB)({ name, stream, version, context }),
        state: "ready",
        scratch: false,
        // Koji has no word of MBS's strategy, so the weakest is assumed.
        strategy: "only-changed",
        source: url ? { url, commit: textAt(mbs, "commit") } : null,
        completed: null,
        buildrequires: Object.fromEntries(dependencies?.buildrequires ?? []),
        requires: Object.fromEntries(requires),
        buildroot: (0,order/* sorted */.IP)(buildroot.map(nsvc/* formatNsvc */.yB)),
        buildContext: (0,expand_context/* buildContextOf */.N$)(buildroot),
        runtimeContext: (0,expand_context/* runtimeContextOf */.L_)(requires),
        macros: module.buildopts.macros ?? null,
        reusedFrom: null,
        reuseNotes: [],
        components: componentsOf(module, mbs),
        modulemd,
    };
}
/** Adds what the build's tag knows: each package's NVR, and the architectures that it was built for. */
function withTagContent(record, nvrs, tagArches) {
    const components = record.components.map((component) => {
        // The tag shows only the last build of a package, so it cannot say which of two components that is.
        const isAlone = record.components.filter((other) => other.package === component.package).length === 1;
        const coversAll = tagArches.length > 0 && tagArches.every((arch) => component.arches.includes(arch));
        return {
            ...component,
            nvr: (isAlone && nvrs.get(component.package)) || null,
            ...(coversAll && { allArches: true }),
        };
    });
    return { ...record, components };
}

// EXTERNAL MODULE: ./src/history/parse-record.ts
var parse_record = __webpack_require__(4381);
;// CONCATENATED MODULE: ./src/history/in-koji.ts









const EXTRA_KEY = "module-build-action";
/** What goes into a module build's `extra`: its record, less what the build itself says. */
function extraOf({ modulemd: _, koji: _koji, ...record }) {
    return { [EXTRA_KEY]: { record: { ...record, state: "ready", completed: null } } };
}
function isOurs(build) {
    return build.extra?.[EXTRA_KEY] !== undefined;
}
function parseBuild(build) {
    const modulemd = (0,module_builds/* moduleField */.d$)(build, "modulemd_str");
    if (modulemd === undefined)
        return { flaw: "it has no modulemd" };
    const ours = build.extra?.[EXTRA_KEY];
    if (ours !== undefined) {
        const stored = ours instanceof Object && "record" in ours ? ours.record : undefined;
        return (0,parse_record/* checkRecord */.E)(stored instanceof Object ? { ...stored, modulemd } : stored);
    }
    try {
        const record = recordOfMbsBuild(readModule(modulemd, build.nvr), modulemd);
        return record ? { record } : { flaw: "its modulemd does not say what it was built with" };
    }
    catch (error) {
        if (error instanceof failure/* InputError */.dz)
            return { flaw: "its modulemd cannot be read" };
        throw error;
    }
}
/** The record of a module build in Koji, ours or MBS's. */
function recordInKoji(build, hub) {
    const parsed = parseBuild(build);
    if (!("record" in parsed))
        return parsed;
    const completed = new Date((build.completion_ts ?? 0) * 1000).toISOString();
    const koji = { hub: hub.url, tag: (0,module_builds/* moduleField */.d$)(build, "content_koji_tag") ?? "", build: build.build_id };
    return { record: { ...parsed.record, completed, koji } };
}
/** Looks up the NVRs of a build that MBS made. Without its tag they stay null, and nothing is reused from it. */
async function completeMbsRecord(record, hub) {
    const name = record.koji?.tag ?? "";
    const [tag, builds] = await hub.tryAll([(0,calls/* getTag */.bH)(name), (0,calls/* listTagged */.zh)(name, { latest: true })]);
    if (tag instanceof Error || builds instanceof Error)
        return record;
    return withTagContent(record, new Map(builds.map((build) => [build.package_name, build.nvr])), (0,entities/* archesOfTag */.IP)(tag));
}
/** Like `recordInKoji`, with the NVRs looked up if MBS made the build. */
async function wholeRecordInKoji(build, hub) {
    const parsed = recordInKoji(build, hub);
    if ("flaw" in parsed || isOurs(build))
        return parsed;
    return { record: await completeMbsRecord(parsed.record, hub) };
}
/** The hub's finished builds of a stream. `named` is an NSVC that may be reused from although it is not the newest. */
async function recordsInKoji(hub, module, problems) {
    const ours = [];
    const ofMbs = [];
    for (const build of await (0,module_builds/* moduleBuilds */.CY)(hub, [module.name])) {
        if ((0,module_builds/* moduleField */.d$)(build, "stream") !== module.stream)
            continue;
        const parsed = recordInKoji(build, hub);
        if ("record" in parsed)
            (isOurs(build) ? ours : ofMbs).push(parsed.record);
        else
            problems.warn(`Koji's module build ${build.nvr} is passed over, because ${parsed.flaw}.`);
    }
    // Only the last of each kind can be chosen, so the older tags are not worth a request.
    const kinds = (0,order/* groupBy */.$z)((0,earlier_build/* newestFirst */.ll)(ofMbs), ({ buildContext, source }) => `${buildContext} ${source === null}`);
    const completed = [...kinds.values()].flatMap((alike) => alike.map((record, i) => (i === 0 || record.nsvc === module.named ? completeMbsRecord(record, hub) : record)));
    return [...ours, ...(await Promise.all(completed))];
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


/***/ })

};
