export const id = 9683;
export const ids = [9683,6955];
export const modules = {

/***/ 6503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ findDependencies),
/* harmony export */   O: () => (/* binding */ visibleOf)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58926);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83106);
/* harmony import */ var _artifacts_content_rpm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79133);
/* harmony import */ var _result_package_builds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82536);




async function inResult(dependency, module, result) {
    const shipped = new Set(module.rpms.map(({ file }) => file));
    const [rpms, files] = [[], []];
    for (const [nvr, account] of await result.builds.describe(module.record.components.flatMap(({ nvr }) => nvr ?? []))) {
        if ("flaw" in account)
            return { ...dependency, rpms: [], flaw: account.flaw };
        for (const rpm of account.rpms.filter((one) => !(0,_artifacts_content_rpm_js__WEBPACK_IMPORTED_MODULE_1__/* .isSourceRpm */ .F)(one))) {
            const isFiltered = !shipped.has((0,_result_package_builds_js__WEBPACK_IMPORTED_MODULE_0__/* .fileNameOf */ .bV)(rpm));
            rpms.push({ ...rpm, module: module.record.nsvc, isFiltered });
            if (!isFiltered)
                files.push(result.builds.pathOf(nvr, rpm));
        }
    }
    return { ...dependency, rpms, files };
}
function inRepositories(dependency) {
    const { artifacts, filter, isMetadataOnly } = dependency.details;
    if (!artifacts && !isMetadataOnly)
        return { ...dependency, rpms: [], flaw: "it is only in the index, and in no repository" };
    const rpms = (artifacts ?? [])
        .flatMap((nevra) => (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_2__/* .parseNevra */ .q6)(nevra) ?? [])
        .filter(({ arch }) => arch !== "src" && arch !== "nosrc")
        // A modulemd does not say which source package an RPM is from.
        .map((rpm) => ({
        ...rpm,
        module: (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .formatNsvc */ .yB)(dependency),
        sourceName: rpm.name,
        isFiltered: filter.includes(rpm.name),
    }));
    return { ...dependency, rpms };
}
function findDependencies(dependencies, platform, result) {
    return Promise.all(dependencies.map(async (dependency) => {
        if (dependency.name === platform)
            return { ...dependency, rpms: [] };
        const module = await result.modules.find((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .formatNsvc */ .yB)(dependency));
        return module ? inResult(dependency, module, result) : inRepositories(dependency);
    }));
}
/** What a buildroot may take from these modules, and what not. */
function visibleOf(found) {
    const listed = found.flatMap(({ rpms, files }) => (files ? [] : rpms));
    return {
        dependencyRpms: found.flatMap(({ files = [] }) => files),
        dependencyNevras: listed.filter(({ isFiltered }) => !isFiltered).map(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_2__/* .nevraOf */ .GH),
        excludedNevras: listed.filter(({ isFiltered }) => isFiltered).map(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_2__/* .nevraOf */ .GH),
    };
}


/***/ }),

/***/ 99683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cacheFor: () => (/* binding */ cacheFor),
  localFacts: () => (/* binding */ localFacts),
  openLocalFacts: () => (/* binding */ openLocalFacts),
  recordOf: () => (/* binding */ recordOf),
  settledIn: () => (/* binding */ settledIn)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/index/sources/cache.ts
var cache = __webpack_require__(47595);
// EXTERNAL MODULE: ./src/plan/repositories.ts
var plan_repositories = __webpack_require__(66955);
// EXTERNAL MODULE: ./src/plan/steps.ts
var plan_steps = __webpack_require__(62960);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host_host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/check.ts
var check = __webpack_require__(94280);
// EXTERNAL MODULE: ./src/builders/confirm.ts
var builders_confirm = __webpack_require__(74800);
// EXTERNAL MODULE: ./src/builders/local/dependencies.ts
var dependencies = __webpack_require__(6503);
// EXTERNAL MODULE: ./src/builders/local/platform.ts
var platform = __webpack_require__(41661);
// EXTERNAL MODULE: ./src/formats/rpm/nevra.ts
var nevra = __webpack_require__(83106);
// EXTERNAL MODULE: ./src/formats/rpm/rpm-file.ts
var rpm_file = __webpack_require__(11394);
// EXTERNAL MODULE: ./src/index/repositories/primary.ts
var primary = __webpack_require__(303);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
;// CONCATENATED MODULE: ./src/builders/local/relations.ts




