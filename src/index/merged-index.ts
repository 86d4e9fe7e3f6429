import { formatNsvc } from "../formats/modulemd/nsvc.js";
import type { Problems } from "../system/problems/problem.js";
import { memoize } from "../system/text/memoize.js";
import { sortedSet } from "../system/text/order.js";
import type { Catalog, Fault } from "./catalog.js";
import { type BuildFields, Unusable } from "./fields.js";
import { type IndexFile, NAMELESS, otherKindsIn } from "./index-file.js";
import { type Build, type ModuleBuilds, readModule } from "./indexed-builds.js";

/** The catalog of some index files, of which later ones win. A module is read when it is first asked for. */
export class MergedIndex implements Catalog {
  readonly #modules = new Map<string, ModuleBuilds>();
  readonly #requested = new Set<string>();
  readonly #streamsBuiltOn = new Map<string, readonly string[]>();
  #names: readonly string[] | undefined;

  constructor(
    private readonly files: readonly IndexFile[],
    private readonly problems: Problems,
    readonly emptySources: readonly string[] = [],
  ) {}

  names(): readonly string[] {
    this.#names ??= sortedSet(this.files.flatMap((file) => [...file.modules.keys()])).filter(
      (name) => name !== NAMELESS,
    );
    return this.#names;
  }

  streams(name: string): readonly string[] {
    return [...this.#ask(name).keys()];
  }

  builds(name: string, stream: string): readonly Build[] {
    const builds = this.#ask(name).get(stream);
    if (!builds) this.#ask(NAMELESS);
    return builds ?? [];
  }

  streamsBuiltOn(base: string): readonly string[] {
    const known = this.#streamsBuiltOn.get(base);
    if (known) return known;
    const documents = this.files.flatMap((file) => [...file.modules.values()].flat());
    const usable = documents
      .map((document) => document.fields())
      .filter((fields): fields is BuildFields => !(fields instanceof Unusable));
    const standing = new Map(usable.map((fields) => [formatNsvc(fields), fields]));
    const items = [...standing.values()].flatMap(({ dependencies }) => dependencies);
    const streams = sortedSet(items.flatMap(({ builtOnStreams }) => builtOnStreams.get(base) ?? []));
    this.#streamsBuiltOn.set(base, streams);
    return streams;
  }

  firstFault(name: string, stream?: string): Fault | undefined {
    return this.#read(name).firstFault(stream);
  }

  readonly otherKinds: Catalog["otherKinds"] = memoize((name: string) => otherKindsIn(this.files, name));

  /** Every usable build, once, in order of name and stream, with a warning for every document that is not. */
  allBuilds(): Build[] {
    const builds = [NAMELESS, ...this.names()].flatMap((name) => [...this.#ask(name).values()].flat());
    return builds.filter(({ document }, i) => document !== builds[i - 1]?.document);
  }

  #ask(name: string): ModuleBuilds["streams"] {
    const { streams, warnings } = this.#read(name);
    if (this.#requested.has(name)) return streams;
    this.#requested.add(name);
    for (const warning of warnings) this.problems.add(warning);
    // What is missing may be in a document that shows no name.
    if (streams.size === 0) this.#ask(NAMELESS);
    return streams;
  }

  #read(name: string): ModuleBuilds {
    let module = this.#modules.get(name);
    if (!module) {
      const documents = this.files.flatMap((file) => file.modules.get(name) ?? []);
      module = readModule(name, documents, this.problems);
      this.#modules.set(name, module);
    }
    return module;
  }
}
