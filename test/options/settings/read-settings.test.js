import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSettings } from "../../../src/options/settings/read-settings.js";
import { platformKeys, settingKeys } from "../../../src/options/settings/schema.js";
import { DEFAULT_SETTINGS } from "../../../src/options/settings/settings.js";
import { Problems } from "../../../src/system/problems/problem.js";
import { scratchDirectory } from "../../support/files.js";
import { damagedYaml, fuzzing } from "../../support/mutations.js";
import { ROOT, run } from "../../support/programs.js";

const SAMPLE = `platforms:
  8.10:
    koji-tag: 8.10
    virtual-streams: el8
  f30:
infer-platforms: True
max-combinations: 5000
br-stream-override-regexes:
- (?i)rh(el)
- -(f\\d+)$
component-ref: c8-stream-{stream}
reuse-by: content
koji-tag-extra-opts: {number: 0, text: "0", flag: FALSE}
`;

function read(text) {
  const problems = new Problems();
  const loaded = readSettings(Buffer.from(text), "modbuild.yml", problems);
  return { ...loaded, problems: problems.list.map(({ line, message }) => `${line}: ${message}`) };
}

test("each value gets its setting's type, and the rest keep their defaults", () => {
  expect(read(SAMPLE).settings).toEqual({
    ...DEFAULT_SETTINGS,
    platforms: { "8.10": { "koji-tag": "8.10", "virtual-streams": ["el8"] }, f30: {} },
    "infer-platforms": true,
    "max-combinations": 5000,
    "br-stream-override-regexes": ["(?i)rh(el)", "-(f\\d+)$"],
    "component-ref": "c8-stream-{stream}",
    "reuse-by": "content",
    "koji-tag-extra-opts": { number: 0, text: "0", flag: false },
  });
});

test.each(["", "# nothing\n", "---\n", "{}", JSON.stringify(DEFAULT_SETTINGS, null, "\t")])("defaults %#", (text) => {
  expect(read(text).settings).toStrictEqual(DEFAULT_SETTINGS);
});

test("knows where a setting and its items stand", () => {
  const { placeOf } = read(SAMPLE);
  expect(placeOf("component-ref")).toEqual({ file: "modbuild.yml", line: 11, column: 1 });
  expect(placeOf("br-stream-override-regexes", 1).line).toBe(10);
  expect(placeOf("reuse-rules")).toBeUndefined();
});

test("one run reports every problem on its line", () => {
  const text = `REBUILD_STRATEGY: all
reuse-by: comit
platforms:
  el8: {koji_tag: x}
  el 9: {}
scratch-build-only-branches:
- ^wip-
- (
max-combinations: 0
infer-platforms: yes
component-ref: c8-{steam}
koji-hub: https://koji.example.com
base-module-names: []
koji-tag-permission:
`;
  expect(read(text)).toEqual({
    problems: [
      '1: Unknown setting "REBUILD_STRATEGY". Did you mean "rebuild-strategy"?',
      '2: "reuse-by" must be "commit" or "content", but this is "comit". Did you mean "commit"?',
      '4: Unknown key "koji_tag" in the platform "el8". Did you mean "koji-tag"?',
      expect.stringContaining('5: "el 9" is not a valid name.'),
      expect.stringContaining('8: The pattern "(" is not valid: unterminated group.'),
      '9: "max-combinations" must be a whole number from 1 up, but this is "0".',
      '10: "infer-platforms" must be true or false, but this is "yes".',
      '11: "{steam}" is not a placeholder here. Use {stream}, {module}, {name} or {ref}.',
      expect.stringMatching(/^12: Unknown setting "koji-hub". .* only from flags and inputs/),
      '13: "base-module-names" must be a list with at least one item, but this is an empty list.',
      expect.stringMatching(/^14: "koji-tag-permission" must be text.* but this is empty/),
    ],
  });
});

test("a second document is an error", () => {
  expect(read("reuse-by: commit\n---\nreuse-by: content")).toEqual({
    problems: [expect.stringMatching(/^3: .*one document/)],
  });
});

test("a damaged file is read, or has a problem with a line", () => {
  const check = (bytes) => {
    const { settings, problems } = read(bytes);
    return settings !== undefined || (problems.length > 0 && problems.every((problem) => /^\d+: /.test(problem)));
  };
  fc.assert(fc.property(damagedYaml([SAMPLE]), check), fuzzing(300));
});

test("the published schema is what `npm run schema` writes", async () => {
  const fresh = join(scratchDirectory(), "schema.json");
  expect(await run(process.execPath, ["scripts/schema.mjs", fresh], { cwd: ROOT })).toMatchObject({ status: 0 });
  expect(readFileSync(join(ROOT, "schema/settings.schema.json"), "utf8")).toBe(readFileSync(fresh, "utf8"));
});

test("the manual lists exactly the keys, and its examples are valid", () => {
  const page = readFileSync(join(ROOT, "docs/settings.md"), "utf8");
  const listed = [...page.matchAll(/^\| `([^`]+)` \|/gm)].map(([, key]) => key);
  expect(listed.sort()).toEqual(Object.keys({ ...settingKeys(), ...platformKeys() }).sort());
  const examples = [...page.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => read(text).problems);
  expect(examples).toEqual([[], []]);
});
