import { KojiFault } from "./client/faults.js";
import type { Call, Channel } from "./client/hub.js";

interface Waiting {
  readonly call: Call<unknown>;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Sends the calls of one turn of the event loop as one `multiCall`, in the order in which they were made.
 * So each component can be handled by itself, and 500 of them still take as many requests as 5.
 */
export class CallBatcher {
  #waiting: Waiting[] = [];
  readonly #answers = new Map<string, Promise<unknown>>();

  constructor(private readonly channel: () => Promise<Channel>) {}

  /** Equal calls of one turn are sent once. */
  send<Answer>(call: Call<Answer>): Promise<Answer> {
    const key = JSON.stringify(call);
    let answer = this.#answers.get(key);
    if (!answer) {
      if (this.#waiting.length === 0) setImmediate(() => void this.#flush());
      answer = new Promise((resolve, reject) => this.#waiting.push({ call, resolve, reject }));
      this.#answers.set(key, answer);
    }
    return answer as Promise<Answer>;
  }

  async #flush(): Promise<void> {
    const waiting = this.#waiting;
    this.#waiting = [];
    this.#answers.clear();
    try {
      const answers = await (await this.channel()).tryAll(waiting.map(({ call }) => call));
      for (const [i, { resolve, reject }] of waiting.entries())
        (answers[i] instanceof KojiFault ? reject : resolve)(answers[i]);
    } catch (error) {
      for (const { reject } of waiting) reject(error);
    }
  }
}
