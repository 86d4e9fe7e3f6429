export const id = 6086;
export const ids = [6086];
export const modules = {

/***/ 70025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ compilePattern),
  j: () => (/* binding */ searchPattern)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
;// CONCATENATED MODULE: ./src/options/settings/python-regex.ts
// Python's regular expressions in JavaScript's syntax. Only case folding is left to a flag: Node 20 has no flags
// that hold for one group, and its `.`, `$`, `\d` and `\w` mean something else.
const GLOBAL_FLAGS = /^(?:\(\?[aimsux]+\))+/;
const TOKENS = [
    /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|0[0-7]{0,2}|[0-7]{3}|\d\d?|.)/, // an escape
    /\[\^?\]?(?:\\.|[^\]\\])*\]/, // a class
    /\(\?(?:#[^)]*\)|P<\w+>|P=\w+\)|[aimsux]*(?:-[imsx]+)?:|<?[=!])?/, // what starts with "(?"
    /\{\d*,\d*\}|\{\d+\}/, // a count
    /./,
];
const CLASS_MEMBER = /\\(?:x\w{0,2}|u\w{0,4}|U\w{0,8}|[0-7]{1,3}|.)|./gsu;
const CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const ANY = "[\\s\\S]";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** Throws a SyntaxError, with the cause alone as its message, where Python would or where there is no equivalent. */
function compilePython(pattern) {
    const prefix = GLOBAL_FLAGS.exec(pattern)?.[0] ?? "";
    const foldsThroughout = prefix.includes("i") && !/\(\?[a-z]*-[msx]*i/.test(pattern);
    const flags = foldsThroughout ? prefix.replaceAll("i", "") : prefix;
    const source = translate(pattern.slice(prefix.length), flags);
    try {
        return new RegExp(source, foldsThroughout ? "iu" : "u");
    }
    catch (error) {
        // The engine's message quotes the translation, which the user never wrote.
        throw new SyntaxError(String(error).split(": ").at(-1)?.toLowerCase());
    }
}
function translate(pattern, outerFlags) {
    /** The flags of each open group. */
    const scopes = [outerFlags];
    const groups = [];
    const tokens = new RegExp(TOKENS.map(({ source }) => source).join("|"), "suy");
    let source = "";
    for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
        const [token] = match;
        const flags = scopes.at(-1) ?? "";
        if (token.startsWith("(?#") || (flags.includes("x") && /^[ \t-\r]$/.test(token)))
            continue;
        if (flags.includes("x") && token === "#") {
            tokens.lastIndex = `${pattern}\n`.indexOf("\n", match.index);
        }
        else if (token.startsWith("(?P=")) {
            const number = groups.indexOf(token.slice(4, -1)) + 1;
            source += backReference(number, groups, token);
        }
        else if (/^\\[1-9]\d?$/.test(token)) {
            source += backReference(Number(token.slice(1)), groups, token);
        }
        else if (token.startsWith("(")) {
            scopes.push(flagsInside(token, flags));
            source += openGroup(token, groups);
        }
        else {
            if (token === ")")
                scopes.pop();
            source += translateAtom(token, flags);
        }
    }
    return source;
}
function backReference(number, groups, token) {
    if (number < 1 || number > groups.length)
        throw new SyntaxError(`${token} refers to no earlier group`);
    return `(?:\\${number})`;
}
function flagsInside(opener, outer) {
    const [, added = "", removed = ""] = /^\(\?([a-z]*)-?([a-z]*):$/.exec(opener) ?? [];
    return [...outer, ...added].filter((flag) => !removed.includes(flag)).join("");
}
function openGroup(opener, groups) {
    if (opener === "(?") {
        throw new SyntaxError('"(?" starts nothing that is supported; flags go first, and a name is written (?P<name>...)');
    }
    if (opener.endsWith(":"))
        return "(?:";
    if (opener !== "(" && !opener.startsWith("(?P<"))
        return opener;
    const name = opener === "(" ? undefined : opener.slice(4, -1);
    if (name !== undefined && groups.includes(name))
        throw new SyntaxError(`two groups are named ${name}`);
    groups.push(name);
    return "(";
}
function translateAtom(token, flags) {
    const word = shorthand("\\w", flags);
    switch (token) {
        case ".":
            return flags.includes("s") ? ANY : "[^\\n]";
        case "^":
            return flags.includes("m") ? "(?<![^\\n])" : "^";
        case "$":
            return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
        case "\\A":
            return "^";
        case "\\Z":
        case "\\z":
            return "$";
        case "\\b":
            return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
        case "\\B":
            return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
        case "[":
            throw new SyntaxError('a "[" is never closed');
        case "\\":
            throw new SyntaxError("it ends in a backslash");
    }
    if (/^[)|*+?]$/.test(token))
        return token;
    if (/^\{./.test(token))
        return token.replace("{,", "{0,");
    if (token.startsWith("["))
        return characterClass(token, flags);
    return shorthand(token, flags) ?? `[${range(codeOf(token), codeOf(token), flags)}]`;
}
/** As a lookahead over alternatives, because a JavaScript class cannot hold Python's `\W`. */
function characterClass(token, flags) {
    const isNegated = token.startsWith("[^");
    const members = [...(token.slice(isNegated ? 2 : 1, -1).match(CLASS_MEMBER) ?? [])];
    if (members.length === 0)
        throw new SyntaxError('a "[" is never closed');
    const choices = [];
    for (let first = members.shift(); first !== undefined; first = members.shift()) {
        const last = members[0] === "-" && members.length > 1 ? members.splice(0, 2)[1] : undefined;
        const named = last === undefined ? shorthand(first, flags) : undefined;
        choices.push(named ?? `[${range(codeOf(first), codeOf(last ?? first), flags)}]`);
    }
    return `(?:(?${isNegated ? "!" : "="}${choices.join("|")})${ANY})`;
}
function shorthand(token, flags) {
    if (!/^\\[dsw]$/i.test(token))
        return undefined;
    const members = flags.includes("a")
        ? { d: "0-9", s: " \\t-\\r", w: "\\w" }
        : { d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f", w: "\\p{L}\\p{N}_" };
    const letter = token.slice(1);
    return `[${letter === letter.toLowerCase() ? "" : "^"}${members[letter.toLowerCase()]}]`;
}
/** The inside of a class, with the other case of its ASCII letters under the flag `i`. */
function range(low, high, flags) {
    const isInside = (letter) => letter.charCodeAt(0) >= low && letter.charCodeAt(0) <= high;
    const letters = flags.includes("i") ? [...LETTERS].filter(isInside).join("") : "";
    return `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}${letters.toLowerCase()}${letters.toUpperCase()}`;
}
/** The character that a literal or an escape stands for. */
function codeOf(token) {
    const body = token.replace(/^\\(?=.)/s, "");
    if (body === token || !/^[A-Za-z0-9]/.test(body))
        return body.codePointAt(0) ?? 0;
    if (/^(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})$/.test(body))
        return Number.parseInt(body.slice(1), 16);
    if (/^[0-7]+$/.test(body))
        return Number.parseInt(body, 8);
    const control = CONTROLS[body];
    if (control === undefined)
        throw new SyntaxError(`the escape ${token} is not supported there`);
    return control;
}

;// CONCATENATED MODULE: ./src/options/settings/patterns.ts




const TIME_LIMIT_SECONDS = 2;
const MAX_LENGTH = 4096;
/** Throws an InputError that says what is wrong with a pattern in Python's syntax. */
function compilePattern(pattern, at) {
    try {
        if (pattern.length > MAX_LENGTH)
            throw new SyntaxError(`it is longer than the limit of ${MAX_LENGTH} characters`);
        return compilePython(pattern);
    }
    catch (error) {
        const fix = "Write it in the syntax of Python's re, in single quotes.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} is not valid: ${(0,failure/* messageOf */.bD)(error)}. ${fix}`, at);
    }
}
/** The groups of the first match, from group 1, as Python's `re.search(pattern, text).groups()`; or undefined. */
function searchPattern(pattern, text, at) {
    const regex = compilePattern(pattern, at);
    try {
        // Only a script's time limit can stop a regular expression that backtracks without end.
        const search = () => regex.exec(text);
        const match = (0,external_node_vm_.runInNewContext)("search()", { search }, { timeout: TIME_LIMIT_SECONDS * 1000 });
        return match?.slice(1);
    }
    catch (error) {
        // The error belongs to the script's context, so it is no instance of this one's Error.
        const cause = String(error).includes("timed out")
            ? `took longer than the limit of ${TIME_LIMIT_SECONDS} seconds`
            : "is too complex to run";
        const fix = "Simplify it, and avoid a repeat inside a repeat, such as (a+)+.";
        throw new failure/* InputError */.dz(`The pattern ${(0,node/* quoted */.TL)(pattern)} ${cause} on ${(0,node/* quoted */.TL)(text)}. ${fix}`, at);
    }
}


/***/ }),

