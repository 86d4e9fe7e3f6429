import { createHash } from "node:crypto";
import { type Nevra, nevraOf } from "../formats/rpm/nevra.js";
import { sorted } from "../system/text/order.js";
import type { ContentRpm } from "./artifacts/content-rpm.js";

export interface BuiltRpm extends ContentRpm {
  /** Its ModularityLabel header. */
  readonly label: string | undefined;
  /** The names of what it provides. */
  readonly provides: readonly string[];
  /** The names of what it obsoletes, where the builder says. */
  readonly obsoletes?: readonly string[];
}

export interface InstalledRpm extends Nevra {
  /** Set on a modular RPM: its label's `name:stream`, or null where the builder cannot read the label. */
  readonly stream?: string | null;
  /** The external repository that it came from. */
  readonly repository?: string;
}

export interface Buildroot {
  readonly id?: number;
  readonly rpms: readonly InstalledRpm[];
  /** The names in the source RPM's BuildRequires, if that was made here: they can differ by architecture. */
  readonly buildRequires: readonly string[];
  /** The names of all that its RPMs require, where the builder says. */
  readonly requires?: readonly string[];
}

/** What a builder itself says of one package's build. It never comes from a plan or from a record. */
export interface Account {
  readonly nvr: string;
  readonly package: string;
  /** Undefined where it was not built from a commit. */
  readonly commit: string | undefined;
  /** Set where it was built from a source RPM or a directory on this machine. */
  readonly sourceDigest?: string;
  /** The architectures that it was built on, or `noarch`. */
  readonly arches: readonly string[];
  /** The spec's BuildArch. */
  readonly buildArches: readonly string[];
  /** With the source RPM. */
  readonly rpms: readonly BuiltRpm[];
  readonly buildroots: readonly Buildroot[];
  /** `digestOfRpms` of the whole build, where the builder has a copy of only the RPMs that it can use. */
  readonly wholeDigest?: string;
}

/** Why a builder has no whole account of a build: the second half of a sentence. */
export interface NoAccount {
  readonly flaw: string;
}

/** A binary RPM of a module in the buildroot. */
export interface DependencyRpm extends Nevra {
  /** The module's NSVC. */
  readonly module: string;
  readonly sourceName: string;
  /** Its module's filter holds it back. */
  readonly isFiltered: boolean;
}

/** Changes when an RPM of a build goes missing, or gets another version or content. Records hold it, so it must not change. */
export function digestOfRpms(rpms: readonly (Nevra & { readonly sigmd5: string })[]): string {
  const lines = rpms.map((rpm) => `${nevraOf(rpm)} ${rpm.sigmd5}\n`);
  return createHash("sha256").update(sorted(lines).join("")).digest("hex");
}

/** MBS's dist tags, and ours by default, start like this. */
export function hasModularRelease({ release }: Nevra): boolean {
  return /\.(?:module|scrmod)[+_]/.test(release);
}

export function streamOfLabel(label: string): string {
  return label.split(":").slice(0, 2).join(":");
}
