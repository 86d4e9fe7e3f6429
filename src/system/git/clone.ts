import pLimit from "p-limit";
import { blameDisk } from "../files/disk.js";
import type { Host } from "../host/host.js";
import type { Finished } from "../host/program.js";
import { InputError } from "../problems/failure.js";
import { Ancestry } from "./ancestry.js";
import { gitUrl } from "./repository-url.js";
import { failureOf, gitOutput, lacksObject, localGit, networkGit } from "./run-git.js";

const DEPTHS = [16, 256, 4096];
/** git's own number for "everything". */
const WHOLE = 2 ** 31 - 1;

/** What a clone keeps, as the filter that says so to a server. */
export const Keep = { commits: "tree:0", trees: "blob:none" } as const;
export type Keep = (typeof Keep)[keyof typeof Keep];

/** A bare repository that starts empty and fetches from one remote only what it is asked for. */
export class Clone {
  /** Two fetches into one repository would fight over its list of shallow commits. */
  readonly #inTurn = pLimit(1);
  readonly #ancestry = new Ancestry((args) => this.#git(args));
  /** How far each commit's history has been fetched, and why it cannot be fetched further. */
  readonly #depths = new Map<string, number>();
  readonly #failures = new Map<string, unknown>();
  #isWhole = false;

  private constructor(
    private readonly directory: string,
    private readonly repository: string,
    private readonly keep: Keep,
    private readonly host: Host,
  ) {}

  static async create(directory: string, repository: string, keep: Keep, host: Host): Promise<Clone> {
    const clone = new Clone(directory, repository, keep, host);
    await clone.local(["init", "--quiet", "--bare", "--template="]);
    await clone.local(["config", "--", "remote.origin.url", gitUrl(repository)]);
    return clone;
  }

  /** The commit that a full or abbreviated id names, if it is here. */
  findCommit(id: string): Promise<string | undefined> {
    return gitOutput(this.directory, ["--git-dir=.", "rev-parse", "--verify", "--quiet", `${id}^{commit}`], this.host);
  }

  /** Fetches a commit without its ancestors. */
  fetch(commit: string): Promise<void> {
    return this.#inTurn(() => this.#require(commit, 1));
  }

  /**
   * Whether `commit` is `ancestor` or descends from it. History is fetched in growing steps until that is certain.
   * The next question takes up the steps where this one left them, so many questions cost only a few fetches.
   */
  isAncestor(ancestor: string, commit: string): Promise<boolean> {
    const known = async (): Promise<boolean | undefined> => {
      const answer = await this.#ancestry.trace(ancestor, commit);
      return typeof answer === "boolean" ? answer : undefined;
    };
    const fetchMore = async (depth: number): Promise<boolean | undefined> => {
      this.#depths.set(commit, depth);
      await this.#require(commit, depth);
      // Where the two histories meet, the search can end without going back to the first commit.
      return (await known()) ?? (await this.#deepen(ancestor, depth).then(known));
    };
    return this.#inTurn(async () => {
      let answer = await known();
      if (answer !== undefined) return answer;
      if (this.#failures.has(commit)) throw this.#failures.get(commit);
      try {
        const reached = this.#depths.get(commit) ?? 0;
        for (const depth of [...DEPTHS.filter((step) => step > reached), WHOLE]) answer ??= await fetchMore(depth);
        if (answer !== undefined) return answer;
        throw new InputError(`${this.repository} is itself shallow, and lacks that history.`);
      } catch (error) {
        this.#failures.set(commit, error);
        throw error;
      }
    });
  }

  /** Fetches the whole history of every branch and tag. */
  fetchAll(): Promise<void> {
    return this.#inTurn(() => this.#fetchRefs());
  }

  async readBlob(id: string): Promise<Buffer> {
    // git fetches the blob itself if the filter left it out.
    return this.#outputOf(await networkGit(this.directory, ["--git-dir=.", "cat-file", "blob", id], this.host));
  }

  async local(args: readonly string[]): Promise<Buffer> {
    return this.#outputOf(await this.#git(args));
  }

  async #outputOf(result: Finished): Promise<Buffer> {
    if (result.status === 0) return result.stdout;
    // A server's own full disk is the server's failure.
    await blameDisk(this.directory, result.stderr.replace(/^remote:.*/gm, ""));
    throw failureOf(this.repository, result, this.host);
  }

  #git(args: readonly string[]): Promise<Finished> {
    return localGit(this.directory, ["--git-dir=.", ...args], this.host);
  }

  async #require(commit: string, depth: number): Promise<void> {
    if (await this.#deepen(commit, depth)) return;
    throw new InputError(`${this.repository} has no commit ${commit}. Push it, or correct the ref.`);
  }

  /** False if the server has no such commit. */
  async #deepen(commit: string, depth: number): Promise<boolean> {
    if (this.#isWhole && (await this.findCommit(commit)) !== undefined) return true;
    const result = await this.#fetch([`--depth=${depth}`], [`${commit}:refs/wanted/${commit}`]);
    if (result.status === 0) this.#isWhole = false;
    // Some servers hand out only what a branch or a tag points at.
    else if (lacksObject(result)) await this.#fetchRefs();
    else await this.#outputOf(result);
    return (await this.findCommit(commit)) !== undefined;
  }

  async #fetchRefs(): Promise<void> {
    if (this.#isWhole) return;
    const isShallow = String(await this.local(["rev-parse", "--is-shallow-repository"])).trim() === "true";
    const refspecs = ["+refs/heads/*:refs/origin/heads/*", "+refs/tags/*:refs/origin/tags/*"];
    await this.#outputOf(await this.#fetch(isShallow ? ["--unshallow"] : [], refspecs));
    this.#isWhole = true;
  }

  #fetch(options: readonly string[], refspecs: readonly string[]): Promise<Finished> {
    const fetch = ["--git-dir=.", "-c", "gc.auto=0", "-c", "maintenance.auto=false", "fetch", "--quiet", "--no-tags"];
    const args = [...fetch, `--filter=${this.keep}`, ...options, "--", "origin", ...refspecs];
    return networkGit(this.directory, args, this.host).finally(() => this.#ancestry.forget());
  }
}
