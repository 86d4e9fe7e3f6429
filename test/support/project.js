import { join } from "node:path";
import { onTestFinished } from "vitest";
import { stringify } from "yaml";
import { runModule } from "../../src/commands/run-module.js";
import { readRequest } from "../../src/options/request.js";
import { Problems } from "../../src/system/problems/problem.js";
import { scratchDirectory } from "./files.js";
import { componentRepositories, gitRepository } from "./git.js";
import { testHost, testValues } from "./host.js";
import { startHub } from "./hub/index.js";

export const EL8 = { "el8.10.0": { "koji-tag": "module-el8.10.0-build", "virtual-streams": ["el8"] } };
export const TWO_BATCHES = { lib: {}, util: {}, app: { buildorder: 10 } };

/** A version 2 source on el8. `components` maps names to their fields; `data` adds to or replaces the rest. */
export function modulemd(components = {}, data = {}) {
  const rpms = Object.entries(components).map(([name, fields]) => [name, { rationale: "r", ref: "main", ...fields }]);
  return stringify(
    {
      document: "modulemd",
      version: 2,
      data: {
        summary: "s",
        description: "d",
        license: { module: ["MIT"] },
        dependencies: [{ buildrequires: { platform: ["el8"] }, requires: { platform: ["el8"] } }],
        ...data,
        components: { rpms: Object.fromEntries(rpms), ...data.components },
      },
    },
    { aliasDuplicateObjects: false },
  );
}

/** Runs `plan` or `build` in this process. `options` has the flags' names. */
export async function runInProcess(kind, directory, options = {}, hostChanges = {}) {
  const host = testHost(directory, hostChanges);
  const { report, exitStatus } = await runModule(kind, readRequest(testValues(options)), host, new Problems());
  const messages = (severity) => report.problems.filter((one) => one.severity === severity).map((one) => one.message);
  const [errors, warnings, notices] = ["error", "warning", "notice"].map(messages);
  return { ...report, status: exitStatus, record: report.builds[0], errors, warnings, notices, lines: host.lines };
}

export async function testHub(options) {
  const hub = await startHub(options);
  onTestFinished(hub.close);
  return hub;
}

/** The module `app` on the branch `main` in a real repository, with a real repository for each component. */
export function moduleProject({ components = TWO_BATCHES, data, settings, files } = {}) {
  const packages = new Set(Object.entries(components).map(([key, { name }]) => name ?? key));
  const { pattern, repositories } = componentRepositories([...packages]);
  const all = {
    platforms: EL8,
    "rpms-default-repository": pattern,
    "rebuild-strategy-allow-override": true,
    ...settings,
  };
  const repository = gitRepository(
    { "app.yaml": modulemd(components, data), ".github/modbuild.yml": stringify(all), ...files },
    { directory: join(scratchDirectory(), "app"), origin: "https://git.example.com/modules/app.git" },
  );
  const { directory } = repository;
  const loginTo = (hub) => ({ "koji-hub": hub.url, "koji-user": hub.user, "koji-password": hub.password });
  return {
    directory,
    repository,
    repositories,
    /** Commits a new spec, or with none an empty commit, to a component. Then makes a new module version. */
    change(name, spec) {
      const commit = repositories[name].commit(
        spec === undefined ? {} : { [`${name}.spec`]: `Name: ${name}\n${spec}` },
      );
      repository.commit();
      return commit;
    },
    plan: (options, host) => runInProcess("plan", directory, options, host),
    build: (hub, options, host) => runInProcess("build", directory, { ...loginTo(hub), ...options }, host),
  };
}

/** Each component's action or reason, by name. */
export function fieldByName({ components }, field) {
  return Object.fromEntries(components.map((component) => [component.name, component[field]]));
}

export function builtComponents(hub) {
  return hub.buildTasks().map(({ component }) => component);
}
