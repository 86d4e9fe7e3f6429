import { type FileHandle, open } from "node:fs/promises";
import { fileErrorCause } from "../../system/files/user-files.js";
import { InputError } from "../../system/problems/failure.js";
import {
  aligned,
  Tag as CommonTag,
  ENTRY_SIZE,
  HEADER_ALIGNMENT,
  HEADER_MAGIC,
  INTRO_SIZE,
  LEAD_MAGIC,
  LEAD_SIZE,
  SignatureTag,
} from "./header-format.js";
import { Header } from "./read-header.js";

const Tag = {
  ...CommonTag,
  epoch: 1003,
  provideNames: 1047,
  requireFlags: 1048,
  requireNames: 1049,
  requireVersions: 1050,
  excludeArch: 1059,
  exclusiveArch: 1061,
  obsoleteNames: 1090,
  modularityLabel: 5096,
} as const;
const COMPARISONS = [
  [2, "<"],
  [4, ">"],
  [8, "="],
] as const;
/** rpm's own limit. */
const MOST_HEADER_BYTES = 256 * 2 ** 20;

export interface RpmFile {
  readonly path: string;
  readonly size: number;
  readonly name: string;
  readonly epoch: number | null;
  readonly version: string;
  readonly release: string;
  /** `src` for a source RPM. */
  readonly arch: string;
  /** Null in rpm 6's format, which has none. */
  readonly sigmd5: string | null;
  readonly license: string;
  readonly modularityLabel: string | null;
  /** Null for a source RPM. */
  readonly sourceRpm: string | null;
  readonly buildArches: readonly string[];
  readonly exclusiveArch: readonly string[];
  readonly excludeArch: readonly string[];
  /** These three are names without versions. */
  readonly provides: readonly string[];
  readonly requires: readonly string[];
  readonly obsoletes: readonly string[];
  readonly files: readonly string[];
  /** `requires` with the versions, as in `foo >= 2`. */
  readonly requirements: readonly string[];
}

async function bytesAt(file: FileHandle, start: number, length: number): Promise<Buffer> {
  if (length > MOST_HEADER_BYTES) throw new RangeError();
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, start);
  if (bytesRead < length) throw new RangeError();
  return buffer;
}

async function headerAt(file: FileHandle, start: number): Promise<Header> {
  const intro = await bytesAt(file, start, INTRO_SIZE);
  if (intro.readUInt32BE() !== HEADER_MAGIC) throw new RangeError();
  const count = intro.readUInt32BE(8);
  const length = count * ENTRY_SIZE + intro.readUInt32BE(12);
  return new Header(await bytesAt(file, start + INTRO_SIZE, length), count, start + INTRO_SIZE + length);
}

function requirementsOf(header: Header): string[] {
  const versions = header.texts(Tag.requireVersions);
  return header.texts(Tag.requireNames).map((name, index) => {
    const flags = header.number(Tag.requireFlags, index) ?? 0;
    const comparison = COMPARISONS.map(([bit, sign]) => (flags & bit ? sign : "")).join("");
    return comparison ? `${name} ${comparison} ${versions[index]}` : name;
  });
}

async function describe(file: FileHandle, path: string): Promise<RpmFile> {
  if ((await bytesAt(file, 0, LEAD_SIZE)).readUInt32BE() !== LEAD_MAGIC) throw new RangeError();
  const signature = await headerAt(file, LEAD_SIZE);
  const start = aligned(signature.end, HEADER_ALIGNMENT);
  const header = await headerAt(file, start);
  const { size } = await file.stat();
  const [name, version, release] = [Tag.name, Tag.version, Tag.release].map((tag) => header.text(tag));
  if (!name || !version || !release || size < start + (signature.number(SignatureTag.size) ?? 0)) {
    throw new RangeError();
  }
  const sourceRpm = header.text(Tag.sourceRpm);
  return {
    path,
    size,
    name,
    epoch: header.number(Tag.epoch),
    version,
    release,
    arch: sourceRpm === null ? "src" : (header.text(Tag.arch) ?? "noarch"),
    sigmd5: signature.hex(SignatureTag.md5),
    license: header.text(Tag.license) ?? "",
    modularityLabel: header.text(Tag.modularityLabel),
    sourceRpm,
    buildArches: header.texts(Tag.buildArches),
    exclusiveArch: header.texts(Tag.exclusiveArch),
    excludeArch: header.texts(Tag.excludeArch),
    provides: header.texts(Tag.provideNames),
    requires: header.texts(Tag.requireNames),
    obsoletes: header.texts(Tag.obsoleteNames),
    get files(): string[] {
      const directories = header.texts(Tag.directoryNames);
      return header
        .texts(Tag.baseNames)
        .map((base, i) => directories[header.number(Tag.directoryIndexes, i) ?? 0] + base);
    },
    requirements: requirementsOf(header),
  };
}

/** What an RPM file says of itself. Its payload is not read. */
export async function readRpmFile(path: string): Promise<RpmFile> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    return await describe(file, path);
  } catch (error) {
    const cause = error instanceof RangeError ? "it is not an RPM, or is cut off. Replace it" : fileErrorCause(error);
    throw new InputError(`Cannot read ${path}: ${cause}.`);
  } finally {
    await file?.close();
  }
}
