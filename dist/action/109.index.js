export const id = 109;
export const ids = [109,381];
export const modules = {

/***/ 97109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hubFacts: () => (/* binding */ hubFacts)
});

// EXTERNAL MODULE: ./src/history/confirm.ts
var history_confirm = __webpack_require__(21016);
// EXTERNAL MODULE: ./src/history/in-koji.ts + 2 modules
var in_koji = __webpack_require__(30144);
// EXTERNAL MODULE: ./src/koji/calls.ts
var calls = __webpack_require__(97342);
// EXTERNAL MODULE: ./src/koji/entities.ts
var entities = __webpack_require__(5036);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/koji/module-builds.ts
var module_builds = __webpack_require__(2981);
;// CONCATENATED MODULE: ./src/koji/index-source.ts



/** The documents that `koji:` or `koji:TAG` gives for these modules, or for all. */
async function moduleDocuments(hub, tag, names) {
    if (tag !== undefined && !(await hub.call((0,calls/* getTag */.bH)(tag)))) {
        throw new failure/* InputError */.dz(`The index koji:${tag} names a tag that the hub does not have. Check its spelling.`);
    }
    const builds = await (tag === undefined ? (0,module_builds/* moduleBuilds */.CY)(hub, names) : (0,module_builds/* taggedModuleBuilds */.Mp)(hub, tag, names));
    return builds.flatMap((build) => {
        const text = (0,module_builds/* moduleField */.d$)(build, "modulemd_str");
        return text === undefined ? [] : [{ name: `koji:${build.nvr}`, bytes: Buffer.from(text) }];
    });
}

// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(66453);
// EXTERNAL MODULE: ./src/naming/koji-names.ts
var koji_names = __webpack_require__(24316);
// EXTERNAL MODULE: ./src/text/remembered.ts
var remembered = __webpack_require__(27109);
// EXTERNAL MODULE: ./src/build/attempts.ts
var build_attempts = __webpack_require__(59652);
;// CONCATENATED MODULE: ./src/build/hub-facts.ts









/** The tasks behind the builds that were in the buildroot when the last of `attempts` began. */
async function builtAgainst(attempts, buildTag, koji) {
    if (attempts.length === 0)
        return [];
    const last = Math.max(...attempts.map(({ created }) => created));
    const { tag_listing } = await koji.read((0,calls/* taggingHistory */.gL)(buildTag));
    const held = tag_listing.filter(({ active, create_ts }) => active && create_ts < last);
    return (await Promise.all(held.map(({ build_id }) => (0,build_attempts/* attemptBehind */.oK)(build_id, koji)))).flat();
}
/** A reused component counts too once others are built against it, as a new commit would not reach those. */
async function commitsStartedFor(nsvc, koji) {
    const names = (0,koji_names/* kojiNamesOf */.L0)((0,modulemd_nsvc/* splitNsvc */.jA)(nsvc));
    const [tag, target] = await Promise.all([koji.read((0,calls/* getTag */.bH)(names.tag)), koji.read((0,calls/* getBuildTarget */.C_)(names.target))]);
    if (!tag || !target)
        return new Map();
    const attempts = await (0,build_attempts/* findAttempts */.Ki)({ target: names.target, since: await (0,build_attempts/* startOfTag */.Yc)(tag, koji) }, koji);
    const started = [...attempts.values()].flatMap(([first]) => first ?? []);
    return new Map([...(await builtAgainst(started, names.buildTag, koji)), ...started].flatMap(({ component, source }) => {
        const commit = (0,history_confirm/* commitInSource */.WR)(source);
        return commit === undefined ? [] : [[component, commit]];
    }));
}
/** What a plan may ask of the hub. Only a build has a connection, and so a user whose earlier tasks count. */
function hubFacts(hub, request, problems, koji) {
    return {
        moduleDocuments: (tag, names) => moduleDocuments(hub, tag, names),
        records: (name, stream) => (0,in_koji/* recordsInKoji */.jf)(hub, { name, stream, named: request.reuseFrom }, problems),
        archesOf: (0,remembered/* remembered */.H)(async (tag) => (0,entities/* archesOfTag */.IP)(await hub.call((0,calls/* getTag */.bH)(tag)))),
        refusals: (claims) => (0,history_confirm/* refusalsOf */.he)(claims, hub),
        startedCommits: async (nsvcs) => new Map(koji ? await Promise.all(nsvcs.map(async (nsvc) => [nsvc, await commitsStartedFor(nsvc, koji)])) : []),
    };
}


