import type { core } from "zod/mini";
import { describeNode, quoted, type YamlEntry, type YamlNode } from "../../formats/yaml/node.js";
import { readYamlFile } from "../../formats/yaml/read-file.js";
import type { Location, Problems } from "../../system/problems/problem.js";
import { listed } from "../../system/text/prose.js";
import { didYouMean } from "../../system/text/suggest.js";
import { platformKeys, settingKeys, settingsSchema } from "./schema.js";
import { DEFAULT_SETTINGS, type LoadedSettings } from "./settings.js";

/** MBS's names for what only a flag or an input may say: whoever writes a commit also writes the settings. */
const FROM_FLAGS = /^(koji[-_](hub|config|profile|user|password)|index|reference)/i;

/** Reads a settings file over the defaults, and gives nothing if it reported an error. */
export function readSettings(bytes: Buffer, file: string, problems: Problems): LoadedSettings | undefined {
  return readYamlFile(bytes, file, problems, ([root, second], found) => {
    if (!root) return { settings: DEFAULT_SETTINGS, placeOf: () => undefined };
    if (second) found.error('The settings are one document, but another starts here. Remove the "---".', second.at);
    const result = settingsSchema().safeParse(root);
    if (!result.success) {
      for (const issue of result.error.issues) report(issue, root, found);
      return undefined;
    }
    const placeOf = (key: string, item?: number): Location | undefined =>
      Object.hasOwn(result.data, key) ? follow(root, item === undefined ? [key] : [key, item]).at : undefined;
    return { settings: { ...DEFAULT_SETTINGS, ...result.data }, placeOf };
  });
}

function report(issue: core.$ZodIssue, root: YamlNode, problems: Problems): void {
  const { at, value } = follow(root, issue.path);
  if (issue.code === "unrecognized_keys") {
    for (const key of issue.keys) problems.error(unknownKey(key, issue.path), follow(value, [key]).at);
  } else if (issue.code === "custom" || issue.code === "invalid_key") {
    for (const { message } of issue.code === "custom" ? [issue] : issue.issues) problems.error(message, at);
  } else {
    const key = issue.path.findLast((step) => typeof step === "string");
    const subject = key === undefined ? "The settings" : quoted(key);
    const isChoice = issue.code === "invalid_value" && value.kind === "text";
    const hint = isChoice ? didYouMean(value.text, issue.values.map(String)) : "";
    const which = typeof issue.path.at(-1) === "number" ? `Each item of ${subject}` : subject;
    problems.error(`${which} must be ${issue.message}, but this is ${describeNode(value)}.${hint}`, at);
  }
}

function unknownKey(key: string, path: readonly PropertyKey[]): string {
  if (path.length > 0) {
    const known = Object.keys(platformKeys());
    const fix = didYouMean(key, known) || ` A platform takes ${listed(known)}.`;
    return `Unknown key ${quoted(key)} in the platform ${quoted(String(path.at(-1)))}.${fix}`;
  }
  const otherwise = FROM_FLAGS.test(key)
    ? " The hub, the login, the index and the reference store come only from flags and inputs."
    : " Remove it; docs/settings.md lists the settings.";
  return `Unknown setting ${quoted(key)}.${didYouMean(key, Object.keys(settingKeys())) || otherwise}`;
}

/** Goes as far along a path as the file does: a lone item stands where its list would. */
function follow(root: YamlNode, path: readonly PropertyKey[]): YamlEntry {
  let entry: YamlEntry = { at: root.at, value: root };
  for (const step of path) {
    const { value } = entry;
    const item = value.kind === "list" ? value.items[Number(step)] : undefined;
    if (item) entry = { at: item.at, value: item };
    else if (value.kind === "map") entry = value.entries.get(String(step)) ?? entry;
  }
  return entry;
}
