export const id = 3919;
export const ids = [3919,4381];
export const modules = {

/***/ 66842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ shellWords),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   aT: () => (/* binding */ asOwnerOfRoots),
/* harmony export */   d1: () => (/* binding */ runCommand),
/* harmony export */   jX: () => (/* binding */ isRoot),
/* harmony export */   sg: () => (/* binding */ SYSTEM_PATH)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_host_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13708);



const SYSTEM_PATH = "/usr/bin:/usr/sbin:/bin:/sbin";
function isRoot() {
    return process.getuid?.() === 0;
}
/** In front of a command, makes it root over the files of a buildroot, which have several owners. */
function asOwnerOfRoots() {
    return isRoot() ? [] : ["unshare", "--map-root-user", "--map-auto"];
}
function findProgram(name, { PATH = "" }) {
    const isProgram = (path) => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
            return true;
        }
        catch {
            return false;
        }
    };
    const directories = PATH.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter((directory) => directory.startsWith("/"));
    return directories.map((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name)).find(isProgram);
}
/** Words as a shell reads them. */
function shellWords(words) {
    return words.map(_system_host_program_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r).join(" ");
}
/** Runs a command with none of the caller's environment. Without a signal, nothing interrupts it. */
function runCommand(command, signal = new AbortController().signal) {
    const [program = "", ...args] = command;
    return (0,_system_host_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .m)(program, args, { cwd: "/", env: { PATH: SYSTEM_PATH }, signal });
}


/***/ }),

/***/ 13636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ runLogged),
/* harmony export */   FX: () => (/* binding */ MOCK_SCRIPT),
/* harmony export */   L7: () => (/* binding */ removeRoot),
/* harmony export */   RE: () => (/* binding */ OUTSIDE_PREFIX),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   nY: () => (/* binding */ cleanUp),
/* harmony export */   pH: () => (/* binding */ StepFailure),
/* harmony export */   st: () => (/* binding */ MOCK_LINK)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);
/* harmony import */ var _machine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66842);





