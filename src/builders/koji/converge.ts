import { allEnded } from "../../system/concurrency.js";
import { ServiceError } from "../../system/problems/failure.js";
import { KojiFault, ReplyLost } from "./client/faults.js";
import type { Call } from "./client/hub.js";
import type { SharedConnection } from "./shared-connection.js";

export const MOST_ROUNDS = 8;
const DATABASE_FAULT = 1;

/** Whether a write may have failed only because its reply was lost, or because another run was quicker. */
function callsForALook(error: unknown): boolean {
  if (error instanceof ReplyLost) return true;
  if (!(error instanceof KojiFault)) return false;
  return error.code === DATABASE_FAULT
    ? /unique|duplicate|deadlock/i.test(error.text)
    : /already (?:exists|in progress)/i.test(error.text);
}

/** Waits for all these writes. Of several errors it prefers one that another look would not mend. */
export function allWritten<Result>(work: readonly Promise<Result>[]): Promise<Result[]> {
  return allEnded(work, (error) => !callsForALook(error));
}

/**
 * Looks at the hub and acts, until a look finds what it is after. Every write goes through here, which is
 * what makes a lost reply, a killed run and a second run all harmless. `round` gives undefined after acting.
 */
export async function converge<Found>(what: string, round: () => Promise<Found | undefined>): Promise<Found> {
  let lastError: unknown;
  for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
    try {
      const found = await round();
      if (found !== undefined) return found;
    } catch (error) {
      if (!callsForALook(error)) throw error;
      lastError = error;
    }
  }
  throw (
    lastError ??
    new ServiceError(`Koji still does not show ${what} after ${MOST_ROUNDS} tries. Run the same command again.`)
  );
}

/** Converges where the look itself says which writes are missing. */
export async function ensure(
  what: string,
  koji: SharedConnection,
  missing: () => Promise<readonly Call<unknown>[]>,
): Promise<void> {
  await converge(what, async () => {
    const writes = await missing();
    await allWritten(writes.map((call) => koji.write(call)));
    return writes.length === 0 || undefined;
  });
}
