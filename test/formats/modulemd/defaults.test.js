import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { defaultProfilesOf, writeDefaults } from "../../../src/formats/modulemd/defaults.js";

test.each([
  ["{b: {default: true}, a: {default: true}, c: {default: false}, default: {}}", ["a", "b"]],
  ["{a: {}, default: {}}", ["default"]],
  ["{a: {}}", []],
])("the default profiles of %s are %j", (profiles, expected) => {
  expect(defaultProfilesOf(`data: {profiles: ${profiles}}`)).toEqual(expected);
});

test("a module gets one document, in which each stream's highest version decides", () => {
  const builds = [
    { name: "app", stream: "1.10", version: "10", profiles: ["new"] },
    { name: "app", stream: "1.10", version: "9", profiles: ["old"] },
    { name: "app", stream: "2", version: "1", profiles: ["a", "b"] },
    { name: "lib", stream: "1", version: "1", profiles: ["dropped"] },
    { name: "lib", stream: "1", version: "2", profiles: [] },
  ];
  expect(parseAllDocuments(writeDefaults(builds)).map((document) => document.toJS().data)).toEqual([
    { module: "app", modified: 10, profiles: { "1.10": ["new"], 2: ["a", "b"] } },
  ]);
});
