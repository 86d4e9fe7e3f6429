import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { findCheckout } from "../../../src/system/git/checkout.js";
import { Lineage } from "../../../src/system/git/lineage.js";
import { Remotes } from "../../../src/system/git/remotes.js";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { git, gitRepository } from "../../support/git.js";
import { testHost } from "../../support/host.js";

/** A repository in which commit `i` has the parents `parents[i]` and the branch `c<i>`. Dates run backwards. */
function graph(parents) {
  const repository = gitRepository();
  repository.git("config", "uploadpack.allowFilter", "true");
  const commit = (own, i) => {
    const links = own.map((parent, place) => `${place ? "merge" : "from"} :${parent + 1}\n`).join("");
    return `commit refs/heads/c${i}\nmark :${i + 1}\ncommitter T <t@example.com> ${2e9 - i} +0000\ndata 0\n${links}`;
  };
  execFileSync("git", ["fast-import", "--quiet"], { cwd: repository.directory, input: parents.map(commit).join("") });
  return { ...repository, ids: repository.git("rev-parse", ...parents.map((_, i) => `c${i}`)).split("\n") };
}

const line = (length) => Array.from({ length }, (_, i) => (i ? [i - 1] : []));

function closing(resource) {
  onTestFinished(() => resource.close());
  return resource;
}

async function shallowLineage(origin, branch, { depth = 1, offline = false, prepare } = {}) {
  const directory = scratchDirectory();
  git(directory, ["clone", "--quiet", `--depth=${depth}`, `--branch=${branch}`, origin.url, "."]);
  prepare?.(directory);
  const host = testHost(directory);
  return { directory, lineage: closing(new Lineage(await findCheckout(directory, host), offline, host)) };
}

test("partial fetches and shallow checkouts agree with the whole graph", async () => {
  const steps = fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 2 }), {
    minLength: 90,
    maxLength: 90,
  });
  const seen = new Set();
  for (const backs of fc.sample(steps, { seed: 5, numRuns: 2 })) {
    const parents = backs.map((own, i) => own.map((back) => i - back).filter((parent) => parent >= 0));
    const behind = [];
    for (const [i, own] of parents.entries()) behind.push(new Set([i, ...own.flatMap((p) => [...behind[p]])]));
    const origin = graph(parents);
    const remotes = closing(new Remotes(testHost("/nonexistent")));
    const { lineage } = await shallowLineage(origin, "c85", { depth: 3 });
    const ask = async ([a, b]) => {
      seen.add(behind[b].has(a));
      expect(await remotes.isAncestor(origin.url, origin.ids[a], origin.ids[b]), `${a} ${b}`).toBe(behind[b].has(a));
      expect(await lineage.includes(origin.ids[a]), `${a}`).toBe(behind[85].has(a));
    };
    await Promise.all(fc.sample(fc.tuple(fc.nat(89), fc.nat(89)), { seed: 6, numRuns: 12 }).map(ask));
  }
  expect(seen.size).toBe(2);
});

test("a fork near the tip is settled without the rest of a long history", async () => {
  const origin = graph([...line(600), [595]]);
  const trace = join(scratchDirectory(), "trace");
  const remotes = closing(new Remotes(testHost("/", { env: { PATH: process.env.PATH, GIT_TRACE: trace } })));
  const depths = () => [...readFileSync(trace, "utf8").matchAll(/git fetch .*--depth=(\d+)/g)].map((match) => match[1]);
  expect(await remotes.isAncestor(origin.url, origin.ids[600], origin.ids[599])).toBe(false);
  expect(depths()).toEqual(["16", "16"]);
  expect(await remotes.isAncestor(origin.url, origin.ids[0], origin.ids[599])).toBe(true);
  expect(await remotes.isAncestor(origin.url, "1".repeat(40), origin.ids[599])).toBe(false);
});

test("a commit that is not pushed yet has its shallow checkout's ancestors, and the checkout stays shallow", async () => {
  const origin = graph(line(5));
  const prepare = (directory) => git(directory, ["commit", "--allow-empty", "--message=Local"]);
  const { directory, lineage } = await shallowLineage(origin, "c3", { prepare });
  expect([await lineage.includes(origin.ids[0]), await lineage.includes(origin.ids[4])]).toEqual([true, false]);
  expect(git(directory, ["rev-list", "--count", "--all"])).toBe("2");
});

test("the origin is reached with the checkout's own settings", async () => {
  const origin = graph(line(3));
  const prepare = (directory) => {
    git(directory, ["remote", "set-url", "origin", "file:///nonexistent"]);
    // actions/checkout keeps its token in a file that is included in this way.
    const included = join(scratchDirectory(), "config");
    git(directory, ["config", "--file", included, `url.${origin.url}.insteadOf`, "file:///nonexistent"]);
    git(directory, ["config", `includeIf.gitdir:${directory}/.git.path`, included]);
  };
  const { lineage } = await shallowLineage(origin, "c2", { prepare });
  expect(await lineage.includes(origin.ids[0])).toBe(true);
});

test("offline, a shallow checkout answers what it can and does not guess the rest", async () => {
  const origin = graph(line(5));
  const prepare = (directory) => git(directory, ["remote", "set-url", "origin", "http://127.0.0.1:1/a"]);
  const { lineage } = await shallowLineage(origin, "c4", { depth: 2, offline: true, prepare });
  expect(await lineage.includes(origin.ids[3])).toBe(true);
  await expect(lineage.includes(origin.ids[0])).rejects.toThrow("The checkout is shallow, and this run is offline.");
});

test("grafts and replacements neither add an ancestor nor hide one", async () => {
  const { directory, ids, git: inCheckout } = graph([[], [], [1]]);
  inCheckout("checkout", "c2");
  inCheckout("replace", "--graft", ids[2], ids[0]);
  writeFiles(directory, { ".git/info/grafts": `${ids[2]} ${ids[0]}\n` });
  const host = testHost(directory);
  const lineage = new Lineage(await findCheckout(directory, host), true, host);
  expect([await lineage.includes(ids[0]), await lineage.includes(ids[1])]).toEqual([false, true]);
});

test("many questions from an old branch start few programs", async () => {
  const origin = graph(line(200));
  origin.git("checkout", "c40");
  const trace = join(scratchDirectory(), "trace");
  const host = testHost("/", { env: { PATH: process.env.PATH, GIT_TRACE: trace } });
  const lineage = new Lineage(await findCheckout(origin.directory, host), true, host);
  const remotes = closing(new Remotes(host));
  for (const [i, id] of [...origin.ids.entries()].reverse()) {
    const answers = [await lineage.includes(id), await remotes.isAncestor(origin.url, id, origin.ids[40])];
    expect(answers).toEqual([i <= 40, i <= 40]);
  }
  expect(readFileSync(trace, "utf8").match(/built-in: git /g).length).toBeLessThan(60);
});
