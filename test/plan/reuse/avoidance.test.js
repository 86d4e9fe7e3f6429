import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { componentRepositories, git, gitRepository } from "../../support/git.js";
import { has } from "../../support/programs.js";
import { runInProcess } from "../../support/project.js";
import { rsyncDaemon, serveDirectory } from "../../support/store.js";

const MODULEMD = `document: modulemd
version: 2
data:
  name: app
  stream: main
  summary: App
  description: App
  license: {module: [MIT]}
  dependencies:
  - buildrequires: {platform: [f42]}
    requires: {platform: [f42]}
  components:
    rpms:
      lib: {rationale: Base, ref: main, buildorder: 1}
      app: {rationale: Top, ref: main, buildorder: 2}
`;

/** A module of two batches on real repositories, whose builds are played by filling in plans. */
function project() {
  const { pattern, repositories } = componentRepositories(["lib", "app"]);
  const module = gitRepository({ "app.yaml": MODULEMD });
  const [store, history, configs] = [scratchDirectory(), scratchDirectory(), scratchDirectory()];
  for (const by of ["commit", "content"]) {
    const settings = { platforms: { f42: {} }, "rpms-default-repository": pattern, "reuse-by": by };
    writeFiles(configs, { [by]: JSON.stringify(settings) });
  }
  let count = 0;
  const plan = async (flags = {}, { by = "commit", cwd = module.directory } = {}) => {
    const common = { modulemd: "app.yaml", config: join(configs, by), "module-version": `${count + 1}` };
    const { record: build, status, errors, warnings } = await runInProcess("plan", cwd, { ...common, ...flags });
    expect(status, errors.join()).toBe(0);
    return { build, warnings, actions: build.components.map(({ action }) => action).join(" ") };
  };
  const finish = async (where, flags, options) => {
    const { build } = await plan(flags, options);
    count++;
    const components = build.components.map((one) => ({ ...one, nvr: one.nvr ?? `${one.name}-1-1.m+${count}` }));
    const record = { ...build, components, state: "ready", completed: `2024-01-0${count}T00:00:00Z` };
    const path = where === store ? `contexts/2024010${count}T000000Z-x.json` : `${count}.json`;
    writeFiles(where, { [path]: JSON.stringify(record) });
    return record;
  };
  return { ...repositories, module, store, history, plan, finish };
}

/** Three references, of which the newest is on a side branch of `repository`. */
async function threeReferences(repository) {
  const made = project();
  const { store, finish, module, app } = made;
  await finish(store);
  app.commit({ "a.patch": "1" });
  module.commit();
  const second = await finish(store);
  const fork = made[repository].head();
  const aside = made[repository].commit({ aside: "1" });
  const third = await finish(store);
  made[repository].git("branch", "aside");
  made[repository].git("reset", "--hard", fork);
  module.commit();
  module.commit();
  return { ...made, second, third, aside: aside.slice(0, 7) };
}

test("of three references, the newest is on a commit that is no ancestor, so the second is chosen", async () => {
  const { plan, store, second, third, aside } = await threeReferences("module");
  writeFiles(store, { "contexts/20230101T000000Z-never-read.json": "{" });
  const { build, actions, warnings } = await plan({ reference: store });
  expect(actions).toBe("reuse reuse");
  expect(build.reusedFrom).toBe(second.nsvc);
  expect(build.reuseNotes).toEqual([
    `Compared with the reference ${second.nsvc}: it is the newest whose commits are all in this build's past. It saves 2 components, and the history has no build to compare with.`,
    `Passed over the reference ${third.nsvc}: its commit ${aside} of the module is not an ancestor of the one being built.`,
  ]);
  expect(warnings).toEqual([
    `dnf will not offer some reused packages as an update to ${third.nsvc}, the stream's newest build: lib-1-1.m+2 sorts below lib-1-1.m+3 and app-1-1.m+2 sorts below app-1-1.m+3. If this build is meant to replace that one, raise the package's version or release.`,
  ]);
});

test("a component's commit counts too, over HTTP and rsync as in a directory", async () => {
  const { plan, store, app, second, third, aside } = await threeReferences("app");
  const head = app.commit({ "b.patch": "1" }).slice(0, 7);
  const records = [1, 2, 3].map((day) => `2024010${day}T000000Z-x.json`);
  writeFiles(store, { "listing.json": JSON.stringify({ format: 1, records }) });
  const site = await serveDirectory(store);
  for (const location of [site.url, ...(has("rsync") ? [await rsyncDaemon(store)] : [])]) {
    const { build, actions } = await plan({ reference: location });
    expect([build.reusedFrom, actions]).toEqual([second.nsvc, "reuse build"]);
    expect(build.reuseNotes[1]).toBe(
      `Passed over the reference ${third.nsvc}: its commit ${aside} of app is not an ancestor of ${head}.`,
    );
  }
  expect(site.requests.map(({ path }) => path)).toEqual([
    "listing.json",
    ...[2, 1].map((i) => `contexts/${records[i]}`),
  ]);
});

