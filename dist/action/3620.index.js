export const id = 3620;
export const ids = [3620];
export const modules = {

/***/ 48451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ packEvidence),
/* harmony export */   S: () => (/* binding */ unpackEvidence)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);
// What each build of a module had in its buildroots, as the field `evidence` of a record holds it.


/** Far above any real module's, and low enough that a damaged record cannot fill the memory. */
const MOST_BYTES = 64 * 2 ** 20;
function toLists({ installed, needs, saw, profile, rpms }) {
    return [
        installed.map(({ nevra, stream }) => (stream === undefined ? nevra : `${nevra}\t${stream}`)),
        needs,
        saw,
        profile,
        rpms.map(({ nevra, provides, obsoletes }) => [nevra, provides.join(" "), obsoletes.join(" ")].join("\t")),
    ];
}
function fromLists([installed = [], needs = [], saw = [], profile = [], rpms = []]) {
    const words = (text = "") => text.split(" ").filter(Boolean);
    return {
        installed: installed.map((line) => line.split("\t")).map(([nevra = "", stream]) => ({ nevra, stream })),
        ...{ needs, saw, profile },
        rpms: rpms
            .map((line) => line.split("\t"))
            .map(([nevra = "", provides, obsoletes]) => ({ nevra, provides: words(provides), obsoletes: words(obsoletes) })),
    };
}
/** Buildroots have most in common, so each text stands once in a table, and a list holds the gaps between its rows. */
function packEvidence(byNvr) {
    const builds = [...byNvr].map(([nvr, evidence]) => [nvr, toLists(evidence)]);
    const table = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedSet */ .Cc)(builds.flatMap(([, lists]) => lists.flat()));
    const rows = new Map(table.map((text, row) => [text, row]));
    const gapsOf = (list) => [...new Set(list.map((text) => rows.get(text) ?? 0))]
        .sort((a, b) => a - b)
        .map((row, i, all) => row - (all[i - 1] ?? 0));
    const packed = { table, builds: builds.map(([nvr, lists]) => [nvr, lists.map(gapsOf)]) };
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(packed)).toString("base64");
}
/** By NVR. What cannot be read is no evidence, which costs a rebuild and no more. */
function unpackEvidence(text) {
    if (text === undefined)
        return new Map();
    try {
        const json = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(text, "base64"), { maxOutputLength: MOST_BYTES }).toString();
        const { table, builds } = JSON.parse(json);
        const textsOf = (gaps) => {
            let row = 0;
            return gaps.map((gap) => {
                row += gap;
                const found = table[row];
                if (typeof found !== "string")
                    throw new RangeError();
                return found;
            });
        };
        return new Map(builds.map(([nvr, lists]) => [nvr, fromLists(lists.map(textsOf))]));
    }
    catch {
        return new Map();
    }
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

/***/ 63620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  affectedQuestion: () => (/* binding */ affectedQuestion),
  evidenceOn: () => (/* binding */ evidenceOn),
  platformRefusals: () => (/* binding */ platformRefusals)
});

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/formats/record/evidence.ts
var record_evidence = __webpack_require__(48451);
// EXTERNAL MODULE: ./src/plan/reuse/affected.ts
var affected = __webpack_require__(78690);
// EXTERNAL MODULE: ./src/formats/rpm/nevra.ts
var rpm_nevra = __webpack_require__(83106);
;// CONCATENATED MODULE: ./src/plan/reuse/platform-updates.ts

/** The platform's RPMs in a build's buildroots whose names match. */
function watchedIn({ installed }, isWatched) {
    return installed
        .flatMap(({ nevra, stream }) => (stream === undefined && (0,rpm_nevra/* parseNevra */.q6)(nevra)) || [])
        .filter(({ name }) => isWatched(name));
}
/** `*` stands for any text, `?` for one character, and `[…]` for one of several. */
function matcherOf(globs) {
    const translated = (part) => ({ "*": ".*", "?": "." })[part] ?? (part.length > 1 ? part.replace("[!", "[^") : `\\${part}`);
    const patterns = globs.map((glob) => new RegExp(`^${glob.replace(/\[!?(?:\d-\d|a-z|A-Z|\w)+\]|\W/g, translated)}$`));
    return (name) => patterns.some((pattern) => pattern.test(name));
}
/** The second half of a sentence, if the platform's newest RPMs are others than those that were installed. */
function platformUpdate(installed, newest) {
    for (const rpm of installed) {
        const named = newest.filter(({ name }) => name === rpm.name);
        const now = named.find(({ arch }) => arch === rpm.arch) ?? named[0];
        if (now && (0,rpm_nevra/* nevrOf */.jr)(now) === (0,rpm_nevra/* nevrOf */.jr)(rpm))
            continue;
        const change = now ? `now has ${(0,rpm_nevra/* nvraOf */.Dh)(now)}` : "no longer has it";
        return `its buildroot had ${(0,rpm_nevra/* nvraOf */.Dh)(rpm)}, which rebuild-for-platform names, and the platform ${change}`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/plan/earlier-evidence.ts
// What earlier builds had in their buildroots: the record's word, and over it the builder's.




/** By NVR. Only a record knows what a build could see, and which of its unlabelled RPMs were a dependency's. */
function evidenceOn(earlier, inspection) {
    const evidence = (0,record_evidence/* unpackEvidence */.S)(earlier?.evidence);
    for (const [nvr, observed] of inspection?.observed ?? []) {
        const recorded = evidence.get(nvr);
        const streams = new Map(recorded?.installed.map(({ nevra, stream }) => [nevra, stream]));
        const installed = observed.installed.map(({ nevra, stream }) => ({ nevra, stream: stream ?? streams.get(nevra) }));
        evidence.set(nvr, { saw: [], profile: [], ...recorded, ...observed, installed });
    }
    return evidence;
}
/** Without a builder, no dependency's RPMs are known. */
function affectedQuestion(context, evidence, inspection) {
    const withRequirements = ([nvr, one]) => [
        nvr,
        { ...one, needs: [...one.needs, ...(inspection?.requirements.get(nvr) ?? [])] },
    ];
    return {
        context,
        evidence: new Map([...evidence].map(withRequirements)),
        dependencies: inspection?.dependencies ?? { rpms: [], unlisted: context.variant.members.map(nsvc/* formatNsvc */.yB) },
        inspectRelations: inspection?.relationsOf,
    };
}
/** By component, why `rebuild-for-platform` rules its reuse out: the second half of a sentence. */
async function platformRefusals(claimed, evidence, globs, inspection) {
    if (globs.length === 0 || !inspection)
        return new Map();
    const isWatched = matcherOf(globs);
    const watched = claimed
        .filter(({ action }) => action === "reuse")
        .map(({ name, nvr }) => {
        const build = evidence.get(nvr ?? "");
        return { name, rpms: build && watchedIn(build, isWatched) };
    });
    const installed = watched.flatMap(({ rpms }) => rpms ?? []);
    const newest = installed.length > 0 ? await inspection.platformRpms(installed) : [];
    return new Map(watched.flatMap(({ name, rpms }) => {
        const why = rpms ? platformUpdate(rpms, newest) : affected/* NO_EVIDENCE */.k;
        return why === undefined ? [] : [[name, why]];
    }));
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
