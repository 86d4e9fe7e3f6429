import { sep } from "node:path";
import { AT_ONCE, inParallel } from "../../system/concurrency.js";
import { blameDisk, inTemporaryDirectory } from "../../system/files/disk.js";
import type { Host } from "../../system/host/host.js";
import { runProgram } from "../../system/host/program.js";
import { DiskError, printedDiskError } from "../../system/problems/disk-errors.js";
import { InputError, ServiceError } from "../../system/problems/failure.js";
import { groupBy } from "../../system/text/order.js";
import { DirectoryStore } from "./directory-store.js";
import { Folder } from "./layout.js";
import type { Content, Reader, WritableStore } from "./store.js";

const IDLE_SECONDS = 120;
/** A file that vanished under rsync: another publisher's temporary file, or one just pruned. */
const VANISHED = 24;
const SOME_FILES_FAILED = 23;
/** Most searches end among the newest few records. */
const FIRST_RECORDS = 32;
const REFUSAL = /No such file|Permission denied|Unknown module|auth failed|read.only|Host key verification|not found/i;
/** New files get the receiver's default permissions, whatever they had here. */
const DEFAULT_PERMISSIONS = "--chmod=Da=rwx,Fa=rw";

/** rsync was refused some files, and copied the others. */
class PartialCopyError extends InputError {}

/** A store that the real rsync reaches, through its daemon or through ssh. */
export class RsyncStore implements WritableStore {
  readonly #root: string;

  constructor(
    readonly name: string,
    private readonly host: Host,
  ) {
    // "host:" is the home directory, which a slash would turn into the root.
    this.#root = /[:/]$/.test(name) ? name : `${name}/`;
  }

  recordNames(): Promise<string[]> {
    return this.list(Folder.records);
  }

  read(paths: readonly string[], reader: Reader): Promise<void> {
    return inTemporaryDirectory(async (directory) => {
      const refusal = await this.#copy([], this.#root, `${directory}/`, paths).catch((error: unknown) => {
        if (error instanceof PartialCopyError) return error;
        throw error;
      });
      const absent = new Set(paths);
      await new DirectoryStore(this.name, directory, this.host.signal).read(paths, (path, content) => {
        absent.delete(path);
        reader(path, content);
      });
      if (refusal) for (const path of absent) reader(path, refusal);
    });
  }

  /** A connection costs as much as hundreds of records, so the second takes all the rest. */
  readAhead(readSoFar: number): number {
    return readSoFar === 0 ? FIRST_RECORDS : Number.POSITIVE_INFINITY;
  }

  fetch(files: readonly Content[], directory: string): Promise<void> {
    // A connection costs more than a small file, so each rsync takes a share of them, the large ones spread evenly.
    const names = files.toSorted((a, b) => b.size - a.size).map(({ sha256 }) => sha256);
    const shares = groupBy(names.entries(), ([place]) => place % AT_ONCE);
    return inParallel(shares.values(), (share) => {
      const paths = share.map(([, name]) => name);
      return this.#copy(["--append"], `${this.#root}${Folder.files}/`, `${directory}/`, paths);
    });
  }

  async create(): Promise<void> {
    await inTemporaryDirectory((empty) => this.#rsync(["--recursive", DEFAULT_PERMISSIONS], [`${empty}/`, this.#root]));
  }

  async list(folder: Folder): Promise<string[]> {
    return Array.from(await this.#sizes(folder), ([name]) => name);
  }

  async lacking<File extends Content>(files: readonly File[]): Promise<File[]> {
    const absent = new Map(files.map((file) => [file.sha256, file]));
    for (const [name, size] of await this.#sizes(Folder.files))
      if (absent.get(name)?.size === size) absent.delete(name);
    return [...absent.values()];
  }

  put(directory: string, paths: readonly string[]): Promise<void> {
    // Two listings can agree in size and in the second of their writing, which rsync would take for one content.
    const options = ["--ignore-times", "--times", "--omit-dir-times", DEFAULT_PERMISSIONS];
    return this.#copy(options, `${directory}/`, this.#root, paths);
  }

  remove(folder: Folder, names: readonly string[]): Promise<void> {
    return inTemporaryDirectory((empty) => this.#copy(["--delete"], `${empty}/`, `${this.#root}${folder}/`, names));
  }

  async #sizes(folder: Folder): Promise<Iterable<[name: string, size: number]>> {
    const only = [`--include=/${folder}/`, `--include=/${folder}/[!.]*`, "--exclude=*"];
    return filesIn(await this.#rsync(["--list-only", "--recursive", "--8-bit-output", ...only], [this.#root]));
  }

  /** Filters name the files. With `--files-from`, a daemon can take files below its module's top for vanished. */
  async #copy(options: readonly string[], from: string, to: string, paths: readonly string[]): Promise<void> {
    if (paths.length === 0) return;
    const withFolders = new Set(paths.flatMap((path) => [path.replace(/\/.*/, "/"), path]));
    const patterns = [...withFolders].map((path) => `/${path.replace(/[*?[]/g, "\\$&")}\n`).join("");
    await this.#rsync([...options, "--recursive", "--include-from=-", "--exclude=*"], [from, to], patterns);
  }

  async #rsync(options: readonly string[], places: readonly string[], input?: string): Promise<Buffer> {
    const { env, signal } = this.host;
    const args = ["--no-motd", `--timeout=${IDLE_SECONDS}`, ...options, "--", ...places];
    // Without a password of its own, rsync would read one from the list of files.
    const settings = { cwd: sep, env: { RSYNC_PASSWORD: "", ...env }, signal, input };
    const { status, stdout, stderr } = await runProgram("rsync", args, settings);
    if (status === 0 || status === VANISHED) return stdout;
    if (status === "not installed") throw new InputError(`${this.name} is an rsync location. Install rsync.`);
    const [, target] = places;
    if (target !== undefined && !target.startsWith(this.#root)) await blameDisk(target, stderr);
    const cause = printedDiskError(stderr);
    if (cause !== undefined) throw new DiskError(`Cannot use ${this.name}: ${cause}.`);
    const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("Warning: Permanently"));
    const refusal = lines.find((line) => REFUSAL.test(line));
    const message = `rsync failed on ${this.name} (${(refusal ?? lines[0] ?? `status ${status}`).trim()}).`;
    if (refusal === undefined) throw new ServiceError(`${message} Try again later.`);
    const Refusal = status === SOME_FILES_FAILED ? PartialCopyError : InputError;
    throw new Refusal(`${message} Check the location and the login.`);
  }
}

/** The files in a listing. It can have a line for each RPM of years of builds, so it is decoded a line at a time. */
function* filesIn(listing: Buffer): Generator<[name: string, size: number]> {
  for (let start = 0, end = listing.indexOf("\n"); end >= 0; start = end + 1, end = listing.indexOf("\n", start)) {
    const [, size, name] = /^-\S+ +([\d,.]+) \S+ \S+ [^/]+\/(.+)$/.exec(listing.toString("utf8", start, end)) ?? [];
    if (size !== undefined && name !== undefined) yield [name, Number(size.replace(/\D/g, ""))];
  }
}
