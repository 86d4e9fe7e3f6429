import { distHashOf, kojiNamesOf } from "../../formats/mbs-names.js";
import type { Nsvc } from "../../formats/modulemd/nsvc.js";
import type { KeptBuild, UnfinishedBuild } from "../../plan/builder-facts.js";
import type { PlannedComponent } from "../../plan/components.js";
import { getModuleBuild } from "../koji/module-builds.js";
import { commitOfBuild } from "./accounts.js";
import { attemptBehind, creationOf, findAttempts, packagesOf } from "./attempts.js";
import { getBuild, getBuildTarget, getTag, listTagged, listTags } from "./client/calls.js";
import { BUILD_COMPLETE, BUILD_DELETED, type Tag } from "./client/entities.js";
import { pinIn, wasRejected, wasSubmitted } from "./pin.js";
import { isOurs } from "./records.js";
import type { SharedConnection } from "./shared-connection.js";

/** The builds of other module versions that the content tag holds for these components. */
async function reusedIn(
  tag: Tag,
  nsvc: Nsvc,
  components: readonly PlannedComponent[],
  koji: SharedConnection,
): Promise<Map<string, KeptBuild>> {
  const tagged = components.length > 0 ? await koji.read(listTagged(tag.name)) : [];
  const others = tagged.filter(({ release }) => !release.includes(distHashOf(nsvc)));
  const found = others.map(async ({ nvr }): Promise<[string, KeptBuild][]> => {
    const build = await koji.read(getBuild(nvr));
    const commit = build && commitOfBuild(build);
    if (!build || !commit) return [];
    const [attempt] = await attemptBehind(build, koji);
    const component =
      components.find(({ name }) => name === attempt?.component) ??
      components.find((other) => other.package === build.package_name);
    return component ? [[component.name, { nvr, commit }]] : [];
  });
  return new Map((await Promise.all(found)).flat());
}

/** Every build of a stream that has tags. */
export async function findBegun(name: string, stream: string, koji: SharedConnection): Promise<Nsvc[]> {
  const start = `module-${name}-${stream}-`;
  return (await koji.read(listTags(`${start}*`))).flatMap((tag) => {
    const [, version, context] = /^(\d+)-([^-]+)$/.exec(tag.name.slice(start.length)) ?? [];
    return tag.name.startsWith(start) && version && context ? { name, stream, version, context } : [];
  });
}

/** What the hub shows of earlier runs of this very build. Undefined if there were none, or they have finished it. */
export async function findUnfinished(
  nsvc: Nsvc,
  components: readonly PlannedComponent[],
  whitelist: readonly string[],
  koji: SharedConnection,
  toBuild = false,
): Promise<UnfinishedBuild | undefined> {
  const names = kojiNamesOf(nsvc);
  const [tag, target, imported] = await Promise.all([
    koji.read(getTag(names.tag)),
    koji.read(getBuildTarget(names.target)),
    koji.read(getModuleBuild(nsvc)),
  ]);
  // MBS keeps its targets for a day, so there a target says nothing.
  if (!tag || (imported?.state === BUILD_COMPLETE && !(target && isOurs(imported)))) return undefined;
  // Its version is used up, so no request can go on with it.
  if (imported?.state === BUILD_DELETED) return { commits: new Map(), started: new Set(), kept: new Map() };
  const pin = pinIn(tag);
  const { since, creatorId } = await creationOf(tag, koji);
  // A plan has no login, so it takes the build for that of the user who began it.
  const scope = { target: names.target, since, owner: toBuild ? undefined : creatorId };
  const attempts = await findAttempts(scope, packagesOf(components, whitelist), koji);
  const liveAttempt = (name: string): { commit: string | undefined } | undefined =>
    attempts.get(name)?.find(({ build }) => !build || !wasRejected(tag, build.nvr));

  const started = components.filter(({ name }) => liveAttempt(name));
  const lastBatch = Math.max(0, ...started.map(({ batch }) => batch));
  const builtAgainst = components.filter(({ name, batch }) => batch < lastBatch && !liveAttempt(name));
  const kept = await reusedIn(tag, nsvc, builtAgainst, koji);
  const commits = components.flatMap(({ name }) => {
    const pinned = wasSubmitted(tag, name) ? undefined : pin?.commits[name];
    const commit = liveAttempt(name)?.commit ?? pinned ?? kept.get(name)?.commit ?? undefined;
    return commit === undefined ? [] : [[name, commit] as const];
  });
  // A build that failed the check keeps its NVR.
  const isUsedUp = components.some(
    ({ name }) => !liveAttempt(name) && attempts.get(name)?.some(({ build }) => build?.nvr.includes(distHashOf(nsvc))),
  );
  return { ...pin, isUsedUp, commits: new Map(commits), started: new Set(started.map(({ name }) => name)), kept };
}
