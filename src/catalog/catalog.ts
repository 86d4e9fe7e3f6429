import type { StreamLists } from "../modulemd/module.js";
import type { Nsvc } from "../modulemd/nsvc.js";

/** What expansion needs to know of a build in the index. */
export interface IndexedBuild extends Nsvc {
  /** `dependencies[0].requires` */
  readonly requires: StreamLists;
  /** The stream of `base` in `xmd.mbs.buildrequires`, or else its one plain stream in `dependencies[0].buildrequires`. */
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
}

/** The module index. Documents are parsed when they are asked for, and give the same object each time. */
export interface Catalog {
  /** Every module's name, sorted. */
  names(): readonly string[];
  /** The streams of a module that have a usable build, sorted. */
  streams(name: string): readonly string[];
  /** One build for each NSVC: highest version first, then smallest context. */
  builds(name: string, stream: string): readonly IndexedBuild[];
  /** Every stream of `base` that any build was built on, sorted. */
  streamsBuiltOn(base: string): readonly string[];
}
