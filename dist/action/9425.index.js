export const id = 9425;
export const ids = [9425];
export const modules = {

/***/ 27891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U7: () => (/* binding */ hasModularRelease),
/* harmony export */   wK: () => (/* binding */ digestOfRpms),
/* harmony export */   y3: () => (/* binding */ streamOfLabel)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83106);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);



/** Changes when an RPM of a build goes missing, or gets another version or content. Records hold it, so it must not change. */
function digestOfRpms(rpms) {
    const lines = rpms.map((rpm) => `${(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nevraOf */ .GH)(rpm)} ${rpm.sigmd5}\n`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update((0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sorted */ .IP)(lines).join("")).digest("hex");
}
/** MBS's dist tags, and ours by default, start like this. */
function hasModularRelease({ release }) {
    return /\.(?:module|scrmod)[+_]/.test(release);
}
function streamOfLabel(label) {
    return label.split(":").slice(0, 2).join(":");
}


/***/ }),

/***/ 79133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ isSourceRpm)
/* harmony export */ });
function isSourceRpm({ arch }) {
    return arch === "src";
}


/***/ }),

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

/***/ 94280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ standingBuilds),
/* harmony export */   VB: () => (/* binding */ otherPackage),
/* harmony export */   _f: () => (/* binding */ refusalOfReused),
/* harmony export */   bp: () => (/* binding */ binariesOf),
/* harmony export */   fT: () => (/* binding */ BuildrootRule),
/* harmony export */   yE: () => (/* binding */ mismatchOfBuilt),
/* harmony export */   yS: () => (/* binding */ offerOf)
/* harmony export */ });
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87885);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58926);
/* harmony import */ var _formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95280);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83106);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41906);
/* harmony import */ var _account_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27891);
/* harmony import */ var _artifacts_content_rpm_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79133);
/* harmony import */ var _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5144);
// The rules of a true record. Each compares a builder's own account of a build with what the record is to say.









