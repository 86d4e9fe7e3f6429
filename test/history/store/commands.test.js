import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory } from "../../support/files.js";
import { has, modbuild } from "../../support/programs.js";
import { moduleProject, testHub } from "../../support/project.js";
import { serveDirectory } from "../../support/store.js";

/** A module of two batches, a stand-in hub to build it on, and an empty store. */
async function project() {
  const hub = await testHub();
  const {
    repository: module,
    repositories,
    plan,
    ...made
  } = moduleProject({
    components: { lib: {}, app: { buildorder: 1 } },
    data: { filter: { rpms: ["lib-secret"] } },
    settings: { "reuse-by": "content" },
  });
  repositories.lib.commit({ "lib.spec": "Name: lib\nVersion: 1\n%package secret\n" });
  const work = scratchDirectory();
  const [store, out, report] = ["store", "out", "report.json"].map((name) => join(work, name));
  const attempt = (...args) => modbuild(module.directory, [...args, "--json"]);
  const cli = async (...args) => {
    const result = await attempt(...args);
    expect(result.status, JSON.stringify(result.report.problems)).toBe(0);
    return result.report;
  };
  const koji = `--koji-hub=${hub.url}`;
  const build = async (flags) => {
    module.commit();
    const { builds, errors } = await made.build(hub, flags);
    expect(errors).toEqual([]);
    writeFileSync(report, JSON.stringify({ builds }));
    return builds[0];
  };
  const publish = (...args) => cli("publish", koji, `--reference=${store}`, ...args);
  return { ...repositories, hub, store, out, report, koji, attempt, cli, plan, build, publish };
}

