import { InputError } from "../system/problems/failure.js";
import { indexTooLarge, MAX_INDEX_BYTES } from "./limits.js";
import type { Value } from "./value.js";

const NEWLINE = 0x0a;
const SAMPLE_BYTES = 1024;
const LINE_MARK_EVERY = 16_384;
const UTF16_SLICE_BYTES = 2 ** 22;

/** Whether the bytes start like HTML or XML, as a login page, an error page or a directory listing does. */
export function isWebPage(bytes: Buffer): boolean {
  return /^\s*<[!?a-z]/i.test(bytes.toString("utf8", 0, SAMPLE_BYTES));
}

/** An unpacked index as UTF-8, in which every line ends with `\n` or `\r\n`. It is never decoded as a whole. */
export class IndexText {
  readonly bytes: Buffer;
  /** The `dependencies` that have been read, by their text. */
  readonly knownDependencies: Map<string, Value> = new Map();
  /** The line at each multiple of `LINE_MARK_EVERY`, as far as lines have been counted. */
  readonly #lineMarks: number[] = [1];

  constructor(
    readonly file: string,
    unpacked: Buffer,
    /** It is from one of a local build's repositories. */
    readonly isInstallable: boolean = false,
  ) {
    if (unpacked.length > MAX_INDEX_BYTES) throw indexTooLarge(file);
    this.bytes = withNewlines(asUtf8(unpacked, file));
    const wrongKind = describeWrongKind(this.bytes);
    if (wrongKind) throw new InputError(wrongKind, { file });
  }

  lineAt(offset: number): number {
    const marks = this.#lineMarks;
    const mark = Math.floor(offset / LINE_MARK_EVERY);
    for (let last = marks.length - 1; last < mark; last++) marks.push(this.#lineAfter(last, LINE_MARK_EVERY));
    return this.#lineAfter(mark, offset % LINE_MARK_EVERY);
  }

  #lineAfter(mark: number, length: number): number {
    const start = mark * LINE_MARK_EVERY;
    let line = this.#lineMarks[mark] ?? 1;
    for (let i = start; i < start + length; i++) if (this.bytes[i] === NEWLINE) line++;
    return line;
  }
}

function describeWrongKind(bytes: Buffer): string | undefined {
  const sample = bytes.toString("latin1", 0, SAMPLE_BYTES);
  if (isWebPage(bytes)) {
    return "This is a web page (HTML or XML), not a module index. Use the raw file's address, and check the login.";
  }
  if (sample.startsWith("version https://git-lfs")) {
    return "This is a Git LFS pointer, not a module index. Check the repository out with LFS.";
  }
  if (!/[^\t\n\r -\xff]/.test(sample)) return undefined;
  const formats = "Give modulemd YAML, plain or packed with gzip, xz, zstd or bzip2.";
  return `This is binary data or a damaged archive, not a module index. ${formats}`;
}

function asUtf8(bytes: Buffer, file: string): Buffer {
  const start = bytes.toString("hex", 0, 2);
  const encoding = /^(fffe|..00)$/.test(start) ? "utf-16le" : /^(feff|00..)$/.test(start) ? "utf-16be" : undefined;
  if (!encoding) return bytes;
  const decoder = new TextDecoder(encoding, { fatal: true });
  const slices: Buffer[] = [];
  try {
    // In slices, since the whole text might not fit the heap.
    for (let at = 0; at < bytes.length; at += UTF16_SLICE_BYTES) {
      const end = at + UTF16_SLICE_BYTES;
      slices.push(Buffer.from(decoder.decode(bytes.subarray(at, end), { stream: end < bytes.length })));
    }
  } catch {
    throw new InputError("The index looks like UTF-16, but it is damaged or cut off. Save it as UTF-8.", { file });
  }
  return Buffer.concat(slices);
}

/** Turns the lone `\r` of old Macintosh files into `\n`. */
function withNewlines(bytes: Buffer): Buffer {
  return bytes.includes(NEWLINE) ? bytes : Buffer.from(bytes.map((byte) => (byte === 0x0d ? NEWLINE : byte)));
}
