import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/arguments.js";
import { HUB_OPTIONS, LOGIN_OPTIONS, readHubRequest, requireHubRequest } from "../../src/options/hub-options.js";

const COMMAND = { name: "build", summary: "", options: [...HUB_OPTIONS, ...LOGIN_OPTIONS], examples: [] };
const flags = (...args) => parseArguments(["build", ...args], [COMMAND]).values;
const inputs = (given) => ({ text: (name) => given[name], label: (name) => `the input ${name}` });

test("no hub is assumed for reading", () => {
  expect(readHubRequest(flags("--koji-user", "me"))).toBeUndefined();
  expect(readHubRequest(flags("--koji-profile", "site"))).toEqual({ profile: "site", inWorkflow: false });
});

test("a command that needs a hub falls back on the default profile, in the CLI only", () => {
  expect(requireHubRequest(flags("--koji-user", "me"))).toEqual({ profile: "koji", user: "me", inWorkflow: false });
  expect(requireHubRequest(flags("--koji-hub", "https://a.test")).profile).toBeUndefined();
  expect(() => requireHubRequest(inputs({}))).toThrow("No Koji hub is named. Give its address in the input koji-hub.");
});

test("only a workflow takes a password as a value", () => {
  expect(() => flags("--koji-password", "x")).toThrow(/^There is no option --koji-password\./);
  expect(readHubRequest(inputs({ "koji-hub": "u", "koji-password": "x" }))).toEqual({
    url: "u",
    password: "x",
    inWorkflow: true,
  });
});

test("a misspelt kind of login is an error", () => {
  expect(() => readHubRequest(flags("--koji-auth", "cert"))).toThrow(/Use password, ssl or kerberos\.$/);
});
