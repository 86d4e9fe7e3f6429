import {
  aligned,
  ENTRY_SIZE,
  HEADER_ALIGNMENT,
  HEADER_MAGIC,
  INTRO_SIZE,
  LEAD_MAGIC,
  LEAD_SIZE,
  SignatureTag,
  Tag,
} from "./header-format.js";

/** rpm's own limit. */
const MOST_ENTRIES = 0xffff;

export interface PackageHeader {
  readonly name: string;
  readonly isSource: boolean;
}

interface Header {
  /** By tag, the header's data from where the tag's value starts. */
  readonly values: ReadonlyMap<number, Buffer>;
  readonly end: number;
}

function headerAt(file: Buffer, start: number): Header | undefined {
  if (file.length < start + INTRO_SIZE || file.readUInt32BE(start) !== HEADER_MAGIC) return undefined;
  const count = file.readUInt32BE(start + 8);
  const data = start + INTRO_SIZE + count * ENTRY_SIZE;
  const end = data + file.readUInt32BE(start + 12);
  if (count > MOST_ENTRIES || end > file.length) return undefined;
  const values = new Map<number, Buffer>();
  for (let entry = start + INTRO_SIZE; entry < data; entry += ENTRY_SIZE) {
    values.set(file.readUInt32BE(entry), file.subarray(data + file.readUInt32BE(entry + 8), end));
  }
  return { values, end };
}

function textOf(value: Buffer | undefined): string | undefined {
  const end = value?.indexOf(0) ?? -1;
  return end > 0 ? value?.toString("utf8", 0, end) : undefined;
}

/** How many bytes follow the signature; 0 where it does not say. */
function signedSize({ values }: Header): number {
  const size = values.get(SignatureTag.size);
  return size && size.length >= 4 ? size.readUInt32BE() : 0;
}

/** What an RPM file says of itself; undefined if it is not one, or is cut off. */
export function readPackageHeader(file: Buffer): PackageHeader | undefined {
  const signature =
    file.length > LEAD_SIZE && file.readUInt32BE(0) === LEAD_MAGIC ? headerAt(file, LEAD_SIZE) : undefined;
  if (!signature) return undefined;
  const start = aligned(signature.end, HEADER_ALIGNMENT);
  const main = headerAt(file, start);
  const name = textOf(main?.values.get(Tag.name));
  if (!main || name === undefined || file.length < start + signedSize(signature)) return undefined;
  // As in rpm itself: a binary package is one that names its source.
  return { name, isSource: !main.values.has(Tag.sourceRpm) };
}
