export const id = 1332;
export const ids = [1332];
export const modules = {

/***/ 5144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rK: () => (/* binding */ MACROS_PACKAGE),
  Wj: () => (/* binding */ checkMacros),
  u7: () => (/* binding */ macroNamesIn),
  dR: () => (/* binding */ macrosFileOf),
  Gq: () => (/* binding */ macrosPackage)
});

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/formats/rpm/header-format.ts
var header_format = __webpack_require__(21381);
;// CONCATENATED MODULE: ./src/formats/rpm/cpio.ts

const MAGIC = "070701";
const ALIGNMENT = 4;
function member({ name, content, mode, modified }, inode) {
    const [owner, links, devices, checksum] = [[0, 0], 1, [0, 0, 0, 0], 0];
    const nameSize = Buffer.byteLength(name) + 1;
    const fields = [inode, mode, ...owner, links, modified, content.length, ...devices, nameSize, checksum];
    const head = `${MAGIC}${fields.map((field) => field.toString(16).padStart(8, "0")).join("")}${name}\0`;
    return [(0,header_format/* padded */.jC)(Buffer.from(head), ALIGNMENT), (0,header_format/* padded */.jC)(content, ALIGNMENT)];
}
/** An archive in the "newc" format, which is what an RPM's payload is. */
function writeCpio(files) {
    const end = member({ name: "TRAILER!!!", content: Buffer.alloc(0), mode: 0, modified: 0 }, 0);
    return Buffer.concat([...files.flatMap((file, index) => member(file, index + 1)), ...end]);
}

;// CONCATENATED MODULE: ./src/formats/rpm/write-header.ts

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
    return { type: header_format/* ValueType */.eV.int16, count: numbers.length, alignment: 2, bytes: bigEndian(numbers, 2) };
}
function int32s(numbers) {
    return { type: header_format/* ValueType */.eV.int32, count: numbers.length, alignment: 4, bytes: bigEndian(numbers, 4) };
}
function binary(bytes) {
    return { type: header_format/* ValueType */.eV.binary, count: bytes.length, alignment: 1, bytes };
}
function string(text) {
    return terminated(header_format/* ValueType */.eV.string, [text]);
}
function strings(texts) {
    return terminated(header_format/* ValueType */.eV.strings, texts);
}
/** Text in the header's one locale. */
function translated(text) {
    return terminated(header_format/* ValueType */.eV.translated, [text]);
}
/** A header whose entries all lie in one region, without which rpm takes the package for one of version 3. */
function writeHeader(regionTag, values) {
    const entries = [];
    const data = [];
    let size = 0;
    for (const [tag, { type, count, alignment, bytes }] of values.toSorted(([a], [b]) => a - b)) {
        const offset = (0,header_format/* aligned */.b6)(size, alignment);
        entries.push(tag, type, offset, count);
        data.push(Buffer.alloc(offset - size), bytes);
        size = offset + bytes.length;
    }
    const count = values.length + 1;
    const regionEntry = (offset) => [regionTag, header_format/* ValueType */.eV.binary, offset, header_format/* ENTRY_SIZE */.RY];
    // The region's value is a copy of its entry, whose negative offset tells how many entries the region has.
    const trailer = bigEndian(regionEntry(2 ** 32 - count * header_format/* ENTRY_SIZE */.RY), 4);
    const index = bigEndian([header_format/* HEADER_MAGIC */.KK, 0, count, size + trailer.length, ...regionEntry(size), ...entries], 4);
    return Buffer.concat([index, ...data, trailer]);
}

