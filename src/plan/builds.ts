import type { Platforms } from "../expand/platforms.js";
import type { Identity, Variant } from "../expand/variant.js";
import { formatNsvc, splitNsvc } from "../modulemd/nsvc.js";
import type { Source } from "../modulemd/source.js";
import type { Problems } from "../problems/problem.js";
import type { BuildRecord } from "../record/record.js";
import { isFinishedBuildOf } from "../reuse/earlier-build.js";
import { chooseStrategy } from "../reuse/strategies.js";
import { shortCommit } from "../text/prose.js";
import { chooseReuse, loadHistory } from "./choose-reuse.js";
import type { Components, PlannedComponent } from "./components.js";
import { dependenciesOf, withComponents } from "./document.js";
import { macrosOf, type PlannedBuild, plannedBuild } from "./planned-build.js";
import type { Planning } from "./planning.js";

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

function warnOfLowerVersion(variant: Variant, history: readonly BuildRecord[], problems: Problems): void {
  const higher = history.find((record) => {
    const { context, version } = splitNsvc(record.nsvc);
    return (
      context === variant.context && BigInt(version) > BigInt(variant.version) && isFinishedBuildOf(record, variant)
    );
  });
  if (!higher) return;
  problems.warn(
    `${formatNsvc(variant)} has a lower version than the earlier ${higher.nsvc}, so dnf would not prefer it. ` +
      "Make a newer commit, or give a higher module-version.",
  );
}

/** Makes each context's record, with what it reuses. */
export async function planBuilds(
  { source, identity, components, variants, platforms }: Expanded,
  planning: Planning,
): Promise<PlannedBuild[]> {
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
    if (!request.scratch) warnOfLowerVersion(variant, history.records, problems);
    const subject = {
      variant,
      lowerPlatforms: platforms.get(variant.platform.name)?.below(variant.platform) ?? [],
      components: rpms,
      unreadModules: components.unreadModules,
      macros: macrosOf(module, variant),
    };
    const reuse = await chooseReuse(subject, history, strategy, planning);
    const parts = { module, variant, dependencies: dependenciesOf(variant), components: rpms, sourceCommit };
    builds.push(plannedBuild(parts, reuse, strategy, request.scratch));
  }
  return builds;
}
