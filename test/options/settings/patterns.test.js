import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern, searchPattern } from "../../../src/options/settings/patterns.js";
import { InputError } from "../../../src/system/problems/failure.js";
import { fuzzing } from "../../support/mutations.js";
import { has } from "../../support/programs.js";

test.each([
  [String.raw`(?:rh)(el)(?:\-)(\d+\.\d+\.\d+)$`, "stream-20-rhel-8.10.0", ["el", "8.10.0"]],
  [String.raw`(epel)?\_(f)(\d{,2})`, "x_f301", [undefined, "f", "30"]],
  [String.raw`(?i)\A(?P<os>EL)-(?P=os)\Z`, "el-El", ["el"]],
  ["(?i:(r[g-i]))(el)", "RHEL RHel", ["RH", "el"]],
  ["(?i)(a)(?-i:(b))", "AB Ab", ["A", "b"]],
  ["(?x) (f \\d+)  # Fedora\n [ ]", "f30 ", ["f30"]],
  [String.raw`([]\w-]+){x}`, " é-]{x}", ["é-]"]],
  ["main", "domain", []],
  ["^main$", "domain", undefined],
])("searches with %s as Python does", (pattern, text, groups) => {
  expect(searchPattern(pattern, text)).toEqual(groups);
});

test.each([
  ["(a", "unterminated group"],
  ["[a", "never closed"],
  ["*a", "nothing to repeat"],
  ["(?<name>a)", "(?P<name>...)"],
  ["(?P=x)", "no earlier group"],
  ["\\q", "the escape \\q"],
  ["a".repeat(4097), "limit of 4096"],
])("refusal %#", (pattern, cause) => {
  expect(() => searchPattern(pattern, "a")).toThrow(cause);
});

test("a pattern that would never end is stopped, with its place", () => {
  const at = { file: "modbuild.yml", line: 3 };
  const stopped = expect.objectContaining({ at, message: expect.stringContaining("limit of 2 seconds") });
  expect(() => searchPattern("(a+)+$", `${"a".repeat(60)}!`, at)).toThrow(stopped);
});

const PYTHON = `
import json, re, sys
def search(pattern, text):
    try:
        match = re.search(pattern, text)
    except re.error:
        return "invalid"
    return match and match.groups()
json.dump([search(*case) for case in json.load(sys.stdin)], sys.stdout)`;

const joined = (pieces, maxLength) => fc.array(pieces, { minLength: 1, maxLength }).map((parts) => parts.join(""));

test.skipIf(!has("python3"))("agrees with Python on made-up patterns", () => {
  const atom = fc.constantFrom(
    ...String.raw`a B - . \. \- \d \w \W \s \x61 \141 é ] } [a-c] [^a\d] [\W_] []a] [a-]`.split(" "),
  );
  const repeated = fc.tuple(atom, fc.constantFrom("", "", "*", "+", "?", "+?", "{,2}", "{2}")).map((p) => p.join(""));
  const run = joined(fc.oneof(repeated, repeated, fc.constantFrom("^", "$", "\\A", "\\Z", "\\b", "|", "(?#c)")), 2);
  const group = fc.tuple(fc.constantFrom("(", "(", "(?:", "(?i:", "(?-i:", "(?s:", "(?=", "(?!"), run);
  const body = joined(
    fc.oneof(
      run,
      group.map(([opener, inner]) => `${opener}${inner})`),
    ),
    3,
  );
  const pattern = fc
    .tuple(fc.constantFrom("", "(?i)", "(?m)", "(?s)", "(?a)", "(?x)"), body)
    .map(([f, b]) => `${f}(${b})`);
  const cases = fc.sample(fc.tuple(pattern, joined(fc.constantFrom(..."aAbB-.1٣é_ ]\n"), 8)), fuzzing(1500));
  const python = spawnSync("python3", ["-c", PYTHON], { input: JSON.stringify(cases), maxBuffer: 2 ** 28 });
  for (const [index, groups] of JSON.parse(python.stdout).entries()) {
    const [source, text] = cases[index];
    const ours =
      compilePattern(source)
        .exec(text)
        ?.slice(1)
        .map((found) => found ?? null) ?? null;
    expect([source, text, ours]).toEqual([source, text, groups]);
  }
});

test("any text is a pattern or an InputError", () => {
  const check = (pattern) => {
    try {
      expect(compilePattern(pattern)).toBeInstanceOf(RegExp);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).not.toMatch(/undefined|not a function/);
    }
  };
  const piece = fc.constantFrom(..."\\[]()?P<>=!#:-^{},1aixuU*\n😀", "(?x)", "(?");
  fc.assert(fc.property(joined(piece, 12), check), fuzzing(1000));
});
