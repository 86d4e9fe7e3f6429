export const id = 7743;
export const ids = [7743,7748];
export const modules = {

/***/ 4902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ finalModules),
  p: () => (/* binding */ nsvcOfExpanded)
});

// EXTERNAL MODULE: ./src/formats/rpm/arches.ts
var rpm_arches = __webpack_require__(95280);
// EXTERNAL MODULE: ./src/formats/rpm/nevra.ts
var nevra = __webpack_require__(83106);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/artifacts/content-rpm.ts
var content_rpm = __webpack_require__(79133);
;// CONCATENATED MODULE: ./src/builders/artifacts/divide-rpms.ts



function isMultilib(rpm, arch) {
    return (0,rpm_arches/* multilibArchesOf */.QF)(arch).includes(rpm.arch);
}
/** An RPM of the same family counts too, such as i386 for i686, unless the tag has that architecture as well. */
function isNative(rpm, arch, { arches }) {
    return rpm.arch === arch || ((0,rpm_arches/* coversArch */.zD)([rpm.arch], arch) && !arches.includes(rpm.arch));
}
/** Koji builds for every architecture of the tag, so a component's `arches` take effect only here. */
function componentAllows(rpm, arch, { components }) {
    const { arches = [], multilib = [] } = components.get(rpm.sourceName) ?? {};
    if (arches.length === 0)
        return true;
    if (rpm.arch !== "noarch")
        return (0,rpm_arches/* coversArch */.zD)(arches, rpm.arch);
    const comesAsMultilib = multilib.includes(arch) && (0,rpm_arches/* multilibArchesOf */.QF)(arch).some((one) => arches.includes(one));
    return (0,rpm_arches/* coversArch */.zD)(arches, arch) || comesAsMultilib;
}
function isCandidate(rpm, arch, content) {
    const fits = rpm.arch === "noarch" || isNative(rpm, arch, content) || isMultilib(rpm, arch);
    return fits && (0,rpm_arches/* specAllows */.Mh)(rpm, arch) && componentAllows(rpm, arch, content);
}
function isWanted(rpm, arch, { packages, filter, components }) {
    if (!packages.has(rpm.sourceName) || filter.has(rpm.name))
        return false;
    return !isMultilib(rpm, arch) || (components.get(rpm.sourceName)?.multilib.includes(arch) ?? false);
}
/** A debug RPM follows the RPM that it is named after, or where there is none, the others of its source. */
function withoutStrayDebugRpms(wanted, { rpms }) {
    const built = new Set(rpms.filter((rpm) => !(0,content_rpm/* isSourceRpm */.F)(rpm)).map(({ name }) => name));
    const ordinary = wanted.filter(({ name }) => !(0,nevra/* isDebugName */.lr)(name));
    const names = new Set(ordinary.map(({ name }) => name));
    const sources = new Set(ordinary.map(({ sourceName }) => sourceName));
    return wanted.filter(({ name, sourceName }) => {
        const base = name.replace(nevra/* DEBUG_SUFFIX */.Yd, "");
        return built.has(base) ? names.has(base) : sources.has(sourceName);
    });
}
/** Shares out the RPMs for one architecture between the module and its -devel companion. */
function divideRpms(content, arch) {
    const candidates = content.rpms.filter((rpm) => isCandidate(rpm, arch, content));
    const wanted = candidates.filter((rpm) => isWanted(rpm, arch, content));
    const binaries = withoutStrayDebugRpms(wanted, content);
    const shipped = new Set(binaries.map(({ sourceName }) => sourceName));
    const sources = content.rpms.filter(content_rpm/* isSourceRpm */.F);
    const main = new Set([...binaries, ...sources.filter(({ sourceName }) => shipped.has(sourceName))]);
    return { main: [...main], devel: [...candidates, ...sources].filter((rpm) => !main.has(rpm)) };
}

;// CONCATENATED MODULE: ./src/builders/artifacts/final-modulemd.ts





