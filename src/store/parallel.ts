import pLimit from "p-limit";

export const AT_ONCE = 6;

/** Works on several items at once. After a failure it starts no more, and throws only once the rest have ended. */
export async function inParallel<Item>(items: Iterable<Item>, work: (item: Item) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  const attempt = async (item: Item): Promise<void> => {
    if (failures.length === 0) await work(item).catch((error: unknown) => failures.push(error));
  };
  const limit = pLimit(AT_ONCE);
  await Promise.all([...items].map((item) => limit(attempt, item)));
  if (failures.length > 0) throw failures[0];
}
