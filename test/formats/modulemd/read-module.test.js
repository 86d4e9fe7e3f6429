import { expect, test } from "vitest";
import { readModule } from "../../../src/formats/modulemd/read-module.js";
import { InputError } from "../../../src/system/problems/failure.js";
import { v2, v3 } from "./samples.js";

test("reads a finished module, and passes over what it does not know", () => {
  const more = `  version: 8100020240101120002
  context: 00000000
  novelty: 1
  xmd: {mbs: {mse: TRUE, scratch: false}}
  components: {rpms: {kiln: {buildorder: 18446744073709551615, colour: red}}}
  artifacts: {rpms: [kiln-0:1-1.noarch], rpm-map: {}}`;
  const module = readModule(`document: modulemd-defaults\n---\n${v2(more)}`, "built.yaml");
  expect(module).toMatchObject({
    version: "8100020240101120002",
    context: "00000000",
    artifacts: ["kiln-0:1-1.noarch"],
  });
  expect(Object.fromEntries(module.xmd.get("mbs"))).toEqual({ mse: true, scratch: "false" });
  expect(module.rpms.get("kiln").buildorder).toBe(-1n);
});

test.each([
  ["", "no modulemd document"],
  ["a: [", "never closed"],
  ["document: modulemd\nversion: 7", 'no format version "7"'],
  ["document: modulemd\nversion: 2", 'a map under "data"'],
  [v3(""), "format version 1 or 2"],
  [v2("  version: 18446744073709551616"), "fits in 64 bits"],
])("refuses what is no built module: %j", (text, cause) => {
  expect(() => readModule(text, "built.yaml")).toThrow(InputError);
  expect(() => readModule(text, "built.yaml")).toThrow(cause);
});
