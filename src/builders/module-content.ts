import { expandedModule } from "../plan/document.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import type { ContentRpm } from "./artifacts/content-rpm.js";
import { type FinalModule, finalModules } from "./artifacts/final-modulemd.js";
import type { Finished } from "./builder.js";

/** What a module consists of, once its components are finished. */
export interface Content {
  readonly rpms: readonly ContentRpm[];
  readonly main: FinalModule;
  readonly devel: FinalModule;
}

export function contentOf(planned: PlannedBuild, finished: readonly Finished[]): Content {
  // By the package that was really built, which a whitelist lets differ. Of two builds of one, the later stands.
  const standing = [...new Map(finished.map((one) => [one.account.package, one])).values()];
  const rpms = standing.flatMap(({ account }) => account.rpms);
  const components = standing.map(({ account, component }) => ({
    package: account.package,
    definition: component.definition,
  }));
  const arches = planned.record.arches ?? [];
  return { rpms, ...finalModules({ module: expandedModule(planned), arches, components, rpms }) };
}
