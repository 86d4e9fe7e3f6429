import { rpmName, stateName } from "./builds.js";
import { describeTag } from "./calls/tags.js";
import { active } from "./database.js";

const byName = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
const marked = (name, { blocked }) => (blocked ? `${name} (blocked)` : name);

function tagState(db, tag) {
  const { arches, perm, locked, extra } = describeTag(db, tag);
  const rows = (table, where) => active(db, table, { tag, ...where });
  const members = (group) =>
    rows("groupPackages", { group })
      .map((row) => marked(row.name, row))
      .sort();
  const groups = new Set([...rows("groupList"), ...rows("groupPackages")].map((row) => row.group));
  return {
    ...{ arches, perm, locked, extra: byName(Object.entries(extra)) },
    parents: rows("inheritance")
      .sort((a, b) => a.priority - b.priority)
      .map((link) => link.parent.name),
    packages: rows("packageList")
      .map((row) => marked(row.pkg.name, row))
      .sort(),
    groups: byName([...groups].map((group) => [group.name, members(group)])),
    builds: rows("listing")
      .map((row) => row.build.nvr)
      .sort(),
  };
}

function buildState(db, build) {
  const archives = db.archives.filter((archive) => archive.build === build && db.files.has(archive.path));
  const { module_build_service_id: _, ...module } = build.extra?.typeinfo?.module ?? {};
  return {
    state: stateName(build),
    owner: build.owner.name,
    source: build.source,
    rpms: db.rpms
      .filter((rpm) => rpm.build === build)
      .map(rpmName)
      .sort(),
    files: byName(archives.map(({ filename, path }) => [filename, db.files.get(path).toString()])),
    ...(build.types.includes("module") ? { module } : {}),
  };
}

export function snapshot(db) {
  const targetState = ({ target, buildTag, destTag }) => [
    target.name,
    { buildTag: buildTag.name, destTag: destTag.name },
  ];
  return {
    tags: byName(active(db, "tagConfig", {}).map(({ tag }) => [tag.name, tagState(db, tag)])),
    targets: byName(active(db, "targetConfig", {}).map(targetState)),
    builds: byName(db.builds.map((build) => [build.nvr, buildState(db, build)])),
  };
}

/** What a build is made of and what it was made with, free of ids. */
export function account(db, build) {
  const describe = ({ name, version, release, arch, modularitylabel, build: from, external }) => ({
    ...{ name, version, release, arch, label: modularitylabel ?? null },
    ...{ build: from?.nvr ?? null, externalRepo: external?.name ?? null },
  });
  return {
    state: stateName(build),
    source: build.source,
    rpms: db.rpms.filter((rpm) => rpm.build === build).map(describe),
    buildroots: build.buildroots.map(({ task, installed }) => ({
      arch: task.label,
      installed: installed.map(describe),
    })),
  };
}

function tally(names) {
  const counts = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

export function counts(db, requests) {
  const builds = db.tasks.filter((task) => task.method === "build");
  const unfinishedAt = (time) => builds.filter((task) => task.created <= time && (task.completed ?? Infinity) > time);
  return {
    requests: requests.length,
    writes: requests.filter((request) => request.isWrite).length,
    calls: tally(requests.flatMap((request) => request.methods)),
    tasks: { build: 0, tagBuild: 0, newRepo: 0, ...tally(db.tasks.map((task) => task.method)) },
    repos: db.repos.length,
    peakOpenBuilds: Math.max(0, ...builds.map((task) => unfinishedAt(task.created).length)),
  };
}
