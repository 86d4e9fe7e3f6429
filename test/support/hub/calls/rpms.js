import { BuildState, buildOf, nvrOf, rpmPath } from "../builds.js";
import { lookUp } from "../database.js";
import { Fault, notServed, pythonError, repr, requireId } from "../faults.js";
import { absent, applyQueryOptions } from "../query.js";
import { hasReadableHeader } from "../rpm-file.js";
import { taskDirectory } from "../scheduler.js";
import { dependenciesOf, flagsOf } from "../versions.js";

export const describeRpm = (rpm) => ({
  arch: rpm.arch,
  build_id: rpm.build?.id ?? null,
  buildroot_id: rpm.buildroot?.id ?? null,
  buildtime: rpm.buildtime,
  draft: rpm.external ? null : false,
  epoch: rpm.epoch,
  extra: null,
  id: rpm.id,
  metadata_only: false,
  name: rpm.name,
  payloadhash: rpm.payloadhash,
  release: rpm.release,
  size: rpm.size,
  version: rpm.version,
});

const describeOrigin = (rpm) => ({
  ...describeRpm(rpm),
  external_repo_id: rpm.external?.id ?? 0,
  external_repo_name: rpm.external?.name ?? "INTERNAL",
});
const describeListed = (rpm) => ({ ...describeOrigin(rpm), nvr: nvrOf(rpm) });

export function findRpm(db, info) {
  if (Number.isInteger(info.id ?? info)) return db.rpms[(info.id ?? info) - 1];
  const nvra = typeof info === "string" ? info.replace(/\.rpm$/, "") : `${nvrOf(info)}.${info.arch}`;
  const named = db.rpms.filter((rpm) => `${nvrOf(rpm)}.${rpm.arch}` === nvra);
  return named.find((rpm) => rpm.build) ?? named.at(-1);
}

export const hasArch = (arches, rpm) => arches === null || arches.length === 0 || [arches].flat().includes(rpm.arch);

const SINGLE_HEADERS = ["name", "version", "release", "epoch", "arch", "license", "sourcerpm", "modularitylabel"];
const LIST_HEADERS = ["exclusivearch", "excludearch", "buildarchs", "filenames"];
/** In the order of the hub's answer, with its number for each kind. */
const DEPENDENCY_TYPES = { requires: 0, provides: 1, conflicts: 3, obsoletes: 2 };

function header(rpm, name) {
  const key = name.toLowerCase();
  const [, kind, part] = /^(require|provide|conflict|obsolete)(name|version|flags|s)$/.exec(key) ?? [];
  if (kind)
    return dependenciesOf(rpm, `${kind}s`).map((each) =>
      part === "flags" ? flagsOf(each) : each[part === "s" ? "name" : part],
    );
  if (key === "sourcepackage") return rpm.arch === "src" ? 1 : null;
  if (LIST_HEADERS.includes(key)) return rpm[key] ?? [];
  if (!SINGLE_HEADERS.includes(key)) throw notServed(`the RPM header ${name}`);
  // A source RPM's header names the architecture on which it was made.
  if (key === "arch" && rpm.arch === "src") return "noarch";
  return rpm[key] ?? null;
}

/** Whether there is a file. One that rpm cannot read is a fault, whatever `strict` says. */
function checkFile(db, path, strict, text = `Missing rpm file: <topdir>/${path}`) {
  if (!db.files.has(path)) return absent(strict, text);
  if (!hasReadableHeader(db.files.get(path))) throw pythonError("_rpm.error", "error reading package header");
  return true;
}

function rpmWithHeader(db, { rpmID, taskID, filepath, strict }) {
  if (!rpmID && !taskID) throw new Fault("either rpmID or taskID and filepath must be specified");
  if (!rpmID) {
    if (!filepath) throw new Fault("filepath must be specified with taskID");
    const path = `${taskDirectory(taskID)}/${filepath}`;
    return checkFile(db, path, strict) && db.taskRpms.get(path);
  }
  const rpm = findRpm(db, rpmID);
  if (!rpm) return absent(strict, `No such rpm: ${repr(Number.isInteger(rpmID) ? { id: rpmID } : rpmID)}`);
  if (rpm.external) return absent(strict, `External rpm: ${rpm.id}`);
  if (rpm.build.state === BuildState.DELETED) return absent(strict, `Build ${rpm.build.nvr} is deleted`);
  return checkFile(db, rpmPath(rpm), strict) && rpm;
}

