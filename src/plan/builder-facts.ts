import type { BuildRecord, ComponentRecord, RequestDigest, Strategy } from "../formats/record/record.js";
import type { NamedBytes } from "../system/host/host.js";
import type { PlannedComponent } from "./components.js";
import type { BuildDependency, DocumentParts } from "./document.js";
import type { Variant } from "./expand/variant.js";

/** A reused build that an unfinished module build has already built others against. */
export interface KeptBuild {
  readonly nvr: string;
  readonly commit: string | null;
}

/** What earlier runs have settled for a build that is not finished. One that was never pinned lacks the optional parts. */
export interface UnfinishedBuild {
  readonly request?: RequestDigest;
  readonly dependencies?: readonly BuildDependency[];
  readonly strategy?: Strategy;
  /** By component. One that failed has none, so it takes its branch's new commit. */
  readonly commits: ReadonlyMap<string, string>;
  /** The components that are built, or being built. */
  readonly started: ReadonlySet<string>;
  /** By component. */
  readonly kept: ReadonlyMap<string, KeptBuild>;
}

/** What one context would reuse, on the word of a record. */
export interface Claims extends Pick<DocumentParts, "module" | "variant" | "dependencies"> {
  readonly components: readonly PlannedComponent[];
  readonly decided: readonly ComponentRecord[];
  /** The reference that they come from, if they come from one. */
  readonly reference?: BuildRecord;
  /** False where the user has chosen to reuse whatever the buildroots held. */
  readonly checksBuildroots: boolean;
}

/** What planning asks of a builder. None of it writes. */
export interface BuilderFacts {
  /** The one architecture that it builds for, if it is this machine. */
  readonly arch?: string;
  /** What a component is built from, where that is on this machine: `srpm` if one is given, or else its directory. */
  sourceOnDisk?(
    names: Pick<ComponentRecord, "name" | "package">,
    srpm: string | undefined,
  ): Promise<Pick<PlannedComponent, "srpm" | "directory" | "sourceDigest"> | undefined>;
  /** The modulemd documents of a hub's builds of these modules, or of all; only those in `tag`, if given. */
  moduleDocuments?(tag: string | undefined, names: readonly string[]): Promise<NamedBytes[]>;
  /** The builder's records of a stream. */
  records(name: string, stream: string): Promise<BuildRecord[]>;
  /** For each reuse that the builder's own account does not bear out, by component, why: the second half of a sentence. */
  refusals(claims: Claims): Promise<Map<string, string>>;
  unfinished?(
    variant: Variant,
    components: readonly PlannedComponent[],
    whitelist: readonly string[],
  ): Promise<UnfinishedBuild | undefined>;
}
