import type { Location } from "../../system/problems/problem.js";
import { listed } from "../../system/text/prose.js";
import { quoted, textAt } from "../yaml/node.js";
import type { Field } from "./field.js";
import type { Format } from "./format.js";
import { readBuildOptions } from "./read-content.js";
import { readDependencies, readRequirements, SIDES } from "./read-dependencies.js";
import type { DependencySet, Requirements } from "./source.js";

interface ContextRule {
  readonly pattern: RegExp;
  readonly words: string;
}

// libmodulemd's limits, which differ between the formats.
const STREAM_CONTEXT: ContextRule = { pattern: /^\w{1,13}$/, words: "1 to 13 letters, digits and underscores" };
const PACKAGER_CONTEXT: ContextRule = { pattern: /^[A-Za-z0-9]{1,10}$/, words: "1 to 10 letters and digits" };

const CONFIGURATION_KEYS = ["context", "platform", ...SIDES, "buildopts"];
const FOREIGN_TO_CONFIGURATION = new Map([
  ["dependencies", 'In version 3, "buildrequires" and "requires" stand directly in the configuration.'],
]);

const ONE_STREAM = "Name exactly one stream.";

/** A source's dependency sets, from whichever of the four places it gives them in. No `requested` contexts means all. */
export function readSets(
  data: Field,
  format: Format,
  baseModule: string,
  requested: readonly string[],
): DependencySet[] {
  const dependencies = data.get("dependencies");
  const contexts = data.get("xmd").get("mbs_options").get("contexts");
  const isStatic = data.get("static_context").flag();
  const keepsContext = isStatic && format !== 3 && !contexts.isPresent;
  if (!keepsContext) ignore(data.get("context"), "each build gets its own");
  if (format === 3) {
    for (const field of [dependencies, contexts]) ignore(field, '"configurations" takes its place');
    return readConfigurations(data, baseModule, requested);
  }
  if (contexts.isPresent) {
    ignore(dependencies, "xmd.mbs_options.contexts takes its place");
    return readContexts(contexts, requested);
  }
  const sets = readDependencies(dependencies, format, requested.length > 0);
  if (format === 2) checkDashes(dependencies, SIDES);
  if (sets.length === 0) sets.push({ buildrequires: new Map(), requires: new Map(), at: dependencies.at });
  return keepsContext ? withOwnContext(data, sets) : sets;
}

export function ignore(field: Field, reason: string): void {
  if (field.isPresent) field.warn(`"${field.key}" is ignored: ${reason}. Remove it.`);
}

/** Neighbours in a list that share none of its keys are the halves of one item, since one of them cannot be built. */
function checkDashes(list: Field, keys: readonly string[]): void {
  let before: readonly Field[] = [];
  for (const item of list.node?.kind === "list" ? list.items() : []) {
    const own = keys.map((key) => item.get(key)).filter(({ isPresent }) => isPresent);
    const [first] = own.toSorted((a, b) => (a.at.line ?? 0) - (b.at.line ?? 0));
    const isHalf = before.length > 0 && !own.some(({ key }) => before.some((other) => other.key === key));
    if (first && isHalf) {
      const cause = `The dash before "${first.key}" starts a new item of "${list.key}"`;
      const lost = listed(own.map(({ key }) => `"${key}"`));
      first.error(`${cause}, so the item above has no ${lost}. Replace the dash with a space.`);
    }
    before = isHalf ? [...before, ...own] : own;
  }
}

/** A fault in a context that is not asked for does not stand in the way of the others. */
function readIfRequested(
  field: Field,
  context: string | undefined,
  requested: readonly string[],
  read: (field: Field) => DependencySet,
): DependencySet {
  if (requested.length === 0 || requested.includes(context ?? "")) return read(field);
  return { ...read(field.lenient()), leftOut: true };
}

function withOwnContext(data: Field, sets: readonly DependencySet[]): DependencySet[] {
  const flag = data.get("static_context");
  const field = data.get("context");
  if (field.isEmpty) flag.error('"static_context: true" needs a "context". Add one, or remove "static_context".');
  if (sets.length > 1) {
    const fix = "Keep one, or name a context for each in xmd.mbs_options.contexts.";
    flag.error(`"static_context: true" gives one context, but "dependencies" has ${sets.length} items. ${fix}`);
  }
  const context = field.filledText();
  if (context === undefined) return [...sets];
  checkContext(field, context, STREAM_CONTEXT);
  return sets.map((set) => checkStatic(field, { ...set, context }, ONE_STREAM));
}

function readContexts(contexts: Field, requested: readonly string[]): DependencySet[] {
  const fields = contexts.children();
  if (fields.length === 0 && (contexts.isEmpty || contexts.node?.kind === "map")) {
    contexts.error("xmd.mbs_options.contexts names no context. Add one, or remove the key.");
  }
  return fields.map((field) => readIfRequested(field, field.key, requested, readContext));
}

