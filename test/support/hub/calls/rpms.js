import { buildOf, nvrOf, rpmPath } from "../builds.js";
import { lookUp } from "../database.js";
import { Fault, notServed, repr, requireId } from "../faults.js";
import { absent, applyQueryOptions } from "../query.js";

export const describeRpm = (rpm) => ({
  arch: rpm.arch,
  build_id: rpm.build.id,
  buildroot_id: rpm.build.task?.id ?? null,
  buildtime: rpm.buildtime,
  draft: false,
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

const describeOrigin = (rpm) => ({ ...describeRpm(rpm), external_repo_id: 0, external_repo_name: "INTERNAL" });
const describeListed = (rpm) => ({ ...describeOrigin(rpm), nvr: nvrOf(rpm) });

export function findRpm(db, info) {
  if (Number.isInteger(info.id ?? info)) return db.rpms[(info.id ?? info) - 1];
  const nvra = typeof info === "string" ? info.replace(/\.rpm$/, "") : `${nvrOf(info)}.${info.arch}`;
  return db.rpms.find((rpm) => `${nvrOf(rpm)}.${rpm.arch}` === nvra);
}

export const hasArch = (arches, rpm) => arches === null || arches.length === 0 || [arches].flat().includes(rpm.arch);

const HEADERS = [
  "name",
  "version",
  "release",
  "epoch",
  "arch",
  "license",
  "sourcerpm",
  "modularitylabel",
  "exclusivearch",
  "excludearch",
];

function header(rpm, name) {
  const key = name.toLowerCase();
  if (!HEADERS.includes(key)) throw notServed(`the RPM header ${name}`);
  // A source RPM's header names the architecture on which it was made.
  if (key === "arch" && rpm.arch === "src") return "noarch";
  return rpm[key] ?? (key.startsWith("exclu") ? [] : null);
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
  listRPMs({ db }, { buildID, arches, queryOpts }) {
    const id = requireId(buildID);
    const rpms = db.rpms.filter((rpm) => (id ?? rpm.build.id) === rpm.build.id && hasArch(arches, rpm));
    return applyQueryOptions(rpms.map(describeListed), queryOpts);
  },
  listBuildRPMs({ db }, { build }) {
    const id = Number.isInteger(build) ? build : buildOf(db, build).id;
    return db.rpms.filter((rpm) => rpm.build.id === id).map(describeListed);
  },
  getRPMHeaders({ db }, { rpmID, taskID, headers, strict }) {
    if (taskID) throw notServed("the headers of a task's RPM");
    if (!rpmID) throw new Fault("either rpmID or taskID and filepath must be specified");
    const rpm = findRpm(db, rpmID);
    if (!rpm) return absent(strict, `No such rpm: ${repr(rpmID)}`) ?? {};
    if (!db.files.has(rpmPath(rpm))) return absent(strict, `Missing rpm file: <topdir>/${rpmPath(rpm)}`) ?? {};
    return Object.fromEntries((headers ?? HEADERS).map((name) => [name, header(rpm, name)]));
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
