import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readPackageHeader } from "../../../src/formats/rpm/read-header.js";
import { writeSourceRpm } from "../../../src/formats/rpm/write-source-rpm.js";
import { fuzzing } from "../../support/mutations.js";
import { has } from "../../support/programs.js";
import { emptySpec, rpmbuild } from "../../support/rpm.js";

function sourceRpm(name = "app") {
  const texts = { version: "1", release: "1", summary: "s", description: "d", license: "MIT", spec: "x" };
  return writeSourceRpm({ name, ...texts, sources: new Map() });
}

test.skipIf(!has("rpmbuild"))("tells rpmbuild's source package from its binary one, and from one cut off", () => {
  const { source, binary } = rpmbuild({ "a.spec": emptySpec("lib-c++") }, ["-ba", "a.spec"]);
  expect(readPackageHeader(readFileSync(source))).toEqual({ name: "lib-c++", isSource: true });
  expect(readPackageHeader(readFileSync(binary))).toEqual({ name: "lib-c++", isSource: false });
  expect(readPackageHeader(readFileSync(source).subarray(0, -1))).toBeUndefined();
});

test("reads back any name, also one that is longer than the lead has room for", () => {
  const property = fc.property(fc.stringMatching(/^[\wé+-]{1,200}$/, { size: "large" }), (name) => {
    expect(readPackageHeader(sourceRpm(name))).toEqual({ name, isSource: true });
  });
  fc.assert(property, fuzzing(50));
});

test("a file that is cut off anywhere is not a package", () => {
  const file = sourceRpm();
  const lengths = Array.from(file.keys());
  expect(lengths.filter((length) => readPackageHeader(file.subarray(0, length)))).toEqual([]);
});

test("neither is other content, or a package without a name", () => {
  expect(readPackageHeader(Buffer.from("<!DOCTYPE html>".repeat(50)))).toBeUndefined();
  expect(readPackageHeader(sourceRpm(""))).toBeUndefined();
});

test("damage gives a name or nothing, and never an exception", () => {
  const file = sourceRpm();
  const word = fc.oneof(fc.nat(2000), fc.constantFrom(2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1), fc.nat());
  const damage = fc.array(fc.tuple(fc.nat(Math.floor(file.length / 4) - 1), word), { minLength: 1, maxLength: 12 });
  const property = fc.property(damage, (changes) => {
    const damaged = Buffer.from(file);
    for (const [index, value] of changes) damaged.writeUInt32BE(value, index * 4);
    const header = readPackageHeader(damaged);
    return header === undefined || /^[^\0]+$/.test(header.name);
  });
  fc.assert(property, fuzzing(3000));
});
