import { expect, test } from "vitest";
import { Slots, timesToEnd } from "../../../src/builders/local/schedule.ts";
import { componentStepsOf } from "../../../src/plan/steps.ts";

test("a component that has just become possible goes before others whose way to the end is shorter", async () => {
  const after = { a: [], b: [], x: [], y: ["x"], z: ["y"] };
  const components = Object.entries(after).map(([name, buildafter]) => ({ name, definition: { buildafter } }));
  const rpms = new Map(components.map(({ name, definition }) => [name, definition]));
  const steps = componentStepsOf(components, { rpms, modules: new Map() });
  expect(steps.at(-1).sees.map(({ name }) => name)).toEqual(["x", "y"]);

  const [times, slots, ends, order] = [timesToEnd(steps, () => 1), new Slots(1), new Map(), []];
  for (const step of steps) {
    const [{ name }] = step.components;
    const before = Promise.all(step.sees.map((one) => ends.get(one.name)));
    ends.set(
      name,
      before.then(() => slots.run(times.get(step), async () => order.push(name))),
    );
  }
  await Promise.all(ends.values());
  expect(order).toEqual(["x", "y", "a", "b", "z"]);
});
