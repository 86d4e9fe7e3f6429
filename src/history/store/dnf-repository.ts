import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { defaultProfilesOf, writeDefaults } from "../../formats/modulemd/defaults.js";
import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import { blameDisk, explainingDisk, ifPresent } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { runProgram } from "../../system/host/program.js";
import { InputError } from "../../system/problems/failure.js";

export const REPODATA = "repodata";
export const REPOMD = "repomd.xml";

export interface RepositoryModule {
  readonly nsvc: string;
  /** The final modulemd of each architecture. */
  readonly documents: readonly string[];
  /** The packager's own file, which alone says which profiles are the default. */
  readonly source: string | undefined;
}

export interface RepositoryContent {
  /** The RPMs to offer, by their paths in the directory. Any others there stay out. */
  readonly packages: readonly string[];
  readonly modules: readonly RepositoryModule[];
}

type Surroundings = Pick<Host, "env" | "signal">;

/**
 * Makes `directory` a dnf repository, whoever built its RPMs. The metadata is made in `workshop`, which is emptied
 * first and must be on the same file system. A reader finds the old metadata or the new, never a part.
 */
export function makeRepository(
  directory: string,
  { packages, modules }: RepositoryContent,
  workshop: string,
  host: Surroundings,
): Promise<void> {
  return explainingDisk(directory, async () => {
    await rm(workshop, { recursive: true, force: true });
    await mkdir(workshop, { recursive: true });
    try {
      const [packageList, index] = [join(workshop, "packages.txt"), join(workshop, "modules.txt")];
      await writeFile(packageList, packages.map((path) => `${path}\n`).join(""));
      await writeFile(index, moduleIndex(modules));

      // Every dnf that knows modules reads gzip, which newer releases of createrepo_c no longer choose.
      const options = ["--no-database", "--general-compress-type=gz", `--pkglist=${packageList}`];
      const where = { directory, workshop };
      await run("createrepo_c", [...options, `--outputdir=${workshop}`, directory], where, host);
      const naming = ["--mdtype=modules", "--new-name=modules.yaml", "--compress-type=gz"];
      await run("modifyrepo_c", [...naming, index, join(workshop, REPODATA)], where, host);
      await replaceMetadata(join(workshop, REPODATA), join(directory, REPODATA));
    } finally {
      await rm(workshop, { recursive: true, force: true });
    }
  });
}

function moduleIndex(modules: readonly RepositoryModule[]): string {
  const builds = modules
    .flatMap(({ documents }) => documents)
    .map((text) => `${/^---/m.test(text) ? "" : "---\n"}${text}${text.endsWith("\n") ? "" : "\n"}`);
  const defaults = modules.map(({ nsvc, source }) => ({
    ...splitNsvc(nsvc),
    profiles: source === undefined ? [] : defaultProfilesOf(source),
  }));
  return `${builds.join("")}${writeDefaults(defaults)}`;
}

/** Files are named by their digests, so old and new stand side by side, and one rename of repomd.xml changes over. */
async function replaceMetadata(made: string, repodata: string): Promise<void> {
  await mkdir(repodata, { recursive: true });
  const before = (await ifPresent(readFile(join(repodata, REPOMD), "utf8"))) ?? "";
  const names = (await readdir(made)).filter((name) => name !== REPOMD);
  for (const name of [...names, REPOMD]) await rename(join(made, name), join(repodata, name));
  // A reader may just have fetched the last repomd.xml, so its files stay until the next change.
  const stale = (await readdir(repodata)).filter(
    (name) => ![REPOMD, ...names].includes(name) && !before.includes(name),
  );
  for (const name of stale) await rm(join(repodata, name), { recursive: true, force: true });
}

async function run(
  program: string,
  args: readonly string[],
  { directory, workshop }: { readonly directory: string; readonly workshop: string },
  { env, signal }: Surroundings,
): Promise<void> {
  const { status, stderr } = await runProgram(program, args, { cwd: workshop, env, signal });
  if (status === "not installed") {
    throw new InputError(
      `The files are in place, but making them a repository needs ${program}. Install it with "dnf install createrepo_c" or "apt-get install createrepo-c", and run this again.`,
    );
  }
  // These programs can miss a write that failed, so the disk is looked at after a success too.
  await blameDisk(directory, stderr);
  // Before version 1.0, createrepo_c leaves out a package that it cannot read, and still succeeds.
  if (status !== 0 || /Cannot (?:read|process)/.test(stderr)) {
    throw new InputError(`${program} failed: ${stderr.trim().split("\n").slice(0, 3).join(" ") || status}`);
  }
}
