export const id = 655;
export const ids = [655,493];
export const modules = {

/***/ 20655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitEvidence: () => (/* binding */ GitEvidence)
});

// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/memoize.ts
var memoize = __webpack_require__(68273);
// EXTERNAL MODULE: ./src/system/git/ancestry.ts
var ancestry = __webpack_require__(86077);
// EXTERNAL MODULE: ./src/system/git/config.ts
var config = __webpack_require__(69354);
// EXTERNAL MODULE: ./src/system/git/remotes.ts
var remotes = __webpack_require__(30493);
// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/system/git/run-git.ts
var run_git = __webpack_require__(31038);
;// CONCATENATED MODULE: ./src/system/git/lineage.ts







const ACCESS_SETTINGS = String.raw `^(http\.|credential\.|url\.|core\.sshcommand$|remote\.origin\.url$)`;
/** The history of the checked-out commit. What a shallow checkout lacks is asked of its origin, and never added to it. */
class Lineage {
    checkout;
    offline;
    host;
    #ancestry = new ancestry/* Ancestry */.M((args) => (0,run_git/* localGit */.sz)(this.checkout.root, args, this.host));
    #origin;
    constructor(checkout, offline, host) {
        this.checkout = checkout;
        this.offline = offline;
        this.host = host;
    }
    /** Whether the checked-out commit is `ancestor` or descends from it. Throws a Failure where that cannot be told. */
    includes = (0,memoize/* memoize */.B)(async (ancestor) => {
        const { root, commit, url } = this.checkout;
        if (commit === undefined || !(0,repository_url/* isCommit */.WM)(ancestor))
            return false;
        const answer = await this.#ancestry.trace(ancestor, commit);
        if (typeof answer === "boolean")
            return answer;
        if (url === undefined)
            throw new failure/* InputError */.dz("The checkout is shallow and has no origin.");
        if (this.offline && (0,repository_url/* needsNetwork */.WC)(url))
            throw new failure/* InputError */.dz("The checkout is shallow, and this run is offline.");
        this.#origin ??= withAccess(root, url, this.host).then((host) => new remotes.Remotes(host));
        const origin = await this.#origin;
        // The cuts came from the origin, which the checked-out commit may not have reached yet.
        for (const cut of answer)
            if (await origin.isAncestor(url, ancestor, cut))
                return true;
        return false;
    });
    async close() {
        await (await this.#origin)?.close();
    }
}
/** A host whose git reaches `url` as the checkout reaches its origin. */
async function withAccess(root, url, host) {
    const found = await (0,run_git/* gitOutput */.oM)(root, ["config", "--local", "--includes", "-z", "--get-regexp", ACCESS_SETTINGS], host);
    const settings = [...(found ?? "").matchAll(/([^\n\0]+)(?:\n([^\0]*))?\0/g)].flatMap(([, key = "", value = "true"]) => {
        if (key !== "remote.origin.url")
            return [[key, value]];
        return value === url ? [] : [[`url.${value}.insteadOf`, url]];
    });
    return { ...host, env: (0,config/* withGitConfig */.l)(host.env, settings) };
}

// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
;// CONCATENATED MODULE: ./src/plan/reuse/history-macros.ts
const SYMBOLIC_LINK = "120000";
const SUBMODULE = "160000";
/** Spec files, and the templates that they are made from. */
const SPEC = /\.spec(?:\.\w+)?$/;
const PATCH_OR_ARCHIVE = /\.(?:patch|diff|tar|t?[gx]z|bz2|zst|zip|jar|gem|crate)$/;
const READS_A_FILE = /%\{?\??(?:include|load)\b|\b(?:rpm\.load|dofile|io\.open)\b|%\(/;
const HISTORY_MACRO = /(?:%\{?[?!]*|\bmacros(?:\.|\[["']))(autorelease|autochangelog)\b/;
/** Why the packages built from a tree may differ from one commit of it to the next: the second half of a sentence. */
async function historyDependence(tree, read) {
    const paths = [...tree].flatMap(([path, { mode }]) => mode === SUBMODULE || PATCH_OR_ARCHIVE.test(path) ? [] : path);
    const specs = paths.filter((path) => SPEC.test(path));
    let areSelfContained = specs.length > 0;
    for (const path of specs) {
        if (tree.get(path)?.mode === SYMBOLIC_LINK)
            return `${path} is a link, which is not looked into`;
        const text = await read(path);
        const use = historyUse(path, text);
        if (use)
            return use;
        if (READS_A_FILE.test(text))
            areSelfContained = false;
    }
    // Macros can spell the name of an included file, so it may be any of them.
    for (const path of areSelfContained ? [] : paths.filter((other) => !SPEC.test(other))) {
        const use = historyUse(path, await read(path));
        if (use)
            return use;
    }
    return undefined;
}
/** Says so, if a text has a macro that takes the release or the changelog from git's history. */
function historyUse(place, text) {
    // rpm expands macros in comments too. A doubled percent sign disarms one only in prose, which is never expanded twice.
    const live = text.replace(/^[ \t]*[#-].*/gm, (prose) => prose.replaceAll("%%", " "));
    const name = HISTORY_MACRO.exec(live)?.[1];
    return name && `${place} uses %${name}, which depends on the history`;
}

// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
;// CONCATENATED MODULE: ./src/plan/reuse/tree-difference.ts


const FILES_NAMED = 5;
/** How two trees differ, as the second half of a sentence; undefined if they hold the same files. */
function treeDifference(before, now) {
    const kept = [...now].filter(([path]) => before.has(path));
    const edited = kept.filter(([path, { id }]) => before.get(path)?.id !== id);
    const remoded = kept.filter(([path, { id, mode }]) => before.get(path)?.id === id && before.get(path)?.mode !== mode);
    const clauses = [
        clause(edited, "changed", "changed"),
        clause(remoded, "has another mode", "have another mode"),
        clause([...now].filter(([path]) => !before.has(path)), "was added", "were added"),
        clause([...before].filter(([path]) => !now.has(path)), "was removed", "were removed"),
    ].flat();
    return clauses.length > 0 ? clauses.join("; ") : undefined;
}
function clause(files, singular, plural) {
    const names = (0,prose/* listed */.KE)((0,order/* sorted */.IP)(files.map(([path]) => path)), "and", FILES_NAMED);
    return files.length === 0 ? [] : [`${names} ${files.length === 1 ? singular : plural}`];
}

;// CONCATENATED MODULE: ./src/plan/git-evidence.ts








/** What git says about an earlier build. Where it cannot say, the answer is the one that reuses less. */
class GitEvidence {
    checkout;
    offline;
    host;
    problems;
    #remotes;
    #lineage;
    constructor(checkout, offline, host, problems) {
        this.checkout = checkout;
        this.offline = offline;
        this.host = host;
        this.problems = problems;
    }
    /** Why a record's commits are not all in the history being built, if they are not: the second half of a sentence. */
    async objectionTo(record, components) {
        // Only a local build comes without a commit.
        const own = record.source ? await this.#ownObjection(record.source.commit) : undefined;
        if (own !== undefined)
            return own;
        const objections = await Promise.all(differing(record, components).map(({ now: { name, ref, repository, commit }, earlier }) => {
            if (earlier === null)
                return `it has no commit on record for ${name}`;
            if (commit === null)
                return `the ref ${ref} of ${name} is not resolved`;
            return this.#componentObjection(name, repository ?? "", earlier, commit);
        }));
        return objections.find((objection) => objection !== undefined);
    }
    /** By component, for those whose commit is not the record's. */
    async verdictsOn(record, components, macros) {
        const verdicts = differing(record, components).map(async ({ now: { name, repository, commit }, earlier }) => earlier && commit ? [[name, await this.#verdict(repository ?? "", earlier, commit, macros ?? "")]] : []);
        return new Map((await Promise.all(verdicts)).flat());
    }
    /** Removes the clones. The answers are kept, and a new question makes new ones. */
    async release() {
        const open = [this.#remotes, this.#lineage];
        this.#remotes = undefined;
        this.#lineage = undefined;
        await Promise.all(open.map((clones) => clones?.close()));
    }
    #ownObjection = (0,memoize/* memoize */.B)((earlier) => this.#objection(`its commit ${(0,prose/* shortCommit */.Ax)(earlier)} of the module`, "the one being built", () => {
        if (this.checkout?.commit === undefined)
            throw new failure/* InputError */.dz("The modulemd is not in a git repository.");
        this.#lineage ??= new Lineage(this.checkout, this.offline, this.host);
        return this.#lineage.includes(earlier);
    }));
    #componentObjection = (0,memoize/* memoize */.B)((name, repository, earlier, commit) => this.#objection(`its commit ${(0,prose/* shortCommit */.Ax)(earlier)} of ${name}`, (0,prose/* shortCommit */.Ax)(commit), () => this.#remotesFor(repository).isAncestor(repository, earlier, commit)));
    async #objection(earlier, now, isAncestor) {
        try {
            return (await isAncestor()) ? undefined : `${earlier} is not an ancestor of ${now}`;
        }
        catch (error) {
            this.#report("A reference is passed over, because its place in git's history is not known.", error);
            return `it is not known whether ${earlier} is an ancestor of ${now}`;
        }
    }
    #verdict = (0,memoize/* memoize */.B)(async (repository, earlier, commit, macros) => {
        const moved = `its commit changed from ${(0,prose/* shortCommit */.Ax)(earlier)} to ${(0,prose/* shortCommit */.Ax)(commit)}`;
        try {
            const remotes = this.#remotesFor(repository);
            const [before, now] = await Promise.all([
                remotes.files(repository, earlier),
                remotes.files(repository, commit),
            ]);
            const difference = treeDifference(before, now);
            if (difference !== undefined)
                return { same: false, why: difference };
            const read = async (path) => String(await remotes.readFile(repository, commit, path));
            const dependence = historyUse("a macro in buildopts", macros) ?? (await historyDependence(now, read));
            return dependence === undefined ? { same: true } : { same: false, why: `${moved}, and ${dependence}` };
        }
        catch (error) {
            this.#report("A component is compared by its commit, because its files cannot be read.", error);
            return { same: false, why: `${moved}, and its files could not be compared${this.offline ? " offline" : ""}` };
        }
    });
    #remotesFor(repository) {
        if (repository === "")
            throw new failure/* InputError */.dz("The component has no repository.");
        if (this.offline && (0,repository_url/* needsNetwork */.WC)(repository))
            throw new failure/* InputError */.dz("This run is offline.");
        this.#remotes ??= new remotes.Remotes(this.host);
        return this.#remotes;
    }
    #report(consequence, error) {
        if (!(error instanceof failure/* Failure */.HR) || this.host.signal.aborted)
            throw error;
        this.problems.warn(`${consequence} ${error.message}`);
    }
}
/** The components that the record has at another commit. One that a source RPM or a directory replaces has none to compare. */
function differing(record, components) {
    const commits = new Map(record.components.map(({ name, commit }) => [name, commit]));
    return components.flatMap((now) => {
        const earlier = commits.get(now.name);
        const isSame = earlier !== null && earlier === now.commit;
        return earlier === undefined || isSame || (now.srpm ?? now.directory) !== undefined ? [] : [{ now, earlier }];
    });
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

/***/ 30493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Remotes: () => (/* binding */ Remotes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70370);
/* harmony import */ var _files_disk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32872);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12600);
/* harmony import */ var _text_memoize_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(68273);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(70853);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(41906);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69167);
/* harmony import */ var _clone_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94095);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48996);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31038);















const AT_ONCE = 8;
/** Answers questions about remote repositories. Git runs outside the checkout, whose credentials so stay its own. */
class Remotes {
    #limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_10__/* ["default"] */ .A)(AT_ONCE);
    #underWay = new Set();
    #directories = [];
    #stop = new AbortController();
    #host;
    constructor(host) {
        this.#host = { ...host, signal: AbortSignal.any([host.signal, this.#stop.signal]) };
        (0,node_events__WEBPACK_IMPORTED_MODULE_1__.setMaxListeners)(0, this.#host.signal);
    }
    /** The full commit that a branch, a tag or a commit id names. A branch wins over a tag of its name. */
    async resolve(repository, ref) {
        if ((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_11__/* .isCommit */ .WM)(ref))
            return ref.toLowerCase();
        refuse((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_11__/* .refProblem */ .Tb)(ref));
        const refs = await this.#refs(repository, ref === "HEAD" || ref.startsWith("refs/") ? "all" : "named");
        const names = [`refs/heads/${ref}`, `refs/tags/${ref}^{}`, `refs/tags/${ref}`, `${ref}^{}`, ref];
        const commit = names.map((name) => refs.get(name)).find((found) => found !== undefined);
        if (commit !== undefined)
            return commit;
        if (/^[0-9a-f]{4,39}$/i.test(ref))
            return this.#expand(repository, ref);
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz(`${repository} has no branch or tag "${ref}".${alternatives(ref, refs)}`);
    }
    /** A file of a commit; undefined if the commit has no such file. */
    async readFile(repository, commit, path) {
        const entry = (await this.files(repository, commit)).get(path);
        return entry && this.#run(async () => (await this.#clone(repository, _clone_js__WEBPACK_IMPORTED_MODULE_8__/* .Keep */ .Y.trees)).readBlob(entry.id));
    }
    /** Every file of a commit, by path. */
    files = (0,_text_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .B)((repository, commit) => this.#run(async () => {
        requireCommits(commit);
        const clone = await this.#clone(repository, _clone_js__WEBPACK_IMPORTED_MODULE_8__/* .Keep */ .Y.trees);
        await clone.fetch(commit);
        return parseTree(await clone.local(["ls-tree", "-r", "-z", commit]));
    }));
    /** Whether `commit` is `ancestor` or descends from it. */
    isAncestor = (0,_text_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .B)((repository, ancestor, commit) => this.#run(async () => {
        requireCommits(ancestor, commit);
        return ancestor === commit || (await this.#clone(repository, _clone_js__WEBPACK_IMPORTED_MODULE_8__/* .Keep */ .Y.commits)).isAncestor(ancestor, commit);
    }));
    /** Ends what is still running and removes the clones. */
    async close() {
        this.#stop.abort();
        await Promise.allSettled(this.#underWay);
        await Promise.all(this.#directories.splice(0).map((path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(path, { recursive: true, force: true })));
    }
    #refs = (0,_text_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .B)((repository, which) => this.#run(async () => {
        refuse((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_11__/* .repositoryProblem */ .Ki)(repository, this.#host.allowsFileRepositories));
        const only = which === "named" ? ["--heads", "--tags"] : [];
        const args = [`--git-dir=${node_os__WEBPACK_IMPORTED_MODULE_3__.devNull}`, "ls-remote", ...only, "--", (0,_repository_url_js__WEBPACK_IMPORTED_MODULE_11__/* .gitUrl */ .WU)(repository)];
        const result = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_9__/* .networkGit */ .pl)(node_path__WEBPACK_IMPORTED_MODULE_4__.sep, args, this.#host);
        if (result.status !== 0)
            throw (0,_run_git_js__WEBPACK_IMPORTED_MODULE_9__/* .failureOf */ .g5)(repository, result, this.#host);
        const lines = result.stdout.toString().matchAll(/^(\w+)\t(.+)$/gm);
        return new Map([...lines].map(([, commit = "", name = ""]) => [name, commit]));
    }));
    #expand = (0,_text_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .B)((repository, prefix) => this.#run(async () => {
        const clone = await this.#clone(repository, _clone_js__WEBPACK_IMPORTED_MODULE_8__/* .Keep */ .Y.commits);
        await clone.fetchAll();
        const commit = await clone.findCommit(prefix);
        if (commit !== undefined)
            return commit;
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz(`${repository} has no branch or tag "${prefix}", and no single commit that starts so. Give a branch, a tag or all 40 digits.`);
    }));
    #clone = (0,_text_memoize_js__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .B)(async (repository, keep) => {
        refuse((0,_repository_url_js__WEBPACK_IMPORTED_MODULE_11__/* .repositoryProblem */ .Ki)(repository, this.#host.allowsFileRepositories));
        const directory = await (0,_files_disk_js__WEBPACK_IMPORTED_MODULE_5__/* .makeTemporaryDirectory */ .LN)();
        this.#directories.push(directory);
        return _clone_js__WEBPACK_IMPORTED_MODULE_8__/* .Clone */ .i.create(directory, repository, keep, this.#host);
    });
    #run(work) {
        const running = this.#limit(work);
        this.#underWay.add(running);
        return running;
    }
}
function refuse(problem) {
    if (problem !== undefined)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz(problem);
}
function requireCommits(...ids) {
    const other = ids.find((id) => !(0,_repository_url_js__WEBPACK_IMPORTED_MODULE_11__/* .isCommit */ .WM)(id));
    if (other !== undefined)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz(`${JSON.stringify(other)} is not a full commit id.`);
}
function parseTree(listing) {
    const entries = listing.toString("latin1").matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
    return new Map([...entries].map(([, mode = "", id = "", path = ""]) => [pathName(path), { mode, id }]));
}
/** Decoding would give two paths that are not UTF-8 one name. No real path starts with a slash. */
function pathName(latin1) {
    const bytes = Buffer.from(latin1, "latin1");
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : `/${latin1}`;
}
function alternatives(ref, refs) {
    const under = (prefix) => (0,_text_order_js__WEBPACK_IMPORTED_MODULE_13__/* .sortedSet */ .Cc)([...refs.keys()]
        .filter((name) => name.startsWith(prefix))
        .map((name) => name.slice(prefix.length).replace("^{}", "")));
    const branches = under("refs/heads/");
    const suggestion = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_7__/* .didYouMean */ .au)(ref, [...branches, ...under("refs/tags/")]);
    if (suggestion !== "")
        return suggestion;
    return branches.length > 0 ? ` Set the ref to one that it has: ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_14__/* .listed */ .KE)(branches, "or")}.` : " Push a branch to it.";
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