/***/ }),

/***/ 21016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WR: () => (/* binding */ commitInSource),
/* harmony export */   he: () => (/* binding */ refusalsOf),
/* harmony export */   wK: () => (/* binding */ digestOfRpms)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5036);
/* harmony import */ var _koji_rpm_headers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42301);
/* harmony import */ var _rpm_arches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41669);
/* harmony import */ var _rpm_nevra_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68561);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49891);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75864);








/** Changes when an RPM of a build goes missing, or gets another version or content. */
function digestOfRpms(rpms) {
    const lines = rpms.map((rpm) => `${(0,_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_3__/* .nevraOf */ .G)(rpm)} ${rpm.payloadhash}\n`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update((0,_text_order_js__WEBPACK_IMPORTED_MODULE_4__/* .sorted */ .IP)(lines).join("")).digest("hex");
}
/** The commit at the end of a source URL. */
function commitInSource(source) {
    return typeof source === "string" ? /#([0-9a-f]{40})$/i.exec(source)?.[1]?.toLowerCase() : undefined;
}
function unservedArch(arches, rpms, headers) {
    const built = rpms.map(({ arch }) => arch).filter((arch) => arch !== "src" && arch !== "noarch");
    const source = rpms.find(({ arch }) => arch === "src");
    const { excludearch, exclusivearch } = (source && headers.get(source)) ?? {};
    const spec = { excludeArch: excludearch ?? [], exclusiveArch: exclusivearch ?? [] };
    return built.length > 0 ? arches.find((arch) => !(0,_rpm_arches_js__WEBPACK_IMPORTED_MODULE_2__/* .coversArch */ .zD)(built, arch) && (0,_rpm_arches_js__WEBPACK_IMPORTED_MODULE_2__/* .specAllows */ .Mh)(spec, arch)) : undefined;
}
function refusalOf({ nvr, commit, rpmsDigest, newArches }, build, rpms, headers) {
    if (!build)
        return `Koji has no build ${nvr}`;
    if (build.state !== _koji_entities_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILD_COMPLETE */ .dL)
        return `${nvr} is deleted or not complete in Koji`;
    const builtFrom = commitInSource(build.source) ?? commitInSource(build.extra?.source?.original_url);
    if (builtFrom === undefined)
        return `Koji does not say which commit ${nvr} was built from`;
    if (builtFrom !== commit)
        return `Koji built ${nvr} from ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shortCommit */ .Ax)(builtFrom)}, not from ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .shortCommit */ .Ax)(commit)}`;
    if (!rpms.some(({ arch }) => arch !== "src"))
        return `Koji has no binary RPM of ${nvr}`;
    if (!rpms.some((rpm) => rpm.arch === "src" && `${rpm.name}-${rpm.version}-${rpm.release}` === nvr)) {
        return `Koji lacks the source RPM of ${nvr}`;
    }
    if (rpmsDigest !== undefined && rpmsDigest !== digestOfRpms(rpms))
        return `an RPM of ${nvr} is missing in Koji, or is not the one on record`;
    const arch = unservedArch(newArches, rpms, headers);
    if (arch !== undefined)
        return `${nvr} was not built for ${arch}, which is new to the module`;
    const file = rpms.find((rpm) => !headers.get(rpm));
    return file && `Koji has lost the file ${file.name}-${file.version}-${file.release}.${file.arch}.rpm`;
}
/** For each claim that Koji does not confirm, by NVR, why: the second half of a sentence. */
async function refusalsOf(claims, hub) {
    const builds = await hub.callAll(claims.map(({ nvr }) => (0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .getBuild */ .ls)(nvr)));
    const found = builds.filter((build) => build !== null);
    const lists = await hub.callAll(found.map((build) => (0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_6__/* .listRpms */ .BL)(build.build_id)));
    const rpmsOf = new Map(found.map((build, i) => [build.nvr, lists[i] ?? []]));
    const all = lists.flat();
    const answers = await (0,_koji_rpm_headers_js__WEBPACK_IMPORTED_MODULE_7__/* .headersOf */ .Y)(all, hub);
    const headers = new Map(all.map((rpm, i) => [rpm, answers[i]]));
    const refusals = new Map();
    for (const [i, claim] of claims.entries()) {
        const refusal = refusalOf(claim, builds[i] ?? null, rpmsOf.get(claim.nvr) ?? [], headers);
        if (refusal !== undefined)
            refusals.set(claim.nvr, refusal);
    }
    return refusals;
}


/***/ }),

