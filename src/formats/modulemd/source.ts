import type { Location } from "../../system/problems/problem.js";
import type { BuildOptions, Module } from "./module.js";

/** One module's list of streams, as the packager wrote it. */
export interface Requirement {
  readonly streams: readonly string[];
  /** What replaced the packager's list, such as "the branch rhel-8.10.0". */
  readonly overriddenBy?: string;
  readonly at: Location;
}

export type Requirements = ReadonlyMap<string, Requirement>;

/** An item of `dependencies`, an entry of `xmd.mbs_options.contexts` or a packager's configuration. */
export interface DependencySet {
  readonly buildrequires: Requirements;
  readonly requires: Requirements;
  /** Set in a static set, where every list holds one plain stream. */
  readonly context?: string;
  /** A static set that `--context` leaves out. It is not expanded, and may be incomplete. */
  readonly leftOut?: boolean;
  /** A configuration's own build options, which stand in for the module's. */
  readonly buildopts?: BuildOptions;
  readonly at: Location;
}

/** Where a component and each of its fields (`ref`, `repository`, …) stand in the file. */
export interface ComponentPlace {
  readonly at: Location;
  readonly fields: ReadonlyMap<string, Location>;
}

/** A packager's file, read and checked. */
export interface Source {
  readonly file: string;
  /** The file as decoded, which becomes `modulemd.src.txt`. */
  readonly text: string;
  /** Without what a build sets: version, context, arch, artifacts, dependencies and `xmd.mbs_options.contexts`. */
  readonly module: Module;
  /** Never empty: a file without dependencies has one set with nothing in it. */
  readonly sets: readonly DependencySet[];
  readonly places: {
    /** The keys of `data`. */
    readonly fields: ReadonlyMap<string, Location>;
    readonly rpms: ReadonlyMap<string, ComponentPlace>;
    readonly modules: ReadonlyMap<string, ComponentPlace>;
  };
}
