import { isDeepStrictEqual } from "node:util";
import { nameInNevra } from "../../formats/rpm/nevra.js";
import type { Settings } from "../../options/settings/settings.js";
import { blockedPackagesOf, mbsOption } from "../../plan/buildroot-setup.js";
import { buildOptionsOf } from "../../plan/document.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import { InputError } from "../../system/problems/failure.js";
import { sameSet, sortedSet } from "../../system/text/order.js";
import { MACROS_PACKAGE, macroNamesIn, macrosFileOf } from "../artifacts/macros-package.js";
import { creationOf, packagesOf } from "./attempts.js";
import * as calls from "./client/calls.js";
import { archesOfTag, type Group, type Tag } from "./client/entities.js";
import type { Call } from "./client/hub.js";
import { allWritten, converge, ensure } from "./converge.js";
import type { Job, Started } from "./job.js";
import { pinExtra } from "./pin.js";
import type { SharedConnection } from "./shared-connection.js";

/**
 * Set even where they are Koji's defaults, since the tags could inherit others from MBS's. With all builds of a
 * package in the repository the highest version wins, and with `best` mock erases the macros package to get it.
 * (Koji 1.35 writes `best` where dnf 4 ignores it, so a builder whose dnf defaults to it is left to the check.)
 */
const MODULE_WINS = { repo_include_all: false, "mock.yum.best": 0 };
/** The only one that takes each source package from the first repository that has it. */
const MERGE_MODE = "koji";
const MACRO_KEY = "rpm.macro.";
const PRIORITY_STEP = 10;

/** The packages that every buildroot of a kind starts with. */
export interface Groups {
  readonly build: readonly string[];
  readonly "srpm-build": readonly string[];
}

function tagOptionsOf({ module, record }: PlannedBuild, settings: Settings): calls.TagOptions {
  const extra: Record<string, unknown> = { ...MODULE_WINS, ...settings["koji-tag-extra-opts"] };
  for (const name of ["repo_include_all", "dynamic_buildrequires"]) {
    const value = mbsOption(module, name);
    if (value !== undefined) extra[name] = value === true || /^(?:true|yes|1)$/i.test(String(value));
  }
  return { arches: (record.arches ?? []).join(" "), perm: settings["koji-tag-permission"], extra };
}

function ensureTag(
  name: string,
  shared: calls.TagOptions,
  moreExtra: (tag: Tag | null) => object,
  koji: SharedConnection,
): Promise<Tag> {
  return converge(`the tag ${name}`, async () => {
    const tag = await koji.read(calls.getTag(name));
    if (tag?.locked)
      throw new InputError(`The tag ${name} is locked. An administrator unlocks it with: koji unlock-tag ${name}`);
    const options = { ...shared, extra: { ...shared.extra, ...moreExtra(tag) } };
    const isRight =
      tag?.perm === options.perm &&
      sameSet(archesOfTag(tag), options.arches.split(" ")) &&
      Object.entries(options.extra).every(([key, value]) => isDeepStrictEqual(tag.extra[key], value));
    if (isRight) return tag;
    await koji.write<unknown>(tag ? calls.editTag2(name, options) : calls.createTag(name, options));
    return undefined;
  });
}

/** A package is blocked only as it enters the list, so a later run cannot block again what has been built. */
async function missingPackages(
  tag: Tag,
  packages: readonly string[],
  blocked: readonly string[],
  koji: SharedConnection,
): Promise<Call<null>[]> {
  const { user } = await koji.login();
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

async function missingParents({ buildTag, parents }: Job, koji: SharedConnection): Promise<Call<null>[]> {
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

export function ensureGroups(buildTag: string, groups: Groups, koji: SharedConnection): Promise<void> {
  return ensure(`the groups of ${buildTag}`, koji, async () =>
    missingInGroups(buildTag, groups, await koji.read(calls.getTagGroups(buildTag))),
  );
}

async function missingTarget({ target, buildTag, tag }: Job, koji: SharedConnection): Promise<Call<null>[]> {
  const present = await koji.read(calls.getBuildTarget(target));
  if (!present) return [calls.createBuildTarget(target, buildTag, tag)];
  if (present.build_tag_name === buildTag && present.dest_tag_name === tag) return [];
  throw new InputError(
    `Koji's target ${target} exists, but for other tags. If nothing uses it, remove it with: koji remove-target ${target}`,
  );
}

/** A tag's macros beat those of any package, so the inherited ones that the module defines too are blocked. */
async function inheritedMacros({ buildTag, macros }: Job, own: object, koji: SharedConnection): Promise<Call<null>[]> {
  const { extra } = await koji.read(calls.getBuildConfig(buildTag));
  const keys = sortedSet(macroNamesIn(macrosFileOf(macros)).map((name) => MACRO_KEY + name));
  const inherited = keys.filter((key) => key in extra && !(key in own));
  return inherited.length > 0 ? [calls.blockTagExtra(buildTag, inherited)] : [];
}

/** The build tag's own link to an external repository takes the place of an inherited one. */
async function missingExternalRepos(buildTag: string, koji: SharedConnection): Promise<Call<null>[]> {
  return (await koji.read(calls.getExternalRepoList(buildTag))).flatMap((repo, i) =>
    repo.merge_mode === MERGE_MODE
      ? []
      : calls.addExternalRepoToTag(buildTag, repo, (i + 1) * PRIORITY_STEP, MERGE_MODE),
  );
}

/** Makes the two tags with their package lists, the build tag's parents and groups, and the target. */
export async function setUp(job: Job, settings: Settings, koji: SharedConnection): Promise<Started> {
  const { module, variant, components, dependencies } = job.planned;
  const options = tagOptionsOf(job.planned, settings);
  const dist = { [`${MACRO_KEY}dist`]: job.macros.distTag };
  // The pin is the first write. Other modules inherit from the content tag, so the dist tag must not be there.
  const content = await ensureTag(job.tag, options, (tag) => pinExtra(tag, job.planned), koji);
  const build = await ensureTag(job.buildTag, options, () => dist, koji);
  const packages = [MACROS_PACKAGE, ...packagesOf(components, buildOptionsOf(module, variant).whitelist)];
  // The lists come before the parents: Koji would refuse to add a package that a parent blocks.
  await ensure(`the set-up of ${job.buildTag}`, koji, async () => {
    const missing = await allWritten([
      missingPackages(content, packages, [], koji),
      missingPackages(build, [...packages, ...job.borrowed.map(nameInNevra)], blockedPackagesOf(module), koji),
      missingParents(job, koji),
      missingTarget(job, koji),
      inheritedMacros(job, { ...options.extra, ...dist }, koji),
      options.extra.repo_include_all ? Promise.resolve([]) : missingExternalRepos(job.buildTag, koji),
    ]);
    return missing.flat();
  });
  const groups = {
    build: dependencies.flatMap(({ details }) => details.buildroot),
    "srpm-build": dependencies.flatMap(({ details }) => details.srpmBuildroot),
  };
  const [{ since }] = await Promise.all([creationOf(content, koji), ensureGroups(job.buildTag, groups, koji)]);
  return { ...job, tags: { content, build }, since };
}
