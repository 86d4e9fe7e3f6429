// Counts what each strategy rebuilds when each component of a module changes in turn. One real build on the tests'
// stand-in hub gives the evidence, and each change is a real `modbuild plan`.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gitRepository } from "../test/support/git.js";
import { startHub } from "../test/support/hub/index.js";
import { modbuild } from "../test/support/programs.js";

/** The sizes of the batches of these streams' newest builds in RHEL 8's AppStream, November 2024. */
const LAYOUTS = {
  "pki-deps:10.6": [17, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  "maven:3.8": [15, 5, 3, 1, 1],
  "virt:rhel": [8, 3, 1, 4, 2, 1],
};
const STRATEGIES = ["all", "changed-and-after", "only-changed", "affected"];
const REPOSITORY_MINUTES = 3;
const SETTINGS = {
  platforms: { el8: { "koji-tag": "module-el8.10.0-build" } },
  "rpms-default-repository": "https://git.example.com/rpms/",
  "rebuild-strategy-allow-override": true,
};

const draw = (seed, count) => createHash("sha256").update(seed).digest().readUInt32BE() % count;

/** Each needs one component of the batch before, which is why it waits, and one of any earlier batch. */
function madeUpComponents(sizes) {
  const batches = sizes.map((size, batch) => Array.from({ length: size }, (_, i) => `c${batch}-${i}`));
  return batches.flatMap((names, batch) =>
    names.map((name) => {
      const pools = batch === 0 ? [] : [batches[batch - 1], batches.slice(0, batch).flat()];
      const needs = pools.map((pool, i) => pool[draw(`${name} ${i}`, pool.length)]);
      return { name, batch, needs, minutes: 2 + draw(`${name} time`, 19) };
    }),
  );
}

function modulemd(components, changed) {
  const entryOf = ({ name, batch }) => [
    name,
    { rationale: "r", ref: (name === changed ? "b" : "a").repeat(40), buildorder: batch },
  ];
  const platform = { platform: ["el8"] };
  const data = {
    ...{ name: "app", stream: "1", summary: "s", description: "d", license: { module: ["MIT"] } },
    dependencies: [{ buildrequires: platform, requires: platform }],
    components: { rpms: Object.fromEntries(components.map(entryOf)) },
  };
  return JSON.stringify({ document: "modulemd", version: 2, data });
}

/** The changed component, and all that were built with something that is rebuilt. */
function reachedBy(changed, components) {
  const reached = new Set([changed]);
  for (const { name, needs } of components) if (needs.some((need) => reached.has(need))) reached.add(name);
  return [...reached].sort();
}

/** Each batch with work waits for a repository, and then for its slowest build. */
function minutesOf(built) {
  const slowest = new Map();
  for (const { batch, minutes } of built) slowest.set(batch, Math.max(minutes, slowest.get(batch) ?? 0));
  return [...slowest.values()].reduce((sum, minutes) => sum + REPOSITORY_MINUTES + minutes, 0);
}

async function rowFor(module, sizes, directory) {
  const components = madeUpComponents(sizes);
  const specOf = (name) => `BuildRequires: ${components.find((one) => one.name === name)?.needs.join(" ") ?? ""}\n`;
  const hub = await startHub({ taskTime: 0, specOf });
  const repository = gitRepository(
    { "app.yaml": modulemd(components), ".github/modbuild.yml": JSON.stringify(SETTINGS) },
    { directory },
  );
  const run = async (...args) => {
    const { status, report } = await modbuild(directory, [...args, "--json", `--history=${directory}-history`], {
      KOJI_PASSWORD: hub.password,
    });
    assert.equal(status, 0, JSON.stringify(report.problems));
    return report.builds[0].components.filter(({ action }) => action !== "reuse").map(({ name }) => name);
  };
  await run("build", "--koji-hub", hub.url, "--koji-user", hub.user).finally(hub.close);

  const totals = STRATEGIES.map(() => ({ builds: 0, minutes: 0 }));
  for (const { name } of components) {
    repository.commit({ "app.yaml": modulemd(components, name) });
    const plans = await Promise.all(
      STRATEGIES.map((strategy) => run("plan", "--offline", `--rebuild-strategy=${strategy}`)),
    );
    assert.deepEqual(plans.at(-1).toSorted(), reachedBy(name, components), `affected, after a change to ${name}`);
    for (const [i, built] of plans.entries()) {
      totals[i].builds += built.length;
      totals[i].minutes += minutesOf(components.filter((one) => built.includes(one.name)));
    }
  }
  const mean = (total, digits) => (total / components.length).toFixed(digits);
  const cells = totals.map(({ builds, minutes }) => `${mean(builds, 1)}, ${mean(minutes, 0)} min`);
  return [
    module,
    `${components.length} in ${sizes.length}`,
    ...cells,
    (totals[3].builds / totals[1].builds).toFixed(2),
  ];
}

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
const root = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
try {
  console.log(
    "\nMean builds and modelled wall time after one component's change. Requirements and times are made up.\n",
  );
  row(["Layout", "Components in batches", ...STRATEGIES, "affected / changed-and-after"]);
  row(["---", ...Array(STRATEGIES.length + 2).fill("--:")]);
  for (const [i, [module, sizes]] of Object.entries(LAYOUTS).entries())
    row(await rowFor(module, sizes, join(root, `${i}`)));
  console.log(
    "\nAfter every change, affected rebuilt exactly what the change reaches, so no correct rule builds less.",
  );
} finally {
  rmSync(root, { recursive: true, force: true });
}
