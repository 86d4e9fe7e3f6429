export const id = 3820;
export const ids = [3820,5251];
export const modules = {

/***/ 35255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yc: () => (/* binding */ extraOf),
  MU: () => (/* binding */ isOurs),
  jf: () => (/* binding */ recordsInKoji),
  XR: () => (/* binding */ wholeRecordInKoji)
});

// UNUSED EXPORTS: recordInKoji

// EXTERNAL MODULE: ./src/formats/modulemd/read-module.ts
var read_module = __webpack_require__(26179);
// EXTERNAL MODULE: ./src/history/parse-record.ts
var parse_record = __webpack_require__(4381);
// EXTERNAL MODULE: ./src/plan/reuse/earlier-build.ts
var earlier_build = __webpack_require__(17257);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/koji/module-builds.ts
var module_builds = __webpack_require__(96488);
// EXTERNAL MODULE: ./src/builders/koji/client/calls.ts
var calls = __webpack_require__(4137);
// EXTERNAL MODULE: ./src/builders/koji/client/entities.ts
var entities = __webpack_require__(76833);
// EXTERNAL MODULE: ./src/formats/modulemd/batches.ts
var modulemd_batches = __webpack_require__(60688);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/formats/record/record.ts
var record = __webpack_require__(43807);
// EXTERNAL MODULE: ./src/plan/expand/context-hash.ts
var context_hash = __webpack_require__(23536);
;// CONCATENATED MODULE: ./src/builders/koji/mbs-record.ts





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
        buildContext: (0,context_hash/* buildContextOf */.N$)(buildroot),
        runtimeContext: (0,context_hash/* runtimeContextOf */.L_)(requires),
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

;// CONCATENATED MODULE: ./src/builders/koji/records.ts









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
        const record = recordOfMbsBuild((0,read_module.readModule)(modulemd, build.nvr), modulemd);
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

/***/ 34883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPublish: () => (/* binding */ runPublish)
});

// EXTERNAL MODULE: ./src/builders/koji/client/open-hub.ts + 14 modules
var open_hub = __webpack_require__(30602);
// EXTERNAL MODULE: ./src/builders/koji/koji-files.ts
var koji_files = __webpack_require__(44945);
// EXTERNAL MODULE: ./src/builders/koji/records.ts + 1 modules
var records = __webpack_require__(35255);
// EXTERNAL MODULE: ./src/builders/local/result/result.ts
var result_result = __webpack_require__(3919);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/mbs-names.ts
var mbs_names = __webpack_require__(87885);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/history/store/build-files.ts
var build_files = __webpack_require__(73644);
// EXTERNAL MODULE: ./src/history/store/fingerprint.ts
var fingerprint = __webpack_require__(9594);
// EXTERNAL MODULE: ./src/history/store/formats.ts + 1 modules
var formats = __webpack_require__(68836);
// EXTERNAL MODULE: ./src/history/store/staging.ts
var staging = __webpack_require__(7943);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/local/result/finished-modules.ts
var finished_modules = __webpack_require__(44);
// EXTERNAL MODULE: ./src/builders/local/result/layout.ts
var layout = __webpack_require__(27628);
// EXTERNAL MODULE: ./src/builders/local/result/package-builds.ts
var package_builds = __webpack_require__(82536);
;// CONCATENATED MODULE: ./src/builders/local/result/result-files.ts
















