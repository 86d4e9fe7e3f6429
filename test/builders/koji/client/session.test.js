import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { KojiFault, ReplyLost } from "../../../../src/builders/koji/client/faults.js";
import { ServiceError } from "../../../../src/system/problems/failure.js";
import {
  answer,
  call,
  connect,
  failureOf,
  fault,
  hang,
  reset,
  scriptedHub,
  session,
  status,
} from "../../../support/scripted-hub.js";

const replayed = fault(1009, "unable to retry call 0 (method build) for session 1");
const expired = fault(1007, 'session "1" has expired');
const moved = fault(1002, "Invalid session or bad credentials");

async function loggedIn(replies, options) {
  const server = await scriptedHub([session(), ...replies]);
  const { hub, host } = await connect(server.url, options);
  const sent = () => server.calls.slice(1).map(({ method, number }) => (number ? `${method} ${number}` : method));
  return { server, host, hub, sent, koji: await hub.login() };
}

test("numbers parallel calls and sends them one at a time", async () => {
  let running = 0;
  const slowly = (response) => {
    running++;
    setTimeout(() => answer(running--)(response), 10);
  };
  const { koji, sent, server } = await loggedIn([slowly]);
  expect(await Promise.all(["a", "b", "c"].map((method) => koji.call(call(method))))).toEqual([1, 1, 1]);
  expect(sent()).toEqual(["a 0", "b 1", "c 2"]);
  expect(server.calls[2].headers).toMatchObject({
    "koji-session-id": "1",
    "koji-session-key": "key-1",
    "koji-callnum": "1",
  });
});

test("the hub's own calls stay anonymous", async () => {
  const { hub, server } = await loggedIn([answer(1)]);
  await hub.call(call("getTag"));
  expect(server.calls[1].headers["koji-session-key"]).toBeUndefined();
});

test("an old hub gets the session in the query, which no message shows", async () => {
  const server = await scriptedHub([answer({ "session-id": 7, "session-key": "old-key" }), status(404)]);
  const koji = await (await connect(server.url)).hub.login();
  expect((await failureOf(koji.call(call("build")))).message).not.toContain("old-key");
  expect(server.calls[1].url).toBe("/kojihub?session-id=7&session-key=old-key&callnum=0");
});

describe("a lost reply", () => {
  test("is asked for again under the same number", async () => {
    const { koji, sent } = await loggedIn([reset, status(503), answer(5)]);
    expect(await koji.call(call("build"))).toBe(5);
    expect(sent()).toEqual(["build 0", "build 0", "build 0"]);
  });

  test("to a write that was committed is ReplyLost, and the session goes on", async () => {
    const { koji, sent, host } = await loggedIn([reset, replayed, answer(1)]);
    await expect(koji.call(call("build"))).rejects.toThrow(ReplyLost);
    expect(host.lines.at(-1)).toBe("The hub answers again.");
    await koji.call(call("tagBuild"));
    expect(sent()).toEqual(["build 0", "build 0", "tagBuild 1"]);
  });

  test("to a multiCall of reads, which the hub counts as a write, is fetched anew", async () => {
    const { koji, sent } = await loggedIn([reset, replayed, answer([[["tag"]]])]);
    expect(await koji.callAll([call("getPerms")])).toEqual([["tag"]]);
    expect(sent()).toEqual(["multiCall 0", "multiCall 0", "multiCall 1"]);
  });

  test("to a multiCall with one write is ReplyLost", async () => {
    const { koji } = await loggedIn([reset, replayed]);
    await expect(koji.tryAll([call("getPerms"), call("build")])).rejects.toThrow(ReplyLost);
  });

  test.each([expired, moved])("to a write is not risked in a new session (%#)", async (ended) => {
    const { koji, sent } = await loggedIn([reset, ended, session(2), answer(1)]);
    await expect(koji.call(call("build"))).rejects.toThrow(ReplyLost);
    await koji.call(call("tagBuild"));
    expect(sent()).toEqual(["build 0", "build 0", "login", "tagBuild 0"]);
  });
});

describe("an ended session", () => {
  test.each([expired, moved])("is replaced, and a call that cannot have run is sent again (%#)", async (ended) => {
    const { koji, sent, server, host } = await loggedIn([fault(1014, "database outage"), ended, session(2), answer(9)]);
    expect(await koji.call(call("build"))).toBe(9);
    expect(sent()).toEqual(["build 0", "build 0", "login", "build 0"]);
    expect(server.calls.at(-1).headers["koji-session-key"]).toBe("key-2");
    expect(host.lines.at(-1)).toMatch(/Logging in again\.$/);
  });

  test("is not replaced for ever", async () => {
    const { koji } = await loggedIn([(response, { method }) => (method === "login" ? session(2) : moved)(response)]);
    await expect(koji.call(call("build"))).rejects.toThrow(/CheckClientIP/);
  });

  test("is told from a refusal with the same code", async () => {
    const { koji, sent } = await loggedIn([fault(1002, "Content generator access required (module-build-service)")]);
    await expect(koji.call(call("CGImport"))).rejects.toThrow(KojiFault);
    expect(sent()).toEqual(["CGImport 0"]);
  });
});

describe("logout", () => {
  test("is sent once, even after the run was cancelled in mid-call", async () => {
    const cancel = new AbortController();
    const { koji, sent } = await loggedIn([() => cancel.abort(), answer(null)], { signal: cancel.signal });
    await expect(koji.call(call("build"))).rejects.toThrow(/abort/);
    await koji.logout();
    await koji.logout();
    expect(sent()).toEqual(["build 0", "logout 1"]);
  });

  test.each([reset, hang, expired])("never fails (%#)", async (reply) => {
    await expect((await loggedIn([reply])).koji.logout()).resolves.toBeUndefined();
  });
});

describe("upload", () => {
  const stored = (text) => answer({ hexdigest: createHash("sha256").update(text).digest("hex") });

  test("starts again when the hub's digest differs", async () => {
    const { koji, sent } = await loggedIn([answer({}), stored("abd"), answer({}), stored("abc")]);
    await koji.upload("cli-build/1", "a+b.rpm", Buffer.from("abc"));
    expect(sent()).toEqual(["upload 0", "checkUpload 1", "upload 2", "checkUpload 3"]);
  });

  test("fails when it never matches", async () => {
    const { koji } = await loggedIn([stored("abd")]);
    const error = await failureOf(koji.upload("cli-build/1", "a.rpm", Buffer.from("abc")));
    expect(error).toBeInstanceOf(ServiceError);
    expect(error.message).toMatch(/^a\.rpm reached Koji damaged 3 times/);
  });
});
