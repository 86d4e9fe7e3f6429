export const id = 6955;
export const ids = [6955];
export const modules = {

/***/ 6955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   buildrootRepositories: () => (/* binding */ buildrootRepositories),
/* harmony export */   indexedRepositories: () => (/* binding */ indexedRepositories)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _index_sources_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6170);
/* harmony import */ var _expand_platforms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2620);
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
