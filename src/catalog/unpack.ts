import type { NamedBytes } from "../host/host.js";
import { Failure, InputError } from "../problems/failure.js";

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

/** The content of a file that may be compressed. Damage is an error, never less content. */
export async function unpack(packed: NamedBytes): Promise<Buffer> {
  const { name: file, bytes } = packed;
  if (bytes.length === 0 && /\.(gz|xz|zst|bz2)$/.test(file)) {
    throw new InputError("The archive is cut off: it has no bytes at all. Fetch or make it again.", { file });
  }
  const start = bytes.toString("hex", 0, 6);
  const format = FORMATS.find(({ magic }) => magic.test(start));
  if (!format) return bytes;
  const { decode } = await format.load();
  try {
    return await decode(packed);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new InputError(`The ${format.name} archive is damaged or cut off. Fetch or make it again.`, { file });
  }
}
