import type { Builder } from "../builders/builder.js";
import type { RunProgress } from "../builders/run-builds.js";
import type { Stop } from "../builders/stop.js";
import { EMPTY_REPORT, type Report } from "../formats/record/report.js";
import { requireHubRequest } from "../options/hub-options.js";
import type { Values } from "../options/option.js";
import type { Request } from "../options/request.js";
import { readRequest } from "../options/request.js";
import type { BuilderFacts } from "../plan/builder-facts.js";
import { type Plan, plan } from "../plan/plan.js";
import { terminalReport } from "../report/terminal.js";
import type { Host } from "../system/host/host.js";
import { attempt } from "../system/problems/attempt.js";
import type { ExitStatus } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import type { Result } from "./command.js";

export interface ModuleRun {
  readonly plan?: Plan;
  readonly report: Report;
  readonly exitStatus: ExitStatus;
}

async function factsFor(request: Request, host: Host, problems: Problems): Promise<BuilderFacts | undefined> {
  if (request.local)
    return (await import("../builders/local/local-facts.js")).openLocalFacts(
      request.local,
      request.offline,
      host,
      problems,
    );
  return request.hub && (await import("../builders/koji/koji-builder.js")).openKojiFacts(request, host, problems);
}

async function build(request: Request, host: Host, problems: Problems, progress: RunProgress): Promise<void> {
  const { local } = request;
  const open = async (stop: Stop): Promise<Builder> =>
    local
      ? (await import("../builders/local/local-builder.js")).openLocalBuilder(
          request,
          local,
          { ...host, signal: stop.work },
          problems,
        )
      : (await import("../builders/koji/koji-builder.js")).openKojiBuilder(request, stop, host, problems);
  await (await import("../builders/run-builds.js")).planAndBuild(request, open, host, problems, progress);
}

/** Plans or builds a module for either entry. However it fails, the report holds all that is known. */
export async function runModule(
  kind: "plan" | "build",
  request: Request,
  host: Host,
  problems: Problems,
): Promise<ModuleRun> {
  const progress: RunProgress = {};
  const work = async (): Promise<void> => {
    if (kind === "build") await build(request, host, problems, progress);
    else progress.plan = await plan(request, host, problems, { builder: await factsFor(request, host, problems) });
    if (request.out === undefined || !progress.plan) return;
    await (await import("./write-out.js")).writeOut(request.out, progress.plan, progress.contexts, host, problems);
  };
  const exitStatus = await attempt(work, problems, host.signal);
  const planned = { ...EMPTY_REPORT, ...progress.plan?.report };
  const builds = progress.contexts?.map(({ journal }) => journal.record) ?? planned.builds;
  return { plan: progress.plan, report: { ...planned, builds, problems: problems.list }, exitStatus };
}

export async function runFromValues(
  kind: "plan" | "build",
  values: Values,
  host: Host,
  problems: Problems,
): Promise<Result> {
  const requested = readRequest(values, kind === "build" ? "local" : "koji");
  const request = kind === "build" && !requested.local ? { ...requested, hub: requireHubRequest(values) } : requested;
  const { report, exitStatus } = await runModule(kind, request, host, problems);
  return {
    json: report,
    get text(): string {
      return terminalReport(report);
    },
    exitStatus,
  };
}
