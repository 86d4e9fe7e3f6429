import { addBuildRequires, initBuildroot, MACROS, macrosOf } from "./buildroot.js";
import { addLog, addRpms, BuildState, claimBuild, endBuild, findBuild, nvrOf, rpmName } from "./builds.js";
import { tagTask } from "./calls/listing.js";
import { packageList } from "./calls/packages.js";
import { findTarget } from "./calls/targets.js";
import { now, update } from "./database.js";
import { noMatch } from "./dnf.js";
import { Code, Fault, pythonError } from "./faults.js";
import { mockLogs } from "./logs.js";
import { matchesGlob } from "./query.js";
import { baseArch } from "./repo-content.js";
import { archesOf, lastChange, newestRepo, requestRepo } from "./repos.js";
import { may } from "./rights.js";
import { inTask } from "./scheduler.js";
import { baseName, isScmUrl, makeSourceRpm, outputRpm } from "./sources.js";
import { archesToBuild, rpmHeaders } from "./spec.js";

function checkSrpmPolicy(db, user, source, buildTag) {
  const { srpmPolicy } = db.settings;
  const isMacros =
    matchesGlob("module-*-build", buildTag.name) && matchesGlob(`cli-build/*/${MACROS}-*.src.rpm`, source);
  if (may(user, "admin") || srpmPolicy === "any" || (srpmPolicy && isMacros)) return;
  throw new Fault("policy violation (build_from_srpm): Only admin can do this via default policy", Code.notAllowed);
}

/** The newest repo, however stale. A builder waits only if there is none, or for `wait_builds`. */
async function awaitRepo(db, job, tag, nvrs = []) {
  for (;;) {
    const repo = newestRepo(db, tag);
    if (repo && nvrs.every((nvr) => repo.sources.builds.some((build) => build.nvr === nvr))) return repo;
    job.change(() => requestRepo(db, tag, lastChange(db, tag)));
    await job.work();
  }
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

/** What stops mock: the failure that a test has asked for, or else dnf's own. */
function failureOf(planned, arch, dnfError) {
  if (!planned || (planned.arch ?? arch) !== arch) return dnfError && { dnfError };
  return { ...planned, dnfError: planned.missing ? noMatch([planned.missing]) : dnfError };
}

const archTask = (db, { component, origin, repo }, arch, results) => ({
  method: "buildArch",
  arch: baseArch(arch),
  label: arch,
  request: [origin.srpm, repo.tag.id, arch, true, { repo_id: repo.id }],
  async run(job) {
    await waitIfHeld(db, job, component, "build");
    const root = initBuildroot(db, job, repo, arch, "build");
    // mock makes the source RPM again before it installs what that requires.
    const spec = origin.specWith(macrosOf(root));
    const dnfError = addBuildRequires(db, job, root, spec.buildRequires);
    await job.work(db.settings.taskTimes[component]);
    const failure = failureOf(db.settings.failures.get(component), arch, dnfError);
    const logs = mockLogs(spec, arch, root.installed, failure);
    for (const [name, text] of Object.entries(logs)) job.output(name, text);
    if (failure) {
      const [status, log] = failure.dnfError ? [30, "root.log"] : [1, "build.log or root.log"];
      const text = `error building package (arch ${arch}), mock exited with status ${status}; see ${log} for more information`;
      throw new Fault(failure.fault ?? text, Code.build);
    }
    const rpms = [...rpmHeaders(spec, []), ...rpmHeaders(origin.specWith(macrosOf(root)), [arch]).slice(1)];
    results.set(arch, { root, logs, rpms: rpms.map((rpm) => ({ ...rpm, buildroot: root })) });
    const [rebuilt, ...binaries] = rpms.map((rpm) => outputRpm(db, job, rpm));
    return {
      rpms: binaries,
      srpms: [rebuilt],
      logs: Object.keys(logs).map((name) => inTask(job, name)),
      brootid: root.id,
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

/** Of RPMs that several architectures made, the source RPM among them, the first one's is kept. */
function completeBuild(db, build, results) {
  const made = [...results.keys()].sort().flatMap((arch) => results.get(arch).rpms);
  const rpms = made.filter((rpm) => made.find((other) => rpmName(other) === rpmName(rpm)) === rpm);
  if (rpms[0].release !== build.release) {
    throw new Fault(`Unable to complete build: release mismatch (build: ${build.release}, rpm: ${rpms[0].release})`);
  }
  const expected = `${nvrOf(build)}.src.rpm`;
  const stray = rpms.find(({ sourcerpm = expected }) => sourcerpm !== expected);
  if (stray)
    throw new Fault(`srpm mismatch for <topdir>/work/${rpmName(stray)}: ${stray.sourcerpm} (expected ${expected})`);
  addRpms(db, build, rpms);
  update(db, build, { buildroots: [...results.values()].map(({ root }) => root) });
  for (const [arch, { logs }] of results) {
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
  const origin = await makeSourceRpm(db, job, { source, repo });
  const { name, version, release, epoch } = origin.spec;
  const repoContent = repo.sources.builds.map((build) => build.nvr).sort();
  const tags = !opts.skip_tag && !opts.scratch;
  if (tags) checkListed(db, target.destTag, name);
  const arches = chooseArches(db, repo, origin.spec, opts.arch_override);
  const fields = {
    name,
    version,
    release,
    epoch,
    files: origin.files,
    repoContent,
    task: job.task,
    source: origin.source,
  };
  const extra = { source: { original_url: origin.url } };
  const build = opts.scratch ? null : job.change(() => startBuild(db, { ...fields, extra }));
  const results = new Map();
  await job.children(arches.map((arch) => archTask(db, { component, origin, repo }, arch, results)));
  if (build) job.change(() => completeBuild(db, build, results));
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
