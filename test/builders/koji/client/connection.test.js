import { describe, expect, onTestFinished, test } from "vitest";
import { KojiFault } from "../../../../src/builders/koji/client/faults.js";
import { InputError, ServiceError } from "../../../../src/system/problems/failure.js";
import {
  answer,
  call,
  connect,
  failureOf,
  fault,
  hang,
  QUICK,
  reset,
  scriptedHub,
  status,
} from "../../../support/scripted-hub.js";
import { proxyServer } from "../../../support/web-server.js";

const PAGE = "<!DOCTYPE html><html><title>Koji</title></html>";
const HASTY = { unknown: { silenceMs: 150, patienceMs: 100 }, known: { silenceMs: 150, patienceMs: 10_000 } };
const BEGINNING = "<?xml version='1.0'?><methodResponse><params>";

async function hubWith(replies, options) {
  const server = await scriptedHub(replies);
  return { server, ...(await connect(server.url, options)) };
}

describe("a hub that has answered", () => {
  test.each([
    ["a reset", reset],
    ["a reset in mid-reply", (response) => response.write(BEGINNING, () => response.destroy())],
    ["half a reply", status(200, BEGINNING)],
    ["silence", hang],
    ["silence in mid-reply", (response) => response.write(BEGINNING)],
    ["503", status(503, PAGE)],
    ["429", status(429)],
    ["a maintenance page", status(200, PAGE)],
    ["being offline", fault(1014, "database outage")],
    ["a database restart", fault(1, "<class 'psycopg2.errors.AdminShutdown'>: terminating connection")],
  ])("is tried again after %s", async (_name, trouble) => {
    const { hub, host } = await hubWith([answer(1), trouble, answer(2)], { timing: HASTY });
    await hub.call(call("getTag"));
    expect(await hub.call(call("getTag"))).toBe(2);
    expect(host.lines.slice(-2)).toEqual([expect.stringContaining("Trying again"), "The hub answers again."]);
  });

  test("is waited for through a restart", async () => {
    const { hub, server } = await hubWith([answer(1)]);
    await hub.call(call("getTag"));
    await new Promise((closed) => server.server.close(closed));
    setTimeout(() => server.server.listen(server.port, "127.0.0.1"), 3 * QUICK.unknown.patienceMs);
    expect(await hub.call(call("getTag"))).toBe(1);
  });

  test("is given up in the end", async () => {
    const timing = { ...QUICK, known: { silenceMs: 2000, patienceMs: 100 } };
    const { hub, server } = await hubWith([fault(1014, "Back at noon")], { timing });
    const error = await failureOf(hub.call(call("getTag")));
    expect(error).toBeInstanceOf(ServiceError);
    expect(error.message).toBe(
      `${server.url} is offline: Back at noon. Once the hub is back, run the same command again; it takes up what was done.`,
    );
  });
});

test("a first call that is merely slow gets more time", async () => {
  const slowly = (response, { method }) => setTimeout(() => answer(1)(response), method === "listBuilds" ? 400 : 0);
  const { hub } = await hubWith([slowly], { timing: HASTY });
  expect(await hub.call(call("listBuilds"))).toBe(1);
});

describe("an address that has never answered", () => {
  test.each([
    [status(404, PAGE), "answered 404 Not Found. Check the address: a hub's usually ends in /kojihub."],
    [status(200, PAGE), "sent a web page, not Koji's XML-RPC. Check the address: a hub's usually ends in /kojihub."],
    [status(403, PAGE), "answered 403 Forbidden. Check the address, and that this machine may use the hub."],
    [
      status(400, "Instead use the HTTPS scheme"),
      "answered 400 Bad Request. That port speaks TLS: start the address with https://.",
    ],
    [status(407), "answered 407 Proxy Authentication Required. Check the login in https_proxy or http_proxy."],
    [
      status(301, "", { location: "https://127.0.0.1/kojihub?token=x" }),
      "redirects to https://127.0.0.1/kojihub. If that is the hub, give that address.",
    ],
  ])("fails at once if it is no hub (%#)", async (reply, message) => {
    const { hub, server } = await hubWith([reply]);
    const error = await failureOf(hub.call(call("getTag")));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toBe(`${server.url} ${message}`);
    expect(server.calls).toHaveLength(1);
  });

  test.each([hang, reset, status(502)])("is soon given up (%#)", async (reply) => {
    const error = await failureOf((await hubWith([reply], { timing: HASTY })).hub.call(call("getTag")));
    expect(error).toBeInstanceOf(ServiceError);
    expect(error.message).toMatch(/Check the address, the proxy, and that the hub is running/);
  });

  test("is named as not speaking https", async () => {
    const { url } = await scriptedHub([hang]);
    const { hub } = await connect(url.replace("http:", "https:"));
    await expect(hub.call(call("getTag"))).rejects.toThrow(/Check the port, and whether the hub speaks https\.$/);
  });
});

