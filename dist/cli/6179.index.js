export const id = 6179;
export const ids = [6179];
export const modules = {

/***/ 6179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readModule: () => (/* binding */ readModule)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3501);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3304);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6099);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9412);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9021);
/* harmony import */ var _nsvc_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8926);
/* harmony import */ var _read_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8922);
/* harmony import */ var _read_dependencies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5042);









/** Reads the first module of an expanded or finished document, passing over fields that it does not know or cannot use. */
function readModule(text, file) {
    const problems = new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Z();
    const documents = (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(text, file, problems);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stopOnErrors */ .Bd)(problems);
    const document = documents.find((node) => (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .isModuleKind */ .by)((0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(node, "document")));
    if (!document)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("There is no modulemd document here.", { file });
    const root = new _field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D("(top level)", document.at, document, problems);
    const format = (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .readFormat */ .C$)(root);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stopOnErrors */ .Bd)(problems);
    const data = root.get("data");
    if (!format || format === 3 || data.node?.kind !== "map") {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('A built module is a document of format version 1 or 2 with a map under "data".', data.at);
    }
    return {
        ...(0,_read_content_js__WEBPACK_IMPORTED_MODULE_4__/* .readContent */ .c)(data, format),
        version: readVersion(data.get("version")),
        context: data.get("context").filledText(),
        staticContext: data.get("static_context").flag(),
        arch: data.get("arch").filledText(),
        dependencies: (0,_read_dependencies_js__WEBPACK_IMPORTED_MODULE_7__/* .readDependencies */ .gF)(data.get("dependencies"), format).map((set) => ({
            buildrequires: streamLists(set.buildrequires),
            requires: streamLists(set.requires),
        })),
        artifacts: data.get("artifacts").get("rpms").texts(),
    };
}
function readVersion(field) {
    const text = field.filledText();
    if (text === undefined || (/^\d{1,20}$/.test(text) && BigInt(text) <= _nsvc_js__WEBPACK_IMPORTED_MODULE_8__/* .HIGHEST_VERSION */ .me))
        return text;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The module's version ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(text)} is not a whole number that fits in 64 bits.`, field.at);
}
function streamLists(requirements) {
    return new Map([...requirements].map(([name, { streams }]) => [name, streams]));
}


/***/ })

};
