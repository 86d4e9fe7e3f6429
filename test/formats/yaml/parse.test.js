import { expect, test } from "vitest";
import { valueAt } from "../../../src/formats/yaml/node.js";
import { parseYaml } from "../../../src/formats/yaml/parse.js";
import { parseSyntax } from "../../../src/formats/yaml/syntax.js";
import { Problems } from "../../../src/system/problems/problem.js";

function plain(node) {
  if (node.kind === "text") return node.text;
  if (node.kind === "list") return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, plain(value)]));
}

function parse(text) {
  const problems = new Problems();
  const values = parseYaml(text, "a.yaml", problems).map(plain);
  return { values, problems: problems.list.map(({ line, message }) => `${line}: ${message}`) };
}

const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

test.each([
  ["scalars as text", "[1.10, 00000000, 12345e67, ~, !!int 010]", [["1.10", "00000000", "12345e67", "~", "010"]]],
  [
    "only documents that hold something",
    "%YAML 1.1\n---\na: yes\n---\n# none\n---\nb:\n...\n",
    [{ a: "yes" }, { b: "" }],
  ],
  [
    "aliases and merges",
    "- &x {a: 1, b: 2}\n- {b: 3, <<: *x}",
    [
      [
        { a: "1", b: "2" },
        { a: "1", b: "3" },
      ],
    ],
  ],
  ["a closing quote in column 0", "a:\n  b: 'x\n\n'\n  c: d", [{ a: { b: "x\n", c: "d" } }]],
  ["any indentation in quotes and brackets", 'a:\n  b: "x\ny"\n  c: [\nd,\ne\n]', [{ a: { b: "x y", c: ["d", "e"] } }]],
  ["a lone quote in a block", "a: |\n  x\n  '\n", [{ a: "x\n'\n" }]],
  ["nesting at the limit", nested(100), [JSON.parse(nested(100))]],
])("reads %s", (_name, text, values) => {
  expect(parse(text)).toEqual({ values, problems: [] });
});

test("places count from the line that the text starts on", () => {
  const [root] = parseYaml("a:\n  b: c", "a.yaml", new Problems(), 10);
  expect(valueAt(root, "a").entries.get("b").at).toEqual({ file: "a.yaml", line: 11, column: 3 });
  expect(valueAt(root, "a", "b").at).toEqual({ file: "a.yaml", line: 11, column: 6 });
});

test("of a duplicate key the later wins, with a warning", () => {
  expect(parse("a: 1\nb: 2\na: 3")).toEqual({
    values: [{ a: "3", b: "2" }],
    problems: ['3: The key "a" is on line 1 and again on line 3. The later one counts; remove one.'],
  });
});

test("the library is kept from gathering errors without end", () => {
  expect(parseSyntax('["\\q\\q",,,]').documents[0].errors).toHaveLength(1);
});

const laughs = Array.from({ length: 30 }, (_, i) => `&a${i + 1} [*a${i}, *a${i}]`);

test.each([
  ["a tab", "a:\n\tb: 1", /^2: .*tab.*Indent it with spaces/],
  ["an open quote", 'a:\n  b: "x\n  c: 1\n', /^2: .*closing quote/],
  ["an open bracket", "a:\n  b: [x\n  c: 1\n", /^2: .*closing "\]"/],
  ["a colon in a value", "a: b: c", /^1: .*Put the value in quotes/],
  ["a missing colon", "a:\n  b 1\n  c: 2", /^2: .*Add the colon/],
  ["uneven indentation", "a:\n  b: 1\n c: 2", /^3: .*does not line up/],
  ["a no-break space", "a: 1\nb:\u00a02\nc: 3", /^2: .*no-break/],
  ["a code fence", "```yaml\na: 1\n```", /^1: .*Markdown code fence/],
  ["a stray bracket", "a: 1\n]]]", /^2: The YAML is not valid/],
  ["a merge conflict", "a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> x", /^2: .*merge conflict/],
  ["a list as a key", "[a]: 1", /^1: A key must be text/],
  ["an alias inside its own anchor", "&a [*a]", /^1: "\*a" is an alias/],
  ["an escaped NUL", '"\\0"', /^1: .*NUL/],
  ["a control character", "a: 1\nb: \x1b[0m", /^2: .*control character U\+001B/],
  ["nesting just over the limit", nested(101), /more than 100 deep/],
  ["endless brackets", "[".repeat(1e6), /more than 100 deep/],
  ["endless dashes", "- ".repeat(1e6), /more than 100 deep/],
  ["nesting through aliases", `- &a ${nested(60)}\n- ${nested(60).replace("[]", "[*a]")}`, /more than 100 deep/],
  ["too many values", `[${"a,".repeat(200_000)}]`, /more than 400000 keys, values and marks/],
  ["too many documents", "---\n".repeat(20_002), /more than 20000 documents/],
  ["runaway aliases", `[&a0 x, ${laughs}]`, /more than 1000000 characters/],
])("refuses %s", (_name, text, message) => {
  expect(parse(text)).toEqual({ values: [], problems: [expect.stringMatching(message)] });
});
