export const id = 4945;
export const ids = [4945];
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
/* unused harmony export getApiVersion */
/* harmony import */ var _entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6833);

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

/***/ 6833:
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

/***/ 4945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findModule: () => (/* binding */ findModule),
/* harmony export */   kojiBuild: () => (/* binding */ kojiBuild)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8926);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(3106);
/* harmony import */ var _formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(3304);
/* harmony import */ var _formats_yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6099);
/* harmony import */ var _history_store_build_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3644);
/* harmony import */ var _history_store_staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(324);
/* harmony import */ var _system_concurrency_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(2266);
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(4404);
/* harmony import */ var _system_net_address_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5545);
/* harmony import */ var _system_net_http_download_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7682);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3501);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1906);
/* harmony import */ var _koji_module_builds_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6488);
/* harmony import */ var _client_calls_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4137);
/* harmony import */ var _client_entities_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6833);




















const MOST_MODULEMD_BYTES = 64 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .MIB */ .D6;
/** By Koji's `checksum_type`. */
const DIGESTS = new Map([
    [0, "md5"],
    [2, "sha256"],
]);
/** The files of a module build in Koji. RPMs that no final modulemd lists are hidden. */
async function kojiBuild(hub, nsvc, kinds, host) {
    const top = (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_6__/* .parseUrl */ .Dl)(hub.files);
    const { build, tag } = await findModule(hub, nsvc);
    const [archives, [rpms, components]] = await hub.callAll([(0,_client_calls_js__WEBPACK_IMPORTED_MODULE_10__/* .listModuleFiles */ .Ih)(build.build_id), (0,_client_calls_js__WEBPACK_IMPORTED_MODULE_10__/* .listAllRpms */ .kI)(tag)]);
    const documents = archives.map((archive) => moduleFile(build, archive));
    const artifacts = await readArtifacts(documents, top, hub.ca, host);
    const packages = rpmFiles(artifacts, rpms, components, `The tag ${tag} of ${nsvc}`);
    const arches = documents.flatMap((document) => document.arches);
    const logs = kinds.includes("logs") ? await logFiles(hub, [build, ...components], arches) : [];
    const files = [...documents, ...packages, ...logs].filter(({ kind }) => kinds.includes(kind));
    const stray = files.find(({ path, kind }) => !(0,_history_store_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isSafePath */ .pL)(path, kind));
    if (stray)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .InputError */ .dz(`Koji names a file ${JSON.stringify(stray.path)}, which would leave its folder.`);
    const sources = new Map(files.map(({ path, source }) => [path, source]));
    const fetchOne = async (file, directory) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, (0,_history_store_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .stagedName */ .w)(file));
        const limits = { maxBytes: file.size ?? Number.MAX_SAFE_INTEGER, quiet: true, ca: hub.ca };
        const { lastModified } = await (0,_system_net_http_download_js__WEBPACK_IMPORTED_MODULE_7__.downloadToFile)((0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_6__/* .urlBelow */ .dX)(top, sources.get(file.path) ?? ""), target, limits, host);
        const seconds = Date.parse(lastModified ?? "") / 1000;
        if (seconds > 0)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.utimes)(target, seconds, seconds);
    };
    return {
        nsvc,
        place: (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_6__/* .shownUrl */ .zA)(top),
        kinds,
        files: files.map(({ source: _, ...file }) => file),
        fetch: (wanted, directory) => (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .inParallel */ .HN)(wanted, (file) => fetchOne(file, directory)),
    };
}
async function findModule(hub, nsvc) {
    const parts = (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_14__/* .splitNsvc */ .jA)(nsvc);
    const build = await hub.call((0,_koji_module_builds_js__WEBPACK_IMPORTED_MODULE_9__/* .getModuleBuild */ .FY)(parts));
    const tag = (0,_koji_module_builds_js__WEBPACK_IMPORTED_MODULE_9__/* .moduleField */ .d$)(build, "content_koji_tag");
    // Koji's version has "_" for "-", so two streams can share an NVR.
    if (build?.state === _client_entities_js__WEBPACK_IMPORTED_MODULE_11__/* .BUILD_COMPLETE */ .dL && tag && (0,_koji_module_builds_js__WEBPACK_IMPORTED_MODULE_9__/* .moduleField */ .d$)(build, "stream") === parts.stream)
        return { build, tag };
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .InputError */ .dz(`${hub.url} has no finished module build ${nsvc}. Check the NSVC and the hub; a scratch build is never imported.`);
}
function directoryOf({ volume_name: volume, package_name: name, version, release }) {
    return `${volume && volume !== "DEFAULT" ? `vol/${volume}/` : ""}packages/${name}/${version}/${release}`;
}
function moduleFile(build, { filename, size, checksum, checksum_type: type }) {
    const arch = /^modulemd\.(\w+)\.txt$/.exec(filename)?.[1];
    const digest = DIGESTS.get(type);
    return {
        path: `${_history_store_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .FOLDER_OF */ .bg.modulemd}/${build.nvr}/${filename}`,
        kind: "modulemd",
        arches: arch === undefined || arch === "src" ? [] : [arch],
        size: Number(size),
        ...(digest && { [digest]: checksum }),
        source: `${directoryOf(build)}/files/module/${filename}`,
    };
}
/** For each RPM, as `name-epoch:version-release.arch`, the architectures whose final modulemd lists it. */
async function readArtifacts(documents, top, ca, host) {
    const artifacts = new Map();
    const finals = documents.filter(({ arches }) => arches.length > 0);
    await (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_13__/* .inParallel */ .HN)(finals, async ({ source, arches, md5, sha256 }) => {
        const url = (0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_6__/* .urlBelow */ .dX)(top, source);
        const { bytes } = await (0,_system_net_http_download_js__WEBPACK_IMPORTED_MODULE_7__.download)(url, { maxBytes: MOST_MODULEMD_BYTES, quiet: true, ca }, host);
        const actual = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(md5 === undefined ? "sha256" : "md5")
            .update(bytes)
            .digest("hex");
        const [document] = actual === (md5 ?? sha256 ?? actual) ? (0,_formats_yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(bytes.toString(), source, new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_15__/* .Problems */ .Z()) : [];
        if (!document) {
            const fix = `Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_16__/* .optionLabel */ .e)(host, "koji-files")}.`;
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .InputError */ .dz(`${(0,_system_net_address_js__WEBPACK_IMPORTED_MODULE_6__/* .shownUrl */ .zA)(url)} is not the modulemd that the hub has. ${fix}`);
        }
        const list = (0,_formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_17__/* .valueAt */ .fK)(document, "data", "artifacts", "rpms");
        for (const nevra of list?.kind === "list" ? list.items.flatMap((item) => (0,_formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_17__/* .textAt */ .$6)(item) ?? []) : []) {
            artifacts.set(nevra, (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_18__/* .sortedSet */ .Cc)([...(artifacts.get(nevra) ?? []), ...arches]));
        }
    });
    return artifacts;
}
function rpmFiles(artifacts, rpms, components, tag) {
    const builds = new Map(components.map((build) => [build.build_id, build]));
    const missing = new Set(artifacts.keys());
    const seen = new Set();
    const files = rpms.flatMap((rpm) => {
        const { name, version, release, arch, size, payloadhash, build_id: id } = rpm;
        const nevra = (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_19__/* .nevraOf */ .GH)(rpm);
        const [arches, build] = [artifacts.get(nevra), builds.get(id)];
        if (!build || seen.has(nevra))
            return [];
        seen.add(nevra);
        missing.delete(nevra);
        const kind = arch === "src" || arch === "nosrc" ? "srpms" : "rpms";
        const file = `${name}-${version}-${release}.${arch}.rpm`;
        const source = `${directoryOf(build)}/${arch}/${file}`;
        const digest = /^[0-9a-f]{32}$/.test(payloadhash) && { sigmd5: payloadhash };
        const use = arches ? { arches } : { arches: [], hidden: true };
        return [
            { path: `${_history_store_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .FOLDER_OF */ .bg[kind]}/${file}`, kind, ...use, build: build.nvr, size: Number(size), ...digest, source },
        ];
    });
    if (missing.size === 0)
        return files;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .InputError */ .dz(`${tag} no longer holds ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .listed */ .KE)((0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_18__/* .sortedSet */ .Cc)(missing), "and", 4)}. Tag the build again, or build a new version.`);
}
async function logFiles(hub, builds, arches) {
    const logs = await hub.callAll(builds.map((build) => (0,_client_calls_js__WEBPACK_IMPORTED_MODULE_10__/* .getBuildLogs */ ._b)(build.build_id)));
    return builds.flatMap(({ nvr }, i) => (logs[i] ?? []).map(({ name, dir, path }) => ({
        path: `${_history_store_build_files_js__WEBPACK_IMPORTED_MODULE_4__/* .FOLDER_OF */ .bg.logs}/${nvr}/${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.normalize(`${dir}/${name}`)}`,
        kind: "logs",
        arches: arches.includes(dir) ? [dir] : [],
        source: node_path__WEBPACK_IMPORTED_MODULE_2__.posix.normalize(path),
    })));
}


/***/ }),

