// The history's way through the real toolkit and a cache that keeps GitHub's rules. The `post` step does the saving.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { build } from "../support/reports.js";
import { pullRequest, push, runAction, testGitHub } from "../support/runner.js";
import { moduleRepository } from "./module.js";

function save(github, name, event, env) {
  const history = scratchDirectory({ [`${name}.json`]: JSON.stringify(build(name)) });
  const state = { STATE_unsaved_history: history };
  return runAction(scratchDirectory(), { github, event, entry: "post.js", cache: true, env: { ...state, ...env } });
}

async function restored(github, event) {
  const repository = moduleRepository();
  const { outputs } = await runAction(repository.directory, {
    github,
    event,
    cache: true,
    inputs: { offline: "true" },
  });
  expect(repository.git("status", "--porcelain")).toBe("");
  return readdirSync(outputs.history).map((file) => file.replace(".json", ""));
}

test("parallel jobs keep each other's records", async () => {
  const github = await testGitHub();
  const names = ["a", "b", "c", "d"];
  const jobs = await Promise.all(names.map((name) => save(github, name, push())));
  for (const { log } of jobs) expect(log).toContain("The history is saved.");
  expect(await restored(github, push())).toEqual(names);
  expect(github.cache.map(({ key }) => Number(key.slice(-9)))).toEqual([1, 2, 3, 4]);
});

test("a run reads its own ref, its target and the default branch, and a real build never a pull request's", async () => {
  const github = await testGitHub();
  const pull = pullRequest({ base: "el9" });
  await Promise.all([
    save(github, "main", push()),
    save(github, "el9", push("refs/heads/el9")),
    save(github, "pull", pull),
    // These run in the default branch's part of the cache, so only the key keeps them out.
    save(github, "target", pullRequest({ name: "pull_request_target" })),
    save(github, "run", { ...push(), name: "workflow_run" }),
  ]);
  expect(await restored(github, push())).toEqual(["main"]);
  expect(await restored(github, push("refs/heads/el9"))).toEqual(["el9", "main"]);
  expect(await restored(github, pull)).toEqual(["el9", "main", "pull"]);
});

test("a cache that may only be read is not written to", async () => {
  const github = await testGitHub();
  const { status, annotations } = await save(github, "a", push(), { ACTIONS_CACHE_MODE: "read" });
  expect([status, annotations, github.requests]).toEqual([0, [], []]);
});

test("a cache that refuses to answer fails no check", async () => {
  const github = await testGitHub();
  const job = { github, cache: true, inputs: { offline: "true" }, env: { ACTIONS_RUNTIME_TOKEN: "" } };
  const { status, annotations } = await runAction(moduleRepository().directory, job);
  expect([status, annotations.map(({ severity }) => severity)]).toEqual([0, ["notice", "warning"]]);
});
