import { active, checkName, create, ensure, entry, lookUp, revoke } from "../database.js";
import { Fault } from "../faults.js";
import { absent, applyQueryOptions } from "../query.js";
import { requirePerm } from "../rights.js";
import { configOf } from "./tags.js";

export const findTarget = (db, info, event) =>
  active(db, "targetConfig", { target: lookUp(db, "targets", info) }, event)[0];

const describe = ({ target, buildTag, destTag }) => ({
  build_tag: buildTag.id,
  build_tag_name: buildTag.name,
  dest_tag: destTag.id,
  dest_tag_name: destTag.name,
  id: target.id,
  name: target.name,
});

function existingTag(db, info, role) {
  const tag = lookUp(db, "tag", info);
  if (!configOf(db, tag)) throw new Fault(`${role} tag '${info}' does not exist`);
  return tag;
}

export const reads = {
  getBuildTarget({ db }, { info, event, strict }) {
    const config = findTarget(db, info, event);
    return config ? describe(config) : absent(strict, `No such build target: ${info}`);
  },
  getBuildTargets({ db }, { info, event, buildTagID, destTagID, queryOpts }) {
    const where = {
      ...(info === null ? {} : { target: lookUp(db, "targets", info) }),
      ...(buildTagID === null ? {} : { buildTag: entry(db, "tag", buildTagID) }),
      ...(destTagID === null ? {} : { destTag: entry(db, "tag", destTagID) }),
    };
    return applyQueryOptions(active(db, "targetConfig", where, event).map(describe), queryOpts);
  },
};

export const writes = {
  createBuildTarget({ db, user }, { name, build_tag, dest_tag }) {
    requirePerm(user, "target");
    checkName(name);
    if (findTarget(db, name)) throw new Fault(`A build target with the name '${name}' already exists`);
    const [buildTag, destTag] = [existingTag(db, build_tag, "build"), existingTag(db, dest_tag, "destination")];
    create(db, "targetConfig", { target: ensure(db, "targets", name), buildTag, destTag });
  },
  deleteBuildTarget({ db, user }, { buildTargetInfo: info }) {
    requirePerm(user, "target");
    const target = lookUp(db, "targets", info) ?? absent(true, `No such build target: ${info}`);
    for (const config of active(db, "targetConfig", { target })) revoke(db, config);
  },
};
