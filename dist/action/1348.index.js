export const id = 1348;
export const ids = [1348];
export const modules = {

/***/ 21348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planAndBuild: () => (/* binding */ planAndBuild)
});

// EXTERNAL MODULE: ./src/history/directory.ts
var directory = __webpack_require__(48631);
// EXTERNAL MODULE: ./src/plan/plan.ts + 19 modules
var plan = __webpack_require__(26698);
// EXTERNAL MODULE: ./src/system/concurrency.ts
var concurrency = __webpack_require__(62266);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/builders/context-build.ts + 1 modules
var context_build = __webpack_require__(28187);
// EXTERNAL MODULE: ./src/plan/request-digest.ts
var request_digest = __webpack_require__(3231);
// EXTERNAL MODULE: ./src/plan/resume.ts
var resume = __webpack_require__(67748);
// EXTERNAL MODULE: ./src/system/host/host.ts
var host_host = __webpack_require__(44404);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
;// CONCATENATED MODULE: ./src/builders/existing.ts




function whatMoved(built, planned) {
    const commits = new Map(built.components.map(({ name, commit }) => [name, commit]));
    const moved = planned.components.filter(({ name, commit }) => commits.get(name) !== commit).map(({ name }) => name);
    if (built.source?.commit !== planned.source?.commit)
        moved.unshift("the modulemd");
    const dependencies = (0,resume.movedDependencies)(built.buildroot, planned.buildroot);
    return [
        ...(moved.length > 0 ? [`has another commit of ${(0,prose/* listed */.KE)(moved)}`] : []),
        ...(dependencies ? [`was built against ${dependencies.before}, not ${dependencies.now}`] : []),
    ];
}
/** Says whether a build that is there already is the one that is asked for, and what has moved since. */
function compareWithExisting(existing, planned, isAuto, host, problems) {
    const { record, place, isFinished } = existing;
    const fix = `make a new commit or give a higher version in ${(0,host_host/* optionLabel */.e)(host, "module-version")}`;
    const advice = `To build it again, ${fix}.`;
    const difference = (0,request_digest/* requestDifference */.hU)((0,resume.recordedRequest)(record, existing.isForeign), planned.request ?? {});
    if (difference !== undefined) {
        problems.error(`${record.nsvc} is already ${place}, but from another request, which differs in ${difference}. ` +
            `One version cannot stand for both: ${fix}.`);
    }
    else if (isFinished && isAuto) {
        problems.notice(`Nothing that matters has changed since ${record.nsvc}, so nothing is built.`);
    }
    else if (isFinished) {
        const moved = whatMoved(record, planned);
        const fact = `${record.nsvc} is already ${place}, so nothing is built`;
        if (moved.length === 0)
            problems.notice(`${fact}. ${advice}`);
        else
            problems.warn(`${fact}, although it ${moved.join(", and ")}. ${advice}`);
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./src/builders/journal.ts

/** One context's record as it moves. Each move is saved whole. */
class Journal {
    save;
    #record;
    /** Steps end side by side, and an older record must not land on a newer one. */
    #inTurn = (0,p_limit/* default */.A)(1);
    #components;
    constructor(record, save) {
        this.save = save;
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
    /** Takes the place of all that was noted of the component. */
    put(component) {
        this.#components.set(component.name, component);
    }
    async move(state, changes = {}) {
        this.#record = { ...this.#record, ...changes, state };
        if (changes.components) {
            this.#components.clear();
            for (const component of changes.components)
                this.#components.set(component.name, component);
        }
        await this.#inTurn(() => this.save(this.record));
    }
    /** Takes the record of a build that was there already, with nothing of the plan's. */
    replace(record) {
        this.#record = record;
        return this.move(record.state, record);
    }
    end(state, changes = {}) {
        return this.move(state, { completed: new Date().toISOString(), ...changes });
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./src/builders/stop.ts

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

;// CONCATENATED MODULE: ./src/builders/run-builds.ts








const AGAIN = "Run the same command again to finish the build.";
/** A refusal fails only its own context. After any other error the record keeps its state, for the next run. */
async function runContext(run, builder, label, host, problems) {
    run.macros = builder.macros;
    try {
        run.content = await new context_build/* ContextBuild */.c(builder, run.journal, label, host.log, problems).run(run.existing?.record);
    }
    catch (error) {
        if (!(error instanceof failure/* InputError */.dz))
            throw error;
        problems.add(error.problem);
        await run.journal.end("failed");
    }
}
/** Builds the contexts side by side. One that is there already costs no write, and none is made before all are checked. */
async function runContexts(runs, planned, builder, host, problems) {
    await (0,concurrency/* allEnded */.Cw)(runs.map(async (run) => {
        run.existing = await builder.findExisting(run.planned);
        if (run.existing)
            compareWithExisting(run.existing, run.planned.record, planned.isAuto, host, problems);
    }));
    (0,failure/* stopOnErrors */.Bd)(problems);
    for (const { existing, journal } of runs)
        if (existing?.isFinished)
            await journal.replace(existing.record);
    const unfinished = runs.filter(({ existing }) => !existing?.isFinished);
    if (unfinished.length === 0)
        return;
    const labelOf = (run) => (unfinished.length > 1 ? `${run.planned.variant.context}: ` : "");
    const orders = unfinished.map((run) => ({ planned: run.planned, label: labelOf(run) }));
    const builders = await builder.open(orders, planned);
    (0,failure/* stopOnErrors */.Bd)(problems);
    await (0,concurrency/* allEnded */.Cw)(unfinished.flatMap((run, i) => (builders[i] ? runContext(run, builders[i], labelOf(run), host, problems) : [])));
}
async function cancellation(builder, runs = []) {
    const { message, goesOn } = await builder.cancel();
    for (const { journal } of goesOn ? [] : runs) {
        const { state, completed } = journal.record;
        if (state !== "planned" && completed === null)
            await journal.end("failed");
    }
    return new failure/* Cancellation */.mT(`${message} ${AGAIN}`);
}
/** Plans a module with the builder's word on reuse, and builds it. */
async function planAndBuild(request, openBuilder, host, problems, progress) {
    const stop = new Stop(host.signal, request.timeout);
    const working = { ...host, signal: stop.work };
    let builder;
    try {
        builder = await openBuilder(stop);
        progress.plan = await (0,plan/* plan */.e)(request, working, problems, { builder: builder.facts, toBuild: true });
        (0,failure/* stopOnErrors */.Bd)(problems);
        const save = async (record) => {
            await builder?.saveRecord?.(record);
            if (request.history !== undefined)
                await (0,directory/* saveRecord */.hi)(request.history, record, host);
        };
        progress.contexts = progress.plan.builds.map((planned) => ({
            planned,
            journal: new Journal(planned.record, save),
        }));
        await runContexts(progress.contexts, progress.plan, builder, working, problems);
    }
    catch (error) {
        if (builder && host.signal.aborted)
            throw await cancellation(builder, progress.contexts);
        if (!stop.isTimedOut)
            throw error;
        throw new failure/* ServiceError */._7(["The time limit is reached.", builder?.afterTimeout ?? [], AGAIN].flat().join(" "));
    }
    finally {
        await builder?.close();
        stop.close();
    }
}


/***/ })

};
