interface Nevr {
  readonly name: string;
  readonly epoch: number | null;
  readonly version: string;
  readonly release: string;
}

export function nevrOf({ name, epoch, version, release }: Nevr): string {
  return `${name}-${epoch ?? 0}:${version}-${release}`;
}

/** As a modulemd lists an artifact. Stored records hold digests of this form, so it must not change. */
export function nevraOf(rpm: Nevr & { readonly arch: string }): string {
  return `${nevrOf(rpm)}.${rpm.arch}`;
}
