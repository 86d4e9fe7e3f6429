import bzip from "seek-bzip";
import type { NamedBytes } from "../../host/host.js";
import { Output } from "./output.js";

const CHUNK_BYTES = 65_536;

export function decode({ name, bytes }: NamedBytes): Buffer {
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

/** The library calls `new Buffer()`, which Node warns about once it is bundled. */
function withoutDeprecationWarnings(work: () => void): void {
  const silenced = Reflect.get(process, "noDeprecation");
  Reflect.set(process, "noDeprecation", true);
  try {
    work();
  } finally {
    Reflect.set(process, "noDeprecation", silenced);
  }
}
