export const id = 812;
export const ids = [812];
export const modules = {

/***/ 4413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ MACROS_PACKAGE),
  G: () => (/* binding */ macrosPackage)
});

// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(6453);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(1522);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/rpm/format.ts
var format = __webpack_require__(9714);
;// CONCATENATED MODULE: ./src/rpm/cpio.ts

const MAGIC = "070701";
const ALIGNMENT = 4;
function member({ name, content, mode, modified }, inode) {
    const [owner, links, devices, checksum] = [[0, 0], 1, [0, 0, 0, 0], 0];
    const nameSize = Buffer.byteLength(name) + 1;
    const fields = [inode, mode, ...owner, links, modified, content.length, ...devices, nameSize, checksum];
    const head = `${MAGIC}${fields.map((field) => field.toString(16).padStart(8, "0")).join("")}${name}\0`;
    return [(0,format/* padded */.jC)(Buffer.from(head), ALIGNMENT), (0,format/* padded */.jC)(content, ALIGNMENT)];
}
/** An archive in the "newc" format, which is what an RPM's payload is. */
function writeCpio(files) {
    const end = member({ name: "TRAILER!!!", content: Buffer.alloc(0), mode: 0, modified: 0 }, 0);
    return Buffer.concat([...files.flatMap((file, index) => member(file, index + 1)), ...end]);
}

;// CONCATENATED MODULE: ./src/rpm/write-header.ts

function bigEndian(numbers, size) {
    const bytes = Buffer.alloc(numbers.length * size);
    for (const [index, number] of numbers.entries())
        bytes.writeUIntBE(number, index * size, size);
    return bytes;
}
function terminated(type, texts) {
    return { type, count: texts.length, alignment: 1, bytes: Buffer.from(texts.map((text) => `${text}\0`).join("")) };
}
function int16s(numbers) {
    return { type: format/* ValueType */.eV.int16, count: numbers.length, alignment: 2, bytes: bigEndian(numbers, 2) };
}
function int32s(numbers) {
    return { type: format/* ValueType */.eV.int32, count: numbers.length, alignment: 4, bytes: bigEndian(numbers, 4) };
}
function binary(bytes) {
    return { type: format/* ValueType */.eV.binary, count: bytes.length, alignment: 1, bytes };
}
function string(text) {
    return terminated(format/* ValueType */.eV.string, [text]);
}
function strings(texts) {
    return terminated(format/* ValueType */.eV.strings, texts);
}
/** Text in the header's one locale. */
function translated(text) {
    return terminated(format/* ValueType */.eV.translated, [text]);
}
/** A header whose entries all lie in one region, without which rpm takes the package for one of version 3. */
function writeHeader(regionTag, values) {
    const entries = [];
    const data = [];
    let size = 0;
    for (const [tag, { type, count, alignment, bytes }] of values.toSorted(([a], [b]) => a - b)) {
        const offset = (0,format/* aligned */.b6)(size, alignment);
        entries.push(tag, type, offset, count);
        data.push(Buffer.alloc(offset - size), bytes);
        size = offset + bytes.length;
    }
    const count = values.length + 1;
    const regionEntry = (offset) => [regionTag, format/* ValueType */.eV.binary, offset, format/* ENTRY_SIZE */.RY];
    // The region's value is a copy of its entry, whose negative offset tells how many entries the region has.
    const trailer = bigEndian(regionEntry(2 ** 32 - count * format/* ENTRY_SIZE */.RY), 4);
    const index = bigEndian([format/* HEADER_MAGIC */.KK, 0, count, size + trailer.length, ...regionEntry(size), ...entries], 4);
    return Buffer.concat([index, ...data, trailer]);
}

;// CONCATENATED MODULE: ./src/rpm/write-source-rpm.ts






/** 2000-01-01. No clock has a say, so that the same package is always the same bytes. */
const FIXED_TIME = 946_684_800;
const REGULAR_FILE_MODE = 0o100644;
const SPEC_FILE_FLAG = 32;
const SHA256_ALGORITHM = 8;
const LEAD_NAME_SIZE = 66;
const GZIP_SYSTEM_OFFSET = 9;
const GZIP_UNIX = 3;
function sha256(bytes) {
    return (0,external_node_crypto_.createHash)("sha256").update(bytes).digest("hex");
}
function leadOf({ name, version, release }) {
    const lead = Buffer.alloc(format/* LEAD_SIZE */.BC);
    lead.writeUInt32BE(format/* LEAD_MAGIC */.TA, 0);
    lead.writeUInt8(3, 4); // The lead's version.
    lead.writeUInt16BE(1, 6); // A source package.
    lead.write(`${name}-${version}-${release}`, 10, LEAD_NAME_SIZE - 1);
    lead.writeUInt16BE(1, 76); // Linux.
    lead.writeUInt16BE(5, 78); // The signature is a header.
    return lead;
}
/** Stored, not deflated: what zlib makes of the same input differs between its versions and between processors. */
function payloadOf(files) {
    const payload = (0,external_node_zlib_.gzipSync)(writeCpio(files), { level: 0 });
    payload[GZIP_SYSTEM_OFFSET] = GZIP_UNIX;
    return payload;
}
function headerOf(source, files, specName, payload) {
    return writeHeader(format/* Tag */.vw.region, [
        [format/* Tag */.vw.locales, strings(["C"])],
        [format/* Tag */.vw.name, string(source.name)],
        [format/* Tag */.vw.version, string(source.version)],
        [format/* Tag */.vw.release, string(source.release)],
        [format/* Tag */.vw.summary, translated(source.summary)],
        [format/* Tag */.vw.description, translated(source.description)],
        [format/* Tag */.vw.buildTime, int32s([FIXED_TIME])],
        [format/* Tag */.vw.size, int32s([files.reduce((sum, { content }) => sum + content.length, 0)])],
        [format/* Tag */.vw.license, string(source.license)],
        [format/* Tag */.vw.os, string("linux")],
        [format/* Tag */.vw.arch, string("noarch")],
        // Without this, a Koji that does not rebuild source RPMs builds once for each architecture.
        [format/* Tag */.vw.buildArches, strings(["noarch"])],
        [format/* Tag */.vw.sourcePackage, int32s([1])],
        [format/* Tag */.vw.baseNames, strings(files.map(({ name }) => name))],
        [format/* Tag */.vw.directoryNames, strings([""])],
        [format/* Tag */.vw.directoryIndexes, int32s(files.map(() => 0))],
        [format/* Tag */.vw.fileSizes, int32s(files.map(({ content }) => content.length))],
        [format/* Tag */.vw.fileModes, int16s(files.map(({ mode }) => mode))],
        [format/* Tag */.vw.fileTimes, int32s(files.map(({ modified }) => modified))],
        [format/* Tag */.vw.fileFlags, int32s(files.map(({ name }) => (name === specName ? SPEC_FILE_FLAG : 0)))],
        [format/* Tag */.vw.fileUsers, strings(files.map(() => "root"))],
        [format/* Tag */.vw.fileGroups, strings(files.map(() => "root"))],
        [format/* Tag */.vw.fileDigests, strings(files.map(({ content }) => sha256(content)))],
        [format/* Tag */.vw.fileDigestAlgorithm, int32s([SHA256_ALGORITHM])],
        [format/* Tag */.vw.payloadFormat, string("cpio")],
        [format/* Tag */.vw.payloadCompressor, string("gzip")],
        [format/* Tag */.vw.payloadDigest, strings([sha256(payload)])],
        [format/* Tag */.vw.payloadDigestAlgorithm, int32s([SHA256_ALGORITHM])],
    ]);
}
function signatureOf(header, payload) {
    return writeHeader(format/* SignatureTag */.ry.region, [
        [format/* SignatureTag */.ry.headerSha256, string(sha256(header))],
        [format/* SignatureTag */.ry.size, int32s([header.length + payload.length])],
        [format/* SignatureTag */.ry.md5, binary((0,external_node_crypto_.createHash)("md5").update(header).update(payload).digest())],
    ]);
}
/** An unsigned source RPM, written without rpm's tools. */
function writeSourceRpm(source) {
    const specName = `${source.name}.spec`;
    // rpm finds a payload's file in the header by bisection.
    const files = (0,order/* sortedEntries */.CA)([...source.sources, [specName, source.spec]]).map(([name, text]) => ({
        name,
        content: Buffer.from(text),
        mode: REGULAR_FILE_MODE,
        modified: FIXED_TIME,
    }));
    const payload = payloadOf(files);
    const header = headerOf(source, files, specName, payload);
    return Buffer.concat([leadOf(source), (0,format/* padded */.jC)(signatureOf(header, payload), format/* HEADER_ALIGNMENT */.Uo), header, payload]);
}

