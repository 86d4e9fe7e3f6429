export const id = 4848;
export const ids = [4848];
export const modules = {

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

/***/ 14848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AffectedDecider: () => (/* binding */ AffectedDecider)
/* harmony export */ });
/* harmony import */ var _buildroot_setup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16739);
/* harmony import */ var _reuse_affected_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78690);
/* harmony import */ var _reuse_decide_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38890);
// Gathers what the strategy `affected` compares, and asks step by step: first for the plan, then during the build.



const UNCHANGED = "reused: nothing in its buildroot has changed";
class AffectedDecider {
    question;
    #candidates;
    #decided;
    #earlierOutputs = new Map();
    #earlierOwners = new Map();
    #relations = new Map();
    constructor(question) {
        this.question = question;
        this.#decided = new Map([...question.candidates, ...question.settled].map((one) => [one.name, one]));
        const settled = new Set(question.settled.map(({ name }) => name));
        this.#candidates = new Map([...this.#decided].filter(([name, { action }]) => action === "reuse" && !settled.has(name)));
        for (const { name, nvr, package: source } of question.earlier) {
            const rpms = question.evidence.get(nvr ?? "")?.rpms;
            if (nvr === null || !rpms)
                continue;
            this.#earlierOutputs.set(name, { nvr, package: source, rpms });
            for (const { nevra } of rpms)
                this.#earlierOwners.set(nevra, name);
        }
    }
    /** Decides every component, as if each rebuild gave RPMs like those of its earlier build. */
    async predict(steps) {
        for (const step of steps)
            await this.decide(step, new Map());
        return [...this.#decided.values()];
    }
    /** Decides one step's components. `outputs` has, by component, what is known to have been built. */
    async decide({ components, sees }, outputs) {
        const { context, evidence, refusals, dependencies } = this.question;
        const open = components.flatMap(({ name }) => this.#candidates.get(name) ?? []);
        if (open.length === 0)
            return [];
        const builds = open.map(({ nvr }) => evidence.get(nvr ?? ""));
        const comparison = new _reuse_affected_js__WEBPACK_IMPORTED_MODULE_1__/* .BuildrootComparison */ .w({
            rpms: await this.#withRelations(this.#visibleRpms(sees, outputs), builds),
            sees: new Set(sees.map(({ name }) => name)),
            profile: (0,_buildroot_setup_js__WEBPACK_IMPORTED_MODULE_0__/* .addedByProfiles */ .cO)(context, sees),
            unlisted: dependencies.unlisted,
            decided: this.#decided,
            earlierOwners: this.#earlierOwners,
        });
        const decided = open.map((candidate, i) => {
            const refusal = refusals.get(candidate.name) ?? (builds[i] ? undefined : _reuse_affected_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EVIDENCE */ .k);
            const change = builds[i] && comparison.obstacleTo(builds[i]);
            const obstacle = change?.action === "build" || refusal === undefined ? change : (0,_reuse_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(refusal);
            return obstacle ? (0,_reuse_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .notReused */ .qp)(candidate, obstacle) : { ...candidate, reason: UNCHANGED };
        });
        for (const component of decided)
            this.#decided.set(component.name, component);
        return decided;
    }
    /** Of two builds of one source package the later stands, and the module's own hides a dependency's. */
    #visibleRpms(sees, outputs) {
        const own = new Map(sees.map(({ name, package: source }) => {
            const output = outputs.get(name) ?? this.#earlierOutputs.get(name);
            const isReal = outputs.has(name) || (output !== undefined && this.#decided.get(name)?.nvr === output.nvr);
            const rpms = output?.rpms ?? [{ nevra: `${source}-0:0-0.noarch`, provides: [], obsoletes: [] }];
            const origin = isReal ? output?.nvr : undefined;
            const isRebuilt = !isReal || this.#decided.get(name)?.action !== "reuse";
            return [output?.package ?? source, rpms.map((rpm) => ({ ...rpm, owner: name, origin, isRebuilt }))];
        }));
        const theirs = this.question.dependencies.rpms
            .filter(({ sourceName }) => !own.has(sourceName))
            .map(({ nevra, module }) => ({
            nevra,
            owner: module,
            origin: module,
            isRebuilt: false,
            provides: [],
            obsoletes: [],
        }));
        return [...[...own.values()].flat(), ...theirs];
    }
    /** Only an RPM that is new to one of these builds is worth the builder's time. */
    async #withRelations(rpms, builds) {
        const seen = builds.flatMap((build) => (build ? new Set(build.saw) : []));
        const wanted = rpms
            .filter(({ origin, isRebuilt }) => origin && seen.some((saw) => isRebuilt || !saw.has(origin)))
            .filter(({ nevra }) => !this.#relations.has(nevra))
            .map(({ nevra }) => nevra);
        const found = wanted.length > 0 ? await this.question.inspectRelations?.(wanted) : undefined;
        for (const nevra of wanted)
            this.#relations.set(nevra, found?.get(nevra));
        return rpms.map((rpm) => ({ ...rpm, ...this.#relations.get(rpm.nevra) }));
    }
}


/***/ }),

/***/ 78690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ NO_EVIDENCE),
/* harmony export */   w: () => (/* binding */ BuildrootComparison)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58926);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83106);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);
/* harmony import */ var _decide_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38890);
// The second and third rule of the strategy `affected`: would a component get the buildroot that it had?




