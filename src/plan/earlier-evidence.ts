// What earlier builds had in their buildroots: the record's word, and over it the builder's.

import { formatNsvc } from "../formats/modulemd/nsvc.js";
import type { Evidence } from "../formats/record/evidence.js";
import { unpackEvidence } from "../formats/record/evidence.js";
import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import type { AffectedQuestion } from "./affected-decider.js";
import type { Inspection } from "./builder-facts.js";
import { NO_EVIDENCE } from "./reuse/affected.js";
import { matcherOf, platformUpdate, watchedIn } from "./reuse/platform-updates.js";

/** By NVR. Only a record knows what a build could see, and which of its unlabelled RPMs were a dependency's. */
export function evidenceOn(
  earlier: BuildRecord | undefined,
  inspection: Inspection | undefined,
): Map<string, Evidence> {
  const evidence = unpackEvidence(earlier?.evidence);
  for (const [nvr, observed] of inspection?.observed ?? []) {
    const recorded = evidence.get(nvr);
    const streams = new Map(recorded?.installed.map(({ nevra, stream }) => [nevra, stream]));
    const installed = observed.installed.map(({ nevra, stream }) => ({ nevra, stream: stream ?? streams.get(nevra) }));
    evidence.set(nvr, { saw: [], profile: [], ...recorded, ...observed, installed });
  }
  return evidence;
}

/** Without a builder, no dependency's RPMs are known. */
export function affectedQuestion(
  context: AffectedQuestion["context"],
  evidence: ReadonlyMap<string, Evidence>,
  inspection: Inspection | undefined,
): Pick<AffectedQuestion, "context" | "evidence" | "dependencies" | "inspectRelations"> {
  const withRequirements = ([nvr, one]: [string, Evidence]): [string, Evidence] => [
    nvr,
    { ...one, needs: [...one.needs, ...(inspection?.requirements.get(nvr) ?? [])] },
  ];
  return {
    context,
    evidence: new Map([...evidence].map(withRequirements)),
    dependencies: inspection?.dependencies ?? { rpms: [], unlisted: context.variant.members.map(formatNsvc) },
    inspectRelations: inspection?.relationsOf,
  };
}

/** By component, why `rebuild-for-platform` rules its reuse out: the second half of a sentence. */
export async function platformRefusals(
  claimed: readonly ComponentRecord[],
  evidence: ReadonlyMap<string, Evidence>,
  globs: readonly string[],
  inspection: Inspection | undefined,
): Promise<Map<string, string>> {
  if (globs.length === 0 || !inspection) return new Map();
  const isWatched = matcherOf(globs);
  const watched = claimed
    .filter(({ action }) => action === "reuse")
    .map(({ name, nvr }) => {
      const build = evidence.get(nvr ?? "");
      return { name, rpms: build && watchedIn(build, isWatched) };
    });
  const installed = watched.flatMap(({ rpms }) => rpms ?? []);
  const newest = installed.length > 0 ? await inspection.platformRpms(installed) : [];
  return new Map(
    watched.flatMap(({ name, rpms }) => {
      const why = rpms ? platformUpdate(rpms, newest) : NO_EVIDENCE;
      return why === undefined ? [] : [[name, why] as const];
    }),
  );
}