test.each([
  [1000, "No such tag"],
  [1, "<class 'psycopg2.errors.UniqueViolation'>: duplicate key value"],
])("refusal %d is not repeated", async (code, text) => {
  const { hub, server } = await hubWith([fault(code, text)]);
  expect(await failureOf(hub.call(call("listTagged")))).toMatchObject({ method: "listTagged", code, text });
  expect(server.calls).toHaveLength(1);
});

test("a task that failed because the hub was offline is no outage", async () => {
  const { hub, server } = await hubWith([answer([{ faultCode: 1014, faultString: "database outage" }])]);
  expect(await failureOf(hub.call(call("getTaskResult", 1)))).toMatchObject({ method: "getTaskResult", code: 1014 });
  expect(server.calls).toHaveLength(1);
});

test("a debugging hub's variables are dropped from a fault", async () => {
  const { hub } = await hubWith([fault(1, "KeyError: 'x'\nLocals by frame, innermost last\n key = 1-abc")]);
  await expect(hub.call(call("getTag"))).rejects.toThrow(/KeyError: 'x'$/);
});

test.each([
  ["call", hang],
  ["pause", status(503, "", { "retry-after": "9" })],
])("cancelling ends a %s", async (_name, reply) => {
  const cancel = new AbortController();
  const reason = new Error("cancelled");
  const { hub, server } = await hubWith([reply], { signal: cancel.signal });
  server.server.on("request", () => setTimeout(() => cancel.abort(reason), 50));
  expect(await failureOf(hub.call(call("getTag")))).toBe(reason);
  expect(server.calls).toHaveLength(1);
});

test("many calls at once raise no warning, and share no connection", async () => {
  const warnings = [];
  const keep = (warning) => warnings.push(warning);
  process.on("warning", keep);
  onTestFinished(() => process.off("warning", keep));
  const { hub, server } = await hubWith([answer(1), ...Array(30).fill(reset), answer(1)]);
  await hub.call(call("getTag"));
  await Promise.all(Array.from({ length: 30 }, () => hub.call(call("getTag"))));
  expect(warnings).toEqual([]);
  expect(new Set(server.calls.map(({ socket }) => socket)).size).toBe(61);
});

test("goes through the environment's proxy", async () => {
  const proxy = await proxyServer();
  const { hub, server } = await hubWith([answer(1)], { env: { http_proxy: proxy.url } });
  expect(await hub.call(call("getTag"))).toBe(1);
  expect(proxy.requests.map(({ url }) => url)).toEqual([server.url]);
});

describe("multiCall", () => {
  const lengths = (response, { params }) => answer(params[0].map((one) => [one.params[0].length]))(response);
  const callsOf = (sizes) => sizes.map((size) => call("getLength", "x".repeat(size)));

  test("sends nothing for no calls", async () => {
    const { hub, server } = await hubWith([hang]);
    expect(await hub.callAll([])).toEqual([]);
    expect(server.calls).toEqual([]);
  });

  test("keeps each refusal in its place, or throws the first", async () => {
    const { hub } = await hubWith([answer([[null], { faultCode: 1003, faultString: "no" }, [[]]])]);
    const calls = [call("a"), call("b"), call("c")];
    expect(await hub.tryAll(calls)).toEqual([null, new KojiFault("b", 1003, "no"), []]);
    await expect(hub.callAll(calls)).rejects.toThrow("Koji refused b: no");
  });

  test("does not take a missing answer for one", async () => {
    await expect((await hubWith([answer([[1]])])).hub.tryAll([call("a"), call("b")])).rejects.toThrow(ServiceError);
  });

  test("is split below the usual limit", async () => {
    const sizes = [1_500_001, 1_500_002, 1_500_003];
    const { hub, server } = await hubWith([lengths]);
    expect(await hub.callAll(callsOf(sizes))).toEqual(sizes);
    expect(server.calls.map(({ params }) => params[0].length)).toEqual([2, 1]);
  });

  test("is split further for a hub with a lower limit", async () => {
    const tooLong = status(400, "Invalid request: Request too long\n");
    const { hub } = await hubWith([(response, one) => (one.body.length > 2000 ? tooLong : lengths)(response, one)]);
    expect(await hub.callAll(callsOf([901, 902, 903, 4, 5]))).toEqual([901, 902, 903, 4, 5]);
    await expect(hub.callAll(callsOf([1, 3000]))).rejects.toThrow(/raise MaxRequestLength/);
  });
});