/***/ 6086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readSettings: () => (/* binding */ readSettings)
});

// EXTERNAL MODULE: ./src/formats/yaml/node.ts
var yaml_node = __webpack_require__(53304);
// EXTERNAL MODULE: ./src/formats/yaml/read-file.ts
var read_file = __webpack_require__(82899);
// EXTERNAL MODULE: ./src/system/text/prose.ts
var prose = __webpack_require__(41906);
// EXTERNAL MODULE: ./src/system/text/suggest.ts
var suggest = __webpack_require__(69167);
// EXTERNAL MODULE: ./src/formats/record/record.ts
var record = __webpack_require__(43807);
// EXTERNAL MODULE: ./src/options/settings/settings.ts
var settings = __webpack_require__(32845);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(55395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(29396);
// EXTERNAL MODULE: ./src/formats/modulemd/nsvc.ts
var nsvc = __webpack_require__(58926);
// EXTERNAL MODULE: ./src/system/problems/failure.ts
var failure = __webpack_require__(12600);
// EXTERNAL MODULE: ./src/options/settings/patterns.ts + 1 modules
var patterns = __webpack_require__(70025);
;// CONCATENATED MODULE: ./src/options/settings/value-types.ts






/** `convert` gives null for a node of the wrong kind, which no type accepts. */
function fromNode(convert, type) {
    return schemas/* pipe */.FsL(schemas/* transform */.pdi(convert), type);
}
function textOf(node) {
    return node.kind === "text" && !(0,yaml_node/* isNull */.kZ)(node) ? node.text : null;
}
function integerOf(node) {
    return node.kind === "text" && /^[-+]?\d{1,15}$/.test(node.text) ? Number(node.text) : null;
}
function entriesOf(node) {
    if (node.kind !== "map")
        return (0,yaml_node/* isNull */.kZ)(node) ? {} : null;
    return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, value]));
}
/** Text that `faultOf` finds nothing wrong with. */
function checkedString(faultOf) {
    return schemas/* string */.YjP({ error: "text (in quotes if it starts with a bracket)" }).check((payload) => {
        const message = faultOf(payload.value);
        if (message !== undefined)
            payload.issues.push({ code: "custom", message, input: payload.value });
    });
}
function nameFault(value) {
    return (0,nsvc/* isValidName */.uV)(value) ? undefined : `${(0,yaml_node/* quoted */.TL)(value)} is not a valid name. ${nsvc/* NAME_RULE */.$h}`;
}
function wordFault(value) {
    return /^[^\s\p{Cc}]+$/u.test(value) ? undefined : `${(0,yaml_node/* quoted */.TL)(value)} must be one word, with no white space in it.`;
}
function value_types_name() {
    return fromNode(textOf, checkedString(nameFault));
}
function word() {
    return fromNode(textOf, checkedString(wordFault));
}
function arch() {
    const faultOf = (value) => (0,nsvc/* isValidArch */.Hf)(value) ? undefined : `${(0,yaml_node/* quoted */.TL)(value)} is not an architecture. Write a list such as [aarch64, x86_64].`;
    return fromNode(textOf, checkedString(faultOf));
}
/** Text that goes into an RPM's release. */
function releasePart() {
    const faultOf = (value) => /^[\w.+~^]*$/.test(value) ? undefined : `${(0,yaml_node/* quoted */.TL)(value)} goes into a release. Use only letters, digits and ._+~^`;
    return fromNode(textOf, checkedString(faultOf));
}
function pattern() {
    const faultOf = (value) => {
        try {
            (0,patterns/* compilePattern */.E)(value);
            return undefined;
        }
        catch (error) {
            return (0,failure/* messageOf */.bD)(error);
        }
    };
    return fromNode(textOf, checkedString(faultOf));
}
function template(...placeholders) {
    const faultOf = (value) => {
        const unknown = value.match(/\{[^{}]*\}|[{}]/g)?.find((found) => !placeholders.includes(found));
        if (unknown === undefined)
            return wordFault(value);
        return `${(0,yaml_node/* quoted */.TL)(unknown)} is not a placeholder here. Use ${(0,prose/* listed */.KE)(placeholders, "or")}.`;
    };
    return fromNode(textOf, checkedString(faultOf));
}
function flag() {
    return fromNode((node) => (0,yaml_node/* booleanOf */.SF)(node) ?? null, schemas/* boolean */.zMY({ error: "true or false" }));
}
function integer(lowest) {
    if (lowest === undefined)
        return fromNode(integerOf, schemas/* int */.Whr({ error: "a whole number" }));
    const error = `a whole number from ${lowest} up`;
    return fromNode(integerOf, schemas/* int */.Whr({ error }).check(api/* _gte */.qm(lowest, { error })));
}
function choice(values) {
    return fromNode(textOf, schemas/* enum */.k5n(values, { error: (0,prose/* listed */.KE)(values.map(yaml_node/* quoted */.TL), "or") }));
}
/** Text, or, without quotes, a whole number or a boolean. */
function anyScalar() {
    const convert = (node) => node.kind === "text" && node.plain ? ((0,yaml_node/* booleanOf */.SF)(node) ?? integerOf(node) ?? textOf(node)) : textOf(node);
    return fromNode(convert, schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY()], { error: "text, a number, true or false" }));
}
/** A lone item needs no list. */
function list(item, fewest = 0) {
    const convert = (node) => {
        if (node.kind === "text")
            return (0,yaml_node/* isNull */.kZ)(node) ? [] : [node];
        return node.kind === "list" ? node.items : null;
    };
    const array = schemas/* array */.YOg(item, { error: "a list" });
    return fromNode(convert, fewest ? array.check(api/* _minLength */.m9(1, { error: "a list with at least one item" })) : array);
}
function mapOf(keys, value) {
    const key = checkedString(keys === "names" ? nameFault : wordFault);
    return fromNode(entriesOf, schemas/* record */.g1P(key, value, { error: "a map" }));
}
/** A map in which each of these keys may stand, and no other. */
function section(keys, defaults = {}) {
    const names = Object.keys(keys);
    const shape = names.map((key) => {
        const [type, description] = keys[key];
        const optional = schemas/* optional */.lqM(type);
        registries/* globalRegistry */.fd.add(optional, { description, ...(key in defaults && { default: defaults[key] }) });
        return [key, optional];
    });
    // `Keys` has tied each key to its type, which Object.fromEntries forgets.
    return fromNode(entriesOf, schemas/* strictObject */.rej(Object.fromEntries(shape), { error: "a map" }));
}

