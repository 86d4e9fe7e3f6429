import { expect, test } from "vitest";
import { kojiSourceUrl, refProblem, repositoryProblem } from "../../../src/system/git/repository-url.js";

test.each([
  ["https://h.test/a.git", "git+https://h.test/a.git?#c"],
  ["git+http://h.test:81/a?", "git+http://h.test:81/a?#c"],
  ["ssh://git@h.test/a", "git+ssh://git@h.test/a?#c"],
  ["git+ssh://git@h.test/a", "git+ssh://git@h.test/a?#c"],
  ["git://h.test/a", "git://h.test/a?#c"],
  ["file:///srv/a", "file:///srv/a?#c"],
])("%s is accepted, and goes to Koji as %s", (url, source) => {
  expect(repositoryProblem(url, true)).toBeUndefined();
  expect(kojiSourceUrl(url, "c")).toBe(source);
});

test.each([
  ["ext::helper", "is not an https"],
  ["--option", "is not an https"],
  ["git@h.test:a", "Write it as ssh://git@host/path."],
  ["ssh://-option/a", "names no valid host"],
  ["ssh://git@-option/a", "names no valid host"],
  ["file:///srv/a", "a workflow may not read"],
  ["https://h.test/a#main", 'the commit comes from "ref"'],
  ["https://h.test/a b", "has a space"],
  ["https://secret@h.test/a", "has a login"],
  ["ssh://git:secret@h.test/a", "has a login"],
  ["ftp://u:secret@h.test/a", "is not an https"],
])("%s is refused", (url, words) => {
  expect(repositoryProblem(url, false)).toContain(words);
  expect(repositoryProblem(url, false)).not.toContain("secret");
});

test("refs follow git's rules, and cannot be options or refspecs", () => {
  expect(["main", "c8-stream-1.4", "a/b", "v1+x", "refs/pull/1/head"].filter(refProblem)).toEqual([]);
  const bad = ["", "-x", "+a", "a b", "a:b", "a..b", "a^", "a*", "a.lock", "a/", "a\n", "@", "a@{1}"];
  expect(bad.filter(refProblem)).toEqual(bad);
});
