import {
  aligned,
  ENTRY_SIZE,
  HEADER_ALIGNMENT,
  HEADER_MAGIC,
  INTRO_SIZE,
  LEAD_MAGIC,
  LEAD_SIZE,
  Tag,
} from "./format.js";

export interface PackageHeader {
  readonly name: string;
  readonly isSource: boolean;
}

interface Header {
  /** By tag, where its value starts in the file. */
  readonly values: ReadonlyMap<number, number>;
  readonly end: number;
}

function headerAt(file: Buffer, start: number): Header | undefined {
  if (file.length < start + INTRO_SIZE || file.readUInt32BE(start) !== HEADER_MAGIC) return undefined;
  const count = file.readUInt32BE(start + 8);
  const data = start + INTRO_SIZE + count * ENTRY_SIZE;
  const end = data + file.readUInt32BE(start + 12);
  if (end > file.length) return undefined;
  const values = new Map<number, number>();
  for (let entry = start + INTRO_SIZE; entry < data; entry += ENTRY_SIZE) {
    values.set(file.readUInt32BE(entry), data + file.readUInt32BE(entry + 8));
  }
  return { values, end };
}

/** What an RPM file says of itself; undefined if it is not one. */
export function readPackageHeader(file: Buffer): PackageHeader | undefined {
  const signature =
    file.length > LEAD_SIZE && file.readUInt32BE(0) === LEAD_MAGIC ? headerAt(file, LEAD_SIZE) : undefined;
  const main = signature && headerAt(file, aligned(signature.end, HEADER_ALIGNMENT));
  const start = main?.values.get(Tag.name);
  const end = start === undefined ? -1 : file.indexOf(0, start);
  if (!main || end < 0 || end > main.end) return undefined;
  // As in rpm itself: a binary package is one that names its source.
  return { name: file.toString("utf8", start, end), isSource: !main.values.has(Tag.sourceRpm) };
}
