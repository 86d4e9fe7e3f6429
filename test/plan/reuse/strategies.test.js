import { describe, expect, test } from "vitest";
import { el8Platforms, planOf } from "../../support/expansion.js";
import { fieldByName, modulemd } from "../../support/project.js";

const commit = (digit) => digit.repeat(40);
const BEFORE = { lib: { ref: commit("1") }, util: { ref: commit("2") }, app: { ref: commit("3"), buildorder: 10 } };
const EARLIER = "app:main:806001:d63f516d";
const REUSED = `reused: unchanged since ${EARLIER}`;

/** The record that a finished build of these components would have left. */
async function finished(components = BEFORE, { changes, data, ...options } = {}) {
  const { record } = await planOf({ source: modulemd(components, data), ...options });
  const source = { url: "https://git.example.com/app.git", commit: commit("a") };
  const built = record.components.map((component) => ({ ...component, nvr: `${component.name}-1-1` }));
  return { ...record, state: "ready", source, completed: "2024-01-01T00:00:00Z", components: built, ...changes };
}

function planAfter(records, components = BEFORE, { data, ...options } = {}) {
  const files = Object.fromEntries(records.map((record, i) => [`history/${i}.json`, JSON.stringify(record)]));
  return planOf({ source: modulemd(components, data), files, history: "history", "module-version": "9", ...options });
}

describe("each component gets its reason", () => {
  const { lib, util, app } = BEFORE;
  const changedLib = { ...BEFORE, lib: { ref: commit("4") } };
  const COMMIT = "rebuilt: its commit changed from 1111111 to 4444444";
  const BLOCKED = "rebuilt: extra is new, and then the strict reuse rules take nothing from the earlier build";
  const MACROS = "rebuilt: the macros in buildopts changed";

  test.each([
    ["nothing changed", BEFORE, {}, { lib: REUSED, util: REUSED, app: REUSED }],
    ["a new commit", changedLib, {}, { lib: COMMIT, util: REUSED, app: "rebuilt: lib changed in batch 1" }],
    [
      "only-changed",
      changedLib,
      { settings: { "rebuild-strategy": "only-changed" } },
      { lib: COMMIT, util: REUSED, app: REUSED },
    ],
    ["all", { lib }, { settings: { "rebuild-strategy": "all" } }, { lib: "built: the rebuild strategy is all" }],
    [
      "renumbered build orders",
      { lib, util, app: { ...app, buildorder: 99 } },
      {},
      { lib: REUSED, util: REUSED, app: REUSED },
    ],
    ["a removed component", { lib, app }, {}, { lib: REUSED, app: "rebuilt: util was removed from batch 1" }],
    [
      "a moved component",
      { lib, app, util: { ...util, buildorder: 10 } },
      {},
      { lib: REUSED, util: "rebuilt: it moved from batch 1 to batch 2", app: "rebuilt: util moved out of batch 1" },
    ],
    [
      "other macros",
      BEFORE,
      { data: { buildopts: { rpms: { macros: "%x 1" } } } },
      { lib: MACROS, util: MACROS, app: MACROS },
    ],
    [
      "a new component, strictly",
      { ...BEFORE, extra: { ref: commit("5"), buildorder: 20 } },
      {},
      { lib: BLOCKED, util: BLOCKED, app: BLOCKED, extra: `built: it is not in ${EARLIER}` },
    ],
    [
      "other arches, under the relaxed rules",
      { ...BEFORE, lib: { ...lib, arches: ["x86_64"] } },
      { settings: { "reuse-rules": "relaxed" } },
      {
        lib: "rebuilt: its architectures changed from all to x86_64",
        util: REUSED,
        app: "rebuilt: lib changed in batch 1",
      },
    ],
    [
      "an unresolved ref",
      { ...BEFORE, lib: { ref: "main" } },
      {},
      {
        lib: "not known yet: its ref main is not resolved",
        util: REUSED,
        app: "not known yet: the ref of lib in batch 1 is not resolved",
      },
    ],
    [
      "an unresolved ref beside a change",
      { ...changedLib, util: { ref: "main" } },
      {},
      { lib: COMMIT, util: "not known yet: its ref main is not resolved", app: "rebuilt: lib changed in batch 1" },
    ],
  ])("%s", async (_, components, options, reasons) => {
    const { record } = await planAfter([await finished()], components, options);
    expect(fieldByName(record, "reason")).toEqual(reasons);
    for (const { name, action, reason, nvr } of record.components) {
      const expected = reason.startsWith("reused")
        ? ["reuse", `${name}-1-1`]
        : [reason.startsWith("not") ? "unknown" : "build", null];
      expect([action, nvr]).toEqual(expected);
    }
  });
});

