// Times whole local builds beside bare rpmbuild and `mock --chain`: node bench/local.mjs [CASE...]
// Each run is the real CLI with warm caches, on the platform that scripts/make-platform makes.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { machine, tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../test/support/files.js";
import { CLI, ROOT } from "../test/support/programs.js";

const JOBS = 2;
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SLOW_SECONDS = 10;
const HAS_MOCK = spawnSync("sh", ["-c", "command -v mock"]).status === 0;

const top = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
// Mock reads as another user.
chmodSync(top, 0o755);
const platform = join(top, "platform");

function timed(program, args, cwd) {
  const env = { PATH: process.env.PATH, HOME: top };
  const start = performance.now();
  const { status, output } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  assert.equal(status, 0, output[2]);
  return {
    wall: (performance.now() - start) / 1000,
    log: output[2],
    kib: Number(output[3]),
  };
}

function median(measure, rounds = ROUNDS) {
  return Array.from({ length: rounds }, measure).sort((a, b) => a.wall - b.wall)[Math.floor(rounds / 2)];
}

/** Writes a module of one-file packages. Each component is `{ name, needs, seconds, ...its modulemd fields }`. */
function moduleOf(components) {
  const directory = join(top, `module-${readdirSync(top).length}`);
  const rpms = {};
  for (const { name, needs, seconds = 0, ...fields } of components) {
    rpms[name] = { rationale: "Needed.", ...fields };
    const preamble = `Name: ${name}\nVersion: 1\nRelease: 1%{?dist}\nSummary: s\nLicense: MIT\nBuildArch: noarch\n`;
    const install = `sleep ${seconds}; mkdir -p %{buildroot}/usr/share; echo >%{buildroot}/usr/share/${name}`;
    const sections = `%description\nd\n%install\n${install}\n%files\n/usr/share/${name}\n`;
    writeFiles(directory, {
      [`rpms/${name}/${name}.spec`]: `${preamble}${needs ? `BuildRequires: ${needs}\n` : ""}${sections}`,
    });
  }
  const dependencies = [{ buildrequires: { platform: ["el8"] }, requires: { platform: ["el8"] } }];
  const data = {
    name: "bench",
    stream: "main",
    summary: "s",
    description: "d",
    license: { module: ["MIT"] },
    dependencies,
  };
  writeFiles(directory, {
    "bench.yaml": JSON.stringify({ document: "modulemd", version: 2, data: { ...data, components: { rpms } } }),
    "settings.yml": "platforms: {el8: {}}\n",
  });
  return { directory, names: components.map(({ name }) => name) };
}

/** Three batches, in which each later component requires one of the batch before. */
function batches(count) {
  const size = count / 3;
  const component = (_, i) => ({
    name: `p${i}`,
    buildorder: Math.floor(i / size),
    needs: i < size ? "" : `p${i - size}`,
  });
  return moduleOf(Array.from({ length: count }, component));
}

function build({ directory, names }, builder, { keep = false } = {}) {
  if (!keep) rmSync(join(directory, "modbuild-result"), { recursive: true, force: true });
  const options = ["--config", "settings.yml", "--repo", platform, "--sources", "rpms", "--jobs", String(JOBS)];
  const args = [
    "--require",
    join(ROOT, "bench/plan-memory.cjs"),
    CLI,
    "build",
    "bench.yaml",
    "--builder",
    builder,
    ...options,
  ];
  const run = timed(process.execPath, args, directory);
  assert.equal(run.log.match(/: built /g)?.length ?? 0, keep ? 0 : names.length);
  return run;
}

function rpmbuild({ directory, names }, mode) {
  const each = 'for name; do rpmbuild $0 --nodeps --define "_topdir $PWD/top" rpms/$name/$name.spec; done';
  return timed("sh", ["-ec", each, mode, ...names], directory);
}

function mockChain(module) {
  const options = { root: "modbuild-bench", target_arch: machine(), releasever: "8", package_manager: "dnf4" };
  const repositories = `[main]\nreposdir=/dev/null\nassumeyes=1\ngpgcheck=0\n[platform]\nname=p\nbaseurl=file://${platform}\n`;
  const lines = Object.entries({ ...options, "dnf.conf": repositories }).map(
    ([key, value]) => `config_opts["${key}"] = ${JSON.stringify(value)}\n`,
  );
  writeFiles(top, { "chain.cfg": `${lines.join("")}config_opts["use_bootstrap"] = False\n` });
  rpmbuild(module, "-bs");
  const chain = (names) => {
    const repository = join(top, `chain-${readdirSync(top).length}`);
    mkdirSync(repository);
    chmodSync(repository, 0o777);
    const srpms = names.map((name) => join(module.directory, `top/SRPMS/${name}-1-1.src.rpm`));
    return timed("mock", ["--root", join(top, "chain.cfg"), "--chain", "--localrepo", repository, ...srpms], top);
  };
  chain(module.names.slice(0, 1));
  const run = median(() => chain(module.names));
  timed("mock", ["--root", join(top, "chain.cfg"), "--scrub=all"], top);
  return run;
}

function show(work, { wall }, remark = "") {
  console.log(`${work.padEnd(44)} ${wall.toFixed(2).padStart(7)} s  ${remark}`);
}

const times = (a, b) => `${(a.wall / b.wall).toFixed(2)} times`;
const isWanted = (name) => process.argv.length === 2 || process.argv.includes(name);

try {
  timed(join(ROOT, "scripts/make-platform"), [platform], top);
  const twelve = batches(12);
  build(twelve, "bubblewrap");
  const bare = median(() => rpmbuild(twelve, "-ba"));
  show("12 components, bare rpmbuild, 1 job", bare);
  const own = median(() => build(twelve, "bubblewrap"));
  show("12 components, bubblewrap", own, `${times(own, bare)} bare rpmbuild; goal 4`);
  show(
    "12 components, nothing changed",
    median(() => build(twelve, "bubblewrap", { keep: true })),
    "goal 1 s",
  );

  if (isWanted("mock") && HAS_MOCK) {
    const chain = mockChain(twelve);
    show("12 components, mock --chain", chain, `bubblewrap takes ${times(own, chain)} that; goal 0.2`);
    build(moduleOf([{ name: "warm" }]), "mock");
    const withMock = median(() => build(twelve, "mock"));
    show("12 components, mock", withMock, `${times(withMock, chain)} mock --chain; goal 1`);
  }
  if (isWanted("schedule")) {
    // The best order starts the chain at once. By name or by batch it would take a round more.
    const chain = ["x", "y", "z"].map((name, i, all) => ({
      name,
      needs: all[i - 1],
      buildafter: all.slice(0, i).slice(-1),
    }));
    const components = [...["a", "b", "c"].map((name) => ({ name })), ...chain];
    const slow = build(moduleOf(components.map((one) => ({ ...one, seconds: SLOW_SECONDS }))), "bubblewrap");
    show(
      `6 components of ${SLOW_SECONDS} s, 3 in a chain`,
      slow,
      `${times(slow, { wall: 3 * SLOW_SECONDS })} the shortest schedule; goal 1.1`,
    );
  }
  if (isWanted("large")) {
    const large = build(batches(120), "bubblewrap");
    show(
      "120 components, bubblewrap",
      large,
      `${times(large, own)} 12; goal 11. ${Math.round(large.kib / 1024)} MB; goal 200`,
    );
  }
} finally {
  spawnSync("sh", ["-c", 'rm -rf "$0" || unshare --map-root-user --map-auto rm -rf "$0"', top]);
}