/** What these RPMs provide, their files included, and obsolete. By NEVRA. */
async function relationsOf(nevras, { found, builds, repositories }, host) {
    const listed = new Set(found.flatMap(({ rpms, files }) => (files ? [] : rpms.map(nevra/* nevraOf */.GH))));
    const relations = new Map();
    const names = new Set(nevras.filter((nevra) => listed.has(nevra)).map(nevra/* nameInNevra */.LM));
    for (const repository of names.size > 0 ? await repositories() : []) {
        for (const { provides, obsoletes, ...rpm } of await (0,primary/* primaryRpms */.p)(repository, names, host))
            relations.set((0,nevra/* nevraOf */.GH)(rpm), { provides, obsoletes });
    }
    await (0,concurrency/* inParallel */.HN)(nevras, async (nevra) => {
        const path = builds.fileOf(nevra);
        if (path === undefined)
            return;
        const { provides, obsoletes, files } = await (0,rpm_file/* readRpmFile */.a)(path);
        relations.set(nevra, { provides: [...provides, ...files], obsoletes });
    });
    return relations;
}

// EXTERNAL MODULE: ./src/builders/local/result/layout.ts
var layout = __webpack_require__(27628);
// EXTERNAL MODULE: ./src/builders/local/result/pins.ts
var pins = __webpack_require__(2006);
// EXTERNAL MODULE: ./src/builders/local/result/result.ts
var result = __webpack_require__(3919);
// EXTERNAL MODULE: ./src/builders/local/sources/source-directory.ts
var source_directory = __webpack_require__(13522);
;// CONCATENATED MODULE: ./src/builders/local/local-facts.ts




















