export const id = 825;
export const ids = [825];
export const modules = {

/***/ 25886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fz: () => (/* binding */ annotate),
  Im: () => (/* binding */ comment),
  Ic: () => (/* binding */ emit),
  fS: () => (/* binding */ summarise),
  TH: () => (/* binding */ wantsComment)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/text/order.ts
var order = __webpack_require__(49891);
// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(75864);
// EXTERNAL MODULE: ./src/report/difference.ts
var difference = __webpack_require__(25371);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(68983);
;// CONCATENATED MODULE: ./src/report/escape.ts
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
    return clipped((0,inert/* inert */.t)(text.replace(/\s+/g, " ").trim()), LONGEST_NAME);
}
/** A name in code style, for a paragraph, a heading or a table's cell. */
function code(text) {
    const name = oneLine(text);
    return /^[^`|\\<]+$/.test(name) ? `\`${name}\`` : htmlCode(name);
}
/** The same where Markdown is not read, as in `<summary>`. */
function htmlCode(text) {
    return `<code>${oneLine(text).replace(/[&<>"`|\\*_~[\]$@#]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
/** Sentences as one line of Markdown that shows them as they are. A plain web address becomes a link to itself. */
function escape_prose(text) {
    const lines = (0,inert/* inert */.t)(clipped(text.trim(), LONGEST_PROSE)).split("\n");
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
    const byContext = new Map(builds.map((build) => [(0,difference/* contextOf */.V)(build), build]));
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
        message: clipped(firstLines(group.map(({ message }) => message)), LONGEST_MESSAGE),
    }));
}

;// CONCATENATED MODULE: ./src/report/headline.ts

/** "3 of 14 components to build" for a plan, and "3 of 14 components built, 11 reused" once Koji has them. */
function workText(builds) {
    const components = builds.flatMap((build) => build.components);
    const count = (test) => components.filter(test).length;
    const also = (number, what) => (number > 0 ? `, ${number} ${what}` : "");
    const all = (0,prose/* counted */.hS)(components.length, "component");
    if (builds.every((build) => build.state === "planned")) {
        const undecided = count(({ action }) => action === "unknown");
        return `${count(({ action }) => action === "build")} of ${all} to build${also(undecided, "undecided")}`;
    }
    const reused = count(({ action }) => action === "reuse");
    const built = count(({ action, nvr }) => action !== "reuse" && nvr !== null);
    return `${built} of ${all} built${also(reused, "reused")}${also(components.length - built - reused, "not built")}`;
}
/** The whole report in one line. */
function headline({ builds, problems }) {
    const errors = problems.filter((problem) => problem.severity === "error").length;
    const parts = [
        ...(errors > 0 ? [(0,prose/* counted */.hS)(errors, "error")] : []),
        ...(builds.length > 0 ? [(0,prose/* counted */.hS)(builds.length, "context"), workText(builds)] : ["nothing to build"]),
    ];
    return parts.join(", ");
}

