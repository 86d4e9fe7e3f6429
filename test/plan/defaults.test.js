import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { planOf } from "../support/expansion.js";
import { scratchDirectory } from "../support/files.js";
import { componentRepositories, gitRepository } from "../support/git.js";
import { REAL_INDEXES } from "../support/index-documents.js";
import { has, run } from "../support/programs.js";
import { EL8, fieldByName, modulemd, moduleProject, runInProcess } from "../support/project.js";

const settingsFile = (more) => ({ ".github/modbuild.yml": stringify({ platforms: EL8, ...more }) });
const repositoryWith = (files, options) =>
  gitRepository({ ...settingsFile(), ...files }, { origin: "git@example.com:modules/nodejs.git", ...options });

describe("without any option", () => {
  test.each([
    [{ "nodejs.yaml": modulemd(), "other.yaml": modulemd() }, "nodejs"],
    [{ "SOURCES/modulemd.src.txt": modulemd() }, "nodejs"],
    [{ "web.yml": modulemd(), "ci.yaml": "a: b" }, "web"],
    [{ "modulemd.yaml": modulemd() }, "nodejs"],
    [{ "web.yaml": modulemd({}, { name: "own" }) }, "own"],
  ])("the source, name, stream and version come from the repository (%#)", async (files, name) => {
    const repository = repositoryWith(files, { branch: "20" });
    const { record } = await runInProcess("plan", repository.directory);
    expect(record.nsvc).toBe(`${name}:20:8100020240102030405:e155f54d`);
    expect(record.source).toEqual({ url: "ssh://git@example.com/modules/nodejs.git", commit: repository.head() });
  });

  test.each([
    [{}, /^There is no nodejs\.yaml, no SOURCES\/modulemd\.src\.txt and no other modulemd at the root\./],
    [
      { "a.yaml": modulemd(), "b.yaml": modulemd() },
      /^There are several modulemd files here: a\.yaml and b\.yaml\. Name the one to use\.$/,
    ],
  ])("no source, or several, is an error (%#)", async (files, message) => {
    expect((await runInProcess("plan", repositoryWith(files).directory)).errors).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test("a changed file has no source on record", async () => {
    const { directory } = repositoryWith({ "nodejs.yaml": modulemd() });
    writeFileSync(join(directory, "nodejs.yaml"), `${modulemd()}# changed\n`);
    expect((await runInProcess("plan", directory)).record.source).toBeNull();
  });

  test("a branch that cannot be a stream, or no branch, asks for one", async () => {
    const repository = repositoryWith({ "nodejs.yaml": modulemd() }, { branch: "fix/typo" });
    expect((await runInProcess("plan", repository.directory)).errors[0]).toMatch(
      /^"fix\/typo" cannot be a module's stream\..* give --stream\.$/,
    );
    repository.git("checkout", "--detach");
    expect((await runInProcess("plan", repository.directory)).errors[0]).toMatch(
      /^The module has no stream, and there is no branch/,
    );
  });
});

test("the file's own stream stands against the branch, and an option against the file", async () => {
  const source = modulemd({}, { name: "own", stream: "2.50" });
  expect((await planOf({ source, stream: undefined, branch: "main" })).module).toMatchObject({
    name: "own",
    stream: "2.50",
  });
  expect((await planOf({ source, name: "given" })).module).toMatchObject({ name: "given", stream: "main" });
});

test("a rebuilder's repository works as it is", async () => {
  const { pattern, repositories } = componentRepositories(["nodejs"], { branch: "c8-stream-20" });
  const settings = {
    "stream-from-branch": "^c8-stream-(.+)$",
    "component-ref": "c8-stream-{stream}",
    "rpms-default-repository": pattern,
  };
  const source = modulemd({ nodejs: { ref: "stream-nodejs-20-rhel-8.10.0" } });
  const { directory } = repositoryWith(
    { "SOURCES/modulemd.src.txt": source, ...settingsFile(settings) },
    { branch: "c8-stream-20" },
  );
  const { record, problems } = await runInProcess("plan", directory);
  expect(problems).toEqual([]);
  expect(record.nsvc).toMatch(/^nodejs:20:/);
  expect(record.components[0]).toMatchObject({ ref: "c8-stream-20", commit: repositories.nodejs.head() });
  expect(parse(record.modulemd).data.xmd.mbs.rpms).toEqual({ nodejs: { ref: repositories.nodejs.head() } });
});

describe("components", () => {
  test("may name a repository only where the settings allow it", async () => {
    const { problems } = await planOf({ source: modulemd({ lib: { repository: "https://example.com/lib" } }) });
    expect(problems).toMatchObject([
      {
        line: 21,
        message:
          "lib names its own repository, which the settings do not allow. Remove it, or set rpms-allow-repository: true.",
      },
    ]);
  });

  test.each([{ repository: "ext::sh -c true" }, { repository: "--upload-pack=true" }, { ref: "--upload-pack=true" }])(
    "%j never reaches git",
    async (fields) => {
      const settings = { "rpms-allow-repository": true, "rpms-default-repository": "https://git.example.com/" };
      const { status, errors } = await planOf({ source: modulemd({ lib: fields }), settings });
      expect([status, errors]).toEqual([1, [expect.stringMatching(/^lib: The (?:repository|ref) ".*" is not a/)]]);
    },
  );

  test("a repository that is missing is an error on the component's line", async () => {
    const project = moduleProject();
    project.repository.commit({ "app.yaml": modulemd({ lib: {}, ghost: {} }) });
    expect((await project.plan()).problems).toMatchObject([
      { severity: "error", line: 21, message: expect.stringMatching(/^ghost: .*\/ghost/) },
    ]);
  });
});

describe("included modules", () => {
  function including(files, own = {}) {
    const directory = scratchDirectory();
    for (const [name, text] of Object.entries(files))
      gitRepository({ [`${name}.yaml`]: text }, { directory: join(directory, name), branch: "master" });
    const project = moduleProject({ settings: { "modules-default-repository": `file://${directory}/` } });
    project.repository.commit({ "app.yaml": includes("base", own) });
    return project;
  }
  const includes = (name, own) => modulemd(own, { components: { modules: { [name]: { rationale: "r" } } } });

  test("nest, and their first batch runs beside the includer's", async () => {
    const project = including(
      { base: includes("core", { util: { buildorder: 1 } }), core: modulemd({ lib: {} }) },
      { app: {} },
    );
    expect(fieldByName((await project.plan()).record, "batch")).toEqual({ app: 1, lib: 1, util: 2 });
  });

  test.each([
    [
      { base: includes("core"), core: includes("base") },
      "Included modules form a cycle: base includes core includes base. Remove one of these entries.",
    ],
    [
      { base: modulemd({ app: {} }) },
      "The component app comes in twice, through an included module. Keep one of the two.",
    ],
    [
      { base: modulemd({}, { sumary: "s" }) },
      expect.stringMatching(/^In the included module base, line \d+: .*sumary/),
    ],
  ])("are checked (%#)", async (files, message) => {
    expect((await including(files, { app: {} }).plan()).errors).toEqual([message]);
  });

  test("are missing offline, and the plan says so", async () => {
    const { warnings } = await including({ base: modulemd({ lib: {} }) }).plan({ offline: true });
    expect(warnings).toEqual(["The included module base is not read, so its components are missing from this plan."]);
  });
});

test.skipIf(!has("rpm"))("--out writes the modulemd, the batches and a macros package that rpm reads", async () => {
  const { directory, record } = await planOf({ source: modulemd({ lib: {}, app: { buildorder: 1 } }), out: "out" });
  const read = (name) => readFileSync(join(directory, "out/d63f516d", name), "utf8");
  const { distTag, batches } = JSON.parse(read("batches.json"));
  expect(read("modulemd.yaml")).toBe(record.modulemd);
  expect(batches.map(({ components }) => components.map(({ name }) => name))).toEqual([["lib"], ["app"]]);
  const { stdout } = await run(
    "rpm",
    ["-qp", "--qf", "%{release}", `out/d63f516d/module-build-macros-0.1-1${distTag}.src.rpm`],
    { cwd: directory },
  );
  expect(stdout).toMatch(/^1\.module\+el8\.6\.0\+1\+\w{8}$/);
});

test.skipIf(!existsSync(REAL_INDEXES))(
  "RHEL's nodejs:20 needs no settings to give the context that Red Hat published",
  async () => {
    const options = {
      modulemd: join(REAL_INDEXES, "../reconstructed/rhel8-nodejs-20.yaml"),
      index: join(REAL_INDEXES, "rhel-8-appstream-x86_64-2024-11.yaml.gz"),
    };
    const { builds } = await runInProcess("plan", scratchDirectory(), {
      ...options,
      name: "nodejs",
      "module-version": "1",
      offline: true,
    });
    expect(builds.map(({ nsvc }) => nsvc)).toEqual(["nodejs:20:810001:489197e6"]);
  },
);
