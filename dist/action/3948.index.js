export const id = 3948;
export const ids = [3948];
export const modules = {

/***/ 23948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runStep: () => (/* binding */ runStep)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/commands/run-module.ts
var run_module = __webpack_require__(97836);
// EXTERNAL MODULE: ./src/formats/record/report.ts
var report = __webpack_require__(45656);
// EXTERNAL MODULE: ./src/plan/identity.ts
var identity = __webpack_require__(87065);
;// CONCATENATED MODULE: ./src/report/moved-lines.ts
/** Reads a unified diff that has no lines of context. */
function hunksOf(diff) {
    return [...diff.matchAll(/(?<=\n)@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/g)].map(([, start, removed = "1", added = "1"]) => ({
        // A hunk that removes nothing names the line before it.
        start: Number(start) + (removed === "0" ? 1 : 0),
        removed: Number(removed),
        added: Number(added),
    }));
}
/** The files in which the report names a line. */
function filesOf({ problems, sets, skipped }) {
    const places = [...problems, ...sets, ...skipped];
    return new Set(places.flatMap(({ file, line }) => (file !== undefined && line !== undefined ? file : [])));
}
/** A line that the other file has in another form goes to that form, and one that it lacks goes to no line. */
function withMovedLines(report, moved) {
    const move = (place) => {
        const { file = "", line } = place;
        if (line === undefined)
            return place;
        let shift = 0;
        for (const { start, removed, added } of moved.get(file) ?? []) {
            if (line < start)
                break;
            if (line < start + removed) {
                return { ...place, line: added === removed ? line + shift : undefined, column: undefined };
            }
            shift += added - removed;
        }
        return { ...place, line: line + shift };
    };
    const { problems, sets, skipped } = report;
    return { ...report, problems: problems.map(move), sets: sets.map(move), skipped: skipped.map(move) };
}

// EXTERNAL MODULE: ./src/system/problems/attempt.ts
var attempt = __webpack_require__(33687);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/problems/problem.ts
var problem = __webpack_require__(23501);
// EXTERNAL MODULE: ./src/action/announce.ts + 11 modules
var announce = __webpack_require__(29774);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/report/difference.ts
var difference = __webpack_require__(25371);
// EXTERNAL MODULE: ./src/system/git/checkout.ts
var git_checkout = __webpack_require__(40652);
// EXTERNAL MODULE: ./src/action/checked-commit.ts
var checked_commit = __webpack_require__(75985);
// EXTERNAL MODULE: ./src/system/git/run-git.ts
var run_git = __webpack_require__(31038);
// EXTERNAL MODULE: ./src/action/github.ts
var github = __webpack_require__(36339);
;// CONCATENATED MODULE: ./src/action/commit-file.ts




/** A checked-out file as another commit has it, from git or else from the API. Undefined if it has no such file. */
async function fileInCommit(file, commit, token, host) {
    const directory = (0,external_node_path_.dirname)(file);
    const local = await (0,git_checkout/* fileAt */.Wd)(directory, commit, (0,external_node_path_.basename)(file), host);
    if (local !== undefined)
        return local;
    const root = (await (0,git_checkout/* findCheckout */.I8)(directory, host))?.root ?? host.cwd;
    const path = (0,external_node_path_.relative)(root, file).split(external_node_path_.sep).join("/");
    if ((await (0,run_git/* gitOutput */.oM)(root, ["ls-tree", "--end-of-options", commit, path], host)) === "")
        return undefined;
    return fileFromApi(path, commit, token, host);
}
async function fileFromApi(path, ref, token, host) {
    const { repos, git } = (await (0,github/* openApi */.Nd)(token, host.signal)).rest;
    const repository = (0,github/* repositoryOf */._M)(host.env);
    try {
        const { data } = await repos.getContent({ ...repository, path, ref });
        if (Array.isArray(data) || data.type !== "file")
            return undefined;
        // Over 1 MB, a file comes without its content.
        const blob = data.encoding === "none" ? (await git.getBlob({ ...repository, file_sha: data.sha })).data : data;
        return Buffer.from(blob.content, "base64");
    }
    catch (error) {
        if ((0,github/* statusOf */.c2)(error) !== 404)
            throw error;
        // 404 is also the answer for a commit that the token cannot see; then this throws.
        await git.getCommit({ ...repository, commit_sha: ref });
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/action/base.ts






/** Sets the plan beside the base branch's. Whatever goes wrong is part of the answer, and fails no check. */
async function compareWithBase(head, base, host) {
    const { branch } = base;
    const { module, builds } = head.report;
    if (module === null || builds.length === 0)
        return undefined;
    const unavailable = (reason) => ({ branch, kind: "unavailable", reason });
    if (head.request.ownRoot === undefined)
        return unavailable("the module is checked out from another repository.");
    const file = host.resolvePath(module.file);
    if (await lacksChange(file, base.proposal, host)) {
        return unavailable("the job did not check out this pull request, so nothing here is about its changes.");
    }
    let bytes;
    try {
        bytes = await baseFile(file, base, host);
    }
    catch (error) {
        return unavailable(`its file is not in the checkout and could not be fetched (${(0,github/* causeOf */.rl)(error)}). Give the token "contents: read", or check out with "fetch-depth: 2".`);
    }
    if (bytes === undefined)
        return { branch, kind: "new" };
    const report = await head.plan.expandOther(bytes, await baseSettings(head.plan, head.request.ownRoot, base, host));
    const error = report.problems.find(({ severity }) => severity === "error");
    if (error)
        return unavailable(`its file cannot be expanded. ${error.message}`);
    return { branch, kind: "compared", difference: (0,difference/* differenceBetween */.wm)(report, head.report) };
}
/** A change of the settings alone can add or drop contexts. */
async function baseSettings({ settingsFile }, root, base, host) {
    if (settingsFile === undefined)
        return undefined;
    const file = host.resolvePath(settingsFile);
    const checkout = await (0,git_checkout/* findCheckout */.I8)((0,external_node_path_.dirname)(file), host);
    // Settings that the job wrote, or took from another repository, are no part of the change.
    if (checkout?.root !== root || !(await (0,git_checkout/* isUnchanged */._5)(checkout, file, host)))
        return undefined;
    return baseFile(file, base, host).catch(() => undefined);
}
/** Undefined if the base has no such file. */
async function baseFile(file, { proposal, token }, host) {
    // The merge is with the base's tip, which may be newer than the event says.
    const commit = (await (0,checked_commit/* checkedCommit */.t)((0,external_node_path_.dirname)(file), proposal.headCommit, host))?.mergedInto ?? proposal.baseCommit;
    if (commit === undefined)
        throw new Error("the event names no base commit");
    return fileInCommit(file, commit, token, host);
}
/** A job may lay the pull request's file over a checkout of the base, and then there is something to compare. */
async function lacksChange(file, { headCommit }, host) {
    if (headCommit === undefined)
        return false;
    const directory = (0,external_node_path_.dirname)(file);
    if ((await (0,checked_commit/* checkedCommit */.t)(directory, headCommit, host))?.hasHead !== false)
        return false;
    const checkout = await (0,git_checkout/* findCheckout */.I8)(directory, host);
    return checkout !== undefined && (0,git_checkout/* isUnchanged */._5)(checkout, file, host);
}

// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
;// CONCATENATED MODULE: ./src/action/branch.ts
// Whose code the job has checked out, and whether its branch is one to build.




/**
 * The branch whose code is checked out: the run's, or the one that the input `branch` names where the job took other
 * code. Other code that is not named so is an error, since it would pass for the run's branch.
 */
async function checkedOutBranch({ checkout, isOwn }, named, event, host) {
    // A proposal is rightly checked out as its merge, its head or its base, and gets no real build.
    if (!checkout || event.proposal || event.branch === undefined)
        return named ?? event.branch;
    // Another repository that is on no branch is pinned by this one, as a submodule is.
    const isRuns = isOwn
        ? await isRunsCode(checkout, event, host)
        : event.branch === null || (checkout.branch ?? event.branch) === event.branch;
    if (isRuns)
        return event.branch;
    if (named !== undefined)
        return named;
    const place = (branch, commit) => commit === undefined ? branch : `${branch} at ${(0,prose/* shortCommit */.Ax)(commit)}`;
    const found = place(checkout.branch ?? "no branch", checkout.commit) + (isOwn ? "" : " of another repository");
    throw new failure/* UsageError */.eb(`The job has checked out ${found}, but the run is for ${place(event.branch ?? event.cacheRefs[0], event.commit)}. ` +
        `Say which branch this code belongs to, with "branch: ${checkout.branch ?? "NAME"}", or check out the run's own commit.`);
}
async function isRunsCode({ root, branch, commit }, event, host) {
    if (event.commit === undefined || commit === undefined)
        return true;
    const commitOf = (name) => (0,run_git/* gitOutput */.oM)(root, ["rev-parse", "--verify", "--quiet", `${name}^{commit}`], host);
    const isSameCommit = commit === event.commit || commit === (await commitOf(event.commit));
    if (branch === undefined || event.branch === null)
        return isSameCommit;
    if (isSameCommit && branch === event.branch)
        return true;
    const fetched = await commitOf(`refs/remotes/origin/${branch}`);
    // A branch that has just been cut has the run's commit too. One that the job made itself is only a name.
    if (branch !== event.branch)
        return isSameCommit && fetched === undefined;
    // The branch has moved on since the run began, or the job has committed to it.
    const contains = async (ancestor) => ancestor !== undefined &&
        (await (0,run_git/* gitOutput */.oM)(root, ["merge-base", "--is-ancestor", ancestor, commit], host)) !== undefined;
    return (await contains(event.commit)) || contains(fetched);
}
/** The last glob that matches decides, and one with `!` excludes. */
function isListed(branch, globs) {
    return globs.findLast((glob) => external_node_path_.posix.matchesGlob(branch, glob.replace(/^!/, "")))?.startsWith("!") === false;
}
/** Whether `build-branches` lets `auto` build. */
function isBuildBranch(branch, globs, problems) {
    if (globs.length === 0 || (branch !== null && isListed(branch, globs)))
        return true;
    problems.notice(branch === null
        ? 'This run is only planned, since it is on no branch and the input build-branches is set. To build a tag, set "command: build".'
        : `The branch ${branch} is only planned, since the input build-branches does not list it.`);
    return false;
}
/** For a real build. `ownStream` is the stream that the branch would give. */
function warnOfTopicBranch({ branch, ownStream, stream }, globs, event, problems) {
    const built = `The branch ${branch} is built into the stream ${stream}, though`;
    const isUsual = branch === event.defaultBranch || ownStream === stream || (event.isProtected && branch === event.branch);
    if (globs.length === 0 && !isUsual) {
        problems.warn(`${built} it is not the default branch, is not protected and does not give that stream. List the branches to build in the input build-branches, which limits "command: auto".`);
    }
    if (globs.length > 0 && !isListed(branch, globs)) {
        problems.warn(`${built} the input build-branches does not list it. That input limits only "command: auto".`);
    }
}

// EXTERNAL MODULE: ./src/action/event.ts
var action_event = __webpack_require__(33566);
// EXTERNAL MODULE: ./src/action/git-access.ts
var git_access = __webpack_require__(87821);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/action/workspace.ts
var workspace = __webpack_require__(14743);
;// CONCATENATED MODULE: ./src/action/head-lines.ts
// A pull request is checked out as a merge, but GitHub shows annotations on the lines of its head.









const DIFF = ["diff", "--no-index", "--no-color", "--no-ext-diff", "--no-textconv", "--text", "--ignore-cr-at-eol"];
const NO_CONTEXT = ["--unified=0", "--inter-hunk-context=0"];
/** How the head's files differ from the checked-out ones that the report names. A file that cannot be had is left out. */
async function linesMovedInHead(report, head, token, host) {
    const moved = new Map();
    if (head === undefined || host.signal.aborted)
        return moved;
    for (const file of filesOf(report)) {
        try {
            moved.set(file, await hunksToHead((0,external_node_path_.resolve)(host.cwd, file), head, token, host));
        }
        catch (error) {
            host.log.info(`The lines of ${file} are the merge's, since the head's could not be read (${(0,github/* causeOf */.rl)(error)}).`);
        }
    }
    return moved;
}
async function hunksToHead(file, head, token, host) {
    const directory = (0,external_node_path_.dirname)(file);
    if ((await (0,checked_commit/* checkedCommit */.t)(directory, head, host))?.mergedInto === undefined)
        return [];
    const isTracked = (await (0,git_checkout/* fileAt */.Wd)(directory, "HEAD", (0,external_node_path_.basename)(file), host)) !== undefined;
    const bytes = isTracked ? await fileInCommit(file, head, token, host) : undefined;
    if (bytes === undefined)
        return [];
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,workspace/* ownDirectory */.cy)(host.env), "head-"));
    try {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch, "file"), bytes);
        return hunksOf(String((await (0,run_git/* localGit */.sz)(scratch, [...DIFF, ...NO_CONTEXT, "--", file, "file"], host)).stdout));
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true });
    }
}

