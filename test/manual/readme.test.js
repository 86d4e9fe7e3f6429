import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { gitRepository } from "../support/git.js";
import { CLI, modbuild, ROOT, run } from "../support/programs.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const EXAMPLE = join(ROOT, "examples/lantern");
const EXAMPLE_ARGUMENTS = JSON.parse(read("package.json"))
  .scripts.example.replace(/.*index\.js /, "")
  .split(" ");

test("the README's sample is what the example prints", async () => {
  const { status, stdout } = await modbuild(EXAMPLE, EXAMPLE_ARGUMENTS);
  const pieces = /```text\n(.*?)```/s.exec(read("README.md"))[1].split("\n…\n");
  expect([status, pieces.filter((piece) => !stdout.includes(piece))]).toEqual([0, []]);
});

test("the demo builds twice, reuses the second time, and says that nothing is compiled", async () => {
  const { status, stdout } = await run(process.execPath, ["scripts/demo.mjs"], { cwd: ROOT });
  expect([status, stdout.match(/ran \d+ build tasks/g)]).toEqual([0, ["ran 8 build tasks", "ran 6 build tasks"]]);
  expect(stdout).toContain("it compiles nothing");
});

test("the packed package installs alone, and plans outside the checkout", async () => {
  const prefix = scratchDirectory();
  const npm = (...args) => run("npm", [...args, "--offline", "--cache", join(prefix, "cache")], { cwd: prefix });
  const archive = (await npm("pack", "--silent", ROOT)).stdout.trim();
  expect((await npm("install", "--global", "--prefix", prefix, archive)).status).toBe(0);
  const { stdout } = await run(join(prefix, "bin/modbuild"), EXAMPLE_ARGUMENTS, { cwd: EXAMPLE });
  expect(stdout).toMatch(/^lantern:2: 2 contexts/);
});

test("the README's install command works on a git repository", async () => {
  const directory = scratchDirectory({ "package.json": read("package.json") });
  cpSync(dirname(CLI), join(directory, "dist/cli"), { recursive: true });
  const { url } = gitRepository({}, { directory });
  const prefix = scratchDirectory();
  const args = /^npm (install .*) github:/m.exec(read("README.md"))[1].split(" ");
  // This is the default from npm 12 on.
  const env = { ...process.env, npm_config_allow_git: "none", npm_config_cache: join(prefix, "cache") };
  const { status, stderr } = await run("npm", [...args, `git+${url}`, "--offline", "--prefix", prefix], { env });
  expect(status, stderr).toBe(0);
  const { stdout } = await run(join(prefix, "bin/modbuild"), EXAMPLE_ARGUMENTS, { cwd: EXAMPLE });
  expect(stdout).toMatch(/^lantern:2: 2 contexts/);
});

test("every link between the pages leads somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
