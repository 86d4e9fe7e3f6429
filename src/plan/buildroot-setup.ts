import type { Module, RpmComponent, Xmd } from "../formats/modulemd/module.js";
import type { BuildRecord, BuildrootSetup } from "../formats/record/record.js";
import type { BuildDetails } from "../index/catalog.js";
import { InputError } from "../system/problems/failure.js";
import { sameSet, sortedSet } from "../system/text/order.js";
import type { DocumentParts } from "./document.js";

/** The two profiles that can join buildroots, each with the component's flag that brings it in. */
export const BUILDROOT_PROFILES = [
  ["buildroot", "buildroot"],
  ["srpm-buildroot", "srpmBuildroot"],
] as const;

interface Flagged {
  readonly name: string;
  readonly definition: RpmComponent;
}

function below(value: Xmd | undefined, ...path: readonly string[]): Xmd | undefined {
  return path.reduce((found, key) => (found instanceof Map ? found.get(key) : undefined), value);
}

/** An option under `xmd.mbs_options`, where packagers steer MBS. */
export function mbsOption({ xmd }: Module, name: string): Xmd | undefined {
  return below(xmd, "mbs_options", name);
}

export function blockedPackagesOf(module: Module): string[] {
  return sortedSet([mbsOption(module, "blocked_packages")].flat().filter((name) => typeof name === "string"));
}

/** What one of the two profiles adds to a buildroot that can see these components. */
export function profilePackages(
  module: Module,
  visible: readonly Flagged[],
  [profile, flag]: (typeof BUILDROOT_PROFILES)[number],
): readonly string[] {
  return visible.some(({ definition }) => definition[flag]) ? (module.profiles.get(profile)?.rpms ?? []) : [];
}

function byProfile(namesOf: (profile: (typeof BUILDROOT_PROFILES)[number]) => readonly string[]): string[] {
  return sortedSet(BUILDROOT_PROFILES.flatMap((profile) => namesOf(profile).map((name) => `${profile[0]}:${name}`)));
}

/** What both profiles add to a buildroot that can see these components, as `profile:package`. */
function profileOf(module: Module, visible: readonly Flagged[]): string[] {
  return byProfile((profile) => profilePackages(module, visible, profile));
}

export type ProfileSources = Pick<DocumentParts, "module" | "variant" | "dependencies">;

/** Like `profileOf`, with the dependencies' profiles. The platform's are a part of the setup. */
export function addedByProfiles(
  { module, variant, dependencies }: ProfileSources,
  visible: readonly Flagged[],
): string[] {
  const members = dependencies.filter(({ name }) => name !== variant.platform.name);
  return byProfile((profile) => [
    ...profilePackages(module, visible, profile),
    ...members.flatMap(({ details }) => details[profile[1]]),
  ]);
}

export function setupOf(module: Module, components: readonly Flagged[], platform?: BuildDetails): BuildrootSetup {
  return {
    ...(platform?.kojiTag !== undefined && { platformTag: platform.kojiTag }),
    ...(platform && { platformGroups: byProfile(([, group]) => platform[group]) }),
    flags: byProfile(([, flag]) => components.filter(({ definition }) => definition[flag]).map(({ name }) => name)),
    profiles: profileOf(module, components),
    blocked: blockedPackagesOf(module),
  };
}

/** A record without the field still has most of it in its modulemd. Undefined if that cannot be read. */
export async function setupOfRecord(record: BuildRecord, base: string): Promise<BuildrootSetup | undefined> {
  if (record.buildrootSetup) return record.buildrootSetup;
  try {
    const module = (await import("../formats/modulemd/read-module.js")).readModule(record.modulemd, record.nsvc);
    const components = [...module.rpms].map(([name, definition]) => ({ name, definition }));
    const tag = below(module.xmd, "mbs", "buildrequires", base, "koji_tag");
    return { ...setupOf(module, components), ...(typeof tag === "string" && { platformTag: tag }) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The second half of a sentence. Another platform is bound to have another tag, so there that does not count. */
export function setupDifference(
  before: BuildrootSetup | undefined,
  now: BuildrootSetup,
  isSamePlatform: boolean,
): string | undefined {
  if (!before) return undefined;
  if (!sameSet(before.flags, now.flags)) return "buildroot or srpm-buildroot changed on a component";
  if (!sameSet(before.profiles, now.profiles)) return "the profile buildroot or srpm-buildroot changed";
  if (!sameSet(before.blocked, now.blocked)) return "blocked_packages changed";
  if (!isSamePlatform) return undefined;
  if (before.platformTag && now.platformTag && before.platformTag !== now.platformTag)
    return `the platform's tag changed from ${before.platformTag} to ${now.platformTag}`;
  const [groups, groupsNow] = [before.platformGroups, now.platformGroups];
  return groups && groupsNow && !sameSet(groups, groupsNow) ? "the platform's package groups changed" : undefined;
}
