import { indexTooLarge, MAX_INDEX_BYTES } from "../limits.js";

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
