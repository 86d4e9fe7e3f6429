export const id = 4663;
export const ids = [4663,7748];
export const modules = {

/***/ 24663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planAtAutoVersion: () => (/* binding */ planAtAutoVersion)
});

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/plan/identity.ts
var identity = __webpack_require__(87065);
// EXTERNAL MODULE: ./src/plan/request-digest.ts
var request_digest = __webpack_require__(3231);
;// CONCATENATED MODULE: ./src/plan/auto-version.ts
// `--module-version auto`. Versions here have no platform prefix.



const TIME_DIGITS = 14;
/** A version without its prefix: one of the present platforms' numbers, or else whatever stands before a time. */
function withoutPrefix(version, platformNumbers) {
    const prefix = platformNumbers
        .map(String)
        .sort((a, b) => b.length - a.length)
        .find((number) => version.startsWith(number) && /^[1-9]/.test(version.slice(number.length)));
    return BigInt(prefix && version.length !== TIME_DIGITS ? version.slice(prefix.length) : version.slice(-TIME_DIGITS));
}
function highest(versions) {
    return versions.toSorted(order/* byBigInt */.xx).at(-1);
}
/** A version above all that are taken: the commit's time, else the present time, else the next number. */
function nextVersion(taken, committed, now) {
    const floor = highest(taken) ?? 0n;
    const times = [committed ?? [], now].flat().map(identity/* versionAt */.m$);
    return times.find((time) => BigInt(time) > floor) ?? String(floor + 1n);
}
/** Whether a plan at a finished build's version would take every package from it. */
function keepsAll(finished, decided) {
    const nvrs = new Map(finished.components.map(({ name, nvr }) => [name, nvr]));
    return decided.every(({ name, action, nvr }) => action === "reuse" && nvr === nvrs.get(name));
}
/** Whether these components have the sources that a record has for them. */
function hasSameSources(record, components) {
    const before = new Map(record.components.map((component) => [component.name, component]));
    return components.every(({ name, commit, sourceDigest }) => commit === before.get(name)?.commit && sourceDigest === before.get(name)?.sourceDigest);
}
/** Whether an unfinished build is of this request, and what it has settled still has the same source. */
function canGoOn(unfinished, record, request, components) {
    const { isUsedUp, started, kept, commits } = unfinished;
    if (isUsedUp || !unfinished.request || (0,request_digest/* requestDifference */.hU)(unfinished.request, request) !== undefined)
        return false;
    // What a failed component was built against stays at its commit, although the fix may be there.
    const lastFailed = Math.max(0, ...components.filter(({ name }) => !commits.has(name)).map(({ batch }) => batch));
    const digests = new Map(record?.components.map(({ name, sourceDigest }) => [name, sourceDigest]));
    return components
        .filter(({ name, batch }) => started.has(name) || kept.has(name) || (commits.has(name) && batch < lastFailed))
        .every(({ name, commit, sourceDigest }) => commit === (commits.get(name) ?? null) && sourceDigest === digests.get(name));
}

// EXTERNAL MODULE: ./src/plan/builds.ts + 3 modules
var plan_builds = __webpack_require__(65630);
// EXTERNAL MODULE: ./src/plan/expand/context-hash.ts
var context_hash = __webpack_require__(23536);
// EXTERNAL MODULE: ./src/plan/resume.ts
var resume = __webpack_require__(67748);
// EXTERNAL MODULE: ./src/plan/reuse/strategies.ts
var strategies = __webpack_require__(5903);
;// CONCATENATED MODULE: ./src/plan/choose-version.ts
// Plans at the version of the stream's newest build if that can stand, and otherwise at a new one.









