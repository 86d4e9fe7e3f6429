import { addRpms, BuildState, buildOf, claimBuild, endBuild } from "./builds.js";
import { addToTag } from "./calls/listing.js";
import { ensure, lookUp, now, transact } from "./database.js";
import { dispatch } from "./dispatch.js";
import { addUser, userOf } from "./rights.js";
import { digest, writeRpm } from "./rpm-file.js";
import { archesToBuild, readSpec, rpmHeaders } from "./spec.js";

const GENERATOR = "module-build-service";
const ARCHES = "x86_64 i686";
const PERMISSIONS = [
  "admin",
  "appliance",
  "dist-repo",
  "host",
  "image",
  "image-import",
  "livecd",
  "maven-import",
  "repo",
  "sign",
  "tag",
  "target",
  "win-admin",
  "win-import",
  "regen-repo",
];
const GROUPS = { build: ["bash", "gcc", "make", "rpm-build"], "srpm-build": ["bash", "git", "rpm-build"] };

export const asAdmin = (db, work) => transact(db, lookUp(db, "users", "admin"), work);
export const callAs = (db, name, method, ...params) => dispatch({ db, user: userOf(db, name) }, method, params);
const admin = (db, ...call) => callAs(db, "admin", ...call);

export function createUser(db, name, { cgAccess = false, ...account } = {}) {
  asAdmin(db, () => {
    const user = addUser(db, name, account);
    for (const perm of user.perms) ensure(db, "permissions", perm);
    if (cgAccess) user.generators.push(ensure(db, "content_generator", GENERATOR));
  });
}

export function createTag(db, name, { arches = null, perm = null, parent = null, extra = null, groups = {} } = {}) {
  const id = admin(db, "createTag", name, { arches, perm, parent, extra, __starstar: true });
  for (const [group, packages] of Object.entries(groups)) {
    admin(db, "groupListAdd", name, group);
    for (const pkg of packages) admin(db, "groupPackageListAdd", name, group, pkg);
  }
  return id;
}

export const createPlatformTag = (db, name, arches = ARCHES) => createTag(db, name, { arches, groups: GROUPS });

export function createWorld(db) {
  const { user, password, perms, cgAccess, moduleType, platformTags, candidateTags } = db.settings;
  asAdmin(db, () => {
    for (const name of PERMISSIONS) ensure(db, "permissions", name);
    for (const name of ["rpm", "maven", "win", "image", ...(moduleType ? ["module"] : [])]) ensure(db, "btype", name);
    ensure(db, "content_generator", GENERATOR);
  });
  createUser(db, "admin", { perms: ["admin"] });
  createUser(db, "kojira", { perms: ["repo"] });
  createUser(db, user, { password, perms, cgAccess });
  for (const name of platformTags) createPlatformTag(db, name);
  for (const name of candidateTags) createTag(db, name);
}

function putInTag(db, tag, build) {
  if (!admin(db, "getTag", tag)) createTag(db, tag);
  admin(db, "packageListAdd", tag, build.name, "admin");
  asAdmin(db, () => addToTag(db, lookUp(db, "tag", tag), build, true));
}

function specOf({ name, spec = "", dist = ".el8", arches = ARCHES, label, ...overrides }) {
  const read = { ...readSpec(spec, name, { dist, modularitylabel: label }), ...overrides };
  return { spec: read, rpms: rpmHeaders(read, archesToBuild(read, arches.split(" "))) };
}

/** Adds packages to an external repository, which is made if it is new. No event tells the hub of them. */
export function seedExternalRepo(db, name, { packages = [], tag, priority = 10, mode = "koji" }) {
  if (!lookUp(db, "external_repo", name))
    admin(db, "createExternalRepo", name, `https://repo.example.test/${name}/$arch/`);
  const external = lookUp(db, "external_repo", name);
  const rpms = packages.flatMap((each) => specOf(each).rpms.slice(1));
  const describe = (rpm) => ({
    ...rpm,
    build: null,
    external,
    payloadhash: writeRpm(rpm).payloadhash,
    size: 0,
    buildtime: 0,
  });
  external.rpms = [...external.rpms, ...rpms.map(describe)];
  if (tag) admin(db, "addExternalRepoToTag", tag, name, priority, mode);
}

