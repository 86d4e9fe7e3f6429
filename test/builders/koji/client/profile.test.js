import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readProfiles } from "../../../../src/builders/koji/client/profile.js";
import { UsageError } from "../../../../src/system/problems/failure.js";
import { scratchDirectory } from "../../../support/files.js";
import { testHost } from "../../../support/host.js";
import { has, run } from "../../../support/programs.js";
import { connect, failureOf, scriptedHub, session } from "../../../support/scripted-hub.js";

function profilesIn(files) {
  const home = scratchDirectory(files);
  return { home, profiles: readProfiles(testHost(home), join(home, "etc")) };
}

test("a value that names itself many times stops growing", () => {
  const { profiles } = profilesIn({ ".koji/config": `[p]\na=${"%(a)s".repeat(20)}` });
  expect(profiles.get("p").get("a").length).toBeLessThan(100_000);
});

test("later files win, key by key", () => {
  const { profiles } = profilesIn({
    "etc/koji.conf.d/a.conf": "[p]\na=1\nb=1\nc=1\nd=1\ne=1",
    "etc/koji.conf.d/b.conf": "[p]\nb=2\nc=2\nd=2\ne=2",
    "etc/koji.conf.d/c.conf.rpmnew": "[p]\na=0",
    "etc/koji.conf": "[p]\nc=3\nd=3\ne=3",
    ".koji/config.d/a.conf": "[p]\nd=4\ne=4",
    ".koji/config": "[p]\ne=5",
  });
  expect([...profiles.get("p").values()]).toEqual(["1", "2", "3", "4", "5"]);
});

test.skipIf(!has("python3"))("reads what Python's configparser reads", async () => {
  const text = [
    "; comment\n[DEFAULT]\nhost = koji.example.com\n[el8.10]\n  # comment\n  Server: https://%(host)s/kojihub",
    "  password = a;b #c = 100%%\r\n  plugins = one\n     two\n\n[other] ; comment\nhost=x\n",
  ].join("\n");
  const { home, profiles } = profilesIn({ ".koji/config": text });
  const program =
    "import configparser, json; c = configparser.ConfigParser(); c.read('.koji/config'); print(json.dumps({s: dict(c[s]) for s in c.sections()}))";
  const { stdout } = await run("python3", ["-c", program], { cwd: home });
  const ours = Object.fromEntries([...profiles].map(([name, values]) => [name, Object.fromEntries(values)]));
  expect(ours).toEqual(JSON.parse(stdout));
});

test("finds the usual certificate files, unless the profile turns them off", () => {
  const { home, profiles } = profilesIn({
    ".koji/config": "[p]\nkeytab = ~/a.keytab\n[q]\ncert =",
    ".koji/client.crt": "",
  });
  expect(Object.fromEntries(profiles.get("p"))).toEqual({
    keytab: `${home}/a.keytab`,
    cert: `${home}/.koji/client.crt`,
  });
  expect(profiles.get("q").size).toBe(0);
});

test("gives a bad line's number, not its text", async () => {
  const error = await failureOf(
    connect(undefined, { request: { profile: "p" }, files: { ".koji/config": "[p]\ns3cret" } }),
  );
  expect(error.problem).toMatchObject({ file: expect.stringMatching(/\.koji\/config$/), line: 2 });
  expect(error.message).not.toContain("s3cret");
});

describe("addresses", () => {
  const files = {
    ".koji/config": "[site]\nserver=https://a.test/kojihub\nweburl=https://w.test/\ntopurl=https://f.test",
  };
  const addresses = async (request) => {
    const { hub } = await connect(undefined, { request, files });
    return [hub.url, hub.web, hub.files];
  };

  test.each([
    [
      { url: "https://b.test/x/kojihub/" },
      ["https://b.test/x/kojihub", "https://b.test/x/koji", "https://b.test/x/kojifiles"],
    ],
    [{ url: "http://b.test:81" }, ["http://b.test:81", "http://b.test:81/koji", "http://b.test:81/kojifiles"]],
    [{ profile: "site" }, ["https://a.test/kojihub", "https://w.test", "https://f.test"]],
    [{ profile: "site", web: "https://x.test" }, ["https://a.test/kojihub", "https://x.test", "https://f.test"]],
    [
      { profile: "site", url: "https://A.test:443/kojihub/" },
      ["https://a.test/kojihub", "https://w.test", "https://f.test"],
    ],
    [
      { profile: "site", url: "http://a.test/kojihub" },
      ["http://a.test/kojihub", "http://a.test/koji", "http://a.test/kojifiles"],
    ],
    [{ url: "https://a.test/kojihub" }, ["https://a.test/kojihub", "https://a.test/koji", "https://a.test/kojifiles"]],
  ])("%j", async (request, expected) => {
    expect(await addresses(request)).toEqual(expected);
  });

  test.each([
    [{ url: "koji.test/kojihub" }, /--koji-hub is not a web address/],
    [{ url: "https://me:s3cret@a.test/kojihub" }, /--koji-hub has a login/],
    [{ url: "https://me:s3cret/@a.test" }, /not a web address/],
    [{ profile: "stie" }, /has no profile stie\. Use .*site/],
    [{}, /^No Koji hub is named/],
  ])("%j is refused", async (request, message) => {
    const error = await failureOf(addresses(request));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain("s3cret");
  });
});

test("a profile's password goes to its own hub and user only", async () => {
  const [own, other] = [await scriptedHub([session()]), await scriptedHub([session()])];
  const files = { ".koji/config": `[koji]\nserver=${own.url}\nauthtype=password\nuser=me\npassword=s3cret` };
  const login = async (url, more) => (await connect(url, { request: { profile: "koji", ...more }, files })).hub.login();
  await login(undefined);
  await expect(login(other.url, { user: "me" })).rejects.toThrow(/no password for the Koji user me/);
  await expect(login(own.url, { user: "you" })).rejects.toThrow(/no password for the Koji user you/);
  expect([...own.calls, ...other.calls].map(({ params }) => params)).toEqual([["me", "s3cret"]]);
});
