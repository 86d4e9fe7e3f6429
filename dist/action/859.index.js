export const id = 859;
export const ids = [859];
export const modules = {

/***/ 43859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  downgradeWarning: () => (/* binding */ downgradeWarning)
});

// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(66453);
// EXTERNAL MODULE: ./src/text/order.ts
var text_order = __webpack_require__(49891);
// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(75864);
// EXTERNAL MODULE: ./src/reuse/earlier-build.ts
var earlier_build = __webpack_require__(79513);
;// CONCATENATED MODULE: ./src/reuse/rpm-order.ts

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
        const order = rank(left[i]) - rank(right[i]) || (/\d/.test(one) ? (0,text_order/* byBigInt */.xx)(BigInt(one), BigInt(other)) : (0,text_order/* byBytes */.bg)(one, other));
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

;// CONCATENATED MODULE: ./src/reuse/downgrades.ts





/** The stream's newest build for the same systems. Other contexts' releases differ by a hash, which has no order. */
function newestBuild(records, wanted, context) {
    const isPeer = (record) => (0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).context === context ||
        wanted.contexts.some(({ buildContext }) => buildContext === record.buildContext);
    const version = ({ nsvc }) => BigInt((0,modulemd_nsvc/* splitNsvc */.jA)(nsvc).version);
    const peers = records.filter((record) => (0,earlier_build/* isFinishedBuildOf */.Ce)(record, wanted) && isPeer(record));
    return (0,earlier_build/* newestFirst */.ll)(peers).sort((a, b) => (0,text_order/* byBigInt */.xx)(version(b), version(a)))[0];
}
/** A warning, if a reused package sorts below the one that users of the stream may already have. */
function downgradeWarning(components, records, wanted, context) {
    const newest = newestBuild(records, wanted, context);
    const published = new Map(newest?.components.map((component) => [component.package, component.nvr]));
    // Of two builds of one package only the later is shipped.
    const shipped = new Map(components.map((component) => [component.package, component]));
    const lower = [...shipped.values()].flatMap(({ action, nvr, package: name }) => {
        const other = published.get(name);
        return action === "reuse" && nvr && other && byNvr(nvr, other) < 0 ? [`${nvr} sorts below ${other}`] : [];
    });
    if (!newest || lower.length === 0)
        return undefined;
    return (`dnf will not offer ${lower.length > 1 ? "some reused packages" : "a reused package"} as an update to ${newest.nsvc}, the stream's newest build: ${(0,prose/* listed */.KE)(lower, "and", 5)}. ` +
        "If this build is meant to replace that one, raise the package's version or release.");
}


/***/ })

};
