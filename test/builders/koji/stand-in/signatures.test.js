import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hubClient, keywords } from "../../../support/hub/client.js";
import { servedMethods } from "../../../support/hub/dispatch.js";
import { startHub } from "../../../support/hub/index.js";
import { recordedText } from "./recording.js";

const { methods } = JSON.parse(recordedText("signatures.json"));
let hub;
let client;
beforeAll(async () => {
  hub = await startHub();
  client = hubClient(hub.url);
});
afterAll(() => hub.close());

test("the stand-in serves no call that a real hub lacks", () => {
  expect(servedMethods().filter((method) => !(method in methods))).toEqual(["multiCall"]);
});

describe("arguments that do not fit the recorded signature give fault 1019", () => {
  const checked = servedMethods().filter((method) => methods[method] && !methods[method].varargs);
  test.each(checked)("%s", async (method) => {
    const { params, varkw } = methods[method];
    const needed = params.filter((param) => param.required).map(() => 1);
    const cases = [
      [[...params.map(() => 1), 1], /takes .* but \d+ (was|were) given/],
      needed.length > 0 && [
        needed.slice(1),
        `missing 1 required positional argument: '${params[needed.length - 1].name}'`,
      ],
      !varkw && [[...needed, keywords({ nope: 1 })], "got an unexpected keyword argument 'nope'"],
      params.length > 0 && [[1, keywords({ [params[0].name]: 1 })], `multiple values for argument '${params[0].name}'`],
    ].filter(Boolean);
    const replies = await client.call(
      "multiCall",
      cases.map(([values]) => ({ methodName: method, params: values })),
    );
    expect(replies).toMatchObject(
      cases.map(([, text]) => ({ faultCode: 1019, faultString: expect.stringMatching(text) })),
    );
  });
});

test("a real call or argument that the stand-in lacks is refused, not ignored", async () => {
  await expect(client.call("listHosts")).rejects.toThrow("the stand-in hub does not serve listHosts");
  await expect(client.call("listBuilds", keywords({ volumeID: 3 }))).rejects.toThrow(
    "the argument volumeID of listBuilds",
  );
  expect(await client.call("listBuilds", keywords({ volumeID: null }))).toEqual([]);
});