function textFile(file, text) {
    const content = { size: Buffer.byteLength(text), sha256: (0,external_node_crypto_.createHash)("sha256").update(text).digest("hex") };
    return { file: { ...file, kind: "modulemd", ...content }, text };
}
async function logFiles({ madeBy, account }, result) {
    if (!madeBy)
        return [];
    const directory = (0,external_node_path_.join)(result.path, (0,layout/* logsOf */.Hw)({ nsvc: madeBy.nsvc, scratch: false }, madeBy.component));
    const files = (0,order/* sorted */.IP)((await (0,disk/* ifPresent */.xo)((0,promises_.readdir)(directory))) ?? []).map(async (name) => {
        const path = `${build_files/* FOLDER_OF */.bg.logs}/${(0,layout/* safeName */.jC)(account.nvr)}/${(0,layout/* safeName */.jC)(name)}`;
        const content = await (0,fingerprint/* verified */.z)((0,external_node_path_.join)(directory, name), {});
        return { file: { path, kind: "logs", arches: [], ...content }, path: (0,external_node_path_.join)(directory, name) };
    });
    return Promise.all(files);
}
/** Each context's highest version. */
async function newestRecords(result) {
    const builds = (await result.modules.all()).map(({ record }) => ({ record, ...(0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc) }));
    if (builds.length === 0)
        throw new failure/* InputError */.dz(`${result.name} has no finished build. Check the path.`);
    return [...(0,order/* groupBy */.$z)(builds, ({ name, stream, context }) => `${name}:${stream}:${context}`).values()].flatMap((alike) => alike.sort((a, b) => (0,order/* byBigInt */.xx)(BigInt(b.version), BigInt(a.version)))[0]?.record ?? []);
}
/** The files of a module build in a result directory, with all that a later build needs to reuse its components. */
async function resultBuild(result, nsvc, kinds) {
    const module = await result.modules.find(nsvc);
    if (!module)
        throw new failure/* InputError */.dz(`${result.name} has no finished build ${nsvc}. Check the NSVC and the path.`);
    const { record, source, document } = module;
    const { arches = [] } = record;
    const folder = `${build_files/* FOLDER_OF */.bg.modulemd}/${(0,layout/* safeName */.jC)(Object.values((0,mbs_names/* moduleNvrOf */.yK)((0,modulemd_nsvc/* splitNsvc */.jA)(nsvc))).join("-"))}`;
    const own = [
        textFile({ path: `${folder}/modulemd.txt`, arches: [] }, record.modulemd),
        textFile({ path: `${folder}/modulemd.src.txt`, arches: [] }, source),
        ...arches.map((arch) => textFile({ path: `${folder}/modulemd.${arch}.txt`, arches: [arch] }, document)),
    ];
    const shipped = new Set(module.rpms.map(({ file }) => file));
    for (const nvr of record.components.flatMap((component) => component.nvr ?? [])) {
        const build = await result.builds.intact(nvr);
        if ("flaw" in build)
            throw new failure/* InputError */.dz(`${nsvc} cannot be published, because ${build.flaw}. Build it again.`);
        const path = `${folder}/${(0,layout/* safeName */.jC)(nvr)}.json`;
        own.push(textFile({ path, arches: [], build: nvr, hidden: true }, (0,formats/* withFormat */.AS)(build)), ...(await logFiles(build, result)));
        for (const rpm of build.account.rpms) {
            const name = (0,package_builds/* fileNameOf */.bV)(rpm);
            const file = {
                ...{ path: (0,finished_modules/* repositoryPathOf */.v)({ nvr, file: name }), kind: rpm.arch === "src" ? "srpms" : "rpms", build: nvr },
                ...{ arches, ...build.files[name], ...(!shipped.has(name) && { hidden: true }) },
            };
            own.push({ file, path: result.builds.pathOf(nvr, rpm) });
        }
    }
    const wanted = new Map(own.filter(({ file }) => kinds.includes(file.kind)).map((one) => [one.file.path, one]));
    const fetch = (files, directory) => (0,concurrency/* inParallel */.HN)(files, async (file) => {
        const [one, target] = [wanted.get(file.path), (0,external_node_path_.join)(directory, (0,staging/* stagedName */.w)(file))];
        if (one)
            await ("text" in one ? (0,promises_.writeFile)(target, one.text) : (0,promises_.copyFile)(one.path, target));
    });
    return {
        record,
        files: { nsvc, place: result.name, kinds, files: [...wanted.values()].map(({ file }) => file), fetch },
    };
}

// EXTERNAL MODULE: ./src/history/store/open-store.ts + 2 modules
var open_store = __webpack_require__(43583);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/history/store/inventory.ts
var inventory = __webpack_require__(75390);
// EXTERNAL MODULE: ./src/history/store/layout.ts
var store_layout = __webpack_require__(28910);
;// CONCATENATED MODULE: ./src/history/store/prune.ts






