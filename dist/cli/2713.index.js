export const id = 2713;
export const ids = [2713];
export const modules = {

/***/ 2713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runStrategies: () => (/* binding */ runStrategies)
/* harmony export */ });
/* harmony import */ var _plan_load_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5081);
/* harmony import */ var _plan_reuse_strategies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5903);
/* harmony import */ var _report_terminal_columns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5158);
/* harmony import */ var _system_git_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(652);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2600);





async function runStrategies(values, host, problems) {
    const file = (0,_plan_load_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFileOf */ .hH)(values.text("config"), await (0,_system_git_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .findCheckout */ .I8)(host.cwd, host), host);
    const { settings } = await (0,_plan_load_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .loadSettings */ .M5)(file, host, problems);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .stopOnErrors */ .Bd)(problems);
    const items = (0,_plan_reuse_strategies_js__WEBPACK_IMPORTED_MODULE_1__/* .listStrategies */ .E)(settings);
    const yesOrNo = (answer) => (answer ? "yes" : "no");
    const rows = items.map((item) => [item.name, yesOrNo(item.allowed), yesOrNo(item.default), item.description]);
    return { json: { items }, text: (0,_report_terminal_columns_js__WEBPACK_IMPORTED_MODULE_4__/* .columns */ .Y)([["name", "allowed", "default", "description"], ...rows]).join("\n") };
}


/***/ }),

/***/ 3807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YL: () => (/* binding */ STRATEGIES),
/* harmony export */   kl: () => (/* binding */ ACTIONS),
/* harmony export */   q7: () => (/* binding */ RECORD_FORMAT),
/* harmony export */   xj: () => (/* binding */ STATES)
/* harmony export */ });
const RECORD_FORMAT = 1;
const STRATEGIES = ["all", "changed-and-after", "only-changed", "affected"];
const STATES = ["planned", "init", "wait", "build", "done", "ready", "failed"];
const ACTIONS = ["build", "reuse", "unknown"];


/***/ }),

/***/ 706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2600);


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

/***/ 2899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   k: () => (/* binding */ readYamlFile)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3501);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1906);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(706);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6099);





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

/***/ 2845:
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

/***/ 5081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M5: () => (/* binding */ loadSettings),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   hH: () => (/* binding */ settingsFileOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_yaml_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2899);
/* harmony import */ var _options_settings_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2845);
/* harmony import */ var _system_files_user_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2048);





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

/***/ 5903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ chooseStrategy),
/* harmony export */   E: () => (/* binding */ listStrategies)
/* harmony export */ });
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3807);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1906);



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

/***/ 652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I8: () => (/* binding */ findCheckout),
/* harmony export */   O: () => (/* binding */ trackedFiles),
/* harmony export */   _5: () => (/* binding */ isUnchanged)
/* harmony export */ });
/* unused harmony exports repositoryRoot, fileAt */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8996);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1038);





