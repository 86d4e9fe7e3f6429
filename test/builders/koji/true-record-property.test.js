import fc from "fast-check";
import { expect, test } from "vitest";
import { needing, PLATFORM } from "../../support/hub/chain.js";
import { keywords } from "../../support/hub/client.js";
import { untruths } from "../../support/hub/true-record.js";
import { modulemd, moduleProject, testHub } from "../../support/project.js";

const SEED = Number(process.env.FUZZ_SEED ?? 9);
const RUNS = Number(process.env.FUZZ_RUNS ?? 12);
const NAMES = ["a", "b", "c"];

const component = fc.constantFrom(...NAMES);
const change = fc.oneof(
  fc.record({ kind: fc.constantFrom("branch", "batch", "delete build"), name: component }),
  fc.record({ kind: fc.constantFrom("rival", "external rival"), name: fc.constantFrom(...NAMES, "dep") }),
  fc.record({ kind: fc.constantFrom("dependency", "architecture", "platform dist", "delete target") }),
  fc.record({ kind: fc.constantFrom("macros", "override", "version", "only-changed") }),
);
const run = fc.record({
  changes: fc.array(change, { maxLength: 3 }),
  stop: fc.oneof(
    fc.record({ write: fc.integer({ min: 1, max: 30 }), verdict: fc.constantFrom("reset", "drop") }),
    fc.record({ failing: component }),
    fc.constant({}),
  ),
});
const scenario = fc.record({
  orders: fc.tuple(...NAMES.map(() => fc.nat(2))),
  isStatic: fc.boolean(),
  includesAll: fc.constantFrom(false, false, false, true),
  dnfBest: fc.boolean(),
  mode: fc.constantFrom("koji", "simple", "bare"),
  runs: fc.array(run, { minLength: 2, maxLength: 3 }),
});

/** A module whose every component buildrequires all the others and `dep`. The platform has an old build of each. */
async function startWorld({ orders, isStatic, includesAll, dnfBest, mode }) {
  const specOf = (name) => `BuildRequires: dep ${NAMES.filter((other) => other !== name).join(" ")}`;
  const hub = await testHub({ taskTime: 0, dnfBest, specOf });
  for (const name of NAMES) hub.seedBuild({ name, version: "0", tags: [PLATFORM] });
  hub.seedExternalRepo("os", { tag: PLATFORM, mode });
  const seedBase = (stream, version) => hub.seedModule({ name: "base", stream, version, components: ["dep"] });
  for (const stream of ["1", "2"]) seedBase(stream, 1);

  const request = { orders: [...orders], macros: "%x 0", stream: "1" };
  const options = { index: "koji:", "module-version": "1" };
  const contexts = { one: { buildrequires: { platform: "el8", base: "1" }, requires: { platform: "el8" } } };
  const components = () => Object.fromEntries(NAMES.map((name, i) => [name, { buildorder: request.orders[i] }]));
  const data = () => ({
    ...(isStatic ? { dependencies: undefined } : needing({ base: ["1"] })),
    xmd: { mbs_options: { ...(isStatic && { contexts }), ...(includesAll && { repo_include_all: true }) } },
    buildopts: { rpms: { macros: request.macros } },
  });
  const project = moduleProject({ components: components(), data: data() });
  const rewrite = () => project.repository.commit({ "app.yaml": modulemd(components(), data()) });

  let serial = 1;
  const changes = {
    branch: (name) => project.repositories[name].commit(),
    batch(name) {
      request.orders[NAMES.indexOf(name)] = (request.orders[NAMES.indexOf(name)] + 1) % 3;
      rewrite();
    },
    macros() {
      request.macros = `%x ${serial}`;
      rewrite();
    },
    override() {
      request.stream = "2";
      options["buildrequire-override"] = "base:2";
    },
    version: () => Object.assign(options, { "module-version": String(serial) }),
    "only-changed": () =>
      Object.assign(options, { "module-version": String(serial), "rebuild-strategy": "only-changed" }),
    dependency: () => seedBase(request.stream, serial),
    rival: (name) => hub.seedBuild({ name, version: `9.${serial}`, tags: [PLATFORM] }),
    "external rival": (name) => hub.seedExternalRepo("os", { packages: [{ name, version: `8.${serial}` }] }),
    // Only the dependency's later builds would have RPMs for a new architecture, so one is taken away and given back.
    architecture() {
      const arches = hub.call("getTag", PLATFORM).arches === "x86_64" ? "x86_64 i686" : "x86_64";
      hub.call("editTag2", PLATFORM, keywords({ arches }));
    },
    "platform dist": () => hub.call("editTag2", PLATFORM, keywords({ extra: { "rpm.macro.dist": ".el8_10" } })),
    "delete target": () => hub.call("getBuildTargets").map(({ name }) => hub.call("deleteBuildTarget", name)),
    // As the garbage collector, which takes only what no tag holds.
    "delete build"(name) {
      const isLoose = ({ component, nvr, state }) =>
        component === name && state === "CLOSED" && hub.call("listTags", nvr).length === 0;
      for (const { nvr } of hub.buildTasks().filter(isLoose)) hub.deleteBuild(nvr);
    },
  };
  const apply = ({ kind, name }) => {
    serial++;
    changes[kind](name);
  };
  return { hub, project, request, options, apply };
}

/** One run. After the write at which it is stopped, nothing more of it reaches the hub. */
async function runUntil({ hub, project, options }, { write, verdict, failing }) {
  const cut = new AbortController();
  let writes = 0;
  const onRequest = ({ isWrite }) => {
    if (cut.signal.aborted) return 400;
    if (!isWrite || ++writes !== write) return "go";
    cut.abort();
    return verdict;
  };
  hub.set({ onRequest });
  if (failing) hub.fail(failing);
  const result = await project.build(hub, options, { signal: cut.signal });
  await hub.idle();
  hub.mend(failing);
  return { ...result, wasCut: cut.signal.aborted };
}

function expectAskedFor(record, { orders, macros, stream }) {
  const ranks = [...new Set(orders)].sort();
  const batches = NAMES.map((name) => record.components.find((each) => each.name === name).batch);
  expect(batches).toEqual(orders.map((order) => ranks.indexOf(order) + 1));
  expect([record.macros, record.buildrequires.base]).toEqual([macros, [stream]]);
}

const SCENARIOS = fc.sample(scenario, { seed: SEED, numRuns: RUNS });

test.each(SCENARIOS.map((each, i) => [i, each]))(
  "each run fails with a cause or leaves a true record (scenario %i)",
  async (_, given) => {
    const world = await startWorld(given);
    const judge = async (stop) => {
      const { status, errors, record, wasCut } = await runUntil(world, stop);
      const story = JSON.stringify({ given, errors });
      if (status === 0) {
        expect(untruths(world.hub, record), story).toEqual([]);
        expectAskedFor(record, world.request);
      } else if (!wasCut) expect([status, errors.length > 0], story).toEqual([1, true]);
      return { status, story };
    };
    for (const { changes, stop } of given.runs) {
      changes.forEach(world.apply);
      await judge(stop);
    }
    await judge({});
    // Failing is not always allowed: a new version must build, unless the module itself lets the platform's packages in.
    world.apply({ kind: "version" });
    const { status, story } = await judge({});
    if (!given.includesAll) expect(status, story).toBe(0);
  },
);
