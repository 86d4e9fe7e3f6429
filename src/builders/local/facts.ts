import { stat } from "node:fs/promises";
import { machine } from "node:os";
import { join } from "node:path";
import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildRecord, ComponentRecord } from "../../formats/record/record.js";
import type { LocalRequest } from "../../options/local-options.js";
import type { BuilderFacts, Claims, UnfinishedBuild } from "../../plan/builder-facts.js";
import type { Variant } from "../../plan/expand/variant.js";
import { explainingDisk } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { optionLabel } from "../../system/host/option-label.js";
import { InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { refusalsOf, reusedNvrs } from "../confirm.js";
import { componentStepsOf } from "../steps.js";
import { findDependencies, offerOf } from "./dependencies.js";
import { readPin } from "./result/pins.js";
import { Result } from "./result/result.js";
import { directoryDigest, fileDigest } from "./sources/source-directory.js";

/** Puts a reference's builds into the result directory. Says, by NVR, why any could not be had. */
export type Borrow = (
  decided: readonly ComponentRecord[],
  reference: BuildRecord,
) => Promise<ReadonlyMap<string, string>>;

async function isDirectory(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

function sourcesOnDisk({ sources }: LocalRequest, host: Host): BuilderFacts["sourceOnDisk"] {
  return async (component, srpm) => {
    if (srpm !== undefined) return { srpm, sourceDigest: await fileDigest(host.resolvePath(srpm), "sha256") };
    if (sources === undefined) return undefined;
    if (!(await isDirectory(host.resolvePath(sources))))
      throw new InputError(`${sources} is not a directory. Check ${optionLabel(host, "sources")}.`);
    for (const directory of [join(sources, component.name), join(sources, component.package)]) {
      const path = host.resolvePath(directory);
      if (await isDirectory(path)) return { directory, sourceDigest: await directoryDigest(path) };
    }
    return undefined;
  };
}

/** The components of an unfinished build that cannot change any more: it has built them, or built others against them. */
export function settledIn({ components }: BuildRecord): ComponentRecord[] {
  const built = components.filter(({ action, nvr }) => action === "build" && nvr !== null);
  const seen = components.filter((one) => one.action === "reuse" && built.some(({ batch }) => batch > one.batch));
  return [...built, ...seen];
}

export async function recordOf(variant: Variant, result: Result): Promise<BuildRecord | undefined> {
  return (await result.records(variant.name, variant.stream)).find(({ nsvc }) => nsvc === formatNsvc(variant));
}

async function findUnfinished(variant: Variant, result: Result): Promise<UnfinishedBuild | undefined> {
  const record = await recordOf(variant, result);
  if (!record || record.state === "ready") return undefined;
  const settled = settledIn(record);
  // After a failure, a fix may be needed in any component that is not built yet, or in a dependency.
  const hasEnded = record.state === "failed";
  const pinned = hasEnded ? settled : record.components;
  const kept = settled.filter(({ action }) => action === "reuse");
  return {
    request: record.request,
    dependencies: hasEnded && settled.length === 0 ? undefined : await readPin(result.path, record.nsvc),
    strategy: record.strategy,
    commits: new Map(pinned.flatMap(({ name, commit }) => (commit === null ? [] : [[name, commit]]))),
    started: new Set(settled.filter(({ action }) => action === "build").map(({ name }) => name)),
    kept: new Map(
      kept.map(({ name, nvr, commit, builtFrom }) => [name, { nvr: nvr ?? "", commit: builtFrom ?? commit }]),
    ),
  };
}

/** What a plan may ask of a result directory. Without `borrow`, a reference is taken at its word. */
export function localFacts(local: LocalRequest, result: Result, host: Host, borrow?: Borrow): BuilderFacts {
  const refusals = async (claims: Claims): Promise<Map<string, string>> => {
    const { reference, variant, components, module } = claims;
    if (reference !== undefined && !borrow) return new Map();
    const lacking = reference === undefined ? undefined : await borrow?.(claims.decided, reference);
    const accounts = await result.builds.describe(reusedNvrs(claims));
    for (const [nvr, flaw] of lacking ?? []) accounts.set(nvr, { flaw });
    const platform = variant.platform.name;
    return refusalsOf(claims, {
      builder: result.name,
      accounts,
      arches: [machine()],
      steps: componentStepsOf(components, module),
      dependencies: offerOf(await findDependencies(claims.dependencies, platform, result), platform),
    });
  };
  return {
    arch: machine(),
    sourceOnDisk: sourcesOnDisk(local, host),
    records: (name, stream) => explainingDisk(result.path, () => result.records(name, stream)),
    refusals: (claims) => explainingDisk(result.path, () => refusals(claims)),
    unfinished: (variant) => findUnfinished(variant, result),
  };
}

export function openLocalFacts(local: LocalRequest, host: Host, problems: Problems): BuilderFacts {
  return localFacts(local, new Result(local.result, host, problems), host);
}
