import { isOurs, wholeRecordInKoji } from "../history/in-koji.js";
import { getBuildTarget } from "../koji/calls.js";
import { BUILD_COMPLETE, type Build } from "../koji/entities.js";
import { getModuleBuild } from "../koji/module-builds.js";
import { kojiNamesOf } from "../naming/koji-names.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import { InputError } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import type { BuildRecord } from "../record/record.js";
import { listed } from "../text/prose.js";
import type { Connection } from "./connection.js";

/** A build of this very NSVC that Koji has already. */
export interface Imported {
  readonly record: BuildRecord;
  /** False if the run that imported it ended before its last steps. */
  readonly isFinished: boolean;
}

export async function recordOfImport(build: Build, { hub }: Connection): Promise<BuildRecord> {
  const parsed = await wholeRecordInKoji(build, hub);
  if ("record" in parsed) return parsed.record;
  throw new InputError(`Koji already has a module build ${build.nvr}, but ${parsed.flaw}. Make a new module version.`);
}

function noteImported(imported: BuildRecord, planned: BuildRecord, problems: Problems): void {
  const commits = new Map(imported.components.map(({ name, commit }) => [name, commit]));
  const moved = planned.components.filter(({ name, commit }) => commits.get(name) !== commit).map(({ name }) => name);
  if (imported.source?.commit !== planned.source?.commit) moved.unshift("the modulemd");
  const advice = "To build it again, make a new commit or give a higher module-version.";
  if (moved.length === 0) problems.notice(`${imported.nsvc} is already in Koji, so nothing is built. ${advice}`);
  else
    problems.warn(
      `${imported.nsvc} is already in Koji, so nothing is built, although it has another commit of ${listed(moved)}. ${advice}`,
    );
}

export async function findImported(
  { variant, record: planned }: PlannedBuild,
  koji: Connection,
  problems: Problems,
): Promise<Imported | undefined> {
  if (planned.scratch) return undefined;
  const [build, target] = await Promise.all([
    koji.read(getModuleBuild(variant)),
    koji.read(getBuildTarget(kojiNamesOf(variant).target)),
  ]);
  if (build?.state !== BUILD_COMPLETE) return undefined;
  const record = await recordOfImport(build, koji);
  // Koji's version has "_" for "-", so two streams can share an NVR.
  if (record.nsvc !== planned.nsvc) {
    throw new InputError(
      `Koji's build ${build.nvr} is ${record.nsvc}, and ${planned.nsvc} would get the same name. Make a new module version.`,
    );
  }
  // MBS keeps its targets for a day, so there a target says nothing.
  const isFinished = !target || !isOurs(build);
  if (isFinished) noteImported(record, planned, problems);
  return { record, isFinished };
}
