import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { macrosPackage } from "../../../src/builders/artifacts/macros-package.js";
import { InputError } from "../../../src/system/problems/failure.js";
import { scratchDirectory } from "../../support/files.js";
import { has, run } from "../../support/programs.js";
import { emptySpec, queryRpm, rpmbuild, rpmTool } from "../../support/rpm.js";

const NSVC = { name: "app", stream: "1.0-beta", version: "9020240102030405", context: "6c81f848" };
const DIST = ".module+el9+20240102030405+a2458e9d";
const NVR = `module-build-macros-0.1-1${DIST}`;

const packageOf = (changes = {}) =>
  macrosPackage({ nsvc: NSVC, distTag: DIST, macros: null, conflicts: [], ...changes });

function rebuilt(changes) {
  const { fileName, bytes } = packageOf(changes);
  return rpmbuild({ [fileName]: bytes }, ["--rebuild", fileName]).binary;
}

function install(root, paths) {
  rpmTool("rpm", root, ["--install", "--badreloc", "--relocate", `/etc=${root}/etc`, "--nodeps", ...paths]);
}

/** The path of the macros file, once real rpm has built and installed the package. */
function installedMacros(changes) {
  const root = scratchDirectory();
  install(root, [rebuilt(changes)]);
  return join(root, "etc/rpm/macros.zz-modules");
}

const evaluated = (file, text) => rpmTool("rpm", scratchDirectory(), ["--load", file, "--eval", text]).trimEnd();

test("is named after the dist tag", () => {
  expect(packageOf()).toMatchObject({ nvr: NVR, fileName: `${NVR}.src.rpm` });
});

test("is the same bytes on every machine, and for conflicts in any order", () => {
  const { bytes } = packageOf({ conflicts: ["b-0:1-1", "a-0:1-1", "b-0:1-1"] });
  expect(bytes).toEqual(packageOf({ conflicts: ["a-0:1-1", "b-0:1-1"] }).bytes);
  expect(createHash("sha256").update(bytes).digest("hex")).toBe(
    "c84ddf3143a634590b3fed82b7a82f5b8ad4b64d5953cff879998b7210f9897e",
  );
});

