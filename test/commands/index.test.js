import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { INDEX } from "../../src/commands/commands.js";
import { Problems } from "../../src/system/problems/problem.js";
import { scratchDirectory } from "../support/files.js";
import { testHost, testValues } from "../support/host.js";
import { catalogOf, contentOf, indexDocument, REAL_INDEXES } from "../support/index-documents.js";
import { has, modbuild, run } from "../support/programs.js";

const PLATFORM = `document: modulemd
version: 1
data:
  name: platform
  stream: el8.6.0
  profiles: {buildroot: {rpms: [gcc]}, srpm-buildroot: {rpms: [git]}}
  xmd:
    mbs: {koji_tag: tag, commit: "1e3", virtual_streams: [el8], disttag_marking: el8, koji_tag_arches: [s390x]}
`;
const MORE = "  filter: {rpms: [x]}\n  xmd: {mbs: {buildrequires: {platform: {stream: el8.1.0}}}}\n";
const FILES = {
  "platform.yaml": PLATFORM,
  "modules.txt":
    indexDocument("a:1.10:1:489197e6", { requires: { b: "-1", c: "" }, more: MORE }) + indexDocument("a:1:x:c"),
};

async function merge(cwd, sources, out) {
  const values = testValues({ index: sources, out });
  const problems = new Problems();
  return { ...(await (await INDEX.load())(values, testHost(cwd), problems)), problems };
}

async function expectSameAndValid(sources, merged) {
  const content = async (files) => contentOf((await catalogOf({}, { sources: files })).catalog);
  expect(await content([merged])).toEqual(await content(sources));
  if (has("modulemd-validator")) expect(await run("modulemd-validator", ["-q", merged])).toMatchObject({ status: 0 });
}

test("sources merge into one index that says the same and that libmodulemd accepts", async () => {
  const cwd = scratchDirectory(FILES);
  const sources = Object.keys(FILES).map((name) => join(cwd, name));
  const { json, text, problems } = await merge(cwd, sources, "new/");
  const { length } = readFileSync(join(cwd, "new/modules.yaml"));
  expect(json).toEqual({ index: { file: "new/modules.yaml", modules: 2, builds: 2, bytes: length } });
  expect(text).toBe(`Wrote 2 builds of 2 modules to new/modules.yaml (${length} bytes).`);
  expect(problems.list).toMatchObject([{ severity: "warning", line: 23 }]);
  await expectSameAndValid(sources, join(cwd, "new/modules.yaml"));

  await merge(cwd, ["new"], "new/again.gz");
  expect(gunzipSync(readFileSync(join(cwd, "new/again.gz")))).toEqual(readFileSync(join(cwd, "new/modules.yaml")));
  expect(readdirSync(join(cwd, "new"))).toEqual(["again.gz", "modules.yaml"]);
});

test("the bundled command has every decoder, and its result gives the same plan", async () => {
  const packers = ["gzip", "xz", "zstd", "bzip2"].filter(has);
  const packed = packers.map((packer) => [packer, execFileSync(packer, { input: indexDocument(`a:${packer}:1:c`) })]);
  const source = indexDocument("app:1:1:c", { builtOn: "el8.6.0]\n      a: [" }).replace(
    / {2}(version|context).*\n/g,
    "",
  );
  const cwd = scratchDirectory({
    ...Object.fromEntries(packed),
    plain: indexDocument("a:plain:1:c"),
    "app.yaml": source,
  });
  const flags = [...packers, "plain"].flatMap((name) => ["--index", name]);
  const merged = await modbuild(cwd, ["index", ...flags, "--out", ".", "--json"]);
  expect(merged).toMatchObject({ status: 0, stderr: "", report: { index: { file: "modules.yaml" }, problems: [] } });

  const plan = async (indexes) =>
    (await modbuild(cwd, ["plan", "app.yaml", ...indexes, "--module-version=1", "--offline", "--json"])).report.builds;
  const builds = await plan(flags);
  expect(builds).toHaveLength(packers.length + 1);
  expect(await plan(["--index", "."])).toEqual(builds);
});

test.skipIf(!existsSync(REAL_INDEXES))("so do published indexes, bad documents and all", async () => {
  const cwd = scratchDirectory();
  const sources = readdirSync(REAL_INDEXES).map((name) => join(REAL_INDEXES, name));
  await merge(cwd, sources, "all.yaml");
  await expectSameAndValid(sources, join(cwd, "all.yaml"));
});

test.each([
  [[], "old.yaml", 2, "Name at least one index to merge with --index."],
  [["platform.yaml"], undefined, 2, "Name the file to write with --out."],
  [["platform.yaml"], "new.xz", 2, "new.xz cannot be written: only gzip can. End the name in .gz."],
  [["platform.yaml", "gone"], "old.yaml", 1, "The index gone does not exist. Check the path."],
  [["empty"], "old.yaml", 1, "The sources hold no usable module build, so old.yaml is not written."],
  [
    ["platform.yaml"],
    "old.yaml/new",
    1,
    "Cannot write old.yaml/new: a file stands where a directory is needed. Check the path.",
  ],
])("%j to %s fails and leaves the old file", async (sources, out, exitStatus, message) => {
  const cwd = scratchDirectory({ ...FILES, empty: "", "old.yaml": "old" });
  await expect(merge(cwd, sources, out)).rejects.toMatchObject({ exitStatus, message });
  expect(readFileSync(join(cwd, "old.yaml"), "utf8")).toBe("old");
});
