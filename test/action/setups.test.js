// The bundled Action in the ways that real repositories and jobs are set up.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { pullRequest, push, runAction, testGitHub } from "../support/runner.js";
import { webServer } from "../support/web-server.js";
import { buildableModule, check, modulemd, moduleRepository, SETTINGS } from "./module.js";

const said = ({ annotations }, wanted) =>
  annotations.flatMap(({ severity, message }) => (severity === wanted ? message : []));
const withoutStream = modulemd().replace('  stream: "1"\n', "");

async function buildable() {
  const module = await buildableModule();
  const github = await testGitHub();
  const run = ({ inputs, ...job } = {}) =>
    runAction(module.repository.directory, { github, ...job, inputs: { ...module.login, ...inputs } });
  return { ...module, run };
}

test("a post step with no saved state does nothing", async () => {
  const { run, tasks } = await buildable();
  expect([await run({ entry: "post.js" }), tasks()]).toMatchObject([{ status: 0, log: "", summary: "" }, []]);
});

describe("a checkout that is not the run's", () => {
  test("is an error, and nothing is written", async () => {
    const { run, repository, hub } = await buildable();
    const GITHUB_SHA = repository.head();
    repository.git("switch", "-qc", "other");
    const other = repository.commit();
    let requests = 0;
    hub.set({ onRequest: () => void requests++ });
    const result = await run({ env: { GITHUB_SHA } });
    expect([result.status, requests, said(result, "error")]).toEqual([
      2,
      0,
      [
        `The job has checked out other at ${other.slice(0, 7)}, but the run is for main at ${GITHUB_SHA.slice(0, 7)}. Say which branch this code belongs to, with "branch: other", or check out the run's own commit.`,
      ],
    ]);
  });

  const earlier = ({ git }) => git("checkout", "-q", "HEAD^");
  test.each([
    ["an earlier commit", 2, earlier],
    ["an earlier commit for a tag", 2, earlier, { event: push("refs/tags/v1") }],
    ["an earlier commit under the branch's name", 2, ({ git }) => git("reset", "-q", "--hard", "HEAD^")],
    [
      "another branch at the same commit",
      2,
      ({ git }) => git("switch", "-qc", "next") + git("update-ref", "refs/remotes/origin/next", "HEAD"),
    ],
    [
      "another repository's other branch",
      2,
      ({ git }) => git("switch", "-qc", "next") + git("remote", "add", "origin", "https://git.example.com/b.git"),
    ],
    ["an earlier commit with the input branch", 0, earlier, { inputs: { branch: "main" } }],
    ["a pull request's head", 0, earlier, { event: pullRequest() }],
    ["a commit that the job made on the branch", 0, (repository) => repository.commit()],
    ["the run's commit on no branch", 0, ({ git }) => git("checkout", "-q", "--detach")],
  ])("%s gives %i", async (_, status, checkOut, job = {}) => {
    const repository = moduleRepository();
    const GITHUB_SHA = repository.commit();
    checkOut(repository);
    const result = await check(repository, { ...job, env: { GITHUB_SHA } });
    expect([result.status, result.log.includes("The job has checked out")], result.log).toEqual([status, status !== 0]);
  });
});

describe("build-branches", () => {
  const topic = push("refs/heads/fix/typo");

  test("lets auto build only the branches that it lists", async () => {
    const { run, tasks } = await buildable();
    const inputs = { "build-branches": "main\nstream/*\n!stream/old" };
    for (const event of [topic, push("refs/heads/stream/old"), push("refs/tags/main")]) {
      const result = await run({ event, inputs: { ...inputs, branch: "main" } });
      expect([result.status, result.outputs.command, tasks()]).toEqual([0, "plan", []]);
      expect(said(result, "notice")).toContainEqual(expect.stringContaining("the input build-branches"));
    }
    const built = await run({ event: push("refs/heads/stream/1"), inputs });
    expect([said(built, "warning"), tasks()]).toEqual([[], ["lib CLOSED", "app CLOSED"]]);
  });

  test("does not stop a build that is asked for by name, and says so", async () => {
    const { run } = await buildable();
    const result = await run({ event: topic, inputs: { command: "build", "build-branches": "main" } });
    expect([result.status, result.outputs.command, said(result, "warning")]).toEqual([
      0,
      "build",
      [expect.stringContaining("though the input build-branches does not list it.")],
    ]);
  });

  test("is named in a warning when a topic branch is built without it", async () => {
    const { run, tasks } = await buildable();
    expect([said(await run({ event: topic }), "warning"), tasks()]).toEqual([
      [
        'The branch fix/typo is built into the stream 1, though it is not the default branch, is not protected and does not give that stream. List the branches to build in the input build-branches, which limits "command: auto".',
      ],
      ["lib CLOSED", "app CLOSED"],
    ]);
    for (const job of [{}, { event: topic, env: { GITHUB_REF_PROTECTED: "true" } }, { event: push("refs/heads/1") }]) {
      const result = await run(job);
      expect([result.outputs.command, said(result, "warning")]).toEqual(["build", []]);
    }
  });
});

