import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { IndexedBuild } from "../../index/catalog.js";
import { groupBy, sameSet, sortedSet } from "../../system/text/order.js";
import { counted, listed } from "../../system/text/prose.js";
import { type Candidates, listsPlatform, runsOn } from "./candidates.js";
import { adviseVirtualStream, type Explanation, explainAbsence, explainNoStreams } from "./explain-absence.js";
import type { Combination, DeadEnd, Rejection } from "./solve.js";
import { describeList, isOpen } from "./stream-list.js";

const MOST_FACTS = 10;

/** `build` requires `module`, and that matters to the failure. */
interface Link {
  readonly build: IndexedBuild;
  readonly module: string;
}

/** The facts that a dead end rests on, in the order in which the search met them. */
interface Proof {
  readonly links: Link[];
  readonly absences: Explanation[];
  /** The rejections that rest on nothing further. */
  readonly clashes: Rejection[];
}

/** Stands for the platforms' names, so that one text can serve combinations that differ only in those. */
export const PLATFORMS = "\0";

export interface Conflict extends Explanation {
  /** The buildrequired modules that have a part in it. */
  readonly modules: readonly string[];
}

function absencesAt({ module, requiredBy }: DeadEnd, candidates: Candidates): Explanation[] {
  if (!requiredBy) return [];
  const streams = candidates.streamsFor(module, requiredBy.requires.get(module) ?? []);
  if (streams.length === 0) return [explainNoStreams(module, candidates.catalog)];
  return streams
    .filter((stream) => candidates.of(module, stream).length === 0)
    .map((stream) => explainAbsence(module, stream, candidates));
}

function linkOf(clash: Rejection, base: string): Link {
  if (clash.kind === "unwanted") return { build: clash.member, module: clash.build.name };
  return { build: clash.build, module: clash.kind === "requires" ? clash.module : base };
}

function proofOf(root: DeadEnd, candidates: Candidates): Proof {
  const proof: Proof = { links: [], absences: [], clashes: [] };
  // A Set visits what is added to it meanwhile, so a long chain needs no deep recursion.
  const deadEnds = new Set([root]);
  for (const deadEnd of deadEnds) {
    if (deadEnd.requiredBy) proof.links.push({ build: deadEnd.requiredBy, module: deadEnd.module });
    proof.absences.push(...absencesAt(deadEnd, candidates));
    for (const rejection of deadEnd.rejections) {
      if (rejection.kind === "leads-to") deadEnds.add(rejection.deadEnd);
      else {
        proof.clashes.push(rejection);
        proof.links.push(linkOf(rejection, candidates.platforms.base));
      }
    }
  }
  return proof;
}

function streamOf({ name, stream }: IndexedBuild): string {
  return `${name}:${stream}`;
}

function requirementOf(builds: readonly IndexedBuild[], module: string): string {
  const lists = builds.map((build) => build.requires.get(module) ?? []);
  if (!lists.some(isOpen)) return describeList(module, sortedSet(lists.flat()));
  return listed(sortedSet(lists.map((list) => describeList(module, list))), "or");
}

/** One sentence for the links of one stream to one module. */
function stateLinks(links: readonly Link[], { platform }: Combination, candidates: Candidates): string[] {
  const builds = [...new Set(links.map(({ build }) => build))];
  const [first] = links;
  if (!first) return [];
  const { build, module } = first;
  const all = candidates.of(build.name, build.stream);
  if (module === platform.name) {
    // Another platform's build of a stream that also has one for this platform explains nothing.
    if (all.some((other) => runsOn(other, platform))) return [];
    return listsPlatform(build, platform)
      ? [`${streamOf(build)} was built on ${build.builtOn(module)}, which is newer than ${PLATFORMS}.`]
      : [`${streamOf(build)} requires ${requirementOf(builds, module)}, not ${PLATFORMS}.`];
  }
  if (all.every((other) => builds.includes(other) || !runsOn(other, platform))) {
    return [`Every build of ${streamOf(build)} for ${PLATFORMS} requires ${requirementOf(builds, module)}.`];
  }
  return builds.map((one) => `${formatNsvc(one)} requires ${requirementOf([one], module)}.`);
}

function shortened(facts: readonly string[]): string[] {
  if (facts.length <= MOST_FACTS) return [...facts];
  const kept = MOST_FACTS / 2 - 1;
  return [...facts.slice(0, kept), `(${counted(facts.length - 2 * kept, "more step")} follow.)`, ...facts.slice(-kept)];
}

