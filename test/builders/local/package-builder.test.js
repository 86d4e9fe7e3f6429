import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { choosePackageBuilder } from "../../../src/builders/local/package/choose-builder.ts";
import { cleanUp, removeTree } from "../../../src/builders/local/package/work-directory.ts";
import { nevraOf } from "../../../src/formats/rpm/nevra.ts";
import { scratchDirectory } from "../../support/files.js";
import { testHost } from "../../support/host.js";
import { run } from "../../support/programs.js";
import { emptySpec, rpmbuild } from "../../support/rpm.js";
import { fileServer, webServer } from "../../support/web-server.js";
import { CAN_BUILD, emptyRpm, HAS_MOCK, makeRepository, repositoryAt, testPlatform } from "./platform.js";

const MACROS = "%dist .module_el8+1\n%modularitylabel m:s:1:c\n";
const cacheDirectory = mkdtempSync(join(tmpdir(), "modbuild-test-"));
afterAll(() => removeTree(cacheDirectory));

function source(more = "", sections = "") {
  return { name: "p", directory: scratchDirectory({ "p.spec": `${emptySpec("p", { more })}${sections}\n` }) };
}

function stream(name, rpms) {
  const data = { name: "dep", stream: name, version: 1, context: "c", arch: "noarch", summary: "s", description: "d" };
  const document = {
    document: "modulemd",
    version: 2,
    data: { ...data, license: { module: ["MIT"] }, artifacts: { rpms } },
  };
  return `---\n${JSON.stringify(document)}\n...\n`;
}

const beyondBase = ({ installed }) => installed.map(nevraOf).filter((nevra) => !nevra.includes("-0:8-1.el8."));

function commandLines() {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      return [readFileSync(`/proc/${pid}/cmdline`, "utf8")];
    } catch {
      return [];
    }
  });
}