;// CONCATENATED MODULE: ./src/report/layout.ts
function paragraphs(...blocks) {
    return blocks.filter(Boolean).join("\n\n");
}
function leftOut(total, room) {
    return total > room.rows ? `_${total - room.rows} more in ${room.rest}._` : undefined;
}
function table(headers, items, cellsOf, room) {
    const rows = [headers, headers.map(() => "---"), ...items.slice(0, room.rows).map(cellsOf)];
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

// EXTERNAL MODULE: ./src/record/record.ts
var record = __webpack_require__(75380);
;// CONCATENATED MODULE: ./src/report/diagram.ts



const MOST_BOXES = 5;
const MOST_NAMES = 4;
const diagram_LONGEST_NAME = 24;
// Each sets the text's colour too, so that it reads in GitHub's light and dark themes.
const STYLES = {
    build: "fill:#fff1c2,stroke:#9a6700,color:#1f2328",
    reuse: "fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
    unknown: "fill:#eaeef2,stroke:#59636e,color:#1f2328",
};
const ACTION_WORDS = {
    build: "build",
    reuse: "reuse",
    unknown: "undecided",
};
/** The batches from left to right, as a Mermaid block. It stays small however many there are. */
function batchDiagram(components) {
    const boxes = boxesOf([...(0,order/* groupBy */.$z)(components, ({ batch }) => batch).values()]);
    const nodes = boxes.map((box, index) => `b${index + 1}["${label(box)}"]:::${colourOf(box)}`);
    const styles = [...new Set(boxes.map(colourOf))].map((action) => `classDef ${action} ${STYLES[action]}`);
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
    const actions = new Set(box.map(({ action }) => action));
    if (actions.has("build"))
        return "build";
    return actions.has("unknown") ? "unknown" : "reuse";
}
function label(box) {
    const [first, last] = [box[0]?.batch, box.at(-1)?.batch];
    const ordered = record/* ACTIONS */.kl.flatMap((action) => box.filter((component) => component.action === action));
    const shown = ordered.length > MOST_NAMES ? ordered.slice(0, MOST_NAMES - 1) : ordered;
    return [
        `<b>${first === last ? `Batch ${first}` : `Batches ${first} to ${last}`}</b>`,
        ...shown.map(({ action, name }) => `${ACTION_WORDS[action]} ${escaped(name)}`),
        ...(shown.length < ordered.length ? [`and ${ordered.length - shown.length} more`] : []),
    ].join("<br>");
}
/** Mermaid reads `#35;` as the character with that number. Even so written, `$$` would start a formula. */
function escaped(name) {
    const shown = clipped(oneLine(name).replace(/\$(?=\$)/g, "$$ "), diagram_LONGEST_NAME);
    return shown.replace(/[^A-Za-z0-9-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}

;// CONCATENATED MODULE: ./src/report/markdown-components.ts








/** GitHub draws each diagram in a frame of its own, which is slow. */
const MOST_DIAGRAMS = 6;
const MOST_NAMED = 4;
/** One fold of components takes about the room of this many rows of contexts. */
const ROWS_PER_FOLD = 32;
function groupAlike(builds) {
    const likeness = (build) => build.components
        .map(({ name, batch, commit, action, reason, nvr, task }) => {
        const result = build.state === "planned" ? [] : [nvr, task];
        return [name, batch, commit, action, generalReason(reason, build), ...result].join("\n");
    })
        .join("\n");
    return [...(0,order/* groupBy */.$z)(builds, likeness).values()];
}
/** Each context reuses from a build of its own, whose name would keep them all apart. */
function generalReason(reason, { reusedFrom }) {
    return reusedFrom === null ? reason : reason.replaceAll(reusedFrom, "the earlier build");
}
/** A fold for each group, with its batches and each component's action and reason. */
function componentsSection(groups, room) {
    const most = Math.max(Math.ceil(room.rows / ROWS_PER_FOLD), Math.min(room.rows, MOST_DIAGRAMS));
    const rest = groups.slice(most).flat().length;
    const common = (0,report_streams/* sharedStreams */.p0)(groups.flat());
    const folds = groups.slice(0, most).map((group, index) => {
        const contexts = groups.length === 1 && group.length > 1 ? "All contexts" : namesOf(group, common);
        return fold(group, contexts, index < MOST_DIAGRAMS, room);
    });
    return paragraphs(...folds, rest > 0 ? `_The components of ${(0,prose/* counted */.hS)(rest, "more context")} are in ${room.rest}._` : undefined);
}
/** A context's name means little to a reader, so the streams that set the group apart come with it. */
function namesOf(group, common) {
    const names = group.length > MOST_NAMED ? `${group.length} contexts` : (0,prose/* listed */.KE)(group.map(difference/* contextOf */.V).map(htmlCode));
    const apart = (0,report_streams/* without */.FF)((0,report_streams/* sharedStreams */.p0)(group), common);
    return apart.length > 0 ? `${names}, with ${apart.map(htmlCode).join(" ")}` : names;
}
function fold(group, contexts, withDiagram, room) {
    const [build] = group;
    if (build === undefined || build.components.length === 0)
        return undefined;
    const several = group.length > 1;
    const started = build.state !== "planned";
    const rows = table(["Batch", "Component", "Ref", "Action", "Reason", ...(started ? ["Build"] : [])], build.components, (component) => [
        String(component.batch),
        code(component.name),
        refCell(component),
        component.action === "build" ? "**build**" : ACTION_WORDS[component.action],
        escape_prose(several ? generalReason(component.reason, build) : component.reason),
        ...(started ? [buildCell(component)] : []),
    ], room);
    const notes = [`Strategy: ${code(build.strategy)}.`, ...(0,report_streams/* sharedBy */.Tb)(group.map((each) => each.reuseNotes)).map(escape_prose)];
    return folded(`${contexts}: ${workText([build])}${several ? " in each" : ""}`, paragraphs(withDiagram ? batchDiagram(build.components) : undefined, rows, notes.join(" ")));
}
function refCell({ ref, commit }) {
    if (commit === null)
        return code(ref);
    return commit === ref ? code((0,prose/* shortCommit */.Ax)(commit)) : `${code(ref)} ${code((0,prose/* shortCommit */.Ax)(commit))}`;
}
function buildCell({ nvr, task }) {
    return `${nvr === null ? "not built" : code(nvr)}${task === undefined ? "" : ` (task ${task})`}`;
}

// EXTERNAL MODULE: ./src/modulemd/read-dependencies.ts
var read_dependencies = __webpack_require__(70391);
;// CONCATENATED MODULE: ./src/report/markdown-contexts.ts






const MOST_UNFOLDED = 12;
function codeList(names) {
    return names.map(code).join(" ");
}
function overridesSection(overrides) {
    const sentences = overrides.map(({ side, module, streams, branch }) => {
        const origin = branch === null ? `the input \`${side.slice(0, -1)}-override\`` : `the branch ${code(branch)}`;
        return `**Override:** ${side} ${code((0,report_streams/* streamsText */.Z8)(module, streams))}, from ${origin}.`;
    });
    return sentences.join("<br>");
}
function contextsSection(builds, room) {
    if (builds.length === 0)
        return undefined;
    const started = builds.some((build) => build.state !== "planned");
    // Where rows may be left out, those that did not finish come first.
    const ordered = builds.toSorted((a, b) => Number(a.state === "ready") - Number(b.state === "ready"));
    // With several contexts, a row has only what sets it apart.
    const several = builds.length > 1;
    const shared = new Map(read_dependencies/* SIDES */.BV.map((side) => [side, several ? (0,report_streams/* sharedStreams */.p0)(builds, side) : []]));
    const rows = table(["Context", "Buildrequires", "Requires", started ? "State" : "To&nbsp;build"], ordered, (build) => [
        code(build.nsvc),
        ...[...shared].map(([side, common]) => codeList((0,report_streams/* without */.FF)((0,report_streams/* dependencyTexts */.sv)(build[side]), common)) || "–"),
        started ? stateCell(build) : workCell(build),
    ], room);
    const also = [...shared].flatMap(([side, common]) => (common.length > 0 ? `${side} ${codeList(common)}` : []));
    const whole = paragraphs(rows, also.length > 0 ? `Every context also ${also.join(", and ")}.` : undefined);
    if (builds.length <= MOST_UNFOLDED)
        return whole;
    return paragraphs(overview(builds, room), folded(`The table of all ${builds.length} contexts`, whole));
}
/** Many contexts are a product of a few streams, which says more than their rows do. */
function overview(builds, room) {
    const uses = builds.flatMap((build) => Object.entries(build.buildrequires));
    return table(["Buildrequires", "Streams, with their numbers of contexts"], [...(0,order/* groupBy */.$z)(uses, ([module]) => module)], ([module, ofModule]) => {
        const byStream = (0,order/* groupBy */.$z)(ofModule, ([, streams]) => streams.join(","));
        const counts = [...byStream].map(([stream, { length }]) => `${code(stream)} (${length})`);
        return [code(module), (0,prose/* listed */.KE)(counts.toSorted(), "and", 16)];
    }, room);
}
function workCell({ components }) {
    const count = (wanted) => components.filter(({ action }) => action === wanted).length;
    const undecided = count("unknown") > 0 ? `, ${count("unknown")} undecided` : "";
    return `${count("build")} of ${components.length}${undecided}`;
}
function stateCell({ state }) {
    if (state === "ready")
        return "✅ ready";
    return state === "failed" ? "❌ failed" : state;
}
function skippedSection(skipped, room) {
    if (skipped.length === 0)
        return undefined;
    const causes = bullets([...(0,order/* groupBy */.$z)(skipped, ({ reason }) => reason)], ([reason, group]) => {
        const combinations = group.map(({ buildrequires }) => (0,report_streams/* dependencyTexts */.sv)(buildrequires));
        const shared = codeList((0,report_streams/* sharedBy */.Tb)(combinations));
        const many = `${group.length} combinations${shared && ` with ${shared}`}`;
        return `${group.length > 1 ? many : shared}<br>${escape_prose(reason)}`;
    }, room);
    return folded(`⚠️ ${(0,prose/* counted */.hS)(skipped.length, "combination")} skipped`, causes);
}

;// CONCATENATED MODULE: ./src/report/markdown-difference.ts







const markdown_difference_MOST_UNFOLDED = 10;
function differenceSection(comparison, builds, room) {
    const branch = code(comparison.branch);
    if (comparison.kind === "new")
        return `**New module:** ${branch} does not have this file.`;
    if (comparison.kind === "unavailable")
        return `**Not compared with ${branch}:** ${escape_prose(comparison.reason)}`;
    const { module, contexts, components } = comparison.difference;
    const all = [...builds, ...contexts.dropped];
    const common = { buildrequires: (0,report_streams/* sharedStreams */.p0)(all), requires: (0,report_streams/* sharedStreams */.p0)(all, "requires") };
    const lines = [
        ...module.map((change) => `✏️ The module's ${changeText(change)}`),
        // Components come first: they are few, and hundreds of contexts would push them out.
        ...linesOf(components, "Component", componentText),
        ...linesOf(contexts, "Context", (build) => contextText(build, common)),
    ];
    if (lines.length === 0)
        return `**Compared with ${branch}:** the same contexts and components.`;
    const list = bullets(lines, (line) => line, room);
    return paragraphs(`**Compared with ${branch}:** ${tally(comparison.difference, common.buildrequires)}.`, lines.length > markdown_difference_MOST_UNFOLDED ? folded((0,prose/* counted */.hS)(lines.length, "difference"), list) : list);
}
function tally({ module, contexts, components }, common) {
    const count = (items, noun, what) => items.length > 0 ? [`${(0,prose/* counted */.hS)(items.length, noun)} ${what}`] : [];
    const ofContexts = (what) => {
        const apart = contexts[what].length > 1 ? (0,report_streams/* without */.FF)((0,report_streams/* sharedStreams */.p0)(contexts[what]), common) : [];
        return count(contexts[what], "context", apart.length > 0 ? `${what} (with ${codeList(apart)})` : what);
    };
    return (0,prose/* listed */.KE)([
        ...module.map(({ property }) => `another ${property}`),
        ...ofContexts("added"),
        ...ofContexts("dropped"),
        ...count(contexts.changed, "context", "changed"),
        ...["added", "dropped", "changed"].flatMap((what) => count(components[what], "component", what)),
    ]);
}
function linesOf(of, noun, textOf) {
    const line = (mark, verb, item) => {
        const [name, detail] = textOf(item);
        return `${mark} ${noun} ${code(name)} ${verb}: ${detail}`;
    };
    return [
        ...of.dropped.map((item) => line("➖", "dropped", item)),
        ...of.added.map((item) => line("➕", "added", item)),
        ...of.changed.map(({ name, changes }) => `✏️ ${noun} ${code(name)}: ${changes.map(changeText).join("; ")}`),
    ];
}
function contextText(build, common) {
    const sides = read_dependencies/* SIDES */.BV.flatMap((side) => {
        const apart = (0,report_streams/* without */.FF)((0,report_streams/* dependencyTexts */.sv)(build[side]), common[side]);
        return apart.length > 0 ? `${side} ${codeList(apart)}` : [];
    });
    return [(0,difference/* contextOf */.V)(build), sides.join(", ") || `buildrequires ${codeList(common.buildrequires)}`];
}
function componentText({ name, ref, batch }) {
    return [name, `ref ${valueText(ref)}, batch ${batch}`];
}
function changeText({ property, from, to }) {
    const [old, current] = [from, to].map((values) => (0,prose/* listed */.KE)(values.map(valueText)));
    if (from.length === 0)
        return `${property} + ${current}`;
    return to.length === 0 ? `${property} − ${old}` : `${property} ${old} → ${current}`;
}
function valueText(value) {
    return code(/^[0-9a-f]{40}$/.test(value) ? (0,prose/* shortCommit */.Ax)(value) : value);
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
    const footer = origin && `<sub>For ${code((0,prose/* shortCommit */.Ax)(origin.commit))}. See also the ${summary}.</sub>`;
    return markdown_fitted(review, COMMENT_BYTES, `the ${summary}`, footer);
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
    const name = module ? code(`${module.name}:${module.stream}`) : "Module";
    return `### ${mark} ${name}${builds.some(({ scratch }) => scratch) ? " (scratch)" : ""}: ${headline(report)}`;
}
function body({ report, comparison }, groups, room) {
    const ofKind = (kind) => report.problems.filter(({ severity }) => severity === kind).sort(byPlace);
    const fold = (problems, mark, noun) => problems.length > 0
        ? folded(mark + (0,prose/* counted */.hS)(problems.length, noun), bullets(problems, problemText, room))
        : undefined;
    return paragraphs(bullets(ofKind("error"), problemText, room), comparison && differenceSection(comparison, report.builds, room), contextsSection(report.builds, room), overridesSection(report.overrides), componentsSection(groups, room), skippedSection(report.skipped, room), fold(ofKind("warning"), "⚠️ ", "warning"), fold(ofKind("notice"), "", "note"));
}
function byPlace(a, b) {
    return (0,order/* byBytes */.bg)(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}
function problemText({ file, line, message }) {
    if (file === undefined)
        return escape_prose(message);
    return `${code(line === undefined ? file : `${file}:${line}`)}: ${escape_prose(message)}`;
}

;// CONCATENATED MODULE: ./src/report/terminal-columns.ts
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

;// CONCATENATED MODULE: ./src/report/terminal.ts





function listsText(lists) {
    return (0,report_streams/* dependencyTexts */.sv)(lists).join(" ") || "nothing";
}
function indented(lines) {
    return lines.map((line) => `  ${line}`);
}
function overrideLine({ side, module, streams, branch }) {
    return `Override: ${side} ${(0,report_streams/* streamsText */.Z8)(module, streams)}, ${branch === null ? "by hand" : `from the branch ${branch}`}`;
}
function componentRows({ components, state }) {
    const isPlan = state === "planned";
    return components.map(({ batch, name, ref, commit, reason, nvr }, i) => [
        batch === components[i - 1]?.batch ? "" : `batch ${batch}`,
        name,
        commit === null ? ref : (0,prose/* shortCommit */.Ax)(commit),
        nvr === null || isPlan ? reason : `${reason} (${nvr})`,
    ]);
}
function buildLines(build) {
    const marks = [...(build.scratch ? ["scratch"] : []), ...(build.state === "planned" ? [] : [build.state])];
    const facts = [
        ["buildrequires", listsText(build.buildrequires)],
        ["requires", listsText(build.requires)],
        ["buildroot", build.buildroot.join(" ")],
        ["strategy", build.strategy],
        ...build.reuseNotes.map((note, i) => [i === 0 ? "reuse" : "", note]),
        ...(build.koji ? [["Koji tag", build.koji.tag]] : []),
    ];
    return [
        marks.length > 0 ? `${build.nsvc} (${marks.join(", ")})` : build.nsvc,
        ...indented(columns(facts)),
        ...indented(columns(componentRows(build))),
    ];
}
function skippedLines(reason, alike) {
    const which = alike.length === 1 ? listsText(alike[0]?.buildrequires ?? {}) : (0,prose/* counted */.hS)(alike.length, "combination");
    return [`Skipped: ${which}`, ...indented([reason])];
}
/** The report for a reader at a terminal, without its problems. Empty when there is no build to show. */
function terminalReport(report) {
    if (!report.module || report.builds.length === 0)
        return "";
    const paragraphs = [
        [`${report.module.name}:${report.module.stream}: ${headline(report)}`, ...report.overrides.map(overrideLine)],
        ...report.builds.map(buildLines),
        ...[...(0,order/* groupBy */.$z)(report.skipped, ({ reason }) => reason)].map(([reason, alike]) => skippedLines(reason, alike)),
    ];
    return paragraphs.map((lines) => lines.join("\n")).join("\n\n");
}
/** In the form that compilers use, which editors and terminals turn into a link. */
function problemLine({ severity, message, file, line, column }) {
    const place = file === undefined ? "modbuild" : [file, line, line && column].filter(Boolean).join(":");
    return `${place}: ${severity}: ${message}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/action/comment.ts



/** Tells one module's comment from another's. It hangs on the inputs alone, since a broken file names no module. */
function markerOf(inputs) {
    const file = external_node_path_.posix.normalize(inputs.text("modulemd") ?? ".");
    // A scratch build ends long after the plan of the same push, or of a newer one.
    const scratch = inputs.list("scratch").join().toLowerCase() === "true";
    const identity = [file, inputs.text("name"), inputs.text("stream"), (0,order/* sorted */.IP)(inputs.list("context")), scratch];
    const digest = (0,external_node_crypto_.createHash)("sha256").update(JSON.stringify(identity)).digest("hex");
    return `<!-- module-build-action ${digest.slice(0, 16)} -->`;
}
/** Updates the comment that has the marker and that this token wrote, or else makes it. */
async function keepComment(api, pullRequest, marker, markdown) {
    const { owner, repo } = pullRequest;
    const body = `${marker}\n${markdown}`;
    const comments = await api.paginate(api.rest.issues.listComments, { ...pullRequest, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    const author = marked.length > 0 ? await loginOf(api) : "";
    const own = marked.find(({ user }) => user?.login === author);
    if (own)
        await api.rest.issues.updateComment({ owner, repo, comment_id: own.id, body });
    else
        await api.rest.issues.createComment({ ...pullRequest, body });
}
async function loginOf(api) {
    const person = await api.rest.users.getAuthenticated().catch(() => undefined);
    if (person)
        return person.data.login;
    // An app's token, such as the workflow's own, is refused there, but GraphQL names it.
    const app = await api.graphql("{ viewer { login } }").catch(() => undefined);
    return `${(app?.viewer?.login ?? "github-actions").replace(/\[bot\]$/, "")}[bot]`;
}

// EXTERNAL MODULE: ./src/action/github.ts
var github = __webpack_require__(36339);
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
    ({ error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm })[severity]((0,inert/* inert */.t)(message), { title, file, startLine: line, startColumn: column });
}
function summarise(review, host) {
    const { report } = review;
    host.log.stage(headline(report));
    for (const text of [terminalReport(report), ...report.problems.map(problemLine)])
        host.log.info(text);
    host.log.endStage();
    const file = host.env.GITHUB_STEP_SUMMARY;
    if (file)
        (0,external_node_fs_.appendFileSync)(file, `${summaryMarkdown(review)}\n`);
}
/** The jobs of a matrix, each with one context, would bury the pull request in comments. */
function wantsComment(inputs) {
    const choice = inputs.list("comment").join().toLowerCase() || "auto";
    return choice === "true" || (choice === "auto" && inputs.list("context").length === 0);
}
/** A comment that cannot be written fails nothing: the summary has all of it. */
async function comment(review, proposal, inputs, host, problems) {
    const { pullRequest, headCommit, fromFork } = proposal;
    if (pullRequest === undefined)
        return;
    const [commit, run] = [headCommit ?? host.env.GITHUB_SHA, host.env.GITHUB_RUN_ID];
    const origin = commit && run ? { commit, runUrl: `${(0,github/* repositoryUrl */.Ek)(host.env)}/actions/runs/${run}` } : undefined;
    const markdown = commentMarkdown({ ...review, origin });
    try {
        const api = await (0,github/* openApi */.Nd)(inputs.text("github-token"));
        await keepComment(api, { ...(0,github/* repositoryOf */._M)(host.env), issue_number: pullRequest }, markerOf(inputs), markdown);
    }
    catch (failure) {
        if ((0,github/* isRefusal */.vu)(failure) && fromFork) {
            host.log.info("A fork's token cannot write a comment. The job summary has the report.");
            return;
        }
        const fix = (0,github/* isRefusal */.vu)(failure) ? ' Give the job "pull-requests: write", or set "comment: false".' : "";
        problems.warn(`The comment could not be written (${(0,github/* causeOf */.rl)(failure)}).${fix}`);
    }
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
    const proposal = proposalOf(name, payload) ?? queue?.proposal;
    const target = proposal && (targetOf(payload) ?? queue?.target ?? (env.GITHUB_BASE_REF || undefined));
    const others = [target, textAt(payload, "repository.default_branch")].flatMap((branch) => branch === undefined ? [] : `refs/heads/${branch}`);
    return {
        name,
        branch: proposal ? (target ?? null) : pushedBranch(name, ref),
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

/***/ 36339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ek: () => (/* binding */ repositoryUrl),
/* harmony export */   Nd: () => (/* binding */ openApi),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);

const REQUEST_MILLISECONDS = 30_000;
function repositoryOf(env) {
    const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
    return { owner, repo };
}
function repositoryUrl(env) {
    return `${env.GITHUB_SERVER_URL ?? "https://github.com"}/${env.GITHUB_REPOSITORY}`;
}
async function openApi(token) {
    if (token === undefined)
        throw new Error("the input github-token is empty");
    const api = (await __webpack_require__.e(/* import() */ 351).then(__webpack_require__.bind(__webpack_require__, 61351))).getOctokit(token);
    api.hook.before("request", (options) => {
        options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_MILLISECONDS) };
    });
    return api;
}
function statusOf(error) {
    return error instanceof Error && "status" in error && typeof error.status === "number" ? error.status : undefined;
}
/** Whether the token lacks a permission. GitHub hides what a token may not read behind 404. */
function isRefusal(error) {
    return [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test((0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
}
/** The first line of what went wrong, without the link to the manual that Octokit adds. */
function causeOf(error) {
    const cause = (0,_problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/(?: - https:|\n).*/s, "");
    return cause.replace(/\.$/, "") || `status ${statusOf(error)}`;
}


/***/ }),

/***/ 41573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ restoreHistory),
  Q: () => (/* binding */ saveHistory)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(75864);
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
function chainPrefix(trusted, ref) {
    const digest = (0,external_node_crypto_.createHash)("sha256").update(ref).digest("hex").slice(0, 16);
    return `modbuild-history-v1-${trusted ? "trusted" : "untrusted"}-${digest}-`;
}
function prefixesToRead(event) {
    const [own, ...others] = event.cacheRefs;
    if (event.proposal === undefined)
        return event.cacheRefs.map((ref) => chainPrefix(true, ref));
    // A proposal gets no real build, so nothing that its earlier runs saved can reach one.
    const branches = own.startsWith("refs/pull/") ? others : event.cacheRefs;
    return [chainPrefix(false, own), ...branches.map((ref) => chainPrefix(true, ref))];
}
/** Decided here, and not by the toolkit, which takes longer to load than a plan takes to run. */
function cacheAllows(access, env) {
    const barred = ["none", access === "read" ? "write-only" : "read"];
    return Boolean(env.ACTIONS_CACHE_URL || env.ACTIONS_RESULTS_URL) && !barred.includes(env.ACTIONS_CACHE_MODE ?? "");
}
async function openCache(env) {
    return (await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(110), __webpack_require__.e(472), __webpack_require__.e(58)]).then(__webpack_require__.bind(__webpack_require__, 35058))).actionsCache((0,workspace/* ownDirectory */.cy)(env));
}
async function restoreHistory(directory, event, host, problems) {
    host.log.stage("Restore the history");
    if (!cacheAllows("read", host.env))
        return host.log.info("This job has no cache to read the history from.");
    const cache = await openCache(host.env);
    for (const prefix of prefixesToRead(event)) {
        try {
            const entry = await cache.newest(prefix);
            if (entry)
                (0,history_records/* addRecords */.Ug)(directory, entry.records);
            host.log.info(entry ? `${entry.key}: ${(0,prose/* counted */.hS)(entry.records.size, "record")}` : `${prefix}*: nothing yet`);
        }
        catch (error) {
            problems.warn(`The history in ${prefix}* was not restored (${(0,failure/* messageOf */.bD)(error)}), so less may be reused.`);
        }
    }
}
async function saveHistory(directory, event, host, problems) {
    host.log.stage("Save the history");
    if (!cacheAllows("write", host.env))
        return host.log.info("This job has no cache to save the history in.");
    const prefix = chainPrefix((0,trust/* isTrusted */.W)(event), event.cacheRefs[0]);
    const warn = (cause) => problems.warn(`The history was not saved in ${prefix}* (${cause}). Later builds find finished ones in Koji.`);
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
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66453);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75380);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);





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
    return JSON.stringify((0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedEntries */ .CA)(records));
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
    const kept = [...(0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(described, ({ kind }) => kind).values()].flatMap((group) => group.toSorted((a, b) => (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(b.progress, a.progress) || (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(b.name, a.name)).slice(0, MOST_KEPT));
    return new Map(kept.map(({ name, text }) => [name, text]));
}
function byProgress(a, b) {
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(describe(a).progress, describe(b).progress) || (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .byBytes */ .bg)(a, b);
}
/** `progress` sorts ready builds last, then by completion and state. `kind` groups builds that succeed each other. */
function describe(text) {
    const fields = Object(parsed(text));
    const { nsvc, state, completed, scratch, strategy, buildContext } = fields;
    const { name, stream, context } = (0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_3__/* .splitNsvc */ .jA)(String(nsvc));
    const ready = state === "ready";
    return {
        kind: JSON.stringify([name, stream, context, buildContext, ready, scratch, strategy === "only-changed"]),
        progress: `${Number(ready)} ${completed ?? ""} ${_record_record_js__WEBPACK_IMPORTED_MODULE_4__/* .STATES */ .xj.map(String).indexOf(String(state)) + 1}`,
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

/***/ 56406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ workflowHost)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(68983);
;// CONCATENATED MODULE: ./src/action/log.ts


const MILLISECONDS_BETWEEN_PROGRESS = 30_000;
/** Plain lines, folded under each stage's title. */
class WorkflowLog {
    #shown = new Map();
    #inGroup = false;
    stage(title) {
        this.endStage();
        (0,core/* startGroup */.Oh)((0,inert/* inert */.t)(title));
        this.#inGroup = true;
    }
    endStage() {
        if (this.#inGroup)
            (0,core/* endGroup */.N4)();
        this.#inGroup = false;
    }
    info(text) {
        (0,core/* info */.pq)((0,inert/* inert */.t)(text));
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
;// CONCATENATED MODULE: ./src/action/host.ts




/** These hold secrets, which git and the other programs that a run starts have no use for. */
const PRIVATE_VARIABLES = /^(?:INPUT_|ACTIONS_(?:RUNTIME|ID_TOKEN_REQUEST)_TOKEN$)/;
function workflowHost(env, token) {
    const workspace = (0,external_node_fs_.realpathSync)(env.GITHUB_WORKSPACE || process.cwd());
    const own = (0,action_workspace/* ownDirectory */.cy)(env);
    return {
        cwd: workspace,
        env: {
            ...Object.fromEntries(Object.entries(env).filter(([name]) => !PRIVATE_VARIABLES.test(name))),
            // For an index that is a file in a private repository.
            GITHUB_TOKEN: token,
        },
        log: new WorkflowLog(),
        signal: cancelSignal(),
        resolvePath: (path) => (0,action_workspace/* confinedPath */.OR)(path, workspace, own),
        allowsFileRepositories: false,
        fetchArtifact: async (reference) => (await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(110), __webpack_require__.e(351), __webpack_require__.e(935), __webpack_require__.e(338)]).then(__webpack_require__.bind(__webpack_require__, 48338))).fetchArtifact(reference, env, token),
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

/***/ 81729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Inputs)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94185);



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
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The input ${name} takes one value, but has ${lines.length} lines.`);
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
        return `the input ${name}`;
    }
    choice(name, choices) {
        const given = this.text(name) ?? "";
        const found = choices.find((choice) => choice === given.toLowerCase());
        if (found !== undefined)
            return found;
        const hint = (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, choices);
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The input ${name} is "${given}", but must be ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(choices, "or")}.${hint}`);
    }
    /** Every value to keep out of the log. The runner masks each line of one on its own too. */
    secrets() {
        return [...this.#known.values()].flatMap(({ name, secret }) => (secret && this.text(name)) || []);
    }
    /** The runner only warns of an unknown input, after which `scrach: true` would make a real build. */
    check() {
        for (const [name, value] of this.#given) {
            const input = this.#known.get(name);
            if (input?.kind === "switch")
                this.isOn(name);
            if (input?.choices)
                this.choice(name, input.choices);
            // Any other variable of this form may be the job's own, and a slip is seldom in the first letter.
            const alike = [...this.#known.keys()].filter((known) => known[0] === name[0]);
            const meant = input || value.trim() === "" ? undefined : (0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, alike);
            if (meant === undefined)
                continue;
            throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no input ${name}. Did you mean "${meant}"? If the job sets ${PREFIX}${name.toUpperCase()} itself, rename that variable.`);
        }
    }
}


