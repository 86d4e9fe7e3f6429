import { createHash } from "node:crypto";
import type { Module, StreamLists } from "../formats/modulemd/module.js";
import type { ComponentRecord, RequestDigest } from "../formats/record/record.js";
import type { Settings } from "../options/settings/settings.js";
import { sorted, sortedEntries } from "../system/text/order.js";
import { listed } from "../system/text/prose.js";
import type { Variant } from "./expand/variant.js";

const DIGEST_MARK = "sha256:";
const LONGEST_PLAIN_PART = 120;

/** What messages call the parts whose key does not say it. */
const PART_NAMES: Readonly<Record<string, string>> = {
  fields: "the components' fields",
  buildopts: "the whitelist or the arches in buildopts",
  metadata: "the descriptive fields",
  distTag: "the dist tag",
  platform: "the platform's tag or groups",
  tagOptions: "koji-tag-extra-opts",
};

type RequestedComponent = Pick<ComponentRecord, "name" | "batch">;

/** Order and empty values mean nothing in a modulemd, so a field that a later release adds leaves old digests alone. */
function canonical(value: unknown): string {
  if (typeof value !== "object" || value === null) return value ? JSON.stringify(String(value)) : "";
  const items = Array.isArray(value)
    ? sorted(value.map(canonical))
    : sortedEntries(value instanceof Map ? value : Object.entries(value)).flatMap(([key, item]) => {
        const text = canonical(item);
        // A map's keys are the user's, such as a profile's name, and count even where nothing stands under them.
        return text === "" && !(value instanceof Map) ? [] : `${JSON.stringify(key)}:${text}`;
      });
  return items.length > 0 ? `[${items.join()}]` : "";
}

function digestOf(value: unknown): string {
  return DIGEST_MARK + createHash("sha256").update(canonical(value)).digest("hex").slice(0, 16);
}

/** A short part stays readable, so that a message can say what it was. */
function plain(words: readonly string[]): string {
  const text = sorted(words).join(" ") || "none";
  return text.length <= LONGEST_PLAIN_PART ? text : digestOf(text);
}

function streamsOf(lists: StreamLists = new Map()): string {
  return plain([...lists].map(([name, streams]) => `${name}:${sorted(streams).join() || "*"}`));
}

/** The parts of a request that an expanded modulemd shows. */
export function digestOfModule(module: Module, components: readonly RequestedComponent[]): RequestDigest {
  const { summary, description, license, references, servicelevels, api, demodularized, buildopts } = module;
  const rpms = new Map([...module.rpms].map(([name, component]) => [name, { ...component, buildorder: undefined }]));
  return {
    buildrequires: streamsOf(module.dependencies[0]?.buildrequires),
    requires: streamsOf(module.dependencies[0]?.requires),
    components: plain(components.map(({ name }) => name)),
    batches: plain(components.map(({ name, batch }) => `${name}=${batch}`)),
    fields: digestOf({ rpms, modules: module.modules }),
    macros: digestOf(buildopts.macros),
    buildopts: digestOf({ whitelist: buildopts.whitelist, arches: buildopts.arches }),
    profiles: digestOf(module.profiles),
    filter: digestOf(module.filter),
    xmd: digestOf(new Map([...module.xmd].filter(([key]) => key !== "mbs"))),
    metadata: digestOf({
      summary,
      description,
      license: license.module,
      references,
      servicelevels,
      api,
      demodularized,
    }),
  };
}

/** The parts of a request that come from the settings. */
export function digestOfSettings({ platform }: Variant, settings: Settings): RequestDigest {
  const { kojiTag, disttagMarking, buildroot, srpmBuildroot } = platform.details;
  return {
    distTag: plain([settings["default-dist-tag-prefix"] + (disttagMarking ?? platform.stream)]),
    platform: digestOf({ kojiTag, buildroot, srpmBuildroot }),
    tagOptions: digestOf(settings["koji-tag-extra-opts"]),
  };
}

/** How two requests differ in the parts that both have, as a list for a sentence; undefined if they do not. */
export function requestDifference(before: RequestDigest, now: RequestDigest): string | undefined {
  const differing = Object.keys(now).filter((part) => before[part] !== undefined && before[part] !== now[part]);
  // Other components are bound to have other batches and fields.
  const implied = differing.includes("components") ? ["batches", "fields"] : [];
  const described = differing
    .filter((part) => !implied.includes(part))
    .map((part) => {
      const isPlain = [before[part], now[part]].every((value) => !value?.startsWith(DIGEST_MARK));
      return `${PART_NAMES[part] ?? `the ${part}`}${isPlain ? ` (then ${before[part]}, now ${now[part]})` : ""}`;
    });
  return described.length > 0 ? listed(described) : undefined;
}
