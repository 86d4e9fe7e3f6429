import { setMaxListeners } from "node:events";

/** How long the hub is still heard after a cancel: a task just made has to be learnt of, and then cancelled. */
const GRACE_MS = 20_000;

/** The two ways in which a build ends early: a cancel, and its time limit. */
export class Stop {
  readonly #work = new AbortController();
  readonly #hub = new AbortController();
  readonly #timers: NodeJS.Timeout[] = [];
  #isTimedOut = false;

  constructor(
    private readonly cancel: AbortSignal,
    timeoutMs: number | undefined,
  ) {
    setMaxListeners(0, this.#work.signal, this.#hub.signal);
    if (cancel.aborted) this.#onCancel();
    cancel.addEventListener("abort", this.#onCancel);
    if (timeoutMs !== undefined) this.#timers.push(setTimeout(this.#onTimeout, timeoutMs));
  }

  /** Aborts when no new work may start. */
  get work(): AbortSignal {
    return this.#work.signal;
  }

  /** Aborts when even a call that is under way has to end. */
  get hub(): AbortSignal {
    return this.#hub.signal;
  }

  get isTimedOut(): boolean {
    return this.#isTimedOut;
  }

  close(): void {
    this.cancel.removeEventListener("abort", this.#onCancel);
    for (const timer of this.#timers) clearTimeout(timer);
  }

  readonly #onCancel = (): void => {
    this.#work.abort();
    this.#timers.push(setTimeout(() => this.#hub.abort(), GRACE_MS));
  };

  readonly #onTimeout = (): void => {
    if (this.cancel.aborted) return;
    this.#isTimedOut = true;
    this.#work.abort();
    this.#hub.abort();
  };
}
