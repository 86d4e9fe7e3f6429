export const id = 3420;
export const ids = [3420];
export const modules = {

/***/ 29774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fz: () => (/* binding */ annotate),
  Im: () => (/* binding */ comment),
  Ic: () => (/* binding */ emit),
  fS: () => (/* binding */ summarise),
  TH: () => (/* binding */ wantsComment),
  O5: () => (/* binding */ webAddressesOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/commands/hub-errands.ts
var hub_errands = __webpack_require__(46733);
// EXTERNAL MODULE: ./src/system/text/order.ts
var order = __webpack_require__(70853);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/report/difference.ts
var report_difference = __webpack_require__(25371);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/streams.ts
var report_streams = __webpack_require__(53083);
;// CONCATENATED MODULE: ./src/report/annotations.ts





/** GitHub shows ten of each severity for a step, and cuts a message at 4,096 characters. */
const MOST_OF_A_KIND = 10;
const LONGEST_MESSAGE = 4000;
const MOST_LINES = 16;
/** What to show on the lines of the user's files, within GitHub's limits. */
function annotationsOf(report) {
    const all = [...contextNotices(report), ...report.problems, ...skippedWarnings(report)];
    return [...(0,order/* groupBy */.$z)(all, ({ severity }) => severity)].flatMap(([severity, ofKind]) => fitted(severity, ofKind));
}
function contextNotices({ sets, builds }) {
    const byContext = new Map(builds.map((build) => [(0,report_difference/* contextOf */.Vm)(build), build]));
    return sets.flatMap(({ contexts, ...at }) => {
        const lines = contexts.flatMap((context) => {
            const build = byContext.get(context);
            return build ? [`${build.nsvc} buildrequires ${(0,report_streams/* dependencyTexts */.sv)(build.buildrequires).join(", ")}`] : [];
        });
        const title = (0,prose/* counted */.hS)(lines.length, "context");
        return lines.length > 0 ? [{ severity: "notice", title, message: firstLines(lines), ...at }] : [];
    });
}
function skippedWarnings({ skipped }) {
    const byCause = (0,order/* groupBy */.$z)(skipped, ({ file, line, reason }) => JSON.stringify([file, line, reason]));
    return [...byCause.values()].flatMap((group) => group.slice(0, 1).map(({ buildrequires: _, reason, ...at }) => {
        const lines = group.map(({ buildrequires }) => `Skipped: ${(0,report_streams/* dependencyTexts */.sv)(buildrequires).join(", ")}`);
        const title = `${(0,prose/* counted */.hS)(group.length, "combination")} skipped`;
        return { severity: "warning", title, message: `${reason}\n${firstLines(lines)}`, ...at };
    }));
}
function firstLines(lines) {
    const shown = [];
    let length = 0;
    for (const line of lines.slice(0, MOST_LINES)) {
        length += line.length + 1;
        if (length > LONGEST_MESSAGE - 100 && shown.length > 0)
            break;
        shown.push(line);
    }
    const more = lines.length - shown.length;
    return [...shown, ...(more > 0 ? [`… and ${more} more in the job summary.`] : [])].join("\n");
}
/** Past the limit, those on one line become one; past it still, the last says how many more there are. */
function fitted(severity, annotations) {
    const groups = annotations.length > MOST_OF_A_KIND
        ? [...(0,order/* groupBy */.$z)(annotations, ({ file, line }) => JSON.stringify([file, line])).values()]
        : annotations.map((annotation) => [annotation]);
    if (groups.length <= MOST_OF_A_KIND)
        return groups.flatMap(merged);
    const rest = groups.slice(MOST_OF_A_KIND - 1).flat();
    const message = `The job summary has ${(0,prose/* counted */.hS)(rest.length, `more ${severity}`)}.`;
    return [...groups.slice(0, MOST_OF_A_KIND - 1).flatMap(merged), { severity, message }];
}
function merged(group) {
    return group.slice(0, 1).map((first) => ({
        ...first,
        ...(group.length > 1 && { title: (0,prose/* counted */.hS)(group.length, first.severity) }),
        message: (0,report_escape/* clipped */.cz)(firstLines(group.map(({ message }) => message)), LONGEST_MESSAGE),
    }));
}

// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/system/git/repository-url.ts
var repository_url = __webpack_require__(48996);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
;// CONCATENATED MODULE: ./src/report/diagram.ts



const MOST_BOXES = 5;
const MOST_NAMES = 4;
const LONGEST_NAME = 24;
// Each sets the text's colour too, so that it reads in GitHub's light and dark themes.
const STYLES = {
    failed: "fill:#ffebe9,stroke:#cf222e,stroke-width:3px,color:#1f2328",
    build: "fill:#fff1c2,stroke:#9a6700,color:#1f2328",
    reuse: "fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
    unknown: "fill:#eaeef2,stroke:#59636e,color:#1f2328",
};
const COLOURS = {
    failed: "failed",
    build: "build",
    built: "build",
    undecided: "unknown",
    "not built": "unknown",
    reuse: "reuse",
    reused: "reuse",
};
/** The batches from left to right, as a Mermaid block. It stays small however many there are. One box shows nothing. */
function batchDiagram(build) {
    const entries = build.components.map((component) => ({ ...component, status: (0,report_status/* statusOf */.c)(component, build) }));
    const boxes = boxesOf([...(0,order/* groupBy */.$z)(entries, ({ batch }) => batch).values()]);
    if (boxes.length < 2)
        return undefined;
    const nodes = boxes.map((box, index) => `b${index + 1}["${label(box)}"]:::${colourOf(box)}`);
    const styles = [...new Set(boxes.map(colourOf))].map((colour) => `classDef ${colour} ${STYLES[colour]}`);
    return ["```mermaid", "flowchart LR", nodes.join(" --> "), ...styles, "```"].join("\n");
}
/** With too many batches, neighbours of one colour share a box, and then the last box takes the rest. */
function boxesOf(batches) {
    if (batches.length <= MOST_BOXES)
        return batches;
    const boxes = [];
    for (const batch of batches) {
        const last = boxes.at(-1);
        if (last && (colourOf(last) === colourOf(batch) || boxes.length === MOST_BOXES))
            last.push(...batch);
        else
            boxes.push([...batch]);
    }
    return boxes;
}
function colourOf(box) {
    return COLOURS[report_status/* STATUSES */.f.find((wanted) => box.some(({ status }) => status === wanted)) ?? "reuse"];
}
function label(box) {
    const [first, last] = [box[0]?.batch, box.at(-1)?.batch];
    const ordered = report_status/* STATUSES */.f.flatMap((wanted) => box.filter(({ status }) => status === wanted));
    const shown = ordered.length > MOST_NAMES ? ordered.slice(0, MOST_NAMES - 1) : ordered;
    return [
        `<b>${first === last ? `Batch ${first}` : `Batches ${first} to ${last}`}</b>`,
        ...shown.map(({ status, name }) => `${status === "failed" ? "❌ " : ""}${status} ${escaped(name)}`),
        ...(shown.length < ordered.length ? [`and ${ordered.length - shown.length} more`] : []),
    ].join("<br>");
}
/** Mermaid reads `#35;` as the character with that number. Even so written, `$$` would start a formula. */
function escaped(name) {
    const shown = (0,report_escape/* clipped */.cz)((0,report_escape/* oneLine */.TN)(name).replace(/\$(?=\$)/g, "$$ "), LONGEST_NAME);
    return shown.replace(/[^A-Za-z0-9-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}

;// CONCATENATED MODULE: ./src/report/links.ts

/** Gitea and Forgejo have GitHub's paths. */
const GITHUB = {
    hosts: /^(?:github|gitea|forgejo)\.|^(?:codeberg\.org|git\.almalinux\.org)$/,
    commit: "commit",
    compare: "compare",
    between: "...",
};
const FORGES = [
    GITHUB,
    { hosts: /^gitlab\.|^git\.rockylinux\.org$/, commit: "-/commit", compare: "-/compare", between: "..." },
    { hosts: /^pagure\.|^(?:src\.fedoraproject|git\.centos)\.org$/, commit: "c", compare: "c", between: ".." },
];
/** `label` is Markdown. It stays as it is unless `url` is a web address. */
function links_link(label, url, title) {
    if (url === undefined || !isWebAddress(url))
        return label;
    const target = new URL(url).href.replace(/[()|\\`<> ]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return `[${label}](${target}${title !== undefined && /^[\w.+~^-]+$/.test(title) ? ` "${title}"` : ""})`;
}
function isWebAddress(text) {
    return /^https?:\/\//.test(text) && URL.canParse(text);
}
/** The page of what lies between two revisions, or of `to` alone. A host of unknown kind gets no guess. */
function commitsUrl(repository, from, to, { github }) {
    if (repository === null || !URL.canParse((0,repository_url/* gitUrl */.WU)(repository)))
        return undefined;
    const { protocol, hostname, origin, pathname } = new URL((0,repository_url/* gitUrl */.WU)(repository));
    const isOwn = github !== undefined && URL.canParse(github) && new URL(github).hostname === hostname;
    const forge = isOwn ? GITHUB : FORGES.find(({ hosts }) => hosts.test(hostname));
    if (!forge)
        return undefined;
    const home = `${protocol.startsWith("http") ? origin : `https://${hostname}`}${pathname.replace(/(?:\.git)?\/?$/, "")}`;
    if (from === undefined)
        return `${home}/${forge.commit}/${inPath(to)}`;
    return `${home}/${forge.compare}/${inPath(from)}${forge.between}${inPath(to)}`;
}
function inPath(ref) {
    return ref.replace(/[%#?]/g, encodeURIComponent);
}
function taskUrl(task, { koji }) {
    return koji === undefined || task === undefined ? undefined : `${koji}/taskinfo?taskID=${task}`;
}
function buildUrl(build, { koji }) {
    return koji === undefined || build === undefined ? undefined : `${koji}/buildinfo?buildID=${build}`;
}

;// CONCATENATED MODULE: ./src/report/room.ts
function paragraphs(...blocks) {
    return blocks.filter(Boolean).join("\n\n");
}
function leftOut(total, room) {
    return total > room.rows ? `_${total - room.rows} more in ${room.rest}._` : undefined;
}
/** A column with nothing in it is left out. */
function table(columns, items, room) {
    const shown = items.slice(0, room.rows);
    const filled = columns
        .map(([header, cellOf]) => ({ header, cells: shown.map(cellOf) }))
        .filter(({ cells }) => cells.some(Boolean));
    const rows = [
        filled.map(({ header }) => header),
        filled.map(() => "---"),
        ...shown.map((_, row) => filled.map(({ cells }) => cells[row] || "–")),
    ];
    return paragraphs(rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), leftOut(items.length, room));
}
function bullets(items, textOf, room) {
    const lines = items.slice(0, room.rows).map((item) => `- ${textOf(item)}`);
    return paragraphs(lines.join("\n"), leftOut(items.length, room));
}
/** `title` is HTML, and `body` Markdown. */
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

;// CONCATENATED MODULE: ./src/report/markdown-components.ts











/** GitHub draws each diagram in a frame of its own, which is slow. */
const MOST_DIAGRAMS = 6;
const MOST_NAMED = 4;
const LONGEST_REF = 20;
/** A reason starts with what has a column of its own. */
const ACTION_IN_REASON = /^(?:reused|rebuilt|built|not known yet): /;
/** One fold of components takes about the room of this many rows of contexts. */
const ROWS_PER_FOLD = 32;
const STATUS_WORDS = {
    build: "**build**",
    failed: "**failed**",
    "not built": "not&nbsp;built",
};
/** Those that failed come first. */
function groupAlike(builds) {
    const likeness = (build) => build.components
        .map(({ name, batch, commit, earlierCommit, action, reason, nvr, task, log }) => {
        const result = build.state === "planned" ? [] : [nvr, task, log];
        return [name, batch, commit, earlierCommit, action, generalReason(reason, build), ...result].join("\n");
    })
        .join("\n");
    return [...(0,order/* groupBy */.$z)(builds, likeness).values()].sort((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
}
function hasFailed(group) {
    return group.some(({ state }) => state === "failed");
}
/** The earlier build's name would fill a table's width, and keep all contexts apart, since each has its own. */
function generalReason(reason, { reusedFrom }) {
    return reusedFrom === null ? reason : reason.replaceAll(reusedFrom, "the earlier build");
}
/** A fold for each group, with its batches and each component's action and reason. */
function componentsSection(groups, web, room) {
    const most = Math.max(Math.ceil(room.rows / ROWS_PER_FOLD), Math.min(room.rows, MOST_DIAGRAMS));
    const rest = groups.slice(most).flat().length;
    const common = (0,report_streams/* sharedStreams */.p0)(groups.flat());
    const folds = groups.slice(0, most).map((group, index) => {
        const contexts = groups.length === 1 && group.length > 1 ? "All contexts" : namesOf(group, common);
        return fold(group, contexts, index < MOST_DIAGRAMS, web, room);
    });
    return paragraphs(...folds, rest > 0 ? `_The components of ${(0,prose/* counted */.hS)(rest, "more context")} are in ${room.rest}._` : undefined);
}
/** A context's name means little to a reader, so the streams that set the group apart come with it. */
function namesOf(group, common) {
    const names = group.length > MOST_NAMED ? `${group.length} contexts` : (0,prose/* listed */.KE)(group.map(report_difference/* contextOf */.Vm).map(report_escape/* htmlCode */.h8));
    const apart = (0,report_streams/* without */.FF)((0,report_streams/* sharedStreams */.p0)(group), common);
    return apart.length > 0 ? `${names}, with ${apart.map(report_escape/* htmlCode */.h8).join(" ")}` : names;
}
function fold(group, contexts, withDiagram, web, room) {
    const [build] = group;
    if (build === undefined || build.components.length === 0)
        return undefined;
    const several = group.length > 1;
    const hasBatches = build.components.some(({ batch }) => batch > 1);
    const notes = (0,report_streams/* sharedBy */.Tb)(group.map((each) => each.reuseNotes));
    // A note such as "Nothing is reused: …" may give every component's reason.
    const hasReasons = build.components.some((each) => !notes.some((note) => note.includes(reasonOf(each, build))));
    const rows = table([
        ["Batch", ({ batch }) => (hasBatches ? String(batch) : "")],
        ["Component", ({ name }) => (0,report_escape/* code */.aY)(name)],
        ["Ref", (component) => refCell(component, web)],
        [build.state === "planned" ? "Action" : "Result", (component) => statusCell(component, build, web)],
        ["Reason", (component) => (hasReasons ? (0,report_escape/* prose */.CS)(reasonOf(component, build)) : "")],
    ], build.components, room);
    const footnote = [`Strategy: ${(0,report_escape/* code */.aY)(build.strategy)}.`, ...notes.map(report_escape/* prose */.CS)].join(" ");
    return folded(`${contexts}: ${(0,headline/* workText */.x)([build])}${several ? " in each" : ""}`, paragraphs(withDiagram ? batchDiagram(build) : undefined, rows, footnote));
}
/** Without the action and the commits, which other columns show. */
function reasonOf({ reason, commit, earlierCommit }, build) {
    const commits = commit && earlierCommit ? ` from ${(0,prose/* shortCommit */.Ax)(earlierCommit)} to ${(0,prose/* shortCommit */.Ax)(commit)}` : "";
    return generalReason(reason, build).replace(ACTION_IN_REASON, "").replace(commits, "");
}
/** Links to the commits since the earlier build, or else to the commit. */
function refCell({ repository, ref, commit, earlierCommit }, web) {
    if (commit === null)
        return shortRef(ref);
    const label = earlierCommit === undefined ? (0,prose/* shortCommit */.Ax)(commit) : `${(0,prose/* shortCommit */.Ax)(earlierCommit)}…${(0,prose/* shortCommit */.Ax)(commit)}`;
    const commits = links_link((0,report_escape/* code */.aY)(label), commitsUrl(repository, earlierCommit, commit, web));
    return ref.toLowerCase() === commit ? commits : `${shortRef(ref)} ${commits}`;
}
/** Long branch names, such as `stream-postgresql-15-rhel-8.10.0`, differ at the end. */
function shortRef(ref) {
    if ((0,repository_url/* isCommit */.WM)(ref))
        return (0,report_escape/* code */.aY)((0,prose/* shortCommit */.Ax)(ref));
    const characters = [...ref];
    if (characters.length <= LONGEST_REF)
        return (0,report_escape/* code */.aY)(ref);
    const end = characters.slice(1 - LONGEST_REF).join("");
    return (0,report_escape/* code */.aY)(`…${end.replace(/^[^-/]{0,6}[-/]/, "")}`);
}
function statusCell(component, build, web) {
    const { nvr, task, log } = component;
    const status = (0,report_status/* statusOf */.c)(component, build);
    const url = taskUrl(task, web) ?? (log !== undefined && isWebAddress(log) ? log : undefined);
    const word = links_link(STATUS_WORDS[status] ?? status, url, nvr ?? undefined);
    if (status === "failed")
        return `❌&nbsp;${word}`;
    return nvr === null || build.state === "planned" ? word : `${word} ${(0,report_escape/* code */.aY)(versionOf(nvr))}`;
}
/** The version and the release, without the package's name and the module's long dist tag. */
function versionOf(nvr) {
    return nvr
        .split("-")
        .slice(-2)
        .join("-")
        .replace(/\.(?:module|scrmod)[+_].*/, "");
}

// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var modulemd_nsvc = __webpack_require__(58926);
;// CONCATENATED MODULE: ./src/report/markdown-contexts.ts








const MOST_UNFOLDED = 12;
function overridesSection(overrides) {
    const sentences = overrides.map(({ side, module, streams, branch }) => {
        const origin = branch === null ? `the input \`${side.slice(0, -1)}-override\`` : `the branch ${(0,report_escape/* code */.aY)(branch)}`;
        return `**Override:** ${side} ${(0,report_escape/* code */.aY)((0,report_streams/* streamsText */.Z8)(module, streams))}, from ${origin}.`;
    });
    return sentences.join("<br>");
}
function contextsSection(builds, web, room) {
    if (builds.length === 0)
        return undefined;
    const started = builds.some((build) => build.state !== "planned");
    // Where rows may be left out, those that did not finish come first.
    const ordered = builds.toSorted((a, b) => Number(a.state === "ready") - Number(b.state === "ready"));
    // With several contexts, a row has only what sets it apart.
    const shared = {
        buildrequires: builds.length > 1 ? (0,report_streams/* sharedStreams */.p0)(builds) : [],
        requires: builds.length > 1 ? (0,report_streams/* sharedStreams */.p0)(builds, "requires") : [],
    };
    const apart = (side) => (build) => (0,report_escape/* codeList */.E5)((0,report_streams/* without */.FF)((0,report_streams/* dependencyTexts */.sv)(build[side]), shared[side]));
    const [buildrequires, requires] = [apart("buildrequires"), apart("requires")];
    const streams = builds.every((build) => buildrequires(build) === requires(build))
        ? [["Buildrequires and requires", requires]]
        : [
            ["Buildrequires", buildrequires],
            ["Requires", requires],
        ];
    const rows = table([
        ["Context", (build) => (0,report_escape/* code */.aY)((0,report_difference/* contextOf */.Vm)(build))],
        ...streams,
        started ? ["State", (build) => stateCell(build, web)] : ["To&nbsp;build", workCell],
    ], ordered, room);
    const also = Object.entries(shared).flatMap(([side, common]) => common.length > 0 ? `${side} ${(0,report_escape/* codeList */.E5)(common)}` : []);
    const versions = (0,order/* sortedSet */.Cc)(builds.map(({ nsvc }) => (0,modulemd_nsvc/* splitNsvc */.jA)(nsvc).version)).map(report_escape/* code */.aY);
    const whole = paragraphs(rows, `${also.length > 0 ? `Every context also ${also.join(", and ")}. ` : ""}The ${versions.length > 1 ? "versions are" : "version is"} ${(0,prose/* listed */.KE)(versions, "and", 4)}.`);
    if (builds.length <= MOST_UNFOLDED)
        return whole;
    return paragraphs(overview(builds, room), folded(`The table of all ${builds.length} contexts`, whole));
}
/** Many contexts are a product of a few streams, which says more than their rows do. */
function overview(builds, room) {
    const uses = builds.flatMap((build) => Object.entries(build.buildrequires));
    const countsOf = (ofModule) => {
        const byStream = (0,order/* groupBy */.$z)(ofModule, ([, streams]) => streams.join(","));
        return (0,prose/* listed */.KE)([...byStream].map(([stream, { length }]) => `${(0,report_escape/* code */.aY)(stream)} (${length})`).toSorted(), "and", 16);
    };
    return table([
        ["Buildrequires", ([module]) => (0,report_escape/* code */.aY)(module)],
        ["Streams, with their numbers of contexts", ([, ofModule]) => countsOf(ofModule)],
    ], [...(0,order/* groupBy */.$z)(uses, ([module]) => module)], room);
}
function workCell({ components }) {
    const count = (wanted) => components.filter(({ action }) => action === wanted).length;
    const undecided = count("unknown") > 0 ? `, ${count("unknown")} undecided` : "";
    return `${count("build")} of ${components.length}${undecided}`;
}
function stateCell({ state, koji }, web) {
    if (state === "ready")
        return `✅ ${links_link("ready", buildUrl(koji?.build, web))}`;
    return state === "failed" ? "❌ failed" : state;
}
function skippedSection(skipped, room) {
    if (skipped.length === 0)
        return undefined;
    const causes = bullets([...(0,order/* groupBy */.$z)(skipped, ({ reason }) => reason)], ([reason, group]) => {
        const combinations = group.map(({ buildrequires }) => (0,report_streams/* dependencyTexts */.sv)(buildrequires));
        const shared = (0,report_escape/* codeList */.E5)((0,report_streams/* sharedBy */.Tb)(combinations));
        const many = `${group.length} combinations${shared && ` with ${shared}`}`;
        return `${group.length > 1 ? many : shared}<br>${(0,report_escape/* prose */.CS)(reason)}`;
    }, room);
    return folded(`⚠️ ${(0,prose/* counted */.hS)(skipped.length, "combination")} skipped`, causes);
}

// EXTERNAL MODULE: ./src/formats/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(55042);
;// CONCATENATED MODULE: ./src/report/markdown-difference.ts







const markdown_difference_MOST_UNFOLDED = 10;
const MOST_DROPPED_NAMED = 4;
function differenceSection(comparison, builds, web, room) {
    const branch = (0,report_escape/* code */.aY)(comparison.branch);
    if (comparison.kind === "new")
        return `**New module:** ${branch} does not have this file.`;
    if (comparison.kind === "unavailable")
        return `**Not compared with ${branch}:** ${(0,report_escape/* prose */.CS)(comparison.reason)}`;
    const { difference } = comparison;
    if ((0,report_difference/* isEmpty */.Im)(difference))
        return `**Compared with ${branch}:** the same contexts and components.`;
    const all = [...builds, ...difference.contexts.dropped];
    const common = { buildrequires: (0,report_streams/* sharedStreams */.p0)(all), requires: (0,report_streams/* sharedStreams */.p0)(all, "requires") };
    const losses = lossLines(difference, common);
    const others = otherLines(difference, common, web);
    const list = bullets(others, (line) => line, room);
    return paragraphs(losses.length > 0 ? "**⚠️ Users of the module would lose:**" : undefined, bullets(losses, (line) => line, room), `**Compared with ${branch}:** ${tally(difference, common.buildrequires)}.`, others.length > markdown_difference_MOST_UNFOLDED ? folded((0,prose/* counted */.hS)(others.length, "difference"), list) : list);
}
/** What stops working for someone who has the module. */
function lossLines({ identity, contexts, components, profiles, api, filter }, common) {
    const { dropped } = contexts;
    return [
        ...identity.map(({ property, from, to }) => `The ${property} ${names(from)}, which is renamed to ${names(to)}`),
        ...(dropped.length > MOST_DROPPED_NAMED
            ? [`${dropped.length} contexts${apartText(dropped, common.buildrequires)}: ${names(dropped.map(report_difference/* contextOf */.Vm))}`]
            : dropped.map((build) => `The context ${(0,report_escape/* code */.aY)((0,report_difference/* contextOf */.Vm)(build))}, which ${streamsText(build, common)}`)),
        ...profiles.dropped.map(({ name, rpms }) => `The profile ${(0,report_escape/* code */.aY)(name)}${installsText(rpms)}`),
        ...profiles.changed.flatMap(({ name, changes }) => changes.flatMap(({ from }) => lineOf(from, (rpms) => `${rpms} from the profile ${(0,report_escape/* code */.aY)(name)}`))),
        ...lineOf(api.from, (rpms) => `${rpms} from the \`api\``),
        ...lineOf(filter.to, (rpms) => `${rpms}, newly filtered out`),
        ...components.dropped.map(({ name }) => `The component ${(0,report_escape/* code */.aY)(name)} and its RPMs`),
    ];
}
function otherLines(difference, common, web) {
    const { contexts, components, profiles, api, filter, details } = difference;
    return [
        ...components.added.map((added) => `➕ Component ${(0,report_escape/* code */.aY)(added.name)} added: ref ${(0,report_escape/* refCode */.ve)(added.ref)}, batch ${added.batch}`),
        ...components.changed.map(({ name, changes, before, after }) => {
            const commits = comparisonUrl(before, after, web);
            const more = commits === undefined ? "" : ` (${links_link("compare", commits)})`;
            return `✏️ Component ${(0,report_escape/* code */.aY)(name)}: ${changes.map(changeText).join("; ")}${more}`;
        }),
        ...profiles.added.map(({ name, rpms }) => `➕ Profile ${(0,report_escape/* code */.aY)(name)} added${installsText(rpms)}`),
        ...profiles.changed.flatMap(({ name, changes }) => changes.flatMap(({ to }) => lineOf(to, (rpms) => `➕ Profile ${(0,report_escape/* code */.aY)(name)} gains ${rpms}`))),
        ...lineOf(api.to, (rpms) => `➕ The \`api\` gains ${rpms}`),
        ...lineOf(filter.from, (rpms) => `➕ No longer filtered out: ${rpms}`),
        ...details.map((change) => `✏️ The module's ${changeText(change)}`),
        // Contexts come last, since hundreds of them would push the rest out.
        ...contexts.added.map((build) => `➕ Context ${(0,report_escape/* code */.aY)((0,report_difference/* contextOf */.Vm)(build))} added: ${streamsText(build, common)}`),
        ...contexts.changed.map(({ name, changes }) => `✏️ Context ${(0,report_escape/* code */.aY)(name)}: ${changes.map(changeText).join("; ")}`),
    ];
}
function comparisonUrl(before, after, web) {
    const [from, to] = [before.commit ?? before.ref, after.commit ?? after.ref];
    const hasMoved = before.repository === after.repository && before.ref !== after.ref && from !== to;
    return hasMoved ? commitsUrl(after.repository, from, to, web) : undefined;
}
function tally(difference, common) {
    const { identity, contexts, api, filter, details } = difference;
    const count = (items, noun, what) => items.length > 0 ? [`${(0,prose/* counted */.hS)(items.length, noun)} ${what}`] : [];
    const ofContexts = (what) => count(contexts[what], "context", what + (contexts[what].length > 1 ? apartText(contexts[what], common) : ""));
    const ofKind = (noun) => ["added", "dropped", "changed"].flatMap((what) => count(difference[`${noun}s`][what], noun, what));
    const another = (changes) => changes.flatMap(({ property, from, to }) => (from.length + to.length > 0 ? `another ${property}` : []));
    return (0,prose/* listed */.KE)([
        ...another(identity),
        ...ofContexts("added"),
        ...ofContexts("dropped"),
        ...count(contexts.changed, "context", "changed"),
        ...ofKind("component"),
        ...ofKind("profile"),
        ...another([api, filter, ...details]),
    ]);
}
function apartText(builds, common) {
    const apart = (0,report_streams/* without */.FF)((0,report_streams/* sharedStreams */.p0)(builds), common);
    return apart.length > 0 ? ` (with ${(0,report_escape/* codeList */.E5)(apart)})` : "";
}
function streamsText(build, common) {
    const apart = read_dependencies/* SIDES */.BV.map((side) => (0,report_escape/* codeList */.E5)((0,report_streams/* without */.FF)((0,report_streams/* dependencyTexts */.sv)(build[side]), common[side])));
    if (apart[0] && apart[0] === apart[1])
        return `buildrequires and requires ${apart[0]}`;
    const sides = read_dependencies/* SIDES */.BV.flatMap((side, n) => (apart[n] ? `${side} ${apart[n]}` : []));
    return sides.join(", ") || `buildrequires ${(0,report_escape/* codeList */.E5)(common.buildrequires)}`;
}
function installsText(rpms) {
    return rpms.length > 0 ? `, with ${names(rpms)}` : "";
}
function lineOf(rpms, textOf) {
    return rpms.length > 0 ? [textOf(names(rpms))] : [];
}
function names(values) {
    return (0,prose/* listed */.KE)(values.map(report_escape/* code */.aY));
}
function changeText({ property, from, to }) {
    const [old, current] = [from, to].map((values) => (0,prose/* listed */.KE)(values.map(report_escape/* refCode */.ve)));
    if (from.length === 0)
        return `${property} + ${current}`;
    return to.length === 0 ? `${property} − ${old}` : `${property} ${old} → ${current}`;
}

;// CONCATENATED MODULE: ./src/report/markdown-problems.ts








/** The components that failed, each with its cause and its log, and then every other error. */
function errorsSection(errors, builds, web, room) {
    const failures = builds.flatMap((build) => failuresOf(build, errors, web));
    const told = new Set(failures.map(({ problem }) => problem));
    const groups = [...(0,order/* groupBy */.$z)(failures, ({ component, cause }) => `${component.name}\n${cause}`).values()];
    const common = (0,report_streams/* sharedStreams */.p0)(builds);
    return paragraphs(...groups.slice(0, room.rows).map((group) => failureText(group, builds.length, common, web, room)), leftOut(groups.length, room), problemList(errors.filter((error) => !told.has(error)), room));
}
/** An error that is worded otherwise, such as that of a cancelled task, stays in the list of errors. */
function failuresOf(build, errors, web) {
    return build.components.flatMap((component) => {
        if ((0,report_status/* statusOf */.c)(component, build) !== "failed")
            return [];
        const start = `${component.name} in ${build.nsvc} failed to build: `;
        const problem = errors.find(({ message }) => message.startsWith(start));
        if (!problem)
            return [];
        const lines = problem.message.slice(start.length).split("\n");
        const linked = [component.log, taskUrl(component.task, web)].flatMap((place) => (place ? `See ${place}` : []));
        return [{ build, component, problem, cause: (0,report_streams/* without */.FF)(lines, linked).join("\n") }];
    });
}
function failureText(group, contexts, common, web, room) {
    const [first] = group;
    if (!first)
        return undefined;
    const title = `**${(0,report_escape/* code */.aY)(first.component.name)} failed to build**`;
    const where = ({ build }) => {
        const apart = (0,report_streams/* without */.FF)((0,report_streams/* sharedStreams */.p0)([build]), common);
        return `${(0,report_escape/* code */.aY)((0,report_difference/* contextOf */.Vm)(build))}${apart.length > 0 ? ` with ${(0,report_escape/* codeList */.E5)(apart)}` : ""}`;
    };
    const links = ({ component }) => logLinks(component, web);
    if (group.length === 1) {
        return paragraphs(`${title}${contexts > 1 ? ` in ${where(first)}` : ""}: ${links(first)}`, causeText(first.cause));
    }
    return paragraphs(`${title} in ${(0,prose/* counted */.hS)(group.length, "context")}:`, causeText(first.cause), bullets(group, (failure) => `${where(failure)}: ${links(failure)}`, room));
}
function logLinks({ log, task }, web) {
    const ofLog = log === undefined ? [] : [isWebAddress(log) ? links_link("the log", log) : `the log ${(0,report_escape/* code */.aY)(log)}`];
    const ofTask = task === undefined ? [] : [links_link(`task ${task}`, taskUrl(task, web))];
    return `see ${(0,prose/* listed */.KE)([...ofLog, ...ofTask])}.`;
}
/** The indented lines of a cause are quoted from the log. */
function causeText(cause) {
    const parts = cause.split(/((?:\n {2}.*)+)/);
    return paragraphs(...parts.map((part, n) => (n % 2 ? (0,report_escape/* codeBlock */.DV)(part.replaceAll("\n  ", "\n").trim()) : (0,report_escape/* prose */.CS)(part))));
}
function problemList(problems, room) {
    return bullets(problems.toSorted(byPlace), problemText, room);
}
function byPlace(a, b) {
    return (0,order/* byBytes */.bg)(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}
function problemText({ file, line, message }) {
    if (file === undefined)
        return (0,report_escape/* prose */.CS)(message);
    return `${(0,report_escape/* code */.aY)(line === undefined ? file : `${file}:${line}`)}: ${(0,report_escape/* prose */.CS)(message)}`;
}

;// CONCATENATED MODULE: ./src/report/markdown.ts








/** GitHub takes 1 MiB for a step's summary and 65,536 characters for a comment, whose marker needs some. */
const SUMMARY_BYTES = 1024 * 1024 - 1024;
const COMMENT_BYTES = 65_536 - 1024;
const MOST_ROWS = 4096;
function summaryMarkdown(review) {
    return markdown_fitted(review, SUMMARY_BYTES, "the file that the output `report-file` names", undefined);
}
function commentMarkdown(review) {
    const { origin } = review;
    const summary = origin ? `[job summary](${origin.runUrl})` : "job summary";
    const footer = origin && `<sub>${checkedText(origin)}See also the ${summary}.</sub>`;
    return markdown_fitted(review, COMMENT_BYTES, `the ${summary}`, footer);
}
function checkedText({ commit, lacksHead }) {
    if (commit === undefined)
        return "";
    return `For ${(0,report_escape/* code */.aY)((0,prose/* shortCommit */.Ax)(commit))}${lacksHead ? ", which is not this pull request's head" : ""}. `;
}
/** Shortens every table and list alike until the whole fits, so that no part is cut in the middle. */
function markdown_fitted(review, bytes, rest, footer) {
    const groups = groupAlike(review.report.builds);
    for (let rows = MOST_ROWS; rows >= 1; rows /= 2) {
        const text = paragraphs(title(review.report), body(review, groups, { rows, rest }), footer);
        if (Buffer.byteLength(text) <= bytes)
            return text;
    }
    return paragraphs(title(review.report), `_The details are in ${rest}._`, footer);
}
function title(report) {
    const { module, builds, problems } = report;
    const mark = problems.some(({ severity }) => severity === "error") ? "❌" : "✅";
    const name = module ? (0,report_escape/* code */.aY)(`${module.name}:${module.stream}`) : "Module";
    return `### ${mark} ${name}${builds.some(({ scratch }) => scratch) ? " (scratch)" : ""}: ${(0,headline/* headline */.P)(report)}`;
}
function body({ report, comparison, web = {} }, groups, room) {
    const ofKind = (kind) => report.problems.filter(({ severity }) => severity === kind);
    const fold = (problems, mark, noun) => problems.length > 0 ? folded(mark + (0,prose/* counted */.hS)(problems.length, noun), problemList(problems, room)) : undefined;
    return paragraphs(errorsSection(ofKind("error"), report.builds, web, room), comparison && differenceSection(comparison, report.builds, web, room), contextsSection(report.builds, web, room), overridesSection(report.overrides), componentsSection(groups, web, room), skippedSection(report.skipped, room), fold(ofKind("warning"), "⚠️ ", "warning"), fold(ofKind("notice"), "", "note"));
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/system/text/escape-log.ts
var escape_log = __webpack_require__(87277);
// EXTERNAL MODULE: ./src/action/checked-commit.ts
var checked_commit = __webpack_require__(75985);
// EXTERNAL MODULE: ./src/action/github.ts
var action_github = __webpack_require__(36339);
;// CONCATENATED MODULE: ./src/action/comment.ts

/** Where a comment's footer links to the run that wrote it. */
const RUN_IN_FOOTER = /\/actions\/runs\/(\d+)\)\.<\/sub>\s*$/;
/** Updates the step's comment, or else makes it. False if the pull request has moved on, and nothing was written. */
async function keepComment(api, pullRequest, comment, signal) {
    const { owner, repo } = pullRequest;
    const body = `${comment.marker.line}\n${comment.markdown}`;
    const own = await ownComments(api, pullRequest, comment.marker);
    if (own.length === 0 && !comment.mayCreate)
        return true;
    if (await isOutdated(api, pullRequest, comment, own))
        return false;
    // Two runs at once can each have made one, and neither may stay behind.
    for (const { id } of own)
        await api.rest.issues.updateComment({ owner, repo, comment_id: id, body });
    if (own.length > 0)
        return true;
    await (0,action_github/* repeating */.og)(async (attempt) => {
        // GitHub may have made the comment although its answer was an error.
        const isMade = attempt > 1 && (await ownComments(api, pullRequest, comment.marker)).length > 0;
        if (!isMade)
            await api.rest.issues.createComment({ ...pullRequest, body });
    }, signal);
    return true;
}
/** Those with the marker that this token wrote. The first step to find one with the former marker takes it over. */
async function ownComments(api, pullRequest, { line, formerLine }) {
    const comments = await api.paginate(api.rest.issues.listComments, { ...pullRequest, per_page: 100 });
    const marked = comments.filter(({ body }) => body?.startsWith(formerLine));
    const author = marked.length > 0 ? await loginOf(api) : "";
    const startingWith = (first) => marked.filter(({ user, body = "" }) => user?.login === author && body.split(/\r?\n/, 1)[0] === first);
    const current = startingWith(line);
    return current.length > 0 ? current : startingWith(formerLine);
}
async function isOutdated(api, { owner, repo, issue_number }, { head, run }, own) {
    const pull = head && (await api.rest.pulls.get({ owner, repo, pull_number: issue_number }).catch(() => undefined));
    if (pull)
        return pull.data.head.sha !== head;
    // Without the head, the order of the runs tells: a re-run keeps its number.
    return own.some(({ body = "" }) => Number(RUN_IN_FOOTER.exec(body)?.[1]) > Number(run));
}
async function loginOf(api) {
    const person = await api.rest.users.getAuthenticated().catch(unlessTransient);
    if (person)
        return person.data.login;
    // An app's token, such as the workflow's own, is refused there, but GraphQL names it.
    const app = await api.graphql("{ viewer { login } }").catch(unlessTransient);
    return `${(app?.viewer?.login ?? "github-actions").replace(/\[bot\]$/, "")}[bot]`;
}
/** To guess the author during an outage would leave the old comment beside a new one. */
function unlessTransient(error) {
    if ((0,action_github/* isTransient */.dg)(error))
        throw error;
    return undefined;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/action/marker.ts




/**
 * What else makes a step another step. Inputs that a workflow may work out anew for each push, such as
 * `module-version` and `srpm`, are not here: each push would leave the last one's comment behind.
 */
const CHOICES = [
    ...["branch", "buildrequire-override", "require-override", "default-stream", "rebuild-strategy"],
    ...["builder", "mock-config"],
];
const PLACES = ["index", "config", "reference", "repo"];
function markerOf(inputs, env) {
    const [file = ".", name, stream] = ["modulemd", "name", "stream"].map((input) => inputs.list(input)[0]);
    // A scratch build ends long after the plan of the same push, or of a newer one.
    const scratch = inputs.list("scratch").join().toLowerCase() === "true";
    const module = [external_node_path_.posix.normalize(file), name, stream, (0,order/* sorted */.IP)(inputs.list("context")), scratch];
    const given = [
        ...CHOICES.flatMap((input) => (0,order/* sorted */.IP)(inputs.list(input)).map((value) => [input, value])),
        ...PLACES.flatMap((input) => inputs.list(input).map((place) => [input, lastingForm(place, env)])),
    ];
    const formerLine = `<!-- module-build-action ${digestOf(module)} -->`;
    return { line: `${formerLine}<!-- ${digestOf(given)} -->`, formerLine };
}
/** Without what changes from run to run: a login, and the runner's own directories. */
function lastingForm(place, { RUNNER_TEMP, GITHUB_WORKSPACE }) {
    const root = [GITHUB_WORKSPACE, RUNNER_TEMP].find((directory) => directory && place.startsWith(`${directory}/`));
    return external_node_path_.posix.normalize(root ? place.slice(root.length + 1) : (0,repository_url/* withoutCredentials */.ri)(place));
}
function digestOf(value) {
    return (0,external_node_crypto_.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

// EXTERNAL MODULE: ./src/action/workspace.ts
var workspace = __webpack_require__(14743);
;// CONCATENATED MODULE: ./src/action/announce.ts














/** `root` is where the workflow's repository is checked out, if that is known. */
function annotate(report, root, host) {
    for (const { file, ...annotation } of annotationsOf(report)) {
        emit({ ...annotation, file: file && root ? (0,workspace/* pathInRepository */.zB)(file, root, host.cwd) : file });
    }
}
function emit({ severity, message, title, file, line, column }) {
    ({ error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm })[severity]((0,escape_log/* escapeForLog */.z)(message), { title, file, startLine: line, startColumn: column });
}
function summarise(review, host) {
    const { report } = review;
    host.log.stage((0,headline/* headline */.P)(report));
    for (const text of [(0,terminal/* terminalReport */.R)(report), ...report.problems.map(terminal/* problemLine */.Y)])
        host.log.info(text);
    host.log.endStage();
    const file = host.env.GITHUB_STEP_SUMMARY;
    if (file)
        (0,external_node_fs_.appendFileSync)(file, `${summaryMarkdown(review)}\n`);
}
/** The addresses for the review's links. */
async function webAddressesOf({ builds }, hub, host) {
    const github = (0,action_github/* serverUrl */.Vd)(host.env);
    if (!hub || !builds.some(({ koji }) => koji))
        return { github };
    return { github, koji: await (0,hub_errands/* hubWebAddress */.SV)(hub, host) };
}
function commentChoice(inputs) {
    return inputs.list("comment").join().toLowerCase() || "auto";
}
/** The jobs of a matrix, each with one context, would bury the pull request in comments. */
function wantsComment(inputs) {
    const choice = commentChoice(inputs);
    return (["true", "on-change", "on-failure"].includes(choice) || (choice === "auto" && inputs.list("context").length === 0));
}
/** A module that could not be compared may have changed. */
function deservesNewComment({ report, comparison }, choice) {
    if (report.problems.some(({ severity }) => severity === "error"))
        return true;
    if (choice === "on-change")
        return comparison?.kind !== "compared" || !(0,report_difference/* isEmpty */.Im)(comparison.difference);
    return choice !== "on-failure";
}
async function originOf(root, head, host) {
    const { GITHUB_RUN_ID: run, GITHUB_EVENT_NAME: event } = host.env;
    if (!run)
        return undefined;
    const runUrl = `${(0,action_github/* repositoryUrl */.Ek)(host.env)}/actions/runs/${run}`;
    const checked = await (0,checked_commit/* checkedCommit */.t)(root, head, host);
    // Without git, only the event can say what was checked out.
    if (!checked)
        return { runUrl, commit: event === "pull_request" ? head : undefined };
    if (checked.hasHead)
        return { runUrl, commit: head };
    return { runUrl, commit: checked.commit, lacksHead: head !== undefined };
}
/** A comment that cannot be written fails nothing: the summary has all of it. `root` is as for `annotate`. */
async function comment(review, { pullRequest, headCommit: head, fromFork }, root, inputs, host, problems) {
    if (pullRequest === undefined)
        return;
    try {
        const wanted = {
            marker: markerOf(inputs, host.env),
            markdown: commentMarkdown({ ...review, origin: await originOf(root ?? host.cwd, head, host) }),
            mayCreate: deservesNewComment(review, commentChoice(inputs)),
            head,
            run: host.env.GITHUB_RUN_ID,
        };
        const api = await (0,action_github/* openApi */.Nd)(inputs.text("github-token"), host.signal);
        if (await keepComment(api, { ...(0,action_github/* repositoryOf */._M)(host.env), issue_number: pullRequest }, wanted, host.signal))
            return;
        host.log.info("The pull request has moved on since this run began, so the comment is left to the newer run.");
    }
    catch (failure) {
        if ((0,action_github/* isRefusal */.vu)(failure) && fromFork) {
            host.log.info("A fork's token cannot write a comment. The job summary has the report.");
            return;
        }
        const fix = (0,action_github/* isRefusal */.vu)(failure) ? ' Give the job "pull-requests: write", or set "comment: false".' : "";
        problems.warn(`The comment could not be written (${(0,action_github/* causeOf */.rl)(failure)}).${fix}`);
    }
}


/***/ }),

/***/ 75985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ checkedCommit)
/* harmony export */ });
/* harmony import */ var _system_git_run_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31038);

/** On these, the run's own commit is GitHub's merge of the pull request. On `pull_request_target` it is not. */
const RUNS_ON_MERGE = ["pull_request", "pull_request_review", "pull_request_review_comment"];
/** Undefined where git knows no commit. */
async function checkedCommit(directory, head, host) {
    const [commit, text] = await Promise.all([
        (0,_system_git_run_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitOutput */ .oM)(directory, ["rev-parse", "--verify", "--quiet", "HEAD"], host),
        // Unlike `rev-parse`, this sees the parents in a shallow checkout too.
        (0,_system_git_run_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitOutput */ .oM)(directory, ["cat-file", "commit", "HEAD"], host),
    ]);
    if (commit === undefined)
        return undefined;
    const [, first, second] = /^tree \w+\nparent (\w+)\nparent (\w+)\n/.exec(text ?? "") ?? [];
    const { GITHUB_EVENT_NAME: event = "", GITHUB_SHA: runCommit = commit } = host.env;
    const isRunsMerge = RUNS_ON_MERGE.includes(event) && commit === runCommit;
    return {
        commit,
        hasHead: head !== undefined && (isRunsMerge || [commit, first, second].includes(head)),
        mergedInto: second !== undefined && second === head ? first : undefined,
    };
}


/***/ }),

