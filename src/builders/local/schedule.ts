import { setImmediate as afterPendingWork } from "node:timers/promises";
import type { Step } from "../../plan/steps.js";

/** For each step, the seconds from its start to the module's end, were there no limit on jobs. */
export function timesToEnd(steps: readonly Step[], secondsOf: (step: Step) => number): Map<Step, number> {
  const longestAfter = new Map<string, number>();
  const times = new Map<Step, number>();
  for (const step of steps.toReversed()) {
    const time = secondsOf(step) + Math.max(0, ...step.components.map(({ name }) => longestAfter.get(name) ?? 0));
    times.set(step, time);
    for (const { name } of step.sees) longestAfter.set(name, Math.max(longestAfter.get(name) ?? 0, time));
  }
  return times;
}

/** Runs so many jobs at once, those of the highest priority first. */
export class Slots {
  readonly #waiting: { readonly priority: number; readonly start: () => void }[] = [];

  constructor(private free: number) {}

  async run(priority: number, job: () => Promise<void>): Promise<void> {
    await new Promise<void>((start) => {
      this.#waiting.push({ priority, start });
      void this.#fill(0);
    });
    try {
      await job();
    } finally {
      void this.#fill(1);
    }
  }

  /** It waits a moment, so that the jobs that have just become possible get to compete. */
  async #fill(freed: number): Promise<void> {
    await afterPendingWork();
    this.#waiting.sort((a, b) => b.priority - a.priority);
    const starting = this.#waiting.splice(0, this.free + freed);
    this.free += freed - starting.length;
    for (const { start } of starting) start();
  }
}
