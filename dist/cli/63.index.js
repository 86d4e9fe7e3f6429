export const id = 63;
export const ids = [63];
export const modules = {

/***/ 9063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   References: () => (/* binding */ References)
/* harmony export */ });
/* harmony import */ var _history_parse_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4381);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1522);
/* harmony import */ var _text_remembered_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7109);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5891);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);





/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
class References {
    location;
    offline;
    host;
    problems;
    /** Every record read so far. */
    seen = [];
    /** Set once the store has failed, after which it is not asked again. */
    isLost = false;
    constructor(location, offline, host, problems) {
        this.location = location;
        this.offline = offline;
        this.host = host;
        this.problems = problems;
    }
    /** A stream's records, newest first. */
    async *of(name, stream) {
        const isOfStream = (nsvc) => nsvc.startsWith(`${name}:${stream}:`);
        try {
            for (const entries of this.isLost ? [] : await this.#builds()) {
                const record = await this.#firstReadable(entries.filter(({ nsvc }) => nsvc === undefined || isOfStream(nsvc)));
                if (record && isOfStream(record.nsvc))
                    yield record;
            }
        }
        catch (error) {
            if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR) || error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb || this.host.signal.aborted)
                throw error;
            this.isLost = true;
            this.problems.warn(`The reference store is not used. ${error.message}`);
        }
    }
    #store = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .H)(async () => {
        if (this.offline && (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemote */ .Vx)(this.location))
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("It is remote, and this run is offline.");
        return (0,_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openStore */ .Ch)(this.location, this.host);
    });
    #builds = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .H)(async () => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .byBuild */ .aA)((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(await (await this.#store()).recordNames())));
    async #firstReadable(entries) {
        let record;
        for (const { name } of entries)
            record ??= await this.#record(name);
        return record;
    }
    #record = (0,_text_remembered_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .H)(async (name) => {
        const store = await this.#store();
        const path = `${_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .Folder */ .vd.records}/${name}`;
        const parsed = await store.read([path]).then((found) => (found.has(path) ? (0,_history_parse_record_js__WEBPACK_IMPORTED_MODULE_4__.parseRecord)(String(found.get(path))) : { flaw: "it is no longer there" }), (error) => {
            if (!(error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz))
                throw error;
            return { flaw: `it cannot be read (${error.message.replace(/\.$/, "")})` };
        });
        if ("record" in parsed) {
            this.seen.push(parsed.record);
            return parsed.record;
        }
        this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
        return undefined;
    });
}


/***/ })

};