/***/ 30144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yc: () => (/* binding */ extraOf),
  MU: () => (/* binding */ isOurs),
  jf: () => (/* binding */ recordsInKoji),
  XR: () => (/* binding */ wholeRecordInKoji)
});

// UNUSED EXPORTS: recordInKoji

// EXTERNAL MODULE: ./src/koji/calls.ts
var calls = __webpack_require__(97342);
// EXTERNAL MODULE: ./src/koji/entities.ts
var entities = __webpack_require__(5036);
// EXTERNAL MODULE: ./src/koji/module-builds.ts
var module_builds = __webpack_require__(2981);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/problems/problem.ts
var problem = __webpack_require__(96147);
// EXTERNAL MODULE: ./src/yaml/node.ts
var yaml_node = __webpack_require__(42655);
// EXTERNAL MODULE: ./src/yaml/parse.ts + 3 modules
var parse = __webpack_require__(36715);
// EXTERNAL MODULE: ./src/modulemd/field.ts
var field = __webpack_require__(10181);
// EXTERNAL MODULE: ./src/modulemd/format.ts
var modulemd_format = __webpack_require__(24994);
// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var nsvc = __webpack_require__(66453);
// EXTERNAL MODULE: ./src/modulemd/read-content.ts + 1 modules
var read_content = __webpack_require__(93149);
// EXTERNAL MODULE: ./src/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(70391);
;// CONCATENATED MODULE: ./src/modulemd/read-module.ts









/** Reads the first module of an expanded or finished document, passing over fields that it does not know or cannot use. */
function readModule(text, file) {
    const problems = new problem/* Problems */.Z();
    const documents = (0,parse/* parseYaml */.h)(text, file, problems);
    (0,failure/* stopOnErrors */.Bd)(problems);
    const document = documents.find((node) => (0,modulemd_format/* isModuleKind */.by)((0,yaml_node/* textAt */.$6)(node, "document")));
    if (!document)
        throw new failure/* InputError */.dz("There is no modulemd document here.", { file });
    const root = new field/* Field */.D("(top level)", document.at, document, problems);
    const format = (0,modulemd_format/* readFormat */.C$)(root);
    (0,failure/* stopOnErrors */.Bd)(problems);
    const data = root.get("data");
    if (!format || format === 3 || data.node?.kind !== "map") {
        throw new failure/* InputError */.dz('A built module is a document of format version 1 or 2 with a map under "data".', data.at);
    }
    return {
        ...(0,read_content/* readContent */.c)(data, format),
        version: readVersion(data.get("version")),
        context: data.get("context").filledText(),
        staticContext: data.get("static_context").flag(),
        arch: data.get("arch").filledText(),
        dependencies: (0,read_dependencies/* readDependencies */.gF)(data.get("dependencies"), format).map((set) => ({
            buildrequires: streamLists(set.buildrequires),
            requires: streamLists(set.requires),
        })),
        artifacts: data.get("artifacts").get("rpms").texts(),
    };
}
function readVersion(field) {
    const text = field.filledText();
    if (text === undefined || (/^\d{1,20}$/.test(text) && BigInt(text) <= nsvc/* HIGHEST_VERSION */.me))
        return text;
    throw new failure/* InputError */.dz(`The module's version ${(0,yaml_node/* quoted */.TL)(text)} is not a whole number that fits in 64 bits.`, field.at);
}
function streamLists(requirements) {
    return new Map([...requirements].map(([name, { streams }]) => [name, streams]));
}

// EXTERNAL MODULE: ./src/reuse/earlier-build.ts
var earlier_build = __webpack_require__(79513);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(49891);
// EXTERNAL MODULE: ./src/expand/context.ts
var expand_context = __webpack_require__(28107);
// EXTERNAL MODULE: ./src/modulemd/batches.ts
var modulemd_batches = __webpack_require__(22981);
// EXTERNAL MODULE: ./src/record/record.ts
var record = __webpack_require__(75380);
;// CONCATENATED MODULE: ./src/history/mbs-record.ts





