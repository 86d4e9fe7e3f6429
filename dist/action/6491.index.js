export const id = 6491;
export const ids = [6491,5251,4137];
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

/***/ 73386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runIndex: () => (/* binding */ runIndex)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/builders/koji/client/open-hub.ts + 14 modules
var open_hub = __webpack_require__(30602);
// EXTERNAL MODULE: ./src/builders/koji/module-builds.ts
var module_builds = __webpack_require__(96488);
// EXTERNAL MODULE: ./src/formats/modulemd/write.ts
var write = __webpack_require__(41679);
;// CONCATENATED MODULE: ./src/index/compact.ts

/** An index with all that a catalog shows of these builds, and nothing else. */
function compactIndex(builds) {
    return builds.map((build) => (0,write/* writeModule */.e)(compactModule(build))).join("");
}
function compactModule(build) {
    const { name, stream, version, context } = build;
    const details = build.details();
    const mbs = filled({
        commit: details.commit,
        disttag_marking: details.disttagMarking,
        koji_tag: details.kojiTag,
        koji_tag_arches: details.arches,
        mse: details.isMetadataOnly && "true",
        virtual_streams: details.virtualStreams,
    });
    const profiles = filled({ buildroot: details.buildroot, "srpm-buildroot": details.srpmBuildroot });
    const dependencies = build.dependencies.map(({ requires, builtOnStreams }) => ({
        buildrequires: new Map([...builtOnStreams].map(([module, builtOn]) => [module, [builtOn]])),
        requires,
    }));
    return {
        ...{ name, stream, version, context, staticContext: false },
        // libmodulemd insists on these three.
        summary: "Index entry",
        description: "For planning only.",
        license: { module: ["NOASSERTION"], content: [] },
        xmd: new Map(mbs.size > 0 ? [["mbs", mbs]] : []),
        dependencies: dependencies.some(({ buildrequires, requires }) => buildrequires.size + requires.size > 0)
            ? dependencies
            : [],
        profiles: new Map([...profiles].map(([profile, rpms]) => [profile, { rpms }])),
        filter: details.filter,
        ...{ servicelevels: new Map(), references: {}, api: [], demodularized: [], artifacts: [] },
        ...{ buildopts: { whitelist: [], arches: [] }, rpms: new Map(), modules: new Map() },
    };
}
function filled(values) {
    const present = new Map();
    for (const [key, value] of Object.entries(values)) {
        if (value !== undefined && !(Array.isArray(value) && value.length === 0))
            present.set(key, value);
    }
    return present;
}

// EXTERNAL MODULE: ./src/index/load.ts + 10 modules
var load = __webpack_require__(57505);
// EXTERNAL MODULE: ./src/index/sources/local.ts
var local = __webpack_require__(50730);
// EXTERNAL MODULE: ./src/options/hub-options.ts
var hub_options = __webpack_require__(42698);
// EXTERNAL MODULE: ./src/system/files/user-files.ts
var user_files = __webpack_require__(82048);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
;// CONCATENATED MODULE: ./src/commands/index-run.ts












async function runIndex(values, host, problems) {
    const sources = values.list("index");
    if (sources.length === 0)
        throw new failure/* UsageError */.eb(`Name at least one index to merge with ${values.label("index")}.`);
    const file = await outputFile(values, host);
    const options = { offline: values.isOn("offline"), wanted: "all", fromKoji: await kojiSource(values, host) };
    const catalog = await (0,load/* loadCatalog */.a)(sources, options, host, problems);
    const builds = catalog.allBuilds();
    (0,failure/* stopOnErrors */.Bd)(problems);
    if (builds.length === 0)
        throw new failure/* InputError */.dz(`The sources hold no usable module build, so ${file} is not written.`);
    const text = compactIndex(builds);
    const content = file.endsWith(".gz") ? (0,external_node_zlib_.gzipSync)(text) : Buffer.from(text);
    await (0,user_files/* writeUserFile */.fL)(file, content, host);
    const modules = new Set(builds.map(({ name }) => name)).size;
    const held = `${(0,prose/* counted */.hS)(builds.length, "build")} of ${(0,prose/* counted */.hS)(modules, "module")}`;
    return {
        json: { index: { file, modules, builds: builds.length, bytes: content.length } },
        text: `Wrote ${held} to ${file} (${(0,prose/* shownSize */.lh)(content.length)}).`,
    };
}
async function kojiSource(values, host) {
    const request = (0,hub_options/* readHubRequest */.l_)(values);
    if (!request)
        return undefined;
    const hub = await (0,open_hub.openHub)(request, host);
    return (tag, names) => (0,module_builds/* moduleDocuments */.j1)(hub, tag, names);
}
async function outputFile(values, host) {
    const out = values.text("out");
    if (!out)
        throw new failure/* UsageError */.eb(`Name the file to write with ${values.label("out")}.`);
    const existing = await (0,promises_.stat)(host.resolvePath(out)).catch(() => undefined);
    if (out.endsWith("/") || existing?.isDirectory())
        return (0,external_node_path_.join)(out, local/* INDEX_IN_DIRECTORY */.z_);
    // Renaming over a device or a pipe would replace it.
    if (existing && !existing.isFile())
        throw new failure/* UsageError */.eb(`${out} is not a regular file. Name a file to write.`);
    if (/\.(xz|zst|bz2)$/.test(out))
        throw new failure/* UsageError */.eb(`${out} cannot be written: only gzip can. End the name in .gz.`);
    return out;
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