/** The conclusion where a build needs another stream than one that the module buildrequires. */
function concludeFromPinned(
  clash: Link,
  user: string,
  { platform, streams }: Combination,
  candidates: Candidates,
): Explanation {
  const { build, module } = clash;
  const stream = streams.get(module) ?? "";
  const wanted = candidates
    .of(build.name, build.stream)
    .filter((other) => runsOn(other, platform) && other.requires.has(module))
    .flatMap((other) => candidates.streamsFor(module, other.requires.get(module) ?? []))
    .filter((other) => other !== stream && candidates.of(module, other).length > 0);
  const rebuild = `${streamOf(build)} against ${module}:${stream} first.`;
  return {
    cause: `So ${module}:${stream} cannot be used with ${user}.`,
    fix:
      wanted.length > 0
        ? `Buildrequire ${describeList(module, sortedSet(wanted))}, or build ${rebuild}`
        : `Build ${rebuild}`,
  };
}

/** Says so where "every build" leaves out one that the index has, and that asks for something else. */
function noteOnOlderBuilds(links: readonly Link[], { platform }: Combination, candidates: Candidates): string[] {
  const compatible = candidates.platforms.compatibleWith(platform).map(({ stream }) => stream);
  for (const { build, module } of links) {
    const counting = candidates.of(build.name, build.stream);
    const older = candidates.catalog
      .builds(build.name, build.stream)
      .find(
        (other) =>
          compatible.includes(other.builtOn(platform.name) ?? "") &&
          counting.every((one) => !sameSet(one.requires.get(module) ?? [], other.requires.get(module) ?? [])),
      );
    if (older)
      return [`Only the newest version on the nearest platform counts, so ${formatNsvc(older)} is passed over.`];
  }
  return [];
}

function conclude(
  proof: Proof,
  users: readonly string[],
  combination: Combination,
  candidates: Candidates,
): Explanation {
  const { base } = candidates.platforms;
  const clash = proof.clashes.findLast(({ kind }) => kind !== "platform");
  const named = users.map((module) => `${module}:${combination.streams.get(module)}`);
  if (!clash) {
    const unfit = proof.clashes.at(-1)?.build;
    const fix =
      proof.absences.at(-1)?.fix ??
      adviseVirtualStream([combination.platform]) ??
      `Build ${unfit ? streamOf(unfit) : "it"} for ${PLATFORMS} first.`;
    return { cause: `So ${listed(named)} cannot be used on ${PLATFORMS}.`, fix };
  }
  const link = linkOf(clash, base);
  if (link.module === link.build.name) {
    const cause = `So ${streamOf(link.build)} rules itself out.`;
    return { cause, fix: `Build it again without that requirement, or use another stream of ${link.module}.` };
  }
  if (combination.streams.has(link.module)) {
    const others = named.filter((_, i) => users[i] !== link.module);
    const isJustNamed = others.length === 1 && proof.links.every(({ build }) => streamOf(build) === others[0]);
    return concludeFromPinned(link, isJustNamed ? "it" : listed(others) || "what it requires", combination, candidates);
  }
  return {
    cause: `A buildroot holds one stream of ${link.module}, so ${listed(named)} cannot be used${named.length > 1 ? " together" : ""}.`,
    fix: `Choose streams that agree on ${link.module}, or build ${streamOf(link.build)} against another stream of it first.`,
  };
}

/** Turns the solver's dead end into a chain of causes. */
export function conflictOf(deadEnd: DeadEnd, combination: Combination, candidates: Candidates): Conflict {
  const proof = proofOf(deadEnd, candidates);
  const involved = [deadEnd.module, ...proof.links.flatMap(({ build, module }) => [build.name, module])];
  const modules = sortedSet(involved.filter((module) => combination.streams.has(module)));
  // By module first, so that the sentences follow the chain from its start.
  const links = [...groupBy(proof.links, ({ build }) => build.name).values()].flat();
  const groups = [...groupBy(links, ({ build, module }) => `${streamOf(build)} ${module}`).values()];
  const facts = new Set([
    ...groups.flatMap((group) => stateLinks(group, combination, candidates)),
    ...proof.absences.map(({ cause }) => cause),
  ]);
  const { cause, fix } = conclude(proof, modules, combination, candidates);
  const sentences = [...shortened([...facts]), cause, ...noteOnOlderBuilds(links, combination, candidates)];
  return { modules, cause: sentences.join(" "), fix };
}