/***/ }),

/***/ 28669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ actionInputs)
});

// UNUSED EXPORTS: OUTPUTS

// EXTERNAL MODULE: ./src/request/hub-options.ts + 1 modules
var hub_options = __webpack_require__(81965);
// EXTERNAL MODULE: ./src/request/option.ts
var request_option = __webpack_require__(54512);
;// CONCATENATED MODULE: ./src/request/options.ts


function list(name, value, description) {
    return { name, kind: "list", value, description };
}
function toggle(name, description) {
    return { name, kind: "switch", description };
}
const MODULEMD = (0,request_option/* text */.Q)("modulemd", "MODULEMD", "The source file, if it is not the repository's one modulemd");
const CONFIG = (0,request_option/* text */.Q)("config", "FILE", "The settings, if not .github/modbuild.yml");
const PLAN_OPTIONS = [
    list("index", "SOURCE", "A module index: a file, a URL, a dnf repository, artifact:NAME, koji: or koji:TAG"),
    CONFIG,
    (0,request_option/* text */.Q)("name", "NAME", "The module's name, in place of the file's own or the one from its path"),
    (0,request_option/* text */.Q)("stream", "STREAM", "The module's stream, in place of the file's own or the one from the branch"),
    (0,request_option/* text */.Q)("module-version", "N", "The version before its platform prefix, in place of the commit's time"),
    (0,request_option/* text */.Q)("branch", "NAME", "The branch to take the stream and the override from, in place of the current one"),
    list("buildrequire-override", "NAME:STREAMS", "Replaces a module's buildrequired streams: a,b or * for any"),
    list("require-override", "NAME:STREAMS", "Replaces a module's required streams: a,b or * for any"),
    list("default-stream", "NAME:STREAM", "Narrows a module's expansion to one stream"),
    list("context", "CONTEXT", "Keeps only this context of the expanded ones"),
    (0,request_option/* text */.Q)("rebuild-strategy", "STRATEGY", "all, changed-and-after or only-changed, where the settings allow it"),
    (0,request_option/* text */.Q)("reuse-components-from", "NSVC", "The build to reuse from, in place of the last compatible one"),
    (0,request_option/* text */.Q)("history", "DIR", "The directory of build records"),
    (0,request_option/* text */.Q)("reference", "STORE", "A store of reference builds: a directory, an rsync location or a URL"),
    toggle("scratch", "A trial build, which is never imported or reused"),
    list("srpm", "FILE", "In a scratch build, a source RPM that replaces its component's source"),
    (0,request_option/* text */.Q)("out", "DIR", "Also writes each context's modulemd, batches and macros package here"),
    toggle("offline", "Uses no network; only refs that are whole commit ids resolve"),
    ...hub_options/* HUB_OPTIONS */.$T,
];
const BUILD_OPTIONS = [
    ...PLAN_OPTIONS,
    ...hub_options/* LOGIN_OPTIONS */.RT,
    (0,request_option/* text */.Q)("timeout", "DURATION", "Stops waiting after this long (90s, 30m, 5h) and leaves the tasks running"),
    toggle("keep-tasks", "Leaves Koji's tasks running when the run is cancelled"),
];

