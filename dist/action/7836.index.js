export const id = 7836;
export const ids = [7836];
export const modules = {

/***/ 97836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runFromValues: () => (/* binding */ runFromValues),
/* harmony export */   runModule: () => (/* binding */ runModule)
/* harmony export */ });
/* harmony import */ var _formats_record_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45656);
/* harmony import */ var _options_hub_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42698);
/* harmony import */ var _options_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65799);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26698);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87496);
/* harmony import */ var _system_problems_attempt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33687);






async function factsFor(request, host, problems) {
    if (request.local)
        return (await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(2560), __webpack_require__.e(3919), __webpack_require__.e(9425), __webpack_require__.e(2380), __webpack_require__.e(9683)]).then(__webpack_require__.bind(__webpack_require__, 99683))).openLocalFacts(request.local, request.offline, host, problems);
    return request.hub && (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5395), __webpack_require__.e(2818), __webpack_require__.e(2560), __webpack_require__.e(602), __webpack_require__.e(9425), __webpack_require__.e(2380), __webpack_require__.e(7743), __webpack_require__.e(1263)]).then(__webpack_require__.bind(__webpack_require__, 1263))).openKojiFacts(request, host, problems);
}
async function build(request, host, problems, progress) {
    const { local } = request;
    const open = async (stop) => local
        ? (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5395), __webpack_require__.e(2560), __webpack_require__.e(3919), __webpack_require__.e(9425), __webpack_require__.e(2380), __webpack_require__.e(266), __webpack_require__.e(9683), __webpack_require__.e(7546)]).then(__webpack_require__.bind(__webpack_require__, 67546))).openLocalBuilder(request, local, { ...host, signal: stop.work }, problems)
        : (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5395), __webpack_require__.e(2818), __webpack_require__.e(2560), __webpack_require__.e(602), __webpack_require__.e(9425), __webpack_require__.e(2380), __webpack_require__.e(7743), __webpack_require__.e(1263)]).then(__webpack_require__.bind(__webpack_require__, 1263))).openKojiBuilder(request, stop, host, problems);
    await (await Promise.all(/* import() */[__webpack_require__.e(9425), __webpack_require__.e(7743), __webpack_require__.e(1348)]).then(__webpack_require__.bind(__webpack_require__, 21348))).planAndBuild(request, open, host, problems, progress);
}
/** Plans or builds a module for either entry. However it fails, the report holds all that is known. */
async function runModule(kind, request, host, problems) {
    const progress = {};
    const work = async () => {
        if (kind === "build")
            await build(request, host, problems, progress);
        else
            progress.plan = await (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .plan */ .e)(request, host, problems, { builder: await factsFor(request, host, problems) });
        if (request.out === undefined || !progress.plan)
            return;
        await (await __webpack_require__.e(/* import() */ 1332).then(__webpack_require__.bind(__webpack_require__, 91332))).writeOut(request.out, progress.plan, progress.contexts, host, problems);
    };
    const exitStatus = await (0,_system_problems_attempt_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .C)(work, problems, host.signal);
    const planned = { ..._formats_record_report_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_REPORT */ .V, ...progress.plan?.report };
    const builds = progress.contexts?.map(({ journal }) => journal.record) ?? planned.builds;
    return { plan: progress.plan, report: { ...planned, builds, problems: problems.list }, exitStatus };
}
async function runFromValues(kind, values, host, problems) {
    const requested = (0,_options_request_js__WEBPACK_IMPORTED_MODULE_2__/* .readRequest */ .i)(values, kind === "build" ? "local" : "koji");
    const request = kind === "build" && !requested.local ? { ...requested, hub: (0,_options_hub_options_js__WEBPACK_IMPORTED_MODULE_1__/* .requireHubRequest */ .ML)(values) } : requested;
    const { report, exitStatus } = await runModule(kind, request, host, problems);
    return {
        json: report,
        get text() {
            return (0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .terminalReport */ .R)(report);
        },
        exitStatus,
    };
}


/***/ }),

/***/ 60688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ cyclesOf),
/* harmony export */   c: () => (/* binding */ batchesOf)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);

/** Each component's batch, from 1: the rank of its `buildorder`, or the earliest that `buildafter` allows. */
function batchesOf(components) {
    const values = [...components.values()];
    if (values.some(({ buildafter }) => buildafter.length > 0))
        return earliestBatches(components);
    const orders = [...new Set(values.map(({ buildorder = 0n }) => buildorder))].sort(_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .byBigInt */ .xx);
    const ranks = new Map(orders.map((order, index) => [order, index + 1]));
    return new Map([...components].map(([name, { buildorder = 0n }]) => [name, ranks.get(buildorder) ?? 1]));
}
/** Cycles of `buildafter` that share no member. In each, a component waits for the next, and the last for the first. */
function cyclesOf(components) {
    const placed = earliestBatches(components);
    const isStuck = (name) => components.has(name) && !placed.has(name);
    const seen = new Set();
    const cycles = [];
    for (const start of (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sorted */ .IP)(components.keys()).filter(isStuck)) {
        // A stuck component waits for another, so this walk ends in a cycle or on an earlier walk.
        const path = [];
        let name = start;
        while (name !== undefined && !seen.has(name)) {
            seen.add(name);
            path.push(name);
            name = components.get(name)?.buildafter.find(isStuck);
        }
        if (name !== undefined && path.includes(name))
            cycles.push(path.slice(path.indexOf(name)));
    }
    return cycles;
}
/** Leaves out the components that are in a cycle or behind one. */
function earliestBatches(components) {
    const waitsFor = new Map();
    const followers = new Map([...components.keys()].map((name) => [name, []]));
    const batches = new Map();
    for (const [name, { buildafter }] of components) {
        const earlier = new Set(buildafter.filter((other) => components.has(other)));
        waitsFor.set(name, earlier);
        for (const other of earlier)
            followers.get(other)?.push(name);
        if (earlier.size === 0)
            batches.set(name, 1);
    }
    // The loop also meets the entries that it adds, in order of batch.
    for (const [name, batch] of batches) {
        for (const follower of followers.get(name) ?? []) {
            const remaining = waitsFor.get(follower);
            remaining?.delete(name);
            if (remaining?.size === 0)
                batches.set(follower, batch + 1);
        }
    }
    return batches;
}


/***/ }),

/***/ 70103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ MAX_SOURCE_BYTES),
  o: () => (/* binding */ readSource)
});

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/formats/yaml/read-file.ts
var read_file = __webpack_require__(82899);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/system/text/suggest.ts
var suggest = __webpack_require__(69167);
// EXTERNAL MODULE: ./src/formats/modulemd/batches.ts
var batches = __webpack_require__(60688);
;// CONCATENATED MODULE: ./src/formats/modulemd/check-components.ts




/** Each suggestion compares a name with every component. */
const MOST_SUGGESTIONS = 20;
/** The rules that hold between components, and between them and the build options. */
function checkComponents(components, module, sets) {
    checkOneOrdering(components, module);
    checkBuildAfter(components.get("rpms"), module);
    for (const [name, { buildafter }] of module.modules) {
        const field = components.get("modules").get(name).get("buildafter");
        if (buildafter.length > 0)
            field.error('libmodulemd allows no "buildafter" on an included module. Use "buildorder".');
    }
    if (module.buildopts.arches.length > 0)
        checkArches(components.get("rpms"), module, module.buildopts.arches, "");
    for (const { buildopts, context, leftOut } of sets) {
        if (buildopts?.arches.length && !leftOut) {
            checkArches(components.get("rpms"), module, buildopts.arches, ` of the context ${context}`);
        }
    }
}
function checkOneOrdering(components, { rpms, modules }) {
    const [ordered] = [...rpms, ...modules].find(([, { buildorder }]) => buildorder) ?? [];
    const [after] = [...rpms].find(([, { buildafter }]) => buildafter.length > 0) ?? [];
    if (ordered === undefined || after === undefined)
        return;
    const found = `${(0,node/* quoted */.TL)(after)} has "buildafter" and ${(0,node/* quoted */.TL)(ordered)} has "buildorder"`;
    const field = components.get("rpms").get(after).get("buildafter");
    field.error(`${found}, but a module cannot mix the two. Use one of them for all components.`);
}
function checkBuildAfter(field, { rpms }) {
    let suggestions = 0;
    for (const [name, { buildafter }] of rpms) {
        for (const unknown of buildafter.filter((other) => !rpms.has(other))) {
            const suggestion = suggestions++ < MOST_SUGGESTIONS ? (0,suggest/* didYouMean */.au)(unknown, rpms.keys()) : "";
            const cause = `"buildafter" of ${(0,node/* quoted */.TL)(name)} names ${(0,node/* quoted */.TL)(unknown)}, which is not in components.rpms.`;
            field
                .get(name)
                .get("buildafter")
                .error(cause + (suggestion || " Add that component, or remove the entry."));
        }
    }
    for (const [first = "", ...others] of (0,batches/* cyclesOf */.J)(rpms)) {
        const chain = `${first} is built after ${[...others, first].join(", which is built after ")}`;
        field.get(first).get("buildafter").error(`"buildafter" forms a cycle: ${chain}. Remove one of these entries.`);
    }
}
function checkArches(field, { rpms }, allowed, owner) {
    const known = new Set(allowed);
    for (const [name, { arches }] of rpms) {
        const extra = arches.filter((arch) => !known.has(arch));
        if (extra.length === 0)
            continue;
        const cause = `${(0,node/* quoted */.TL)(name)} is built for ${(0,prose/* listed */.KE)(extra)}, but buildopts.arches${owner} has only ${(0,prose/* listed */.KE)(allowed)}.`;
        field.get(name).get("arches").error(`${cause} Make the component's arches a part of the module's.`);
    }
}

// EXTERNAL MODULE: ./src/formats/modulemd/field.ts
var field = __webpack_require__(69412);
// EXTERNAL MODULE: ./src/formats/modulemd/format.ts
var modulemd_format = __webpack_require__(49021);
// EXTERNAL MODULE: ./src/formats/modulemd/read-content.ts + 1 modules
var read_content = __webpack_require__(8922);
// EXTERNAL MODULE: ./src/formats/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(55042);
;// CONCATENATED MODULE: ./src/formats/modulemd/read-sets.ts




// libmodulemd's limits, which differ between the formats.
const STREAM_CONTEXT = { pattern: /^\w{1,13}$/, words: "1 to 13 letters, digits and underscores" };
const PACKAGER_CONTEXT = { pattern: /^[A-Za-z0-9]{1,10}$/, words: "1 to 10 letters and digits" };
const CONFIGURATION_KEYS = ["context", "platform", ...read_dependencies/* SIDES */.BV, "buildopts"];
const FOREIGN_TO_CONFIGURATION = new Map([
    ["dependencies", 'In version 3, "buildrequires" and "requires" stand directly in the configuration.'],
]);
const ONE_STREAM = "Name exactly one stream.";
/** A source's dependency sets, from whichever of the four places it gives them in. No `requested` contexts means all. */
function readSets(data, format, baseModule, requested) {
    const dependencies = data.get("dependencies");
    const contexts = data.get("xmd").get("mbs_options").get("contexts");
    const isStatic = data.get("static_context").flag();
    const keepsContext = isStatic && format !== 3 && !contexts.isPresent;
    if (!keepsContext)
        ignore(data.get("context"), "each build gets its own");
    if (format === 3) {
        for (const field of [dependencies, contexts])
            ignore(field, '"configurations" takes its place');
        return readConfigurations(data, baseModule, requested);
    }
    if (contexts.isPresent) {
        ignore(dependencies, "xmd.mbs_options.contexts takes its place");
        return readContexts(contexts, requested);
    }
    const sets = (0,read_dependencies/* readDependencies */.gF)(dependencies, format, requested.length > 0);
    if (format === 2)
        checkDashes(dependencies, read_dependencies/* SIDES */.BV);
    if (sets.length === 0)
        sets.push({ buildrequires: new Map(), requires: new Map(), at: dependencies.at });
    return keepsContext ? withOwnContext(data, sets) : sets;
}
function ignore(field, reason) {
    if (field.isPresent)
        field.warn(`"${field.key}" is ignored: ${reason}. Remove it.`);
}
/** Neighbours in a list that share none of its keys are the halves of one item, since one of them cannot be built. */
function checkDashes(list, keys) {
    let before = [];
    for (const item of list.node?.kind === "list" ? list.items() : []) {
        const own = keys.map((key) => item.get(key)).filter(({ isPresent }) => isPresent);
        const [first] = own.toSorted((a, b) => (a.at.line ?? 0) - (b.at.line ?? 0));
        const isHalf = before.length > 0 && !own.some(({ key }) => before.some((other) => other.key === key));
        if (first && isHalf) {
            const cause = `The dash before "${first.key}" starts a new item of "${list.key}"`;
            const lost = (0,prose/* listed */.KE)(own.map(({ key }) => `"${key}"`));
            first.error(`${cause}, so the item above has no ${lost}. Replace the dash with a space.`);
        }
        before = isHalf ? [...before, ...own] : own;
    }
}
/** A fault in a context that is not asked for does not stand in the way of the others. */
function readIfRequested(field, context, requested, read) {
    if (requested.length === 0 || requested.includes(context ?? ""))
        return read(field);
    return { ...read(field.lenient()), leftOut: true };
}
function withOwnContext(data, sets) {
    const flag = data.get("static_context");
    const field = data.get("context");
    if (field.isEmpty)
        flag.error('"static_context: true" needs a "context". Add one, or remove "static_context".');
    if (sets.length > 1) {
        const fix = "Keep one, or name a context for each in xmd.mbs_options.contexts.";
        flag.error(`"static_context: true" gives one context, but "dependencies" has ${sets.length} items. ${fix}`);
    }
    const context = field.filledText();
    if (context === undefined)
        return [...sets];
    checkContext(field, context, STREAM_CONTEXT);
    return sets.map((set) => checkStatic(field, { ...set, context }, ONE_STREAM));
}
function readContexts(contexts, requested) {
    const fields = contexts.children();
    if (fields.length === 0 && (contexts.isEmpty || contexts.node?.kind === "map")) {
        contexts.error("xmd.mbs_options.contexts names no context. Add one, or remove the key.");
    }
    return fields.map((field) => readIfRequested(field, field.key, requested, readContext));
}
function readContext(field) {
    const context = field.key;
    checkContext(field.withKeys(read_dependencies/* SIDES */.BV), context, STREAM_CONTEXT);
    const side = (key) => {
        const list = field.need(key, `The context ${(0,node/* quoted */.TL)(context)} has no "${key}". Add it; "${key}: {}" will do.`);
        const requirements = (0,read_dependencies/* readRequirements */.F2)(list);
        for (const [name, { streams }] of requirements) {
            if (list.get(name).node?.kind !== "list" || !isOneStream(streams))
                continue;
            const fix = `Write the stream alone: ${name}: ${(0,node/* quoted */.TL)(streams.join())}.`;
            list.get(name).error(`${(0,node/* quoted */.TL)(name)} has a list in the static context ${(0,node/* quoted */.TL)(context)}. ${fix}`);
        }
        return requirements;
    };
    const set = { context, buildrequires: side("buildrequires"), requires: side("requires"), at: field.at };
    return checkStatic(field, set, ONE_STREAM);
}
function readConfigurations(data, baseModule, requested) {
    const habit = data.get("dependencies").isPresent ? ' Version 3 has "configurations" in place of "dependencies".' : "";
    const missing = `There is nothing to build.${habit} Give "configurations" an item with a "context" and a "platform".`;
    const field = data.need("configurations", missing);
    const items = field.items();
    if (field.isPresent && items.length === 0 && (field.isEmpty || field.node?.kind === "list"))
        field.error(missing);
    checkDashes(field, CONFIGURATION_KEYS);
    const seen = new Map();
    return items.map((item) => {
        const set = readIfRequested(item, (0,node/* textAt */.$6)(item.node, "context"), requested, (one) => readConfiguration(one, baseModule));
        if (!set.context)
            return set;
        const earlier = seen.get(set.context);
        const duplicate = `The context ${(0,node/* quoted */.TL)(set.context)} is already used on line ${earlier?.line}. Give each its own.`;
        if (earlier)
            (set.leftOut ? item.lenient() : item).get("context").error(duplicate);
        else
            seen.set(set.context, item.get("context").at);
        return set;
    });
}
function readConfiguration(item, baseModule) {
    item.withKeys(CONFIGURATION_KEYS, FOREIGN_TO_CONFIGURATION);
    const contextField = item.need("context", 'This configuration has no "context". Add one, such as "context: el9".');
    const context = contextField.text();
    if (context !== undefined)
        checkContext(contextField, context, PACKAGER_CONTEXT);
    const owner = context === undefined ? "This configuration" : `The configuration ${(0,node/* quoted */.TL)(context)}`;
    const [required] = read_dependencies/* SIDES */.BV.flatMap((key) => (item.get(key).get(baseModule).isPresent ? key : []));
    const habit = required ? ` In version 3 it has a key of its own, outside "${required}".` : "";
    const missing = `${owner} has no "platform".${habit} Name the one stream to build on, such as "platform: el9".`;
    const platform = item.need("platform", missing);
    if (platform.isPresent && platform.isEmpty)
        platform.error(missing);
    const stream = readPlatform(platform);
    const side = (key) => {
        const requirements = (0,read_dependencies/* readRequirements */.F2)(item.get(key));
        if (stream === undefined)
            return requirements;
        const own = requirements.get(baseModule);
        if (own && own.streams.join() !== stream) {
            const cause = `${owner} is for the platform ${(0,node/* quoted */.TL)(stream)}, but its ${key} say otherwise.`;
            item
                .get(key)
                .get(baseModule)
                .error(`${cause} Remove ${(0,node/* quoted */.TL)(baseModule)} there.`);
        }
        return new Map(requirements).set(baseModule, { streams: [stream], at: platform.at });
    };
    const buildopts = item.get("buildopts");
    const set = {
        context: context ?? "",
        buildrequires: side("buildrequires"),
        requires: side("requires"),
        buildopts: buildopts.isPresent ? (0,read_content/* readBuildOptions */.V)(buildopts) : undefined,
        at: item.at,
    };
    return checkStatic(item, set, "Version 3 takes exactly one stream: write a configuration for each that you want.");
}
function readPlatform(field) {
    const isList = field.node?.kind === "list";
    const streams = field.node?.kind === "text" ? (field.node.text.match(/[^,]+/g) ?? []) : isList ? field.texts() : [];
    if (!isList && (streams.length === 0 || isOneStream(streams)))
        return field.name("platform stream");
    const example = `"platform: ${streams.find((stream) => !stream.startsWith("-")) ?? "el9"}"`;
    const fix = isOneStream(streams) ? `Write ${example}.` : `Write a configuration for each platform, as in ${example}.`;
    field.error(`In version 3, "platform" is one stream, not a list or an exclusion. ${fix}`);
    return undefined;
}
function checkContext(field, context, { pattern, words }) {
    if (!pattern.test(context))
        field.error(`${(0,node/* quoted */.TL)(context)} is not a valid context. Use ${words}.`);
}
function checkStatic(field, set, fix) {
    for (const side of read_dependencies/* SIDES */.BV) {
        for (const [name, { streams, at }] of set[side]) {
            if (isOneStream(streams))
                continue;
            const cause = `The static context ${(0,node/* quoted */.TL)(set.context)} ${side} ${(0,node/* quoted */.TL)(name)} as [${streams.join(", ")}]`;
            field.error(`${cause}, but a static context is not expanded. ${fix}`, at);
        }
    }
    return set;
}
function isOneStream(streams) {
    return streams.length === 1 && !streams[0]?.startsWith("-");
}

;// CONCATENATED MODULE: ./src/formats/modulemd/read-source.ts







