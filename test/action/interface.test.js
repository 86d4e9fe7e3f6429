// action.yml and the tables of docs/inputs.md come from src/action/interface.ts. `npm run inputs` writes them anew.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { actionInputs, OUTPUTS } from "../../src/action/interface.js";
import { ROOT } from "../support/programs.js";

const byName = (pairs) => Object.fromEntries(pairs);

function descriptionOf({ kind, description }) {
  return description + { text: "", list: " (one a line)", switch: " (true or false)" }[kind];
}

function actionYml() {
  const action = {
    name: "Module build",
    description: "Check RPM modules on pull requests, and build them on the runner or in Koji",
    branding: { icon: "package", color: "red" },
    inputs: byName(
      actionInputs().map((input) => [input.name, { description: descriptionOf(input), default: input.default }]),
    ),
    outputs: byName(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: "node24", main: "dist/action/index.js", post: "dist/action/post.js" },
  };
  return `# Written by \`npm run inputs\` from src/action/interface.ts.\n${stringify(action, { lineWidth: 0 })}`;
}

function withTable(page, marker, rows) {
  const [start, end] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`];
  expect(page).toContain(start);
  expect(page).toContain(end);
  const lines = [rows[0], rows[0].map(() => "---"), ...rows.slice(1)].map((cells) => `| ${cells.join(" | ")} |\n`);
  return `${page.slice(0, page.indexOf(start))}${start}\n${lines.join("")}${page.slice(page.indexOf(end))}`;
}

test("action.yml has every input and output", async () => {
  await expect(actionYml()).toMatchFileSnapshot(join(ROOT, "action.yml"));
});

test("the manual has every input and output", async () => {
  const cell = (text) => text.replace(/[*|<[]/g, "\\$&");
  const inputs = actionInputs().map((input) => {
    const fallback = input.default ? `. Default: \`${input.default}\`` : "";
    return [`\`${input.name}\``, cell(descriptionOf(input)) + fallback];
  });
  const outputs = Object.entries(OUTPUTS).map(([name, description]) => [`\`${name}\``, cell(description)]);
  const file = join(ROOT, "docs/inputs.md");
  const page = withTable(readFileSync(file, "utf8"), "inputs", [["Input", "Meaning"], ...inputs]);
  await expect(withTable(page, "outputs", [["Output", "Value"], ...outputs])).toMatchFileSnapshot(file);
});
