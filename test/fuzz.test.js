// The small parsers. Those of YAML, indexes, archives, patterns and RPMs are fuzzed beside their other tests.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keytabFor } from "../src/builders/koji/client/login/keytab.js";
import { readProfiles } from "../src/builders/koji/client/profile.js";
import { causeInLog } from "../src/builders/log-cause.js";
import { parseArguments } from "../src/cli/arguments.js";
import { COMMANDS } from "../src/commands/commands.js";
import { parseListing, parseManifest, withFormat } from "../src/history/store/formats.js";
import { entriesOf } from "../src/history/store/layout.js";
import { readRequest } from "../src/options/request.js";
import { kojiSourceUrl, refProblem, repositoryProblem } from "../src/system/git/repository-url.js";
import { Failure } from "../src/system/problems/failure.js";
import { scratchDirectory, writeFiles } from "./support/files.js";
import { testHost } from "./support/host.js";
import { fuzzing } from "./support/mutations.js";

const PIECES = [
  ...' \t\n\r\0"\\%(){}[]<>=:,;#?@*-./',
  "..",
  "--",
  "://",
  "%(a)s",
  "\xff",
  "null",
  "1e999",
  "__proto__",
];

/** The sample with a few pieces put in, or cut out. */
function damaged(sample) {
  const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(6), fc.constantFrom("", ...PIECES));
  const apply = (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, sample));
}

const FILE = {
  path: "Packages/a.rpm",
  kind: "rpms",
  arches: [],
  modified: "2024-01-02T03:04:05Z",
  size: 1,
  sha256: "a".repeat(64),
};
const COMMAND_LINE =
  "build a.yaml --timeout 1h30m --module-version 12 --require-override perl:5.30,5.32 --default-stream a:b --reuse-components-from a:b:1:c --koji-auth ssl";

test.each([
  [
    "a command line",
    COMMAND_LINE,
    (text) => {
      const { values } = parseArguments(text.split(" "), COMMANDS);
      return values && readRequest(values);
    },
  ],
  [
    "a Koji profile",
    "[DEFAULT]\na = 1\n[koji]\nserver: https://%(a)s/kojihub\n  more\n; note\ncert = ~/x%%\n",
    (text, home) => {
      writeFiles(home, { ".koji/config": text });
      return readProfiles(testHost(home), join(home, "etc"));
    },
  ],
  [
    "a keytab",
    "\x05\x02\0\0\0\x16\0\x01\0\x06A.TEST\0\x02ci\0\0\0\x01key!",
    (text) => keytabFor(undefined, { content: Buffer.from(text, "latin1"), source: "k" }),
  ],
  [
    "a store's list of files",
    withFormat({ nsvc: "a:b:1:c", kinds: ["rpms"], files: [FILE] }),
    (text) => parseManifest(Buffer.from(text), "m"),
  ],
  [
    "a store's listing",
    withFormat({ records: ["20240102T030405Z-a@b@1@c.json", "20240102T030405Z-x.json"] }),
    (text) => entriesOf(parseListing(Buffer.from(text), "l")),
  ],
])("%s that is damaged gives a value or a message, never a stack", (_, sample, parse) => {
  const home = scratchDirectory();
  expect(parse(sample, home)).toBeTruthy();
  const property = fc.property(damaged(sample), (text) => {
    try {
      parse(text, home);
    } catch (error) {
      expect(error).toBeInstanceOf(Failure);
    }
  });
  fc.assert(property, fuzzing(300));
});

test("no repository or ref that is accepted could be an option or a helper for git", () => {
  const property = fc.property(damaged("git+https://git.example.com/rpms/a.git"), damaged("c8-stream"), (url, ref) => {
    if (!repositoryProblem(url, false))
      expect(kojiSourceUrl(url, "c")).toMatch(/^(?:git\+(?:https?|ssh)|git):\/\/[^\s?#-][^\s?#]*\?#c$/);
    if (!refProblem(ref)) expect(ref).toMatch(/^[^-\s][^\s:]*$/);
  });
  fc.assert(property, fuzzing(500));
});

test("the cause in any log is a few short lines", () => {
  const log = `DEBUG util.py:44:  Error: x\n${"a: ".repeat(400)}\nerror: Bad exit status\n`.repeat(3);
  const property = fc.property(damaged(log), (text) => {
    expect(causeInLog(text).join("\n")).toMatch(/^(?:[^\n]{1,301}\n){0,3}[^\n]{1,301}$/);
  });
  fc.assert(property, fuzzing(100));
});
