export const id = 266;
export const ids = [266];
export const modules = {

/***/ 74761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ draftIn),
/* harmony export */   IM: () => (/* binding */ cachedDirectory),
/* harmony export */   k$: () => (/* binding */ cacheKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70370);
/* harmony import */ var _system_text_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68273);
/* harmony import */ var _work_directory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13636);







const UNUSED_MS = 7 * 24 * 3600 * 1000;
function cacheKey(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 32);
}
function draftIn(directory) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, _work_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .OUTSIDE_PREFIX */ .RE + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
}
const turnFor = (0,_system_text_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((_path) => (0,p_limit__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A)(1));
/** An entry is renamed first, so that a kill never leaves a part of it under its own name. */
async function removeUnused(directory) {
    for (const name of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir)(directory)) {
        try {
            if (Date.now() - (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, name))).mtimeMs < UNUSED_MS)
                continue;
            const draft = draftIn(directory);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, name), draft);
            await (0,_work_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(draft);
        }
        catch {
            // Another run is removing it.
        }
    }
}
/**
 * Makes the directory `path` unless it is there. It appears whole or not at all, and of two runs that make it the first
 * wins. Making one removes its neighbours that were not used for a week.
 */
function cachedDirectory(path, fill, workDirectory) {
    return turnFor(path)(async () => {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
            return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.utimes)(path, new Date(), new Date());
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), { recursive: true, mode: 0o700 });
        await removeUnused((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path));
        const draft = draftIn((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path));
        const link = workDirectory && (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(workDirectory, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(draft));
        try {
            if (link)
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.symlink)(draft, link);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(draft);
            await fill(draft);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(draft, path).catch((error) => {
                if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
                    throw error;
            });
        }
        finally {
            await (0,_work_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(draft);
            if (link)
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(link, { force: true });
        }
    });
}


/***/ }),

/***/ 60266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  choosePackageBuilder: () => (/* binding */ choosePackageBuilder)
});

// UNUSED EXPORTS: missingPrograms, sandboxAdvice

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/builders/local/sources/dist-git.ts
var dist_git = __webpack_require__(23892);
// EXTERNAL MODULE: ./src/builders/local/package/machine.ts
var machine = __webpack_require__(66842);
// EXTERNAL MODULE: ./src/builders/local/package/root-builder.ts + 3 modules
var root_builder = __webpack_require__(3885);
// EXTERNAL MODULE: ./src/builders/local/package/work-directory.ts
var work_directory = __webpack_require__(13636);
;// CONCATENATED MODULE: ./src/builders/local/package/bubblewrap.ts