describe("two files that would take one name", () => {
  test.each([
    ["a/modulemd.yaml", "b/modulemd.yaml", "app"],
    ["a/tool.yaml", "b/tool.yaml", "tool"],
    ["a/modulemd.yaml", "app.yaml", "app"],
  ])("%s beside %s asks for a name", async (file, other, name) => {
    const repository = moduleRepository({ "app.yaml": "", [file]: modulemd(), [other]: modulemd({ lib: "2" }) });
    const result = await check(repository, { inputs: { modulemd: file } });
    const cause = `Neither this file nor ${other} has a name, so both would be the module ${name}. Set name in the file`;
    expect([result.status, said(result, "error")]).toEqual([1, [expect.stringContaining(cause)]]);
    expect((await check(repository, { inputs: { modulemd: file, name: "mine" } })).status).toBe(0);
  });

  test("are two modules if their streams differ, and one at the root keeps its name", async () => {
    const second = modulemd().replace('stream: "1"', 'stream: "2"');
    const repository = moduleRepository({ "2/modulemd.yaml": second, "test/app.yaml": modulemd() });
    const planned = async (file) => (await check(repository, { inputs: { modulemd: file } })).report.module;
    expect([await planned("app.yaml"), await planned("2/modulemd.yaml")]).toMatchObject([
      { name: "app", stream: "1" },
      { name: "app", stream: "2" },
    ]);
  });
});

test("a login without a hub is a warning on a push, but not on a pull request", async () => {
  const inputs = { "koji-hub": "", "koji-user": "builder" };
  const warnings = async (event) => said(await check(moduleRepository(), { event, inputs }), "warning");
  expect(await warnings(push())).toEqual([expect.stringContaining("the input koji-hub is empty, though koji-user")]);
  expect(await warnings(pullRequest())).toEqual([]);
});

describe("a value that the workflow read as a number", () => {
  const own = { "app.yaml": modulemd().replace('stream: "1"', 'stream: "1.20"') };
  const env = { GITHUB_WORKFLOW_REF: "acme/app/.github/workflows/module.yml@refs/heads/main" };

  test.each([
    ["the file", own, {}],
    [
      "the branch",
      { "app.yaml": withoutStream, ".github/modbuild.yml": `${SETTINGS}stream-from-branch: '^stream-(.+)$'\n` },
      { event: push("refs/heads/stream-1.20") },
    ],
    ["the workflow", { ".github/workflows/module.yml": "jobs: {a: {strategy: {matrix: {stream: [1.20]}}}}" }, { env }],
  ])("is refused where %s spells the stream otherwise", async (_, files, job) => {
    const result = await check(moduleRepository(files), { ...job, inputs: { stream: "1.2" } });
    expect([result.status, said(result, "error")]).toEqual([
      2,
      ['The input stream is 1.2, which is how a workflow reads 1.20 without quotes. Quote it: stream: "1.20".'],
    ]);
  });

  test("is a stream like any other where the workflow spells it so", async () => {
    const repository = moduleRepository({ ...own, ".github/workflows/module.yml": 'with: {stream: "1.2"}' });
    expect((await check(repository, { env, inputs: { stream: "1.2" } })).report.module.stream).toBe("1.2");
  });

  test("is explained for a context", async () => {
    const file = modulemd({ platforms: "el9" }).replace(
      "data:",
      'data:\n  static_context: true\n  context: "489197e6"',
    );
    const result = await check(moduleRepository({ "app.yaml": file }), { inputs: { context: "489197000000" } });
    expect([result.status, result.log]).toEqual([1, expect.stringContaining('Quote it: context: "489197e6".')]);
  });
});

describe("a container job", () => {
  test.skipIf(process.geteuid() !== 0)("builds a checkout that has another owner", async () => {
    const { run, repository } = await buildable();
    const commit = repository.head();
    execFileSync("chown", ["-R", "1001", repository.directory]);
    const { status, report, log } = await run({ env: { GITHUB_SHA: commit } });
    expect([status, report.builds], log).toMatchObject([0, [{ state: "ready", source: { commit } }]]);
  });

  test("says that it has no git", async () => {
    const { run, repository } = await buildable();
    rmSync(join(repository.directory, ".git"), { recursive: true });
    const result = await run({ env: { PATH: scratchDirectory() } });
    const advice = /^This job has no git.*Install git in a step before actions\/checkout\.$/;
    expect([result.status, said(result, "error")]).toEqual([1, [expect.stringMatching(advice)]]);
  });
});

