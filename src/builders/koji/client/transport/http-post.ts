import { request as httpRequest, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import { request as httpsRequest } from "node:https";
import type { SecureContextOptions } from "node:tls";
import type { Host } from "../../../../system/host/host.js";
import { shownUrl } from "../../../../system/net/address.js";
import { proxyAgentFor } from "../../../../system/net/proxy.js";
import { checkingNameOf } from "../../../../system/net/tls.js";
import { Failure, InputError } from "../../../../system/problems/failure.js";
import { shownSize } from "../../../../system/text/prose.js";
import { VERSION } from "../../../../version.js";
import { type Reply, silence, socketError } from "./errors.js";

const LARGEST_REPLY = 256 * 2 ** 20;

/** One HTTP request to the hub. */
export interface Post {
  readonly url: URL;
  readonly body: Buffer;
  readonly headers?: OutgoingHttpHeaders;
  readonly tls: Pick<SecureContextOptions, "cert" | "key" | "maxVersion"> & { readonly ca?: string };
  /** How long the hub may stay silent. */
  readonly silenceMs: number;
}

/** A way to send a request once. It throws a Failure, or the signal's reason. */
export type Carrier = (post: Post, host: Host) => Promise<Reply>;

export async function postOnce(post: Post, host: Host): Promise<Reply> {
  const silent = new AbortController();
  const timer = setTimeout(() => silent.abort(), post.silenceMs);
  try {
    const response = await respond(post, host, AbortSignal.any([host.signal, silent.signal]));
    const body = await readBody(response, post.url, timer);
    const { location, "retry-after": retryAfter } = response.headers;
    return { status: response.statusCode ?? 0, body, location, retryAfter };
  } catch (error) {
    host.signal.throwIfAborted();
    if (error instanceof Failure) throw error;
    throw silent.signal.aborted ? silence(post.url, post.silenceMs) : socketError(post.url, error, host);
  } finally {
    clearTimeout(timer);
  }
}

function respond({ url, body, headers, tls }: Post, host: Host, signal: AbortSignal): Promise<IncomingMessage> {
  const options = {
    ...tls,
    ...checkingNameOf(url),
    method: "POST",
    headers: {
      "User-Agent": `modbuild/${VERSION}`,
      "Content-Type": "text/xml",
      "Content-Length": body.length,
      ...headers,
    },
    // A kept connection may be closed just as it is used again, which would look like a lost reply.
    agent: proxyAgentFor(url, host.env, signal) ?? false,
    signal,
  };
  const request = url.protocol === "https:" ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    request(url, options, resolve).on("error", reject).end(body);
  });
}

async function readBody(response: IncomingMessage, url: URL, timer: NodeJS.Timeout): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    timer.refresh();
    chunks.push(chunk);
    size += chunk.length;
    if (size > LARGEST_REPLY) {
      throw new InputError(`${shownUrl(url)} sent more than the limit of ${shownSize(LARGEST_REPLY)}. Ask for less.`);
    }
  }
  return Buffer.concat(chunks).toString();
}