/** As in mock. */
const MOST_ROUNDS = 10;
const MISSING_BUILDREQUIRES = 11;
const DYNAMIC = "rpmlib(DynamicBuildRequires)";
const TOP = "/builddir/build";
const MACROS = [`_topdir ${TOP}`, "_rpmdir /builddir/out", "_srcrpmdir /builddir/out", "_rpmfilename %%{NVRA}.rpm"];
const ADD_USER = "echo mockbuild:x:1000:1000::/builddir:/bin/bash >>/etc/passwd; echo mock:x:1000: >>/etc/group";
const CONFINED = [
    ...[
        "env",
        "-i",
        `PATH=${machine/* SYSTEM_PATH */.sg}`,
        "HOME=/builddir",
        "LANG=C.UTF-8",
        "USER=mockbuild",
        "SHELL=/bin/bash",
        "bwrap",
    ],
    ...["--unshare-all", "--unshare-user", "--uid", "1000", "--gid", "1000", "--cap-drop", "ALL"],
    ...["--hostname", "localhost", "--die-with-parent"],
];
/** One package's root. It is the cached base root, which a build can only read, until something has to be installed. */
class Root {
    installer;
    job;
    #path;
    #copy;
    /** What dnf need not be asked for, since starting it takes longer than a small build. */
    #satisfied;
    home;
    out;
    constructor(base, installer, job) {
        this.installer = installer;
        this.job = job;
        this.#path = (0,external_node_path_.join)(base.directory, "root");
        this.#copy = (0,external_node_path_.join)(job.workDirectory, "root");
        this.#satisfied = new Set(base.installed.flatMap(({ provides }) => provides));
        this.home = (0,external_node_path_.join)(job.workDirectory, "builddir");
        this.out = (0,external_node_path_.join)(job.workDirectory, "rpms");
    }
    /** Runs a line of bash, as a login shell since packages add to the PATH in /etc/profile.d. */
    async run(line, allowedStatus = 0) {
        const mounts = [
            ...["--ro-bind", this.#path, "/", "--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp"],
            ...["--bind", (0,external_node_path_.join)(this.job.workDirectory, "tmp"), "/var/tmp", "--bind", this.home, "/builddir"],
            ...["--bind", this.out, "/builddir/out", "--chdir", "/builddir"],
        ];
        const shell = (0,external_node_path_.join)(this.job.workDirectory, "shell");
        if (this.job.shellCommand === null) {
            await (0,promises_.writeFile)(shell, `#!/bin/sh\nexec ${(0,machine/* shellWords */.CH)([...CONFINED, ...mounts])} bash --login "$@"\n`, {
                mode: 0o700,
            });
            this.job.shellCommand = (0,machine/* shellWords */.CH)([shell]);
        }
        const command = [...CONFINED, "--new-session", ...mounts, "bash", "--login", "-c", line];
        const status = await (0,work_directory/* runLogged */.Eb)(command, this.job.buildLog, this.job);
        if (status !== 0 && status !== allowedStatus)
            throw new work_directory/* StepFailure */.pH("build");
    }
    /** Installs what the source RPMs just made require, and removes them. */
    async installBuildRequires() {
        const made = await (0,root_builder/* rpmsIn */.YV)(this.out);
        await Promise.all(made.map(({ path }) => (0,promises_.rm)(path)));
        const dynamic = made.some(({ requires }) => requires.includes(DYNAMIC));
        const required = [...new Set(made.flatMap(({ requirements }) => requirements))].filter((one) => !one.startsWith("rpmlib("));
        if (required.every((one) => this.#satisfied.has(one)))
            return { changed: false, dynamic };
        this.job.onProgress("installing the build requirements");
        if (this.#path !== this.#copy) {
            await runAsOwner(["cp", "-a", "--reflink=auto", this.#path, this.#copy], this.job);
            this.#path = this.#copy;
            this.job.shellCommand = null;
        }
        await runAsOwner([this.installer.script, "install", this.#path, ...required], this.job);
        for (const one of required)
            this.#satisfied.add(one);
        return { changed: true, dynamic };
    }
    async remove() {
        if (this.#path === this.#copy)
            await (0,work_directory/* removeRoot */.L7)(this.#copy);
    }
}
async function runAsOwner(command, job) {
    if ((await (0,work_directory/* runLogged */.Eb)([...(0,machine/* asOwnerOfRoots */.aT)(), ...command], job.rootLog, job)) !== 0)
        throw new work_directory/* StepFailure */.pH("buildroot");
}
async function makeBase(directory, installer, job) {
    const root = (0,external_node_path_.join)(directory, "root");
    await (0,promises_.mkdir)(root);
    await runAsOwner([installer.script, "base", root], job);
    const addUser = [...CONFINED, "--new-session", "--bind", root, "/", "sh", "-ec", ADD_USER];
    if ((await (0,work_directory/* runLogged */.Eb)(addUser, job.rootLog, job)) !== 0)
        throw new work_directory/* StepFailure */.pH("buildroot");
}
async function build(base, installer, job) {
    const root = new Root(base, installer, job);
    const directories = [(0,external_node_path_.join)(root.home, "build/SPECS"), root.out, (0,external_node_path_.join)(job.workDirectory, "tmp")];
    for (const directory of directories)
        await (0,promises_.mkdir)(directory, { recursive: true });
    await (0,promises_.writeFile)((0,external_node_path_.join)(root.home, ".rpmmacros"), `${job.macros}\n`);
    const defines = (0,machine/* shellWords */.CH)(MACROS.flatMap((macro) => ["--define", macro]));
    if ("srpm" in job.source) {
        await (0,promises_.copyFile)(job.source.srpm, (0,external_node_path_.join)(root.home, "original.src.rpm"));
        await root.run(`rpm ${defines} --install --nodeps --nosignature original.src.rpm`);
    }
    else {
        await (0,dist_git/* copySources */.K1)(job.source, (0,external_node_path_.join)(root.home, "build"));
    }
    const rpmbuild = (options, allowedStatus) => root.run(`exec rpmbuild ${defines} --nodeps ${options} ${TOP}/SPECS/*.spec`, allowedStatus);
    /** BuildRequires may depend on macros and programs that other BuildRequires bring, so they are read until they stay. */
    const settle = async (read) => {
        for (let round = 0; round < MOST_ROUNDS; round++) {
            job.onProgress("reading the build requirements");
            await read(round);
            const { changed, dynamic } = await root.installBuildRequires();
            if (!changed)
                return dynamic;
        }
        throw new work_directory/* StepFailure */.pH("build", [
            `The BuildRequires were still growing after ${MOST_ROUNDS} rounds. Check the spec.`,
        ]);
    };
    const dynamic = await settle(() => rpmbuild("-bs"));
    if (dynamic)
        await settle((round) => rpmbuild(round === 0 ? "-br" : "-br --noprep", MISSING_BUILDREQUIRES));
    job.onProgress("building");
    await rpmbuild(dynamic ? "-ba --noprep" : "-ba");
    await root.remove();
    return root.out;
}
const BUBBLEWRAP = { name: "bubblewrap", settings: "", makeBase, build };

// EXTERNAL MODULE: ./src/builders/local/package/dnf-sandbox.ts
var dnf_sandbox = __webpack_require__(53737);
// EXTERNAL MODULE: ./src/builders/local/package/cache.ts
var cache = __webpack_require__(74761);
// EXTERNAL MODULE: ./src/builders/artifacts/macros-package.ts + 3 modules
var macros_package = __webpack_require__(5144);
;// CONCATENATED MODULE: ./src/builders/local/package/mock-config.ts

const PLUGIN_NAME = "modbuild";
/** Without systemd-nspawn, as in a container, mock leaves a build the host's network. */
const PLUGIN = `"""Gives mock a network of only loopback, except while it runs the package manager."""
import ctypes, fcntl, os, socket, struct

requires_api_version = "1.1"
CLONE_NEWNET, SIOCSIFFLAGS, IFF_UP = 0x40000000, 0x8914, 1
libc = ctypes.CDLL(None, use_errno=True)


def check(result):
    if result != 0:
        raise OSError(ctypes.get_errno(), "Cannot take the network away from the build")


def init(plugins, conf, buildroot):
    networks = {}

    def enter(name):
        with buildroot.uid_manager.elevated_privileges():
            if not networks:
                networks["host"] = os.open("/proc/self/ns/net", os.O_RDONLY)
                check(libc.unshare(CLONE_NEWNET))
                networks["none"] = os.open("/proc/self/ns/net", os.O_RDONLY)
                with socket.socket() as control:
                    fcntl.ioctl(control, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))
            check(libc.setns(networks[name], CLONE_NEWNET))

    def installed():
        path = os.path.join(os.path.dirname(os.path.realpath(conf["installer"])), "installed")
        with buildroot.uid_manager.elevated_privileges():
            return {" ".join(line.split("\\t")[:5]) for line in open(path, errors="replace")} if os.path.exists(path) else set()

    # Mock's own list is empty where the host's rpm keeps its database elsewhere, and dynamic BuildRequires then stop early.
    buildroot.all_chroot_packages = installed
    # The root has to outlast the making of the source RPM. After the build, this saves starting mock again to remove it.
    plugins.add_hook("postdeps", lambda: buildroot.config.update(cleanup_on_success=True))
    plugins.add_hook("preyum", lambda: enter("host"))
    for hook in ("preinit", "postyum", "preshell"):
        plugins.add_hook(hook, lambda: enter("none"))
`;
/** What mock runs as its dnf. It hands the work to the installer beside it, which confines the scriptlets. */
const DNF_SCRIPT = `#!/bin/bash
set -eo pipefail
here=$(dirname "$0") words=()
while [ $# -gt 0 ]; do
  case $1 in
    --installroot) root=$2; shift ;;
    --releasever) shift ;;
    -*) ;;
    *) words+=("$1") ;;
  esac
  shift
done
case \${words[0]} in
  base) exec "$here/install" base "$root" ;;
  install) exec "$here/install" install "$root" "\${words[@]:1}" ;;
  builddep)
    required=$(rpm -qp --nosignature --requires "\${words[@]:1}" | sed '/^rpmlib(/d' | sort -u)
    # Mock asks again until nothing changes.
    [ "$required" != "$(cat "$here/required" 2>/dev/null)" ] && [ -n "$required" ] || exit 0
    mapfile -t requirements <<<"$required"
    "$here/install" install "$root" "\${requirements[@]}"
    echo "$required" >"$here/required" ;;
  *) echo "Error: The mock configuration asks for dnf \${words[0]}, which a module's build does not allow."; exit 1 ;;
esac
`;
/** JSON's strings, numbers and lists are Python's too. */
function python(value) {
    return typeof value === "boolean" ? (value ? "True" : "False") : JSON.stringify(value);
}
function mockConfig({ baseConfig, directory, root, arch, releasever, userId, macros }) {
    const options = {
        root,
        target_arch: arch,
        releasever,
        chrootuid: userId,
        // A bootstrap root's dnf would run the module's scriptlets with the network and all of root's rights.
        use_bootstrap: false,
        use_buildroot_image: false,
        package_manager: "dnf4",
        dnf4_command: `${directory}/dnf`,
        dnf4_system_command: `${directory}/dnf`,
        "dnf.conf": "[main]\nreposdir=/dev/null\n",
        chroot_setup_cmd: "base",
        module_enable: [],
        module_install: [],
        module_setup_commands: [],
        // The root cache belongs to one state of the repositories.
        update_before_build: false,
        rpmbuild_networking: false,
        use_host_resolv: false,
        dynamic_buildrequires: true,
        macrofile: `${directory}/macros`,
    };
    const plugins = {
        [`${PLUGIN_NAME}_enable`]: true,
        [`${PLUGIN_NAME}_opts`]: { installer: `${directory}/install` },
        root_cache_enable: true,
        yum_cache_enable: false,
        package_state_enable: false,
        hw_info_enable: false,
    };
    const rootCache = {
        dir: `${directory}/base/`,
        compress_program: "",
        decompress_program: "",
        age_check: true,
        max_age_days: 36_500,
    };
    const assign = (target, values) => Object.entries(values)
        .map(([key, value]) => `${target}[${python(key)}] = ${python(value)}`)
        .join("\n");
    const ownMacros = (0,macros_package/* macroNamesIn */.u7)(macros).map((name) => `%${name}`);
    return `${baseConfig === undefined ? "" : `include(${python(baseConfig)})`}
import os
${assign("config_opts", options)}
${assign('config_opts["plugin_conf"]', plugins)}
${assign('config_opts["plugin_conf"]["root_cache_opts"]', rootCache)}

# Mock writes its own macros after the file's.
for name in ${python(ownMacros)}:
    config_opts["macros"].pop(name, None)

# Mock looks for all plugins in one directory.
plugin_dir = ${python(`${directory}/plugins`)}
for name in os.listdir(config_opts["plugin_dir"]):
    if name.endswith(".py") and not os.path.lexists(os.path.join(plugin_dir, name)):
        os.symlink(os.path.join(config_opts["plugin_dir"], name), os.path.join(plugin_dir, name))
config_opts["plugin_dir"] = plugin_dir
config_opts["plugins"] = config_opts["plugins"] + [${python(PLUGIN_NAME)}]
`;
}

;// CONCATENATED MODULE: ./src/builders/local/package/mock.ts










/** Mock reads and writes as the user who builds, who may not be able to reach the work directory. */
const SHARED_DIRECTORY = "/var/tmp";
const DNF_FAILED = 30;
/** Mock refuses to be started by root, unless these say that it came through sudo. */
function mockCommand(program) {
    return (0,machine/* isRoot */.jX)() ? ["env", "SUDO_UID=0", "SUDO_GID=0", program] : [program];
}
/** Makes the directory that holds one run's configuration, sources and results. */
async function prepare(setup, base, installer, job) {
    const directory = (0,cache/* draftIn */.Hm)(SHARED_DIRECTORY);
    const at = (name) => (0,external_node_path_.join)(directory, name);
    const { userId } = setup;
    await (0,promises_.symlink)(directory, (0,external_node_path_.join)(job.workDirectory, work_directory/* MOCK_LINK */.st));
    await (0,promises_.mkdir)(directory, { mode: 0o700 });
    await (0,promises_.chmod)(directory, 0o711);
    await Promise.all(["result", "plugins", "build"].map((name) => (0,promises_.mkdir)(at(name), { mode: 0o700 })));
    await (0,promises_.chmod)(at("plugins"), 0o755);
    await (0,promises_.symlink)(base, at("base"));
    await (0,promises_.writeFile)(at(`plugins/${PLUGIN_NAME}.py`), PLUGIN);
    await (0,promises_.symlink)(installer.script, at("install"));
    await (0,promises_.writeFile)(at("dnf"), DNF_SCRIPT, { mode: 0o755 });
    await (0,promises_.writeFile)(at("macros"), job.macros);
    const { releasever } = job.platform;
    const config = { directory, root: (0,external_node_path_.basename)(directory), arch: (0,external_node_os_.machine)(), releasever, userId, macros: job.macros };
    await (0,promises_.writeFile)(at("mock.cfg"), mockConfig({ ...config, baseConfig: setup.baseConfig }));
    // Mock drops a root cache that is older than its configuration.
    await (0,promises_.utimes)(at("mock.cfg"), 0, 0);
    const command = (0,machine/* shellWords */.CH)([...mockCommand(setup.program), "--root", at("mock.cfg"), "--resultdir", at("result")]);
    await (0,promises_.writeFile)(at(work_directory/* MOCK_SCRIPT */.FX), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o700 });
    await (0,promises_.chown)(at("result"), userId, -1);
    return directory;
}
/** Gives what mock printed. */
async function runMock(directory, args, job) {
    const output = (0,external_node_path_.join)(job.logDirectory, "mock.log");
    await (0,promises_.rm)(output, { force: true });
    const logs = [job.rootLog, job.buildLog].map((log) => ({ log, own: (0,external_node_path_.join)(directory, "result", (0,external_node_path_.basename)(log)) }));
    // While mock's own logs grow, the log directory has links to them.
    for (const { log, own } of logs)
        await (0,promises_.rm)(log).then(() => (0,promises_.symlink)(own, log));
    const status = await (0,work_directory/* runLogged */.Eb)([(0,external_node_path_.join)(directory, work_directory/* MOCK_SCRIPT */.FX), ...args], output, job).finally(async () => {
        for (const { log, own } of logs)
            await (0,promises_.rm)(log).then(() => (0,promises_.copyFile)(own, log).catch(() => (0,promises_.writeFile)(log, "")));
    });
    if (status === 0)
        return (0,promises_.readFile)(output, "utf8");
    const built = /^(?:ENTER|Executing command).*\brpm(?:build)?\b/m.test(await (0,promises_.readFile)(job.buildLog, "utf8"));
    if (built && status !== DNF_FAILED)
        throw new work_directory/* StepFailure */.pH("build");
    // Where mock itself failed, only its output says why.
    if (status !== DNF_FAILED)
        await (0,promises_.appendFile)(job.rootLog, await (0,promises_.readFile)(output));
    throw new work_directory/* StepFailure */.pH("buildroot");
}
async function release(directory, job) {
    await (0,work_directory/* removeTree */.dM)(directory);
    await (0,promises_.rm)((0,external_node_path_.join)(job.workDirectory, work_directory/* MOCK_LINK */.st));
}
async function stageSource(directory, { userId }, job) {
    const top = (0,external_node_path_.join)(directory, "build");
    const srpm = (0,external_node_path_.join)(top, "original.src.rpm");
    let args = [srpm];
    if ("srpm" in job.source)
        await (0,promises_.copyFile)(job.source.srpm, srpm);
    else
        args = ["--spec", await (0,dist_git/* copySources */.K1)(job.source, top), "--sources", (0,external_node_path_.join)(top, "SOURCES")];
    if ((0,machine/* isRoot */.jX)())
        await (0,work_directory/* runLogged */.Eb)(["chown", "-hR", String(userId), top], job.rootLog, job);
    return args;
}
function mockIsolation(setup, settings) {
    return {
        name: "mock",
        settings,
        async makeBase(base, installer, job) {
            const directory = await prepare(setup, base, installer, job);
            try {
                await runMock(directory, ["--init"], job);
                if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(base, "cache.tar")))
                    throw new work_directory/* StepFailure */.pH("buildroot", ["Mock wrote no root cache."]);
            }
            finally {
                // After an abort, `cleanUp` does this.
                if (!job.signal.aborted) {
                    await (0,work_directory/* runLogged */.Eb)([(0,external_node_path_.join)(directory, work_directory/* MOCK_SCRIPT */.FX), "--clean"], "/dev/null", job);
                    await release(directory, job);
                }
            }
        },
        async build(base, installer, job) {
            const directory = await prepare(setup, base.directory, installer, job);
            const args = await stageSource(directory, setup, job);
            job.shellCommand = (0,machine/* shellWords */.CH)([(0,external_node_path_.join)(directory, work_directory/* MOCK_SCRIPT */.FX), "--shell", "--unpriv"]);
            job.onProgress("building");
            const output = await runMock(directory, ["--no-cleanup-after", "--rebuild", ...args], job);
            const out = (0,external_node_path_.join)(job.workDirectory, "rpms");
            await (0,promises_.mkdir)(out);
            for (const { path } of await (0,root_builder/* rpmsIn */.YV)((0,external_node_path_.join)(directory, "result")))
                await (0,promises_.copyFile)(path, (0,external_node_path_.join)(out, (0,external_node_path_.basename)(path)));
            // An older mock lacks the hook by which our plugin has it remove the root.
            if (!output.includes("Cleaning up build root"))
                await (0,work_directory/* runLogged */.Eb)([(0,external_node_path_.join)(directory, work_directory/* MOCK_SCRIPT */.FX), "--clean"], "/dev/null", job);
            await release(directory, job);
            return out;
        },
    };
}

;// CONCATENATED MODULE: ./src/builders/local/package/choose-builder.ts











/** Each program's package in Debian, and in Fedora and EL. */
const PACKAGES = {
    bwrap: ["bubblewrap", "bubblewrap"],
    "dnf-3": ["dnf", "python3-dnf"],
    rpmdb: ["rpm", "rpm"],
    createrepo_c: ["createrepo-c", "createrepo_c"],
    flock: ["util-linux", "util-linux"],
    find: ["findutils", "findutils"],
    newuidmap: ["uidmap", "shadow-utils"],
};
/** What to tell a user who lacks some of the programs that a build runs. */
function missingPrograms(has, asRoot) {
    const missing = Object.entries(PACKAGES).filter(([program]) => !has(program) && !(asRoot && program === "newuidmap"));
    if (missing.length === 0)
        return undefined;
    const [manager, column] = has("apt-get") ? ["apt-get", 0] : ["dnf", 1];
    const packages = (0,order/* sortedSet */.Cc)(missing.map(([, names]) => names[column])).join(" ");
    const programs = (0,prose/* listed */.KE)(missing.map(([program]) => program));
    return `A local build needs ${programs}. Run: ${asRoot ? "" : "sudo "}${manager} install ${packages}`;
}
/** What to do about a sandbox that did not start. */
function sandboxAdvice(complaint, user) {
    const remedy = /sub[ug]id|no line matching/.test(complaint)
        ? `Give your user subordinate ids: sudo usermod --add-subuids 100000-165535 --add-subgids 100000-165535 ${user}`
        : /unrecognized option/.test(complaint)
            ? "Run the build as root, or install util-linux 2.38 or later."
            : "Allow user namespaces, or run the build as root. " +
                "On Ubuntu: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0. " +
                "Elsewhere: sudo sysctl user.max_user_namespaces=15000. A container needs --privileged.";
    return `This machine does not let a build have its sandbox (${complaint}). ${remedy}`;
}
async function checkSandbox(command, signal) {
    const { status, stderr } = await (0,machine/* runCommand */.d1)([...command, "true"], signal);
    if (status !== 0)
        throw new failure/* InputError */.dz(sandboxAdvice(stderr.split("\n")[0] ?? "", (0,external_node_os_.userInfo)().username));
}
async function buildingUser() {
    return process.getuid?.() || Number((await (0,machine/* runCommand */.d1)(["sh", "-c", "id -u mockbuild || id -u nobody"])).stdout);
}
async function openMock(program, name, host) {
    if (!(0,machine/* isRoot */.jX)() && !/\bmock\b/.test(String((await (0,machine/* runCommand */.d1)(["id", "-Gn"], host.signal)).stdout))) {
        throw new failure/* InputError */.dz(`Mock is only for members of the group mock. Run: sudo usermod -aG mock ${(0,external_node_os_.userInfo)().username}, and log in again. ` +
            "Or choose the builder bubblewrap.");
    }
    const userId = await buildingUser();
    if (name === undefined)
        return mockIsolation({ program, userId }, String(userId));
    const baseConfig = name.endsWith(".cfg") ? host.resolvePath(name) : `/etc/mock/${name}.cfg`;
    if (!(0,external_node_fs_.existsSync)(baseConfig)) {
        throw new failure/* InputError */.dz(`There is no mock configuration ${baseConfig}. Name one in /etc/mock, or a .cfg file.`);
    }
    return mockIsolation({ program, userId, baseConfig }, `${userId} ${await (0,promises_.readFile)(baseConfig, "utf8")}`);
}
/** Chooses how packages are built, and checks that this machine can do it. */
async function choosePackageBuilder({ builder, mockConfig, cacheDirectory }, host) {
    if (process.platform !== "linux")
        throw new failure/* InputError */.dz("A local build needs Linux. Use a container, or Koji.");
    const mock = builder === "bubblewrap" ? undefined : (0,machine/* findProgram */.Kp)("mock", host.env);
    if (builder === "bubblewrap" && mockConfig !== undefined) {
        throw new failure/* InputError */.dz("The builder bubblewrap reads no mock configuration. Leave it out, or choose the builder mock.");
    }
    if (mock === undefined && (builder === "mock" || mockConfig !== undefined)) {
        throw new failure/* InputError */.dz("Mock is not installed. On Fedora, or on EL with EPEL, run: sudo dnf install mock. " +
            "Debian and Ubuntu have none, so choose the builder bubblewrap there.");
    }
    const missing = missingPrograms((program) => (0,machine/* findProgram */.Kp)(program, { PATH: machine/* SYSTEM_PATH */.sg }) !== undefined, (0,machine/* isRoot */.jX)());
    if (missing !== undefined)
        throw new failure/* InputError */.dz(missing);
    await checkSandbox([...(0,machine/* asOwnerOfRoots */.aT)(), ...(0,dnf_sandbox/* hostSandbox */._J)(), "--unshare-net", "--ro-bind", "/etc", "/etc"], host.signal);
    if (mock === undefined)
        await checkSandbox([...CONFINED, "--ro-bind", "/", "/", "--proc", "/proc"], host.signal);
    const isolation = mock === undefined ? BUBBLEWRAP : await openMock(mock, mockConfig, host);
    return new root_builder/* RootBuilder */.sn(isolation, cacheDirectory, host.env);
}


/***/ }),

/***/ 95074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OU: () => (/* binding */ localPaths),
/* harmony export */   WC: () => (/* binding */ needsNetwork),
/* harmony export */   Zu: () => (/* binding */ PLATFORM_ONLY),
/* harmony export */   a2: () => (/* binding */ priorityOf),
/* harmony export */   ao: () => (/* binding */ certificatePaths),
/* harmony export */   iV: () => (/* binding */ MODULAR_PREFIX),
/* harmony export */   rZ: () => (/* binding */ dnfConfig)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83106);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);




/** In front of a repository's id, it names a second view of it that shows only the dependencies' RPMs. */
const MODULAR_PREFIX = "modbuild-modular-";
const DEFAULT_PRIORITY = 99;
const PLATFORM_ONLY = { own: [], dependencyFiles: [], dependencyNevras: [], excluded: [] };
function section({ id, keys }) {
    if (!/^[\w.:-]+$/.test(id)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`dnf does not take ${JSON.stringify(id)} as a repository's id. Use letters, digits and -_.:`);
    }
    const lines = Object.entries(keys).map(([key, value]) => `${key}=${value.trim().replace(/\s*\n\s*/g, "\n ")}\n`);
    return `[${id}]\n${lines.join("")}\n`;
}
/**
 * It takes all three settings to make an RPM win. `module_hotfixes` shows it without module metadata, `priority` beats
 * another package's Obsoletes, and `excludepkgs` keeps a versioned requirement from bringing in the weaker RPM.
 */
function preferred(priority, excluded) {
    return { module_hotfixes: "1", priority: String(priority), excludepkgs: (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(excluded).join(",") };
}
/** Of a name, dnf installs only from the repositories with the lowest number that have it. */
function priorityOf({ keys }) {
    return Math.max(1, Number(keys.priority) || DEFAULT_PRIORITY);
}
function platformSections({ id, keys }, visible) {
    const { exclude = "", excludepkgs = "", ...rest } = keys;
    // The metadata is read once for a run, and a missing repository would change what gets installed.
    const common = { name: id, ...rest, enabled: "1", metadata_expire: "-1", skip_if_unavailable: "0" };
    const hidden = [
        ...`${exclude} ${excludepkgs}`.split(/[\s,]+/).filter(Boolean),
        ...visible.excluded,
        ...[...visible.own, ...visible.dependencyFiles].map(({ name }) => name),
    ];
    const priority = 2 + priorityOf({ id, keys });
    const plain = preferred(priority, [...hidden, ...visible.dependencyNevras.map(_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_3__/* .nameInNevra */ .LM)]);
    const sections = [{ id, keys: { ...common, ...plain, module_hotfixes: "0" } }];
    if (visible.dependencyNevras.length === 0)
        return sections;
    const includepkgs = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(visible.dependencyNevras).join(",");
    return [...sections, { id: MODULAR_PREFIX + id, keys: { ...common, ...preferred(2, hidden), includepkgs } }];
}
/** The paths are those in dnf's sandbox. dnf puts the root in front of its directories, and `/..` leads out again. */
function dnfConfig(platform, visible) {
    const main = {
        reposdir: "/dev/null",
        cachedir: "/../tmp/cache",
        persistdir: "/../tmp/state",
        logdir: "/../tmp/log",
        keepcache: "1",
        best: "1",
        gpgcheck: "0",
        install_weak_deps: "0",
        protected_packages: "",
        check_config_file_age: "0",
        tsflags: "nocontexts",
        module_platform_id: `platform:${platform.stream}`,
    };
    const ownNames = visible.own.map(({ name }) => name);
    const local = (name, files, keys) => files.length === 0
        ? []
        : [{ id: `modbuild-${name}`, keys: { name, baseurl: `file:///input/rpms/${name}`, ...keys } }];
    return [
        { id: "main", keys: main },
        ...local("own", visible.own, preferred(1, [])),
        ...local("dependencies", visible.dependencyFiles, preferred(2, ownNames)),
        ...platform.repositories.flatMap((repository) => platformSections(repository, visible)),
    ]
        .map(section)
        .join("");
}
function addressesOf({ repositories }) {
    return repositories
        .flatMap(({ keys }) => [keys.baseurl, keys.mirrorlist, keys.metalink, keys.gpgkey])
        .flatMap((value) => value?.split(/[\s,]+/).filter(Boolean) ?? []);
}
function needsNetwork(platform) {
    return addressesOf(platform).some((address) => !address.startsWith("file:"));
}
/** The directories and files of this machine that the repositories are read from. */
function localPaths(platform) {
    const urls = addressesOf(platform).filter((address) => address.startsWith("file:"));
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(urls.map((url) => (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(url)));
}
function certificatePaths({ repositories }) {
    const paths = repositories.flatMap(({ keys }) => [keys.sslcacert, keys.sslclientcert, keys.sslclientkey]);
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(paths.filter((path) => path !== undefined));
}


/***/ }),

/***/ 53737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iv: () => (/* binding */ dnfCommand),
/* harmony export */   WD: () => (/* binding */ online),
/* harmony export */   WK: () => (/* binding */ offline),
/* harmony export */   _J: () => (/* binding */ hostSandbox),
/* harmony export */   bc: () => (/* binding */ KEEP_CAPABILITIES)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _dnf_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95074);
/* harmony import */ var _machine_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66842);



