import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { artifactRoutes } from "./artifacts.js";
import { cacheRoutes } from "./cache.js";
import { NOT_FOUND, restRoutes } from "./rest.js";

/**
 * A stand-in for GitHub on loopback: the REST calls that the Action makes, the cache and artifacts. What it knows is
 * plain data, which a test sets and reads. A route is `[pattern, answer]`, and an answer `{ status, json or bytes }`.
 */
export async function startGitHub(known = {}) {
  const github = { comments: [], files: {}, runs: [], artifacts: [], cache: [], requests: [], ...known };
  const routes = [...restRoutes(github), ...cacheRoutes(github), ...artifactRoutes(github)];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, github.url);
    const bytes = await buffer(request);
    const line = `${request.method} ${decodeURIComponent(url.pathname)}`;
    const token = request.headers.authorization?.split(" ")[1];
    github.requests.push({ line, token });
    const [pattern, answer] = routes.find(([candidate]) => candidate.test(line)) ?? [/^/, () => NOT_FOUND];
    const call = { url, query: url.searchParams, token, bytes, json: () => JSON.parse(bytes) };
    const reply = await answer(call, ...pattern.exec(line).slice(1));
    const type = reply.json === undefined ? {} : { "content-type": "application/json" };
    const body = reply.bytes ?? JSON.stringify(reply.json) ?? "";
    response.writeHead(reply.status ?? 200, { "content-length": Buffer.byteLength(body), ...type, ...reply.headers });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  github.url = `http://127.0.0.1:${server.address().port}`;
  Object.defineProperty(github, "close", { value: () => server.close().closeAllConnections() });
  return github;
}

/** The token that the runner gives a job for the cache and artifacts. It may write to the first of `refs`. */
export function runtimeToken(refs) {
  const claims = Buffer.from(JSON.stringify({ scp: "Actions.Results:run:job", refs })).toString("base64url");
  return `e30.${claims}.none`;
}