export function seedBuild(db, { source = null, tags = [], seconds, ...described }) {
  const { spec, rpms } = specOf(described);
  const build = asAdmin(db, () => {
    const { version, release, epoch } = spec;
    const row = claimBuild(db, { name: spec.name, version, release, epoch, source });
    addRpms(db, row, rpms);
    return endBuild(db, row, BuildState.COMPLETE);
  });
  // Only a build that had a task counts towards the average duration.
  if (seconds !== undefined) Object.assign(build, { task: { id: 0 }, completed: build.created.ts + seconds });
  for (const tag of tags) putInTag(db, tag, build);
  return build.nvr;
}

function importModule(db, typeinfo, files, source) {
  const { name, stream, version, context } = typeinfo;
  const directory = `seed/${db.builds.length}`;
  const output = Object.entries(files).map(([filename, text]) => {
    const content = Buffer.from(text);
    db.files.set(`work/${directory}/${filename}`, content);
    const sum = { filesize: content.length, checksum_type: "md5", checksum: digest("md5", content) };
    return { buildroot_id: 1, type: "file", filename, ...sum, extra: { typeinfo: { module: {} } } };
  });
  const build = {
    ...{ name, version: stream.replaceAll("-", "_"), release: `${version}.${context}`, source },
    ...{ start_time: now(db), end_time: now(db), extra: { typeinfo: { module: typeinfo } } },
  };
  const buildroot = {
    ...{ id: 1, host: { os: "linux", arch: "x86_64" }, container: { type: "none", arch: "x86_64" } },
    ...{ content_generator: { name: GENERATOR, version: "3.9" }, components: [], tools: [] },
  };
  if (!lookUp(db, "users", "mbs")) createUser(db, "mbs", { cgAccess: true });
  const metadata = { metadata_version: 0, build, buildroots: [buildroot], output };
  return buildOf(db, callAs(db, "mbs", "CGImport", metadata, directory).id);
}

function mbsModulemd({ name, stream, version, context }, components, platform) {
  const each = (entry) => JSON.stringify(Object.fromEntries(components.map((one) => [one.name, entry(one)])));
  const ref = (component) => component.ref ?? "0".repeat(40);
  const base = {
    stream: platform,
    version: "2",
    context: "00000000",
    koji_tag: `module-${platform}-build`,
    filtered_rpms: [],
  };
  return `---
document: modulemd
version: 2
data:
  name: ${name}
  stream: "${stream}"
  version: ${version}
  context: "${context}"
  summary: A module that MBS built
  description: A module that MBS built.
  license: {module: [MIT]}
  xmd:
    mbs:
      mse: TRUE
      buildrequires: ${JSON.stringify({ platform: base })}
      rpms: ${each((component) => ({ ref: ref(component) }))}
  dependencies:
  - buildrequires: {platform: [${platform}]}
    requires: {platform: [${platform}]}
  components:
    rpms: ${each(({ buildorder }) => ({ rationale: "Needed.", buildorder }))}
...
`;
}

export function seedModule(db, module) {
  const { name, stream = "1", context = "c0ffee42", platform = "el8.10.0", arches = ARCHES } = module;
  const identity = { name, stream, version: String(module.version ?? "8100020240101000000"), context };
  const components = (module.components ?? []).map((each) => (typeof each === "string" ? { name: each } : each));
  const tag = module.tag ?? `module-${Object.values(identity).join("-")}`;
  const id = createTag(db, tag, { arches, perm: "admin" });
  const dist = `.module+${platform}+${id}+${digest("sha1", Object.values(identity).join(".")).slice(0, 8)}`;
  const label = Object.values(identity).join(":");
  const nvrs = components.map(({ ref, buildorder: _, ...component }) => {
    const source = ref ? `git+https://src.example.test/rpms/${component.name}#${ref}` : null;
    return seedBuild(db, { dist, arches, label, source, ...component, tags: [tag] });
  });
  const modulemd = module.modulemd ?? mbsModulemd(identity, components, platform);
  const typeinfo = { ...identity, content_koji_tag: tag, modulemd_str: modulemd, module_build_service_id: id };
  const build = importModule(db, typeinfo, { "modulemd.txt": modulemd, ...module.files }, module.source ?? null);
  for (const each of module.tags ?? db.settings.candidateTags.slice(0, 1)) putInTag(db, each, build);
  return { nvr: build.nvr, tag, components: nvrs, modulemd };
}
