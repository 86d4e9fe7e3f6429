export const id = 7546;
export const ids = [7546,7682];
export const modules = {

/***/ 67546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openLocalBuilder: () => (/* binding */ openLocalBuilder)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/formats/rpm/arches.ts
var rpm_arches = __webpack_require__(95280);
// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(48631);
// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(27990);
// EXTERNAL MODULE: ./src/plan/repositories.ts
var plan_repositories = __webpack_require__(66955);
// EXTERNAL MODULE: ./src/plan/reuse/earlier-build.ts
var earlier_build = __webpack_require__(17257);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/files/disk.ts
var disk = __webpack_require__(32872);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host_host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var problems_failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(68273);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/builders/artifacts/macros-package.ts + 3 modules
var macros_package = __webpack_require__(5144);
// EXTERNAL MODULE: ./src/builders/macros.ts
var builders_macros = __webpack_require__(67363);
// EXTERNAL MODULE: ./src/builders/local/dependencies.ts
var local_dependencies = __webpack_require__(6503);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/formats/modulemd/write.ts
var write = __webpack_require__(41679);
// EXTERNAL MODULE: ./src/formats/rpm/nevra.ts
var nevra = __webpack_require__(83106);
// EXTERNAL MODULE: ./src/plan/buildroot-setup.ts
var buildroot_setup = __webpack_require__(16739);
// EXTERNAL MODULE: ./src/plan/steps.ts
var steps = __webpack_require__(62960);
// EXTERNAL MODULE: ./src/system/problems/disk-errors.ts
var disk_errors = __webpack_require__(52993);
// EXTERNAL MODULE: ./src/builders/check.ts
var check = __webpack_require__(94280);
// EXTERNAL MODULE: ./src/builders/local/package/root-builder.ts + 3 modules
var root_builder = __webpack_require__(3885);
// EXTERNAL MODULE: ./src/builders/local/package/work-directory.ts
var work_directory = __webpack_require__(13636);
// EXTERNAL MODULE: ./src/builders/local/package-account.ts
var package_account = __webpack_require__(2130);
// EXTERNAL MODULE: ./src/builders/local/result/layout.ts
var layout = __webpack_require__(27628);
// EXTERNAL MODULE: ./src/builders/local/result/package-builds.ts
var package_builds = __webpack_require__(82536);
// EXTERNAL MODULE: ./src/builders/local/result/pins.ts
var pins = __webpack_require__(2006);
// EXTERNAL MODULE: ./src/builders/local/result/result.ts
var result_result = __webpack_require__(3919);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/builders/local/schedule.ts

/** For each step, the seconds from its start to the module's end, were there no limit on jobs. */
function timesToEnd(steps, secondsOf) {
    const longestAfter = new Map();
    const times = new Map();
    for (const step of steps.toReversed()) {
        const time = secondsOf(step) + Math.max(0, ...step.components.map(({ name }) => longestAfter.get(name) ?? 0));
        times.set(step, time);
        for (const { name } of step.sees)
            longestAfter.set(name, Math.max(longestAfter.get(name) ?? 0, time));
    }
    return times;
}
/** Runs so many jobs at once, those of the highest priority first. */
class Slots {
    free;
    #waiting = [];
    constructor(free) {
        this.free = free;
    }
    async run(priority, job) {
        await new Promise((start) => {
            this.#waiting.push({ priority, start });
            void this.#fill(0);
        });
        try {
            await job();
        }
        finally {
            void this.#fill(1);
        }
    }
    /** It waits a moment, so that the jobs that have just become possible get to compete. */
    async #fill(freed) {
        await (0,external_node_timers_promises_.setImmediate)();
        this.#waiting.sort((a, b) => b.priority - a.priority);
        const starting = this.#waiting.splice(0, this.free + freed);
        this.free += freed - starting.length;
        for (const { start } of starting)
            start();
    }
}

// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/system/git/clone.ts
var clone = __webpack_require__(94095);
// EXTERNAL MODULE: ./src/system/git/run-git.ts
var run_git = __webpack_require__(31038);
;// CONCATENATED MODULE: ./src/builders/local/sources/git-source.ts