const describeArchive = ({ build, btype, path: _, ...fields }) => ({
  ...fields,
  btype: btype.name,
  btype_id: btype.id,
  build_id: build.id,
  compression_type: null,
  metadata_only: false,
});

export const reads = {
  getRPM({ db }, { rpminfo, strict }) {
    const rpm = findRpm(db, rpminfo);
    return rpm ? describeOrigin(rpm) : absent(strict, `No such rpm: ${repr(rpminfo)}`);
  },
  listRPMs({ db }, { buildID, buildrootID, componentBuildrootID, arches, queryOpts }) {
    const [build, madeIn, installedIn] = [buildID, buildrootID, componentBuildrootID].map(requireId);
    const listing = db.buildroots[installedIn - 1]?.listing;
    const wanted = (rpm) =>
      (build === null || build === rpm.build?.id) &&
      (madeIn === null || madeIn === rpm.buildroot?.id) &&
      (installedIn === null || listing?.has(rpm)) &&
      hasArch(arches, rpm);
    const place = (rpm) => listing && { component_buildroot_id: installedIn, is_update: listing.get(rpm) };
    return applyQueryOptions(
      db.rpms.filter(wanted).map((rpm) => ({ ...describeListed(rpm), ...place(rpm) })),
      queryOpts,
    );
  },
  listBuildRPMs({ db }, { build }) {
    const id = Number.isInteger(build) ? build : buildOf(db, build).id;
    return db.rpms.filter((rpm) => rpm.build?.id === id).map(describeListed);
  },
  getRPMHeaders({ db }, { headers, ...which }) {
    const rpm = rpmWithHeader(db, which);
    const names = headers ?? [...SINGLE_HEADERS, ...LIST_HEADERS];
    return rpm ? Object.fromEntries(names.map((name) => [name, header(rpm, name)])) : {};
  },
  getRPMDeps({ db }, { rpmID, depType, queryOpts, strict }) {
    const rpm = findRpm(db, rpmID) ?? absent(strict, `No such rpm: ${repr({ id: rpmID })}`);
    if (rpm?.external) absent(strict, `Can not get dependencies, because RPM: ${rpmID} is not internal`);
    const isThere = rpm?.build && checkFile(db, rpmPath(rpm), strict, `RPM file of ${rpmID} doesn't exist`);
    const rows = Object.entries(isThere ? DEPENDENCY_TYPES : {})
      .filter(([, type]) => (depType ?? type) === type)
      .flatMap(([kind, type]) =>
        dependenciesOf(rpm, kind).map((each) => ({
          name: each.name,
          version: each.version,
          flags: flagsOf(each),
          type,
        })),
      );
    return applyQueryOptions(rows, queryOpts);
  },
  getRPMChecksums({ db }, { rpm_id, checksum_types, cacheonly }) {
    if (!Number.isInteger(rpm_id)) throw new Fault("rpm_id must be an integer");
    const rpm = findRpm(db, rpm_id) ?? absent(true, `No such rpm: ${repr({ id: rpm_id })}`);
    const sum = (type) => [type, rpm.sums[type] ?? absent(true, `Checksum_type ${type} isn't supported`)];
    const sums = Object.fromEntries((checksum_types ?? ["md5", "sha256"]).map(sum));
    // The hub computes the sums when it is first asked. They go by signing key, which is "" for an unsigned RPM.
    rpm.summed ||= !cacheonly;
    return { "": rpm.summed ? sums : Object.fromEntries(Object.keys(sums).map((type) => [type, null])) };
  },
  listArchives({ db }, { buildID, type, filename, queryOpts, strict }) {
    const id = requireId(buildID);
    const btype =
      type === null ? null : (lookUp(db, "btype", type) ?? absent(true, `unsupported archive type: ${type}`));
    const wanted = (archive) =>
      db.files.has(archive.path) &&
      (id ?? archive.build.id) === archive.build.id &&
      (btype ?? archive.btype) === archive.btype &&
      (filename ?? archive.filename) === archive.filename;
    const archives = db.archives.filter(wanted).map(describeArchive);
    if (strict && archives.length === 0) throw new Fault("No archives found.");
    return applyQueryOptions(archives, queryOpts);
  },
};