/***/ 33566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* unused harmony export eventOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const QUEUE_BRANCH = /^gh-readonly-queue\/(.+)\/pr-\d+-([0-9a-f]+)$/;
function readEvent(env) {
    const path = env.GITHUB_EVENT_PATH;
    return eventOf(env, path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8")) : {});
}
function eventOf(env, payload) {
    const name = env.GITHUB_EVENT_NAME ?? "";
    const ref = env.GITHUB_REF ?? "";
    const queue = queueOf(textAt(payload, "workflow_run.head_branch") ?? withoutPrefix(ref));
    const proposed = proposalOf(name, payload) ?? queue?.proposal;
    const proposal = proposed && { ...proposed, byDependabot: env.GITHUB_ACTOR === "dependabot[bot]" };
    const target = proposal && (targetOf(payload) ?? queue?.target ?? (env.GITHUB_BASE_REF || undefined));
    // A schedule's payload may not describe the repository, but it always runs on the default branch.
    const defaultBranch = name === "schedule" ? withoutPrefix(ref) : textAt(payload, "repository.default_branch");
    const others = [target, defaultBranch].flatMap((branch) => (branch === undefined ? [] : `refs/heads/${branch}`));
    return {
        name,
        branch: proposal ? (target ?? null) : pushedBranch(name, ref),
        commit: env.GITHUB_SHA || undefined,
        defaultBranch,
        isProtected: env.GITHUB_REF_PROTECTED === "true",
        deleted: name === "delete" || valueAt(payload, "deleted") === true,
        proposal,
        cacheRefs: [ref, ...new Set(others.filter((other) => other !== ref))],
    };
}
function pushedBranch(name, ref) {
    // There the ref is always the default branch, whatever the job has checked out.
    if (name === "workflow_run" || ref === "")
        return undefined;
    return ref.startsWith("refs/heads/") ? withoutPrefix(ref) : null;
}
function withoutPrefix(ref) {
    return ref.replace(/^refs\/heads\//, "");
}
/** A merge queue also pushes the branch that it tries, which starts every workflow that runs on any push. */
function queueOf(branch) {
    const [, target, baseCommit] = QUEUE_BRANCH.exec(branch) ?? [];
    return target === undefined ? undefined : { target, proposal: { baseCommit, fromFork: false } };
}
function targetOf(payload) {
    const queued = textAt(payload, "merge_group.base_ref");
    if (queued !== undefined)
        return withoutPrefix(queued);
    return textAt(payload, "pull_request.base.ref") ?? textAt(payload, "workflow_run.pull_requests.0.base.ref");
}
function proposalOf(name, payload) {
    const cause = name === "workflow_run" ? (textAt(payload, "workflow_run.event") ?? "") : name;
    const commented = valueAt(payload, "issue.pull_request") !== undefined;
    if (!cause.startsWith("pull_request") && cause !== "merge_group" && !commented)
        return undefined;
    const pull = valueAt(payload, "pull_request") ?? valueAt(payload, "workflow_run.pull_requests.0");
    const number = valueAt(pull, "number") ?? valueAt(payload, "number") ?? valueAt(payload, "issue.number");
    return {
        pullRequest: typeof number === "number" ? number : undefined,
        baseCommit: textAt(pull, "base.sha") ?? textAt(payload, "merge_group.base_sha"),
        headCommit: textAt(pull, "head.sha") ?? textAt(payload, "merge_group.head_sha"),
        headRepository: textAt(pull, "head.repo.full_name") ?? textAt(payload, "workflow_run.head_repository.full_name"),
        fromFork: isFork(pull, payload),
    };
}
function isFork(pull, payload) {
    // A fork that has been deleted is null.
    if (valueAt(pull, "head.repo") === null)
        return true;
    const head = textAt(pull, "head.repo.full_name");
    const base = textAt(pull, "base.repo.full_name") ?? textAt(payload, "repository.full_name");
    return head !== undefined && base !== undefined && head !== base;
}
function valueAt(value, path) {
    const step = (parent, key) => typeof parent === "object" && parent !== null ? Reflect.get(parent, key) : undefined;
    return path.split(".").reduce(step, value);
}
function textAt(value, path) {
    const found = valueAt(value, path);
    return typeof found === "string" && found !== "" ? found : undefined;
}


/***/ }),

