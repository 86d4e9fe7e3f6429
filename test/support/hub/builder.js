import { addLog, addRpms, BuildState, claimBuild, endBuild, findBuild, rpmName } from "./builds.js";
import { groupsOf } from "./calls/groups.js";
import { tagged, tagTask } from "./calls/listing.js";
import { packageList } from "./calls/packages.js";
import { findTarget } from "./calls/targets.js";
import { now } from "./database.js";
import { Code, Fault, pythonError } from "./faults.js";
import { mockLogs } from "./logs.js";
import { matchesGlob } from "./query.js";
import { archesOf, baseArch, lastChange, newestRepo, requestRepo } from "./repos.js";
import { may } from "./rights.js";
import { writeRpm } from "./rpm-file.js";
import { inTask } from "./scheduler.js";
import { baseName, isScmUrl, makeSourceRpm } from "./sources.js";
import { archesToBuild, rpmHeaders } from "./spec.js";

const MACROS = "module-build-macros";

function checkSrpmPolicy(db, user, source, buildTag) {
  const { srpmPolicy } = db.settings;
  const isMacros =
    matchesGlob("module-*-build", buildTag.name) && matchesGlob(`cli-build/*/${MACROS}-*.src.rpm`, source);
  if (may(user, "admin") || srpmPolicy === "any" || (srpmPolicy && isMacros)) return;
  throw new Fault("policy violation (build_from_srpm): Only admin can do this via default policy", Code.notAllowed);
}

const contentOf = (db, repo) =>
  tagged(db, repo.tag, { event: repo.event.id, inherit: true, latest: true }).map((row) => row.build);

/** The newest repo, however stale. A builder waits only if there is none, or for `wait_builds`. */
async function awaitRepo(db, job, tag, nvrs = []) {
  for (;;) {
    const repo = newestRepo(db, tag);
    if (repo && nvrs.every((nvr) => contentOf(db, repo).some((build) => build.nvr === nvr))) return repo;
    job.change(() => requestRepo(db, tag, lastChange(db, tag)));
    await job.work();
  }
}

/** The macros that a buildroot has: the repo must hold the package, and the group must install it. */
function macrosIn(db, repo, group) {
  const listed = groupsOf(db, repo.tag, repo.event.id).get(group)?.packages.get(MACROS);
  const build = listed && !listed.blocked ? contentOf(db, repo).find(({ name }) => name === MACROS) : undefined;
  const defined = (name) => new RegExp(`^%${name}\\s+(\\S+)`, "m").exec(build?.payload ?? "")?.[1];
  return { dist: defined("dist") ?? build?.release.replace(/^\d+/, "") ?? ".el8", label: defined("modularitylabel") };
}

function startBuild(db, fields) {
  const rival = findBuild(db, fields);
  if (rival?.state === BuildState.BUILDING && (now(db) - rival.started) * 1000 < db.settings.raceWindow) {
    const key = `Key (pkg_id, version, release)=(${rival.pkg.id}, ${rival.version}, ${rival.release}) already exists.`;
    const text = `duplicate key value violates unique constraint "build_pkg_ver_rel"\nDETAIL:  ${key}\n`;
    throw pythonError("psycopg2.errors.UniqueViolation", text);
  }
  return claimBuild(db, fields);
}

async function waitIfHeld(db, job, component, stage) {
  const hold = db.settings.holds.get(component);
  if (hold?.stage !== stage) return;
  hold.arrive(job.task.parent?.id ?? job.task.id);
  await job.wait(hold.released);
}

const archTask = (db, { component, spec, srpm, repo, repoContent, label }, arch, logsByArch) => ({
  method: "buildArch",
  arch: baseArch(arch),
  label: arch,
  request: [srpm, repo.tag.id, arch, true, { repo_id: repo.id }],
  async run(job) {
    await waitIfHeld(db, job, component, "build");
    await job.work(db.settings.taskTimes[component]);
    const planned = db.settings.failures.get(component);
    const failure = (planned?.arch ?? arch) === arch ? planned : undefined;
    const logs = mockLogs(spec, arch, repoContent, failure);
    logsByArch.set(arch, logs);
    for (const [name, text] of Object.entries(logs)) job.output(name, text);
    if (failure) {
      const [status, log] = failure.missing ? [30, "root.log"] : [1, "build.log or root.log"];
      const text = `error building package (arch ${arch}), mock exited with status ${status}; see ${log} for more information`;
      throw new Fault(text, Code.build);
    }
    const rpms = rpmHeaders(spec, [arch], label);
    for (const rpm of rpms) job.output(rpmName(rpm), writeRpm(rpm).file);
    const [rebuilt, ...binaries] = rpms.map(rpmName).map((name) => inTask(job, name));
    return {
      rpms: binaries,
      srpms: [rebuilt],
      logs: Object.keys(logs).map((name) => inTask(job, name)),
      brootid: job.task.id,
    };
  },
});