const MAX_SOURCE_BYTES = read_file/* MAX_FILE_BYTES */.g;
/**
 * Reads a packager's file strictly, and gives nothing if it reported an error. A configuration's `platform`
 * becomes a requirement on `baseModule`. Where `contexts` are asked for, a fault in another one is only a warning.
 */
function readSource(bytes, file, problems, baseModule = "platform", contexts = []) {
    return (0,read_file/* readYamlFile */.k)(bytes, file, problems, (documents, found, text) => {
        const document = theModule(documents, file, found);
        if (!document)
            return undefined;
        const root = new field/* Field */.D("(top level)", document.at, document, found).withKeys(["document", "version", "data"]);
        const format = (0,modulemd_format/* readFormat */.C$)(root);
        if (!format)
            return undefined;
        const data = root.need("data", 'The key "data" is missing. Put the fields of the module under it.');
        if (!data.isPresent)
            return undefined;
        const content = (0,read_content/* readContent */.c)(data.withKeys(modulemd_format/* DATA_KEYS */.yf[format], modulemd_format/* FOREIGN_KEYS */.m_[format]), format);
        const sets = readSets(data, format, baseModule, contexts);
        const components = data.get("components");
        checkComponents(components, content, sets);
        checkReserved(data);
        const staticContext = sets.some(({ context }) => context !== undefined);
        const places = {
            fields: keyPlaces(data),
            rpms: components.get("rpms").mapChildren(componentPlace),
            modules: components.get("modules").mapChildren(componentPlace),
        };
        return { file, text, module: { ...content, staticContext, xmd: withoutContexts(content.xmd) }, sets, places };
    });
}
function theModule(documents, file, problems) {
    const main = documents.find((document) => (0,modulemd_format/* isModuleKind */.by)((0,node/* textAt */.$6)(document, "document"))) ?? documents[0];
    for (const other of documents.filter((document) => document !== main)) {
        const kind = (0,node/* textAt */.$6)(other, "document");
        const what = kind === undefined ? "another document" : `another document, a ${(0,node/* quoted */.TL)(kind)}`;
        problems.error(`A source holds one module, but here starts ${what}. Move it to a file of its own.`, other.at);
    }
    if (main?.kind === "map")
        return main;
    const cause = main ? `The file is ${(0,node/* describeNode */.WQ)(main)}, not a modulemd document.` : "The file is empty.";
    problems.error(`${cause} A source starts with "document: modulemd".`, main?.at ?? { file, line: 1, column: 1 });
    return undefined;
}
function checkReserved(data) {
    // Whether "context" counts depends on the sets.
    for (const key of modulemd_format/* BUILT_KEYS */.U7)
        if (key !== "context")
            ignore(data.get(key), "the build sets it");
    const mbs = data.get("xmd").get("mbs");
    if (mbs.isPresent)
        mbs.error('"xmd.mbs" is reserved for what the build records. Remove it from the source.');
}
function withoutContexts(xmd) {
    const options = xmd.get("mbs_options");
    if (!(options instanceof Map) || !options.has("contexts"))
        return xmd;
    const others = new Map(options);
    others.delete("contexts");
    const result = new Map(xmd).set("mbs_options", others);
    if (others.size === 0)
        result.delete("mbs_options");
    return result;
}
function keyPlaces({ node }) {
    return new Map(node?.kind === "map" ? [...node.entries].map(([key, { at }]) => [key, at]) : []);
}
function componentPlace(field) {
    return { at: field.at, fields: keyPlaces(field) };
}


/***/ }),

/***/ 45656:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ EMPTY_REPORT)
/* harmony export */ });
const EMPTY_REPORT = {
    module: null,
    changed: false,
    builds: [],
    overrides: [],
    sets: [],
    skipped: [],
    problems: [],
};


/***/ }),

/***/ 95280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ modulemdArchOf),
/* harmony export */   Mh: () => (/* binding */ specAllows),
/* harmony export */   Ns: () => (/* binding */ baseArchOf),
/* harmony export */   QF: () => (/* binding */ multilibArchesOf),
/* harmony export */   zD: () => (/* binding */ coversArch)
/* harmony export */ });
const X86_32 = ["i386", "i486", "i586", "i686", "athlon"];
/** Names that stand for one kind of machine. Tags, specs and modules do not agree on which of them to use. */
const FAMILIES = [
    X86_32,
    ["armhfp", "armv6hl", "armv7hl", "armv7hnl"],
    ["arm", "armv5tel", "armv5tejl", "armv6l", "armv7l"],
    ["ppc64", "ppc64p7"],
];
const MULTILIB = new Map([
    ["x86_64", X86_32],
    ["ppc64", ["ppc"]],
    ["s390x", ["s390"]],
]);
/** What a modulemd's `arch` calls these of Koji's, as in MBS. */
const IN_MODULEMD = { armhfp: "armv7hnl", i386: "i686" };
function modulemdArchOf(arch) {
    return IN_MODULEMD[arch] ?? arch;
}
/** The name that Koji puts for `$arch` in an external repository's address. */
function baseArchOf(arch) {
    return FAMILIES.find((members) => members.includes(arch))?.[0] ?? arch;
}
/** Whether the list has `arch`, or another of its family. */
function coversArch(list, arch) {
    const family = FAMILIES.find((members) => members.includes(arch)) ?? [arch];
    return family.some((member) => list.includes(member));
}
/** The 32-bit architectures whose packages can be installed beside those of `arch`. */
function multilibArchesOf(arch) {
    return MULTILIB.get(arch) ?? [];
}
function specAllows({ excludeArch, exclusiveArch }, arch) {
    // "noarch" there only lets Koji build the package, and names no machine.
    const exclusive = exclusiveArch.filter((one) => one !== "noarch");
    return !coversArch(excludeArch, arch) && (exclusive.length === 0 || coversArch(exclusive, arch));
}


/***/ }),

/***/ 706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);


/** A file's text with `\n` line ends and no byte order mark, from UTF-8 or UTF-16. */
function decodeText(bytes, file) {
    const order = utf16Order(bytes);
    const decoded = order ? decodeUtf16(bytes, order) : bytes.toString("utf8");
    const text = decoded.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0) {
        const message = "The file holds binary data (a NUL byte), not text. Give a YAML file, saved as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, nul, file));
    }
    if (order && (bytes.length % 2 === 1 || /\p{Surrogate}/u.test(text))) {
        const message = "The file looks like UTF-16, but it is damaged or cut off. Save it again as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, text.search(/\p{Surrogate}|$/u), file));
    }
    if (!order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const message = "This line is not UTF-8; the file may be Latin-1 or Windows-1252. Save it as UTF-8.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, placeAt(text, text.indexOf("\uFFFD"), file));
    }
    return text;
}
/** Without a byte order mark, YAML tells the order by the zero byte of the first character, which is ASCII. */
function utf16Order([first, second]) {
    if (first === undefined || second === undefined)
        return undefined;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return "little";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return "big";
    return undefined;
}
function decodeUtf16(bytes, order) {
    const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
}
function placeAt(text, offset, file) {
    let line = 1;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
        line++;
        start = end + 1;
    }
    return { file, line, column: offset - start + 1 };
}


/***/ }),

/***/ 82899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23501);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41906);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(706);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96099);





/** The limit on a source or a settings file. */
const MAX_FILE_BYTES = 8 * _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const MAX_PROBLEMS = 1000;
/** Reads a file that a person wrote. Its problems are added in line order, and after an error there is no value. */
function readYamlFile(bytes, file, problems, interpret) {
    const found = new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .Problems */ .Z();
    let value;
    try {
        if (bytes.length > MAX_FILE_BYTES) {
            const limit = `${MAX_FILE_BYTES / _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6} MiB`;
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The file is larger than the limit of ${limit}. Check that it is the right one.`, { file });
        }
        const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, file);
        const documents = (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(text, file, found);
        if (!found.hasErrors)
            value = interpret(documents, found, text);
    }
    catch (error) {
        if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz))
            throw error;
        found.add(error.problem);
    }
    const inOrder = found.list.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    for (const problem of inOrder.slice(0, MAX_PROBLEMS))
        problems.add(problem);
    const rest = inOrder.slice(MAX_PROBLEMS);
    const worst = rest.find(({ severity }) => severity === "error") ?? rest[0];
    if (worst)
        problems.add({ ...worst, message: `${worst.message} Past ${MAX_PROBLEMS} problems, others are not listed.` });
    return found.hasErrors ? undefined : value;
}


/***/ }),

/***/ 48631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   hi: () => (/* binding */ saveRecord),
/* harmony export */   j4: () => (/* binding */ fileStemOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82048);
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44404);
/* harmony import */ var _system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52993);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69167);










const RECORD_NAME = /\.json$/i;
function visibleNames(absolute) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(absolute).filter((name) => !name.startsWith(".") || RECORD_NAME.test(name)));
}
function absenceWarning(directory, host) {
    let neighbours = [];
    try {
        neighbours = visibleNames(host.resolvePath((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory)));
    }
    catch {
        // The parent is not there either, so there is nothing to suggest.
    }
    const meant = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_6__/* .nearest */ .pA)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(directory), neighbours);
    const fix = meant === undefined
        ? `Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}, unless no build has made it yet.`
        : `Did you mean "${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory), meant)}"?`;
    return `The history directory ${directory} does not exist, so no earlier build is read from it. ${fix}`;
}
function recordFiles(directory, host, problems) {
    const absolute = host.resolvePath(directory);
    let names;
    try {
        names = visibleNames(absolute);
    }
    catch (error) {
        if ((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) !== "ENOENT") {
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`Cannot read the history directory, ${directory}: ${(0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error)}.`);
        }
        problems.warn(absenceWarning(directory, host));
        return [];
    }
    const records = names.filter((name) => RECORD_NAME.test(name));
    if (records.length === 0 && names.length > 0) {
        problems.warn(`The history directory ${directory} has ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(names, "and", 3)}, but no build record, whose name would end in .json. Check ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_8__/* .optionLabel */ .e)(host, "history")}.`);
    }
    return records;
}
async function readRecord(path) {
    const { parseRecord } = await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(4381)]).then(__webpack_require__.bind(__webpack_require__, 4381));
    try {
        return parseRecord((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8"));
    }
    catch (error) {
        return { flaw: (0,_system_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileErrorCause */ .iH)(error) };
    }
}
/** Every record in the directory, which need not exist yet. What cannot be used is passed over and left in place. */
async function readHistory(directory, host, problems) {
    const records = [];
    for (const name of recordFiles(directory, host, problems)) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, name);
        const parsed = await readRecord(host.resolvePath(file));
        if ("record" in parsed)
            records.push(parsed.record);
        else
            problems.warn(`The build record ${name} is passed over, because ${parsed.flaw}. It is left in place.`, { file });
    }
    return records;
}
/** A name that is safe on every file system. The digest keeps apart what the clean-up makes alike. */
function fileStemOf({ nsvc, scratch }) {
    const readable = nsvc.replace(/[^\w.+-]/g, "-").slice(0, 180);
    return `${readable}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(nsvc).digest("hex").slice(0, 6)}${scratch ? "-scratch" : ""}`;
}
/** Saves a record whole. A damaged file, or one of a newer format, is never written over. */
async function saveRecord(directory, record, host) {
    for (let attempt = 1;; attempt++) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, `${fileStemOf(record)}${attempt > 1 ? `.${attempt}` : ""}.json`);
        const path = host.resolvePath(file);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && !("record" in (await readRecord(path))))
            continue;
        return (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeUserFile */ .fL)(file, `${JSON.stringify(record, null, 2)}\n`, host);
    }
}


/***/ }),

/***/ 70025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ compilePattern),
  j: () => (/* binding */ searchPattern)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
;// CONCATENATED MODULE: ./src/options/settings/python-regex.ts
// Python's regular expressions in JavaScript's syntax. Only case folding is left to a flag: Node 20 has no flags
// that hold for one group, and its `.`, `$`, `\d` and `\w` mean something else.
const GLOBAL_FLAGS = /^(?:\(\?[aimsux]+\))+/;
const TOKENS = [
    /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|0[0-7]{0,2}|[0-7]{3}|\d\d?|.)/, // an escape
    /\[\^?\]?(?:\\.|[^\]\\])*\]/, // a class
    /\(\?(?:#[^)]*\)|P<\w+>|P=\w+\)|[aimsux]*(?:-[imsx]+)?:|<?[=!])?/, // what starts with "(?"
    /\{\d*,\d*\}|\{\d+\}/, // a count
    /./,
];
const CLASS_MEMBER = /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|[0-7]{1,3}|.)|./gsu;
const CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const ANY = "[\\s\\S]";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** Throws a SyntaxError, with the cause alone as its message, where Python would or where there is no equivalent. */
function compilePython(pattern) {
    const prefix = GLOBAL_FLAGS.exec(pattern)?.[0] ?? "";
    const foldsThroughout = prefix.includes("i") && !/\(\?[a-z]*-[msx]*i/.test(pattern);
    const flags = foldsThroughout ? prefix.replaceAll("i", "") : prefix;
    const source = translate(pattern.slice(prefix.length), flags);
    try {
        return new RegExp(source, foldsThroughout ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the user never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
function translate(pattern, outerFlags) {
    /** The flags of each open group. */
    const scopes = [outerFlags];
    const groups = [];
    const tokens = new RegExp(TOKENS.map(({ source }) => source).join("|"), "suy");
    let source = "";
    for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
        const [token] = match;
        const flags = scopes.at(-1) ?? "";
        if (token.startsWith("(?#") || (flags.includes("x") && /^[ \t-\r]$/.test(token)))
            continue;
        if (flags.includes("x") && token === "#") {
            tokens.lastIndex = `${pattern}\n`.indexOf("\n", match.index);
        }
        else if (token.startsWith("(?P=")) {
            const number = groups.indexOf(token.slice(4, -1)) + 1;
            source += backReference(number, groups, token);
        }
        else if (/^\\[1-9]\d?$/.test(token)) {
            source += backReference(Number(token.slice(1)), groups, token);
        }
        else if (token.startsWith("(")) {
            scopes.push(flagsInside(token, flags));
            source += openGroup(token, groups);
        }
        else {
            if (token === ")")
                scopes.pop();
            source += translateAtom(token, flags);
        }
    }
    return source;
}
function backReference(number, groups, token) {
    if (number < 1 || number > groups.length)
        throw new SyntaxError(`${token} refers to no earlier group`);
    return `(?:\\${number})`;
}
function flagsInside(opener, outer) {
    const [, added = "", removed = ""] = /^\(\?([a-z]*)-?([a-z]*):$/.exec(opener) ?? [];
    return [...outer, ...added].filter((flag) => !removed.includes(flag)).join("");
}
function openGroup(opener, groups) {
    if (opener === "(?") {
        throw new SyntaxError('"(?" starts nothing that is supported; flags go first, and a name is written (?P<name>...)');
    }
    if (opener.endsWith(":"))
        return "(?:";
    if (opener !== "(" && !opener.startsWith("(?P<"))
        return opener;
    const name = opener === "(" ? undefined : opener.slice(4, -1);
    if (name !== undefined && groups.includes(name))
        throw new SyntaxError(`two groups are named ${name}`);
    groups.push(name);
    return "(";
}
function translateAtom(token, flags) {
    const word = shorthand("\\w", flags);
    switch (token) {
        case ".":
            return flags.includes("s") ? ANY : "[^\\n]";
        case "^":
            return flags.includes("m") ? "(?<![^\\n])" : "^";
        case "$":
            return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
        case "\\A":
            return "^";
        case "\\Z":
        case "\\z":
            return "$";
        case "\\b":
            return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
        case "\\B":
            return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
        case "[":
            throw new SyntaxError('a "[" is never closed');
        case "\\":
            throw new SyntaxError("it ends in a backslash");
    }
    if (/^[)|*+?]$/.test(token))
        return token;
    if (/^\{./.test(token))
        return token.replace("{,", "{0,");
    if (token.startsWith("["))
        return characterClass(token, flags);
    return shorthand(token, flags) ?? `[${range(codeOf(token), codeOf(token), flags)}]`;
}
/** As a lookahead over alternatives, because a JavaScript class cannot hold Python's `\W`. */
function characterClass(token, flags) {
    const isNegated = token.startsWith("[^");
    const members = [...(token.slice(isNegated ? 2 : 1, -1).match(CLASS_MEMBER) ?? [])];
    if (members.length === 0)
        throw new SyntaxError('a "[" is never closed');
    const choices = [];
    for (let first = members.shift(); first !== undefined; first = members.shift()) {
        const last = members[0] === "-" && members.length > 1 ? members.splice(0, 2)[1] : undefined;
        const named = last === undefined ? shorthand(first, flags) : undefined;
        choices.push(named ?? `[${range(codeOf(first), codeOf(last ?? first), flags)}]`);
    }
    return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})${ANY})`;
}
function shorthand(token, flags) {
    if (!/^\\[dsw]$/i.test(token))
        return undefined;
    const members = flags.includes("a")
        ? { d: "0-9", s: " \\t-\\r", w: "\\w" }
        : { d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f", w: "\\p{L}\\p{N}_" };
    const letter = token.slice(1);
    return `[${letter === letter.toLowerCase() ? "" : "^"}${members[letter.toLowerCase()]}]`;
}
/** The inside of a class, with the other case of its ASCII letters under the flag `i`. */
function range(low, high, flags) {
    const isInside = (letter) => letter.charCodeAt(0) >= low && letter.charCodeAt(0) <= high;
    const letters = flags.includes("i") ? [...LETTERS].filter(isInside).join("") : "";
    return `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}${letters.toLowerCase()}${letters.toUpperCase()}`;
}
/** The character that a literal or an escape stands for. */
function codeOf(token) {
    const body = token.replace(/^\\(?=.)/s, "");
    if (body === token || !/^[A-Za-z0-9]/.test(body))
        return body.codePointAt(0) ?? 0;
    if (/^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})$/.test(body))
        return Number.parseInt(body.slice(1), 16);
    if (/^[0-7]+$/.test(body))
        return Number.parseInt(body, 8);
    const control = CONTROLS[body];
    if (control === undefined)
        throw new SyntaxError(`the escape ${token} is not supported there`);
    return control;
}

;// CONCATENATED MODULE: ./src/options/settings/patterns.ts




const TIME_LIMIT_SECONDS = 2;
const MAX_LENGTH = 4096;
/** Throws an InputError that says what is wrong with a pattern in Python's syntax. */
function compilePattern(pattern, at) {
    try {
        if (pattern.length > MAX_LENGTH)
            throw new SyntaxError(`it is longer than the limit of ${MAX_LENGTH} characters`);
        return compilePython(pattern);
    }
    catch (error) {
        const fix = "Write it in the syntax of Python's re, in single quotes.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} is not valid: ${(0,failure/* messageOf */.bD)(error)}. ${fix}`, at);
    }
}
/** The groups of the first match, from group 1, as Python's `re.search(pattern, text).groups()`; or undefined. */
function searchPattern(pattern, text, at) {
    const regex = compilePattern(pattern, at);
    try {
        // Only a script's time limit can stop a regular expression that backtracks without end.
        const search = () => regex.exec(text);
        const match = (0,external_node_vm_.runInNewContext)("search()", { search }, { timeout: TIME_LIMIT_SECONDS * 1000 });
        return match?.slice(1);
    }
    catch (error) {
        // The error belongs to the script's context, so it is no instance of this one's Error.
        const cause = String(error).includes("timed out")
            ? `took longer than the limit of ${TIME_LIMIT_SECONDS} seconds`
            : "is too complex to run";
        const fix = "Simplify it, and avoid a repeat inside a repeat, such as (a+)+.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} ${cause} on ${(0,node/* quoted */.TL)(text)}. ${fix}`, at);
    }
}