describe.each(["bubblewrap", "mock"])("%s", (name) => {
  const it = test.skipIf(!CAN_BUILD || (name === "mock" && !HAS_MOCK));
  const open = (choice) => choosePackageBuilder({ builder: name, cacheDirectory, ...choice }, testHost("/"));

  function request(changes) {
    const directory = scratchDirectory();
    const workDirectory = join(directory, "it's work");
    onTestFinished(() => cleanUp(workDirectory));
    return {
      platform: testPlatform(),
      ...{
        basePackages: [],
        ownRpms: [],
        dependencyNevras: [],
        dependencyRpms: [],
        excludedNevras: [],
        blockedSources: [],
      },
      macros: MACROS,
      workDirectory,
      sharedDirectory: join(directory, "shared"),
      logDirectory: join(directory, "logs"),
      signal: new AbortController().signal,
      onProgress: () => {},
      ...changes,
    };
  }
  const build = async (changes, choice) => (await open(choice)).build(request(changes));
  async function built(changes, choice) {
    const result = await build(changes, choice);
    expect(result.outcome, result.log && `${result.cause}\n${readFileSync(result.log, "utf8").slice(-3000)}`).toBe(
      "built",
    );
    return result;
  }

  it("compiles a package with the module's macros, and gives the root's own account", async () => {
    const directory = scratchDirectory({
      "SPECS/hello.spec": `Name: hello\nVersion: 1\nRelease: 1%{?dist}\nSummary: s\nLicense: MIT\nSource0: hello.c
BuildRequires: gcc >= 8\n%description\nd\n%build\nrpm -q gcc\ntest "$(id -u)" != 0\ngcc -o hello %{SOURCE0}
%install\ninstall -D hello %{buildroot}/usr/bin/hello\n%files\n/usr/bin/hello\n`,
      "SOURCES/hello.c": "int main(void) { return 0; }\n",
    });
    const { srpm, rpms, installed } = await built({ source: { name: "hello", directory } });
    expect(nevraOf(srpm)).toBe("hello-0:1-1.module_el8+1.src");
    expect(rpms).toMatchObject([{ name: "hello", release: "1.module_el8+1", modularityLabel: "m:s:1:c" }]);
    expect(existsSync(rpms[0].path)).toBe(true);
    expect(installed.map((rpm) => rpm.name)).toEqual(["base", "gcc", "platform-release", "rpm-build"]);
    expect(installed[1]).toMatchObject({ epoch: null, modularityLabel: null, sourceRpm: "gcc-8-1.el8.src.rpm" });
    expect(installed[1].requires).toContain("base");
  });

  it("rebuilds a source RPM in a clean root", async () => {
    const srpm = rpmbuild({ "p.spec": emptySpec("p") }, ["-bs", "p.spec"]).source;
    const result = await built({ source: { srpm }, ownRpms: [emptyRpm("unused")] });
    expect([result.srpm, ...result.rpms].map(nevraOf)).toEqual([
      "p-0:1-1.module_el8+1.src",
      "p-0:1-1.module_el8+1.noarch",
    ]);
    expect(result.installed.map((rpm) => rpm.name)).toEqual(["base", "platform-release", "rpm-build"]);
  });

  it("installs dynamic BuildRequires until no more appear", async () => {
    const generate = "%generate_buildrequires\necho one\nif rpm -q one >/dev/null; then echo 'two >= 1'; fi";
    const result = await built({
      source: source("", generate),
      ownRpms: ["one", "two", "three"].map((one) => emptyRpm(one)),
    });
    expect(beyondBase(result)).toEqual(["one-0:1-1.noarch", "two-0:1-1.noarch"]);
    expect(result.srpm.requirements).toContain("two >= 1");
  });

  it("prefers own RPMs, then the dependencies', and shows no other stream, over HTTP", async () => {
    const modules =
      stream("a", ["lib-0:2-1.noarch", "mine-0:5-1.noarch"]) +
      stream("b", ["lib-0:3-1.noarch", "stray-0:1-1.noarch"]) +
      "---\ndocument: modulemd-defaults\nversion: 1\ndata: {module: dep, stream: b}\n...\n";
    const rpms = [
      ...["mine", "lib", "filed", "inbase"].map((one) => emptyRpm(one, { version: "9" })),
      emptyRpm("usurper", { more: "Obsoletes: mine\nObsoletes: lib\nProvides: mine lib" }),
      emptyRpm("lib", { version: "2", label: "dep:a:1:c" }),
      emptyRpm("mine", { version: "5", label: "dep:a:1:c" }),
      emptyRpm("lib", { version: "3", label: "dep:b:1:c" }),
      emptyRpm("stray", { label: "dep:b:1:c" }),
    ];
    const { url } = await fileServer(makeRepository(rpms, { modules }));
    const builder = await open();
    const common = {
      platform: testPlatform({ id: "more", keys: { baseurl: url, priority: "1" } }),
      basePackages: ["rpm-build", "inbase"],
      ownRpms: ["mine", "inbase"].map((one) => emptyRpm(one, { label: "m:s:1:c" })),
      dependencyNevras: ["lib-0:2-1.noarch", "mine-0:5-1.noarch"],
      dependencyRpms: [emptyRpm("filed", { label: "other:s:1:c" })],
    };
    const needing = (what) => builder.build(request({ ...common, source: source(`BuildRequires: ${what}`) }));
    const result = await needing("mine lib filed");
    expect(result.cause).toBeUndefined();
    expect(beyondBase(result)).toEqual([
      "filed-0:1-1.noarch",
      "inbase-0:1-1.noarch",
      "lib-0:2-1.noarch",
      "mine-0:1-1.noarch",
    ]);
    expect(result.installed.find((rpm) => rpm.name === "lib").modularityLabel).toBe("dep:a:1:c");
    const refused = await needing("stray, filed >= 9");
    expect(refused).toMatchObject({ outcome: "failed", reason: "buildroot" });
    expect(refused.cause.join("\n")).toMatch(/filed >= 9[\s\S]*stray/);
    const versions = await builder.platformVersions(
      common.platform,
      ["lib", "stray", "rpm-b*"],
      new AbortController().signal,
    );
    expect(versions.map(({ name, version }) => `${name} ${version}`)).toEqual(["lib 9", "rpm-build 8"]);
  });

  it("keeps filtered RPMs and blocked sources out", async () => {
    const more = repositoryAt("more", makeRepository([emptyRpm("blocked"), emptyRpm("filtered")]));
    const { cause } = await build({
      source: source("BuildRequires: blocked filtered filed"),
      platform: testPlatform(more),
      dependencyRpms: [emptyRpm("filed")],
      excludedNevras: ["filtered-0:1-1.noarch", "filed-0:1-1.noarch"],
      blockedSources: ["blocked"],
    });
    expect(cause.map((line) => line.split(": ").at(-1))).toEqual(["blocked", "filed", "filtered"]);
  });

  it("installs the usual base packages where no repository has their group", async () => {
    const packages = join(testPlatform().repositories[0].keys.baseurl.replace("file://", ""), "Packages");
    const rest = emptyRpm("rest", {
      more: "Provides: glibc-minimal-langpack redhat-rpm-config shadow-utils unzip util-linux which",
    });
    const directory = makeRepository([rest, ...readdirSync(packages).map((file) => join(packages, file))]);
    const platform = { ...testPlatform(), repositories: [repositoryAt("plain", directory)] };
    expect(beyondBase(await built({ source: source(), platform }))).toEqual(["rest-0:1-1.noarch"]);
  });

  it("makes a new base root when the platform changes, even to a lower version", async () => {
    const directory = scratchDirectory();
    const changes = {
      source: source(),
      platform: testPlatform(repositoryAt("more", directory)),
      basePackages: ["rpm-build", "x"],
    };
    for (const version of ["2", "1"]) {
      await removeTree(directory);
      makeRepository([emptyRpm("x", { version })], { directory });
      expect(beyondBase(await built(changes))).toEqual([`x-0:${version}-1.noarch`]);
    }
  });

  it("gives the spec, the build and the scriptlets no network, no environment and no file of the host", async () => {
    const { port, requests } = await webServer((_request, response) => response.end());
    const outside = scratchDirectory({ marker: "" });
    vi.stubEnv("CALLERS_VARIABLE", "set");
    onTestFinished(() => vi.unstubAllEnvs());
    const probe = `bash -c 'echo -e "GET / HTTP/1.0\\n" >/dev/tcp/127.0.0.1/${port} && echo network; test -e ${outside}/marker && echo file; echo "[$CALLERS_VARIABLE]"' 2>/dev/null`;
    const lua = `local f = io.open("/from-lua", "w"); f:write("[", os.getenv("CALLERS_VARIABLE") or "", "]"); f:close()
io.open("${outside}/written", "w")`;
    const own = emptyRpm("own", { scripts: `%post\n${probe} >/from-shell\n%posttrans -p <lua>\n${lua}` });
    const check = `%build\ntest "$(cat /from-shell)$(cat /from-lua)$(${probe})%{parsed}" = '[][][][]'\n! touch /usr/x || exit 1`;
    const host = testHost("/", { env: process.env });
    const builder = await choosePackageBuilder({ builder: name, cacheDirectory }, host);
    const spec = source(`%global parsed %(${probe})\nBuildRequires: own`, check);
    expect((await builder.build(request({ source: spec, ownRpms: [own] }))).cause).toBeUndefined();
    expect(requests).toEqual([]);
    expect(readdirSync(outside)).toEqual(["marker"]);
  });

  it("gives a root whose rpm cannot read the host's database a copy of its own", async () => {
    const elsewhere = "%post\nmkdir -p /etc/rpm; echo '%%_dbpath /var/lib/elsewhere' >/etc/rpm/macros.db";
    const ownRpms = [emptyRpm("other-database", { scripts: elsewhere }), emptyRpm("later")];
    const sections =
      "%generate_buildrequires\necho later\n%build\nrpm -q base other-database later\ntest %{_dbpath} = /var/lib/rpm-copy";
    await built({ source: source("BuildRequires: other-database", sections), ownRpms });
  });

  it("says why a build failed, and keeps its root until the clean-up", async () => {
    const asked = request({
      source: source("", "%build\necho kept >/builddir/note\necho 'a.c:1:1: error: oops' >&2\nfalse"),
    });
    const result = await (await open()).build(asked);
    expect(result).toMatchObject({ outcome: "failed", reason: "build", log: join(asked.logDirectory, "build.log") });
    expect(result.cause).toContain("a.c:1:1: error: oops");
    expect(
      spawnSync("sh", ["-c", result.shellCommand], { input: "cat /builddir/note", encoding: "utf8" }).stdout,
    ).toContain("kept");
    await cleanUp(asked.workDirectory);
    expect(existsSync(asked.workDirectory)).toBe(false);
    expect((await run("sh", ["-c", result.shellCommand])).status).toBe(127);
  });

  it("names a full disk", async () => {
    const result = await build({ source: source("", "%build\ncat /etc/passwd >/dev/full") });
    expect(result.reason).toBe("disk full");
    expect(result.cause[0]).toMatch(/^The disk is full\./);
  });

  it.each(["an abort", "a clean-up"])("ends every process on %s", async (how) => {
    const mark = randomUUID();
    const isRunning = () => commandLines().some((line) => line.startsWith(`${mark}\0`));
    const abort = new AbortController();
    const asked = request({ source: source("", `%build\nbash -c 'exec -a ${mark} sleep 600'`), signal: abort.signal });
    const ended = (await open()).build(asked).catch((error) => error);
    await vi.waitUntil(isRunning, { timeout: 100_000, interval: 200 });
    const elsewhere = name === "mock" ? readlinkSync(join(asked.workDirectory, "mock")) : asked.workDirectory;
    if (how === "an abort") abort.abort("stop");
    else await cleanUp(asked.workDirectory);
    expect((await ended) === "stop").toBe(how === "an abort");
    await vi.waitUntil(() => !isRunning(), { timeout: 10_000 });
    expect([asked.workDirectory, elsewhere].filter(existsSync)).toEqual([]);
  });

  if (name === "mock") {
    it("starts from a mock configuration, whose dist tag does not count", async () => {
      const text = "config_opts['macros']['%dist'] = '.base'\nconfig_opts['macros']['%from_base'] = 'yes'\n";
      const mockConfig = join(scratchDirectory({ "base.cfg": text }), "base.cfg");
      const { srpm } = await built({ source: source("", "%build\ntest %{from_base} = yes") }, { mockConfig });
      expect(srpm.release).toBe("1.module_el8+1");
    });
  }
});
