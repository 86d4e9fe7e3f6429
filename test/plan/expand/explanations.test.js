import { expect, test } from "vitest";
import { el8Platforms, planOf, sourceWith } from "../../support/expansion.js";

const THREE = { platforms: el8Platforms("el8.4.0", "el8.6.0", "el8.8.0") };

test.each([
  {
    title: "a stream that another buildrequire rules out",
    wants: { perl: "5.30", "perl-DBI": "1.641" },
    builds: { "perl:5.26": {}, "perl:5.30": {}, "perl-DBI:1.641": { perl: "5.26" } },
    line: 11,
    message:
      "app buildrequires perl:5.30 (line 10) and perl-DBI:1.641 (line 11). Every build of perl-DBI:1.641 for el8.6.0 requires perl:5.26. So perl:5.30 cannot be used with it. Buildrequire perl:5.26, or build perl-DBI:1.641 against perl:5.30 first.",
  },
  {
    title: "an older version that would have fitted",
    wants: { perl: "5.30", db: "1" },
    builds: { "perl:5.30": {}, "db:1:2": { perl: "5.26" }, "db:1:1": { perl: "5.30" } },
    line: 11,
    message:
      "app buildrequires perl:5.30 (line 10) and db:1 (line 11). Every build of db:1 for el8.6.0 requires perl:5.26. So perl:5.30 cannot be used with it. Only the newest version on the nearest platform counts, so db:1:1:c0 is passed over. Build db:1 against perl:5.30 first.",
  },
  {
    title: "contexts of which none fits",
    wants: { perl: "5.32", db: "1" },
    builds: { "perl:5.32": {}, "perl:5.26": {}, "db:1:1:aa": { perl: "5.26" }, "db:1:1:bb": { perl: "5.30" } },
    line: 11,
    message:
      "app buildrequires perl:5.32 (line 10) and db:1 (line 11). Every build of db:1 for el8.6.0 requires perl:5.26 or perl:5.30. So perl:5.32 cannot be used with it. Buildrequire perl:5.26, or build db:1 against perl:5.32 first.",
  },
  {
    title: "a chain",
    wants: { perl: "5.30", web: "1" },
    builds: { "perl:5.26": {}, "perl:5.30": {}, "web:1": { db: "2" }, "db:2": { perl: "5.26" } },
    line: 11,
    message:
      "app buildrequires perl:5.30 (line 10) and web:1 (line 11). Every build of web:1 for el8.6.0 requires db:2. Every build of db:2 for el8.6.0 requires perl:5.26. So perl:5.30 cannot be used with web:1. Buildrequire perl:5.26, or build db:2 against perl:5.30 first.",
  },
  {
    title: "two modules that disagree on a third",
    wants: { a: "1", b: "1" },
    builds: { "a:1": { tls: "1" }, "b:1": { tls: "2" }, "tls:1": {}, "tls:2": {} },
    line: 10,
    message:
      "app buildrequires a:1 (line 10) and b:1 (line 11). Every build of a:1 for el8.6.0 requires tls:1. Every build of b:1 for el8.6.0 requires tls:2. A buildroot holds one stream of tls, so a:1 and b:1 cannot be used together. Choose streams that agree on tls, or build b:1 against another stream of it first.",
  },
  {
    title: "a module that the index lacks",
    wants: { prel: "5" },
    builds: { "perl:5": {} },
    line: 10,
    message: 'app buildrequires prel:5 (line 10). The index has no module prel. Did you mean "perl"?',
  },
  {
    title: "no index at all",
    wants: { perl: "" },
    line: 10,
    message:
      "app buildrequires any stream of perl (line 10). There is no module index to find perl in. Give an index that has it.",
  },
  {
    title: "a stream that the index lacks",
    wants: { perl: "5.3" },
    builds: { "perl:5.26": {}, "perl:5.30": {} },
    line: 10,
    message:
      'app buildrequires perl:5.3 (line 10). The index has no stream 5.3 of perl, only 5.26 and 5.30. Did you mean "5.30"? If not, use a stream that it has, or add an index that has perl:5.3.',
  },
  {
    title: "another release, which is no slip",
    wants: { nodejs: "22" },
    builds: { "nodejs:12": {}, "nodejs:20": {} },
    line: 10,
    message:
      "app buildrequires nodejs:22 (line 10). The index has no stream 22 of nodejs, only 12 and 20. Use a stream that it has, or add an index that has nodejs:22.",
  },
  {
    title: "a build that requires another stream of itself",
    wants: { a: "1" },
    builds: { "a:1": { a: "2" } },
    line: 10,
    message:
      "app buildrequires a:1 (line 10). Every build of a:1 for el8.6.0 requires a:2. So a:1 rules itself out. Build it again without that requirement, or use another stream of a.",
  },
  {
    title: "a required stream that the index lacks",
    wants: { a: "1" },
    builds: { "a:1": { tls: "3" }, "tls:1": {} },
    line: 10,
    message:
      "app buildrequires a:1 (line 10). Every build of a:1 for el8.6.0 requires tls:3. The index has no stream 3 of tls, only 1. So a:1 cannot be used on el8.6.0. Use a stream that it has, or add an index that has tls:3.",
  },
  {
    title: "a build only on a newer platform",
    wants: { perl: "5" },
    builds: { "perl:5": { on: "el8.8.0" } },
    line: 10,
    message:
      "app buildrequires perl:5 (line 10). perl:5 was built only on el8.8.0, which is newer than el8.6.0. Build perl:5 on el8.6.0 first, or build for a newer platform.",
  },
  {
    title: "a build only on another platform",
    wants: { perl: "5" },
    builds: { "perl:5": { on: "el9.2.0" } },
    line: 10,
    message:
      "app buildrequires perl:5 (line 10). perl:5 was built only on el9.2.0, which is not compatible with el8.6.0. Build perl:5 on el8.6.0 first.",
  },
  {
    title: "a build on a platform that is not listed",
    wants: { perl: "5" },
    builds: { "perl:5": { on: "el8.2.0" } },
    line: 10,
    message:
      "app buildrequires perl:5 (line 10). perl:5 was built only on el8.2.0, and el8.2.0 would serve el8.6.0 but is not a known platform. Set infer-platforms: true, or list el8.2.0 under platforms in the settings.",
  },
  {
    title: "a build that requires another platform",
    wants: { a: "1" },
    builds: { "a:1": { platform: "el8.4.0", on: "el8.4.0" } },
    line: 10,
    message:
      "app buildrequires a:1 (line 10). a:1 requires platform:el8.4.0, not el8.6.0. So a:1 cannot be used on el8.6.0. Build a:1 for el8.6.0 first.",
  },
  {
    title: "an exclusion that leaves nothing",
    wants: { tls: "-1" },
    builds: { "tls:1": {} },
    line: 10,
    message:
      "app buildrequires any stream of tls but 1 (line 10). That excludes all that the index has of tls: 1. Allow one of them, or add an index with another stream of tls.",
  },
  {
    title: "an unknown platform",
    wants: { platform: "el8.7.0" },
    line: 9,
    message:
      "app buildrequires platform:el8.7.0 (line 9). platform:el8.7.0 is not a known platform: known are el8.8.0, el8.6.0 and el8.4.0. Use one of those, or list el8.7.0 under platforms in the settings, or add an index with its platform document.",
  },
])("$title", async ({ wants, builds, line, message }) => {
  const source = sourceWith({ platform: "el8.6.0", ...wants });
  const { status, problems } = await planOf({ source, builds, settings: THREE });
  expect([status, problems]).toEqual([1, [{ severity: "error", message, file: "app.yaml", line, column: 7 }]]);
});

