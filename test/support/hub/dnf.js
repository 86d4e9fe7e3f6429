import { rpmName } from "./builds.js";
import { dependenciesOf, dependencyText, newestFirst, overlaps, ownProvide } from "./versions.js";

/** dnf's refusal of a transaction, with the lines that it prints. */
export class DnfError extends Error {}

const nvra = (rpm) => rpmName(rpm).replace(/\.rpm$/, "");
const provides = (rpm, wanted) => dependenciesOf(rpm, "provides").some((each) => overlaps(each, wanted));
const obsoletes = (rpm, other) =>
  rpm.name !== other.name && rpm.obsoletes.some((each) => overlaps(each, ownProvide(other)));
const refuses = (rpm, other) => rpm.conflicts.some((each) => provides(other, each)) || obsoletes(rpm, other);
const clash = (a, b) => a.name !== b.name && (refuses(a, b) || refuses(b, a));

/** The solver's order: what no other candidate obsoletes, the very name, then the highest version. */
function byPreference(candidates, name) {
  const isObsolete = (rpm) => candidates.some((other) => obsoletes(other, rpm));
  return candidates.toSorted(
    (a, b) =>
      isObsolete(a) - isObsolete(b) ||
      (b.name === name) - (a.name === name) ||
      a.name.localeCompare(b.name) ||
      newestFirst(a, b),
  );
}

/**
 * One run of `dnf --allowerasing`, as mock starts it. It takes back no choice, so it is exact only where the first
 * fitting candidate can be installed. `jobs` are `{ name, candidates }`. Gives what is installed afterwards.
 */
function transaction({ available, best, hotfixes }, before, jobs) {
  const installed = new Set(before);
  const needed = new Set();
  const clashesOf = (rpm) => [...installed].filter((other) => clash(rpm, other));
  const choose = (candidates, name, onlyBest) => {
    const ranked = byPreference(candidates, name);
    const present = ranked.find((rpm) => installed.has(rpm));
    const allowed = onlyBest ? ranked.filter((rpm) => ranked.find((each) => each.name === rpm.name) === rpm) : ranked;
    return present ?? allowed.find((rpm) => clashesOf(rpm).length === 0) ?? ranked[0];
  };
  const add = (rpm) => {
    const displaced = [...installed].filter((other) => other !== rpm && (other.name === rpm.name || clash(rpm, other)));
    const kept = displaced.find((other) => needed.has(other));
    if (kept) throw new DnfError(`Error: \n Problem: package ${nvra(rpm)} conflicts with ${nvra(kept)}`);
    for (const other of displaced) installed.delete(other);
    installed.add(rpm);
    needed.add(rpm);
  };
  for (const { name, candidates } of jobs) add(choose(candidates, name, best));
  for (const rpm of needed) {
    for (const wanted of rpm.requires) {
      const candidates = available.filter((each) => provides(each, wanted));
      if (candidates.length > 0) add(choose(candidates, wanted.name, false));
      else if (!isTakenForGranted(wanted))
        throw new DnfError(`Error: \n Problem: nothing provides ${dependencyText(wanted)} needed by ${nvra(rpm)}`);
    }
  }
  const modular = hotfixes ? undefined : [...needed].find((rpm) => rpm.modularitylabel);
  if (modular) {
    throw new DnfError(
      `No available modular metadata for modular package '${nvra(modular)}', it cannot be installed on the system\n` +
        "Error: No available modular metadata for modular package",
    );
  }
  return [...installed];
}

// The stand-in's RPMs have no files.
const isTakenForGranted = ({ name }) => name.startsWith("/") || name.startsWith("rpmlib(");

/** `dnf groupinstall`, which passes over a member that the repository lacks. */
export function installGroup(config, members) {
  const jobs = members.map((name) => {
    const named = config.available.filter((rpm) => rpm.name === name);
    const successors = config.available.filter((rpm) => named.some((each) => obsoletes(rpm, each)));
    return { name, candidates: [...named, ...successors] };
  });
  return transaction(
    config,
    [],
    jobs.filter(({ candidates }) => candidates.length > 0),
  );
}

/** `dnf builddep`. What is installed and in the way is erased, the macros package too. */
export function installBuildRequires(config, installed, buildRequires) {
  const jobs = buildRequires
    .map((wanted) => ({ ...wanted, candidates: config.available.filter((rpm) => provides(rpm, wanted)) }))
    .filter((job) => job.candidates.length > 0 || !isTakenForGranted(job));
  const missing = jobs.filter(({ candidates }) => candidates.length === 0);
  if (missing.length > 0) throw noMatch(missing.map(dependencyText));
  return transaction(config, installed, jobs);
}

export const noMatch = (texts) =>
  new DnfError(
    [
      ...texts.map((text) => `No matching package to install: '${text}'`),
      "Not all dependencies satisfied",
      "Error: Some packages could not be found.",
    ].join("\n"),
  );