function offerOf(found, platform) {
    return {
        platform,
        rpms: found.flatMap(({ rpms }) => rpms),
        streams: found.map(({ name, stream }) => `${name}:${stream}`),
        repositories: found.flatMap(({ repositories = [] }) => repositories),
    };
}
const NEW_VERSION = "Then make a new module version.";
function binariesOf({ rpms }) {
    return rpms.filter((rpm) => !(0,_artifacts_content_rpm_js__WEBPACK_IMPORTED_MODULE_4__/* .isSourceRpm */ .F)(rpm));
}
/** Of two builds of one package the later stands. */
function standingBuilds(accounts) {
    return [...new Map(accounts.map((account) => [account.package, account])).values()];
}
function canStandFor(installed, offered) {
    return installed.arch === "noarch" || offered.arch === "noarch" || (0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_1__/* .coversArch */ .zD)([offered.arch], installed.arch);
}
function standIn(what, wanted, owner) {
    return {
        cause: `its buildroot had ${what} in place of ${(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nvraOf */ .Dh)(wanted)} from ${owner}`,
        fix: "Keep the other one out: list its source package under xmd.mbs_options.blocked_packages, " +
            `and do not set repo_include_all. ${NEW_VERSION}`,
    };
}
/** Says of a buildroot whether it took only what is on record. Made once for all builds that see the same. */
class BuildrootRule {
    isReused;
    #own;
    #onRecord;
    #ofDependencies;
    #dependencies;
    /** `isReused` allows an earlier build of a dependency's stream. */
    constructor({ visible, others, dependencies }, isReused) {
        this.isReused = isReused;
        const standing = standingBuilds(visible);
        const packages = new Set(standing.map((account) => account.package));
        this.#own = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(standing.flatMap(binariesOf), ({ name }) => name);
        this.#onRecord = new Set([...[...visible, ...others].flatMap(binariesOf), ...dependencies.rpms].map(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nevraOf */ .GH));
        // The module's build of a source package takes the place of a dependency's, with all its subpackages.
        const unshadowed = dependencies.rpms.filter(({ sourceName }) => !packages.has(sourceName));
        this.#ofDependencies = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(unshadowed, ({ name }) => name);
        this.#dependencies = dependencies;
    }
    mismatchIn({ buildroots }) {
        for (const buildroot of buildroots) {
            for (const rpm of buildroot.rpms) {
                const mismatch = this.#mismatchOf(rpm);
                if (mismatch)
                    return mismatch;
            }
            const replaced = this.#replaced(buildroot);
            if (replaced)
                return replaced;
        }
        return undefined;
    }
    #mismatchOf(rpm) {
        const fitting = (all = []) => all.filter((one) => canStandFor(rpm, one));
        const isIt = (other) => (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nevraOf */ .GH)(other) === (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nevraOf */ .GH)(rpm);
        const shown = () => (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nvraOf */ .Dh)(rpm) + (rpm.repository ? ` from the repository ${rpm.repository}` : "");
        const own = fitting(this.#own.get(rpm.name));
        if (own[0])
            return own.some(isIt) ? undefined : standIn(shown(), own[0], "this module");
        const theirs = fitting(this.#ofDependencies.get(rpm.name));
        const shipped = theirs.filter(({ isFiltered }) => !isFiltered);
        if (shipped.some(isIt))
            return undefined;
        const filtered = theirs.find(isIt);
        if (filtered) {
            return {
                cause: `its buildroot had ${shown()}, which ${filtered.module} filters out`,
                fix: `Drop what requires it, or make it a component of this module. ${NEW_VERSION}`,
            };
        }
        if (this.isReused && rpm.stream && this.#dependencies.streams.includes(rpm.stream))
            return undefined;
        if (shipped[0])
            return standIn(shown(), shipped[0], shipped[0].module);
        if (!this.#isOfOtherModule(rpm))
            return undefined;
        return {
            cause: `its buildroot had ${shown()}, which is from ${rpm.stream ? `a build of ${rpm.stream}` : "a module build"} that is not on record`,
            fix: `Add that stream to buildrequires, or list the source package under xmd.mbs_options.blocked_packages. ${NEW_VERSION}`,
        };
    }
    #isOfOtherModule(rpm) {
        const { platform, repositories } = this.#dependencies;
        if (rpm.stream === undefined || rpm.name === _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_3__/* .MACROS_PACKAGE */ .rK || this.#onRecord.has((0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nevraOf */ .GH)(rpm)))
            return false;
        return !rpm.stream?.startsWith(`${platform}:`) && !repositories.includes(rpm.repository ?? "");
    }
    /** A package that is required by name, yet not installed, was provided or obsoleted by another. */
    #replaced({ rpms, buildRequires }) {
        const installed = new Set(rpms.map(({ name }) => name));
        const arches = rpms.map(({ arch }) => arch);
        for (const name of buildRequires.filter((required) => !installed.has(required))) {
            const wanted = this.#own.get(name)?.find(({ arch }) => arch === "noarch" || (0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_1__/* .coversArch */ .zD)(arches, arch));
            const provides = (other) => this.#own.get(other)?.some((rpm) => rpm.provides.includes(name)) ?? false;
            if (wanted && ![...installed].some(provides))
                return standIn(`a package that provides or obsoletes ${name}`, wanted, "this module");
        }
        return undefined;
    }
}
/** An architecture of the module that the spec and the component allow, and that the build has left out. */
function missingArch(account, arches, component) {
    const [rpm] = account.rpms;
    if (!rpm || binariesOf(account).every(({ arch }) => arch === "noarch"))
        return undefined;
    // Koji takes these two lists to the letter: one that has i386 does not allow i686.
    const limits = [rpm.exclusiveArch, account.buildArches].filter((list) => list.length > 0);
    return arches.find((arch) => limits.every((list) => list.includes(arch)) &&
        !(0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_1__/* .coversArch */ .zD)(rpm.excludeArch, arch) &&
        (component.arches.length === 0 || (0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_1__/* .coversArch */ .zD)(component.arches, arch)) &&
        !(0,_formats_rpm_arches_js__WEBPACK_IMPORTED_MODULE_1__/* .coversArch */ .zD)(account.arches, arch));
}
/** How a build that was made for this module differs from its record, if it does. */
function mismatchOfBuilt(account, component, { distTag, label, arches, whitelist }, rule) {
    if (account.package !== component.package && !whitelist.includes(account.package))
        return otherPackage(account.package);
    if (component.commit !== null && account.commit !== component.commit) {
        const source = account.commit === undefined ? "no commit" : (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .shortCommit */ .Ax)(account.commit);
        return {
            cause: `it was built from ${source}, not from ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .shortCommit */ .Ax)(component.commit)}`,
            fix: "Make a new module version.",
        };
    }
    if (account.sourceDigest !== component.sourceDigest)
        return { cause: "it was built from other files than those on record", fix: "Run the command again." };
    if (account.buildroots.length === 0)
        return { cause: "the builder does not say what its buildroot held", fix: "Ask the builder's administrator why." };
    const inBuildroot = rule.mismatchIn(account);
    if (inBuildroot)
        return inBuildroot;
    const binaries = binariesOf(account);
    const unlabelled = binaries.find((rpm) => rpm.label !== label);
    if (unlabelled) {
        return {
            cause: `${(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nvraOf */ .Dh)(unlabelled)} has ${unlabelled.label ? `the modularitylabel ${unlabelled.label}` : "no modularitylabel"}, not ${label}`,
            fix: `See that neither the spec nor a macro sets another, and that nothing it requires conflicts with ${_artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_3__/* .MACROS_PACKAGE */ .rK}. ${NEW_VERSION}`,
        };
    }
    const plain = binaries.filter(({ release }) => !release.includes(distTag));
    if (plain.length > 0) {
        return {
            cause: `the release of ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(plain.map(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nvraOf */ .Dh), "and", 3)} lacks the module's dist tag ${distTag}`,
            fix: "End the spec's Release with %{?dist}, do not redefine dist, and run again.",
        };
    }
    const arch = missingArch(account, arches, component);
    return arch === undefined
        ? undefined
        : {
            cause: `it was not built for ${arch}`,
            fix: "Say so in the spec with ExcludeArch, or in the component's arches.",
        };
}
function otherPackage(name) {
    return {
        cause: `it was built as the package ${name}, whose RPMs the module would leave out`,
        fix: `Give the component name: ${name}, or list that in buildopts.rpms.whitelist.`,
    };
}
/** Its release has to carry the dist tag of the module build that its label names. MBS's oldest builds have no label. */
function isModular(rpm) {
    const { label = "", release } = rpm;
    return (0,_account_js__WEBPACK_IMPORTED_MODULE_2__/* .hasModularRelease */ .U7)(rpm) || (_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_8__/* .NSVC_PATTERN */ ._E.test(label) && release.includes((0,_formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_0__/* .distHashOf */ .wt)((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_8__/* .splitNsvc */ .jA)(label))));
}
/** Why an earlier build cannot be reused for a component, if it cannot. Without a rule, its buildroot does not count. */
function refusalOfReused(account, component, arches, rule, builder) {
    const { nvr, commit } = account;
    const claimed = component.builtFrom ?? component.commit;
    if (claimed !== null && commit === undefined)
        return `${builder} does not say which commit ${nvr} was built from`;
    if (claimed !== null && commit !== undefined && commit !== claimed)
        return `${builder} built ${nvr} from ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .shortCommit */ .Ax)(commit)}, not from ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .shortCommit */ .Ax)(claimed)}`;
    if (account.sourceDigest !== component.sourceDigest)
        return `${nvr} was built from other files`;
    if (component.rpmsDigest !== undefined &&
        component.rpmsDigest !== (account.wholeDigest ?? (0,_account_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfRpms */ .wK)(account.rpms)))
        return `an RPM of ${nvr} is missing in ${builder}, or is not the one on record`;
    const arch = missingArch(account, arches, component);
    if (arch !== undefined)
        return `${nvr} was not built for ${arch}, which is new to the module`;
    const plain = binariesOf(account).find((rpm) => !isModular(rpm) || (rule && rpm.label === undefined));
    if (plain)
        return `${(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_5__/* .nvraOf */ .Dh)(plain)} lacks a module's dist tag or label`;
    return rule?.mismatchIn(account)?.cause;
}


/***/ }),

