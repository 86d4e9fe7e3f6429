export const id = 1263;
export const ids = [1263,4381,4137];
export const modules = {

/***/ 4137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   BL: () => (/* binding */ listRpms),
/* harmony export */   Bs: () => (/* binding */ liftPackageBlock),
/* harmony export */   C_: () => (/* binding */ getBuildTarget),
/* harmony export */   D3: () => (/* binding */ listTaskOutput),
/* harmony export */   DO: () => (/* binding */ editTag2),
/* harmony export */   Ee: () => (/* binding */ getRpmHeaders),
/* harmony export */   Em: () => (/* binding */ getFullInheritance),
/* harmony export */   Gq: () => (/* binding */ getRpm),
/* harmony export */   Ib: () => (/* binding */ blockTagExtra),
/* harmony export */   Ih: () => (/* binding */ listModuleFiles),
/* harmony export */   Jm: () => (/* binding */ tagBuild),
/* harmony export */   L3: () => (/* binding */ getTagGroups),
/* harmony export */   L8: () => (/* binding */ getRepo),
/* harmony export */   Mg: () => (/* binding */ getTaskInfo),
/* harmony export */   Mv: () => (/* binding */ listLatestRpms),
/* harmony export */   NK: () => (/* binding */ listOpenTasks),
/* harmony export */   O3: () => (/* binding */ packageListAdd),
/* harmony export */   OQ: () => (/* binding */ listModuleBuilds),
/* harmony export */   Ox: () => (/* binding */ addExternalRepoToTag),
/* harmony export */   P6: () => (/* binding */ groupPackageListAdd),
/* harmony export */   RM: () => (/* binding */ setInheritanceData),
/* harmony export */   T1: () => (/* binding */ getInheritanceData),
/* harmony export */   U8: () => (/* binding */ getTaskFault),
/* harmony export */   V9: () => (/* binding */ getBuildConfig),
/* harmony export */   VI: () => (/* binding */ getTaskChildren),
/* harmony export */   VX: () => (/* binding */ getTaskWithRequest),
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   _P: () => (/* binding */ createBuildTarget),
/* harmony export */   _b: () => (/* binding */ getBuildLogs),
/* harmony export */   b9: () => (/* binding */ downloadTaskOutput),
/* harmony export */   bH: () => (/* binding */ getTag),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   eP: () => (/* binding */ getAverageBuildDuration),
/* harmony export */   fK: () => (/* binding */ getTagExternalRepos),
/* harmony export */   gL: () => (/* binding */ taggingHistory),
/* harmony export */   getApiVersion: () => (/* binding */ getApiVersion),
/* harmony export */   gs: () => (/* binding */ getPerms),
/* harmony export */   hG: () => (/* binding */ setTagExtra),
/* harmony export */   hK: () => (/* binding */ listBuildsOf),
/* harmony export */   i$: () => (/* binding */ requestRepo),
/* harmony export */   jq: () => (/* binding */ build),
/* harmony export */   k5: () => (/* binding */ listCGs),
/* harmony export */   kI: () => (/* binding */ listAllRpms),
/* harmony export */   ls: () => (/* binding */ getBuild),
/* harmony export */   nA: () => (/* binding */ tagChangedSinceEvent),
/* harmony export */   nD: () => (/* binding */ newRepo),
/* harmony export */   nh: () => (/* binding */ tagHistory),
/* harmony export */   oO: () => (/* binding */ untagBuild),
/* harmony export */   q: () => (/* binding */ checkRepoRequest),
/* harmony export */   rH: () => (/* binding */ listBuildrootRpms),
/* harmony export */   uX: () => (/* binding */ cgImport),
/* harmony export */   vR: () => (/* binding */ listLatestRpmsOf),
/* harmony export */   x0: () => (/* binding */ getLastEvent),
/* harmony export */   xC: () => (/* binding */ getLoggedInUser),
/* harmony export */   yV: () => (/* binding */ listBTypes),
/* harmony export */   yX: () => (/* binding */ cancelTask),
/* harmony export */   yu: () => (/* binding */ getExternalRepoList),
/* harmony export */   zE: () => (/* binding */ groupListAdd),
/* harmony export */   zW: () => (/* binding */ deleteBuildTarget),
/* harmony export */   zh: () => (/* binding */ listTagged)
/* harmony export */ });
/* harmony import */ var _entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76833);

function call(method, args, keywords) {
    return { method, args, keywords };
}
const getApiVersion = () => call("getAPIVersion", []);
const getLoggedInUser = () => call("getLoggedInUser", []);
const getPerms = () => call("getPerms", []);
const listCGs = () => call("listCGs", []);
const listBTypes = (name) => call("listBTypes", [{ name }]);
const getTag = (name) => call("getTag", [name]);
const listTags = (pattern) => call("listTags", [], { pattern });
const createTag = (name, options) => call("createTag", [name], options);
const editTag2 = (name, options) => call("editTag2", [name], options);
const setTagExtra = (name, extra) => call("editTag2", [name], { extra });
const blockTagExtra = (name, keys) => call("editTag2", [name], { block_extra: keys });
/** The tag with the `extra` that it inherits. */
const getBuildConfig = (name) => call("getBuildConfig", [name]);
const getLastEvent = () => call("getLastEvent", []);
const tagHistory = (tag) => call("queryHistory", [], { tables: ["tag_config"], tag });
const taggingHistory = (tag, build) => call("queryHistory", [], { tables: ["tag_listing"], tag, build });
const tagChangedSinceEvent = (event, tags) => call("tagChangedSinceEvent", [event, tags]);
const getTagExternalRepos = (tag) => call("getTagExternalRepos", [tag]);
/** With those of its parents, in the order in which they are merged. */
const getExternalRepoList = (tag) => call("getExternalRepoList", [tag]);
const addExternalRepoToTag = (tag, repo, priority, mode) => call("addExternalRepoToTag", [tag, repo.external_repo_name, priority], {
    merge_mode: mode,
    arches: repo.arches ?? undefined,
});
const getFullInheritance = (tag) => call("getFullInheritance", [tag]);
const getInheritanceData = (tag) => call("getInheritanceData", [tag]);
/** With `clear`, Koji drops other parents, and counts the tag as changed even if it is not. */
function setInheritanceData(tag, parents, clear) {
    const links = parents.map((parent) => ({
        ...parent,
        maxdepth: null,
        intransitive: false,
        noconfig: false,
        pkg_filter: "",
    }));
    return call("setInheritanceData", [tag, links], { clear });
}
const listPackages = (tagID, filter = {}) => call("listPackages", [], { tagID, ...filter });
const packageListAdd = (tag, name, owner, block = false) => call("packageListAdd", [tag, name, owner], { block: block || undefined });
/** Unlike `packageListUnblock`, this can be repeated, and leaves the tag its own entry where a parent has one too. */
const liftPackageBlock = (tag, name, owner) => call("packageListAdd", [tag, name, owner], { block: false, force: true });
const getTagGroups = (tag) => call("getTagGroups", [tag]);
const groupListAdd = (tag, group) => call("groupListAdd", [tag, group]);
const groupPackageListAdd = (tag, group, name) => call("groupPackageListAdd", [tag, group, name]);
const getBuildTarget = (name) => call("getBuildTarget", [name]);
const createBuildTarget = (name, buildTag, tag) => call("createBuildTarget", [name, buildTag, tag]);
const deleteBuildTarget = (name) => call("deleteBuildTarget", [name]);
const getRepo = (tag) => call("getRepo", [tag]);
const newRepo = (tag) => call("newRepo", [tag]);
/** Without `min_event` the hub would hand back a stale repository. */
const requestRepo = (tag, event) => call("repo.request", [tag], { min_event: event });
const checkRepoRequest = (request) => call("repo.checkRequest", [request]);
const build = (source, target, options, priority) => call("build", [source, target, options], { priority });
const tagBuild = (tag, nvr) => call("tagBuild", [tag, nvr]);
const untagBuild = (tag, nvr) => call("untagBuild", [tag, nvr], { strict: false });
/** `metadata` names a JSON file in the directory. */
const cgImport = (metadata, directory) => call("CGImport", [metadata, directory]);
/** Koji has an index for this, and none for a task's time or target. */
const listOpenTasks = (method, owner) => call("listTasks", [{ method, owner, state: _entities_js__WEBPACK_IMPORTED_MODULE_0__/* .UNFINISHED_TASK_STATES */ .xr, parent: null, decode: true }, { order: "id" }]);
const getTaskInfo = (task) => call("getTaskInfo", [task]);
const getTaskWithRequest = (task) => call("getTaskInfo", [task], { request: true });
const getTaskChildren = (task) => call("getTaskChildren", [task]);
const getTaskFault = (task) => call("getTaskResult", [task], { raise_fault: false });
const listTaskOutput = (task) => call("listTaskOutput", [task], { stat: true });
/** The answer is base64. */
const downloadTaskOutput = (task, file, offset) => call("downloadTaskOutput", [task, file], { offset });
const cancelTask = (task) => call("cancelTask", [task]);
const getBuild = (nvrOrId) => call("getBuild", [nvrOrId]);
/** `completeAfter` has its zone. A hub before 1.35 turns seconds into its local time, which its database may take for another. */
const listBuildsOf = (packageID, filter) => call("listBuilds", [], { packageID, ...filter });
const listModuleBuilds = (packageID, state, page) => call("listBuilds", [], { packageID, type: "module", state, queryOpts: { order: "build_id", ...page } });
const getAverageBuildDuration = (name) => call("getAverageBuildDuration", [name]);
const listTagged = (tag, filter = {}) => call("listTagged", [tag], filter);
const listLatestRpms = (tag) => call("listTaggedRPMS", [tag], { latest: true });
const listLatestRpmsOf = (tag, name) => call("listTaggedRPMS", [tag], { latest: true, inherit: true, package: name });
const getRpm = (nvra) => call("getRPM", [nvra]);
const listRpms = (buildID) => call("listRPMs", [], { buildID });
const listBuildrootRpms = (componentBuildrootID) => call("listRPMs", [], { componentBuildrootID });
const getRpmHeaders = (rpmID, headers) => call("getRPMHeaders", [], { rpmID, headers });
/** Not only the latest: a build that was tagged later must not hide the one that a module lists. */
const listAllRpms = (tag) => call("listTaggedRPMS", [tag]);
const listModuleFiles = (buildID) => call("listArchives", [], { buildID, type: "module" });
const getBuildLogs = (build) => call("getBuildLogs", [build]);


/***/ }),

/***/ 76833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ TaskState),
/* harmony export */   IP: () => (/* binding */ archesOfTag),
/* harmony export */   dL: () => (/* binding */ BUILD_COMPLETE),
/* harmony export */   pE: () => (/* binding */ BUILD_DELETED),
/* harmony export */   xr: () => (/* binding */ UNFINISHED_TASK_STATES)
/* harmony export */ });
// What the hub's replies hold, as far as it is used here, under the hub's own names.
const TaskState = { free: 0, open: 1, closed: 2, canceled: 3, assigned: 4, failed: 5 };
const UNFINISHED_TASK_STATES = [TaskState.free, TaskState.open, TaskState.assigned];
const BUILD_COMPLETE = 1;
const BUILD_DELETED = 2;
function archesOfTag(tag) {
    return tag?.arches?.match(/[^\s,]+/g) ?? [];
}


/***/ }),

/***/ 1263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openKojiBuilder: () => (/* binding */ openKojiBuilder),
  openKojiFacts: () => (/* binding */ openKojiFacts)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/formats/mbs-names.ts
var mbs_names = __webpack_require__(87885);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/files/user-files.ts
var user_files = __webpack_require__(82048);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host_host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/builders/koji/module-builds.ts
var module_builds = __webpack_require__(96488);
// EXTERNAL MODULE: ./src/formats/rpm/nevra.ts
var rpm_nevra = __webpack_require__(83106);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/account.ts
var builders_account = __webpack_require__(27891);
// EXTERNAL MODULE: ./src/builders/koji/client/calls.ts
var calls = __webpack_require__(4137);
// EXTERNAL MODULE: ./src/builders/koji/client/entities.ts
var entities = __webpack_require__(76833);
// EXTERNAL MODULE: ./src/builders/koji/client/faults.ts
var faults = __webpack_require__(63427);
;// CONCATENATED MODULE: ./src/builders/koji/accounts.ts






