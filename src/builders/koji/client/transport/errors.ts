import { STATUS_CODES } from "node:http";
import { type Asker, optionLabel } from "../../../../system/host/host.js";
import { shownUrl } from "../../../../system/net/address.js";
import { codeOf, type Failure, InputError, messageOf, ServiceError } from "../../../../system/problems/failure.js";
import type { KojiFault } from "../faults.js";

const OFFLINE = 1014;
const PYTHON_ERROR = 1;
/** What psycopg2 raises when the database goes away under a call, or picks it as a deadlock's victim. */
const DATABASE_ERROR =
  /psycopg2\.[\w.]*(OperationalError|InterfaceError|AdminShutdown|CrashShutdown|CannotConnectNow|DeadlockDetected)|server closed the connection unexpectedly/;
const NEVER_CONNECTED = new Set(["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN"]);
export const CHECK_ADDRESS = "Check the address: a hub's usually ends in /kojihub.";

/** A failure that may pass. After `unreached` and `offline` the call has surely not run; after the others it may have. */
export class TransientError extends ServiceError {
  constructor(
    readonly kind: "unreached" | "offline" | "cut" | "silent" | "failed",
    message: string,
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }

  get mayHaveRun(): boolean {
    return this.kind !== "unreached" && this.kind !== "offline";
  }
}

/** The web server in front of the hub wants a login, or dislikes the one that it got. */
export class AccessDenied extends InputError {
  constructor(
    url: URL,
    readonly reason: string,
  ) {
    super(`${shownUrl(url)} answered ${reason}. Check the address, and that this machine may use the hub.`);
  }
}

export class TooLarge extends InputError {
  constructor(method: string) {
    super(`The call ${method} is larger than the hub accepts. Ask its administrator to raise MaxRequestLength.`);
  }
}

export class TlsFailure extends InputError {
  constructor(
    url: URL,
    readonly reason: string,
    fix: string,
  ) {
    super(`No secure connection to ${shownUrl(url)} can be made: ${reason}. ${fix}`);
  }
}

/** An HTTP response, read whole. */
export interface Reply {
  readonly status: number;
  readonly body: string;
  readonly location?: string;
  readonly retryAfter?: string;
}

/** What a status other than 200 means. The body is never quoted, as it may echo the request. */
export function statusError(url: URL, method: string, { status, body, location, retryAfter }: Reply): Failure {
  const reason = `${status} ${STATUS_CODES[status] ?? "(an unknown status)"}`;
  const answer = `${shownUrl(url)} answered ${reason}.`;
  if (status >= 500 || status === 408 || status === 429) {
    return new TransientError("failed", answer, Number(retryAfter) * 1000 || undefined);
  }
  if (status === 413 || (status === 400 && body.includes("Request too long"))) return new TooLarge(method);
  if (status === 400 && url.protocol === "http:" && /HTTPS/.test(body)) {
    return new InputError(`${answer} That port speaks TLS: start the address with https://.`);
  }
  if (status === 401 || status === 403) return new AccessDenied(url, reason);
  if (status === 407) return new InputError(`${answer} Check the login in https_proxy or http_proxy.`);
  if (location !== undefined && URL.canParse(location, url.href)) {
    const target = shownUrl(new URL(location, url));
    return new InputError(`${shownUrl(url)} redirects to ${target}. If that is the hub, give that address.`);
  }
  return new InputError(`${answer} ${CHECK_ADDRESS}`);
}

export function silence(url: URL, silenceMs: number): TransientError {
  return new TransientError("silent", `${shownUrl(url)} sent nothing for ${silenceMs / 1000} s.`);
}

export function untrusted(url: URL, reason: string, asker: Asker): TlsFailure {
  return new TlsFailure(
    url,
    reason,
    `If a private CA signed the hub's certificate, give it in ${optionLabel(asker, "koji-ca")}.`,
  );
}

export function brokenHandshake(url: URL, reason: string, asker: Asker): TlsFailure {
  const fix = reason.includes("certificate required")
    ? `The hub wants a client certificate there: log in with ${optionLabel(asker, "koji-cert")}.`
    : "Check the port, and whether the hub speaks https.";
  return new TlsFailure(url, reason, fix);
}

/** What one of Node's socket errors means. */
export function socketError(url: URL, error: unknown, asker: Asker): Failure {
  const code = codeOf(error) ?? "";
  // OpenSSL puts its reason among codes and source lines.
  const reason = /SSL routines:[^:]*:([^:]+)/.exec(messageOf(error))?.[1] ?? (messageOf(error).trim() || code);
  if (/^(EPROTO$|ERR_SSL_)/.test(code) && !/bad record|unexpected eof/.test(reason)) {
    return brokenHandshake(url, reason, asker);
  }
  if (/ALTNAME|HAS_EXPIRED|NOT_YET_VALID/.test(code)) {
    return new TlsFailure(url, reason, "Check the hub's name and this machine's clock, or tell its administrator.");
  }
  if (/CERT|SIGNATURE|INVALID_(CA|PURPOSE)/.test(code)) return untrusted(url, reason, asker);
  if (code === "ECONNRESET" || code === "EPIPE") {
    return new TransientError("cut", `The connection to ${shownUrl(url)} was cut off.`);
  }
  return new TransientError(
    NEVER_CONNECTED.has(code) ? "unreached" : "failed",
    `Cannot reach ${shownUrl(url)}: ${reason}.`,
  );
}

/** A fault is a refusal, unless it says that the hub or its database is away. */
export function faultError(url: URL, fault: KojiFault): Failure {
  if (fault.code === OFFLINE) return new TransientError("offline", `${shownUrl(url)} is offline: ${fault.text}.`);
  if (fault.code === PYTHON_ERROR && DATABASE_ERROR.test(fault.text)) {
    return new TransientError("failed", `The database of ${shownUrl(url)} failed.`);
  }
  return fault;
}
