import type { Platforms } from "../expand/platforms.js";
import type { Identity, Variant } from "../expand/variant.js";
import { formatNsvc, splitNsvc } from "../modulemd/nsvc.js";
import type { Source } from "../modulemd/source.js";
import type { Problems } from "../problems/problem.js";
import type { BuildRecord } from "../record/record.js";
import { isFinishedBuildOf } from "../reuse/earlier-build.js";
import { chooseStrategy } from "../reuse/strategies.js";
import { counted, shortCommit } from "../text/prose.js";
import { MIB, shownSize } from "../text/size.js";
import { chooseReuse, loadHistory } from "./choose-reuse.js";
import type { Components, PlannedComponent } from "./components.js";
import { buildOptionsOf, dependenciesOf, withComponents } from "./document.js";
import { macrosOf, type PlannedBuild, plannedBuild } from "./planned-build.js";
import type { Planning } from "./planning.js";

const MOST_REPORT_BYTES = 96 * MIB;
const RECORD_BYTES_AN_ENTRY = 500;

interface Expanded {
  readonly source: Source;
  readonly identity: Identity;
  readonly components: Components;
  readonly variants: readonly Variant[];
  readonly platforms: ReadonlyMap<string, Platforms>;
}

/** A build that is taken up again keeps the commits that it started with, even where a branch has moved on. */
function keepStarted(
  components: readonly PlannedComponent[],
  started: ReadonlyMap<string, string> | undefined,
  nsvc: string,
  problems: Problems,
): readonly PlannedComponent[] {
  if (!started) return components;
  return components.map((component) => {
    const { name, ref, commit: now, at } = component;
    const commit = started.get(name);
    if (commit === undefined || now === null || commit === now) return component;
    problems.warn(
      `${name} stays at ${shortCommit(commit)}, because ${nsvc} was started with that, although ${ref} is now ${shortCommit(now)}. ` +
        "To build the new commit, make a new module version.",
      at,
    );
    return { ...component, commit };
  });
}

function checkVersion(variant: Variant, history: readonly BuildRecord[], { problems, toBuild }: Planning): void {
  const nsvc = formatNsvc(variant);
  const earlier = history.filter(
    (record) => splitNsvc(record.nsvc).context === variant.context && isFinishedBuildOf(record, variant),
  );
  const higher = earlier.find((record) => BigInt(splitNsvc(record.nsvc).version) > BigInt(variant.version));
  const fix = "Make a newer commit, or give a higher module-version.";
  if (higher)
    problems.warn(`${nsvc} has a lower version than the earlier ${higher.nsvc}, so dnf would not prefer it. ${fix}`);
  // A build asks Koji itself, and says what it finds.
  if (!toBuild && earlier.some((record) => record.nsvc === nsvc)) {
    problems.notice(`${nsvc} has been built, so building it would do nothing, whatever this plan shows. ${fix}`);
  }
}

/** Every context's record repeats the file, each component and its buildroot, and all of them are in memory at once. */
export function checkSize({ source, components, variants }: Expanded, problems: Problems): void {
  const entries = variants.reduce((sum, { members }) => sum + members.length + components.rpms.length, 0);
  const bytes = variants.length * source.text.length + entries * RECORD_BYTES_AN_ENTRY;
  if (bytes <= MOST_REPORT_BYTES) return;
  problems.error(
    `${counted(variants.length, "context")} of ${counted(components.rpms.length, "component")} would make a report of about ${shownSize(bytes)}, ` +
      `and the limit is ${shownSize(MOST_REPORT_BYTES)}. Name fewer streams, or take some contexts at a time with the option context.`,
    source.sets[0]?.at,
  );
}

/** Makes each context's record, with what it reuses. */
export async function planBuilds(expanded: Expanded, planning: Planning): Promise<PlannedBuild[]> {
  const { source, identity, components, variants, platforms } = expanded;
  const { request, settings, problems, hub, sourceCommit } = planning;
  const strategy = chooseStrategy(request.strategy, settings);
  if (strategy === "all" && request.reuseFrom !== undefined) {
    problems.warn(
      `Nothing is reused from ${request.reuseFrom}, because the rebuild strategy is all. Choose another strategy.`,
    );
  }
  const history = await loadHistory(identity.name, identity.stream, planning);
  const started = request.scratch ? undefined : await hub?.startedCommits(variants.map(formatNsvc));
  const module = withComponents(source.module, components);

  const builds: PlannedBuild[] = [];
  for (const variant of variants) {
    const nsvc = formatNsvc(variant);
    const rpms = keepStarted(components.rpms, started?.get(nsvc), nsvc, problems);
    if (!request.scratch) checkVersion(variant, history.records, planning);
    const subject = {
      variant,
      lowerPlatforms: platforms.get(variant.platform.name)?.below(variant.platform) ?? [],
      components: rpms,
      unreadModules: components.unreadModules,
      macros: macrosOf(module, variant),
      askedArches: buildOptionsOf(module, variant).arches,
    };
    const reuse = await chooseReuse(subject, history, strategy, planning);
    const parts = { module, variant, dependencies: dependenciesOf(variant), components: rpms, sourceCommit };
    builds.push(plannedBuild(parts, reuse, strategy, request.scratch));
  }
  return builds;
}
