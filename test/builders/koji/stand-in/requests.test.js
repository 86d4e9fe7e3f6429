import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { scratchDirectory } from "../../../support/files.js";
import { hubClient, keywords } from "../../../support/hub/client.js";
import { startHub } from "../../../support/hub/index.js";
import { decodeReply, encodeCall } from "../../../support/hub/wire.js";
import { has } from "../../../support/programs.js";
import { hubWithTarget, TAG } from "./fixture.js";

test.each([
  ["a read", ["getTag", TAG], undefined],
  ["a write that changes nothing", ["editTag2", TAG, keywords({ locked: false })], undefined],
  ["a refused write", ["createTag", TAG], 1000],
  ["an upload, which finds its own file", ["uploadFile", "d", "f", 2, null, 0, "aGk="], 1000],
  ["a write", ["createTag", "new"], 1009],
  ["a multiCall that only reads", ["multiCall", [{ methodName: "getTag", params: [TAG] }]], 1009],
])("a resend of %s", async (_, call, faultCode) => {
  const { client } = await hubWithTarget();
  await client.attempt(...call);
  client.callnum -= 1;
  expect((await client.attempt(...call)).fault?.faultCode).toBe(faultCode);
});

test("an expired session is renewed with a new key", async () => {
  const { hub, client } = await hubWithTarget();
  const old = client.session;
  hub.expireSessions();
  client.session = await client.call("login", hub.user, hub.password, keywords({ renew: true }));
  expect(client.session["session-id"]).toBe(old["session-id"]);
  expect((await client.call("getLoggedInUser")).name).toBe(hub.user);
  client.session = old;
  await expect(client.call("getLoggedInUser")).rejects.toMatchObject({ faultCode: 1002 });
});

test.each([
  ["reset", "fetch failed", false],
  ["drop", "fetch failed", true],
  [503, "HTTP 503", false],
  ["offline", "server is offline", false],
])("the verdict %s", async (verdict, message, isDone) => {
  const { hub, client } = await hubWithTarget();
  hub.set({ onRequest: async ({ isWrite }) => (isWrite ? verdict : "go") });
  const calls = [
    { methodName: "getTag", params: [TAG] },
    { methodName: "createTag", params: ["new"] },
  ];
  await expect(client.call("multiCall", calls)).rejects.toThrow(message);
  expect(hub.requests.at(-1)).toMatchObject({
    number: hub.counts().requests,
    methods: ["getTag", "createTag"],
    verdict,
  });
  expect((await client.call("getTag", "new")) !== null).toBe(isDone);
});

test("a request that hangs ends only when the hub closes", async () => {
  const { hub, client } = await hubWithTarget();
  hub.set({ onRequest: ({ isWrite }) => (isWrite ? "hang" : "go") });
  const outcome = client.call("createTag", "new").catch((error) => error.message);
  await expect.poll(() => hub.requests.at(-1).verdict).toBe("hang");
  expect(await client.call("getTag", "new")).toBeNull();
  await hub.close();
  expect(await outcome).toBe("fetch failed");
});

test("XML is read as the hub reads it", async () => {
  const { client } = await hubWithTarget();
  const echo = (value) =>
    client.post(
      `<methodCall><methodName>echo</methodName><params><param><value>${value}</value></param></params></methodCall>`,
    );
  expect(await echo("<string>a\r\nb&#13;<![CDATA[<é]]></string>")).toEqual({ result: ["a\nb\n<é"] });
  expect(await echo("<i8>8100020240101000001</i8>")).toEqual({ result: [8100020240101000001n] });
  for (const bad of ["\u001b", "&#27;", "]]>", "&nbsp;", "<string>", "x".repeat(4 * 2 ** 20)]) {
    await expect(echo(bad)).rejects.toThrow("HTTP 400");
  }
});

test("a raw upload takes chunks, and a bad checksum makes uploadFile false", async () => {
  const { hub, client } = await hubWithTarget();
  const post = (body, query) => client.post(body, "application/octet-stream", `?filepath=d&filename=f&${query}`);
  expect(await post("Wiki", "fileverify=adler32")).toEqual({
    result: { size: 4, offset: 0, fileverify: "adler32", hexdigest: "03da0195" },
  });
  await post("pedia", "offset=4");
  expect((await post("again", "offset=0")).fault.faultString).toContain("upload path exists");
  expect(await client.call("checkUpload", "d", "f", "adler32")).toMatchObject({ size: 9, hexdigest: "11e60398" });
  expect(await client.call("uploadFile", "d", "g", 2, ["sha256", "00"], 0, "aGk=")).toBe(false);
  expect(await hubClient(hub.url).call("checkUpload", "d", "g")).toBeNull();
});

function selfSigned(name) {
  const path = join(scratchDirectory(), "both.pem");
  const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", `${path}.key`];
  const subject = ["-subj", `/CN=${name}`, "-addext", "subjectAltName=IP:127.0.0.1"];
  execFileSync("openssl", ["req", "-x509", ...key, ...subject, "-out", path], { stdio: "pipe" });
  return { cert: readFileSync(path), key: readFileSync(`${path}.key`) };
}

test.skipIf(!has("openssl"))("a certificate logs in at /ssllogin only", async () => {
  const [server, user] = [selfSigned("hub"), selfSigned("builder")];
  const hub = await startHub({ tls: { ...server, ca: user.cert } });
  onTestFinished(hub.close);
  const post = (path, identity) =>
    new Promise((resolve, reject) => {
      const options = { method: "POST", agent: false, ca: server.cert, ...identity };
      request(hub.url + path, options, resolve)
        .on("error", reject)
        .end(encodeCall("sslLogin", []));
    });
  expect(decodeReply(await text(await post("/ssllogin", user))).result["session-key"]).toMatch(/^3-/);
  expect(decodeReply(await text(await post("", user))).fault.faultCode).toBe(1002);
  expect((await post("/ssllogin", {})).statusCode).toBe(403);
});
