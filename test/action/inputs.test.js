import { expect, test } from "vitest";
import { Inputs } from "../../src/action/inputs.js";
import { actionInputs } from "../../src/action/interface.js";
import { inputVariables } from "../support/runner.js";

const given = (values) => new Inputs(actionInputs(), inputVariables(values));

test("blank lines and spaces are dropped", () => {
  const inputs = given({ index: "\n  a.yaml \r\n \n\tb c.yaml\n", name: "\n app \n", stream: " " });
  expect([inputs.list("index"), inputs.text("name"), inputs.text("stream")]).toEqual([
    ["a.yaml", "b c.yaml"],
    "app",
    undefined,
  ]);
});

test.each([
  ["True", true],
  [" TRUE\n", true],
  ["False", false],
  ["", false],
])("the switch %j is %s", (scratch, on) => {
  expect(given({ scratch }).isOn("scratch")).toBe(on);
});

test("an empty input has its default, as when an expression gives nothing", () => {
  const inputs = given({ command: "", timeout: " ", "github-token": "" });
  expect(["command", "timeout", "github-token"].map((name) => inputs.text(name))).toEqual(["auto", "345m", undefined]);
});

test.each([
  [{ scratch: "ture" }, 'The input scratch is "ture", but must be true or false. Did you mean "true"?'],
  [{ "keep-tasks": "yes" }, 'The input keep-tasks is "yes", but must be true or false.'],
  [{ comment: "never" }, 'The input comment is "never", but must be true, false, auto, on-change or on-failure.'],
  [{ scrach: "true" }, 'There is no input scrach. Did you mean "scratch"?'],
  [{ koji_hub: "https://koji.example.com" }, 'There is no input koji_hub. Did you mean "koji-hub"?'],
])("%j is an error", (values, message) => {
  expect(() => given(values).check()).toThrow(message);
});

test("a variable of the job's own is no input", () => {
  expect(() => given({ directory: "src", date: "today", base: "main" }).check()).not.toThrow();
});

test("two lines are not one value", () => {
  expect(() => given({ name: "a\nb" }).text("name")).toThrow("The input name takes one value, but has 2 lines.");
});

test("secrets are known, and keep their lines", () => {
  expect(given({ "github-token": "t", "koji-password": "a\n b\n", name: "app" }).secrets()).toEqual(["t", "a\n b"]);
});
