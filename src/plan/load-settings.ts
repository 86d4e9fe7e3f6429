import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { MAX_FILE_BYTES } from "../formats/yaml/read-file.js";
import { DEFAULT_SETTINGS, type LoadedSettings } from "../options/settings/settings.js";
import { readUserFile } from "../system/files/user-files.js";
import type { Checkout } from "../system/git/checkout.js";
import type { Host } from "../system/host/host.js";
import type { Problems } from "../system/problems/problem.js";

const USUAL_FILE = ".github/modbuild.yml";

/** The named settings file, or else the usual one if it exists. */
export function settingsFileOf(
  named: string | undefined,
  checkout: Checkout | undefined,
  host: Host,
): string | undefined {
  const usual = [host.cwd, checkout?.root ?? host.cwd].map((directory) => join(directory, USUAL_FILE)).find(existsSync);
  return named ?? (usual && relative(host.cwd, usual));
}

/** Undefined after reporting errors. The reader is loaded only now, since many plans have no settings. */
export async function parseSettings(
  bytes: Buffer,
  file: string,
  problems: Problems,
): Promise<LoadedSettings | undefined> {
  return (await import("../options/settings/read-settings.js")).readSettings(bytes, file, problems);
}

/** Without a file, and after reporting one's errors, the defaults. */
export async function loadSettings(file: string | undefined, host: Host, problems: Problems): Promise<LoadedSettings> {
  const loaded =
    file && (await parseSettings(readUserFile(file, "the settings", host, MAX_FILE_BYTES), file, problems));
  return loaded || { settings: DEFAULT_SETTINGS, placeOf: () => undefined };
}