;// CONCATENATED MODULE: ./src/action/interface.ts

/** A hosted runner ends a job after six hours, and the history has to be saved before that. */
const DEFAULT_TIMEOUT = "345m";
const OWN_INPUTS = [
    {
        name: "command",
        kind: "text",
        default: "auto",
        description: "plan, build, or auto: build on a push, a dispatch or a schedule when koji-hub is set, else plan",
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
        choices: ["true", "false", "auto"],
        default: "auto",
        description: "Keep a comment on the pull request: true, false, or auto: unless context is set",
    },
    {
        name: "allow-build-on",
        kind: "list",
        description: "Events that outsiders can cause, such as pull_request_target, on which to build all the same",
    },
];
function actionInputs() {
    const shared = BUILD_OPTIONS.filter(({ only }) => only !== "cli").map((option) => option.name === "timeout" ? { ...option, default: DEFAULT_TIMEOUT } : option);
    return [MODULEMD, ...OWN_INPUTS, ...shared];
}
const OUTPUTS = {
    command: "What ran: plan, build, or none for a deleted branch",
    contexts: "The contexts, as a JSON list",
    nsvcs: "Each context's name:stream:version:context, as a JSON list",
    matrix: 'A job matrix: {"include": [{"context": …, "nsvc": …}]}',
    "report-file": "The path of the JSON report, for later steps of this job",
    history: "The path of the directory of build records, for later steps of this job",
};


