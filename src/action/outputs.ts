import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setOutput } from "@actions/core";
import { splitNsvc } from "../formats/modulemd/nsvc.js";
import type { Report } from "../formats/record/report.js";
import type { Request } from "../options/request.js";
import type { Environment } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import type { OUTPUTS } from "./interface.js";
import { ownDirectory } from "./workspace.js";

const MOST_JOBS = 256;

export function warnOfLargeMatrix({ builds }: Pick<Report, "builds">, problems: Problems): void {
  if (builds.length <= MOST_JOBS) return;
  problems.warn(
    `The output matrix has ${builds.length} contexts, but GitHub runs at most ${MOST_JOBS} jobs from one matrix. Build them in one job, or narrow them with the input default-stream.`,
  );
}

export function setOutputs(
  command: string,
  report: object,
  nsvcs: readonly string[],
  { history = "", local }: Partial<Pick<Request, "history" | "local">>,
  env: Environment,
): void {
  const file = join(mkdtempSync(join(ownDirectory(env), "report-")), "report.json");
  writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
  const include = nsvcs.map((nsvc) => ({ context: splitNsvc(nsvc).context, nsvc }));
  const outputs: Record<keyof typeof OUTPUTS, string> = {
    command,
    changed: String("changed" in report && report.changed),
    contexts: JSON.stringify(include.map(({ context }) => context)),
    nsvcs: JSON.stringify(nsvcs),
    matrix: JSON.stringify({ include }),
    "report-file": file,
    history,
    result: local?.result ?? "",
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
