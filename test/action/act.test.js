// The bundled Action under act, a runner that is not GitHub's own.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { actRunner, onLoopbackOnly } from "../support/act.js";
import { mergeGroup, pullRequest, push, testGitHub } from "../support/runner.js";
import { buildableModule, modulemd, moduleRepository } from "./module.js";

const CHECK = `on: [pull_request, merge_group]
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/module-build-action@v1
        with:
          offline: True
`;

const MATRIX = `on: push
jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      matrix: \${{ steps.plan.outputs.matrix }}
    steps:
      - uses: actions/checkout@v7
      - id: plan
        uses: your-org/module-build-action@v1
        with:
          offline: true
  each:
    needs: plan
    runs-on: ubuntu-latest
    strategy:
      matrix: \${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
      - id: one
        uses: your-org/module-build-action@v1
        with:
          offline: true
          context: \${{ matrix.context }}
      - run: echo "asked \${{ matrix.nsvc }} got \${{ join(fromJSON(steps.one.outputs.nsvcs)) }}"
`;

const BUILD = `on: push
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Without a hub, this step knows of earlier builds only from the cache.
      - uses: your-org/module-build-action@v1
      - uses: your-org/module-build-action@v1
        with:
          koji-hub: \${{ secrets.HUB }}
          koji-user: builder
          koji-password: \${{ secrets.PASSWORD }}
`;

async function proposedChange() {
  const github = await testGitHub();
  const repository = moduleRepository();
  const baseSha = repository.head();
  repository.git("switch", "-qc", "topic");
  repository.commit({ "app.yaml": modulemd({ platforms: "el8, el9, el10" }) });
  return { github, repository, baseSha, act: actRunner(github) };
}

onLoopbackOnly(fileURLToPath(import.meta.url), () => {
  test("a pull request gets a comment, which its second push updates", async () => {
    const { github, repository, baseSha, act } = await proposedChange();
    const first = await act(repository, CHECK, pullRequest({ baseSha, headSha: repository.head() }));
    expect(first.status, first.log).toBe(0);
    expect(first.log).toMatch(/::notice title=3 contexts,file=app.yaml,line=10/);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining("`main`:** 1 context added.") }]);

    const headSha = repository.commit({ "app.yaml": modulemd({ platforms: "el9" }) });
    await act(repository, CHECK, pullRequest({ baseSha, headSha }));
    expect(github.comments).toMatchObject([{ body: expect.stringContaining("`main`:** 1 context dropped.") }]);
    expect(github.comments[0].body).toContain(headSha.slice(0, 7));
  });

  test("a fork's pull request passes, and reports in the summary", async () => {
    const { github, repository, baseSha, act } = await proposedChange();
    const event = pullRequest({ baseSha, from: "someone/app" });
    const { status, log } = await act(repository, CHECK, event, { GITHUB_TOKEN: "read-only-token" });
    expect([status, github.comments], log).toEqual([0, []]);
    expect(log).toContain("### ✅ `app:1`: 3 contexts, 6 of 6 components to build");
    expect(log).not.toMatch(/::(?:warning|error)/);
  });

  test("a merge queue takes the override from its target", async () => {
    const { github, repository, baseSha, act } = await proposedChange();
    const { status, log } = await act(repository, CHECK, mergeGroup({ base: "release-el9", baseSha }));
    expect([status, github.requests], log).toEqual([0, []]);
    expect(log).toContain("`platform:el9`, from the branch `release-el9`");
    expect(log).toContain("**Compared with `release-el9`:**");
  });

  test("a push builds, and the next reuses from the cache", async () => {
    const { hub, repository, tasks, change } = await buildableModule();
    const act = actRunner(await testGitHub());
    const headlines = async () => {
      const { status, log } = await act(repository, BUILD, push(), { HUB: hub.url, PASSWORD: hub.password });
      expect(status, log).toBe(0);
      return log.match(/(?<=### ✅ `app:1`: 1 context, ).*/g);
    };
    expect(await headlines()).toEqual(["2 of 2 components to build", "2 of 2 components built"]);
    change("app");
    expect(await headlines()).toEqual(["1 of 2 components to build", "1 of 2 components built, 1 reused"]);
    expect(tasks()).toEqual(["lib CLOSED", "app CLOSED", "app CLOSED"]);
  });

  test("the outputs feed a matrix, whose jobs each get their one context", async () => {
    const { repository, act } = await proposedChange();
    const { status, log } = await act(repository, MATRIX, push());
    expect(status, log).toBe(0);
    expect(new Set(log.match(/^asked (app:\S+) got \1$/gm)).size).toBe(3);
  });
});
