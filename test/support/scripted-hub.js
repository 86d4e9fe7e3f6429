import Deserializer from "xmlrpc/lib/deserializer.js";
import { serializeFault, serializeMethodResponse } from "xmlrpc/lib/serializer.js";
import { openHub } from "../../src/builders/koji/client/open-hub.js";
import { scratchDirectory } from "./files.js";
import { testHost } from "./host.js";
import { webServer } from "./web-server.js";

/** The real waits, shrunk. */
export const QUICK = { unknown: { silenceMs: 2000, patienceMs: 200 }, known: { silenceMs: 2000, patienceMs: 10_000 } };

export const call = (method, ...args) => ({ method, args });

export const answer = (value) => (response) => response.end(serializeMethodResponse(value));
export const fault = (faultCode, faultString) => (response) => response.end(serializeFault({ faultCode, faultString }));
export const status = (code, body, headers) => (response) => response.writeHead(code, headers).end(body);
export const reset = (response) => response.destroy();
export const hang = () => {};
export const session = (id = 1) => answer({ "session-id": id, "session-key": `key-${id}`, "header-auth": true });

/**
 * A server that gives these replies in turn and then repeats the last, for what a sound hub would not do.
 * A reply is a function of the response and the call; `calls` gathers the calls.
 */
export async function scriptedHub(replies, create) {
  const calls = [];
  const server = await webServer((request, response) => {
    const { url, headers, socket } = request;
    const chunks = [];
    const reply = (method, params) => {
      const number = headers["koji-session-callnum"];
      calls.push({ method, params, number, url, headers, socket, body: chunks.join("") });
      replies[Math.min(calls.length, replies.length) - 1](response, calls.at(-1));
    };
    request.on("data", (chunk) => chunks.push(chunk));
    if (headers["content-type"] !== "text/xml") request.on("end", () => reply("upload"));
    else new Deserializer().deserializeMethodCall(request, (_error, method, params) => reply(method, params));
  }, create);
  return { ...server, calls, url: `${create ? "https" : "http"}://127.0.0.1:${server.port}/kojihub` };
}

/** Opens a hub as the user `builder`, unless `request` is given. */
export async function connect(url, { request = { user: "builder", password: "s3cret" }, files, env, ...more } = {}) {
  const { timing = QUICK, ...changes } = more;
  const host = testHost(scratchDirectory(files), changes);
  Object.assign(host.env, env);
  return { host, hub: await openHub({ url, ...request }, host, timing) };
}

/** The error of a promise that must fail. */
export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error("It did not fail.")),
    (error) => error,
  );
}
