export const id = 4381;
export const ids = [4381];
export const modules = {

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3759);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3807);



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