/** Starts the name of what a build has elsewhere, and of the link to it in its work directory, which is made first. */
const OUTSIDE_PREFIX = "modbuild-work-";
/** The link to the directory of mock's run. */
const MOCK_LINK = "mock";
/** A script that runs mock on this build's root. */
const MOCK_SCRIPT = "run-mock";
const PROCESS_FILE = "process";
const POLL_MS = 50;
const PATIENCE_MS = 10_000;
/** A build's step that did not succeed. Its log says why, unless `lines` do. */
class StepFailure extends Error {
    reason;
    lines;
    constructor(reason, lines = []) {
        super(lines.join("\n"));
        this.reason = reason;
        this.lines = lines;
    }
}
/** Runs a command with its output added to a log, and notes its process for `cleanUp`. Gives its exit status. */
async function runLogged(command, log, { workDirectory, signal }) {
    const script = 'umask 022; read -r s </proc/$$/stat; printf %s "$s" >"$1"; exec >>"$2" 2>&1; shift 2; exec "$@"';
    return (await (0,_machine_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)(["sh", "-c", script, "sh", (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workDirectory, PROCESS_FILE), log, ...command], signal))
        .status;
}
/** A live process's start time, which tells it from a later one with its id. */
function startTime(stat) {
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return fields[0] === "Z" ? undefined : fields[19];
}
async function endNotedProcess(workDirectory) {
    const read = (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path, "utf8").catch(() => "");
    const noted = await read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workDirectory, PROCESS_FILE));
    const pid = Number.parseInt(noted, 10);
    const started = startTime(noted);
    if (started === undefined || !(pid > 1))
        return;
    for (let waited = 0; waited < 2 * PATIENCE_MS; waited += POLL_MS) {
        if (startTime(await read(`/proc/${pid}/stat`)) !== started)
            return;
        try {
            if (waited % PATIENCE_MS === 0)
                process.kill(-pid, waited === 0 ? "SIGTERM" : "SIGKILL");
        }
        catch {
            return;
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(POLL_MS);
    }
}
/** Removes a root, with its closed directories and its files of other owners, several times faster than Node would. */
async function removeRoot(path) {
    const { status, stderr } = await (0,_machine_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)([...(0,_machine_js__WEBPACK_IMPORTED_MODULE_4__/* .asOwnerOfRoots */ .aT)(), "rm", "-rf", "--one-file-system", "--", path]);
    if (status !== 0)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Cannot remove ${path} (${stderr.split("\n")[0]}). Remove it as root.`);
}
/** Removes a tree that may hold a root. */
function removeTree(path) {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(path, { recursive: true, force: true }).catch(() => removeRoot(path));
}
/**
 * Ends the processes of the build that used this directory, and removes the directory and all else that the build left,
 * with either builder and however it ended.
 */
async function cleanUp(workDirectory) {
    await endNotedProcess(workDirectory);
    const names = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(workDirectory).catch(() => []);
    for (const link of names.filter((name) => name === MOCK_LINK || name.startsWith(OUTSIDE_PREFIX))) {
        const target = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readlink)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workDirectory, link)).catch(() => "");
        if (!(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(target).startsWith(OUTSIDE_PREFIX))
            continue;
        // Mock's clean also ends what still runs in the root. The script is gone once mock has removed the root itself.
        if (link === MOCK_LINK)
            await (0,_machine_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)([(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, MOCK_SCRIPT), "--clean"]);
        await removeTree(target);
    }
    await removeTree(workDirectory);
}


/***/ }),

/***/ 44:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ FinishedModules),
/* harmony export */   v: () => (/* binding */ repositoryPathOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(43759);
/* harmony import */ var _history_directory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48631);
/* harmony import */ var _history_parse_record_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4381);
/* harmony import */ var _history_store_build_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73644);
/* harmony import */ var _history_store_dnf_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67318);
/* harmony import */ var _history_store_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9594);
/* harmony import */ var _history_store_formats_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68836);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32872);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(70853);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(27628);















function parseModule(bytes, name) {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP();
    const rpm = zod_mini__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc({ nvr: text, file: text.check(zod_mini__WEBPACK_IMPORTED_MODULE_13__/* ._regex */ .Fk(/^[^./][^/]*$/)) });
    const schema = zod_mini__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc({ record: zod_mini__WEBPACK_IMPORTED_MODULE_12__/* .unknown */ .L5J(), source: text, document: text, rpms: zod_mini__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(rpm) });
    const { record, ...rest } = (0,_history_store_formats_js__WEBPACK_IMPORTED_MODULE_8__/* .parseFormatted */ .Ux)(schema, bytes, name);
    const checked = (0,_history_parse_record_js__WEBPACK_IMPORTED_MODULE_14__/* .checkRecord */ .E)(record);
    if ("flaw" in checked)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .InputError */ .dz(`${name} is damaged: ${checked.flaw}.`);
    return { ...rest, record: checked.record };
}
function repositoryPathOf({ file }) {
    return `${file.endsWith(".src.rpm") ? _history_store_build_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FOLDER_OF */ .bg.srpms : _history_store_build_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FOLDER_OF */ .bg.rpms}/${file}`;
}
/** The finished module builds of a result directory, and the dnf repository that is made of them. */
class FinishedModules {
    path;
    builds;
    host;
    problems;
    constructor(path, builds, host, problems) {
        this.path = path;
        this.builds = builds;
        this.host = host;
        this.problems = problems;
    }
    async find(nsvc) {
        return this.#read(this.#fileOf(nsvc));
    }
    async all() {
        const modules = [];
        for (const name of await this.#names()) {
            const module = await this.#read((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.modules, name));
            if (module)
                modules.push(module);
        }
        return modules;
    }
    /** Whether the repository has each of its files. */
    async isInPlace({ rpms }) {
        for (const rpm of rpms)
            if (!(await this.#isInPlace(rpm, this.path)))
                return false;
        return true;
    }
    /** Whether the repository's metadata was made from the modules that are there now. */
    async isCurrent() {
        const names = await this.#names();
        if (names.length > 0 && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _history_store_dnf_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .REPODATA */ .Zw, _history_store_dnf_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .REPOMD */ .ui)))
            return false;
        return ((await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(this.#listing, "utf8"))) ?? "") === names.join("\n");
    }
    /** Makes the repository anew. Only one call may run at a time. */
    async renew() {
        await this.#offer(await this.all(), this.path);
        await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .writeAtomically */ .vK)(this.#listing, (await this.#names()).join("\n"));
    }
    async add(module) {
        await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .writeAtomically */ .vK)(this.#fileOf(module.record.nsvc), (0,_history_store_formats_js__WEBPACK_IMPORTED_MODULE_8__/* .withFormat */ .AS)(module));
        await this.renew();
    }
    /** Makes a scratch build a repository of its own, and gives its path in the result directory. */
    async addScratch(module, id) {
        const place = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(_layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.scratch, `${(0,_history_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .fileStemOf */ .j4)(module.record)}-${(0,_layout_js__WEBPACK_IMPORTED_MODULE_11__/* .safeName */ .jC)(id)}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, place), { recursive: true });
        await this.#offer([module], (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, place));
        return place;
    }
    async #names() {
        const names = (await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.modules)))) ?? [];
        return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_15__/* .sorted */ .IP)(names.filter((name) => /^[^.].*\.json$/.test(name)));
    }
    get #listing() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.state, "offered");
    }
    #fileOf(nsvc) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.modules, `${(0,_history_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .fileStemOf */ .j4)({ nsvc, scratch: false })}.json`);
    }
    async #read(file) {
        const bytes = await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(file));
        try {
            return bytes && parseModule(bytes, file);
        }
        catch (error) {
            if (!(error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .InputError */ .dz))
                throw error;
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .InputError */ .dz(`${error.message} To go on without that module build, remove the file.`);
        }
    }
    async #offer(modules, directory) {
        const whole = [];
        for (const module of modules) {
            const flaw = await this.#place(module.rpms, directory);
            if (flaw === undefined)
                whole.push(module);
            else
                this.problems.warn(`${module.record.nsvc} is no longer in the repository, because ${flaw}.`);
        }
        const content = {
            packages: (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_15__/* .sortedSet */ .Cc)(whole.flatMap(({ rpms }) => rpms.map(repositoryPathOf))),
            modules: whole.map(({ record, document, source }) => ({ nsvc: record.nsvc, documents: [document], source })),
        };
        await (0,_history_store_dnf_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .makeRepository */ .B9)(directory, content, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.work, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()), this.host);
    }
    /** Says why not, if the RPMs cannot be put in place. */
    async #place(rpms, directory) {
        for (const rpm of rpms) {
            const build = await this.builds.intact(rpm.nvr);
            if ("flaw" in build)
                return build.flaw;
            if (await this.#isInPlace(rpm, directory))
                continue;
            const [from, to] = [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.builds.directoryOf(rpm.nvr), rpm.file), (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, repositoryPathOf(rpm))];
            const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_11__/* .Folder */ .vd.work, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
            await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .linkOrCopy */ .L7)(from, draft);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(to), { recursive: true });
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(draft, to);
        }
        return undefined;
    }
    async #isInPlace(rpm, directory) {
        const paths = [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.builds.directoryOf(rpm.nvr), rpm.file), (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, repositoryPathOf(rpm))];
        const [own, placed] = await Promise.all(paths.map((path) => (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_9__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path, { bigint: true }))));
        if (!own || !placed || own.ino === placed.ino)
            return own !== undefined && placed !== undefined;
        const content = (await this.builds.noted(rpm.nvr))?.files[rpm.file];
        return content !== undefined && (await (0,_history_store_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .verified */ .z)(paths[1], content)) !== undefined;
    }
}


