// What a later run makes of the builds in a result directory.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CAN_BUILD, emptyRpm, makeRepository } from "./platform.js";
import { localProject } from "./project.js";

describe.skipIf(!CAN_BUILD)("a later local build", () => {
  test("puts lost files back without changing the record, although a dependency has moved", async () => {
    const dependencies = [{ buildrequires: { platform: ["el8"], base: ["main"] }, requires: {} }];
    const project = localProject({ app: {} }, { data: { dependencies } });
    project.module("base", {});
    await project.build("base.yaml");
    const { record } = await project.build();
    await project.build("base.yaml");
    rmSync(join(project.result, "Packages"), { recursive: true });
    expect((await project.build("--module-version", "auto")).record).toEqual(record);
    expect((await project.dnf(["module", "install", "app:main"])).made("app")).toBe("app-1[]");
  });

  test("rebuilds a component whose buildafter has changed, although no batch has", async () => {
    const components = { lib: {}, tool: { more: "Provides: gadget" }, app: { needs: ["gadget"] } };
    const after = (...buildafter) => ({ ...components, app: { ...components.app, buildafter } });
    const project = localProject(after("lib", "tool"));
    await project.build();
    project.module("app", after("lib"));
    const { actions, record } = await project.run("plan");
    expect(actions).toEqual({ lib: "reuse", tool: "reuse", app: "build" });
    expect(record.components.at(-1).reason).toBe("rebuilt: its buildafter changed");
  });

  test("follows rebuild-for-platform to the version that dnf would install", async () => {
    const settings = { "rebuild-for-platform": ["go*"] };
    const project = localProject({ lib: {}, tool: { needs: ["golang"] } }, { settings });
    const section = (id, version, priority) =>
      `[${id}]\nbaseurl=file://${makeRepository([emptyRpm("golang", { version })])}\ngpgcheck=0\npriority=${priority}\n`;
    const compiledWith = async (version) => {
      project.write({ "go.repo": section("preferred", version, 1) + section("other", "9", 50) });
      return (await project.build("--repo", "go.repo", "--module-version", "auto")).compiled;
    };
    expect(await compiledWith("1")).toEqual(["lib", "tool"]);
    expect(await compiledWith("1")).toEqual([]);
    expect(await compiledWith("2")).toEqual(["tool"]);
  });

  test("that is taken up again still says which failed build it reuses from", async () => {
    const project = localProject({ lib: {}, mid: { buildorder: 1, build: "false" }, app: { buildorder: 2 } });
    const failed = await project.run("build", "--module-version", "1");
    project.edit("mid", {});
    project.edit("app", { build: "false" });
    expect((await project.run("build", "--module-version", "2")).compiled).toEqual(["mid"]);
    project.edit("app", {});
    const { compiled, record } = await project.build("--module-version", "auto");
    expect([compiled, record.reusedFrom]).toEqual([["app"], failed.record.nsvc]);
  });
});