async function isDirectory(path) {
    return (await (0,promises_.stat)(path).catch(() => undefined))?.isDirectory() ?? false;
}
function sourcesOnDisk({ sources }, host) {
    return async (component, srpm) => {
        if (srpm !== undefined)
            return { srpm, sourceDigest: await (0,source_directory/* fileDigest */.hd)(host.resolvePath(srpm), "sha256") };
        if (sources === undefined)
            return undefined;
        if (!(await isDirectory(host.resolvePath(sources))))
            throw new failure/* InputError */.dz(`${sources} is not a directory. Check ${(0,host_host/* optionLabel */.e)(host, "sources")}.`);
        for (const directory of [(0,external_node_path_.join)(sources, component.name), (0,external_node_path_.join)(sources, component.package)]) {
            const path = host.resolvePath(directory);
            if (await isDirectory(path))
                return { directory, sourceDigest: await (0,source_directory/* directoryDigest */.CU)(path) };
        }
        return undefined;
    };
}
/** The components of an unfinished build that cannot change any more: it has built them, or built others against them. */
function settledIn({ components }) {
    const built = components.filter(({ action, nvr }) => action === "build" && nvr !== null);
    const seen = components.filter((one) => one.action === "reuse" && built.some(({ batch }) => batch > one.batch));
    return [...built, ...seen];
}
async function recordOf(variant, result) {
    return (await result.records(variant.name, variant.stream)).find(({ nsvc }) => nsvc === (0,modulemd_nsvc/* formatNsvc */.yB)(variant));
}
async function findUnfinished(variant, result) {
    const record = await recordOf(variant, result);
    if (!record || record.state === "ready")
        return undefined;
    const settled = settledIn(record);
    // After a failure, a fix may be needed in any component that is not built yet, or in a dependency.
    const hasEnded = record.state === "failed";
    const pinned = hasEnded ? settled : record.components;
    const kept = settled.filter(({ action }) => action === "reuse");
    return {
        request: record.request,
        dependencies: hasEnded && settled.length === 0 ? undefined : await (0,pins/* readPin */.Ci)(result.path, record.nsvc),
        strategy: record.strategy,
        commits: new Map(pinned.flatMap(({ name, commit }) => (commit === null ? [] : [[name, commit]]))),
        started: new Set(settled.filter(({ action }) => action === "build").map(({ name }) => name)),
        kept: new Map(kept.map(({ name, nvr, commit, builtFrom }) => [name, { nvr: nvr ?? "", commit: builtFrom ?? commit }])),
    };
}
function cacheFor(result, host) {
    return (0,cache/* cacheDirectoryOf */.N)(host.env) ?? (0,external_node_path_.join)(result.path, layout/* Folder */.vd.state, "cache");
}
/** What a plan may ask of a result directory. Without `borrow`, a reference is taken at its word. */
function localFacts({ local, offline }, result, host, borrow) {
    const inspect = async (claims) => {
        const { reference, variant, components, module, settings } = claims;
        if (reference !== undefined && !borrow)
            return undefined;
        const lacking = reference === undefined ? undefined : await borrow?.(claims.decided, reference);
        const accounts = await result.builds.describe((0,builders_confirm/* inspectedNvrs */.hc)(claims));
        for (const [nvr, flaw] of lacking ?? [])
            accounts.set(nvr, { flaw });
        const { name, stream } = variant.platform;
        const found = await (0,dependencies/* findDependencies */.N)(claims.dependencies, name, result);
        const steps = (0,plan_steps/* componentStepsOf */.A)(components, module);
        const repositories = () => (0,plan_repositories.buildrootRepositories)(stream, { local, settings, host, offline });
        const requirementsIn = ({ buildroots }) => buildroots.flatMap(({ requires }) => requires ?? []);
        return {
            ...(0,builders_confirm/* inspectionOf */.Ms)(claims, {
                builder: result.name,
                accounts,
                arches: [(0,external_node_os_.machine)()],
                steps,
                dependencies: (0,check/* offerOf */.yS)(found, name),
            }),
            requirements: new Map((0,builders_confirm/* wholeAccounts */.yq)(accounts).map((account) => [account.nvr, requirementsIn(account)])),
            relationsOf: (nevras) => relationsOf(nevras, { found, builds: result.builds, repositories }, host),
            platformRpms: async (installed) => {
                const { choosePackageBuilder } = await __webpack_require__.e(/* import() */ 266).then(__webpack_require__.bind(__webpack_require__, 60266));
                const packages = await choosePackageBuilder({ ...local, cacheDirectory: cacheFor(result, host) }, host);
                const names = (0,order/* sortedSet */.Cc)(installed.map((rpm) => rpm.name));
                return packages.platformVersions((0,platform/* platformOf */.t)(stream, await repositories(), host), names, host.signal);
            },
        };
    };
    return {
        arch: (0,external_node_os_.machine)(),
        sourceOnDisk: sourcesOnDisk(local, host),
        records: (name, stream) => (0,disk/* explainingDisk */.jF)(result.path, () => result.records(name, stream)),
        inspect: (claims) => (0,disk/* explainingDisk */.jF)(result.path, () => inspect(claims)),
        unfinished: (variant) => findUnfinished(variant, result),
    };
}
function openLocalFacts(local, offline, host, problems) {
    return localFacts({ local, offline }, new result/* Result */.Q(local.result, host, problems), host);
}


/***/ }),

/***/ 41661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ platformOf)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _plan_expand_release_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3768);



