import { randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { copyFile, mkdir, open, readdir, readFile, rename, rm, stat, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { inParallel } from "../../system/concurrency.js";
import { diskError, explainingDisk, ifPresent, sizeOf } from "../../system/files/disk.js";
import { fileErrorCause } from "../../system/problems/disk-errors.js";
import { InputError } from "../../system/problems/failure.js";
import { DAY_MS, Folder } from "./layout.js";
import type { Content, Reader, WritableStore } from "./store.js";

/** What `put` calls a file until it is whole. */
const PARTIAL = /^\.[0-9a-f]{16}$/;

export class DirectoryStore implements WritableStore {
  constructor(
    readonly name: string,
    private readonly root: string,
    private readonly signal: AbortSignal,
  ) {}

  recordNames(): Promise<string[]> {
    return this.list(Folder.records);
  }

  read(paths: readonly string[], reader: Reader): Promise<void> {
    return inParallel(paths, async (path) => {
      this.signal.throwIfAborted();
      const content = await ifPresent(readFile(join(this.root, path))).catch((error: unknown) =>
        diskError(`${this.name}/${path}`, fileErrorCause(error)),
      );
      if (content) reader(path, content);
    });
  }

  readAhead(): number {
    return 1;
  }

  /** What goes wrong in writing is about `directory`, and so the caller's to explain. */
  fetch(files: readonly Content[], directory: string): Promise<void> {
    return inParallel(files, async ({ sha256 }) => {
      const source = await explainingDisk(this.name, () => ifPresent(open(join(this.root, Folder.files, sha256))));
      if (!source) return;
      try {
        const target = join(directory, sha256);
        const bytes = source.createReadStream({ start: (await sizeOf(target)) ?? 0 });
        await pipeline(bytes, createWriteStream(target, { flags: "a" }), { signal: this.signal });
      } finally {
        await source.close();
      }
    });
  }

  async create(): Promise<void> {
    await explainingDisk(this.name, () => mkdir(this.root, { recursive: true }));
    for (const folder of Object.values(Folder)) await this.#sweep(folder);
  }

  list(folder: Folder): Promise<string[]> {
    return explainingDisk(this.name, async () => {
      if (!(await ifPresent(stat(this.root)))) throw new InputError(`There is no directory ${this.name}.`);
      return (await ifPresent(readdir(join(this.root, folder)))) ?? [];
    });
  }

  async lacking<File extends Content>(files: readonly File[]): Promise<File[]> {
    const held = new Set<File>();
    await this.#each(files, async (file) => {
      if ((await sizeOf(join(this.root, Folder.files, file.sha256))) === file.size) held.add(file);
    });
    return files.filter((file) => !held.has(file));
  }

  put(directory: string, paths: readonly string[]): Promise<void> {
    return this.#each(paths, async (path) => {
      const [source, target] = [join(directory, path), join(this.root, path)];
      const partial = join(dirname(target), `.${randomBytes(8).toString("hex")}`);
      await mkdir(dirname(target), { recursive: true });
      try {
        await copyFile(source, partial);
        const { mtime } = await stat(source);
        await utimes(partial, mtime, mtime);
        await rename(partial, target);
      } finally {
        await rm(partial, { force: true });
      }
    });
  }

  remove(folder: Folder, names: readonly string[]): Promise<void> {
    return this.#each(names, (name) => rm(join(this.root, folder, name), { force: true }));
  }

  /** Removes the copies that killed publishers left half made. */
  async #sweep(folder: Folder): Promise<void> {
    const partials = (await this.list(folder)).filter((name) => PARTIAL.test(name));
    await this.#each(partials, async (name) => {
      const path = join(this.root, folder, name);
      const touched = (await ifPresent(stat(path)))?.ctimeMs;
      if (touched !== undefined && Date.now() - touched > DAY_MS) await rm(path, { force: true });
    });
  }

  #each<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
    return explainingDisk(this.name, () => inParallel(items, work));
  }
}