/***/ }),

/***/ 27628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hw: () => (/* binding */ logsOf),
/* harmony export */   jC: () => (/* binding */ safeName),
/* harmony export */   vd: () => (/* binding */ Folder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _history_directory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48631);


const STATE = ".modbuild";
/** The folders of a result directory. The build records lie at its top, which makes it a history directory too. */
const Folder = {
    logs: "logs",
    /** A repository for each scratch build. */
    scratch: "scratch",
    state: STATE,
    /** Each package's build, by NVR, with all its RPMs. The repository's files are links to these. */
    builds: `${STATE}/builds`,
    /** The finished module builds, which the repository is made from. */
    modules: `${STATE}/finished`,
    /** The dependencies that each unfinished module build began with. */
    pins: `${STATE}/pins`,
    /** What a failed package leaves to look at. */
    kept: `${STATE}/roots`,
    /** All that is of use only to the run that made it. */
    work: `${STATE}/work`,
    /** The repositories that the buildroots of one run take RPMs from. */
    shared: `${STATE}/work/repositories`,
    /** Downloads that a later run can go on with. */
    partial: `${STATE}/partial`,
};
/** A name that a packager or an RPM's header chose, as one part of a path. */
function safeName(name) {
    return name.replace(/^\.|[^\w.+~^-]/gu, (character) => `%${Buffer.from(character).toString("hex")}`);
}
function logsOf(build, component) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(Folder.logs, (0,_history_directory_js__WEBPACK_IMPORTED_MODULE_1__/* .fileStemOf */ .j4)(build), safeName(component));
}


/***/ }),

/***/ 82536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bV: () => (/* binding */ fileNameOf),
/* harmony export */   o9: () => (/* binding */ parsePackageBuild),
/* harmony export */   wY: () => (/* binding */ PackageBuilds)
/* harmony export */ });
/* unused harmony export BUILD_FILE */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(55395);
/* harmony import */ var _formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87885);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58926);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83106);
/* harmony import */ var _history_store_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9594);
/* harmony import */ var _history_store_formats_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68836);
/* harmony import */ var _system_concurrency_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(62266);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32872);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12600);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(27628);