/***/ 6488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ moduleBuilds),
/* harmony export */   FY: () => (/* binding */ getModuleBuild),
/* harmony export */   d$: () => (/* binding */ moduleField),
/* harmony export */   j1: () => (/* binding */ moduleDocuments)
/* harmony export */ });
/* unused harmony export taggedModuleBuilds */
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7885);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(853);
/* harmony import */ var _client_calls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4137);
/* harmony import */ var _client_entities_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6833);
/* harmony import */ var _client_faults_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3427);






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

/***/ 7885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L0: () => (/* binding */ kojiNamesOf),
/* harmony export */   oe: () => (/* binding */ distTagOf),
/* harmony export */   wt: () => (/* binding */ distHashOf),
/* harmony export */   yK: () => (/* binding */ moduleNvrOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_TAG = 256;
const LONGEST_TARGET = 50;
const BUILD_TAG_SUFFIX = "-build";
function digestOf({ name, stream, version, context }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update([name, stream, version, context].join(".")).digest("hex");
}
/** `scratchId` sets a scratch build apart from the real one, and from scratch builds of other content. */
function kojiNamesOf(nsvc, scratchId) {
    const named = (middle) => scratchId === undefined ? `module-${middle}` : `scrmod-${middle}+${scratchId}`;
    const long = named([nsvc.name, nsvc.stream, nsvc.version, nsvc.context].join("-"));
    const short = named(digestOf(nsvc).slice(0, 16));
    const tag = long.length + BUILD_TAG_SUFFIX.length > LONGEST_TAG ? short : long;
    return { tag, buildTag: tag + BUILD_TAG_SUFFIX, target: tag.length > LONGEST_TARGET ? short : tag };
}
/** The module's own build. Koji refuses a dash in a version. */
function moduleNvrOf({ name, stream, version, context }) {
    return { name, version: stream.replaceAll("-", "_"), release: `${version}.${context}` };
}
/** The end of every dist tag of this module build, MBS's too. */
function distHashOf(nsvc) {
    return digestOf(nsvc).slice(0, 8);
}
function distTagOf(nsvc, { prefix, marking, index }) {
    return `.${prefix}${marking.replaceAll("-", "_")}+${index}+${distHashOf(nsvc)}`;
}


/***/ }),

