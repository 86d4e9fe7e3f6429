import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { keytabFor } from "../../../../src/builders/koji/client/login/keytab.js";
import { warnOfPlainPassword } from "../../../../src/builders/koji/client/login/log-in.js";
import { InputError, UsageError } from "../../../../src/system/problems/failure.js";
import { scratchDirectory } from "../../../support/files.js";
import { testHost } from "../../../support/host.js";
import { has } from "../../../support/programs.js";
import { connect, failureOf, fault, scriptedHub, session, status } from "../../../support/scripted-hub.js";
import { proxyServer } from "../../../support/web-server.js";

async function attempt(request, { replies = [session()], ...options } = {}) {
  const server = await scriptedHub(replies);
  const { hub, host } = await connect(server.url, { request, ...options });
  return { server, host, login: hub.login() };
}

function keytabEntry(principal) {
  const [name, realm] = principal.split("@");
  const parts = name.split("/");
  const texts = [realm, ...parts].map((text) => Buffer.from([0, text.length, ...Buffer.from(text)]));
  const body = Buffer.concat([Buffer.from([0, parts.length]), ...texts, Buffer.alloc(45, 7)]);
  return Buffer.from([0, 0, 0, body.length, ...body]);
}
const keytabOf = (...principals) => Buffer.concat([Buffer.from([5, 2]), ...principals.map(keytabEntry)]);
const KEYTAB = keytabOf("first@A.TEST", "ci/runner@A.TEST", "first@A.TEST");

describe("a password", () => {
  test.each([
    [{ password: "input" }, "input"],
    [{ passwordFile: "password" }, " in <file> "],
    [{}, "variable"],
    [{ auth: "password", cert: "unused.pem", passwordFile: "password" }, " in <file> "],
  ])("comes from %j", async (request, password) => {
    const options = { files: { password: " in <file> \r\n" }, env: { KOJI_PASSWORD: "variable" } };
    const { server, login } = await attempt({ user: "me", ...request }, options);
    await login;
    expect(server.calls).toMatchObject([{ method: "login", params: ["me", password] }]);
  });

  test.each([
    ["password", fault(1002, "invalid username or password"), "invalid username or password"],
    ["s3cret", fault(1, "error near 's3cret'"), "error near '***'"],
    ["s3cret", status(403, "s3cret"), "its web server answered 403 Forbidden"],
  ])("that is refused is not repeated or shown (%#)", async (password, reply, reason) => {
    const { server, login } = await attempt({ user: "me", password }, { replies: [reply] });
    const error = await failureOf(login);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toBe(
      `Koji refused the login of me: ${reason}. Check the user and the password, and that the hub takes password logins.`,
    );
    expect(server.calls).toHaveLength(1);
  });

  test.each([
    ["http://koji.test/kojihub", {}, 1],
    ["http://127.0.0.1.test/kojihub", {}, 1],
    ["http://localhost/kojihub", { http_proxy: "http://proxy.test" }, 1],
    ["http://localhost/kojihub", {}, 0],
    ["http://[::1]/kojihub", {}, 0],
    ["https://koji.test/kojihub", {}, 0],
  ])("for %s with %j gives %d warning", (url, env, count) => {
    const host = testHost(".", { env });
    warnOfPlainPassword(new URL(url), host);
    expect(host.lines).toHaveLength(count);
  });
});