function atVersion(expanded, version) {
    const variants = expanded.variants.map((one) => ({ ...one, version: (0,context_hash/* prefixedVersion */.GE)(one.platform.number, version) }));
    return { ...expanded, identity: { ...expanded.identity, version }, variants };
}
/** The plan at a version that is taken, unless that has another request, or finished work that would be done again. */
async function planAgain(expanded, history, planning) {
    const { request, settings } = planning;
    const strategy = (0,strategies/* chooseStrategy */.$)(request.strategy, settings);
    const open = await (0,plan_builds/* openContexts */.Ng)(expanded, planning);
    const contexts = open.map(({ parts, unfinished }) => {
        const nsvc = (0,modulemd_nsvc/* formatNsvc */.yB)(parts.variant);
        const record = history.records.find((one) => one.nsvc === nsvc && !one.scratch);
        return { parts, unfinished, record, finished: history.built.has(nsvc) ? record : undefined };
    });
    const isWhole = contexts.every(({ finished, unfinished }) => finished && !unfinished);
    // The strategy `all` would do everything again, but it too finishes what it has begun.
    if ((strategy === "all" && isWhole) || !contexts.some(({ finished, unfinished }) => finished ?? unfinished))
        return undefined;
    const mayStand = contexts.every(({ parts, unfinished, record, finished }) => {
        const now = (0,resume.requestOf)(parts, settings);
        if (finished) {
            const isComparedLater = settings["reuse-by"] === "content" && strategy !== "all" && !unfinished;
            return (!(0,request_digest/* requestDifference */.hU)((0,resume.recordedRequest)(finished), now) &&
                (isComparedLater || hasSameSources(finished, parts.components)));
        }
        if (!unfinished)
            return true;
        const pinned = (unfinished.dependencies ?? parts.dependencies).map(modulemd_nsvc/* formatNsvc */.yB);
        // A local build loses nothing by a new version, and the newer dependency may be the fix for its failure.
        const followsDependencies = strategy === "affected" || request.local !== undefined;
        const isOutdated = followsDependencies && !(0,order/* sameSet */.XV)(pinned, parts.dependencies.map(modulemd_nsvc/* formatNsvc */.yB));
        return !isOutdated && canGoOn(unfinished, record, now, parts.components);
    });
    if (!mayStand)
        return undefined;
    const problems = new problem/* Problems */.Z();
    const planned = await (0,plan_builds/* planContexts */._x)(expanded, open, history, { ...planning, problems });
    const stands = planned.builds.every(({ record }, i) => {
        const { finished, unfinished } = contexts[i] ?? {};
        // One that is both has only its last steps left, and counts its own packages as started.
        return !finished || unfinished || strategy === "all" || keepsAll(finished, record.components);
    });
    if (!stands)
        return undefined;
    for (const problem of problems.list)
        planning.problems.add(problem);
    return planned;
}
function isSameBuild(other, build, { settings }) {
    return (keepsAll(other, build.record.components) && !(0,request_digest/* requestDifference */.hU)((0,resume.recordedRequest)(other), (0,resume.requestOf)(build, settings)));
}
async function planAtAutoVersion(expanded, history, planning) {
    const { request, builder, checkout } = planning;
    const { name, stream } = expanded.identity;
    const recorded = history.records.filter(({ scratch }) => !scratch).map(({ nsvc }) => (0,modulemd_nsvc/* splitNsvc */.jA)(nsvc));
    const taken = [...recorded, ...((await builder?.begun?.(name, stream)) ?? [])].filter((nsvc) => nsvc.name === name && nsvc.stream === stream);
    const numbers = expanded.variants.map(({ platform }) => platform.number);
    const versionsOf = (builds) => builds.map(({ version }) => withoutPrefix(version, numbers));
    // The jobs of a matrix each take a context, and must not find one another's builds newer than their own.
    const isOwn = ({ context }) => request.contexts.length === 0 || expanded.variants.some((variant) => variant.context === context);
    const newest = request.scratch ? undefined : highest(versionsOf(taken.filter(isOwn)));
    const again = newest === undefined ? undefined : await planAgain(atVersion(expanded, String(newest)), history, planning);
    if (again)
        return again;
    const planAbove = async (builds) => {
        const next = atVersion(expanded, nextVersion(versionsOf(builds), checkout?.committed, new Date()));
        return (0,plan_builds/* planContexts */._x)(next, await (0,plan_builds/* openContexts */.Ng)(next, planning), history, planning);
    };
    const planned = await planAbove(taken);
    // A reference that was built from this commit elsewhere has this version too, and may be of other sources.
    const clashing = (history.references?.seen ?? []).filter((reference) => planned.builds.some((build) => build.record.nsvc === reference.nsvc && !isSameBuild(reference, build, planning)));
    return clashing.length === 0 ? planned : planAbove([...taken, ...clashing.map(({ nsvc }) => (0,modulemd_nsvc/* splitNsvc */.jA)(nsvc))]);
}