/***/ 87821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ gitPasswords),
/* harmony export */   WH: () => (/* binding */ checkForGit),
/* harmony export */   Z6: () => (/* binding */ withGitAccess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40652);
/* harmony import */ var _system_git_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69354);
/* harmony import */ var _system_git_run_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31038);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12600);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14743);
// What git needs in a job: a checkout that it accepts, and logins for private repositories.








const LOGIN = /^(https?:\/\/)([^:/]*):(.*)@([^@\s?#]+)$/;
/** The host, with an environment in which git accepts the module's checkout and has the logins of `git-credentials`. */
function withGitAccess(host, inputs) {
    const modulemd = inputs.text("modulemd");
    const root = (0,_system_git_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(modulemd === undefined ? host.cwd : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(host.resolvePath(modulemd)));
    // A repository above the workspace is not the job's.
    const isJobs = root !== undefined && !host.cwd.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, "/"));
    const env = isJobs ? withSafeDirectory(host.env, root) : host.env;
    return { ...host, env: withGitLogins(env, readGitLogins(inputs.list("git-credentials"))) };
}
function loginIn(line) {
    const [, scheme, user = "", password = "", place] = LOGIN.exec(line) ?? [];
    return scheme === undefined ? undefined : { url: `${scheme}${place}`, user, password };
}
function gitPasswords(lines) {
    return lines.flatMap((line) => loginIn(line)?.password || []);
}
/** A line with no password is left out: in a fork's pull request, every secret is empty. */
function readGitLogins(lines) {
    return lines.flatMap((line, i) => {
        const login = loginIn(line);
        if (login && URL.canParse(login.url))
            return login.password === "" ? [] : login;
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`Line ${i + 1} of the input git-credentials is not a login. Write it as https://USER:TOKEN@HOST, or with /PATH after that.`);
    });
}
/** Git asks a credential helper only for the address that it is set for, so a redirect takes no login elsewhere. */
function withGitLogins(env, logins) {
    // Each address drops the helpers before it. So the longest wins, and no helper of the runner's stores the password.
    const ordered = logins.toSorted((a, b) => a.url.length - b.url.length);
    const answers = ordered.map(({ user, password }, i) => [
        `MODBUILD_GIT_LOGIN_${i}`,
        `username=${user}\npassword=${password}`,
    ]);
    const helpers = ordered.flatMap(({ url }, i) => [
        [`credential.${url}.helper`, ""],
        [`credential.${url}.helper`, `!f() { test "$1" != get || printf '%s\\n' "$MODBUILD_GIT_LOGIN_${i}"; }; f`],
    ]);
    return (0,_system_git_config_js__WEBPACK_IMPORTED_MODULE_7__/* .withGitConfig */ .l)({ ...env, ...Object.fromEntries(answers) }, helpers);
}
/**
 * In a container job the checkout belongs to the runner's user, and git refuses it until it is declared safe. Git before
 * 2.38 takes that only from a file of the user's, so this makes one, which includes the usual ones.
 */
function withSafeDirectory(env, root) {
    if ([root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, ".git")].every((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).uid === process.geteuid?.()))
        return env;
    const home = env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)();
    const usual = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, ".config"), "git/config"), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, ".gitconfig")];
    const included = env.GIT_CONFIG_GLOBAL ? [env.GIT_CONFIG_GLOBAL] : usual;
    const lines = [
        ...["[include]", ...included.map((path) => `path = ${JSON.stringify(path)}`)],
        ...["[safe]", `directory = ${JSON.stringify(root)}`],
    ];
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .ownDirectory */ .cy)(env), "git-")), "config");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `${lines.join("\n")}\n`);
    return { ...env, GIT_CONFIG_GLOBAL: file };
}
/** For a job with no usable checkout. Without git, actions/checkout quietly unpacks an archive in place of a clone. */
async function checkForGit(isRealBuild, host, problems) {
    if ((await (0,_system_git_run_git_js__WEBPACK_IMPORTED_MODULE_4__/* .localGit */ .sz)(host.cwd, ["--version"], host)).status !== "not installed")
        return;
    const message = "This job has no git, so the module's commit is not known and no component's branch can be read. Install git in a step before actions/checkout.";
    if (isRealBuild)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(message);
    problems.warn(message);
}


/***/ }),

/***/ 36339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ek: () => (/* binding */ repositoryUrl),
/* harmony export */   Nd: () => (/* binding */ openApi),
/* harmony export */   Vd: () => (/* binding */ serverUrl),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   dg: () => (/* binding */ isTransient),
/* harmony export */   og: () => (/* binding */ repeating),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _system_net_retry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66051);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);


const REQUEST_MILLISECONDS = 30_000;
const ATTEMPTS = 4;
function repositoryOf(env) {
    const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
    return { owner, repo };
}
function serverUrl(env) {
    return env.GITHUB_SERVER_URL ?? "https://github.com";
}
function repositoryUrl(env) {
    return `${serverUrl(env)}/${env.GITHUB_REPOSITORY}`;
}
/** It repeats each call that fails in passing, except one that creates something. */
async function openApi(token, signal = new AbortController().signal) {
    if (token === undefined)
        throw new Error("the input github-token is empty");
    const api = (await __webpack_require__.e(/* import() */ 1351).then(__webpack_require__.bind(__webpack_require__, 61351))).getOctokit(token);
    api.hook.wrap("request", (request, options) => {
        const send = async () => {
            const limit = AbortSignal.any([signal, AbortSignal.timeout(REQUEST_MILLISECONDS)]);
            options.request = { ...options.request, signal: limit };
            return request(options);
        };
        return options.method === "POST" && !options.url.endsWith("/graphql") ? send() : repeating(send, signal);
    });
    return api;
}
function repeating(work, signal) {
    return (0,_system_net_retry_js__WEBPACK_IMPORTED_MODULE_0__/* .retry */ .L)(work, { signal, attempts: ATTEMPTS, worthRepeating: isTransient, retryAfterMs });
}
/** Octokit gives a lost connection the status 500 too. A secondary rate limit says how long to wait. */
function isTransient(error) {
    const status = statusOf(error) ?? 0;
    return status >= 500 || status === 429 || retryAfterMs(error) !== undefined;
}
function retryAfterMs(error) {
    const { response } = Object(error);
    const seconds = Number(response?.headers?.["retry-after"]);
    return Number.isNaN(seconds) ? undefined : seconds * 1000;
}
function statusOf(error) {
    return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}
/** Whether the token lacks a permission. GitHub hides what a token may not read behind 404. */
function isRefusal(error) {
    return [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test((0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
}
/** The first line of what went wrong, without the link to the manual that Octokit adds. */
function causeOf(error) {
    const cause = (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/(?: - https:|\n).*/s, "");
    return cause.replace(/\.$/, "") || `status ${statusOf(error)}`;
}


/***/ }),

/***/ 41573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hl: () => (/* binding */ cacheAllows),
  Nv: () => (/* binding */ prefixToWrite),
  gt: () => (/* binding */ prefixesToRead),
  rC: () => (/* binding */ restoreHistory),
  QX: () => (/* binding */ saveHistory)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/action/trust.ts
var trust = __webpack_require__(94292);
// EXTERNAL MODULE: ./src/action/workspace.ts
var workspace = __webpack_require__(14743);
// EXTERNAL MODULE: ./src/action/history/records.ts
var history_records = __webpack_require__(291);
;// CONCATENATED MODULE: ./src/action/history/chain.ts
// A cache entry never changes, and only one job can create a key. So the history is a chain of numbered entries, each
// of which holds all that the one before it did. A job that loses the race for a number merges and tries the next.

/** After this many looks at a number that is taken but holds nothing, its job counts as dead. */
const MOST_LOOKS = 3;
const MOST_DEAD_NUMBERS = 3;
/** One job wins each round, and a matrix has at most 256. */
const MOST_ROUNDS = 300;
const DIGITS = 9;
/** Whether the records are now in the chain. */
async function appendToChain(cache, prefix, records) {
    let wanted = records;
    let number = 0;
    let dead = 0;
    let createdKey;
    for (let round = 0; round < MOST_ROUNDS && dead < MOST_DEAD_NUMBERS; round++) {
        const head = await cache.newest(prefix);
        wanted = (0,history_records/* pruned */.FA)((0,history_records/* merged */.Zu)(wanted, head?.records ?? new Map()));
        if ((0,history_records/* packed */.xc)(wanted) === (0,history_records/* packed */.xc)(head?.records ?? new Map()))
            return true;
        // Having created an entry, go on only if a later one lacks its records: its job took this one for dead.
        if (createdKey !== undefined && (head === undefined || head.key < createdKey))
            return true;
        number = Math.max(number, Number(head?.key.slice(prefix.length)) || 0) + 1;
        const key = prefix + String(number).padStart(DIGITS, "0");
        if (await cache.create(key, wanted)) {
            createdKey = key;
            continue;
        }
        const winner = await awaitEntry(cache, key);
        if (winner)
            wanted = (0,history_records/* merged */.Zu)(wanted, winner.records);
        else
            dead++;
    }
    return false;
}
async function awaitEntry(cache, key) {
    for (let look = 0; look < MOST_LOOKS; look++) {
        await cache.pause();
        const entry = await cache.newest(key);
        if (entry)
            return entry;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/action/history/history.ts







/** Each ref has a chain of its own: numbers taken from another ref's chain would not keep two jobs apart. */
function chainPrefix(content, trusted, ref) {
    const digest = (0,external_node_crypto_.createHash)("sha256").update(ref).digest("hex").slice(0, 16);
    return `modbuild-${content}-v1-${trusted ? "trusted" : "untrusted"}-${digest}-`;
}
function prefixesToRead(content, event) {
    const [own, ...others] = event.cacheRefs;
    if (event.proposal === undefined)
        return event.cacheRefs.map((ref) => chainPrefix(content, true, ref));
    // What a proposal's runs save reaches only its own later runs.
    const branches = own.startsWith("refs/pull/") ? others : event.cacheRefs;
    return [chainPrefix(content, false, own), ...branches.map((ref) => chainPrefix(content, true, ref))];
}
function prefixToWrite(content, event) {
    return chainPrefix(content, (0,trust/* isTrusted */.W2)(event), event.cacheRefs[0]);
}
/** Decided here, and not by the toolkit, which takes longer to load than a plan takes to run. */
function cacheAllows(access, env) {
    const barred = ["none", access === "read" ? "write-only" : "read"];
    return Boolean(env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL) && !barred.includes(env.ACTIONS_CACHE_MODE ?? "");
}
async function openCache(env) {
    return (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(8091), __webpack_require__.e(5058)]).then(__webpack_require__.bind(__webpack_require__, 35058))).actionsCache((0,workspace/* ownDirectory */.cy)(env));
}
/** A cache that is down fails every call. The first failure is a warning, and the others are only logged. */
function warnOnce(cause, host, problems) {
    const subject = "The history in ";
    if (problems.list.some(({ message }) => message.startsWith(subject)))
        host.log.info(subject + cause);
    else
        problems.warn(subject + cause);
}
async function restoreHistory(directory, event, host, problems) {
    host.log.stage("Restore the history");
    if (!cacheAllows("read", host.env))
        return host.log.info("This job has no cache to read the history from.");
    const cache = await openCache(host.env);
    for (const prefix of prefixesToRead("history", event)) {
        try {
            const entry = await cache.newest(prefix);
            if (entry)
                (0,history_records/* addRecords */.Ug)(directory, entry.records);
            host.log.info(entry ? `${entry.key}: ${(0,prose/* counted */.hS)(entry.records.size, "record")}` : `${prefix}*: nothing yet`);
        }
        catch (error) {
            warnOnce(`${prefix}* was not restored (${(0,failure/* messageOf */.bD)(error)}), so less may be reused.`, host, problems);
        }
    }
}
async function saveHistory(directory, event, host, problems) {
    host.log.stage("Save the history");
    if (!cacheAllows("write", host.env))
        return host.log.info("This job has no cache to save the history in.");
    const prefix = prefixToWrite("history", event);
    const warn = (cause) => warnOnce(`${prefix}* was not saved (${cause}). Later builds find finished ones in Koji.`, host, problems);
    try {
        const records = (0,history_records/* readRecords */.T3)(directory);
        if (records.size === 0)
            host.log.info("There is no record to save.");
        else if (await appendToChain(await openCache(host.env), prefix, records))
            host.log.info("The history is saved.");
        else
            warn("the cache took no new entry");
    }
    catch (error) {
        warn((0,failure/* messageOf */.bD)(error));
    }
}


/***/ }),

/***/ 12064:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ keptFor)
/* harmony export */ });
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41573);

/** For Koji that is the records. A local build needs the RPMs too, and its result directory has both. */
async function keptFor(request, event, host, problems) {
    const { history, local } = request;
    if (!local) {
        return {
            restore: () => (0,_history_js__WEBPACK_IMPORTED_MODULE_0__/* .restoreHistory */ .rC)(history, event, host, problems),
            save: () => (0,_history_js__WEBPACK_IMPORTED_MODULE_0__/* .saveHistory */ .QX)(history, event, host, problems),
        };
    }
    const { restoreResult, saveResult } = await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(3919), __webpack_require__.e(1753)]).then(__webpack_require__.bind(__webpack_require__, 78227));
    let restored = [];
    return {
        async restore() {
            restored = await restoreResult({ ...request, local }, event, host, problems);
        },
        save: () => saveResult({ ...request, local }, restored, event, host, problems),
    };
}


/***/ }),

