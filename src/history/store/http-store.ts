import { join } from "node:path";
import { inParallel } from "../../system/concurrency.js";
import type { Host } from "../../system/host/host.js";
import { shownUrl, urlBelow } from "../../system/net/address.js";
import { download, downloadToFile } from "../../system/net/http-download.js";
import { NotFoundError } from "../../system/net/http-request.js";
import { InputError } from "../../system/problems/failure.js";
import { MIB } from "../../system/text/prose.js";
import { parseListing } from "./formats.js";
import { Folder, LISTING } from "./layout.js";
import { type Content, type Reader, readOne, type Store } from "./store.js";

/** Few attempts, since a plan goes on without a store that does not answer. */
const SMALL_FILE = { maxBytes: 64 * MIB, attempts: 3, quiet: true };

/** A store behind any server of static files. */
export class HttpStore implements Store {
  readonly name: string;

  constructor(
    private readonly root: URL,
    private readonly host: Host,
  ) {
    this.name = shownUrl(root).replace(/\/$/, "");
  }

  async recordNames(): Promise<string[]> {
    const listing = await readOne(this, LISTING);
    if (listing) return parseListing(listing, `${this.name}/${LISTING}`);
    throw new InputError(`${this.name} has no ${LISTING}. Check the address, or publish a build there first.`);
  }

  read(paths: readonly string[], reader: Reader): Promise<void> {
    return inParallel(paths, async (path) => {
      const content = await download(urlBelow(this.root, path), SMALL_FILE, this.host).then(
        ({ bytes }) => bytes,
        (error: unknown) =>
          error instanceof InputError && !(error instanceof NotFoundError) ? error : unlessAbsent(error),
      );
      if (content) reader(path, content);
    });
  }

  /** A search that has come far will likely go on, and requests overlap. A third of them at most are wasted. */
  readAhead(readSoFar: number): number {
    return Math.max(Math.floor(readSoFar / 2), 1);
  }

  fetch(files: readonly Content[], directory: string): Promise<void> {
    return inParallel(files, async ({ sha256, size }) => {
      const url = urlBelow(this.root, `${Folder.files}/${sha256}`);
      await downloadToFile(url, join(directory, sha256), { maxBytes: size, quiet: true }, this.host).catch(
        unlessAbsent,
      );
    });
  }
}

function unlessAbsent(error: unknown): undefined {
  if (!(error instanceof NotFoundError)) throw error;
}