/** What rpm needs to install files, and no more: no mounts and no devices. */
const CAPABILITIES = ["CHOWN", "DAC_OVERRIDE", "FOWNER", "FSETID", "SETFCAP", "SETGID", "SETUID", "SYS_CHROOT"];
const PROGRAM_DIRECTORIES = ["/usr", "/bin", "/sbin", "/lib", "/lib64"];
/** What dnf and rpm read in /etc. The rest may hold keys, which root's scriptlets could read. */
const PUBLIC_SETTINGS = [
    ...["alternatives", "crypto-policies", "dnf/vars", "group", "ld.so.cache", "nsswitch.conf", "os-release", "passwd"],
    ...["pki/tls/openssl.cnf", "rpm", "ssl/openssl.cnf"],
].map((name) => `/etc/${name}`);
const PROXY_VARIABLE = /^(?:https?|ftp|all|no)_proxy$/i;
const KEEP_CAPABILITIES = ["--cap-drop", "ALL", ...CAPABILITIES.flatMap((name) => ["--cap-add", `CAP_${name}`])];
function readOnly(paths) {
    return paths.flatMap((path) => ["--ro-bind-try", path, path]);
}
/** The start of a bwrap command in which the host's programs run, but see none of the user's files and no network. */
function hostSandbox() {
    const programs = PROGRAM_DIRECTORIES.flatMap((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink()
        ? ["--symlink", (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path), path]
        : readOnly([path]));
    return [
        ...["env", "-i", `PATH=${_machine_js__WEBPACK_IMPORTED_MODULE_2__/* .SYSTEM_PATH */ .sg}`, "HOME=/tmp", "LC_ALL=C.UTF-8", "bwrap", ...programs],
        ...["--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp", "--tmpfs", "/var/tmp", "--dir", "/run", "--chdir", "/"],
        ...[
            "--unshare-pid",
            "--unshare-ipc",
            "--unshare-uts",
            "--hostname",
            "localhost",
            "--die-with-parent",
            "--new-session",
        ],
    ];
}
/** bwrap's arguments for reading the repositories that are on this machine, and no others. */
function offline(platform) {
    return ["--unshare-net", ...readOnly([...PUBLIC_SETTINGS, ...(0,_dnf_config_js__WEBPACK_IMPORTED_MODULE_1__/* .localPaths */ .OU)(platform)])];
}
/** bwrap's arguments for reaching every repository. No code of a package may run with them. */
function online(platform, env) {
    const proxies = Object.entries(env).flatMap(([name, value]) => PROXY_VARIABLE.test(name) && value ? ["--setenv", name, value] : []);
    // /etc/resolv.conf is often a link into one of these.
    const resolvers = ["/run/systemd/resolve", "/run/NetworkManager", "/run/resolvconf", "/mnt/wsl/resolv.conf"];
    return [...readOnly(["/etc", ...(0,_dnf_config_js__WEBPACK_IMPORTED_MODULE_1__/* .localPaths */ .OU)(platform), ...(0,_dnf_config_js__WEBPACK_IMPORTED_MODULE_1__/* .certificatePaths */ .ao)(platform), ...resolvers]), ...proxies];
}
/** dnf 4, on the root `/sysroot`. Debian's plugin `local` would copy what is installed into a repository of the host. */
function dnfCommand({ releasever }) {
    return [
        "dnf-3",
        "-y",
        "--noplugins",
        "--config=/input/dnf.conf",
        "--installroot=/sysroot",
        `--releasever=${releasever}`,
    ];
}


/***/ }),