/***/ 3106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ nvraOf),
/* harmony export */   GH: () => (/* binding */ nevraOf),
/* harmony export */   LM: () => (/* binding */ nameInNevra),
/* harmony export */   Yd: () => (/* binding */ DEBUG_SUFFIX),
/* harmony export */   a: () => (/* binding */ withoutEpoch),
/* harmony export */   jM: () => (/* binding */ namesInRequirement),
/* harmony export */   jr: () => (/* binding */ nevrOf),
/* harmony export */   lr: () => (/* binding */ isDebugName),
/* harmony export */   q6: () => (/* binding */ parseNevra)
/* harmony export */ });
const DEBUG_SUFFIX = /-debug(?:info|source)$/;
function isDebugName(name) {
    return DEBUG_SUFFIX.test(name);
}
/** As its file is named, and as messages show it. */
function nvraOf({ name, version, release, arch }) {
    return `${name}-${version}-${release}.${arch}`;
}
/** Reads what `nevraOf` writes, with or without the epoch. */
function parseNevra(text) {
    const [, name, epoch, version = "", release = "", arch = ""] = /^(.+)-(?:(\d+):)?([^-:]+)-([^-]+)\.([^.-]+)$/.exec(text) ?? [];
    return name === undefined ? undefined : { name, epoch: Number(epoch) || null, version, release, arch };
}
function nameInNevra(nevra) {
    return nevra.slice(0, nevra.lastIndexOf("-", nevra.lastIndexOf("-") - 1));
}
/** A NEVRA as messages show it. */
function withoutEpoch(nevra) {
    return nevra.replace(/-\d+:/, "-");
}
function nevrOf({ name, epoch, version, release }) {
    return `${name}-${epoch ?? 0}:${version}-${release}`;
}
/** As a modulemd lists an artifact. Stored records hold digests of this form, so it must not change. */
function nevraOf(rpm) {
    return `${nevrOf(rpm)}.${rpm.arch}`;
}
/** The names in a requirement, of which a rich one has several. */
function namesInRequirement(requirement) {
    return requirement.startsWith("(") ? (requirement.match(/[^\s()]+(?:\([^\s()]*\))*/g) ?? []) : [requirement];
}


