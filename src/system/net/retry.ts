import { setTimeout as sleep } from "node:timers/promises";

/** How long to keep trying. */
export interface Patience {
  /** The first try counts. */
  readonly attempts: number;
  /** Each later pause is twice as long, up to `longestPauseMs`. */
  readonly firstPauseMs: number;
  readonly longestPauseMs: number;
}

export interface RetryOptions extends Partial<Patience> {
  readonly signal: AbortSignal;
  worthRepeating(error: unknown): boolean;
  /** The pause that the service itself asked for, if it did. */
  retryAfterMs?(error: unknown): number | undefined;
  onRetry?(error: unknown, pauseMs: number): void;
}

/** Runs `work` until it succeeds. It throws the last error, or the signal's reason once that aborts. */
export async function retry<Result>(
  work: (attempt: number) => Promise<Result>,
  options: RetryOptions,
): Promise<Result> {
  const { signal, attempts = 5, firstPauseMs = 500, longestPauseMs = 30_000 } = options;
  for (let attempt = 1; ; attempt++) {
    signal.throwIfAborted();
    try {
      return await work(attempt);
    } catch (error) {
      signal.throwIfAborted();
      if (attempt >= attempts || !options.worthRepeating(error)) throw error;
      // The random part keeps the jobs of a matrix from all coming back at once.
      const backOffMs = firstPauseMs * 2 ** (attempt - 1) * (1 + Math.random() / 4);
      const pauseMs = Math.min(Math.max(backOffMs, options.retryAfterMs?.(error) ?? 0), longestPauseMs);
      options.onRetry?.(error, pauseMs);
      await sleep(pauseMs, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }
}
