import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNsvc } from "../../../src/formats/modulemd/nsvc.js";
import { DEFAULT_SETTINGS } from "../../../src/options/settings/settings.js";
import { expand } from "../../../src/plan/expand/expand.js";
import { Problems } from "../../../src/system/problems/problem.js";
import { planOf, sourceWith } from "../../support/expansion.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const SEED = Number(process.env.FUZZ_SEED ?? 11);
const NAMES = ["a", "b", "c", "d", "e"];
const STREAMS = ["1", "2"];

/** Expands on the one platform `p`, with every build a candidate. `builds` are sorted by context. */
function expandAgainst(builds, wants) {
  const indexed = builds.map((build) => ({
    ...build,
    version: "1",
    requires: new Map(Object.entries(build.requires)),
    builtOn: () => "p",
  }));
  const of = (name) => indexed.filter((build) => build.name === name);
  const catalog = {
    firstFault: () => undefined,
    otherKinds: () => [],
    emptySources: [],
    names: () => [...new Set(indexed.map(({ name }) => name))].sort(),
    streams: (name) => [...new Set(of(name).map(({ stream }) => stream))].sort(),
    builds: (name, stream) => of(name).filter((build) => build.stream === stream),
  };
  const at = { file: "f", line: 1 };
  const buildrequires = new Map(
    Object.entries({ ...wants, platform: ["p"] }).map(([name, streams]) => [name, { streams, at }]),
  );
  const problems = new Problems();
  const input = { identity: { name: "app", stream: "s", version: "1" }, catalog, defaultStreams: new Map() };
  const settings = { ...DEFAULT_SETTINGS, platforms: { p: {} } };
  return {
    ...expand({ ...input, settings, sets: [{ buildrequires, requires: new Map(), at }] }, problems),
    problems: problems.list,
  };
}

const accepts = (list, stream) =>
  list.every((entry) => entry[0] === "-") ? !list.includes(`-${stream}`) : list.includes(stream);

/** Tries every way to take at most one build of each name, and gives the valid ones. */
function allSolutions(builds, wants) {
  let picks = [[]];
  for (const name of NAMES)
    picks = picks.flatMap((pick) => [pick, ...builds.filter((b) => b.name === name).map((b) => [...pick, b])]);
  return picks.filter((pick) => {
    const member = (name) => pick.find((build) => build.name === name);
    const meets = (lists) =>
      Object.entries(lists).every(([name, list]) => member(name) && accepts(list, member(name).stream));
    const needed = new Set(Object.keys(wants));
    for (const name of needed) for (const other of Object.keys(member(name)?.requires ?? {})) needed.add(other);
    return meets(wants) && pick.every(({ name, requires }) => needed.has(name) && meets(requires));
  });
}

/** The choices in the order in which they are settled, so that the preferred solution sorts first. */
function choicesOf(solution, wants) {
  const settled = Object.keys(wants).sort();
  const member = (name) => solution.find((build) => build.name === name);
  while (settled.length < solution.length) {
    settled.push(
      settled
        .flatMap((name) => Object.keys(member(name).requires))
        .filter((name) => !settled.includes(name))
        .sort()[0],
    );
  }
  return settled.map((name) => `${member(name).stream}:${member(name).context}`).join();
}

const list = fc.constantFrom([], [], ["1"], ["2"], ["1", "2"], ["-1"]);
const requires = fc.dictionary(fc.constantFrom(...NAMES), list, { maxKeys: 2, noNullPrototype: true });
const ALL_IDS = NAMES.flatMap((name) =>
  STREAMS.flatMap((stream) => ["x", "y"].map((context) => ({ name, stream, context }))),
);
const index = fc
  .tuple(
    ...ALL_IDS.map((id) =>
      fc.option(
        requires.map((lists) => ({ ...id, requires: lists })),
        { freq: 3 },
      ),
    ),
  )
  .map((builds) => builds.filter(Boolean));
const wanted = fc
  .subarray(NAMES, { minLength: 1, maxLength: 3 })
  .map((names) => Object.fromEntries(names.map((name) => [name, []])));

