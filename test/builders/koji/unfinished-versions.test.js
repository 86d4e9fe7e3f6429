// What a run makes of a version that an earlier run has begun.
import { describe, expect, test } from "vitest";
import { CHAIN, chainProject, importedModules, needing, PLATFORM } from "../../support/hub/chain.js";
import { fieldByName } from "../../support/project.js";

const AUTO = { "module-version": "auto" };
const actionsOf = ({ record }) => fieldByName(record, "action");

describe("a reused component that others were built against", () => {
  /** The second version has reused lib and mid, has built app, which needs neither, and has failed at tool. */
  async function halfBuilt({ before, ...options }) {
    const chain = await chainProject({
      components: { ...CHAIN, tool: { buildorder: 2 } },
      needs: { lib: "golang" },
      ...options,
    });
    chain.hub.seedBuild({ name: "golang", version: "1", tags: [PLATFORM] });
    chain.specs.app = "Version: 1\n";
    const seeded = before?.(chain);
    await chain.succeed();
    for (const name of ["app", "tool"]) chain.project.change(name);
    await chain.failAt("tool");
    return { ...chain, seeded };
  }

  test("stays when the platform moves, and the next version follows the platform", async () => {
    const { hub, succeed } = await halfBuilt({ settings: { "rebuild-for-platform": ["golang"] } });
    hub.seedBuild({ name: "golang", version: "2", tags: [PLATFORM] });
    expect(actionsOf(await succeed(AUTO))).toMatchObject({ lib: "reuse", mid: "reuse" });
    expect(actionsOf(await succeed(AUTO))).toMatchObject({ lib: "build", mid: "build" });
  });

  test("takes the later ones with it when Koji no longer confirms it", async () => {
    const { hub, succeed, seeded } = await halfBuilt({
      data: needing({ base: ["1"] }),
      before: ({ hub }) => hub.seedModule({ name: "base", components: ["dep"] }),
    });
    hub.seedBuild({ name: "golang", version: "3", tags: [seeded.tag] });
    expect(actionsOf(await succeed())).toMatchObject({ lib: "build", mid: "build" });
  });
});

describe("the version auto", () => {
  test("finishes a version that was cut off after its import", async () => {
    const { hub, build, succeed } = await chainProject();
    const cut = new AbortController();
    hub.set({
      onRequest({ methods }) {
        if (methods.includes("CGImport") && !cut.signal.aborted) return cut.abort() ?? "drop";
        return cut.signal.aborted ? 400 : "go";
      },
    });
    const { record } = await build(AUTO, { signal: cut.signal });
    hub.set({ onRequest: undefined });
    expect([importedModules(hub).length, importedModules(hub, "app-devel").length]).toEqual([1, 0]);
    expect((await succeed(AUTO)).record.nsvc).toBe(record.nsvc);
    expect([importedModules(hub).length, importedModules(hub, "app-devel").length]).toEqual([1, 1]);
  });

  test("leaves a failed version for the fix in a component that it reuses", async () => {
    const { project, succeed, failAt } = await chainProject();
    await succeed(AUTO);
    project.repositories.mid.commit();
    await failAt("mid", AUTO);
    const fix = project.repositories.lib.commit();
    expect(fieldByName((await succeed(AUTO)).record, "commit").lib).toBe(fix);
  });

  test("leaves a version in which a build that failed the check has taken its NVR", async () => {
    const { hub, build, succeed } = await chainProject();
    const rival = hub.seedBuild({ name: "compat", version: "9", spec: "%package -n lib", tags: [PLATFORM] });
    expect((await build(AUTO)).errors).toEqual([expect.stringContaining("make a new module version")]);
    hub.call("untagBuild", PLATFORM, rival);
    await succeed(AUTO);
  });

  test("is planned without a login while a version is unfinished", async () => {
    const { hub, project, failAt } = await chainProject();
    const { record } = await failAt("app", AUTO);
    const planned = await project.plan({ ...AUTO, "koji-hub": hub.url });
    expect([planned.errors, planned.changed, planned.record?.nsvc]).toEqual([[], true, record.nsvc]);
    project.repositories.lib.commit();
    expect((await project.plan({ ...AUTO, "koji-hub": hub.url })).record.nsvc).not.toBe(record.nsvc);
  });
});
