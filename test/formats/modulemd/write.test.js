import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readModule } from "../../../src/formats/modulemd/read-module.js";
import { writeModule } from "../../../src/formats/modulemd/write.js";
import { askLibmodulemd, hasLibmodulemdBindings, validatorComplaints } from "../../support/libmodulemd.js";
import { fuzzing } from "../../support/mutations.js";
import { has } from "../../support/programs.js";
import { EVERY_FIELD, PACKAGER, read, STATIC, v2, written } from "./samples.js";

const PIECES = [
  ...["a", "e5", "no", "Y", "null", "~", "1.10", "0x1f", "1_0", "2031-02-28", "1:30", ".inf", "=", "<<", "---", "..."],
  ...[
    " ",
    "\n",
    "\n",
    "\t",
    "\r",
    ":",
    ",",
    "#",
    "-",
    "'",
    '"',
    "\\",
    "%",
    "|",
    "[",
    "{",
    "*",
    "&",
    "!",
    "?",
    "@",
    "(",
  ],
  ...["\x01", "\x7f", "\u0085", "\u00a0", "\u2028", "\ufeff", "\uffff", "é", "😀", "k".repeat(600)],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(""));
const mapOf = (value) => fc.array(fc.tuple(text, value), { maxLength: 3 }).map((entries) => new Map(entries));
const { xmd } = fc.letrec((tie) => ({
  xmd: fc.oneof({ maxDepth: 3 }, text, fc.boolean(), fc.array(tie("xmd"), { maxLength: 3 }), mapOf(tie("xmd"))),
}));
const base = readModule(v2(), "kiln.yaml");
const withText = (value, extra) => ({
  ...base,
  description: value,
  xmd: extra,
  buildopts: { ...base.buildopts, macros: `%m${value}` },
});

test("a source with every field comes out whole", () => {
  const { source, problems } = read(EVERY_FIELD);
  expect(problems).toEqual([]);
  expect(written(source)).toEqual([EVERY_FIELD]);
});

test("what a build sets is written too, the version as a bare number and the context as text", () => {
  const set = { version: "18446744073709551615", context: "12345e67", staticContext: true, arch: "x86_64" };
  const module = { ...base, ...set, artifacts: ["kiln-0:1-1.x86_64"] };
  const document = writeModule(module);
  expect(document).toContain('  version: 18446744073709551615\n  context: "12345e67"\n  static_context: true\n');
  expect(readModule(document, "kiln.yaml")).toEqual(module);
});

test("a change in any one field shows, though the parts that contexts share are remembered", () => {
  const module = { ...readModule(EVERY_FIELD, "kiln.yaml"), artifacts: ["kiln-0:1-1.noarch"] };
  const other = { ...base, version: "1", context: "c", staticContext: true, arch: "s390x" };
  for (const field of Object.keys(module)) {
    expect(writeModule(module), field).not.toBe(writeModule({ ...module, [field]: other[field] }));
  }
});

test("any text reads back the same, here and in YAML 1.1 and 1.2", () => {
  const check = (value, extra) => {
    const document = writeModule(withText(value, extra));
    expect(readModule(document, "kiln.yaml")).toEqual(withText(value, extra));
    for (const version of ["1.1", "1.2"]) {
      const data = parse(document, { version, mapAsMap: true, merge: false }).get("data");
      expect([data.get("description"), data.get("xmd") ?? new Map()]).toEqual([value, extra]);
    }
  };
  fc.assert(fc.property(text, mapOf(xmd), check), fuzzing(300));
});

test.skipIf(!has("modulemd-validator"))("libmodulemd accepts what is written", () => {
  const documents = [EVERY_FIELD, PACKAGER, STATIC, v2()].flatMap((sample) => written(read(sample).source));
  expect(validatorComplaints(documents)).toBe("");
  expect(validatorComplaints([EVERY_FIELD.replace("buildonly", "buildonli")])).toContain("failed to validate");
});

test.skipIf(!hasLibmodulemdBindings())("libmodulemd reads any text back the same", () => {
  const texts = fc.sample(text, fuzzing(500));
  const documents = texts.map((value) => writeModule(withText(value, new Map([[value, [value]]]))));
  const expression = "[m.get_description('C'), m.get_buildopts().get_rpm_macros(), m.get_xmd()]";
  expect(askLibmodulemd(expression, documents)).toEqual(texts.map((t) => [t, `%m${t}`, { [t]: [t] }]));
});

test.skipIf(!hasLibmodulemdBindings())("every field survives libmodulemd's own reading and writing", () => {
  const expression = "(lambda index: [index.add_module_stream(m), index.dump_to_string()][1])(Modulemd.ModuleIndex())";
  const [again] = askLibmodulemd(expression, written(read(EVERY_FIELD).source));
  expect(writeModule(readModule(again, "kiln.yaml"))).toBe(EVERY_FIELD);
});
