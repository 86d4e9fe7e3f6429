/** Like `Promise.all`, but leaves nothing running behind it. Of several errors it prefers one that `isFinal`. */
export async function allEnded<Result>(
  work: readonly Promise<Result>[],
  isFinal: (error: unknown) => boolean = () => true,
): Promise<Result[]> {
  const outcomes = await Promise.allSettled(work);
  const errors = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []));
  if (errors.length > 0) throw errors.find(isFinal) ?? errors[0];
  return outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
}

export const AT_ONCE = 6;

/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
export async function inParallel<Item>(items: Iterable<Item>, work: (item: Item) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  // The workers share one iterator, so an item costs nothing until its turn.
  const waiting = [...items].values();
  const worker = async (): Promise<void> => {
    for (const item of waiting) {
      if (failures.length > 0) return;
      await work(item).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  if (failures.length > 0) throw failures[0];
}
