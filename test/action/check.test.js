// The bundled Action on pushes and pull requests, beside a stand-in for GitHub.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { pullRequest, push, testGitHub } from "../support/runner.js";
import { check, modulemd, moduleRepository, SETTINGS } from "./module.js";

describe("a push", () => {
  test("gives annotations, a summary and outputs, and leaves the checkout and GitHub alone", async () => {
    const repository = moduleRepository();
    const { status, outputs, report, annotations, summary, github, post } = await check(repository);
    const nsvcs = report.builds.map(({ nsvc }) => nsvc);
    const contexts = nsvcs.map((nsvc) => nsvc.split(":")[3]);
    expect([status, outputs.command]).toEqual([0, "plan"]);
    expect(nsvcs).toEqual([
      expect.stringMatching(/^app:1:820240102030405:/),
      expect.stringMatching(/^app:1:920240102030405:/),
    ]);
    expect([outputs.nsvcs, outputs.contexts].map((text) => JSON.parse(text))).toEqual([nsvcs, contexts]);
    expect(JSON.parse(outputs.matrix)).toEqual({ include: nsvcs.map((nsvc, n) => ({ context: contexts[n], nsvc })) });
    expect(report.builds[0].source.url).toBe("https://github.localhost/acme/app.git");
    expect(annotations).toMatchObject([{ severity: "notice", title: "2 contexts", file: "app.yaml", line: "10" }]);
    expect(summary.split("\n")[0]).toBe("### ✅ `app:1`: 2 contexts, 4 of 4 components to build");
    expect(await post()).toMatchObject({ status: 0, log: "", outputs: {} });
    expect([repository.git("status", "--porcelain", "--ignored"), github.requests]).toEqual(["", []]);
  });

  test.each([
    ["git@github.localhost:Acme/app.git", "https://github.localhost/acme/app.git"],
    ["https://git.example.com/modules/app.git", "https://git.example.com/modules/app.git"],
  ])("records a checkout of %s as %s", async (origin, url) => {
    const repository = moduleRepository();
    repository.git("remote", "add", "origin", origin);
    expect((await check(repository)).report.builds[0].source.url).toBe(url);
  });

  test("of a tag names no branch", async () => {
    const repository = moduleRepository();
    expect((await check(repository, { event: push("refs/heads/release-el10") })).report.overrides).toHaveLength(1);
    expect((await check(repository, { event: push("refs/tags/release-el10") })).report.overrides).toEqual([]);
  });

  test("that deletes a branch does nothing", async () => {
    const event = push("refs/heads/old", { deleted: true });
    const result = await check({ directory: scratchDirectory() }, { event, inputs: { command: "build" } });
    expect(result).toMatchObject({
      status: 0,
      summary: "",
      annotations: [],
      outputs: { command: "none", contexts: "[]" },
    });
  });

  test("with more contexts than a matrix takes has them all, and a warning", async () => {
    const platforms = Array.from({ length: 257 }, (_, n) => `  f${n + 1}: {}\n`).join("");
    const repository = moduleRepository({
      "app.yaml": modulemd({ platforms: "" }),
      ".github/modbuild.yml": `platforms:\n${platforms}`,
    });
    const { outputs, annotations } = await check(repository);
    expect(JSON.parse(outputs.matrix).include).toHaveLength(257);
    expect(annotations.map(({ message }) => message)).toContainEqual(expect.stringContaining("at most 256 jobs"));
  });
});

describe("bad input", () => {
  test("a misspelt value is an error, and secrets are masked before anything is printed", async () => {
    const { status, annotations, log } = await check(moduleRepository(), {
      inputs: { scratch: "ture", "koji-password": "hunter2" },
    });
    expect([status, annotations]).toEqual([2, [{ severity: "error", message: expect.stringContaining('"ture"') }]]);
    expect(log.split("\n").slice(0, 2)).toEqual(["::add-mask::workflow-token", "::add-mask::hunter2"]);
  });

  test("a link out of the workspace is not read", async () => {
    const repository = moduleRepository();
    symlinkSync(
      join(scratchDirectory({ "other.yaml": modulemd() }), "other.yaml"),
      join(repository.directory, "link.yaml"),
    );
    const { status, annotations } = await check(repository, { inputs: { modulemd: "link.yaml" } });
    expect([status, annotations[0].message]).toEqual([
      1,
      expect.stringContaining("leaves the workspace through a symbolic link"),
    ]);
  });

  test("an error is on its line and in the comment, and its text forges no command", async () => {
    const broken = `${modulemd()}  "x\\n::warning::forged ##[error]forged @octocat": 1\n`;
    const { status, annotations, log, github } = await check(moduleRepository({ "app.yaml": broken }), {
      event: pullRequest(),
    });
    expect(status).toBe(1);
    expect(annotations).toMatchObject([{ severity: "error", file: "app.yaml", line: "23" }]);
    expect(log).not.toContain("##[");
    expect(github.comments[0].body).toMatch(/1 error, nothing to build\n\n- `app.yaml:23`: .*`@octocat`/);
  });
});

