import { createHash } from "node:crypto";
import { distTagOf } from "../formats/mbs-names.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import type { MacrosInput } from "./artifacts/macros-package.js";

/** What a context's macros are made from. `version` has no platform prefix, and `prefix` starts a real build's dist tag. */
export function macrosFor(
  { variant, record }: PlannedBuild,
  version: string,
  prefix: string,
  scratchId?: string,
): MacrosInput {
  const marking = variant.platform.details.disttagMarking ?? variant.platform.stream;
  const parts =
    scratchId === undefined
      ? { prefix, marking, index: version }
      : { prefix: "scrmod+", marking, index: `${version}.${scratchId}` };
  return { nsvc: variant, distTag: distTagOf(variant, parts), macros: record.macros, conflicts: [] };
}

/** Follows from all that goes into a scratch build, so that the same command takes it up and any change starts anew. */
export function scratchIdOf({ record }: PlannedBuild, owner: string, srpms: Iterable<Buffer>): string | undefined {
  if (!record.scratch) return undefined;
  const digest = createHash("sha256").update(
    JSON.stringify([owner, record.modulemd, record.request, record.components.map(({ nvr, commit }) => [nvr, commit])]),
  );
  for (const content of srpms) digest.update(content);
  return digest.digest("hex").slice(0, 8);
}