/***/ 9425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aM: () => (/* binding */ recordedEvidence),
/* harmony export */   fI: () => (/* binding */ offersOf),
/* harmony export */   yr: () => (/* binding */ observerOf)
/* harmony export */ });
/* harmony import */ var _formats_record_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48451);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83106);
/* harmony import */ var _plan_buildroot_setup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16739);
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68273);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70853);
/* harmony import */ var _account_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27891);
/* harmony import */ var _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5144);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94280);








const offersOf = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeByObject */ .j)((account) => (0,_check_js__WEBPACK_IMPORTED_MODULE_4__/* .binariesOf */ .bp)(account).map((rpm) => ({ nevra: (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_6__/* .nevraOf */ .GH)(rpm), provides: rpm.provides, obsoletes: rpm.obsoletes ?? [] })));
/** Reads accounts of builds that were made against these dependencies. */
function observerOf({ rpms, platform, repositories }) {
    const modules = new Map(rpms.map((rpm) => [(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_6__/* .nevraOf */ .GH)(rpm), (0,_account_js__WEBPACK_IMPORTED_MODULE_2__/* .streamOfLabel */ .y3)(rpm.module)]));
    const streamOf = ({ stream, repository }) => {
        if (stream?.startsWith(`${platform}:`))
            return undefined;
        return stream === null || repositories.includes(repository ?? "") ? "" : stream;
    };
    return (account) => {
        const installed = account.buildroots.flatMap((root) => root.rpms).filter(({ name }) => name !== _artifacts_macros_package_js__WEBPACK_IMPORTED_MODULE_3__/* .MACROS_PACKAGE */ .rK);
        const byNevra = new Map(installed.map((rpm) => [(0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_6__/* .nevraOf */ .GH)(rpm), rpm]));
        return {
            installed: [...byNevra].map(([nevra, rpm]) => ({ nevra, stream: modules.get(nevra) ?? streamOf(rpm) })),
            needs: (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_7__/* .sortedSet */ .Cc)(account.buildroots.flatMap(({ buildRequires }) => buildRequires)),
            rpms: offersOf(account),
        };
    };
}
/** An RPM may provide thousands of names. A record keeps those that one of its builds needed. */
function withoutUnneeded(byNvr) {
    const needed = new Set();
    for (const { installed, needs } of byNvr.values()) {
        for (const { nevra } of installed)
            needed.add((0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_6__/* .nameInNevra */ .LM)(nevra));
        for (const name of needs.flatMap(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_6__/* .namesInRequirement */ .jM))
            needed.add(name);
    }
    const kept = (names) => names.filter((name) => needed.has(name));
    const trimmed = ({ nevra, provides, obsoletes }) => ({
        nevra,
        provides: kept(provides),
        obsoletes: kept(obsoletes),
    });
    return new Map([...byNvr].map(([nvr, evidence]) => [nvr, { ...evidence, rpms: evidence.rpms.map(trimmed) }]));
}
/** A record's `evidence`, from the accounts of its finished components. A reused one keeps what it had. */
function recordedEvidence({ record, evidence: earlier, ...context }, steps, accounts, dependencies) {
    const observe = observerOf(dependencies);
    const reused = new Set(record.components.filter(({ action }) => action === "reuse").map(({ nvr }) => nvr));
    const evidence = new Map();
    for (const { components, sees } of steps) {
        const saw = [...record.buildroot, ...sees.flatMap(({ name }) => accounts.get(name)?.nvr ?? [])];
        for (const account of components.flatMap(({ name }) => accounts.get(name) ?? [])) {
            const { nvr } = account;
            const known = reused.has(nvr)
                ? earlier?.get(nvr)
                : { ...observe(account), saw, profile: (0,_plan_buildroot_setup_js__WEBPACK_IMPORTED_MODULE_1__/* .addedByProfiles */ .cO)(context, sees) };
            if (known)
                evidence.set(nvr, known);
        }
    }
    return (0,_formats_record_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .packEvidence */ .J)(withoutUnneeded(evidence));
}


/***/ }),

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


/***/ })

};
