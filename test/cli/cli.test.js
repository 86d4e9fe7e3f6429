import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { TerminalLog } from "../../src/cli/terminal-log.js";
import { COMMANDS } from "../../src/commands/commands.js";
import { scratchDirectory } from "../support/files.js";
import { modbuild, ROOT } from "../support/programs.js";
import { modulemd } from "../support/project.js";

const PLAN = ["plan", "app.yaml", "--stream", "main", "--module-version", "1", "--offline"];
const projectWith = (source) =>
  scratchDirectory({ "app.yaml": source, ".github/modbuild.yml": "platforms: {el8: {}}" });

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect((await modbuild(ROOT, ["--version"])).stdout).toBe(`${version}\n`);
});

test.each(COMMANDS.map(({ name }) => name))("%s --help has an example", async (name) => {
  const { status, stdout } = await modbuild(ROOT, [name, "--help"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(new RegExp(`Examples:\n.*modbuild ${name}`))]);
});

test.each([
  [["plan", "--ofline"], 'There is no option --ofline. Did you mean "--offline"?'],
  [["plan", "--name", "a", "--name", "b"], "--name is given twice. Keep one."],
  [["plan", "--index", "--offline"], "--index needs a value, as in --index SOURCE."],
  [["plan", "--offline=no"], "--offline takes no value."],
  [["plan", "a.yaml", "b.yaml"], 'plan takes one MODULEMD, so "b.yaml" is one too many.'],
  [["plan", "--module-version", "1.5"], '"1.5" is not a valid value for --module-version. Give a whole number'],
  [["plan", "--rebuild-strategy", "only_changed"], 'Did you mean "only-changed"?'],
  [["plan", "--buildrequire-override", "perl"], "Write NAME:STREAM, NAME:STREAM,STREAM or NAME:* for any stream."],
  [["plan", "--require-override", "perl:1,-2"], "One list cannot both include and exclude streams"],
  [["plan", "--default-stream", "perl:*"], "Name one stream, as NAME:STREAM."],
  [["plan", "--srpm", "a.src.rpm"], "Only a scratch build can take --srpm. Add --scratch, or commit the change."],
  [["build", "--timeout", "30"], "with its unit, such as 90s, 30m or 5h."],
  [["build", "--koji-password=hunter2"], "There is no option --koji-password."],
])("%j is wrong usage, with a report all the same", async (args, message) => {
  const { status, report, stdout, stderr } = await modbuild(scratchDirectory(), [...args, "--json"]);
  expect([status, stderr, report.builds]).toEqual([2, "", []]);
  expect(report.problems).toEqual([{ severity: "error", message: expect.stringContaining(message) }]);
  expect(stdout).not.toContain("hunter2");
});

test.each([
  [[], /^modbuild: error: Start with plan, build, /],
  [["paln"], /There is no command "paln"\. Did you mean "plan"\?/],
])("%j names the commands", async (args, message) => {
  expect(await modbuild(ROOT, args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("every problem of a file is reported with its place, and no stack trace", async () => {
  const source = modulemd({ lib: { biuldorder: 1 } }, { sumary: "s" });
  const { status, stdout, stderr } = await modbuild(projectWith(source), PLAN);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^app\.yaml:16:3: error: .*"sumary".*\napp\.yaml:22:9: error: .*"biuldorder".*\n$/);
});

test("a file that is not there is named", async () => {
  expect((await modbuild(scratchDirectory(), PLAN)).stderr).toBe(
    "app.yaml: error: Cannot read the modulemd, app.yaml: there is no such file. Check the path.\n",
  );
});

test("text from a file neither drives the terminal nor reads as a workflow command", async () => {
  const { stderr } = await modbuild(projectWith(modulemd()), [...PLAN, "--context", "\x1b[2J\n::error::x ##[y]"]);
  expect(stderr).toContain("\ufffd[2J\n: :error::x ## [y]");
});

test("strategies lists what the settings allow", async () => {
  const directory = scratchDirectory({
    "s.yml": "rebuild-strategy-allow-override: true\nrebuild-strategies-allowed: [all]",
  });
  const { report } = await modbuild(directory, ["strategies", "--config", "s.yml", "--json"]);
  expect(report.items).toEqual([
    { name: "all", description: "Rebuilds every component", allowed: true, default: false },
    { name: "changed-and-after", description: expect.any(String), allowed: true, default: true },
    { name: "only-changed", description: expect.any(String), allowed: false, default: false },
    { name: "affected", description: expect.any(String), allowed: false, default: false },
  ]);
});

describe("progress", () => {
  function logged(stream, write) {
    vi.useFakeTimers();
    const output = Object.assign(new PassThrough(), stream);
    write(new TerminalLog(output, {}));
    vi.useRealTimers();
    return output.read().toString();
  }

  function twoStates(log) {
    for (const state of ["lib: waiting", "lib: building a very long line"]) {
      log.progress("lib", state);
      vi.advanceTimersByTime(200);
    }
    log.finish("lib", "lib: built");
  }

  test("is rewritten in a terminal, within its width", () => {
    const ERASE = "\x1b[1A\x1b[0J";
    expect(logged({ isTTY: true, columns: 14, rows: 10 }, twoStates)).toBe(
      `lib: waiting\n${ERASE}lib: building\n${ERASE}lib: built\n`,
    );
  });

  test("is plain and sparing anywhere else", () => {
    expect(logged({}, twoStates)).toBe("lib: waiting\nlib: built\n");
  });
});

test.each([48, 80, 120])("--help fits %i columns and loses no word", async (width) => {
  const help = async (columns) => (await modbuild(ROOT, ["build", "--help"], { COLUMNS: `${columns}` })).stdout;
  const [wrapped, whole] = [await help(width), await help(999)];
  const words = (text) => text.split(/[\s\\]+/);
  expect(wrapped.split("\n").filter((line) => line.length > width)).toEqual([]);
  expect(words(wrapped)).toEqual(words(whole));
  expect(wrapped).toMatch(/^Scratch builds:\n {2}--scratch/m);
});