test("a shallow checkout makes the same choice, or none where it cannot ask", async () => {
  const { plan, store, module, second } = await threeReferences("module");
  const cwd = scratchDirectory();
  git(cwd, ["clone", "--depth=1", module.url, "."]);
  expect((await plan({ reference: store }, { cwd })).build.reusedFrom).toBe(second.nsvc);
  git(cwd, ["remote", "set-url", "origin", "http://127.0.0.1:1/app"]);
  const { build, warnings } = await plan({ reference: store, offline: true }, { cwd });
  expect(build.reusedFrom).toBeNull();
  expect(warnings.join()).toContain("is not known. The checkout is shallow, and this run is offline.");
});

test("the choice that saves more wins, and the history's on a tie", async () => {
  const { plan, finish, store, history, app, lib } = project();
  const both = { reference: store, history };
  const reference = await finish(store);
  const fork = lib.head();
  lib.commit({ aside: "1" });
  const aside = await finish(history);
  lib.git("branch", "aside");
  lib.git("reset", "--hard", fork);
  const { build } = await plan(both);
  expect(build.reusedFrom).toBe(reference.nsvc);
  expect(build.reuseNotes[0]).toContain(`It saves 2 components, and ${aside.nsvc} from the history saves 0.`);

  const last = await finish(history);
  app.commit({ "a.patch": "1" });
  const tie = await plan(both);
  expect(tie.build.reusedFrom).toBe(last.nsvc);
  expect(tie.build.reuseNotes[1]).toBe(
    `The reference ${reference.nsvc} is not used: it saves 1 component, and the history 1.`,
  );
  expect(tie.warnings).toEqual([]);
});

test("records that are damaged or not compatible are passed over", async () => {
  const { plan, finish, store } = project();
  const good = await finish(store);
  const flaws = [
    { scratch: true },
    { state: "failed" },
    { buildContext: "x" },
    { strategy: "only-changed" },
    { format: 2 },
  ];
  for (const [i, flaw] of flaws.entries()) {
    const record = { ...good, nsvc: `app:main:9${i}:c0ffee00`, ...flaw };
    writeFiles(store, { [`contexts/2025010${i + 1}T000000Z-x.json`]: JSON.stringify(record) });
  }
  writeFiles(store, { "contexts/20250201T000000Z-x.json": "{", "contexts/20250202T000000Z-x.json/a": "" });
  const { build, warnings } = await plan({ reference: store });
  expect(build.reusedFrom).toBe(good.nsvc);
  expect(build.reuseNotes.slice(1).map((note) => note.split(": ")[1])).toEqual([
    "it counts as built with only-changed, which changed-and-after cannot build on.",
    "it has other streams in its buildroot.",
    "its state is failed.",
    "it is a scratch build.",
  ]);
  expect(warnings.filter((warning) => warning.includes("is passed over"))).toHaveLength(3);
});

test.each([
  [{ reference: "absent" }, "There is no directory absent."],
  [{ reference: "http://me:secret@127.0.0.1:1/s" }, "Cannot download http://127.0.0.1:1/s/listing.json"],
  [{ reference: "http://127.0.0.1:1/s", offline: true }, "It is remote, and this run is offline."],
])("with %j the plan goes on", async (flags, cause) => {
  const { build, warnings } = await project().plan(flags);
  expect(warnings).toContainEqual(expect.stringContaining(`The reference store is not used. ${cause}`));
  expect(build.reuseNotes.at(-1)).toBe("The reference store could not be read.");
});

test("after an empty commit in the first batch, commit rebuilds everything and content nothing", async () => {
  const { plan, finish, history, lib } = project();
  const flags = { history };
  const original = lib.head();
  await finish(history);
  lib.commit();
  expect((await plan(flags)).actions).toBe("build build");
  const second = await finish(history, flags, { by: "content" });
  expect(second.components.map(({ action, builtFrom }) => [action, builtFrom])).toEqual([
    ["reuse", original],
    ["reuse", undefined],
  ]);

  // An undone change and a merge that changes no file; the NVR still comes from the first commit.
  lib.git("checkout", "-b", "topic");
  lib.commit({ "a.patch": "1" });
  lib.commit({ "a.patch": null });
  lib.git("checkout", "main");
  const commit = lib.merge("topic");
  const third = await finish(history, flags, { by: "content" });
  expect(third.components[0]).toMatchObject({ commit, builtFrom: original, nvr: "lib-1-1.m+1" });
  expect((await plan(flags)).build.components[0]).toMatchObject({ action: "reuse", builtFrom: original });
});

