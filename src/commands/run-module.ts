import type { Host } from "../host/host.js";
import { type Plan, plan } from "../plan/plan.js";
import { attempt } from "../problems/attempt.js";
import type { ExitStatus } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import { EMPTY_REPORT, type Report } from "../record/report.js";
import type { Request } from "../request/request.js";

export interface ModuleRun {
  readonly plan?: Plan;
  readonly report: Report;
  readonly exitStatus: ExitStatus;
}

/** Plans or builds a module for either entry. However it fails, the report holds all that is known. */
export async function runModule(
  kind: "plan" | "build",
  request: Request,
  host: Host,
  problems: Problems,
): Promise<ModuleRun> {
  let planned: Plan | undefined;
  const work = async (): Promise<void> => {
    planned = await plan(request, host, problems, { toBuild: kind === "build" });
  };
  const exitStatus = await attempt(work, problems, host.signal);
  return { plan: planned, report: { ...EMPTY_REPORT, ...planned?.report, problems: problems.list }, exitStatus };
}
