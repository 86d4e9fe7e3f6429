import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openStore, openWritableStore } from "../../../src/history/store/open-store.js";
import { prune } from "../../../src/history/store/prune.js";
import { publish } from "../../../src/history/store/publish-build.js";
import { Problems } from "../../../src/system/problems/problem.js";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { testHost } from "../../support/host.js";
import { has } from "../../support/programs.js";
import { BUILT, buildWith, digestOf, rsyncDaemon } from "../../support/store.js";

const day = (number) => new Date(Date.UTC(2024, 0, number));
const version = (number, contents, context = "c0ffee00") => buildWith(`app:1.0+x:${number}:${context}`, contents);

async function storeAt(locate = (directory) => directory) {
  const parent = scratchDirectory();
  const root = join(parent, "a store");
  // In place of ssh, a remote shell that stays on this machine.
  writeFiles(parent, { rsh: 'shift; exec sh -c "$*"' });
  const host = testHost(parent, { env: { PATH: process.env.PATH, RSYNC_RSH: `sh ${parent}/rsh` } });
  const location = `${await locate(parent)}/a store`;
  const open = () => openWritableStore(location, host);
  const json = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
  const names = (folder) => (existsSync(join(root, folder)) ? readdirSync(join(root, folder)).sort() : []);
  const problems = new Problems();
  return {
    ...{ root, open, json, names, problems, host },
    publish: (build, now, store = open()) => publish(store, { nsvc: build.nsvc }, build, now, host),
    prune: (days, now, store = open()) => prune(store, days, now, problems),
    contents: () =>
      names("files")
        .map((name) => readFileSync(join(root, "files", name), "utf8"))
        .sort(),
    /** What a reader would find missing. */
    holes: () =>
      names("contexts")
        .flatMap((name) => json(`manifests/${name}`).files)
        .filter(({ sha256 }) => !existsSync(join(root, "files", sha256))),
  };
}

/** Runs `hook` before each call of one of the store's methods. */
function before(store, method, hook) {
  const original = store[method].bind(store);
  store[method] = async (...args) => {
    await hook(...args);
    return original(...args);
  };
  return store;
}

describe.each([["a directory", undefined], ...(has("rsync") ? [["rsync", (directory) => `here:${directory}`]] : [])])(
  "%s",
  (_name, locate) => {
    test("keeps a record, a list of files and a listing, and shared content once", async () => {
      const store = await storeAt(locate);
      const first = await store.publish(version(1, { "Packages/a-1.rpm": "a1", "Packages/b-1.rpm": "b1" }), day(1));
      const next = version(2, { "Packages/a-1.rpm": "a1", "Packages/b-2.rpm": "b2", "logs/b/same.log": "b2" });
      const second = await store.publish(next, day(2));

      expect(second).toMatchObject({ added: true, files: 3, sentFiles: 1, sentBytes: 2 });
      expect(second.record).toMatch(/^contexts\/20240102T000000Z-app@1.0%2Bx@2@c0ffee00@\w{8}\.json$/);
      expect(next.fetched).not.toContain("Packages/a-1.rpm");
      expect(store.contents()).toEqual(["a1", "b1", "b2"]);
      expect(statSync(join(store.root, "files", digestOf("a1"))).mtime).toEqual(new Date(BUILT));
      const records = [second, first].map(({ record }) => record.replace("contexts/", ""));
      expect(store.json("listing.json")).toEqual({ format: 1, records });
      const manifest = store.json(`manifests/${records[0]}`);
      expect(manifest).toMatchObject({ format: 1, nsvc: next.nsvc });
      expect(manifest.files[0]).toMatchObject({ path: "Packages/a-1.rpm", size: 2, sha256: digestOf("a1") });
    });

    test("publishing again adds no record, and replaces a lost file", async () => {
      const store = await storeAt(locate);
      const build = version(1, { "Packages/a.rpm": "a", "Packages/b.rpm": "b" });
      await store.publish(build, day(1));
      rmSync(join(store.root, "files", digestOf("a")));
      expect(await store.publish(build, day(2))).toMatchObject({ added: false, sentFiles: 1 });
      expect(store.names("contexts")).toHaveLength(1);
      expect(store.holes()).toEqual([]);
    });

    test("pruning keeps recent builds, each context's newest, and every file that they list", async () => {
      const store = await storeAt(locate);
      await store.publish(version(9, { "Packages/a.rpm": "shared", "Packages/b.rpm": "old" }), day(1));
      await store.publish(version(9, { "Packages/c.rpm": "alone" }, "0ddba110"), day(1));
      await store.publish(version(10, { "Packages/a.rpm": "shared" }), day(2));
      await store.publish(version(8, { "Packages/d.rpm": "recent" }), day(10));
      expect(await store.prune(14, day(20))).toEqual({ builds: ["app:1.0+x:9:c0ffee00"], files: 1 });
      expect(store.contents()).toEqual(["alone", "recent", "shared"]);
      expect(store.json("listing.json").records.toSorted()).toEqual(store.names("contexts"));
      expect(store.names("manifests")).toEqual(store.names("contexts"));
      expect(store.names("pruning")).toEqual([]);
    });

    test("publishers that run at once all end up in the listing", async () => {
      const store = await storeAt(locate);
      await store.open().create();
      const run = async (number) => {
        await store.publish(version(number, { "Packages/a.rpm": "a", [`logs/${number}`]: `${number}` }), day(1));
        await store.prune(14, day(1));
      };
      await Promise.all([1, 2, 3].map(run));
      expect(store.json("listing.json").records).toHaveLength(3);
      expect(store.holes()).toEqual([]);
    });
  },
);

