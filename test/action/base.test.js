import { describe, expect, test } from "vitest";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { git } from "../support/git.js";
import { mergeGroup, pullRequest } from "../support/runner.js";
import { check, modulemd, moduleRepository, SETTINGS } from "./module.js";

const CHANGED = modulemd({ platforms: "el9, el10", lib: "2" });
const DIFFERENCE = "**Compared with `main`:** 1 context added, 1 context dropped and 1 component changed.";

describe("the base branch", () => {
  /** The merge that GitHub checks out. `main` has moved since the event's base commit. */
  function merged(depth, files = { "app.yaml": CHANGED }, before = { "app.yaml": modulemd() }) {
    const origin = moduleRepository({ "app.yaml": modulemd({ lib: "0" }) });
    const baseSha = origin.head();
    const tip = origin.commit(before);
    origin.git("switch", "-qc", "topic");
    const headSha = origin.commit(files);
    origin.git("switch", "-q", "main");
    origin.merge("topic");
    const directory = scratchDirectory();
    git(directory, ["clone", "-q", `--depth=${depth}`, origin.url, "."]);
    return { directory, tip, event: pullRequest({ baseSha, headSha }) };
  }

  test("is the merge's first parent, read from git", async () => {
    const checkout = merged(2);
    const { summary, github } = await check(checkout, { event: checkout.event, inputs: { comment: "false" } });
    expect(summary).toContain(DIFFERENCE);
    expect(summary).toContain("Component `lib`: ref `1111111` → `2222222`");
    expect(github.requests).toEqual([]);
  });

  test("is read through the API in a shallow checkout", async () => {
    const checkout = merged(1);
    const known = { files: { [checkout.tip]: { "app.yaml": modulemd() } } };
    expect((await check(checkout, { event: checkout.event, known })).github.comments[0].body).toContain(DIFFERENCE);
  });

  test.each([1, 2])("is expanded with its own settings, at depth %i", async (depth) => {
    const before = { "app.yaml": modulemd({ platforms: "" }), ".github/modbuild.yml": SETTINGS };
    const checkout = merged(depth, { ".github/modbuild.yml": SETTINGS.replace("el8", "el11") }, before);
    const known = { files: depth === 1 ? { [checkout.tip]: before } : {} };
    const { summary } = await check(checkout, { event: checkout.event, known });
    expect(summary).toContain("**Compared with `main`:** 1 context added and 1 context dropped.");
  });

  test("is expanded with the settings that the job wrote", async () => {
    const checkout = merged(2, { README: "" }, { "app.yaml": modulemd({ platforms: "" }) });
    writeFiles(checkout.directory, { ".github/modbuild.yml": SETTINGS.replace("el8", "el11") });
    expect((await check(checkout, { event: checkout.event })).summary).toContain("the same contexts and components.");
  });

  test("is expanded with the present settings where its own are broken", async () => {
    const after = { "app.yaml": CHANGED, ".github/modbuild.yml": SETTINGS };
    const checkout = merged(2, after, { "app.yaml": modulemd(), ".github/modbuild.yml": "{" });
    expect((await check(checkout, { event: checkout.event })).summary).toContain(DIFFERENCE);
  });

  test.each([1, 2])("may lack the file, at depth %i", async (depth) => {
    const checkout = merged(depth, { "new/tool.yaml": modulemd() });
    const known = { files: depth === 1 ? { [checkout.tip]: {} } : {} };
    const { summary } = await check(checkout, { event: checkout.event, known, inputs: { modulemd: "new/tool.yaml" } });
    expect(summary).toContain("**New module:** `main` does not have this file.");
  });

  test.each([
    [undefined, "its file is not in the checkout and could not be fetched (Not Found)."],
    [{ "app.yaml": "{" }, "its file cannot be expanded."],
  ])("that cannot be had (%j) fails nothing", async (files, reason) => {
    const checkout = merged(1);
    const { status, summary } = await check(checkout, {
      event: checkout.event,
      known: { files: files ? { [checkout.tip]: files } : {} },
    });
    expect([status, summary]).toEqual([0, expect.stringContaining(`**Not compared with \`main\`:** ${reason}`)]);
  });

  test.each([
    ["a pull request", pullRequest({ base: "release-el10" })],
    ["a merge queue", mergeGroup({ base: "release-el10" })],
  ])("gives the override of %s, whatever its own branch is", async (_, event) => {
    const repository = moduleRepository();
    repository.git("switch", "-qc", "release-el8");
    const { summary } = await check(repository, { event, env: { GITHUB_HEAD_REF: "release-el8" } });
    expect(summary).toContain("**Override:** buildrequires `platform:el10`, from the branch `release-el10`.");
  });
});
