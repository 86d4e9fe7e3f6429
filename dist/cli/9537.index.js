export const id = 9537;
export const ids = [9537];
export const modules = {

/***/ 9537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findReference: () => (/* binding */ findReference),
/* harmony export */   weighReference: () => (/* binding */ weighReference)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1906);
/* harmony import */ var _decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8890);
/* harmony import */ var _earlier_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7257);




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
    const groups = [...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(reasons, ([, why]) => why)];
    const shown = groups.slice(0, REASONS_SHOWN).map(([why, group]) => {
        const names = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(group.map(([{ nsvc }]) => nsvc), "and", 3);
        return group.length === 1
            ? `Passed over the reference ${names}: ${why}.`
            : `Passed over the references ${names}; for each, ${why}.`;
    });
    const more = groups.slice(REASONS_SHOWN).flatMap(([, group]) => group).length;
    return more === 0 ? shown : [...shown, `Passed over ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(more, "older reference")} as well.`];
}
/** Of the choice from the history and that of a reference, the one that reuses more; the former on a tie. */
function weighReference(ordinary, reference, components) {
    const [saved, savedAnyway] = [(0,_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .savedBy */ .l8)(components), (0,_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .savedBy */ .l8)(ordinary.components)];
    const saving = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(saved, "component");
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


/***/ })

};
