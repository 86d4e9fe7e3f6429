import { expect, test } from "vitest";
import { readLocalRequest } from "../../src/options/local-options.ts";
import { testValues } from "../support/host.js";

test.each([
  [{}, "local", "local"],
  [{}, "koji", undefined],
  [{ result: "out" }, "koji", "local"],
  [{ builder: "mock" }, "koji", "mock"],
  [{ builder: "koji" }, "local", undefined],
  [{ "koji-user": "me" }, "local", undefined],
  [{ index: "koji:" }, "local", undefined],
])("%j, where %s is usual, gives the local builder %s", (options, usual, builder) => {
  expect(readLocalRequest(testValues(options), usual)?.builder).toBe(builder);
});

test.each([
  [{ builder: "mok" }, 'Did you mean "mock"?'],
  [{ jobs: "0" }, "Give a whole number from 1 up."],
  [{ repo: "el9", "koji-hub": "https://koji.example.com" }, "Only a local build takes --repo"],
  [
    { builder: "mock", "koji-hub": "https://koji.example.com" },
    "The builder mock does not use Koji. Leave out --koji-hub",
  ],
])("%j is refused", (options, message) => {
  expect(() => readLocalRequest(testValues(options), "local")).toThrow(message);
});
