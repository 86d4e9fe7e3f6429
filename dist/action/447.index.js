export const id = 447;
export const ids = [447];
export const modules = {

/***/ 91332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeOut: () => (/* binding */ writeOut)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _build_buildroot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86812);
/* harmony import */ var _build_job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39215);
/* harmony import */ var _files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72410);
/* harmony import */ var _modulemd_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10266);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49891);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75864);







function batchesJson({ nsvc, buildroot, components }, distTag) {
    const batches = [...(0,_text_order_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(components, ({ batch }) => batch)].map(([batch, members]) => ({
        batch,
        components: members,
    }));
    return `${JSON.stringify({ nsvc, distTag, buildroot, batches }, null, 2)}\n`;
}
function warnOfMissingConflicts({ dependencies }, problems) {
    const filtering = dependencies.filter(({ details }) => details.filter.length > 0).map(({ name }) => name);
    if (filtering.length === 0)
        return;
    problems.notice(`The macros package of a plan has no conflicts with the RPMs that ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(filtering)} filter out; a build adds them from Koji.`);
}
/** Writes what it takes to repeat each context's build elsewhere, into a directory named after the context. */
async function writeOut(out, plan, runs, host, problems) {
    if (!plan.subject)
        return;
    const naming = { settings: plan.settings, identity: plan.subject.identity, srpms: new Map() };
    for (const [i, planned] of plan.builds.entries()) {
        const run = runs?.[i];
        const record = run?.journal.record ?? planned.record;
        if (!run?.job)
            warnOfMissingConflicts(planned, problems);
        const job = run?.job ?? { planned, conflicts: [], ...(0,_build_job_js__WEBPACK_IMPORTED_MODULE_2__/* .namingOf */ .a)(planned, naming, "") };
        const macros = (0,_build_buildroot_js__WEBPACK_IMPORTED_MODULE_1__/* .macrosPackageOf */ .vD)(job);
        const finals = [...(run?.content?.main.perArch ?? [])];
        const files = new Map([
            ["modulemd.yaml", record.modulemd],
            ["batches.json", batchesJson(record, job.distTag)],
            [macros.fileName, macros.bytes],
            ...finals.map(([arch, { module }]) => [`modulemd.${arch}.txt`, (0,_modulemd_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeModule */ .e)(module)]),
        ]);
        for (const [name, content] of files)
            await (0,_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(out, planned.variant.context, name), content, host);
    }
}


/***/ }),

/***/ 34038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ KojiFault),
/* harmony export */   z: () => (/* binding */ ReplyLost)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);

/** The hub refused a call. Repeating it as it is would not help. */
class KojiFault extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz {
    method;
    code;
    text;
    constructor(method, code, text) {
        super(`Koji refused ${method}: ${text}`);
        this.method = method;
        this.code = code;
        this.text = text;
    }
}
/** A write whose reply was lost. It may have happened, so look at the hub before repeating it. */
class ReplyLost extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7 {
    constructor(method) {
        super(`Koji's reply to ${method} was lost. Run the same command again; it takes up what was done.`);
    }
}


/***/ })

};
