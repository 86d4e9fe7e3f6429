import { describe, expect, test } from "vitest";
import { causeInLog } from "../../../src/builders/log-cause.js";
import { terminalReport } from "../../../src/report/terminal.js";
import { indexDocument } from "../../support/index-documents.js";
import {
  builtComponents,
  EL8,
  fieldByName,
  modulemd,
  moduleProject,
  TWO_BATCHES,
  testHub,
} from "../../support/project.js";

const NSVC = "app:main:8100020240102030405:e155f54d";

describe("a failing component", () => {
  test("lets its batch finish and starts no later one, and the next run builds only what is missing", async () => {
    const hub = await testHub({ taskTimes: { util: 150 } });
    const project = moduleProject({ settings: { "num-concurrent-builds": 1 } });
    hub.fail("lib", { missing: "libbar-devel" });
    const failed = await project.build(hub);

    expect([failed.status, failed.record.state]).toEqual([1, "failed"]);
    expect(fieldByName(failed.record, "nvr")).toEqual({ lib: null, util: expect.stringMatching(/^util-/), app: null });
    const [problem] = failed.problems;
    expect(problem).toMatchObject({ severity: "error", file: "app.yaml", line: 18 });
    expect(problem.message).toContain(`lib in ${NSVC} failed to build: `);
    expect(problem.message).toMatch(/From root\.log \(\w+\):\n {2}No matching package to install: 'libbar-devel'/);
    expect(problem.message).toMatch(new RegExp(`/taskinfo\\?taskID=${fieldByName(failed.record, "task").lib}$`));
    expect(fieldByName(failed.record, "log")).toEqual({
      lib: expect.stringMatching(/\/koji\/getfile\?taskID=\d+&name=root\.log$/),
    });

    hub.mend("lib");
    const fix = project.repositories.lib.commit();
    const { record } = await project.build(hub);
    expect([record.nsvc, record.state, fieldByName(record, "commit").lib]).toEqual([NSVC, "ready", fix]);
    expect(builtComponents(hub)).toEqual(["module-build-macros", "lib", "util", "lib", "app"]);
    expect(hub.counts().repos).toBe(3);
  });

  test("shows the compiler's words from build.log", async () => {
    const hub = await testHub();
    hub.fail("app", { error: "main.c:3:1: error: expected ';'" });
    expect((await moduleProject().build(hub)).errors[0]).toMatch(
      /From build\.log \(\w+\):\n {2}.*main\.c:3:1: error: expected ';'/,
    );
  });

  test("does not stop another context", async () => {
    const hub = await testHub({ platformTags: ["module-el8.10.0-build", "module-el9.4.0-build"] });
    const platforms = { ...EL8, "el9.4.0": { "koji-tag": "module-el9.4.0-build", arches: ["x86_64"] } };
    const dependencies = [{ buildrequires: { platform: [] }, requires: { platform: [] } }];
    hub.fail("lib", { arch: "i686" });
    const { status, builds } = await moduleProject({ data: { dependencies }, settings: { platforms } }).build(hub);
    expect([status, ...builds.map(({ state }) => state)]).toEqual([1, "failed", "ready"]);
  });

  test("keeps the commits of what is built, although a branch moves before the next run", async () => {
    const hub = await testHub();
    const project = moduleProject();
    hub.fail("app");
    const built = fieldByName((await project.build(hub)).record, "commit").lib;
    hub.mend("app");
    project.repositories.lib.commit();
    const { record, warnings } = await project.build(hub);
    expect([record.state, fieldByName(record, "commit").lib]).toEqual(["ready", built]);
    expect(warnings).toEqual([
      expect.stringMatching(/^lib stays at \w{7}, because app:\S+ was started with that, although main is now \w{7}\./),
    ]);
  });

  test.each([
    ["stays reused once something is built against it", ["app", "util"]],
    ["stays at its pinned commit although nothing is built against it", ["app"]],
  ])("a reused component whose branch moves %s", async (_, changed) => {
    const hub = await testHub();
    const project = moduleProject({ components: { ...TWO_BATCHES, util: { buildorder: 10 } } });
    await project.build(hub);
    for (const name of changed) project.change(name);
    hub.fail("app");
    await project.build(hub);
    hub.mend("app");
    project.repositories.lib.commit();
    const { record } = await project.build(hub);
    const nvrs = fieldByName(record, "nvr");
    expect(hub.repoContentOf(nvrs.util)).toContain(nvrs.lib);
    expect([record.state, fieldByName(record, "action").lib]).toEqual(["ready", "reuse"]);
  });

  test("is not shown as built, nor is what comes after it", async () => {
    const hub = await testHub();
    hub.fail("lib");
    const text = terminalReport(await moduleProject().build(hub));
    expect(text.match(/(?<=(?:lib|util|app) +\w{7} {2})[^:]+/g)).toEqual([
      "failed; was to be built",
      "built",
      "not built; was to be built",
    ]);
  });

  test("cannot be finished with other macros under the same version", async () => {
    const hub = await testHub();
    const project = moduleProject();
    hub.fail("app");
    await project.build(hub, { "module-version": "5" });
    project.repository.commit({ "app.yaml": modulemd(TWO_BATCHES, { buildopts: { rpms: { macros: "%x 1" } } }) });
    expect((await project.build(hub, { "module-version": "5" })).errors).toEqual([
      "app:main:810005:e155f54d was started with another request, which differs in the macros. One version cannot stand for both: undo the change to finish that build, or make a new module version.",
    ]);
  });

  test("leaves no reused build behind when the next run decides otherwise", async () => {
    const hub = await testHub();
    const project = moduleProject();
    await project.build(hub);
    project.change("app");
    hub.fail("app");
    await project.build(hub);
    hub.mend("app");
    const { record } = await project.build(hub, { "rebuild-strategy": "all" });
    expect(hub.snapshot().tags[record.koji.tag].builds).toEqual(record.components.map(({ nvr }) => nvr).toSorted());
    expect(hub.repoContentOf(fieldByName(record, "nvr").lib)).toHaveLength(1);
  });
});

