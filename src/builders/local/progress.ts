import type { Log } from "../../system/host/host.js";

const TICK_MS = 1000;
const TOTAL = "packages";

export function shownDuration(seconds: number): string {
  return seconds < 120 ? `${Math.floor(seconds)} s` : `${Math.floor(seconds / 60)} min`;
}

/** Shows which packages are being built, for how long, and how many are left. */
export class Progress {
  readonly #running = new Map<string, { step: string; readonly since: number }>();
  #waiting = 0;
  #ended = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly log: Log) {}

  expect(count: number): void {
    this.#waiting += count;
  }

  start(name: string): void {
    // A component that the plan expected to reuse may be built after all.
    this.#waiting = Math.max(0, this.#waiting - 1);
    this.#running.set(name, { step: "starting", since: performance.now() });
    this.#timer ??= setInterval(() => this.#draw(), TICK_MS);
  }

  step(name: string, step: string): void {
    const running = this.#running.get(name);
    if (running) running.step = step;
  }

  secondsOf(name: string): number {
    return (performance.now() - (this.#running.get(name)?.since ?? performance.now())) / 1000;
  }

  /** Leaves a line that says how it ended, if `outcome` is given. */
  end(name: string, outcome?: string): void {
    this.log.finish(name, outcome && `${name}: ${outcome} (${shownDuration(this.secondsOf(name))})`);
    this.#running.delete(name);
    this.#ended++;
  }

  close(): void {
    if (this.#timer) this.log.finish(TOTAL);
    clearInterval(this.#timer);
  }

  #draw(): void {
    if (this.#running.size === 0) this.log.finish(TOTAL);
    else
      this.log.progress(TOTAL, `Packages: ${this.#ended} done, ${this.#running.size} running, ${this.#waiting} left`);
    for (const [name, { step }] of this.#running)
      this.log.progress(name, `${name}: ${step} (${shownDuration(this.secondsOf(name))})`);
  }
}