// EXTERNAL MODULE: ./src/yaml/node.ts
var node = __webpack_require__(2655);
;// CONCATENATED MODULE: ./src/artifacts/macros-package.ts





const MACROS_PACKAGE = "module-build-macros";
const VERSION = "0.1";
const LICENSE = "MIT";
const SUMMARY = "RPM macros for building the components of one module";
const DESCRIPTION = "Sets the dist tag and the modularity label in a module's buildroots.\nInstall it nowhere else.";
const SOURCE_FILE = "macros.modules";
/** Not below `%{_sysconfdir}`, which a Flatpak buildroot moves to where rpm reads no macros. */
const INSTALLED_FILE = "/etc/rpm/macros.zz-modules";
/** No escape would hold in a macro's value: each `%global` that uses the macro expands it once more. */
const MACRO_SYNTAX = /[%\\{}\s\p{Cc}]/u;
const NOT_IN_A_RELEASE = /[^\w.+~^]/u;
/** With the characters that rpm allows in each part. It only warns of a macro that was left unexpanded. */
const CONFLICT = /^(\w[\w.+%{}-]*)-(\d+:[\w.+~^%{}]+-[\w.+~^%{}]+)$/;
function checkValues({ nsvc, distTag }) {
    for (const part of ["name", "stream", "version", "context"]) {
        const [found] = MACRO_SYNTAX.exec(nsvc[part]) ?? [];
        if (found === undefined)
            continue;
        throw new failure/* InputError */.dz(`The module's ${part} ${(0,node/* quoted */.TL)(nsvc[part])} cannot be the value of an RPM macro, because of its ${(0,node/* quoted */.TL)(found)}. ` +
            `Choose a ${part} without white space, backslashes, braces or "%".`);
    }
    const [found] = NOT_IN_A_RELEASE.exec(distTag) ?? [];
    if (found === undefined)
        return;
    throw new failure/* InputError */.dz(`The dist tag ${(0,node/* quoted */.TL)(distTag)} cannot be part of an RPM's release, because of its ${(0,node/* quoted */.TL)(found)}. ` +
        "Use only letters, digits and . _ + ~ ^ in the dist tag's prefix and in the platform's disttag-marking.");
}
function conflictLine(conflict) {
    const [, name, evr] = CONFLICT.exec(conflict) ?? [];
    if (name === undefined) {
        throw new failure/* InputError */.dz(`${(0,node/* quoted */.TL)(conflict)} cannot be kept out of the buildroot, because it is not an RPM's name-epoch:version-release. ` +
            "Check the filtered RPMs of the module's build dependencies.");
    }
    return `Conflicts: ${name} = ${evr}\n`.replaceAll("%", "%%");
}
/** The spec sets `dist` itself, since it is built before the macros are in the buildroot. */
function specOf({ distTag, conflicts }) {
    return `%global dist ${distTag}

Name: ${MACROS_PACKAGE}
Version: ${VERSION}
Release: 1%{dist}
Summary: ${SUMMARY}
License: ${LICENSE}
BuildArch: noarch
Source0: ${SOURCE_FILE}
${(0,order/* sortedSet */.Cc)(conflicts).map(conflictLine).join("")}
%description
${DESCRIPTION}

%install
install -D -m 644 "%{SOURCE0}" "%{buildroot}${INSTALLED_FILE}"

%files
${INSTALLED_FILE}
`;
}
function macrosFileOf({ nsvc, distTag, macros }) {
    const ours = `%dist ${distTag}
%modularitylabel ${(0,modulemd_nsvc/* formatNsvc */.yB)(nsvc)}
%_module_build 1
%_module_name ${nsvc.name}
%_module_stream ${nsvc.stream}
%_module_version ${nsvc.version}
%_module_context ${nsvc.context}
`;
    return macros ? `${ours}\n# From buildopts.rpms.macros:\n${macros}\n` : ours;
}
/** The source RPM whose build gives a module's buildroots their macros. The same input gives the same bytes. */
function macrosPackage(input) {
    checkValues(input);
    const release = `1${input.distTag}`;
    const nvr = `${MACROS_PACKAGE}-${VERSION}-${release}`;
    const bytes = writeSourceRpm({
        name: MACROS_PACKAGE,
        version: VERSION,
        release,
        summary: SUMMARY,
        description: DESCRIPTION,
        license: LICENSE,
        spec: specOf(input),
        sources: new Map([[SOURCE_FILE, macrosFileOf(input)]]),
    });
    return { fileName: `${nvr}.src.rpm`, nvr, bytes };
}


