import { BuildState, buildOf, describeBuild, describeBuildFully, endBuild, findBuild, typeOf } from "../builds.js";
import { lookUp } from "../database.js";
import { Code, Fault, repr, requireId } from "../faults.js";
import { absent, applyQueryOptions, between, hasPrefix, matchesGlob } from "../query.js";
import { may, requireLogin } from "../rights.js";
import { cancel } from "../scheduler.js";

export const reads = {
  getBuild({ db }, { buildInfo, strict }) {
    const build = findBuild(db, buildInfo);
    return build ? describeBuildFully(build) : absent(strict, `No such build: ${repr(buildInfo)}`);
  },
  getBuildType({ db }, { buildInfo, strict }) {
    const build = (strict ? buildOf : findBuild)(db, buildInfo);
    return build && Object.fromEntries(build.types.map((type) => [type, build.extra?.typeinfo?.[type] ?? null]));
  },
  listBuilds({ db }, args) {
    const { packageID, userID, prefix, state, source, type, pattern, queryOpts } = args;
    const taskID = requireId(args.taskID);
    const pkg = packageID === null ? null : lookUp(db, "package", packageID);
    const owner = userID === null ? null : lookUp(db, "users", userID);
    const typeName = type === null ? null : typeOf(db, type);
    const created = between(args.createdAfter, args.createdBefore);
    const completed = between(args.completeAfter, args.completeBefore);
    const wanted = (build) =>
      (pkg === null || build.pkg === pkg) &&
      (owner === null || build.owner === owner) &&
      (taskID === null || (taskID === -1 ? build.task : build.task?.id === taskID)) &&
      (state === null || build.state === state) &&
      (type === null || build.types.includes(typeName)) &&
      (source === null || matchesGlob(source, build.source ?? "")) &&
      (!pattern || matchesGlob(pattern, build.nvr)) &&
      hasPrefix(prefix, build.name) &&
      created(build.created.ts) &&
      completed(build.completed);
    return applyQueryOptions(db.builds.filter(wanted).map(describeBuild), queryOpts);
  },
  getBuildLogs: ({ db }, { build }) => buildOf(db, build).logs,
  getAverageBuildDuration({ db }, { package: info, age }) {
    const pkg = lookUp(db, "package", info);
    const recent = between(age === null ? null : Date.now() / 1000 - age * 30 * 86400);
    const counts = (build) =>
      build.pkg === pkg && build.state === BuildState.COMPLETE && build.task && recent(build.completed);
    const durations = db.builds.filter(counts).map((build) => build.completed - build.created.ts);
    return durations.length > 0 ? durations.reduce((sum, each) => sum + each) / durations.length : null;
  },
};

export const writes = {
  cancelBuild({ db, user }, { buildID, strict }) {
    requireLogin(user);
    const build = (strict ? buildOf : findBuild)(db, buildID);
    if (!build) return false;
    if (build.owner !== user && !may(user, "admin")) throw new Fault("Cannot cancel build, not owner", Code.notAllowed);
    if (build.state !== BuildState.BUILDING) return false;
    endBuild(db, build, BuildState.CANCELED);
    if (build.task) cancel(db, build.task);
    return true;
  },
};
