import type { Location, Problem } from "../../system/problems/problem.js";
import type { BuildRecord } from "./record.js";

export interface AppliedOverride {
  readonly side: "buildrequires" | "requires";
  readonly module: string;
  readonly streams: readonly string[];
  /** The branch that gave it; null for a manual override. */
  readonly branch: string | null;
}

/** A combination of streams that gives no build. */
export interface Skipped extends Location {
  readonly buildrequires: Readonly<Record<string, readonly string[]>>;
  /** The chain of causes, then what to change. Combinations that fail for one cause share it. */
  readonly reason: string;
}

/** A dependency set of the source, and the contexts that it gave. */
export interface ExpandedSet extends Location {
  readonly contexts: readonly string[];
}

/** What `plan` and `build` produce, and `--json` prints. */
export interface Report {
  /** Null when the run failed before the module was known. */
  readonly module: { readonly name: string; readonly stream: string; readonly file: string } | null;
  /** Whether there was anything to build: a context that had not been built at this version. */
  readonly changed: boolean;
  /** Sorted by NSVC. */
  readonly builds: readonly BuildRecord[];
  readonly overrides: readonly AppliedOverride[];
  readonly sets: readonly ExpandedSet[];
  readonly skipped: readonly Skipped[];
  readonly problems: readonly Problem[];
}

export const EMPTY_REPORT: Report = {
  module: null,
  changed: false,
  builds: [],
  overrides: [],
  sets: [],
  skipped: [],
  problems: [],
};
