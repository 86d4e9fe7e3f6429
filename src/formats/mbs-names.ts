import { createHash } from "node:crypto";
import type { Nsvc } from "./modulemd/nsvc.js";

const LONGEST_TAG = 256;
const LONGEST_TARGET = 50;
const BUILD_TAG_SUFFIX = "-build";

/** What one module build is called in Koji. The rules are MBS's, so that builds sit beside existing ones. */
export interface KojiNames {
  /** Holds the module's content. */
  readonly tag: string;
  readonly buildTag: string;
  readonly target: string;
}

function digestOf({ name, stream, version, context }: Nsvc): string {
  return createHash("sha1").update([name, stream, version, context].join(".")).digest("hex");
}

/** `scratchId` sets a scratch build apart from the real one, and from scratch builds of other content. */
export function kojiNamesOf(nsvc: Nsvc, scratchId?: string): KojiNames {
  const named = (middle: string): string =>
    scratchId === undefined ? `module-${middle}` : `scrmod-${middle}+${scratchId}`;
  const long = named([nsvc.name, nsvc.stream, nsvc.version, nsvc.context].join("-"));
  const short = named(digestOf(nsvc).slice(0, 16));
  const tag = long.length + BUILD_TAG_SUFFIX.length > LONGEST_TAG ? short : long;
  return { tag, buildTag: tag + BUILD_TAG_SUFFIX, target: tag.length > LONGEST_TARGET ? short : tag };
}

/** The module's own build. Koji refuses a dash in a version. */
export function moduleNvrOf({ name, stream, version, context }: Nsvc): {
  name: string;
  version: string;
  release: string;
} {
  return { name, version: stream.replaceAll("-", "_"), release: `${version}.${context}` };
}

export interface DistTagParts {
  readonly prefix: string;
  /** The platform's stream, or its `disttag-marking`. */
  readonly marking: string;
  /** MBS has its database id here. The version without its platform prefix sorts the same way, and needs no database. */
  readonly index: string;
}

/** The end of every dist tag of this module build, MBS's too. */
export function distHashOf(nsvc: Nsvc): string {
  return digestOf(nsvc).slice(0, 8);
}

export function distTagOf(nsvc: Nsvc, { prefix, marking, index }: DistTagParts): string {
  return `.${prefix}${marking.replaceAll("-", "_")}+${index}+${distHashOf(nsvc)}`;
}