/***/ }),

/***/ 3231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RI: () => (/* binding */ digestOfSettings),
/* harmony export */   cb: () => (/* binding */ digestOfModule),
/* harmony export */   hU: () => (/* binding */ requestDifference)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);



const DIGEST_MARK = "sha256:";
const LONGEST_PLAIN_PART = 120;
/** What messages call the parts whose key does not say it. */
const PART_NAMES = {
    fields: "the components' fields",
    buildopts: "the whitelist or the arches in buildopts",
    metadata: "the descriptive fields",
    distTag: "the dist tag",
    platform: "the platform's tag or groups",
    tagOptions: "koji-tag-extra-opts",
};
/** Order and empty values mean nothing in a modulemd, so a field that a later release adds leaves old digests alone. */
function canonical(value) {
    if (typeof value !== "object" || value === null)
        return value ? JSON.stringify(String(value)) : "";
    const items = Array.isArray(value)
        ? (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(value.map(canonical))
        : (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(value instanceof Map ? value : Object.entries(value)).flatMap(([key, item]) => {
            const text = canonical(item);
            // A map's keys are the user's, such as a profile's name, and count even where nothing stands under them.
            return text === "" && !(value instanceof Map) ? [] : `${JSON.stringify(key)}:${text}`;
        });
    return items.length > 0 ? `[${items.join()}]` : "";
}
function digestOf(value) {
    return DIGEST_MARK + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(canonical(value)).digest("hex").slice(0, 16);
}
/** A short part stays readable, so that a message can say what it was. */
function plain(words) {
    const text = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(words).join(" ") || "none";
    return text.length <= LONGEST_PLAIN_PART ? text : digestOf(text);
}
function streamsOf(lists = new Map()) {
    return plain([...lists].map(([name, streams]) => `${name}:${(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(streams).join() || "*"}`));
}
/** The parts of a request that an expanded modulemd shows. */
function digestOfModule(module, components) {
    const { summary, description, license, references, servicelevels, api, demodularized, buildopts } = module;
    const rpms = new Map([...module.rpms].map(([name, component]) => [name, { ...component, buildorder: undefined }]));
    return {
        buildrequires: streamsOf(module.dependencies[0]?.buildrequires),
        requires: streamsOf(module.dependencies[0]?.requires),
        components: plain(components.map(({ name }) => name)),
        batches: plain(components.map(({ name, batch }) => `${name}=${batch}`)),
        fields: digestOf({ rpms, modules: module.modules }),
        macros: digestOf(buildopts.macros),
        buildopts: digestOf({ whitelist: buildopts.whitelist, arches: buildopts.arches }),
        profiles: digestOf(module.profiles),
        filter: digestOf(module.filter),
        xmd: digestOf(new Map([...module.xmd].filter(([key]) => key !== "mbs"))),
        metadata: digestOf({
            summary,
            description,
            license: license.module,
            references,
            servicelevels,
            api,
            demodularized,
        }),
    };
}
/** The parts of a request that come from the settings. */
function digestOfSettings({ platform }, settings) {
    const { kojiTag, disttagMarking, buildroot, srpmBuildroot } = platform.details;
    return {
        distTag: plain([settings["default-dist-tag-prefix"] + (disttagMarking ?? platform.stream)]),
        platform: digestOf({ kojiTag, buildroot, srpmBuildroot }),
        tagOptions: digestOf(settings["koji-tag-extra-opts"]),
    };
}
/** How two requests differ in the parts that both have, as a list for a sentence; undefined if they do not. */
function requestDifference(before, now) {
    const differing = Object.keys(now).filter((part) => before[part] !== undefined && before[part] !== now[part]);
    // Other components are bound to have other batches and fields.
    const implied = differing.includes("components") ? ["batches", "fields"] : [];
    const described = differing
        .filter((part) => !implied.includes(part))
        .map((part) => {
        const isPlain = [before[part], now[part]].every((value) => !value?.startsWith(DIGEST_MARK));
        return `${PART_NAMES[part] ?? `the ${part}`}${isPlain ? ` (then ${before[part]}, now ${now[part]})` : ""}`;
    });
    return described.length > 0 ? (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(described) : undefined;
}


/***/ }),

/***/ 67748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   anotherRequest: () => (/* binding */ anotherRequest),
/* harmony export */   movedDependencies: () => (/* binding */ movedDependencies),
/* harmony export */   recordedRequest: () => (/* binding */ recordedRequest),
/* harmony export */   requestOf: () => (/* binding */ requestOf),
/* harmony export */   resume: () => (/* binding */ resume)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58926);
/* harmony import */ var _formats_modulemd_read_module_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26179);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41906);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27990);
/* harmony import */ var _expand_context_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23536);
/* harmony import */ var _request_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3231);