const BUILD_FILE = "build.json";
function fileNameOf(rpm) {
    return `${(0,_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .safeName */ .jC)((0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_9__/* .nvraOf */ .Dh)(rpm))}.rpm`;
}
function buildSchema() {
    const [text, texts] = [zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP())];
    const maybe = zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(text), zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .transform */ .pdi((value) => value));
    const nevra = { name: text, epoch: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .int */ .Whr()), version: text, release: text, arch: text };
    const rpm = zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        ...{ ...nevra, sigmd5: text, sourceName: text, license: maybe, label: maybe },
        ...{ excludeArch: texts, exclusiveArch: texts, provides: texts, obsoletes: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(texts) },
    });
    const buildroot = zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        rpms: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ ...nevra, stream: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(text) })),
        buildRequires: texts,
        requires: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(texts),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        madeBy: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ nsvc: text, distTag: text, component: text })),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig()),
        account: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
            ...{ nvr: text, package: text, commit: maybe, sourceDigest: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(text), wholeDigest: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .optional */ .lqM(text) },
            ...{ arches: texts, buildArches: texts, rpms: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(rpm), buildroots: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(buildroot) },
        }),
        files: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ size: zod_mini__WEBPACK_IMPORTED_MODULE_10__/* .int */ .Whr(), sha256: text })),
    });
}
let schema;
function parsePackageBuild(bytes, name) {
    schema ??= buildSchema();
    return (0,_history_store_formats_js__WEBPACK_IMPORTED_MODULE_5__/* .parseFormatted */ .Ux)(schema, bytes, name);
}
/** The packages' builds in a result directory. Each appears whole or not at all. */
class PackageBuilds {
    path;
    name;
    #read = new Map();
    #checked = new Map();
    /** By NEVRA. */
    #files = new Map();
    /** `name` is what messages call the directory at `path`. */
    constructor(path, name) {
        this.path = path;
        this.name = name;
    }
    directoryOf(nvr) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_8__/* .Folder */ .vd.builds, (0,_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .safeName */ .jC)(nvr));
    }
    pathOf(nvr, rpm) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.directoryOf(nvr), fileNameOf(rpm));
    }
    /** The path of an RPM of a build that has been described. */
    fileOf(nevra) {
        return this.#files.get(nevra);
    }
    /** A build as it was noted, whatever has become of its RPMs. */
    noted(nvr) {
        return this.#in(this.directoryOf(nvr));
    }
    /** A build whose RPMs are all there, and as they were made. */
    intact(nvr) {
        const checked = this.#checked.get(nvr) ?? this.#check(nvr);
        this.#checked.set(nvr, checked);
        return checked;
    }
    async describe(nvrs) {
        const accounts = new Map();
        await (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .inParallel */ .HN)(nvrs, async (nvr) => {
            const build = await this.intact(nvr);
            accounts.set(nvr, "flaw" in build ? build : build.account);
            for (const rpm of "flaw" in build ? [] : build.account.rpms)
                this.#files.set((0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_9__/* .nevraOf */ .GH)(rpm), this.pathOf(nvr, rpm));
        });
        return accounts;
    }
    /** What a module build has made, by component. `distTag` names one of its scratch builds. */
    async madeBy(nsvc, distTag) {
        const hash = (0,_formats_mbs_names_js__WEBPACK_IMPORTED_MODULE_3__/* .distHashOf */ .wt)((0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_12__/* .splitNsvc */ .jA)(nsvc));
        const names = (await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_8__/* .Folder */ .vd.builds)))) ?? [];
        const made = new Map();
        await (0,_system_concurrency_js__WEBPACK_IMPORTED_MODULE_11__/* .inParallel */ .HN)(names.filter((name) => name.includes(hash)), async (name) => {
            const build = await this.#in((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_8__/* .Folder */ .vd.builds, name));
            if (build?.madeBy?.nsvc !== nsvc)
                return;
            const tag = build.madeBy.distTag;
            if (distTag === undefined ? !tag.startsWith(".scrmod+") : tag === distTag)
                made.set(build.madeBy.component, build);
        });
        return made;
    }
    /** Moves the RPMs in, from their paths by `fileNameOf`. It takes the place of any build with this NVR. */
    async add(facts, paths) {
        const { nvr } = facts.account;
        const draft = this.#draft();
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(draft, { recursive: true });
        const files = {};
        for (const [name, path] of paths) {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(path, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, name));
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.chmod)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, name), 0o644);
            const content = await (0,_history_store_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__/* .verified */ .z)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, name), {});
            if (content)
                files[name] = content;
        }
        const build = { ...facts, files };
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(draft, BUILD_FILE), (0,_history_store_formats_js__WEBPACK_IMPORTED_MODULE_5__/* .withFormat */ .AS)(build));
        await this.remove(nvr);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, this.directoryOf(nvr));
        this.#read.set(this.directoryOf(nvr), Promise.resolve(build));
        this.#checked.set(nvr, Promise.resolve(build));
    }
    async remove(nvr) {
        const draft = this.#draft();
        await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(this.directoryOf(nvr), draft));
        this.#read.delete(this.directoryOf(nvr));
        this.#checked.delete(nvr);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { recursive: true, force: true });
    }
    #draft() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_8__/* .Folder */ .vd.work, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
    }
    #in(directory) {
        const read = async () => {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, BUILD_FILE);
            const bytes = await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file));
            try {
                return bytes && parsePackageBuild(bytes, file);
            }
            catch (error) {
                if (error instanceof _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .InputError */ .dz && !(error instanceof _history_store_formats_js__WEBPACK_IMPORTED_MODULE_5__/* .NewerFormatError */ .bP))
                    return undefined;
                throw error;
            }
        };
        const build = this.#read.get(directory) ?? read();
        this.#read.set(directory, build);
        return build;
    }
    async #check(nvr) {
        const build = await this.noted(nvr);
        if (build?.account.nvr !== nvr)
            return { flaw: `${this.name} has no build ${nvr}` };
        for (const rpm of build.account.rpms) {
            const content = build.files[fileNameOf(rpm)];
            if (!content || !(await (0,_history_store_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__/* .verified */ .z)(this.pathOf(nvr, rpm), content)))
                return { flaw: `${fileNameOf(rpm)} in ${this.name} is missing or damaged` };
        }
        return build;
    }
}


/***/ }),

/***/ 3919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ KEPT_MARK),
/* harmony export */   Q: () => (/* binding */ Result)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _history_directory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48631);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68273);
/* harmony import */ var _package_work_directory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13636);
/* harmony import */ var _finished_modules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27628);
/* harmony import */ var _package_builds_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(82536);