/***/ }),

/***/ 9652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ INPUTS_OPTION),
/* harmony export */   Ki: () => (/* binding */ findAttempts),
/* harmony export */   Yc: () => (/* binding */ startOfTag),
/* harmony export */   oK: () => (/* binding */ attemptBehind)
/* harmony export */ });
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5036);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9891);



const INPUTS_OPTION = "modbuild_inputs";
async function startOfTag(tag, koji) {
    const history = await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .tagHistory */ .nh)(tag.id));
    return Math.floor(Math.min(...history.tag_config.map((entry) => entry.create_ts)));
}
function attemptOf({ id, state, create_ts: created, request: [source, , options] }) {
    if (typeof source !== "string" || !(options instanceof Object))
        return [];
    const named = new Map(Object.entries(options));
    const component = named.get("mbs_artifact_name");
    if (typeof component !== "string" || named.get("scratch"))
        return [];
    const isFinished = !_koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .UNFINISHED_TASK_STATES */ .xr.includes(state);
    return [{ task: id, component, source, inputs: named.get(INPUTS_OPTION), isFinished, created }];
}
/** The task that made a build, for whichever module version that was. MBS's tasks name their component too. */
async function attemptBehind(build, koji) {
    const id = (await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .getBuild */ .ls)(build)))?.task_id;
    const task = id ? await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .getTaskWithRequest */ .VX)(id)) : null;
    return task ? attemptOf(task) : [];
}
/** A task can be cancelled, or lose its builder, after it has completed its build. That NVR cannot be built again. */
async function isOfUse({ id, state }, koji) {
    if (state !== _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.canceled && state !== _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.failed)
        return true;
    return (await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .buildsOfTask */ .sD)(id))).some((build) => build.state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILD_COMPLETE */ .dL);
}
/**
 * The attempts by component: finished ones first, then the oldest. Only the user's own tasks count, since
 * anyone may send a task with any source to the target.
 */
async function findAttempts({ target, since }, koji) {
    const { user } = await koji.login();
    const createdAfter = new Date((since - 1) * 1000).toISOString();
    const tasks = await koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_1__/* .listTasks */ .Vk)({ method: "build", owner: user.id, createdAfter }));
    const ours = tasks.filter(({ request }) => request[1] === target);
    const attempts = (await Promise.all(ours.map(async (task) => ((await isOfUse(task, koji)) ? attemptOf(task) : [])))).flat();
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(attempts.sort((a, b) => Number(b.isFinished) - Number(a.isFinished)), ({ component }) => component);
}


/***/ }),

/***/ 6812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bQ: () => (/* binding */ Buildroot),
/* harmony export */   vD: () => (/* binding */ macrosPackageOf),
/* harmony export */   zA: () => (/* binding */ uploadDirectory)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4413);
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7342);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1522);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5864);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9652);
/* harmony import */ var _converge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7807);
/* harmony import */ var _package_task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2756);
/* harmony import */ var _setup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1825);
/* harmony import */ var _tagging_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(131);










function macrosPackageOf({ planned, distTag, conflicts, }) {
    return (0,_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .macrosPackage */ .G)({ nsvc: planned.variant, distTag, macros: planned.record.macros, conflicts });
}
/** A directory of its own for each upload, since Koji never lets a file be written twice. */
function uploadDirectory() {
    return `cli-build/${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
}
/** The module's two tags as they fill. Tagging waits until something is about to build, or until the end. */
class Buildroot {
    job;
    site;
    #finished = [];
    #tagged = 0;
    #macros;
    constructor(job, site) {
        this.job = job;
        this.site = site;
    }
    add(component, nvr) {
        this.#finished.push({ component, nvr });
    }
    /** An interrupted run may have chosen other builds to reuse. They must not reach a buildroot, or the module. */
    async removeStrays(reused) {
        const { job, site } = this;
        const strays = async (tag) => (await site.koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .listTagged */ .zh)(tag.name)))
            .map(({ nvr }) => nvr)
            .filter((nvr) => !nvr.includes(job.distTag) && !reused.includes(nvr));
        await (0,_converge_js__WEBPACK_IMPORTED_MODULE_4__/* .allEnded */ .Cw)(Object.values(job.tags).map((tag) => (0,_converge_js__WEBPACK_IMPORTED_MODULE_4__/* .ensure */ .D8)(`the content of ${tag.name}`, site.koji, async () => (await strays(tag)).map((nvr) => (0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .untagBuild */ .oO)(tag.name, nvr)))));
    }
    /** Tags all that has been added, into both tags. */
    async flush() {
        const { job, site } = this;
        const nvrs = this.#finished.slice(this.#tagged).map(({ nvr }) => nvr);
        await (0,_converge_js__WEBPACK_IMPORTED_MODULE_4__/* .allEnded */ .Cw)([(0,_tagging_js__WEBPACK_IMPORTED_MODULE_7__/* .tagBuilds */ .M)({ tag: job.tags.build }, nvrs, site), (0,_tagging_js__WEBPACK_IMPORTED_MODULE_7__/* .tagBuilds */ .M)({ tag: job.tags.content }, nvrs, site)]);
        this.#tagged += nvrs.length;
    }
    /** Makes a repository that holds the macros and all that has been added, and checks that it does. */
    async prepare() {
        const { job, site } = this;
        this.#macros ??= this.#buildMacros();
        const macros = await this.#macros;
        await (0,_converge_js__WEBPACK_IMPORTED_MODULE_4__/* .allEnded */ .Cw)([this.flush(), (0,_tagging_js__WEBPACK_IMPORTED_MODULE_7__/* .tagBuilds */ .M)({ tag: job.tags.build }, [macros], site)]);
        const profile = (name, flag) => this.#finished.some(({ component }) => component.definition[flag])
            ? (job.planned.module.profiles.get(name)?.rpms ?? [])
            : [];
        const groups = {
            build: [_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .MACROS_PACKAGE */ .r, ...profile("buildroot", "buildroot")],
            "srpm-build": [_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .MACROS_PACKAGE */ .r, ...profile("srpm-buildroot", "srpmBuildroot")],
        };
        await (0,_setup_js__WEBPACK_IMPORTED_MODULE_6__/* .ensureGroups */ .l)(job, groups, site);
        const repo = await site.repos.current(job.tags.build, job.label);
        const held = new Set((await site.koji.read((0,_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .listTagged */ .zh)(job.buildTag, { event: repo.create_event }))).map(({ nvr }) => nvr));
        const missing = [macros, ...this.#finished.map(({ nvr }) => nvr)].filter((nvr) => !held.has(nvr));
        if (missing.length > 0) {
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7(`Koji's repository of ${job.buildTag} lacks ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(missing)}, so nothing is built against it. Run the same command again.`);
        }
    }
    async #buildMacros() {
        const { job, site } = this;
        const { fileName, bytes } = macrosPackageOf(job);
        const tagPattern = `${job.planned.record.scratch ? "scrmod" : "module"}-*-build`;
        const order = {
            name: _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .MACROS_PACKAGE */ .r,
            at: undefined,
            inputs: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256")
                .update(JSON.stringify([job.distTag, job.planned.record.macros]))
                .digest("hex"),
            policyRule: `user ${site.user.name} && buildtag ${tagPattern} && source cli-build/*/${_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .MACROS_PACKAGE */ .r}-*.src.rpm :: allow`,
            async prepare() {
                const directory = uploadDirectory();
                await site.koji.upload(directory, fileName, bytes);
                return `${directory}/${fileName}`;
            },
        };
        // Ahead of the order, so that no slot is held while waiting, and the look for a task comes just before one is made.
        if (!(await (0,_attempts_js__WEBPACK_IMPORTED_MODULE_3__/* .findAttempts */ .Ki)(job, site.koji)).has(_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .MACROS_PACKAGE */ .r))
            await site.repos.current(job.tags.build, job.label);
        return (await site.slots(() => (0,_package_task_js__WEBPACK_IMPORTED_MODULE_5__/* .buildPackage */ .P)(order, job, site))).build.nvr;
    }
}


