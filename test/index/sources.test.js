import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readRepomd } from "../../src/index/repositories/repomd.js";
import { InputError } from "../../src/system/problems/failure.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { catalogOf, indexDocument, nsvcsOf } from "../support/index-documents.js";
import { fuzzing } from "../support/mutations.js";
import { has } from "../support/programs.js";
import { fileServer, proxyServer, webServer } from "../support/web-server.js";

const INDEX = indexDocument("a:1:1:c");
const FOUND = ["a:1:1:c"];
const load = async (source, env = {}) => nsvcsOf((await catalogOf({}, { sources: [source], host: { env } })).catalog);

function repomd(href = "repodata/modules.yaml", type = "sha256") {
  const checksum = `<checksum type="${type}">${createHash("sha256").update(INDEX).digest("hex")}</checksum>`;
  return `<repomd><data type="modules">${checksum}<location href="${href}"/></data></repomd>`;
}

function repository(changes = {}) {
  return scratchDirectory({ "os/repodata/repomd.xml": repomd(), "os/repodata/modules.yaml": INDEX, ...changes });
}

test.skipIf(!has("createrepo_c")).each([
  ["gz", "sha256"],
  ["xz", "sha512"],
  ["bz2", "sha384"],
])("a repository made by createrepo_c with %s and %s serves from a directory and over HTTP", async (packer, sum) => {
  const top = scratchDirectory({ "modules.yaml": INDEX, "os/.keep": "" });
  const root = join(top, "os");
  execFileSync("createrepo_c", ["-q", root]);
  const { problems } = await catalogOf({}, { sources: [root] });
  expect(problems.list).toMatchObject([{ severity: "warning", message: expect.stringContaining("holds no module") }]);

  const flags = ["--mdtype=modules", `--compress-type=${packer}`, `--checksum=${sum}`];
  execFileSync("modifyrepo_c", [...flags, join(top, "modules.yaml"), join(root, "repodata")]);
  const { url } = await fileServer(top);
  for (const base of [root, pathToFileURL(root).href, `${url}/os`]) {
    for (const tail of ["", "/", "/repodata", "/repodata/", "/repodata/repomd.xml"])
      expect(await load(base + tail)).toEqual(FOUND);
  }
});

test("a repository's index is downloaded once, through the proxy, and again if its copy is damaged", async () => {
  const { url } = await fileServer(repository());
  const proxy = await proxyServer();
  const env = { RUNNER_TEMP: scratchDirectory(), http_proxy: proxy.url };
  const downloads = () => proxy.requests.filter((request) => request.url.endsWith("modules.yaml")).length;
  const cache = join(env.RUNNER_TEMP, "modbuild/indexes");
  expect([await load(`${url}/os/`, env), await load(`${url}/os/`, env), downloads()]).toEqual([FOUND, FOUND, 1]);

  writeFiles(cache, { [readdirSync(cache)[0]]: "", unused: "" });
  utimesSync(join(cache, "unused"), 0, 0);
  expect([await load(`${url}/os/`, env), downloads(), existsSync(join(cache, "unused"))]).toEqual([FOUND, 2, false]);
});

test("a file's URL is checked with the server on each run, and sent only when it changed", async () => {
  let version = "1";
  let sent = 0;
  const { url } = await webServer(({ headers }, response) => {
    if (headers["if-none-match"] === version) return response.writeHead(304).end();
    sent++;
    response.writeHead(200, { etag: version }).end(gzipSync(indexDocument(`a:1:${version}:c`)));
  });
  const env = { XDG_CACHE_HOME: scratchDirectory() };
  expect([await load(`${url}/latest`, env), await load(`${url}/latest`, env), sent]).toEqual([FOUND, FOUND, 1]);
  version = "2";
  expect(await load(`${url}/latest`, env)).toEqual(["a:1:2:c"]);
});

test("a cache that cannot be written is no failure", async () => {
  const top = repository({ file: "" });
  const { url } = await fileServer(top);
  expect(await load(`${url}/os`, { XDG_CACHE_HOME: join(top, "file") })).toEqual(FOUND);
});

test.each([
  ["but repomd.xml says", { "os/repodata/modules.yaml": INDEX.slice(0, -4) }],
  ["repomd.xml is damaged or cut off", { "os/repodata/repomd.xml": repomd().slice(0, -9) }],
  ["repomd.xml is empty", { "os/repodata/repomd.xml": "" }],
  ["This is a web page", { "os/repodata/repomd.xml": "<html></html>" }],
  ["not a path inside the repository", { "os/repodata/repomd.xml": repomd("../modules.yaml"), "modules.yaml": INDEX }],
  ["no checksum of a known type", { "os/repodata/repomd.xml": repomd(undefined, "crc") }],
])("a repository is refused: %s", async (message, changes) => {
  const top = repository(changes);
  await expect(load(join(top, "os"))).rejects.toThrow(message);
  await expect(load(`${(await fileServer(top)).url}/os`)).rejects.toThrow(message);
});