/***/ 3885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sn: () => (/* binding */ RootBuilder),
  NH: () => (/* binding */ USUAL_BASE),
  YV: () => (/* binding */ rpmsIn)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/formats/rpm/nevra.ts
var rpm_nevra = __webpack_require__(83106);
// EXTERNAL MODULE: ./src/formats/rpm/rpm-file.ts
var rpm_file = __webpack_require__(11394);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(68273);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/builders/log-cause.ts
var log_cause = __webpack_require__(58100);
// EXTERNAL MODULE: ./src/builders/local/package/cache.ts
var cache = __webpack_require__(74761);
;// CONCATENATED MODULE: ./src/builders/local/package/installed.ts


/** The query format whose output `parseInstalled` reads. */
const INSTALLED_FORMAT = "%{NAME}\\t%|EPOCH?{%{EPOCH}}|\\t%{VERSION}\\t%{RELEASE}\\t%|ARCH?{%{ARCH}}|\\t" +
    "%|MODULARITYLABEL?{%{MODULARITYLABEL}}|\\t%{SOURCERPM}\\t[%{REQUIRENAME}\\v]\\t[%{PROVIDENAME}\\v]\\n";
function parseInstalled(text) {
    const names = (list = "") => (0,order/* sortedSet */.Cc)(list.split("\v").filter(Boolean));
    return (0,order/* sortedSet */.Cc)(text.split("\n")).flatMap((line) => {
        const [name = "", epoch, version = "", release = "", arch, label, sourceRpm = "", needs, gives] = line.split("\t");
        // An imported signing key is listed too, and has no architecture.
        if (!arch)
            return [];
        const rpm = { name, epoch: epoch ? Number(epoch) : null, version, release, arch, sourceRpm };
        return [{ ...rpm, modularityLabel: label || null, requires: names(needs), provides: names(gives) }];
    });
}
/** Whether dnf might have made another base root, had it seen these RPMs too. */
function couldChangeBase(rpms, base, requested) {
    const used = new Set([
        ...requested,
        ...base.flatMap(({ name, requires }) => [name, ...requires.flatMap(rpm_nevra/* namesInRequirement */.jM)]),
    ]);
    return rpms.some(({ name, provides, obsoletes }) => [name, ...provides, ...obsoletes].some((one) => used.has(one)));
}
/** What is in the root and should not be, as sentences. It holds dnf to the rules that its settings are meant to give. */
function wronglyInstalled(installed, visible) {
    const ranks = [visible.own.map(rpm_nevra/* nevraOf */.GH), visible.dependencyFiles.map(rpm_nevra/* nevraOf */.GH), visible.dependencyNevras];
    const wanted = new Map();
    for (const nevras of ranks) {
        const unclaimed = nevras.filter((nevra) => !wanted.has((0,rpm_nevra/* nameInNevra */.LM)(nevra)));
        for (const nevra of unclaimed)
            wanted.set((0,rpm_nevra/* nameInNevra */.LM)(nevra), [...(wanted.get((0,rpm_nevra/* nameInNevra */.LM)(nevra)) ?? []), nevra]);
    }
    const excluded = new Set(visible.excluded);
    return installed.flatMap((rpm) => {
        const nevra = (0,rpm_nevra/* nevraOf */.GH)(rpm);
        const choices = wanted.get(rpm.name);
        if (choices)
            return choices.includes(nevra) ? [] : [`${nevra} was installed in place of ${choices.join(" or ")}.`];
        if (excluded.has(nevra))
            return [`${nevra} was installed, though it is filtered or blocked.`];
        return rpm.modularityLabel ? [`${nevra} was installed from ${rpm.modularityLabel}, which is no dependency.`] : [];
    });
}

// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/builders/local/package/dnf-config.ts
var dnf_config = __webpack_require__(95074);
// EXTERNAL MODULE: ./src/builders/local/package/dnf-sandbox.ts
var dnf_sandbox = __webpack_require__(53737);
// EXTERNAL MODULE: ./src/builders/local/package/machine.ts
var machine = __webpack_require__(66842);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/index/repositories/primary.ts
var primary = __webpack_require__(303);
// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/system/host/program.ts
var host_program = __webpack_require__(13708);
// EXTERNAL MODULE: ./src/builders/local/sources/source-directory.ts
var source_directory = __webpack_require__(13522);
;// CONCATENATED MODULE: ./src/builders/local/package/platform-metadata.ts














const PACKAGE_FORMAT = "%{name} %{epoch} %{version} %{release} %{arch} %{source_name} %{repoid}";
/** In dnf's sandbox, fills its cache with links to the snapshot at `/metadata`. dnf unpacks groups in `repodata`. */
const LINK_METADATA = `mkdir /tmp/cache; ln -st /tmp/cache /metadata/*
for path in /metadata/*/; do
  own=/tmp/cache/\${path#/metadata/}; own=\${own%/}
  rm "$own"; mkdir "$own"; ln -st "$own" "$path"*; rm "$own/repodata"; cp -rs "$path/repodata" "$own"
done`;
const DISABLE_MODULES = "module disable '*'";
/** Brings dnf's cache up to date, and prints the digest of each repository's index. */
const REFRESH = `"$@" --quiet --refresh makecache >&2
cd /tmp/cache
find . -name repomd.xml -path '*/repodata/*' | sort | xargs -r sha256sum`;
/** Runs a script that gets the dnf command as its arguments, and gives what it printed. */
async function runDnf(platform, { before = [], mounts, script }, signal) {
    const shell = ["sh", "-ec", `mkdir /input /sysroot; cat >/input/dnf.conf\n${script}`, "sh", ...(0,dnf_sandbox/* dnfCommand */.Iv)(platform)];
    const [program = "", ...args] = [...before, ...(0,machine/* asOwnerOfRoots */.aT)(), ...(0,dnf_sandbox/* hostSandbox */._J)(), ...mounts, ...shell];
    const input = (0,dnf_config/* dnfConfig */.rZ)(platform, dnf_config/* PLATFORM_ONLY */.Zu);
    const { status, stdout, stderr } = await (0,host_program/* runProgram */.m)(program, args, {
        cwd: "/",
        env: { PATH: machine/* SYSTEM_PATH */.sg },
        signal,
        input,
    });
    if (status === 0)
        return stdout.toString();
    const cause = (0,repository_url/* withoutCredentials */.ri)(stderr.trim().split("\n").at(-1) ?? "");
    const message = `dnf cannot read the platform's repositories (${cause}).`;
    if (/No space left|quota exceeded/.test(stderr))
        throw new failure/* InputError */.dz(`${message} The disk is full. Free some space.`);
    if ((0,dnf_config/* needsNetwork */.WC)(platform))
        throw new failure/* ServiceError */._7(`${message} Check their addresses, or try again later.`);
    throw new failure/* InputError */.dz(`${message} Check their paths.`);
}
/** The digests of the repositories' indexes, if all are directories of this machine. Starting dnf takes far longer. */
async function stateOnDisk({ repositories }) {
    const digests = repositories.map(async ({ keys: { baseurl = "", mirrorlist, metalink } }) => /^file:\S+$/.test(baseurl) && !(mirrorlist ?? metalink)
        ? (0,source_directory/* fileDigest */.hd)((0,external_node_path_.join)((0,external_node_url_.fileURLToPath)(baseurl), "repodata/repomd.xml"), "sha256").catch(() => "")
        : "");
    const state = await Promise.all(digests);
    return state.includes("") ? undefined : state;
}
/** Has dnf bring its cache at `latest` up to date, and gives the digests of the repositories' indexes. */
async function refresh(platform, latest, env, signal) {
    await (0,cache/* cachedDirectory */.IM)(latest, async () => { });
    const mounts = [...(0,dnf_sandbox/* online */.WD)(platform, env), "--bind", latest, "/tmp/cache"];
    // dnf's own locks hold process ids, which mean nothing from one sandbox to the next.
    const command = { before: ["flock", latest], mounts, script: `rm -f /tmp/cache/*.pid\n${REFRESH}` };
    return (await runDnf(platform, command, signal)).match(/^\w+/gm) ?? [];
}
async function copyMetadata(latest, draft, signal) {
    // dnf replaces its files and never rewrites them, so hard links keep this state.
    const script = `cd "$1"; find . -mindepth 1 -maxdepth 1 \\( -type d -o -name "*.solv*" \\) -exec cp -alt "$2" {} +
for repository in "$2"/*/; do mkdir -p "$repository/packages"; done`;
    const copy = await (0,machine/* runCommand */.d1)(["flock", latest, "sh", "-ec", script, "sh", latest, draft], signal);
    if (copy.status !== 0)
        throw new failure/* InputError */.dz(`Cannot write ${draft}: ${copy.stderr.split("\n")[0]}.`);
    for (const name of await (0,promises_.readdir)(draft))
        await (0,promises_.symlink)(name, (0,external_node_path_.join)(draft, dnf_config/* MODULAR_PREFIX */.iV + name));
}
/** Reads the repositories as they are now. What another run reads later does not change the result. */
async function readPlatformMetadata(platform, cacheDirectory, env, signal) {
    const key = (0,cache/* cacheKey */.k$)(platform);
    const latest = (0,external_node_path_.join)(cacheDirectory, "downloads", key);
    const snapshotOf = (state) => (0,external_node_path_.join)(cacheDirectory, "metadata", (0,cache/* cacheKey */.k$)([key, (0,order/* sorted */.IP)(state)]));
    const onDisk = await stateOnDisk(platform);
    const directory = snapshotOf(onDisk && (0,external_node_fs_.existsSync)(snapshotOf(onDisk)) ? onDisk : await refresh(platform, latest, env, signal));
    await (0,cache/* cachedDirectory */.IM)(directory, (draft) => copyMetadata(latest, draft, signal));
    const indexes = (await (0,promises_.readdir)(directory)).map((name) => (0,promises_.readFile)((0,external_node_path_.join)(directory, name, "repodata/repomd.xml"), "utf8").catch(() => ""));
    return { platform, directory, hasModules: (await Promise.all(indexes)).some((text) => /type="modules"/.test(text)) };
}
/** The binary RPMs that `dnf repoquery` lists with these arguments, when no module stream is enabled. */
async function queryPlatform({ platform, directory, hasModules }, args, signal) {
    const script = [
        LINK_METADATA,
        hasModules ? `"$@" --quiet ${DISABLE_MODULES} >&2` : "",
        `"$@" --quiet repoquery --queryformat '${PACKAGE_FORMAT}' ${args}`,
    ].join("\n");
    const mounts = [...(0,dnf_sandbox/* offline */.WK)(platform), "--ro-bind", directory, "/metadata"];
    return (await runDnf(platform, { mounts, script }, signal)).split("\n").flatMap((line) => {
        const [name = "", epoch, version = "", release = "", arch, sourceName = "", repository = ""] = line.split(" ");
        return arch && arch !== "src"
            ? [{ name, epoch: Number(epoch) || null, version, release, arch, sourceName, repository }]
            : [];
    });
}
/** The RPMs that dnf would install for these names: the newest in the repositories of the best priority. */
async function preferredVersions(metadata, names, signal) {
    const priorities = new Map(metadata.platform.repositories.map((one) => [one.id, (0,dnf_config/* priorityOf */.a2)(one)]));
    const found = (await queryPlatform(metadata, (0,machine/* shellWords */.CH)(names), signal)).map(({ sourceName: _, repository, ...rpm }) => ({ rpm, priority: priorities.get(repository) ?? 0 }));
    return [...(0,order/* groupBy */.$z)(found, ({ rpm }) => rpm.name).values()].flatMap((alike) => {
        const best = Math.min(...alike.map(({ priority }) => priority));
        return (0,primary/* newestRpms */.H)(alike.filter(({ priority }) => priority === best).map(({ rpm }) => rpm));
    });
}

