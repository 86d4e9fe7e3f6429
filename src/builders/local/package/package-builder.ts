import type { Nevra } from "../../../formats/rpm/nevra.js";
import type { RpmFile } from "../../../formats/rpm/rpm-file.js";

/** One section of a `.repo` file. Paths are absolute, and a directory is a `file:` URL. */
export interface DnfRepository {
  readonly id: string;
  readonly keys: Readonly<Record<string, string>>;
}

export interface PlatformRepositories {
  readonly repositories: readonly DnfRepository[];
  /** dnf's `$releasever`, such as `8`. */
  readonly releasever: string;
  /** The platform's stream, such as `el8`. */
  readonly stream: string;
}

/** A directory in either dist-git layout, with its lookaside files in place; or a source RPM. */
export type PackageSource = { readonly directory: string; readonly name: string } | { readonly srpm: string };

/** What a buildroot may be made from. NEVRAs are written `name-epoch:version-release.arch`. */
export interface BuildrootRequest {
  readonly platform: PlatformRepositories;
  /** What every root starts with. None means the group `buildsys-build`. */
  readonly basePackages: readonly string[];
  /** The files of the module's own RPMs that this package may see. */
  readonly ownRpms: readonly string[];
  /** The dependencies' RPMs: those in the platform's repositories, and those in files. */
  readonly dependencyNevras: readonly string[];
  readonly dependencyRpms: readonly string[];
  /** RPMs of the dependencies or the platform that must not be installed. */
  readonly excludedNevras: readonly string[];
  /** Source packages of the dependencies or the platform whose RPMs must not be installed. */
  readonly blockedSources: readonly string[];
}

export interface PackageRequest extends BuildrootRequest {
  readonly source: PackageSource;
  /** The text of a macros file. It beats the macros of every installed package. */
  readonly macros: string;
  /** For this build alone. What an earlier build left there is cleared away first. */
  readonly workDirectory: string;
  /** For what the builds of one run share. The caller removes it. */
  readonly sharedDirectory: string;
  /** Gets `root.log` and `build.log`. It must not lie in the work directory. */
  readonly logDirectory: string;
  readonly signal: AbortSignal;
  readonly onProgress: (step: string) => void;
}

/** An entry of a root's rpm database. */
export interface InstalledRpm extends Nevra {
  readonly modularityLabel: string | null;
  readonly sourceRpm: string;
  /** Names without versions. A rich dependency is whole, with its parentheses. */
  readonly requires: readonly string[];
  readonly provides: readonly string[];
}

export interface BuiltPackage {
  readonly outcome: "built";
  /** These files are in the work directory, so move them before `cleanUp`. */
  readonly srpm: RpmFile;
  readonly rpms: readonly RpmFile[];
  readonly installed: readonly InstalledRpm[];
}

export interface FailedPackage {
  readonly outcome: "failed";
  readonly reason: "buildroot" | "build" | "disk full";
  /** The lines that say why. */
  readonly cause: readonly string[];
  readonly log: string;
  /** Opens a shell in the root, until `cleanUp`. Null where no root was made. */
  readonly shellCommand: string | null;
}

/** Its answers rest on the repositories as they were when it first read them, so make one for each run. */
export interface PackageBuilder {
  readonly name: "mock" | "bubblewrap";
  /** Rejects with the signal's reason once an abort has ended the build's processes. */
  build(request: PackageRequest): Promise<BuiltPackage | FailedPackage>;
  /** The newest RPM outside any module, for each of these names (or globs) and each architecture. */
  platformVersions(platform: PlatformRepositories, names: readonly string[], signal: AbortSignal): Promise<Nevra[]>;
}
