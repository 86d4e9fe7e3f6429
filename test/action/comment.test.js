// The bundled Action's comment over several runs, beside a stand-in for GitHub.
import { describe, expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { git } from "../support/git.js";
import { pullRequest, runAction, testGitHub } from "../support/runner.js";
import { buildableModule, check, modulemd, moduleRepository, SETTINGS } from "./module.js";

const marks = ({ comments }) => comments.map(({ body }) => /### (\S+)/.exec(body)[1]).join("");

async function setUp(known, files) {
  const repository = moduleRepository(files);
  const [github, baseSha] = [await testGitHub(known), repository.head()];
  const run = (inputs, { headSha = repository.head(), name, env } = {}) =>
    check(repository, { github, inputs, env, event: pullRequest({ baseSha, headSha, name }) });
  return { repository, github, run };
}

test("steps that differ in an override, the index, the settings or the branch keep a comment each", async () => {
  const { github, run } = await setUp({}, { "other.yml": SETTINGS });
  const steps = [
    {},
    { "buildrequire-override": "platform:el9" },
    { "require-override": "platform:el9" },
    { index: "missing.yaml" },
    { config: "other.yml" },
    { branch: "release-el9" },
  ];
  for (const inputs of [...steps, { config: "./other.yml", "module-version": "2" }]) await run(inputs);
  expect(github.comments).toHaveLength(steps.length);
});

test("a comment of the first release is taken over by one step", async () => {
  const body = "<!-- module-build-action ecfaa738bb4d205c -->\n### ❌ Module: 1 error, nothing to build";
  const { github, run } = await setUp({
    comments: [{ id: 1, issue: 7, body, user: { login: "github-actions[bot]" } }],
  });
  await run({ branch: "release-el9" });
  expect(marks(github)).toBe("✅");
  await run();
  expect(marks(github)).toBe("✅✅");
});

test.each([
  ["the pull request's head", true, "2"],
  ["the order of the runs, where the head cannot be read", false, "1"],
])("a re-run of an older head leaves the comment alone, by %s", async (_, knowsHead, GITHUB_RUN_ID) => {
  const { repository, github, run } = await setUp();
  const older = repository.head();
  const newer = repository.commit({ "app.yaml": "{" });
  if (knowsHead) github.head = newer;
  await run({}, { env: { GITHUB_RUN_ID: "2" } });
  repository.git("checkout", "-q", older);
  const { status, log } = await run({}, { env: { GITHUB_RUN_ID } });
  expect([status, marks(github), log]).toEqual([0, "❌", expect.stringContaining("has moved on")]);
});

test("a 502 is tried again, and makes no second comment", async () => {
  const { repository, github, run } = await setUp({ outages: [{ line: /^POST/ }, { line: /^POST/, done: true }] });
  const inputs = { "github-token": "app-token" };
  await run(inputs);
  expect([marks(github), github.outages]).toEqual(["✅", []]);
  repository.commit({ "app.yaml": "{" });
  github.outages = [{ line: /^GET .*comments/ }, { line: /graphql/ }, { line: /^PATCH/ }];
  await run(inputs);
  expect([marks(github), github.outages]).toEqual(["❌", []]);
});

test("under pull_request_target it names the commit that was checked", async () => {
  const { repository, github, run } = await setUp();
  const base = repository.head();
  const headSha = repository.commit({ "app.yaml": modulemd({ lib: "2" }) });
  await run({}, { name: "pull_request_target" });
  expect(github.comments[0].body).toContain(`For \`${headSha.slice(0, 7)}\`. `);
  repository.git("checkout", "-q", base);
  await run({}, { name: "pull_request_target", headSha });
  expect(github.comments[0].body).toContain(`For \`${base.slice(0, 7)}\`, which is not this pull request's head.`);
  expect(github.comments[0].body).toContain("the job did not check out this pull request");
});

test.each([
  ["on-change", ["", "✅", "❌", "✅"]],
  ["on-failure", ["", "", "❌", "✅"]],
])("%s writes only then, and updates what it wrote", async (comment, expected) => {
  const { repository, github, run } = await setUp();
  const seen = [];
  for (const text of [modulemd(), `${modulemd()}  filter:\n    rpms: [lib]\n`, "{", modulemd()]) {
    repository.commit({ "app.yaml": text });
    await run({ comment });
    seen.push(marks(github));
  }
  expect(seen).toEqual(expected);
});

describe("lines are those of the head", () => {
  test.each([1, 2])("where the base has added some above them, at depth %i", async (depth) => {
    const origin = moduleRepository();
    const broken = `${modulemd()}  unknown: 1\n`;
    origin.git("switch", "-qc", "topic");
    const headSha = origin.commit({ "app.yaml": broken });
    origin.git("switch", "-q", "main");
    origin.commit({ "app.yaml": `# One.\n# Two.\n${modulemd().replace("  summary", "  wrong: 1\n  summary")}` });
    origin.merge("topic");
    const directory = scratchDirectory();
    git(directory, ["clone", "-q", `--depth=${depth}`, origin.url, "."]);
    const known = { files: depth === 1 ? { [headSha]: { "app.yaml": broken } } : {} };
    const { annotations, github, report } = await check({ directory }, { known, event: pullRequest({ headSha }) });
    expect(annotations.map(({ line }) => line)).toEqual([undefined, "23"]);
    expect(github.comments[0].body).toContain("`app.yaml:23`");
    expect(report.problems.map(({ line }) => line)).toEqual([7, 26]);
  });
});

test("a build that fails in Koji leads with the component, its log and the cause", async () => {
  const { hub, repository, login } = await buildableModule();
  hub.set({ srpmPolicy: "any" });
  hub.fail("app", { error: "main.c:3:1: error: expected ';'" });
  const github = await testGitHub();
  const inputs = { ...login, command: "build", scratch: "true", "koji-web": "https://koji.example.com/web" };
  await runAction(repository.directory, { github, inputs, event: pullRequest({ baseSha: repository.head() }) });
  const [, lead, , excerpt] = github.comments[0].body.split("\n\n");
  expect(lead.replace(/\d+/g, "N")).toBe(
    "**`app` failed to build**: see [the log](https://koji.example.com/web/getfile?taskID=N&name=build.log) and [task N](https://koji.example.com/web/taskinfo?taskID=N).",
  );
  expect(excerpt).toMatch(/^```text\n.*main\.c:3:1: error: expected ';'/);
});