// EXTERNAL MODULE: ./src/builders/local/package/work-directory.ts
var work_directory = __webpack_require__(13636);
;// CONCATENATED MODULE: ./src/builders/local/package/installer.ts











const DATABASE_COPY = "/var/lib/rpm-copy";
const DATABASE_MACROS = "/etc/rpm/macros.zz-database";
/** Debian's rpm would keep the root's database under $HOME. A package cannot own a kernel's file system. */
const PREPARE = `case $(rpm --eval %_dbpath) in /tmp/*) echo '%_dbpath /var/lib/rpm' >/tmp/.rpmmacros ;; esac
echo '%_netsharedpath /proc:/sys' >>/tmp/.rpmmacros
${LINK_METADATA}`;
/**
 * The root's rpm may not understand the host's database: EL8's knows only Berkeley DB. A spec that calls `rpm -q` would
 * then silently find nothing, so that rpm makes its own copy from the packages' headers.
 */
const SHARE_DATABASE = `packages=$(rpm --root /sysroot -qa | wc -l)
agrees() { [ "$(chroot /sysroot rpm -qa 2>/dev/null | wc -l)" = "$packages" ]; }
if ! agrees; then
  chroot /sysroot sh -c 'rm -rf ${DATABASE_COPY}; mkdir -p ${DATABASE_COPY} /etc/rpm; echo "%_dbpath ${DATABASE_COPY}" >${DATABASE_MACROS}' || :
  rpmdb --root /sysroot --exportdb >/tmp/headers
  chroot /sysroot rpmdb --importdb </tmp/headers || :
  agrees || { echo "Error: The root's rpm is missing, or cannot take over the host's rpm database. Check that the base packages include rpm-build, or build on a host of the platform's own release."; exit 1; }
  rm -f /sysroot${DATABASE_COPY}/__db.*
fi`;
/** bwrap would follow a link where it mounts something. */
const CHECK_MOUNT_POINTS = `for path in builddir tmp var var/tmp; do
  [ ! -L /sysroot/$path ] || { echo "Error: A package made /$path a link, and it must be a directory."; exit 1; }
  [ -d /sysroot/$path ] || mkdir /sysroot/$path
done`;
/**
 * Scriptlets run inside dnf, Lua ones even in its process, so it is dnf that is confined. Packages are downloaded first,
 * by a dnf that has the network and installs nothing.
 */