const DRAFT = /^\..*\.[0-9a-f-]{36}\.part$/;
/** A result directory, which need not exist yet. */
class Result {
    name;
    host;
    problems;
    path;
    builds;
    modules;
    /** `name` is its path as the user gave it. */
    constructor(name, host, problems) {
        this.name = name;
        this.host = host;
        this.problems = problems;
        this.path = host.resolvePath(name);
        this.builds = new _package_builds_js__WEBPACK_IMPORTED_MODULE_8__/* .PackageBuilds */ .wY(this.path, name);
        this.modules = new _finished_modules_js__WEBPACK_IMPORTED_MODULE_6__/* .FinishedModules */ ._(this.path, this.builds, host, problems);
    }
    /** A stream's records as they were when this run began, with all that a killed run had no time to note. */
    records = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .B)((name, stream) => this.#recordsOf(`${name}:${stream}:`));
    allRecords() {
        return this.#recordsOf("");
    }
    /** Where a stream's packages are built. Each leaves its root there if it fails. */
    rootsOf(name, stream) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .Folder */ .vd.kept, (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .safeName */ .jC)(`${name}@${stream}`));
    }
    /** Removes what killed runs left, and the roots of this stream's failures. It takes the lock. */
    async clear(name, stream) {
        const below = async (directory) => ((await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(directory))) ?? []).map((entry) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, entry));
        for (const roots of await below((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .Folder */ .vd.kept))) {
            const isOwn = roots === this.rootsOf(name, stream);
            for (const root of await below(roots))
                if (isOwn || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, KEPT_MARK)))
                    await (0,_package_work_directory_js__WEBPACK_IMPORTED_MODULE_5__/* .cleanUp */ .nY)(root);
        }
        for (const path of await below((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .Folder */ .vd.work)))
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(path, { recursive: true, force: true });
        for (const folder of [".", _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .Folder */ .vd.state, _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .Folder */ .vd.modules, _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .Folder */ .vd.pins]) {
            const names = (await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, folder)))) ?? [];
            for (const draft of names.filter((one) => DRAFT.test(one)))
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.path, folder, draft));
        }
    }
    #stored = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .B)(async () => {
        const hasRecords = (await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(this.path)))?.some((name) => name.endsWith(".json"));
        return hasRecords ? (0,_history_directory_js__WEBPACK_IMPORTED_MODULE_3__/* .readHistory */ .Lu)(this.name, this.host, this.problems) : [];
    });
    async #recordsOf(prefix) {
        const records = [];
        for (const record of (await this.#stored()).filter(({ nsvc, scratch }) => !scratch && nsvc.startsWith(prefix)))
            records.push(record.state === "ready" ? record : await this.#caughtUp(record));
        return records;
    }
    async #caughtUp(record) {
        const finished = await this.modules.find(record.nsvc);
        if (finished)
            return finished.record;
        const made = await this.builds.madeBy(record.nsvc);
        const components = record.components.map((component) => {
            const { account, seconds } = made.get(component.name) ?? {};
            if (!account || component.nvr !== null)
                return component;
            const { nvr, commit = null, sourceDigest } = account;
            return { ...component, nvr, commit, sourceDigest, seconds };
        });
        return { ...record, components };
    }
}
/** In a package's work directory, says that its build failed and was not killed. */
const KEPT_MARK = "kept";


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

/***/ 4381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkRecord),
/* harmony export */   parseRecord: () => (/* binding */ parseRecord)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55395);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43807);



// Loose objects, so that a field that a later release adds within this format survives a copy.
function recordSchema() {
    const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP();
    const nsvc = text.check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_2__/* .NSVC_PATTERN */ ._E));
    const lists = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
    const component = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        name: text,
        package: text,
        repository: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        ref: text,
        commit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        sourceDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        batch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
        action: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTIONS */ .kl),
        reason: text,
        nvr: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        builtFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        earlierCommit: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        rpmsDigest: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        buildroots: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr())),
        allArches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
        task: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()),
        log: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        seconds: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    });
    return zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        format: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7),
        nsvc,
        state: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj),
        scratch: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        strategy: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .STRATEGIES */ .YL),
        source: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ url: text, commit: text })),
        completed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB((time) => !Number.isNaN(Date.parse(time))))),
        buildrequires: lists,
        requires: lists,
        buildroot: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(nsvc),
        buildContext: text,
        runtimeContext: text,
        macros: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(text),
        buildrootSetup: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
            platformTag: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
            platformGroups: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text)),
            flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
            profiles: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
            blocked: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        })),
        request: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(text, text)),
        arches: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text)),
        reusedFrom: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(nsvc),
        reuseNotes: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text),
        components: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(component),
        evidence: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        modulemd: text,
        builder: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(text),
        koji: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ hub: text, tag: text, build: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr()) })),
    });
}
let schema;
/** Checks a stored value. A flaw is the second half of a sentence: "it is not JSON". */
function checkRecord(value) {
    const format = value !== null && typeof value === "object" && "format" in value ? value.format : undefined;
    if (typeof format === "number" && format > _formats_record_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FORMAT */ .q7) {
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

/***/ 73644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   WT: () => (/* binding */ isFinalModulemd),
/* harmony export */   bg: () => (/* binding */ FOLDER_OF),
/* harmony export */   bx: () => (/* binding */ isSourceModulemd),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   pL: () => (/* binding */ isSafePath)
/* harmony export */ });
const KINDS = ["rpms", "srpms", "logs", "modulemd"];
/** The folder of a download in which each kind goes. */
const FOLDER_OF = {
    rpms: "Packages",
    srpms: "Sources",
    logs: "logs",
    modulemd: "modules",
};
/** Whether a path stays in the folder of its kind. */
function isSafePath(path, kind) {
    const [folder, ...rest] = path.split("/");
    return (folder === FOLDER_OF[kind] && rest.length > 0 && rest.every((part) => /^[^.\\:\p{Cc}][^\\\p{Cc}]*$/u.test(part)));
}
/** Tells a file from others by what Koji knows of it. */
function identityOf({ path, md5, sigmd5 }) {
    return `${path} ${md5 ?? sigmd5}`;
}
/** Whether a file is the final modulemd of an architecture, the one that lists its RPMs. */
function isFinalModulemd({ kind, arches }) {
    return kind === "modulemd" && arches.length > 0;
}
/** Whether a file is the packager's own modulemd. */
function isSourceModulemd({ kind, path }) {
    return kind === "modulemd" && path.endsWith("/modulemd.src.txt");
}


