import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { extraOf, recordInKoji } from "../../../src/builders/koji/records.js";
import { ROOT } from "../../support/programs.js";

const RECORD = JSON.parse(readFileSync(join(ROOT, "test/fixtures/record-format-1.json"), "utf8"));

/** A module build as format 1 leaves it in Koji. Every later release has to open this, so it never changes. */
function buildWith(changes = {}) {
  const { modulemd, koji, completed, ...stored } = RECORD;
  const extra = {
    typeinfo: { module: { modulemd_str: modulemd, content_koji_tag: koji.tag } },
    "module-build-action": { record: { ...stored, completed: null, ...changes } },
  };
  return { build_id: koji.build, completion_ts: Date.parse(completed) / 1000, extra };
}

test("a record of format 1 in Koji opens whole", () => {
  expect(recordInKoji(buildWith(), { url: RECORD.koji.hub })).toEqual({ record: RECORD });
  expect(buildWith().extra).toMatchObject(extraOf(RECORD));
});

test("one of a newer format is not taken for MBS's", () => {
  expect(recordInKoji(buildWith({ format: 2 }), {})).toEqual({
    flaw: "it has format 2, which takes a newer release of modbuild",
  });
});
