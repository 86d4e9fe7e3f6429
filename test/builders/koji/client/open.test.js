import { randomBytes } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { ReplyLost } from "../../../../src/builders/koji/client/faults.js";
import { startHub } from "../../../support/hub/index.js";
import { call, connect } from "../../../support/scripted-hub.js";

/** Logs in to the stand-in hub, which then deals with requests as `verdicts` says. */
async function loggedIn(verdicts = []) {
  const standIn = await startHub();
  onTestFinished(standIn.close);
  const { hub } = await connect(standIn.url, { request: { user: standIn.user, password: standIn.password } });
  const session = await hub.login();
  standIn.set({ onRequest: () => verdicts.shift() });
  return { standIn, hub, session };
}

test.each(["reset", "offline", 503])("a write that meets %s is made once", async (verdict) => {
  const { hub, session } = await loggedIn([verdict]);
  const id = await session.call(call("createTag", "once"));
  expect(await hub.call(call("getTag", "once"))).toMatchObject({ id });
});

test("a write whose reply is dropped has happened, and says so", async () => {
  const { hub, session } = await loggedIn(["drop"]);
  await expect(session.callAll([call("createTag", "once")])).rejects.toThrow(ReplyLost);
  expect(await hub.call(call("getTag", "once"))).toMatchObject({ name: "once" });
});

test.each(["expireSessions", "moveSessions"])("a session outlives %s", async (end) => {
  const { standIn, session } = await loggedIn();
  standIn[end]();
  expect(await session.call(call("getLoggedInUser"))).toMatchObject({ name: standIn.user });
});

test("a file over the request limit is uploaded through lost replies, and can be replaced", async () => {
  const { standIn, session } = await loggedIn(["drop", "go", "drop", "reset"]);
  for (const content of [randomBytes(5 * 2 ** 20 + 1), Buffer.from("shorter"), Buffer.alloc(0)]) {
    await session.upload("cli-build/1", "a+b.src.rpm", content);
    expect(standIn.disk.get("work/cli-build/1/a+b.src.rpm").equals(content)).toBe(true);
  }
});