describe("the earlier build", () => {
  test("is the last to finish, not the highest version", async () => {
    const higher = await finished(BEFORE, { "module-version": "5", changes: { completed: "2023-01-01T00:00:00Z" } });
    expect((await planAfter([await finished(), higher])).record.reusedFrom).toBe(EARLIER);
  });

  test.each([
    [{ state: "failed" }, "app:main has no finished build yet"],
    [{ scratch: true }, "app:main has no finished build yet"],
    [{ source: null }, "no matching build of app:main came from a committed source"],
    [{ buildContext: "other" }, "no earlier build of app:main has the same streams in its buildroot"],
    [
      { strategy: "only-changed" },
      `${EARLIER} counts as built with only-changed, which changed-and-after cannot build on`,
    ],
  ])("cannot be one with %j", async (changes, why) => {
    const { record } = await planAfter([await finished(BEFORE, { changes })]);
    expect([record.reusedFrom, record.components[0].reason]).toEqual([null, `built: ${why}`]);
  });

  test("may be on a lower platform only under the relaxed rules", async () => {
    const platforms = el8Platforms("el8.6.0", "el8.8.0");
    const from = async (rules) =>
      (await planAfter([await finished()], BEFORE, { settings: { platforms, "reuse-rules": rules } })).record
        .reusedFrom;
    expect([await from("strict"), await from("relaxed")]).toEqual([null, EARLIER]);
  });

  test("can be named, and must then exist and be ready", async () => {
    const named = async (changes, nsvc = EARLIER) =>
      planAfter([await finished(BEFORE, { changes })], BEFORE, { "reuse-components-from": nsvc });
    expect((await named({ buildContext: "other", strategy: "only-changed" })).record.components[0].action).toBe(
      "reuse",
    );
    expect((await named({ state: "failed" })).errors).toEqual([
      `Components cannot be reused from ${EARLIER}, which is in the state failed. Name a real build that is ready.`,
    ]);
    expect((await named({}, EARLIER.replace("001", "002"))).errors[0]).toContain(
      `there is no record of it. Did you mean "${EARLIER}"?`,
    );
  });

  test("of this very version is named", async () => {
    const { notices } = await planAfter([await finished()], BEFORE, { "module-version": "1" });
    expect(notices).toContain(
      `${EARLIER} has been built, so building it would do nothing, whatever this plan shows. Make a newer commit, or give a higher version in --module-version.`,
    );
  });

  test("with a higher version than the new one is warned of", async () => {
    const { warnings } = await planAfter([await finished(BEFORE, { "module-version": "10" })]);
    expect(warnings).toContain(
      "app:main:806009:d63f516d has a lower version than the earlier app:main:8060010:d63f516d, so dnf would not prefer it. Make a newer commit, or give a higher version in --module-version.",
    );
  });
});

test.each([
  [
    {},
    "The rebuild strategy all is not allowed. Use changed-and-after, or set rebuild-strategy-allow-override: true in the settings.",
  ],
  [
    { "rebuild-strategy-allow-override": true, "rebuild-strategies-allowed": ["only-changed"] },
    "The rebuild strategy all is not allowed. Use changed-and-after or only-changed, or add it to rebuild-strategies-allowed in the settings.",
  ],
])("the settings %j govern which strategy may be asked for", async (settings, message) => {
  expect((await planOf({ settings, "rebuild-strategy": "all" })).errors).toEqual([message]);
});