function scriptOf(directory, inputs, { metadata, basePackages, env }) {
    const { platform } = metadata;
    const dnf = (0,machine/* shellWords */.CH)((0,dnf_sandbox/* dnfCommand */.Iv)(platform));
    const sandbox = (mounts, config, lines) => [
        (0,machine/* shellWords */.CH)([...(0,dnf_sandbox/* hostSandbox */._J)(), ...dnf_sandbox/* KEEP_CAPABILITIES */.bc, ...mounts, ...inputs]),
        (0,machine/* shellWords */.CH)(["--ro-bind", (0,external_node_path_.join)(directory, config), "/input/dnf.conf"]),
        '--bind "$root" /sysroot --dev /sysroot/dev --proc /sysroot/proc --setenv step "$step"',
        (0,machine/* shellWords */.CH)(["sh", "-ec", ["exec 3>&1 >&2", PREPARE, ...lines].join("\n"), "sh"]),
        '"$@"',
    ].join(" ");
    const disableModules = metadata.hasModules ? `[ $step != base ] || ${dnf} --quiet ${DISABLE_MODULES} 3>&-` : "";
    const download = sandbox([...(0,dnf_sandbox/* online */.WD)(platform, env), "--bind", metadata.directory, "/metadata"], "online.conf", [
        disableModules,
        `${dnf} --downloadonly install "$@"`,
        "chown -R --reference=/metadata /metadata",
    ]);
    const install = sandbox([...(0,dnf_sandbox/* offline */.WK)(platform), "--ro-bind", metadata.directory, "/metadata"], "offline.conf", [
        (0,dnf_config/* needsNetwork */.WC)(platform) ? "" : disableModules,
        `${dnf} install "$@" 3>&-`,
        CHECK_MOUNT_POINTS,
        `{ ${SHARE_DATABASE}\n} 3>&-`,
        `rpm --root /sysroot -qa --queryformat '${INSTALLED_FORMAT}' >&3`,
    ]);
    return `#!/bin/sh
set -e
umask 022
step=$1 root=$2
shift 2
[ "$step" != base ] || set -- ${(0,machine/* shellWords */.CH)(basePackages)}
for requirement; do
  case $requirement in -* | *://* | *.rpm) echo "Error: $requirement is not a requirement that dnf can look up."; exit 1 ;; esac
done
${(0,dnf_config/* needsNetwork */.WC)(platform) ? `flock ${(0,machine/* shellWords */.CH)([metadata.directory])} ${download}` : ""}
${install} >${(0,machine/* shellWords */.CH)([(0,external_node_path_.join)(directory, "installed")])}
`;
}
/** Gives a repository of these files. Making one reads all of them, so packages that see the same share it. */
async function repositoryOf(files, { sharedDirectory, signal }) {
    const directory = (0,external_node_path_.join)(sharedDirectory, (0,cache/* cacheKey */.k$)(files.map(({ path }) => path)));
    await (0,cache/* cachedDirectory */.IM)(directory, async (draft) => {
        for (const [name, { path }] of new Map(files.map((file) => [`${(0,rpm_nevra/* nevraOf */.GH)(file).replace(/[/:]/g, "_")}.rpm`, file])))
            await (0,disk/* linkOrCopy */.L7)(await (0,promises_.realpath)(path), (0,external_node_path_.join)(draft, name));
        const { status, stderr } = await (0,machine/* runCommand */.d1)(["createrepo_c", "--quiet", "--no-database", draft], signal);
        await (0,disk/* blameDisk */.b$)(draft, stderr);
        if (status !== 0)
            throw new work_directory/* StepFailure */.pH("buildroot", [`createrepo_c failed: ${stderr.split("\n")[0]}`]);
    });
    return directory;
}
/** Writes an installer and all that it reads into a new directory. */
async function writeInstaller(directory, input) {
    await (0,promises_.mkdir)(directory, { mode: 0o700 });
    const inputs = [];
    for (const [name, files] of Object.entries({ own: input.visible.own, dependencies: input.visible.dependencyFiles }))
        if (files.length > 0)
            inputs.push("--ro-bind", await repositoryOf(files, input), `/input/rpms/${name}`);
    const script = (0,external_node_path_.join)(directory, "install");
    const config = (0,dnf_config/* dnfConfig */.rZ)(input.metadata.platform, input.visible);
    await (0,promises_.writeFile)((0,external_node_path_.join)(directory, "online.conf"), config);
    await (0,promises_.writeFile)((0,external_node_path_.join)(directory, "offline.conf"), config.replace(/^(?:proxy\w*|username|password)=.*\n/gm, ""));
    await (0,promises_.writeFile)(script, scriptOf(directory, inputs, input), { mode: 0o700 });
    return { script, readInstalled: () => (0,promises_.readFile)((0,external_node_path_.join)(directory, "installed"), "utf8").catch(() => undefined) };
}

;// CONCATENATED MODULE: ./src/builders/local/package/root-builder.ts















