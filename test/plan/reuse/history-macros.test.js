import { expect, test } from "vitest";
import { historyDependence } from "../../../src/plan/reuse/history-macros.js";

function dependenceOf(files, modes = {}) {
  const tree = new Map(Object.keys(files).map((path) => [path, { mode: modes[path] ?? "100644", id: path }]));
  return historyDependence(tree, async (path) => files[path] ?? expect.unreachable(`${path} was read`));
}

test.each([
  [{ "a.spec": "Release: %autorelease -b 2" }, "a.spec uses %autorelease"],
  [{ "a.spec": "%changelog\n%{?autochangelog}" }, "a.spec uses %autochangelog"],
  [{ "a.spec": "# %autorelease" }, "a.spec uses %autorelease"],
  [{ "a.spec": "Release: %{expand:%%autorelease}" }, "a.spec uses %autorelease"],
  [{ "a.spec": "Release: %{lua:print(macros.autorelease)}" }, "a.spec uses %autorelease"],
  [{ "a.spec.in": "Release: %autorelease" }, "a.spec.in uses %autorelease"],
  [{ "a.spec": "%include %{SOURCE1}", "a.macros": "%global rel %autorelease" }, "a.macros uses %autorelease"],
  [{ "a.spec": "%{load:%{_sourcedir}/macros.%{name}}", "macros.a": "%rel %autorelease" }, "macros.a uses %autorelease"],
  [{ "a.spec": "%{expand:%(cat %{SOURCE1})}", log: "%autochangelog" }, "log uses %autochangelog"],
  [{ "make-spec.sh": "echo 'Release: %autorelease'" }, "make-spec.sh uses %autorelease"],
])("%j depends on the history", async (files, use) => {
  expect(await dependenceOf(files)).toBe(`${use}, which depends on the history`);
});

test.each([
  [{ "a.spec": "# Not %%autorelease\n%changelog\n- Drop %%autochangelog", README: null }],
  [{ "a.spec": "%include b", b: "Release: 1", "c.patch": null, "d.tar.gz": null, submodule: null }],
])("%j does not, and its null files are not fetched", async (files) => {
  expect(await dependenceOf(files, { submodule: "160000" })).toBeUndefined();
});

test("a spec that is a link is not trusted", async () => {
  expect(await dependenceOf({ "a.spec": null }, { "a.spec": "120000" })).toBe(
    "a.spec is a link, which is not looked into",
  );
});
