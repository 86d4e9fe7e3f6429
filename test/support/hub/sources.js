import { execFile } from "node:child_process";
import { devNull } from "node:os";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { initBuildroot, macrosOf } from "./buildroot.js";
import { rpmName } from "./builds.js";
import { Code, Fault } from "./faults.js";
import { readSourceRpm, writeRpm } from "./rpm-file.js";
import { inTask } from "./scheduler.js";
import { readSpec, rpmHeaders } from "./spec.js";

// A real builder takes neither file:// nor git+file://. Here they stand for a git server.
export const isScmUrl = (source) => /^(git|git\+(https?|ssh|rsync|file)|file):\/\//.test(source);

export const baseName = (source) => posix.basename(source.replace(/[?#].*/, "")).replace(/\.git$/, "");

async function git(directory, ...args) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };
  try {
    return (await promisify(execFile)("git", ["-C", directory, ...args], { env })).stdout;
  } catch {
    throw new Fault(`Error running GIT command "git ${args.join(" ")}", see checkout.log for details`, Code.build);
  }
}

async function specInRepository(url, ref) {
  const directory = fileURLToPath(url);
  const names = (await git(directory, "ls-tree", "-r", "--name-only", "--end-of-options", ref)).split("\n");
  const spec = names.find((name) => /^(SPECS\/)?[^/]+\.spec$/.test(name));
  return spec ? git(directory, "show", `${ref}:${spec}`) : "";
}

/** The spec file at an SCM URL, and the URL as a build records it. No other machine is ever asked. */
async function checkOut(source, specOf) {
  const [, repository, ref] = /^([^?#]*)[^#]*#?(.*)/.exec(source);
  if (!ref) throw new Fault(`Unable to parse SCM URL: ${source} . Could not find the fragment element.`);
  const url = repository.replace(/^git\+/, "");
  const text = specOf?.(baseName(source), ref) ?? (url.startsWith("file:") ? await specInRepository(url, ref) : "");
  return { text, source: `${repository}#${ref}` };
}

async function fromGit(db, job, url) {
  job.output("checkout.log", `$ git clone -n ${url}\n`);
  const { text, source } = await job.wait(checkOut(url, db.settings.specOf));
  return { url, source, specWith: (macros) => readSpec(text, baseName(url), macros) };
}

function fromUpload(db, _job, path) {
  const file = db.files.get(posix.join("work", path));
  if (!file) {
    const error = `requests.exceptions.HTTPError: 404 Client Error: Not Found for url: <topurl>/work/${path}`;
    throw new Fault(`Traceback (most recent call last):\n  File "koji/daemon.py", in runTask\n${error}\n`, Code.python);
  }
  try {
    const { files, ...header } = readSourceRpm(file);
    const text = [...files].find(([name]) => name.endsWith(".spec"))?.[1] ?? "";
    const specWith = (macros) =>
      /^Release:/im.test(text)
        ? readSpec(text, header.name, macros)
        : { ...header, release: header.release + (macros.dist ?? ""), label: macros.modularitylabel ?? null };
    return { url: posix.basename(path), source: posix.basename(path), files, specWith };
  } catch {
    throw new Fault(
      "error building srpm, mock exited with status 1; see build.log or root.log for more information",
      Code.build,
    );
  }
}

/** Makes the source RPM in a child task. `specWith(macros)` is what its spec would say in another buildroot. */
export async function makeSourceRpm(db, job, { source, repo }) {
  const [method, read] = isScmUrl(source) ? ["buildSRPMFromSCM", fromGit] : ["rebuildSRPM", fromUpload];
  let made;
  const run = async (child) => {
    const root = initBuildroot(db, child, repo, "noarch", "srpm-build");
    const origin = await read(db, child, source);
    made = { ...origin, spec: origin.specWith(macrosOf(root)) };
    const [header] = rpmHeaders(made.spec, []);
    const logs = ["build.log", "mock_config.log", "mock_output.log", "root.log"];
    for (const name of logs) child.output(name, "Mock Version: 5.9\n");
    const paths = { srpm: outputRpm(db, child, header), logs: logs.map((name) => inTask(child, name)) };
    return { ...paths, brootid: root.id, source: { url: origin.url, source: origin.source } };
  };
  const request = [source, repo.tag.id, { repo_id: repo.id, scratch: null }];
  const [{ srpm }] = await job.children([{ method, label: "srpm", request, run }]);
  return { ...made, srpm };
}

/** Leaves an RPM among a task's files, and gives its path as a result names it. */
export function outputRpm(db, job, header) {
  job.output(rpmName(header), writeRpm(header).file);
  db.taskRpms.set(`work/${inTask(job, rpmName(header))}`, header);
  return inTask(job, rpmName(header));
}
