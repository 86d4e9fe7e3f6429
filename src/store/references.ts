import { parseRecord } from "../history/parse-record.js";
import type { Host } from "../host/host.js";
import { Failure, InputError, UsageError } from "../problems/failure.js";
import type { Problems } from "../problems/problem.js";
import type { BuildRecord } from "../record/record.js";
import { remembered } from "../text/remembered.js";
import { byBuild, type Entry, entriesOf, Folder } from "./layout.js";
import { isRemote, openStore } from "./open.js";
import type { Store } from "./store.js";

/** The records of a store, each read when it is first needed. What cannot be read is a warning. */
export class References {
  /** Every record read so far. */
  readonly seen: BuildRecord[] = [];
  /** Set once the store has failed, after which it is not asked again. */
  isLost = false;

  constructor(
    private readonly location: string,
    private readonly offline: boolean,
    private readonly host: Host,
    private readonly problems: Problems,
  ) {}

  /** A stream's records, newest first. */
  async *of(name: string, stream: string): AsyncGenerator<BuildRecord> {
    const isOfStream = (nsvc: string): boolean => nsvc.startsWith(`${name}:${stream}:`);
    try {
      for (const entries of this.isLost ? [] : await this.#builds()) {
        const record = await this.#firstReadable(entries.filter(({ nsvc }) => nsvc === undefined || isOfStream(nsvc)));
        if (record && isOfStream(record.nsvc)) yield record;
      }
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof UsageError || this.host.signal.aborted) throw error;
      this.isLost = true;
      this.problems.warn(`The reference store is not used. ${error.message}`);
    }
  }

  readonly #store = remembered(async (): Promise<Store> => {
    if (this.offline && isRemote(this.location)) throw new InputError("It is remote, and this run is offline.");
    return openStore(this.location, this.host);
  });

  readonly #builds = remembered(async () => byBuild(entriesOf(await (await this.#store()).recordNames())));

  async #firstReadable(entries: readonly Entry[]): Promise<BuildRecord | undefined> {
    let record: BuildRecord | undefined;
    for (const { name } of entries) record ??= await this.#record(name);
    return record;
  }

  readonly #record = remembered(async (name: string): Promise<BuildRecord | undefined> => {
    const store = await this.#store();
    const path = `${Folder.records}/${name}`;
    const parsed = await store.read([path]).then(
      (found) => (found.has(path) ? parseRecord(String(found.get(path))) : { flaw: "it is no longer there" }),
      (error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        return { flaw: `it cannot be read (${error.message.replace(/\.$/, "")})` };
      },
    );
    if ("record" in parsed) {
      this.seen.push(parsed.record);
      return parsed.record;
    }
    this.problems.warn(`The reference ${store.name}/${path} is passed over, because ${parsed.flaw}.`);
    return undefined;
  });
}
