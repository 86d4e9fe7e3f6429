import type { BuildRecord } from "../formats/record/record.js";
import type { Checkout } from "../system/git/checkout.js";
import { Lineage } from "../system/git/lineage.js";
import { Remotes } from "../system/git/remotes.js";
import { needsNetwork } from "../system/git/repository-url.js";
import type { Host } from "../system/host/host.js";
import { Failure, InputError } from "../system/problems/failure.js";
import type { Problems } from "../system/problems/problem.js";
import { memoize } from "../system/text/memoize.js";
import { shortCommit } from "../system/text/prose.js";
import type { ContentVerdict, Undecided } from "./reuse/decide.js";
import { historyDependence, historyUse } from "./reuse/history-macros.js";
import { treeDifference } from "./reuse/tree-difference.js";

/** What git says about an earlier build. Where it cannot say, the answer is the one that reuses less. */
export class GitEvidence {
  #remotes: Remotes | undefined;
  #lineage: Lineage | undefined;

  constructor(
    private readonly checkout: Checkout | undefined,
    private readonly offline: boolean,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {}

  /** Why a record's commits are not all in the history being built, if they are not: the second half of a sentence. */
  async objectionTo(record: BuildRecord, components: readonly Undecided[]): Promise<string | undefined> {
    // Only a local build comes without a commit.
    const own = record.source ? await this.#ownObjection(record.source.commit) : undefined;
    if (own !== undefined) return own;
    const objections = await Promise.all(
      differing(record, components).map(({ now: { name, ref, repository, commit }, earlier }) => {
        if (earlier === null) return `it has no commit on record for ${name}`;
        if (commit === null) return `the ref ${ref} of ${name} is not resolved`;
        return this.#componentObjection(name, repository ?? "", earlier, commit);
      }),
    );
    return objections.find((objection) => objection !== undefined);
  }

  /** By component, for those whose commit is not the record's. */
  async verdictsOn(
    record: BuildRecord,
    components: readonly Undecided[],
    macros: string | null,
  ): Promise<Map<string, ContentVerdict>> {
    const verdicts = differing(record, components).map(async ({ now: { name, repository, commit }, earlier }) =>
      earlier && commit ? [[name, await this.#verdict(repository ?? "", earlier, commit, macros ?? "")] as const] : [],
    );
    return new Map((await Promise.all(verdicts)).flat());
  }

  /** Removes the clones. The answers are kept, and a new question makes new ones. */
  async release(): Promise<void> {
    const open = [this.#remotes, this.#lineage];
    this.#remotes = undefined;
    this.#lineage = undefined;
    await Promise.all(open.map((clones) => clones?.close()));
  }

  readonly #ownObjection = memoize((earlier: string) =>
    this.#objection(`its commit ${shortCommit(earlier)} of the module`, "the one being built", () => {
      if (this.checkout?.commit === undefined) throw new InputError("The modulemd is not in a git repository.");
      this.#lineage ??= new Lineage(this.checkout, this.offline, this.host);
      return this.#lineage.includes(earlier);
    }),
  );

  readonly #componentObjection = memoize((name: string, repository: string, earlier: string, commit: string) =>
    this.#objection(`its commit ${shortCommit(earlier)} of ${name}`, shortCommit(commit), () =>
      this.#remotesFor(repository).isAncestor(repository, earlier, commit),
    ),
  );

  async #objection(earlier: string, now: string, isAncestor: () => Promise<boolean>): Promise<string | undefined> {
    try {
      return (await isAncestor()) ? undefined : `${earlier} is not an ancestor of ${now}`;
    } catch (error) {
      this.#report("A reference is passed over, because its place in git's history is not known.", error);
      return `it is not known whether ${earlier} is an ancestor of ${now}`;
    }
  }

  readonly #verdict = memoize(
    async (repository: string, earlier: string, commit: string, macros: string): Promise<ContentVerdict> => {
      const moved = `its commit changed from ${shortCommit(earlier)} to ${shortCommit(commit)}`;
      try {
        const remotes = this.#remotesFor(repository);
        const [before, now] = await Promise.all([
          remotes.files(repository, earlier),
          remotes.files(repository, commit),
        ]);
        const difference = treeDifference(before, now);
        if (difference !== undefined) return { same: false, why: difference };
        const read = async (path: string): Promise<string> => String(await remotes.readFile(repository, commit, path));
        const dependence = historyUse("a macro in buildopts", macros) ?? (await historyDependence(now, read));
        return dependence === undefined ? { same: true } : { same: false, why: `${moved}, and ${dependence}` };
      } catch (error) {
        this.#report("A component is compared by its commit, because its files cannot be read.", error);
        return { same: false, why: `${moved}, and its files could not be compared${this.offline ? " offline" : ""}` };
      }
    },
  );

  #remotesFor(repository: string): Remotes {
    if (repository === "") throw new InputError("The component has no repository.");
    if (this.offline && needsNetwork(repository)) throw new InputError("This run is offline.");
    this.#remotes ??= new Remotes(this.host);
    return this.#remotes;
  }

  #report(consequence: string, error: unknown): void {
    if (!(error instanceof Failure) || this.host.signal.aborted) throw error;
    this.problems.warn(`${consequence} ${error.message}`);
  }
}

/** The components that the record has at another commit. One that a source RPM or a directory replaces has none to compare. */
function differing(
  record: BuildRecord,
  components: readonly Undecided[],
): { now: Undecided; earlier: string | null }[] {
  const commits = new Map(record.components.map(({ name, commit }) => [name, commit]));
  return components.flatMap((now) => {
    const earlier = commits.get(now.name);
    const isSame = earlier !== null && earlier === now.commit;
    return earlier === undefined || isSame || (now.srpm ?? now.directory) !== undefined ? [] : [{ now, earlier }];
  });
}