/** What the user's own git settings could change in the files, or run. */
const AS_COMMITTED = [
    "core.autocrlf=false",
    "core.symlinks=true",
    "core.hooksPath=/dev/null",
    "core.attributesFile=/dev/null",
];
/** Puts the files of a commit into a new directory, without `.git`. */
async function checkOutCommit(repository, commit, target, host) {
    const gitDirectory = (0,external_node_path_.join)(target, ".git");
    await (0,promises_.mkdir)(gitDirectory, { recursive: true });
    try {
        await (await clone/* Clone */.i.create(gitDirectory, repository, clone/* Keep */.Y.trees, host)).fetch(commit);
        const settings = AS_COMMITTED.flatMap((setting) => ["-c", setting]);
        // git fetches the files' contents now, in one request.
        const args = [...settings, "--git-dir=.git", "--work-tree=.", "read-tree", "--reset", "-u", commit];
        const result = await (0,run_git/* networkGit */.pl)(target, args, host);
        if (result.status !== 0)
            throw (0,run_git/* failureOf */.g5)(repository, result, host);
    }
    finally {
        await (0,promises_.rm)(gitDirectory, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/net/address.ts
var address = __webpack_require__(5545);
// EXTERNAL MODULE: ./src/system/net/http-download.ts
var http_download = __webpack_require__(97682);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/builders/local/sources/dist-git.ts
var dist_git = __webpack_require__(23892);
// EXTERNAL MODULE: ./src/builders/local/sources/source-directory.ts
var source_directory = __webpack_require__(13522);
;// CONCATENATED MODULE: ./src/builders/local/sources/lookaside.ts










const MOST_BYTES = 2 ** 36;
/** By the length of a digest in hex. */
const ALGORITHMS = { 32: "md5", 40: "sha1", 64: "sha256", 128: "sha512" };
const TAGGED_LINE = /^(?<tag>\w+) \((?<file>.+)\) = (?<hash>[0-9a-f]+)$/i;
const PLAIN_LINE = /^(?<hash>[0-9a-f]+)\s+\*?(?:SOURCES\/)?(?<file>.+)$/i;
/** Reads `sources` or `.NAME.metadata`. */
function parseLookasideList(text, listName) {
    return text.split("\n").flatMap((whole, index) => {
        const line = whole.trim();
        if (line === "" || line.startsWith("#"))
            return [];
        const { tag, file = "", hash = "" } = (TAGGED_LINE.exec(line) ?? PLAIN_LINE.exec(line))?.groups ?? {};
        const hashtype = ALGORITHMS[hash.length];
        const refuse = (cause) => new problems_failure/* InputError */.dz(`Line ${index + 1} of ${listName} ${cause}.`);
        if (hashtype === undefined || (tag !== undefined && tag.toLowerCase() !== hashtype)) {
            throw refuse('names no file with its digest. Write it as "SHA512 (FILE) = DIGEST" or "DIGEST FILE"');
        }
        if (/[/\0]|^\.\.?$|^\.git$/.test(file))
            throw refuse(`has the path ${JSON.stringify(file)}. Give only a file's name`);
        return [{ filename: file, hashtype, hash: hash.toLowerCase() }];
    });
}
function urlOf(file, { name, branch, template }) {
    if (template === null) {
        throw new problems_failure/* InputError */.dz(`${name} needs ${file.filename} from a lookaside cache. Give its URL in the setting rpms-default-cache.`);
    }
    const values = { ...file, name, branch };
    const filled = template.replace(/\{(\w*)\}/g, (field, key) => {
        const value = Object.hasOwn(values, key) ? values[key] : undefined;
        if (value)
            return encodeURIComponent(value).replaceAll("%2F", "/");
        throw new problems_failure/* InputError */.dz(value === null
            ? `rpms-default-cache has {branch}, and ${name} is built from no branch. Write the branch into the setting.`
            : `rpms-default-cache has ${field}. It may have {name}, {filename}, {hashtype}, {hash} and {branch}.`);
    });
    return (0,address/* parseUrl */.Dl)(filled);
}
async function matches(path, { hashtype, hash }) {
    const isFile = (await (0,promises_.lstat)(path).catch(() => undefined))?.isFile();
    return isFile === true && (await (0,source_directory/* fileDigest */.hd)(path, hashtype)) === hash;
}
/** The file's path in the cache. It is checked each time, so a damaged one is downloaded again. */
async function cached(file, request, host) {
    const path = (0,external_node_path_.join)(request.cacheDirectory, "lookaside", `${file.hashtype}-${file.hash}`);
    if (await matches(path, file))
        return path;
    if (request.offline)
        throw new problems_failure/* InputError */.dz(`${file.filename} is not downloaded yet, and this run is offline.`);
    const url = urlOf(file, request);
    const draft = `${path}.${(0,external_node_crypto_.randomUUID)()}.part`;
    await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
    try {
        await (0,http_download.downloadToFile)(url, draft, { maxBytes: MOST_BYTES }, host);
        if (!(await matches(draft, file))) {
            throw new problems_failure/* InputError */.dz(`${(0,address/* shownUrl */.zA)(url)} does not have the ${file.hashtype} digest that ${request.name} lists for ${file.filename}. ` +
                "Correct the list, or upload the file again.");
        }
        await (0,promises_.rename)(draft, path);
    }
    finally {
        await (0,promises_.rm)(draft, { force: true });
    }
    return path;
}
/** Adds the files that a package's `sources` or `.NAME.metadata` lists, unless they are there with the right digest. */
async function addLookasideFiles(request, host) {
    const { directory, name } = request;
    const { sources } = await (0,dist_git/* findLayout */.w5)(directory, request.package);
    for (const list of (0,order/* sorted */.IP)(await (0,promises_.readdir)(directory)).filter((file) => /^(?:sources|\..+\.metadata)$/.test(file))) {
        if (await (0,dist_git/* isDirectory */.wd)((0,external_node_path_.join)(directory, list)))
            continue;
        const text = String(await (0,dist_git/* readInside */.xO)(directory, (0,external_node_path_.join)(directory, list)));
        for (const file of parseLookasideList(text, `${name}'s ${list}`)) {
            if (sources !== directory && !(await (0,dist_git/* isDirectory */.wd)(sources))) {
                await (0,promises_.rm)(sources, { force: true });
                await (0,promises_.mkdir)(sources);
            }
            const target = (0,external_node_path_.join)(sources, file.filename);
            if (await matches(target, file))
                continue;
            if (await (0,promises_.lstat)(target).catch(() => undefined)) {
                throw new problems_failure/* InputError */.dz(`${name}'s ${(0,external_node_path_.basename)(target)} does not have the digest that ${list} lists. Correct the list, or remove the file.`);
            }
            await (0,promises_.copyFile)(await cached(file, request, host), target, external_node_fs_.constants.COPYFILE_FICLONE);
        }
    }
}

;// CONCATENATED MODULE: ./src/builders/local/sources/component-source.ts







/** Puts a copy of a component's source into a new directory, and sees that it is the one that was planned. */
async function fetchSource({ package: packageName, repository, ref, commit, srpm, directory, sourceDigest }, target, lookaside, host) {
    const expect = (digest) => {
        if (digest !== sourceDigest)
            throw new problems_failure/* InputError */.dz(`${srpm ?? directory} has changed since this run began. Run the command again.`);
    };
    await (0,promises_.mkdir)(target, { recursive: true });
    if (srpm !== undefined) {
        const copy = (0,external_node_path_.join)(target, "source.src.rpm");
        await (0,promises_.copyFile)(host.resolvePath(srpm), copy);
        expect(await (0,source_directory/* fileDigest */.hd)(copy, "sha256"));
        return { srpm: copy };
    }
    if (directory !== undefined)
        expect(await (0,source_directory/* copySourceDirectory */.Ok)(host.resolvePath(directory), target));
    else if (repository !== null && commit !== null && !(lookaside.offline && (0,repository_url/* needsNetwork */.WC)(repository)))
        await checkOutCommit(repository, commit, target, host);
    else
        throw new problems_failure/* InputError */.dz(`Its source at ${ref} cannot be fetched, because this run is offline.`);
    const repositoryName = repository === null ? packageName : external_node_path_.posix.basename(repository, ".git");
    const branch = (0,repository_url/* isCommit */.WM)(ref) ? null : ref;
    await addLookasideFiles({ ...lookaside, directory: target, package: packageName, name: repositoryName, branch }, host);
    return { directory: target, name: packageName };
}

;// CONCATENATED MODULE: ./src/builders/local/local-context.ts






















/** Builds one context on this machine. */
class LocalContext {
    job;
    workshop;
    host;
    planned;
    title;
    macros;
    dependencies;
    steps;
    #timesToEnd;
    constructor(job, workshop, host) {
        this.job = job;
        this.workshop = workshop;
        this.host = host;
        const { record, components, module, variant } = job.planned;
        ({ planned: this.planned, macros: this.macros } = job);
        this.title = `${record.nsvc} in ${workshop.result.name}`;
        this.dependencies = (0,check/* offerOf */.yS)(job.found, variant.platform.name);
        this.steps = (0,steps/* componentStepsOf */.A)(components, module);
        const toBuild = new Set(record.components.flatMap(({ name, nvr }) => (nvr === null && !job.made.has(name) ? name : [])));
        workshop.progress.expect(toBuild.size);
        this.#timesToEnd = timesToEnd(this.steps, (step) => step.components.reduce((sum, { name }) => sum + (toBuild.has(name) ? workshop.usualSeconds(name) : 0), 0));
    }
    /** The longest way to the end starts first. */
    inTurn(step, run) {
        return this.workshop.slots.run(this.#timesToEnd.get(step) ?? 0, run);
    }
    async prepare() {
        const { record, dependencies } = this.planned;
        if (!record.scratch)
            await this.#onDisk(() => (0,pins/* writePin */.hV)(this.workshop.result.path, record.nsvc, dependencies));
    }
    build(components, visible) {
        return Promise.all(components.map((component) => this.#outcomeOf(component, visible)));
    }
    describe(nvrs) {
        return this.#onDisk(() => this.workshop.result.builds.describe(nvrs));
    }
    reject(nvr) {
        return this.#onDisk(() => this.workshop.result.builds.remove(nvr));
    }
    async finish(built, finished, content) {
        const { result, finishing, sourceText } = this.workshop;
        const { label, scratchId } = this.job;
        const [final] = content.main.perArch.values();
        if (!final)
            throw new Error("A local build has one architecture");
        const nvrs = new Map(finished.flatMap(({ account }) => account.rpms.map((rpm) => [(0,nevra/* nevraOf */.GH)(rpm), account.nvr])));
        const state = built.scratch ? "done" : "ready";
        const record = {
            ...built,
            state,
            completed: new Date().toISOString(),
            modulemd: (0,write/* writeModule */.e)(content.main.module),
        };
        const rpms = final.rpms.map((rpm) => ({ nvr: nvrs.get((0,nevra/* nevraOf */.GH)(rpm)) ?? "", file: (0,package_builds/* fileNameOf */.bV)(rpm) }));
        const module = { record, rpms, source: sourceText, document: (0,write/* writeModule */.e)(final.module) };
        const add = async () => {
            if (scratchId !== undefined)
                return (0,external_node_path_.join)(result.name, await result.modules.addScratch(module, scratchId));
            await result.modules.add(module);
            await (0,pins/* removePin */.yI)(result.path, record.nsvc);
            return result.name;
        };
        this.host.log.info(`${label}${record.nsvc} is in the repository ${await finishing(() => this.#onDisk(add))}`);
        return record;
    }
    #onDisk(work) {
        return (0,disk/* explainingDisk */.jF)(this.workshop.result.path, work);
    }
    async #outcomeOf(component, visible) {
        const { result, progress } = this.workshop;
        const { name, at } = component;
        const log = (0,external_node_path_.join)(result.name, (0,layout/* logsOf */.Hw)(this.planned.record, name), "build.log");
        const earlier = this.job.made.get(name);
        if (earlier)
            return { nvr: earlier.account.nvr, trace: { log, seconds: earlier.seconds } };
        this.host.signal.throwIfAborted();
        const shown = this.job.label + name;
        const failure = (cause, trace = {}) => {
            progress.end(shown, "failed");
            const message = `${name} in ${this.planned.record.nsvc} failed to build. ${cause}`;
            return { problem: { severity: "error", message, ...at }, trace };
        };
        progress.start(shown);
        try {
            const built = await this.#onDisk(() => this.#buildPackage(component, visible, shown));
            if ("outcome" in built) {
                const failedLog = (0,external_node_path_.join)(log, "..", (0,external_node_path_.basename)(built.log));
                return failure(explained(built, failedLog), { log: failedLog });
            }
            progress.end(shown, `built ${built.account.nvr}`);
            return { nvr: built.account.nvr, trace: { log, seconds: built.seconds } };
        }
        catch (error) {
            if (error instanceof problems_failure/* InputError */.dz && !this.host.signal.aborted)
                return failure(error.message);
            progress.end(shown);
            throw error;
        }
    }
    async #buildPackage(component, visible, shown) {
        const { result, packages, progress, lookaside } = this.workshop;
        const { record, variant } = this.planned;
        const copy = (0,external_node_path_.join)(result.path, layout/* Folder */.vd.work, (0,external_node_crypto_.randomUUID)());
        const workDirectory = (0,external_node_path_.join)(result.rootsOf(variant.name, variant.stream), (0,layout/* safeName */.jC)(`${variant.context}-${component.name}`));
        let isKept = false;
        try {
            progress.step(shown, "getting the sources");
            const built = await packages.build({
                ...this.#buildrootFor(visible),
                source: await fetchSource(component, copy, lookaside, this.host),
                macros: (0,macros_package/* macrosFileOf */.dR)(this.macros),
                workDirectory,
                sharedDirectory: (0,external_node_path_.join)(result.path, layout/* Folder */.vd.shared),
                logDirectory: (0,external_node_path_.join)(result.path, (0,layout/* logsOf */.Hw)(record, component.name)),
                signal: this.host.signal,
                onProgress: (step) => progress.step(shown, step),
            });
            if (built.outcome === "built")
                return await this.#keep(built, component, progress.secondsOf(shown));
            // The root's room is what the other packages and the record need.
            if (built.reason === "disk full")
                throw new disk_errors/* DiskError */.Q6(built.cause.join("\n"));
            if (built.shellCommand !== null)
                await (0,promises_.writeFile)((0,external_node_path_.join)(workDirectory, result_result/* KEPT_MARK */.P), "");
            isKept = built.shellCommand !== null;
            return built;
        }
        finally {
            await Promise.all([(0,work_directory/* removeTree */.dM)(copy), isKept || (0,work_directory/* cleanUp */.nY)(workDirectory)]);
        }
    }
    #buildrootFor(visible) {
        const { module, variant, dependencies } = this.planned;
        const { builds } = this.workshop.result;
        const flagged = visible.map(({ component }) => component);
        const { buildroot, srpmBuildroot } = variant.platform.details;
        return {
            platform: this.job.platform,
            basePackages: [
                ...(buildroot.length + srpmBuildroot.length === 0 ? [root_builder/* USUAL_BASE */.NH] : []),
                ...dependencies.flatMap(({ details }) => [...details.buildroot, ...details.srpmBuildroot]),
                ...buildroot_setup/* BUILDROOT_PROFILES */.oC.flatMap((profile) => (0,buildroot_setup/* profilePackages */.nS)(module, flagged, profile)),
            ],
            ownRpms: (0,check/* standingBuilds */.Gi)(visible.map(({ account }) => account)).flatMap((account) => (0,check/* binariesOf */.bp)(account).map((rpm) => builds.pathOf(account.nvr, rpm))),
            ...(0,local_dependencies/* visibleOf */.O)(this.job.found),
            blockedSources: (0,buildroot_setup/* blockedPackagesOf */.Fj)(module),
        };
    }
    async #keep({ srpm, rpms, installed }, { name, commit, sourceDigest }, seconds) {
        const { builds } = this.workshop.result;
        const [nvr, files] = [(0,package_account/* nvrOfSource */.TN)(srpm), [srpm, ...rpms]];
        const madeBy = { nsvc: this.planned.record.nsvc, distTag: this.macros.distTag, component: name };
        const other = await builds.noted(nvr);
        // A reference may be this very module build, made elsewhere.
        const isOwn = other?.madeBy
            ? other.madeBy.nsvc === madeBy.nsvc && other.madeBy.component === name
            : nvr.includes(madeBy.distTag);
        if (other && !isOwn) {
            const maker = other.madeBy ? `${other.madeBy.component} in ${other.madeBy.nsvc}` : "another build";
            throw new problems_failure/* InputError */.dz(`It came out as ${nvr}, and so did ${maker}. Give it a release of its own, with %{?dist}.`);
        }
        const account = {
            ...(0,package_account/* accountOfFiles */.Q1)(nvr, srpm, files),
            ...{ commit: commit ?? undefined, sourceDigest, buildroots: [(0,package_account/* buildrootOf */.UC)(srpm, installed)] },
        };
        const build = { madeBy, account, seconds: Math.round(seconds) };
        await builds.add(build, new Map(files.map((file) => [(0,package_builds/* fileNameOf */.bV)(file), file.path])));
        return build;
    }
}
function explained({ reason, cause, shellCommand }, log) {
    return [
        reason === "buildroot" ? "Its buildroot could not be made:" : "The build stopped at:",
        ...cause.map((line) => `  ${line}`),
        `The log is ${log}`,
        ...(shellCommand === null ? [] : [`For a shell in its buildroot, run: ${shellCommand}`]),
    ].join("\n");
}

// EXTERNAL MODULE: ./src/builders/local/local-facts.ts + 1 modules
var local_facts = __webpack_require__(99683);
// EXTERNAL MODULE: ./src/builders/local/package/choose-builder.ts + 3 modules
var choose_builder = __webpack_require__(60266);
// EXTERNAL MODULE: ./src/builders/local/platform.ts
var platform = __webpack_require__(41661);
;// CONCATENATED MODULE: ./src/builders/local/progress.ts
const TICK_MS = 1000;
const TOTAL = "packages";
function shownDuration(seconds) {
    return seconds < 120 ? `${Math.floor(seconds)} s` : `${Math.floor(seconds / 60)} min`;
}
/** Shows which packages are being built, for how long, and how many are left. */
class Progress {
    log;
    #running = new Map();
    #waiting = 0;
    #ended = 0;
    #timer;
    constructor(log) {
        this.log = log;
    }
    expect(count) {
        this.#waiting += count;
    }
    start(name) {
        // A component that the plan expected to reuse may be built after all.
        this.#waiting = Math.max(0, this.#waiting - 1);
        this.#running.set(name, { step: "starting", since: performance.now() });
        this.#timer ??= setInterval(() => this.#draw(), TICK_MS);
    }
    step(name, step) {
        const running = this.#running.get(name);
        if (running)
            running.step = step;
    }
    secondsOf(name) {
        return (performance.now() - (this.#running.get(name)?.since ?? performance.now())) / 1000;
    }
    /** Leaves a line that says how it ended, if `outcome` is given. */
    end(name, outcome) {
        this.log.finish(name, outcome && `${name}: ${outcome} (${shownDuration(this.secondsOf(name))})`);
        this.#running.delete(name);
        this.#ended++;
    }
    close() {
        if (this.#timer)
            this.log.finish(TOTAL);
        clearInterval(this.#timer);
    }
    #draw() {
        if (this.#running.size === 0)
            this.log.finish(TOTAL);
        else
            this.log.progress(TOTAL, `Packages: ${this.#ended} done, ${this.#running.size} running, ${this.#waiting} left`);
        for (const [name, { step }] of this.#running)
            this.log.progress(name, `${name}: ${step} (${shownDuration(this.secondsOf(name))})`);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/history/store/dnf-repository.ts + 1 modules
var dnf_repository = __webpack_require__(67318);
// EXTERNAL MODULE: ./src/builders/local/package/machine.ts
var machine = __webpack_require__(66842);
;// CONCATENATED MODULE: ./src/builders/local/result/lock.ts










const BUSY = 75;
/** The lock belongs to our open file, so it outlasts the program that takes it, and ends however this process does. */
async function flock({ fd }, options, name, signal) {
    const child = (0,external_node_child_process_.spawn)("flock", [...options, `--conflict-exit-code=${BUSY}`, "3"], {
        stdio: ["ignore", "ignore", "ignore", fd],
        env: { PATH: machine/* SYSTEM_PATH */.sg },
        signal,
    });
    const [status] = await (0,external_node_events_.once)(child, "exit").catch((error) => {
        if ((0,problems_failure/* codeOf */.$N)(error) !== "ENOENT")
            throw error;
        throw new problems_failure/* InputError */.dz("A local build needs Linux, with the program flock from the package util-linux.");
    });
    if (status === 0 || status === BUSY)
        return status === 0;
    throw new problems_failure/* InputError */.dz(`Cannot lock ${name}. Choose a result directory on a local file system.`);
}
/** Waits until no other run has the result directory, and gives the function that lets it go. */
function lockResult(name, host) {
    const path = host.resolvePath(name);
    return (0,disk/* explainingDisk */.jF)(name, async () => {
        for (;;) {
            const isNew = (await (0,promises_.mkdir)(path, { recursive: true })) !== undefined;
            const directory = await (0,promises_.open)(path);
            try {
                if (!(await flock(directory, ["--nonblock"], name, host.signal))) {
                    host.log.info(`Waiting for another run that is using ${name}`);
                    await flock(directory, [], name, host.signal);
                }
            }
            catch (error) {
                await directory.close();
                throw error;
            }
            // The other run may have removed the directory that it left empty.
            if ((await (0,disk/* ifPresent */.xo)((0,promises_.stat)(path)))?.ino === (await directory.stat()).ino) {
                return async () => {
                    if (isNew)
                        await (0,promises_.rmdir)(path).catch(() => { });
                    await directory.close();
                };
            }
            await directory.close();
        }
    });
}
function refuseForeignRepository(name, host) {
    const path = host.resolvePath(name);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, dnf_repository/* REPODATA */.Zw)) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, layout/* Folder */.vd.modules)))
        throw new problems_failure/* InputError */.dz(`${name} holds a repository that a build did not make. Choose another result directory.`);
}
/** Makes a locked directory ready for its first write. */
async function createResult(path) {
    // It usually lies in a checkout.
    if ((await (0,promises_.readdir)(path)).length === 0)
        await (0,promises_.writeFile)((0,external_node_path_.join)(path, ".gitignore"), "*\n");
    for (const folder of [layout/* Folder */.vd.builds, layout/* Folder */.vd.modules, layout/* Folder */.vd.pins, layout/* Folder */.vd.work])
        await (0,promises_.mkdir)((0,external_node_path_.join)(path, folder), { recursive: true });
}

;// CONCATENATED MODULE: ./src/builders/local/local-builder.ts




























const NEW_VERSION = "give a higher module-version, or none";
/** A commit can be kept for a build that goes on. Files on disk cannot. */
function checkSources(before, { nsvc, components }, problems) {
    const digests = new Map(components.map(({ name, sourceDigest }) => [name, sourceDigest]));
    const changed = before.filter(({ name, sourceDigest }) => digests.has(name) && digests.get(name) !== sourceDigest);
    if (changed.length === 0)
        return;
    const names = (0,prose/* listed */.KE)(changed.map(({ name }) => name));
    problems.error(`${nsvc} has ${names} from other sources already. One version cannot stand for both: ${NEW_VERSION}.`);
}
class LocalBuilder {
    request;
    local;
    unlock;
    host;
    problems;
    facts;
    afterTimeout = "The packages that were being built are stopped, and the finished ones are kept.";
    #result;
    #progress;
    constructor(request, local, unlock, host, problems) {
        this.request = request;
        this.local = local;
        this.unlock = unlock;
        this.host = host;
        this.problems = problems;
        this.#result = new result_result/* Result */.Q(local.result, host, problems);
        this.#progress = new Progress(host.log);
        this.facts = (0,local_facts.localFacts)({ local, offline: request.offline }, this.#result, host, async (decided, reference) => {
            const { borrowBuilds } = await Promise.all(/* import() */[__webpack_require__.e(7150), __webpack_require__.e(5304)]).then(__webpack_require__.bind(__webpack_require__, 45304));
            await this.#create();
            return borrowBuilds(decided, reference, { location: request.reference ?? "", result: this.#result }, host, problems);
        });
    }
    /** The repository is a part of the index, so it has to be right before anything is planned. */
    async mendRepository() {
        const { path, modules } = this.#result;
        if (!(await (0,disk/* explainingDisk */.jF)(path, () => modules.isCurrent())))
            await this.#renew();
    }
    async saveRecord(record) {
        await this.#create();
        await (0,directory/* saveRecord */.hi)(this.#result.name, record, this.host);
    }
    async findExisting({ record: planned, variant }) {
        const result = this.#result;
        await this.#clear(variant.name, variant.stream);
        const module = planned.scratch ? undefined : await result.modules.find(planned.nsvc);
        if (!module)
            return undefined;
        const { record } = module;
        checkSources(record.components, planned, this.problems);
        for (const account of (await result.builds.describe(record.components.flatMap(({ nvr }) => nvr ?? []))).values()) {
            if ("flaw" in account)
                throw new problems_failure/* InputError */.dz(`${record.nsvc} has been built, but ${account.flaw}. To build that again, ${NEW_VERSION}.`);
        }
        if (!(await result.modules.isInPlace(module)))
            await this.#renew();
        return { record, place: `in ${result.name}`, isForeign: false, isFinished: true };
    }
    async open(orders, plan) {
        const { local, host } = this;
        if (!plan.subject)
            throw new Error("A plan with builds has a subject");
        const { identity, source } = plan.subject;
        const cacheDirectory = (0,local_facts.cacheFor)(this.#result, host);
        const packages = await (0,choose_builder.choosePackageBuilder)({ ...local, cacheDirectory }, host);
        const jobs = await (0,concurrency/* allEnded */.Cw)(orders.map((order) => this.#survey(order, identity.version, packages.name, plan)));
        const earlier = (0,earlier_build/* newestFirst */.ll)(await this.#result.records(identity.name, identity.stream)).reverse();
        const times = new Map(earlier.flatMap(({ components }) => components.flatMap(({ name, seconds }) => (seconds === undefined ? [] : [[name, seconds]]))));
        const average = [...times.values()].reduce((sum, seconds) => sum + seconds, 0) / times.size;
        const workshop = {
            result: this.#result,
            packages,
            slots: new Slots(local.jobs ?? (0,external_node_os_.availableParallelism)()),
            finishing: (0,p_limit/* default */.A)(1),
            progress: this.#progress,
            lookaside: {
                template: plan.settings["rpms-default-cache"] ?? null,
                cacheDirectory,
                offline: this.request.offline,
            },
            sourceText: source.text,
            usualSeconds: (name) => (times.get(name) ?? average) || 1,
        };
        return jobs.map((job) => new LocalContext(job, workshop, host));
    }
    async cancel() {
        return { message: `The run was cancelled. ${this.afterTimeout}`, goesOn: false };
    }
    async close() {
        this.#progress.close();
        // What stays is cleared away by the next run.
        await (0,promises_.rm)((0,external_node_path_.join)(this.#result.path, layout/* Folder */.vd.shared), { recursive: true, force: true }).catch(() => { });
        await this.unlock();
    }
    #create = (0,memoize/* memoize */.B)(() => (0,disk/* explainingDisk */.jF)(this.#result.path, () => createResult(this.#result.path)));
    /** Puts lost files back, from the records as they are. */
    #renew = (0,memoize/* memoize */.B)(async () => {
        await this.#create();
        await (0,disk/* explainingDisk */.jF)(this.#result.path, () => this.#result.modules.renew());
    });
    #clear = (0,memoize/* memoize */.B)((name, stream) => (0,disk/* explainingDisk */.jF)(this.#result.path, () => this.#result.clear(name, stream)));
    /** Looks up all that one context needs, and reports what is missing. */
    async #survey({ planned, label }, version, builder, { settings }) {
        const { local, host, problems } = this;
        const { variant, module, record } = planned;
        const { name, stream } = variant.platform;
        const repositories = await (0,plan_repositories.buildrootRepositories)(stream, { local, settings, host, offline: this.request.offline });
        if (repositories.length === 0) {
            problems.error(`${name}:${stream} has no dnf repository to build against. Give one with ${(0,host_host/* optionLabel */.e)(host, "repo")}, ` +
                `or as the platform's repositories in the settings. To build in Koji, give ${(0,host_host/* optionLabel */.e)(host, "koji-hub")}` +
                `${host.inWorkflow ? "" : " or --builder koji"}.`);
        }
        const { arches } = (0,plan_document/* buildOptionsOf */.qD)(module, variant);
        if (arches.length > 0 && !(0,rpm_arches/* coversArch */.zD)(arches, (0,external_node_os_.machine)()))
            problems.error(`buildopts.arches has only ${(0,prose/* listed */.KE)(arches)}, and this machine is ${(0,external_node_os_.machine)()}. Build it on another.`, variant.set.at);
        const found = await (0,local_dependencies/* findDependencies */.N)(planned.dependencies, name, this.#result);
        for (const dependency of found.filter(({ flaw }) => flaw !== undefined)) {
            problems.error(`${(0,nsvc/* formatNsvc */.yB)(dependency)} cannot be built against, because ${dependency.flaw}. Build that module first, or give its repository with ${(0,host_host/* optionLabel */.e)(host, "repo")}.`, variant.set.buildrequires.get(dependency.name)?.at ?? variant.set.at);
        }
        const digests = record.components.map(({ sourceDigest = "" }) => Buffer.from(sourceDigest));
        const scratchId = (0,builders_macros/* scratchIdOf */.J)(planned, "", digests);
        const macros = (0,builders_macros/* macrosFor */.L)(planned, version, settings["default-dist-tag-prefix"], scratchId);
        (0,macros_package/* checkMacros */.Wj)(macros);
        const unfinished = record.scratch ? undefined : await (0,local_facts.recordOf)(variant, this.#result);
        if (unfinished)
            checkSources((0,local_facts.settledIn)(unfinished), record, problems);
        const made = await this.#result.builds.madeBy(record.nsvc, macros.distTag);
        for (const [component, { account }] of made)
            if ("flaw" in (await this.#result.builds.intact(account.nvr)))
                made.delete(component);
        return {
            ...{ label, macros, scratchId, found, made },
            planned: { ...planned, record: { ...record, builder, arches: [(0,external_node_os_.machine)()] } },
            platform: (0,platform/* platformOf */.t)(stream, repositories, host),
        };
    }
}
/** The builder has the result directory to itself until it is closed. */
async function openLocalBuilder(request, local, host, problems) {
    refuseForeignRepository(local.result, host);
    const builder = new LocalBuilder(request, local, await lockResult(local.result, host), host, problems);
    try {
        await builder.mendRepository();
        return builder;
    }
    catch (error) {
        await builder.close();
        throw error;
    }
}


/***/ }),

/***/ 2130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q1: () => (/* binding */ accountOfFiles),
/* harmony export */   TN: () => (/* binding */ nvrOfSource),
/* harmony export */   UC: () => (/* binding */ buildrootOf)
/* harmony export */ });
/* harmony import */ var _formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83106);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);
/* harmony import */ var _account_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27891);



function nvrOfSource({ name, version, release }) {
    return `${name}-${version}-${release}`;
}
/** What one build's RPM files say of it. `source` is its source RPM, or without that any other of them. */
function accountOfFiles(nvr, source, files) {
    const sourceName = (0,_formats_rpm_nevra_js__WEBPACK_IMPORTED_MODULE_1__/* .nameInNevra */ .LM)(nvr);
    const { excludeArch, exclusiveArch, buildArches } = source;
    const rpms = files.map(({ name, epoch, version, release, arch, sigmd5, license, modularityLabel, provides, obsoletes }) => ({
        ...{ name, epoch, version, release, arch, sourceName, excludeArch, exclusiveArch, provides, obsoletes },
        sigmd5: sigmd5 ?? "",
        license: license || undefined,
        label: modularityLabel ?? undefined,
    }));
    const arches = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(files.map(({ arch }) => arch).filter((arch) => arch !== "src"));
    return { nvr, package: sourceName, arches, buildArches, rpms };
}
/** What a root's own rpm database held when the build ended. */
function buildrootOf(srpm, installed) {
    const real = (names) => (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(names.filter((name) => !name.startsWith("rpmlib(")));
    return {
        rpms: installed.map(({ name, epoch, version, release, arch, modularityLabel }) => ({
            ...{ name, epoch, version, release, arch },
            ...(modularityLabel !== null && { stream: (0,_account_js__WEBPACK_IMPORTED_MODULE_0__/* .streamOfLabel */ .y3)(modularityLabel) }),
        })),
        buildRequires: real(srpm.requires),
        requires: real(installed.flatMap(({ requires }) => requires)),
    };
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

/***/ 86077:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Ancestry)
/* harmony export */ });
/** A repository's history. It is read once, so that a thousand questions start no more programs than two do. */
class Ancestry {
    git;
    #pasts = new Map();
    #askedBefore = new Set();
    #parents;
    constructor(git) {
        this.git = git;
    }
    /**
     * Whether `commit` is `ancestor` or descends from it, as far as this repository can tell. Where its history ends too
     * early, the answer is the commits at which it ends: `ancestor` lies behind one of them, or is no ancestor.
     */
    async trace(ancestor, commit) {
        // Most runs have one question, about a near ancestor, which git answers without walking a long history.
        const isFirst = !this.#askedBefore.has(commit);
        this.#askedBefore.add(commit);
        if (isFirst && (await this.git(["merge-base", "--is-ancestor", ancestor, commit])).status === 0)
            return true;
        const wanted = ancestor.toLowerCase();
        const past = this.#pasts.get(commit) ?? (await this.#readPast(commit));
        this.#pasts.set(commit, past);
        if (past.commits.has(wanted))
            return true;
        if (past.cuts.length === 0)
            return false;
        // No commit that `ancestor` descends from can have it behind itself.
        this.#parents ??= await this.#readParents("--all");
        const behind = reachedFrom(wanted, this.#parents ?? new Map());
        const cuts = past.cuts.filter((cut) => !behind.has(cut));
        return cuts.length > 0 && cuts;
    }
    /** To call after a fetch, which moves the cuts. A history that had none stays as it is. */
    forget() {
        this.#parents = undefined;
        for (const [commit, { cuts }] of this.#pasts)
            if (cuts.length > 0)
                this.#pasts.delete(commit);
    }
    async #readPast(commit) {
        const parents = await this.#readParents(commit);
        if (!parents)
            return { commits: new Set(), cuts: [commit] };
        const cuts = [];
        for (const [end, own] of parents) {
            if (own.length > 0)
                continue;
            // A shallow repository shows a cut as a first commit; only the object itself still names its parents.
            const object = await this.git(["cat-file", "commit", end]);
            if (object.status !== 0 || /^tree \w+\nparent /.test(object.stdout.toString()))
                cuts.push(end);
        }
        return { commits: new Set(parents.keys()), cuts };
    }
    async #readParents(start) {
        const { status, stdout } = await this.git(["rev-list", "--parents", start, "--"]);
        if (status !== 0)
            return undefined;
        const lines = stdout.toString().match(/.+/g) ?? [];
        return new Map(lines.map((line) => line.split(" ")).map(([commit = "", ...parents]) => [commit, parents]));
    }
}
/** The commits that `start` descends from, without itself. */
function reachedFrom(start, parents) {
    const reached = new Set(parents.get(start));
    for (const commit of reached)
        for (const parent of parents.get(commit) ?? [])
            reached.add(parent);
    return reached;
}


/***/ }),

/***/ 94095:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Keep),
/* harmony export */   i: () => (/* binding */ Clone)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32872);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);
/* harmony import */ var _ancestry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86077);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48996);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31038);






