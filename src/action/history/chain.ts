// A cache entry never changes, and only one job can create a key. So the history is a chain of numbered entries, each
// of which holds all that the one before it did. A job that loses the race for a number merges and tries the next.
import { merged, packed, pruned, type Records } from "./records.js";

/** After this many looks at a number that is taken but holds nothing, its job counts as dead. */
const MOST_LOOKS = 3;
const MOST_DEAD_NUMBERS = 3;
/** One job wins each round, and a matrix has at most 256. */
const MOST_ROUNDS = 300;
const DIGITS = 9;

export interface Entry {
  readonly key: string;
  readonly records: Records;
}

export interface Cache {
  /** The newest entry whose key starts so. */
  newest(prefix: string): Promise<Entry | undefined>;
  /** False if the key is taken, or the service refuses or fails: the toolkit does not tell these apart. */
  create(key: string, records: Records): Promise<boolean>;
  /** Gives another job time to finish its upload. */
  pause(): Promise<void>;
}

/** Whether the records are now in the chain. */
export async function appendToChain(cache: Cache, prefix: string, records: Records): Promise<boolean> {
  let wanted = records;
  let number = 0;
  let dead = 0;
  let createdKey: string | undefined;
  for (let round = 0; round < MOST_ROUNDS && dead < MOST_DEAD_NUMBERS; round++) {
    const head = await cache.newest(prefix);
    wanted = pruned(merged(wanted, head?.records ?? new Map()));
    if (packed(wanted) === packed(head?.records ?? new Map())) return true;
    // Having created an entry, go on only if a later one lacks its records: its job took this one for dead.
    if (createdKey !== undefined && (head === undefined || head.key < createdKey)) return true;
    number = Math.max(number, Number(head?.key.slice(prefix.length)) || 0) + 1;
    const key = prefix + String(number).padStart(DIGITS, "0");
    if (await cache.create(key, wanted)) {
      createdKey = key;
      continue;
    }
    const winner = await awaitEntry(cache, key);
    if (winner) wanted = merged(wanted, winner.records);
    else dead++;
  }
  return false;
}

async function awaitEntry(cache: Cache, key: string): Promise<Entry | undefined> {
  for (let look = 0; look < MOST_LOOKS; look++) {
    await cache.pause();
    const entry = await cache.newest(key);
    if (entry) return entry;
  }
  return undefined;
}
