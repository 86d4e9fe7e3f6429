import { active, ensure, entry, lookUp, replace, revoke } from "../database.js";
import { Code, Fault } from "../faults.js";
import { absent, applyQueryOptions, hasPrefix } from "../query.js";
import { may, requireLogin, userOf } from "../rights.js";
import { ancestors } from "./inheritance.js";
import { tagOf } from "./tags.js";

/** A tag's package list by package; the nearest tag's entry wins. */
export function packageList(db, tag, event = null, inherit = true) {
  const list = new Map();
  for (const step of [{ tag, filters: [] }, ...(inherit ? ancestors(db, tag, event) : [])]) {
    for (const row of active(db, "packageList", { tag: step.tag }, event)) {
      const passes = step.filters.every((filter) => new RegExp(`^(?:${filter})`).test(row.pkg.name));
      if (passes && !list.has(row.pkg)) list.set(row.pkg, row);
    }
  }
  return list;
}

function requirePolicy(user) {
  requireLogin(user);
  if (may(user, "tag")) return;
  throw new Fault("policy violation (package_list): Only admin/tag can do this via default policy", Code.notAllowed);
}

function addPackage({ db, user }, { taginfo, pkginfo, owner: ownerInfo = null, block, force }) {
  const tag = tagOf(db, taginfo);
  const named = ownerInfo === null ? null : userOf(db, ownerInfo);
  requirePolicy(user);

  const pkg = ensure(db, "package", pkginfo);
  const old = packageList(db, tag).get(pkg);
  const owner = named ?? old?.owner ?? (force ? user : absent(true, "owner not specified"));
  const blocked = Boolean(block ?? old?.blocked);
  // Where a parent's entry says the same, the tag gets none of its own, even for another owner.
  if (old?.blocked === blocked && (old.owner === owner || old.tag !== tag)) return;
  if (old?.blocked && !blocked && !force) throw new Fault(`package ${pkg.name} is blocked in tag ${tag.name}`);
  replace(db, "packageList", { tag, pkg }, { owner, blocked });
}

const describe = ({ tag, pkg, owner, blocked }, withOwner) => ({
  blocked,
  extra_arches: null,
  package_id: pkg.id,
  package_name: pkg.name,
  tag_id: tag.id,
  tag_name: tag.name,
  ...(withOwner ? { owner_id: owner.id, owner_name: owner.name } : {}),
});

export const reads = {
  getPackageID: ({ db }, { name, strict }) =>
    db.package.find((pkg) => pkg.name === name)?.id ?? absent(strict, `No such package name: ${name}`),
  getPackage: ({ db }, { info, strict }) => (strict ? entry : lookUp)(db, "package", info),
  listPackages({ db }, { tagID, pkgID, prefix, inherited, event, queryOpts, with_owners, with_blocked }) {
    if (tagID === null && pkgID === null) {
      const all = db.package.filter(({ name }) => hasPrefix(prefix, name));
      return applyQueryOptions(
        all.map(({ id, name }) => ({ package_id: id, package_name: name })),
        queryOpts,
      );
    }
    const rows =
      tagID === null
        ? active(db, "packageList", {}, event)
        : [...packageList(db, entry(db, "tag", tagID), event, inherited).values()];
    const only = pkgID === null ? null : entry(db, "package", pkgID);
    const kept = rows.filter(
      ({ pkg, blocked }) => (only ?? pkg) === pkg && hasPrefix(prefix, pkg.name) && (with_blocked || !blocked),
    );
    return applyQueryOptions(
      kept.map((row) => describe(row, with_owners)),
      queryOpts,
    );
  },
};

export const writes = {
  packageListAdd: addPackage,
  packageListBlock(context, { taginfo, pkginfo, force }) {
    const [tag, pkg] = [tagOf(context.db, taginfo), entry(context.db, "package", pkginfo)];
    if (!packageList(context.db, tag).has(pkg))
      throw new Fault(`Package ${pkg.name} is not in tag listing for ${tag.name}`);
    addPackage(context, { taginfo, pkginfo, block: true, force });
  },
  packageListUnblock({ db, user }, { taginfo, pkginfo }) {
    const [tag, pkg] = [tagOf(db, taginfo), entry(db, "package", pkginfo)];
    requirePolicy(user);
    const old = packageList(db, tag).get(pkg);
    if (!old) throw new Fault(`no data (blocked or otherwise) for package ${pkg.name} in tag ${tag.name}`);
    if (!old.blocked) throw new Fault(`package ${pkg.name} NOT blocked in tag ${tag.name}`);
    if (old.tag === tag) revoke(db, old);
    if (packageList(db, tag).get(pkg)?.blocked === false) return;
    replace(db, "packageList", { tag, pkg }, { owner: old.owner, blocked: false });
  },
  packageListRemove({ db, user }, { taginfo, pkginfo }) {
    const [tag, pkg] = [tagOf(db, taginfo), entry(db, "package", pkginfo)];
    requirePolicy(user);
    for (const row of active(db, "packageList", { tag, pkg })) revoke(db, row);
  },
};