function withoutLogin(address) {
    return Object.assign(new URL(address), { username: "", password: "" }).href;
}
function sectionOf(repository, id, host) {
    const { baseurls, mirrorlist, metalink, gpgkeys, excludes, otherKeys, priority } = repository;
    const { sslcacert, sslclientcert, sslclientkey, sslverify, gpgcheck } = repository;
    // A login goes into keys of its own, which the dnf that runs scriptlets is not given.
    const login = [...baseurls, mirrorlist ?? [], metalink ?? []]
        .flat()
        .map((url) => new URL(url))
        .find((url) => url.username);
    const username = login ? (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(login.username) : repository.username;
    const password = login ? (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(login.password) : repository.password;
    // The sandbox of the packages' scriptlets gets these files, and a workflow allows only those in its workspace.
    for (const url of [...baseurls, ...gpgkeys, mirrorlist ?? [], metalink ?? []].flat())
        if (url.startsWith("file:"))
            host.resolvePath((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url));
    const keys = {
        ...Object.fromEntries(otherKeys),
        ...{ baseurl: baseurls.map(withoutLogin).join(" "), gpgkey: gpgkeys.join(" "), excludepkgs: excludes.join(",") },
        mirrorlist: mirrorlist && withoutLogin(mirrorlist),
        metalink: metalink && withoutLogin(metalink),
        ...{
            priority,
            gpgcheck,
            sslcacert,
            sslclientcert,
            sslclientkey,
            sslverify,
            username,
            password,
        },
    };
    const given = Object.entries(keys).filter(([, value]) => value !== undefined && value !== "");
    return { id, keys: Object.fromEntries(given.map(([key, value]) => [key, String(value)])) };
}
/** A platform's repositories as dnf is to read them. */
function platformOf(stream, repositories, host) {
    // Two files may use one id.
    const idOf = ({ id }, i) => repositories.findIndex((other) => other.id === id) === i ? id : `${id}-${i}`;
    return {
        stream,
        releasever: repositories[0]?.variables.get("releasever") ?? (0,_plan_expand_release_version_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseOfStream */ .p)(stream) ?? stream,
        repositories: repositories.map((repository, i) => sectionOf(repository, idOf(repository, i), host)),
    };
}


/***/ }),

/***/ 2006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ readPin),
/* harmony export */   hV: () => (/* binding */ writePin),
/* harmony export */   yI: () => (/* binding */ removePin)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55395);
/* harmony import */ var _history_directory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48631);
/* harmony import */ var _history_store_formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68836);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);
/* harmony import */ var _dependency_schema_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44783);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27628);
// The dependencies that an unfinished module build began with. Its record names them, but the index may have moved on.








function fileOf(result, nsvc) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(result, _layout_js__WEBPACK_IMPORTED_MODULE_5__/* .Folder */ .vd.pins, `${(0,_history_directory_js__WEBPACK_IMPORTED_MODULE_2__/* .fileStemOf */ .j4)({ nsvc, scratch: false })}.json`);
}
function writePin(result, nsvc, dependencies) {
    const pinned = dependencies.map(({ name, stream, version, context, details, kojiTag }) => ({
        ...{ name, stream, version, context, details, kojiTag },
    }));
    return (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .vK)(fileOf(result, nsvc), (0,_history_store_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .withFormat */ .AS)({ dependencies: pinned }));
}
async function readPin(result, nsvc) {
    const bytes = await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(fileOf(result, nsvc)));
    const schema = zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ dependencies: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg((0,_dependency_schema_js__WEBPACK_IMPORTED_MODULE_7__/* .dependencySchema */ .l)()) });
    return bytes && (0,_history_store_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFormatted */ .Ux)(schema, bytes, fileOf(result, nsvc)).dependencies;
}
function removePin(result, nsvc) {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(fileOf(result, nsvc), { force: true });
}


/***/ }),

/***/ 23892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EL: () => (/* binding */ copyTree),
/* harmony export */   K1: () => (/* binding */ copySources),
/* harmony export */   w5: () => (/* binding */ findLayout),
/* harmony export */   wd: () => (/* binding */ isDirectory),
/* harmony export */   xO: () => (/* binding */ readInside)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41906);





async function isDirectory(path) {
    return (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path).catch(() => undefined))?.isDirectory() ?? false;
}
/** Reads a file of a package. A link may not lead out of its directory, where the user's own files are. */
async function readInside(directory, path) {
    if (!(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(path)).startsWith((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(directory)) + node_path__WEBPACK_IMPORTED_MODULE_1__.sep)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${path} is a link that leads out of the package's directory. Put the file itself there.`);
    }
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path);
}
/** Finds the spec: `NAME.spec`, or else the only one. */
async function findLayout(directory, name) {
    for (const isFlat of [true, false]) {
        const place = isFlat ? directory : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, "SPECS");
        if (!isFlat && !(await isDirectory(place)))
            break;
        const specs = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_3__/* .sorted */ .IP)((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(place)).filter((file) => /^[^.].*\.spec$/.test(file)));
        const [spec, ...others] = specs.includes(`${name}.spec`) ? [`${name}.spec`] : specs;
        if (others.length > 0)
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The source of ${name} has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(specs)}. Name one of them ${name}.spec.`);
        if (spec !== undefined)
            return { spec: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(place, spec), sources: isFlat ? directory : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, "SOURCES") };
    }
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The source of ${name} has no spec file. Put ${name}.spec at its top, or in SPECS/.`);
}
/** Copies a package into `SPECS/` and `SOURCES/` of rpmbuild's directory `top`, and gives the spec's path there. */
async function copySources({ directory, name }, top) {
    const { spec, sources } = await findLayout(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(directory), name);
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, "SPECS", (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(spec));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, "SPECS"), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(copy, await readInside(directory, spec));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, "SOURCES"), { recursive: true });
    if (await isDirectory(sources))
        await copyTree(sources, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, "SOURCES"));
    return copy;
}
/** Links stay links, so that they mean something only inside the root. */
function copyTree(from, to) {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.cp)(from, to, { recursive: true, verbatimSymlinks: true, filter: (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== ".git" });
}


