// Counts the component builds that a made-up history needs under MBS's rules and with build avoidance.
// Each build is a real `modbuild plan`; nothing is compiled.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../test/support/files.js";
import { modbuild } from "../test/support/programs.js";
import { BATCHES, BUILDS, makeHistory } from "./avoidance-history.mjs";

const BUILDS_A_DAY = 3;
const RULES = [
  { name: "MBS's rules", by: "commit", references: false },
  { name: "reuse-by: content", by: "content", references: false },
  { name: "--reference", by: "commit", references: true },
  { name: "both", by: "content", references: true },
];

/** One set of rules, with the history and the store that it builds up. */
class Builder {
  builds = new Map();
  /** By NVR, the inputs that it was built from. */
  #inputs = new Map();
  /** By branch, the last build of the day. */
  #unpublished = new Map();

  constructor(rules, directory, { pattern, module }) {
    Object.assign(this, rules, { directory, module });
    const settings = {
      platforms: { f42: {} },
      "rpms-default-repository": pattern,
      "reuse-rules": "relaxed",
      "reuse-by": rules.by,
    };
    writeFiles(directory, { "settings.yml": JSON.stringify(settings) });
    mkdirSync(join(directory, "store"));
  }

  async build(number, { kind, branch }, inputs) {
    const args = ["plan", "app.yaml", "--json", `--module-version=${number}`];
    args.push(`--config=${this.directory}/settings.yml`, `--history=${this.directory}/history`);
    if (this.references) args.push(`--reference=${this.directory}/store`);
    const { status, report } = await modbuild(this.module.directory, args);
    assert.equal(status, 0, JSON.stringify(report.problems));

    const record = { ...report.builds[0], state: "ready", completed: new Date(number * 60_000).toISOString() };
    for (const component of record.components) {
      if (component.action === "build") {
        component.nvr = `${component.name}-1-${number}`;
        this.#inputs.set(component.nvr, inputs.get(component.name));
        this.builds.set(kind, (this.builds.get(kind) ?? 0) + 1);
      }
      assert.equal(this.#inputs.get(component.nvr), inputs.get(component.name), `${component.nvr} is wrongly reused`);
    }
    writeFiles(this.directory, { [`history/${number}.json`]: JSON.stringify(record) });
    this.#unpublished.set(branch, record);
    if (number % BUILDS_A_DAY === 0) this.#publish();
  }

  #publish() {
    for (const record of this.#unpublished.values()) {
      const time = record.completed.replace(/[-:]|\.\d+/g, "");
      writeFiles(this.directory, { [`store/contexts/${time}-app.json`]: JSON.stringify(record) });
    }
    this.#unpublished.clear();
  }
}

/** By component, its own tree and those of all earlier batches, asked of git and not of the planner. */
function inputsOn(branch, repositories) {
  const trees = BATCHES.map((names) => names.map((name) => repositories[name].git("rev-parse", `${branch}^{tree}`)));
  return new Map(
    BATCHES.flatMap((names, i) => names.map((name, j) => [name, [trees[i][j], trees.slice(0, i)].join()])),
  );
}

const directory = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
try {
  const history = makeHistory(directory);
  const builders = RULES.map((rules, i) => new Builder(rules, join(directory, `rules-${i}`), history));
  const kinds = new Map();
  const distinct = new Set();
  let number = 0;
  for (const step of history.steps()) {
    number++;
    const inputs = inputsOn(step.branch, history.repositories);
    for (const input of inputs.values()) distinct.add(input);
    kinds.set(step.kind, (kinds.get(step.kind) ?? 0) + 1);
    await Promise.all(builders.map((builder) => builder.build(number, step, inputs)));
  }

  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const total = ({ builds }) => [...builds.values()].reduce((sum, count) => sum + count);
  console.log(
    `Component builds in a made-up history: ${BATCHES.flat().length} components in ${BATCHES.length} batches,`,
  );
  console.log(`changed-and-after, ${BUILDS_A_DAY} module builds a day, each branch's last one published nightly.\n`);
  row(["After", "Module builds", ...RULES.map(({ name }) => name)]);
  row(["---", "--:", ...RULES.map(() => "--:")]);
  for (const [kind, count] of kinds) row([kind, count, ...builders.map(({ builds }) => builds.get(kind) ?? 0)]);
  row(["all", BUILDS, ...builders.map(total)]);
  console.log(`\nThe history has ${distinct.size} distinct sets of inputs, so no correct rule needs fewer builds.`);
} finally {
  rmSync(directory, { recursive: true, force: true });
}
