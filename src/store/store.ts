import type { Folder } from "./layout.js";

/** A reference store. Paths are relative to its root. A fault is thrown as a Failure. */
export interface Store {
  /** What to call it in a message: without any login. */
  readonly name: string;
  /** The file names of its records. */
  recordNames(): Promise<string[]>;
  /** The content of small files, by path. One that is not there is left out. */
  read(paths: readonly string[]): Promise<Map<string, Buffer>>;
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
  /** The size of each file in a folder, by name. */
  list(folder: Folder): Promise<Map<string, number>>;
  /** Copies files from the same paths under `directory`. Each appears whole or not at all. */
  put(directory: string, paths: readonly string[]): Promise<void>;
  remove(folder: Folder, names: readonly string[]): Promise<void>;
}
