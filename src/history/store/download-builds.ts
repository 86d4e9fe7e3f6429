import { existsSync } from "node:fs";
import { lstat, mkdir, readdir, readFile, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { inParallel } from "../../system/concurrency.js";
import { explainingDisk, ifPresent, writeAtomically } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { InputError } from "../../system/problems/failure.js";
import { sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import {
  type BuildFile,
  type BuildFiles,
  FOLDER_OF,
  isFinalModulemd,
  isSourceModulemd,
  type Kind,
} from "./build-files.js";
import { makeRepository, REPODATA, REPOMD, type RepositoryModule } from "./dnf-repository.js";
import { verified } from "./fingerprint.js";
import { parseReceipt, type Receipt, withFormat } from "./formats.js";
import { fetchFiles } from "./staging.js";

const STATE = ".modbuild";
const RECEIPT = `${STATE}/download.json`;
const STAGING = `${STATE}/partial`;
const WORKSHOP = `${STATE}/metadata`;

export interface Selection {
  readonly kinds: readonly Kind[];
  /** Empty for all. */
  readonly arches: readonly string[];
}

export interface SelectedBuild extends BuildFiles {
  /** The packager's file, which says what the default profiles are. Unless it is among `files`, it is kept out of sight. */
  readonly source: BuildFile | undefined;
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
export function select(build: BuildFiles, { kinds, arches }: Selection): SelectedBuild {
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
    source: build.files.find(isSourceModulemd),
    files: build.files.filter(
      (file) => !file.hidden && (kinds.includes(file.kind) || isFinalModulemd(file)) && fits(file),
    ),
  };
}

/** Makes `directory` a dnf repository of these builds, and removes what an earlier download put there besides. */
export function download(builds: readonly SelectedBuild[], directory: string, host: Host): Promise<Downloaded> {
  return explainingDisk(directory, async () => {
    const before = await readReceipt(directory);
    const wanted = new Map(builds.flatMap((build) => build.files.map((file) => [file.path, file])));
    const files = [...wanted.values()];
    const stale = before.files.filter(({ path }) => !wanted.has(path));
    const hidden = builds.flatMap(({ source }) => (source && !wanted.has(source.path) ? [source] : []));
    const pathOf = ({ path }: BuildFile): string => (wanted.has(path) ? path : `${STATE}/${path}`);
    const placeOf = (file: BuildFile): string => join(directory, pathOf(file));
    const staged = ((await ifPresent(readdir(join(directory, STAGING)))) ?? []).map((name) => `${STAGING}/${name}`);
    const written = [RECEIPT, STAGING, REPODATA, ...staged, ...[...files, ...hidden].map(pathOf)];
    await refuseLinks(directory, [...written, ...stale.map(({ path }) => path)]);

    const lacking = new Set<BuildFile>();
    await inParallel([...files, ...hidden], async (file) => {
      if (!(await verified(placeOf(file), file))) lacking.add(file);
    });
    const isAsBefore = stale.length === 0 && before.files.length === files.length && before.complete;
    if (lacking.size === 0 && isAsBefore && existsSync(join(directory, REPODATA, REPOMD))) {
      return { changed: false, files: files.length, fetched: [], removed: [] };
    }

    await writeReceipt(directory, { complete: false, files: [...stale, ...files] });
    const where = { staging: join(directory, STAGING), placeOf };
    for (const build of builds) {
      const own = [...new Set([...build.files, ...(build.source ? [build.source] : [])])];
      await fetchFiles(
        build,
        own.filter((file) => lacking.has(file)),
        where,
        host,
      );
    }
    const packages = files.filter(({ kind }) => kind === "rpms" || kind === "srpms").map(({ path }) => path);
    const modules = await Promise.all(builds.map((build) => readModule(build, placeOf)));
    await makeRepository(directory, { packages, modules }, join(directory, WORKSHOP), host);
    for (const { path } of stale) await removeFile(directory, path);
    await removeHiddenExcept(directory, hidden);
    await rm(where.staging, { recursive: true, force: true });
    await writeReceipt(directory, { complete: true, files });
    const pathsOf = (some: readonly { path: string }[]): string[] => sortedSet(some.map(({ path }) => path));
    const fetched = pathsOf(files.filter((file) => lacking.has(file)));
    return { changed: true, files: files.length, fetched, removed: pathsOf(stale) };
  });
}

async function readModule(
  { nsvc, files, source }: SelectedBuild,
  placeOf: (file: BuildFile) => string,
): Promise<RepositoryModule> {
  const read = (file: BuildFile): Promise<string> => readFile(placeOf(file), "utf8");
  const documents = await Promise.all(files.filter(isFinalModulemd).map(read));
  return { nsvc, documents, source: source && (await read(source)) };
}

/** Each build's hidden file is in a folder of its own. */
async function removeHiddenExcept(directory: string, kept: readonly BuildFile[]): Promise<void> {
  const top = join(directory, STATE, FOLDER_OF.modulemd);
  await refuseLinks(directory, [`${STATE}/${FOLDER_OF.modulemd}`]);
  for (const name of (await ifPresent(readdir(top))) ?? []) {
    if (!kept.some(({ path }) => path.split("/")[1] === name)) await rm(join(top, name), { recursive: true });
  }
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