/** Goes up when a cached base root of an earlier release would no longer do. */
const BASE_FORMAT = 1;
const USUAL_BASE = "@buildsys-build";
/** What stands in for that group where no repository has it, as in EL without EPEL. */
const USUAL_PACKAGES = [
    ...["bash", "bzip2", "coreutils", "cpio", "diffutils", "findutils", "gawk", "glibc-minimal-langpack", "grep", "gzip"],
    ...["patch", "redhat-rpm-config", "rpm-build", "sed", "shadow-utils", "system-release", "tar", "unzip"],
    ...["util-linux", "which", "xz"],
];
const NO_GROUP = /Group 'buildsys-build' is not available/;
const FULL_DISK = /No space left on device|Disk quota exceeded|more space needed on the|needs \S+ (?:more space )?on the/;
const LOG_TAIL = 4 * prose/* MIB */.D6;
/** A dependency may have more RPMs than a process may have open files. */
const reading = (0,p_limit/* default */.A)(16);
async function tailOf(path) {
    const file = await (0,promises_.open)(path).catch(() => undefined);
    if (!file)
        return "";
    try {
        const { size } = await file.stat();
        const length = Math.min(size, LOG_TAIL);
        return (await file.read(Buffer.alloc(length), 0, length, size - length)).buffer.toString();
    }
    finally {
        await file.close();
    }
}
/** rpm names the files and requirements that it complains of on the lines after its complaint. */
function listedInLog(log) {
    const list = /Installed \(but unpackaged\) file\(s\) found:\n((?: +\/.*\n){1,4})/.exec(log)?.[1];
    const rejected = log.match(/^.*hunks? FAILED.*$/m) ?? [];
    return [...(list?.trim().split(/\n */) ?? []), ...rejected];
}
async function failureOf(error, job) {
    const failed = { outcome: "failed", shellCommand: job.shellCommand };
    const full = (path, log, lines = []) => {
        const cause = [`The disk is full. Free some space for ${path}, and run the command again.`, ...lines];
        return { ...failed, reason: "disk full", cause, log };
    };
    if ((0,failure/* codeOf */.$N)(error) === "ENOSPC" || (0,failure/* codeOf */.$N)(error) === "EDQUOT")
        return full(job.workDirectory, job.rootLog);
    if (!(error instanceof work_directory/* StepFailure */.pH))
        throw error;
    const log = error.reason === "build" ? job.buildLog : job.rootLog;
    if (error.lines.length > 0)
        return { ...failed, reason: error.reason, cause: error.lines, log };
    const text = await tailOf(log);
    const complaint = text.split("\n").findLast((line) => FULL_DISK.test(line));
    if (complaint)
        return full(job.workDirectory, log, (0,log_cause/* causeInLog */.J)(complaint));
    // A full disk may have had no room for the complaint.
    for (const path of [job.workDirectory, job.logDirectory]) {
        const { bavail, bsize } = await (0,promises_.statfs)(path);
        if (bavail * bsize < prose/* MIB */.D6)
            return full(path, log);
    }
    return { ...failed, reason: error.reason, cause: [...(0,log_cause/* causeInLog */.J)(text), ...listedInLog(text)], log };
}
/** The RPMs that a build left. It may have left links too, which could name any file of the host. */
async function rpmsIn(directory) {
    const entries = await (0,promises_.readdir)(directory, { withFileTypes: true });
    const names = entries.filter((entry) => entry.isFile() && entry.name.endsWith(".rpm")).map(({ name }) => name);
    return Promise.all((0,order/* sorted */.IP)(names).map((name) => (0,rpm_file/* readRpmFile */.a)((0,external_node_path_.join)(directory, name))));
}
/** Does what building a package takes with either kind of isolation. */
class RootBuilder {
    isolation;
    cacheDirectory;
    env;
    name;
    #inTurn = (0,p_limit/* default */.A)(1);
    #metadata = new Map();
    #blocked = new Map();
    #header = (0,memoize/* memoize */.B)(async (path) => {
        const { files: _, ...header } = await reading(rpm_file/* readRpmFile */.a, path);
        return header;
    });
    constructor(isolation, cacheDirectory, env) {
        this.isolation = isolation;
        this.cacheDirectory = cacheDirectory;
        this.env = env;
        this.name = isolation.name;
    }
    async platformVersions(platform, names, signal) {
        if (names.length === 0)
            return [];
        return preferredVersions(await this.#metadataOf(platform, signal), names, signal);
    }
    async build(request) {
        const { workDirectory, logDirectory } = request;
        const logs = { rootLog: (0,external_node_path_.join)(logDirectory, "root.log"), buildLog: (0,external_node_path_.join)(logDirectory, "build.log") };
        const job = { ...request, ...logs, shellCommand: null };
        try {
            await (0,work_directory/* cleanUp */.nY)(workDirectory);
            await (0,promises_.rm)(logDirectory, { recursive: true, force: true });
            await (0,promises_.mkdir)(logDirectory, { recursive: true });
            await (0,promises_.mkdir)((0,external_node_path_.join)(workDirectory, ".."), { recursive: true });
            // A root has set-user-id programs, which are not for the machine's other users.
            await (0,promises_.mkdir)(workDirectory, { mode: 0o700 });
            await Promise.all(Object.values(logs).map((log) => (0,promises_.writeFile)(log, "")));
            return await this.#build(job);
        }
        catch (error) {
            if (!request.signal.aborted)
                return failureOf(error, job);
            await (0,work_directory/* cleanUp */.nY)(workDirectory);
            throw request.signal.reason;
        }
    }
    async #build(job) {
        job.onProgress("reading the repositories");
        const metadata = await this.#metadataOf(job.platform, job.signal);
        const visible = await this.#visibleTo(job, metadata);
        const basePackages = job.basePackages.length > 0 ? (0,order/* sortedSet */.Cc)(job.basePackages) : [USUAL_BASE];
        const installerFor = (name, seen, packages = basePackages) => writeInstaller((0,external_node_path_.join)(job.workDirectory, name), {
            metadata,
            visible: seen,
            basePackages: packages,
            env: this.env,
            sharedDirectory: job.sharedDirectory,
            signal: job.signal,
        });
        const baseFor = async (seen) => {
            const files = [seen.own, seen.dependencyFiles].map((rpms) => (0,order/* sorted */.IP)(rpms.map((rpm) => `${(0,rpm_nevra/* nevraOf */.GH)(rpm)} ${rpm.sigmd5}`)));
            const inputs = [(0,external_node_path_.basename)(metadata.directory), basePackages, files, seen.dependencyNevras, seen.excluded];
            const key = (0,cache/* cacheKey */.k$)([BASE_FORMAT, this.name, this.isolation.settings, inputs]);
            const directory = (0,external_node_path_.join)(this.cacheDirectory, "roots", key);
            const fill = (packages) => async (draft) => {
                job.onProgress("installing the base packages");
                const installer = await installerFor(`base-${(0,cache/* cacheKey */.k$)([key, packages])}`, seen, packages);
                await this.isolation.makeBase(draft, installer, job);
                await (0,promises_.writeFile)((0,external_node_path_.join)(draft, "installed"), (await installer.readInstalled()) ?? "");
            };
            await (0,cache/* cachedDirectory */.IM)(directory, fill(basePackages), job.workDirectory).catch(async (error) => {
                if (!(error instanceof work_directory/* StepFailure */.pH) || !NO_GROUP.test(await tailOf(job.rootLog)))
                    throw error;
                await (0,promises_.writeFile)(job.rootLog, "No repository has the group buildsys-build, so its usual packages stand in.\n");
                const packages = basePackages.flatMap((name) => (name === USUAL_BASE ? USUAL_PACKAGES : name));
                await (0,cache/* cachedDirectory */.IM)(directory, fill(packages), job.workDirectory);
            });
            return { directory, installed: parseInstalled(await (0,promises_.readFile)((0,external_node_path_.join)(directory, "installed"), "utf8")) };
        };
        // Most modules replace nothing in the base root, so that all their packages share one.
        const shared = await baseFor({ ...visible, own: [] }).catch(async (error) => {
            if (!(error instanceof work_directory/* StepFailure */.pH) || visible.own.length === 0)
                throw error;
            await (0,promises_.writeFile)(job.rootLog, "");
        });
        const base = shared && !couldChangeBase(visible.own, shared.installed, basePackages) ? shared : await baseFor(visible);
        const installer = await installerFor("installer", visible);
        const made = await rpmsIn(await this.isolation.build(base, installer, job));
        job.shellCommand = null;
        const account = await installer.readInstalled();
        const installed = account === undefined ? base.installed : parseInstalled(account);
        const wrong = wronglyInstalled(installed, visible);
        if (wrong.length > 0)
            throw new work_directory/* StepFailure */.pH("buildroot", wrong);
        const [srpm, ...moreSources] = made.filter(({ arch }) => arch === "src");
        const rpms = made.filter(({ arch }) => arch !== "src");
        if (!srpm || moreSources.length > 0 || rpms.length === 0) {
            throw new work_directory/* StepFailure */.pH("build", [
                "The build did not make one source RPM and at least one binary RPM. Check the spec's %files.",
            ]);
        }
        return { outcome: "built", srpm, rpms, installed };
    }
    #metadataOf(platform, signal) {
        return this.#once(this.#metadata, platform, () => readPlatformMetadata(platform, this.cacheDirectory, this.env, signal));
    }
    /** A failure is not kept, since it may be only the abort of one build. */
    #once(known, subject, find) {
        const key = (0,cache/* cacheKey */.k$)(subject);
        return this.#inTurn(async () => {
            const value = known.get(key) ?? (await find());
            known.set(key, value);
            return value;
        });
    }
    async #visibleTo(job, metadata) {
        const blocked = new Set(job.blockedSources);
        const blockedNevras = await this.#once(this.#blocked, [metadata.directory, (0,order/* sorted */.IP)(blocked)], async () => {
            const all = blocked.size === 0 ? [] : await queryPlatform(metadata, "--disable-modular-filtering", job.signal);
            return all.filter(({ sourceName }) => blocked.has(sourceName)).map(rpm_nevra/* nevraOf */.GH);
        });
        const excluded = new Set([...job.excludedNevras, ...blockedNevras]);
        const isAllowed = (rpm) => !excluded.has((0,rpm_nevra/* nevraOf */.GH)(rpm)) && !blocked.has((0,rpm_nevra/* nameInNevra */.LM)(rpm.sourceRpm ?? ""));
        const binaries = async (paths) => (await Promise.all(paths.map((path) => this.#header(path)))).filter(({ arch }) => arch !== "src");
        return {
            own: await binaries(job.ownRpms),
            dependencyFiles: (await binaries(job.dependencyRpms)).filter(isAllowed),
            dependencyNevras: (0,order/* sortedSet */.Cc)(job.dependencyNevras.filter((nevra) => !excluded.has(nevra) && !/\.(?:no)?src$/.test(nevra))),
            excluded: (0,order/* sorted */.IP)(excluded),
        };
    }
}


/***/ }),

/***/ 58100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ showsFailedCommand),
/* harmony export */   J: () => (/* binding */ causeInLog)
/* harmony export */ });
const MOST_LINES = 4;
const LONGEST_LINE = 300;
/** Most telling first. rpmbuild's own "Bad exit status" only says that a step failed, so it is no sign. */
const SIGNS = [
    /No matching package to install|nothing provides|No match for argument|filtered out by|Problem(?: \d+)?: |conflicts with|is needed by/,
    /hunks? (?:FAILED|ignored)|can't find file to patch/,
    /^(?!.*Bad exit status)(?:.*: )?(?:fatal(?: error)?|error|Error|ERROR): |undefined reference|command not found|^FAIL(?:ED)?\b|File not found/,
];
/** rpmbuild's summary repeats its errors, and make says where it has been. */
const NOISE = /^(?:$|RPM build errors:$|Bad exit status|make\S*: Leaving directory)/;
const COMMAND_START = /^(?:Executing command: |ENTER \[)/;
/** 11 is how rpmbuild reports dynamic BuildRequires. */
const COMMAND_FAILURE = /^Child return code was: (?!(?:0|11)$)/;
/** These fail in a sound build too: mock asks for tools, and removes a user, that the root may not have. */
const PROBE = /\['(?:rpm', '-q|\S*(?:user|group)del)'/;
function linesOf(log) {
    return log.split(/\r?\n/).map((line) => line
        .slice(0, 2 * LONGEST_LINE)
        // Mock puts its own place in front of each line of root.log.
        .replace(/^(?:DEBUG|INFO|WARNING) \S+:\d+: {0,2}/, "")
        .trimEnd());
}
/** Mock runs many commands into one log, and cleans up after the one that failed. */
function outputOfFailure(lines) {
    let start = -1;
    let span;
    for (const [i, line] of lines.entries()) {
        if (COMMAND_START.test(line))
            start = i;
        if (COMMAND_FAILURE.test(line) && !PROBE.test(lines[start] ?? ""))
            span = [start + 1, i];
    }
    return span && lines.slice(...span);
}
function showsFailedCommand(log) {
    return outputOfFailure(linesOf(log)) !== undefined;
}
/** The lines with a sign, and the indented list that one of them announces, such as the unpackaged files. */
function linesWith(sign, lines) {
    let isInList = false;
    return lines.filter((line) => {
        if (isInList && /^\s/.test(line))
            return !line.endsWith(":");
        // The shell echoes each command behind a plus sign.
        const hasSign = sign.test(line.trim()) && !/^\++ /.test(line);
        isInList = hasSign && line.endsWith(":");
        return hasSign;
    });
}
/** The few lines of a build's log that say why it failed. Without a known sign, those are the last ones. */
function causeInLog(log) {
    const all = linesOf(log);
    const lines = (outputOfFailure(all) ?? all).filter((line) => !NOISE.test(line.trim()));
    const telling = SIGNS.map((sign) => linesWith(sign, lines)).find((found) => found.length > 0);
    const chosen = [...new Set((telling ?? lines.slice(-MOST_LINES)).map((line) => line.trim()))].slice(0, MOST_LINES);
    return chosen.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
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