test("by content, the reason names the files that changed", async () => {
  const { plan, finish, history, lib } = project();
  lib.commit({ "old.patch": "1", "run.sh": "1" });
  await finish(history);
  chmodSync(join(lib.directory, "run.sh"), 0o755);
  lib.commit({ "lib.spec": "Version: 2\n", "old.patch": null, "a/1.patch": "", "a/2.patch": "" });
  const { build } = await plan({ history }, { by: "content" });
  expect(build.components.map(({ reason }) => reason)).toEqual([
    "rebuilt: lib.spec changed; run.sh has another mode; a/1.patch and a/2.patch were added; old.patch was removed",
    "rebuilt: lib changed in batch 1",
  ]);
});

test("after an empty commit, a spec that includes %autorelease is rebuilt", async () => {
  const { plan, finish, history, app } = project();
  app.commit({ "SPECS/app.spec": "%include %{SOURCE1}", "SOURCES/release": "Release: %autorelease" });
  await finish(history);
  app.commit();
  const { build, actions } = await plan({ history }, { by: "content" });
  expect(actions).toBe("reuse build");
  expect(build.components[1].reason).toMatch(/, and SOURCES\/release uses %autorelease, which depends on the history$/);
});

test("the module's own macros can bring in %autorelease", async () => {
  const { plan, finish, history, module, app } = project();
  module.commit({ "app.yaml": `${MODULEMD}  buildopts: {rpms: {macros: "%rel %autorelease"}}\n` });
  await finish(history);
  app.commit();
  const { build } = await plan({ history }, { by: "content" });
  expect(build.components[1].reason).toContain("a macro in buildopts uses %autorelease");
});

test.skipIf(process.platform !== "linux")("two names that are not UTF-8 are two files", async () => {
  const { plan, finish, history, app } = project();
  const write = (name, text) => writeFileSync(Buffer.from(join(app.directory, name), "latin1"), text);
  write("è.patch", "1");
  write("é.patch", "1");
  app.commit();
  await finish(history);
  write("è.patch", "2");
  app.commit();
  expect((await plan({ history }, { by: "content" })).build.components[1].reason).toBe("rebuilt: /è.patch changed");
});

test("a reference keeps its place when kinds are added to it, and a record may have any name", async () => {
  const { plan, finish, store } = project();
  const [first, second] = [await finish(scratchDirectory()), await finish(scratchDirectory())];
  const put = (day, name, record) =>
    writeFiles(store, { [`contexts/2024010${day}T000000Z-${name}.json`]: JSON.stringify(record) });
  const published = ({ nsvc }) => `${nsvc.replaceAll(":", "@")}@0123abcd`;
  for (const [i, record] of [first, second, first].entries()) put(i + 1, published(record), record);
  expect((await plan({ reference: store })).build.reusedFrom).toBe(second.nsvc);
  const third = await finish(scratchDirectory());
  put(4, "nightly@builder@7@x86@ci", third);
  expect((await plan({ reference: store })).build.reusedFrom).toBe(third.nsvc);
});

test("a recorded commit that the repository no longer has means a rebuild, not a failure", async () => {
  const { plan, finish, history, app } = project();
  await finish(history);
  app.git("commit", "--amend", "--message=Rewritten");
  app.git("reflog", "expire", "--expire=all", "--all");
  app.git("gc", "--prune=now");
  const { build, warnings } = await plan({ history }, { by: "content" });
  expect(build.components[1].reason).toMatch(/^rebuilt: its commit changed .* its files could not be compared$/);
  expect(warnings).toEqual([expect.stringContaining("has no commit")]);
});

test("architectures that MBS filled in are no change", async () => {
  const { plan, finish, history } = project();
  const record = await finish(history);
  for (const allArches of [true, false]) {
    const components = record.components.map((one) => ({ ...one, arches: ["i686", "x86_64"], allArches }));
    writeFiles(history, { "1.json": JSON.stringify({ ...record, components }) });
    expect((await plan({ history })).actions).toBe(allArches ? "reuse reuse" : "build build");
  }
});
