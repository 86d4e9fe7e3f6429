import { active, currentEvent, ensure, insert, lookUp, now, revoke, times, update } from "./database.js";
import { Fault, isStruct, repr } from "./faults.js";
import { absent } from "./query.js";
import { digest, writeRpm } from "./rpm-file.js";

export const BuildState = { BUILDING: 0, COMPLETE: 1, DELETED: 2, FAILED: 3, CANCELED: 4 };
export const stateName = (build) => Object.keys(BuildState)[build.state];

export const nvrOf = ({ name, version, release }) => `${name}-${version}-${release}`;
export const buildDirectory = ({ name, version, release }) => `packages/${name}/${version}/${release}`;
export const rpmName = (rpm) => `${nvrOf(rpm)}.${rpm.arch}.rpm`;
export const rpmPath = (rpm) => `${buildDirectory(rpm.build)}/${rpm.arch}/${rpmName(rpm)}`;

export function findBuild(db, info) {
  if (Number.isInteger(info)) return db.builds[info - 1];
  const nvr = isStruct(info) ? nvrOf(info) : info;
  if (typeof nvr !== "string")
    throw new Fault(`Invalid type for argument: <class '${info === null ? "NoneType" : typeof info}'>`);
  if (!/.-.+-./.test(nvr)) throw new Fault(`invalid format: ${nvr}`);
  return db.builds.find((build) => build.nvr === nvr);
}

export const buildOf = (db, info) => findBuild(db, info) ?? absent(true, `No such build: ${repr(info)}`);

export const typeOf = (db, name) => lookUp(db, "btype", name)?.name ?? absent(true, `unsupported build type: ${name}`);

export const describeBuild = (build) => ({
  build_id: build.id,
  ...times("completion", build.completed),
  creation_event_id: build.created.id,
  ...times("creation", build.created.ts),
  draft: false,
  epoch: build.epoch,
  extra: build.extra,
  name: build.name,
  nvr: build.nvr,
  owner_id: build.owner.id,
  owner_name: build.owner.name,
  package_id: build.pkg.id,
  package_name: build.name,
  promoter_id: null,
  promoter_name: null,
  ...times("promotion", null),
  release: build.release,
  source: build.source,
  ...times("start", build.started),
  state: build.state,
  task_id: build.task?.id ?? null,
  version: build.version,
  volume_id: 0,
  volume_name: "DEFAULT",
});

export const describeBuildFully = (build) => ({
  ...describeBuild(build),
  id: build.id,
  cg_id: build.generator?.id ?? null,
  cg_name: build.generator?.name ?? null,
});

/** The refused build, as the hub prints it in its fault. */
function describeClaim(old, { name, version, release, epoch = null, source = null, extra, task, generator, owner }) {
  const state = { owner: owner.id, state: 0, completion_time: null };
  const json = extra && JSON.stringify(extra).replaceAll('":', '": ');
  const start = { start_time: "NOW" };
  const details = task
    ? { epoch, task_id: task.id, source, extra: json, ...state, pkg_id: old.pkg.id, ...start }
    : {
        ...state,
        cg_id: generator?.id ?? null,
        epoch,
        pkg_id: old.pkg.id,
        extra: json ?? null,
        ...start,
        source,
        task_id: null,
      };
  return repr({ name, version, release, ...details, volume_id: 0, draft: false });
}

/** Starts the one build that an NVR can have. A failed or canceled one keeps its id and starts over. */
export function claimBuild(db, fields) {
  const old = findBuild(db, fields);
  const { name, task = null } = fields;
  if (old?.state === BuildState.BUILDING && old.task !== task) {
    throw new Fault(`Build already in progress (task ${old.task?.id ?? "None"})`);
  }
  if (old?.state === BuildState.COMPLETE || old?.state === BuildState.DELETED) {
    const data = describeClaim(old, { owner: db.transaction.user, ...fields });

    throw new Fault(`Build already exists (id=${old.id}, state=${stateName(old)}): ${data}`);
  }
  const row = {
    ...{ epoch: null, source: null, extra: null, task, generator: null, types: ["rpm"], logs: [] },
    ...{ repoContent: [], buildroots: [] },
    ...{ state: BuildState.BUILDING, owner: db.transaction.user, started: now(db), completed: null },
    ...fields,
    nvr: nvrOf(fields),
    pkg: ensure(db, "package", name),
    created: currentEvent(db),
  };
  return old ? update(db, old, row) : insert(db, "builds", row);
}

export const endBuild = (db, build, state) => update(db, build, { state, completed: now(db), token: null });

/** Gives a build its RPMs: `headers` holds name, arch and so on for each. */
export function addRpms(db, build, headers) {
  for (const header of headers) {
    const { file, payloadhash } = writeRpm(header);
    const fields = {
      ...header,
      build,
      payloadhash,
      size: file.length,
      sums: { md5: digest("md5", file), sha256: digest("sha256", file) },
    };
    db.files.set(rpmPath(insert(db, "rpms", { ...fields, buildtime: Math.floor(now(db)) })), file);
  }
}

export function addLog(db, build, dir, name, content) {
  const path = `${buildDirectory(build)}/data/logs/${dir}/${name}`;
  update(db, build, { logs: [...build.logs, { name, dir, path }] });
  db.files.set(path.replace("/./", "/"), content);
}

/** As Koji's garbage collection: untagged everywhere and without files, but the rows of its RPMs stay. */
export function deleteBuild(db, build) {
  for (const row of active(db, "listing", { build })) revoke(db, row);
  update(db, build, { state: BuildState.DELETED, logs: [] });
  for (const path of db.files.keys()) if (path.startsWith(`${buildDirectory(build)}/`)) db.files.delete(path);
}
