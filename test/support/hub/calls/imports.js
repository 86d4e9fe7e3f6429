import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import {
  addLog,
  BuildState,
  buildDirectory,
  buildOf,
  claimBuild,
  describeBuildFully,
  endBuild,
  findBuild,
  nvrOf,
} from "../builds.js";
import { entry, insert, update } from "../database.js";
import { Code, Fault, notServed, pythonError, repr, requireKeys } from "../faults.js";
import { requireLogin, userOf } from "../rights.js";
import { findRpm } from "./rpms.js";
import { checksum } from "./uploads.js";

const ARCHIVE_TYPES = {
  txt: { type_id: 40, type_description: "Text file", type_extensions: "txt", type_name: "txt" },
  json: { type_id: 49, type_description: "JSON data", type_extensions: "json", type_name: "json" },
  yaml: { type_id: 50, type_description: "YAML Ain't Markup Language", type_extensions: "yaml yml", type_name: "yaml" },
};

function generatorOf({ db, user }, name) {
  const generator = entry(db, "content_generator", name);
  if (user?.generators.includes(generator)) return generator;
  throw new Fault(`Content generator access required (${generator.name})`, Code.auth);
}

function checkNvr(build) {
  for (const field of ["version", "release"]) {
    if (build[field].includes("-")) throw new Fault(`The "-" character not allowed in ${field} field`);
  }
}

function requireToken(build, token) {
  if (!build.token || build.token !== token) throw new Fault(`Token doesn't match build ID ${build.id}`);
}

function checkPlace(db, build, token) {
  if (build.build_id) {
    const reserved = buildOf(db, build.build_id);
    requireToken(reserved, token);
    if (reserved.nvr !== nvrOf(build)) throw new Fault(`Build (${reserved.id}) NVR is different`);
    return;
  }
  if (token !== null) throw new Fault("Reservation token given, but no build_id in metadata");
  const old = findBuild(db, build);
  if (old && old.state !== BuildState.FAILED && old.state !== BuildState.CANCELED) {
    throw new Fault(`Build already exists: ${old.nvr} (id=${old.id})`);
  }
}

function readBuild(db, build) {
  const { name, version, release, extra, source } = requireKeys(build, "name", "version", "release", "extra", "source");
  requireKeys(build, "start_time", "end_time");
  const owner = build.owner ? userOf(db, build.owner) : db.transaction.user;
  checkNvr(build);
  const types = Object.keys(extra.typeinfo ?? {}).map((type) => entry(db, "btype", type).name);
  const period = { started: Number(build.start_time), completed: Number(build.end_time) };
  return { name, version, release, epoch: build.epoch ?? null, extra, source, owner, types, ...period };
}

function checkComponents(db, components) {
  for (const component of components) {
    if (requireKeys(component, "type").type !== "rpm") throw new Fault(`No such component type: ${component.type}`);
    if ("location" in component) throw new Fault("External rpms not allowed");
    if ("id" in component) throw new Fault("Unexpected 'id' field in component");
    requireKeys(component, "name", "version", "release", "arch");
    const rpm = findRpm(db, component);
    // The hub only logs an unknown RPM, or one with another hash.
    if (rpm) requireKeys(component, "sigmd5");
  }
}

function checkBuildroot(db, buildroot) {
  requireKeys(buildroot, "id", "content_generator", "container", "host", "components", "tools");
  requireKeys(buildroot.content_generator, "name", "version");
  requireKeys(buildroot.container, "type", "arch");
  requireKeys(buildroot.host, "os", "arch");
  checkComponents(db, buildroot.components);
}