/***/ }),

/***/ 32845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ DEFAULT_SETTINGS)
/* harmony export */ });
const DEFAULT_SETTINGS = {
    platforms: {},
    "infer-platforms": false,
    "base-module-names": ["platform"],
    "allow-only-compatible-base-modules": true,
    "max-combinations": 4096,
    "br-stream-override-module": "platform",
    "br-stream-override-regexes": [],
    "br-stream-override-map": {},
    "rpms-allow-repository": false,
    "modules-allow-repository": false,
    "rebuild-strategy": "changed-and-after",
    "rebuild-strategy-allow-override": false,
    "rebuild-strategies-allowed": ["all", "changed-and-after", "only-changed", "affected"],
    "rebuild-for-platform": [],
    "reuse-rules": "strict",
    "reuse-by": "commit",
    "modules-allow-scratch": false,
    "scratch-build-only-branches": [],
    "num-concurrent-builds": 50,
    "default-dist-tag-prefix": "module+",
    "koji-build-priority": 10,
    "koji-tag-permission": "tag",
    "koji-tag-extra-opts": {
        "mock.package_manager": "dnf",
        "mock.new_chroot": 0,
        "mock.yum.module_hotfixes": 1,
    },
    "koji-cg-tag-build": true,
    "koji-cg-devel-module": true,
    "koji-cg-build-tag-template": "{}-modular-updates-candidate",
    "koji-cg-default-build-tag": "modular-updates-candidate",
};


/***/ }),

/***/ 16739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ setupOfRecord),
/* harmony export */   Fj: () => (/* binding */ blockedPackagesOf),
/* harmony export */   G5: () => (/* binding */ mbsOption),
/* harmony export */   Nf: () => (/* binding */ setupOf),
/* harmony export */   cO: () => (/* binding */ addedByProfiles),
/* harmony export */   nS: () => (/* binding */ profilePackages),
/* harmony export */   oC: () => (/* binding */ BUILDROOT_PROFILES),
/* harmony export */   v3: () => (/* binding */ setupDifference)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);


/** The two profiles that can join buildroots, each with the component's flag that brings it in. */
const BUILDROOT_PROFILES = [
    ["buildroot", "buildroot"],
    ["srpm-buildroot", "srpmBuildroot"],
];
function below(value, ...path) {
    return path.reduce((found, key) => (found instanceof Map ? found.get(key) : undefined), value);
}
/** An option under `xmd.mbs_options`, where packagers steer MBS. */
function mbsOption({ xmd }, name) {
    return below(xmd, "mbs_options", name);
}
function blockedPackagesOf(module) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)([mbsOption(module, "blocked_packages")].flat().filter((name) => typeof name === "string"));
}
/** What one of the two profiles adds to a buildroot that can see these components. */
function profilePackages(module, visible, [profile, flag]) {
    return visible.some(({ definition }) => definition[flag]) ? (module.profiles.get(profile)?.rpms ?? []) : [];
}
function byProfile(namesOf) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)(BUILDROOT_PROFILES.flatMap((profile) => namesOf(profile).map((name) => `${profile[0]}:${name}`)));
}
/** What both profiles add to a buildroot that can see these components, as `profile:package`. */
function profileOf(module, visible) {
    return byProfile((profile) => profilePackages(module, visible, profile));
}
/** Like `profileOf`, with the dependencies' profiles. The platform's are a part of the setup. */
function addedByProfiles({ module, variant, dependencies }, visible) {
    const members = dependencies.filter(({ name }) => name !== variant.platform.name);
    return byProfile((profile) => [
        ...profilePackages(module, visible, profile),
        ...members.flatMap(({ details }) => details[profile[1]]),
    ]);
}
function setupOf(module, components, platform) {
    return {
        ...(platform?.kojiTag !== undefined && { platformTag: platform.kojiTag }),
        ...(platform && { platformGroups: byProfile(([, group]) => platform[group]) }),
        flags: byProfile(([, flag]) => components.filter(({ definition }) => definition[flag]).map(({ name }) => name)),
        profiles: profileOf(module, components),
        blocked: blockedPackagesOf(module),
    };
}
/** A record without the field still has most of it in its modulemd. Undefined if that cannot be read. */
async function setupOfRecord(record, base) {
    if (record.buildrootSetup)
        return record.buildrootSetup;
    try {
        const module = (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 26179))).readModule(record.modulemd, record.nsvc);
        const components = [...module.rpms].map(([name, definition]) => ({ name, definition }));
        const tag = below(module.xmd, "mbs", "buildrequires", base, "koji_tag");
        return { ...setupOf(module, components), ...(typeof tag === "string" && { platformTag: tag }) };
    }
    catch (error) {
        if (error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz)
            return undefined;
        throw error;
    }
}
/** The second half of a sentence. Another platform is bound to have another tag, so there that does not count. */
function setupDifference(before, now, isSamePlatform) {
    if (!before)
        return undefined;
    if (!(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sameSet */ .XV)(before.flags, now.flags))
        return "buildroot or srpm-buildroot changed on a component";
    if (!(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sameSet */ .XV)(before.profiles, now.profiles))
        return "the profile buildroot or srpm-buildroot changed";
    if (!(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sameSet */ .XV)(before.blocked, now.blocked))
        return "blocked_packages changed";
    if (!isSamePlatform)
        return undefined;
    if (before.platformTag && now.platformTag && before.platformTag !== now.platformTag)
        return `the platform's tag changed from ${before.platformTag} to ${now.platformTag}`;
    const [groups, groupsNow] = [before.platformGroups, now.platformGroups];
    return groups && groupsNow && !(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sameSet */ .XV)(groups, groupsNow) ? "the platform's package groups changed" : undefined;
}


/***/ }),

/***/ 65630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C1: () => (/* binding */ checkSize),
  Ng: () => (/* binding */ openContexts),
  _x: () => (/* binding */ planContexts)
});

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host_host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/plan/buildroot-setup.ts
var buildroot_setup = __webpack_require__(16739);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/plan/reuse/decide.ts
var reuse_decide = __webpack_require__(38890);
// EXTERNAL MODULE: ./src/plan/steps.ts
var plan_steps = __webpack_require__(62960);
;// CONCATENATED MODULE: ./src/plan/compare-builds.ts
// Decides one context's components against one earlier build: on its record's word, and then on the builder's.




const STARTED = "an earlier run of this build had started it";
/** Whether reuse from this build may keep components that saw other buildroots, by the user's choice. */
function isUnchecked(earlier, { subject, strategy }) {
    const { unfinished } = subject;
    if (strategy === "only-changed" || (unfinished?.strategy === "only-changed" && unfinished.kept.size > 0))
        return true;
    if (!earlier || earlier !== subject.named)
        return false;
    const isPatchwork = earlier.strategy === "only-changed" && strategy !== "affected";
    return isPatchwork || earlier.buildContext !== subject.variant.buildContext;
}
/**
 * What others were built against in an earlier run cannot be swapped, whatever this run would choose. If the builder
 * refuses such a build, it and those of the later batches, which may have seen it, are left to the strategy.
 */
function withKeptBuilds(decided, unfinished, refusals) {
    const refused = decided.filter(({ name }) => unfinished?.kept.has(name) && refusals.has(name));
    return decided.map((component) => {
        const kept = unfinished?.kept.get(component.name);
        if (!kept || kept.nvr === component.nvr || refusals.has(component.name))
            return component;
        return refused.some(({ batch }) => batch < component.batch)
            ? component
            : (0,reuse_decide/* reuseAnyway */.GT)(component, kept.nvr, kept.commit);
    });
}
/** A local build shows a component only what its `buildafter` leads to, which its batch does not say. */
async function reordered({ modulemd, nsvc }, { components }) {
    if (!modulemd.includes("buildafter") && components.every(({ definition }) => definition.buildafter.length === 0))
        return new Map();
    const { rpms } = (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 26179))).readModule(modulemd, nsvc);
    const changed = components.filter(({ name, definition: { buildafter } }) => !(0,order/* sameSet */.XV)(buildafter, rpms.get(name)?.buildafter ?? buildafter));
    return new Map(changed.map(({ name }) => [name, "its buildafter changed"]));
}
async function deciderFor(earlier, { subject, strategy: own, git, isLocal }) {
    const { variant, settings, setup, components, macros } = subject;
    const isSamePlatform = earlier.buildContext === variant.buildContext;
    const byContent = settings["reuse-by"] === "content" ? git : undefined;
    const question = {
        ...subject,
        earlier,
        setupChange: (0,buildroot_setup/* setupDifference */.v3)(await (0,buildroot_setup/* setupOfRecord */.A)(earlier, variant.platform.name), setup, isSamePlatform),
        rules: settings["reuse-rules"],
        content: (await byContent?.verdictsOn(earlier, components, macros)) ?? new Map(),
    };
    const moved = isLocal ? await reordered(earlier, subject) : [];
    return (refusals, strategy = own) => (0,reuse_decide/* decideReuse */.p9)({
        ...question,
        strategy,
        refusals: strategy === "changed-and-after" ? new Map([...moved, ...refusals]) : refusals,
    });
}
/** `why` says why there is no earlier build, if there is none: the second half of a sentence. */
async function compareWith(earlier, why, comparing) {
    const { subject, strategy, builder } = comparing;
    const { unfinished } = subject;
    const decide = earlier
        ? await deciderFor(earlier, comparing)
        : () => (0,reuse_decide/* buildEverything */.u1)(subject.components, why);
    const started = new Map([...(unfinished?.started ?? [])].map((name) => [name, STARTED]));
    const isAffected = strategy === "affected" && earlier !== undefined;
    const claimed = withKeptBuilds(decide(isAffected ? new Map() : started), unfinished, new Map());
    if (!claimed.some(({ action }) => action === "reuse"))
        return { components: claimed };
    const inspection = await builder?.inspect({
        ...subject,
        decided: claimed,
        checksBuildroots: !isUnchecked(earlier, comparing),
        compared: isAffected ? earlier.components.flatMap(({ nvr }) => nvr ?? []) : undefined,
    });
    if (!inspection && !isAffected && earlier?.evidence === undefined)
        return { components: claimed };
    const { evidenceOn, affectedQuestion, platformRefusals } = await __webpack_require__.e(/* import() */ 3620).then(__webpack_require__.bind(__webpack_require__, 63620));
    const { AffectedDecider } = await __webpack_require__.e(/* import() */ 4848).then(__webpack_require__.bind(__webpack_require__, 14848));
    const evidence = evidenceOn(earlier, inspection);
    // The platform may move at any time, so what is settled follows it only in the next version.
    const unsettled = claimed.filter(({ name }) => !unfinished?.kept.has(name));
    const refusals = new Map([
        ...started,
        ...(await platformRefusals(unsettled, evidence, subject.settings["rebuild-for-platform"], inspection)),
        ...(inspection?.refusals ?? []),
    ]);
    const steps = inspection?.steps ?? (0,plan_steps/* stepsOf */.B)(subject.components);
    const affected = (candidates, from) => new AffectedDecider({
        ...affectedQuestion(subject, evidence, from),
        ...{ candidates, refusals, earlier: earlier?.components ?? [] },
        settled: withKeptBuilds(candidates, unfinished, refusals).filter((one, i) => one !== candidates[i]),
    });
    const under = async (other) => other === "affected" ? affected(decide(new Map(), other), undefined).predict(steps) : decide(started, other);
    if (!isAffected)
        return { components: withKeptBuilds(decide(refusals), unfinished, refusals), evidence, under };
    const decider = affected(decide(new Map()), inspection);
    return { components: await decider.predict(steps), evidence, decider, under };
}

// EXTERNAL MODULE: ./src/plan/expand/context-hash.ts
var context_hash = __webpack_require__(23536);
// EXTERNAL MODULE: ./src/plan/reuse/earlier-build.ts
var earlier_build = __webpack_require__(17257);
;// CONCATENATED MODULE: ./src/plan/choose-reuse.ts






const MOST_UNFINISHED = 5;
function wantedBy({ variant, lowerPlatforms }, strategy, planning) {
    const lower = planning.settings["reuse-rules"] === "relaxed" && strategy !== "affected" ? lowerPlatforms : [];
    const contexts = [
        { buildContext: variant.buildContext },
        ...lower.map((platform) => ({
            buildContext: (0,context_hash/* buildContextOf */.N$)([platform, ...variant.members]),
            lowerPlatform: platform.stream,
        })),
    ];
    return {
        name: variant.name,
        stream: variant.stream,
        strategy,
        contexts,
        isLocal: planning.request.local !== undefined,
    };
}
function findOrdinary({ subject, wanted, history }) {
    if (wanted.strategy === "all")
        return { record: undefined, why: "the rebuild strategy is all" };
    if (subject.named)
        return { record: subject.named, why: "it was asked for by name" };
    return (0,earlier_build/* findEarlierBuild */.EO)(history.records, wanted);
}
/** A failed build may have more to offer than the last finished one, or, once an edit is undone, less. */
async function ordinaryChoice(choosing) {
    const { subject, wanted, history } = choosing;
    const finished = findOrdinary(choosing);
    let best = await choiceFrom(finished, choosing);
    if (wanted.strategy === "all" || subject.named)
        return best;
    const others = history.records.filter(({ nsvc }) => nsvc !== (0,modulemd_nsvc/* formatNsvc */.yB)(subject.variant));
    for (const record of (0,earlier_build/* unfinishedBuilds */.dM)(others, wanted, finished.record).slice(0, MOST_UNFINISHED)) {
        const choice = await choiceFrom({ record, why: "it did not finish, but has the most to reuse" }, choosing);
        if ((0,reuse_decide/* savedBy */.l8)(choice.components) > (0,reuse_decide/* savedBy */.l8)(best.components))
            best = choice;
    }
    return best;
}
async function choiceFrom({ record, why }, choosing) {
    return {
        reusedFrom: record?.nsvc ?? null,
        reuseNotes: [record ? `Compared with ${record.nsvc}: ${why}.` : `Nothing is reused: ${why}.`],
        ...(await compareWith(record, why, choosing)),
    };
}
async function bestChoice(choosing) {
    const { subject, wanted, history } = choosing;
    const { references, git } = history;
    const ordinary = await ordinaryChoice(choosing);
    if (!references || !git || subject.named || wanted.strategy === "all")
        return ordinary;
    // A local build would download a reference only to find that it saves nothing.
    if (wanted.isLocal && (0,reuse_decide/* savedBy */.l8)(ordinary.components) === ordinary.components.length)
        return ordinary;
    const { findReference, weighReference } = await __webpack_require__.e(/* import() */ 9537).then(__webpack_require__.bind(__webpack_require__, 29537));
    const { record, passedOver } = await findReference({
        wanted,
        candidates: () => references.of(wanted.name, wanted.stream),
        objectionTo: (candidate) => git.objectionTo(candidate, subject.components),
    });
    const none = references.isLost ? "The reference store could not be read." : "The store has no reference that fits.";
    if (!record)
        return { ...ordinary, reuseNotes: [...ordinary.reuseNotes, none, ...passedOver] };
    const decision = await compareWith(record, "", { ...choosing, subject: { ...subject, reference: record } });
    const choice = weighReference(ordinary, record.nsvc, decision.components);
    const chosen = choice.components === decision.components ? decision : ordinary;
    return { ...chosen, ...choice, reuseNotes: [...choice.reuseNotes, ...passedOver] };
}
/** What `affected` saves over the configured strategy, or in a plan, what it would. */
async function savingNotes({ components, under }, { strategy, planning }) {
    const configured = planning.settings["rebuild-strategy"];
    const namesOf = (decided) => decided.filter(({ action }) => action !== "reuse").map(({ name }) => name);
    const own = namesOf(components);
    if (!under || planning.toBuild || strategy === "only-changed")
        return [];
    if (strategy === "affected") {
        const other = configured === "affected" || configured === "only-changed" ? "changed-and-after" : configured;
        const saved = (other === "all" ? components : namesOf(await under(other))).length - own.length;
        return saved > 0 ? [`The strategy affected saves ${(0,prose/* counted */.hS)(saved, "build")} over ${other}.`] : [];
    }
    const affected = own.length > 1 ? namesOf(await under("affected")) : own;
    if (affected.length >= own.length)
        return [];
    const saved = (0,prose/* counted */.hS)(own.length - affected.length, "build");
    return [
        `The strategy affected would build ${(0,prose/* listed */.KE)(affected, "and", 10) || "nothing"}, and save ${saved} over ${strategy}.`,
    ];
}
async function warnOfReuse({ components }, choosing) {
    const { subject, wanted, history, planning } = choosing;
    if (!components.some(({ action }) => action === "reuse"))
        return;
    if (!planning.builder) {
        planning.problems.notice("No Koji hub was asked, so this plan trusts the build records. A build has Koji confirm each reused component first.");
    }
    const { downgradeWarning } = await __webpack_require__.e(/* import() */ 8026).then(__webpack_require__.bind(__webpack_require__, 78026));
    const known = [...history.records, ...(history.references?.seen ?? [])];
    const warning = downgradeWarning(components, known, wanted, subject.variant.context);
    if (warning)
        planning.problems.warn(warning);
}
/** Picks the earlier build for one context, and decides each component against it. */
async function chooseReuse(subject, history, strategy, planning) {
    const wanted = wantedBy(subject, strategy, planning);
    const sources = { builder: planning.builder, git: history.git, isLocal: wanted.isLocal };
    const choosing = { subject, strategy, history, planning, wanted, ...sources };
    const best = await bestChoice(choosing).finally(() => history.git?.release());
    const { under: _, ...choice } = { ...best, reuseNotes: [...best.reuseNotes, ...(await savingNotes(best, choosing))] };
    await warnOfReuse(choice, choosing);
    const isReusing = choice.components.some(({ action }) => action === "reuse");
    if (strategy === "only-changed" || !isReusing || !isUnchecked(subject.named, choosing))
        return { strategy, ...choice };
    const note = "This build counts as only-changed, because what it reuses may have seen other buildroots.";
    return { strategy: "only-changed", ...choice, reuseNotes: [...choice.reuseNotes, note] };
}

// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(27990);
// EXTERNAL MODULE: ./src/plan/identity.ts
var plan_identity = __webpack_require__(87065);
// EXTERNAL MODULE: ./src/formats/modulemd/write.ts
var write = __webpack_require__(41679);
// EXTERNAL MODULE: ./src/formats/record/record.ts
var record_record = __webpack_require__(43807);
;// CONCATENATED MODULE: ./src/plan/planned-build.ts





function macrosOf(module, variant) {
    return (0,plan_document/* buildOptionsOf */.qD)(module, variant).macros ?? null;
}
function plannedBuild(parts, { strategy, evidence, decider, ...decisions }, scratch) {
    const { module, variant, dependencies, sourceCommit } = parts;
    const record = {
        format: record_record/* RECORD_FORMAT */.q7,
        nsvc: (0,modulemd_nsvc/* formatNsvc */.yB)(variant),
        state: "planned",
        scratch,
        strategy,
        source: sourceCommit,
        completed: null,
        buildrequires: Object.fromEntries(variant.buildrequires),
        requires: Object.fromEntries(variant.requires),
        buildroot: (0,order/* sorted */.IP)(dependencies.map(modulemd_nsvc/* formatNsvc */.yB)),
        buildContext: variant.buildContext,
        runtimeContext: variant.runtimeContext,
        macros: macrosOf(module, variant),
        ...decisions,
        modulemd: (0,write/* writeModule */.e)((0,plan_document/* expandedModule */.aW)(parts)),
    };
    return { ...parts, record, evidence, decider };
}

// EXTERNAL MODULE: ./src/plan/reuse/strategies.ts
var strategies = __webpack_require__(5903);
;// CONCATENATED MODULE: ./src/plan/builds.ts











