import type { NamedBytes } from "../system/host/host.js";
import { Failure, InputError, messageOf } from "../system/problems/failure.js";
import { archiveDamaged } from "./limits.js";

interface Format {
  readonly name: string;
  /** Matches the first bytes, in hex. */
  readonly magic: RegExp;
  load(): Promise<{ decode(packed: NamedBytes): Buffer | Promise<Buffer> }>;
}

const FORMATS: readonly Format[] = [
  { name: "gzip", magic: /^1f8b/, load: () => import("./decoders/gzip.js") },
  { name: "xz", magic: /^fd377a585a00/, load: () => import("./decoders/xz.js") },
  // pzstd starts with a skippable frame.
  { name: "zstd", magic: /^(28b52ffd|5.2a4d18)/, load: () => import("./decoders/zstd.js") },
  { name: "bzip2", magic: /^425a683[1-9]/, load: () => import("./decoders/bzip2.js") },
];

const ZCHUNK_MAGIC = "005a434b31";

/** The content of a file that may be compressed. Damage is an error, never less content. */
export async function unpack(packed: NamedBytes): Promise<Buffer> {
  const { name: file, bytes } = packed;
  if (bytes.length === 0 && /\.(gz|xz|zst|bz2)$/.test(file)) {
    throw new InputError("The archive is cut off: it has no bytes at all. Fetch or make it again.", { file });
  }
  const start = bytes.toString("hex", 0, 6);
  if (start.startsWith(ZCHUNK_MAGIC)) {
    throw new InputError("This is a zchunk archive, which cannot be read here. Unpack it with unzck first.", { file });
  }
  const format = FORMATS.find(({ magic }) => magic.test(start));
  if (!format) return bytes;
  const { decode } = await format.load();
  try {
    return await decode(packed);
  } catch (error) {
    if (error instanceof Failure) throw error;
    // WebAssembly reserves about 10 GiB of addresses, which "ulimit -v" may not allow.
    if (messageOf(error).includes("WebAssembly")) {
      return (await import("./decoders/by-program.js")).decodeWith(format.name, packed);
    }
    if (/allocation failed|failed to allocate/i.test(messageOf(error))) {
      throw new InputError("There is not enough memory to unpack this archive. Allow the run more memory.", { file });
    }
    throw archiveDamaged(format.name, file);
  }
}
