import type { KojiFault } from "./faults.js";

/** One XML-RPC call, and the type of its answer. `calls.ts` makes them. */
export interface Call<Answer> {
  readonly method: string;
  readonly args: readonly unknown[];
  /** Keyword arguments; those that are undefined are left out. */
  readonly keywords?: Readonly<Record<string, unknown>>;
  /** Never set: it only carries the type. */
  readonly answer?: Answer;
}

/** The answers to a list of calls, each with the type of its call. */
export type Answers<Calls extends readonly Call<unknown>[], Otherwise = never> = {
  -readonly [Index in keyof Calls]: (Calls[Index] extends Call<infer Answer> ? Answer : never) | Otherwise;
};

/** A way to send calls. Resets, time-outs, 5xx and "offline" are retried, and in the end a ServiceError. */
export interface Channel {
  /** Throws a KojiFault if the hub refuses. */
  call<Answer>(call: Call<Answer>): Promise<Answer>;
  /** One `multiCall`, or no request for no calls. Throws the first KojiFault. */
  callAll<const Calls extends readonly Call<unknown>[]>(calls: Calls): Promise<Answers<Calls>>;
  /** The same, with each refusal in its call's place. */
  tryAll<const Calls extends readonly Call<unknown>[]>(calls: Calls): Promise<Answers<Calls, KojiFault>>;
}

/** A login. Its calls go one at a time, and throw ReplyLost where a write may have happened unseen. */
export interface Session extends Channel {
  /** Puts a file into the hub's work area, checked by its digest. Safe to repeat. */
  upload(directory: string, name: string, content: Buffer): Promise<void>;
  /** Never fails. */
  logout(): Promise<void>;
}

/** A Koji hub. Its own calls are anonymous, so any number may run at once. */
export interface Hub extends Channel {
  /** Without a login in it. */
  readonly url: string;
  /** The web interface, for links. */
  readonly web: string;
  /** The file server's top URL. */
  readonly files: string;
  /** The private CA that the hub was opened with, which its file server is likely to share. */
  readonly ca: string | undefined;
  login(): Promise<Session>;
}