/***/ 291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ pruned),
/* harmony export */   KZ: () => (/* binding */ unpacked),
/* harmony export */   T3: () => (/* binding */ readRecords),
/* harmony export */   Ug: () => (/* binding */ addRecords),
/* harmony export */   Zu: () => (/* binding */ merged),
/* harmony export */   xc: () => (/* binding */ packed)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43807);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);





/** Of each name, stream and context, the cache keeps this many ready builds, and as many others. */
const MOST_KEPT = 10;
const FILE_NAME = /^[^/\\\0]+\.json$/;
function readRecords(directory) {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(directory) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory, { withFileTypes: true }) : [];
    const names = entries.filter((entry) => entry.isFile() && FILE_NAME.test(entry.name)).map(({ name }) => name);
    return new Map(names.map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name), "utf8")]));
}
/** Adds records to a directory. One that is there gives way only to a later state of itself. */
function addRecords(directory, records) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(directory, { recursive: true });
    const present = readRecords(directory);
    for (const [name, text] of merged(present, records)) {
        if (text === present.get(name))
            continue;
        // Writing over a symbolic link would follow it.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name), { force: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name), text);
    }
}
function packed(records) {
    return JSON.stringify((0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedEntries */ .CA)(records));
}
/** What is damaged is left out, so that the next entry mends the chain. */
function unpacked(text) {
    const pairs = parsed(text);
    return new Map(Array.isArray(pairs) ? pairs.filter(isNamedText) : []);
}
function isNamedText(pair) {
    return Array.isArray(pair) && typeof pair[0] === "string" && FILE_NAME.test(pair[0]) && typeof pair[1] === "string";
}
/** The same in whatever order it is applied, so that jobs that merge each other's records come to agree. */
function merged(a, b) {
    const all = new Map(a);
    for (const [name, text] of b) {
        const other = all.get(name);
        if (other === undefined || (other !== text && byProgress(text, other) > 0))
            all.set(name, text);
    }
    return all;
}
function pruned(records) {
    const described = [...records].map(([name, text]) => ({ name, text, ...describe(text) }));
    const kept = [...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(described, ({ kind }) => kind).values()].flatMap((group) => group.toSorted((a, b) => (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(b.progress, a.progress) || (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(b.name, a.name)).slice(0, MOST_KEPT));
    return new Map(kept.map(({ name, text }) => [name, text]));
}
function byProgress(a, b) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(describe(a).progress, describe(b).progress) || (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(a, b);
}
/** `progress` sorts ready builds last, then by completion and state. `kind` groups builds that succeed each other. */
function describe(text) {
    const fields = Object(parsed(text));
    const { nsvc, state, completed, scratch, strategy, buildContext } = fields;
    const { name, stream, context } = (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .splitNsvc */ .jA)(String(nsvc));
    const ready = state === "ready";
    return {
        kind: JSON.stringify([name, stream, context, buildContext, ready, scratch, strategy === "only-changed"]),
        progress: `${Number(ready)} ${completed ?? ""} ${_formats_record_record_js__WEBPACK_IMPORTED_MODULE_4__/* .STATES */ .xj.map(String).indexOf(String(state)) + 1}`,
    };
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 81729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Inputs)
/* harmony export */ });
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44404);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69167);
/* harmony import */ var _git_access_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87821);





const PREFIX = "INPUT_";
/** The step's inputs, read as leniently as people type them and no further. */
class Inputs {
    #given;
    #known;
    constructor(known, env) {
        const given = Object.entries(env).filter(([variable]) => variable.startsWith(PREFIX));
        this.#given = new Map(given.map(([variable, value = ""]) => [variable.slice(PREFIX.length).toLowerCase(), value]));
        this.#known = new Map(known.map((input) => [input.name, input]));
    }
    text(name) {
        const input = this.#known.get(name);
        const lines = this.list(name);
        // A key or a certificate has lines of its own.
        if (input?.secret || lines.join("").includes("-----BEGIN "))
            return this.#given.get(name)?.trim() || undefined;
        if (lines.length > 1)
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The input ${name} takes one value, but has ${lines.length} lines.`);
        return lines[0] ?? input?.default;
    }
    list(name) {
        const lines = this.#known.has(name) ? (this.#given.get(name) ?? "").split(/[\r\n]/) : [];
        return lines.map((line) => line.trim()).filter((line) => line !== "");
    }
    isOn(name) {
        return this.text(name) !== undefined && this.choice(name, ["true", "false"]) === "true";
    }
    label(name) {
        return (0,_system_host_host_js__WEBPACK_IMPORTED_MODULE_3__/* .optionLabel */ .e)({ inWorkflow: true }, name);
    }
    choice(name, choices) {
        const given = this.text(name) ?? "";
        const found = choices.find((choice) => choice === given.toLowerCase());
        if (found !== undefined)
            return found;
        const hint = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, choices);
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The input ${name} is "${given}", but must be ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(choices, "or")}.${hint}`);
    }
    /** Every value to keep out of the log. The runner masks each line of one on its own too. */
    secrets() {
        const whole = [...this.#known.values()].flatMap(({ name, secret }) => (secret && this.text(name)) || []);
        return [...whole, ...(0,_git_access_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPasswords */ .TM)(this.list("git-credentials"))];
    }
    /** The runner only warns of an unknown input, after which `scrach: true` would make a real build. */
    check() {
        for (const [name, value] of this.#given) {
            const input = this.#known.get(name);
            if (input?.kind === "switch")
                this.isOn(name);
            if (input?.choices)
                this.choice(name, input.choices);
            // Any other variable of this form may be the job's own, and a typo is seldom in the first letter.
            const alike = [...this.#known.keys()].filter((known) => known[0] === name[0]);
            const meant = input || value.trim() === "" ? undefined : (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, alike);
            if (meant === undefined)
                continue;
            throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no input ${name}. Did you mean "${meant}"? If the job sets ${PREFIX}${name.toUpperCase()} itself, rename that variable.`);
        }
    }
}


/***/ }),

/***/ 56671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Mj: () => (/* binding */ OTHER_COMMANDS),
  eh: () => (/* binding */ actionInputs),
  cz: () => (/* binding */ optionsOf),
  uo: () => (/* binding */ otherInputs)
});

// UNUSED EXPORTS: OUTPUTS

// EXTERNAL MODULE: ./src/options/hub-options.ts
var hub_options = __webpack_require__(42698);
// EXTERNAL MODULE: ./src/options/option.ts
var options_option = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/options/local-options.ts
var local_options = __webpack_require__(73502);
;// CONCATENATED MODULE: ./src/options/options.ts



function toggle(name, description) {
    return { name, kind: "switch", description };
}
const MODULEMD = (0,options_option/* text */.Qq)("modulemd", "MODULEMD", "The source file, if it is not the repository's one modulemd");
const CONFIG = (0,options_option/* text */.Qq)("config", "FILE", "The settings, if not .github/modbuild.yml");
const PLAN_OPTIONS = [
    (0,options_option/* list */.p_)("index", "SOURCE", "A module index: a file, a URL, a dnf repository, artifact:NAME, koji: or koji:TAG"),
    CONFIG,
    ...(0,options_option/* onTopic */.ll)("The module's name and version", [
        (0,options_option/* text */.Qq)("name", "NAME", "The module's name, in place of the file's own or the one from its path"),
        (0,options_option/* text */.Qq)("stream", "STREAM", "The module's stream, in place of the file's own or the one from the branch"),
        (0,options_option/* text */.Qq)("module-version", "N", "The version before its platform prefix, in place of the commit's time; auto makes a new one only if something has changed"),
        (0,options_option/* text */.Qq)("branch", "NAME", "The branch to take the stream and the override from, in place of the current one"),
    ]),
    ...(0,options_option/* onTopic */.ll)("Choosing contexts", [
        (0,options_option/* list */.p_)("buildrequire-override", "NAME:STREAMS", "Replaces a module's buildrequired streams: a,b or * for any"),
        (0,options_option/* list */.p_)("require-override", "NAME:STREAMS", "Replaces a module's required streams: a,b or * for any"),
        (0,options_option/* list */.p_)("default-stream", "NAME:STREAM", "Narrows a module's expansion to one stream"),
        (0,options_option/* list */.p_)("context", "CONTEXT", "Keeps only this context of the expanded ones"),
    ]),
    ...(0,options_option/* onTopic */.ll)("Reusing earlier builds", [
        (0,options_option/* text */.Qq)("rebuild-strategy", "STRATEGY", "all, changed-and-after, only-changed or affected, where the settings allow it"),
        (0,options_option/* text */.Qq)("reuse-components-from", "NSVC", "The build to reuse from, in place of the last compatible one"),
        (0,options_option/* text */.Qq)("history", "DIR", "The directory of build records"),
        (0,options_option/* text */.Qq)("reference", "STORE", "A store of reference builds: a directory, an rsync location or a URL"),
    ]),
    ...(0,options_option/* onTopic */.ll)("Scratch builds", [
        toggle("scratch", "A trial build, which is never imported or reused"),
        (0,options_option/* list */.p_)("srpm", "FILE", "In a scratch or local build, a source RPM that replaces its component's source"),
    ]),
    (0,options_option/* text */.Qq)("out", "DIR", "Also writes each context's modulemd, batches and macros package here"),
    toggle("offline", "Uses no network; only refs that are whole commit ids resolve"),
    ...local_options/* LOCAL_PLAN_OPTIONS */.fE,
    ...hub_options/* HUB_OPTIONS */.$T,
];
const BUILD_OPTIONS = [
    ...PLAN_OPTIONS,
    ...local_options/* LOCAL_BUILD_OPTIONS */.Ys,
    ...hub_options/* LOGIN_OPTIONS */.RT,
    (0,options_option/* text */.Qq)("timeout", "DURATION", "Stops waiting after this long (90s, 30m, 5h) and leaves the tasks running"),
    toggle("keep-tasks", "Leaves Koji's tasks running when the run is cancelled"),
];

;// CONCATENATED MODULE: ./src/commands/commands.ts
// Every command with its options. Its code is in a file of its own, which is loaded only when it runs.



async function loadRun(kind) {
    const { runFromValues } = await Promise.all(/* import() */[__webpack_require__.e(8227), __webpack_require__.e(7836), __webpack_require__.e(8131)]).then(__webpack_require__.bind(__webpack_require__, 97836));
    return (values, host, problems) => runFromValues(kind, values, host, problems);
}
const PLAN = {
    name: "plan",
    summary: "Show which contexts a module expands to, and what each would build or reuse",
    examples: [
        "modbuild plan --index modules.yaml.gz",
        "modbuild plan nodejs.yaml --index https://mirror.example.com/8/AppStream/x86_64/os/ --json",
    ],
    argument: MODULEMD,
    options: PLAN_OPTIONS,
    load: () => loadRun("plan"),
};
const BUILD = {
    name: "build",
    summary: "Build a module on this machine or in Koji, or take up its unfinished build",
    examples: [
        "modbuild build --repo /etc/yum.repos.d --sources rpms",
        "KOJI_PASSWORD=... modbuild build --index koji: --koji-hub https://koji.example.com/kojihub --koji-user builder",
        "modbuild build --koji-profile koji --scratch --srpm libfoo-1.2-1.src.rpm",
    ],
    argument: MODULEMD,
    options: BUILD_OPTIONS,
    load: () => loadRun("build"),
};
const INDEX = {
    name: "index",
    summary: "Merge module indexes into one compact index",
    examples: [
        "modbuild index --index https://repo.example.com/8/AppStream/x86_64/os/ --index platform.yaml --out modules.yaml.gz",
    ],
    options: [
        (0,options_option/* list */.p_)("index", "SOURCE", "An index to merge: a file, a URL, a dnf repository, koji: or koji:TAG"),
        (0,options_option/* text */.Qq)("out", "FILE", "The file to write. A name that ends in .gz is compressed; a directory gets modules.yaml"),
        { name: "offline", kind: "switch", description: "Uses no network" },
        ...hub_options/* HUB_OPTIONS */.$T,
    ],
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2818), __webpack_require__.e(602), __webpack_require__.e(8227), __webpack_require__.e(6491)]).then(__webpack_require__.bind(__webpack_require__, 73386))).runIndex,
};
/** What says which contexts the checkout has, and so which references fit it. */
const SELECTING = [
    ...["index", "config", "name", "stream", "branch", "context"],
    ...["buildrequire-override", "require-override", "default-stream", "rebuild-strategy"],
];
const DOWNLOAD = {
    name: "download",
    summary: "Fetch a build from a reference store or from Koji, as a dnf repository",
    examples: [
        "modbuild download app:main:4220240102030405:6c81f848 --koji-hub https://koji.example.com/kojihub --out repo",
        "modbuild download --reference https://store.example.com/modules --index modules.yaml.gz --arch x86_64 --out repo",
    ],
    argument: (0,options_option/* text */.Qq)("nsvc", "NSVC", "The build; without it or --report, the reference that fits the checkout"),
    options: [
        (0,options_option/* text */.Qq)("out", "DIR", "The directory to make a repository of"),
        (0,options_option/* text */.Qq)("reference", "STORE", "Fetches from this store, and not from Koji: a directory, an rsync location or a URL"),
        (0,options_option/* text */.Qq)("report", "FILE", "The JSON report of a build, whose contexts to fetch"),
        (0,options_option/* list */.p_)("arch", "ARCH", "Only this architecture"),
        (0,options_option/* list */.p_)("kind", "KIND", "These files in place of rpms alone: rpms, srpms, logs or modulemd"),
        ...hub_options/* HUB_OPTIONS */.$T,
        MODULEMD,
        ...PLAN_OPTIONS.filter(({ name }) => SELECTING.includes(name)),
    ],
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(5395), __webpack_require__.e(7150), __webpack_require__.e(8131), __webpack_require__.e(655), __webpack_require__.e(8840)]).then(__webpack_require__.bind(__webpack_require__, 8840))).runDownload,
};
const PUBLISH = {
    name: "publish",
    summary: "Put a finished build into a reference store, and prune the store",
    examples: [
        "modbuild publish --result modbuild-result --reference /srv/modules",
        "modbuild publish --report report.json --reference builds@store.example.com:/srv/modules --koji-hub https://koji.example.com/kojihub",
        "modbuild publish app:main:4220240102030405:6c81f848 --reference /srv/modules --koji-profile koji --kind rpms --kind modulemd",
    ],
    argument: (0,options_option/* text */.Qq)("nsvc", "NSVC", "The build, unless --report names it"),
    options: [
        (0,options_option/* text */.Qq)("report", "FILE", "The JSON report of a build, whose contexts to publish"),
        (0,options_option/* text */.Qq)("result", "DIR", "Publishes from a local build's result directory: its newest builds, unless one is named"),
        (0,options_option/* text */.Qq)("reference", "STORE", "The store: a directory or an rsync location"),
        (0,options_option/* list */.p_)("kind", "KIND", "Only these files: rpms, srpms, logs or modulemd"),
        (0,options_option/* text */.Qq)("keep-days", "N", 'Prunes builds published over N days ago, 14 by default; never prunes with "all"'),
        ...hub_options/* HUB_OPTIONS */.$T,
    ],
    load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5395), __webpack_require__.e(2818), __webpack_require__.e(602), __webpack_require__.e(3919), __webpack_require__.e(7150), __webpack_require__.e(4945), __webpack_require__.e(3820)]).then(__webpack_require__.bind(__webpack_require__, 34883))).runPublish,
};
const STRATEGIES_COMMAND = {
    name: "strategies",
    summary: "List the rebuild strategies, and which of them the settings allow",
    examples: ["modbuild strategies --json"],
    options: [CONFIG],
    load: async () => (await __webpack_require__.e(/* import() */ 2713).then(__webpack_require__.bind(__webpack_require__, 62713))).runStrategies,
};
const COMMANDS = [PLAN, BUILD, STRATEGIES_COMMAND, INDEX, DOWNLOAD, PUBLISH];

;// CONCATENATED MODULE: ./src/action/interface.ts


/** A hosted runner ends a job after six hours, and the history has to be saved before that. */
const DEFAULT_TIMEOUT = "345m";
const OWN_INPUTS = [
    {
        name: "command",
        kind: "text",
        default: "auto",
        description: "plan, build, publish, download, index, or auto: build on a push, a dispatch or a schedule when koji-hub is set, and with a local builder on a pull request too; else plan",
    },
    {
        name: "build-branches",
        kind: "list",
        description: "Globs of the branches that auto builds; on any other it only plans",
    },
    {
        name: "github-token",
        kind: "text",
        secret: true,
        // biome-ignore lint/suspicious/noTemplateCurlyInString: this is a workflow's expression
        default: "${{ github.token }}",
        description: "Token for GitHub's API: the comment, the base branch's file, other runs' artifacts",
    },
    {
        name: "comment",
        kind: "text",
        choices: ["true", "false", "auto", "on-change", "on-failure"],
        default: "auto",
        description: "Keep a comment on the pull request: true, false, on-change, on-failure, or auto: unless context is set",
    },
    {
        name: "allow-build-on",
        kind: "list",
        description: "Events that outsiders can cause, such as pull_request_target, on which to build all the same",
    },
    {
        name: "git-credentials",
        kind: "list",
        secret: true,
        description: "Logins for components' private repositories, as https://USER:TOKEN@HOST or with /PATH after that",
    },
];
/** What `command` takes beside plan and build. */
const OTHER_COMMANDS = [PUBLISH, DOWNLOAD, INDEX];
/** For the inputs that mean more in a workflow than their flag does in any one command. */
const DESCRIPTIONS = {
    out: "The directory that download fills, or the file that index writes; a plan or a build writes each context's modulemd, batches and macros package here",
    builder: "koji, unless it is set to mock, bubblewrap, or local for mock if it is installed and else bubblewrap",
    result: "The dnf repository that a local build fills, if not one outside the checkout; or the one to publish from",
    nsvc: "The build, unless report names it",
    report: "The report-file of a build, whose contexts to take",
};
function optionsOf({ argument, options }) {
    return [...(argument ? [argument] : []), ...options].filter(({ only }) => only !== "cli");
}
/** The inputs that a plan and a build do not have, each with the commands that do. */
function otherInputs() {
    const byName = new Map(OTHER_COMMANDS.toReversed()
        .flatMap(optionsOf)
        .map((option) => [option.name, option]));
    for (const { name } of [MODULEMD, ...BUILD_OPTIONS])
        byName.delete(name);
    return [...byName.values()].map((option) => ({
        ...option,
        commands: OTHER_COMMANDS.flatMap((command) => optionsOf(command).some(({ name }) => name === option.name) ? command.name : []),
    }));
}
function actionInputs() {
    const shared = BUILD_OPTIONS.filter(({ only }) => only !== "cli").map((option) => option.name === "timeout" ? { ...option, default: DEFAULT_TIMEOUT } : option);
    const described = (input) => ({ ...input, description: DESCRIPTIONS[input.name] ?? input.description });
    const others = otherInputs().map(({ commands, ...option }) => ({
        ...option,
        description: `For ${commands.join(" and ")}. ${described(option).description}`,
    }));
    return [MODULEMD, ...OWN_INPUTS, ...shared.map(described), ...others];
}
const OUTPUTS = {
    command: "What ran: plan, build, publish, download, index, or none for a deleted branch",
    changed: "true if there was anything to build, and false if every context was built already",
    contexts: "The contexts, as a JSON list",
    nsvcs: "Each context's name:stream:version:context, as a JSON list",
    matrix: 'A job matrix: {"include": [{"context": …, "nsvc": …}]}',
    "report-file": "The path of the JSON report, for later steps of this job",
    history: "The path of the directory of build records, for later steps of this job",
    result: "The path of a local build's dnf repository, for later steps of this job",
};


/***/ }),

/***/ 33175:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ noteOpenTasks),
/* harmony export */   V$: () => (/* binding */ noteUnsavedHistory),
/* harmony export */   bJ: () => (/* binding */ openTasks),
/* harmony export */   f6: () => (/* binding */ unsavedHistory)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
// What the step leaves for its `post` step. Each value is written at once, since a cancelled step may be killed.

function noteOpenTasks(tasks) {
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)("open_tasks", tasks.join(" "));
}
function openTasks() {
    return ((0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)("open_tasks").match(/\d+/g) ?? []).map(Number);
}
/** Notes the history directory of a build that has begun; undefined once it has ended and its records are saved. */
function noteUnsavedHistory(directory) {
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)("unsaved_history", directory ?? "");
}
function unsavedHistory() {
    return (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)("unsaved_history") || undefined;
}


/***/ }),

/***/ 94292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ otherCommand),
/* harmony export */   F6: () => (/* binding */ chooseCommand),
/* harmony export */   W2: () => (/* binding */ isTrusted),
/* harmony export */   em: () => (/* binding */ checkCommand)
/* harmony export */ });
/* harmony import */ var _options_hub_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42698);
/* harmony import */ var _options_local_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73502);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69167);
/* harmony import */ var _interface_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56671);






const COMMANDS = ["auto", "plan", "build", ..._interface_js__WEBPACK_IMPORTED_MODULE_4__/* .OTHER_COMMANDS */ .Mj.map(({ name }) => name)];
const LOGIN_SECRETS = ["koji-password", "koji-cert", "koji-keytab"];
const AUTOMATIC = ["push", "workflow_dispatch", "schedule"];
/** Only someone who may write to the repository causes these. */
const TRUSTED = [...AUTOMATIC, "release", "create", "deployment", "repository_dispatch"];
/** GitHub itself keeps secrets from outsiders here. */
const REVIEWS = ["pull_request", "merge_group"];
/** The events that `allow-build-on` can name. */
const RISKY = ["pull_request_target", "workflow_run", "issue_comment", "pull_request_review"];
function isTrusted(event) {
    return TRUSTED.includes(event.name) && event.proposal === undefined;
}
/** The command that `command` names, if it is neither a plan nor a build. */
function otherCommand(inputs) {
    return _interface_js__WEBPACK_IMPORTED_MODULE_4__/* .OTHER_COMMANDS */ .Mj.find(({ name }) => name === inputs.list("command").join().toLowerCase());
}
/** Refuses an input that belongs to another command, and a `publish` that an outsider could cause. */
function checkCommand(event, inputs) {
    const name = inputs.choice("command", COMMANDS);
    // Without `command: publish`, a step with `report` would build.
    const stray = (0,_interface_js__WEBPACK_IMPORTED_MODULE_4__/* .otherInputs */ .uo)().find((input) => !input.commands.includes(name) && inputs.list(input.name).length > 0);
    if (stray) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The input ${stray.name} is for ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(stray.commands)}, but the command is ${name}. Set the input command, or remove ${stray.name}.`);
    }
    if (name === "publish" && ![...TRUSTED, ...REVIEWS, ...allowedEvents(inputs)].includes(event.name)) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Nothing is published on ${event.name}, where an outsider could choose what goes into the store. ${howToAllow(event.name, "Publish")}`);
    }
}
/** A build that was asked for by name and may not run is an error, except where there are no secrets. */
function chooseCommand(event, inputs, problems) {
    const command = inputs.choice("command", COMMANDS);
    const allowed = allowedEvents(inputs);
    if (command === "plan")
        return "plan";
    const isLocal = (0,_options_local_options_js__WEBPACK_IMPORTED_MODULE_1__/* .readLocalRequest */ .tK)(inputs, "koji") !== undefined;
    // A local build needs no secret, and what it makes of a proposal stays with that proposal.
    if (command === "auto" && isLocal)
        return [...AUTOMATIC, ...REVIEWS].includes(event.name) ? "build" : "plan";
    if (command === "auto")
        return automaticCommand(event, inputs, problems);
    if (![...TRUSTED, ...REVIEWS, ...allowed].includes(event.name))
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(refusal(event.name, isLocal));
    if (isLocal)
        return "build";
    if (event.proposal && !inputs.isOn("scratch")) {
        const fix = TRUSTED.includes(event.name)
            ? `leave the merge queue's branches, gh-readonly-queue/**, out of the workflow`
            : `build on push instead of ${event.name}`;
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`A change that has not landed can have only a scratch build. Set "scratch: true", or ${fix}.`);
    }
    if (event.name === "pull_request" && event.proposal?.fromFork) {
        problems.notice("A pull request from a fork gets no secrets to log in to Koji with, so it is only planned.");
        return "plan";
    }
    if (event.proposal?.byDependabot && !(inputs.text("koji-hub") && LOGIN_SECRETS.some((name) => inputs.text(name)))) {
        problems.warn("Dependabot's pull request gets no secrets to log in to Koji with, so it is only planned. To build it, add the login to the repository's Dependabot secrets.");
        return "plan";
    }
    return "build";
}
function automaticCommand(event, inputs, problems) {
    const wouldBuild = event.proposal === undefined && AUTOMATIC.includes(event.name);
    if (!inputs.text("koji-hub")) {
        const login = _options_hub_options_js__WEBPACK_IMPORTED_MODULE_0__/* .LOGIN_OPTIONS */ .RT.find(({ name }) => inputs.text(name));
        if (wouldBuild && login) {
            problems.warn(`Nothing is built, because the input koji-hub is empty, though ${login.name} is given. If it comes from a secret or a variable, check that name.`);
        }
        return "plan";
    }
    if (wouldBuild)
        return "build";
    if (inputs.isOn("scratch") && event.proposal?.fromFork === false) {
        problems.notice('This scratch build is only planned. To run it before the change lands, set "command: build".');
    }
    return "plan";
}
function allowedEvents(inputs) {
    const names = inputs.list("allow-build-on").map((name) => name.toLowerCase());
    const unknown = names.find((name) => !RISKY.includes(name));
    if (unknown === undefined)
        return names;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The input allow-build-on has "${unknown}", but takes one of these a line: ${RISKY.join(", ")}.${(0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(unknown, RISKY)}`);
}
function refusal(name, isLocal) {
    const where = isLocal ? "in a job that has secrets" : "in Koji under your login";
    return `Nothing is built on ${name}, where an outsider's code could run ${where}. ${howToAllow(name, "Build")}`;
}
function howToAllow(name, verb) {
    return RISKY.includes(name)
        ? `If the workflow guards against that, set "allow-build-on: ${name}".`
        : `${verb} on push or workflow_dispatch instead.`;
}


/***/ }),