/** The hub opens each RPM to answer, so a request has to stay within what it can do before a time-out. */
const HEADERS_AT_ONCE = 2000;
/** A real buildroot's listing is about 400 kB. */
const BUILDROOTS_AT_ONCE = 250;
const SOURCE_HEADERS = ["license", "excludearch", "exclusivearch", "buildarchs", "requirename"];
const BINARY_HEADERS = ["license", "modularitylabel", "providename", "obsoletename"];
/** The end of a module's dist tag, whatever its prefix. */
const DIST_HASH = /\+[0-9a-f]{8}\b/;
/** The commit at the end of a source URL. */
function commitInSource(source) {
    return typeof source === "string" ? /#([0-9a-f]{40})$/i.exec(source)?.[1]?.toLowerCase() : undefined;
}
function commitOfBuild({ source, extra }) {
    return commitInSource(source) ?? commitInSource(extra?.source?.original_url);
}
function* chunksOf(items, size) {
    for (let start = 0; start < items.length; start += size)
        yield items.slice(start, start + size);
}
/** The named headers of RPMs, each given by its id or its NVRA. There are none where the hub cannot read the file. */
async function readHeaders(questions, hub) {
    const found = new Map();
    for (const chunk of chunksOf(questions, HEADERS_AT_ONCE)) {
        const answers = await hub.tryAll(chunk.map(([rpm, names]) => calls/* getRpmHeaders */.Ee(rpm, names)));
        for (const [i, [rpm]] of chunk.entries()) {
            const headers = answers[i];
            if (headers && !(headers instanceof faults/* KojiFault */.Y) && Object.keys(headers).length > 0)
                found.set(rpm, headers);
        }
    }
    return found;
}
/** By id, the headers that an account needs. */
function headersOf(rpms, hub) {
    return readHeaders(rpms.map(({ id, arch }) => [id, arch === "src" ? SOURCE_HEADERS : BINARY_HEADERS]), hub);
}
function lostFile(rpm) {
    return `Koji has lost the file ${(0,rpm_nevra/* nvraOf */.Dh)(rpm)}.rpm`;
}
function buildrootIdsOf(rpms) {
    return [...new Set(rpms.flatMap(({ arch, buildroot_id }) => (arch === "src" ? [] : (buildroot_id ?? []))))];
}
/** Koji's own account of builds. It takes at most six requests for any usual number, and asks about none twice. */
class KojiAccounts {
    hub;
    #accounts = new Map();
    /** By id. Buildroots have most of their RPMs in common. */
    #installed = new Map();
    constructor(hub) {
        this.hub = hub;
    }
    /** By NVR. */
    async describe(nvrs) {
        const unknown = (0,order/* sortedSet */.Cc)(nvrs).filter((nvr) => !this.#accounts.has(nvr));
        const flaws = new Map();
        const builds = (await this.hub.callAll(unknown.map(calls/* getBuild */.ls))).flatMap((build) => {
            if (build && build.state !== entities/* BUILD_COMPLETE */.dL)
                flaws.set(build.nvr, `${build.nvr} is deleted or not complete in Koji`);
            return build?.state === entities/* BUILD_COMPLETE */.dL ? build : [];
        });
        const [lists, children] = await Promise.all([
            this.hub.callAll(builds.map(({ build_id }) => calls/* listRpms */.BL(build_id))),
            this.hub.callAll(builds.flatMap(({ task_id }) => (task_id ? calls/* getTaskChildren */.VI(task_id) : []))),
        ]);
        const [headers, buildroots] = await Promise.all([
            headersOf(lists.flat(), this.hub),
            this.#buildroots(buildrootIdsOf(lists.flat())),
        ]);
        for (const [i, build] of builds.entries()) {
            const listed = { build, rpms: lists[i] ?? [], children: (build.task_id && children.shift()) || [] };
            const account = accountOf(listed, headers, buildroots);
            if ("flaw" in account)
                flaws.set(build.nvr, account.flaw);
            else
                this.#accounts.set(build.nvr, account);
        }
        return new Map(nvrs.map((nvr) => [nvr, this.#accounts.get(nvr) ?? { flaw: flaws.get(nvr) ?? `Koji has no build ${nvr}` }]));
    }
    async #buildroots(ids) {
        const contents = new Map();
        for (const chunk of chunksOf(ids, BUILDROOTS_AT_ONCE)) {
            const listings = await this.hub.callAll(chunk.map(calls/* listBuildrootRpms */.rH));
            await this.#learn(listings.flat());
            for (const [i, id] of chunk.entries())
                contents.set(id, listings[i]?.flatMap((rpm) => this.#installed.get(rpm.id) ?? []) ?? []);
        }
        return contents;
    }
    /** Only an RPM whose release looks modular is worth opening for its label, and Koji has no file of an external one. */
    async #learn(rpms) {
        const unknown = [
            ...new Map(rpms.filter(({ id }) => !this.#installed.has(id)).map((rpm) => [rpm.id, rpm])).values(),
        ];
        const headers = await headersOf(unknown.filter((rpm) => !rpm.external_repo_id && ((0,builders_account/* hasModularRelease */.U7)(rpm) || DIST_HASH.test(rpm.release))), this.hub);
        for (const rpm of unknown) {
            const { name, epoch, version, release, arch } = rpm;
            const label = headers.get(rpm.id)?.modularitylabel;
            this.#installed.set(rpm.id, {
                ...{ name, epoch, version, release, arch },
                ...(label ? { stream: (0,builders_account/* streamOfLabel */.y3)(label) } : (0,builders_account/* hasModularRelease */.U7)(rpm) && { stream: null }),
                ...(rpm.external_repo_id ? { repository: rpm.external_repo_name } : {}),
            });
        }
    }
}
function accountOf({ build, rpms, children }, headers, buildroots) {
    const { nvr } = build;
    const binaries = rpms.filter(({ arch }) => arch !== "src");
    const source = rpms.find((rpm) => rpm.arch === "src" && `${rpm.name}-${rpm.version}-${rpm.release}` === nvr);
    const lost = rpms.find(({ id }) => !headers.has(id));
    if (binaries.length === 0)
        return { flaw: `Koji has no binary RPM of ${nvr}` };
    if (!source)
        return { flaw: `Koji lacks the source RPM of ${nvr}` };
    if (lost)
        return { flaw: lostFile(lost) };
    const spec = headers.get(source.id);
    const builtRpm = ({ id, name, epoch, version, release, arch, payloadhash }) => ({
        ...{ name, epoch, version, release, arch },
        sigmd5: payloadhash,
        sourceName: build.package_name,
        license: headers.get(id)?.license ?? undefined,
        label: headers.get(id)?.modularitylabel || undefined,
        provides: headers.get(id)?.providename ?? [],
        obsoletes: headers.get(id)?.obsoletename ?? [],
        excludeArch: spec?.excludearch ?? [],
        exclusiveArch: spec?.exclusivearch ?? [],
    });
    // A build on one architecture may give only noarch RPMs, and then only its task shows that it was made.
    const tasks = children.filter(({ method, state }) => method === "buildArch" && state === entities/* TaskState */.Dr.closed);
    return {
        nvr,
        package: build.package_name,
        commit: commitOfBuild(build),
        arches: (0,order/* sortedSet */.Cc)([...binaries.map(({ arch }) => arch), ...tasks.map(({ label, arch }) => label ?? arch)]),
        buildArches: spec?.buildarchs ?? [],
        rpms: rpms.map(builtRpm),
        buildroots: buildrootIdsOf(rpms).map((id) => ({
            id,
            rpms: buildroots.get(id) ?? [],
            buildRequires: (id === source.buildroot_id && spec?.requirename) || [],
        })),
    };
}

// EXTERNAL MODULE: ./src/builders/koji/client/open-hub.ts + 14 modules
var open_hub = __webpack_require__(30602);
// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/builders/check.ts
var check = __webpack_require__(94280);
// EXTERNAL MODULE: ./src/builders/context-build.ts + 1 modules
var context_build = __webpack_require__(28187);
;// CONCATENATED MODULE: ./src/builders/koji/converge.ts



const MOST_ROUNDS = 8;
const DATABASE_FAULT = 1;
/** Whether a write may have failed only because its reply was lost, or because another run was quicker. */
function callsForALook(error) {
    if (error instanceof faults/* ReplyLost */.z)
        return true;
    if (!(error instanceof faults/* KojiFault */.Y))
        return false;
    return error.code === DATABASE_FAULT
        ? /unique|duplicate|deadlock/i.test(error.text)
        : /already (?:exists|in progress)/i.test(error.text);
}
/** Waits for all these writes. Of several errors it prefers one that another look would not mend. */
function allWritten(work) {
    return (0,concurrency/* allEnded */.Cw)(work, (error) => !callsForALook(error));
}
/**
 * Looks at the hub and acts, until a look finds what it is after. Every write goes through here, which is
 * what makes a lost reply, a killed run and a second run all harmless. `round` gives undefined after acting.
 */
async function converge(what, round) {
    let lastError;
    for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
        try {
            const found = await round();
            if (found !== undefined)
                return found;
        }
        catch (error) {
            if (!callsForALook(error))
                throw error;
            lastError = error;
        }
    }
    throw (lastError ??
        new failure/* ServiceError */._7(`Koji still does not show ${what} after ${MOST_ROUNDS} tries. Run the same command again.`));
}
/** Converges where the look itself says which writes are missing. */
async function ensure(what, koji, missing) {
    await converge(what, async () => {
        const writes = await missing();
        await allWritten(writes.map((call) => koji.write(call)));
        return writes.length === 0 || undefined;
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/formats/modulemd/write.ts
var write = __webpack_require__(41679);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
// EXTERNAL MODULE: ./src/builders/artifacts/final-modulemd.ts + 1 modules
var final_modulemd = __webpack_require__(4902);
;// CONCATENATED MODULE: ./src/builders/koji/import-files.ts






/** MBS's name, which hubs and the tools that read them already know. */
const CONTENT_GENERATOR = "module-build-service";
const BUILDROOT_ID = 1;
function outputsOf({ final, sourceText, rpms, log }, modulemd) {
    return [
        { filename: "modulemd.txt", arch: "noarch", bytes: Buffer.from(modulemd), rpms },
        { filename: "modulemd.src.txt", arch: "src", bytes: Buffer.from(sourceText), rpms },
        ...[...final.perArch].map(([arch, one]) => ({
            filename: `modulemd.${arch}.txt`,
            arch,
            bytes: Buffer.from((0,write/* writeModule */.e)(one.module)),
            rpms: one.rpms,
        })),
        { filename: "build.log", arch: "noarch", bytes: Buffer.from(log) },
    ];
}
function describeRpm({ name, version, release, arch, epoch, sigmd5 }) {
    return { type: "rpm", name, version, release, arch, epoch, sigmd5 };
}
function describeOutput({ filename, arch, bytes, rpms }) {
    return {
        buildroot_id: BUILDROOT_ID,
        arch,
        filename,
        filesize: bytes.length,
        checksum_type: "sha256",
        checksum: (0,external_node_crypto_.createHash)("sha256").update(bytes).digest("hex"),
        ...(rpms
            ? { type: "file", extra: { typeinfo: { module: {} } }, components: rpms.map(describeRpm) }
            : { type: "log" }),
    };
}
function describeBuild(input, modulemd) {
    const nsvc = (0,final_modulemd/* nsvcOfExpanded */.p)(input.final.module);
    const module = { ...nsvc, content_koji_tag: input.contentTag, modulemd_str: modulemd };
    return {
        ...(0,mbs_names/* moduleNvrOf */.yK)(nsvc),
        source: input.source,
        start_time: input.startTime,
        end_time: input.endTime,
        owner: input.owner,
        extra: { ...input.extra, typeinfo: { module } },
    };
}
/** Koji wants to know where the files were made, which is this machine. */
function describeBuildroot() {
    return {
        id: BUILDROOT_ID,
        host: { os: (0,external_node_os_.platform)(), arch: (0,external_node_os_.machine)() },
        content_generator: { name: CONTENT_GENERATOR, version: version/* VERSION */.x },
        container: { type: "none", arch: (0,external_node_os_.machine)() },
        components: [],
        tools: [],
    };
}
/** What `CGImport` takes: its metadata, and by name the files to upload to one directory. */
function importOf(input) {
    const modulemd = (0,write/* writeModule */.e)(input.final.module);
    const outputs = outputsOf(input, modulemd);
    return {
        metadata: {
            metadata_version: 0,
            build: describeBuild(input, modulemd),
            buildroots: [describeBuildroot()],
            output: outputs.map(describeOutput),
        },
        files: new Map(outputs.map(({ filename, bytes }) => [filename, bytes])),
    };
}

// EXTERNAL MODULE: ./src/builders/koji/records.ts + 1 modules
var records = __webpack_require__(35255);
// EXTERNAL MODULE: ./src/builders/log-cause.ts
var log_cause = __webpack_require__(58100);
;// CONCATENATED MODULE: ./src/builders/koji/task-failure.ts




const LOG_TAIL_BYTES = 256 * 1024;
const USUAL_LOGS = ["build.log", "root.log", "checkout.log"];
/** A failed task's own words. Of a Python traceback, that is the last line. */
async function faultOfTask(task, koji) {
    const text = (await koji.read((0,calls/* getTaskFault */.U8)(task)))?.faultString?.trim() ?? "";
    const words = text.startsWith("Traceback") ? text.slice(text.lastIndexOf("\n") + 1) : text;
    return words.replace(/\.$/, "") || "no reason is given";
}
async function failedLog(task, fault, koji) {
    const child = (await koji.read((0,calls/* getTaskChildren */.VI)(task))).find(({ state }) => state === entities/* TaskState */.Dr.failed);
    if (!child)
        return undefined;
    const files = new Map(Object.entries(await koji.read((0,calls/* listTaskOutput */.D3)(child.id))));
    // Koji often names two logs: it cannot tell rpmbuild's failure from that of the command that fetches the sources.
    const named = [...fault.matchAll(/\b\w+\.log\b/g)].map(([name]) => name);
    const logs = await Promise.all((named.length > 0 ? named : USUAL_LOGS)
        .filter((name) => files.has(name))
        .map(async (name) => {
        const offset = Math.max(Number(files.get(name)?.st_size) - LOG_TAIL_BYTES, 0);
        const tail = await koji.read((0,calls/* downloadTaskOutput */.b9)(child.id, name, offset));
        return { name, text: Buffer.from(tail, "base64").toString() };
    }));
    const log = logs.find(({ text }) => (0,log_cause/* showsFailedCommand */.D)(text)) ?? logs[0];
    if (!log)
        return undefined;
    const lines = (0,log_cause/* causeInLog */.J)(log.text).map((line) => `\n  ${line}`);
    return {
        url: `${koji.hub.web}/getfile?taskID=${child.id}&name=${encodeURIComponent(log.name)}`,
        excerpt: lines.length > 0 ? `\nFrom ${log.name} (${child.arch}):${lines.join("")}` : "",
    };
}
/** Why a build task failed: Koji's words, then the telling lines of its log. `log` is that log's address. */
async function explainFailedTask(task, koji) {
    const fault = await faultOfTask(task, koji);
    const log = await failedLog(task, fault, koji).catch((error) => {
        // Logs expire, and the failure is worth reporting without them.
        if (error instanceof faults/* KojiFault */.Y)
            return undefined;
        throw error;
    });
    return { cause: `${fault}.${log?.excerpt ?? ""}`, log: log?.url };
}

;// CONCATENATED MODULE: ./src/builders/koji/tagging.ts







/** Koji takes the build that was tagged last for the latest, so two builds of one package go in turn. */
function inTurns(nvrs) {
    const turns = [];
    for (const ofPackage of (0,order/* groupBy */.$z)(new Set(nvrs), rpm_nevra/* nameInNevra */.LM).values()) {
        for (const [turn, nvr] of ofPackage.entries())
            turns[turn] = [...(turns[turn] ?? []), nvr];
    }
    return turns;
}
async function taskUnderWay(open, tag, nvr, koji) {
    const ofTag = open.filter(({ request }) => request[0] === tag.id);
    const build = ofTag.length > 0 ? await koji.read(calls/* getBuild */.ls(nvr)) : null;
    return ofTag.find(({ request }) => request[1] === build?.build_id)?.id;
}
async function isTaggedIn({ tag, isShared }, nvr, koji) {
    const { tag_listing: history } = await koji.read(calls/* taggingHistory */.gL(tag.name, nvr));
    // A signing service may move a build out of a candidate tag at once, so there it is enough that it was in.
    return history.some(({ active }) => isShared || active);
}
async function standingOf(destination, nvr, koji) {
    const { tag, isShared = false } = destination;
    const { user } = await koji.login();
    // In this order, a task that ends between the reads shows in the later one.
    const [open, isTagged, [entry]] = await Promise.all([
        koji.read(calls/* listOpenTasks */.NK("tagBuild", user.id)),
        isTaggedIn(destination, nvr, koji),
        koji.read(calls/* listPackages */.Ad(tag.id, { pkgID: (0,rpm_nevra/* nameInNevra */.LM)(nvr), inherited: isShared })),
    ]);
    return { isTagged, entry, underWay: isTagged ? undefined : await taskUnderWay(open, tag, nvr, koji) };
}
async function tagOne(destination, nvr, koji) {
    const { tag, isShared } = destination;
    const { user } = await koji.login();
    const name = (0,rpm_nevra/* nameInNevra */.LM)(nvr);
    let failed;
    await converge(`${nvr} in ${tag.name}`, async () => {
        const { isTagged, underWay, entry } = await standingOf(destination, nvr, koji);
        if (isTagged)
            return true;
        if (failed !== undefined) {
            throw new failure/* InputError */.dz(`Koji could not tag ${nvr} into ${tag.name}: ${await faultOfTask(failed, koji)}. See ${koji.taskLink(failed)}`);
        }
        if (!entry)
            await koji.write(calls/* packageListAdd */.O3(tag.name, name, user.name));
        else if (entry.blocked && !isShared)
            await koji.write(calls/* liftPackageBlock */.Bs(tag.name, name, user.name));
        const task = await koji.finished(underWay ?? (await koji.start(calls/* tagBuild */.Jm(tag.name, nvr))));
        if (task.state === entities/* TaskState */.Dr.failed && underWay === undefined)
            failed = task.id;
        return undefined;
    });
}
/** Tags the builds that the tag still lacks, and waits until it has them. */
async function tagBuilds(destination, nvrs, koji) {
    for (const turn of inTurns(nvrs))
        await allWritten(turn.map((nvr) => tagOne(destination, nvr, koji)));
}
/** Has a new build tagged, since Koji collects untagged ones as garbage. It does not wait, and a cancel spares the task. */
async function startTagging(tag, nvr, koji) {
    await converge(`a task that tags ${nvr}`, async () => {
        const { isTagged, underWay } = await standingOf({ tag }, nvr, koji);
        return isTagged || (underWay ?? koji.write(calls/* tagBuild */.Jm(tag.name, nvr)));
    });
}

;// CONCATENATED MODULE: ./src/builders/koji/import.ts
















/** The metadata lists each RPM three times or more, which in a large module is more than a call may hold. */
const METADATA_FILE = "metadata.json";
/** The `build.log` of the module's build: each decision, and what came of it. */
function logOf({ nsvc, strategy, buildroot, reuseNotes, components }) {
    const decisions = components.map(({ batch, name, reason, nvr }) => `batch ${batch}, ${name}: ${reason} (${nvr})`);
    return [nsvc, `buildroot: ${buildroot.join(" ")}`, `strategy: ${strategy}`, ...reuseNotes, ...decisions, ""].join("\n");
}
function versionUsedUp({ nvr }, host) {
    return new failure/* InputError */.dz(`Koji's build ${nvr} was deleted, and Koji never takes a name twice, so this version is used up. Make a new commit, or give a higher version in ${(0,host_host/* optionLabel */.e)(host, "module-version")}.`);
}
async function recordOfImport(build, hub) {
    const parsed = await (0,records/* wholeRecordInKoji */.XR)(build, hub);
    if ("record" in parsed)
        return parsed.record;
    throw new failure/* InputError */.dz(`Koji already has a module build ${build.nvr}, but ${parsed.flaw}. Make a new module version.`);
}
/** The builds were checked when they were finished, perhaps hours ago. The tag has to hold just those, still whole. */
async function checkContentTag(tag, finished, koji) {
    const [rpms, builds] = await koji.read((0,calls/* listLatestRpms */.Mv)(tag));
    const rpmsOf = (0,order/* groupBy */.$z)(rpms.map((rpm) => ({ ...rpm, sigmd5: rpm.payloadhash })), ({ build_id }) => build_id);
    const present = new Map(builds.map(({ nvr, build_id }) => [nvr, (0,builders_account/* digestOfRpms */.wK)(rpmsOf.get(build_id) ?? [])]));
    const accounts = (0,check/* standingBuilds */.Gi)(finished.map(({ account }) => account));
    const expected = new Map(accounts.map((account) => [account.nvr, (0,builders_account/* digestOfRpms */.wK)(account.rpms)]));
    const differing = [...new Set([...expected.keys(), ...present.keys()])].filter((nvr) => present.get(nvr) !== expected.get(nvr));
    if (differing.length > 0) {
        throw new failure/* InputError */.dz(`The tag ${tag} differs from this build in ${(0,prose/* listed */.KE)(differing)}, so something else has changed it. Make a new module version.`);
    }
    const headers = await headersOf(rpms, koji.hub);
    const lost = rpms.find(({ id }) => !headers.has(id));
    if (lost)
        throw (0,context_build/* uncheckable */.Q)(lost.name, lostFile(lost));
}
/** Imports the module and its `-devel` companion, tags them as candidates, and gives the module's build. */
async function importModule(content, record, job, { source, settings }, koji) {
    const { user } = await koji.login();
    const importOne = (final) => {
        const nsvc = { ...job.planned.variant, name: final.module.name ?? job.planned.variant.name };
        return converge(`the module build ${nsvc.name}`, async () => {
            const present = await koji.read((0,module_builds/* getModuleBuild */.FY)(nsvc));
            if (present?.state === entities/* BUILD_COMPLETE */.dL)
                return present;
            if (present?.state === entities/* BUILD_DELETED */.pE)
                throw versionUsedUp(present, koji.host);
            const { metadata, files } = importOf({
                final,
                sourceText: source.text,
                rpms: content.rpms,
                log: logOf(record),
                contentTag: job.tag,
                source: record.source && (0,repository_url/* kojiSourceUrl */.iW)(record.source.url, record.source.commit),
                startTime: job.since,
                // Koji takes the importer's word for the time, and the order of history rests on it.
                endTime: Math.max(Date.now() / 1000, job.since),
                owner: user.name,
                extra: final === content.main ? (0,records/* extraOf */.yc)(record) : {},
            });
            const directory = await koji.upload(files.set(METADATA_FILE, Buffer.from(JSON.stringify(metadata))));
            await koji.write((0,calls/* cgImport */.uX)(METADATA_FILE, directory));
            return undefined;
        });
    };
    const main = await importOne(content.main);
    const devel = settings["koji-cg-devel-module"] ? [await importOne(content.devel)] : [];
    const nvrs = [main, ...devel].map(({ nvr }) => nvr);
    if (job.candidateTag)
        await tagBuilds({ tag: job.candidateTag, isShared: true }, nvrs, koji);
    return main;
}
/** The last write of a build. So a target that is still there marks a build that has steps left. */
function removeTarget(target, koji) {
    return ensure(`the removal of the target ${target}`, koji, async () => (await koji.read((0,calls/* getBuildTarget */.C_)(target))) ? [(0,calls/* deleteBuildTarget */.zW)(target)] : []);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(27990);
// EXTERNAL MODULE: ./src/plan/steps.ts
var steps = __webpack_require__(62960);
// EXTERNAL MODULE: ./src/builders/artifacts/macros-package.ts + 3 modules
var macros_package = __webpack_require__(5144);
;// CONCATENATED MODULE: ./src/builders/koji/attempts.ts




const INPUTS_OPTION = "modbuild_inputs";
async function creationOf(tag, koji) {
    const [first] = (await koji.read((0,calls/* tagHistory */.nh)(tag.id))).tag_config.toSorted((a, b) => a.create_ts - b.create_ts);
    return { since: Math.floor(first?.create_ts ?? 0), creator: first?.creator_name ?? "", creatorId: first?.creator_id };
}
function attemptOf({ id, request: [source, target, options] }) {
    if (!(options instanceof Object))
        return [];
    const named = new Map(Object.entries(options));
    const component = named.get("mbs_artifact_name");
    if (typeof component !== "string" || named.get("scratch"))
        return [];
    return [{ task: id, component, target, commit: commitInSource(source), inputs: named.get(INPUTS_OPTION) }];
}
/** The task that made a build, for whichever module version that was. MBS's tasks name their component too. */
async function attemptBehind(build, koji) {
    const task = build.task_id ? await koji.read((0,calls/* getTaskWithRequest */.VX)(build.task_id)) : null;
    return task ? attemptOf(task).map((attempt) => ({ ...attempt, build })) : [];
}
/** The user's complete builds of these packages since the module build began. Koji has an index of completion times only. */
async function buildsSince(scope, packages, koji) {
    const completeAfter = new Date((scope.since - 1) * 1000).toISOString();
    const filter = { userID: scope.owner ?? (await koji.login()).user.id, state: entities/* BUILD_COMPLETE */.dL, completeAfter };
    return (await Promise.all([...new Set(packages)].map((name) => koji.read((0,calls/* listBuildsOf */.hK)(name, filter))))).flat();
}
/**
 * The attempts by component: finished ones first, then the oldest. Only the user's own count, since anyone may
 * send a task with any source to the target.
 */
async function findAttempts(scope, packages, koji) {
    const owner = scope.owner ?? (await koji.login()).user.id;
    // In this order, a task that ends between the reads shows in the later one.
    const [open, builds] = await Promise.all([
        koji.read((0,calls/* listOpenTasks */.NK)("build", owner)),
        buildsSince(scope, packages, koji),
    ]);
    const finished = (await Promise.all(builds.map((build) => attemptBehind(build, koji)))).flat();
    return (0,order/* groupBy */.$z)([...finished, ...open.flatMap(attemptOf)].filter(({ target }) => target === scope.target), ({ component }) => component);
}
/** The packages that a component's build may come out as. */
function packagesOf(components, whitelist) {
    return [...components.map((component) => component.package), ...whitelist];
}

// EXTERNAL MODULE: ./src/plan/buildroot-setup.ts
var buildroot_setup = __webpack_require__(16739);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(55395);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/formats/record/record.ts
var record = __webpack_require__(43807);
// EXTERNAL MODULE: ./src/plan/request-digest.ts
var request_digest = __webpack_require__(3231);
// EXTERNAL MODULE: ./src/plan/resume.ts
var resume = __webpack_require__(67748);
// EXTERNAL MODULE: ./src/builders/dependency-schema.ts
var dependency_schema = __webpack_require__(44783);
;// CONCATENATED MODULE: ./src/builders/koji/pin.ts
// What a build is, kept in its content tag's `extra`. No repository is made of that tag, so a write there outdates none.









const PIN_FORMAT = 1;
const PIN_KEY = "module-build-action.pin";
/** A key for each fact, since Koji sets keys one by one: two runs cannot overwrite each other's. */
const SUBMITTED_KEY = "module-build-action.submitted.";
const REJECTED_KEY = "module-build-action.rejected.";
function pinSchema() {
    const [text, texts] = [schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())];
    return schemas/* object */.Ikc({
        format: schemas/* literal */.euz(PIN_FORMAT),
        request: schemas/* record */.g1P(text, text),
        dependencies: schemas/* array */.YOg((0,dependency_schema/* dependencySchema */.l)()),
        arches: texts,
        commits: schemas/* record */.g1P(text, schemas/* nullable */.mee(text)),
        strategy: schemas/* enum */.k5n(record/* STRATEGIES */.YL),
    });
}
/** Undefined where there is no such tag, or it has no pin. */
function pinIn(tag) {
    const text = tag?.extra[PIN_KEY];
    if (!tag || text === undefined)
        return undefined;
    try {
        return pinSchema().parse(JSON.parse(String(text)));
    }
    catch {
        throw new failure/* InputError */.dz(`What the tag ${tag.name} says of its build under ${PIN_KEY} is damaged, or from a newer release. Use that release, or make a new module version.`);
    }
}
function pinOf({ record, dependencies }) {
    return {
        request: record.request ?? {},
        dependencies: dependencies.map(({ name, stream, version, context, details, kojiTag }) => ({
            ...{ name, stream, version, context, details, kojiTag },
            filteredRpms: [],
        })),
        arches: record.arches ?? [],
        commits: Object.fromEntries(record.components.map(({ name, commit }) => [name, commit])),
        strategy: record.strategy,
    };
}
/** Another run may have pinned the build after this one made its plan. */
function checkPlanFollows(pin, tag, planned) {
    const { nsvc, request = {}, arches = [], buildroot, components } = planned.record;
    const difference = (0,request_digest/* requestDifference */.hU)(pin.request, request);
    if (difference !== undefined)
        throw new failure/* InputError */.dz((0,resume.anotherRequest)(nsvc, difference));
    const follows = (0,order/* sameSet */.XV)(pin.dependencies.map(modulemd_nsvc/* formatNsvc */.yB), buildroot) &&
        (0,order/* sameSet */.XV)(pin.arches, arches) &&
        components.every(({ name, commit }) => pin.commits[name] === commit || wasSubmitted(tag, name));
    if (!follows)
        throw new failure/* ServiceError */._7(`Another run has just started ${nsvc} with other commits or dependencies. Run the same command again to join it.`);
}
/** What the content tag's `extra` has to hold. A pin stands, but learns that a run has reused without checks. */
function pinExtra(tag, planned) {
    const present = pinIn(tag);
    if (tag && present)
        checkPlanFollows(present, tag, planned);
    const { strategy } = planned.record;
    if (present && (strategy !== "only-changed" || present.strategy === strategy))
        return {};
    return { [PIN_KEY]: JSON.stringify({ format: PIN_FORMAT, ...(present ?? pinOf(planned)), strategy }) };
}
/** A task that fails before it has a build leaves nothing that Koji could find again without a scan. */
function markSubmitted(tag, component) {
    return (0,calls/* setTagExtra */.hG)(tag, { [SUBMITTED_KEY + component]: true });
}
function wasSubmitted({ extra }, component) {
    return extra[SUBMITTED_KEY + component] === true;
}
function hasSubmitted({ extra }) {
    return Object.keys(extra).some((key) => key.startsWith(SUBMITTED_KEY));
}
function markRejected(tag, nvr) {
    return (0,calls/* setTagExtra */.hG)(tag, { [REJECTED_KEY + nvr]: true });
}
function wasRejected({ extra }, nvr) {
    return extra[REJECTED_KEY + nvr] === true;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/builders/koji/setup.ts












/**
 * Set even where they are Koji's defaults, since the tags could inherit others from MBS's. With all builds of a
 * package in the repository the highest version wins, and with `best` mock erases the macros package to get it.
 * (Koji 1.35 writes `best` where dnf 4 ignores it, so a builder whose dnf defaults to it is left to the check.)
 */
const MODULE_WINS = { repo_include_all: false, "mock.yum.best": 0 };
/** The only one that takes each source package from the first repository that has it. */
const MERGE_MODE = "koji";
const MACRO_KEY = "rpm.macro.";
const PRIORITY_STEP = 10;
function tagOptionsOf({ module, record }, settings) {
    const extra = { ...MODULE_WINS, ...settings["koji-tag-extra-opts"] };
    for (const name of ["repo_include_all", "dynamic_buildrequires"]) {
        const value = (0,buildroot_setup/* mbsOption */.G5)(module, name);
        if (value !== undefined)
            extra[name] = value === true || /^(?:true|yes|1)$/i.test(String(value));
    }
    return { arches: (record.arches ?? []).join(" "), perm: settings["koji-tag-permission"], extra };
}
function ensureTag(name, shared, moreExtra, koji) {
    return converge(`the tag ${name}`, async () => {
        const tag = await koji.read(calls/* getTag */.bH(name));
        if (tag?.locked)
            throw new failure/* InputError */.dz(`The tag ${name} is locked. An administrator unlocks it with: koji unlock-tag ${name}`);
        const options = { ...shared, extra: { ...shared.extra, ...moreExtra(tag) } };
        const isRight = tag?.perm === options.perm &&
            (0,order/* sameSet */.XV)((0,entities/* archesOfTag */.IP)(tag), options.arches.split(" ")) &&
            Object.entries(options.extra).every(([key, value]) => (0,external_node_util_.isDeepStrictEqual)(tag.extra[key], value));
        if (isRight)
            return tag;
        await koji.write(tag ? calls/* editTag2 */.DO(name, options) : calls/* createTag */.VZ(name, options));
        return undefined;
    });
}
/** A package is blocked only as it enters the list, so a later run cannot block again what has been built. */
async function missingPackages(tag, packages, blocked, koji) {
    const { user } = await koji.login();
    const present = new Set((await koji.read(calls/* listPackages */.Ad(tag.id))).map((entry) => entry.package_name));
    const missing = (0,order/* sortedSet */.Cc)([...packages, ...blocked]).filter((name) => !present.has(name));
    // A package that joins later may be on a parent's list, and then Koji makes no entry that says the same.
    const isLate = present.size > 0 && missing.length > 0;
    const inherited = isLate ? await koji.read(calls/* listPackages */.Ad(tag.id, { inherited: true })) : [];
    const isBlocked = new Map(inherited.map((entry) => [entry.package_name, entry.blocked]));
    return missing
        .filter((name) => isBlocked.get(name) !== blocked.includes(name))
        .map((name) => calls/* packageListAdd */.O3(tag.name, name, user.name, blocked.includes(name)));
}
async function missingParents({ buildTag, parents }, koji) {
    const wanted = parents.map(({ id }, i) => ({ parent_id: id, priority: i * PRIORITY_STEP }));
    const present = await koji.read(calls/* getInheritanceData */.T1(buildTag));
    const keys = (links) => links.map((link) => `${link.parent_id} ${link.priority}`);
    return (0,order/* sameSet */.XV)(keys(present), keys(wanted)) ? [] : [calls/* setInheritanceData */.RM(buildTag, wanted, present.length > 0)];
}
function missingInGroups(tag, groups, present) {
    return ["build", "srpm-build"].flatMap((name) => {
        const group = present.find((other) => other.name === name);
        const members = new Set(group?.packagelist.map((member) => member.package));
        const additions = (0,order/* sortedSet */.Cc)(groups[name]).filter((member) => !members.has(member));
        return [
            ...(group ? [] : [calls/* groupListAdd */.zE(tag, name)]),
            ...additions.map((member) => calls/* groupPackageListAdd */.P6(tag, name, member)),
        ];
    });
}
function ensureGroups(buildTag, groups, koji) {
    return ensure(`the groups of ${buildTag}`, koji, async () => missingInGroups(buildTag, groups, await koji.read(calls/* getTagGroups */.L3(buildTag))));
}
async function missingTarget({ target, buildTag, tag }, koji) {
    const present = await koji.read(calls/* getBuildTarget */.C_(target));
    if (!present)
        return [calls/* createBuildTarget */._P(target, buildTag, tag)];
    if (present.build_tag_name === buildTag && present.dest_tag_name === tag)
        return [];
    throw new failure/* InputError */.dz(`Koji's target ${target} exists, but for other tags. If nothing uses it, remove it with: koji remove-target ${target}`);
}
/** A tag's macros beat those of any package, so the inherited ones that the module defines too are blocked. */
async function inheritedMacros({ buildTag, macros }, own, koji) {
    const { extra } = await koji.read(calls/* getBuildConfig */.V9(buildTag));
    const keys = (0,order/* sortedSet */.Cc)((0,macros_package/* macroNamesIn */.u7)((0,macros_package/* macrosFileOf */.dR)(macros)).map((name) => MACRO_KEY + name));
    const inherited = keys.filter((key) => key in extra && !(key in own));
    return inherited.length > 0 ? [calls/* blockTagExtra */.Ib(buildTag, inherited)] : [];
}
/** The build tag's own link to an external repository takes the place of an inherited one. */
async function missingExternalRepos(buildTag, koji) {
    return (await koji.read(calls/* getExternalRepoList */.yu(buildTag))).flatMap((repo, i) => repo.merge_mode === MERGE_MODE
        ? []
        : calls/* addExternalRepoToTag */.Ox(buildTag, repo, (i + 1) * PRIORITY_STEP, MERGE_MODE));
}
/** Makes the two tags with their package lists, the build tag's parents and groups, and the target. */
async function setUp(job, settings, koji) {
    const { module, variant, components, dependencies } = job.planned;
    const options = tagOptionsOf(job.planned, settings);
    const dist = { [`${MACRO_KEY}dist`]: job.macros.distTag };
    // The pin is the first write. Other modules inherit from the content tag, so the dist tag must not be there.
    const content = await ensureTag(job.tag, options, (tag) => pinExtra(tag, job.planned), koji);
    const build = await ensureTag(job.buildTag, options, () => dist, koji);
    const packages = [macros_package/* MACROS_PACKAGE */.rK, ...packagesOf(components, (0,plan_document/* buildOptionsOf */.qD)(module, variant).whitelist)];
    // The lists come before the parents: Koji would refuse to add a package that a parent blocks.
    await ensure(`the set-up of ${job.buildTag}`, koji, async () => {
        const missing = await allWritten([
            missingPackages(content, packages, [], koji),
            missingPackages(build, [...packages, ...job.borrowed.map(rpm_nevra/* nameInNevra */.LM)], (0,buildroot_setup/* blockedPackagesOf */.Fj)(module), koji),
            missingParents(job, koji),
            missingTarget(job, koji),
            inheritedMacros(job, { ...options.extra, ...dist }, koji),
            options.extra.repo_include_all ? Promise.resolve([]) : missingExternalRepos(job.buildTag, koji),
        ]);
        return missing.flat();
    });
    const groups = {
        build: dependencies.flatMap(({ details }) => details.buildroot),
        "srpm-build": dependencies.flatMap(({ details }) => details.srpmBuildroot),
    };
    const [{ since }] = await Promise.all([creationOf(content, koji), ensureGroups(job.buildTag, groups, koji)]);
    return { ...job, tags: { content, build }, since };
}

;// CONCATENATED MODULE: ./src/builders/koji/build-tags.ts









/** The module's two tags as they fill. The build tag takes a build only when something is about to build against it. */
class BuildTags {
    job;
    koji;
    repos;
    #tagged = new Set();
    /** Builds that no repository has been seen to hold yet. */
    #unconfirmed = [];
    #hasRepo = false;
    constructor(job, koji, repos) {
        this.job = job;
        this.koji = koji;
        this.repos = repos;
    }
    /** An interrupted run may have chosen other builds to reuse. They must not reach a buildroot, or the module. */
    async removeStrays() {
        const { job, koji } = this;
        const reused = job.planned.record.components.flatMap(({ nvr }) => nvr ?? []);
        const isOwn = (nvr) => nvr.includes(job.macros.distTag) && !wasRejected(job.tags.content, nvr);
        const clear = (tag, expected) => ensure(`the content of ${tag.name}`, koji, async () => (await koji.read((0,calls/* listTagged */.zh)(tag.name)))
            .filter(({ nvr }) => !isOwn(nvr) && !expected.has(nvr))
            .map(({ nvr }) => (0,calls/* untagBuild */.oO)(tag.name, nvr)));
        await allWritten([
            clear(job.tags.content, new Set(reused)),
            clear(job.tags.build, new Set([...reused, ...job.borrowed])),
        ]);
    }
    /** Tags these builds into both tags. */
    async add(finished) {
        const { job, koji } = this;
        const nvrs = finished.map(({ account }) => account.nvr).filter((nvr) => !this.#tagged.has(nvr));
        await allWritten([
            tagBuilds({ tag: job.tags.build }, nvrs, koji),
            tagBuilds({ tag: job.tags.content }, nvrs, koji),
        ]);
        for (const nvr of nvrs)
            this.#tagged.add(nvr);
        this.#unconfirmed.push(...nvrs);
    }
    /** A repository of the build tag as it is now. A run's first is also as new as the platform. */
    async currentRepo() {
        const { job, repos } = this;
        const earliest = this.#hasRepo ? 0 : await this.#earliestEvent();
        this.#hasRepo = true;
        return repos.current(job.tags.build, job.label, earliest);
    }
    /** Makes a repository that holds the macros and these builds, and checks that it does. */
    async offer(macros, visible) {
        const { job, koji } = this;
        const isFirst = !this.#tagged.has(macros);
        await allWritten([this.add(visible), tagBuilds({ tag: job.tags.build }, isFirst ? [macros] : [], koji)]);
        this.#tagged.add(macros);
        const components = visible.map(({ component }) => component);
        const [build, srpmBuild] = buildroot_setup/* BUILDROOT_PROFILES */.oC.map((one) => (0,buildroot_setup/* profilePackages */.nS)(job.planned.module, components, one));
        const groups = { build: [macros_package/* MACROS_PACKAGE */.rK, ...(build ?? [])], "srpm-build": [macros_package/* MACROS_PACKAGE */.rK, ...(srpmBuild ?? [])] };
        await ensureGroups(job.buildTag, groups, koji);
        const { create_event: event } = await this.currentRepo();
        const expected = [macros, ...this.#unconfirmed];
        const held = new Set((await koji.read((0,calls/* listTagged */.zh)(job.buildTag, { event }))).map(({ nvr }) => nvr));
        const missing = expected.filter((nvr) => !held.has(nvr));
        if (missing.length > 0) {
            throw new failure/* ServiceError */._7(`Koji's repository of ${job.buildTag} lacks ${(0,prose/* listed */.KE)(missing)}, so nothing is built against it. Run the same command again.`);
        }
        this.#unconfirmed = [];
    }
    /** A failed build is often run again because a package was added. Koji cannot see that in an external repository. */
    async #earliestEvent() {
        const { job, koji, repos } = this;
        const external = hasSubmitted(job.tags.content) ? await koji.read((0,calls/* getExternalRepoList */.yu)(job.buildTag)) : [];
        return external.length > 0 ? (await koji.read((0,calls/* getLastEvent */.x0)())).id : repos.eventAfterParentsChange(job.tags.build);
    }
}

;// CONCATENATED MODULE: ./src/builders/koji/job.ts

/** Stored with the macros package's task. Without a pin, it alone shows what a build was started with. */
function macrosDigestOf({ distTag, macros }) {
    return (0,external_node_crypto_.createHash)("sha256")
        .update(JSON.stringify([distTag, macros]))
        .digest("hex");
}

;// CONCATENATED MODULE: ./src/builders/koji/package-task.ts









/** A package's own task failed, which leaves the rest of its batch to go on. */
class BuildFailed extends failure/* InputError */.dz {
    trace;
    constructor(message, at, trace) {
        super(message, at);
        this.trace = trace;
    }
}
/** An attempt at another commit is one that failed the check. */
function isAttemptAt({ commit }, order) {
    return order.commit === null || commit === order.commit;
}
function minutesSince(start) {
    const minutes = Math.floor((Date.now() - start) / 60_000);
    return minutes > 0 ? ` for ${minutes} min` : "";
}
/** A task that succeeds without a build of the expected packages has built another. Its source RPM says which. */
async function otherPackageOf(task, koji) {
    const child = (await koji.read(calls/* getTaskChildren */.VI(task))).find(({ method }) => method === "buildArch");
    const srpm = child && (await koji.read(calls/* getTaskWithRequest */.VX(child.id)))?.request[0];
    return typeof srpm === "string" ? (0,rpm_nevra/* nameInNevra */.LM)(srpm.replace(/^.*\//, "")) : "of another name";
}
async function failureOf({ id: task, state }, order, nsvc, koji) {
    const subject = `${order.name} in ${nsvc}`;
    const link = koji.taskLink(task);
    if (state === entities/* TaskState */.Dr.canceled)
        return new BuildFailed(`The build of ${subject} was cancelled in Koji. Run again to build it. See ${link}`, order.at, { task });
    if (state === entities/* TaskState */.Dr.closed) {
        const { cause, fix } = (0,check/* otherPackage */.VB)(await otherPackageOf(task, koji));
        return new BuildFailed(`${cause.replace(/^it/, order.name)}. ${fix}`, order.at, { task });
    }
    const { cause, log } = await explainFailedTask(task, koji);
    const advice = order.policyRule !== undefined && cause.includes("build_from_srpm")
        ? `\nAn administrator has to add this rule at the top of build_from_srpm, under [policy] in the hub's hub.conf: ${order.policyRule}`
        : "";
    return new BuildFailed(`${subject} failed to build: ${cause}${advice}\nSee ${link}`, order.at, { task, log });
}
/** Follows one package's tasks to a complete build. It adopts a task where there is one, and makes at most one. */
class PackageTask {
    order;
    job;
    koji;
    log;
    /** The tasks that ended without a build. */
    #spent = new Set();
    /** The one of those that decides the outcome, if no other task gives a build. */
    #failed;
    #awaitsOwnTask = false;
    #ownTask;
    constructor(order, job, koji, log) {
        this.order = order;
        this.job = job;
        this.koji = koji;
        this.log = log;
    }
    run() {
        const { order, job, koji, log } = this;
        return converge(`a build of ${order.name}`, async () => {
            const adopted = await this.#adopt();
            const task = adopted?.task ?? (await this.#submit());
            const build = adopted?.build ?? (await this.#buildOf(await this.#watch(task)));
            if (!build)
                return undefined;
            koji.release(task);
            log.info(`${job.label}${order.name}: built ${build.nvr}`);
            return { task, build };
        });
    }
    /** Of two racing runs' tasks Koji fails one, so a failure is final only when no other task is left. */
    async #adopt() {
        const { order, job, koji, log } = this;
        const attempts = (await findAttempts(job, order.packages, koji)).get(order.name);
        const attempt = attempts?.find((one) => !this.#spent.has(one.task) && isAttemptAt(one, order));
        if (!attempt)
            return undefined;
        if (this.#awaitsOwnTask) {
            this.#awaitsOwnTask = false;
            this.#ownTask = attempt.task;
            koji.claim(attempt.task);
        }
        if (!attempt.build)
            log.info(`${job.label}${order.name}: following ${koji.taskLink(attempt.task)}`);
        return attempt;
    }
    async #submit() {
        const { order, job, koji, log } = this;
        if (this.#failed)
            throw await failureOf(this.#failed, order, job.planned.record.nsvc, koji);
        const source = await order.prepare();
        const options = {
            skip_tag: true,
            mbs_artifact_name: order.name,
            mbs_module_target: job.target,
            ...(order.inputs !== undefined && { [INPUTS_OPTION]: order.inputs }),
        };
        // Stays set if the reply is lost, so that the task that the next look finds counts as this run's.
        this.#awaitsOwnTask = true;
        const started = koji.start(calls/* build */.jq(source, job.target, options, order.priority));
        await allWritten([started, koji.write(markSubmitted(job.tag, order.name))]);
        this.#ownTask = await started;
        this.#awaitsOwnTask = false;
        log.info(`${job.label}${order.name}: started ${koji.taskLink(this.#ownTask)}`);
        return this.#ownTask;
    }
    async #watch(id) {
        const { order, job, koji, log } = this;
        const key = `task ${id}`;
        const start = Date.now();
        try {
            return await koji.finished(id, ({ state }) => {
                const doing = state === entities/* TaskState */.Dr.open ? "building" : "waiting for a builder";
                log.progress(key, `${job.label}${order.name}: ${doing}${minutesSince(start)}`);
            });
        }
        finally {
            log.finish(key);
        }
    }
    async #buildOf(task) {
        const build = (await buildsSince(this.job, this.order.packages, this.koji)).find(({ task_id }) => task_id === task.id);
        if (build)
            return build;
        this.#spent.add(task.id);
        // Another run may cancel its own task, and this run then has to make one, even if one has lost a race to that.
        // A failure stands for both.
        this.#failed = task.state !== entities/* TaskState */.Dr.canceled || task.id === this.#ownTask ? task : undefined;
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/builders/koji/koji-context.ts
















async function usualSeconds(name, koji) {
    try {
        return Number(await koji.read((0,calls/* getAverageBuildDuration */.eP)(name)));
    }
    catch (error) {
        if (error instanceof faults/* KojiFault */.Y)
            return 0;
        throw error;
    }
}
/** Builds one context in Koji. */
class KojiContext {
    job;
    inputs;
    hub;
    log;
    planned;
    title;
    macros;
    dependencies;
    steps;
    /** The whitelist's packages that no component is named after. */
    #otherPackages;
    #prepared;
    #macrosBuild;
    constructor(job, inputs, hub, log) {
        this.job = job;
        this.inputs = inputs;
        this.hub = hub;
        this.log = log;
        const { module, variant, components } = job.planned;
        ({ planned: this.planned, tag: this.title, macros: this.macros, dependencies: this.dependencies } = job);
        this.steps = (0,steps/* stepsOf */.B)(components);
        const named = new Set(packagesOf(components, []));
        this.#otherPackages = (0,plan_document/* buildOptionsOf */.qD)(module, variant).whitelist.filter((name) => !named.has(name));
    }
    get #started() {
        if (!this.#prepared)
            throw new Error("A context is prepared before anything else");
        return this.#prepared;
    }
    async prepare() {
        const { koji, repos } = this.hub;
        const job = await setUp(this.job, this.inputs.settings, koji);
        this.#prepared = { job, tags: new BuildTags(job, koji, repos) };
        await this.#prepared.tags.removeStrays();
        // First, so that the module's own build of such a package is the later one.
        await tagBuilds({ tag: job.tags.build }, job.borrowed, koji);
    }
    /** The slowest start first. The repository is made only if a task has to be. */
    async build(components, visible) {
        const { koji } = this.hub;
        const { job, tags } = this.#started;
        const [attempts, seconds] = await Promise.all([
            findAttempts(job, packagesOf(components, this.#otherPackages), koji),
            Promise.all(components.map((component) => usualSeconds(component.package, koji))),
        ]);
        let offered;
        const offer = () => {
            this.#macrosBuild ??= this.#buildMacros();
            offered ??= this.#macrosBuild.then((macros) => tags.offer(macros, visible));
            return offered;
        };
        const queue = components.map((component, index) => ({
            ...{ component, index },
            seconds: seconds[index] ?? 0,
            isAdopted: attempts.get(component.name)?.some((attempt) => isAttemptAt(attempt, component)) ?? false,
        }));
        if (queue.some(({ isAdopted }) => !isAdopted))
            await offer();
        // Adopted tasks are running already, so they take their slots before any new one.
        queue.sort((a, b) => Number(b.isAdopted) - Number(a.isAdopted) || b.seconds - a.seconds);
        const outcomes = [];
        await allWritten(queue.map(async ({ component, index }) => (outcomes[index] = await this.#buildOne(component, offer))));
        return outcomes;
    }
    describe(nvrs) {
        return this.hub.accounts.describe(nvrs);
    }
    async reject(nvr) {
        const { koji } = this.hub;
        const { content } = this.#started.job.tags;
        // Its tagging may still be under way, and would undo the removal.
        await tagBuilds({ tag: content }, [nvr], koji);
        await ensure(`the removal of ${nvr}`, koji, async () => {
            const [tag, tagged] = await Promise.all([koji.read((0,calls/* getTag */.bH)(content.name)), koji.read((0,calls/* listTagged */.zh)(content.name))]);
            return [
                ...(tag && wasRejected(tag, nvr) ? [] : [markRejected(content.name, nvr)]),
                ...(tagged.some((build) => build.nvr === nvr) ? [(0,calls/* untagBuild */.oO)(content.name, nvr)] : []),
            ];
        });
    }
    async finish(record, finished, content) {
        const { koji } = this.hub;
        const { job, tags } = this.#started;
        await tags.add(finished);
        await checkContentTag(job.tag, finished, koji);
        const build = record.scratch ? undefined : await importModule(content, record, job, this.inputs, koji);
        await removeTarget(job.target, koji);
        if (!build)
            return { ...record, completed: new Date().toISOString() };
        this.log.info(`${job.label}Imported ${build.nvr}: ${koji.hub.web}/buildinfo?buildID=${build.build_id}`);
        return recordOfImport(build, koji.hub);
    }
    async #buildOne(component, offer) {
        const { koji } = this.hub;
        const { job } = this.#started;
        const { name, at, commit, srpm } = component;
        const { user } = await koji.login();
        try {
            const { task, build } = await this.#run({
                ...{ name, at, commit },
                packages: packagesOf([component], this.#otherPackages),
                policyRule: srpm === undefined ? undefined : `user ${user.name} && buildtag scrmod-*-build :: allow`,
                prepare: () => offer().then(() => this.#sourceOf(component)),
            });
            await startTagging(job.tags.content, build.nvr, koji);
            const seconds = Math.round((build.completion_ts ?? 0) - (build.start_ts ?? build.completion_ts ?? 0));
            return { nvr: build.nvr, trace: { task, seconds } };
        }
        catch (error) {
            if (!(error instanceof BuildFailed))
                throw error;
            this.log.info(`${job.label}${name}: failed, ${koji.taskLink(error.trace.task ?? 0)}`);
            return { problem: error.problem, trace: error.trace };
        }
    }
    async #sourceOf({ name, repository, commit, srpm }) {
        const content = this.inputs.srpms.get(srpm ?? "");
        if (srpm !== undefined && content) {
            const file = `${(0,external_node_path_.basename)(srpm, ".src.rpm").replace(/[^\w.+-]/g, "_")}.src.rpm`;
            return `${await this.hub.koji.upload(new Map([[file, content]]))}/${file}`;
        }
        if (repository === null || commit === null)
            throw new Error(`${name} reached the build without a source`);
        return (0,repository_url/* kojiSourceUrl */.iW)(repository, commit);
    }
    async #buildMacros() {
        const { koji } = this.hub;
        const { job, tags } = this.#started;
        const { user } = await koji.login();
        const { fileName, bytes } = (0,macros_package/* macrosPackage */.Gq)(job.macros);
        const tagPattern = `${job.planned.record.scratch ? "scrmod" : "module"}-*-build`;
        // Ahead of the order, so that no slot is held while waiting, and the look for a task comes just before one is made.
        if (!(await findAttempts(job, [macros_package/* MACROS_PACKAGE */.rK], koji)).has(macros_package/* MACROS_PACKAGE */.rK))
            await tags.currentRepo();
        const { build } = await this.#run({
            ...{ name: macros_package/* MACROS_PACKAGE */.rK, at: undefined, commit: null, packages: [macros_package/* MACROS_PACKAGE */.rK] },
            inputs: macrosDigestOf(job.macros),
            policyRule: `user ${user.name} && buildtag ${tagPattern} && source cli-build/*/${macros_package/* MACROS_PACKAGE */.rK}-*.src.rpm :: allow`,
            prepare: async () => `${await koji.upload(new Map([[fileName, bytes]]))}/${fileName}`,
        });
        return build.nvr;
    }
    #run(order) {
        const priority = this.inputs.settings["koji-build-priority"];
        return this.hub.slots(() => new PackageTask({ ...order, priority }, this.#started.job, this.hub.koji, this.log).run());
    }
}

// EXTERNAL MODULE: ./src/builders/confirm.ts
var builders_confirm = __webpack_require__(74800);
// EXTERNAL MODULE: ./src/formats/modulemd/read-module.ts
var read_module = __webpack_require__(26179);
// EXTERNAL MODULE: ./src/formats/rpm/arches.ts
var rpm_arches = __webpack_require__(95280);
;// CONCATENATED MODULE: ./src/builders/koji/dependencies.ts








function hasComponents(build) {
    const text = (0,module_builds/* moduleField */.d$)(build, "modulemd_str");
    try {
        const module = text === undefined ? undefined : (0,read_module.readModule)(text, build?.nvr ?? "");
        return module && module.rpms.size + module.modules.size > 0;
    }
    catch (error) {
        if (error instanceof failure/* InputError */.dz)
            return undefined;
        throw error;
    }
}
async function find(dependency, isPlatform, koji) {
    const build = isPlatform ? null : await koji.read((0,module_builds/* getModuleBuild */.FY)(dependency));
    const kojiTag = dependency.details.kojiTag ?? (0,module_builds/* moduleField */.d$)(build, "content_koji_tag") ?? dependency.kojiTag;
    const tag = kojiTag === undefined ? null : await koji.read((0,calls/* getTag */.bH)(kojiTag));
    const [[tagged, builds], external] = tag && !isPlatform
        ? await Promise.all([koji.read((0,calls/* listLatestRpms */.Mv)(tag.name)), koji.read((0,calls/* getTagExternalRepos */.fK)(tag.name))])
        : [[[], []], []];
    const sources = new Map(builds.map(({ build_id, package_name }) => [build_id, package_name]));
    const rpms = tagged
        .filter(({ arch }) => arch !== "src")
        .map(({ name, epoch, version, release, arch, build_id }) => ({
        ...{ name, epoch, version, release, arch },
        module: (0,modulemd_nsvc/* formatNsvc */.yB)(dependency),
        sourceName: sources.get(build_id) ?? name,
        isFiltered: dependency.details.filter.includes(name),
    }));
    return {
        ...dependency,
        ...{ kojiTag, tag, isPlatform, builds, rpms },
        hasComponents: builds.length > 0 || (dependency.details.isMetadataOnly ? false : hasComponents(build)),
        filteredRpms: (0,order/* sortedSet */.Cc)(rpms.filter(({ isFiltered }) => isFiltered).map(rpm_nevra/* nevrOf */.jr)),
        repositories: external.map(({ external_repo_name }) => external_repo_name),
    };
}
/** Each dependency's tag, and what that holds. */
function findDependencies(dependencies, platform, koji) {
    return Promise.all(dependencies.map((dependency) => find(dependency, dependency.name === platform, koji)));
}
/**
 * A repository holds one build of each source package, from the nearest tag, so the platform comes last. A build
 * that its module filters out altogether would then hide the platform's and leave nothing to install. Such a
 * module is not inherited: its other builds are tagged in.
 */
function inheritanceOf(found, blocked) {
    const parents = new Map();
    const borrowed = new Map();
    for (const { tag, rpms, builds } of found.toSorted((a, b) => Number(a.isPlatform) - Number(b.isPlatform))) {
        const filtering = new Set(rpms.filter(({ isFiltered }) => isFiltered).map(({ sourceName }) => sourceName));
        const shipping = new Set(rpms.filter((rpm) => !rpm.isFiltered && !(0,rpm_nevra/* isDebugName */.lr)(rpm.name)).map((rpm) => rpm.sourceName));
        if ([...filtering].every((name) => shipping.has(name))) {
            if (tag)
                parents.set(tag.id, tag);
            continue;
        }
        for (const { package_name: name, nvr } of builds)
            if (shipping.has(name) && !blocked.includes(name) && !borrowed.has(name))
                borrowed.set(name, nvr);
    }
    return { parents: [...parents.values()], borrowed: [...borrowed.values()] };
}
/**
 * What the macros package keeps out: filtered RPMs, and any higher version of a dependency's RPM, which another
 * source package could bring. Neither may hit a package that the module builds or reuses itself.
 */
function conflictsOf(rpms, ownPackages, arches) {
    const own = new Set(ownPackages);
    const ownNames = new Set([...own, ...rpms.filter(({ sourceName }) => own.has(sourceName)).map(({ name }) => name)]);
    const shipped = rpms.filter(({ name, isFiltered }) => !isFiltered && !(0,rpm_nevra/* isDebugName */.lr)(name) && !ownNames.has(name));
    const shippedNevrs = new Set(rpms.filter(({ isFiltered }) => !isFiltered).map(rpm_nevra/* nevrOf */.jr));
    const ceilings = [...(0,order/* groupBy */.$z)(shipped, ({ name }) => name).values()].flatMap((alike) => {
        const [versions, built] = [(0,order/* sortedSet */.Cc)(alike.map(rpm_nevra/* nevrOf */.jr)), alike.map(({ arch }) => arch)];
        const isEverywhere = built.includes("noarch") || arches.every((arch) => (0,rpm_arches/* coversArch */.zD)(built, arch));
        return versions.length === 1 && isEverywhere ? versions : [];
    });
    const filtered = rpms.filter((rpm) => rpm.isFiltered && !own.has(rpm.sourceName)).map(rpm_nevra/* nevrOf */.jr);
    return { conflicts: (0,order/* sortedSet */.Cc)(filtered.filter((nevr) => !shippedNevrs.has(nevr))), ceilings };
}

// EXTERNAL MODULE: ./src/index/repositories/primary.ts
var primary = __webpack_require__(303);
// EXTERNAL MODULE: ./src/index/sources/find.ts
var sources_find = __webpack_require__(36170);
;// CONCATENATED MODULE: ./src/builders/koji/platform-rpms.ts









/** Asked by source package, since a platform's whole listing is huge. */
async function inTag(tag, installed, koji) {
    const rpms = await Promise.all((0,order/* sortedSet */.Cc)(installed.map(rpm_nevra/* nvraOf */.Dh)).map((nvra) => koji.read((0,calls/* getRpm */.Gq)(nvra))));
    const ids = new Set(rpms.flatMap((rpm) => rpm?.build_id ?? []));
    const builds = await Promise.all([...ids].map((id) => koji.read((0,calls/* getBuild */.ls)(id))));
    const sources = (0,order/* sortedSet */.Cc)(builds.flatMap((build) => build?.package_name ?? []));
    const listings = await Promise.all(sources.map((name) => koji.read((0,calls/* listLatestRpmsOf */.vR)(tag, name))));
    return listings.flatMap(([tagged]) => tagged.filter(({ arch }) => arch !== "src"));
}
async function inRepository(address, names, host) {
    if (!/^https?:\/\//.test(address))
        throw new failure/* InputError */.dz("Its address is not an https or http one.");
    const repositories = await (0,sources_find/* findRepositories */.i)(address, { offline: false }, host);
    const rpms = await Promise.all(repositories.map((repository) => (0,primary/* primaryRpms */.p)(repository, names, host)));
    return (0,primary/* newestRpms */.H)(rpms.flat().filter((rpm) => !(0,builders_account/* hasModularRelease */.U7)(rpm)));
}
/**
 * The platform's present RPMs with the names of these. The tag comes first, and then its external repositories in
 * their order. The hub does not know what those hold, so they are read from here.
 */
async function platformRpms(tag, installed, arches, koji, host) {
    const found = await inTag(tag, installed, koji);
    const missing = () => new Set(installed.map(({ name }) => name).filter((name) => !found.some((rpm) => rpm.name === name)));
    for (const { url, external_repo_name: repo } of missing().size > 0 ? await koji.read((0,calls/* getExternalRepoList */.yu)(tag)) : []) {
        const names = missing();
        if (names.size === 0)
            break;
        const addresses = (0,order/* sortedSet */.Cc)(arches.map((arch) => url.replaceAll("$arch", (0,rpm_arches/* baseArchOf */.Ns)(arch))));
        try {
            for (const address of addresses)
                found.push(...(await inRepository(address, names, host)));
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR) || host.signal.aborted)
                throw error;
            throw new failure/* ServiceError */._7(`rebuild-for-platform needs the versions of ${(0,prose/* listed */.KE)([...names])} in Koji's external repository ${repo}, which cannot be read from here. ${error.message}`);
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/builders/koji/relations.ts




function headersByNvra(rpms, names, hub) {
    return readHeaders((0,order/* sortedSet */.Cc)(rpms.map(rpm_nevra/* nvraOf */.Dh)).map((nvra) => [nvra, names]), hub);
}
/** What these RPMs provide, their files included, and obsolete. By NEVRA. */
async function relationsOf(nevras, hub) {
    const rpms = new Map(nevras.flatMap((nevra) => [(0,rpm_nevra/* parseNevra */.q6)(nevra) ?? []].flat().map((rpm) => [nevra, rpm])));
    const headers = await headersByNvra([...rpms.values()], ["providename", "obsoletename", "filenames"], hub);
    return new Map([...rpms].map(([nevra, rpm]) => {
        const found = headers.get((0,rpm_nevra/* nvraOf */.Dh)(rpm));
        if (!found)
            throw new failure/* ServiceError */._7(`${lostFile(rpm)}, so nothing says what it provides. Ask its administrator.`);
        const { providename, filenames, obsoletename } = found;
        return [nevra, { provides: [...(providename ?? []), ...(filenames ?? [])], obsoletes: obsoletename ?? [] }];
    }));
}
/** What the RPMs in these builds' buildroots require, by NVR. Koji has no header of an external repository's RPM. */
async function requirementsIn(accounts, hub) {
    const installedIn = ({ buildroots }) => buildroots.flatMap(({ rpms }) => rpms.filter(({ repository }) => repository === undefined));
    const headers = await headersByNvra(accounts.flatMap(installedIn), ["requirename"], hub);
    return new Map(accounts.map((account) => [
        account.nvr,
        [...new Set(installedIn(account).flatMap((rpm) => headers.get((0,rpm_nevra/* nvraOf */.Dh)(rpm))?.requirename ?? []))],
    ]));
}

// EXTERNAL MODULE: ./src/builders/macros.ts
var builders_macros = __webpack_require__(67363);
;// CONCATENATED MODULE: ./src/builders/koji/survey.ts
















const TAG_NAME = /^[A-Za-z0-9/_.+-]+$/;
function faultOfTag(dependency) {
    const { name, stream, kojiTag, tag, isPlatform, hasComponents, builds, repositories } = dependency;
    if (isPlatform) {
        if (tag)
            return undefined;
        return kojiTag === undefined
            ? `${name}:${stream} has no Koji tag to build against. List it under platforms in the settings, with its koji-tag.`
            : `Koji has no tag ${kojiTag}, which is given for ${name}:${stream}. Correct its koji-tag, or have an administrator run: koji add-tag ${kojiTag}`;
    }
    const fix = "Build that module on this hub, or use an index of what the hub has, such as koji:.";
    if (!tag && hasComponents !== false)
        return `Koji has no tag ${kojiTag}, which should hold ${(0,modulemd_nsvc/* formatNsvc */.yB)(dependency)}. ${fix}`;
    // The platform's packages would stand in for the missing ones.
    const isEmptied = hasComponents && builds.length + repositories.length === 0;
    return isEmptied ? `Koji's tag ${kojiTag} is empty, but should hold ${(0,modulemd_nsvc/* formatNsvc */.yB)(dependency)}. ${fix}` : undefined;
}
/** A build that has begun keeps the architectures that it began with. */
function archesFor(module, variant, platformTag, contentTag) {
    const given = variant.platform.details.arches;
    const offered = (0,order/* sortedSet */.Cc)(given.length > 0 ? given : (0,entities/* archesOfTag */.IP)(platformTag));
    const lists = [pinIn(contentTag)?.arches ?? (0,entities/* archesOfTag */.IP)(contentTag), (0,plan_document/* buildOptionsOf */.qD)(module, variant).arches];
    return { offered, arches: (0,order/* sortedSet */.Cc)(lists.find((list) => list.length > 0) ?? offered) };
}
function checkArches({ variant, module }, offered, source, problems) {
    const { name, stream, details } = variant.platform;
    const unknown = (0,order/* sortedSet */.Cc)((0,plan_document/* buildOptionsOf */.qD)(module, variant).arches).filter((arch) => !offered.includes(arch));
    if (offered.length === 0) {
        problems.error(`The tag ${details.kojiTag} has no architectures. Give ${name}:${stream} its arches under platforms in the settings.`, variant.set.at);
    }
    else if (unknown.length > 0) {
        problems.error(`buildopts.arches asks for ${(0,prose/* listed */.KE)(unknown)}, but ${name}:${stream} has only ${(0,prose/* listed */.KE)(offered)}. Remove what it lacks.`, variant.set.buildopts ? variant.set.at : source.places.fields.get("buildopts"));
    }
}
async function candidateTagOf({ variant, record }, settings, koji, problems) {
    if (record.scratch || !settings["koji-cg-tag-build"])
        return undefined;
    const names = [
        settings["koji-cg-build-tag-template"].replaceAll("{}", () => variant.platform.stream),
        settings["koji-cg-default-build-tag"],
    ];
    const tag = (await Promise.all(names.map((name) => koji.read((0,calls/* getTag */.bH)(name))))).find((found) => found !== null);
    if (!tag)
        problems.notice(`The module's build goes into no candidate tag, because Koji has neither ${(0,prose/* listed */.KE)(names, "or")}.`);
    return tag;
}
/** Why a tag without a pin is not to be taken up, if it is not: only one that this user's earlier release made is. */
async function objectionTo(tag, { target }, macros, permission, koji) {
    const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(macros.nsvc);
    const [{ user }, { since, creator }, tagged] = await Promise.all([
        koji.login(),
        creationOf(tag, koji),
        koji.read((0,calls/* listTagged */.zh)(tag.name)),
    ]);
    const [attempt] = (await findAttempts({ target, since }, [macros_package/* MACROS_PACKAGE */.rK], koji)).get(macros_package/* MACROS_PACKAGE */.rK) ?? [];
    if (attempt?.inputs !== undefined && attempt.inputs !== macrosDigestOf(macros))
        return `${nsvc} was started with other macros or another dist tag, so its packages would not match. Make a new module version.`;
    const foreign = tagged.find(({ release }) => release.includes((0,mbs_names/* distHashOf */.wt)(macros.nsvc)) && !release.includes(macros.distTag));
    const sign = [
        foreign && `it holds ${foreign.nvr}`,
        creator !== user.name && `${creator} made it`,
        attempt && attempt.inputs === undefined && `its task ${attempt.task} is not modbuild's`,
        tag.perm === "admin" && permission !== "admin" && "only admins may tag into it",
    ].find(Boolean);
    if (!sign)
        return undefined;
    return `The tag ${tag.name} belongs to another build of ${nsvc}, such as MBS's: ${sign}. It is left as it is. Finish that build where it began, or make a new module version.`;
}
/** Looks up all that one context needs from Koji, and reports what is missing. It writes nothing. */
async function survey({ planned, label }, { source, version, settings, srpms }, koji, problems) {
    const { module, variant, components } = planned;
    const scratchId = (0,builders_macros/* scratchIdOf */.J)(planned, (await koji.login()).user.name, srpms.values());
    const names = (0,mbs_names/* kojiNamesOf */.L0)(variant, scratchId);
    const macros = (0,builders_macros/* macrosFor */.L)(planned, version, settings["default-dist-tag-prefix"], scratchId);
    if (!TAG_NAME.test(names.tag)) {
        problems.error(`Koji cannot name a tag ${names.tag}. Use only letters, digits and _.+- in the module's name and stream.`, { file: source.file });
    }
    const [found, candidateTag, buildTag, contentTag] = await Promise.all([
        findDependencies(planned.dependencies, variant.platform.name, koji),
        candidateTagOf(planned, settings, koji, problems),
        // In this order, since another run may be making both.
        koji.read((0,calls/* getTag */.bH)(names.buildTag)),
        koji.read((0,calls/* getTag */.bH)(names.tag)),
    ]);
    const unpinned = pinIn(contentTag) ? [] : [buildTag, contentTag].filter((tag) => tag !== null);
    const objections = unpinned.map((tag) => objectionTo(tag, names, macros, settings["koji-tag-permission"], koji));
    const objection = (await Promise.all(objections)).find(Boolean);
    if (objection)
        problems.error(objection);
    for (const dependency of found) {
        const fault = faultOfTag(dependency);
        if (fault)
            problems.error(fault, variant.set.buildrequires.get(dependency.name)?.at ?? variant.set.at);
    }
    const platformTag = found.find(({ isPlatform }) => isPlatform)?.tag;
    if (!platformTag)
        return undefined;
    const { offered, arches } = archesFor(module, variant, platformTag, contentTag);
    checkArches(planned, offered, source, problems);
    const { arches: archesNow } = archesFor(module, variant, platformTag, null);
    if (!(0,order/* sameSet */.XV)(arches, archesNow)) {
        problems.warn(`${planned.record.nsvc} goes on for ${(0,prose/* listed */.KE)(arches)}, because it was started with that, although the platform now has ${(0,prose/* listed */.KE)(archesNow)}. ` +
            "To build for what is there now, make a new module version.");
    }
    const dependencies = (0,check/* offerOf */.yS)(found, variant.platform.name);
    const ownPackages = packagesOf(components, (0,plan_document/* buildOptionsOf */.qD)(module, variant).whitelist);
    const parts = { ...planned, dependencies: found };
    const modulemd = (0,write/* writeModule */.e)((0,plan_document/* expandedModule */.aW)(parts));
    return {
        ...names,
        ...inheritanceOf(found, (0,buildroot_setup/* blockedPackagesOf */.Fj)(module)),
        planned: { ...parts, record: { ...planned.record, arches, modulemd, koji: { hub: koji.hub.url, tag: names.tag } } },
        macros: { ...macros, ...conflictsOf(dependencies.rpms, ownPackages, arches) },
        dependencies,
        candidateTag,
        label,
    };
}

;// CONCATENATED MODULE: ./src/builders/koji/unfinished.ts








/** The builds of other module versions that the content tag holds for these components. */
async function reusedIn(tag, nsvc, components, koji) {
    const tagged = components.length > 0 ? await koji.read((0,calls/* listTagged */.zh)(tag.name)) : [];
    const others = tagged.filter(({ release }) => !release.includes((0,mbs_names/* distHashOf */.wt)(nsvc)));
    const found = others.map(async ({ nvr }) => {
        const build = await koji.read((0,calls/* getBuild */.ls)(nvr));
        const commit = build && commitOfBuild(build);
        if (!build || !commit)
            return [];
        const [attempt] = await attemptBehind(build, koji);
        const component = components.find(({ name }) => name === attempt?.component) ??
            components.find((other) => other.package === build.package_name);
        return component ? [[component.name, { nvr, commit }]] : [];
    });
    return new Map((await Promise.all(found)).flat());
}
/** Every build of a stream that has tags. */
async function findBegun(name, stream, koji) {
    const start = `module-${name}-${stream}-`;
    return (await koji.read((0,calls/* listTags */.cB)(`${start}*`))).flatMap((tag) => {
        const [, version, context] = /^(\d+)-([^-]+)$/.exec(tag.name.slice(start.length)) ?? [];
        return tag.name.startsWith(start) && version && context ? { name, stream, version, context } : [];
    });
}
/** What the hub shows of earlier runs of this very build. Undefined if there were none, or they have finished it. */
async function findUnfinished(nsvc, components, whitelist, koji, toBuild = false) {
    const names = (0,mbs_names/* kojiNamesOf */.L0)(nsvc);
    const [tag, target, imported] = await Promise.all([
        koji.read((0,calls/* getTag */.bH)(names.tag)),
        koji.read((0,calls/* getBuildTarget */.C_)(names.target)),
        koji.read((0,module_builds/* getModuleBuild */.FY)(nsvc)),
    ]);
    // MBS keeps its targets for a day, so there a target says nothing.
    if (!tag || (imported?.state === entities/* BUILD_COMPLETE */.dL && !(target && (0,records/* isOurs */.MU)(imported))))
        return undefined;
    // Its version is used up, so no request can go on with it.
    if (imported?.state === entities/* BUILD_DELETED */.pE)
        return { commits: new Map(), started: new Set(), kept: new Map() };
    const pin = pinIn(tag);
    const { since, creatorId } = await creationOf(tag, koji);
    // A plan has no login, so it takes the build for that of the user who began it.
    const scope = { target: names.target, since, owner: toBuild ? undefined : creatorId };
    const attempts = await findAttempts(scope, packagesOf(components, whitelist), koji);
    const liveAttempt = (name) => attempts.get(name)?.find(({ build }) => !build || !wasRejected(tag, build.nvr));
    const started = components.filter(({ name }) => liveAttempt(name));
    const lastBatch = Math.max(0, ...started.map(({ batch }) => batch));
    const builtAgainst = components.filter(({ name, batch }) => batch < lastBatch && !liveAttempt(name));
    const kept = await reusedIn(tag, nsvc, builtAgainst, koji);
    const commits = components.flatMap(({ name }) => {
        const pinned = wasSubmitted(tag, name) ? undefined : pin?.commits[name];
        const commit = liveAttempt(name)?.commit ?? pinned ?? kept.get(name)?.commit ?? undefined;
        return commit === undefined ? [] : [[name, commit]];
    });
    // A build that failed the check keeps its NVR.
    const isUsedUp = components.some(({ name }) => !liveAttempt(name) && attempts.get(name)?.some(({ build }) => build?.nvr.includes((0,mbs_names/* distHashOf */.wt)(nsvc))));
    return { ...pin, isUsedUp, commits: new Map(commits), started: new Set(started.map(({ name }) => name)), kept };
}

;// CONCATENATED MODULE: ./src/builders/koji/koji-facts.ts













/** What a plan may ask of the hub. `named` is the NSVC that the request names to reuse from. */
function kojiFacts(koji, { reuseFrom: named, toBuild }, host, problems, accounts = new KojiAccounts(koji.hub)) {
    const inspect = async (claims) => {
        const { module, variant, components, compared } = claims;
        const [described, found, tag] = await Promise.all([
            accounts.describe((0,builders_confirm/* inspectedNvrs */.hc)(claims)),
            findDependencies(claims.dependencies, variant.platform.name, koji),
            claims.unfinished ? koji.read((0,calls/* getTag */.bH)((0,mbs_names/* kojiNamesOf */.L0)(variant).tag)) : null,
        ]);
        const platformTag = found.find(({ isPlatform }) => isPlatform)?.tag ?? null;
        const { arches } = archesFor(module, variant, platformTag, tag);
        const dependencies = (0,check/* offerOf */.yS)(found, variant.platform.name);
        return {
            ...(0,builders_confirm/* inspectionOf */.Ms)(claims, {
                builder: "Koji",
                accounts: described,
                arches,
                steps: (0,steps/* stepsOf */.B)(components),
                dependencies,
            }),
            requirements: await requirementsIn(compared ? (0,builders_confirm/* wholeAccounts */.yq)(described) : [], koji.hub),
            relationsOf: (nevras) => relationsOf(nevras, koji.hub),
            platformRpms: async (installed) => platformTag ? platformRpms(platformTag.name, installed, arches, koji, host) : [],
        };
    };
    return {
        moduleDocuments: (tag, names) => (0,module_builds/* moduleDocuments */.j1)(koji.hub, tag, names),
        records: (name, stream) => (0,records/* recordsInKoji */.jf)(koji.hub, { name, stream, named }, problems),
        begun: (name, stream) => findBegun(name, stream, koji),
        inspect,
        unfinished: (variant, components, whitelist) => findUnfinished(variant, components, whitelist, koji, toBuild),
    };
}

;// CONCATENATED MODULE: ./src/builders/koji/repos.ts






/** Kojira looks at the queue every 15 s. A request that has no task after this long may never get one. */
const QUEUE_PATIENCE_MS = 20_000;
const NOT_ALLOWED = 1004;
/** Makes build tags' repositories: by `repo.request` where the hub serves that, and by `newRepo` elsewhere. */
class Repos {
    koji;
    log;
    #servesRequests;
    #isQueueIdle = false;
    constructor(koji, log) {
        this.koji = koji;
        this.log = log;
    }
    /** A hub before Koji 1.35 does not know the call; a later one only does not know this request. */
    servesRequests() {
        this.#servesRequests ??= this.koji.read(calls/* checkRepoRequest */.q(0)).then(() => true, (error) => {
            if (error instanceof faults/* KojiFault */.Y)
                return !/invalid method/i.test(error.text);
            throw error;
        });
        return this.#servesRequests;
    }
    /** The earliest event that a repository may be of, if it is to hold what the tag's parents hold now. */
    async eventAfterParentsChange(tag) {
        const { koji } = this;
        const [repo, links] = await Promise.all([
            koji.read(calls/* getRepo */.L8(tag.name)),
            koji.read(calls/* getFullInheritance */.Em(tag.name)),
        ]);
        const parents = links.map(({ parent_id }) => parent_id);
        return repo && (await koji.read(calls/* tagChangedSinceEvent */.nA(repo.create_event, parents)))
            ? repo.create_event + 1
            : 0;
    }
    /** A repository that holds the tag as it is now, and is not older than an event. One is made only if there is none. */
    current(tag, label, earliestEvent) {
        return converge(`a current repository of ${tag.name}`, async () => {
            const repo = await this.koji.read(calls/* getRepo */.L8(tag.name));
            const isTooOld = repo !== null && repo.create_event < earliestEvent;
            if (repo && !isTooOld && !(await this.koji.read(calls/* tagChangedSinceEvent */.nA(repo.create_event, [tag.id]))))
                return repo;
            this.log.progress(tag.name, `${label}making the buildroot's repository`);
            try {
                await this.#regenerate(tag, isTooOld);
            }
            finally {
                this.log.finish(tag.name);
            }
            return undefined;
        });
    }
    async #regenerate(tag, mustBeNew) {
        const { user } = await this.koji.login();
        const open = await this.koji.read(calls/* listOpenTasks */.NK("newRepo", user.id));
        const underWay = open.find(({ request }) => request[0] === tag.name);
        if (underWay)
            return void (await this.koji.finished(underWay.id));
        if (this.#isQueueIdle || !(await this.servesRequests()))
            return this.#byTask(tag);
        const event = mustBeNew ? (await this.koji.read(calls/* getLastEvent */.x0())).id : "last";
        const { repo, request } = await this.koji.write(calls/* requestRepo */.i$(tag.name, event));
        if (repo || !request || (await this.#byRequest(tag, request.id, QUEUE_PATIENCE_MS)))
            return;
        try {
            await this.#byTask(tag);
            this.#isQueueIdle = true;
        }
        catch (error) {
            if (!(error instanceof faults/* KojiFault */.Y && error.code === NOT_ALLOWED))
                throw error;
            this.log.info(`Koji has not started on the repository of ${tag.name}, and newRepo is not allowed (${error.text}). Waiting for kojira.`);
            await this.#byRequest(tag, request.id, Number.POSITIVE_INFINITY);
        }
    }
    /** False if the request got no task in time. */
    async #byRequest(tag, id, patienceMs) {
        const deadline = Date.now() + patienceMs;
        let hadTask = false;
        const isOver = ({ repo, request }) => {
            hadTask ||= Boolean(request?.task_id);
            return repo !== null || !request?.active || (!hadTask && Date.now() > deadline);
        };
        const { repo, request } = await this.koji.poll(calls/* checkRepoRequest */.q(id), isOver);
        if (repo || request?.active)
            return repo !== null;
        const link = request?.task_id ? ` See ${this.koji.taskLink(request.task_id)}` : "";
        throw new failure/* ServiceError */._7(`Koji gave up making the repository of ${tag.name}. Run the same command again.${link}`);
    }
    async #byTask(tag) {
        const { id, state } = await this.koji.finished(await this.koji.start(calls/* newRepo */.nD(tag.name)));
        if (state === entities/* TaskState */.Dr.closed)
            return;
        const link = this.koji.taskLink(id);
        if (state === entities/* TaskState */.Dr.canceled)
            throw new failure/* InputError */.dz(`The task for the repository of ${tag.name} was cancelled: ${link}`);
        throw new failure/* ServiceError */._7(`Koji could not make the repository of ${tag.name}: ${await faultOfTask(id, this.koji)}. Run the same command again. See ${link}`);
    }
}

// EXTERNAL MODULE: ./src/system/host/program.ts
var program = __webpack_require__(13708);
;// CONCATENATED MODULE: ./src/builders/koji/rights.ts




function neededPermissions(intent) {
    const ofCandidates = intent.candidateTags.flatMap(({ name, perm }) => perm ? [[perm, `tag builds into ${name}`]] : []);
    return new Map([
        ...ofCandidates,
        [intent.tagPermission, "tag builds into the module's tags, as koji-tag-permission says"],
        ["tag", "set up the module's tags"],
        ["target", "make the module's build target"],
    ]);
}
function missingRights(granted, intent, user) {
    const has = (permission) => granted.permissions.includes(permission) || granted.permissions.includes("admin");
    const grant = (command) => `An administrator grants it with: koji ${command}`;
    // A permission that only the settings name may not exist yet.
    const named = (permission) => `${permission === intent.tagPermission && permission !== "tag" ? "--new " : ""}${(0,program/* shellWord */.r)(permission)}`;
    const missing = [...neededPermissions(intent)]
        .filter(([permission]) => !has(permission))
        .map(([permission, use]) => `The Koji user ${user} lacks the permission ${permission}, needed to ${use}. ${grant(`grant-permission ${named(permission)} ${(0,program/* shellWord */.r)(user)}`)}`);
    if (intent.imports && !granted.mayImport) {
        missing.push(`The Koji user ${user} may not import as the content generator ${CONTENT_GENERATOR}. ${grant(`grant-cg-access --new ${(0,program/* shellWord */.r)(user)} ${CONTENT_GENERATOR}`)}`);
    }
    if (intent.imports && !granted.hasModuleType) {
        missing.push("The hub has no build type module. An administrator adds it with: koji call addBType module");
    }
    const locked = [...new Set(intent.candidateTags.filter((tag) => tag.locked).map(({ name }) => name))];
    if (locked.length > 0) {
        missing.push(`The candidate tag ${(0,prose/* listed */.KE)(locked)} is locked. Set koji-cg-tag-build: false, or have an administrator run: koji unlock-tag ${locked.join(" ")}`);
    }
    return missing;
}
function explainNoRepoRight(user) {
    return (`The Koji user ${user} lacks the permission regen-repo, needed to make repositories where the hub serves no repo.request. ` +
        `An administrator grants it with: koji grant-permission --new regen-repo ${(0,program/* shellWord */.r)(user)}`);
}
/** Reports every right that the run needs and the user lacks, each with the command that grants it. */
async function checkRights(intent, koji, repos, problems) {
    const { session, user } = await koji.login();
    const [permissions, generators, types] = await session.callAll([(0,calls/* getPerms */.gs)(), (0,calls/* listCGs */.k5)(), (0,calls/* listBTypes */.yV)("module")]);
    const granted = {
        permissions,
        mayImport: generators[CONTENT_GENERATOR]?.users.includes(user.name) ?? false,
        hasModuleType: types.length > 0,
    };
    for (const message of missingRights(granted, intent, user.name))
        problems.error(message);
    const mayRegenerate = ["regen-repo", "repo", "admin"].some((permission) => permissions.includes(permission));
    if (intent.buildsComponents && !mayRegenerate && !(await repos.servesRequests()))
        problems.error(explainNoRepoRight(user.name));
}

;// CONCATENATED MODULE: ./src/builders/koji/call-batcher.ts

/**
 * Sends the calls of one turn of the event loop as one `multiCall`, in the order in which they were made.
 * So each component can be handled by itself, and 500 of them still take as many requests as 5.
 */
class CallBatcher {
    channel;
    #waiting = [];
    #answers = new Map();
    constructor(channel) {
        this.channel = channel;
    }
    /** Equal calls of one turn are sent once. */
    send(call) {
        const key = JSON.stringify(call);
        let answer = this.#answers.get(key);
        if (!answer) {
            if (this.#waiting.length === 0)
                setImmediate(() => void this.#flush());
            answer = new Promise((resolve, reject) => this.#waiting.push({ call, resolve, reject }));
            this.#answers.set(key, answer);
        }
        return answer;
    }
    async #flush() {
        const waiting = this.#waiting;
        this.#waiting = [];
        this.#answers.clear();
        try {
            const answers = await (await this.channel()).tryAll(waiting.map(({ call }) => call));
            for (const [i, { resolve, reject }] of waiting.entries())
                (answers[i] instanceof faults/* KojiFault */.Y ? reject : resolve)(answers[i]);
        }
        catch (error) {
            for (const { reject } of waiting)
                reject(error);
        }
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/builders/koji/poll-timer.ts

const SHORTEST_MS = 20;
const LONGEST_MS = 15_000;
/** The pause is this part of the time since something last started, so polling adds little to any wait. */
const SHARE_OF_WAIT = 0.25;
/** The one timer to which everything polls, so that all polls fall into one request. */
class PollTimer {
    stop;
    #spedUpAt = Date.now();
    #next;
    constructor(stop) {
        this.stop = stop;
    }
    /** Something has just started, and may be short. */
    speedUp() {
        if (this.#pauseMs() > 2 * SHORTEST_MS)
            this.#next?.cut.abort();
        this.#spedUpAt = Date.now();
    }
    async tick() {
        if (!this.#next) {
            const cut = new AbortController();
            const cutShort = () => cut.abort();
            const end = () => {
                this.stop.removeEventListener("abort", cutShort);
                this.#next = undefined;
            };
            this.stop.throwIfAborted();
            this.stop.addEventListener("abort", cutShort);
            this.#next = { cut, tick: (0,promises_.setTimeout)(this.#pauseMs(), undefined, { signal: cut.signal }).then(end, end) };
        }
        await this.#next.tick;
        this.stop.throwIfAborted();
    }
    #pauseMs() {
        return Math.min(Math.max((Date.now() - this.#spedUpAt) * SHARE_OF_WAIT, SHORTEST_MS), LONGEST_MS);
    }
}

;// CONCATENATED MODULE: ./src/builders/koji/shared-connection.ts






/** One run's line to the hub, shared by all its contexts. Once `stop` aborts, nothing new is sent. */
class SharedConnection {
    hub;
    host;
    stop;
    #reads;
    #writes;
    #pollTimer;
    #ownOpenTasks = new Set();
    #isNoteDue = false;
    #login;
    constructor(hub, host, stop) {
        this.hub = hub;
        this.host = host;
        this.stop = stop;
        this.#reads = new CallBatcher(async () => hub);
        this.#writes = new CallBatcher(async () => (await this.login()).session);
        this.#pollTimer = new PollTimer(stop);
    }
    /** Logs in on first use. */
    login() {
        this.#login ??= this.hub
            .login()
            .then(async (session) => ({ session, user: await session.call((0,calls/* getLoggedInUser */.xC)()) }));
        return this.#login;
    }
    async read(call) {
        this.stop.throwIfAborted();
        return this.#reads.send(call);
    }
    async write(call) {
        this.stop.throwIfAborted();
        return this.#writes.send(call);
    }
    /** Gives the directory, which is new each time, since Koji never lets a file be written twice. */
    async upload(files) {
        const directory = `cli-build/${(0,external_node_crypto_.randomUUID)()}`;
        for (const [name, content] of files) {
            this.stop.throwIfAborted();
            await (await this.login()).session.upload(directory, name, content);
        }
        return directory;
    }
    /** Makes a task, which is this run's to cancel. */
    async start(call) {
        const task = await this.write(call);
        this.claim(task);
        return task;
    }
    claim(task) {
        this.#ownOpenTasks.add(task);
        this.#noteTasks();
    }
    /** The task has done its work, so a cancel has no use for it. */
    release(task) {
        if (this.#ownOpenTasks.delete(task))
            this.#noteTasks();
    }
    /** Repeats a read until `isEnough` says so. */
    async poll(call, isEnough) {
        this.#pollTimer.speedUp();
        for (;;) {
            await this.#pollTimer.tick();
            const answer = await this.read(call);
            if (isEnough(answer))
                return answer;
        }
    }
    /** Waits for a task to end, however it does. */
    async finished(id, onPoll) {
        const task = await this.poll((0,calls/* getTaskInfo */.Mg)(id), (seen) => {
            if (!seen || !entities/* UNFINISHED_TASK_STATES */.xr.includes(seen.state))
                return true;
            onPoll?.(seen);
            return false;
        });
        this.release(id);
        if (!task)
            throw new failure/* ServiceError */._7(`Koji no longer knows its task ${id}. Run the same command again.`);
        return task;
    }
    taskLink(task) {
        return `${this.hub.web}/taskinfo?taskID=${task}`;
    }
    /** Cancels the open tasks that this run made, and none that it only adopted. Gives their number. */
    async cancelOwnTasks() {
        const tasks = [...this.#ownOpenTasks];
        if (tasks.length > 0)
            await (await this.login()).session.tryAll(tasks.map(calls/* cancelTask */.yX));
        this.releaseTasks();
        return tasks.length;
    }
    /** Leaves the open tasks to run on, for a later run to adopt. */
    releaseTasks() {
        this.#ownOpenTasks.clear();
        this.host.noteOpenTasks?.([]);
    }
    async close() {
        await this.#login?.then(({ session }) => session.logout(), () => { });
    }
    // One reply can bring hundreds of tasks; the host hears of them once.
    #noteTasks() {
        if (this.#isNoteDue)
            return;
        this.#isNoteDue = true;
        setImmediate(() => {
            this.#isNoteDue = false;
            this.host.noteOpenTasks?.([...this.#ownOpenTasks]);
        });
    }
}

;// CONCATENATED MODULE: ./src/builders/koji/koji-builder.ts




















class KojiBuilder {
    koji;
    request;
    host;
    problems;
    facts;
    afterTimeout = "Koji's tasks go on, and nothing is lost.";
    #accounts;
    constructor(koji, request, host, problems) {
        this.koji = koji;
        this.request = request;
        this.host = host;
        this.problems = problems;
        this.#accounts = new KojiAccounts(koji.hub);
        this.facts = kojiFacts(koji, { ...request, toBuild: true }, host, problems, this.#accounts);
    }
    /** It takes no login. */
    async findExisting({ variant, record: planned }) {
        if (planned.scratch)
            return undefined;
        const [build, target] = await Promise.all([
            this.koji.read((0,module_builds/* getModuleBuild */.FY)(variant)),
            this.koji.read((0,calls/* getBuildTarget */.C_)((0,mbs_names/* kojiNamesOf */.L0)(variant).target)),
        ]);
        if (build?.state === entities/* BUILD_DELETED */.pE)
            throw versionUsedUp(build, this.host);
        if (build?.state !== entities/* BUILD_COMPLETE */.dL)
            return undefined;
        const record = await recordOfImport(build, this.koji.hub);
        // Koji's version has "_" for "-", so two streams can share an NVR.
        if (record.nsvc !== planned.nsvc) {
            throw new failure/* InputError */.dz(`Koji's build ${build.nvr} is ${record.nsvc}, and ${planned.nsvc} would get the same name. Make a new module version.`);
        }
        // MBS keeps its targets for a day, so there a target says nothing.
        return { record, place: "in Koji", isForeign: !(0,records/* isOurs */.MU)(build), isFinished: !target || !(0,records/* isOurs */.MU)(build) };
    }
    async open(orders, { subject, settings }) {
        if (!subject)
            throw new Error("A plan with builds has a subject");
        const { koji, host, problems } = this;
        const srpms = new Map(this.request.srpms.map((file) => [file, (0,user_files/* readUserFile */.E1)(file, "the source RPM", host)]));
        const inputs = { source: subject.source, version: subject.identity.version, settings, srpms };
        const repos = new Repos(koji, host.log);
        const jobs = await (0,concurrency/* allEnded */.Cw)(orders.map((order) => survey(order, inputs, koji, problems)));
        const records = orders.map(({ planned }) => planned.record);
        const intent = {
            imports: records.some(({ scratch }) => !scratch),
            buildsComponents: records.some(({ components }) => components.some(({ action }) => action !== "reuse")),
            candidateTags: jobs.flatMap((job) => job?.candidateTag ?? []),
            tagPermission: settings["koji-tag-permission"],
        };
        await checkRights(intent, koji, repos, problems);
        const hub = { koji, repos, accounts: this.#accounts, slots: (0,p_limit/* default */.A)(settings["num-concurrent-builds"]) };
        return jobs.map((job) => job && new KojiContext(job, inputs, hub, host.log));
    }
    async cancel() {
        if (this.request.keepTasks)
            return { message: "The run was cancelled, and its tasks go on in Koji.", goesOn: true };
        const outcome = await this.koji.cancelOwnTasks().then((count) => `with ${(0,prose/* counted */.hS)(count, "open task")} of its own in Koji.`, (error) => `but its open tasks in Koji could not be (${(0,failure/* messageOf */.bD)(error)}).`);
        return { message: `The run was cancelled, ${outcome}`, goesOn: false };
    }
    close() {
        // Tasks that a cancel failed to end stay noted, for a workflow's last step to try again.
        if (this.request.keepTasks || !this.host.signal.aborted)
            this.koji.releaseTasks();
        return this.koji.close();
    }
}
async function openKojiBuilder(request, stop, host, problems) {
    if (request.offline)
        throw new failure/* UsageError */.eb("A build needs the network, so it cannot be offline. Plan instead, or drop that option.");
    if (!request.hub)
        throw new failure/* UsageError */.eb(`A build needs a Koji hub. Give its address in ${(0,host_host/* optionLabel */.e)(host, "koji-hub")}.`);
    const hub = await (0,open_hub.openHub)(request.hub, { ...host, signal: stop.hub });
    return new KojiBuilder(new SharedConnection(hub, host, stop.work), request, host, problems);
}
/** What a plan may ask of the hub, if the request names one. */
async function openKojiFacts(request, host, problems) {
    if (!request.hub || request.offline)
        return undefined;
    return kojiFacts(new SharedConnection(await (0,open_hub.openHub)(request.hub, host), host, host.signal), request, host, problems);
}


/***/ }),

/***/ 96488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ moduleBuilds),
/* harmony export */   FY: () => (/* binding */ getModuleBuild),
/* harmony export */   d$: () => (/* binding */ moduleField),
/* harmony export */   j1: () => (/* binding */ moduleDocuments)
/* harmony export */ });
/* unused harmony export taggedModuleBuilds */
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87885);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70853);
/* harmony import */ var _client_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4137);
/* harmony import */ var _client_entities_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76833);
/* harmony import */ var _client_faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63427);






/** Each build carries its whole modulemd, so a reply has to stay short. */
const PAGE_SIZE = 250;
/** A text field of a module build's type information, such as `modulemd_str`. */
function moduleField(build, field) {
    const value = build?.extra?.typeinfo?.module?.[field];
    return typeof value === "string" && value !== "" ? value : undefined;
}
function nvrOfModule(nsvc) {
    const { name, version, release } = (0,_formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__/* .moduleNvrOf */ .yK)(nsvc);
    return `${name}-${version}-${release}`;
}
function getModuleBuild(nsvc) {
    return (0,_client_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .getBuild */ .ls)(nvrOfModule(nsvc));
}
/** A hub that has never had a module does not know the type, and refuses to list it. */
async function listAll(hub, listings) {
    return (await hub.tryAll(listings)).map((answer) => {
        if (!(answer instanceof _client_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .KojiFault */ .Y))
            return answer;
        if (/unsupported build type/i.test(answer.text))
            return [];
        throw answer;
    });
}
/** The complete builds of these modules, or of all modules for no names. One request a page serves all names. */
async function moduleBuilds(hub, names) {
    const builds = [];
    let unfinished = names.length > 0 ? names : [undefined];
    for (let offset = 0; unfinished.length > 0; offset += PAGE_SIZE) {
        const pages = await listAll(hub, unfinished.map((name) => (0,_client_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .listModuleBuilds */ .OQ)(name, _client_entities_js__WEBPACK_IMPORTED_MODULE_3__/* .BUILD_COMPLETE */ .dL, { offset, limit: PAGE_SIZE })));
        builds.push(...pages.flat());
        unfinished = unfinished.filter((_, i) => pages[i]?.length === PAGE_SIZE);
    }
    return builds;
}
/** Koji lists the nearest tag first. As for any package, that tag hides what the others have of the same stream. */
function fromNearestTags(builds) {
    const streams = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(builds, ({ package_name, version }) => `${package_name} ${version}`);
    return [...streams.values()].flatMap((alike) => alike.filter(({ tag_name }) => tag_name === alike[0]?.tag_name));
}
/** The same, but only those in a tag or in its parents. */
async function taggedModuleBuilds(hub, tag, names) {
    const packages = names.length > 0 ? names : [undefined];
    const list = async (extra) => {
        const listings = packages.map((name) => (0,_client_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .listTagged */ .zh)(tag, { type: "module", inherit: true, extra, package: name }));
        return fromNearestTags((await listAll(hub, listings)).flat());
    };
    try {
        return await list(true);
    }
    catch (error) {
        if (!(error instanceof _client_faults_js__WEBPACK_IMPORTED_MODULE_4__/* .KojiFault */ .Y && error.text.includes("keyword argument 'extra'")))
            throw error;
        // A hub before Koji 1.29 gives `extra` only for one build at a time.
        const builds = await hub.callAll((await list()).map(({ nvr }) => (0,_client_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .getBuild */ .ls)(nvr)));
        return builds.filter((build) => build !== null);
    }
}
/** The documents that `koji:` or `koji:TAG` gives for these modules, or for all. */
async function moduleDocuments(hub, tag, names) {
    if (tag !== undefined && !(await hub.call((0,_client_calls_js__WEBPACK_IMPORTED_MODULE_2__/* .getTag */ .bH)(tag)))) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`The index koji:${tag} names a tag that the hub does not have. Check its spelling.`);
    }
    const builds = await (tag === undefined ? moduleBuilds(hub, names) : taggedModuleBuilds(hub, tag, names));
    return builds.flatMap((build) => {
        const text = moduleField(build, "modulemd_str");
        return text === undefined ? [] : [{ name: `koji:${build.nvr}`, bytes: Buffer.from(text) }];
    });
}


/***/ }),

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

/***/ 58100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ showsFailedCommand),
/* harmony export */   J: () => (/* binding */ causeInLog)
/* harmony export */ });
const MOST_LINES = 4;
const LONGEST_LINE = 300;
/** Most telling first. rpmbuild's own "Bad exit status" only says that a step failed, so it is no sign. */
const SIGNS = [
    /No matching package to install|nothing provides|No match for argument|filtered out by|Problem(?: \d+)?: |conflicts with|is needed by/,
    /hunks? (?:FAILED|ignored)|can't find file to patch/,
    /^(?!.*Bad exit status)(?:.*: )?(?:fatal(?: error)?|error|Error|ERROR): |undefined reference|command not found|^FAIL(?:ED)?\b|File not found/,
];
/** rpmbuild's summary repeats its errors, and make says where it has been. */
const NOISE = /^(?:$|RPM build errors:$|Bad exit status|make\S*: Leaving directory)/;
const COMMAND_START = /^(?:Executing command: |ENTER \[)/;
/** 11 is how rpmbuild reports dynamic BuildRequires. */
const COMMAND_FAILURE = /^Child return code was: (?!(?:0|11)$)/;
/** These fail in a sound build too: mock asks for tools, and removes a user, that the root may not have. */
const PROBE = /\['(?:rpm', '-q|\S*(?:user|group)del)'/;
function linesOf(log) {
    return log.split(/\r?\n/).map((line) => line
        .slice(0, 2 * LONGEST_LINE)
        // Mock puts its own place in front of each line of root.log.
        .replace(/^(?:DEBUG|INFO|WARNING) \S+:\d+: {0,2}/, "")
        .trimEnd());
}
/** Mock runs many commands into one log, and cleans up after the one that failed. */
function outputOfFailure(lines) {
    let start = -1;
    let span;
    for (const [i, line] of lines.entries()) {
        if (COMMAND_START.test(line))
            start = i;
        if (COMMAND_FAILURE.test(line) && !PROBE.test(lines[start] ?? ""))
            span = [start + 1, i];
    }
    return span && lines.slice(...span);
}
function showsFailedCommand(log) {
    return outputOfFailure(linesOf(log)) !== undefined;
}
/** The lines with a sign, and the indented list that one of them announces, such as the unpackaged files. */
function linesWith(sign, lines) {
    let isInList = false;
    return lines.filter((line) => {
        if (isInList && /^\s/.test(line))
            return !line.endsWith(":");
        // The shell echoes each command behind a plus sign.
        const hasSign = sign.test(line.trim()) && !/^\++ /.test(line);
        isInList = hasSign && line.endsWith(":");
        return hasSign;
    });
}
/** The few lines of a build's log that say why it failed. Without a known sign, those are the last ones. */
function causeInLog(log) {
    const all = linesOf(log);
    const lines = (outputOfFailure(all) ?? all).filter((line) => !NOISE.test(line.trim()));
    const telling = SIGNS.map((sign) => linesWith(sign, lines)).find((found) => found.length > 0);
    const chosen = [...new Set((telling ?? lines.slice(-MOST_LINES)).map((line) => line.trim()))].slice(0, MOST_LINES);
    return chosen.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}


/***/ }),

/***/ 67363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ scratchIdOf),
/* harmony export */   L: () => (/* binding */ macrosFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87885);


/** What a context's macros are made from. `version` has no platform prefix, and `prefix` starts a real build's dist tag. */
function macrosFor({ variant, record }, version, prefix, scratchId) {
    const marking = variant.platform.details.disttagMarking ?? variant.platform.stream;
    const parts = scratchId === undefined
        ? { prefix, marking, index: version }
        : { prefix: "scrmod+", marking, index: `${version}.${scratchId}` };
    return { nsvc: variant, distTag: (0,_formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_1__/* .distTagOf */ .oe)(variant, parts), macros: record.macros, conflicts: [] };
}
/** Follows from all that goes into a scratch build, so that the same command takes it up and any change starts anew. */
function scratchIdOf({ record }, owner, srpms) {
    if (!record.scratch)
        return undefined;
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify([owner, record.modulemd, record.request, record.components.map(({ nvr, commit }) => [nvr, commit])]));
    for (const content of srpms)
        digest.update(content);
    return digest.digest("hex").slice(0, 8);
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


/***/ })

};
