export const id = 370;
export const ids = [370];
export const modules = {

/***/ 16370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readSettings: () => (/* binding */ readSettings)
});

// EXTERNAL MODULE: ./src/text/prose.ts
var prose = __webpack_require__(75864);
// EXTERNAL MODULE: ./src/text/suggest.ts
var suggest = __webpack_require__(94185);
// EXTERNAL MODULE: ./src/yaml/node.ts
var yaml_node = __webpack_require__(42655);
// EXTERNAL MODULE: ./src/yaml/read-file.ts + 1 modules
var read_file = __webpack_require__(10790);
// EXTERNAL MODULE: ./src/record/record.ts
var record = __webpack_require__(75380);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(27100);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(28395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(29396);
// EXTERNAL MODULE: ./src/modulemd/names.ts
var names = __webpack_require__(88921);
// EXTERNAL MODULE: ./src/problems/failure.ts
var failure = __webpack_require__(61522);
// EXTERNAL MODULE: ./src/settings/patterns.ts + 1 modules
var patterns = __webpack_require__(25607);
;// CONCATENATED MODULE: ./src/settings/value-types.ts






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
    return (0,names/* isValidName */.uV)(value) ? undefined : `${(0,yaml_node/* quoted */.TL)(value)} is not a valid name. ${names/* NAME_RULE */.$h}`;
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
    const faultOf = (value) => (0,names/* isValidArch */.Hf)(value) ? undefined : `${(0,yaml_node/* quoted */.TL)(value)} is not an architecture. Write a list such as [aarch64, x86_64].`;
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

;// CONCATENATED MODULE: ./src/settings/schema.ts



function platformKeys() {
    return {
        "koji-tag": [word(), "The Koji tag that holds the platform's packages. Needed only to build."],
        "virtual-streams": [list(value_types_name()), "Other stream names that the platform answers to, such as el8."],
        "disttag-marking": [releasePart(), "What stands for the platform in a dist tag, in place of its stream."],
        arches: [list(arch()), "The architectures to build for. By default, those of the Koji tag."],
        buildroot: [list(word()), "The packages of every buildroot. By default, the group is inherited."],
        "srpm-buildroot": [list(word()), "The packages that source RPMs are made with. By default, inherited."],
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
        "modules-default-repository": [
            template("{name}"),
            "An included module's repository: a URL with {name}, or a prefix.",
        ],
        "modules-allow-repository": [flag(), "Let an included module name its own repository."],
        "rebuild-strategy": [choice(record/* STRATEGIES */.YL), "Which components are rebuilt when an earlier build exists."],
        "rebuild-strategy-allow-override": [flag(), "Let a run choose another rebuild strategy."],
        "rebuild-strategies-allowed": [list(choice(record/* STRATEGIES */.YL)), "The strategies that a run may choose."],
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

;// CONCATENATED MODULE: ./src/settings/read-settings.ts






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
