import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { removeTree } from "../../src/builders/local/package/work-directory.ts";
import { CAN_BUILD, platformDirectory } from "../builders/local/platform.js";
import { localProject } from "../builders/local/project.js";
import { scratchDirectory } from "../support/files.js";
import { pullRequest, push, runAction, testGitHub } from "../support/runner.js";

const INPUTS = { builder: "bubblewrap", repo: "platform", sources: "rpms", config: "settings.yml", comment: "false" };

async function workflow(components) {
  const [project, github] = [localProject(components), await testGitHub()];
  cpSync(platformDirectory(), join(project.directory, "platform"), { recursive: true });
  let version = 0;
  const job = async (event, inputs) => {
    const temp = scratchDirectory();
    onTestFinished(() => removeTree(join(temp, "modbuild")));
    const all = { ...INPUTS, "module-version": String(++version), ...inputs };
    const result = await runAction(project.directory, { github, event, temp, cache: true, inputs: all });
    return { ...result, compiled: [...result.log.matchAll(/(\S+): built /g)].map(([, name]) => name).sort() };
  };
  return { project, job };
}

test.skipIf(!CAN_BUILD)(
  "a fork's pull request is compiled with no secret in reach, and reaches no push's cache",
  async () => {
    const app = { needs: ["lib"], buildorder: 1 };
    const { project, job } = await workflow({ lib: {}, app });
    expect(await job(push())).toMatchObject({ status: 0, compiled: ["app", "lib"] });

    project.edit("app", { ...app, version: "2", build: "! env | grep -e workflow-toke[n] -e ACTIONS[_] || exit 1" });
    const fork = pullRequest({ from: "stranger/app" });
    const proposed = await job(fork);
    expect(proposed).toMatchObject({ status: 0, compiled: ["app"], outputs: { command: "build" } });
    expect((await project.dnf(["module", "install", "app:main"], proposed.outputs.result)).made("app")).toBe(
      "app-2[lib-1[]]",
    );
    expect(await job(fork)).toMatchObject({ status: 0, compiled: [] });

    expect(await job(push())).toMatchObject({ status: 0, compiled: ["app"] });
    expect(readdirSync(project.directory)).not.toContain("modbuild-result");
  },
  400_000,
);

test.skipIf(!CAN_BUILD)(
  "the next job goes on from a failed one",
  async () => {
    const { project, job } = await workflow({ lib: {}, app: { buildorder: 1, build: "echo 'error: oops'; false" } });
    const failed = await job(push());
    expect(failed).toMatchObject({ status: 1, compiled: ["lib"] });
    expect(failed.annotations.find(({ severity }) => severity === "error").message).toContain("error: oops");
    project.edit("app");
    expect(await job(push())).toMatchObject({ status: 0, compiled: ["app"] });
  },
  400_000,
);

test("a local build takes the input builder, and does not run where a job has secrets and an outsider's code", async () => {
  const [workspace, github] = [scratchDirectory(), await testGitHub()];
  const errorOf = async (inputs, event) =>
    (await runAction(workspace, { github, inputs, event })).annotations[0].message;
  expect(await errorOf({ repo: "platform" })).toMatch(/^Only a local build takes the input `repo`/);
  expect(await errorOf({ builder: "local", command: "build" }, pullRequest({ name: "pull_request_target" }))).toMatch(
    /^Nothing is built on pull_request_target/,
  );
});
