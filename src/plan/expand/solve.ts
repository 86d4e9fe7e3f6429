import type { IndexedBuild } from "../../index/catalog.js";
import { memoizeByObject } from "../../system/text/memoize.js";
import { byBytes, sorted, sortedEntries } from "../../system/text/order.js";
import { type Candidates, runsOn } from "./candidates.js";
import type { Effort } from "./effort.js";
import type { Platform } from "./platforms.js";
import { accepts } from "./stream-list.js";

/** One platform and one stream of every other buildrequired module. */
export interface Combination {
  readonly platform: Platform;
  readonly streams: ReadonlyMap<string, string>;
}

/** Why one build could not join the buildroot. */
export type Rejection = { readonly build: IndexedBuild } & (
  | { readonly kind: "platform" }
  /** It requires another stream of `module` than the one buildrequired, or than `member`'s. */
  | { readonly kind: "requires"; readonly module: string; readonly member?: IndexedBuild }
  /** `member` requires another stream of the build's module. */
  | { readonly kind: "unwanted"; readonly member: IndexedBuild }
  /** With it, another module has no build left. */
  | { readonly kind: "leads-to"; readonly deadEnd: DeadEnd }
);

/** A module of which no build fits, for as long as all the `culprits` are in the buildroot. */
export interface DeadEnd {
  readonly module: string;
  /** Undefined for a buildrequired module. */
  readonly requiredBy: IndexedBuild | undefined;
  readonly rejections: readonly Rejection[];
  readonly culprits: ReadonlySet<IndexedBuild>;
}

export type Outcome = { readonly members: readonly IndexedBuild[] } | { readonly deadEnd: DeadEnd };

interface Choice {
  readonly module: string;
  readonly requiredBy: IndexedBuild | undefined;
  readonly untried: IndexedBuild[];
  readonly rejections: Rejection[];
}

/** Which of two clashes is reported must not hang on the order of keys in the index. */
const requiresInOrder = memoizeByObject((build: IndexedBuild) => sortedEntries(build.requires));

function culpritsOf(rejection: Rejection): IndexedBuild[] {
  if (rejection.kind === "leads-to") return [...rejection.deadEnd.culprits];
  return rejection.kind !== "platform" && rejection.member ? [rejection.member] : [];
}

function deadEndOf({ module, requiredBy, rejections }: Choice): DeadEnd {
  const culprits = new Set(rejections.flatMap(culpritsOf).filter((build) => build.name !== module));
  if (requiredBy) culprits.add(requiredBy);
  return { module, requiredBy, rejections, culprits };
}

/**
 * A backtracking search that jumps back to the choice that caused a dead end, and remembers each dead end.
 * Neither changes which solution comes first, but without them a long chain takes exponential time.
 */
class Search {
  readonly #members = new Map<string, IndexedBuild>();
  /** For each module, the members that require it, earliest first. */
  readonly #requirers = new Map<string, IndexedBuild[]>();
  /** Modules that a member requires and that have no member yet. */
  readonly #wanted = new Set<string>();
  readonly #deadEndsWith = new Map<IndexedBuild, DeadEnd[]>();
  readonly #buildrequired: readonly string[];

  constructor(
    private readonly combination: Combination,
    private readonly candidates: Candidates,
    private readonly effort: Effort,
  ) {
    this.#buildrequired = sorted(combination.streams.keys());
  }

  run(): Outcome {
    const made: Choice[] = [];
    let choice = this.#nextChoice();
    while (choice) {
      if (this.#settle(choice)) {
        made.push(choice);
        choice = this.#nextChoice();
        continue;
      }
      const deadEnd = deadEndOf(choice);
      choice = this.#jumpBack(made, deadEnd);
      if (!choice) return { deadEnd };
    }
    return { members: [...this.#members.values()] };
  }

  #nextChoice(): Choice | undefined {
    const module = this.#buildrequired[this.#members.size] ?? this.#firstWanted();
    if (module === undefined) return undefined;
    const pinned = this.combination.streams.get(module);
    const requiredBy = pinned === undefined ? this.#requirers.get(module)?.[0] : undefined;
    const streams =
      pinned === undefined ? this.candidates.streamsFor(module, requiredBy?.requires.get(module) ?? []) : [pinned];
    const untried = streams.flatMap((stream) => this.candidates.of(module, stream));
    return { module, requiredBy, untried, rejections: [] };
  }

  #firstWanted(): string | undefined {
    let first: string | undefined;
    for (const module of this.#wanted) if (first === undefined || byBytes(module, first) < 0) first = module;
    return first;
  }

  #settle(choice: Choice): boolean {
    for (let build = choice.untried.shift(); build; build = choice.untried.shift()) {
      const rejection = this.#rejectionOf(build);
      if (!rejection) {
        this.#add(build);
        return true;
      }
      choice.rejections.push(rejection);
    }
    return false;
  }

  #rejectionOf(build: IndexedBuild): Rejection | undefined {
    this.effort.spend(1 + (this.#deadEndsWith.get(build)?.length ?? 0));
    if (!runsOn(build, this.combination.platform)) return { build, kind: "platform" };
    for (const [module, list] of requiresInOrder(build)) {
      const pinned = this.combination.streams.get(module);
      const member = pinned === undefined ? (module === build.name ? build : this.#members.get(module)) : undefined;
      const stream = pinned ?? member?.stream;
      if (stream !== undefined && !accepts(list, stream)) return { build, kind: "requires", module, member };
    }
    const member = this.#requirers
      .get(build.name)
      ?.find(({ requires }) => !accepts(requires.get(build.name) ?? [], build.stream));
    if (member) return { build, kind: "unwanted", member };
    const deadEnd = this.#deadEndsWith
      .get(build)
      ?.find(({ culprits }) =>
        [...culprits].every((other) => other === build || this.#members.get(other.name) === other),
      );
    return deadEnd && { build, kind: "leads-to", deadEnd };
  }

  /** Undoes choices up to the latest that has a part in the dead end, and returns that one. */
  #jumpBack(made: Choice[], deadEnd: DeadEnd): Choice | undefined {
    for (const culprit of deadEnd.culprits) append(this.#deadEndsWith, culprit, deadEnd);
    for (let choice = made.pop(); choice; choice = made.pop()) {
      const build = this.#members.get(choice.module);
      if (!build) continue;
      this.#remove(build);
      if (!deadEnd.culprits.has(build)) continue;
      choice.rejections.push({ build, kind: "leads-to", deadEnd });
      return choice;
    }
    return undefined;
  }

  #add(build: IndexedBuild): void {
    this.#members.set(build.name, build);
    this.#wanted.delete(build.name);
    for (const module of this.#modulesRequiredBy(build)) {
      append(this.#requirers, module, build);
      if (!this.#members.has(module)) this.#wanted.add(module);
    }
  }

  #remove(build: IndexedBuild): void {
    for (const module of this.#modulesRequiredBy(build)) {
      const requirers = this.#requirers.get(module) ?? [];
      requirers.pop();
      if (requirers.length === 0) this.#wanted.delete(module);
    }
    this.#members.delete(build.name);
    if (this.#requirers.get(build.name)?.length) this.#wanted.add(build.name);
  }

  #modulesRequiredBy(build: IndexedBuild): string[] {
    return [...build.requires.keys()].filter((module) => module !== this.combination.platform.name);
  }
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Finds a combination's buildroot, less the platform: buildrequired modules first, then the rest, each in name order. */
export function solve(combination: Combination, candidates: Candidates, effort: Effort): Outcome {
  return new Search(combination, candidates, effort).run();
}