function keepCommit(component, commit, nsvc, problems) {
    const { name, ref, commit: now, at } = component;
    if (commit === undefined || now === null || commit === now)
        return component;
    problems.warn(`${name} stays at ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .shortCommit */ .Ax)(commit)}, because ${nsvc} was started with that, although ${ref} is now ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .shortCommit */ .Ax)(now)}. ` +
        "To build the new commit, make a new module version.", at);
    return { ...component, commit };
}
/** How two buildroots differ, as NSVCs; undefined if they do not. */
function movedDependencies(before, now) {
    const gone = before.filter((nsvc) => !now.includes(nsvc));
    const added = now.filter((nsvc) => !before.includes(nsvc));
    if (gone.length + added.length === 0)
        return undefined;
    return { before: (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(gone) || "fewer modules", now: (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(added) || "fewer modules" };
}
function anotherRequest(nsvc, difference) {
    return (`${nsvc} was started with another request, which differs in ${difference}. ` +
        "One version cannot stand for both: undo the change to finish that build, or make a new module version.");
}
/** MBS fills in fields of its own, so only these parts of its modulemd are the packager's for sure. */
const PARTS_THAT_MBS_KEEPS = ["buildrequires", "requires", "components", "batches", "macros"];
/** A record without a digest still shows most of its request in its modulemd. */
function recordedRequest(record, isForeign = false) {
    if (record.request)
        return record.request;
    const module = (0,_formats_modulemd_read_module_js__WEBPACK_IMPORTED_MODULE_0__.readModule)(record.modulemd, record.nsvc);
    // A finished module's filter also has the RPMs of its buildonly components.
    const isFilterAsWritten = ![...module.rpms.values(), ...module.modules.values()].some(({ buildonly }) => buildonly);
    const isKnown = (part) => isForeign ? PARTS_THAT_MBS_KEEPS.includes(part) : part !== "filter" || isFilterAsWritten;
    return Object.fromEntries(Object.entries((0,_request_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfModule */ .cb)(module, record.components)).filter(([part]) => isKnown(part)));
}
function requestOf(parts, settings) {
    return { ...(0,_request_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfModule */ .cb)((0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .expandedModule */ .aW)(parts), parts.components), ...(0,_request_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfSettings */ .RI)(parts.variant, settings) };
}
/** A build that is taken up again has to be the same request, and goes on with what its first run pinned. */
function resume(parts, unfinished, settings, problems) {
    const { variant } = parts;
    const nsvc = (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .formatNsvc */ .yB)(variant);
    const request = requestOf(parts, settings);
    const difference = unfinished?.request && (0,_request_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .requestDifference */ .hU)(unfinished.request, request);
    if (difference)
        problems.error(anotherRequest(nsvc, difference));
    if (!unfinished || difference)
        return { parts, request, unfinished };
    const dependencies = unfinished.dependencies ?? parts.dependencies;
    const moved = movedDependencies(dependencies.map(_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .formatNsvc */ .yB), parts.dependencies.map(_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .formatNsvc */ .yB));
    if (moved) {
        problems.warn(`${nsvc} goes on against ${moved.before}, because it was started with that, although the index now gives ${moved.now}. ` +
            "To build against what is there now, make a new module version.");
    }
    const components = parts.components.map((one) => keepCommit(one, unfinished.commits.get(one.name), nsvc, problems));
    const pinned = { ...variant, buildContext: (0,_expand_context_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .buildContextOf */ .N$)(dependencies) };
    return { parts: { ...parts, variant: pinned, dependencies, components }, request, unfinished };
}


/***/ })

};
