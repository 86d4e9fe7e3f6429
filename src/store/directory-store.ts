import { randomBytes } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { copyFile, mkdir, readdir, readFile, rename, rm, stat, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { explainingDisk, ifPresent, sizeOf } from "../files/disk.js";
import { InputError } from "../problems/failure.js";
import { DAY_MS, Folder } from "./layout.js";
import { inParallel } from "./parallel.js";
import type { Content, WritableStore } from "./store.js";

/** What `put` calls a file until it is whole. */
const PARTIAL = /^\.[0-9a-f]{16}$/;

export class DirectoryStore implements WritableStore {
  constructor(
    readonly name: string,
    private readonly root: string,
    private readonly signal: AbortSignal,
  ) {}

  recordNames(): Promise<string[]> {
    return this.#names(Folder.records);
  }

  async read(paths: readonly string[]): Promise<Map<string, Buffer>> {
    const found = new Map<string, Buffer>();
    await this.#each(paths, async (path) => {
      const bytes = await ifPresent(readFile(join(this.root, path)));
      if (bytes) found.set(path, bytes);
    });
    return found;
  }

  fetch(files: readonly Content[], directory: string): Promise<void> {
    return this.#each(files, async ({ sha256 }) => {
      const target = join(directory, sha256);
      const start = (await sizeOf(target)) ?? 0;
      const source = createReadStream(join(this.root, Folder.files, sha256), { start });
      await ifPresent(pipeline(source, createWriteStream(target, { flags: "a" }), { signal: this.signal }));
    });
  }

  async create(): Promise<void> {
    await explainingDisk(this.name, () => mkdir(this.root, { recursive: true }));
    for (const folder of Object.values(Folder)) await this.#sweep(folder);
  }

  async list(folder: Folder): Promise<Map<string, number>> {
    const sizes = new Map<string, number>();
    await this.#each(await this.#names(folder), async (name) => {
      const size = await sizeOf(join(this.root, folder, name));
      if (size !== undefined) sizes.set(name, size);
    });
    return sizes;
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
    const partials = (await this.#names(folder)).filter((name) => PARTIAL.test(name));
    await this.#each(partials, async (name) => {
      const path = join(this.root, folder, name);
      const touched = (await ifPresent(stat(path)))?.ctimeMs;
      if (touched !== undefined && Date.now() - touched > DAY_MS) await rm(path, { force: true });
    });
  }

  #names(folder: Folder): Promise<string[]> {
    return explainingDisk(this.name, async () => {
      if (!(await ifPresent(stat(this.root)))) throw new InputError(`There is no directory ${this.name}.`);
      return (await ifPresent(readdir(join(this.root, folder)))) ?? [];
    });
  }

  #each<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
    return explainingDisk(this.name, () => inParallel(items, work));
  }
}
