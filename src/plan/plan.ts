import { MAX_SOURCE_BYTES, readSource } from "../formats/modulemd/read-source.js";
import type { DependencySet, Source } from "../formats/modulemd/source.js";
import { EMPTY_REPORT, type Report } from "../formats/record/report.js";
import type { Catalog } from "../index/catalog.js";
import { loadCatalog } from "../index/load.js";
import type { Request } from "../options/request.js";
import type { Settings } from "../options/settings/settings.js";
import { readUserFile } from "../system/files/user-files.js";
import type { Host } from "../system/host/host.js";
import { Failure } from "../system/problems/failure.js";
import { Problems } from "../system/problems/problem.js";
import { sortedSet } from "../system/text/order.js";
import type { Expanded, PlannedBuilds } from "./builds.js";
import { checkSize, openContexts, planContexts } from "./builds.js";
import { planComponents } from "./components.js";
import { expand } from "./expand/expand.js";
import { keepContexts } from "./expand/keep-contexts.js";
import { applyOverrides } from "./expand/overrides.js";
import { mainBaseModule } from "./expand/platforms.js";
import { releaseVersionOf } from "./expand/release-version.js";
import type { Identity } from "./expand/variant.js";
import { identify, isAuto } from "./identity.js";
import { loadHistory } from "./load-history.js";
import { parseSettings } from "./load-settings.js";
import { openPlanning, type Purpose } from "./open-planning.js";
import type { PlannedBuild } from "./planned-build.js";
import type { Planning } from "./planning.js";
import { chooseStrategy } from "./reuse/strategies.js";
import { checkBuildKind } from "./scratch.js";

interface Planned {
  readonly report: Omit<Report, "problems">;
  /** Empty if any error was reported. */
  readonly builds: readonly PlannedBuild[];
  /** Undefined if the file could not be read as a module. */
  readonly subject?: { readonly source: Source; readonly identity: Identity };
}

export interface Plan extends Planned {
  readonly settings: Settings;
  readonly settingsFile: string | undefined;
  /** Whether the version was chosen by what has changed. */
  readonly isAuto: boolean;
  /**
   * Expands another version of the file for the same request, without history and without git's network.
   * Other settings count where they are given and usable.
   */
  expandOther(bytes: Buffer, settings?: Buffer): Promise<Report>;
}

type CatalogFor = (sets: readonly DependencySet[]) => Promise<Catalog>;

/** Loads the index once for each release. Koji is asked by name, so with it each file has an index of its own. */
function catalogLoader({
  request,
  host,
  problems,
  builder,
  settings,
}: Pick<Planning, "request" | "host" | "problems" | "builder" | "settings">): CatalogFor {
  const asksKoji = request.indexes.some((index) => index.startsWith("koji:"));
  const loaded = new Map<string | undefined, Promise<Catalog>>();
  return (sets) => {
    const wanted = sortedSet(sets.flatMap((set) => [...set.buildrequires.keys()]));
    const releasever = releaseVersionOf(sets, settings["base-module-names"], request.defaultStreams);
    const options = { offline: request.offline, wanted, releasever, fromKoji: builder?.moduleDocuments?.bind(builder) };
    const load = async (): Promise<Catalog> => {
      const { local, offline, indexes } = request;
      const repositories =
        local &&
        (await (
          await import("./repositories.js")
        ).indexedRepositories(sets, releasever, { local, settings, offline, host }));
      return loadCatalog(indexes, { ...options, repositories }, host, problems);
    };
    const catalog = (asksKoji ? undefined : loaded.get(releasever)) ?? load();
    loaded.set(releasever, catalog);
    return catalog;
  };
}

async function planBuilds(expanded: Expanded, planning: Planning): Promise<PlannedBuilds> {
  const { request, settings, problems } = planning;
  if (chooseStrategy(request.strategy, settings) === "all" && request.reuseFrom !== undefined) {
    problems.warn(
      `Nothing is reused from ${request.reuseFrom}, because the rebuild strategy is all. Choose another strategy.`,
    );
  }
  const history = await loadHistory(expanded.identity.name, expanded.identity.stream, planning);
  if (isAuto(request)) return (await import("./choose-version.js")).planAtAutoVersion(expanded, history, planning);
  return planContexts(expanded, await openContexts(expanded, planning), history, planning);
}

async function planFile(bytes: Buffer, file: string, catalogFor: CatalogFor, planning: Planning): Promise<Planned> {
  const { request, settings, problems, host } = planning;
  const source = readSource(bytes, file, problems, mainBaseModule(settings), request.contexts);
  const identity = source && !problems.hasErrors ? identify(source, planning) : undefined;
  if (!source || !identity) return { report: EMPTY_REPORT, builds: [] };
  checkBuildKind(source, planning);

  const srpms =
    request.srpms.length > 0 ? (await import("./srpms.js")).readSrpms(request.srpms, host) : new Map<string, string>();
  const { sets, overrides } = applyOverrides(source.sets, request.overrides, planning.branch, planning, problems);
  const [catalog, components] = await Promise.all([
    catalogFor(sets),
    planComponents(source, identity, srpms, planning),
  ]);
  const expansion = expand({ identity, sets, catalog, settings, defaultStreams: request.defaultStreams }, problems);
  const variants = keepContexts(expansion.variants, sets, request.contexts, problems);
  for (const [name, srpm] of srpms) {
    if (components.rpms.some((component) => component.package === name)) continue;
    problems.error(
      `${srpm} is the package ${name}, which is not a component of the module. Leave it out, or add the component.`,
      { file: srpm },
    );
  }

  const expanded = { source, identity, components, variants, platforms: expansion.platforms };
  checkSize(expanded, planning);
  const nothing = { identity, builds: [], changed: false };
  const { builds, changed, identity: chosen } = problems.hasErrors ? nothing : await planBuilds(expanded, planning);
  const report = {
    module: { name: identity.name, stream: identity.stream, file },
    changed,
    builds: builds.map(({ record }) => record),
    overrides,
    sets: expansion.sets,
    skipped: expansion.skipped,
  };
  return { report, builds, subject: { source, identity: chosen } };
}

async function planOther(bytes: Buffer, file: string, catalogFor: CatalogFor, planning: Planning): Promise<Report> {
  const problems = new Problems();
  const noReuse = { history: undefined, reference: undefined, reuseFrom: undefined, strategy: undefined };
  const request = { ...planning.request, ...noReuse, scratch: false, srpms: [] };
  try {
    const other = { ...planning, request, problems, builder: undefined, toBuild: false };
    return { ...(await planFile(bytes, file, catalogFor, other)).report, problems: problems.list };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...EMPTY_REPORT, problems: [...problems.list, error.problem] };
  }
}

/** Plans a request. What is wrong with the module goes into `problems`, and then there are no builds. */
export async function plan(request: Request, host: Host, problems: Problems, purpose: Purpose = {}): Promise<Plan> {
  const { file, settingsFile, planning } = await openPlanning(request, host, problems, purpose);
  const catalogFor = catalogLoader(planning);
  const expandOther = async (bytes: Buffer, settings?: Buffer): Promise<Report> => {
    const other = settings && (await parseSettings(settings, settingsFile ?? "", new Problems()));
    return planOther(bytes, file, catalogFor, { ...planning, ...other });
  };
  try {
    const bytes = readUserFile(file, "the modulemd", host, MAX_SOURCE_BYTES);
    return {
      ...(await planFile(bytes, file, catalogFor, planning)),
      settings: planning.settings,
      settingsFile,
      isAuto: isAuto(request),
      expandOther,
    };
  } finally {
    await planning.refs.close();
  }
}
