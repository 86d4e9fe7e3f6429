import pLimit from "p-limit";
import type { Log } from "../../../system/host/host.js";
import { ServiceError } from "../../../system/problems/failure.js";
import { channelOver, type EncodedCall } from "./channel.js";
import { KojiFault, ReplyLost } from "./faults.js";
import type { Session } from "./hub.js";
import type { SessionKey } from "./login/log-in.js";
import type { HttpConnection, Message } from "./transport/http-connection.js";
import { encodeCall } from "./transport/wire.js";
import { type Chunk, upload } from "./upload.js";

const Fault = { login: 1002, expired: 1007, numberTooLow: 1008, replayed: 1009 } as const;
const MOST_ROUNDS = 5;

type Request = EncodedCall | Chunk;

export async function openSession(
  connection: HttpConnection,
  logIn: () => Promise<SessionKey>,
  log: Log,
): Promise<Session> {
  const line = new NumberedLine(connection, await logIn(), logIn, log);
  // The hub refuses a call whose number is below the last, so parallel calls must not overtake each other.
  const inTurn = pLimit(1);
  const deliver = (request: Request): Promise<unknown> => inTurn(() => line.deliver(request));
  const channel = channelOver(deliver);
  return {
    ...channel,
    upload: (directory, name, content) => upload({ directory, name, content }, deliver, channel),
    logout: () => inTurn(() => line.close()),
  };
}

/** Code 1002 also stands for refusals, such as a content generator's, which a new login would not change. */
function endsSession({ code, text }: KojiFault): boolean {
  return code === Fault.expired || (code === Fault.login && text.includes("Invalid session"));
}

/**
 * Numbers a session's calls. The hub stores the number with a call's changes and locks the session while the call
 * runs, so a resend waits for the first try and is then refused if that one wrote.
 */
class NumberedLine {
  #nextNumber = 0;
  #isClosed = false;

  constructor(
    private readonly connection: HttpConnection,
    private key: SessionKey,
    private readonly logIn: () => Promise<SessionKey>,
    private readonly log: Log,
  ) {}

  async deliver(request: Request): Promise<unknown> {
    if (this.#isClosed) throw new Error(`${request.method} was called after logout`);
    for (let round = 1; ; round++) {
      let isInDoubt = false;
      const onDoubt = (): void => {
        isInDoubt = true;
      };
      try {
        return await this.connection.send({ ...this.#numbered(request), onDoubt });
      } catch (error) {
        if (!(error instanceof KojiFault)) throw error;
        if (endsSession(error)) {
          await this.#renew(error, round);
          // The new session knows nothing of the old one's numbers, so the hub would not stop a second run.
          if (isInDoubt && !request.repeatable) throw new ReplyLost(request.method);
        } else if (error.code === Fault.replayed || error.code === Fault.numberTooLow) {
          if (!request.repeatable || round >= MOST_ROUNDS) throw new ReplyLost(request.method);
        } else {
          throw error;
        }
      }
    }
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const method = "logout";
    await this.connection.sendLast(
      this.#numbered({ method, body: encodeCall({ method, args: [] }), repeatable: true }),
    );
  }

  async #renew({ code }: KojiFault, round: number): Promise<void> {
    if (round >= MOST_ROUNDS) {
      throw new ServiceError(
        "Koji drops each new session at once. It binds a session to one address: check that this machine's " +
          "requests all come from the same one, or ask the hub's administrator about CheckClientIP.",
      );
    }
    const cause = code === Fault.expired ? "has expired" : "was closed, or this machine's address has changed";
    this.log.info(`The Koji session ${cause}. Logging in again.`);
    this.key = await this.logIn();
    this.#nextNumber = 0;
  }

  #numbered(request: Request): Message {
    const { id, key, inHeaders } = this.key;
    const callnum = String(this.#nextNumber++);
    const isChunk = "query" in request;
    const url = new URL(this.connection.url);
    url.search = new URLSearchParams({
      ...(isChunk && request.query),
      ...(!inHeaders && { "session-id": id, "session-key": key, callnum }),
    }).toString();
    const headers = {
      ...(isChunk && { "Content-Type": "application/octet-stream" }),
      ...(inHeaders && {
        "Koji-Session-Id": id,
        "Koji-Session-Key": key,
        "Koji-Session-Callnum": callnum,
        // Hubs before 1.35 look for the number here, and without it would run a resend twice.
        "Koji-Callnum": callnum,
      }),
    };
    return { method: request.method, body: request.body, url, headers };
  }
}
