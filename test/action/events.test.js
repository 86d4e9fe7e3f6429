import { expect, test } from "vitest";
import { eventOf } from "../../src/action/event.js";
import { Inputs } from "../../src/action/inputs.js";
import { actionInputs } from "../../src/action/interface.js";
import { chooseCommand, isTrusted } from "../../src/action/trust.js";
import { Problems } from "../../src/system/problems/problem.js";
import { inputVariables, mergeGroup, pullRequest, push } from "../support/runner.js";

const plain = (name, payload = {}) => ({ name, ref: "refs/heads/main", payload });
const after = (event, pull_requests = []) =>
  plain("workflow_run", { workflow_run: { event, head_branch: "topic", pull_requests } });

const QUEUED = `gh-readonly-queue/stream/8/pr-7-${"b".repeat(40)}`;

const EVENTS = {
  push: push("refs/heads/stream/8"),
  tag: push("refs/tags/v1"),
  dispatch: plain("workflow_dispatch"),
  schedule: plain("schedule"),
  release: { ...plain("release"), ref: "refs/tags/v1" },
  pull: pullRequest({ base: "el9" }),
  fork: pullRequest({ base: "el9", from: "someone/app" }),
  queue: mergeGroup({ base: "el9" }),
  queuePush: push(`refs/heads/${QUEUED}`),
  afterQueuePush: plain("workflow_run", { workflow_run: { event: "push", head_branch: QUEUED } }),
  target: pullRequest({ base: "el9", from: "someone/app", name: "pull_request_target" }),
  afterPush: after("push"),
  afterPull: after("pull_request", [{ number: 7, base: { ref: "el9" } }]),
  afterFork: after("pull_request"),
  comment: plain("issue_comment", { issue: { number: 7, pull_request: {} } }),
  star: plain("watch"),
};

const read = ({ name, ref, payload }) =>
  eventOf({ GITHUB_EVENT_NAME: name, GITHUB_REF: ref, GITHUB_HEAD_REF: "topic" }, payload);
const commandOn = (event, inputs) =>
  chooseCommand(read(EVENTS[event]), new Inputs(actionInputs(), inputVariables(inputs)), new Problems());

test.each([
  ["push", "stream/8", "build"],
  ["tag", null, "build"],
  ["dispatch", "main", "build"],
  ["schedule", "main", "build"],
  ["release", null, "plan"],
  ["pull", "el9", "plan"],
  ["fork", "el9", "plan"],
  ["queue", "el9", "plan"],
  ["queuePush", "stream/8", "plan"],
  ["afterQueuePush", "stream/8", "plan"],
  ["target", "el9", "plan"],
  ["afterPush", undefined, "plan"],
  ["afterPull", "el9", "plan"],
  ["afterFork", null, "plan"],
  ["comment", null, "plan"],
])("%s has the branch %s, and auto with a hub is %s", (event, branch, command) => {
  expect(read(EVENTS[event]).branch).toBe(branch);
  expect(commandOn(event, { "koji-hub": "https://koji.example.com" })).toBe(command);
  expect(commandOn(event, {})).toBe("plan");
});

test.each([
  ["release", {}, "build"],
  ["pull", { scratch: "true" }, "build"],
  ["queue", { scratch: "true" }, "build"],
  ["fork", { scratch: "true" }, "plan"],
  ["target", { scratch: "true", "allow-build-on": "pull_request_target" }, "build"],
  ["afterPush", { "allow-build-on": "\nworkflow_run\n" }, "build"],
])("build on %s with %j is %s", (event, inputs, command) => {
  expect(commandOn(event, { command: "Build", ...inputs })).toBe(command);
});

test.each([
  [
    "pull",
    {},
    'A change that has not landed can have only a scratch build. Set "scratch: true", or build on push instead of pull_request.',
  ],
  ["queue", {}, "only a scratch build"],
  ["queuePush", {}, "or leave the merge queue's branches, gh-readonly-queue/**, out of the workflow."],
  ["afterQueuePush", { "allow-build-on": "workflow_run" }, "only a scratch build"],
  ["target", { "allow-build-on": "pull_request_target" }, "only a scratch build"],
  ["afterFork", { "allow-build-on": "workflow_run" }, "only a scratch build"],
  [
    "target",
    { scratch: "true", "allow-build-on": "workflow_run" },
    'Nothing is built on pull_request_target, where an outsider\'s code could run in Koji under your login. If the workflow guards against that, set "allow-build-on: pull_request_target".',
  ],
  ["afterPush", {}, 'set "allow-build-on: workflow_run"'],
  ["star", {}, "Build on push or workflow_dispatch instead."],
  ["push", { "allow-build-on": "workflow-run" }, 'Did you mean "workflow_run"?'],
  [
    "push",
    { command: "biuld" },
    'The input command is "biuld", but must be auto, plan, build, publish, download or index. Did you mean "build"?',
  ],
])("build on %s with %j is refused", (event, inputs, message) => {
  expect(() => commandOn(event, { command: "build", ...inputs })).toThrow(message);
});

test("what a merge queue's push saves is not trusted", () => {
  expect([EVENTS.push, EVENTS.queuePush].map((event) => isTrusted(read(event)))).toEqual([true, false]);
});

test("auto says how to run the scratch build that it only plans", () => {
  const problems = new Problems();
  const inputs = new Inputs(
    actionInputs(),
    inputVariables({ scratch: "true", "koji-hub": "https://koji.example.com" }),
  );
  expect(chooseCommand(read(EVENTS.pull), inputs, problems)).toBe("plan");
  expect(problems.list).toEqual([{ severity: "notice", message: expect.stringContaining('set "command: build"') }]);
});

test("a fork that was deleted is still a fork", () => {
  const event = pullRequest();
  event.payload.pull_request.head.repo = null;
  expect(read(event).proposal.fromFork).toBe(true);
});
