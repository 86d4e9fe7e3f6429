import { nameInNevra } from "../../formats/rpm/nevra.js";
import type { RpmFile } from "../../formats/rpm/rpm-file.js";
import { sortedSet } from "../../system/text/order.js";
import { type Account, type BuiltRpm, streamOfLabel } from "../account.js";
import type { InstalledRpm } from "./package/package-builder.js";

export function nvrOfSource({ name, version, release }: Pick<RpmFile, "name" | "version" | "release">): string {
  return `${name}-${version}-${release}`;
}

/** What one build's RPM files say of it. `source` is its source RPM, or without that any other of them. */
export function accountOfFiles(
  nvr: string,
  source: RpmFile,
  files: readonly RpmFile[],
): Omit<Account, "commit" | "buildroots"> {
  const sourceName = nameInNevra(nvr);
  const { excludeArch, exclusiveArch, buildArches } = source;
  const rpms = files.map(
    ({ name, epoch, version, release, arch, sigmd5, license, modularityLabel, provides, obsoletes }): BuiltRpm => ({
      ...{ name, epoch, version, release, arch, sourceName, excludeArch, exclusiveArch, provides, obsoletes },
      sigmd5: sigmd5 ?? "",
      license: license || undefined,
      label: modularityLabel ?? undefined,
    }),
  );
  const arches = sortedSet(files.map(({ arch }) => arch).filter((arch) => arch !== "src"));
  return { nvr, package: sourceName, arches, buildArches, rpms };
}

/** What a root's own rpm database held when the build ended. */
export function buildrootOf(srpm: RpmFile, installed: readonly InstalledRpm[]): Account["buildroots"][number] {
  const real = (names: readonly string[]): string[] => sortedSet(names.filter((name) => !name.startsWith("rpmlib(")));
  return {
    rpms: installed.map(({ name, epoch, version, release, arch, modularityLabel }) => ({
      ...{ name, epoch, version, release, arch },
      ...(modularityLabel !== null && { stream: streamOfLabel(modularityLabel) }),
    })),
    buildRequires: real(srpm.requires),
    requires: real(installed.flatMap(({ requires }) => requires)),
  };
}
