import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { download, select } from "../../../src/history/store/download-builds.js";
import { verified } from "../../../src/history/store/fingerprint.js";
import { openStore, openWritableStore } from "../../../src/history/store/open-store.js";
import { publish } from "../../../src/history/store/publish-build.js";
import { storedBuild } from "../../../src/history/store/stored-build.js";
import { scratchDirectory, writeFiles } from "../../support/files.js";
import { testHost } from "../../support/host.js";
import { has, run } from "../../support/programs.js";
import { BUILT, buildWith, digestOf, rsyncDaemon, serveDirectory } from "../../support/store.js";

const NSVC = "app:main:1:c0ffee00";
const EVERYTHING = { kinds: ["rpms", "logs"], arches: [] };
const LOG = "line\n".repeat(20_000);

function modulemd(version, arch, rpms = []) {
  const artifacts = rpms.map((rpm) => rpm.replace(/-(\d+-1)$/, "-0:$1.noarch"));
  const data = {
    ...{ name: "app", stream: "main", version, context: "c0ffee00", arch, summary: "App", description: "App" },
    license: { module: ["MIT"], content: ["MIT"] },
    dependencies: [{ requires: { platform: ["f42"] } }],
    profiles: { common: { rpms: ["app"] } },
    artifacts: { rpms: artifacts },
  };
  const text = JSON.stringify({ document: "modulemd", version: 2, data });
  return { [`modules/${version}/modulemd.${arch}.txt`]: text };
}

const madeRpms = new Map();

/** A real, empty package, as `{path: bytes}`. */
function rpm(nvr, tags = "") {
  const [name, version] = nvr.split("-");
  const spec = `Name: ${name}\nVersion: ${version}\nRelease: 1\nSummary: x\nLicense: MIT\nBuildArch: noarch\nModularityLabel: ${NSVC}\n${tags}\n%description\n%files\n`;
  if (!madeRpms.has(nvr)) {
    const top = scratchDirectory({ spec });
    execFileSync("rpmbuild", ["-bb", "--nodeps", `--define=_topdir ${top}`, join(top, "spec")], { stdio: "pipe" });
    madeRpms.set(nvr, readFileSync(join(top, `RPMS/noarch/${nvr}.noarch.rpm`)));
  }
  return { [`Packages/${nvr}.noarch.rpm`]: madeRpms.get(nvr) };
}

async function published(locate = (root) => root) {
  const [root, out] = [scratchDirectory(), scratchDirectory()];
  const host = testHost(out);
  const location = await locate(root);
  return {
    ...{ root, out, host },
    add: (nsvc, contents, changes) =>
      publish(openWritableStore(root, host), { nsvc }, { ...buildWith(nsvc, contents), ...changes }, new Date(), host),
    async get(nsvc = NSVC, selection = EVERYTHING, surroundings = host) {
      const store = await openStore(location, surroundings);
      const build = await storedBuild(store, nsvc, await store.recordNames());
      return download([select(build, selection)], out, surroundings);
    },
  };
}

async function servedLog() {
  let site;
  const store = await published(async (root) => {
    site = await serveDirectory(root);
    return site.url;
  });
  await store.add(NSVC, { ...modulemd(1, "x86_64"), "logs/build.log": LOG });
  return { ...store, site };
}

const TRANSPORTS = [
  ["a directory", undefined],
  ["HTTP", async (root) => (await serveDirectory(root)).url],
  ...(has("rsync") ? [["rsync", rsyncDaemon]] : []),
];

