// The recordings are of Koji 1.35.3 with its own kojid, mock 6.7 and dnf 4.14. The logs are cut to their telling part.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { KojiAccounts } from "../../../../src/builders/koji/accounts.js";
import { moduleProject, testHub } from "../../../support/project.js";
import { recorded } from "./recording.js";

const DIST = ".module+el8+1+ede98ac0";
const NVR = `app-1.0-1${DIST}`;
const STEPS = recorded("account.jsonl");
const FAILURES = Object.fromEntries(recorded("failures.jsonl").map((failure) => [failure.name, failure]));

test("a real hub's answers give the account of a program that links its module's library", async () => {
  const answer = ({ method, args, keywords }) => {
    const params = keywords ? [...args, { ...keywords, __starstar: true }] : args;
    return STEPS.find((step) => step.method === method && isDeepStrictEqual(step.params, params)).result;
  };
  const all = async (calls) => calls.map(answer);
  const account = (await new KojiAccounts({ callAll: all, tryAll: all }).describe([NVR])).get(NVR);
  expect(account).toMatchObject({
    package: "app",
    commit: "d00a6317705586b10de0f8848bb50eb8c9f29b55",
    arches: ["x86_64"],
    rpms: [{ arch: "src" }, { arch: "x86_64", label: "m:main:81:9edba152", license: "MIT" }],
    buildroots: [{ id: 86, buildRequires: expect.arrayContaining(["extra", "gcc", "lib-devel"]) }],
  });
  const origins = account.buildroots[0].rpms.map(({ name, stream, repository }) => [name, repository ?? stream]);
  expect(Object.fromEntries(origins)).toStrictEqual({
    ...{ base: undefined, gcc: undefined, "platform-release": undefined, "rpm-build": undefined },
    ...{ "module-build-macros": null, lib: "m:main", "lib-devel": "m:main", extra: "ext" },
  });
});

const VARIES = /^(?:id|owner|parent|weight|buildtime|payloadhash|size|url|original_url|source)$|_(?:id|ts|time)$/;

/** Without what differs from hub to hub, and without the dependencies that rpmbuild adds by itself. */
function comparable(value, key = "") {
  if (Array.isArray(value)) {
    const items = value
      .filter((each) => !/\(/.test(typeof each === "string" ? each : ""))
      .map((each) => comparable(each));
    const order = (item) => `${item.name ?? item.label ?? item} ${item.arch}`;
    return items.sort((a, b) => order(a).localeCompare(order(b)));
  }
  if (value === null) return null;
  if (typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, comparable(each, name)]));
  if (VARIES.test(key)) return typeof value;
  return typeof value === "string" ? value.replace(/\+[0-9a-f]{8}$/, "") : value;
}

test("the stand-in gives the same answers about the same module", async () => {
  const specs = {
    lib: "BuildRequires: gcc\n%package devel\nRequires: lib = 1.0-1%{?dist}",
    app: "BuildRequires: gcc, lib-devel, extra",
  };
  const hub = await testHub({ user: "module-builder", taskTime: 0, specOf: (name) => specs[name] });
  const group = ["base", "platform-release", "rpm-build"];
  hub.addTag("el8", { arches: "x86_64", groups: { build: group, "srpm-build": group } });
  for (const name of [...group, "gcc"]) {
    const spec = name === "platform-release" ? "BuildArch: noarch" : "";
    hub.seedBuild({ name, version: "8", spec, arches: "x86_64", tags: ["el8"] });
  }
  const packages = [
    { name: "lib", version: "9.0", spec: "%package devel" },
    { name: "extra", dist: ".el8.ext", spec: "BuildArch: noarch" },
  ];
  hub.seedExternalRepo("ext", { packages, tag: "el8", priority: 5, mode: "bare" });
  hub.seedExternalRepo("streams", { tag: "el8", priority: 6, mode: "bare" });
  const settings = { platforms: { el8: { "koji-tag": "el8" } } };
  const project = moduleProject({ components: { lib: {}, app: { buildorder: 1 } }, settings });
  const { record, errors } = await project.build(hub, { name: "m", "module-version": "1" });
  expect(errors).toEqual([]);

  // Each answer shows which of the stand-in's ids stand for the recorded ones.
  const ids = { [NVR]: record.components[1].nvr };
  const kindOf = { buildID: "build", componentBuildrootID: "buildroot", rpmID: "rpm" };
  const adapt = (param) =>
    typeof param === "object"
      ? Object.fromEntries(Object.entries(param).map(([key, each]) => [key, ids[`${kindOf[key]} ${each}`] ?? each]))
      : (ids[param] ?? ids[`task ${param}`] ?? param);
  for (const { method, params, result: expected } of STEPS) {
    const result = hub.call(method, ...params.map(adapt));
    expect.soft(comparable(result), `${method} ${JSON.stringify(params)}`).toEqual(comparable(expected));
    if (method === "getBuild")
      Object.assign(ids, { [`build ${expected.id}`]: result.id, [`task ${expected.task_id}`]: result.task_id });
    for (const rpm of method === "listRPMs" ? expected : []) {
      const own = result.find(({ name, arch }) => name === rpm.name && arch === rpm.arch);
      Object.assign(ids, { [`rpm ${rpm.id}`]: own?.id, [`buildroot ${rpm.buildroot_id}`]: own?.buildroot_id });
    }
  }
});

