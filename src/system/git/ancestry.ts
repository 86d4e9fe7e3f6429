import type { Finished } from "../host/program.js";

type Git = (args: readonly string[]) => Promise<Finished>;
type Parents = ReadonlyMap<string, readonly string[]>;

/** What one repository has of a commit's history. */
interface Past {
  /** The commit itself too. */
  readonly commits: ReadonlySet<string>;
  /** The commits at which it ends too early. */
  readonly cuts: readonly string[];
}

/** A repository's history. It is read once, so that a thousand questions start no more programs than two do. */
export class Ancestry {
  readonly #pasts = new Map<string, Past>();
  readonly #askedBefore = new Set<string>();
  #parents: Parents | undefined;

  constructor(private readonly git: Git) {}

  /**
   * Whether `commit` is `ancestor` or descends from it, as far as this repository can tell. Where its history ends too
   * early, the answer is the commits at which it ends: `ancestor` lies behind one of them, or is no ancestor.
   */
  async trace(ancestor: string, commit: string): Promise<boolean | string[]> {
    // Most runs have one question, about a near ancestor, which git answers without walking a long history.
    const isFirst = !this.#askedBefore.has(commit);
    this.#askedBefore.add(commit);
    if (isFirst && (await this.git(["merge-base", "--is-ancestor", ancestor, commit])).status === 0) return true;

    const wanted = ancestor.toLowerCase();
    const past = this.#pasts.get(commit) ?? (await this.#readPast(commit));
    this.#pasts.set(commit, past);
    if (past.commits.has(wanted)) return true;
    if (past.cuts.length === 0) return false;
    // No commit that `ancestor` descends from can have it behind itself.
    this.#parents ??= await this.#readParents("--all");
    const behind = reachedFrom(wanted, this.#parents ?? new Map());
    const cuts = past.cuts.filter((cut) => !behind.has(cut));
    return cuts.length > 0 && cuts;
  }

  /** To call after a fetch, which moves the cuts. A history that had none stays as it is. */
  forget(): void {
    this.#parents = undefined;
    for (const [commit, { cuts }] of this.#pasts) if (cuts.length > 0) this.#pasts.delete(commit);
  }

  async #readPast(commit: string): Promise<Past> {
    const parents = await this.#readParents(commit);
    if (!parents) return { commits: new Set(), cuts: [commit] };
    const cuts: string[] = [];
    for (const [end, own] of parents) {
      if (own.length > 0) continue;
      // A shallow repository shows a cut as a first commit; only the object itself still names its parents.
      const object = await this.git(["cat-file", "commit", end]);
      if (object.status !== 0 || /^tree \w+\nparent /.test(object.stdout.toString())) cuts.push(end);
    }
    return { commits: new Set(parents.keys()), cuts };
  }

  async #readParents(start: string): Promise<Parents | undefined> {
    const { status, stdout } = await this.git(["rev-list", "--parents", start, "--"]);
    if (status !== 0) return undefined;
    const lines = stdout.toString().match(/.+/g) ?? [];
    return new Map(lines.map((line) => line.split(" ")).map(([commit = "", ...parents]) => [commit, parents]));
  }
}

/** The commits that `start` descends from, without itself. */
function reachedFrom(start: string, parents: Parents): Set<string> {
  const reached = new Set(parents.get(start));
  for (const commit of reached) for (const parent of parents.get(commit) ?? []) reached.add(parent);
  return reached;
}
