// Counts what a build asks of Koji, on the tests' stand-in hub. It times nothing.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gitRepository } from "../test/support/git.js";
import { startHub } from "../test/support/hub/index.js";
import { modbuild } from "../test/support/programs.js";

const SIZES = [5, 500];
const STAGGERED_SIZE = 100;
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

const only =
  (...names) =>
  ({ methods } = { methods: [] }) =>
    methods.length > 0 && methods.every((method) => names.includes(method));
const isPoll = only("getTaskInfo", "repo.checkRequest");

/** The check reads builds, and then their RPMs, tasks, headers and buildroots. */
const isCheck = (request, i, requests) =>
  only("listRPMs", "getTaskChildren", "getRPMHeaders")(request) ||
  (only("getBuild")(request) && only("listRPMs", "getTaskChildren")(requests[i + 1]));

/** Lets one component end at each poll, so that no two end together. */
function stagger(hub, size) {
  const waiting = [];
  for (let i = 0; i < size; i++) {
    const hold = hub.hold(`c${i}`, "close");
    void hold.reached.then(() => waiting.push(hold));
  }
  hub.set({ onRequest: (request) => void (isPoll(request) && waiting.shift()?.release()) });
}

async function countBuild(directory, hub) {
  const before = hub.counts();
  const { status, stderr } = await modbuild(directory, ["build", "--koji-hub", hub.url, "--koji-user", hub.user], {
    KOJI_PASSWORD: hub.password,
  });
  if (status !== 0) throw new Error(stderr);
  const after = hub.counts();
  const requests = hub.requests.slice(before.requests);
  const polls = requests.filter(isPoll).length;
  const checks = requests.filter(isCheck).length;
  return [requests.length - polls, checks, polls, after.tasks.build - before.tasks.build, after.repos - before.repos];
}

/** `runs` gets the hub, a function that builds and prints a row, and one that commits with a last component's ref. */
async function measure(size, runs) {
  const hub = await startHub();
  const root = mkdtempSync(join(tmpdir(), "modbuild-bench-"));
  try {
    const files = { "app.yaml": sourceOf(size, "a"), ".github/modbuild.yml": JSON.stringify(SETTINGS) };
    const repository = gitRepository(files, { directory: join(root, "app") });
    const row = async (title) => print([size, title, ...(await countBuild(repository.directory, hub))]);
    await runs(hub, row, (ref) => repository.commit({ "app.yaml": sourceOf(size, ref) }));
  } finally {
    await hub.close();
    rmSync(root, { recursive: true, force: true });
  }
}

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
const heads = [
  "Components",
  "Build",
  "Requests but polls",
  "Of those, the check",
  "Polls",
  "Build tasks",
  "Repositories",
];
print(heads);
print(heads.map(() => "---"));
for (const size of SIZES) {
  await measure(size, async (_, row, commit) => {
    await row("first build");
    commit("b");
    await row("one change in the last batch");
    commit("b");
    await row("nothing changed");
  });
}
await measure(STAGGERED_SIZE, (_, row) => row("first build"));
await measure(STAGGERED_SIZE, (hub, row) => {
  stagger(hub, STAGGERED_SIZE);
  return row("first build, tasks ending one by one");
});