/***/ 52363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ workflowHost)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/system/text/escape-log.ts
var escape_log = __webpack_require__(87277);
;// CONCATENATED MODULE: ./src/action/log.ts


const MILLISECONDS_BETWEEN_PROGRESS = 30_000;
/** Plain lines, folded under each stage's title. */
class WorkflowLog {
    #shown = new Map();
    #inGroup = false;
    stage(title) {
        this.endStage();
        (0,core/* startGroup */.Oh)((0,escape_log/* escapeForLog */.z)(title));
        this.#inGroup = true;
    }
    endStage() {
        if (this.#inGroup)
            (0,core/* endGroup */.N4)();
        this.#inGroup = false;
    }
    info(text) {
        (0,core/* info */.pq)((0,escape_log/* escapeForLog */.z)(text));
    }
    progress(key, text) {
        const last = this.#shown.get(key);
        if (last && (last.text === text || Date.now() - last.time < MILLISECONDS_BETWEEN_PROGRESS))
            return;
        this.#shown.set(key, { text, time: Date.now() });
        this.info(text);
    }
    finish(key, text) {
        this.#shown.delete(key);
        if (text !== undefined)
            this.info(text);
    }
}

// EXTERNAL MODULE: ./src/action/state.ts
var state = __webpack_require__(33175);
// EXTERNAL MODULE: ./src/action/workspace.ts
var action_workspace = __webpack_require__(14743);
;// CONCATENATED MODULE: ./src/action/workflow-host.ts




/** These hold secrets, which git and the other programs that a run starts have no use for. */
const PRIVATE_VARIABLES = /^(?:INPUT_|ACTIONS_(?:RUNTIME|ID_TOKEN_REQUEST)_TOKEN$)/;
function workflowHost(env, token) {
    const workspace = (0,external_node_fs_.realpathSync)(env.GITHUB_WORKSPACE || process.cwd());
    const own = (0,action_workspace/* ownDirectory */.cy)(env);
    const temporary = env.RUNNER_TEMP ? (0,external_node_fs_.realpathSync)(env.RUNNER_TEMP) : own;
    return {
        cwd: workspace,
        env: {
            ...Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLES.test(name))),
            // For an index that is a file in a private repository.
            GITHUB_TOKEN: token,
        },
        log: new WorkflowLog(),
        signal: cancelSignal(),
        resolvePath: (path) => (0,action_workspace/* confinedPath */.OR)(path, workspace, temporary),
        inWorkflow: true,
        allowsFileRepositories: false,
        fetchArtifact: async (reference) => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(1351), __webpack_require__.e(7935), __webpack_require__.e(8338)]).then(__webpack_require__.bind(__webpack_require__, 48338))).fetchArtifact(reference, env, token),
        noteOpenTasks: state/* noteOpenTasks */.BO,
    };
}
/** The runner cancels with SIGINT, then SIGTERM, and kills ten seconds after the first. Neither ends the clean-up. */
function cancelSignal() {
    const controller = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"])
        process.on(signal, () => controller.abort());
    return controller.signal;
}


/***/ }),

/***/ 64905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ workflowRequest),
/* harmony export */   K: () => (/* binding */ localInWorkflow)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _options_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65799);
/* harmony import */ var _system_git_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40652);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36339);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14743);





/** A local build's result directory lies outside the checkout, unless the input names one. */
function localInWorkflow({ local }, inputs, host) {
    return local && { ...local, result: host.resolvePath(inputs.text("result") ?? (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .ownDirectory */ .cy)(host.env, "result")) };
}
/** The inputs' request, with what the workflow knows in place of what they leave open. */
async function workflowRequest(inputs, event, host) {
    const request = (0,_options_request_js__WEBPACK_IMPORTED_MODULE_1__/* .readRequest */ .i)(inputs);
    const { modulemd } = request;
    const checkout = await (0,_system_git_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .findCheckout */ .I8)(modulemd === undefined ? host.cwd : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(host.resolvePath(modulemd)), host);
    const { repo } = (0,_github_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._M)(host.env);
    const own = !isFromElsewhere(checkout, [host.env.GITHUB_REPOSITORY, event.proposal?.headRepository]);
    return {
        ...request,
        branch: request.branch ?? event.branch,
        repository: own && repo !== "" ? { name: repo, url: `${(0,_github_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryUrl */ .Ek)(host.env)}.git` } : undefined,
        history: host.resolvePath(request.history ?? (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .ownDirectory */ .cy)(host.env, "history")),
        local: localInWorkflow(request, inputs, host),
        checkout,
        isOwn: own,
        ownRoot: own ? (checkout?.root ?? host.cwd) : undefined,
    };
}
/** A workflow may check out another repository's module, whose commits its own repository does not have. */
function isFromElsewhere(checkout, ownNames) {
    const origin = checkout?.url?.replace(/\.git$/, "").toLowerCase();
    if (origin === undefined || origin.startsWith("file:"))
        return false;
    return !ownNames.some((name) => name !== undefined && origin.endsWith(`/${name.toLowerCase()}`));
}


/***/ }),

/***/ 14743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OR: () => (/* binding */ confinedPath),
/* harmony export */   cy: () => (/* binding */ ownDirectory),
/* harmony export */   zB: () => (/* binding */ pathInRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12600);




/** Where the Action keeps its own files until the job ends, so that the checkout stays clean. */
function ownDirectory(env, part = "") {
    const directory = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "modbuild", part);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(directory, { recursive: true });
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory);
}
/** Makes `path` absolute, if it leads to a place in the workspace or in `temporary`, the job's temporary directory. */
function confinedPath(path, workspace, temporary) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(workspace, path);
    const real = destinationOf(absolute);
    if (real === undefined)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The path ${path} goes through a broken symbolic link. Remove the link.`);
    // The runner keeps credentials in the temporary directory, so a link that a pull request brings must not lead there.
    const isFromWorkspace = stepsInto(workspace, absolute) !== undefined;
    const steps = stepsInto(workspace, real) ?? (isFromWorkspace ? undefined : stepsInto(temporary, real));
    if (steps === undefined) {
        const how = isFromWorkspace ? " through a symbolic link" : "";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The path ${path} leaves the workspace${how}. Copy the file into the workspace first.`);
    }
    // A checkout may keep the job's token there, and messages quote the files that they are about.
    if (steps.some((step) => step.toLowerCase() === ".git")) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The path ${path} leads into .git, which the Action does not use. Name another place.`);
    }
    return absolute;
}
/** A file as its repository names it, which is how GitHub matches an annotation to a line. Anything else stays. */
function pathInRepository(file, root, workspace) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(workspace, file);
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(absolute) && stepsInto(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(absolute))?.join("/")) || file;
}
/** With every link followed. The last parts need not exist yet. */
function destinationOf(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
    const parent = destinationOf((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
    return parent === undefined || isLink(path) ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path));
}
function isLink(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink();
    }
    catch {
        return false;
    }
}
function stepsInto(directory, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(directory, path);
    const steps = way.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep);
    return steps[0] === ".." || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(way) ? undefined : steps;
}


/***/ }),

/***/ 46733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SV: () => (/* binding */ hubWebAddress),
/* harmony export */   ol: () => (/* binding */ pingHub),
/* harmony export */   wb: () => (/* binding */ cancelHubTasks)
/* harmony export */ });
/** Throws a Failure unless the hub answers. */
async function pingHub(hub, host) {
    const { openHub } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2818), __webpack_require__.e(602), __webpack_require__.e(5251)]).then(__webpack_require__.bind(__webpack_require__, 30602));
    const { getApiVersion } = await __webpack_require__.e(/* import() */ 4137).then(__webpack_require__.bind(__webpack_require__, 4137));
    await (await openHub(hub, host)).call(getApiVersion());
}
async function hubWebAddress(hub, host) {
    return (await __webpack_require__.e(/* import() */ 6950).then(__webpack_require__.bind(__webpack_require__, 16950))).findAddresses(hub, host).web;
}
async function cancelHubTasks(request, tasks, host) {
    await (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2818), __webpack_require__.e(602), __webpack_require__.e(1088)]).then(__webpack_require__.bind(__webpack_require__, 58874))).cancelTasks(request, tasks, host);
}


/***/ }),

/***/ 69412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69167);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53304);
/* harmony import */ var _nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58926);




/**
 * A key of a document, which may be absent, read as the kind of value that belongs there. A value of another kind
 * is reported and read as absent, so that reading goes on and finds the other problems.
 */
class Field {
    key;
    at;
    node;
    problems;
    /** Keys that an unknown key was taken for, which need not be reported as missing too. */
    #misspelt = new Set();
    constructor(key, 
    /** Where the key stands; for an absent one, where its parent does. */
    at, node, problems) {
        this.key = key;
        this.at = at;
        this.node = node;
        this.problems = problems;
    }
    get isPresent() {
        return this.node !== undefined;
    }
    /** Absent, or a key with no value. */
    get isEmpty() {
        return this.node === undefined || (this.node.kind === "text" && this.node.text === "");
    }
    error(message, at = this.at) {
        this.problems.error(message, at);
    }
    warn(message) {
        this.problems.warn(message, this.at);
    }
    /** The same field, with warnings in place of the errors in it. */
    lenient(onError) {
        const warn = (message, at) => this.problems.warn(message, at);
        const error = (message, at) => {
            onError?.();
            warn(message, at);
        };
        return new Field(this.key, this.at, this.node, { error, warn });
    }
    get(key) {
        const entry = this.node?.kind === "map" ? this.node.entries.get(key) : undefined;
        return new Field(key, entry?.at ?? this.at, entry?.value, this.problems);
    }
    /** As `get`, but an absent key is an error with this message. */
    need(key, message) {
        const field = this.get(key);
        const couldHoldIt = this.isEmpty || this.node?.kind === "map";
        if (!field.isPresent && couldHoldIt && !this.#misspelt.has(key))
            this.error(message);
        return field;
    }
    /** Checks that this is a map with none but the known keys. `advice` has the fix for keys that belong elsewhere. */
    withKeys(known, advice) {
        for (const [key, { at }] of this.#entries(` with keys such as "${known[0]}"`)) {
            if (known.includes(key))
                continue;
            const meant = advice?.has(key) ? undefined : (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, known);
            if (meant !== undefined)
                this.#misspelt.add(meant);
            const fix = meant ? `Did you mean "${meant}"?` : `Remove it or move it; here belong ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(known, "and", 30)}.`;
            this.problems.error(`Unknown key ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(key)} in ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)}. ${advice?.get(key) ?? fix}`, at);
        }
        return this;
    }
    /** The entries of a map whose keys are the user's. */
    children() {
        return [...this.#entries("")].map(([key, { at, value }]) => new Field(key, at, value, this.problems));
    }
    mapChildren(read) {
        return new Map(this.children().map((child) => [child.key, read(child)]));
    }
    items() {
        if (this.node?.kind === "list")
            return this.node.items.map((item) => new Field(this.key, item.at, item, this.problems));
        if (!this.isEmpty)
            this.#expected('a list, with "- " before each item');
        return [];
    }
    text() {
        if (this.node?.kind === "text")
            return this.node.text;
        if (this.node)
            this.#expected('text (in quotes if it starts with a bracket or holds ": ")');
        return undefined;
    }
    /** As `text`, with an empty value read as absent. */
    filledText() {
        return this.text() || undefined;
    }
    /** Distinct texts. As in libmodulemd, a lone one needs no list. */
    texts() {
        if (this.node?.kind === "map")
            this.#expected("a list");
        if (!this.node || this.node.kind === "map" || (0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isNull */ .kZ)(this.node))
            return [];
        const items = this.node.kind === "list" ? this.items() : [this];
        return [...new Set(items.flatMap((item) => item.#itemText() || []))];
    }
    arches() {
        const arches = this.texts();
        for (const arch of arches.filter((text) => !(0,_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidArch */ .Hf)(text))) {
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(arch)} is not an architecture. Write a list such as [aarch64, x86_64].`);
        }
        return arches;
    }
    flag() {
        const value = this.node && (0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .booleanOf */ .SF)(this.node);
        if (this.node && value === undefined)
            this.#expected("true or false");
        return value ?? false;
    }
    /** Reports `text` here unless it is a valid name of this kind. */
    checkName(text, kind) {
        if (!(0,_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .isValidName */ .uV)(text))
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(text)} is not a valid ${kind}. ${_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .NAME_RULE */ .$h}`);
    }
    name(kind) {
        const text = this.filledText();
        if (text !== undefined)
            this.checkName(text, kind);
        return text;
    }
    #itemText() {
        if (this.node?.kind === "text")
            return this.node.text;
        this.error(`Each item of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)} must be text, but this one is a ${this.node?.kind}.`);
        return undefined;
    }
    #entries(hint) {
        if (this.node?.kind === "map")
            return this.node.entries;
        if (!this.isEmpty)
            this.#expected(`a map${hint}`);
        return new Map();
    }
    #expected(kind) {
        if (this.node)
            this.error(`${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(this.key)} must be ${kind}, but it is ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_2__/* .describeNode */ .WQ)(this.node)}.`);
    }
}


/***/ }),

/***/ 49021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ readFormat),
/* harmony export */   U7: () => (/* binding */ BUILT_KEYS),
/* harmony export */   by: () => (/* binding */ isModuleKind),
/* harmony export */   m_: () => (/* binding */ FOREIGN_KEYS),
/* harmony export */   yf: () => (/* binding */ DATA_KEYS)
/* harmony export */ });
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69167);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53304);



const VERSIONS = new Map([
    ["modulemd", [1, 2]],
    ["modulemd-stream", [1, 2]],
    ["modulemd-packager", [2, 3]],
]);
/** What a build sets. */
const BUILT_KEYS = ["version", "context", "arch", "artifacts"];
const SHARED_KEYS = [
    ...["name", "stream", "summary", "description", "license", "xmd", "dependencies", "references", "profiles"],
    ...["api", "filter", "demodularized", "components", "static_context", ...BUILT_KEYS],
];
/** The keys of `data`. */
const DATA_KEYS = {
    1: [...SHARED_KEYS, "buildopts", "servicelevels", "eol"],
    2: [...SHARED_KEYS, "buildopts", "servicelevels"],
    3: [...SHARED_KEYS, "configurations"],
};
const NO_END_OF_LIFE = "Version 3 has no service levels: an end of life goes into a modulemd-obsoletes document.";
const ONLY_IN_3 = 'It belongs to "document: modulemd-packager" with "version: 3". Use those, or write "dependencies".';
function inConfiguration(key) {
    return [key, `In version 3, each item of "configurations" has its own "${key}". Move it there.`];
}
/** What to do about a key of `data` that belongs to another format. */
const FOREIGN_KEYS = {
    1: new Map([["configurations", ONLY_IN_3]]),
    2: new Map([["configurations", ONLY_IN_3]]),
    3: new Map([
        ...["buildopts", "buildrequires", "requires", "platform"].map(inConfiguration),
        ["servicelevels", NO_END_OF_LIFE],
        ["eol", NO_END_OF_LIFE],
    ]),
};
function isModuleKind(kind) {
    return kind !== undefined && VERSIONS.has(kind);
}
/** Reads the two keys above `data`. */
function readFormat(root) {
    const document = root.need("document", 'The key "document" is missing. Start the file with "document: modulemd".');
    const kind = document.text();
    if (kind === undefined)
        return undefined;
    const formats = VERSIONS.get(kind);
    if (!formats) {
        const fix = (0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(kind, VERSIONS.keys()) || " A source is a modulemd or a modulemd-packager document.";
        document.error(`The document ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(kind)} does not describe a module.${fix}`);
        return undefined;
    }
    const choices = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(formats.map(String), "or");
    const version = root.need("version", `The key "version" is missing beside "document". Set it to ${choices}.`);
    const text = version.text();
    const format = formats.find((known) => String(known) === text);
    if (text !== undefined && !format) {
        const hint = text === "3" ? ', or write "document: modulemd-packager"' : "";
        version.error(`${kind} has no format version ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)}. Use ${choices}${hint}.`);
    }
    return format;
}


/***/ }),

/***/ 58926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ NAME_RULE),
/* harmony export */   Hf: () => (/* binding */ isValidArch),
/* harmony export */   _E: () => (/* binding */ NSVC_PATTERN),
/* harmony export */   jA: () => (/* binding */ splitNsvc),
/* harmony export */   me: () => (/* binding */ HIGHEST_VERSION),
/* harmony export */   uV: () => (/* binding */ isValidName),
/* harmony export */   yB: () => (/* binding */ formatNsvc)
/* harmony export */ });
const HIGHEST_VERSION = 2n ** 64n - 1n;
const NSVC_PATTERN = /^[^:\s]+:[^:\s]+:\d+:[^:\s]+$/;
function formatNsvc({ name, stream, version, context }) {
    return `${name}:${stream}:${version}:${context}`;
}
/** Splits text that is known to match `NSVC_PATTERN`. */
function splitNsvc(nsvc) {
    const [name = "", stream = "", version = "", context = ""] = nsvc.split(":");
    return { name, stream, version, context };
}
/** Completes a message about a name that `isValidName` refuses. */
const NAME_RULE = 'Use up to 255 characters without white space, control characters or any of : / \\ , *, and do not start with "-".';
/** Whether text can name a module, a stream or a component: it becomes part of NSVCs, Koji tags and file names. */
function isValidName(text) {
    return /^[^\s\p{Cc}\p{Cf}:/\\,*]{1,255}$/u.test(text) && !/^(-|\.\.?$|~$)/.test(text);
}
function isValidArch(text) {
    return /^\w+$/.test(text);
}


/***/ }),

/***/ 8922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ readBuildOptions),
  c: () => (/* binding */ readContent)
});

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(58926);
;// CONCATENATED MODULE: ./src/formats/modulemd/read-components.ts


const MODULE_KEYS = ["rationale", "repository", "ref", "buildorder", "buildafter", "buildonly"];
const RPM_KEYS = [...MODULE_KEYS, "name", "cache", "buildroot", "srpm-buildroot", "arches", "multilib"];
function readComponents(components) {
    components.withKeys(["rpms", "modules"]);
    return {
        rpms: components.get("rpms").mapChildren(readRpm),
        modules: components.get("modules").mapChildren((field) => readComponent(field.withKeys(MODULE_KEYS))),
    };
}
function readRpm(field) {
    return {
        ...readComponent(field.withKeys(RPM_KEYS)),
        name: field.get("name").name("package name"),
        cache: field.get("cache").filledText(),
        buildroot: field.get("buildroot").flag(),
        srpmBuildroot: field.get("srpm-buildroot").flag(),
        arches: field.get("arches").arches(),
        multilib: field.get("multilib").arches(),
    };
}
function readComponent(field) {
    field.checkName(field.key, "component name");
    return {
        rationale: field.get("rationale").text(),
        repository: field.get("repository").filledText(),
        ref: field.get("ref").filledText(),
        buildorder: readBuildOrder(field.get("buildorder")),
        buildafter: field.get("buildafter").texts(),
        buildonly: field.get("buildonly").flag(),
    };
}
function readBuildOrder(field) {
    const text = field.text();
    if (text === undefined)
        return undefined;
    const order = /^[-+]?\d{1,40}$/.test(text) ? BigInt(text) : undefined;
    if (order === nsvc/* HIGHEST_VERSION */.me) {
        field.warn(`The buildorder ${text} is how an old libmodulemd wrote -1, and is read as that. Write -1.`);
        return -1n;
    }
    if (order !== undefined && BigInt.asIntN(64, order) === order)
        return order;
    field.error(`"buildorder" must be a whole number that fits in 64 bits, such as 10, but it is ${(0,node/* quoted */.TL)(text)}.`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/formats/modulemd/read-content.ts


/** What libmodulemd gives a packager's file that names no licence. */
const DEFAULT_LICENSE = "MIT";
/** The fields that a source and a finished module share. Those that a build sets are left empty. */
function readContent(data, format) {
    const references = data.get("references").withKeys(["community", "documentation", "tracker"]);
    return {
        name: data.get("name").name("module name"),
        stream: data.get("stream").name("stream name"),
        staticContext: false,
        summary: data.need("summary", '"summary" is missing. Add one line that says what the module is.').text() ?? "",
        description: data.need("description", '"description" is missing. Add it below "summary".').text() ?? "",
        servicelevels: readServiceLevels(data),
        license: readLicense(data, format),
        xmd: data.get("xmd").mapChildren(readXmd),
        dependencies: [],
        references: {
            community: references.get("community").filledText(),
            documentation: references.get("documentation").filledText(),
            tracker: references.get("tracker").filledText(),
        },
        profiles: data.get("profiles").mapChildren(readProfile),
        api: readPackages(data.get("api")),
        filter: readPackages(data.get("filter")),
        demodularized: readPackages(data.get("demodularized")),
        buildopts: readBuildOptions(data.get("buildopts")),
        ...readComponents(data.get("components")),
        artifacts: [],
    };
}
function readBuildOptions(field) {
    const rpms = field.withKeys(["rpms", "arches"]).get("rpms").withKeys(["macros", "whitelist"]);
    return {
        macros: rpms.get("macros").filledText(),
        whitelist: rpms.get("whitelist").texts(),
        arches: field.get("arches").arches(),
    };
}
function readPackages(field) {
    return field.withKeys(["rpms"]).get("rpms").texts();
}
function readProfile(field) {
    // A built module cannot hold this mark. A repository's defaults take it from the packager's file.
    field.withKeys(["rpms", "description", "default"]).get("default").flag();
    return { description: field.get("description").text(), rpms: field.get("rpms").texts() };
}
function readLicense(data, format) {
    if (format === 3) {
        const field = data.get("license");
        const isMap = field.node?.kind === "map";
        const module = (isMap ? field.get("module") : field).texts();
        if (isMap) {
            const list = module.join(", ") || DEFAULT_LICENSE;
            field.error(`In version 3, "license" is a list, with no "module" or "content". Write "license: [${list}]".`);
        }
        return { module: module.length > 0 ? module : [DEFAULT_LICENSE], content: [] };
    }
    const missing = 'The module has no license. Name that of this file, as in "license: {module: [MIT]}".';
    const license = data.need("license", missing).withKeys(["module", "content"]);
    const field = license.isPresent ? license.need("module", missing) : license;
    const module = field.texts();
    if (field.isPresent && module.length === 0)
        field.error(missing);
    return { module, content: license.get("content").texts() };
}
function readServiceLevels(data) {
    const levels = data.get("servicelevels").mapChildren((level) => readDate(level.withKeys(["eol"]).get("eol")));
    // Format version 1 has a lone end of life, which libmodulemd files under this name.
    const eol = readDate(data.get("eol"));
    return eol === undefined ? levels : levels.set("rawhide", eol);
}
function readDate(field) {
    const text = field.filledText();
    if (text === undefined)
        return undefined;
    const date = text.replace(/-(?=\d\b)/g, "-0");
    // Date takes February 30 for a day in March, so the result is compared.
    if (/^[1-9]\d{3}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date))
        return date;
    field.error(`${(0,node/* quoted */.TL)(text)} is not a date. Write it as YYYY-MM-DD.`);
    return undefined;
}
function readXmd(field) {
    if (field.node?.kind === "map")
        return field.mapChildren(readXmd);
    if (field.node?.kind === "list") {
        const items = field.items().map(readXmd);
        if (new Set(items.map((item) => item.constructor)).size > 1) {
            field.warn(`${(0,node/* quoted */.TL)(field.key)} mixes kinds of item, and libmodulemd drops those unlike the first. Use one kind.`);
        }
        return items;
    }
    const text = field.text() ?? "";
    // As in libmodulemd, only these spellings are booleans, with or without quotes.
    return text === "TRUE" || text === "FALSE" ? text === "TRUE" : text;
}


/***/ }),

/***/ 55042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   gF: () => (/* binding */ readDependencies)
/* harmony export */ });
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53304);

const SIDES = ["buildrequires", "requires"];
/**
 * `dependencies`: one map in format version 1, and a list of them after it. Where contexts are asked for, one of
 * several items that has a fault is left out. Which contexts it would give cannot be known.
 */
function readDependencies(field, format, asksForContexts = false) {
    if (field.isEmpty)
        return [];
    const items = format === 1 ? [field] : field.items();
    return items.map((item) => {
        if (!asksForContexts || items.length === 1)
            return readItem(item);
        let leftOut = false;
        const set = readItem(item.lenient(() => {
            leftOut = true;
        }));
        return { ...set, leftOut };
    });
}
function readItem(item) {
    return {
        buildrequires: readRequirements(item.withKeys(SIDES).get("buildrequires")),
        requires: readRequirements(item.get("requires")),
        at: item.at,
    };
}
function readRequirements(side) {
    return side.mapChildren(readRequirement);
}
function readRequirement(field) {
    field.checkName(field.key, "module name");
    const streams = field.texts();
    for (const stream of streams)
        field.checkName(stream.replace(/^-/, ""), "stream name");
    if (field.node?.kind === "list" && field.items().some((item) => item.isEmpty)) {
        field.error(`A stream of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(field.key)} is empty. Name it, or write [] for any stream.`);
    }
    const excluded = streams.filter((stream) => stream.startsWith("-"));
    if (excluded.length > 0 && excluded.length < streams.length) {
        const fix = 'List either the streams to use or, each with "-", those to leave out.';
        field.error(`The streams of ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(field.key)} mix included and excluded ones. ${fix}`);
    }
    return { streams, at: field.at };
}


/***/ }),

/***/ 26179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readModule: () => (/* binding */ readModule)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23501);
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53304);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96099);
/* harmony import */ var _field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69412);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49021);
/* harmony import */ var _nsvc_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58926);
/* harmony import */ var _read_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8922);
/* harmony import */ var _read_dependencies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55042);









/** Reads the first module of an expanded or finished document, passing over fields that it does not know or cannot use. */
function readModule(text, file) {
    const problems = new _system_problems_problem_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Z();
    const documents = (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)(text, file, problems);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stopOnErrors */ .Bd)(problems);
    const document = documents.find((node) => (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .isModuleKind */ .by)((0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(node, "document")));
    if (!document)
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz("There is no modulemd document here.", { file });
    const root = new _field_js__WEBPACK_IMPORTED_MODULE_2__/* .Field */ .D("(top level)", document.at, document, problems);
    const format = (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .readFormat */ .C$)(root);
    (0,_system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .stopOnErrors */ .Bd)(problems);
    const data = root.get("data");
    if (!format || format === 3 || data.node?.kind !== "map") {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('A built module is a document of format version 1 or 2 with a map under "data".', data.at);
    }
    return {
        ...(0,_read_content_js__WEBPACK_IMPORTED_MODULE_4__/* .readContent */ .c)(data, format),
        version: readVersion(data.get("version")),
        context: data.get("context").filledText(),
        staticContext: data.get("static_context").flag(),
        arch: data.get("arch").filledText(),
        dependencies: (0,_read_dependencies_js__WEBPACK_IMPORTED_MODULE_7__/* .readDependencies */ .gF)(data.get("dependencies"), format).map((set) => ({
            buildrequires: streamLists(set.buildrequires),
            requires: streamLists(set.requires),
        })),
        artifacts: data.get("artifacts").get("rpms").texts(),
    };
}
function readVersion(field) {
    const text = field.filledText();
    if (text === undefined || (/^\d{1,20}$/.test(text) && BigInt(text) <= _nsvc_js__WEBPACK_IMPORTED_MODULE_8__/* .HIGHEST_VERSION */ .me))
        return text;
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`The module's version ${(0,_yaml_node_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(text)} is not a whole number that fits in 64 bits.`, field.at);
}
function streamLists(requirements) {
    return new Map([...requirements].map(([name, { streams }]) => [name, streams]));
}