describe("a pull request", () => {
  const scratch = { command: "build", scratch: "true" };

  test("of Dependabot's is planned in place of a scratch build, unless it has the login", async () => {
    const { run, repository, tasks, hub } = await buildable();
    hub.set({ srpmPolicy: "any" });
    const job = { event: pullRequest({ baseSha: repository.head() }), env: { GITHUB_ACTOR: "dependabot[bot]" } };
    const result = await run({ ...job, inputs: { ...scratch, "koji-password": "" } });
    expect([result.status, result.outputs.command, tasks()]).toEqual([0, "plan", []]);
    expect(said(result, "warning")).toEqual([expect.stringContaining("Dependabot's pull request gets no secrets")]);
    expect([(await run({ ...job, inputs: scratch })).status, tasks()]).toEqual([0, ["lib CLOSED", "app CLOSED"]]);
  });

  test("is planned while the hub is down, unless it needs the hub", async () => {
    const { run, repository, hub } = await buildable();
    hub.set({ onRequest: () => 503 });
    const event = pullRequest({ baseSha: repository.head() });
    const [plan, ...others] = await Promise.all(
      [{}, { index: "koji:" }, scratch].map((inputs) => run({ event, inputs })),
    );
    expect([plan.status, ...others.map(({ status }) => status)]).toEqual([0, 3, 3]);
    expect(said(plan, "warning")).toEqual([expect.stringContaining("This pull request is planned without Koji")]);
  });
});

test("a path under RUNNER_TEMP is accepted", async () => {
  const temp = scratchDirectory({ "settings.yml": SETTINGS });
  const inputs = { config: join(temp, "settings.yml"), out: join(temp, "out") };
  const { status, outputs } = await check(moduleRepository(), { temp, inputs });
  const [context] = JSON.parse(outputs.contexts);
  expect([status, readFileSync(join(temp, "out", context, "modulemd.yaml"), "utf8")]).toEqual([
    0,
    expect.stringContaining("name: app"),
  ]);
});

test("a private component is read with git-credentials, which go to no other address", async () => {
  const { run, repository, components } = await buildable();
  const password = "p@ss/w$rd";
  const { url } = await webServer((request, response) => {
    if (request.headers.authorization === `Basic ${btoa(`reader:${password}`)}`)
      response.end(readFileSync(join(components, request.url.replace(/^\/private|\?.*/g, ""))));
    else response.writeHead(401, { "www-authenticate": 'Basic realm="git"' }).end();
  });
  const settings = { platforms: { el9: {} }, "rpms-default-repository": `${url}/private/{name}.git` };
  writeFiles(repository.directory, { ".github/modbuild.yml": JSON.stringify(settings) });
  const login = (place, secret = password) => url.replace("//", `//reader:${secret}@`) + place;
  const plan = (lines) => run({ inputs: { command: "plan", "koji-hub": "", "git-credentials": lines } });
  const { status, log } = await plan(`${login("/private")}\n${login("", "another")}\n${login("/private/lib.git", "")}`);
  expect([status, log], log).toEqual([0, expect.stringContaining(`::add-mask::${password}\n`)]);
  expect(log.replace(/^::add-mask::.*/gm, "")).not.toContain(password);
  expect(said(await plan(login("/other")), "error")[0]).toMatch(/cannot be read.*the input `git-credentials`/);
  expect(said(await plan("https://token@git.example.com"), "error")).toEqual([
    expect.stringContaining("Line 1 of the input git-credentials is not a login."),
  ]);
});

test("a cache service that is not there gives a build one warning", async () => {
  const { run } = await buildable();
  const { url } = await webServer((_, response) => response.writeHead(404).end());
  const env = { ACTIONS_RESULTS_URL: `${url}/`, ACTIONS_RUNTIME_TOKEN: "token" };
  const result = await run({ env, event: push("refs/heads/1") });
  expect([result.status, said(result, "warning"), said(result, "error")]).toEqual([
    0,
    [expect.stringContaining("was not restored (")],
    [],
  ]);
});

describe("another run's artifact", () => {
  const branches = ["topic", "main", "stable"];
  const known = {
    runs: branches.map((head_branch, n) => ({ id: n + 1, workflow: "acme/app/index.yml", event: "push", head_branch })),
    artifacts: branches.map((_, n) => ({
      name: "index",
      run: n + 1,
      files: {
        "modules.yaml": `document: modulemd\nversion: 2\ndata: {name: platform, stream: f${n + 1}, version: 1, context: "00000000"}\n`,
      },
    })),
  };
  const plan = (job) =>
    check(moduleRepository({ "app.yaml": modulemd({ platforms: "" }), ".github/modbuild.yml": "{}" }), {
      ...job,
      known,
      inputs: { index: "artifact:index.yml/index", offline: "" },
    });

  test.each([
    ["the default branch's, and not the newest", push(), "f2"],
    ["the default branch's, for a branch that has none", push("refs/heads/new"), "f2"],
    ["the run's own branch's", push("refs/heads/stable"), "f3"],
    ["a pull request's target's", pullRequest({ base: "stable" }), "f3"],
  ])("is %s", async (_, event, stream) => {
    expect((await plan({ event })).report.builds).toMatchObject([{ buildrequires: { platform: [stream] } }]);
  });

  test("is not supported on GitHub Enterprise Server", async () => {
    const result = await plan({ env: { GITHUB_SERVER_URL: "https://git.example.com" } });
    expect([result.status, result.github.requests, said(result, "error")]).toEqual([
      2,
      [],
      [expect.stringContaining("artifact: is not supported on GitHub Enterprise Server.")],
    ]);
  });
});
