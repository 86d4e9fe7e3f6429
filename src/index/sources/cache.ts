import { mkdir, readdir, readFile, rm, stat, utimes } from "node:fs/promises";
import { isAbsolute, join } from "node:path";
import { writeAtomically } from "../../system/files/disk.js";
import type { Environment } from "../../system/host/host.js";
import type { Downloaded } from "../../system/net/http-download.js";
import { type Checksum, checksumOf } from "../repositories/checksum.js";

const KEPT_MS = 30 * 24 * 3600 * 1000;
const HEADER_VALUE = /^[ -~]*$/;

export function cacheDirectoryOf({ XDG_CACHE_HOME, RUNNER_TEMP, HOME }: Environment): string | undefined {
  const root = [XDG_CACHE_HOME, RUNNER_TEMP, HOME && join(HOME, ".cache")].find((path) => path && isAbsolute(path));
  return root && join(root, "modbuild");
}

/** Downloaded indexes under their checksums. It only saves time, so no failure in it is an error. */
export class DownloadCache {
  readonly #directory: string | undefined;

  constructor(env: Environment) {
    const root = cacheDirectoryOf(env);
    this.#directory = root && join(root, "indexes");
  }

  async get({ algorithm, hex }: Checksum): Promise<Buffer | undefined> {
    const bytes = await this.#read(`${algorithm}-${hex}`);
    return bytes && checksumOf(bytes, algorithm).hex === hex ? bytes : undefined;
  }

  put({ algorithm, hex }: Checksum, bytes: Buffer): Promise<void> {
    return this.#write(`${algorithm}-${hex}`, bytes);
  }

  /** What an address gave last time. Only the server can say whether that still stands. */
  async lastFrom(url: URL): Promise<Downloaded | undefined> {
    const [hex = "", etag = "", lastModified = ""] = (await this.#read(noteName(url)))?.toString().split("\n") ?? [];
    if (!/^[0-9a-f]+$/.test(hex) || !HEADER_VALUE.test(etag + lastModified)) return undefined;
    const bytes = await this.get({ algorithm: "sha256", hex });
    return bytes && { bytes, etag, lastModified };
  }

  async remember(url: URL, { bytes, etag = "", lastModified = "" }: Downloaded): Promise<void> {
    if (!etag && !lastModified) return;
    const checksum = checksumOf(bytes);
    await this.put(checksum, bytes);
    await this.#write(noteName(url), [checksum.hex, etag, lastModified].join("\n"));
  }

  async #read(name: string): Promise<Buffer | undefined> {
    if (!this.#directory) return undefined;
    const path = join(this.#directory, name);
    await utimes(path, new Date(), new Date()).catch(() => undefined);
    return readFile(path).catch(() => undefined);
  }

  async #write(name: string, content: Buffer | string): Promise<void> {
    if (!this.#directory) return;
    try {
      await mkdir(this.#directory, { recursive: true, mode: 0o700 });
      await writeAtomically(join(this.#directory, name), content);
      await removeUnused(this.#directory);
    } catch {
      // The next run downloads the file again.
    }
  }
}

function noteName({ origin, pathname, search }: URL): string {
  return `url-${checksumOf(origin + pathname + search).hex}`;
}

async function removeUnused(directory: string): Promise<void> {
  for (const name of await readdir(directory)) {
    const path = join(directory, name);
    if ((await stat(path)).mtimeMs < Date.now() - KEPT_MS) await rm(path);
  }
}