/***/ }),

/***/ 43807:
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

/***/ 53304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   WQ: () => (/* binding */ describeNode),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   kZ: () => (/* binding */ isNull)
/* harmony export */ });
/** The value under a path of keys, if each step is a map that has the key. */
function valueAt(node, ...path) {
    return path.reduce((parent, key) => (parent?.kind === "map" ? parent.entries.get(key)?.value : undefined), node);
}
function textAt(node, ...path) {
    const value = valueAt(node, ...path);
    return value?.kind === "text" ? value.text : undefined;
}
/** Whether YAML would call it null: no value, `~` or `null`. */
function isNull(node) {
    return node.kind === "text" && node.plain && /^(~|null|Null|NULL)?$/.test(node.text);
}
function booleanOf(node) {
    if (node.kind !== "text")
        return undefined;
    if (/^(true|True|TRUE)$/.test(node.text))
        return true;
    return /^(false|False|FALSE)$/.test(node.text) ? false : undefined;
}
/** A user's text for a message: on one line, not too long, and with nothing invisible in it. */
function quoted(text) {
    const shown = JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
    return shown.replace(/[^\S ]|[\p{Cc}\p{Cf}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
}
/** Completes "…, but it is". */
function describeNode(node) {
    if (node.kind === "list" && node.items.length === 0)
        return "an empty list";
    if (node.kind !== "text")
        return `a ${node.kind}`;
    return node.text === "" ? "empty" : quoted(node.text);
}


/***/ }),

/***/ 96099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/formats/yaml/syntax.ts

const MAX_NESTING = 100;
// The library keeps objects for each of these, so their numbers bound its memory as a file's size does not.
const MAX_WORDS = 400_000;
const MAX_GAPS = 2_000_000;
const MAX_DOCUMENTS = 20_000;
/** How much text may be parsed again for the sake of lines that are indented too little. */
const REPAIR_BUDGET = 600_000;
const INDENT = " ".repeat(64);
const TOO_DEEP = `Lists and maps are nested more than ${MAX_NESTING} deep, which is the limit. Flatten them.`;
/**
 * Parses as libyaml does, which takes any indentation inside quotes and brackets, and even writes a closing
 * quote in column 0. The `yaml` library refuses such lines, so they are indented. Line numbers stay.
 */
function parseSyntax(text) {
    const first = compose(text.replace(/^'$/gm, `${INDENT}'`));
    let latest = first;
    for (let tries = Math.min(200, REPAIR_BUDGET / text.length); tries >= 1; tries--) {
        const error = firstError(latest);
        const repaired = error && isLeftOpen(error) ? indentNextLine(latest.text, error.pos[0]) : undefined;
        if (repaired === undefined)
            break;
        latest = compose(repaired);
    }
    return latest.fault || firstError(latest) ? first : latest;
}
function isLeftOpen({ message }) {
    return /^Missing closing .quote|end with a [\]}]$/.test(message);
}
function firstError({ documents }) {
    return documents.find(({ errors }) => errors.length > 0)?.errors[0];
}
function indentNextLine(text, offset) {
    const distance = text.slice(offset).search(/\S/);
    if (distance < 0)
        return undefined;
    const start = text.lastIndexOf("\n", offset + distance) + 1;
    if (text.startsWith(INDENT, start) || /^(---|\.\.\.)/.test(text.slice(start, start + 3)))
        return undefined;
    return text.slice(0, start) + INDENT + text.slice(start);
}
function compose(text) {
    const lines = new dist/* LineCounter */.HN();
    lines.addNewLine(0);
    const tokens = controlCharacter(text, lines) ?? tokenize(text, lines);
    if (!Array.isArray(tokens))
        return { text, documents: [], lines, fault: tokens };
    // The library's own search for duplicate keys takes quadratic time.
    const composer = new dist/* Composer */.Dk({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false, merge: false });
    keepFirstErrorOnly(composer);
    return { text, documents: [...composer.compose(tokens, true, text.length)], lines };
}
/** YAML forbids them, and the lexer would take some for marks of its own. */
function controlCharacter(text, lines) {
    const offset = text.search(/[^\t\n\r -\uffff]/);
    if (offset < 0)
        return undefined;
    for (const { index } of text.slice(0, offset).matchAll(/\n/g))
        lines.addNewLine(index + 1);
    const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
    return { message: `YAML does not allow the control character U+${code}. Remove it.`, offset };
}
/** Checks the limits on the way, since composing recurses and takes far more memory. */
function tokenize(text, lines) {
    const parser = new dist/* Parser */.iX(lines.addNewLine);
    const tokens = [];
    const tooMany = (limit, what) => ({
        message: `The YAML has more than ${limit} ${what}, which is the limit. Shorten it.`,
        offset: parser.offset,
    });
    let [words, gaps, documents] = [0, 0, 0];
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        for (const token of parser.next(lexeme)) {
            tokens.push(token);
            // The composer would make an Error of this one and of each that follows.
            if (token.type === "error")
                return tokens;
            if (token.type === "document")
                documents++;
        }
        if (/^[\s#]/.test(lexeme))
            gaps++;
        else if (lexeme !== dist/* CST */.DB.SCALAR)
            words++;
        // The stack also holds the document and a scalar.
        if (parser.stack.length > MAX_NESTING + 2)
            return { message: TOO_DEEP, offset: parser.offset };
        if (words > MAX_WORDS)
            return tooMany(MAX_WORDS, "keys, values and marks");
        if (gaps > MAX_GAPS)
            return tooMany(MAX_GAPS, "line ends, gaps and comments");
        if (documents > MAX_DOCUMENTS)
            return tooMany(MAX_DOCUMENTS, "documents");
    }
    return [...tokens, ...parser.end()];
}
/** The library keeps an Error for each fault, with no option to stop, and a file that is not YAML can have millions. */
function keepFirstErrorOnly(composer) {
    const report = Reflect.get(composer, "onError");
    let hasFailed = false;
    const reportFirst = (source, code, message, isWarning) => {
        // libyaml needs no space between a bracket or a quote and a comment.
        if (isWarning || hasFailed || message.startsWith("Comments must be separated"))
            return;
        hasFailed = true;
        report(source, code, message);
    };
    Reflect.set(composer, "onError", reportFirst);
}

;// CONCATENATED MODULE: ./src/formats/yaml/explain.ts


const TAB = "This line is indented with a tab, which YAML does not allow. Indent it with spaces.";
const ODD_SPACE = "This is a no-break or other special space, as copied from a web page. Type an ordinary space.";
const MISALIGNED = "This line does not line up with the lines around it. Indent it like the keys or items beside it.";
const NO_COLON = 'This line is not "key: value". Add the colon and a space after it, or correct the indentation.';
const STRAY_DASH = "This dash starts a list among the keys of a map. Remove it, or line it up with the other dashes.";
const STRAY_COLON = 'A value runs into a key. Put the value in quotes if it holds ": ", or else line the next key up with this one.';
const EXPLANATIONS = {
    BAD_INDENT: MISALIGNED,
    BLOCK_AS_IMPLICIT_KEY: STRAY_COLON,
    MULTILINE_IMPLICIT_KEY: NO_COLON,
    BAD_DQ_ESCAPE: "A backslash in double quotes starts an escape, and this one is unknown. Use single quotes.",
    BAD_SCALAR_START: "A value cannot start with this character. Put the value in quotes.",
    TAB_AS_INDENT: TAB,
};
/** The cause of a document's first error. The library's later errors mostly follow from it. */
function explainError(document, text) {
    const [first] = document.errors;
    if (!first)
        return undefined;
    const [offset] = first.pos;
    const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
    const line = text.slice(lineStart, lineStart + 200);
    const conflict = /^(<{7}|>{7}) /m.exec(text);
    if (conflict)
        return { message: "This is a marker of a merge conflict. Resolve it.", offset: conflict.index };
    if (/^ *\t/.test(line))
        return { message: TAB, offset: lineStart + line.indexOf("\t") };
    if (line.startsWith("```"))
        return { message: "This line is a Markdown code fence. Remove it and its twin.", offset };
    const space = /^ *(?:-|[^\s:]+:)?(?=[^\S \t\n])/.exec(line)?.[0].length;
    if (space !== undefined)
        return { message: ODD_SPACE, offset: lineStart + space };
    if (isLeftOpen(first))
        return leftOpen(document, first);
    const dash = dashAmongKeys(text, lineStart);
    if (dash !== undefined)
        return { message: `The YAML is not valid. ${STRAY_DASH}`, offset: dash };
    return { message: `The YAML is not valid. ${explain(first)}`, offset };
}
/** The offset of a list's dash that stands in the column of a map's keys. The library points at it or a line before. */
function dashAmongKeys(text, lineStart) {
    const found = /^((?:.*\n)??)( *)- +[\w-]+:/.exec(text.slice(lineStart, lineStart + 400));
    if (!found)
        return undefined;
    const [, skipped = "", { length: column } = ""] = found;
    const start = lineStart + skipped.length;
    const above = text.slice(Math.max(start - 4000, 0), start).match(/^ *[^\s#].*/gm) ?? [];
    const beside = above.findLast((line) => line.search(/\S/) <= column) ?? "";
    // Right below a key with no value, a list may start in the key's own column.
    const opensList = beside === above.at(-1) && /:\s*$/.test(beside);
    return beside.search(/[^ -]/) === column && !opensList ? start + column : undefined;
}
function explain({ code, message }) {
    if (/^Implicit map keys need/.test(message))
        return NO_COLON;
    return EXPLANATIONS[code] ?? `${message.slice(0, 200)}. Check the indentation, quotes and brackets here.`;
}
/** The library points at where it gave up; the fix belongs where the quote or bracket opens. */
function leftOpen(document, { message, pos: [end] }) {
    const isQuote = message.startsWith("Missing");
    let offset = end;
    let reach = -1;
    (0,dist/* visit */.YR)(document, {
        Node(_key, node) {
            const opens = isQuote ? (0,dist/* isScalar */.jn)(node) && node.type?.startsWith("QUOTE") : (0,dist/* isCollection */.P3)(node) && node.flow;
            if (!opens || !node.range || node.range[0] > end || node.range[1] <= reach)
                return;
            [offset, reach] = node.range;
        },
    });
    const closer = isQuote ? "quote" : `"${message.at(-1)}"`;
    return { message: `The YAML is not valid. What opens here is never closed. Add the closing ${closer}.`, offset };
}

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
;// CONCATENATED MODULE: ./src/formats/yaml/tree.ts




const MAX_ALIASED = 1_000_000;
/** Turns one of the library's documents into a located tree. It throws an InputError where it cannot. */
class TreeBuilder {
    locate;
    problems;
    #anchors = new Map();
    #aliased = 0;
    constructor(locate, problems) {
        this.locate = locate;
        this.problems = problems;
    }
    build(root) {
        return this.#convert(root, this.locate(root.range[0])).node;
    }
    #convert(source, parent) {
        if (!source)
            return { node: { kind: "text", text: "", plain: true, at: parent }, size: 1, depth: 0 };
        const at = this.locate(source.range[0]);
        if ((0,dist/* isAlias */.Vj)(source))
            return this.#alias(source, at);
        let result;
        if ((0,dist/* isMap */.jh)(source))
            result = this.#map(source, at);
        else if ((0,dist/* isSeq */.oP)(source))
            result = this.#list(source.items, at);
        else
            result = scalar(source, at);
        if (result.depth > MAX_NESTING)
            throw new failure/* InputError */.dz(TOO_DEEP, at);
        if (source.anchor)
            this.#anchors.set(source.anchor, result);
        return result;
    }
    #alias({ source: name }, at) {
        const target = this.#anchors.get(name);
        if (!target) {
            const fix = "Define the anchor first, or put the text in quotes.";
            throw new failure/* InputError */.dz(`${(0,node/* quoted */.TL)(`*${name}`)} is an alias, but no finished value above has that anchor. ${fix}`, at);
        }
        this.#aliased += target.size;
        if (this.#aliased > MAX_ALIASED) {
            throw new failure/* InputError */.dz(`Aliases expand to more than ${MAX_ALIASED} characters, which is the limit. Use fewer.`, at);
        }
        return { ...target, node: { ...target.node, at } };
    }
    #list(sources, at) {
        const items = sources.map((item) => this.#convert(item, at));
        return enclose({ kind: "list", items: items.map(({ node }) => node), at }, items);
    }
    #map(source, at) {
        const entries = new Map();
        const inherited = [];
        const parts = [];
        for (const pair of source.items) {
            const measuredKey = this.#convert(pair.key, at);
            const key = measuredKey.node;
            if (key.kind !== "text") {
                throw new failure/* InputError */.dz(`A key must be text, but this is a ${key.kind}. Put it in quotes.`, key.at);
            }
            const value = this.#convert(pair.value, key.at);
            parts.push(measuredKey, value);
            if (key.plain && key.text === "<<") {
                inherited.push(value.node);
                continue;
            }
            const earlier = entries.get(key.text);
            if (earlier) {
                const lines = `on line ${earlier.at.line} and again on line ${key.at.line}`;
                this.problems.warn(`The key ${(0,node/* quoted */.TL)(key.text)} is ${lines}. The later one counts; remove one.`, key.at);
            }
            entries.set(key.text, { at: key.at, value: value.node });
        }
        for (const other of inherited.flatMap((node) => (node.kind === "list" ? node.items : node)))
            merge(entries, other);
        return enclose({ kind: "map", entries, at }, parts);
    }
}
function scalar(source, at) {
    const text = source.source;
    if (/[\0\p{Surrogate}]/u.test(text)) {
        throw new failure/* InputError */.dz("An escape here stands for NUL or half a character, which text cannot hold. Remove it.", at);
    }
    return { node: { kind: "text", text, plain: source.type === "PLAIN", at }, size: text.length + 1, depth: 0 };
}
function enclose(node, parts) {
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    return { node, size, depth: parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1 };
}
function merge(entries, other) {
    if (other.kind !== "map")
        throw new failure/* InputError */.dz('"<<" merges maps. Give it the alias of a map.', other.at);
    for (const [key, entry] of other.entries)
        if (!entries.has(key))
            entries.set(key, entry);
}

;// CONCATENATED MODULE: ./src/formats/yaml/parse.ts





/**
 * One tree for each document that is not empty. What cannot be read is left out, with an error in
 * `problems`; nothing is thrown. `firstLine` is the line of the file on which `text` starts.
 */
function parseYaml(text, file, problems, firstLine = 1) {
    const syntax = parseSyntax(text);
    const locate = (offset) => {
        const { line, col } = syntax.lines.linePos(offset);
        return { file, line: line + firstLine - 1, column: col };
    };
    if (syntax.fault)
        problems.error(syntax.fault.message, locate(syntax.fault.offset));
    const trees = [];
    for (const document of syntax.documents) {
        const fault = explainError(document, syntax.text);
        if (fault) {
            problems.error(fault.message, locate(fault.offset));
            // Where the next document starts is no longer certain.
            break;
        }
        try {
            const tree = document.contents && new TreeBuilder(locate, problems).build(document.contents);
            if (tree && !(0,node/* isNull */.kZ)(tree))
                trees.push(tree);
        }
        catch (error) {
            if (!(error instanceof failure/* InputError */.dz))
                throw error;
            problems.add(error.problem);
        }
    }
    return trees;
}


/***/ }),

