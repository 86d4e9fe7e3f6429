import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseYaml } from "../../src/formats/yaml/parse.js";
import { readBlocks, Unsure } from "../../src/index/block-reader.js";
import { detailsOf, fieldsOf, moduleNameOf, Unusable } from "../../src/index/fields.js";
import { openIndexFile } from "../../src/index/index-file.js";
import { MergedIndex } from "../../src/index/merged-index.js";
import { valueOfNode } from "../../src/index/value.js";
import { Failure } from "../../src/system/problems/failure.js";
import { Problems } from "../../src/system/problems/problem.js";
import { contentOf, indexDocument, REAL_INDEXES } from "../support/index-documents.js";
import { damagedYaml, fuzzing } from "../support/mutations.js";

const everything = (root) => ({ fields: fieldsOf(root), details: detailsOf(root) });

const shapeOf = (value) => (typeof value === "string" ? value : [Array.isArray(value), ...value.keys()]);

/** Compares wherever the block reader is sure, and gives the number of scalars compared. */
function compare(readFast, slow) {
  let fast;
  try {
    fast = readFast();
    expect(shapeOf(fast)).toEqual(shapeOf(slow));
  } catch (error) {
    if (error instanceof Unsure) return 0;
    throw error;
  }
  if (typeof fast === "string") return 1;
  const part = (value, key) => (Array.isArray(value) ? value[key] : value.get(key));
  return [...fast.keys()].reduce((sum, key) => sum + compare(() => part(fast, key), part(slow, key)), 0);
}

test("the block reader agrees with the YAML parser on any tree in any layout", () => {
  const word = fc.constantFrom(
    "a",
    "name",
    "1.10",
    "-f29",
    "x_y",
    "a b",
    "",
    "a: b",
    "a\nb: c\n",
    "'",
    "#",
    "a,b",
    "é",
  );
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, word, fc.string(), fc.array(tie("value"), { maxLength: 3 }), tie("map")),
    map: fc.dictionary(fc.constantFrom("a", "b", "name", "c-d", "1.0", "e.f", "g h"), tie("value"), { maxKeys: 3 }),
  }));
  const layout = fc.record({
    indent: fc.integer({ min: 1, max: 5 }),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(0, 20),
    defaultKeyType: fc.constant("PLAIN"),
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"),
  });
  let compared = 0;
  const property = fc.property(map, layout, (tree, options) => {
    const text = stringify(tree, { ...options, schema: "failsafe" });
    const [node] = parseYaml(text, "f", new Problems());
    if (node) compared += compare(() => readBlocks(text), valueOfNode(node));
  });
  fc.assert(property, fuzzing(1000));
  expect(compared).toBeGreaterThan(200);
});

const XMD = `  xmd:
    mbs:
      koji_tag: tag
      virtual_streams:
      - el8
      - el
      buildrequires:
        platform:
          stream: el8.1.0
`;
const SAMPLE = indexDocument("a:1:2:c", {
  requires: { platform: "el8", b: `"1", '2'` },
  more: "  filter:\n    rpms: [x]\n",
}).replace("  dependencies", `${XMD}$&`);

test("an edited document never crashes the catalog, and reads as the parser reads it wherever that can", async () => {
  let compared = 0;
  const property = fc.asyncProperty(damagedYaml([SAMPLE]), async (bytes) => {
    const file = await openIndexFile({ name: "f", bytes }).catch((error) => {
      expect(error).toBeInstanceOf(Failure);
      return { modules: new Map(), others: [] };
    });
    contentOf(new MergedIndex([file], new Problems()));
    for (const [name, documents] of file.modules) {
      for (const document of documents) {
        const parsed = document.parse(everything);
        if (parsed instanceof Unusable) continue;
        expect({ name, read: document.read(everything) }).toEqual({ name: document.parse(moduleNameOf), read: parsed });
        expect(document.fields()).toEqual(parsed.fields);
        compared++;
      }
    }
  });
  await fc.assert(property, fuzzing(700));
  expect(compared).toBeGreaterThan(100);
});

const realIndexes = existsSync(REAL_INDEXES) ? readdirSync(REAL_INDEXES) : [];

test.each(realIndexes)("both readers read %s the same, and the parser is seldom needed", async (name) => {
  const file = await openIndexFile({ name, bytes: readFileSync(join(REAL_INDEXES, name)) });
  const documents = [...file.modules].flatMap(([module, list]) => list.map((document) => ({ module, document })));
  let unsure = 0;
  for (const { module, document } of documents) {
    const parsed = document.parse(everything);
    expect(parsed.fields.name).toBe(module);
    expect(document.read(everything)).toEqual(parsed);
    expect(document.fields()).toEqual(parsed.fields);
    try {
      everything(readBlocks(document.text));
    } catch {
      unsure++;
    }
  }
  expect(unsure).toBeLessThan(documents.length / 20);
});
