import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDirectory } from "../../../support/files.js";
import { gitRepository } from "../../../support/git.js";
import { keywords } from "../../../support/hub/client.js";
import { has } from "../../../support/programs.js";
import { BUILD_TAG, hubWithTarget, remote, TAG } from "./fixture.js";

const MACROS = "module-build-macros";
const rpmsOf = (hub, nvr) => hub.snapshot().builds[nvr].rpms;

test("the RPMs follow from the spec at the commit", async () => {
  const { hub, build } = await hubWithTarget();
  const spec = `%global major 2\nName: foo\nVersion: %{major}.1\nRelease: 3%{?dist}\nEpoch: 4\nExcludeArch: %{ix86}
%description\nVersion: 9\n%package devel\n%package -n foodoc\nBuildArch: noarch\n`;
  const repository = gitRepository({ "foo.spec": spec });
  const commit = repository.head();
  repository.commit({ "foo.spec": "Name: foo\nVersion: 3\n" });
  const nvr = await build(`git+${repository.url}?#${commit}`);
  expect(hub.call("getBuild", nvr)).toMatchObject({
    nvr: "foo-2.1-3.el8",
    epoch: 4,
    source: `git+${repository.url}#${commit}`,
  });
  expect(rpmsOf(hub, nvr)).toEqual([
    "foo-2.1-3.el8.src.rpm",
    "foo-2.1-3.el8.x86_64.rpm",
    "foo-devel-2.1-3.el8.x86_64.rpm",
    "foodoc-2.1-3.el8.noarch.rpm",
  ]);
  await expect(build(`${repository.url}?#${"2".repeat(40)}`)).rejects.toThrow("Error running GIT command");
});

test("the dist tag needs the macros in the task's repo and in both groups", async () => {
  const { hub, build, regenerate } = await hubWithTarget();
  const macros = hub.seedBuild({ name: MACROS, dist: ".module+x", tags: [BUILD_TAG] });
  await regenerate();
  expect(await build(remote("ungrouped"))).toBe("ungrouped-1.0-1.el8");
  hub.call("groupPackageListAdd", BUILD_TAG, "build", MACROS);
  await regenerate();
  await expect(build(remote("half"))).rejects.toThrow("release mismatch");
  hub.call("groupPackageListAdd", BUILD_TAG, "srpm-build", MACROS);
  await regenerate();
  expect(await build(remote("whole"))).toBe("whole-1.0-1.module+x");
  expect(hub.repoContentOf("whole-1.0-1.module+x")).toEqual([macros]);
});

test("a build uses a stale repo unless it is told to wait", async () => {
  const { hub, client, build, submit } = await hubWithTarget();
  const lib = hub.seedBuild({ name: "lib", tags: [BUILD_TAG] });
  expect(hub.repoContentOf(await build(remote("early")))).toEqual([]);
  await client.finished(await submit(remote("late"), { wait_builds: [lib] }));
  expect(hub.repoContentOf("late-1.0-1.el8")).toEqual([lib]);
});

test.each([
  [{}, "build.log", "app.c:12:5: error:"],
  [{ missing: "libbar-devel" }, "root.log", "No matching package to install: 'libbar-devel'"],
])("a failure %j shows in the child's %s, and a second try keeps the build's id", async (failure, log, text) => {
  const { hub, client, submit, build } = await hubWithTarget();
  hub.fail("app", { ...failure, arch: "i686" });
  const task = await client.finished(await submit(remote("app")));
  await expect(client.call("getTaskResult", task)).rejects.toThrow(log);
  const failed = hub.call("getTaskChildren", task).filter(({ state }) => state === 5);
  expect(failed).toMatchObject([{ method: "buildArch", arch: "i386", label: "i686" }]);
  expect(atob(await client.call("downloadTaskOutput", failed[0].id, log))).toContain(text);
  await expect(client.call("downloadTaskOutput", failed[0].id, log, -1e6)).rejects.toThrow("Invalid argument");
  const [{ build_id, state }] = hub.call("listBuilds", keywords({ taskID: task }));
  expect(state).toBe(3);
  hub.mend("app");
  expect(hub.call("getBuild", await build(remote("app")))).toMatchObject({ build_id, state: 1 });
  expect(hub.call("listBuilds", keywords({ taskID: task }))).toEqual([]);
});

