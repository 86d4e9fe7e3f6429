import { expect, test } from "vitest";
import { proxyAgentFor } from "../../../src/system/net/proxy.js";

const proxyOf = (url, env) => proxyAgentFor(new URL(url), env)?.proxy.host;

test("each scheme has its own variable, in either case", () => {
  const env = { HTTPS_PROXY: "http://secure.test:1", http_proxy: "plain.test:2", HTTP_PROXY: "http://loser.test" };
  expect(proxyOf("https://a.test/", env)).toBe("secure.test:1");
  expect(proxyOf("http://a.test/", env)).toBe("plain.test:2");
  expect(proxyOf("https://a.test/", { http_proxy: "plain.test:2" })).toBeUndefined();
});

test.each([
  ["*", "http://a.test", true],
  ["x.test, A.test", "http://a.test", true],
  ["a.test", "http://koji.a.test", true],
  [".a.test", "http://a.test", true],
  ["*.a.test", "http://koji.a.test", true],
  ["a.test", "http://nota.test", false],
  ["a.test:80", "http://a.test", true],
  ["a.test:8080", "http://a.test", false],
  ["10.0.0.0/8", "http://10.1.2.3", true],
  ["10.0.0.0/8", "http://11.1.2.3", false],
  ["10.0.0.0/99", "http://10.1.2.3", false],
  ["::1", "http://[::1]:81", true],
  ["[::1]:81", "http://[::1]:81", true],
  [",", "http://a.test.", false],
])("no_proxy=%s exempts %s: %s", (NO_PROXY, url, exempt) => {
  expect(proxyOf(url, { http_proxy: "p.test", NO_PROXY })).toBe(exempt ? undefined : "p.test");
});

test("a proxy that cannot be used is refused without its password", () => {
  expect(() => proxyOf("https://a.test", { https_proxy: "socks5://me:secret@p.test" })).toThrow(
    /^https_proxy is not the address of an HTTP proxy. Write it as http:\/\/HOST:PORT.$/,
  );
});