const DEPTHS = [16, 256, 4096];
/** git's own number for "everything". */
const WHOLE = 2 ** 31 - 1;
/** What a clone keeps, as the filter that says so to a server. */
const Keep = { commits: "tree:0", trees: "blob:none" };
/** A bare repository that starts empty and fetches from one remote only what it is asked for. */
class Clone {
    directory;
    repository;
    keep;
    host;
    /** Two fetches into one repository would fight over its list of shallow commits. */
    #inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(1);
    #ancestry = new _ancestry_js__WEBPACK_IMPORTED_MODULE_4__/* .Ancestry */ .M((args) => this.#git(args));
    /** How far each commit's history has been fetched, and why it cannot be fetched further. */
    #depths = new Map();
    #failures = new Map();
    #isWhole = false;
    constructor(directory, repository, keep, host) {
        this.directory = directory;
        this.repository = repository;
        this.keep = keep;
        this.host = host;
    }
    static async create(directory, repository, keep, host) {
        const clone = new Clone(directory, repository, keep, host);
        await clone.local(["init", "--quiet", "--bare", "--template="]);
        await clone.local(["config", "--", "remote.origin.url", (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_5__/* .gitUrl */ .WU)(repository)]);
        return clone;
    }
    /** The commit that a full or abbreviated id names, if it is here. */
    findCommit(id) {
        return (0,_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitOutput */ .oM)(this.directory, ["--git-dir=.", "rev-parse", "--verify", "--quiet", `${id}^{commit}`], this.host);
    }
    /** Fetches a commit without its ancestors. */
    fetch(commit) {
        return this.#inTurn(() => this.#require(commit, 1));
    }
    /**
     * Whether `commit` is `ancestor` or descends from it. History is fetched in growing steps until that is certain.
     * The next question takes up the steps where this one left them, so many questions cost only a few fetches.
     */
    isAncestor(ancestor, commit) {
        const known = async () => {
            const answer = await this.#ancestry.trace(ancestor, commit);
            return typeof answer === "boolean" ? answer : undefined;
        };
        const fetchMore = async (depth) => {
            this.#depths.set(commit, depth);
            await this.#require(commit, depth);
            // Where the two histories meet, the search can end without going back to the first commit.
            return (await known()) ?? (await this.#deepen(ancestor, depth).then(known));
        };
        return this.#inTurn(async () => {
            let answer = await known();
            if (answer !== undefined)
                return answer;
            if (this.#failures.has(commit))
                throw this.#failures.get(commit);
            try {
                const reached = this.#depths.get(commit) ?? 0;
                for (const depth of [...DEPTHS.filter((step) => step > reached), WHOLE])
                    answer ??= await fetchMore(depth);
                if (answer !== undefined)
                    return answer;
                throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${this.repository} is itself shallow, and lacks that history.`);
            }
            catch (error) {
                this.#failures.set(commit, error);
                throw error;
            }
        });
    }
    /** Fetches the whole history of every branch and tag. */
    fetchAll() {
        return this.#inTurn(() => this.#fetchRefs());
    }
    async readBlob(id) {
        // git fetches the blob itself if the filter left it out.
        return this.#outputOf(await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .networkGit */ .pl)(this.directory, ["--git-dir=.", "cat-file", "blob", id], this.host));
    }
    async local(args) {
        return this.#outputOf(await this.#git(args));
    }
    async #outputOf(result) {
        if (result.status === 0)
            return result.stdout;
        // A server's own full disk is the server's failure.
        await (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_0__/* .blameDisk */ .b$)(this.directory, result.stderr.replace(/^remote:.*/gm, ""));
        throw (0,_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .failureOf */ .g5)(this.repository, result, this.host);
    }
    #git(args) {
        return (0,_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .localGit */ .sz)(this.directory, ["--git-dir=.", ...args], this.host);
    }
    async #require(commit, depth) {
        if (await this.#deepen(commit, depth))
            return;
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${this.repository} has no commit ${commit}. Push it, or correct the ref.`);
    }
    /** False if the server has no such commit. */
    async #deepen(commit, depth) {
        if (this.#isWhole && (await this.findCommit(commit)) !== undefined)
            return true;
        const result = await this.#fetch([`--depth=${depth}`], [`${commit}:refs/wanted/${commit}`]);
        if (result.status === 0)
            this.#isWhole = false;
        // Some servers hand out only what a branch or a tag points at.
        else if ((0,_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .lacksObject */ .qn)(result))
            await this.#fetchRefs();
        else
            await this.#outputOf(result);
        return (await this.findCommit(commit)) !== undefined;
    }
    async #fetchRefs() {
        if (this.#isWhole)
            return;
        const isShallow = String(await this.local(["rev-parse", "--is-shallow-repository"])).trim() === "true";
        const refspecs = ["+refs/heads/*:refs/origin/heads/*", "+refs/tags/*:refs/origin/tags/*"];
        await this.#outputOf(await this.#fetch(isShallow ? ["--unshallow"] : [], refspecs));
        this.#isWhole = true;
    }
    #fetch(options, refspecs) {
        const fetch = ["--git-dir=.", "-c", "gc.auto=0", "-c", "maintenance.auto=false", "fetch", "--quiet", "--no-tags"];
        const args = [...fetch, `--filter=${this.keep}`, ...options, "--", "origin", ...refspecs];
        return (0,_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .networkGit */ .pl)(this.directory, args, this.host).finally(() => this.#ancestry.forget());
    }
}


/***/ }),

