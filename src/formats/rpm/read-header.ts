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

/** The values of one header. Whatever lies outside it is a RangeError. */
export class Header {
  readonly #entries = new Map<number, { readonly data: Buffer; readonly count: number }>();

  constructor(
    bytes: Buffer,
    count: number,
    readonly end: number,
  ) {
    for (let entry = 0; entry < count * ENTRY_SIZE; entry += ENTRY_SIZE) {
      const data = bytes.subarray(count * ENTRY_SIZE + bytes.readUInt32BE(entry + 8));
      this.#entries.set(bytes.readUInt32BE(entry), { data, count: bytes.readUInt32BE(entry + 12) });
    }
  }

  texts(tag: number): string[] {
    const entry = this.#entries.get(tag);
    const texts: string[] = [];
    for (let start = 0; entry && texts.length < entry.count; ) {
      const end = entry.data.indexOf(0, start);
      if (end < 0) throw new RangeError();
      texts.push(entry.data.toString("utf8", start, end));
      start = end + 1;
    }
    return texts;
  }

  text(tag: number): string | null {
    return this.texts(tag)[0] ?? null;
  }

  number(tag: number, index = 0): number | null {
    return this.#entries.get(tag)?.data.readUInt32BE(4 * index) ?? null;
  }

  hex(tag: number): string | null {
    const entry = this.#entries.get(tag);
    return entry?.data.toString("hex", 0, entry.count) ?? null;
  }
}

function headerAt(file: Buffer, start: number): Header {
  const [count, size] = [file.readUInt32BE(start + 8), file.readUInt32BE(start + 12)];
  const end = start + INTRO_SIZE + count * ENTRY_SIZE + size;
  if (file.readUInt32BE(start) !== HEADER_MAGIC || count > MOST_ENTRIES || end > file.length) throw new RangeError();
  return new Header(file.subarray(start + INTRO_SIZE, end), count, end);
}

/** What an RPM file says of itself; undefined if it is not one, or is cut off. */
export function readPackageHeader(file: Buffer): PackageHeader | undefined {
  try {
    if (file.readUInt32BE() !== LEAD_MAGIC) return undefined;
    const signature = headerAt(file, LEAD_SIZE);
    const start = aligned(signature.end, HEADER_ALIGNMENT);
    const main = headerAt(file, start);
    const name = main.text(Tag.name);
    if (!name || file.length < start + (signature.number(SignatureTag.size) ?? 0)) return undefined;
    // As in rpm itself: a binary package is one that names its source.
    return { name, isSource: main.text(Tag.sourceRpm) === null };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
