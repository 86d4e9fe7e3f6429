import fc from "fast-check";
import { expect, test } from "vitest";
import { byNvr } from "../../../src/formats/rpm/rpm-order.js";
import { has, run } from "../../support/programs.js";

test("NVRs sort by version, then release", () => {
  const ordered = [
    "a-b-1~rc1-9",
    "a-b-1-2.m+9+ff",
    "a-b-1-2.m+10+00",
    "a-b-1^git-1",
    "a-b-1.a-1",
    "a-b-1.0-1",
    "a-b-10-1",
  ];
  expect(ordered.toReversed().sort(byNvr)).toEqual(ordered);
});

test.skipIf(!has("rpm"))("versions compare as rpm itself compares them", async () => {
  const piece = fc.constantFrom(..."0129aBz._+~^", "00", "10", "20240102030405000001", "20240102030405000002");
  const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  const pairs = fc
    .sample(fc.tuple(text, text, text), { seed: 1, numRuns: 2000 })
    .map(([stem, a, b], i) => (i % 4 ? [stem + a, stem + b] : [stem, stem + b]));
  const script = pairs.map(([a, b]) => `print(rpm.vercmp("${a}","${b}").." ")`);
  const halves = [script.slice(0, 1000), script.slice(1000)].flatMap((half) => ["--eval", `%{lua:${half.join(" ")}}`]);
  const { stdout } = await run("rpm", halves);
  expect(pairs.map(([a, b]) => Math.sign(byNvr(`n-${a}-1`, `n-${b}-1`)))).toEqual(
    stdout.trim().split(/\s+/).map(Number),
  );
});
