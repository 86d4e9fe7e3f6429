import { join } from "node:path";
import { expect, test } from "vitest";
import { fileAt, findCheckout, isUnchanged } from "../../../src/system/git/checkout.js";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { FIRST_COMMIT_TIME, git, gitRepository } from "../../support/git.js";
import { testHost } from "../../support/host.js";

const host = testHost("/nonexistent");

test("describes the checkout from a directory inside it", async () => {
  const repository = gitRepository({ "a/b.yaml": "x" }, { branch: "f,1/x", origin: "https://u:secret@h.test/m.git" });
  repository.git("branch", "another");
  expect(await findCheckout(join(repository.directory, "a"), host)).toEqual({
    root: repository.directory,
    branch: "f,1/x",
    commit: repository.head(),
    committed: new Date(FIRST_COMMIT_TIME),
    url: "https://h.test/m.git",
  });
});

test("a detached head has no branch, and an scp-style origin becomes a URL", async () => {
  const repository = gitRepository({}, { origin: "git@h.test:org/m.git" });
  repository.git("checkout", "--detach");
  const checkout = await findCheckout(repository.directory, host);
  expect(checkout).toMatchObject({ branch: undefined, url: "ssh://git@h.test/org/m.git" });
});

test("a repository with no commit has only a branch", async () => {
  const directory = scratchDirectory();
  git(directory, ["init", "--initial-branch=new"]);
  expect(await findCheckout(directory, host)).toEqual({ root: directory, branch: "new" });
});

test("there is no checkout outside a repository, or without git", async () => {
  expect(await findCheckout(scratchDirectory(), host)).toBeUndefined();
  expect(await findCheckout(gitRepository().directory, { ...host, env: { PATH: "/nonexistent" } })).toBeUndefined();
});

test("only a tracked file that equals HEAD's is unchanged", async () => {
  const repository = gitRepository({ "same *": "1", edited: "1", hidden: "1" });
  repository.git("update-index", "--assume-unchanged", "hidden");
  writeFiles(repository.directory, { edited: "2", hidden: "2", untracked: "1" });
  const checkout = await findCheckout(repository.directory, host);
  const names = ["same *", "edited", "hidden", "untracked", "absent"];
  const answers = await Promise.all(names.map((name) => isUnchanged(checkout, join(checkout.root, name), host)));
  expect(answers).toEqual([true, false, false, false, false]);
});

test("reads a file at a revision", async () => {
  const repository = gitRepository({ "a/b": "old" });
  repository.commit({ "a/b": "new" });
  expect(String(await fileAt(join(repository.directory, "a"), "HEAD^", "b", host))).toBe("old");
  expect(await fileAt(repository.directory, "HEAD", "c", host)).toBeUndefined();
  expect(await fileAt(repository.directory, "--help", "a/b", host)).toBeUndefined();
});