/***/ }),

/***/ 7807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ allEnded),
/* harmony export */   D8: () => (/* binding */ ensure),
/* harmony export */   cB: () => (/* binding */ converge)
/* harmony export */ });
/* unused harmony export MOST_ROUNDS */
/* harmony import */ var _koji_faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4038);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1522);


const MOST_ROUNDS = 8;
const DATABASE_FAULT = 1;
/** Whether a write may have failed only because its reply was lost, or because another run was quicker. */
function callsForALook(error) {
    if (error instanceof _koji_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .ReplyLost */ .z)
        return true;
    if (!(error instanceof _koji_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .KojiFault */ .Y))
        return false;
    return error.code === DATABASE_FAULT
        ? /unique|duplicate|deadlock/i.test(error.text)
        : /already (?:exists|in progress)/i.test(error.text);
}
/** Like `Promise.all`, but leaves nothing running behind it, and prefers an error that is final. */
async function allEnded(work) {
    const outcomes = await Promise.allSettled(work);
    const errors = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
    if (errors.length > 0)
        throw errors.find((error) => !callsForALook(error)) ?? errors[0];
    return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
}
/**
 * Looks at the hub and acts, until a look finds what it is after. Every write goes through here, which is
 * what makes a lost reply, a killed run and a second run all harmless. `round` gives undefined after acting.
 */
async function converge(what, round) {
    let lastError;
    for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
        try {
            const found = await round();
            if (found !== undefined)
                return found;
        }
        catch (error) {
            if (!callsForALook(error))
                throw error;
            lastError = error;
        }
    }
    throw (lastError ??
        new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .ServiceError */ ._7(`Koji still does not show ${what} after ${MOST_ROUNDS} tries. Run the same command again.`));
}
/** Converges where the look itself says which writes are missing. */
async function ensure(what, koji, missing) {
    await converge(what, async () => {
        const writes = await missing();
        await allEnded(writes.map((call) => koji.write(call)));
        return writes.length === 0 || undefined;
    });
}


/***/ }),

/***/ 9215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mbsOption),
/* harmony export */   a: () => (/* binding */ namingOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _naming_koji_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4316);


/** Follows from all that goes into a scratch build, so that the same command takes it up and any change starts anew. */
function scratchIdOf({ record }, owner, srpms) {
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify([owner, record.modulemd, record.components.map(({ nvr }) => nvr)]));
    for (const content of srpms.values())
        digest.update(content);
    return digest.digest("hex").slice(0, 8);
}
function namingOf(planned, { settings, identity, srpms }, owner) {
    const { variant, record } = planned;
    const marking = variant.platform.details.disttagMarking ?? variant.platform.stream;
    const scratchId = record.scratch ? scratchIdOf(planned, owner, srpms) : undefined;
    const parts = scratchId === undefined
        ? { prefix: settings["default-dist-tag-prefix"], marking, index: identity.version }
        : { prefix: "scrmod+", marking, index: `${identity.version}.${scratchId}` };
    return { ...(0,_naming_koji_names_js__WEBPACK_IMPORTED_MODULE_1__/* .kojiNamesOf */ .L0)(variant, scratchId), distTag: (0,_naming_koji_names_js__WEBPACK_IMPORTED_MODULE_1__/* .distTagOf */ .oe)(variant, parts) };
}
/** An option under `xmd.mbs_options`, where packagers steer MBS. */
function mbsOption({ planned }, name) {
    const options = planned.module.xmd.get("mbs_options");
    return options instanceof Map ? options.get(name) : undefined;
}


/***/ }),

/***/ 2756:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ buildPackage),
/* harmony export */   U: () => (/* binding */ BuildFailed)
/* harmony export */ });
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5036);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1522);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9652);
/* harmony import */ var _converge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7807);
/* harmony import */ var _task_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4749);