/***/ }),

/***/ 94292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ chooseCommand),
/* harmony export */   W: () => (/* binding */ isTrusted)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94185);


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
/** What the step does. A build that was asked for by name and may not run is an error, except in a fork. */
function chooseCommand(event, inputs, problems) {
    const command = inputs.choice("command", ["auto", "plan", "build"]);
    const allowed = allowedEvents(inputs);
    if (command === "plan")
        return "plan";
    if (command === "auto")
        return automaticCommand(event, inputs, problems);
    if (![...TRUSTED, ...REVIEWS, ...allowed].includes(event.name))
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(refusal(event.name));
    if (event.proposal && !inputs.isOn("scratch")) {
        const fix = TRUSTED.includes(event.name)
            ? `leave the merge queue's branches, gh-readonly-queue/**, out of the workflow`
            : `build on push instead of ${event.name}`;
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`A change that has not landed can have only a scratch build. Set "scratch: true", or ${fix}.`);
    }
    if (event.name === "pull_request" && event.proposal?.fromFork) {
        problems.notice("A pull request from a fork gets no secrets to log in to Koji with, so it is only planned.");
        return "plan";
    }
    return "build";
}
function automaticCommand(event, inputs, problems) {
    if (!inputs.text("koji-hub"))
        return "plan";
    if (event.proposal === undefined)
        return AUTOMATIC.includes(event.name) ? "build" : "plan";
    if (inputs.isOn("scratch") && !event.proposal.fromFork) {
        problems.notice('This scratch build is only planned. To run it before the change lands, set "command: build".');
    }
    return "plan";
}
function allowedEvents(inputs) {
    const names = inputs.list("allow-build-on").map((name) => name.toLowerCase());
    const unknown = names.find((name) => !RISKY.includes(name));
    if (unknown === undefined)
        return names;
    throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The input allow-build-on has "${unknown}", but takes one of these a line: ${RISKY.join(", ")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(unknown, RISKY)}`);
}
function refusal(name) {
    const fix = RISKY.includes(name)
        ? `If the workflow guards against that, set "allow-build-on: ${name}".`
        : "Build on push or workflow_dispatch instead.";
    return `Nothing is built on ${name}, where an outsider's code could run in Koji under your login. ${fix}`;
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
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61522);




