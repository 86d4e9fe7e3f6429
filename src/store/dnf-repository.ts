import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Host } from "../host/host.js";
import { runProgram } from "../host/program.js";
import { InputError } from "../problems/failure.js";
import type { BuildFile } from "./build-files.js";

export const REPODATA = "repodata";

/** Makes `directory` a dnf repository of these files. The metadata is made in `workshop`, and moves in when whole. */
export async function makeRepository(
  directory: string,
  files: readonly BuildFile[],
  workshop: string,
  host: Host,
): Promise<void> {
  await rm(workshop, { recursive: true, force: true });
  await mkdir(workshop, { recursive: true });
  const packageList = join(workshop, "packages.txt");
  const packages = files.filter(({ kind }) => kind === "rpms" || kind === "srpms");
  await writeFile(packageList, packages.map(({ path }) => `${path}\n`).join(""));
  const modules = join(workshop, "modules.txt");
  await writeFile(modules, await moduleIndex(directory, files));

  // Every dnf that knows modules reads gzip, which newer releases of createrepo_c no longer choose.
  const options = [
    "--no-database",
    "--general-compress-type=gz",
    `--pkglist=${packageList}`,
    `--outputdir=${workshop}`,
  ];
  await run("createrepo_c", [...options, directory], workshop, host);
  const naming = ["--mdtype=modules", "--new-name=modules.yaml", "--compress-type=gz"];
  await run("modifyrepo_c", [...naming, modules, join(workshop, REPODATA)], workshop, host);
  await rm(join(directory, REPODATA), { recursive: true, force: true });
  await rename(join(workshop, REPODATA), join(directory, REPODATA));
  await rm(workshop, { recursive: true });
}

/** Whether a file is the final modulemd of an architecture, the one that lists its RPMs. */
export function isFinalModulemd({ kind, arches }: BuildFile): boolean {
  return kind === "modulemd" && arches.length > 0;
}

async function moduleIndex(directory: string, files: readonly BuildFile[]): Promise<string> {
  const texts = await Promise.all(
    files.filter(isFinalModulemd).map(({ path }) => readFile(join(directory, path), "utf8")),
  );
  return texts.map((text) => `${/^---/m.test(text) ? "" : "---\n"}${text}${text.endsWith("\n") ? "" : "\n"}`).join("");
}

async function run(program: string, args: readonly string[], cwd: string, { env, signal }: Host): Promise<void> {
  const { status, stderr } = await runProgram(program, args, { cwd, env, signal });
  if (status === "not installed") {
    throw new InputError(
      `The files are downloaded, but making them a repository needs ${program}. Install it with "dnf install createrepo_c" or "apt-get install createrepo-c", and run this again.`,
    );
  }
  // Before version 1.0, createrepo_c leaves out a package that it cannot read, and still succeeds.
  if (status !== 0 || /Cannot (?:read|process)/.test(stderr)) {
    throw new InputError(`${program} failed: ${stderr.trim().split("\n").slice(0, 3).join(" ") || status}`);
  }
}