;// CONCATENATED MODULE: ./src/options/settings/schema.ts



function platformKeys() {
    return {
        "koji-tag": [word(), "The Koji tag that holds the platform's packages. Needed only to build in Koji."],
        "virtual-streams": [list(value_types_name()), "Other stream names that the platform answers to, such as el8."],
        "disttag-marking": [releasePart(), "What stands for the platform in a dist tag, in place of its stream."],
        arches: [list(arch()), "The architectures to build for. By default, those of the Koji tag."],
        buildroot: [list(word()), "The packages of every buildroot. By default, the group is inherited."],
        "srpm-buildroot": [list(word()), "The packages that source RPMs are made with. By default, inherited."],
        repositories: [list(word()), "The dnf repositories of a local build: directories, URLs or .repo files."],
    };
}
function settingKeys() {
    return {
        platforms: [mapOf("names", section(platformKeys())), "The platform streams that modules can be built on."],
        "infer-platforms": [flag(), "Also know the platforms that the index's builds were built on, as older releases."],
        "base-module-names": [list(value_types_name(), 1), "The names that a platform module may have, the preferred one first."],
        "allow-only-compatible-base-modules": [
            flag(),
            "Take dependencies only from platforms of the same major version that are not newer.",
        ],
        "max-combinations": [integer(1), "The most combinations of streams that a source may expand to."],
        "stream-from-branch": [pattern(), "A pattern whose groups, found in the branch name, give the module's stream."],
        "br-stream-override-module": [value_types_name(), "The buildrequired module whose stream a branch name overrides."],
        "br-stream-override-regexes": [
            list(pattern()),
            "Patterns for the branch name. The groups of the first that matches, joined, are the overriding stream.",
        ],
        "br-stream-override-map": [mapOf("names", value_types_name()), "Renames the stream that a branch gives."],
        "component-ref": [
            template("{stream}", "{module}", "{name}", "{ref}"),
            "The ref to build components from, in place of the file's. Takes {stream}, {module}, {name} and {ref}.",
        ],
        "rpms-default-repository": [template("{name}"), "A package's repository: a URL with {name}, or a prefix."],
        "rpms-allow-repository": [flag(), "Let an RPM component name its own repository."],
        "rpms-default-cache": [
            template("{name}", "{filename}", "{hashtype}", "{hash}", "{branch}"),
            "A local build's lookaside cache: a URL with {name}, {filename}, {hashtype}, {hash} and {branch}.",
        ],
        "modules-default-repository": [
            template("{name}"),
            "An included module's repository: a URL with {name}, or a prefix.",
        ],
        "modules-allow-repository": [flag(), "Let an included module name its own repository."],
        "rebuild-strategy": [choice(record/* STRATEGIES */.YL), "Which components are rebuilt when an earlier build exists."],
        "rebuild-strategy-allow-override": [flag(), "Let a run choose another rebuild strategy."],
        "rebuild-strategies-allowed": [list(choice(record/* STRATEGIES */.YL)), "The strategies that a run may choose."],
        "rebuild-for-platform": [
            list(word()),
            "Globs for platform packages, such as golang. A component that was built with another version of one is rebuilt.",
        ],
        "reuse-rules": [
            choice(["strict", "relaxed"]),
            "relaxed also reuses when a component was added or changed its arches, and from older compatible platforms.",
        ],
        "reuse-by": [choice(["commit", "content"]), "Whether a component is compared by its commit or by its files."],
        "modules-allow-scratch": [flag(), "Allow scratch builds."],
        "scratch-build-only-branches": [list(pattern()), "Patterns for branches that allow only scratch builds."],
        "num-concurrent-builds": [integer(1), "The most build tasks that a run keeps open at once."],
        "default-dist-tag-prefix": [releasePart(), "How the dist tag of a module's packages starts."],
        "koji-build-priority": [
            integer(),
            "The priority of build tasks, relative to Koji's default. Lower runs sooner.",
        ],
        "koji-tag-permission": [word(), "The Koji permission that guards the tags made for a module."],
        "koji-tag-extra-opts": [
            mapOf("words", anyScalar()),
            "The extra options of the tags made for a module. They replace the default ones.",
        ],
        "koji-cg-tag-build": [flag(), "Tag the imported module build into a candidate tag."],
        "koji-cg-devel-module": [flag(), "Also import a -devel module with the packages that the module leaves out."],
        "koji-cg-build-tag-template": [template("{}"), "The candidate tag, with {} for the platform's stream."],
        "koji-cg-default-build-tag": [word(), "The candidate tag to use where the template's tag does not exist."],
    };
}
/** Takes the YAML node of a settings file, and gives the settings that it sets. */
function settingsSchema() {
    return section(settingKeys(), settings/* DEFAULT_SETTINGS */.a);
}

