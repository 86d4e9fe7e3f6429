// What the step leaves for its `post` step. Each value is written at once, since a cancelled step may be killed.
import { getState, saveState } from "@actions/core";

export function noteOpenTasks(tasks: readonly number[]): void {
  saveState("open_tasks", tasks.join(" "));
}

export function openTasks(): number[] {
  return (getState("open_tasks").match(/\d+/g) ?? []).map(Number);
}

/** Notes the history directory of a build that has begun; undefined once it has ended and its records are saved. */
export function noteUnsavedHistory(directory: string | undefined): void {
  saveState("unsaved_history", directory ?? "");
}

export function unsavedHistory(): string | undefined {
  return getState("unsaved_history") || undefined;
}
