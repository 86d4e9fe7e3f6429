import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { queryRpm, rpmbuild } from "../../support/rpm.js";
import { CAN_BUILD, makeRepository } from "./platform.js";
import { localProject, spec } from "./project.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const MODULES = Number(process.env.FUZZ_RUNS ?? 1);
/** `zed` is a package of the platform, and `dep` one of the module base. */
const OUTSIDE = ["zed", "dep"];
const ON_BASE = { dependencies: [{ buildrequires: { platform: ["el8"], base: ["main"] }, requires: {} }] };

/** A component's options for `spec`. Its subpackage holds what the main package does. */
function optionsOf({ version, needs, subpackage, batch }) {
  const sections = subpackage && `%package -n ${subpackage}\nSummary: More\n%description -n ${subpackage}\nMore.\n`;
  return { version: String(version), needs, buildorder: batch, sections, subpackage };
}

function specOf(name, component) {
  const { subpackage, ...options } = optionsOf(component);
  const text = spec(name, options);
  if (!subpackage) return text;
  const copy = `cp %{buildroot}/usr/share/made/${name} %{buildroot}/usr/share/made/${subpackage}\n`;
  return `${text.replace("%files\n", `${copy}%files\n`)}%files -n ${subpackage}\n/usr/share/made/${subpackage}\n`;
}

/** A module that changes at random, and stays buildable. */
function randomModule(numbers) {
  const pick = (items) => items[numbers.pop() % items.length];
  const components = {};
  const offeredTo = (batch) => [
    ...OUTSIDE,
    ...Object.entries(components).flatMap(([name, one]) =>
      one.batch < batch ? [name, one.subpackage ?? []].flat() : [],
    ),
  ];
  const add = (name, batch = pick([0, 1, 2])) => {
    components[name] = { version: 1, batch, needs: [...new Set([pick(offeredTo(batch)), pick(offeredTo(batch))])] };
  };
  let count = 0;
  for (const batch of [0, 1, 2, pick([0, 1, 2])]) add(`c${count++}`, batch);
  const any = () => pick(Object.keys(components));
  const hasZed = () => components.zed || Object.values(components).some(({ subpackage }) => subpackage === "zed");
  const changes = {
    source: () => components[any()].version++,
    "new component": () => add(`c${count++}`),
    "dropped component": () => delete components[any()],
    "moved component": () => (components[any()].batch = pick([0, 1, 2])),
    subpackage(name = any()) {
      components[name].subpackage = components[name].subpackage ? undefined : hasZed() ? `${name}-more` : "zed";
    },
    takeover: () => hasZed() || add("zed", pick([0, 1])),
    dependency: () => {},
  };
  return {
    components,
    /** Every kind of change once, in a random order. */
    kinds: Object.keys(changes)
      .map((kind) => [numbers.pop(), kind])
      .sort(([a], [b]) => a - b)
      .map(([, kind]) => kind),
    change(kind) {
      changes[kind]();
      for (const one of Object.values(components))
        one.needs = one.needs.filter((need) => offeredTo(one.batch).includes(need));
    },
  };
}

/** By component: the digests of its RPMs' files, and the RPMs that its root had. */
function buildsIn(result, { components }) {
  const files = readdirSync(result, { recursive: true }).map((path) => join(result, path));
  return Object.fromEntries(
    components.map(({ name, nvr, sourceDigest }) => {
      const [noted] = files.filter((path) => path.endsWith(`/${nvr}/build.json`));
      const directory = join(noted, "..");
      const rpms = readdirSync(directory).filter((file) => file.endsWith(".noarch.rpm"));
      const [{ rpms: installed }] = JSON.parse(readFileSync(noted, "utf8")).account.buildroots;
      const content = rpms.map((file) => queryRpm(join(directory, file), "[%{FILENAMES} %{FILEDIGESTS}\n]")).sort();
      return [name, { content, inputs: JSON.stringify([sourceDigest, installed]) }];
    }),
  );
}

const samples = fc.sample(fc.array(fc.noBias(fc.nat(9999)), { minLength: 99, maxLength: 99 }), {
  seed: SEED,
  numRuns: MODULES,
});

test.skipIf(!CAN_BUILD).each(samples.map((numbers, i) => [i, numbers]))(
  "affected gives the packages of a clean build, and rebuilds nothing in vain (module %i)",
  async (_, numbers) => {
    const settings = { "rebuild-strategy": "affected", "rebuild-strategy-allow-override": true };
    const project = localProject({}, { settings });
    const platform = makeRepository([rpmbuild({ "z.spec": spec("zed", { version: "9" }) }, ["-bb", "z.spec"]).binary]);
    let version = 0;
    const buildBase = () => {
      project.module("base", { dep: { version: String(++version) } });
      return project.build("base.yaml", "--result", "base");
    };
    const module = randomModule(numbers);
    const build = async (result, ...args) => {
      const entries = Object.entries(module.components);
      project.module("app", Object.fromEntries(entries.map(([name, one]) => [name, optionsOf(one)])), ON_BASE);
      for (const [name, one] of entries) project.write({ [`rpms/${name}/${name}.spec`]: specOf(name, one) });
      const run = await project.build("--repo", platform, "--repo", "base", "--result", result, ...args);
      return { ...run, builds: buildsIn(join(project.directory, result), run.record) };
    };
    const contentOf = ({ builds }) => Object.entries(builds).map(([name, { content }]) => [name, content]);

    await buildBase();
    let before = await build("kept");
    let reused = 0;
    for (const kind of module.kinds) {
      module.change(kind);
      if (kind === "dependency") await buildBase();
      const [now, clean] = await Promise.all([build("kept"), build(`clean ${kind}`, "--rebuild-strategy", "all")]);
      expect(contentOf(now), kind).toEqual(contentOf(clean));
      expect(
        now.compiled.filter((name) => now.builds[name].inputs === before.builds[name]?.inputs),
        kind,
      ).toEqual([]);
      reused += Object.keys(now.builds).length - now.compiled.length;
      before = now;
    }
    expect(reused).toBeGreaterThan(0);
  },
  900_000,
);