/** Where the Action keeps its own files until the job ends, so that the checkout stays clean. */
function ownDirectory(env, part = "") {
    const directory = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "modbuild", part);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(directory, { recursive: true });
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory);
}
/** Makes `path` absolute, if it leads to a place in the workspace or in the Action's own directory. */
function confinedPath(path, workspace, own) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(workspace, path);
    const real = destinationOf(absolute);
    if (real === undefined)
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The path ${path} goes through a broken symbolic link. Remove the link.`);
    if (stepsInto(own, real))
        return absolute;
    const steps = stepsInto(workspace, real);
    if (steps === undefined) {
        const how = stepsInto(workspace, absolute) ? " through a symbolic link" : "";
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The path ${path} leaves the workspace${how}. Copy the file into the workspace first.`);
    }
    // A checkout may keep the job's token there, and messages quote the files that they are about.
    if (steps.some((step) => step.toLowerCase() === ".git")) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`The path ${path} leads into .git, which the Action does not use. Name another place.`);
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

/***/ 66453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _E: () => (/* binding */ NSVC_PATTERN),
/* harmony export */   jA: () => (/* binding */ splitNsvc),
/* harmony export */   me: () => (/* binding */ HIGHEST_VERSION),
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


/***/ }),

/***/ 70391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   gF: () => (/* binding */ readDependencies)
/* harmony export */ });
/* harmony import */ var _yaml_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42655);

