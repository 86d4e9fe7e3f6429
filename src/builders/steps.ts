import type { PlannedComponent } from "../plan/components.js";
import { groupBy } from "../system/text/order.js";

/** Components that build side by side against the same packages. */
export interface Step {
  readonly batch: number;
  readonly components: readonly PlannedComponent[];
  /** The components whose builds they see, in order of batch. They are done before this step starts. */
  readonly sees: readonly PlannedComponent[];
}

/** A step for each batch. Steps come in an order in which they can be built. */
export function stepsOf(components: readonly PlannedComponent[]): Step[] {
  return [...groupBy(components, ({ batch }) => batch)].map(([batch, members]) => ({
    batch,
    components: members,
    sees: components.filter((other) => other.batch < batch),
  }));
}
