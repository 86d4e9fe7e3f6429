// Measures `publish` and the choice of a reference on a made-up store: node bench/stores.mjs [BUILDS]
// Each run is the real CLI, with real git and rsync. The build that is published comes from the tests' stand-in hub.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../test/support/files.js";
import { componentRepositories, git, gitRepository } from "../test/support/git.js";
import { startHub } from "../test/support/hub/index.js";
import { CLI, modbuild, ROOT, run } from "../test/support/programs.js";

const BUILDS = Number(process.argv[2] ?? 1000);
const FILES_A_BUILD = 1000;
const NEW_FILES_A_BUILD = 50;
const COMPONENTS = ["lib", "util", "app"];

const top = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
const digest = (text, algorithm = "sha256") => createHash(algorithm).update(text).digest("hex");

/** Adds a line of commits to a repository, on the branch `later`. Gives all commits, the checked-out one first. */
function laterCommits({ directory, head }) {
  const first = head();
  const commit = (_, i) =>
    `commit refs/heads/later\ncommitter T <t@example.com> ${1.8e9 + i} +0000\ndata 0\n${i ? "" : `from ${first}\n`}`;
  const input = Array.from({ length: BUILDS - 1 }, commit).join("");
  execFileSync("git", ["fast-import", "--quiet"], { cwd: directory, input });
  return git(directory, ["rev-list", "--reverse", "later"]).split("\n");
}

function makeModule() {
  const { pattern, repositories } = componentRepositories(COMPONENTS, { directory: join(top, "rpms") });
  const rpms = Object.fromEntries(COMPONENTS.map((name) => [name, { rationale: "r", ref: "main" }]));
  const platform = { platform: ["el8.10.0"] };
  const data = { summary: "s", description: "d", license: { module: ["MIT"] }, components: { rpms } };
  const dependencies = [{ buildrequires: platform, requires: platform }];
  const platforms = { "el8.10.0": { "koji-tag": "module-el8.10.0-build" } };
  const files = {
    "app.yaml": JSON.stringify({ document: "modulemd", version: 2, data: { ...data, dependencies } }),
    ".github/modbuild.yml": JSON.stringify({ platforms, "rpms-default-repository": pattern }),
  };
  const origin = "https://git.example.com/modules/app.git";
  return { repositories, module: gitRepository(files, { directory: join(top, "app"), origin }) };
}

/** A store of one build an hour, each `record` as `change` makes it. Gives the oldest's NSVC. */
function makeStore(store, record, change, filesOf) {
  const nsvcOf = (i) => record.nsvc.replace(/:\d+:/, `:${i + 1}:`);
  for (let i = 0; i < BUILDS; i++) {
    const [nsvc, completed] = [nsvcOf(i), new Date(Date.UTC(2024, 0, 1, i)).toISOString()];
    const name = `${completed.replace(/[-:]|\.\d+/g, "")}-${nsvc.replaceAll(":", "@")}@0123abcd.json`;
    writeFiles(store, { [`contexts/${name}`]: JSON.stringify({ ...record, nsvc, completed, ...change(i) }, null, 2) });
    if (!filesOf) continue;
    const files = filesOf(i);
    const fresh = i === 0 ? files : files.slice(-NEW_FILES_A_BUILD);
    writeFiles(store, {
      [`manifests/${name}`]: JSON.stringify({ format: 1, nsvc, kinds: ["rpms"], files }, null, 2),
      ...Object.fromEntries(fresh.map(({ sha256 }) => [`files/${sha256}`, ""])),
    });
  }
  return nsvcOf(0);
}

function filesOfBuild(build) {
  return Array.from({ length: FILES_A_BUILD }, (_, i) => {
    const path = `Packages/package${build * NEW_FILES_A_BUILD + i}-1-1.module+el8.10.0+1+abcdef01.x86_64.rpm`;
    const content = { size: 0, sha256: digest(path), sigmd5: digest(path, "md5") };
    return { path, kind: "rpms", arches: ["x86_64"], modified: "2024-01-01T00:00:00.000Z", ...content };
  });
}

/** Runs the CLI and prints its row. CPU time includes every program that it starts, rsync's far end too. */
async function measure(work, cwd, args) {
  // In place of ssh, a remote shell that stays on this machine and counts its connections.
  writeFiles(top, { connections: "", rsh: `echo >> ${top}/connections; shift; exec sh -c "$*"` });
  const node = [process.execPath, "--require", join(ROOT, "bench/plan-memory.cjs"), CLI, ...args, "--json"];
  const script = `TIMEFORMAT='%U %S'; time "$@" 3> ${top}/memory`;
  const env = { PATH: process.env.PATH, HOME: top, RSYNC_RSH: `sh ${top}/rsh` };
  const { status, stdout, stderr } = await run("bash", ["-c", script, "bash", ...node], { cwd, env });
  assert.equal(status, 0, stdout + stderr);
  const [user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  const megabytes = Math.round((Number(readFileSync(join(top, "memory"), "utf8")) * 1024) / 1e6);
  const connections = readFileSync(join(top, "connections")).length;
  console.log(`| ${work} | ${(user + system).toFixed(1)} s | ${megabytes} MB | ${connections || ""} |`);
  return JSON.parse(stdout);
}

const hub = await startHub();
try {
  const { module, repositories } = makeModule();
  const koji = `--koji-hub=${hub.url}`;
  const login = { KOJI_PASSWORD: hub.password };
  const built = await modbuild(module.directory, ["build", koji, `--koji-user=${hub.user}`, "--json"], login);
  assert.equal(built.status, 0, built.stdout);
  const [record] = built.report.builds;
  console.log(`| With ${BUILDS} builds in the store | CPU | Peak memory | Connections |\n| --- | --: | --: | --: |`);

  const choose = async (work, cwd, location, expected) => {
    const { builds } = await measure(work, cwd, ["plan", "app.yaml", "--branch=main", `--reference=${location}`]);
    assert.equal(builds[0].reusedFrom, expected);
  };
  const [own, lib] = [laterCommits(module), laterCommits(repositories.lib)];
  const [byModule, byComponent, large] = ["by-module", "by-component", "large"].map((name) => join(top, name));
  const oldest = makeStore(byModule, record, (i) => ({ source: { ...record.source, commit: own[i] } }));
  makeStore(byComponent, record, (i) => ({
    components: record.components.map((one) => (one.name === "lib" ? { ...one, commit: lib[i] } : one)),
  }));
  await choose("Choosing the oldest, from an old branch, in a directory", module.directory, byModule, oldest);
  await choose("The same over rsync", module.directory, `here:${byModule}`, oldest);
  git(top, ["clone", "--quiet", "--depth=1", module.url, "shallow"]);
  await choose("The same in a directory, from a shallow checkout", join(top, "shallow"), byModule, oldest);
  await choose("The same where a component is on an old branch", module.directory, byComponent, oldest);

  makeStore(large, record, () => ({}), filesOfBuild);
  const publish = async (work, location, days) => {
    const args = ["publish", record.nsvc, koji, `--reference=${location}`, `--keep-days=${days}`];
    return (await measure(work, top, args)).pruned.builds.length;
  };
  assert.equal(await publish("`publish` into a directory, with nothing to prune", large, 99_999), 0);
  assert.equal(await publish("The same again, over rsync", `here:${large}`, 99_999), 0);
  assert.equal(await publish("The same in a directory, pruning all the others", large, 14), BUILDS);
} finally {
  await hub.close();
  rmSync(top, { recursive: true, force: true });
}