test.each([
  [{ user: "me" }, UsageError, /Set KOJI_PASSWORD, or give --koji-password-file\.$/],
  [{ user: "me", inWorkflow: true }, UsageError, /Give the input `koji-password`/],
  [{ password: "s3cret" }, UsageError, /needs a user\. Give --koji-user\.$/],
  [{ user: "me", passwordFile: "lines" }, InputError, /the password alone, on one line/],
  [{ cert: "a", keytab: "b" }, UsageError, /^Several logins are given: ssl and kerberos\. .* --koji-auth\.$/],
  [{ auth: "ssl" }, UsageError, /Give --koji-cert\.$/],
  [{ cert: "none.pem" }, InputError, /^Cannot read none\.pem \(--koji-cert\): there is no such file/],
  [{ cert: "-----BEGIN s3cret" }, UsageError, /takes a file's path/],
  [{ keytab: KEYTAB.toString("base64") }, UsageError, /takes a file's path/],
  [{ cert: "-----BEGIN s3cret", inWorkflow: true }, InputError, /no certificate in the input `koji-cert`/],
  [{ keytab: "s3cret", inWorkflow: true }, InputError, /neither a keytab in base64 nor a file/],
  [{ keytab: "lines" }, InputError, /no whole keytab in lines/],
])("%j is refused before anything is sent", async (request, kind, message) => {
  const { server, login } = await attempt(request, { files: { lines: "s3cret\ns3cret\n" } });
  const error = await failureOf(login);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("s3cret");
  expect(server.calls).toEqual([]);
});

describe("a keytab", () => {
  const narrowed = (wanted, content = KEYTAB) => keytabFor(wanted, { content, source: "k" });

  test("is narrowed to one principal", () => {
    expect(narrowed(undefined).content).toEqual(keytabOf("first@A.TEST", "first@A.TEST"));
    expect(narrowed("ci/runner")).toEqual({ principal: "ci/runner@A.TEST", content: keytabOf("ci/runner@A.TEST") });
    expect(() => narrowed("ci")).toThrow("The keytab in k has no key for ci. Use first@A.TEST or ci/runner@A.TEST.");
  });

  test("may have deleted entries", () => {
    const withHole = Buffer.concat([Buffer.from([5, 2, 255, 255, 255, 254, 0, 0]), keytabEntry("a@B")]);
    expect(narrowed(undefined, withHole).content).toEqual(keytabOf("a@B"));
  });

  test("that is cut or damaged anywhere gives no crash", () => {
    const whole = keytabOf("ci/runner@A.TEST");
    for (let at = 0; at < whole.length; at++) {
      expect(() => narrowed(undefined, whole.subarray(0, at))).toThrow(InputError);
      expect(() => narrowed("other", Buffer.from(whole).fill(0x80, at, at + 1))).toThrow(InputError);
    }
  });
});

test("says how to install a missing curl", async () => {
  const { login } = await attempt({ auth: "kerberos" }, { env: { PATH: scratchDirectory() } });
  await expect(login).rejects.toThrow(
    /needs a curl that is built with GSS-API\. Install it with "apt-get install curl"/,
  );
});

describe.skipIf(!has("curl"))("Kerberos", () => {
  /** No realm is known and none is looked up, so curl gets no ticket. */
  function withoutRealm() {
    const directory = scratchDirectory({
      "krb5.conf": "[libdefaults]\ndns_lookup_kdc=false\ndns_lookup_realm=false\n",
    });
    return { KRB5_CONFIG: join(directory, "krb5.conf"), KRB5CCNAME: join(directory, "tickets") };
  }

  test("keeps the keytab private and out of the arguments, and removes it", async () => {
    const [seen, temporary] = [scratchDirectory(), scratchDirectory()];
    const watcher = `#!/bin/sh
      echo "$@" > "${seen}/arguments"; keytab="\${KRB5_CLIENT_KTNAME#FILE:}"
      cp "$keytab" "${seen}/keytab"; ls -ld "\${keytab%/*}" "$keytab" | cut -c1-10 > "${seen}/modes"
      PATH="${process.env.PATH}" exec curl "$@"`;
    writeFileSync(join(seen, "curl"), watcher, { mode: 0o755 });
    const keytab = KEYTAB.toString("base64").replace(/.{76}/g, "$&\n");
    const env = { ...withoutRealm(), PATH: `${seen}:${process.env.PATH}`, RUNNER_TEMP: temporary };
    const { server, login } = await attempt({ keytab, principal: "ci/runner@A.TEST", inWorkflow: true }, { env });
    await login;
    expect(server.calls).toMatchObject([{ method: "sslLogin", url: "/kojihub/ssllogin" }]);
    expect(readFileSync(join(seen, "arguments"), "utf8")).toBe("--disable --config -\n");
    expect(readFileSync(join(seen, "keytab"))).toEqual(keytabOf("ci/runner@A.TEST"));
    expect(readFileSync(join(seen, "modes"), "utf8")).toBe("drwx------\n-rw-------\n");
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("removes the keytab when the run is cancelled", async () => {
    const cancel = new AbortController();
    const env = { ...withoutRealm(), TMPDIR: scratchDirectory() };
    const options = { env, files: { k: KEYTAB }, signal: cancel.signal, replies: [() => cancel.abort()] };
    await expect((await attempt({ keytab: "k" }, options)).login).rejects.toThrow(/abort/);
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  test("takes the same proxy as the later calls, and retries", async () => {
    const proxy = await proxyServer();
    const env = { ...withoutRealm(), HTTP_PROXY: proxy.url };
    await (await attempt({ auth: "kerberos" }, { env, replies: [fault(1014, "offline"), session()] })).login;
    expect(proxy.requests).toHaveLength(2);
  });

  test("is the default, and its refusal names the other logins", async () => {
    const replies = [status(401, "", { "www-authenticate": "Negotiate" })];
    await expect((await attempt({}, { env: withoutRealm(), replies })).login).rejects.toThrow(
      /^Koji refused the login with a Kerberos ticket: .*401.* use --koji-user with a password, --koji-cert or --koji-keytab, or run kinit\.$/,
    );
  });
});
