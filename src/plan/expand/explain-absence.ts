import type { Catalog, Fault } from "../../index/catalog.js";
import { sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import { didYouMean, nearest, nearestStream } from "../../system/text/suggest.js";
import type { Candidates } from "./candidates.js";
import { forgottenVirtualStream, inferPlatform, type Platform, type Platforms } from "./platforms.js";
import { describeList } from "./stream-list.js";
import { streamNumber } from "./stream-number.js";

/** A cause in whole sentences, and what to change. */
export interface Explanation {
  readonly cause: string;
  readonly fix: string;
}

/** The fix where these platforms lack the virtual stream that the index's builds go by. */
export function adviseVirtualStream(platforms: readonly Platform[]): string | undefined {
  const lacking = platforms.find(forgottenVirtualStream);
  return (
    lacking &&
    `Give ${lacking.stream} "virtual-streams: [${forgottenVirtualStream(lacking)}]" under platforms in the settings.`
  );
}

/** A document that is passed over is the likeliest reason why something of its module is missing. */
function explainFault(subject: string, { cause, at }: Fault): Explanation {
  return { cause: `${subject} on line ${at.line} of ${at.file} cannot be used.`, fix: cause };
}

function explainMissingModule(name: string, catalog: Catalog): Explanation {
  const fault = catalog.firstFault(name);
  if (fault) return explainFault(`The index has no usable build of ${name}: the document`, fault);
  const names = catalog.names();
  const add = `Add an index that has ${name}, or build it first.`;
  if (names.length === 0 && catalog.emptySources.length > 0) return { cause: catalog.emptySources.join(" "), fix: add };
  const kinds = catalog.otherKinds(name);
  if (kinds.length > 0) {
    return { cause: `The index has no build of ${name}, only its ${listed(kinds)} documents.`, fix: add };
  }
  if (names.length > 0)
    return { cause: `The index has no module ${name}.`, fix: didYouMean(name, names).trim() || add };
  return { cause: `There is no module index to find ${name} in.`, fix: "Give an index that has it." };
}

function explainMissingStream(name: string, stream: string, streams: readonly string[]): Explanation {
  const near = nearestStream(stream, streams);
  const advice = `a stream that it has, or add an index that has ${name}:${stream}.`;
  return {
    cause: `The index has no stream ${stream} of ${name}, only ${listed(streams)}.`,
    fix: near ? `Did you mean "${near}"? If not, use ${advice}` : `Use ${advice}`,
  };
}

function explainOtherPlatforms(
  name: string,
  stream: string,
  { catalog, platforms, requested }: Candidates,
): Explanation {
  const builds = catalog.builds(name, stream);
  const module = `${name}:${stream}`;
  const targets = listed(
    requested.map((platform) => platform.stream),
    "or",
  );
  const builtOn = sortedSet(builds.flatMap((build) => build.builtOn(platforms.base) ?? []));
  if (builtOn.length === 0) {
    const required = describeList(platforms.base, builds[0]?.requires.get(platforms.base) ?? []);
    const fix = adviseVirtualStream(requested) ?? `Build ${module} for ${targets} first.`;
    return { cause: `${module} requires ${required}, not ${targets}.`, fix };
  }

  const others = builtOn.map((other) => platforms.get(other) ?? inferPlatform(platforms.base, other));
  const only = `${module} was built only on ${listed(builtOn)}`;
  const verb = builtOn.length === 1 ? "is" : "are";
  const isNewer = (other: Platform): boolean =>
    requested.every((platform) => other.major === platform.major && other.level > platform.level);
  if (others.every(isNewer)) {
    return {
      cause: `${only}, which ${verb} newer than ${targets}.`,
      fix: `Build ${module} on ${targets} first, or build for a newer platform.`,
    };
  }
  const unlisted = others.findLast(
    (other) => !platforms.knows(other.stream) && requested.some((platform) => platforms.serves(other, platform)),
  );
  if (unlisted) {
    return {
      cause: `${only}, and ${unlisted.stream} would serve ${targets} but is not a known platform.`,
      fix: `Set infer-platforms: true, or list ${unlisted.stream} under platforms in the settings.`,
    };
  }
  const isOfSharedMajor = ({ major }: Platform): boolean =>
    [requested, others].every((side) => side.some((one) => one.major === major));
  return {
    cause: `${only}, which ${verb} not compatible with ${targets}.`,
    fix:
      adviseVirtualStream([...requested, ...others].filter(isOfSharedMajor)) ?? `Build ${module} on ${targets} first.`,
  };
}

/** Why a stream has no candidate. */
export function explainAbsence(name: string, stream: string, candidates: Candidates): Explanation {
  const streams = candidates.catalog.streams(name);
  if (streams.length === 0) return explainMissingModule(name, candidates.catalog);
  const fault = candidates.catalog.firstFault(name, stream);
  if (fault) return explainFault(`No build of ${name}:${stream} in the index fits, and the document`, fault);
  if (!streams.includes(stream)) return explainMissingStream(name, stream, streams);
  return explainOtherPlatforms(name, stream, candidates);
}

/** Why an open list stands for no stream at all. */
export function explainNoStreams(name: string, catalog: Catalog): Explanation {
  const streams = catalog.streams(name);
  if (streams.length === 0) return explainMissingModule(name, catalog);
  return {
    cause: `That excludes all that the index has of ${name}: ${listed(streams)}.`,
    fix: `Allow one of them, or add an index with another stream of ${name}.`,
  };
}

/** Why a platform stream, or every stream if none is named, cannot be built on. */
export function explainUnknownPlatform(stream: string | undefined, platforms: Platforms): Explanation {
  const { base, streams } = platforms;
  const what = stream ?? "a stream";
  const add = `${what} under platforms in the settings, or add an index with its ${base} document.`;
  if (streams.length === 0) {
    return { cause: `Neither the settings nor the index know any stream of ${base}.`, fix: `List ${add}` };
  }
  const known = `${platforms.allInferred ? "the index's builds were built on" : "known are"} ${listed(streams)}`;
  if (stream === undefined)
    return { cause: `That leaves no platform: ${known}.`, fix: `Use one of those, or list ${add}` };
  const meant = streams
    .flatMap((other) => platforms.get(other) ?? [])
    .filter((other) => forgottenVirtualStream(other) === stream);
  // By level, since el8.10 is closer in spelling to el8.1.0 than to el8.10.0.
  const near = nearest(
    stream,
    streams.filter((other) => streamNumber(other).level === streamNumber(stream).level),
  );
  return {
    cause: `${base}:${stream} is not a known platform: ${known}.`,
    fix:
      adviseVirtualStream(meant) ??
      (near ? `Did you mean "${near}"? If not, list ${add}` : `Use one of those, or list ${add}`),
  };
}
