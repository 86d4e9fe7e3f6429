// Times the whole `modbuild plan` process beside libmodulemd loading the same index, and beside the floor.
//
//   npm run bench -- [--runs N] [--rhel-index FILE --rhel-source FILE]
//
// MODBUILD_DIST names other bundles than dist/.
import { deepStrictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { indexDocuments, sourceModule, WORKLOADS } from "./plan-workloads.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CLI = resolve(process.env.MODBUILD_DIST ?? here("../dist"), "cli/index.js");
const HAS_VALIDATOR = !spawnSync("modulemd-validator", ["--version"]).error;
const MOST_AGAINST_LIBMODULEMD = { typical: 0.4, "RHEL 8": 0.3, history: 0.15, wide: 2 };
const MOST_MEGABYTES = { history: 250 };
/** The contexts that Red Hat published for perl-DBD-Pg:3.7 on el8.6.0. */
const RHEL_NSVCS = ["66cd6814", "c5552f1b", "e46b129e", "e5d39b47"].map(
  (context) => `perl-DBD-Pg:3.7:8060020210901112417:${context}`,
);

const { values: options } = parseArgs({
  options: {
    runs: { type: "string", default: "7" },
    "rhel-index": {
      type: "string",
      default: here("../../shared/real/indexes/rhel-8-appstream-x86_64-2024-11.yaml.gz"),
    },
    "rhel-source": { type: "string", default: here("../../shared/real/reconstructed/rhel8-perl-DBD-Pg-3.7.yaml") },
  },
});
if (!/^[1-9]\d*$/.test(options.runs)) throw new Error("--runs takes a whole number from 1");
const scratch = mkdtempSync(join(tmpdir(), "modbuild-bench-"));

/** Runs a command with an empty home, so that there is no cache of any kind. */
function execute([program, ...args]) {
  const env = { PATH: process.env.PATH, HOME: mkdtempSync(join(scratch, "home-")) };
  const start = performance.now();
  const result = spawnSync(program, args, { cwd: scratch, env, maxBuffer: 2 ** 30, stdio: Array(4).fill("pipe") });
  const milliseconds = performance.now() - start;
  // libmodulemd refuses four of RHEL's documents, but only once it has read them all.
  const allowed = program === process.execPath ? [0] : [0, 1];
  if (!allowed.includes(result.status)) throw new Error(`${args.join(" ")} failed:\n${result.stderr}${result.stdout}`);
  return { ...result, milliseconds };
}

/** The median time of each command. They take turns, so that a busy moment hits all alike. */
function medians(commands) {
  const rounds = Array.from({ length: Number(options.runs) }, () => commands.map((c) => execute(c).milliseconds));
  return commands.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[Math.floor(rounds.length / 2)]);
}

function peakMegabytes([node, ...args]) {
  return (Number(execute([node, "--require", here("plan-memory.cjs"), ...args]).output[3]) * 1024) / 1e6;
}

function planCommand(source, index, flags) {
  return [process.execPath, CLI, "plan", source, "--index", index, ...flags, "--offline", "--json"];
}

function checkedBuilds({ label, plan, expected }) {
  const { builds } = JSON.parse(execute(plan).stdout);
  const nsvcs = builds.map(({ nsvc }) => nsvc);
  deepStrictEqual(nsvcs, expected, `${label} gives the wrong builds: ${nsvcs.join(" ")}`);
  return builds;
}

function madeUp(label, changes = {}) {
  const directory = mkdtempSync(join(scratch, "workload-"));
  const [source, index] = [join(directory, "modulemd.yaml"), join(directory, "index.yaml")];
  const shape = { ...WORKLOADS[label], ...changes };
  writeFileSync(source, sourceModule(shape));
  writeFileSync(index, indexDocuments(shape).join(""));
  const plan = planCommand(source, index, ["--name=bench-app", "--stream=main", "--module-version=20240102030405"]);
  const expected = readFileSync(here(`plan-expected/${label}.txt`), "utf8").trim();
  return { label, directory, index, plan, expected: expected.split("\n") };
}

