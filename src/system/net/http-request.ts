import { get as httpGet, type IncomingMessage, type OutgoingHttpHeaders, STATUS_CODES } from "node:http";
import { get as httpsGet } from "node:https";
import { unescape as percentDecoded } from "node:querystring";
import { rootCertificates } from "node:tls";
import { VERSION } from "../../version.js";
import type { Environment } from "../host/host.js";
import { type Failure, InputError, ServiceError } from "../problems/failure.js";
import { shownUrl } from "./address.js";
import { proxyAgentFor } from "./proxy.js";
import { checkingNameOf } from "./tls.js";

const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** The server says that there is no such file. */
export class NotFoundError extends InputError {}

/** A failure that may be gone in a moment. */
export class RetryableError extends ServiceError {
  constructor(
    message: string,
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

/** A client's certificate and key, in PEM. */
export interface ClientCertificate {
  readonly cert: string;
  readonly key: string;
}

export interface Request {
  readonly headers: OutgoingHttpHeaders;
  readonly token: string | undefined;
  readonly ca: string | undefined;
  readonly client: ClientCertificate | undefined;
  readonly insecure: boolean | undefined;
  readonly env: Environment;
  readonly signal: AbortSignal;
}

/** Sends a GET and follows redirects. A login, a token or a client's certificate goes to the URL's own origin only. */
export async function send(url: URL, request: Request): Promise<IncomingMessage> {
  const authorization = authorizationFor(url, request.token);
  let target = url;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const trusted = target.origin === url.origin;
    const headers = { ...request.headers, ...(trusted && authorization !== undefined && { authorization }) };
    const response = await sendOnce(target, { ...request, headers, client: trusted ? request.client : undefined });
    const { location } = response.headers;
    if (!REDIRECTS.has(response.statusCode ?? 0) || location === undefined) return response;
    response.destroy();
    target = redirectTarget(target, location);
  }
  throw new ServiceError(`${shownUrl(url)} redirects more than ${MOST_REDIRECTS} times. Check the address.`);
}

/** What an unwanted status means for the user. */
export function refusal(url: URL, response: IncomingMessage): Failure {
  const status = response.statusCode ?? 0;
  const answer = `${shownUrl(url)} answered ${status} ${STATUS_CODES[status] ?? "(an unknown status)"}.`;
  if (status === 404 || status === 410) return new NotFoundError(`${answer} Check the address.`);
  if (status === 401 || status === 403) return new InputError(`${answer} Check the address and the login.`);
  if (status === 407) return new InputError(`${answer} Check the login in https_proxy or http_proxy.`);
  if (status !== 408 && status !== 429 && status < 500) return new InputError(`${answer} Check the address.`);
  const requested = response.headers["retry-after"] ?? "";
  const pauseMs = /^\d+$/.test(requested) ? Number(requested) * 1000 : Date.parse(requested) - Date.now();
  return new RetryableError(answer, pauseMs || undefined);
}

function authorizationFor({ username, password }: URL, token: string | undefined): string | undefined {
  if (!username && !password) return token ? `Bearer ${token.trim()}` : undefined;
  return `Basic ${Buffer.from(percentDecoded(`${username}:${password}`)).toString("base64")}`;
}

function sendOnce(url: URL, { headers, env, signal, ca, client, insecure }: Request): Promise<IncomingMessage> {
  const withoutLogin = `${url.origin}${url.pathname}${url.search}`;
  const get = url.protocol === "https:" ? httpsGet : httpGet;
  const options = {
    ...checkingNameOf(url),
    ...client,
    ...(insecure && { rejectUnauthorized: false }),
    ca: ca === undefined ? undefined : [ca, ...rootCertificates],
    headers: { "user-agent": `modbuild/${VERSION}`, ...headers },
    agent: proxyAgentFor(url, env, signal),
    signal,
  };
  return new Promise((resolve, reject) => {
    get(withoutLogin, options, resolve).on("error", reject);
  });
}

function redirectTarget(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (to?.protocol === "https:" || to?.protocol === from.protocol) return to;
  const where = to ? shownUrl(to) : "an invalid address";
  throw new InputError(`${shownUrl(from)} redirects to ${where}, which is not safe to follow. Use another address.`);
}
