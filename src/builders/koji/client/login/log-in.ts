import type { Host } from "../../../../system/host/host.js";
import { proxyAgentFor } from "../../../../system/net/proxy.js";
import { InputError, UsageError } from "../../../../system/problems/failure.js";
import { baseOf } from "../addresses.js";
import { KojiFault } from "../faults.js";
import { AccessDenied, TlsFailure } from "../transport/errors.js";
import type { HttpConnection } from "../transport/http-connection.js";
import { encodeCall } from "../transport/wire.js";
import { sendWithCertificate } from "./certificate.js";
import type { Credentials } from "./credentials.js";
import { kerberosCarrier } from "./kerberos.js";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const WRONG_PASSWORD = "invalid username or password";

export interface SessionKey {
  readonly id: string;
  readonly key: string;
  /** An old hub takes the session in the query instead. */
  readonly inHeaders: boolean;
}

export function warnOfPlainPassword(hub: URL, host: Host): void {
  if (hub.protocol === "https:" || (LOOPBACK.test(hub.hostname) && !proxyAgentFor(hub, host.env))) return;
  host.log.info(`Warning: the password goes to ${hub.host} unencrypted. Use the hub's https address.`);
}

/** Starts a session. A refusal is an InputError that says what to check. */
export async function logIn(credentials: Credentials, connection: HttpConnection, host: Host): Promise<SessionKey> {
  try {
    return sessionKeyIn(await sendLogin(credentials, connection, host));
  } catch (error) {
    const reason = refusalIn(error, credentials);
    if (reason === undefined) throw error;
    throw new InputError(`Koji refused the login ${credentials.described}: ${reason}. ${credentials.advice}`);
  }
}

function sendLogin(credentials: Credentials, connection: HttpConnection, host: Host): Promise<unknown> {
  if (credentials.type === "password") {
    const call = { method: "login", args: [credentials.user, credentials.password] };
    return connection.send({ method: call.method, body: encodeCall(call) });
  }
  const method = "sslLogin";
  const url = new URL(`${baseOf(connection.url)}/ssllogin`);
  const message = { method, url, body: encodeCall({ method, args: [] }) };
  if (credentials.type === "kerberos") {
    return connection.send({ ...message, carrier: kerberosCarrier(credentials.keytab, credentials.principal, host) });
  }
  if (url.protocol !== "https:") throw new UsageError("A certificate login needs the hub's https address. Give that.");
  return sendWithCertificate(message, credentials.pem, connection);
}

function refusalIn(error: unknown, credentials: Credentials): string | undefined {
  if (error instanceof AccessDenied) return `its web server answered ${error.reason}`;
  // An alert is the server's word on our certificate; any other TLS failure is about the server's.
  if (error instanceof TlsFailure && credentials.type === "ssl" && error.reason.includes("alert")) return error.reason;
  if (!(error instanceof KojiFault)) return undefined;
  if (credentials.type !== "password") return error.text;
  // A database error may quote the query. Masking a word of the usual refusal would give the password away.
  return error.text.includes(WRONG_PASSWORD) ? WRONG_PASSWORD : error.text.replaceAll(credentials.password, "***");
}

function sessionKeyIn(answer: unknown): SessionKey {
  if (typeof answer !== "object" || answer === null || !("session-id" in answer && "session-key" in answer)) {
    throw new InputError("The answer to the login holds no session. Check that the address is a Koji hub's.");
  }
  const inHeaders = "header-auth" in answer && answer["header-auth"] === true;
  return { id: String(answer["session-id"]), key: String(answer["session-key"]), inHeaders };
}
