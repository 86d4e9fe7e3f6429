export const LEAD_MAGIC = 0xedabeedb;
export const LEAD_SIZE = 96;
export const HEADER_MAGIC = 0x8eade801;
/** A header is its magic, its counts, an entry for each tag, and then the values. */
export const INTRO_SIZE = 16;
export const ENTRY_SIZE = 16;
/** The main header starts at a multiple of this. */
export const HEADER_ALIGNMENT = 8;

export const ValueType = { int16: 3, int32: 4, string: 6, binary: 7, strings: 8, translated: 9 } as const;

export const SignatureTag = { region: 62, headerSha256: 273, size: 1000, md5: 1004 } as const;

export const Tag = {
  region: 63,
  locales: 100,
  name: 1000,
  version: 1001,
  release: 1002,
  summary: 1004,
  description: 1005,
  buildTime: 1006,
  size: 1009,
  license: 1014,
  os: 1021,
  arch: 1022,
  fileSizes: 1028,
  fileModes: 1030,
  fileTimes: 1034,
  fileDigests: 1035,
  fileFlags: 1037,
  fileUsers: 1039,
  fileGroups: 1040,
  sourceRpm: 1044,
  buildArches: 1089,
  sourcePackage: 1106,
  directoryIndexes: 1116,
  baseNames: 1117,
  directoryNames: 1118,
  payloadFormat: 1124,
  payloadCompressor: 1125,
  fileDigestAlgorithm: 5011,
  payloadDigest: 5092,
  payloadDigestAlgorithm: 5093,
} as const;

/** The first multiple of `alignment` that is not below `offset`. */
export function aligned(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

/** `bytes`, filled with zeros up to a multiple of `alignment`. */
export function padded(bytes: Buffer, alignment: number): Buffer {
  return Buffer.concat([bytes], aligned(bytes.length, alignment));
}
