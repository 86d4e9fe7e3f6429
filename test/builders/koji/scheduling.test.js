import { expect, onTestFinished, test, vi } from "vitest";
import { builtComponents, EL8, moduleProject, testHub } from "../../support/project.js";

function projectOf(names, { settings, ...rest } = {}) {
  const components = Object.fromEntries(names.map((name) => [name, { ref: "a".repeat(40) }]));
  return moduleProject({
    components,
    settings: { "rpms-default-repository": "https://git.example.com/", ...settings },
    ...rest,
  });
}

const numbered = (count) => Array.from({ length: count }, (_, i) => `c${i}`);

test("setting up 60 components takes as many requests as 5, and a poll is one request", async () => {
  const requestsFor = async (count) => {
    const hub = await testHub({ taskTimes: Object.fromEntries(numbered(count).map((name) => [name, 100])) });
    await projectOf(numbered(count), { settings: { "num-concurrent-builds": 100 } }).build(hub);
    const most = (method) =>
      Math.max(...hub.requests.map(({ methods }) => methods.filter((one) => one === method).length));
    return {
      setUp: hub.requests.findIndex(({ methods }) => methods.includes("repo.request")),
      builds: most("build"),
      polls: most("getTaskInfo"),
    };
  };
  const [few, many] = [await requestsFor(5), await requestsFor(60)];
  expect(many.setUp).toBe(few.setUp);
  expect(many.builds).toBe(60);
  expect(many.polls).toBeGreaterThanOrEqual(60);
});

test("contexts build side by side under one limit", async () => {
  const hub = await testHub({ platformTags: ["module-el8.10.0-build", "module-el9.4.0-build"], taskTime: 15 });
  const settings = {
    platforms: { ...EL8, "el9.4.0": { "koji-tag": "module-el9.4.0-build" } },
    "num-concurrent-builds": 3,
  };
  const data = { dependencies: [{ buildrequires: { platform: [] }, requires: { platform: [] } }] };
  const { builds } = await projectOf(numbered(4), { settings, data }).build(hub);
  expect(builds.map(({ state }) => state)).toEqual(["ready", "ready"]);
  expect(hub.counts().peakOpenBuilds).toBe(3);
  expect(builtComponents(hub).slice(0, 2)).toEqual(["module-build-macros", "module-build-macros"]);
});

test("the historically slowest component starts first", async () => {
  const hub = await testHub();
  for (const [name, seconds] of [
    ["c0", 10],
    ["c2", 900],
    ["c3", 60],
  ])
    hub.seedBuild({ name, version: "0", seconds });
  await projectOf(numbered(4), { settings: { "num-concurrent-builds": 1 } }).build(hub);
  expect(builtComponents(hub)).toEqual(["module-build-macros", "c2", "c3", "c0", "c1"]);
});

test.each([
  ["repo.request where the hub serves it, with no right to newRepo", { perms: ["tag", "target"] }, [2, undefined]],
  ["newRepo on an older hub", { version: "1.34.0" }, [undefined, 2]],
])("repositories come from %s", async (_, options, expected) => {
  const hub = await testHub(options);
  expect((await projectOf(["lib"]).build(hub)).errors).toEqual([]);
  const { calls } = hub.counts();
  expect([calls["repo.request"], calls.newRepo]).toEqual(expected);
});

function skipTimeOnEachRepoPoll() {
  let skipped = 0;
  const now = Date.now.bind(Date);
  const spy = vi.spyOn(Date, "now").mockImplementation(() => now() + skipped);
  onTestFinished(() => spy.mockRestore());
  let hasRequest = false;
  return ({ methods }) => {
    hasRequest ||= methods.includes("repo.request");
    if (!hasRequest || !methods.includes("repo.checkRequest")) return;
    skipped += 21_000;
  };
}

test("a request that starts no task gives way to newRepo, for the rest of the run", async () => {
  const hub = await testHub({ kojira: false, onRequest: skipTimeOnEachRepoPoll() });
  expect((await projectOf(["lib"]).build(hub)).errors).toEqual([]);
  expect(hub.counts().calls).toMatchObject({ "repo.request": 1, newRepo: 2 });
});
