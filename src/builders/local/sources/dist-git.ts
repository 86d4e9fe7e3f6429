import { cp, lstat, mkdir, readdir, readFile, realpath, writeFile } from "node:fs/promises";
import { basename, join, sep } from "node:path";
import { InputError } from "../../../system/problems/failure.js";
import { sorted } from "../../../system/text/order.js";
import { listed } from "../../../system/text/prose.js";

/** A package's directory: flat, or with `SPECS/` and `SOURCES/`. */
export interface DistGit {
  readonly spec: string;
  readonly sources: string;
}

export async function isDirectory(path: string): Promise<boolean> {
  return (await lstat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** Reads a file of a package. A link may not lead out of its directory, where the user's own files are. */
export async function readInside(directory: string, path: string): Promise<Buffer> {
  if (!(await realpath(path)).startsWith((await realpath(directory)) + sep)) {
    throw new InputError(`${path} is a link that leads out of the package's directory. Put the file itself there.`);
  }
  return readFile(path);
}

/** Finds the spec: `NAME.spec`, or else the only one. */
export async function findLayout(directory: string, name: string): Promise<DistGit> {
  for (const isFlat of [true, false]) {
    const place = isFlat ? directory : join(directory, "SPECS");
    if (!isFlat && !(await isDirectory(place))) break;
    const specs = sorted((await readdir(place)).filter((file) => /^[^.].*\.spec$/.test(file)));
    const [spec, ...others] = specs.includes(`${name}.spec`) ? [`${name}.spec`] : specs;
    if (others.length > 0)
      throw new InputError(`The source of ${name} has ${listed(specs)}. Name one of them ${name}.spec.`);
    if (spec !== undefined)
      return { spec: join(place, spec), sources: isFlat ? directory : join(directory, "SOURCES") };
  }
  throw new InputError(`The source of ${name} has no spec file. Put ${name}.spec at its top, or in SPECS/.`);
}

/** Copies a package into `SPECS/` and `SOURCES/` of rpmbuild's directory `top`, and gives the spec's path there. */
export async function copySources(
  { directory, name }: { readonly directory: string; readonly name: string },
  top: string,
): Promise<string> {
  const { spec, sources } = await findLayout(await realpath(directory), name);
  const copy = join(top, "SPECS", basename(spec));
  await mkdir(join(top, "SPECS"), { recursive: true });
  await writeFile(copy, await readInside(directory, spec));
  await mkdir(join(top, "SOURCES"), { recursive: true });
  if (await isDirectory(sources)) await copyTree(sources, join(top, "SOURCES"));
  return copy;
}

/** Links stay links, so that they mean something only inside the root. */
export function copyTree(from: string, to: string): Promise<void> {
  return cp(from, to, { recursive: true, verbatimSymlinks: true, filter: (path) => basename(path) !== ".git" });
}
