/** An RPM in a module's content tag. */
export interface ContentRpm {
  readonly name: string;
  readonly epoch: number | null;
  readonly version: string;
  readonly release: string;
  /** "src" for a source RPM. */
  readonly arch: string;
  readonly sigmd5: string;
  /** The package of its Koji build. */
  readonly sourceName: string;
  readonly license: string | undefined;
  /** This and `exclusiveArch` are from the build's source RPM. */
  readonly excludeArch: readonly string[];
  readonly exclusiveArch: readonly string[];
}

export function isSourceRpm({ arch }: ContentRpm): boolean {
  return arch === "src";
}
