import type { BuildRecord, ComponentRecord } from "../formats/record/record.js";

/** The most pressing first. */
export const STATUSES = ["failed", "build", "built", "undecided", "not built", "reuse", "reused"] as const;
export type Status = (typeof STATUSES)[number];

/** What a plan would do with a component, or what a build did. */
export function statusOf({ action, nvr, task, log }: ComponentRecord, { state }: Pick<BuildRecord, "state">): Status {
  if (state === "planned") return action === "unknown" ? "undecided" : action;
  if (action === "reuse") return "reused";
  if (nvr !== null) return "built";
  // Either is noted only once the component's build has ended.
  return task === undefined && log === undefined ? "not built" : "failed";
}
