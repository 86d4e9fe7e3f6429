import type { Module } from "../formats/modulemd/module.js";
import { formatNsvc } from "../formats/modulemd/nsvc.js";
import { writeModule } from "../formats/modulemd/write.js";
import type { Evidence } from "../formats/record/evidence.js";
import { type BuildRecord, RECORD_FORMAT } from "../formats/record/record.js";
import { sorted } from "../system/text/order.js";
import type { AffectedDecider } from "./affected-decider.js";
import type { ReuseChoice } from "./choose-reuse.js";
import type { PlannedComponent } from "./components.js";
import { buildOptionsOf, type DocumentParts, expandedModule } from "./document.js";
import type { Variant } from "./expand/variant.js";

/** One context: its record, and what building it takes beyond that. */
export interface PlannedBuild extends DocumentParts {
  readonly record: BuildRecord;
  readonly components: readonly PlannedComponent[];
  /** By NVR, what the builds that may be reused had in their buildroots. */
  readonly evidence?: ReadonlyMap<string, Evidence>;
  /** With the strategy `affected` the record is a prediction, and this decides again as real RPMs appear. */
  readonly decider?: AffectedDecider;
}

export type ContextParts = Omit<PlannedBuild, "record" | "evidence" | "decider">;

export function macrosOf(module: Module, variant: Variant): string | null {
  return buildOptionsOf(module, variant).macros ?? null;
}

export function plannedBuild(
  parts: ContextParts,
  { strategy, evidence, decider, ...decisions }: ReuseChoice & Pick<BuildRecord, "buildrootSetup" | "request">,
  scratch: boolean,
): PlannedBuild {
  const { module, variant, dependencies, sourceCommit } = parts;
  const record: BuildRecord = {
    format: RECORD_FORMAT,
    nsvc: formatNsvc(variant),
    state: "planned",
    scratch,
    strategy,
    source: sourceCommit,
    completed: null,
    buildrequires: Object.fromEntries(variant.buildrequires),
    requires: Object.fromEntries(variant.requires),
    buildroot: sorted(dependencies.map(formatNsvc)),
    buildContext: variant.buildContext,
    runtimeContext: variant.runtimeContext,
    macros: macrosOf(module, variant),
    ...decisions,
    modulemd: writeModule(expandedModule(parts)),
  };
  return { ...parts, record, evidence, decider };
}
