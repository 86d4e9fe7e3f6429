import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readRepoFile } from "../../src/index/repositories/repo-file.js";
import { findRepositories } from "../../src/index/sources/find.js";
import { InputError } from "../../src/system/problems/failure.js";
import { scratchDirectory } from "../support/files.js";
import { testHost } from "../support/host.js";
import { catalogOf, indexDocument, nsvcsOf } from "../support/index-documents.js";
import { fuzzing } from "../support/mutations.js";
import { has } from "../support/programs.js";
import { modulemd, runInProcess } from "../support/project.js";
import { proxyServer, webServer } from "../support/web-server.js";

const BASEARCH = { x64: "x86_64", arm64: "aarch64" }[process.arch];
const A = ["a:1:1:c"];
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** The files of a repository at `root` that has one build. */
function repository(root, nsvc = A[0], { base, type = "modules" } = {}) {
  const index = gzipSync(indexDocument(nsvc, { builtOn: "el8" }));
  const location = `<location ${base ? `xml:base="${base}" ` : ""}href="repodata/modules.yaml.gz"/>`;
  const data = `<data type="${type}"><checksum type="sha256">${sha256(index)}</checksum>${location}</data>`;
  return { [`${root}/repodata/repomd.xml`]: `<repomd>${data}</repomd>`, [`${root}/repodata/modules.yaml.gz`]: index };
}

/** Serves `files`, which can be added to once the address is known. A function answers by itself. */
async function site(files = {}, create = undefined) {
  const server = await webServer((request, response) => {
    const found = files[request.url.slice(1)] ?? files[request.url.slice(1).split("?")[0]];
    if (typeof found === "function") found(request, response);
    else response.writeHead(found === undefined ? 404 : 200).end(found);
  }, create);
  return { ...server, files, logins: () => [...new Set(server.requests.map(({ headers }) => headers.authorization))] };
}

function metalink(roots, repomd, earlier = "") {
  const hash = (text) => `<verification><hash type="sha256">${sha256(text)}</hash></verification>`;
  const urls = roots.map((root) => `<url preference="100">${root}/repodata/repomd.xml</url>`).join("");
  const alternates = `<mm0:alternates><mm0:alternate>${hash(earlier)}</mm0:alternate></mm0:alternates>`;
  const file = `<file name="repomd.xml">${hash(repomd)}${alternates}<resources>${urls}</resources></file>`;
  return `<?xml version="1.0"?>\n<metalink version="3.0" xmlns:mm0="m"><files>${file}</files></metalink>`;
}

async function load(source, files = {}, { env = {}, ...options } = {}) {
  return nsvcsOf((await catalogOf(files, { sources: [source], host: { env }, ...options })).catalog);
}

const loadRepo = (text, files = {}, options = {}) => load("x.repo", { "x.repo": text, ...files }, options);