/** How long a publisher waits before it takes a pruner for dead. */
const MARKER_LIFE_MS = 600_000;
const POLL_MS = 500;
/** The records of the builds last published over `days` ago, less each context's newest and those that `publish` did not name. */
function expiredEntries(entries, days, now) {
    const builds = (0,store_layout/* byBuild */.aA)(entries).flatMap((own) => (own[0]?.nsvc ? [{ own, ...(0,modulemd_nsvc/* splitNsvc */.jA)(own[0].nsvc) }] : []));
    const contexts = (0,order/* groupBy */.$z)(builds, ({ name, stream, context }) => `${name}:${stream}:${context}`);
    return [...contexts.values()]
        .flatMap((group) => {
        const [newest] = group.map(({ version }) => BigInt(version)).sort((a, b) => (0,order/* byBigInt */.xx)(b, a));
        return group.filter(({ version }) => BigInt(version) !== newest);
    })
        .flatMap(({ own }) => (own.every((entry) => isOlder(entry, days, now)) ? own : []));
}
function isOlder({ published }, days, now) {
    return now.getTime() - published.getTime() > days * store_layout/* DAY_MS */.sO;
}
/** Removes old builds in the reverse order of publishing, so that no record is left without its files. */
async function prune(store, days, now, problems) {
    const records = (0,store_layout/* entriesOf */.Mc)(await store.recordNames());
    const expired = expiredEntries(records, days, now);
    const names = expired.map(({ name }) => name);
    await store.remove(store_layout/* Folder */.vd.records, names);
    if (names.length > 0)
        await (0,inventory/* updateListing */.O6)(store);
    // A list without a record is a publisher's at work, or after a day what a killed one left.
    const recorded = new Set(records.map(({ name }) => name));
    const abandoned = (0,store_layout/* entriesOf */.Mc)(await store.list(store_layout/* Folder */.vd.manifests))
        .filter((entry) => !recorded.has(entry.name) && isOlder(entry, 1, now))
        .map(({ name }) => name);
    await store.remove(store_layout/* Folder */.vd.manifests, [...names, ...abandoned]);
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
    const stored = (await store.list(store_layout/* Folder */.vd.files)).filter((name) => /^[0-9a-f]{64}$/.test(name));
    const candidates = await unlisted(store, stored, problems);
    if (candidates.length === 0)
        return 0;
    const marker = (0,store_layout/* newEntryName */.EP)(now);
    const started = performance.now();
    await (0,inventory/* writeText */.x3)(store, `${store_layout/* Folder */.vd.pruning}/${marker}`, (0,formats/* withFormat */.AS)({}));
    try {
        const doomed = await unlisted(store, candidates, problems);
        if (performance.now() - started > MARKER_LIFE_MS / 2)
            return 0;
        await store.remove(store_layout/* Folder */.vd.files, doomed);
        return doomed.length;
    }
    finally {
        await store.remove(store_layout/* Folder */.vd.pruning, [marker]);
    }
}
async function unlisted(store, files, problems) {
    const left = new Set(files);
    const faults = await (0,inventory/* readAllManifests */.Cb)(store, (_name, manifest) => {
        for (const { sha256 } of manifest.files)
            left.delete(sha256);
    });
    for (const fault of faults)
        problems.warn(`${fault} No file is pruned while that list cannot be read.`);
    return faults.length > 0 ? [] : [...left];
}
/** Waits until every run that is removing files just now has ended. */
async function waitForPruners(store, now, host) {
    const seen = (0,store_layout/* entriesOf */.Mc)(await store.list(store_layout/* Folder */.vd.pruning));
    const deadline = performance.now() + MARKER_LIFE_MS;
    let live = seen.filter((marker) => !isOlder(marker, 1, now));
    if (live.length > 0)
        host.log.info(`Waiting for another run to finish pruning ${store.name}, ten minutes at most.`);
    while (live.length > 0 && performance.now() < deadline) {
        await (0,external_node_timers_promises_.setTimeout)(POLL_MS, undefined, { signal: host.signal });
        const present = await store.list(store_layout/* Folder */.vd.pruning);
        live = live.filter(({ name }) => present.includes(name));
    }
    await store.remove(store_layout/* Folder */.vd.pruning, seen.map(({ name }) => name));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/history/store/publish-build.ts










/** Puts a build into a store: the list of its files, then those that the store lacks, and last its record. */
async function publish(store, record, build, now, host) {
    const { nsvc, kinds } = build;
    await store.create();
    await (0,inventory/* refuseNewerStore */.pd)(store);
    const { twins, covering } = await survey(store, build);
    const earlier = (0,store_layout/* entriesOf */.Mc)(await store.recordNames()).find(({ name }) => covering.has(name))?.name;
    const name = earlier ?? (0,store_layout/* newEntryName */.EP)(now, nsvc);
    const fill = async (outbox) => {
        const where = { staging: (0,external_node_path_.join)(outbox, "staging"), placeOf: (file) => (0,external_node_path_.join)(outbox, pathOf(file)) };
        const { known, unknown } = recognise(build.files, twins);
        const files = [...known, ...(await (0,staging/* fetchFiles */.U)(build, unknown, where, host))].sort((a, b) => (0,order/* byBytes */.bg)(a.path, b.path));
        if (!earlier)
            await (0,inventory/* writeText */.x3)(store, `${store_layout/* Folder */.vd.manifests}/${name}`, (0,formats/* withFormat */.AS)({ nsvc, kinds, files }));
        await waitForPruners(store, now, host);
        const contents = new Map(files.map((file) => [file.sha256, file]));
        const lacking = await store.lacking([...contents.values()]);
        const notAtHand = lacking.filter((file) => !(0,external_node_fs_.existsSync)(where.placeOf(file)));
        await (0,staging/* fetchFiles */.U)(build, notAtHand, where, host);
        await store.put(outbox, lacking.map(pathOf));
        return lacking;
    };
    const sent = await (0,disk/* inTemporaryDirectory */.ai)(fill);
    const path = `${store_layout/* Folder */.vd.records}/${name}`;
    if (!earlier)
        await (0,inventory/* writeText */.x3)(store, path, `${JSON.stringify(record, null, 2)}\n`);
    await (0,inventory/* updateListing */.O6)(store);
    const sentBytes = sent.reduce((sum, { size }) => sum + size, 0);
    return { nsvc, record: path, added: !earlier, files: build.files.length, sentFiles: sent.length, sentBytes };
}
async function survey(store, build) {
    const paths = new Set(build.files.map(({ path }) => path));
    const twins = new Map();
    const ofCovering = new Map();
    const covering = new Set();
    await (0,inventory/* readAllManifests */.Cb)(store, (name, { nsvc, kinds, files }) => {
        const own = new Map(files.filter(({ path }) => paths.has(path)).map((file) => [(0,build_files/* identityOf */.cu)(file), file]));
        const isOfBuild = nsvc === build.nsvc && build.kinds.every((kind) => kinds.includes(kind));
        if (isOfBuild && recognise(build.files, own).unknown.length === 0)
            covering.add(name);
        for (const [identity, file] of own)
            (covering.has(name) ? ofCovering : twins).set(identity, file);
    });
    // Lists may differ on a file that Koji has no digest of. What is sent again must fit the build's own list.
    return { twins: new Map([...twins, ...ofCovering]), covering };
}
function pathOf({ sha256 }) {
    return `${store_layout/* Folder */.vd.files}/${sha256}`;
}
/** Koji has no SHA-256 of an RPM. An earlier list that has the same file gives it, and spares the download. */
function recognise(files, twins) {
    const known = [];
    const unknown = [];
    for (const file of files) {
        const twin = twins.get((0,build_files/* identityOf */.cu)(file));
        const content = twin && { size: twin.size, sha256: twin.sha256, modified: twin.modified };
        if (content && (file.sha256 ?? content.sha256) === content.sha256)
            known.push({ ...file, ...content });
        else
            unknown.push(file);
    }
    return { known, unknown };
}

// EXTERNAL MODULE: ./src/history/store/selection.ts
var selection = __webpack_require__(82068);
// EXTERNAL MODULE: ./src/options/hub-options.ts
var hub_options = __webpack_require__(42698);
// EXTERNAL MODULE: ./src/options/local-options.ts
var local_options = __webpack_require__(73502);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/request.ts
var request = __webpack_require__(65799);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
;// CONCATENATED MODULE: ./src/commands/publish-run.ts
















const DEFAULT_KEEP_DAYS = "14";
/** Undefined for never pruning. */
function readKeepDays(values) {
    const days = values.text("keep-days") ?? DEFAULT_KEEP_DAYS;
    if (days === "all")
        return undefined;
    if (/^\d+$/.test(days))
        return Number(days);
    throw (0,options_option/* invalidValue */.BS)(values, "keep-days", days, "Give a whole number of days, or all.");
}
async function recordOf(nsvc, hub) {
    const { build } = await (0,koji_files.findModule)(hub, nsvc);
    const parsed = await (0,records/* wholeRecordInKoji */.XR)(build, hub);
    if ("flaw" in parsed)
        throw new failure/* InputError */.dz(`${nsvc} cannot be a reference, because ${parsed.flaw}. Build it anew.`);
    return parsed.record;
}
async function* kojiBuilds({ nsvc, reported, kinds }, values, host) {
    const hub = await (0,open_hub.openHub)((0,hub_options/* requireHubRequest */.ML)(values), host);
    for (const record of reported ?? [await recordOf(nsvc ?? "", hub)])
        yield { record, files: await (0,koji_files.kojiBuild)(hub, record.nsvc, kinds, host) };
}
async function* localBuilds({ nsvc, reported, kinds }, values, host, problems) {
    const result = new result_result/* Result */.Q(values.text("result") ?? local_options/* DEFAULT_RESULT */.qf, host, problems);
    const named = reported ?? (nsvc === undefined ? await newestRecords(result) : [{ nsvc }]);
    for (const build of named)
        yield await resultBuild(result, build.nsvc, kinds);
}
function summary(store, published, pruned) {
    const lines = published.map(({ nsvc, added, files, sentFiles, sentBytes }) => {
        const counts = `${sentFiles} of ${(0,prose/* counted */.hS)(files, "file")} sent (${(0,prose/* shownSize */.lh)(sentBytes)})`;
        return `${added ? `Published ${nsvc} to` : `${nsvc} is already in`} ${store}: ${counts}.`;
    });
    if (pruned.builds.length + pruned.files > 0) {
        lines.push(`Pruned ${(0,prose/* counted */.hS)(pruned.builds.length, "build")} and ${(0,prose/* counted */.hS)(pruned.files, "file")}.`);
    }
    return lines.join("\n");
}
async function runPublish(values, host, problems) {
    const [nsvc, report, location] = [(0,request/* readNsvc */.L)(values, "nsvc"), values.text("report"), values.text("reference")];
    const kinds = (0,selection/* selectedKinds */.NP)(values, build_files/* KINDS */.GW);
    const days = readKeepDays(values);
    if (location === undefined)
        throw new failure/* UsageError */.eb(`Name the store to publish to, with ${values.label("reference")}.`);
    if (nsvc === undefined && report === undefined && values.text("result") === undefined) {
        throw new failure/* UsageError */.eb(`Name the build, by its NSVC or with ${values.label("report")}.`);
    }
    const store = (0,open_store/* openWritableStore */.Sv)(location, host);
    const reported = report === undefined ? undefined : (0,selection/* reportedBuilds */.fE)(report, { nsvc }, host, problems);
    const isLocal = values.text("result") !== undefined || reported?.some(({ builder }) => builder !== undefined);
    const builds = (isLocal ? localBuilds : kojiBuilds)({ nsvc, reported, kinds }, values, host, problems);
    const published = [];
    for await (const { record, files } of builds)
        published.push(await publish(store, record, files, new Date(), host));
    const pruned = days === undefined ? { builds: [], files: 0 } : await prune(store, days, new Date(), problems);
    return { json: { store: store.name, published, pruned }, text: summary(store.name, published, pruned) };
}


/***/ }),