function nsvcOfExpanded({ name, stream, version, context }) {
    if (name === undefined || stream === undefined || version === undefined || context === undefined) {
        throw new Error("An expanded module has a name, a stream, a version and a context.");
    }
    return { name, stream, version, context };
}
function buildOnlyNames(rpms, components) {
    const isBuildOnly = ({ sourceName }) => components.get(sourceName)?.buildonly ?? false;
    // The filter goes by name alone, so a source RPM's name in it could hold back another component's binary.
    const others = new Set(rpms.filter((rpm) => !isBuildOnly(rpm) && !(0,content_rpm/* isSourceRpm */.F)(rpm)).map(({ name }) => name));
    return rpms.filter((rpm) => isBuildOnly(rpm) && !((0,content_rpm/* isSourceRpm */.F)(rpm) && others.has(rpm.name))).map(({ name }) => name);
}
function contentOf({ module, arches, rpms, components: list }) {
    const components = new Map(list.map((component) => [component.package, component.definition]));
    const { whitelist } = module.buildopts;
    return {
        arches,
        rpms,
        components,
        packages: new Set(whitelist.length > 0 ? whitelist : components.keys()),
        filter: new Set([...module.filter, ...buildOnlyNames(rpms, components)]),
    };
}
function develOf(module) {
    const { name, stream } = nsvcOfExpanded(module);
    const sets = module.dependencies.length > 0 ? module.dependencies : [{ buildrequires: new Map(), requires: [] }];
    return {
        ...module,
        name: `${name}-devel`,
        dependencies: sets.map((set) => ({ ...set, requires: new Map(set.requires).set(name, [stream]) })),
        api: [],
        profiles: new Map(),
    };
}
function withoutLocations(components) {
    return new Map([...components].map(([name, one]) => [name, { ...one, repository: undefined, cache: undefined }]));
}
/** The document that goes into a repository, without what only the build system needs to know. */
function publishedModule(module, arch, rpms) {
    const licenses = rpms.flatMap((rpm) => (rpm.license && !(0,content_rpm/* isSourceRpm */.F)(rpm) ? [rpm.license] : []));
    return {
        ...module,
        arch: (0,rpm_arches/* modulemdArchOf */.FW)(arch),
        license: { module: module.license.module, content: (0,order/* sortedSet */.Cc)(licenses) },
        xmd: new Map([...module.xmd].filter(([key]) => key !== "mbs")),
        rpms: withoutLocations(module.rpms),
        modules: withoutLocations(module.modules),
        artifacts: rpms.map(nevra/* nevraOf */.GH),
    };
}
/** The documents of a finished build: the module's, and its -devel companion's with what the module leaves out. */
function finalModules(input) {
    const content = contentOf(input);
    const divisions = (0,order/* sortedSet */.Cc)(input.arches).map((arch) => ({ arch, ...divideRpms(content, arch) }));
    const finalOf = (module, part) => ({
        module,
        perArch: new Map(divisions.map(({ arch, [part]: share }) => {
            const rpms = share.toSorted((a, b) => (0,order/* byBytes */.bg)((0,nevra/* nevraOf */.GH)(a), (0,nevra/* nevraOf */.GH)(b)));
            return [arch, { module: publishedModule(module, arch, rpms), rpms }];
        })),
    });
    const module = { ...input.module, filter: (0,order/* sortedSet */.Cc)(content.filter), artifacts: [] };
    return { main: finalOf(module, "main"), devel: finalOf(develOf(module), "devel") };
}


/***/ }),

/***/ 28187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ ContextBuild),
  Q: () => (/* binding */ uncheckable)
});

// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(27990);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/builders/account.ts
var builders_account = __webpack_require__(27891);
// EXTERNAL MODULE: ./src/builders/check.ts
var check = __webpack_require__(94280);
// EXTERNAL MODULE: ./src/builders/artifacts/final-modulemd.ts + 1 modules
var final_modulemd = __webpack_require__(4902);
;// CONCATENATED MODULE: ./src/builders/module-content.ts


function contentOf(planned, finished) {
    // By the package that was really built, which a whitelist lets differ. Of two builds of one, the later stands.
    const standing = [...new Map(finished.map((one) => [one.account.package, one])).values()];
    const rpms = standing.flatMap(({ account }) => account.rpms);
    const components = standing.map(({ account, component }) => ({
        package: account.package,
        definition: component.definition,
    }));
    const arches = planned.record.arches ?? [];
    return { rpms, ...(0,final_modulemd/* finalModules */.E)({ module: (0,plan_document/* expandedModule */.aW)(planned), arches, components, rpms }) };
}

// EXTERNAL MODULE: ./src/builders/record-evidence.ts
var record_evidence = __webpack_require__(9425);
;// CONCATENATED MODULE: ./src/builders/context-build.ts








