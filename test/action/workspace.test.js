import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { confinedPath } from "../../src/action/workspace.js";
import { scratchDirectory } from "../support/files.js";

function job() {
  const root = scratchDirectory({ "work/a.yaml": "", "work/.git/config": "", "work2/b": "", "own/c": "" });
  const links = { inside: "a.yaml", outside: "../work2", broken: "../nowhere", loop: "loop", config: ".git/config" };
  links.temporary = "../own";
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, "work", name));
  return { root, resolve: (path) => confinedPath(path, join(root, "work"), join(root, "own")) };
}

test.each([".", "a.yaml", "new/deep/file", "inside", "..name", "../work/a.yaml", "../own/history"])(
  "%s is allowed",
  (path) => {
    const { root, resolve } = job();
    expect(resolve(path)).toBe(join(root, "work", path));
  },
);

test.each([
  ["../work2/b", "leaves the workspace. Copy the file into the workspace first."],
  ["outside/b", "leaves the workspace through a symbolic link. Copy the file into the workspace first."],
  ["outside/new/file", "leaves the workspace through a symbolic link. Copy the file into the workspace first."],
  ["temporary/c", "leaves the workspace through a symbolic link. Copy the file into the workspace first."],
  ["broken/file", "goes through a broken symbolic link. Remove the link."],
  ["loop", "goes through a broken symbolic link. Remove the link."],
  ["config", "leads into .git, which the Action does not use. Name another place."],
])("%s is refused", (path, message) => {
  expect(() => job().resolve(path)).toThrow(`The path ${path} ${message}`);
});
