import { appendFile, stat, writeFile } from "node:fs/promises";
import type { IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { dirname } from "node:path";
import { diskError } from "../files/disk.js";
import type { Host } from "../host/host.js";
import { fileErrorCause } from "../problems/disk-errors.js";
import { codeOf, Failure, InputError, messageOf, ServiceError } from "../problems/failure.js";
import { shownSize } from "../text/prose.js";
import { shownUrl } from "./address.js";
import { type ClientCertificate, RetryableError, refusal, send } from "./http-request.js";
import { type Patience, retry } from "./retry.js";

const IDLE_MS = 30_000;
const PROGRESS_EVERY_MS = 250;

export interface DownloadOptions extends Partial<Patience> {
  /** A larger file is an InputError. */
  readonly maxBytes: number;
  /** A bearer token, which goes to the URL's own origin only. */
  readonly token?: string;
  /** A private CA to trust beside the public ones, in PEM. */
  readonly ca?: string;
  /** Shown to the URL's own origin only. */
  readonly client?: ClientCertificate;
  /** Takes any certificate from the server, as dnf's `sslverify=0` does. */
  readonly insecure?: boolean;
  readonly accept?: string;
  /** How long the server may stay silent. */
  readonly idleMs?: number;
  /** Shows no progress, for a small file or a caller that shows its own. */
  readonly quiet?: boolean;
}

/** What tells one version of a file from the next. */
export interface Validators {
  readonly etag?: string;
  readonly lastModified?: string;
}

export interface Downloaded extends Validators {
  readonly bytes: Buffer;
}

export type Surroundings = Pick<Host, "env" | "log" | "signal">;

/** Where a body goes. */
interface Sink {
  /** How many bytes of the file it already holds and can go on from. */
  held(): Promise<number>;
  clear(): Promise<void>;
  write(chunk: Buffer): Promise<void>;
}

/** Fetches a file into memory. With `known`, an earlier download, the server is asked only for a newer one. */
export async function download(
  url: URL,
  options: DownloadOptions & { readonly known?: Downloaded },
  host: Surroundings,
): Promise<Downloaded> {
  const { known } = options;
  const chunks: Buffer[] = [];
  const sink: Sink = {
    held: async () => 0,
    clear: async () => void chunks.splice(0),
    write: async (chunk) => void chunks.push(chunk),
  };
  const transfer = new Transfer(url, options, sink, host, known);
  const changed = await transfer.run();
  return known && !changed ? known : { ...transfer.validators, bytes: Buffer.concat(chunks) };
}

/**
 * Streams a file to `path`, going on from the bytes that are already there.
 * Those may be of an older version of the file, so the caller checks the result's digest.
 */
export async function downloadToFile(
  url: URL,
  path: string,
  options: DownloadOptions,
  host: Surroundings,
): Promise<Validators> {
  const unwritable = (error: unknown): never => {
    throw diskError(dirname(path), fileErrorCause(error));
  };
  const sink: Sink = {
    held: async () => (await stat(path).catch(() => undefined))?.size ?? 0,
    clear: () => writeFile(path, "").catch(unwritable),
    write: (chunk) => appendFile(path, chunk).catch(unwritable),
  };
  const transfer = new Transfer(url, options, sink, host);
  await transfer.run();
  return transfer.validators;
}

/** One file's download, through all its attempts. */
class Transfer {
  validators: Validators = {};
  readonly #name: string;
  #shownAt = 0;

  constructor(
    private readonly url: URL,
    private readonly options: DownloadOptions,
    private readonly sink: Sink,
    private readonly host: Surroundings,
    private readonly known: Validators = {},
  ) {
    this.#name = shownUrl(url);
  }

  /** False if the server says that the known version still stands. */
  async run(): Promise<boolean> {
    const { log, signal } = this.host;
    try {
      return await retry(() => this.#attempt(), {
        ...this.options,
        signal,
        worthRepeating: (error) => error instanceof RetryableError,
        retryAfterMs: (error) => (error instanceof RetryableError ? error.retryAfterMs : undefined),
        onRetry: (error, pauseMs) => log.info(`${messageOf(error)} Trying again in ${Math.ceil(pauseMs / 1000)} s.`),
      });
    } catch (error) {
      throw error instanceof RetryableError ? new ServiceError(`${error.message} Try again later.`) : error;
    } finally {
      if (this.#shownAt) log.finish(this.#name);
    }
  }

  async #attempt(): Promise<boolean> {
    const { idleMs = IDLE_MS } = this.options;
    const attempt = new AbortController();
    const stop = (): void => attempt.abort();
    const idle = setTimeout(stop, idleMs);
    this.host.signal.addEventListener("abort", stop);
    try {
      return await this.#exchange(attempt.signal, idle);
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (attempt.signal.aborted) throw new RetryableError(`${this.#name} sent nothing for ${idleMs / 1000} s.`);
      throw connectionFailure(this.#name, error);
    } finally {
      clearTimeout(idle);
      this.host.signal.removeEventListener("abort", stop);
    }
  }

  async #exchange(signal: AbortSignal, idle: NodeJS.Timeout): Promise<boolean> {
    const held = await this.sink.held();
    const headers = this.#headers(held);
    const { token, ca, client, insecure } = this.options;
    const response = await send(this.url, { headers, token, ca, client, insecure, env: this.host.env, signal });
    const status = response.statusCode;
    try {
      if (status === 304 && (this.known.etag || this.known.lastModified)) return false;
      const resumed = status === 206 && response.headers["content-range"]?.startsWith(`bytes ${held}-`);
      if (held > 0 && !resumed && (status === 206 || status === 416)) {
        // What is held is no beginning of the server's file.
        await this.sink.clear();
        return await this.#exchange(signal, idle);
      }
      if (status !== 200 && !resumed) throw refusal(this.url, response);
      if (!resumed) await this.sink.clear();
      this.validators = { etag: response.headers.etag, lastModified: response.headers["last-modified"] };
      await this.#receive(response, resumed ? held : 0, idle);
      return true;
    } finally {
      response.destroy();
    }
  }

  #headers(held: number): OutgoingHttpHeaders {
    const { etag, lastModified } = this.validators;
    const version = etag?.startsWith('"') ? etag : lastModified;
    return {
      accept: this.options.accept ?? "*/*",
      "accept-encoding": "identity",
      ...(this.known.etag && { "if-none-match": this.known.etag }),
      ...(this.known.lastModified && { "if-modified-since": this.known.lastModified }),
      ...(held > 0 && { range: `bytes=${held}-`, ...(version && { "if-range": version }) }),
    };
  }

  async #receive(response: IncomingMessage, held: number, idle: NodeJS.Timeout): Promise<void> {
    const { "content-length": length, "content-range": range } = response.headers;
    const total = Number(range?.split("/")[1] ?? length);
    let size = held;
    this.#checkSize(total);
    for await (const chunk of response as AsyncIterable<Buffer>) {
      idle.refresh();
      size += chunk.length;
      this.#checkSize(size);
      await this.sink.write(chunk);
      this.#showProgress(size, total);
    }
    if (size < total) throw new RetryableError(`${this.#name} sent only a part of the file.`);
  }

  #checkSize(size: number): void {
    const { maxBytes } = this.options;
    if (size > maxBytes) {
      throw new InputError(`${this.#name} is larger than the limit of ${shownSize(maxBytes)}. Check the address.`);
    }
  }

  #showProgress(size: number, total: number): void {
    if (this.options.quiet || Date.now() - this.#shownAt < PROGRESS_EVERY_MS) return;
    this.#shownAt = Date.now();
    const amount = total ? `${shownSize(size)} of ${shownSize(total)}` : shownSize(size);
    this.host.log.progress(this.#name, `Downloading ${this.#name}: ${amount}`);
  }
}

function connectionFailure(name: string, error: unknown): Failure {
  const code = codeOf(error) ?? "";
  const message = `Cannot download ${name}: ${messageOf(error).trim() || code}.`;
  if (/ALERT_(CERTIFICATE|BAD_CERT|UNKNOWN_CA)/.test(code)) {
    const fix = "Name a valid one with sslclientcert and sslclientkey in a .repo file.";
    return new InputError(`Cannot download ${name}: the server wants a client certificate that it trusts. ${fix}`);
  }
  if (/CERT|SIGNATURE/.test(code)) {
    return new InputError(`${message} If a private CA signed the certificate, name its file in NODE_EXTRA_CA_CERTS.`);
  }
  if (code === "ENOTFOUND" || code === "EPROTO") return new ServiceError(`${message} Check the address and the proxy.`);
  return new RetryableError(code === "ECONNRESET" ? `The connection to ${name} was cut off.` : message);
}
