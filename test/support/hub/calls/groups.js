import { active, ensure, entry, replace, revoke } from "../database.js";
import { Fault } from "../faults.js";
import { requirePerm } from "../rights.js";
import { lineage } from "./inheritance.js";
import { tagOf } from "./tags.js";

/** A tag's groups by name, each with its `packages` by name; the nearest tag's entry wins. */
export function groupsOf(db, tag, event = null, inherit = true) {
  const groups = new Map();
  const rows = (table) => lineage(db, tag, event, inherit).flatMap((each) => active(db, table, { tag: each }, event));
  for (const row of rows("groupList")) {
    if (!groups.has(row.group.name)) groups.set(row.group.name, { ...row, packages: new Map() });
  }
  for (const row of rows("groupPackages")) {
    const group = groups.get(row.group.name);
    if (group && !group.blocked && !group.packages.has(row.name)) group.packages.set(row.name, row);
  }
  return groups;
}

const describePackage = ({ tag, group, name, blocked }) => ({
  basearchonly: null,
  blocked,
  group_id: group.id,
  package: name,
  requires: null,
  tag_id: tag.id,
  type: "mandatory",
});

export const reads = {
  getTagGroups({ db }, { tag: info, event, inherit, incl_pkgs, incl_reqs, incl_blocked }) {
    const shown = (rows) => [...rows.values()].filter((row) => incl_blocked || !row.blocked);
    return shown(groupsOf(db, entry(db, "tag", info), event, inherit)).map(({ tag, group, blocked, packages }) => ({
      biarchonly: false,
      blocked,
      description: null,
      display_name: group.name,
      exported: true,
      group_id: group.id,
      is_default: null,
      langonly: null,
      name: group.name,
      tag_id: tag.id,
      uservisible: true,
      ...(incl_pkgs ? { packagelist: shown(packages).map(describePackage) } : {}),
      ...(incl_reqs ? { grouplist: [] } : {}),
    }));
  },
};

// A group or package that the tag already inherits is not added to it again.
export const writes = {
  groupListAdd({ db, user }, { taginfo, grpinfo, block, force }) {
    requirePerm(user, "tag");
    const [tag, group] = [tagOf(db, taginfo), ensure(db, "groups", grpinfo)];
    const old = groupsOf(db, tag).get(group.name);
    if (old?.blocked && !force) throw new Fault(`group ${group.name} is blocked in tag ${tag.name}`);
    if (old?.blocked !== Boolean(block)) replace(db, "groupList", { tag, group }, { blocked: Boolean(block) });
  },
  groupPackageListAdd({ db, user }, { taginfo, grpinfo, pkg_name: name, block, force }) {
    requirePerm(user, "tag");
    const [tag, group] = [entry(db, "tag", taginfo), entry(db, "groups", grpinfo)];
    const listed = groupsOf(db, tag).get(group.name);
    if (!listed) throw new Fault(`group ${group.name} not present in tag ${tag.name}`);
    if (listed.blocked) throw new Fault(`group ${group.name} is blocked in tag ${tag.name}`);
    const old = listed.packages.get(name);
    if (old?.blocked && !force) throw new Fault(`package ${name} blocked in group ${group.name}, tag ${tag.name}`);
    if (!old || block || force) replace(db, "groupPackages", { tag, group, name }, { blocked: Boolean(block) });
  },
  groupPackageListRemove({ db, user }, { taginfo, grpinfo, pkg_name: name }) {
    requirePerm(user, "tag");
    const key = { tag: entry(db, "tag", taginfo), group: entry(db, "groups", grpinfo), name };
    for (const row of active(db, "groupPackages", key)) revoke(db, row);
  },
};
