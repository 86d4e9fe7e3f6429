import { commitInSource, refusalsOf } from "../history/confirm.js";
import { recordsInKoji } from "../history/in-koji.js";
import { getBuildTarget, getTag, taggingHistory } from "../koji/calls.js";
import { archesOfTag } from "../koji/entities.js";
import type { Hub } from "../koji/hub.js";
import { moduleDocuments } from "../koji/index-source.js";
import { splitNsvc } from "../modulemd/nsvc.js";
import { kojiNamesOf } from "../naming/koji-names.js";
import type { HubFacts } from "../plan/hub-facts.js";
import type { Problems } from "../problems/problem.js";
import type { Request } from "../request/request.js";
import { remembered } from "../text/remembered.js";
import { type Attempt, attemptBehind, findAttempts, startOfTag } from "./attempts.js";
import type { Connection } from "./connection.js";

/** The tasks behind the builds that were in the buildroot when the last of `attempts` began. */
async function builtAgainst(attempts: readonly Attempt[], buildTag: string, koji: Connection): Promise<Attempt[]> {
  if (attempts.length === 0) return [];
  const last = Math.max(...attempts.map(({ created }) => created));
  const { tag_listing } = await koji.read(taggingHistory(buildTag));
  const held = tag_listing.filter(({ active, create_ts }) => active && create_ts < last);
  return (await Promise.all(held.map(({ build_id }) => attemptBehind(build_id, koji)))).flat();
}

/** A reused component counts too once others are built against it, as a new commit would not reach those. */
async function commitsStartedFor(nsvc: string, koji: Connection): Promise<Map<string, string>> {
  const names = kojiNamesOf(splitNsvc(nsvc));
  const [tag, target] = await Promise.all([koji.read(getTag(names.tag)), koji.read(getBuildTarget(names.target))]);
  if (!tag || !target) return new Map();
  const attempts = await findAttempts({ target: names.target, since: await startOfTag(tag, koji) }, koji);
  const started = [...attempts.values()].flatMap(([first]) => first ?? []);
  return new Map(
    [...(await builtAgainst(started, names.buildTag, koji)), ...started].flatMap(({ component, source }) => {
      const commit = commitInSource(source);
      return commit === undefined ? [] : [[component, commit] as const];
    }),
  );
}

/** What a plan may ask of the hub. Only a build has a connection, and so a user whose earlier tasks count. */
export function hubFacts(hub: Hub, request: Request, problems: Problems, koji?: Connection): HubFacts {
  return {
    moduleDocuments: (tag, names) => moduleDocuments(hub, tag, names),
    records: (name, stream) => recordsInKoji(hub, { name, stream, named: request.reuseFrom }, problems),
    archesOf: remembered(async (tag: string) => archesOfTag(await hub.call(getTag(tag)))),
    refusals: (claims) => refusalsOf(claims, hub),
    startedCommits: async (nsvcs) =>
      new Map(
        koji ? await Promise.all(nsvcs.map(async (nsvc) => [nsvc, await commitsStartedFor(nsvc, koji)] as const)) : [],
      ),
  };
}
