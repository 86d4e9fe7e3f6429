// Seeded, made-up inputs for the planning benchmark. They are the same on every run.
import { createHash } from "node:crypto";

// runtimes: stream counts of the modules that the source module takes with `[]`.
// fillers: unrelated modules in the index. versions: builds kept of each stream.
export const WORKLOADS = {
  typical: { seed: 101, platforms: ["f38", "f39", "f40"], runtimes: [2], fillers: 37, versions: 3 },
  wide: { seed: 202, platforms: ["f37", "f38", "f39", "f40"], runtimes: [4, 4, 4, 2], fillers: 12, versions: 2 },
  history: { seed: 303, platforms: ["f38", "f39", "f40"], runtimes: [2], fillers: 37, versions: 30 },
};
const ARCHES = ["src", "x86_64", "aarch64"];
const SUBPACKAGES = ["", "-libs", "-devel", "-doc", "-debuginfo", "-debugsource"];

const sha1 = (text) => createHash("sha1").update(text).digest("hex");
const range = (count) => Array.from({ length: count }, (_, i) => i);
const list = (items, indent) => items.map((item) => `${" ".repeat(indent)}- ${item}`);
const streamsOf = (count) => range(count).map((i) => `${i + 1}.0`);

/** Returns a function giving integers in [low, high] from a linear congruential sequence. */
function seededIntegers(seed) {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

function commitTime(generation, minute) {
  const time = new Date(Date.UTC(2022, 0, 3 + generation * 14, 9, minute));
  return time.toISOString().replace(/\D/g, "").slice(0, 14);
}

function platformDocument(stream) {
  // biome-ignore format: a line of code for each group of fields
  return [
    "---", "document: modulemd", "version: 2", "data:",
    "  name: platform", `  stream: ${stream}`, "  version: 1", '  context: "00000000"',
    "  summary: Base platform", "  description: The packages that every module is built on.",
    "  license:", "    module:", "    - MIT",
    "  xmd:", "    mbs:", "      mse: true", `      commit: ${stream}`, `      koji_tag: module-${stream}-build`,
    "...", "",
  ].join("\n");
}

function buildDocument({ name, stream, version, context, platform, requires, packages, generation }) {
  const dependencies = Object.entries({ ...requires, platform }).map(([n, s]) => `      ${n}: ["${s}"]`);
  const release = `${generation + 1}.module_${platform}+${1000 + generation}+${context}`;
  const artifacts = packages.flatMap((pkg) =>
    ARCHES.flatMap((arch) =>
      (arch === "src" ? [""] : SUBPACKAGES).map((sub) => `${pkg}${sub}-0:${stream}.${generation}-${release}.${arch}`),
    ),
  );
  // biome-ignore format: a line of code for each group of fields
  return [
    "---", "document: modulemd", "version: 2", "data:",
    `  name: ${name}`, `  stream: "${stream}"`, `  version: ${version}`, `  context: "${context}"`,
    `  summary: The ${name} module`, "  description: >-",
    `    Stream ${stream} of ${name}, with its libraries, development files and`,
    "    documentation. This build exists only to give a benchmark something to read.",
    "  license:", "    module:", "    - MIT", "    content:", "    - Apache-2.0", "    - BSD-3-Clause",
    "  xmd:", "    mbs:", "      mse: true", `      commit: "${sha1(name + stream + generation)}"`,
    `      koji_tag: module-${name}-${stream}-${version}-${context}`,
    "      buildrequires:", "        platform:", `          stream: ${platform}`, '          version: "1"',
    '          context: "00000000"', `          koji_tag: module-${platform}-build`, `          ref: ${platform}`,
    "      rpms:", ...packages.flatMap((pkg) => [`        ${pkg}:`, `          ref: "${sha1(pkg + stream + generation)}"`]),
    "  dependencies:", "  - buildrequires:", `      platform: [${platform}]`, "    requires:", ...dependencies,
    "  profiles:", "    common:", "      rpms:", ...list(packages.slice(0, 2), 6),
    "  api:", "    rpms:", ...list(packages, 4),
    "  components:", "    rpms:",
    ...packages.flatMap((pkg, i) => [
      `      ${pkg}:`, `        rationale: Part of ${name}.`, `        ref: stream-${stream}`, `        buildorder: ${i * 10}`,
    ]),
    "  artifacts:", "    rpms:", ...list(artifacts.sort(), 4),
    "...", "",
  ].join("\n");
}

/** Lists the modules of an index. Each entry of `variants` is the requires of one context. */
function catalogue({ runtimes, fillers }, between) {
  const modules = [
    { name: "corelib", streams: streamsOf(2), variants: [{}] },
    { name: "crypto", streams: streamsOf(1), variants: [{ corelib: "2.0" }] },
    { name: "buildtools", streams: streamsOf(2), variants: [{ crypto: "1.0" }] },
    ...runtimes.map((count, i) => ({ name: `runtime${i}`, streams: streamsOf(count), variants: [{ corelib: "2.0" }] })),
    { name: "bindings", streams: streamsOf(1), variants: streamsOf(runtimes[0]).map((s) => ({ runtime0: s })) },
  ];
  for (const i of range(fillers)) {
    const variants = i % 10 === 9 ? streamsOf(2).map((s) => ({ corelib: s })) : [{ corelib: `${between(1, 2)}.0` }];
    modules.push({ name: `extra${i}`, streams: streamsOf(1 + (i % 3)), variants });
  }
  return modules.map((module) => ({ ...module, packages: range(between(2, 6)).map((i) => `${module.name}-pkg${i}`) }));
}

export function indexDocuments(workload) {
  const between = seededIntegers(workload.seed);
  const modules = catalogue(workload, between);
  const documents = workload.platforms.map(platformDocument);
  for (const generation of range(workload.versions)) {
    for (const { name, streams, variants, packages } of modules) {
      for (const stream of streams) {
        const time = commitTime(generation, between(0, 600));
        for (const platform of workload.platforms) {
          for (const requires of variants) {
            const context = sha1(JSON.stringify([platform, requires])).slice(0, 8);
            const version = platform.slice(1) + time;
            documents.push(buildDocument({ name, stream, version, context, platform, requires, packages, generation }));
          }
        }
      }
    }
  }
  return documents;
}

export function sourceModule({ platforms, runtimes, components = 1 }) {
  const shared = [
    `      platform: [${platforms.join(", ")}]`,
    ...runtimes.map((_, i) => `      runtime${i}: []`),
    '      bindings: ["1.0"]',
  ];
  // biome-ignore format: a line of code for each group of fields
  return [
    "document: modulemd", "version: 2", "data:",
    "  summary: Benchmark application", "  description: A module to expand.", "  license:", "    module: [MIT]",
    "  dependencies:", "  - buildrequires:", ...shared, '      buildtools: ["2.0"]', "    requires:", ...shared,
    "  components:", "    rpms:", "      bench-app:", "        rationale: The application.", `        ref: "${sha1("bench-app")}"`,
    ...range(components - 1).map((i) => `      part${i}:\n        rationale: A part.\n        ref: "${sha1(`part${i}`)}"\n        buildorder: ${i % 10}`),
    "",
  ].join("\n");
}
