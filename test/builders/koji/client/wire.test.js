import fc from "fast-check";
import { expect, test } from "vitest";
import { KojiFault } from "../../../../src/builders/koji/client/faults.js";
import { decodeReply, encodeCall } from "../../../../src/builders/koji/client/transport/wire.js";
import { has, run } from "../../../support/programs.js";
import { answer, call, connect, failureOf, scriptedHub } from "../../../support/scripted-hub.js";

const xmlOf = (value) => /<param><value>(.*)<\/value><\/param>/s.exec(encodeCall(call("echo", value)))[1];
const replyWith = (value) => `<methodResponse><params><param><value>${value}</value></param></params></methodResponse>`;
const AWKWARD = "a <b> & c\r\nd ]]> e ]]> &amp; é 😀 ";

test.each([
  [undefined, "<nil/>"],
  [null, "<nil/>"],
  [{ package: undefined }, "<struct/>"],
  [2 ** 31 - 1, "<int>2147483647</int>"],
  [2 ** 31, "<i8>2147483648</i8>"],
  [9223372036854775807n, "<i8>9223372036854775807</i8>"],
  [new Date(1500), "<double>1.5</double>"],
  [Buffer.from("abc"), "<string>YWJj</string>"],
  [new Map([["a", true]]), "<struct><member><name>a</name><value><boolean>1</boolean></value></member></struct>"],
])("sends %o as Koji expects it", (value, xml) => {
  expect(xmlOf(value)).toBe(xml);
});

test.each([2 ** 53 + 2, Number.NaN])("does not round %d", (number) => {
  expect(() => xmlOf(number)).toThrow(RangeError);
});

test.skipIf(!has("python3"))("Python reads awkward text exactly", async () => {
  const program = "import sys, json, xmlrpc.client as x; print(json.dumps(x.loads(sys.argv[1])[0]))";
  const { stdout } = await run("python3", [
    "-c",
    program,
    String(encodeCall(call("echo", AWKWARD, "", { [AWKWARD]: 1 }))),
  ]);
  expect(JSON.parse(stdout)).toEqual([AWKWARD, "", { [AWKWARD]: 1 }]);
});

test("refuses a control character without quoting the text", () => {
  for (const value of ["s3cret\x1b", { "s3cret\0": 1 }]) {
    expect(() => xmlOf(value)).toThrow(
      /^A text for Koji's echo holds a control character, which XML-RPC cannot carry\. Remove it\.$/,
    );
  }
});

test("puts keywords last, and only those that have a value", async () => {
  const server = await scriptedHub([answer(1), answer(1), answer([[1]])]);
  const { hub } = await connect(server.url);
  await hub.call({ method: "listTagged", args: ["t"], keywords: { latest: true, package: undefined } });
  await hub.call({ method: "listTagged", args: ["t"], keywords: { package: undefined } });
  await hub.callAll([{ method: "getTag", args: [], keywords: { tagInfo: "t" } }]);
  expect(server.calls.map(({ params }) => params)).toEqual([
    ["t", { latest: true, __starstar: true }],
    ["t"],
    [[{ methodName: "getTag", params: [{ tagInfo: "t", __starstar: true }] }]],
  ]);
});

test("keeps a 64-bit answer exact, as text", async () => {
  expect(await decodeReply(replyWith("<i8>9020240102030405001</i8>"), "m")).toBe("9020240102030405001");
});

test("reads a character that arrives in parts, and a long text", async () => {
  const text = `é${"x".repeat(200_000)}`;
  const body = Buffer.from(replyWith(`<string>${text}</string>`));
  const cut = body.indexOf("é") + 1;
  const server = await scriptedHub([
    (response) => response.write(body.subarray(0, cut), () => setTimeout(() => response.end(body.subarray(cut)), 20)),
  ]);
  expect(await (await connect(server.url)).hub.call(call("getText"))).toBe(text);
});

test("a reply that is cut anywhere is neither an answer nor a refusal", async () => {
  const whole = replyWith("<array><data><value><int>1</int></value><value><string>a</string></value></data></array>");
  for (let length = 0; length < whole.length; length++) {
    expect(await failureOf(decodeReply(whole.slice(0, length), "m"))).not.toBeInstanceOf(KojiFault);
  }
});

test("any jumble of tags settles", async () => {
  const names = ["methodResponse", "fault", "params", "value", "struct", "array", "int", "nil", "title"];
  const piece = fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}/>`]), "1", "&", "<");
  const settles = (pieces) =>
    decodeReply(pieces.join(""), "m").then(
      () => true,
      (error) => error instanceof Error,
    );
  await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 12 }), settles), { seed: 1, numRuns: 500 });
  expect(await failureOf(decodeReply("<methodResponse><fault/></methodResponse>", "m"))).toBeInstanceOf(Error);
});
