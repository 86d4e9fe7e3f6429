// The bundled Action on checkouts other than the workflow's own repository at the workspace's root.
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { git } from "../support/git.js";
import { pullRequest, runAction, testGitHub } from "../support/runner.js";
import { modulemd, moduleRepository } from "./module.js";

const SOURCE = "SOURCES/modulemd.src.txt";

async function checkPullRequest(origin, path = `sub/${SOURCE}`) {
  const repository = moduleRepository({ [SOURCE]: modulemd() });
  const workspace = scratchDirectory();
  git(workspace, ["clone", "-q", repository.url, "sub"]);
  git(join(workspace, "sub"), ["remote", "set-url", "origin", origin]);
  const event = pullRequest({ baseSha: repository.head(), from: "someone/renamed" });
  return runAction(workspace, { github: await testGitHub(), event, inputs: { offline: "true", modulemd: path } });
}

test.each([
  ["acme/app", `./sub/${SOURCE}`],
  ["someone/renamed", `sub/${SOURCE}`],
])("%s in a subdirectory is annotated by its own paths, and compared", async (origin, path) => {
  const { annotations, report, summary } = await checkPullRequest(`https://github.localhost/${origin}`, path);
  expect([report.module.name, annotations]).toMatchObject(["app", [{ file: SOURCE, line: "10" }]]);
  expect(summary).toContain("the same contexts and components.");
});

test("another repository's module keeps that repository's name on a pull request", async () => {
  const { annotations, report, summary } = await checkPullRequest("https://git.example.com/modules/nodejs.git");
  expect([report.module.name, annotations]).toMatchObject(["nodejs", [{ file: `sub/${SOURCE}` }]]);
  expect(summary).toContain("**Not compared with `main`:** the module is checked out from another repository.");
});