const MOST_REPORT_BYTES = 96 * prose/* MIB */.D6;
const RECORD_BYTES_AN_ENTRY = 500;
function checkVersion(variant, history, { request, problems, toBuild, host }) {
    const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(variant);
    const earlier = history.filter((record) => (0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).context === variant.context && (0,earlier_build/* isFinishedBuildOf */.Ce)(record, variant));
    const higher = earlier.find((record) => BigInt((0,modulemd_nsvc/* splitNsvc */.jA)(record.nsvc).version) > BigInt(variant.version));
    const fix = `Make a newer commit, or give a higher version in ${(0,host_host/* optionLabel */.e)(host, "module-version")}.`;
    if (higher)
        problems.warn(`${nsvc} has a lower version than the earlier ${higher.nsvc}, so dnf would not prefer it. ${fix}`);
    // A build asks Koji itself, and says what it finds.
    if (toBuild || !earlier.some((record) => record.nsvc === nsvc))
        return;
    problems.notice((0,plan_identity/* isAuto */.SX)(request)
        ? `Nothing that matters has changed since ${nsvc}, so building would do nothing.`
        : `${nsvc} has been built, so building it would do nothing, whatever this plan shows. ${fix}`);
}
/** Every context's record repeats the file, each component and its buildroot, and all of them are in memory at once. */
function checkSize({ source, components, variants }, { problems, host }) {
    const entries = variants.reduce((sum, { members }) => sum + members.length + components.rpms.length, 0);
    const bytes = variants.length * source.text.length + entries * RECORD_BYTES_AN_ENTRY;
    if (bytes <= MOST_REPORT_BYTES)
        return;
    problems.error(`${(0,prose/* counted */.hS)(variants.length, "context")} of ${(0,prose/* counted */.hS)(components.rpms.length, "component")} would make a report of about ${(0,prose/* shownSize */.lh)(bytes)}, ` +
        `and the limit is ${(0,prose/* shownSize */.lh)(MOST_REPORT_BYTES)}. Name fewer streams, or take some contexts at a time with ${(0,host_host/* optionLabel */.e)(host, "context")}.`, source.sets[0]?.at);
}
/** Of several contexts, a named build serves only those that have its streams in their buildroots. */
function contextsServedBy(named, variants, { host }) {
    if (!named)
        return new Set();
    const served = variants.filter(({ buildContext }) => variants.length === 1 || buildContext === named.buildContext);
    if (served.length > 0)
        return new Set(served.map(({ context }) => context));
    throw new failure/* InputError */.dz(`Components cannot be reused from ${named.nsvc}, because none of the ${variants.length} contexts has the same streams in its buildroot. ` +
        `Name another build, or keep one context with ${(0,host_host/* optionLabel */.e)(host, "context")}.`);
}
function openContexts({ source, components, variants }, planning) {
    const { builder, request, sourceCommit, toBuild } = planning;
    const module = (0,plan_document/* withComponents */.fN)(source.module, components);
    // Any change gives a scratch build another name, so it has nothing to keep.
    const asks = !request.scratch && (toBuild || (0,plan_identity/* isAuto */.SX)(request)) ? builder : undefined;
    return Promise.all(variants.map(async (variant) => ({
        parts: { module, variant, dependencies: (0,plan_document/* dependenciesOf */.hk)(variant), components: components.rpms, sourceCommit },
        unfinished: await asks?.unfinished?.(variant, components.rpms, (0,plan_document/* buildOptionsOf */.qD)(module, variant).whitelist),
    })));
}
/** Makes each context's record, with what it reuses. */
async function planContexts({ identity, components, variants, platforms }, open, history, planning) {
    const { request, settings, problems, toBuild } = planning;
    const strategy = (0,strategies/* chooseStrategy */.$)(request.strategy, settings);
    const served = contextsServedBy(history.named, variants, planning);
    const resume = toBuild || open.some(({ unfinished }) => unfinished) ? (await __webpack_require__.e(/* import() */ 7748).then(__webpack_require__.bind(__webpack_require__, 67748))).resume : undefined;
    const contexts = open.map(({ parts, unfinished }) => resume?.(parts, unfinished, settings, problems) ?? { parts, unfinished, request: undefined });
    if (problems.hasErrors)
        return { identity, builds: [], changed: false };
    const builds = [];
    for (const { parts, request: digest, unfinished } of contexts) {
        const { module, variant } = parts;
        if (!request.scratch)
            checkVersion(variant, history.records, planning);
        const subject = {
            ...{ ...parts, settings, unfinished },
            lowerPlatforms: platforms.get(variant.platform.name)?.below(variant.platform) ?? [],
            unreadModules: components.unreadModules,
            macros: macrosOf(module, variant),
            setup: (0,buildroot_setup/* setupOf */.Nf)(module, parts.components, variant.platform.details),
            named: served.has(variant.context) ? history.named : undefined,
        };
        // Of two contexts with the same buildroot, each has to be compared with its own build.
        const own = (0,plan_identity/* isAuto */.SX)(request) ? history.records.filter(({ nsvc }) => nsvc === (0,modulemd_nsvc/* formatNsvc */.yB)(variant)) : [];
        const records = own.length > 0 ? [...new Set([...own, ...history.records])] : history.records;
        const reuse = await chooseReuse(subject, { ...history, records }, strategy, planning);
        const shape = { buildrootSetup: subject.setup, ...(digest && { request: digest }) };
        builds.push(plannedBuild(parts, { ...shape, ...reuse }, request.scratch));
    }
    const isLeft = ({ parts, unfinished }) => request.scratch || unfinished !== undefined || !history.built.has((0,modulemd_nsvc/* formatNsvc */.yB)(parts.variant));
    return { identity, builds, changed: open.some(isLeft) };
}


/***/ }),

/***/ 27990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aW: () => (/* binding */ expandedModule),
/* harmony export */   fN: () => (/* binding */ withComponents),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   qD: () => (/* binding */ buildOptionsOf)
/* harmony export */ });
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87885);
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68273);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);



// Contexts share most of their buildroots. With the same objects for the same builds, each is written only once.
const ofMember = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeByObject */ .j)((member) => {
    const { name, stream, version, context } = member;
    const details = member.details();
    return {
        name,
        stream,
        version,
        context,
        details,
        kojiTag: details.kojiTag ?? (0,_formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kojiNamesOf */ .L0)(member).tag,
        filteredRpms: [],
    };
});
const ofPlatform = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeByObject */ .j)((platform) => ({ ...platform, kojiTag: platform.details.kojiTag, filteredRpms: [] }));
const describe = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeByObject */ .j)(({ stream, version, context, details, kojiTag, filteredRpms }) => xmdMap({ context, filtered_rpms: filteredRpms, koji_tag: kojiTag, ref: details.commit, stream, version }));
const describeCommits = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeByObject */ .j)((components) => components.length > 0 ? new Map(components.map(({ name, commit }) => [name, xmdMap({ ref: commit })])) : undefined);
/** The buildroot in name order, each member with the tag that the index gives, or else the one that MBS's rule does. */
function dependenciesOf({ platform, members }) {
    return [...members.map(ofMember), ofPlatform(platform)].sort((a, b) => (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(a.name, b.name));
}
function xmdMap(fields) {
    return new Map(Object.entries(fields).filter((entry) => entry[1] !== undefined && entry[1] !== null));
}
function withOrigins(components, origins) {
    return new Map([...components].map(([name, component]) => {
        const origin = origins.get(name);
        return [name, { ...component, repository: origin?.repository ?? component.repository, ref: origin?.ref }];
    }));
}
/** The part of the expanded document that all contexts share: each component with its repository and ref. */
function withComponents(module, { rpms, modules }) {
    const origins = new Map(rpms.map((component) => [component.name, component]));
    return { ...module, rpms: withOrigins(module.rpms, origins), modules: withOrigins(module.modules, modules) };
}
/** A packager's configuration can have build options of its own. */
function buildOptionsOf(module, { set }) {
    return set.buildopts ?? module.buildopts;
}
/** One context's modulemd, with `xmd.mbs` as MBS writes it. */
function expandedModule({ module, variant, dependencies, components, sourceCommit }) {
    const { name, stream, version, context, buildrequires, requires, set } = variant;
    const staticContext = set.context !== undefined;
    const mbs = xmdMap({
        build_context: variant.buildContext,
        buildrequires: new Map(dependencies.map((dependency) => [dependency.name, describe(dependency)])),
        commit: sourceCommit?.commit ?? "",
        mse: true,
        rpms: describeCommits(components),
        scmurl: sourceCommit ? `${sourceCommit.url}?#${sourceCommit.commit}` : "",
        static_context: staticContext || undefined,
    });
    return {
        ...module,
        ...{ name, stream, version, context, staticContext },
        dependencies: [{ buildrequires, requires }],
        buildopts: buildOptionsOf(module, variant),
        xmd: new Map(module.xmd).set("mbs", mbs),
    };
}


/***/ }),

/***/ 23536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ prefixedVersion),
/* harmony export */   L_: () => (/* binding */ runtimeContextOf),
/* harmony export */   N$: () => (/* binding */ buildContextOf),
/* harmony export */   Vm: () => (/* binding */ contextOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58926);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);



function sha1(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update(text).digest("hex");
}
// MBS hashes what Python's json.dumps writes, so the spacing and the escapes have to be the same.
function pythonString(text) {
    return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function pythonJson(entries) {
    const items = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(entries).map(([key, value]) => {
        const json = typeof value === "string" ? pythonString(value) : `[${value.map(pythonString).join(", ")}]`;
        return `${pythonString(key)}: ${json}`;
    });
    return `{${items.join(", ")}}`;
}
/** Hashes the name and stream of everything in the buildroot, the platform too. */
function buildContextOf(buildroot) {
    return sha1(pythonJson(buildroot.map(({ name, stream }) => [name, stream])));
}
/** Each list has to be sorted already. */
function runtimeContextOf(requires) {
    return sha1(pythonJson(requires));
}
function contextOf(buildContext, runtimeContext) {
    return sha1(`${buildContext}:${runtimeContext}`).slice(0, 8);
}
/** Puts the platform's number in front, unless the result would not fit 64 bits. */
function prefixedVersion(platformNumber, version) {
    const prefixed = BigInt(`${platformNumber}${version}`);
    return prefixed > _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .HIGHEST_VERSION */ .me ? version : prefixed.toString();
}


/***/ }),

/***/ 22620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lv: () => (/* binding */ Platforms),
/* harmony export */   qW: () => (/* binding */ inferPlatform),
/* harmony export */   qw: () => (/* binding */ forgottenVirtualStream),
/* harmony export */   vV: () => (/* binding */ mainBaseModule)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);
/* harmony import */ var _stream_number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31630);


const BY_HAND = { version: "1", context: "00000000" };
const NO_DETAILS = { virtualStreams: [], arches: [], buildroot: [], srpmBuildroot: [], filter: [] };
/** Highest first. Within a level (`el8.10.0`, `el8.10.0.z`), the name that sorts last comes first. */
function highestFirst(a, b) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byBigInt */ .xx)(b.level, a.level) || (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byBytes */ .bg)(b.stream, a.stream);
}
function withSettings(details, given = {}) {
    return {
        ...details,
        kojiTag: given["koji-tag"] ?? details.kojiTag,
        virtualStreams: given["virtual-streams"] ?? details.virtualStreams,
        disttagMarking: given["disttag-marking"] ?? details.disttagMarking,
        arches: given.arches ?? details.arches,
        buildroot: given.buildroot ?? details.buildroot,
        srpmBuildroot: given["srpm-buildroot"] ?? details.srpmBuildroot,
    };
}
/** The base module that the `platforms` setting and a packager's `platform` key speak of. */
function mainBaseModule(settings) {
    const names = settings["base-module-names"];
    return names.includes("platform") ? "platform" : (names[0] ?? "platform");
}
function givenPlatforms(name, catalog, settings) {
    const configured = new Map(name === mainBaseModule(settings) ? Object.entries(settings.platforms) : []);
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)([...catalog.streams(name), ...configured.keys()]).map((stream) => {
        const [indexed] = catalog.builds(name, stream);
        const { version, context } = indexed && (indexed.version !== "0" || !configured.has(stream)) ? indexed : BY_HAND;
        const details = withSettings(indexed?.details() ?? NO_DETAILS, configured.get(stream));
        return { name, stream, version, context, ...(0,_stream_number_js__WEBPACK_IMPORTED_MODULE_0__/* .streamNumber */ .Q)(stream), details, inferred: false };
    });
}
function inferPlatform(name, stream) {
    const family = /^(el\d+)(?:\.\d+)*(?:\.z)?$/.exec(stream)?.[1];
    const details = { ...NO_DETAILS, virtualStreams: family ? [family] : [] };
    return { name, stream, ...BY_HAND, ...(0,_stream_number_js__WEBPACK_IMPORTED_MODULE_0__/* .streamNumber */ .Q)(stream), details, inferred: true };
}
/** The virtual stream that a platform's name suggests, if it was given without it. */
function forgottenVirtualStream({ name, stream, details }) {
    const [family] = inferPlatform(name, stream).details.virtualStreams;
    return family === undefined || family === stream || details.virtualStreams.includes(family) ? undefined : family;
}
/** The streams of one base module, and how they relate. */
class Platforms {
    base;
    /** True when none was given, so that all come from what the index's builds were built on. */
    allInferred;
    #askable;
    /** The askable ones, and those that only serve to find dependencies. Highest first. */
    #known;
    #onlyCompatible;
    constructor(base, catalog, settings) {
        this.base = base;
        const given = givenPlatforms(base, catalog, settings);
        this.allInferred = given.length === 0;
        const inferred = (this.allInferred || settings["infer-platforms"] ? catalog.streamsBuiltOn(base) : [])
            .filter((stream) => !given.some((platform) => platform.stream === stream))
            .map((stream) => inferPlatform(base, stream));
        this.#askable = new Map((this.allInferred ? inferred : given).map((platform) => [platform.stream, platform]));
        this.#known = [...given, ...inferred].sort(highestFirst);
        this.#onlyCompatible = settings["allow-only-compatible-base-modules"];
    }
    /** The streams that a module can be built on, highest first. */
    get streams() {
        return this.#known.map(({ stream }) => stream).filter((stream) => this.#askable.has(stream));
    }
    get(stream) {
        return this.#askable.get(stream);
    }
    knows(stream) {
        return this.#known.some((platform) => platform.stream === stream);
    }
    /** A virtual stream becomes its highest provider; any other stream stays. */
    resolveVirtual(stream) {
        // An inferred `el8` exists only because early builds named it, so it does not shadow its providers.
        if (this.get(stream)?.inferred === false)
            return stream;
        const provides = (platform) => this.#askable.has(platform.stream) && platform.details.virtualStreams.includes(stream);
        return this.#known.find(provides)?.stream ?? stream;
    }
    /** Whether what was built on `other` can serve a build on `platform`. */
    serves(other, platform) {
        if (other.stream === platform.stream)
            return true;
        if (!shareVirtualStream(other, platform))
            return false;
        return (!(platform.dotted && this.#onlyCompatible) || (other.major === platform.major && other.level <= platform.level));
    }
    /** The platforms that serve `platform`, itself too, highest first. */
    compatibleWith(platform) {
        return this.#known.filter((other) => this.serves(other, platform));
    }
    /** The other compatible platforms that are not newer, highest first. */
    below(platform) {
        if (!this.#onlyCompatible)
            return [];
        return this.compatibleWith(platform).filter((other) => other !== platform && other.level <= platform.level);
    }
}
function shareVirtualStream(a, b) {
    return a.details.virtualStreams.some((stream) => b.details.virtualStreams.includes(stream));
}


/***/ }),

/***/ 3768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ releaseVersionOf),
/* harmony export */   p: () => (/* binding */ releaseOfStream)
/* harmony export */ });
/** dnf's `$releasever` for a platform: 8 for `el8.10.0`, 29 for `f29`. */
function releaseOfStream(stream) {
    return /^(?:el|f)(\d+)(?:\.|$)/.exec(stream)?.[1];
}
/** The same, if every platform that the sets buildrequire is of one release. */
function releaseVersionOf(sets, baseModules, defaultStreams) {
    const streams = sets.flatMap(({ buildrequires, leftOut }) => {
        const base = baseModules.find((name) => buildrequires.has(name));
        if (leftOut || base === undefined)
            return [];
        const written = buildrequires.get(base)?.streams ?? [];
        const leavesChoice = written.length !== 1 || written[0]?.startsWith("-");
        const narrowed = leavesChoice ? defaultStreams.get(base) : undefined;
        return narrowed ?? (written.length > 0 ? written : "");
    });
    const releases = new Set(streams.map(releaseOfStream));
    return releases.size === 1 ? [...releases][0] : undefined;
}


/***/ }),

/***/ 31630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ streamNumber)
/* harmony export */ });
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68273);

/** The solver asks for the same few streams for every build that it tries. */
const streamNumber = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .B)(readNumber);
function readNumber(stream) {
    const digits = (/\d[\d.]*/.exec(stream)?.[0] ?? "")
        .replace(/\.+$/, "")
        .split(".")
        .map((part) => part.padStart(2, "0"))
        .join("");
    const number = BigInt(digits);
    const level = BigInt(digits.padEnd(6, "0"));
    return { number, level, major: level / 10000n, dotted: number >= 100n };
}


/***/ }),

/***/ 36068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ REBUILDERS_SOURCE),
/* harmony export */   TC: () => (/* binding */ findSource),
/* harmony export */   aR: () => (/* binding */ repositoryName),
/* harmony export */   fl: () => (/* binding */ declaredIdentity)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_modulemd_read_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70103);
/* harmony import */ var _formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53304);
/* harmony import */ var _formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82899);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23501);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41906);









const REBUILDERS_SOURCE = "SOURCES/modulemd.src.txt";
function repositoryName(request, checkout) {
    const place = checkout?.url ?? checkout?.root;
    return request.repository?.name ?? (place === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(place, ".git"));
}
function looksLikeModulemd(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!file?.isFile() || file.size > _formats_modulemd_read_source_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SOURCE_BYTES */ .T)
        return false;
    // Without the zero bytes, UTF-16 reads like ASCII.
    const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "latin1").replaceAll("\0", "");
    return /document["']?\s*:\s*["']?modulemd(?:-packager)?(?![\w-])/.test(text);
}
/** The name and the stream that a file gives itself; undefined if it is no modulemd. Its faults are not reported. */
function declaredIdentity(path) {
    if (!looksLikeModulemd(path))
        return undefined;
    return (0,_formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readYamlFile */ .k)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), path, new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Z(), ([document]) => ({
        name: (0,_formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(document, "data", "name") || undefined,
        stream: (0,_formats_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(document, "data", "stream") || undefined,
    }));
}
function sourcesIn(directory, name, request, host) {
    const fromCwd = (file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(host.cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, file));
    const usual = [`${name}.yaml`, REBUILDERS_SOURCE].find((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, file)));
    if (usual)
        return [fromCwd(usual)];
    const indexes = request.indexes.map((index) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host.cwd, index));
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sorted */ .IP)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory))
        .filter((file) => /\.ya?ml$/.test(file) && !indexes.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, file)))
        .map(fromCwd)
        .filter((file) => looksLikeModulemd(host.resolvePath(file)));
}
/** The modulemd to use when none is named, as a path from the working directory. */
function findSource(request, checkout, host) {
    const name = repositoryName(request, checkout) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(host.cwd);
    for (const directory of new Set([host.cwd, checkout?.root ?? host.cwd])) {
        const [only, ...others] = sourcesIn(directory, name, request, host);
        if (only === undefined)
            continue;
        if (others.length === 0)
            return only;
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`There are several modulemd files here: ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)([only, ...others])}. Name the one to use.`);
    }
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`There is no ${name}.yaml, no ${REBUILDERS_SOURCE} and no other modulemd at the root. ` +
        "Name the file to use, and in a workflow check the repository out first.");
}


