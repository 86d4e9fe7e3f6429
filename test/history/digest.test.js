import { expect, test } from "vitest";
import { digestOfRpms } from "../../src/builders/account.js";

test("the digest of a build's RPMs stays as stored records have it", () => {
  const rpms = [
    { name: "app-libs", epoch: 2, version: "1.0", release: "1.el9", arch: "x86_64", sigmd5: "bb" },
    { name: "app", epoch: null, version: "1.0", release: "1.el9", arch: "src", sigmd5: "aa" },
  ];
  // sha256sum of "app-0:1.0-1.el9.src aa\napp-libs-2:1.0-1.el9.x86_64 bb\n"
  expect(digestOfRpms(rpms)).toBe("a8a462de5f9dd0dc1fb1f70708d7d06427764a69c4c5f2b58aead5666d18d6ab");
});
