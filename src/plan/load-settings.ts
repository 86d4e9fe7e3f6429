import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { readUserFile } from "../files/user-files.js";
import type { Checkout } from "../git/checkout.js";
import type { Host } from "../host/host.js";
import type { Problems } from "../problems/problem.js";
import { DEFAULT_SETTINGS, type LoadedSettings } from "../settings/settings.js";
import { MAX_FILE_BYTES } from "../yaml/read-file.js";

const USUAL_FILE = ".github/modbuild.yml";

/** The named settings file, or the usual one, or the defaults. A file with errors gives those and the defaults. */
export async function loadSettings(
  named: string | undefined,
  checkout: Checkout | undefined,
  host: Host,
  problems: Problems,
): Promise<LoadedSettings> {
  const usual = [host.cwd, checkout?.root ?? host.cwd].map((directory) => join(directory, USUAL_FILE)).find(existsSync);
  const file = named ?? (usual && relative(host.cwd, usual));
  const defaults = { settings: DEFAULT_SETTINGS, placeOf: (): undefined => undefined };
  if (file === undefined) return defaults;
  const { readSettings } = await import("../settings/read-settings.js");
  return readSettings(readUserFile(file, "the settings", host, MAX_FILE_BYTES), file, problems) ?? defaults;
}
