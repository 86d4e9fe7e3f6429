import { mkdir, open, readdir, readFile, rm, statfs, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import pLimit from "p-limit";
import type { Nevra } from "../../../formats/rpm/nevra.js";
import { nameInNevra, nevraOf } from "../../../formats/rpm/nevra.js";
import { type RpmFile, readRpmFile } from "../../../formats/rpm/rpm-file.js";
import type { Environment } from "../../../system/host/host.js";
import { codeOf } from "../../../system/problems/failure.js";
import { memoize } from "../../../system/text/memoize.js";
import { sorted, sortedSet } from "../../../system/text/order.js";
import { MIB } from "../../../system/text/prose.js";
import { causeInLog } from "../../log-cause.js";
import { cachedDirectory, cacheKey } from "./cache.js";
import type { Visible, VisibleRpm } from "./dnf-config.js";
import { couldChangeBase, parseInstalled, wronglyInstalled } from "./installed.js";
import { type Installer, writeInstaller } from "./installer.js";
import type {
  BuiltPackage,
  FailedPackage,
  InstalledRpm,
  PackageBuilder,
  PackageRequest,
  PlatformRepositories,
} from "./package-builder.js";
import { type PlatformMetadata, preferredVersions, queryPlatform, readPlatformMetadata } from "./platform-metadata.js";
import { cleanUp, StepFailure } from "./work-directory.js";

/** Goes up when a cached base root of an earlier release would no longer do. */
const BASE_FORMAT = 1;
export const USUAL_BASE = "@buildsys-build";
/** What stands in for that group where no repository has it, as in EL without EPEL. */
const USUAL_PACKAGES = [
  ...["bash", "bzip2", "coreutils", "cpio", "diffutils", "findutils", "gawk", "glibc-minimal-langpack", "grep", "gzip"],
  ...["patch", "redhat-rpm-config", "rpm-build", "sed", "shadow-utils", "system-release", "tar", "unzip"],
  ...["util-linux", "which", "xz"],
];
const NO_GROUP = /Group 'buildsys-build' is not available/;
const FULL_DISK =
  /No space left on device|Disk quota exceeded|more space needed on the|needs \S+ (?:more space )?on the/;
const LOG_TAIL = 4 * MIB;
/** A dependency may have more RPMs than a process may have open files. */
const reading = pLimit(16);

export interface Job extends PackageRequest {
  readonly rootLog: string;
  readonly buildLog: string;
  /** Set once there is a root to look at. */
  shellCommand: string | null;
}

export interface BaseRoot {
  readonly directory: string;
  readonly installed: readonly InstalledRpm[];
}

/** What mock and bubblewrap each do in their own way. Both throw a StepFailure. */
export interface Isolation {
  readonly name: PackageBuilder["name"];
  /** Whatever else a base root depends on. */
  readonly settings: string;
  /** Keeps a base root in `directory`, in any form. */
  makeBase(directory: string, installer: Installer, job: Job): Promise<void>;
  /** Builds, removes the root, and gives the directory that has the RPMs. */
  build(base: BaseRoot, installer: Installer, job: Job): Promise<string>;
}

async function tailOf(path: string): Promise<string> {
  const file = await open(path).catch(() => undefined);
  if (!file) return "";
  try {
    const { size } = await file.stat();
    const length = Math.min(size, LOG_TAIL);
    return (await file.read(Buffer.alloc(length), 0, length, size - length)).buffer.toString();
  } finally {
    await file.close();
  }
}

/** rpm names the files and requirements that it complains of on the lines after its complaint. */
function listedInLog(log: string): string[] {
  const list = /Installed \(but unpackaged\) file\(s\) found:\n((?: +\/.*\n){1,4})/.exec(log)?.[1];
  const rejected = log.match(/^.*hunks? FAILED.*$/m) ?? [];
  return [...(list?.trim().split(/\n */) ?? []), ...rejected];
}

async function failureOf(error: unknown, job: Job): Promise<FailedPackage> {
  const failed = { outcome: "failed", shellCommand: job.shellCommand } as const;
  const full = (path: string, log: string, lines: readonly string[] = []): FailedPackage => {
    const cause = [`The disk is full. Free some space for ${path}, and run the command again.`, ...lines];
    return { ...failed, reason: "disk full", cause, log };
  };
  if (codeOf(error) === "ENOSPC" || codeOf(error) === "EDQUOT") return full(job.workDirectory, job.rootLog);
  if (!(error instanceof StepFailure)) throw error;
  const log = error.reason === "build" ? job.buildLog : job.rootLog;
  if (error.lines.length > 0) return { ...failed, reason: error.reason, cause: error.lines, log };
  const text = await tailOf(log);
  const complaint = text.split("\n").findLast((line) => FULL_DISK.test(line));
  if (complaint) return full(job.workDirectory, log, causeInLog(complaint));
  // A full disk may have had no room for the complaint.
  for (const path of [job.workDirectory, job.logDirectory]) {
    const { bavail, bsize } = await statfs(path);
    if (bavail * bsize < MIB) return full(path, log);
  }
  return { ...failed, reason: error.reason, cause: [...causeInLog(text), ...listedInLog(text)], log };
}

/** The RPMs that a build left. It may have left links too, which could name any file of the host. */
export async function rpmsIn(directory: string): Promise<RpmFile[]> {
  const entries = await readdir(directory, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isFile() && entry.name.endsWith(".rpm")).map(({ name }) => name);
  return Promise.all(sorted(names).map((name) => readRpmFile(join(directory, name))));
}

/** Does what building a package takes with either kind of isolation. */
export class RootBuilder implements PackageBuilder {
  readonly name: PackageBuilder["name"];
  readonly #inTurn = pLimit(1);
  readonly #metadata = new Map<string, PlatformMetadata>();
  readonly #blocked = new Map<string, string[]>();
  readonly #header = memoize(async (path: string): Promise<VisibleRpm> => {
    const { files: _, ...header } = await reading(readRpmFile, path);
    return header;
  });

  constructor(
    private readonly isolation: Isolation,
    private readonly cacheDirectory: string,
    private readonly env: Environment,
  ) {
    this.name = isolation.name;
  }

  async platformVersions(
    platform: PlatformRepositories,
    names: readonly string[],
    signal: AbortSignal,
  ): Promise<Nevra[]> {
    if (names.length === 0) return [];
    return preferredVersions(await this.#metadataOf(platform, signal), names, signal);
  }

  async build(request: PackageRequest): Promise<BuiltPackage | FailedPackage> {
    const { workDirectory, logDirectory } = request;
    const logs = { rootLog: join(logDirectory, "root.log"), buildLog: join(logDirectory, "build.log") };
    const job: Job = { ...request, ...logs, shellCommand: null };
    try {
      await cleanUp(workDirectory);
      await rm(logDirectory, { recursive: true, force: true });
      await mkdir(logDirectory, { recursive: true });
      await mkdir(join(workDirectory, ".."), { recursive: true });
      // A root has set-user-id programs, which are not for the machine's other users.
      await mkdir(workDirectory, { mode: 0o700 });
      await Promise.all(Object.values(logs).map((log) => writeFile(log, "")));
      return await this.#build(job);
    } catch (error) {
      if (!request.signal.aborted) return failureOf(error, job);
      await cleanUp(workDirectory);
      throw request.signal.reason;
    }
  }

  async #build(job: Job): Promise<BuiltPackage> {
    job.onProgress("reading the repositories");
    const metadata = await this.#metadataOf(job.platform, job.signal);
    const visible = await this.#visibleTo(job, metadata);
    const basePackages = job.basePackages.length > 0 ? sortedSet(job.basePackages) : [USUAL_BASE];
    const installerFor = (name: string, seen: Visible, packages = basePackages): Promise<Installer> =>
      writeInstaller(join(job.workDirectory, name), {
        metadata,
        visible: seen,
        basePackages: packages,
        env: this.env,
        sharedDirectory: job.sharedDirectory,
        signal: job.signal,
      });

    const baseFor = async (seen: Visible): Promise<BaseRoot> => {
      const files = [seen.own, seen.dependencyFiles].map((rpms) =>
        sorted(rpms.map((rpm) => `${nevraOf(rpm)} ${rpm.sigmd5}`)),
      );
      const inputs = [basename(metadata.directory), basePackages, files, seen.dependencyNevras, seen.excluded];
      const key = cacheKey([BASE_FORMAT, this.name, this.isolation.settings, inputs]);
      const directory = join(this.cacheDirectory, "roots", key);
      const fill =
        (packages: string[]) =>
        async (draft: string): Promise<void> => {
          job.onProgress("installing the base packages");
          const installer = await installerFor(`base-${cacheKey([key, packages])}`, seen, packages);
          await this.isolation.makeBase(draft, installer, job);
          await writeFile(join(draft, "installed"), (await installer.readInstalled()) ?? "");
        };
      await cachedDirectory(directory, fill(basePackages), job.workDirectory).catch(async (error: unknown) => {
        if (!(error instanceof StepFailure) || !NO_GROUP.test(await tailOf(job.rootLog))) throw error;
        await writeFile(job.rootLog, "No repository has the group buildsys-build, so its usual packages stand in.\n");
        const packages = basePackages.flatMap((name) => (name === USUAL_BASE ? USUAL_PACKAGES : name));
        await cachedDirectory(directory, fill(packages), job.workDirectory);
      });
      return { directory, installed: parseInstalled(await readFile(join(directory, "installed"), "utf8")) };
    };
    // Most modules replace nothing in the base root, so that all their packages share one.
    const shared = await baseFor({ ...visible, own: [] }).catch(async (error: unknown) => {
      if (!(error instanceof StepFailure) || visible.own.length === 0) throw error;
      await writeFile(job.rootLog, "");
    });
    const base =
      shared && !couldChangeBase(visible.own, shared.installed, basePackages) ? shared : await baseFor(visible);

    const installer = await installerFor("installer", visible);
    const made = await rpmsIn(await this.isolation.build(base, installer, job));
    job.shellCommand = null;
    const account = await installer.readInstalled();
    const installed = account === undefined ? base.installed : parseInstalled(account);
    const wrong = wronglyInstalled(installed, visible);
    if (wrong.length > 0) throw new StepFailure("buildroot", wrong);
    const [srpm, ...moreSources] = made.filter(({ arch }) => arch === "src");
    const rpms = made.filter(({ arch }) => arch !== "src");
    if (!srpm || moreSources.length > 0 || rpms.length === 0) {
      throw new StepFailure("build", [
        "The build did not make one source RPM and at least one binary RPM. Check the spec's %files.",
      ]);
    }
    return { outcome: "built", srpm, rpms, installed };
  }

  #metadataOf(platform: PlatformRepositories, signal: AbortSignal): Promise<PlatformMetadata> {
    return this.#once(this.#metadata, platform, () =>
      readPlatformMetadata(platform, this.cacheDirectory, this.env, signal),
    );
  }

  /** A failure is not kept, since it may be only the abort of one build. */
  #once<Value>(known: Map<string, Value>, subject: unknown, find: () => Promise<Value>): Promise<Value> {
    const key = cacheKey(subject);
    return this.#inTurn(async () => {
      const value = known.get(key) ?? (await find());
      known.set(key, value);
      return value;
    });
  }

  async #visibleTo(job: Job, metadata: PlatformMetadata): Promise<Visible> {
    const blocked = new Set(job.blockedSources);
    const blockedNevras = await this.#once(this.#blocked, [metadata.directory, sorted(blocked)], async () => {
      const all = blocked.size === 0 ? [] : await queryPlatform(metadata, "--disable-modular-filtering", job.signal);
      return all.filter(({ sourceName }) => blocked.has(sourceName)).map(nevraOf);
    });
    const excluded = new Set([...job.excludedNevras, ...blockedNevras]);
    const isAllowed = (rpm: VisibleRpm): boolean =>
      !excluded.has(nevraOf(rpm)) && !blocked.has(nameInNevra(rpm.sourceRpm ?? ""));
    const binaries = async (paths: readonly string[]): Promise<VisibleRpm[]> =>
      (await Promise.all(paths.map((path) => this.#header(path)))).filter(({ arch }) => arch !== "src");
    return {
      own: await binaries(job.ownRpms),
      dependencyFiles: (await binaries(job.dependencyRpms)).filter(isAllowed),
      dependencyNevras: sortedSet(
        job.dependencyNevras.filter((nevra) => !excluded.has(nevra) && !/\.(?:no)?src$/.test(nevra)),
      ),
      excluded: sorted(excluded),
    };
  }
}
