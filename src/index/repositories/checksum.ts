import { createHash } from "node:crypto";

/** Strongest first. */
export const ALGORITHMS: readonly string[] = ["sha512", "sha384", "sha256", "sha224", "sha1", "md5"];

export interface Checksum {
  readonly algorithm: string;
  readonly hex: string;
}

/** A checksum as metadata writes it, if it is of a known type. */
export function parseChecksum(type: string | undefined, digest: string): Checksum | undefined {
  const algorithm = type?.toLowerCase().replace(/^sha$/, "sha1") ?? "";
  const hex = digest.trim().toLowerCase();
  return ALGORITHMS.includes(algorithm) && /^[0-9a-f]{32,128}$/.test(hex) ? { algorithm, hex } : undefined;
}

export function checksumOf(bytes: Buffer | string, algorithm = "sha256"): Checksum {
  return { algorithm, hex: createHash(algorithm).update(bytes).digest("hex") };
}