/***/ }),

/***/ 13522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ directoryDigest),
/* harmony export */   Ok: () => (/* binding */ copySourceDirectory),
/* harmony export */   hd: () => (/* binding */ fileDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82048);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70853);
/* harmony import */ var _dist_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23892);








async function fileDigest(path, algorithm) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path))
        hash.update(chunk);
    return hash.digest("hex");
}
/** As in git, a mode only tells a file, a program and a link apart, so that the umask does not count. */
async function* entriesBelow(directory, prefix) {
    for (const name of (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir)(directory))) {
        if (name === ".git")
            continue;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, name);
        const status = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.lstat)(path);
        if (status.isDirectory())
            yield* entriesBelow(path, `${prefix}${name}/`);
        else if (status.isSymbolicLink())
            yield [prefix + name, "120000", await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readlink)(path)];
        else if (status.isFile())
            yield [prefix + name, status.mode & 0o100 ? "100755" : "100644", await fileDigest(path, "sha256")];
        else
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`${path} is not a file, a directory or a link. Remove it from the package's sources.`);
    }
}
/** The SHA-256 of the names, modes and digests of a directory's files, without `.git`. Records hold it, so it must not change. */
async function directoryDigest(directory) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    try {
        for await (const entry of entriesBelow(directory, ""))
            hash.update(`${entry.join("\0")}\0`);
    }
    catch (error) {
        throw error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR
            ? error
            : new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`Cannot read the sources in ${directory}: ${(0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error)}.`);
    }
    return hash.digest("hex");
}
/** Copies a package's directory, and gives the digest of the copy, which no later edit can change. */
async function copySourceDirectory(directory, target) {
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(target, { recursive: true });
        await (0,_dist_git_js__WEBPACK_IMPORTED_MODULE_6__/* .copyTree */ .EL)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.realpath)(directory), target);
    }
    catch (error) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`Cannot copy the sources in ${directory}: ${(0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error)}.`);
    }
    return directoryDigest(target);
}


/***/ }),

/***/ 91928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Header),
/* harmony export */   c: () => (/* binding */ readPackageHeader)
/* harmony export */ });
/* harmony import */ var _header_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21381);

