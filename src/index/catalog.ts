import type { StreamLists } from "../formats/modulemd/module.js";
import type { Nsvc } from "../formats/modulemd/nsvc.js";
import type { Location } from "../system/problems/problem.js";

/** What expansion needs to know of a build in the index, with one item of its `dependencies`. */
export interface IndexedBuild extends Nsvc {
  readonly requires: StreamLists;
  /** The stream of `base` in `xmd.mbs.buildrequires`, or else its one plain stream in the item's `buildrequires`. */
  builtOn(base: string): string | undefined;
  /** Read on demand, since only the builds that end up in a buildroot need it. */
  details(): BuildDetails;
}

export interface BuildDetails {
  /** `xmd.mbs.koji_tag` */
  readonly kojiTag?: string;
  /** `xmd.mbs.commit` */
  readonly commit?: string;
  /** `xmd.mbs.virtual_streams` */
  readonly virtualStreams: readonly string[];
  /** `xmd.mbs.disttag_marking` */
  readonly disttagMarking?: string;
  /** `xmd.mbs.koji_tag_arches` */
  readonly arches: readonly string[];
  /** The profile `buildroot`. */
  readonly buildroot: readonly string[];
  /** The profile `srpm-buildroot`. */
  readonly srpmBuildroot: readonly string[];
  /** `filter.rpms` */
  readonly filter: readonly string[];
  /** MBS has it on record, with no tag, component or RPM. Without `xmd.mbs.mse`, those may only have been left out. */
  readonly isMetadataOnly?: true;
  /** `artifacts.rpms`, if the document is from a repository that a local build can install them from. */
  readonly artifacts?: readonly string[];
}

export interface Fault {
  readonly cause: string;
  readonly at: Location;
}

/** The module index. Documents are parsed when they are asked for, and give the same object each time. */
export interface Catalog {
  /** Every module's name, sorted. */
  names(): readonly string[];
  /** The streams of a module that have a usable build, sorted. */
  streams(name: string): readonly string[];
  /**
   * Highest version first, then smallest context. A build comes once for each item of its `dependencies`, in order:
   * libmodulemd's specification makes them alternatives, though MBS reads only the first and dnf 4.14 demands all.
   */
  builds(name: string, stream: string): readonly IndexedBuild[];
  /** Every stream of `base` that any build was built on, sorted. */
  streamsBuiltOn(base: string): readonly string[];
  /** The first of a module's documents that give no build, and that may be of `stream`. */
  firstFault(name: string, stream?: string): Fault | undefined;
  /** The kinds of a module's documents that are no builds, such as "defaults". */
  otherKinds(name: string): readonly string[];
  /** For each source that gave no build, a sentence on what it holds instead. */
  readonly emptySources: readonly string[];
}
