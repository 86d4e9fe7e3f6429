// Counts what a build asks of Koji, on the tests' stand-in hub. It times nothing.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gitRepository } from "../test/support/git.js";
import { startHub } from "../test/support/hub/index.js";
import { modbuild } from "../test/support/programs.js";

const SIZES = [5, 50, 500];
const BATCHES = 5;
const SETTINGS = {
  platforms: { "el8.10.0": { "koji-tag": "module-el8.10.0-build" } },
  "rpms-default-repository": "https://git.example.com/rpms/",
};

function sourceOf(size, lastCommit) {
  const component = (i) => ({
    rationale: "r",
    ref: (i === size - 1 ? lastCommit : "a").repeat(40),
    buildorder: Math.floor((i * BATCHES) / size),
  });
  const rpms = Object.fromEntries(Array.from({ length: size }, (_, i) => [`c${i}`, component(i)]));
  const platform = { platform: ["el8.10.0"] };
  const data = { summary: "s", description: "d", license: { module: ["MIT"] }, components: { rpms } };
  return JSON.stringify({
    document: "modulemd",
    version: 2,
    data: { ...data, dependencies: [{ buildrequires: platform, requires: platform }] },
  });
}

async function countBuild(directory, hub) {
  const before = hub.counts();
  const { status, stderr } = await modbuild(directory, ["build", "--koji-hub", hub.url, "--koji-user", hub.user], {
    KOJI_PASSWORD: hub.password,
  });
  if (status !== 0) throw new Error(stderr);
  const after = hub.counts();
  const requests = hub.requests.slice(before.requests);
  const isPoll = ({ methods }) => methods.every((method) => ["getTaskInfo", "repo.checkRequest"].includes(method));
  const polls = requests.filter(isPoll).length;
  const setUp = requests.findIndex(({ methods }) => methods.includes("listTasks"));
  return [setUp, requests.length - polls, polls, after.tasks.build - before.tasks.build, after.repos - before.repos];
}

async function rowsFor(size) {
  const hub = await startHub();
  const root = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
  try {
    const files = { "app.yaml": sourceOf(size, "a"), ".github/modbuild.yml": JSON.stringify(SETTINGS) };
    const repository = gitRepository(files, { directory: join(root, "app") });
    // MBS's manual has a repository for the macros to build in, one after the macros, and one after each batch.
    const row = async (title) => [size, title, ...(await countBuild(repository.directory, hub)), BATCHES + 2];
    const first = await row("first build");
    repository.commit({ "app.yaml": sourceOf(size, "b") });
    const changed = await row("one change in the last batch");
    repository.commit();
    return [first, changed, await row("nothing changed")];
  } finally {
    await hub.close();
    rmSync(root, { recursive: true, force: true });
  }
}

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
const heads = [
  "Components",
  "Build",
  "Requests to set up",
  "Requests but polls",
  "Polls",
  "Build tasks",
  "Repositories",
  "By MBS's manual",
];
print(heads);
print(heads.map(() => "---"));
for (const size of SIZES) for (const row of await rowsFor(size)) print(row);