describe("text that rpm would not take as text", () => {
  const texts = ["a%b", "%(true)", "%{lua:print(1)}", "a\n%dist .x", "a\rb", "a b", "a\\", "{a}", "a\0b"];

  test.each(texts)("%j is refused in each part of the module's name, and in the dist tag", (text) => {
    for (const part of Object.keys(NSVC)) {
      expect(() => packageOf({ nsvc: { ...NSVC, [part]: text } })).toThrow(InputError);
    }
    expect(() => packageOf({ distTag: `.module+${text}` })).toThrow(InputError);
  });

  test.each([
    ...["a", "a-1-1", "a-x:1-1", "-0:1-1", "a-0:1-1-1", "a-0:1-1\n", "a-0:1-1\nRequires: b-0:1-1", "a, b-0:1-1"],
    ...["a%(true)-0:1-1", "a-0:%(true)-1", "a-0:1-%{lua:x}", "a-0:1-%[1]", "a-0:1-1\\"],
  ])("the conflict %j is refused", (conflict) => {
    expect(() => packageOf({ conflicts: [conflict] })).toThrow(/is not an RPM's name-epoch:version-release/);
  });

  test("the message names the character and the fix", () => {
    expect(() => packageOf({ nsvc: { ...NSVC, stream: "100%" } })).toThrow(
      `The module's stream "100%" cannot be the value of an RPM macro, because of its "%". Choose a stream without white space, backslashes, braces or "%".`,
    );
    expect(() => packageOf({ distTag: ".my-module" })).toThrow(/".my-module" cannot be .* because of its "-"/);
  });
});

describe.skipIf(!has("rpm") || !has("rpmbuild"))("with real rpm", () => {
  test("the header reads without a warning, and each digest holds", async () => {
    const { fileName, bytes } = packageOf();
    const home = scratchDirectory({ [fileName]: bytes });
    const format = "%{NVR} %{SOURCEPACKAGE} %{BUILDARCHS} %{LICENSE}[ %{FILENAMES}:%{FILEFLAGS:fflags}]";
    expect(await run("rpm", ["--dbpath", home, "-qp", "--qf", format, fileName], { cwd: home })).toEqual({
      status: 0,
      stdout: `${NVR} 1 noarch MIT macros.modules: module-build-macros.spec:s`,
      stderr: "",
    });
    const checked = rpmTool("rpm", home, ["-Kv", fileName]);
    expect(checked).toContain("Header SHA256 digest: OK");
    expect(checked).toContain("Payload SHA256 digest: OK");
  });

  test("rpm notices a changed byte", () => {
    const { fileName, bytes } = packageOf();
    bytes[bytes.length - 200] ^= 1;
    expect(() => rpmTool("rpm", scratchDirectory({ [fileName]: bytes }), ["-K", fileName])).toThrow();
  });

  test("it rebuilds to one file under the same name, whatever the buildroot's own macros are", () => {
    const { fileName, bytes } = packageOf();
    const flatpak = ["--define", "dist .fc40", "--define", "_sysconfdir /app/etc"];
    const { binary } = rpmbuild({ [fileName]: bytes }, [...flatpak, "--rebuild", fileName]);
    expect(queryRpm(binary, "%{NVRA}[ %{FILENAMES} %{FILEMODES:perms}]")).toBe(
      `${NVR}.noarch /etc/rpm/macros.zz-modules -rw-r--r--`,
    );
  });

  test("a package built with the macros gets the dist tag, the label and the packager's macros", () => {
    const file = installedMacros({ macros: "%flavour mint" });
    const more =
      "URL: %{flavour}/%{_module_build}/%{_module_name}/%{_module_stream}/%{_module_version}/%{_module_context}";
    const { binary } = rpmbuild({ "a.spec": emptySpec("a", { more }) }, ["--load", file, "-bb", "a.spec"]);
    expect(queryRpm(binary, "%{RELEASE} %{MODULARITYLABEL} %{URL}")).toBe(
      `1${DIST} app:1.0-beta:9020240102030405:6c81f848 mint/1/app/1.0-beta/9020240102030405/6c81f848`,
    );
  });

  test("the packager's text arrives verbatim, comes last, and is not run on the way", () => {
    const marker = join(scratchDirectory(), "ran");
    const macros = `%probe %(touch ${marker})\n%files x\n%two é \\\n  lines\r\n%dist .mine`;
    const file = installedMacros({ macros });
    expect(readFileSync(file, "utf8")).toContain(`\n${macros}\n`);
    expect(evaluated(file, "%dist")).toBe(".mine");
    expect(existsSync(marker)).toBe(false);
  });

  test.each(["c++", "(a", "a)", "#a", "$(a)`b`", `"a'`, "[é]"])("the stream %j stays text", (stream) => {
    const file = installedMacros({ nsvc: { ...NSVC, stream } });
    expect(evaluated(file, "%{_module_stream} %{_module_context}")).toBe(`${stream} 6c81f848`);
  });

  test("conflicts reach the binary package as they were given", () => {
    const conflicts = ["gcc-c++-2:1.0~rc1^git-1.el9+2", "left%{name}-0:1-1%{dist}", "open-0:1-1%{"];
    expect(queryRpm(rebuilt({ conflicts }), "[%{CONFLICTNEVRS}\n]").trimEnd().split("\n")).toEqual([
      "gcc-c++ = 2:1.0~rc1^git-1.el9+2",
      "left%{name} = 0:1-1%{dist}",
      "open = 0:1-1%{",
    ]);
  });

  test("two thousand conflicts fit", () => {
    const conflicts = Array.from({ length: 2000 }, (_, i) => `package${i}-0:1.2.3-4${DIST}`);
    expect(queryRpm(rebuilt({ conflicts }), "[%{CONFLICTNAME}\n]").trimEnd().split("\n")).toHaveLength(2000);
  });

  describe("a conflict", () => {
    const library = (version) =>
      rpmbuild({ "a.spec": emptySpec("lib", { version }) }, ["--define", "dist .el9", "-bb", "a.spec"]).binary;

    test("makes rpm refuse that version alone", () => {
      const macros = rebuilt({ conflicts: ["lib-0:2-1.el9"] });
      const tryWith = (path) => () => rpmTool("rpm", scratchDirectory(), ["--install", "--test", macros, path]);
      expect(tryWith(library("2"))).toThrow(/lib = 0:2-1.el9 conflicts with module-build-macros/);
      expect(tryWith(library("1"))).not.toThrow();
    });

    test.skipIf(!has("dnf") || !has("createrepo_c") || process.getuid() !== 0)(
      "makes dnf take another version",
      async () => {
        const [repository, root] = [scratchDirectory(), scratchDirectory()];
        for (const path of [rebuilt({ conflicts: ["lib-0:2-1.el9"] }), library("1"), library("2")]) {
          copyFileSync(path, join(repository, basename(path)));
        }
        await run("createrepo_c", [repository]);
        const options = [`--installroot=${root}`, "--releasever=9", `--repofrompath=r,${repository}`, "--repo=r"];
        const chosen = async (...names) => {
          const { stdout } = await run("dnf", [
            ...options,
            "--nobest",
            "--nogpgcheck",
            "--assumeno",
            "install",
            ...names,
          ]);
          return / lib +noarch +(\S+)/.exec(stdout)?.[1];
        };
        expect(await chosen("lib")).toBe("2-1.el9");
        expect(await chosen("lib", "module-build-macros")).toBe("1-1.el9");
      },
    );
  });
});
