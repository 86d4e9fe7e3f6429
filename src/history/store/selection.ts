import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildRecord } from "../../formats/record/record.js";
import { invalidValue, type Values } from "../../options/option.js";
import { readUserFile } from "../../system/files/user-files.js";
import type { Host } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { listed } from "../../system/text/prose.js";
import { didYouMean } from "../../system/text/suggest.js";
import { checkRecord } from "../parse-record.js";
import { KINDS, type Kind } from "./build-files.js";

/** The values of a list, which may also be written with commas. */
export function commaList(values: Values, name: string): string[] {
  return values.list(name).flatMap((value) => value.split(",").map((item) => item.trim()));
}

export function selectedKinds(values: Values, otherwise: readonly Kind[]): readonly Kind[] {
  const requested = commaList(values, "kind");
  const unknown = requested.find((word) => !KINDS.some((kind) => kind === word));
  if (unknown === undefined) return requested.length > 0 ? KINDS.filter((kind) => requested.includes(kind)) : otherwise;
  throw invalidValue(values, "kind", unknown, `Use ${listed(KINDS, "or")}.${didYouMean(unknown, KINDS)}`);
}

/** The finished builds in the report of a run; only the one named, or those of the contexts named, if any are. */
export function reportedBuilds(
  file: string,
  only: { readonly nsvc?: string; readonly contexts?: readonly string[] },
  host: Host,
  problems: Problems,
): BuildRecord[] {
  const { nsvc, contexts = [] } = only;
  const all = readReport(file, host);
  const absent = [
    ...(nsvc === undefined || all.some((build) => build.nsvc === nsvc) ? [] : [nsvc]),
    ...contexts.filter((context) => !all.some((build) => splitNsvc(build.nsvc).context === context)),
  ];
  if (absent.length > 0) {
    throw new InputError(
      `The report has no build ${listed(absent, "or")}. It has ${listed(all.map((build) => build.nsvc))}.`,
      { file },
    );
  }
  const requested = all.filter(
    (build) =>
      build.nsvc === (nsvc ?? build.nsvc) &&
      (contexts.length === 0 || contexts.includes(splitNsvc(build.nsvc).context)),
  );
  const finished = requested.filter(({ state, scratch }) => state === "ready" && !scratch);
  for (const build of requested.filter((one) => !finished.includes(one))) {
    const why = build.scratch ? "it is a scratch build, which Koji never imports" : `its state is ${build.state}`;
    problems.warn(`${build.nsvc} is left out, because ${why}.`, { file });
  }
  if (finished.length > 0) return finished;
  throw new InputError("The report has no real build that is ready. Give the report of a finished build.", { file });
}

function readReport(file: string, host: Host): BuildRecord[] {
  const refusal = (flaw: string): InputError =>
    new InputError(
      `The report cannot be used, because ${flaw}. Give the output of "modbuild build --json", or the Action's report-file.`,
      { file },
    );
  const text = readUserFile(file, "the report", host).toString();
  let report: unknown;
  try {
    report = JSON.parse(text);
  } catch {
    throw refusal("it is not whole JSON");
  }
  const builds = report !== null && typeof report === "object" && "builds" in report ? report.builds : undefined;
  if (!Array.isArray(builds) || builds.length === 0) throw refusal("it has no builds");
  return builds.map((build) => {
    const parsed = checkRecord(build);
    if ("flaw" in parsed) throw refusal(`of one of its builds, ${parsed.flaw}`);
    return parsed.record;
  });
}