/***/ 97682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download),
/* harmony export */   downloadToFile: () => (/* binding */ downloadToFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32872);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12600);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41906);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _http_request_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33489);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66051);









const IDLE_MS = 30_000;
const PROGRESS_EVERY_MS = 250;
/** Fetches a file into memory. With `known`, an earlier download, the server is asked only for a newer one. */
async function download(url, options, host) {
    const { known } = options;
    const chunks = [];
    const sink = {
        held: async () => 0,
        clear: async () => void chunks.splice(0),
        write: async (chunk) => void chunks.push(chunk),
    };
    const transfer = new Transfer(url, options, sink, host, known);
    const changed = await transfer.run();
    return known && !changed ? known : { ...transfer.validators, bytes: Buffer.concat(chunks) };
}
/**
 * Streams a file to `path`, going on from the bytes that are already there.
 * Those may be of an older version of the file, so the caller checks the result's digest.
 */
async function downloadToFile(url, path, options, host) {
    const unwritable = (error) => {
        throw (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .diskError */ .wO)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileErrorCause */ .iH)(error));
    };
    const sink = {
        held: async () => (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined))?.size ?? 0,
        clear: () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, "").catch(unwritable),
        write: (chunk) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(path, chunk).catch(unwritable),
    };
    const transfer = new Transfer(url, options, sink, host);
    await transfer.run();
    return transfer.validators;
}
/** One file's download, through all its attempts. */
class Transfer {
    url;
    options;
    sink;
    host;
    known;
    validators = {};
    #name;
    #shownAt = 0;
    constructor(url, options, sink, host, known = {}) {
        this.url = url;
        this.options = options;
        this.sink = sink;
        this.host = host;
        this.known = known;
        this.#name = (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url);
    }
    /** False if the server says that the known version still stands. */
    async run() {
        const { log, signal } = this.host;
        try {
            return await (0,_retry_js__WEBPACK_IMPORTED_MODULE_7__/* .retry */ .L)(() => this.#attempt(), {
                ...this.options,
                signal,
                worthRepeating: (error) => error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw,
                retryAfterMs: (error) => (error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw ? error.retryAfterMs : undefined),
                onRetry: (error, pauseMs) => log.info(`${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)} Trying again in ${Math.ceil(pauseMs / 1000)} s.`),
            });
        }
        catch (error) {
            throw error instanceof _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw ? new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${error.message} Try again later.`) : error;
        }
        finally {
            if (this.#shownAt)
                log.finish(this.#name);
        }
    }
    async #attempt() {
        const { idleMs = IDLE_MS } = this.options;
        const attempt = new AbortController();
        const stop = () => attempt.abort();
        const idle = setTimeout(stop, idleMs);
        this.host.signal.addEventListener("abort", stop);
        try {
            return await this.#exchange(attempt.signal, idle);
        }
        catch (error) {
            if (error instanceof _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR)
                throw error;
            if (attempt.signal.aborted)
                throw new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(`${this.#name} sent nothing for ${idleMs / 1000} s.`);
            throw connectionFailure(this.#name, error);
        }
        finally {
            clearTimeout(idle);
            this.host.signal.removeEventListener("abort", stop);
        }
    }
    async #exchange(signal, idle) {
        const held = await this.sink.held();
        const headers = this.#headers(held);
        const { token, ca, client, insecure } = this.options;
        const response = await (0,_http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .send */ .tN)(this.url, { headers, token, ca, client, insecure, env: this.host.env, signal });
        const status = response.statusCode;
        try {
            if (status === 304 && (this.known.etag || this.known.lastModified))
                return false;
            const resumed = status === 206 && response.headers["content-range"]?.startsWith(`bytes ${held}-`);
            if (held > 0 && !resumed && (status === 206 || status === 416)) {
                // What is held is no beginning of the server's file.
                await this.sink.clear();
                return await this.#exchange(signal, idle);
            }
            if (status !== 200 && !resumed)
                throw (0,_http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .refusal */ .x5)(this.url, response);
            if (!resumed)
                await this.sink.clear();
            this.validators = { etag: response.headers.etag, lastModified: response.headers["last-modified"] };
            await this.#receive(response, resumed ? held : 0, idle);
            return true;
        }
        finally {
            response.destroy();
        }
    }
    #headers(held) {
        const { etag, lastModified } = this.validators;
        const version = etag?.startsWith('"') ? etag : lastModified;
        return {
            accept: this.options.accept ?? "*/*",
            "accept-encoding": "identity",
            ...(this.known.etag && { "if-none-match": this.known.etag }),
            ...(this.known.lastModified && { "if-modified-since": this.known.lastModified }),
            ...(held > 0 && { range: `bytes=${held}-`, ...(version && { "if-range": version }) }),
        };
    }
    async #receive(response, held, idle) {
        const { "content-length": length, "content-range": range } = response.headers;
        const total = Number(range?.split("/")[1] ?? length);
        let size = held;
        this.#checkSize(total);
        for await (const chunk of response) {
            idle.refresh();
            size += chunk.length;
            this.#checkSize(size);
            await this.sink.write(chunk);
            this.#showProgress(size, total);
        }
        if (size < total)
            throw new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(`${this.#name} sent only a part of the file.`);
    }
    #checkSize(size) {
        const { maxBytes } = this.options;
        if (size > maxBytes) {
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${this.#name} is larger than the limit of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(maxBytes)}. Check the address.`);
        }
    }
    #showProgress(size, total) {
        if (this.options.quiet || Date.now() - this.#shownAt < PROGRESS_EVERY_MS)
            return;
        this.#shownAt = Date.now();
        const amount = total ? `${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(size)} of ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(total)}` : (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_8__/* .shownSize */ .lh)(size);
        this.host.log.progress(this.#name, `Downloading ${this.#name}: ${amount}`);
    }
}
function connectionFailure(name, error) {
    const code = (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? "";
    const message = `Cannot download ${name}: ${(0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).trim() || code}.`;
    if (/ALERT_(CERTIFICATE|BAD_CERT|UNKNOWN_CA)/.test(code)) {
        const fix = "Name a valid one with sslclientcert and sslclientkey in a .repo file.";
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`Cannot download ${name}: the server wants a client certificate that it trusts. ${fix}`);
    }
    if (/CERT|SIGNATURE/.test(code)) {
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${message} If a private CA signed the certificate, name its file in NODE_EXTRA_CA_CERTS.`);
    }
    if (code === "ENOTFOUND" || code === "EPROTO")
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${message} Check the address and the proxy.`);
    return new _http_request_js__WEBPACK_IMPORTED_MODULE_6__/* .RetryableError */ .dw(code === "ECONNRESET" ? `The connection to ${name} was cut off.` : message);
}


