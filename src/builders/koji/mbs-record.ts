import { batchesOf } from "../../formats/modulemd/batches.js";
import type { Component, Module, Xmd, XmdMap } from "../../formats/modulemd/module.js";
import { formatNsvc, type Nsvc } from "../../formats/modulemd/nsvc.js";
import { type BuildRecord, type ComponentRecord, RECORD_FORMAT } from "../../formats/record/record.js";
import { buildContextOf, runtimeContextOf } from "../../plan/expand/context-hash.js";
import { byBytes, sorted, sortedSet } from "../../system/text/order.js";

function mapAt(parent: XmdMap, key: string): XmdMap {
  const value = parent.get(key);
  return value instanceof Map ? value : new Map<string, Xmd>();
}

function textAt(parent: XmdMap, key: string): string {
  const value = parent.get(key);
  return typeof value === "string" ? value : "";
}

function buildrootOf(mbs: XmdMap): Nsvc[] {
  const members = mapAt(mbs, "buildrequires");
  return [...members.keys()].map((name) => {
    const field = (key: string): string => textAt(mapAt(members, name), key);
    return { name, stream: field("stream"), version: field("version") || "0", context: field("context") || "00000000" };
  });
}

function componentsOf(module: Module, mbs: XmdMap): ComponentRecord[] {
  const batches = batchesOf(new Map<string, Component>([...module.modules, ...module.rpms]));
  return [...module.rpms]
    .map(
      ([name, component]): ComponentRecord => ({
        name,
        package: component.name ?? name,
        repository: component.repository ?? null,
        ref: component.ref ?? "",
        commit: textAt(mapAt(mapAt(mbs, "rpms"), name), "ref") || null,
        arches: sortedSet(component.arches),
        batch: batches.get(name) ?? 1,
        action: "build",
        reason: "built or reused by MBS",
        nvr: null,
      }),
    )
    .sort((a, b) => a.batch - b.batch || byBytes(a.name, b.name));
}

/** The record of a build that MBS made, from its modulemd. The NVRs are in its tag, so they are still null. */
export function recordOfMbsBuild(module: Module, modulemd: string): BuildRecord | undefined {
  const { name, stream, version, context } = module;
  const mbs = mapAt(module.xmd, "mbs");
  const buildroot = buildrootOf(mbs);
  if (!name || !stream || !version || !context || buildroot.length === 0) return undefined;
  const [dependencies] = module.dependencies;
  const requires = new Map(
    [...(dependencies?.requires ?? [])].map(([required, streams]) => [required, sorted(streams)]),
  );
  const url = textAt(mbs, "scmurl").replace(/\??#.*/s, "");
  return {
    format: RECORD_FORMAT,
    nsvc: formatNsvc({ name, stream, version, context }),
    state: "ready",
    scratch: false,
    // Koji has no word of MBS's strategy, so the weakest is assumed.
    strategy: "only-changed",
    source: url ? { url, commit: textAt(mbs, "commit") } : null,
    completed: null,
    buildrequires: Object.fromEntries(dependencies?.buildrequires ?? []),
    requires: Object.fromEntries(requires),
    buildroot: sorted(buildroot.map(formatNsvc)),
    buildContext: buildContextOf(buildroot),
    runtimeContext: runtimeContextOf(requires),
    macros: module.buildopts.macros ?? null,
    reusedFrom: null,
    reuseNotes: [],
    components: componentsOf(module, mbs),
    modulemd,
  };
}

/** Adds what the build's tag knows: each package's NVR, and the architectures that it was built for. */
export function withTagContent(
  record: BuildRecord,
  nvrs: ReadonlyMap<string, string>,
  tagArches: readonly string[],
): BuildRecord {
  const components = record.components.map((component) => {
    // The tag shows only the last build of a package, so it cannot say which of two components that is.
    const isAlone = record.components.filter((other) => other.package === component.package).length === 1;
    const coversAll = tagArches.length > 0 && tagArches.every((arch) => component.arches.includes(arch));
    return {
      ...component,
      nvr: (isAlone && nvrs.get(component.package)) || null,
      ...(coversAll && { allArches: true }),
    };
  });
  return { ...record, components };
}