describe.skipIf(!has("createrepo_c") || !has("rpmbuild"))("with createrepo_c", () => {
  const firstBuild = () => ({
    ...modulemd(1, "x86_64", ["app-1-1", "lib-1-1"]),
    ...rpm("app-1-1", "Requires: lib"),
    ...rpm("lib-1-1"),
  });

  test.each(TRANSPORTS)("from %s, only what is new moves", async (_name, locate) => {
    const { add, get, out } = await published(locate);
    await add(NSVC, { ...firstBuild(), "logs/a.log": "", "logs/b.log": "" });
    expect((await get()).fetched).toHaveLength(5);
    expect(statSync(join(out, "Packages/app-1-1.noarch.rpm")).mtime).toEqual(new Date(BUILT));
    const metadata = statSync(join(out, "repodata/repomd.xml"));
    expect(await get()).toEqual({ changed: false, files: 5, fetched: [], removed: [] });
    expect(statSync(join(out, "repodata/repomd.xml")).ctimeMs).toBe(metadata.ctimeMs);

    writeFiles(out, { "Packages/mine.txt": "mine" });
    const next = "app:main:2:c0ffee00";
    await add(next, { ...modulemd(2, "x86_64"), ...rpm("app-1-1"), ...rpm("lib-2-1") });
    expect((await get(next)).fetched).toEqual(["Packages/lib-2-1.noarch.rpm", "modules/2/modulemd.x86_64.txt"]);
    expect(readdirSync(join(out, "Packages")).sort()).toEqual(["app-1-1.noarch.rpm", "lib-2-1.noarch.rpm", "mine.txt"]);
    expect(readdirSync(out).sort()).toEqual([".modbuild", "Packages", "modules", "repodata"]);
  });

  test.each(TRANSPORTS)(
    "from %s, a part is continued and a spoilt part or file is fetched anew",
    async (_name, locate) => {
      const { add, get, out, host } = await published(locate);
      await add(NSVC, { ...modulemd(1, "x86_64"), "logs/build.log": LOG });
      const partial = `.modbuild/partial/${digestOf(LOG)}`;
      writeFiles(out, { [partial]: LOG.slice(0, -5000) });
      await get();
      expect(host.lines.at(-1)).toMatch(/^Fetched 2 files .*: 5\.\d KiB$/);
      writeFiles(out, { [partial]: "spoilt", "logs/build.log": LOG.toUpperCase() });
      expect((await get()).fetched).toEqual(["logs/build.log"]);
      expect(readFileSync(join(out, "logs/build.log"), "utf8")).toBe(LOG);
    },
  );

  test.skipIf(!has("dnf") || process.arch !== "x64")("dnf lists the module and resolves its packages", async () => {
    const { add, get, out } = await published();
    await add(NSVC, { ...firstBuild(), ...modulemd(1, "aarch64") });
    await get();
    const options = [`--installroot=${scratchDirectory()}`, "--releasever=42", `--repofrompath=m,${out}`, "--repo=m"];
    const dnf = (...args) => run("dnf", [...options, "--setopt=module_platform_id=platform:f42", ...args]);
    expect((await dnf("module", "list")).stdout).toMatch(/^app +main +common/m);
    // dnf resolves a transaction only for root.
    if (process.getuid() !== 0) return;
    const { stdout } = await dnf("--assumeno", "module", "install", "app:main/common");
    expect(stdout).toMatch(/app +noarch +1-1.*Installing dependencies:\s+lib +noarch +1-1/s);
  });

  test("an interrupted download goes on where it stopped", async () => {
    const { get, site, out, host } = await servedLog();
    const stop = new AbortController();
    site.intercept = (path, bytes, response) =>
      path.endsWith(digestOf(LOG)) && Boolean(response.writeHead(200).write(bytes.subarray(0, 1000)) || true);
    const first = get(NSVC, EVERYTHING, { ...host, signal: stop.signal }).catch((error) => error.name);
    await expect.poll(() => host.lines.at(-1), { timeout: 60_000 }).toMatch(/^Fetching 2 files .*: 1\.\d KiB of 9/);
    stop.abort();
    expect(await first).toBe("AbortError");
    expect(existsSync(join(out, "logs/build.log"))).toBe(false);

    site.intercept = undefined;
    site.requests.length = 0;
    await get();
    const files = site.requests.filter(({ path }) => path.startsWith("files/"));
    expect(files).toEqual([{ path: `files/${digestOf(LOG)}`, start: 1000 }]);
  });

  test("a file that is no RPM fails the repository", async () => {
    const { add, get } = await published();
    await add(NSVC, { ...modulemd(1, "x86_64"), "Packages/a.rpm": "text" });
    await expect(get()).rejects.toThrow("createrepo_c failed");
  });

  test("Koji's digest of an RPM is the one that rpm reports", async () => {
    const [bytes] = Object.values(rpm("lib-1-1"));
    const changed = Buffer.concat([bytes.subarray(0, -1), Buffer.from([~bytes.at(-1)])]);
    const directory = scratchDirectory({ "a.rpm": bytes, "b.rpm": changed });
    const { stdout: sigmd5 } = await run("rpm", ["-qp", "--qf=%{SIGMD5}", join(directory, "a.rpm")]);
    expect(await verified(join(directory, "a.rpm"), { sigmd5 })).toEqual({
      size: bytes.length,
      sha256: digestOf(bytes),
    });
    expect(await verified(join(directory, "b.rpm"), { sigmd5 })).toBeUndefined();
  });
});