/***/ 60688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ cyclesOf),
/* harmony export */   c: () => (/* binding */ batchesOf)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);

/** Each component's batch, from 1: the rank of its `buildorder`, or the earliest that `buildafter` allows. */
function batchesOf(components) {
    const values = [...components.values()];
    if (values.some(({ buildafter }) => buildafter.length > 0))
        return earliestBatches(components);
    const orders = [...new Set(values.map(({ buildorder = 0n }) => buildorder))].sort(_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx);
    const ranks = new Map(orders.map((order, index) => [order, index + 1]));
    return new Map([...components].map(([name, { buildorder = 0n }]) => [name, ranks.get(buildorder) ?? 1]));
}
/** Cycles of `buildafter` that share no member. In each, a component waits for the next, and the last for the first. */
function cyclesOf(components) {
    const placed = earliestBatches(components);
    const isStuck = (name) => components.has(name) && !placed.has(name);
    const seen = new Set();
    const cycles = [];
    for (const start of (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sorted */ .IP)(components.keys()).filter(isStuck)) {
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

/***/ 48631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   hi: () => (/* binding */ saveRecord),
/* harmony export */   j4: () => (/* binding */ fileStemOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82048);
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44404);
/* harmony import */ var _system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52993);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69167);










const RECORD_NAME = /\.json$/i;
function visibleNames(absolute) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(absolute).filter((name) => !name.startsWith(".") || RECORD_NAME.test(name)));
}
function absenceWarning(directory, host) {
    let neighbours = [];
    try {
        neighbours = visibleNames(host.resolvePath((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory)));
    }
    catch {
        // The parent is not there either, so there is nothing to suggest.
    }
    const meant = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .pA)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(directory), neighbours);
    const fix = meant === undefined
        ? `Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}, unless no build has made it yet.`
        : `Did you mean "${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory), meant)}"?`;
    return `The history directory ${directory} does not exist, so no earlier build is read from it. ${fix}`;
}
function recordFiles(directory, host, problems) {
    const absolute = host.resolvePath(directory);
    let names;
    try {
        names = visibleNames(absolute);
    }
    catch (error) {
        if ((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== "ENOENT") {
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`Cannot read the history directory, ${directory}: ${(0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error)}.`);
        }
        problems.warn(absenceWarning(directory, host));
        return [];
    }
    const records = names.filter((name) => RECORD_NAME.test(name));
    if (records.length === 0 && names.length > 0) {
        problems.warn(`The history directory ${directory} has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(names, "and", 3)}, but no build record, whose name would end in .json. Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}.`);
    }
    return records;
}
async function readRecord(path) {
    const { parseRecord } = await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(4381)]).then(__webpack_require__.bind(__webpack_require__, 4381));
    try {
        return parseRecord((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"));
    }
    catch (error) {
        return { flaw: (0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error) };
    }
}
/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
async function readHistory(directory, host, problems) {
    const records = [];
    for (const name of recordFiles(directory, host, problems)) {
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
        return (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)(file, `${JSON.stringify(record, null, 2)}\n`, host);
    }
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

/***/ 23536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ prefixedVersion),
/* harmony export */   L_: () => (/* binding */ runtimeContextOf),
/* harmony export */   N$: () => (/* binding */ buildContextOf),
/* harmony export */   Vm: () => (/* binding */ contextOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);



function sha1(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update(text).digest("hex");
}
// MBS hashes what Python's json.dumps writes, so the spacing and the escapes have to be the same.
function pythonString(text) {
    return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function pythonJson(entries) {
    const items = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(entries).map(([key, value]) => {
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
    return prefixed > _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_VERSION */ .me ? version : prefixed.toString();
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


/***/ }),

/***/ 70370:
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