/***/ }),

/***/ 87065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ml: () => (/* binding */ streamOfBranch),
/* harmony export */   SX: () => (/* binding */ isAuto),
/* harmony export */   ls: () => (/* binding */ identify),
/* harmony export */   m$: () => (/* binding */ versionAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58926);
/* harmony import */ var _options_settings_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70025);
/* harmony import */ var _system_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40652);
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44404);
/* harmony import */ var _find_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36068);







function nameFromPlace(file, { request, checkout }) {
    const stem = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file).replace(/(?:\.modulemd)?(?:\.src)?\.(?:ya?ml|txt)$/, "");
    return (/^module(?:md)?$/.test(stem) && (0,_find_source_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryName */ .aR)(request, checkout)) || stem;
}
/**
 * Another file of the repository that takes the same name from its place, and names no other stream. Koji would take
 * the two for one module. A file where the plan would find it by itself keeps its name.
 */
function namesake(file, { name, stream }, planning) {
    const { checkout, host } = planning;
    if (!checkout)
        return undefined;
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(host.resolvePath(file));
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === checkout.root || path === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.root, _find_source_js__WEBPACK_IMPORTED_MODULE_4__/* .REBUILDERS_SOURCE */ .CW))
        return undefined;
    const tracked = (0,_system_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .trackedFiles */ .O)(checkout, ["*.yaml", "*.yml", "*.txt"], host);
    // A file that a job has made may well be a copy of a tracked one.
    if (!tracked.includes(path))
        return undefined;
    const other = tracked.find((candidate) => {
        if (nameFromPlace(candidate, planning) !== name)
            return false;
        const isOtherFile = candidate !== path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(candidate, { throwIfNoEntry: false })?.isFile();
        const declared = isOtherFile && (0,_find_source_js__WEBPACK_IMPORTED_MODULE_4__/* .declaredIdentity */ .fl)(candidate);
        return declared && declared.name === undefined && (declared.stream ?? stream) === stream;
    });
    return other && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(host.cwd, other);
}
function capturedStream(branch, { settings, placeOf }) {
    const pattern = settings["stream-from-branch"];
    if (pattern === undefined)
        return branch;
    return (0,_options_settings_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .searchPattern */ .j)(pattern, branch, placeOf("stream-from-branch"))?.join("") || undefined;
}
/** The stream that a branch gives a module that names none. */
function streamOfBranch(branch, settings) {
    return capturedStream(branch, { settings, placeOf: () => undefined }) ?? branch;
}
function streamFromBranch(planning) {
    const { branch, placeOf, problems } = planning;
    if (branch === null)
        return undefined;
    const stream = capturedStream(branch, planning);
    if (stream)
        return stream;
    problems.warn(`stream-from-branch captures nothing from the branch ${branch}, so the stream is the branch's whole name. ` +
        "If that is not meant, change the pattern or name the stream.", placeOf("stream-from-branch"));
    return branch;
}
/** Edits on a laptop have no commit time, so there `auto` is the default. */
function isAuto({ version, local }) {
    return version === "auto" || (version === undefined && local !== undefined);
}
function versionAt(time) {
    return time.toISOString().replace(/\D/g, "").slice(0, 14);
}
/** With `auto` it only stands in until the stream's builds are known. */
function versionOf({ request, checkout, problems, host, }) {
    if (request.version !== undefined && request.version !== "auto")
        return request.version;
    if (!checkout?.committed && !isAuto(request)) {
        problems.notice(`There is no commit to take the version from, so it is the present time. Give ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_5__/* .optionLabel */ .e)(host, "module-version")} to fix it.`);
    }
    return versionAt(checkout?.committed ?? new Date());
}
/** The module's name, stream and unprefixed version; undefined after reporting why there is none. */
function identify(source, planning) {
    const { request, problems, settings, host } = planning;
    const name = request.name ?? source.module.name ?? nameFromPlace(source.file, planning);
    const stream = request.stream ?? source.module.stream ?? streamFromBranch(planning);
    const refuse = (field, cause) => {
        if (request[field] !== undefined)
            problems.error(`${cause} Correct ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_5__/* .optionLabel */ .e)(host, field)}.`);
        else
            problems.error(`${cause} Set ${field} in the file, or give ${(0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_5__/* .optionLabel */ .e)(host, field)}.`, source.places.fields.get(field) ?? { file: source.file });
    };
    if (stream === undefined)
        return refuse("stream", "The module has no stream, and there is no branch to take it from.");
    if (!(0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .isValidName */ .uV)(name))
        return refuse("name", `${JSON.stringify(name)} cannot be a module's name. ${_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .NAME_RULE */ .$h}`);
    if (!(0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .isValidName */ .uV)(stream))
        return refuse("stream", `${JSON.stringify(stream)} cannot be a module's stream. ${_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_6__/* .NAME_RULE */ .$h}`);
    if (settings["base-module-names"].includes(name))
        return refuse("name", `${name} is a base module, which cannot be built.`);
    const other = (request.name ?? source.module.name) === undefined && namesake(source.file, { name, stream }, planning);
    if (other)
        return refuse("name", `Neither this file nor ${other} has a name, so both would be the module ${name}.`);
    return { name, stream, version: versionOf(planning) };
}


/***/ }),

/***/ 5081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M5: () => (/* binding */ loadSettings),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   hH: () => (/* binding */ settingsFileOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82899);
/* harmony import */ var _options_settings_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32845);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82048);





const USUAL_FILE = ".github/modbuild.yml";
/** The named settings file, or else the usual one if it exists. */
function settingsFileOf(named, checkout, host) {
    const usual = [host.cwd, checkout?.root ?? host.cwd].map((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, USUAL_FILE)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    return named ?? (usual && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(host.cwd, usual));
}
/** Undefined after reporting errors. The reader is loaded only now, since many plans have no settings. */
async function parseSettings(bytes, file, problems) {
    return (await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(6086)]).then(__webpack_require__.bind(__webpack_require__, 6086))).readSettings(bytes, file, problems);
}
/** Without a file, and after reporting one's errors, the defaults. */
async function loadSettings(file, host, problems) {
    const loaded = file && (await parseSettings((0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readUserFile */ .E1)(file, "the settings", host, _formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .g), file, problems));
    return loaded || { settings: _options_settings_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SETTINGS */ .a, placeOf: () => undefined };
}


/***/ }),

/***/ 26698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ plan)
});

// EXTERNAL MODULE: ./src/formats/modulemd/read-source.ts + 2 modules
var read_source = __webpack_require__(70103);
// EXTERNAL MODULE: ./src/formats/record/report.ts
var record_report = __webpack_require__(45656);
// EXTERNAL MODULE: ./src/index/load.ts + 10 modules
var index_load = __webpack_require__(57505);
// EXTERNAL MODULE: ./src/system/files/user-files.ts
var user_files = __webpack_require__(82048);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/plan/builds.ts + 3 modules
var plan_builds = __webpack_require__(65630);
// EXTERNAL MODULE: ./src/formats/modulemd/batches.ts
var modulemd_batches = __webpack_require__(60688);
// EXTERNAL MODULE: ./src/formats/rpm/arches.ts
var rpm_arches = __webpack_require__(95280);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/plan/find-source.ts
var find_source = __webpack_require__(36068);
// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/system/problems/disk-errors.ts
var disk_errors = __webpack_require__(52993);
;// CONCATENATED MODULE: ./src/plan/origin.ts



/** MBS's, for a component that names none. */
const DEFAULT_REF = "master";
/** Fills in `{name}` and the like, in one pass so that a value is never read as a placeholder. */
function filled(template, values) {
    return template.replace(/\{(\w+)\}/g, (placeholder, key) => values.get(key) ?? placeholder);
}
function repositoryOf({ kind, name, component, place }, { settings, problems }) {
    if (component.repository !== undefined) {
        if (settings[`${kind}-allow-repository`])
            return component.repository;
        problems.error(`${name} names its own repository, which the settings do not allow. Remove it, or set ${kind}-allow-repository: true.`, place.fields.get("repository") ?? place.at);
    }
    const template = settings[`${kind}-default-repository`];
    if (template === undefined)
        return null;
    return template.includes("{name}") ? filled(template, new Map([["name", name]])) : template + name;
}
/** Resolves the ref. What is wrong with it or with the repository is reported on the component's line. */
async function originOf(question, planning) {
    const { name, ref, place } = question;
    const { host, problems, refs } = planning;
    const repository = repositoryOf(question, planning);
    const refuse = (cause, field) => {
        problems.error(`${name}: ${cause}`, place.fields.get(field ?? "") ?? place.at);
        return { repository: null, ref, commit: null };
    };
    const badRepository = repository === null ? undefined : (0,repository_url/* repositoryProblem */.Ki)(repository, host.allowsFileRepositories);
    if (badRepository)
        return refuse(badRepository, "repository");
    const badRef = (0,repository_url/* refProblem */.Tb)(ref);
    // Offline the ref is never used, so a typo in it need not stop the plan. One that looks like an option always does.
    if (badRef && planning.request.offline && !ref.startsWith("-")) {
        problems.warn(`${name}: ${badRef}`, place.fields.get("ref") ?? place.at);
        return { repository, ref, commit: null };
    }
    if (badRef)
        return refuse(badRef, "ref");
    try {
        return { repository, ref, commit: await refs.commitOf(repository, ref) };
    }
    catch (error) {
        if (error instanceof failure/* InputError */.dz && !(error instanceof disk_errors/* DiskError */.Q6))
            return refuse(error.message);
        throw error instanceof failure/* ServiceError */._7 ? new failure/* ServiceError */._7(`${name}: ${error.message}`, place.at) : error;
    }
}

;// CONCATENATED MODULE: ./src/plan/components.ts









function placeIn(places, name, source, within) {
    return (within ? undefined : places.get(name)) ?? { at: within?.at ?? { file: source.file }, fields: new Map() };
}
async function gatherRpm(name, definition, place, gathering) {
    const { identity, planning, srpms } = gathering;
    const packageName = definition.name ?? name;
    const written = definition.ref ?? DEFAULT_REF;
    const values = new Map(Object.entries({ module: identity.name, stream: identity.stream, name: packageName, ref: written }));
    const ref = filled(planning.settings["component-ref"] ?? "{ref}", values);
    const srpm = srpms.get(packageName);
    const onDisk = (await planning.builder?.sourceOnDisk?.({ name, package: packageName }, srpm)) ??
        (srpm === undefined ? undefined : { srpm });
    const origin = onDisk
        ? { repository: null, ref, commit: null, ...onDisk }
        : await originOf({ kind: "rpms", name: packageName, component: definition, ref, place }, planning);
    if (!onDisk && definition.repository === undefined && planning.settings["rpms-default-repository"] === undefined) {
        gathering.homeless.push({ name, kind: "rpms", at: place.at });
    }
    return { name, package: packageName, ...origin, arches: (0,order/* sortedSet */.Cc)(definition.arches), definition, at: place.at };
}
async function readIncluded(name, origin, at, { planning, unreadModules }) {
    const { repository, commit } = origin;
    const paths = [`${name}.yaml`, find_source/* REBUILDERS_SOURCE */.CW];
    const bytes = repository === null || commit === null ? null : await planning.refs.firstFile(repository, commit, paths);
    if (bytes === null) {
        unreadModules.push(name);
        planning.problems.warn(`The included module ${name} is not read, so its components are missing from this plan.`, at);
        return undefined;
    }
    if (!bytes) {
        planning.problems.error(`The included module ${name} has no ${(0,prose/* listed */.KE)(paths, "or")} at ${origin.ref}. Check its repository and ref.`, at);
        return undefined;
    }
    const inner = new problem/* Problems */.Z();
    const source = (0,read_source/* readSource */.o)(bytes, `${name}.yaml`, inner);
    for (const { severity, message, line } of inner.list) {
        if (severity === "error")
            planning.problems.error(`In the included module ${name}, line ${line ?? 1}: ${message}`, at);
    }
    return source;
}
async function gatherModule(name, component, place, gathering, within) {
    const { planning } = gathering;
    const names = [...(within?.names ?? []), name];
    if (within?.names.includes(name)) {
        planning.problems.error(`Included modules form a cycle: ${names.join(" includes ")}. Remove one of these entries.`, place.at);
        return [];
    }
    const origin = await originOf({ kind: "modules", name, component, ref: component.ref ?? DEFAULT_REF, place }, planning);
    if (!within)
        gathering.modules.set(name, origin);
    if (component.repository === undefined && planning.settings["modules-default-repository"] === undefined) {
        gathering.homeless.push({ name, kind: "modules", at: place.at });
    }
    const source = await readIncluded(name, origin, place.at, gathering);
    const included = source ? await gather(source, gathering, { names, at: place.at }) : [];
    return included.map((rpm) => component.buildonly ? { ...rpm, definition: { ...rpm.definition, buildonly: true } } : rpm);
}
async function gather(source, gathering, within) {
    const { rpms, modules } = source.module;
    const batches = (0,modulemd_batches/* batchesOf */.c)(new Map([...modules, ...rpms]));
    const { builder, problems } = gathering.planning;
    const wanted = [...rpms].filter(([name, { arches }]) => {
        if (builder?.arch === undefined || arches.length === 0 || (0,rpm_arches/* coversArch */.zD)(arches, builder.arch))
            return true;
        const { at } = placeIn(source.places.rpms, name, source, within);
        problems.notice(`${name} is left out, because it is only for ${(0,prose/* listed */.KE)(arches)}, and this machine is ${builder.arch}.`, at);
        return false;
    });
    const own = wanted.map(async ([name, definition]) => [
        {
            ...(await gatherRpm(name, definition, placeIn(source.places.rpms, name, source, within), gathering)),
            path: [batches.get(name) ?? 1],
        },
    ]);
    const included = [...modules].map(async ([name, component]) => {
        const nested = await gatherModule(name, component, placeIn(source.places.modules, name, source, within), gathering, within);
        return nested.map((rpm) => ({ ...rpm, path: [batches.get(name) ?? 1, ...rpm.path] }));
    });
    return (await Promise.all([...own, ...included])).flat();
}
/** An included module's first batch runs beside the components of its own build order, and the rest follow. */
function flattenBatches(nested) {
    const depth = nested.reduce((most, { path }) => Math.max(most, path.length), 0);
    const keyOf = ({ path }) => Array.from({ length: depth }, (_, i) => String(path[i] ?? 1).padStart(9, "0")).join();
    const ranks = new Map((0,order/* sortedSet */.Cc)(nested.map(keyOf)).map((key, i) => [key, i + 1]));
    return nested
        .map((one) => {
        const { path: _, ...component } = one;
        return { ...component, batch: ranks.get(keyOf(one)) ?? 1 };
    })
        .sort((a, b) => a.batch - b.batch || (0,order/* byBytes */.bg)(a.name, b.name));
}
function reportHomeless({ homeless, planning }) {
    for (const [kind, components] of (0,order/* groupBy */.$z)(homeless, (one) => one.kind)) {
        components.sort((a, b) => (a.at.line ?? 0) - (b.at.line ?? 0));
        planning.problems.add({
            severity: planning.toBuild ? "error" : "warning",
            message: `${(0,prose/* listed */.KE)(components.map(({ name }) => name), "and", 5)} ${components.length > 1 ? "have" : "has"} no repository, which a build needs. ` +
                `Set ${kind}-default-repository in the settings, such as https://git.example.com/${kind}/{name}.git.` +
                (planning.request.local && kind === "rpms"
                    ? ` Or give ${(0,host/* optionLabel */.e)(planning.host, "sources")} a directory that has a folder for each.`
                    : ""),
            ...components[0]?.at,
        });
    }
}
/** Lists the RPM components in their batches, with included modules taken in and refs resolved. */
async function planComponents(source, identity, srpms, planning) {
    const gathering = { identity, srpms, planning, modules: new Map(), unreadModules: [], homeless: [] };
    const rpms = flattenBatches(await gather(source, gathering));
    reportHomeless(gathering);
    for (const [name, [, second]] of (0,order/* groupBy */.$z)(rpms, (component) => component.name)) {
        if (second)
            planning.problems.error(`The component ${name} comes in twice, through an included module. Keep one of the two.`, second.at);
    }
    return { rpms, modules: gathering.modules, unreadModules: (0,order/* sortedSet */.Cc)(gathering.unreadModules) };
}

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(68273);
;// CONCATENATED MODULE: ./src/plan/expand/stream-list.ts

/** An open list is empty or only excludes: it means every stream but those. */
function isOpen(list) {
    return list.every((entry) => entry.startsWith("-"));
}
function excludes(list, stream) {
    return list.includes(`-${stream}`);
}
function accepts(list, stream) {
    return isOpen(list) ? !excludes(list, stream) : list.includes(stream);
}
/** "perl:5.26 or perl:5.30", "any stream of perl", "any stream of perl but 5.24". */
function describeList(module, list) {
    if (list.length === 0)
        return `any stream of ${module}`;
    if (isOpen(list))
        return `any stream of ${module} but ${(0,prose/* listed */.KE)(list.map((entry) => entry.slice(1)))}`;
    return (0,prose/* listed */.KE)(list.map((stream) => `${module}:${stream}`), "or");
}

// EXTERNAL MODULE: ./src/plan/expand/stream-number.ts
var stream_number = __webpack_require__(31630);
;// CONCATENATED MODULE: ./src/plan/expand/candidates.ts




/** Whether the build's requires list the platform, by its stream or a virtual one. */
function listsPlatform(build, platform) {
    const list = build.requires.get(platform.name) ?? [];
    const names = [platform.stream, ...platform.details.virtualStreams];
    return isOpen(list) ? !names.some((name) => excludes(list, name)) : names.some((name) => list.includes(name));
}
/** Whether the build can be installed on the platform: it lists it, and was not made on a later minor release. */
function runsOn(build, platform) {
    if (!build.requires.get(platform.name)?.length)
        return true;
    const builtOn = (0,stream_number/* streamNumber */.Q)(build.builtOn(platform.name) ?? "");
    return listsPlatform(build, platform) && (!builtOn.dotted || platform.number >= builtOn.number);
}
function countsAsBuiltOn(build, platform) {
    const stream = build.builtOn(platform.name);
    return stream === undefined ? listsPlatform(build, platform) : stream === platform.stream;
}
/** The highest version on the first level that has a build at all, in all its contexts. */
function newestOnNearest(builds, levels) {
    for (const level of levels) {
        const isOnLevel = (build) => level.some((platform) => countsAsBuiltOn(build, platform));
        const newest = builds.find(isOnLevel);
        if (newest)
            return builds.filter((build) => build.version === newest.version && isOnLevel(build));
    }
    return [];
}
/** The builds of the index that may enter a buildroot, for the platforms that one dependency set asks for. */
class Candidates {
    catalog;
    platforms;
    requested;
    /** For each requested platform and each major version that serves it, the levels from highest to lowest. */
    #ladders;
    constructor(catalog, platforms, requested) {
        this.catalog = catalog;
        this.platforms = platforms;
        this.requested = requested;
        const laddersOf = (platform) => [...(0,order/* groupBy */.$z)(platforms.compatibleWith(platform), ({ major }) => major).values()].map((ofMajor) => [
            ...(0,order/* groupBy */.$z)(ofMajor, ({ level }) => level).values(),
        ]);
        this.#ladders = new Map(requested.map((platform) => [platform, laddersOf(platform)]));
    }
    /** Highest version first, then smallest context. */
    of(name, stream) {
        return this.#find(name, stream).builds;
    }
    /** The requested platforms on whose account the build is a candidate. */
    foundFor(build) {
        return this.#find(build.name, build.stream).picks.flatMap(({ platform, picked }) => picked.has(build) ? [platform] : []);
    }
    /** The streams that a list of requires stands for, in the order in which MBS's solver prefers them. */
    streamsFor(name, list) {
        const streams = isOpen(list) ? this.catalog.streams(name) : new Set(list);
        return [...streams].filter((stream) => accepts(list, stream)).sort((a, b) => (0,order/* byBytes */.bg)(`${a}:`, `${b}:`));
    }
    #find = (0,memoize/* memoize */.B)((name, stream) => {
        const all = this.catalog.builds(name, stream);
        const picks = [...this.#ladders].map(([platform, ladders]) => ({
            platform,
            picked: new Set(ladders.flatMap((levels) => newestOnNearest(all, levels))),
        }));
        return { picks, builds: all.filter((build) => picks.some(({ picked }) => picked.has(build))) };
    });
}

