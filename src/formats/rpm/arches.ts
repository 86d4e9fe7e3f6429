const X86_32 = ["i386", "i486", "i586", "i686", "athlon"];

/** Names that stand for one kind of machine. Tags, specs and modules do not agree on which of them to use. */
const FAMILIES: readonly (readonly string[])[] = [
  X86_32,
  ["armhfp", "armv6hl", "armv7hl", "armv7hnl"],
  ["arm", "armv5tel", "armv5tejl", "armv6l", "armv7l"],
  ["ppc64", "ppc64p7"],
];

const MULTILIB: ReadonlyMap<string, readonly string[]> = new Map([
  ["x86_64", X86_32],
  ["ppc64", ["ppc"]],
  ["s390x", ["s390"]],
]);

/** What a modulemd's `arch` calls these of Koji's, as in MBS. */
const IN_MODULEMD: Readonly<Record<string, string>> = { armhfp: "armv7hnl", i386: "i686" };

export function modulemdArchOf(arch: string): string {
  return IN_MODULEMD[arch] ?? arch;
}

/** The name that Koji puts for `$arch` in an external repository's address. */
export function baseArchOf(arch: string): string {
  return FAMILIES.find((members) => members.includes(arch))?.[0] ?? arch;
}

/** Whether the list has `arch`, or another of its family. */
export function coversArch(list: readonly string[], arch: string): boolean {
  const family = FAMILIES.find((members) => members.includes(arch)) ?? [arch];
  return family.some((member) => list.includes(member));
}

/** The 32-bit architectures whose packages can be installed beside those of `arch`. */
export function multilibArchesOf(arch: string): readonly string[] {
  return MULTILIB.get(arch) ?? [];
}

/** A source RPM's `ExcludeArch` and `ExclusiveArch`. */
export interface SpecArches {
  readonly excludeArch: readonly string[];
  readonly exclusiveArch: readonly string[];
}

export function specAllows({ excludeArch, exclusiveArch }: SpecArches, arch: string): boolean {
  // "noarch" there only lets Koji build the package, and names no machine.
  const exclusive = exclusiveArch.filter((one) => one !== "noarch");
  return !coversArch(excludeArch, arch) && (exclusive.length === 0 || coversArch(exclusive, arch));
}