test.skipIf(!has("rsync"))("a store below the top of an rsync daemon's module is read back whole", async () => {
  const store = await storeAt(rsyncDaemon);
  await store.publish(version(1, { "Packages/a.rpm": "a" }), day(1));
  expect(await store.prune(14, day(2))).toEqual({ builds: [], files: 0 });
  expect(store.problems.list).toEqual([]);
});

test("a publisher that is cut off before any write leaves no half build, and its leavings go after a day", async () => {
  for (const writes of [0, 1, 2]) {
    const store = await storeAt();
    let count = 0;
    const failing = before(store.open(), "put", () => count++ === writes && Promise.reject(new Error("cut off")));
    await expect(store.publish(version(1, { "Packages/a.rpm": "a" }), day(1), failing)).rejects.toThrow("cut off");
    expect(store.names("contexts")).toEqual([]);
    await store.prune(0, day(2));
    expect(store.contents()).toEqual(writes === 2 ? ["a"] : []);
    await store.prune(14, day(3));
    expect([...store.names("manifests"), ...store.contents()]).toEqual([]);
  }
});

test("half a copy that a kill left is removed after a day", async () => {
  const store = await storeAt();
  writeFiles(store.root, { "files/.0123456789abcdef": "half", "files/.htaccess": "mine" });
  await store.publish(version(1, {}), day(1));
  expect(store.contents()).toEqual(["half", "mine"]);
  vi.setSystemTime(Date.now() + 25 * 3_600_000);
  onTestFinished(() => vi.useRealTimers());
  await store.publish(version(1, {}), day(2));
  expect(store.contents()).toEqual(["mine"]);
});

test("a build that was published in parts is pruned as one", async () => {
  const store = await storeAt();
  await store.publish(version(1, { "Packages/a.rpm": "rpm" }), day(1));
  await store.publish(version(2, {}), day(2));
  await store.publish(version(1, { "logs/a": "log" }), day(10));
  expect(await store.prune(14, day(20))).toEqual({ builds: [], files: 0 });
  expect(await store.prune(14, day(30))).toEqual({ builds: ["app:1.0+x:1:c0ffee00"], files: 2 });
});

test("a listing that was overtaken is written again", async () => {
  const store = await storeAt();
  let other;
  const slow = before(store.open(), "put", (_from, [path]) => {
    if (path === "listing.json") other ??= store.publish(version(2, {}), day(1));
    return other;
  });
  await store.publish(version(1, {}), day(1), slow);
  expect(store.json("listing.json").records).toHaveLength(2);
});

test.each(["put", "remove"])(
  "a build that takes up a file as it is pruned keeps it (before the %s)",
  async (method) => {
    const store = await storeAt();
    await store.publish(version(1, { "Packages/a.rpm": "a" }), day(1));
    await store.publish(version(2, {}), day(2));
    let publishing;
    const pruner = before(store.open(), method, async (first, [path]) => {
      if (first !== "files" && !path?.startsWith("pruning/")) return;
      publishing ??= store.publish(version(3, { "Packages/a.rpm": "a" }), day(20));
      const isWaiting = () => store.host.lines.some((text) => text.startsWith("Waiting for another run"));
      await expect.poll(() => isWaiting() || store.names("contexts").length === 2, { timeout: 60_000 }).toBe(true);
    });
    await store.prune(14, day(20), pruner);
    await publishing;
    expect(store.contents()).toEqual(["a"]);
  },
);

test("no file is pruned while a list cannot be read, and a newer store is left alone", async () => {
  const store = await storeAt();
  const { record } = await store.publish(version(1, { "Packages/a.rpm": "a" }), day(1));
  writeFiles(store.root, { [record.replace("contexts", "manifests")]: "{", "listing.json": '{"format": 2}' });
  await store.prune(14, day(2));
  expect(store.contents()).toEqual(["a"]);
  expect(store.problems.list[0].message).toMatch(/is not JSON\. No file is pruned/);
  await expect(store.publish(version(2, {}), day(2))).rejects.toThrow("has format 2, and this release reads 1");
  expect(store.json("listing.json")).toEqual({ format: 2 });
});

test("a list that the store shows but does not hand out protects every file", async () => {
  const store = await storeAt();
  await store.publish(version(1, { "Packages/a.rpm": "a" }), day(1));
  await store.prune(14, day(2), Object.assign(store.open(), { read: async () => {} }));
  expect(store.contents()).toEqual(["a"]);
});

test.each([
  ["https://me:secret@h.test/s", "https://h.test/s can only be read."],
  ["file:///a%2Fb", "is not a store's location"],
  ["ssh://h.test/s", "is not a store's location"],
  ["rsync://me:secret@h.test/s", "rsync://h.test/s is not a store's location"],
])("%s cannot be published to", (location, message) => {
  expect(() => openWritableStore(location, testHost("/"))).toThrow(message);
});

test("a missing rsync is named", async () => {
  const store = await openStore("h.test:s", testHost("/", { env: { PATH: "/nonexistent" } }));
  await expect(store.recordNames()).rejects.toThrow("h.test:s is an rsync location. Install rsync.");
});
