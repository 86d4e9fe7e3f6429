import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";
import type { Report } from "../formats/record/report.js";
import { counted } from "../system/text/prose.js";
import { statusOf } from "./status.js";

/** "3 of 14 components to build" for a plan, and "3 of 14 components built, 11 reused" for a build. */
export function workText(builds: readonly BuildRecord[]): string {
  const components = builds.flatMap((build) => build.components);
  const count = (test: (component: ComponentRecord) => boolean): number => components.filter(test).length;
  const also = (number: number, what: string): string => (number > 0 ? `, ${number} ${what}` : "");
  const all = counted(components.length, "component");
  if (builds.every((build) => build.state === "planned")) {
    const undecided = count(({ action }) => action === "unknown");
    return `${count(({ action }) => action === "build")} of ${all} to build${also(undecided, "undecided")}`;
  }
  const reused = count(({ action }) => action === "reuse");
  const built = count(({ action, nvr }) => action !== "reuse" && nvr !== null);
  const failed = builds.flatMap((build) => build.components.filter((one) => statusOf(one, build) === "failed")).length;
  const left = components.length - built - reused - failed;
  return `${built} of ${all} built${also(reused, "reused")}${also(failed, "failed")}${also(left, "not built")}`;
}

/** The whole report in one line. */
export function headline({ builds, problems, changed }: Report): string {
  const errors = problems.filter((problem) => problem.severity === "error").length;
  const parts = [
    ...(errors > 0 ? [counted(errors, "error")] : []),
    ...(builds.length > 0 ? [counted(builds.length, "context"), workText(builds)] : ["nothing to build"]),
  ];
  const wasBuilt = changed === false && builds.length > 0 && builds.every(({ state }) => state === "ready");
  return parts.join(", ") + (wasBuilt ? " by an earlier run" : "");
}
