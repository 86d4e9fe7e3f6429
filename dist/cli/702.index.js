export const id = 702;
export const ids = [702,63,945];
export const modules = {

/***/ 4702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runDownload: () => (/* binding */ runDownload)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(8106);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/plan/git-evidence.ts + 3 modules
var git_evidence = __webpack_require__(502);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: ./src/request/request.ts
var request_request = __webpack_require__(712);
// EXTERNAL MODULE: ./src/reuse/reference.ts
var reference = __webpack_require__(2945);
// EXTERNAL MODULE: ./src/store/asked.ts
var asked = __webpack_require__(3285);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __webpack_require__(6094);
// EXTERNAL MODULE: ./src/files/disk.ts
var disk = __webpack_require__(6786);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(5864);
// EXTERNAL MODULE: ./src/host/program.ts
var host_program = __webpack_require__(630);
;// CONCATENATED MODULE: ./src/store/dnf-repository.ts




const REPODATA = "repodata";
/** Makes `directory` a dnf repository of these files. The metadata is made in `workshop`, and moves in when whole. */
async function makeRepository(directory, files, workshop, host) {
    await (0,promises_.rm)(workshop, { recursive: true, force: true });
    await (0,promises_.mkdir)(workshop, { recursive: true });
    const packageList = (0,external_node_path_.join)(workshop, "packages.txt");
    const packages = files.filter(({ kind }) => kind === "rpms" || kind === "srpms");
    await (0,promises_.writeFile)(packageList, packages.map(({ path }) => `${path}\n`).join(""));
    const modules = (0,external_node_path_.join)(workshop, "modules.txt");
    await (0,promises_.writeFile)(modules, await moduleIndex(directory, files));
    // Every dnf that knows modules reads gzip, which newer releases of createrepo_c no longer choose.
    const options = [
        "--no-database",
        "--general-compress-type=gz",
        `--pkglist=${packageList}`,
        `--outputdir=${workshop}`,
    ];
    await run("createrepo_c", [...options, directory], workshop, host);
    const naming = ["--mdtype=modules", "--new-name=modules.yaml", "--compress-type=gz"];
    await run("modifyrepo_c", [...naming, modules, (0,external_node_path_.join)(workshop, REPODATA)], workshop, host);
    await (0,promises_.rm)((0,external_node_path_.join)(directory, REPODATA), { recursive: true, force: true });
    await (0,promises_.rename)((0,external_node_path_.join)(workshop, REPODATA), (0,external_node_path_.join)(directory, REPODATA));
    await (0,promises_.rm)(workshop, { recursive: true });
}
/** Whether a file is the final modulemd of an architecture, the one that lists its RPMs. */
function isFinalModulemd({ kind, arches }) {
    return kind === "modulemd" && arches.length > 0;
}
async function moduleIndex(directory, files) {
    const texts = await Promise.all(files.filter(isFinalModulemd).map(({ path }) => (0,promises_.readFile)((0,external_node_path_.join)(directory, path), "utf8")));
    return texts.map((text) => `${/^---/m.test(text) ? "" : "---\n"}${text}${text.endsWith("\n") ? "" : "\n"}`).join("");
}
async function run(program, args, cwd, { env, signal }) {
    const { status, stderr } = await (0,host_program/* runProgram */.m)(program, args, { cwd, env, signal });
    if (status === "not installed") {
        throw new failure/* InputError */.dz(`The files are downloaded, but making them a repository needs ${program}. Install it with "dnf install createrepo_c" or "apt-get install createrepo-c", and run this again.`);
    }
    // Before version 1.0, createrepo_c leaves out a package that it cannot read, and still succeeds.
    if (status !== 0 || /Cannot (?:read|process)/.test(stderr)) {
        throw new failure/* InputError */.dz(`${program} failed: ${stderr.trim().split("\n").slice(0, 3).join(" ") || status}`);
    }
}

// EXTERNAL MODULE: ./src/store/fingerprint.ts
var fingerprint = __webpack_require__(5377);
// EXTERNAL MODULE: ./src/store/formats.ts + 1 modules
var formats = __webpack_require__(201);
// EXTERNAL MODULE: ./src/store/parallel.ts
var parallel = __webpack_require__(1658);
// EXTERNAL MODULE: ./src/store/staging.ts
var staging = __webpack_require__(3340);
;// CONCATENATED MODULE: ./src/store/download.ts













const RECEIPT = ".modbuild/download.json";
const STAGING = ".modbuild/partial";
const WORKSHOP = ".modbuild/metadata";
/** The build with only the chosen files. Its final modulemds always come along, since dnf needs them. */
function download_select(build, { kinds, arches }) {
    const built = (0,order/* sortedSet */.Cc)(build.files.filter(isFinalModulemd).flatMap((file) => file.arches));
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
        files: build.files.filter((file) => (kinds.includes(file.kind) || isFinalModulemd(file)) && fits(file)),
    };
}
/** Makes `directory` a dnf repository of these builds, and removes what an earlier download put there besides. */
function download(builds, directory, host) {
    return (0,disk/* explainingDisk */.jF)(directory, async () => {
        const before = await readReceipt(directory);
        const wanted = new Map(builds.flatMap((build) => build.files.map((file) => [file.path, file])));
        const files = [...wanted.values()];
        const stale = before.files.filter(({ path }) => !wanted.has(path));
        const staged = ((await (0,disk/* ifPresent */.xo)((0,promises_.readdir)((0,external_node_path_.join)(directory, STAGING)))) ?? []).map((name) => `${STAGING}/${name}`);
        await refuseLinks(directory, [RECEIPT, STAGING, ...staged, ...wanted.keys(), ...stale.map(({ path }) => path)]);
        const lacking = new Set();
        await (0,parallel/* inParallel */.H)(files, async (file) => {
            if (!(await (0,fingerprint/* verified */.z)((0,external_node_path_.join)(directory, file.path), file)))
                lacking.add(file);
        });
        const isAsBefore = (0,order/* sameSet */.XV)(wanted.keys(), before.files.map(({ path }) => path));
        if (lacking.size === 0 && isAsBefore && before.complete && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, REPODATA, "repomd.xml"))) {
            return { changed: false, files: files.length, fetched: [], removed: [] };
        }
        await writeReceipt(directory, { complete: false, files: [...stale, ...files] });
        const where = { staging: (0,external_node_path_.join)(directory, STAGING), placeOf: ({ path }) => (0,external_node_path_.join)(directory, path) };
        for (const build of builds)
            await (0,staging/* fetchFiles */.U)(build, build.files.filter((file) => lacking.has(file)), where, host);
        await makeRepository(directory, files, (0,external_node_path_.join)(directory, WORKSHOP), host);
        for (const { path } of stale)
            await removeFile(directory, path);
        await (0,promises_.rm)(where.staging, { recursive: true, force: true });
        await writeReceipt(directory, { complete: true, files });
        const pathsOf = (some) => (0,order/* sortedSet */.Cc)(some.map(({ path }) => path));
        return { changed: true, files: files.length, fetched: pathsOf([...lacking]), removed: pathsOf(stale) };
    });
}
async function readReceipt(directory) {
    const bytes = await (0,disk/* ifPresent */.xo)((0,promises_.readFile)((0,external_node_path_.join)(directory, RECEIPT)));
    if (bytes)
        return (0,formats/* parseReceipt */.Wy)(bytes, (0,external_node_path_.join)(directory, RECEIPT));
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, REPODATA)))
        return { complete: false, files: [] };
    throw new failure/* InputError */.dz(`${directory} holds a repository that a download did not make. Choose another directory.`);
}
async function writeReceipt(directory, { complete, files }) {
    const receipt = { complete, files: files.map(({ path, kind }) => ({ path, kind })) };
    await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(directory, RECEIPT)), { recursive: true });
    await (0,atomic/* writeAtomically */.v)((0,external_node_path_.join)(directory, RECEIPT), (0,formats/* withFormat */.AS)(receipt));
}
/** A path that is harmless as text could still lead out of the directory through a link. */
async function refuseLinks(directory, paths) {
    await (0,parallel/* inParallel */.H)(new Set(paths.flatMap(withParents)), async (path) => {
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

// EXTERNAL MODULE: ./src/store/open.ts + 2 modules
var store_open = __webpack_require__(2100);
// EXTERNAL MODULE: ./src/store/references.ts
var store_references = __webpack_require__(9063);
// EXTERNAL MODULE: ./src/store/inventory.ts
var inventory = __webpack_require__(1201);
// EXTERNAL MODULE: ./src/store/layout.ts
var layout = __webpack_require__(5891);
;// CONCATENATED MODULE: ./src/store/stored-build.ts






/** The files that a store has of a build. One that was published several times has those of every time. */
async function storedBuild(store, nsvc, recordNames) {
    const entries = (0,layout/* entriesOf */.Mc)(recordNames);
    const names = entries.filter((entry) => entry.nsvc === nsvc).map(({ name }) => name);
    if (names.length === 0) {
        const others = (0,order/* sortedSet */.Cc)(entries.flatMap((other) => other.nsvc ?? [])).reverse();
        const kin = others.filter((other) => (0,modulemd_nsvc/* splitNsvc */.jA)(other).name === (0,modulemd_nsvc/* splitNsvc */.jA)(nsvc).name);
        const has = kin.length > 0 ? ` It has ${(0,prose/* listed */.KE)(kin, "and", 5)}.` : "";
        throw new failure/* InputError */.dz(`${store.name} has no files of ${nsvc}.${has} Publish it, or download it from Koji.`);
    }
    const { manifests, faults } = await (0,inventory/* readManifests */.PX)(store, names.reverse());
    if (manifests.size === 0) {
        throw new failure/* InputError */.dz([...faults.values()][0] ?? `${store.name} lacks the list of files of ${nsvc}. Publish it again.`);
    }
    const lists = [...manifests.values()];
    const files = new Map(lists.flatMap((list) => list.files.map((file) => [file.path, file])));
    return {
        nsvc,
        place: store.name,
        kinds: lists.flatMap((list) => list.kinds),
        files: [...files.values()],
        fetch: (wanted, directory) => store.fetch(wanted.flatMap(({ path }) => files.get(path) ?? []), directory),
    };
}

;// CONCATENATED MODULE: ./src/commands/download-run.ts














async function openSource({ reference, hub }, kinds, values, host) {
    if (reference !== undefined) {
        const store = await (0,store_open/* openStore */.Ch)(reference, host);
        const names = await store.recordNames();
        return (nsvc) => storedBuild(store, nsvc, names);
    }
    if (!hub)
        throw new failure/* UsageError */.eb(`Say where to download from, with ${values.label("reference")} or ${values.label("koji-hub")}.`);
    const [{ openHub }, { kojiBuild }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(818), __webpack_require__.e(8)]).then(__webpack_require__.bind(__webpack_require__, 8)), Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(583), __webpack_require__.e(767)]).then(__webpack_require__.bind(__webpack_require__, 1583))]);
    const opened = await openHub(hub, host);
    return (nsvc) => kojiBuild(opened, nsvc, [...kinds, "modulemd"], host);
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
                wanted: { name, stream, strategy, contexts: [{ buildContext }] },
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
    const request = (0,request_request/* readRequest */.i)(values);
    const { out, reference, contexts } = request;
    const [nsvc, report] = [(0,request_request/* readNsvc */.L)(values, "nsvc"), values.text("report")];
    const selection = { kinds: (0,asked/* askedKinds */.u5)(values, ["rpms"]), arches: (0,asked/* commaList */.od)(values, "arch") };
    if (out === undefined)
        throw new failure/* UsageError */.eb(`Name the directory to download into, with ${values.label("out")}.`);
    const source = await openSource(request, selection.kinds, values, host);
    let nsvcs;
    if (report !== undefined)
        nsvcs = (0,asked/* reportedBuilds */.fE)(report, { nsvc, contexts }, host, problems).map((build) => build.nsvc);
    else if (nsvc !== undefined)
        nsvcs = [nsvc];
    else if (reference !== undefined) {
        const { runModule } = await Promise.all(/* import() */[__webpack_require__.e(432), __webpack_require__.e(836)]).then(__webpack_require__.bind(__webpack_require__, 7836));
        // The plan is wanted only for its contexts and commits, so any version will do.
        const planned = await runModule("plan", { ...request, reference: undefined, out: undefined, version: "1" }, host, problems);
        if (planned.exitStatus !== failure/* ExitStatus */.vu.done)
            return { json: {}, text: "", exitStatus: planned.exitStatus };
        nsvcs = await selectReferences(planned.report, reference, host, problems);
    }
    else
        throw new failure/* UsageError */.eb(`Name the build, by its NSVC or with ${values.label("report")}.`);
    const builds = [];
    for (const one of nsvcs)
        builds.push(download_select(await source(one), selection));
    const downloaded = await download(builds, host.resolvePath(out), host);
    return { json: { builds: nsvcs, directory: out, ...downloaded }, text: summary(nsvcs, out, downloaded) };
}