// EXTERNAL MODULE: ./src/action/history/keep.ts
var keep = __webpack_require__(12064);
// EXTERNAL MODULE: ./src/commands/hub-errands.ts
var hub_errands = __webpack_require__(46733);
;// CONCATENATED MODULE: ./src/action/hub-for-plan.ts


/**
 * The hub for a plan to ask. A proposal's author can do nothing about a hub that is down, so that fails no check. Nor
 * does one that refuses a fork or Dependabot: its CA or its proxy may be a secret, which they do not get.
 */
async function hubForPlan({ hub, offline, indexes }, event, host, problems) {
    const lacksSecrets = event.proposal?.fromFork || event.proposal?.byDependabot;
    if (!hub || offline || !event.proposal || indexes.some((index) => index.startsWith("koji:")))
        return hub;
    try {
        await (0,hub_errands/* pingHub */.ol)(hub, host);
        return hub;
    }
    catch (error) {
        if (!(error instanceof (lacksSecrets ? failure/* Failure */.HR : failure/* ServiceError */._7)) || host.signal.aborted)
            throw error;
        problems.warn(`This pull request ${lacksSecrets ? "has no secrets and " : ""}is planned without Koji, so it may show less reuse than a build would have. ${error.message}`);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var action_inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/action/interface.ts + 2 modules
var action_interface = __webpack_require__(56671);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
;// CONCATENATED MODULE: ./src/action/outputs.ts





const MOST_JOBS = 256;
function warnOfLargeMatrix({ builds }, problems) {
    if (builds.length <= MOST_JOBS)
        return;
    problems.warn(`The output matrix has ${builds.length} contexts, but GitHub runs at most ${MOST_JOBS} jobs from one matrix. Build them in one job, or narrow them with the input default-stream.`);
}
function setOutputs(command, report, nsvcs, { history = "", local }, env) {
    const file = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,workspace/* ownDirectory */.cy)(env), "report-")), "report.json");
    (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(report, null, 2)}\n`);
    const include = nsvcs.map((nsvc) => ({ context: (0,modulemd_nsvc/* splitNsvc */.jA)(nsvc).context, nsvc }));
    const outputs = {
        command,
        changed: String("changed" in report && report.changed),
        contexts: JSON.stringify(include.map(({ context }) => context)),
        nsvcs: JSON.stringify(nsvcs),
        matrix: JSON.stringify({ include }),
        "report-file": file,
        history,
        result: local?.result ?? "",
    };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, value);
}

// EXTERNAL MODULE: ./src/formats/yaml/read-file.ts
var read_file = __webpack_require__(82899);
// EXTERNAL MODULE: ./src/plan/find-source.ts
var find_source = __webpack_require__(36068);
// EXTERNAL MODULE: ./src/plan/load-settings.ts
var load_settings = __webpack_require__(5081);
;// CONCATENATED MODULE: ./src/action/unquoted.ts
// A workflow reads an unquoted 1.20 or 489197e6 as a number, and hands the Action 1.2 or 489197000000.








const NUMBER = /^(?:\d+\.?\d*(?:e[+-]?\d+)?|Infinity)$/i;
/** Says to quote `given`, if it is none of `known` but is what one of them comes to as a number. */
function adviceToQuote(input, given, known) {
    if (!NUMBER.test(given) || known.includes(given))
        return undefined;
    const meant = known.find((text) => text && NUMBER.test(text) && Number(text) === Number(given));
    if (!meant)
        return undefined;
    return `The input ${input} is ${given}, which is how a workflow reads ${meant} without quotes. Quote it: ${input}: "${meant}".`;
}
/** Checked before planning, because a stream or a branch that nobody meant is a valid one, and would be built. */
async function refuseUnquoted(request, event, host) {
    const { stream, branch, checkout } = request;
    const refuse = (input, given, known) => {
        const advice = adviceToQuote(input, given, [...known, ...spellingsInWorkflow(input, request, host)]);
        if (advice)
            throw new failure/* UsageError */.eb(advice);
    };
    if (branch && branch !== event.branch && NUMBER.test(branch))
        refuse("branch", branch, [event.branch, checkout?.branch]);
    if (stream === undefined || !NUMBER.test(stream))
        return;
    // The plan reports what is wrong with these files.
    const { settings } = await (0,load_settings/* loadSettings */.M5)((0,load_settings/* settingsFileOf */.hH)(request.config, checkout, host), host, new problem/* Problems */.Z());
    const declared = (0,find_source/* declaredIdentity */.fl)(host.resolvePath(request.modulemd ?? (0,find_source/* findSource */.TC)(request, checkout, host)));
    refuse("stream", stream, [declared?.stream, branch && (0,identity/* streamOfBranch */.Ml)(branch, settings)]);
}
/** The plan has already failed on a context that the module lacks. */
function explainUnquotedContexts(requested, { sets }, problems) {
    const known = sets.flatMap(({ contexts }) => contexts);
    for (const context of requested) {
        const advice = adviceToQuote("context", context, known);
        if (advice)
            problems.error(advice);
    }
}
/** What the running workflow's file has under keys such as `stream` and `streams`, in a step or in a matrix. */
function spellingsInWorkflow(key, { ownRoot }, host) {
    const path = /\.github\/workflows\/[^/@]+/.exec(host.env.GITHUB_WORKFLOW_REF ?? "")?.[0];
    const file = path && ownRoot && (0,external_node_path_.join)(ownRoot, path);
    if (!file || !(0,external_node_fs_.existsSync)(file))
        return [];
    const under = (node, name) => {
        if (node.kind === "text")
            return name.toLowerCase().startsWith(key) ? [node.text] : [];
        if (node.kind === "list")
            return node.items.flatMap((item) => under(item, name));
        return [...node.entries].flatMap(([inner, { value }]) => under(value, inner));
    };
    const all = (documents) => documents.flatMap((document) => under(document, ""));
    return (0,read_file/* readYamlFile */.k)((0,external_node_fs_.readFileSync)(file), file, new problem/* Problems */.Z(), all) ?? [];
}

// EXTERNAL MODULE: ./src/action/workflow-request.ts
var workflow_request = __webpack_require__(64905);
;// CONCATENATED MODULE: ./src/action/other-commands.ts
// `publish`, `download` and `index`, which run as they do in a terminal.









async function runOtherCommand(command, inputs, event, host, problems) {
    const names = (0,action_interface/* optionsOf */.cz)(command).map(({ name }) => name);
    let branch = inputs.text("branch");
    // A download that names no build plans the checkout, to find the reference that fits it.
    if (command.name === "download" && !inputs.text("nsvc") && !inputs.text("report")) {
        const request = await (0,workflow_request/* workflowRequest */.F)(inputs, event, host);
        await refuseUnquoted(request, event, host);
        await checkedOutBranch(request, branch, event, host);
        branch = request.branch ?? undefined;
    }
    const values = {
        text: (name) => (names.includes(name) ? (name === "branch" ? branch : inputs.text(name)) : undefined),
        list: (name) => (names.includes(name) ? inputs.list(name) : []),
        isOn: (name) => names.includes(name) && inputs.isOn(name),
        label: (name) => inputs.label(name),
    };
    return (await command.load())(values, host, problems);
}
/** The builds that `download` fetched or `publish` stored. */
function nsvcsIn(json) {
    return json.builds ?? json.published?.map(({ nsvc }) => nsvc) ?? [];
}
function announceResult(name, result, host, problems) {
    host.log.endStage();
    setOutputs(name, { ...result?.json, problems: problems.list }, nsvcsIn(result?.json ?? {}), {}, host.env);
    const lines = [...(result?.text ? result.text.split("\n") : []), ...problems.list.map(terminal/* problemLine */.Y)];
    for (const line of lines)
        host.log.info(line);
    const file = host.env.GITHUB_STEP_SUMMARY;
    const heading = `### ${problems.hasErrors ? "❌" : "✅"} \`${name}\``;
    if (file)
        (0,external_node_fs_.appendFileSync)(file, `${heading}\n\n${lines.map((line) => `- ${(0,report_escape/* prose */.CS)(line)}\n`).join("")}\n`);
    problems.list.forEach(announce/* emit */.Ic);
}