/** Takes one context from wherever its builder shows it to be, to the end. */
class ContextBuild {
    builder;
    journal;
    label;
    log;
    problems;
    /** By component. */
    #accounts = new Map();
    #announced = new Set();
    #hasFailed = false;
    /** `label` is what the log calls the context; empty when it is the only one. */
    constructor(builder, journal, label, log, problems) {
        this.builder = builder;
        this.journal = journal;
        this.label = label;
        this.log = log;
        this.problems = problems;
    }
    /** Gives the module's content, unless a component failed. `existing` is a finished build that has last steps left. */
    async run(existing) {
        const { builder, journal } = this;
        const { planned } = builder;
        await journal.move("init", planned.record);
        this.#announce(`Setting up ${builder.title}`);
        await journal.move("wait");
        await builder.prepare();
        await journal.move("build", existing && { ...existing, completed: null });
        const known = journal.record.components.filter(({ nvr }) => nvr !== null);
        for (const [name, account] of await this.#describe(known))
            this.#accounts.set(name, account);
        if (!existing)
            await this.#runSteps();
        if (this.#hasFailed) {
            await journal.end("failed", { evidence: this.#evidence() });
            return undefined;
        }
        const finished = this.#finishedOf(planned.components);
        const content = contentOf(planned, finished);
        await journal.move("done", existing ? {} : { evidence: this.#evidence() });
        if (!planned.record.scratch)
            this.#announce("Finishing the module");
        const record = await builder.finish(journal.record, finished, content);
        // As in MBS, a scratch build never becomes ready.
        await journal.end(record.scratch ? "done" : "ready", record);
        return content;
    }
    /** Each step starts when those that it sees are done. After a failure, what is under way ends and nothing starts. */
    async #runSteps() {
        const ends = new Map();
        const runs = this.builder.steps.map((step) => {
            const before = new Set(step.sees.map(({ name }) => ends.get(name)));
            const run = () => this.#runStep(step);
            const end = Promise.all(before).then(() => this.#hasFailed ? undefined : (this.builder.inTurn?.(step, run) ?? run()));
            for (const { name } of step.components)
                ends.set(name, end);
            return end;
        });
        await (0,concurrency/* allEnded */.Cw)(runs);
    }
    async #runStep(step) {
        const { batch, components, sees } = step;
        await this.#decideAgain(step);
        const toBuild = components.filter(({ name }) => !this.#accounts.has(name));
        this.#announceBatch(batch);
        if (toBuild.length === 0)
            return;
        const visible = this.#finishedOf(sees);
        const outcomes = await this.builder.build(toBuild, visible);
        const built = toBuild.flatMap((component, i) => {
            const outcome = outcomes[i];
            if (!outcome)
                throw new Error(`The builder gave no outcome for ${component.name}`);
            this.journal.note(component.name, outcome.trace);
            if ("nvr" in outcome)
                return [{ ...component, nvr: outcome.nvr }];
            this.#hasFailed = true;
            this.problems.add(outcome.problem);
            return [];
        });
        await this.#check(built, visible);
        await this.journal.move("build");
    }
    /** The plan could only guess what a rebuild would give. */
    async #decideAgain(step) {
        const { decider } = this.builder.planned;
        if (!decider)
            return;
        const outputs = this.#finishedOf(step.sees).map(({ component, account }) => [component.name, { ...account, rpms: (0,record_evidence/* offersOf */.fI)(account) }]);
        const decided = await decider.decide(step, new Map(outputs));
        for (const component of decided) {
            const { name, action, reason } = component;
            if (action !== this.journal.component(name)?.action)
                this.log.info(`${this.label}${name}: against the plan, ${reason}`);
            this.journal.put(component);
            this.#accounts.delete(name);
        }
        for (const [name, account] of await this.#describe(decided.filter(({ nvr }) => nvr !== null)))
            this.#accounts.set(name, account);
    }
    #evidence() {
        const { planned, steps, dependencies } = this.builder;
        return (0,record_evidence/* recordedEvidence */.aM)({ ...planned, record: this.journal.record }, steps, this.#accounts, dependencies);
    }
    /** A build counts only once the builder's own account of it agrees with the record. */
    async #check(built, visible) {
        const { planned, dependencies, macros } = this.builder;
        const { nsvc, arches = [] } = planned.record;
        const { whitelist } = (0,plan_document/* buildOptionsOf */.qD)(planned.module, planned.variant);
        const expected = { distTag: macros.distTag, label: nsvc, arches, whitelist };
        const accounts = await this.#describe(built);
        const others = [...this.#accounts.values(), ...accounts.values()];
        const rule = new check/* BuildrootRule */.fT({ visible: visible.map(({ account }) => account), others, dependencies }, false);
        const checks = built.map(async ({ name, nvr, at }) => {
            const [account, record] = [accounts.get(name), this.journal.component(name)];
            if (!account || !record)
                throw new Error(`${name} is not a component of ${nsvc}`);
            const mismatch = (0,check/* mismatchOfBuilt */.yE)(account, record, expected, rule);
            if (mismatch) {
                this.#hasFailed = true;
                this.problems.error(`${name} in ${nsvc} was built as ${nvr}, but ${mismatch.cause}. ${mismatch.fix}`, at);
                return this.builder.reject(nvr);
            }
            this.#accounts.set(name, account);
            const buildroots = account.buildroots.flatMap(({ id }) => id ?? []);
            this.journal.note(name, {
                nvr,
                rpmsDigest: (0,builders_account/* digestOfRpms */.wK)(account.rpms),
                ...(buildroots.length > 0 && { buildroots }),
            });
        });
        await (0,concurrency/* allEnded */.Cw)(checks);
    }
    /** By component. */
    async #describe(components) {
        const accounts = await this.builder.describe(components.flatMap(({ nvr }) => nvr ?? []));
        return new Map(components.map(({ name, nvr }) => {
            const account = accounts.get(nvr ?? "") ?? { flaw: `there is no build ${nvr}` };
            if ("flaw" in account)
                throw uncheckable(name, account.flaw);
            return [name, account];
        }));
    }
    #finishedOf(components) {
        return components.map((component) => {
            const account = this.#accounts.get(component.name);
            if (!account)
                throw new Error(`${component.name} is needed before it is finished`);
            return { component, account };
        });
    }
    #announceBatch(batch) {
        if (this.#announced.has(batch))
            return;
        this.#announced.add(batch);
        const { components } = this.builder.planned;
        const members = components.filter((component) => component.batch === batch);
        const reused = members.filter(({ name }) => this.#accounts.has(name)).length;
        const work = `${(0,prose/* counted */.hS)(members.length - reused, "component")} to build, ${reused} reused`;
        this.#announce(`Batch ${batch} of ${components.at(-1)?.batch}: ${work}`);
    }
    /** Contexts run side by side, so only a lone one can have the log's groups to itself. */
    #announce(title) {
        if (this.label === "")
            this.log.stage(title);
        else
            this.log.info(this.label + title);
    }
}
function uncheckable(component, flaw) {
    return new failure/* ServiceError */._7(`${component} cannot be checked, because ${flaw}. Run the same command again; if that does not help, make a new module version.`);
}


/***/ }),

/***/ 21381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ LEAD_SIZE),
/* harmony export */   KK: () => (/* binding */ HEADER_MAGIC),
/* harmony export */   RY: () => (/* binding */ ENTRY_SIZE),
/* harmony export */   TA: () => (/* binding */ LEAD_MAGIC),
/* harmony export */   Uo: () => (/* binding */ HEADER_ALIGNMENT),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   eV: () => (/* binding */ ValueType),
/* harmony export */   hB: () => (/* binding */ INTRO_SIZE),
/* harmony export */   jC: () => (/* binding */ padded),
/* harmony export */   ry: () => (/* binding */ SignatureTag),
/* harmony export */   vw: () => (/* binding */ Tag)
/* harmony export */ });
const LEAD_MAGIC = 0xedabeedb;
const LEAD_SIZE = 96;
const HEADER_MAGIC = 0x8eade801;
/** A header is its magic, its counts, an entry for each tag, and then the values. */
const INTRO_SIZE = 16;
const ENTRY_SIZE = 16;
/** The main header starts at a multiple of this. */
const HEADER_ALIGNMENT = 8;
const ValueType = { int16: 3, int32: 4, string: 6, binary: 7, strings: 8, translated: 9 };
const SignatureTag = { region: 62, headerSha256: 273, size: 1000, md5: 1004 };
const Tag = {
    region: 63,
    locales: 100,
    name: 1000,
    version: 1001,
    release: 1002,
    summary: 1004,
    description: 1005,
    buildTime: 1006,
    size: 1009,
    license: 1014,
    os: 1021,
    arch: 1022,
    fileSizes: 1028,
    fileModes: 1030,
    fileTimes: 1034,
    fileDigests: 1035,
    fileFlags: 1037,
    fileUsers: 1039,
    fileGroups: 1040,
    sourceRpm: 1044,
    buildArches: 1089,
    sourcePackage: 1106,
    directoryIndexes: 1116,
    baseNames: 1117,
    directoryNames: 1118,
    payloadFormat: 1124,
    payloadCompressor: 1125,
    fileDigestAlgorithm: 5011,
    payloadDigest: 5092,
    payloadDigestAlgorithm: 5093,
};
/** The first multiple of `alignment` that is not below `offset`. */
function aligned(offset, alignment) {
    return Math.ceil(offset / alignment) * alignment;
}
/** `bytes`, filled with zeros up to a multiple of `alignment`. */
function padded(bytes, alignment) {
    return Buffer.concat([bytes], aligned(bytes.length, alignment));
}


