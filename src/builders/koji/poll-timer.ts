import { setTimeout as sleep } from "node:timers/promises";

const SHORTEST_MS = 20;
const LONGEST_MS = 15_000;
/** The pause is this part of the time since something last started, so polling adds little to any wait. */
const SHARE_OF_WAIT = 0.25;

/** The one timer to which everything polls, so that all polls fall into one request. */
export class PollTimer {
  #spedUpAt = Date.now();
  #next: { readonly tick: Promise<void>; readonly cut: AbortController } | undefined;

  constructor(private readonly stop: AbortSignal) {}

  /** Something has just started, and may be short. */
  speedUp(): void {
    if (this.#pauseMs() > 2 * SHORTEST_MS) this.#next?.cut.abort();
    this.#spedUpAt = Date.now();
  }

  async tick(): Promise<void> {
    if (!this.#next) {
      const cut = new AbortController();
      const cutShort = (): void => cut.abort();
      const end = (): void => {
        this.stop.removeEventListener("abort", cutShort);
        this.#next = undefined;
      };
      this.stop.throwIfAborted();
      this.stop.addEventListener("abort", cutShort);
      this.#next = { cut, tick: sleep(this.#pauseMs(), undefined, { signal: cut.signal }).then(end, end) };
    }
    await this.#next.tick;
    this.stop.throwIfAborted();
  }

  #pauseMs(): number {
    return Math.min(Math.max((Date.now() - this.#spedUpAt) * SHARE_OF_WAIT, SHORTEST_MS), LONGEST_MS);
  }
}
