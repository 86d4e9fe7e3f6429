import { existsSync } from "node:fs";
import { lstat, mkdir, readdir, readFile, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { writeAtomically } from "../files/atomic.js";
import { explainingDisk, ifPresent } from "../files/disk.js";
import type { Host } from "../host/host.js";
import { InputError } from "../problems/failure.js";
import { sameSet, sortedSet } from "../text/order.js";
import { listed } from "../text/prose.js";
import type { BuildFile, BuildFiles, Kind } from "./build-files.js";
import { isFinalModulemd, makeRepository, REPODATA } from "./dnf-repository.js";
import { verified } from "./fingerprint.js";
import { parseReceipt, type Receipt, withFormat } from "./formats.js";
import { inParallel } from "./parallel.js";
import { fetchFiles } from "./staging.js";

const RECEIPT = ".modbuild/download.json";
const STAGING = ".modbuild/partial";
const WORKSHOP = ".modbuild/metadata";

export interface Selection {
  readonly kinds: readonly Kind[];
  /** Empty for all. */
  readonly arches: readonly string[];
}

export interface Downloaded {
  /** False if the directory was up to date. */
  readonly changed: boolean;
  readonly files: number;
  /** Paths in the directory. */
  readonly fetched: readonly string[];
  readonly removed: readonly string[];
}

/** The build with only the chosen files. Its final modulemds always come along, since dnf needs them. */
export function select(build: BuildFiles, { kinds, arches }: Selection): BuildFiles {
  const built = sortedSet(build.files.filter(isFinalModulemd).flatMap((file) => file.arches));
  const absent = [...new Set<Kind>([...kinds, "modulemd"])].filter((kind) => !build.kinds.includes(kind));
  if (absent.length > 0) {
    throw new InputError(
      `${build.nsvc} was published to ${build.place} without its ${listed(absent)}. Publish it again with those, or download it from Koji.`,
    );
  }
  if (built.length === 0) throw new InputError(`${build.nsvc} has no final modulemd in ${build.place}; dnf needs one.`);
  const unbuilt = arches.filter((arch) => !built.includes(arch));
  if (unbuilt.length > 0) {
    throw new InputError(`${build.nsvc} was not built for ${listed(unbuilt, "or")}. Choose from ${listed(built)}.`);
  }
  const fits = (file: BuildFile): boolean =>
    arches.length === 0 || file.arches.length === 0 || file.arches.some((arch) => arches.includes(arch));
  return {
    ...build,
    files: build.files.filter((file) => (kinds.includes(file.kind) || isFinalModulemd(file)) && fits(file)),
  };
}

/** Makes `directory` a dnf repository of these builds, and removes what an earlier download put there besides. */
export function download(builds: readonly BuildFiles[], directory: string, host: Host): Promise<Downloaded> {
  return explainingDisk(directory, async () => {
    const before = await readReceipt(directory);
    const wanted = new Map(builds.flatMap((build) => build.files.map((file) => [file.path, file])));
    const files = [...wanted.values()];
    const stale = before.files.filter(({ path }) => !wanted.has(path));
    const staged = ((await ifPresent(readdir(join(directory, STAGING)))) ?? []).map((name) => `${STAGING}/${name}`);
    await refuseLinks(directory, [RECEIPT, STAGING, ...staged, ...wanted.keys(), ...stale.map(({ path }) => path)]);

    const lacking = new Set<BuildFile>();
    await inParallel(files, async (file) => {
      if (!(await verified(join(directory, file.path), file))) lacking.add(file);
    });
    const isAsBefore = sameSet(
      wanted.keys(),
      before.files.map(({ path }) => path),
    );
    if (lacking.size === 0 && isAsBefore && before.complete && existsSync(join(directory, REPODATA, "repomd.xml"))) {
      return { changed: false, files: files.length, fetched: [], removed: [] };
    }

    await writeReceipt(directory, { complete: false, files: [...stale, ...files] });
    const where = { staging: join(directory, STAGING), placeOf: ({ path }: BuildFile) => join(directory, path) };
    for (const build of builds)
      await fetchFiles(
        build,
        build.files.filter((file) => lacking.has(file)),
        where,
        host,
      );
    await makeRepository(directory, files, join(directory, WORKSHOP), host);
    for (const { path } of stale) await removeFile(directory, path);
    await rm(where.staging, { recursive: true, force: true });
    await writeReceipt(directory, { complete: true, files });
    const pathsOf = (some: readonly { path: string }[]): string[] => sortedSet(some.map(({ path }) => path));
    return { changed: true, files: files.length, fetched: pathsOf([...lacking]), removed: pathsOf(stale) };
  });
}

async function readReceipt(directory: string): Promise<Receipt> {
  const bytes = await ifPresent(readFile(join(directory, RECEIPT)));
  if (bytes) return parseReceipt(bytes, join(directory, RECEIPT));
  if (!existsSync(join(directory, REPODATA))) return { complete: false, files: [] };
  throw new InputError(`${directory} holds a repository that a download did not make. Choose another directory.`);
}

async function writeReceipt(directory: string, { complete, files }: Receipt): Promise<void> {
  const receipt = { complete, files: files.map(({ path, kind }) => ({ path, kind })) };
  await mkdir(dirname(join(directory, RECEIPT)), { recursive: true });
  await writeAtomically(join(directory, RECEIPT), withFormat(receipt));
}

/** A path that is harmless as text could still lead out of the directory through a link. */
async function refuseLinks(directory: string, paths: readonly string[]): Promise<void> {
  await inParallel(new Set(paths.flatMap(withParents)), async (path) => {
    if ((await ifPresent(lstat(join(directory, path))))?.isSymbolicLink()) {
      throw new InputError(`${join(directory, path)} is a symbolic link. Remove it, or choose another directory.`);
    }
  });
}

/** "a/b/c", "a/b", "a". */
function withParents(path: string): string[] {
  return path === "." ? [] : [path, ...withParents(dirname(path))];
}

async function removeFile(directory: string, path: string): Promise<void> {
  await rm(join(directory, path), { force: true });
  // This fails on the first folder that still holds something, as it should.
  for (const parent of withParents(dirname(path))) await rmdir(join(directory, parent)).catch(() => {});
}