/***/ }),

/***/ 83106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ nvraOf),
/* harmony export */   GH: () => (/* binding */ nevraOf),
/* harmony export */   LM: () => (/* binding */ nameInNevra),
/* harmony export */   Yd: () => (/* binding */ DEBUG_SUFFIX),
/* harmony export */   a: () => (/* binding */ withoutEpoch),
/* harmony export */   jM: () => (/* binding */ namesInRequirement),
/* harmony export */   jr: () => (/* binding */ nevrOf),
/* harmony export */   lr: () => (/* binding */ isDebugName),
/* harmony export */   q6: () => (/* binding */ parseNevra)
/* harmony export */ });
const DEBUG_SUFFIX = /-debug(?:info|source)$/;
function isDebugName(name) {
    return DEBUG_SUFFIX.test(name);
}
/** As its file is named, and as messages show it. */
function nvraOf({ name, version, release, arch }) {
    return `${name}-${version}-${release}.${arch}`;
}
/** Reads what `nevraOf` writes, with or without the epoch. */
function parseNevra(text) {
    const [, name, epoch, version = "", release = "", arch = ""] = /^(.+)-(?:(\d+):)?([^-:]+)-([^-]+)\.([^.-]+)$/.exec(text) ?? [];
    return name === undefined ? undefined : { name, epoch: Number(epoch) || null, version, release, arch };
}
/** It serves for an NVR and for an RPM's file name too. */
function nameInNevra(nevra) {
    return nevra.slice(0, nevra.lastIndexOf("-", nevra.lastIndexOf("-") - 1));
}
/** A NEVRA as messages show it. */
function withoutEpoch(nevra) {
    return nevra.replace(/-\d+:/, "-");
}
function nevrOf({ name, epoch, version, release }) {
    return `${name}-${epoch ?? 0}:${version}-${release}`;
}
/** As a modulemd lists an artifact. Stored records hold digests of this form, so it must not change. */
function nevraOf(rpm) {
    return `${nevrOf(rpm)}.${rpm.arch}`;
}
/** The names in a requirement, of which a rich one has several. */
function namesInRequirement(requirement) {
    return requirement.startsWith("(") ? (requirement.match(/[^\s()]+(?:\([^\s()]*\))*/g) ?? []) : [requirement];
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


/***/ }),

/***/ 62266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ allEnded),
/* harmony export */   HN: () => (/* binding */ inParallel),
/* harmony export */   Qd: () => (/* binding */ AT_ONCE)
/* harmony export */ });
/** Like `Promise.all`, but leaves nothing running behind it. Of several errors it prefers one that `isFinal`. */
async function allEnded(work, isFinal = () => true) {
    const outcomes = await Promise.allSettled(work);
    const errors = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
    if (errors.length > 0)
        throw errors.find(isFinal) ?? errors[0];
    return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
}
const AT_ONCE = 6;
/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
async function inParallel(items, work) {
    const failures = [];
    // The workers share one iterator, so an item costs nothing until its turn.
    const waiting = [...items].values();
    const worker = async () => {
        for (const item of waiting) {
            if (failures.length > 0)
                return;
            await work(item).catch((error) => failures.push(error));
        }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, worker));
    if (failures.length > 0)
        throw failures[0];
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
