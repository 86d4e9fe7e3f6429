import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { splitNsvc } from "../../formats/modulemd/nsvc.js";
import { STATES } from "../../formats/record/record.js";
import { byBytes, groupBy, sortedEntries } from "../../system/text/order.js";

/** Of each name, stream and context, the cache keeps this many ready builds, and as many others. */
const MOST_KEPT = 10;
const FILE_NAME = /^[^/\\\0]+\.json$/;

/** The text of build records by their file names. It is carried as it is, whatever its format. */
export type Records = ReadonlyMap<string, string>;

export function readRecords(directory: string): Records {
  const entries = existsSync(directory) ? readdirSync(directory, { withFileTypes: true }) : [];
  const names = entries.filter((entry) => entry.isFile() && FILE_NAME.test(entry.name)).map(({ name }) => name);
  return new Map(names.map((name) => [name, readFileSync(join(directory, name), "utf8")]));
}

/** Adds records to a directory. One that is there gives way only to a later state of itself. */
export function addRecords(directory: string, records: Records): void {
  mkdirSync(directory, { recursive: true });
  const present = readRecords(directory);
  for (const [name, text] of merged(present, records)) {
    if (text === present.get(name)) continue;
    // Writing over a symbolic link would follow it.
    rmSync(join(directory, name), { force: true });
    writeFileSync(join(directory, name), text);
  }
}

export function packed(records: Records): string {
  return JSON.stringify(sortedEntries(records));
}

/** What is damaged is left out, so that the next entry mends the chain. */
export function unpacked(text: string): Records {
  const pairs = parsed(text);
  return new Map(Array.isArray(pairs) ? pairs.filter(isNamedText) : []);
}

function isNamedText(pair: unknown): pair is [string, string] {
  return Array.isArray(pair) && typeof pair[0] === "string" && FILE_NAME.test(pair[0]) && typeof pair[1] === "string";
}

/** The same in whatever order it is applied, so that jobs that merge each other's records come to agree. */
export function merged(a: Records, b: Records): Records {
  const all = new Map(a);
  for (const [name, text] of b) {
    const other = all.get(name);
    if (other === undefined || (other !== text && byProgress(text, other) > 0)) all.set(name, text);
  }
  return all;
}

export function pruned(records: Records): Records {
  const described = [...records].map(([name, text]) => ({ name, text, ...describe(text) }));
  const kept = [...groupBy(described, ({ kind }) => kind).values()].flatMap((group) =>
    group.toSorted((a, b) => byBytes(b.progress, a.progress) || byBytes(b.name, a.name)).slice(0, MOST_KEPT),
  );
  return new Map(kept.map(({ name, text }) => [name, text]));
}

function byProgress(a: string, b: string): number {
  return byBytes(describe(a).progress, describe(b).progress) || byBytes(a, b);
}

/** `progress` sorts ready builds last, then by completion and state. `kind` groups builds that succeed each other. */
function describe(text: string): { kind: string; progress: string } {
  const fields: Record<string, unknown> = Object(parsed(text));
  const { nsvc, state, completed, scratch, strategy, buildContext } = fields;
  const { name, stream, context } = splitNsvc(String(nsvc));
  const ready = state === "ready";
  return {
    kind: JSON.stringify([name, stream, context, buildContext, ready, scratch, strategy === "only-changed"]),
    progress: `${Number(ready)} ${completed ?? ""} ${STATES.map(String).indexOf(String(state)) + 1}`,
  };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
