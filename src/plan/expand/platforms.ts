import type { Nsvc } from "../../formats/modulemd/nsvc.js";
import type { BuildDetails, Catalog } from "../../index/catalog.js";
import type { PlatformSettings, Settings } from "../../options/settings/settings.js";
import { byBigInt, byBytes, sortedSet } from "../../system/text/order.js";
import { type StreamNumber, streamNumber } from "./stream-number.js";

/** A stream of a base module, standing for its highest version. */
export interface Platform extends Nsvc, StreamNumber {
  readonly details: BuildDetails;
  /** Known only from what other builds were built on: it has no Koji tag. */
  readonly inferred: boolean;
}

const BY_HAND = { version: "1", context: "00000000" };
const NO_DETAILS: BuildDetails = { virtualStreams: [], arches: [], buildroot: [], srpmBuildroot: [], filter: [] };

/** Highest first. Within a level (`el8.10.0`, `el8.10.0.z`), the name that sorts last comes first. */
function highestFirst(a: Platform, b: Platform): number {
  return byBigInt(b.level, a.level) || byBytes(b.stream, a.stream);
}

function withSettings(details: BuildDetails, given: PlatformSettings = {}): BuildDetails {
  return {
    ...details,
    kojiTag: given["koji-tag"] ?? details.kojiTag,
    virtualStreams: given["virtual-streams"] ?? details.virtualStreams,
    disttagMarking: given["disttag-marking"] ?? details.disttagMarking,
    arches: given.arches ?? details.arches,
    buildroot: given.buildroot ?? details.buildroot,
    srpmBuildroot: given["srpm-buildroot"] ?? details.srpmBuildroot,
  };
}

/** The base module that the `platforms` setting and a packager's `platform` key speak of. */
export function mainBaseModule(settings: Settings): string {
  const names = settings["base-module-names"];
  return names.includes("platform") ? "platform" : (names[0] ?? "platform");
}

function givenPlatforms(name: string, catalog: Catalog, settings: Settings): Platform[] {
  const configured = new Map(name === mainBaseModule(settings) ? Object.entries(settings.platforms) : []);
  return sortedSet([...catalog.streams(name), ...configured.keys()]).map((stream) => {
    const [indexed] = catalog.builds(name, stream);
    const { version, context } = indexed && (indexed.version !== "0" || !configured.has(stream)) ? indexed : BY_HAND;
    const details = withSettings(indexed?.details() ?? NO_DETAILS, configured.get(stream));
    return { name, stream, version, context, ...streamNumber(stream), details, inferred: false };
  });
}

export function inferPlatform(name: string, stream: string): Platform {
  const family = /^(el\d+)(?:\.\d+)*(?:\.z)?$/.exec(stream)?.[1];
  const details = { ...NO_DETAILS, virtualStreams: family ? [family] : [] };
  return { name, stream, ...BY_HAND, ...streamNumber(stream), details, inferred: true };
}

/** The virtual stream that a platform's name suggests, if it was given without it. */
export function forgottenVirtualStream({ name, stream, details }: Platform): string | undefined {
  const [family] = inferPlatform(name, stream).details.virtualStreams;
  return family === undefined || family === stream || details.virtualStreams.includes(family) ? undefined : family;
}

/** The streams of one base module, and how they relate. */
export class Platforms {
  /** True when none was given, so that all come from what the index's builds were built on. */
  readonly allInferred: boolean;
  readonly #askable: ReadonlyMap<string, Platform>;
  /** The askable ones, and those that only serve to find dependencies. Highest first. */
  readonly #known: readonly Platform[];
  readonly #onlyCompatible: boolean;

  constructor(
    readonly base: string,
    catalog: Catalog,
    settings: Settings,
  ) {
    const given = givenPlatforms(base, catalog, settings);
    this.allInferred = given.length === 0;
    const inferred = (this.allInferred || settings["infer-platforms"] ? catalog.streamsBuiltOn(base) : [])
      .filter((stream) => !given.some((platform) => platform.stream === stream))
      .map((stream) => inferPlatform(base, stream));
    this.#askable = new Map((this.allInferred ? inferred : given).map((platform) => [platform.stream, platform]));
    this.#known = [...given, ...inferred].sort(highestFirst);
    this.#onlyCompatible = settings["allow-only-compatible-base-modules"];
  }

  /** The streams that a module can be built on, highest first. */
  get streams(): string[] {
    return this.#known.map(({ stream }) => stream).filter((stream) => this.#askable.has(stream));
  }

  get(stream: string): Platform | undefined {
    return this.#askable.get(stream);
  }

  knows(stream: string): boolean {
    return this.#known.some((platform) => platform.stream === stream);
  }

  /** A virtual stream becomes its highest provider; any other stream stays. */
  resolveVirtual(stream: string): string {
    // An inferred `el8` exists only because early builds named it, so it does not shadow its providers.
    if (this.get(stream)?.inferred === false) return stream;
    const provides = (platform: Platform): boolean =>
      this.#askable.has(platform.stream) && platform.details.virtualStreams.includes(stream);
    return this.#known.find(provides)?.stream ?? stream;
  }

  /** Whether what was built on `other` can serve a build on `platform`. */
  serves(other: Platform, platform: Platform): boolean {
    if (other.stream === platform.stream) return true;
    if (!shareVirtualStream(other, platform)) return false;
    return (
      !(platform.dotted && this.#onlyCompatible) || (other.major === platform.major && other.level <= platform.level)
    );
  }

  /** The platforms that serve `platform`, itself too, highest first. */
  compatibleWith(platform: Platform): Platform[] {
    return this.#known.filter((other) => this.serves(other, platform));
  }

  /** The other compatible platforms that are not newer, highest first. */
  below(platform: Platform): Platform[] {
    if (!this.#onlyCompatible) return [];
    return this.compatibleWith(platform).filter((other) => other !== platform && other.level <= platform.level);
  }
}

function shareVirtualStream(a: Platform, b: Platform): boolean {
  return a.details.virtualStreams.some((stream) => b.details.virtualStreams.includes(stream));
}
