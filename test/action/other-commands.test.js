// `publish`, `download` and `index` through the bundled Action.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory } from "../support/files.js";
import { indexDocument } from "../support/index-documents.js";
import { has } from "../support/programs.js";
import { pullRequest, runAction, testGitHub } from "../support/runner.js";
import { buildableModule, check, moduleRepository } from "./module.js";

test.skipIf(!has("createrepo_c"))("a build is published from its report, and downloaded for the checkout", async () => {
  const { repository, login, tasks } = await buildableModule();
  const job = { github: await testGitHub(), temp: scratchDirectory() };
  const run = (inputs) => runAction(repository.directory, { ...job, inputs });
  const { outputs } = await run(login);
  const reference = join(job.temp, "store");
  const published = await run({ ...login, command: "publish", report: outputs["report-file"], reference });
  expect(published, published.log).toMatchObject({ status: 0, outputs: { command: "publish", nsvcs: outputs.nsvcs } });

  const downloaded = await run({ command: "download", reference, arch: "x86_64", out: "repo" });
  expect(downloaded, downloaded.log).toMatchObject({ status: 0, outputs: { matrix: outputs.matrix } });
  const files = readdirSync(join(repository.directory, "repo"), { recursive: true });
  expect(new Set(files.flatMap((file) => /(?:app|lib)-1.*\.(\w+)\.rpm$/.exec(file)?.[1] ?? []))).toEqual(
    new Set(["x86_64"]),
  );
  expect([files.includes("repodata/repomd.xml"), tasks().length]).toEqual([true, 2]);
});

test("index needs no module, and writes no comment", async () => {
  const directory = scratchDirectory({
    "a.yaml": indexDocument("lua:5.3:1:c0ffee00"),
    "b.yaml": indexDocument("swig:4:1:c0ffee00"),
  });
  const inputs = { command: "index", index: "a.yaml\nb.yaml", out: "all.yaml" };
  const { status, summary, github } = await check({ directory }, { inputs, event: pullRequest() });
  expect([status, github.comments, summary]).toEqual([0, [], expect.stringContaining("Wrote 2 builds of 2 modules")]);
  expect(readFileSync(join(directory, "all.yaml"), "utf8").match(/(?<=name: ).*/g)).toEqual(["lua", "swig"]);
});

test.each([
  [{ command: "download", nsvc: "app:1:1:c0ffee00" }, undefined, "to download into, with the input `out`."],
  [{ report: "report.json" }, undefined, "The input report is for publish and download, but the command is auto."],
  [
    { command: "publish", nsvc: "app:1:1:c0ffee00", reference: "store" },
    pullRequest({ name: "pull_request_target" }),
    "Nothing is published on pull_request_target",
  ],
])("%j is refused, and leaves the plan's comment alone", async (inputs, event, message) => {
  const repository = moduleRepository();
  const { status, annotations, github } = await check(repository, { inputs, event });
  expect([status, annotations, github.comments, existsSync(join(repository.directory, "store"))]).toEqual([
    2,
    [{ severity: "error", message: expect.stringContaining(message) }],
    [],
    false,
  ]);
});