/***/ }),

/***/ 67318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zw: () => (/* binding */ REPODATA),
  ui: () => (/* binding */ REPOMD),
  B9: () => (/* binding */ makeRepository)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/formats/yaml/emit.ts
var emit = __webpack_require__(83439);
// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/formats/yaml/parse.ts + 3 modules
var parse = __webpack_require__(96099);
;// CONCATENATED MODULE: ./src/formats/modulemd/defaults.ts





/**
 * The profiles that a packager's file marks with `default: true`. Where it marks none, the one
 * named `default`, which dnf would not take by itself.
 */
function defaultProfilesOf(sourceText) {
    const [document] = (0,parse/* parseYaml */.h)(sourceText, "modulemd.src.txt", new problem/* Problems */.Z());
    const profiles = (0,node/* valueAt */.fK)(document, "data", "profiles");
    if (profiles?.kind !== "map")
        return [];
    const isDefault = (name) => {
        const mark = (0,node/* valueAt */.fK)(profiles, name, "default");
        return mark !== undefined && (0,node/* booleanOf */.SF)(mark) === true;
    };
    const names = (0,order/* sorted */.IP)(profiles.entries.keys());
    const marked = names.filter(isDefault);
    return marked.length > 0 ? marked : names.filter((name) => name === "default");
}
/**
 * One modulemd-defaults document for each module that has a default profile. Of a stream's builds the highest version
 * decides, as it is the one that dnf installs. No stream is made the default: that would hide the platform's packages.
 */
function writeDefaults(builds) {
    const ascending = builds.toSorted((a, b) => (0,order/* byBigInt */.xx)(BigInt(a.version), BigInt(b.version)));
    const documents = (0,order/* sortedEntries */.CA)((0,order/* groupBy */.$z)(ascending, ({ name }) => name)).map(([name, own]) => {
        const newest = [...new Map(own.map((build) => [build.stream, build])).values()];
        const marking = newest.filter(({ profiles }) => profiles.length > 0).sort((a, b) => (0,order/* byBytes */.bg)(a.stream, b.stream));
        if (marking.length === 0)
            return "";
        const data = new Map([
            ["module", name],
            ["modified", { yaml: String(Math.max(...marking.map(minuteOf))) }],
            ["profiles", new Map(marking.map(({ stream, profiles }) => [stream, profiles]))],
        ]);
        return `---\ndocument: modulemd-defaults\nversion: 1\ndata:\n${(0,emit/* emitMap */.e)(data, "  ")}...\n`;
    });
    return documents.join("");
}
/**
 * Where two repositories disagree on a stream's profiles, the later `modified` wins, and a tie is an error in dnf.
 * It is a time to the minute, which the usual version ends in, with seconds. Any other version stands for itself.
 */
function minuteOf({ version }) {
    return Number(/(\d{12})\d\d$/.exec(version)?.[1] ?? version);
}

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/host/program.ts
var host_program = __webpack_require__(13708);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
;// CONCATENATED MODULE: ./src/history/store/dnf-repository.ts







const REPODATA = "repodata";
const REPOMD = "repomd.xml";
/**
 * Makes `directory` a dnf repository, whoever built its RPMs. The metadata is made in `workshop`, which is emptied
 * first and must be on the same file system. A reader finds the old metadata or the new, never a part.
 */