/** A package's own task failed, which leaves the rest of its batch to go on. */
class BuildFailed extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz {
    task;
    log;
    constructor(message, at, task, log) {
        super(message, at);
        this.task = task;
        this.log = log;
    }
}
function minutesSince(start) {
    const minutes = Math.floor((Date.now() - start) / 60_000);
    return minutes > 0 ? ` for ${minutes} min` : "";
}
async function failureOf(task, order, job, { koji }) {
    const subject = `${order.name} in ${job.planned.record.nsvc}`;
    const link = koji.taskLink(task.id);
    if (task.state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.canceled) {
        return new BuildFailed(`The build of ${subject} was cancelled in Koji. Run again to build it. See ${link}`, order.at, task.id);
    }
    const { cause, log } = await (0,_task_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .explainFailedTask */ .y)(task.id, koji);
    const advice = order.policyRule !== undefined && cause.includes("build_from_srpm")
        ? `\nAn administrator has to add this rule at the top of build_from_srpm, under [policy] in the hub's hub.conf: ${order.policyRule}`
        : "";
    return new BuildFailed(`${subject} failed to build: ${cause}${advice}\nSee ${link}`, order.at, task.id, log);
}
/** Follows one package's tasks to a complete build. It adopts a task where there is one, and makes at most one. */
class PackageTask {
    order;
    job;
    site;
    /** The tasks that ended without a build. */
    #spent = new Set();
    /** The one of those that decides the outcome, if no other task gives a build. */
    #failed;
    #awaitsOwnTask = false;
    #ownTask;
    constructor(order, job, site) {
        this.order = order;
        this.job = job;
        this.site = site;
    }
    run() {
        const { order, job, site } = this;
        return (0,_converge_js__WEBPACK_IMPORTED_MODULE_3__/* .converge */ .cB)(`a build of ${order.name}`, async () => {
            const id = (await this.#adopt()) ?? (await this.#submit());
            const task = await this.#watch(id);
            const build = (await site.koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .buildsOfTask */ .sD(id))).find(({ state }) => state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILD_COMPLETE */ .dL);
            if (build) {
                site.host.log.info(`${job.label}${order.name}: built ${build.nvr}`);
                return { task: id, build };
            }
            this.#spent.add(id);
            // Another run may cancel its own task, and this run then has to make one, even if one has lost a race to that.
            // A failure stands for both.
            this.#failed = task.state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.failed || id === this.#ownTask ? task : undefined;
            return undefined;
        });
    }
    /** Of two racing runs' tasks Koji fails one, so a failure is final only when no other task is left. */
    async #adopt() {
        const { order, job, site } = this;
        const attempt = (await (0,_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .findAttempts */ .Ki)(job, site.koji)).get(order.name)?.find(({ task }) => !this.#spent.has(task));
        if (!attempt)
            return undefined;
        this.#checkInputs(attempt);
        if (this.#awaitsOwnTask) {
            this.#awaitsOwnTask = false;
            this.#ownTask = attempt.task;
            site.koji.claim(attempt.task);
        }
        if (!attempt.isFinished)
            site.host.log.info(`${job.label}${order.name}: following ${site.koji.taskLink(attempt.task)}`);
        return attempt.task;
    }
    #checkInputs({ inputs }) {
        if (this.order.inputs === undefined || inputs === undefined || inputs === this.order.inputs)
            return;
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${this.job.planned.record.nsvc} was started with other macros or another dist tag, so its packages would not match. Make a new module version.`, this.order.at);
    }
    async #submit() {
        const { order, job, site } = this;
        if (this.#failed)
            throw await failureOf(this.#failed, order, job, site);
        const source = await order.prepare();
        const options = {
            skip_tag: true,
            mbs_artifact_name: order.name,
            mbs_module_target: job.target,
            ...(order.inputs !== undefined && { [_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUTS_OPTION */ .Ef]: order.inputs }),
        };
        // Stays set if the reply is lost, so that the task that the next look finds counts as this run's.
        this.#awaitsOwnTask = true;
        this.#ownTask = await site.koji.start(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .build */ .jq(source, job.target, options, site.settings["koji-build-priority"]));
        this.#awaitsOwnTask = false;
        site.host.log.info(`${job.label}${order.name}: started ${site.koji.taskLink(this.#ownTask)}`);
        return this.#ownTask;
    }
    async #watch(id) {
        const { order, job, site } = this;
        const key = `task ${id}`;
        const start = Date.now();
        try {
            return await site.koji.finished(id, ({ state }) => {
                const doing = state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.open ? "building" : "waiting for a builder";
                site.host.log.progress(key, `${job.label}${order.name}: ${doing}${minutesSince(start)}`);
            });
        }
        finally {
            site.host.log.finish(key);
        }
    }
}
function buildPackage(order, job, site) {
    return new PackageTask(order, job, site).run();
}


/***/ }),

/***/ 1825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ ensureGroups),
/* harmony export */   s: () => (/* binding */ setUp)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4413);
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5036);
/* harmony import */ var _plan_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7990);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9891);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9652);
/* harmony import */ var _converge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7807);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9215);










