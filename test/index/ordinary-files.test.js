import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { catalogOf, contentOf, indexDocument } from "../support/index-documents.js";

const MORE = `  xmd:
    mbs:
      koji_tag: module-a
      virtual_streams:
      - el8
  components:
    rpms:
      part:
        name: other
        rationale: Needed.
`;
const DOCUMENTS = [
  indexDocument("a:1.10:8100020240101120001:489197e6", { requires: { platform: "el8", b: "-1, -2" }, more: MORE }),
  indexDocument("b:3:1:00000000", { requires: { platform: "" } }),
];
const CLEAN = DOCUMENTS.join("");

const rewritten = (write) => DOCUMENTS.map((text) => `---\n${write(parse(text, { schema: "failsafe" }))}\n`).join("");
const described = (description) => CLEAN.replaceAll("A made-up module.", description);
const backwards = (map) => Object.fromEntries(Object.entries(map).reverse());

const VARIANTS = {
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  BOM: `\uFEFF${CLEAN}`,
  "files with BOMs, joined": DOCUMENTS.map((text) => `\uFEFF${text.replace("...\n", "")}`).join(""),
  "UTF-16LE": Buffer.from(`\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE": Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16(),
  "UTF-16 without a BOM": Buffer.from(CLEAN, "utf16le"),
  "Latin-1 in a description": Buffer.from(described("Café"), "latin1"),
  "four spaces": rewritten((tree) => stringify(tree, { indent: 4 })),
  "one space": rewritten((tree) => stringify(tree, { indent: 1 })),
  "an indented root": CLEAN.replace(/^(?=[a-z ])/gm, "  "),
  "flow style": rewritten((tree) => stringify(tree, { collectionStyle: "flow" })),
  "JSON on the marker's line": rewritten(JSON.stringify).replaceAll("---\n", "--- "),
  "quoted keys": CLEAN.replace(/(\w+):/g, '"$1":'),
  "comments after values": CLEAN.replaceAll("\n", " # name: no\n"),
  "comment lines": CLEAN.replaceAll("\n", "\n# name: no\n\n"),
  "trailing spaces": CLEAN.replaceAll("\n", "  \n"),
  anchors: CLEAN.replace("[el8]", "&list [el8]").replace(/virtual_streams:\n.*/, "virtual_streams: *list"),
  "a merge key": CLEAN.replace("  name: b\n", "  <<: {name: b}\n"),
  "%YAML": DOCUMENTS.map((text) => `%YAML 1.1\n${text}`).join(""),
  "files with %YAML, joined": DOCUMENTS.map((text) => `%YAML 1.1\n${text.replace("...\n", "")}`).join(""),
  "keys in another order": rewritten((tree) => stringify(backwards({ ...tree, data: backwards(tree.data) }))),
  "no ---": CLEAN.replaceAll("---\n", ""),
  "no ...": CLEAN.replaceAll("...\n", ""),
  "no markers at all": CLEAN.replace(/^(---|\.\.\.)\n/gm, ""),
  "no markers, and an indented root": CLEAN.replace(/^(---|\.\.\.)\n/gm, "").replace(/^(?=.)/gm, "  "),
  "no markers, after defaults": `document: modulemd-defaults\nversion: 1\ndata:\n  module: a\n${CLEAN.slice(4)}`,
  "no markers, with data first": rewritten((tree) => stringify(backwards(tree))).replaceAll("---\n", ""),
  "files that end in a marker and no newline, joined": DOCUMENTS.map((text) => text.trimEnd()).join(""),
  "files that end in a value and no newline, joined": DOCUMENTS.map((text) => text.slice(0, -5)).join(""),
  "files with no marker or last newline, joined": DOCUMENTS.map((text) => text.slice(4, -5)).join(""),
  "comments that touch brackets": CLEAN.replaceAll("]\n", "]#c\n"),
  "empty documents": CLEAN.replaceAll("---\n", "---\n---\n# none\n---\n"),
  "no last newline": CLEAN.trimEnd(),
  "no last newline or marker": CLEAN.slice(0, -5),
  "a name given twice": CLEAN.replace("  name: a\n", "  name: first\n").replace("  summary", "  name: a\n  summary"),
  "a description with keys and markers": described("|\n    name: x\n    ---\n    dependencies: []\n    ..."),
  "a quoted description with keys": described('"x\n  name: y\n  filter:\n    rpms: [z]\n  end: "'),
  "a lone closing quote": CLEAN.replace("Needed.", "'Needed.\n\n'"),
};

test.each(Object.keys(VARIANTS))("%s gives the clean result", async (name) => {
  const clean = contentOf((await catalogOf({ index: CLEAN })).catalog);
  expect(clean).toMatchObject([
    { dependencies: [{ requires: { b: ["-1", "-2"] } }], virtualStreams: ["el8"] },
    { nsvc: "b:3:1:00000000" },
  ]);
  const { catalog, problems } = await catalogOf({ index: VARIANTS[name] });
  expect({ content: contentOf(catalog), problems: problems.list }).toEqual({ content: clean, problems: [] });
});