describe("the comment", () => {
  const stranger = (id, body = "Looks good.") => ({ id, issue: 7, body, user: { login: "stranger" } });

  test.each(["workflow-token", "app-token", "personal-token"])(
    "of %s is found on any page, by marker and author",
    async (token) => {
      const repository = moduleRepository();
      const job = { github: await testGitHub(), event: pullRequest(), inputs: { "github-token": token } };
      const { comments } = job.github;
      await check(repository, job);
      const copy = stranger(2, comments[0].body);
      comments.unshift({ ...copy }, ...Array.from({ length: 150 }, (_, n) => stranger(n + 3)));
      repository.commit({ "app.yaml": modulemd({ platforms: "el9" }) });
      await check(repository, job);
      expect([comments.length, comments[0]]).toEqual([152, copy]);
      expect(comments.at(-1).body).toContain("1 context, 2 of 2 components to build");
    },
  );

  test("is one for each module, also while its file is broken", async () => {
    const repository = moduleRepository({ "tool.yaml": modulemd() });
    const github = await testGitHub();
    const run = (modulemd) => check(repository, { github, event: pullRequest(), inputs: { modulemd } });
    await run("app.yaml");
    await run("tool.yaml");
    repository.commit({ "app.yaml": "{" });
    await run("./app.yaml");
    expect(github.comments.map(({ body }) => body.split("\n")[1])).toEqual([
      "### ❌ Module: 1 error, nothing to build",
      "### ✅ `tool:1`: 2 contexts, 4 of 4 components to build",
    ]);
  });

  test("of a scratch build leaves the plan's alone", async () => {
    const repository = moduleRepository();
    const github = await testGitHub();
    for (const scratch of ["", "True", "false"])
      await check(repository, { github, event: pullRequest(), inputs: { scratch } });
    expect(github.comments.map(({ body }) => body.includes("(scratch)"))).toEqual([false, true]);
  });

  test("links to its run only where that is known", async () => {
    const repository = moduleRepository();
    const body = async (env) => (await check(repository, { event: pullRequest(), env })).github.comments[0].body;
    expect(await body({})).toContain("(https://github.localhost/acme/app/actions/runs/1)");
    expect(await body({ GITHUB_RUN_ID: undefined })).not.toContain("/actions/runs/");
  });

  test("is left out when turned off, and in the jobs of a matrix", async () => {
    const repository = moduleRepository();
    const { github, outputs } = await check(repository, { event: pullRequest(), inputs: { comment: "False" } });
    const { status } = await check(repository, {
      github,
      event: pullRequest(),
      inputs: { context: JSON.parse(outputs.contexts)[0] },
    });
    expect([status, github.comments]).toEqual([0, []]);
  });

  test.each([
    ["someone/app", []],
    [
      "acme/app",
      [
        'The comment could not be written (Resource not accessible by integration). Give the job "pull-requests: write", or set "comment: false".',
      ],
    ],
  ])("that a pull request from %s may not write fails nothing", async (from, warnings) => {
    const inputs = { "github-token": "read-only-token" };
    const { status, annotations, summary } = await check(moduleRepository(), { event: pullRequest({ from }), inputs });
    expect([status, summary]).toEqual([0, expect.stringContaining("2 contexts")]);
    expect(annotations.filter(({ severity }) => severity === "warning").map(({ message }) => message)).toEqual(
      warnings,
    );
  });
});

describe("an index in an artifact", () => {
  const platform = (stream) => ({
    "index/modules.yaml": `document: modulemd\nversion: 2\ndata: {name: platform, stream: ${stream}, version: 1, context: "00000000"}\n`,
  });
  const known = {
    runs: [
      { id: 4, workflow: "acme/app/index.yml", event: "pull_request" },
      { id: 3, workflow: "acme/app/index.yml", event: "push", fork: true },
      { id: 2, workflow: "acme/app/index.yml", event: "schedule" },
      { id: 1, workflow: "acme/app/index.yml", event: "schedule" },
      { id: 5, workflow: "acme/indexes/nightly.yml", event: "schedule" },
      { id: 6, workflow: "acme/app/check.yml", event: "pull_request" },
    ],
    artifacts: [
      ...[undefined, 1, 2, 3, 4, 5].map((run) => ({ name: "index", run, files: platform(`f${run ?? 9}`) })),
      { name: "damaged", files: platform("f1"), digest: "sha256:0" },
      { name: "huge", files: platform("f1"), size: 2 ** 30 },
    ],
  };
  const plan = (reference) => {
    const files = {
      "app.yaml": modulemd({ platforms: "" }),
      ".github/modbuild.yml": SETTINGS.slice(SETTINGS.indexOf("br-")),
    };
    return check(moduleRepository(files), {
      known,
      cache: true,
      inputs: { index: `artifact:${reference}`, offline: "" },
    });
  };

  test.each([
    ["index", "f9"],
    ["index.yml/index", "f2"],
    ["acme/indexes/nightly.yml/index", "f5"],
  ])("%s is read, and never from a pull request's run", async (reference, stream) => {
    expect((await plan(reference)).report.builds.map(({ buildrequires }) => buildrequires)).toEqual([
      { platform: [stream] },
    ]);
  });

  test.each([
    ["missing", 1, "is not in this run."],
    ["index.yml/missing", 1, "is not in the newest successful run of index.yml."],
    ["check.yml/index", 1, "is not there: check.yml has not yet succeeded outside a pull request."],
    [
      "nothing.yml/index",
      1,
      'could not be downloaded (Not Found). Check the names, and that github-token has "actions: read"',
    ],
    ["acme/index", 2, "is neither artifact:NAME nor"],
    ["damaged", 3, "does not match its checksum."],
    ["huge", 1, "is over the limit of 384 MiB."],
  ])("%s fails with %i", async (reference, status, message) => {
    const { annotations, ...result } = await plan(reference);
    expect([result.status, annotations]).toEqual([
      status,
      [{ severity: "error", message: expect.stringContaining(`artifact:${reference} ${message}`) }],
    ]);
  });
});
