import { BuildState, buildOf, describeBuild, stateName, typeOf } from "../builds.js";
import { active, isBefore, lookUp, replace, revoke, transact } from "../database.js";
import { Code, Fault } from "../faults.js";
import { applyQueryOptions, hasPrefix, matchesGlob } from "../query.js";
import { may, requireLogin, requirePerm } from "../rights.js";
import { startTask } from "../scheduler.js";
import { lineage } from "./inheritance.js";
import { packageList } from "./packages.js";
import { describeRpm, hasArch } from "./rpms.js";
import { configOf, describeTag, tagOf } from "./tags.js";

/** A tag's listing rows: the nearest tag first and, within it, the last tagged first, whatever its version. */
export function tagged(db, tag, { event = null, inherit, latest, package: name, owner, type = null }) {
  const packages = packageList(db, tag, event);
  const typeName = type === null ? null : typeOf(db, type);
  const seen = new Map();
  const shown = ({ build }) => {
    if (build.state !== BuildState.COMPLETE || packages.get(build.pkg)?.blocked !== false) return false;
    if ((name && build.name !== name) || (owner && build.owner.name !== owner)) return false;
    if (type !== null && !build.types.includes(typeName)) return false;
    seen.set(build.pkg, (seen.get(build.pkg) ?? 0) + 1);
    return !latest || seen.get(build.pkg) <= Number(latest);
  };
  return lineage(db, tag, event, Boolean(inherit))
    .flatMap((each) => active(db, "listing", { tag: each }, event).reverse())
    .filter(shown);
}

const NOT_LISTED = ["completion_ts", "creation_ts", "promotion_ts", "start_ts", "source", "extra"];

function describeRow({ tag, build, created }, extra) {
  const fields = Object.entries(describeBuild(build)).filter(([key]) => !NOT_LISTED.includes(key));
  const place = { create_event: created.id, id: build.id, tag_id: tag.id, tag_name: tag.name };
  return { ...Object.fromEntries(fields), ...place, ...(extra ? { extra: build.extra } : {}) };
}

function select(db, { tag, event, inherit, latest, package: name, owner, type, strict }) {
  if (strict === false && !configOf(db, lookUp(db, "tag", tag), event)) return [];
  return tagged(db, tagOf(db, tag, event), { event, inherit, latest, package: name, owner, type });
}

function withRpms(db, rows, { arch, rpmsigs, extra = true }) {
  const signature = rpmsigs ? { sigkey: "" } : {};
  const builds = new Set(rows.map((row) => row.build));
  const rpms = db.rpms.filter((rpm) => builds.has(rpm.build) && hasArch(arch, rpm));
  const describe = ({ extra: value, ...fields }) => ({ ...fields, ...(extra ? { extra: value } : {}), ...signature });
  return [rpms.map(describeRpm).map(describe), rows.map((row) => describeRow(row, false))];
}

const selectLatest = (db, { tag, event, package: name, type }) =>
  select(db, { tag, event, package: name, type, inherit: true, latest: true });

export const reads = {
  listTagged: ({ db }, args) => {
    const { prefix, extra } = args;
    if (extra && isBefore(db, 29))
      throw new Fault("listTagged() got an unexpected keyword argument 'extra'", Code.parameter);
    const rows = select(db, args).filter(({ build }) => hasPrefix(prefix, build.name));
    return rows.map((row) => describeRow(row, extra));
  },
  listTaggedRPMS: ({ db }, args) => withRpms(db, select(db, args), args),
  getLatestBuilds: ({ db }, args) => selectLatest(db, args).map((row) => describeRow(row, false)),
  getLatestRPMS: ({ db }, args) => withRpms(db, selectLatest(db, args), args),
  listTags({ db }, { build, pattern, queryOpts }) {
    const rows = build === null ? active(db, "tagConfig", {}) : active(db, "listing", { build: buildOf(db, build) });
    const tags = rows
      .filter(({ tag }) => !pattern || matchesGlob(pattern, tag.name))
      .map(({ tag }) => describeTag(db, tag));
    return applyQueryOptions(
      tags.map(({ extra: _, ...fields }) => fields),
      queryOpts,
    );
  },
};

function requireAccess({ db, user }, tag, force) {
  const { locked, perm } = configOf(db, tag);
  if (force && may(user, "admin")) return;
  if (locked) throw new Fault("tag is locked", Code.notAllowed);
  if (perm && !may(user, perm.name)) throw new Fault(`tag requires ${perm.name} permission`, Code.notAllowed);
}

function requireComplete(build) {
  if (build.state === BuildState.COMPLETE) return;
  throw new Fault(`build ${build.nvr} not complete: state ${stateName(build)}`, Code.tag);
}

function requireListed(db, tag, build) {
  const row = packageList(db, tag).get(build.pkg);
  if (!row) throw new Fault(`Package ${build.name} not in list for ${tag.name}`, Code.tag);
  if (row.blocked) throw new Fault(`Package ${build.name} blocked in ${tag.name}`, Code.tag);
}

export function addToTag(db, tag, build, force = false) {
  requireComplete(build);
  if (!force && active(db, "listing", { tag, build }).length > 0) {
    throw new Fault(`build ${build.nvr} already tagged (${tag.name})`, Code.tag);
  }
  const row = replace(db, "listing", { tag, build }, {});
  const next = db.settings.movesOn[tag.name];
  if (next) queueMicrotask(() => moveOn(db, row, next));
}

/** What a signing service does, here before any client can look. */
function moveOn(db, row, tagName) {
  if (!active(db, "listing", {}).includes(row)) return;
  transact(db, lookUp(db, "users", "admin"), () => {
    const tag = tagOf(db, tagName);
    revoke(db, row);
    replace(db, "packageList", { tag, pkg: row.build.pkg }, { owner: db.transaction.user, blocked: false });
    addToTag(db, tag, row.build, true);
  });
}

function removeFromTag(db, tag, build, strict) {
  const [row] = active(db, "listing", { tag, build });
  if (row) revoke(db, row);
  else if (strict) throw new Fault(`build ${build.nvr} not in tag ${tag.name}`, Code.tag);
}

export const tagTask = (db, tag, build, force) => ({
  method: "tagBuild",
  request: [tag.id, build.id, force, null],
  priority: 10,
  async run(job) {
    await job.work();
    job.change(() => {
      requireListed(db, tagOf(db, tag.id), build);
      addToTag(db, tag, build, force);
    });
  },
});

export const writes = {
  tagBuild(context, { tag: tagInfo, build: buildInfo, force }) {
    const { db, user } = context;
    requireLogin(user);
    const [build, tag] = [buildOf(db, buildInfo), tagOf(db, tagInfo)];
    requireComplete(build);
    requireAccess(context, tag, force);
    requireListed(db, tag, build);
    return startTask(db, tagTask(db, tag, build, force)).id;
  },
  tagBuildBypass(context, { tag: tagInfo, build, force }) {
    requirePerm(context.user, "tag");
    const tag = tagOf(context.db, tagInfo);
    requireAccess(context, tag, force);
    addToTag(context.db, tag, buildOf(context.db, build), force);
  },
  untagBuild(context, { tag: tagInfo, build, strict, force }) {
    requireLogin(context.user);
    const tag = tagOf(context.db, tagInfo);
    requireAccess(context, tag, force);
    removeFromTag(context.db, tag, buildOf(context.db, build), strict);
  },
  untagBuildBypass(context, args) {
    requirePerm(context.user, "tag");
    writes.untagBuild(context, args);
  },
};
