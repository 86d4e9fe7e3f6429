import type { Reached } from "../build/run.js";
import type { Host } from "../host/host.js";
import type { HubFacts } from "../plan/hub-facts.js";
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

async function hubToAsk(request: Request, host: Host, problems: Problems): Promise<HubFacts | undefined> {
  if (!request.hub || request.offline) return undefined;
  const [{ openHub }, { hubFacts }] = await Promise.all([import("../koji/open.js"), import("../build/hub-facts.js")]);
  return hubFacts(await openHub(request.hub, host), request, problems);
}

/** Plans or builds a module for either entry. However it fails, the report holds all that is known. */
export async function runModule(
  kind: "plan" | "build",
  request: Request,
  host: Host,
  problems: Problems,
): Promise<ModuleRun> {
  const reached: Reached = {};
  const work = async (): Promise<void> => {
    if (kind === "build") await (await import("../build/run.js")).planAndBuild(request, host, problems, reached);
    else reached.plan = await plan(request, host, problems, { hub: await hubToAsk(request, host, problems) });
    if (request.out === undefined || !reached.plan) return;
    await (await import("./write-out.js")).writeOut(request.out, reached.plan, reached.contexts, host, problems);
  };
  const exitStatus = await attempt(work, problems, host.signal);
  const planned = { ...EMPTY_REPORT, ...reached.plan?.report };
  const builds = reached.contexts?.map(({ journal }) => journal.record) ?? planned.builds;
  return { plan: reached.plan, report: { ...planned, builds, problems: problems.list }, exitStatus };
}