const DESCRIBE_HEAD = [
    ...["log", "-1", "--no-show-signature", "--no-color", "--format=%H%n%ct%n%D"],
    ...["--decorate=full", "--decorate-refs=HEAD", "--decorate-refs=refs/heads/", "HEAD", "--"],
];
/** The repository that holds `directory`; undefined outside one, or without git. */
async function findCheckout(directory, host) {
    const root = repositoryRoot(directory);
    if (root === undefined)
        return undefined;
    const [head, origin] = await Promise.all([
        readHead(root, host),
        (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(root, ["config", "--get", "remote.origin.url"], host),
    ]);
    return head && { root, ...head, url: origin ? publicUrl(origin) : undefined };
}
/** Found without git, which may refuse the repository. */
function repositoryRoot(directory) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(directory) ? rootAbove((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory)) : undefined;
}
function rootAbove(directory) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, ".git")))
        return directory;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory) === directory ? undefined : rootAbove((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory));
}
async function readHead(root, host) {
    const described = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .localGit */ .sz)(root, DESCRIBE_HEAD, host);
    if (described.status === 0) {
        const [commit, seconds, refs = ""] = described.stdout.toString().split("\n");
        const branch = /HEAD -> refs\/heads\/(\S+?)(?:, |$)/.exec(refs)?.[1];
        return { branch, commit, committed: new Date(Number(seconds) * 1000) };
    }
    const unborn = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(root, ["symbolic-ref", "--short", "HEAD"], host);
    if (unborn !== undefined)
        return { branch: unborn, commit: undefined, committed: undefined };
    host.log.info(`Going on without the git repository at ${root} (${(0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .complaintOf */ .Nx)(described)}).`);
    return undefined;
}
function publicUrl(origin) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(origin) ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(origin).href : (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .ri)((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_4__/* .fromScpForm */ .PO)(origin));
}
/** Whether the file is tracked, and is as HEAD has it. */
async function isUnchanged(checkout, absolutePath, host) {
    if (checkout.commit === undefined || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(absolutePath))
        return false;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(checkout.root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(absolutePath)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join("/");
    // Digests, because `git status` trusts the index, and so misses a file marked assume-unchanged.
    const [committed, present] = await Promise.all([
        (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(checkout.root, ["rev-parse", "--verify", "--quiet", `${checkout.commit}:${path}`], host),
        (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutput */ .oM)(checkout.root, ["hash-object", "--", path], host),
    ]);
    return committed !== undefined && committed === present;
}
/** The tracked files that match a pathspec, as absolute paths. */
function trackedFiles({ root }, pathspecs, host) {
    const listing = (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitOutputNow */ .Kv)(root, ["ls-files", "-z", "--", ...pathspecs], host) ?? "";
    return listing.split("\0").flatMap((path) => (path === "" ? [] : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
}
/** The file at a revision that is already here. `path` is relative to `directory`. */
async function fileAt(directory, revision, path, host) {
    if (revision === "" || revision.startsWith("-"))
        return undefined;
    const { status, stdout } = await localGit(directory, ["cat-file", "blob", `${revision}:./${path}`], host);
    return status === 0 ? stdout : undefined;
}


/***/ }),

/***/ 8996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ki: () => (/* binding */ repositoryProblem),
/* harmony export */   PO: () => (/* binding */ fromScpForm),
/* harmony export */   Tb: () => (/* binding */ refProblem),
/* harmony export */   Tr: () => (/* binding */ allowedSchemes),
/* harmony export */   WC: () => (/* binding */ needsNetwork),
/* harmony export */   WM: () => (/* binding */ isCommit),
/* harmony export */   WU: () => (/* binding */ gitUrl),
/* harmony export */   iW: () => (/* binding */ kojiSourceUrl),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
const NETWORK_SCHEMES = ["https", "http", "git", "ssh"];
const SCP_FORM = /^(?:([^@/:\s]+)@)?([^@/:\s]{2,}):(?![:]|\/\/)\/?(.+)$/;
function isCommit(ref) {
    return /^[0-9a-f]{40}$/i.test(ref);
}
/** The protocols that git may use, as `GIT_ALLOW_PROTOCOL` lists them. */
function allowedSchemes(allowsFile) {
    return allowsFile ? [...NETWORK_SCHEMES, "file"] : NETWORK_SCHEMES;
}
/** The URL as git takes it: without Koji's `git+` in front and its `?` behind. */
function gitUrl(url) {
    return url.replace(/^git\+(?=[a-z]+:\/\/)/, "").replace(/\?$/, "");
}
/** Takes the logins out of every URL in a text. An ssh user's name is no secret, and is needed. */
function withoutCredentials(text) {
    return text.replace(/(?<![a-z+])([a-z+]+:\/\/)([^/\s]*)@/gi, (_all, scheme, login) => /ssh:/i.test(scheme) ? `${scheme}${login.replace(/:.*/, "")}@` : scheme);
}
/** Turns `git@host:path` into an `ssh://` URL, and leaves anything else as it is. */
function fromScpForm(url) {
    const [, user, server, path] = SCP_FORM.exec(url) ?? [];
    return server === undefined ? url : `ssh://${user === undefined ? "" : `${user}@`}${server}/${path}`;
}
/** Why a component cannot come from this URL, if it cannot. */
function repositoryProblem(url, allowsFile) {
    const subject = `The repository ${JSON.stringify(withoutCredentials(url))}`;
    const scheme = /^([a-z][a-z0-9+.-]*):\/\//.exec(gitUrl(url))?.[1];
    if (scheme === "file" && !allowsFile) {
        return `${subject} is a local path, which a workflow may not read. Use an https, http, git or ssh URL.`;
    }
    if (scheme === undefined || !allowedSchemes(allowsFile).includes(scheme)) {
        const example = url.includes("@") && fromScpForm(url) !== url ? "ssh://git@host/path" : "https://host/path";
        return `${subject} is not an https, http, git or ssh URL. Write it as ${example}.`;
    }
    if (withoutCredentials(url) !== url) {
        return `${subject} has a login in its URL, which would be published with the module. Remove it, and give it to git's credential helper.`;
    }
    if (/[?#]/.test(gitUrl(url)))
        return `${subject} has a "?" or "#" part. Remove it; the commit comes from "ref".`;
    if (/[\s\p{Cc}]/u.test(url))
        return `${subject} has a space or a control character. Remove or percent-encode it.`;
    const hasHost = scheme === "file" || /^[^/]+\/\/(?:\w[^/@]*@)?[\w[][^/@]*(?:\/|$)/.test(url);
    return hasHost && URL.canParse(url)
        ? undefined
        : `${subject} names no valid host. Write it as ${scheme}://host/path.`;
}
/** Why this cannot be a branch, a tag or a commit, by the rules of `git check-ref-format`. */
function refProblem(ref) {
    if (ref === "")
        return "The ref is empty. Name a branch, a tag or a commit.";
    const forbidden = /^[-+./]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/[/.]|\.lock(?:\/|$)|[./]$|^@$/u.exec(ref)?.[0];
    if (forbidden === undefined)
        return undefined;
    return `The ref ${JSON.stringify(ref)} is not a name that git allows, because of its ${JSON.stringify(forbidden)}. Name a branch, a tag or a commit.`;
}
/** What Koji's `build` takes. It would read a bare `https://` URL as the path of a source RPM. */
function kojiSourceUrl(url, commit) {
    const plain = gitUrl(url);
    return `${/^(?:https?|ssh):/.test(plain) ? "git+" : ""}${plain}?#${commit}`;
}
function needsNetwork(url) {
    return !gitUrl(url).startsWith("file:");
}


/***/ }),

/***/ 1038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ gitOutputNow),
/* harmony export */   Nx: () => (/* binding */ complaintOf),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   oM: () => (/* binding */ gitOutput),
/* harmony export */   pl: () => (/* binding */ networkGit),
/* harmony export */   qn: () => (/* binding */ lacksObject),
/* harmony export */   sz: () => (/* binding */ localGit)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3708);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2600);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8996);