/***/ }),

/***/ 33489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dw: () => (/* binding */ RetryableError),
/* harmony export */   m_: () => (/* binding */ NotFoundError),
/* harmony export */   tN: () => (/* binding */ send),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(311);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12600);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5545);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47273);
/* harmony import */ var _tls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49160);









const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** The server says that there is no such file. */
class NotFoundError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz {
}
/** A failure that may be gone in a moment. */
class RetryableError extends _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7 {
    retryAfterMs;
    constructor(message, retryAfterMs) {
        super(message);
        this.retryAfterMs = retryAfterMs;
    }
}
/** Sends a GET and follows redirects. A login, a token or a client's certificate goes to the URL's own origin only. */
async function send(url, request) {
    const authorization = authorizationFor(url, request.token);
    let target = url;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const trusted = target.origin === url.origin;
        const headers = { ...request.headers, ...(trusted && authorization !== undefined && { authorization }) };
        const response = await sendOnce(target, { ...request, headers, client: trusted ? request.client : undefined });
        const { location } = response.headers;
        if (!REDIRECTS.has(response.statusCode ?? 0) || location === undefined)
            return response;
        response.destroy();
        target = redirectTarget(target, location);
    }
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url)} redirects more than ${MOST_REDIRECTS} times. Check the address.`);
}
/** What an unwanted status means for the user. */
function refusal(url, response) {
    const status = response.statusCode ?? 0;
    const answer = `${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(url)} answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? "(an unknown status)"}.`;
    if (status === 404 || status === 410)
        return new NotFoundError(`${answer} Check the address.`);
    if (status === 401 || status === 403)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the address and the login.`);
    if (status === 407)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the login in https_proxy or http_proxy.`);
    if (status !== 408 && status !== 429 && status < 500)
        return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${answer} Check the address.`);
    const requested = response.headers["retry-after"] ?? "";
    const pauseMs = /^\d+$/.test(requested) ? Number(requested) * 1000 : Date.parse(requested) - Date.now();
    return new RetryableError(answer, pauseMs || undefined);
}
function authorizationFor({ username, password }, token) {
    if (!username && !password)
        return token ? `Bearer ${token.trim()}` : undefined;
    return `Basic ${Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_2__.unescape)(`${username}:${password}`)).toString("base64")}`;
}
function sendOnce(url, { headers, env, signal, ca, client, insecure }) {
    const withoutLogin = `${url.origin}${url.pathname}${url.search}`;
    const get = url.protocol === "https:" ? node_https__WEBPACK_IMPORTED_MODULE_1__.get : node_http__WEBPACK_IMPORTED_MODULE_0__.get;
    const options = {
        ...(0,_tls_js__WEBPACK_IMPORTED_MODULE_7__/* .checkingNameOf */ .T)(url),
        ...client,
        ...(insecure && { rejectUnauthorized: false }),
        ca: ca === undefined ? undefined : [ca, ...node_tls__WEBPACK_IMPORTED_MODULE_3__.rootCertificates],
        headers: { "user-agent": `modbuild/${_version_js__WEBPACK_IMPORTED_MODULE_8__/* .VERSION */ .x}`, ...headers },
        agent: (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyAgentFor */ .H)(url, env, signal),
        signal,
    };
    return new Promise((resolve, reject) => {
        get(withoutLogin, options, resolve).on("error", reject);
    });
}
function redirectTarget(from, location) {
    const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (to?.protocol === "https:" || to?.protocol === from.protocol)
        return to;
    const where = to ? (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(to) : "an invalid address";
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${(0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .shownUrl */ .zA)(from)} redirects to ${where}, which is not safe to follow. Use another address.`);
}


/***/ }),

/***/ 47273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ proxyAgentFor)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);




/**
 * The agent that reaches `url` through the proxy that `env` names for it, if there is one.
 * Aborting a request does not close a tunnel that the proxy has yet to answer for; `signal` does.
 */
function proxyAgentFor(url, env, signal) {
    const secure = url.protocol === "https:";
    const variable = secure ? "https_proxy" : "http_proxy";
    const setting = eitherCase(env, variable);
    const exemptions = eitherCase(env, "no_proxy")
        .toLowerCase()
        .split(/[\s,]+/);
    if (!setting || exemptions.some((entry) => exempts(entry, url)))
        return undefined;
    const address = setting.includes("://") ? setting : `http://${setting}`;
    if (!/^https?:/i.test(address) || !URL.canParse(address)) {
        // The value may hold a password, so it is not quoted.
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`${variable} is not the address of an HTTP proxy. Write it as http://HOST:PORT.`);
    }
    return secure ? new https_proxy_agent__WEBPACK_IMPORTED_MODULE_2__.HttpsProxyAgent(address, { signal }) : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_1__.HttpProxyAgent(address, { signal });
}
function eitherCase(env, name) {
    return (env[name] || env[name.toUpperCase()] || "").trim();
}
/** An entry of `no_proxy` is `*`, a range of addresses, or a host or domain with an optional port. */
function exempts(entry, url) {
    const host = withoutBrackets(url.hostname);
    if (entry === "*" || entry === host)
        return true;
    if (entry.includes("/"))
        return inRange(entry, host);
    const [, name = "", port] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
    if (port && port !== (url.port || (url.protocol === "https:" ? "443" : "80")))
        return false;
    return host === withoutBrackets(name) || (name !== "" && !(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) && host.endsWith(`.${name}`));
}
function inRange(range, host) {
    const [network = "", bits = ""] = range.split("/");
    const version = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network);
    if (!version || (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) !== version || !/^\d+$/.test(bits) || Number(bits) > (version === 4 ? 32 : 128)) {
        return false;
    }
    const family = version === 4 ? "ipv4" : "ipv6";
    const addresses = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    addresses.addSubnet(network, Number(bits), family);
    return addresses.check(host, family);
}
function withoutBrackets(host) {
    return host.replace(/^\[(.*)\]$/, "$1");
}


/***/ }),

/***/ 49160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ checkingNameOf)
/* harmony export */ });
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


/** Through a proxy's tunnel to an IP address, Node would check the certificate against "localhost". */
function checkingNameOf(url) {
    const name = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.urlToHttpOptions)(url).hostname ?? "";
    return { checkServerIdentity: (_assumed, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_0__.checkServerIdentity)(name, certificate) };
}


/***/ }),

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** The package's version; a test holds the two together. */
const VERSION = "0.1.0";


/***/ })

};
