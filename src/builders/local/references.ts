// Takes packages' builds from a reference store into the result directory, whoever built them.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { machine } from "node:os";
import { basename, join } from "node:path";
import { readModule } from "../../formats/modulemd/read-module.js";
import type { BuildRecord, ComponentRecord } from "../../formats/record/record.js";
import { coversArch } from "../../formats/rpm/arches.js";
import { type RpmFile, readRpmFile } from "../../formats/rpm/rpm-file.js";
import { type BuildFile, type BuildFiles, isFinalModulemd } from "../../history/store/build-files.js";
import { openStore } from "../../history/store/open-store.js";
import { fetchFiles } from "../../history/store/staging.js";
import { storedBuild } from "../../history/store/stored-build.js";
import type { Host } from "../../system/host/host.js";
import { DiskError } from "../../system/problems/disk-errors.js";
import { Failure, InputError } from "../../system/problems/failure.js";
import type { Problems } from "../../system/problems/problem.js";
import { accountOfFiles } from "./package-account.js";
import { Folder } from "./result/layout.js";
import { fileNameOf, type PackageBuild, parsePackageBuild } from "./result/package-builds.js";
import type { Result } from "./result/result.js";

type Reused = ComponentRecord & { readonly nvr: string };

interface Assembled {
  readonly build: Omit<PackageBuild, "files">;
  readonly paths: ReadonlyMap<string, string>;
}

function isRpm({ kind }: BuildFile): boolean {
  return kind === "rpms" || kind === "srpms";
}

function isForThisMachine(file: BuildFile): boolean {
  const arch = file.path.split(".").at(-2) ?? "";
  return !isRpm(file) || file.kind === "srpms" || arch === "noarch" || coversArch([machine()], arch);
}

/** An earlier release did not say which build a file is from. Then it may be any with that release. */
function filesOf(nvr: string, { files }: BuildFiles): BuildFile[] {
  if (files.some(({ build }) => build !== undefined)) return files.filter(({ build }) => build === nvr);
  const distTag = /\.(?:module|scrmod)[+_][^-]*$/.exec(nvr)?.[0] ?? "";
  return files.filter((file) => isRpm(file) && file.path.includes(distTag));
}

/** Why none of a stored build's packages can be taken, if none can: the second half of a sentence. */
function objectionTo(
  { files, kinds, place }: BuildFiles,
  { nsvc, modulemd, arches = [] }: BuildRecord,
): string | undefined {
  if (!kinds.includes("rpms")) return `${nsvc} was published to ${place} without its RPMs`;
  const built = [...arches, ...files.filter(isFinalModulemd).flatMap((file) => file.arches)];
  if (!coversArch(built, machine())) return `${nsvc} was not built for ${machine()}`;
  if (files.some(({ build }) => build !== undefined)) return undefined;
  const { filter, rpms } = readModule(modulemd, nsvc);
  const holdsBack = filter.length > 0 || [...rpms.values()].some(({ buildonly }) => buildonly);
  return holdsBack ? `an earlier release published ${nsvc} without its filtered RPMs` : undefined;
}

/** The build that the files in `inbox` make, or why they make none. */
async function assemble(component: Reused, stored: BuildFiles, inbox: string): Promise<Assembled | string> {
  const { nvr, builtFrom, commit, sourceDigest, seconds, rpmsDigest } = component;
  const all = filesOf(nvr, stored);
  const wanted = all.filter(isForThisMachine);
  const pathOf = ({ path }: BuildFile): string => join(inbox, path);
  const lost = wanted.find((file) => !existsSync(pathOf(file)));
  if (lost) return `${stored.place} has no intact copy of ${basename(lost.path)}`;
  const headers: RpmFile[] = [];
  for (const file of wanted.filter(isRpm)) headers.push(await readRpmFile(pathOf(file)));
  const rpms = headers.filter(
    ({ path, sourceRpm }) => (sourceRpm ?? basename(path)).replace(/\.(?:no)?src\.rpm$/, "") === nvr,
  );
  const binary = rpms.find(({ arch }) => arch !== "src");
  if (!binary) return `${stored.place} has no RPM of ${nvr} for ${machine()}`;
  const srpm = rpms.find(({ arch }) => arch === "src");
  const note = wanted.find((file) => !isRpm(file));
  // Koji's builds come with the record's word only.
  const said = note && parsePackageBuild(await readFile(pathOf(note)), note.path).account;
  const isWhole = srpm !== undefined && wanted.length === all.length && said?.wholeDigest === undefined;
  const account = {
    ...accountOfFiles(nvr, srpm ?? binary, rpms),
    commit: said ? said.commit : (builtFrom ?? commit ?? undefined),
    sourceDigest: said ? said.sourceDigest : sourceDigest,
    buildroots: said?.buildroots ?? [],
    wholeDigest: isWhole ? undefined : rpmsDigest,
  };
  return { build: { account, seconds }, paths: new Map(rpms.map((rpm) => [fileNameOf(rpm), rpm.path])) };
}

/** Downloads what these components would reuse, unless it is there. Says, by NVR, why any could not be had. */
export async function borrowBuilds(
  decided: readonly ComponentRecord[],
  reference: BuildRecord,
  { location, result }: { readonly location: string; readonly result: Result },
  host: Host,
  problems: Problems,
): Promise<Map<string, string>> {
  const lacking: Reused[] = [];
  for (const { nvr, ...rest } of decided.filter(({ action }) => action === "reuse"))
    if (nvr !== null && "flaw" in (await result.builds.intact(nvr))) lacking.push({ ...rest, nvr });
  const flaws = new Map<string, string>();
  const refuseAll = (why: string): Map<string, string> => new Map(lacking.map(({ nvr }) => [nvr, why]));
  if (lacking.length === 0) return flaws;

  /** Whatever is wrong with a store only costs time. */
  const warn = (error: unknown): undefined => {
    if (!(error instanceof Failure) || error instanceof DiskError || host.signal.aborted) throw error;
    problems.warn(`What the reference ${reference.nsvc} cannot give is compiled. ${error.message}`);
  };
  const store = await openStore(location, host);
  const stored = await store
    .recordNames()
    .then((names) => storedBuild(store, reference.nsvc, names))
    .catch(warn);
  if (!stored) return refuseAll(`${store.name} does not have the files of ${reference.nsvc}`);
  const objection = objectionTo(stored, reference);
  if (objection !== undefined) return refuseAll(objection);

  const [inbox, staging] = [join(result.path, Folder.work, randomUUID()), join(result.path, Folder.partial)];
  const files = [...new Set(lacking.flatMap(({ nvr }) => filesOf(nvr, stored)))].filter(isForThisMachine);
  await fetchFiles(stored, files, { staging, placeOf: ({ path }) => join(inbox, path) }, host).catch(warn);
  const assembled: Assembled[] = [];
  for (const component of lacking) {
    const found = await assemble(component, stored, inbox).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      return warn(error) ?? `the files of ${component.nvr} in ${stored.place} cannot be read`;
    });
    if (typeof found === "string") flaws.set(component.nvr, found);
    else assembled.push(found);
  }
  for (const { build, paths } of assembled) await result.builds.add(build, paths);
  for (const directory of [inbox, staging]) await rm(directory, { recursive: true, force: true });
  return flaws;
}