/** rpm's own limit. */
const MOST_ENTRIES = 0xffff;
/** The values of one header. Whatever lies outside it is a RangeError. */
class Header {
    end;
    #entries = new Map();
    constructor(bytes, count, end) {
        this.end = end;
        for (let entry = 0; entry < count * _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY; entry += _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY) {
            const data = bytes.subarray(count * _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY + bytes.readUInt32BE(entry + 8));
            this.#entries.set(bytes.readUInt32BE(entry), { data, count: bytes.readUInt32BE(entry + 12) });
        }
    }
    texts(tag) {
        const entry = this.#entries.get(tag);
        const texts = [];
        for (let start = 0; entry && texts.length < entry.count;) {
            const end = entry.data.indexOf(0, start);
            if (end < 0)
                throw new RangeError();
            texts.push(entry.data.toString("utf8", start, end));
            start = end + 1;
        }
        return texts;
    }
    text(tag) {
        return this.texts(tag)[0] ?? null;
    }
    number(tag, index = 0) {
        return this.#entries.get(tag)?.data.readUInt32BE(4 * index) ?? null;
    }
    hex(tag) {
        const entry = this.#entries.get(tag);
        return entry?.data.toString("hex", 0, entry.count) ?? null;
    }
}
function headerAt(file, start) {
    const [count, size] = [file.readUInt32BE(start + 8), file.readUInt32BE(start + 12)];
    const end = start + _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .INTRO_SIZE */ .hB + count * _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .ENTRY_SIZE */ .RY + size;
    if (file.readUInt32BE(start) !== _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADER_MAGIC */ .KK || count > MOST_ENTRIES || end > file.length)
        throw new RangeError();
    return new Header(file.subarray(start + _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .INTRO_SIZE */ .hB, end), count, end);
}
/** What an RPM file says of itself; undefined if it is not one, or is cut off. */
function readPackageHeader(file) {
    try {
        if (file.readUInt32BE() !== _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .LEAD_MAGIC */ .TA)
            return undefined;
        const signature = headerAt(file, _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .LEAD_SIZE */ .BC);
        const start = (0,_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .aligned */ .b6)(signature.end, _header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADER_ALIGNMENT */ .Uo);
        const main = headerAt(file, start);
        const name = main.text(_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .Tag */ .vw.name);
        if (!name || file.length < start + (signature.number(_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .SignatureTag */ .ry.size) ?? 0))
            return undefined;
        // As in rpm itself: a binary package is one that names its source.
        return { name, isSource: main.text(_header_format_js__WEBPACK_IMPORTED_MODULE_0__/* .Tag */ .vw.sourceRpm) === null };
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 11394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ readRpmFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82048);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);
/* harmony import */ var _header_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21381);
/* harmony import */ var _read_header_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91928);





const Tag = {
    ..._header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .Tag */ .vw,
    epoch: 1003,
    provideNames: 1047,
    requireFlags: 1048,
    requireNames: 1049,
    requireVersions: 1050,
    excludeArch: 1059,
    exclusiveArch: 1061,
    obsoleteNames: 1090,
    modularityLabel: 5096,
};
const COMPARISONS = [
    [2, "<"],
    [4, ">"],
    [8, "="],
];
/** rpm's own limit. */
const MOST_HEADER_BYTES = 256 * 2 ** 20;
async function bytesAt(file, start, length) {
    if (length > MOST_HEADER_BYTES)
        throw new RangeError();
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, start);
    if (bytesRead < length)
        throw new RangeError();
    return buffer;
}
async function headerAt(file, start) {
    const intro = await bytesAt(file, start, _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB);
    if (intro.readUInt32BE() !== _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER_MAGIC */ .KK)
        throw new RangeError();
    const count = intro.readUInt32BE(8);
    const length = count * _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .ENTRY_SIZE */ .RY + intro.readUInt32BE(12);
    return new _read_header_js__WEBPACK_IMPORTED_MODULE_4__/* .Header */ .Y(await bytesAt(file, start + _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB, length), count, start + _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB + length);
}
function requirementsOf(header) {
    const versions = header.texts(Tag.requireVersions);
    return header.texts(Tag.requireNames).map((name, index) => {
        const flags = header.number(Tag.requireFlags, index) ?? 0;
        const comparison = COMPARISONS.map(([bit, sign]) => (flags & bit ? sign : "")).join("");
        return comparison ? `${name} ${comparison} ${versions[index]}` : name;
    });
}
async function describe(file, path) {
    if ((await bytesAt(file, 0, _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC)).readUInt32BE() !== _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_MAGIC */ .TA)
        throw new RangeError();
    const signature = await headerAt(file, _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC);
    const start = (0,_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .aligned */ .b6)(signature.end, _header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER_ALIGNMENT */ .Uo);
    const header = await headerAt(file, start);
    const { size } = await file.stat();
    const [name, version, release] = [Tag.name, Tag.version, Tag.release].map((tag) => header.text(tag));
    if (!name || !version || !release || size < start + (signature.number(_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .SignatureTag */ .ry.size) ?? 0)) {
        throw new RangeError();
    }
    const sourceRpm = header.text(Tag.sourceRpm);
    return {
        path,
        size,
        name,
        epoch: header.number(Tag.epoch),
        version,
        release,
        arch: sourceRpm === null ? "src" : (header.text(Tag.arch) ?? "noarch"),
        sigmd5: signature.hex(_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .SignatureTag */ .ry.md5),
        license: header.text(Tag.license) ?? "",
        modularityLabel: header.text(Tag.modularityLabel),
        sourceRpm,
        buildArches: header.texts(Tag.buildArches),
        exclusiveArch: header.texts(Tag.exclusiveArch),
        excludeArch: header.texts(Tag.excludeArch),
        provides: header.texts(Tag.provideNames),
        requires: header.texts(Tag.requireNames),
        obsoletes: header.texts(Tag.obsoleteNames),
        get files() {
            const directories = header.texts(Tag.directoryNames);
            return header
                .texts(Tag.baseNames)
                .map((base, i) => directories[header.number(Tag.directoryIndexes, i) ?? 0] + base);
        },
        requirements: requirementsOf(header),
    };
}
/** What an RPM file says of itself. Its payload is not read. */
async function readRpmFile(path) {
    let file;
    try {
        file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.open)(path);
        return await describe(file, path);
    }
    catch (error) {
        const cause = error instanceof RangeError ? "it is not an RPM, or is cut off. Replace it" : (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_1__/* .fileErrorCause */ .iH)(error);
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`Cannot read ${path}: ${cause}.`);
    }
    finally {
        await file?.close();
    }
}


