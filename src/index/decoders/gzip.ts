import { constants, gunzipSync, type Zlib } from "node:zlib";
import type { NamedBytes } from "../../system/host/host.js";
import { codeOf } from "../../system/problems/failure.js";
import { indexTooLarge, MAX_INDEX_BYTES } from "../limits.js";

const LIKELY_RATIO = 50;
const LARGEST_CHUNK = 2 ** 26;

export function decode({ name, bytes }: NamedBytes): Buffer {
  // Room for the size in the trailer saves joining pieces. In a damaged file that size can be anything.
  const statedSize = bytes.readUInt32LE(bytes.length - 4);
  const chunkSize = Math.min(statedSize, bytes.length * LIKELY_RATIO, LARGEST_CHUNK) + constants.Z_DEFAULT_CHUNK;
  try {
    // Node's types leave out what `info` does to the result.
    const result: unknown = gunzipSync(bytes, { chunkSize, maxOutputLength: MAX_INDEX_BYTES, info: true });
    const { buffer, engine } = result as { buffer: Buffer; engine: Zlib };
    // Node stops without a word at a later member that starts with a zero.
    if (engine.bytesWritten !== bytes.length) throw new Error("bytes are left over");
    return buffer;
  } catch (error) {
    throw codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? indexTooLarge(name) : error;
  }
}
