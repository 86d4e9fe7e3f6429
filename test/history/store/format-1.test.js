import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { openWritableStore } from "../../../src/history/store/open-store.js";
import { prune } from "../../../src/history/store/prune.js";
import { publish } from "../../../src/history/store/publish-build.js";
import { References } from "../../../src/history/store/references.js";
import { storedBuild } from "../../../src/history/store/stored-build.js";
import { Problems } from "../../../src/system/problems/problem.js";
import { scratchDirectory } from "../../support/files.js";
import { testHost } from "../../support/host.js";
import { has, modbuild, ROOT, run } from "../../support/programs.js";
import { digestOf, rsyncDaemon, serveDirectory } from "../../support/store.js";
import { fixtureModule } from "./format-1.js";

// Written by the release that introduced format 1, and never changed. NEWER was published first, in two parts.
const STORE = join(ROOT, "test/fixtures/store-format-1");
const [OLDER, NEWER] = ["app:main:8100020240102030405:c1", "app:main:8100020240102030505:c1"];

const storedOf = (folder, nsvc) =>
  readdirSync(join(STORE, folder))
    .map((name) => JSON.parse(readFileSync(join(STORE, folder, name), "utf8")))
    .filter((stored) => stored.nsvc === nsvc);

function copyOfStore() {
  const copy = scratchDirectory();
  cpSync(STORE, copy, { recursive: true });
  return copy;
}

test.each([
  ["a directory", (root) => root],
  ["HTTP", async (root) => (await serveDirectory(root)).url],
  ...(has("rsync") ? [["rsync", rsyncDaemon]] : []),
])("from %s, the records open whole, the last built first", async (_name, locate) => {
  const problems = new Problems();
  const references = new References(await locate(copyOfStore()), false, testHost("/"), problems);
  const records = [];
  for await (const record of references.of("app", "main")) records.push(record);
  expect([records, problems.list]).toEqual([[NEWER, OLDER].map((nsvc) => storedOf("contexts", nsvc)[0]), []]);
});

test("publishing finds a build there, and pruning removes only the older one's own files", async () => {
  const root = copyOfStore();
  const host = testHost(root);
  const store = openWritableStore(root, host);
  const later = new Date("2100-01-01");
  const build = await storedBuild(store, OLDER, await store.recordNames());
  expect(await publish(store, { nsvc: OLDER }, build, later, host)).toMatchObject({ added: false, sentFiles: 0 });
  expect(await prune(store, 14, later, new Problems())).toEqual({ builds: [OLDER], files: 4 });
  const kept = storedOf("manifests", NEWER).flatMap(({ files }) => files.map(({ sha256 }) => sha256));
  expect(readdirSync(join(root, "files")).sort()).toEqual(kept.sort());
});

test.skipIf(!has("createrepo_c"))("every file of a build downloads", async () => {
  const out = scratchDirectory();
  for (const nsvc of [OLDER, NEWER]) {
    const args = ["download", nsvc, `--reference=${STORE}`, "--out=.", "--kind=rpms,modulemd", "--json"];
    const { report } = await modbuild(out, args);
    const files = storedOf("manifests", nsvc).flatMap((manifest) => manifest.files);
    expect([report.files, report.problems]).toEqual([5, []]);
    expect(files.map(({ path }) => digestOf(readFileSync(join(out, path))))).toEqual(files.map(({ sha256 }) => sha256));
  }
});

test.skipIf(!has("createrepo_c"))(
  "a checkout downloads its last built reference, with its default profile",
  async () => {
    const module = fixtureModule();
    module.advance();
    const out = scratchDirectory();
    const download = async () =>
      (await modbuild(module.directory, ["download", `--reference=${STORE}`, `--out=${out}`, "--json"])).report;
    expect(await download()).toMatchObject({ builds: [NEWER], files: 3, changed: true });
    expect((await download()).changed).toBe(false);

    const index = readdirSync(join(out, "repodata")).find((name) => name.endsWith("modules.yaml.gz"));
    const documents = parseAllDocuments(gunzipSync(readFileSync(join(out, "repodata", index))).toString());
    expect(documents.at(-1).toJS()).toEqual({
      document: "modulemd-defaults",
      version: 1,
      data: { module: "app", modified: 202401020305, profiles: { main: ["common"] } },
    });
    if (!has("dnf") || process.arch !== "x64") return;
    const options = [`--installroot=${scratchDirectory()}`, "--releasever=8", `--repofrompath=m,${out}`, "--repo=m"];
    const { stdout } = await run("dnf", [
      ...options,
      "--setopt=module_platform_id=platform:el8.10.0",
      "module",
      "list",
    ]);
    expect(stdout).toMatch(/^app +main +common \[d\], devel/m);
  },
);
