import { isDeepStrictEqual } from "node:util";
import { MACROS_PACKAGE } from "../artifacts/macros-package.js";
import * as calls from "../koji/calls.js";
import { archesOfTag, type Group, type Tag } from "../koji/entities.js";
import type { Call } from "../koji/hub.js";
import { buildOptionsOf } from "../plan/document.js";
import { InputError } from "../problems/failure.js";
import { sameSet, sortedSet } from "../text/order.js";
import { startOfTag } from "./attempts.js";
import { allEnded, converge, ensure } from "./converge.js";
import { type Job, mbsOption, type Site, type Started } from "./job.js";

const PRIORITY_STEP = 10;

/** The packages that every buildroot of a kind starts with. */
export interface Groups {
  readonly build: readonly string[];
  readonly "srpm-build": readonly string[];
}

function tagOptionsOf(job: Job, { settings }: Site): calls.TagOptions {
  const extra: Record<string, unknown> = { ...settings["koji-tag-extra-opts"] };
  for (const name of ["repo_include_all", "dynamic_buildrequires"]) {
    const value = mbsOption(job, name);
    if (value !== undefined) extra[name] = value === true || /^(?:true|yes|1)$/i.test(String(value));
  }
  return { arches: job.arches.join(" "), perm: settings["koji-tag-permission"], extra };
}

function ensureTag(name: string, options: calls.TagOptions, { koji }: Site): Promise<Tag> {
  return converge(`the tag ${name}`, async () => {
    const tag = await koji.read(calls.getTag(name));
    if (tag?.locked)
      throw new InputError(`The tag ${name} is locked. An administrator unlocks it with: koji unlock-tag ${name}`);
    const isRight =
      tag?.perm === options.perm &&
      sameSet(archesOfTag(tag), options.arches.split(" ")) &&
      Object.entries(options.extra).every(([key, value]) => isDeepStrictEqual(tag.extra[key], value));
    if (isRight) return tag;
    await koji.write<unknown>(tag ? calls.editTag2(name, options) : calls.createTag(name, options));
    return undefined;
  });
}

function blockedPackagesOf(job: Job): string[] {
  const blocked = mbsOption(job, "blocked_packages");
  return [blocked].flat().filter((name) => typeof name === "string");
}

/** A package is blocked only as it enters the list, so a later run cannot block again what has been built. */
async function missingPackages(
  tag: Tag,
  packages: readonly string[],
  blocked: readonly string[],
  { koji, user }: Site,
): Promise<Call<null>[]> {
  const present = new Set((await koji.read(calls.listPackages(tag.id))).map((entry) => entry.package_name));
  const missing = sortedSet([...packages, ...blocked]).filter((name) => !present.has(name));
  // A package that joins later may be on a parent's list, and then Koji makes no entry that says the same.
  const isLate = present.size > 0 && missing.length > 0;
  const inherited = isLate ? await koji.read(calls.listPackages(tag.id, { inherited: true })) : [];
  const isBlocked = new Map(inherited.map((entry) => [entry.package_name, entry.blocked]));
  return missing
    .filter((name) => isBlocked.get(name) !== blocked.includes(name))
    .map((name) => calls.packageListAdd(tag.name, name, user.name, blocked.includes(name)));
}

async function missingParents({ buildTag, parents }: Job, { koji }: Site): Promise<Call<null>[]> {
  const wanted = parents.map(({ id }, i) => ({ parent_id: id, priority: i * PRIORITY_STEP }));
  const present = await koji.read(calls.getInheritanceData(buildTag));
  const keys = (links: typeof present): string[] => links.map((link) => `${link.parent_id} ${link.priority}`);
  return sameSet(keys(present), keys(wanted)) ? [] : [calls.setInheritanceData(buildTag, wanted, present.length > 0)];
}

function missingInGroups(tag: string, groups: Groups, present: readonly Group[]): Call<null>[] {
  return (["build", "srpm-build"] as const).flatMap((name) => {
    const group = present.find((other) => other.name === name);
    const members = new Set(group?.packagelist.map((member) => member.package));
    const additions = sortedSet(groups[name]).filter((member) => !members.has(member));
    return [
      ...(group ? [] : [calls.groupListAdd(tag, name)]),
      ...additions.map((member) => calls.groupPackageListAdd(tag, name, member)),
    ];
  });
}

export function ensureGroups({ buildTag }: Job, groups: Groups, { koji }: Site): Promise<void> {
  return ensure(`the groups of ${buildTag}`, koji, async () =>
    missingInGroups(buildTag, groups, await koji.read(calls.getTagGroups(buildTag))),
  );
}

async function missingTarget({ target, buildTag, tag }: Job, { koji }: Site): Promise<Call<null>[]> {
  const present = await koji.read(calls.getBuildTarget(target));
  if (!present) return [calls.createBuildTarget(target, buildTag, tag)];
  if (present.build_tag_name === buildTag && present.dest_tag_name === tag) return [];
  throw new InputError(
    `Koji's target ${target} exists, but for other tags. If nothing uses it, remove it with: koji remove-target ${target}`,
  );
}

/** Makes the two tags with their package lists, the build tag's parents and groups, and the target. */
export async function setUp(job: Job, site: Site): Promise<Started> {
  const { module, variant, components, dependencies } = job.planned;
  const options = tagOptionsOf(job, site);
  const [content, build] = await Promise.all([
    ensureTag(job.tag, options, site),
    ensureTag(job.buildTag, options, site),
  ]);
  const packages = [
    MACROS_PACKAGE,
    ...components.map((one) => one.package),
    ...buildOptionsOf(module, variant).whitelist,
  ];
  // The lists come before the parents: Koji would refuse to add a package that a parent blocks.
  await ensure(`the set-up of ${job.buildTag}`, site.koji, async () => {
    const missing = await allEnded([
      missingPackages(content, packages, [], site),
      missingPackages(build, packages, blockedPackagesOf(job), site),
      missingParents(job, site),
      missingTarget(job, site),
    ]);
    return missing.flat();
  });
  const groups = {
    build: dependencies.flatMap(({ details }) => details.buildroot),
    "srpm-build": dependencies.flatMap(({ details }) => details.srpmBuildroot),
  };
  const [since] = await Promise.all([startOfTag(content, site.koji), ensureGroups(job, groups, site)]);
  return { ...job, tags: { content, build }, since };
}
