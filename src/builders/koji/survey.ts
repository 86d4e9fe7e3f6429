import { distHashOf, type KojiNames, kojiNamesOf } from "../../formats/mbs-names.js";
import type { Module } from "../../formats/modulemd/module.js";
import { formatNsvc } from "../../formats/modulemd/nsvc.js";
import type { Source } from "../../formats/modulemd/source.js";
import { writeModule } from "../../formats/modulemd/write.js";
import type { Settings } from "../../options/settings/settings.js";
import { blockedPackagesOf } from "../../plan/buildroot-setup.js";
import { buildOptionsOf, expandedModule } from "../../plan/document.js";
import type { Variant } from "../../plan/expand/variant.js";
import type { PlannedBuild } from "../../plan/planned-build.js";
import type { Problems } from "../../system/problems/problem.js";
import { sameSet, sortedSet } from "../../system/text/order.js";
import { listed } from "../../system/text/prose.js";
import { MACROS_PACKAGE, type MacrosInput } from "../artifacts/macros-package.js";
import type { Order } from "../builder.js";
import { offerOf } from "../check.js";
import { macrosFor, scratchIdOf } from "../macros.js";
import { creationOf, findAttempts, packagesOf } from "./attempts.js";
import { getTag, listTagged } from "./client/calls.js";
import { archesOfTag, type Tag } from "./client/entities.js";
import { conflictsOf, type FoundDependency, findDependencies, inheritanceOf } from "./dependencies.js";
import { type Job, macrosDigestOf } from "./job.js";
import { pinIn } from "./pin.js";
import type { SharedConnection } from "./shared-connection.js";

const TAG_NAME = /^[A-Za-z0-9/_.+-]+$/;

/** What all contexts of one run are built from. */
export interface ModuleInputs {
  readonly source: Source;
  /** Without its platform prefix. */
  readonly version: string;
  readonly settings: Settings;
  /** The content of each source RPM that the request names, by its path. */
  readonly srpms: ReadonlyMap<string, Buffer>;
}

function faultOfTag(dependency: FoundDependency): string | undefined {
  const { name, stream, kojiTag, tag, isPlatform, hasComponents, builds, repositories } = dependency;
  if (isPlatform) {
    if (tag) return undefined;
    return kojiTag === undefined
      ? `${name}:${stream} has no Koji tag to build against. List it under platforms in the settings, with its koji-tag.`
      : `Koji has no tag ${kojiTag}, which is given for ${name}:${stream}. Correct its koji-tag, or have an administrator run: koji add-tag ${kojiTag}`;
  }
  const fix = "Build that module on this hub, or use an index of what the hub has, such as koji:.";
  if (!tag && hasComponents !== false)
    return `Koji has no tag ${kojiTag}, which should hold ${formatNsvc(dependency)}. ${fix}`;
  // The platform's packages would stand in for the missing ones.
  const isEmptied = hasComponents && builds.length + repositories.length === 0;
  return isEmptied ? `Koji's tag ${kojiTag} is empty, but should hold ${formatNsvc(dependency)}. ${fix}` : undefined;
}

/** A build that has begun keeps the architectures that it began with. */
export function archesFor(
  module: Module,
  variant: Variant,
  platformTag: Tag | null,
  contentTag: Tag | null,
): { offered: string[]; arches: string[] } {
  const given = variant.platform.details.arches;
  const offered = sortedSet(given.length > 0 ? given : archesOfTag(platformTag));
  const lists = [pinIn(contentTag)?.arches ?? archesOfTag(contentTag), buildOptionsOf(module, variant).arches];
  return { offered, arches: sortedSet(lists.find((list) => list.length > 0) ?? offered) };
}

function checkArches(
  { variant, module }: PlannedBuild,
  offered: readonly string[],
  source: Source,
  problems: Problems,
): void {
  const { name, stream, details } = variant.platform;
  const unknown = sortedSet(buildOptionsOf(module, variant).arches).filter((arch) => !offered.includes(arch));
  if (offered.length === 0) {
    problems.error(
      `The tag ${details.kojiTag} has no architectures. Give ${name}:${stream} its arches under platforms in the settings.`,
      variant.set.at,
    );
  } else if (unknown.length > 0) {
    problems.error(
      `buildopts.arches asks for ${listed(unknown)}, but ${name}:${stream} has only ${listed(offered)}. Remove what it lacks.`,
      variant.set.buildopts ? variant.set.at : source.places.fields.get("buildopts"),
    );
  }
}

