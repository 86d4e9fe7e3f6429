import type { Catalog, IndexedBuild } from "../../index/catalog.js";
import { memoize } from "../../system/text/memoize.js";
import { byBytes, groupBy } from "../../system/text/order.js";
import type { Platform, Platforms } from "./platforms.js";
import { accepts, excludes, isOpen } from "./stream-list.js";
import { streamNumber } from "./stream-number.js";

/** Whether the build's requires list the platform, by its stream or a virtual one. */
export function listsPlatform(build: Pick<IndexedBuild, "requires">, platform: Platform): boolean {
  const list = build.requires.get(platform.name) ?? [];
  const names = [platform.stream, ...platform.details.virtualStreams];
  return isOpen(list) ? !names.some((name) => excludes(list, name)) : names.some((name) => list.includes(name));
}

/** Whether the build can be installed on the platform: it lists it, and was not made on a later minor release. */
export function runsOn(build: IndexedBuild, platform: Platform): boolean {
  if (!build.requires.get(platform.name)?.length) return true;
  const builtOn = streamNumber(build.builtOn(platform.name) ?? "");
  return listsPlatform(build, platform) && (!builtOn.dotted || platform.number >= builtOn.number);
}

function countsAsBuiltOn(build: IndexedBuild, platform: Platform): boolean {
  const stream = build.builtOn(platform.name);
  return stream === undefined ? listsPlatform(build, platform) : stream === platform.stream;
}

/** The highest version on the first level that has a build at all, in all its contexts. */
function newestOnNearest(builds: readonly IndexedBuild[], levels: readonly Platform[][]): IndexedBuild[] {
  for (const level of levels) {
    const isOnLevel = (build: IndexedBuild): boolean => level.some((platform) => countsAsBuiltOn(build, platform));
    const newest = builds.find(isOnLevel);
    if (newest) return builds.filter((build) => build.version === newest.version && isOnLevel(build));
  }
  return [];
}

/** The builds of the index that may enter a buildroot, for the platforms that one dependency set asks for. */
export class Candidates {
  /** For each requested platform and each major version that serves it, the levels from highest to lowest. */
  readonly #ladders: ReadonlyMap<Platform, Platform[][][]>;

  constructor(
    readonly catalog: Catalog,
    readonly platforms: Platforms,
    readonly requested: readonly Platform[],
  ) {
    const laddersOf = (platform: Platform): Platform[][][] =>
      [...groupBy(platforms.compatibleWith(platform), ({ major }) => major).values()].map((ofMajor) => [
        ...groupBy(ofMajor, ({ level }) => level).values(),
      ]);
    this.#ladders = new Map(requested.map((platform) => [platform, laddersOf(platform)]));
  }

  /** Highest version first, then smallest context. */
  of(name: string, stream: string): readonly IndexedBuild[] {
    return this.#find(name, stream).builds;
  }

  /** The requested platforms on whose account the build is a candidate. */
  foundFor(build: IndexedBuild): readonly Platform[] {
    return this.#find(build.name, build.stream).picks.flatMap(({ platform, picked }) =>
      picked.has(build) ? [platform] : [],
    );
  }

  /** The streams that a list of requires stands for, in the order in which MBS's solver prefers them. */
  streamsFor(name: string, list: readonly string[]): string[] {
    const streams = isOpen(list) ? this.catalog.streams(name) : new Set(list);
    return [...streams].filter((stream) => accepts(list, stream)).sort((a, b) => byBytes(`${a}:`, `${b}:`));
  }

  readonly #find = memoize((name: string, stream: string) => {
    const all = this.catalog.builds(name, stream);
    const picks = [...this.#ladders].map(([platform, ladders]) => ({
      platform,
      picked: new Set(ladders.flatMap((levels) => newestOnNearest(all, levels))),
    }));
    return { picks, builds: all.filter((build) => picks.some(({ picked }) => picked.has(build))) };
  });
}