describe("a .repo file", () => {
  test.each([
    ["as it is", (text) => text],
    ["with CRLF and a byte order mark", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["with spaces around =", (text) => text.replaceAll("=", " = ")],
    ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["with words for flags", (text) => text.replace("enabled=0", "enabled=False").replace("enabled=1", "enabled=yes")],
  ])("gives every enabled repository: %s", async (_, change) => {
    const { url } = await site({ ...repository("a"), ...repository("b", "b:1:1:c"), ...repository("c", "c:1:1:c") });
    const text = `# Vendor\n[a]\nname=A $releasever\nbaseurl=${url}/gone\n  ${url}/a\n\n[b]\nbaseurl=${url}/b/\nenabled=1
[c]\nbaseurl=${url}/c/$unknown\nenabled=0\n`;
    expect(await loadRepo(change(text))).toEqual(["a:1:1:c", "b:1:1:c"]);
  });

  test("is found at an address, and in a directory with that system's variables", async () => {
    const { url, files } = await site(repository(`pub/9/${BASEARCH}`));
    files["vendor.repo"] = `[a]\nbaseurl=${url}/$contentdir/$releasever/\${basearch}/\n`;
    const env = { DNF_VAR_contentdir: "pub" };
    expect(await load(`${url}/vendor.repo`, {}, { env, releasever: "9" })).toEqual(A);
    const system = { "etc/yum.repos.d/v.repo": files["vendor.repo"], "etc/dnf/vars/contentdir": "pub\n" };
    expect(await load("etc/yum.repos.d", system, { releasever: "9" })).toEqual(A);
  });

  test.each([
    ["[a]\nname=A\n", 1, "has no baseurl, mirrorlist or metalink"],
    ["[a]\nbaseurl=/os\nenabled=0 # off\n", 3, "Write 1 or 0"],
    ["[a]\nbaseurl=/os\nenabled=0\n", undefined, "No repository is enabled"],
    ["baseurl=/os\n", 1, "starts with a section header"],
    ["[a]\nbaseurl /os\n", 2, 'not "key=value"'],
    ["[a]\nbaseurl=os\n", 2, "is not an address"],
    ["[a]\n\nbaseurl=/$releasever/os\n", 3, "$releasever"],
    ["[a]\nbaseurl=/$contentdir/os\n", 2, "DNF_VAR_contentdir"],
  ])("is refused with its line: %j", async (text, line, words) => {
    const error = await loadRepo(text).catch((thrown) => thrown);
    expect([error.message, error.at.file, error.at.line]).toEqual([expect.stringContaining(words), "x.repo", line]);
  });

  test("that was downloaded names no file of this machine", async () => {
    const { url, files } = await site();
    for (const lines of ["baseurl=file:///os", `baseurl=${url}/a\nsslclientcert=client.pem`]) {
      files["x.repo"] = `[a]\n${lines}\n`;
      await expect(load(`${url}/x.repo`)).rejects.toThrow("a downloaded .repo file may not");
    }
  });

  test("names its own proxy", async () => {
    const [{ url }, proxy] = [await site(repository("a")), await proxyServer()];
    expect(await loadRepo(`[a]\nbaseurl=${url}/a\nproxy=${proxy.url}\n`)).toEqual(A);
    expect(proxy.requests).toHaveLength(2);
  });

  test("keeps what a builder hands on to dnf", async () => {
    const text = "[a]\nbaseurl=/$releasever\npriority=5\nexclude=x*, y\nmodule_hotfixes=1\ngpgkey=file:///k\ncost=7\n";
    const host = testHost(scratchDirectory({ "x.repo": text, "index.yaml": indexDocument(A[0]) }));
    const options = { offline: true, releasever: "8" };
    const kept = { priority: 5, excludes: ["x*", "y"], moduleHotfixes: true, otherKeys: new Map([["cost", "7"]]) };
    expect(await findRepositories("x.repo", options, host)).toMatchObject([{ baseurls: ["file:///8"], ...kept }]);
    await expect(findRepositories("index.yaml", options, host)).rejects.toThrow("is not a dnf repository");
  });

  test("gives repositories or a clear error after any edit", () => {
    const text = "[a]\nbaseurl=https://u:p@h/$basearch\n /b\nmetalink=http://h/m\nenabled=1\nsslcacert=ca\n";
    const piece = fc.oneof(fc.string(), fc.constantFrom("\n", "[", "]", "=", "${", "$", "%", "\0", "\n "));
    const context = { variables: new Map([["basearch", "x"]]), resolvePath: (path) => path };
    const property = fc.property(fc.noBias(fc.nat(text.length)), fc.nat(9), piece, (at, cut, put) => {
      try {
        readRepoFile({ name: "f", bytes: Buffer.from(text.slice(0, at) + put + text.slice(at + cut)) }, context);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, fuzzing(1000));
  });
});

describe("mirrors", () => {
  test("a list is tried in order, past a missing and a damaged mirror", async () => {
    const { url, files } = await site({ ...repository(BASEARCH), ...repository("bad") });
    files["bad/repodata/modules.yaml.gz"] = "other";
    files.list = `# repo = a\nrsync://127.0.0.1/a\n${url}/gone/\r\n${url}/bad\n\n${url}/$basearch/\n`;
    files["?repo=a"] = files.list;
    expect(await load(`${url}/list?arch=$basearch`)).toEqual(A);
    expect(await load(`${url}/?repo=a`)).toEqual(A);
    expect(await load("list", { list: files.list })).toEqual(A);
    expect(await loadRepo(`[a]\nmirrorlist=${url}/list\n`)).toEqual(A);
    files.list = `${url}/gone\n${url}/bad\n`;
    await expect(load(`${url}/list`)).rejects.toThrow("None of the 2 addresses");
  });

  test("a baseurl serves when the list fails, and any address may end in repodata", async () => {
    const { url, files } = await site(repository("a"));
    files.list = `${url}/a/repodata/repomd.xml\n`;
    expect(await load(`${url}/list`)).toEqual(A);
    for (const key of ["mirrorlist", "metalink"])
      expect(await loadRepo(`[a]\n${key}=${url}/gone\nbaseurl=${url}/a/repodata/\n`)).toEqual(A);
  });

  test("a vendor's variable in a query is sent as it is, and named if the service then refuses", async () => {
    const { url, files } = await site({ ...repository("a"), mirrorlist: "Invalid release/repo/arch combination\n" });
    files["mirrorlist?infra=$infra"] = `${url}/a\n`;
    expect(await loadRepo(`[a]\nmirrorlist=${url}/mirrorlist?infra=$infra\n`)).toEqual(A);
    await expect(loadRepo(`[a]\nmirrorlist=${url}/mirrorlist?r=a$rltype\n`)).rejects.toThrow("DNF_VAR_rltype");
    await expect(loadRepo(`[a]\nmirrorlist=${url}/mirrorlist?r=$releasever\n`)).rejects.toThrow("$releasever in");
    await expect(load(`${url}/mirrorlist?r=b`)).rejects.toThrow("lists no https or http mirror");
  });

  test("a metalink of version 4 is refused by that name", async () => {
    await expect(load("m", { m: '<metalink><file name="repomd.xml"/></metalink>' })).rejects.toThrow("version 4");
  });

  test("a list from the network leads to no file of this machine", async () => {
    const { url } = await site({ list: `file://${scratchDirectory(repository("a"))}/a\n` });
    await expect(load(`${url}/list`)).rejects.toThrow("lists no https or http mirror");
  });

  test("a metalink's checksum passes over a stale mirror, unless that state still counts", async () => {
    const { url, files } = await site({ ...repository("stale"), ...repository("fresh", "a:1:2:c") });
    const [roots, fresh] = [[`${url}/stale`, `${url}/fresh`], files["fresh/repodata/repomd.xml"]];
    files.metalink = metalink(roots, fresh);
    expect(await load(`${url}/metalink?repo=a`)).toEqual(["a:1:2:c"]);
    for (const key of ["metalink", "mirrorlist"])
      expect(await loadRepo(`[a]\n${key}=${url}/metalink\n`)).toEqual(["a:1:2:c"]);
    files.metalink = metalink(roots, fresh, files["stale/repodata/repomd.xml"]);
    expect(await load(`${url}/metalink`)).toEqual(A);
    files.metalink = metalink(roots.slice(0, 1), fresh);
    await expect(load(`${url}/metalink`)).rejects.toThrow("the checksum that the metalink gives");
  });

  test("xml:base says where the index is, and a copy whose base is gone still serves", async () => {
    const elsewhere = await site(repository("data"));
    const { url, files } = await site({
      ...repository("a", A[0], { base: `${elsewhere.url}/data/` }),
      ...repository("copy", A[0], { base: `${elsewhere.url}/gone/` }),
    });
    delete files["a/repodata/modules.yaml.gz"];
    expect([await load(`${url}/a/repodata/`), await load(`${url}/copy/`)]).toEqual([A, A]);
  });

  test("metadata that exists only as zchunk is refused by that name", async () => {
    await expect(load("a", repository("a", A[0], { type: "modules_zck" }))).rejects.toThrow("only as zchunk");
    await expect(load("m.zck", { "m.zck": "\0ZCK1 and more" })).rejects.toThrow("zchunk");
  });
});

describe("secrets", () => {
  test("a password goes to its own host, and not to a mirror, a redirect or an xml:base", async () => {
    const other = await site(repository("a"));
    const own = await site({
      list: `${other.url}/a\n`,
      ...repository("based", A[0], { base: `${other.url}/a` }),
      ...repository("moved"),
      "moved/repodata/modules.yaml.gz": ({ url }, response) =>
        response.writeHead(302, { location: other.url + url.replace("moved", "a") }).end(),
    });
    for (const line of [`mirrorlist=${own.url}/list`, `baseurl=${own.url}/based`, `baseurl=${own.url}/moved`])
      expect(await loadRepo(`[a]\n${line}\nusername=me\npassword=p@ss:1%\n`)).toEqual(A);
    expect(await load(`${own.url.replace("//", "//me:p%40ss:1%25@")}/list`)).toEqual(A);
    expect([own.logins(), other.logins()]).toEqual([[`Basic ${btoa("me:p@ss:1%")}`], [undefined]]);
  });

  test.skipIf(!has("openssl"))("a client certificate opens its own host, and is shown to no other", async () => {
    const cwd = scratchDirectory();
    const identity = (name) => {
      const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=${name} -keyout key -out cert`;
      execFileSync("openssl", [...flags.split(" "), "-addext", "subjectAltName=IP:127.0.0.1"], {
        cwd,
        stdio: "ignore",
      });
      return { key: readFileSync(join(cwd, "key")), cert: readFileSync(join(cwd, "cert")) };
    };
    const [server, client] = [identity("server"), identity("client")];
    const secure = async (files, rejectUnauthorized) => {
      const options = { ...server, ca: client.cert, requestCert: true, rejectUnauthorized };
      const made = await site(files, (handler) => createServer(options, handler));
      const shown = [];
      made.server.on("request", ({ socket }) => shown.push(socket.authorized));
      return { url: made.url.replace("http", "https"), shown };
    };
    const mirror = await secure(repository("a"), false);
    const cdn = await secure({ ...repository("a"), list: `${mirror.url}/a\n` }, true);
    const pems = { "ca.pem": server.cert, "1.pem": client.cert, "1-key.pem": client.key, "other.pem": server.key };
    const keys = "sslcacert=ca.pem\nsslclientcert=1.pem\nsslclientkey=1-key.pem\nsslverify=1\n";

    expect(await loadRepo(`[a]\nbaseurl=${cdn.url}/a\n${keys}`, pems)).toEqual(A);
    expect(await loadRepo(`[a]\nmirrorlist=${cdn.url}/list\n${keys}`, pems)).toEqual(A);
    expect(mirror.shown).toEqual([false, false]);
    expect(await loadRepo(`[a]\nbaseurl=${mirror.url}/a\nsslverify=0\n`)).toEqual(A);
    await expect(loadRepo(`[a]\nbaseurl=${cdn.url}/a\nsslcacert=ca.pem\n`, pems)).rejects.toThrow("sslclientcert");
    const mismatched = `[a]\nbaseurl=${cdn.url}/a\n${keys.replace("1-key", "other")}`;
    await expect(loadRepo(mismatched, pems)).rejects.toThrow("not a certificate and its key");
  });
});

test("$releasever is the release that the module is built for, and an error where there are two", async () => {
  const plan = (platform) => {
    const dependencies = [{ buildrequires: { platform, a: ["1"] }, requires: { platform } }];
    const directory = scratchDirectory({ "m.yaml": modulemd({}, { dependencies }), ...repository(`8/${BASEARCH}`) });
    const options = { modulemd: "m.yaml", stream: "1", index: "$releasever/$basearch", offline: true };
    return runInProcess("plan", directory, options);
  };
  expect((await plan(["el8"])).record.buildroot).toContain(A[0]);
  expect((await plan(["el8", "el9"])).errors).toEqual([expect.stringContaining("$releasever")]);
});