const SIDES = ["buildrequires", "requires"];
/** `dependencies`: one map in format version 1, and a list of them after it. */
function readDependencies(field, format) {
    if (field.isEmpty)
        return [];
    return (format === 1 ? [field] : field.items()).map((item) => ({
        buildrequires: readRequirements(item.withKeys(SIDES).get("buildrequires")),
        requires: readRequirements(item.get("requires")),
        at: item.at,
    }));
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

/***/ 96147:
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

/***/ 75380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YL: () => (/* binding */ STRATEGIES),
/* harmony export */   kl: () => (/* binding */ ACTIONS),
/* harmony export */   q7: () => (/* binding */ RECORD_FORMAT),
/* harmony export */   xj: () => (/* binding */ STATES)
/* harmony export */ });
const RECORD_FORMAT = 1;
const STRATEGIES = ["all", "changed-and-after", "only-changed"];
const STATES = ["planned", "init", "wait", "build", "done", "ready", "failed"];
const ACTIONS = ["build", "reuse", "unknown"];


/***/ }),

/***/ 25371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ contextOf),
/* harmony export */   w: () => (/* binding */ differenceBetween)
/* harmony export */ });
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66453);
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49891);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53083);



/** Versions and commits are left out: they move with every push, whatever the file says. */
function differenceBetween(base, head) {
    const componentsOf = (report) => report.builds.flatMap((build) => build.components);
    return {
        module: changesBetween(moduleProperties(base), moduleProperties(head)),
        contexts: differences(base.builds, head.builds, contextOf, contextProperties),
        components: differences(componentsOf(base), componentsOf(head), ({ name }) => name, componentProperties),
    };
}
function contextOf(build) {
    return (0,_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_0__/* .splitNsvc */ .jA)(build.nsvc).context;
}
function moduleProperties({ module }) {
    return { name: module ? [module.name] : [], stream: module ? [module.stream] : [] };
}
function contextProperties(build) {
    return {
        buildrequires: (0,_streams_js__WEBPACK_IMPORTED_MODULE_1__/* .dependencyTexts */ .sv)(build.buildrequires),
        requires: (0,_streams_js__WEBPACK_IMPORTED_MODULE_1__/* .dependencyTexts */ .sv)(build.requires),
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
    const changed = (0,_text_order_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedSet */ .Cc)(after.keys()).flatMap((name) => {
        const [old, current] = [before.get(name), after.get(name)];
        const changes = old && current ? changesBetween(propertiesOf(old), propertiesOf(current)) : [];
        return changes.length > 0 ? [{ name, changes }] : [];
    });
    return {
        added: [...after.values()].filter((item) => !before.has(nameOf(item))),
        dropped: [...before.values()].filter((item) => !after.has(nameOf(item))),
        changed,
    };
}
function changesBetween(before, after) {
    return Object.entries(after).flatMap(([property, current]) => {
        const old = before[property] ?? [];
        if (old.join("\n") === current.join("\n"))
            return [];
        const from = old.filter((value) => !current.includes(value));
        const to = current.filter((value) => !old.includes(value));
        // Macros in another order are other macros.
        return [from.length + to.length > 0 ? { property, from, to } : { property, from: old, to: current }];
    });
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
/* harmony import */ var _text_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49891);

/** `perl:5.30`, `perl:5.26,5.30` or, for any stream, `perl:*`: the form that an override takes. */
function streamsText(module, streams) {
    return `${module}:${streams.join(",") || "*"}`;
}
function dependencyTexts(dependencies) {
    return (0,_text_order_js__WEBPACK_IMPORTED_MODULE_0__/* .sortedEntries */ .CA)(Object.entries(dependencies)).map(([module, streams]) => streamsText(module, streams));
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

/***/ 81965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tG: () => (/* binding */ AUTH_TYPES),
  KG: () => (/* binding */ DEFAULT_PROFILE),
  $T: () => (/* binding */ HUB_OPTIONS),
  RT: () => (/* binding */ LOGIN_OPTIONS),
  ed: () => (/* reexport */ optionLabel),
  l_: () => (/* binding */ readHubRequest)
});

// UNUSED EXPORTS: requireHubRequest

;// CONCATENATED MODULE: ./src/host/option-label.ts
/** How a message names an option: `--stream` in a terminal, and "the input `stream`" in a workflow. */
function optionLabel({ inWorkflow }, name) {
    return inWorkflow ? `the input \`${name}\`` : `--${name}`;
}

// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/request/option.ts
var request_option = __webpack_require__(54512);
;// CONCATENATED MODULE: ./src/request/hub-options.ts



