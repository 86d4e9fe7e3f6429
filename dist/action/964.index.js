export const id = 964;
export const ids = [964];
export const modules = {

/***/ 73964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planAndBuild: () => (/* binding */ planAndBuild)
});

// EXTERNAL MODULE: ./src/koji/open.ts + 16 modules
var koji_open = __webpack_require__(50008);
// EXTERNAL MODULE: ./src/plan/plan.ts + 43 modules
var plan = __webpack_require__(84993);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(75864);
// EXTERNAL MODULE: ./src/koji/calls.ts
var calls = __webpack_require__(97342);
// EXTERNAL MODULE: ./src/koji/entities.ts
var entities = __webpack_require__(5036);
// EXTERNAL MODULE: ./src/koji/faults.ts
var faults = __webpack_require__(34038);
;// CONCATENATED MODULE: ./src/build/batcher.ts

/**
 * Sends the calls of one turn of the event loop as one `multiCall`, in the order in which they were made.
 * So each component can be handled by itself, and 500 of them still take as many requests as 5.
 */
class Batcher {
    channel;
    #waiting = [];
    #answers = new Map();
    constructor(channel) {
        this.channel = channel;
    }
    /** Equal calls of one turn are sent once. */
    send(call) {
        const key = JSON.stringify(call);
        let answer = this.#answers.get(key);
        if (!answer) {
            if (this.#waiting.length === 0)
                setImmediate(() => void this.#flush());
            answer = new Promise((resolve, reject) => this.#waiting.push({ call, resolve, reject }));
            this.#answers.set(key, answer);
        }
        return answer;
    }
    async #flush() {
        const waiting = this.#waiting;
        this.#waiting = [];
        this.#answers.clear();
        try {
            const answers = await (await this.channel()).tryAll(waiting.map(({ call }) => call));
            for (const [i, { resolve, reject }] of waiting.entries())
                (answers[i] instanceof faults/* KojiFault */.Y ? reject : resolve)(answers[i]);
        }
        catch (error) {
            for (const { reject } of waiting)
                reject(error);
        }
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/build/pulse.ts

const SHORTEST_MS = 20;
const LONGEST_MS = 15_000;
/** The pause is this part of the time since something last started, so polling adds little to any wait. */
const SHARE_OF_WAIT = 0.25;
/** The one beat to which everything polls, so that all polls fall into one request. */
class Pulse {
    stop;
    #quickenedAt = Date.now();
    #next;
    constructor(stop) {
        this.stop = stop;
    }
    /** Something has just started, and may be short. */
    quicken() {
        if (this.#pauseMs() > 2 * SHORTEST_MS)
            this.#next?.cut.abort();
        this.#quickenedAt = Date.now();
    }
    async beat() {
        if (!this.#next) {
            const cut = new AbortController();
            const cutShort = () => cut.abort();
            const end = () => {
                this.stop.removeEventListener("abort", cutShort);
                this.#next = undefined;
            };
            this.stop.throwIfAborted();
            this.stop.addEventListener("abort", cutShort);
            this.#next = { cut, beat: (0,promises_.setTimeout)(this.#pauseMs(), undefined, { signal: cut.signal }).then(end, end) };
        }
        await this.#next.beat;
        this.stop.throwIfAborted();
    }
    #pauseMs() {
        return Math.min(Math.max((Date.now() - this.#quickenedAt) * SHARE_OF_WAIT, SHORTEST_MS), LONGEST_MS);
    }
}

;// CONCATENATED MODULE: ./src/build/connection.ts





/** One run's line to the hub, shared by all its contexts. Once `stop` aborts, nothing new is sent. */
class Connection {
    hub;
    host;
    stop;
    #reads;
    #writes;
    #pulse;
    #ownOpenTasks = new Set();
    #isNoteDue = false;
    #login;
    constructor(hub, host, stop) {
        this.hub = hub;
        this.host = host;
        this.stop = stop;
        this.#reads = new Batcher(async () => hub);
        this.#writes = new Batcher(async () => (await this.login()).session);
        this.#pulse = new Pulse(stop);
    }
    /** Logs in on first use. */
    login() {
        this.#login ??= this.hub
            .login()
            .then(async (session) => ({ session, user: await session.call((0,calls/* getLoggedInUser */.xC)()) }));
        return this.#login;
    }
    async read(call) {
        this.stop.throwIfAborted();
        return this.#reads.send(call);
    }
    async write(call) {
        this.stop.throwIfAborted();
        return this.#writes.send(call);
    }
    async upload(directory, name, content) {
        this.stop.throwIfAborted();
        await (await this.login()).session.upload(directory, name, content);
    }
    /** Makes a task, which is this run's to cancel. */
    async start(call) {
        const task = await this.write(call);
        this.claim(task);
        return task;
    }
    claim(task) {
        this.#ownOpenTasks.add(task);
        this.#noteTasks();
    }
    /** Repeats a read until `isEnough` says so. */
    async poll(call, isEnough) {
        this.#pulse.quicken();
        for (;;) {
            await this.#pulse.beat();
            const answer = await this.read(call);
            if (isEnough(answer))
                return answer;
        }
    }
    /** Waits for a task to end, however it does. */
    async finished(id, onPoll) {
        const task = await this.poll((0,calls/* getTaskInfo */.Mg)(id), (seen) => {
            if (!seen || !entities/* UNFINISHED_TASK_STATES */.xr.includes(seen.state))
                return true;
            onPoll?.(seen);
            return false;
        });
        if (this.#ownOpenTasks.delete(id))
            this.#noteTasks();
        if (!task)
            throw new failure/* ServiceError */._7(`Koji no longer knows its task ${id}. Run the same command again.`);
        return task;
    }
    taskLink(task) {
        return `${this.hub.web}/taskinfo?taskID=${task}`;
    }
    /** Cancels the open tasks that this run made, and none that it only adopted. Gives their number. */
    async cancelOwnTasks() {
        const tasks = [...this.#ownOpenTasks];
        if (tasks.length > 0)
            await (await this.login()).session.tryAll(tasks.map(calls/* cancelTask */.yX));
        this.releaseTasks();
        return tasks.length;
    }
    /** Leaves the open tasks to run on, for a later run to adopt. */
    releaseTasks() {
        this.#ownOpenTasks.clear();
        this.host.noteOpenTasks?.([]);
    }
    async close() {
        await this.#login?.then(({ session }) => session.logout(), () => { });
    }
    // One reply can bring hundreds of tasks; the host hears of them once.
    #noteTasks() {
        if (this.#isNoteDue)
            return;
        this.#isNoteDue = true;
        setImmediate(() => {
            this.#isNoteDue = false;
            this.host.noteOpenTasks?.([...this.#ownOpenTasks]);
        });
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/files/user-files.ts
var user_files = __webpack_require__(72410);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(49891);
// EXTERNAL MODULE: ./src/build/attempts.ts
var build_attempts = __webpack_require__(59652);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/repository-url.ts
var repository_url = __webpack_require__(20514);
// EXTERNAL MODULE: ./src/history/confirm.ts
var history_confirm = __webpack_require__(21016);
// EXTERNAL MODULE: ./src/plan/document.ts
var plan_document = __webpack_require__(27990);
// EXTERNAL MODULE: ./src/build/buildroot.ts
var build_buildroot = __webpack_require__(86812);
// EXTERNAL MODULE: ./src/build/converge.ts
var converge = __webpack_require__(47807);
// EXTERNAL MODULE: ./src/build/package-task.ts
var package_task = __webpack_require__(22756);
;// CONCATENATED MODULE: ./src/build/batch.ts










async function sourceOf({ name, repository, commit, srpm }, { koji, srpms }) {
    const content = srpm === undefined ? undefined : srpms.get(srpm);
    if (srpm !== undefined && content) {
        const [directory, file] = [(0,build_buildroot/* uploadDirectory */.zA)(), `${(0,external_node_path_.basename)(srpm, ".src.rpm").replace(/[^\w.+-]/g, "_")}.src.rpm`];
        await koji.upload(directory, file, content);
        return `${directory}/${file}`;
    }
    if (repository === null || commit === null)
        throw new Error(`${name} reached the build without a source`);
    return (0,repository_url/* kojiSourceUrl */.iW)(repository, commit);
}
function orderOf(component, prepareBuildroot, site) {
    return {
        name: component.name,
        at: component.at,
        policyRule: component.srpm === undefined ? undefined : `user ${site.user.name} && buildtag scrmod-*-build :: allow`,
        prepare: () => prepareBuildroot().then(() => sourceOf(component, site)),
    };
}
async function usualSeconds({ package: name }, { koji }) {
    try {
        return Number(await koji.read((0,calls/* getAverageBuildDuration */.eP)(name)));
    }
    catch (error) {
        if (error instanceof faults/* KojiFault */.Y)
            return 0;
        throw error;
    }
}
/** False after reporting that it failed. */
async function buildComponent(component, order, { job, site, note }) {
    try {
        const { task, build } = await site.slots(() => (0,package_task/* buildPackage */.P)(order, job, site));
        const { module, variant } = job.planned;
        if (build.package_name !== component.package &&
            !(0,plan_document/* buildOptionsOf */.qD)(module, variant).whitelist.includes(build.package_name)) {
            const fix = `Give the component name: ${build.package_name}, or list that in buildopts.rpms.whitelist.`;
            throw new package_task/* BuildFailed */.U(`${component.name} was built as the package ${build.package_name}, whose RPMs the module would leave out. ${fix}`, component.at, task);
        }
        const rpmsDigest = (0,history_confirm/* digestOfRpms */.wK)(await site.koji.read((0,calls/* listRpms */.BL)(build.build_id)));
        const seconds = Math.round((build.completion_ts ?? 0) - (build.start_ts ?? build.completion_ts ?? 0));
        note(component.name, { nvr: build.nvr, task, seconds, rpmsDigest });
        return true;
    }
    catch (error) {
        if (!(error instanceof package_task/* BuildFailed */.U))
            throw error;
        note(component.name, { task: error.task, log: error.log });
        site.host.log.info(`${job.label}${component.name}: failed, ${site.koji.taskLink(error.task)}`);
        site.problems.add(error.problem);
        return false;
    }
}
/** Builds these components of one batch to the end, the slowest first. False if any of them failed. */
async function buildBatch(components, work) {
    const { job, site, buildroot } = work;
    const [attempts, seconds] = await Promise.all([
        (0,build_attempts/* findAttempts */.Ki)(job, site.koji),
        Promise.all(components.map((component) => usualSeconds(component, site))),
    ]);
    let prepared;
    const prepareBuildroot = () => {
        prepared ??= buildroot.prepare();
        return prepared;
    };
    if (components.some(({ name }) => !attempts.has(name)))
        await prepareBuildroot();
    // Adopted tasks are running already, so they take their slots before any new one.
    const queue = components
        .map((component, i) => ({ component, isAdopted: attempts.has(component.name), seconds: seconds[i] ?? 0 }))
        .sort((a, b) => Number(b.isAdopted) - Number(a.isAdopted) || b.seconds - a.seconds);
    const outcomes = await (0,converge/* allEnded */.Cw)(queue.map(({ component }) => buildComponent(component, orderOf(component, prepareBuildroot, site), work)));
    return outcomes.every(Boolean);
}

// EXTERNAL MODULE: ./src/rpm/nevra.ts
var nevra = __webpack_require__(68561);
;// CONCATENATED MODULE: ./src/artifacts/content-rpm.ts
function isSourceRpm({ arch }) {
    return arch === "src";
}

// EXTERNAL MODULE: ./src/rpm/arches.ts
var rpm_arches = __webpack_require__(41669);
;// CONCATENATED MODULE: ./src/artifacts/divide-rpms.ts


const DEBUG_SUFFIX = /-debug(info|source)$/;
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
    const built = new Set(rpms.filter((rpm) => !isSourceRpm(rpm)).map(({ name }) => name));
    const ordinary = wanted.filter(({ name }) => !DEBUG_SUFFIX.test(name));
    const names = new Set(ordinary.map(({ name }) => name));
    const sources = new Set(ordinary.map(({ sourceName }) => sourceName));
    return wanted.filter(({ name, sourceName }) => {
        const base = name.replace(DEBUG_SUFFIX, "");
        return built.has(base) ? names.has(base) : sources.has(sourceName);
    });
}
/** Shares out the RPMs for one architecture between the module and its -devel companion. */
function divideRpms(content, arch) {
    const candidates = content.rpms.filter((rpm) => isCandidate(rpm, arch, content));
    const wanted = candidates.filter((rpm) => isWanted(rpm, arch, content));
    const binaries = withoutStrayDebugRpms(wanted, content);
    const shipped = new Set(binaries.map(({ sourceName }) => sourceName));
    const sources = content.rpms.filter(isSourceRpm);
    const main = new Set([...binaries, ...sources.filter(({ sourceName }) => shipped.has(sourceName))]);
    return { main: [...main], devel: [...candidates, ...sources].filter((rpm) => !main.has(rpm)) };
}

;// CONCATENATED MODULE: ./src/artifacts/final-modulemd.ts




function nsvcOfExpanded({ name, stream, version, context }) {
    if (name === undefined || stream === undefined || version === undefined || context === undefined) {
        throw new Error("An expanded module has a name, a stream, a version and a context.");
    }
    return { name, stream, version, context };
}
function buildOnlyNames(rpms, components) {
    const isBuildOnly = ({ sourceName }) => components.get(sourceName)?.buildonly ?? false;
    // The filter goes by name alone, so a source RPM's name in it could hold back another component's binary.
    const others = new Set(rpms.filter((rpm) => !isBuildOnly(rpm) && !isSourceRpm(rpm)).map(({ name }) => name));
    return rpms.filter((rpm) => isBuildOnly(rpm) && !(isSourceRpm(rpm) && others.has(rpm.name))).map(({ name }) => name);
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
    const licenses = rpms.flatMap((rpm) => (rpm.license && !isSourceRpm(rpm) ? [rpm.license] : []));
    return {
        ...module,
        arch,
        license: { module: module.license.module, content: (0,order/* sortedSet */.Cc)(licenses) },
        xmd: new Map([...module.xmd].filter(([key]) => key !== "mbs")),
        rpms: withoutLocations(module.rpms),
        modules: withoutLocations(module.modules),
        artifacts: rpms.map(nevra/* nevraOf */.G),
    };
}
/** The documents of a finished build: the module's, and its -devel companion's with what the module leaves out. */
function finalModules(input) {
    const content = contentOf(input);
    const divisions = (0,order/* sortedSet */.Cc)(input.arches).map((arch) => ({ arch, ...divideRpms(content, arch) }));
    const finalOf = (module, part) => ({
        module,
        perArch: new Map(divisions.map(({ arch, [part]: share }) => {
            const rpms = share.toSorted((a, b) => (0,order/* byBytes */.bg)((0,nevra/* nevraOf */.G)(a), (0,nevra/* nevraOf */.G)(b)));
            return [arch, { module: publishedModule(module, arch, rpms), rpms }];
        })),
    });
    const module = { ...input.module, filter: (0,order/* sortedSet */.Cc)(content.filter), artifacts: [] };
    return { main: finalOf(module, "main"), devel: finalOf(develOf(module), "devel") };
}

// EXTERNAL MODULE: ./src/koji/rpm-headers.ts
var rpm_headers = __webpack_require__(42301);
// EXTERNAL MODULE: ./src/build/tagging.ts
var tagging = __webpack_require__(40131);
;// CONCATENATED MODULE: ./src/build/content.ts








/** Reads the content tag, checks that it holds just what the record says, and makes the final documents. */
async function content_contentOf(job, record, koji) {
    const [tagged, builds] = await koji.read((0,calls/* listLatestRpms */.Mv)(job.tag));
    // By the package that was really built, which a whitelist lets differ. Of two builds of one, the later stands.
    const standing = new Map(record.components.map((component) => [(0,tagging/* packageOfNvr */.O)(component.nvr ?? ""), component]));
    const expected = [...standing.values()].map(({ nvr }) => nvr ?? "");
    const present = builds.map(({ nvr }) => nvr);
    if (!(0,order/* sameSet */.XV)(present, expected)) {
        const differences = [
            ...expected.filter((nvr) => !present.includes(nvr)),
            ...present.filter((nvr) => !expected.includes(nvr)),
        ];
        throw new failure/* InputError */.dz(`The tag ${job.tag} differs from this build in ${(0,prose/* listed */.KE)(differences)}, so something else has changed it. Make a new module version.`);
    }
    const headers = await (0,rpm_headers/* headersOf */.Y)(tagged, koji.hub);
    const sourceNames = new Map(builds.map((build) => [build.build_id, build.package_name]));
    const sourceHeaders = new Map(tagged.flatMap((rpm, i) => (rpm.arch === "src" ? [[rpm.build_id, headers[i]]] : [])));
    const rpms = tagged.map(({ name, epoch, version, release, arch, payloadhash, build_id }, i) => ({
        ...{ name, epoch, version, release, arch },
        sigmd5: payloadhash,
        sourceName: sourceNames.get(build_id) ?? name,
        license: headers[i]?.license ?? undefined,
        excludeArch: sourceHeaders.get(build_id)?.excludearch ?? [],
        exclusiveArch: sourceHeaders.get(build_id)?.exclusivearch ?? [],
    }));
    const definitions = new Map(job.planned.components.map(({ name, definition }) => [name, definition]));
    const components = [...standing].flatMap(([name, { name: key }]) => {
        const definition = definitions.get(key);
        return definition ? [{ package: name, definition }] : [];
    });
    return { rpms, ...finalModules({ module: (0,plan_document/* expandedModule */.aW)(job.planned), arches: job.arches, components, rpms }) };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/modulemd/write.ts + 1 modules
var write = __webpack_require__(10266);
// EXTERNAL MODULE: ./src/naming/koji-names.ts
var koji_names = __webpack_require__(24316);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
;// CONCATENATED MODULE: ./src/artifacts/import-files.ts






/** MBS's name, which hubs and the tools that read them already know. */
const CONTENT_GENERATOR = "module-build-service";
const BUILDROOT_ID = 1;
function outputsOf({ final, sourceText, rpms, log }, modulemd) {
    return [
        { filename: "modulemd.txt", arch: "noarch", bytes: Buffer.from(modulemd), rpms },
        { filename: "modulemd.src.txt", arch: "src", bytes: Buffer.from(sourceText), rpms },
        ...[...final.perArch].map(([arch, one]) => ({
            filename: `modulemd.${arch}.txt`,
            arch,
            bytes: Buffer.from((0,write/* writeModule */.e)(one.module)),
            rpms: one.rpms,
        })),
        { filename: "build.log", arch: "noarch", bytes: Buffer.from(log) },
    ];
}
function describeRpm({ name, version, release, arch, epoch, sigmd5 }) {
    return { type: "rpm", name, version, release, arch, epoch, sigmd5 };
}
function describeOutput({ filename, arch, bytes, rpms }) {
    return {
        buildroot_id: BUILDROOT_ID,
        arch,
        filename,
        filesize: bytes.length,
        checksum_type: "sha256",
        checksum: (0,external_node_crypto_.createHash)("sha256").update(bytes).digest("hex"),
        ...(rpms
            ? { type: "file", extra: { typeinfo: { module: {} } }, components: rpms.map(describeRpm) }
            : { type: "log" }),
    };
}
function describeBuild(input, modulemd) {
    const nsvc = nsvcOfExpanded(input.final.module);
    const module = { ...nsvc, content_koji_tag: input.contentTag, modulemd_str: modulemd };
    return {
        ...(0,koji_names/* moduleNvrOf */.yK)(nsvc),
        source: input.source,
        start_time: input.startTime,
        end_time: input.endTime,
        owner: input.owner,
        extra: { ...input.extra, typeinfo: { module } },
    };
}
/** Koji wants to know where the files were made, which is this machine. */
function describeBuildroot() {
    return {
        id: BUILDROOT_ID,
        host: { os: (0,external_node_os_.platform)(), arch: (0,external_node_os_.machine)() },
        content_generator: { name: CONTENT_GENERATOR, version: version/* VERSION */.x },
        container: { type: "none", arch: (0,external_node_os_.machine)() },
        components: [],
        tools: [],
    };
}
/** What `CGImport` takes: its metadata, and by name the files to upload to one directory. */
function importOf(input) {
    const modulemd = (0,write/* writeModule */.e)(input.final.module);
    const outputs = outputsOf(input, modulemd);
    return {
        metadata: {
            metadata_version: 0,
            build: describeBuild(input, modulemd),
            buildroots: [describeBuildroot()],
            output: outputs.map(describeOutput),
        },
        files: new Map(outputs.map(({ filename, bytes }) => [filename, bytes])),
    };
}

// EXTERNAL MODULE: ./src/history/in-koji.ts + 2 modules
var in_koji = __webpack_require__(30144);
// EXTERNAL MODULE: ./src/koji/module-builds.ts
var module_builds = __webpack_require__(2981);
;// CONCATENATED MODULE: ./src/build/import.ts









/** The metadata lists each RPM three times or more, which in a large module is more than a call may hold. */
const METADATA_FILE = "metadata.json";
/** The `build.log` of the module's build: each decision, and what came of it. */
function logOf({ nsvc, strategy, buildroot, reuseNotes, components }) {
    const decisions = components.map(({ batch, name, reason, nvr }) => `batch ${batch}, ${name}: ${reason} (${nvr})`);
    return [nsvc, `buildroot: ${buildroot.join(" ")}`, `strategy: ${strategy}`, ...reuseNotes, ...decisions, ""].join("\n");
}
function importOne(final, content, record, job, site) {
    const { koji, source, user } = site;
    const { variant } = job.planned;
    const nsvc = { ...variant, name: final.module.name ?? variant.name };
    return (0,converge/* converge */.cB)(`the module build ${nsvc.name}`, async () => {
        const present = await koji.read((0,module_builds/* getModuleBuild */.FY)(nsvc));
        if (present?.state === entities/* BUILD_COMPLETE */.dL)
            return present;
        const { metadata, files } = importOf({
            final,
            sourceText: source.text,
            rpms: content.rpms,
            log: logOf(record),
            contentTag: job.tag,
            source: record.source && (0,repository_url/* kojiSourceUrl */.iW)(record.source.url, record.source.commit),
            startTime: job.since,
            // Koji takes the importer's word for the time, and the order of history rests on it.
            endTime: Math.max(Date.now() / 1000, job.since),
            owner: user.name,
            extra: final === content.main ? (0,in_koji/* extraOf */.yc)(record) : {},
        });
        const directory = (0,build_buildroot/* uploadDirectory */.zA)();
        for (const [name, bytes] of files)
            await koji.upload(directory, name, bytes);
        await koji.upload(directory, METADATA_FILE, Buffer.from(JSON.stringify(metadata)));
        await koji.write((0,calls/* cgImport */.uX)(METADATA_FILE, directory));
        return undefined;
    });
}
/** Imports the module and its `-devel` companion, tags them as candidates, and gives the module's build. */
async function importModule(content, record, job, site) {
    const main = await importOne(content.main, content, record, job, site);
    const devel = site.settings["koji-cg-devel-module"]
        ? [await importOne(content.devel, content, record, job, site)]
        : [];
    const nvrs = [main, ...devel].map(({ nvr }) => nvr);
    if (job.candidateTag)
        await (0,tagging/* tagBuilds */.M)({ tag: job.candidateTag, isShared: true }, nvrs, site);
    return main;
}
/** The last write of a build. So a target that is still there marks a build that has steps left. */
function removeTarget({ target }, { koji }) {
    return (0,converge/* ensure */.D8)(`the removal of the target ${target}`, koji, async () => (await koji.read((0,calls/* getBuildTarget */.C_)(target))) ? [(0,calls/* deleteBuildTarget */.zW)(target)] : []);
}

;// CONCATENATED MODULE: ./src/build/imported.ts







async function recordOfImport(build, { hub }) {
    const parsed = await (0,in_koji/* wholeRecordInKoji */.XR)(build, hub);
    if ("record" in parsed)
        return parsed.record;
    throw new failure/* InputError */.dz(`Koji already has a module build ${build.nvr}, but ${parsed.flaw}. Make a new module version.`);
}
function noteImported(imported, planned, problems) {
    const commits = new Map(imported.components.map(({ name, commit }) => [name, commit]));
    const moved = planned.components.filter(({ name, commit }) => commits.get(name) !== commit).map(({ name }) => name);
    if (imported.source?.commit !== planned.source?.commit)
        moved.unshift("the modulemd");
    const advice = "To build it again, make a new commit or give a higher module-version.";
    if (moved.length === 0)
        problems.notice(`${imported.nsvc} is already in Koji, so nothing is built. ${advice}`);
    else
        problems.warn(`${imported.nsvc} is already in Koji, so nothing is built, although it has another commit of ${(0,prose/* listed */.KE)(moved)}. ${advice}`);
}
async function findImported({ variant, record: planned }, koji, problems) {
    if (planned.scratch)
        return undefined;
    const [build, target] = await Promise.all([
        koji.read((0,module_builds/* getModuleBuild */.FY)(variant)),
        koji.read((0,calls/* getBuildTarget */.C_)((0,koji_names/* kojiNamesOf */.L0)(variant).target)),
    ]);
    if (build?.state !== entities/* BUILD_COMPLETE */.dL)
        return undefined;
    const record = await recordOfImport(build, koji);
    // Koji's version has "_" for "-", so two streams can share an NVR.
    if (record.nsvc !== planned.nsvc) {
        throw new failure/* InputError */.dz(`Koji's build ${build.nvr} is ${record.nsvc}, and ${planned.nsvc} would get the same name. Make a new module version.`);
    }
    // MBS keeps its targets for a day, so there a target says nothing.
    const isFinished = !target || !(0,in_koji/* isOurs */.MU)(build);
    if (isFinished)
        noteImported(record, planned, problems);
    return { record, isFinished };
}

// EXTERNAL MODULE: ./src/build/setup.ts
var setup = __webpack_require__(51825);
;// CONCATENATED MODULE: ./src/build/context.ts









/** Contexts run side by side, so only a lone one can have the log's groups to itself. */
function announce(title, { label }, { host }) {
    if (label === "")
        host.log.stage(title);
    else
        host.log.info(label + title);
}
/** Later batches may have been built against it, so what an earlier run has started is not swapped for a reuse. */
async function keepStartedBuilds(job, journal, { koji }) {
    const attempts = await (0,build_attempts/* findAttempts */.Ki)(job, koji);
    for (const { name, action } of journal.record.components) {
        if (action !== "reuse" || !attempts.has(name))
            continue;
        journal.note(name, {
            action: "build",
            reason: "built: an earlier run of this build had started it",
            nvr: null,
            builtFrom: undefined,
        });
    }
}
/** False if a component failed. Its batch is finished all the same, and no later one is started. */
async function buildBatches(job, journal, site) {
    await keepStartedBuilds(job, journal, site);
    const buildroot = new build_buildroot/* Buildroot */.bQ(job, site);
    await buildroot.removeStrays(journal.record.components.flatMap(({ nvr }) => nvr ?? []));
    const batches = (0,order/* groupBy */.$z)(job.planned.components, ({ batch }) => batch);
    for (const [batch, components] of batches) {
        const toBuild = components.filter(({ name }) => journal.component(name)?.action !== "reuse");
        const work = `${(0,prose/* counted */.hS)(toBuild.length, "component")} to build, ${components.length - toBuild.length} reused`;
        announce(`Batch ${batch} of ${batches.size}: ${work}`, job, site);
        if (toBuild.length > 0) {
            if (!(await buildBatch(toBuild, { job, site, buildroot, note: (name, progress) => journal.note(name, progress) })))
                return false;
            await journal.move("build");
        }
        for (const component of components)
            buildroot.add(component, journal.component(component.name)?.nvr ?? "");
    }
    await buildroot.flush();
    return true;
}
/** Takes one context from wherever Koji shows it to be, to the end. Gives its content unless a component failed. */
async function buildContext(job, imported, journal, site) {
    const { record } = job.planned;
    await journal.move("init", { modulemd: record.modulemd, koji: { hub: site.koji.hub.url, tag: job.tag } });
    announce(`Setting up ${job.tag}`, job, site);
    await journal.move("wait");
    const started = await (0,setup/* setUp */.s)(job, site);
    await journal.move("build", imported && { ...imported.record, completed: null });
    if (!imported && !(await buildBatches(started, journal, site))) {
        await journal.end("failed");
        return undefined;
    }
    const content = await content_contentOf(job, journal.record, site.koji);
    if (record.scratch) {
        await removeTarget(job, site);
        // As in MBS, a scratch build never becomes ready.
        await journal.end("done");
        return content;
    }
    await journal.move("done");
    announce("Importing the module", job, site);
    const build = await importModule(content, journal.record, started, site);
    await removeTarget(job, site);
    await journal.move("ready", await recordOfImport(build, site.koji));
    site.host.log.info(`${job.label}Imported ${build.nvr}: ${site.koji.hub.web}/buildinfo?buildID=${build.build_id}`);
    return content;
}

// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(48631);
;// CONCATENATED MODULE: ./src/build/journal.ts

/** One context's record as it moves. Each move is saved whole. */
class Journal {
    history;
    host;
    #record;
    #components;
    constructor(record, history, host) {
        this.history = history;
        this.host = host;
        this.#record = record;
        this.#components = new Map(record.components.map((component) => [component.name, component]));
    }
    get record() {
        return { ...this.#record, components: [...this.#components.values()] };
    }
    component(name) {
        return this.#components.get(name);
    }
    /** Kept until the next move. */
    note(name, changes) {
        const component = this.#components.get(name);
        if (component)
            this.#components.set(name, { ...component, ...changes });
    }
    async move(state, changes = {}) {
        this.#record = { ...this.#record, ...changes, state };
        if (changes.components) {
            this.#components.clear();
            for (const component of changes.components)
                this.#components.set(component.name, component);
        }
        if (this.history !== undefined)
            await (0,directory/* saveRecord */.hi)(this.history, this.record, this.host);
    }
    end(state, changes = {}) {
        return this.move(state, { completed: new Date().toISOString(), ...changes });
    }
}

// EXTERNAL MODULE: ./src/build/task-failure.ts + 1 modules
var task_failure = __webpack_require__(54749);
;// CONCATENATED MODULE: ./src/build/repos.ts






/** Kojira looks at the queue every 15 s. A request that has no task after this long may never get one. */
const QUEUE_PATIENCE_MS = 20_000;
const NOT_ALLOWED = 1004;
/** Makes build tags' repositories: by `repo.request` where the hub serves that, and by `newRepo` elsewhere. */
class Repos {
    koji;
    log;
    #servesRequests;
    #isQueueIdle = false;
    constructor(koji, log) {
        this.koji = koji;
        this.log = log;
    }
    /** A hub before Koji 1.35 does not know the call; a later one only does not know this request. */
    servesRequests() {
        this.#servesRequests ??= this.koji.read(calls/* checkRepoRequest */.q(0)).then(() => true, (error) => {
            if (error instanceof faults/* KojiFault */.Y)
                return !/invalid method/i.test(error.text);
            throw error;
        });
        return this.#servesRequests;
    }
    /** A repository that holds the tag as it is now. One is made only if the tag has changed since the last. */
    current(tag, label) {
        return (0,converge/* converge */.cB)(`a current repository of ${tag.name}`, async () => {
            const repo = await this.koji.read(calls/* getRepo */.L8(tag.name));
            if (repo && !(await this.koji.read(calls/* tagChangedSinceEvent */.nA(repo.create_event, tag.id))))
                return repo;
            this.log.progress(tag.name, `${label}making the buildroot's repository`);
            try {
                await this.#regenerate(tag);
            }
            finally {
                this.log.finish(tag.name);
            }
            return undefined;
        });
    }
    async #regenerate(tag) {
        const { user } = await this.koji.login();
        const open = await this.koji.read(calls/* listTasks */.Vk({ method: "newRepo", owner: user.id, state: entities/* UNFINISHED_TASK_STATES */.xr }));
        const underWay = open.find(({ request }) => request[0] === tag.name);
        if (underWay)
            return void (await this.koji.finished(underWay.id));
        if (this.#isQueueIdle || !(await this.servesRequests()))
            return this.#byTask(tag);
        const { repo, request } = await this.koji.write(calls/* requestRepo */.i$(tag.name));
        if (repo || !request || (await this.#byRequest(tag, request.id, QUEUE_PATIENCE_MS)))
            return;
        try {
            await this.#byTask(tag);
            this.#isQueueIdle = true;
        }
        catch (error) {
            if (!(error instanceof faults/* KojiFault */.Y && error.code === NOT_ALLOWED))
                throw error;
            this.log.info(`Koji has not started on the repository of ${tag.name}, and newRepo is not allowed (${error.text}). Waiting for kojira.`);
            await this.#byRequest(tag, request.id, Number.POSITIVE_INFINITY);
        }
    }
    /** False if the request got no task in time. */
    async #byRequest(tag, id, patienceMs) {
        const deadline = Date.now() + patienceMs;
        let hadTask = false;
        const isOver = ({ repo, request }) => {
            hadTask ||= Boolean(request?.task_id);
            return repo !== null || !request?.active || (!hadTask && Date.now() > deadline);
        };
        const { repo, request } = await this.koji.poll(calls/* checkRepoRequest */.q(id), isOver);
        if (repo || request?.active)
            return repo !== null;
        const link = request?.task_id ? ` See ${this.koji.taskLink(request.task_id)}` : "";
        throw new failure/* ServiceError */._7(`Koji gave up making the repository of ${tag.name}. Run the same command again.${link}`);
    }
    async #byTask(tag) {
        const { id, state } = await this.koji.finished(await this.koji.start(calls/* newRepo */.nD(tag.name)));
        if (state === entities/* TaskState */.Dr.closed)
            return;
        const link = this.koji.taskLink(id);
        if (state === entities/* TaskState */.Dr.canceled)
            throw new failure/* InputError */.dz(`The task for the repository of ${tag.name} was cancelled: ${link}`);
        throw new failure/* ServiceError */._7(`Koji could not make the repository of ${tag.name}: ${await (0,task_failure/* faultOfTask */.p)(id, this.koji)}. Run the same command again. See ${link}`);
    }
}

;// CONCATENATED MODULE: ./src/build/rights.ts



/** A word for a command that an administrator will paste into a shell. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
function neededPermissions(intent, tagPermission) {
    const ofCandidates = intent.candidateTags.flatMap(({ name, perm }) => perm ? [[perm, `tag builds into ${name}`]] : []);
    return new Map([
        ...ofCandidates,
        [tagPermission, "tag builds into the module's tags, as koji-tag-permission says"],
        ["tag", "set up the module's tags"],
        ["target", "make the module's build target"],
    ]);
}
function missingRights(granted, intent, user, tagPermission) {
    const has = (permission) => granted.permissions.includes(permission) || granted.permissions.includes("admin");
    const grant = (command) => `An administrator grants it with: koji ${command}`;
    // A permission that only the settings name may not exist yet.
    const named = (permission) => `${permission === tagPermission && permission !== "tag" ? "--new " : ""}${shellWord(permission)}`;
    const missing = [...neededPermissions(intent, tagPermission)]
        .filter(([permission]) => !has(permission))
        .map(([permission, use]) => `The Koji user ${user} lacks the permission ${permission}, needed to ${use}. ${grant(`grant-permission ${named(permission)} ${shellWord(user)}`)}`);
    if (intent.imports && !granted.mayImport) {
        missing.push(`The Koji user ${user} may not import as the content generator ${CONTENT_GENERATOR}. ${grant(`grant-cg-access --new ${shellWord(user)} ${CONTENT_GENERATOR}`)}`);
    }
    if (intent.imports && !granted.hasModuleType) {
        missing.push("The hub has no build type module. An administrator adds it with: koji call addBType module");
    }
    const locked = [...new Set(intent.candidateTags.filter((tag) => tag.locked).map(({ name }) => name))];
    if (locked.length > 0) {
        missing.push(`The candidate tag ${(0,prose/* listed */.KE)(locked)} is locked. Set koji-cg-tag-build: false, or have an administrator run: koji unlock-tag ${locked.join(" ")}`);
    }
    return missing;
}
function explainNoRepoRight(user) {
    return (`The Koji user ${user} lacks the permission regen-repo, needed to make repositories where the hub serves no repo.request. ` +
        `An administrator grants it with: koji grant-permission --new regen-repo ${shellWord(user)}`);
}
/** Reports every right that the run needs and the user lacks, each with the command that grants it. */
async function checkRights(intent, { koji, user, repos, settings, problems }) {
    const { session } = await koji.login();
    const [permissions, generators, types] = await session.callAll([(0,calls/* getPerms */.gs)(), (0,calls/* listCGs */.k5)(), (0,calls/* listBTypes */.yV)("module")]);
    const granted = {
        permissions,
        mayImport: generators[CONTENT_GENERATOR]?.users.includes(user.name) ?? false,
        hasModuleType: types.length > 0,
    };
    for (const message of missingRights(granted, intent, user.name, settings["koji-tag-permission"]))
        problems.error(message);
    const mayRegenerate = ["regen-repo", "repo", "admin"].some((permission) => permissions.includes(permission));
    if (intent.buildsComponents && !mayRegenerate && !(await repos.servesRequests()))
        problems.error(explainNoRepoRight(user.name));
}

// EXTERNAL MODULE: ./src/modulemd/nsvc.ts
var nsvc = __webpack_require__(66453);
;// CONCATENATED MODULE: ./src/build/dependencies.ts




async function find(dependency, isPlatform, koji) {
    const asksKoji = !isPlatform && dependency.details.kojiTag === undefined;
    const build = asksKoji ? await koji.read((0,module_builds/* getModuleBuild */.FY)(dependency)) : null;
    const kojiTag = (0,module_builds/* moduleField */.d$)(build, "content_koji_tag") ?? dependency.kojiTag;
    const tag = kojiTag === undefined ? null : await koji.read((0,calls/* getTag */.bH)(kojiTag));
    const { filter } = dependency.details;
    const [rpms] = tag && filter.length > 0 ? await koji.read((0,calls/* listLatestRpms */.Mv)(tag.name)) : [[]];
    const filteredRpms = (0,order/* sortedSet */.Cc)(rpms.filter(({ name, arch }) => arch !== "src" && filter.includes(name)).map(nevra/* nevrOf */.j));
    return { ...dependency, kojiTag, tag, filteredRpms, isPlatform };
}
/** Each dependency's tag, and the RPMs in it that the dependency filters out. */
function findDependencies({ dependencies, variant }, koji) {
    return Promise.all(dependencies.map((dependency) => find(dependency, dependency.name === variant.platform.name, koji)));
}
/**
 * The platform's RPMs that have the name of a dependency's. The buildroot's repository holds both, and
 * dnf would take the higher version, so the platform's have to be kept out.
 */
async function shadowedRpms(platform, modules, arches, koji) {
    if (modules.length === 0)
        return [];
    // A conflict names no architecture, and a whole platform is large, so one stands for all.
    const arch = ["noarch", arches.includes("x86_64") ? "x86_64" : (arches[0] ?? "noarch")];
    const [base = [], ...others] = await Promise.all([platform, ...modules].map(async ({ name }) => (await koji.read((0,calls/* listLatestRpms */.Mv)(name, { inherit: true, arch })))[0]));
    const modular = others.flat();
    const names = new Set(modular.map(({ name }) => name));
    const same = new Set(modular.map(nevra/* nevrOf */.j));
    return (0,order/* sortedSet */.Cc)(base.filter(({ name }) => names.has(name)).map(nevra/* nevrOf */.j)).filter((nevr) => !same.has(nevr));
}

// EXTERNAL MODULE: ./src/build/job.ts
var job = __webpack_require__(39215);
;// CONCATENATED MODULE: ./src/build/survey.ts









const TAG_NAME = /^[A-Za-z0-9/_.+-]+$/;
function reportMissingTag(dependency, { variant }, { problems }) {
    const { name, stream, kojiTag, isPlatform } = dependency;
    const at = variant.set.buildrequires.get(name)?.at ?? variant.set.at;
    if (!isPlatform) {
        problems.error(`Koji has no tag ${kojiTag}, which should hold ${(0,nsvc/* formatNsvc */.yB)(dependency)}. Build that module on this hub, or use an index of what the hub has, such as koji:.`, at);
    }
    else if (kojiTag === undefined) {
        problems.error(`${name}:${stream} has no Koji tag to build against. List it under platforms in the settings, with its koji-tag.`, at);
    }
    else {
        problems.error(`Koji has no tag ${kojiTag}, which is given for ${name}:${stream}. Correct its koji-tag, or have an administrator run: koji add-tag ${kojiTag}`, at);
    }
}
function archesOf({ variant, module }, platformTag, { problems, source }) {
    const { name, stream, details } = variant.platform;
    const offered = (0,order/* sortedSet */.Cc)(details.arches.length > 0 ? details.arches : (0,entities/* archesOfTag */.IP)(platformTag));
    const asked = (0,order/* sortedSet */.Cc)((0,plan_document/* buildOptionsOf */.qD)(module, variant).arches);
    const unknown = asked.filter((arch) => !offered.includes(arch));
    if (offered.length === 0) {
        problems.error(`The tag ${platformTag.name} has no architectures. Give ${name}:${stream} its arches under platforms in the settings.`, variant.set.at);
    }
    else if (unknown.length > 0) {
        problems.error(`buildopts.arches asks for ${(0,prose/* listed */.KE)(unknown)}, but ${name}:${stream} has only ${(0,prose/* listed */.KE)(offered)}. Remove what it lacks.`, variant.set.buildopts ? variant.set.at : source.places.fields.get("buildopts"));
    }
    return asked.length > 0 ? asked : offered;
}
async function candidateTagOf({ variant, record }, { settings, koji, problems }) {
    if (record.scratch || !settings["koji-cg-tag-build"])
        return undefined;
    const names = [
        settings["koji-cg-build-tag-template"].replaceAll("{}", () => variant.platform.stream),
        settings["koji-cg-default-build-tag"],
    ];
    const tag = (await Promise.all(names.map((name) => koji.read((0,calls/* getTag */.bH)(name))))).find((found) => found !== null);
    if (!tag)
        problems.notice(`The module's build goes into no candidate tag, because Koji has neither ${(0,prose/* listed */.KE)(names, "or")}.`);
    return tag;
}
/** Looks up all that one context needs from Koji, and reports what is missing. It writes nothing. */
async function survey(planned, label, site) {
    const { koji, problems, source, user } = site;
    const naming = (0,job/* namingOf */.a)(planned, site, user.name);
    if (!TAG_NAME.test(naming.tag)) {
        problems.error(`Koji cannot name a tag ${naming.tag}. Use only letters, digits and _.+- in the module's name and stream.`, { file: source.file });
    }
    const [dependencies, candidateTag] = await Promise.all([
        findDependencies(planned, koji),
        candidateTagOf(planned, site),
    ]);
    for (const dependency of dependencies)
        if (!dependency.tag)
            reportMissingTag(dependency, planned, site);
    const platformTag = dependencies.find(({ isPlatform }) => isPlatform)?.tag;
    if (!platformTag)
        return undefined;
    const arches = archesOf(planned, platformTag, site);
    const moduleTags = dependencies.flatMap(({ tag, isPlatform }) => (tag && !isPlatform ? [tag] : []));
    const buildsAnything = planned.record.components.some(({ action }) => action !== "reuse");
    const shadowed = buildsAnything ? await shadowedRpms(platformTag, moduleTags, arches, koji) : [];
    const parts = { ...planned, dependencies };
    return {
        ...naming,
        planned: { ...parts, record: { ...planned.record, modulemd: (0,write/* writeModule */.e)((0,plan_document/* expandedModule */.aW)(parts)) } },
        arches,
        // The platform comes last, so that a module's package wins over the platform's of that name.
        parents: [...new Map([...moduleTags, platformTag].map((tag) => [tag.id, tag])).values()],
        conflicts: (0,order/* sortedSet */.Cc)([...dependencies.flatMap(({ filteredRpms }) => filteredRpms), ...shadowed]),
        candidateTag,
        label,
    };
}

;// CONCATENATED MODULE: ./src/build/contexts.ts










function contextRuns({ builds }, { history }, host) {
    return builds.map((planned) => ({ planned, journal: new Journal(planned.record, history, host) }));
}
async function openSite({ plan, request, koji, host, problems }) {
    if (!plan.subject)
        throw new Error("A plan with builds has a subject");
    return {
        ...plan.subject,
        ...{ koji, host, problems },
        user: (await koji.login()).user,
        repos: new Repos(koji, host.log),
        slots: (0,p_limit/* default */.A)(plan.settings["num-concurrent-builds"]),
        settings: plan.settings,
        srpms: new Map(request.srpms.map((file) => [file, (0,user_files/* readUserFile */.E1)(file, "the source RPM", host)])),
    };
}
/** Checks all that can be checked before the first write, and reports everything that is missing at once. */
async function preflight(runs, site) {
    await (0,converge/* allEnded */.Cw)(runs.map(async (run) => {
        run.job = await survey(run.planned, runs.length > 1 ? `${run.planned.variant.context}: ` : "", site);
    }));
    const records = runs.map(({ planned }) => planned.record);
    const intent = {
        imports: records.some(({ scratch }) => !scratch),
        buildsComponents: records.some(({ components }) => components.some(({ action }) => action !== "reuse")),
        candidateTags: runs.flatMap(({ job }) => job?.candidateTag ?? []),
    };
    await checkRights(intent, site);
    (0,failure/* stopOnErrors */.Bd)(site.problems);
}
/** A refusal fails only its own context. After any other error the record keeps its state, for the next run. */
async function runContext(run, site) {
    try {
        run.content = run.job && (await buildContext(run.job, run.imported, run.journal, site));
    }
    catch (error) {
        if (!(error instanceof failure/* InputError */.dz))
            throw error;
        site.problems.add(error.problem);
        await run.journal.end("failed");
    }
}
/** Builds the contexts side by side. One that Koji has already costs no login and no write. */
async function buildContexts(runs, building) {
    await (0,converge/* allEnded */.Cw)(runs.map(async (run) => {
        run.imported = await findImported(run.planned, building.koji, building.problems);
        if (run.imported?.isFinished)
            await run.journal.move("ready", run.imported.record);
    }));
    const unfinished = runs.filter(({ imported }) => !imported?.isFinished);
    if (unfinished.length === 0)
        return;
    const site = await openSite(building);
    await preflight(unfinished, site);
    await (0,converge/* allEnded */.Cw)(unfinished.map((run) => runContext(run, site)));
}

// EXTERNAL MODULE: ./src/build/hub-facts.ts + 1 modules
var hub_facts = __webpack_require__(97109);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./src/build/stop.ts

/** How long the hub is still heard after a cancel: a task just made has to be learnt of, and then cancelled. */
const GRACE_MS = 20_000;
/** The two ways in which a build ends early: a cancel, and its time limit. */
class Stop {
    cancel;
    #work = new AbortController();
    #hub = new AbortController();
    #timers = [];
    #isTimedOut = false;
    constructor(cancel, timeoutMs) {
        this.cancel = cancel;
        (0,external_node_events_.setMaxListeners)(0, this.#work.signal, this.#hub.signal);
        if (cancel.aborted)
            this.#onCancel();
        cancel.addEventListener("abort", this.#onCancel);
        if (timeoutMs !== undefined)
            this.#timers.push(setTimeout(this.#onTimeout, timeoutMs));
    }
    /** Aborts when no new work may start. */
    get work() {
        return this.#work.signal;
    }
    /** Aborts when even a call that is under way has to end. */
    get hub() {
        return this.#hub.signal;
    }
    get isTimedOut() {
        return this.#isTimedOut;
    }
    close() {
        this.cancel.removeEventListener("abort", this.#onCancel);
        for (const timer of this.#timers)
            clearTimeout(timer);
    }
    #onCancel = () => {
        this.#work.abort();
        this.#timers.push(setTimeout(() => this.#hub.abort(), GRACE_MS));
    };
    #onTimeout = () => {
        if (this.cancel.aborted)
            return;
        this.#isTimedOut = true;
        this.#work.abort();
        this.#hub.abort();
    };
}

;// CONCATENATED MODULE: ./src/build/run.ts








const AGAIN = "Run the same command again to finish the build.";
async function cancellation(koji, request, { contexts = [] }) {
    if (request.keepTasks) {
        koji.releaseTasks();
        return new failure/* Cancellation */.mT(`The run was cancelled, and its tasks go on in Koji. ${AGAIN}`);
    }
    const outcome = await koji.cancelOwnTasks().then((count) => `with ${(0,prose/* counted */.hS)(count, "open task")} of its own in Koji.`, (error) => `but its open tasks in Koji could not be (${(0,failure/* messageOf */.bD)(error)}).`);
    for (const { journal } of contexts) {
        const { state, completed } = journal.record;
        if (state !== "planned" && completed === null)
            await journal.end("failed");
    }
    return new failure/* Cancellation */.mT(`The run was cancelled, ${outcome} ${AGAIN}`);
}
/** Plans a module with the hub's word on reuse, and builds it. */
async function planAndBuild(request, host, problems, reached) {
    if (request.offline)
        throw new failure/* UsageError */.eb("A build needs the network, so it cannot be offline. Plan instead, or drop that option.");
    if (!request.hub)
        throw new failure/* UsageError */.eb("A build needs a Koji hub. Give its address as koji-hub.");
    const stop = new Stop(host.signal, request.timeout);
    const working = { ...host, signal: stop.work };
    let koji;
    try {
        koji = new Connection(await (0,koji_open.openHub)(request.hub, { ...host, signal: stop.hub }), host, stop.work);
        reached.plan = await (0,plan/* plan */.e)(request, working, problems, {
            hub: (0,hub_facts.hubFacts)(koji.hub, request, problems, koji),
            toBuild: true,
        });
        (0,failure/* stopOnErrors */.Bd)(problems);
        reached.contexts = contextRuns(reached.plan, request, host);
        await buildContexts(reached.contexts, { plan: reached.plan, request, koji, host: working, problems });
    }
    catch (error) {
        if (koji && host.signal.aborted)
            throw await cancellation(koji, request, reached);
        koji?.releaseTasks();
        if (!stop.isTimedOut)
            throw error;
        throw new failure/* ServiceError */._7(`The time limit is reached. Koji's tasks go on, and nothing is lost. ${AGAIN}`);
    }
    finally {
        await koji?.close();
        stop.close();
    }
}


/***/ })

};