test("the solver agrees with brute force, on which combinations build and with what", () => {
  const seen = { built: 0, failed: 0 };
  const property = fc.property(index, wanted, (builds, wants) => {
    const best = new Map();
    for (const solution of allSolutions(builds, wants)) {
      const combination = solution
        .filter(({ name }) => name in wants)
        .map(({ stream }) => stream)
        .join();
      const other = best.get(combination);
      if (!other || choicesOf(solution, wants) < choicesOf(other, wants)) best.set(combination, solution);
    }
    const named = (members) => members.map((build) => formatNsvc({ ...build, version: "1" })).join(" ");
    const { variants, skipped, problems } = expandAgainst(builds, wants);
    expect(variants.map(({ members }) => named(members)).sort()).toEqual([...best.values()].map(named).sort());
    for (const text of [...skipped.map(({ reason }) => reason), ...problems.map(({ message }) => message)]) {
      expect(text).not.toMatch(/undefined| {2}| \./);
    }
    seen.built += variants.length;
    seen.failed += skipped.length;
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(Math.min(seen.built, seen.failed)).toBeGreaterThan(RUNS / 10);
});

test("the order of documents and of keys does not matter", async () => {
  const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
  const cases = fc
    .tuple(index, wanted)
    .chain(([builds, wants]) => fc.tuple(fc.constant(builds), shuffled(builds), fc.constant(Object.keys(wants))));
  const plan = async (builds, names, turn) => {
    const lists = (entries) => Object.fromEntries(turn(entries).map(([name, streams]) => [name, streams.join()]));
    const documents = builds.map(({ name, stream, context, requires }) => [
      `${name}:${stream}:1:${context}`,
      lists(Object.entries(requires)),
    ]);
    const source = sourceWith(lists([["platform", ["el8"]], ...names.map((name) => [name, []])]));
    const report = await planOf({ source, builds: Object.fromEntries(documents) });
    return [report.status, report.builds, report.skipped.map(({ buildrequires }) => buildrequires)];
  };
  const property = fc.asyncProperty(cases, async ([builds, others, names]) => {
    expect(await plan(others, names, (entries) => entries.toReversed())).toEqual(
      await plan(builds, names, (entries) => entries),
    );
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS / 10 });
});

// Plain backtracking would try 2^1500 buildroots here, and a recursive search would run out of stack.
test("a long chain whose last link conflicts is refused, with a short explanation", () => {
  const length = 1500;
  const chain = Array.from({ length }, (_, i) => i).flatMap((i) =>
    STREAMS.map((stream) => ({
      name: `m${i}`,
      stream,
      context: "x",
      requires: i + 1 < length ? { [`m${i + 1}`]: [] } : { tls: ["2"] },
    })),
  );
  const tls = STREAMS.map((stream) => ({ name: "tls", stream, context: "x", requires: {} }));
  const { variants, problems } = expandAgainst([...chain, ...tls], { m0: ["1"], tls: ["1"] });
  expect([variants, problems.length]).toEqual([[], 1]);
  expect(problems[0].message).toMatch(
    /\(\d+ more steps follow\.\).* requires tls:2\. So tls:1 cannot be used with m0:1\./,
  );
  expect(problems[0].message.length).toBeLessThan(1000);
});

test("an index that is beyond any search is refused at a limit of steps", () => {
  // Twelve modules each need one of eleven others to themselves.
  const numbers = (count) => Array.from({ length: count }, (_, i) => `${i}`);
  const builds = numbers(12).flatMap((pigeon) =>
    numbers(11).flatMap((hole) => [
      { name: `pigeon${pigeon}`, stream: "1", context: hole, requires: { [`hole${hole}`]: [pigeon] } },
      { name: `hole${hole}`, stream: pigeon, context: "x", requires: {} },
    ]),
  );
  const wants = Object.fromEntries(numbers(12).map((pigeon) => [`pigeon${pigeon}`, ["1"]]));
  expect(() => expandAgainst(builds, wants)).toThrow(
    /^Finding the buildroots takes more than 8,192,000 steps, which is the limit\./,
  );
});