// EXTERNAL MODULE: ./src/system/text/suggest.ts
var suggest = __webpack_require__(69167);
// EXTERNAL MODULE: ./src/plan/expand/platforms.ts
var expand_platforms = __webpack_require__(22620);
;// CONCATENATED MODULE: ./src/plan/expand/explain-absence.ts






/** The fix where these platforms lack the virtual stream that the index's builds go by. */
function adviseVirtualStream(platforms) {
    const lacking = platforms.find(expand_platforms/* forgottenVirtualStream */.qw);
    return (lacking &&
        `Give ${lacking.stream} "virtual-streams: [${(0,expand_platforms/* forgottenVirtualStream */.qw)(lacking)}]" under platforms in the settings.`);
}
/** A document that is passed over is the likeliest reason why something of its module is missing. */
function explainFault(subject, { cause, at }) {
    return { cause: `${subject} on line ${at.line} of ${at.file} cannot be used.`, fix: cause };
}
function explainMissingModule(name, catalog) {
    const fault = catalog.firstFault(name);
    if (fault)
        return explainFault(`The index has no usable build of ${name}: the document`, fault);
    const names = catalog.names();
    const add = `Add an index that has ${name}, or build it first.`;
    if (names.length === 0 && catalog.emptySources.length > 0)
        return { cause: catalog.emptySources.join(" "), fix: add };
    const kinds = catalog.otherKinds(name);
    if (kinds.length > 0) {
        return { cause: `The index has no build of ${name}, only its ${(0,prose/* listed */.KE)(kinds)} documents.`, fix: add };
    }
    if (names.length > 0)
        return { cause: `The index has no module ${name}.`, fix: (0,suggest/* didYouMean */.au)(name, names).trim() || add };
    return { cause: `There is no module index to find ${name} in.`, fix: "Give an index that has it." };
}
function explainMissingStream(name, stream, streams) {
    const near = (0,suggest/* nearestStream */.Ln)(stream, streams);
    const advice = `a stream that it has, or add an index that has ${name}:${stream}.`;
    return {
        cause: `The index has no stream ${stream} of ${name}, only ${(0,prose/* listed */.KE)(streams)}.`,
        fix: near ? `Did you mean "${near}"? If not, use ${advice}` : `Use ${advice}`,
    };
}
function explainOtherPlatforms(name, stream, { catalog, platforms, requested }) {
    const builds = catalog.builds(name, stream);
    const module = `${name}:${stream}`;
    const targets = (0,prose/* listed */.KE)(requested.map((platform) => platform.stream), "or");
    const builtOn = (0,order/* sortedSet */.Cc)(builds.flatMap((build) => build.builtOn(platforms.base) ?? []));
    if (builtOn.length === 0) {
        const required = describeList(platforms.base, builds[0]?.requires.get(platforms.base) ?? []);
        const fix = adviseVirtualStream(requested) ?? `Build ${module} for ${targets} first.`;
        return { cause: `${module} requires ${required}, not ${targets}.`, fix };
    }
    const others = builtOn.map((other) => platforms.get(other) ?? (0,expand_platforms/* inferPlatform */.qW)(platforms.base, other));
    const only = `${module} was built only on ${(0,prose/* listed */.KE)(builtOn)}`;
    const verb = builtOn.length === 1 ? "is" : "are";
    const isNewer = (other) => requested.every((platform) => other.major === platform.major && other.level > platform.level);
    if (others.every(isNewer)) {
        return {
            cause: `${only}, which ${verb} newer than ${targets}.`,
            fix: `Build ${module} on ${targets} first, or build for a newer platform.`,
        };
    }
    const unlisted = others.findLast((other) => !platforms.knows(other.stream) && requested.some((platform) => platforms.serves(other, platform)));
    if (unlisted) {
        return {
            cause: `${only}, and ${unlisted.stream} would serve ${targets} but is not a known platform.`,
            fix: `Set infer-platforms: true, or list ${unlisted.stream} under platforms in the settings.`,
        };
    }
    const isOfSharedMajor = ({ major }) => [requested, others].every((side) => side.some((one) => one.major === major));
    return {
        cause: `${only}, which ${verb} not compatible with ${targets}.`,
        fix: adviseVirtualStream([...requested, ...others].filter(isOfSharedMajor)) ?? `Build ${module} on ${targets} first.`,
    };
}
/** Why a stream has no candidate. */
function explainAbsence(name, stream, candidates) {
    const streams = candidates.catalog.streams(name);
    if (streams.length === 0)
        return explainMissingModule(name, candidates.catalog);
    const fault = candidates.catalog.firstFault(name, stream);
    if (fault)
        return explainFault(`No build of ${name}:${stream} in the index fits, and the document`, fault);
    if (!streams.includes(stream))
        return explainMissingStream(name, stream, streams);
    return explainOtherPlatforms(name, stream, candidates);
}
/** Why an open list stands for no stream at all. */
function explainNoStreams(name, catalog) {
    const streams = catalog.streams(name);
    if (streams.length === 0)
        return explainMissingModule(name, catalog);
    return {
        cause: `That excludes all that the index has of ${name}: ${(0,prose/* listed */.KE)(streams)}.`,
        fix: `Allow one of them, or add an index with another stream of ${name}.`,
    };
}
/** Why a platform stream, or every stream if none is named, cannot be built on. */
function explainUnknownPlatform(stream, platforms) {
    const { base, streams } = platforms;
    const what = stream ?? "a stream";
    const add = `${what} under platforms in the settings, or add an index with its ${base} document.`;
    if (streams.length === 0) {
        return { cause: `Neither the settings nor the index know any stream of ${base}.`, fix: `List ${add}` };
    }
    const known = `${platforms.allInferred ? "the index's builds were built on" : "known are"} ${(0,prose/* listed */.KE)(streams)}`;
    if (stream === undefined)
        return { cause: `That leaves no platform: ${known}.`, fix: `Use one of those, or list ${add}` };
    const meant = streams
        .flatMap((other) => platforms.get(other) ?? [])
        .filter((other) => (0,expand_platforms/* forgottenVirtualStream */.qw)(other) === stream);
    // By level, since el8.10 is closer in spelling to el8.1.0 than to el8.10.0.
    const near = (0,suggest/* nearest */.pA)(stream, streams.filter((other) => (0,stream_number/* streamNumber */.Q)(other).level === (0,stream_number/* streamNumber */.Q)(stream).level));
    return {
        cause: `${base}:${stream} is not a known platform: ${known}.`,
        fix: adviseVirtualStream(meant) ??
            (near ? `Did you mean "${near}"? If not, list ${add}` : `Use one of those, or list ${add}`),
    };
}

;// CONCATENATED MODULE: ./src/plan/expand/choices.ts




/** A default stream replaces a list that leaves a choice, unless the list excludes it. */
function narrowed(list, defaultStream) {
    if (defaultStream === undefined || (!isOpen(list) && new Set(list).size === 1))
        return list;
    return excludes(list, defaultStream) ? undefined : [defaultStream];
}
function streamsIn(list, available) {
    return (isOpen(list) ? available : (0,order/* sortedSet */.Cc)(list)).filter((stream) => accepts(list, stream));
}
function explainExcludedDefault(module, { defaultStreams }) {
    return {
        cause: `That excludes the default stream, ${module}:${defaultStreams.get(module)}.`,
        fix: "Name another default stream, or allow this one.",
    };
}
function askedPlatforms(input, skipped) {
    const { set, platforms, defaultStreams, reasons } = input;
    const { base } = platforms;
    const written = set.buildrequires.get(base)?.streams ?? [];
    const list = narrowed(written, defaultStreams.get(base));
    // An inferred `el8` means its highest provider wherever it is named, as a default stream too.
    const named = platforms.allInferred ? list?.map((stream) => platforms.resolveVirtual(stream)) : list;
    const streams = named ? streamsIn(named, platforms.streams) : [];
    if (streams.length === 0) {
        const why = list ? explainUnknownPlatform(undefined, platforms) : explainExcludedDefault(base, input);
        skipped.push(reasons.ofModule(base, written, [why]));
    }
    for (const stream of streams.filter((stream) => !platforms.get(stream))) {
        skipped.push(reasons.ofModule(base, [stream], [explainUnknownPlatform(stream, platforms)]));
    }
    return streams.flatMap((stream) => platforms.get(stream) ?? []);
}
function usableStreams(module, written, input, candidates, notes) {
    const { catalog, defaultStreams, reasons } = input;
    const list = narrowed(written, defaultStreams.get(module));
    if (!list) {
        notes.skipped.push(reasons.ofModule(module, written, [explainExcludedDefault(module, input)]));
        return [];
    }
    const streams = streamsIn(list, catalog.streams(module));
    const usable = streams.filter((stream) => candidates.of(module, stream).length > 0);
    const absent = streams.filter((stream) => !usable.includes(stream));
    const why = (stream) => explainAbsence(module, stream, candidates);
    if (!isOpen(list)) {
        notes.skipped.push(...absent.map((stream) => reasons.ofModule(module, [stream], [why(stream)])));
        return absent.length > 0 ? [] : usable;
    }
    if (usable.length > 0)
        notes.leftOut.push(...absent.map((stream) => reasons.ofModule(module, list, [why(stream)])));
    else
        notes.skipped.push(reasons.ofModule(module, list, absent.length > 0 ? absent.map(why) : [explainNoStreams(module, catalog)]));
    return usable;
}
function choicesOf(input) {
    const { set, platforms, catalog } = input;
    const notes = { skipped: [], leftOut: [] };
    const candidates = new Candidates(catalog, platforms, askedPlatforms(input, notes.skipped));
    const streams = new Map();
    for (const [module, requirement] of candidates.requested.length > 0 ? (0,order/* sortedEntries */.CA)(set.buildrequires) : []) {
        if (module !== platforms.base)
            streams.set(module, usableStreams(module, requirement.streams, input, candidates, notes));
    }
    return { candidates, streams, ...notes };
}
function countCombinations({ candidates, streams }) {
    return [...streams.values()].reduce((count, list) => count * BigInt(list.length), BigInt(candidates.requested.length));
}
function combinationsOf(choices) {
    if (countCombinations(choices) === 0n)
        return [];
    let picks = [[]];
    for (const [module, streams] of choices.streams) {
        picks = picks.flatMap((pick) => streams.map((stream) => [...pick, [module, stream]]));
    }
    return choices.candidates.requested.flatMap((platform) => picks.map((pick) => ({ platform, streams: new Map(pick) })));
}

;// CONCATENATED MODULE: ./src/plan/expand/effort.ts

/** Far more than any published index takes. */
const STEPS_A_COMBINATION = 2000;
const FEWEST_STEPS = 8_192_000;
/** The steps that the solver has left for one plan. Solving is NP-hard, so an index can be beyond any search. */
class Effort {
    at;
    #limit;
    #spent = 0;
    constructor(mostCombinations, at) {
        this.at = at;
        this.#limit = Math.max(mostCombinations * STEPS_A_COMBINATION, FEWEST_STEPS);
    }
    spend(steps) {
        this.#spent += steps;
        if (this.#spent <= this.#limit)
            return;
        throw new failure/* InputError */.dz(`Finding the buildroots takes more than ${this.#limit.toLocaleString("en")} steps, which is the limit. ` +
            "Buildrequire single streams of the modules that the dependencies require, or raise max-combinations in the settings.", this.at);
    }
}

;// CONCATENATED MODULE: ./src/plan/expand/explain-conflict.ts






const MOST_FACTS = 10;
/** Stands for the platforms' names, so that one text can serve combinations that differ only in those. */
const PLATFORMS = "\0";
function absencesAt({ module, requiredBy }, candidates) {
    if (!requiredBy)
        return [];
    const streams = candidates.streamsFor(module, requiredBy.requires.get(module) ?? []);
    if (streams.length === 0)
        return [explainNoStreams(module, candidates.catalog)];
    return streams
        .filter((stream) => candidates.of(module, stream).length === 0)
        .map((stream) => explainAbsence(module, stream, candidates));
}
function linkOf(clash, base) {
    if (clash.kind === "unwanted")
        return { build: clash.member, module: clash.build.name };
    return { build: clash.build, module: clash.kind === "requires" ? clash.module : base };
}
function proofOf(root, candidates) {
    const proof = { links: [], absences: [], clashes: [] };
    // A Set visits what is added to it meanwhile, so a long chain needs no deep recursion.
    const deadEnds = new Set([root]);
    for (const deadEnd of deadEnds) {
        if (deadEnd.requiredBy)
            proof.links.push({ build: deadEnd.requiredBy, module: deadEnd.module });
        proof.absences.push(...absencesAt(deadEnd, candidates));
        for (const rejection of deadEnd.rejections) {
            if (rejection.kind === "leads-to")
                deadEnds.add(rejection.deadEnd);
            else {
                proof.clashes.push(rejection);
                proof.links.push(linkOf(rejection, candidates.platforms.base));
            }
        }
    }
    return proof;
}
function streamOf({ name, stream }) {
    return `${name}:${stream}`;
}
function requirementOf(builds, module) {
    const lists = builds.map((build) => build.requires.get(module) ?? []);
    if (!lists.some(isOpen))
        return describeList(module, (0,order/* sortedSet */.Cc)(lists.flat()));
    return (0,prose/* listed */.KE)((0,order/* sortedSet */.Cc)(lists.map((list) => describeList(module, list))), "or");
}
/** One sentence for the links of one stream to one module. */
function stateLinks(links, { platform }, candidates) {
    const builds = [...new Set(links.map(({ build }) => build))];
    const [first] = links;
    if (!first)
        return [];
    const { build, module } = first;
    const all = candidates.of(build.name, build.stream);
    if (module === platform.name) {
        // Another platform's build of a stream that also has one for this platform explains nothing.
        if (all.some((other) => runsOn(other, platform)))
            return [];
        return listsPlatform(build, platform)
            ? [`${streamOf(build)} was built on ${build.builtOn(module)}, which is newer than ${PLATFORMS}.`]
            : [`${streamOf(build)} requires ${requirementOf(builds, module)}, not ${PLATFORMS}.`];
    }
    if (all.every((other) => builds.includes(other) || !runsOn(other, platform))) {
        return [`Every build of ${streamOf(build)} for ${PLATFORMS} requires ${requirementOf(builds, module)}.`];
    }
    return builds.map((one) => `${(0,nsvc/* formatNsvc */.yB)(one)} requires ${requirementOf([one], module)}.`);
}
function shortened(facts) {
    if (facts.length <= MOST_FACTS)
        return [...facts];
    const kept = MOST_FACTS / 2 - 1;
    return [...facts.slice(0, kept), `(${(0,prose/* counted */.hS)(facts.length - 2 * kept, "more step")} follow.)`, ...facts.slice(-kept)];
}
/** The conclusion where a build needs another stream than one that the module buildrequires. */
function concludeFromPinned(clash, user, { platform, streams }, candidates) {
    const { build, module } = clash;
    const stream = streams.get(module) ?? "";
    const wanted = candidates
        .of(build.name, build.stream)
        .filter((other) => runsOn(other, platform) && other.requires.has(module))
        .flatMap((other) => candidates.streamsFor(module, other.requires.get(module) ?? []))
        .filter((other) => other !== stream && candidates.of(module, other).length > 0);
    const rebuild = `${streamOf(build)} against ${module}:${stream} first.`;
    return {
        cause: `So ${module}:${stream} cannot be used with ${user}.`,
        fix: wanted.length > 0
            ? `Buildrequire ${describeList(module, (0,order/* sortedSet */.Cc)(wanted))}, or build ${rebuild}`
            : `Build ${rebuild}`,
    };
}
/** Says so where "every build" leaves out one that the index has, and that asks for something else. */
function noteOnOlderBuilds(links, { platform }, candidates) {
    const compatible = candidates.platforms.compatibleWith(platform).map(({ stream }) => stream);
    for (const { build, module } of links) {
        const counting = candidates.of(build.name, build.stream);
        const older = candidates.catalog
            .builds(build.name, build.stream)
            .find((other) => compatible.includes(other.builtOn(platform.name) ?? "") &&
            counting.every((one) => !(0,order/* sameSet */.XV)(one.requires.get(module) ?? [], other.requires.get(module) ?? [])));
        if (older)
            return [`Only the newest version on the nearest platform counts, so ${(0,nsvc/* formatNsvc */.yB)(older)} is passed over.`];
    }
    return [];
}
function conclude(proof, users, combination, candidates) {
    const { base } = candidates.platforms;
    const clash = proof.clashes.findLast(({ kind }) => kind !== "platform");
    const named = users.map((module) => `${module}:${combination.streams.get(module)}`);
    if (!clash) {
        const unfit = proof.clashes.at(-1)?.build;
        const fix = proof.absences.at(-1)?.fix ??
            adviseVirtualStream([combination.platform]) ??
            `Build ${unfit ? streamOf(unfit) : "it"} for ${PLATFORMS} first.`;
        return { cause: `So ${(0,prose/* listed */.KE)(named)} cannot be used on ${PLATFORMS}.`, fix };
    }
    const link = linkOf(clash, base);
    if (link.module === link.build.name) {
        const cause = `So ${streamOf(link.build)} rules itself out.`;
        return { cause, fix: `Build it again without that requirement, or use another stream of ${link.module}.` };
    }
    if (combination.streams.has(link.module)) {
        const others = named.filter((_, i) => users[i] !== link.module);
        const isJustNamed = others.length === 1 && proof.links.every(({ build }) => streamOf(build) === others[0]);
        return concludeFromPinned(link, isJustNamed ? "it" : (0,prose/* listed */.KE)(others) || "what it requires", combination, candidates);
    }
    return {
        cause: `A buildroot holds one stream of ${link.module}, so ${(0,prose/* listed */.KE)(named)} cannot be used${named.length > 1 ? " together" : ""}.`,
        fix: `Choose streams that agree on ${link.module}, or build ${streamOf(link.build)} against another stream of it first.`,
    };
}
/** Turns the solver's dead end into a chain of causes. */
function conflictOf(deadEnd, combination, candidates) {
    const proof = proofOf(deadEnd, candidates);
    const involved = [deadEnd.module, ...proof.links.flatMap(({ build, module }) => [build.name, module])];
    const modules = (0,order/* sortedSet */.Cc)(involved.filter((module) => combination.streams.has(module)));
    // By module first, so that the sentences follow the chain from its start.
    const links = [...(0,order/* groupBy */.$z)(proof.links, ({ build }) => build.name).values()].flat();
    const groups = [...(0,order/* groupBy */.$z)(links, ({ build, module }) => `${streamOf(build)} ${module}`).values()];
    const facts = new Set([
        ...groups.flatMap((group) => stateLinks(group, combination, candidates)),
        ...proof.absences.map(({ cause }) => cause),
    ]);
    const { cause, fix } = conclude(proof, modules, combination, candidates);
    const sentences = [...shortened([...facts]), cause, ...noteOnOlderBuilds(links, combination, candidates)];
    return { modules, cause: sentences.join(" "), fix };
}

;// CONCATENATED MODULE: ./src/plan/expand/likely-mistakes.ts





// What the rules accept without a word, but is likely a typo that changes the contexts.
function warnOfIdleDefaults(defaultStreams, sets, problems) {
    const buildrequired = new Set(sets.flatMap((set) => [...set.buildrequires.keys()]));
    for (const [module, stream] of defaultStreams) {
        if (buildrequired.has(module))
            continue;
        const fix = (0,suggest/* didYouMean */.au)(module, buildrequired) || " Leave it out.";
        problems.warn(`The default stream ${module}:${stream} narrows nothing, because ${module} is not buildrequired.${fix}`);
    }
}
/** Excluding a retired stream is usual, so only one that looks like another that exists is worth a warning. */
function warnOfIdleExclusions(set, platforms, catalog, problems) {
    for (const [module, { streams, at }] of set.buildrequires) {
        for (const excluded of streams.filter((entry) => entry.startsWith("-")).map((entry) => entry.slice(1))) {
            const isPlatform = module === platforms.base;
            const known = isPlatform ? platforms.streams : catalog.streams(module);
            if (known.includes(excluded))
                continue;
            const providers = known.filter((stream) => isPlatform && platforms.get(stream)?.details.virtualStreams.includes(excluded));
            const meant = providers.length > 0 ? providers : [(0,suggest/* nearestStream */.Ln)(excluded, known) ?? []].flat();
            if (meant.length === 0)
                continue;
            const entries = (0,prose/* listed */.KE)(meant.map((stream) => `-${stream}`));
            problems.warn(`-${excluded} excludes nothing, because ${module} has no stream of just that name. Did you mean ${entries}?`, at);
        }
    }
}
function warnOfOverriddenPlatform(variant, problems) {
    const { set, platform, requires } = variant;
    const overriddenBy = set.buildrequires.get(platform.name)?.overriddenBy;
    if (overriddenBy === undefined || listsPlatform(variant, platform))
        return;
    problems.warn(`Because of ${overriddenBy} the module is built on ${platform.stream}, but it still requires ${describeList(platform.name, requires.get(platform.name) ?? [])}. ` +
        "If that is not meant, require a virtual stream, or override the requires too.", set.requires.get(platform.name)?.at);
}
function warnOfBorrowedBuilds({ set, platform, members }, candidates, problems) {
    for (const member of members) {
        const foundFor = candidates.foundFor(member);
        if (foundFor.includes(platform))
            continue;
        const others = (0,prose/* listed */.KE)(foundFor.map(({ stream }) => stream));
        problems.warn(`The build on ${platform.stream} uses ${(0,nsvc/* formatNsvc */.yB)(member)}, which is a candidate only because ${others} is asked for too. ` +
            `If that is not meant, give each platform its own item under dependencies.`, set.buildrequires.get(member.name)?.at ?? set.at);
    }
}

;// CONCATENATED MODULE: ./src/plan/expand/reasons.ts




/** Words the reasons why parts of one dependency set give no build, each starting from what the file says. */
class Reasons {
    set;
    defaultStreams;
    #subject;
    constructor(moduleName, set, defaultStreams) {
        this.set = set;
        this.defaultStreams = defaultStreams;
        this.#subject = set.context === undefined ? moduleName : `The context ${set.context} of ${moduleName}`;
    }
    /** For streams of one module that cannot be had. */
    ofModule(module, streams, explanations) {
        const causes = new Set(explanations.map(({ cause }) => cause));
        const sentences = [this.#premise([[module, streams]]), ...causes, explanations.at(-1)?.fix];
        return { buildrequires: { [module]: streams }, reason: sentences.join(" "), ...this.#placeOf(module) };
    }
    /** For combinations without a solution. Those that fail for one cause get one text. */
    ofCombinations(failures) {
        const textOf = ({ combination, conflict: { modules, cause, fix } }) => `${this.#premise(modules.map((module) => [module, [combination.streams.get(module) ?? ""]]))} ${cause} ${fix}`;
        return [...(0,order/* groupBy */.$z)(failures, textOf)].flatMap(([text, alike]) => {
            const platforms = (0,prose/* listed */.KE)((0,order/* sortedSet */.Cc)(alike.map(({ combination }) => combination.platform.stream)), "or");
            const reason = text.replaceAll(PLATFORMS, () => platforms);
            return alike.map(({ combination, module }) => ({
                buildrequires: Object.fromEntries(buildrequiresOf(combination)),
                reason,
                ...this.#placeOf(module),
            }));
        });
    }
    #placeOf(module) {
        return this.set.buildrequires.get(module)?.at ?? this.set.at;
    }
    /** Where these streams come from, so that the file is not blamed for what an option did. */
    #originOf(module, streams) {
        const written = this.set.buildrequires.get(module);
        const isDefault = streams.join() === this.defaultStreams.get(module) && written?.streams.join() !== streams.join();
        const changedBy = isDefault ? "the default stream" : written?.overriddenBy;
        return `${changedBy ? `by ${changedBy}, in place of ` : ""}line ${this.#placeOf(module).line}`;
    }
    #premise(entries) {
        const lineOf = (module) => this.#placeOf(module).line ?? 0;
        const items = entries
            .toSorted(([a], [b]) => lineOf(a) - lineOf(b))
            .map(([module, streams]) => `${describeList(module, streams)} (${this.#originOf(module, streams)})`);
        return `${this.#subject} buildrequires ${(0,prose/* listed */.KE)(items)}.`;
    }
}
function buildrequiresOf({ platform, streams }) {
    return new Map((0,order/* sortedEntries */.CA)([...streams, [platform.name, platform.stream]]).map(([name, stream]) => [name, [stream]]));
}

