// The bundled Action building on the stand-in hub, and ending in each way that a job can.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { pullRequest, runAction, startAction, testGitHub } from "../support/runner.js";
import { buildableModule } from "./module.js";

async function setUp(platforms) {
  const module = await buildableModule(platforms);
  const github = await testGitHub();
  const start = (inputs, event) =>
    startAction(module.repository.directory, { github, event, cache: true, inputs: { ...module.login, ...inputs } });
  /** The states of the records that a later job gets from the cache. */
  const cachedStates = async () => {
    const { history } = (await runAction(module.repository.directory, { github, cache: true })).outputs;
    return readdirSync(history).map((name) => JSON.parse(readFileSync(join(history, name), "utf8")).state);
  };
  /** Starts a build, and gives it once the task for `app` is open and the runner has been told so. */
  const startHeld = async (inputs) => {
    const { reached } = module.hub.hold("app");
    const step = start(inputs);
    const task = await Promise.race([reached, step.finished.then(({ log }) => log)]);
    expect(task).toBeTypeOf("number");
    await vi.waitUntil(() => step.state().open_tasks === String(task), { timeout: 60_000 });
    return step;
  };
  return { ...module, github, start, startHeld, cachedStates };
}

test("the jobs of a matrix each build a context, and the cache has them all", async () => {
  const { start, cachedStates, repository, hub } = await setUp(["el8", "el9"]);
  const contexts = JSON.parse((await start({ command: "plan" }).finished).outputs.contexts);
  const jobs = await Promise.all(contexts.map((context) => start({ context }).finished));
  for (const { status, outputs, log, summary, report, post } of jobs) {
    expect([status, outputs.command], log).toEqual([0, "build"]);
    expect(summary).toContain("1 context, 2 of 2 components built");
    expect(log.match(/^::group::/gm)).toHaveLength(log.match(/^::endgroup::/gm).length);
    expect([log.replace(/^::add-mask::.*/gm, ""), summary, JSON.stringify(report)].join()).not.toContain(hub.password);
    expect(await post()).toMatchObject({ status: 0, log: "" });
  }
  expect(await cachedStates()).toEqual(["ready", "ready"]);
  expect(repository.git("status", "--porcelain", "--ignored")).toBe("");
});

test("an evicted cache costs no rebuild", async () => {
  const { start, github, change, tasks } = await setUp();
  await start().finished;
  github.cache.length = 0;
  change("app");
  expect([(await start().finished).status, tasks()]).toEqual([0, ["lib CLOSED", "app CLOSED", "app CLOSED"]]);
});

test("a failing component is annotated on its line, and the history is saved", async () => {
  const { start, cachedStates, hub } = await setUp();
  hub.fail("app");
  const { status, annotations } = await start().finished;
  expect(status).toBe(1);
  expect(annotations.filter(({ severity }) => severity === "error")).toMatchObject([
    { file: "app.yaml", line: "19", message: expect.stringContaining("/taskinfo?taskID=") },
  ]);
  expect(await cachedStates()).toEqual(["failed"]);
});

test("at the time limit the tasks go on, through the post step too, and the history is saved", async () => {
  const { start, cachedStates, hub, tasks } = await setUp();
  const { release } = hub.hold("lib");
  // Whatever the limit cuts off on a slow machine, the next run takes up, until one gets as far as the held task.
  let step;
  for (let seconds = 2; tasks().length === 0 && seconds <= 32; seconds *= 2)
    step = await start({ timeout: `${seconds}s` }).finished;
  expect([step.status, (await step.post()).status, tasks()]).toEqual([3, 0, ["lib OPEN"]]);
  expect(await cachedStates()).toEqual(["build"]);
  release();
  expect([(await start().finished).status, tasks()]).toEqual([0, ["lib CLOSED", "app CLOSED"]]);
});