/***/ }),

/***/ 66955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   buildrootRepositories: () => (/* binding */ buildrootRepositories),
/* harmony export */   indexedRepositories: () => (/* binding */ indexedRepositories)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _index_sources_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36170);
/* harmony import */ var _expand_platforms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22620);
/* harmony import */ var _expand_release_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3768);
// The dnf repositories of a local build, which are also a part of its index.






async function findAll(sources, options, host) {
    return (await Promise.all(sources.map((source) => (0,_index_sources_find_js__WEBPACK_IMPORTED_MODULE_3__/* .findRepositories */ .i)(source, options, host)))).flat();
}
function ownRepositories(stream, { settings, offline, host }) {
    const sources = Object.hasOwn(settings.platforms, stream) ? settings.platforms[stream]?.repositories : undefined;
    return findAll(sources ?? [], { offline, releasever: (0,_expand_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseOfStream */ .p)(stream) }, host);
}
/** Without repeats, and without the result directory, whose RPMs a build takes as files. */
function distinct(repositories, { local, host }) {
    const addressOf = ({ baseurls, mirrorlist, metalink }) => [...baseurls.map((url) => url.replace(/\/$/, "")), mirrorlist ?? [], metalink ?? []].flat().join();
    const byAddress = new Map(repositories.map((repository) => [addressOf(repository), repository]));
    byAddress.delete((0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(host.resolvePath(local.result)).href);
    return [...byAddress.values()];
}
/** What the buildroots of one platform are made from. */
async function buildrootRepositories(stream, asking) {
    const { local, offline, host } = asking;
    const given = await findAll(local.repos, { offline, releasever: (0,_expand_release_version_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseOfStream */ .p)(stream) }, host);
    return distinct([...(await ownRepositories(stream, asking)), ...given], asking);
}
/** The repositories of every platform that the sets may choose, and last the result directory. */
async function indexedRepositories(sets, releasever, asking) {
    const { local, settings, offline, host } = asking;
    const lists = sets.map(({ buildrequires }) => buildrequires.get((0,_expand_platforms_js__WEBPACK_IMPORTED_MODULE_4__/* .mainBaseModule */ .vV)(settings))?.streams ?? []);
    const accepts = (names) => lists.some((list) => list.every((one) => one.startsWith("-")) || list.some((one) => names.includes(one)));
    const platforms = Object.entries(settings.platforms).filter(([stream, given]) => accepts([stream, ...(given["virtual-streams"] ?? [])]));
    const own = await Promise.all(platforms.map(([stream]) => ownRepositories(stream, asking)));
    const given = await findAll(local.repos, { offline, releasever }, host);
    const hasBuilds = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.resolvePath(local.result), "repodata", "repomd.xml"));
    const result = await findAll(hasBuilds ? [local.result] : [], { offline }, host);
    return [...distinct([...own.flat(), ...given], asking), ...result];
}


/***/ })

};