/***/ }),

/***/ 2945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findReference: () => (/* binding */ findReference),
/* harmony export */   weighReference: () => (/* binding */ weighReference)
/* harmony export */ });
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9891);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5864);
/* harmony import */ var _earlier_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9513);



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
    const groups = [...(0,_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(reasons, ([, why]) => why)];
    const shown = groups.slice(0, REASONS_SHOWN).map(([why, group]) => {
        const names = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(group.map(([{ nsvc }]) => nsvc), "and", 3);
        return group.length === 1
            ? `Passed over the reference ${names}: ${why}.`
            : `Passed over the references ${names}; for each, ${why}.`;
    });
    const more = groups.slice(REASONS_SHOWN).flatMap(([, group]) => group).length;
    return more === 0 ? shown : [...shown, `Passed over ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(more, "older reference")} as well.`];
}
/** Of the choice from the history and that of a reference, the one that reuses more; the former on a tie. */
function weighReference(ordinary, reference, components) {
    const savedBy = (decided) => decided.filter(({ action }) => action === "reuse").length;
    const [saved, savedAnyway] = [savedBy(components), savedBy(ordinary.components)];
    const saving = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(saved, "component");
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

/***/ 9063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   References: () => (/* binding */ References)
/* harmony export */ });
/* harmony import */ var _history_parse_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4381);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _text_remembered_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7109);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5891);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);





