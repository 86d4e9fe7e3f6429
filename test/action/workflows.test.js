import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { has, ROOT, run } from "../support/programs.js";

const PUBLISHED_NAME = "your-org/module-build-action@v1";
const read = (path) => readFileSync(join(ROOT, path), "utf8");

function filesIn(directory, ending) {
  const names = existsSync(join(ROOT, directory)) ? readdirSync(join(ROOT, directory), { recursive: true }) : [];
  return names.filter((name) => name.endsWith(ending)).map((name) => join(directory, name));
}

/** A page may show a whole workflow, its jobs, or some steps. */
function workflowsIn(page) {
  const blocks = [...read(page).matchAll(/^ *```ya?ml\n(.*?)^ *```/gms)].map(([, block]) => block);
  return blocks
    .filter((block) => /^\s*(?:- )?(?:uses|runs-on):/m.test(block))
    .map((block, index) => {
      const value = parse(block);
      const steps = Array.isArray(value) ? value : value.steps;
      const whole = { on: "push", ...(steps ? { jobs: { job: { "runs-on": "ubuntu-latest", steps } } } : value) };
      return [`${page}-${index + 1}.yml`, stringify(whole, { lineWidth: 0 })];
    });
}

test.skipIf(!has("actionlint"))("actionlint passes every workflow, those in the manual too", async () => {
  const files = [".github/workflows", "examples/workflows"].flatMap((directory) => filesIn(directory, ".yml"));
  const shown = ["README.md", ...filesIn("docs", ".md")].flatMap(workflowsIn);
  expect(Math.min(files.length, shown.length)).toBeGreaterThan(0);
  // As a local action, its inputs and outputs are checked against action.yml.
  const project = scratchDirectory({
    "action.yml": read("action.yml"),
    "dist/action/index.js": "",
    "dist/action/post.js": "",
  });
  mkdirSync(join(project, ".git"));
  for (const [name, text] of [...files.map((file) => [file, read(file)]), ...shown]) {
    writeFiles(project, { [`.github/workflows/${name.replaceAll("/", "-")}`]: text.replaceAll(PUBLISHED_NAME, "./") });
  }
  expect(await run("actionlint", ["-no-color"], { cwd: project })).toEqual({ status: 0, stdout: "", stderr: "" });
});
