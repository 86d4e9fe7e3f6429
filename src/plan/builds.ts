import { formatNsvc, splitNsvc } from "../formats/modulemd/nsvc.js";
import type { Source } from "../formats/modulemd/source.js";
import type { BuildRecord } from "../formats/record/record.js";
import { optionLabel } from "../system/host/host.js";
import { InputError } from "../system/problems/failure.js";
import { counted, MIB, shownSize } from "../system/text/prose.js";
import type { UnfinishedBuild } from "./builder-facts.js";
import { setupOf } from "./buildroot-setup.js";
import { chooseReuse } from "./choose-reuse.js";
import type { Components } from "./components.js";
import { buildOptionsOf, dependenciesOf, withComponents } from "./document.js";
import type { Platforms } from "./expand/platforms.js";
import type { Identity, Variant } from "./expand/variant.js";
import { isAuto } from "./identity.js";
import type { History } from "./load-history.js";
import { type ContextParts, macrosOf, type PlannedBuild, plannedBuild } from "./planned-build.js";
import type { Planning } from "./planning.js";
import { isFinishedBuildOf } from "./reuse/earlier-build.js";
import { chooseStrategy } from "./reuse/strategies.js";

const MOST_REPORT_BYTES = 96 * MIB;
const RECORD_BYTES_AN_ENTRY = 500;

export interface Expanded {
  readonly source: Source;
  readonly identity: Identity;
  readonly components: Components;
  readonly variants: readonly Variant[];
  readonly platforms: ReadonlyMap<string, Platforms>;
}

function checkVersion(
  variant: Variant,
  history: readonly BuildRecord[],
  { request, problems, toBuild, host }: Pick<Planning, "request" | "problems" | "toBuild" | "host">,
): void {
  const nsvc = formatNsvc(variant);
  const earlier = history.filter(
    (record) => splitNsvc(record.nsvc).context === variant.context && isFinishedBuildOf(record, variant),
  );
  const higher = earlier.find((record) => BigInt(splitNsvc(record.nsvc).version) > BigInt(variant.version));
  const fix = `Make a newer commit, or give a higher version in ${optionLabel(host, "module-version")}.`;
  if (higher)
    problems.warn(`${nsvc} has a lower version than the earlier ${higher.nsvc}, so dnf would not prefer it. ${fix}`);
  // A build asks Koji itself, and says what it finds.
  if (toBuild || !earlier.some((record) => record.nsvc === nsvc)) return;
  problems.notice(
    isAuto(request)
      ? `Nothing that matters has changed since ${nsvc}, so building would do nothing.`
      : `${nsvc} has been built, so building it would do nothing, whatever this plan shows. ${fix}`,
  );
}

/** Every context's record repeats the file, each component and its buildroot, and all of them are in memory at once. */
export function checkSize(
  { source, components, variants }: Expanded,
  { problems, host }: Pick<Planning, "problems" | "host">,
): void {
  const entries = variants.reduce((sum, { members }) => sum + members.length + components.rpms.length, 0);
  const bytes = variants.length * source.text.length + entries * RECORD_BYTES_AN_ENTRY;
  if (bytes <= MOST_REPORT_BYTES) return;
  problems.error(
    `${counted(variants.length, "context")} of ${counted(components.rpms.length, "component")} would make a report of about ${shownSize(bytes)}, ` +
      `and the limit is ${shownSize(MOST_REPORT_BYTES)}. Name fewer streams, or take some contexts at a time with ${optionLabel(host, "context")}.`,
    source.sets[0]?.at,
  );
}

/** Of several contexts, a named build serves only those that have its streams in their buildroots. */
function contextsServedBy(
  named: BuildRecord | undefined,
  variants: readonly Variant[],
  { host }: Pick<Planning, "host">,
): Set<string> {
  if (!named) return new Set();
  const served = variants.filter(({ buildContext }) => variants.length === 1 || buildContext === named.buildContext);
  if (served.length > 0) return new Set(served.map(({ context }) => context));
  throw new InputError(
    `Components cannot be reused from ${named.nsvc}, because none of the ${variants.length} contexts has the same streams in its buildroot. ` +
      `Name another build, or keep one context with ${optionLabel(host, "context")}.`,
  );
}

/** One context before anything is decided, with what earlier runs of it have left. */
export interface OpenContext {
  readonly parts: ContextParts;
  readonly unfinished: UnfinishedBuild | undefined;
}

export interface PlannedBuilds {
  readonly identity: Identity;
  readonly builds: readonly PlannedBuild[];
  /** Whether any context is still to be built. */
  readonly changed: boolean;
}

export function openContexts(
  { source, components, variants }: Expanded,
  planning: Pick<Planning, "request" | "builder" | "sourceCommit" | "toBuild">,
): Promise<OpenContext[]> {
  const { builder, request, sourceCommit, toBuild } = planning;
  const module = withComponents(source.module, components);
  // Any change gives a scratch build another name, so it has nothing to keep.
  const asks = !request.scratch && (toBuild || isAuto(request)) ? builder : undefined;
  return Promise.all(
    variants.map(async (variant) => ({
      parts: { module, variant, dependencies: dependenciesOf(variant), components: components.rpms, sourceCommit },
      unfinished: await asks?.unfinished?.(variant, components.rpms, buildOptionsOf(module, variant).whitelist),
    })),
  );
}

/** Makes each context's record, with what it reuses. */
export async function planContexts(
  { identity, components, variants, platforms }: Expanded,
  open: readonly OpenContext[],
  history: History,
  planning: Pick<Planning, "request" | "settings" | "builder" | "toBuild" | "host" | "problems">,
): Promise<PlannedBuilds> {
  const { request, settings, problems, toBuild } = planning;
  const strategy = chooseStrategy(request.strategy, settings);
  const served = contextsServedBy(history.named, variants, planning);
  const resume =
    toBuild || open.some(({ unfinished }) => unfinished) ? (await import("./resume.js")).resume : undefined;
  const contexts = open.map(
    ({ parts, unfinished }) =>
      resume?.(parts, unfinished, settings, problems) ?? { parts, unfinished, request: undefined },
  );
  if (problems.hasErrors) return { identity, builds: [], changed: false };

  const builds: PlannedBuild[] = [];
  for (const { parts, request: digest, unfinished } of contexts) {
    const { module, variant } = parts;
    if (!request.scratch) checkVersion(variant, history.records, planning);
    const subject = {
      ...{ ...parts, settings, unfinished },
      lowerPlatforms: platforms.get(variant.platform.name)?.below(variant.platform) ?? [],
      unreadModules: components.unreadModules,
      macros: macrosOf(module, variant),
      setup: setupOf(module, parts.components, variant.platform.details),
      named: served.has(variant.context) ? history.named : undefined,
    };
    // Of two contexts with the same buildroot, each has to be compared with its own build.
    const own = isAuto(request) ? history.records.filter(({ nsvc }) => nsvc === formatNsvc(variant)) : [];
    const records = own.length > 0 ? [...new Set([...own, ...history.records])] : history.records;
    const reuse = await chooseReuse(subject, { ...history, records }, strategy, planning);
    const shape = { buildrootSetup: subject.setup, ...(digest && { request: digest }) };
    builds.push(plannedBuild(parts, { ...shape, ...reuse }, request.scratch));
  }
  const isLeft = ({ parts, unfinished }: OpenContext): boolean =>
    request.scratch || unfinished !== undefined || !history.built.has(formatNsvc(parts.variant));
  return { identity, builds, changed: open.some(isLeft) };
}
