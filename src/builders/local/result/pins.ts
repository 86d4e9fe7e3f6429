// The dependencies that an unfinished module build began with. Its record names them, but the index may have moved on.
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod/mini";
import { fileStemOf } from "../../../history/directory.js";
import { parseFormatted, withFormat } from "../../../history/store/formats.js";
import type { BuildDependency } from "../../../plan/document.js";
import { ifPresent, writeAtomically } from "../../../system/files/disk.js";
import { dependencySchema } from "../../dependency-schema.js";
import { Folder } from "./layout.js";

function fileOf(result: string, nsvc: string): string {
  return join(result, Folder.pins, `${fileStemOf({ nsvc, scratch: false })}.json`);
}

export function writePin(result: string, nsvc: string, dependencies: readonly BuildDependency[]): Promise<void> {
  const pinned = dependencies.map(({ name, stream, version, context, details, kojiTag }) => ({
    ...{ name, stream, version, context, details, kojiTag },
  }));
  return writeAtomically(fileOf(result, nsvc), withFormat({ dependencies: pinned }));
}

export async function readPin(result: string, nsvc: string): Promise<BuildDependency[] | undefined> {
  const bytes = await ifPresent(readFile(fileOf(result, nsvc)));
  const schema = z.object({ dependencies: z.array(dependencySchema()) });
  return bytes && parseFormatted(schema, bytes, fileOf(result, nsvc)).dependencies;
}

export function removePin(result: string, nsvc: string): Promise<void> {
  return rm(fileOf(result, nsvc), { force: true });
}
