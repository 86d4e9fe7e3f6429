import type { DependencySet } from "../../formats/modulemd/source.js";
import type { Skipped } from "../../formats/record/report.js";
import type { Location } from "../../system/problems/problem.js";
import { groupBy, sortedEntries, sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import type { Explanation } from "./explain-absence.js";
import { type Conflict, PLATFORMS } from "./explain-conflict.js";
import type { Combination } from "./solve.js";
import { describeList } from "./stream-list.js";

export interface FailedCombination {
  readonly combination: Combination;
  readonly conflict: Conflict;
  /** The buildrequired module at which the search gave up. */
  readonly module: string;
}

/** Words the reasons why parts of one dependency set give no build, each starting from what the file says. */
export class Reasons {
  readonly #subject: string;

  constructor(
    moduleName: string,
    private readonly set: DependencySet,
    private readonly defaultStreams: ReadonlyMap<string, string>,
  ) {
    this.#subject = set.context === undefined ? moduleName : `The context ${set.context} of ${moduleName}`;
  }

  /** For streams of one module that cannot be had. */
  ofModule(module: string, streams: readonly string[], explanations: readonly Explanation[]): Skipped {
    const causes = new Set(explanations.map(({ cause }) => cause));
    const sentences = [this.#premise([[module, streams]]), ...causes, explanations.at(-1)?.fix];
    return { buildrequires: { [module]: streams }, reason: sentences.join(" "), ...this.#placeOf(module) };
  }

  /** For combinations without a solution. Those that fail for one cause get one text. */
  ofCombinations(failures: readonly FailedCombination[]): Skipped[] {
    const textOf = ({ combination, conflict: { modules, cause, fix } }: FailedCombination): string =>
      `${this.#premise(modules.map((module) => [module, [combination.streams.get(module) ?? ""]]))} ${cause} ${fix}`;
    return [...groupBy(failures, textOf)].flatMap(([text, alike]) => {
      const platforms = listed(sortedSet(alike.map(({ combination }) => combination.platform.stream)), "or");
      const reason = text.replaceAll(PLATFORMS, () => platforms);
      return alike.map(({ combination, module }) => ({
        buildrequires: Object.fromEntries(buildrequiresOf(combination)),
        reason,
        ...this.#placeOf(module),
      }));
    });
  }

  #placeOf(module: string): Location {
    return this.set.buildrequires.get(module)?.at ?? this.set.at;
  }

  /** Where these streams come from, so that the file is not blamed for what an option did. */
  #originOf(module: string, streams: readonly string[]): string {
    const written = this.set.buildrequires.get(module);
    const isDefault = streams.join() === this.defaultStreams.get(module) && written?.streams.join() !== streams.join();
    const changedBy = isDefault ? "the default stream" : written?.overriddenBy;
    return `${changedBy ? `by ${changedBy}, in place of ` : ""}line ${this.#placeOf(module).line}`;
  }

  #premise(entries: readonly (readonly [string, readonly string[]])[]): string {
    const lineOf = (module: string): number => this.#placeOf(module).line ?? 0;
    const items = entries
      .toSorted(([a], [b]) => lineOf(a) - lineOf(b))
      .map(([module, streams]) => `${describeList(module, streams)} (${this.#originOf(module, streams)})`);
    return `${this.#subject} buildrequires ${listed(items)}.`;
  }
}

export function buildrequiresOf({ platform, streams }: Combination): Map<string, readonly string[]> {
  return new Map(
    sortedEntries([...streams, [platform.name, platform.stream] as const]).map(([name, stream]) => [name, [stream]]),
  );
}