;// CONCATENATED MODULE: ./src/options/settings/read-settings.ts






/** MBS's names for what only a flag or an input may say: whoever writes a commit also writes the settings. */
const FROM_FLAGS = /^(koji[-_](hub|config|profile|user|password)|index|reference)/i;
/** Reads a settings file over the defaults, and gives nothing if it reported an error. */
function readSettings(bytes, file, problems) {
    return (0,read_file/* readYamlFile */.k)(bytes, file, problems, ([root, second], found) => {
        if (!root)
            return { settings: settings/* DEFAULT_SETTINGS */.a, placeOf: () => undefined };
        if (second)
            found.error('The settings are one document, but another starts here. Remove the "---".', second.at);
        const result = settingsSchema().safeParse(root);
        if (!result.success) {
            for (const issue of result.error.issues)
                report(issue, root, found);
            return undefined;
        }
        const placeOf = (key, item) => Object.hasOwn(result.data, key) ? follow(root, item === undefined ? [key] : [key, item]).at : undefined;
        return { settings: { ...settings/* DEFAULT_SETTINGS */.a, ...result.data }, placeOf };
    });
}
function report(issue, root, problems) {
    const { at, value } = follow(root, issue.path);
    if (issue.code === "unrecognized_keys") {
        for (const key of issue.keys)
            problems.error(unknownKey(key, issue.path), follow(value, [key]).at);
    }
    else if (issue.code === "custom" || issue.code === "invalid_key") {
        for (const { message } of issue.code === "custom" ? [issue] : issue.issues)
            problems.error(message, at);
    }
    else {
        const key = issue.path.findLast((step) => typeof step === "string");
        const subject = key === undefined ? "The settings" : (0,yaml_node/* quoted */.TL)(key);
        const isChoice = issue.code === "invalid_value" && value.kind === "text";
        const hint = isChoice ? (0,suggest/* didYouMean */.au)(value.text, issue.values.map(String)) : "";
        const which = typeof issue.path.at(-1) === "number" ? `Each item of ${subject}` : subject;
        problems.error(`${which} must be ${issue.message}, but this is ${(0,yaml_node/* describeNode */.WQ)(value)}.${hint}`, at);
    }
}
function unknownKey(key, path) {
    if (path.length > 0) {
        const known = Object.keys(platformKeys());
        const fix = (0,suggest/* didYouMean */.au)(key, known) || ` A platform takes ${(0,prose/* listed */.KE)(known)}.`;
        return `Unknown key ${(0,yaml_node/* quoted */.TL)(key)} in the platform ${(0,yaml_node/* quoted */.TL)(String(path.at(-1)))}.${fix}`;
    }
    const otherwise = FROM_FLAGS.test(key)
        ? " The hub, the login, the index and the reference store come only from flags and inputs."
        : " Remove it; docs/settings.md lists the settings.";
    return `Unknown setting ${(0,yaml_node/* quoted */.TL)(key)}.${(0,suggest/* didYouMean */.au)(key, Object.keys(settingKeys())) || otherwise}`;
}
/** Goes as far along a path as the file does: a lone item stands where its list would. */
function follow(root, path) {
    let entry = { at: root.at, value: root };
    for (const step of path) {
        const { value } = entry;
        const item = value.kind === "list" ? value.items[Number(step)] : undefined;
        if (item)
            entry = { at: item.at, value: item };
        else if (value.kind === "map")
            entry = value.entries.get(String(step)) ?? entry;
    }
    return entry;
}


/***/ })

};
