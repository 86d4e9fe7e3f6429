import { expect, test } from "vitest";
import { keywords } from "../../../support/hub/client.js";
import { BUILD_TAG, hubWithTarget, TAG } from "./fixture.js";

const link = (parent_id, priority, changes) => ({
  ...{ parent_id, priority, maxdepth: null, intransitive: false, noconfig: false, pkg_filter: "" },
  ...changes,
});
const listed = (hub, tag, options) => hub.call("listTagged", tag, keywords(options)).map(({ nvr }) => nvr);

test("latest means last tagged in the nearest tag, at any event", async () => {
  const { hub } = await hubWithTarget();
  const high = hub.seedBuild({ name: "lib", version: "9", tags: [BUILD_TAG] });
  const event = hub.call("getLastEvent").id;
  const low = hub.seedBuild({ name: "lib", version: "1", tags: [BUILD_TAG] });
  const inherited = hub.seedBuild({ name: "lib", version: "5", tags: ["module-el8.10.0-build"] });
  expect(listed(hub, BUILD_TAG, { inherit: true })).toEqual([low, high, inherited]);
  expect(listed(hub, BUILD_TAG, { inherit: true, latest: true })).toEqual([low]);
  hub.call("packageListBlock", BUILD_TAG, "lib");
  expect(listed(hub, BUILD_TAG, { inherit: true })).toEqual([]);
  expect(listed(hub, BUILD_TAG, { inherit: true, event })).toEqual([high]);
});

test.each([
  [{}, ["first", "deep", "second"]],
  [{ maxdepth: 0 }, ["first", "second"]],
])("parents go depth first by priority, with %j", async (limit, names) => {
  const { hub } = await hubWithTarget();
  hub.addTag("deep");
  const [first, second] = [hub.addTag("first", { parent: "deep" }), hub.addTag("second")];
  hub.call("setInheritanceData", TAG, [link(second, 10), link(first, 0, limit)]);
  expect(hub.call("getFullInheritance", TAG).map(({ name }) => name)).toEqual(names);
});

test("a repeated or refused write makes no event, but clear=true always does", async () => {
  const { hub, client } = await hubWithTarget();
  const { id } = hub.call("getTag", BUILD_TAG);
  const event = hub.call("getLastEvent").id;
  await client.call("editTag2", BUILD_TAG, keywords({ locked: false, misspelt: 1 }));
  await client.call("groupPackageListAdd", BUILD_TAG, "build", "bash");
  await client.call("setInheritanceData", BUILD_TAG, [link(1, 0)]);
  await expect(client.call("setInheritanceData", BUILD_TAG, [link(2, 0)])).rejects.toThrow("same priority");
  expect(hub.call("tagChangedSinceEvent", event, [id])).toBe(false);
  await client.call("setInheritanceData", BUILD_TAG, [link(1, 0)], keywords({ clear: true }));
  expect(hub.call("tagChangedSinceEvent", event, [id])).toBe(true);
});

test("repo.request gives a stale repo without min_event, and merges requests", async () => {
  const { hub, client } = await hubWithTarget({ kojira: false });
  hub.seedBuild({ name: "lib", tags: ["module-el8.10.0-build"] });
  const request = () => client.call("repo.request", BUILD_TAG, keywords({ min_event: "last" }));
  expect((await client.call("repo.request", BUILD_TAG)).repo.id).toBe(1);
  expect([await request(), await request()]).toMatchObject([{ repo: null, duplicate: false }, { duplicate: true }]);
  expect(hub.call("repo.checkRequest", 1)).toMatchObject({ repo: null, request: { active: true, task_id: null } });
  await client.task("newRepo", BUILD_TAG);
  expect(hub.call("repo.checkRequest", 1)).toMatchObject({ repo: { id: 2 }, request: { active: false } });
});

test("the hub gives up a request whose tasks keep failing", async () => {
  const { hub, client } = await hubWithTarget();
  hub.set({ repoFails: true });
  await client.call("repo.request", BUILD_TAG, keywords({ force: true }));
  await hub.idle();
  expect(hub.call("repo.checkRequest", 1)).toMatchObject({ repo: null, request: { active: false, tries: 3 } });
});

test("an old hub lacks repo.request, and newRepo can be off", async () => {
  const { hub, client } = await hubWithTarget({ version: "1.34.1" });
  await expect(client.call("repo.request", BUILD_TAG)).rejects.toThrow("Invalid method: repo.request");
  hub.set({ newRepo: false });
  await expect(client.call("newRepo", BUILD_TAG)).rejects.toMatchObject({
    faultCode: 1004,
    message: "newRepo api call is disabled",
  });
});

test("the content generator grant and the build type can be taken away", async () => {
  const { client } = await hubWithTarget({ cgAccess: false, moduleType: false });
  expect([await client.call("listCGs"), await client.call("listBTypes", { name: "module" })]).toEqual([{}, []]);
});
