import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { buffer } from "node:stream/consumers";
import { isWrite, serveCall, serveUpload } from "./dispatch.js";
import { asFault, Code, Fault } from "./faults.js";
import { decodeCall, encodeFault, encodeResult } from "./wire.js";

function sendPage(response, status, text = "") {
  response.statusCode = status;
  response.setHeader("content-type", "text/html");
  response.end(`<!DOCTYPE HTML>\n<html><head>\n<title>${status}</title>\n</head><body>${text}</body></html>\n`);
}

function sendXml(response, xml) {
  response.writeHead(200, { "content-type": "text/xml", "content-length": Buffer.byteLength(xml) }).end(xml);
}

/** The calls in a request's body, and a function that answers them; null if the hub would not read it. */
function readRequest(db, request, body) {
  if (request.headers["content-type"] === "application/octet-stream") {
    const calls = [{ method: "upload", params: [Object.fromEntries(request.query)] }];
    return { calls, isWrite: true, serve: () => serveUpload(db, request, body) };
  }
  if (body.length > db.settings.largestCall) return null;
  try {
    const { method, params } = decodeCall(body);
    const isMultiCall = method === "multiCall" && Array.isArray(params[0]);
    const calls = isMultiCall
      ? params[0].map((call) => ({ method: call?.methodName, params: call?.params }))
      : [{ method, params }];
    const serve = () => serveCall(db, request, method, params);
    return { calls, isMultiCall, isWrite: calls.some((call) => isWrite(call.method)), serve };
  } catch {
    return null;
  }
}

function reply(serve, entry) {
  try {
    return encodeResult(serve());
  } catch (error) {
    entry.fault = asFault(error);
    return encodeFault(entry.fault);
  }
}

async function answerCall(db, log, incoming, response, url) {
  const { socket, headers } = incoming;
  const body = await buffer(incoming);
  const request = { headers, query: url.searchParams, address: socket.remoteAddress };
  if (url.pathname === "/kojihub/ssllogin" && socket.encrypted) {
    if (!socket.authorized) return sendPage(response, 403);
    request.certifiedName = socket.getPeerCertificate().subject.CN;
  }
  const read = readRequest(db, request, body);
  if (!read)
    return sendPage(response, 400, body.length > db.settings.largestCall ? "Invalid request: Request too long" : "");
  const { serve, ...content } = read;
  const methods = read.calls.map((call) => call.method);
  const entry = {
    number: log.requests.length + 1,
    methods,
    isMultiCall: false,
    ...content,
    path: url.pathname,
    headers,
  };
  log.requests.push(entry);
  const verdict = (await db.settings.onRequest?.(entry)) ?? "go";
  entry.verdict = verdict;
  if (typeof verdict === "number") return sendPage(response, verdict);
  if (verdict === "hang") return;
  if (verdict === "offline") return sendXml(response, encodeFault(new Fault("server is offline", Code.offline)));
  if (verdict === "go") return sendXml(response, reply(serve, entry));
  if (verdict === "drop") reply(serve, entry);
  else if (verdict !== "reset") throw new Error(`onRequest gave ${verdict}, which the stand-in hub does not know`);
  // A TLS socket cannot be reset, only closed.
  return socket.encrypted ? socket.destroy() : socket.resetAndDestroy();
}

function sendFile(db, log, response, url) {
  const path = decodeURIComponent(url.pathname.slice("/kojifiles/".length));
  const content = db.files.get(path);
  log.downloads.push(path);
  if (!content) return sendPage(response, 404);
  response.writeHead(200, { "content-length": content.length }).end(content);
}

/** Serves /kojihub and /kojifiles on a free port of the loopback address. */
export async function listen(db, log) {
  const answer = async (request, response) => {
    const url = new URL(request.url, "http://hub");
    if (url.pathname.startsWith("/kojifiles/")) return sendFile(db, log, response, url);
    if (!/^\/kojihub(\/|$)/.test(url.pathname)) return sendPage(response, 404);
    if (request.method !== "POST") return sendPage(response, 405);
    await answerCall(db, log, request, response, url).catch((error) => {
      // A client may die in mid-request. Anything else is the test's own mistake, and must show.
      if (request.complete) throw error;
    });
  };
  const { tls } = db.settings;
  const server = tls
    ? createTlsServer({ requestCert: true, rejectUnauthorized: false, ...tls }, answer)
    : createServer(answer);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `${tls ? "https" : "http"}://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