;// CONCATENATED MODULE: ./src/formats/rpm/write-source-rpm.ts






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
    const lead = Buffer.alloc(header_format/* LEAD_SIZE */.BC);
    lead.writeUInt32BE(header_format/* LEAD_MAGIC */.TA, 0);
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
    return writeHeader(header_format/* Tag */.vw.region, [
        [header_format/* Tag */.vw.locales, strings(["C"])],
        [header_format/* Tag */.vw.name, string(source.name)],
        [header_format/* Tag */.vw.version, string(source.version)],
        [header_format/* Tag */.vw.release, string(source.release)],
        [header_format/* Tag */.vw.summary, translated(source.summary)],
        [header_format/* Tag */.vw.description, translated(source.description)],
        [header_format/* Tag */.vw.buildTime, int32s([FIXED_TIME])],
        [header_format/* Tag */.vw.size, int32s([files.reduce((sum, { content }) => sum + content.length, 0)])],
        [header_format/* Tag */.vw.license, string(source.license)],
        [header_format/* Tag */.vw.os, string("linux")],
        [header_format/* Tag */.vw.arch, string("noarch")],
        // Without this, a Koji that does not rebuild source RPMs builds once for each architecture.
        [header_format/* Tag */.vw.buildArches, strings(["noarch"])],
        [header_format/* Tag */.vw.sourcePackage, int32s([1])],
        [header_format/* Tag */.vw.baseNames, strings(files.map(({ name }) => name))],
        [header_format/* Tag */.vw.directoryNames, strings([""])],
        [header_format/* Tag */.vw.directoryIndexes, int32s(files.map(() => 0))],
        [header_format/* Tag */.vw.fileSizes, int32s(files.map(({ content }) => content.length))],
        [header_format/* Tag */.vw.fileModes, int16s(files.map(({ mode }) => mode))],
        [header_format/* Tag */.vw.fileTimes, int32s(files.map(({ modified }) => modified))],
        [header_format/* Tag */.vw.fileFlags, int32s(files.map(({ name }) => (name === specName ? SPEC_FILE_FLAG : 0)))],
        [header_format/* Tag */.vw.fileUsers, strings(files.map(() => "root"))],
        [header_format/* Tag */.vw.fileGroups, strings(files.map(() => "root"))],
        [header_format/* Tag */.vw.fileDigests, strings(files.map(({ content }) => sha256(content)))],
        [header_format/* Tag */.vw.fileDigestAlgorithm, int32s([SHA256_ALGORITHM])],
        [header_format/* Tag */.vw.payloadFormat, string("cpio")],
        [header_format/* Tag */.vw.payloadCompressor, string("gzip")],
        [header_format/* Tag */.vw.payloadDigest, strings([sha256(payload)])],
        [header_format/* Tag */.vw.payloadDigestAlgorithm, int32s([SHA256_ALGORITHM])],
    ]);
}
function signatureOf(header, payload) {
    return writeHeader(header_format/* SignatureTag */.ry.region, [
        [header_format/* SignatureTag */.ry.headerSha256, string(sha256(header))],
        [header_format/* SignatureTag */.ry.size, int32s([header.length + payload.length])],
        [header_format/* SignatureTag */.ry.md5, binary((0,external_node_crypto_.createHash)("md5").update(header).update(payload).digest())],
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
    return Buffer.concat([leadOf(source), (0,header_format/* padded */.jC)(signatureOf(header, payload), header_format/* HEADER_ALIGNMENT */.Uo), header, payload]);
}

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
;// CONCATENATED MODULE: ./src/builders/artifacts/macros-package.ts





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
function checkMacros({ nsvc, distTag }) {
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
function conflictLine(conflict, operator) {
    const [, name, evr] = CONFLICT.exec(conflict) ?? [];
    if (name === undefined) {
        throw new failure/* InputError */.dz(`${(0,node/* quoted */.TL)(conflict)} cannot be kept out of the buildroot, because it is not an RPM's name-epoch:version-release. ` +
            "Check the filtered RPMs of the module's build dependencies.");
    }
    return `Conflicts: ${name} ${operator} ${evr}\n`.replaceAll("%", "%%");
}
/** The spec sets `dist` itself, since it is built before the macros are in the buildroot. */
function specOf({ distTag, conflicts, ceilings = [] }) {
    const lines = [
        ...(0,order/* sortedSet */.Cc)(conflicts).map((conflict) => conflictLine(conflict, "=")),
        ...(0,order/* sortedSet */.Cc)(ceilings).map((ceiling) => conflictLine(ceiling, ">")),
    ];
    return `%global dist ${distTag}

Name: ${MACROS_PACKAGE}
Version: ${VERSION}
Release: 1%{dist}
Summary: ${SUMMARY}
License: ${LICENSE}
BuildArch: noarch
Source0: ${SOURCE_FILE}
${lines.join("")}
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
    checkMacros(input);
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
/** The names that a macros file defines, without their `%`. */
function macroNamesIn(file) {
    return [...file.matchAll(/^\s*%(\w+)/gm)].map(([, name = ""]) => name);
}


/***/ }),

/***/ 67363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ scratchIdOf),
/* harmony export */   L: () => (/* binding */ macrosFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87885);


/** What a context's macros are made from. `version` has no platform prefix, and `prefix` starts a real build's dist tag. */
function macrosFor({ variant, record }, version, prefix, scratchId) {
    const marking = variant.platform.details.disttagMarking ?? variant.platform.stream;
    const parts = scratchId === undefined
        ? { prefix, marking, index: version }
        : { prefix: "scrmod+", marking, index: `${version}.${scratchId}` };
    return { nsvc: variant, distTag: (0,_formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_1__/* .distTagOf */ .oe)(variant, parts), macros: record.macros, conflicts: [] };
}
/** Follows from all that goes into a scratch build, so that the same command takes it up and any change starts anew. */
function scratchIdOf({ record }, owner, srpms) {
    if (!record.scratch)
        return undefined;
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify([owner, record.modulemd, record.request, record.components.map(({ nvr, commit }) => [nvr, commit])]));
    for (const content of srpms)
        digest.update(content);
    return digest.digest("hex").slice(0, 8);
}


/***/ }),

/***/ 91332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeOut: () => (/* binding */ writeOut)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _builders_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5144);
/* harmony import */ var _builders_macros_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67363);
/* harmony import */ var _formats_modulemd_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41679);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82048);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41906);







function batchesJson({ nsvc, buildroot, components }, distTag) {
    const batches = [...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(components, ({ batch }) => batch)].map(([batch, members]) => ({
        batch,
        components: members,
    }));
    return `${JSON.stringify({ nsvc, distTag, buildroot, batches }, null, 2)}\n`;
}
function warnOfMissingConflicts({ dependencies }, problems) {
    const filtering = dependencies.filter(({ details }) => details.filter.length > 0).map(({ name }) => name);
    if (filtering.length === 0)
        return;
    problems.notice(`The macros package of a plan has no conflicts with the RPMs that ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(filtering)} filter out; a build adds them from Koji.`);
}
/** Writes what it takes to repeat each context's build elsewhere, into a directory named after the context. */
async function writeOut(out, plan, runs, host, problems) {
    if (!plan.subject)
        return;
    const [version, prefix] = [plan.subject.identity.version, plan.settings["default-dist-tag-prefix"]];
    for (const [i, planned] of plan.builds.entries()) {
        const run = runs?.[i];
        const record = run?.journal.record ?? planned.record;
        if (!run?.macros)
            warnOfMissingConflicts(planned, problems);
        const input = run?.macros ?? (0,_builders_macros_js__WEBPACK_IMPORTED_MODULE_2__/* .macrosFor */ .L)(planned, version, prefix, (0,_builders_macros_js__WEBPACK_IMPORTED_MODULE_2__/* .scratchIdOf */ .J)(planned, "", []));
        const macros = (0,_builders_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_1__/* .macrosPackage */ .Gq)(input);
        const finals = [...(run?.content?.main.perArch ?? [])];
        const files = new Map([
            ["modulemd.yaml", record.modulemd],
            ["batches.json", batchesJson(record, input.distTag)],
            [macros.fileName, macros.bytes],
            ...finals.map(([arch, { module }]) => [`modulemd.${arch}.txt`, (0,_formats_modulemd_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeModule */ .e)(module)]),
        ]);
        for (const [name, content] of files)
            await (0,_system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeUserFile */ .fL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(out, planned.variant.context, name), content, host);
    }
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


/***/ })

};