test("no edit of repomd.xml gives anything but an entry, none, or a clear error", () => {
  const xml = repomd();
  const piece = fc.oneof(fc.string(), fc.constantFrom("<", ">", "&", '"', "<!--", "<![CDATA[", "</data>", "<a>"));
  const property = fc.property(fc.noBias(fc.nat(xml.length)), fc.nat(9), piece, (at, cut, text) => {
    try {
      readRepomd({ name: "f", bytes: Buffer.from(xml.slice(0, at) + text + xml.slice(at + cut)) })("modules");
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, fuzzing(1000));
});

test("what is no index says so", async () => {
  const top = scratchDirectory({ "empty/.keep": "", "made/modules.yaml": INDEX });
  const { url } = await fileServer(top);
  await expect(load(`${url}/empty`)).rejects.toThrow(`${url}/empty is a web page, not a module index. Nor is it a dnf`);
  await expect(load(`${url}/gone.yaml`)).rejects.toThrow("answered 404 Not Found");
  await expect(load(join(top, "empty"))).rejects.toThrow("holds neither repodata/repomd.xml nor modules.yaml");
  await expect(load("gone.yaml")).rejects.toThrow("The index gone.yaml does not exist.");
  await expect(load("ftp://me:secret@127.0.0.1/f")).rejects.toThrow("The index ftp://127.0.0.1/f cannot be fetched.");
  await expect(load("http://me:se/cret@127.0.0.1/f")).rejects.toThrow(/^http:\/\/127.0.0.1\/f is not a valid URL/);
  writeFileSync(join(top, "page.yaml"), "<html>Sign in</html>");
  await expect(load(`${url}/page.yaml`)).rejects.toThrow("This is a web page");
  expect(await load(join(top, "made"))).toEqual(FOUND);
});

test("GITHUB_TOKEN goes to the run's API and nowhere else", async () => {
  const top = scratchDirectory({ "index.yaml": INDEX });
  const servers = [await fileServer(top), await fileServer(top)];
  for (const { url } of servers) await load(`${url}/index.yaml`, { GITHUB_TOKEN: "t", GITHUB_API_URL: servers[0].url });
  expect(servers.map(({ requests }) => requests[0].headers.authorization)).toEqual(["Bearer t", undefined]);
});

test("an offline run refuses every network source", async () => {
  const { url, requests } = await fileServer(repository());
  for (const source of [`${url}/os/`, "artifact:index", "koji:"]) {
    const message = `The index ${source} needs the network, but this run is offline. Use a local copy.`;
    await expect(catalogOf({}, { sources: [source], offline: true })).rejects.toThrow(message);
  }
  expect(requests).toEqual([]);
});

test("an artifact comes from the host, if that has any", async () => {
  const fetchArtifact = async (name) => (name === "index.yml/modules" ? [{ name, bytes: gzipSync(INDEX) }] : []);
  const { catalog } = await catalogOf({}, { sources: ["artifact:index.yml/modules"], host: { fetchArtifact } });
  expect(nsvcsOf(catalog)).toEqual(FOUND);
  await expect(load("artifact:modules")).rejects.toThrow("which only the Action can fetch");
});

test("Koji is asked level by level for the names that are needed, and keeps its place among the sources", async () => {
  const needing = (name, other) => indexDocument(`${name}:1:1:c`, { requires: { [other]: "" } });
  const hub = { a: needing("a", "b"), c: needing("c", "a"), d: needing("d", "lost") };
  const calls = [];
  const fromKoji = async (tag, names) => {
    calls.push(`${tag}: ${names}`);
    return names.filter((name) => hub[name]).map((name) => ({ name, bytes: Buffer.from(hub[name]) }));
  };
  const local = needing("b", "c") + needing("unused", "other") + needing("d", "a");
  await catalogOf({ local }, { sources: ["koji:tag", "local"], wanted: ["d", "a"], fromKoji });
  await catalogOf({}, { sources: ["koji:unneeded"], wanted: [], fromKoji });
  await catalogOf({}, { sources: ["koji:"], wanted: "all", fromKoji });
  expect(calls).toEqual(["tag: a,d", "tag: b", "tag: c", "undefined: "]);
  await expect(load("koji:")).rejects.toThrow("The index koji: needs a Koji hub.");
});
