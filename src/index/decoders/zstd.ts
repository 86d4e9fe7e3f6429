import { ZSTDDecoder } from "zstddec/stream";
import type { NamedBytes } from "../../system/host/host.js";
import { Output } from "../limits.js";

/** After an error the decoder gives empty chunks for ever. A sound file gives one for each empty frame. */
const MOST_EMPTY_CHUNKS = 100;

export async function decode({ name, bytes }: NamedBytes): Promise<Buffer> {
  const decoder = new ZSTDDecoder();
  await withoutFetch(() => decoder.init());
  const output = new Output(name);
  let emptyChunks = 0;
  for (const chunk of decoder.decodeStreaming([bytes])) {
    emptyChunks = chunk.length === 0 ? emptyChunks + 1 : 0;
    if (emptyChunks > MOST_EMPTY_CHUNKS) throw new Error("the decoder is stuck");
    output.add(chunk);
  }
  return output.joined();
}

/** The library loads its code through `fetch` if it finds one. Node's is slow to start, and crashes under "ulimit -v". */
function withoutFetch<Result>(work: () => Result): Result {
  const original = Object.getOwnPropertyDescriptor(globalThis, "fetch");
  Reflect.deleteProperty(globalThis, "fetch");
  try {
    return work();
  } finally {
    if (original) Object.defineProperty(globalThis, "fetch", original);
  }
}