const PRIORITY_STEP = 10;
function tagOptionsOf(job, { settings }) {
    const extra = { ...settings["koji-tag-extra-opts"] };
    for (const name of ["repo_include_all", "dynamic_buildrequires"]) {
        const value = (0,_job_js__WEBPACK_IMPORTED_MODULE_7__/* .mbsOption */ .G)(job, name);
        if (value !== undefined)
            extra[name] = value === true || /^(?:true|yes|1)$/i.test(String(value));
    }
    return { arches: job.arches.join(" "), perm: settings["koji-tag-permission"], extra };
}
function ensureTag(name, options, { koji }) {
    return (0,_converge_js__WEBPACK_IMPORTED_MODULE_6__/* .converge */ .cB)(`the tag ${name}`, async () => {
        const tag = await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .getTag */ .bH(name));
        if (tag?.locked)
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The tag ${name} is locked. An administrator unlocks it with: koji unlock-tag ${name}`);
        const isRight = tag?.perm === options.perm &&
            (0,_text_order_js__WEBPACK_IMPORTED_MODULE_9__/* .sameSet */ .XV)((0,_koji_entities_js__WEBPACK_IMPORTED_MODULE_2__/* .archesOfTag */ .IP)(tag), options.arches.split(" ")) &&
            Object.entries(options.extra).every(([key, value]) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(tag.extra[key], value));
        if (isRight)
            return tag;
        await koji.write(tag ? _koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .editTag2 */ .DO(name, options) : _koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .createTag */ .VZ(name, options));
        return undefined;
    });
}
function blockedPackagesOf(job) {
    const blocked = (0,_job_js__WEBPACK_IMPORTED_MODULE_7__/* .mbsOption */ .G)(job, "blocked_packages");
    return [blocked].flat().filter((name) => typeof name === "string");
}
/** A package is blocked only as it enters the list, so a later run cannot block again what has been built. */
async function missingPackages(tag, packages, blocked, { koji, user }) {
    const present = new Set((await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .listPackages */ .Ad(tag.id))).map((entry) => entry.package_name));
    const missing = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_9__/* .sortedSet */ .Cc)([...packages, ...blocked]).filter((name) => !present.has(name));
    // A package that joins later may be on a parent's list, and then Koji makes no entry that says the same.
    const isLate = present.size > 0 && missing.length > 0;
    const inherited = isLate ? await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .listPackages */ .Ad(tag.id, { inherited: true })) : [];
    const isBlocked = new Map(inherited.map((entry) => [entry.package_name, entry.blocked]));
    return missing
        .filter((name) => isBlocked.get(name) !== blocked.includes(name))
        .map((name) => _koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .packageListAdd */ .O3(tag.name, name, user.name, blocked.includes(name)));
}
async function missingParents({ buildTag, parents }, { koji }) {
    const wanted = parents.map(({ id }, i) => ({ parent_id: id, priority: i * PRIORITY_STEP }));
    const present = await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .getInheritanceData */ .T1(buildTag));
    const keys = (links) => links.map((link) => `${link.parent_id} ${link.priority}`);
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_9__/* .sameSet */ .XV)(keys(present), keys(wanted)) ? [] : [_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .setInheritanceData */ .RM(buildTag, wanted, present.length > 0)];
}
function missingInGroups(tag, groups, present) {
    return ["build", "srpm-build"].flatMap((name) => {
        const group = present.find((other) => other.name === name);
        const members = new Set(group?.packagelist.map((member) => member.package));
        const additions = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_9__/* .sortedSet */ .Cc)(groups[name]).filter((member) => !members.has(member));
        return [
            ...(group ? [] : [_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .groupListAdd */ .zE(tag, name)]),
            ...additions.map((member) => _koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .groupPackageListAdd */ .P6(tag, name, member)),
        ];
    });
}
function ensureGroups({ buildTag }, groups, { koji }) {
    return (0,_converge_js__WEBPACK_IMPORTED_MODULE_6__/* .ensure */ .D8)(`the groups of ${buildTag}`, koji, async () => missingInGroups(buildTag, groups, await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .getTagGroups */ .L3(buildTag))));
}
async function missingTarget({ target, buildTag, tag }, { koji }) {
    const present = await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .getBuildTarget */ .C_(target));
    if (!present)
        return [_koji_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .createBuildTarget */ ._P(target, buildTag, tag)];
    if (present.build_tag_name === buildTag && present.dest_tag_name === tag)
        return [];
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`Koji's target ${target} exists, but for other tags. If nothing uses it, remove it with: koji remove-target ${target}`);
}
/** Makes the two tags with their package lists, the build tag's parents and groups, and the target. */
async function setUp(job, site) {
    const { module, variant, components, dependencies } = job.planned;
    const options = tagOptionsOf(job, site);
    const [content, build] = await Promise.all([
        ensureTag(job.tag, options, site),
        ensureTag(job.buildTag, options, site),
    ]);
    const packages = [
        _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .MACROS_PACKAGE */ .r,
        ...components.map((one) => one.package),
        ...(0,_plan_document_js__WEBPACK_IMPORTED_MODULE_3__/* .buildOptionsOf */ .qD)(module, variant).whitelist,
    ];
    // The lists come before the parents: Koji would refuse to add a package that a parent blocks.
    await (0,_converge_js__WEBPACK_IMPORTED_MODULE_6__/* .ensure */ .D8)(`the set-up of ${job.buildTag}`, site.koji, async () => {
        const missing = await (0,_converge_js__WEBPACK_IMPORTED_MODULE_6__/* .allEnded */ .Cw)([
            missingPackages(content, packages, [], site),
            missingPackages(build, packages, blockedPackagesOf(job), site),
            missingParents(job, site),
            missingTarget(job, site),
        ]);
        return missing.flat();
    });
    const groups = {
        build: dependencies.flatMap(({ details }) => details.buildroot),
        "srpm-build": dependencies.flatMap(({ details }) => details.srpmBuildroot),
    };
    const [since] = await Promise.all([(0,_attempts_js__WEBPACK_IMPORTED_MODULE_5__/* .startOfTag */ .Yc)(content, site.koji), ensureGroups(job, groups, site)]);
    return { ...job, tags: { content, build }, since };
}


/***/ }),

/***/ 131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ tagBuilds),
/* harmony export */   O: () => (/* binding */ packageOfNvr)
/* harmony export */ });
/* harmony import */ var _koji_calls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7342);
/* harmony import */ var _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5036);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1522);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9891);
/* harmony import */ var _converge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7807);
/* harmony import */ var _task_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4749);






function packageOfNvr(nvr) {
    return nvr.replace(/-[^-]+-[^-]+$/, "");
}
/** Koji takes the build that was tagged last for the latest, so two builds of one package go in turn. */
function inTurns(nvrs) {
    const turns = [];
    for (const ofPackage of (0,_text_order_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(new Set(nvrs), packageOfNvr).values()) {
        for (const [turn, nvr] of ofPackage.entries())
            turns[turn] = [...(turns[turn] ?? []), nvr];
    }
    return turns;
}
async function taskUnderWay(open, tag, nvr, { koji }) {
    const ofTag = open.filter(({ request }) => request[0] === tag.id);
    const build = ofTag.length > 0 ? await koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .getBuild */ .ls(nvr)) : null;
    return ofTag.find(({ request }) => request[1] === build?.build_id)?.id;
}
async function tagOne({ tag, isShared }, nvr, site) {
    const { koji, user } = site;
    const name = packageOfNvr(nvr);
    let failed;
    await (0,_converge_js__WEBPACK_IMPORTED_MODULE_2__/* .converge */ .cB)(`${nvr} in ${tag.name}`, async () => {
        // In this order, a task that ends between the reads shows in the later one.
        const [open, tagged, entries] = await Promise.all([
            koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .listTasks */ .Vk({ method: "tagBuild", owner: user.id, state: _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .UNFINISHED_TASK_STATES */ .xr })),
            koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .listTagged */ .zh(tag.name, isShared ? { package: name } : {})),
            koji.read(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .listPackages */ .Ad(tag.id, isShared ? { pkgID: name, inherited: true } : {})),
        ]);
        if (tagged.some((other) => other.nvr === nvr))
            return true;
        if (failed !== undefined) {
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`Koji could not tag ${nvr} into ${tag.name}: ${await (0,_task_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .faultOfTask */ .p)(failed, koji)}. See ${koji.taskLink(failed)}`);
        }
        const underWay = await taskUnderWay(open, tag, nvr, site);
        const entry = entries.find((other) => other.package_name === name);
        if (!entry)
            await koji.write(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .packageListAdd */ .O3(tag.name, name, user.name));
        else if (entry.blocked && !isShared)
            await koji.write(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .liftPackageBlock */ .Bs(tag.name, name, user.name));
        const task = await koji.finished(underWay ?? (await koji.start(_koji_calls_js__WEBPACK_IMPORTED_MODULE_5__/* .tagBuild */ .Jm(tag.name, nvr))));
        if (task.state === _koji_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskState */ .Dr.failed && underWay === undefined)
            failed = task.id;
        return undefined;
    });
}
/** Tags the builds that the tag still lacks, and waits until it has them. */
async function tagBuilds(destination, nvrs, site) {
    for (const turn of inTurns(nvrs))
        await (0,_converge_js__WEBPACK_IMPORTED_MODULE_2__/* .allEnded */ .Cw)(turn.map((nvr) => tagOne(destination, nvr, site)));
}


