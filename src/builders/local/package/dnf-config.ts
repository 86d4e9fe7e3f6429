import { fileURLToPath } from "node:url";
import { nameInNevra } from "../../../formats/rpm/nevra.js";
import type { RpmFile } from "../../../formats/rpm/rpm-file.js";
import { InputError } from "../../../system/problems/failure.js";
import { sortedSet } from "../../../system/text/order.js";
import type { DnfRepository, PlatformRepositories } from "./package-builder.js";

/** In front of a repository's id, it names a second view of it that shows only the dependencies' RPMs. */
export const MODULAR_PREFIX = "modbuild-modular-";
const DEFAULT_PRIORITY = 99;

/** Without its list of files, which is large. */
export type VisibleRpm = Omit<RpmFile, "files">;

/** What dnf may choose from, the strongest first. */
export interface Visible {
  readonly own: readonly VisibleRpm[];
  readonly dependencyFiles: readonly VisibleRpm[];
  readonly dependencyNevras: readonly string[];
  /** NEVRAs to hide in the platform's repositories. */
  readonly excluded: readonly string[];
}

export const PLATFORM_ONLY: Visible = { own: [], dependencyFiles: [], dependencyNevras: [], excluded: [] };

function section({ id, keys }: DnfRepository): string {
  if (!/^[\w.:-]+$/.test(id)) {
    throw new InputError(`dnf does not take ${JSON.stringify(id)} as a repository's id. Use letters, digits and -_.:`);
  }
  const lines = Object.entries(keys).map(([key, value]) => `${key}=${value.trim().replace(/\s*\n\s*/g, "\n ")}\n`);
  return `[${id}]\n${lines.join("")}\n`;
}

/**
 * It takes all three settings to make an RPM win. `module_hotfixes` shows it without module metadata, `priority` beats
 * another package's Obsoletes, and `excludepkgs` keeps a versioned requirement from bringing in the weaker RPM.
 */
function preferred(priority: number, excluded: readonly string[]): Record<string, string> {
  return { module_hotfixes: "1", priority: String(priority), excludepkgs: sortedSet(excluded).join(",") };
}

/** Of a name, dnf installs only from the repositories with the lowest number that have it. */
export function priorityOf({ keys }: DnfRepository): number {
  return Math.max(1, Number(keys.priority) || DEFAULT_PRIORITY);
}

function platformSections({ id, keys }: DnfRepository, visible: Visible): DnfRepository[] {
  const { exclude = "", excludepkgs = "", ...rest } = keys;
  // The metadata is read once for a run, and a missing repository would change what gets installed.
  const common = { name: id, ...rest, enabled: "1", metadata_expire: "-1", skip_if_unavailable: "0" };
  const hidden = [
    ...`${exclude} ${excludepkgs}`.split(/[\s,]+/).filter(Boolean),
    ...visible.excluded,
    ...[...visible.own, ...visible.dependencyFiles].map(({ name }) => name),
  ];
  const priority = 2 + priorityOf({ id, keys });
  const plain = preferred(priority, [...hidden, ...visible.dependencyNevras.map(nameInNevra)]);
  const sections = [{ id, keys: { ...common, ...plain, module_hotfixes: "0" } }];
  if (visible.dependencyNevras.length === 0) return sections;
  const includepkgs = sortedSet(visible.dependencyNevras).join(",");
  return [...sections, { id: MODULAR_PREFIX + id, keys: { ...common, ...preferred(2, hidden), includepkgs } }];
}

/** The paths are those in dnf's sandbox. dnf puts the root in front of its directories, and `/..` leads out again. */
export function dnfConfig(platform: PlatformRepositories, visible: Visible): string {
  const main = {
    reposdir: "/dev/null",
    cachedir: "/../tmp/cache",
    persistdir: "/../tmp/state",
    logdir: "/../tmp/log",
    keepcache: "1",
    best: "1",
    gpgcheck: "0",
    install_weak_deps: "0",
    protected_packages: "",
    check_config_file_age: "0",
    tsflags: "nocontexts",
    module_platform_id: `platform:${platform.stream}`,
  };
  const ownNames = visible.own.map(({ name }) => name);
  const local = (name: string, files: readonly VisibleRpm[], keys: Record<string, string>): DnfRepository[] =>
    files.length === 0
      ? []
      : [{ id: `modbuild-${name}`, keys: { name, baseurl: `file:///input/rpms/${name}`, ...keys } }];
  return [
    { id: "main", keys: main },
    ...local("own", visible.own, preferred(1, [])),
    ...local("dependencies", visible.dependencyFiles, preferred(2, ownNames)),
    ...platform.repositories.flatMap((repository) => platformSections(repository, visible)),
  ]
    .map(section)
    .join("");
}

function addressesOf({ repositories }: PlatformRepositories): string[] {
  return repositories
    .flatMap(({ keys }) => [keys.baseurl, keys.mirrorlist, keys.metalink, keys.gpgkey])
    .flatMap((value) => value?.split(/[\s,]+/).filter(Boolean) ?? []);
}

export function needsNetwork(platform: PlatformRepositories): boolean {
  return addressesOf(platform).some((address) => !address.startsWith("file:"));
}

/** The directories and files of this machine that the repositories are read from. */
export function localPaths(platform: PlatformRepositories): string[] {
  const urls = addressesOf(platform).filter((address) => address.startsWith("file:"));
  return sortedSet(urls.map((url) => fileURLToPath(url)));
}

export function certificatePaths({ repositories }: PlatformRepositories): string[] {
  const paths = repositories.flatMap(({ keys }) => [keys.sslcacert, keys.sslclientcert, keys.sslclientkey]);
  return sortedSet(paths.filter((path) => path !== undefined));
}
