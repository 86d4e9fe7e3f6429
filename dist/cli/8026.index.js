export const id = 8026;
export const ids = [8026];
export const modules = {

/***/ 8630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ byNvr),
/* harmony export */   j: () => (/* binding */ byEvr)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(853);

const SEGMENT = /[~^]|\d+|[a-zA-Z]+/g;
/** A tilde sorts before the end of a version, a caret just after it, then letters, then numbers. */
function rank(segment) {
    const mark = ["~", undefined, "^"].indexOf(segment);
    if (mark >= 0)
        return mark;
    return /\d/.test(segment ?? "") ? 4 : 3;
}
/** Compares two versions, or two releases, as rpm does. */
function byRpmVersion(a, b) {
    const [left, right] = [a.match(SEGMENT) ?? [], b.match(SEGMENT) ?? []];
    for (let i = 0; i < Math.max(left.length, right.length); i++) {
        const [one = "", other = ""] = [left[i], right[i]];
        const order = rank(left[i]) - rank(right[i]) || (/\d/.test(one) ? (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx)(BigInt(one), BigInt(other)) : (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBytes */ .bg)(one, other));
        if (order !== 0)
            return order;
    }
    return 0;
}
/** Compares two NVRs of one package. */
function byNvr(a, b) {
    const [leftVersion = "", leftRelease = ""] = a.split("-").slice(-2);
    const [rightVersion = "", rightRelease = ""] = b.split("-").slice(-2);
    return byRpmVersion(leftVersion, rightVersion) || byRpmVersion(leftRelease, rightRelease);
}
function byEvr(a, b) {
    return (a.epoch ?? 0) - (b.epoch ?? 0) || byRpmVersion(a.version, b.version) || byRpmVersion(a.release, b.release);
}


/***/ }),

/***/ 8026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   downgradeWarning: () => (/* binding */ downgradeWarning)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8926);
/* harmony import */ var _formats_rpm_rpm_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8630);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1906);
/* harmony import */ var _earlier_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7257);





/** The stream's newest build for the same systems. Other contexts' releases differ by a hash, which has no order. */
function newestBuild(records, wanted, context) {
    const isPeer = (record) => (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_0__/* .splitNsvc */ .jA)(record.nsvc).context === context ||
        wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext);
    const version = ({ nsvc }) => BigInt((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_0__/* .splitNsvc */ .jA)(nsvc).version);
    const peers = records.filter((record) => (0,_earlier_build_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinishedBuildOf */ .Ce)(record, wanted) && isPeer(record));
    return (0,_earlier_build_js__WEBPACK_IMPORTED_MODULE_1__/* .newestFirst */ .ll)(peers).sort((a, b) => (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBigInt */ .xx)(version(b), version(a)))[0];
}
/** A warning, if a reused package sorts below the one that users of the stream may already have. */
function downgradeWarning(components, records, wanted, context) {
    const newest = newestBuild(records, wanted, context);
    const published = new Map(newest?.components.map((component) => [component.package, component.nvr]));
    // Of two builds of one package only the later is shipped.
    const shipped = new Map(components.map((component) => [component.package, component]));
    const lower = [...shipped.values()].flatMap(({ action, nvr, package: name }) => {
        const other = published.get(name);
        return action === "reuse" && nvr && other && (0,_formats_rpm_rpm_order_js__WEBPACK_IMPORTED_MODULE_3__/* .byNvr */ .c)(nvr, other) < 0 ? [`${nvr} sorts below ${other}`] : [];
    });
    if (!newest || lower.length === 0)
        return undefined;
    return (`dnf will not offer ${lower.length > 1 ? "some reused packages" : "a reused package"} as an update to ${newest.nsvc}, the stream's newest build: ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(lower, "and", 5)}. ` +
        "If this build is meant to replace that one, raise the package's version or release.");
}


/***/ })

};
