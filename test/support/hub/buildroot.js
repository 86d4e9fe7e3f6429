import { rpmName } from "./builds.js";
import { groupsOf } from "./calls/groups.js";
import { buildConfig } from "./calls/inheritance.js";
import { currentEvent, insert, update } from "./database.js";
import { DnfError, installBuildRequires, installGroup } from "./dnf.js";
import { Code, Fault } from "./faults.js";
import { rootLog } from "./logs.js";
import { availableRpms, baseArch } from "./repo-content.js";

export const MACROS = "module-build-macros";

/** A noarch task runs on any builder; here, on x86_64 if the tag has it. */
function hostArch(arch, tagArches) {
  if (arch !== "noarch") return baseArch(arch);
  return tagArches.includes("x86_64") ? "x86_64" : baseArch(tagArches[0] ?? "x86_64");
}

/** The hub learns of an external RPM when a buildroot first holds it. */
function rowOf(db, rpm) {
  if (!rpm.external) return rpm;
  return (
    db.rpms.find((row) => row.external === rpm.external && rpmName(row) === rpmName(rpm)) ?? insert(db, "rpms", rpm)
  );
}

/** The hub only ever adds to a buildroot's listing, so an RPM that dnf erased or replaced stays on it. */
function report(db, root, installed, isUpdate) {
  const added = installed.map((rpm) => rowOf(db, rpm)).filter((rpm) => !root.listing.has(rpm));
  update(db, root, { installed, listing: new Map([...root.listing, ...added.map((rpm) => [rpm, isUpdate])]) });
}

/** A task's buildroot, with a group installed. */
export function initBuildroot(db, job, repo, wantedArch, group) {
  const { arches, extra } = buildConfig(db, repo.tag, repo.event.id);
  const arch = hostArch(wantedArch, (arches ?? "").split(" ").filter(Boolean));
  const dnf = {
    available: availableRpms(repo.sources, arch),
    best: db.settings.dnfBest,
    hotfixes: Boolean(extra["mock.yum.module_hotfixes"]),
  };
  const members = [...(groupsOf(db, repo.tag, repo.event.id).get(group)?.packages.values() ?? [])];
  const names = members.filter((row) => !row.blocked).map((row) => row.name);
  const fields = { task: job.task, repo, arch, extra, dnf, installed: [], listing: new Map() };
  const root = job.change(() => insert(db, "buildroots", { ...fields, created: currentEvent(db) }));
  try {
    job.change(() => report(db, root, installGroup(dnf, names), false));
  } catch (error) {
    if (!(error instanceof DnfError)) throw error;
    job.output("root.log", rootLog(`groupinstall ${group}`, [], error));
    const text = "could not init mock buildroot, mock exited with status 30; see root.log for more information";
    throw new Fault(text, Code.buildroot);
  }
  return root;
}

/** Gives dnf's error, if there is one. */
export function addBuildRequires(db, job, root, buildRequires) {
  try {
    job.change(() => report(db, root, installBuildRequires(root.dnf, root.installed, buildRequires), true));
  } catch (error) {
    if (error instanceof DnfError) return error;
    throw error;
  }
}

/** The macros in force: the tag's `rpm.macro.*`, then those of an installed macros package, then the platform's dist. */
export function macrosOf({ installed, extra }) {
  const build = installed.find(({ name }) => name === MACROS)?.build;
  const file = [...(build?.files ?? [])].find(([name]) => name.startsWith("macros."))?.[1] ?? "";
  const fromPackage = [...file.matchAll(/^%(\w+)[ \t]+(.+)/gm)].map(([, name, value]) => [name, value]);
  const fromTag = Object.entries(extra)
    .filter(([key]) => key.startsWith("rpm.macro."))
    .map(([key, value]) => [key.slice("rpm.macro.".length), String(value)]);
  return { dist: build?.release.replace(/^\d+/, "") ?? ".el8", ...Object.fromEntries([...fromPackage, ...fromTag]) };
}
