import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { CLI, modbuild, run } from "../support/programs.js";
import { moduleProject, testHub } from "../support/project.js";

const canMount = spawnSync("unshare", ["-rm", "true"]).status === 0;
const FULL = "the disk is full. Free some space";
const READ_ONLY = "the file system is read-only. Mount it for writing";

/** A built module, and a way to run the CLI where `disk` is a small file system that only that run sees. */
async function project() {
  const hub = await testHub();
  const made = moduleProject({ components: { lib: {} }, data: { description: "long ".repeat(2000) } });
  const { nsvc } = (await made.build(hub)).record;
  const disk = scratchDirectory();
  const onDisk = (options, args, env = {}, redirection = "") => {
    const script = `mount -t tmpfs -o ${options} tmpfs "$0" && exec "$@" ${redirection}`;
    const settings = { cwd: made.directory, env: { PATH: process.env.PATH, HOME: made.directory, ...env } };
    return run("unshare", ["-rm", "sh", "-c", script, disk, process.execPath, CLI, ...args], settings);
  };
  return { ...made, disk, onDisk, built: [nsvc, `--koji-hub=${hub.url}`] };
}

function expectError({ status, stderr }, words) {
  expect([status, stderr.trimEnd().split("\n").at(-1)]).toEqual([1, expect.stringContaining(words)]);
  expect(stderr).not.toMatch(/^\s+at /m);
}

test.skipIf(!canMount).each([
  ["read-only", "ro", READ_ONLY],
  ["full", "size=8k", FULL],
  ["out of inodes", "nr_inodes=2", FULL],
])("a disk that is %s is named, as the target and as TMPDIR", async (_, options, cause) => {
  const { disk, onDisk, built } = await project();
  const out = join(disk, "a/b");
  expectError(await onDisk(options, ["download", ...built, `--out=${out}`]), cause);
  expectError(await onDisk(options, ["publish", ...built, `--reference=${out}`]), cause);
  expectError(await onDisk(options, ["plan", `--out=${out}`]), cause);
  const published = await onDisk(options, ["publish", ...built, `--reference=${scratchDirectory()}`], { TMPDIR: disk });
  expectError(published, `the temporary directory ${disk}: ${cause}, or set TMPDIR`);
});

test.skipIf(!canMount)("a result that standard output takes only in part is an error", async () => {
  const { onDisk } = await project();
  expectError(await onDisk("size=4k", ["plan", "--json"], {}, '> "$0/out"'), `standard output: ${FULL}`);
});

test("a missing TMPDIR is named where it is needed, and is no obstacle elsewhere", async () => {
  const { directory, built, disk } = await project();
  const env = { TMPDIR: join(disk, "gone") };
  expect((await modbuild(directory, ["plan"], env)).status).toBe(0);
  const published = await modbuild(directory, ["publish", ...built, `--reference=${disk}`], env);
  expectError(published, `${env.TMPDIR}: it does not exist. Create it, or set TMPDIR`);
});