/***/ }),

/***/ 7682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download),
/* harmony export */   downloadToFile: () => (/* binding */ downloadToFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2872);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1906);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _http_request_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3489);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6051);









const IDLE_MS = 30_000;
const PROGRESS_EVERY_MS = 250;
/** Fetches a file into memory. With `known`, an earlier download, the server is asked only for a newer one. */
async function download(url, options, host) {
    const { known } = options;
    const chunks = [];
    const sink = {
        held: async () => 0,
        clear: async () => void chunks.splice(0),
        write: async (chunk) => void chunks.push(chunk),
    };
    const transfer = new Transfer(url, options, sink, host, known);
    const changed = await transfer.run();
    return known && !changed ? known : { ...transfer.validators, bytes: Buffer.concat(chunks) };
}
/**
 * Streams a file to `path`, going on from the bytes that are already there.
 * Those may be of an older version of the file, so the caller checks the result's digest.
 */
async function downloadToFile(url, path, options, host) {
    const unwritable = (error) => {
        throw (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .diskError */ .wO)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileErrorCause */ .iH)(error));
    };
    const sink = {
        held: async () => (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined))?.size ?? 0,
        clear: () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, "").catch(unwritable),
        write: (chunk) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(path, chunk).catch(unwritable),
    };
    const transfer = new Transfer(url, options, sink, host);
    await transfer.run();
    return transfer.validators;
}
/** One file's download, through all its attempts. */
class Transfer {
    url;
    options;
    sink;
    host;
    known;
    validators = {};
    #name;
    #shownAt = 0;
    constructor(url, options, sink, host, known = {}) {
        this.url = url;
        this.options = options;
        this.sink = sink;
        this.host = host;
        this.known = known;
        this.#name = (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url);
    }
    /** False if the server says that the known version still stands. */
    async run() {
        const { log, signal } = this.host;
        try {
            return await (0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .retry */ .L)(() => this.#attempt(), {
                ...this.options,
                signal,
                worthRepeating: (error) => error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw,
                retryAfterMs: (error) => (error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw ? error.retryAfterMs : undefined),
                onRetry: (error, pauseMs) => log.info(`${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)} Trying again in ${Math.ceil(pauseMs / 1000)} s.`),
            });
        }
        catch (error) {
            throw error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${error.message} Try again later.`) : error;
        }
        finally {
            if (this.#shownAt)
                log.finish(this.#name);
        }
    }
    async #attempt() {
        const { idleMs = IDLE_MS } = this.options;
        const attempt = new AbortController();
        const stop = () => attempt.abort();
        const idle = setTimeout(stop, idleMs);
        this.host.signal.addEventListener("abort", stop);
        try {
            return await this.#exchange(attempt.signal, idle);
        }
        catch (error) {
            if (error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR)
                throw error;
            if (attempt.signal.aborted)
                throw new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(`${this.#name} sent nothing for ${idleMs / 1000} s.`);
            throw connectionFailure(this.#name, error);
        }
        finally {
            clearTimeout(idle);
            this.host.signal.removeEventListener("abort", stop);
        }
    }
    async #exchange(signal, idle) {
        const held = await this.sink.held();
        const headers = this.#headers(held);
        const { token, ca, client, insecure } = this.options;
        const response = await (0,_http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .send */ .tN)(this.url, { headers, token, ca, client, insecure, env: this.host.env, signal });
        const status = response.statusCode;
        try {
            if (status === 304 && (this.known.etag || this.known.lastModified))
                return false;
            const resumed = status === 206 && response.headers["content-range"]?.startsWith(`bytes ${held}-`);
            if (held > 0 && !resumed && (status === 206 || status === 416)) {
                // What is held is no beginning of the server's file.
                await this.sink.clear();
                return await this.#exchange(signal, idle);
            }
            if (status !== 200 && !resumed)
                throw (0,_http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .refusal */ .x5)(this.url, response);
            if (!resumed)
                await this.sink.clear();
            this.validators = { etag: response.headers.etag, lastModified: response.headers["last-modified"] };
            await this.#receive(response, resumed ? held : 0, idle);
            return true;
        }
        finally {
            response.destroy();
        }
    }
    #headers(held) {
        const { etag, lastModified } = this.validators;
        const version = etag?.startsWith('"') ? etag : lastModified;
        return {
            accept: this.options.accept ?? "*/*",
            "accept-encoding": "identity",
            ...(this.known.etag && { "if-none-match": this.known.etag }),
            ...(this.known.lastModified && { "if-modified-since": this.known.lastModified }),
            ...(held > 0 && { range: `bytes=${held}-`, ...(version && { "if-range": version }) }),
        };
    }
    async #receive(response, held, idle) {
        const { "content-length": length, "content-range": range } = response.headers;
        const total = Number(range?.split("/")[1] ?? length);
        let size = held;
        this.#checkSize(total);
        for await (const chunk of response) {
            idle.refresh();
            size += chunk.length;
            this.#checkSize(size);
            await this.sink.write(chunk);
            this.#showProgress(size, total);
        }
        if (size < total)
            throw new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(`${this.#name} sent only a part of the file.`);
    }
    #checkSize(size) {
        const { maxBytes } = this.options;
        if (size > maxBytes) {
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${this.#name} is larger than the limit of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(maxBytes)}. Check the address.`);
        }
    }
    #showProgress(size, total) {
        if (this.options.quiet || Date.now() - this.#shownAt < PROGRESS_EVERY_MS)
            return;
        this.#shownAt = Date.now();
        const amount = total ? `${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(size)} of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(total)}` : (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(size);
        this.host.log.progress(this.#name, `Downloading ${this.#name}: ${amount}`);
    }
}
function connectionFailure(name, error) {
    const code = (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? "";
    const message = `Cannot download ${name}: ${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).trim() || code}.`;
    if (/ALERT_(CERTIFICATE|BAD_CERT|UNKNOWN_CA)/.test(code)) {
        const fix = "Name a valid one with sslclientcert and sslclientkey in a .repo file.";
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`Cannot download ${name}: the server wants a client certificate that it trusts. ${fix}`);
    }
    if (/CERT|SIGNATURE/.test(code)) {
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${message} If a private CA signed the certificate, name its file in NODE_EXTRA_CA_CERTS.`);
    }
    if (code === "ENOTFOUND" || code === "EPROTO")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${message} Check the address and the proxy.`);
    return new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(code === "ECONNRESET" ? `The connection to ${name} was cut off.` : message);
}


/***/ }),