/** The kinds of login, under the names that Koji's `authtype` has for them. */
const AUTH_TYPES = ["password", "ssl", "kerberos"];
/** The profile that Koji's own client takes when none is named. */
const DEFAULT_PROFILE = "koji";
const HUB_OPTIONS = [
    (0,request_option/* text */.Q)("koji-hub", "URL", "The Koji hub's XML-RPC address"),
    (0,request_option/* text */.Q)("koji-profile", "NAME", "Takes the hub and the login from this profile of Koji's client", { only: "cli" }),
    (0,request_option/* text */.Q)("koji-ca", "FILE", "The hub's private CA: a PEM file or, in a workflow, its text"),
    (0,request_option/* text */.Q)("koji-web", "URL", "Koji's web interface, if not /koji beside /kojihub"),
    (0,request_option/* text */.Q)("koji-files", "URL", "Koji's file server, if not /kojifiles beside /kojihub"),
];
const LOGIN_OPTIONS = [
    (0,request_option/* text */.Q)("koji-auth", "TYPE", "password, ssl or kerberos, where the other options leave it open"),
    (0,request_option/* text */.Q)("koji-user", "NAME", "The user of a password login"),
    (0,request_option/* text */.Q)("koji-password", "PASSWORD", "The user's password", { only: "action", secret: true }),
    (0,request_option/* text */.Q)("koji-password-file", "FILE", "A file with the password, in place of KOJI_PASSWORD", { only: "cli" }),
    (0,request_option/* text */.Q)("koji-cert", "FILE", "A client certificate and key: a PEM file or, in a workflow, its text", { secret: true }),
    (0,request_option/* text */.Q)("koji-keytab", "FILE", "A Kerberos keytab: a file or, in a workflow, its base64", { secret: true }),
    (0,request_option/* text */.Q)("koji-principal", "NAME", "The Kerberos principal, if not the keytab's first or the current ticket's"),
];
function readAuthType(values) {
    const given = values.text("koji-auth");
    const type = AUTH_TYPES.find((known) => known === given);
    if (given === undefined || type)
        return type;
    throw (0,request_option/* invalidValue */.B)(values, "koji-auth", given, "Use password, ssl or kerberos.");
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
    throw new UsageError(`No Koji hub is named. Give its address in ${values.label("koji-hub")}.`);
}



/***/ }),

/***/ 54512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ invalidValue),
/* harmony export */   Q: () => (/* binding */ text)
/* harmony export */ });
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);

function text(name, value, description, more = {}) {
    return { name, kind: "text", value, description, ...more };
}
function invalidValue(values, name, value, fix) {
    return new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${JSON.stringify(value)} is not a valid value for ${values.label(name)}. ${fix}`);
}


/***/ }),

/***/ 40712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readRequest)
/* harmony export */ });
/* unused harmony export readNsvc */
/* harmony import */ var _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66453);
/* harmony import */ var _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61522);
/* harmony import */ var _record_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75380);
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75864);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94185);
/* harmony import */ var _hub_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81965);
/* harmony import */ var _option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54512);







const MILLISECONDS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
/** Node's timers overflow past this, and would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
function readStreamLists(values, name) {
    const lists = new Map();
    for (const entry of values.list(name)) {
        const [, module, rest = ""] = /^([^:\s]+)\s*:([^:]+)$/.exec(entry) ?? [];
        const streams = rest.trim() === "*" ? [] : rest.split(",").map((stream) => stream.trim());
        if (module === undefined || !streams.every((stream) => /^-?[^\s*-][^\s*]*$/.test(stream))) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream.");
        }
        if (new Set(streams.map((stream) => stream.startsWith("-"))).size > 1) {
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, "One list cannot both include and exclude streams; do one or the other.");
        }
        if (lists.has(module))
            throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, entry, `${module} is given twice; put its streams in one value.`);
        lists.set(module, streams);
    }
    return lists;
}
function readDefaultStreams(values) {
    return new Map([...readStreamLists(values, "default-stream")].map(([module, streams]) => {
        const [stream] = streams;
        if (stream !== undefined && streams.length === 1 && !stream.startsWith("-"))
            return [module, stream];
        throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "default-stream", `${module}:${streams.join() || "*"}`, "Name one stream, as NAME:STREAM.");
    }));
}
function readVersion(values) {
    const version = values.text("module-version");
    if (version === undefined)
        return undefined;
    if (/^\d+$/.test(version) && BigInt(version) > 0n && BigInt(version) <= _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .HIGHEST_VERSION */ .me)
        return BigInt(version).toString();
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "module-version", version, `Give a whole number from 1 to ${_modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .HIGHEST_VERSION */ .me}, such as 20240102030405.`);
}
function readStrategy(values) {
    const given = values.text("rebuild-strategy");
    const strategy = _record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL.find((known) => known === given);
    if (given === undefined || strategy)
        return strategy;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "rebuild-strategy", given, `Use ${(0,_text_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(_record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL, "or")}.${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(given, _record_record_js__WEBPACK_IMPORTED_MODULE_5__/* .STRATEGIES */ .YL)}`);
}
function readNsvc(values, name) {
    const nsvc = values.text(name);
    if (nsvc === undefined || _modulemd_nsvc_js__WEBPACK_IMPORTED_MODULE_4__/* .NSVC_PATTERN */ ._E.test(nsvc))
        return nsvc;
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, name, nsvc, "Write NAME:STREAM:VERSION:CONTEXT.");
}
function readTimeout(values) {
    const duration = values.text("timeout");
    if (duration === undefined)
        return undefined;
    const part = /(\d+(?:\.\d+)?)\s*([smhd])\s*/g;
    const total = [...duration.matchAll(part)].reduce((sum, [, count, unit = ""]) => sum + Number(count) * (MILLISECONDS[unit] ?? 0), 0);
    if (duration.replace(part, "") === "" && total >= 1 && total <= LONGEST_TIMER)
        return Math.round(total);
    throw (0,_option_js__WEBPACK_IMPORTED_MODULE_3__/* .invalidValue */ .B)(values, "timeout", duration, "Give a time of at most 24d with its unit, such as 90s, 30m or 5h.");
}
function readRequest(values) {
    const scratch = values.isOn("scratch");
    const srpms = values.list("srpm");
    if (srpms.length > 0 && !scratch) {
        throw new _problems_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Only a scratch build can take ${values.label("srpm")}. Add ${values.label("scratch")}, or commit the change.`);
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
        timeout: readTimeout(values),
        keepTasks: values.isOn("keep-tasks"),
    };
}


/***/ }),

/***/ 49891:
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

/***/ 75864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted)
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


/***/ }),

/***/ 94185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ nearestStream),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pA: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49891);


/** The known word that `word` is most likely a slip for, if any is close. */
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
/** The same for streams, where other digits make another release and not a slip. Only a lost last zero is one. */
function nearestStream(stream, known) {
    const digitsOf = (text) => text.replace(/\D/g, "").replace(/0+$/, "");
    return nearest(stream, known.filter((other) => digitsOf(other) === digitsOf(stream)));
}


/***/ }),

/***/ 42655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   WQ: () => (/* binding */ describeNode),
/* harmony export */   kZ: () => (/* binding */ isNull)
/* harmony export */ });
/* unused harmony export valueAt */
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


/***/ })

};
