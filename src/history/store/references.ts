import type { BuildRecord } from "../../formats/record/record.js";
import type { Host } from "../../system/host/host.js";
import { Failure, InputError, UsageError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { memoize } from "../../system/text/memoize.js";
import { type ParsedRecord, parseRecord } from "../parse-record.js";
import { byBuild, type Entry, entriesOf, Folder } from "./layout.js";
import { isRemote, openStore } from "./open-store.js";
import type { Store } from "./store.js";

/** A record's name gives its time to the second only. */
const LAST_MS_OF_SECOND = 999;

interface Reference {
  readonly record: BuildRecord;
  /** When the build ended, in milliseconds. */
  readonly built: number;
}

/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
export class References {
  /** Set once the store has failed, after which it is not asked again. */
  isLost = false;
  readonly #seen = new Set<BuildRecord>();
  readonly #parsed = new Map<string, ParsedRecord>();

  constructor(
    private readonly location: string,
    private readonly offline: boolean,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {}

  /** Every record given out so far. */
  get seen(): BuildRecord[] {
    return [...this.#seen];
  }

  /** A stream's records, the last to be built first. */
  async *of(name: string, stream: string): AsyncGenerator<BuildRecord> {
    try {
      for await (const { record } of this.isLost ? [] : this.#lastBuiltFirst(`${name}:${stream}:`)) {
        this.#seen.add(record);
        yield record;
      }
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof UsageError || this.host.signal.aborted) throw error;
      this.isLost = true;
      this.problems.warn(`The reference store is not used. ${error.message}`);
    }
  }

  /*
   * Names say only when a build was published. But it was built before that, so a record can be given out as soon as
   * all that are unread were published before it was built. Where a record shows that to be untrue, all are read.
   */
  async *#lastBuiltFirst(prefix: string): AsyncGenerator<Reference> {
    const builds = (await this.#builds()).filter(([first]) => (first?.nsvc ?? prefix).startsWith(prefix));
    // The last built is at the end.
    const held: Reference[] = [];
    let areNamesSound = true;
    for (const [i, entries] of builds.entries()) {
      const published = entries[0]?.published.getTime() || 0;
      const builtAtLatest = published + LAST_MS_OF_SECOND;
      if (areNamesSound) yield* held.splice(held.findLastIndex(({ built }) => built <= builtAtLatest) + 1).reverse();
      const record = await this.#firstReadable(entries, (most) => builds.slice(i, i + most).flat());
      if (!record?.nsvc.startsWith(prefix)) continue;
      const built = record.completed === null ? published : Date.parse(record.completed);
      areNamesSound &&= built <= builtAtLatest;
      held.splice(held.findLastIndex((other) => other.built < built) + 1, 0, { record, built });
    }
    yield* held.reverse();
  }

  readonly #store = memoize(async (): Promise<Store> => {
    if (this.offline && isRemote(this.location)) throw new InputError("It is remote, and this run is offline.");
    return openStore(this.location, this.host);
  });

  readonly #builds = memoize(async () => byBuild(entriesOf(await (await this.#store()).recordNames())));

  /** `upcoming` gives the entries of this build and the next, which are read along where that saves a connection. */
  async #firstReadable(
    entries: readonly Entry[],
    upcoming: (builds: number) => readonly Entry[],
  ): Promise<BuildRecord | undefined> {
    const store = await this.#store();
    for (const path of entries.map(pathOf)) {
      if (!this.#parsed.has(path)) await this.#read(store, upcoming(store.readAhead(this.#parsed.size)).map(pathOf));
      const parsed = this.#parsed.get(path) ?? { flaw: "it is no longer there" };
      if ("record" in parsed) return parsed.record;
      this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
    }
    return undefined;
  }

  async #read(store: Store, paths: readonly string[]): Promise<void> {
    const unread = paths.filter((path) => !this.#parsed.has(path));
    const found = new Map<string, ParsedRecord>();
    await store.read(unread, (path, content) => {
      if (content instanceof InputError)
        found.set(path, { flaw: `it cannot be read (${content.message.replace(/\.$/, "")})` });
      else found.set(path, parseRecord(content.toString()));
    });
    for (const path of unread) this.#parsed.set(path, found.get(path) ?? { flaw: "it is no longer there" });
  }
}

function pathOf({ name }: Entry): string {
  return `${Folder.records}/${name}`;
}