const CAUSES = {
  compile: ["build.log", "app.c:3:23: error: 'oops' undeclared (first use in this function)"],
  dynamic: ["build.log", "app.c:3:23: error: 'oops' undeclared (first use in this function)"],
  link: [
    "build.log",
    "app.c:(.text+0x5): undefined reference to `absent'",
    "collect2: error: ld returned 1 exit status",
  ],
  patch: ["build.log", "1 out of 1 hunk FAILED -- saving rejects to file foo.c.rej"],
  unpackaged: ["build.log", "error: Installed (but unpackaged) file(s) found:", "/usr/include/foo.h"],
  syntax: ["build.log", "error: line 7: Unknown tag: Nonsense: yes"],
  nosource: ["build.log", "error: Bad file: /builddir/build/SOURCES/gone.tar.gz: No such file or directory"],
  check: ["build.log", "< 3", "---", "> 4", "error: Bad exit status from /var/tmp/rpm-tmp.MSzvUJ (%check)"],
  missing: ["root.log", "No matching package to install: 'extra-devel >= 2'"],
  uninstallable: [
    "root.log",
    "Problem: conflicting requests",
    "- nothing provides absent >= 2 needed by broken-1.0-1.el8.noarch",
  ],
  fetching: ["root.log", "Downloading foo-1.0.tar.gz", "Could not execute sources: Server returned status code 404"],
  commit: [
    "checkout.log",
    `fatal: remote error: upload-pack: not our ref ${"ab".repeat(20)}`,
    `fatal: Could not parse object '${"ab".repeat(20)}'.`,
  ],
};

/** Each component's error, from the colon after its NSVC to its task's link. */
async function explanationsOf(failures) {
  const hub = await testHub({ taskTime: 0 });
  hub.addPlatformTag("el8", "x86_64");
  const names = Object.keys(failures);
  for (const name of names) hub.fail(name, failures[name]);
  const components = Object.fromEntries(names.map((name) => [name, { ref: "a".repeat(40) }]));
  const settings = { platforms: { el8: { "koji-tag": "el8" } }, "rpms-default-repository": "https://git.example.com/" };
  const { errors } = await moduleProject({ components, settings }).build(hub);
  return Object.fromEntries(errors.map((error) => /^(\S+) in \S+ failed to build: (.*)\nSee /s.exec(error).slice(1)));
}

test("the cause of each failure is found in the logs that a real builder left", async () => {
  const explanation = ([name, [log, ...lines]]) => [
    name,
    `${FAILURES[name].fault}.\nFrom ${log} (x86_64):\n  ${lines.join("\n  ")}`,
  ];
  expect(await explanationsOf(FAILURES)).toEqual(Object.fromEntries(Object.entries(CAUSES).map(explanation)));
});

test("the stand-in's own failures have a real builder's faults", async () => {
  const { compile, missing } = await explanationsOf({ compile: {}, missing: { missing: "extra-devel >= 2" } });
  expect(compile).toContain(`${FAILURES.compile.fault}.\nFrom build.log`);
  expect(missing).toBe(`${FAILURES.missing.fault}.\nFrom root.log (x86_64):\n  ${CAUSES.missing[1]}`);
});