function makeRepository(directory, { packages, modules }, workshop, host) {
    return (0,disk/* explainingDisk */.jF)(directory, async () => {
        await (0,promises_.rm)(workshop, { recursive: true, force: true });
        await (0,promises_.mkdir)(workshop, { recursive: true });
        try {
            const [packageList, index] = [(0,external_node_path_.join)(workshop, "packages.txt"), (0,external_node_path_.join)(workshop, "modules.txt")];
            await (0,promises_.writeFile)(packageList, packages.map((path) => `${path}\n`).join(""));
            await (0,promises_.writeFile)(index, moduleIndex(modules));
            // Every dnf that knows modules reads gzip, which newer releases of createrepo_c no longer choose.
            const options = ["--no-database", "--general-compress-type=gz", `--pkglist=${packageList}`];
            const where = { directory, workshop };
            await run("createrepo_c", [...options, `--outputdir=${workshop}`, directory], where, host);
            const naming = ["--mdtype=modules", "--new-name=modules.yaml", "--compress-type=gz"];
            await run("modifyrepo_c", [...naming, index, (0,external_node_path_.join)(workshop, REPODATA)], where, host);
            await replaceMetadata((0,external_node_path_.join)(workshop, REPODATA), (0,external_node_path_.join)(directory, REPODATA));
        }
        finally {
            await (0,promises_.rm)(workshop, { recursive: true, force: true });
        }
    });
}
function moduleIndex(modules) {
    const builds = modules
        .flatMap(({ documents }) => documents)
        .map((text) => `${/^---/m.test(text) ? "" : "---\n"}${text}${text.endsWith("\n") ? "" : "\n"}`);
    const defaults = modules.map(({ nsvc, source }) => ({
        ...(0,modulemd_nsvc/* splitNsvc */.jA)(nsvc),
        profiles: source === undefined ? [] : defaultProfilesOf(source),
    }));
    return `${builds.join("")}${writeDefaults(defaults)}`;
}
/** Files are named by their digests, so old and new stand side by side, and one rename of repomd.xml changes over. */
async function replaceMetadata(made, repodata) {
    await (0,promises_.mkdir)(repodata, { recursive: true });
    const before = (await (0,disk/* ifPresent */.xo)((0,promises_.readFile)((0,external_node_path_.join)(repodata, REPOMD), "utf8"))) ?? "";
    const names = (await (0,promises_.readdir)(made)).filter((name) => name !== REPOMD);
    for (const name of [...names, REPOMD])
        await (0,promises_.rename)((0,external_node_path_.join)(made, name), (0,external_node_path_.join)(repodata, name));
    // A reader may just have fetched the last repomd.xml, so its files stay until the next change.
    const stale = (await (0,promises_.readdir)(repodata)).filter((name) => ![REPOMD, ...names].includes(name) && !before.includes(name));
    for (const name of stale)
        await (0,promises_.rm)((0,external_node_path_.join)(repodata, name), { recursive: true, force: true });
}
async function run(program, args, { directory, workshop }, { env, signal }) {
    const { status, stderr } = await (0,host_program/* runProgram */.m)(program, args, { cwd: workshop, env, signal });
    if (status === "not installed") {
        throw new failure/* InputError */.dz(`The files are in place, but making them a repository needs ${program}. Install it with "dnf install createrepo_c" or "apt-get install createrepo-c", and run this again.`);
    }
    // These programs can miss a write that failed, so the disk is looked at after a success too.
    await (0,disk/* blameDisk */.b$)(directory, stderr);
    // Before version 1.0, createrepo_c leaves out a package that it cannot read, and still succeeds.
    if (status !== 0 || /Cannot (?:read|process)/.test(stderr)) {
        throw new failure/* InputError */.dz(`${program} failed: ${stderr.trim().split("\n").slice(0, 3).join(" ") || status}`);
    }
}


/***/ }),

/***/ 9594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ hasDigest),
/* harmony export */   z: () => (/* binding */ verified)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21381);
/* harmony import */ var _system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32872);





/** The file's size and SHA-256, if it is there and is the file expected. */
async function verified(path, expected) {
    const size = await (0,_system_files_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path);
    if (size === undefined || size !== (expected.size ?? size))
        return undefined;
    const sha256 = await digest(path, "sha256");
    return (await matches(path, sha256, expected)) ? { size, sha256 } : undefined;
}
function hasDigest({ sha256, md5, sigmd5 }) {
    return (sha256 ?? md5 ?? sigmd5) !== undefined;
}
async function matches(path, sha256, expected) {
    if (expected.sha256 !== undefined)
        return expected.sha256 === sha256;
    if (expected.md5 !== undefined)
        return expected.md5 === (await digest(path, "md5"));
    return expected.sigmd5 === undefined || expected.sigmd5 === (await digest(path, "md5", await endOfSignature(path)));
}
async function digest(path, algorithm, start = 0) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { start }))
        hash.update(chunk);
    return hash.digest("hex");
}
/** An RPM opens with a lead and a signature header, which is padded to eight bytes. */
async function endOfSignature(path) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(path);
    try {
        const { buffer } = await file.read(Buffer.alloc(_formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB), 0, _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB, _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC);
        const length = _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .INTRO_SIZE */ .hB + buffer.readUInt32BE(8) * _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .ENTRY_SIZE */ .RY + buffer.readUInt32BE(12);
        return _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_SIZE */ .BC + (0,_formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .aligned */ .b6)(length, _formats_rpm_header_format_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER_ALIGNMENT */ .Uo);
    }
    finally {
        await file.close();
    }
}


/***/ }),

