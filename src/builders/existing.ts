import type { BuildRecord } from "../formats/record/record.js";
import { requestDifference } from "../plan/request-digest.js";
import { movedDependencies, recordedRequest } from "../plan/resume.js";
import { type Asker, optionLabel } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import { listed } from "../system/text/prose.js";
import type { ExistingBuild } from "./builder.js";

function whatMoved(built: BuildRecord, planned: BuildRecord): string[] {
  const commits = new Map(built.components.map(({ name, commit }) => [name, commit]));
  const moved = planned.components.filter(({ name, commit }) => commits.get(name) !== commit).map(({ name }) => name);
  if (built.source?.commit !== planned.source?.commit) moved.unshift("the modulemd");
  const dependencies = movedDependencies(built.buildroot, planned.buildroot);
  return [
    ...(moved.length > 0 ? [`has another commit of ${listed(moved)}`] : []),
    ...(dependencies ? [`was built against ${dependencies.before}, not ${dependencies.now}`] : []),
  ];
}

/** Says whether a build that is there already is the one that is asked for, and what has moved since. */
export function compareWithExisting(
  existing: ExistingBuild,
  planned: BuildRecord,
  isAuto: boolean,
  host: Asker,
  problems: Problems,
): void {
  const { record, place, isFinished } = existing;
  const fix = `make a new commit or give a higher version in ${optionLabel(host, "module-version")}`;
  const advice = `To build it again, ${fix}.`;
  const difference = requestDifference(recordedRequest(record, existing.isForeign), planned.request ?? {});
  if (difference !== undefined) {
    problems.error(
      `${record.nsvc} is already ${place}, but from another request, which differs in ${difference}. ` +
        `One version cannot stand for both: ${fix}.`,
    );
  } else if (isFinished && isAuto) {
    problems.notice(`Nothing that matters has changed since ${record.nsvc}, so nothing is built.`);
  } else if (isFinished) {
    const moved = whatMoved(record, planned);
    const fact = `${record.nsvc} is already ${place}, so nothing is built`;
    if (moved.length === 0) problems.notice(`${fact}. ${advice}`);
    else problems.warn(`${fact}, although it ${moved.join(", and ")}. ${advice}`);
  }
}
