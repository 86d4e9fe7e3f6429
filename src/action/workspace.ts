import { existsSync, lstatSync, mkdirSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Environment } from "../system/host/host.js";
import { InputError } from "../system/problems/failure.js";

/** Where the Action keeps its own files until the job ends, so that the checkout stays clean. */
export function ownDirectory(env: Environment, part = ""): string {
  const directory = join(env.RUNNER_TEMP || tmpdir(), "modbuild", part);
  mkdirSync(directory, { recursive: true });
  return realpathSync(directory);
}

/** Makes `path` absolute, if it leads to a place in the workspace or in `temporary`, the job's temporary directory. */
export function confinedPath(path: string, workspace: string, temporary: string): string {
  const absolute = resolve(workspace, path);
  const real = destinationOf(absolute);
  if (real === undefined)
    throw new InputError(`The path ${path} goes through a broken symbolic link. Remove the link.`);
  // The runner keeps credentials in the temporary directory, so a link that a pull request brings must not lead there.
  const isFromWorkspace = stepsInto(workspace, absolute) !== undefined;
  const steps = stepsInto(workspace, real) ?? (isFromWorkspace ? undefined : stepsInto(temporary, real));
  if (steps === undefined) {
    const how = isFromWorkspace ? " through a symbolic link" : "";
    throw new InputError(`The path ${path} leaves the workspace${how}. Copy the file into the workspace first.`);
  }
  // A checkout may keep the job's token there, and messages quote the files that they are about.
  if (steps.some((step) => step.toLowerCase() === ".git")) {
    throw new InputError(`The path ${path} leads into .git, which the Action does not use. Name another place.`);
  }
  return absolute;
}

/** A file as its repository names it, which is how GitHub matches an annotation to a line. Anything else stays. */
export function pathInRepository(file: string, root: string, workspace: string): string {
  const absolute = resolve(workspace, file);
  return (existsSync(absolute) && stepsInto(root, realpathSync(absolute))?.join("/")) || file;
}

/** With every link followed. The last parts need not exist yet. */
function destinationOf(path: string): string | undefined {
  if (existsSync(path)) return realpathSync(path);
  const parent = destinationOf(dirname(path));
  return parent === undefined || isLink(path) ? undefined : join(parent, basename(path));
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

function stepsInto(directory: string, path: string): string[] | undefined {
  const way = relative(directory, path);
  const steps = way.split(sep);
  return steps[0] === ".." || isAbsolute(way) ? undefined : steps;
}