;// CONCATENATED MODULE: ./src/plan/expand/solve.ts




/** Which of two clashes is reported must not hang on the order of keys in the index. */
const requiresInOrder = (0,memoize/* memoizeByObject */.j)((build) => (0,order/* sortedEntries */.CA)(build.requires));
function culpritsOf(rejection) {
    if (rejection.kind === "leads-to")
        return [...rejection.deadEnd.culprits];
    return rejection.kind !== "platform" && rejection.member ? [rejection.member] : [];
}
function deadEndOf({ module, requiredBy, rejections }) {
    const culprits = new Set(rejections.flatMap(culpritsOf).filter((build) => build.name !== module));
    if (requiredBy)
        culprits.add(requiredBy);
    return { module, requiredBy, rejections, culprits };
}
/**
 * A backtracking search that jumps back to the choice that caused a dead end, and remembers each dead end.
 * Neither changes which solution comes first, but without them a long chain takes exponential time.
 */
class Search {
    combination;
    candidates;
    effort;
    #members = new Map();
    /** For each module, the members that require it, earliest first. */
    #requirers = new Map();
    /** Modules that a member requires and that have no member yet. */
    #wanted = new Set();
    #deadEndsWith = new Map();
    #buildrequired;
    constructor(combination, candidates, effort) {
        this.combination = combination;
        this.candidates = candidates;
        this.effort = effort;
        this.#buildrequired = (0,order/* sorted */.IP)(combination.streams.keys());
    }
    run() {
        const made = [];
        let choice = this.#nextChoice();
        while (choice) {
            if (this.#settle(choice)) {
                made.push(choice);
                choice = this.#nextChoice();
                continue;
            }
            const deadEnd = deadEndOf(choice);
            choice = this.#jumpBack(made, deadEnd);
            if (!choice)
                return { deadEnd };
        }
        return { members: [...this.#members.values()] };
    }
    #nextChoice() {
        const module = this.#buildrequired[this.#members.size] ?? this.#firstWanted();
        if (module === undefined)
            return undefined;
        const pinned = this.combination.streams.get(module);
        const requiredBy = pinned === undefined ? this.#requirers.get(module)?.[0] : undefined;
        const streams = pinned === undefined ? this.candidates.streamsFor(module, requiredBy?.requires.get(module) ?? []) : [pinned];
        const untried = streams.flatMap((stream) => this.candidates.of(module, stream));
        return { module, requiredBy, untried, rejections: [] };
    }
    #firstWanted() {
        let first;
        for (const module of this.#wanted)
            if (first === undefined || (0,order/* byBytes */.bg)(module, first) < 0)
                first = module;
        return first;
    }
    #settle(choice) {
        for (let build = choice.untried.shift(); build; build = choice.untried.shift()) {
            const rejection = this.#rejectionOf(build);
            if (!rejection) {
                this.#add(build);
                return true;
            }
            choice.rejections.push(rejection);
        }
        return false;
    }
    #rejectionOf(build) {
        this.effort.spend(1 + (this.#deadEndsWith.get(build)?.length ?? 0));
        if (!runsOn(build, this.combination.platform))
            return { build, kind: "platform" };
        for (const [module, list] of requiresInOrder(build)) {
            const pinned = this.combination.streams.get(module);
            const member = pinned === undefined ? (module === build.name ? build : this.#members.get(module)) : undefined;
            const stream = pinned ?? member?.stream;
            if (stream !== undefined && !accepts(list, stream))
                return { build, kind: "requires", module, member };
        }
        const member = this.#requirers
            .get(build.name)
            ?.find(({ requires }) => !accepts(requires.get(build.name) ?? [], build.stream));
        if (member)
            return { build, kind: "unwanted", member };
        const deadEnd = this.#deadEndsWith
            .get(build)
            ?.find(({ culprits }) => [...culprits].every((other) => other === build || this.#members.get(other.name) === other));
        return deadEnd && { build, kind: "leads-to", deadEnd };
    }
    /** Undoes choices up to the latest that has a part in the dead end, and returns that one. */
    #jumpBack(made, deadEnd) {
        for (const culprit of deadEnd.culprits)
            append(this.#deadEndsWith, culprit, deadEnd);
        for (let choice = made.pop(); choice; choice = made.pop()) {
            const build = this.#members.get(choice.module);
            if (!build)
                continue;
            this.#remove(build);
            if (!deadEnd.culprits.has(build))
                continue;
            choice.rejections.push({ build, kind: "leads-to", deadEnd });
            return choice;
        }
        return undefined;
    }
    #add(build) {
        this.#members.set(build.name, build);
        this.#wanted.delete(build.name);
        for (const module of this.#modulesRequiredBy(build)) {
            append(this.#requirers, module, build);
            if (!this.#members.has(module))
                this.#wanted.add(module);
        }
    }
    #remove(build) {
        for (const module of this.#modulesRequiredBy(build)) {
            const requirers = this.#requirers.get(module) ?? [];
            requirers.pop();
            if (requirers.length === 0)
                this.#wanted.delete(module);
        }
        this.#members.delete(build.name);
        if (this.#requirers.get(build.name)?.length)
            this.#wanted.add(build.name);
    }
    #modulesRequiredBy(build) {
        return [...build.requires.keys()].filter((module) => module !== this.combination.platform.name);
    }
}
function append(lists, key, item) {
    const list = lists.get(key);
    if (list)
        list.push(item);
    else
        lists.set(key, [item]);
}
/** Finds a combination's buildroot, less the platform: buildrequired modules first, then the rest, each in name order. */
function solve(combination, candidates, effort) {
    return new Search(combination, candidates, effort).run();
}

// EXTERNAL MODULE: ./src/plan/expand/context-hash.ts
var context_hash = __webpack_require__(23536);
;// CONCATENATED MODULE: ./src/plan/expand/variant.ts



/** A run-time list follows the chosen stream only where it was written like the build-time list. */
function requiresOf(set, buildrequires) {
    return new Map((0,order/* sortedEntries */.CA)(set.requires).map(([module, { streams }]) => {
        const atBuildTime = set.buildrequires.get(module)?.streams;
        const chosen = atBuildTime && (0,order/* sameSet */.XV)(atBuildTime, streams) ? buildrequires.get(module) : undefined;
        return [module, chosen ?? (0,order/* sortedSet */.Cc)(streams)];
    }));
}
function variantOf(identity, set, combination, members) {
    const { platform } = combination;
    const buildrequires = buildrequiresOf(combination);
    const requires = requiresOf(set, buildrequires);
    const buildContext = (0,context_hash/* buildContextOf */.N$)([platform, ...members]);
    const runtimeContext = (0,context_hash/* runtimeContextOf */.L_)(requires);
    return {
        ...identity,
        version: (0,context_hash/* prefixedVersion */.GE)(platform.number, identity.version),
        context: set.context ?? (0,context_hash/* contextOf */.Vm)(buildContext, runtimeContext),
        set,
        platform,
        members: members.toSorted((a, b) => (0,order/* byBytes */.bg)(a.name, b.name)),
        buildrequires,
        requires,
        buildContext,
        runtimeContext,
    };
}

;// CONCATENATED MODULE: ./src/plan/expand/expand.ts












function withoutVirtualStreams(set, platforms) {
    const written = set.buildrequires.get(platforms.base);
    if (!written)
        return set;
    const streams = written.streams.map((stream) => platforms.resolveVirtual(stream));
    return { ...set, buildrequires: new Map(set.buildrequires).set(platforms.base, { ...written, streams }) };
}
function prepare(written, platforms, input) {
    const set = withoutVirtualStreams(written, platforms);
    const reasons = new Reasons(input.identity.name, set, input.defaultStreams);
    return { set, reasons, choices: choicesOf({ ...input, set, platforms, reasons }) };
}
function withoutBase(set, { identity, settings }) {
    const reason = `${identity.name} buildrequires no ${(0,prose/* listed */.KE)(settings["base-module-names"], "or")}, so there is nothing to build it on. ` +
        `Add one to the buildrequires, such as ${(0,expand_platforms/* mainBaseModule */.vV)(settings)}: [el8], or set base-module-names.`;
    const buildrequires = Object.fromEntries([...set.buildrequires].map(([module, { streams }]) => [module, streams]));
    return { set, variants: [], skipped: [{ buildrequires, reason, ...set.at }] };
}
function checkCount(sets, settings) {
    const limit = settings["max-combinations"];
    const count = sets.reduce((sum, { choices }) => sum + countCombinations(choices), 0n);
    if (count <= limit)
        return;
    throw new failure/* InputError */.dz(`The dependencies expand to ${count.toLocaleString("en")} combinations of streams, and the limit is ${limit.toLocaleString("en")}. ` +
        `Name fewer streams, narrow a module with a default stream, or raise max-combinations (now ${limit}) in the settings.`, sets[0]?.set.at);
}
/** Whether a combination has all the streams that a failure rests on, and so fails in the same way. */
function repeats({ combination: failed, conflict }, { platform, streams }) {
    return (failed.platform === platform &&
        conflict.modules.every((module) => failed.streams.get(module) === streams.get(module)));
}
function solveAll({ set, choices }, identity, effort) {
    const variants = [];
    const failures = [];
    const distinct = [];
    for (const combination of combinationsOf(choices)) {
        const known = distinct.find((failure) => repeats(failure, combination));
        if (known) {
            failures.push({ ...known, combination });
            continue;
        }
        const outcome = solve(combination, choices.candidates, effort);
        if ("members" in outcome)
            variants.push(variantOf(identity, set, combination, outcome.members));
        else {
            const { deadEnd } = outcome;
            const failure = {
                combination,
                conflict: conflictOf(deadEnd, combination, choices.candidates),
                module: deadEnd.module,
            };
            failures.push(failure);
            distinct.push(failure);
        }
    }
    return { variants, failures };
}
function expandSet(ready, identity, effort, problems) {
    const { set, reasons, choices } = ready;
    const { variants, failures } = solveAll(ready, identity, effort);
    for (const variant of variants) {
        warnOfBorrowedBuilds(variant, choices.candidates, problems);
        warnOfOverriddenPlatform(variant, problems);
    }
    for (const { reason, file, line, column } of variants.length > 0 ? choices.leftOut : []) {
        problems.notice(`One stream is left out. ${reason}`, { file, line, column });
    }
    return { set, variants, skipped: [...choices.skipped, ...reasons.ofCombinations(failures)] };
}
function noteInference(platforms, problems) {
    if (!platforms.allInferred || platforms.streams.length === 0)
        return;
    problems.notice(`No ${platforms.base} is given, so its streams are inferred from what the index's builds were built on. ` +
        "To build in Koji, list the platform with its koji-tag and virtual-streams under platforms in the settings.");
}
/** Expands the dependency sets into contexts. No build at all, or a static context without one, is an error. */
function expand(input, problems) {
    const { catalog, settings, identity } = input;
    const platforms = new Map();
    const ready = [];
    const results = [];
    for (const set of input.sets.filter(({ leftOut }) => !leftOut)) {
        const base = settings["base-module-names"].find((name) => set.buildrequires.has(name));
        if (base === undefined) {
            results.push(withoutBase(set, input));
            continue;
        }
        const ofBase = platforms.get(base) ?? new expand_platforms/* Platforms */.lv(base, catalog, settings);
        platforms.set(base, ofBase);
        noteInference(ofBase, problems);
        warnOfIdleExclusions(set, ofBase, catalog, problems);
        ready.push(prepare(set, ofBase, input));
    }
    warnOfIdleDefaults(input.defaultStreams, input.sets, problems);
    checkCount(ready, settings);
    const effort = new Effort(settings["max-combinations"], input.sets[0]?.at);
    results.push(...ready.map((set) => expandSet(set, identity, effort, problems)));
    // Reversed, so that of two builds with one NSVC the first stays.
    const byNsvc = new Map(results.flatMap(({ variants }) => variants.map((variant) => [(0,nsvc/* formatNsvc */.yB)(variant), variant])).reverse());
    const isFatal = ({ set, variants }) => variants.length === 0 && (byNsvc.size === 0 || set.context !== undefined);
    for (const { reason, file, line, column } of results.filter(isFatal).flatMap(({ skipped }) => skipped)) {
        problems.error(reason, { file, line, column });
    }
    return {
        variants: (0,order/* sortedEntries */.CA)(byNsvc).map(([, variant]) => variant),
        sets: results.map(({ set, variants }) => ({
            ...set.at,
            contexts: (0,order/* sortedSet */.Cc)(variants.map(({ context }) => context)),
        })),
        skipped: results.filter((result) => !isFatal(result)).flatMap(({ skipped }) => skipped),
        platforms,
    };
}

;// CONCATENATED MODULE: ./src/plan/expand/keep-contexts.ts


/** The variants of the requested contexts, or all if none is asked for. A context that the module lacks is an error. */
function keepContexts(variants, sets, requested, problems) {
    if (requested.length === 0 || (variants.length === 0 && problems.hasErrors))
        return variants;
    const contexts = (0,order/* sortedSet */.Cc)([...variants, ...sets].flatMap(({ context }) => context || []));
    const fix = contexts.length > 0
        ? `Ask for ${(0,prose/* listed */.KE)(contexts, "or")}.`
        : "Add it to the file, or correct the item that gives it.";
    for (const missing of requested.filter((context) => !contexts.includes(context))) {
        problems.error(`The module does not expand to the context ${missing}. ${fix}`);
    }
    return variants.filter(({ context }) => requested.includes(context));
}

// EXTERNAL MODULE: ./src/formats/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(55042);
// EXTERNAL MODULE: ./src/options/settings/patterns.ts + 1 modules
var patterns = __webpack_require__(70025);
;// CONCATENATED MODULE: ./src/plan/expand/overrides.ts




function streamFromBranch(branch, { settings, placeOf }, problems) {
    for (const [i, pattern] of settings["br-stream-override-regexes"].entries()) {
        const at = placeOf("br-stream-override-regexes", i);
        const groups = (0,patterns/* searchPattern */.j)(pattern, branch, at);
        if (!groups)
            continue;
        const stream = groups.join("");
        if (stream)
            return new Map(Object.entries(settings["br-stream-override-map"])).get(stream) ?? stream;
        problems.warn(`The pattern ${pattern} matches the branch ${branch} but captures nothing, so it overrides nothing. ` +
            "Put the stream's parts in groups, such as rh(el)-(\\d+\\.\\d+\\.\\d+).", at);
        break;
    }
    return undefined;
}
function modulesOn(side, sets) {
    return sets.flatMap((set) => [...set[side].keys()]);
}
function checkApplies({ side, module }, sets, problems) {
    const present = modulesOn(side, sets);
    if (present.includes(module))
        return;
    problems.error(`The override of ${module} applies nowhere: the module's ${side} do not list it, and an override adds no module.` +
        ((0,suggest/* didYouMean */.au)(module, present) || ` Add ${module} to the ${side}, or drop the override.`), sets[0]?.at);
}
function overrideSide(set, side, overrides, problems) {
    const requirements = new Map(set[side]);
    for (const { module, streams, branch } of overrides.filter((override) => override.side === side)) {
        const written = requirements.get(module);
        if (!written)
            continue;
        requirements.set(module, {
            streams,
            at: written.at,
            overriddenBy: branch === null ? "an override" : `the branch ${branch}`,
        });
        if (set.context !== undefined && !set.leftOut && (isOpen(streams) || streams.length > 1)) {
            problems.error(`The static context ${set.context} needs exactly one stream of ${module}, ` +
                `but the override asks for ${describeList(module, streams)}. Override it with one stream.`, written.at);
        }
    }
    return requirements;
}
/** Applies the manual overrides or, when there is none, the one that the branch's name gives. */
function applyOverrides(sets, manual, branch, loaded, problems) {
    const overrides = read_dependencies/* SIDES */.BV.flatMap((side) => [...manual[side]].map(([module, streams]) => ({ side, module, streams, branch: null })));
    for (const override of overrides)
        checkApplies(override, sets, problems);
    const module = loaded.settings["br-stream-override-module"];
    const stream = branch === null ? undefined : streamFromBranch(branch, loaded, problems);
    if (stream !== undefined && modulesOn("buildrequires", sets).includes(module)) {
        if (overrides.length === 0)
            overrides.push({ side: "buildrequires", module, streams: [stream], branch });
        else {
            problems.warn(`The branch ${branch} would give ${module}:${stream}, but it is ignored because there is a manual override.` +
                (manual.buildrequires.has(module) ? "" : ` To have both, override ${module} by hand too.`));
        }
    }
    return {
        overrides,
        sets: sets.map((set) => ({
            ...set,
            buildrequires: overrideSide(set, "buildrequires", overrides, problems),
            requires: overrideSide(set, "requires", overrides, problems),
        })),
    };
}

// EXTERNAL MODULE: ./src/plan/expand/release-version.ts
var release_version = __webpack_require__(3768);
// EXTERNAL MODULE: ./src/plan/identity.ts
var plan_identity = __webpack_require__(87065);
// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(48631);
// EXTERNAL MODULE: ./src/plan/reuse/earlier-build.ts
var earlier_build = __webpack_require__(17257);
;// CONCATENATED MODULE: ./src/plan/load-history.ts





function findNamed(nsvc, records) {
    const named = records.filter((record) => record.nsvc === nsvc);
    const usable = named.find(({ state, scratch }) => state === "ready" && !scratch);
    if (usable)
        return usable;
    const [unusable] = named;
    if (unusable) {
        const what = unusable.scratch ? "a scratch build" : `in the state ${unusable.state}`;
        throw new failure/* InputError */.dz(`Components cannot be reused from ${nsvc}, which is ${what}. Name a real build that is ready.`);
    }
    const hint = (0,suggest/* didYouMean */.au)(nsvc, records.map((record) => record.nsvc));
    throw new failure/* InputError */.dz(`Components cannot be reused from ${nsvc}, because there is no record of it.` +
        (hint || " Give the history directory or the Koji hub that has it."));
}
/** The records in the history directory, and the builder's of the module's stream. */
async function loadHistory(name, stream, planning) {
    const { request, host, problems, builder } = planning;
    const stored = request.history === undefined ? [] : await (0,directory/* readHistory */.Lu)(request.history, host, problems);
    const other = request.reuseFrom === undefined ? undefined : (0,nsvc/* splitNsvc */.jA)(request.reuseFrom);
    const ofBuilder = [
        ...((await builder?.records(name, stream)) ?? []),
        ...((other &&
            (other.name !== name || other.stream !== stream) &&
            (await builder?.records(other.name, other.stream))) ||
            []),
    ];
    // The builder is the source of truth, so its record of a build stands in for a stored one.
    const imported = new Set(ofBuilder.map(({ nsvc }) => nsvc));
    const records = (0,earlier_build/* newestFirst */.ll)([...ofBuilder, ...stored.filter(({ nsvc }) => !imported.has(nsvc))]);
    const named = request.reuseFrom === undefined ? undefined : findNamed(request.reuseFrom, records);
    const ready = (builder ? ofBuilder : stored).filter(({ state, scratch }) => state === "ready" && !scratch);
    return { records, named, built: new Set(ready.map(({ nsvc }) => nsvc)), ...(await openAvoidance(planning)) };
}
async function openAvoidance(planning) {
    const { request, settings, checkout, host, problems } = planning;
    const { reference, offline } = request;
    if (reference === undefined && settings["reuse-by"] === "commit")
        return { references: undefined, git: undefined };
    const git = new (await __webpack_require__.e(/* import() */ 655).then(__webpack_require__.bind(__webpack_require__, 20655))).GitEvidence(checkout, offline, host, problems);
    if (reference === undefined)
        return { references: undefined, git };
    const { References } = await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(2922)]).then(__webpack_require__.bind(__webpack_require__, 62922));
    return { references: new References(reference, offline, host, problems), git };
}

// EXTERNAL MODULE: ./src/plan/load-settings.ts
var load_settings = __webpack_require__(5081);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/system/git/checkout.ts
var git_checkout = __webpack_require__(40652);
;// CONCATENATED MODULE: ./src/plan/refs.ts

/** What the plan learns from components' repositories. Offline, it answers only what it has learnt before. */
class Refs {
    host;
    offline;
    #commits = new Map();
    #files = new Map();
    #remotes;
    constructor(host, offline) {
        this.host = host;
        this.offline = offline;
    }
    /** Git's side, loaded on first use; undefined offline. */
    async remotes() {
        if (this.offline)
            return undefined;
        this.#remotes ??= __webpack_require__.e(/* import() */ 493).then(__webpack_require__.bind(__webpack_require__, 30493)).then(({ Remotes }) => new Remotes(this.host));
        return this.#remotes;
    }
    async commitOf(repository, ref) {
        if ((0,repository_url/* isCommit */.WM)(ref))
            return ref.toLowerCase();
        if (repository === null)
            return null;
        const key = `${repository} ${ref}`;
        const commit = this.#commits.get(key) ?? (await (await this.remotes())?.resolve(repository, ref));
        if (commit !== undefined)
            this.#commits.set(key, commit);
        return commit ?? null;
    }
    /** The first of these files that the commit has. Null offline; undefined where it has none of them. */
    async firstFile(repository, commit, paths) {
        const key = `${repository} ${commit}`;
        if (this.#files.has(key))
            return this.#files.get(key);
        const remotes = await this.remotes();
        if (!remotes)
            return null;
        let bytes;
        for (const path of paths)
            bytes ??= await remotes.readFile(repository, commit, path);
        this.#files.set(key, bytes);
        return bytes;
    }
    /** Removes the clones and goes offline. */
    async close() {
        this.offline = true;
        await (await this.#remotes)?.close();
    }
}

;// CONCATENATED MODULE: ./src/plan/open-planning.ts






async function commitOf(file, checkout, request, host) {
    if (checkout?.commit === undefined || !(await (0,git_checkout/* isUnchanged */._5)(checkout, host.resolvePath(file), host)))
        return null;
    return { url: request.repository?.url ?? checkout.url ?? (0,external_node_url_.pathToFileURL)(checkout.root).href, commit: checkout.commit };
}
/** Finds the modulemd, its repository and the settings. */
async function openPlanning(request, host, problems, purpose) {
    const named = request.modulemd;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(named === undefined ? host.cwd : (0,external_node_path_.dirname)(host.resolvePath(named)), host);
    const file = named ?? (0,find_source/* findSource */.TC)(request, checkout, host);
    const settingsFile = (0,load_settings/* settingsFileOf */.hH)(request.config, checkout, host);
    const [sourceCommit, settings] = await Promise.all([
        commitOf(file, checkout, request, host),
        (0,load_settings/* loadSettings */.M5)(settingsFile, host, problems),
    ]);
    const planning = {
        ...settings,
        ...{ request, host, problems, checkout, sourceCommit },
        branch: request.branch === undefined ? (checkout?.branch ?? null) : request.branch,
        refs: new Refs(host, request.offline),
        builder: purpose.builder,
        toBuild: purpose.toBuild ?? false,
    };
    return { file, settingsFile, planning };
}

// EXTERNAL MODULE: ./src/plan/reuse/strategies.ts
var strategies = __webpack_require__(5903);
;// CONCATENATED MODULE: ./src/plan/scratch.ts

/** Checks that this kind of build, scratch or real, may be made from this source. */
function checkBuildKind(source, planning) {
    const { request, settings, placeOf, branch, sourceCommit, toBuild, problems } = planning;
    if (request.scratch) {
        if (!settings["modules-allow-scratch"]) {
            problems.error("Scratch builds are not allowed. Set modules-allow-scratch: true in the settings.", placeOf("modules-allow-scratch"));
        }
        return;
    }
    if (toBuild && !sourceCommit && !request.local) {
        problems.error("A real build needs a modulemd that is committed to git and unchanged, so that the build can be traced to it. " +
            "Commit the file, or make a scratch build.", { file: source.file });
    }
    for (const [i, pattern] of settings["scratch-build-only-branches"].entries()) {
        const at = placeOf("scratch-build-only-branches", i);
        if (branch === null || !(0,patterns/* searchPattern */.j)(pattern, branch, at))
            continue;
        const message = `Only scratch builds can be made from the branch ${branch}. Make a scratch build, or build from another branch.`;
        problems.add({ severity: toBuild ? "error" : "notice", message, ...at });
    }
}

;// CONCATENATED MODULE: ./src/plan/plan.ts




















/** Loads the index once for each release. Koji is asked by name, so with it each file has an index of its own. */
function catalogLoader({ request, host, problems, builder, settings, }) {
    const asksKoji = request.indexes.some((index) => index.startsWith("koji:"));
    const loaded = new Map();
    return (sets) => {
        const wanted = (0,order/* sortedSet */.Cc)(sets.flatMap((set) => [...set.buildrequires.keys()]));
        const releasever = (0,release_version/* releaseVersionOf */.$)(sets, settings["base-module-names"], request.defaultStreams);
        const options = { offline: request.offline, wanted, releasever, fromKoji: builder?.moduleDocuments?.bind(builder) };
        const load = async () => {
            const { local, offline, indexes } = request;
            const repositories = local &&
                (await (await __webpack_require__.e(/* import() */ 6955).then(__webpack_require__.bind(__webpack_require__, 66955))).indexedRepositories(sets, releasever, { local, settings, offline, host }));
            return (0,index_load/* loadCatalog */.a)(indexes, { ...options, repositories }, host, problems);
        };
        const catalog = (asksKoji ? undefined : loaded.get(releasever)) ?? load();
        loaded.set(releasever, catalog);
        return catalog;
    };
}
async function planBuilds(expanded, planning) {
    const { request, settings, problems } = planning;
    if ((0,strategies/* chooseStrategy */.$)(request.strategy, settings) === "all" && request.reuseFrom !== undefined) {
        problems.warn(`Nothing is reused from ${request.reuseFrom}, because the rebuild strategy is all. Choose another strategy.`);
    }
    const history = await loadHistory(expanded.identity.name, expanded.identity.stream, planning);
    if ((0,plan_identity/* isAuto */.SX)(request))
        return (await __webpack_require__.e(/* import() */ 4663).then(__webpack_require__.bind(__webpack_require__, 24663))).planAtAutoVersion(expanded, history, planning);
    return (0,plan_builds/* planContexts */._x)(expanded, await (0,plan_builds/* openContexts */.Ng)(expanded, planning), history, planning);
}
async function planFile(bytes, file, catalogFor, planning) {
    const { request, settings, problems, host } = planning;
    const source = (0,read_source/* readSource */.o)(bytes, file, problems, (0,expand_platforms/* mainBaseModule */.vV)(settings), request.contexts);
    const identity = source && !problems.hasErrors ? (0,plan_identity/* identify */.ls)(source, planning) : undefined;
    if (!source || !identity)
        return { report: record_report/* EMPTY_REPORT */.V, builds: [] };
    checkBuildKind(source, planning);
    const srpms = request.srpms.length > 0 ? (await __webpack_require__.e(/* import() */ 4452).then(__webpack_require__.bind(__webpack_require__, 84452))).readSrpms(request.srpms, host) : new Map();
    const { sets, overrides } = applyOverrides(source.sets, request.overrides, planning.branch, planning, problems);
    const [catalog, components] = await Promise.all([
        catalogFor(sets),
        planComponents(source, identity, srpms, planning),
    ]);
    const expansion = expand({ identity, sets, catalog, settings, defaultStreams: request.defaultStreams }, problems);
    const variants = keepContexts(expansion.variants, sets, request.contexts, problems);
    for (const [name, srpm] of srpms) {
        if (components.rpms.some((component) => component.package === name))
            continue;
        problems.error(`${srpm} is the package ${name}, which is not a component of the module. Leave it out, or add the component.`, { file: srpm });
    }
    const expanded = { source, identity, components, variants, platforms: expansion.platforms };
    (0,plan_builds/* checkSize */.C1)(expanded, planning);
    const nothing = { identity, builds: [], changed: false };
    const { builds, changed, identity: chosen } = problems.hasErrors ? nothing : await planBuilds(expanded, planning);
    const report = {
        module: { name: identity.name, stream: identity.stream, file },
        changed,
        builds: builds.map(({ record }) => record),
        overrides,
        sets: expansion.sets,
        skipped: expansion.skipped,
    };
    return { report, builds, subject: { source, identity: chosen } };
}
async function planOther(bytes, file, catalogFor, planning) {
    const problems = new problem/* Problems */.Z();
    const noReuse = { history: undefined, reference: undefined, reuseFrom: undefined, strategy: undefined };
    const request = { ...planning.request, ...noReuse, scratch: false, srpms: [] };
    try {
        const other = { ...planning, request, problems, builder: undefined, toBuild: false };
        return { ...(await planFile(bytes, file, catalogFor, other)).report, problems: problems.list };
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        return { ...record_report/* EMPTY_REPORT */.V, problems: [...problems.list, error.problem] };
    }
}
/** Plans a request. What is wrong with the module goes into `problems`, and then there are no builds. */
async function plan(request, host, problems, purpose = {}) {
    const { file, settingsFile, planning } = await openPlanning(request, host, problems, purpose);
    const catalogFor = catalogLoader(planning);
    const expandOther = async (bytes, settings) => {
        const other = settings && (await (0,load_settings/* parseSettings */.P$)(settings, settingsFile ?? "", new problem/* Problems */.Z()));
        return planOther(bytes, file, catalogFor, { ...planning, ...other });
    };
    try {
        const bytes = (0,user_files/* readUserFile */.E1)(file, "the modulemd", host, read_source/* MAX_SOURCE_BYTES */.T);
        return {
            ...(await planFile(bytes, file, catalogFor, planning)),
            settings: planning.settings,
            settingsFile,
            isAuto: (0,plan_identity/* isAuto */.SX)(request),
            expandOther,
        };
    }
    finally {
        await planning.refs.close();
    }
}


/***/ }),

/***/ 5903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ chooseStrategy),
/* harmony export */   E: () => (/* binding */ listStrategies)
/* harmony export */ });
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43807);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);