function mapAt(parent, key) {
    const value = parent.get(key);
    return value instanceof Map ? value : new Map();
}
function textAt(parent, key) {
    const value = parent.get(key);
    return typeof value === "string" ? value : "";
}
function buildrootOf(mbs) {
    const members = mapAt(mbs, "buildrequires");
    return [...members.keys()].map((name) => {
        const field = (key) => textAt(mapAt(members, name), key);
        return { name, stream: field("stream"), version: field("version") || "0", context: field("context") || "00000000" };
    });
}
function componentsOf(module, mbs) {
    const batches = (0,modulemd_batches/* batchesOf */.c)(new Map([...module.modules, ...module.rpms]));
    return [...module.rpms]
        .map(([name, component]) => ({
        name,
        package: component.name ?? name,
        repository: component.repository ?? null,
        ref: component.ref ?? "",
        commit: textAt(mapAt(mapAt(mbs, "rpms"), name), "ref") || null,
        arches: (0,order/* sortedSet */.Cc)(component.arches),
        batch: batches.get(name) ?? 1,
        action: "build",
        reason: "built or reused by MBS",
        nvr: null,
    }))
        .sort((a, b) => a.batch - b.batch || (0,order/* byBytes */.bg)(a.name, b.name));
}
/** The record of a build that MBS made, from its modulemd. The NVRs are in its tag, so they are still null. */
function recordOfMbsBuild(module, modulemd) {
    const { name, stream, version, context } = module;
    const mbs = mapAt(module.xmd, "mbs");
    const buildroot = buildrootOf(mbs);
    if (!name || !stream || !version || !context || buildroot.length === 0)
        return undefined;
    const [dependencies] = module.dependencies;
    const requires = new Map([...(dependencies?.requires ?? [])].map(([required, streams]) => [required, (0,order/* sorted */.IP)(streams)]));
    const url = textAt(mbs, "scmurl").replace(/\??#.*/s, "");
    return {
        format: record/* RECORD_FORMAT */.q7,
        nsvc: (0,nsvc/* formatNsvc */.yB)({ name, stream, version, context }),
        state: "ready",
        scratch: false,
        // Koji has no word of MBS's strategy, so the weakest is assumed.
        strategy: "only-changed",
        source: url ? { url, commit: textAt(mbs, "commit") } : null,
        completed: null,
        buildrequires: Object.fromEntries(dependencies?.buildrequires ?? []),
        requires: Object.fromEntries(requires),
        buildroot: (0,order/* sorted */.IP)(buildroot.map(nsvc/* formatNsvc */.yB)),
        buildContext: (0,expand_context/* buildContextOf */.N$)(buildroot),
        runtimeContext: (0,expand_context/* runtimeContextOf */.L_)(requires),
        macros: module.buildopts.macros ?? null,
        reusedFrom: null,
        reuseNotes: [],
        components: componentsOf(module, mbs),
        modulemd,
    };
}
/** Adds what the build's tag knows: each package's NVR, and the architectures that it was built for. */
function withTagContent(record, nvrs, tagArches) {
    const components = record.components.map((component) => {
        // The tag shows only the last build of a package, so it cannot say which of two components that is.
        const isAlone = record.components.filter((other) => other.package === component.package).length === 1;
        const coversAll = tagArches.length > 0 && tagArches.every((arch) => component.arches.includes(arch));
        return {
            ...component,
            nvr: (isAlone && nvrs.get(component.package)) || null,
            ...(coversAll && { allArches: true }),
        };
    });
    return { ...record, components };
}

// EXTERNAL MODULE: ./src/history/parse-record.ts
var parse_record = __webpack_require__(4381);
;// CONCATENATED MODULE: ./src/history/in-koji.ts









const EXTRA_KEY = "module-build-action";
/** What goes into a module build's `extra`: its record, less what the build itself says. */
function extraOf({ modulemd: _, koji: _koji, ...record }) {
    return { [EXTRA_KEY]: { record: { ...record, state: "ready", completed: null } } };
}
function isOurs(build) {
    return build.extra?.[EXTRA_KEY] !== undefined;
}
function parseBuild(build) {
    const modulemd = (0,module_builds/* moduleField */.d$)(build, "modulemd_str");
    if (modulemd === undefined)
        return { flaw: "it has no modulemd" };
    const ours = build.extra?.[EXTRA_KEY];
    if (ours !== undefined) {
        const stored = ours instanceof Object && "record" in ours ? ours.record : undefined;
        return (0,parse_record/* checkRecord */.E)(stored instanceof Object ? { ...stored, modulemd } : stored);
    }
    try {
        const record = recordOfMbsBuild(readModule(modulemd, build.nvr), modulemd);
        return record ? { record } : { flaw: "its modulemd does not say what it was built with" };
    }
    catch (error) {
        if (error instanceof failure/* InputError */.dz)
            return { flaw: "its modulemd cannot be read" };
        throw error;
    }
}
/** The record of a module build in Koji, ours or MBS's. */
function recordInKoji(build, hub) {
    const parsed = parseBuild(build);
    if (!("record" in parsed))
        return parsed;
    const completed = new Date((build.completion_ts ?? 0) * 1000).toISOString();
    const koji = { hub: hub.url, tag: (0,module_builds/* moduleField */.d$)(build, "content_koji_tag") ?? "", build: build.build_id };
    return { record: { ...parsed.record, completed, koji } };
}
/** Looks up the NVRs of a build that MBS made. Without its tag they stay null, and nothing is reused from it. */
async function completeMbsRecord(record, hub) {
    const name = record.koji?.tag ?? "";
    const [tag, builds] = await hub.tryAll([(0,calls/* getTag */.bH)(name), (0,calls/* listTagged */.zh)(name, { latest: true })]);
    if (tag instanceof Error || builds instanceof Error)
        return record;
    return withTagContent(record, new Map(builds.map((build) => [build.package_name, build.nvr])), (0,entities/* archesOfTag */.IP)(tag));
}
/** Like `recordInKoji`, with the NVRs looked up if MBS made the build. */
async function wholeRecordInKoji(build, hub) {
    const parsed = recordInKoji(build, hub);
    if ("flaw" in parsed || isOurs(build))
        return parsed;
    return { record: await completeMbsRecord(parsed.record, hub) };
}
/** The hub's finished builds of a stream. `named` is an NSVC that may be reused from although it is not the newest. */
async function recordsInKoji(hub, module, problems) {
    const ours = [];
    const ofMbs = [];
    for (const build of await (0,module_builds/* moduleBuilds */.CY)(hub, [module.name])) {
        if ((0,module_builds/* moduleField */.d$)(build, "stream") !== module.stream)
            continue;
        const parsed = recordInKoji(build, hub);
        if ("record" in parsed)
            (isOurs(build) ? ours : ofMbs).push(parsed.record);
        else
            problems.warn(`Koji's module build ${build.nvr} is passed over, because ${parsed.flaw}.`);
    }
    // Only the last of each kind can be chosen, so the older tags are not worth a request.
    const kinds = (0,order/* groupBy */.$z)((0,earlier_build/* newestFirst */.ll)(ofMbs), ({ buildContext, source }) => `${buildContext} ${source === null}`);
    const completed = [...kinds.values()].flatMap((alike) => alike.map((record, i) => (i === 0 || record.nsvc === module.named ? completeMbsRecord(record, hub) : record)));
    return [...ours, ...(await Promise.all(completed))];
}


/***/ }),

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66453);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75380);



// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema() {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
    const nsvc = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .NSVC_PATTERN */ ._E));
    const lists = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
    const component = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        name: text,
        package: text,
        repository: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        ref: text,
        commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        batch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
        action: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIONS */ .kl),
        reason: text,
        nvr: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        builtFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        earlierCommit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        rpmsDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        allArches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
        task: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()),
        log: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        format: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7),
        nsvc,
        state: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj),
        scratch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        strategy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STRATEGIES */ .YL),
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ url: text, commit: text })),
        completed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((time) => !Number.isNaN(Date.parse(time))))),
        buildrequires: lists,
        requires: lists,
        buildroot: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(nsvc),
        buildContext: text,
        runtimeContext: text,
        macros: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        reusedFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(nsvc),
        reuseNotes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        components: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(component),
        modulemd: text,
        koji: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ hub: text, tag: text, build: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()) })),
    });
}
let schema;
/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
function checkRecord(value) {
    const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
    if (typeof format === "number" && format > _record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7) {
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


/***/ }),

/***/ 2981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ moduleBuilds),
/* harmony export */   FY: () => (/* binding */ getModuleBuild),
/* harmony export */   Mp: () => (/* binding */ taggedModuleBuilds),
/* harmony export */   d$: () => (/* binding */ moduleField)
/* harmony export */ });
/* harmony import */ var _naming_koji_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24316);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97342);
/* harmony import */ var _entities_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5036);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34038);