/***/ 42698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $T: () => (/* binding */ HUB_OPTIONS),
/* harmony export */   KG: () => (/* binding */ DEFAULT_PROFILE),
/* harmony export */   ML: () => (/* binding */ requireHubRequest),
/* harmony export */   RT: () => (/* binding */ LOGIN_OPTIONS),
/* harmony export */   ed: () => (/* reexport safe */ _system_host_host_js__WEBPACK_IMPORTED_MODULE_2__.e),
/* harmony export */   l_: () => (/* binding */ readHubRequest),
/* harmony export */   tG: () => (/* binding */ AUTH_TYPES)
/* harmony export */ });
/* harmony import */ var _system_host_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44404);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);



/** The kinds of login, under the names that Koji's `authtype` has for them. */
const AUTH_TYPES = ["password", "ssl", "kerberos"];
/** The profile that Koji's own client takes when none is named. */
const DEFAULT_PROFILE = "koji";
const HUB_OPTIONS = (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .onTopic */ .ll)("The Koji hub", [
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-hub", "URL", "The Koji hub's XML-RPC address"),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-profile", "NAME", "Takes the hub and the login from this profile of Koji's client", { only: "cli" }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-ca", "FILE", "The hub's private CA: a PEM file or, in a workflow, its text"),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-web", "URL", "Koji's web interface, if not /koji beside /kojihub"),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-files", "URL", "Koji's file server, if not /kojifiles beside /kojihub"),
]);
const LOGIN_OPTIONS = (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .onTopic */ .ll)("Logging in to Koji", [
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-auth", "TYPE", "password, ssl or kerberos, where the other options leave it open"),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-user", "NAME", "The user of a password login"),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-password", "PASSWORD", "The user's password", { only: "action", secret: true }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-password-file", "FILE", "A file with the password, in place of KOJI_PASSWORD", { only: "cli" }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-cert", "FILE", "A client certificate and key: a PEM file or, in a workflow, its text", { secret: true }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-keytab", "FILE", "A Kerberos keytab: a file or, in a workflow, its base64", { secret: true }),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)("koji-principal", "NAME", "The Kerberos principal, if not the keytab's first or the current ticket's"),
]);
function readAuthType(values) {
    const given = values.text("koji-auth");
    const type = AUTH_TYPES.find((known) => known === given);
    if (given === undefined || type)
        return type;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_1__/* .invalidValue */ .BS)(values, "koji-auth", given, "Use password, ssl or kerberos.");
}
function readOptions(values) {
    return {
        url: values.text("koji-hub"),
        profile: values.text("koji-profile"),
        web: values.text("koji-web"),
        files: values.text("koji-files"),
        ca: values.text("koji-ca"),
        auth: readAuthType(values),
        user: values.text("koji-user"),
        password: values.text("koji-password"),
        passwordFile: values.text("koji-password-file"),
        cert: values.text("koji-cert"),
        keytab: values.text("koji-keytab"),
        principal: values.text("koji-principal"),
        inWorkflow: values.label("koji-hub") !== "--koji-hub",
    };
}
/** Undefined when no hub is named. */
function readHubRequest(values) {
    const request = readOptions(values);
    return request.url === undefined && request.profile === undefined ? undefined : request;
}
/** For a command that cannot do without a hub. With none named, the CLI takes the profile that `koji` would. */
function requireHubRequest(values) {
    const request = readOptions(values);
    if (request.url !== undefined || request.profile !== undefined)
        return request;
    if (!request.inWorkflow)
        return { ...request, profile: DEFAULT_PROFILE };
    throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`No Koji hub is named. Give its address in ${values.label("koji-hub")}.`);
}



/***/ }),

/***/ 73502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ys: () => (/* binding */ LOCAL_BUILD_OPTIONS),
/* harmony export */   fE: () => (/* binding */ LOCAL_PLAN_OPTIONS),
/* harmony export */   qf: () => (/* binding */ DEFAULT_RESULT),
/* harmony export */   tK: () => (/* binding */ readLocalRequest)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69167);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42698);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8377);





const BUILDERS = ["koji", "local", "mock", "bubblewrap"];
const DEFAULT_RESULT = "modbuild-result";
const TOPIC = "Building on this machine";
const LOCAL_PLAN_OPTIONS = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .onTopic */ .ll)(TOPIC, [
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)("builder", "NAME", "koji, mock, bubblewrap, or local for mock if it is installed and else bubblewrap"),
    {
        ...(0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)("repo", "SOURCE", "A dnf repository for the buildroots: a directory, a URL or a .repo file"),
        kind: "list",
    },
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)("result", "DIR", `The dnf repository that gets the RPMs, records and logs, if not ${DEFAULT_RESULT}`),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)("sources", "DIR", "Builds a component from DIR/<component>/ as it is on disk, where that exists"),
]);
const LOCAL_BUILD_OPTIONS = (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .onTopic */ .ll)(TOPIC, [
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)("jobs", "N", "How many packages to build at once, if not one for each core"),
    (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)("mock-config", "NAME", "A mock configuration to start from: its name, or a .cfg file"),
]);
function firstGiven(values, options) {
    const isGiven = ({ name, kind }) => kind === "list" ? values.list(name).length > 0 : values.text(name) !== undefined;
    return options.find(isGiven)?.name;
}
function readJobs(values) {
    const jobs = values.text("jobs");
    if (jobs === undefined)
        return undefined;
    if (/^0*[1-9]\d{0,5}$/.test(jobs))
        return Number(jobs);
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .BS)(values, "jobs", jobs, "Give a whole number from 1 up.");
}
function readBuilder(values) {
    const given = values.text("builder");
    const builder = BUILDERS.find((known) => known === given);
    if (given === undefined || builder)
        return builder;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .BS)(values, "builder", given, `Use ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(BUILDERS, "or")}.${(0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, BUILDERS)}`);
}
/** Undefined where Koji builds. `usual` is the builder of a command that has no option of either. */
function readLocalRequest(values, usual) {
    const ofKoji = firstGiven(values, [..._hub_options_js__WEBPACK_IMPORTED_MODULE_2__/* .HUB_OPTIONS */ .$T, ..._hub_options_js__WEBPACK_IMPORTED_MODULE_2__/* .LOGIN_OPTIONS */ .RT]);
    const ofLocal = firstGiven(values, [...LOCAL_PLAN_OPTIONS.slice(1), ...LOCAL_BUILD_OPTIONS]);
    const asksKoji = values.list("index").some((index) => index.startsWith("koji:"));
    // A misnamed secret leaves its input empty, and must not turn a workflow's build into a local one.
    const isWorkflow = values.label("builder") !== "--builder";
    const impliesKoji = isWorkflow || ofKoji !== undefined || asksKoji || values.isOn("keep-tasks");
    const builder = readBuilder(values) ?? (impliesKoji ? "koji" : ofLocal === undefined ? usual : "local");
    if (builder === "koji") {
        if (ofLocal === undefined)
            return undefined;
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Only a local build takes ${values.label(ofLocal)}, and this one is for Koji. Leave it out, or set ${values.label("builder")} to local.`);
    }
    if (ofKoji !== undefined || asksKoji) {
        const what = ofKoji === undefined ? "an index in Koji" : values.label(ofKoji);
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The builder ${builder} does not use Koji. Leave out ${what}, or choose the builder koji.`);
    }
    return {
        builder,
        repos: values.list("repo"),
        result: values.text("result") ?? DEFAULT_RESULT,
        sources: values.text("sources"),
        jobs: readJobs(values),
        mockConfig: values.text("mock-config"),
    };
}


/***/ }),

/***/ 8377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ invalidValue),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   ll: () => (/* binding */ onTopic),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);

function text(name, value, description, more = {}) {
    return { name, kind: "text", value, description, ...more };
}
function list(name, value, description) {
    return { name, kind: "list", value, description };
}
function onTopic(topic, options) {
    return options.map((option) => ({ ...option, topic }));
}
function invalidValue(values, name, value, fix) {
    return new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${JSON.stringify(value)} is not a valid value for ${values.label(name)}. ${fix}`);
}


/***/ }),

/***/ 65799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readNsvc),
/* harmony export */   i: () => (/* binding */ readRequest)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58926);
/* harmony import */ var _formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43807);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41906);
/* harmony import */ var _system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69167);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42698);
/* harmony import */ var _local_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73502);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8377);








const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
function readStreamLists(values, name) {
    const lists = new Map();
    for (const entry of values.list(name)) {
        const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
        const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
        if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
        }
        if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
        }
        if (lists.has(module))
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, entry, `${module} is given twice; put its streams in one value.`);
        lists.set(module, streams);
    }
    return lists;
}
function readDefaultStreams(values) {
    return new Map([...readStreamLists(values, "default-stream")].map(([module, streams]) => {
        const [stream] = streams;
        if (stream !== undefined && streams.length === 1 && !stream.startsWith("-"))
            return [module, stream];
        throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "default-stream", `${module}:${streams.join() || "*"}`, "Name one stream, as NAME:STREAM.");
    }));
}
function readVersion(values) {
    const version = values.text("module-version");
    if (version === undefined || version === "auto")
        return version;
    if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .HIGHEST_VERSION */ .me)
        return BigInt(version).toString();
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "module-version", version, `Give a whole number from 1 to ${_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .HIGHEST_VERSION */ .me}, such as 20240102030405, or auto.`);
}
function readStrategy(values) {
    const given = values.text("rebuild-strategy");
    const strategy = _formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__/* .STRATEGIES */ .YL.find((known) => known === given);
    if (given === undefined || strategy)
        return strategy;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "rebuild-strategy", given, `Use ${(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(_formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__/* .STRATEGIES */ .YL, "or")}.${(0,_system_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, _formats_record_record_js__WEBPACK_IMPORTED_MODULE_6__/* .STRATEGIES */ .YL)}`);
}
function readNsvc(values, name) {
    const nsvc = values.text(name);
    if (nsvc === undefined || _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_5__/* .NSVC_PATTERN */ ._E.test(nsvc))
        return nsvc;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}
function readTimeout(values) {
    const duration = values.text("timeout");
    if (duration === undefined)
        return undefined;
    const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
    const total = [...duration.matchAll(part)].reduce((sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0);
    if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER)
        return Math.round(total);
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_4__/* .invalidValue */ .BS)(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
}
function readRequest(values, usualBuilder = "koji") {
    const local = (0,_local_options_js__WEBPACK_IMPORTED_MODULE_3__/* .readLocalRequest */ .tK)(values, usualBuilder);
    const scratch = values.isOn("scratch");
    const srpms = values.list("srpm");
    if (srpms.length > 0 && !scratch && !local) {
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Only a scratch build can take ${values.label("srpm")}. Add ${values.label("scratch")}, or commit the change.`);
    }
    return {
        modulemd: values.text("modulemd"),
        indexes: values.list("index"),
        config: values.text("config"),
        name: values.text("name"),
        stream: values.text("stream"),
        version: readVersion(values),
        branch: values.text("branch"),
        overrides: {
            buildrequires: readStreamLists(values, "buildrequire-override"),
            requires: readStreamLists(values, "require-override"),
        },
        defaultStreams: readDefaultStreams(values),
        contexts: values.list("context"),
        strategy: readStrategy(values),
        reuseFrom: readNsvc(values, "reuse-components-from"),
        history: values.text("history"),
        reference: values.text("reference"),
        scratch,
        srpms,
        out: values.text("out"),
        offline: values.isOn("offline"),
        hub: (0,_hub_options_js__WEBPACK_IMPORTED_MODULE_2__/* .readHubRequest */ .l_)(values),
        local,
        timeout: readTimeout(values),
        keepTasks: values.isOn("keep-tasks"),
    };
}


/***/ }),

/***/ 25371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ isEmpty),
/* harmony export */   Vm: () => (/* binding */ contextOf),
/* harmony export */   wm: () => (/* binding */ differenceBetween)
/* harmony export */ });
/* harmony import */ var _formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58926);
/* harmony import */ var _formats_modulemd_read_module_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26179);
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70853);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53083);




/** Versions and commits are left out: they move with every push, whatever the file says. */
function differenceBetween(base, head) {
    const componentsOf = (report) => report.builds.flatMap((build) => build.components);
    const [before, after] = [moduleOf(base), moduleOf(head)];
    return {
        identity: changesBetween(identityOf(base), identityOf(head)),
        contexts: differences(base.builds, head.builds, contextOf, contextProperties),
        components: differences(componentsOf(base), componentsOf(head), ({ name }) => name, componentProperties),
        profiles: differences(profilesOf(before), profilesOf(after), ({ name }) => name, ({ rpms }) => ({ rpms })),
        api: changeOf("api", before?.api, after?.api),
        filter: changeOf("filter", before?.filter, after?.filter),
        details: before && after ? changesBetween(detailsOf(before), detailsOf(after)) : [],
    };
}
function isEmpty({ identity, contexts, components, profiles, api, filter, details }) {
    const items = [contexts, components, profiles].flatMap(({ added, dropped, changed }) => [added, dropped, changed]);
    return [identity, details, api.from, api.to, filter.from, filter.to, ...items].every(({ length }) => length === 0);
}
function contextOf(build) {
    return (0,_formats_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_1__/* .splitNsvc */ .jA)(build.nsvc).context;
}
/** What is compared of it is the same in every context. */
function moduleOf({ builds: [build] }) {
    return build?.modulemd ? (0,_formats_modulemd_read_module_js__WEBPACK_IMPORTED_MODULE_0__.readModule)(build.modulemd, build.nsvc) : undefined;
}
function profilesOf(module) {
    return [...(module?.profiles ?? [])].map(([name, { rpms }]) => ({ name, rpms: (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(rpms) }));
}
function detailsOf(module) {
    return {
        summary: [module.summary],
        description: module.description.trim().split("\n"),
        license: (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(module.license.module),
        "list of demodularized RPMs": (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(module.demodularized),
    };
}
function identityOf({ module }) {
    return { name: module ? [module.name] : [], stream: module ? [module.stream] : [] };
}
function contextProperties(build) {
    return {
        buildrequires: (0,_streams_js__WEBPACK_IMPORTED_MODULE_3__/* .dependencyTexts */ .sv)(build.buildrequires),
        requires: (0,_streams_js__WEBPACK_IMPORTED_MODULE_3__/* .dependencyTexts */ .sv)(build.requires),
        macros: (build.macros ?? "").split("\n").filter((line) => line.trim() !== ""),
    };
}
function componentProperties(component) {
    return {
        ref: [component.ref],
        repository: component.repository === null ? [] : [component.repository],
        package: [component.package],
        batch: [String(component.batch)],
        arches: component.arches.length > 0 ? [component.arches.join(", ")] : ["all"],
    };
}
function differences(base, head, nameOf, propertiesOf) {
    const before = new Map(base.map((item) => [nameOf(item), item]));
    const after = new Map(head.map((item) => [nameOf(item), item]));
    const changed = (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(after.keys()).flatMap((name) => {
        const [old, current] = [before.get(name), after.get(name)];
        if (!old || !current)
            return [];
        const changes = changesBetween(propertiesOf(old), propertiesOf(current));
        return changes.length > 0 ? [{ name, before: old, after: current, changes }] : [];
    });
    return {
        added: [...after.values()].filter((item) => !before.has(nameOf(item))),
        dropped: [...before.values()].filter((item) => !after.has(nameOf(item))),
        changed,
    };
}
function changeOf(property, old = [], current = []) {
    return { property, from: (0,_streams_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(old, current), to: (0,_streams_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(current, old) };
}
function changesBetween(before, after) {
    return Object.entries(after).flatMap(([property, current]) => {
        const old = before[property] ?? [];
        if (old.join("\n") === current.join("\n"))
            return [];
        const { from, to } = changeOf(property, old, current);
        // Macros in another order are other macros.
        return [from.length + to.length > 0 ? { property, from, to } : { property, from: old, to: current }];
    });
}


/***/ }),

/***/ 14031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   E5: () => (/* binding */ codeList),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   cz: () => (/* binding */ clipped),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   ve: () => (/* binding */ refCode)
/* harmony export */ });
/* harmony import */ var _system_git_repository_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48996);
/* harmony import */ var _system_text_escape_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87277);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);
// Text from a file, a branch name or Koji passes through here on its way into GitHub's Markdown.