const DESCRIPTIONS = {
    all: "Rebuilds every component",
    "changed-and-after": "Rebuilds the components that changed, and all in later batches",
    "only-changed": "Rebuilds only the components that changed",
    affected: "Rebuilds the components that changed, and those whose buildroots would",
};
function isAllowed(strategy, settings) {
    if (strategy === settings["rebuild-strategy"])
        return true;
    return settings["rebuild-strategy-allow-override"] && settings["rebuild-strategies-allowed"].includes(strategy);
}
function listStrategies(settings) {
    return _formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__/* .STRATEGIES */ .YL.map((name) => ({
        name,
        description: DESCRIPTIONS[name],
        allowed: isAllowed(name, settings),
        default: name === settings["rebuild-strategy"],
    }));
}
function chooseStrategy(requested, settings) {
    if (requested === undefined || isAllowed(requested, settings))
        return requested ?? settings["rebuild-strategy"];
    const allowed = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__/* .STRATEGIES */ .YL.filter((strategy) => isAllowed(strategy, settings)), "or");
    const fix = settings["rebuild-strategy-allow-override"]
        ? "add it to rebuild-strategies-allowed"
        : "set rebuild-strategy-allow-override: true";
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The rebuild strategy ${requested} is not allowed. Use ${allowed}, or ${fix} in the settings.`);
}


/***/ }),

/***/ 62960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ componentStepsOf),
/* harmony export */   B: () => (/* binding */ stepsOf)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);

/** A step for each batch. Steps come in an order in which they can be built. */
function stepsOf(components) {
    return [...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(components, ({ batch }) => batch)].map(([batch, members]) => ({
        batch,
        components: members,
        sees: components.filter((other) => other.batch < batch),
    }));
}
/** A step for each component. With `buildafter` it sees only its own predecessors, and theirs. */
function componentStepsOf(components, module) {
    // An included module has an order of its own, which only the batches join to this one.
    const isGraph = module.modules.size === 0 && components.some(({ definition }) => definition.buildafter.length > 0);
    return components.map((component) => {
        // The loop also meets the names that it adds.
        const before = new Set(component.definition.buildafter);
        for (const name of before)
            for (const earlier of module.rpms.get(name)?.buildafter ?? [])
                before.add(earlier);
        const sees = components.filter(({ name, batch }) => (isGraph ? before.has(name) : batch < component.batch));
        return { batch: component.batch, components: [component], sees };
    });
}


/***/ }),

/***/ 33687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ attempt)
/* harmony export */ });
/* harmony import */ var _disk_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52993);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);


/** Runs a command's work and gives its exit status. A Failure ends up in `problems`; a bug is thrown on. */
async function attempt(work, problems, signal) {
    try {
        await work();
        return problems.hasErrors ? _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitStatus */ .vu.input : _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .ExitStatus */ .vu.done;
    }
    catch (error) {
        // Whatever an interrupted step throws, the interruption is the cause.
        const failure = signal.aborted && !(error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Cancellation */ .mT)
            ? new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Cancellation */ .mT("The run was cancelled.")
            : explained(error);
        if (!(failure instanceof _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR))
            throw failure;
        problems.add(failure.problem);
        return failure.exitStatus;
    }
}
/** Any write can meet a full disk, and that is never a bug. */
function explained(error) {
    if (!(0,_disk_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isSystemError */ .Or)(error) || !(0,_disk_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnwritable */ .Q0)(error))
        return error;
    return new _disk_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DiskError */ .Q6(`Cannot write ${error.path ?? "a file"}: ${(0,_disk_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .fileErrorCause */ .iH)(error)}.`);
}


/***/ })

};