const shortNames = (paths) =>
  paths.map((path) => path.replace(/-1-1\.module[^/]*(?=\.\w+\.rpm)|(?<=^modules\/).*\//, ""));

test.skipIf(!has("createrepo_c"))("build, publish, download; after a change only that component moves", async () => {
  const { hub, lib, app, store, out, report, cli, build, publish } = await project();
  const first = await build();
  await publish(`--report=${report}`);
  const site = await serveDirectory(store);
  const download = () => cli("download", `--reference=${site.url}`, `--out=${out}`, "--arch=x86_64");
  const downloaded = await download();
  expect(downloaded.builds).toEqual([first.nsvc]);
  expect(shortNames(downloaded.fetched)).toEqual([
    "Packages/app.x86_64.rpm",
    "Packages/lib.x86_64.rpm",
    "modules/modulemd.x86_64.txt",
  ]);
  site.requests.length = 0;
  expect((await download()).changed).toBe(false);
  expect(site.requests.filter(({ path }) => path.startsWith("files/"))).toEqual([]);

  lib.commit();
  app.commit({ "a.patch": "1" });
  const second = await build({ reference: store });
  const [{ commit, rpmsDigest }] = first.components;
  expect(second.components[0]).toMatchObject({ action: "reuse", builtFrom: commit, rpmsDigest });
  hub.downloads.length = 0;
  expect((await publish(second.nsvc)).pruned).toEqual({ builds: [], files: 0 });
  expect(hub.downloads.filter((path) => path.includes("packages/lib/"))).toEqual([]);
  expect(shortNames((await download()).fetched)).toEqual(["Packages/app.x86_64.rpm", "modules/modulemd.x86_64.txt"]);
  expect((await publish(second.nsvc, "--keep-days=0")).pruned.builds).toEqual([first.nsvc]);
});

test.skipIf(!has("createrepo_c"))("a download from Koji is checked against the hub's digests", async () => {
  const { hub, out, koji, attempt, cli, build } = await project();
  const { nsvc } = await build();
  const args = ["download", nsvc, koji, `--out=${out}`, "--kind=rpms,srpms", "--kind=logs", "--arch=i686"];
  const [path, bytes] = [...hub.disk].find(([name]) => /^packages\/app\/.*\.i686\.rpm$/.test(name));
  hub.disk.set(path, Buffer.concat([bytes.subarray(0, -1), Buffer.from("x")]));
  expect((await attempt(...args)).report.problems[0].message).toContain("has no intact copy of Packages/app-1-1");
  hub.disk.set(path, bytes);
  expect(shortNames((await cli(...args)).fetched)).toEqual(["Packages/app.i686.rpm"]);
  const files = shortNames(readdirSync(out, { recursive: true }));
  expect(files).toEqual(expect.arrayContaining(["Sources/lib.src.rpm", expect.stringMatching(/i686\/build\.log$/)]));
  expect(files.filter((name) => /x86_64|secret/.test(name))).toEqual([]);
});

test("a store holds Koji's filtered RPMs for later buildroots, with the build that they are from", async () => {
  const { store, build, publish } = await project();
  const { nsvc, components } = await build();
  await publish(nsvc);
  const [name] = readdirSync(join(store, "manifests"));
  const hidden = JSON.parse(readFileSync(join(store, "manifests", name), "utf8")).files.filter((file) => file.hidden);
  expect(hidden).toContainEqual(
    expect.objectContaining({ path: expect.stringContaining("/lib-secret-"), build: components[0].nvr }),
  );
});

test.skipIf(!has("createrepo_c"))("kinds can be added to a published build", async () => {
  const { store, out, attempt, cli, build, publish } = await project();
  const { nsvc } = await build();
  const download = ["download", nsvc, `--reference=${store}`, `--out=${out}`];
  await publish(nsvc, "--kind=modulemd");
  expect((await attempt(...download)).report.problems[0].message).toContain("without its rpms.");
  expect((await publish(nsvc, "--kind=rpms", "--keep-days=0")).pruned.builds).toEqual([]);
  expect((await cli(...download)).files).toBe(6);
});

test("Koji must confirm what a reference claims", async () => {
  const { hub, lib, app, store, plan, build, publish } = await project();
  const { nsvc } = await build();
  const [{ record: path }] = (await publish(nsvc, "--kind=modulemd")).published;
  const record = JSON.parse(readFileSync(join(store, path), "utf8"));
  const fork = lib.head();
  lib.commit({ aside: "1" });
  await build();
  lib.git("reset", "--hard", fork);
  app.commit();
  const reasons = async () => {
    const { builds } = await plan({ "koji-hub": hub.url, reference: store, "module-version": "2" });
    expect(builds[0].reusedFrom).toBe(nsvc);
    return builds[0].components.map(({ reason }) => reason);
  };
  const claiming = (changes) => {
    const components = [record.components[0], { ...record.components[1], ...changes }];
    writeFileSync(join(store, path), JSON.stringify({ ...record, components }));
    return reasons();
  };
  expect((await reasons())[1]).toBe(`reused: its files are the same as in ${nsvc}`);
  expect((await claiming({ rpmsDigest: "other" }))[1]).toMatch(/^rebuilt: an RPM of app-.* is missing/);
  expect((await claiming({ commit: app.head() }))[1]).toMatch(/^rebuilt: Koji built app-.* not from/);
  hub.deleteBuild(record.components[1].nvr);
  expect((await claiming({}))[1]).toMatch(/^rebuilt: app-.* is deleted/);
});

test.each([
  [["publish", "a:b:1:c"], 2, "Name the store to publish to, with --reference."],
  [["publish", "--reference=s"], 2, "Name the build, by its NSVC or with --report."],
  [["publish", "a:b:1:c", "--reference=s", "--kind=rpm"], 2, 'Did you mean "rpms"?'],
  [["publish", "a:b:1:c", "--reference=s", "--keep-days=2w"], 2, "Give a whole number of days, or all."],
  [["download", "a:b", "--out=o"], 2, "Write NAME:STREAM:VERSION:CONTEXT."],
  [["download", "a:b:1:c", "--out=o"], 2, "Say where to download from, with --reference or --koji-hub."],
  [["download", "--reference=.", "--out=o", "--report=empty.json"], 1, "because it has no builds."],
])("%j is refused", async (args, status, words) => {
  const result = await modbuild(scratchDirectory({ "empty.json": "{}" }), args);
  expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(words)]);
});

test.skipIf(!has("createrepo_c"))(
  "a download that knows the hub does not warn of a version that nobody builds",
  async () => {
    const { store, out, koji, cli, build, publish } = await project();
    await publish((await build()).nsvc);
    expect((await cli("download", `--reference=${store}`, koji, `--out=${out}`)).problems).toEqual([]);
  },
);