test("a damaged file never reaches its place", async () => {
  const { get, root, out } = await servedLog();
  writeFiles(root, { [`files/${digestOf(LOG)}`]: LOG.toUpperCase() });
  await expect(get()).rejects.toThrow(`has no intact copy of logs/build.log (SHA-256 ${digestOf(LOG)})`);
  expect(existsSync(join(out, "logs/build.log"))).toBe(false);
});

test.each(TRANSPORTS)("from %s, a file that the store has lost is named", async (_name, locate) => {
  const { add, get, root } = await published(locate);
  await add(NSVC, { ...modulemd(1, "x86_64"), "logs/build.log": LOG });
  rmSync(join(root, "files", digestOf(LOG)));
  await expect(get()).rejects.toThrow(/has no intact copy of logs\/build.log .* publish the build again/);
});

test("a link in place of a part is not continued", async () => {
  const { get, out } = await servedLog();
  const outside = join(scratchDirectory(), "outside");
  mkdirSync(join(out, ".modbuild/partial"), { recursive: true });
  symlinkSync(outside, join(out, ".modbuild/partial", digestOf(LOG)));
  await expect(get()).rejects.toThrow("is a symbolic link");
  expect(existsSync(outside)).toBe(false);
});

test("without createrepo_c the files stay, and the message says how to get it", async () => {
  const { get, host, out } = await servedLog();
  const bare = { ...host, env: { PATH: "/nonexistent" } };
  for (const _run of [1, 2]) await expect(get(NSVC, EVERYTHING, bare)).rejects.toThrow("apt-get install createrepo-c");
  expect(existsSync(join(out, "logs/build.log"))).toBe(true);
});

test.each(["../x", "/x", "logs/../../x", "logs/..\\x", "logs//x", "logs", "repodata/repomd.xml", "logs/a\nb"])(
  "the path %j in a list of files is refused",
  async (path) => {
    const { get, root, out } = await servedLog();
    const name = `manifests/${readdirSync(join(root, "manifests"))[0]}`;
    writeFiles(root, {
      [name]: readFileSync(join(root, name), "utf8").replace('"logs/build.log"', JSON.stringify(path)),
    });
    await expect(get()).rejects.toThrow(`its path ${JSON.stringify(path)} would leave its folder.`);
    expect(readdirSync(out)).toEqual([]);
  },
);

test("neither a link nor somebody's repository is written through", async () => {
  const { get, out } = await servedLog();
  symlinkSync(scratchDirectory(), join(out, "logs"));
  await expect(get()).rejects.toThrow("logs is a symbolic link");
  mkdirSync(join(out, "repodata"));
  await expect(get()).rejects.toThrow("holds a repository that a download did not make");
});

test("architectures and kinds narrow the files", async () => {
  const names = ["a.x86_64.rpm", "a.aarch64.rpm", "b.noarch.rpm"];
  const rpms = Object.fromEntries(names.map((name) => [`Packages/${name}`, ""]));
  const build = buildWith(NSVC, { ...rpms, "logs/a": "", ...modulemd(1, "x86_64"), ...modulemd(1, "aarch64") });
  expect(select(build, { kinds: ["rpms"], arches: ["aarch64"] }).files.map(({ path }) => path)).toEqual([
    "Packages/a.aarch64.rpm",
    "Packages/b.noarch.rpm",
    "modules/1/modulemd.aarch64.txt",
  ]);
  expect(() => select(build, { kinds: [], arches: ["s390x"] })).toThrow("Choose from aarch64 and x86_64.");
  expect(() => select({ ...build, kinds: ["logs"] }, EVERYTHING)).toThrow("without its rpms and modulemd.");
});

test("a build that the store lacks is told apart from those it has", async () => {
  const { get } = await servedLog();
  await expect(get("app:main:2:c0ffee00")).rejects.toThrow(`has no files of app:main:2:c0ffee00. It has ${NSVC}.`);
});
