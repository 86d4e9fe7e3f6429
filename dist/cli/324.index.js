export const id = 324;
export const ids = [324,6179];
export const modules = {

/***/ 5255:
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
var read_module = __webpack_require__(6179);
// EXTERNAL MODULE: ./src/history/parse-record.ts
var parse_record = __webpack_require__(4381);
// EXTERNAL MODULE: ./src/plan/reuse/earlier-build.ts
var earlier_build = __webpack_require__(7257);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(2600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(853);
// EXTERNAL MODULE: ./src/builders/koji/module-builds.ts
var module_builds = __webpack_require__(6488);
// EXTERNAL MODULE: ./src/builders/koji/client/calls.ts
var calls = __webpack_require__(4137);
// EXTERNAL MODULE: ./src/builders/koji/client/entities.ts
var entities = __webpack_require__(6833);
// EXTERNAL MODULE: ./src/formats/modulemd/batches.ts
var modulemd_batches = __webpack_require__(688);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/formats/record/record.ts
var record = __webpack_require__(3807);
// EXTERNAL MODULE: ./src/plan/expand/context-hash.ts
var context_hash = __webpack_require__(3536);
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

/***/ 4883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPublish: () => (/* binding */ runPublish)
});

// EXTERNAL MODULE: ./src/builders/koji/client/open-hub.ts + 16 modules
var open_hub = __webpack_require__(4678);
// EXTERNAL MODULE: ./src/builders/koji/koji-files.ts
var koji_files = __webpack_require__(4945);
// EXTERNAL MODULE: ./src/builders/koji/records.ts + 1 modules
var records = __webpack_require__(5255);
// EXTERNAL MODULE: ./src/builders/local/result/result.ts
var result_result = __webpack_require__(3919);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/formats/mbs-names.ts
var mbs_names = __webpack_require__(7885);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/history/store/build-files.ts
var build_files = __webpack_require__(3644);
// EXTERNAL MODULE: ./src/history/store/fingerprint.ts
var fingerprint = __webpack_require__(9594);
// EXTERNAL MODULE: ./src/history/store/formats.ts + 1 modules
var formats = __webpack_require__(8836);
// EXTERNAL MODULE: ./src/history/store/staging.ts
var staging = __webpack_require__(324);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(2266);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(2872);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(2600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(853);
// EXTERNAL MODULE: ./src/builders/local/result/finished-modules.ts
var finished_modules = __webpack_require__(44);
// EXTERNAL MODULE: ./src/builders/local/result/layout.ts
var layout = __webpack_require__(7628);
// EXTERNAL MODULE: ./src/builders/local/result/package-builds.ts
var package_builds = __webpack_require__(2536);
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
var open_store = __webpack_require__(3583);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/history/store/inventory.ts
var inventory = __webpack_require__(5390);
// EXTERNAL MODULE: ./src/history/store/layout.ts
var store_layout = __webpack_require__(8910);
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
var external_node_fs_ = __webpack_require__(3024);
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
var selection = __webpack_require__(2068);
// EXTERNAL MODULE: ./src/options/hub-options.ts
var hub_options = __webpack_require__(2698);
// EXTERNAL MODULE: ./src/options/local-options.ts
var local_options = __webpack_require__(3502);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/request.ts
var request = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(1906);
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

/***/ 6179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readModule: () => (/* binding */ readModule)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3501);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3304);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6099);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9412);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9021);
/* harmony import */ var _nsvc_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8926);
/* harmony import */ var _read_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8922);
/* harmony import */ var _read_dependencies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5042);









/** Reads the first module of an expanded or finished document, passing over fields that it does not know or cannot use. */
function readModule(text, file) {
    const problems = new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Z();
    const documents = (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(text, file, problems);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stopOnErrors */ .Bd)(problems);
    const document = documents.find((node) => (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .isModuleKind */ .by)((0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(node, "document")));
    if (!document)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("There is no modulemd document here.", { file });
    const root = new _field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D("(top level)", document.at, document, problems);
    const format = (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .readFormat */ .C$)(root);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stopOnErrors */ .Bd)(problems);
    const data = root.get("data");
    if (!format || format === 3 || data.node?.kind !== "map") {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('A built module is a document of format version 1 or 2 with a map under "data".', data.at);
    }
    return {
        ...(0,_read_content_js__WEBPACK_IMPORTED_MODULE_4__/* .readContent */ .c)(data, format),
        version: readVersion(data.get("version")),
        context: data.get("context").filledText(),
        staticContext: data.get("static_context").flag(),
        arch: data.get("arch").filledText(),
        dependencies: (0,_read_dependencies_js__WEBPACK_IMPORTED_MODULE_7__/* .readDependencies */ .gF)(data.get("dependencies"), format).map((set) => ({
            buildrequires: streamLists(set.buildrequires),
            requires: streamLists(set.requires),
        })),
        artifacts: data.get("artifacts").get("rpms").texts(),
    };
}
function readVersion(field) {
    const text = field.filledText();
    if (text === undefined || (/^\d{1,20}$/.test(text) && BigInt(text) <= _nsvc_js__WEBPACK_IMPORTED_MODULE_8__/* .HIGHEST_VERSION */ .me))
        return text;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The module's version ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(text)} is not a whole number that fits in 64 bits.`, field.at);
}
function streamLists(requirements) {
    return new Map([...requirements].map(([name, { streams }]) => [name, streams]));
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
