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
