import { aligned, ENTRY_SIZE, HEADER_MAGIC, ValueType } from "./header-format.js";

export interface HeaderValue {
  readonly type: number;
  readonly count: number;
  readonly alignment: number;
  readonly bytes: Buffer;
}

function bigEndian(numbers: readonly number[], size: number): Buffer {
  const bytes = Buffer.alloc(numbers.length * size);
  for (const [index, number] of numbers.entries()) bytes.writeUIntBE(number, index * size, size);
  return bytes;
}

function terminated(type: number, texts: readonly string[]): HeaderValue {
  return { type, count: texts.length, alignment: 1, bytes: Buffer.from(texts.map((text) => `${text}\0`).join("")) };
}

export function int16s(numbers: readonly number[]): HeaderValue {
  return { type: ValueType.int16, count: numbers.length, alignment: 2, bytes: bigEndian(numbers, 2) };
}

export function int32s(numbers: readonly number[]): HeaderValue {
  return { type: ValueType.int32, count: numbers.length, alignment: 4, bytes: bigEndian(numbers, 4) };
}

export function binary(bytes: Buffer): HeaderValue {
  return { type: ValueType.binary, count: bytes.length, alignment: 1, bytes };
}

export function string(text: string): HeaderValue {
  return terminated(ValueType.string, [text]);
}

export function strings(texts: readonly string[]): HeaderValue {
  return terminated(ValueType.strings, texts);
}

/** Text in the header's one locale. */
export function translated(text: string): HeaderValue {
  return terminated(ValueType.translated, [text]);
}

/** A header whose entries all lie in one region, without which rpm takes the package for one of version 3. */
export function writeHeader(regionTag: number, values: readonly (readonly [tag: number, HeaderValue])[]): Buffer {
  const entries: number[] = [];
  const data: Buffer[] = [];
  let size = 0;
  for (const [tag, { type, count, alignment, bytes }] of values.toSorted(([a], [b]) => a - b)) {
    const offset = aligned(size, alignment);
    entries.push(tag, type, offset, count);
    data.push(Buffer.alloc(offset - size), bytes);
    size = offset + bytes.length;
  }
  const count = values.length + 1;
  const regionEntry = (offset: number): number[] => [regionTag, ValueType.binary, offset, ENTRY_SIZE];
  // The region's value is a copy of its entry, whose negative offset tells how many entries the region has.
  const trailer = bigEndian(regionEntry(2 ** 32 - count * ENTRY_SIZE), 4);
  const index = bigEndian([HEADER_MAGIC, 0, count, size + trailer.length, ...regionEntry(size), ...entries], 4);
  return Buffer.concat([index, ...data, trailer]);
}
