import { BUILD_OPTIONS, MODULEMD, PLAN_OPTIONS } from "../options/options.js";
import type { Command, Run } from "./command.js";

async function loadRun(kind: "plan" | "build"): Promise<Run> {
  const { runFromValues } = await import("./plan-and-build-run.js");
  return (values, host, problems) => runFromValues(kind, values, host, problems);
}

export const PLAN: Command = {
  name: "plan",
  summary: "Show which contexts a module expands to, and what each would build or reuse",
  examples: [
    "modbuild plan --index modules.yaml.gz",
    "modbuild plan nodejs.yaml --index https://mirror.example.com/8/AppStream/x86_64/os/ --json",
  ],
  argument: MODULEMD,
  options: PLAN_OPTIONS,
  load: () => loadRun("plan"),
};

export const BUILD: Command = {
  name: "build",
  summary: "Build a module on this machine or in Koji, or take up its unfinished build",
  examples: [
    "modbuild build --repo /etc/yum.repos.d --sources rpms",
    "KOJI_PASSWORD=... modbuild build --index koji: --koji-hub https://koji.example.com/kojihub --koji-user builder",
    "modbuild build --koji-profile koji --scratch --srpm libfoo-1.2-1.src.rpm",
  ],
  argument: MODULEMD,
  options: BUILD_OPTIONS,
  load: () => loadRun("build"),
};