/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
class References {
    location;
    offline;
    host;
    problems;
    /** Every record read so far. */
    seen = [];
    /** Set once the store has failed, after which it is not asked again. */
    isLost = false;
    constructor(location, offline, host, problems) {
        this.location = location;
        this.offline = offline;
        this.host = host;
        this.problems = problems;
    }
    /** A stream's records, newest first. */
    async *of(name, stream) {
        const isOfStream = (nsvc) => nsvc.startsWith(`${name}:${stream}:`);
        try {
            for (const entries of this.isLost ? [] : await this.#builds()) {
                const record = await this.#firstReadable(entries.filter(({ nsvc }) => nsvc === undefined || isOfStream(nsvc)));
                if (record && isOfStream(record.nsvc))
                    yield record;
            }
        }
        catch (error) {
            if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR) || error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb || this.host.signal.aborted)
                throw error;
            this.isLost = true;
            this.problems.warn(`The reference store is not used. ${error.message}`);
        }
    }
    #store = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .H)(async () => {
        if (this.offline && (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemote */ .Vx)(this.location))
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("It is remote, and this run is offline.");
        return (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openStore */ .Ch)(this.location, this.host);
    });
    #builds = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .H)(async () => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .byBuild */ .aA)((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(await (await this.#store()).recordNames())));
    async #firstReadable(entries) {
        let record;
        for (const { name } of entries)
            record ??= await this.#record(name);
        return record;
    }
    #record = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .H)(async (name) => {
        const store = await this.#store();
        const path = `${_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .Folder */ .vd.records}/${name}`;
        const parsed = await store.read([path]).then((found) => (found.has(path) ? (0,_history_parse_record_js__WEBPACK_IMPORTED_MODULE_4__.parseRecord)(String(found.get(path))) : { flaw: "it is no longer there" }), (error) => {
            if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz))
                throw error;
            return { flaw: `it cannot be read (${error.message.replace(/\.$/, "")})` };
        });
        if ("record" in parsed) {
            this.seen.push(parsed.record);
            return parsed.record;
        }
        this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
        return undefined;
    });
}


/***/ }),

/***/ 7109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ remembered),
/* harmony export */   q: () => (/* binding */ rememberedFor)
/* harmony export */ });
/** Makes a function of some words work out its answer once for each list of them. */
function remembered(work) {
    const answers = new Map();
    return (...args) => {
        const key = args.join("\0");
        const answer = answers.get(key) ?? work(...args);
        answers.set(key, answer);
        return answer;
    };
}
/** The same for a function of one object that never changes. The answer is kept for as long as the object is. */
function rememberedFor(work) {
    const answers = new WeakMap();
    return (subject) => {
        const answer = answers.get(subject) ?? work(subject);
        answers.set(subject, answer);
        return answer;
    };
}


/***/ })

};