/***/ 3489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dw: () => (/* binding */ RetryableError),
/* harmony export */   m_: () => (/* binding */ NotFoundError),
/* harmony export */   tN: () => (/* binding */ send),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(311);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2600);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7273);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9160);









const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** The server says that there is no such file. */
class NotFoundError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz {
}
/** A failure that may be gone in a moment. */
class RetryableError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7 {
    retryAfterMs;
    constructor(message, retryAfterMs) {
        super(message);
        this.retryAfterMs = retryAfterMs;
    }
}
/** Sends a GET and follows redirects. A login, a token or a client's certificate goes to the URL's own origin only. */
async function send(url, request) {
    const authorization = authorizationFor(url, request.token);
    let target = url;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const trusted = target.origin === url.origin;
        const headers = { ...request.headers, ...(trusted && authorization !== undefined && { authorization }) };
        const response = await sendOnce(target, { ...request, headers, client: trusted ? request.client : undefined });
        const { location } = response.headers;
        if (!REDIRECTS.has(response.statusCode ?? 0) || location === undefined)
            return response;
        response.destroy();
        target = redirectTarget(target, location);
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url)} redirects more than ${MOST_REDIRECTS} times. Check the address.`);
}
/** What an unwanted status means for the user. */
function refusal(url, response) {
    const status = response.statusCode ?? 0;
    const answer = `${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url)} answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? "(an unknown status)"}.`;
    if (status === 404 || status === 410)
        return new NotFoundError(`${answer} Check the address.`);
    if (status === 401 || status === 403)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the address and the login.`);
    if (status === 407)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the login in https_proxy or http_proxy.`);
    if (status !== 408 && status !== 429 && status < 500)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the address.`);
    const requested = response.headers["retry-after"] ?? "";
    const pauseMs = /^\d+$/.test(requested) ? Number(requested) * 1000 : Date.parse(requested) - Date.now();
    return new RetryableError(answer, pauseMs || undefined);
}
function authorizationFor({ username, password }, token) {
    if (!username && !password)
        return token ? `Bearer ${token.trim()}` : undefined;
    return `Basic ${Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_2__.unescape)(`${username}:${password}`)).toString("base64")}`;
}
function sendOnce(url, { headers, env, signal, ca, client, insecure }) {
    const withoutLogin = `${url.origin}${url.pathname}${url.search}`;
    const get = url.protocol === "https:" ? node_https__WEBPACK_IMPORTED_MODULE_1__.get : node_http__WEBPACK_IMPORTED_MODULE_0__.get;
    const options = {
        ...(0,_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .checkingNameOf */ .T)(url),
        ...client,
        ...(insecure && { rejectUnauthorized: false }),
        ca: ca === undefined ? undefined : [ca, ...node_tls__WEBPACK_IMPORTED_MODULE_3__.rootCertificates],
        headers: { "user-agent": `modbuild/${_version_js__WEBPACK_IMPORTED_MODULE_8__/* .VERSION */ .x}`, ...headers },
        agent: (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyAgentFor */ .H)(url, env, signal),
        signal,
    };
    return new Promise((resolve, reject) => {
        get(withoutLogin, options, resolve).on("error", reject);
    });
}
function redirectTarget(from, location) {
    const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (to?.protocol === "https:" || to?.protocol === from.protocol)
        return to;
    const where = to ? (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(to) : "an invalid address";
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(from)} redirects to ${where}, which is not safe to follow. Use another address.`);
}


/***/ })

};
