import { quoted } from "../yaml/node.js";
import type { Field } from "./field.js";
import type { Format } from "./format.js";
import type { BuildOptions, Module, Profile, Xmd } from "./module.js";
import { readComponents } from "./read-components.js";

/** What libmodulemd gives a packager's file that names no licence. */
const DEFAULT_LICENSE = "MIT";

/** The fields that a source and a finished module share. Those that a build sets are left empty. */
export function readContent(data: Field, format: Format): Module {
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

export function readBuildOptions(field: Field): BuildOptions {
  const rpms = field.withKeys(["rpms", "arches"]).get("rpms").withKeys(["macros", "whitelist"]);
  return {
    macros: rpms.get("macros").filledText(),
    whitelist: rpms.get("whitelist").texts(),
    arches: field.get("arches").arches(),
  };
}

function readPackages(field: Field): string[] {
  return field.withKeys(["rpms"]).get("rpms").texts();
}

function readProfile(field: Field): Profile {
  // A built module cannot hold this mark. A repository's defaults take it from the packager's file.
  field.withKeys(["rpms", "description", "default"]).get("default").flag();
  return { description: field.get("description").text(), rpms: field.get("rpms").texts() };
}

function readLicense(data: Field, format: Format): Module["license"] {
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
  if (field.isPresent && module.length === 0) field.error(missing);
  return { module, content: license.get("content").texts() };
}

function readServiceLevels(data: Field): Map<string, string | undefined> {
  const levels = data.get("servicelevels").mapChildren((level) => readDate(level.withKeys(["eol"]).get("eol")));
  // Format version 1 has a lone end of life, which libmodulemd files under this name.
  const eol = readDate(data.get("eol"));
  return eol === undefined ? levels : levels.set("rawhide", eol);
}

function readDate(field: Field): string | undefined {
  const text = field.filledText();
  if (text === undefined) return undefined;
  const date = text.replace(/-(?=\d\b)/g, "-0");
  // Date takes February 30 for a day in March, so the result is compared.
  if (/^[1-9]\d{3}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date)) return date;
  field.error(`${quoted(text)} is not a date. Write it as YYYY-MM-DD.`);
  return undefined;
}

function readXmd(field: Field): Xmd {
  if (field.node?.kind === "map") return field.mapChildren(readXmd);
  if (field.node?.kind === "list") {
    const items = field.items().map(readXmd);
    if (new Set(items.map((item) => item.constructor)).size > 1) {
      field.warn(
        `${quoted(field.key)} mixes kinds of item, and libmodulemd drops those unlike the first. Use one kind.`,
      );
    }
    return items;
  }
  const text = field.text() ?? "";
  // As in libmodulemd, only these spellings are booleans, with or without quotes.
  return text === "TRUE" || text === "FALSE" ? text === "TRUE" : text;
}
