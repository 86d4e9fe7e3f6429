import type { InputError } from "../../system/problems/failure.js";
import type { Folder } from "./layout.js";

/** Takes one file's content, or why that one file cannot be read. */
export type Reader = (path: string, content: Buffer | InputError) => void;

/** A reference store. Paths are relative to its root. A fault is thrown as a Failure. */
export interface Store {
  /** What to call it in a message: without any login. */
  readonly name: string;
  /** The file names of its records. */
  recordNames(): Promise<string[]>;
  /** Hands small files to `reader` as they come, so that they are never all in memory. One that is not there is left out. */
  read(paths: readonly string[], reader: Reader): Promise<void>;
  /** How many records are worth reading at once for a search that has read so many and wants another. */
  readAhead(readSoFar: number): number;
  /**
   * Fetches content into `directory`, each under its SHA-256, going on from the bytes that are there.
   * What the store has lost is left out.
   */
  fetch(files: readonly Content[], directory: string): Promise<void>;
}

export interface Content {
  readonly sha256: string;
  readonly size: number;
}

export interface WritableStore extends Store {
  /** Makes the store ready for `put`, whether or not it is there. */
  create(): Promise<void>;
  /** The names of the files in a folder. */
  list(folder: Folder): Promise<string[]>;
  /** Those of these files that `files/` does not have in their right size. */
  lacking<File extends Content>(files: readonly File[]): Promise<File[]>;
  /** Copies files from the same paths under `directory`. Each appears whole or not at all. */
  put(directory: string, paths: readonly string[]): Promise<void>;
  remove(folder: Folder, names: readonly string[]): Promise<void>;
}

/** The content of one small file, if it is there. */
export async function readOne(store: Store, path: string): Promise<Buffer | undefined> {
  let found: Buffer | undefined;
  await store.read([path], (_path, content) => {
    if (!Buffer.isBuffer(content)) throw content;
    found = content;
  });
  return found;
}
