// A published document lists what came out of the rules, so its artifacts must come through them unchanged.
// Where its -devel companion is published too, the two lists are joined and must be shared out as they were.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { finalModules } from "../../../src/builders/artifacts/final-modulemd.js";
import { REAL_INDEXES } from "../../support/index-documents.js";
import { inputBehind, modulesIn } from "../../support/published-modules.js";

/** The long run reads every document. */
const STRIDE = process.env.FUZZ_RUNS ? 1 : 10;

const artifactsOf = (final, { arch }) => final.perArch.get(arch).module.artifacts;

/** The artifacts that the rules leave out of a published module. */
function leftOut(module) {
  const kept = new Set(artifactsOf(finalModules(inputBehind(module, module.artifacts)).main, module));
  return module.artifacts.filter((nevra) => !kept.has(nevra));
}

async function disagreeing(file, stride) {
  const modules = await modulesIn(join(REAL_INDEXES, file), stride);
  const built = modules.filter(({ artifacts }) => artifacts.length > 0);
  expect(built.length).toBeGreaterThan(3);
  return built.filter((module) => leftOut(module).length > 0);
}

const nameOf = (nevra) => nevra.replace(/-\d+:.*/, "");

describe.skipIf(!existsSync(REAL_INDEXES))("published modules", { timeout: 120_000 }, () => {
  // Not ruby-3.1, which lists rubygem-pg's binaries under other versions than its source.
  test.each(["389-ds-1.4", "go-toolset-rhel8", "llvm-toolset-rhel8", "subversion-1.10", "virt-rhel"])(
    "AlmaLinux's %s and its -devel are shared out as published",
    async (name) => {
      const [main, devel] = await modulesIn(join(REAL_INDEXES, `../built/almalinux-${name}.yaml`));
      const final = finalModules(inputBehind(main, [...main.artifacts, ...devel.artifacts]));
      expect(artifactsOf(final.main, main).toSorted()).toEqual(main.artifacts.toSorted());
      expect(artifactsOf(final.devel, main).toSorted()).toEqual(devel.artifacts.toSorted());
    },
  );

  test.each([
    "rhel-8-appstream-x86_64-2024-11.yaml.gz",
    "rhel-8-beta-appstream-2018-11.yaml.bz2",
    "fedora-29-modular.yaml.gz",
  ])("%s agrees", async (file) => {
    expect((await disagreeing(file, STRIDE)).map(leftOut)).toEqual([]);
  });

  test("Fedora 29's updates differ only where a document lists every architecture's RPMs", async () => {
    const modules = await disagreeing("fedora-29-updates-modular-2019-09.yaml.xz", 1);
    expect(modules.map(({ name }) => name).sort()).toEqual(["libgit2", "octave", "openmpi", "perl", "setools"]);
    expect(modules.flatMap(leftOut).filter((nevra) => /\.(x86_64|noarch|src)$/.test(nevra))).toEqual([]);
  });

  test.each(["eurolinux-8-appstream-aarch64-2024-10.yaml.zst", "eurolinux-9-appstream-x86_64-2024-09.yaml.gz"])(
    "%s differs only where a module ships what it filters",
    async (file) => {
      const modules = await disagreeing(file, STRIDE);
      const unexplained = modules.filter(({ filter, artifacts }) => !artifacts.some((a) => filter.includes(nameOf(a))));
      expect(unexplained.map(leftOut)).toEqual([]);
    },
  );
});