/** Each build carries its whole modulemd, so a reply has to stay short. */
const PAGE_SIZE = 250;
/** A text field of a module build's type information, such as `modulemd_str`. */
function moduleField(build, field) {
    const value = build?.extra?.typeinfo?.module?.[field];
    return typeof value === "string" && value !== "" ? value : undefined;
}
function nvrOfModule(nsvc) {
    const { name, version, release } = (0,_naming_koji_names_js__WEBPACK_IMPORTED_MODULE_0__/* .moduleNvrOf */ .yK)(nsvc);
    return `${name}-${version}-${release}`;
}
function getModuleBuild(nsvc) {
    return (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .getBuild */ .ls)(nvrOfModule(nsvc));
}
/** A hub that has never had a module does not know the type, and refuses to list it. */
async function listAll(hub, listings) {
    return (await hub.tryAll(listings)).map((answer) => {
        if (!(answer instanceof _faults_js__WEBPACK_IMPORTED_MODULE_2__/* .KojiFault */ .Y))
            return answer;
        if (/unsupported build type/i.test(answer.text))
            return [];
        throw answer;
    });
}
/** The complete builds of these modules, or of all modules for no names. One request a page serves all names. */
async function moduleBuilds(hub, names) {
    const builds = [];
    let unfinished = names.length > 0 ? names : [undefined];
    for (let offset = 0; unfinished.length > 0; offset += PAGE_SIZE) {
        const pages = await listAll(hub, unfinished.map((name) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .listModuleBuilds */ .OQ)(name, _entities_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILD_COMPLETE */ .dL, { offset, limit: PAGE_SIZE })));
        builds.push(...pages.flat());
        unfinished = unfinished.filter((_, i) => pages[i]?.length === PAGE_SIZE);
    }
    return builds;
}
/** The same, but only those in a tag or in its parents. */
async function taggedModuleBuilds(hub, tag, names) {
    const packages = names.length > 0 ? names : [undefined];
    const list = async (extra) => {
        const listings = packages.map((name) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .listTagged */ .zh)(tag, { type: "module", inherit: true, extra, package: name }));
        return (await listAll(hub, listings)).flat();
    };
    try {
        return await list(true);
    }
    catch (error) {
        if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_2__/* .KojiFault */ .Y && error.text.includes("keyword argument 'extra'")))
            throw error;
        // A hub before Koji 1.29 gives `extra` only for one build at a time.
        const builds = await hub.callAll((await list()).map(({ nvr }) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .getBuild */ .ls)(nvr)));
        return builds.filter((build) => build !== null);
    }
}


/***/ }),

/***/ 42301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ headersOf)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97342);

/** The hub opens each RPM to answer, so a request has to stay within what it can do before a time-out. */
const AT_ONCE = 2000;
/** Each RPM's licence and, of a source RPM, its architectures. Undefined where the hub has lost the file. */
async function headersOf(rpms, hub) {
    const askAbout = ({ id, arch }) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .getRpmHeaders */ .Ee)(id, arch === "src" ? ["license", "excludearch", "exclusivearch"] : ["license"]);
    const answers = [];
    for (let start = 0; start < rpms.length; start += AT_ONCE) {
        answers.push(...(await hub.callAll(rpms.slice(start, start + AT_ONCE).map(askAbout))));
    }
    return answers.map((headers) => (Object.keys(headers).length > 0 ? headers : undefined));
}


/***/ }),

/***/ 68561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ nevraOf),
/* harmony export */   j: () => (/* binding */ nevrOf)
/* harmony export */ });
function nevrOf({ name, epoch, version, release }) {
    return `${name}-${epoch ?? 0}:${version}-${release}`;
}
/** As a modulemd lists an artifact. Stored records hold digests of this form, so it must not change. */
function nevraOf(rpm) {
    return `${nevrOf(rpm)}.${rpm.arch}`;
}


/***/ })

};
