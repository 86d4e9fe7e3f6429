import type { Remotes } from "../system/git/remotes.js";
import { isCommit } from "../system/git/repository-url.js";
import type { Host } from "../system/host/host.js";

/** What the plan learns from components' repositories. Offline, it answers only what it has learnt before. */
export class Refs {
  readonly #commits = new Map<string, string>();
  readonly #files = new Map<string, Buffer | undefined>();
  #remotes: Promise<Remotes> | undefined;

  constructor(
    private readonly host: Host,
    private offline: boolean,
  ) {}

  /** Git's side, loaded on first use; undefined offline. */
  async remotes(): Promise<Remotes | undefined> {
    if (this.offline) return undefined;
    this.#remotes ??= import("../system/git/remotes.js").then(({ Remotes }) => new Remotes(this.host));
    return this.#remotes;
  }

  async commitOf(repository: string | null, ref: string): Promise<string | null> {
    if (isCommit(ref)) return ref.toLowerCase();
    if (repository === null) return null;
    const key = `${repository} ${ref}`;
    const commit = this.#commits.get(key) ?? (await (await this.remotes())?.resolve(repository, ref));
    if (commit !== undefined) this.#commits.set(key, commit);
    return commit ?? null;
  }

  /** The first of these files that the commit has. Null offline; undefined where it has none of them. */
  async firstFile(repository: string, commit: string, paths: readonly string[]): Promise<Buffer | null | undefined> {
    const key = `${repository} ${commit}`;
    if (this.#files.has(key)) return this.#files.get(key);
    const remotes = await this.remotes();
    if (!remotes) return null;
    let bytes: Buffer | undefined;
    for (const path of paths) bytes ??= await remotes.readFile(repository, commit, path);
    this.#files.set(key, bytes);
    return bytes;
  }

  /** Removes the clones and goes offline. */
  async close(): Promise<void> {
    this.offline = true;
    await (await this.#remotes)?.close();
  }
}