test("combinations that fail for one cause share one reason, across platforms", async () => {
  const source = sourceWith({ platform: "el8.6.0, el8.8.0", perl: "", db: "1", other: "" });
  const builds = { "perl:5.26": {}, "perl:5.30": {}, "db:1": { perl: "5.26" }, "other:1": {}, "other:2": {} };
  const report = await planOf({ source, builds, settings: THREE });
  expect([report.status, report.builds.length, report.skipped.length]).toEqual([0, 4, 4]);
  expect(report.skipped[0].buildrequires).toEqual({ db: ["1"], other: ["1"], perl: ["5.30"], platform: ["el8.6.0"] });
  expect([...new Set(report.skipped.map(({ reason }) => reason))]).toEqual([
    "app buildrequires perl:5.30 (line 10) and db:1 (line 11). Every build of db:1 for el8.6.0 or el8.8.0 requires perl:5.26. So perl:5.30 cannot be used with it. Buildrequire perl:5.26, or build db:1 against perl:5.30 first.",
  ]);
});

test("a stream that an open list cannot use is left out, and named", async () => {
  const builds = { "perl:5.26": {}, "perl:5.32": { on: "el8.8.0" } };
  const report = await planOf({ source: sourceWith({ platform: "el8.6.0", perl: "" }), builds, settings: THREE });
  expect([report.builds.length, report.skipped]).toEqual([1, []]);
  expect(report.notices).toEqual([
    expect.stringContaining("perl:5.32 was built only on el8.8.0, which is newer than el8.6.0."),
  ]);
});