const LOCAL_SECONDS = 120;
const NETWORK_SECONDS = 600;
const RETRY_MILLISECONDS = 500;
/** Set when we run from a git hook; they would point every command at that hook's repository. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE)$/;
/** What git prints when trying again cannot help. */
const REFUSAL = /repository.* not found|could not be found|not appear to be a git repository|is this a git repository|not exported|could not read (?:Username|Password)|Authentication failed|(?:Permission|access) denied|returned error: 4(?!08|29)|Host key verification|certificate|not allowed|dubious ownership/i;
function gitEnvironment(host, schemes) {
    return {
        // A transfer that stalls for a minute is given up, unless the user says otherwise.
        GIT_HTTP_LOW_SPEED_LIMIT: "1",
        GIT_HTTP_LOW_SPEED_TIME: "60",
        ...Object.fromEntries(Object.entries(host.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))),
        GIT_ALLOW_PROTOCOL: schemes.join(":"),
        GIT_TERMINAL_PROMPT: "0",
        GCM_INTERACTIVE: "never",
        // Koji builds the commits as they are, whatever a checkout pretends about them.
        GIT_NO_REPLACE_OBJECTS: "1",
        GIT_GRAFT_FILE: "",
    };
}
/** Runs git with no protocol allowed, so that not even a partial clone reaches for the network. */
function localGit(directory, args, host) {
    const env = gitEnvironment(host, []);
    return (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, { cwd: directory, env, signal: host.signal, seconds: LOCAL_SECONDS });
}
/** What a local command printed, trimmed; undefined if it failed. */
async function gitOutput(directory, args, host) {
    const { status, stdout } = await localGit(directory, args, host);
    return status === 0 ? stdout.toString().trim() : undefined;
}
/** The same for a caller that cannot wait. Node's process module is loaded only now, since it slows the start. */
function gitOutputNow(directory, args, host) {
    const options = { cwd: directory, env: gitEnvironment(host, []), timeout: LOCAL_SECONDS * 1000, maxBuffer: Infinity };
    const finished = process.getBuiltinModule?.("node:child_process").spawnSync("git", args, options);
    return finished?.status === 0 ? finished.stdout.toString().trim() : undefined;
}
/** Runs a command that talks to a server, once more if the server might answer the next time. */
async function networkGit(directory, args, host) {
    const env = gitEnvironment(host, (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .allowedSchemes */ .Tr)(host.allowsFileRepositories));
    const options = { cwd: directory, env, signal: host.signal, seconds: NETWORK_SECONDS };
    const first = await (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, options);
    if (first.status === 0 || typeof first.status === "string" || isRefusal(first) || lacksObject(first))
        return first;
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(RETRY_MILLISECONDS, undefined, { signal: host.signal });
    return (0,_host_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)("git", args, options);
}
function isRefusal({ stderr }) {
    return REFUSAL.test(stderr);
}
/** Whether the server answered, but does not have the object or will not hand it out in the way asked. */
function lacksObject({ stderr }) {
    return /not our ref|unadvertised object|couldn't find remote ref|does not support (?:shallow|--deepen)/i.test(stderr);
}
/** The line in which git says what went wrong. */
function complaintOf({ status, stderr }) {
    const line = stderr.split("\n").find((text) => text.trim() !== "" && !/^(?:warning|hint):/i.test(text));
    if (typeof status === "string" || line === undefined)
        return `git: ${status}`;
    return (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .ri)(line.replace(/^(?:fatal|error): /, "").trim()).replace(/\.$/, "");
}
function failureOf(repository, result, { inWorkflow }) {
    const shown = (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .ri)(repository);
    if (result.status === "not installed")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`Reading ${shown} needs git. Install it.`);
    const cause = complaintOf(result);
    const login = inWorkflow ? "the input `git-credentials`" : "git's credentials";
    return isRefusal(result)
        ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The repository ${shown} does not exist or cannot be read (${cause}). Check the URL, and ${login} if it is private.`)
        : new _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .ServiceError */ ._7(`The repository ${shown} cannot be reached (${cause}). Try again later.`);
}


/***/ })

};
