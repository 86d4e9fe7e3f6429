import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { download, downloadToFile } from "../../../src/system/net/http-download.js";
import { NotFoundError } from "../../../src/system/net/http-request.js";
import { scratchDirectory } from "../../support/files.js";
import { testHost } from "../../support/host.js";
import { has } from "../../support/programs.js";
import { proxyServer, webServer } from "../../support/web-server.js";

const QUICK = { maxBytes: 1000, firstPauseMs: 1, longestPauseMs: 5 };
const get = (url, options, host = testHost(".")) => download(new URL(url), { ...QUICK, ...options }, host);
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

/** Sends four bytes of ten, and hangs up once the host has shown them. */
async function cutOff(response, host, headers = {}) {
  response.writeHead(200, { "content-length": 10, ...headers }).write("0123");
  await vi.waitUntil(() => host.lines.some((line) => line.endsWith(": 4 bytes of 10 bytes")), { timeout: 20_000 });
  response.destroy();
}

test("resets, a cut-off body, 429 and 5xx are tried again", async () => {
  const answers = [
    (response) => response.destroy(),
    (response) => cutOff(response, host),
    (response) => response.writeHead(429, { "retry-after": "1" }).end(),
    (response) => response.writeHead(503).end(),
    (response) => response.end("whole"),
  ];
  const { url } = await webServer((_request, response, count) => answers[count - 1](response));
  const host = testHost(".");
  expect(`${(await get(`${url}/f`, {}, host)).bytes}`).toBe("whole");
  expect(host.lines).toContain(`The connection to ${url}/f was cut off. Trying again in 1 s.`);
});

test.each([
  [404, 1, 1, "404 Not Found. Check the address."],
  [403, 1, 1, "403 Forbidden. Check the address and the login."],
  [502, 3, 5, "502 Bad Gateway. Try again later."],
])("%i gives exit status %i after %i requests, and shows no secret", async (status, exitStatus, count, text) => {
  const { url, requests } = await webServer((_request, response) => response.writeHead(status).end());
  const host = testHost(".");
  const error = await failure(get(`${url.replace("//", "//me:secret@")}/f?key=secret`, {}, host));
  expect(error).toMatchObject({ exitStatus, message: `${url}/f answered ${text}` });
  expect(error instanceof NotFoundError).toBe(status === 404);
  expect(requests).toHaveLength(count);
  expect(host.lines.join()).not.toContain("secret");
});

test.each([
  ["before", () => {}],
  ["within", (response) => response.write("a")],
])("silence %s the answer times out", async (_when, answer) => {
  const { url } = await webServer((_request, response) => answer(response));
  const error = await failure(get(url, { idleMs: 50, attempts: 2 }));
  expect(error).toMatchObject({ exitStatus: 3, message: `${url}/ sent nothing for 0.05 s. Try again later.` });
});

test("a proxy that never opens its tunnel times out", async () => {
  const proxy = await webServer(() => {});
  proxy.server.on("connect", () => {});
  const host = testHost(".", { env: { https_proxy: proxy.url } });
  await expect(get(`https://127.0.0.1:${proxy.port}`, { idleMs: 50, attempts: 1 }, host)).rejects.toThrow(
    "sent nothing",
  );
});

test("a cancelled run stops a download", async () => {
  const controller = new AbortController();
  const { url } = await webServer(() => controller.abort(new Error("cancelled")));
  await expect(get(url, {}, testHost(".", { signal: controller.signal }))).rejects.toThrow("cancelled");
});

test.each([[{ "content-length": 2000 }], [{}]])("the size is capped, with the headers %j", async (headers) => {
  const { url } = await webServer((_request, response) => response.writeHead(200, headers).end("x".repeat(2000)));
  await expect(get(url)).rejects.toThrow("larger than the limit of 1000 bytes");
});

test.each([
  ["a login", "me:p%40ss@", undefined, `Basic ${btoa("me:p@ss")}`],
  ["a token", "", "t0ken", "Bearer t0ken"],
])("%s follows a redirect within its origin only", async (_what, login, token, authorization) => {
  const other = await webServer((_request, response) => response.end("there"));
  const own = await webServer((request, response) => {
    response.writeHead(302, { location: request.url === "/a" ? "b" : `${other.url}/c` }).end();
  });
  expect(`${(await get(`http://${login}127.0.0.1:${own.port}/a`, { token })).bytes}`).toBe("there");
  const sent = [...own.requests, ...other.requests].map(({ headers }) => headers.authorization);
  expect(sent).toEqual([authorization, authorization, undefined]);
});

test.each([
  ["/", "redirects more than 10 times"],
  ["file:///nowhere", "which is not safe to follow"],
])("a redirect to %s is refused", async (location, message) => {
  const { url } = await webServer((_request, response) => response.writeHead(301, { location }).end());
  await expect(get(url)).rejects.toThrow(message);
});

test("a known file is not sent again", async () => {
  const { url } = await webServer(({ headers }, response) => {
    if (headers["if-none-match"] === '"1"') response.writeHead(304).end();
    else response.writeHead(200, { etag: '"1"' }).end("one");
  });
  const known = await get(url);
  expect(await get(url, { known })).toBe(known);
});

test("a download to a file goes on where it was cut off", async () => {
  const host = testHost(".");
  const { url, requests } = await webServer((_request, response, count) => {
    if (count === 1) void cutOff(response, host, { etag: '"1"' });
    else response.writeHead(206, { "content-range": "bytes 4-9/10" }).end("456789");
  });
  const path = join(scratchDirectory(), "f");
  await downloadToFile(new URL(url), path, QUICK, host);
  expect(readFileSync(path, "utf8")).toBe("0123456789");
  expect(requests[1].headers).toMatchObject({ range: "bytes=4-", "if-range": '"1"' });
});

test.each([200, 206, 416])("it starts again if its range is answered with an unfitting %i", async (status) => {
  const { url } = await webServer(({ headers }, response) =>
    response.writeHead(headers.range ? status : 200).end("new"),
  );
  const path = join(scratchDirectory({ f: "old and long" }), "f");
  await downloadToFile(new URL(url), path, QUICK, testHost("."));
  expect(readFileSync(path, "utf8")).toBe("new");
});

test("http goes through the proxy, with the proxy's own login", async () => {
  const { url } = await webServer((_request, response) => response.end("behind"));
  const proxy = await proxyServer();
  const host = testHost(".", { env: { http_proxy: proxy.url.replace("//", "//me:pw@") } });
  expect(`${(await get(`${url}/f`, {}, host)).bytes}`).toBe("behind");
  expect(proxy.requests).toMatchObject([{ url: `${url}/f`, headers: { "proxy-authorization": "Basic bWU6cHc=" } }]);
});

test.skipIf(!has("openssl"))("https is tunnelled, and an unknown certificate is refused at once", async () => {
  const flags =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -keyout both -out cert";
  const cwd = scratchDirectory();
  execFileSync("openssl", flags.split(" "), { cwd, stdio: "ignore" });
  const identity = { key: readFileSync(join(cwd, "both")), cert: readFileSync(join(cwd, "cert")) };
  const { port } = await webServer(expect.unreachable, (handler) => createServer(identity, handler));
  const proxy = await proxyServer();
  const host = testHost(".", { env: { https_proxy: proxy.url } });
  await expect(get(`https://127.0.0.1:${port}/`, {}, host)).rejects.toThrow("name its file in NODE_EXTRA_CA_CERTS");
  expect(proxy.requests).toMatchObject([{ url: `127.0.0.1:${port}` }]);
});