/***/ }),

/***/ 4749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ explainFailedTask),
  p: () => (/* binding */ faultOfTask)
});

// EXTERNAL MODULE: ./src/koji/calls.ts
var calls = __webpack_require__(7342);
// EXTERNAL MODULE: ./src/koji/entities.ts
var entities = __webpack_require__(5036);
// EXTERNAL MODULE: ./src/koji/faults.ts
var faults = __webpack_require__(4038);
;// CONCATENATED MODULE: ./src/build/log-cause.ts
const MOST_LINES = 4;
const LONGEST_LINE = 300;
/** Most telling first. rpmbuild's own "Bad exit status" only says that a step failed, so it comes last. */
const SIGNS = [
    /No matching package to install|nothing provides|No match for argument|Problem(?: \d+)?: |conflicts with|is needed by/,
    /^(?!.*Bad exit status)(?:.*: )?(?:fatal error|error|Error|ERROR): |undefined reference|command not found|^FAIL(?:ED)?\b|File not found/,
    /\*\*\* .*Error|Bad exit status/,
];
/** The few lines of a root.log or build.log that say why the build failed. */
function causeInLog(log) {
    const lines = log
        .split(/\r?\n/)
        // Mock puts its own place in front of each line of root.log.
        .map((line) => line
        .slice(0, 2 * LONGEST_LINE)
        .replace(/^(?:DEBUG|INFO|WARNING) \S+:\d+:\s*/, "")
        .trim())
        .filter((line) => line !== "");
    const telling = SIGNS.map((sign) => lines.filter((line) => sign.test(line))).find((found) => found.length > 0);
    const chosen = telling ? [...new Set(telling)].slice(0, MOST_LINES) : lines.slice(-MOST_LINES);
    return chosen.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}

;// CONCATENATED MODULE: ./src/build/task-failure.ts




const LOG_TAIL_BYTES = 256 * 1024;
/** A failed task's own words. Of a Python traceback, that is the last line. */
async function faultOfTask(task, koji) {
    const text = (await koji.read((0,calls/* getTaskFault */.U8)(task)))?.faultString?.trim() ?? "";
    const words = text.startsWith("Traceback") ? text.slice(text.lastIndexOf("\n") + 1) : text;
    return words.replace(/\.$/, "") || "no reason is given";
}
async function failedLog(task, fault, koji) {
    const child = (await koji.read((0,calls/* getTaskChildren */.VI)(task))).find(({ state }) => state === entities/* TaskState */.Dr.failed);
    if (!child)
        return undefined;
    const files = new Map(Object.entries(await koji.read((0,calls/* listTaskOutput */.D3)(child.id))));
    const log = [/see (\S+\.log)/.exec(fault)?.[1], "build.log", "root.log", "checkout.log"].find((name) => name && files.has(name));
    if (log === undefined)
        return undefined;
    const offset = Math.max(Number(files.get(log)?.st_size) - LOG_TAIL_BYTES, 0);
    const lines = causeInLog(Buffer.from(await koji.read((0,calls/* downloadTaskOutput */.b9)(child.id, log, offset)), "base64").toString());
    return {
        url: `${koji.hub.web}/getfile?taskID=${child.id}&name=${encodeURIComponent(log)}`,
        excerpt: lines.length > 0 ? `\nFrom ${log} (${child.arch}):\n${lines.map((line) => `  ${line}`).join("\n")}` : "",
    };
}
/** Why a build task failed: Koji's words, then the telling lines of its log. `log` is that log's address. */
async function explainFailedTask(task, koji) {
    const fault = await faultOfTask(task, koji);
    const log = await failedLog(task, fault, koji).catch((error) => {
        // Logs expire, and the failure is worth reporting without them.
        if (error instanceof faults/* KojiFault */.Y)
            return undefined;
        throw error;
    });
    return { cause: `${fault}.${log?.excerpt ?? ""}`, log: log?.url };
}


/***/ }),

