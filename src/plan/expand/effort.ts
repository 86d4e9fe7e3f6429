import { InputError } from "../../system/problems/failure.js";
import type { Location } from "../../system/problems/problem.js";

/** Far more than any published index takes. */
const STEPS_A_COMBINATION = 2000;
const FEWEST_STEPS = 8_192_000;

/** The steps that the solver has left for one plan. Solving is NP-hard, so an index can be beyond any search. */
export class Effort {
  readonly #limit: number;
  #spent = 0;

  constructor(
    mostCombinations: number,
    private readonly at: Location | undefined,
  ) {
    this.#limit = Math.max(mostCombinations * STEPS_A_COMBINATION, FEWEST_STEPS);
  }

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#spent <= this.#limit) return;
    throw new InputError(
      `Finding the buildroots takes more than ${this.#limit.toLocaleString("en")} steps, which is the limit. ` +
        "Buildrequire single streams of the modules that the dependencies require, or raise max-combinations in the settings.",
      this.at,
    );
  }
}
