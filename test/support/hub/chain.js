import { expect } from "vitest";
import { fieldByName, modulemd, moduleProject, testHub } from "../project.js";
import { untruths } from "./true-record.js";

export const PLATFORM = "module-el8.10.0-build";
export const CHAIN = { lib: {}, mid: { buildorder: 1 }, app: { buildorder: 2 } };
export const ALL_BUILT = { lib: "build", mid: "build", app: "build" };

/** The `dependencies` of a module on el8 that buildrequires these modules' streams. */
export const needing = (streams) => ({
  dependencies: [{ buildrequires: { platform: ["el8"], ...streams }, requires: { platform: ["el8"] } }],
});

/**
 * A hub, and a module whose `app` buildrequires `mid`, which buildrequires `lib`. Each of the three also buildrequires
 * what `needs` gives for it. `succeed` runs a build that must end with exit 0 and a true record.
 */
export async function chainProject({ hub: hubOptions, needs = {}, components = CHAIN, data, settings } = {}) {
  const required = { lib: "", mid: "lib", app: "lib mid" };
  const specs = Object.fromEntries(
    Object.entries(required).map(([name, own]) => [name, `Version: 1\nBuildRequires: ${own} ${needs[name] ?? ""}\n`]),
  );
  const hub = await testHub({ taskTime: 0, specOf: (name) => specs[name], ...hubOptions });
  const project = moduleProject({ components, data, settings });
  const build = (options, host) => project.build(hub, { index: "koji:", ...options }, host);
  return {
    ...{ hub, project, specs, build },
    /** Commits the modulemd with other components or data. */
    rewrite: (changes = {}) =>
      project.repository.commit({
        "app.yaml": modulemd(changes.components ?? components, { ...data, ...changes.data }),
      }),
    async succeed(options) {
      const result = await build(options);
      expect({ status: result.status, errors: result.errors }).toEqual({ status: 0, errors: [] });
      expect(result.builds.flatMap((record) => untruths(hub, record))).toEqual([]);
      return result;
    },
    /** A run in which this component fails; it is mended afterwards. */
    async failAt(name, options) {
      hub.fail(name);
      const result = await build(options);
      hub.mend(name);
      expect([result.status, result.errors]).toEqual([1, [expect.stringContaining(`${name} in `)]]);
      return result;
    },
    /** The NVR of the build whose RPM of this name a component's buildroot had. */
    seenBy(record, component, name) {
      const [{ installed }] = hub.accountOf(fieldByName(record, "nvr")[component]).buildroots;
      const rpm = installed.find((each) => each.name === name);
      return rpm?.build ?? rpm?.externalRepo;
    },
  };
}

export const importedModules = (hub, name = "app") =>
  hub.call("listBuilds", { type: "module", state: 1, __starstar: true }).filter((build) => build.name === name);