/** Past this, a reason names the component before it, whose own reason goes on. */
const LONGEST_CHAIN = 3;
const NO_EVIDENCE = "nothing says what its buildroot held";
const LINK = "buildroot had ";
/** Why a component is not reused, as a clause that follows its name. */
function causeOf({ action, reason }) {
    if (action === "unknown")
        return "which may be rebuilt";
    if (reason.startsWith("built"))
        return "which is new";
    const why = reason.replace(/^rebuilt: /, "").replace(/^(its commit changed) from .*/, "$1");
    if (why.split(LINK).length > LONGEST_CHAIN)
        return "which is rebuilt too";
    if (why.startsWith("its "))
        return `whose ${why.slice("its ".length)}`;
    return why.startsWith("it ") ? `which ${why.slice("it ".length)}` : `which is rebuilt because ${why}`;
}
/** Says of an earlier build whether it would get the same buildroot now. Made once for all that see the same. */
class BuildrootComparison {
    view;
    #standing;
    #byName;
    constructor(view) {
        this.view = view;
        this.#standing = new Set(view.rpms.filter(({ isRebuilt }) => !isRebuilt).map(({ nevra }) => nevra));
        this.#byName = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(view.rpms, ({ nevra }) => (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM)(nevra));
    }
    obstacleTo(evidence) {
        const saw = new Set(evidence.saw);
        const lost = evidence.installed
            .filter(({ nevra, stream }) => stream !== undefined && !this.#standing.has(nevra))
            // What it asked for by name makes the plainest reason.
            .sort((a, b) => Number(this.#isAskedFor(b, evidence)) - Number(this.#isAskedFor(a, evidence)));
        return (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .weightiest */ .u6)([
            ...lost.map((rpm) => this.#lossOf(rpm, saw)),
            ...this.#intruders(evidence, saw),
            this.#profileChange(evidence),
        ]);
    }
    /** A package that it had anyway changes nothing. */
    #profileChange({ profile: before, installed }) {
        const { profile } = this.view;
        const packageOf = (entry) => entry.slice(entry.indexOf(":") + 1);
        const had = (entry) => installed.some(({ nevra }) => (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM)(nevra) === packageOf(entry));
        const added = profile.find((entry) => !before.includes(entry) && !had(entry));
        if (added !== undefined)
            return (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`a buildroot profile now adds ${packageOf(added)} to its buildroot`);
        const gone = before.find((entry) => !profile.includes(entry));
        return gone === undefined
            ? undefined
            : (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`a buildroot profile no longer adds ${packageOf(gone)} to its buildroot`);
    }
    #isAskedFor({ nevra }, { needs }) {
        return needs.includes((0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM)(nevra));
    }
    /** An RPM from this module or a dependency was installed, and is not on offer as it was. */
    #lossOf({ nevra, stream }, saw) {
        const { decided, sees, earlierOwners, unlisted } = this.view;
        const name = (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM)(nevra);
        const [successor] = this.#byName.get(name) ?? [];
        const owner = earlierOwners.get(nevra);
        if (owner !== undefined) {
            const had = `its ${LINK}${name}, from ${owner}`;
            const component = decided.get(owner);
            if (!component)
                return (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`${had}, which is no longer a component`);
            if (!sees.has(owner))
                return (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`${had}, which it no longer comes after`);
            if (component.action !== "reuse")
                return this.#weighed(owner, `${had}, ${causeOf(component)}`);
        }
        const had = `its ${LINK}${(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEpoch */ .a)(nevra)}`;
        if (successor) {
            const other = successor.origin === undefined ? `a new ${name}` : (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEpoch */ .a)(successor.nevra);
            return this.#weighed(successor.owner, `${had}, and would now have ${other}, from ${this.#described(successor)}`);
        }
        const holders = unlisted.filter((nsvc) => owner === undefined && isOfStream(nsvc, stream));
        if (holders.length === 0)
            return (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`${had}, which ${stream || "its module"} no longer offers`);
        const moved = holders.find((nsvc) => !saw.has(nsvc));
        return moved === undefined ? undefined : (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`${had}, and its module has the other build ${moved} now`);
    }
    /** An RPM that it could not see then may be installed in place of one that was. */
    #intruders({ installed, needs }, saw) {
        const nevras = new Set(installed.map(({ nevra }) => nevra));
        const names = new Set([...nevras].map(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM));
        const needed = new Set([...names, ...needs.flatMap(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .namesInRequirement */ .jM)]);
        const isNew = ({ nevra, origin = "", isRebuilt }) => isRebuilt || !(saw.has(origin) || nevras.has(nevra));
        // Of two RPMs that differ only in their architecture, a buildroot has one.
        const builds = new Set([...nevras].map(withoutArch));
        return this.view.rpms.filter(isNew).flatMap((rpm) => {
            if (!rpm.isRebuilt && builds.has(withoutArch(rpm.nevra)))
                return [];
            const name = (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM)(rpm.nevra);
            const because = (what) => this.#weighed(rpm.owner, `${what} ${name}, from ${this.#described(rpm)}`);
            if (names.has(name))
                return because(`its ${LINK}another ${name}, and would now have`);
            const provided = [name, ...rpm.provides].find((one) => needed.has(one));
            if (provided !== undefined)
                return because(`its build needed ${provided}, which is now provided by`);
            const obsoleted = rpm.obsoletes.find((one) => needed.has(one));
            return obsoleted === undefined ? [] : because(`its build needed ${obsoleted}, which is now obsoleted by`);
        });
    }
    #described({ owner }) {
        const component = this.view.decided.get(owner);
        return component && component.action !== "reuse" ? `${owner}, ${causeOf(component)}` : owner;
    }
    #weighed(owner, why) {
        return this.view.decided.get(owner)?.action === "unknown" ? (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .possible */ .ux)(why) : (0,_decide_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(why);
    }
}
function withoutArch(nevra) {
    return nevra.slice(0, nevra.lastIndexOf("."));
}
function isOfStream(nsvc, stream) {
    const dependency = (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .splitNsvc */ .jA)(nsvc);
    return !stream || stream === `${dependency.name}:${dependency.stream}`;
}


/***/ })

};