async function candidateTagOf(
  { variant, record }: PlannedBuild,
  settings: Settings,
  koji: SharedConnection,
  problems: Problems,
): Promise<Tag | undefined> {
  if (record.scratch || !settings["koji-cg-tag-build"]) return undefined;
  const names = [
    settings["koji-cg-build-tag-template"].replaceAll("{}", () => variant.platform.stream),
    settings["koji-cg-default-build-tag"],
  ];
  const tag = (await Promise.all(names.map((name) => koji.read(getTag(name))))).find((found) => found !== null);
  if (!tag)
    problems.notice(`The module's build goes into no candidate tag, because Koji has neither ${listed(names, "or")}.`);
  return tag;
}

/** Why a tag without a pin is not to be taken up, if it is not: only one that this user's earlier release made is. */
async function objectionTo(
  tag: Tag,
  { target }: KojiNames,
  macros: MacrosInput,
  permission: string,
  koji: SharedConnection,
): Promise<string | undefined> {
  const nsvc = formatNsvc(macros.nsvc);
  const [{ user }, { since, creator }, tagged] = await Promise.all([
    koji.login(),
    creationOf(tag, koji),
    koji.read(listTagged(tag.name)),
  ]);
  const [attempt] = (await findAttempts({ target, since }, [MACROS_PACKAGE], koji)).get(MACROS_PACKAGE) ?? [];
  if (attempt?.inputs !== undefined && attempt.inputs !== macrosDigestOf(macros))
    return `${nsvc} was started with other macros or another dist tag, so its packages would not match. Make a new module version.`;
  const foreign = tagged.find(
    ({ release }) => release.includes(distHashOf(macros.nsvc)) && !release.includes(macros.distTag),
  );
  const sign = [
    foreign && `it holds ${foreign.nvr}`,
    creator !== user.name && `${creator} made it`,
    attempt && attempt.inputs === undefined && `its task ${attempt.task} is not modbuild's`,
    tag.perm === "admin" && permission !== "admin" && "only admins may tag into it",
  ].find(Boolean);
  if (!sign) return undefined;
  return `The tag ${tag.name} belongs to another build of ${nsvc}, such as MBS's: ${sign}. It is left as it is. Finish that build where it began, or make a new module version.`;
}

/** Looks up all that one context needs from Koji, and reports what is missing. It writes nothing. */
export async function survey(
  { planned, label }: Order,
  { source, version, settings, srpms }: ModuleInputs,
  koji: SharedConnection,
  problems: Problems,
): Promise<Job | undefined> {
  const { module, variant, components } = planned;
  const scratchId = scratchIdOf(planned, (await koji.login()).user.name, srpms.values());
  const names = kojiNamesOf(variant, scratchId);
  const macros = macrosFor(planned, version, settings["default-dist-tag-prefix"], scratchId);
  if (!TAG_NAME.test(names.tag)) {
    problems.error(
      `Koji cannot name a tag ${names.tag}. Use only letters, digits and _.+- in the module's name and stream.`,
      { file: source.file },
    );
  }
  const [found, candidateTag, buildTag, contentTag] = await Promise.all([
    findDependencies(planned.dependencies, variant.platform.name, koji),
    candidateTagOf(planned, settings, koji, problems),
    // In this order, since another run may be making both.
    koji.read(getTag(names.buildTag)),
    koji.read(getTag(names.tag)),
  ]);
  const unpinned = pinIn(contentTag) ? [] : [buildTag, contentTag].filter((tag) => tag !== null);
  const objections = unpinned.map((tag) => objectionTo(tag, names, macros, settings["koji-tag-permission"], koji));
  const objection = (await Promise.all(objections)).find(Boolean);
  if (objection) problems.error(objection);
  for (const dependency of found) {
    const fault = faultOfTag(dependency);
    if (fault) problems.error(fault, variant.set.buildrequires.get(dependency.name)?.at ?? variant.set.at);
  }
  const platformTag = found.find(({ isPlatform }) => isPlatform)?.tag;
  if (!platformTag) return undefined;

  const { offered, arches } = archesFor(module, variant, platformTag, contentTag);
  checkArches(planned, offered, source, problems);
  const { arches: archesNow } = archesFor(module, variant, platformTag, null);
  if (!sameSet(arches, archesNow)) {
    problems.warn(
      `${planned.record.nsvc} goes on for ${listed(arches)}, because it was started with that, although the platform now has ${listed(archesNow)}. ` +
        "To build for what is there now, make a new module version.",
    );
  }
  const dependencies = offerOf(found, variant.platform.name);
  const ownPackages = packagesOf(components, buildOptionsOf(module, variant).whitelist);
  const parts = { ...planned, dependencies: found };
  const modulemd = writeModule(expandedModule(parts));
  return {
    ...names,
    ...inheritanceOf(found, blockedPackagesOf(module)),
    planned: { ...parts, record: { ...planned.record, arches, modulemd, koji: { hub: koji.hub.url, tag: names.tag } } },
    macros: { ...macros, ...conflictsOf(dependencies.rpms, ownPackages, arches) },
    dependencies,
    candidateTag,
    label,
  };
}
