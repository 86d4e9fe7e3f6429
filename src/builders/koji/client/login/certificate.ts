import { KojiFault } from "../faults.js";
import { AccessDenied, TlsFailure, TransientError } from "../transport/errors.js";
import type { HttpConnection, Message } from "../transport/http-connection.js";
import { type Carrier, postOnce } from "../transport/http-post.js";
import { curlCarrier, setting } from "./curl.js";

const MOST_CUTS = 3;

/**
 * Koji's usual Apache asks for the certificate only after the handshake. Node can answer that in TLS 1.2 alone,
 * and curl in TLS 1.3 too, so each is the fallback for the one before.
 */
export async function sendWithCertificate(message: Message, pem: Buffer, connection: HttpConnection): Promise<unknown> {
  const tls = { cert: pem, key: pem };
  const send = (carrier: Carrier, more?: Message["tls"]): Promise<unknown> =>
    connection.send({ ...message, tls: { ...tls, ...more }, carrier: suspectingCuts(carrier, connection) });
  try {
    return await send(postOnce);
  } catch (error) {
    const wasNotSeen = error instanceof KojiFault && error.text.includes("could not verify client");
    if (!(error instanceof AccessDenied || wasNotSeen)) throw error;
  }
  try {
    return await send(postOnce, { maxVersion: "TLSv1.2" });
  } catch (error) {
    if (!(error instanceof TlsFailure && error.reason.includes("protocol version"))) throw error;
  }
  return send(
    curlCarrier(
      async (keep) => ({ config: [setting("cert", await keep("client.pem", pem))] }),
      "A certificate login to a hub that speaks only TLS 1.3 needs curl.",
    ),
  );
}

/** Some servers refuse a certificate by hanging up. That is no outage if the hub answers other calls meanwhile. */
function suspectingCuts(carrier: Carrier, connection: HttpConnection): Carrier {
  let cuts = 0;
  return async (post, host) => {
    try {
      return await carrier(post, host);
    } catch (error) {
      if (error instanceof TransientError && error.kind === "cut" && (await connection.isUp())) cuts++;
      throw cuts < MOST_CUTS ? error : new AccessDenied(post.url, "by closing the connection");
    }
  };
}