function readOutput(db, directory, output) {
  const { filename, filesize, relpath = "" } = requireKeys(output, "filename");
  const content = db.files.get(posix.join("work", directory, relpath, filename));
  if (!content) {
    const path = `<topdir>/work/${directory}/${relpath || "."}/${filename}`;
    throw pythonError("FileNotFoundError", `[Errno 2] No such file or directory: '${path}'`);
  }
  requireKeys(output, "filesize", "checksum_type", "checksum", "buildroot_id", "type");
  if (content.length !== filesize) {
    throw new Fault(
      `File size ${content.length} for ${filename} (expected ${filesize}) doesn't match. Corrupted upload?`,
    );
  }
  const actual = checksum(output.checksum_type, content);
  if (actual !== output.checksum)
    throw new Fault(`File checksum mismatch for ${filename}: ${output.checksum} != ${actual}`);
  return content;
}

function archiveFields(db, types, output) {
  const { filename, extra } = output;
  if (output.type === "rpm") throw notServed("the import of RPMs");
  const [type, another] = Object.keys(extra?.typeinfo ?? {});
  if (!type) throw new Fault(`No typeinfo for: ${filename}`);
  if (another) throw new Fault(`Output file has multiple types: ${filename}`);
  if (!types.includes(type)) throw new Fault(`Output type ${type} not listed in build types`);
  checkComponents(db, output.components ?? []);
  const kind = ARCHIVE_TYPES[posix.extname(filename).slice(1).replace("yml", "yaml")];
  if (!kind) throw new Fault(`unsupported file extension: ${filename}`);
  const sum = { checksum: output.checksum, checksum_type: ["md5", "sha1", "sha256"].indexOf(output.checksum_type) };
  return { ...kind, ...sum, filename, extra, size: output.filesize, btype: entry(db, "btype", type) };
}

function CGImport(context, { metadata: given, directory, token }) {
  const { db, user } = context;
  requireLogin(user);
  const metadata =
    typeof given === "string"
      ? JSON.parse(given.trim().startsWith("{") ? given : db.files.get(posix.join("work", directory, given)))
      : given;
  const { metadata_version: format, buildroots } = requireKeys(
    metadata,
    "metadata_version",
    "buildroots",
    "build",
    "output",
  );
  if (format !== 0) throw new Fault(`No such metadata version: ${repr(format)}`);
  const [generator] = buildroots.map((root) =>
    generatorOf(context, requireKeys(root, "content_generator").content_generator.name),
  );
  checkPlace(db, metadata.build, token);
  const fields = readBuild(db, metadata.build);
  for (const buildroot of buildroots) checkBuildroot(db, buildroot);
  const rows = new Map(buildroots.map(({ id }) => [id, insert(db, "buildroots", {})]));
  const outputs = metadata.output.map((output) => {
    const content = readOutput(db, directory, output);
    if (!rows.has(output.buildroot_id))
      throw new Fault(`Missing buildroot metadata for id ${repr(output.buildroot_id)}`);
    return { output, content, archive: output.type === "log" ? null : archiveFields(db, fields.types, output) };
  });
  const build = claimBuild(db, { ...fields, generator, state: BuildState.COMPLETE, token: null, metadata });
  for (const { output, content, archive } of outputs) {
    if (!archive) {
      addLog(db, build, output.subdir ?? ".", output.filename, content);
      continue;
    }
    const path = `${buildDirectory(build)}/files/${archive.btype.name}/${output.filename}`;
    insert(db, "archives", { ...archive, build, path, buildroot_id: rows.get(output.buildroot_id).id });
    db.files.set(path, content);
  }
  addLog(db, build, ".", "cg_import.log", Buffer.alloc(0));
  return describeBuildFully(build);
}

export const writes = {
  CGImport,
  CGInitBuild(context, { cg, data }) {
    const generator = generatorOf(context, cg);
    checkNvr(data);
    if (findBuild(context.db, data)?.token) throw new Fault("Build is already reserved");
    const { name, version, release, extra = null } = data;
    const build = claimBuild(context.db, { name, version, release, extra, generator, types: [] });
    update(context.db, build, { token: randomBytes(32).toString("hex") });
    return { build_id: build.id, token: build.token };
  },
  CGRefundBuild(context, { cg, build_id, token, state }) {
    generatorOf(context, cg);
    const build = buildOf(context.db, build_id);
    requireToken(build, token);
    endBuild(context.db, build, state);
  },
};
