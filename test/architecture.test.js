import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/programs.js";

const FILES = readdirSync(join(ROOT, "src"), { recursive: true }).filter((path) => /\/.*\.ts$/.test(path));
const IMPORTS = FILES.flatMap((file) =>
  [...readFileSync(join(ROOT, "src", file), "utf8").matchAll(/(?:from |import\(\s*)"(\.[^"]+)"/g)].map(([, path]) => ({
    file,
    path: join(file, "..", path),
  })),
);

const folderOf = (path) => path.split("/")[0];
const shown = (imports) => imports.map(({ file, path }) => `${file} imports ${path}`);

test("each folder imports only from the rows below its own in docs/architecture.md", () => {
  const page = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
  const rows = [...page.matchAll(/^\| ((?:`[a-z]+\/`(?:, )?)+) \|/gm)].map(([, cell]) => cell.match(/[a-z]+/g));
  const rowOf = (path) => rows.findIndex((row) => row.includes(folderOf(path)));
  expect(rows.flat().sort()).toEqual([...new Set(FILES.map(folderOf))].sort());
  const outward = IMPORTS.filter(({ file, path }) => path.includes("/") && folderOf(path) !== folderOf(file));
  expect(shown(outward.filter(({ file, path }) => rowOf(path) <= rowOf(file)))).toEqual([]);
});

test.each(["builders/koji/", "builders/local/"])("only commands/ reaches into %s", (builder) => {
  const inward = IMPORTS.filter(({ file, path }) => path.startsWith(builder) && !file.startsWith(builder));
  expect(inward.length).toBeGreaterThan(0);
  expect(shown(inward.filter(({ file }) => folderOf(file) !== "commands"))).toEqual([]);
});

test("the files that docs/architecture.md names are there", () => {
  const page = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
  const named = [...page.matchAll(/`([\w/-]+\.ts)`/g)].map(([, path]) => path);
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((path) => !FILES.includes(path))).toEqual([]);
});