function rhel() {
  const [source, index] = [resolve(options["rhel-source"]), resolve(options["rhel-index"])];
  if (!existsSync(source) || !existsSync(index)) {
    console.log("RHEL 8 is left out. Name its files with --rhel-index and --rhel-source.");
    return [];
  }
  const flags = ["--name=perl-DBD-Pg", "--module-version=20210901112417", "--buildrequire-override=platform:el8.6.0"];
  const plan = planCommand(source, index, flags);
  return [{ label: "RHEL 8", index, plan, expected: RHEL_NSVCS }];
}

/** The typical workload with this many finished builds on record, from which every component is reused. */
function withHistory(count) {
  const workload = madeUp("typical", { components: 20 });
  const builds = checkedBuilds(workload);
  const history = join(workload.directory, "history");
  mkdirSync(history);
  for (let i = 0; i < count; i++) {
    const build = builds[i % builds.length];
    const record = {
      ...build,
      nsvc: build.nsvc.replace("20240102030405", String(20230101000000 + i)),
      state: "ready",
      source: { url: "https://git.example.com/modules/bench-app.git", commit: String(i).padStart(40, "a") },
      completed: new Date(Date.UTC(2023, 0, 1, i)).toISOString(),
      components: build.components.map((component) => ({ ...component, nvr: `${component.name}-1-${i}` })),
    };
    writeFileSync(join(history, `${i}.json`), JSON.stringify(record));
  }
  const reusing = { ...workload, plan: [...workload.plan, "--history", history] };
  const actions = checkedBuilds(reusing).flatMap(({ components }) => components.map(({ action }) => action));
  deepStrictEqual(new Set(actions), new Set(["reuse"]));
  return reusing;
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const ms = (milliseconds) => `${Math.round(milliseconds)} ms`;
const times = (a, b) => `${(a / b).toFixed(2)}x`;
const verdict = (value, most, unit) => (most ? ` (${value <= most ? "within" : "OVER"} ${most}${unit})` : "");

function printHead(...titles) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

function compare({ label, index, plan }) {
  const commands = [plan, [process.execPath, here("plan-floor.mjs"), index]];
  if (HAS_VALIDATOR) commands.push(["modulemd-validator", "-q", index]);
  const [own, floor, library] = medians(commands);
  const againstLibrary = times(own, library) + verdict(own / library, MOST_AGAINST_LIBMODULEMD[label], "x");
  const libraryCells = library ? [ms(library), againstLibrary] : ["not installed", "-"];
  const megabytes = peakMegabytes(plan);
  const memory = `${Math.round(megabytes)} MB${verdict(megabytes, MOST_MEGABYTES[label], " MB")}`;
  printRow(label, ms(own), ...libraryCells, ms(floor), times(own, floor), memory);
}

function scale(label, usual, tenfold) {
  const workloads = [usual, tenfold];
  workloads.forEach(checkedBuilds);
  const [short, long] = medians(workloads.map(({ plan }) => plan));
  const [small, large] = workloads.map(({ plan }) => Math.round(peakMegabytes(plan)));
  printRow(label, `${ms(short)}, ${small} MB`, `${ms(long)}, ${large} MB`, times(long, short), times(large, small));
}

try {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}.`);
  const typical = madeUp("typical");
  const workloads = [typical, ...rhel(), madeUp("history"), madeUp("wide")];
  workloads.forEach(checkedBuilds);
  console.log(`The NSVCs are right. Times are the median of ${options.runs} runs.`);

  printHead("Workload", "plan", "libmodulemd", "Against it", "Floor", "Against it", "Peak memory");
  workloads.forEach(compare);

  printHead("What grows", "Usual", "Ten times", "Time", "Memory");
  scale("Index: 37 and 370 unrelated modules", typical, madeUp("typical", { fillers: 370 }));
  scale("Index: 3 and 30 versions of each stream", typical, madeUp("typical", { versions: 30 }));
  scale("Components: 50 and 500", madeUp("typical", { components: 50 }), madeUp("typical", { components: 500 }));
  scale("History: 100 and 1,000 records", withHistory(100), withHistory(1000));
} finally {
  rmSync(scratch, { recursive: true });
}
