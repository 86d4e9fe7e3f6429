import pLimit from "p-limit";
import type { Host } from "../../../../system/host/host.js";
import { shownUrl } from "../../../../system/net/address.js";
import { retry } from "../../../../system/net/retry.js";
import { InputError, messageOf, ServiceError } from "../../../../system/problems/failure.js";
import { KojiFault } from "../faults.js";
import { CHECK_ADDRESS, faultError, statusError, TransientError } from "./errors.js";
import { type Carrier, type Post, postOnce } from "./http-post.js";
import { decodeReply, encodeCall } from "./wire.js";

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 10_000;
const NOTICE_EVERY_MS = 30_000;
const MOST_CONNECTIONS = 16;

interface Waits {
  /** How long the hub may stay silent. Each time-out doubles it for that call, so that a slow one gets through. */
  readonly silenceMs: number;
  /** How long to keep trying after a call's first transient error. */
  readonly patienceMs: number;
}

/** A hub that has answered is worth waiting for. Until then, a wrong address is the likelier cause. */
export interface Timing {
  readonly unknown: Waits;
  readonly known: Waits;
}

const TIMING: Timing = {
  unknown: { silenceMs: 7000, patienceMs: 3000 },
  known: { silenceMs: 60_000, patienceMs: 300_000 },
};

export interface Message extends Partial<Pick<Post, "url" | "headers" | "tls">> {
  /** What messages call it. */
  readonly method: string;
  readonly body: Buffer;
  readonly carrier?: Carrier;
  /** Hears of each try that may have run on the hub without its reply arriving. */
  onDoubt?(): void;
}

/** The way to one hub: it sends a message until the hub answers or patience ends. */
export class HttpConnection {
  #hasAnswered = false;
  #noticeAt: number | undefined;
  readonly #inTurn = pLimit(MOST_CONNECTIONS);

  constructor(
    readonly url: URL,
    private readonly ca: string | undefined,
    private readonly host: Host,
    private readonly timing: Timing = TIMING,
  ) {}

  /** The hub's answer. Every try is the same bytes, so a session's call keeps its number. */
  async send(message: Message): Promise<unknown> {
    let timeOuts = 0;
    let failingSince: number | undefined;
    const attempt = async (): Promise<unknown> => {
      try {
        const silenceMs = this.#waits.silenceMs * 2 ** timeOuts;
        const answer = await this.#inTurn(() => this.#exchange(message, silenceMs, this.host));
        if (failingSince !== undefined) this.#noteRecovery();
        return answer;
      } catch (error) {
        if (error instanceof KojiFault && failingSince !== undefined) this.#noteRecovery();
        if (!(error instanceof TransientError)) throw error;
        failingSince ??= performance.now();
        if (error.mayHaveRun) message.onDoubt?.();
        // A cheap call tells a slow first call from an address where nothing answers.
        if (error.kind === "silent" && (this.#hasAnswered || (await this.isUp()))) timeOuts++;
        if (performance.now() - failingSince < this.#waits.patienceMs) throw error;
        throw this.#givingUp(error);
      }
    };
    return retry(attempt, {
      // A signal of its own, as Node warns of a leak when many calls listen to one.
      signal: AbortSignal.any([this.host.signal]),
      attempts: Number.POSITIVE_INFINITY,
      firstPauseMs: FIRST_PAUSE_MS,
      longestPauseMs: LONGEST_PAUSE_MS,
      worthRepeating: (error) => error instanceof TransientError,
      retryAfterMs: (error) => (error instanceof TransientError ? error.retryAfterMs : undefined),
      onRetry: (error) => this.#noteWaiting(error),
    });
  }

  /** One short try that never fails, and that is made in a cancelled run too. */
  async sendLast(message: Message): Promise<void> {
    const { patienceMs } = this.timing.unknown;
    await this.#exchange(message, patienceMs, { ...this.host, signal: AbortSignal.timeout(patienceMs) }).catch(
      () => {},
    );
  }

  /** Whether the hub answers a trivial call right now. */
  isUp(): Promise<boolean> {
    const method = "getAPIVersion";
    const message = { method, body: encodeCall({ method, args: [] }) };
    return this.#exchange(message, this.timing.unknown.silenceMs, this.host).then(
      () => true,
      () => false,
    );
  }

  get #waits(): Waits {
    return this.#hasAnswered ? this.timing.known : this.timing.unknown;
  }

  async #exchange(message: Message, silenceMs: number, host: Host): Promise<unknown> {
    const { method, body, headers, url = this.url, carrier = postOnce } = message;
    const reply = await carrier({ url, body, headers, tls: { ca: this.ca, ...message.tls }, silenceMs }, host);
    if (reply.status !== 200) throw statusError(url, method, reply);
    try {
      const answer = await decodeReply(reply.body, method);
      this.#hasAnswered = true;
      return answer;
    } catch (error) {
      if (!(error instanceof KojiFault)) throw this.#unreadable(reply.body);
      this.#hasAnswered = true;
      throw faultError(url, error);
    }
  }

  #unreadable(body: string): Error {
    const name = shownUrl(this.url);
    if (body === "" || body.includes("<methodResponse"))
      return new TransientError("failed", `${name} sent a damaged reply.`);
    const cause = `${name} sent ${/<(!doctype )?html/i.test(body) ? "a web page" : "something else"}, not Koji's XML-RPC.`;
    // In place of a hub that has answered, that is a maintenance page.
    return this.#hasAnswered ? new TransientError("failed", cause) : new InputError(`${cause} ${CHECK_ADDRESS}`);
  }

  #givingUp({ message }: TransientError): ServiceError {
    const fix = this.#hasAnswered
      ? "Once the hub is back, run the same command again; it takes up what was done."
      : "Check the address, the proxy, and that the hub is running and can be reached from this machine.";
    return new ServiceError(`${message} ${fix}`);
  }

  #noteWaiting(error: unknown): void {
    if (this.#noticeAt !== undefined && performance.now() - this.#noticeAt < NOTICE_EVERY_MS) return;
    this.#noticeAt = performance.now();
    this.host.log.info(`${messageOf(error)} Trying again for up to ${this.#waits.patienceMs / 1000} s in all.`);
  }

  #noteRecovery(): void {
    if (this.#noticeAt !== undefined) this.host.log.info("The hub answers again.");
    this.#noticeAt = undefined;
  }
}
