import { expect, test } from "vitest";
import { annotationsOf } from "../../src/report/annotations.js";
import { build, report } from "../support/reports.js";

const file = "app.yaml";
const errors = (count, lineOf) =>
  Array.from({ length: count }, (_, n) => ({ severity: "error", message: `Fault ${n}.`, file, line: lineOf(n) }));

test("each dependency set names its contexts, and skipped combinations share their cause", () => {
  const skipped = ["el7", "el8"].map((stream) => ({
    buildrequires: { platform: [stream] },
    reason: "No perl.",
    file,
    line: 9,
  }));
  const sets = [
    { file, line: 5, column: 5, contexts: ["aa"] },
    { file, line: 9, contexts: [] },
  ];
  expect(annotationsOf(report({ builds: [build("aa")], sets, skipped }))).toEqual([
    {
      severity: "notice",
      title: "1 context",
      message: "app:main:1:aa buildrequires platform:el9",
      file,
      line: 5,
      column: 5,
    },
    {
      severity: "warning",
      title: "2 combinations skipped",
      message: "No perl.\nSkipped: platform:el7\nSkipped: platform:el8",
      file,
      line: 9,
    },
  ]);
});

test("ten of a kind stay as they are", () => {
  const problems = errors(10, () => 1);
  expect(annotationsOf(report({ problems }))).toEqual(problems);
});

test("past ten, those on one line are grouped", () => {
  const annotations = annotationsOf(report({ problems: errors(11, (n) => 1 + (n % 10)) }));
  expect(annotations).toHaveLength(10);
  expect(annotations[0]).toEqual({
    severity: "error",
    title: "2 errors",
    message: "Fault 0.\nFault 10.",
    file,
    line: 1,
  });
});

test("past ten lines, the last says how many more there are, and other kinds keep their own ten", () => {
  const warning = { severity: "warning", message: "Mind." };
  const annotations = annotationsOf(report({ problems: [...errors(25, (n) => n + 1), warning] }));
  expect(annotations.slice(9)).toEqual([
    { severity: "error", message: "The job summary has 16 more errors." },
    warning,
  ]);
});

test("no message is longer than GitHub keeps", () => {
  const builds = Array.from({ length: 512 }, (_, n) => build(`c${n}`));
  const sets = [{ file, line: 5, contexts: builds.map((_, n) => `c${n}`) }];
  const [notice, error] = annotationsOf(
    report({ builds, sets, problems: [{ severity: "error", message: "x".repeat(9000) }] }),
  );
  expect(notice.title).toBe("512 contexts");
  expect(notice.message.split("\n").at(-1)).toBe("… and 496 more in the job summary.");
  expect(error.message.length).toBeLessThanOrEqual(4096);
});
