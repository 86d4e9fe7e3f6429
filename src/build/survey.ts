import { getTag } from "../koji/calls.js";
import { archesOfTag, type Tag } from "../koji/entities.js";
import { formatNsvc } from "../modulemd/nsvc.js";
import { writeModule } from "../modulemd/write.js";
import { buildOptionsOf, expandedModule } from "../plan/document.js";
import type { PlannedBuild } from "../plan/planned-build.js";
import { sortedSet } from "../text/order.js";
import { listed } from "../text/prose.js";
import { type FoundDependency, findDependencies, shadowedRpms } from "./dependencies.js";
import { type Job, namingOf, type Site } from "./job.js";

const TAG_NAME = /^[A-Za-z0-9/_.+-]+$/;

function reportMissingTag(dependency: FoundDependency, { variant }: PlannedBuild, { problems }: Site): void {
  const { name, stream, kojiTag, isPlatform } = dependency;
  const at = variant.set.buildrequires.get(name)?.at ?? variant.set.at;
  if (!isPlatform) {
    problems.error(
      `Koji has no tag ${kojiTag}, which should hold ${formatNsvc(dependency)}. Build that module on this hub, or use an index of what the hub has, such as koji:.`,
      at,
    );
  } else if (kojiTag === undefined) {
    problems.error(
      `${name}:${stream} has no Koji tag to build against. List it under platforms in the settings, with its koji-tag.`,
      at,
    );
  } else {
    problems.error(
      `Koji has no tag ${kojiTag}, which is given for ${name}:${stream}. Correct its koji-tag, or have an administrator run: koji add-tag ${kojiTag}`,
      at,
    );
  }
}

function archesOf({ variant, module }: PlannedBuild, platformTag: Tag, { problems, source }: Site): string[] {
  const { name, stream, details } = variant.platform;
  const offered = sortedSet(details.arches.length > 0 ? details.arches : archesOfTag(platformTag));
  const asked = sortedSet(buildOptionsOf(module, variant).arches);
  const unknown = asked.filter((arch) => !offered.includes(arch));
  if (offered.length === 0) {
    problems.error(
      `The tag ${platformTag.name} has no architectures. Give ${name}:${stream} its arches under platforms in the settings.`,
      variant.set.at,
    );
  } else if (unknown.length > 0) {
    problems.error(
      `buildopts.arches asks for ${listed(unknown)}, but ${name}:${stream} has only ${listed(offered)}. Remove what it lacks.`,
      variant.set.buildopts ? variant.set.at : source.places.fields.get("buildopts"),
    );
  }
  return asked.length > 0 ? asked : offered;
}

async function candidateTagOf(
  { variant, record }: PlannedBuild,
  { settings, koji, problems }: Site,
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

/** Looks up all that one context needs from Koji, and reports what is missing. It writes nothing. */
export async function survey(planned: PlannedBuild, label: string, site: Site): Promise<Job | undefined> {
  const { koji, problems, source, user } = site;
  const naming = namingOf(planned, site, user.name);
  if (!TAG_NAME.test(naming.tag)) {
    problems.error(
      `Koji cannot name a tag ${naming.tag}. Use only letters, digits and _.+- in the module's name and stream.`,
      { file: source.file },
    );
  }
  const [dependencies, candidateTag] = await Promise.all([
    findDependencies(planned, koji),
    candidateTagOf(planned, site),
  ]);
  for (const dependency of dependencies) if (!dependency.tag) reportMissingTag(dependency, planned, site);
  const platformTag = dependencies.find(({ isPlatform }) => isPlatform)?.tag;
  if (!platformTag) return undefined;

  const arches = archesOf(planned, platformTag, site);
  const moduleTags = dependencies.flatMap(({ tag, isPlatform }) => (tag && !isPlatform ? [tag] : []));
  const buildsAnything = planned.record.components.some(({ action }) => action !== "reuse");
  const shadowed = buildsAnything ? await shadowedRpms(platformTag, moduleTags, arches, koji) : [];
  const parts = { ...planned, dependencies };
  return {
    ...naming,
    planned: { ...parts, record: { ...planned.record, modulemd: writeModule(expandedModule(parts)) } },
    arches,
    // The platform comes last, so that a module's package wins over the platform's of that name.
    parents: [...new Map([...moduleTags, platformTag].map((tag) => [tag.id, tag])).values()],
    conflicts: sortedSet([...dependencies.flatMap(({ filteredRpms }) => filteredRpms), ...shadowed]),
    candidateTag,
    label,
  };
}