test("held tasks wait, and canceling one cancels its children and its build", async () => {
  const { hub, client, submit } = await hubWithTarget();
  const holds = [hub.hold("open"), hub.hold("queued", "queue")];
  const [open] = [await submit(remote("open")), await submit(remote("queued"))];
  await Promise.all(holds.map((hold) => hold.reached));
  expect(hub.buildTasks()).toMatchObject([
    { state: "OPEN", nvr: "open-1.0-1.el8" },
    { state: "FREE", nvr: null },
  ]);
  await client.call("cancelTask", open);
  for (const hold of holds) hold.release();
  await hub.idle();
  expect(hub.call("getTaskChildren", open).map(({ state }) => state)).toEqual([2, 3, 3]);
  expect(hub.call("listBuilds").map(({ state }) => state)).toEqual([4, 1]);
  expect(hub.counts()).toMatchObject({ peakOpenBuilds: 2, repos: 1, tasks: { build: 2 } });
});

test("a scratch build leaves no build, and one without skip_tag is tagged", async () => {
  const { hub, client } = await hubWithTarget();
  await client.task("build", remote("app"), TAG, { scratch: true });
  expect(hub.call("listBuilds")).toEqual([]);
  await expect(client.task("build", remote("app"), TAG)).rejects.toThrow("package app not in list");
  await client.call("packageListAdd", TAG, "app", hub.user);
  await client.task("build", remote("app"), TAG);
  expect(hub.snapshot().tags[TAG].builds).toEqual(["app-1.0-1.el8"]);
});

test("two hubs that end alike by different ways have equal snapshots", async () => {
  const [first, second] = [await hubWithTarget(), await hubWithTarget()];
  for (const name of ["a", "b"]) await first.build(remote(name));
  await second.build(remote("b"));
  expect(second.hub.snapshot()).not.toEqual(first.hub.snapshot());
  await second.regenerate();
  await second.build(remote("a"));
  expect(JSON.stringify(second.hub.snapshot())).toBe(JSON.stringify(first.hub.snapshot()));
});

test("a seeded module has its files, content tag and components until they are deleted", async () => {
  const { hub } = await hubWithTarget();
  const { nvr, tag, components, modulemd } = hub.seedModule({
    name: "db",
    stream: "1-x",
    version: "7",
    components: ["lib"],
  });
  expect(hub.call("listTagged", "modular-updates-candidate", keywords({ type: "module", extra: true }))).toMatchObject([
    { nvr, version: "1_x", extra: { typeinfo: { module: { stream: "1-x", content_koji_tag: tag } } } },
  ]);
  expect(await (await fetch(`${hub.files}/packages/db/1_x/7.c0ffee42/files/module/modulemd.txt`)).text()).toBe(
    modulemd,
  );
  const { release } = hub.call("getBuild", components[0]);
  const status = async (arch) =>
    (await fetch(`${hub.files}/packages/lib/1.0/${release}/${arch}/${components[0]}.${arch}.rpm`)).status;
  hub.deleteRpm(`${components[0]}.i686`);
  expect([await status("i686"), await status("x86_64")]).toEqual([404, 200]);
  hub.deleteBuild(components[0]);
  expect([hub.call("listTagged", tag), hub.call("getBuild", components[0]).state, await status("x86_64")]).toEqual([
    [],
    2,
    404,
  ]);
});

test.skipIf(!has("rpm"))("rpm accepts a built package", async () => {
  const { hub, build } = await hubWithTarget();
  await build(remote("app"));
  const path = join(scratchDirectory(), "app.rpm");
  writeFileSync(path, hub.disk.get("packages/app/1.0/1.el8/i686/app-1.0-1.el8.i686.rpm"));
  const rpm = (...args) => execFileSync("rpm", [...args, path], { encoding: "utf8" });
  expect(rpm("-K")).toContain("digests OK");
  expect(rpm("-qp", "--qf", "%{nvra} %{sigmd5}")).toBe(
    `app-1.0-1.el8.i686 ${hub.call("getRPM", "app-1.0-1.el8.i686").payloadhash}`,
  );
});