// EXTERNAL MODULE: ./src/action/state.ts
var state = __webpack_require__(33175);
// EXTERNAL MODULE: ./src/action/trust.ts
var trust = __webpack_require__(94292);
// EXTERNAL MODULE: ./src/action/workflow-host.ts + 1 modules
var workflow_host = __webpack_require__(52363);
;// CONCATENATED MODULE: ./src/action/step.ts

























const NOTHING = { command: "none", report: report/* EMPTY_REPORT */.V, exitStatus: failure/* ExitStatus */.vu.done };
async function runStep(env) {
    const inputs = new action_inputs/* Inputs */.G((0,action_interface/* actionInputs */.eh)(), env);
    for (const secret of inputs.secrets())
        (0,core/* setSecret */.Pq)(secret);
    const host = (0,workflow_host/* workflowHost */.a)(env, inputs.text("github-token"));
    const step = { inputs, event: (0,action_event/* readEvent */.j)(env), host, problems: new problem/* Problems */.Z() };
    if (step.event.deleted) {
        host.log.info(`${step.event.cacheRefs[0]} was deleted, so there is nothing to do.`);
        setOutputs(NOTHING.command, NOTHING.report, [], {}, env);
        return failure/* ExitStatus */.vu.done;
    }
    let outcome = NOTHING;
    const other = (0,trust/* otherCommand */.E0)(inputs);
    let result;
    const run = async () => {
        inputs.check();
        (0,trust/* checkCommand */.em)(step.event, inputs);
        const withGit = (0,git_access/* withGitAccess */.Z6)(host, inputs);
        if (other)
            result = await runOtherCommand(other, inputs, step.event, withGit, step.problems);
        else
            outcome = await work({ ...step, host: withGit });
    };
    const exitStatus = await (0,attempt/* attempt */.C)(run, step.problems, host.signal);
    if (other)
        announceResult(other.name, result, host, step.problems);
    else
        await step_announce(outcome, step);
    return result?.exitStatus || outcome.exitStatus || exitStatus;
}
async function work(step) {
    const { inputs, event, host, problems } = step;
    const chosen = (0,trust/* chooseCommand */.F6)(event, inputs, problems);
    const requested = await (0,workflow_request/* workflowRequest */.F)(inputs, event, host);
    await refuseUnquoted(requested, event, host);
    const built = (await checkedOutBranch(requested, inputs.text("branch"), event, host)) ?? null;
    const globs = inputs.list("build-branches");
    const isAutomatic = chosen === "build" && inputs.choice("command", ["auto", "build"]) === "auto";
    const command = isAutomatic && !isBuildBranch(built, globs, problems) ? "plan" : chosen;
    if (!requested.checkout)
        await (0,git_access/* checkForGit */.WH)(command === "build" && !requested.scratch && !requested.local, host, problems);
    const request = command === "plan" ? { ...requested, hub: await hubForPlan(requested, event, host, problems) } : requested;
    const { history } = request;
    const kept = await (0,keep/* keptFor */.e)(request, event, host, problems);
    await kept.restore();
    if (command === "build")
        (0,state/* noteUnsavedHistory */.V$)(history);
    const { plan, report, exitStatus } = await (0,run_module.runModule)(command, request, host, problems);
    explainUnquotedContexts(request.contexts, report, problems);
    if (command === "build" && !request.scratch && !request.local && built !== null && plan && report.module) {
        const topic = { branch: built, ownStream: (0,identity/* streamOfBranch */.Ml)(built, plan.settings), stream: report.module.stream };
        warnOfTopicBranch(topic, globs, event, problems);
    }
    // A cancelled step has only seconds left. Its `post` step has minutes to finish what follows.
    if (host.signal.aborted)
        return { command, report, exitStatus, request };
    if (command === "build") {
        await kept.save();
        (0,state/* noteUnsavedHistory */.V$)(undefined);
    }
    const { proposal, branch } = event;
    const base = proposal && branch ? { proposal, branch, token: inputs.text("github-token") } : undefined;
    const comparison = plan && base ? await compareWithBase({ plan, report, request }, base, host) : undefined;
    return { command, report, exitStatus, request, comparison };
}
async function step_announce(outcome, { inputs, event, host, problems }) {
    const { command, comparison, request } = outcome;
    const current = () => ({ ...outcome.report, problems: problems.list });
    host.log.endStage();
    warnOfLargeMatrix(outcome.report, problems);
    const moved = await linesMovedInHead(current(), event.proposal?.headCommit, inputs.text("github-token"), host);
    const review = { comparison, web: await (0,announce/* webAddressesOf */.O5)(outcome.report, request?.hub, host) };
    const shown = () => withMovedLines(current(), moved);
    // A run that a newer push cancelled must not write over that push's comment.
    if (event.proposal && (0,announce/* wantsComment */.TH)(inputs) && !host.signal.aborted) {
        await (0,announce/* comment */.Im)({ ...review, report: shown() }, event.proposal, request?.ownRoot, inputs, host, problems);
    }
    const report = current();
    const nsvcs = report.builds.map(({ nsvc }) => nsvc);
    setOutputs(command, report, nsvcs, request ?? {}, host.env);
    (0,announce/* summarise */.fS)({ ...review, report: shown() }, host);
    (0,announce/* annotate */.fz)(shown(), request?.ownRoot, host);
}


/***/ })

};
