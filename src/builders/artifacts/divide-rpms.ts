import type { RpmComponent } from "../../formats/modulemd/module.js";
import { coversArch, multilibArchesOf, specAllows } from "../../formats/rpm/arches.js";
import { DEBUG_SUFFIX, isDebugName } from "../../formats/rpm/nevra.js";
import { type ContentRpm, isSourceRpm } from "./content-rpm.js";

/** A content tag, and what the module says about it. */
export interface Content {
  readonly arches: readonly string[];
  readonly rpms: readonly ContentRpm[];
  /** By package. */
  readonly components: ReadonlyMap<string, RpmComponent>;
  /** The packages whose RPMs the module may hold. */
  readonly packages: ReadonlySet<string>;
  readonly filter: ReadonlySet<string>;
}

export interface Division {
  readonly main: ContentRpm[];
  readonly devel: ContentRpm[];
}

function isMultilib(rpm: ContentRpm, arch: string): boolean {
  return multilibArchesOf(arch).includes(rpm.arch);
}

/** An RPM of the same family counts too, such as i386 for i686, unless the tag has that architecture as well. */
function isNative(rpm: ContentRpm, arch: string, { arches }: Content): boolean {
  return rpm.arch === arch || (coversArch([rpm.arch], arch) && !arches.includes(rpm.arch));
}

/** Koji builds for every architecture of the tag, so a component's `arches` take effect only here. */
function componentAllows(rpm: ContentRpm, arch: string, { components }: Content): boolean {
  const { arches = [], multilib = [] } = components.get(rpm.sourceName) ?? {};
  if (arches.length === 0) return true;
  if (rpm.arch !== "noarch") return coversArch(arches, rpm.arch);
  const comesAsMultilib = multilib.includes(arch) && multilibArchesOf(arch).some((one) => arches.includes(one));
  return coversArch(arches, arch) || comesAsMultilib;
}

function isCandidate(rpm: ContentRpm, arch: string, content: Content): boolean {
  const fits = rpm.arch === "noarch" || isNative(rpm, arch, content) || isMultilib(rpm, arch);
  return fits && specAllows(rpm, arch) && componentAllows(rpm, arch, content);
}

function isWanted(rpm: ContentRpm, arch: string, { packages, filter, components }: Content): boolean {
  if (!packages.has(rpm.sourceName) || filter.has(rpm.name)) return false;
  return !isMultilib(rpm, arch) || (components.get(rpm.sourceName)?.multilib.includes(arch) ?? false);
}

/** A debug RPM follows the RPM that it is named after, or where there is none, the others of its source. */
function withoutStrayDebugRpms(wanted: readonly ContentRpm[], { rpms }: Content): ContentRpm[] {
  const built = new Set(rpms.filter((rpm) => !isSourceRpm(rpm)).map(({ name }) => name));
  const ordinary = wanted.filter(({ name }) => !isDebugName(name));
  const names = new Set(ordinary.map(({ name }) => name));
  const sources = new Set(ordinary.map(({ sourceName }) => sourceName));
  return wanted.filter(({ name, sourceName }) => {
    const base = name.replace(DEBUG_SUFFIX, "");
    return built.has(base) ? names.has(base) : sources.has(sourceName);
  });
}

/** Shares out the RPMs for one architecture between the module and its -devel companion. */
export function divideRpms(content: Content, arch: string): Division {
  const candidates = content.rpms.filter((rpm) => isCandidate(rpm, arch, content));
  const wanted = candidates.filter((rpm) => isWanted(rpm, arch, content));
  const binaries = withoutStrayDebugRpms(wanted, content);
  const shipped = new Set(binaries.map(({ sourceName }) => sourceName));
  const sources = content.rpms.filter(isSourceRpm);
  const main = new Set([...binaries, ...sources.filter(({ sourceName }) => shipped.has(sourceName))]);
  return { main: [...main], devel: [...candidates, ...sources].filter((rpm) => !main.has(rpm)) };
}
