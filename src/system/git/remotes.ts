import { isUtf8 } from "node:buffer";
import { setMaxListeners } from "node:events";
import { rm } from "node:fs/promises";
import { devNull } from "node:os";
import { sep } from "node:path";
import pLimit from "p-limit";
import { makeTemporaryDirectory } from "../files/disk.js";
import type { Host } from "../host/host.js";
import { InputError } from "../problems/failure.js";
import { memoize } from "../text/memoize.js";
import { sortedSet } from "../text/order.js";
import { listed } from "../text/prose.js";
import { didYouMean } from "../text/suggest.js";
import { Clone, Keep } from "./clone.js";
import { gitUrl, isCommit, refProblem, repositoryProblem } from "./repository-url.js";
import { failureOf, networkGit } from "./run-git.js";

const AT_ONCE = 8;

/** A file of a commit: its mode and the id of its content. */
export interface TreeEntry {
  readonly mode: string;
  readonly id: string;
}

/** Answers questions about remote repositories. Git runs outside the checkout, whose credentials so stay its own. */
export class Remotes {
  readonly #limit = pLimit(AT_ONCE);
  readonly #underWay = new Set<Promise<unknown>>();
  readonly #directories: string[] = [];
  readonly #stop = new AbortController();
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = { ...host, signal: AbortSignal.any([host.signal, this.#stop.signal]) };
    setMaxListeners(0, this.#host.signal);
  }

  /** The full commit that a branch, a tag or a commit id names. A branch wins over a tag of its name. */
  async resolve(repository: string, ref: string): Promise<string> {
    if (isCommit(ref)) return ref.toLowerCase();
    refuse(refProblem(ref));
    const refs = await this.#refs(repository, ref === "HEAD" || ref.startsWith("refs/") ? "all" : "named");
    const names = [`refs/heads/${ref}`, `refs/tags/${ref}^{}`, `refs/tags/${ref}`, `${ref}^{}`, ref];
    const commit = names.map((name) => refs.get(name)).find((found) => found !== undefined);
    if (commit !== undefined) return commit;
    if (/^[0-9a-f]{4,39}$/i.test(ref)) return this.#expand(repository, ref);
    throw new InputError(`${repository} has no branch or tag "${ref}".${alternatives(ref, refs)}`);
  }

  /** A file of a commit; undefined if the commit has no such file. */
  async readFile(repository: string, commit: string, path: string): Promise<Buffer | undefined> {
    const entry = (await this.files(repository, commit)).get(path);
    return entry && this.#run(async () => (await this.#clone(repository, Keep.trees)).readBlob(entry.id));
  }

  /** Every file of a commit, by path. */
  readonly files = memoize((repository: string, commit: string) =>
    this.#run(async () => {
      requireCommits(commit);
      const clone = await this.#clone(repository, Keep.trees);
      await clone.fetch(commit);
      return parseTree(await clone.local(["ls-tree", "-r", "-z", commit]));
    }),
  );

  /** Whether `commit` is `ancestor` or descends from it. */
  readonly isAncestor = memoize((repository: string, ancestor: string, commit: string) =>
    this.#run(async () => {
      requireCommits(ancestor, commit);
      return ancestor === commit || (await this.#clone(repository, Keep.commits)).isAncestor(ancestor, commit);
    }),
  );

  /** Ends what is still running and removes the clones. */
  async close(): Promise<void> {
    this.#stop.abort();
    await Promise.allSettled(this.#underWay);
    await Promise.all(this.#directories.splice(0).map((path) => rm(path, { recursive: true, force: true })));
  }

  readonly #refs = memoize((repository: string, which: "all" | "named") =>
    this.#run(async () => {
      refuse(repositoryProblem(repository, this.#host.allowsFileRepositories));
      const only = which === "named" ? ["--heads", "--tags"] : [];
      const args = [`--git-dir=${devNull}`, "ls-remote", ...only, "--", gitUrl(repository)];
      const result = await networkGit(sep, args, this.#host);
      if (result.status !== 0) throw failureOf(repository, result, this.#host);
      const lines = result.stdout.toString().matchAll(/^(\w+)\t(.+)$/gm);
      return new Map([...lines].map(([, commit = "", name = ""]) => [name, commit]));
    }),
  );

  readonly #expand = memoize((repository: string, prefix: string) =>
    this.#run(async () => {
      const clone = await this.#clone(repository, Keep.commits);
      await clone.fetchAll();
      const commit = await clone.findCommit(prefix);
      if (commit !== undefined) return commit;
      throw new InputError(
        `${repository} has no branch or tag "${prefix}", and no single commit that starts so. Give a branch, a tag or all 40 digits.`,
      );
    }),
  );

  readonly #clone = memoize(async (repository: string, keep: Keep) => {
    refuse(repositoryProblem(repository, this.#host.allowsFileRepositories));
    const directory = await makeTemporaryDirectory();
    this.#directories.push(directory);
    return Clone.create(directory, repository, keep, this.#host);
  });

  #run<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    const running = this.#limit(work);
    this.#underWay.add(running);
    return running;
  }
}

function refuse(problem: string | undefined): void {
  if (problem !== undefined) throw new InputError(problem);
}

function requireCommits(...ids: readonly string[]): void {
  const other = ids.find((id) => !isCommit(id));
  if (other !== undefined) throw new InputError(`${JSON.stringify(other)} is not a full commit id.`);
}

function parseTree(listing: Buffer): ReadonlyMap<string, TreeEntry> {
  const entries = listing.toString("latin1").matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g);
  return new Map([...entries].map(([, mode = "", id = "", path = ""]) => [pathName(path), { mode, id }]));
}

/** Decoding would give two paths that are not UTF-8 one name. No real path starts with a slash. */
function pathName(latin1: string): string {
  const bytes = Buffer.from(latin1, "latin1");
  return isUtf8(bytes) ? bytes.toString() : `/${latin1}`;
}

function alternatives(ref: string, refs: ReadonlyMap<string, string>): string {
  const under = (prefix: string): string[] =>
    sortedSet(
      [...refs.keys()]
        .filter((name) => name.startsWith(prefix))
        .map((name) => name.slice(prefix.length).replace("^{}", "")),
    );
  const branches = under("refs/heads/");
  const suggestion = didYouMean(ref, [...branches, ...under("refs/tags/")]);
  if (suggestion !== "") return suggestion;
  return branches.length > 0 ? ` Set the ref to one that it has: ${listed(branches, "or")}.` : " Push a branch to it.";
}
