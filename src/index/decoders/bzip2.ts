import bzip from "seek-bzip";
import type { NamedBytes } from "../../system/host/host.js";
import { indexTooLarge, MAX_INDEX_BYTES, Output } from "../limits.js";

const CHUNK_BYTES = 65_536;
const BLOCK_MAGIC = 0x314159265359n;
const SAMPLED_BLOCKS = 8;
/** Fewer blocks than this are unpacked soon enough. */
const MANY_BLOCKS = 256;

export function decode({ name, bytes }: NamedBytes): Buffer {
  if (withoutDeprecationWarnings(() => isSurelyTooLarge(bytes))) throw indexTooLarge(name);
  let position = 0;
  // Given a way to see the end of its input, the library takes a file that is cut between blocks for whole.
  const input = {
    readByte: (): number => bytes.readUInt8(position++),
    read(into: Buffer, offset: number, length: number): number {
      position += length;
      return bytes.copy(into, offset, position - length, position);
    },
  };
  const output = new Output(name);
  const chunk = new Uint8Array(CHUNK_BYTES);
  let filled = 0;
  const sink = {
    writeByte(byte: number): void {
      chunk[filled++] = byte;
      if (filled < CHUNK_BYTES) return;
      output.add(chunk.slice());
      filled = 0;
    },
  };
  withoutDeprecationWarnings(() => {
    while (position < bytes.length) bzip.decode(input, sink);
  });
  output.add(chunk.subarray(0, filled));
  return output.joined();
}

/** The format states no size, and unpacking up to the limit takes most of a minute. So a few blocks stand for all. */
function isSurelyTooLarge(bytes: Buffer): boolean {
  const starts = blockStarts(bytes);
  if (starts.length < MANY_BLOCKS) return false;
  // Joined archives each end in a short block, which says nothing of the full ones.
  const startsArchive = (bit: number): boolean =>
    bit % 8 === 0 && bytes.toString("latin1", bit / 8 - 4, bit / 8 - 1) === "BZh";
  const isLast = (_: number, i: number): boolean => startsArchive(starts[i + 1] ?? 1);
  const [last, full] = [starts.filter(isLast), starts.filter((start, i) => !isLast(start, i))];
  return leastSize(bytes, full.slice(0, -1)) + leastSize(bytes, last) > MAX_INDEX_BYTES;
}

/** What blocks come to if each is as small as the smallest of a sample. */
function leastSize(bytes: Buffer, starts: readonly number[]): number {
  const step = Math.ceil(starts.length / SAMPLED_BLOCKS);
  const sizes = starts.filter((_, i) => i % step === 0).map((start) => blockSize(bytes, start));
  return sizes.length > 0 ? Math.min(...sizes) * starts.length : 0;
}

/** In bits, since a block starts at any bit. Wherever it does, five whole bytes of its magic number follow. */
function blockStarts(bytes: Buffer): number[] {
  const starts: number[] = [];
  for (let bit = 0; bit < 8; bit++) {
    const shifted = (BLOCK_MAGIC << BigInt(8 - bit)).toString(16).padStart(14, "0");
    const pattern = Buffer.from(shifted, "hex").subarray(1, 6);
    for (let at = bytes.indexOf(pattern); at >= 0; at = bytes.indexOf(pattern, at + 1)) starts.push((at - 1) * 8 + bit);
  }
  return starts.sort((a, b) => a - b);
}

function blockSize(bytes: Buffer, start: number): number {
  let size = 0;
  try {
    bzip.decodeBlock(bytes, start, { writeByte: () => void size++ });
    return size;
  } catch {
    // Whether the archive is damaged is for the whole reading to say.
    return 0;
  }
}

/** The library calls `new Buffer()`, which Node warns about once it is bundled. */
function withoutDeprecationWarnings<Result>(work: () => Result): Result {
  const silenced = Reflect.get(process, "noDeprecation");
  Reflect.set(process, "noDeprecation", true);
  try {
    return work();
  } finally {
    Reflect.set(process, "noDeprecation", silenced);
  }
}