test("a build that serves a platform only because another is asked for is warned of", async () => {
  const source = sourceWith({ platform: "f29, f30", lua: "5" }, { platform: "" });
  const report = await planOf({
    source,
    builds: { "lua:5": { on: "f30", platform: "" } },
    settings: { platforms: { f29: {}, f30: {} } },
  });
  expect(report.builds).toHaveLength(2);
  expect(report.warnings).toEqual([
    "The build on f29 uses lua:5:1:c0, which is a candidate only because f30 is asked for too. If that is not meant, give each platform its own item under dependencies.",
  ]);
});

test.each([
  [{ "buildrequire-override": "perl:9" }, "app buildrequires perl:9 (by an override, in place of line 10)."],
  [{ "default-stream": "perl:9" }, "app buildrequires perl:9 (by the default stream, in place of line 10)."],
  [{ branch: "on-el9" }, "app buildrequires platform:el9 (by the branch on-el9, in place of line 9)."],
])("the file is not blamed for what %j did", async (options, start) => {
  const request = { builds: { "perl:5": {} }, settings: { "br-stream-override-regexes": ["on-(.+)"] }, ...options };
  const { errors } = await planOf({ source: sourceWith({ platform: "el8", perl: "" }), ...request });
  expect(errors[0].slice(0, start.length)).toBe(start);
});

test.each([
  ["el8", "el8.10.0"],
  ["el8.10.0", "el8.10.0"],
  ["el8.10.0", "el8.6.0"],
])("a platform without its virtual stream is told so (asking for %s, with perl built on %s)", async (platform, on) => {
  const { errors } = await planOf({
    source: sourceWith({ platform, perl: "5" }),
    builds: { "perl:5": { on } },
    settings: { platforms: { "el8.10.0": {} } },
  });
  expect(errors).toEqual([
    expect.stringMatching(/ Give el8\.10\.0 "virtual-streams: \[el8\]" under platforms in the settings\.$/),
  ]);
});

test.each([
  [
    { perl: "" },
    { "default-stream": "prel:5.30" },
    'The default stream prel:5.30 narrows nothing, because prel is not buildrequired. Did you mean "perl"?',
  ],
  [{ perl: "-5.3" }, {}, "-5.3 excludes nothing, because perl has no stream of just that name. Did you mean -5.30?"],
  [
    { platform: "-el8" },
    {},
    "-el8 excludes nothing, because platform has no stream of just that name. Did you mean -el8.6.0?",
  ],
  [{ perl: "-5.8" }, {}, undefined],
])("a likely slip in %j %j is warned of", async (wants, options, warning) => {
  const report = await planOf({
    source: sourceWith({ platform: "el8", ...wants }),
    builds: { "perl:5.30": {} },
    ...options,
  });
  expect([report.status, report.warnings]).toEqual([0, warning ? [warning] : []]);
});

test("an override that leaves the module requiring another platform is warned of", async () => {
  const source = sourceWith({ platform: "el8.8.0" }, { platform: "el8.8.0" });
  expect((await planOf({ source, settings: THREE, "buildrequire-override": "platform:el8.6.0" })).warnings).toEqual([
    "Because of an override the module is built on el8.6.0, but it still requires platform:el8.8.0. If that is not meant, require a virtual stream, or override the requires too.",
  ]);
});