function readContext(field: Field): DependencySet {
  const context = field.key;
  checkContext(field.withKeys(SIDES), context, STREAM_CONTEXT);
  const side = (key: string): Requirements => {
    const list = field.need(key, `The context ${quoted(context)} has no "${key}". Add it; "${key}: {}" will do.`);
    const requirements = readRequirements(list);
    for (const [name, { streams }] of requirements) {
      if (list.get(name).node?.kind !== "list" || !isOneStream(streams)) continue;
      const fix = `Write the stream alone: ${name}: ${quoted(streams.join())}.`;
      list.get(name).error(`${quoted(name)} has a list in the static context ${quoted(context)}. ${fix}`);
    }
    return requirements;
  };
  const set = { context, buildrequires: side("buildrequires"), requires: side("requires"), at: field.at };
  return checkStatic(field, set, ONE_STREAM);
}

function readConfigurations(data: Field, baseModule: string, requested: readonly string[]): DependencySet[] {
  const habit = data.get("dependencies").isPresent ? ' Version 3 has "configurations" in place of "dependencies".' : "";
  const missing = `There is nothing to build.${habit} Give "configurations" an item with a "context" and a "platform".`;
  const field = data.need("configurations", missing);
  const items = field.items();
  if (field.isPresent && items.length === 0 && (field.isEmpty || field.node?.kind === "list")) field.error(missing);
  checkDashes(field, CONFIGURATION_KEYS);
  const seen = new Map<string, Location>();
  return items.map((item) => {
    const set = readIfRequested(item, textAt(item.node, "context"), requested, (one) =>
      readConfiguration(one, baseModule),
    );
    if (!set.context) return set;
    const earlier = seen.get(set.context);
    const duplicate = `The context ${quoted(set.context)} is already used on line ${earlier?.line}. Give each its own.`;
    if (earlier) (set.leftOut ? item.lenient() : item).get("context").error(duplicate);
    else seen.set(set.context, item.get("context").at);
    return set;
  });
}

function readConfiguration(item: Field, baseModule: string): DependencySet {
  item.withKeys(CONFIGURATION_KEYS, FOREIGN_TO_CONFIGURATION);
  const contextField = item.need("context", 'This configuration has no "context". Add one, such as "context: el9".');
  const context = contextField.text();
  if (context !== undefined) checkContext(contextField, context, PACKAGER_CONTEXT);
  const owner = context === undefined ? "This configuration" : `The configuration ${quoted(context)}`;
  const [required] = SIDES.flatMap((key) => (item.get(key).get(baseModule).isPresent ? key : []));
  const habit = required ? ` In version 3 it has a key of its own, outside "${required}".` : "";
  const missing = `${owner} has no "platform".${habit} Name the one stream to build on, such as "platform: el9".`;
  const platform = item.need("platform", missing);
  if (platform.isPresent && platform.isEmpty) platform.error(missing);
  const stream = readPlatform(platform);
  const side = (key: string): Requirements => {
    const requirements = readRequirements(item.get(key));
    if (stream === undefined) return requirements;
    const own = requirements.get(baseModule);
    if (own && own.streams.join() !== stream) {
      const cause = `${owner} is for the platform ${quoted(stream)}, but its ${key} say otherwise.`;
      item
        .get(key)
        .get(baseModule)
        .error(`${cause} Remove ${quoted(baseModule)} there.`);
    }
    return new Map(requirements).set(baseModule, { streams: [stream], at: platform.at });
  };
  const buildopts = item.get("buildopts");
  const set = {
    context: context ?? "",
    buildrequires: side("buildrequires"),
    requires: side("requires"),
    buildopts: buildopts.isPresent ? readBuildOptions(buildopts) : undefined,
    at: item.at,
  };
  return checkStatic(item, set, "Version 3 takes exactly one stream: write a configuration for each that you want.");
}

function readPlatform(field: Field): string | undefined {
  const isList = field.node?.kind === "list";
  const streams = field.node?.kind === "text" ? (field.node.text.match(/[^,]+/g) ?? []) : isList ? field.texts() : [];
  if (!isList && (streams.length === 0 || isOneStream(streams))) return field.name("platform stream");
  const example = `"platform: ${streams.find((stream) => !stream.startsWith("-")) ?? "el9"}"`;
  const fix = isOneStream(streams) ? `Write ${example}.` : `Write a configuration for each platform, as in ${example}.`;
  field.error(`In version 3, "platform" is one stream, not a list or an exclusion. ${fix}`);
  return undefined;
}

function checkContext(field: Field, context: string, { pattern, words }: ContextRule): void {
  if (!pattern.test(context)) field.error(`${quoted(context)} is not a valid context. Use ${words}.`);
}

function checkStatic(field: Field, set: DependencySet & { readonly context: string }, fix: string): DependencySet {
  for (const side of SIDES) {
    for (const [name, { streams, at }] of set[side]) {
      if (isOneStream(streams)) continue;
      const cause = `The static context ${quoted(set.context)} ${side} ${quoted(name)} as [${streams.join(", ")}]`;
      field.error(`${cause}, but a static context is not expanded. ${fix}`, at);
    }
  }
  return set;
}

function isOneStream(streams: readonly string[]): boolean {
  return streams.length === 1 && !streams[0]?.startsWith("-");
}
