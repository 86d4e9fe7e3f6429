import { requireHubRequest } from "../options/hub-options.js";
import type { Values } from "../options/option.js";
import { readRequest } from "../options/request.js";
import { terminalReport } from "../report/terminal.js";
import type { Host } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";
import type { Result } from "./command.js";
import { runModule } from "./run-module.js";

export async function runFromValues(
  kind: "plan" | "build",
  values: Values,
  host: Host,
  problems: Problems,
): Promise<Result> {
  const asked = readRequest(values, kind === "build" ? "local" : "koji");
  const request = kind === "build" && !asked.local ? { ...asked, hub: requireHubRequest(values) } : asked;
  const { report, exitStatus } = await runModule(kind, request, host, problems);
  return {
    json: report,
    get text(): string {
      return terminalReport(report);
    },
    exitStatus,
  };
}
