/** dnf's variables, such as `basearch`, by name. */
export type Variables = ReadonlyMap<string, string>;

/**
 * A dnf repository, under the names of dnf's own keys. Variables are already replaced, addresses are whole URLs
 * (`file:` for what is on this machine) and paths are absolute. An address may hold a login, so show it with `shownUrl`.
 */
export interface Repository {
  readonly id: string;
  /** What to call it in a message. */
  readonly label: string;
  /** Tried in order, before the mirrors. */
  readonly baseurls: readonly string[];
  /** At most one of these two is set. */
  readonly mirrorlist?: string;
  readonly metalink?: string;
  readonly sslcacert?: string;
  readonly sslclientcert?: string;
  readonly sslclientkey?: string;
  readonly sslverify?: boolean;
  readonly username?: string;
  readonly password?: string;
  /** As written: they are for dnf, and nothing here reads them. */
  readonly gpgkeys: readonly string[];
  readonly gpgcheck?: boolean;
  readonly moduleHotfixes?: boolean;
  readonly priority?: number;
  /** `exclude` and `excludepkgs` together. */
  readonly excludes: readonly string[];
  /** The keys that have no field here, such as `name`, `cost` and `proxy`. A value may have several lines. */
  readonly otherKeys: ReadonlyMap<string, string>;
  /** The addresses in a mirror list may hold variables too. */
  readonly variables: Variables;
}
