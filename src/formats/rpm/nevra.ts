interface Nevr {
  readonly name: string;
  readonly epoch: number | null;
  readonly version: string;
  readonly release: string;
}

export interface Nevra extends Nevr {
  readonly arch: string;
}

export const DEBUG_SUFFIX: RegExp = /-debug(?:info|source)$/;

export function isDebugName(name: string): boolean {
  return DEBUG_SUFFIX.test(name);
}

/** As its file is named, and as messages show it. */
export function nvraOf({ name, version, release, arch }: Nevra): string {
  return `${name}-${version}-${release}.${arch}`;
}

/** Reads what `nevraOf` writes, with or without the epoch. */
export function parseNevra(text: string): Nevra | undefined {
  const [, name, epoch, version = "", release = "", arch = ""] =
    /^(.+)-(?:(\d+):)?([^-:]+)-([^-]+)\.([^.-]+)$/.exec(text) ?? [];
  return name === undefined ? undefined : { name, epoch: Number(epoch) || null, version, release, arch };
}

/** It serves for an NVR and for an RPM's file name too. */
export function nameInNevra(nevra: string): string {
  return nevra.slice(0, nevra.lastIndexOf("-", nevra.lastIndexOf("-") - 1));
}

/** A NEVRA as messages show it. */
export function withoutEpoch(nevra: string): string {
  return nevra.replace(/-\d+:/, "-");
}

export function nevrOf({ name, epoch, version, release }: Nevr): string {
  return `${name}-${epoch ?? 0}:${version}-${release}`;
}

/** As a modulemd lists an artifact. Stored records hold digests of this form, so it must not change. */
export function nevraOf(rpm: Nevra): string {
  return `${nevrOf(rpm)}.${rpm.arch}`;
}

/** The names in a requirement, of which a rich one has several. */
export function namesInRequirement(requirement: string): string[] {
  return requirement.startsWith("(") ? (requirement.match(/[^\s()]+(?:\([^\s()]*\))*/g) ?? []) : [requirement];
}
