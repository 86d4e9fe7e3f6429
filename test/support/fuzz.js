/** How many cases a property runs, and from which seed. MODBUILD_FUZZ=100 makes every run 100 times as long. */
export function fuzzRuns(numRuns) {
  const factor = Number(process.env.MODBUILD_FUZZ ?? 1);
  return { seed: factor, numRuns: numRuns * factor };
}
