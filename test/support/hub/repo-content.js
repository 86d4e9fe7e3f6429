import { rpmName } from "./builds.js";
import { externalReposOf } from "./calls/external-repos.js";
import { tagged } from "./calls/listing.js";
import { packageList } from "./calls/packages.js";
import { describeTag } from "./calls/tags.js";
import { newestFirst } from "./versions.js";

export const baseArch = (arch) => arch.replace(/^i[3-6]86$/, "i386").replace(/^armv\dhn?l$/, "armhfp");

/** What a repo of this tag is made from, now. `repo_include_all` counts only on the tag itself, not on a parent. */
export function repoSources(db, tag) {
  const latest = !describeTag(db, tag).extra.repo_include_all;
  const builds = new Set(tagged(db, tag, { inherit: true, latest }).map((row) => row.build));
  return {
    builds: [...builds],
    rpms: db.rpms.filter((rpm) => builds.has(rpm.build)),
    blocked: [...packageList(db, tag).values()].filter((row) => row.blocked).map((row) => row.pkg.name),
    external: externalReposOf(db, tag).map((link) => ({ ...link, rpms: link.repo.rpms })),
  };
}

const sourceName = (rpm) => rpm.sourcerpm.replace(/-[^-]+-[^-]+$/, "");

/** The merge mode `koji`: each source name from the first repository that has it, and there in its highest version. */
function firstOfEachSource(lists) {
  const chosen = new Map();
  for (const rpm of lists.flatMap((list) => list.toSorted(newestFirst))) {
    if (!chosen.has(sourceName(rpm))) chosen.set(sourceName(rpm), rpm.sourcerpm);
  }
  return lists.flat().filter((rpm) => chosen.get(sourceName(rpm)) === rpm.sourcerpm);
}

/** The RPMs that dnf sees in a repo on one architecture. */
export function availableRpms({ rpms, blocked, external }, arch) {
  const fits = (rpm) => rpm.arch === "noarch" || baseArch(rpm.arch) === baseArch(arch);
  const own = rpms.filter((rpm) => fits(rpm) && !/-debug(info|source)$/.test(rpm.name));
  if (external.length === 0) return own;
  const [{ mode }] = external;
  const served = external.filter(({ arches }) => !arches || arches.split(" ").includes(baseArch(arch)));
  const isAllowed = (rpm) => mode === "bare" || !blocked.includes(sourceName(rpm));
  const lists = [own, ...served.map((link) => link.rpms.filter((rpm) => fits(rpm) && isAllowed(rpm)))];
  const merged = mode === "koji" ? firstOfEachSource(lists) : lists.flat();
  return merged.filter((rpm, i) => merged.findIndex((other) => rpmName(other) === rpmName(rpm)) === i);
}
