import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/programs.js";

test("each folder imports only from the rows below its own in docs/architecture.md", () => {
  const page = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
  const rows = [...page.matchAll(/^\| ((?:`[a-z]+`(?:, )?)+) \|/gm)].map(([, cell]) => cell.match(/[a-z]+/g));
  const rowOf = (folder) => rows.findIndex((row) => row.includes(folder));
  const files = readdirSync(join(ROOT, "src"), { recursive: true }).filter((path) => /\/.*\.ts$/.test(path));
  const folderOf = (path) => path.split("/")[0];
  expect(rows.flat().sort()).toEqual([...new Set(files.map(folderOf))].sort());

  const upward = files.flatMap((file) =>
    [...readFileSync(join(ROOT, "src", file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, path]) => join(file, "..", path))
      .filter((path) => path.includes("/") && folderOf(path) !== folderOf(file))
      .filter((path) => rowOf(folderOf(path)) <= rowOf(folderOf(file)))
      .map((path) => `${file} imports ${path}`),
  );
  expect(upward).toEqual([]);
});
