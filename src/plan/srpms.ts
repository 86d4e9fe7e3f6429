import { readPackageHeader } from "../formats/rpm/read-header.js";
import { readUserFile } from "../system/files/user-files.js";
import type { Host } from "../system/host/host.js";
import { InputError } from "../system/problems/failure.js";

/** The given source RPMs, by the name of the package in each. */
export function readSrpms(files: readonly string[], host: Host): Map<string, string> {
  const byPackage = new Map<string, string>();
  for (const file of files) {
    const header = readPackageHeader(readUserFile(file, "the source RPM", host));
    if (!header?.isSource) {
      const what = header ? "a binary RPM" : "not an RPM, or is cut off";
      throw new InputError(`${file} is ${what}. Give a source RPM, as rpmbuild -bs makes it.`, { file });
    }
    const other = byPackage.get(header.name);
    if (other !== undefined)
      throw new InputError(`${other} and ${file} are both the package ${header.name}. Give one of them.`, { file });
    byPackage.set(header.name, file);
  }
  return byPackage;
}