test.each(["SIGINT", "SIGTERM"])("%s cancels the open task, and the post step saves the history", async (signal) => {
  const { startHeld, cachedStates, tasks } = await setUp();
  const step = await startHeld();
  step.child.kill(signal);
  const { status, post } = await step.finished;
  expect([status, tasks()]).toEqual([130, ["lib CLOSED", "app CANCELED"]]);
  expect(await post()).toMatchObject({ status: 0, annotations: [] });
  expect(await cachedStates()).toEqual(["failed"]);
});

test.each([
  ["", "CANCELED"],
  ["true", "OPEN"],
])("after a kill with keep-tasks %j, the post step leaves the task %s", async (keep, state) => {
  const { startHeld, cachedStates, tasks } = await setUp();
  const step = await startHeld({ "keep-tasks": keep });
  step.child.kill("SIGKILL");
  const { post } = await step.finished;
  expect(tasks()).toEqual(["lib CLOSED", "app OPEN"]);
  expect(await post()).toMatchObject({ status: 0, annotations: [] });
  expect([tasks(), await cachedStates()]).toEqual([["lib CLOSED", `app ${state}`], ["build"]]);
});

test("a post step that cannot cancel says how to, and still saves the history", async () => {
  const { startHeld, cachedStates, hub } = await setUp();
  const step = await startHeld();
  step.child.kill("SIGKILL");
  const { post } = await step.finished;
  hub.set({ onRequest: () => 403 });
  const message = expect.stringContaining(`To end them: koji cancel ${step.state().open_tasks}`);
  expect(await post()).toMatchObject({ status: 0, annotations: [{ severity: "warning", message }] });
  expect(await cachedStates()).toEqual(["build"]);
});

test("a pull request gets a scratch build whose record no push sees, and a fork's gets a plan", async () => {
  const { start, cachedStates, github, tasks, repository, hub } = await setUp();
  hub.set({ srpmPolicy: "any" });
  const inputs = { command: "build", scratch: "true" };
  const baseSha = repository.head();
  const fork = await start({ ...inputs, "koji-password": "" }, pullRequest({ baseSha, from: "someone/app" })).finished;
  expect([fork.status, fork.outputs.command, tasks()]).toEqual([0, "plan", []]);
  const { status, log } = await start(inputs, pullRequest({ baseSha })).finished;
  expect([status, tasks()], log).toEqual([0, ["lib CLOSED", "app CLOSED"]]);
  expect(github.comments).toMatchObject([
    { body: expect.stringContaining("(scratch): 1 context, 2 of 2 components built") },
  ]);
  expect(github.cache.map(({ key }) => key)).toEqual([expect.stringContaining("-untrusted-")]);
  expect(await cachedStates()).toEqual([]);
});

test.each([
  ["a fork", "someone/app", "someone", 0, "warning"],
  ["Dependabot", "acme/app", "dependabot[bot]", 0, "warning"],
  ["the repository itself", "acme/app", "maintainer", 1, "error"],
])("a hub that refuses the plan of a pull request from %s", async (_, from, GITHUB_ACTOR, status, severity) => {
  const { hub, repository, github } = await setUp();
  hub.set({ onRequest: () => 403 });
  const event = pullRequest({ baseSha: repository.head(), from });
  const job = { github, event, inputs: { "koji-hub": hub.url, "koji-ca": "" }, env: { GITHUB_ACTOR } };
  const result = await runAction(repository.directory, job);
  expect([result.status, result.report.builds.length]).toEqual([status, 1 - status]);
  expect(result.report.problems).toEqual([{ severity, message: expect.stringContaining("answered 403") }]);
});

test("a fork's plan finds earlier builds in a hub that answers", async () => {
  const { start, github, repository } = await setUp();
  await start().finished;
  github.cache.length = 0;
  const event = pullRequest({ baseSha: repository.head(), from: "someone/app" });
  repository.commit();
  const { summary, report } = await start({ "koji-password": "" }, event).finished;
  expect([summary, report.problems]).toEqual([expect.stringContaining("0 of 2 components to build"), []]);
});