/***/ 7342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ listPackages),
/* harmony export */   BL: () => (/* binding */ listRpms),
/* harmony export */   Bs: () => (/* binding */ liftPackageBlock),
/* harmony export */   C_: () => (/* binding */ getBuildTarget),
/* harmony export */   D3: () => (/* binding */ listTaskOutput),
/* harmony export */   DO: () => (/* binding */ editTag2),
/* harmony export */   Ee: () => (/* binding */ getRpmHeaders),
/* harmony export */   Ih: () => (/* binding */ listModuleFiles),
/* harmony export */   Jm: () => (/* binding */ tagBuild),
/* harmony export */   L3: () => (/* binding */ getTagGroups),
/* harmony export */   L8: () => (/* binding */ getRepo),
/* harmony export */   Mg: () => (/* binding */ getTaskInfo),
/* harmony export */   Mv: () => (/* binding */ listLatestRpms),
/* harmony export */   O3: () => (/* binding */ packageListAdd),
/* harmony export */   OQ: () => (/* binding */ listModuleBuilds),
/* harmony export */   P6: () => (/* binding */ groupPackageListAdd),
/* harmony export */   RM: () => (/* binding */ setInheritanceData),
/* harmony export */   T1: () => (/* binding */ getInheritanceData),
/* harmony export */   U8: () => (/* binding */ getTaskFault),
/* harmony export */   VI: () => (/* binding */ getTaskChildren),
/* harmony export */   VX: () => (/* binding */ getTaskWithRequest),
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   Vk: () => (/* binding */ listTasks),
/* harmony export */   _P: () => (/* binding */ createBuildTarget),
/* harmony export */   _b: () => (/* binding */ getBuildLogs),
/* harmony export */   b9: () => (/* binding */ downloadTaskOutput),
/* harmony export */   bH: () => (/* binding */ getTag),
/* harmony export */   eP: () => (/* binding */ getAverageBuildDuration),
/* harmony export */   gL: () => (/* binding */ taggingHistory),
/* harmony export */   gs: () => (/* binding */ getPerms),
/* harmony export */   i$: () => (/* binding */ requestRepo),
/* harmony export */   jq: () => (/* binding */ build),
/* harmony export */   k5: () => (/* binding */ listCGs),
/* harmony export */   kI: () => (/* binding */ listAllRpms),
/* harmony export */   ls: () => (/* binding */ getBuild),
/* harmony export */   nA: () => (/* binding */ tagChangedSinceEvent),
/* harmony export */   nD: () => (/* binding */ newRepo),
/* harmony export */   nh: () => (/* binding */ tagHistory),
/* harmony export */   oO: () => (/* binding */ untagBuild),
/* harmony export */   q: () => (/* binding */ checkRepoRequest),
/* harmony export */   sD: () => (/* binding */ buildsOfTask),
/* harmony export */   uX: () => (/* binding */ cgImport),
/* harmony export */   xC: () => (/* binding */ getLoggedInUser),
/* harmony export */   yV: () => (/* binding */ listBTypes),
/* harmony export */   yX: () => (/* binding */ cancelTask),
/* harmony export */   zE: () => (/* binding */ groupListAdd),
/* harmony export */   zW: () => (/* binding */ deleteBuildTarget),
/* harmony export */   zh: () => (/* binding */ listTagged)
/* harmony export */ });
/* unused harmony export getApiVersion */
function call(method, args, keywords) {
    return { method, args, keywords };
}
const getApiVersion = () => call("getAPIVersion", []);
const getLoggedInUser = () => call("getLoggedInUser", []);
const getPerms = () => call("getPerms", []);
const listCGs = () => call("listCGs", []);
const listBTypes = (name) => call("listBTypes", [{ name }]);
const getTag = (name) => call("getTag", [name]);
const createTag = (name, options) => call("createTag", [name], options);
const editTag2 = (name, options) => call("editTag2", [name], options);
const tagHistory = (tag) => call("queryHistory", [], { tables: ["tag_config"], tag });
const taggingHistory = (tag) => call("queryHistory", [], { tables: ["tag_listing"], tag });
const tagChangedSinceEvent = (event, tag) => call("tagChangedSinceEvent", [event, [tag]]);
const getInheritanceData = (tag) => call("getInheritanceData", [tag]);
/** With `clear`, Koji drops other parents, and counts the tag as changed even if it is not. */
function setInheritanceData(tag, parents, clear) {
    const links = parents.map((parent) => ({
        ...parent,
        maxdepth: null,
        intransitive: false,
        noconfig: false,
        pkg_filter: "",
    }));
    return call("setInheritanceData", [tag, links], { clear });
}
const listPackages = (tagID, filter = {}) => call("listPackages", [], { tagID, ...filter });
const packageListAdd = (tag, name, owner, block = false) => call("packageListAdd", [tag, name, owner], { block: block || undefined });
/** Unlike `packageListUnblock`, this can be repeated, and leaves the tag its own entry where a parent has one too. */
const liftPackageBlock = (tag, name, owner) => call("packageListAdd", [tag, name, owner], { block: false, force: true });
const getTagGroups = (tag) => call("getTagGroups", [tag]);
const groupListAdd = (tag, group) => call("groupListAdd", [tag, group]);
const groupPackageListAdd = (tag, group, name) => call("groupPackageListAdd", [tag, group, name]);
const getBuildTarget = (name) => call("getBuildTarget", [name]);
const createBuildTarget = (name, buildTag, tag) => call("createBuildTarget", [name, buildTag, tag]);
const deleteBuildTarget = (name) => call("deleteBuildTarget", [name]);
const getRepo = (tag) => call("getRepo", [tag]);
const newRepo = (tag) => call("newRepo", [tag]);
/** Without `min_event` the hub would hand back a stale repository. */
const requestRepo = (tag) => call("repo.request", [tag], { min_event: "last" });
const checkRepoRequest = (request) => call("repo.checkRequest", [request]);
const build = (source, target, options, priority) => call("build", [source, target, options], { priority });
const tagBuild = (tag, nvr) => call("tagBuild", [tag, nvr]);
const untagBuild = (tag, nvr) => call("untagBuild", [tag, nvr], { strict: false });
/** `metadata` names a JSON file in the directory. */
const cgImport = (metadata, directory) => call("CGImport", [metadata, directory]);
const listTasks = (filter) => call("listTasks", [{ ...filter, parent: null, decode: true }, { order: "id" }]);
const getTaskInfo = (task) => call("getTaskInfo", [task]);
const getTaskWithRequest = (task) => call("getTaskInfo", [task], { request: true });
const getTaskChildren = (task) => call("getTaskChildren", [task]);
const getTaskFault = (task) => call("getTaskResult", [task], { raise_fault: false });
const listTaskOutput = (task) => call("listTaskOutput", [task], { stat: true });
/** The answer is base64. */
const downloadTaskOutput = (task, file, offset) => call("downloadTaskOutput", [task, file], { offset });
const cancelTask = (task) => call("cancelTask", [task]);
const getBuild = (nvrOrId) => call("getBuild", [nvrOrId]);
const buildsOfTask = (taskID) => call("listBuilds", [], { taskID });
const listModuleBuilds = (packageID, state, page) => call("listBuilds", [], { packageID, type: "module", state, queryOpts: { order: "build_id", ...page } });
const getAverageBuildDuration = (name) => call("getAverageBuildDuration", [name]);
const listTagged = (tag, filter = {}) => call("listTagged", [tag], filter);
const listLatestRpms = (tag, filter = {}) => call("listTaggedRPMS", [tag], { latest: true, ...filter });
const listRpms = (buildID) => call("listRPMs", [], { buildID });
const getRpmHeaders = (rpmID, headers) => call("getRPMHeaders", [], { rpmID, headers });
/** Not only the latest: a build that was tagged later must not hide the one that a module lists. */
const listAllRpms = (tag) => call("listTaggedRPMS", [tag]);
const listModuleFiles = (buildID) => call("listArchives", [], { buildID, type: "module" });
const getBuildLogs = (build) => call("getBuildLogs", [build]);


/***/ }),

/***/ 5036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ TaskState),
/* harmony export */   IP: () => (/* binding */ archesOfTag),
/* harmony export */   dL: () => (/* binding */ BUILD_COMPLETE),
/* harmony export */   xr: () => (/* binding */ UNFINISHED_TASK_STATES)
/* harmony export */ });
// What the hub's replies hold, as far as it is used here, under the hub's own names.
const TaskState = { free: 0, open: 1, closed: 2, canceled: 3, assigned: 4, failed: 5 };
const UNFINISHED_TASK_STATES = [TaskState.free, TaskState.open, TaskState.assigned];
const BUILD_COMPLETE = 1;
function archesOfTag(tag) {
    return tag?.arches?.match(/[^\s,]+/g) ?? [];
}


/***/ }),

/***/ 9714:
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


/***/ })

};