test.each([
  [
    "DEBUG util.py:444:  Package bash is already installed.\nDEBUG util.py:442:  No matching package to install: 'x'\n",
    ["No matching package to install: 'x'"],
  ],
  [
    "gcc -Werror a.c\na.c:1:2: error: no\nmake: *** [a] Error 1\nerror: Bad exit status from /tmp/x (%build)",
    ["a.c:1:2: error: no"],
  ],
  [
    "+ false\nerror: Bad exit status from /tmp/x (%build)\n",
    ["+ false", "error: Bad exit status from /tmp/x (%build)"],
  ],
  ["Executing command: a\nChild return code was: 11\nExecuting command: b\na.c: error: no\n", ["a.c: error: no"]],
  [
    "Executing command: ['rpm', '-q', 'yum']\nno yum\nChild return code was: 1\nERROR: disk full\n",
    ["ERROR: disk full"],
  ],
  ["Executing command: ['userdel', 'a']\nno a\nChild return code was: 6\nERROR: disk full\n", ["ERROR: disk full"]],
  ["1\n2\n3\n4\n5\n", ["2", "3", "4", "5"]],
])("the cause in the log %j", (log, cause) => {
  expect(causeInLog(log)).toEqual(cause);
});

describe("before the first write", () => {
  test("every missing right and tag is reported at once, with the command that grants it", async () => {
    const hub = await testHub({ perms: [], cgAccess: false, moduleType: false, version: "1.34.0" });
    const dependencies = [{ buildrequires: { platform: ["el8"], perl: ["5"] }, requires: {} }];
    const project = moduleProject({
      data: { dependencies },
      files: { index: indexDocument("perl:5:1:abc", { builtOn: "el8.10.0" }) },
    });
    const { status, errors } = await project.build(hub, { index: "index" });
    expect(errors).toEqual([
      "Koji has no tag module-perl-5-1-abc, which should hold perl:5:1:abc. Build that module on this hub, or use an index of what the hub has, such as koji:.",
      "The Koji user builder lacks the permission tag, needed to set up the module's tags. An administrator grants it with: koji grant-permission tag builder",
      "The Koji user builder lacks the permission target, needed to make the module's build target. An administrator grants it with: koji grant-permission target builder",
      "The Koji user builder may not import as the content generator module-build-service. An administrator grants it with: koji grant-cg-access --new builder module-build-service",
      "The hub has no build type module. An administrator adds it with: koji call addBType module",
      "The Koji user builder lacks the permission regen-repo, needed to make repositories where the hub serves no repo.request. An administrator grants it with: koji grant-permission --new regen-repo builder",
    ]);
    expect([status, hub.counts().calls.createTag]).toEqual([1, undefined]);
  });

  test("the command for a permission of the site's own makes that permission too", async () => {
    const project = moduleProject({ settings: { "koji-tag-permission": "modules" } });
    expect((await project.build(await testHub())).errors).toEqual([
      "The Koji user builder lacks the permission modules, needed to tag builds into the module's tags, as koji-tag-permission says. An administrator grants it with: koji grant-permission --new modules builder",
    ]);
  });

  test("a platform needs its tag", async () => {
    const project = moduleProject({ settings: { platforms: { el8: {} } } });
    expect((await project.build(await testHub())).errors).toEqual([
      "platform:el8 has no Koji tag to build against. List it under platforms in the settings, with its koji-tag.",
    ]);
  });

  test("each missing branch is an error on its component's line", async () => {
    const hub = await testHub();
    const { problems } = await moduleProject({ components: { lib: { ref: "mian" }, app: { ref: "stable" } } }).build(
      hub,
    );
    expect(problems.map(({ line, message }) => [line, message.replace(/file:\S+/, "URL")]).toSorted()).toEqual([
      [18, 'lib: URL has no branch or tag "mian". Did you mean "main"?'],
      [21, 'app: URL has no branch or tag "stable". Set the ref to one that it has: main.'],
    ]);
    expect(hub.counts().writes).toBe(0);
  });
});

test("a policy that refuses the macros package is answered with the rule to add", async () => {
  const { errors } = await moduleProject().build(await testHub({ srpmPolicy: false }));
  expect(errors[0]).toContain(
    "add this rule at the top of build_from_srpm, under [policy] in the hub's hub.conf: " +
      "user builder && buildtag module-*-build && source cli-build/*/module-build-macros-*.src.rpm :: allow",
  );
});

test("a repository that cannot be made is a failure of the service", async () => {
  const { status, errors, record } = await moduleProject().build(await testHub({ repoFails: true }));
  expect([status, record.state]).toEqual([3, "build"]);
  expect(errors[0]).toMatch(
    /^Koji gave up making the repository of module-app-\S+-build\. Run the same command again\./,
  );
});
