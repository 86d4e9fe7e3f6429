export const RECORD_FORMAT = 1;

export const STRATEGIES = ["all", "changed-and-after", "only-changed", "affected"] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const STATES = ["planned", "init", "wait", "build", "done", "ready", "failed"] as const;
export type State = (typeof STATES)[number];

export const ACTIONS = ["build", "reuse", "unknown"] as const;
export type ComponentAction = (typeof ACTIONS)[number];

export interface SourceCommit {
  readonly url: string;
  readonly commit: string;
}

export interface ComponentRecord {
  /** The component's key in the modulemd. */
  readonly name: string;
  /** The source package's name, which is the key unless the component sets `name`. */
  readonly package: string;
  readonly repository: string | null;
  readonly ref: string;
  /** Null while the ref is unresolved, and where a source RPM or a directory stands in. */
  readonly commit: string | null;
  /** In a local build, the SHA-256 that the source RPM or the directory is known by. */
  readonly sourceDigest?: string;
  /** Sorted; empty means every architecture of the module. */
  readonly arches: readonly string[];
  /** From 1. */
  readonly batch: number;
  readonly action: ComponentAction;
  readonly reason: string;
  readonly nvr: string | null;
  /** The commit that `nvr` was built from, where reuse by content made it differ from `commit`. */
  readonly builtFrom?: string;
  /** Its commit in the build that it was compared with, where it is rebuilt from another. */
  readonly earlierCommit?: string;
  /** A digest of the names, versions and content of the RPMs of `nvr`. */
  readonly rpmsDigest?: string;
  /** The ids of its buildroots in Koji, which lists what each held. */
  readonly buildroots?: readonly number[];
  /** MBS fills in `arches` where the file has none. This says that they may have come about so. */
  readonly allArches?: boolean;
  /** The Koji task that this module build made or adopted. */
  readonly task?: number;
  /** The address or the path of its build's log. Koji's is on record only after a failure. */
  readonly log?: string;
  /** How long the component's latest real build took. */
  readonly seconds?: number;
}

/** What was asked for, part by part: a short part as text, a long one as a digest. */
export type RequestDigest = Readonly<Record<string, string>>;

/** What shapes every buildroot of a module, beside its macros. What a record does not say counts as unchanged. */
export interface BuildrootSetup {
  readonly platformTag?: string;
  /** The platform's packages for the two groups, as `group:package`. */
  readonly platformGroups?: readonly string[];
  /** The components that bring a profile into later buildroots, as `profile:component`. */
  readonly flags: readonly string[];
  /** The packages of those profiles, as `profile:package`. */
  readonly profiles: readonly string[];
  readonly blocked: readonly string[];
}

/** The one value that planning creates, building fills in, history stores and reports render. */
export interface BuildRecord {
  readonly format: typeof RECORD_FORMAT;
  readonly nsvc: string;
  readonly state: State;
  readonly scratch: boolean;
  /** Also `only-changed` where a component was reused without regard to its buildroot, whatever strategy was asked for. */
  readonly strategy: Strategy;
  /** Null unless the file is committed and unchanged. */
  readonly source: SourceCommit | null;
  /** ISO 8601, once ready or failed. */
  readonly completed: string | null;
  readonly buildrequires: Readonly<Record<string, readonly string[]>>;
  readonly requires: Readonly<Record<string, readonly string[]>>;
  /** Sorted NSVCs, transitive ones too. */
  readonly buildroot: readonly string[];
  readonly buildContext: string;
  readonly runtimeContext: string;
  /** `buildopts.rpms.macros` */
  readonly macros: string | null;
  readonly buildrootSetup?: BuildrootSetup;
  /** Set by a build, as are the architectures that it was built for. */
  readonly request?: RequestDigest;
  readonly arches?: readonly string[];
  readonly reusedFrom: string | null;
  /** Why that build was chosen, or why none was. */
  readonly reuseNotes: readonly string[];
  /** In order of batch, then name. */
  readonly components: readonly ComponentRecord[];
  /** Set by a build: what each component's buildroots held, as `packEvidence` writes it. */
  readonly evidence?: string;
  /** The expanded document, format version 2, with `xmd.mbs`. */
  readonly modulemd: string;
  /** Set by a local build: `mock` or `bubblewrap`. */
  readonly builder?: string;
  /** Set once the build has reached a hub. */
  readonly koji?: KojiPlace;
}

export interface KojiPlace {
  readonly hub: string;
  /** The tag that holds the module's content. */
  readonly tag: string;
  /** The module's own build, once imported. */
  readonly build?: number;
}