const LONGEST_NAME = 200;
const LONGEST_PROSE = 4000;
const LINK = /^https?:\/\/[\w.:-]+(?:\/[\w./?=%+~-]*)?$/;
/** What GitHub turns into a mention, an issue's link, an emoji or a link, however it is escaped, except in code. */
const ACTIVE_WORD = /@|#\d|\bGH-\d|:[\w+-]+:|:\/\/|\bwww\./i;
function clipped(text, most) {
    return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
function oneLine(text) {
    return clipped((0,_system_text_escape_log_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeForLog */ .z)(text.replace(/\s+/g, " ").trim()), LONGEST_NAME);
}
/** A name in code style, for a paragraph, a heading or a table's cell. */
function code(text) {
    const name = oneLine(text);
    return /^[^`|\\<]+$/.test(name) ? `\`${name}\`` : htmlCode(name);
}
function codeList(names) {
    return names.map(code).join(" ");
}
function refCode(ref) {
    return code((0,_system_git_repository_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isCommit */ .WM)(ref) ? (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(ref) : ref);
}
/** Lines of a log. The fence is longer than any run of backticks in them. */
function codeBlock(text) {
    const lines = (0,_system_text_escape_log_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeForLog */ .z)(clipped(text, LONGEST_PROSE));
    const fence = "`".repeat(Math.max(2, ...(lines.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}text\n${lines}\n${fence}`;
}
/** A name in code style where Markdown is not read, as in `<summary>`. */
function htmlCode(text) {
    return `<code>${oneLine(text).replace(/[&<>"`|\\*_~[\]$@#]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
/** Sentences as one line of Markdown that shows them as they are. A plain web address becomes a link to itself. */
function prose(text) {
    const lines = (0,_system_text_escape_log_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeForLog */ .z)(clipped(text.trim(), LONGEST_PROSE)).split("\n");
    const escaped = lines.map((line) => line.trim().replace(/\S+/g, word)).join("<br>");
    return escaped.replace(/^(\d*)([-+=.)])(?!\d)/, "$1\\$2");
}
function word(text) {
    const start = text.search(/[^("']|$/);
    let end = text.length;
    while (end > start && ".,;:)\"'".includes(text.charAt(end - 1)))
        end--;
    const core = text.slice(start, end);
    if (LINK.test(core))
        return `${text.slice(0, start)}<${core}>${text.slice(end)}`;
    if (ACTIVE_WORD.test(text))
        return `${text.slice(0, start)}${code(core)}${text.slice(end)}`;
    return text.replace(/[\\`*_[\]<>|~&$#]/g, "\\$&");
}


/***/ }),

/***/ 14512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ headline),
/* harmony export */   x: () => (/* binding */ workText)
/* harmony export */ });
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41906);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16934);


/** "3 of 14 components to build" for a plan, and "3 of 14 components built, 11 reused" for a build. */
function workText(builds) {
    const components = builds.flatMap((build) => build.components);
    const count = (test) => components.filter(test).length;
    const also = (number, what) => (number > 0 ? `, ${number} ${what}` : "");
    const all = (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(components.length, "component");
    if (builds.every((build) => build.state === "planned")) {
        const undecided = count(({ action }) => action === "unknown");
        return `${count(({ action }) => action === "build")} of ${all} to build${also(undecided, "undecided")}`;
    }
    const reused = count(({ action }) => action === "reuse");
    const built = count(({ action, nvr }) => action !== "reuse" && nvr !== null);
    const failed = builds.flatMap((build) => build.components.filter((one) => (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(one, build) === "failed")).length;
    const left = components.length - built - reused - failed;
    return `${built} of ${all} built${also(reused, "reused")}${also(failed, "failed")}${also(left, "not built")}`;
}
/** The whole report in one line. */
function headline({ builds, problems, changed }) {
    const errors = problems.filter((problem) => problem.severity === "error").length;
    const parts = [
        ...(errors > 0 ? [(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(errors, "error")] : []),
        ...(builds.length > 0 ? [(0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(builds.length, "context"), workText(builds)] : ["nothing to build"]),
    ];
    const wasBuilt = changed === false && builds.length > 0 && builds.every(({ state }) => state === "ready");
    return parts.join(", ") + (wasBuilt ? " by an earlier run" : "");
}


/***/ }),

/***/ 16934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ statusOf),
/* harmony export */   f: () => (/* binding */ STATUSES)
/* harmony export */ });
/** The most pressing first. */
const STATUSES = ["failed", "build", "built", "undecided", "not built", "reuse", "reused"];
/** What a plan would do with a component, or what a build did. */
function statusOf({ action, nvr, task, log }, { state }) {
    if (state === "planned")
        return action === "unknown" ? "undecided" : action;
    if (action === "reuse")
        return "reused";
    if (nvr !== null)
        return "built";
    // Either is noted only once the component's build has ended.
    return task === undefined && log === undefined ? "not built" : "failed";
}


/***/ }),

/***/ 53083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   Tb: () => (/* binding */ sharedBy),
/* harmony export */   Z8: () => (/* binding */ streamsText),
/* harmony export */   p0: () => (/* binding */ sharedStreams),
/* harmony export */   sv: () => (/* binding */ dependencyTexts)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70853);

/** `perl:5.30`, `perl:5.26,5.30` or, for any stream, `perl:*`: the form that an override takes. */
function streamsText(module, streams) {
    return `${module}:${streams.join(",") || "*"}`;
}
function dependencyTexts(dependencies) {
    return (0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sortedEntries */ .CA)(Object.entries(dependencies)).map(([module, streams]) => streamsText(module, streams));
}
/** The items that every one of the lists has. */
function sharedBy(lists) {
    return (lists[0] ?? []).filter((item) => lists.every((list) => list.includes(item)));
}
/** The streams that all of these builds have on one side. */
function sharedStreams(builds, side = "buildrequires") {
    return sharedBy(builds.map((build) => dependencyTexts(build[side])));
}
function without(items, others) {
    return items.filter((item) => !others.includes(item));
}


/***/ }),

/***/ 85158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ columns)
/* harmony export */ });
/** Lines up the cells of each row. */
function columns(rows) {
    const widths = [];
    for (const row of rows) {
        for (const [i, cell] of row.entries())
            widths[i] = Math.max(widths[i] ?? 0, cell.length);
    }
    return rows.map((row) => row
        .map((cell, i) => cell.padEnd(widths[i] ?? 0))
        .join("  ")
        .trimEnd());
}


/***/ }),

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ terminalReport),
/* harmony export */   Y: () => (/* binding */ problemLine)
/* harmony export */ });
/* harmony import */ var _system_text_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70853);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41906);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14512);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16934);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53083);
/* harmony import */ var _terminal_columns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85158);






function listsText(lists) {
    return (0,_streams_js__WEBPACK_IMPORTED_MODULE_0__/* .dependencyTexts */ .sv)(lists).join(" ") || "nothing";
}
function indented(lines) {
    return lines.map((line) => `  ${line}`);
}
function overrideLine({ side, module, streams, branch }) {
    return `Override: ${side} ${(0,_streams_js__WEBPACK_IMPORTED_MODULE_0__/* .streamsText */ .Z8)(module, streams)}, ${branch === null ? "by hand" : `from the branch ${branch}`}`;
}
/** A reason is worded as if all went well, so it must not stand alone where it did not. */
function outcomeCell(component, build) {
    const { reason, nvr } = component;
    if (build.state === "planned")
        return reason;
    return nvr === null ? `${(0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(component, build)}; was to be ${reason}` : `${reason} (${nvr})`;
}
function componentRows(build) {
    return build.components.map((component, i, all) => {
        const { batch, name, ref, commit, sourceDigest } = component;
        return [
            batch === all[i - 1]?.batch ? "" : `batch ${batch}`,
            name,
            commit === null ? (sourceDigest === undefined ? ref : "on disk") : (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit),
            outcomeCell(component, build),
        ];
    });
}
function buildLines(build) {
    const marks = [...(build.scratch ? ["scratch"] : []), ...(build.state === "planned" ? [] : [build.state])];
    const facts = [
        ["buildrequires", listsText(build.buildrequires)],
        ["requires", listsText(build.requires)],
        ["buildroot", build.buildroot.join(" ")],
        ["strategy", build.strategy],
        ...build.reuseNotes.map((note, i) => [i === 0 ? "reuse" : "", note]),
        ...(build.builder ? [["builder", build.builder]] : []),
        ...(build.koji ? [["Koji tag", build.koji.tag]] : []),
    ];
    return [
        marks.length > 0 ? `${build.nsvc} (${marks.join(", ")})` : build.nsvc,
        ...indented((0,_terminal_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .columns */ .Y)(facts)),
        ...indented((0,_terminal_columns_js__WEBPACK_IMPORTED_MODULE_3__/* .columns */ .Y)(componentRows(build))),
    ];
}
function skippedLines(reason, alike) {
    const which = alike.length === 1 ? listsText(alike[0]?.buildrequires ?? {}) : (0,_system_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(alike.length, "combination");
    return [`Skipped: ${which}`, ...indented([reason])];
}
/** The report for a reader at a terminal, without its problems. Empty when there is no build to show. */
function terminalReport(report) {
    if (!report.module || report.builds.length === 0)
        return "";
    const paragraphs = [
        [`${report.module.name}:${report.module.stream}: ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .P)(report)}`, ...report.overrides.map(overrideLine)],
        ...report.builds.map(buildLines),
        ...[...(0,_system_text_order_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(report.skipped, ({ reason }) => reason)].map(([reason, alike]) => skippedLines(reason, alike)),
    ];
    return paragraphs.map((lines) => lines.join("\n")).join("\n\n");
}
/** In the form that compilers use, which editors and terminals turn into a link. */
function problemLine({ severity, message, file, line, column }) {
    const place = file === undefined ? "modbuild" : [file, line, line && column].filter(Boolean).join(":");
    return `${place}: ${severity}: ${message}`;
}


/***/ }),

/***/ 40652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   I8: () => (/* binding */ findCheckout),
/* harmony export */   O: () => (/* binding */ trackedFiles),
/* harmony export */   Wd: () => (/* binding */ fileAt),
/* harmony export */   _5: () => (/* binding */ isUnchanged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48996);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31038);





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
    const { status, stdout } = await (0,_run_git_js__WEBPACK_IMPORTED_MODULE_3__/* .localGit */ .sz)(directory, ["cat-file", "blob", `${revision}:./${path}`], host);
    return status === 0 ? stdout : undefined;
}


/***/ }),

/***/ 69354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ withGitConfig)
/* harmony export */ });
/** An environment that gives git these settings too. Unlike `git -c`, it keeps them out of the process list. */
function withGitConfig(env, settings) {
    if (settings.length === 0)
        return env;
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    const variables = settings.flatMap(([key, value], i) => [
        [`GIT_CONFIG_KEY_${first + i}`, key],
        [`GIT_CONFIG_VALUE_${first + i}`, value],
    ]);
    return { ...env, ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}


/***/ }),

/***/ 48996:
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

/***/ 31038:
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
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13708);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);
/* harmony import */ var _repository_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48996);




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


/***/ }),

/***/ 44404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ optionLabel)
/* harmony export */ });
/** How a message names an option: `--stream` in a terminal, and "the input `stream`" in a workflow. */
function optionLabel({ inWorkflow }, name) {
    return inWorkflow ? `the input \`${name}\`` : `--${name}`;
}


/***/ }),

/***/ 13708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram),
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52993);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);



/**
 * Runs a program, with no shell. It gets a session of its own, so neither it nor an ssh that it starts has a terminal
 * to prompt on, and ending it ends them all.
 */
async function runProgram(program, args, options) {
    const { cwd, signal, seconds, input } = options;
    // It brings Node's network modules with it, which a plan outside git has no use for.
    const { spawn } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 31421, 23));
    signal.throwIfAborted();
    const env = { ...options.env, LC_ALL: "C", SSH_ASKPASS_REQUIRE: "never" };
    const child = spawn(program, args, { cwd, env, detached: process.platform !== "win32" });
    const stdout = [];
    const stderr = [];
    child.stdout.on("data", (chunk) => stdout.push(chunk));
    child.stderr.on("data", (chunk) => stderr.push(chunk));
    // A program that stops reading says why in its exit status.
    child.stdin.on("error", () => { }).end(input);
    let timedOut = false;
    const end = () => {
        try {
            if (child.pid !== undefined)
                process.kill(-child.pid);
        }
        catch {
            child.kill();
        }
    };
    const expire = () => {
        timedOut = true;
        end();
    };
    const timer = seconds === undefined ? undefined : setTimeout(expire, seconds * 1000);
    signal.addEventListener("abort", end);
    try {
        const status = await new Promise((resolve, reject) => {
            child.on("error", (error) => ((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === "ENOENT" ? resolve("not installed") : reject(error)));
            child.on("close", (code) => resolve(timedOut ? "timed out" : (code ?? "killed")));
        });
        signal.throwIfAborted();
        // The system has one error for a missing program and for a missing directory to run it in.
        if (status === "not installed" && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(cwd)) {
            throw new _problems_disk_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DiskError */ .Q6(`Cannot run ${program} in ${cwd}: there is no such directory. Create it.`);
        }
        return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener("abort", end);
    }
}
/** A word that a shell takes as it is. */
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 66051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ retry)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Runs `work` until it succeeds. It throws the last error, or the signal's reason once that aborts. */
async function retry(work, options) {
    const { signal, attempts = 5, firstPauseMs = 500, longestPauseMs = 30_000 } = options;
    for (let attempt = 1;; attempt++) {
        signal.throwIfAborted();
        try {
            return await work(attempt);
        }
        catch (error) {
            signal.throwIfAborted();
            if (attempt >= attempts || !options.worthRepeating(error))
                throw error;
            // The random part keeps the jobs of a matrix from all coming back at once.
            const backOffMs = firstPauseMs * 2 ** (attempt - 1) * (1 + Math.random() / 4);
            const pauseMs = Math.min(Math.max(backOffMs, options.retryAfterMs?.(error) ?? 0), longestPauseMs);
            options.onRetry?.(error, pauseMs);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pauseMs, undefined, { signal }).catch(() => signal.throwIfAborted());
        }
    }
}


/***/ }),

/***/ 52993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   Q0: () => (/* binding */ isUnwritable),
/* harmony export */   Q6: () => (/* binding */ DiskError),
/* harmony export */   i3: () => (/* binding */ printedDiskError),
/* harmony export */   iH: () => (/* binding */ fileErrorCause),
/* harmony export */   ym: () => (/* binding */ FULL_DISK)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12600);



/** The file system refused. Neither the input nor a server is at fault, so no caller should word it as theirs. */
class DiskError extends _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz {
}
/** By the code of a refused write: the cause with its fix, and the C library's words for it, which programs print. */
const UNWRITABLE = [
    { code: "ENOSPC", cause: "the disk is full. Free some space", printed: "No space left on device" },
    { code: "EDQUOT", cause: "the disk quota is used up. Free some space", printed: "Disk quota exceeded" },
    { code: "EROFS", cause: "the file system is read-only. Mount it for writing", printed: "Read-only file system" },
    { code: "EFBIG", cause: "a file is over the size limit. Raise ulimit -f", printed: "File too large" },
];
const CAUSES = new Map([
    ["ENOENT", "there is no such file. Check the path"],
    ["EISDIR", "it is a directory. Name a file"],
    ["ENOTDIR", "a part of the path is a file, not a directory. Check the path"],
    ["EEXIST", "a file stands where a directory is needed. Check the path"],
    ["EACCES", "permission is denied. Check its owner and mode"],
    ...UNWRITABLE.map(({ code, cause }) => [code, cause]),
]);
/** Linux's number for EDQUOT, to which Node 20 gives no name. */
const QUOTA_ERRNO = -122;
function diskCodeOf(error) {
    if (!isSystemError(error))
        return (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error);
    if (error.errno === QUOTA_ERRNO)
        return "EDQUOT";
    return error.syscall === "mkdir" && error.code === "ENOENT" ? whyNotMade((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(error.path ?? "")) : error.code;
}
/** Node's recursive mkdir reports a read-only or full disk as a missing file, so the nearest parent is asked. */
function whyNotMade(path) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(parent, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        const { blocks, bavail, files, ffree } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statfsSync)(parent);
        return (blocks > 0 && bavail === 0) || (files > 0 && ffree === 0) ? "ENOSPC" : "ENOENT";
    }
    catch (error) {
        return (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === "ENOENT" && parent !== path ? whyNotMade(parent) : (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error);
    }
}
function isSystemError(error) {
    return error instanceof Error && "syscall" in error;
}
/** Whether a write failed for the state of the disk, and would have with any path on it. */
function isUnwritable(error) {
    return UNWRITABLE.some(({ code }) => code === diskCodeOf(error));
}
/** Why a file operation failed and what to do, as the second half of a sentence. */
function fileErrorCause(error) {
    return CAUSES.get(diskCodeOf(error)) ?? (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
}
/** The same from what a program printed, if it says that it could not write. */
function printedDiskError(output) {
    return UNWRITABLE.find(({ printed }) => output.includes(printed))?.cause;
}
const FULL_DISK = UNWRITABLE[0].cause;


/***/ }),

/***/ 23501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/** Gathers problems, so that one run reports them all. The same problem is kept once. */
class Problems {
    #found = new Map();
    error(message, at) {
        this.add({ severity: "error", message, ...at });
    }
    warn(message, at) {
        this.add({ severity: "warning", message, ...at });
    }
    notice(message, at) {
        this.add({ severity: "notice", message, ...at });
    }
    add(problem) {
        const { severity, message, file, line, column } = problem;
        this.#found.set(JSON.stringify([severity, message, file, line, column]), problem);
    }
    get list() {
        return [...this.#found.values()];
    }
    get hasErrors() {
        return this.list.some((problem) => problem.severity === "error");
    }
}


/***/ }),

/***/ 70853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   CA: () => (/* binding */ sortedEntries),
/* harmony export */   Cc: () => (/* binding */ sortedSet),
/* harmony export */   IP: () => (/* binding */ sorted),
/* harmony export */   XV: () => (/* binding */ sameSet),
/* harmony export */   bg: () => (/* binding */ byBytes),
/* harmony export */   xx: () => (/* binding */ byBigInt)
/* harmony export */ });
const FIRST_SURROGATE = 0xd800;
/** Compares as UTF-8 bytes do. Contexts are hashes of sorted text, so no locale may have a say. */
function byBytes(a, b) {
    const length = Math.min(a.length, b.length);
    for (let i = 0; i < length; i++) {
        const left = a.charCodeAt(i);
        const right = b.charCodeAt(i);
        if (left === right)
            continue;
        // UTF-16 order differs from UTF-8 order only from the surrogates upwards.
        if (left < FIRST_SURROGATE || right < FIRST_SURROGATE)
            return left - right;
        return Buffer.compare(Buffer.from(a), Buffer.from(b));
    }
    return a.length - b.length;
}
function sorted(items) {
    return [...items].sort(byBytes);
}
function sortedSet(items) {
    return sorted(new Set(items));
}
function sortedEntries(entries) {
    return [...entries].sort(([a], [b]) => byBytes(a, b));
}
function sameSet(a, b) {
    const left = new Set(a);
    const right = new Set(b);
    return left.size === right.size && [...left].every((item) => right.has(item));
}
function byBigInt(a, b) {
    return Number(a > b) - Number(a < b);
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 41906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   lh: () => (/* binding */ shownSize)
/* harmony export */ });
/** "a", "a and b", "a, b and c"; past `most` items, "a, b and 7 more". */
function listed(items, conjunction = "and", most = 12) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    if (shown.length < 2)
        return shown.join("");
    return `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}
/** "1 context", "2 contexts". */
function counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
function shortCommit(commit) {
    return commit.slice(0, 7);
}
const MIB = 2 ** 20;
/** "12 bytes", "3.5 KiB", "384 MiB". */
function shownSize(bytes) {
    if (bytes < 1024)
        return `${bytes} bytes`;
    const [unit, name] = bytes < MIB ? [1024, "KiB"] : [MIB, "MiB"];
    return `${Number((bytes / unit).toFixed(1))} ${name}`;
}


/***/ }),

/***/ 69167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ nearestStream),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pA: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70853);


/** The known word that `word` is most likely a typo for, if any is close. */
function nearest(word, known) {
    const loose = (text) => text.toLowerCase().replaceAll("_", "-");
    let best;
    // Swapping two letters costs two edits, which a word of four letters can bear.
    let bestDistance = Math.min(word.length < 4 ? 1 : Math.max(2, Math.floor(word.length / 4)), word.length - 1) + 1;
    for (const candidate of (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(known)) {
        if (Math.abs(candidate.length - word.length) >= bestDistance)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(loose(word), loose(candidate));
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** A sentence to append to a message, with its leading space, or nothing. */
function didYouMean(word, known) {
    const suggestion = nearest(word, known);
    return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
}
/** The same for streams, where other digits make another release and not a typo. Only a lost last zero is one. */
function nearestStream(stream, known) {
    const digitsOf = (text) => text.replace(/\D/g, "").replace(/0+$/, "");
    return nearest(stream, known.filter((other) => digitsOf(other) === digitsOf(stream)));
}


/***/ })

};
