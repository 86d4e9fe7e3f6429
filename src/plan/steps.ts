import type { Module } from "../formats/modulemd/module.js";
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

/** A step for each component. With `buildafter` it sees only its own predecessors, and theirs. */
export function componentStepsOf(components: readonly PlannedComponent[], module: Module): Step[] {
  // An included module has an order of its own, which only the batches join to this one.
  const isGraph = module.modules.size === 0 && components.some(({ definition }) => definition.buildafter.length > 0);
  return components.map((component) => {
    // The loop also meets the names that it adds.
    const before = new Set(component.definition.buildafter);
    for (const name of before) for (const earlier of module.rpms.get(name)?.buildafter ?? []) before.add(earlier);
    const sees = components.filter(({ name, batch }) => (isGraph ? before.has(name) : batch < component.batch));
    return { batch: component.batch, components: [component], sees };
  });
}
