import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { packEvidence, unpackEvidence } from "../../../src/formats/record/evidence.js";
import { modulemd, moduleProject } from "../../support/project.js";

const hashOf = (text) => createHash("sha256").update(text).digest("hex");
const numberOf = (text, limit) => Number.parseInt(hashOf(text).slice(0, 8), 16) % limit;
const RELEASE = "1.module+el8.10.0+20240102030405+0a1b2c3d";

test("evidence comes back as it was, and what is damaged is none", () => {
  const evidence = new Map([
    [
      "a-1-1",
      {
        installed: [
          { nevra: "b-0:1-1.noarch", stream: "" },
          { nevra: "c-0:1-1.noarch", stream: "m:1" },
          { nevra: "d-0:1-1.noarch" },
        ],
        needs: ["(b or c)", "perl(X::Y)"],
        saw: ["b-1-1"],
        profile: ["buildroot:b"],
        rpms: [{ nevra: "a-0:1-1.noarch", provides: ["a", "x"], obsoletes: [] }],
      },
    ],
  ]);
  const text = packEvidence(evidence);
  expect(unpackEvidence(text)).toEqual(evidence);
  expect([text.slice(0, -9), "", "e30="].map((damaged) => unpackEvidence(damaged).size)).toEqual([0, 0, 0]);
});

test("a record of 500 components with 400 packages each stays under 1 MB", async () => {
  const names = Array.from({ length: 500 }, (_, i) => `component-${i}`);
  const project = moduleProject({ components: {} });
  project.repository.commit({ "app.yaml": modulemd(Object.fromEntries(names.map((name) => [name, {}]))) });
  const { record } = await project.plan({ offline: true });
  // Worse than any real module: the buildroots are drawn at random from 5,000 packages with random names.
  const platform = Array.from(
    { length: 5000 },
    (_, i) => `${hashOf(`${i}`).slice(0, 12)}-0:${i % 37}.${i % 11}-${i % 7}.el8.x86_64`,
  );
  const nvrOf = (name) => `${name}-1.0-${RELEASE}`;
  const evidenceOf = (name, i) => ({
    installed: Array.from({ length: 400 }, (_, j) => ({ nevra: platform[numberOf(`${name} ${j}`, platform.length)] })),
    needs: Array.from({ length: 20 }, (_, j) => `need-${numberOf(`${name} need ${j}`, 2000)}`),
    saw: names.slice(0, i).map(nvrOf),
    profile: [],
    rpms: ["", "-devel", "-doc"].map((end) => ({
      nevra: `${name}${end}-0:1.0-${RELEASE}.x86_64`,
      provides: [name + end],
      obsoletes: [],
    })),
  });
  const built = {
    ...record,
    components: record.components.map((one) => ({
      ...one,
      ...{ commit: hashOf(one.name).slice(0, 40), nvr: nvrOf(one.name), rpmsDigest: hashOf(one.name) },
      ...{ buildroots: [1234567], task: 12345678, seconds: 100 },
    })),
    evidence: packEvidence(new Map(names.map((name, i) => [nvrOf(name), evidenceOf(name, i)]))),
  };
  expect(built.components).toHaveLength(500);
  expect(JSON.stringify(built, null, 2).length).toBeLessThan(1_000_000);
});
