import { InputError } from "../system/problems/failure.js";
import { MIB, shownSize } from "../system/text/prose.js";

export const MAX_INDEX_BYTES: number = 384 * MIB;
export const MAX_DOCUMENT_BYTES: number = 8 * MIB;
export const MAX_DOCUMENTS = 500_000;
/** The YAML parser is slowest on what it cannot read, so a file of nothing else could take hours. */
export const MAX_UNREADABLE_DOCUMENTS = 1000;
export const MAX_UNREADABLE_BYTES: number = 4 * MIB;

export function indexTooLarge(file: string): InputError {
  const limit = shownSize(MAX_INDEX_BYTES);
  return new InputError(`The index is larger than ${limit} unpacked, which is the limit. Use a smaller one.`, { file });
}

export function archiveDamaged(format: string, file: string): InputError {
  return new InputError(`The ${format} archive is damaged or cut off. Fetch or make it again.`, { file });
}

/** Gathers what a decoder gives, up to the limit of an index. */
export class Output {
  readonly #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(private readonly file: string) {}

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    if (this.#size > MAX_INDEX_BYTES) throw indexTooLarge(this.file);
    this.#chunks.push(chunk);
  }

  joined(): Buffer {
    return Buffer.concat(this.#chunks);
  }
}
