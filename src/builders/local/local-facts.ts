import { stat } from "node:fs/promises";
import { machine } from "node:os";
import { join } from "node:path";
import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildRecord, ComponentRecord } from "../../formats/record/record.js";
import type { Repository } from "../../index/repositories/repository.js";
import { cacheDirectoryOf } from "../../index/sources/cache.js";
import type { LocalRequest } from "../../options/local-options.js";
import type { BuilderFacts, Claims, Inspection, UnfinishedBuild } from "../../plan/builder-facts.js";
import type { Variant } from "../../plan/expand/variant.js";
import { buildrootRepositories } from "../../plan/repositories.js";
import { componentStepsOf } from "../../plan/steps.js";
import { explainingDisk } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { optionLabel } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { sortedSet } from "../../system/text/order.js";
import type { Account } from "../account.js";
import { offerOf } from "../check.js";
import { inspectedNvrs, inspectionOf, wholeAccounts } from "../confirm.js";
import { findDependencies } from "./dependencies.js";
import { platformOf } from "./platform.js";
import { relationsOf } from "./relations.js";
import { Folder } from "./result/layout.js";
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

export function cacheFor(result: Result, host: Host): string {
  return cacheDirectoryOf(host.env) ?? join(result.path, Folder.state, "cache");
}

/** What a plan may ask of a result directory. Without `borrow`, a reference is taken at its word. */
export function localFacts(
  { local, offline }: { readonly local: LocalRequest; readonly offline: boolean },
  result: Result,
  host: Host,
  borrow?: Borrow,
): BuilderFacts {
  const inspect = async (claims: Claims): Promise<Inspection | undefined> => {
    const { reference, variant, components, module, settings } = claims;
    if (reference !== undefined && !borrow) return undefined;
    const lacking = reference === undefined ? undefined : await borrow?.(claims.decided, reference);
    const accounts = await result.builds.describe(inspectedNvrs(claims));
    for (const [nvr, flaw] of lacking ?? []) accounts.set(nvr, { flaw });
    const { name, stream } = variant.platform;
    const found = await findDependencies(claims.dependencies, name, result);
    const steps = componentStepsOf(components, module);
    const repositories = (): Promise<Repository[]> => buildrootRepositories(stream, { local, settings, host, offline });
    const requirementsIn = ({ buildroots }: Account): string[] => buildroots.flatMap(({ requires }) => requires ?? []);
    return {
      ...inspectionOf(claims, {
        builder: result.name,
        accounts,
        arches: [machine()],
        steps,
        dependencies: offerOf(found, name),
      }),
      requirements: new Map(wholeAccounts(accounts).map((account) => [account.nvr, requirementsIn(account)])),
      relationsOf: (nevras) => relationsOf(nevras, { found, builds: result.builds, repositories }, host),
      platformRpms: async (installed) => {
        const { choosePackageBuilder } = await import("./package/choose-builder.js");
        const packages = await choosePackageBuilder({ ...local, cacheDirectory: cacheFor(result, host) }, host);
        const names = sortedSet(installed.map((rpm) => rpm.name));
        return packages.platformVersions(platformOf(stream, await repositories(), host), names, host.signal);
      },
    };
  };
  return {
    arch: machine(),
    sourceOnDisk: sourcesOnDisk(local, host),
    records: (name, stream) => explainingDisk(result.path, () => result.records(name, stream)),
    inspect: (claims) => explainingDisk(result.path, () => inspect(claims)),
    unfinished: (variant) => findUnfinished(variant, result),
  };
}

export function openLocalFacts(local: LocalRequest, offline: boolean, host: Host, problems: Problems): BuilderFacts {
  return localFacts({ local, offline }, new Result(local.result, host, problems), host);
}
