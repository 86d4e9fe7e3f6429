/** Module name to streams. An empty list means any stream, and `-stream` excludes one. */
export type StreamLists = ReadonlyMap<string, readonly string[]>;

/** What `xmd` can hold. As in libmodulemd, every scalar but a boolean is text. */
export type Xmd = string | boolean | readonly Xmd[] | XmdMap;
export type XmdMap = ReadonlyMap<string, Xmd>;

export interface Dependencies {
  readonly buildrequires: StreamLists;
  readonly requires: StreamLists;
}

export interface BuildOptions {
  readonly macros?: string;
  readonly whitelist: readonly string[];
  readonly arches: readonly string[];
}

export interface Profile {
  readonly description?: string;
  readonly rpms: readonly string[];
}

/** An entry of `components.modules`, and what an RPM component shares with it. */
export interface Component {
  readonly rationale?: string;
  readonly repository?: string;
  readonly ref?: string;
  readonly buildorder?: bigint;
  readonly buildafter: readonly string[];
  readonly buildonly: boolean;
}

export interface RpmComponent extends Component {
  /** The package's real name, where it differs from the component's key. */
  readonly name?: string;
  readonly cache?: string;
  readonly buildroot: boolean;
  readonly srpmBuildroot: boolean;
  readonly arches: readonly string[];
  readonly multilib: readonly string[];
}

/** A modulemd document in the terms of format version 2, whichever format it was written in. */
export interface Module {
  readonly name?: string;
  readonly stream?: string;
  readonly version?: string;
  readonly context?: string;
  readonly staticContext: boolean;
  readonly arch?: string;
  readonly summary: string;
  readonly description: string;
  /** Service level to end of life, `YYYY-MM-DD`. */
  readonly servicelevels: ReadonlyMap<string, string | undefined>;
  readonly license: { readonly module: readonly string[]; readonly content: readonly string[] };
  readonly xmd: XmdMap;
  readonly dependencies: readonly Dependencies[];
  readonly references: { readonly community?: string; readonly documentation?: string; readonly tracker?: string };
  readonly profiles: ReadonlyMap<string, Profile>;
  readonly api: readonly string[];
  readonly filter: readonly string[];
  readonly demodularized: readonly string[];
  readonly buildopts: BuildOptions;
  readonly rpms: ReadonlyMap<string, RpmComponent>;
  readonly modules: ReadonlyMap<string, Component>;
  /** `name-epoch:version-release.arch` */
  readonly artifacts: readonly string[];
}