/***/ 68836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bP: () => (/* binding */ NewerFormatError),
  Ux: () => (/* binding */ parseFormatted),
  _S: () => (/* binding */ parseListing),
  Ng: () => (/* binding */ parseManifest),
  Wy: () => (/* binding */ parseReceipt),
  AS: () => (/* binding */ withFormat)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var mini_schemas = __webpack_require__(55395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core_core = __webpack_require__(88532);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/schemas.js + 2 modules
var core_schemas = __webpack_require__(81041);
;// CONCATENATED MODULE: ./node_modules/zod/v4/mini/iso.js


const ZodMiniISODateTime = /*@__PURE__*/ core_core/* $constructor */.xI("ZodMiniISODateTime", (inst, def) => {
    core_schemas/* $ZodISODateTime */.Ko.init(inst, def);
    mini_schemas/* ZodMiniStringFormat */.zUr.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function datetime(params) {
    return api/* _isoDateTime */.G1(ZodMiniISODateTime, params);
}
const ZodMiniISODate = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniISODate", (inst, def) => {
    core.$ZodISODate.init(inst, def);
    schemas.ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function date(params) {
    return core._isoDate(ZodMiniISODate, params);
}
const ZodMiniISOTime = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniISOTime", (inst, def) => {
    core.$ZodISOTime.init(inst, def);
    schemas.ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function time(params) {
    return core._isoTime(ZodMiniISOTime, params);
}
const ZodMiniISODuration = /*@__PURE__*/ (/* unused pure expression or super */ null && (core.$constructor("ZodMiniISODuration", (inst, def) => {
    core.$ZodISODuration.init(inst, def);
    schemas.ZodMiniStringFormat.init(inst, def);
})));
// @__NO_SIDE_EFFECTS__
function duration(params) {
    return core._isoDuration(ZodMiniISODuration, params);
}

// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(68273);
// EXTERNAL MODULE: ./src/history/store/build-files.ts
var build_files = __webpack_require__(73644);
;// CONCATENATED MODULE: ./src/history/store/formats.ts




const STORE_FORMAT = 1;
class NewerFormatError extends failure/* InputError */.dz {
}
function hex(digits) {
    return mini_schemas/* string */.YjP().check(api/* _regex */.Fk(new RegExp(`^[0-9a-f]{${digits}}$`)));
}
function parseFiles(schema, bytes, name) {
    const content = parseFormatted(schema, bytes, name);
    const stray = content.files.find(({ path, kind }) => !(0,build_files/* isSafePath */.pL)(path, kind));
    if (stray)
        throw new failure/* InputError */.dz(`${name} is refused: its path ${JSON.stringify(stray.path)} would leave its folder.`);
    return content;
}
/** Made once, since pruning reads every list of a store. */
const manifestSchema = (0,memoize/* memoize */.B)(() => {
    const file = mini_schemas/* object */.Ikc({
        path: mini_schemas/* string */.YjP(),
        kind: mini_schemas/* enum */.k5n(build_files/* KINDS */.GW),
        arches: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()),
        modified: datetime(),
        size: mini_schemas/* int */.Whr().check(api/* _nonnegative */.UI()),
        sha256: hex(64),
        md5: mini_schemas/* optional */.lqM(hex(32)),
        sigmd5: mini_schemas/* optional */.lqM(hex(32)),
        build: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()),
        hidden: mini_schemas/* optional */.lqM(mini_schemas/* boolean */.zMY()),
    });
    return mini_schemas/* object */.Ikc({ nsvc: mini_schemas/* string */.YjP(), kinds: mini_schemas/* array */.YOg(mini_schemas/* enum */.k5n(build_files/* KINDS */.GW)), files: mini_schemas/* array */.YOg(file) });
});
function parseManifest(bytes, name) {
    return parseFiles(manifestSchema(), bytes, name);
}
/** The file names of a store's records. */
function parseListing(bytes, name) {
    return parseFormatted(mini_schemas/* object */.Ikc({ records: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()) }), bytes, name).records;
}
function parseReceipt(bytes, name) {
    const file = mini_schemas/* object */.Ikc({ path: mini_schemas/* string */.YjP(), kind: mini_schemas/* enum */.k5n(build_files/* KINDS */.GW) });
    return parseFiles(mini_schemas/* object */.Ikc({ complete: mini_schemas/* boolean */.zMY(), files: mini_schemas/* array */.YOg(file) }), bytes, name);
}
function withFormat(content) {
    return `${JSON.stringify({ format: STORE_FORMAT, ...content }, null, 2)}\n`;
}
function parseFormatted(schema, bytes, name) {
    let json;
    try {
        json = JSON.parse(bytes.toString());
    }
    catch {
        throw new failure/* InputError */.dz(`${name} is damaged: it is not JSON.`);
    }
    const checked = (shape) => {
        const { data, error } = shape.safeParse(json);
        if (!error)
            return data;
        throw new failure/* InputError */.dz(`${name} is damaged: ${error.issues[0]?.path.join(".") || "its content"} is missing or wrong.`);
    };
    const { format } = checked(mini_schemas/* object */.Ikc({ format: mini_schemas/* int */.Whr() }));
    if (format > STORE_FORMAT) {
        throw new NewerFormatError(`${name} has format ${format}, and this release reads ${STORE_FORMAT}. Upgrade modbuild.`);
    }
    return checked(schema);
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


/***/ })

};
