// The CPU that a Koji build takes for a `buildafter` chain, on the tests' stand-in hub. The hub's own is not counted.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gitRepository } from "../test/support/git.js";
import { startHub } from "../test/support/hub/index.js";
import { modbuild } from "../test/support/programs.js";

const DEPTHS = [10, 100];
const SETTINGS = {
  platforms: { el8: { "koji-tag": "module-el8.10.0-build" } },
  "rpms-default-repository": "https://git.example.com/rpms/",
};
const PRINT_CPU = `process.on("exit", () => console.error("cpu", process.cpuUsage().user + process.cpuUsage().system))`;

function chainOf(depth) {
  const component = (i) => ({ rationale: "r", ref: "a".repeat(40), buildafter: i > 0 ? [`c${i - 1}`] : [] });
  const rpms = Object.fromEntries(Array.from({ length: depth }, (_, i) => [`c${i}`, component(i)]));
  const platform = { platform: ["el8"] };
  const data = { summary: "s", description: "d", license: { module: ["MIT"] }, components: { rpms } };
  const dependencies = [{ buildrequires: platform, requires: platform }];
  return JSON.stringify({ document: "modulemd", version: 2, data: { ...data, dependencies } });
}

async function secondsFor(depth) {
  const hub = await startHub({ taskTime: 0 });
  const root = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
  try {
    const files = { "app.yaml": chainOf(depth), ".github/modbuild.yml": JSON.stringify(SETTINGS) };
    const { directory } = gitRepository(files, { directory: join(root, "app") });
    const args = ["build", "--koji-hub", hub.url, "--koji-user", hub.user, "--history", join(root, "history")];
    const { status, stderr } = await modbuild(directory, args, {
      KOJI_PASSWORD: hub.password,
      NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(PRINT_CPU)}`,
    });
    assert.equal(status, 0, stderr);
    return Number(/^cpu (\d+)/m.exec(stderr)[1]) / 1e6;
  } finally {
    await hub.close();
    rmSync(root, { recursive: true, force: true });
  }
}

const seconds = [];
for (const depth of DEPTHS) seconds.push(await secondsFor(depth));
const [short, long] = DEPTHS.map((depth, i) => `${seconds[i].toFixed(1)} s of CPU ${depth} deep`);
console.log(`\nA buildafter chain takes ${short} and ${long}: ${(seconds[1] / seconds[0]).toFixed(1)} times as much.`);
