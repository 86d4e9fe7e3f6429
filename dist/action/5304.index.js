export const id = 5304;
export const ids = [5304];
export const modules = {

/***/ 45304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   borrowBuilds: () => (/* binding */ borrowBuilds)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _formats_modulemd_read_module_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26179);
/* harmony import */ var _formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95280);
/* harmony import */ var _formats_rpm_rpm_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11394);
/* harmony import */ var _history_store_build_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73644);
/* harmony import */ var _history_store_open_store_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43583);
/* harmony import */ var _history_store_staging_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7943);
/* harmony import */ var _history_store_stored_build_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(95590);
/* harmony import */ var _system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(52993);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(12600);
/* harmony import */ var _package_account_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(2130);
/* harmony import */ var _result_layout_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(27628);
/* harmony import */ var _result_package_builds_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(82536);
// Takes packages' builds from a reference store into the result directory, whoever built them.

















function isRpm({ kind }) {
    return kind === "rpms" || kind === "srpms";
}
function isForThisMachine(file) {
    const arch = file.path.split(".").at(-2) ?? "";
    return !isRpm(file) || file.kind === "srpms" || arch === "noarch" || (0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_6__/* .coversArch */ .zD)([(0,node_os__WEBPACK_IMPORTED_MODULE_3__.machine)()], arch);
}
/** An earlier release did not say which build a file is from. Then it may be any with that release. */
function filesOf(nvr, { files }) {
    if (files.some(({ build }) => build !== undefined))
        return files.filter(({ build }) => build === nvr);
    const distTag = /\.(?:module|scrmod)[+_][^-]*$/.exec(nvr)?.[0] ?? "";
    return files.filter((file) => isRpm(file) && file.path.includes(distTag));
}
/** Why none of a stored build's packages can be taken, if none can: the second half of a sentence. */
function objectionTo({ files, kinds, place }, { nsvc, modulemd, arches = [] }) {
    if (!kinds.includes("rpms"))
        return `${nsvc} was published to ${place} without its RPMs`;
    const built = [...arches, ...files.filter(_history_store_build_files_js__WEBPACK_IMPORTED_MODULE_8__/* .isFinalModulemd */ .WT).flatMap((file) => file.arches)];
    if (!(0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_6__/* .coversArch */ .zD)(built, (0,node_os__WEBPACK_IMPORTED_MODULE_3__.machine)()))
        return `${nsvc} was not built for ${(0,node_os__WEBPACK_IMPORTED_MODULE_3__.machine)()}`;
    if (files.some(({ build }) => build !== undefined))
        return undefined;
    const { filter, rpms } = (0,_formats_modulemd_read_module_js__WEBPACK_IMPORTED_MODULE_5__.readModule)(modulemd, nsvc);
    const holdsBack = filter.length > 0 || [...rpms.values()].some(({ buildonly }) => buildonly);
    return holdsBack ? `an earlier release published ${nsvc} without its filtered RPMs` : undefined;
}
/** The build that the files in `inbox` make, or why they make none. */
async function assemble(component, stored, inbox) {
    const { nvr, builtFrom, commit, sourceDigest, seconds, rpmsDigest } = component;
    const all = filesOf(nvr, stored);
    const wanted = all.filter(isForThisMachine);
    const pathOf = ({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(inbox, path);
    const lost = wanted.find((file) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(pathOf(file)));
    if (lost)
        return `${stored.place} has no intact copy of ${(0,node_path__WEBPACK_IMPORTED_MODULE_4__.basename)(lost.path)}`;
    const headers = [];
    for (const file of wanted.filter(isRpm))
        headers.push(await (0,_formats_rpm_rpm_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readRpmFile */ .a)(pathOf(file)));
    const rpms = headers.filter(({ path, sourceRpm }) => (sourceRpm ?? (0,node_path__WEBPACK_IMPORTED_MODULE_4__.basename)(path)).replace(/\.(?:no)?src\.rpm$/, "") === nvr);
    const binary = rpms.find(({ arch }) => arch !== "src");
    if (!binary)
        return `${stored.place} has no RPM of ${nvr} for ${(0,node_os__WEBPACK_IMPORTED_MODULE_3__.machine)()}`;
    const srpm = rpms.find(({ arch }) => arch === "src");
    const note = wanted.find((file) => !isRpm(file));
    // Koji's builds come with the record's word only.
    const said = note && (0,_result_package_builds_js__WEBPACK_IMPORTED_MODULE_16__/* .parsePackageBuild */ .o9)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(pathOf(note)), note.path).account;
    const isWhole = srpm !== undefined && wanted.length === all.length && said?.wholeDigest === undefined;
    const account = {
        ...(0,_package_account_js__WEBPACK_IMPORTED_MODULE_14__/* .accountOfFiles */ .Q1)(nvr, srpm ?? binary, rpms),
        commit: said ? said.commit : (builtFrom ?? commit ?? undefined),
        sourceDigest: said ? said.sourceDigest : sourceDigest,
        buildroots: said?.buildroots ?? [],
        wholeDigest: isWhole ? undefined : rpmsDigest,
    };
    return { build: { account, seconds }, paths: new Map(rpms.map((rpm) => [(0,_result_package_builds_js__WEBPACK_IMPORTED_MODULE_16__/* .fileNameOf */ .bV)(rpm), rpm.path])) };
}
/** Downloads what these components would reuse, unless it is there. Says, by NVR, why any could not be had. */
async function borrowBuilds(decided, reference, { location, result }, host, problems) {
    const lacking = [];
    for (const { nvr, ...rest } of decided.filter(({ action }) => action === "reuse"))
        if (nvr !== null && "flaw" in (await result.builds.intact(nvr)))
            lacking.push({ ...rest, nvr });
    const flaws = new Map();
    const refuseAll = (why) => new Map(lacking.map(({ nvr }) => [nvr, why]));
    if (lacking.length === 0)
        return flaws;
    /** Whatever is wrong with a store only costs time. */
    const warn = (error) => {
        if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_13__/* .Failure */ .HR) || error instanceof _system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .DiskError */ .Q6 || host.signal.aborted)
            throw error;
        problems.warn(`What the reference ${reference.nsvc} cannot give is compiled. ${error.message}`);
    };
    const store = await (0,_history_store_open_store_js__WEBPACK_IMPORTED_MODULE_9__/* .openStore */ .Ch)(location, host);
    const stored = await store
        .recordNames()
        .then((names) => (0,_history_store_stored_build_js__WEBPACK_IMPORTED_MODULE_11__/* .storedBuild */ .e)(store, reference.nsvc, names))
        .catch(warn);
    if (!stored)
        return refuseAll(`${store.name} does not have the files of ${reference.nsvc}`);
    const objection = objectionTo(stored, reference);
    if (objection !== undefined)
        return refuseAll(objection);
    const [inbox, staging] = [(0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(result.path, _result_layout_js__WEBPACK_IMPORTED_MODULE_15__/* .Folder */ .vd.work, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()), (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(result.path, _result_layout_js__WEBPACK_IMPORTED_MODULE_15__/* .Folder */ .vd.partial)];
    const files = [...new Set(lacking.flatMap(({ nvr }) => filesOf(nvr, stored)))].filter(isForThisMachine);
    await (0,_history_store_staging_js__WEBPACK_IMPORTED_MODULE_10__/* .fetchFiles */ .U)(stored, files, { staging, placeOf: ({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(inbox, path) }, host).catch(warn);
    const assembled = [];
    for (const component of lacking) {
        const found = await assemble(component, stored, inbox).catch((error) => {
            if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_13__/* .InputError */ .dz))
                throw error;
            return warn(error) ?? `the files of ${component.nvr} in ${stored.place} cannot be read`;
        });
        if (typeof found === "string")
            flaws.set(component.nvr, found);
        else
            assembled.push(found);
    }
    for (const { build, paths } of assembled)
        await result.builds.add(build, paths);
    for (const directory of [inbox, staging])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(directory, { recursive: true, force: true });
    return flaws;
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


/***/ })

};
