import type { Nsvc } from "../formats/modulemd/nsvc.js";
import type { Evidence, Offer } from "../formats/record/evidence.js";
import type { BuildRecord, ComponentRecord, RequestDigest, Strategy } from "../formats/record/record.js";
import type { Nevra } from "../formats/rpm/nevra.js";
import type { Settings } from "../options/settings/settings.js";
import type { NamedBytes } from "../system/host/host.js";
import type { PlannedComponent } from "./components.js";
import type { BuildDependency, DocumentParts } from "./document.js";
import type { Variant } from "./expand/variant.js";
import type { Step } from "./steps.js";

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
  /** Set where a package cannot be built again in this version. */
  readonly isUsedUp?: boolean;
  /** By component. One that failed has none, so it takes its branch's new commit. */
  readonly commits: ReadonlyMap<string, string>;
  /** The components that are built, or being built. */
  readonly started: ReadonlySet<string>;
  /** By component. */
  readonly kept: ReadonlyMap<string, KeptBuild>;
}

/** What one context would reuse, on the word of a record. */
export interface Claims extends Pick<DocumentParts, "module" | "variant" | "dependencies"> {
  readonly settings: Settings;
  readonly components: readonly PlannedComponent[];
  readonly decided: readonly ComponentRecord[];
  readonly unfinished: UnfinishedBuild | undefined;
  /** The reference that they come from, if they come from one. */
  readonly reference?: BuildRecord;
  /** False where the user has chosen to reuse whatever the buildroots held. */
  readonly checksBuildroots: boolean;
  /** Set for the strategy `affected`: the NVRs of all the earlier build's components. */
  readonly compared?: readonly string[];
}

export type Relations = Pick<Offer, "provides" | "obsoletes">;

/** The part of a build's evidence that its builder can give. */
export type Observed = Pick<Evidence, "installed" | "needs" | "rpms">;

export interface DependencyOffers {
  /** What they ship. `module` is an NSVC. */
  readonly rpms: readonly { readonly nevra: string; readonly module: string; readonly sourceName: string }[];
  /** The NSVCs of those whose RPMs cannot be listed. */
  readonly unlisted: readonly string[];
}

/** What a builder itself says of the builds that a context would reuse. */
export interface Inspection {
  /** For each reuse that its account does not bear out, by component, why: the second half of a sentence. */
  readonly refusals: ReadonlyMap<string, string>;
  /** The order in which it builds. */
  readonly steps: readonly Step[];
  /** By NVR. */
  readonly observed: ReadonlyMap<string, Observed>;
  /** By NVR, the names that the RPMs in a compared build's buildroots require. */
  readonly requirements: ReadonlyMap<string, readonly string[]>;
  readonly dependencies: DependencyOffers;
  /** Of RPMs of this module or its dependencies, by NEVRA. Their files count among what they provide. */
  readonly relationsOf: (nevras: readonly string[]) => Promise<ReadonlyMap<string, Relations>>;
  /** The platform's present RPMs that have the names of these. */
  readonly platformRpms: (installed: readonly Nevra[]) => Promise<Nevra[]>;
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
  /** The builds of a stream that were begun, and may have no record. */
  begun?(name: string, stream: string): Promise<Nsvc[]>;
  /** Undefined where it can say nothing of them. */
  inspect(claims: Claims): Promise<Inspection | undefined>;
  unfinished?(
    variant: Variant,
    components: readonly PlannedComponent[],
    whitelist: readonly string[],
  ): Promise<UnfinishedBuild | undefined>;
}
