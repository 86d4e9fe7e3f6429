import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { InputError } from "../../../../src/system/problems/failure.js";
import { scratchDirectory } from "../../../support/files.js";
import { has } from "../../../support/programs.js";
import { answer, call, connect, failureOf, scriptedHub, session, status } from "../../../support/scripted-hub.js";
import { proxyServer } from "../../../support/web-server.js";

/** A certificate that is its own CA. */
function selfSigned(name) {
  const directory = mkdtempSync(join(tmpdir(), "modbuild-test-"));
  const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`;
  execFileSync("openssl", args.split(" "), { cwd: directory, stdio: "ignore" });
  const [key, cert] = ["key", "cert"].map((file) => readFileSync(join(directory, file), "utf8"));
  rmSync(directory, { recursive: true });
  return { key, cert, pem: cert + key };
}

describe.skipIf(!has("openssl"))("over TLS", () => {
  let site;
  let builder;
  let stranger;
  beforeAll(() => {
    [site, builder, stranger] = ["hub", "builder", "stranger"].map(selfSigned);
  });

  const secureHub = (replies, tls) =>
    scriptedHub(replies, (listener) =>
      createServer({ ...site, ca: builder.cert, requestCert: true, rejectUnauthorized: false, ...tls }, listener),
    );
  const ifCertified = (response, { socket }) => (socket.authorized ? session() : status(403))(response);
  const logIn = async (url, cert, env) =>
    (await connect(url, { request: { ca: site.cert, cert, inWorkflow: true }, env })).hub.login();

  test("an unknown CA fails at once and names the option", async () => {
    const { hub, host } = await connect((await secureHub([answer(1)])).url);
    const error = await failureOf(hub.call(call("getTag")));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/self.signed certificate.* If a private CA signed .* give it in --koji-ca\.$/);
    expect(host.lines).toEqual([]);
  });

  test("a profile gives the CA and the certificate, through a proxy too", async () => {
    const [server, proxy] = [await secureHub([ifCertified]), await proxyServer()];
    const files = {
      ".koji/config": `[site]\nserver = ${server.url}\nserverca = ~/ca.pem`,
      ".koji/client.crt": builder.pem,
      "ca.pem": site.cert,
    };
    const { hub } = await connect(undefined, { request: { profile: "site" }, files, env: { https_proxy: proxy.url } });
    await hub.login();
    expect(server.calls).toMatchObject([{ method: "sslLogin", url: "/kojihub/ssllogin" }]);
    expect(proxy.requests).toHaveLength(1);
  });

  test("a server that sees the certificate only in TLS 1.2 gets that", async () => {
    const onlyOld = (response, one) =>
      (one.socket.getProtocol() === "TLSv1.2" ? ifCertified : status(403))(response, one);
    const server = await secureHub([onlyOld]);
    await logIn(server.url, builder.pem);
    expect(server.calls).toHaveLength(2);
  });

  test.skipIf(!has("curl"))("one that has only TLS 1.3 gets curl, which leaves no key behind", async () => {
    const server = await secureHub([status(403), ifCertified], { minVersion: "TLSv1.3" });
    const TMPDIR = scratchDirectory();
    await logIn(server.url, builder.pem, { TMPDIR });
    expect(server.calls[1].headers["user-agent"]).toMatch(/^curl/);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  test("a stranger's certificate is refused", async () => {
    await expect(logIn((await secureHub([ifCertified])).url, stranger.pem)).rejects.toThrow(
      /^Koji refused the login with the certificate in the input `koji-cert`: .*403 Forbidden\. Check that the hub takes/,
    );
  });

  test("hanging up on a certificate is a refusal, not an outage", async () => {
    const hangUp = (response, { method }) => (method === "sslLogin" ? response.destroy() : answer(1)(response));
    await expect(logIn((await secureHub([hangUp])).url, stranger.pem)).rejects.toThrow(/^Koji refused the login/);
  });

  test("a certificate needs its own key, and https", async () => {
    const { url } = await scriptedHub([session()]);
    for (const pem of [builder.cert, builder.cert + stranger.key]) {
      await expect(logIn(url, pem)).rejects.toThrow(/is missing, or belongs to another certificate/);
    }
    await expect(logIn(url, builder.pem)).rejects.toThrow(/needs the hub's https address/);
  });
});