function chooseArches(db, repo, spec, override) {
  const tagArches = archesOf(db, repo.tag, repo.event.id);
  if (tagArches.length === 0) throw new Fault(`No arches for tag ${repo.tag.name} [${repo.tag.id}]`, Code.build);
  const arches = archesToBuild(spec, override?.split(" ") ?? tagArches);
  if (arches.length === 0) throw new Fault("No matching arches were found", Code.build);
  return arches;
}

function checkListed(db, tag, name) {
  const row = [...packageList(db, tag).values()].find(({ pkg }) => pkg.name === name);
  if (!row) throw new Fault(`package ${name} not in list for tag ${tag.name}`, Code.build);
  if (row.blocked) throw new Fault(`package ${name} is blocked for tag ${tag.name}`, Code.build);
}

function completeBuild(db, build, { spec, label }, logsByArch) {
  if (spec.release !== build.release) {
    throw new Fault(`Unable to complete build: release mismatch (build: ${build.release}, rpm: ${spec.release})`);
  }
  addRpms(db, build, rpmHeaders(spec, [...logsByArch.keys()].sort(), label));
  for (const [arch, logs] of logsByArch) {
    for (const [name, text] of Object.entries(logs)) addLog(db, build, arch, name, Buffer.from(text));
  }
  endBuild(db, build, BuildState.COMPLETE);
}

async function runBuild(db, job, component, [source, targetName, opts]) {
  if (opts.arch_override && !opts.scratch)
    throw new Fault("arch_override is only allowed for scratch builds", Code.build);
  const target = findTarget(db, targetName);
  if (!target) throw new Fault(`unknown build target: ${targetName}`);
  if (!isScmUrl(source)) checkSrpmPolicy(db, job.task.owner, source, target.buildTag);
  const repo = await awaitRepo(db, job, target.buildTag, opts.wait_builds);
  const origin = await makeSourceRpm(db, job, { source, repo, dist: macrosIn(db, repo, "srpm-build").dist });
  const { name, version, release, epoch, payload } = origin.spec;
  const { dist, label } = macrosIn(db, repo, "build");
  const repoContent = contentOf(db, repo)
    .map((build) => build.nvr)
    .sort();
  const order = { component, spec: origin.specWith(dist), srpm: origin.srpm, repo, repoContent, label };
  const tags = !opts.skip_tag && !opts.scratch;
  if (tags) checkListed(db, target.destTag, name);
  const arches = chooseArches(db, repo, order.spec, opts.arch_override);
  const fields = { name, version, release, epoch, payload, repoContent, task: job.task, source: origin.source };
  const extra = { source: { original_url: origin.url } };
  const build = opts.scratch ? null : job.change(() => startBuild(db, { ...fields, extra }));
  const logsByArch = new Map();
  await job.children(arches.map((arch) => archTask(db, order, arch, logsByArch)));
  if (build) job.change(() => completeBuild(db, build, order, logsByArch));
  await waitIfHeld(db, job, component, "close");
  if (tags) await job.children([{ ...tagTask(db, target.destTag, build, false), label: "tag" }]);
}

/** The plan of a `build` task. As on a real hub, nearly everything is checked only once it runs. */
export function buildTask(db, source, target, opts) {
  const component = opts.mbs_artifact_name ?? baseName(source).replace(/-[^-]+-[^-]+\.src\.rpm$/, "");
  const request = [source, target, opts];
  return {
    method: "build",
    request,
    component,
    queued: (job) => waitIfHeld(db, job, component, "queue"),
    run: (job) => runBuild(db, job, component, request),
  };
}
